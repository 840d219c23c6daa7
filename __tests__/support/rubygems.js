// A stand-in for rubygems.org, on loopback: its indexes, pushes, keys and trusted publishing, with its refusals.
import { createHash, randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { identityAt, isMeantFor, serveIdentity } from './identity.js'
import { run, tempDir } from './sandbox.js'
import { startService } from './service.js'

const KEY = 'rubygems_not_a_secret_of_the_maintainer'

const READ_GEM = `require 'rubygems/package'; require 'json'; require 'zlib'
package = Gem::Package.new(ARGV[0]); package.verify; spec = package.spec
needs = spec.runtime_dependencies.map { |d| "#{d.name}:#{d.requirement.as_list.join('&')}" }
quick = [Zlib::Deflate.deflate(Marshal.dump(spec))].pack('m0')
puts JSON.generate(name: spec.name, version: spec.version, platform: spec.original_platform.to_s, files: spec.files, needs: needs, quick: quick)`

const WRITE_SPECS = `require 'json'
rows = JSON.parse($stdin.read).map { |name, version, platform| [name, Gem::Version.new(version), platform] }
$stdout.binmode.write Gem::Util.gzip(Marshal.dump(rows))`

const text = (status, body) => ({ status, body })
const slug = ({ version, platform }) => (platform === 'ruby' ? version : `${version}-${platform}`)
const fullName = (gem) => `${gem.name}-${slug(gem)}`
const hash = (kind, bytes) => createHash(kind).update(bytes).digest('hex')

/**
 * With `isPrivate` it is like a company's server: reading needs a login, and there is no compact index.
 * `pushes` are `{ name, version, platform, files, key }`. A push shows in the index after `lag` more looks at it.
 * `trusted` names the gems that the job may push.
 */
export async function startRubyGems({ isPrivate = false } = {}) {
  const gems = { pushes: [], lag: 0, trusted: [], key: KEY }
  const minted = new Set()
  const shown = () => gems.pushes.filter(({ yanked, lag }) => !yanked && !(lag > 0))
  const isKnown = (key) => key === KEY || minted.has(key)
  const denied = text(401, 'Access Denied. Please sign up for an account at https://rubygems.org')

  function info(name) {
    const lines = shown()
      .filter((gem) => gem.name === name)
      .map((gem) => `${slug(gem)} ${gem.needs.join()}|checksum:${hash('sha256', gem.bytes)}\n`)
    return `---\n${lines.join('')}`
  }

  function compact(body) {
    return { status: 200, headers: { etag: `"${hash('md5', body)}"` }, body }
  }

  async function push({ body: bytes, headers: { authorization: key } }) {
    if (!isKnown(key)) return denied
    const file = join(tempDir('gem'), 'pushed.gem')
    writeFileSync(file, bytes)
    const { code, stdout } = await run('ruby', ['-e', READ_GEM, file])
    if (code !== 0) return text(422, 'RubyGems.org cannot process this gem.')
    const gem = { ...JSON.parse(stdout), bytes, key, lag: gems.lag }
    const title = `${gem.name} (${slug(gem)})`
    const same = gems.pushes.find((each) => fullName(each) === fullName(gem))
    if (same?.yanked)
      return text(
        409,
        `A yanked version already exists (${fullName(gem)}).\nRepushing of gem versions is not allowed. Please use a new version and retry`,
      )
    if (same?.key === key && same.bytes.equals(bytes)) return text(200, `Gem was already pushed: ${title}`)
    if (same)
      return text(
        409,
        'Repushing of gem versions is not allowed.\nPlease bump the version number and push a new different release.',
      )
    if (minted.has(key) && !gems.trusted.includes(gem.name)) return text(403, 'You are not allowed to push this gem.')
    gems.pushes.push(gem)
    return text(200, `Successfully registered gem: ${title}`)
  }

  function exchange({ body }) {
    const { jwt } = JSON.parse(body)
    if (gems.trusted.length === 0 || !isMeantFor(service, jwt)) return { status: 404, body: { error: 'Not Found' } }
    const key = `rubygems_${randomUUID()}`
    minted.add(key)
    return { status: 201, body: { rubygems_api_key: key, name: 'GitHub Actions', scopes: ['push_rubygem'] } }
  }

  async function specs(isPrerelease) {
    const rows = shown().filter(({ version }) => /[a-z]/i.test(version) === isPrerelease)
    const input = JSON.stringify(rows.map(({ name, version, platform }) => [name, version, platform]))
    return text(200, (await run('ruby', ['-e', WRITE_SPECS], { input })).bytes)
  }

  function read(path) {
    const [, list] = /^\/(|latest_|prerelease_)specs\.4\.8\.gz$/.exec(path) ?? []
    if (list !== undefined) return specs(list === 'prerelease_')
    for (const gem of shown()) {
      if (path === `/gems/${fullName(gem)}.gem`) return text(200, gem.bytes)
      if (path === `/quick/Marshal.4.8/${fullName(gem)}.gemspec.rz`) return text(200, Buffer.from(gem.quick, 'base64'))
    }
    if (isPrivate) return text(404, 'Not Found')

    // Unlike the indexes, the count of downloads knows of yanked versions.
    if (gems.pushes.some((gem) => path === `/api/v1/downloads/${fullName(gem)}.json`))
      return { status: 200, body: { total_downloads: 0, version_downloads: 0 } }
    if (path === '/versions' || path === '/') {
      const lines = shown().map((gem) => `${gem.name} ${slug(gem)} ${hash('md5', info(gem.name))}\n`)
      return compact(`created_at: 2026-01-01T00:00:00Z\n---\n${lines.join('')}`)
    }
    const asked = gems.pushes.filter(({ name }) => path === `/info/${name}`)
    if (asked.length === 0) return text(404, 'This gem could not be found')
    const answer = compact(info(asked[0].name))
    for (const gem of asked) gem.lag--
    return answer
  }

  const service = await startService((request) => {
    const { method, path, headers } = request
    const route = `${method} ${path}`
    const { authorization } = headers
    if (path === '/id-token') return serveIdentity(request)
    if (route === 'POST /api/v1/gems') return push(request)
    if (isPrivate) return authorization === `Basic ${btoa(`reader:${KEY}`)}` ? read(path) : text(401, 'Unauthorized')
    if (route === 'POST /api/v1/oidc/trusted_publisher/exchange_token') return exchange(request)
    // A key that may only push is known, but may not list.
    if (route === 'GET /api/v1/gems.json')
      return isKnown(authorization)
        ? { status: 403, body: { error: 'This API key cannot perform the specified action on this gem.' } }
        : denied
    return read(path)
  })

  const address = { RUBYGEMS_HOST: service.url }
  return Object.assign(gems, service, {
    address,
    env: { ...address, GEM_HOST_API_KEY: KEY },
    /** For a job with `id-token: write` and no key. */
    identityEnv: { ...address, ...identityAt(service) },
    /** The address to read from, with its login. */
    source: isPrivate ? service.url.replace('//', `//reader:${KEY}@`) : service.url,
    versions: () => gems.pushes.map(fullName),
    /** Lists a version that was pushed by other means. */
    add: (name, version, more) =>
      void gems.pushes.push({ name, version, platform: 'ruby', needs: [], bytes: Buffer.alloc(0), ...more }),
  })
}

/** A gem whose version is a constant, as `bundle gem` makes it. */
export function gemFiles(name, version, rest = '') {
  const module = name.replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase())
  return {
    [`lib/${name}/version.rb`]: `module ${module}\n  VERSION = "${version}"\nend\n`,
    [`${name}.gemspec`]: `require_relative "lib/${name}/version"

Gem::Specification.new do |spec|
  spec.name = "${name}"
  spec.version = ${module}::VERSION
  spec.summary = "Gears"
  spec.authors = ["Test Author"]
  spec.files = Dir["lib/**/*.rb", "exe/*"]
  ${rest}
end
`,
  }
}
