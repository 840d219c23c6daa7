// The first manifest is the main one, unless the releases have been passing it by.
import type { PastRelease } from '../../../api/context.ts'
import { PUBLISHERS } from '../../../api/publishers.ts'
import { isSameVersion, PEP_440 } from '../../../ecosystems/shared/spellings.ts'
import { sourcesOf } from '../../../plugins/stamp/own-files.ts'
import { developmentSuffixOf } from '../../../stamp/development.ts'
import { findMain, hasRealVersion, type FoundManifest } from '../../../stamp/main-manifest.ts'
import { mentionsOf } from '../../../stamp/mentions.ts'
import { compareCores, isAtOrJustAfter } from '../../../version/steps.ts'
import { historyOf } from '../history/history.ts'
import { recordOf } from '../refs.ts'
import type { Package, Repository } from '../repository.ts'
import { declaredBy, manifestsOf } from './statements.ts'

/** How many folders down the project's manifest may lie. */
const DEPTH = 3

/** The manifest that the tags choose in place of the usual one, or null where they follow none. */
export async function weighManifests(repository: Repository, each: Package): Promise<string | null | undefined> {
  const declared = declaredBy(each)
  if (!declared || each.member || each.description.version || each.scheme.name === 'decimal') return undefined
  const history = (await historyOf(repository)).of(each)
  const { last } = history
  if (!last || compareCores(declared, last.version) === 0) return undefined
  if (developmentSuffixOf(declared) && isAtOrJustAfter(declared, last.version)) return undefined
  const isAhead = compareCores(declared, last.version) > 0
  // In mode tag every manifest falls behind, and what goes to a registry must have the version in any case.
  if (publishesToARegistry(each) || (!isAhead && (await recordOf(repository, last.tag))?.isTagOnly)) return undefined

  const { main } = await findMain(sourcesOf(each.context).detected)
  if (main?.version !== declared) return undefined
  /** Whether the manifest had `version` at a release. Undefined where it was not there yet. */
  async function had({ path, fields }: FoundManifest, version: string, release: PastRelease) {
    const text = await history.readAtLastRelease(fields[0]?.path ?? path, release)
    const spellings = [version, PEP_440.of(version) ?? version]
    return text === undefined ? undefined : spellings.some((spelled) => mentionsOf(text, spelled).length > 0)
  }
  const stoodStill = await had(main, declared, last)
  // A version that was set after the last release is meant for the next.
  if (stoodStill === false || (stoodStill && !isAhead && (await had(main, last.version, last)))) return undefined

  const others = (await manifestsOf(each, DEPTH)).filter(({ path }) => path !== main.path)
  for (const other of others.filter(hasRealVersion)) {
    if (isSameVersion(other.version, last.version)) return other.path
    if (isAtOrJustAfter(other.version, last.version) && (await had(other, last.version, last))) return other.path
  }
  if (!isAhead) return undefined

  // Such as go.mod, or a pyproject.toml that takes its version from the tags.
  const goesByTags = others.find((it) => !it.path.includes('/') && it.name && !it.version && !it.isAuxiliary)
  if (goesByTags && (stoodStill ?? main.isAuxiliary)) return goesByTags.path
  const before = each.releases.find(({ version }) => compareCores(version, last.version) < 0)
  return stoodStill && before && (await had(main, declared, before)) ? null : undefined
}

function publishesToARegistry({ context }: Package): boolean {
  return PUBLISHERS.some(({ target, plugin }) => target !== 'github' && context.sectionsOf(plugin).length > 0)
}
