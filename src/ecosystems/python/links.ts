import { satisfies } from '@renovatebot/pep440'
import { fieldAt } from '../../formats/field.ts'
import { readToml } from '../../formats/toml.ts'
import type { Source } from '../../formats/source.ts'
import { normalisedName } from '../shared/spellings.ts'
import type { Link } from '../shared/link.ts'
import type { Dialect } from '../shared/range.ts'

export const PYTHON_RANGES: Dialect = {
  exactly: '==',
  fits: (range, version) => range === '' || satisfies(version, range, { prereleases: true }),
  instead: (_range, version) => `>=${version}`,
}

const REQUIREMENTS = [
  ['plain', ['project', 'dependencies']],
  ['plain', ['project', 'optional-dependencies', '*']],
  ['dev', ['dependency-groups', '*']],
  ['dev', ['tool', 'uv', 'dev-dependencies']],
] as const

/** What these projects ask of each other. */
export function pythonLinks(manifests: readonly string[], source: Source): Link[] {
  const nameOf = (path: string) => normalisedName(source.parse(path, readToml).text('project', 'name'))
  const byName = new Map(manifests.map((path) => [nameOf(path), path]))
  return manifests.flatMap((from) => {
    const toml = source.parse(from, readToml)
    return REQUIREMENTS.flatMap(([kind, keys]) =>
      toml.all(...keys, '*').flatMap(({ field }): Link[] => {
        const [, lead = '', name, rest = ''] =
          /^( *([\w.-]+) *(?:\[[^\]]*\])?[ (]*)([^;)]*)/.exec(field?.value ?? '') ?? []
        const to = name && byName.get(normalisedName(name))
        if (!field || !to) return []
        if (rest.startsWith('@')) return [{ from, to, kind, range: '' }]
        const range = rest.trimEnd()
        return [{ from, to, kind, range, field: fieldAt(from, field.start + lead.length, range) }]
      }),
    )
  })
}
