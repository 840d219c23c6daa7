import { recipes } from './docs.js'
import { runWorkflow } from './runner/workflow.js'
import { widget } from './widget.js'

const RECIPES = recipes()

const refuseGitHubRelease = ({ github }) =>
  github.intercept(({ method, path }) => method === 'POST' && path.endsWith('/releases') && { status: 403 })

/**
 * Runs a recipe as its page shows it: a workflow on a project, or a config under the README's workflow. A second test
 * has its service refuse, which must fail the run, and then re-runs the jobs, which must finish the release.
 *
 * `makeScene` resolves to `widget`'s options and `runWorkflow`'s, and to:
 *   adapt(text)      points the recipe at loopback
 *   prepare(project) sets more of the scene
 *   refuse(project)  makes the service refuse, and resolves to what ends that. GitHub's releases are the default
 *   check(project, results)  expects what the recipe promises
 *   resumes          the tag to resume, where a failed step is repeated only when asked
 *   onlySays         the problem that tells of the refusal, which fails no run, and which no later run makes up for
 */
export function testRecipe(name, makeScene) {
  const { language, text } = RECIPES.get(name)

  async function start() {
    const { adapt = (same) => same, prepare, refuse = refuseGitHubRelease, check, ...scene } = await makeScene()
    const config = language === 'ini' ? { 'nextcut.ini': adapt(text) } : {}
    const workflow = language === 'ini' ? RECIPES.get('README.md: nextcut').text : adapt(text)
    const project = await widget({ onGitHub: true, ...scene, files: { ...scene.files, ...config } })
    await prepare?.(project)
    const sha = await project.remoteGit('rev-parse', 'main')
    const run = (attempt) =>
      runWorkflow(project.github, workflow, {
        ...scene,
        sha,
        with: { ...scene.with, resume: attempt === '2' ? scene.resumes : undefined },
        env: { ...scene.env, GITHUB_RUN_ATTEMPT: attempt },
      })
    async function expectDone(attempt) {
      const { failure, results } = await run(attempt)
      expect(failure).toBeUndefined()
      await check(project, results)
    }
    return { ...scene, run, expectDone, refuse: () => refuse(project) }
  }

  describe(name, () => {
    test('does what it says', async () => (await start()).expectDone('1'))

    test('says so where its service refuses', async () => {
      const { run, refuse, expectDone, onlySays } = await start()
      const stop = await refuse()
      const { failure, results } = await run('1')
      if (onlySays)
        return expect([failure, results[0].problems]).toMatchObject([
          undefined,
          expect.arrayContaining([expect.objectContaining(onlySays)]),
        ])
      expect(failure).toBeDefined()
      await stop()
      await expectDone('2')
    })
  })
}
