// Cargo's own config, which only its nightly builds can print.
import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import type { Env } from '../../../common/env.ts'
import { readIfFile } from '../../../common/paths.ts'
import { readToml } from '../../../formats/toml.ts'
import type { Tree } from '../../../formats/tree.ts'

export const CRATES_IO = 'crates-io'

/** A registry, as Cargo's config has it. */
export interface Registry {
  name: string
  /** Undefined where the config has no registry of this name. */
  index?: string
  /** The variable that gives cargo its token. */
  tokenVariable: string
  token?: string
  /** A program or a keychain holds the token, and only cargo can get at it. */
  hasProvider: boolean
  /** The config files in and above the project, the one that wins last. */
  configFiles: string[]
}

export interface CargoConfig {
  defaultRegistry: string
  registry(name: string): Registry
}

/** The config that cargo has when it runs in `folder`. */
export function readCargoConfig(folder: string, env: Env): CargoConfig {
  const home = resolve(folder, env.CARGO_HOME || join((env.HOME ?? env.USERPROFILE) || homedir(), '.cargo'))
  const above = foldersUpFrom(folder)
    .map((each) => join(each, '.cargo'))
    .filter((each) => each !== home)
    .flatMap((each) => fileIn(each, 'config'))
  const files = [...above, ...fileIn(home, 'config')].flatMap((path) => withIncluded(path))
  const withCredentials = [...fileIn(home, 'credentials').flatMap((path) => withIncluded(path)), ...files]
  const variableOf = (keys: string[]) => ['cargo', ...keys].join('_').replaceAll('-', '_').toUpperCase()
  const textOf = (keys: string[], among = files) =>
    env[variableOf(keys)] || among.map((file) => file.text(...keys)).find(Boolean)
  const wordsOf = (keys: string[]) => [
    ...(env[variableOf(keys)]?.match(/\S+/g) ?? []),
    ...files.flatMap((file) => [...file.texts(...keys), ...file.texts(...keys, '*')]),
  ]

  return {
    defaultRegistry: textOf(['registry', 'default']) ?? CRATES_IO,
    registry(name) {
      const table = name === CRATES_IO ? ['registry'] : ['registries', name]
      const providers = [
        [...table, 'credential-provider'],
        ['registry', 'global-credential-providers'],
      ].flatMap(wordsOf)
      return {
        name,
        index: name === CRATES_IO ? 'sparse+https://index.crates.io/' : textOf([...table, 'index']),
        tokenVariable: variableOf([...table, 'token']),
        token: textOf([...table, 'token'], withCredentials),
        hasProvider: providers.some((provider) => provider !== 'cargo:token'),
        configFiles: above.toReversed(),
      }
    },
  }
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]
}

/** The name without `.toml` is the older one, and wins. */
function fileIn(folder: string, name: string): string[] {
  return [join(folder, name), join(folder, `${name}.toml`)].filter((path) => existsSync(path)).slice(0, 1)
}

/** A file and those that it includes, the one that wins first. */
function withIncluded(path: string, including: readonly string[] = []): Tree[] {
  const text = including.includes(path) ? undefined : readIfFile(path)?.toString()
  if (text === undefined) return []
  const toml = readToml(path, text.replace(/^\uFEFF/, ''))
  const included = toml.all('include', '*').flatMap((each) => each.field?.value ?? each.text('path') ?? [])
  return [
    toml,
    ...included.reverse().flatMap((each) => withIncluded(resolve(dirname(path), each), [...including, path])),
  ]
}

export function titleOf({ name }: Registry): string {
  return name === CRATES_IO ? 'crates.io' : name
}
