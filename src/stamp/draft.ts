import type { Edit } from '../common/files.ts'
import { error, notice, ProblemError, type Problem } from '../common/problem.ts'
import { listed } from '../common/words.ts'
import type { Field, Release } from './field.ts'
import type { Found } from './main-manifest.ts'
import { replaceSpans, type Span } from './mentions.ts'
import type { Source } from './source.ts'

/** Gathers the places to change, so that each file is rewritten once, however many manifests lead to it. */
export class Draft {
  readonly problems: Problem[] = []
  private readonly source: Source
  private readonly release: Release
  private readonly spans = new Map<string, (Span & { text: string })[]>()
  private readonly respelled = new Map<string, Set<string>>()

  constructor(source: Source, release: Release) {
    this.source = source
    this.release = release
  }

  paths(): Set<string> {
    return new Set(this.spans.keys())
  }

  /** Runs a step whose failure should not hide the problems of the others. */
  attempt(step: () => void): void {
    try {
      step()
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown
      this.problems.push(...thrown.problems)
    }
  }

  addFields(fields: readonly Field[], version = this.release.version): void {
    for (const { path, start, end, write, quote } of fields) {
      // A Perl version may bring its own v, which the file may have already.
      const bare = this.source.text(path)[start - 1] === 'v' ? version.replace(/^v/, '') : version
      const text = write?.({ ...this.release, version: bare }) ?? bare
      this.spans
        .set(path, this.spans.get(path) ?? [])
        .get(path)
        ?.push({ start, end, text: quote?.(text) ?? text })
    }
  }

  /** Stamps manifests in their own spelling, along with their lock files and the references to them. */
  addManifests(manifests: readonly Found[]): void {
    const { version } = this.release
    for (const ecosystem of new Set(manifests.map((found) => found.ecosystem))) {
      const group = manifests.filter((found) => found.ecosystem === ecosystem)
      const paths = [...new Set(group.map(({ path }) => path))]
      const plain = version.replace(/^v/, '')
      const spelled = ecosystem.spelling ? ecosystem.spelling.of(plain) : plain
      if (spelled === undefined) {
        // One problem for all the files that share the spelling.
        const all = manifests.filter((found) => found.ecosystem.spelling === ecosystem.spelling).map(({ path }) => path)
        const message = `${version} is not a version that ${listed(all, 'and', 3)} can hold.`
        this.problems.push(error('unspellable-version', message, ecosystem.spelling?.help ?? '', { file: all[0] }))
        continue
      }
      if (spelled !== plain) this.respelled.set(spelled, new Set([...(this.respelled.get(spelled) ?? []), ...paths]))
      this.attempt(() => {
        for (const { fields } of group) this.addFields(fields, spelled)
        this.addFields(ecosystem.references?.(group, this.source) ?? [], spelled)
      })
    }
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
    const notices = [...this.respelled].map(([spelled, paths]) =>
      notice(
        'respelled',
        `${this.release.version} is written as ${spelled} in ${listed([...paths], 'and', 3)}, to be valid there.`,
      ),
    )
    const problems = new Map([...this.problems, ...notices].map((problem) => [problem.message, problem]))
    return { edits, problems: [...problems.values()] }
  }
}
