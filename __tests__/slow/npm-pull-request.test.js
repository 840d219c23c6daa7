import { expectRefused, proposed, shared, workflowBuilds } from './pull-request/scene.js'
import { freshName, startRegistry } from '../support/registry.js'
import { json } from '../support/workspace.js'

const name = freshName()
let registry

const withNpm = shared(async () => {
  registry = await startRegistry()
  const manifest = { name, version: '1.2.3', files: ['out'], scripts: { prepack: 'node prepack.cjs' } }
  return proposed({
    inputs: { publish: 'npm' },
    options: { env: registry.env },
    files: {
      '.gitignore': 'out/\n',
      'package.json': json(manifest),
      'prepack.cjs': `if (process.env.PREPACK === 'fails') process.exit(1)
        if (process.env.PREPACK === 'builds') require('fs').writeFileSync('out/index.js', 'built again')`,
    },
  })
})

beforeEach(() => registry?.forget(name))

const before = workflowBuilds('out/index.js')
const prepack = (does) => ({ env: { ...registry.env, PREPACK: does } })

async function expectPublished(result) {
  expect(result).toMatchObject({ status: 'released', code: 0 })
  expect((await registry.view(name))['dist-tags']).toEqual({ latest: '1.3.0' })
}

test('a merged release pull request is packed before its tag', async () => {
  const scene = await withNpm()
  await scene.merge()
  await expectRefused(scene, await scene.run({}, prepack('fails')), 'npm-failed')
})

test("it is never packed with another commit's ignored files", async () => {
  const scene = await withNpm()
  const { mergeSha } = await scene.merge()
  await scene.land('fix: oil the lid')
  await expectRefused(scene, await scene.run({}, { before }), 'foreign-build')
  expect(await registry.view(name)).toBeUndefined()

  await expectPublished(await scene.run({}, { before, sha: mergeSha }))
})

test("a later commit's run publishes it where prepack builds those files again", async () => {
  const scene = await withNpm()
  await scene.merge()
  await scene.land('docs: explain the lid')
  await expectPublished(await scene.run({}, { before, ...prepack('builds') }))
})
