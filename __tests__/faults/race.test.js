// Ten releases of one commit, started at once from ten clones.
import { nextcut } from '../support/widget.js'
import { expectClean, fullScene } from './scene.js'

const RUNS = 10

/** Holds each run's push until all have got that far, so that none can win by starting early. */
function lineUpPushes(github) {
  let waiting = 0
  let go
  const allThere = new Promise((resolve) => (go = resolve))
  const arrive = () => ++waiting === RUNS && go()
  github.intercept(({ route }) => (route === 'POST git-receive-pack' ? (arrive(), allThere) : undefined))
  return arrive
}

/** With the same clock, all ten make the very same commit and tag. */
const sameSecond = () => '2026-03-31T09:00:00Z'
const dayByDay = (index) => `2026-03-${10 + index}T09:00:00Z`

test.each([
  ['the same date, and push together', sameSecond, true],
  ['different dates, and push together', dayByDay, true],
  ['the same date, and push as they come', sameSecond, false],
  ['different dates, and push as they come', dayByDay, false],
])('ten runs that have %s, make one release', async (_, dateOf, isLinedUp) => {
  const scene = await fullScene()
  const clones = Array.from({ length: RUNS }, () => scene.newMachine())
  const before = await clones[0].snapshot()
  const arrive = isLinedUp ? lineUpPushes(scene.github) : undefined
  const runs = await Promise.all(
    clones.map((clone, index) => {
      const date = dateOf(index)
      const env = { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date }
      return nextcut(clone, 'release', ['--date', date], { env }).finally(arrive)
    }),
  )

  const outcomes = runs.map(({ status, problems }) => ({ status, problems }))
  expect(outcomes.filter(({ status }) => !['released', 'resumed', 'superseded', 'nothing'].includes(status))).toEqual(
    [],
  )
  // A run whose very tag is on the remote cannot tell that another pushed it.
  const winners = outcomes.filter(({ status }) => status === 'released').length
  if (dateOf === dayByDay) expect(winners).toBe(1)
  else expect(winners).toBeGreaterThan(0)
  scene.expectWhole(await scene.published())
  const commit = await scene.github.resolve('main')
  for (const [index, clone] of clones.entries()) {
    await expectClean(clone)
    if (['released', 'resumed'].includes(runs[index].status)) {
      expect([runs[index].release.sha, await clone.git('rev-parse', 'HEAD')]).toEqual([commit, commit])
    } else expect(await clone.snapshot()).toEqual({ ...before, remote: expect.any(String) })
  }
})
