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
