import { chunksOf, type ArchivedFile } from '../../../archive/entry.ts'
import { fail } from '../../../common/problem.ts'
import type { FinishContext, Make } from '../../../api/build.ts'
import type { StepContext } from '../../../api/steps.ts'
import type { Assembled } from '../../plan/distribution/assemble.ts'

interface Finished {
  entries: ArchivedFile[]
  /** By paths from the project's folder. */
  writtenBack: { path: string; bytes: Buffer }[]
}

/** Makes the files that were left for the end. */
export async function finish(
  { context, dist, writeBack }: Assembled,
  step: StepContext,
  isRelease: boolean,
): Promise<Finished> {
  const made = new Map<Make, Promise<Buffer>>()
  // The archive holds what the release commit will, or a later build of that commit would differ.
  const fresh = new Map(writeBack.map(({ path, make }) => [path, make]))

  function run(make: Make, trail: readonly Make[]): Promise<Buffer> {
    const finishing: FinishContext = {
      ...context,
      exec: (...args) => step.exec(...args),
      report: (problem) => step.report(problem),
      async *bytesOf(path) {
        yield* chunksOf({ content: await contentOf(path, [...trail, make]) })
      },
    }
    const bytes =
      made.get(make) ??
      Promise.resolve(finishing)
        .then(make)
        .then((content) => Buffer.from(content))
    made.set(make, bytes)
    return bytes
  }

  async function contentOf(path: string, trail: readonly Make[]): Promise<ArchivedFile['content']> {
    const replacement = fresh.get(dist.about(path)?.source ?? '')
    const content = replacement && !trail.includes(replacement) ? replacement : dist.contentOf(path)
    if (typeof content !== 'function') return content
    if (trail.includes(content))
      fail('config-conflict', `${path} is made from itself.`, 'Remove one of the plugins that make it.')
    return run(content, trail)
  }

  const finished: Finished = { entries: [], writtenBack: [] }
  for (const path of dist.list()) {
    finished.entries.push({
      path,
      isExecutable: dist.about(path)?.isExecutable ?? false,
      content: await contentOf(path, []),
    })
  }
  for (const { path, make } of writeBack.filter(({ isForReleaseOnly }) => isRelease || !isForReleaseOnly))
    finished.writtenBack.push({ path, bytes: await run(make, []) })
  return finished
}
