// What GitHub refuses or leaves undone, and what nextcut says of it.
import { QUEUED } from '../support/github/git.js'
import { runAction } from '../support/runner.js'
import { expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'
import { packageFiles, touch, workspace } from '../support/workspace.js'
import { BRANCH, proposed, said } from './pull-request/scene.js'

const resultOf = async (github, options) => JSON.parse((await runAction(github, options)).outputs.json)

test('a tag whose workflow files no branch has is refused, and the remedy works', async () => {
  const workflow = (text) => ({ '.github/workflows/ci.yml': text })
  const scene = await proposed({ files: workflow('# Old\n') })
  const { github, project } = scene
  const { mergeSha } = await scene.merge()
  await github.git('update-ref', '-d', `refs/heads/${BRANCH}`)
  await scene.push('main', () => project.commit('ci: tidy', workflow('# New\n')))
  github.guardWorkflows()

  const { help } = problemWith(await scene.run(), 'no-permission')
  expect(help).toContain('workflows: write')
  await project.git(.../\(git (push .*?)\)/.exec(help)[1].split(' '))
  expect([(await scene.run()).status, await github.resolve('v1.3.0')]).toEqual(['released', mergeSha])
})

test("a deleted immutable release's tag is refused at the push, with its own remedy", async () => {
  const project = await widget({ onGitHub: true })
  project.github.spentTags.add('v1.3.0')
  const { help } = problemWith(await expectRefusal(project, 'protected-branch'), 'protected-branch')
  expect(help).toMatch(/^If a deleted immutable release .* release-as/)
})

test('a pull request in a merge queue is left as it is, with a notice', async () => {
  const scene = await proposed()
  const { title } = scene.pull
  const url = expect.stringContaining('/pull/')
  scene.github.protect(BRANCH, 'GH006', { reason: QUEUED })
  await scene.land('feat!: new gears')
  const result = await scene.run()
  expect(result).toMatchObject({ status: 'proposed', code: 0, releases: [{ version: '1.3.0', url }] })
  expect([said(result), scene.pull.title]).toEqual([['notice proposal-queued'], title])
})

test('verified-commit keeps the Signed-off-by line', async () => {
  const files = { 'nextcut.ini': '[Git::Commit]\nsignoff = true\n' }
  const { github } = await proposed({ files, inputs: { 'verified-commit': 'true' } })
  expect(await github.git('log', '-1', '--format=%B', BRANCH)).toMatch(/\nSigned-off-by: github-actions\[bot\] <.*>$/)
})

test('a refusal says where a token that only actions/checkout was given belongs', async () => {
  const { github } = await widget({ onGitHub: true })
  github.protect('main', 'GH013')
  const helpAfter = async (token) =>
    problemWith(await resultOf(github, { token, inputs: { token: github.tokens.write } }), 'protected-branch').help
  expect(await helpAfter(github.tokens.user)).toContain("give it as nextcut's token input")
  expect(await helpAfter(github.tokens.write)).not.toContain('actions/checkout')
})

test('a run that a [skip ci] push has superseded says that nobody releases', async () => {
  const project = await widget({ onGitHub: true })
  const sha = await project.git('rev-parse', 'HEAD')
  async function supersededBy(message) {
    await project.commit(message)
    await project.push()
    const result = await resultOf(project.github, { event: 'push', sha })
    return [result.status, ...said(result)]
  }
  expect(await supersededBy('docs: tidy [skip ci]')).toEqual([
    'superseded',
    'warning branch-moved',
    'warning no-newer-run',
  ])
  expect(await supersededBy('docs: tidy more')).toEqual(['superseded', 'warning branch-moved'])
})

test('the plan says that more than three tags send no events', async () => {
  const tags = ['core', 'lib', 'app', 'kit'].map((name) => `${name}@1.0.0`)
  const project = await workspace({ onGitHub: true, files: packageFiles('kit'), tags })
  const noticed = async () => problemWith(await nextcut(project, 'plan'), 'no-tag-events')?.level
  await touch(project, 'fix: oil', 'core', 'lib', 'app')
  expect(await noticed()).toBeUndefined()
  await touch(project, 'fix: oil the kit', 'kit')
  expect(await noticed()).toBe('notice')
})
