import { HARMLESS, IDLE, OLD_NAMES } from '../../src/config/dist-ini/known-sections.ts'
import { BUILT_IN_NAMES } from '../../src/plugins/registry.ts'
import { load } from '../config/loading.js'
import { startPause } from '../support/pause.js'
import { nextcut } from '../support/widget.js'
import { dist, filesIn, MOMENT, ROOT } from './dist.js'

const read = (config, env) => load({ 'dist.ini': ROOT + config }, { config: 'dist.ini' }, env)
const namesIn = ({ sections }) => sections.map(({ name }) => name)
const settingsIn = ({ sections }, name) => sections.find((each) => each.name === name).settings

test('the tables name only plugins that nextcut lacks, and old names lead to ones that it has', () => {
  const lacking = [...HARMLESS.flatMap(([, plugins]) => plugins), ...IDLE, ...Object.keys(OLD_NAMES)]
  expect(lacking.filter((name) => BUILT_IN_NAMES.includes(name))).toEqual([])
  expect(BUILT_IN_NAMES).toEqual(expect.arrayContaining(Object.values(OLD_NAMES).flat()))
})

test.each([
  ...['[@Basic]', '[@Classic]', '[@FakeClassic]', '[@Starter::Git]\nmanaged_versions = 1\nregenerate = LICENSE'],
  ...[1, 2, 3, 4, 5, 6].map((revision) => `[@Starter]\nrevision = ${revision}`),
])('%j is read without a problem, in a dist.ini and in a nextcut file', async (config) => {
  expect((await read(config)).problems).toEqual([])
  expect((await load(config)).problems).toEqual([])
})

test('-remove under @Basic is ignored as Dist::Zilla ignores it, unless it holds back a step of the release', async () => {
  const config = await read('[@Basic]\n-remove = License\n-remove = UploadToCPAN')
  expect(namesIn(config).filter((name) => /License|Upload/.test(name))).toEqual(['License'])
  expect(config.problems.map(({ message }) => message)).toEqual([
    'Dist::Zilla ignores -remove under [@Basic], and so does nextcut: License is not removed.',
    'Dist::Zilla ignores -remove under [@Basic], but nextcut leaves out UploadToCPAN.',
  ])
})

test('a member may be listed again beside its bundle', async () => {
  const names = namesIn(await read('[@Basic]\n[TestRelease]'))
  expect(names.filter((name) => name.includes('TestRelease'))).toEqual(['@Basic/TestRelease', 'TestRelease'])
})

test("@Starter takes -remove and its members' keys, and FAKE_RELEASE holds back the upload", async () => {
  const keys = ['revision = 5', 'installer = ModuleBuildTiny', '-remove = License', 'MetaNoIndex.directory[0] = corpus']
  const config = await read(['[@Starter]', ...keys, 'Test::Compile.xt_mode = 0'].join('\n'), { FAKE_RELEASE: '1' })
  expect(namesIn(config).filter((name) => /License|Upload|Fake|Maker|Tiny/.test(name))).toEqual([
    'ModuleBuildTiny',
    'FakeRelease',
  ])
  expect(settingsIn(config, 'MetaNoIndex').directory).toEqual(['t', 'xt', 'inc', 'share', 'eg', 'examples', 'corpus'])
  expect([settingsIn(config, 'Test::Compile').xt_mode, settingsIn(config, 'ExecDir').dir]).toEqual([false, 'script'])
})

test.each([
  ['revision = 7', 'config-bad-value'],
  ['managed_versions = 1', 'config-bad-value'],
  ['revision = 2\ninstaller = MakeMaker::Awesome', 'config-unsupported'],
])('@Starter refuses %j', async (keys, code) => {
  await expect(read(`[@Starter]\n${keys}`)).rejects.toMatchObject({ problems: [{ code, line: 5 }] })
})

test('@Starter::Git releases the version in the module, copies files back, and moves the version on', async () => {
  const keys = 'revision = 6\nmanaged_versions = 1\nregenerate = META.json\n'
  const files = {
    'lib/Foo/Bar.pm': "package Foo::Bar;\n# ABSTRACT: bars for foos\nour $VERSION = 'v1.2.3';\n1;\n",
    'prereqs.yml': 'runtime:\n  requires:\n    Carp: 1.10\n',
    'metamerge.json': JSON.stringify({ keywords: ['gears'], prereqs: { test: { suggests: { Moo: 0 } } } }),
  }
  const removals = ['TestRelease', 'RunExtraTests', 'Pod2Readme'].map((name) => `-remove = ${name}\n`).join('')
  const [project, pause] = [await dist(`[@Starter::Git]\n${keys}${removals}`, { files }), await startPause()]
  expect(await nextcut(project, 'release', MOMENT, pause)).toMatchObject({ status: 'released', problems: [] })

  const shipped = await filesIn(pause.files.get('Foo-Bar-v1.2.3.tar.gz'))
  expect(JSON.parse(shipped['META.json'])).toMatchObject({
    version: 'v1.2.3',
    keywords: ['gears'],
    prereqs: { runtime: { requires: { Carp: '1.10' } }, test: { suggests: { Moo: '0' } } },
  })
  expect(shipped.Changes).toContain('\n\nv1.2.3    2026-12-18 20:14:13 UTC\n  - Add gears.')
  expect(await project.remoteGit('log', '-2', '--format=%s', 'main')).toBe('Bump version\nv1.2.3')
  expect(await project.remoteGit('show', 'v1.2.3:META.json')).toBe(shipped['META.json'].trimEnd())
  expect(project.read('lib/Foo/Bar.pm')).toContain("our $VERSION = 'v1.2.4';")
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
  await project.commit('Tidy up')
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
  project.write({ Changes: project.read('Changes').replace('{{$NEXT}}\n', '{{$NEXT}}\n  - Add a crank.\n') })
  expect((await nextcut(project, 'plan')).release.version).toBe('v1.2.4')
})
