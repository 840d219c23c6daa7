import { formatDate } from '../../../../common/date-format.ts'
import type { Moment } from '../../../../common/moment.ts'
import { fail } from '../../../../common/problem.ts'
import type { VersionContext } from '../../../../api/context.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { unlessBroken } from '../../../../formats/source.ts'
import { TIME_ZONE } from '../../../../plugins/shared-settings.ts'

const USUAL_FORMAT =
  "{{ $major }}.{{ cldr('yyDDD') }}{{ sprintf('%01u', ($ENV{N} || 0)) }}{{ $ENV{DEV} ? (sprintf '_%03u', $ENV{DEV}) : '' }}"
const COUNTERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]

interface Inputs {
  major: number
  moment: Moment
  /** The variables N and DEV. */
  counter: number
  dev: number
}

export default definePlugin({
  name: 'AutoVersion::Template',
  summary:
    "Takes the next version from the date, by a format in Dist::Zilla's spelling. It is a dist.ini's [AutoVersion].",
  settings: {
    format: {
      type: 'string',
      verbatim: true,
      description: "Text with `{{ $major }}` and `{{ cldr('yyyyMMdd') }}`; else one that gives 1.263520",
    },
    major: { type: 'integer', default: 1, description: 'The value of $major' },
    time_zone: { ...TIME_ZONE, default: 'UTC' },
  },
  version(context, { format = USUAL_FORMAT, major, time_zone }) {
    const { env, history } = context
    const moment = { ...context.moment, timeZone: zoneOf(context, time_zone) }
    const dev = numberIn(env.DEV, 'DEV') ?? 0
    const versionWith = (counter: number) => filled(format, { major, moment, counter, dev })
    const isNew = (version: string) =>
      !history.last || !history.scheme.isVersion(version) || history.scheme.compare(version, history.last.version) > 0
    const counter = numberIn(env.N, 'N') ?? COUNTERS.find((each) => isNew(versionWith(each))) ?? 0
    const version = versionWith(counter)
    return { version, reasons: [`The date ${formatDate(moment, 'yyyy-MM-dd')} (${moment.timeZone}) gives ${version}.`] }
  },
})

function filled(format: string, inputs: Inputs): string {
  return format.replace(/\{\{(.*?\}?)\}\}/gs, (_, code: string) => evaluate(code, inputs))
}

/** Whether a format holds no Perl but what this plugin reads. */
export function canFill(format: string): boolean {
  const inputs = { major: 1, moment: { instant: new Date(0), timeZone: 'UTC' }, counter: 0, dev: 1 }
  return unlessBroken(() => filled(format, inputs)) !== undefined
}

/** The changelog may keep another zone. A day that is given without a time is that day in both. */
function zoneOf({ options, moment }: VersionContext, own: string): string {
  if (options['time-zone'] ?? /^[\d-]+$/.test(options.date ?? '')) return moment.timeZone
  return own === 'local' ? Intl.DateTimeFormat().resolvedOptions().timeZone : own
}

function numberIn(text: string | undefined, name: string): number | undefined {
  if (!text) return undefined
  if (!/^\d{1,9}$/.test(text)) fail('bad-option', `${name} is "${text}".`, 'Use a number, or unset it.')
  return Number(text)
}

function evaluate(code: string, inputs: Inputs): string {
  const { major, moment, counter, dev } = inputs
  const bare = code
    .replace(/'[^']*'|"[^"]*"|[\s()]|;\s*$/g, (text) => (/^['"]/.test(text) ? `'${text.slice(1, -1)}'` : ''))
    .replace(/\{'(\w+)'\}/g, '{$1}')
  const [, pattern] = /^cldr'([^']*)'$/.exec(bare) ?? []
  const [, lead = '', width, number] = /^sprintf'(_?)%0?(\d*)[ud]',(.+)$/.exec(bare) ?? []
  const [, ifDev] = /^\$ENV\{DEV\}\?(.+):''$/.exec(bare) ?? []
  if (bare === '$major') return String(major)
  if (/^\$ENV\{N\}(\|\||\/\/)0$/.test(bare)) return String(counter)
  if (bare === '$ENV{DEV}') return String(dev)
  if (pattern !== undefined) return formatDate(moment, pattern)
  if (number !== undefined) return lead + String(Number(evaluate(number, inputs))).padStart(Number(width), '0')
  if (ifDev !== undefined) return dev === 0 ? '' : evaluate(ifDev, inputs)
  return fail(
    'config-unsupported',
    `AutoVersion's format holds Perl code, which nextcut does not run: ${code.trim()}`,
    "Keep to {{ $major }} and {{ cldr('…') }}, or give the version with release-as.",
  )
}
