// An sdist or a wheel: what its name says, and what it says inside.
import { eq, explain, valid } from '@renovatebot/pep440'
import { unzipSync } from 'fflate'
import { readTarGz } from '../../../archive/tar.ts'
import { normalisedName } from '../../shared/spellings.ts'
import type { PythonProject } from './project.ts'

export interface DistFile {
  name: string
  read(): Buffer
}

/** A header's values by its name in lower case, with `_` for `-`. */
export type Metadata = ReadonlyMap<string, readonly string[]>

export const isWheel = (name: string) => name.endsWith('.whl')

/** Undefined for a name that is neither a wheel's nor an sdist's. */
export function partsOfName(name: string): { project: string; version: string } | undefined {
  const pattern = isWheel(name) ? /^([^-]+)-([^-]+)-/ : /^(.+)-([^-]+)\.(?:tar\.gz|zip)$/
  const [, project, version = ''] = pattern.exec(name) ?? []
  return project ? { project, version } : undefined
}

export function isOf(
  { name, version }: PythonProject,
  said: { project: string; version: string } | undefined,
): boolean {
  if (!said || normalisedName(said.project) !== normalisedName(name)) return false
  return valid(said.version) !== null && eq(said.version, version)
}

export function isStable(name: string): boolean {
  return explain(partsOfName(name)?.version ?? '')?.is_prerelease === false
}

/** The paths that an sdist has taken from the project's folder. A wheel's paths are not the project's. */
export async function sourcesIn(file: DistFile): Promise<string[]> {
  const entries = file.name.endsWith('.tar.gz') ? await readTarGz(file.read()) : []
  return entries.map(({ path }) => path.replace(/^[^/]*\//, '')).filter((path) => !/^PKG-INFO$|\.egg-info\//.test(path))
}

/** Both are empty where the file is broken. */
export async function contentsOf(file: DistFile): Promise<{ paths: string[]; metadata: Metadata }> {
  const isWanted = (path: string) =>
    (isWheel(file.name) ? /^[^/]+\.dist-info\/METADATA$/ : /^[^/]+\/PKG-INFO$/).test(path)
  const entries = await entriesOf(file, isWanted).catch(() => [])
  const text = Buffer.from(entries.find(({ path }) => isWanted(path))?.content ?? []).toString()
  return { paths: entries.map(({ path }) => path), metadata: metadataIn(text) }
}

function metadataIn(text: string): Metadata {
  const [head = ''] = text.split(/\r?\n\r?\n/, 1)
  const body = text.slice(head.length).trim()
  const metadata = new Map<string, string[]>(body ? [['description', [body]]] : [])
  for (const [, header = '', value = ''] of head.replace(/\r?\n[ \t]+/g, ' ').matchAll(/^([\w-]+):(.*)/gm)) {
    const key = header.toLowerCase().replaceAll('-', '_')
    metadata.set(key, [...(metadata.get(key) ?? []), value.trim()])
  }
  return metadata
}

/** Of a zip, only what is wanted is unpacked. */
async function entriesOf(
  file: DistFile,
  isWanted: (path: string) => boolean,
): Promise<{ path: string; content?: Uint8Array }[]> {
  if (file.name.endsWith('.tar.gz')) return readTarGz(file.read())
  const paths: string[] = []
  const wanted = unzipSync(file.read(), { filter: ({ name }) => paths.push(name) > 0 && isWanted(name) })
  return paths.map((path) => ({ path, content: wanted[path] }))
}
