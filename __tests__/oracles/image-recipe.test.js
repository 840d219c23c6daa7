// The manual's recipe for a container image, with the real Buildah and a real registry on loopback. No image is run.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { readTarGz } from '../../src/archive/tar.ts'
import { writeFiles } from '../support/files.js'
import { testRecipe } from '../support/recipe.js'
import { tempDir } from '../support/sandbox.js'
import { startService } from '../support/service.js'

const servers = []
afterAll(() => servers.forEach((server) => server.kill()))

/** Debian's docker-registry, behind a front that can refuse. */
async function startImages(folder) {
  writeFiles(folder, {
    'registry.yml': `version: 0.1\nstorage: { filesystem: { rootdirectory: ${folder}/images } }\nhttp: { addr: "127.0.0.1:0", relativeurls: true }\n`,
  })
  const server = spawn('docker-registry', ['serve', join(folder, 'registry.yml')], {
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  servers.push(server)
  let [log, host] = ['']
  while (!host) host = /listening on ([\d.:]+)/.exec((log += await once(server.stderr, 'data')))?.[1]
  server.stderr.resume()
  return startService(async ({ method, path, query, headers: { accept = '*/*', ...headers }, body }) => {
    const answer = await fetch(`http://${host}${path}?${new URLSearchParams(query)}`, {
      method,
      headers: { accept, ...(headers['content-type'] && { 'content-type': headers['content-type'] }) },
      body: body.length > 0 ? body : undefined,
    })
    return {
      status: answer.status,
      headers: Object.fromEntries(answer.headers),
      body: Buffer.from(await answer.arrayBuffer()),
    }
  })
}

testRecipe('recipes.md: Publish a container image', async () => {
  const folder = tempDir('images')
  const images = await startImages(folder)
  const { host } = new URL(images.url)
  writeFiles(folder, {
    'storage.conf': `[storage]\ndriver = "vfs"\nrunroot = "${folder}/run"\ngraphroot = "${folder}/graph"\n`,
  })
  return {
    files: { Dockerfile: 'FROM scratch\nCOPY package.json /\n', 'nextcut.ini': '[BumpVersionAfterRelease]\n' },
    env: {
      BUILDAH_ISOLATION: 'chroot',
      CONTAINERS_STORAGE_CONF: join(folder, 'storage.conf'),
      REGISTRY_AUTH_FILE: join(folder, 'auth.json'),
    },
    adapt: (text) => text.replace('ghcr.io', host).replace(/buildah (login|push)/g, '$& --tls-verify=false'),
    refuse: () => images.intercept(({ method }) => method === 'PUT' && { status: 403 }),
    async check({ github }) {
      const headers = { accept: 'application/vnd.oci.image.manifest.v1+json' }
      const get = (path) => fetch(`${images.url}/v2/${github.repository}/${path}`, { headers })
      expect((await (await get('tags/list')).json()).tags.sort()).toEqual(['1', '1.3', '1.3.0', 'latest'])
      const { layers } = await (await get('manifests/latest')).json()
      const [file] = await readTarGz(Buffer.from(await (await get(`blobs/${layers[0].digest}`)).arrayBuffer()))
      expect(JSON.parse(file.content).version).toBe('1.3.0')
    },
  }
})
