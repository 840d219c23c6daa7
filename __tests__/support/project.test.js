import { createProject } from './project.js'
import { cleanEnv } from './sandbox.js'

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
