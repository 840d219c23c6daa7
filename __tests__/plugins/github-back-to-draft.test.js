import { builtWidget, PUBLISH, releasesOn, TAG, WITH_ASSETS } from '../support/github/scenes.js'
import { nextcut, problemWith } from '../support/widget.js'

const drafts = (github) => releasesOn(github).map(({ draft }) => draft)

test.each([
  ['no assets', []],
  ['assets', WITH_ASSETS],
])('a release with %s that is set back to draft is left, until it is resumed', async (_, args) => {
  const project = await builtWidget()
  const { github } = project
  await nextcut(project, 'release', args)
  const [release] = github.releases
  await github.api('PATCH', `/releases/${release.id}`, { draft: true })
  release.assets.pop()

  const again = await nextcut(project, 'release', args)
  expect([again.status, drafts(github)]).toEqual(['nothing', [true]])
  expect(problemWith(again, 'back-to-draft').help).toContain(`nextcut resume ${TAG}`)

  expect((await nextcut(project, 'resume', [TAG])).status).toBe('resumed')
  expect(drafts(github)).toEqual([false])
})

test('a release that is set back to draft does not count as unfinished at the next one', async () => {
  const project = await builtWidget()
  await nextcut(project, 'release')
  project.github.releases[0].draft = true
  await project.commit('fix: oil')
  const { status, problems } = await nextcut(project, 'release')
  expect([status, drafts(project.github)]).toEqual(['released', [true, false]])
  expect(problems.map(({ code }) => code)).not.toContain('unfinished-release')
})

test('a whole draft that was never published is finished by the next run', async () => {
  const project = await builtWidget()
  const { github } = project
  let isDown = true
  github.intercept(({ route }) => (isDown && route === PUBLISH ? { status: 400 } : undefined))
  expect((await nextcut(project, 'release', WITH_ASSETS)).status).toBe('unfinished')
  expect(drafts(github)).toEqual([true])
  isDown = false
  expect((await nextcut(project, 'release', WITH_ASSETS)).status).toBe('resumed')
  expect(drafts(github)).toEqual([false])
})
