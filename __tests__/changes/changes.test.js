import { bumpHints } from '../../src/changes/change.ts'
import { readChanges, usesConventionalCommits } from '../../src/changes/commits/changes.ts'

const sha = (number) => `${number}f`.padEnd(40, '0')
const commit = (number, parents, message) => ({ sha: sha(number), parents: parents.map(sha), message })
/** A straight history, written oldest first and numbered from 1. */
const history = (...messages) => messages.map((message, at) => commit(at + 1, [at], message)).reverse()
const titles = (commits) => readChanges(commits).map(({ title }) => title)
const revert = (title, number) => `Revert "${title}"\n\nThis reverts commit ${sha(number)}.`

test.each([
  ['feat(api)!: drop x', { type: 'feat', scope: 'api', subject: 'drop x', breaking: 'drop x' }],
  ['FIX: call f(a): b\r\n\r\na.b(c(d))\r\nCloses #4', { type: 'fix', subject: 'call f(a): b', closes: ['4'] }],
  ['fix: a\r\n\r\nBREAKING-CHANGE: one\r\ntwo\r\nSigned-off-by: x', { breaking: 'one two' }],
  ['chore: a\n\nBREAKING CHANGE:\n\nsee #3\n\nmore', { breaking: 'see #3' }],
  ['Drop x\n\nBREAKING CHANGE: gone', { subject: 'Drop x', breaking: 'gone' }],
  ['feat: :sparkles: a crank', { type: 'feat', subject: ':sparkles: a crank' }],
  ['[AB-1] feat!: x', { type: 'feat', subject: '[AB-1] x', breaking: '[AB-1] x' }],
  ['AB-1: fix(lid): x', { type: 'fix', scope: 'lid', subject: 'AB-1 x' }],
  ['✨ feat: x', { type: 'feat', subject: 'x' }],
  ['⚡️ perf: x', { type: 'perf', subject: 'x' }],
  [':bug: fix: x', { type: 'fix', subject: 'x' }],
  ['api-change!: x', { subject: 'x', breaking: 'x' }],
  ['[lid] Tidy: x', { subject: '[lid] Tidy: x' }],
  ['Test::More is needed', { subject: 'Test::More is needed' }],
  ['net/http: tidy', { subject: 'net/http: tidy' }],
])('reads %j', (message, change) => expect(readChanges(history(message))).toMatchObject([change]))

test.each([
  ['ci: x', []],
  ['Tidy up', []],
  ['', []],
  ['perf: x', ['patch']],
  ['feature: x', ['minor']],
  ['docs!: x', ['major']],
  ['fix: x\n\nbreaking change: none', ['patch']],
  ['fix: x\n\n```\nBREAKING CHANGE: quoted\n* feat: quoted\n```', ['patch']],
  ['fix(deps): bump y\n\n<details>\n* feat: theirs\nBREAKING CHANGE: theirs', ['patch']],
  ['fix(deps): bump y\n\n<details>\n<details>\n</details>\n* feat!: theirs\n</details>', ['patch']],
  ['fix(deps): bump y\n\n<details>\ntheirs\n</details>\n\nBREAKING CHANGE: ours', ['major']],
  ['fix(deps): y\r\n\r\n### Release Notes\r\n<details>\r\n</details>\r\n\r\nBREAKING CHANGE: ours', ['major']],
  ['fix(deps): y\n\nBREAKING CHANGE: ours\n\n## Release Notes\n\ntheirs', ['major']],
  ['fix(deps): y\n\n## Release Notes\n\nBREAKING CHANGE: theirs', ['patch']],
  ['chore: bump x\n\n<details>\n\nBREAKING CHANGE: theirs\n</details>', []],
  ['fix: x\n\n<!--\nBREAKING CHANGE: say what, if anything\n-->', ['patch']],
  ['fix: x\n\n<details> was never closed\n\nBREAKING CHANGE: ours', ['major']],
  ['fix: lid (#5)\n\n* fix: review nits\n* feat: test helper', ['patch']],
  ['fix: lid (#5)\n\n* feat!: drop x', ['major', 'patch']],
  ['feat: x [skip release]', []],
  ['feat: x\n\n[release skip]', []],
  ['feat: read `[skip release]`', ['minor']],
  ['T (#5)\n\n* fix: a\n* feat: b [skip release]', ['patch']],
  [revert('feat!: released', 99), ['patch']],
])('%j calls for %j', (message, bumps) => {
  expect(bumpHints(readChanges(history(message))).map(({ bump }) => bump)).toEqual(bumps)
})

test('gives one reason for each size', () => {
  expect(bumpHints(readChanges(history('fix: a', 'perf: b', 'feat: c', 'feat(api): d', 'fix!: e')))).toEqual([
    { bump: 'major', reason: '1 breaking change: "fix!: e"' },
    { bump: 'minor', reason: '2 features, such as "feat(api): d"' },
    { bump: 'patch', reason: '1 fix and 1 performance improvement, such as "fix: a"' },
  ])
})

test.each([
  ['docs: x', true],
  ['net/http: x', false],
  ['README: x', false],
  ['Revert "x"', false],
  ['chore(release): v1.3.0-rc.0', false],
])('%s shows conventional commits: %s', (message, expected) => {
  expect(usesConventionalCommits(readChanges(history(message)))).toBe(expected)
})

test.each([
  [['Title (#91)\n\n* fix: a\n\n* wip\n\n* fix: b\n\n* fix: a'], ['Title (#91)', 'fix: a', 'fix: b']],
  [['fix: a (#91)\n\n* fix: a\n* feat: b'], ['fix: a (#91)']],
  [
    ['fix: a', 'T (#2)\n\n* fix: a'],
    ['T (#2)', 'fix: a'],
  ],
  [['T (#2)\n\n* feat: a\n\n* Revert "feat: a"\n\nThis reverts commit abcdef1.'], ['T (#2)']],
  [['feat: x', revert('feat: x', 1)], []],
  [['feat: x', `revert: that\n\nThis reverts commit ${sha(1).slice(0, 8)}`], []],
  [['feat: x (#1)', 'Revert "feat: x" (#2)\n\nReverts a/b#1'], []],
  [['feat: x', revert('feat: x', 1), revert('Revert "feat: x"', 2)], ['feat: x']],
  [[revert('feat: x', 99), revert('Revert "feat: x"', 1)], []],
  [
    [revert('feat: x', 99), 'feat: x'],
    ['feat: x', 'Revert "feat: x"'],
  ],
])('%j leaves %j', (messages, expected) => expect(titles(history(...messages))).toEqual(expected))

test('a footer in a squash commit belongs to its own line, even one that repeats the title', () => {
  const changes = readChanges(history('feat: a (#1)\n\n* feat: a\n\nBREAKING CHANGE: gone\n\n* fix: b'))
  expect(changes.map(({ breaking }) => breaking)).toEqual(['gone'])
})

describe('released work', () => {
  const since = (released, ...messages) => {
    const all = history(...released, ...messages)
    const past = { released: all.slice(messages.length), listsSquashedLines: false }
    return readChanges(all.slice(0, messages.length), undefined, past).map(({ title }) => title)
  }
  const pick = (title, number) => `${title}\n\n(cherry picked from commit ${sha(number)})`

  test.each([
    [['D (#1)\n\n* feat!: a\n* fix: b'], ['D (#2)\n\n* feat!: a\n* fix: b\n* fix: c'], ['D (#2)', 'fix: c']],
    [['fix: typo'], ['D (#2)\n\n* fix: c\n* fix: typo'], ['D (#2)', 'fix: c', 'fix: typo']],
    [['fix: a'], [pick('fix: a', 1)], []],
    [[pick('fix: a', 2)], ['fix: a'], []],
    [[], ['fix: a', pick('fix: a', 1)], ['fix: a']],
    [['fix: a', revert('fix: a', 1)], [pick('fix: a', 1)], ['fix: a']],
    [['fix: b'], [pick('fix: a', 99)], ['fix: a']],
  ])('after %j, %j leaves %j', (released, messages, expected) => expect(since(released, ...messages)).toEqual(expected))
})

describe('merges', () => {
  const PULL = 'Merge pull request #7 from a/b\n\nfeat: x'
  const merged = (merge, branch) => [commit(3, [1, 2], merge), commit(2, [0], branch), commit(1, [0], 'fix: main')]

  test.each([
    ["Merge branch 'b'", 'wip', ['wip', 'fix: main']],
    ['Merge pull request #7 from a/b\n\nAdd x', 'wip', ['wip', 'fix: main']],
    [PULL, 'wip', ['feat: x (#7)', 'wip', 'fix: main']],
    [PULL, 'feat: x', ['feat: x', 'fix: main']],
  ])('%j of %j', (merge, branch, expected) => expect(titles(merged(merge, branch))).toEqual(expected))

  test.each([2, 3])('reverting commit %i undoes the pull request', (number) => {
    expect(titles([commit(4, [3], revert('it', number)), ...merged(PULL, 'feat: x')])).toEqual(['fix: main'])
  })
})

test('reads a long history and huge messages', () => {
  const many = Array.from({ length: 20_000 }, (_, at) => `fix: ${at}`)
  const huge = [' ', '(', '#', '* ', 'a-', '`', '\n'].map(
    (unit) => `fix: a${unit.repeat(200_000)}b\n\nBREAKING CHANGE: c\na${unit.repeat(200_000)}b`,
  )
  expect(readChanges(history(...many, ...huge))).toHaveLength(20_007)
})
