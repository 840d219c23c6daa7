import { error, type Problem } from '../common/problem.ts'
import { suggest } from '../common/words.ts'
import { STASHES, type Metadata, type Stashes, type StashName } from '../api/stashes.ts'
import type { Root } from './root.ts'
import type { SourceSection } from './source.ts'
import { readValues } from './values.ts'

export function isStash({ plugin }: Pick<SourceSection, 'plugin'>): boolean {
  return plugin.startsWith('%')
}

/** Types the stashes among one file's sections. */
export function readStashes(sections: readonly SourceSection[], problems: Problem[]): Stashes {
  const stashes: Record<string, unknown> = {}
  for (const { plugin, name, entries, place } of sections.filter(isStash)) {
    if (!Object.hasOwn(STASHES, plugin)) {
      const help = suggest(plugin, Object.keys(STASHES))
      problems.push(error('config-unknown-section', `There is no stash ${plugin}.`, help, place))
    } else if (name !== undefined) {
      problems.push(error('config-syntax', 'A stash takes no name.', `Write [${plugin}].`, place))
    } else if (plugin in stashes) {
      problems.push(error('config-conflict', `There are two sections named ${plugin}.`, 'Keep one of them.', place))
    } else {
      stashes[plugin] = readValues(STASHES[plugin as StashName], entries, { label: `[${plugin}]`, place }, problems)
    }
  }
  return stashes
}

export function metadataOf(root: Root, { '%User': user, '%Rights': rights }: Stashes): Metadata {
  const own = [user?.name, user?.email && `<${user.email}>`].filter(Boolean).join(' ')
  return {
    abstract: root.abstract,
    authors: root.author ?? (own ? [own] : []),
    license: root.license ?? rights?.license_class,
    copyrightHolder: root.copyright_holder ?? rights?.copyright_holder,
    copyrightYear: root.copyright_year ?? rights?.copyright_year,
    mainModule: root.main_module,
  }
}
