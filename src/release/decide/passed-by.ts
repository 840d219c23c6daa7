// What the maintainers left out of several releases of a monorepo, they do not mean to release by itself.
import { posix } from 'node:path'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { rankOf } from '../../ecosystems/table.ts'
import type { PackageHistory } from '../survey/history/history.ts'
import { recordOf } from '../survey/refs.ts'
import type { Package, Repository } from '../survey/repository.ts'

/** It takes this many releases of the others to show that a package was left out on purpose. */
export const OFTEN = 3
/** Files whose changes alone are seldom worth a release. */
const UPKEEP = /(?:^|\/)(?:\.|docs?\/)|\.(?:md|rst|txt|sum|lock)$|[._](?:test|spec)\.\w+$|LICEN[CS]E/

/** Whether the others' releases have left a package's new commits waiting, and only upkeep has come since. */
export function isLeftWaiting({ member, path, isAskedFor }: Package, history: PackageHistory): boolean {
  if (!member || isAskedFor || !history.last) return false
  const commits = history.commitsFor(true).filter(({ parents }) => parents.length < 2)
  const fresh = commits.filter(({ sha }) => !history.isPassedBy(sha, OFTEN))
  const own = fresh.flatMap(({ files = [] }) => files.map((file) => posix.relative(path, file)))
  const isUpkeep = (file: string) =>
    file.startsWith('../') || UPKEEP.test(file) || isDeclarative(file) || whySetAside(file)
  return fresh.length < commits.length && own.every(isUpkeep)
}

/** Whether the others' releases have gone by a prerelease of another tool's, which is then no step to a stable one. */
export async function isLeftAsPrerelease(repository: Repository, each: Package, { last, isPassedBy }: PackageHistory) {
  if (!each.member || each.isAskedFor || !last || !isPassedBy(last.commit, OFTEN + 1)) return false
  return !(await recordOf(repository, last.tag))
}

const isDeclarative = (file: string) => rankOf(file) !== -1 && !/\.(?:pm|php|py)$/.test(file)
