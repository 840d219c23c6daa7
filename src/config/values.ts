import { error, type Place, type Problem } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import { readValue, type Schema, type Value } from '../model/settings.ts'
import type { Entry } from './source.ts'

/** The schema's own name for a key or for one of its aliases. */
export function keyIn(schema: Schema, key: string): string | undefined {
  if (Object.hasOwn(schema, key)) return key
  return Object.keys(schema).find((name) => schema[name]?.aliases?.includes(key))
}

interface Owner {
  /** For messages: `[Git::Tag]`. */
  label: string
  place: Place
}

/** Types a section's entries by its schema, and fills in the defaults. */
export function readValues(schema: Schema, entries: readonly Entry[], owner: Owner, problems: Problem[]) {
  const values: Record<string, Value> = {}
  const given = new Set<string>()
  for (const entry of entries) {
    const mistake = (code: string, message: string, help: string) =>
      problems.push(error(code, message, help, entry.place))
    const key = keyIn(schema, entry.key)
    const setting = key === undefined ? undefined : schema[key]
    if (key === undefined || !setting) {
      mistake(
        'config-unknown-key',
        `${owner.label} has no setting ${entry.key}.`,
        suggest(entry.key, Object.keys(schema)),
      )
      continue
    }
    if (given.has(key) && setting.type !== 'list') {
      mistake('config-repeated-key', `${key} is set twice in ${owner.label}, and takes one value.`, 'Keep one of them.')
      continue
    }
    given.add(key)
    const text = setting.verbatim ? (entry.whole ?? entry.value) : entry.value
    if (text === '') {
      // An empty list replaces the default; any other empty value means "not given".
      if (setting.type === 'list') values[key] ??= []
      continue
    }
    const read = readValue(setting, text)
    if ('help' in read) mistake('config-bad-value', `"${text}" is not a valid ${key} for ${owner.label}.`, read.help)
    else values[key] = setting.type === 'list' ? [...((values[key] ?? []) as string[]), String(read.value)] : read.value
  }

  for (const [key, setting] of Object.entries(schema)) {
    if (setting.default !== undefined) values[key] ??= setting.default
    if (setting.required && !entries.some((entry) => keyIn(schema, entry.key) === key && entry.value !== '')) {
      problems.push(error('config-missing-key', `${owner.label} needs ${key}.`, `Add "${key} = …".`, owner.place))
    }
  }
  return values
}
