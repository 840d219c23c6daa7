// What the machine, git or a plugin puts in a release's way is named, and met before the push.
import { chmodSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { faultyGit } from '../support/git-faults.js'
import { NODE, productDir } from '../support/product.js'
import { run } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const posixTest = process.platform === 'win32' ? test.skip : test
const linuxTest = process.platform === 'linux' ? test : test.skip

test.each(['index.lock', 'HEAD.lock', 'refs/heads/main.lock'])(
  'a stale .git/%s is met before the push',
  async (lock) => {
    const project = await widget()
    project.write({ [`.git/${lock}`]: '' })
    expect(problemWith(await expectRefusal(project, 'git-locked'), 'git-locked').message).toContain(join('.git', lock))
    rmSync(join(project.dir, '.git', lock))
    expect((await nextcut(project, 'release')).status).toBe('released')
  },
)

test('so is a lock that a command leaves, and a dry run only warns of it', async () => {
  const config = `[Run::Test]\nrun = node -e "require('fs').writeFileSync('.git/index.lock', '')"\n`
  const project = await widget({ files: { 'nextcut.ini': config } })
  await expectRefusal(project, 'git-locked')
  const plan = await nextcut(project, 'plan')
  expect([plan.status, problemWith(plan, 'git-locked').level]).toEqual(['planned', 'warning'])
})

posixTest.each([
  ['takes its whole message', 'kill -KILL $PPID'],
  ['gets no message', '"$real" tag --annotate --cleanup=verbatim --file=/dev/null v1.3.0; kill -KILL $PPID; exit 1'],
])('a git tag that outlives a kill, and %s, is cleared up', async (_, script) => {
  const project = await widget()
  expect((await project.nextcut(['release'], faultyGit({ at: 'tag#1', script }))).signal).toBe('SIGKILL')
  // The orphan may still be at work.
  while (!(await project.git('tag', '--list', 'v1.3.0'))) await new Promise((resolve) => setTimeout(resolve, 20))
  expect(await nextcut(project, 'release')).toMatchObject({ status: 'released', release: { tag: 'v1.3.0' } })
  expect(await project.remoteGit('cat-file', 'tag', 'v1.3.0')).toContain('add gears')
})

linuxTest('a full disk is named, and the files are put back', async () => {
  const project = await widget()
  mkdirSync(join(project.dir, '.git/nextcut'))
  symlinkSync('/dev/full', join(project.dir, '.git/nextcut/tag-message'))
  await expectRefusal(project, 'disk-full')
})

linuxTest('a file that may not be written is named, and the others are put back', async () => {
  const project = await widget()
  chmodSync(join(project.dir, 'package.json'), 0o444)
  const before = await project.snapshot()
  const command = [NODE, join(await productDir(), 'dist/cli.js'), 'release', '--json']
  // Root may write any file, unless it gives that right up.
  const [program, ...args] = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override', ...command] : command
  const result = JSON.parse((await run(program, args, { cwd: project.dir, home: project.home })).stdout)
  expect([errorCodes(result), result.problems[0].message]).toEqual([
    ['access-denied'],
    expect.stringContaining('package.json'),
  ])
  expect([await project.snapshot(), existsSync(join(project.dir, '.git/nextcut'))]).toEqual([before, false])
})

test('a version plugin that returns nothing is named', async () => {
  const plugin = "export default { name: 'Mute', version() {} }"
  const project = await widget({ files: { 'nextcut.ini': '[=./mute.mjs]\n', 'mute.mjs': plugin } })
  const result = await expectRefusal(project, 'plugin-failed')
  expect(result.problems).toMatchObject([
    { message: expect.stringContaining('gave no version'), file: 'nextcut.ini', line: 1 },
  ])
})

test("a plugin's hints alone call for a release", async () => {
  const plugin =
    "export default { name: 'Hint', pending: () => ({ hints: [{ bump: 'minor', reason: 'it is Friday' }] }) }"
  const project = await widget({
    commits: ['docs: more'],
    files: { 'nextcut.ini': '[=./hint.mjs]\n', 'hint.mjs': plugin },
  })
  const { release } = await nextcut(project, 'release')
  expect(release).toMatchObject({ version: '1.3.0', reasons: ['It is Friday (minor).'] })
  expect((await nextcut(project, 'release')).status).toBe('nothing')
})

test.each(['nextcut.yml', 'nextcut.yaml'])('%s makes a subfolder a project', async (name) => {
  const project = await widget({ files: { [`tool/${name}`]: 'tag_format: v%v\n' } })
  expect((await nextcut(project, 'plan', [], { cwd: 'tool' })).status).toBe('planned')
})

test("a bundle's command and the project's own, of one name, each run once, also across a failure", async () => {
  const log = (word) => `node -e "require('fs').appendFileSync('.git/ran', '${word} ')"`
  const project = await widget({
    files: {
      'team.ini': `[Run::Release]\nrun = ${log('bundle')}\n`,
      'nextcut.ini': `[@./team.ini]\n[Run::Release]\nrun = node .git/ready.cjs\nrun = ${log('own')}\n`,
    },
  })
  expect([(await nextcut(project, 'release')).status, project.read('.git/ran')]).toEqual(['unfinished', 'bundle '])
  project.write({ '.git/ready.cjs': '' })
  expect([(await nextcut(project, 'resume')).status, project.read('.git/ran')]).toEqual(['resumed', 'bundle own '])
  await project.commit('fix: more')
  expect((await nextcut(project, 'release')).status).toBe('released')
  expect(project.read('.git/ran')).toBe('bundle own bundle own ')
})
