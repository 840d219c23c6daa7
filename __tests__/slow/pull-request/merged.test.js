// What is built and checked between the merge and the tag.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { releasesOn } from '../../support/github/scenes.js'
import { NODE, productDir } from '../../support/product.js'
import { run } from '../../support/sandbox.js'
import { expectRefused, proposed, shared, workflowBuilds } from './scene.js'

test("assets that the workflow built go only into their own commit's release", async () => {
  const scene = await proposed({
    files: { '.gitignore': 'out/\n' },
    inputs: { assets: 'out/*' },
    options: { before: workflowBuilds('out/a.zip') },
  })
  const { mergeSha } = await scene.merge()
  await scene.land('fix: oil the lid')
  await expectRefused(scene, await scene.run(), 'foreign-build')

  expect(await scene.run({}, { sha: mergeSha })).toMatchObject({ status: 'released', code: 0 })
  expect(releasesOn(scene.github)).toEqual([{ tag: 'v1.3.0', draft: false, assets: { 'a.zip': mergeSha } }])
})

describe("the config's steps", () => {
  const PHASES = ['BeforeBuild', 'AfterBuild', 'Test', 'BeforeRelease']
  const withSteps = shared(() =>
    proposed({
      inputs: { assets: 'out/*' },
      files: {
        '.gitignore': 'out/\n',
        'source.txt': 'as merged',
        'step.cjs': `const fs = require('fs')
          if (process.argv[2] === process.env.FAILING_STEP) process.exit(1)
          fs.mkdirSync('out', { recursive: true })
          fs.writeFileSync('out/' + process.argv[2], require('./package.json').version + ' ' + fs.readFileSync('source.txt'))`,
        'nextcut.ini': PHASES.map((phase) => `[Run::${phase}]\nrun = node step.cjs ${phase}\n`).join(''),
      },
    }),
  )

  test('build the assets from the merged commit, in the run of a later one', async () => {
    const scene = await withSteps()
    await scene.merge()
    await scene.push('main', () => scene.project.commit('docs: reword', { 'source.txt': 'later' }))
    expect(await scene.run()).toMatchObject({ status: 'released', code: 0 })
    const [{ assets }] = releasesOn(scene.github)
    expect(assets).toMatchObject({ BeforeBuild: '1.3.0 as merged', AfterBuild: '1.3.0 as merged' })
  })

  test.each(['AfterBuild', 'Test', 'BeforeRelease'])('stop the tag where %s fails', async (phase) => {
    const scene = await withSteps()
    await scene.merge()
    await expectRefused(scene, await scene.run({}, { env: { FAILING_STEP: phase } }), 'command-failed')
  })
})

test("the library's confirm is asked before the tag, and its answer counts", async () => {
  const scene = await proposed()
  await scene.merge()
  const clone = await scene.project.clone()
  const entry = JSON.stringify(pathToFileURL(join(await productDir(), 'dist/index.js')))
  async function releaseAnswering(answer) {
    const input = `import { release } from ${entry}
      const asked = []
      const confirm = (question, plan) => (asked.push(plan.releases[0].tag), ${answer})
      const { status } = await release({ mode: 'pr', confirm })
      console.log(JSON.stringify({ status, asked }))`
    const options = { cwd: clone.dir, home: clone.home, env: scene.github.env, input }
    return JSON.parse((await run(NODE, ['--input-type=module'], options)).stdout)
  }

  const before = await clone.snapshot()
  expect(await releaseAnswering(false)).toEqual({ status: 'refused', asked: ['v1.3.0'] })
  expect(await clone.snapshot()).toEqual(before)
  expect(await releaseAnswering(true)).toEqual({ status: 'released', asked: ['v1.3.0'] })
})
