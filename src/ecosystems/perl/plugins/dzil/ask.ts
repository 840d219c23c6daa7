import { join } from 'node:path'
import { runCommand } from '../../../../common/command.ts'
import type { Env } from '../../../../common/env.ts'
import { readIfFile } from '../../../../common/paths.ts'
import { fail } from '../../../../common/problem.ts'
import { inScratchFolder } from '../../../../common/scratch.ts'
import { lastWords, NOT_FOUND, withCommand } from './run.ts'

export interface DzilPlugin {
  /** With the bundles around it: `@Mine/Git::Tag`. */
  name: string
  /** Its own class first, then those that it extends. */
  classes: string[]
  roles: ('VersionProvider' | 'TestRunner' | 'ArchiveBuilder' | 'BeforeRelease' | 'Releaser' | 'AfterRelease')[]
  /** The keys that its class takes. */
  keys: string[]
  /** As its section gave them. Absent for a plugin that code has added. */
  settings?: Record<string, string[]>
}

/** A dist.ini as the installed Dist::Zilla reads it. */
export interface DzilAnswer {
  name: string
  plugins: DzilPlugin[]
  /** The names of those that dist.ini or a bundle has. */
  stashes: string[]
  /** Only where nextcut cannot work it out itself. */
  version?: string
  /** Only where a plugin decides it. */
  status?: string
}

/** nextcut has these, and sees the remote's tags where dzil would see only a shallow clone's. */
const knownProviders = ['AutoVersion', 'Git::NextVersion', 'RewriteVersion'].map((it) => `Dist::Zilla::Plugin::${it}`)

/** Each run has an `env` of its own, and asks once for each folder. */
const asked = new WeakMap<Env, Map<string, Promise<DzilAnswer>>>()

/** This runs the project's code. */
export function askDzil(directory: string, env: Env): Promise<DzilAnswer> {
  const answers = asked.get(env) ?? new Map<string, Promise<DzilAnswer>>()
  const answer = answers.get(directory) ?? ask(directory, env)
  asked.set(env, answers.set(directory, answer))
  return answer
}

function ask(cwd: string, env: Env): Promise<DzilAnswer> {
  return inScratchFolder(async (scratch) => {
    // Plugins print what they like, so the answer comes in a file.
    const answerFile = join(scratch, 'answer.json')
    const output = await withCommand(env, { action: 'describe', knownProviders, answerFile }, (variables) =>
      runCommand({ program: 'dzil', args: ['nextcut'], shell: false, cwd, env: { ...env, ...variables } }),
    )
    const answer = readIfFile(answerFile)
    if (output.code === 0 && answer) return JSON.parse(answer.toString()) as DzilAnswer
    if (output.code === 127) fail('missing-tool', NOT_FOUND, 'Install it: cpanm Dist::Zilla')
    const [, plugin, file] =
      /Required plugin(?: bundle)? (\S+) isn't|Can't locate (\S+)\.pm in/.exec(output.stderr) ?? []
    const missing = plugin ?? file?.replaceAll('/', '::')
    if (missing) fail('config-missing-package', `dzil needs ${missing}, which is not installed.`, `cpanm ${missing}`)
    fail('config-bad-plugin', `dzil cannot load dist.ini: ${lastWords(output)}`, 'Mend it, so that dzil build works.')
  })
}

/** A plugin's class as a section's header would spell it. */
export function headerOf(className = ''): string {
  return /^Dist::Zilla::Plugin::(.+)/.exec(className)?.[1] ?? `=${className}`
}
