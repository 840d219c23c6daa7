import { errorCodes } from '../../support/widget.js'
import { json, tagsOf } from '../../support/workspace.js'
import { BRANCH, proposed, proposedWorkspace, said, shared } from './scene.js'

const gears = shared(proposed)

async function expectProposedAnew(scene, result) {
  expect(result).toMatchObject({ status: 'proposed', code: 0, releases: [{ tag: 'v1.3.0' }] })
  expect(said(result)).toContain('notice proposal-withdrawn')
  expect([await scene.tags(), scene.github.releases]).toEqual([['v1.2.3'], []])
  expect(scene.pull.body.match(/add gears/g)).toHaveLength(1)
  expect(scene.pull.body).not.toMatch(/revert|chore\(release\)|not ready/i)
}

describe('a release pull request that is not merged', () => {
  test.each([{}, { channel: 'rc' }, { branches: '**' }])('is not released from its branch, with %j', async (inputs) => {
    const scene = await gears()
    const before = await scene.github.git('for-each-ref')
    const result = await scene.run(inputs, { event: 'workflow_dispatch', ref: BRANCH })
    expect([result.status, errorCodes(result)]).toEqual(['refused', expect.arrayContaining(['wrong-branch'])])
    expect([await scene.github.git('for-each-ref'), scene.github.pulls.length]).toEqual([before, 1])
  })

  test('is not released from its branch by a workflow in another mode', async () => {
    const scene = await gears()
    const result = await scene.run({ mode: 'tag', branches: '**' }, { ref: BRANCH })
    expect([errorCodes(result), await scene.tags()]).toEqual([['wrong-branch'], ['v1.2.3']])
  })
})

describe('a release pull request that is merged and reverted', () => {
  test.each([
    ['merge', 'git'],
    ['merge', 'button'],
    ['squash', 'hand'],
    ['rebase', 'button'],
  ])('is withdrawn, after a %s and a revert by %s', async (method, how) => {
    const scene = await gears()
    await scene.revert(await scene.merge(method), how)
    await expectProposedAnew(scene, await scene.run())
  })

  test('is not released again once its tag is deleted, but the next pull request is', async () => {
    const scene = await gears()
    const pull = await scene.merge()
    expect((await scene.run()).status).toBe('released')
    await scene.revert(pull)
    await scene.deleteRelease('v1.3.0')
    await expectProposedAnew(scene, await scene.run())

    const { mergeSha } = await scene.merge()
    const result = await scene.run()
    expect(result).toMatchObject({ status: 'released', releases: [{ tag: 'v1.3.0', sha: mergeSha }] })
    expect(said(result)).not.toContain('notice proposal-withdrawn')
    expect(scene.github.releases).toMatchObject([{ draft: false, body: expect.not.stringMatching(/revert/i) }])
  })

  test('stays released while its tag stays, and the next version counts on from it', async () => {
    const scene = await gears()
    const pull = await scene.merge()
    await scene.run()
    await scene.revert(pull)
    await scene.land('fix: oil the lid')
    expect(await scene.run()).toMatchObject({ status: 'proposed', releases: [{ previous: '1.3.0', tag: 'v1.3.1' }] })
    expect(await scene.github.resolve('v1.3.0')).toBe(pull.mergeSha)
  })

  test("is not released by the merge commit's own run, where the revert is already pushed", async () => {
    const scene = await gears()
    const pull = await scene.merge()
    await scene.revert(pull, 'hand')
    const result = await scene.run({}, { sha: pull.mergeSha })
    expect(said(result)).toContain('notice proposal-withdrawn')
    expect([result.code, await scene.tags(), scene.github.releases]).toEqual([0, ['v1.2.3'], []])
  })

  test('is not released by a re-run once the next pull request has put its version back', async () => {
    const scene = await gears()
    const first = await scene.merge()
    await scene.revert(first, 'hand')
    await scene.land('fix: mend the gears')
    await scene.run()
    const { mergeSha } = await scene.merge()
    const result = await scene.run({}, { sha: first.mergeSha })
    expect([result.status, result.code, await scene.tags()]).toEqual(['superseded', 0, ['v1.2.3']])
    expect((await scene.run()).releases).toMatchObject([{ tag: 'v1.3.0', sha: mergeSha }])
  })

  test('is released once the revert is reverted', async () => {
    const scene = await gears()
    const revert = await scene.revert(await scene.merge())
    await scene.run()
    await scene.revertCommits(revert)
    expect(await scene.run()).toMatchObject({ status: 'released', code: 0, releases: [{ tag: 'v1.3.0' }] })
    expect(await scene.entries('v1.3.0')).toEqual(['1.3.0', '1.2.3'])
    expect(scene.github.releases).toMatchObject([{ body: expect.not.stringMatching(/revert/i) }])
    expect((await scene.run()).status).toBe('nothing')
    expect(scene.pull).toBeUndefined()
  })

  test('warns, when it is released after all, that the edited pull request in its place was left alone', async () => {
    const scene = await gears()
    const revert = await scene.revert(await scene.merge())
    await scene.run()
    await scene.setVersion('1.3.0', '2.0.0')
    await scene.revertCommits(revert)
    await scene.land('fix: oil the lid')
    const result = await scene.run()
    expect([result.status, said(result)]).toEqual(['released', ['warning proposal-edited']])
  })

  test('is withdrawn with no changelog, from a full checkout', async () => {
    const scene = await proposed({ files: { 'CHANGELOG.md': null }, options: { checkout: { depth: 0 } } })
    await scene.revert(await scene.merge('rebase'), 'hand')
    await expectProposedAnew(scene, await scene.run())
  })

  test('is withdrawn on a channel', async () => {
    const scene = await proposed({ inputs: { channel: 'rc' } })
    await scene.revert(await scene.merge('merge'), 'button')
    const result = await scene.run()
    expect([result.status, tagsOf(result), await scene.tags()]).toEqual(['proposed', ['v1.3.0-rc.0'], ['v1.2.3']])
    expect(said(result)).toContain('notice proposal-withdrawn')
  })

  test('is withdrawn for every package of a monorepo', async () => {
    const scene = await proposedWorkspace()
    const tags = await scene.tags()
    await scene.revert(await scene.merge(), 'button')
    const result = await scene.run()
    expect([result.status, tagsOf(result).sort()]).toEqual(['proposed', ['app@1.1.0', 'core@1.0.1']])
    expect(said(result)).toContain('notice proposal-withdrawn')
    expect(await scene.tags()).toEqual(tags)
    expect(scene.pull.body).not.toMatch(/revert/i)
  })
})

test('a later change to the files that a merged pull request wrote does not withdraw it', async () => {
  const scene = await gears()
  const { mergeSha } = await scene.merge()
  await scene.push('main', () =>
    scene.project.commit('docs: describe it', {
      'package.json': json({ name: 'widget', version: '1.3.0', description: 'Turns' }),
      'CHANGELOG.md': scene.project.read('CHANGELOG.md').replace('add gears', 'Add gears'),
    }),
  )
  expect(await scene.run()).toMatchObject({ status: 'released', releases: [{ tag: 'v1.3.0', sha: mergeSha }] })
})
