// What PyPI::Publish settles without Python. The oracle tests build, upload and install.
import { zipSync } from 'fflate'
import { checkForWarehouse, checkNeeds } from '../../src/ecosystems/python/plugins/check-files.ts'
import { contentsOf } from '../../src/ecosystems/python/plugins/dist-file.ts'
import { indexClient, listingIn } from '../../src/ecosystems/python/plugins/index-client.ts'
import { destinationOf } from '../../src/ecosystems/python/plugins/destination.ts'
import { readPypirc } from '../../src/ecosystems/python/plugins/pypirc.ts'
import { writeFiles } from '../support/files.js'
import { pyproject, pythonFiles } from '../support/python.js'
import { tempDir } from '../support/sandbox.js'
import { errorCodes, nextcut, widget } from '../support/widget.js'

const PYPIRC =
  '[distutils]\nindex-servers =\n  acme\n[acme]\n; a comment\nRepository: https://acme.test/repository/py/\nusername = me\npassword =\n  a=b #c\n'
const UV_INDEX =
  '[[tool.uv.index]]\nname = "mine"\nurl = "https://read.test/py"\npublish-url = "https://write.test/up"\n'

function homeWith(files) {
  const home = tempDir('home')
  writeFiles(home, files)
  return { HOME: home, USERPROFILE: home, APPDATA: `${home}/.config` }
}

function destination({ env, files = {}, home = {}, ...settings }) {
  const all = { 'lib/pyproject.toml': '', ...files }
  const release = {
    path: '.',
    env: { ...homeWith(home), ...env },
    files: { list: () => Object.keys(all), read: (path) => all[path] },
  }
  const { uploadUrl, indexUrl } = destinationOf(release, { file: 'lib/pyproject.toml' }, settings)
  return `${uploadUrl} ${indexUrl}`
}

test.each([
  [{}, 'https://upload.pypi.org/legacy/ https://pypi.org/simple/'],
  [
    { repository: 'testpypi', env: { TWINE_REPOSITORY_URL: 'https://a.test/' } },
    'https://test.pypi.org/legacy/ https://test.pypi.org/simple/',
  ],
  [
    { env: { TWINE_REPOSITORY_URL: 'http://upload.pypi.org/legacy' } },
    'https://upload.pypi.org/legacy/ https://pypi.org/simple/',
  ],
  [
    { env: { TWINE_REPOSITORY_URL: '', TWINE_REPOSITORY: 'acme' }, home: { '.pypirc': PYPIRC } },
    'https://acme.test/repository/py/ https://acme.test/repository/py/simple/',
  ],
  [
    { home: { '.pypirc': '[pypi]\nrepository = https://a.test/feed/pypi/upload' } },
    'https://a.test/feed/pypi/upload https://a.test/feed/pypi/simple/',
  ],
  [
    { env: { UV_PUBLISH_INDEX: 'mine' }, files: { 'pyproject.toml': UV_INDEX } },
    'https://write.test/up https://read.test/py/',
  ],
  [
    {
      files: {
        'uv.toml': 'publish-url = "https://far.test/"',
        'lib/pyproject.toml': '[tool.uv]\npublish-url = "https://near.test/"',
      },
    },
    'https://near.test/ https://near.test/simple/',
  ],
  [
    { home: { '.config/uv/uv.toml': 'publish-url = "https://a.test/"\ncheck-url = "https://b.test/"' } },
    'https://a.test/ https://b.test/',
  ],
  [
    { repository: 'https://a.test/dev', index_url: 'https://a.test/dev/+simple' },
    'https://a.test/dev https://a.test/dev/+simple/',
  ],
])('the index for %j', (given, expected) => {
  expect(destination(given)).toBe(expected)
})

test('an unknown index is never taken for PyPI, and a bad URL is not quoted', () => {
  expect(() => destination({ repository: 'acme' })).toThrow('There is no index named acme')
  expect(() => destination({ repository: 'me:secret@a.test/' })).toThrow(/^(?!.*secret).*not a valid URL/)
})

test.each([
  ['plain', PYPIRC],
  ['Windows', Buffer.from(`\uFEFF${PYPIRC.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('a %s .pypirc', (_, text) => {
  expect(readPypirc(homeWith({ '.pypirc': text }), 'acme')).toEqual({
    repository: 'https://acme.test/repository/py/',
    username: 'me',
    password: 'a=b #c',
  })
})

test('a page of links is a list of files, and another page is no answer', () => {
  const page = `<a href='../../f/a_b-1.0%2Bx.tar.gz#sha256=ab'>.</a><A HREF="https://c.test/a_b-1.0-py3-none-any.whl?sig=/1">.</A>`
  expect([...listingIn({ text: page }, 'a-b')]).toEqual([
    ['a_b-1.0+x.tar.gz', 'ab'],
    ['a_b-1.0-py3-none-any.whl', undefined],
  ])
  expect(listingIn({ text: '<h1>Links for A_B</h1>' }, 'a-b').size).toBe(0)
  expect(listingIn({ text: '<h1>Down for repairs</h1>' }, 'a-b')).toBeUndefined()
})

test('a certificate that is not there is named', () => {
  const certificates = { ca: `${tempDir()}/ca.pem` }
  expect(() => indexClient({}, {}, { certificates })).toThrow(/The certificate .*ca.pem is not a file/)
})

test.each([
  ['any', '2.4', 'licenses/LICENSE', undefined],
  ['any', '2.4', 'LICENSE', 'names the licence file LICENSE'],
  ['any', '2.1', 'LICENSE', undefined],
  ['macosx_10_12_x86_64.macosx_11_0_arm64', '2.1', 'LICENSE', undefined],
  ['macosx_14_5_arm64', '2.1', 'LICENSE', 'no minor version of macOS'],
])("PyPI's word on a wheel for %s, with metadata %s and %s", async (platform, version, licence, refusal) => {
  const text = Buffer.from(`Metadata-Version: ${version}\nLicense-File: LICENSE\n`)
  const bytes = Buffer.from(zipSync({ 'a-1.dist-info/METADATA': text, [`a-1.dist-info/${licence}`]: text }))
  const file = { name: `a-1-py3-none-${platform}.whl`, read: () => bytes }
  const problems = checkForWarehouse({ name: 'PyPI' }, file, await contentsOf(file))
  expect(problems.map(({ message }) => message)).toEqual(refusal ? [expect.stringContaining(refusal)] : [])
})

test('no index gets a project that needs a path on this machine', () => {
  const needs = [
    'a @ file:///work/a',
    'b[x]@../b',
    'c @ git+https://git@c.test/c@./v1',
    'd>=1',
    'e @ ./e ; extra == "x"',
  ]
  const problems = checkNeeds({}, { name: 'app' }, new Map([['requires_dist', needs]]))
  expect(problems.map(({ message }) => message.split(' ')[2])).toEqual(['a', 'b'])
})

test("beside another ecosystem's workspace, a project is published or the plan is refused", async () => {
  const manifest = pyproject({ version: '1.2.3' })
  const project = await widget({
    files: {
      'package.json': '{ "private": true, "workspaces": ["packages/*"] }',
      'packages/a/package.json': '{ "name": "a", "version": "1.2.3" }',
      'pyproject.toml': manifest,
      'nextcut.ini': 'publish = pypi\n',
    },
  })
  const plan = () => nextcut(project, 'plan', [], { env: { TWINE_REPOSITORY_URL: 'http://127.0.0.1:9/legacy/' } })
  expect((await plan()).steps).toContain('Build widget 1.3.0')
  await project.commit('feat: drop', { 'pyproject.toml': null, 'packages/a/index.js': '' })
  expect(errorCodes(await plan())).toEqual(['pypi-package'])

  await project.commit('feat: bind', {
    'package.json': null,
    'packages/a/package.json': null,
    'Cargo.toml': '[workspace]\nmembers = ["packages/*"]\n[workspace.package]\nversion = "1.2.3"\n',
    'packages/a/Cargo.toml': '[package]\nname = "a"\nversion.workspace = true\n',
    'packages/b/Cargo.toml': '[package]\nname = "b"\nversion.workspace = true\n',
    'packages/b/pyproject.toml': pyproject({}),
  })
  expect(errorCodes(await plan())).toEqual(['pypi-package'])
  await project.commit('fix: say where', { 'nextcut.ini': '[PyPI::Publish]\ndirectory = packages/b\n' })
  expect((await plan()).steps).toContain('Build widget 1.3.0')
})

test('the plan names the version and the index, and refuses what would not be built as planned', async () => {
  const project = await widget({ files: pythonFiles() })
  const plan = (...args) =>
    nextcut(project, 'plan', args, { env: { TWINE_REPOSITORY_URL: 'http://127.0.0.1:9/legacy/' } })
  const { steps } = await plan('--channel', 'rc')
  expect([steps[1], steps.at(-1)]).toEqual(['Build widget 1.3.0rc0', 'Publish widget 1.3.0rc0 to 127.0.0.1:9'])
  expect(errorCodes(await plan('--files', '!pyproject.toml'))).toEqual(['pypi-package'])
  await project.commit('fix: move', {
    'pyproject.toml': null,
    'py/setup.cfg': '[metadata]\nname = widget\nversion = 1.2.3\n',
  })
  expect(errorCodes(await plan())).toEqual(['pypi-package'])
  await project.commit('fix: say where', { 'nextcut.ini': '[PyPI::Publish]\ndirectory = py/\n' })
  expect((await plan()).steps).toContain('Build widget 1.3.0')
  await project.commit('fix: compute', { 'py/setup.cfg': null, 'py/setup.py': 'setup(name=about["title"])\n' })
  expect(errorCodes(await plan())).toEqual(['pypi-package'])
  await project.commit('fix: name', { 'nextcut.ini': '[PyPI::Publish]\ndirectory = py\nname = gadget\n' })
  expect((await plan()).steps).toContain('Build gadget 1.3.0')
})
