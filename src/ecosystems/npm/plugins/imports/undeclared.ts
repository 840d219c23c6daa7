import { isBuiltin } from 'node:module'
import { error, type Problem } from '../../../../common/problem.ts'
import type { PackageJson } from '../package.ts'
import { importsIn } from './scan.ts'

const INSTALLED = ['dependencies', 'peerDependencies', 'peerDependenciesMeta', 'optionalDependencies'] as const
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?[a-z\d][\w.-]*(?=\/|$)/i

export interface Shipped {
  /** From the project's folder. */
  path: string
  read(): string
}

/** One error for each package that the files import and that installing them would not bring. */
export function undeclaredImports(
  manifest: PackageJson,
  files: readonly Shipped[],
  isSkipped: (name: string) => boolean,
): Problem[] {
  const namesIn = (field: string) => Object.keys((manifest as Record<string, object | undefined>)[field] ?? {})
  const settled = new Set([manifest.name, ...INSTALLED.flatMap(namesIn)])
  const problems: Problem[] = []
  for (const file of files) {
    for (const { specifier, line } of importsOf(file)) {
      const [name] = PACKAGE_NAME.exec(specifier) ?? []
      if (!name || isBuiltin(specifier) || settled.has(name) || isSkipped(name)) continue
      settled.add(name)
      const isForDevelopment = namesIn('devDependencies').includes(name)
      const lack = isForDevelopment ? 'has only in devDependencies' : 'does not declare'
      const help = `${isForDevelopment ? 'Move' : 'Add'} it to dependencies, keep the file out of the package, or name it in skip under [AutoPrereqs].`
      const message = `${file.path} imports ${name}, which package.json ${lack}.`
      problems.push(error('undeclared-import', message, help, { file: file.path, line }))
    }
  }
  return problems
}

function importsOf(file: Shipped) {
  const { path } = file
  const isCode = /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path)
  if (/(?:^|\/)node_modules\//.test(path) || (!isCode && /\.[^/]*$/.test(path))) return []
  const text = file.read()
  return isCode || /^#!.*\bnode\b/.test(text) ? importsIn(text, path.endsWith('x')) : []
}
