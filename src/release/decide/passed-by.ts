// What the maintainers left out of several releases of a monorepo, they do not mean to release by itself.
import { posix } from 'node:path'
import { perOwner } from '../../common/batch.ts'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { rankOf } from '../../ecosystems/table.ts'
import { ownerIn } from '../survey/history/attribute.ts'
import type { PackageHistory } from '../survey/history/history.ts'
import { recordOf } from '../survey/refs.ts'
import type { Package, Repository } from '../survey/repository.ts'

/** It takes this many releases of the others to show that a package was left out on purpose. */
export const OFTEN = 3
/** A commit to so many packages, and half of them all, is about the repository. */
const MANY = 5
/** Files whose changes alone are seldom worth a release. */
const UPKEEP =
  /(?:^|\/)(?:\.|docs?\/)|\.(?:md|rst|txt|sum|lock)$|(?:^|[/._])(?:test|spec)\.\w+$|(?:^|\/)(?:licen[cs]e|changelog)(?:-\w+)?$/i

/** Whether a member's commits, which nothing sizes, hold no work that the others' releases have not gone by. */
export async function isLeftWaiting(repository: Repository, each: Package, history: PackageHistory): Promise<boolean> {
  const { member, path, isAskedFor } = each
  if (!member || isAskedFor || !history.last) return false
  const { packages, groups } = repository
  // Such as a new licence header. Packages that move together often change together.
  const sweeps = (files: readonly string[]) =>
    !groups.some((group) => group.includes(each)) &&
    new Set(files.flatMap((file) => ownersOf(repository)(file) ?? [])).size >= Math.max(MANY, packages.length / 2)
  const commits = history.commitsFor(true).filter(({ parents }) => parents.length < 2)
  const own = commits
    .flatMap(({ sha, files = [] }) => (history.isPassedBy(sha, OFTEN) || sweeps(files) ? [] : files))
    .filter((file) => ownersOf(repository)(file) === path)
    .map((file) => posix.relative(path, file))
    .filter((file) => !UPKEEP.test(file) && !whySetAside(file))
  if (commits.length === 0 || !own.every(isDeclarative)) return false
  // A project that releases with nextcut may count on every commit going out.
  return !(await recordOf(repository, history.last.tag))
}

const ownersOf = perOwner(({ packages }: Repository) => ownerIn(packages.map(({ path }) => path)))

/** Whether the others' releases have gone by a prerelease of another tool's, which is then no step to a stable one. */
export async function isLeftAsPrerelease(repository: Repository, each: Package, { last, isPassedBy }: PackageHistory) {
  if (!each.member || each.isAskedFor || !last || !isPassedBy(last.commit, OFTEN + 1)) return false
  return !(await recordOf(repository, last.tag))
}

const isDeclarative = (file: string) => rankOf(file) !== -1 && !/\.(?:pm|php|py)$|Chart\.yaml$/.test(file)
