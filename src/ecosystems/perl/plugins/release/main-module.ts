import type { SetupContext } from '../../../../api/context.ts'

/** The one that the config names, else the module with the shortest path. */
export function mainModuleOf({ files, metadata }: Pick<SetupContext, 'files' | 'metadata'>): string | undefined {
  const modules = files.list().filter((path) => /^lib\/.*\.pm$/.test(path))
  return metadata.mainModule ?? modules.sort((a, b) => a.length - b.length)[0]
}
