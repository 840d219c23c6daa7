import type { Bump } from '../common/bump.ts'
import { detect } from './detect.ts'
import type { Draft } from './draft.ts'
import { mentionsOf } from './mentions.ts'
import type { Source } from '../formats/source.ts'
import { partsOf } from '../ecosystems/shared/spellings.ts'
import { compareNumbers } from '../version/spelling.ts'

const STEPS: readonly Bump[] = ['patch', 'minor']

/** `-SNAPSHOT` for `1.3.0-SNAPSHOT`. Undefined for a version that could be released. */
export function developmentSuffixOf(version = ''): string | undefined {
  return /(?:-SNAPSHOT|\.dev0?|-dev)$/i.exec(version)?.[0]
}

/** What the files say while the release after `released` is being worked on. */
export function developmentVersion(released: string, suffix: string, bump: Bump): string {
  const { numbers, suffix: stage } = partsOf(released)
  if (/^[._-]?(?!post)[a-z\d]/i.test(stage)) {
    // Python sorts 1.3.0.dev0 below 1.3.0rc1, so it must go on to 1.3.0rc2.dev0.
    const next = stage.replace(/(?<!\d)\d+$/, (counter) => String(Number(counter) + 1))
    return numbers.join('.') + (suffix.startsWith('.') && !/dev/i.test(stage) ? next : '') + suffix
  }
  const at = Math.min({ major: 0, minor: 1, patch: Infinity }[bump], numbers.length - 1)
  return numbers.map((part, index) => (index < at ? part : index === at ? part + 1 : 0)).join('.') + suffix
}

interface Cycle {
  /** The release that ends it. */
  version: string
  declaredVersion: string
  /** The stable release that began it, and the main manifest's text in the first commits after that. */
  last?: string
  opening: readonly string[]
}

/** The next development version, by the step with which this cycle was opened. */
export function customaryVersion({ version, declaredVersion, last, opening }: Cycle): string {
  const suffix = developmentSuffixOf(declaredVersion) ?? ''
  // A release from the middle of a longer cycle goes back to it.
  if (compareNumbers(partsOf(declaredVersion).numbers, partsOf(version).numbers) > 0) return declaredVersion
  const opens = (text: string, bump: Bump) =>
    last && mentionsOf(text, developmentVersion(last, suffix, bump)).length > 0
  const [bump = 'patch'] = opening.flatMap((text) => STEPS.filter((step) => opens(text, step)))
  return developmentVersion(version, suffix, bump)
}

/** Moves on the released manifests of the main manifest's language. The others go on naming the release. */
export async function draftNext(
  draft: Draft,
  source: Source,
  released: { version: string; tag: string },
  isExcluded: (path: string) => boolean,
): Promise<void> {
  const { main, chosen } = await detect(source, {
    versions: [released.version],
    replacesPlaceholder: () => false,
    isExcluded,
  })
  await draft.addManifests(chosen.filter(({ ecosystem }) => ecosystem.language === main?.ecosystem.language))
  if (draft.paths().has('pom.xml')) {
    const { isPom, scmTagFields } = await import('../ecosystems/maven/release-plugin.ts')
    const tags = [...draft.paths()].filter(isPom).flatMap((path) => scmTagFields(path, source, 'HEAD'))
    draft.addFields(tags.filter(({ value }) => value === released.tag))
  }
}
