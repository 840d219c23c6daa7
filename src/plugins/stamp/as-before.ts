import { posix } from 'node:path'
import { notice } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import type { PlanContext } from '../../api/context.ts'
import { column } from '../../ecosystems/table.ts'
import { repeatIn } from '../../stamp/as-before.ts'
import { dateBeside, twinsIn } from '../../stamp/companions.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import type { Draft } from '../../stamp/draft.ts'
import { linesInStep } from '../../stamp/in-step.ts'
import { listEntries } from '../../stamp/lists.ts'
import { hasRealVersion, readManifest, type FoundManifest } from '../../stamp/main-manifest.ts'
import { listsOtherVersions } from '../../stamp/named.ts'
import { placeholderFields, placeholdersOf } from '../../stamp/placeholders.ts'
import { switchesIn, switching } from '../../stamp/switches.ts'
import { isProse, requiresSomething } from '../../stamp/wording.ts'
import { compareVersions } from '../../version/spelling.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import { findDeclared } from './declared.ts'
import { otherLockFields } from './other-locks.ts'
import { isWorkflow, learn, todayOf } from './past.ts'
import { excludedBy } from './shared.ts'

/** The locks that keep a copy of each range in a manifest. */
const LOCKS: Record<string, readonly string[] | undefined> = {
  'package.json': ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
  'Cargo.toml': ['Cargo.lock'],
  'pyproject.toml': ['uv.lock', 'poetry.lock'],
  'go.mod': ['go.sum'],
}
/** These name each folder that they serve. */
const LISTS_FOLDERS = /\.(?:json|yaml)$|uv\.lock$/
const REQUIREMENT = /["'][~^=<> ]*\d[\w.+-]*["']|[=<>~]= ?\d| v\d/

/** Whether a manifest's line is a requirement that its lock file has resolved from a registry. */
function isCopied(path: string, line: string): boolean {
  if (path.endsWith('.json') && !requiresSomething(line.slice(0, line.search(/\d+\.\d/)))) return false
  return REQUIREMENT.test(line) && !(path.endsWith('Cargo.toml') && /\bpath *=/.test(line))
}

/** Drafts what past releases changed beyond the manifests' versions. */
export async function draftAsBefore(draft: Draft, source: Source, context: PlanContext, globs: readonly string[]) {
  const { history } = context
  const known = draft.paths()
  if (!history.last) return
  const isExcluded = excludedBy(globs)
  const today = todayOf(context)
  const learnt = await learn(context, source, (path) => isExcluded(path) || isWorkflow(path))
  for (const file of learnt) {
    const { path } = file
    const text = () => unlessBroken(() => source.text(path)) ?? ''
    const dueLines = () => repeatIn(file, text, today, { drafted: draft.placesIn(path) }).lines
    let lines = dueLines()
    if (lines.length === 0) continue
    // One that detection left, such as an example's, brings its lock file along.
    const found = known.has(path) ? undefined : await readManifest(path, source)
    const manifest = found instanceof Error ? undefined : found
    const isOwn = lines.some(({ fields }) => fields.some(({ start }) => start === manifest?.fields[0]?.start))
    if (isOwn && hasRealVersion(manifest)) {
      await draft.addManifests([manifest])
      lines = dueLines()
    }
    // A lock cannot take a release that is not out, and must agree with its manifest.
    const locks = LOCKS[posix.basename(path)]?.flatMap((name) => source.upwards(path, name))
    const isLocked = locks?.some(
      (lock) => !LISTS_FOLDERS.test(lock) || source.text(lock).includes(source.between(lock, path)),
    )
    draft.addUnclaimed(lines.flatMap(({ text, fields }) => (isLocked && isCopied(path, text) ? [] : fields)))
  }
  const uses = context.prerelease ? [] : (await learn(context, source, () => false)).flatMap(placeholdersOf)
  for (const file of learnt) {
    const { path, isShared } = file
    const text = textToSearch(path, source)
    for (const { resting, released } of switchesIn(file, today))
      draft.addUnclaimed(switching(path, text, resting, released))
    draft.addUnclaimed([...listEntries(file, text, today), ...placeholderFields(file, text, uses)])
    if (!isShared) draft.addUnclaimed(linesInStep(file, text, today).flatMap(({ fields = [] }) => fields))
  }
  draft.addUnclaimed(
    (await findDeclared(context, source, (path) => isExcluded(path) || draft.placesIn(path).length > 0)).proven,
  )

  draft.addUnclaimed(
    await otherLockFields(context, source, (path) => isExcluded(path) || known.has(path) || !source.has(path)),
  )

  const paths = [...draft.paths()].filter((path) => !known.has(path))
  if (paths.length > 0) {
    const message = `As in past releases, the version also moves on in ${listed(paths, 'and', 3)}.`
    draft.problems.push(notice('stamped-as-before', message, 'To keep a file out, write !path in files.'))
  }
}

/** Drafts what Maven's release plugin wrote at the last release. */
export async function draftReleasePlugin(draft: Draft, source: Source, { history, tag, moment }: PlanContext) {
  const { last } = history
  if (!last || !draft.paths().has('pom.xml')) return
  const { isPom, scmTagFields, scmTagIn, timestampFields } = await import('../../ecosystems/maven/release-plugin.ts')
  const namedTag = scmTagIn((await history.readAtLastRelease('pom.xml')) ?? '') === last.tag
  const changes = (await history.linesChangedBy(last)).filter(({ path }) => isPom(path))
  const hadTime = namedTag || changes.some(({ added }) => added.some((line) => line.includes('outputTimestamp')))
  for (const path of [...draft.paths()].filter(isPom)) {
    if (namedTag) draft.addFields(scmTagFields(path, source, tag))
    if (hadTime) draft.addFields(timestampFields(path, source, moment.instant))
  }
}

/** Drafts the numeric twins and the dates that go with the versions drafted so far. */
export function draftCompanions(draft: Draft, source: Source, { history, moment, previous, version }: PlanContext) {
  const olds = new Set([previous, history.lastStable?.version].flatMap((old) => old ?? []))
  // A data file's numbers are known by their keys, which only its ecosystem or the project's past can read.
  const isText = (path: string) => !listsOtherVersions(path) && !/\.(?:json|toml|xml|ya?ml)$/.test(path)
  for (const path of [...draft.paths()].filter(isText)) {
    const text = textToSearch(path, source)
    const moving = draft.placesIn(path).filter(({ start, end }) => text.slice(start, end) !== version)
    const released = history.lastCommit?.date ?? moment.instant
    draft.addUnclaimed(moving.flatMap((place) => dateBeside(path, text, place, released)))
    for (const old of olds) draft.addUnclaimed(twinsIn(path, text, old))
  }
}

/** Whether releases have passed a manifest by, while they moved the version in other code. */
export async function isPassedBy({ path, version = '', fields }: FoundManifest, context: PlanContext, source: Source) {
  const { last } = context.history
  if (!last || !context.keepsEdits || compareVersions(version, last.version) >= 0) return false
  // What is published must name the release.
  const registries = Object.entries(column(({ publishers }) => publishers))
  const isNamed = (target: string) => context.options.publish?.some((it) => it === target)
  if (registries.some(([target, { plugin }]) => isNamed(target) || context.sectionsOf(plugin).length > 0)) return false
  const holder = fields[0]?.path ?? path
  const isFollowed = (await learn(context, source, (other) => other === holder || isProse(other))).some(
    ({ lineForms }) => lineForms.some(({ timing, hits, misses }) => timing === 'release' && hits > 2 && misses === 0),
  )
  const before = context.history.releases[context.history.releases.indexOf(last) + 2]
  const text = isFollowed && before ? await context.history.readAtLastRelease(holder, before) : undefined
  return text?.includes(version) === true && compareVersions(version, before?.version ?? '') < 0
}
