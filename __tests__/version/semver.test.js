import { maintenanceLine } from '../../src/version/line.ts'
import { semverScheme as scheme } from '../../src/version/semver.ts'
import { nextAfter, refusal } from './releasing.js'

test.each(['1', '2.1.x', '1.x', 'nightly', 'v1.2.3', '1.2.', '1.2.3-', '1.2.3foo', '2026-12-18', ''])(
  '"%s" is no version',
  (text) => expect(scheme.isVersion(text)).toBe(false),
)

test.each([
  '0.9.0 0.10.0 1.0 1.0.1 26.3 26.3.1 26.10',
  '1.0.0-1 1.0.0-alpha 1.0.0-alpha.1 1.0.0-alpha.beta 1.0.0-beta.2 1.0.0-beta.11 1.0.0-rc.1 1.0.0',
  '1.0.dev1 1.0.dev2 1.0a1 1.0b2.dev1 1.0b2 1.0rc9 1.0rc10 1.0 1.0.post1.dev0 1.0.post1 1.0.1',
  '1.0.0.beta1 1.0.0.beta2 1.0.0.rc.1 1.0.0.Final',
  '1.0.0-beta2 1.0.0-beta10 1.0.0-RC1 1.0.0-rc2 1.0.0+5 1.0.0.1',
])('orders %s', (line) => {
  const versions = line.split(' ')
  expect(versions.filter(scheme.isVersion)).toEqual(versions)
  expect(versions.toReversed().sort(scheme.compare)).toEqual(versions)
})

test.each([
  ['1.2', '1.2.0'],
  ['1.3.0rc1', '1.3.0-rc.1'],
  ['1.0.0+1', '1.0.0+2'],
])('%s equals %s', (a, b) => expect(scheme.compare(a, b)).toBe(0))

test.each([
  ['1.3.0-rc.2', 'rc'],
  ['2.0.0b2', 'beta'],
  ['1.0.0.dev1', 'dev'],
  ['1.0.0-next-major.3', 'next-major'],
  ['1.0.post1', undefined],
  ['1.0.0+build.1', undefined],
])('the channel of %s is %s', (version, channel) => {
  expect(scheme.channelOf(version)).toBe(channel)
  expect(scheme.isPrerelease(version)).toBe(channel !== undefined)
})

test.each([
  [['1.2.3'], {}, '1.2.4'],
  [['0.9.0', '0.10.0'], { bump: 'minor' }, '0.11.0'],
  [['1.2.3+45'], { bump: 'major' }, '2.0.0'],
  [['0.4.1'], { bump: 'major' }, '0.5.0'],
  [['0.4.1'], { bump: 'major', explicit: true }, '1.0.0'],
  [['26.3'], { bump: 'minor' }, '26.4'],
  [['26.3'], {}, '26.3.1'],
  [['26.3', '26.3.1'], { bump: 'minor' }, '26.4'],
  [['1.2.0', '1.2'], { bump: 'minor' }, '1.3.0'],
  [['1.0', '1.0.post1'], {}, '1.0.1'],
  [['1.2.3.4'], {}, '1.2.4.0'],
  [[], {}, '0.1.0'],
  [[], { declared: '0.0.0-development' }, '0.1.0'],
  [[], { declared: '3.1.4', bump: 'minor' }, '3.1.4'],
  [[], { bump: 'major', explicit: true }, '1.0.0'],
  [[], { channel: 'rc' }, '0.1.0-rc.0'],
  [['2.1.0'], { declared: '2.2.0-SNAPSHOT' }, '2.2.0'],
  [['2.1.0'], { declared: '2.2.0.dev0' }, '2.2.0'],
  [['2.1.0'], { declared: '2.2.0.dev' }, '2.2.0'],
  [['2.1.0'], { declared: '2.1.1-SNAPSHOT', bump: 'minor' }, '2.2.0'],
  [['2.1.0'], { declared: '1.0.0' }, '2.1.1'],
  [['2.1.0'], { declared: '999.0.0' }, '2.1.1'],
  [['0.14.2'], { bump: 'minor', channel: 'rc', elsewhere: ['0.15.0-rc.0'] }, '0.15.0-rc.1'],
  [['1.0.1', '1.0.2-dev.9'], { channel: 'dev' }, '1.0.2-dev.10'],
  [['1.0.1', '1.0.2-rc.3'], { channel: 'rc', bump: 'minor' }, '1.1.0-rc.0'],
  [['1.0.0', '1.1.0-beta.3'], { channel: 'rc' }, '1.1.0-rc.0'],
  [['1.0.0', '2.0.0-rc.1'], {}, '2.0.0'],
  [['1.0.0-rc.1'], { bump: 'major' }, '1.0.0'],
  [['0.1.0-rc.1'], { bump: 'major', explicit: true }, '1.0.0'],
  [['1.2.0', '1.3.0rc1'], { channel: 'rc' }, '1.3.0rc2'],
  [['1.2.0rc1', '1.2.0'], { channel: 'beta' }, '1.2.1b1'],
  [['1.2.0rc1', '1.2.0'], { channel: 'dev' }, '1.2.1.dev1'],
  [['1.2.0rc1', '1.2.0'], { channel: 'next' }, '1.2.1-next.0'],
  [['1.2.0.beta1', '1.2.0'], { channel: 'rc' }, '1.2.1.rc1'],
  [['1.2.0-rc0', '1.2.0'], { channel: 'rc' }, '1.2.1-rc0'],
  [['1.2.0-beta09'], { channel: 'beta' }, '1.2.0-beta10'],
  [['1.2.3'], { line: [1, 2] }, '1.2.4'],
  [['1.2.3'], { line: [1], bump: 'minor' }, '1.3.0'],
])('after %j with %j comes %s', (tags, input, expected) => expect(nextAfter(scheme, tags, input)).toBe(expected))

test.each([
  [['1.2.3'], { line: [1, 2], bump: 'minor' }, 'outside-line', '1.2.x'],
  [['1.2.3'], { line: [1], bump: 'major' }, 'outside-line', '2.0.0'],
  [['1.0.0', '1.1.0-rc.0'], { channel: 'beta' }, 'version-not-higher', '1.1.0-beta.0'],
])('after %j, %j is refused', (tags, input, code, words) => {
  expect(() => nextAfter(scheme, tags, input)).toThrow(refusal(code, words))
})

test.each([
  ['1.x', [1]],
  ['v1.x', [1]],
  ['1.x.x', [1]],
  ['release/1.x', [1]],
  ['1.2.x', [1, 2]],
  ['22.49.x', [22, 49]],
  ['main', undefined],
  ['1.2', undefined],
  ['renovate/eslint-9.x', undefined],
])('the branch %s is the line %j', (branch, line) => expect(maintenanceLine(branch)).toEqual(line))
