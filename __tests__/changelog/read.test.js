import { readChangelog } from '../../src/changelog/read.ts'

const OLD = '\n\n## 1.2.0\n\n- Old\n'
const read = (text, path = 'CHANGELOG.md') => readChangelog(text, path)
const versions = (text, path) => read(text, path).releases.map(({ version }) => version)

test.each([
  '<<$NEXT>>',
  '{{ $NEXT }}',
  '## << $NEXT >>',
  '## [{{$NEXT}}]',
  '## [Unreleased]',
  '## [UNRELEASED]',
  '# Unreleased',
  '# Upcoming release',
  '### Next release',
  '## [Unreleased] - ReleaseDate',
  '## [Unreleased](https://example.com/compare/v1.2.0...HEAD)',
  '## Unreleased - YYYY-MM-DD',
  '## widget (development version)',
  'Unreleased\n----------',
])('%j is a marker', (marker) => {
  expect(read(`# Log\n\n${marker}\n\n- New${OLD}`)).toMatchObject({ hasMarker: true, notes: '- New' })
})

test.each([
  ['Write under <<$NEXT>>.'],
  ['`{{$NEXT}}`'],
  ['```\n## Unreleased\n<<$NEXT>>\n```'],
  ['~~~~\n~~~\n<<$NEXT>>\n~~~~'],
  ['    <<$NEXT>>'],
  ['<!--\n\n## Unreleased\n-->'],
  ['Read on. <!-- Keep\n<<$NEXT>>\n-->'],
  ['Unreleased changes go on top.'],
  ['Unreleased changes go on top.', 'Changes'],
  ['::\n\n  <<$NEXT>>', 'CHANGES.rst'],
  ['..\n  Unreleased\n  ----------', 'CHANGES.rst'],
])('%j is only a mention', (...[mention, path]) => {
  expect(read(`${mention}\n`, path).hasMarker).toBe(false)
})

test('an Unreleased heading below a release is history', () => {
  expect(read(`${OLD}\n## Unreleased\n\n- Lost`).hasMarker).toBe(false)
})

test.each([
  '## 6.7.0 (unreleased)',
  '## [6.7.0] - TBD',
  '## 6.7.0 - 2027-XX-XX',
  '## Unreleased (6.7.0)',
  '## 6.7.0-wip',
  '## Version 6.7.0\n\nUnreleased',
  '## 7.0.0 - TBD\n\n- Later\n\n## 6.7.0 - TBD',
])('%j is pending', (marker) => {
  expect(read(`${marker}\n\n- New${OLD}`)).toMatchObject({ pendingVersion: '6.7.0', notes: '- New' })
})

test.each([
  '',
  '### Added\n\n### Fixed',
  '<!-- Write\nhere -->',
  '*None.*',
  '- Nothing yet',
  '### Added\n\n-',
  'Fixes:',
  '---',
])('%j counts as empty', (body) =>
  expect(read(`## Unreleased\n\n${body}${OLD}`)).toMatchObject({ hasMarker: true, notes: '' }),
)

test.each([
  '**Mind the gap**',
  '- None of the lids leak',
  '# Big news\n\n#12 is mended',
  '### Python 3.12\n\n- a\n\n### 2.0 migration\n\n- b\n\n### lid 2.0-dev\n\n- c',
  '```sh\n# 1.0.0\n\n## 2.0.0\n```',
  '- See [it]\n\n[it]: https://example.com/it',
  '- a\n\n```\nnever closed',
])('%j is notes', (notes) => {
  for (const marker of ['## Unreleased', '<<$NEXT>>']) {
    const text = `${marker}\n\n${notes}${OLD}`
    expect([read(text).notes, versions(text)]).toEqual([notes, ['1.2.0']])
  }
})

test('releases have their notes and lines, without the links at the foot', () => {
  const text =
    '# Log for 2.0\r\n\r\n## 1.2\r\n\r\n### 1.2.1\r\n- a\r\n- b\r\n### [1.2.0]\r\n- c\r\n\r\n[1.2.0]: https://example.com/\r\n'
  expect(read(text).releases).toMatchObject([
    { version: '1.2.1', notes: '- a\n- b', line: 5 },
    { version: '1.2.0', notes: '- c', line: 8 },
  ])
})

test('Perl versions', () => {
  const text =
    'History of Foo\n\n1.02_01 2026-01-02\n  - 1.5 is needed\n\n1.01-TRIAL  Mon Jan  5 2026\n\nv0.9.1\n  - a\n'
  expect(versions(text, 'Changes')).toEqual(['1.02_01', '1.01', '0.9.1'])
})

test.each([
  ['CHANGELOG', '## 1.0.0\n', 'markdown'],
  ['CHANGES.txt', '1.0\n---\n\n- ``a``\n', 'rst'],
  ['CHANGES.rst', '1.0\n---\n', 'rst'],
  ['CHANGES', '<<$NEXT>>\n\n## 1.0.0\n', 'markdown'],
  ['Changes', '1.1\n# 1.0 was lost\n', 'text'],
])('%s with %j is %s', (path, text, format) => {
  expect(read(text, path).format).toBe(format)
})
