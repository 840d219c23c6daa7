// The ranges between packages that no workspace file lists. Most manifests write one as a name and then a range.
import { posix } from 'node:path'
import satisfies from 'semver/functions/satisfies.js'
import type { Edit, Files } from '../common/files.ts'
import { cargoLinks } from '../ecosystems/cargo/links.ts'
import { rewriteRanges, writingAll, type Link } from '../ecosystems/shared/link.ts'
import { CARGO_RANGES, type Dialect } from '../ecosystems/shared/range.ts'
import { normalisedName } from '../ecosystems/shared/spellings.ts'
import { fieldAt } from '../formats/field.ts'
import { Source, unlessBroken } from '../formats/source.ts'
import { Draft } from '../stamp/draft.ts'
import { readManifest } from '../stamp/main-manifest.ts'
import type { Member } from './member.ts'

const RANGE = String.raw`(?<range>(?:[~^=<>]+ ?)?\d[\w.*+-]*(?:,? ?[<>=]+ ?\d[\w.*+-]*)?)`
const pattern = (before: string, after: string) => new RegExp(before + RANGE + after, 'dgm')

/** For each kind of manifest, its requirements. A line is for development if it stands under such a heading. */
const REQUIREMENTS = [
  { file: /^(?:package|composer)\.json$/, line: pattern(String.raw`"(?<name>[@\w./-]+)": *"`, '"') },
  { file: /^pubspec\.yaml$/, line: pattern(String.raw`^ +(?<name>\w+): *["']?`, String.raw`["']?\s*$`) },
  { file: /^pyproject\.toml$/, line: pattern(String.raw`["'](?<name>[\w.-]+)(?:\[[^\]]*\])? *(?=[~=>])`, `[;"']`) },
  {
    file: /\.gemspec$/,
    line: pattern(String.raw`_dependency[ (]*["'](?<name>[\w-]+)["'](?:, *["']`, String.raw`["'])?\)?\s*$`),
  },
  {
    file: /^Chart\.yaml$/,
    line: pattern(String.raw`- name: *(?<name>[\w-]+)\s+(?:\w+:.*\s+)*?version: *["']?`, String.raw`["']?\s*$`),
  },
]
const HEADING = /^.*(?:dependenc(?:y|ies)|require).*$/gim
const FOR_DEVELOPMENT = /dev|test|dependency[-_](?:groups|overrides)/i
const LOCK = /\.lock$|-lock\.(?:json|yaml)$/

const LOOSE_RANGES: Dialect = {
  exactly: '',
  fits(range, version) {
    const inNpms = range
      .replace(/~[>=] ?(\d+)\.(\d+)(?![.\d])/g, '>=$1.$2 $1.x')
      .replace(/~[>=]/g, '~')
      .replaceAll('==', '=')
      .replaceAll(',', ' ')
    return satisfies(version, inNpms)
  },
  instead: (range, version) => (/^\D*/.exec(range)?.[0] ?? '') + version,
}

/** The members, each with what it needs of the others. */
export function withNeeds(members: readonly Member[], files: Files): Member[] {
  const links = linksAmong(members, new Source({ files, path: '.' }))
  return members.map((member) => ({
    ...member,
    needs: links.flatMap(({ from = '', to, range, kind }) => {
      const other = members.find(({ path }) => path === posix.dirname(to))
      const fits = (version: string) => (isCrate(to) ? CARGO_RANGES : LOOSE_RANGES).fits(range, version)
      const isOurs = posix.dirname(from) === member.path && other?.version && other !== member && fits(other.version)
      return isOurs ? { path: other.path, isDev: kind === 'dev', fits } : []
    }),
  }))
}

/** Moves the ranges that the new `versions`, which go by the members' paths, have outgrown. */
export async function moveRanges(
  members: readonly Member[],
  files: Files,
  versions: ReadonlyMap<string, string>,
): Promise<Edit[]> {
  const source = new Source({ files, path: '.' })
  const draft = new Draft(source, { version: '', date: '' })
  const links = linksAmong(members, source).filter(({ to }) => versions.has(posix.dirname(to)))
  const moves = new Map(
    links.map(({ to }) => {
      const from = members.find(({ path }) => path === posix.dirname(to))?.version ?? ''
      return [to, { from, to: versions.get(posix.dirname(to)) ?? '' }]
    }),
  )
  // Ruby's ~> is Python's ~=, which movedRange knows.
  const inPythons = (text: string) => text.replace('~>', '~=')
  const loose = links.filter(({ to }) => !isCrate(to)).map((link) => ({ ...link, range: inPythons(link.range) }))
  const texts = rewriteRanges(loose, LOOSE_RANGES, { versions: moves, raises: () => false })
  for (const [field, text] of texts) if (field.value.includes('~>')) texts.set(field, text.replace('~=', '~>'))
  draft.addFields(writingAll(texts))

  // Cargo's own rules also keep the other crates' lock files true.
  const crates = [...moves].filter(([path]) => isCrate(path))
  const read = await Promise.all(crates.map(([path]) => readManifest(path, source)))
  await draft.addManifests(read.flatMap((it, at) => (it && 'fields' in it ? { ...it, next: crates[at]?.[1].to } : [])))
  return draft.finish().edits
}

const isCrate = (path: string) => posix.basename(path) === 'Cargo.toml'

function linksAmong(members: readonly Member[], source: Source): Link[] {
  const byName = new Map(members.map((member) => [normalisedName(member.name), member.path]))
  const folders = new Set(members.map(({ path }) => path))
  const paths = source.list().filter((path) => folders.has(posix.dirname(path)))
  const locked = new Set(paths.filter((path) => LOCK.test(path)).map((path) => posix.dirname(path)))
  return paths.flatMap((from): Link[] => {
    if (isCrate(from)) return unlessBroken(() => cargoLinks(from, source)) ?? []
    const { file, line } = REQUIREMENTS.find((it) => it.file.test(posix.basename(from))) ?? {}
    // A lock file names a release from the registry, so the range cannot move before the new one is out.
    if (!file || !line || locked.has(posix.dirname(from))) return []
    const text = source.text(from)
    return [...text.matchAll(line)].flatMap(({ groups: { name, range = '' } = {}, indices, index }) => {
      const folder = byName.get(normalisedName(name))
      const to = paths.find((path) => posix.dirname(path) === folder && file.test(posix.basename(path)))
      const start = indices?.groups?.range?.[0] ?? index + '_dependency'.length
      const heading =
        text
          .slice(0, start)
          .match(HEADING)
          ?.at(-1)
          ?.replace(name ?? '', '') ?? ''
      const kind = FOR_DEVELOPMENT.test(heading) ? 'dev' : heading.includes('peer') ? 'peer' : 'plain'
      return to ? { from, to, kind, range, field: range ? fieldAt(from, start, range) : undefined } : []
    })
  })
}
