import fc from 'fast-check'
import { readChangelog } from '../../src/changelog/read.ts'
import { release, sides } from './releasing.js'

const URL = 'https://example.com/a/b'
const generated = `### Features\n\n* **lid:** add \`a\` ([#1](${URL}/1))\n\n### Bug Fixes\n\n* mend b\n* mend c`
const OLD = '## 1.2.0\n\n- Old\n'

const three = (body) => ['1.2.0', '1.1.0', '1.0.0'].map((version) => `## ${version}\n\n${body}\n`).join('\n')
const SHA = ` ([abc1234](${URL}/commit/abc1234def))`

const CASES = [
  [
    'items that wait above the newest release get its heading',
    'Revision history for Widget:\n\n⊕1.3.0 - 2027-03-02\n  - New, and\n    wrapped\n\n1.2.0 - 2026-01-05\n  - Old\n',
    { path: 'Changes' },
  ],
  [
    'a list about the file is not notes',
    'Changes\n\nThanks go to:\n  - testers\n\n⊕1.3.0\n⊕  - New\n⊕\n1.2.0\n  - Old\n',
    { path: 'Changes', generated: '* New' },
  ],
  [
    'a line that says unreleased takes the date',
    '⊖UNRELEASED\n⊖----------\n⊕1.3.0\n⊕-----\n\n⊖*UNRELEASED*\n⊕*2027-03-02*\n\n* New\n\n1.2.0\n-----\n\n*2026-01-05*\n\n* Old\n',
    { path: 'CHANGES.rst' },
  ],
  [
    'a line that compares releases is moved on',
    `⊕## 1.3.0\n⊕\n⊕[compare changes](${URL}/compare/v1.2.0...v1.3.0)\n⊕\n⊕- New\n⊕\n## 1.2.0\n\n[compare changes](${URL}/compare/v1.1.0...v1.2.0)\n\n- Old\n`,
    { generated: '* New' },
  ],
  [
    "so is the marker's",
    `## Unreleased\n\n⊕[Full Changelog](${URL}/compare/v1.3.0...HEAD)\n⊕\n⊕## 1.3.0\n⊕\n⊖[Full Changelog](${URL}/compare/v1.2.0...HEAD)\n⊕[Full Changelog](${URL}/compare/v1.2.0...v1.3.0)\n\n- New\n\n## 1.2.0\n\n[Full Changelog](${URL}/compare/v1.1.0...v1.2.0)\n\n- Old\n`,
  ],
  [
    'one written among the notes is not written again',
    `<<$NEXT>>\n\n⊕## 1.3.0\n⊕\n[Diff](${URL}/compare/v1.2.0...v1.3.0)\n\n- New\n\n## 1.2.0\n\n[Diff](${URL}/compare/v1.1.0...v1.2.0)\n\n- Old\n`,
  ],
  [
    'the link of an entry written in advance ends at the release',
    `## [1.3.0]\n\n- New\n\n## [1.2.0]\n\n- Old\n\n⊖[1.3.0]: ${URL}/compare/v1.2.0...main\n⊕[1.3.0]: ${URL}/compare/v1.2.0...v1.3.0\n`,
  ],
  [
    "pull requests are linked as the project's own are",
    `⊕## 1.3.0\n⊕\n⊕- mend b ([#8](${URL}/pull/8))\n⊕- mend c ([#9](${URL}/pull/9))\n⊕\n${three(`- old ([#1](${URL}/pull/1))`)}`,
    { generated: `* mend b (#8)\n* mend c ([#9](${URL}/issues/9))${SHA}` },
  ],
  [
    'in place of the commit, where no item has both',
    `⊕## 1.3.0\n⊕\n⊕- mend b ([#8](${URL}/pull/8))\n⊕- mend c${SHA}\n⊕\n${three(`- a ([#1](${URL}/pull/1))\n- b${SHA}`)}`,
    { generated: `* mend b (#8)${SHA}\n* mend c${SHA}` },
  ],
  [
    'or left out, and words get capitals where names do not',
    `⊕## 1.3.0\n⊕\n⊕- Mend b\n⊕- lidSize rises\n⊕\n${three('- Old')}`,
    { generated: '* mend b (#8)\n* lidSize rises' },
  ],
  [
    'a link right under each heading',
    `## [Unreleased]\n⊖[Unreleased]: ${URL}/compare/v1.2.0...HEAD\n⊕[Unreleased]: ${URL}/compare/v1.3.0...HEAD\n\n⊕## [1.3.0]\n⊕[1.3.0]: ${URL}/tree/v1.3.0\n⊕\n- New\n\n## [1.2.0]\n[1.2.0]: ${URL}/tree/v1.2.0\n\n- Old\n\n## [1.1.0]\n[1.1.0]: ${URL}/tree/v1.1.0\n`,
  ],
  [
    'an Unreleased link moves on though its heading is gone',
    `⊕## [1.3.0]\n⊕\n## [1.2.0]\n\n⊖[Unreleased]: ${URL}/compare/v1.2.0...HEAD\n⊕[Unreleased]: ${URL}/compare/v1.3.0...HEAD\n⊕[1.3.0]: ${URL}/compare/v1.2.0...v1.3.0\n[1.2.0]: ${URL}/compare/v1.1.0...v1.2.0\n`,
  ],
  [
    'plain lists get neither subheadings nor links to commits',
    `⊕## 1.3.0\n⊕\n⊕- **Breaking:** drop a\n⊕- mend b\n⊕\n${three('- old')}`,
    {
      generated: `### BREAKING CHANGES\n\n* drop a\n\n### Features\n\n* drop a${SHA}\n\n### Bug Fixes\n\n* mend b${SHA}`,
    },
  ],
  [
    "lists of commits' subjects keep the types and links",
    `⊕## 1.3.0\n⊕\n⊕- feat(lid): add a${SHA}\n⊕- fix: mend b\n⊕\n${three(`- fix: old${SHA}`)}`,
    { generated: `### Features\n\n* **lid:** add a${SHA}\n\n### Bug Fixes\n\n* mend b` },
  ],
  [
    'each group is followed by as many blank lines as it was before',
    '⊕## 1.3.0\n⊕\n⊕### Features\n⊕\n⊕* a\n⊕\n⊕\n⊕### Bug Fixes\n⊕\n⊕* b\n⊕\n## 1.2.0\n\n### BREAKING CHANGES\n\n* x\n\n### Features\n\n* y\n\n\n### Bug Fixes\n\n* z\n',
    { generated: '### Features\n\n* a\n\n### Bug Fixes\n\n* b' },
  ],
  [
    'links at the foot move on, with their own prefix and case',
    `## [Unreleased]\n\n⊕## [1.3.0]\n⊕\n- New\n\n## [1.2.0]\n\n- Old\n\n⊖[unreleased]: ${URL}/compare/lid-1.2.0...main\n⊕[unreleased]: ${URL}/compare/lid-1.3.0...main\n⊕[1.3.0]: ${URL}/compare/lid-1.2.0...lid-1.3.0\n[1.2.0]: ${URL}/releases/tag/lid-1.2.0\n`,
  ],
  [
    'links that run oldest first stay so',
    `⊕## [1.3.0]\n⊕\n## [1.2.0]\n\n## [1.1.0]\n\n[1.1.0]: ${URL}/tree/v1.1.0\n[1.2.0]: ${URL}/tree/v1.2.0\n⊕[1.3.0]: ${URL}/tree/v1.3.0\n`,
  ],
  [
    'a link at the end of each entry',
    `⊕## [1.3.0]\n⊕- a\n⊕\n⊕[1.3.0]: ${URL}/tree/v1.3.0\n⊕\n## [1.2.0]\n- Old\n\n[1.2.0]: ${URL}/tree/v1.2.0\n\n## 1.1.0\n`,
    { generated: '* a' },
  ],
  [
    "the marker's own link moves on",
    `⊖## [Unreleased](${URL}/compare/v1.2.0...HEAD)\n⊕## [Unreleased](${URL}/compare/v1.3.0...HEAD)\n\n⊕## 1.3.0\n⊕\n- New\n\n${OLD}`,
  ],
  [
    'the marker and its link go where the last release removed them',
    `⊖## [Unreleased]\n⊕## [1.3.0]\n\n- New\n\n## [1.2.0]\n\n⊖[Unreleased]: ${URL}/compare/v1.2.0...HEAD\n⊕[1.3.0]: ${URL}/compare/v1.2.0...v1.3.0\n[1.2.0]: ${URL}/compare/v1.1.0...v1.2.0\n`,
    { textAtLastRelease: '## [1.2.0]\n' },
  ],
  ['a token stays even so', `<<$NEXT>>\n\n⊕## 1.3.0\n⊕\n- New\n\n${OLD}`, { textAtLastRelease: OLD }],
  [
    'a replaced marker takes its unused form with it',
    `⊖## Unreleased\n⊕## 1.3.0\n\n⊖### Added\n⊖\n⊖<!-- What is new -->\n⊖\n### Fixed\n\n- New\n\n${OLD}`,
    { textAtLastRelease: OLD },
  ],
  [
    'the form stays under a marker that stays',
    `## Unreleased\n\n### Added\n\n### Fixed\n\n⊕## 1.3.0\n⊕\n⊕### Fixed\n⊕\n- New\n\n${OLD}`,
  ],
  [
    'a placeholder comes back as the last release left it',
    `## Unreleased\n\n⊕*None.*\n⊕\n⊕## 1.3.0\n⊕\n- New\n\n${OLD}`,
    { textAtLastRelease: `## Unreleased\n\n*None.*\n\n${OLD}` },
  ],
  [
    'generated notes go below an empty form',
    `## Unreleased\n\n<!-- Here -->\n\n⊕## 1.3.0\n⊕\n⊕- a\n⊕\n${OLD}`,
    { generated: '* a' },
  ],
  [
    'rules between entries',
    '## Unreleased\n⊕\n⊕---\n⊕\n⊕## 1.3.0\n- New\n\n---\n\n## 1.2.0\n- Old\n\n---\n\n## 1.1.0\n',
  ],
  [
    'a reStructuredText title is rewritten',
    'Log\n===\n\n⊖*unreleased*\n⊖~~~~~~~~~~~~\n⊕1.3.0 - 2027-03-02\n⊕~~~~~~~~~~~~~~~~~~\n\n* New\n\n1.2 - 2026-01-01\n~~~~~~~~~~~~~~~~\n',
    { path: 'CHANGELOG.rst' },
  ],
  [
    'a line that says Unreleased gets the date',
    'Version 1.3.0\n-------------\n\n⊖Unreleased\n⊕Released 2027-03-02\n\n-   New\n\n\nVersion 1.2.0\n-------------\n\nReleased 2026-01-01\n',
    { path: 'CHANGES.rst' },
  ],
  [
    'with no marker, the entry goes above the newest release, in its style',
    `# Log\n\n⊕# 1.3.0\n⊕## Added\n⊕+ **lid:** add \`a\` ([#1](${URL}/1))\n⊕\n⊕## Fixed\n⊕+ mend b\n⊕+ mend c\n⊕\n⊕\n# 1.2.0\n## Fixed\n+ Old\n\n\n# 1.1.0\n`,
    { generated },
  ],
  [
    'with no release either, after the title',
    '# Log\n\nAll changes.\n⊕\n⊕## [1.3.0] - 2027-03-02\n⊕\n⊕- a\n',
    { generated: '* a' },
  ],
  [
    'generated notes in reStructuredText',
    `⊕1.3.0\n⊕-----\n⊕\n⊕Features\n⊕~~~~~~~~\n⊕\n⊕-   **lid:** add \`\`a\`\` (\`#1 <${URL}/1>\`__)\n⊕\n⊕Bug Fixes\n⊕~~~~~~~~~\n⊕\n⊕-   mend b\n⊕-   mend c\n⊕\n1.2.0\n-----\n\n-   Old\n`,
    { generated, path: 'CHANGES.rst' },
  ],
  [
    'generated notes in a Perl Changes file',
    '{{$NEXT}}\n\n⊕1.3.0\n⊕    [Features]\n⊕    - lid: add `a` (#1)\n⊕\n⊕    [Bug Fixes]\n⊕    - mend b\n⊕    - mend c\n⊕\n1.2.0\n    - Old\n',
    { generated, path: 'Changes' },
  ],
  [
    'generated notes join hand-written ones',
    `<<$NEXT>>\n\n⊕## 1.3.0\n⊕\n### Fixed\n\n- Mend b\n⊕- mend c\n⊕\n⊕### Added\n⊕\n⊕- **lid:** add \`a\` ([#1](${URL}/1))\n\n${OLD}`,
    { generated },
  ],
]

describe.each(CASES)('%s', (_, diff, entry) => {
  const { before, after } = sides(diff)
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  test('with LF', () => expect(release(before, entry).text).toBe(after))
  test('with CRLF', () => {
    expect(release(crlf(before), entry)).toEqual({ text: crlf(after), notes: release(before, entry).notes })
  })
  test('with no final newline', () => expect(release(before.trimEnd(), entry).text).toBe(after.trimEnd()))
})

test('each line keeps its own end', () => {
  expect(release('# Log\n## Unreleased\r\n- a\n- b\r\n\n## 1.2.0\n- Old\r\n').text).toBe(
    '# Log\n## Unreleased\r\n\r\n## 1.3.0\r\n- a\n- b\r\n\n## 1.2.0\n- Old\r\n',
  )
})

test('an entry written in advance is used as it is', () => {
  const text = `## Unreleased\n\n## 1.3.0 (soon)\n\n- New\n\n${OLD}`
  expect(release(text, { generated })).toEqual({ text, notes: '- New' })
})

test('generated notes are returned as Markdown from any format', () => {
  expect(release('1.2.0\n-----\n', { generated, path: 'NEWS.rst' }).notes).toBe(generated)
})

describe('a final release', () => {
  const superseded = ['1.3.0-rc.1', '1.3.0-rc.0']
  const past = `## 1.3.0-rc.1\n\n### Bug Fixes\n\n- mend b\n\n## 1.3.0-rc.0\n\n### Features\n\n- **lid:** add \`a\` (#1)\n\n### Bug fixes\n\n- mend z\n\n${OLD}`
  const notes = '### Features\n\n- **lid:** add `a` (#1)\n\n### Bug fixes\n\n- mend z\n- mend b'

  test('has everything since the last stable release, once', () => {
    expect(release(past, { superseded, generated })).toEqual({
      text: `## 1.3.0\n\n### Bug Fixes\n\n- mend c\n\n${past}`,
      notes: `${notes}\n- mend c`,
    })
  })

  test('says so where it adds nothing', () => {
    expect(release(past, { superseded, generated: '* mend b ([abc1234](https://example.com/))' })).toEqual({
      text: `## 1.3.0\n\n- No changes since 1.3.0-rc.1.\n\n${past}`,
      notes,
    })
  })
})

test.each([
  ['CHANGELOG.md', (version) => `## ${version}`],
  ['CHANGES.rst', (version) => `${version}\n-----`],
  ['NEWS', (version) => `Version ${version}`],
  ['Changes', (version) => version],
])('any notes are released verbatim in %s, and read back', (path, heading) => {
  const old = `${heading('1.2.0')}\n\n- Old\n`
  const word = fc.constantFrom('$&', '$`', '$$', '$1', '`a`', '{{ x }}', '<<$NEXT>>', '#1', '1.2.0', '%v', 'é😀', '\\')
  const line = fc.tuple(fc.constantFrom('- a ', '  b ', '#c ', '\nd '), fc.array(word, { minLength: 1 }))
  const property = fc.property(fc.array(line), (lines) => {
    const notes = ['- First', ...lines.map(([start, words]) => start + words.join(' '))].join('\n')
    const result = release(`<<$NEXT>>\n\n${notes}\n\n${old}`, { path })
    expect(result).toEqual({ text: `<<$NEXT>>\n\n${heading('1.3.0')}\n\n${notes}\n\n${old}`, notes })
    expect(readChangelog(result.text, path)).toMatchObject({ notes: '', releases: [{ notes }, {}] })
  })
  fc.assert(property, { seed: 1 })
})

test("a prerelease's reworded items are not repeated", () => {
  const text = `## 1.3.0-rc.0\n\n- feat: add a\n\n${three('- fix: old')}`
  const entry = { generated: '### Features\n\n* add a\n* add b', superseded: ['1.3.0-rc.0'] }
  expect(release(text, entry).notes).toBe('- feat: add a\n- feat: add b')
})
