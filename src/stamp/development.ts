import type { Bump } from '../common/bump.ts'
import type { Edit } from '../common/files.ts'
import type { Problem } from '../common/problem.ts'
import { detect } from './detect.ts'
import { Draft } from './draft.ts'
import type { NewVersion } from '../formats/field.ts'
import type { Source } from '../formats/source.ts'
import { partsOf } from '../ecosystems/shared/spellings.ts'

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

/** Moves the released manifests of the main manifest's language on to `next`. The others go on naming the release. */
export async function moveOn(
  source: Source,
  released: { version: string; tag: string },
  next: NewVersion,
  isExcluded: (path: string) => boolean,
): Promise<{ edits: Edit[]; problems: Problem[] }> {
  const { main, chosen } = await detect(source, {
    versions: [released.version],
    replacesPlaceholder: () => false,
    isExcluded,
  })
  const draft = new Draft(source, next)
  await draft.addManifests(chosen.filter(({ ecosystem }) => ecosystem.language === main?.ecosystem.language))
  if (draft.paths().has('pom.xml')) {
    const { releasePluginFields, scmTagIn } = await import('../ecosystems/maven/release-plugin.ts')
    if (scmTagIn(source.text('pom.xml')) === released.tag) draft.addFields(releasePluginFields(source, 'HEAD'))
  }
  const { edits, problems } = draft.finish()
  return { edits, problems: problems.filter(({ level }) => level !== 'notice') }
}
