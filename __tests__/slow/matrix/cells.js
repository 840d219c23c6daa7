// Runs the tables of refusals.js and steps.js. NEXTCUT_MATRIX=all runs every cell, and otherwise a fixed sample runs.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { CREATE } from '../../support/github/scenes.js'
import { REFUSALS } from './refusals.js'
import { LANDINGS, openCell, RUNS, SHAPES } from './scene.js'
import { stepsOf } from './steps.js'

const COLUMNS = Object.keys(SHAPES).flatMap((shape) =>
  RUNS.flatMap((run) => LANDINGS.map((landing) => ({ shape, run, landing }))),
)

export function testCells(wanted) {
  // The project's commands are a shell script.
  const posixTest = process.platform === 'win32' ? test.skip : test
  const isAll = process.env.NEXTCUT_MATRIX === 'all'
  for (const [at, column] of COLUMNS.entries()) {
    const { shape, run, landing } = column
    if (shape !== wanted) continue
    describe(`${shape}, ${landing}, ${run}:`, () => {
      // The sample has the steps of each landing, and each refusal once, with some in every column.
      if (isAll || at % 5 === 0) posixTest('what the plan lists is what runs', () => checkSteps(column))
      for (const row of REFUSALS.filter((_, index) => isAll || (index * 5) % COLUMNS.length === at)) {
        const expected = row[run][LANDINGS.indexOf(landing)]
        posixTest(`${row.name} gives ${expected}`, () => checkRefusal(column, row, expected))
      }
    })
  }
}

/** The status, and the codes of the errors and warnings. That an unfinished release is so goes without saying. */
function verdictOf({ status, problems }) {
  const codes = problems.flatMap(({ level, code }) =>
    level === 'notice' || (status === 'unfinished' && code === 'unfinished-release') ? [] : code,
  )
  return [status, ...new Set(codes)].join(' ')
}

async function everything({ project, github, published }) {
  const services = JSON.stringify([github.releases, github.pulls, github.comments])
  return { ...(await project.snapshot()), services, published }
}

async function checkRefusal({ shape, landing, run }, { arrange, isWhilePublishing }, expected) {
  const cell = await openCell(shape, landing, run)
  await arrange(cell)
  const before = await everything(cell)
  const result = await cell.run()
  expect({ ...result, verdict: verdictOf(result) }).toMatchObject({ verdict: expected })
  expect(result.problems.filter(({ level, help }) => level === 'error' && !help)).toEqual([])
  expect(existsSync(join(cell.project.dir, '.git/nextcut'))).toBe(false)

  if (result.status === 'unfinished' && isWhilePublishing) {
    cell.env = {}
    expect(verdictOf(await cell.run())).toBe('resumed')
    await expectReleased(cell, before)
  } else if (['released', 'resumed'].includes(result.status)) await expectReleased(cell, before)
  else if (result.status === 'proposed') await expectProposed(cell, before)
  else expect(await everything(cell)).toEqual(before)
}

async function checkSteps({ shape, landing, run }) {
  const cell = await openCell(shape, landing, run)
  const steps = stepsOf(cell, `${landing} ${run}`, await cell.github.resolve('main'))
  cell.github.intercept(({ route, body }) => {
    if (route === 'POST git-receive-pack') cell.note('push')
    if (route === 'POST /repos/{owner}/{repo}/pulls') cell.note('pull request')
    if (route === CREATE) cell.note(`GitHub Release ${body.tag_name}`)
  })
  const before = await everything(cell)
  const plan = await cell.run('plan')
  expect([verdictOf(plan), ...plan.steps]).toEqual(['planned', ...steps.map(({ title }) => title)])
  expect([cell.trace, await everything(cell)]).toEqual([[], before])

  const result = await cell.run()
  const status = landing === 'proposing' ? 'proposed' : run === 'first' ? 'released' : 'resumed'
  expect([verdictOf(result), ...result.steps]).toEqual([status, ...plan.steps])
  expect(cell.trace).toEqual(steps.flatMap(({ events }) => events))
  await (landing === 'proposing' ? expectProposed : expectReleased)(cell, before)
}

/** Each package is tagged and has its stamped archive on GitHub, and each publisher took effect once. */
async function expectReleased({ project, github, packages, version, mode, published }, before) {
  const stamp = `"version": "${version}"`
  const releases = github.releases.map(({ tag_name: tag, draft, assets }) => {
    const archives = assets.map(({ data }) => gunzipSync(data).toString())
    return { tag, draft, archives: archives.map((text) => [text.includes(stamp), text.includes('Read me.\nmore')]) }
  })
  expect(releases).toEqual(packages.map(({ tag }) => ({ tag, draft: false, archives: [[true, false]] })))
  const effects = packages.flatMap(({ folder }) => ['publish', 'upload', 'afterRelease'].map((phase) => phase + folder))
  expect(published.toSorted()).toEqual(effects.toSorted())

  const { tag, path } = packages.at(-1)
  const tagged = await github.git('show', `${tag}:${join(path, 'package.json')}`)
  expect(tagged.includes(stamp)).toBe(mode !== 'tag')
  expect(await project.git('status', '--porcelain', '--untracked-files=no')).toBe('')
  // Only a push moves the branch.
  if (mode !== 'push') expect(await project.git('rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD')).toBe(before.head)
}

/** The pull request has the stamped files, and nothing else has changed. */
async function expectProposed(cell, before) {
  const { github, packages, version } = cell
  expect([github.releases, github.pulls.map(({ state }) => state)]).toEqual([[], ['open']])
  const proposed = await github.git('show', `${github.pulls[0].head}:${join(packages[0].path, 'package.json')}`)
  expect(proposed).toContain(`"version": "${version}"`)
  const apart = (state) => ({
    ...state,
    services: undefined,
    remote: state.remote.match(/^refs\/(tags\/|heads\/main).*/gm),
  })
  expect(apart(await everything(cell))).toEqual(apart(before))
}
