import { Command as Program, CommanderError } from 'commander'
import { fail } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import type { GivenOptions } from '../api/options.ts'
import { allFlags, givenOptions } from './flags.ts'
import type { Command, Invocation } from './invocation.ts'
import type { Output } from './screen.ts'

interface Parsed extends Pick<Invocation, 'operands' | 'flags' | 'ownFlags'> {
  command: Command
  options: GivenOptions
}

const EPILOGUE = `
Examples:
  nextcut plan                      See the next version, its notes and diffs
  nextcut release                   Release it; at a terminal, ask first
  nextcut release --bump major -y   Release a major version without asking
  nextcut release --channel rc      Cut a release candidate
  nextcut next --scheme calver      Print a version made from today's date

Environment:
  GITHUB_TOKEN, GH_TOKEN   The token for GitHub
  NO_COLOR, FORCE_COLOR    Turn colour off or on

Exit codes:
  0  Done, or nothing to release
  1  Refused; nothing was changed
  2  Bad usage or config
  3  Pushed, but not fully published; run again`

/** Returns nothing where the arguments only asked for the help or the version, which it has then printed. */
export function parseArguments(
  args: string[],
  commands: readonly Command[],
  version: string,
  output: Output,
): Parsed | undefined {
  const program = createProgram(version, output)
  let parsed: Parsed | undefined
  const added = addedCommand(args, commands, program)
  for (const command of added ? [added.command] : commands) {
    const subcommand = program.command(`${command.name} ${command.operands ?? ''}`.trim())
    for (const [flag, meaning] of Object.entries(command.flags ?? {})) subcommand.option(flag, meaning)
    subcommand.description(command.description).action(() => {
      const { dryRun = false, json = false, yes = false } = program.opts<Partial<Parsed['flags']>>()
      const options = givenOptions(program.opts())
      const operands = added?.operands ?? subcommand.args
      parsed = { command, operands, options, flags: { dryRun, json, yes }, ownFlags: subcommand.opts() }
    })
  }

  try {
    program.parse(added?.leading ?? (args.length > 0 ? args : ['--help']), { from: 'user' })
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown
    if (thrown.exitCode !== 0) failUsage(thrown, commands)
  }
  return parsed
}

/** The word that names the command, and the options before it. Mistakes are left to `parseArguments`. */
export function leadingWords(args: readonly string[]): { name?: string; options: GivenOptions } {
  const program = new Program().exitOverride().configureOutput({ writeErr: () => undefined })
  for (const flag of allFlags()) program.addOption(flag)
  const at = commandIndex(args, program)
  try {
    program.parseOptions(args.slice(0, at))
  } catch {
    return { options: {} }
  }
  return { name: args[at], options: givenOptions(program.opts()) }
}

function commandIndex(args: readonly string[], { options }: Program): number {
  const takesValue = (word?: string) =>
    options.some(({ required, short, long }) => required && word !== undefined && [short, long].includes(word))
  return args.findIndex((word, index) => !word.startsWith('-') && !takesValue(args[index - 1]))
}

/** A command that is not built in may be a plugin's. All the words after its name are then its own. */
function addedCommand(args: readonly string[], commands: readonly Command[], program: Program) {
  const at = commandIndex(args, program)
  const name = args[at]
  const builtIn = commands.map((command) => command.name)
  if (name === undefined || name === 'help' || builtIn.includes(name) || !/^\w[\w:.-]*$/.test(name)) return undefined
  const command: Command = {
    name,
    description: '',
    async load() {
      const { pluginCommand } = await import('./commands/from-plugin.ts')
      return (invocation) => pluginCommand(invocation, name, builtIn)
    },
  }
  return { command, leading: args.slice(0, at + 1), operands: args.slice(at + 1) }
}

/** Flags belong to the program rather than to its commands, so they may stand on either side of the command. */
function createProgram(version: string, output: Output): Program {
  const heading = (text: string) => output.paint('bold', text)
  const program = new Program('nextcut')
    .usage('<command> [options]')
    .description('Cuts a release: next version, changelog, version files, commit, tag and publish.')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => output.write(text),
      writeErr: () => undefined,
      getOutHelpWidth: () => output.columns ?? 100,
      // `paint` has already decided.
      getOutHasColors: () => true,
    })
    .configureHelp({ showGlobalOptions: true, styleTitle: heading })
    .helpOption('-h, --help', 'Show this help')
    .helpCommand('help [command]', "Show a command's help")
    .addHelpText('after', EPILOGUE.replace(/^\w.*:$/gm, heading))
  for (const flag of allFlags()) program.addOption(flag)
  return program.version(version, '-V, --version', "Print nextcut's own version")
}

function failUsage({ code, message }: CommanderError, commands: readonly Command[]): never {
  const names = commands.map(({ name }) => name)
  if (code === 'commander.help') fail('bad-option', 'A command is needed.', `Use ${listed(names, 'or')}.`)
  const [said = '', suggestion] = message.replace(/^error: /, '').split('\n(Did you mean ')
  const sentence = said.charAt(0).toUpperCase() + said.slice(1) + (said.endsWith('.') ? '' : '.')
  const help = suggestion ? `Did you mean ${suggestion.slice(0, -1)}` : 'Run nextcut --help for the commands and flags.'
  fail('bad-option', sentence, help)
}
