import { expectStamped, stamp } from './stamping.js'

const npm = (version, more = '') => `{ "name": "js", ${more} "version": "${version}" }`
const python = (version) => `[project]\nname = "py"\nversion = "${version}"\n`
const PRIVATE = '"private": true,'

test('one version in several languages moves together, and the rest is named once', async () => {
  const { problems } = await expectStamped({
    'package.json': npm('«»'),
    'bindings/python/pyproject.toml': python('«»'),
    'site/package.json': npm('0.4.0'),
    'tools/package.json': npm('0.0.0-development'),
    'vendor/left/package.json': npm('1.2.3'),
    'tests/fixtures/a/Cargo.toml': 'not TOML',
    'examples/a/package.json': npm('1.2.3'),
    'broken/package.json': '{',
    'unlocked/package.json': npm('1.2.3'),
    'unlocked/package-lock.json': '{',
  })
  expect(problems).toMatchObject([{ code: 'left-alone' }])
  expect(problems[0].message.slice('Left alone: '.length, -1).split('; ').sort()).toEqual([
    'broken/package.json (unreadable)',
    'examples/a/package.json (example)',
    'site/package.json at 0.4.0 (another version)',
    'tests/fixtures/a/Cargo.toml (test data)',
    'tools/package.json at 0.0.0-development (placeholder)',
    'unlocked/package.json (lock file unreadable)',
    'vendor/left/package.json (vendored)',
  ])
})

test.each(
  [
    [
      'the main manifest is stamped though it has drifted',
      { 'package.json': npm('«0.9.0|1.3.0»') },
      { declaredVersion: '0.9.0', name: 'js' },
    ],
    [
      'a private package.json gives way',
      { 'package.json': npm('7.0.0', PRIVATE), 'pyproject.toml': python('«»') },
      { declaredVersion: '1.2.3', name: 'py' },
    ],
    [
      'also to a project whose version is in its tags',
      { 'package.json': npm('7.0.0', PRIVATE), 'go.mod': 'module example.com/go' },
      { declaredVersion: undefined, name: 'go' },
    ],
    [
      'a private package.json alone is the main manifest',
      { 'package.json': npm('«0.9.0|1.3.0»', PRIVATE) },
      { declaredVersion: '0.9.0' },
    ],
    [
      'spellings of one version match',
      { 'package.json': npm('«1.3.0-rc.1|1.3.0»'), 'py/pyproject.toml': python('«1.3.0rc1|1.3.0»') },
      {},
    ],
    [
      'language folders that agree speak for the project',
      { 'js/package.json': npm('«1.2.9|1.3.0»'), 'python/pyproject.toml': python('«1.2.9|1.3.0»') },
      { declaredVersion: '1.2.9' },
    ],
    ['a site does not', { 'site/package.json': npm('7.0.0') }, { declaredVersion: undefined }],
    ['a placeholder stays', { 'package.json': npm('0.0.0-development') }, {}],
    [
      'but is replaced where nothing is committed',
      { 'package.json': npm('«0.0.0-development|1.3.0»') },
      {},
      { options: { mode: 'tag' } },
    ],
    ['a first release replaces 0.0.0', { 'package.json': npm('«0.0.0|1.3.0»') }, {}, { previous: undefined }],
    ['a broken file beside the main manifest is no obstacle', { 'package.json': npm('«»'), 'Cargo.toml': '[' }, {}],
    [
      'a glob with ! takes a manifest out',
      { 'package.json': npm('«»'), 'b/package.json': npm('1.2.3') },
      {},
      { options: { files: ['!b/**'] } },
    ],
    [
      'a Perl project is known without a version',
      { 'dist.ini': 'name = A-B\n', 'lib/A/B.pm': 'package A::B;' },
      { isPerl: true, name: 'A-B' },
    ],
  ].map(([title, sample, facts, given]) => ({ title, sample, facts, given })),
)('$title', async ({ sample, facts, given }) => {
  expect((await expectStamped(sample, given)).described).toMatchObject(facts)
})

test('a broken main manifest is reported once, with its line', async () => {
  const { problems } = await stamp({ 'package.json': '{\n"name" "a" }' })
  expect(problems).toMatchObject([{ code: 'bad-file', file: 'package.json', line: 2 }])
})
