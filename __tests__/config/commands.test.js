import { DATE, nextcut, widget } from '../support/widget.js'
import { json, packageFiles, touch, workspace } from '../support/workspace.js'
import { installed } from './loading.js'

const SHARED = `; shared
tag_format = v%v
[@Auto]
; no questions
-remove = ConfirmRelease
allow_dirty_match = a ;b
[Stamp / docs] ; the manual
file = docs.md ; one page
[FakeRelease]
`

test.each([
  ['no config', {}, 'nextcut.ini'],
  ['date versions', { version: '2026.2.4', date: '2026-02-20T12:00:00Z' }, 'nextcut.ini'],
  ['no Git::Check', { files: { 'nextcut.yml': '"@Auto":\n  -remove: Git::Check' } }, 'nextcut.yml'],
  [
    'bundles',
    {
      files: {
        'nextcut.ini': '[@./b.ini]\nnotes = both',
        'b.ini': SHARED.replace('[FakeRelease]', ''),
        'docs.md': 'v1.2.3',
      },
    },
    'out.yml',
  ],
])('the baked config gives the same plan: %s', async (_, scene, output) => {
  const project = await widget(scene)
  await project.git('update-index', '--assume-unchanged', ...Object.keys(scene.files ?? {}))
  project.write({ '.git/info/exclude': output, ...(scene.files?.['nextcut.yml'] && { 'stray.txt': '' }) })
  const before = await nextcut(project, 'plan', ['--date', DATE])
  expect(before.status).toBe('planned')
  const baked = await project.nextcut(['bake', '--json', '--output', output])
  expect(baked.json).toEqual({ schema: 1, output, problems: [] })
  expect(await nextcut(project, 'plan', ['--date', DATE, '--config', output])).toEqual(before)
  // YAML's reader takes a comment after a value for one above it.
  const inlineAbove = (text) => text.replace(/^( *)(\S.*) (# .*)$/gm, '$1$3\n$1$2')
  expect((await project.nextcut(['bake', '--config', output])).stdout).toBe(inlineAbove(project.read(output)))
})

const PACKAGES = `[@./b.ini / docs]
[Package / lib]
; signed off by its own team
@Git.tag_message = Lib %v
-remove = docs
[Package / app]
tag_format = app-v%v
[Package / tool]
path = tools/tool
[Package / site]
skip = true
`

test.each([
  ['no config', {}, ['core@1.1.0', 'lib@1.0.1']],
  [
    'package sections',
    {
      tags: ['core@1.0.0', 'lib@1.0.0', 'app-v1.0.0', 'tool@3.0.0'],
      files: {
        'nextcut.ini': PACKAGES,
        'b.ini': '[Hook::Edit]\n. = edit("built", version)',
        'CHANGELOG.md': '# Changelog\n\n<<$NEXT>>\n',
        'tools/tool/VERSION': '3.0.0\n',
        ...packageFiles('site'),
        'packages/app/CHANGELOG.md': null,
        'packages/lib/CHANGELOG.md': '<<$NEXT>>\n\n### Added\n\n- A crank.\n',
      },
    },
    ['core@1.1.0', 'lib@1.1.0', 'app-v1.0.1'],
  ],
  [
    'one version',
    {
      tags: ['v1.0.0'],
      files: { 'package.json': json({ name: 'top', version: '1.0.0', private: true, workspaces: ['packages/*'] }) },
    },
    ['v1.1.0'],
  ],
])('the baked config gives the same plan in a monorepo: %s', async (_, scene, tags) => {
  const project = await workspace({ range: '~1.0.0', ...scene })
  await touch(project, 'feat: add gears', 'core')
  project.write({ '.git/info/exclude': 'baked.ini' })
  const before = await nextcut(project, 'plan', ['--date', DATE])
  expect([before.status, before.releases.map(({ tag }) => tag)]).toEqual(['planned', tags])
  expect(await project.nextcut(['bake', '--output', 'baked.ini'])).toMatchObject({ code: 0, stderr: '' })
  expect(await nextcut(project, 'plan', ['--date', DATE, '--config', 'baked.ini'])).toEqual(before)
  expect((await project.nextcut(['bake', '--config', 'baked.ini'])).stdout).toBe(project.read('baked.ini'))
})

test('bake writes out bundles and detection, and keeps comments', async () => {
  const project = await widget({
    files: { 'nextcut.ini': '; ours\n[@./b.ini]\n[FakeRelease]\n; the end', 'b.ini': SHARED },
  })
  const { stdout } = await project.nextcut(['bake'])
  expect(stdout).toContain(
    '; shared\ntag_format = v%v\nauto = false\n; Detected:\nchangelog = CHANGELOG.md\nscheme = semver\n',
  )
  expect(stdout).toContain('; the manual\n[Stamp / docs]\nfile = docs.md ; one page\n')
  for (const text of ['; ours', '; no questions', '; the end', 'allow_dirty_match = a ;b'])
    expect(stdout).toContain(text)
  expect(stdout).not.toMatch(/^\[(@|ConfirmRelease)/m)
  expect(stdout.match(/^\[FakeRelease.*/gm)).toEqual(['[FakeRelease]', '[FakeRelease / FakeRelease 2]'])
})

test('secrets are not printed, not copied from the user, and not lost', async () => {
  const project = await widget({
    files: {
      'nextcut.ini': '[%PAUSE]\nusername = AA\npassword = hunter2',
      'home/config.ini': '[%User]\nname = Private',
    },
  })
  const options = { env: { NEXTCUT_CONFIG_HOME: `${project.dir}/home` } }
  for (const args of [
    ['bake'],
    ['bake', '--json'],
    ['plugins'],
    ['plugins', '--json'],
    ['bake', '-o', 'nextcut.ini'],
  ]) {
    const { code, stdout, stderr } = await project.nextcut(args, options)
    expect([code, stdout + stderr]).toEqual([0, expect.not.stringMatching(/hunter2|Private/)])
  }
  expect(project.read('nextcut.ini')).toContain('password = hunter2')
  expect(project.read('nextcut.ini')).not.toContain('Private')
})

test('plugins says what runs when, and where each setting came from', async () => {
  const project = await widget({ files: { 'nextcut.ini': '[@Auto]\nGit::Tag.signed = true' } })
  const { stdout } = await project.nextcut(['plugins', '--bump', 'major'])
  expect(stdout).toMatch(/^ {2}tag +Git::Tag$/m)
  for (const line of [
    '[Git::Tag]  (from @Auto > @Git, nextcut.ini:1)',
    'signed = true  (nextcut.ini:2)',
    'detect = true  (set by the bundle, nextcut.ini:1)',
    'notes = auto  (default)',
    'bump = major  (given for this run)',
    'changelog = CHANGELOG.md  (detected)',
  ]) {
    expect(stdout).toContain(line)
  }
  const { sections } = (await project.nextcut(['plugins', '--json'])).json
  expect(sections.find(({ name }) => name === 'Git::Tag').settings).toContainEqual({
    key: 'signed',
    value: true,
    from: 'config',
    file: 'nextcut.ini',
    line: 2,
  })
})

test('authordeps lists packages, installed or not', async () => {
  const project = await widget({
    files: {
      'nextcut.ini': '; authordep extra\n[@here]\n[@old]\n:version = 2\n[@./b.ini]',
      'b.ini': '[=@a/absent / x]\nkey = 1',
      ...installed('here', { main: 'b.ini' }, { 'b.ini': '' }),
      ...installed('old', { main: 'b.ini' }, { 'b.ini': '' }),
    },
  })
  expect(await project.nextcut(['authordeps'])).toMatchObject({
    code: 0,
    stdout: '@a/absent\nextra\nhere\nold\n',
    stderr: '',
  })
  expect((await project.nextcut(['authordeps', '--missing', '--json'])).json.packages).toEqual([
    { name: '@a/absent', installed: null, missing: true },
    { name: 'extra', installed: null, missing: true },
    { name: 'old', installed: '1.4.0', missing: true },
  ])
})
