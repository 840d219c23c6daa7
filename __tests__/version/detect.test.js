import { inferCalverFormat, inferScheme } from '../../src/version/detect.ts'
import { refusal } from './releasing.js'

/** `tags` lists `version@date` pairs. */
function evidence(tags, rest = {}) {
  const dates = new Map((tags.match(/\S+/g) ?? []).map((tag) => tag.split('@')))
  const asked = []
  const datesOf = async (versions) => {
    asked.push(versions)
    return new Map(versions.filter((each) => dates.get(each)).map((each) => [each, new Date(dates.get(each))]))
  }
  return { versions: [...dates.keys()], prefersDecimal: false, timeZone: 'UTC', datesOf, asked, ...rest }
}

test.each([
  ['', false, 'semver'],
  ['1.2.3 0.9.0 1 nightly 99.x', false, 'semver'],
  ['', true, 'decimal'],
  ['0.009 0.010 1.002003', true, 'decimal'],
  ['1.2.3', true, 'semver'],
])('"%s" (Perl: %s) is %s, with no dates asked for', async (tags, prefersDecimal, scheme) => {
  const input = evidence(tags, { prefersDecimal })
  expect(await inferScheme(input)).toEqual({ scheme })
  expect(input.asked).toEqual([])
})

test.each([
  ['2026.11.0@2026-11-03 2026.11.1@2026-12-09 2026.10.0@2026-10-20 1.4.2@2020-01-01', 'YYYY.MM.MICRO'],
  ['21.04.1@2021-04-20', 'YY.0M.MICRO'],
  ['26.10.0@2026-10-20 26.09.0@2026-09-20', 'YY.0M.MICRO'],
  ['2026.01.05@2026-01-04T22:00Z', 'YYYY.0M.0D'],
  ['2026.3.14@2026-03-14 2026.2.9@2026-02-09', 'YYYY.MM.DD'],
  ['22.49.0@2022-12-06', 'YY.WW.MICRO'],
  ['2026-03-14@2026-03-14', 'YYYY-0M-0D'],
  ['20260314@2026-03-14', 'YYYY0M0D'],
  ['2026.2@2026-09-01', 'YYYY.MICRO'],
  ['26.1@2026-06-01 25.3@2025-10-01', 'YY.MICRO'],
  ['25.2.0@2025-12-11 25.1.0@2025-03-12 24.3.0@2024-08-27', 'YY.MINOR.MICRO'],
  ['1.263520@2026-12-18', 'MAJOR.0YDDDMICRO'],
  ['2027.1.0b0@2026-12-20 2026.12.0@2026-12-03', 'YYYY.MM.MICRO'],
])('%s is %s', async (tags, calverFormat) => {
  expect(await inferScheme(evidence(tags))).toEqual({ scheme: 'calver', calverFormat })
})

test.each([
  '20.11.0@2024-01-09',
  '26.3@2019-08-28',
  '24.3.0@2024-03-10 24.2.0@2024-01-10 24.1.0@2023-12-01 24.0.0@2023-11-01',
])('%s is semver', async (tags) => expect(await inferScheme(evidence(tags))).toEqual({ scheme: 'semver' }))

test.each(['2024.1.0@2026-12-18', '26.3@2026-10-01', '26.3.1@2026-10-01 25.1.0@2025-06-01', '26.3.0', '0.001'])(
  '%s needs a scheme',
  (tags) => expect(inferScheme(evidence(tags))).rejects.toThrow(refusal('ambiguous-scheme', 'scheme')),
)

test('asks once, about five versions at most', async () => {
  const input = evidence(Array.from({ length: 200 }, (_, minor) => `20.${minor}.0@2024-01-09`).join(' '))
  await inferScheme(input)
  expect(input.asked.map((versions) => versions.length)).toEqual([5])
})

test.each([
  ['21.04.1@2026-12-18', undefined, 'YY.0M.MICRO'],
  ['2024.01.05@2026-12-18', undefined, 'YYYY.0M.0D'],
  ['', '2026.3.0', 'YYYY.MM.MICRO'],
  ['1.4.2@2020-01-01', '1.4.2', undefined],
  ['20.11.0@2024-01-09', undefined, undefined],
])('given calver, "%s" with the version %s has the format %s', async (tags, declared, format) => {
  expect(await inferCalverFormat(evidence(tags, { declared }))).toBe(format)
})
