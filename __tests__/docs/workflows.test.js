// Checks action.yml and every workflow that we run or show, with GitHub's own parser.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parse, stringify } from 'yaml'
import { releaseWorkflow } from '../../src/scaffold/workflow.ts'
import { blocksOf, isWorkflow, PAGES, readPage as read } from '../support/docs.js'
import { listFiles } from '../support/files.js'
import { REPOSITORY_ROOT } from '../support/product.js'
import { run, tempDir } from '../support/sandbox.js'

const under = (dir, pattern) => listFiles(REPOSITORY_ROOT, dir).filter((path) => pattern.test(path))

let parser

beforeAll(async () => {
  // The parser imports JSON without the attribute that Node demands, so it loads only as a bundle.
  const dir = tempDir('parser')
  const input = { main: '@actions/workflow-parser', actions: '@actions/workflow-parser/actions/index' }
  const output = { dir, format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' }
  const options = JSON.stringify({ input, output, platform: 'node', logLevel: 'silent' })
  const script = `await (await import('rolldown')).build(${options})`
  const built = await run(process.execPath, ['--input-type=module', '--eval', script], { cwd: REPOSITORY_ROOT })
  expect(built).toMatchObject({ code: 0 })
  const load = (name) => createRequire(import.meta.url)(join(dir, `${name}.cjs`))
  parser = { ...load('main'), ...load('actions') }
})

async function parserErrors(content, parseFile, convert) {
  const { context, value } = parseFile({ name: 'file.yml', content }, new parser.NoOperationTraceWriter())
  if (value) await convert(context, value)
  return context.errors.getErrors().map(({ message }) => message)
}

const actionErrors = (content) => parserErrors(content, parser.parseAction, parser.convertActionTemplate)

async function workflowErrors(content) {
  const errors = await parserErrors(content, parser.parseWorkflow, parser.convertWorkflowTemplate)
  if (errors.length > 0) return errors
  const { inputs, outputs } = parse(read('action.yml'))
  const steps = Object.values(parse(content).jobs)
    .flatMap((job) => job.steps ?? [])
    .filter(({ uses = '' }) => /^(\.\/?$|[^/]+\/nextcut@)/.test(uses))
  const used = [...content.matchAll(/steps\.([\w-]+)\.outputs\.([\w-]+)/g)]
  return steps.flatMap((step) => [
    ...Object.keys(step.with ?? {}).flatMap((key) => (key in inputs ? [] : `nextcut has no input ${key}`)),
    ...used.flatMap(([, id, key]) => (id !== step.id || key in outputs ? [] : `nextcut has no output ${key}`)),
  ])
}

/** The whole workflow that some YAML is, or is a part of. Other YAML, such as a config file, gives nothing. */
function asWorkflow(text) {
  if (!isWorkflow(text)) return undefined
  if (/^on:/m.test(text) && /^jobs:/m.test(text)) return text
  const part = parse(text)
  const inJob = (job) => ({ jobs: { example: { 'runs-on': 'ubuntu-latest', ...job } } })
  const whole = (workflow) => stringify({ on: 'push', ...inJob({ steps: [{ run: 'true' }] }), ...workflow })
  if (Array.isArray(part) || part.uses) return whole(inJob({ steps: [part].flat() }))
  if (part.steps) return whole(inJob(part))
  return whole(part.on || part.jobs ? part : { jobs: part })
}

const yamlIn = (markdown) => blocksOf(markdown).filter(({ language }) => /^ya?ml$/.test(language))

const workflows = [
  ...under('.github/workflows/', /\.ya?ml$/).map((path) => [path, read(path)]),
  ...under('examples/', /\.ya?ml$/).map((path) => [path, asWorkflow(read(path)) && read(path)]),
  ...under('blueprints/', /workflows\/test\.yml\.tpl$/).map((path) => [path, read(path)]),
  ['the workflow of init and new', releaseWorkflow()],
  ['the same in a folder', releaseWorkflow({ folder: 'a: b', install: 'npm ci' })],
  ['the same with dzil', releaseWorkflow({ folder: "a: b's", dzil: true })],
  ...PAGES.flatMap((path) => yamlIn(read(path)).map(({ line, text }) => [`${path}:${line}`, asWorkflow(text)])),
].filter(([, content]) => content !== undefined)

test('action.yml is valid', async () => {
  expect(await actionErrors(read('action.yml'))).toEqual([])
})

test.each(['.github/workflows/', 'examples/', 'README.md'])('%s has a workflow to check', (place) => {
  expect(workflows.some(([path]) => path.startsWith(place))).toBe(true)
})

for (const [path, content] of workflows) {
  test(`${path} is valid`, async () => {
    expect(await workflowErrors(content)).toEqual([])
  })
}

describe('the check itself', () => {
  test.each([
    ['on: push\njobs:\n  a:\n    steps:\n      - run: make\n', 'runs-on'],
    ['on: psuh\njobs:\n  a:\n    runs-on: x\n    steps:\n      - run: make\n', 'psuh'],
    ['jobs:\n  a:\n    runs-on: x\n    needs: b\n    steps:\n      - run: make\n', 'job'],
    ['- uses: acme/nextcut@v1\n  wiht:\n    bump: minor\n', 'wiht'],
    ['- uses: acme/nextcut@v1\n  if: ${{ nonsense.ref }}\n', 'nonsense'],
    ['- uses: acme/nextcut@v1\n  with:\n    bmup: minor\n', 'no input bmup'],
    ['steps:\n  - uses: ./\n    id: cut\n  - run: echo ${{ steps.cut.outputs.verison }}\n', 'no output verison'],
  ])('rejects %j', async (text, complaint) => {
    expect((await workflowErrors(asWorkflow(text))).join('\n')).toContain(complaint)
  })

  test('rejects a broken action', async () => {
    expect(await actionErrors('name: a\ndescription: b\nruns:\n  using: node22\n  main: a.js\n')).not.toEqual([])
  })

  test('finds steps in an indented block, and passes over a config file', async () => {
    const markdown = '1. Add:\n   ```yaml\n   - uses: acme/nextcut@v1\n   ```\n\n```yml\nscheme: calver\n```\n'
    const [steps, config] = yamlIn(markdown).map(({ text }) => asWorkflow(text))
    expect(await workflowErrors(steps)).toEqual([])
    expect(config).toBeUndefined()
  })
})
