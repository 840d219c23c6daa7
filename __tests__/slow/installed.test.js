// nextcut and the examples as their users get them: packed, and installed outside the checkout.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../support/files.js'
import { npm } from '../support/npm.js'
import { NODE, productDir, REPOSITORY_ROOT } from '../support/product.js'
import { runAction } from '../support/runner.js'
import { run, tempDir } from '../support/sandbox.js'
import { widget } from '../support/widget.js'

const EXAMPLES = join(REPOSITORY_ROOT, 'examples')
const node = (args, cwd) => run(NODE, args, { cwd })
let tarballs
let author

const install = (cwd, files) => npm(cwd, 'install', '--offline', '--no-save', '--no-package-lock', ...files)

beforeAll(async () => {
  const [product, packed] = [tempDir('package'), tempDir('packed')]
  cpSync(await productDir(), product, { recursive: true })
  const declared = await run(process.execPath, [join(REPOSITORY_ROOT, 'scripts/declarations.js'), `${product}/dist`])
  expect(declared).toMatchObject({ code: 0, stderr: '' })
  const listing = await npm(packed, 'pack', '--json', product, join(EXAMPLES, 'plugin'), join(EXAMPLES, 'bundle'))
  tarballs = JSON.parse(listing).map(({ filename }) => join(packed, filename))

  author = tempDir('author')
  cpSync(join(EXAMPLES, 'plugin'), author, { recursive: true })
  await install(author, [tarballs[0]])
}, 240_000)

test('the shared bundle and its plugin run in a release through the action', async () => {
  const project = await widget({
    onGitHub: true,
    files: {
      'nextcut.ini': '[@acme/release]\nSince.dir = lib\n',
      '.gitignore': 'node_modules/\n',
      'lib/gears.js': '/** @since NEXT */\n',
    },
  })
  const { outputs, code } = await runAction(project.github, { before: ({ dir }) => install(dir, tarballs) })

  expect([code, outputs.status, outputs.tag]).toEqual([0, 'released', 'v1.3.0'])
  expect(await project.remoteGit('show', 'v1.3.0:lib/gears.js')).toBe('/** @since 1.3.0 */')
  expect(await project.remoteGit('log', '-1', '--format=%s', 'main')).toBe('Release 1.3.0')
  expect(JSON.parse(outputs.json).problems.map(({ message }) => message)).toEqual(['widget has no LICENSE.'])
})

test("the plugin's own tests pass under node --test", async () => {
  const { code, stdout } = await node(['--test', '--test-reporter=tap'], author)
  expect([code, stdout]).toEqual([0, expect.stringContaining('# pass 3')])
})

test('the entries export little, to import and to require', async () => {
  const script = `const names = (module) => Object.keys(module).join(' ')
    import('nextcut').then((main) => console.log(names(main), '|', names(require('nextcut/testing'))))`
  expect((await node(['-e', script], author)).stdout).toBe(
    'defineBundle definePlugin error fail notice plan release warning | withProject\n',
  )
})

test('the blueprints survive packing', async () => {
  const cwd = tempDir()
  const { stdout } = await node([join(author, 'node_modules/nextcut/dist/cli.js'), 'new', 'widget', '--json'], cwd)
  expect(JSON.parse(stdout).files).toEqual(expect.arrayContaining(['.gitignore', '.github/workflows/release.yml']))
})

const TYPED = `import { defineBundle, definePlugin, fail, plan, type PlanContext, type Result } from 'nextcut'
import { withProject } from 'nextcut/testing'

export const result: Promise<Result> = plan({ bump: 'minor', releaseAs: '2.0.0', assets: 'a', files: ['b'] })
// @ts-expect-error
void plan({ bump: 'huge' })
// @ts-expect-error
void plan({ dryRun: true })

export const bare = definePlugin({ name: 'Bare', check: (context: PlanContext) => void context.history.last?.tag })
export const plugin = definePlugin({
  name: 'Typed',
  settings: { size: { type: 'integer', default: 1, description: '' }, word: { type: 'string', description: '' } },
  edit({ version }, { size, word }) {
    // @ts-expect-error
    word.trim()
    return { edits: [{ path: 'a', text: version.repeat(size) }] }
  },
  check({ notes }) {
    if (!notes) fail('no-notes', 'There are no notes.', 'Write some.')
  },
  test: () => ({ step: { title: 'Test', run: ({ log }) => log('Fine') } }),
  publish: () => ({ step: { title: 'Upload', async run({ exec }) { await exec('true', []) } } }),
  // @ts-expect-error
  tag: ({ nonsense }) => ({ message: nonsense }),
})
export const bundle = defineBundle({
  settings: { docs: { type: 'boolean', default: false, description: '' } },
  members: ({ docs }) => ['@Auto', docs && { plugin: 'Git::Tag', settings: { signed: true } }],
})
export const code = withProject({ files: '' }, async (project) => (await project.plan()).errors[0]?.code.length)
`

test('the declarations type a plugin, with no other package installed', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', lib: ['es2022'], types: [], allowJs: true }
  writeFiles(author, {
    'typed.ts': TYPED,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, declaration: true, emitDeclarationOnly: true, outDir: 'out' },
      files: ['typed.ts', 'index.js'],
    }),
  })
  const tsc = await node([join(REPOSITORY_ROOT, 'node_modules/typescript/bin/tsc')], author)
  expect(tsc).toMatchObject({ code: 0, stdout: '' })
  expect(readFileSync(join(author, 'out/typed.d.ts'), 'utf8')).toContain('code: Promise<number>')
})
