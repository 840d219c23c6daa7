// Builds one project with Dist::Zilla and with nextcut, and lists where the two differ.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { parse } from 'yaml'
import { writeFiles } from '../support/files.js'
import { run, tempDir } from '../support/sandbox.js'

export const MOMENT = '2026-12-18T20:14:13Z'
const SECONDS = Date.parse(MOMENT) / 1000

const OF_THE_TOOL = ['generated_by', 'x_generated_by_perl', 'x_serialization_backend']

/** Where these are generated, each tool has its own words for them. */
const OWN_WORDS = /^(LICEN[CS]E|INSTALL|(Makefile|Build)\.PL|x?t\/.*)$/

const clock = tempDir('clock')
writeFiles(clock, { 'Stopped.pm': `BEGIN { *CORE::GLOBAL::time = sub () { ${SECONDS} }; $^T = ${SECONDS} } 1;\n` })

/** The variables under which dzil's clock stands at MOMENT. */
export const STOPPED = { PERL5OPT: `-I${clock} -MStopped`, SOURCE_DATE_EPOCH: String(SECONDS) }

/** The archive that dzil makes in `dir` at MOMENT, unpacked. */
export async function dzilBuild(dir, env = {}) {
  const { code, stdout, stderr } = await run('dzil', ['build'], { cwd: dir, env: { ...STOPPED, ...env } })
  const [, archive] = /writing archive to (.*)/.exec(stdout + stderr) ?? []
  if (code !== 0 || !archive) throw new Error(`dzil build failed:\n${stdout}${stderr.replace(/^\t.*\n/gm, '')}`)
  return opened(dir, archive)
}

export async function opened(dir, archive) {
  const scratch = tempDir('unpacked')
  const { code, stderr } = await run('tar', ['-xzf', join(dir, archive)], { cwd: scratch })
  if (code !== 0) throw new Error(stderr)
  const [top] = readdirSync(scratch)
  const folder = join(scratch, top)
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
  return { archive, top, folder, paths: paths.sort() }
}

/** Each difference as `[what, dzil's, nextcut's]`. `source` is the project's folder. */
export function differences(theirs, ours, source) {
  const only = (a, b) => a.paths.filter((path) => !b.paths.includes(path))
  const pairs = [
    ['archive', theirs.archive, ours.archive],
    ['folder', theirs.top, ours.top],
    ['files', only(theirs, ours), only(ours, theirs)],
    ...theirs.paths
      .filter((path) => ours.paths.includes(path))
      .flatMap((path) => {
        const [a, b] = [theirs, ours].map(({ folder }) => factsOf(folder, path, source))
        return Object.keys({ ...a, ...b }).map((key) => [`${path} ${key}`, a[key], b[key]])
      }),
  ]
  return pairs.filter(([, a, b]) => !isDeepStrictEqual(a, b))
}

function factsOf(folder, path, source) {
  const file = join(folder, path)
  const text = readFileSync(file, 'latin1')
  const mode = { executable: (statSync(file).mode & 0o100) !== 0 }
  if (/^META\.(json|yml)$/.test(path)) {
    // Every value as text, so that 1.10 is not 1.1.
    const meta = parse(readFileSync(file, 'utf8'), { schema: 'failsafe' })
    return Object.fromEntries(Object.entries(meta).filter(([key]) => !OF_THE_TOOL.includes(key)))
  }
  if (path === 'MANIFEST') return { ...mode, text: text.replace(/^#.*\n/, '') }
  if (path === 'cpanfile') return { ...mode, lines: cpanfileLines(text) }
  if (path === 'README' && /^This archive contains the distribution|^\S+ v?[\d._]+\n\n/.test(text)) return mode
  const moved = /^t\/(author|release|smoke)-(.*)/.exec(path)
  if (moved && existsSync(join(source, 'xt', moved[1], moved[2])))
    return { ...mode, text: text.replace(/\s*^BEGIN \{(\n[^]*?^\}|.*)\n\s*/m, '') }
  return OWN_WORDS.test(path) && !existsSync(join(source, path)) ? mode : { ...mode, text }
}

/** Each declaration with its phase, however the blocks are cut. */
function cpanfileLines(text) {
  let phase = 'runtime'
  return text.split('\n').flatMap((line) => {
    phase = /^on '(\w+)'/.exec(line)?.[1] ?? phase
    return /^(#|on |\};|$)/.test(line) ? [] : `${phase} ${line.trim()}`
  })
}
