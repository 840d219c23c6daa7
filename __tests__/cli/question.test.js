import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { NODE, productDir } from '../support/product.js'
import { cleanEnv } from '../support/sandbox.js'
import { releasableProject } from './sample.js'

// Node cannot make a terminal; util-linux's `script` can.
const testOnLinux = process.platform === 'linux' ? test : test.skip

/** Runs `nextcut release` at a terminal, and types `keys` if it asks. */
async function releaseAtTerminal(project, flags, keys) {
  const env = cleanEnv({ NODE, CLI: join(await productDir(), 'dist/cli.js'), TERM: 'xterm' }, project.home)
  const command = `exec "$NODE" "$CLI" release ${flags}`
  const child = spawn('script', ['--quiet', '--return', '--command', command, '/dev/null'], { cwd: project.dir, env })
  let screen = ''
  child.stdout.on('data', (chunk) => {
    const hadAsked = screen.includes('[y/N]')
    screen += chunk
    if (!hadAsked && screen.includes('[y/N]')) child.stdin.write(keys)
  })
  const [code] = await once(child, 'close')
  return { code, screen }
}

testOnLinux.each([
  ['Enter', '\n'],
  ['n', 'n\n'],
  ['Ctrl-D', '\x04'],
  ['Ctrl-C', '\x03'],
])('%s at the question changes nothing', async (_, keys) => {
  const project = await releasableProject()
  const before = await project.snapshot()
  const { code, screen } = await releaseAtTerminal(project, '', keys)
  expect(screen).toMatch(/About to release[^]*\+\+\+ b\/package\.json[^]*\[y\/N\][^]*nothing was changed/)
  expect(code).toBe(1)
  expect(await project.snapshot()).toEqual(before)
})

testOnLinux.each([
  ['', true],
  ['--json > /dev/null', true],
  ['--yes', false],
])('release %s at a terminal shows the plan and releases (asks: %s)', async (flags, asks) => {
  const project = await releasableProject()
  const { code, screen } = await releaseAtTerminal(project, flags, 'y\n')
  expect(code).toBe(0)
  expect(screen).toContain('\x1b[36mAbout to release')
  expect(screen.includes('[y/N]')).toBe(asks)
  expect(await project.remoteGit('tag')).toContain('v1.3.0')
})
