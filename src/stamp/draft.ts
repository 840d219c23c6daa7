import type { Edit } from '../common/files.ts'
import { addTo } from '../common/group.ts'
import { error, notice, ProblemError, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import { replaceSpans, type Field, type NewVersion, type Span, type Splice } from '../formats/field.ts'
import { snapshotIn } from '../version/snapshot.ts'
import { withoutV } from '../version/spelling.ts'
import type { FoundManifest } from './main-manifest.ts'
import type { Move, Moves, Spelling } from '../ecosystems/shared/manifest.ts'
import { lastingBuildOf, SEMVER } from '../ecosystems/shared/spellings.ts'
import type { Source } from '../formats/source.ts'

/** Gathers the places to change, so that each file is rewritten once, however many manifests lead to it. */
export class Draft {
  readonly problems: Problem[] = []
  private readonly source: Source
  private readonly around: Source
  private readonly release: NewVersion
  private readonly spans = new Map<string, Splice[]>()
  private readonly respelled = new Map<string, Set<string>>()

  /** `around` is where references to the manifests are looked for. */
  constructor(source: Source, release: NewVersion, around = source) {
    this.around = around
    this.source = source
    this.release = release
  }

  paths(): Set<string> {
    return new Set(this.spans.keys())
  }

  /** The places in a file that are drafted so far. */
  placesIn(path: string): readonly Span[] {
    return this.spans.get(path) ?? []
  }

  /** Adds those that touch no place that is drafted already, and returns them. */
  addUnclaimed(fields: readonly Field[]): Field[] {
    return fields.filter((field) => {
      if (this.placesIn(field.path).some(({ start, end }) => start < field.end && field.start < end)) return false
      this.addFields([field])
      return true
    })
  }

  /** Runs a step whose failure should not hide the problems of the others. */
  attempt(step: () => void): void {
    try {
      step()
    } catch (thrown) {
      this.keep(thrown)
    }
  }

  addFields(fields: readonly Field[], version = this.release.version): void {
    for (const { path, start, end, write, quote } of fields) {
      // A version may bring its own v, which the file may have already.
      const bare = this.source.text(path)[start - 1] === 'v' ? withoutV(version) : version
      const text = write?.({ ...this.release, version: bare }) ?? bare
      addTo(this.spans, path, { start, end, text: quote?.(text) ?? text })
    }
  }

  /**
   * Stamps manifests in their own spelling, along with their lock files and the references to them. Each takes the
   * release's version, unless it has a `next` of its own.
   */
  async addManifests(
    manifests: readonly (FoundManifest & { next?: string })[],
    raises: Moves['raises'] = (_users, namesOldVersion) => namesOldVersion,
  ): Promise<void> {
    for (const ecosystem of new Set(manifests.map((found) => found.ecosystem))) {
      const versions = new Map<string, Move>()
      const group = manifests.filter((found) => found.ecosystem === ecosystem)
      let spelled: string | undefined
      for (const { path, fields, version: from, next } of group) {
        // One problem for all the files that share the version and the spelling.
        const alike = () => manifests.filter((it) => it.ecosystem.spelling === ecosystem.spelling && it.next === next)
        spelled = this.spell(next ?? this.release.version, ecosystem.spelling, path, alike)
        if (spelled === undefined) break
        const to = spelled + (ecosystem.spelling === SEMVER && !spelled.includes('+') ? lastingBuildOf(from ?? '') : '')
        this.addFields(fields, to)
        if (from !== undefined)
          versions.set(path, { from, to, isPinned: Boolean(snapshotIn(next ?? this.release.version)) })
      }
      if (spelled === undefined) continue
      try {
        this.addFields((await ecosystem.references?.(group, this.around, { versions, raises })) ?? [], spelled)
      } catch (thrown) {
        this.keep(thrown)
      }
    }
  }

  private spell(version: string, spelling: Spelling | undefined, path: string, alike: () => FoundManifest[]) {
    const plain = withoutV(version)
    const spelled = spelling ? spelling.of(plain) : plain
    if (spelled === undefined) {
      const all = alike().map((found) => found.path)
      const message = `${version} is not a version that ${listed(all, 'and', 3)} can hold.`
      this.problems.push(error('unspellable-version', message, spelling?.help ?? '', { file: all[0] }))
    } else if (spelled !== plain) {
      this.respelled.set(spelled, (this.respelled.get(spelled) ?? new Set<string>()).add(path))
    }
    return spelled
  }

  /** Takes note of a step's problems, and throws anything else on. */
  keep(thrown: unknown): void {
    if (!(thrown instanceof ProblemError)) throw thrown
    this.problems.push(...thrown.problems)
  }

  finish(): { edits: Edit[]; problems: Problem[] } {
    const edits = [...this.spans].map(([path, spans]) => {
      // Of two claims on one place the wider holds, or else the earlier.
      let last: Span | undefined
      const apart = spans
        .toSorted((a, b) => a.start - b.start || b.end - a.end)
        .filter((span) => (!last || (span.start >= last.end && span.start > last.start)) && (last = span))
      return { path, text: replaceSpans(this.source.text(path), apart) }
    })
    const notices = [...this.respelled].map(([spelled, paths]) => {
      const where = listed([...paths], 'and', 3)
      return notice('respelled', `${this.release.version} is written as ${spelled} in ${where}, to be valid there.`)
    })
    const problems = new Map([...this.problems, ...notices].map((problem) => [problem.message, problem]))
    return { edits, problems: [...problems.values()] }
  }
}
