import type { Ecosystem } from './manifest.ts'

type Loader = () => Promise<{ default: Ecosystem }>

/** By file name. Each is loaded only where such a file is found. An earlier row makes the better main manifest. */
const ECOSYSTEMS: [name: RegExp, load: Loader][] = [
  [/^package\.json$/, () => import('./ecosystems/npm.ts')],
  [/^(?:deno|jsr)\.jsonc?$|^lerna\.json$/, () => import('./ecosystems/deno.ts')],
  [/^Cargo\.toml$/, () => import('./ecosystems/cargo.ts')],
  [/^pyproject\.toml$/, () => import('./ecosystems/pyproject.ts')],
  [/^setup\.(?:cfg|py)$/, () => import('./ecosystems/setuptools.ts')],
  [/^pom\.xml$/, () => import('./ecosystems/maven.ts')],
  [/^(?:gradle\.properties|build\.gradle(?:\.kts)?)$/, () => import('./ecosystems/gradle.ts')],
  [/^Directory\.Build\.props$|\.(?:cs|fs|vb)proj$/i, () => import('./ecosystems/dotnet.ts')],
  [/\.gemspec$|^version\.rb$/, () => import('./ecosystems/ruby.ts')],
  [/^(?:dist\.ini|Makefile\.PL|Build\.PL|cpanfile)$|\.pm$/, () => import('./ecosystems/perl.ts')],
  [/^mix\.exs$/, () => import('./ecosystems/elixir.ts')],
  [/^pubspec\.yaml$/, () => import('./ecosystems/dart.ts')],
  [/^composer\.json$/, () => import('./ecosystems/composer.ts')],
  [/^Chart\.yaml$/, () => import('./ecosystems/helm.ts')],
  [/^CMakeLists\.txt$/i, () => import('./ecosystems/cmake.ts')],
  [/^version(?:\.txt)?$/i, () => import('./ecosystems/version-file.ts')],
  [/^(?:__init__|__about__|_{0,2}version_{0,2})\.py$/, () => import('./ecosystems/python-module.ts')],
  [/^go\.mod$/, () => import('./ecosystems/go.ts')],
  [/^CITATION\.cff$/i, () => import('./ecosystems/citation.ts')],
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
