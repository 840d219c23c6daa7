import fc from 'fast-check'
import { SAMPLES } from './samples.js'
import { after, before, expectStamped, stamp } from './stamping.js'

const version = fc.tuple(fc.integer({ min: 2, max: 998 }), fc.nat(999), fc.nat(20)).map((parts) => parts.join('.'))
// Repeated, so that a file gets one kind of line end or a mixture.
const lineEnds = fc.array(fc.constantFrom('\n', '\r\n'), { minLength: 1, maxLength: 3 })

function saved(sample, ends, hasLastLineEnd) {
  let line = 0
  const save = (text) => (hasLastLineEnd ? text : text.trimEnd()).replaceAll('\n', () => ends[line++ % ends.length])
  return Object.fromEntries(Object.entries(sample).map(([path, text]) => [path, save(text)]))
}

describe.each(Object.entries(SAMPLES))('%s', (_, sample) => {
  test('only the version changes, though the same text stands beside it', () => expectStamped(sample))

  test('any version changes only its own bytes and reads back, however the files are saved', () =>
    fc.assert(
      fc.asyncProperty(version, version, lineEnds, fc.boolean(), async (previous, next, ends, hasLastLineEnd) => {
        const { files, described } = await expectStamped(saved(sample, ends, hasLastLineEnd), {
          previous,
          version: next,
        })
        expect(described.declaredVersion).toBe(previous)
        expect((await stamp(files)).described.declaredVersion).toBe(next)
      }),
      { seed: 3, numRuns: 15 },
    ))
})

test.each([
  ['npm', '2026.01.05', '2026.1.5'],
  ['npm', '26.3', '26.3.0'],
  ['npm', '1.3.0b2', '1.3.0-beta.2'],
  ['cargo-workspace', '1.3.0-rc.01', '1.3.0-rc.1'],
  ['uv', '1.3.0-rc.1', '1.3.0rc1'],
  ['poetry', '1.3.0-alpha.0', '1.3.0a0'],
  ['setup-py', '1.3.0-dev.4', '1.3.0.dev4'],
  ['ruby', '1.3.0-rc.1', '1.3.0.rc.1'],
  ['cmake', '1.3.0-rc.1', '1.3.0'],
])('%s spells %s as %s, and says so', async (name, version, spelled) => {
  const { problems } = await expectStamped(SAMPLES[name], { version, spelled })
  expect(problems).toContainEqual(
    expect.objectContaining({ code: 'respelled', message: expect.stringContaining(spelled) }),
  )
})

test.each([
  ['uv', '1.3.0-next.1'],
  ['uv', '1.3.0-1'],
  ['composer', '1.3.0-canary.1'],
  ['perl', '1.3.0-rc.1'],
  ['npm', '1.3.0.1'],
  ['cargo', '1.3.0.post1'],
])('%s refuses %s', async (name, version) => {
  const { faults } = await stamp(before(SAMPLES[name]), { version })
  expect(faults.map(({ code }) => code)).toEqual(['unspellable-version'])
})

const props = (body) => ({ 'Directory.Build.props': `<Project><PropertyGroup>${body}</PropertyGroup></Project>` })
const crates = (requirement) => ({
  'Cargo.toml': `[package]\nname = "a"\nversion = "«»"\n[dependencies]\nb = { path = "b", version = "${requirement}" }\n`,
  'b/Cargo.toml': '[package]\nname = "b"\nversion = "«»"\n',
})
const members = (kind, range) => ({
  'package.json': `{ "version": "«»", "workspaces": ["b"], "${kind}": { "b": "${range}" } }`,
  'b/package.json': '{ "name": "b", "version": "«»" }',
})

test.each(
  [
    [
      "R's development version and date",
      { DESCRIPTION: 'Package: a\nVersion: «1.2.3.9000|1.3.0»\nDate: «2026-01-05|2026-03-31»\n' },
    ],
    ['a versionCode that spells the version', { 'gradle.properties': 'VERSION_NAME=«»\nVERSION_CODE=«10203|10300»\n' }],
    [
      'a versionCode that is computed',
      { 'app/build.gradle': 'android {\nversionName "«»"\nversionCode 100 + offset\n}' },
    ],
    [
      'a Ruby version in parts',
      {
        'a.gemspec': 's.version = A::VERSION::STRING',
        'lib/a/version.rb':
          'MAJOR = 1\nMINOR = «2|3»\nTINY = «3|0»\nPRE = «nil|"rc.1"»\nSTRING = [MAJOR, MINOR].join(".")',
        'Gemfile.lock': 'PATH\n  specs:\n    a («1.2.3|1.3.0.rc.1»)\n',
      },
      { version: '1.3.0-rc.1' },
    ],
    [
      "WordPress's stable tag waits for the final release",
      { 'a.php': '/* Plugin Name: A\nVersion: «» */', 'readme.txt': 'Stable tag: 1.2.3' },
      { version: '1.3.0-rc.1' },
    ],
    [
      'the version of what a crate wraps stays',
      {
        'Cargo.toml': '[package]\nname = "a"\nversion = "«»+zork.1.5.5"\n',
        'Cargo.lock': '[[package]]\nname = "a"\nversion = "«»+zork.1.5.5"\n',
      },
    ],
    ['the mark of one build does not', { 'package.json': '{ "version": "«1.2.3+sha.0a1b2c3|1.3.0»" }' }],
    [
      "another language's snapshot of the next version is the project's",
      {
        'package.json': '{ "version": "«»" }',
        'java/pom.xml': '<project><version>«1.2.4-SNAPSHOT|1.3.0»</version></project>',
        'tool/pom.xml': '<project><version>2.0-SNAPSHOT</version></project>',
      },
    ],
    ['a build number rises', { 'pubspec.yaml': 'version: «»+«45|46»\n' }],
    [
      'AssemblyVersion stays numeric',
      props('<Version>«»</Version><AssemblyVersion>«1.2.3.0|2.0.0.0»</AssemblyVersion>'),
      { version: '2.0.0-rc.1' },
    ],
    [
      'a suffix goes in VersionSuffix',
      props('<VersionPrefix>«1.2.3|2.0.0»</VersionPrefix><VersionSuffix>«|rc.1»</VersionSuffix>'),
      { version: '2.0.0-rc.1' },
    ],
    ['a loose requirement that is still met stays', crates('1.2')],
    ['one that is not met follows', crates('«1.2|2.0.0»'), { version: '2.0.0' }],
    ['a range keeps its operator', members('dependencies', 'workspace:^«»')],
    ['a range that never meant the member stays', members('dependencies', '^0.9.0')],
    ['a peer range that is still met stays', members('peerDependencies', '^1.2.3')],
    [
      'a bare Perl number is quoted to keep its zero',
      { 'A.pm': "our $VERSION = «0.09|'0.10'»;" },
      { previous: '0.09', version: '0.10' },
    ],
    [
      '1.1 is not 1.01 in Perl',
      { cpanfile: '', 'lib/A.pm': "our $VERSION = '«»';", 'lib/A/B.pm': "our $VERSION = '1.1';" },
      { previous: '1.01', version: '1.02' },
    ],
    ['a YAML string stays a string', { 'CITATION.cff': 'version: «1.2.3|"26.10"»' }, { version: '26.10' }],
    ['a CMake variable is followed', { 'CMakeLists.txt': 'set(V "«»")\nproject(a VERSION ${V})\n' }],
    [
      'a crate is told from another of its name',
      {
        'Cargo.toml': '[package]\nname = "a"\nversion = "«»"\n',
        'Cargo.lock':
          '[[package]]\nname = "a"\nversion = "0.1.0"\nsource = "git"\n\n[[package]]\nname = "a"\nversion = "«»"\n\n[[package]]\nname = "b"\ndependencies = [\n "a 0.1.0",\n "a «»",\n]\n',
      },
    ],
  ].map(([title, sample, given]) => ({ title, sample, given })),
)('$title', ({ sample, given }) => expectStamped(sample, given))

test("an assembly's version has a ceiling", async () => {
  const files = before(props('<Version>«»</Version><FileVersion>«»</FileVersion>'))
  expect((await stamp(files, { version: '20260331.0.0' })).faults).toMatchObject([{ code: 'unspellable-version' }])
})

test('a lock file that records a range by version follows it', () =>
  expectStamped({
    ...members('dependencies', 'workspace:^«»'),
    'pnpm-lock.yaml':
      'importers:\n  .:\n    dependencies:\n      b:\n        specifier: workspace:^«»\n        version: link:b\n',
  }))

describe("a project in a workspace member's folder", () => {
  test('moves every crate that shares its version', async () => {
    const sample = SAMPLES['cargo-workspace']
    const { files } = await stamp(before(sample), { path: 'crates/core' })
    const expected = after(sample)
    // This one has a version of its own.
    expected['crates/cli/Cargo.toml'] = expected['crates/cli/Cargo.toml'].replace('1.3.0', '1.2.3')
    expected['Cargo.lock'] = expected['Cargo.lock'].replace('cli"\nversion = "1.3.0', 'cli"\nversion = "1.2.3')
    expect(files).toEqual(expected)
  })

  test("changes its own entry in npm's lock file, and the ranges that name it", async () => {
    const { files } = await stamp(before(SAMPLES['npm-workspaces']), { path: 'packages/core' })
    const cli = { version: '1.2.3', dependencies: { 'widget-core': '1.3.0' } }
    expect(JSON.parse(files['packages/cli/package.json'])).toMatchObject(cli)
    expect(JSON.parse(files['package-lock.json']).packages).toMatchObject({
      'packages/cli': cli,
      'packages/core': { version: '1.3.0' },
    })
  })
})

test.each([
  ['example.com/widget', '1.2.3', '1.3.0', []],
  ['example.com/widget', '1.2.3', '2.0.0', ['error']],
  ['example.com/widget/v2', '1.2.3', '2.0.0', []],
  ['example.com/widget/v2', '2.1.0', '3.0.0', ['error']],
  ['example.com/widget/v2', '1.2.3', '1.3.0', ['error']],
  ['gopkg.in/widget.v3', '3.0.0', '3.1.0', []],
  ['example.com/widget', '4.0.0', '4.1.0', ['warning']],
])('the Go module %s, from %s to %s, gives %j', async (module, previous, version, levels) => {
  const { faults } = await stamp({ 'go.mod': `// module x/v2\nmodule ${module}\n` }, { previous, version })
  expect(faults).toMatchObject(levels.map((level) => ({ level, code: 'go-module-path', line: 2 })))
})
