import type { Splice } from '../../../../formats/field.ts'
import { packagesIn, type PerlPackage, type PerlFile, type Statement } from './parse.ts'

/** Each package's first declaration, unless that is hidden. */
export function packagesToStamp(file: PerlFile, isHidden = (each: PerlPackage) => each.isHidden): PerlPackage[] {
  const first = new Map<string, PerlPackage>()
  for (const each of packagesIn(file)) if (!first.has(each.name)) first.set(each.name, each)
  return [...first.values()].filter((each) => !isHidden(each))
}

/** The statement that declares a scalar such as `VERSION`, or sets it by its full name in one of the file's packages. */
export function assignmentTo(variable: string, file: PerlFile): Statement | undefined {
  const fullNames = new Set(packagesIn(file).map(({ name }) => `$${name}::${variable}`))
  let declaredUntil = 0
  return file.statements.find(({ items, start, end }) => {
    const [first, second] = items
    if (start < declaredUntil) return false
    if (!/^(?:my|our|local|state)$/.test(first?.text ?? '')) {
      const restOfLine = (from: number) => file.text.slice(from, end).split('\n', 1)[0] ?? ''
      return items.some((item) => fullNames.has(item.text) && restOfLine(item.end).includes('='))
    }
    declaredUntil = end
    const declared = second?.type === 'group' ? (second.statements[0]?.items ?? []) : [second]
    return declared.some((item) => item?.text === `$${variable}`)
  })
}

/** Puts `code` on a blank line below the declaration that is not yet `taken`, else on a new line. */
export function belowDeclaration(declared: PerlPackage, code: string, file: PerlFile, taken: Set<number>): Splice {
  const blank = blankLineBelow(declared, file, taken)
  const { end } = declared.statement
  return blank ? { ...blank, text: `${code}\n` } : { start: end, end, text: keptApart(`\n${code}`, file.text, end) }
}

/** A comment must not swallow the code that follows on its line. */
export function keptApart(code: string, text: string, at: number): string {
  return code.endsWith('# TRIAL') && /^[ \t]*[^\s#]/.test(text.slice(at, at + 200)) ? `${code}\n` : code
}

/** The blank line that follows the declaration's line and any comment lines. Taking it keeps the line numbers. */
function blankLineBelow({ statement }: PerlPackage, { text, tokens }: PerlFile, taken: Set<number>) {
  const line = /[ \t]*(#.*)?\n/y
  for (let start = text.indexOf('\n', statement.start) + 1; start > 0; start = line.lastIndex) {
    line.lastIndex = start
    const found = line.exec(text)
    if (!found) break
    if (found[1] !== undefined || taken.has(start)) continue
    if (isInToken(start, tokens)) break
    taken.add(start)
    // Dist::Zilla takes the indentation of the code below as well.
    const indent = /[ \t]*(?=[^\s#])/y
    indent.lastIndex = line.lastIndex
    return { start, end: indent.test(text) ? indent.lastIndex : line.lastIndex }
  }
  return undefined
}

function isInToken(offset: number, tokens: PerlFile['tokens']): boolean {
  let [low, high] = [0, tokens.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((tokens[middle]?.start ?? 0) <= offset) low = middle + 1
    else high = middle
  }
  const before = tokens[low - 1]
  return before !== undefined && (offset < before.end || before.type === 'end')
}
