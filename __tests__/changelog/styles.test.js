import { readChanges } from '../../src/changes/commits/changes.ts'
import { renderNotes } from '../../src/changes/commits/notes.ts'
import { createProject } from '../support/project.js'
import { DATE, nextcut, widget } from '../support/widget.js'

const URL = 'https://git.example/a/b'
const sha = (number) => `${number}`.repeat(40)
const link = (number) => `([${sha(number).slice(0, 7)}](${URL}/commit/${sha(number)}))`
/** Newest first, and numbered from 1. */
const changesOf = (messages, rules, parents = []) =>
  readChanges(
    messages.map((message, at) => ({ sha: sha(at + 1), parents, message })),
    undefined,
    undefined,
    rules,
  )
const notesIn = async (style, ...messages) =>
  (await renderNotes(changesOf(messages), { repositoryUrl: URL, listAll: false, rules: { style } })).split(/\n+/)

test('release-please sorts items but not breaks, and writes entities and bare packages', async () => {
  expect(await notesIn('release-please', 'fix!: Need node >=24, not `<b>`', 'fix!: drop @a/x  (#4)')).toEqual([
    '### ⚠ BREAKING CHANGES',
    '* Need node >=24, not `<b>`',
    `* drop @a/x  ([#4](${URL}/issues/4))`,
    '### Bug Fixes',
    `* drop @a/x  ([#4](${URL}/issues/4)) ${link(2)}`,
    `* Need node &gt;=24, not \`<b>\` ${link(1)}`,
  ])
})

test('angular has sections by name, breaks last, linked logins and every issue of the body', async () => {
  const messages = ['feat(lid): thank @ann\n\nBREAKING CHANGE: it opens', 'fix: oil\n\nAs in #3 and c/d#5']
  expect(await notesIn('angular', ...messages)).toEqual([
    '### Bug Fixes',
    `* oil ${link(2)}, closes [#3](${URL}/issues/3) [c/d#5](https://git.example/c/d/issues/5)`,
    '### Features',
    `* **lid:** thank [@ann](https://git.example/ann) ${link(1)}`,
    '### BREAKING CHANGES',
    '* **lid:** it opens',
  ])
})

test.each([
  ['release-plz', `* *(lid)* [**breaking**] close ([#4](${URL}/pull/4))`],
  ['commitizen', '* **lid**: close (#4)'],
  ['python-semantic-release', `* **lid**: Close ([#4](${URL}/pull/4), [\`1111111\`](${URL}/commit/${sha(1)}))`],
])('%s lists a break without a footer once', async (style, item) => {
  expect(await notesIn(style, 'fix(lid)!: close (#4)')).toEqual(['### Bug Fixes', item])
})

describe('paragraphs', () => {
  const titles = (...args) => changesOf(...args).map(({ type, subject, breaking }) => [type, subject, breaking])

  test('are changes of their own only where the setting says so, each with its footer', () => {
    const message = 'fix: oil (#4)\n\nfix: oil\n\nfeat: open\n\nBREAKING CHANGE: no lid'
    expect(titles([message])).toEqual([['fix', 'oil (#4)', 'no lid']])
    expect(titles([message], { readsParagraphs: true })).toEqual([
      ['fix', 'oil (#4)', undefined],
      ['fix', 'oil', undefined],
      ['feat', 'open', 'no lid'],
    ])
  })

  test("of a bot's quoted release notes are not", () => {
    const message = 'chore(deps): bump a from 1.0 to 1.1\n\n<details>\n\nfeat: theirs\n\n</details>'
    expect(titles([message], { readsParagraphs: true })).toHaveLength(1)
  })

  test("include a merge's, under release-please alone", () => {
    const merge = 'Merge pull request #4 from a/b\n\nfix: oil'
    const subjectIn = (style) => changesOf([merge], { readsParagraphs: true, style }, [sha(8), sha(9)])[0].subject
    expect(['release-please', 'commitizen'].map(subjectIn)).toEqual(['oil', 'oil (#4)'])
  })
})

test('release-plz files a commit without a type by its first letters', async () => {
  const project = await widget({
    commits: ['fix build', 'lid: close'],
    files: { 'release-plz.toml': '[workspace]\n', 'CHANGELOG.md': '# Changelog\n' },
  })
  expect((await nextcut(project, 'plan')).release.notes).toMatch(/### Fixed\s+- fix build\s+### Other\s+- close$/)
})

test('notes by hand count where release-plz leaves the changelog alone', async () => {
  const files = {
    'release-plz.toml': '[workspace]\nchangelog_update = false\n',
    'CHANGELOG.md': '# Unreleased\n\n- **breaking:** No lid\n\n# 1.2.3\n\n- Oil\n',
  }
  const { release } = await nextcut(await widget({ commits: ['Remove the lid'], files }), 'plan')
  expect(release).toMatchObject({ version: '2.0.0', notes: '- **breaking:** No lid' })
})

test('python-semantic-release keeps the headings of its older versions', async () => {
  const files = {
    'pyproject.toml': '[tool.semantic_release]\nbranch = "main"\n',
    'CHANGELOG.md': '# CHANGELOG\n\n## v1.2.3 (2024-01-01)\n\n### Fix\n\n* fix: oil\n',
  }
  const { release } = await nextcut(await widget({ commits: ['feat: open'], files }), 'plan')
  expect(release.notes).toMatch(/^### Feature\n/)
})

test("lerna's option on the command line counts, and upkeep alone is a version bump", async () => {
  const note = '**Note:** Version bump only for package top'
  const files = {
    'lerna.json': '{ "version": "2.0.1" }',
    'package.json': JSON.stringify({
      name: 'top',
      private: true,
      workspaces: ['p/*'],
      scripts: { ship: 'lerna publish --conventional-commits' },
    }),
    'p/core/package.json': '{ "name": "core", "version": "2.0.1" }',
    'CHANGELOG.md': `# Change Log\n\n## 2.0.1 (2024-01-02)\n\n\n### Bug Fixes\n\n* oil\n\n## 2.0.0 (2024-01-01)\n\n${note}\n`,
  }
  const project = await createProject({
    files,
    async beforePush(made) {
      await made.tag('v2.0.1')
      await made.commit('sweep up', { 'p/core/a.js': 'a' })
    },
  })
  await nextcut(project, 'release', ['--date', DATE])
  expect(project.read('CHANGELOG.md')).toContain(`## 2.0.2 (${DATE})\n\n${note}\n\n## 2.0.1`)
})

test('a heading that past entries gave to a type does not bring back a hidden commit', async () => {
  const entry = (version, words) => `## ${version}\n\n### Bug Fixes\n\n* ${words}\n`
  const project = await createProject({
    files: { 'nextcut.ini': '[Commits]\npatch = chore\nhide = chore\n' },
    async beforePush(made) {
      await made.commit('chore: close the lid')
      await made.commit('chore: stop the leak', {
        'CHANGELOG.md': `${entry('1.0.1', 'stop the leak')}\n${entry('1.0.0', 'close the lid')}`,
      })
      await made.tag('v1.0.1')
      await made.commit('chore: sweep the floor')
    },
  })
  expect((await nextcut(project, 'plan')).release).toMatchObject({ version: '1.0.2', notes: '' })
})
