import { fail } from '../../common/problem.ts'
import type { ReleaseContext } from '../../api/context.ts'
import { definePlugin, type Plugin, type SectionInfo } from '../../api/plugin.ts'
import type { Schema, Values } from '../../api/settings.ts'
import type { PublishStep, StepContext } from '../../api/steps.ts'
import { RUN_PHASES } from './names.ts'

const commands = (description: string) => ({ type: 'list', default: [], verbatim: true, description }) as const

const SETTINGS = {
  run: commands("Command lines for the system's shell, run in order in the project's folder"),
  run_if_trial: commands('More, for a prerelease only'),
  run_no_trial: commands('More, for a stable release only'),
} as const satisfies Schema

const AFTER_THE_PUSH = {
  ...SETTINGS,
  unless: { type: 'string', verbatim: true, description: 'A command that succeeds where this has been done already' },
  once: {
    type: 'boolean',
    default: false,
    description: "In a monorepo, run once a push in the root's folder, and not for each package in its own",
  },
} as const satisfies Schema

type Settings = Values<typeof SETTINGS> & { unless?: string; once?: boolean }

export function runPlugin(name: keyof typeof RUN_PHASES): Plugin {
  const [phase, when] = RUN_PHASES[name]
  return definePlugin({
    name,
    summary: `Runs shell commands ${when}.`,
    settings: phase === 'publish' || phase === 'afterRelease' ? AFTER_THE_PUSH : SETTINGS,
    [phase]: (context: ReleaseContext, settings: Settings, section: SectionInfo) => ({
      step: stepOf(context, settings, section),
    }),
  })
}

function stepOf(context: ReleaseContext, settings: Settings, section: SectionInfo): PublishStep | undefined {
  const { prerelease, workspace, together, tag, path } = context
  const { unless, once } = settings
  const lines = (['run', prerelease ? 'run_if_trial' : 'run_no_trial'] as const).flatMap((key) =>
    settings[key].map((command, at) => ({ command, place: section.placesOf(key)[at] })),
  )
  if (lines.length === 0 || (once && together.at(-1)?.tag !== tag)) return undefined
  const cwd = once ? workspace?.path : undefined
  const isInPackage = workspace !== undefined && workspace.path !== '.'
  const where = once ? (isInPackage || together.length > 1) && ' once, at the top' : isInPackage && ` in ${path}`
  return {
    title: `Run ${lines.map(({ command }) => command).join(', then ')}${where || ''}`,
    ...(unless !== undefined && {
      runsCommands: true,
      isDone: async (step: StepContext) => (await step.shell(unless, { cwd, quiet: true })).code === 0,
    }),
    async run(step: StepContext) {
      for (const { command, place } of lines) {
        const { code } = await step.shell(command, { cwd })
        if (code === 0) continue
        const help = code === 127 ? 'Install the program, or correct its name.' : 'Its output is in the log.'
        fail('command-failed', `"${command}" ended with exit code ${code}.`, help, place)
      }
      return undefined
    },
  }
}
