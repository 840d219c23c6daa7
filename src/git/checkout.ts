import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Env } from '../common/env.ts'
import { fail } from '../common/problem.ts'
import { credentialsFor, type Access } from './credentials.ts'
import { complaintOf, Git, items, withConfig } from './git.ts'
import { readStatus, type Status } from './status.ts'

/** A git work tree as it stood when the run began. */
export interface Checkout {
  /** Runs at the root. */
  git: Git
  root: string
  gitDir: string
  /** Differs from `gitDir` in a linked work tree. */
  commonDir: string
  /** The file that lists where a shallow clone's history is cut off. */
  shallowFile: string
  /** The folder that the run was started in, relative to the root; `.` for the root itself. */
  path: string
  head: string
  status: Status
  /** git's config: the last value of each key. */
  config: ReadonlyMap<string, string>
  trackedFiles: readonly string[]
  /** Those that are marked assume-unchanged or skip-worktree. */
  overlookedFiles: readonly string[]
}

export async function openCheckout(directory: string, givenEnv: Env, access: Access): Promise<Checkout> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    fail('bad-option', `The folder ${directory} does not exist.`, "Set working-directory to the project's folder.")
  }
  // actions/checkout trusts the workspace only for its own git, and in a container another user owns it.
  const workspace = givenEnv.GITHUB_ACTIONS && givenEnv.GITHUB_WORKSPACE
  const env = withConfig(givenEnv, workspace ? [['safe.directory', workspace]] : [])

  const places = ['--show-toplevel', '--absolute-git-dir', '--git-common-dir', '--git-path', 'shallow', '--show-prefix']
  const found = await new Git(directory, env).attempt(['rev-parse', '--path-format=absolute', ...places])
  if (found.code !== 0) refuseFolder(directory, complaintOf(found))
  const [top = '', gitDir = '', commonDir = '', shallowFile = '', prefix = ''] = items(found.stdout.toString())
  if (top.startsWith('--')) fail('no-git', 'This git is too old.', 'Install git 2.31 or later.')

  const root = resolve(top)
  const git = new Git(root, env)
  const [status, config, tracked] = await Promise.all([
    readStatus(git, gitDir),
    readConfig(git),
    git.text(['ls-files', '-z', '-v']),
  ])
  if (!status.head) fail('no-commits', 'The repository has no commits.', 'Commit the project, then run again.')
  const path = prefix.slice(0, -1) || '.'
  const marked = items(tracked, '\0')
  const unmarked = (entry: string) => entry.slice(2)
  return {
    ...{ root, gitDir, commonDir, shallowFile, path, status, config },
    git: new Git(root, withConfig(env, lazyFetchCredentials(config, access))),
    head: status.head,
    trackedFiles: marked.map(unmarked),
    overlookedFiles: marked.filter((entry) => !/^[HM]/.test(entry)).map(unmarked),
  }
}

/** In a partial clone, any command may fetch the objects that it lacks. */
function lazyFetchCredentials(config: Checkout['config'], access: Access) {
  const promisors = [...config].flatMap(([key, value]) =>
    key === 'extensions.partialclone' ? value : (/^remote\.(.+)\.promisor$/.exec(key)?.[1] ?? []),
  )
  return promisors.flatMap((name) => credentialsFor(config.get(`remote.${name}.url`) ?? '', access))
}

function refuseFolder(directory: string, complaint: string): never {
  if (complaint.includes('dubious ownership')) {
    const help = 'If you trust it, add its root to git: git config --global --add safe.directory FOLDER.'
    fail('unsafe-repository', `git will not read ${directory}, because another user owns it.`, help)
  }
  if (!/not a git repository|work tree/.test(complaint)) {
    fail('git-failed', `git rev-parse failed: ${complaint}`, 'Mend what git reports, then run again.')
  }
  fail(
    'not-a-repository',
    `${directory} is not in a git work tree.`,
    'Run nextcut in a clone of the project, or start one with nextcut new NAME. In a workflow, put actions/checkout before it.',
  )
}

async function readConfig(git: Git): Promise<Map<string, string>> {
  const entries = items(await git.text(['config', '--list', '-z']), '\0').map((entry): [string, string] => {
    const split = entry.indexOf('\n')
    return split === -1 ? [entry, 'true'] : [entry.slice(0, split), entry.slice(split + 1)]
  })
  return new Map(entries)
}

export function isEnabled({ config }: Checkout, key: string): boolean {
  return /^(true|yes|on|1)$/i.test(config.get(key) ?? '')
}

/** Where a release keeps what it needs while it runs. */
export function scratchFolder({ gitDir }: Checkout): string {
  return join(gitDir, 'nextcut')
}
