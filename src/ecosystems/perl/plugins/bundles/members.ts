import type { BundledSection } from '../../../../api/plugin.ts'

export const member = (plugin: string, settings?: BundledSection['settings']): BundledSection => ({ plugin, settings })
export const plain = (...plugins: string[]) => plugins.map((plugin) => member(plugin))
export const when = (isWanted: boolean, ...members: BundledSection[]) => (isWanted ? members : [])

export const NOT_INDEXED = ['t', 'xt', 'inc', 'share', 'eg', 'examples']
