import { decimalScheme } from '../../src/version/decimal.ts'
import { nextAfter, refusal } from './releasing.js'

const scheme = decimalScheme()

// What Perl's Version::Next gives.
const STEPS = `0>1 9>10 0.1>0.2 0.9>1.0 0.09>0.10 0.99>1.00 0.001>0.002 0.009>0.010 0.999>1.000 1.000>1.001 1.10>1.11
  9.99>10.00 1.230>1.231 0.001_001>0.001_002 0.01_09>0.01_10 0.01_99>0.02_00 1.99_99>2.00_00 v1>v2 v1.2>v1.3
  v1.2.3>v1.2.4 1.2.3>1.2.4 1.2.9>1.2.10 1.2.999>1.3.0 1.999.999>2.0.0 999.999.999>1000.0.0 1.2.1000>1.3.0
  1.02.03>1.2.4 0.0.011>0.0.12 1.2.3.4>1.2.3.5 1.>1.1 .1>0.2 01.5>1.6 20240101>20240102 2024.010100>2024.010101 1_2>1_3`

test.each(STEPS.split(/\s+/).map((step) => step.split('>')))('after %s comes %s', (last, next) => {
  expect(nextAfter(scheme, [last], { bump: 'major' })).toBe(next)
})

test.each(['1.2.3_4', 'v1.2.3_4', '1.0-TRIAL', '1.2.3-rc1'])('nothing follows %s', (last) => {
  expect(() => nextAfter(scheme, [last])).toThrow(refusal('bad-version', 'release-as'))
})

test('orders as Perl does', () => {
  expect(nextAfter(scheme, ['1.9', '1.10', '1.10.0'])).toBe('2.0')
  expect(scheme.compare('1.9', '1.900.0')).toBe(0)
  expect(scheme.compare('0.01_01', '0.01')).toBe(1)
  expect(['0.01', '0.01_01'].map(scheme.isPrerelease)).toEqual([false, true])
})

test.each([
  ['1.230', 'major', '2.000'],
  ['1.230', 'minor', '1.231'],
  ['1.002003', 'minor', '1.003000'],
  ['0.01_09', 'minor', '0.02'],
  ['1.2.3', 'minor', '1.3.0'],
  ['1.2.3', 'major', '2.0.0'],
])('%s with an explicit %s gives %s', (last, bump, next) => {
  expect(nextAfter(scheme, [last], { bump, explicit: true })).toBe(next)
})

test('starts at the declared version, else the first version', () => {
  expect(nextAfter(scheme, [])).toBe('0.001')
  expect(nextAfter(decimalScheme('1.00'), [], { declared: '0' })).toBe('1.00')
  expect(nextAfter(scheme, [], { declared: '0.05' })).toBe('0.05')
  expect(nextAfter(scheme, ['0.05'], { declared: '0.10' })).toBe('0.10')
})

test('refuses a channel and a bad first version', () => {
  expect(() => nextAfter(scheme, ['0.01'], { channel: 'rc' })).toThrow(refusal('bad-option', 'underscore'))
  expect(() => decimalScheme('one')).toThrow(refusal('bad-option', '0.001'))
})
