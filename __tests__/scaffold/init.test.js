import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { installed } from '../config/loading.js'
import { createProject } from '../support/project.js'
import { tempDir } from '../support/sandbox.js'
import { DATE, errorCodes, nextcut, widget } from '../support/widget.js'
import { workspace } from '../support/workspace.js'

const WORKFLOW = '.github/workflows/release.yml'
const init = async (project, ...args) => (await project.nextcut(['init', '--json', ...args])).json
const actionsOf = ({ files }) => files.map(({ action, path }) => `${action} ${path}`)

test('init says what it found and adds what is missing, once; the project then releases', async () => {
  const project = await widget({ files: { 'CHANGELOG.md': '# Changes\n\n## 1.2.3 (2026-01-05)\n\n- Older.\n' } })
  const before = await project.snapshot()
  expect((await project.nextcut(['init', '--dry-run'])).stdout).toContain(
    'Would add the marker <<$NEXT>> to CHANGELOG.md.',
  )
  expect(await project.snapshot()).toEqual(before)

  const { code, stdout } = await project.nextcut(['init'])
  expect(code).toBe(0)
  expect(stdout).toContain(`Found widget
  Version file  package.json, at 1.2.3
  Last release  v1.2.3
  Versions      semver, tagged as v%v
  Changelog     CHANGELOG.md
`)
  const after = await project.snapshot()
  expect(actionsOf(await init(project))).toEqual(['keep CHANGELOG.md', `keep ${WORKFLOW}`])
  expect(await project.snapshot()).toEqual(after)

  await project.commit('ci: release with nextcut')
  expect((await nextcut(project, 'release', ['--date', DATE])).status).toBe('released')
  expect(project.read('CHANGELOG.md')).toMatch(/^# Changes\n\n<<\$NEXT>>\n\n## 1\.3\.0 \(2026-03-31\)\n[^]*add gears/)
})

const PERL = { 'lib/Widget.pm': "package Widget;\nour $VERSION = '0.01';\n1;\n" }

test.each([
  ['none', {}, 'CHANGELOG.md', '# Changelog\n\n<<$NEXT>>\n'],
  ['none, in Perl', PERL, 'Changes', 'Revision history for Widget\n\n{{$NEXT}}\n'],
  ['a named one', { 'nextcut.ini': 'changelog = docs/news.md' }, 'docs/news.md', '# Changelog\n\n<<$NEXT>>\n'],
  ['an empty one', { 'NEWS.md': '' }, 'NEWS.md', '<<$NEXT>>\n'],
  [
    'Latin-1 and CRLF',
    { ...PERL, Changes: Buffer.from('0.01 2020-01-01\r\n  - Caf\xe9\r\n', 'latin1') },
    'Changes',
    '{{$NEXT}}\r\n\r\n0.01 2020-01-01\r\n  - Caf\xe9\r\n',
  ],
  ['Unreleased', { 'CHANGELOG.md': '## [Unreleased]\n' }, 'CHANGELOG.md', '## [Unreleased]\n'],
  ['a pointer', { 'CHANGELOG.md': 'See https://example.com\n' }, 'CHANGELOG.md', 'See https://example.com\n'],
])('the changelog: %s', async (_, files, path, expected) => {
  const project = await createProject({ files, message: 'feat: start' })
  expect((await init(project)).files[0].path).toBe(path)
  expect(project.read(path, 'latin1')).toBe(expected)
  expect(actionsOf(await init(project))[0]).toBe(`keep ${path}`)
})

test('another workflow is not overwritten, and ours knows the folder and installs the plugins', async () => {
  const files = {
    [WORKFLOW]: '# uses: nextcut/nextcut@v0\n',
    'a: b/nextcut.ini': '[@shared]',
    'a: b/package-lock.json': '{}',
    ...installed('shared', { main: 'b.ini' }, { 'b.ini': '' }),
  }
  const folder = process.platform === 'win32' ? 'a b' : 'a: b'
  const project = await createProject({
    files: Object.fromEntries(Object.entries(files).map(([path, text]) => [path.replace('a: b', folder), text])),
  })
  const done = await init(project, '-C', folder)
  expect(actionsOf(done)).toEqual([`create ${folder}/CHANGELOG.md`, 'create .github/workflows/nextcut.yml'])
  expect(project.read(WORKFLOW)).toBe(files[WORKFLOW])
  expect(parse(project.read('.github/workflows/nextcut.yml')).jobs.release.steps.slice(1)).toMatchObject([
    { run: 'npm ci', 'working-directory': folder },
    { with: { 'working-directory': folder } },
  ])
})

test("a monorepo's packages get markers, but no changelogs", async () => {
  const files = { 'packages/app/CHANGELOG.md': null, 'packages/lib/CHANGELOG.md': '## 1.0.0\n\n- First.\n' }
  const done = await init(await workspace({ files }))
  expect(done.packages.map(({ lastTag }) => lastTag)).toEqual(['core@1.0.0', 'lib@1.0.0', 'app@1.0.0'])
  expect(actionsOf(done)).toEqual([
    'keep packages/core/CHANGELOG.md',
    'amend packages/lib/CHANGELOG.md',
    `create ${WORKFLOW}`,
  ])
})

test('nothing is written through a link that leaves the repository', async () => {
  const [project, outside] = [await createProject(), tempDir()]
  symlinkSync(outside, join(project.dir, '.github'), 'junction')
  expect(errorCodes(await init(project))).toEqual(['outside-repository'])
  expect([readdirSync(outside), readdirSync(project.dir)]).toEqual([[], ['.git', '.github']])
})

test('the marker, and then a note, go into the changelog that past releases wrote', async () => {
  const files = { 'docs/versionhistory.md': '# History\n\n## 1.2.3\n\n- Older.\n' }
  const project = await createProject({ files, tag: 'v1.2.3' })
  expect(actionsOf(await init(project))).toEqual(['amend docs/versionhistory.md', `create ${WORKFLOW}`])
  expect(await project.nextcut(['note', 'Add a lid.'])).toMatchObject({ code: 0 })
  expect(project.read('docs/versionhistory.md')).toContain('<<$NEXT>>\n\n- Add a lid.\n')
})
