import { types } from 'node:util'
import { error, ProblemError } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import { OPTIONS, type GivenOptions, type OptionName, type Options } from '../api/options.ts'

type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}${Capitalize<CamelCase<Rest>>}` : Name

type OneOrMany<Value> = Value extends readonly (infer Item)[] ? Item | readonly Item[] : Value

/** The options of the action and the command, in camel case. A list may be given as its only item. */
export type ReleaseOptions = {
  readonly [Name in Exclude<OptionName, 'working-directory' | 'date'> as CamelCase<Name>]?: OneOrMany<Options[Name]>
} & {
  /** The release's date or moment; as text, in ISO 8601. */
  readonly date?: string | Date
}

const NAMES = new Map(
  (Object.keys(OPTIONS) as OptionName[])
    .filter((name) => name !== 'working-directory')
    .map((name) => [name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()), name]),
)

const HELP = new Map([
  ['dryRun', 'Call plan() for a dry run.'],
  ['workingDirectory', 'Use cwd.'],
])

/** Throws for unknown names, since a caller who passes `dryRun` must not get a release. */
export function givenOptions(options: ReleaseOptions, otherNames: readonly string[]): GivenOptions {
  const helpFor = (key: string) => HELP.get(key) ?? suggest(key, [...NAMES.keys(), ...otherNames])
  const unknown = Object.keys(options).filter((key) => !NAMES.has(key))
  const problems = unknown.map((key) => error('bad-option', `There is no option ${key}.`, helpFor(key)))
  if (problems.length > 0) throw new ProblemError(...problems)
  const values: Record<string, unknown> = options
  return Object.fromEntries([...NAMES].map(([key, name]) => [name, withDateAsText(values[key])]))
}

/** A test runner's Date is not this realm's, so `instanceof` would miss it. */
function withDateAsText(value: unknown): GivenOptions[OptionName] {
  return types.isDate(value) && !Number.isNaN(Number(value)) ? value.toISOString() : (value as GivenOptions[OptionName])
}
