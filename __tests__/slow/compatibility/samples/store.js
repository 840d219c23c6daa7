// A sample is a project frozen as text: its repositories as git fast-import streams, which keep every id, and the rest.
import { existsSync, readFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse, stringify } from 'yaml'
import { startGitHub } from '../../../support/github/index.js'
import { Project } from '../../../support/project.js'
import { git, run, tempDir } from '../../../support/sandbox.js'

export const SAMPLES = fileURLToPath(new URL('.', import.meta.url))

const JOURNAL = '.git/nextcut/journal.json'
const lines = (text) => text.split('\n').filter(Boolean)
const exported = async (dir) => (await run('git', ['fast-export', '--all'], { cwd: dir })).stdout

export async function freeze(project) {
  const { github, remoteDir, dir } = project
  const sample = { remote: await exported(remoteDir) }
  if (github)
    sample.pulls = github.pulls.map(({ head, base, title, body, author }) => ({ head, base, title, body, author }))
  if (existsSync(join(dir, JOURNAL))) {
    const changed = lines(await project.git('ls-files', '--modified', '--others', '--exclude-standard'))
    sample.killed = {
      clone: await exported(dir),
      head: project.read('.git/HEAD'),
      files: Object.fromEntries(changed.map((path) => [path, project.read(path)])),
      journal: project
        .read(JOURNAL)
        .replace(/"pid":\d+/, '"pid":{pid}')
        .replace(`"host":${JSON.stringify(hostname())}`, '"host":{host}')
        .replaceAll(JSON.stringify(project.remoteUrl), '{remote}'),
    }
  }
  return stringify(sample, { lineWidth: 0, blockQuote: 'literal', singleQuote: true })
}

/** Gives the clone in which a run was killed, or else a fresh one. A sample with `pulls` is on GitHub. */
export async function thaw(release, name) {
  const { remote, pulls, killed } = parse(readFileSync(join(SAMPLES, release, `${name}.yml`), 'utf8'))
  const github = pulls && (await startGitHub())
  const remoteDir = github?.remoteDir ?? tempDir('remote')
  if (!github) await git(remoteDir, ['init', '--bare', '--template=', '--initial-branch=main'])
  await git(remoteDir, ['fast-import', '--quiet'], { input: remote })
  for (const pull of pulls ?? []) await github.openPullRequest(pull)
  const project = await new Project({ github, remoteDir }).clone()
  if (killed) await leaveAsKilled(project, killed)
  return project
}

async function leaveAsKilled(project, { clone, head, files, journal }) {
  await project.git('update-ref', '--no-deref', '--stdin', {
    input: `${await project.git('for-each-ref', '--format=delete %(refname)')}\n`,
  })
  await project.git('fast-import', '--quiet', { input: clone })
  project.write({ '.git/HEAD': head })
  await project.git('reset', '--quiet', '--hard')
  const values = { pid: await endedProcess(), host: hostname(), remote: project.remoteUrl }
  project.write({
    ...files,
    [JOURNAL]: journal.replace(/\{(pid|host|remote)\}/g, (_, key) => JSON.stringify(values[key])),
  })
}

async function endedProcess() {
  let pid
  await run('git', ['--version'], { onSpawn: (child) => (pid = child.pid) })
  return pid
}
