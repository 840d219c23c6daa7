import { expectRefusal, widget } from '../support/widget.js'

const NEVER = 'await new Promise(() => {})'
const plugin = (text) => ({ 'nextcut.ini': '[=./stuck.mjs]', 'stuck.mjs': text })

test.each([
  [
    'a hook in the plan',
    { 'nextcut.ini': `[Hook::Check]\n. = ${NEVER}\n[Hook::Notes]\n. = ${NEVER}` },
    ['hook-failed', 'hook-failed'],
  ],
  ['a hook after the files are written', { 'nextcut.ini': `[Hook::Test]\n. = ${NEVER}` }, 'hook-failed'],
  ['a plugin', plugin(`export default { name: 'Stuck', async check() { ${NEVER} } }`), 'plugin-failed'],
  ["a plugin's module", plugin(`${NEVER}\nexport default { name: 'Stuck' }`), 'plugin-failed'],
])('%s that awaits for ever is named, and nothing changes', async (_, files, codes) => {
  const { problems } = await expectRefusal(await widget({ files }), codes)
  expect(problems[0]).toMatchObject({ message: expect.stringContaining('can never happen'), file: 'nextcut.ini' })
})
;(process.platform === 'win32' ? test.skip : test)('a signal ends a hook that would wait on', async () => {
  const code = `setInterval(() => {}, 1000); process.kill(process.pid, 'SIGINT'); ${NEVER}`
  await expectRefusal(await widget({ files: { 'nextcut.ini': `[Hook::Test]\n. = ${code}` } }), 'interrupted')
})
