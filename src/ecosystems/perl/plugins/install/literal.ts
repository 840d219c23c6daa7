type PerlData = string | number | readonly PerlData[] | { readonly [key: string]: PerlData | undefined }

/** Perl source, in ASCII, for this data. Nothing in a string is interpolated. A key without a value is left out. */
export function literal(data: PerlData, indent = ''): string {
  if (typeof data === 'number') return String(data)
  if (typeof data === 'string') {
    const escaped = data.replace(/["\\$@]/g, '\\$&')
    return `"${escaped.replace(/[^ -~]/gu, (char) => `\\x{${(char.codePointAt(0) ?? 0).toString(16)}}`)}"`
  }
  const inner = `${indent}  `
  const [open, close] = isList(data) ? '[]' : '{}'
  const items = isList(data)
    ? data.map((item) => literal(item, inner))
    : Object.entries(data).flatMap(([key, item]) =>
        item === undefined ? [] : `${literal(key)} => ${literal(item, inner)}`,
      )
  const body = items.length > 0 ? `\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}` : ''
  return [open, body, close].join('')
}

/** The same for the right side of `my %hash =` or `my @array =`. */
export function listLiteral(data: Exclude<PerlData, string | number>): string {
  return `(${literal(data).slice(1, -1)})`
}

/** Perl names files by their bytes. */
export function pathBytes(path: string): string {
  return Buffer.from(path).toString('latin1')
}

export function unlessEmpty<Data extends object>(data: Data | undefined): Data | undefined {
  return data && Object.keys(data).length > 0 ? data : undefined
}

/** A generated Perl file, from those of its paragraphs that apply. */
export function perlFile(...paragraphs: (string | false | undefined)[]): string {
  const top = '# Written by nextcut at each build, so changes to this file do not last.\nuse strict;\nuse warnings;'
  return `${[top, ...paragraphs].filter(Boolean).join('\n\n')}\n`
}

function isList(data: PerlData): data is readonly PerlData[] {
  return Array.isArray(data)
}
