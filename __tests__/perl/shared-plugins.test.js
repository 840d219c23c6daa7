// The expected texts are those that the real plugins gave for the same files.
import { join } from 'node:path'
import { load } from '../config/loading.js'
import { startPause } from '../support/pause.js'
import { run, tempDir } from '../support/sandbox.js'
import { errorCodes, nextcut } from '../support/widget.js'
import { dist, filesIn, MOMENT, releasedDist, ROOT } from './dist.js'

const MODULE = 'lib/Foo/Bar.pm'
const OTHER = 'lib/Foo/Other.pm'

async function build(config, files) {
  const project = await dist(`version = 0.5\n[GatherDir]\n[MetaJSON]\n${config}\n`, { files })
  const { json } = await project.nextcut(['build', '--json', ...MOMENT])
  const built = (path) => project.read(`Foo-Bar-0.5/${path}`)
  return { ...json, built, meta: () => JSON.parse(built('META.json')) }
}

test.each([
  [
    '[Authority]\nauthority = cpan:ME',
    'package A {\n1;\n}\npackage\n B;\npackage C; # c\n',
    "package A {\nour $AUTHORITY = 'cpan:ME';\n\n1;\n}\npackage\n B;\npackage C;\nour $AUTHORITY = 'cpan:ME'; # c\n",
  ],
  [
    '[Authority]\nlocate_comment = 1\n[%PAUSE]\nusername = me',
    'package A;\n  # AUTHORITY\n',
    "package A;\n  our $AUTHORITY = 'cpan:ME'; # AUTHORITY\n",
  ],
  [
    '[OverridePkgVersion]',
    "# VERSION\nour $VERSION = '9';  # TRIAL VERSION more\nf(); # VERSION\n",
    "our $VERSION = '0.5'; # VERSION\nour $VERSION = '0.5';  # VERSION more\nf(); # VERSION\n",
  ],
  ['[Prepender]\ncopyright = 0\nline = use utf8;', '#!perl -w\n1;\n', '#!perl -w\nuse utf8;\n1;\n'],
  [
    '[RewriteVersion::Transitional]\nskip_version_provider = 1',
    'package A;\n\n1;\n',
    "package A;\nour $VERSION = '0.5';\n1;\n",
  ],
])('%s rewrites %j', async (config, before, after) => {
  expect((await build(config, { [OTHER]: before })).built(OTHER)).toBe(after)
})

test.each([
  ['[Authority]', 'config-missing-key'],
  ['[Metadata]\nversion = 2', 'config-unsupported'],
  ['[ModuleBuildTiny]\n[OSPrereqs / MSWin32]\nWin32 = 0', 'config-conflict'],
  ['[ModuleBuild]\n[StaticInstall]', 'config-conflict'],
  ['[OptionalFeature]\n-description = x', 'config-bad-value'],
])('%j is refused', async (config, code) => {
  expect(errorCodes(await build(config))).toEqual([code])
})

test('prerequisites for a system or a feature are left to each installer', async () => {
  const config = `[MakeMaker]\n[ModuleBuild]\n[OSPrereqs / !~bsd]\nBSD::Not = 1.5
    [OptionalFeature / Fast-Test]\n-description = "speed"\n-default = 1\nXS = 2`
  const { meta, built } = await build(config)
  expect(meta()).toMatchObject({
    dynamic_config: 1,
    optional_features: { Fast: { x_default: 1, prereqs: { test: { requires: { XS: '2' } } } } },
    prereqs: { develop: { requires: { XS: '2' } }, test: { suggests: { XS: '2' } } },
  })
  expect(built('Build.PL')).toContain('if ($^O !~ "(?i)bsd") {\n  $args{requires}{"BSD::Not"} = "1.5";\n}')
  expect(built('Makefile.PL')).toMatch(/prompt\("Install \\"speed\\"\? \(y\/n\)", 'y'\).*\n {2}\$args\{TEST_REQUIRES\}/)
})

test("a weave names the bug tracker and the contributors of sections below PodWeaver's", async () => {
  const config = '[PodWeaver]\n[Bugtracker]\nweb = https://example.com/%s\n[Contributors]\ncontributor = Bo B <b@x.org>'
  const { built } = await build(config, { 'weaver.ini': '[@CorePrep]\r\n[Bugs]\r\n[Contributors]\r\n' })
  expect(built(MODULE)).toMatch(
    /=head1 BUGS[^]*L<https:\/\/example.com\/Foo-Bar>[^]*=for stopwords Bo B\n\nBo B <b@x.org>/,
  )
})

test('contributors come from the whole history, and a shallow clone builds the release again byte for byte', async () => {
  const project = await dist(
    '[GatherDir]\n[MetaJSON]\n[Git::NextVersion]\n[NextRelease]\n[Git::Contributors]\n[@Git]\n',
  )
  await project.git('commit', '--amend', '--no-edit', '--author', 'A. Uthor <A@example.com>')
  for (const author of ['zed <z@x.org>', 'Zed Z <Z@x.org>', 'zed <z@x.org>', 'Émile <e@x.org>', 'E Z <ez@x.org>'])
    await project.git('commit', '--allow-empty', '-m', 'Help', '--author', author)
  await project.git('push', '--force')
  await nextcut(project, 'release', MOMENT)
  const archive = project.read('Foo-Bar-0.001.tar.gz', null)
  expect(JSON.parse((await filesIn(archive))['META.json'])).toMatchObject({
    x_contributors: ['Émile <e@x.org>', 'E Z <ez@x.org>', 'zed <z@x.org>'],
    prereqs: { configure: { suggests: { 'JSON::PP': '2.27300' } } },
  })
  const clone = await project.clone({ depth: 1 })
  await clone.nextcut(['build'])
  expect(clone.read('Foo-Bar-0.001.tar.gz', null)).toEqual(archive)
})

test.each(['[@Milla]', '[@Git::VersionManager]', '[@Git::VersionManager]\nbump_only_matching_versions = 1'])(
  '%j is read without a problem, in a dist.ini and in a nextcut file',
  async (config) => {
    expect((await load({ 'dist.ini': ROOT + config }, { config: 'dist.ini' })).problems).toEqual([])
    expect((await load(config)).problems).toEqual([])
  },
)

test('@TestingMania names the tests that it lacks', async () => {
  const { problems, built } = await build('[@TestingMania]\ndisable = MojibakeTests, MetaTests')
  expect(problems).toMatchObject([
    { code: 'section-skipped', message: expect.stringMatching(/them: Test::CPAN::Changes,/) },
  ])
  expect(built('xt/author/pod-syntax.t')).toContain('all_pod_files_ok')
  expect(built('xt/release/dist-manifest.t')).toContain('manifest_ok')
  for (const file of ['distmeta.t', 'mojibake.t']) expect(() => built(`xt/author/${file}`)).toThrow()
})

describe('@Milla', () => {
  const pod = `=head1 AUTHOR\n\nRenE<eacute> E<lt>r@x.orgE<gt>\n\n=head1 COPYRIGHT\n\nCopyright 2013- R.
    It may be used under the same terms as Perl itself.\n`
  const files = {
    'dist.ini':
      '[@Milla]\n-remove = TestRelease\n-remove = ReadmeAnyFromPod\nGithubMeta.user = r\nGithubMeta.repo = r\n',
    cpanfile: "requires 'Carp';\n",
    [MODULE]: `package Foo::Bar;\n# ABSTRACT: bars\nour $VERSION = '0.009';\n1;\n\n${pod}`,
    [OTHER]: "package Foo::Other;\nour $VERSION = '0.001';\n",
  }
  async function cloneAs(project, name) {
    const cwd = join(tempDir('clone'), name)
    await project.git('clone', await project.git('remote', 'get-url', 'origin'), cwd)
    return cwd
  }

  test('raises the version, takes the name from the folder and the rights from the POD', async () => {
    const [project, pause] = [await releasedDist('', { files, tag: '0.009' }), await startPause()]
    const given = { env: pause.env, cwd: await cloneAs(project, 'p5-Foo-Bar') }
    expect(await nextcut(project, 'release', MOMENT, given)).toMatchObject({ status: 'released', problems: [] })
    const shipped = await filesIn(pause.files.get('Foo-Bar-0.010.tar.gz'))
    const meta = { author: ['René <r@x.org>'], license: ['perl_5'], x_static_install: 1 }
    expect(JSON.parse(shipped['META.json'])).toMatchObject(meta)
    expect([shipped[MODULE], shipped[OTHER]]).toEqual([files[MODULE].replace('0.009', '0.010'), files[OTHER]])
    expect(await project.remoteGit('show', '--format=%s', '--name-only', '0.010^{}')).toBe(
      `0.010\n\nBuild.PL\nChanges\nLICENSE\nMETA.json\n${MODULE}`,
    )
    expect((await nextcut(project, 'plan', [], given)).status).toBe('nothing')
    const { stdout } = await project.nextcut(['replay', '0.010'], given)
    expect(stdout).toContain('does not show what they would write in Build.PL, LICENSE')
    expect(stdout).not.toContain('[Stamp')
  })

  test('refuses the name of a folder that nothing bears out', async () => {
    const project = await releasedDist('', { files, tag: '0.009' })
    const { problems } = await nextcut(project, 'plan', [], { cwd: await cloneAs(project, 'work') })
    expect(problems[0]).toMatchObject({ level: 'error', message: expect.stringContaining('the name work') })
  })
})

test('@Git::VersionManager moves every module on, and each push_to gets the release', async () => {
  const [mirror, gone] = [tempDir('mirror'), join(tempDir('mirror'), 'gone')]
  await run('git', ['init', '--bare'], { cwd: mirror })
  const files = { [MODULE]: "package Foo::Bar;\nour $VERSION = '0.010';\n", [OTHER]: 'package Foo::Other;\n\n1;\n' }
  const push = ['origin', gone, mirror].map((remote) => `push_to = ${remote}\n`).join('')
  const project = await releasedDist(`[GatherDir]\n[@Git::VersionManager]\n[Git::Push]\n${push}`, { files })
  expect(await nextcut(project, 'release', MOMENT)).toMatchObject({
    status: 'released',
    problems: [{ level: 'warning', message: `Could not push v0.010 to ${gone}.` }],
  })
  expect(project.read(OTHER)).toBe("package Foo::Other;\nour $VERSION = '0.011';\n1;\n")
  expect(project.read('Changes')).toContain('\n0.010     2026-12-18 20:14:13Z\n')
  expect((await run('git', ['log', '-2', '--format=%s%d', 'main'], { cwd: mirror })).stdout).toMatch(
    /^increment \$VERSION after 0\.010 release.*\nv0\.010 \(tag: v0\.010\)\n$/,
  )
})
