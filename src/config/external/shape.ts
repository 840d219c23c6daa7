import { pathToFileURL } from 'node:url'
import { fail, warning, type Problem } from '../../common/problem.ts'
import { listed, nearest, suggest } from '../../common/words.ts'
import { isObject, type Loose } from '../../api/answer.ts'
import { PHASES, RESERVED_COMMANDS } from '../../api/names.ts'
import type { Bundle, BundledSection, Plugin } from '../../api/plugin.ts'
import type { Schema, Setting } from '../../api/settings.ts'
import { FINDERS } from '../../plugins/finders/built-in.ts'
import { attempt } from './crash.ts'
import { guarded, guardedFinder, guardedPhase } from './guard.ts'

const TYPES = ['string', 'boolean', 'integer', 'list']

/** A bundle that is a bare function. It has no schema: the keys that it reads are its own. */
export interface BareBundle {
  bare: true
  members(settings: Loose): Promise<readonly BundledSection[]>
}

type Exported = Plugin | Bundle | BareBundle

/** Runs a module, ESM or CommonJS, and checks that it gives a plugin or a bundle. */
export async function importExternal(file: string, header: string, warnings: Problem[]): Promise<Exported> {
  const label = `[${header}]`
  const module = await attempt(label, 'to load', () => import(pathToFileURL(file).href) as Promise<Loose>)
  const first = module.default ?? module
  // TypeScript and Babel put a CommonJS module's default export one level down.
  const given = (isObject(first) ? first.default : undefined) ?? first

  if (typeof given === 'function' || Array.isArray(given))
    return { bare: true, members: guardedMembers(label, { members: given }) }
  if (!isObject(given))
    invalid(label, 'exports neither a plugin nor a bundle', "Write export default { name: 'Mine' }.")
  const shared = {
    summary: typeof given.summary === 'string' ? given.summary : '',
    settings: schemaOf(label, given.settings ?? {}),
  }
  if (given.members !== undefined) return { ...shared, name: header, members: guardedMembers(label, given) }

  const { name, otherKeys, commands = {} } = given
  if (typeof name !== 'string' || name.trim() === '') {
    invalid(label, 'exports a plugin with no name', "Write export default { name: 'Mine' }.")
  }
  const phases = PHASES.filter((phase) => given[phase] !== undefined)
  for (const phase of phases) {
    const help = `${phase} is a phase: write ${phase}(context, settings) { … }.`
    if (typeof given[phase] !== 'function') invalid(label, `has a ${phase} that is not a function`, help)
  }
  for (const key of Object.keys(given)) {
    const meant = typeof given[key] === 'function' ? nearest(key, PHASES) : undefined
    if (meant === undefined || meant === key) continue
    const message = `${key} in ${label} is not a phase, and does not run.`
    warnings.push(warning('unknown-phase', message, suggest(key, PHASES)))
  }
  return {
    ...shared,
    ...Object.fromEntries(phases.map((phase) => [phase, guardedPhase(`[${name}]`, given, phase)])),
    name,
    amends: Boolean(given.amends ?? true),
    usesBuild: Boolean(given.usesBuild),
    gathersSources: Boolean(given.gathersSources),
    runsProjectCode: true,
    answersFor: given.answersFor === undefined ? undefined : builtInFinder(label, given.answersFor),
    otherKeys: otherKeys === undefined ? undefined : settingOf(label, 'otherKeys', otherKeys),
    finder: typeof given.finder === 'function' ? guardedFinder(`[${name}]`, given) : undefined,
    commands: commandsOf(`[${name}]`, commands),
  }
}

function invalid(label: string, flaw: string, help: string): never {
  fail('config-bad-plugin', `${label} ${flaw}.`, help)
}

function builtInFinder(label: string, name: unknown): string {
  if (typeof name === 'string' && Object.hasOwn(FINDERS, name)) return name
  const help = suggest(String(name), Object.keys(FINDERS))
  invalid(label, `answers for ${String(name)}, which is no built-in finder`, help)
}

function schemaOf(label: string, settings: unknown): Schema {
  if (!isObject(settings))
    invalid(label, 'has settings that are not an object', "Write settings: { key: { type: 'string' } }.")
  return Object.fromEntries(Object.entries(settings).map(([key, setting]) => [key, settingOf(label, key, setting)]))
}

function settingOf(label: string, key: string, given: unknown): Setting {
  const setting = typeof given === 'string' ? { type: given } : given
  const bad = (help: string) => invalid(label, `declares the setting ${key} wrongly`, help)
  if (!isObject(setting)) return bad("Write it as { type: 'string' }.")
  const kinds: Loose = { boolean: 'boolean', number: 'integer', object: 'list' }
  const { type = kinds[typeof setting.default] ?? 'string', description = '', check } = setting
  if (typeof type !== 'string' || !TYPES.includes(type)) bad(`Its type must be ${listed(TYPES, 'or')}.`)
  for (const list of ['choices', 'aliases']) {
    const items = setting[list] ?? []
    if (!Array.isArray(items) || items.some((item) => typeof item !== 'string'))
      bad(`Its ${list} must be a list of strings.`)
  }
  const checked = (value: string) => {
    try {
      const help = (check as (value: string) => unknown)(value)
      return typeof help === 'string' ? help : undefined
    } catch (thrown) {
      return `The plugin's check of it failed: ${String(thrown)}`
    }
  }
  return { ...setting, type, description, check: check === undefined ? undefined : checked } as Setting
}

function commandsOf(label: string, commands: unknown): Plugin['commands'] {
  const help = 'Write commands: { name: { description, run(context, args, settings) { … } } }.'
  if (!isObject(commands)) invalid(label, 'has commands that are not an object', help)
  const checked = Object.entries(commands).map(([name, given]) => {
    const command = typeof given === 'function' ? { run: given } : given
    if (!isObject(command) || typeof command.run !== 'function')
      invalid(label, `has a command ${name} with no run`, help)
    if (RESERVED_COMMANDS.includes(name))
      invalid(label, `adds the command ${name}, which is built in`, 'Give it another name.')
    const description = typeof command.description === 'string' ? command.description : ''
    return [name, { description, run: guarded(label, `in its command ${name}`, command, 'run') }] as const
  })
  return Object.fromEntries(checked)
}

function guardedMembers(label: string, bundle: Loose) {
  return (settings: unknown) =>
    attempt(label, 'to list its members', async () => {
      const { members } = bundle
      const given: unknown = typeof members === 'function' ? await members.call(bundle, settings) : members
      if (!Array.isArray(given)) throw new Error('a bundle must give a list. A plugin is an object, not a function.')
      // So that `isWanted && 'Git::Push'` works.
      return given.filter(Boolean).map(memberOf)
    })
}

function memberOf(given: unknown): BundledSection {
  const { plugin, name, settings = {} } = isObject(given) ? given : ({ plugin: given } as Loose)
  if (typeof plugin !== 'string' || !isObject(settings) || (name !== undefined && typeof name !== 'string')) {
    throw new Error("each member must be a name, such as 'Git::Tag', or { plugin, name, settings }.")
  }
  const texts = Object.entries(settings).flatMap(([key, value]) => {
    if (value === undefined || value === null) return []
    const items: unknown[] = [value].flat()
    if (items.some((item) => typeof item === 'object')) throw new Error(`${key} must be text or a list of texts.`)
    return [[key, items.length > 0 ? items.map(String) : ['']] as const]
  })
  return { plugin, name, settings: Object.fromEntries(texts) }
}
