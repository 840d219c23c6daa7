import type { Edit, Files } from '../common/files.ts'
import { error, type Problem } from '../common/problem.ts'
import { Draft } from '../stamp/draft.ts'
import { Source } from '../formats/source.ts'
import { isSameVersion } from '../ecosystems/shared/spellings.ts'
import type { Moves } from '../ecosystems/shared/manifest.ts'
import { treatmentsOf, placeOf, type PastOf } from './past-ranges.ts'
import { survey, type Claim } from './survey.ts'

/** Gives members, by their paths, new versions, and keeps the ranges on them and the lock files true. */
export async function moveVersions(
  files: Files,
  versions: ReadonlyMap<string, string>,
  lasts?: ReadonlyMap<string, string | undefined>,
  pastOf?: PastOf,
): Promise<{ edits: Edit[]; problems: Problem[] }> {
  const source = new Source({ files, path: '.' })
  const draft = new Draft(source, { version: '', date: '' })
  const folders = await survey(source)

  const released = [...versions].flatMap(([folder, next]) => {
    const claims = folders.get(folder) ?? []
    // A second manifest in the folder may keep a version of its own, as the crate behind an npm package often does.
    const own = claims.filter(({ version = '' }) => isSameVersion(version, claims[0]?.version ?? ''))
    return own.map((claim) => ({ ...claim, ecosystem: claim.group.ecosystem, next, last: lasts?.get(folder) }))
  })
  const clash = sharedVersionClash(released)
  if (clash) return { edits: [], problems: [clash] }

  const moving = new Set(released.map(({ path }) => path))
  const treatments = pastOf && (await treatmentsOf(released, source, pastOf))
  const raises: Moves['raises'] = (users, _namesOldVersion, range) => {
    const treatment = treatments?.get(placeOf(range))
    // A member that is released may need what is new, so a range that it shares rises for the others too.
    return treatment ? treatment === 'follows' : users.some((it) => moving.has(it))
  }
  await draft.addManifests(released, raises)
  for (const { group, path, next, last } of released) draft.addFields(group.follow?.(path, next, last) ?? [])
  const { edits, problems } = draft.finish()
  // Stamp tells of respelled versions, package by package.
  return {
    edits: edits.filter(({ path, text }) => text !== source.text(path)),
    problems: problems.filter(({ level }) => level !== 'notice'),
  }
}

function sharedVersionClash(released: readonly (Claim & { next: string })[]): Problem | undefined {
  const [first, ...others] = released.filter(({ inheritsVersion }) => inheritsVersion)
  const other = others.find(({ next }) => next !== first?.next)
  if (!first || !other) return undefined
  const message = `${first.path} and ${other.path} inherit one version, which cannot be both ${first.next} and ${other.next}.`
  const help = 'Release them at one version, or give one of them a version of its own.'
  return error('shared-version', message, help, { file: first.fields[0]?.path })
}
