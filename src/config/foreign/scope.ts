import { readValue } from '../../api/settings.ts'
import type { Place } from '../../common/problem.ts'
import { ROOT_KEYS } from '../root.ts'
import type { Key } from './key.ts'

/** A line of nextcut's config. */
export interface Line {
  /** Absent for a root key. */
  header?: string
  key: string
  value: string
  place: Place
  /** `init`: it publishes, runs a command or sets the mode, so no plan takes it from another tool. `plan`: it needs that tool's file. */
  only?: 'init' | 'plan'
}

export type Given = string | boolean | undefined | readonly string[]

/** The settings of the whole project, or of one package. */
export class Scope {
  /** From the project's folder. */
  readonly path: string
  readonly lines: Line[]
  private readonly place: Place
  private readonly only?: Line['only']

  constructor(path: string, place: Place, lines: Line[] = [], only?: Line['only']) {
    this.path = path
    this.place = place
    this.lines = lines
    this.only = only
  }

  /** The same scope, for what only the config that `init` writes may do. */
  get forInit(): Scope {
    return new Scope(this.path, this.place, this.lines, 'init')
  }

  get forPlan(): Scope {
    return new Scope(this.path, this.place, this.lines, 'plan')
  }

  /** Sets a root key. Tells whether nextcut takes such a value. */
  set(key: string, given: Given, from?: Key): boolean {
    const setting = ROOT_KEYS[key]
    const values = [given ?? []].flat().map(String)
    if (setting && values.some((value) => 'help' in readValue(setting, value))) return false
    this.add(undefined, key, values, from)
    return values.length > 0
  }

  /** Sets keys of a plugin's section. With no keys, it adds the section. */
  section(header: string, settings: Readonly<Record<string, Given>> = { '': '' }, from?: Key): void {
    for (const [key, given] of Object.entries(settings)) this.add(header, key, [given ?? []].flat().map(String), from)
  }

  /** A header for one more section of a plugin, named after `about`. No two sections may share a name, whatever their plugins. */
  newHeader(plugin: string, about: string): string {
    const name = about.replace(/\W+/g, '-').replace(/^-|-$/g, '') || 'files'
    const taken = new Set(this.lines.map(({ header }) => header?.split(' / ')[1]))
    let free = name
    for (let count = 2; taken.has(free); count++) free = `${name}-${count}`
    return `${plugin} / ${free}`
  }

  private add(header: string | undefined, key: string, values: readonly string[], from?: Key): void {
    const place = from?.exists ? from.place : this.place
    for (const value of values) {
      const isThere = this.lines.some((line) => line.header === header && line.key === key && line.value === value)
      if (!isThere || key === 'run') this.lines.push({ header, key, value, place: { ...place }, only: this.only })
    }
  }
}
