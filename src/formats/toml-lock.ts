import { matchFields, type Field } from './field.ts'

interface Locked {
  name: string
  version?: Field
  /** As written, so that it may be a string or a table. */
  source?: string
}

/**
 * The packages in a Cargo.lock or uv.lock. Tools write these one key to a line, and they run to many megabytes,
 * which a TOML parser takes seconds over.
 */
export function readTomlLock(path: string, text: string): Locked[] {
  return [...text.matchAll(/^\[\[package\]\]/gm)].map(({ index }) => {
    const next = text.indexOf('\n[', index)
    const table = text.slice(index, next === -1 ? undefined : next)
    return {
      name: /^name *= *"([^"\n]*)"/m.exec(table)?.[1] ?? '',
      version: matchFields(path, table, /^version *= *"([^"\n]*)"/dgm, index)[0],
      source: /^source *=(.*)/m.exec(table)?.[1],
    }
  })
}
