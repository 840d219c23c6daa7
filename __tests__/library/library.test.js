import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { NODE, productDir } from '../support/product.js'
import { run } from '../support/sandbox.js'
import { DATE, errorCodes, nextcut, widget } from '../support/widget.js'

/** Runs a script that has `plan` and `release`, and resolves to what it returns. It must end by itself, in silence. */
async function script(project, body, { cwd = project.dir, env } = {}) {
  const entry = JSON.stringify(pathToFileURL(join(await productDir(), 'dist/index.js')))
  const input = `import { plan, release } from ${entry}; console.log(JSON.stringify(await (async () => { ${body} })()))`
  const options = { cwd, input, home: project.home, env: { ...project.github?.env, ...env } }
  const { code, stdout, stderr } = await run(NODE, ['--input-type=module'], options)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return JSON.parse(stdout)
}

test("plan gives the command's result, and changes nothing", async () => {
  const project = await widget()
  const before = await project.snapshot()
  const options = `{ cwd: new URL('${pathToFileURL(project.dir)}'), date: new Date('${DATE}'), releaseAs: '2.0.0' }`
  const result = await script(project, `return plan(${options})`, { cwd: project.home })
  expect(result).toEqual((await project.nextcut(['plan', '--json', '--date', DATE, '--release-as', '2.0.0'])).json)
  expect(result).toMatchObject({ status: 'planned', releases: [{ tag: 'v2.0.0' }] })
  expect(await project.snapshot()).toEqual(before)
})

test('release takes the token from the environment, keeps it from commands, and can be called again', async () => {
  const hook =
    "[Hook::Test]\n. = await exec('node', ['-p', '`saw ${process.env.GITHUB_TOKEN}${process.env.GH_TOKEN}`'])"
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': hook } })
  const [first, second, lines] = await script(
    project,
    'const lines = []; return [await release({ log: (line) => lines.push(line) }), await release(), lines]',
    { env: { GITHUB_TOKEN: project.github.tokens.write, GH_TOKEN: 'another' } },
  )
  expect(first).toMatchObject({ status: 'released', releases: [{ url: expect.stringContaining('/tag/v1.3.0') }] })
  expect(second.status).toBe('nothing')
  expect(lines).toContain('saw undefinedundefined')
})

test('confirm sees the plan, and its no changes nothing', async () => {
  const project = await widget()
  const before = await project.snapshot()
  const [result, seen] = await script(
    project,
    'let seen; return [await release({ confirm: (question, plan) => void (seen = [question, plan.releases[0].tag]) }), seen]',
  )
  expect([result.status, seen]).toEqual(['refused', [expect.stringContaining('1.3.0'), 'v1.3.0']])
  expect(await project.snapshot()).toEqual(before)
})

test('a mistaken call is a refusal, and never a release', async () => {
  const project = await widget()
  const before = await project.snapshot()
  const calls = "[{ dryRun: true }, { 'release-as': '2.0.0' }, { bump: 'huge' }, { date: new Date('x') }, '.', null]"
  const results = await script(project, `return Promise.all(${calls}.map(release))`)
  expect(results.map(errorCodes)).toEqual(Array(6).fill(['bad-option']))
  expect(results.slice(0, 2).map(({ problems }) => problems[0].help)).toEqual([
    'Call plan() for a dry run.',
    'Did you mean releaseAs?',
  ])
  const stopped = await script(project, 'return release({ signal: AbortSignal.abort() })')
  expect(errorCodes(stopped)).toEqual(['interrupted'])
  expect(await project.snapshot()).toEqual(before)
  expect((await nextcut(project, 'plan')).status).toBe('planned')
})
