import { calverScheme } from '../../src/version/calver.ts'
import { at, nextAfter, refusal } from './releasing.js'

const PERL = 'MAJOR.0YDDDMICRO'

test.each([
  ['YYYY.MM.MICRO', [], {}, '2026.12.0'],
  ['YYYY.MM.MICRO', ['1.4.2'], {}, '2026.12.0'],
  ['YYYY.MM.MICRO', ['2026.12.9'], { elsewhere: ['2026.12.10'] }, '2026.12.11'],
  ['YYYY.MM.MICRO', ['2026.12'], {}, '2026.12.1'],
  ['YY.0M.MICRO', ['21.04.1'], { moment: at('2021-04-30') }, '21.04.2'],
  ['YY.0M.MICRO', ['21.04.1'], { moment: at('2021-05-01') }, '21.05.0'],
  ['YYYY.0M.0D', [], { moment: at('2026-01-04T20:00Z', 'Pacific/Auckland') }, '2026.01.05'],
  ['YYYY-0M-0D.MICRO', ['2026-12-18'], {}, '2026-12-18.1'],
  ['YYYY0M0D', ['20261217'], {}, '20261218'],
  ['YYYY.MICRO', ['2026.4'], {}, '2026.5'],
  ['YY.MINOR.MICRO', ['25.1.0', '25.2.0'], {}, '26.1.0'],
  ['YY.MINOR.MICRO', ['25.0.0', '25.1.0'], {}, '26.0.0'],
  ['YY.MINOR.MICRO', ['26.1.0'], { bump: 'patch' }, '26.1.1'],
  ['YY.MINOR.MICRO', ['26.1.3'], { bump: 'major' }, '26.2.0'],
  ['YY.MINOR.MICRO', ['26.1.0', '26.2.0-rc.0'], { bump: 'patch' }, '26.2.0'],
  ['0Y.DDD', [], { moment: at('2009-01-05') }, '09.005'],
  ['YYYY.WW', [], { moment: at('2027-01-03') }, '2026.53'],
  ['YY.0W', [], { moment: at('2024-12-30') }, '25.01'],
  ['YY.WW.MICRO', ['22.49.0'], { line: [22, 49], bump: 'minor' }, '22.49.1'],
  ['YYYY.MM.MICRO', ['1.4.2'], { line: [1, 4] }, '1.4.3'],
  ['YYYY.MM.MICRO', ['2026.12.0'], { channel: 'rc' }, '2026.12.1-rc.0'],
  ['YYYY.MM.MICRO', ['2026.12.0b0'], { channel: 'beta' }, '2026.12.0b1'],
  ['YYYY.MM.MICRO', ['2026.12.0-rc.1'], {}, '2026.12.0'],
  ['YYYY.MM.MICRO', ['2026.11.0-rc.1'], {}, '2026.12.0'],
  ['YYYY-0M-0D', ['2026-12-18-rc.0'], { channel: 'rc' }, '2026-12-18-rc.1'],
  ['MAJOR.YYYY.MICRO', ['3.2026.4'], {}, '3.2026.5'],
  ['MAJOR.YYYY.MICRO', ['3.2026.4'], { bump: 'major' }, '4.2026.0'],
  ['MAJOR.YYYY.MICRO', ['3.2026.4', '4.2026.0-rc.0'], { bump: 'major' }, '4.2026.0'],
  [PERL, [], {}, '1.263520'],
  [PERL, ['1.263522'], {}, '1.263523'],
  [PERL, ['1.263520_007'], {}, '1.263521'],
  [PERL, ['0.101230'], {}, '0.263520'],
])('%s after %j with %j gives %s', (format, tags, input, expected) => {
  const scheme = calverScheme(format)
  expect(tags.filter(scheme.isVersion)).toEqual(tags)
  expect(nextAfter(scheme, tags, input)).toBe(expected)
})

test('a configured MAJOR is a floor', () => {
  expect(nextAfter(calverScheme(PERL, 2), ['1.263520'])).toBe('2.263520')
  expect(nextAfter(calverScheme(PERL, 2), ['3.250010'])).toBe('3.263520')
})

test.each([
  ['YYYY.0M.0D', ['2026.12.18'], {}, 'no-counter', 'MICRO'],
  ['YYYY.MM', ['2022.4'], { line: [2022, 4] }, 'no-counter', 'MICRO'],
  [PERL, ['1.263529'], {}, 'no-counter', '1.2635210'],
  [PERL, ['1.9'], {}, 'version-not-higher', '1.263520'],
  [PERL, [], { channel: 'rc' }, 'bad-option', 'channel'],
  ['YYYY.MM.MICRO', ['2027.1.0'], {}, 'version-not-higher', '2026-12-18'],
])('%s after %j with %j is refused', (format, tags, input, code, words) => {
  expect(() => nextAfter(calverScheme(format), tags, input)).toThrow(refusal(code, words))
})

test.each([
  '',
  'yyyy.mm',
  'vYYYY',
  '.YYYY',
  'YYYY.',
  'MM.YYYY',
  'YYYY.DD',
  'YYYY.MM.WW',
  'MICRO',
  'YYMM',
  'YY.MMMICRO',
])('the format "%s" is refused', (format) =>
  expect(() => calverScheme(format)).toThrow(refusal('bad-option', `"${format}"`)),
)

test('aliases are not versions', () => {
  expect(['1', '2026', '2026.12.x', 'nightly'].filter(calverScheme('YYYY.MM.MICRO').isVersion)).toEqual([])
})
