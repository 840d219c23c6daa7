import { readChangelog } from '../../src/changelog/read.ts'
import { faultIn } from '../../src/changelog/read-back.ts'
import { release } from './releasing.js'

const ENTRY = '## [1.3.0] - 2027-03-02\n\n- New\n'
const OLD = '## 1.2.0\n\n- Old\n'

test.each([
  '---\ntitle: Changelog\n---\n\n# Changelog\n',
  '---\r\n# a comment\r\ntitle: Changelog 2.0\r\n---\r\n\r\n# Changelog\r\n\r\nAll changes.\r\n',
  '+++\ntitle = "Changelog"\n+++\n',
  '<!-- lint off -->\n\n# Changelog\n',
])('the first entry goes below %j', (top) => {
  const end = top.includes('\r') ? '\r\n' : '\n'
  expect(release(top, { generated: '* New' }).text).toBe(top + `\n${ENTRY}`.replaceAll('\n', end))
})

test.each(['<<NEXT>>', '{{NEXT}}', '## __NEXT__', '## <<NEXT>>'])('%s is a marker', (marker) => {
  expect(release(`# Log\n\n${marker}\n\n- New\n\n${OLD}`).text).toBe(
    `# Log\n\n${marker}\n\n## 1.3.0\n\n- New\n\n${OLD}`,
  )
})

describe('generated notes', () => {
  const generated = '### Features\n\n* z\n* **b:** y\n* a\n\n### Bug Fixes\n\n* c'
  const past = (body) => `## 1.2.0\n\n${body}\n\n## 1.1.0\n\n${body}\n`

  test.each([
    ['### Fixed\n\n* p\n\n### Added\n\n* q', '### Fixed\n\n* c\n\n### Added\n\n* z\n* **b:** y\n* a'],
    ['### Features\n\n* p\n* **q:** a\n* r', '### Features\n\n* a\n* **b:** y\n* z\n\n### Bug Fixes\n\n* c'],
    ['### Features\n\n* r\n* p\n* q', generated],
  ])('follow the order of %j', (body, expected) => expect(release(past(body), { generated }).notes).toBe(expected))
})

describe('reading back', () => {
  test.each([
    ['- New\n\n## 1.0.0\n\n- More', OLD, 'would end before "### 1.0.0"'],
    ['- New\n\n```', `${OLD}\n\`\`\`\nx\n\`\`\`\n`, 'entry for 1.2.0 would no longer be found'],
  ])('finds that %j garbles the file', (final, old, fault) => {
    expect(() => release(old, { final })).toThrow(fault)
  })

  test.each([
    [`## 1.3.0\n\n${OLD}`, undefined],
    [`## 1.3.0\n\n${OLD.replace('Old', 'Odd')}`, 'the line "- Old" would be changed'],
    [`## Soon\n\n${OLD}`, "the new heading would not be read as a release's"],
  ])('of %j finds %j', (text, fault) => {
    expect(faultIn(text, readChangelog(OLD, 'NEWS.md'), { start: 0, end: 1, body: [], isLegible: true })).toBe(fault)
  })
})
