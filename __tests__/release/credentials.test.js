import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { listFiles } from '../support/files.js'
import { faultyGit } from '../support/git-faults.js'
import { runAction } from '../support/runner.js'
import { tempDir } from '../support/sandbox.js'
import { expectRefusal, nextcut, widget } from '../support/widget.js'
import { touch, workspace } from '../support/workspace.js'

const encoded = (token) => Buffer.from(`x-access-token:${token}`).toString('base64')

test.each([[{ style: 'v4' }], [{ style: 'v6' }], [{ persistCredentials: false }]])(
  'the token input is the one that pushes, after a checkout with %j',
  async (checkout) => {
    const { github } = await widget({ onGitHub: true })
    const { outputs } = await runAction(github, {
      checkout,
      token: github.tokens.read,
      inputs: { token: github.tokens.user },
    })
    expect(outputs.status).toBe('released')
    const pushes = github.requests.filter(({ route }) => route === 'POST git-receive-pack')
    expect(pushes).toMatchObject([{ token: github.tokens.user, authorizations: 1 }])
  },
)

// The hooks and the stand-in for git are shell scripts.
const posixTest = process.platform === 'win32' ? test.skip : test

posixTest('the token is in no argument list, file, log, output or hook environment', async () => {
  const seen = join(tempDir(), 'seen')
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': `[Run::Release]\nrun = env >> '${seen}'\n` } })
  const token = project.github.tokens.user
  const hook = `#!/bin/sh\nenv >> '${seen}'\n`
  const hooks = Object.fromEntries(
    ['pre-push', 'reference-transaction', 'post-index-change'].map((name) => [`.git/hooks/${name}`, hook]),
  )
  const run = await runAction(project.github, {
    inputs: { token },
    env: faultyGit({ always: `echo "$@" >> '${seen}'` }).env,
    checkout: { persistCredentials: false },
    before: (job) => job.write(hooks, { mode: 0o755 }),
  })
  expect(run.outputs.status).toBe('released')
  expect(run.masks).toContain(token)
  expect(readFileSync(seen, 'utf8')).toMatch(/^push --atomic[^]*^NEXTCUT_TAG=v1\.3\.0$/m)

  const gitDir = join(run.workspace.dir, '.git')
  const places = [
    readFileSync(seen, 'utf8'),
    run.stdout.replace(/^::add-mask::.*/gm, '') + run.stderr + run.summary + JSON.stringify(run.outputs),
    ...listFiles(gitDir).map((name) => readFileSync(join(gitDir, name), 'latin1')),
  ]
  expect(places.filter((text) => text.includes(token) || text.includes(encoded(token)))).toEqual([])
})

test('a token that the workflow puts in the environment reaches the commands, and is masked', async () => {
  const run = `node -p "['saw', process.env.GH_TOKEN, process.env.GITHUB_TOKEN].join()"`
  const { github } = await widget({ onGitHub: true, files: { 'nextcut.ini': `[Run::Release]\nrun = ${run}\n` } })
  const token = github.tokens.write
  expect((await runAction(github, { env: { GH_TOKEN: token, GITHUB_TOKEN: token } })).stdout).toContain('saw,***,***')
})

test.each([[{ sparse: ['docs'] }], [{ filter: 'tree:0', depth: 0 }]])(
  'git has the token for what it fetches later, after a checkout with %j that saved none',
  async (partial) => {
    const project = await workspace({ onGitHub: true })
    await touch(project, 'fix: oil the app', 'app')
    await project.push()
    const { outputs } = await runAction(project.github, { checkout: { ...partial, persistCredentials: false } })
    expect(JSON.parse(outputs.json)).toMatchObject({ status: 'released', releases: [{ tag: 'app@1.0.1' }] })
    expect(await project.github.git('diff', '--name-only', 'main^', 'main')).toBe(
      'packages/app/CHANGELOG.md\npackages/app/package.json',
    )
  },
)

test('a workspace that another user owns is trusted in a job, and only there', async () => {
  const project = await widget({ onGitHub: true })
  const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' }
  await expectRefusal(project, 'unsafe-repository', { env })
  const [major, minor] = (await project.git('version')).match(/\d+/g).map(Number)
  const isHeeded = major > 2 || minor >= 38
  expect((await runAction(project.github, { env })).outputs.status).toBe(isHeeded ? 'released' : 'refused')
})

test("the token is not sent to a remote on another server than GitHub's", async () => {
  const project = await widget({ onGitHub: true })
  const elsewhere = await widget({ onGitHub: true })
  const token = project.github.tokens.write
  expect((await nextcut(elsewhere, 'release', [], { env: project.github.env })).status).toBe('released')
  expect(elsewhere.github.requests.filter((request) => request.token === token)).toEqual([])
})

test('a key that is missing refuses the release', async () => {
  const project = await widget()
  await project.git('config', 'gpg.format', 'ssh')
  await project.git('config', 'user.signingkey', join(tempDir(), 'absent'))
  await project.git('config', 'commit.gpgsign', 'true')
  await expectRefusal(project, 'signing-failed')
})

test("a token that a command or a plugin comes by is masked, in the log and in a problem's message", async () => {
  const hook = `[Hook::Test]
. = log('saw ' + process.env.COPIES)
. = throw new Error('lost ' + process.env.COPIES)
`
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': hook } })
  const token = project.github.tokens.write
  const { stdout, stderr } = await project.nextcut(['release', '--json'], {
    env: { COPIES: `${token} and ${encoded(token)}` },
  })
  expect(stderr).toContain('saw *** and ***')
  expect(stdout).toContain('lost *** and ***')
  expect([token, encoded(token)].filter((secret) => (stdout + stderr).includes(secret))).toEqual([])
})
