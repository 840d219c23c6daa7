import { once } from 'node:events'
import { mkdtempSync, realpathSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Makes what a whole run shares. Workers inherit it through the environment. */
export default async function setup() {
  // The real path, as git reports it: macOS links its temporary folder and Windows shortens it.
  process.env.NEXTCUT_TEST_ROOT = realpathSync.native(mkdtempSync(join(tmpdir(), 'nextcut-')))

  // GitHub and npm point here in a test that starts no stand-in, so a stray request stays on this machine.
  const deadEnd = createServer((request, response) => {
    response.writeHead(404, { 'content-type': 'application/json', connection: 'close' })
    response.end(JSON.stringify({ message: 'This test started no stand-in.' }))
  })
  await once(deadEnd.listen(0, '127.0.0.1').unref(), 'listening')
  process.env.NEXTCUT_TEST_DEAD_END = `http://127.0.0.1:${deadEnd.address().port}`
}
