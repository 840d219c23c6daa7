import type { History, PastRelease, PlanContext } from '../../api/context.ts'
import { perOwner } from '../../common/batch.ts'
import { addTo } from '../../common/group.ts'
import { threeNumbersOf } from '../../ecosystems/shared/numbers.ts'
import { whySetAside } from '../../ecosystems/shared/set-aside.ts'
import { rankOf } from '../../ecosystems/table.ts'
import { Source, unlessBroken } from '../../formats/source.ts'
import type { Today } from '../../stamp/as-before.ts'
import { looksBuilt } from '../../stamp/built.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { learntFile, linesOf, withBorrowedForms, type FileEdit, type LearntFile } from '../../stamp/learnt.ts'
import { lessonsIn, type Model } from '../../stamp/lessons.ts'
import { mentionsOf } from '../../stamp/mentions.ts'
import { FURTHEST_BACK, modelReleases, stableReleases } from '../../stamp/models.ts'
import { listsOtherVersions } from '../../stamp/named.ts'
import type { LineForm, Tagged } from '../../stamp/track-record.ts'
import { namesExactly } from '../../stamp/wording.ts'
import { candidatesFor, isOutside, namesOf } from './candidates.ts'

/** Of a generated site, so many pages are looked at. */
const MOST_SAMPLES = 6

/** A workflow's own token may not push a change to one. */
export const isWorkflow = (path: string): boolean => path.startsWith('.github/workflows/')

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
  const witnesses = witnessesOf(context, chosen)
  const commits = await history.commitsOf(chosen)
  const earlierThan = (release: PastRelease) => {
    const at = history.releases.indexOf(release) + 1
    return history.releases.slice(at, at + FURTHEST_BACK).map(({ version }) => version)
  }
  const models = chosen.map((release): Model => ({
    version: release.version,
    date: commits[chosen.indexOf(release)]?.date ?? context.moment.instant,
    from: earlierThan(release),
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

  // A tagged commit may be ordinary work on many files, which need not be read.
  const isTelling = (edit: FileEdit) =>
    lessonsIn(edit, edit.model).length > 0 ||
    edit.added.some(
      (line) =>
        /ver|major|minor|patch|rev|rel|dev|pre|current|age/i.test(line) ||
        mentionsOf(line, edit.model.version).length > 0,
    )
  const paths = [...edits].flatMap(([path, own]) => (looksBuilt(path) || own.some(isTelling) ? path : []))

  const all = [...new Set([...paths, ...samples, ...candidates.filter((path) => source.has(path) && !isShared(path))])]
  // A shallow clone fetches the commits that it lacks.
  if (!all.every(isShared)) await history.commitsOf(witnesses)
  // Side by side, so that git is asked once for all.
  const learnt = await Promise.all(
    all.map(async (path): Promise<LearntFile> => {
      const read = isShared(path) ? [] : witnesses
      const texts = await Promise.all(read.map((release) => history.readAtLastRelease(path, release)))
      const tags = witnesses.flatMap((release, at): Tagged[] => {
        const [{ version }, text] = [release, texts[at]]
        const isPrerelease = history.scheme.isPrerelease(version)
        return text === undefined
          ? []
          : [{ version, isPrerelease, from: earlierThan(release), text, lines: linesOf(text) }]
      })
      const lastText = history.last && texts[witnesses.indexOf(history.last)]
      const now = {
        text: textToSearch(path, unedited),
        isAsTagged: lastText === unlessBroken(() => unedited.text(path)),
      }
      if (pages.has(path)) return { path, tags, ...now, isPage: true, edits: [], cycles: [], lineForms: [] }
      const file = learntFile({ path, tags, ...now, edits: edits.get(path) ?? [] }, models, name)
      if (!isShared(path) && !isOutside(path)) return file
      const isOwn = (form: LineForm) =>
        namesExactly(form.line, namesOf(context)) &&
        // A floor that still fits rises only where it always has.
        (path.endsWith('Cargo.toml') ? form.hits > 1 && form.misses === 0 : form.hits > 0)
      return { ...file, isShared: true, lineForms: isOutside(path) ? file.lineForms.filter(isOwn) : [], cycles: [] }
    }),
  )
  return withBorrowedForms(learnt, name)
}

/** The releases at whose tags the files are read, highest first. */
function witnessesOf({ history, version, prerelease }: PlanContext, models: readonly PastRelease[]): PastRelease[] {
  const { releases, scheme, last } = history
  const past = releases.slice(last && releases.indexOf(last))
  const stable = past.filter((release) => !scheme.isPrerelease(release.version))
  const before = models.map((model) => (stable.includes(model) ? stable[stable.indexOf(model) + 1] : past[1]))
  // Only a number above nine tells hexadecimal from decimal digits.
  const isLong = (it: string) => threeNumbersOf(it).some((number) => number > 9)
  const wanted = new Set([
    ...[...models, ...before],
    prerelease ? past.slice(0, FURTHEST_BACK).find((release) => !stable.includes(release)) : undefined,
    isLong(version) ? stable.find((release) => isLong(release.version)) : undefined,
  ])
  return past.filter((release) => wanted.has(release))
}
