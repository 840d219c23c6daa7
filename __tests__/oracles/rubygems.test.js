// The real gem pushes to a stand-in for rubygems.org, and gem and Bundler install from it.
import { chmodSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../support/files.js'
import { gemFiles, startRubyGems } from '../support/rubygems.js'
import { runAction } from '../support/runner.js'
import { makeHome, run, tempDir } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const PROGRAM = { 'exe/widget': '#!/usr/bin/env ruby\nrequire "widget/version"\nputs Widget::VERSION\n' }
const WITH_PROGRAM = 'spec.bindir = "exe"\n  spec.executables = ["widget"]'
const SPY = 'warn "sees=#{ENV.keys.grep(/_KEY$|_TOKEN$/) - ["GITHUB_TOKEN"]}"'
const isPush = ({ method, path }) => method === 'POST' && path === '/api/v1/gems'

async function scene({
  config = '',
  root = '',
  rest = '',
  version = '1.2.3',
  files,
  isPrivate,
  onGitHub,
  env: more,
} = {}) {
  const gems = await startRubyGems({ isPrivate })
  const project = await widget({
    onGitHub,
    files: {
      'package.json': null,
      ...gemFiles('widget', version, `${WITH_PROGRAM}\n  ${rest.replace('URL', gems.url)}`),
      ...PROGRAM,
      'nextcut.ini': `${root}\n[RubyGems::Publish]\n${config}\n`,
      ...files,
    },
  })
  const env = { ...gems.env, ...more }
  return { gems, project, env, release: (on = project, ...args) => nextcut(on, 'release', args, { env }) }
}

/** A new machine, on which a command resolves to what it prints. */
function user() {
  const [cwd, home] = [tempDir('user'), makeHome()]
  async function command(program, ...args) {
    const { code, stdout, stderr } = await run(program, args, { cwd, home, env: { GEM_HOME: cwd } })
    if (code !== 0) throw new Error(`${program} failed:\n${stdout}${stderr}`)
    return stdout
  }
  return { cwd, command }
}

async function installed({ source }, ...args) {
  const { cwd, command } = user()
  await command('gem', 'install', 'widget', '--no-document', '--clear-sources', '--source', source, ...args)
  return command(join(cwd, 'bin/widget'))
}

test('a gem is built and pushed, installs and runs, and its gemspec never sees the key', async () => {
  const { gems, project, release } = await scene({ rest: SPY })
  const { status, problems, stderr } = await release()
  expect([status, problems, stderr.match(/sees=.*/g)]).toEqual(['released', [], ['sees=[]']])
  expect(await project.git('status', '--porcelain', '--ignored')).toBe('')
  expect(await installed(gems)).toBe('1.3.0\n')
  expect([(await release()).status, gems.versions()]).toEqual(['nothing', ['widget-1.3.0']])
})

describe('before the push', () => {
  test.each([
    ['no key', { env: { GEM_HOST_API_KEY: '' } }, 'registry-access', 'no key'],
    ['a key that is not known', { env: { GEM_HOST_API_KEY: 'rubygems_old' } }, 'registry-access', 'refuses'],
    ['a gemspec that does not load', { rest: 'raise "no teeth"' }, 'rubygems-package', 'no teeth'],
    ['a gem that does not build', { rest: 'spec.files += ["absent.rb"]' }, 'rubygems-package', 'absent.rb'],
    ['a gem of another version', { rest: 'spec.version = [9, 9].join(".")' }, 'rubygems-package', 'widget 9.9'],
    [
      "the template's push host",
      { rest: 'spec.metadata["allowed_push_host"] = "TODO: Set"' },
      'rubygems-package',
      'TODO',
    ],
    [
      'a host that it does not allow',
      { rest: 'spec.metadata["allowed_push_host"] = "URL"', config: 'host = http://localhost:1' },
      'rubygems-package',
      'only to',
    ],
    ['a glob that matches no gem', { config: 'files = pkg/*.gem' }, 'rubygems-package', 'pkg/*.gem'],
  ])('%s is refused', async (_, options, code, words) => {
    const { gems, project, env } = await scene(options)
    expect(problemWith(await expectRefusal(project, code, { env }), code).message).toContain(words)
    expect(gems.requests.filter(isPush)).toEqual([])
  })

  test.each([
    ['in another spelling', '1.3', {}],
    ['yanked', '1.3.0', { yanked: true }],
  ])('a version that is taken is refused, even %s', async (_, version, more) => {
    const { gems, project, env } = await scene()
    gems.add('widget', version, more)
    await expectRefusal(project, 'already-published', { env })
  })

  test('a sparse checkout that lacks some of the gem is refused', async () => {
    const { project, env } = await scene()
    await project.git('sparse-checkout', 'set', 'lib')
    await expectRefusal(project, 'partial-checkout', { env })
  })
})

test('in mode tag, a prerelease that is refused is pushed once, by a later run on a new machine', async () => {
  const { gems, project, release } = await scene({ root: 'mode = tag', version: '0.0.0' })
  const other = await project.clone({ depth: 1 })
  const allow = gems.intercept(
    (request) => isPush(request) && { status: 403, body: 'You do not have permission to push to this gem.' },
  )
  const first = await release(project, '--channel=rc')
  expect([first.status, errorCodes(first)]).toEqual(['unfinished', ['registry-access', 'unfinished-release']])
  allow()
  const mend = gems.intercept(({ method }) => method === 'GET' && { status: 403 })
  expect(errorCodes(await release(other))).toContain('registry-failed')
  mend()
  expect([(await release(other, '--channel=rc')).status, gems.versions()]).toEqual(['resumed', ['widget-1.3.0.rc.0']])
  const [refused, taken] = gems.requests.filter(isPush)
  expect(taken.body.equals(refused.body)).toBe(true)

  // The server's own word counts where the index hides the gem.
  Object.assign(gems.pushes[0], { lag: Infinity, key: 'another' })
  expect((await release(other, '--channel=rc')).status).toBe('resumed')
})

test("a gem that someone else pushes after the check does not count as this release's", async () => {
  const { gems, release } = await scene()
  gems.intercept((request) => void (isPush(request) && gems.add('widget', '1.3.0')))
  const result = await release()
  expect([result.status, errorCodes(result)[0]]).toEqual(['unfinished', 'rubygems-differs'])
})

test('a submodule that is not checked out gives a warning', async () => {
  const { project, release } = await scene()
  mkdirSync(join(project.dir, 'vendor'))
  await project.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},vendor`)
  await project.git('commit', '--message=fix: take in a library')
  await project.push()
  expect((await release()).problems).toMatchObject([{ level: 'warning', code: 'partial-checkout' }])
})

test('several gems go in order, through a slow index and a rate limit, and Bundler installs them', async () => {
  const files = gemFiles('widget_core', '1.2.3')
  const rest = 'spec.add_dependency "widget_core", Widget::VERSION'
  const { gems, release } = await scene({ rest, files })
  gems.lag = 2
  const limit = gems.intercept((request) => isPush(request) && limit() && { status: 429, body: 'Retry later\n' })
  let lagAtSecondPush
  gems.intercept((request) => void (isPush(request) && (lagAtSecondPush = gems.pushes[0]?.lag)))
  const { status, problems } = await release()
  expect([status, problems, gems.versions()]).toEqual(['released', [], ['widget_core-1.3.0', 'widget-1.3.0']])
  expect(lagAtSecondPush).toBeLessThanOrEqual(0)

  gems.pushes[1].lag = 0
  const { cwd, command } = user()
  writeFiles(cwd, { Gemfile: `source "${gems.url}"\ngem "widget"\n` })
  await command('bundle', 'install')
  expect(await command('bundle', 'exec', 'ruby', '-rwidget_core/version', '-e', 'puts WidgetCore::VERSION')).toBe(
    '1.3.0\n',
  )
})

test('a snapshot needs a release before it, installs by its version, and sorts below an alpha', async () => {
  const { gems, project, env, release } = await scene()
  const args = ['--snapshot=zz-top', '--date=2026-03-31T09:00:00Z']
  await expectRefusal(project, 'snapshot-first', { env, args })
  gems.add('widget', '1.2.3')
  const before = await project.snapshot()
  expect([(await release(project, ...args)).status, await project.snapshot()]).toEqual(['released', before])
  const version = '1.3.0.SNAPSHOT.zz.top.20260331090000'
  expect(await installed(gems, '--version', version)).toBe(`${version}\n`)
  const sort = 'puts ARGV.sort_by { |each| Gem::Version.new(each) }'
  expect(await user().command('ruby', '-e', sort, '1.3.0.alpha', version, '1.2.3')).toBe(
    `1.2.3\n${version}\n1.3.0.alpha\n`,
  )
})

test('two sections each answer for their own gems', async () => {
  const other = await startRubyGems()
  const second = `[RubyGems::Publish / core]\ngemspec = widget_core.gemspec\nhost = ${other.url}`
  const files = gemFiles('widget_core', '1.2.3')
  const { gems, release } = await scene({ config: `gemspec = widget.gemspec\n${second}`, files })
  expect([(await release()).status, (await release()).status]).toEqual(['released', 'nothing'])
  expect([gems.versions(), other.versions()]).toEqual([['widget-1.3.0'], ['widget_core-1.3.0']])
})

test('gems that the workflow built must have the version, and a later run knows which are missing', async () => {
  const { gems, project, env, release } = await scene({ config: 'files = pkg/*.gem', files: { '.gitignore': 'pkg\n' } })
  async function build({ dir }, version) {
    const cwd = tempDir('job')
    writeFiles(dir, { 'pkg/.keep': '' })
    for (const platform of ['ruby', 'x86_64-linux']) {
      writeFiles(cwd, gemFiles('widget', version, `spec.platform = "${platform}"`))
      await run('gem', ['build', 'widget.gemspec', '-o', join(dir, `pkg/${platform}.gem`)], { cwd })
    }
  }
  const other = await project.clone({ depth: 1 })
  await build(project, '1.2.3')
  await expectRefusal(project, 'rubygems-package', { env })
  await build(project, '1.3.0')
  const allow = gems.intercept(
    (request) => isPush(request) && gems.pushes.length === 1 && { status: 500, body: 'Server error.' },
  )
  expect([(await release()).status, gems.versions()]).toEqual(['unfinished', ['widget-1.3.0-x86_64-linux']])
  allow()
  expect(problemWith(await release(other), 'rubygems-package').message).toContain('lacks widget-1.3.0.gem,')
  await build(other, '1.3.0')
  expect([(await release(other)).status, gems.versions()]).toEqual([
    'resumed',
    ['widget-1.3.0-x86_64-linux', 'widget-1.3.0'],
  ])
})

test("a private server is reached by the gemspec's host, and gem's own credentials and sources", async () => {
  const rest = 'spec.metadata["allowed_push_host"] = "URL"'
  const { gems, project, env, release } = await scene({
    isPrivate: true,
    rest,
    config: 'key = work',
    env: { GEM_HOST_API_KEY: undefined },
  })
  delete env.RUBYGEMS_HOST
  writeFiles(project.home, { '.gem/credentials': `---\n:rubygems_api_key: for-another\n:work: ${gems.key}\n` })
  chmodSync(join(project.home, '.gem/credentials'), 0o600)
  expect((await expectRefusal(project, 'registry-failed', { env })).problems[0].message).toContain('401')

  writeFiles(project.home, { '.gemrc': `---\n:sources:\n- ${gems.source}/\n` })
  expect([(await release()).status, (await release()).status]).toEqual(['released', 'nothing'])
  expect(await installed(gems)).toBe('1.3.0\n')
  gems.intercept(({ method }) => method === 'GET' && { status: 403 })
  const silent = await release()
  expect([errorCodes(silent), JSON.stringify(silent).includes(gems.key)]).toEqual([['registry-failed'], false])
})

test('a trusted publisher pushes, and a wrong one is refused first', async () => {
  const { gems, project } = await scene({ onGitHub: true, rest: SPY, files: { 'nextcut.ini': null } })
  const act = () => runAction(project.github, { inputs: { publish: 'rubygems' }, env: gems.identityEnv })
  expect(JSON.parse((await act()).outputs.json)).toMatchObject({
    status: 'refused',
    problems: [{ code: 'registry-access' }],
  })
  gems.trusted = ['widget']
  const { outputs, stdout } = await act()
  expect([outputs.status, stdout.match(/sees=.*/g), gems.versions()]).toEqual([
    'released',
    ['sees=[]'],
    ['widget-1.3.0'],
  ])
  expect(stdout).toContain(`::add-mask::${gems.pushes[0].key}`)
})
