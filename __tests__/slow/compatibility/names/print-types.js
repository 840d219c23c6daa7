// Prints the exports of the declarations in a folder, and every field that can be reached from them. A field goes by
// its path, so a type that is not exported may be renamed: `f()` is what f returns, and `f(0)` its first parameter.
import { createRequire } from 'node:module'
import { join } from 'node:path'

const ts = createRequire(import.meta.url)('typescript')
const entries = ['index.d.ts', 'testing.d.ts']
const folder = process.argv[2]
const program = ts.createProgram(
  entries.map((entry) => join(folder, entry)),
  { strict: true, types: [], lib: ['lib.es2023.d.ts'], module: ts.ModuleKind.ESNext },
)
const checker = program.getTypeChecker()
const names = {}

const isBuiltIn = ({ declarations = [] }) =>
  declarations.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile()))

/** Lists, promises and unions count as what they hold. */
function partsOf(type) {
  if (type.isUnion()) return type.types.flatMap(partsOf)
  const isWrapper = checker.isArrayType(type) || type.symbol?.name === 'Promise'
  return isWrapper ? partsOf(checker.getTypeArguments(type)[0]) : [type]
}

function visit(path, type, { above = [], isShallow = false } = {}) {
  for (const part of partsOf(type)) {
    if (part.isStringLiteral()) (names[path] ??= []).push(`'${part.value}'`)
    if (!(part.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || above.includes(part)) continue
    const fields = part.getProperties().filter((field) => !isBuiltIn(field))
    if (fields.length > 0) (names[path] ??= []).push(...fields.map(({ name }) => name))
    if (isShallow) continue
    const below = { above: [...above, part] }
    for (const field of fields) visit(`${path}.${field.name}`, checker.getTypeOfSymbol(field), below)
    for (const signature of part.getCallSignatures()) {
      visit(`${path}()`, signature.getReturnType(), below)
      // Parameters are mostly contexts, whose depths are listed under their own names.
      for (const [at, parameter] of signature.parameters.entries()) {
        visit(`${path}(${at})`, checker.getTypeOfSymbol(parameter), { isShallow: true })
      }
    }
  }
}

for (const entry of entries) {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(folder, entry))))
  names[entry] = exported.map(({ name }) => name)
  for (const alias of exported) {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
    if (symbol.flags & ts.SymbolFlags.Type) visit(alias.name, checker.getDeclaredTypeOfSymbol(symbol))
  }
}
console.log(JSON.stringify(names))
