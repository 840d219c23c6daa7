import { writing, type Field } from '../../formats/field.ts'
import { readJson } from '../../formats/json.ts'
import { NPM_LOCKS, npmWorkspace, workspaceGlobs } from './layout.ts'
import { manifestOf, type Ecosystem } from '../shared/manifest.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import { SEMVER } from '../shared/spellings.ts'

export default {
  language: 'javascript',
  spelling: SEMVER,
  read(path, source) {
    const json = source.parse(path, readJson)
    const manifest = manifestOf(path, json.text('name'), json.at('version'))
    const isAuxiliary = json.text('private') === 'true' || !manifest.version
    const isWorkspace =
      source.has(source.beside(path, 'pnpm-workspace.yaml')) || workspaceGlobs(path, source).length > 0
    return { ...manifest, isAuxiliary, isWorkspace }
  },
  async references(stamped, source, moves) {
    let fields = stamped.flatMap(({ path }) =>
      lockEntries(path, source).flatMap((field) => writing(field, moves.versions.get(path)?.to)),
    )
    const tops = stamped.flatMap(({ path }) =>
      ['package.json', 'pnpm-workspace.yaml'].flatMap((it) => source.upwards(path, it)),
    )
    for (const root of new Set(tops.map((top) => source.beside(top, 'package.json')))) {
      // A single project's settings are not worth a parser.
      if (root === 'package.json' && !source.list().some((path) => path.endsWith('/package.json'))) continue
      const workspace = await npmWorkspace(root, source)
      if (workspace.manifests.length === 1) continue
      // Left as they are, the ranges would make npm fetch the old version in place of linking the member.
      fields = fields.concat((await import('./locks.ts')).followInWorkspace(workspace, moves, source))
    }
    return fields
  },
} satisfies Ecosystem

function lockEntries(path: string, source: Source): Field[] {
  return NPM_LOCKS.flatMap((name) => source.upwards(path, name)).flatMap((lock) => {
    const folder = source.between(lock, path)
    const json = folder ? unlessBroken(() => source.parse(lock, readJson)) : source.parse(lock, readJson)
    return [folder ? undefined : json?.at('version'), json?.at('packages', folder, 'version')].flatMap((it) => it ?? [])
  })
}
