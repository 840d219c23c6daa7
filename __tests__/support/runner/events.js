import { syncPulls } from '../github/pull-refs.js'
import { fullPullJson, repositoryJson, userJson } from '../github/shapes.js'

/** The `ref`, `sha`, `payload` and extra `env` that GitHub gives a run of this event. */
export async function makeEvent(github, { event, ref = github.defaultBranch, sha, pull }) {
  if (!Object.hasOwn(EVENTS, event)) throw new Error(`The runner has no ${event} event.`)
  if (/^(pull_request|merge_group)/.test(event)) {
    if (!pull) throw new Error(`A ${event} event needs a pull from openPullRequest.`)
    await syncPulls(github)
  }
  const at = async (name) => {
    const full = name.startsWith('refs/') ? name : `refs/heads/${name}`
    const commit = await github.resolve(sha ?? full)
    if (!commit) throw new Error(`The stand-in has no ${sha ?? full}: it is not pushed, or the pull request conflicts.`)
    return { ref: full, sha: commit }
  }
  const made = await EVENTS[event]({ github, ref, pull, at })
  const common = { repository: repositoryJson(github), sender: userJson(github, 'maintainer') }
  return { ...made, payload: { ...made.payload, ...common } }
}

const EVENTS = {
  async workflow_dispatch({ ref, at }) {
    const place = await at(ref)
    return { ...place, payload: { ref: place.ref, inputs: null, workflow: '.github/workflows/release.yml' } }
  },

  async schedule({ github, at }) {
    return { ...(await at(github.defaultBranch)), payload: { schedule: '0 0 * * 1' } }
  },

  async push({ github, ref, at }) {
    const place = await at(ref)
    const before = (await github.resolve(`${place.sha}^`)) ?? '0'.repeat(40)
    const commit = await commitJson(github, place.sha)
    const flags = { created: false, deleted: false, forced: false }
    const payload = { ref: place.ref, before, after: place.sha, head_commit: commit, commits: [commit], ...flags }
    return { ...place, payload }
  },

  async pull_request({ github, pull, at }) {
    const place = await at(pull.merged_at ? pull.base : `refs/pull/${pull.number}/merge`)
    return { ...place, ...(await pullEvent(github, pull)) }
  },

  async pull_request_target({ github, pull, at }) {
    return { ...(await at(github.defaultBranch)), ...(await pullEvent(github, pull)) }
  },

  async workflow_run({ github, pull, at }) {
    const place = await at(github.defaultBranch)
    const run = {
      id: 1,
      name: 'CI',
      conclusion: 'success',
      event: pull ? 'pull_request' : 'push',
      head_branch: pull?.head ?? github.defaultBranch,
      head_sha: pull?.headSha ?? place.sha,
      head_repository: repositoryJson(github, pull?.fork ? pull.author : github.owner),
    }
    return { ...place, payload: { action: 'completed', workflow_run: run } }
  },

  async merge_group({ github, pull: { number, title, head, base, headSha, baseSha }, at }) {
    const ref = `refs/heads/gh-readonly-queue/${base}/pr-${number}-${baseSha}`
    const message = `Merge pull request #${number} from ${github.owner}/${head}\n\n${title}`
    const tree = `refs/pull/${number}/merge^{tree}`
    const sha = await github.git('commit-tree', '-p', baseSha, '-p', headSha, '-m', message, tree)
    await github.git('update-ref', ref, sha)
    const group = { head_ref: ref, head_sha: sha, base_ref: `refs/heads/${base}`, base_sha: baseSha }
    const payload = {
      action: 'checks_requested',
      merge_group: { ...group, head_commit: await commitJson(github, sha) },
    }
    return { ...(await at(ref)), payload }
  },
}

async function commitJson(github, id) {
  return { id, message: await github.git('log', '-1', '--format=%B', id) }
}

async function pullEvent(github, pull) {
  const action = pull.state === 'open' ? 'opened' : 'closed'
  return {
    payload: { action, number: pull.number, pull_request: await fullPullJson(github, pull) },
    env: { GITHUB_BASE_REF: pull.base, GITHUB_HEAD_REF: pull.head },
  }
}
