import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const SCRIPT = `const fs = require('fs')
const [task, word] = process.argv.slice(2)
const { NEXTCUT_VERSION, NEXTCUT_TAG, NEXTCUT_NOTES_FILE } = process.env
if (task === 'log') fs.appendFileSync('log', word + '\\n')
if (task === 'show') fs.appendFileSync('log', [require('./package.json').version, NEXTCUT_VERSION, NEXTCUT_TAG, fs.readFileSync(NEXTCUT_NOTES_FILE, 'utf8')].join(' '))
if (task === 'write') fs.writeFileSync(word, NEXTCUT_VERSION)
if (task === 'has') process.exit(fs.existsSync(word) ? 0 : 1)
`

const scene = (config, options) =>
  widget({
    ...options,
    files: { 'nextcut.ini': config, 'do.cjs': SCRIPT, 'bundle.js': 'old', '.gitignore': 'log\nflag\n' },
  })

test('commands run by phase, whatever the order of their sections, and a dry run only lists them', async () => {
  const phases = ['BeforeBuild', 'AfterBuild', 'Test', 'BeforeRelease', 'Release', 'AfterRelease']
  const project = await scene(
    phases
      .toReversed()
      .map((name) => `[Run::${name}]\nrun = node do.cjs log ${name}\n`)
      .join(''),
  )
  const { steps } = await nextcut(project, 'plan')
  expect(steps.filter((step) => step.startsWith('Run '))).toEqual(phases.map((name) => `Run node do.cjs log ${name}`))
  expect(existsSync(join(project.dir, 'log'))).toBe(false)
  await nextcut(project, 'release')
  expect(project.read('log').trim().split('\n')).toEqual(phases)
})

test('a command sees the stamped files, and the notes stay text', async () => {
  const config = '[Run::Test]\nrun = node do.cjs show\nrun_if_trial = node do.cjs log trial\n'
  const project = await scene(config, { commits: ['feat: run $(touch flag)'] })
  await nextcut(project, 'release')
  expect(project.read('log')).toMatch(/^1\.3\.0 1\.3\.0 v1\.3\.0 [^]*run \$\(touch flag\)[^]*\n$/)
  expect([project.read('log').includes('trial'), existsSync(join(project.dir, 'flag'))]).toEqual([false, false])
})

test('a failing command refuses the release, and points to its line', async () => {
  const project = await scene('[Run::BeforeBuild]\nrun = node do.cjs write bundle.js\nrun = node do.cjs has flag\n')
  expect(problemWith(await expectRefusal(project, 'command-failed'), 'command-failed')).toMatchObject({
    file: 'nextcut.ini',
    line: 3,
  })
})

test('a regenerated file joins the commit only where Git::Commit names it', async () => {
  const config = '[Run::AfterBuild]\nrun = node do.cjs write bundle.js\n'
  await expectRefusal(await scene(config), 'stray-change')
  const project = await scene(`${config}[Git::Commit]\nallow_dirty = bundle.js\n`)
  await nextcut(project, 'release')
  expect(await project.remoteGit('show', 'v1.3.0:bundle.js')).toBe('1.3.0')
})

test('unless tells a resumed run whether to publish again', async () => {
  const project = await scene(
    '[Run::Release]\nrun = node do.cjs log try\nrun = node do.cjs has flag\nunless = node do.cjs has flag\n',
  )
  expect((await nextcut(project, 'release')).status).toBe('unfinished')
  expect((await nextcut(project, 'release')).status).toBe('unfinished')
  project.write({ flag: '' })
  expect((await nextcut(project, 'release')).status).toBe('nothing')
  expect(project.read('log')).toBe('try\ntry\n')
})

test('a command that cannot tell is repeated only by resume', async () => {
  const project = await scene('[Run::Release]\nrun = node do.cjs log try\nrun = node do.cjs has flag\n')
  expect(errorCodes(await nextcut(project, 'release'))).toEqual(['command-failed', 'step-in-doubt'])
  project.write({ flag: '' })
  expect(problemWith(await nextcut(project, 'release'), 'step-in-doubt').help).toContain('nextcut resume v1.3.0')
  expect((await nextcut(project, 'resume', ['v1.3.0'])).status).toBe('resumed')
  expect((await nextcut(project, 'release')).status).toBe('nothing')
  expect(project.read('log')).toBe('try\ntry\n')
})
