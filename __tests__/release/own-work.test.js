// nextcut never overwrites or deletes bytes that it did not write without keeping a copy, and saying where it is.
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { faultyGit } from '../support/git-faults.js'
import { productDir } from '../support/product.js'
import { cleanEnv } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const posixTest = process.platform === 'win32' ? test.skip : test
const MINE = 'A paragraph of my own.'
const SAVE = `require('fs').appendFileSync(process.argv[2], '${MINE}')\nprocess.exit(Number(process.argv[3] ?? 0))\n`
const files = { 'save.cjs': SAVE, 'guide.md': 'A guide.\n' }

/** What the folder that the result names holds at `path`. */
function keptCopy(result, path) {
  const [, folder] = /a copy is in (.+)\.$/.exec(problemWith(result, 'work-kept').message)
  return readFileSync(join(folder, path), 'utf8')
}

test.each([
  ['push', 'guide.md', 0, 'stray-change'],
  ['push', 'guide.md', 1, 'command-failed'],
  ['push', 'CHANGELOG.md', 0, 'stray-change'],
  ['push', 'new.md', 1, 'command-failed'],
  ['tag', 'guide.md', 0, 'stray-change'],
  ['pr', 'guide.md', 0, 'stray-change'],
])('in mode %s, %s survives being saved during tests that exit with %d', async (mode, path, exit, code) => {
  const config = `mode = ${mode}\n[Run::Test]\nrun = node save.cjs ${path} ${exit}\n`
  const project = await widget({ onGitHub: mode === 'pr', files: { ...files, 'nextcut.ini': config } })
  const result = await expectRefusal(project, code)
  expect(problemWith(result, 'work-kept')).toMatchObject({ level: 'warning', message: expect.stringContaining(path) })
  expect(keptCopy(result, path)).toContain(MINE)
})

test('in mode tag, an edit of a stamped file during publishing survives its being put back', async () => {
  const config = 'mode = tag\n[Run::Release]\nrun = node save.cjs CHANGELOG.md\n'
  const project = await widget({ files: { ...files, 'nextcut.ini': config } })
  const result = await nextcut(project, 'release')
  expect([result.status, await project.git('status', '--porcelain')]).toEqual(['released', ''])
  expect(keptCopy(result, 'CHANGELOG.md')).toContain(MINE)
})

test('a release that replaces only its own bytes keeps no copy', async () => {
  const config = 'mode = tag\n[Run::Test]\nrun = node --version\n'
  expect((await nextcut(await widget({ files: { 'nextcut.ini': config } }), 'release')).problems).toEqual([])
})

test('what a command regenerates for a pull request is in its commit, and kept too, as the next update replaces that', async () => {
  const config =
    'mode = pr\n[Run::BeforeRelease]\nrun = node save.cjs guide.md\n[Git::Commit]\nallow_dirty = guide.md\n'
  const project = await widget({ onGitHub: true, files: { ...files, 'nextcut.ini': config } })
  const result = await nextcut(project, 'release')
  expect([result.status, keptCopy(result, 'guide.md')]).toEqual(['proposed', `A guide.\n${MINE}`])
  expect(await project.remoteGit('show', 'nextcut/release-main:guide.md')).toContain(MINE)
})

posixTest('a file that is saved between the plan and the first write is left as it is', async () => {
  const project = await widget()
  const result = await nextcut(
    project,
    'release',
    [],
    faultyGit({ at: 'push#1', script: `echo '${MINE}' >> CHANGELOG.md` }),
  )
  expect([result.status, errorCodes(result)]).toEqual(['refused', ['stray-change']])
  expect(project.read('CHANGELOG.md')).toMatch(new RegExp(`^[^]*<<\\$NEXT>>\n\n## 1\\.2\\.3[^]*${MINE}\n$`))
})

test('a file that is saved while the question waits is not released unseen', async () => {
  const project = await widget()
  const { release } = await import(pathToFileURL(join(await productDir(), 'dist/index.js')).href)
  const before = await project.snapshot()
  const confirm = () => (project.write({ 'CHANGELOG.md': MINE }), true)
  const result = await release({ cwd: project.dir, env: cleanEnv({}, project.home), confirm })
  expect([errorCodes(result), keptCopy(result, 'CHANGELOG.md')]).toEqual([['stray-change'], MINE])
  expect(await project.snapshot()).toEqual(before)
})

test('an uncommitted file that a plugin writes anew is kept, and one that only gains lines needs no copy', async () => {
  const config = `[@Git]\nallow_dirty = *.md\n[Hook::Edit]\n. = edit('guide.md', 'Generated.')\n`
  const project = await widget({ files: { ...files, 'nextcut.ini': config } })
  project.write({ 'guide.md': MINE, 'CHANGELOG.md': project.read('CHANGELOG.md').replace('>>\n', '>>\n\n- Mine.\n') })
  const result = await nextcut(project, 'release')
  expect([result.status, keptCopy(result, 'guide.md')]).toEqual(['released', MINE])
  expect(problemWith(result, 'work-kept').message).not.toContain('CHANGELOG.md')
})

posixTest('what was saved during the tests of a run that was then killed is kept by the next', async () => {
  const config =
    '[Run::Test]\nrun = test -e .git/again || node save.cjs guide.md\n[Git::Commit]\nallow_dirty = guide.md\n'
  const project = await widget({ files: { ...files, 'nextcut.ini': config } })
  await project.nextcut(['release'], faultyGit({ at: 'commit-tree#1', fault: 'kill' }))
  project.write({ '.git/again': '' })
  const result = await nextcut(project, 'release')
  expect([result.status, keptCopy(result, 'guide.md')]).toEqual(['released', `A guide.\n${MINE}`])
})

test("a file added to, or changed in, a build's folder survives the next build, and clean", async () => {
  const project = await widget({ files })
  await project.nextcut(['build'])
  project.write({ 'widget-1.3.0/notes.txt': MINE, 'widget-1.3.0/guide.md': MINE })
  const { json } = await project.nextcut(['build', '--json'])
  expect([keptCopy(json, 'widget-1.3.0/notes.txt'), keptCopy(json, 'widget-1.3.0/guide.md')]).toEqual([MINE, MINE])
  project.write({ 'widget-1.3.0/guide.md': MINE })
  await project.nextcut(['clean'])
  expect(project.read('widget-1.3.0/guide.md')).toBe(MINE)
})

posixTest('a link that a command points elsewhere is not written through', async () => {
  const config = '[Run::Test]\nrun = ln -sf guide.md latest\n'
  const project = await widget({ files: { ...files, 'nextcut.ini': config } })
  symlinkSync('CHANGELOG.md', join(project.dir, 'latest'))
  await project.commit('fix: link')
  expect(errorCodes(await nextcut(project, 'release'))).toEqual(['stray-change'])
  expect(project.read('guide.md')).toBe('A guide.\n')
})

test('an ignored file is not overwritten by a visit to the tagged commit', async () => {
  const project = await widget({ files: { ...files, 'nextcut.ini': '[Run::Release]\nrun = exit 1\n' } })
  expect((await nextcut(project, 'release')).status).toBe('unfinished')
  await project.git('rm', '--quiet', 'guide.md')
  await project.commit('chore: keep the guide private', { '.gitignore': 'guide.md\n' })
  project.write({ 'guide.md': MINE })
  expect(errorCodes(await nextcut(project, 'resume', ['v1.3.0']))).toContain('git-failed')
  expect([project.read('guide.md'), await project.git('branch', '--show-current')]).toEqual([MINE, 'main'])
})

test('an edit that git has been told to overlook is kept when a build writes that file back', async () => {
  const plugin =
    "export default { name: 'Back', munge: () => ({ writeBack: [{ path: 'guide.md', make: () => 'New.' }] }) }"
  const project = await widget({ files: { ...files, 'back.mjs': plugin, 'nextcut.ini': '[=./back.mjs]\n' } })
  await project.git('update-index', '--assume-unchanged', 'guide.md')
  project.write({ 'guide.md': MINE })
  const { json } = await project.nextcut(['build', '--json'])
  expect([project.read('guide.md'), keptCopy(json, 'guide.md')]).toEqual(['New.', MINE])
})
