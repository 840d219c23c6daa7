// The package's entry nextcut/testing.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Env } from '../common/env.ts'
import type { ProjectFiles } from './testing/files.ts'
import { createProject, type TestProject, type TestResult } from './testing/project.ts'
import { isolatedEnv, linkPackage } from './testing/sandbox.ts'

export type { TestProject, TestResult }

export interface ProjectDescription {
  /** The files of the first commit. */
  files: ProjectFiles
  /** A tag on the first commit, as the last release: `v1.2.3`. */
  tag?: string
  /** The messages of the commits that follow. */
  commits?: readonly string[]
  /** Folders of npm packages, as paths or file URLs, that the config can name as if they were installed. */
  packages?: readonly (string | { readonly href: string })[]
  /** Added to an environment that has little but PATH. */
  env?: Env
}

/**
 * Makes a project in a temporary folder, and hands it to `test`. The folder is removed afterwards; where `test`
 * throws, it is kept, and the error says where.
 */
export async function withProject<T>(
  { files, tag, commits = [], packages = [], env }: ProjectDescription,
  test: (project: TestProject) => T | Promise<T>,
): Promise<T> {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'nextcut-test-')))
  let outcome: T
  try {
    const cli = fileURLToPath(new URL('cli.js', import.meta.url))
    const project = await createProject(folder, { ...isolatedEnv(folder), ...env }, cli)
    await project.commit('Initial commit', files)
    for (const location of packages) linkPackage(project.directory, location)
    if (tag !== undefined) {
      await project.git('tag', '--annotate', `--message=${tag}`, '--', tag)
      await project.git('push', '--tags', 'origin')
    }
    for (const message of commits) await project.commit(message)
    outcome = await test(project)
  } catch (thrown) {
    throw withNote(thrown, `The project is kept in ${join(folder, 'project')}`)
  }
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  return outcome
}

/** The same error where it can be changed, since runners read their own fields on it. Some print only the stack. */
function withNote(thrown: unknown, note: string): unknown {
  const { message, stack } = Object(thrown) as Partial<Error>
  const noted = `${message ?? String(thrown)}\n\n${note}`
  if (typeof message !== 'string' || !Reflect.set(thrown as Error, 'message', noted))
    return new Error(noted, { cause: thrown })
  const isInStack = message !== '' && stack?.includes(message)
  Reflect.set(thrown as Error, 'stack', isInStack ? stack?.replace(message, () => noted) : `${stack ?? ''}\n${note}`)
  return thrown
}
