// The manual's recipe for crates.io, with the real cargo and a registry on loopback.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { blocksOf, readPage } from '../support/docs.js'
import { run } from '../support/sandbox.js'
import { nextcut, widget } from '../support/widget.js'

/** A sparse registry with room for one version of widget. */
async function startCrates() {
  const crates = { refuses: true, uploads: 0 }
  let entry, archive
  const server = createServer(async (request, response) => {
    const body = await buffer(request)
    const answer = (status, value) =>
      response.writeHead(status).end(Buffer.isBuffer(value) ? value : JSON.stringify(value))
    if (request.url === '/config.json') return answer(200, { dl: `${crates.url}/dl`, api: crates.url })
    if (request.url === '/wi/dg/widget' && entry) return answer(200, entry)
    if (request.url.startsWith('/dl/') && archive) return answer(200, archive)
    if (request.url !== '/api/v1/crates/new') return answer(404, {})
    if (crates.refuses) return answer(403, { errors: [{ detail: 'this token may not publish' }] })
    const end = 4 + body.readUInt32LE(0)
    const { name, vers } = JSON.parse(body.subarray(4, end))
    archive = body.subarray(end + 4)
    entry = { name, vers, deps: [], features: {}, cksum: createHash('sha256').update(archive).digest('hex') }
    crates.uploads++
    answer(200, {})
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return Object.assign(crates, { url: `http://127.0.0.1:${server.address().port}` })
}

test('an upload that is refused leaves the release unfinished, and the next run makes it once', async () => {
  const crates = await startCrates()
  const recipe = blocksOf(readPage('docs/publishing.md')).find(({ text }) => text.includes('cargo publish')).text
  const env = {
    RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
    CARGO_REGISTRY_DEFAULT: 'loopback',
    CARGO_REGISTRIES_LOOPBACK_INDEX: `sparse+${crates.url}/`,
    CARGO_REGISTRIES_LOOPBACK_TOKEN: 'not-a-secret',
  }
  const project = await widget({
    files: {
      'package.json': null,
      'Cargo.toml': '[package]\nname = "widget"\nversion = "1.2.3"\nedition = "2021"\n',
      'src/lib.rs': '',
      '.gitignore': 'target\n',
      'nextcut.ini': recipe.replace('crates-io', 'loopback'),
    },
  })
  await run('cargo', ['generate-lockfile', '--offline'], { cwd: project.dir, home: project.home, env })
  await project.commit('chore: lock')
  const release = async () => [(await nextcut(project, 'release', [], { env })).status, crates.uploads]

  expect(await release()).toEqual(['unfinished', 0])
  crates.refuses = false
  expect(await release()).toEqual(['resumed', 1])
  expect(await release()).toEqual(['nothing', 1])
})
