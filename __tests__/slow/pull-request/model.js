// People act on a project at random. What must hold is worked out from what they did, never from nextcut's plan.
import { createHash } from 'node:crypto'
import semver from 'semver'
import { errorCodes, widget } from '../../support/widget.js'
import { BRANCH, METHODS, Scene } from './scene.js'

const BUMPS = { 'feat!': 'major', feat: 'minor', fix: 'patch' }
const FIRST = { name: 'v1.2.3', version: '1.2.3', changes: [] }

export class Model {
  /** What was done, for a failure's message. */
  log = []
  /** The states that are worth reaching, each time that one was. */
  reached = []
  /** The releasable commits on main, oldest first: `{ word, bump, isNamed }`. Each has a word of its own. */
  changes = []
  /** The merged release pull requests: `{ pull, version, commits, revert }`. `commits` may take its tag. */
  merges = []
  /** `{ name, version, sha, changes, merge }`, oldest first. `changes` are all that it contains. */
  tags = [FIRST]
  /** Each tip that main has had, with the `changes` that it contains. */
  tips = new Map()
  #draws = 0
  #words = 0

  static async start(seed) {
    const scene = new Scene(await widget({ onGitHub: true, commits: [] }))
    await scene.github.protect('main', 'GH013')
    return Object.assign(new Model(), { seed, scene, github: scene.github })
  }

  pick(choices) {
    const hash = createHash('sha256').update(`${this.seed} ${this.#draws++}`).digest()
    return choices[hash.readUInt32BE() % choices.length]
  }

  async step() {
    const { pull } = this.scene
    const last = this.merges.at(-1)
    const isWaiting = last && !last.revert && !this.tagOf(last)
    const isBehind = pull && (await this.github.git('rev-list', '-1', `${BRANCH}..main`)) !== ''
    const weights = {
      land: pull || this.unreleased().length === 0 ? 6 : 1,
      run: this.isRunDue ? (pull ? 2 : 8) : 0,
      rerun: last ? 1 : 0,
      runOnBranch: pull ? 1 : 0,
      edit: pull ? 2 : 0,
      update: isBehind && pull.mergeSha ? 4 : 0,
      close: pull ? 1 : 0,
      merge: pull?.mergeSha ? 6 : 0,
      revert: last && !last.revert && last.commits.length === 1 ? (isWaiting ? 4 : 2) : 0,
      restore: last?.revert && !last.isDeleted ? 2 : 0,
    }
    const action = this.pick(Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)))
    if (!/run/.test(action)) this.isRunDue = true
    await this[action]()
  }

  /** Whatever went before, doing as nextcut says must release all that is left. */
  async finish() {
    for (let round = 0; round < 3 && this.unreleased().length > 0; round++) {
      if (this.isRunDue !== false) await this.run()
      if (this.isLeftAlone) await this.close('deleting its branch')
      else if (this.scene.pull) await this.merge()
      await this.run()
    }
    expect(this.unreleased()).toEqual([])
  }

  async land() {
    const type = this.pick(['fix', 'fix', 'fix', 'feat', 'feat', 'feat!', 'docs'])
    const word = `part${++this.#words}x`
    this.log.push(`land "${type}: ${word}"`)
    const sha = await this.scene.land(`${type}: ${word}`)
    if (BUMPS[type]) this.changes.push({ word, bump: BUMPS[type] })
    this.moved(sha)
  }

  async edit() {
    const version = await this.versionAt(BRANCH)
    const what = this.pick(['notes', 'version'])
    this.log.push(`edit the ${what}`)
    if (what === 'version') await this.scene.setVersion(version, semver.inc(version, 'major'))
    else await this.scene.edit(/part\d+x/, '$& (reworded)')
    this.scene.pull.isEdited = true
  }

  async update() {
    const method = this.pick(['rebase', 'merge'])
    this.log.push(`update with ${method}`)
    await this.github.updatePullRequest(this.scene.pull, method)
    this.scene.pull.isUpdated = true
  }

  async close(how = this.pick(['keeping its branch', 'deleting its branch'])) {
    const { pull } = this.scene
    this.log.push(`close, ${how}`)
    await this.github.closePullRequest(pull)
    if (how === 'deleting its branch') await this.github.git('update-ref', '-d', `refs/heads/${BRANCH}`)
    this.reached.push('closed')
  }

  async merge() {
    const [method, keepsMessages, deletesBranch] = [METHODS, [true, false], [true, false]].map((of) => this.pick(of))
    this.log.push(`merge by ${method} ${JSON.stringify({ keepsMessages, deletesBranch })}`)
    const isEmpty = (await this.github.git('diff', 'main', this.scene.pull.mergeSha)) === ''
    const pull = await this.scene.merge(method, { keepsMessages })
    if (deletesBranch) await this.github.git('update-ref', '-d', `refs/heads/${BRANCH}`)
    // Reverting a revert can leave an open pull request with nothing to add. It is then the same release.
    if (isEmpty) this.merges.at(-1).commits.push(pull.mergeSha)
    else this.merges.push({ pull, version: await this.versionAt('main'), commits: [pull.mergeSha] })
    this.moved(pull.mergeSha)
    this.reached.push(`merged by ${method}`)
    if (pull.isEdited) this.reached.push('merged with a hand edit')
    if (pull.isUpdated) this.reached.push('merged after "Update branch"')
  }

  async revert() {
    const merge = this.merges.at(-1)
    const how = this.pick(['git', 'button', 'hand'])
    const tag = this.tagOf(merge)
    this.log.push(`revert by ${how}${tag ? `, deleting ${tag.name}` : ''}`)
    const from = await this.github.resolve('main')
    const to = await this.scene.revert(merge.pull, how)
    merge.revert = `${from}..${to}`
    this.moved(to)
    if (!tag) return
    await this.scene.deleteRelease(tag.name)
    this.tags = this.tags.filter((other) => other !== tag)
    merge.isDeleted = true
  }

  async restore() {
    const merge = this.merges.at(-1)
    this.log.push('revert the revert')
    merge.commits.push(await this.scene.revertCommits(merge.revert))
    merge.revert = undefined
    this.moved(merge.commits.at(-1))
  }

  async run() {
    const last = this.merges.at(-1)
    const result = await this.runAndCheck('run')
    expect(errorCodes(result)).toEqual([])
    this.isRunDue = false
    this.isLeftAlone = result.problems.some(({ code, level }) => code === 'proposal-edited' && level === 'warning')
    if (this.isLeftAlone) expect(this.scene.pull?.isEdited).toBe(true)
    else if (this.unreleased().length > 0) await this.checkProposal()

    if (!last || this.tagOf(last)) return
    if (last.revert) this.reached.push(last.isDeleted ? 'withdrawn after its tag' : 'withdrawn')
    else {
      // Nothing but too low a version may keep a standing merge from its tag.
      expect(semver.lt(last.version, this.calledFor(this.tips.get(last.commits.at(-1))))).toBe(true)
      this.reached.push('too low a version')
    }
  }

  async rerun() {
    const sha = this.pick([...this.merges.map(({ pull }) => pull.mergeSha), this.pick([...this.tips.keys()])])
    await this.runAndCheck(`re-run at tip ${[...this.tips.keys()].indexOf(sha) + 1} of ${this.tips.size}`, { sha })
    this.reached.push('re-run')
  }

  async runOnBranch() {
    const result = await this.runAndCheck('run on the release branch', { ref: BRANCH })
    expect(errorCodes(result)).toEqual(['wrong-branch'])
  }

  async runAndCheck(label, options) {
    const result = await this.scene.run({}, options)
    this.log.push(`${label}: ${[result.status, ...result.problems.map(({ code }) => code)].join(', ')}`)
    expect(errorCodes(result)).not.toContain('unexpected')
    const warnings = result.problems.filter(({ level }) => level === 'warning').map(({ message }) => message)
    for (const change of this.changes) change.isNamed ||= warnings.some((text) => text.includes(change.word))

    const listed = await this.github.git('tag', '--format=%(refname:short) %(*objectname)')
    const tags = new Map(listed.split('\n').map((line) => line.split(' ')))
    for (const { name, sha } of this.tags.slice(1)) expect([name, tags.get(name)]).toEqual([name, sha])
    for (const [name, sha] of tags) if (!this.tags.some((tag) => tag.name === name)) await this.checkNewTag(name, sha)
    this.checkNotes()
    return result
  }

  async checkNewTag(name, sha) {
    const merge = this.merges.find(({ commits }) => commits.includes(sha))
    expect({ name, isMerged: Boolean(merge), revert: merge?.revert }).toEqual({ name, isMerged: true })
    const { version } = merge
    const changes = this.tips.get(sha)
    expect(name).toBe(`v${version}`)
    this.expectHighEnough(version, changes)
    this.tags.push({ name, version, sha, changes, merge })
    await this.checkChangelog(name, this.tags)
    this.reached.push(merge.commits.length > 1 ? 'restored' : 'released')
  }

  checkNotes() {
    const { releases } = this.github
    expect(releases.map((release) => release.tag_name)).toEqual(this.tags.slice(1).map(({ name }) => name))
    for (const change of this.changes) {
      const containing = this.tags.filter(({ changes }) => changes.includes(change)).map(({ name }) => name)
      const noting = releases.filter(({ body }) => body.includes(change.word)).map((release) => release.tag_name)
      // A commit that was too late for its own release's notes must be in those of the next.
      const isLate = change.isNamed && !noting.includes(containing[0])
      const expected = isLate ? containing.slice(1, 2) : containing.slice(0, 1)
      expect({ [change.word]: noting }).toEqual({ [change.word]: expected })
      const state = ['', 'late and named', 'late and in the next notes'][isLate ? containing.length : 0]
      if (state && change.state !== state) this.reached.push((change.state = state))
    }
  }

  async checkProposal() {
    const { pull } = this.scene
    expect(pull?.state).toBe('open')
    const version = await this.versionAt(BRANCH)
    this.expectHighEnough(version, this.changes)
    expect(pull.title).toContain(version)
    for (const { word } of this.unreleased()) expect(pull.body).toContain(word)
    await this.checkChangelog(BRANCH, [...this.tags, { version }])
  }

  /** One entry for each release, and none for a version that was never tagged. */
  async checkChangelog(revision, releases) {
    expect(await this.scene.entries(revision)).toEqual(releases.map(({ version }) => version).toReversed())
  }

  expectHighEnough(version, changes) {
    const least = this.calledFor(changes)
    expect({ version, least, isHighEnough: semver.gte(version, least) }).toMatchObject({ isHighEnough: true })
  }

  /** The lowest version for a commit that contains `changes`. */
  calledFor(changes) {
    const last = this.tags.at(-1)
    const bumps = changes.filter((change) => !last.changes.includes(change)).map(({ bump }) => bump)
    return semver.inc(last.version, Object.values(BUMPS).find((bump) => bumps.includes(bump)) ?? 'patch')
  }

  unreleased() {
    return this.changes.filter((change) => !this.tags.at(-1).changes.includes(change))
  }

  tagOf(merge) {
    return this.tags.find((tag) => tag.merge === merge)
  }

  moved(sha) {
    this.tips.set(sha, [...this.changes])
  }

  async versionAt(revision) {
    return JSON.parse(await this.scene.read(revision, 'package.json')).version
  }
}
