// A late commit lands between a release pull request's last update and its merge.
import { problemWith } from '../../support/widget.js'
import { tagsOf } from '../../support/workspace.js'
import { BRANCH, METHODS, proposed, proposedWorkspace, said, shared } from './scene.js'

const gears = shared(proposed)
const packages = shared(proposedWorkspace)

function expectNamed(result, subject) {
  expect(problemWith(result, 'late-commits')).toMatchObject({
    level: 'warning',
    message: expect.stringContaining(subject),
  })
}

describe('a late commit that calls for a higher version', () => {
  async function expectRaised(scene) {
    const result = await scene.run()
    expect(result).toMatchObject({ status: 'proposed', code: 0, releases: [{ tag: 'v2.0.0' }] })
    expectNamed(result, 'drop the lever')
    expect([await scene.tags(), scene.github.releases]).toEqual([['v1.2.3'], []])
    expect(scene.pull).toMatchObject({ number: 2, title: 'chore(release): v2.0.0' })
    expect(scene.pull.body.match(/add gears/g)).toHaveLength(1)
  }

  test.each(METHODS)('stops the tag after a %s, and its entry takes the place of the untagged one', async (method) => {
    const scene = await gears()
    await scene.land('feat!: drop the lever')
    await scene.merge(method)
    await expectRaised(scene)
    expect(await scene.entries(BRANCH)).toEqual(['2.0.0', '1.2.3'])
    expect((await scene.read(BRANCH)).match(/add gears/g)).toHaveLength(1)
    expect(await scene.read(BRANCH)).toContain('drop the lever')
  })

  test.each([
    ['rebase', 'rebase'],
    ['merge', 'squash'],
  ])('is not hidden by an update with %s before a %s', async (update, method) => {
    const scene = await gears()
    await scene.land('feat!: drop the lever')
    await scene.github.updatePullRequest(scene.pull, update)
    await scene.merge(method)
    await expectRaised(scene)
  })

  test('is released by the next pull request, and a re-run of the first merge tags nothing', async () => {
    const scene = await gears()
    await scene.land('feat!: drop the lever')
    const first = await scene.merge()
    await scene.run()
    const { mergeSha } = await scene.merge()
    await scene.run({}, { sha: first.mergeSha })
    expect(await scene.tags()).toEqual(['v1.2.3'])

    const result = await scene.run()
    expect(result).toMatchObject({ status: 'released', releases: [{ tag: 'v2.0.0', sha: mergeSha }] })
    expect(said(result)).not.toContain('warning late-commits')
    expect(scene.github.releases).toMatchObject([{ body: expect.stringMatching(/drop the lever.*add gears/s) }])
  })

  test('stops the tag with no changelog', async () => {
    const scene = await proposed({ files: { 'CHANGELOG.md': null } })
    await scene.land('feat!: drop the lever')
    await scene.merge()
    await expectRaised(scene)
  })

  test('stops the tag on a channel', async () => {
    const scene = await proposed({ inputs: { channel: 'rc' } })
    await scene.land('feat!: drop the lever')
    await scene.merge()
    const result = await scene.run()
    expect([result.status, tagsOf(result), await scene.tags()]).toEqual(['proposed', ['v2.0.0-rc.0'], ['v1.2.3']])
  })

  test('stops the tags of a monorepo', async () => {
    const scene = await packages()
    const tags = await scene.tags()
    await scene.land('feat: add a crank', 'packages/core')
    await scene.merge()
    const result = await scene.run()
    expectNamed(result, 'add a crank')
    expect([result.status, tagsOf(result).sort()]).toEqual(['proposed', ['app@1.1.0', 'core@1.1.0']])
    expect(await scene.tags()).toEqual(tags)
    expect(await scene.entries(BRANCH, 'packages/core/CHANGELOG.md')).toEqual(['1.1.0', '1.0.0'])
    expect(await scene.entries(BRANCH, 'packages/app/CHANGELOG.md')).toEqual(['1.1.0', '1.0.0'])
  })

  test('is released where a person had set a version that is high enough', async () => {
    const scene = await gears()
    await scene.setVersion('1.3.0', '2.0.0')
    await scene.land('feat!: drop the lever')
    await scene.merge()
    const result = await scene.run()
    expect([result.status, tagsOf(result)]).toEqual(['released', ['v2.0.0']])
    expectNamed(result, 'drop the lever')
  })
})

describe('a lesser late commit', () => {
  test('is released with a warning, and is in the next notes without starting or sizing a release', async () => {
    const scene = await gears()
    await scene.land('feat: add a crank')
    const { mergeSha } = await scene.merge('merge')
    const result = await scene.run()
    expect(result).toMatchObject({ status: 'released', code: 0, releases: [{ tag: 'v1.3.0', sha: mergeSha }] })
    expectNamed(result, 'add a crank')
    expect(scene.github.releases[0].body).not.toContain('add a crank')
    expect([(await scene.run()).status, scene.pull]).toEqual(['nothing', undefined])

    await scene.land('fix: oil the lid')
    expect(tagsOf(await scene.run())).toEqual(['v1.3.1'])
    await scene.merge()
    await scene.run()
    expect(scene.github.releases[1].body.match(/add a crank|oil the lid|add gears/g)).toEqual([
      'add a crank',
      'oil the lid',
    ])

    await scene.land('fix: oil the hinge')
    expect((await scene.run()).releases).toMatchObject([{ notes: expect.not.stringContaining('add a crank') }])
  })

  test('is named after an update with rebase', async () => {
    const scene = await gears()
    await scene.land('fix: oil the lid')
    await scene.github.updatePullRequest(scene.pull, 'rebase')
    await scene.merge('squash', { keepsMessages: true })
    const result = await scene.run()
    expect(result.status).toBe('released')
    expectNamed(result, 'oil the lid')
  })

  test('brings no warning where it releases nothing', async () => {
    const scene = await gears()
    await scene.land('docs: explain the lid')
    await scene.merge('rebase')
    const result = await scene.run()
    expect([result.status, result.problems.filter(({ level }) => level !== 'notice')]).toEqual(['released', []])
  })

  test('in a package that was not proposed is simply proposed next', async () => {
    const scene = await packages()
    await scene.land('fix: oil the lid', 'packages/lib')
    await scene.merge()
    const result = await scene.run()
    expect([result.status, tagsOf(result).sort()]).toEqual(['released', ['app@1.1.0', 'core@1.0.1']])
    expect(said(result)).not.toContain('warning late-commits')
    await scene.run()
    expect(scene.pull.body).toMatch(/lib@1\.0\.1.*oil the lid/s)
  })
})
