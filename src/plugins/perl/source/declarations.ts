import { packagesIn, type Package, type PerlFile, type Statement } from './parse.ts'

/** Each package's first declaration, unless that is hidden. */
export function packagesToStamp(file: PerlFile): Package[] {
  const seen = new Set<string>()
  return packagesIn(file).filter(({ name, isHidden }) => !seen.has(name) && seen.add(name) && !isHidden)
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
