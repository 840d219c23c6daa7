import { DATE, nextcut, widget } from '../support/widget.js'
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
  const { json } = await project.nextcut(['bake', '--json', '--output', output])
  expect(json).toEqual({ schema: 1, output, problems: [] })
  expect(await nextcut(project, 'plan', ['--date', DATE, '--config', output])).toEqual(before)
  expect((await project.nextcut(['bake', '--config', output])).stdout).toBe(project.read(output))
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
  const { json } = await project.nextcut(['plugins', '--json'])
  expect(json.sections.find(({ name }) => name === 'Git::Tag').settings).toContainEqual({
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
