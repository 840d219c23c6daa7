// What `git init` and a first `git push` do, by copying: nearly every test begins with both.
import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from './files.js'
import { git, tempDir } from './sandbox.js'

const templates = {}
const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`

async function makeTemplate(bare) {
  const dir = tempDir('template')
  await git(dir, ['init', '--template=', ...(bare ? ['--bare'] : [])], { env: { GIT_DEFAULT_REF_FORMAT: 'files' } })
  if (bare) appendFileSync(join(dir, 'config'), '[receive]\n\tautogc = false\n')
  return bare ? dir : join(dir, '.git')
}

/** An empty repository in `dir`: a clone of `origin`, or a bare one without. */
export async function initRepository(dir, { branch, origin }) {
  const bare = origin === undefined
  const gitDir = bare ? dir : join(dir, '.git')
  cpSync(await (templates[bare] ??= makeTemplate(bare)), gitDir, { recursive: true })
  writeFiles(gitDir, { HEAD: `ref: refs/heads/${branch}\n` })
  if (bare) return
  const remote = `[remote "origin"]\n\turl = ${quoted(origin)}\n\tfetch = +refs/heads/*:refs/remotes/origin/*\n`
  appendFileSync(join(gitDir, 'config'), remote)
}

export const isEmpty = (gitDir) => readdirSync(join(gitDir, 'objects')).length === ['info', 'pack'].length

/** The branch and commit that HEAD names, where plain files tell. */
export function readHead(dir) {
  try {
    const [, branch] = /^ref: refs\/heads\/(.+)/.exec(readFileSync(join(dir, '.git/HEAD'), 'utf8'))
    return { branch, commit: readFileSync(join(dir, '.git/refs/heads', branch), 'utf8').trim() }
  } catch {
    return undefined
  }
}

/** Gives an empty remote all that a new clone holds, and makes it the upstream of the clone's one branch. */
export function copyToRemote(dir, remoteDir) {
  const gitDir = join(dir, '.git')
  const { branch, commit } = readHead(dir)
  for (const folder of ['objects', 'refs']) cpSync(join(gitDir, folder), join(remoteDir, folder), { recursive: true })
  writeFiles(gitDir, { [`refs/remotes/origin/${branch}`]: `${commit}\n` })
  const upstream = `[branch ${quoted(branch)}]\n\tremote = origin\n\tmerge = ${quoted(`refs/heads/${branch}`)}\n`
  appendFileSync(join(gitDir, 'config'), upstream)
}
