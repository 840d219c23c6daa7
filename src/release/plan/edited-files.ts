import { posix } from 'node:path'
import type { ProjectContext } from '../../api/context.ts'
import type { Deletion, Edit, Files } from '../../common/files.ts'
import { fail } from '../../common/problem.ts'
import { isSameContent, type SourceTree, type Write } from '../survey/tree.ts'

/** Edits, held in memory over a tree. */
export class EditedFiles {
  readonly tree: SourceTree
  /** By paths from the repository's root. Null stands for a deleted file. */
  readonly texts = new Map<string, string | null>()
  private readonly below?: EditedFiles
  private hasDeletions: boolean

  /** With `below`, these edits are a trial on top of those, which `join` makes good. */
  constructor(tree: SourceTree, below?: EditedFiles) {
    this.tree = tree
    this.below = below
    this.hasDeletions = below?.hasDeletions ?? false
  }

  view(folder: string): Files {
    const files = this.tree.view(folder, (path) => this.textOf(path) ?? undefined)
    const stays = (path: string) => this.edited(posix.join(folder, path)) !== null
    return { ...files, list: (scope) => (this.hasDeletions ? files.list(scope).filter(stays) : files.list(scope)) }
  }

  /** The same context, with its files as they are edited. */
  seenBy<C extends ProjectContext>(context: C): C {
    const files = this.view(context.path)
    return { ...context, files, find: (finders, among = files) => context.find(finders, among) }
  }

  apply(folder: string, edits: readonly (Edit | Deletion)[]): void {
    for (const { path, text } of edits) {
      const real = this.tree.locate(folder, path)
      if (text === null && real !== posix.join(this.tree.locate(folder, posix.dirname(path)), posix.basename(path)))
        fail('plugin-failed', `${path} is a link, so a release cannot delete it.`, 'Delete it by hand.')
      this.texts.set(real, text)
      this.hasDeletions ||= text === null
    }
  }

  join(trial: EditedFiles): void {
    for (const [path, text] of trial.texts) this.texts.set(path, text)
    this.hasDeletions ||= trial.hasDeletions
  }

  /** What has to be written. `earlier` are writes that the tree already shows. */
  writes(earlier: readonly Write[] = []): Write[] {
    const writes = new Map(earlier.map((write) => [write.path, write]))
    for (const [path, text] of this.texts) {
      const original = this.tree.decoded(path)
      if (text === (original?.text ?? null)) continue
      const bytes = text === null ? undefined : (original ?? this.tree.decode(path, Buffer.alloc(0))).encode(text)
      writes.set(path, { path, bytes, before: writes.has(path) ? writes.get(path)?.before : this.tree.bytesOf(path) })
    }
    return [...writes.values()].filter(({ bytes, before }) => !isSameContent(bytes, before))
  }

  private edited(path: string): string | null | undefined {
    return this.texts.has(path) ? this.texts.get(path) : this.below?.edited(path)
  }

  private textOf(path: string): string | null | undefined {
    const text = this.edited(path)
    return text === undefined ? this.tree.decoded(path)?.text : text
  }
}
