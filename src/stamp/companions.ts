// What goes with a version in one file, so that it is never half moved.
import { NUMERIC_TWINS, threeNumbersOf, versionsInParts, type Speller } from '../ecosystems/shared/numbers.ts'
import { fieldAt, type Field, type Span } from '../formats/field.ts'
import { dateFields, daysAfter, MOST_DAYS_APART } from './dates.ts'
import { lineAround, mentionsOf } from './mentions.ts'

const ASSIGNMENT = /(\w+)(?:(?:: *| +)[\w.[\], ]{1,30}? *=|[ \t]*(?::?=|:)|[ \t])[ \t]*[([{]?["']?$/
const NAMES_VERSION = /version|(?:^|_)ver(?:num)?(?:_|$)/i
/** Such a name is of a limit or of another release, whatever its value is today. */
export const NAMES_OTHER_VERSION =
  /(?:^|[_\W])(?:min|max)(?:imum)?(?!or)|since|require|oldest|prev|last|first|compat|api|abi|proto|schema|\d_\d/i
const JOINT = /^[\s"'`*_()[\],:|–—-]*(?:(?:was |is )?(?:released|published|dated|of|on|from)[\s:]*){0,2}[\s"(]*$/i

/** The places that hold `version` as numbers: `WIDGET_VERSION_NUM 0x010203`, `version_info = (1, 2, 3)`, three constants. */
export function twinsIn(path: string, text: string, version: string): Field[] {
  const isNamed = ({ start }: Span) => {
    const name = ASSIGNMENT.exec(text.slice(Math.max(lineAround(text, start).start, start - 120), start))?.[1] ?? ''
    const stem = /^(\w+)_(?:NUM|NUMBER|HEX|INT)$/.exec(name)?.[1]
    const isTwin =
      NAMES_VERSION.test(name) || (stem && new RegExp(`\\b${stem}(?:_STR(?:ING)?)?[ \\t=]+"v?\\d`).test(text))
    return isTwin && !NAMES_OTHER_VERSION.test(name)
  }
  const packed = NUMERIC_TWINS.flatMap((spell) =>
    spelledIn(text, version, spell)
      .filter(isNamed)
      .map((span) => spelledField(fieldAt(path, span.start, text.slice(span.start, span.end)), spell)),
  )
  const parts = versionsInParts(path, text).filter((found) => found.version === threeNumbersOf(version).join('.'))
  return [...packed, ...parts.flatMap(({ fields }) => fields)]
}

/** Where `version` stands in one spelling. One or two digits could be anything. */
export function spelledIn(text: string, version: string, spell: Speller): Span[] {
  const spelled = spell(version) ?? ''
  if (spelled.length < 3 || !text.includes(spelled)) return []
  // C writes a type after a number.
  const untyped = spelled.includes('.')
    ? text
    : text.replace(/(?<=[\da-fA-F])[uUL]{1,3}\b/g, (it) => ' '.repeat(it.length))
  return mentionsOf(untyped, spelled)
}

/** It keeps its text where the spelling has no room for the new version. */
export function spelledField(field: Field, spell: Speller): Field {
  return { ...field, write: ({ version }) => spell(version) ?? field.value }
}

/** The date that follows a version, as in `1.2.3 (2026-01-05)`. That version was `released` then. */
export function dateBeside(path: string, text: string, { start, end }: Span, released: Date): Field[] {
  const rest = text.slice(end, Math.min(lineAround(text, start).end, end + 60))
  return dateFields(path, rest, end)
    .slice(0, 1)
    .filter((date) => JOINT.test(text.slice(end, date.start)) && daysAfter(date.value, released) < MOST_DAYS_APART)
}
