import type { Bump, BumpHint } from '../common/bump.ts'
import { count, listed } from '../common/words.ts'

/** One thing that a release brings, whether a commit, a changelog, a change file or a plugin tells of it. */
export interface Change {
  /** The line as written, type and scope included. */
  title: string
  /** In lower case. Not set where the line is not a conventional one. */
  type?: string
  scope?: string
  subject: string
  /** What breaks: the footer's text, else the subject. */
  breaking?: string
  /** The numbers of the issues that it closes. */
  closes?: string[]
  /** The numbers of all the issues that its body names. Another repository's is `owner/name#12`. */
  mentions?: string[]
  /** The version that its `Release-As:` footer names. */
  releaseAs?: string
  /** Its commit. Empty where it has none. */
  sha: string
  /** Its commit's author. */
  author?: { name: string; email: string }
  /** The bump that its author asks for, in place of the one that `type` gives. */
  bump?: Bump
  /** The step that a setting or a label gives it, in place of the one that `type` gives. */
  step?: Bump | 'none'
  /** The heading that it stands under in generated notes, whatever its type. */
  section?: string
  /** Why that bump, in words. */
  reason?: string
  /** Markdown that stands for it in the notes, as it is. */
  notes?: string
  /** Those notes are in a changelog already. */
  isInChangelog?: boolean
  /** The change file that it comes from, which the release deletes. */
  file?: string
  /** The pull request that it stands for. Only the forge knows its author and its labels. */
  pull?: {
    number: number
    commits: readonly string[]
    author?: string
    labels?: readonly string[]
    /** The label that gives it its `step`. */
    sizedBy?: string
    /** It is the first of its author's to be merged. */
    isFirst?: boolean
  }
}

export function commitsOf({ sha, pull }: Change): readonly string[] {
  return pull?.commits ?? [sha]
}

export function pullNumberOf({ pull, subject }: Change): string | undefined {
  return pull ? String(pull.number) : / \(#(\d+)\)$/.exec(subject)?.[1]
}

const KINDS = new Map<string, { bump: Bump; nouns: [string, string] }>([
  ['breaking', { bump: 'major', nouns: ['breaking change', 'breaking changes'] }],
  ['feat', { bump: 'minor', nouns: ['feature', 'features'] }],
  ['fix', { bump: 'patch', nouns: ['fix', 'fixes'] }],
  ['perf', { bump: 'patch', nouns: ['performance improvement', 'performance improvements'] }],
  ['revert', { bump: 'patch', nouns: ['revert', 'reverts'] }],
  ...(['major', 'minor', 'patch'] as const).flatMap((bump): [string, { bump: Bump; nouns: [string, string] }][] => [
    [`${bump} step`, { bump, nouns: ['change', 'changes'] }],
    [`${bump} change`, { bump, nouns: ['noted change', 'noted changes'] }],
  ]),
])

function kindOf({ bump, step, breaking, type = '' }: Change): string {
  if (bump) return `${bump} change`
  const own = breaking ? 'breaking' : type
  return step === undefined || step === KINDS.get(own)?.bump ? own : `${step} step`
}

/** Whether the change calls for a release by itself. */
export function isReleasable(change: Change): boolean {
  return KINDS.has(kindOf(change))
}

/** One hint for each size of bump that the changes call for, largest first, and then those that give their own reason. */
export function bumpHints(changes: readonly Change[]): BumpHint[] {
  const kinds = [...KINDS]
    .map(([kind, rule]) => ({ ...rule, found: changes.filter((each) => !each.reason && kindOf(each) === kind) }))
    .filter(({ found }) => found.length > 0)
  const counted = [...new Set(kinds.map(({ bump }) => bump))].map((bump) => {
    const ofSize = kinds.filter((kind) => kind.bump === bump)
    const [example, another] = ofSize.flatMap(({ found }) => found)
    const amounts = listed(ofSize.map(({ found, nouns }) => count(found.length, ...nouns)))
    const label = example?.pull?.sizedBy === undefined ? '' : `, labelled "${example.pull.sizedBy}"`
    return { bump, reason: `${amounts}${another ? ', such as' : ':'} "${shortened(example?.title ?? '')}"${label}` }
  })
  return [...counted, ...changes.flatMap(({ bump, reason }) => (bump && reason ? { bump, reason } : []))]
}

function shortened(title: string): string {
  return title.replace(/^(.{100}).+$/su, '$1…')
}
