import { appendFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../support/files.js'
import { freshName, startRegistry } from '../support/registry.js'
import { runAction } from '../support/runner.js'
import { tempDir } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'
import { json } from '../support/workspace.js'

async function scene({ manifest, files, loggedIn, config = '', ...rest } = {}) {
  const registry = await startRegistry()
  const name = manifest?.name ?? freshName()
  const project = await widget({
    files: {
      'package.json': json({ name, version: rest.version ?? '1.2.3', ...manifest }),
      'nextcut.ini': `[NPM::Publish]\n${config}`,
      ...files,
    },
    ...rest,
  })
  registry.configure(project, { loggedIn })
  return { registry, project, name, distTags: async () => (await registry.view(name))['dist-tags'] }
}

async function publishByHand(registry, manifest) {
  const folder = tempDir('by-hand')
  writeFiles(folder, { 'package.json': json(manifest) })
  expect((await registry.npm(['publish'], folder)).code).toBe(0)
}

const log = (word) => `node -e "require('fs').appendFileSync('log', '${word} ')"`

test('publishes what installs as the stamped package, and runs each script once', async () => {
  const scripts = Object.fromEntries(['prepublishOnly', 'prepack', 'postpublish'].map((name) => [name, log(name)]))
  const { registry, project, name, distTags } = await scene({ manifest: { scripts }, files: { '.gitignore': 'log\n' } })
  const plan = await nextcut(project, 'plan')
  expect(plan.steps).toEqual(expect.arrayContaining([`Pack ${name}@1.3.0`, `Publish ${name}@1.3.0 to npm`]))
  expect([registry.requests, existsSync(join(project.dir, 'log'))]).toEqual([[], false])

  expect(await nextcut(project, 'release')).toMatchObject({ status: 'released', code: 0 })
  expect(project.read('log')).toBe('prepublishOnly prepack postpublish ')
  expect(await distTags()).toEqual({ latest: '1.3.0' })
  expect((await registry.view(name)).versions['1.3.0'].gitHead).toBe(await project.git('rev-parse', 'v1.3.0^{commit}'))
  const user = tempDir('user')
  await registry.npm(['install', '--prefix', '.', name], user)
  expect(readFileSync(join(user, 'node_modules', name, 'CHANGELOG.md'), 'utf8')).toBe(project.read('CHANGELOG.md'))
  expect((await nextcut(project, 'release')).status).toBe('nothing')
})

test('a script that fails refuses the release before the push', async () => {
  const { project } = await scene({ manifest: { scripts: { prepublishOnly: 'exit 1' } } })
  await expectRefusal(project, 'command-failed')
})

test('a package that lacks its build is refused before the push', async () => {
  const { project } = await scene({ manifest: { main: 'dist/index.js' } })
  await expectRefusal(project, 'npm-missing-file')
})

test('a sparse checkout is refused where it lacks a file that would be packed', async () => {
  const files = { 'lib/a.js': '', 'data/teeth.json': '', 'docs/a.md': '' }
  const { project } = await scene({ manifest: { main: 'lib/a.js', files: ['lib', './data/'] }, files })
  await project.git('sparse-checkout', 'set', 'lib')
  expect((await expectRefusal(project, 'partial-checkout')).problems[0].message).toContain('lacks data/teeth.json,')
  await project.git('sparse-checkout', 'add', 'data')
  expect((await nextcut(project, 'release')).status).toBe('released')
})

test('AutoPrereqs refuses an undeclared import that only prepack brings in', async () => {
  const { project } = await scene({
    manifest: { files: ['out.js'], scripts: { prepack: 'node build.cjs' } },
    files: { '.gitignore': 'out.js\n', 'build.cjs': `require('fs').writeFileSync('out.js', "require('fresh')")` },
    config: '[AutoPrereqs]\n',
  })
  const result = await nextcut(project, 'release')
  expect([result.status, problemWith(result, 'undeclared-import')?.file]).toEqual(['refused', 'out.js'])
})

test('missing credentials and a version that the registry has are reported together', async () => {
  const { registry, project, name } = await scene({ loggedIn: false })
  await publishByHand(registry, { name, version: '1.3.0' })
  await expectRefusal(project, ['npm-access', 'already-published'])
})

test('a wrong token is refused, and NPM_TOKEN serves where npm has none', async () => {
  const { registry, project, distTags } = await scene({ loggedIn: false, files: { 'nextcut.ini': '' } })
  await expectRefusal(project, 'npm-access', { args: ['--publish=npm'], env: { NPM_TOKEN: 'wrong' } })
  const result = await nextcut(project, 'release', ['--publish=npm'], { env: { NPM_TOKEN: registry.token } })
  expect([result.status, await distTags()]).toEqual(['released', { latest: '1.3.0' }])
  expect(JSON.stringify(result)).not.toContain(registry.token)
})

test('provenance is refused without an identity token', async () => {
  await expectRefusal((await scene({ config: 'provenance = true' })).project, 'npm-access')
})

test('a prerelease takes its channel, and a backport leaves latest alone', async () => {
  const { project, distTags } = await scene()
  await nextcut(project, 'release')
  await project.commit('feat: more')
  await nextcut(project, 'release', ['--channel=rc'])
  await project.git('switch', '--create', '1.2.x', 'v1.2.3')
  await project.commit('fix: backport')
  await project.push()
  expect((await nextcut(project, 'release')).status).toBe('released')
  expect(await distTags()).toEqual({ latest: '1.3.0', rc: '1.4.0-rc.0', 'release-1.2': '1.2.4' })
})

test('latest stays with a higher version that only the registry knows', async () => {
  const { registry, project, name, distTags } = await scene()
  await publishByHand(registry, { name, version: '4.0.0' })
  await nextcut(project, 'release')
  expect(await distTags()).toEqual({ latest: '4.0.0', 'release-1.3': '1.3.0' })
})

test("publishConfig names a scoped package's registry and tag", async () => {
  const other = await startRegistry()
  const name = `@acme/${freshName()}`
  const { registry, project, distTags } = await scene({
    manifest: { name, publishConfig: { registry: other.url, tag: 'beta' } },
  })
  await nextcut(project, 'release', [], { env: { NPM_TOKEN: other.token } })
  expect([registry.requests, await distTags()]).toEqual([[], expect.objectContaining({ beta: '1.3.0' })])
})

test('a private package is released without npm', async () => {
  const { registry, project } = await scene({ manifest: { private: true } })
  const result = await nextcut(project, 'release')
  expect([result.status, problemWith(result, 'npm-private').level, registry.requests]).toEqual([
    'released',
    'notice',
    [],
  ])
})

test('nothing is published under another version than the plan has', async () => {
  const { project } = await scene({ files: { 'nextcut.ini': '[@Auto]\n-remove = Stamp\n[NPM::Publish]\n' } })
  await expectRefusal(project, 'npm-package')
})

test('a fresh clone finishes a release whose upload failed', async () => {
  const { registry, project, distTags } = await scene()
  registry.intercept(({ method }) => method === 'PUT' && { status: 500 })
  const failed = await nextcut(project, 'release')
  expect([failed.code, errorCodes(failed)]).toEqual([3, ['npm-failed', 'unfinished-release']])
  registry.intercept()
  const fresh = await project.clone({ depth: 1 })
  registry.configure(fresh)
  expect([(await nextcut(fresh, 'release')).status, await distTags()]).toEqual(['resumed', { latest: '1.3.0' }])
})

test('a version that is accepted but still hidden counts as published', async () => {
  const { registry, project, name } = await scene()
  const hide = ({ method, path }) => method === 'GET' && path === `/${name}` && { status: 404 }
  registry.intercept((request) => (request.method === 'PUT' ? { cut: true, after: true } : hide(request)))
  expect((await nextcut(project, 'release')).status).toBe('unfinished')
  registry.intercept(hide)
  expect(await nextcut(project, 'release')).toMatchObject({ status: 'resumed', code: 0 })
})

test('a copy that is known to differ is an error', async () => {
  const { registry, project, name } = await scene()
  registry.intercept(async ({ method }) => {
    if (method !== 'PUT') return
    registry.intercept()
    await publishByHand(registry, { name, version: '1.3.0' })
  })
  expect(errorCodes(await nextcut(project, 'release'))).toEqual(['npm-differs', 'unfinished-release'])
})

test('the scripts that prepublishOnly runs keep their own pre and post scripts', async () => {
  const scripts = { prepublishOnly: 'npm run build', prebuild: log('prebuild'), build: log('build') }
  Object.assign(scripts, { prepublish: log('prepublish'), publish: log('publish'), postpublish: log('postpublish') })
  const { project } = await scene({ manifest: { scripts }, files: { '.gitignore': 'log\n' } })
  await nextcut(project, 'release')
  expect(project.read('log')).toBe('prebuild build publish postpublish ')
})

test('NPM_TOKEN serves where npm has only the made-up token of actions/setup-node', async () => {
  const { registry, project } = await scene({ loggedIn: false })
  appendFileSync(join(project.home, '.npmrc'), `${registry.url.slice('http:'.length)}:_authToken=XXXXX-XXXXX\n`)
  expect((await nextcut(project, 'release', [], { env: { NPM_TOKEN: registry.token } })).status).toBe('released')
})

test('a registry that cannot be asked is not taken to lack the package', async () => {
  const { registry, project, name, distTags } = await scene()
  await publishByHand(registry, { name, version: '4.0.0' })
  const outage = ({ path }) => path === `/${name}` && { status: 503 }
  registry.intercept(outage)
  await expectRefusal(project, 'npm-failed')

  const isPushed = async () => (await project.remoteGit('tag', '--list', 'v1.3.0')) !== ''
  registry.intercept(async (request) => request.method === 'GET' && (await isPushed()) && outage(request))
  expect([(await nextcut(project, 'release')).status, await distTags()]).toEqual(['unfinished', { latest: '4.0.0' }])
})

test('a version that was unpublished, and a dist-tag that is a range, are refused before the push', async () => {
  const { registry, project, name } = await scene({ manifest: { publishConfig: { tag: '1.x' } } })
  await publishByHand(registry, { name, version: '1.2.3' })
  const body = await registry.view(name)
  body.time['1.3.0'] = body.time['1.2.3']
  registry.intercept(({ path }) => path === `/${name}` && { status: 200, body })
  await expectRefusal(project, ['npm-package', 'already-published'])
})

test('a run that another has overtaken since its plan is superseded', async () => {
  const { registry, project } = await scene()
  const other = await project.clone()
  const door = await startRegistry()
  door.configure(other)
  let overtaking
  registry.intercept(async () => void (await (overtaking ??= nextcut(other, 'release'))))
  const result = await nextcut(project, 'release')
  expect([result.status, errorCodes(result)]).toEqual(['superseded', ['branch-moved']])
})

describe('with an identity token', () => {
  // The script ends each run before anything is published.
  const scripts = { prepublishOnly: 'exit 1' }
  const env = { NPM_ID_TOKEN: 'unused', GITHUB_REPOSITORY: 'acme/widget' }

  test.each([
    [undefined, 'npm-package'],
    [{ url: 'git+https://github.com/acme/gadget.git' }, 'npm-package'],
    [{ url: 'git+https://github.com/acme/widget.git' }, 'command-failed'],
    ['github:acme/widget', 'command-failed'],
  ])('provenance for the repository %j ends in %s', async (repository, code) => {
    const { project } = await scene({ manifest: { repository, scripts }, config: 'provenance = true\naccess = public' })
    await expectRefusal(project, code, { env })
  })

  test('provenance for a new package needs public access', async () => {
    const { project } = await scene({ manifest: { repository: 'acme/widget', scripts }, config: 'provenance = true' })
    await expectRefusal(project, 'npm-access', { env })
  })

  test('a run with no login is warned of what trusted publishing cannot do', async () => {
    const { project } = await scene({ manifest: { repository: 'acme/widget', scripts }, loggedIn: false })
    const { problems } = await nextcut(project, 'release', [], { env: { ...env, RUNNER_ENVIRONMENT: 'self-hosted' } })
    expect(problems.filter(({ level }) => level === 'warning').map(({ message }) => message)).toEqual([
      expect.stringContaining('cannot make a new package'),
      expect.stringContaining('runner that GitHub hosts'),
    ])
  })
})

describe('in a workflow with id-token: write', () => {
  async function job({ manifest, ...options }) {
    const { registry, project, name } = await scene({
      manifest: { repository: 'acme/widget', ...manifest },
      ...options,
    })
    async function run(env) {
      const { outputs, log } = await runAction(project.github, { env: { ...registry.identityEnv, ...env } })
      expect(log).not.toContain(registry.token)
      return { ...JSON.parse(outputs.json), tags: await project.github.git('tag') }
    }
    return { registry, name, run }
  }

  test('a wrong trusted publisher is found before the push, and a right one publishes', async () => {
    const { registry, name, run } = await job({ onGitHub: true })
    const refused = await run({ GITHUB_WORKFLOW_REF: 'acme/widget/.github/workflows/cut.yml@refs/heads/main' })
    expect(refused).toMatchObject({ status: 'refused', tags: 'v1.2.3' })
    expect(problemWith(refused, 'npm-access')).toMatchObject({
      message: expect.stringContaining('OIDC token exchange error'),
      help: expect.stringContaining('acme/widget and cut.yml'),
    })
    registry.trust(name)
    expect(await run()).toMatchObject({ status: 'released', problems: [] })
    expect(Object.keys((await registry.view(name)).versions)).toEqual(['1.3.0'])
  })

  // The script ends a run that gets so far, before npm asks a public service to sign.
  const scripts = { prepublishOnly: 'exit 1' }

  test.each([
    ['public repository', true, { publishConfig: { provenance: true } }, {}],
    ['runner that GitHub hosts', false, {}, { NPM_CONFIG_PROVENANCE: 'true', RUNNER_ENVIRONMENT: 'self-hosted' }],
  ])('provenance is refused before the push without a %s', async (needed, isPrivate, manifest, env) => {
    const { registry, run } = await job({
      onGitHub: { private: isPrivate },
      manifest: { ...manifest, scripts },
      config: 'access = public',
    })
    expect(await run({ NPM_TOKEN: registry.token, ...env })).toMatchObject({
      tags: 'v1.2.3',
      problems: [{ level: 'error', code: 'npm-access', message: expect.stringContaining(needed) }],
    })
  })
})
