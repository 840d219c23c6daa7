import { readChangelog } from '../../src/changelog/read.ts'
import { readChanges } from '../../src/changes/commits/changes.ts'
import { pullChanges, pullsBehind } from '../../src/changes/pulls/changes.ts'
import { overridesIn } from '../../src/changes/pulls/overrides.ts'
import { categoriesOf, isExcluded, NO_RULES, sized, stepsNeedForge } from '../../src/changes/pulls/rules.ts'
import { formIn, USUAL_FORM } from '../../src/plugins/pull-requests/form.ts'
import { layOut } from '../../src/plugins/pull-requests/notes.ts'
import { readRuleFile } from '../../src/plugins/pull-requests/rule-file.ts'

/** Oldest first. A list is a merge of the commits after its message. */
async function changesOf(...landed) {
  const commits = []
  const add = (message, ...parents) => {
    commits.unshift({
      sha: String(commits.length + 1)
        .repeat(40)
        .slice(0, 40),
      message,
      parents,
    })
    return commits[0].sha
  }
  const line = (base, items) =>
    items.reduce((tip, it) => (Array.isArray(it) ? add(it[0], tip, line(tip, it.slice(1))) : add(it, tip)), base)
  line('base', landed)
  const isChange = ({ message }) => !message.includes('Nextcut-')
  const telling = { commits, allCommits: commits, isChange, changesIn: (some) => readChanges(some, isChange) }
  return pullChanges(telling, await pullsBehind(telling))
}
const merge = (number, title, ...commits) => [`Merge pull request #${number} from a/b\n\n${title}`, ...commits]

test.each([
  ['a typed title hides what is inside', [merge(1, 'fix: a', 'feat: b')], [{ title: 'fix: a (#1)', step: undefined }]],
  ['but no break', [merge(1, 'fix: a', 'x\n\nBREAKING CHANGE: gone')], [{ breaking: 'gone', step: 'major' }]],
  ['nor a footer', [merge(1, 'A', 'x\n\nRelease-As: 3.0.0\nFixes #9')], [{ releaseAs: '3.0.0', closes: ['9'] }]],
  ['an untyped one takes their step', ['A (#1)\n\n* feat: b\n\n* fix: c'], [{ title: 'A (#1)', step: 'minor' }]],
  ['a skipped one is gone', [merge(1, 'A [skip release]', 'feat: b'), 'B (#2)\n\n[skip release]'], []],
  ['so is a reverted one', [merge(1, 'A', 'feat: b'), merge(2, 'Revert "A"', 'Revert "A"')], []],
  [
    'one inside another stands for itself',
    [merge(3, 'Develop', 'A (#1)', merge(2, 'B', 'x'))],
    [{ title: 'B (#2)' }, { title: 'A (#1)' }],
  ],
  ['a release hides no work', [merge(1, 'Ship it', 'v2\n\nNextcut-Release: v2', 'fix: b')], [{ title: 'fix: b' }]],
  ['nor does a merge with no title', [['Merge pull request #1 from a/b', 'fix: b']], [{ title: 'fix: b' }]],
])('%s', async (_, landed, expected) => {
  expect(await changesOf(...landed)).toMatchObject(expected)
})

test('an override with no end runs to the end of the description', () => {
  expect(overridesIn('Why.\n\nBEGIN_COMMIT_OVERRIDE\nfeat: a\nfix: b\n')).toEqual(['feat: a', 'fix: b'])
})

const pull = (title, labels = [], author = 'ada') => ({
  ...readChanges([{ sha: 'a', parents: [], message: `${title} (#7)` }])[0],
  pull: { number: 7, commits: ['a'], labels, author },
})

describe("release-drafter's file", () => {
  const OLD = `
categories:
  - { title: Features, labels: [feature, enhancement] }
  - { title: Fixes, label: bug }
exclude-labels: [skip]
version-resolver: { major: { labels: [major] }, minor: { labels: [minor] }, default: patch }
`
  const NEW = `
categories:
  - { title: New, semver-increment: minor, exclusive: true, when: [{ conventional: { type: feat } }, { label: feature }] }
  - { title: Fixes, when: { labels: [bug, ui], labels-mode: all } }
  - { title: Rest }
  - { type: pre-exclude, when: { label: skip } }
  - { type: version-resolver, semver-increment: major, when: { label: major } }
`
  test.each([
    [OLD, pull('A', ['feature', 'BUG']), 'Features,Fixes', 'patch'],
    [OLD, pull('feat: a', ['minor', 'major']), '', 'major'],
    [OLD, pull('feat: a'), '', 'patch'],
    [OLD, pull('feat!: a', ['minor']), '', undefined],
    [OLD.replace(/version-resolver.*/, ''), pull('A', ['feature']), 'Features', 'minor'],
    [NEW, pull('feat: a', ['bug', 'ui']), 'New', 'minor'],
    [NEW, pull('A', ['bug', 'ui', 'major']), 'Fixes', 'major'],
    [NEW, pull('chore: a', ['bug']), 'Rest', 'patch'],
  ])('sorts and sizes case %#', (text, change, titles, step) => {
    const { rules, unused } = readRuleFile('f.yml', text)
    expect(
      categoriesOf(change, rules)
        .map(({ title }) => title)
        .join(),
    ).toBe(titles)
    expect([sized(change, rules).step, unused, stepsNeedForge(rules)]).toEqual([step, [], true])
    expect([isExcluded(change, rules), isExcluded(pull('A', ['skip']), rules)]).toEqual([false, true])
  })

  test('names what it cannot follow', () => {
    const text =
      'change-template: $BODY\nreplacers: []\ncategories:\n- { title: A, semver-increment: major, when: { path: x } }'
    expect(readRuleFile('f.yml', text)).toMatchObject({
      unused: ['replacers', 'when.path', 'change-template'],
      unfollowed: 'a step depends on path',
    })
  })

  test.each([
    ['a: 1\ncategories:\n  - labels: [x]', 'no title', 3],
    ['changelog:\n  categories:\n    title: A', 'no list', 3],
    ['\nversion-resolver: { default: huge }', '"huge"', 2],
    ['categories:\n- type: other', '"other"', 2],
    ['- a', 'no keys', 1],
    ['changelog:\n  exclude: [a', 'not valid YAML', 2],
  ])('refuses %j', (text, words, line) => {
    const problems = [expect.objectContaining({ code: 'bad-file', line, message: expect.stringContaining(words) })]
    expect(() => readRuleFile('f.yml', text)).toThrow(expect.objectContaining({ problems }))
  })
})

describe('the form of an item', () => {
  const repository = { serverUrl: 'https://gh.test', url: 'https://gh.test/a/b' }
  const written = async (change, manner) =>
    (await layOut([change], { ...USUAL_FORM, rules: NO_RULES, repository, ...manner })).notes.slice(2)
  const learnt = (lines) =>
    formIn(readChangelog(`# Log\n\n## 1.0.0\n\n${lines.map((it) => `- ${it}\n`).join('')}`, 'CHANGELOG.md'))

  test.each([
    ['Add a lid by @ada in https://gh.test/a/b/pull/7', 'Add a lid in https://gh.test/a/b/pull/7'],
    [
      'Add a lid. PR [#7](https://gh.test/a/b/pull/7) by [@ada](https://gh.test/ada).',
      'Add a lid. PR [#7](https://gh.test/a/b/pull/7).',
    ],
    [
      '[#7](https://gh.test/a/b/pull/7) Add a lid ([ada](https://gh.test/ada))',
      '[#7](https://gh.test/a/b/pull/7) Add a lid',
    ],
    ['Add a lid (#7, thanks @ada)', 'Add a lid (#7)'],
    ['Add a lid (#7) @ada', 'Add a lid (#7)'],
  ])('is learnt from %s', async (line, anonymous) => {
    const form = learnt([1, 2, 3].map((number) => line.replaceAll('7', number).replaceAll('ada', `user-${number}`)))
    expect(form.order).toBe('oldest')
    expect(await written(pull('Add a lid'), { ...form, mentions: true })).toBe(line)
    expect(await written(pull('Add a lid', [], null), form)).toBe(anonymous)
  })

  test('has one author, however many an item had', () => {
    const authors = (amount) =>
      ['a', 'b', 'c']
        .slice(0, amount)
        .map((it) => `[@${it}](https://gh.test/${it})`)
        .join(', ')
    expect(learnt([1, 2, 3].map((amount) => `Work #${amount} (${authors(amount)})`)).item).toBe(
      '$TITLE #$NUMBER ([@$AUTHOR]($AUTHOR_URL))',
    )
  })

  test("comes with GitHub's heading and greetings, where most entries have them", async () => {
    const line = (number) => `in https://gh.test/a/b/pull/${number}`
    const entry = (number) =>
      `## 1.0.${number}\n\n### What's Changed\n\n* Work by @ada ${line(number)}\n\n### New Contributors\n\n* @ada made their first contribution ${line(number)}\n\n`
    const form = formIn(readChangelog([3, 2, 1].map(entry).join(''), 'CHANGELOG.md'))
    const change = pull('Work')
    const { notes } = await layOut([{ ...change, pull: { ...change.pull, isFirst: true } }], {
      ...form,
      rules: NO_RULES,
      repository,
      mentions: true,
    })
    expect(`## 1.0.7\n\n${notes}\n\n`).toBe(entry(7))
  })

  test('is not learnt from notes that seldom name one', () => {
    expect(learnt([...Array(7).fill('By hand.'), 'A (#1)', 'B (#2)', 'C (#3)'])).toBeUndefined()
  })

  test('mentions no one, with or without links', async () => {
    const change = pull('Tell @bob', [], 'renovate[bot]')
    expect(await written(change)).toBe('Tell `@bob` by [@renovate](https://gh.test/apps/renovate) (#7)')
    expect(await written(change, { repository: undefined })).toBe('Tell `@bob` by renovate (#7)')
  })
})
