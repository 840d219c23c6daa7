import { learnManner } from '../../src/changelog/manner/manner.ts'
import { readChangelog } from '../../src/changelog/read.ts'
import { accountFor } from '../../src/changes/commits/account.ts'
import { readChanges } from '../../src/changes/commits/changes.ts'
import { renderNotes } from '../../src/changes/commits/notes.ts'

const URL = 'https://git.example/a/b'
const sha = (number) => `${number}`.padEnd(40, 'abcdef')
const author = { name: 'Ann Lee', email: 'ann@a.example' }
/** Written oldest first, and numbered from `first`. */
const changesOf = (messages, first, by = author) =>
  readChanges(messages.map((message, at) => ({ sha: sha(first + at), parents: [], message, author: by })).reverse())

async function notesAfter(entries, released, messages, by) {
  const text = entries.map((entry, at) => `## 1.${entries.length - at}.0\n\n${entry}\n`).join('\n')
  const manner = learnManner(readChangelog(text, 'CHANGELOG.md'), changesOf(released, 1))
  const { isFlat, order, item, sort } = manner
  const changes = manner.arrange(changesOf(messages, 91, by))
  return renderNotes(sort?.(changes) ?? changes, { repositoryUrl: URL, listAll: isFlat ?? true, order, item })
}

describe("an item's form", () => {
  /** Writes the commit `fix(scope): words (#number)`. */
  const FORMS = {
    'the scope in italics': (scope, words, n) => `*(${scope})* ${words} ([#${n}](${URL}/pull/${n}))`,
    'the whole line': (scope, words, n) => `fix(${scope}): ${words} (#${n})`,
    'the commit first': (scope, words, n) =>
      `[\`${sha(n).slice(0, 9)}\`](${URL}/commit/${sha(n)}) ${scope}: ${words} #${n}`,
    'a login': (scope, words, n) => `(${scope}) ${words} by [@ann](https://git.example/ann) in ${URL}/pull/${n}`,
    'a profile': (scope, words, n) => `${scope}: ${words} (#${n} by [ann](https://github.com/ann))`,
    'a name and a capital': (scope, words, n) =>
      `**${scope}**: ${words[0].toUpperCase()}${words.slice(1)} (#${n}) by Ann Lee.`,
    'wrapped lines': (scope, words, n) => `${scope}: ${words}\n  ([#${n}](${URL}/${'x'.repeat(50)}/pull/${n}))`,
  }
  const released = ['fix(lid): close `open()` quietly (#1)', 'fix(pump): stop the leak (#2)']
  const past = (form) => [`- ${form('pump', 'stop the leak', 2)}`, `- ${form('lid', 'close `open()` quietly', 1)}`]

  test.each(Object.entries(FORMS))('with %s is followed, and counts as listed', async (_, form) => {
    const messages = ['fix(gear): oil the teeth (#91)']
    const notes = await notesAfter(past(form), released, messages)
    expect(notes).toBe(`* ${form('gear', 'oil the teeth', 91)}`)
    expect(accountFor([{ sha: sha(91) }], changesOf(messages, 91), notes).inNotes).toBe(1)
  })

  test.each([
    ['the scope in italics', 'fix: oil the teeth', author, 'oil the teeth'],
    ['the whole line', 'fix: thank @bob', author, 'fix: thank `@bob`'],
    ['a login', 'fix: oil (#91)', { name: 'B', email: 'b@b.example' }, `oil (${URL}/pull/91)`],
    [
      'a login',
      'fix: oil',
      { name: 'B', email: '7+bob@users.noreply.github.com' },
      'oil by [@bob](https://git.example/bob)',
    ],
  ])('with %s drops what %j lacks', async (name, message, by, expected) => {
    expect(await notesAfter(past(FORMS[name]), released, [message], by)).toBe(`* ${expected}`)
  })
})

test.each([
  ['Fixes #3', ', closes #3', ', closes #7'],
  ['As in #3', ', closes #3', ', closes #6 #7'],
  ['Fixes #3', '', ''],
])('after a body %j was listed with %j, an item ends in %j', async (body, old, end) => {
  const released = ['fix: close the lid (#1)', `fix: stop the leak (#2)\n\n${body}`]
  const entries = [`- stop the leak (#2)${old}`, '- close the lid (#1)']
  expect(await notesAfter(entries, released, ['fix: oil (#91)\n\nAs in #6. Fixes #7'])).toBe(`* oil (#91)${end}`)
})

test("a package's name is as bare as past ones, unless it could be a team's", async () => {
  const released = ['fix: close the lid', 'fix: update @types/lid']
  const notes = await notesAfter(['- update @types/lid', '- close the lid'], released, ['fix: @types/x, @a/team, @ann'])
  expect(notes).toBe('* @types/x, `@a/team`, `@ann`')
})

test('sections, their order, what is left out and the order of items come from past entries', async () => {
  const released = [
    'fix: first leak',
    'fix: second leak',
    'fix: a third leak',
    'chore(deps): bump a',
    'chore: sweep up',
    'Plain work',
    'ci: faster',
  ]
  const entries = [
    '### Other\n\n- sweep up\n- Plain work',
    '### Other\n\n### Mended\n\n- first leak\n- second leak\n- a third leak',
  ]
  const messages = ['fix: z', 'chore(deps): bump b', 'Oil it', 'fix: y', 'ci: more', 'chore: dust', 'perf: less']
  expect((await notesAfter(entries, released, messages)).split(/\n+/)).toEqual([
    ...['### Performance Improvements', '* less'],
    ...['### Other', '* Oil it', '* dust'],
    ...['### Mended', '* z', '* y'],
  ])
})

test('entries in their own words show only which upkeep is left out', async () => {
  const released = ['Bump a from 1.0 to 1.1', 'Bump b from 2.0 to 2.1', 'Mend the lid']
  const messages = ['Bump c from 1.0 to 1.1', 'Oil it', 'Update README']
  const notes = await notesAfter(['- One.', '- Two.', '- Three.'], released, messages)
  expect(notes.replace(/ \(.*/g, '')).toBe('* Update README\n* Oil it')
})
