// However a release is made and finished, its archive is the one that the first run built.
import { createHash } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { runAction } from '../support/runner.js'
import { errorCodes, nextcut, widget, widgetFiles } from '../support/widget.js'
import { touch, workspace } from '../support/workspace.js'

const digestOf = (project, path) => `sha256:${createHash('sha256').update(project.read(path, null)).digest('hex')}`
const attached = ({ releases }) => releases.flatMap(({ assets }) => assets.map(({ digest }) => digest)).sort()
const TEMPLATE = { 'about.tpl.txt': '{{ abstract }} {{ previous_version }} {{ tag }} {{ date }}\n{{ notes }}' }
const TEMPLATES = 'abstract = Turns gears\n[Archive]\n[Templates]\nfile = about.tpl.txt\n'

async function rebuilt(project, cwd) {
  const clone = await project.clone()
  const { json } = await clone.nextcut(['build', '--json'], { cwd })
  expect(errorCodes(json)).toEqual([])
  return json.builds.map(({ archive }) => digestOf(clone, archive)).sort()
}

/** Fails the upload, moves the branch on by `later`, and finishes on a fresh machine. */
async function expectSameBytes(project, { folder = '.', later = { later: '' } } = {}) {
  const { github } = project
  const mend = github.intercept(({ method, path }) => method === 'POST' && path.includes('/assets') && { status: 403 })
  const { status, releases } = await nextcut(project, 'release', [], { cwd: folder })
  expect(status).toBe('unfinished')
  mend()
  const first = releases.map(({ path, name, version }) => digestOf(project, `${path}/${name}-${version}.tar.gz`)).sort()
  expect(await rebuilt(project, folder)).toEqual(first)

  const other = await project.clone()
  await other.commit('fix: later', later)
  await other.push()
  const { outputs } = await runAction(github, { inputs: { resume: releases[0].tag, 'working-directory': folder } })
  expect([outputs.status, attached(github)]).toEqual(['resumed', first])
}

test('a later commit has another config', async () => {
  const config = `${TEMPLATES}location = build\n[Readme]\n`
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': config, ...TEMPLATE } })
  const changed = config.replace('gears', 'cranks').replace('[Archive]', '[Archive]\nformat = zip')
  await expectSameBytes(project, { later: { 'nextcut.ini': changed } })
})

test('a command replaces committed files, and never twice alike', async () => {
  const script = `const fs = require('fs'), id = crypto.randomUUID()
fs.rmSync('dist', { recursive: true }); fs.mkdirSync('dist')
for (const name of ['index', id]) fs.writeFileSync('dist/' + name, id)
fs.writeFileSync('scratch.txt', id)`
  const config = '[Archive]\n[Run::BeforeBuild]\nrun = node make.cjs\n[Git::Commit]\nadd_files_in = dist\n'
  const files = { 'nextcut.ini': config, 'make.cjs': script, 'dist/index': '', 'dist/old': '' }
  const project = await widget({ onGitHub: true, files })
  const built = (path) => readdirSync(join(project.dir, 'widget-1.3.0', path)).sort()
  await project.nextcut(['build'])
  expect(built('dist')).toEqual([expect.stringMatching(/^[\da-f-]{36}$/), 'index'])
  await expectSameBytes(project)
  expect(built('dist').join('\n')).toBe(await project.git('ls-tree', '--name-only', 'v1.3.0:dist'))
  expect(built('.')).not.toContain('scratch.txt')
})

test('the release commit is the first to have a copy of a generated file', async () => {
  const config = '[Readme]\n[Manifest]\n[CopyFilesFromRelease]\nfilename = README\n'
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': config } })
  await expectSameBytes(project)
  expect(await project.remoteGit('show', 'v1.3.0:README')).toBe('widget 1.3.0')
})

test('mode tag, in a subfolder', async () => {
  const own = Object.entries({
    ...widgetFiles(),
    ...TEMPLATE,
    'nextcut.ini': `mode = tag\n${TEMPLATES}[Readme]\n[CopyFilesFromBuild]\ncopy = README\n`,
  })
  const files = Object.fromEntries(own.map(([path, text]) => [`app/${path}`, text]))
  const project = await widget({ onGitHub: true, files: { ...files, 'package.json': null }, commits: [] })
  await project.commit('feat: add gears', { 'app/gears': '' })
  await project.push()
  await expectSameBytes(project, { folder: 'app' })
  expect(await project.git('status', '--porcelain')).toBe('?? app/widget-1.3.0.tar.gz\n?? app/widget-1.3.0/')
  expect(project.read('app/widget-1.3.0/about.txt')).toMatch(/^Turns gears 1\.2\.3 v1\.3\.0 .*add gears/s)
})

test('mode pr', async () => {
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': `mode = pr\n${TEMPLATES}`, ...TEMPLATE } })
  const { github } = project
  expect((await nextcut(project, 'release')).status).toBe('proposed')
  expect(await project.git('status', '--porcelain')).toBe('')
  await github.mergePullRequest(github.pulls[0], 'squash')
  expect((await runAction(github, { event: 'push' })).outputs.status).toBe('released')
  expect(attached(github)).toEqual(await rebuilt(project))
})

test.each([
  ['independent', { lib: '1.1.0' }, '^1.0.0'],
  ['shared', { core: '1.1.0', lib: '1.1.0', app: '1.1.0' }, '^1.1.0'],
])('a monorepo with %s versions', async (versioning, versions, range) => {
  const project = await workspace({
    onGitHub: true,
    range: 'workspace:^',
    files: { 'nextcut.ini': `versioning = ${versioning}\n[Manifest]\n` },
  })
  await touch(project, 'feat: add gears', 'lib')
  await project.push()
  const { builds } = (await project.nextcut(['build', '--json'])).json
  expect(Object.fromEntries(builds.map(({ name, version }) => [name, version]))).toEqual(versions)
  expect(JSON.parse(project.read('packages/lib/lib-1.1.0/package.json')).dependencies).toEqual({ core: range })
  await expectSameBytes(project)
})
