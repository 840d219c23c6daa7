import { getInput, getMultilineInput, setSecret } from '@actions/core'
import { error, problemsOf, type Problem } from '../common/problem.ts'
import { OPTIONS, readOptions, type GivenOptions, type Option } from '../api/options.ts'
import { readValue, type Setting } from '../api/settings.ts'

/** The inputs that are not options of a release. No config file sets these, so they alone have defaults. */
export const ACTION_INPUTS = {
  'dry-run': {
    type: 'string',
    choices: ['auto', 'true', 'false'],
    default: 'auto',
    description: 'Plan only; auto means true on pull request and merge queue events, where false is refused',
  },
  token: {
    type: 'string',
    default: '${{ github.token }}',
    description: 'The token for pushing, publishing and commenting',
  },
  comment: {
    type: 'boolean',
    default: true,
    description: 'Keep the preview in a comment on the pull request',
  },
  resume: { type: 'string', description: 'The tag of a pushed release to finish, in place of making a new one' },
} as const satisfies Record<string, Setting>

/** `dryRun` is undefined for `auto`, and `problems` has every mistake in the inputs. */
export function readInputs() {
  const token = takeToken()
  const problems: Problem[] = []
  const read = (name: 'dry-run' | 'comment') => {
    const setting = ACTION_INPUTS[name]
    const text = getInput(name) || String(setting.default)
    const outcome = readValue(setting, text)
    if ('value' in outcome) return outcome.value
    problems.push(error('bad-option', `"${text}" is not a valid ${name}.`, outcome.help))
    return undefined
  }
  const dryRun = read('dry-run')
  const comment = read('comment') === true

  const inputOf = (name: string, { type }: Option) => (type === 'list' ? getMultilineInput(name) : getInput(name))
  const options: GivenOptions = Object.fromEntries(
    Object.entries<Option>(OPTIONS).map(([name, option]) => [name, inputOf(name, option)]),
  )
  try {
    readOptions(options)
  } catch (thrown) {
    problems.push(...problemsOf(thrown))
  }
  const resume = getInput('resume') || undefined
  return { options, resume, dryRun: dryRun === 'auto' ? undefined : dryRun !== 'false', comment, token, problems }
}

/**
 * Masks the token, and removes its input from the environment that hooks and plugins get. GITHUB_TOKEN and GH_TOKEN
 * stay: the runner sets neither, so the workflow means them for the project's commands.
 */
function takeToken(): string | undefined {
  const token = getInput('token')
  delete process.env.INPUT_TOKEN
  if (!token) return undefined
  setSecret(token)
  return token
}
