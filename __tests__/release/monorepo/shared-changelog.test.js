import { runAction } from '../../support/runner.js'
import { nextcut, problemWith } from '../../support/widget.js'
import { tagsOf, touch, workspace } from '../../support/workspace.js'

const OLD = '## 1.0.0 - 2026-01-05\n\n- First.\n'
const withNotes = (notes = '', entries = OLD) => `# Changelog\n\n<<$NEXT>>\n\n${notes && `${notes}\n\n`}${entries}`
const release = (project) => nextcut(project, 'release', ['--date', '2026-03-31'])
const headings = (text) => text.match(/^## .*?\d+\.\d+\.\d+(?:-rc\.\d)?/gm)
const notesOf = ({ releases }) => releases.map(({ notes }) => notes)

async function sharing(text = withNotes(), { path = 'CHANGELOG.md', config = '', ...options } = {}) {
  const project = await workspace(options)
  await project.commit('Share a changelog', { 'nextcut.ini': `changelog = ../../${path}\n${config}`, [path]: text })
  await project.push()
  return project
}

async function twoFixes(project) {
  await touch(project, 'fix: oil the crank', 'core')
  await touch(project, 'fix: close the lid', 'lib')
}

test('two packages with the same version each get an entry, and later releases keep them apart', async () => {
  const project = await sharing()
  await twoFixes(project)
  expect(notesOf(await release(project))).toEqual(
    ['### Bug Fixes\n\n- oil the crank', '### Bug Fixes\n\n- close the lid'].map((text) =>
      expect.stringContaining(text),
    ),
  )
  expect(project.read('CHANGELOG.md')).toMatch(
    /## lib 1\.0\.1 - 2026-03-31\n[^]*close the lid[^]*## core 1\.0\.1 - 2026-03-31\n[^]*oil the crank[^]*## 1\.0\.0/,
  )
  expect((await release(project)).status).toBe('nothing')

  await touch(project, 'feat: a bell', 'core')
  expect(tagsOf(await release(project))).toEqual(['core@1.1.0'])
  await touch(project, 'fix: a hinge', 'app')
  await project.push()
  const last = await release(project)
  expect([tagsOf(last), last.problems]).toEqual([['app@1.0.1'], []])
  expect(headings(project.read('CHANGELOG.md'))).toEqual(
    ['app 1.0.1', 'core 1.1.0', 'lib 1.0.1', 'core 1.0.1', '1.0.0'].map((title) => `## ${title}`),
  )
})

test("other packages' entries are no floor and no disorder, and an entry in advance is its package's alone", async () => {
  const entries = ['core@1.4.0', '3.0.0', '4.0.0', '5.0.0']
  const project = await sharing(withNotes('', entries.map((title) => `## ${title}\n\n- Of ${title}.\n`).join('\n')))
  await touch(project, 'fix: close the lid', 'lib')
  await project.push()
  const result = await release(project)
  expect([tagsOf(result), result.problems]).toEqual([['core@1.4.0', 'lib@1.0.1'], []])
  expect(result.release.notes).toBe('- Of core@1.4.0.')
  expect(headings(project.read('CHANGELOG.md')).slice(0, 3)).toEqual(['## lib@1.0.1', '## core@1.4.0', '## 3.0.0'])
})

test('a hand-written note goes to the package that it names, and one that names none stays, with a warning', async () => {
  const project = await sharing(withNotes('- core: Oiled.\n- Painted.\n\n### lib\n\n#### Added\n\n- A lid.'))
  const result = await release(project)
  expect(tagsOf(result)).toEqual(['core@1.0.1', 'lib@1.1.0'])
  expect(notesOf(result)).toEqual(['- Oiled.', '#### Added\n\n- A lid.'])
  expect(result.problems).toEqual([problemWith(result, 'notes-without-package')])
  expect(project.read('CHANGELOG.md')).toBe(
    withNotes(
      '- Painted.',
      `## lib 1.1.0 - 2026-03-31\n\n#### Added\n\n- A lid.\n\n## core 1.0.1 - 2026-03-31\n\n- Oiled.\n\n${OLD}`,
    ),
  )
})

test.each([
  ['Changes', '', '{{$NEXT}}\n  - core: Oiled.\n  - lib: Closed.\n\n1.0.0 2026-01-05\n  - First.\n'],
  [
    'Changes',
    '[NextRelease]\nnotes = marker',
    '{{$NEXT}}\n  - core: Oiled.\n  - lib: Closed.\n\n1.0.0 2026-01-05\n  - First.\n',
  ],
  ['NEWS.rst', '', 'Unreleased\n----------\n\n- core: Oiled.\n- lib: Closed.\n\n1.0.0\n-----\n\n- First.\n'],
])('a shared %s %j', async (path, config, text) => {
  const project = await sharing(text, { path, config })
  expect(notesOf(await release(project)).map((notes) => notes.trim())).toEqual(['- Oiled.', '- Closed.'])
  expect(project.read(path)).toMatch(/^lib 1\.0\.1.*\n[-\s]+Closed\.\n\ncore 1\.0\.1.*\n[-\s]+Oiled\.\n\n1\.0\.0/m)
  expect((await release(project)).status).toBe('nothing')
})

test("a final release takes in its own prereleases' notes only", async () => {
  const project = await sharing(withNotes('- core: Oiled.\n- lib: Closed.'))
  expect(tagsOf(await nextcut(project, 'release', ['--channel', 'rc'])).slice(0, 2)).toEqual([
    'core@1.0.1-rc.0',
    'lib@1.0.1-rc.0',
  ])
  const [core, lib] = notesOf(await nextcut(project, 'release', ['--bump', 'patch']))
  expect([core.match(/Oiled|Closed/g), lib.match(/Oiled|Closed/g)]).toEqual([['Oiled'], ['Closed']])
})

test("no heading gets another package's link", async () => {
  const link = (name, from, to) => `[${name}-v${to}](https://example.com/compare/${name}@${from}...${name}@${to})`
  const project = await sharing(withNotes('', `## ${link('core', '0.9.0', '1.0.0')}\n\n- First.\n`))
  await twoFixes(project)
  await release(project)
  expect(
    project
      .read('CHANGELOG.md')
      .match(/^## .*/gm)
      .slice(0, 2),
  ).toEqual(['## lib-v1.0.1', `## ${link('core', '1.0.0', '1.0.1')}`])
})

test("in mode pr each package's notes are read back from its own entry", async () => {
  const project = await sharing(withNotes('- core: Oiled.\n- lib: Closed.'), { config: 'mode = pr', onGitHub: true })
  const { github } = project
  await runAction(github)
  await github.mergePullRequest(github.pulls[0], 'squash')
  await runAction(github)
  expect(github.releases.map(({ tag_name, body }) => [tag_name, body])).toEqual([
    ['core@1.0.1', '- Oiled.'],
    ['lib@1.0.1', '- Closed.'],
  ])
})

test('in mode tag a note is released once, by its own package', async () => {
  const project = await sharing(withNotes(), { config: 'mode = tag' })
  await project.commit('Note', { 'CHANGELOG.md': withNotes('- core: Oiled.') })
  await project.push()
  expect(tagsOf(await release(project))).toEqual(['core@1.0.1'])
  await project.commit('Note', { 'CHANGELOG.md': withNotes('- core: Oiled.\n- lib: Closed.') })
  await project.push()
  expect((await release(project)).releases).toMatchObject([{ tag: 'lib@1.0.1', notes: '- Closed.' }])
})

test('a changelog at the top that only one package writes names no package', async () => {
  const files = {
    'nextcut.ini': '[Package / core]\nchangelog = ../../CHANGELOG.md\n',
    'CHANGELOG.md': withNotes('- Oiled.'),
  }
  const project = await workspace()
  await project.commit('Note', files)
  expect(tagsOf(await release(project))).toEqual(['core@1.0.1'])
  expect(headings(project.read('CHANGELOG.md'))).toEqual(['## 1.0.1', '## 1.0.0'])
})
