import { once } from 'node:events'
import { createServer } from 'node:http'
import { askRegistry, secondsIn } from '../../src/plugins/publish/registry/ask.ts'
import { identityToken } from '../../src/plugins/publish/registry/identity.ts'
import { waitForIndex } from '../../src/plugins/publish/registry/wait.ts'

/** A server that gives these answers in turn. `cut` ends the connection in the middle of one. */
async function serving(...answers) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request)
    const [status, text = '', headers] = answers.shift()
    if (status !== 'cut') return response.writeHead(status, { ...headers, connection: 'close' }).end(text)
    response.writeHead(200, { 'content-length': 100 }).write('{', () => request.socket.destroy())
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return { requests, host: `127.0.0.1:${server.address().port}` }
}

const masked = []
const step = { progress() {}, mask: (secret) => masked.push(secret) }

test('half an answer, a 5xx and a rate limit are asked again, and a 404 is an answer', async () => {
  const { host, requests } = await serving(['cut'], [503], [429, '', { 'retry-after': '0' }], [404, 'none'])
  expect(await askRegistry(step, `http://me:p%40ss@${host}/a`)).toMatchObject({ status: 404, text: 'none' })
  expect(requests.map(({ headers }) => headers.authorization)).toEqual(Array(4).fill(`Basic ${btoa('me:p@ss')}`))
})

test('a rate limit that lasts too long fails at once', async () => {
  const { host } = await serving([429, '', { 'retry-after': '3600' }])
  await expect(askRegistry(step, `http://${host}/`)).rejects.toMatchObject({ problems: [{ code: 'rate-limited' }] })
  expect([secondsIn('Thu, 01 Jan 1970 00:00:00 GMT'), secondsIn('soon')]).toEqual([0, undefined])
})

test("the job's identity token is asked for one audience, and is masked", async () => {
  const { host, requests } = await serving([200, '{"value":"a.b.c"}'], [403])
  const env = {
    ACTIONS_ID_TOKEN_REQUEST_URL: `http://${host}/id?api-version=2.0`,
    ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'job',
  }
  expect([await identityToken(step, env, 'pypi'), masked]).toEqual(['a.b.c', ['a.b.c']])
  expect([requests[0].url, requests[0].headers.authorization]).toEqual([
    '/id?api-version=2.0&audience=pypi',
    'Bearer job',
  ])
  await expect(identityToken(step, env, 'pypi')).rejects.toMatchObject({ problems: [{ code: 'registry-access' }] })
})

test('an index is waited for, but not for ever', async () => {
  const shows = [false, true]
  expect(await waitForIndex(step, 'widget', async () => shows.shift())).toBe(true)
  expect(await waitForIndex(step, 'widget', async () => false, 0)).toBe(false)
})
