import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { load } from '../config/loading.js'
import { writeFiles } from '../support/files.js'
import { tempDir } from '../support/sandbox.js'
import { errorCodes, expectRefusal, nextcut, widget } from '../support/widget.js'
import { CHANGES, dist, filesIn, MOMENT, releasedDist, ROOT } from './dist.js'

const read = (config, env) => load({ 'dist.ini': ROOT + config }, { config: 'dist.ini' }, env)
const pluginsOf = async (...args) => (await read(...args)).sections.map(({ plugin }) => plugin.name)
const settingsOf = async (config, name) => (await read(config)).sections.find((each) => each.name === name).settings
const problemsOf = (config) =>
  read(config)
    .catch((thrown) => thrown)
    .then(({ problems }) => problems.map(({ level, line, message }) => `${level} ${line}: ${message}`))
const GIT = '[GatherDir]\n[Git::NextVersion]\n[NextRelease]\n[@Git]\n'

describe('reading', () => {
  test('nothing is implied but the check for a dirty tree, and a GitHub Release where the tag is pushed', async () => {
    expect(await pluginsOf('[GatherDir]')).toEqual(['PerlDistribution', 'Git::Check', 'GatherDir'])
    expect(await pluginsOf('[@Git]')).toEqual(
      ['PerlDistribution', 'Git::Check', 'Git::Commit', 'Git::Tag', 'Git::Push'].concat('GitHub::Release'),
    )
  })

  test('what Dist::Zilla ignores is a warning, and what it acts on is an error', async () => {
    const config = [
      'homepage = x',
      '# version = 1',
      '[AllFiles]',
      ':version = 6.0',
      'include_dotfile = 1',
      '[Test::EOL]',
    ]
    config.push('[@Author::ME]', '[=inc::Mine]', '[Hook::BeforeBuild]', '[Run::AfterBuild]', 'eval = 1', '[Clean]')
    config.push('[PruneFiles]', String.raw`match = a\hb`)
    expect((await problemsOf(config.join('\n'))).map((text) => text.replace(/, so its release.*/, ''))).toEqual([
      'warning 5: The root key homepage has no effect, here or in Dist::Zilla.',
      'warning 9: include_dotfile under [GatherDir] has no effect.',
      'warning 10: nextcut skips what it does not have: [Test::EOL] (tests in the archive).',
      'error 11: nextcut does not have the bundle [@Author::ME]',
      'error 12: [=inc::Mine] is Perl code, which nextcut does not run',
      'error 13: [Hook::BeforeBuild] is Perl code, which nextcut does not run',
      "error 15: nextcut's [Run::AfterBuild] lacks eval",
      String.raw`error 18: nextcut cannot read the regular expression a\hb`,
    ])
  })

  test('one warning lists the skipped sections, with the way out', async () => {
    const { problems } = await read(
      '[GatherDir]\n[MetaConfig]\n[Test::EOL]\n[PromptIfStale / a]\n[PromptIfStale / b]\n[Test::NoTabs]',
    )
    expect(problems).toMatchObject([
      {
        code: 'section-skipped',
        line: 6,
        message:
          'nextcut skips what it does not have: [Test::EOL] and [Test::NoTabs] (tests in the archive); [PromptIfStale] (checks); [MetaConfig] (notes in the metadata).',
        help: expect.stringContaining('"builder = dzil"'),
      },
    ])
  })

  test.each([
    '[RunExtraTests]\n[CheckExtraTests]',
    '[CheckExtraTests]\n[RunExtraTests]',
    '[Prereq]\nMoo = 2\n[Prereqs]\nJSON = 4',
    '[GatherDir]\n[@Git::VersionManager]\nrelease snapshot.:version = 2.046',
  ])('%j is as valid as it is to Dist::Zilla', async (config) => {
    expect(await problemsOf(config)).toEqual([])
  })

  test("patterns are Perl's, and ; always starts a comment", async () => {
    expect(
      (await settingsOf(String.raw`[PruneFiles]` + '\nmatch = \\Aa[[:digit:]]\\z ; why', 'PruneFiles')).match,
    ).toEqual(['^a[0-9]$'])
  })

  test('the changelog of [@Git] may be dirty, unless allow_dirty replaces the list', async () => {
    expect((await settingsOf('[@Git]\nchangelog = NEWS', 'Git::Commit')).allow_dirty).toEqual(['dist.ini', 'NEWS'])
    expect((await settingsOf('[@Git]\nallow_dirty =', 'Git::Check')).allow_dirty).toEqual([])
  })

  test('nothing may be dirty where a tag is made without a commit', async () => {
    expect((await settingsOf('[Git::Tag]', 'Git::Check')).allow_dirty).toEqual([])
  })

  test('a second commit belongs to the bump', async () => {
    const config = '[Git::Commit]\n[BumpVersionAfterRelease]\n[Git::Commit / next]\ncommit_msg = Onward'
    expect((await settingsOf(config, 'Git::Commit')).commit_msg).toBe('v%V%n%n%c')
    expect((await settingsOf(config, 'BumpVersionAfterRelease')).message).toBe('Onward')
  })

  test('the version has one source', async () => {
    expect(await problemsOf('version = 1\n[AutoVersion]')).toEqual([
      'error 6: The version has more than one source: the root key version and [AutoVersion].',
    ])
  })

  describe('with builder = dzil', () => {
    const config = 'builder = dzil\n; authordep Gear::Oil = 1.2\n[@Author::ME]\n[GatherDir]\n[Git::Tag]'

    test('a preview without dzil has the steps that nextcut knows, and says what to install', async () => {
      const { sections, problems } = await read(config, { PATH: tempDir('empty') })
      expect(sections.map(({ name }) => name)).toEqual(
        ['PerlDistribution', 'Git::Check', 'Git::Tag', 'Git::NextVersion'].concat('DzilBuild'),
      )
      expect(problems).toMatchObject([{ level: 'warning', code: 'missing-tool' }])
      expect(problems[0].help).toContain('cpanm Dist::Zilla Gear::Oil~1.2 Dist::Zilla::PluginBundle::Author::ME ')
    })

    test.each(['pull_request_target', 'workflow_run'])('dzil is not started under %s', async (event) => {
      const { problems } = await read(config, { PATH: tempDir('empty'), GITHUB_EVENT_NAME: event })
      expect(problems).toMatchObject([{ level: 'notice', code: 'untrusted-code' }])
    })
  })
})

test.each([
  ['opm', { 'dist.ini': 'name = widget\nis_original = yes\nlib_dir = lib\n', 'util/x.pl': '' }],
  ['mi6', { 'dist.ini': 'name = widget\n[ReadmeFromPod]\n[UploadToZef]\n', 'META6.json': '{}', 'lib/W.pm': '' }],
])("%s's dist.ini is left alone", async (_, files) => {
  expect(await nextcut(await widget({ files }), 'plan')).toMatchObject({ code: 0, release: { version: '1.3.0' } })
})

test('a release commits, tags and writes Changes as Dist::Zilla does', async () => {
  const project = await releasedDist(GIT)
  project.write({ Changes: CHANGES.replace('gears', 'gears and a crank') })
  const { status, problems } = await nextcut(project, 'release', MOMENT)
  expect([status, problems]).toEqual(['released', []])
  const entry = '0.010     2026-12-18 20:14:13+00:00 UTC\n  - Add gears and a crank.\n\n0.009 2026-01-05\n  - Older.\n'
  expect(project.read('Changes')).toBe(`Revision history for {{$dist->name}}\n\n{{$NEXT}}\n\n${entry}`)
  expect((await filesIn(project.read('Foo-Bar-0.010.tar.gz', null))).Changes).toBe(
    `Revision history for Foo-Bar\n\n${entry}`,
  )
  expect(await project.remoteGit('log', '-1', '--format=%B', 'v0.010')).toBe('v0.010\n\n  - Add gears and a crank.')
  expect(await project.git('status', '--porcelain', '-uno')).toBe('')
})

test('a Changes file without a marker is not edited, and gets no notes from commits', async () => {
  const project = await releasedDist(GIT, { files: { Changes: 'Unreleased\n  - Add gears.\n' } })
  expect((await nextcut(project, 'plan')).release).toMatchObject({ version: '0.010', notes: '', files: [] })
})

test('without Git plugins nothing is committed, tagged or pushed, but a dirty tree refuses', async () => {
  const project = await dist('version = 0.010\n[GatherDir]\n[NextRelease]\n[FakeRelease]\n')
  const { head, tags, remote } = await project.snapshot()
  const { stdout } = await project.nextcut(['release'])
  expect(stdout).toContain('Released Foo-Bar 0.010')
  expect(stdout).not.toContain('is on commit')
  expect(await project.snapshot()).toMatchObject({ head, tags, remote })
  expect(project.read('Changes')).toMatch(/\{\{\$NEXT\}\}\n\n0\.010 /)
  project.write({ 'lib/Foo/Bar.pm': '' })
  await expectRefusal(project, 'dirty-tree')
})

test('a version that Changes has already is built, but not released with newer notes', async () => {
  const project = await dist('version = 0.009\n[GatherDir]\n[NextRelease]\n')
  await expectRefusal(project, 'changelog-ahead')
  expect((await project.nextcut(['build'])).code).toBe(0)
})

describe('the next version', () => {
  const next = async (project, env, args = MOMENT) => (await project.nextcut(['next', ...args], { env })).stdout.trim()

  test("AutoVersion's default obeys V, N and DEV, and counts on within a day", async () => {
    const project = await releasedDist('[GatherDir]\n[AutoVersion]\n[NextRelease]\n')
    expect(await next(project, { TZ: 'Pacific/Auckland' })).toBe('1.263520')
    expect(await next(project, { TZ: 'Pacific/Auckland' }, ['--date', '2026-12-18'])).toBe('1.263520')
    expect(await next(project, { N: '3', DEV: '7' })).toBe('1.263523_007')
    expect(await next(project, { V: '9.9' })).toBe('9.9')
    await project.tag('v1.263520')
    await project.commit('More')
    expect(await next(project)).toBe('1.263521')
  })

  test.each([
    ["{{ cldr('yyyyMMdd') }}", '20261218'],
    ['{{$major}}.1.{{ cldr("yyDDDHH") }}', '2.1.2635220'],
    ["{{ $major }}.{{ cldr('yyMMdd') }}{{ sprintf('%02u', $ENV{N} || 0) }}", '2.26121800'],
    ['{{ time }}', ''],
  ])('the format %s gives "%s"', async (format, version) => {
    expect(await next(await dist(`[GatherDir]\n[AutoVersion]\nmajor = 2\nformat = ${format}\n`))).toBe(version)
  })

  test("Git::NextVersion goes by Perl's order, on every branch", async () => {
    const project = await releasedDist(GIT, { tag: 'v1.10' })
    await project.git('tag', 'v1.9', await project.git('commit-tree', '-m', 'Aside', 'HEAD^{tree}'))
    expect(await next(project)).toBe('2.0')
    project.write({ 'dist.ini': ROOT + GIT.replace('Version]', 'Version]\nversion_by_branch = 1') })
    expect(await next(project)).toBe('1.11')
  })
})

test('a trial of a v-string keeps both when it is built again from its tag', async () => {
  const project = await releasedDist('version = v1.2.3\n[GatherDir]\n[NextRelease]\n[@Git]\n')
  const { release } = await nextcut(project, 'release', MOMENT, { env: { TRIAL: '1' } })
  expect(release).toMatchObject({ version: 'v1.2.3', tag: 'v1.2.3', prerelease: true })
  expect(project.read('Changes')).toContain('v1.2.3    2026-12-18 20:14:13+00:00 UTC (TRIAL RELEASE)\n')
  const clone = await project.clone()
  await clone.nextcut(['build'])
  const archive = 'Foo-Bar-v1.2.3-TRIAL.tar.gz'
  expect(clone.read(archive, null)).toEqual(project.read(archive, null))
  expect(existsSync(join(clone.dir, 'Foo-Bar-v1.2.3'))).toBe(true)
  expect((await nextcut(clone, 'plan')).status).toBe('nothing')
})

test.each([
  ['version = 1.2\nis_trial = 1', {}, '1.2-TRIAL'],
  ['version = 1.2\nis_trial = 1', { RELEASE_STATUS: 'stable' }, '1.2'],
  ['version = 1.2_01', { TRIAL: '1' }, '1.2_01'],
])('%j under %j is packed as %s', async (root, env, name) => {
  const { json } = await (await dist(`${root}\n[GatherDir]\n`)).nextcut(['build', '--json'], { env })
  expect(json.builds[0].archive).toBe(`Foo-Bar-${name}.tar.gz`)
})

test('only Perl has trials', async () => {
  expect(errorCodes(await nextcut(await widget(), 'plan', ['--trial']))).toEqual(['bad-option'])
})

test('the root falls back on the main module and on ~/.dzil/config.ini', async () => {
  const project = await dist('', { files: { 'dist.ini': 'name = Foo-Bar\nversion = 1\n[GatherDir]\n[Readme]\n' } })
  const config = '[%Rights]\nlicense_class = MIT\ncopyright_holder = Some One\nother = 1\n[%Mint]\nprofile = x\n'
  writeFiles(project.home, { '.dzil/config.ini': config })
  await project.nextcut(['build', ...MOMENT])
  expect(project.read('Foo-Bar-1/README')).toMatch(/bars for foos\n\nCopyright \(c\) 2026 Some One\n\nLicence: MIT/)
})

;(process.platform === 'win32' ? test.skip : test)("a command's % codes work within any quotes", async () => {
  const run = String.raw`run = printf '%%s\n' %n-%v%t "it's %d" '"%s" %s' \'%v%p > %d/lib/Foo/Bar.pm`
  const project = await dist(`version = 1.2\n[GatherDir]\n[Run::AfterBuild]\n${run}\n`)
  await project.nextcut(['build', '--trial'])
  expect(project.read('Foo-Bar-1.2/lib/Foo/Bar.pm')).toBe(
    `Foo-Bar-1.2-TRIAL\nit's Foo-Bar-1.2\n"Foo-Bar-1.2" 1.2\n'1.2/\n`,
  )
})

test('a baked dist.ini plans the same release', async () => {
  const project = await releasedDist(GIT)
  const before = await nextcut(project, 'plan', MOMENT)
  await project.nextcut(['bake', '--output', '.github/nextcut.ini'])
  await project.commit('Bake')
  expect(project.read('.github/nextcut.ini')).toContain('notes = marker')
  const after = await nextcut(project, 'plan', MOMENT)
  expect(after.releases).toEqual([{ ...before.releases[0], commits: expect.anything() }])
})

test('[BlockRelease] builds, and refuses to release', async () => {
  const project = await releasedDist(`${GIT}[BlockRelease]\n`)
  await expectRefusal(project, 'release-blocked')
  expect((await project.nextcut(['build'])).code).toBe(0)
})

test('a refusal names all that is lacking at once, the line to add and what to install', async () => {
  const project = await dist('[GatherDir]\n[PodWeaver]\n[Rare]\n', { files: { 'weaver.ini': '[Rare]\n' } })
  const { problems } = await nextcut(project, 'plan')
  expect(problems.map(({ message }) => message).join()).toMatch(/weaver\.ini.*\[Rare\]/)
  expect(problems.at(-1).help).toMatch(/"builder = dzil".*cpanm Dist::Zilla .*::PodWeaver Dist::Zilla::Plugin::Rare /)
})

test('of repository and repository.url, the longer key wins', async () => {
  const config = '[MetaResources]\nrepository.url = git://a.example/x\nrepository = git://b.example/x'
  expect((await settingsOf(config, 'MetaResources'))['repository.url']).toBe('git://a.example/x')
})

test('authordeps lists the Perl modules for cpanm, without those of the project', async () => {
  const config =
    '; authordep autodie = >= 2, < 9\r\n[@Filter]\r\n-bundle = @Basic\r\n[Rare / x]\r\n:version = 1.5\r\n[=inc::Mine]\r\n'
  const project = await dist('', { files: { 'dist.ini': `\uFEFF${ROOT}${config}`, 'inc/Mine.pm': '1;' } })
  expect((await project.nextcut(['authordeps'])).stdout.trim().split('\n')).toEqual([
    'Dist::Zilla',
    'autodie~>=2,<9',
    'Dist::Zilla::PluginBundle::Filter',
    'Dist::Zilla::PluginBundle::Basic',
    'Dist::Zilla::Plugin::Rare~1.5',
    'Software::License::MIT',
  ])
})

test('under builder = dzil, init writes a workflow that installs and caches the modules', async () => {
  const project = await dist('builder = dzil\n[@Author::ME]\n')
  expect((await project.nextcut(['init'])).code).toBe(0)
  expect(project.read('.github/workflows/release.yml')).toMatch(
    /actions\/cache@[^]*dzil authordeps --missing[^]*nextcut@/,
  )
})

test("a template has the licence's notice, in either syntax", async () => {
  const file = (name, syntax, code) =>
    `[GenerateFile / ${name}]\nis_template = 1\nsyntax = ${syntax}\ncontent = {{ ${code} }}\n`
  const files = file('A', 'liquid', 'license_notice') + file('B', 'dist-zilla', '$dist->license->notice')
  const project = await dist(`version = 1\n[GatherDir]\n${files}`)
  await project.nextcut(['build', ...MOMENT])
  for (const name of ['A', 'B'])
    expect(project.read(`Foo-Bar-1/${name}`)).toMatch(/^This software is Copyright \(c\) 2026 by A\. Uthor\.[^]*MIT/)
})

test('without Git::Tag, a version with a v gets no second one in its tag', async () => {
  const project = await releasedDist('version = v1.2.4\n[GatherDir]\n', { tag: 'v1.2.3' })
  expect((await nextcut(project, 'plan')).release.tag).toBe('v1.2.4')
})

test.each([
  ['0.014', '2026-06-01', [], ['CPAN may have 0.014 already: it was set on 2026-06-01']],
  ['0.014', '2026-06-01', ['--release-as', '0.014'], []],
  ['0.014', '2026-12-10', [], []],
  ['0.010', '2026-06-01', [], []],
])('the version %s, set by hand on %s, with %j warns %j', async (version, day, flags, warnings) => {
  const config = (number) => `version = ${number}\n[GatherDir]\n[UploadToCPAN]\n`
  const project = await dist(config('0.009'), { tag: 'v0.009', date: '2026-01-05T12:00:00Z' })
  await project.commit('Add gears', { 'dist.ini': ROOT + config(version) }, { date: `${day}T12:00:00Z` })
  const { release, problems } = await nextcut(project, 'plan', [...MOMENT, ...flags])
  const said = problems.filter(({ code }) => code === 'already-published').map(({ message }) => message.split(',')[0])
  expect([release.version, said]).toEqual([version, warnings])
})
