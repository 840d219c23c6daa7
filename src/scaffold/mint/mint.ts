import { lstatSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Env } from '../../common/env.ts'
import { parseInstant } from '../../common/moment.ts'
import { fail, isError, messageOf, ProblemError, type Problem } from '../../common/problem.ts'
import { readDzilStashes } from '../../config/dist-ini/stashes.ts'
import { readUserStashes } from '../../config/user.ts'
import { Git } from '../../git/git.ts'
import type { Options } from '../../api/options.ts'
import { checkName, mintData } from './data.ts'
import { mintFiles, type NewFile } from './files.ts'
import { initRepository, readGitSetting, repositoryFor } from './git-init.ts'
import { findProfile, readProfile } from './profile.ts'

interface MintRequest {
  name: string
  profile?: string
  abstract?: string
  /** The folder in which the project's own is made. */
  cwd: string
  env: Env
  options: Options
  isDryRun: boolean
}

/** Makes a project from a blueprint: all of it, or nothing. */
export async function mint(request: MintRequest, problems: Problem[]) {
  const { name, cwd, env, options } = request
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
    fail('bad-option', `The folder ${cwd} does not exist.`, 'Give -C the folder in which to make the project.')
  }
  const profile = readProfile(findProfile(request.profile, name, cwd, env), problems, env)
  const isPerl = profile.isDzils || profile.name === 'perl'
  const stashes = {
    ...(isPerl && readDzilStashes(env, problems)),
    ...readUserStashes(env, problems),
    ...profile.stashes,
  }
  if (problems.some(isError)) throw new ProblemError(...problems)
  checkName(name, profile)

  const timeZone = options['time-zone'] ?? 'UTC'
  const instant = (options.date === undefined ? undefined : parseInstant(options.date, timeZone)) ?? new Date()
  const fromGit = (key: string) => readGitSetting(new Git(cwd, env), key)
  const user = { name: await fromGit('user.name'), email: await fromGit('user.email') }
  const data = mintData(profile, { name, abstract: request.abstract, stashes, user, moment: { instant, timeZone } })
  const files = await mintFiles(profile, data, problems)
  const gitSection = profile.sections.find((section) => section.kind === 'Git::Init')
  const repository = gitSection && repositoryFor(gitSection, data)

  const directory = join(cwd, name.replace(/^@.*\//, '').replaceAll('::', '-'))
  const existing = lstatSync(directory, { throwIfNoEntry: false })
  if (existing && (!existing.isDirectory() || readdirSync(directory).length > 0)) {
    fail('bad-option', `${directory} exists already.`, 'Choose another name, or run nextcut init in that project.')
  }
  const remotes = repository?.remotes.map(([remote]) => remote) ?? []
  const minted = { name: data.name, profile: profile.name, directory, files: [...files.keys()], remotes }
  if (request.isDryRun) return { ...minted, isCommitted: false }

  if (!existing) writing(directory, () => mkdirSync(directory))
  try {
    for (const [path, file] of files) writeFile(join(directory, path), file)
    const isCommitted = repository !== undefined && (await initRepository(gitIn(directory, env), repository, problems))
    return { ...minted, isCommitted }
  } catch (thrown) {
    const made = existing ? readdirSync(directory).map((each) => join(directory, each)) : [directory]
    for (const path of made) rmSync(path, { recursive: true, force: true })
    throw thrown
  }
}

/** Under a git hook, the environment points at another repository. */
function gitIn(directory: string, env: Env): Git {
  return new Git(directory, { ...env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined })
}

function writeFile(file: string, { bytes, isExecutable }: NewFile): void {
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, bytes, { flag: 'wx', mode: isExecutable ? 0o777 : 0o666 })
  })
}

function writing(path: string, work: () => unknown): void {
  try {
    work()
  } catch (thrown) {
    fail('write-failed', `${path} could not be written: ${messageOf(thrown)}`, 'Mend that, then run again.')
  }
}
