import { posix } from 'node:path'
import type { History, PlanContext } from '../../api/context.ts'
import { perOwner } from '../../common/batch.ts'
import { addTo } from '../../common/group.ts'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { rankOf } from '../../ecosystems/table.ts'
import { Source, unlessBroken } from '../../formats/source.ts'
import type { Today } from '../../stamp/as-before.ts'
import { EVERY_TIME, looksBuilt } from '../../stamp/built.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { learntFile, withBorrowedForms, type FileEdit, type LearntFile } from '../../stamp/learnt.ts'
import { lessonsIn, type Model } from '../../stamp/lessons.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { modelReleases, stableReleases } from '../../stamp/models.ts'
import { listsOtherVersions } from '../../stamp/named.ts'
import type { LineForm } from '../../stamp/track-record.ts'
import { namesExactly } from '../../stamp/wording.ts'
import { candidatesFor, isOutside, namesOf } from './candidates.ts'
import { readTagged, releasesToRead, versionsBefore } from './tagged.ts'

/** Of a generated site, so many pages are looked at. */
const MOST_SAMPLES = 6

/** A part of the version, a number in step or a switch has some such word on its line. */
const NAMES_SOMETHING = /ver|major|minor|patch|rev|rel|dev|pre|current|age/i

/** A workflow's own token may not push a change to one. */
export const isWorkflow = (path: string): boolean => /^(?:\.\.\/)*\.github\/workflows\//.test(path)

export function todayOf({ history, name, version, prerelease }: PlanContext): Today {
  const { last, lastStable } = history
  const current = [...new Set([last, prerelease ? last : lastStable])].flatMap((release) => release?.version ?? [])
  const stable = stableReleases(history).map((release) => release.version)
  return { project: name, version, isPrerelease: prerelease, current, stable }
}

const learntFor = perOwner<History, Map<string, Promise<LearntFile[]>>>(() => new Map())

/** What the past says of the files that are not excluded. */
export async function learn(context: PlanContext, source: Source, isExcluded: (path: string) => boolean) {
  const known = learntFor(context.history)
  const learnt = known.get(context.version) ?? readPast(context, source)
  known.set(context.version, learnt)
  return (await learnt).filter(({ path }) => source.has(path) && !isExcluded(path))
}

async function readPast(context: PlanContext, source: Source): Promise<LearntFile[]> {
  const { history, workspace, files, name } = context
  const chosen = modelReleases(history)
  if (chosen.length === 0) return []
  const unedited = new Source({
    ...context,
    files: { list: (scope) => source.list(scope), read: (path) => files.read(path, 'unedited') },
  })
  const [{ sites, paths: candidates }, ...changes] = await Promise.all([
    candidatesFor(context, unedited),
    ...chosen.map((release) => history.linesChangedBy(release)),
  ])
  const toRead = releasesToRead(context, chosen)
  const commits = await history.commitsOf(chosen)
  const models = chosen.map((release): Model => ({
    version: release.version,
    date: commits[chosen.indexOf(release)]?.date ?? context.moment.instant,
    isMerge: (commits[chosen.indexOf(release)]?.parents.length ?? 0) > 1,
    from: versionsBefore(release, history),
  }))

  // Between members that are released apart, a version in a manifest may be a neighbour's that kept pace by chance.
  const isApart = workspace !== undefined && workspace.released.length <= 1
  const isShared = (path: string) => isApart && rankOf(path) !== -1 && !isOutside(path) && !whySetAside(path)
  const pages = new Set(sites.flat())
  const samples = sites.flatMap((site) => site.filter((_, at) => at % Math.ceil(site.length / MOST_SAMPLES) === 0))
  const edits = new Map<string, FileEdit[]>()
  for (const [at, model] of models.entries()) {
    const plain = changes[at]?.filter(({ path }) => !listsOtherVersions(path) && !pages.has(path)) ?? []
    for (const { path, added, removed } of plain) addTo(edits, path, { model, added, removed })
  }

  const paths = [...edits].flatMap(([path, own]) =>
    looksBuilt(path) || own.length >= EVERY_TIME || own.some(isTelling) ? path : [],
  )

  const all = [...new Set([...paths, ...samples, ...candidates.filter((path) => source.has(path) && !isShared(path))])]
  // A shallow clone fetches the commits that it lacks.
  if (!all.every(isShared)) await history.commitsOf(toRead)
  // Side by side, so that git is asked once for all.
  const learnt = await Promise.all(
    all.map(async (path): Promise<LearntFile> => {
      const tags = await readTagged(path, isShared(path) ? [] : toRead, history)
      const isAsTagged =
        tags[0]?.version === history.last?.version && tags[0]?.text === unlessBroken(() => unedited.text(path))
      const evidence = { path, tags, isAsTagged, text: textToSearch(path, unedited), edits: edits.get(path) ?? [] }
      if (pages.has(path)) return { ...evidence, isPage: true, cycles: [], lineForms: [] }
      const file = learntFile(evidence, models, name)
      return isShared(path) || isOutside(path) ? narrowed(file, context) : withoutOutgrown(file, context)
    }),
  )
  return withBorrowedForms(learnt, name)
}

/** A tagged commit may be ordinary work on many files, which need not be read. */
function isTelling(edit: FileEdit): boolean {
  const { model, added } = edit
  const isAbout = (line: string) => NAMES_SOMETHING.test(line) || mentionsOf(line, model.version).length > 0
  return added.some(isAbout) || lessonsIn(edit, model).length > 0
}

/** A major had to move each caret range on a sibling, which is no example for a release that fits it. */
function withoutOutgrown(file: LearntFile, { workspace, path: own }: PlanContext): LearntFile {
  if (!workspace || posix.basename(file.path) !== 'package.json') return file
  const members = workspace.released.filter(({ ecosystem }) => ecosystem === 'npm')
  const folder = posix.join(own, posix.dirname(file.path))
  const needs = members.find(({ path }) => posix.join(workspace.path, path) === folder)?.needs ?? []
  const siblings = members.filter(({ path }) => needs.some((need) => need.path === path))
  const isOutgrown = ({ line, models }: LineForm) =>
    siblings.some(({ name }) => line.startsWith(`"${name}": "^`)) &&
    models.every(({ version }) => /^\d+\.0\.0/.test(version))
  return { ...file, lineForms: file.lineForms.map((it) => (isOutgrown(it) ? { ...it, timing: 'never' } : it)) }
}

/** Of a file that names other members' versions too, only the lines around the folder that name this member count. */
function narrowed(file: LearntFile, context: PlanContext): LearntFile {
  const isOwn = ({ line, hits, misses }: LineForm) =>
    namesExactly(line, namesOf(context)) &&
    // A floor that still fits rises only where it always has.
    (file.path.endsWith('Cargo.toml') ? hits > 1 && misses === 0 : hits > 0)
  return { ...file, isShared: true, lineForms: isOutside(file.path) ? file.lineForms.filter(isOwn) : [], cycles: [] }
}
