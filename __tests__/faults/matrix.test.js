// Fails every git command and every request of a release in turn, in each scene, and then runs again.
// docs/reliability.md says how to run a part of it.
import { rmSync } from 'node:fs'
import { TAG } from '../support/github/scenes.js'
import { DATE, nextcut } from '../support/widget.js'
import { faultyRun } from './faulty-run.js'
import { LIGHT_SCENES, lightScene } from './light-scene.js'
import { PUBLISHER_SCENES, publisherScene } from './publisher-scene.js'
import { expectClean, fullScene } from './scene.js'

const SCENES = ['push', ...LIGHT_SCENES, ...PUBLISHER_SCENES]
const EXIT_CODES = { released: 0, proposed: 0, refused: 1, unfinished: 3 }

const { NEXTCUT_FAULT_SCENES = SCENES.join(), NEXTCUT_FAULT_STRIDE = 1, NEXTCUT_FAULT_OFFSET = 0 } = process.env
const [stride, offset] = [Number(NEXTCUT_FAULT_STRIDE), Number(NEXTCUT_FAULT_OFFSET)]
if (![stride, offset].every(Number.isInteger) || offset < 0 || offset >= stride)
  throw new Error('NEXTCUT_FAULT_STRIDE and NEXTCUT_FAULT_OFFSET are whole numbers, and the offset is the smaller.')
const chosen = NEXTCUT_FAULT_SCENES.split(',').flatMap((given) => {
  const names = SCENES.filter((name) => name === given || name.startsWith(`${given}-`))
  if (names.length === 0) throw new Error(`NEXTCUT_FAULT_SCENES takes pr, ${SCENES.join(', ')}; not "${given}".`)
  return names
})

/** A scene, with what is `untouched` there, and what a run does and leaves when nothing fails. */
async function rehearse(name) {
  const scene = await (name === 'push' ? fullScene : LIGHT_SCENES.includes(name) ? lightScene : publisherScene)(name)
  const untouched = await scene.published()
  const { json, points } = await faultyRun(scene, scene.newMachine())
  expect([json.status, json.problems.filter(({ code }) => code !== 'proposed')]).toEqual([scene.status, []])
  const whole = await scene.published()
  scene.expectWhole(whole)
  return { scene, points, untouched, whole }
}

/** Whatever the failed run says of itself must be so. */
async function expectTruthful({ json, code, stderr }, { scene, untouched, whole }, project, before) {
  expect(stderr).not.toMatch(/^\s+at /m)
  expect({ ...json, code }).toMatchObject({ code: EXIT_CODES[json.status] })
  expect(json.problems.filter((each) => each.code === 'unexpected' || (each.level === 'error' && !each.help))).toEqual(
    [],
  )
  if (json.status === 'unfinished') expect(await scene.github.resolve(TAG)).toBeDefined()
  else if (json.status === 'refused') {
    expect([json.problems, await project.snapshot(), await scene.published()]).toEqual([
      json.problems,
      before,
      untouched,
    ])
  } else {
    // The pull request for the commits after a release may fail with only a warning.
    const mayLackPull = json.status === 'released' && json.problems.some(({ level }) => level === 'warning')
    const { pulls, proposed } = whole
    expect({ ...(await scene.published()), ...(mayLackPull && { pulls, proposed }) }).toEqual(whole)
  }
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
  scene.registry?.configure(second)
  // A pushed release keeps its date, whenever it is finished. A pull request has the date of its last run.
  const date = !whole.proposed && (await scene.github.resolve(TAG)) ? '2026-04-02' : DATE
  const again = await nextcut(second, 'release', ['--date', date], { env: scene.env })
  expect([again.code, again.problems.filter(({ level }) => level !== 'notice')]).toEqual([0, []])
  expect(await scene.published()).toEqual(whole)
  await expectClean(second)
  if (!isMachineLost) await scene.expectInStep(second)
  for (const folder of [first.dir, first.home]) rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}

const changesAService = (point) =>
  /^(github|npm|registry) (POST|PUT|PATCH|DELETE) (?!git-upload-pack|.*generate-notes)/.test(point)

/** Such a command or request has no effect, so to lose its answer is the same as to fail it. */
const onlyReads = (point) =>
  /^registry (GET|HEAD) /.test(point) ||
  /^git (cat-file|check-|diff|for-each-ref|log|ls-|merge-base|rev-|show|status|config .*--list|version)/.test(point)

function casesAt(points) {
  const waysAt = (point) => (onlyReads(point) ? ['before', 'kill'] : ['before', 'lost', 'kill'])
  return [
    ...points.flatMap((point) => waysAt(point).map((way) => ({ title: `${way} at ${point}`, point, way }))),
    ...points
      .filter(changesAService)
      .map((point) => ({ title: `new machine after ${point}`, point, way: 'kill', isMachineLost: true })),
  ]
}

// The faults come from a shell script.
if (process.platform === 'win32') test.todo('the fault points need a POSIX shell')
for (const name of process.platform === 'win32' ? [] : chosen) {
  const idle = [await rehearse(name)]
  const [{ points, scene }] = idle
  const failed = points.filter((point) => scene.isFailed?.(point) ?? true)
  const cases = casesAt(failed)

  test(`${name} has ${failed.length} fault points, which give ${cases.length} cases`, () => {
    const expected = [/^git push/, /^github POST git-receive-pack/, ...scene.mustHave]
    expect(points).toEqual(expect.arrayContaining(expected.map((pattern) => expect.stringMatching(pattern))))
  })

  for (const each of cases.filter((_, index) => index % stride === offset)) {
    test.concurrent(`${name}: ${each.title}`, async () => {
      const rehearsed = idle.pop() ?? (await rehearse(name))
      try {
        await rehearsed.scene.reset()
        await failAndRunAgain(each, rehearsed)
      } finally {
        idle.push(rehearsed)
      }
    })
  }
}
