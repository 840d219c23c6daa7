import { rightsIn } from '../../ecosystems/perl/plugins/release/license-from-module.ts'
import { mainModuleOf } from '../../ecosystems/perl/plugins/release/main-module.ts'
import { nameOfFolder } from '../../ecosystems/perl/plugins/release/name-from-directory.ts'
import type { KeyValue } from '../source.ts'
import type { Flat } from './bundles.ts'
import { entriesOf, isTrue, valueOf, without, type Reading } from './reading.ts'

/** The folder's name, where [NameFromDirectory] asks for it. */
export function providedName(sections: readonly Flat[], directory: string): string | undefined {
  return sections.some(({ plugin }) => plugin === 'NameFromDirectory') ? nameOfFolder(directory) : undefined
}

/** To Dist::Zilla, what [LicenseFromModule] finds wins over the root keys and the stashes. */
export function withProvidedRights(root: KeyValue[], sections: readonly Flat[], { files }: Reading): KeyValue[] {
  const { entries } = sections.find(({ plugin }) => plugin === 'LicenseFromModule') ?? {}
  const main = mainModuleOf({ files, metadata: { authors: [], mainModule: valueOf(root, 'main_module') } })
  const rights = entries && rightsIn(files, valueOf(entries, 'source_file') ?? main)
  if (!rights) return root
  const hasAuthor = valueOf(root, 'author') ?? valueOf(root, 'authors')
  const author = isTrue(valueOf(entries, 'override_author')) && !hasAuthor ? rights.holder : undefined
  const found = entriesOf(
    { license: rights.license, copyright_holder: rights.holder, copyright_year: rights.year, author },
    {},
  )
  return [...without(root, ...found.map(({ key }) => key)), ...found]
}
