import type { Config } from './assemble.ts'
import { findInstalled, splitSpecifier } from './external/packages.ts'

/** The npm packages that a config needs: those of its sections, and those in `; authordep name` comments. */
export function dependenciesOf({ input, expanded }: Config, directory: string) {
  const { root, sections, closingComments = [] } = input.source
  const comments = [...root, ...sections.flatMap((section) => [section, ...section.entries])].flatMap(
    (each) => each.comments ?? [],
  )
  const declared = [...comments, ...closingComments].flatMap((comment) => {
    const [word, specifier = ''] = comment.trim().split(/[\s=]+/)
    const name = word === 'authordep' ? splitSpecifier(specifier)?.name : undefined
    const found = name === undefined ? undefined : findInstalled(name, directory)
    return name === undefined ? [] : [{ name, installed: found?.version, isMissing: !found }]
  })
  const all = [...declared, ...expanded.dependencies]
  return [...new Set(all.map(({ name }) => name))].sort().map((name) => {
    const mentions = all.filter((each) => each.name === name)
    return {
      name,
      installed: mentions.find((each) => each.installed)?.installed ?? null,
      missing: mentions.some((each) => each.isMissing),
    }
  })
}
