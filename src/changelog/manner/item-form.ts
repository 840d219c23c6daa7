// What a project's items have around a commit's subject, such as `*(scope)* ` and ` ([#12](…/pull/12))`.
import { pullNumberOf, type Change } from '../../changes/change.ts'
import { inlineMarkdown } from '../../changes/commits/inline.ts'
import { beyondSubject, breakingMark, capitalised, closing, wordsOf, type Style } from '../../changes/commits/styles.ts'
import { creditIn, loginFinder } from './credit.ts'
import { commonest, type Listing } from './listings.ts'

const SLOT = {
  type: '\ue010',
  scope: '\ue011',
  pull: '\ue012',
  sha: '\ue013',
  name: '\ue014',
  login: '\ue015',
  shaDigit: '\ue016',
}
const SLOTS = /[\ue010-\ue015]|\ue016+/g
const RECENT_TEXT = 100_000
const USUAL_WIDTHS = [72, 79, 80, 88, 100, 120]
const CLOSES = /, (?:closes|references) .*/

interface Form {
  change: Change
  text: string
}

/** Writes a change as `listings` write theirs. Undefined where they show no form. */
export function itemWriter(listings: readonly Listing[], changelog: string) {
  // Some tools mark a breaking change in its item.
  const plain = listings.filter(({ change }) => !change.breaking)
  const formsOf = (part: 'head' | 'tail') =>
    plain.map(({ change, [part]: text }) => ({ change, text: withSlots(text, change, part) })).filter(isGeneral)
  const [heads, tails] = [formsOf('head'), formsOf('tail')]
  if (Math.min(heads.length, tails.length) * 2 < plain.length || plain.length === 0) return undefined
  const cases = plain
    .filter(({ change }) => /^\p{Ll}/u.test(change.subject))
    .map(({ change, subject }) => ({ change, text: /^\p{Lu}/u.test(subject) ? 'upper' : '' }))
  const loginOf = loginFinder(listings)
  const width = widthOf(plain)
  const linksIssues = !tails.some(({ text }) => text.includes(` (#${SLOT.pull})`))
  const issuesOf = issueLister(plain, heads.some(({ text }) => text.includes(SLOT.sha)) ? [] : tails)
  const hasBarePackages = /^\s*[-*] [^`\n]{0,200} @[\w-]+\/[\w-]/m.test(changelog.slice(0, RECENT_TEXT))

  return (change: Change, repositoryUrl: string | undefined, style?: Style): string => {
    const url = linksIssues ? repositoryUrl : undefined
    const escaped = wordsOf(change, url, style)
    const words = hasBarePackages && repositoryUrl ? withBarePackages(escaped, change, repositoryUrl) : escaped
    const hasCapitals = cases.length > 0 ? likeliest(cases, change, (it) => it.type).text !== '' : style?.hasCapitals
    const subject = hasCapitals ? capitalised(words) : words
    const [head, tail] = [headFor(change, heads, style), tailFor(change, tails, url, style)]
    const login = loginOf(change)
    const item =
      filled(head, change) +
      breakingMark(change, style) +
      subject +
      filled(login ? tail : withoutCredit(tail), change, login) +
      closing(issuesOf(change, style), url)
    return width ? wrapped(item, width) : item
  }
}

/** The issues to name after "closes". Some tools put there every issue that a body mentions, and some none. */
function issueLister(listings: readonly Listing[], tails: readonly Form[]) {
  const areListed = (pick: (change: Change) => readonly string[] | undefined) =>
    commonest(
      listings.flatMap(({ change, tail }) => {
        const [issue] = beyondSubject(change, pick(change))
        return issue === undefined
          ? []
          : (CLOSES.exec(tail)?.[0].includes(issue.includes('#') ? issue : `#${issue}`) ?? false)
      }),
    )
  const listsAll = areListed(({ mentions, closes }) => mentions?.filter((issue) => !closes?.includes(issue)))
  const listsClosed =
    areListed(({ closes }) => closes) === true || tails.some(({ text }) => text.endsWith(`/commit/${SLOT.sha}))`))
  return (change: Change, style: Style | undefined) => {
    const isAll = listsAll ?? (listsClosed && style?.issues === 'mentions')
    return beyondSubject(change, isAll ? change.mentions : listsClosed ? change.closes : [])
  }
}

/** `@types/node` needs no code span, as GitHub takes it for a team only in that organisation's own repositories. */
function withBarePackages(words: string, { subject }: Change, repositoryUrl: string): string {
  return words.replace(/`(@([a-z\d-]+)\/[a-z\d.-]+)`/g, (span, name: string, owner: string) =>
    subject.includes(span) || repositoryUrl.toLowerCase().includes(`/${owner}/`) ? span : name,
  )
}

function withSlots(text: string, change: Change, part: 'head' | 'tail'): string {
  const { sha, type, scope } = change
  const pull = pullNumberOf(change)
  const form = withAuthorSlots(text.replace(CLOSES, ''), change)
    .replace(/\b[\da-f]{7,64}\b/g, (id) =>
      id === sha ? SLOT.sha : sha.startsWith(id) ? SLOT.shaDigit.repeat(id.length) : id,
    )
    .replace(/(?<=[#/-])\d+\b/g, (number) => (number === pull ? SLOT.pull : number))
  if (part === 'tail') return form
  const typed = type
    ? form.replace(/^(\W*)(\w+)(?=[(:])/, (all, lead: string, word: string) =>
        word.toLowerCase() === type ? lead + SLOT.type : all,
      )
    : form
  const at = scope ? typed.toLowerCase().lastIndexOf(scope.toLowerCase()) : -1
  const isInUrl = /:\/\/[^\s)]*$/.test(typed.slice(0, at))
  return at === -1 || isInUrl ? typed : typed.slice(0, at) + SLOT.scope + typed.slice(at + (scope?.length ?? 0))
}

function withAuthorSlots(text: string, { author }: Change): string {
  const credit = creditIn(text)
  if (!credit) return author?.name ? text.replace(` by ${author.name}`, ` by ${SLOT.name}`) : text
  const { written, own, login } = credit
  const form = own
    .replace(`@${login}`, `@${SLOT.login}`)
    .replace(`[${login}]`, `[${SLOT.login}]`)
    .replace(`/${login})`, `/${SLOT.login})`)
  return text.replace(written, () => form)
}

/** Without "by @ann" before it, "in #12" would read as the end of the subject. */
function withoutCredit(tail: string): string {
  const shown = tail.replaceAll(SLOT.login, 'ann')
  const credit = creditIn(shown)
  return credit ? shown.replace(credit.written, '').replace(/^ in (\S+)$/, ' ($1)') : tail
}

/** Where most items are wrapped, the width that their lines keep to. */
function widthOf(listings: readonly Listing[]): number | undefined {
  const widths = listings.flatMap(({ lines }) =>
    lines.filter((line) => /\S \S.* /.test(line)).map(({ length }) => length),
  )
  const isWrapped = commonest(listings.map(({ lines }) => lines.length > 1))
  return isWrapped ? USUAL_WIDTHS.find((width) => widths.every((length) => length <= width)) : undefined
}

/** A word that could open a list or a heading never starts a line. */
function wrapped(item: string, width: number): string {
  const lines: string[] = []
  for (const word of item.split(/ (?![-+*#>=~|<]|```|\d+[.)](?: |$))/)) {
    const last = lines.at(-1)
    if (last !== undefined && `- ${last} ${word}`.length <= width) lines[lines.length - 1] = `${last} ${word}`
    else lines.push(word)
  }
  return lines.join('\n')
}

/** Nothing is left in it that is true of one change alone. */
function isGeneral({ text }: Form): boolean {
  const urls = text.match(/https?:[^\s()]*/g) ?? []
  const rest = text.replace(/https?:[^\s()]*/g, '').replace(/\b(?:by|thanks|to|in|via|see|PR|GH|pull|commit)\b/gi, '')
  const opens = (mark: string) => text.split(mark).length
  const isWhole = opens('(') === opens(')') && opens('[') === opens(']')
  return isWhole && !/[\p{L}\p{N}\p{Extended_Pictographic}]/u.test(rest) && urls.every((url) => url.match(SLOTS))
}

/** The usual form among the changes that are most like this one. */
function likeliest(forms: readonly Form[], change: Change, ...traits: ((change: Change) => unknown)[]): Form {
  const alike = traits.reduce((some, trait) => {
    const same = some.filter((form) => Boolean(trait(form.change)) === Boolean(trait(change)))
    return same.length > 0 ? same : some
  }, forms)
  const text = commonest(alike.map((form) => form.text))
  return alike.find((form) => form.text === text) ?? { change, text: '' }
}

function headFor(change: Change, heads: readonly Form[], style: Style | undefined): string {
  const { change: model, text } = likeliest(
    heads,
    change,
    (it) => it.scope,
    (it) => it.type,
    pullNumberOf,
  )
  if (!change.scope) return text.replace(`${SLOT.type}(${SLOT.scope})`, SLOT.type)
  if (model.scope) return text
  return text.includes(SLOT.type)
    ? text.replace(SLOT.type, `$&(${SLOT.scope})`)
    : text + (style?.scope(SLOT.scope) ?? `**${SLOT.scope}:** `)
}

function tailFor(change: Change, tails: readonly Form[], url: string | undefined, style: Style | undefined): string {
  const { change: model, text } = likeliest(tails, change, pullNumberOf)
  const pull = pullNumberOf(change)
  return pull && !pullNumberOf(model) ? ` (${inlineMarkdown(`#${pull}`, url, style?.spelling)})${text}` : text
}

/** A word of the form goes where the change has nothing to put in it. */
function filled(form: string, change: Change, login?: string): string {
  const { type, scope, sha } = change
  const pull = pullNumberOf(change)
  const values = new Map([
    [SLOT.type, type],
    [SLOT.scope, scope && scope !== '*' ? inlineMarkdown(scope) : undefined],
    [SLOT.pull, pull],
    [SLOT.sha, sha],
    [SLOT.name, change.author && inlineMarkdown(change.author.name)],
    [SLOT.login, login],
  ])
  const valueOf = (slot: string) => (slot.startsWith(SLOT.shaDigit) ? sha.slice(0, slot.length) : values.get(slot))
  const word = form.startsWith(' ') ? / (?:(?:by|in|via|see) )?(?:\((?:[^()]|\([^()]*\))*\)|\S+)/g : /\S+ */g
  return form
    .replace(word, (text) => (text.match(SLOTS)?.some((slot) => !valueOf(slot)) ? '' : text))
    .replace(SLOTS, (slot) => valueOf(slot) ?? '')
}
