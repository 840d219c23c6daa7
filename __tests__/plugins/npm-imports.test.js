import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { importsIn } from '../../src/ecosystems/npm/plugins/imports/scan.ts'
import { errorCodes, expectRefusal, nextcut, widget } from '../support/widget.js'
import { json, touch, workspace } from '../support/workspace.js'

const scene = (manifest, files, config = '') =>
  widget({
    files: {
      'nextcut.ini': `[AutoPrereqs]\n${config}`,
      'package.json': json({ name: 'widget', version: '1.2.3', ...manifest }),
      ...files,
    },
  })

test.each([
  "import 'x'",
  "import a, { b as c } from 'x'",
  "import * as a from 'x'",
  "import { type A, b } from 'x'",
  "import type from 'x'",
  "import type, { a } from 'x'",
  "import {} from 'x'",
  "export * from 'x'",
  "export { a as default } from 'x'",
  "import a = require('x')",
  "await import('x', { with: {} })",
  "import('x').then(f)",
  'a = `${require(`x`)}`',
  "require.resolve('x')",
])('%s loads x', (code) => expect(importsIn(`\r\n${code}`)).toEqual([{ specifier: 'x', line: 2 }]))

test.each([
  "// require('x')\n/* import 'x' */",
  `"require('x')"; \`import 'x'\`; /require('x')/`,
  "import type A from 'x'; import type { B } from 'x'; export type * from 'x'",
  "import { type A, type B as C } from 'x'",
  "import type A = require('x')",
  "type A = typeof import('x'); let b: import('x').B",
  "a.require('x'); require('x' + b); Array.from('x')",
])('%s loads nothing', (code) => expect(importsIn(code)).toEqual([]))

test('shipped code may import what is installed with it, and no archive is built', async () => {
  const names = ['a/deep', '@s/b', 'c', 'fs/promises', 'node:test', 'widget/sub', '#own', './near', 'vscode']
  const project = await scene(
    { files: ['lib'], dependencies: { a: '1' }, peerDependencies: { '@s/b': '1' }, optionalDependencies: { c: '1' } },
    {
      'lib/index.js': names.map((name) => `require('${name}')\n`).join(''),
      'lib/index.d.ts': "import { A } from 'types'",
      'lib/view.jsx': "export default <p>import 'prose'</p>",
      'test.js': "require('jest')",
    },
    'skip = ^vscode$\n',
  )
  const result = await nextcut(project, 'release')
  expect([errorCodes(result), result.status]).toEqual([[], 'released'])
  expect(existsSync(join(project.dir, 'widget-1.3.0.tar.gz'))).toBe(false)
})

test('an undeclared import refuses the release, with its file and line', async () => {
  const project = await scene(
    { files: ['lib'], bin: './cli', devDependencies: { dev: '1' } },
    { 'lib/a.mjs': "\nimport 'dev'", cli: "#!/usr/bin/env node\n\nrequire('@no/such/file')" },
  )
  const { problems } = await expectRefusal(project, ['undeclared-import', 'undeclared-import'])
  expect(problems.filter(({ level }) => level === 'error')).toMatchObject([
    { file: 'cli', line: 3, message: expect.stringContaining('@no/such,') },
    { file: 'lib/a.mjs', line: 2, message: expect.stringContaining('only in devDependencies') },
  ])
})

test('built code is judged once it is built, and not by what an earlier build left', async () => {
  const project = await scene(
    { files: ['out.js'] },
    { '.gitignore': 'out.js\n', 'build.cjs': `require('fs').writeFileSync('out.js', "require('fresh')")` },
    '[Run::BeforeRelease]\nrun = node build.cjs\n',
  )
  project.write({ 'out.js': "require('stale')" })
  expect((await nextcut(project, 'plan')).status).toBe('planned')
  const { status, problems } = await nextcut(project, 'release')
  expect([status, problems.at(-1).message]).toEqual(['refused', expect.stringContaining('out.js imports fresh')])
})

test('in a workspace each released package answers for its own code', async () => {
  const project = await workspace({
    files: {
      'nextcut.ini': '[AutoPrereqs]\n[Run::BeforeBuild]\nrun = node build.cjs\n',
      'build.cjs': `require('fs').writeFileSync('packages/core/out.js', "require('fresh')")`,
    },
  })
  await touch(project, 'fix: mend', 'core')
  await project.push()
  const { problems } = await nextcut(project, 'release')
  expect(problems.filter(({ level }) => level === 'error')).toMatchObject([
    { code: 'undeclared-import', file: 'packages/core/out.js' },
  ])
})
