import { createProject, Project } from './project.js'
import { cleanEnv, git, tempDir } from './sandbox.js'

test('the environment inherits nothing that steers git, npm or the product', () => {
  const names = ['GITHUB_TOKEN', 'GH_TOKEN', 'CI', 'NO_COLOR', 'https_proxy', 'npm_config_registry', 'GIT_DIR']
  const original = process.env
  process.env = { ...original, ...Object.fromEntries(names.map((name) => [name, 'inherited'])) }
  const env = cleanEnv()
  process.env = original
  expect(Object.values(env)).not.toContain('inherited')
  expect(new URL(env.GITHUB_API_URL).hostname).toBe('127.0.0.1')
})

test.each([undefined, '', 'https://github.invalid'])('GITHUB_API_URL cannot be %j', (url) => {
  expect(() => cleanEnv({ GITHUB_API_URL: url })).toThrow('loopback')
})

test('a project is pushed with its tag, and can be cloned', async () => {
  const bytes = Buffer.from([0xff, 13, 10])
  const project = await createProject({ files: { 'a/b': bytes, gone: '' }, tag: 'v1.0.0', branch: 'trunk' })
  const sha = await project.commit('fix: it', { gone: null }, { date: '2026-02-03T04:05:06Z' })
  await project.push()
  expect(await project.remoteGit('cat-file', '-t', 'v1.0.0')).toBe('tag')

  const clone = await project.clone({ depth: 1 })
  expect(await clone.git('log', '--format=%H %cs %s', 'trunk')).toBe(`${sha} 2026-02-03 fix: it`)
  expect(await clone.git('ls-files')).toBe('a/b')
  expect(clone.read('a/b', null)).toEqual(bytes)
})

test('a new project is as git itself would have made and pushed it', async () => {
  const date = '2026-02-03T04:05:06Z'
  const copied = await createProject({ files: { a: '1' }, tag: 'a/v1', branch: 'b/c', date })
  const real = new Project({ remoteDir: tempDir() })
  await real.remoteGit('init', '--bare', '--initial-branch=b/c')
  await real.git('init', '--initial-branch=b/c')
  await real.git('remote', 'add', 'origin', real.remoteDir)
  await real.commit('Initial commit', { a: '1' }, { date })
  await real.tag('a/v1', { date })
  await real.push()

  const state = async (project) => [
    await project.snapshot(),
    await project.git('for-each-ref', '--format=%(refname) %(objectname) %(upstream)'),
    await project.git('config', '--get-regexp', '^(core|branch|remote.origin.fetch)'),
    await project.git('ls-remote', '--symref'),
    await project.remoteGit('fsck', '--strict', '--unreachable'),
  ]
  expect(await state(copied)).toEqual(await state(real))
})

test("git gets a test's words, input and environment as they are, and no earlier one's", async () => {
  const text = `'a' "b" $HOME \`c\` \\ é\n*`
  const show = (key, options) => git(tempDir(), ['config', '--file=-', '--default=none', key], options)
  expect(await git(tempDir(), ['-c', `a.b=${text}`, 'config', 'a.b'])).toBe(text)
  expect(await show('c.d', { input: '[c]\nd = given' })).toBe('given')
  expect(await show('c.d')).toBe('none')
  const fromEnv = (env) => git(tempDir(), ['--config-env=a.b=TEXT', 'config', 'a.b'], { env })
  expect(await fromEnv({ TEXT: text })).toBe(text)
  await expect(fromEnv()).rejects.toMatchObject({ code: 128, stderr: expect.stringContaining('TEXT') })
})

test('a snapshot notices each kind of change', async () => {
  const project = await createProject({ files: { a: '1' } })
  const changes = [
    ['files', () => project.write({ a: '2' })],
    ['files', () => project.write({ a: '2' }, { mode: 0o444 })],
    ['index', () => project.git('add', 'a')],
    ['tags', () => project.tag('v1', { annotated: false })],
    ['remote', () => project.push()],
    ['branches', () => project.git('branch', 'other')],
    ['head', () => project.git('symbolic-ref', 'HEAD', 'refs/heads/other')],
  ]
  let last = await project.snapshot()
  for (const [part, change] of changes) {
    await change()
    const next = await project.snapshot()
    expect(next[part]).not.toEqual(last[part])
    expect({ ...next, [part]: last[part] }).toEqual(last)
    last = next
  }
})
