import { readJson } from '../json.ts'
import type { Ecosystem } from '../manifest.ts'

export const npm: Ecosystem = (files) => {
  const text = files.read('package.json')
  if (text === undefined) return undefined
  const at = readJson('package.json', text)
  const own = at('version')
  const inLock = (path: string) => {
    const lock = files.list().includes(path) ? files.read(path) : undefined
    if (lock === undefined) return []
    const locked = readJson(path, lock)
    return [locked('version'), locked('packages', '', 'version')].filter((field) => field !== undefined)
  }
  return {
    path: 'package.json',
    name: at('name')?.value,
    version: own?.value,
    fields: () => (own ? [own, ...inLock('package-lock.json'), ...inLock('npm-shrinkwrap.json')] : []),
    spell: (version) =>
      version.replace(/^[\d.]+/, (core) => [...core.split('.').map(Number), 0, 0].slice(0, 3).join('.')),
  }
}
