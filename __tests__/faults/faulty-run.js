// Runs a release while watching each git command and each request, and fails one of them.
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { faultyGit } from '../support/git-faults.js'
import { startRegistry } from '../support/registry.js'
import { DATE } from '../support/widget.js'

/**
 * `point` is a name from the `points` of an earlier run. `way` is `before` (it fails with no effect), `lost` (it takes
 * effect, and its answer is lost) or `kill` (it takes effect, and nextcut is killed).
 */
export async function faultyRun(scene, project, { point, way } = {}) {
  const requests = []
  let child
  let isOver = false

  async function kill() {
    isOver = true
    const groups = scene.service ? childrenOf(child.pid) : []
    child.kill('SIGKILL')
    for (const group of groups) endGroup(group)
    await once(child, 'exit')
  }

  function watch(name) {
    // What a killed run has started dies with it, as on a runner.
    if (isOver) return { cut: true }
    const count = requests.filter((each) => each.startsWith(`${name}#`)).length + 1
    requests.push(`${name}#${count}`)
    if (requests.at(-1) !== point) return undefined
    return { before: { status: 502 }, lost: { cut: true, after: true }, kill: { cut: true, after: kill } }[way]
  }

  const git = faultyGit({ at: point?.replace(/^git /, ''), fault: way, byFlags: true })
  // A door of its own to the registry, which is shut when this run is over.
  const registry = scene.registry && (await startRegistry())
  registry?.configure(project)
  registry?.intercept(({ method, path }) => watch(`npm ${method} ${path.replace(scene.name, '{package}')}`))
  const unwatch = scene.github.intercept(({ route }) =>
    watch(`github ${route.replace('/repos/{owner}/{repo}', '/repo')}`),
  )
  const unwatchService = scene.service?.intercept(({ method, path }) => watch(`registry ${method} ${path}`))
  try {
    const run = await project.nextcut(['release', '--json', '--date', DATE], {
      env: { ...git.env, ...scene.env },
      onSpawn: (spawned) => (child = spawned),
    })
    return { ...run, points: [...git.commands().map((name) => `git ${name}`), ...requests.toSorted()] }
  } finally {
    isOver = true
    unwatch()
    unwatchService?.()
  }
}

function childrenOf(parent) {
  const rows = execFileSync('ps', ['-A', '-o', 'ppid=', '-o', 'pid='], { encoding: 'utf8' }).matchAll(/(\d+) +(\d+)/g)
  return [...rows].flatMap(([, ppid, pid]) => (Number(ppid) === parent ? Number(pid) : []))
}

/** A publisher's tool has a process group of its own, and would go on uploading during the next run. */
function endGroup(leader) {
  try {
    process.kill(-leader, 'SIGKILL')
  } catch {
    // It has ended, or leads no group.
  }
}
