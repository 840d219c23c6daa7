import { InvalidArgumentError, Option as Flag } from 'commander'
import { listed } from '../common/words.ts'
import { OPTIONS, type GivenOptions, type Option } from '../api/options.ts'

/** The flags that are not options of a release, by their spelling. */
export const CLI_FLAGS = {
  '--dry-run': 'Plan only: release --dry-run is the same as plan',
  '--json': 'Print the result as JSON, alone on stdout',
  '-y, --yes': 'Release without asking, even at a terminal',
}

export function allFlags(): Flag[] {
  return [
    ...Object.entries(CLI_FLAGS).map(([flags, description]) => new Flag(flags, description)),
    ...Object.entries<Option>(OPTIONS).flatMap(([name, option]) => flagsFor(name, option)),
  ]
}

// Values are checked by the library, which reports all mistakes at once and in the same words for both fronts.
function flagsFor(name: string, option: Option): Flag[] {
  const { short, type, placeholder = 'value', choices, otherwise, description } = option
  const spelling = `${short ? `-${short}, ` : ''}--${name}${type === 'boolean' ? '' : ` <${placeholder}>`}`
  const hints = [
    choices && listed(choices, 'or'),
    type === 'list' && 'repeatable',
    otherwise && `default: ${otherwise}`,
  ]
  const hint = hints.filter(Boolean).join('; ')
  const flag = new Flag(spelling, hint ? `${description} (${hint})` : description)
  if (type === 'boolean') return [flag, new Flag(`--no-${name}`, `Turn --${name} off, where the config sets it`)]
  return [flag.argParser(collect)]
}

function collect(value: string, earlier: string[] = []): string[] {
  // With an empty variable, `release --files $EXTRA --dry-run` must not turn into a real release.
  if (value.startsWith('--')) throw new InvalidArgumentError('It is another flag, so the value is missing.')
  return [...earlier, value]
}

/** Picks the release's options out of commander's values. */
export function givenOptions(values: Record<string, string[] | boolean | undefined>): GivenOptions {
  return Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, values[new Flag(`--${name}`).attributeName()]]))
}
