import type { Ecosystem } from './shared/manifest.ts'

type Loader = () => Promise<{ default: Ecosystem }>

/** By file name. Each is loaded only where such a file is found. An earlier row makes the better main manifest. */
const ECOSYSTEMS: [name: RegExp, load: Loader][] = [
  [/^package\.json$/, () => import('./npm/manifest.ts')],
  [/^(?:deno|jsr)\.jsonc?$|^lerna\.json$/, () => import('./deno.ts')],
  [/^Cargo\.toml$/, () => import('./cargo/manifest.ts')],
  [/^pyproject\.toml$/, () => import('./python/pyproject.ts')],
  [/^setup\.(?:cfg|py)$/, () => import('./python/setuptools.ts')],
  [/^pom\.xml$/, () => import('./maven/manifest.ts')],
  [/^(?:gradle\.properties|build\.gradle(?:\.kts)?)$/, () => import('./gradle.ts')],
  [/^Directory\.Build\.props$|\.(?:cs|fs|vb)proj$/i, () => import('./dotnet.ts')],
  [/\.gemspec$|^version\.rb$/, () => import('./ruby.ts')],
  [/^(?:dist\.ini|Makefile\.PL|Build\.PL|cpanfile)$|\.pm$/, () => import('./perl/manifest.ts')],
  [/^mix\.exs$/, () => import('./elixir.ts')],
  [/^pubspec\.yaml$/, () => import('./dart.ts')],
  [/^composer\.json$/, () => import('./composer.ts')],
  [/^Chart\.yaml$/, () => import('./helm.ts')],
  [/^CMakeLists\.txt$/i, () => import('./cmake.ts')],
  [/^version(?:\.txt)?$/i, () => import('./version-file.ts')],
  [/^(?:__init__|__about__|_{0,2}version_{0,2})\.py$/, () => import('./python/module.ts')],
  [/^go\.mod$/, () => import('./go/manifest.ts')],
  [/^CITATION\.cff$/i, () => import('./citation.ts')],
]

// One test turns away nearly every file of a large repository.
const ANY = new RegExp(ECOSYSTEMS.map(([name]) => name.source).join('|'), 'i')

/** The file's row in the table, or -1. */
export function rankOf(path: string): number {
  const name = path.slice(path.lastIndexOf('/') + 1)
  return ANY.test(name) ? ECOSYSTEMS.findIndex(([pattern]) => pattern.test(name)) : -1
}

const loaded = new Map<Loader, ReturnType<Loader>>()

export async function ecosystemOf(path: string): Promise<Ecosystem | undefined> {
  const load = ECOSYSTEMS[rankOf(path)]?.[1]
  if (!load) return undefined
  if (!loaded.has(load)) loaded.set(load, load())
  return (await loaded.get(load))?.default
}
