import type { SourceSection } from '../source.ts'

type Header = Pick<SourceSection, 'plugin' | 'name'>

/** It names a file or an npm package, as in `=./plugin.mjs` or `@my-bundle`. Built-in names start with a capital. */
export function isExternal(plugin: string): boolean {
  return /^(=|@[^A-Z])/.test(plugin)
}

/** Reads `Plugin / name`. Paths and packages hold slashes of their own, so after one the `/` needs a space. */
export function readHeader(text: string): Header | undefined {
  const header = text.trim()
  const divider = (isExternal(header) ? /\s\/|\/\s/ : /\//).exec(header)
  if (!divider) return header ? { plugin: header } : undefined
  const plugin = header.slice(0, divider.index).trim()
  const name = header.slice(divider.index + divider[0].length).trim()
  return plugin && name ? { plugin, name } : undefined
}

export function headerText({ plugin, name }: Header): string {
  return name === undefined ? plugin : `${plugin} / ${name}`
}
