import { release } from './releasing.js'

const URL = 'https://example.com/a/b'

test.each([
  ['## 1.2.0', '## 1.3.0'],
  ['## Version 1.2.0', '## Version 1.3.0'],
  ['### 1.2.0 (2026-06-05)', '### 1.3.0 (2027-03-02)'],
  ['## v1.2.0 ##', '## v1.3.0 ##'],
  ['1.2.0 - 3 Dec 2025', '1.3.0 - 2 Mar 2027'],
  ['1.2.0 / 2025-12-03\n==================', '1.3.0 / 2027-03-02\n=================='],
  ['1.2.0 (May 13, 2025)\n--------------------', '1.3.0 (March 2, 2027)\n---------------------'],
  ['1.2.0\n---', '1.3.0\n---'],
  ['**1.2.0** (October 05, 2025)', '**1.3.0** (March 02, 2027)'],
  ['## 1.2.0 - Friday, 21st of November 2025', '## 1.3.0 - Tuesday, 2nd of March 2027'],
  ['## 1.2.0 (24.12.2025)', '## 1.3.0 (02.03.2027)'],
  ['## 1.2.0 (12/24/25)', '## 1.3.0 (03/02/27)'],
  ['## 1.2.0 (24/1/2025)', '## 1.3.0 (2/3/2027)'],
  ['## 1.2.0, Dec. 2025', '## 1.3.0, Mar. 2027'],
  ['## 2025-12-03, Version 1.2.0', '## 2027-03-02, Version 1.3.0'],
  ['## widget 1.2.0', '## widget 1.3.0'],
  ['## [1.2.0] - 2025-12-03 [YANKED]', '## [1.3.0] - 2027-03-02'],
  ['## 1.2.0 "Otter" (2025-12-03)', '## 1.3.0 (2027-03-02)'],
  ['## 1.2.0 (2025-12-03, the big one) 🎉', '## 1.3.0 (2027-03-02)'],
  ['## 1.2.0: Otter', '## 1.3.0'],
  [`## [1.2.0 - Blue Kettle](${URL}/v1.2.0) (2026-01-02)`, `## [1.3.0](${URL}/v1.3.0) (2027-03-02)`],
  [`## [1.2.0 (Otter)](${URL}/v1.2.0) - 2026-01-02`, `## [1.3.0](${URL}/v1.3.0) - 2027-03-02`],
  [`## 1.2.0 [Otter](${URL}/otter) (2026-01-02)`, '## 1.3.0 (2027-03-02)'],
  [`## [v1.2.0](${URL}.git`, '## v1.3.0'],
  ['## [1.2.0 Otter] - 2026-01-02', '## [1.3.0] - 2027-03-02'],
  ['## 1.2.0 [Otter, 2026-01-02]', '## 1.3.0 [2027-03-02]'],
  ['## <small>1.2.0 (2025-12-03)</small>', '## <small>1.3.0 (2027-03-02)</small>'],
  ['<a name="1.2.0"></a>\n## 1.2.0', '<a name="1.3.0"></a>\n## 1.3.0'],
  ['## 1.2.0\n\n_Released 2025-12-03_', '## 1.3.0\n\n_Released 2027-03-02_'],
  [
    `## [1.2.0](${URL}/compare/v1.1.0...v1.2.0) (2025-12-03)`,
    `## [1.3.0](${URL}/compare/v1.2.0...v1.3.0) (2027-03-02)`,
  ],
  [`## [1.2.0](${URL}/compare/a%401.1.0..a%401.2.0)`, `## [1.3.0](${URL}/compare/a%401.2.0..a%401.3.0)`],
  [`## [1.2.0](${URL}/branches/compare/v1.2.0%0Dv1.1.0)`, `## [1.3.0](${URL}/branches/compare/v1.3.0%0Dv1.2.0)`],
  [`## [v1.2.0](${URL}/tree/v1.2.0)`, `## [v1.3.0](${URL}/tree/v1.3.0)`],
  [`## [1.2.0](${URL}/milestone/7)`, '## 1.3.0'],
  [
    '1.2.0     2025-12-03 10:00:00-05:00 America/Toronto (TRIAL RELEASE)',
    '1.3.0     2027-03-02 08:09:10+00:00 UTC',
    'Changes',
  ],
  ['1.2.10    2025-12-03T10:00:00Z', '1.3.0     2027-03-02T08:09:10Z', 'Changes'],
  ['1.2.0  Wed Dec 24 10:00:00 EST 2025', '1.3.0  Tue Mar  2 08:09:10 UTC 2027', 'Changes'],
  ['== 1.2.0 / 2025-12-03', '== 1.3.0 / 2027-03-02', 'History.txt'],
  ['Changes in version 1.2.0:', 'Changes in version 1.3.0:', 'NEWS'],
  ['.. _v1-2-10:\n\n======\n1.2.10\n======', '.. _v1-3-0:\n\n=====\n1.3.0\n=====', 'NEWS.rst'],
])('%j is followed by %j', (...[past, expected, path]) => {
  const { text } = release(`<<$NEXT>>\n\n- New\n\n${past}\n\n- Old\n`, { path })
  expect(text).toBe(`<<$NEXT>>\n\n${expected}\n\n- New\n\n${past}\n\n- Old\n`)
})

test.each([
  ['1.3.0', '## 1.2.0 (May 12, 2025)\n## 1.1.0 (Jan 05, 2025)', '## 1.3.0 (Mar 02, 2027)'],
  ['1.3.0', '## 1.2.0 (01/02/2026)\n## 1.1.0 (25/12/2025)', '## 1.3.0 (02/03/2027)'],
  ['1.3.0', '## 1.2.0 Release Notes\n## 1.1.0 Release Notes', '## 1.3.0 Release Notes'],
  ['1.3.0', '### 1.2.1\n- a\n## 1.2.0', '## 1.3.0'],
  ['1.2.1', '## 1.2.0\n- a\n### 1.1.1', '### 1.2.1'],
])('for %s, the older releases in %j settle what the last leaves open', (version, past, expected) => {
  expect(release(past, { version }).text.split('\n')[0]).toBe(expected)
})

test.each([
  ['CHANGELOG.md', '<<$NEXT>>\n- New\n', '<<$NEXT>>\n\n## [1.3.0] - 2027-03-02\n\n- New\n'],
  ['CHANGELOG.md', '# Unreleased\n- New', '# Unreleased\n\n# [1.3.0] - 2027-03-02\n- New'],
  ['Changes', '{{$NEXT}}\n  - New\n', '{{$NEXT}}\n\n1.3.0     2027-03-02 08:09:10+00:00 UTC\n  - New\n'],
  ['NEWS.rst', '1.3 (unreleased)\n----------------\n\n- New\n', '1.3.0 (2027-03-02)\n------------------\n\n- New\n'],
  ['NEWS.rst', 'v1.3\n~~~~\n\nUnreleased\n\n- New\n', 'v1.3.0\n~~~~~~\n\nReleased 2027-03-02\n\n- New\n'],
])('the first release in %s: %j', (path, text, expected) => {
  expect(release(text, { path }).text).toBe(expected)
})

test.each([
  ['{{$NEXT}}', '$& 1.3', '$& 1.3'],
  ['## Unreleased', 'Cut 1.3', '## Cut 1.3'],
  ['## Unreleased', '# Cut 1.3', '# Cut 1.3'],
])('under %s, the given heading %s is written %s', (marker, heading, expected) => {
  expect(release(`${marker}\n\n- New\n`, { heading }).text).toBe(`${marker}\n\n${expected}\n\n- New\n`)
})
