// The blueprints that need Python and Perl.
import { AUTHOR, mintAndRelease } from '../scaffold/minting.js'
import { run, tempDir } from '../support/sandbox.js'
import { nextcut } from '../support/widget.js'

async function output({ dir }, program, ...args) {
  // Python's cache misses a change that keeps a file's size and falls in the same second.
  const env = { PYTHONUTF8: '1', PYTHONPYCACHEPREFIX: tempDir('pycache') }
  const { code, stdout, stderr } = await run(program, args, { cwd: dir, env })
  expect([code, stdout + stderr]).toEqual([0, expect.any(String)])
  return stdout + stderr
}

test('a Python package passes its test, and releases twice', async () => {
  const { project, result } = await mintAndRelease('my-widget', '--profile', 'python')
  expect(result.release.tag).toBe('v0.1.0')
  expect(await output(project, 'python3', '-m', 'unittest', 'discover', '-s', 'tests')).toContain('Ran 1 test')

  await project.commit('feat: add gears')
  expect((await nextcut(project, 'release')).status).toBe('released')
  const script = `import tomllib, my_widget
project = tomllib.load(open('pyproject.toml', 'rb'))['project']
print(project['version'], my_widget.__version__, project['authors'][0]['name'])`
  expect(await output(project, 'python3', '-c', script)).toBe(`0.2.0 0.2.0 ${AUTHOR}\n`)
})

test('a Perl distribution passes its test, and releases twice', async () => {
  const { project, result } = await mintAndRelease('Acme::Widget')
  expect(result.release).toMatchObject({ name: 'Acme-Widget', version: '0.001' })
  expect(await output(project, 'prove', '-l', 't')).toContain('Result: PASS')
  expect(await output(project, 'podchecker', 'lib/Acme/Widget.pm')).toContain('pod syntax OK')

  await project.commit('feat: add gears')
  expect((await nextcut(project, 'release')).release.version).toBe('0.002')
  expect(project.read('Acme-Widget-0.002/lib/Acme/Widget.pm')).toContain("$Acme::Widget::VERSION = '0.002';")
  expect(JSON.parse(project.read('Acme-Widget-0.002/META.json'))).toMatchObject({
    version: '0.002',
    abstract: 'Says "hi": a $b',
    license: ['apache_2_0'],
    author: [`${AUTHOR} <z@example.com>`],
  })
  expect(await project.git('status', '--porcelain')).toBe('')
})
