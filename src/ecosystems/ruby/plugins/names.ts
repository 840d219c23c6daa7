export interface GemId {
  name: string
  version: string
  /** `ruby` for a gem that runs anywhere. */
  platform: string
}

export function fullNameOf({ name, version, platform }: GemId): string {
  return platform === 'ruby' ? `${name}-${version}` : `${name}-${version}-${platform}`
}

/** To RubyGems, 1.3 is 1.3.0, and 1.3.0.rc1 is 1.3.rc.1. */
export function isSameGemVersion(a: string, b: string): boolean {
  const canonical = (version: string) =>
    (version.replaceAll('-', '.pre.').match(/\d+|[a-z]+/gi) ?? [])
      .map((part) => part.replace(/^0+(?=\d)/, ''))
      .join('.')
      .replace(/^([\d.]*?)(?:\.0)+(?=\.[a-z])/i, '$1')
      .replace(/(?:\.0)+$/, '')
  return canonical(a) === canonical(b)
}

export function isAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)
}
