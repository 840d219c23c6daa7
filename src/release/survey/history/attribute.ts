import { posix } from 'node:path'
import { globMatcher } from '../../../common/globs.ts'
import { WORKSPACE_KINDS } from '../../../ecosystems/table.ts'
import type { LoggedCommit } from '../../../git/log.ts'
import type { Member } from '../../../workspace/member.ts'
import { membersOf } from '../packages/layout.ts'
import type { Package, Repository } from '../repository.ts'
import type { Move } from './moves.ts'

/** Finds the nearest of `folders` that holds a file. All paths are from the repository's root. */
export function ownerIn(folders: Iterable<string>): (file: string) => string | undefined {
  const known = new Set(folders)
  return (file) => {
    for (let end = file.length; end > 0; end = file.lastIndexOf('/', end - 1)) {
      if (known.has(file.slice(0, end))) return file.slice(0, end)
    }
    return known.has('.') ? '.' : undefined
  }
}

/** These sit at the top, but change with every package's dependencies. */
const SHARED_LOCKS = new Set(WORKSPACE_KINDS.flatMap(({ locks }) => locks))

export const ignoresPaths = ({ description }: Package) => Boolean(description.commits?.ignoredPaths?.length)

/** A commit counts for the packages whose files it touches. A file in a nested package is that package's alone. */
export function attribute(commits: readonly LoggedCommit[], { root, packages }: Repository, moves: readonly Move[]) {
  const folderOf = ({ path }: Member) => posix.join(root.path, path)
  const commitsOf = new Map(packages.map((each): [Package, LoggedCommit[]] => [each, []]))
  const byFolder = new Map<string, LoggedCommit[] | undefined>(
    packages[0]?.context.workspace?.members.map((member) => [folderOf(member), undefined]),
  )
  for (const [each, list] of commitsOf) {
    for (const folder of [each.path, ...membersOf(each).map(folderOf)]) byFolder.set(folder, list)
  }
  const ownerOf = ownerIn(byFolder.keys())
  // Such as .github/, which a change to any package may touch, and which is no part of the top's own.
  const hidden = root.path === '.' ? '.' : `${root.path}/.`
  const isShared = (file: string) =>
    SHARED_LOCKS.has(posix.basename(file)) || (file.startsWith(hidden) && ownerOf(file) === root.path)
  const formerOwnerOf = ownerIn([...byFolder.keys(), ...moves.map(({ from }) => from)])
  const ignoring = new Map(
    packages.filter(ignoresPaths).map((each) => {
      const matches = globMatcher(each.description.commits?.ignoredPaths ?? [])
      return [commitsOf.get(each), (file: string) => matches(posix.relative(`/${root.path}`, `/${file}`))]
    }),
  )
  for (const commit of commits) {
    const notYetMoved = moves.filter(({ since }) => commit.sha && !since.has(commit.sha))
    const files = commit.files ?? []
    const telling = files.filter((file) => !isShared(file))
    for (const file of telling.length > 0 ? telling : files) {
      const moved = notYetMoved.find(({ from }) => from === formerOwnerOf(file))
      const list = moved ? commitsOf.get(moved.package) : byFolder.get(ownerOf(file) ?? '')
      if (list && list.at(-1) !== commit && !ignoring.get(list)?.(file)) list.push(commit)
    }
  }
  return (each: Package) => {
    const isIgnored = ignoring.get(commitsOf.get(each))
    if (each.member) return commitsOf.get(each) ?? []
    return isIgnored ? commits.filter(({ files = [] }) => files.length === 0 || !files.every(isIgnored)) : commits
  }
}
