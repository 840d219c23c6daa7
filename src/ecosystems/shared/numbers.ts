// A version as numbers: packed into one, listed, or kept in three constants.
import { matchFields, type Field } from '../../formats/field.ts'
import { partsOf } from './spellings.ts'

/** One way to write a version. Undefined where it has no room for this one. */
export type Speller = (version: string) => string | undefined

export function threeNumbersOf(version: string): number[] {
  return [...partsOf(version).numbers, 0, 0].slice(0, 3)
}

function packed(radix: number, ...widths: number[]): Speller {
  return (version) => {
    const numbers = [...threeNumbersOf(version), 0]
    const digits = widths.map((width, at) => (numbers[at] ?? 0).toString(radix).padStart(width, '0'))
    if (digits.some(({ length }, at) => at > 0 && length !== widths[at])) return undefined
    return radix === 16 ? `0x${digits.join('')}` : digits.join('').replace(/^0+(?=\d)/, '')
  }
}

const HEXADECIMAL = [packed(16, 2, 2, 2), packed(16, 4, 2, 2), packed(16, 2, 2, 2, 2), packed(16, 1, 2, 2)]

/** `10203` and its like. */
export const DECIMAL_TWINS = [
  packed(10, 1, 2, 2),
  packed(10, 1, 3, 3),
  packed(10, 1, 3, 2),
  packed(10, 1, 2, 3),
  packed(10, 1, 2, 2, 2),
  packed(10, 1, 2, 1),
  packed(10, 1, 1, 2),
  packed(10, 1, 2, 2, 1),
  packed(10, 1, 2, 2, 3),
  packed(10, 1, 3, 3, 3),
]

/** `0x010203`, `10203` and `1, 2, 3`. */
export const NUMERIC_TWINS: readonly Speller[] = [
  ...HEXADECIMAL,
  ...HEXADECIMAL.map((spell) => (version: string) => spell(version)?.replace(/[a-f]/g, (it) => it.toUpperCase())),
  // Some write decimal digits after 0x, so that 2.34.1 reads 0x023401.
  (version) => packed(10, 2, 2, 2)(version)?.padStart(6, '0').replace(/^/, '0x'),
  ...DECIMAL_TWINS,
  ...[', ', ','].map((joint) => (version: string) => [...partsOf(version).numbers, 0, 0, 0].slice(0, 4).join(joint)),
  ...[', ', ',', '", "', "', '"].map((joint) => (version: string) => threeNumbersOf(version).join(joint)),
]

const PART =
  /(?:major|minor|patch(?:_?level)?|micro|tiny|teeny|release|revision|bugfix|build)(?:_?version)?\b(?:\], *\[?|[ \t!=:("'>]{1,40})(?:\w{1,8} *= *)?(\d{1,9})\b(?!\.\d)/dgi

export const namesPart = (line: string): boolean => /major|minor|patch|micro|tiny|teeny/i.test(line)

/** Each version that is kept as `MAJOR`, `MINOR` and a third number. */
export function versionsInParts(path: string, text: string): { version: string; fields: Field[] }[] {
  const names = text.match(PART) ?? []
  const numbers = matchFields(path, text, PART)
  return names.flatMap((name, first) => {
    const [second = '', third = 'major'] = names.slice(first + 1, first + 3)
    if (!/^major/i.test(name) || !/^minor/i.test(second) || /^m..or/i.test(third)) return []
    const fields = numbers
      .slice(first, first + 3)
      .map((field, at): Field => ({ ...field, write: ({ version }) => String(threeNumbersOf(version)[at]) }))
    return { version: fields.map(({ value }) => value).join('.'), fields }
  })
}

/** A number that must rise with each version. One that spells the `old` version goes on spelling it. */
export function buildNumber(field: Field | undefined, old: string): Field[] {
  if (!field || !/^\d{1,15}$/.test(field.value)) return []
  const twin = [...DECIMAL_TWINS, packed(10, 1, 1, 1)].find((spell) => spell(old) === field.value)
  const write: Field['write'] = ({ version }) => {
    // A version that is there already came with its build number.
    if (version === old) return field.value
    const spelled = field.value.length > 2 ? Number(twin?.(version) ?? 0) : 0
    return String(Math.max(spelled, Number(field.value) + 1))
  }
  return [{ ...field, write }]
}
