/** The words of the messages with which people and tools make a release, or start on the next. */
const WORDS = new Set(
  `a after and back build bump bumped bumping change changelog changes checking chore ci commit cut date dist doc docs final for
  from in is it log main master maven new next no notes number of package packages plugin post prep preparation prepare prepared
  preparing prior publish published ready rel release released releases releasing set skip stable tag tagged tagging the this
  to up update updated updating v ver version versions`.split(/\s+/),
)
const STARTING = new Set(['begin', 'cycle', 'dev', 'development', 'iteration', 'on', 'snapshot', 'start', 'work'])
const VERSION = /(?<![\w.])v?\d+(?:\.\d+)+(?:[-.+]?[a-z]+\d*)?/gi

function wordsOf(text: string): string[] {
  const withoutScopeOrEmoji = text.replace(/^(\w+)\([^()]*\)/, '$1').replace(/:\w{1,40}:/g, '')
  return withoutScopeOrEmoji.toLowerCase().match(/[\p{L}\d]+/gu) ?? []
}

export function subjectOf(message: string): string {
  return (message.split('\n', 1)[0] ?? '').trim().replace(/ \(#\d+\)$/, '')
}

/** False for `fix: crash in` and `Release with faster parsing`, which would be untrue of another release. */
export function saysOnlyRelease(text: string, name: string): boolean {
  const nameWords = wordsOf(name)
  return wordsOf(text).every((word) => WORDS.has(word) || nameWords.includes(word))
}

/** Whether a subject with no version in it announces a release, as `Bump version` does and `Update the docs` does not. */
export function announcesRelease(subject: string): boolean {
  const words = wordsOf(subject).join(' ')
  return (
    /\b(?:release|version|bump)\b/.test(words) && !/\b(?:docs?|notes|date|after|back|post|plugin|maven)\b/.test(words)
  )
}

/** Whether a subject only readies a release, as `Bump version to 1.3.0` and `Update the changelog` do. */
export function readiesRelease(subject: string): boolean {
  if (subject.length > 100) return false
  const text = subject.replace(VERSION, ' ')
  const words = wordsOf(text)
  const isAboutRelease = words.some((word) => /^(?:changelog|version|release)$/.test(word))
  return (
    isAboutRelease &&
    saysOnlyRelease(text, '') &&
    !words.some((word) => /^(?:maven|plugin|package|docs?|ci|build)$/.test(word))
  )
}

/** `Update changelog`, which often follows a release. With a version in it, it may well ready the next. */
export function onlyEditsChangelog(title: string): boolean {
  return /^updated? (?:the )?change ?log(?:\.md)?\.?$/i.test(subjectOf(title))
}

/** Whether a subject only opens the next version, as `Back to development: 1.3` does. */
export function startsDevelopment(subject: string): boolean {
  // The first test alone turns away nearly every commit of a long history.
  if (!/development|iteration|snapshot|start|post/i.test(subject) || subject.length > 100) return false
  const words = wordsOf(subject.replace(VERSION, ' '))
  const isAboutNext = /\b(?:development|iteration|snapshot|start (?:version|work)|post release)\b/.test(words.join(' '))
  const moves = words.some((word) => /^(?:next|back|start|begin|bump|prepare|version)$/.test(word))
  return isAboutNext && moves && !words.includes('docs') && words.every((word) => WORDS.has(word) || STARTING.has(word))
}

const CHORES: Readonly<Record<string, RegExp>> = {
  dependencies:
    /^\w+\((?:dev-)?dep(?:s|endenc)[^()]*\)|^deps?:|\b(?:bump|update|upgrade) (?:\S+ (?:requirement )?from \S*\d\S* to |dependency \S+ to |the \S+ group\b|(?:dev )?dep(?:s|endencies)$)|\bbump \S+ in the \S+ group\b|\bpre-commit autoupdate\b|\block file maintenance\b/i,
  ci: /^\W?(?:ci|gha|gh actions|github actions)\b|^\w+\(ci\)|^(?:fix|update|upgrade|clean up|improve|speed up) (?:the )?(?:ci|github actions)\b|\b(?:in|on) ci$/i,
  documentation:
    /^\W?(?:docs?|readme)[(:\]]|^(?:update|fix|improve) (?:the )?(?:readme(?:\.\w+)?|docs|(?:a )?typos?)$/i,
  tests: /^\W?tests?[(:\]]|^(?:fix|add|update) (?:the |more |flaky )?(?:tests?|specs)$/i,
  tidying:
    /^(?:chore|style)[(:]|^(?:cargo |run )?(?:fmt|rustfmt|prettier|lint|format|clippy)(?: fix(?:es)?)?$|^fix (?:lint|clippy|format)\w*(?: warnings| errors)?$/i,
}

/** The kind of upkeep that a change is, if its first line shows one. */
export function choreOf({ title }: { title: string }): string | undefined {
  const subject = subjectOf(title.slice(0, 300))
  return Object.keys(CHORES).find((kind) => CHORES[kind]?.test(subject))
}

/** The subject that opened the last development cycle, made to open `next`. */
export function imitateStart(messages: readonly string[], next: string): string | undefined {
  const subject = messages.map(subjectOf).find(startsDevelopment)
  const [named, another] = subject?.match(VERSION) ?? []
  if (named === undefined) return subject
  // Only one version, and only where it cannot be the release's, is known to be the next.
  if (another !== undefined || /\b(?:after|post)\b/i.test(subject ?? '')) return undefined
  const written = /[a-z]/i.test(named.slice(1)) ? next : (/^[\d.]*\d/.exec(next)?.[0] ?? next)
  return subject?.replace(VERSION, () => (/^v/i.exec(named)?.[0] ?? '') + written)
}
