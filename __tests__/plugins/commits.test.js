import { bumpHints } from '../../src/changes/change.ts'
import { readChanges } from '../../src/changes/commits/changes.ts'
import { renderNotes } from '../../src/changes/commits/notes.ts'
import { createProject } from '../support/project.js'
import { DATE, expectRefusal, nextcut, widget } from '../support/widget.js'

const read = (rules, ...messages) =>
  readChanges(
    messages.map((message, at) => ({ sha: `${at}`, parents: [], message })),
    undefined,
    undefined,
    rules,
  )
const plan = async (config, commits, { files, ...options } = {}) =>
  nextcut(await widget({ commits, files: { 'nextcut.ini': config, ...files }, ...options }), 'plan', [`--date=${DATE}`])
const diffOf = ({ release }) => release.files.find(({ path }) => path === 'CHANGELOG.md').diff

test.each([
  [{ patch: ['refactor'] }, 'Refactor: x', 'patch'],
  [{ patch: ['refactor'] }, 'refactor!: x', 'major'],
  [{ minor: ['*!'] }, 'fix: x\n\nBREAKING CHANGE: y', 'minor'],
  [{ patch: ['feature'] }, 'feat: x', 'patch'],
  [{ minor: ['dev-deps'] }, 'dev-deps: x', 'minor'],
  [{ patch: ['docs(readme)'] }, 'docs(api): x', undefined],
  [{ patch: ['docs(@*)'] }, 'docs(@a/b): x', 'patch'],
  [{ patch: ['docs(*)'] }, 'docs: x', undefined],
  [{ patch: ['{ci,build}: bump *'] }, 'ci: bump a/b (#3)', 'patch'],
  [{ minor: ['*: [new] *'] }, '[new] lid', 'minor'],
  [{ minor: ['*: [new] *'] }, 'n lid', undefined],
  [{ patch: ['*'], minor: ['feat'] }, 'feat: x', 'minor'],
  [{ patch: ['*'] }, 'Tidy', 'patch'],
  [{ minor: ['feat'], none: ['*(internal)'] }, 'feat(internal): x', undefined],
  [{ patch: ['deps'] }, 'Update (#3)\n\n* deps: x', 'patch'],
])('under %j, %j calls for %s', (steps, message, bump) => {
  expect(bumpHints(read({ steps }, message))[0]?.bump).toBe(bump)
})

test('a footer of its own marks a break', () => {
  const [change] = read({ breakingKeywords: ['API (old)'] }, 'fix: x\n\nAPI (old): gone\nRefs: #1')
  expect(change.breaking).toBe('gone')
})

test.each([
  [{ steps: { patch: ['docs', 'deps'] } }, ['Features', 'Bug Fixes', 'Documentation', 'Other Changes']],
  [{ sections: { 'fix(deps)': 'Updates', docs: 'Manual' }, hidden: ['feat'] }, ['Bug Fixes', 'Updates', 'Manual']],
  [{ sections: { fix: 'Mended', feat: 'New' }, hidden: ['*'] }, ['Mended', 'New']],
  [{ sections: { '*': 'Rest', fix: 'Mended' }, hidden: ['fix(deps)'] }, ['Rest', 'Mended']],
])('%j shows %j', async ({ sections = {}, ...rest }, titles) => {
  const rules = { ...rest, sections: Object.entries(sections).map(([pattern, title]) => ({ pattern, title })) }
  const changes = read(rules, 'deps: a', 'docs: b', 'fix(deps): c', 'fix: d', 'feat: e')
  expect((await renderNotes(changes, { rules, listAll: false })).match(/(?<=^### ).*/gm)).toEqual(titles)
})

test("the config's sections win over those of past entries", async () => {
  const old = ['1.2.3', '1.2.2', '1.2.1'].map((it) => `## ${it}\n\n### Added\n\n- a\n\n### Fixed\n\n- b\n`).join('\n')
  const config = '[Commits]\nsection = fix Bug Fixes\nsection = feat Features\nhide = *\n'
  const result = await plan(config, ['feat: a lid', 'perf: less', 'fix: a leak'], { files: { 'CHANGELOG.md': old } })
  expect(result.release.notes).toBe('### Bug Fixes\n\n- a leak\n\n### Features\n\n- a lid')
})

test.each([
  ['', 'feat!: x', '0.5.0'],
  ['breaking_below_1 = major', 'feat!: x', '1.0.0'],
  ['feature_below_1 = patch', 'feat: x', '0.4.3'],
  ['feature_below_1 = patch', 'feat!: x', '0.5.0'],
  ['conventional = true', 'Tidy', undefined],
  ['no_release = *: Tidy*', 'Tidy', undefined],
  ['conventional = false', 'docs: x', '0.4.3'],
])('with %j, %j takes 0.4.2 to %s', async (line, message, version) => {
  const files = { 'CHANGELOG.md': '## 0.4.2\n\n- a\n' }
  const result = await plan(`[Commits]\n${line}\n`, [message], { version: '0.4.2', files })
  expect([result.code, result.release?.version]).toEqual([0, version])
})

describe('a template', () => {
  const config = '[Commits]\nnotes_template = notes.liquid\n'

  test('writes the notes, which the changelog takes as they are', async () => {
    const template = `Since {{ previous_tag }}:
{% for section in sections %}
#### {{ section.title | upcase }}
{% for change in section.changes %}
+ {{ change.subject }}{% if change.scope %} in {{ change.scope }}{% endif %}{{ change.url }}
{%- endfor %}
{% endfor %}`
    const result = await plan(config, ['fix: {{ tag }} for @ann', 'feat(lid): a hinge', 'ci: x'], {
      files: { 'notes.liquid': template.replaceAll('\n', '\r\n') },
    })
    const notes = 'Since v1.2.3:\n\n#### FEATURES\n\n+ a hinge in lid\n\n#### BUG FIXES\n\n+ {{ tag }} for `@ann`'
    expect(result.release.notes).toBe(notes)
    expect(diffOf(result)).toContain(notes.replace(/^/gm, '+'))
  })

  test.each([
    ['missing-file', {}],
    ['bad-template', { 'notes.liquid': '{{ verison }}' }],
  ])('that cannot be used is refused with %s', async (code, files) => {
    await expectRefusal(await widget({ files: { 'nextcut.ini': config, ...files } }), code)
  })
})

test.each(['patch = docs, ci', 'section = docs'])('%s is refused', async (line) => {
  const { code, problems } = await plan(`[Commits]\n${line}\n`, [])
  expect([code, problems]).toMatchObject([2, [{ line: 2, help: expect.stringContaining('such as') }]])
})

test.each([
  ['', 'CHANGELOG.md', `# Changelog\n\n## [0.1.0] - ${DATE}\n\n### Features\n\n- a lid`],
  [
    'filename = docs/news.rst',
    'docs/news.rst',
    `Changelog\n=========\n\n0.1.0 (${DATE})\n------------------\n\nFeatures`,
  ],
])('create with %j starts %s', async (line, path, start) => {
  const files = { 'nextcut.ini': `[NextRelease]\ncreate = true\n${line}\n` }
  const project = await createProject({ message: 'feat: a lid', files })
  expect(await nextcut(project, 'release', [`--date=${DATE}`])).toMatchObject({ code: 0 })
  expect(await project.remoteGit('show', `main:${path}`)).toContain(start)
})
