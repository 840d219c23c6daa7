import fc from 'fast-check'
import { ProblemError } from '../../src/common/problem.ts'
import { calverScheme } from '../../src/version/calver.ts'
import { decimalScheme } from '../../src/version/decimal.ts'
import { semverScheme } from '../../src/version/semver.ts'
import { at, nextAfter } from './releasing.js'

const DAY = 86_400_000
const FORMATS = ['YYYY.MM.MICRO', 'YY.0W', 'YYYY-0M-0D', 'YYYY0M0DMICRO', 'MAJOR.YY.MICRO', 'MAJOR.0YDDDMICRO']

const step = fc.record({
  bump: fc.constantFrom('major', 'minor', 'patch'),
  explicit: fc.boolean(),
  channel: fc.constantFrom(undefined, undefined, undefined, 'alpha', 'beta', 'rc', 'dev', 'next-2'),
  days: fc.constantFrom(-40, 0, 0, 0, 1, 9, 200),
})

test.each([
  ['semver', semverScheme, ['0.0.1', '26.3', '1.0.0rc1', '1.0.post1', '2.0.0.beta1', '1.0.0-RC09', '1.0.0-1']],
  ['decimal', decimalScheme(), ['0.001', '9', '0.99', '1.999999', '0.01_99', '1.2.999', 'v1.2']],
  ...FORMATS.map((format) => [format, calverScheme(format), ['0.4.2']]),
])('%s gives a new, higher version, or refuses with help', (_, scheme, starts) => {
  let released = 0
  const run = (start, steps) => {
    const tags = [start]
    let time = Date.UTC(2026, 11, 18)
    for (const { days, ...input } of steps) {
      time += days * DAY
      let version
      try {
        version = nextAfter(scheme, tags, { ...input, moment: at(time) })
      } catch (thrown) {
        if (thrown instanceof ProblemError && thrown.problems[0].help) continue
        throw thrown
      }
      expect(scheme.isVersion(version)).toBe(true)
      expect(tags.filter((tag) => scheme.compare(version, tag) <= 0)).toEqual([])
      expect(scheme.channelOf(version)).toBe(input.channel)
      tags.push(version)
      released++
    }
  }
  fc.assert(fc.property(fc.constantFrom(...starts), fc.array(step, { maxLength: 12 }), run), { seed: 1 })
  expect(released).toBeGreaterThan(50)
})
