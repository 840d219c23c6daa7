// A project on GitHub in mode pr, and what people do to it.
import { syncPulls } from '../../support/github/pull-refs.js'
import { runAction } from '../../support/runner.js'
import { errorCodes, widget } from '../../support/widget.js'
import { touch, workspace } from '../../support/workspace.js'

export const BRANCH = 'nextcut/release-main'
export const METHODS = ['merge', 'squash', 'rebase']

export class Scene {
  /** `inputs` and `options` go to every run. */
  constructor(project, { inputs, options } = {}) {
    Object.assign(this, { project, github: project.github, inputs, options })
  }

  /** The open release pull request. */
  get pull() {
    return this.github.pulls.find(({ state, head }) => state === 'open' && head === BRANCH)
  }

  /** The workflow's run for a push: to the tip of main, unless `options` has a `ref` or `sha`. */
  async run(inputs, options) {
    const { outputs, code, stdout, stderr } = await runAction(this.github, {
      event: 'push',
      inputs: { mode: 'pr', ...this.inputs, ...inputs },
      ...this.options,
      ...options,
    })
    if (!outputs.json) throw new Error(`The action gave no result:\n${stdout}${stderr}`)
    return { ...JSON.parse(outputs.json), code }
  }

  /** Pushes a commit to main that adds a file, in `folder`. */
  land(message, folder = '.') {
    const files = { [`${folder}/${message.split('\n')[0].replace(/\W+/g, '-')}.txt`]: message }
    return this.push('main', () => this.project.commit(message, files))
  }

  /** Pushes a commit to the pull request's branch that replaces the first `from` in each file. */
  edit(from, to, paths = ['CHANGELOG.md']) {
    return this.push(BRANCH, () => {
      const files = Object.fromEntries(paths.map((path) => [path, this.project.read(path).replace(from, to)]))
      return this.project.commit('Edit the release', files)
    })
  }

  setVersion(from, to) {
    return this.edit(from, to, ['package.json', 'CHANGELOG.md'])
  }

  /** Resolves to the pull request, whose `mergeSha` is the commit that the merge left. */
  async merge(method = 'squash', options = undefined) {
    const { pull } = this
    await this.github.mergePullRequest(pull, method, options)
    return pull
  }

  /** Undoes a merged pull request on main: with `git` revert, the Revert `button`, or by `hand`. */
  async revert(pull, how = 'git') {
    if (how === 'button') return this.github.mergePullRequest(await this.github.revertPullRequest(pull), 'squash')
    const commits = pull.method === 'merge' ? ['--mainline=1', pull.mergeSha] : pull.commits
    return this.push('main', async () => {
      await this.project.git('revert', how === 'git' ? '--no-edit' : '--no-commit', ...commits)
      if (how === 'hand') await this.project.commit('Not ready yet')
    })
  }

  revertCommits(range) {
    return this.push('main', () => this.project.git('revert', '--no-edit', range))
  }

  /** Deletes a tag and its GitHub Release. */
  async deleteRelease(tag) {
    await this.github.git('tag', '--delete', tag)
    this.github.releases = this.github.releases.filter((release) => release.tag_name !== tag)
  }

  /** Does `work` in a clone at the branch's tip, pushes, and resolves to the new tip. */
  async push(branch, work) {
    await this.project.directGit('fetch', '--no-tags', 'origin', branch)
    await this.project.git('checkout', '--force', '--detach', 'FETCH_HEAD')
    await work()
    await this.project.directGit('push', 'origin', `HEAD:refs/heads/${branch}`)
    await syncPulls(this.github)
    return this.project.git('rev-parse', 'HEAD')
  }

  async tags() {
    return (await this.github.git('tag')).split('\n')
  }

  read(revision, path = 'CHANGELOG.md') {
    return this.github.git('show', `${revision}:${path}`)
  }

  /** The versions that have an entry in the changelog, newest first. */
  async entries(revision, path) {
    return [...(await this.read(revision, path)).matchAll(/^## \[?(\d[\w.-]*)/gm)].map((match) => match[1])
  }

  /** Resolves to a function that puts GitHub back as it is now. */
  async save() {
    const { github } = this
    const refs = (format) => github.git('for-each-ref', `--format=${format}`)
    const saved = await refs('create %(refname) %(objectname)')
    const records = JSON.stringify({ pulls: github.pulls, releases: github.releases, comments: github.comments })
    return async () => {
      for (const commands of [await refs('delete %(refname)'), saved]) {
        await this.project.git(`--git-dir=${github.remoteDir}`, 'update-ref', '--stdin', { input: `${commands}\n` })
      }
      Object.assign(github, JSON.parse(records), { requests: [] })
    }
  }
}

/** Builds a scene once, and gives it to each test as it was built. */
export function shared(build) {
  let built
  return async () => {
    built ??= build().then(async (scene) => ({ scene, restore: await scene.save() }))
    const { scene, restore } = await built
    await restore()
    return scene
  }
}

async function propose(scene) {
  await scene.github.protect('main', 'GH013')
  expect(await scene.run()).toMatchObject({ status: 'proposed', code: 0 })
  return scene
}

/** The widget with a protected main, and "feat: add gears" proposed as v1.3.0. */
export async function proposed({ inputs, options, ...rest } = {}) {
  return propose(new Scene(await widget({ onGitHub: true, ...rest }), { inputs, options }))
}

/** The workspace, with a fix proposed as core@1.0.1 and a feature as app@1.1.0. */
export async function proposedWorkspace() {
  const project = await workspace({ onGitHub: true })
  await touch(project, 'fix: oil the core', 'core')
  await touch(project, 'feat: add gears', 'app')
  await project.push()
  return propose(new Scene(project))
}

/** Each problem as `level code`. */
export const said = ({ problems }) => problems.map(({ level, code }) => `${level} ${code}`)

export async function expectRefused(scene, result, code) {
  expect([result.status, errorCodes(result)]).toEqual(['refused', [code]])
  expect([await scene.tags(), scene.github.releases]).toEqual([['v1.2.3'], []])
}

/** A step of the workflow, whose output says which commit it was built from. */
export const workflowBuilds = (path) => async (job) => job.write({ [path]: await job.git('rev-parse', 'HEAD') })
