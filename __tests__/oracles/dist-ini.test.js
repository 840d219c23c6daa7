// Whole dist.ini projects, against Dist::Zilla itself.
import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { IDLE_KEYS, WEIGHTY_KEYS } from '../../src/config/dist-ini/known-keys.ts'
import { keyIn } from '../../src/config/values.ts'
import { BUILT_IN_NAMES, loadBuiltIn } from '../../src/plugins/registry.ts'
import { startGitHub } from '../support/github/index.js'
import { LOGIN, startPause } from '../support/pause.js'
import { createProject } from '../support/project.js'
import { runAction } from '../support/runner.js'
import { run, tempDir } from '../support/sandbox.js'
import { CLASSIC, FILES, PROJECTS } from './dist-ini-projects.js'
import { differences, dzilBuild, MOMENT, opened } from './dzil.js'

const SLOW = 300_000

async function expectToInstall({ folder }) {
  const { stdout, stderr, code } = await run('perl Makefile.PL && make test', [], { cwd: folder, shell: true })
  expect([code, stdout + stderr]).toEqual([0, expect.stringMatching(/t\/teeth\.t \.+ ok[^]*Result: PASS/)])
}

function uploaded(pause, archive) {
  const dir = tempDir('upload')
  writeFileSync(join(dir, archive), pause.files.get(archive))
  return opened(dir, archive)
}

test.each(PROJECTS)(
  'both build $title',
  async ({ files, archive, env, tags = [], executable }) => {
    const project = await createProject({ files: { ...FILES, ...files } })
    for (const tag of tags) await project.tag(tag)
    if (executable) chmodSync(join(project.dir, executable), 0o755)
    await project.commit('Count teeth')
    await project.push()
    const theirs = await dzilBuild((await project.clone()).dir, env)

    const { json } = await project.nextcut(['build', '--json', '--date', MOMENT], { env })
    expect(json.problems.filter(({ level }) => level === 'error')).toEqual([])
    expect(json.builds[0].archive).toBe(archive)
    const ours = await opened(project.dir, archive)
    expect(differences(theirs, ours, project.dir)).toEqual([])
    expect(await project.git('status', '--porcelain')).toBe('')
    await expectToInstall(ours)
  },
  SLOW,
)

test(
  'the action releases to PAUSE, and a re-run finishes a failed upload',
  async () => {
    const [github, pause] = [await startGitHub(), await startPause()]
    const project = await createProject({ files: { ...FILES, ...CLASSIC }, github })
    const theirs = await dzilBuild((await project.clone()).dir)
    const job = { inputs: { date: MOMENT }, env: pause.env }
    const archive = 'Gear-Box-1.263520.tar.gz'

    pause.faults.push(406)
    const first = await runAction(github, job)
    expect(first.outputs).toMatchObject({ status: 'unfinished', version: '1.263520', tag: 'v1.263520' })
    expect(await github.git('log', '-1', '--format=%B', 'v1.263520')).toBe('v1.263520\n\n  - Count teeth.')
    expect(pause.files.size).toBe(0)

    const second = await runAction(github, { env: { ...pause.env, GITHUB_RUN_ATTEMPT: '2' }, sha: first.sha })
    expect([second.code, second.outputs.status, pause.posts]).toEqual([0, 'resumed', 2])
    expect(pause.files).toEqual(new Map([[archive, first.workspace.read(archive, null)]]))
    expect(github.releases).toMatchObject([{ tag_name: 'v1.263520', draft: false }])
    expect(await github.git('tag')).toBe('v1.263520')
    expect([first, second].map(({ stdout, summary }) => stdout + summary).join()).not.toContain(LOGIN.password)

    const ours = await uploaded(pause, archive)
    expect(differences(theirs, ours, project.dir)).toEqual([])
    await expectToInstall(ours)
  },
  SLOW,
)

test(
  'both build a dist.ini that is baked from dist.ini.meta, as dzil builds the original',
  async () => {
    const config = CLASSIC['dist.ini'].replace('[@Git]', '[@Git]\n; authordep Carp\nallow_dirty = Changes ; only')
    const project = await createProject({
      files: { ...FILES, ...CLASSIC, 'dist.ini': config, 'dist.ini.meta': config },
    })
    const original = await dzilBuild((await project.clone()).dir)
    expect((await project.nextcut(['bake', '--config', 'dist.ini.meta', '--output', 'dist.ini'])).code).toBe(0)
    expect(project.read('dist.ini')).toContain('; authordep Carp\n[Git::Check]\nallow_dirty = Changes ; only\n')
    await project.commit('Bake')
    await project.push()
    const theirs = await dzilBuild((await project.clone()).dir)
    expect(differences(original, theirs, project.dir).map(([what]) => what)).toEqual(['dist.ini text'])
    await project.nextcut(['build', '--date', MOMENT])
    expect(differences(theirs, await opened(project.dir, theirs.archive), project.dir)).toEqual([])
  },
  SLOW,
)

test('authordeps --missing lists what perl lacks, or has too old', async () => {
  const config = `${CLASSIC['dist.ini']}; authordep Carp = 999\n; authordep strict = 1\n; authordep Not::There\n`
  const project = await createProject({ files: { ...FILES, 'dist.ini': config } })
  expect((await project.nextcut(['authordeps', '--missing'])).stdout).toBe('Carp~999\nNot::There\n')
})

test(
  'each key of an installed plugin is taken, refused, or known to leave the archive alone',
  async () => {
    const script = `print encode_json { map {
      my $class = "Dist::Zilla::Plugin::$_";
      eval "require $class" ? ($_ => [grep { defined } map { $_->init_arg } $class->meta->get_all_attributes]) : ()
    } @ARGV }`
    const names = BUILT_IN_NAMES.filter((name) => /^\w/.test(name))
    const real = JSON.parse((await run('perl', ['-MJSON::PP', '-e', script, ...names])).stdout)
    expect(Object.keys(real)).toEqual(expect.arrayContaining(['GatherDir', 'Git::Tag', 'PodWeaver', 'Run::Test']))
    const dropped = []
    for (const [name, keys] of Object.entries(real)) {
      const { settings, otherKeys } = await loadBuiltIn(name)
      const judged = [...(IDLE_KEYS[name] ?? []), ...(WEIGHTY_KEYS[name] ?? []), 'fatal_errors']
      const isLost = (key) =>
        !/^(_|zilla$|plugin_name$|logger$)/.test(key) && !keyIn(settings, key) && !judged.includes(key)
      if (!otherKeys) dropped.push(...keys.filter(isLost).map((key) => `${name}.${key}`))
    }
    // These get the warning for a key that has no effect.
    expect(dropped.sort()).toEqual([
      ...['Git::Commit.time_zone', 'Git::Tag.branch', 'Git::Tag.time_zone'],
      ...['finder', 'join_existing', 'override_args', 'xgettext_args'].map((key) => `LocaleTextDomain.${key}`),
    ])
  },
  SLOW,
)
