import { posix } from 'node:path'
import type { Files } from '../../common/files.ts'
import type { SetupContext } from '../../api/context.ts'
import { WORKSPACE_KINDS } from '../../ecosystems/table.ts'
import { Source } from '../../formats/source.ts'
import type { Member } from '../../workspace/member.ts'

// The workspace's manifests and lock files are written once for all its packages, before any is stamped.
const OF_THE_WORKSPACE = WORKSPACE_KINDS.flatMap(({ manifest, locks, signs }) => [manifest, locks, signs.files].flat())

function folderIn({ path, workspace }: SetupContext): string {
  return posix.relative(posix.join('/', path, workspace?.path ?? '.'), posix.join('/', path)) || '.'
}

/** The member whose folder the project is in. */
export function ownMember(context: SetupContext): Member | undefined {
  const folder = folderIn(context)
  return context.workspace?.members.find(({ path }) => path === folder)
}

/** Tells the files, below the project's folder, of the members that this release does not cover. */
export function inOtherMember(context: SetupContext): (path: string) => boolean {
  const { members = [], released = [] } = context.workspace ?? {}
  const folder = folderIn(context)
  const prefix = folder === '.' ? '' : `${folder}/`
  const covered = new Set(released.map(({ path }) => path))
  const below = members.filter(({ path }) => path.startsWith(prefix) && path !== folder)
  const isOther = new Map(below.map(({ path }) => [path.slice(prefix.length), !covered.has(path)]))
  return (path) => {
    // Members may nest, and a file belongs to the nearest.
    for (let end = path.lastIndexOf('/'); end > 0 && isOther.size > 0; end = path.lastIndexOf('/', end - 1)) {
      const verdict = isOther.get(path.slice(0, end))
      if (verdict !== undefined) return verdict
    }
    return false
  }
}

/** The files that the user may name, and those in which manifests are looked for. */
export function sourcesOf(context: SetupContext): { named: Source; detected: Source } {
  const { files, path, workspace, mainManifest } = context
  if (!workspace) {
    const source = new Source(context)
    return { named: source, detected: source }
  }
  const isOther = inOtherMember(context)
  const own = files.list().filter((file) => !isOther(file))
  const view: Files = { list: (scope) => (scope ? files.list(scope) : own), read: (file) => files.read(file) }
  return {
    named: new Source({ files: view, path }),
    detected: new Source({ files: view, path, mainManifest }, (above) =>
      OF_THE_WORKSPACE.includes(posix.basename(above)),
    ),
  }
}
