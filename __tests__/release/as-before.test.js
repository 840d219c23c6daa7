import { imitateStart, startsDevelopment } from '../../src/changes/commits/housekeeping.ts'
import { createProject } from '../support/project.js'
import { nextcut, problemWith, widget } from '../support/widget.js'

const files = (version, { parts = version.split('.'), readme = version } = {}) => ({
  VERSION: `${version}\n`,
  'README.md': `Install widget-${readme}.tar.gz.\r\nLids came in 1.2.3.\r\n`,
  'src/widget.h': ['MAJOR', 'MINOR', 'PATCH'].map((name, at) => `#define WIDGET_${name} ${parts[at]}\n`).join(''),
})
const WORKFLOW = '.github/workflows/ci.yml'

async function releasedTwice() {
  const others = (version, gear) => ({ [WORKFLOW]: `uses: widget@v${version}\n`, 'needs.txt': `gear==${gear}\n` })
  const project = await createProject({ files: { ...files('1.2.2'), ...others('1.2.2', '1.0.0') }, tag: 'v1.2.2' })
  await project.commit('Release 1.2.3', { ...files('1.2.3'), ...others('1.2.3', '1.2.3') })
  await project.tag('v1.2.3')
  await project.commit('feat: add gears')
  await project.push()
  return project
}
const pathsOf = ({ release }) => release.files.map(({ path }) => path).sort()

test('the lines in which the last release moved the version move again, and no others', async () => {
  const project = await (await releasedTwice()).clone({ depth: 1 })
  const result = await nextcut(project, 'release')
  expect(pathsOf(result)).toEqual(['README.md', 'VERSION', 'src/widget.h'])
  for (const [path, text] of Object.entries(files('1.3.0'))) expect(project.read(path)).toBe(text)
  expect(problemWith(result, 'stamped-as-before').message).toContain('README.md and src/widget.h')
})

test('also where that release indented the line anew', async () => {
  const project = await createProject({ files: { 'README.md': 'need widget 1.2.2\n' }, tag: 'v1.2.2' })
  await project.commit('Release 1.2.3', { 'README.md': 'needs {\n  need widget 1.2.3\n}\n' })
  await project.tag('v1.2.3')
  await project.commit('feat: add gears')
  await nextcut(project, 'release')
  expect(project.read('README.md')).toBe('needs {\n  need widget 1.3.0\n}\n')
})

test('such a file can be kept out', async () => {
  const result = await nextcut(await releasedTwice(), 'plan', ['--files', '!README.md'])
  expect(pathsOf(result)).toEqual(['VERSION', 'src/widget.h'])
})

test('a prerelease leaves those lines to the final release', async () => {
  const project = await releasedTwice()
  expect(pathsOf(await nextcut(project, 'release', ['--channel', 'rc']))).toEqual(['VERSION'])
  await nextcut(project, 'release')
  for (const [path, text] of Object.entries(files('1.3.0'))) expect(project.read(path)).toBe(text)
})

test("a shallow clone finds an earlier release's message", async () => {
  const project = await createProject({ files: { VERSION: '1.2.2\n' }, message: 'Cut 1.2.2', tag: 'v1.2.2' })
  for (let at = 0; at < 40; at++) await project.git('commit', '--allow-empty', '-m', 'Mend the build')
  await project.tag('v1.2.3')
  await project.commit('feat: add gears')
  await project.push()
  await nextcut(await project.clone({ depth: 1 }), 'release')
  expect(await project.remoteGit('log', '-1', '--format=%s')).toBe('Cut 1.3.0')
})

test("a Maven release follows the release plugin's, time after time", async () => {
  const pom = (version, tag, time = '2026-01-05T10:00:00Z') => ({
    'pom.xml': `<project><artifactId>widget</artifactId><version>${version}</version><scm><tag>${tag}</tag></scm>
<properties><project.build.outputTimestamp>${time}</project.build.outputTimestamp></properties></project>`,
  })
  const project = await createProject({ files: pom('1.2.3', 'widget-1.2.3'), tag: 'widget-1.2.3' })
  const opening = '[maven-release-plugin] prepare for next development iteration'
  await project.commit(opening, pom('1.2.4-SNAPSHOT', 'HEAD'))
  await project.push()
  expect((await nextcut(project, 'plan')).status).toBe('nothing')

  const time = '2026-03-31T08:09:10Z'
  for (const [version, next] of [
    ['1.2.4', '1.2.5'],
    ['1.2.5', '1.2.6'],
  ]) {
    await project.commit('Mend the lid')
    await project.push()
    const { release } = await nextcut(project, 'release', ['--date', time])
    expect(release.notes).toBe('* Mend the lid')
    expect(await project.git('show', `widget-${version}:pom.xml`)).toBe(
      pom(version, `widget-${version}`, time)['pom.xml'],
    )
    expect(project.read('pom.xml')).toBe(pom(`${next}-SNAPSHOT`, 'HEAD', time)['pom.xml'])
    expect(await project.git('log', '-1', '--format=%s')).toBe(opening)
  }
})

test('an entry written in advance names the version, whatever its subheadings', async () => {
  const text = '## 1.2.4\n\n### Breaking changes\n\n- Lids stick less.\n\n## 1.2.3\n\n- Older work.\n'
  const project = await widget({ commits: ['fix: lids'], files: { 'CHANGELOG.md': text } })
  const result = await nextcut(project, 'plan')
  expect(result.release.version).toBe('1.2.4')
  expect(pathsOf(result)).toEqual(['package.json'])
})

test('a test project that takes its version from elsewhere is not worth a notice', async () => {
  const project = await widget({ files: { 'test/Widget.Tests.csproj': '<Project/>' } })
  expect(problemWith(await nextcut(project, 'plan'), 'left-alone')).toBeUndefined()
})

test.each([
  ['Back to development: 1.3', 'Back to development: 1.3.1'],
  ['start version 1.3.0 (#7)', 'start version 1.3.1'],
  ['chore: start work on v1.3.0.dev0', 'chore: start work on v1.3.1.dev0'],
  ['Prepare next development version', 'Prepare next development version'],
  ['Back to development after 1.2.3', undefined],
])('after %j, work on 1.3.1.dev0 opens with %j', (earlier, expected) => {
  expect(imitateStart(['Mend the lid', earlier], '1.3.1.dev0')).toBe(expected)
})

test.each(['Update snapshot', 'Update the development docs', 'fix: start development server'])(
  '%j is ordinary work',
  (subject) => expect(startsDevelopment(subject)).toBe(false),
)

test('the version may have moved on just before the commit that was tagged', async () => {
  const origin = await createProject({ files: files('1.2.2'), tag: 'v1.2.2' })
  await origin.commit('Bump version to 1.2.3', files('1.2.3'))
  await origin.commit('Mend the build', { Makefile: 'all:\n' })
  await origin.tag('v1.2.3')
  await origin.commit('feat: add gears')
  await origin.push()
  const project = await origin.clone({ depth: 1 })
  await nextcut(project, 'release')
  for (const [path, text] of Object.entries(files('1.3.0'))) expect(project.read(path)).toBe(text)
})

test('commits that only ready the release are left out of a list of subjects', async () => {
  const project = await createProject({ files: files('1.2.3'), message: 'Release commit for 1.2.3', tag: 'v1.2.3' })
  for (const subject of ['Mend the lid', 'Update docs', 'changelog', 'Bumping version to 1.2.4'])
    await project.commit(subject)
  await project.push()
  expect((await nextcut(project, 'release')).release.notes).toBe('* Update docs\n* Mend the lid')
  expect(await project.git('tag', '--points-at', 'HEAD')).toBe('v1.2.4')
  expect(await project.git('log', '-1', '--format=%s')).toBe('Release commit for 1.2.4')
})

test.each([
  ['Mend the lid', 'planned'],
  ['ci: use a newer runner', 'nothing'],
])('where only chores have ever had a prefix, %j gives %s', async (subject, status) => {
  const project = await createProject({ files: { VERSION: '1.2.3\n' } })
  for (const earlier of ['Add lids', 'Add gears', 'ci: a', 'ci: b', 'chore: c', 'ci: d', 'docs: e'])
    await project.commit(earlier)
  await project.tag('v1.2.3')
  await project.commit(subject)
  await project.push()
  expect((await nextcut(project, 'plan')).status).toBe(status)
})

test('a guide with the version and its date is no changelog', async () => {
  const guide = (version, date) => ({ 'guide.txt': `Widget\n\nInstall widget ${version} (${date})\nIt has lids.\n` })
  const project = await createProject({ files: guide('1.2.2', '2020-01-04'), tag: 'v1.2.2' })
  await project.commit('Release 1.2.3', guide('1.2.3', '2020-01-05'))
  await project.tag('v1.2.3')
  await project.commit('feat: add gears')
  await nextcut(project, 'release', ['--date', '2026-03-31'])
  expect(project.read('guide.txt')).toBe(guide('1.3.0', '2026-03-31')['guide.txt'])
})
