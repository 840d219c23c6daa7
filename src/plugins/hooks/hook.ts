import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import type { Edit } from '../../common/files.ts'
import { fail, messageOf, ProblemError, warning, type Place, type Problem } from '../../common/problem.ts'
import { checkedAnswer, isObject, textFieldOf } from '../../api/answer.ts'
import type { BuildContext } from '../../api/build.ts'
import type { Configured, SetupContext } from '../../api/context.ts'
import type { Phase, Plugin, SectionInfo } from '../../api/plugin.ts'
import type { Schema } from '../../api/settings.ts'
import type { StepContext } from '../../api/steps.ts'
import { compileHook } from './compile.ts'

const SETTINGS = {
  '.': { type: 'list', default: [], verbatim: true, aliases: ['code'], description: 'A line of JavaScript' },
} as const satisfies Schema

/** A hook for one of these runs as a step of the release, and any other while it is planned. */
const STEP_PHASES: Phase[] = [
  'beforeBuild',
  'build',
  'afterBuild',
  'test',
  'beforeRelease',
  'publish',
  'afterRelease',
  'announce',
]

export const prologue: Plugin = {
  name: 'Hook',
  summary: 'JavaScript that is put before the code of every hook.',
  settings: SETTINGS,
}

export function hookPlugin(name: string, phase: Phase): Plugin {
  const isStep = STEP_PHASES.includes(phase)
  const runIn = isStep ? asStep : whilePlanning
  return {
    name,
    summary: `JavaScript for the ${phase} phase.`,
    settings: SETTINGS,
    runsProjectCode: !isStep,
    amends: phase === 'tag' || phase === 'push',
    [phase]: (context: SetupContext, settings: Configured['settings'], section: SectionInfo) =>
      runIn(phase, context, { ...section, settings }),
  }
}

/** Problems from a phase name files from the project's folder, and those from a step from the repository's root. */
function compile(context: SetupContext, section: Configured, placeOf: (place: Place) => Place) {
  const lines = [...context.sectionsOf('Hook'), section].flatMap((each) => {
    const places = each.placesOf('.')
    const texts = each.settings['.'] as string[]
    return texts.map((text, index) => ({ text, place: placeOf(places[index] ?? each.place) }))
  })
  return compileHook(`[${section.name}]`, lines, placeOf(section.place))
}

function fromProject({ path }: SetupContext): (place: Place) => Place {
  return (place) => ({ ...place, file: place.file && posix.relative(`/${path}`, `/${place.file}`) })
}

function scopeOf(context: SetupContext, report: (problem: Problem) => void) {
  return {
    ...context,
    context,
    require: createRequire(join(context.directory, 'hook.js')),
    warn: (message: unknown) => report(warning('hook-warning', String(message))),
    fail: (message: unknown, help: unknown = 'Mend that, then run again.') =>
      fail('hook-failed', String(message), String(help)),
  }
}

async function whilePlanning(phase: Phase, context: SetupContext, section: Configured) {
  const problems: Problem[] = []
  const edits: Edit[] = []
  const { dist: files = context.files } = context as Partial<BuildContext>
  const edit = (path: string, change: string | ((text: string) => string)) => {
    const before = edits.findLast((each) => each.path === path)?.text ?? files.read(path) ?? ''
    edits.push({ path, text: typeof change === 'function' ? change(before) : change })
  }
  const scope = {
    ...scopeOf(context, (problem) => problems.push(problem)),
    ...(['notes', 'edit', 'munge', 'followUp'].includes(phase) && { edit }),
  }
  const returned = await compile(context, section, fromProject(context))(scope)
  const field = textFieldOf(phase)
  const answer = typeof returned === 'string' && field ? { [field]: returned } : isObject(returned) ? returned : {}
  const defaults = {
    edits,
    reasons: [`[${section.name}] chose it.`],
    ...(phase === 'followUp' && { message: 'chore: start the next version' }),
  }
  try {
    return checkedAnswer(phase, { ...defaults, ...answer, problems: [problems, answer.problems ?? []].flat() })
  } catch (thrown) {
    if (thrown instanceof ProblemError) throw thrown
    const help = phase === 'version' ? 'End it with return and a string.' : 'Mend the hook.'
    fail('hook-failed', `[${section.name}] failed: ${messageOf(thrown)}`, help, fromProject(context)(section.place))
  }
}

function asStep(_: Phase, context: SetupContext, section: Configured) {
  // A syntax error shows in the plan, though the code runs only in a release.
  compile(context, section, fromProject(context))
  const run = async (step: StepContext) => {
    const hook = compile(context, section, (place) => place)
    await hook({ ...scopeOf(context, (problem) => step.report(problem)), ...step, context: { ...context, ...step } })
    return undefined
  }
  return { step: { title: `Run the hook ${section.name}`, run } }
}
