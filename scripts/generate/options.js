import { ACTION_INPUTS } from '../../src/action/inputs.ts'
import { OUTPUTS } from '../../src/action/outputs.ts'
import { COMMANDS } from '../../src/cli/commands.ts'
import { CLI_FLAGS } from '../../src/cli/flags.ts'
import { OPTIONS } from '../../src/api/options.ts'
import { code, table } from './table.js'

function valuesOf({ type, choices, placeholder = 'text' }) {
  if (type === 'boolean') return '`true`, `false`'
  const values = choices ? choices.map(code).join(', ') : placeholder
  return type === 'list' ? `list: ${values}` : values
}

function settingsTable(heading, settings) {
  const rows = Object.entries(settings).map(([name, setting]) => [
    setting.short ? `${code(name)} (${code(`-${setting.short}`)})` : code(name),
    valuesOf(setting),
    setting.description,
    setting.default === undefined ? (setting.otherwise ?? '') : code(setting.default),
  ])
  return table([heading, 'Value', 'Meaning', 'Default'], rows)
}

function meaningsTable(heading, entries) {
  const rows = entries.map(([name, meaning]) => [code(name), meaning])
  return table([heading, 'Meaning'], rows)
}

export const optionsTable = () => settingsTable('Option', OPTIONS)
export const actionInputsTable = () => settingsTable('Input', ACTION_INPUTS)
export const outputsTable = () => meaningsTable('Output', Object.entries(OUTPUTS))
export const cliFlagsTable = () => meaningsTable('Flag', Object.entries(CLI_FLAGS))

export function commandsTable() {
  const entries = COMMANDS.map(({ name, operands, flags = {}, description }) => [
    [name, operands, ...Object.keys(flags).map((flag) => `[${flag}]`)].filter(Boolean).join(' '),
    description,
  ])
  return meaningsTable('Command', entries)
}
