import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { insideRoot } from '../../common/paths.ts'

/** Each path with its content or its lines, where `null` deletes; or one text in which `-- path --` starts each file. */
export type ProjectFiles = string | Readonly<Record<string, string | readonly string[] | Uint8Array | null>>

const MARK = /^(\s*)-- (\S.*?) --\s*$/

const isLines = (content: unknown): content is readonly string[] => Array.isArray(content)

/** A file that starts with `#!` is made executable. */
export function writeFiles(directory: string, files: ProjectFiles): void {
  for (const [path, given] of Object.entries(typeof files === 'string' ? splitFiles(files) : files)) {
    const content = isLines(given) ? given.map((line) => `${line}\n`).join('') : given
    const file = join(directory, insideRoot(directory, path))
    if (content === null) {
      rmSync(file, { force: true })
      continue
    }
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, content, { mode: typeof content === 'string' && content.startsWith('#!') ? 0o755 : 0o644 })
  }
}

/** The first mark's indentation is taken off every line, so that the text can be indented with the test. */
function splitFiles(text: string): Record<string, string> {
  const lines = text.split(/\r?\n/)
  const start = lines.findIndex((line) => line.trim() !== '')
  if (start === -1) return {}
  const indent = MARK.exec(lines[start] ?? '')?.[1]
  if (indent === undefined) throw new Error('The text of the files must start with a line such as "-- nextcut.ini --".')

  const files = new Map<string, string[]>()
  let body: string[] = []
  for (const line of lines.slice(start)) {
    const [, itsIndent, path = ''] = MARK.exec(line) ?? []
    if (itsIndent !== indent) body.push(line.startsWith(indent) ? line.slice(indent.length) : line.trimStart())
    else if (files.has(path)) throw new Error(`The text of the files has ${path} twice.`)
    else files.set(path, (body = []))
  }
  const contentOf = (all: string[]) => all.slice(0, all.findLastIndex((line) => line.trim() !== '') + 1)
  return Object.fromEntries([...files].map(([path, all]) => [path, [...contentOf(all), ''].join('\n')]))
}
