// A user's plugin releases from change files. The first one here is the manual's own.
import { blocksOf, readPage } from '../support/docs.js'
import { runAction } from '../support/runner.js'
import { DATE, nextcut, widget } from '../support/widget.js'
import { tagsOf, workspace } from '../support/workspace.js'

const AS_CHANGES = blocksOf(readPage('docs/writing-a-plugin.md')).find(({ text }) =>
  text.includes("'ChangeFiles'"),
).text
const AS_NOTES = `const waiting = async ({ files, history, keepsEdits }) => {
  const paths = files.list().filter((path) => path.startsWith('changes/'))
  const released = await Promise.all(paths.map((path) => (keepsEdits ? undefined : history.readAtLastRelease(path))))
  return paths.filter((_, at) => released[at] === undefined)
}
export default {
  name: 'ChangeFiles',
  async pending(context) {
    const paths = await waiting(context)
    return {
      notes: paths.map((path) => '* ' + context.files.read(path).trim()).join('\\n'),
      hints: paths.map((path) => ({ bump: path.split('.').at(-2), reason: path })),
    }
  },
  edit: async (context) => ({ edits: (await waiting(context)).map((path) => ({ path, text: null })) }),
}`
const CHANGES = { 'changes/a.minor.md': 'Add a lid.\n', 'changes/b.patch.md': 'Oil the crank (#7).\n' }
const NOTES = '- Add a lid.\n- Oil the crank (#7).'
const ENTRY = `## 1.3.0 - ${DATE}\n\n${NOTES}\n\n## 1.2.3`
const release = (project, ...args) => nextcut(project, 'release', ['--date', DATE, ...args])
const filesLeft = async (project) =>
  (await project.remoteGit('ls-tree', '-r', '--name-only', 'main')).match(/.*changes\/.*/g)

async function add(project, files) {
  await project.commit('Work', files)
  await project.push()
}

describe.each([
  ['changes', AS_CHANGES],
  ['notes and deletions', AS_NOTES],
])('as %s', (_, plugin) => {
  const filesFor = (mode) => ({ 'nextcut.ini': `mode = ${mode}\n[=./plugin.mjs]\n`, 'plugin.mjs': plugin })
  async function withChanges(mode, options) {
    const project = await widget({ commits: [], files: filesFor(mode), ...options })
    await add(project, CHANGES)
    return project
  }

  test('mode push writes them into the changelog and deletes them', async () => {
    const project = await withChanges('push')
    expect((await release(project)).release).toMatchObject({ version: '1.3.0', notes: NOTES })
    expect(project.read('CHANGELOG.md')).toContain(ENTRY)
    expect([await filesLeft(project), await project.git('status', '--porcelain')]).toEqual([null, ''])
    expect((await release(project)).status).toBe('nothing')
  })

  test('mode pr does so in the pull request, and a file that comes later waits', async () => {
    const project = await withChanges('pr', { onGitHub: true })
    const { github } = project
    await runAction(github, { inputs: { date: DATE } })
    await github.mergePullRequest(github.pulls[0], 'squash')
    expect(await filesLeft(project)).toBeNull()
    expect(await project.remoteGit('show', 'main:CHANGELOG.md')).toContain(ENTRY)
    await project.directGit('pull', 'origin', 'main')
    await add(project, { 'changes/c.patch.md': 'Paint it.\n' })
    await runAction(github)
    expect(github.releases).toMatchObject([{ tag_name: 'v1.3.0', body: NOTES }])
    expect(await filesLeft(project)).toEqual(['changes/c.patch.md'])
  })

  test('mode tag keeps the files, and releases each once', async () => {
    const project = await withChanges('tag')
    expect((await release(project)).release).toMatchObject({ version: '1.3.0', notes: NOTES })
    expect([await filesLeft(project), await project.git('status', '--porcelain')]).toEqual([Object.keys(CHANGES), ''])
    await add(project, { 'changes/c.patch.md': 'Paint it.\n' })
    expect((await release(project)).release).toMatchObject({ version: '1.3.1', notes: '- Paint it.' })
  })

  test('in a monorepo each package has its own', async () => {
    const project = await workspace({ files: filesFor('push') })
    await add(project, { 'packages/core/changes/a.minor.md': 'A lid.\n', 'packages/app/changes/a.patch.md': 'Oil.\n' })
    expect(tagsOf(await release(project))).toEqual(['core@1.1.0', 'app@1.0.1'])
    expect(project.read('packages/core/CHANGELOG.md')).toContain(`## 1.1.0 - ${DATE}\n\n- A lid.\n\n## 1.0.0`)
    expect(project.read('packages/app/CHANGELOG.md')).toContain(`## 1.0.1 - ${DATE}\n\n- Oil.\n\n## 1.0.0`)
    expect(await filesLeft(project)).toBeNull()
  })
})

test.each(['push', 'tag'])("in mode %s a final release has its prereleases' change files, each once", async (mode) => {
  const files = { 'nextcut.ini': `mode = ${mode}\n[=./plugin.mjs]\n`, 'plugin.mjs': AS_CHANGES }
  const project = await widget({ commits: [], files })
  await add(project, CHANGES)
  expect((await release(project, '--channel', 'rc')).release).toMatchObject({ version: '1.3.0-rc.0', notes: NOTES })
  await add(project, { 'changes/c.patch.md': 'Paint it.\n' })
  expect((await release(project, '--channel', 'rc')).release.notes).toBe('- Paint it.')
  const { version, notes } = (await release(project)).release
  expect([version, notes.match(/lid|crank|Paint/g)]).toEqual(['1.3.0', ['lid', 'crank', 'Paint']])
})
