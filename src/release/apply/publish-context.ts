import { ProblemError } from '../../common/problem.ts'
import { deepen, isShallow } from '../../git/deepen.ts'
import { showsAllSince, type Graph } from '../../git/graph.ts'
import { readLog } from '../../git/log.ts'
import type { Tag } from '../../git/refs.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { Asset, PublishContext } from '../../api/steps.ts'
import type { Project } from '../project.ts'
import { pushProblem } from './push.ts'
import { stepContext } from './step-context.ts'

export interface Pushed {
  commit: string
  assets: readonly Asset[]
  resumed?: PublishContext['resumed']
}

export function publishContext(
  project: Project,
  release: ReleaseContext,
  { commit, assets, resumed }: Pushed,
): PublishContext {
  const { remote, checkout } = project
  const step = stepContext(project, release, resumed)
  let seen = new Map<string, Tag>()

  async function remoteTags() {
    seen = (await remote?.refs())?.tags ?? seen
    return new Map([...seen.values()].map((tag) => [tag.name, tag.commit]))
  }

  return {
    ...step,
    commit,
    assets,
    remoteTags,
    async moveTags(names) {
      if (!remote) return
      const leases = names.map((name) => `--force-with-lease=refs/tags/${name}:${seen.get(name)?.id ?? ''}`)
      const output = await remote.push(
        names.map((name) => `${commit}:refs/tags/${name}`),
        leases,
      )
      if (output.code !== 0) throw new ProblemError(pushProblem(remote, output))
      // A clone whose own copy is behind would refuse its next `git fetch --tags`.
      const input = names.map((name) => `update refs/tags/${name} ${commit}\n`).join('')
      await checkout.git.attempt(['update-ref', '--stdin'], { input })
    },
    async commits() {
      const base = release.releasesIn(await remoteTags()).find(({ version }) => version === release.previous)?.commit
      const isEnough = base ? (graph: Graph, edges: readonly string[]) => showsAllSince(graph, edges, base) : undefined
      if (isShallow(checkout))
        await deepen({ ...checkout, head: commit }, { remote, isEnough, progress: (text) => step.progress(text) })
      return readLog(checkout.git, base ? [commit, `^${base}`] : [commit])
    },
  }
}
