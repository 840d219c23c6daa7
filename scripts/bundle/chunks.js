// Which chunk each module goes in:
//   core         all that a plan needs. Node takes longer to find a hundred files than to read them
//   a topic      a heavy library or an ecosystem's plugins, with the code that imports it, directly or not
//   topic_topic  code that imports both
//   manifests    what else reads the ecosystems' manifests and workspaces, which a plan may need
//   extra        the rest
// A module has every topic of those that it imports, so no two chunks import each other.
import { statSync } from 'node:fs'
import { isInEveryPlan } from './start-up.js'

/** In bytes of source, with the library's own dependencies. */
const HEAVY = 50_000

const slashed = (id) => id.replaceAll('\\', '/')
const packageOf = (id) => /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(slashed(id))?.[1]
const pluginsOf = (id) => /\/src\/ecosystems\/([^/]+)\/plugins\//.exec(slashed(id))?.[1]
const readsManifests = (id) => /\/src\/(ecosystems|formats|workspace)\//.test(slashed(id)) && !pluginsOf(id)
const isVirtual = (id) => id.startsWith('\0')
const fileNameOf = (name) => name.replace(/^\W/, '').replace(/[/:]/g, '-')

/** Some import()s get a file that only passes on a chunk's exports. Rolldown would number those of the same name. */
export function chunkFileName({ moduleIds, facadeModuleId }) {
  if (moduleIds.length > 0 || !facadeModuleId) return 'chunks/[name].js'
  const path = slashed(facadeModuleId).replace(packageOf(facadeModuleId) ? /.*\/node_modules\// : /.*\/src\//, '')
  return `chunks/stubs/${fileNameOf(path.replace(/\.\w+$/, ''))}.js`
}

/** `plugin` reads the modules' imports, and then `nameOf` answers. It has no name for code that only one entry has. */
export function chunking() {
  let names
  return {
    nameOf: (id) => names.get(id),
    plugin: {
      name: 'chunking',
      buildEnd(failure) {
        if (!failure) names = chunkNames(new Map([...this.getModuleIds()].map((id) => [id, this.getModuleInfo(id)])))
      },
    },
  }
}

function chunkNames(modules) {
  /** These modules and all that loads with them. */
  function closure(ids) {
    const found = new Set(ids)
    for (const id of found) for (const next of modules.get(id).importedIds) found.add(next)
    return found
  }
  const all = [...modules.keys()]
  const core = closure(all.filter((id) => isInEveryPlan.test(id) || isVirtual(id)))
  const outsideCore = (ids) => [...closure(ids)].filter((id) => !core.has(id))

  const onDemand = closure(all.filter((id) => modules.get(id).dynamicImporters.length > 0))
  const ofEntries = all.filter((id) => modules.get(id).isEntry).map((id) => closure([id]))
  const isShared = (id) => onDemand.has(id) || ofEntries.filter((ids) => ids.has(id)).length > 1
  const rest = all.filter((id) => !core.has(id) && isShared(id))

  const isOwn = (id) => !packageOf(id)
  const importedByUs = (id) => [...modules.get(id).importers, ...modules.get(id).dynamicImporters].some(isOwn)
  const doors = all.filter((id) => packageOf(id) && !core.has(id) && importedByUs(id))
  const libraries = [...new Set(doors.map(packageOf))].map((name) => {
    const ids = outsideCore(doors.filter((id) => packageOf(id) === name))
    return { name, ids: new Set(ids), isHeavy: ids.reduce((sum, id) => sum + statSync(id).size, 0) > HEAVY }
  })

  const manifests = closure(all.filter((id) => isOwn(id) && readsManifests(id)))
  const lightChunk = (id) => (manifests.has(id) ? 'manifests' : 'extra')

  /** Undefined unless only heavy libraries use it. */
  function libraryChunk(id) {
    const users = libraries.filter(({ ids }) => ids.has(id))
    if (users.some(({ isHeavy }) => !isHeavy)) return undefined
    return fileNameOf(users.length === 1 ? users[0].name : packageOf(id))
  }
  function topicOf(id) {
    if (isOwn(id)) return pluginsOf(id) && `${pluginsOf(id)}-plugins`
    return doors.includes(id) && libraryChunk(id)
  }
  const ownChunk = (id) => [...new Set(outsideCore([id]).map(topicOf))].filter(Boolean).sort().join('_')

  return new Map([
    ...[...core].map((id) => [id, 'core']),
    ...rest.map((id) => [id, (isOwn(id) ? ownChunk(id) : libraryChunk(id)) || lightChunk(id)]),
  ])
}
