import { compareNumbers, compareSpelled, longName, readVersion, type Spelled } from './spelling.ts'

/** `-rc.1` is a lead `-`, a label `rc`, a joint `.` and a counter `1`. */
interface Style {
  lead: string
  label: string
  joint: string
  counter: string
}

function styleOf({ suffix }: Spelled): Style {
  const [, lead = '', label = '', joint = '', counter = ''] = /^([._-]?)(.*?)(?:([._-]?)(\d+))?$/.exec(suffix) ?? []
  return { lead, label, joint, counter }
}

export function channelOf(version: Spelled | undefined): string | undefined {
  return (version && longName(styleOf(version).label.split('.')[0] ?? '')) || undefined
}

/** The suffix of the next prerelease of `core`, in the spelling of the project's own prereleases. */
export function nextSuffix(core: readonly number[], channel: string, taken: readonly Spelled[]): string {
  const counted = taken
    .filter((version) => version.suffix)
    .sort(compareSpelled)
    .map((version) => ({ ...styleOf(version), core: version.core }))
    .filter(({ label, counter }) => counter && /^[a-z][a-z\d-]*$/i.test(label))
  const own = counted.filter(({ label }) => longName(label) === longName(channel))

  const previous = own.findLast((style) => compareNumbers(style.core, core) === 0)
  if (previous) return spell(previous, BigInt(previous.counter) + 1n)

  const usual = `-${channel}.0`
  const model = own.at(-1) ?? counted.at(-1)
  const isUsual = model?.lead === '-' && model.joint === '.'
  if (!model || (isUsual && own.length === 0)) return usual
  const fromZero = isUsual || counted.some(({ label, counter }) => label === model.label && Number(counter) === 0)
  const suffix = spell(own.length > 0 ? model : adapt(model, channel), fromZero ? 0n : 1n)
  // Not every spelling can hold every name: `1.0.0next1` is no version.
  const read = readVersion(`1.0${suffix}`)
  return read && channelOf(read) === longName(channel) ? suffix : usual
}

/** Carries a style over to another channel. */
function adapt(model: Style, channel: string): Style {
  const isPython = model.lead === '' ? /^(?:a|b|rc)$/.test(model.label) : model.lead + model.label === '.dev'
  if (!isPython) return { ...model, label: /^[A-Z]+$/.test(model.label) ? channel.toUpperCase() : channel }
  const name = longName(channel)
  return { ...model, lead: name === 'dev' ? '.' : '', label: /^(?:alpha|beta)$/.test(name) ? name.charAt(0) : name }
}

function spell({ lead, label, joint, counter }: Style, value: bigint): string {
  return lead + label + joint + String(value).padStart(counter.startsWith('0') ? counter.length : 1, '0')
}
