import satisfies from 'semver/functions/satisfies.js'
import type { Field } from './field.ts'

/**
 * One package's requirement on another of its workspace, which is moving on from `old`. A requirement that names
 * `old` follows it. A looser one changes only where it would no longer be met.
 */
export function following(field: Field | undefined, old: string, { bare = '', isLoose = false } = {}): Field[] {
  const [, protocol = '', operator = '', named] =
    /^(workspace:)?((?:[~^=]|>=) ?)?(\d[\w.+-]*)$/.exec(field?.value ?? '') ?? []
  if (!field || !named) return []
  const range = (operator || bare) + named
  if (!satisfies(old, range)) return []
  const stays = (version: string) => (isLoose || named !== old) && satisfies(version, range)
  return [{ ...field, write: ({ version }) => (stays(version) ? field.value : protocol + operator + version) }]
}
