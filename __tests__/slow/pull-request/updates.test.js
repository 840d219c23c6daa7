import { tagsOf } from '../../support/workspace.js'
import { BRANCH, proposed, proposedWorkspace, said, shared } from './scene.js'

const gears = shared(proposed)
const MARKERS = ['[skip ci]', '[ci skip]', '[no ci]', '[skip actions]', '[actions skip]']

async function expectNoMarker({ github, pull }) {
  const text = [await github.git('log', '-1', '--format=%B', BRANCH), pull.title, pull.body].join('\n')
  for (const marker of MARKERS) expect(text.toLowerCase()).not.toContain(marker)
}

describe("a marker that would skip the merge's run", () => {
  test('is not copied from the last release commit', async () => {
    const scene = await proposed({ message: 'chore(release): 1.2.3 [skip ci]' })
    expect(scene.pull.title).toBe('chore(release): 1.3.0')
    await expectNoMarker(scene)
  })

  test("is dropped from the config's message and from the notes, in any case", async () => {
    const scene = await proposed({
      files: { 'nextcut.ini': `[Git::Commit]\ncommit_msg = Release %v ${MARKERS.join(' ')} [Skip CI]%n%n%c\n` },
      commits: MARKERS.map((marker, index) => `feat: add gear ${index} ${marker}`),
    })
    expect(scene.pull).toMatchObject({ title: 'Release 1.3.0', body: expect.stringContaining('add gear 4') })
    await expectNoMarker(scene)
  })
})

test('a pull request that was edited and closed gives way to a fresh one', async () => {
  const scene = await gears()
  await scene.edit('add gears', 'Gears, at last')
  const { pull } = scene
  await scene.github.closePullRequest(pull)
  await scene.land('feat: add a crank')
  expect(await scene.run()).toMatchObject({ status: 'proposed', code: 0 })
  expect(scene.pull).toMatchObject({ number: 2, body: expect.stringContaining('add a crank') })
  expect(await scene.read(BRANCH)).not.toContain('Gears, at last')
  expect(await scene.read(`refs/pull/${pull.number}/head`)).toContain('Gears, at last')
})

test.each(['rebase', 'merge'])('a pull request is still kept up to date after an update with %s', async (method) => {
  const scene = await gears()
  await scene.land('fix: oil the lid')
  await scene.github.updatePullRequest(scene.pull, method)
  const result = await scene.run()
  expect(said(result)).not.toContain('warning proposal-edited')
  expect(scene.pull).toMatchObject({ number: 1, body: expect.stringContaining('oil the lid') })
  expect(await scene.read(BRANCH)).toContain('oil the lid')
  expect(await scene.github.resolve(`${BRANCH}^`)).toBe(await scene.github.resolve('main'))
})

test('an amended release commit is kept, also after an update with rebase', async () => {
  const scene = await gears()
  const { project, github } = scene
  await project.directGit('fetch', 'origin', BRANCH)
  await project.git('checkout', '--detach', 'FETCH_HEAD')
  project.write({ 'CHANGELOG.md': project.read('CHANGELOG.md').replace('add gears', 'Gears, at last') })
  await project.git('commit', '--all', '--amend', '--no-edit')
  await project.directGit('push', '--force', 'origin', `HEAD:${BRANCH}`)
  await scene.land('fix: oil the lid')
  const tip = await github.updatePullRequest(scene.pull, 'rebase')
  expect(said(await scene.run())).toContain('warning proposal-edited')
  expect(await github.resolve(BRANCH)).toBe(tip)
})

describe('the title, the description and the result follow', () => {
  test('notes that were edited on the branch', async () => {
    const scene = await gears()
    await scene.edit('add gears', 'Gears, at last')
    await scene.land('docs: explain the lid')
    const { releases } = await scene.run()
    for (const text of [releases[0].notes, scene.pull.body]) {
      expect(text.match(/add gears|Gears, at last/g)).toEqual(['Gears, at last'])
    }
  })

  test('a version that was set on the branch', async () => {
    const scene = await gears()
    await scene.setVersion('1.3.0', '2.0.0')
    expect((await scene.run()).releases).toMatchObject([{ version: '2.0.0', tag: 'v2.0.0' }])
    expect(scene.pull).toMatchObject({ title: 'chore(release): v2.0.0', body: expect.stringContaining('`v2.0.0`') })
  })

  test('a branch that can no longer be updated', async () => {
    const scene = await gears()
    await scene.setVersion('1.3.0', '3.0.0')
    await scene.land('feat!: drop the lever')
    const result = await scene.run()
    expect(said(result)).toContain('warning proposal-edited')
    expect([tagsOf(result), scene.pull.title]).toEqual([['v3.0.0'], 'chore(release): v3.0.0'])
    expect(scene.pull.body).not.toContain('drop the lever')
  })

  test("one package's version in a monorepo", async () => {
    const scene = await proposedWorkspace()
    await scene.edit('1.1.0', '2.0.0', ['packages/app/package.json', 'packages/app/CHANGELOG.md'])
    expect(tagsOf(await scene.run()).sort()).toEqual(['app@2.0.0', 'core@1.0.1'])
    expect(scene.pull.body).toContain('`app@2.0.0`')
    expect(scene.pull.title).not.toContain('1.1.0')
  })
})
