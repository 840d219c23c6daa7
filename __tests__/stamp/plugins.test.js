import bumpAfter from '../../src/plugins/stamp/bump-version-after-release.ts'
import fromFile from '../../src/plugins/stamp/version-from-file.ts'
import { createProject } from '../support/project.js'
import { stamp } from './stamping.js'

const WRITE = {
  'gradle.properties': (version) => `version=${version}\n`,
  'pyproject.toml': (version) => `[project]\nname = "a"\nversion = "${version}"\n`,
  'lib/A.pm': (version) => `package A;\nour $VERSION = '${version}';\n`,
  'package.json': (version) => `{ "version": "${version}" }`,
}

test.each([
  ['Stamp', 'gradle.properties', '1.3.0-SNAPSHOT', '1.3.0', '1.3.1-SNAPSHOT', {}],
  ['Stamp', 'gradle.properties', '1.3.0-SNAPSHOT', '1.3.0-rc.1', '1.3.0-SNAPSHOT', {}],
  ['Stamp', 'gradle.properties', '1.3.0-SNAPSHOT', '1.3.0', '1.3.0', { bump_after_release: false }],
  ['Stamp', 'gradle.properties', '1.2.3', '1.3.0', '1.3.0', {}],
  ['Stamp', 'pyproject.toml', '1.3.0.dev0', '1.3.0', '1.3.1.dev0', {}],
  ['Stamp', 'pyproject.toml', '1.3.0.dev0', '1.3.0rc1', '1.3.0rc2.dev0', {}],
  ['Bump', 'gradle.properties', '1.2.3', '1.3.0', '1.4.0-SNAPSHOT', { bump: 'minor' }],
  ['Bump', 'pyproject.toml', '1.2.3', '1.3.0', '1.3.1.dev0', {}],
  ['Bump', 'package.json', '1.2.3', '1.3.0', '1.3.1-next', { suffix: '-next' }],
  ['Bump', 'lib/A.pm', '0.009', '0.009', '0.010', {}],
])('%s: %s was %s, is released as %s and then says %s', async (who, path, declaredVersion, version, next, settings) => {
  const given = { plugin: who === 'Bump' ? bumpAfter : undefined, phase: 'followUp', version, settings }
  const { files, faults } = await stamp(
    { [path]: WRITE[path](version) },
    { ...given, context: { declaredVersion, sectionsOf: () => [] } },
  )
  expect(faults).toEqual([])
  expect(files[path]).toBe(WRITE[path](next))
})

test.each([
  [{ 'package.json': WRITE['package.json']('2.0.0') }, {}, { version: '2.0.0' }],
  [{ 'gradle.properties': 'version=2.0.0-SNAPSHOT' }, {}, { version: '2.0.0' }],
  [{ 'dist.ini': 'name = A', 'lib/A.pm': WRITE['lib/A.pm']('0.010') }, {}, { version: '0.010', isPerl: true }],
  [{ 'a.yml': 'app: { v: 2.10 }' }, { file: 'a.yml', key: ['app.v'] }, { version: '2.10' }],
  [{ RELEASE: 'v2.0.0\n' }, { file: 'RELEASE' }, { version: '2.0.0' }],
  [{ 'a.txt': 'Hello' }, { file: 'a.txt' }, { problems: [{ code: 'no-version-in-file' }] }],
  [{}, {}, { problems: [{ code: 'missing-file' }] }],
])('VersionFromFile reads %j', async (files, settings, expected) => {
  expect((await stamp(files, { plugin: fromFile, settings })).described).toMatchObject(expected)
})

test.each([
  ['gradle.properties', '', 'v1.2.3', '1.3.0-SNAPSHOT', '1.3.0', '1.3.1-SNAPSHOT'],
  ['lib/A.pm', '[VersionFromModule]\n[BumpVersionAfterRelease]\n', 'v0.008', '0.009', '0.009', '0.010'],
])('%s is tagged at the release and pushed one step on', async (path, config, tag, declared, version, next) => {
  const project = await createProject({ tag, files: { [path]: WRITE[path](declared), 'nextcut.ini': config } })
  await project.commit('fix: oil the crank')
  await project.push()
  const { json } = await project.nextcut(['release', '--yes', '--json'])
  expect(json).toMatchObject({ status: 'released', releases: [{ version }] })
  expect(await project.remoteGit('show', `v${version}:${path}`)).toBe(WRITE[path](version).trimEnd())
  expect(await project.remoteGit('show', `main:${path}`)).toBe(WRITE[path](next).trimEnd())
})
