import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

/** Writes `{ path: string | Buffer }` under `dir`; `null` deletes. */
export function writeFiles(dir, files, { mode } = {}) {
  for (const [name, content] of Object.entries(files)) {
    const path = join(dir, name)
    if (content === null) {
      rmSync(path, { recursive: true, force: true })
      continue
    }
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content)
    if (mode) chmodSync(path, mode)
  }
}

/** Every file under `dir` but .git, with `/` between folders. */
export function listFiles(dir, prefix = '') {
  return readdirSync(join(dir, prefix), { withFileTypes: true })
    .filter(({ name }) => name !== '.git')
    .flatMap((entry) => (entry.isDirectory() ? listFiles(dir, `${prefix}${entry.name}/`) : prefix + entry.name))
}

/** `{ path: { mode, bytes } }`. The bytes are latin1 text, which loses nothing and gives a readable failure. */
export function describeFiles(dir) {
  return Object.fromEntries(
    listFiles(dir).map((name) => {
      const path = join(dir, name)
      const stat = lstatSync(path)
      const bytes = stat.isSymbolicLink() ? readlinkSync(path) : readFileSync(path, 'latin1')
      return [name, { mode: stat.mode.toString(8), bytes }]
    }),
  )
}
