// Notes that list pull requests. Whoever opens one writes its title, so all of it goes in as text.
import type { Change } from '../../changes/change.ts'
import { inlineMarkdown } from '../../changes/commits/inline.ts'
import { renderNotes } from '../../changes/commits/notes.ts'
import { withoutPullNumber } from '../../changes/commits/message.ts'
import { categoriesOf, type PullRules } from '../../changes/pulls/rules.ts'
import { profileUrl, type GitHubRepository } from '../../github/repository.ts'
import { VARIABLES, type Form } from './form.ts'

export interface Manner extends Form {
  rules: PullRules
  /** An author's `@login` is left bare, so that GitHub notifies them. */
  mentions: boolean
  /** Absent where the notes must have no links. */
  repository?: GitHubRepository
}

type Pull = NonNullable<Change['pull']>

const AUTHOR = String.raw`\[@?\$AUTHOR\]\([^()]*\)|@?\$AUTHOR(?:S|_MENTION)?\b`
const CREDIT = new RegExp(String.raw`,? ?(?:\b(?:by|from|via|thanks(?: to)?),? )?(?:${AUTHOR})!?`, 'gi')
const SLOT = new RegExp(String.raw`(${AUTHOR})|\$(${VARIABLES.join('|')})`, 'g')

export async function layOut(changes: readonly Change[], manner: Manner) {
  const sections = sectionsOf(inOrder(changes, manner.order), manner)
  const lists = await Promise.all(
    sections.map(async ({ title, changes: own }) => ({
      title,
      items: await Promise.all(own.map((change) => itemFor(change, title, manner))),
    })),
  )
  const firsts = new Map(changes.toReversed().flatMap(({ pull }) => (pull?.isFirst ? [[pull.number, pull]] : [])))
  const greeting = `@$AUTHOR made their first contribution in ${hasBareUrl(manner) ? '$URL' : '#$NUMBER'}`
  const greetings = [...firsts.values()].map((pull) => `* ${filled(greeting, pull, {}, manner)}`)
  const notes = [...lists, { title: 'New Contributors', items: greetings }]
    .filter(({ items }) => items.length > 0)
    .flatMap(({ title, items }) => [...(title ? [`### ${inlineMarkdown(title)}`] : []), items.join('\n')])
  return { sections, notes: notes.join('\n\n') }
}

const hasBareUrl = ({ item }: Form) => item.includes(' $URL')

function inOrder(changes: readonly Change[], order: Form['order']): readonly Change[] {
  const byTitle = ({ title: a }: Change, { title: b }: Change) => Number(a > b) - Number(a < b)
  const sorted = order.startsWith('title') ? changes.toSorted(byTitle) : changes
  return order === 'oldest' || order === 'title-descending' ? sorted.toReversed() : sorted
}

function sectionsOf(changes: readonly Change[], { rules, heading = '' }: Manner) {
  const placed = changes.map((change) => ({ change, titles: categoriesOf(change, rules).map(({ title }) => title) }))
  const other = placed.some(({ titles }) => titles.length > 0) ? (rules.otherTitle ?? '') : heading
  const isUnder = (title: string, titles: string[]) => (titles.length > 0 ? titles.includes(title) : title === other)
  return [...new Set(['', ...rules.categories.map(({ title }) => title), other])]
    .map((title) => ({
      title,
      changes: placed.flatMap(({ change, titles }) => (isUnder(title, titles) ? change : [])),
    }))
    .filter((section) => section.changes.length > 0)
}

async function itemFor(change: Change, category: string, manner: Manner): Promise<string> {
  const { pull, title, subject, breaking } = change
  const url = manner.repository?.url
  if (!pull) return renderNotes([change], { listAll: true, repositoryUrl: url })
  const words = withoutPullNumber(title).replace(/\.$/, manner.item.includes('$TITLE.') ? '' : '.')
  const isUnmarked = breaking !== undefined && !/^\S+!:|^BREAKING/.test(words) && !/breaking/i.test(category)
  const how = breaking && breaking !== subject ? ` (${breaking})` : ''
  const texts = {
    TITLE: inlineMarkdown(words + how, manner.item.includes('](') && !hasBareUrl(manner) ? url : undefined),
    CATEGORY: inlineMarkdown(category),
  }
  return `* ${isUnmarked ? '**Breaking:** ' : ''}${filled(manner.item, pull, texts, manner)}`
}

function filled(form: string, { number, author }: Pull, texts: Record<string, string>, manner: Manner): string {
  const { repository, mentions } = manner
  const url = repository && `${repository.url}/pull/${number}`
  const profile = repository && author ? profileUrl(repository.serverUrl, author) : ''
  const login = inlineMarkdown(author?.replace('[bot]', '') ?? '')
  const values: Record<string, string> = {
    ...texts,
    NUMBER: String(number),
    URL: url ?? `#${number}`,
    AUTHOR_URL: profile,
  }
  const credited = author ? form : form.replace(CREDIT, '').replace(/ ?\( ?\)|(?<=\(),? /g, '')
  const linked = url ? credited : credited.replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
  const line = linked.replace(SLOT, (_: string, credit?: string, name: string = '') => {
    if (credit === '$AUTHOR') return login
    if (credit?.startsWith('[')) return `[${credit.startsWith('[@') ? '@' : ''}${login}](${profile})`
    if (credit)
      return mentions && !author?.endsWith('[bot]') ? `@${author ?? ''}` : profile ? `[@${login}](${profile})` : login
    return values[name] ?? ''
  })
  return line.trim()
}
