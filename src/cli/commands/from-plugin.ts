import { basename, resolve } from 'node:path'
import { runCommand } from '../../common/command.ts'
import { error, fail, ProblemError, Problems, problemsOf } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { configContext, withoutMistakes } from '../../config/assemble.ts'
import type { CommandContext } from '../../api/plugin.ts'
import type { Request } from '../../api/request.ts'
import { Plugins } from '../../release/survey/plugins.ts'
import { printableOutput } from '../../report/safe-text.ts'
import { openConfig } from '../inspect.ts'
import type { Invocation } from '../invocation.ts'

/** Whether one of the config's plugins adds this command. */
export async function isAdded(request: Request, name: string): Promise<boolean> {
  const opened = await openConfig(request).catch(() => undefined)
  return opened?.config.sections.some(({ plugin }) => Object.hasOwn(plugin.commands ?? {}, name)) ?? false
}

/** Runs the command that one of the config's plugins adds. `builtIn` are the other commands, to suggest. */
export async function pluginCommand(invocation: Invocation, name: string, builtIn: readonly string[]): Promise<number> {
  const { request, flags, operands, screen } = invocation
  const unknown = (more: readonly string[]) =>
    error('bad-option', `Unknown command '${name}'.`, suggest(name, [...builtIn, ...more]))
  const { config, ...project } = await openConfig(request).catch((thrown: unknown) => {
    throw new ProblemError(unknown([]), ...problemsOf(thrown).filter(({ code }) => code.startsWith('config-')))
  })
  const offers = config.sections.flatMap((section) =>
    Object.entries(section.plugin.commands ?? {}).map(([key, command]) => ({ key, command, section })),
  )
  const [offer, ...others] = offers.filter(({ key }) => key === name)
  if (!offer) throw new ProblemError(unknown(offers.map(({ key }) => key)), ...config.problems)
  withoutMistakes(config)
  const rival = others.find(({ section }) => section.plugin.name !== offer.section.plugin.name)?.section
  if (rival) {
    const message = `[${offer.section.name}] and [${rival.name}] both add the command ${name}.`
    fail('config-conflict', message, 'Remove one of them.', rival.place)
  }
  if (flags.dryRun) {
    const message = `${name} is a plugin's command, so nextcut cannot make it a dry run.`
    fail('bad-option', message, 'Put its own flags after its name.')
  }
  screen.showProblems(config.problems)

  const { env, signal } = request
  const log = (line: unknown) => screen.log(String(line))
  const setup = { ...project, ...configContext(config), env }
  const described = await new Plugins(config.sections, project.path).merged('describe', setup, new Problems())
  const context: CommandContext = {
    ...{ ...setup, signal, log },
    name: config.root.name ?? described?.name ?? basename(project.directory),
    print: (line: unknown) => screen.out.write(`${printableOutput(String(line))}\n`),
    exec: (program, args = [], options = {}) =>
      runCommand({
        ...options,
        ...{ program, args, signal, shell: false },
        cwd: resolve(project.directory, options.cwd ?? '.'),
        env: { ...env, ...options.env },
        onLine: options.quiet ? undefined : log,
      }),
  }
  const code = await offer.command.run(context, operands, offer.section.settings)
  return typeof code === 'number' && Number.isInteger(code) ? code : 0
}
