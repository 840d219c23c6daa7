import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { readChanges } from '../../src/changes/commits/changes.ts'
import { renderNotes } from '../../src/changes/commits/notes.ts'

const repositoryUrl = 'https://git.example/a/b'
const SHA = '1234567890'
const LINK = `([1234567](${repositoryUrl}/commit/${SHA}))`

function notes(messages, options, sha = SHA) {
  const changes = messages.flatMap((message) => readChanges([{ sha, parents: [], message }]))
  return renderNotes(changes, { listAll: false, ...options })
}

test('groups the releasable changes and the breaking ones', async () => {
  const messages = ['fix: b (#3)\n\nFixes #4', 'docs: hidden', 'Untyped', 'feat(api): a', 'ci: c\n\nBREAKING CHANGE: d']
  expect((await notes(messages, { repositoryUrl })).split('\n\n')).toEqual([
    '### BREAKING CHANGES',
    '* d',
    '### Features',
    `* **api:** a ${LINK}`,
    '### Bug Fixes',
    `* b ([#3](${repositoryUrl}/issues/3)) ${LINK}, closes [#4](${repositoryUrl}/issues/4)`,
    '### Continuous Integration',
    `* c ${LINK}`,
  ])
})

test.each([{}, { repositoryUrl, links: false }])('has no links with %j', async (options) => {
  expect(await notes(['fix: a (#3)\n\nCloses #4'], options)).toBe('### Bug Fixes\n\n* a (#3), closes #4')
})

test('a commit still to be made has no link', async () => {
  expect(await notes(['fix: a'], { repositoryUrl }, '')).toBe('### Bug Fixes\n\n* a')
  expect(await notes(['A'], { repositoryUrl, listAll: true }, '')).toBe('* A')
})

test('lists everything when asked, and else may be empty', async () => {
  expect(await notes(['Tidy', 'docs: a'], { repositoryUrl, listAll: true })).toBe(`* Tidy ${LINK}\n* docs: a ${LINK}`)
  expect(await notes(['Tidy', 'docs: a'])).toBe('')
})

test.each([
  ['thank @ann and @org/team.', 'thank `@ann` and `@org/team`.'],
  ['mail a@b.example about `@x` and ``a`@y``', 'mail a@b.example about `@x` and ``a`@y``'],
  ['keep $& $$ {{ x }} & #fff', 'keep $& $$ {{ x }} & #fff'],
  ['return Vec<T>, not <b> or &lt;', 'return `Vec<T>`, not `<b>` or &amp;lt;'],
  ['thank @ann@social.example', 'thank `@ann@social.example`'],
  ['ask @ann<b>', 'ask `@ann` `<b>`'],
  ['open <!-- it', 'open &lt;!-- it'],
  ['a ` and @ann', 'a \\` and `@ann`'],
  ['read __init__.py', 'read \\_\\_init\\_\\_.py'],
  ['match **/a and **/b', 'match \\*\\*/a and \\*\\*/b'],
  ['call handlers[0](event)', 'call handlers\\[0\\](event)'],
  ['keep snake_case, _private, *.js and ~1.2', 'keep snake_case, _private, *.js and ~1.2'],
  ['see [the guide](https://a.example/_b_)', 'see [the guide](https://a.example/_b_)'],
  ['## Unreleased', '\\## Unreleased'],
])('%s is written %s', async (subject, written) => {
  expect(await notes([`fix: ${subject}`])).toBe(`### Bug Fixes\n\n* ${written}`)
  expect(await notes([subject], { listAll: true })).toBe(`* ${written}`)
})

test('Markdown shows every character of a subject', async () => {
  const markdown = new MarkdownIt()
  const isShown = async (units) => {
    const subject = `a ${units.join('')} z`
    expect(markdown.render(await notes([subject], { listAll: true }))).toContain(`<li>${subject}</li>`)
  }
  const unit = fc.constantFrom('*', '**', '_', '__', '~~', '[', ']', '(', ')', '](', 'b', '.', '/', ' ')
  await fc.assert(fc.asyncProperty(fc.array(unit), isShown), { seed: 1, numRuns: 1000 })
})

test('no subject becomes HTML, a heading or a mention', async () => {
  const markdown = new MarkdownIt({ html: true })
  const unit = fc.constantFrom(
    '`',
    '``',
    '\\',
    '@ann',
    ' ',
    '<b>',
    '<',
    '>',
    '<!--',
    '-->',
    '# ',
    '<<$NEXT>>',
    '&',
    '!',
  )
  const isText = async (units) => {
    const tokens = markdown.parse(await notes([units.join('')], { listAll: true }), {})
    const all = tokens.flatMap((token) => token.children ?? token)
    expect(all.filter(({ type }) => /html|heading|fence|quote/.test(type))).toEqual([])
    expect(all.filter(({ type, content }) => type === 'text' && /(?<!\w)@ann/.test(content))).toEqual([])
  }
  await fc.assert(fc.asyncProperty(fc.array(unit), isText), { seed: 1, numRuns: 1000 })
})
