import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expectRefusal, nextcut, widget } from '../support/widget.js'
import { installed } from './loading.js'

const says = (name, text = `'${name}'`) =>
  `{ name: '${name}', check: (context, settings, section) => ({ problems: [{ level: 'notice', code: 'said', message: ${text} }] }) }`
const said = ({ problems }) => problems.filter(({ code }) => code === 'said').map(({ message }) => message)
const withPlugin = (code, ini = '') => widget({ files: { 'nextcut.ini': `[=./p.mjs]\n${ini}`, 'p.mjs': code } })

test('plugins and bundles load from files and packages, as ESM and CommonJS', async () => {
  const project = await widget({
    files: {
      'nextcut.ini': '[=./a.cjs]\n[=esm]\n[=@s/cjs / named]\n[@shared]\n[@./f.mjs]\nextra = yes\nnotes = both',
      'a.cjs': `exports.__esModule = true; exports.default = ${says('A')}`,
      'f.mjs': `export default ({ extra }) => ['NextRelease', extra && { plugin: '=./a.cjs', name: 'again' }]`,
      ...installed('esm', { type: 'module', exports: { import: './i.js' } }, { 'i.js': `export default ${says('B')}` }),
      ...installed('@s/cjs', {}, { 'index.js': `module.exports = ${says('C', 'section.name')}` }),
      ...installed(
        'shared',
        { main: 'b.ini' },
        {
          'b.ini': '[=./d.mjs]\n[=inner]',
          'd.mjs': `export default ${says('D')}`,
          ...installed('inner', {}, { 'index.js': `module.exports = ${says('E')}` }),
        },
      ),
    },
  })
  const result = await nextcut(project, 'plan')
  expect(result.status).toBe('planned')
  expect(said(result)).toEqual(['A', 'B', 'named', 'D', 'E'])

  await project.nextcut(['bake', '--output', 'nextcut.ini'])
  expect(project.read('nextcut.ini')).toMatch(/\[=shared\/d\.mjs\][^]*\[=\.\/a\.cjs \/ again\]/)
  expect(project.read('nextcut.ini')).toContain('notes = both')
  expect(said(await nextcut(project, 'plan'))).toEqual(said(result))
})

test('a plugin edits and publishes in a release, without the token and without spoiling the JSON', async () => {
  const project = await withPlugin(`const seen = String(process.env.GITHUB_TOKEN ?? process.env.GH_TOKEN)
    console.log('loaded')
    export default {
      name: 'Mine',
      edit: ({ version }) => ({ edits: [{ path: 'badge.txt', text: version + ' ' + seen }] }),
      publish: () => ({ step: { title: 'Tell', run: (context) => context.log('told') } }),
    }`)
  const result = await nextcut(project, 'release', [], { env: { GITHUB_TOKEN: 'token-one', GH_TOKEN: 'token-two' } })
  expect(result).toMatchObject({ status: 'released', stderr: expect.stringContaining('told') })
  expect(await project.remoteGit('show', 'v1.3.0:badge.txt')).toBe('1.3.0 undefined')
})

test('a plugin amends the commit and the tag, edits with the notes, and is a finder', async () => {
  const plugin = `export default {
    name: 'Mine',
    finder: ({ files }) => files.list().filter((path) => path.endsWith('.txt')),
    notes: ({ version }) => ({ edits: [{ path: 'news', text: version }] }),
    commit: () => ({ signoff: true }),
    tag: ({ tag }) => 'Mine ' + tag,
  }`
  const files = {
    'nextcut.ini': '[=./p.mjs / texts]\n[Templates]\nfinder = texts',
    'p.mjs': plugin,
    'a.txt': '{{ tag }}',
  }
  const project = await widget({ files })
  expect((await nextcut(project, 'release')).problems).toEqual([])
  expect([project.read('news'), project.read('a.txt')]).toEqual(['1.3.0', 'v1.3.0'])
  expect(await project.remoteGit('for-each-ref', '--format=%(subject)|%(*body)', 'refs/tags/v1.3.0')).toMatch(
    /^Mine v1\.3\.0\|[^]*Signed-off-by/,
  )
})

test('a plugin that sets amends to false decides the tag alone', async () => {
  const tagging = (amends) => withPlugin(`export default { name: 'Mine', amends: ${amends}, tag: () => 'Mine' }`)
  expect((await nextcut(await tagging(undefined), 'plan')).status).toBe('planned')
  expect((await nextcut(await tagging(false), 'plan')).problems).toMatchObject([
    { code: 'config-conflict', message: expect.stringMatching(/Git::Tag\] and \[Mine\] both decide the tag/) },
  ])
})

test('a plugin that gathers the sources takes the place of Git::GatherDir', async () => {
  const gathered = async (gathersSources) => {
    const project = await withPlugin(`export default {
      name: 'Mine',
      gathersSources: ${gathersSources},
      gather: () => ({ add: [{ path: 'own.txt', text: 'own' }] }),
      meta: ({ dist }) => ({ problems: [{ level: 'notice', code: 'said', message: dist.list().join(' ') }] }),
    }`)
    return said(await nextcut(project, 'plan'))
  }
  expect(await gathered(true)).toEqual(['own.txt'])
  expect(await gathered(false)).toEqual([expect.stringMatching(/own\.txt.*package\.json/)])
})

test('a plugin that uses the build gets one, and in a monorepo its step runs for each package', async () => {
  const files = {
    'nextcut.ini': 'versioning = independent\n[=./p.mjs]',
    'p.mjs': `export default {
      name: 'Mine',
      usesBuild: true,
      test: ({ build }) => ({ step: { title: 'Try ' + build.archive, run() {} } }),
    }`,
    'package.json': '{ "private": true, "workspaces": ["p/*"] }',
    'p/a/package.json': '{ "name": "a", "version": "2.0.0" }',
    'p/b/package.json': '{ "name": "b", "version": "3.0.0" }',
  }
  const { steps } = await nextcut(await widget({ files }), 'plan')
  expect(steps.filter((title) => title.includes('Try'))).toEqual([
    expect.stringContaining('Try a-2.'),
    expect.stringContaining('Try b-3.'),
  ])
})

test('a finder adds to the built-in one that it answers for', async () => {
  const answering = (name) => {
    const plugin = `export default { name: 'Mine', answersFor: '${name}', finder: () => ['a.txt'] }`
    const ini = '[=./p.mjs]\n[Templates]\nfinder = :ExecFiles'
    return widget({ files: { 'nextcut.ini': ini, 'p.mjs': plugin, 'a.txt': '{{ tag }}' } })
  }
  const project = await answering(':ExecFiles')
  await nextcut(project, 'release')
  expect(project.read('a.txt')).toBe('v1.3.0')
  expect((await nextcut(await answering(':ExecFile'), 'plan')).problems).toMatchObject([
    { code: 'config-bad-plugin', help: 'Did you mean :ExecFiles?' },
  ])
})

test('a plugin gets lines of code, further keys and their places, in a folder too', async () => {
  const plugin = `export default {
    name: 'Mine',
    settings: { '.': { type: 'list', verbatim: true, required: true } },
    otherKeys: { type: 'string' },
    inspect: (context, settings, section) => ({ problems: [
      { level: 'notice', code: 'said', message: JSON.stringify(settings), ...section.placesOf('.')[2] },
    ] }),
  }`
  const files = {
    'sub/nextcut.ini': '[@./b.ini]\nMine.a.b = 2',
    'sub/b.ini': '[=./p.mjs]\n. = ; a\n. =\n. = b ; c\na.b = 1 ; d',
    'sub/p.mjs': plugin,
  }
  const { problems } = await nextcut(await widget({ files }), 'plan', ['-C', 'sub'])
  const { message, ...place } = problems.find(({ code }) => code === 'said')
  expect(JSON.parse(message)).toEqual({ '.': ['; a', '', 'b ; c'], 'a.b': '2' })
  expect(place).toMatchObject({ file: 'sub/b.ini', line: 4 })
})

test.each([
  ['export default {', 'plugin-failed', '[=./p.mjs] failed to load'],
  ['export default 5', 'config-bad-plugin', 'neither a plugin nor a bundle'],
  ['export default {}', 'config-bad-plugin', 'no name'],
  ["export default { name: 'P', edit: 1 }", 'config-bad-plugin', 'not a function'],
  ["export default { name: 'P', settings: { a: { type: 'date' } } }", 'config-bad-plugin', 'setting a'],
  ["export default { name: 'P', commands: { release() {} } }", 'config-bad-plugin', 'built in'],
  ["export default () => ({ name: 'P' })", 'plugin-failed', 'must give a list'],
  ["export default { name: 'P', edit: (context) => context.no.such }", 'plugin-failed', '[P] failed in its edit phase'],
  ["export default { name: 'P', edit: () => ({ edits: [{ path: 'a' }] }) }", 'plugin-failed', '{ path, text }'],
  ["export default { name: 'P', test: () => ({ step: { run() { throw 'no' } } }) }", 'plugin-failed', '[P] failed at'],
  ["export default { name: 'P', check: () => ({ problems: ['Not today.'] }) }", 'plugin-problem', 'Not today.'],
])('%s refuses the release with %s', async (code, problem, words) => {
  const project = await withPlugin(code)
  const before = await project.snapshot()
  const result = await nextcut(project, 'release')
  expect(result).toMatchObject({
    status: 'refused',
    problems: [{ code: problem, message: expect.stringContaining(words) }],
  })
  expect(JSON.stringify(result)).not.toContain('    at ')
  expect(await project.snapshot()).toEqual(before)
})

// Making a link takes special rights on Windows.
const withLinks = process.platform === 'win32' ? test.skip : test
withLinks('a link cannot lead to a plugin outside the repository', async () => {
  const project = await widget({ files: { 'nextcut.ini': '[=./tools/p.mjs]' } })
  const other = await withPlugin("export default { name: 'P' }")
  symlinkSync(other.dir, join(project.dir, 'tools'))
  await project.commit('chore: link')
  await expectRefusal(project, 'outside-repository')
})

test('a plugin adds a command', async () => {
  const project = await withPlugin(
    `export default { name: 'P', settings: { word: 'string' }, commands: { hello: { async run(context, args, { word }) {
      const { stdout } = await context.exec('git', ['tag'], { quiet: true })
      context.print([word, ...args, stdout.trim(), JSON.parse(context.files.read('package.json')).name].join(' '))
      return 7
    } } } }`,
    'word = hi',
  )
  const ran = await project.nextcut(['-C', project.dir, 'hello', '--bump', 'x'], { cwd: project.home })
  expect(ran).toMatchObject({ code: 7, stdout: 'hi --bump x v1.2.3 widget\n' })
  expect(await project.nextcut(['helo'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean hello?'),
  })
  expect(await project.nextcut(['--dry-run', 'hello'])).toMatchObject({ code: 2, stdout: '' })
})

test.each([
  ['', 'Installed'],
  ['[Bootstrap]', 'Main'],
  ['[Bootstrap]\nsource = src.cjs\nbuild = absent/*.cjs', 'Source'],
  ['[Bootstrap]\nsource = src.cjs\nbuild = widget-*', 'Built'],
])('under %j the project releases with the plugin %s', async (ini, name) => {
  const module = (each) => `module.exports = ${says(each)}`
  const files = { 'index.js': module('Main'), 'src.cjs': module('Source'), 'widget-1.2.3/index.js': module('Built') }
  const project = await widget({
    files: {
      ...files,
      'nextcut.ini': `[=widget]\n${ini}`,
      ...installed('widget', {}, { 'index.js': module('Installed') }),
    },
  })
  expect(said(await nextcut(project, 'plan'))).toEqual([name])
})
