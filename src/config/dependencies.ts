import type { Config } from './assemble.ts'
import { findInstalled, splitSpecifier } from './external/packages.ts'

/** The npm packages that a config needs: those of its sections, and those in `; authordep name` comments. */
export function dependenciesOf({ input, expanded }: Config, directory: string) {
  const { root, sections, closingComments = [] } = input.source
  const commented = [...root, ...sections.flatMap((section) => [section, ...section.entries])]
  const declared = [...commented.flatMap(({ comments = [] }) => comments), ...closingComments].flatMap((comment) => {
    const [word, specifier = ''] = comment.trim().split(/[\s=]+/)
    const name = word === 'authordep' ? splitSpecifier(specifier)?.name : undefined
    if (name === undefined) return []
    const found = findInstalled(name, directory)
    return { name, installed: found?.version, isMissing: !found }
  })
  const all = [...declared, ...expanded.dependencies]
  return [...new Set(all.map(({ name }) => name))].sort().map((name) => {
    const mentions = all.filter((each) => each.name === name)
    const installed = mentions.find((each) => each.installed)?.installed ?? null
    return { name, installed, missing: mentions.some((each) => each.isMissing) }
  })
}
