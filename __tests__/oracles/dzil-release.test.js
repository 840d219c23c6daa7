// builder = dzil with bundles of our own, against what dzil release leaves.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { writeFiles } from '../support/files.js'
import { LOGIN, startPause } from '../support/pause.js'
import { createProject } from '../support/project.js'
import { run, tempDir } from '../support/sandbox.js'
import { errorCodes, nextcut } from '../support/widget.js'
import { FILES } from './dist-ini-projects.js'
import { differences, dzilBuild, MOMENT, opened, STOPPED } from './dzil.js'

const SLOW = 300_000
const ROOT = 'builder = dzil\nauthor = A. Uthor <a@example.com>\nlicense = Perl_5\ncopyright_holder = A. Uthor\n'
const PUBLISH = 'dzil_publish = 1\n'

const plugin = (name, roles, code) => ({
  [`inc/Dist/Zilla/Plugin/${name}.pm`]: `package Dist::Zilla::Plugin::${name.replace('/', '::')}; use Moose; use Path::Tiny;
    with map { "Dist::Zilla::Role::$_" } qw(${roles});
    sub note { path($ENV{STEPS})->append("@_\\n") }
    ${code} 1;`,
})
const PLUGINS = {
  ...plugin('Namer', 'NameProvider', 'sub provide_name { "Gear-Box" }'),
  ...plugin(
    'Gate',
    'BeforeRelease',
    'sub before_release { $_[0]->log_fatal("shut") if $ENV{SHUT}; note("check", $_[1], $_[0]->zilla->main_module->name) }',
  ),
  ...plugin('Mirror', 'Releaser', 'sub release { note("mirror", -s $_[1] > 0) }'),
  ...plugin('Credits', 'AfterRelease', 'sub after_release { path("CREDITS")->spew($_[0]->zilla->version) }'),
  ...plugin('Shout', 'AfterRelease', 'sub after_release { note("shout", `git tag --points-at HEAD` =~ /(.*)/) }'),
  ...plugin('Trial', 'ReleaseStatusProvider', 'sub provide_release_status { "testing" }'),
  // These do what their namesakes on CPAN do, as far as a release can tell.
  ...plugin(
    'VersionFromMainModule',
    'VersionProvider',
    String.raw`sub provide_version { $ENV{V} // ($_[0]->zilla->main_module->content =~ /VERSION = '(.*?)'/)[0] }`,
  ),
  ...plugin(
    'ReversionOnRelease',
    'FileMunger',
    String.raw`sub munge_files {
      return unless $ENV{DZIL_RELEASING};
      require Version::Next;
      my $zilla = $_[0]->zilla;
      my $old = $zilla->version;
      $zilla->version(my $next = $ENV{V} // Version::Next::next_version($old));
      $zilla->main_module->content($zilla->main_module->content =~ s/VERSION = '\K$old(?=')/$next/r);
    }`,
  ),
  ...plugin(
    'BumpVersionAfterRelease',
    'AfterRelease',
    String.raw`sub after_release {
      require Version::Next;
      my $next = Version::Next::next_version($_[0]->zilla->version);
      path("lib/Gear/Box.pm")->edit(sub { s/VERSION = '\K.*?(?=')/$next/ });
    }`,
  ),
  ...plugin(
    'CopyFilesFromRelease',
    'AfterRelease',
    'sub after_release { $_[0]->zilla->built_in->child($_)->copy($_) for "lib/Gear/Box.pm" }',
  ),
}

/** As with CPAN's Hook plugins, the lines of the key `.` are the step's code. nextcut has namesakes of these. */
const hook = (role, method) =>
  plugin(
    `Hook/${role}`,
    role,
    String.raw`has code => (is => 'ro', init_arg => '.'); sub mvp_multivalue_args { '.' }
      sub ${method} { my ($self, $arg) = @_; my $zilla = $self->zilla; eval join "\n", @{ $self->code }; die $@ if $@ }`,
  )
const OWN_CODE = {
  ...hook('BeforeBuild', 'before_build'),
  ...hook('BeforeRelease', 'before_release'),
  ...hook('AfterRelease', 'after_release'),
  'inc/Local.pm': `package inc::Local; use Moose; with 'Dist::Zilla::Role::Releaser';
    sub release { Path::Tiny::path($ENV{STEPS})->append("local $_[1]\\n") } 1;`,
  'lib/Dist/Zilla/Plugin/Teeth.pm': `package Dist::Zilla::Plugin::Teeth; use Moose; with 'Dist::Zilla::Role::MetaProvider';
    sub metadata { +{ x_teeth => 48 } } 1;`,
}

async function scene({ members, root = PUBLISH, more = '', tag = 'v0.10', version, files: own }) {
  const bundle = `package Dist::Zilla::PluginBundle::Mine; use Moose; with 'Dist::Zilla::Role::PluginBundle::Easy';
    sub configure { $_[0]->add_plugins(qw(Namer GatherDir MetaJSON MetaYAML UploadToCPAN), ${members}) } 1;`
  const files = {
    ...FILES,
    ...PLUGINS,
    'lib/Gear/Box.pm': FILES['lib/Gear/Box.pm'].replace('# VERSION', version ?? '# VERSION'),
    ...own,
    CREDITS: 'none',
    'dist.ini': `${ROOT}${root}[@Mine]\n${more}`,
    'inc/Dist/Zilla/PluginBundle/Mine.pm': bundle,
  }
  const [project, pause] = [await createProject({ files, tag }), await startPause()]
  await project.commit('Count teeth')
  await project.push()
  writeFiles(project.home, { steps: '', '.pause': `user ${LOGIN.username}\npassword ${LOGIN.password}\n` })
  const env = { ...pause.address, PERL5LIB: 'inc', STEPS: join(project.home, 'steps'), HOME: project.home }
  const release = (extra) => nextcut(project, 'release', ['--date', MOMENT], { env: { ...env, ...extra } })
  return { project, pause, env, release, steps: () => readFileSync(env.STEPS, 'utf8') }
}

async function leftBy({ project, pause, steps }, tag) {
  const [[archive, bytes]] = pause.files
  const dir = tempDir('upload')
  writeFileSync(join(dir, archive), bytes)
  const git = {
    lastTree: await project.remoteGit('ls-tree', '-r', 'HEAD'),
    tags: await project.remoteGit('tag'),
    tagSubject: await project.remoteGit('tag', '-l', '--format=%(subject)', tag),
    tree: await project.remoteGit('ls-tree', '-r', tag),
    messages: (await project.remoteGit('log', '--format=%B', 'HEAD')).replace(/\n\nNextcut-Follows: .*/, ''),
    afterTag: await project.remoteGit('rev-list', '--count', `${tag}..HEAD`),
    status: await project.git('status', '--porcelain'),
  }
  return { git, steps: steps(), archive: await opened(dir, archive) }
}

test.each([
  {
    title: 'commits and tags its own way, has steps of its own, and leaves the push to a lone section',
    root: `${PUBLISH}dzil_before_commit = Credits\n`,
    members: `[ 'Git::NextVersion' => { version_regexp => qr/^rel-(.+)$/ } ], [ NextRelease => { format => '%v' } ],
      [ OurPkgVersion => { overwrite => 1 } ], qw(Gate Mirror Credits),
      [ 'Run::AfterBuild' => { run => [ 'touch %d/stray' ] } ],
      [ 'Git::Commit' => { commit_msg => 'Ship %N %v%n%n%c', allow_dirty => [qw(Changes CREDITS)] } ],
      [ 'Git::Tag' => { tag_format => 'rel-%v', tag_message => 'Release %v', signed => !1 } ], 'Shout'`,
    more: '[Git::Push]\n',
    version: "our $VERSION = '999.0'; # VERSION",
    tag: 'rel-0.10',
    steps: 'check Gear-Box-0.11.tar.gz lib/Gear/Box.pm\nmirror 1\nshout rel-0.11\n',
  },
  {
    title: "raises the module's version only while it releases",
    members: `qw(VersionFromMainModule ReversionOnRelease NextRelease CopyFilesFromRelease),
      [ 'Git::Commit' => { allow_dirty_match => [ qr/\\.pm$/ ] } ], [ 'Git::Tag' => { tag_format => '%v' } ], 'Git::Push'`,
    version: "our $VERSION = '0.10';",
    tag: '0.10',
    steps: '',
  },
  {
    title: 'tests a trial, and moves the version on in a second commit',
    members: `qw(VersionFromMainModule Trial MakeMaker TestRelease), [ NextRelease => { format => '%V' } ], qw(Git::Commit Git::Tag
      BumpVersionAfterRelease), [ 'Git::Commit' => Next => { allow_dirty_match => [ '^lib/' ], commit_msg => 'After %v' } ], 'Git::Push'`,
    version: "our $VERSION = '0.11';",
    files: {
      't/note.t': `open my $steps, '>>', $ENV{STEPS}; print $steps "test $ENV{RELEASE_TESTING}\\n"; print "1..1\\nok\\n";`,
    },
    tag: 'v0.10',
    steps: 'test 1\n',
  },
  {
    title: 'stands beside Perl hooks, templates, and plugins in inc/ and lib/',
    root: `${PUBLISH}dzil_before_commit = credit\n`,
    members: 'qw(Git::NextVersion NextRelease OurPkgVersion)',
    more: `[Bootstrap::lib]\n[Teeth]\n[=inc::Local]
[GenerateFile]\nfilename = SUMS\ncontent_is_template = 1\ncontent = {{ join '+', map { $_ * 2 } split /[.]/, $dist->version }}
[Hook::BeforeBuild]\n. = note("build");
[Hook::BeforeRelease]\n    . = my $size = -s $arg;\n    . = note("check", $size > 0); ; a comment
[Hook::AfterRelease / credit]\n. = path("CREDITS")->spew($zilla->version);
[@Git]\nallow_dirty = Changes\nallow_dirty = CREDITS
[Hook::AfterRelease / shout]\n. = note("shout", \`git tag --points-at HEAD\` =~ /(.*)/);\n`,
    files: OWN_CODE,
    tag: 'v0.10',
    steps: 'build\ncheck 1\nlocal Gear-Box-0.11.tar.gz\nshout v0.11\n',
  },
])(
  'a bundle that $title',
  async (given) => {
    const [byDzil, byNextcut] = [await scene(given), await scene(given)]
    const { code, stderr } = await run('dzil', ['release'], {
      cwd: byDzil.project.dir,
      env: { ...byDzil.env, ...STOPPED },
    })
    expect(code === 0 ? '' : stderr).toBe('')
    expect(await byNextcut.release()).toMatchObject({ status: 'released', problems: [] })

    const tag = given.tag.replace('0.10', '0.11')
    const [theirs, ours] = [await leftBy(byDzil, tag), await leftBy(byNextcut, tag)]
    expect(ours.git).toEqual(theirs.git)
    expect([ours.steps, theirs.steps]).toEqual([given.steps, given.steps])
    expect(differences(theirs.archive, ours.archive, byNextcut.project.dir)).toEqual([])
    expect(readFileSync(join(ours.archive.folder, 'lib/Gear/Box.pm'), 'utf8')).toContain("$VERSION = '0.11';")
  },
  SLOW,
)

test(
  'a step that cannot be placed refuses the release by name, and so does a check that fails',
  async () => {
    const members = 'qw(Git::NextVersion NextRelease Gate Credits Git::Commit Git::Tag Git::Push)'
    const { project, pause, release } = await scene({ members })
    const { remote } = await project.snapshot()
    expect((await release()).problems).toMatchObject([
      { code: 'release-blocked', line: 6, help: expect.stringContaining('"dzil_before_commit = @Mine/Credits"') },
    ])
    project.write({ 'dist.ini': `dzil_skip = Credits\n${project.read('dist.ini')}` })
    expect((await release({ SHUT: '1' })).problems).toMatchObject([
      { code: 'command-failed', message: expect.stringContaining('[@Mine/Gate] shut') },
    ])
    expect([pause.posts, (await project.snapshot()).remote]).toEqual([0, remote])
    expect(project.read('Changes')).toBe(FILES.Changes)
  },
  SLOW,
)

const GIT = 'qw(Git::NextVersion NextRelease Git::Commit Git::Tag Git::Push)'

test(
  "a bundle's steps publish only once they are asked to",
  async () => {
    const members = `'Mirror', ${GIT}, 'Shout', [ 'Run::AfterRelease' => { run => [ 'echo ran >> $STEPS' ] } ]`
    const { project, pause, env, release, steps } = await scene({ members, root: '' })
    const asked = await nextcut(project, 'plan', ['--publish', 'cpan'], { env })
    expect(JSON.stringify(asked.steps)).toContain('Upload Gear-Box-0.11.tar.gz')
    expect(asked.problems[0].message).toMatch(/without \[@Mine\/Mirror\], /)
    const { status, problems } = await release()
    expect([status, pause.posts, steps(), await project.remoteGit('tag')]).toEqual(['released', 0, '', 'v0.10\nv0.11'])
    expect(problems).toMatchObject([{ level: 'warning', help: expect.stringContaining('"dzil_publish = 1"') }])
    expect(problems[0].message).toMatch(/UploadToCPAN.*Mirror.*Shout.*Run::AfterRelease/)
  },
  SLOW,
)

test(
  "publish without cpan rules out an uploader of the project's own, whatever it is called",
  async () => {
    const files = { 'inc/Send.pm': "package inc::Send; use Moose; extends 'Dist::Zilla::Plugin::UploadToCPAN'; 1;" }
    const { project, env } = await scene({ members: GIT, more: '[=inc::Send]\n', files })
    const stepsUnder = async (...flags) => JSON.stringify((await nextcut(project, 'plan', flags, { env })).steps)
    expect(await stepsUnder()).toContain('Run [=inc::Send] with dzil')
    expect(await stepsUnder('--publish', 'github')).toMatch(/^(?!.*Run \[=inc::Send).*Tag v0\.11/)
  },
  SLOW,
)

test(
  'a dzil_publish that is neither yes nor no is refused',
  async () => {
    const { problems } = await (await scene({ members: GIT, root: 'dzil_publish = cpan\n' })).release()
    expect(problems[0]).toMatchObject({ level: 'error', code: 'config-bad-value', line: 5 })
  },
  SLOW,
)

test(
  'a command above the commit and a second tag warn where dist.ini shows them, and refuse inside a bundle',
  async () => {
    const more =
      '[Run::AfterRelease]\nrun = git tag --points-at HEAD >> $STEPS\n[@Git]\n[Git::Tag / two]\ntag_format = x%v\n'
    const shown = await scene({ members: 'qw(Git::NextVersion NextRelease)', more })
    const { status, problems } = await shown.release()
    expect([status, shown.steps()]).toEqual(['released', 'v0.11\n'])
    expect(problems.map(({ message }) => message).join()).toMatch(/Only the first \[Git::Tag.*runs after the push/)

    const members = `[ 'Run::AfterRelease' => { run => [ 'true' ] } ], ${GIT}, [ 'Git::Tag' => two => { tag_format => 'x%v' } ]`
    const hidden = await scene({ members, root: `${PUBLISH}dzil_before_commit = two\n` })
    expect((await hidden.release()).problems.map(({ help }) => help)).toEqual([
      expect.stringContaining('"dzil_after_push = @Mine/Run::AfterRelease"'),
      'At the top of dist.ini put "dzil_skip = @Mine/two". Write each key once, with commas between its names.',
    ])
  },
  SLOW,
)

test(
  'a baked bundle builds and plans as it did, and still waits to be asked before it uploads',
  async () => {
    const members = `[ AutoVersion => { format => '2.{{ cldr("yyMMdd") }}' } ], [ PruneFiles => { match => [ qr/^inc\\//i, 'CRED' ] } ]`
    const { project, env } = await scene({ members, root: '', more: '; authordep Carp\n[@Git]\n' })
    const plan = () => nextcut(project, 'plan', ['--date', MOMENT], { env })
    const [before, built] = [await plan(), await dzilBuild((await project.clone()).dir, env)]
    expect(before.release.version).toBe('2.261218')
    project.write({ 'dist.ini.meta': project.read('dist.ini') })
    await project.nextcut(['bake', '--config', 'dist.ini.meta', '--output', 'dist.ini'], { env })
    rmSync(join(project.dir, 'dist.ini.meta'))
    expect(project.read('dist.ini')).toMatch(/; authordep Carp\n\[Namer \/ @Mine\/Namer\]/)
    const after = await plan()
    expect([after.steps, after.problems[0].message]).toEqual([before.steps, before.problems[0].message])
    expect(differences(built, await dzilBuild(project.dir, env), project.dir).map(([what]) => what)).toEqual([
      'dist.ini text',
    ])
  },
  SLOW,
)

test.each(['MakeMaker', 'Tester'])(
  'a test of %s that fails stops the release before the commit',
  async (runner) => {
    const files = { 't/bad.t': 'exit 1', ...plugin('Tester', 'TestRunner', 'sub test { die "no good\\n" }') }
    const { project, pause, release } = await scene({ members: `qw(${runner} TestRelease), ${GIT}`, files })
    const { head, remote } = await project.snapshot()
    expect(errorCodes(await release())).toEqual([expect.stringMatching(/^(command|tests?)-failed$/)])
    expect([pause.posts, await project.snapshot()]).toMatchObject([0, { head, remote }])
  },
  SLOW,
)

test(
  "a version of dzil's is planned, and another clone finishes its release",
  async () => {
    const members = 'qw(VersionFromMainModule NextRelease Git::Commit Git::Tag Git::Push Shout)'
    const { project, pause, env, release, steps } = await scene({ members, version: "our $VERSION = '0.42';" })
    pause.faults.push(406)
    expect(await release()).toMatchObject({ status: 'unfinished', release: { tag: 'v0.42' } })
    expect(await nextcut(await project.clone(), 'release', [], { env })).toMatchObject({ status: 'resumed' })
    expect([[...pause.files.keys()], steps()]).toEqual([['Gear-Box-0.42.tar.gz'], 'shout v0.42\n'])
  },
  SLOW,
)

test(
  'ReversionOnRelease goes past a version that Changes has, though its tag was never pushed',
  async () => {
    const members = 'qw(VersionFromMainModule ReversionOnRelease NextRelease Git::Commit Git::Tag Git::Push)'
    const { project, env } = await scene({ members, tag: 'v0.008', version: "our $VERSION = '0.009';" })
    expect((await nextcut(project, 'plan', [], { env })).release.version).toBe('0.010')
  },
  SLOW,
)

test(
  "init's workflow installs what is missing, leaves the tree clean, and hands the release its login",
  async () => {
    const more = '; authordep Not::Plugged\n[Prereqs]\nNot::There = 1\n'
    const { project, pause, env, steps } = await scene({ members: `'MakeMaker', ${GIT}`, more })
    await project.nextcut(['init'], { env })
    await project.commit('Add a workflow')
    const { release, preview } = parse(project.read('.github/workflows/release.yml')).jobs
    // No test can reach CPAN, so what would install only says so.
    const installers =
      'sudo() { :; }; cpanm() { echo "$4" >> "$STEPS"; }; xargs() { shift; while read -r it; do "$@" "$it"; done; }'
    const files = {
      GITHUB_OUTPUT: env.STEPS,
      GITHUB_PATH: join(project.home, 'path'),
      GITHUB_ENV: join(project.home, 'env'),
    }
    for (const { run: script } of release.steps.filter((step) => step.run)) {
      const args = ['-eo', 'pipefail', '-c', `${installers}\n${script}`]
      expect(await run('bash', args, { cwd: project.dir, env: { ...env, ...files } })).toMatchObject({ code: 0 })
    }
    expect(steps()).toMatch(/^version=v5\.\d+\.\d+\nDist::Zilla\nNot::Plugged\nNot::There\n$/)
    expect(await project.git('status', '--porcelain')).toBe('')
    const secrets = Object.keys(pause.env).filter((name) => name.startsWith('PAUSE'))
    expect(release.steps.at(-1).env).toEqual(Object.fromEntries(secrets.map((it) => [it, `\${{ secrets.${it} }}`])))
    expect(preview.steps.at(-1).env).toBeUndefined()
  },
  SLOW,
)

test(
  'a plugin that is not installed is named, with the command that installs it',
  async () => {
    const result = await (await scene({ members: "'NotInstalled'" })).release()
    expect(errorCodes(result)).toEqual(['config-missing-package'])
    expect(result.problems[0].help).toMatch(/cpanm Dist::Zilla .*Dist::Zilla::Plugin::NotInstalled$/)
  },
  SLOW,
)
