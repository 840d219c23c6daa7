import fc from 'fast-check'
import { jsonText, printableOutput, withoutCommands } from '../../src/report/safe-text.ts'
import { plain, terminalOutcome, terminalReport } from '../../src/report/terminal.ts'
import { aRelease, aResult, resultOf } from './results.js'

const dirty = { level: 'error', code: 'dirty-tree', message: 'It changed.', help: 'Commit it.', file: 'a.js', line: 3 }
const unchecked = { level: 'notice', code: 'unchecked', message: 'Rights were not checked.' }

test('a refused dry run gives the answer, why, problems, notes, steps and diffs, in that order', () => {
  expect(terminalReport(aResult({ status: 'refused', problems: [unchecked, dirty] }), plain)).toBe(`\
Cannot release demo 1.3.0 (from 1.2.3); nothing was changed

Why
  - A feature was added.

error [dirty-tree] a.js:3
  It changed.
  help: Commit it.

notice [unchecked]
  Rights were not checked.

Notes
  ### Added

  - A thing.

Steps that a release would take
  1. Commit
  2. Push

Changes
  --- a/VERSION
  +++ b/VERSION
  @@ -1 +1 @@
  -1.2.3
  +1.3.0
`)
})

test.each([
  [{ status: 'planned' }, 'Would release demo 1.3.0 (from 1.2.3)'],
  [{ status: 'released', releases: [aRelease({ previous: null })] }, 'Released demo 1.3.0 (first release)'],
  [{ status: 'resumed' }, 'Resumed the release of demo 1.3.0 (from 1.2.3)'],
  [{ status: 'proposed' }, 'Proposed demo 1.3.0 (from 1.2.3) in a pull request'],
  [{ status: 'nothing', releases: [], unchanged: [{ previous: '1.2.3' }] }, 'Nothing to release since 1.2.3'],
  [{ status: 'superseded' }, 'Did not release demo 1.3.0 (from 1.2.3): the branch has moved on'],
  [{ status: 'refused', releases: [] }, 'Stopped; nothing was changed'],
  [{ status: 'unfinished' }, 'The release of demo 1.3.0 (from 1.2.3) is unfinished'],
])('headline %#', (changes, expected) => {
  expect(terminalReport(aResult(changes), plain).split('\n')[0]).toBe(expected)
})

test('sections name their package where there are several', () => {
  const text = terminalReport(aResult({ releases: [aRelease(), aRelease({ name: 'other' })] }), plain)
  expect(text).toContain('Notes: demo 1.3.0\n')
  expect(text).toContain('Notes: other 1.3.0\n')
})

test('the outcome repeats nothing that the plan showed', () => {
  const releases = [aRelease({ sha: 'abcdef0123', url: 'https://example.com/v1.3.0' })]
  const result = aResult({ status: 'released', releases, problems: [unchecked] })
  expect(terminalOutcome(result, aResult({ problems: [{ ...unchecked }] }), plain)).toBe(
    'Released demo 1.3.0 (from 1.2.3)\n  Tag v1.3.0 is on commit abcdef0\n  https://example.com/v1.3.0\n',
  )
})

test.each([
  ['::error::x', '\\::error::x'],
  ['a\n \t::error::x', 'a\n \t\\::error::x'],
  ['a\r::error::x', 'a\\u000d::error::x'],
  ['\x1b[31m::error::x\x1b[0m', '\\::error::x'],
  ['see ##[error]x', 'see ##\\[error]x'],
  ['Git::Tag\n## [1.0.0]', 'Git::Tag\n## [1.0.0]'],
])('%j is logged as %j', (text, expected) => {
  expect(withoutCommands(printableOutput(text))).toBe(expected)
})

test('no text reaches the terminal or the runner as anything but text', () => {
  const pieces = ['\x1b[2J', '\x9b', '\x07', '\u202e', '\r', '\n', ' ', ':', '::', '#', '##', '[', '\u200b', '\\', 'é']
  const texts = fc.string({ unit: fc.constantFrom(...pieces) })
  const property = fc.property(texts, (text) => {
    const result = resultOf(text)
    const json = jsonText(result, 2)
    expect(JSON.parse(json)).toEqual(result)
    expect(withoutCommands(json)).toBe(json)
    for (const output of [json, withoutCommands(terminalReport(result, plain))]) {
      expect(output.replaceAll('\u200b', '')).not.toMatch(/(?!\n)[\p{Cc}\u202e]|^ *::|##\[/mu)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
