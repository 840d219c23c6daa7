// A stand-in for crates.io, on loopback: its sparse index, uploads, tokens and trusted publishing, with its refusals.
import { createHash, randomUUID } from 'node:crypto'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { readTarGz } from '../../src/archive/tar.ts'
import { identityAt, isMeantFor, serveIdentity } from './identity.js'
import { run } from './sandbox.js'
import { startService } from './service.js'

const TOKEN = 'cioNotASecretOfTheMaintainer'
const CATEGORIES = ['command-line-utilities', 'science::robotics']
const TOOLCHAIN = { RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup') }

const refusal = (status, detail, headers) => ({ status, headers, body: { errors: [{ detail }] } })
const withoutBuild = (version) => version.replace(/\+.*/, '')

function indexPath(name) {
  const { length } = name
  if (length > 3) return `/index/${name.slice(0, 2)}/${name.slice(2, 4)}/${name}`
  return length === 3 ? `/index/3/${name[0]}/${name}` : `/index/${length}/${name}`
}

/**
 * Cargo knows it as the registry `loopback`, which is its default. With `isPrivate`, reading needs the token too.
 * `uploads` are `{ name, vers, deps, files, token }`. An upload shows in the index after `lag` more looks at it.
 * `limitedUntil` is a Date before which uploads are over the rate limit. `trusted` names the crates that the job may
 * publish, and `minted` holds the tokens that it was given and has not revoked.
 */
export async function startCrates({ isPrivate = false } = {}) {
  const crates = { uploads: [], lag: 0, limitedUntil: undefined, trusted: [], minted: new Set(), token: TOKEN }
  const usedJwts = new Set()

  function index(path) {
    const uploads = crates.uploads.filter(({ name }) => indexPath(name.toLowerCase()) === path)
    const lines = uploads.filter((each) => !(each.lag-- > 0)).map((each) => JSON.stringify(entryOf(each)))
    return lines.length > 0 ? { status: 200, body: `${lines.join('\n')}\n` } : { status: 404 }
  }

  async function publish({ body, headers: { authorization: token } }) {
    const end = 4 + body.readUInt32LE(0)
    const { name, vers, deps, features, description, license, license_file, categories } = JSON.parse(
      body.subarray(4, end),
    )
    const archive = body.subarray(end + 4, end + 4 + body.readUInt32LE(end))
    const earlier = crates.uploads.filter((each) => each.name === name)
    if (token?.startsWith('cio_tp_')) {
      if (earlier.length === 0)
        return refusal(
          403,
          'Trusted Publishing tokens do not support creating new crates. Publish the crate manually, first',
        )
      if (!crates.minted.has(token)) return refusal(403, 'Invalid authentication token')
      if (!crates.trusted.includes(name))
        return refusal(403, `The provided access token is not valid for crate \`${name}\``)
    } else if (token !== TOKEN) return refusal(403, 'authentication failed')
    if (crates.limitedUntil > Date.now()) {
      const time = crates.limitedUntil.toUTCString()
      const detail = `You have published too many new crates in a short period of time. Please try again after ${time} and see https://crates.io/docs/rate-limits for more details.`
      return refusal(429, detail, { 'retry-after': time })
    }

    const top = `${name}-${vers}/`
    const entries = await readTarGz(archive)
    if (entries.some(({ path }) => !path.startsWith(top))) return refusal(400, 'invalid path found')
    const files = Object.fromEntries(entries.map(({ path, content }) => [path.slice(top.length), content.toString()]))
    if (!files['Cargo.toml']?.includes(`\nversion = "${vers}"`)) return refusal(400, 'metadata version does not match')
    if (!description || !(license ?? license_file)) return refusal(400, 'missing or empty metadata fields')
    if (deps.some(({ version_req }) => version_req === '*'))
      return refusal(400, 'wildcard (`*`) dependency constraints are not allowed')
    const unknown = deps.find((dep) => !crates.uploads.some((each) => each.name === dep.name))
    if (unknown) return refusal(400, `no known crate named \`${unknown.name}\``)
    if (earlier.some((each) => withoutBuild(each.vers) === withoutBuild(vers)))
      return refusal(400, `crate version \`${withoutBuild(vers)}\` is already uploaded`)
    if (categories.some((slug) => !CATEGORIES.includes(slug)))
      return refusal(400, 'The following category slugs are not currently supported on crates.io')
    crates.uploads.push({ name, vers, deps, features, archive, files, token, lag: crates.lag })
    return { status: 200, body: { warnings: { invalid_categories: [], invalid_badges: [], other: [] } } }
  }

  function exchange({ body }) {
    const { jwt } = JSON.parse(body)
    if (!isMeantFor(service, jwt)) return refusal(400, 'Failed to decode JWT')
    if (usedJwts.has(jwt)) return refusal(400, 'JWT has already been used')
    usedJwts.add(jwt)
    if (crates.trusted.length === 0)
      return refusal(400, 'No Trusted Publishing config found for repository `acme/widget`.')
    const token = `cio_tp_${randomUUID()}`
    crates.minted.add(token)
    return { status: 200, body: { token } }
  }

  const service = await startService((request) => {
    const { method, path, headers } = request
    const route = `${method} ${path}`
    const { authorization } = headers
    if (path === '/id-token') return serveIdentity(request)
    if (path.startsWith('/api/') && !headers['user-agent']) return refusal(403, 'We require a User-Agent header.')
    if (route === 'PUT /api/v1/crates/new') return publish(request)
    if (route === 'POST /api/v1/trusted_publishing/tokens') return exchange(request)
    if (route === 'DELETE /api/v1/trusted_publishing/tokens')
      return { status: crates.minted.delete(authorization?.replace(/^Bearer /, '')) ? 204 : 401 }
    if (route === 'GET /api/v1/category_slugs')
      return { status: 200, body: { category_slugs: CATEGORIES.map((slug) => ({ id: slug, slug, description: '' })) } }
    if (route === 'GET /api/v1/me')
      return refusal(
        403,
        authorization === TOKEN
          ? 'this action can only be performed on the crates.io website'
          : 'authentication failed',
      )

    if (isPrivate && authorization !== TOKEN) return { status: authorization ? 403 : 401 }
    if (route === 'GET /index/config.json')
      return { status: 200, body: { dl: `${service.url}/dl`, api: service.url, 'auth-required': isPrivate } }
    const asked = crates.uploads.find(({ name, vers }) => decodeURIComponent(path) === `/dl/${name}/${vers}/download`)
    return asked ? { status: 200, body: asked.archive } : index(path)
  })

  const address = {
    ...TOOLCHAIN,
    CARGO_REGISTRY_DEFAULT: 'loopback',
    CARGO_REGISTRIES_LOOPBACK_INDEX: `sparse+${service.url}/index/`,
    CARGO_NET_RETRY: '0',
    // Cargo reads a private index only where a provider is named.
    ...(isPrivate && { CARGO_REGISTRY_GLOBAL_CREDENTIAL_PROVIDERS: 'cargo:token' }),
  }
  const env = { ...address, CARGO_REGISTRIES_LOOPBACK_TOKEN: TOKEN }
  return Object.assign(crates, service, {
    ...{ address, env },
    /** For a job with `id-token: write` and no token. */
    identityEnv: { ...address, ...identityAt(service) },
    versions: () => crates.uploads.map(({ name, vers }) => `${name}@${vers}`),
    /** Lists a version that was published by other means. */
    add: (name, vers, more) =>
      void crates.uploads.push({ name, vers, deps: [], features: {}, archive: Buffer.alloc(0), ...more }),
    /** Runs cargo, logged in, and rejects if it fails. */
    async cargo({ dir, home }, ...args) {
      const { code, stdout, stderr } = await run('cargo', args, { cwd: dir, home, env })
      if (code !== 0) throw new Error(`cargo ${args.join(' ')} failed:\n${stderr}`)
      return stdout
    },
  })
}

function entryOf({ name, vers, deps, features, archive, yanked = false }) {
  const cksum = createHash('sha256').update(archive).digest('hex')
  return { name, vers, deps: deps.map(({ version_req: req, ...dep }) => ({ ...dep, req })), features, cksum, yanked }
}

/** A Cargo.toml that crates.io would take. */
export function crateManifest(name, version, rest = '') {
  const own = version ? `version = "${version}"` : 'version.workspace = true'
  return `[package]\nname = "${name}"\n${own}\nedition = "2021"\ndescription = "Gears"\nlicense = "MIT"\n${rest}\n`
}
