// How other release tools make notes of commits. Past entries, where they show more, come first.
import { pullNumberOf, type Change } from '../change.ts'
import { inlineMarkdown, type Spelling } from './inline.ts'
import { withoutPullNumber } from './message.ts'
import { parseHeader } from './parser.ts'
import type { StyleName } from './rules.ts'

export type Order = (a: Change, b: Change) => number

export interface Style {
  spelling?: Spelling
  /** What opens an item that has a scope. */
  scope: (scope: string) => string
  /** What follows the subject. */
  tail: (change: Change, url: string | undefined) => string
  /** The issues that an item names after "closes". */
  issues?: 'closes' | 'mentions'
  hasCapitals?: boolean
  /** Sections come in the order of the alphabet, unless the config lists them. */
  sortsSections?: boolean
  /** Else the newest is first. */
  order?: Order
  /** A break is marked in its item, or listed again under a title. */
  breaking: { mark: string } | { title: string; isLast?: boolean; needsFooter?: boolean }
  /** The change as the tool's notes take it. */
  reread?: (change: Change) => Change
}

let collator: Intl.Collator | undefined
const compareWords = (a: string, b: string) => (collator ??= new Intl.Collator('en')).compare(a, b)

export const byWords: Order = (a, b) => compareWords((a.scope ?? '') + a.subject, (b.scope ?? '') + b.subject)

function pullLink(change: Change, url: string | undefined, path: string): string | undefined {
  const pull = pullNumberOf(change)
  return pull && (url ? `[#${pull}](${url}/${path}/${pull})` : `#${pull}`)
}

function bracketed(...parts: (string | undefined)[]): string {
  return parts.map((part) => (part ? ` (${part})` : '')).join('')
}

const isPackage = (mention: string) => mention.includes('/')
const barePackages: Spelling = { mention: (found) => (isPackage(found) ? found : undefined) }

const CONVENTIONAL: Style = {
  spelling: {
    mention: (found, url) =>
      isPackage(found)
        ? found
        : url && /^@[\w-]+$/.test(found)
          ? `[${found}](${onHost(url, found.slice(1))})`
          : undefined,
  },
  scope: (scope) => `**${scope}:** `,
  tail: (change, url) =>
    bracketed(
      pullLink(change, url, 'issues'),
      url && change.sha && `[${change.sha.slice(0, 7)}](${url}/commit/${change.sha})`,
    ),
  issues: 'mentions',
  order: byWords,
  breaking: { title: '⚠ BREAKING CHANGES' },
}

function onHost(repositoryUrl: string, path: string): string {
  return repositoryUrl.replace(/(?<=\/\/[^/]+\/).*/, path)
}

export const STYLES: Readonly<Record<StyleName, Style>> = {
  conventionalcommits: CONVENTIONAL,
  angular: { ...CONVENTIONAL, sortsSections: true, breaking: { title: 'BREAKING CHANGES', isLast: true } },
  'release-please': { ...CONVENTIONAL, spelling: { ...CONVENTIONAL.spelling, hasEntities: true }, issues: 'closes' },
  'release-plz': {
    spelling: { ...barePackages, issuePath: 'pull' },
    scope: (scope) => `*(${scope})* `,
    tail: (change, url) => bracketed(pullLink(change, url, 'pull')),
    breaking: { mark: '[**breaking**] ' },
    reread: withAnyType,
  },
  commitizen: {
    spelling: { ...barePackages, issuePath: null },
    scope: (scope) => `**${scope}**: `,
    tail: (change) => bracketed(pullLink(change, undefined, '')),
    breaking: { title: 'BREAKING CHANGE', needsFooter: true },
  },
  'python-semantic-release': {
    spelling: { ...barePackages, issuePath: null },
    scope: (scope) => `**${scope}**: `,
    tail: (change, url) => {
      const commit = url && change.sha && `[\`${change.sha.slice(0, 7)}\`](${url}/commit/${change.sha})`
      return bracketed([pullLink(change, url, 'pull'), commit].filter(Boolean).join(', '))
    },
    hasCapitals: true,
    order: (a, b) => compareWords(a.scope ?? '', b.scope ?? '') || compareWords(a.subject, b.subject),
    breaking: { title: 'Breaking Changes', isLast: true, needsFooter: true },
  },
}

/** git-cliff takes any word before a colon for a type, and files `fix the build` by its first letters. */
function withAnyType(change: Change): Change {
  if (change.type || !change.sha) return change
  const { scope, subject = change.subject } = parseHeader(change.title) ?? {}
  return { ...change, type: /^(?:feat|fix)/.exec(change.title)?.[0], scope, subject }
}

/** The subject without its pull request's number. The tools keep a second space before that. */
export function wordsOf(change: Change, url: string | undefined, style: Style | undefined): string {
  const words = withoutPullNumber(change.subject)
  return inlineMarkdown(words, url, style?.spelling) + (style && words.endsWith(' ') ? ' ' : '')
}

export function capitalised(words: string): string {
  return words.replace(/^[a-z](?=[a-z-]*(?: |$))/, (letter) => letter.toUpperCase())
}

export function breakingMark({ breaking }: Change, style: Style | undefined): string {
  return breaking && style && 'mark' in style.breaking ? style.breaking.mark : ''
}

/** Those of the issues that the subject does not name. */
export function beyondSubject({ subject }: Change, issues: readonly string[] = []): string[] {
  return issues.filter((issue) => !subject.match(/(?<=#)\d+/g)?.includes(issue))
}

/** Each issue is a number, or `owner/name#12`. */
export function closing(issues: readonly string[], url: string | undefined): string {
  const linked = issues.map((issue) => {
    const [, repository, number] = /^(.+)#(\d+)$/.exec(issue) ?? []
    if (!repository) return inlineMarkdown(`#${issue}`, url)
    return url ? `[${issue}](${onHost(url, repository)}/issues/${number ?? ''})` : issue
  })
  return linked.length > 0 ? `, closes ${linked.join(' ')}` : ''
}

/** An item as the tool's own template has it. */
export function itemIn(style: Style, change: Change, url: string | undefined): string {
  const words = wordsOf(change, url, style)
  return [
    change.scope && change.scope !== '*' ? style.scope(inlineMarkdown(change.scope, undefined, style.spelling)) : '',
    breakingMark(change, style),
    style.hasCapitals ? capitalised(words) : words,
    style.tail(change, url),
    closing(beyondSubject(change, style.issues && change[style.issues]), url),
  ].join('')
}
