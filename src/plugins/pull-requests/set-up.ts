// The rules and the form, from the settings, the rule file and the changelog.
import type { HistoryContext } from '../../api/context.ts'
import type { Schema, Values } from '../../api/settings.ts'
import { NO_RULES, type PullRules } from '../../changes/pulls/rules.ts'
import { fail, notice, ProblemError, warning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { usedIn } from '../change-files/find.ts'
import { locateChangelog } from '../changelog/locate.ts'
import { isGivenUp } from '../changelog/past.ts'
import { findRuleFile } from './find.ts'
import { formIn, isItemForm, USUAL_FORM, VARIABLES, type Form } from './form.ts'
import type { RuleFile } from './rule-file.ts'

/** Its name in a tag's record. */
export const TOOL = 'pull-requests'

const labels = (description: string) => ({ type: 'list', default: [], description }) as const

export const SETTINGS = {
  major: labels('A label that calls for a major release'),
  minor: labels('A label that calls for a minor release'),
  patch: labels('A label that calls for a patch'),
  no_release: labels('A label whose pull requests call for no release'),
  exclude: labels('A label that keeps a pull request out of the notes'),
  exclude_author: labels('An author whose pull requests stay out of the notes'),
  file: {
    type: 'string',
    description: "The file with the categories, or none; else release-drafter's or release.yml, in .github",
  },
  item: {
    type: 'string',
    verbatim: true,
    description: "A pull request's line, such as `$TITLE by @$AUTHOR in $URL`; else the file's or the changelog's",
    check: (text) =>
      isItemForm(text) ? undefined : `Put $TITLE in it, and use only ${listed(VARIABLES.map((name) => `$${name}`))}.`,
  },
  mention: {
    type: 'boolean',
    default: false,
    description: 'Write authors as mentions, which notify them, and not as links',
  },
  new_contributors: {
    type: 'boolean',
    description: 'List first-time contributors; else the file or the changelog decides',
  },
  direct_commits: { type: 'boolean', default: true, description: 'Count the commits that came by no pull request' },
  ask: { type: 'boolean', default: true, description: 'Ask GitHub; false takes only what git shows' },
  use: {
    type: 'string',
    choices: ['always', 'auto', 'never'],
    default: 'always',
    description: "auto, as where the section is implied, goes by the project's changelog and its last release",
  },
} as const satisfies Schema

export type Settings = Values<typeof SETTINGS>

export interface SetUp {
  isOn: boolean
  rules: PullRules
  form: Form
  /** The project has asked for more than conventional titles by type. */
  hasOwnForm: boolean
  /** Why the file's steps cannot be followed, as a sentence. */
  unfollowed?: string
}

const OFF = { isOn: false, rules: NO_RULES, form: USUAL_FORM, hasOwnForm: false }

export async function setUp(context: HistoryContext, settings: Settings): Promise<SetUp & { problems: Problem[] }> {
  if (settings.use === 'never') return { ...OFF, problems: [] }
  const path = settings.file === 'none' ? undefined : pathOf(context, settings.file)
  const changelog = await keptChangelog(context)
  const past = changelog && formIn(changelog)
  const credits = past?.item.includes('$AUTHOR') ?? false
  if (settings.use === 'auto') {
    // Someone who has released with nextcut, and not from pull requests, goes on as before.
    const used = await usedIn(context)
    // The $NEXT marker may be init's, where an Unreleased heading shows notes by hand.
    const isByHand = changelog?.hasMarker === true && changelog.marker?.kind !== 'token'
    const fits = !isByHand && (credits || !changelog?.releases[0])
    const isOn = used.length > 0 ? used.some((tools) => tools.includes(TOOL)) : fits
    if (!isOn || !context.github)
      return { ...OFF, problems: path?.includes('release-drafter') ? [leftAlone(path)] : [] }
  }

  const file = path === undefined ? undefined : await read(context, path)
  if (path && file?.unfollowed && settings.use === 'auto')
    return { ...OFF, problems: [leftAlone(path, file.unfollowed)] }
  const rules = withSettings(file?.rules ?? NO_RULES, settings)
  const { item, new_contributors: greets } = settings
  const usual = { ...USUAL_FORM, greets: !changelog }
  const unused = path && file && file.unused.length > 0 ? [unusedKeys(path, file)] : []
  return {
    isOn: true,
    rules,
    form: { ...usual, ...past, ...file?.form, ...(item && { item }), ...(greets !== undefined && { greets }) },
    hasOwnForm: rules.categories.length > 0 || credits || greets === true || (item ?? file?.form.item) !== undefined,
    unfollowed:
      path && file?.unfollowed && !givesSteps(settings)
        ? `The steps in ${path} cannot be followed, as ${file.unfollowed}.`
        : undefined,
    problems: unused,
  }
}

/** One that the project has given up shows nothing. NextRelease says what is wrong with one, or creates it. */
async function keptChangelog(context: HistoryContext) {
  const { history } = context
  const filename = context.sectionsOf('NextRelease')[0]?.settings.filename
  const files = { ...context.files, read: (path: string) => context.files.read(path, 'unedited') }
  try {
    const found = locateChangelog({ ...context, files }, typeof filename === 'string' ? filename : undefined)
    return found && !found.notes && (await isGivenUp(found, history.last?.version ?? '', history)) ? undefined : found
  } catch (thrown) {
    if (thrown instanceof ProblemError) return undefined
    throw thrown
  }
}

function pathOf({ files, path, workspace }: HistoryContext, named: string | undefined): string | undefined {
  if (named === undefined) return findRuleFile(files, path)
  // A monorepo's packages may share the one at its top.
  const found = [named, `${workspace?.path ?? '.'}/${named}`].find((it) => files.read(it) !== undefined)
  return found ?? fail('missing-file', `${named} does not exist.`, "Give file its path from the project's folder.")
}

async function read({ files }: HistoryContext, path: string): Promise<RuleFile> {
  try {
    return (await import('./rule-file.ts')).readRuleFile(path, files.read(path) ?? '')
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown
    const off = 'To go without it, put "file = none" or "use = never" under [GitHub::PullRequests].'
    throw new ProblemError(...thrown.problems.map((each) => ({ ...each, help: `${each.help ?? ''} ${off}`.trim() })))
  }
}

const givesSteps = ({ major, minor, patch }: Settings) => major.length + minor.length + patch.length > 0

/** The settings' labels take the place of the file's steps, and add to its exclusions. */
function withSettings(rules: PullRules, settings: Settings): PullRules {
  const { major, minor, patch, no_release: none, exclude, exclude_author: authors } = settings
  const steps = (['major', 'minor', 'patch', 'none'] as const).flatMap((step) => {
    const given = { major, minor, patch, none }[step]
    return given.length > 0 ? { step, when: [{ labels: given }] } : []
  })
  const excluded = [
    ...rules.excluded,
    ...(exclude[0] ? [{ labels: exclude }] : []),
    ...(authors[0] ? [{ authors }] : []),
  ]
  if (!givesSteps(settings)) return { ...rules, excluded, steps: [...steps, ...rules.steps] }
  const categories = rules.categories.map((category) => ({ ...category, step: undefined }))
  return { ...rules, excluded, steps, categories, defaultStep: undefined }
}

function leftAlone(file: string, why = "the project's releases do not show that they go by it"): Problem {
  const help =
    'To release from pull requests, add [GitHub::PullRequests] to the config. With "use = never" there, this notice goes.'
  return notice('pull-rules-unused', `release-drafter's file is not used, as ${why}.`, help, { file })
}

function unusedKeys(file: string, { unused }: RuleFile): Problem {
  // These decide what is listed, where the others only dress the page.
  const report = unused.some((key) => /^_extends$|^when\.|-paths$/.test(key)) ? warning : notice
  return report('pull-rules-unused', `nextcut does not use ${listed(unused, 'or')} from this file.`, undefined, {
    file,
  })
}
