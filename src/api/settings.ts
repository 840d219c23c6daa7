import { suggest } from '../common/words.ts'

/** One config key or option. Plain data, so that the help and the docs are generated from it. */
export interface Setting {
  type: 'string' | 'boolean' | 'integer' | 'list'
  description: string
  default?: string | boolean | number | readonly string[]
  required?: boolean
  choices?: readonly string[]
  /** Other keys that mean the same. */
  aliases?: readonly string[]
  /** Commands, code and patterns: `;` does not start a comment in them. */
  verbatim?: boolean
  /** Never printed. */
  secret?: boolean
  /** Says how to mend a bad value; returns nothing for a good one. */
  check?(value: string): string | undefined
}

export type Schema = Readonly<Record<string, Setting>>

export type Value = string | boolean | number | readonly string[]

type Item<S extends Setting> = S extends { choices: readonly (infer Choice)[] } ? Choice : string

type ValueOf<S extends Setting> = {
  string: Item<S>
  boolean: boolean
  integer: number
  list: readonly Item<S>[]
}[S['type']]

/** The typed values of a schema. A key is undefined only where it has no default and is not required. */
export type Values<S extends Schema> = {
  readonly [Key in keyof S]: S[Key] extends { default: unknown } | { required: true }
    ? ValueOf<S[Key]>
    : ValueOf<S[Key]> | undefined
}

const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
])

/** Reads one value, or one item of a list. */
export function readValue(setting: Setting, text: string): { value: string | boolean | number } | { help: string } {
  if (setting.type === 'boolean') {
    const value = BOOLEANS.get(text.toLowerCase())
    return value === undefined ? { help: 'Use true or false.' } : { value }
  }
  if (setting.type === 'integer') {
    return /^\d{1,15}$/.test(text) ? { value: Number(text) } : { help: 'Use a whole number.' }
  }
  if (setting.choices) {
    const value = setting.choices.find((choice) => choice.toLowerCase() === text.toLowerCase())
    return value === undefined ? { help: suggest(text, setting.choices) } : { value }
  }
  const help = setting.check?.(text)
  return help === undefined ? { value: text } : { help }
}
