import { join } from 'node:path'
import { runCommand } from '../../common/command.ts'
import { decode } from '../../common/encoding.ts'
import type { Env } from '../../common/env.ts'
import { readIfFile } from '../../common/paths.ts'
import { isError, type Problem } from '../../common/problem.ts'
import { Git } from '../../git/git.ts'
import { OPTIONS, type Option, type OptionName } from '../../api/options.ts'
import type { Result } from '../../api/result.ts'
import type { CommandOutput } from '../../api/steps.ts'
import { givenOptions, type ReleaseOptions } from '../options.ts'
import { writeFiles, type ProjectFiles } from './files.ts'

export interface TestResult extends Result {
  /** The problems that are errors. */
  errors: Problem[]
  /** The lines that the run logged, with those of its plugins and their commands. */
  messages: string[]
  exitCode: number
}

/** A clone, and the bare repository that is its `origin`. */
export interface TestProject {
  /** The clone's folder, absolute. */
  readonly directory: string
  plan(options?: ReleaseOptions): Promise<TestResult>
  release(options?: ReleaseOptions): Promise<TestResult>
  /** Runs any command, such as one that a plugin adds. */
  nextcut(...args: string[]): Promise<CommandOutput>
  /** A file of the clone. Undefined where there is none. */
  read(path: string): string | undefined
  /** A file as the remote has it, on `main` or at a tag. Undefined where there is none. */
  readPushed(path: string, ref?: string): Promise<string | undefined>
  /** Changes files, and commits nothing. */
  write(files: ProjectFiles): void
  /** Writes `files`, commits all changes and pushes. */
  commit(message: string, files?: ProjectFiles): Promise<void>
  /** git's output in the clone, less its last line end. Rejects where git fails. */
  git(...args: string[]): Promise<string>
  /** The same in the remote. */
  remoteGit(...args: string[]): Promise<string>
}

/** `cli` runs in a process of its own, so that no test runner's module loader stands between it and the plugins. */
export async function createProject(folder: string, env: Env, cli: string): Promise<TestProject> {
  const [directory, remoteDirectory] = [join(folder, 'project'), join(folder, 'project.git')]
  const [clone, remote] = [new Git(directory, env), new Git(remoteDirectory, env)]
  const init = (...args: string[]) => new Git(folder, env).text(['init', '--template=', '-b', 'main', ...args])
  await Promise.all([init(directory), init('--bare', remoteDirectory)])
  await clone.text(['remote', 'add', 'origin', remoteDirectory])

  const nextcut = (...args: string[]) =>
    runCommand({ program: process.execPath, args: [cli, ...args], shell: false, cwd: directory, env })

  async function run(command: string, options: ReleaseOptions = {}): Promise<TestResult> {
    const { code, stdout, stderr } = await nextcut(command, '--json', ...flagsFor(options))
    const result = resultIn(stdout)
    if (!result) throw new Error(`nextcut ${command} ended with code ${code} and no result:\n${stdout}${stderr}`)
    const messages = stderr.split(/\r?\n/).filter(Boolean)
    return { ...result, errors: result.problems.filter(isError), messages, exitCode: code }
  }

  return {
    directory,
    nextcut,
    plan: (options) => run('plan', options),
    release: (options) => run('release', options),
    read(path) {
      const bytes = readIfFile(join(directory, path))
      return bytes && decode(bytes).text
    },
    async readPushed(path, ref = 'main') {
      const { code, stdout } = await remote.attempt(['cat-file', 'blob', `${ref}:${path}`])
      return code === 0 ? decode(stdout).text : undefined
    },
    write: (files) => writeFiles(directory, files),
    async commit(message, files = {}) {
      writeFiles(directory, files)
      await clone.text(['add', '--all'])
      await clone.text(['commit', '--allow-empty', '--file=-'], { input: message })
      await clone.text(['push', '--set-upstream', 'origin', 'HEAD'])
    },
    git: (...args) => clone.line(args),
    remoteGit: (...args) => remote.line(args),
  }
}

function flagsFor(options: ReleaseOptions): string[] {
  return Object.entries(givenOptions(options, [])).flatMap(([name, given]) => {
    const { type }: Option = OPTIONS[name as OptionName]
    return [(given as typeof given | undefined) ?? []]
      .flat()
      .map((value) => (type === 'boolean' ? `--${value ? '' : 'no-'}${name}` : `--${name}=${String(value)}`))
  })
}

function resultIn(stdout: string): Result | undefined {
  try {
    return JSON.parse(stdout) as Result
  } catch {
    return undefined
  }
}
