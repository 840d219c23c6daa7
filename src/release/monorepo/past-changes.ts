import { readChangedLinesIn, type ChangedLines } from '../../git/changed-lines.ts'
import { deepen, isShallow } from '../../git/deepen.ts'
import type { PastRelease } from '../../api/context.ts'
import type { Project } from '../project.ts'

/** Makes a reader of what a past release changed in its package's folder. The first question reads for all of `wanted`. */
export function pastChanges(
  { checkout, remote, request }: Project,
  wanted: readonly { folder: string; commit: string }[],
): (folder: string, release: PastRelease) => Promise<ChangedLines[]> {
  async function read(places: typeof wanted): Promise<ChangedLines[][]> {
    if (isShallow(checkout)) {
      const progress = (text: string) => request.reporter.progress(text)
      await deepen(checkout, {
        remote,
        progress,
        isEnough: (_, edges) => !places.some(({ commit }) => edges.includes(commit)),
      })
    }
    return readChangedLinesIn(checkout.git, places)
  }
  let all: Promise<ChangedLines[][]> | undefined
  return async (folder, { commit }) => {
    const at = wanted.findIndex((place) => place.folder === folder && place.commit === commit)
    return (at === -1 ? (await read([{ folder, commit }]))[0] : (await (all ??= read(wanted)))[at]) ?? []
  }
}
