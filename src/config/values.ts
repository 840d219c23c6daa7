import { error, warning, type Place, type Problem } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import type { Plugin } from '../api/plugin.ts'
import { readValue, type Schema, type Setting, type Value } from '../api/settings.ts'
import { CODE_KEY, type KeyValue } from './source.ts'

/** The schema's own name for a key or for one of its aliases. */
export function keyIn(schema: Schema, key: string): string | undefined {
  if (Object.hasOwn(schema, key)) return key
  return Object.keys(schema).find((name) => schema[name]?.aliases?.includes(key))
}

export function settingIn(schema: Schema, key: string): Setting | undefined {
  return schema[keyIn(schema, key) ?? '']
}

/** A plugin's schema, with a setting for each further key that it lets in. */
export function schemaFor({ settings, otherKeys }: Plugin, entries: readonly KeyValue[]): Schema {
  if (!otherKeys) return settings
  const others = entries.filter(({ key }) => !keyIn(settings, key) && key !== '__proto__')
  return { ...settings, ...Object.fromEntries(others.map(({ key }) => [key, otherKeys])) }
}

/** `entries`, with `overrides` in place of those for the same keys. */
export function overridden(schema: Schema, entries: readonly KeyValue[], overrides: readonly KeyValue[]): KeyValue[] {
  const nameOf = ({ key }: KeyValue) => keyIn(schema, key) ?? key
  const replaced = new Set(overrides.map(nameOf))
  return [...entries.filter((entry) => !replaced.has(nameOf(entry))), ...overrides]
}

/** What an entry says, or undefined for "not given". */
function textFor(setting: Setting, { key, value, whole = value }: KeyValue): string | undefined {
  const text = setting.verbatim ? whole : value
  const isCodeLine = setting.type === 'list' && (key === CODE_KEY || setting.aliases?.includes(CODE_KEY))
  return text !== '' || isCodeLine ? text : undefined
}

/** The entries that give `key` its value. */
export function entriesFor(schema: Schema, entries: readonly KeyValue[], key: string): KeyValue[] {
  const name = keyIn(schema, key)
  const setting = settingIn(schema, key)
  if (!setting) return []
  return entries.filter((entry) => keyIn(schema, entry.key) === name && textFor(setting, entry) !== undefined)
}

/** Other INI dialects have quotes and # comments, which here would quietly become part of the value. */
function otherDialect({ verbatim, secret }: Setting, { key, value, whole, place }: KeyValue): Problem[] {
  if (whole === undefined || verbatim || secret) return []
  if (/\s#\s/.test(value)) {
    return [warning('config-syntax', `The # is part of the value of ${key}.`, 'Start a comment with ; instead.', place)]
  }
  const message = `The quotes are part of the value of ${key}.`
  return /^(["'])[^"']*\1$/.test(value) ? [warning('config-syntax', message, 'Leave them out.', place)] : []
}

interface Owner {
  /** For messages: `[Git::Tag]`. */
  label: string
  place: Place
}

/** Types a section's entries by its schema, and fills in the defaults. */
export function readValues(schema: Schema, entries: readonly KeyValue[], owner: Owner, problems: Problem[]) {
  const values = new Map<string, Value>()
  const lists = new Map<string, string[]>()
  const given = new Set<string>()
  const inSentence = owner.label.replace(/^The /, 'the ')
  for (const entry of entries) {
    const mistake = (code: string, message: string, help: string) =>
      problems.push(error(code, message, help, entry.place))
    const key = keyIn(schema, entry.key)
    const setting = key === undefined ? undefined : schema[key]
    if (key === undefined || !setting) {
      const help = suggest(entry.key, Object.keys(schema))
      mistake('config-unknown-key', `${owner.label} has no setting ${entry.key}.`, help)
      continue
    }
    if (given.has(key) && setting.type !== 'list') {
      mistake('config-repeated-key', `${key} is set twice in ${inSentence}, and takes one value.`, 'Keep one of them.')
      continue
    }
    // An empty list replaces the default; any other empty value means "not given".
    if (setting.type === 'list' && !given.has(key)) lists.set(key, [])
    given.add(key)
    const text = textFor(setting, entry)
    if (text === undefined) continue
    problems.push(...otherDialect(setting, entry))
    const read = readValue(setting, text)
    if ('help' in read) {
      const shown = setting.secret ? 'This' : `"${text}"`
      mistake('config-bad-value', `${shown} is not a valid ${key} for ${inSentence}.`, read.help)
    } else if (setting.type === 'list') lists.get(key)?.push(String(read.value))
    else values.set(key, read.value)
  }

  for (const [key, setting] of Object.entries(schema)) {
    if (setting.default !== undefined && !values.has(key)) values.set(key, setting.default)
    if (setting.required && entriesFor(schema, entries, key).length === 0) {
      problems.push(error('config-missing-key', `${owner.label} needs ${key}.`, `Add "${key} = …".`, owner.place))
    }
  }
  return Object.fromEntries<Value>([...values, ...lists])
}
