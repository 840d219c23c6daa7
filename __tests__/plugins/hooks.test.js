import { withWidget } from '../support/kit.js'

const EVERY_PHASE = `[Hook]
. = const note = (text) => require('node:fs').appendFileSync('ran', text + '\\n')
[Hook::Describe]
. = return { name: 'gadget' }
[Hook::Version]
. = const { basename } = await import('node:path'); return history.last.version.replace(/^1/, basename('/7'))
[Hook::Notes]
. = return notes + '\\n\\nThanks!'
[Hook::Edit]
. = for (let n = 0; n < 2; n++) edit('built.txt', (text) => text + version)
[Hook::Check]
. = warn('Mind ' + name)
[Hook::Commit]
. = return 'Ship ' + tag
[Hook::Tag]
. = return 'Tagged by a hook'
[Hook::AfterRelease]
. = note('after')
[Hook::Publish]
. = note('publish ' + commit.length)
[Hook::BeforeRelease]
. = note('before')
[Hook::BeforeBuild]
. = note('build ' + (await exec('node', ['-p', 'require("./package.json").version'])).stdout.trim())
`

test('hooks shape a release in each phase, with a shared prologue', () =>
  withWidget({ 'nextcut.ini': EVERY_PHASE, '.gitignore': 'ran\n' }, async (project) => {
    expect((await project.plan()).steps).toContain('Run the hook Hook::BeforeBuild')
    expect(project.read('ran')).toBeUndefined()

    const { releases, problems } = await project.release()
    expect(releases).toMatchObject([
      { name: 'gadget', version: '7.2.3', notes: expect.stringMatching(/add gears\n\nThanks!$/) },
    ])
    expect(problems).toContainEqual(expect.objectContaining({ code: 'hook-warning', message: 'Mind gadget' }))
    expect(project.read('ran')).toBe('build 7.2.3\nbefore\npublish 40\nafter\n')
    expect(await project.readPushed('built.txt')).toBe('7.2.37.2.3')
    expect(await project.remoteGit('for-each-ref', '--format=%(subject), %(*subject)', 'refs/tags/v7.2.3')).toBe(
      'Tagged by a hook, Ship v7.2.3',
    )
  }))

test.each([
  ['[Hook::Check]\n. = const a = 1\n\n. = a.b.c', 'hook-failed', 4, 1],
  ['[Hook::Test]\n; why\n. = 1\n. = fail("No.", "Say yes.")', 'hook-failed', 4, 1],
  ['[Hook]\n. = function boom() { throw new Error("Boom") }\n[Hook::BeforeBuild]\n. = boom()', 'hook-failed', 2, 1],
  ['[Hook::AfterRelease]\n. = let a\n. = if (a a) {}\n. = a = 2', 'config-syntax', 3, 2],
  [
    '[Hook::Check]\n. = return { problems: [{ code: "mine", help: "Mend.", file: "nextcut.ini", line: 7 }] }',
    'mine',
    7,
    1,
  ],
  ['[Hook::Edit]\n. = return { edits: 4 }', 'hook-failed', 1, 1],
  ['[Hook::Edit]\n. = edit("a", () => {})', 'hook-failed', 1, 1],
  ['[Hook::Commit]\n. = return { message: 4 }', 'hook-failed', 1, 1],
  ['\n[Hook::Version]\n. = 1', 'hook-failed', 2, 1],
])('%j fails at its line, and nothing changes', (config, code, line, exitCode) =>
  withWidget({ 'nextcut.ini': config }, async (project) => {
    const state = () =>
      Promise.all([project.git('status', '-s'), project.git('show-ref'), project.remoteGit('show-ref')])
    const before = await state()
    expect(await project.release()).toMatchObject({
      status: 'refused',
      exitCode,
      errors: [{ code, file: 'nextcut.ini', line, help: expect.stringMatching(/\w/) }],
    })
    expect(await state()).toEqual(before)
  }),
)

test('hooks make a build, in memory or on disk', async () => {
  const inMemory = `[Hook::Gather]\n. = return { add: [{ path: 'a', text: 'v' }] }\n[Hook::Munge]\n. = edit('a', (text) => text + version)`
  const onDisk = `[Hook::Build]
. = const fs = require('node:fs'), folder = directory + '/' + build.folder
. = fs.mkdirSync(folder, { recursive: true }); fs.writeFileSync(folder + '/a', 'v' + version)`
  for (const config of [inMemory, onDisk]) {
    await withWidget({ 'nextcut.ini': config }, async (project) => {
      expect(await project.nextcut('build')).toMatchObject({ code: 0 })
      expect(project.read('widget-1.3.0/a')).toBe('v1.3.0')
    })
  }
})

test('a hook beside Git::Push can refuse the push', () =>
  withWidget({ 'nextcut.ini': "[Hook::Push]\n. = if (!prerelease) fail('Not ' + tag)" }, async (project) => {
    expect((await project.release()).errors).toMatchObject([{ code: 'hook-failed', message: 'Not v1.3.0' }])
    expect((await project.release({ channel: 'rc' })).status).toBe('released')
  }))
