import type { ReleaseContext } from '../../../api/context.ts'
import type { CommandOptions, CommandOutput, StepContext } from '../../../api/steps.ts'
import { fail } from '../../../common/problem.ts'
import { WITHOUT_IDENTITY } from '../../../plugins/publish/registry/identity.ts'

export type Cargo = (args: readonly string[], options?: CommandOptions) => Promise<CommandOutput>

/**
 * The user's own cargo, run in `folder`. It has the tokens of private registries, which it needs to read them, and is
 * told to blank them for build scripts and the compiler.
 */
export function cargoIn(step: StepContext, { env }: ReleaseContext, folder: string): Cargo {
  const tokens = Object.entries(env).filter(([name, value]) => value && /^CARGO_REGISTRIES_\w+_TOKEN$/.test(name))
  const blanking = tokens.flatMap(([name]) => [`--config=env.${name}.value=""`, `--config=env.${name}.force=true`])
  return async (args, options) => {
    const output = await step.exec('cargo', [...blanking, '--color=never', ...args], {
      cwd: folder,
      ...options,
      env: { ...WITHOUT_IDENTITY, ...Object.fromEntries(tokens), ...options?.env },
    })
    if (output.code === 127) fail('missing-tool', 'cargo was not found.', 'Install Rust before nextcut runs.')
    return output
  }
}

export async function versionOf(cargo: Cargo): Promise<string> {
  const output = await cargo(['--version'], { quiet: true })
  const version = /^cargo (\d+\.\d+)/.exec(output.stdout)?.[1]
  return version ?? fail('missing-tool', `cargo does not run. ${complaintIn(output)}`, 'Mend what it reports.')
}

/** What cargo said of its failure, in one line. */
export function complaintIn({ stderr }: CommandOutput): string {
  const said = stderr.slice(Math.max(0, stderr.lastIndexOf('\nerror: '))).replace(/^Stack backtrace:[^]*/m, '')
  return said
    .replace(/^error: /gm, '')
    .replace(/\s*^Caused by:/gm, ':')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, 600)
}
