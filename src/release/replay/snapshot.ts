import { posix } from 'node:path'
import { readOptions } from '../../api/options.ts'
import type { Request } from '../../api/request.ts'
import type { Checkout } from '../../git/checkout.ts'
import { CommitFiles } from '../../git/commit-files.ts'
import { SourceTree } from '../survey/tree.ts'

const OWN_CONFIGS = ['ini', 'yml', 'yaml'].map((end) => `nextcut.${end}`)

/**
 * A clean checkout of `commit`, in memory. Only nextcut's config is the work tree's, since the question is what today's
 * settings would have done.
 */
export async function snapshotOf(checkout: Checkout, commit: string, { options }: Request) {
  const files = await CommitFiles.of(checkout.git, commit)
  const trackedFiles = files.list()
  const given = readOptions(options).config
  const workTree = SourceTree.of(checkout)
  const isConfig = (path: string) => OWN_CONFIGS.includes(posix.basename(path))
  const paths = new Set([
    ...[...trackedFiles, ...checkout.trackedFiles, ...checkout.status.dirty.map(({ path }) => path)].filter(isConfig),
    // These may be ignored by git.
    ...OWN_CONFIGS.map((name) => posix.join(checkout.path, name)),
    ...(given === undefined ? [] : [workTree.locate(checkout.path, given)]),
  ])
  const configs = [...paths].flatMap((path) => {
    const bytes = workTree.bytesOf(workTree.locate('.', path))
    // One that holds the version is a version file too, so it belongs to its time.
    const isOfItsTime = /^version\s*[=:]/m.test(bytes?.toString() ?? '') && files.read(path) !== undefined
    return isOfItsTime ? [] : [[files.locate(path), bytes] as const]
  })
  return {
    checkout: { ...checkout, head: commit, status: { head: commit, dirty: [] }, trackedFiles, overlookedFiles: [] },
    tree: SourceTree.over(files, trackedFiles).with(new Map(configs)),
  }
}
