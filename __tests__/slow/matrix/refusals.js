// What can stand in a release's way, and what each column makes of it.
// A cell is the status, and then the code of each error and warning. It holds for a single package and for a monorepo.
import { join } from 'node:path'
import { syncPulls } from '../../support/github/pull-refs.js'

const failing = (phase) => (cell) => (cell.env.FAIL = phase)

function signing(key) {
  return async ({ project }) => {
    const settings = { 'gpg.format': 'ssh', 'user.signingkey': join(project.home, 'absent'), [key]: 'true' }
    for (const setting of Object.entries(settings)) await project.git('config', ...setting)
  }
}

/** The columns are push, tag, proposing and merged. */
const row = (name, arrange, first, resumed, more) => ({ name, arrange, first, resumed, ...more })

const everywhere = (cell) => [cell, cell, cell, cell]
const whereItTags = (cell) => [cell, cell, 'proposed', cell]
/** A pushed release is never refused: it stays unfinished. A pull request's next run is refused like its first. */
const stopped = (code) => [`unfinished ${code}`, `unfinished ${code}`, `refused ${code}`, `unfinished ${code}`]
const finished = (proposing = 'proposed') => ['resumed', 'resumed', proposing, 'resumed']

export const REFUSALS = [
  row(
    'a dirty tree',
    ({ project }) => project.write({ 'README.md': 'Not committed.\n' }),
    everywhere('refused dirty-tree'),
    stopped('dirty-tree'),
  ),
  row(
    'a wrong branch',
    async ({ project }) => {
      await project.git('switch', '-c', 'topic')
      await project.push()
    },
    everywhere('refused wrong-branch'),
    finished('refused wrong-branch'),
  ),
  row(
    'a detached HEAD',
    ({ project }) => project.git('switch', '--detach'),
    everywhere('refused detached-head'),
    finished('refused detached-head'),
  ),
  row(
    'a branch that has moved on',
    async ({ github }) => {
      const later = await github.git('commit-tree', '-p', 'main', '-m', 'docs: later', 'main^{tree}')
      await github.git('update-ref', 'refs/heads/main', later)
      await syncPulls(github)
    },
    ['superseded branch-moved', 'superseded branch-moved', 'superseded branch-moved', 'released'],
    finished('superseded branch-moved'),
  ),
  row(
    'an unpushed commit',
    ({ project }) => project.commit('docs: not pushed', { 'README.md': 'Committed.\n' }),
    ['released', 'refused unpushed-commits', 'refused unpushed-commits', 'released'],
    [
      'nothing unfinished-release',
      'nothing unfinished-release',
      'refused unpushed-commits',
      'nothing unfinished-release',
    ],
  ),
  row(
    'a remote that gives no answer',
    ({ github }) => github.intercept(({ kind }) => kind === 'git' && { status: 502 }),
    everywhere('refused remote-failed'),
    everywhere('refused remote-failed'),
  ),
  row(
    'no right to push',
    (cell) => (cell.env.GITHUB_TOKEN = cell.github.tokens.read),
    everywhere('refused no-permission'),
    stopped('no-permission'),
  ),
  row(
    'a protected branch',
    ({ github }) => github.protect('main', 'GH013'),
    ['refused protected-branch', 'released', 'proposed', 'released'],
    finished(),
  ),
  row(
    'protected tags',
    ({ github }) => github.protect('refs/tags/*', 'GH013'),
    whereItTags('refused protected-branch'),
    finished(),
  ),
  row(
    'no key to sign the commit',
    signing('commit.gpgsign'),
    ['refused signing-failed', 'released', 'refused signing-failed', 'released'],
    finished('refused signing-failed'),
  ),
  row('no key to sign the tag', signing('tag.gpgsign'), whereItTags('refused signing-failed'), finished()),
  row(
    'a locked index',
    ({ project }) => project.write({ '.git/index.lock': '' }),
    ['refused git-locked', 'released', 'proposed', 'released'],
    finished(),
  ),
  // The tag does not record it, so the pushed release does not lack it.
  row('a missing asset', (cell) => (cell.options.assets = ['out/*']), whereItTags('refused missing-asset'), finished()),
  row(
    'an empty asset',
    ({ project, packages, options }) => {
      options.assets = ['out/*']
      for (const { path } of packages) project.write({ [`${path}/out/empty.zip`]: '' })
    },
    everywhere('refused bad-asset'),
    stopped('bad-asset'),
  ),
  row("a plugin's error in inspect", failing('inspect'), everywhere('refused probe'), stopped('probe')),
  row("a plugin's error in check", failing('check'), everywhere('refused probe'), finished('refused probe')),
  row(
    "a publisher's error in access",
    failing('access'),
    whereItTags('refused probe'),
    whereItTags('unfinished probe'),
  ),
  ...['beforeBuild', 'afterBuild'].map((phase) =>
    row(`a failure in ${phase}`, failing(phase), everywhere('refused command-failed'), stopped('command-failed')),
  ),
  ...['test', 'beforeRelease'].map((phase) =>
    row(
      `a failure in ${phase}`,
      failing(phase),
      everywhere('refused command-failed'),
      finished('refused command-failed'),
    ),
  ),
  // Where the release commit exists already, the change is put back.
  row(
    'a stray change',
    (cell) => (cell.env.STRAY = 'afterBuild'),
    ['refused stray-change work-kept', 'refused stray-change work-kept', 'refused stray-change work-kept', 'released'],
    finished('refused stray-change work-kept'),
  ),
  row(
    'an interruption',
    (cell) => (cell.env.INTERRUPT = 'afterBuild'),
    everywhere('refused interrupted'),
    stopped('interrupted'),
  ),
  row("a failure in a publisher's prepare", failing('prepare'), whereItTags('refused plugin-failed'), finished()),
  row('a no to the question', (cell) => (cell.answer = false), whereItTags('refused declined'), finished()),
  ...['publish', 'afterRelease'].map((phase) =>
    row(
      `a failure in ${phase}`,
      failing(phase),
      whereItTags('unfinished command-failed'),
      whereItTags('unfinished command-failed'),
      { isWhilePublishing: true },
    ),
  ),
  row(
    'a failure in announce',
    failing('announce'),
    whereItTags('released plugin-failed'),
    whereItTags('resumed plugin-failed'),
  ),
]
