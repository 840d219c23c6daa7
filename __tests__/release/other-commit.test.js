// A run may release another commit than the one that it has checked out.
import { releasesOn } from '../support/github/scenes.js'
import { nextcut, problemWith, widget } from '../support/widget.js'

/** A project whose release pull request is merged, with a later commit of `files` on top. */
async function mergedBefore(given, files, { before } = {}) {
  const project = await widget({
    onGitHub: true,
    files: { ...given, 'nextcut.ini': `mode = pr\n${given['nextcut.ini']}` },
  })
  const { github } = project
  const proposal = await nextcut(project, 'release')
  expect(proposal.status).toBe('proposed')
  if (before) await project.commit('chore: late', before).then(() => project.push())
  const merge = await github.mergePullRequest(github.pulls[0], 'squash')
  await project.directGit('pull', '--quiet', '--ff-only', 'origin', 'main')
  await project.commit('docs: later', files)
  await project.push()
  return { project, github, merge }
}

test("an asset that the job built, and that the config builds again, is the merged commit's", async () => {
  const config = `assets = a.zip\n[Run::BeforeBuild]\nrun = node -e "require('fs').copyFileSync('source', 'a.zip')"\n`
  const { project, github } = await mergedBefore({ 'nextcut.ini': config, source: 'merged' }, { source: 'later' })
  project.write({ 'a.zip': 'later' })
  expect((await nextcut(project, 'release')).status).toBe('released')
  expect(releasesOn(github)).toMatchObject([{ assets: { 'a.zip': 'merged' } }])
})

test('a merged commit that fails its tests says which commit that is, and the way out', async () => {
  const config = `[Run::Test]\nrun = node -e "process.exit(require('./broken.json'))"\n`
  const given = { 'nextcut.ini': config, 'broken.json': '0' }
  const { project, github, merge } = await mergedBefore(
    given,
    { 'broken.json': '0' },
    { before: { 'broken.json': '1' } },
  )
  const result = await nextcut(project, 'release')
  expect(problemWith(result, 'merged-release-waits').message).toContain(merge.slice(0, 7))
  expect([result.status, await project.git('branch', '--show-current')]).toEqual(['refused', 'main'])
  await project.git('revert', '--no-edit', merge)
  await project.push()
  expect([(await nextcut(project, 'release')).status, await github.git('tag')]).toEqual(['proposed', 'v1.2.3'])
})

test('a merged release pushes its tag even under a config without Git::Push', async () => {
  const config = '[@Auto]\n-remove = Git::Push\n-remove = GitHub::Release\n'
  const { project, github, merge } = await mergedBefore({ 'nextcut.ini': config })
  expect([(await nextcut(project, 'release')).status, await github.resolve('v1.3.0')]).toEqual(['released', merge])
})

test('a late change file that calls for more keeps the merged version from being tagged', async () => {
  const plugin = `export default { name: 'Files', pending: ({ files }) => ({
    changes: files.read('major.txt') ? [{ subject: 'Drop the lever.', bump: 'major', file: 'major.txt' }] : [] }) }`
  const given = { 'nextcut.ini': '[=./files.mjs]\n', 'files.mjs': plugin }
  const { project, github } = await mergedBefore(given, {}, { before: { 'major.txt': 'x' } })
  const result = await nextcut(project, 'release')
  expect([result.status, result.release.version, await github.git('tag')]).toEqual(['proposed', '2.0.0', 'v1.2.3'])
  expect(problemWith(result, 'late-commits').message).toContain('Drop the lever.')
})

test('a plugin that a later commit has renamed does not stop the release, and is pointed out', async () => {
  const plugin = "export default { name: 'Idle' }"
  const { project } = await mergedBefore(
    { 'nextcut.ini': '[=./old.mjs]\n', 'old.mjs': plugin },
    { 'nextcut.ini': 'mode = pr\n[=./new.mjs]\n', 'new.mjs': plugin },
  )
  await project.git('rm', '--quiet', 'old.mjs')
  await project.commit('chore: drop the old name')
  await project.push()
  const result = await nextcut(project, 'release')
  expect([result.status, problemWith(result, 'resumed-elsewhere').level]).toEqual(['released', 'warning'])
})
