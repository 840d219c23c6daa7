import { createProject } from '../support/project.js'
import { nextcut, problemWith, widget, widgetFiles } from '../support/widget.js'

const outcome = ({ status, release }) => release?.version ?? status
const withNotes = (notes) => ({
  'CHANGELOG.md': widgetFiles()['CHANGELOG.md'].replace('>>\n', () => `>>\n\n${notes}\n`),
})

test.each([
  [['docs: a', 'ci: b'], [], 'nothing'],
  [['docs: a'], ['--bump', 'minor'], '1.3.0'],
  [['feat: a'], ['--bump', 'patch'], '1.2.4'],
  [['perf: a'], [], '1.2.4'],
  [[], ['--bump', 'major'], 'nothing'],
  [[], ['--release-as', '1.2.4'], '1.2.4'],
  [['feat: a'], ['--channel', 'rc'], '1.3.0-rc.0'],
])('%j with %j gives %s', async (commits, args, expected) => {
  expect(outcome(await nextcut(await widget({ commits }), 'plan', args))).toBe(expected)
})

test('nothing to release says why, and what the last release was', async () => {
  const result = await nextcut(await widget({ commits: ['docs: a'] }), 'release')
  expect(result).toMatchObject({ code: 0, status: 'nothing', unchanged: [{ name: 'widget', previous: '1.2.3' }] })
  expect(problemWith(result, 'nothing-to-release').message).toContain('since v1.2.3')
})

test('hand-written notes release, size the bump, and reach the commit, the tag and GitHub verbatim', async () => {
  const notes = '### Added\n\n- Costs $& and $` and $$, `code`, {{ x }}.\n\n#not a comment'
  const project = await widget({ commits: [], onGitHub: true })
  const config = '[@Auto]\nGit::Commit.commit_msg = Release %v%n%n%c\n'
  await project.commit('Say what changed', { ...withNotes(notes), 'nextcut.ini': config })
  expect((await nextcut(project, 'release')).release).toMatchObject({ version: '1.3.0', notes })
  expect(project.read('CHANGELOG.md')).toContain(notes)
  expect(await project.remoteGit('cat-file', 'tag', 'v1.3.0')).toContain(`\n\n${notes}\n\n`)
  expect(await project.remoteGit('log', '-1', '--format=%b', 'v1.3.0')).toBe(notes)
  expect(project.github.releases[0].body).toBe(notes)
})

test('a project with neither a marker nor conventional commits gets a patch, and no changelog', async () => {
  const project = await createProject({ tag: 'v1.0.0' })
  await project.commit('chore(deps): bump a thing')
  await project.commit('Oil the gears')
  await project.commit('Paint the crank')
  const { release } = await nextcut(project, 'release')
  expect(release).toMatchObject({ version: '1.0.1', files: [], notes: expect.stringContaining('Oil the gears') })
  expect(await project.remoteGit('log', '-1', '--format=%s', 'v1.0.1')).toBe('Paint the crank')
})

test('one plain commit does not release a project that keeps to conventional commits', async () => {
  const project = await createProject({ message: 'feat: begin' })
  await project.commit('fix: mend')
  await project.tag('v1.0.0')
  await project.commit('Update README.md')
  await project.push()
  expect(outcome(await nextcut(await project.clone({ depth: 1 }), 'plan'))).toBe('nothing')
})

test('a channel counts from its last prerelease, and a final from the last stable release', async () => {
  const project = await widget({ commits: ['feat: add a crank'] })
  const release = (args, env) => nextcut(project, 'release', args, { env })
  expect(outcome(await release(['--channel', 'rc']))).toBe('1.3.0-rc.0')
  await project.commit('ci: tweak')
  expect(outcome(await release(['--channel', 'rc']))).toBe('nothing')
  await project.commit('fix: oil the crank')
  const second = await release(['--channel', 'rc'])
  expect(second.release).toMatchObject({ version: '1.3.0-rc.1', notes: expect.not.stringContaining('add a crank') })

  expect(outcome(await release([], { GITHUB_EVENT_NAME: 'push', GITHUB_REF: 'refs/heads/main' }))).toBe('nothing')
  const final = (await release([])).release
  expect(final.version).toBe('1.3.0')
  expect(final.notes.match(/(add a|oil the) crank/g).sort()).toEqual(['add a crank', 'oil the crank'])
})

test('a push promotes a prerelease that was cut on another branch', async () => {
  const project = await widget({ commits: [] })
  await project.git('switch', '-c', 'next')
  await project.commit('feat: add a crank')
  await nextcut(project, 'release', ['--channel', 'beta'])
  await project.git('switch', 'main')
  await project.git('merge', 'next')
  const env = { GITHUB_EVENT_NAME: 'push', GITHUB_REF: 'refs/heads/main' }
  expect(outcome(await nextcut(project, 'plan', [], { env }))).toBe('1.3.0')
})

test('a version set by hand in the config is released once', async () => {
  const project = await widget({ files: { 'nextcut.ini': 'version = 4.0.0\n' }, commits: ['docs: a'] })
  expect(outcome(await nextcut(project, 'release'))).toBe('4.0.0')
  await project.commit('feat: b')
  expect(outcome(await nextcut(project, 'release'))).toBe('nothing')
})

test("decimal versions carry as Perl's do", async () => {
  const project = await createProject({ files: { VERSION: '0.999\n' }, tag: 'v0.999' })
  await project.commit('fix: a')
  expect(outcome(await nextcut(project, 'release', ['--scheme', 'decimal']))).toBe('1.000')
  expect(project.read('VERSION')).toBe('1.000\n')
})
