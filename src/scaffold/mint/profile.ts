import { existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { decode } from '../../common/encoding.ts'
import type { Env } from '../../common/env.ts'
import { readIfFile } from '../../common/paths.ts'
import { error, fail, type Place, type Problem } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { dzilHome } from '../../config/dist-ini/stashes.ts'
import { isStash, readStashes } from '../../config/stashes.ts'
import { readIni } from '../../config/syntax/ini.ts'
import { configHome } from '../../config/user.ts'
import { readValues } from '../../config/values.ts'
import type { Values } from '../../api/settings.ts'
import type { Stashes } from '../../api/stashes.ts'
import { asBlueprint, usualDzilProfile } from './dzil.ts'
import { MINT_SECTIONS, PROFILE_KEYS } from './sections.ts'

type Kind = keyof typeof MINT_SECTIONS

export type MintSection<Which extends Kind = Kind> = {
  [Each in Which]: { kind: Each; settings: Values<(typeof MINT_SECTIONS)[Each]>; place: Place }
}[Which]

export interface Profile {
  name: string
  /** Absolute. */
  folder: string
  root: Values<typeof PROFILE_KEYS>
  stashes: Stashes
  sections: MintSection[]
  /** It is one of Dist::Zilla's, whose templates are not Liquid. */
  isDzils: boolean
}

const FILE = 'profile.ini'

// This code is bundled into dist/chunks/.
const BUILT_IN = fileURLToPath(new URL('../blueprints', import.meta.url))

/** The profile.ini at a path, else of that name among the user's blueprints or the built-in ones. */
export function findProfile(given: string | undefined, projectName: string, cwd: string, env: Env): string {
  if (given !== undefined && /^\.|[/\\]|\.ini$/.test(given)) {
    const file = resolve(cwd, given, given.endsWith('.ini') ? '' : FILE)
    if (existsSync(file)) return file
    fail('bad-option', `${file} does not exist.`, `Give --profile a folder that has a ${FILE}.`)
  }
  const dzils = new Map(profilesIn(dzilProfiles(env)))
  const own = new Map([BUILT_IN, join(configHome(env), 'profiles')].flatMap(profilesIn))
  const known = new Map([...dzils, ...own])
  const dzilsUsual =
    given === undefined && !own.has('default') && /^[A-Z]|::/.test(projectName) && dzils.get(usualDzilProfile(env))
  if (dzilsUsual) return dzilsUsual
  const name = given ?? (own.has('default') ? 'default' : projectName.includes('::') ? 'perl' : 'npm')
  return known.get(name) ?? fail('bad-option', `There is no blueprint ${name}.`, suggest(name, [...known.keys()]))
}

const dzilProfiles = (env: Env) => resolve(dzilHome(env), 'profiles')

function profilesIn(folder: string): [name: string, file: string][] {
  return (existsSync(folder) ? readdirSync(folder).sort() : [])
    .map((name): [string, string] => [name, join(folder, name, FILE)])
    .filter(([, file]) => existsSync(file))
}

/** Adds its mistakes to `problems`. */
export function readProfile(file: string, problems: Problem[], env: Env = {}): Profile {
  const isDzils = dirname(dirname(file)) === dzilProfiles(env)
  const source = readIni(decode(readIfFile(file) ?? Buffer.alloc(0)).text, file, problems)
  const root = readValues(PROFILE_KEYS, source.root, { label: 'A profile', place: { file } }, problems)
  const sections = (isDzils ? asBlueprint(source.sections) : source.sections)
    .filter((section) => !isStash(section))
    .flatMap(({ plugin, entries, place }) => {
      if (Object.hasOwn(MINT_SECTIONS, plugin)) {
        const settings = readValues(MINT_SECTIONS[plugin as Kind], entries, { label: `[${plugin}]`, place }, problems)
        return { kind: plugin, settings, place } as MintSection
      }
      const help = suggest(plugin, Object.keys(MINT_SECTIONS))
      problems.push(error('config-unknown-section', `A profile has no section ${plugin}.`, help, place))
      return []
    })
  const [, second] = sections.filter(({ kind }) => kind === 'Git::Init')
  if (second) problems.push(error('config-conflict', 'There are two [Git::Init].', 'Keep one of them.', second.place))
  const folder = dirname(file)
  const stashes = readStashes(source.sections, problems)
  return { name: basename(folder), folder, root: root as Profile['root'], stashes, sections, isDzils }
}
