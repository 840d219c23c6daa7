import { posix } from 'node:path'
import type { Files } from '../../common/files.ts'
import { fail } from '../../common/problem.ts'
import { findMembers } from '../../workspace/find.ts'
import type { Member } from '../../workspace/member.ts'
import type { KeyValue, Source, SourceSection } from '../source.ts'
import { readHeader } from '../syntax/header.ts'
import { Key, type Parsed } from './key.ts'
import { parseConfig } from './parse.ts'
import { Scope, type Line } from './scope.ts'
import type { Location } from './table.ts'

/** What one tool's config comes to in nextcut's terms. A reader fills it in. */
export class Translation {
  readonly files: Files
  readonly root: Scope
  /** Keys that were read and have no equal here. One with `matters` could change the version or the files. */
  readonly dropped: { key: Key; matters?: string }[] = []
  private readonly folder: string
  private readonly packages = new Map<string, Scope>()
  private readonly opened: Key[] = []
  private readonly parsed = new Map<string, Key>()
  private found?: Promise<Member[]>

  /** `folder` is the project's, from the repository's root, and `file` the config, from there. */
  constructor(files: Files, folder: string, file: string) {
    this.files = files
    this.folder = folder
    this.root = new Scope('.', { file: posix.join(folder, file) })
  }

  /** A part of a file, to look at. It does not exist where the file does not. */
  async peek(...[path, ...keys]: Location): Promise<Key> {
    let top = this.parsed.get(path)
    if (!top) {
      const text = this.files.read(path)
      const source: Parsed = {
        path,
        file: posix.join(this.folder, path),
        text: text ?? '',
        read: new Set(),
        names: new Map(),
      }
      top = new Key(source, text === undefined ? undefined : await parseConfig(source.file, text))
      this.parsed.set(path, top)
    }
    return top.get(...keys).called('')
  }

  /** The same for a part that is the tool's config, so that its unused keys are named. */
  async open(...location: Location): Promise<Key> {
    const key = await this.peek(...location)
    if (key.exists && !key.isTable && key.source.text.trim() !== '')
      fail('bad-file', `${key.source.file} does not hold a table of settings.`, 'Mend the file.', key.place)
    key.pass('$schema')
    this.opened.push(key)
    return key
  }

  /** The packages that the workspace's files list. */
  members(): Promise<Member[]> {
    return (this.found ??= findMembers(this.files))
  }

  package(name: string, path: string): Scope {
    const scope = this.packages.get(name) ?? new Scope(path, { file: this.opened[0]?.source.file })
    this.packages.set(name, scope)
    return scope
  }

  /** `matters` says what will be different. */
  drop(key: Key, matters?: string): void {
    if (key.exists) this.dropped.push({ key: key.use(), matters })
  }

  unused(): Key[] {
    return [...this.opened.flatMap((key) => key.unused()), ...this.dropped.flatMap((it) => (it.matters ? [] : it.key))]
  }

  scopes(): Scope[] {
    return [this.root, ...this.packages.values()]
  }

  /** The config for a plan, or for `init` to write. */
  source(purpose: NonNullable<Line['only']>): Source {
    const linesOf = ({ lines }: Scope) => lines.filter(({ only = purpose }) => only === purpose)
    const entry = ({ key, value, place }: Line): KeyValue => ({ key, value, place })
    const sections = new Map<string, SourceSection>()
    for (const line of linesOf(this.root)) {
      const { header = '', place } = line
      const named = readHeader(header)
      if (named && !sections.has(header)) sections.set(header, { ...named, entries: [], place })
      if (line.key) sections.get(header)?.entries.push(entry(line))
    }
    const packages = [...this.packages].flatMap(([name, scope]): SourceSection[] => {
      const entries = linesOf(scope).flatMap(({ header, key, ...rest }) =>
        key ? entry({ ...rest, key: header && !header.startsWith('@') ? `${header}.${key}` : key }) : [],
      )
      return entries[0] ? [{ plugin: 'Package', name, entries, place: entries[0].place }] : []
    })
    const root = linesOf(this.root).flatMap((line) => (line.header ? [] : entry(line)))
    return { root, sections: [...sections.values(), ...packages] }
  }
}
