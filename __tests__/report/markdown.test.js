import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { markdownReport } from '../../src/report/markdown.ts'
import { aRelease, aResult, DIFF, resultOf } from './results.js'

const markdown = new MarkdownIt({ html: true })
const page = { limit: 65_536, runUrl: 'https://example.com/runs/1' }
const render = (result) => markdown.render(markdownReport(result, page))
const withRelease = (changes) => aResult({ releases: [aRelease(changes)] })
const lines = (amount, text) => Array.from({ length: amount }, (_, index) => `- ${text} ${index}.`).join('\n')

test('a preview gives the answer and why, what is wrong, the notes, and the rest folded', () => {
  const problems = [
    { level: 'notice', code: 'aside', message: 'By the way.' },
    { level: 'warning', code: 'drift', message: 'It drifted.', help: 'Mend it.', file: 'a', line: 2 },
  ]
  expect(markdownReport(aResult({ problems }), { ...page, runKind: 'pull-request' }).split('\n\n')).toEqual([
    '## Merging would release demo 1.3.0 (from 1.2.3)',
    '- A feature was added.',
    '> [!WARNING]\n> **It drifted.**<br>Mend it.<br>`drift` in `a:2`',
    '### Notes',
    '> ### Added\n> \n> - A thing.',
    '### Changes',
    ...['<details><summary><code>VERSION</code> +1 −1</summary>', `\`\`\`diff\n${DIFF}\`\`\``, '</details>'],
    '---',
    ...['<details><summary>Steps</summary>', '1. Commit\n2. Push', '</details>'],
    ...['<details><summary>1 notice</summary>', '**By the way.**<br>`aside`', '</details>\n'],
  ])
})

test('several packages get a table', () => {
  const releases = [aRelease({ name: 'a|b' }), aRelease({ previous: null, url: 'https://example.com/r' })]
  expect(render(aResult({ releases })).match(/(?<=<td>).*(?=<\/td>)/g)).toEqual([
    ...['a|b', '1.2.3', '<strong>1.3.0</strong>', 'A feature was added.'],
    ...['demo', '', '<a href="https://example.com/r">1.3.0</a>', 'A feature was added.'],
  ])
})

test('with nothing to release, the reason is not folded', () => {
  const problems = [{ level: 'notice', code: 'nothing-to-release', message: 'No commits.' }]
  const text = markdownReport(aResult({ status: 'nothing', releases: [], steps: [], problems }), page)
  expect(text).toBe('## Nothing to release\n\n> [!NOTE]\n> **No commits.**<br>`nothing-to-release`\n')
})

test.each(['*a* _b_ `c` ~~d~~', '[a](b) ![c](d)', '- a', '1. a', '# a', 'a \\', '---'])(
  'the reason %j is shown as written',
  (reason) => expect(render(withRelease({ reasons: [reason] }))).toContain(`<li>${reason}</li>`),
)

test.each([
  ['[a](https://example.com/@scope/a)', '<a href="https://example.com/%40scope/a">a</a>'],
  ['[b](https://github.com/o/r/issues/7)', '<a href="https://redirect.github.com/o/r/issues/7">b</a>'],
  ['<https://example.com>', '<a href="https://example.com">'],
  ['**me@example.com**', '<strong>me@example.com</strong>'],
])('the note %s is rendered', (notes, html) => {
  expect(render(withRelease({ notes }))).toContain(html)
})

test('no text breaks the page, or mentions a person or an issue', () => {
  const pieces = [
    ...['```', '````', '`', '~~~', '<!--', '</details>', '<script>', '<', '\\', '\n', '\r', '\n\n', ' ', '_', '*', '&'],
    ...['@octocat', '&#64;octocat', '&#x40;octocat', '&commat;octocat', '#12', '===', '> ', '|'],
  ]
  const property = fc.property(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 }), (text) => {
    const html = render(resultOf(text))
    const tags = html.match(/<!--|<script|<\/?details>/g)
    expect(tags).toEqual(['<details>', '</details>', '<details>', '</details>'])
    expect(html).toContain('</blockquote>\n<h3>Changes</h3>')
    expect(html).toMatch(/<\/code><\/pre>\n<\/details>\n<hr>[^]*<\/ol>\n<\/details>\n$/)
    expect(html.replace(/<code[^]*?<\/code>/g, ' ')).not.toMatch(/(?<![a-z\d])@octocat|(?<!&amp;)#12/)
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

describe('a report that is too long', () => {
  const footer = "_Shortened to fit. The rest is in [the run's log](<https://example.com/runs/1>)._\n"

  test('drops the diffs that do not fit, before any notes', () => {
    const files = [{ path: 'huge', diff: lines(9000, 'x') }, ...aRelease().files]
    const text = markdownReport(withRelease({ files, notes: lines(1000, 'Note') }), page)
    expect(text).toContain('> - Note 999.')
    expect(text).toContain('+1.3.0')
    expect(text).not.toContain('huge')
    expect(text.endsWith(footer)).toBe(true)
  })

  test("cuts each package's notes at a line, counting bytes", () => {
    const releases = ['一', '二'].map((name) => aRelease({ name, notes: lines(9000, name.repeat(5)) }))
    const text = markdownReport(aResult({ releases }), page)
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(page.limit)
    expect(text).toContain('一 1000.\n')
    expect(text).toContain('二 1000.\n')
    expect(text).toMatch(/\d\.\n\n### Changes/)
    expect(text.endsWith(footer)).toBe(true)
  })

  test('fits whatever is long', () => {
    const text = markdownReport(resultOf(`x\n${lines(9000, 'y')}`), page)
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(page.limit)
    expect(text).toContain('`dirty-tree`')
  })
})
