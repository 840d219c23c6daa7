import { posix } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { globMatcher } from '../../../common/globs.ts'
import { error, warning, type Problem } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import type { PackageJson } from './package.ts'
import type { Packer } from './packer.ts'

/** Any other, such as `source` or `development`, is for those who opt in, and often serves only inside the repository. */
const USUAL_CONDITION = /^(?:\.|(?:default|import|require|node|node-addons|module|module-sync|browser|types|types@.*)$)/
const SCRIPT_ENDINGS = ['.js', '.json', '.node']
const TYPES_ENDINGS = ['.d.ts', '.ts', '.tsx']
const REPLACED_BY_PNPM_AND_YARN = ['main', 'module', 'exports', 'types', 'typings', 'bin'] as const

/** The files that package.json sends its users to, and that are not among the packed `paths`. */
export function checkEntryFiles(
  manifest: PackageJson,
  paths: readonly string[],
  { file, mayLack }: { file: string; mayLack: readonly string[] },
): Problem[] {
  const packed = new Set(paths)
  const isExcused = globMatcher(mayLack)
  const plain = (path: string) => posix.join('.', path.replaceAll('\\', '/'))
  const has = (path: string) => packed.has(plain(path)) || isExcused(plain(path))
  const resolves = (path: string, endings: string[]) =>
    has(path) || endings.some((ending) => has(path + ending) || has(`${path}/index${ending}`))

  function isExported(path: string): boolean {
    const [start = '', ...rest] = plain(path.replace(/\/$/, '/*')).split('*')
    const end = rest.at(-1)
    return has(path) || (end !== undefined && paths.some((each) => each.startsWith(start) && each.endsWith(end)))
  }
  function lackedBy(target: unknown): string[] {
    if (typeof target === 'string') return !target.startsWith('./') || isExported(target) ? [] : [target]
    if (!Array.isArray(target))
      return Object.entries(target ?? {}).flatMap(([key, each]) => (USUAL_CONDITION.test(key) ? lackedBy(each) : []))
    const fallbacks = target.map(lackedBy)
    return fallbacks.some((lacked) => lacked.length === 0) ? [] : fallbacks.flat()
  }

  const texts = (...values: unknown[]) => values.flatMap((value) => (value && typeof value === 'string' ? value : []))
  const { main, types, typings, typesVersions, bin, exports, scripts = {} } = manifest
  const lacking = {
    main: texts(main).filter((path) => !resolves(path, SCRIPT_ENDINGS)),
    exports: lackedBy(exports),
    // With typesVersions, the name is only looked up in that table.
    types: texts(typesVersions ? undefined : (typings ?? types)).filter(
      (path) => !resolves(path, TYPES_ENDINGS) && !has(path.replace(/(?:\.d)?\.([cm]?)[jt]s$/, '.d.$1ts')),
    ),
    bin: texts(...(typeof bin === 'object' ? Object.values(bin ?? {}) : [bin])).filter((path) => !has(path)),
  }

  const buildsOnInstall =
    packed.has('binding.gyp') || ['preinstall', 'install', 'postinstall'].some((it) => scripts[it])
  return Object.entries(lacking).flatMap(([field, lacked]) => {
    if (lacked.length === 0) return []
    // npm init writes this main into packages that have no use for one.
    const isLeftOver = field === 'main' && main === 'index.js' && Boolean(bin ?? exports)
    const message = `The packed ${manifest.name ?? ''} lacks ${listed([...new Set(lacked)], 'and', 5)}, which its "${field}" names.`
    const help = `Build before packing, and see that "files" or .npmignore lets it in. If it is not needed, mend "${field}" or set may_lack under [NPM::Publish].`
    return (buildsOnInstall || isLeftOver ? warning : error)('npm-missing-file', message, help, { file })
  })
}

/** Entry points under publishConfig that the packer has passed over. */
export function checkReplacements(manifest: PackageJson, packer: Packer, file: string): Problem[] {
  if (packer.name === 'pnpm' || packer.name === 'yarn') return []
  const { publishConfig } = manifest
  const left = REPLACED_BY_PNPM_AND_YARN.filter(
    (key) => publishConfig?.[key] !== undefined && !isDeepStrictEqual(publishConfig[key], manifest[key]),
  )
  if (left.length === 0) return []
  const keys = listed(left.map((key) => `publishConfig.${key}`))
  const message = `${packer.name} packed ${manifest.name ?? ''} without applying ${keys}, as pnpm or Yarn would.`
  const help = 'Install the one that the project uses, and name it in packageManager or as packer under [NPM::Publish].'
  return [(packer.isChosen ? warning : error)('npm-package', message, help, { file })]
}
