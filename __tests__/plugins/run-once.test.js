import { nextcut } from '../support/widget.js'
import { touch, workspace } from '../support/workspace.js'

const LOG = `const { appendFileSync, existsSync } = require('node:fs')
const [word] = process.argv.slice(2)
if (word === 'all' && existsSync(__dirname + '/broken')) process.exit(1)
const folder = require('node:path').relative(__dirname, process.cwd()) || '.'
appendFileSync(__dirname + '/log', word + ' ' + folder + '\\n')
`
const CONFIG = `[Run::Release / each]
run = node ../../log.cjs each
[Run::Release / all]
run = node log.cjs all
once = true
[Run::AfterRelease]
run = node log.cjs after
unless = grep after log
once = true
`
const WHOLE_LOG = 'each packages/core\neach packages/lib\nall .\nafter .\n'

async function twoChanged() {
  const project = await workspace({ files: { 'nextcut.ini': CONFIG, 'log.cjs': LOG, '.gitignore': 'log\nbroken\n' } })
  await touch(project, 'fix: both', 'core', 'lib')
  return project
}

test("the root's command runs in each package, or once at the top, and the plan says which", async () => {
  const project = await twoChanged()
  const { steps } = await nextcut(project, 'release', ['--dry-run'])
  expect(steps.filter((title) => title.includes('log.cjs'))).toEqual([
    'Run node ../../log.cjs each in packages/core',
    'Run node ../../log.cjs each in packages/lib',
    'Run node log.cjs all once, at the top',
    'Run node log.cjs after once, at the top',
  ])
  expect((await nextcut(project, 'release')).status).toBe('released')
  expect((await nextcut(project, 'release')).status).toBe('nothing')
  expect(project.read('log')).toBe(WHOLE_LOG)
})

test('a resumed push runs it once, whichever package is named', async () => {
  const project = await twoChanged()
  project.write({ broken: '' })
  expect((await nextcut(project, 'release')).status).toBe('unfinished')
  project.write({ broken: null })
  await nextcut(project, 'resume', ['core@1.0.1', '--package', 'core'])
  expect(project.read('log')).not.toContain('all')
  expect((await nextcut(project, 'resume', ['core@1.0.1'])).status).toBe('resumed')
  expect(project.read('log')).toBe(WHOLE_LOG)
})
