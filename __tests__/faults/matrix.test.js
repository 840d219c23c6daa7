// Fails every git command and every request of a full release in turn, and then runs again.
// One point: npm run test:faults -- matrix -t 'kill at npm PUT'. Every tenth: NEXTCUT_FAULT_STRIDE=10.
import { rmSync } from 'node:fs'
import { TAG } from '../support/github/scenes.js'
import { nextcut } from '../support/widget.js'
import { faultyRun } from './faulty-run.js'
import { expectClean, FAST_START, prepareScene } from './scene.js'

const STRIDE = Number(process.env.NEXTCUT_FAULT_STRIDE ?? 1)
const EXIT_CODES = { released: 0, refused: 1, unfinished: 3 }

/** A scene, with what a release does and leaves there when nothing fails. */
async function rehearse() {
  const scene = await prepareScene()
  const { json, points } = await faultyRun(scene, scene.newMachine())
  expect(json).toMatchObject({ status: 'released', problems: [] })
  const whole = await scene.published()
  scene.expectOneRelease(whole)
  return { scene, points, whole }
}

// The faults come from a shell script.
const isPosix = process.platform !== 'win32'
const idle = isPosix ? [await rehearse()] : []
const points = idle[0]?.points ?? []

async function onIdleScene(work) {
  const rehearsed = idle.pop() ?? (await rehearse())
  try {
    await rehearsed.scene.reset()
    await work(rehearsed)
  } finally {
    idle.push(rehearsed)
  }
}

/** Whatever the failed run says of itself must be so. */
async function expectTruthful({ json, code, stderr }, { scene, whole }, project, before) {
  expect(stderr).not.toMatch(/^\s+at /m)
  expect({ ...json, code }).toMatchObject({ code: EXIT_CODES[json.status] })
  expect(json.problems.filter((each) => each.code === 'unexpected' || (each.level === 'error' && !each.help))).toEqual(
    [],
  )
  if (json.status === 'released') expect(await scene.published()).toEqual(whole)
  if (json.status === 'unfinished') expect(await scene.github.resolve(TAG)).toBeDefined()
  if (json.status !== 'refused') return
  expect(await project.snapshot()).toEqual(before)
  expect([scene.github.releases, await scene.registry.view(scene.name)]).toEqual([[], undefined])
}

async function failAndRunAgain({ point, way, isMachineLost }, rehearsed) {
  const { scene, whole } = rehearsed
  const first = scene.newMachine()
  const before = way !== 'kill' && (await first.snapshot())
  const failed = await faultyRun(scene, first, { point, way })
  expect(failed.points).toContain(point)
  if (way === 'kill') expect(failed.signal).toBe('SIGKILL')
  else await expectTruthful(failed, rehearsed, first, before)

  const second = isMachineLost ? scene.newMachine() : first
  scene.registry.configure(second)
  // A pushed release keeps its date, whenever it is finished.
  const date = (await scene.github.resolve(TAG)) ? '2026-04-02' : '2026-03-31'
  const again = await nextcut(second, 'release', ['--date', date], { env: FAST_START })
  expect([again.code, again.problems.filter(({ level }) => level !== 'notice')]).toEqual([0, []])
  expect(await scene.published()).toEqual(whole)
  await expectClean(second)
  if (!isMachineLost) {
    const refs = ['rev-parse', 'main', TAG]
    expect(await second.git(...refs)).toBe(await scene.github.git(...refs))
  }
  for (const folder of [first.dir, first.home]) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

const changesAService = (point) =>
  /^(github|npm) (POST|PUT|PATCH|DELETE) (?!git-upload-pack|.*generate-notes)/.test(point)
const cases = [
  ...points.flatMap((point) => ['before', 'lost', 'kill'].map((way) => ({ title: `${way} at ${point}`, point, way }))),
  ...points
    .filter(changesAService)
    .map((point) => ({ title: `new machine after ${point}`, point, way: 'kill', isMachineLost: true })),
]

;(isPosix ? test : test.skip)(`a release has ${points.length} fault points, which give ${cases.length} cases`, () => {
  const expected = [/^git push/, /^github POST git-receive-pack/, /^github POST .*assets/, /^github PATCH/, /^npm PUT/]
  expect(points).toEqual(expect.arrayContaining(expected.map((pattern) => expect.stringMatching(pattern))))
})

for (const each of cases.filter((_, index) => index % STRIDE === 0)) {
  test.concurrent(each.title, () => onIdleScene((rehearsed) => failAndRunAgain(each, rehearsed)))
}
