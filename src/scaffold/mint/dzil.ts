// A minting profile of Dist::Zilla's, as a blueprint.
import { join } from 'node:path'
import { decode } from '../../common/encoding.ts'
import type { Env } from '../../common/env.ts'
import { readIfFile } from '../../common/paths.ts'
import { valueOf, withDefaults } from '../../config/dist-ini/reading.ts'
import { dzilHome } from '../../config/dist-ini/stashes.ts'
import type { SourceSection } from '../../config/source.ts'
import { readIni } from '../../config/syntax/ini.ts'

/** The profile that `dzil new` would take. */
export function usualDzilProfile(env: Env): string {
  const bytes = readIfFile(join(dzilHome(env), 'config.ini'))
  const mint = readIni(bytes ? decode(bytes).text : '', '', []).sections.find(({ plugin }) => plugin === '%Mint')
  return valueOf(mint?.entries ?? [], 'profile') ?? 'default'
}

const NAME_CODES: Record<string, string | undefined> = {
  '%n': '\n',
  '%N': '{{ name }}',
  '%{lc}N': '{{ name | downcase }}',
  '%{uc}N': '{{ name | upcase }}',
}

/** Writes out Dist::Zilla's defaults, among them a main module. */
export function asBlueprint(sections: readonly SourceSection[]): SourceSection[] {
  const hasModule = sections.some(({ plugin }) => plugin === 'TemplateModule')
  return [...sections, ...(hasModule ? [] : [{ plugin: 'TemplateModule', entries: [], place: {} }])].map((section) => {
    if (section.plugin === 'DistINI') return withDefaults(section, { filename: 'dist.ini' })
    if (section.plugin === 'TemplateModule') return withDefaults(section, { template: PLAIN_MODULE })
    if (section.plugin !== 'Git::Init') return section
    const respelled = (value: string) => value.replace(/%(\{\w+\})?[nN]/g, (code) => NAME_CODES[code] ?? code)
    const entries = section.entries.map((entry) => ({ ...entry, value: respelled(entry.value) }))
    return withDefaults({ ...section, entries }, { commit_message: 'initial commit' })
  })
}

/** Stands for the template of a profile that names none. */
export const PLAIN_MODULE = ':plain'

export function plainModule({ module, abstract }: { module: string; abstract: string }): Buffer {
  return Buffer.from(
    `package ${module};\n${abstract && `# ABSTRACT: ${abstract}\n`}\nuse strict;\nuse warnings;\n\n1;\n`,
  )
}
