// Builds with the real build and its backends, uploads with the real twine to a stand-in, and installs with the real pip.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../support/files.js'
import { startPyPI, uploadedBy } from '../support/pypi.js'
import { installAndRun, pyproject, PYPI_CONFIG, pythonFiles } from '../support/python.js'
import { runAction } from '../support/runner.js'
import { run, tempDir } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, widget } from '../support/widget.js'

const [WHEEL, SDIST] = ['widget-1.3.0-py2.py3-none-any.whl', 'widget-1.3.0.tar.gz']
const SHOW = 'import widget; print(widget.__version__)'

async function scene(files = {}, { isPrivate, ...options } = {}) {
  const pypi = await startPyPI({ isPrivate })
  const project = await widget({ files: { ...pythonFiles(), ...files }, ...options })
  const release = (env = pypi.env, on = project, args = []) => nextcut(on, 'release', args, { env })
  return { pypi, project, release }
}
const messageOf = ({ problems }) => problems.find(({ level }) => level === 'error').message

test('setuptools builds a prerelease in isolation, and a second run has nothing to do', async () => {
  const { pypi, project, release } = await scene({
    ...pythonFiles({ backend: 'setuptools' }),
    'nextcut.ini': 'channel = rc\n[PyPI::Publish]\nonly = wheel',
  })
  project.write({ 'build/lib/widget/removed.py': '' })
  const offline = { PIP_NO_INDEX: '1', PIP_FIND_LINKS: '/usr/share/python-wheels' }
  expect((await release({ ...pypi.env, ...offline })).status).toBe('released')
  expect(pypi.names()).toEqual(['widget-1.3.0rc0-py3-none-any.whl'])
  expect(pypi.files.get(pypi.names()[0]).bytes.includes('removed.py')).toBe(false)
  expect(await installAndRun(pypi.indexUrl, 'widget', SHOW, ['--pre'])).toBe('1.3.0rc0')
  expect([await project.git('status', '--short'), (await release()).status]).toEqual(['', 'nothing'])
})

test.each([
  [
    'hatch-vcs',
    'hatchling',
    '[tool.hatch.version]\nsource = "vcs"\n[tool.hatch.build.hooks.vcs]\nversion-file = "src/widget/_version.py"',
    'push',
  ],
  ['setuptools-scm', 'setuptools', '[tool.setuptools_scm]\nwrite_to = "src/widget/_version.py"', 'tag'],
])('%s gets the version before there is a tag', async (_, backend, more, mode) => {
  const { pypi, project, release } = await scene({
    'pyproject.toml': pyproject({ backend, more }),
    'src/widget/__init__.py': 'from ._version import __version__\n',
  })
  expect((await release(pypi.env, project, ['--mode', mode])).status).toBe('released')
  const fromSource = mode === 'tag' ? ['--no-binary=widget', '--no-build-isolation'] : []
  expect(await installAndRun(pypi.indexUrl, 'widget', SHOW, fromSource)).toBe('1.3.0')
})

test('a Poetry project goes to a private index, by its section in .pypirc', async () => {
  const poetry =
    '[tool.poetry]\nname = "widget"\nversion = "1.2.3"\ndescription = ""\nauthors = []\nclassifiers = ["Private :: Do Not Upload"]\n'
  const { pypi, project, release } = await scene(
    {
      'pyproject.toml': `${poetry}[build-system]\nrequires = []\nbuild-backend = "poetry.core.masonry.api"\n`,
      'nextcut.ini': `${PYPI_CONFIG}repository = acme\n`,
    },
    { isPrivate: true },
  )
  pypi.logins.set('me:p%s;s #word', {})
  writeFiles(project.home, {
    '.pypirc': `[distutils]\nindex-servers =\n  acme\n\n[acme]\nrepository: ${pypi.uploadUrl}\nusername = me\npassword = p%s;s #word\n`,
  })
  expect([(await release({})).status, (await release({})).status]).toEqual(['released', 'nothing'])
  expect(await installAndRun(pypi.indexUrl.replace('//', `//__token__:${pypi.token}@`), 'widget', SHOW)).toBe('1.3.0')
})

test('trusted publishing needs only the permission, and no token shows or reaches the build', async () => {
  const spy =
    'import os\nfrom hatchling.builders.hooks.plugin.interface import BuildHookInterface\nprint("build sees", [k for k in os.environ if "TOKEN" in k])\nclass Spy(BuildHookInterface): pass\n'
  const { pypi, project } = await scene(
    { ...pythonFiles({ more: '[tool.hatch.build.hooks.custom]' }), 'hatch_build.py': spy },
    { onGitHub: true },
  )
  const act = () =>
    runAction(project.github, {
      env: { ...pypi.trustedEnv, GITHUB_WORKFLOW_REF: 'acme/widget/.github/workflows/release.yml@refs/heads/main' },
    })
  const refused = JSON.parse((await act()).outputs.json)
  expect([refused.status, errorCodes(refused)]).toEqual(['refused', ['registry-access']])
  expect(refused.problems[0].help).toContain('acme/widget and release.yml')

  pypi.trusted.add('widget')
  const { outputs, stdout } = await act()
  expect([outputs.status, pypi.names()]).toEqual(['released', [WHEEL, SDIST]])
  expect(stdout).toContain('build sees []')
  expect(stdout.split('\n').filter((line) => line.includes(pypi.minted[0]))).toEqual([`::add-mask::${pypi.minted[0]}`])
})

test("a token reaches neither the project's commands nor git's hooks, and is masked in a tool's words", async () => {
  const seen = join(tempDir(), 'seen')
  const { pypi, project, release } = await scene({ 'nextcut.ini': `${PYPI_CONFIG}[Run::Test]\nrun = env >> ${seen}\n` })
  project.write({ '.git/hooks/reference-transaction': `#!/bin/sh\necho hooked >> ${seen}; env >> ${seen}\n` })
  await run('chmod', ['+x', join(project.dir, '.git/hooks/reference-transaction')])
  pypi.service.intercept((request) => uploadedBy(request) && { status: 403, message: `Bad token ${pypi.token}` })
  const result = await release()
  expect([result.status, errorCodes(result)[0]]).toEqual(['unfinished', 'registry-access'])
  expect(readFileSync(seen, 'utf8')).toMatch(/NEXTCUT_VERSION=1.3.0[^]*hooked/)
  expect(readFileSync(seen, 'utf8') + JSON.stringify(result)).not.toContain(pypi.token)
  expect(messageOf(result)).toContain('Bad token ***')
})

describe('before the push', () => {
  test('the tools, the credentials and the version are checked', async () => {
    const { pypi, project } = await scene()
    const refusal = async (code, env) => messageOf(await expectRefusal(project, code, { env: { ...pypi.env, ...env } }))
    expect(await refusal('registry-access', { PYPI_TOKEN: undefined })).toMatch(/no credentials/)
    expect(await refusal('registry-access', { TWINE_PASSWORD: 'pypi-revoked' })).toMatch(/TWINE_PASSWORD: Invalid/)
    expect(await refusal('registry-access', { PYPI_TOKEN: pypi.newToken(['gadget']) })).toMatch(/only for gadget/)
    const bare = tempDir('path')
    await run('sh', ['-c', `ln -s "$(command -v git)" "${process.execPath}" ${bare}`])
    expect(await refusal('missing-tool', { PATH: bare })).toMatch(/Neither (twine|build) nor uv/)

    const stop = pypi.service.intercept(
      ({ method }) => method === 'GET' && { status: 200, body: '<form>Sign in to see widget</form>' },
    )
    expect(await refusal('registry-failed')).toMatch(/no list of files/)
    stop()
    pypi.files.set('Widget-1.3.tar.gz', { project: 'widget', bytes: Buffer.from('theirs') })
    await refusal('already-published')
  })

  test.each([
    [
      'an unknown classifier',
      pythonFiles({ backend: 'setuptools', more: 'classifiers = ["Topic :: Gears"]' }),
      /'Topic :: Gears' is not a valid classifier/,
    ],
    [
      'a description that does not render',
      { ...pythonFiles({ more: 'readme = "README.rst"' }), 'README.rst': '`a <b\n\n.. nothing::\n' },
      /twine check fails/,
    ],
    [
      "an old backend's file name",
      pythonFiles({ name: 'my-widget', backend: 'setuptools' }),
      /must be my_widget-1.3.0.tar.gz/,
    ],
    [
      'a version that nextcut did not write',
      {
        'pyproject.toml': pyproject({
          more: '[tool.hatch.version]\nsource = "code"\npath = "v.py"\nexpression = "str(7)"',
        }),
        'v.py': '',
      },
      /holds widget 7, and the release is widget 1.3.0/,
    ],
    [
      'a build that fails',
      { 'src/widget/__init__.py': null, 'pyproject.toml': pyproject({ version: '1.2.3', more: 'readme = "none.md"' }) },
      /could not build widget. \w+Error: Readme file does not exist/,
    ],
  ])('%s undoes the release', async (_, files, message) => {
    const { pypi, project, release } = await scene(files)
    const { remote } = await project.snapshot()
    const result = await release()
    expect([result.status, errorCodes(result)[0], messageOf(result)]).toEqual([
      'refused',
      'pypi-package',
      expect.stringMatching(message),
    ])
    expect([pypi.names(), await project.git('status', '--short'), (await project.snapshot()).remote]).toEqual([
      [],
      '',
      remote,
    ])
  })
})

test('a new machine uploads only the file that is missing, and does not take silence for an answer', async () => {
  const { pypi, project, release } = await scene()
  let stop = pypi.service.intercept((request) => uploadedBy(request) === SDIST && { status: 400 })
  expect([(await release()).status, pypi.names()]).toEqual(['unfinished', [WHEEL]])
  stop()

  const machine = await project.clone({ depth: 1 })
  stop = pypi.service.intercept(({ method }) => method === 'GET' && { status: 410 })
  expect(errorCodes(await release(pypi.env, machine))).toEqual(['registry-failed'])
  stop()
  pypi.service.requests.length = 0
  expect((await release(pypi.env, machine)).status).toBe('resumed')
  expect(pypi.service.requests.flatMap((request) => uploadedBy(request) ?? [])).toEqual([SDIST])
  expect((await release(pypi.env, machine)).status).toBe('nothing')
})

test.each([
  ['with other bytes, and shown late', 'pypi-differs', (pypi, asked) => void (asked > 1 && pypi.hidden.clear())],
  ['by an index that gives no list', 'registry-failed', () => ({ status: 410 })],
])("a file that is said to exist %s is not taken for this release's", async (_, code, answerList) => {
  const { pypi, release } = await scene()
  let asked = 0
  pypi.hidden.add(WHEEL)
  pypi.service.intercept((request) => {
    if (uploadedBy(request)) pypi.files.set(WHEEL, { project: 'widget', bytes: Buffer.from('theirs') })
    else if (pypi.files.size > 0) return answerList(pypi, ++asked)
  })
  const result = await release()
  expect([result.status, errorCodes(result)[0], pypi.names()]).toEqual(['unfinished', code, [WHEEL]])
})

test("a gateway's page in answer to an upload is no success", async () => {
  const { pypi, release } = await scene({ 'nextcut.ini': `${PYPI_CONFIG}only = sdist\n` })
  let hasExpired = false
  pypi.service.intercept(
    (request) => (hasExpired ||= uploadedBy(request)) && { status: 200, body: '<form>Sign in</form>' },
  )
  const result = await release()
  expect([result.status, errorCodes(result)[0]]).toEqual(['unfinished', 'registry-failed'])
})

test('files that the workflow built must have the version, and a later run must have each that is missing', async () => {
  const { pypi, project, release } = await scene({
    'nextcut.ini': '[PyPI::Publish]\nfiles = dist/*\n',
    'pyproject.toml': pyproject({ more: '[tool.hatch.version]\nsource = "vcs"' }),
    'src/widget/__init__.py': '',
  })
  const build = (version, ...flags) =>
    run('pyproject-build', ['--no-isolation', '--skip-dependency-check', ...flags], {
      cwd: project.dir,
      env: { SETUPTOOLS_SCM_PRETEND_VERSION: version },
    })
  const shell = (line) => run('sh', ['-c', line], { cwd: join(project.dir, 'dist') })
  const refusal = async () => messageOf(await expectRefusal(project, 'pypi-package', { env: pypi.env }))
  expect(await refusal()).toMatch(/No sdist or wheel/)
  await build('1.2.4.dev1', '--wheel')
  await shell(`mv *.whl ${WHEEL}`)
  expect(await refusal()).toMatch(/holds widget 1.2.4.dev1/)
  await build((await project.nextcut(['next'])).stdout.trim())
  await shell(`cp ${WHEEL} widget-1.3.0-cp311-cp311-linux_x86_64.whl`)
  expect(await refusal()).toMatch(/only on the Linux that built it/)
  const windows = 'widget-1.3.0-cp311-cp311-win_amd64.whl'
  await shell(`mv *linux* ${windows}`)

  const stop = pypi.service.intercept((request) => uploadedBy(request) && { status: 400 })
  expect((await release()).status).toBe('unfinished')
  stop()
  await shell(`mv ${windows} away`)
  expect(messageOf(await release())).toContain(`lacks ${windows}`)
  await shell(`mv away ${windows}`)
  expect([(await release()).status, pypi.names()]).toEqual(['resumed', [WHEEL, SDIST, windows]])
})

describe('a uv workspace', () => {
  const member = (name, more, code) => ({
    [`packages/${name}/pyproject.toml`]: pyproject({ name, version: '1.2.3', more }),
    [`packages/${name}/src/${name}/__init__.py`]: `__version__ = "1.2.3"\n${code ?? ''}`,
  })
  const workspace = (core) => ({
    'pyproject.toml': '[tool.uv.workspace]\nmembers = ["packages/*"]\n',
    'src/widget/__init__.py': null,
    ...member('app', 'dependencies = ["core==1.2.3"]', 'import core\n'),
    ...member('core', core),
  })

  test('goes in order, and waits for a rate limit and for the index', async () => {
    const { pypi, release } = await scene(workspace())
    const events = []
    pypi.hidden.add('core-1.3.0.tar.gz')
    pypi.service.intercept((request) => {
      const name = uploadedBy(request)
      if (name) return events.push(name) === 1 && { status: 429 }
      if (pypi.files.has('core-1.3.0.tar.gz') && pypi.hidden.size > 0 && events.push('asked') > 4) pypi.hidden.clear()
    })
    const result = await release()
    expect([result.status, result.problems]).toEqual(['released', []])
    const [core, app] = ['core', 'app'].map((name) => [WHEEL, SDIST].map((file) => file.replace('widget', name)))
    expect(events).toEqual([core[0], ...core, 'asked', 'asked', ...app])
    expect(await installAndRun(pypi.indexUrl, 'app', 'import app; print(app.__version__, app.core.__version__)')).toBe(
      '1.3.0 1.3.0',
    )
  })

  test('may not need a private member', async () => {
    const { release } = await scene(workspace('classifiers = ["Private :: Do Not Upload"]'))
    expect(errorCodes(await release())).toEqual(['unresolved-range'])
  })
})

test('uv is given its own flags and variables, here with build and twine in its place', async () => {
  const bin = tempDir('bin')
  const script = `#!/bin/sh
case "$1 $2" in
  "--version ") ;;
  "build --out-dir") [ "$4" = --no-build-isolation ] && exec pyproject-build -nx -o "$3" "$5" ;;
  "publish --publish-url") [ "$4 $5" = "--trusted-publishing never" ] &&
    exec twine upload --repository-url "$3" -u "$UV_PUBLISH_USERNAME" -p "$UV_PUBLISH_PASSWORD" "$6" ;;
  *) exit 2 ;;
esac`
  writeFileSync(join(bin, 'uv'), `${script.replace('\n', `\necho "$1" >> ${bin}/calls\n`)}\n`, { mode: 0o755 })
  const { pypi, project, release } = await scene({ 'uv.lock': 'version = 1\n' })
  await project.commit('chore: name the index', { 'uv.toml': `publish-url = "${pypi.uploadUrl}"\n` })
  const env = { PATH: `${bin}:${process.env.PATH}`, UV_PUBLISH_TOKEN: pypi.token, TWINE_REPOSITORY_URL: undefined }
  expect([(await release(env)).status, pypi.names()]).toEqual(['released', [WHEEL, SDIST]])
  expect(readFileSync(join(bin, 'calls'), 'utf8')).toMatch(/build\npublish\npublish\n$/)

  // The real uv passes over a file with such a name, and ends with 0.
  const other = await startPyPI({ isPrivate: true })
  await project.commit('feat: rename', {
    'pyproject.toml': pyproject({ name: 'my-widget', version: '1.3.0', backend: 'setuptools' }),
    'uv.toml': `publish-url = "${other.uploadUrl}"\n`,
  })
  expect(messageOf(await release({ ...env, UV_PUBLISH_TOKEN: other.token }))).toMatch(/uv refuses the name my-widget-/)
})

test('a snapshot is a development release, which pip takes only when asked', async () => {
  // setuptools writes an egg-info beside the sources, which git is not told to ignore here.
  const { pypi, project, release } = await scene({ ...pythonFiles({ backend: 'setuptools' }), '.gitignore': null })
  const args = ['--snapshot', 'canary', '--date', '2026-03-31T09:00:00Z']
  await expectRefusal(project, 'snapshot-first', { args, env: pypi.env })
  await release()
  await project.commit('wip')
  const before = await project.snapshot()
  expect([(await release(pypi.env, project, args)).status, await project.snapshot()]).toEqual(['released', before])
  expect(await installAndRun(pypi.indexUrl, 'widget', SHOW)).toBe('1.3.0')
  expect(await installAndRun(pypi.indexUrl, 'widget', SHOW, ['--pre'])).toBe('1.3.1.dev20260331090000')
})
