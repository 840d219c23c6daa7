import { stripVTControlCharacters } from 'node:util'
import type { Env } from '../../../common/env.ts'
import { fail } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { CommandOutput, StepContext } from '../../../api/steps.ts'
import { WITHOUT_IDENTITY } from '../../../plugins/publish/registry/identity.ts'

export interface Tool {
  name: ToolName
  run(args: readonly string[], options?: { env?: Env; quiet?: boolean }): Promise<CommandOutput>
}

export type ToolName = keyof typeof COMMANDS

const COMMANDS = {
  build: ['pyproject-build', 'python3 -m build', 'python -m build'],
  twine: ['twine', 'python3 -m twine', 'python -m twine'],
  uv: ['uv'],
}

/** The first of these that runs here, in the folder `cwd`. */
export async function findTool(step: StepContext, names: readonly ToolName[], cwd: string, purpose: string) {
  for (const name of names) {
    for (const [program = '', ...lead] of COMMANDS[name].map((command) => command.split(' '))) {
      const run: Tool['run'] = (args, { env, quiet } = {}) => {
        const runIn = (folder: string) =>
          step.exec(program, [...lead, ...args], { cwd: folder, quiet, env: { ...WITHOUT_IDENTITY, ...env } })
        // In the project's folder, python -m build would run the project's own build.py.
        return lead.length > 0 ? inScratchFolder(runIn) : runIn(cwd)
      }
      if ((await run(['--version'], { quiet: true })).code === 0) return { name, run } satisfies Tool
    }
  }
  const remedies = names.map((name) => (name === 'uv' ? 'set up uv' : `run pipx install ${name}`))
  const message = `${names.length > 1 ? `Neither ${names.join(' nor ')} was` : `${names.join()} was not`} found, to ${purpose}.`
  fail('missing-tool', message, `Before nextcut runs, ${remedies.join(', or ')}.`)
}

/** What a tool said from its last error on, in one line. twine complains on standard output. */
export function complaintIn({ stdout, stderr }: CommandOutput): string {
  const lines = stripVTControlCharacters(`${stdout}\n${stderr}`).match(/\S.*/g) ?? []
  const start = lines.findLastIndex((line) => /^(?:error\b|[\w.]+Error:)/i.test(line))
  return lines
    .slice(start === -1 ? -2 : start)
    .slice(0, 8)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim()
}
