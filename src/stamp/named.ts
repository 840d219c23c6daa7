import { globMatcher } from '../common/globs.ts'
import { error, fail, ProblemError } from '../common/problem.ts'
import { annotatedFields, mentionFields } from './annotations.ts'
import { isWorkAfter } from '../ecosystems/shared/spellings.ts'
import { twinsIn } from './companions.ts'
import { declarationsIn } from './declarations.ts'
import type { Draft } from './draft.ts'
import { asVersion, matchFields, type Field } from '../formats/field.ts'
import { fieldsByKey, readerFor, throwAmbiguous } from './key.ts'
import { readManifest, type FoundManifest } from './main-manifest.ts'
import type { Source } from '../formats/source.ts'

/** Files that the user has named, and how to find the version in them. */
export interface Naming {
  globs: readonly string[]
  keys?: readonly string[]
  patterns?: readonly string[]
}

// These list other versions than the project's present one, so replacing mentions would falsify them.
const LOCK = /(?:\.lock|-lock\.(?:json|yaml)|npm-shrinkwrap\.json|go\.sum)$/
const CHANGELOG = /(?:^|\/)(?:change(?:log|s)|history|news|release[-_]?notes|releases)(?:\.(?:md|rst|txt|adoc))?$/i

export const isLock = (path: string): boolean => LOCK.test(path)

export function listsOtherVersions(path: string): boolean {
  return LOCK.test(path) || CHANGELOG.test(path)
}

/** Drafts the named files. `known` are the versions that they may mention, the likeliest first. */
export async function draftNamed(draft: Draft, source: Source, naming: Naming, known: readonly string[]) {
  const { globs, keys = [], patterns = [] } = naming
  const exclusions = globs.filter((glob) => glob.startsWith('!'))
  const manifests: FoundManifest[] = []

  async function add(path: string, isLiteral: boolean): Promise<boolean> {
    const text = source.text(path)
    const found = await readManifest(path, source)
    const manifest = found instanceof ProblemError || found?.version === undefined ? undefined : found
    if (keys.length + patterns.length > 0) {
      const fields = await locate(path, source, naming)
      const isOwn = (field: Field) =>
        manifest?.fields.some(({ path, start }) => path === field.path && start === field.start)
      if (manifest && fields.some(isOwn)) manifests.push(manifest)
      draft.addFields(fields.filter((field) => !isOwn(field)))
      return true
    }
    if (text.includes('\0')) return false
    const annotated = annotatedFields(path, text, known)
    if (found instanceof ProblemError && !annotated) throw found
    if (manifest) manifests.push(manifest)
    const isOffLimits = manifest ?? (LOCK.test(path) || (!isLiteral && CHANGELOG.test(path)))
    const fields = annotated ?? (isOffLimits ? [] : placesOf(path, text, known))
    const isOwn = (field: Field) => manifest?.fields.some(({ start, end }) => start <= field.start && field.start < end)
    draft.addFields(fields.filter((field) => !isOwn(field)))
    return manifest !== undefined || fields.length > 0 || LOCK.test(path)
  }

  for (const glob of globs.filter((glob) => !exclusions.includes(glob))) {
    const literal = source.beside('.', glob)
    const isLiteral = source.has(literal)
    const paths = isLiteral ? [literal] : source.list().filter(globMatcher([glob, ...exclusions]))
    let isUsed = false
    for (const path of paths) {
      const outcome = await add(path, isLiteral).catch((thrown: unknown) => {
        draft.keep(thrown)
        return true
      })
      isUsed ||= outcome
    }
    if (paths.length === 0) {
      const other = source.list().find((path) => path.toLowerCase() === literal.toLowerCase())
      const help = other ? `Did you mean ${other}?` : 'Correct the path, or commit the file.'
      draft.problems.push(error('missing-file', `No tracked file matches ${glob}.`, help))
    } else if (!isUsed) {
      const version = known.length > 1 ? (known[0] ?? '') : 'an earlier version'
      const message = isLiteral ? `${literal} does not mention ${version}.` : `No file in ${glob} mentions ${version}.`
      const help = 'Show the place with key, pattern or a "nextcut: version" comment, or stop naming the file.'
      draft.problems.push(error('no-version-in-file', message, help, isLiteral ? { file: literal } : {}))
    }
  }
  await draft.addManifests(manifests)
}

/** Where a file holds the version: as it is written, or else as numbers, or else as the next one in work. */
function placesOf(path: string, text: string, known: readonly string[]): Field[] {
  const isInWork = ({ value }: Field) => known.some((version) => isWorkAfter(version, value))
  const ways = [
    () => mentionFields(path, text, known),
    () => known.flatMap((version) => twinsIn(path, text, version)),
    () => declarationsIn(path, text, '').filter(isInWork),
  ]
  return ways.reduce<Field[]>((found, way) => (found.length > 0 ? found : way()), [])
}

/** The places that keys and patterns point to. Each must be there. */
export async function locate(path: string, source: Source, naming: Omit<Naming, 'globs'>): Promise<Field[]> {
  const { keys = [], patterns = [] } = naming
  const reader = keys.length > 0 ? await readerFor(path, source.text(path)) : undefined
  return [
    ...keys.flatMap((key) => fieldsByKey(path, key, source, reader)),
    ...patterns.flatMap((pattern) => fieldsByPattern(path, pattern, source)),
  ].map((field) => asVersion(field) ?? field)
}

function fieldsByPattern(path: string, pattern: string, source: Source): Field[] {
  const fields = matchFields(path, source.text(path), new RegExp(pattern, 'dgm'))
  if (fields.length === 0)
    fail('no-version-in-file', `Nothing in ${path} matches ${pattern}.`, 'Correct the pattern.', { file: path })
  if (fields.some(({ value }) => value !== fields[0]?.value)) {
    throwAmbiguous(`The pattern ${pattern}`, fields, source, 'They hold different versions. Make the pattern narrower.')
  }
  return fields
}
