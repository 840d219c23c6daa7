import type { Place } from '../common/problem.ts'
import { PHASES } from '../api/names.ts'
import type { Schema, Value } from '../api/settings.ts'
import type { Config } from './assemble.ts'
import { ROOT_KEYS } from './root.ts'
import type { KeyValue } from './source.ts'
import { entriesFor, readValues, schemaFor } from './values.ts'

/** A setting's value, and where it came from. */
export interface Explained extends Place {
  key: string
  value: Value
  from: 'option' | 'config' | 'bundle' | 'detected' | 'default'
}

function explainValues(schema: Schema, entries: readonly KeyValue[]): Explained[] {
  const values = readValues(schema, entries, { label: '', place: {} }, [])
  return Object.entries(schema).flatMap(([key, { secret }]): Explained[] => {
    const value = values[key]
    if (value === undefined) return []
    const entry =
      entriesFor(schema, entries, key)[0] ?? entries.find((each) => each.key === key && Array.isArray(value))
    const from = !entry ? 'default' : entry.isFromCode ? 'bundle' : 'config'
    return [{ key, value: secret ? '***' : value, from, ...entry?.place }]
  })
}

/** What runs in each phase, and with which settings. `settled` are the options that detection found. */
export function explain({ input, sections, expanded }: Config, settled: Config['options']) {
  const asKeys = (options: object, from: Explained['from']) =>
    Object.entries(options as Record<string, Value | undefined>).flatMap(([name, value]) => {
      const key = name.replaceAll('-', '_')
      return value !== undefined && key in ROOT_KEYS ? [{ key, value, from }] : []
    })
  const given = asKeys(input.given, 'option')
  const written = explainValues(ROOT_KEYS, expanded.root).filter(({ key }) => !given.some((each) => each.key === key))
  const root: Explained[] = [...given, ...written, ...asKeys(settled, 'detected')]

  return {
    root,
    phases: PHASES.map((phase) => ({
      phase,
      sections: sections.filter(({ plugin }) => plugin[phase]).map(({ name }) => name),
    })),
    sections: expanded.leaves.map(({ plugin, name = plugin.name, written: header, via, place, entries, skipped }) => ({
      name,
      plugin: header,
      bundles: via.map((bundle) => bundle.plugin),
      ...place,
      skipped: skipped !== undefined,
      // Without the plugin's schema there is no telling which settings are secret.
      settings: skipped === 'unread' ? [] : explainValues(schemaFor(plugin, entries), entries),
      commands: Object.entries(plugin.commands ?? {}).map(([name, { description }]) => ({ name, description })),
    })),
  }
}
