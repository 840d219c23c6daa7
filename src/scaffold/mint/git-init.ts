import { warning, type Problem } from '../../common/problem.ts'
import { complaintOf, type Git } from '../../git/git.ts'
import type { MintData } from './data.ts'
import { fillInText } from './files.ts'
import type { MintSection } from './profile.ts'

interface Repository {
  branch?: string
  /** Absent where no commit is to be made. */
  message?: string
  remotes: [name: string, url: string][]
  config: [key: string, value: string][]
}

export function repositoryFor({ settings, place }: MintSection<'Git::Init'>, data: MintData): Repository {
  const pair = (text: string): [string, string] => {
    const at = text.search(/\s/)
    return [text.slice(0, at), fillInText(text.slice(at).trim(), data, place)]
  }
  return {
    branch: settings.branch,
    message: settings.commit ? fillInText(settings.commit_message, data, place) : undefined,
    remotes: settings.remote.map(pair),
    config: settings.config.map(pair),
  }
}

export async function readGitSetting(git: Git, key: string): Promise<string | undefined> {
  return (await git.attempt(['config', '--get', key])).stdout.toString().trim() || undefined
}

/** Resolves to whether there is a commit. The project is of use without one, so that failure is only a warning. */
export async function initRepository(git: Git, repository: Repository, problems: Problem[]): Promise<boolean> {
  const branch = repository.branch ?? (await readGitSetting(git, 'init.defaultBranch')) ?? 'main'
  await git.text(['init', `--initial-branch=${branch}`])
  for (const [key, value] of repository.config) await git.text(['config', '--', key, value])
  for (const [name, url] of repository.remotes) await git.text(['remote', 'add', '--', name, url])
  await git.text(['add', '--all'])
  if (repository.message === undefined) return false
  const committed = await git.attempt(['commit', '--file=-'], { input: repository.message })
  if (committed.code === 0) return true
  const help = "The files are staged. Mend that, such as by setting git's user.name and user.email, and commit them."
  const complaint = complaintOf(committed).split('\n').at(-1) ?? ''
  problems.push(warning('git-failed', `The first commit could not be made: ${complaint}`, help))
  return false
}
