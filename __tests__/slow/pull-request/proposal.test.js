import { runAction } from '../../support/runner.js'
import { errorCodes, nextcut, problemWith, widget } from '../../support/widget.js'
import { tagsOf, touch, workspace } from '../../support/workspace.js'

const BRANCH = 'nextcut/release-main'

async function run(github, inputs = {}, options = {}) {
  const {
    outputs,
    code,
    workspace: job,
  } = await runAction(github, { event: 'push', inputs: { mode: 'pr', ...inputs }, ...options })
  return { ...JSON.parse(outputs.json), code, job }
}

/** A protected main, with v1.3.0 proposed. */
async function proposed(options, inputs) {
  const project = await widget({ onGitHub: true, ...options })
  const { github } = project
  await github.protect('main', 'GH013')
  const result = await run(github, inputs)
  expect(result).toMatchObject({
    status: 'proposed',
    code: 0,
    releases: [{ version: '1.3.0', url: `${github.htmlUrl}/pull/1` }],
  })
  return { project, github, pull: github.pulls[0], job: result.job }
}

async function commitTo(project, branch, message, files) {
  await project.directGit('fetch', 'origin', branch)
  await project.git('switch', '-C', branch, 'FETCH_HEAD')
  const sha = await project.commit(message, typeof files === 'function' ? files() : files)
  await project.push()
  return sha
}

const reworded = (project) => () => ({
  'CHANGELOG.md': project.read('CHANGELOG.md').replace('add gears', 'Gears, at last'),
})

test('each push keeps one pull request up to date, and leaves the branch and the clone alone', async () => {
  const { project, github, pull, job } = await proposed()
  expect(await job.git('status', '--porcelain')).toBe('')
  const tip = await github.resolve(BRANCH)
  await run(github)
  expect(await github.resolve(BRANCH)).toBe(tip)

  const head = await commitTo(project, 'main', 'feat!: drop the lever')
  await run(github)
  expect(github.pulls).toMatchObject([
    { title: 'chore(release): v2.0.0', body: expect.stringContaining('drop the lever') },
  ])
  expect(await github.git('rev-parse', `${pull.head}^`, 'main')).toBe(`${head}\n${head}`)
  expect(await github.git('tag')).toBe('v1.2.3')
})

test.each(['merge', 'squash', 'rebase'])(
  'after a %s and a later commit, the merged commit is released with its edited notes',
  async (method) => {
    const { project, github, pull } = await proposed()
    await commitTo(project, BRANCH, 'Reword the notes', reworded(project))
    const merge = await github.mergePullRequest(pull, method)
    await commitTo(project, 'main', 'fix: too late', { late: '' })

    const result = await run(github)
    expect(result).toMatchObject({ status: 'released', releases: [{ tag: 'v1.3.0', sha: merge }] })
    expect(await github.resolve('v1.3.0')).toBe(merge)
    expect(github.releases).toMatchObject([{ tag_name: 'v1.3.0', body: expect.stringContaining('Gears, at last') }])
    expect(github.releases[0].body).not.toContain('too late')
    expect(github.pulls[1]).toMatchObject({
      state: 'open',
      title: 'chore(release): v1.3.1',
      body: expect.not.stringContaining('ears'),
    })
  },
)

test('a failure after the tag is finished by a re-run, with the notes from the description', async () => {
  const { project, github, pull } = await proposed()
  pull.body = pull.body.replace('add gears', 'Gears, at last').replaceAll('\n', '\r\n')
  await commitTo(project, 'main', 'docs: more')
  expect(problemWith(await run(github), 'proposal-edited')).toBeDefined()
  await github.mergePullRequest(pull, 'squash')
  await github.git('update-ref', '-d', `refs/heads/${BRANCH}`)
  await commitTo(project, 'main', 'docs: later')
  github.intercept(({ route }) => route === 'POST /repos/{owner}/{repo}/releases' && { status: 400 }, { times: 1 })
  expect((await run(github)).status).toBe('unfinished')
  expect((await run(github)).status).toBe('resumed')
  expect(github.releases).toMatchObject([{ tag_name: 'v1.3.0', body: expect.stringContaining('Gears, at last') }])
})

test("an update carries a person's commit over, and where it conflicts leaves the branch and says so", async () => {
  const { project, github } = await proposed()
  await commitTo(project, BRANCH, 'Reword the notes', reworded(project))
  await commitTo(project, 'main', 'docs: more', { docs: '' })
  await run(github)
  expect(await github.git('log', '-3', '--format=%an: %s', BRANCH)).toBe(
    'Test Author: Reword the notes\ngithub-actions[bot]: chore(release): v1.3.0\nTest Author: docs: more',
  )

  const tip = await github.resolve(BRANCH)
  await commitTo(project, 'main', 'feat: add a crank')
  expect(problemWith(await run(github), 'proposal-edited').level).toBe('warning')
  expect(await github.resolve(BRANCH)).toBe(tip)
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('was not updated') }])
})

test('git alone finds a merge that GitHub does not report, and a typed trailer releases nothing', async () => {
  const { project, github, pull } = await proposed()
  await commitTo(project, 'main', 'docs: x\n\nNextcut-Proposes: v9.0.0')
  const merge = await github.mergePullRequest(pull, 'merge')
  github.pulls.length = 0
  expect(await run(github)).toMatchObject({ status: 'released', releases: [{ tag: 'v1.3.0', sha: merge }] })
})

test('a version that a person set in the pull request is the one tagged', async () => {
  const { project, github, pull } = await proposed()
  const raised = (path) => [path, project.read(path).replace('1.3.0', '2.0.0')]
  await commitTo(project, BRANCH, 'Call it 2.0.0', () =>
    Object.fromEntries(['package.json', 'CHANGELOG.md'].map(raised)),
  )
  await github.mergePullRequest(pull, 'squash')
  expect((await run(github)).releases).toMatchObject([{ tag: 'v2.0.0', notes: expect.stringContaining('add gears') }])
})

test("the release pull request's own preview shows the release that it proposes", async () => {
  const { github, pull } = await proposed()
  const result = await run(github, {}, { event: 'pull_request', pull })
  expect(result).toMatchObject({ status: 'planned', releases: [{ tag: 'v1.3.0', files: [] }] })
  expect(result.releases[0].notes.match(/add gears/g)).toHaveLength(1)
})

test('a channel is proposed and released, and its merge proposes no promotion', async () => {
  const { github } = await widget({ onGitHub: true })
  await run(github, { channel: 'rc' })
  await github.mergePullRequest(github.pulls[0], 'rebase')
  expect((await run(github)).releases).toMatchObject([{ tag: 'v1.3.0-rc.0', prerelease: true }])
  expect((await run(github)).status).toBe('nothing')
})

test('the pull request is closed once nothing is left to release', async () => {
  const { project, github, pull } = await proposed()
  await commitTo(
    project,
    'main',
    `Revert "feat: add gears"\n\nThis reverts commit ${await project.git('rev-parse', 'HEAD')}.`,
  )
  expect([(await run(github)).status, pull.state]).toEqual(['nothing', 'closed'])
})

test('verified-commit has GitHub make and sign the commit', async () => {
  const inputs = { 'verified-commit': 'true' }
  const { project, github } = await proposed({}, inputs)
  await commitTo(project, 'main', 'fix: oil')
  await run(github, inputs)
  expect([...github.verifiedCommits]).toEqual([expect.any(String), await github.resolve(BRANCH)])
  expect(await github.git('show', `${BRANCH}:CHANGELOG.md`)).toContain('oil')
  expect(github.requests.filter(({ route }) => route === 'POST git-receive-pack')).toEqual([])
})

test('where Actions may not open pull requests, the setting is explained and no branch is left', async () => {
  const { github } = await widget({ onGitHub: { actionsMayOpenPulls: false } })
  const result = await run(github)
  expect(errorCodes(result)).toEqual(['pulls-not-permitted'])
  expect(problemWith(result, 'pulls-not-permitted').help).toContain('create and approve pull requests')
  expect(await github.resolve(BRANCH)).toBeUndefined()
})

test.each(['pr', 'tag'])('in mode %s the plan says that no commit starts the next version', async (mode) => {
  const project = await widget({ files: { 'nextcut.ini': '[BumpVersionAfterRelease]' } })
  const plan = await nextcut(project, 'plan', ['--mode', mode])
  expect([plan.status, plan.release.followUp]).toEqual(['planned', undefined])
  expect(problemWith(plan, 'no-follow-up').message).toContain('1.3.1-dev')
})

test('a monorepo has one pull request, whose merge tags every package', async () => {
  const project = await workspace({ range: '1.0.0', onGitHub: true })
  const { github } = project
  await touch(project, 'feat: for lib', 'lib')
  await project.push()
  await run(github)
  expect([(await run(github, { package: 'core' })).status, github.pulls[0].state]).toEqual(['nothing', 'open'])
  await github.mergePullRequest(github.pulls[0], 'squash')
  const result = await run(github)
  expect([result.status, ...tagsOf(result)]).toEqual(['released', 'lib@1.1.0', 'app@1.0.1'])
  expect(github.releases[1].body).toContain('lib to 1.1.0')
  expect((await run(github)).status).toBe('nothing')
})

test('a run that finishes the merged release from a later commit also proposes that commit', async () => {
  const { project, github, pull } = await proposed()
  await github.mergePullRequest(pull, 'squash')
  await commitTo(project, 'main', 'fix: oil')
  github.intercept(({ route }) => route === 'POST /repos/{owner}/{repo}/releases' && { status: 400 }, { times: 1 })
  expect([(await run(github)).status, (await run(github)).status]).toEqual(['unfinished', 'resumed'])
  expect(github.pulls[1]).toMatchObject({ state: 'open', title: 'chore(release): v1.3.1' })
})
