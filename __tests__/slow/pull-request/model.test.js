// NEXTCUT_TEST_SEEDS=1-40 runs those seeds in place of the usual few, and NEXTCUT_TEST_SEEDS=7 runs one.
import { Model } from './model.js'

const STEPS = 18
const USUAL_SEEDS = [5, 10, 11]
const STATES = [
  'merged by merge',
  'merged by squash',
  'merged by rebase',
  'merged with a hand edit',
  'merged after "Update branch"',
  'closed',
  'released',
  're-run',
  'withdrawn',
  'withdrawn after its tag',
  'restored',
  'too low a version',
  'late and named',
  'late and in the next notes',
]

const [first, last = first] = process.env.NEXTCUT_TEST_SEEDS?.split('-').map(Number) ?? []
const seeds = first === undefined ? USUAL_SEEDS : Array.from({ length: last - first + 1 }, (_, at) => first + at)
const reached = []

test.each(seeds)('whatever people do, tags, versions and notes are right: seed %i', async (seed) => {
  const model = await Model.start(seed)
  try {
    for (let step = 0; step < STEPS; step++) await model.step()
    await model.finish()
  } catch (error) {
    throw new Error(`After:\n  ${model.log.join('\n  ')}\n\n${error.message}`, { cause: error })
  }
  reached.push(...model.reached)
})

if (first === undefined) {
  test('the usual seeds reach every state that matters', () => {
    expect(STATES.filter((state) => !reached.includes(state))).toEqual([])
  })
}
