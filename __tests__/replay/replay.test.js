import { createProject } from '../support/project.js'
import { touch, workspace } from '../support/workspace.js'
import { history, manifest, outline, released, replay } from './history.js'

describe('releases that were made by hand', () => {
  const guide = (version) => ({ 'guide.txt': `\ufeffInstall ${version}\r\n` })
  let project, first
  beforeAll(async () => {
    const steps = [
      ['feat: add gears'],
      ...released('1.1.0', guide('1.1.0')),
      ['fix: oil them'],
      ...released('1.2.0', { ...guide('1.2.0'), 'built.js': 'built\n' }),
      ['fix: later work'],
    ]
    project = await history(steps, guide('1.0.0'))
    first = await replay(project)
  })

  test('are compared newest first, each without the tags that came later', () => {
    expect(outline(first)).toEqual([
      ['v1.2.0', false, 1, 'built.js'],
      ['v1.1.0', false, 1, 'guide.txt'],
    ])
    expect(first).toMatchObject({ code: 0, schema: 1, problems: [{ level: 'notice', code: 'not-replayed' }] })
    expect(first.replays[0]).toMatchObject({
      files: [{ path: 'built.js', diff: '--- /dev/null\n+++ b/built.js\n@@ -0,0 +1 @@\n+built\n' }],
      released: { version: '1.2.0', tag: 'v1.2.0', subject: 'Release 1.2.0' },
      chosen: { version: '1.1.1', tag: 'v1.2.0', subject: 'Release 1.2.0' },
    })
  })

  test('end with a verdict and settings, which then close the difference before they are committed', async () => {
    const { stdout, stderr } = await project.nextcut(['replay'])
    expect(stderr).toContain('Replaying v1.1.0 (2 of 2)')
    expect(stdout).toContain('Version    would be 1.1.1; was 1.2.0')
    expect(stdout).toMatch(
      /repeats 0 of 2 releases byte for byte, .* version for 1, .*\n\n.*\n\n {2}files = guide.txt\n$/,
    )
    const clone = await project.clone()
    clone.write({ 'nextcut.ini': 'files = guide.txt\n' })
    expect(outline(await replay(clone, '1.1.0'))).toEqual([['v1.1.0', true, 1]])
  })

  test('come out the same in a shallow clone with uncommitted work, which stays as it is', async () => {
    const clone = await project.clone({ depth: 1 })
    clone.write({ 'package.json': '{ broken', 'CHANGELOG.md': '<<$NEXT>>\n', 'guide.txt': 'Install 1.0.0 now\n' })
    await clone.git('add', 'CHANGELOG.md')
    const before = await clone.snapshot()
    expect(await replay(clone)).toEqual(first)
    expect(await clone.snapshot()).toEqual(before)
  })

  test('can be chosen, and a wrong choice is an error', async () => {
    expect(outline(await replay(project, '--last', '1'))).toEqual([outline(first)[0]])
    expect(await replay(project, '--last', '0')).toMatchObject({ code: 2, problems: [{ code: 'bad-option' }] })
    expect(await replay(project, 'v1.2.1')).toMatchObject({
      code: 1,
      problems: [{ code: 'unknown-tag', help: 'Did you mean v1.2.0?' }],
    })
  })

  test('give init its verdict, and init goes on where they cannot be replayed', async () => {
    expect((await project.nextcut(['init', '--dry-run'])).stdout).toContain(`\n${first.verdict}\n`)
    const clone = await project.clone({ depth: 1 })
    await clone.git('remote', 'remove', 'origin')
    const { code, stdout } = await clone.nextcut(['init'])
    expect(stdout).toMatch(/Created CHANGELOG.md[^]*could not be replayed: This clone is shallow/)
    expect(code).toBe(0)
  })
})

test('a release is found in several commits, behind a merge, before a late fix, or in no commit', async () => {
  const entry = (text) => ({ 'CHANGELOG.md': `# Changelog\n\n<<$NEXT>>\n\n${text}## 1.0.0 - 2026-01-05\n\n- First.\n` })
  const dated = entry('## 1.1.0 - 2026-02-01\n\n- Gears.\n\n')
  const evening = { date: '2026-02-01T23:00:00-08:00' }
  const project = await history(
    [
      ['Update the changelog', entry('- Gears.\n\n')],
      ['Bump version', manifest('1.1.0'), evening],
      ['Release 1.1.0', dated, evening],
      'v1.1.0',
      ['fix: drop the changelog', { 'CHANGELOG.md': null }],
      'git switch -c proposal',
      ['Release 1.1.1', manifest('1.1.1')],
      'git switch main',
      ['docs: meanwhile', { 'notes.txt': '' }],
      'git merge --no-ff --no-edit proposal',
      'v1.1.1',
      'git switch -c develop v1.1.1^2',
      ['feat: add a crank', { 'crank.js': '' }],
      ['Release 1.2.0', manifest('1.2.0')],
      'git switch main',
      'git merge --no-ff --no-edit develop',
      'v1.2.0',
      ['fix: oil it'],
      ['Release 1.2.1', manifest('1.2.1')],
      ['Mend a test', { 'test.js': '' }],
      'v1.2.1',
      ['fix: forget the manifest'],
      'v1.2.2',
    ],
    entry(''),
  )
  const result = await replay(project)
  expect(outline(result)).toEqual([
    ['v1.2.2', false, 0, 'package.json'],
    ['v1.2.1', true, 1],
    ['v1.2.0', true, 1],
    ['v1.1.1', true, 2],
    ['v1.1.0', true, 2],
  ])
  expect(result.replays[2]).toMatchObject({ chosen: { version: '1.2.0' }, problems: [] })
})

test("nextcut's own first release is exact with its follow-up, and no command runs again", async () => {
  const files = {
    'gradle.properties': 'version=1.0.0-SNAPSHOT\n',
    'CHANGELOG.md': '# Changelog\n\n<<$NEXT>>\n',
    'nextcut.ini': '[Run::BeforeRelease]\nrun = git config --add test.ran yes\n',
  }
  const project = await createProject({ files, message: 'feat: add gears' })
  expect((await project.nextcut(['release', '--date', '2020-05-05', '--time-zone', 'Asia/Tokyo'])).code).toBe(0)
  const subject = 'chore: start work on 1.0.1-SNAPSHOT'
  expect(await replay(project)).toMatchObject({
    replays: [{ tag: 'v1.0.0', exact: true, followUp: { released: subject, chosen: subject, files: [] } }],
    verdict: 'nextcut repeats v1.0.0 byte for byte: the same version, the same tag, the same subject.',
  })
  expect(await project.git('config', '--get-all', 'test.ran')).toBe('yes')
})

test('packages that were released together each get their version and their own differences', async () => {
  const project = await workspace()
  await touch(project, 'feat: add gears', 'core')
  await touch(project, 'fix: oil them', 'app')
  expect((await project.nextcut(['release'])).code).toBe(0)
  project.write({ 'packages/app/built.js': '' })
  await project.git('add', '--all')
  await project.git('commit', '--amend', '--no-edit')
  await project.git('remote', 'remove', 'origin')
  for (const tag of ['core@1.1.0', 'app@1.0.1']) await project.git('tag', '--force', tag)
  const result = await replay(project, '--last', '2')
  expect(outline(result)).toEqual([
    ['app@1.0.1', false, 1, 'packages/app/built.js'],
    ['core@1.1.0', true, 1],
  ])
  expect(result.replays.map(({ chosen }) => chosen.version)).toEqual(['1.0.1', '1.1.0'])
})

test("a plugin's own replay command runs in its place, with its own flags", async () => {
  const plugin = `export default { name: 'Tape', commands: { replay: { run: ({ print }, args) => print(args.join()) } } }`
  const project = await createProject({ files: { 'a/nextcut.ini': '[=./tape.mjs]', 'a/tape.mjs': plugin } })
  const args = ['-C', 'a', 'replay', 'x', 'y', '--fast']
  expect(await project.nextcut(args)).toMatchObject({ code: 0, stdout: 'x,y,--fast\n' })
  expect(await project.nextcut(['replay'])).toMatchObject({ code: 0, stdout: 'There is no past release to replay.\n' })
})

test("a replay has the plan's warning of a file that would stay behind", async () => {
  const built = (version) => ({ 'dist/widget.js': `// ${version}\nrun(${version.length + Number(version[2])})\n` })
  const steps = ['1.1.0', '1.2.0'].flatMap((it) => [['feat: add gears'], ...released(it, built(it))])
  const { replays } = await replay(await history(steps, built('1.0.0')), '--last', '1')
  expect(replays[0].problems).toMatchObject([{ code: 'left-behind', file: 'dist/widget.js' }])
})

test('a replay says which files are left to a command', async () => {
  const config = '[@Auto]\n[Run::BeforeRelease]\nrun = make\n[Git::Commit]\nallow_dirty = out.txt\n'
  const steps = [['feat: add gears'], ...released('1.1.0', { 'out.txt': 'new' })]
  const { replays } = await replay(await history(steps, { 'out.txt': 'old', 'nextcut.ini': config }), '--last', '1')
  expect(replays[0].problems).toMatchObject([{ code: 'not-replayed', message: expect.stringContaining('out.txt') }])
})

test('a replay takes the time of day from what the release wrote', async () => {
  const entry = (version, time) => `${version}  ${time}\n  - Gears\n\n`
  const old = entry('1.0.0', '2020-01-05 10:00:00Z')
  const time = '2020-02-05 01:02:03Z'
  const steps = [
    ['feat: add gears', { Changes: `{{$NEXT}}\n  - Gears\n\n${old}` }],
    ...released('1.1.0', { Changes: `{{$NEXT}}\n\n${entry('1.1.0', time)}${old}` }, { date: '2020-02-05T01:03:00Z' }),
  ]
  expect(outline(await replay(await history(steps, { Changes: `{{$NEXT}}\n\n${old}` }), '--last', '1'))).toEqual([
    ['v1.1.0', true, 1],
  ])
})
