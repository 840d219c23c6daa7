import { createHash, randomBytes } from 'node:crypto'
import { chmodSync, existsSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { readTarGz } from '../../src/archive/tar.ts'
import { unpack } from '../../src/archive/unpack.ts'
import { runAction } from '../support/runner.js'
import { tempDir } from '../support/sandbox.js'
import { DATE, errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const ARCHIVE = 'widget-1.3.0.tar.gz'
const scene = (config, files, options) => widget({ files: { 'nextcut.ini': config, ...files }, ...options })
const digest = (bytes) => createHash('sha256').update(bytes).digest('hex')
const has = (project, path) => existsSync(join(project.dir, path))

async function build(project, args = ['--date', DATE], options) {
  const { json, code } = await project.nextcut(['build', '--json', ...args], options)
  expect([errorCodes(json), code]).toEqual([[], 0])
  return project.read(json.builds[0].archive, null)
}

async function filesOf(archive) {
  const entries = await readTarGz(await archive)
  return Object.fromEntries(entries.map(({ path, content }) => [path.replace(/^[^/]*\//, ''), content.toString()]))
}

const refusal = async (project) =>
  (await project.nextcut(['build', '--json'])).json.problems.filter(({ level }) => level === 'error')

test('with no config it packs the tracked files as released, and leaves the sources alone', async () => {
  const project = await widget({ files: { '.gitignore': 'junk\n' } })
  project.write({ junk: '' })
  const before = await project.snapshot()
  const files = await filesOf(build(project))
  expect(Object.keys(files)).toEqual(['CHANGELOG.md', 'package.json'])
  expect(JSON.parse(files['package.json']).version).toBe('1.3.0')
  expect(files['CHANGELOG.md']).toMatch(/^# Changelog\n\n## 1\.3\.0 - 2026-03-31\n\n.*add gears/s)
  expect(project.read('widget-1.3.0/CHANGELOG.md')).toBe(files['CHANGELOG.md'])

  expect((await nextcut(project, 'plan')).status).toBe('planned')
  await project.nextcut(['clean'])
  expect(await project.snapshot()).toEqual(before)
})

test.each(['tar.gz', 'zip'])('a %s has the same bytes in another clone and zone, and unpacks whole', async (format) => {
  const large = randomBytes(3 * 2 ** 20 + 5)
  const long = `${'long/'.repeat(30)}näme with spaces.txt`
  const project = await scene(`[Archive]\nformat = ${format}\n`, {
    'large.bin': large,
    [long]: 'x',
    'run.sh': '',
    empty: '',
  })
  chmodSync(join(project.dir, 'run.sh'), 0o755)
  await project.commit('fix: let it run')
  await project.push()
  const first = await build(project)
  expect(digest(await build(await project.clone(), undefined, { env: { TZ: 'Asia/Tokyo' } }))).toBe(digest(first))

  const folder = tempDir('unpacked')
  await unpack(join(project.dir, `widget-1.3.0.${format}`), folder)
  const at = (path) => join(folder, 'widget-1.3.0', path)
  expect([digest(readFileSync(at('large.bin'))), readFileSync(at(long), 'utf8')]).toEqual([digest(large), 'x'])
  if (process.platform !== 'win32')
    expect(['run.sh', 'empty'].map((path) => statSync(at(path)).mode & 0o100)).toEqual([0o100, 0])
})

test('plugins gather, prune, generate and rewrite', async () => {
  const project = await scene(
    `license = MIT\nauthor = Test Author <author@example.com>\nabstract = Turns gears
[GatherDir]\nexclude_match = ^templates/\nexclude_filename = nextcut.ini\nprune_directory = ^cache$
[GatherDir::Template]\nroot = templates\nprefix = etc
[Manifest]\n[License]\n[Readme]\n[PruneCruft]\n[ManifestSkip]\n[PruneFiles]\nfilename = notes
[GenerateFile / VERSION.txt]\ncontent = {{ name }} ; {{ version }}\ncontent_is_template = 1
[Templates]\nlocation = build\nfile = *.tpl.txt
[Hook::Munge]\n. = edit('latin.txt', (text) => text + 'é')`,
    {
      '.gitignore': 'ignored.txt\ncache\n',
      'templates/about': 'v{{ version }}',
      'MANIFEST.SKIP': '\\ASKIPPED\\z  a comment\n(?i)\\.BAK$\n',
      'page.tpl.txt': '{{ tag }}',
      'latin.txt': Buffer.from('café ', 'latin1'),
      ...{ SKIPPED: '', 'a.bak': '', 'a.o': '', 'notes/a': '', "it's here": '' },
    },
  )
  project.write({ 'ignored.txt': '', 'cache/a': '' })
  const files = await filesOf(build(project))
  expect(files.MANIFEST.split('\n').slice(1, -1)).toEqual([
    ...['CHANGELOG.md', 'LICENSE', 'MANIFEST', 'MANIFEST.SKIP', 'README', 'VERSION.txt', 'etc/about', 'ignored.txt'],
    ...["'it\\'s here'", 'latin.txt', 'package.json', 'page.txt'],
  ])
  expect(files).toMatchObject({ 'VERSION.txt': 'widget ; 1.3.0\n', 'etc/about': 'v1.3.0', 'page.txt': 'v1.3.0' })
  expect(files.LICENSE).toMatch(/^MIT License\n\nCopyright \(c\) 2026 Test Author\n\nPermission is hereby/)
  expect(files.README).toContain('widget 1.3.0\n\nTurns gears')
  expect(project.read('widget-1.3.0/latin.txt', 'latin1')).toBe('café é')
})

test.each([
  ['Perl_5', /^Copyright \(c\) 2020 Acme\n\nYou may use.*Artistic License.*GNU GENERAL PUBLIC LICENSE/s],
  ['gpl-3.0-only', /^Copyright \(c\) 2020 Acme\n\nGNU GENERAL PUBLIC LICENSE.*2007 Free Software Foundation/s],
  ['None', /^Copyright \(c\) 2020 Acme\n\nAll rights reserved/],
  ['UNLICENSED', /^Copyright \(c\) 2020 Acme\n\nAll rights reserved/],
  ['Unlicense', /^This is free and unencumbered/],
  ['ISC', /^ISC License:\n\nCopyright \(c\) 2020 Acme\n\nPermission/],
  ['WTFPL', /^Copyright \(c\) 2020 Acme\n.*Copyright \(C\) 2004 Sam Hocevar/s],
  ['MIT/Apache-2.0', /any one of.*MIT License\n\nCopyright \(c\) 2020 Acme\n.*Apache License/s],
  ['(BSD-3-Clause AND MPL-2.0+)', /all of.*=\n\nCopyright \(c\) 2020 Acme\n.*Mozilla Public License/s],
])('the licence %s', async (license, text) => {
  const project = await scene(`license = ${license}\ncopyright_holder = Acme\ncopyright_year = 2020\n[License]`)
  expect((await filesOf(build(project))).LICENSE).toMatch(text)
})

test("a plan shows the build's faults together", async () => {
  const project = await scene('license = MTI\nauthor = Acme\n[License]\n[Readme]', { README: '' })
  expect(errorCodes(await nextcut(project, 'plan'))).toEqual(['config-bad-value', 'duplicate-file'])
})

test('a build with no files is refused', async () => {
  expect(await refusal(await scene('[PruneFiles]\nmatch = .'))).toMatchObject([{ message: 'The build has no files.' }])
})

test('nothing is gathered from outside the repository, or put outside the build', async () => {
  const linked = await scene('[GatherDir]')
  const outside = await scene('')
  symlinkSync(join(outside.dir, 'package.json'), join(linked.dir, 'link'))
  const projects = [linked, await scene('[GatherDir]\nroot = ..'), await scene('[GatherDir]\nprefix = ../up')]
  for (const project of projects) expect(await refusal(project)).toMatchObject([{ code: 'outside-repository' }])
})

test('only what a build made is ever removed', async () => {
  const project = await widget()
  project.write({ 'widget-1.3.0/mine': 'kept' })
  expect(await refusal(project)).toMatchObject([{ code: 'build-in-the-way' }])
  await build(project, ['--bump=major'])
  project.write({ 'widget-2.0.0/mine': 'kept', 'widget-0.1.0.tar.gz': 'kept' })
  expect((await project.nextcut(['clean', '--json'])).json.removed).toEqual(['widget-2.0.0.tar.gz'])
  expect(['widget-1.3.0/mine', 'widget-2.0.0/mine', 'widget-0.1.0.tar.gz'].map((path) => project.read(path))).toEqual([
    'kept',
    'kept',
    'kept',
  ])
  expect(has(project, 'widget-2.0.0/package.json')).toBe(false)
})

test('commands run around the build, on stamped files that are then put back', async () => {
  const script = `const fs = require('fs'), { NEXTCUT_BUILD_DIR: dir } = process.env
if (fs.existsSync(dir + '/made')) fs.appendFileSync(dir + '/made', ' after')
else fs.writeFileSync('made', require('./package.json').version)`
  const project = await scene(
    '[GatherDir]\n[Run::BeforeBuild]\nrun = node do.cjs\n[Run::AfterBuild]\nrun = node do.cjs',
    { 'do.cjs': script },
  )
  expect((await filesOf(build(project))).made).toBe('1.3.0 after')
  expect(await project.git('status', '--porcelain')).toBe(`?? ${ARCHIVE}\n?? widget-1.3.0/`)
})

test('TestRelease tests the unpacked archive, and its failure leaves nothing behind', async () => {
  const config = '[TestRelease]\nrun = node check.cjs\n'
  const files = { 'check.cjs': "process.exit(require('fs').existsSync('data.json') ? 0 : 1)", 'data.json': '{}' }
  const passed = await (await scene(config, files)).nextcut(['test'])
  expect([passed.code, passed.stdout]).toEqual([0, `Built widget-1.3.0/ and ${ARCHIVE}, which passes its tests\n`])
  await expectRefusal(await scene(`${config}[PruneFiles]\nfilename = data`, files), 'test-failed')
})

test('a release attaches the archive and commits the copies, and a later run makes the same bytes', async () => {
  const config = '[Git::GatherDir]\nexclude_filename = README\n[Readme]\n[CopyFilesFromBuild]\ncopy = README\n'
  const project = await scene(config, {}, { onGitHub: true })
  const { github } = project
  const mend = github.intercept(({ method, path }) => method === 'POST' && path.includes('/assets') && { status: 403 })
  expect((await nextcut(project, 'release')).status).toBe('unfinished')
  mend()
  const first = digest(project.read(ARCHIVE, null))
  expect(await project.remoteGit('show', 'v1.3.0:README')).toBe('widget 1.3.0')

  expect((await runAction(github)).outputs.status).toBe('resumed')
  expect(github.releases[0].assets).toMatchObject([{ name: ARCHIVE, digest: `sha256:${first}` }])
  expect(digest(await build(await project.clone(), []))).toBe(first)
})

test('a plan names the files that it does not make', async () => {
  const unchecked = async (config) => problemWith(await nextcut(await scene(config), 'plan'), 'unchecked').message
  expect(await unchecked('[Archive]')).toBe('A dry run does not check the right to push.')
  expect(await unchecked('[Manifest]')).toContain('what the build will write in MANIFEST or the right')
})

test('what is tracked but is no file is named, unless it is pruned or gathered otherwise', async () => {
  const project = await scene('', { 'real/a': 'a' })
  for (const [target, link] of [
    ['real', 'linked'],
    ['real/a', 'b'],
    ['nowhere', 'broken'],
  ])
    symlinkSync(target, join(project.dir, link))
  await project.git('clone', project.dir, 'vendored')
  await project.commit('fix: link them')
  const outcome = async (config) => {
    project.write({ 'nextcut.ini': `[Git::GatherDir]\n${config}` })
    const { problems, builds } = (await project.nextcut(['build', '--json', '--dry-run'])).json
    return {
      said: problems.map(({ level, message }) => `${level} ${/broken|linked|vendored/.exec(message)}`),
      ...builds?.[0],
    }
  }
  expect((await outcome('')).said).toEqual(['error broken', 'warning linked', 'warning vendored'])
  const gathering = (name) => `[GatherDir / ${name}]\nroot = ${name}\nprefix = ${name}\n`
  expect(
    await outcome(`[PruneFiles]\nfilename = broken\n${gathering('linked')}${gathering('vendored')}`),
  ).toMatchObject({
    said: [],
    files: expect.arrayContaining(['b', 'linked/a', 'vendored/package.json']),
  })
})

test('the keys that choose files, and their encoding', async () => {
  const project = await scene(
    `[Git::GatherDir]\ninclude_untracked = true\nexclude_match = ^(etc|real)/
[GatherDir]\nroot = etc\nprefix = linked\nfollow_symlinks = true
[ManifestSkip]\nskipfile = skip.txt
[GenerateFile]\nfilename = {{ tag }}.txt\nname_is_template = true
[Encoding]\nencoding = bytes\nfilename = raw.tpl
[Encoding / greek]\nencoding = windows-1253\nmatch = ^greek
[Hook::Munge]\n. = edit('greek.txt', (text) => text.toUpperCase() + dist.read('raw.tpl'))`,
    { 'skip.txt': '^skip|ini$|md$|json$', 'real/a': '', 'etc/b': '', 'raw.tpl': 'x', 'greek.txt': Buffer.from([0xe1]) },
  )
  symlinkSync('../real', join(project.dir, 'etc/in'))
  project.write({ untracked: '' })
  expect(Object.keys(await filesOf(build(project)))).toEqual([
    ...['greek.txt', 'linked/b', 'linked/in/a', 'raw.tpl', 'untracked', 'v1.3.0.txt'],
  ])
  expect(project.read('widget-1.3.0/greek.txt', 'latin1')).toBe('\xc1undefined')
})

describe('a build that is stopped', () => {
  async function stopped(signal) {
    const project = await scene('[Archive]\n[Run::BeforeBuild]\nrun = node -v\n', { large: randomBytes(8 * 2 ** 20) })
    const before = await project.snapshot()
    let watch
    const onSpawn = (child) => {
      watch = setInterval(() => has(project, 'widget-1.3.0/.nextcut-part') && child.kill(signal), 5)
    }
    const { json } = await project.nextcut(['build', '--json'], { onSpawn }).finally(() => clearInterval(watch))
    expect(has(project, ARCHIVE)).toBe(false)
    return { project, before, json }
  }
  const withSignals = process.platform === 'win32' ? test.skip : test

  withSignals('ends at once, with the sources put back', async () => {
    const { project, before, json } = await stopped('SIGINT')
    expect(errorCodes(json)).toEqual(['interrupted'])
    await project.nextcut(['clean'])
    expect(await project.snapshot()).toEqual(before)
  })

  withSignals('by a kill is cleared up by the next', async () => {
    const { project, before } = await stopped('SIGKILL')
    expect((await project.nextcut(['clean', '--json'])).json.removed).toEqual(['widget-1.3.0'])
    await build(project)
    await project.nextcut(['clean'])
    expect(await project.snapshot()).toEqual(before)
  })
})
