import { ROOT_KEYS } from '../../src/config/root.ts'
import { PHASES } from '../../src/api/names.ts'
import { OPTIONS } from '../../src/api/options.ts'
import { STASHES } from '../../src/api/stashes.ts'
import { BUILT_IN_NAMES, loadBuiltIn } from '../../src/plugins/registry.ts'
import { escapeRegExp } from '../../src/common/words.ts'
import { MINT_SECTIONS, PROFILE_KEYS } from '../../src/scaffold/mint/sections.ts'
import { code, table } from './table.js'

const builtIns = () => Promise.all(BUILT_IN_NAMES.toSorted().map(async (name) => [name, await loadBuiltIn(name)]))

// Descriptions are plain text.
const prose = (text) => text.replace(/[<*_[\\]/g, '\\$&')

function settingsTable(settings) {
  const rows = Object.entries(settings).map(([key, setting]) => [
    [key, ...(setting.aliases ?? [])].map((name) => (name === '*' ? 'any other' : code(name))).join(', '),
    [setting.type, setting.choices?.map(code).join(', '), setting.verbatim && 'taken whole'].filter(Boolean).join('; '),
    prose(setting.description),
    setting.required
      ? 'required'
      : [setting.default ?? []]
          .flat()
          .map((value) => code(value))
          .join(', '),
  ])
  return rows.length > 0 ? table(['Key', 'Type', 'Meaning', 'Default'], rows) : ''
}

export const rootKeysTable = () =>
  settingsTable(Object.fromEntries(Object.entries(ROOT_KEYS).filter(([key]) => !(key.replaceAll('_', '-') in OPTIONS))))

export const profileReference = () =>
  [['The root section', PROFILE_KEYS], ...Object.entries(MINT_SECTIONS)]
    .map(([name, settings]) => `#### ${name}\n\n${settingsTable(settings)}`)
    .join('\n\n')

export function stashesTable() {
  const entries = Object.entries(STASHES).flatMap(([name, keys]) =>
    Object.entries(keys).map(([key, { description }]) => [code(`[${name}]`), code(key), prose(description)]),
  )
  return table(['Stash', 'Key', 'Meaning'], entries)
}

export async function pluginReference() {
  const parts = [
    '# Plugins',
    'The built-in bundles and plugins. [Config](config.md) says how to use them. `npm run generate` writes this page.',
  ]
  for (const [name, it] of await builtIns()) {
    const phases = PHASES.filter((phase) => it[phase])
    const hasFixedMembers = it.members && Object.values(it.settings).every(({ required }) => !required)
    const defaults = Object.fromEntries(Object.entries(it.settings).map(([key, setting]) => [key, setting.default]))
    const members = hasFixedMembers ? await it.members(defaults) : []
    parts.push(
      `## ${name}`,
      prose(it.summary),
      phases.length > 0 && `Phases: ${phases.map(code).join(', ')}.`,
      members.length > 0 && `Members: ${members.map(({ plugin }) => code(plugin)).join(', ')}.`,
      settingsTable({ ...it.settings, ...(it.otherKeys && { '*': it.otherKeys }) }),
    )
  }
  return `${parts.filter(Boolean).join('\n\n')}\n`
}

// Editors read 1.10 as a number and yes as text, and nextcut takes both.
const SCALAR = { type: ['string', 'number', 'boolean', 'null'] }
const BOOLEAN = { enum: [true, false, 'true', 'false', 'yes', 'no', 'on', 'off', 1, 0, null] }
const VERSION = { ':version': { description: 'The least version, or an npm range', ...SCALAR } }

function valueSchema({ type, choices, description, default: usual }) {
  const byType = { boolean: BOOLEAN, integer: { type: ['integer', 'string', 'null'], pattern: '^\\d+$' } }
  const item = choices ? { enum: [...choices, null] } : (byType[type] ?? SCALAR)
  return {
    description,
    default: usual,
    ...(type === 'list' ? { anyOf: [item, { type: 'array', items: item }] } : item),
  }
}

function propertiesOf(settings) {
  const keys = Object.entries(settings).flatMap(([key, setting]) =>
    [key, ...(setting.aliases ?? [])].map((name) => [name, valueSchema(setting)]),
  )
  return Object.fromEntries(keys)
}

function sectionSchema({ summary, settings, otherKeys, members }, more = VERSION) {
  const remove = members && { '-remove': valueSchema({ type: 'list', description: 'Members to leave out' }) }
  return {
    description: summary,
    type: ['object', 'null'],
    properties: { ...propertiesOf(settings), ...remove, ...more },
    additionalProperties: Boolean(members ?? otherKeys),
  }
}

export async function jsonSchema() {
  const all = await builtIns()
  const reference = (name) => ({ $ref: `#/definitions/${encodeURIComponent(name)}` })
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'nextcut.yml',
    type: ['object', 'null'],
    properties: {
      ...propertiesOf(ROOT_KEYS),
      ...VERSION,
      ...Object.fromEntries(Object.entries(STASHES).map(([name, settings]) => [name, sectionSchema({ settings }, {})])),
      ...Object.fromEntries(all.map(([name]) => [name, reference(name)])),
    },
    patternProperties: {
      ...Object.fromEntries(all.map(([name]) => [`^${escapeRegExp(name)} */`, reference(name)])),
      '^(=|@[^A-Z])': { description: 'A plugin or bundle from a file or an npm package', type: ['object', 'null'] },
    },
    additionalProperties: false,
    definitions: Object.fromEntries(all.map(([name, it]) => [name, sectionSchema(it)])),
  }
  return `${JSON.stringify(schema, null, 2)}\n`
}
