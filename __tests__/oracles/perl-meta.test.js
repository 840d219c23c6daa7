// The META files, installers and generated tests, against Dist::Zilla and Perl's own toolchain.
import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { parse as parseYaml } from 'yaml'
import { PERL_LICENSES } from '../../src/ecosystems/perl/licenses.ts'
import { licensingOf } from '../../src/ecosystems/perl/plugins/meta/licensing.ts'
import { asDecimal, mergeRanges } from '../../src/ecosystems/perl/plugins/meta/ranges.ts'
import { readCpanfile } from '../../src/ecosystems/perl/plugins/meta/read-cpanfile.ts'
import { grouped } from '../../src/ecosystems/perl/plugins/meta/requirements.ts'
import { FULL_CPANFILE } from '../perl/cpanfiles.js'
import { built, FILES, FOLDER, gadget, rootSection } from '../perl/gadget.js'
import { run, tempDir } from '../support/sandbox.js'

const SLOW = 240_000

async function succeed(command, args, options) {
  const { code, stdout, stderr } = await run(command, args, options)
  if (code !== 0) throw new Error(`${command} failed:\n${stdout}\n${stderr}`)
  return stdout
}

/** The value of some Perl, in which `$in` is `input`. */
async function perl(code, { input = null, cwd } = {}) {
  const script = `my $json = JSON::PP->new->utf8->allow_nonref; my $in = $json->decode(join '', <STDIN>);
    print $json->encode(scalar do { ${code} })`
  return JSON.parse(await succeed('perl', ['-MJSON::PP', '-e', script], { cwd, input: JSON.stringify(input) }))
}

/** Each installer runs against a new and an old version of its module, which only notes its arguments. */
const DESCRIBE = `
  require CPAN::Meta::Validator; require Parse::CPAN::Meta; require ExtUtils::MakeMaker; require Module::Build;
  require File::ShareDir::Install;
  my %seen;
  local *File::ShareDir::Install::install_share = sub { $seen{shares}{"@_"} = $File::ShareDir::Install::INCLUDE_DOTFILES };
  for my $file (grep { -e } qw(META.json META.yml)) {
    my $meta = $seen{$file} = Parse::CPAN::Meta->load_file($file);
    my $validator = CPAN::Meta::Validator->new($meta);
    $validator->is_valid or die join "\\n", $file, $validator->errors;
    delete @$meta{qw(generated_by x_generated_by_perl x_serialization_backend)};
  }
  for my $age ('new', 'old') {
    ($ExtUtils::MakeMaker::VERSION, $Module::Build::VERSION) = ('6.30', '0.38') if $age eq 'old' && $in;
    local *ExtUtils::MakeMaker::WriteMakefile = sub { $seen{"Makefile.PL, $age"} = {@_} };
    local *Module::Build::new = sub { my $class = shift; $seen{"Build.PL, $age"} = { @_, class => $class }; die "seen\\n" };
    local *Module::Build::Tiny::Build_PL = sub { $seen{tiny} = 1 };
    local $INC{'Module/Build/Tiny.pm'} = local $Module::Build::Tiny::VERSION = 1;
    local *Module::Build::Tiny::import = sub { *main::Build_PL = \\&Module::Build::Tiny::Build_PL };
    for (grep { -e } qw(./Makefile.PL ./Build.PL)) { do $_; die $@ if $@ && $@ ne "seen\\n" }
  }
  $seen{cpanfile} = do { require Module::CPANfile; Module::CPANfile->load->prereq_specs } if -e 'cpanfile';
  $seen{report} = do './t/00-report-prereqs.dd' if -e 't/00-report-prereqs.dd';
  \\%seen`

async function described(cwd, triesOld) {
  const files = readdirSync(cwd, { recursive: true }).filter((path) => statSync(join(cwd, path)).isFile())
  const seen = await perl(DESCRIBE, { cwd, input: triesOld ? 1 : 0 })
  // Perl does not tell a number from its digits.
  return {
    files: files.sort(),
    ...JSON.parse(JSON.stringify(seen), (_, it) => (typeof it === 'number' ? `${it}` : it)),
  }
}

const META = '[GatherDir]\n[MetaJSON]\n[MetaYAML]\n'
const INSTALLED = {
  'bin/gadget': '#!/usr/bin/env perl\nuse strict;\nprint "turned\\n";\n',
  'bin/helper.sh': '#!/bin/sh\n',
  'share/.hidden': 'a',
  'share/deep/gears.txt': 'b',
  't/deep/er/more.t': FILES['t/turn.t'],
}
const AWKWARD = {
  abstract: String.raw`It's "$HOME" @{[ die ]} \n: #1 {a} %s — ☃ 😏`,
  author: ["Zoë O'Neil <zoe@example.com>", '- 山田: [x] <y@example.com>', 'true'],
}
const PREREQS = `[Prereqs]\nperl = 5.8.1\nCarp = 1.10\nFile::Spec =\nDotted = 1.2.3\nShort = v1.2
[Prereqs / TestRequires]\nCarp = 1.2\nTest::More = 0.88\nperl = 5.010\nUnwanted = 1
[Prereqs / BuildRequires]\nTest::More = 0.9\n[Prereqs / Recommends]\nNice = .5\n[Prereqs / RuntimeConflicts]\nBad = <= 2
[Prereqs / mine]\n-phase = develop\n-type = suggests\nTool = > 1, != 3\n[Prereqs / own]\n-phase = x_own\nOwn = 1
[Prereqs / ConfigureRequires]\nCarp = 1\n[RemovePrereqs]\nremove = Unwanted\n`
const ALL_TESTS = `[PodSyntaxTests]\n[PodCoverageTests]\n[MetaTests]\n[Test::Perl::Critic]\n[Test::ReportPrereqs]
include = Extra\n[Test::Compile]\nfake_home = 1\nbail_out_on_fail = 1\n`

test.each(
  Object.entries({
    'nothing but the META files': { sections: META, root: { license: 'None', version: '1.002_01' } },
    'prerequisites, both installers and awkward text': {
      sections: `${META}${PREREQS}[MakeMaker]\n[ModuleBuild]\n[ExecDir]\n[ShareDir]\n[CPANFile]\n[InstallGuide]\n[Manifest]`,
      root: AWKWARD,
      files: INSTALLED,
      triesOld: true,
    },
    "ranges and the installers' settings": {
      sections: `${META}[Prereqs]\nRanged = >= 1, < 3\n[Prereqs / TestRequires]\nRanged = != 2\nExact = == 1.5
[MakeMaker]\neumm_version = 7.1101\nmain_module = Acme\n[ModuleBuild]\nmb_class = My::Builder\nmb_version = 0.42
[ShareDir]\n[ModuleShareDirs]\nAcme::Gadget = data`,
      root: { license: 'BSD', version: '1.2.3' },
      files: { 'inc/My/Builder.pm': "package My::Builder;\nuse base 'Module::Build';\n1;\n", 'data/a': '' },
    },
    'links and no_index': {
      sections: `${META}[MetaResources]\nhomepage = https://example.com/\nlicense = https://example.com/l
bugtracker = https://example.com/bugs\nbugtracker.mailto = bugs@example.com\nrepository = git://example.com/a.git
repository.mirror = https://example.com/m\nMailingList = mailto:l@example.com\nx_IRC = irc://example.com/#a\nx_wiki = w
[MetaNoIndex]\ndir = xt\ndirectory = t\nfile = a.pl\nmodule = B\nnamespace = C\n[MetaNoIndex / more]\nfolder = eg`,
      root: { license: 'MIT' },
    },
    'a link that is no URL': {
      sections: `${META}[MetaResources]\nrepository = git@example.com:a/b.git\nhomepage = example.com`,
    },
    GithubMeta: {
      sections: `${META}[GithubMeta]\nremote = origin\nremote = hub\nissues = 1`,
      remote: 'git@github.com:octo/acme.gadget.git',
    },
    'Repository and Bugtracker': {
      sections: `${META}[Repository]\ngit_remote = hub\n[Bugtracker]`,
      remote: 'git@github.com:octo/gadget.git',
    },
    'the generated tests, as AutoPrereqs reads them': {
      sections: `${META}${ALL_TESTS}[Test::Compile / xt]\nxt_mode = 1\n[AutoPrereqs]\n[MakeMaker]\n[ExecDir]`,
      files: INSTALLED,
    },
    ExtraTests: {
      sections: `${META}[ExtraTests]\n${ALL_TESTS}[Test::Compile / xt]\nxt_mode = 1\n[MakeMaker]`,
      files: { 'xt/release/deep/a.t': '', 'xt/smoke/b.t': '', 'xt/other.t': '', 'xt/author/data.txt': '' },
    },
    ModuleBuildTiny: {
      sections: `${META}[ModuleBuildTiny]\nstatic = auto\n[ShareDir]`,
      files: { 'Build.PL': 'die', ...INSTALLED },
    },
  }),
)(
  'agrees with dzil on %s',
  async (_, { sections, root, files, remote, triesOld }) => {
    const project = await gadget(sections, {
      root,
      files: { ...files, 'dist.ini': `${rootSection(root)}${sections}\n` },
    })
    // Only its URL is read.
    if (remote) await project.git('remote', 'add', 'hub', remote)
    const theirs = join(tempDir('dzil'), 'build')
    await succeed('dzil', ['build', '--in', theirs], { cwd: project.dir })
    const { folder, read } = await built(project)
    const ours = await described(join(project.dir, folder), triesOld)
    expect(ours).toEqual(await described(theirs, triesOld))
    const { abstract, author } = ours['META.json']
    expect(parseYaml(read('META.yml'))).toMatchObject({ abstract, author })
  },
  SLOW,
)

const BY_BUILD_PL = (base) => `perl Build.PL --install_base ${base} && ./Build && ./Build test && ./Build install`

test.each([
  ['MakeMaker', 'bin', (base) => `perl Makefile.PL INSTALL_BASE=${base} && make test && make install`],
  ['ModuleBuild', 'bin', BY_BUILD_PL],
  ['ModuleBuildTiny', 'script', BY_BUILD_PL],
])(
  'what %s writes passes its tests, and installs programs and data',
  async (installer, dir, commands) => {
    const { 'bin/gadget': program, ...others } = INSTALLED
    const sections = `${META}${ALL_TESTS}[ExtraTests]\n[${installer}]\n[ExecDir]\ndir = ${dir}\n[ShareDir]\n[Manifest]
[Prereqs]\nperl = 5.8.1\nCarp = 1`
    const project = await gadget(sections, { root: AWKWARD, files: { ...others, [`${dir}/gädget`]: program } })
    await built(project)
    const base = tempDir('installed')
    const output = await succeed('sh', ['-c', commands(base)], {
      cwd: join(project.dir, FOLDER),
      env: { AUTHOR_TESTING: '1', LC_ALL: 'C.UTF-8' },
    })
    expect(output).toMatch(/more\.t \.+ ok/)
    expect(output).toMatch(/author-pod-coverage\.t \.+ ok/)
    expect(output).not.toMatch(/skipped/)
    expect(await succeed(join(base, 'bin/gädget'), [])).toBe('turned\n')
    expect(existsSync(join(base, 'lib/perl5/auto/share/dist/Acme-Gadget/deep/gears.txt'))).toBe(true)
  },
  SLOW,
)

test(
  'the stock tests of encoding, synopses, MANIFEST and META.json pass, and each can fail',
  async () => {
    const sections = ['Manifest', 'MetaJSON', 'MojibakeTests', 'Test::Synopsis', 'Test::DistManifest']
    const module = (code) => `package Acme::Cog;\n1;\n\n=head1 SYNOPSIS\n\n  ${code}\n\n=cut\n`
    const config = [...sections, 'Test::CPAN::Meta::JSON'].map((name) => `[${name}]`).join('\n')
    const project = await gadget(config, { files: { 'lib/Acme/Cog.pm': module('print 1;') } })
    await built(project)
    const files = ['author/mojibake', 'author/synopsis', 'release/dist-manifest', 'release/meta-json']
    const passes = async (file) => (await run('perl', [`xt/${file}.t`], { cwd: join(project.dir, FOLDER) })).code === 0
    expect(await Promise.all(files.map(passes))).toEqual([true, true, true, true])
    const faults = { 'lib/Acme/Cog.pm': module('print (1;'), 'META.json': '{}', stray: '' }
    for (const [path, text] of Object.entries(faults)) project.write({ [`${FOLDER}/${path}`]: text })
    project.write({ [`${FOLDER}/lib/Acme/Rad.pm`]: 'package Acme::Rad;\nmy $name = "Zahnräder";\n1;\n' })
    expect(await Promise.all(files.map(passes))).toEqual([false, false, false, false])
  },
  SLOW,
)

test('the generated tests notice faults, and a moved one skips for an ordinary user', async () => {
  const project = await gadget(
    `[PodSyntaxTests]\n[ExtraTests]\n[ExecDir]\n[Test::Compile]\nskip = Skipped$\n[Test::ReportPrereqs]
[Prereqs]\nNot::Installed = 1\nCarp = 999\nstrict = 1`,
    {
      files: {
        'lib/Broken.pm': 'sub {\n\n=head1 A\n\n=back\n',
        'lib/Acme/Skipped.pm': 'die',
        'lib/Noisy.pm': 'warn "noise"; 1',
        "bin/it's$ok": '#!perl -wT\n1',
        'bin/wrong': '#!perl\n(',
      },
    },
  )
  await built(project)
  const tried = (file, env) => run('perl', [`t/${file}.t`], { cwd: join(project.dir, FOLDER), env })
  const verdicts = async (env) => (await tried('00-compile', env)).stdout.match(/^(not )?ok.*/gm)
  const forUsers = [
    'ok 1 - Acme/Gadget.pm loads',
    'not ok 2 - Broken.pm loads',
    'ok 3 - Noisy.pm loads',
    "ok 4 - bin/it's$ok compiles",
    'not ok 5 - bin/wrong compiles',
  ]
  expect(await verdicts()).toEqual(forUsers)
  expect(await verdicts({ AUTHOR_TESTING: '1' })).toEqual([...forUsers, 'not ok 6 - nothing warns'])
  expect((await tried('author-pod-syntax')).stdout).toMatch(/^1\.\.0 # SKIP/)
  expect((await tried('author-pod-syntax', { AUTHOR_TESTING: '1' })).stdout).toMatch(/not ok.*Broken/)
  const report = await tried('00-report-prereqs')
  expect(report.code).toBe(0)
  expect(report.stderr.split('NOT met')[1].match(/\S+(?= wants)/g)).toEqual(['Carp', 'Not::Installed'])
})

test(
  'RunExtraTests runs xt/ against the built code, and leaves smoke tests for a smoker',
  async () => {
    const files = { 'xt/author/a $(b).t': FILES['t/turn.t'], 'xt/smoke/fails.t': 'die' }
    const project = await gadget('[MakeMaker]\n[RunExtraTests]', { files })
    const passing = await project.nextcut(['test'])
    expect([passing.code, passing.stderr]).toEqual([0, expect.stringMatching(/a \$\(b\)\.t \.+ ok/)])
    const { json } = await project.nextcut(['test', '--json'], { env: { AUTOMATED_TESTING: '1' } })
    expect(json.problems).toMatchObject([{ code: 'test-failed', message: expect.stringContaining('prove') }])
  },
  SLOW,
)

test('ranges merge as in CPAN::Meta::Requirements', async () => {
  const versions = [
    '0',
    '1',
    '1.0',
    '1.10',
    '1.9',
    '1.002003',
    'v1.2.3',
    '1.2.3',
    'v1.2',
    '2',
    '.5',
    '1.1_01',
    '5.0100',
  ]
  const clause = fc
    .tuple(fc.constantFrom('', '', '>= ', '>', '< ', '<= ', '!= ', '== '), fc.constantFrom(...versions))
    .map((parts) => parts.join(''))
  const input = fc.sample(fc.array(clause, { minLength: 1, maxLength: 4 }), { seed: 7, numRuns: 3000 })
  const theirs = await perl(
    `require CPAN::Meta::Requirements;
    [map { my ($all, $r) = ($_, CPAN::Meta::Requirements->new);
      scalar eval { $r->add_string_requirement(A => $_) for @$all; '' . $r->requirements_for_module('A') } } @$in]`,
    { input },
  )
  const results = input.map((ranges, at) => ({ ranges, ours: mergeRanges(ranges) ?? null, theirs: theirs[at] }))
  expect(results.filter((each) => each.ours !== each.theirs).slice(0, 12)).toEqual([])
  expect(versions.map(asDecimal)).toEqual(await perl('[map { version->parse($_)->numify } @$in]', { input: versions }))
})

test('a cpanfile reads as in Module::CPANfile', async () => {
  const theirs = await perl(
    `require Module::CPANfile; my $file = Module::CPANfile->load;
    [$file->prereqs->as_string_hash, { map { ($_->identifier => [$_->description, $_->prereqs->as_string_hash]) } $file->features }]`,
    { cwd: (await gadget('', { files: { cpanfile: FULL_CPANFILE } })).dir },
  )
  const { prerequisites, features } = readCpanfile(FULL_CPANFILE, 'cpanfile')
  const optional = [...features].map(([id, it]) => [id, [it.description, grouped(it.prerequisites)]])
  expect([grouped(prerequisites), Object.fromEntries(optional)]).toEqual(theirs)
})

test('every licence has the names that Software::License and CPAN::Meta give it', async () => {
  const input = Object.keys(PERL_LICENSES)
  const theirs = await perl(
    `require CPAN::Meta::Converter;
    [map { my $class = "Software::License::$_"; eval "require $class" or die $@; my $it = $class->new({ holder => 'A' });
      my $meta = { 'meta-spec' => { version => 2 }, name => 'A', version => 1, license => [$it->meta2_name] };
      +{ names => [$it->meta2_name], spdx => $it->spdx_expression || '',
         oldName => CPAN::Meta::Converter->new($meta)->convert(version => '1.4')->{license} } } @$in]`,
    { input },
  )
  expect(await Promise.all(input.map(licensingOf))).toEqual(theirs)
})
