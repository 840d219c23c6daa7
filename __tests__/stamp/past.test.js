import stampPlugin from '../../src/plugins/stamp/stamp.ts'
import { signsOfVersions } from '../../src/stamp/models.ts'
import { semverScheme } from '../../src/version/semver.ts'
import { createProject } from '../support/project.js'
import { nextcut, problemWith, widget } from '../support/widget.js'
import { after, before, stamp } from './stamping.js'

const npm = (version) => ({ 'package.json': `{\n  "name": "widget",\n  "version": "${version}"\n}\n` })
const linesOf = (text = '') => text.split('\n').map((line) => line.trimEnd())

/**
 * `past` has the files at each release, by its version and oldest first. Releases are a day apart, and the last was on
 * 5 January. With `isUnseen` the files moved in commits that are no part of a release.
 */
async function release(past, { now, version = '1.3.0', isUnseen, ...given } = {}) {
  const versions = Object.keys(past).reverse()
  const filesAt = (at) => ({ ...npm(versions[at]), ...past[versions[at]] })
  const releases = versions.map((version, at) => ({ version, tag: `v${version}`, at }))
  const commitOf = ({ at }) => ({ date: new Date(Date.UTC(2026, 0, 5 - at)), parents: given.parents ?? ['a'] })
  const stable = releases.findIndex(({ version }) => !version.includes('-'))
  const history = {
    ...{ releases, scheme: semverScheme, last: releases[0], lastStable: releases[stable] },
    ...{ lastCommit: commitOf(releases[0]), prereleases: releases.slice(0, stable) },
    commitsOf: async (some) => some.map(commitOf),
    readAtLastRelease: async (path, { at } = releases[0]) => filesAt(at)[path],
    filesNearLastVersion: async () =>
      Object.keys(start).filter((path) => new RegExp(signsOfVersions(versions)).test(start[path])),
    readAfterLastRelease: async (path) => [given.opened?.[path] ?? []].flat(),
    openingMessages: [],
    linesChangedBy: async ({ at }) =>
      Object.entries(isUnseen ? {} : filesAt(at)).flatMap(([path, text]) => {
        const [was, is] = [linesOf(filesAt(at + 1)[path]), linesOf(text)]
        const [removed, added] = [was.filter((it) => !is.includes(it)), is.filter((it) => !was.includes(it))]
        return added.length > 0 ? { path, removed, added } : []
      }),
  }
  const start = { ...filesAt(0), ...now }
  const context = { history, name: 'widget', sectionsOf: () => given.commits ?? [], prerelease: version.includes('-') }
  const { files, faults, described } = await stamp(start, { version, previous: versions[0], context, ...given })
  const read = []
  const view = {
    list: () => Object.keys(files).filter((path) => files[path] !== null),
    read: (path, state) => read.push(path) && (state ? start : files)[path],
  }
  const moment = { instant: new Date('2026-03-31'), timeZone: 'UTC' }
  const seen = { ...context, version, moment, files: view, path: '.', keepsEdits: true, options: given.options ?? {} }
  const { problems } = await stampPlugin.check(seen, { file: [] })
  const { declaredVersion } = described
  const after = await stampPlugin.followUp(
    { ...seen, declaredVersion, previous: versions[0] },
    { file: [], bump_after_release: true },
  )
  const followUp = after && {
    ...Object.fromEntries(after.edits.map(({ path, text }) => [path, text])),
    message: after.message,
  }
  return { files, warnings: [...faults, ...problems], read, followUp }
}

const each = (path, texts) =>
  Object.fromEntries(Object.entries(texts).map(([version, it]) => [version, { [path]: it }]))

describe('a line that a release moved moves again', () => {
  test.each([
    ['Widget 1.2.2 (2026-01-04)', 'Widget 1.2.3 (2026-01-05)', 'Widget 1.3.0 (2026-03-31)'],
    ['Dec 2nd, 2025: v1.2.2', 'Jan 5th, 2026: v1.2.3', 'Mar 31st, 2026: v1.3.0'],
    ['.TH W 1 "December 2025" 1.2.2', '.TH W 1 "January 2026" 1.2.3', '.TH W 1 "March 2026" 1.3.0'],
    ['1.2.2 (build 9) for 64 bits', '1.2.3 (build 10) for 64 bits', '1.3.0 (build 11) for 64 bits'],
    ['V "1.2.2"\r\nN 0x010202UL\r\n', 'V "1.2.3"\r\nN 0x010203UL\r\n', 'V "1.3.0"\r\nN 0x010300UL\r\n'],
    [
      '([A_MAJOR], 1)([A_MINOR], 2)([A_PATCH], 2)',
      '([A_MAJOR], 1)([A_MINOR], 2)([A_PATCH], 3)',
      '([A_MAJOR], 1)([A_MINOR], 3)([A_PATCH], 0)',
    ],
    ['versionCode: 1022', 'versionCode: 1023', 'versionCode: 1030'],
    ['n = 1002002', 'n = 1002003', 'n = 1003000'],
    ['FILEVERSION 1,2,2,0', 'FILEVERSION 1,2,3,0', 'FILEVERSION 1,3,0,0'],
    ['"1.2.2.0" w_1_2_2', '"1.2.3.0" w_1_2_3', '"1.3.0.0" w_1_3_0'],
    ['kMajor = 1\nkMinor = 2\nkPatch = 2', 'kMajor = 1\nkMinor = 2\nkPatch = 3', 'kMajor = 1\nkMinor = 3\nkPatch = 0'],
    ['v 1.2.2\nBUILD=7\nDATE=20260104', 'v 1.2.3\nBUILD=8\nDATE=20260105', 'v 1.3.0\nBUILD=9\nDATE=20260331'],
    ['v 1.2.2\nSOVERSION 3\n(c) 2025', 'v 1.2.3\nSOVERSION 4\n(c) 2026', 'v 1.3.0\nSOVERSION 4\n(c) 2026'],
  ])('%j, %j, %j', async (older, last, next) => {
    const { files, warnings } = await release(each('a.txt', { '1.2.2': older, '1.2.3': last }))
    expect([files['a.txt'], warnings]).toEqual([next, []])
  })

  test.each([
    ['1.3.0', 'docs/1.3/ since 1.3.0'],
    ['1.2.4', 'docs/1.2/ since 1.2.0'],
  ])('one that only x.y.0 releases move, at %s', async (version, expected) => {
    const old = 'docs/1.2/ since 1.2.0'
    const past = { '1.1.0': 'docs/1.1/ since 1.1.0', '1.2.0': old, '1.2.1': old, '1.2.2': old, '1.2.3': old }
    const { files, warnings } = await release(each('a.txt', past), { version })
    expect([files['a.txt'], warnings]).toEqual([expected, []])
  })

  test('in decimal digits after 0x', async () => {
    const past = each('a.txt', { '2.34.1': 'n = 0x023401', '2.34.2': 'n = 0x023402' })
    expect((await release(past, { version: '2.35.0' })).files['a.txt']).toBe('n = 0x023500')
  })

  test('in a README, whichever commit moved it', async () => {
    const past = each('README.md', {
      '1.2.2': 'Get w-1.2.2\nLids came in 1.2.2',
      '1.2.3': 'Get w-1.2.3\nLids came in 1.2.2\nGears came in 1.2.3',
    })
    const { files, warnings } = await release(past, { isUnseen: true })
    expect([files['README.md'], warnings]).toEqual(['Get w-1.3.0\nLids came in 1.2.2\nGears came in 1.2.3', []])
  })

  test('from the version in work', async () => {
    const past = each('a.txt', { '1.2.2': 'is 1.2.3-dev', '1.2.3': 'is 1.2.3' })
    expect((await release(past, { now: { 'a.txt': 'is 1.2.4-dev' } })).files['a.txt']).toBe('is 1.3.0')
  })

  test("in a manifest too, but not a dependency's line of the same form", async () => {
    const chart = (version) => `version: ${version}\nappVersion: v${version}\ndependencies:\n  - name: a\n`
    const past = each('Chart.yaml', { '1.2.2': chart('1.2.2'), '1.2.3': chart('1.2.3') })
    const { files, warnings } = await release(past, { now: { 'Chart.yaml': `${chart('1.2.3')}    version: 1.2.3\n` } })
    expect([files['Chart.yaml'], warnings]).toEqual([`${chart('1.3.0')}    version: 1.2.3\n`, []])
  })

  test("an example's manifest brings its lock file along", async () => {
    const example = (version) => ({
      'examples/a/package.json': npm(version)['package.json'],
      'examples/a/package-lock.json': `{ "version": "${version}" }`,
    })
    expect((await release({ '1.2.2': example('1.2.2'), '1.2.3': example('1.2.3') })).files).toMatchObject(
      example('1.3.0'),
    )
  })
})

/** The file at 1.2.0, 1.2.1 and so on, as many as there are texts. */
const atTags = (path, ...texts) => each(path, Object.fromEntries(texts.map((text, at) => [`1.2.${at}`, text])))
const following = (path, text) => atTags(path, ...['1.2.0', '1.2.1', '1.2.2', '1.2.3'].map(text))

describe('a line is trusted as far as the earlier tags bear it out', () => {
  test.each([
    ['docs/deep/start.md', (it) => `docker pull acme/w:${it}`],
    ['deploy/values.yaml', (it) => `image:\n  tag: v${it}`],
    ['tests/banner.snap', (it) => `Hello from ${it}`],
    [
      'include/w_version.h',
      (it) => it.replace(/(\d)\.(\d)\.(\d)/, '#define W_MAJOR $1\n#define W_MINOR $2\n#define W_PATCH $3'),
    ],
    ['site/needs.txt', (it) => `sister==${it}`],
  ])('%s followed, in whichever commits', async (path, text) => {
    const { files, warnings } = await release(following(path, text), { isUnseen: true })
    expect([files[path], warnings]).toEqual([text('1.3.0'), []])
  })

  test.each([
    [
      'a pin that was once in step',
      'dev.txt',
      ['left==1.2.0', 'left==1.2.1', 'left==1.2.1', 'left==1.2.1'],
      'left==1.2.3',
    ],
    ['a note on when something came', 'a.py', ['@since 1.2.0', '@since 1.2.0', '@since 1.2.2', '@since 1.2.3']],
    [
      'a baseline',
      'api.xml',
      ['<old>1.1.9</old>', '<old>1.2.0</old>', '<old>1.2.1</old>', '<old>1.2.2</old>'],
      '<old>1.2.3</old>',
    ],
  ])('%s stays', async (_, path, texts, now = texts.at(-1)) => {
    const { files, warnings, followUp } = await release(atTags(path, ...texts), { now: { [path]: now } })
    expect([files[path], warnings, followUp]).toEqual([now, [], undefined])
  })

  test('a pin that moved in the last release after going its own way is named', async () => {
    const { files, warnings } = await release(atTags('dev.txt', 'left==0.9', 'left==0.9', 'left==1.2.2', 'left==1.2.3'))
    expect([files['dev.txt'], warnings]).toMatchObject(['left==1.2.3', [{ code: 'left-behind', file: 'dev.txt' }]])
  })

  test('a line that patch releases leave is left by this one', async () => {
    const versions = ['1.0.0', '1.1.0', '1.1.1', '1.2.0']
    const past = each(
      'README.md',
      Object.fromEntries(versions.map((it) => [it, `widget ~> ${it.replace(/\d$/, '0')}`])),
    )
    expect((await release(past, { version: '1.2.1' })).files['README.md']).toBe('widget ~> 1.2.0')
    expect((await release(past)).files['README.md']).toBe('widget ~> 1.3.0')
  })

  test.each([
    [(it) => `libw.so.${it}`, 'libw.so.1.2.3.1'],
    [(it) => `#define V "${it}"`, '#define V "1.2.3.1-motley"'],
    [(it) => `SET ${it}`, 'SET 1.2.4'],
    [(it) => `FILEVERSION ${it.replaceAll('.', ', ')}, 0`, 'FILEVERSION 1, 2, 3, 1'],
  ])('one that was moved ahead since is set right (%#)', async (text, now) => {
    const { files, warnings } = await release(following('a.txt', text), { now: { 'a.txt': now } })
    expect([files['a.txt'], warnings]).toEqual([text('1.3.0'), []])
  })

  test("a README's snapshot stays, and a new mention of the project moves", async () => {
    const text = (it) => `<version>${it}</version>\nOr:\n<version>1.3.0-SNAPSHOT</version>`
    const now = (it) => `${text(it)}\nadd widget@${it}\nWidget has lids since 1.2.3`
    const { files } = await release(following('README.md', text), { now: { 'README.md': now('1.2.3') } })
    expect(files['README.md']).toBe(now('1.3.0'))
  })

  test('a year beside the version is no build number', async () => {
    const past = atTags('a.c', '1.2.0 (c) 2025', '1.2.1 (c) 2025', '1.2.2 (c) 2025', '1.2.3 (c) 2026')
    expect((await release(past)).files['a.c']).toBe('1.3.0 (c) 2026')
  })

  test('an old tag tells decimal digits from hexadecimal', async () => {
    const versions = ['1.0.10', '1.1.0', '1.8.0', '1.9.0', '1.9.1', '1.9.2', '1.9.3']
    const text = (it) => `N 0x${it.replace(/\d+\.?/g, (part) => String(parseInt(part)).padStart(2, '0'))}`
    const past = each('a.h', Object.fromEntries(versions.map((it) => [it, text(it)])))
    expect((await release(past, { version: '1.10.0' })).files['a.h']).toBe('N 0x011000')
  })

  test.each([
    ['a.h', 'is 1.3.0-rc.1'],
    ['Info.plist', 'is 1.3.0'],
    ['README.md', 'is 1.2.3'],
  ])('at the first prerelease, %s %s', async (path, expected) => {
    const { files, warnings } = await release(
      following(path, (it) => `is ${it}`),
      { version: '1.3.0-rc.1' },
    )
    expect([files[path], warnings]).toEqual([expected, []])
  })
})

test('a new file takes after its older neighbours', async () => {
  const spec = (it) => `needs "widget", "~> ${it}"`
  const { files } = await release(following('a/a.spec', spec), { now: { 'b/b.spec': spec('1.2.3') } })
  expect(files['b/b.spec']).toBe(spec('1.3.0'))
})

test('a declaration that is newer than the release before the last is stamped', async () => {
  const code = (it) => ({ 'src/version.ts': `export const VERSION = '${it}'` })
  expect(await release({ '1.2.2': {}, '1.2.3': code('1.2.3') })).toMatchObject({ files: code('1.3.0'), warnings: [] })
})

test('a constant that the last prerelease left in work stays so', async () => {
  const go = { 'widget.go': 'const Version = "1.3.0-dev"' }
  const result = await release({ '1.2.3': {}, '1.3.0-rc.1': go }, { version: '1.3.0-rc.2' })
  expect(result).toMatchObject({ files: go, warnings: [] })
})

test("around a member's folder, the lines that name it and have followed it move", async () => {
  const member = (name, version) => ({ [`packages/${name}/package.json`]: JSON.stringify({ name, version }) })
  const around = (version) => ({
    'README.md': `npm i core@${version}\nnpm i core-extras@${version === '1.2.4' ? '1.2.3' : version}\n`,
    '.github/workflows/ci.yml': `run: npx core@${version === '1.2.4' ? '1.2.3' : version}\n`,
    'examples/a/package.json': `{ "dependencies": {\n  "core": "^${version}"\n} }\n`,
  })
  const root = { 'package.json': '{ "private": true, "workspaces": ["packages/*"] }' }
  const files = { ...root, ...member('core', '1.2.2'), ...member('cli', '0.5.0'), ...around('1.2.2') }
  const project = await createProject({ files, tag: 'core@1.2.2' })
  await project.tag('cli@0.5.0')
  await project.commit('Release', { ...member('core', '1.2.3'), ...around('1.2.3') })
  await project.tag('core@1.2.3')
  await project.commit('fix: oil the crank', { 'packages/core/index.js': '' })
  await project.push()
  const { release: planned } = await nextcut(project, 'plan', ['--files', '!../../README.md'])
  expect(planned.files.map(({ path }) => path).sort()).toEqual([
    'examples/a/package.json',
    'packages/core/package.json',
  ])
  await nextcut(project, 'release')
  for (const [path, text] of Object.entries(around('1.2.4'))) expect(project.read(path)).toBe(text)
})

test('a constant that the last release forgot catches up', async () => {
  const { files, warnings } = await release(atTags('v.go', 'V = "1.2.0"', 'V = "1.2.1"', 'V = "1.2.2"', 'V = "1.2.2"'))
  expect([files['v.go'], warnings]).toEqual(['V = "1.3.0"', []])
})

describe('a list of releases', () => {
  const entry = (it, date = '2026-01-05') => `  <release version="${it}" date="${date}"/>\r\n`
  const upTo = (last) => ['1.2.0', '1.2.1', '1.2.2', '1.2.3'].filter((it) => it <= last).map((it) => entry(it))
  const added = entry('1.3.0', '2026-03-31')

  test.each([
    ['newest first', (entries) => entries.toReversed()],
    ['oldest first', (entries) => entries],
  ])('gains a line, %s', async (_, order) => {
    const { files, warnings } = await release(following('a.xml', (it) => order(upTo(it)).join('')))
    expect([files['a.xml'], warnings]).toEqual([order([...upTo('1.2.3'), added]).join(''), []])
  })

  test('of a fixed length is named', async () => {
    const { files, warnings } = await release(following('a.xml', (it) => upTo(it).slice(-3).join('')))
    expect([files['a.xml'], warnings]).toMatchObject([upTo('1.2.3').slice(-3).join(''), [{ code: 'left-behind' }]])
  })
})

test('a placeholder that a release filled is filled again, but not in the guide that explains it', async () => {
  const guide = { 'guide.md': 'Write @since NEXT for now.' }
  const past = { '1.2.2': { 'a.js': ' * @since NEXT' }, '1.2.3': { 'a.js': ' * @since 1.2.3', ...guide } }
  const { files } = await release(past, { now: { 'b.js': ' * @since NEXT\nuse x.y.z' } })
  expect(files).toMatchObject({ 'a.js': ' * @since 1.2.3', 'b.js': ' * @since 1.3.0\nuse x.y.z', ...guide })
})

test("a lock file that the last release moved follows in the project's own entry", async () => {
  const lock = (own, other = '1.2.3') =>
    `  left:\n    source: path\n    version: "${other}"\n  widget:\n    source: path\n    version: "${own}"\n  zip:\n    version: "${other}"\n`
  const past = each('example/pubspec.lock', { '1.2.2': lock('1.2.2', '1.0.0'), '1.2.3': lock('1.2.3') })
  expect((await release(past)).files['example/pubspec.lock']).toBe(lock('1.3.0'))
})

describe('a file that is named after the release', () => {
  const spec = (it, more = '') => ({ [`w-${it}-1.rockspec`]: `version = "${it}-1"${more}` })

  test('is renamed', async () => {
    const { files } = await release({ '1.2.2': spec('1.2.2'), '1.2.3': spec('1.2.3', ' -- lids') })
    expect(files).toMatchObject({ ...spec('1.3.0', ' -- lids'), 'w-1.2.3-1.rockspec': null })
  })

  test('is copied', async () => {
    const { files } = await release({ '1.2.2': spec('1.2.2'), '1.2.3': { ...spec('1.2.2'), ...spec('1.2.3') } })
    expect(files).toMatchObject({ ...spec('1.3.0'), ...spec('1.2.3') })
  })

  test('is named where the last was more than a copy', async () => {
    const past = { '1.2.2': spec('1.2.2'), '1.2.3': { ...spec('1.2.2'), ...spec('1.2.3', ' -- lids') } }
    expect((await release(past)).warnings).toMatchObject([{ code: 'left-behind', file: 'w-1.2.3-1.rockspec' }])
  })
})

test("a crate's floor on a sibling rises where it always has", async () => {
  const crates = (version) => ({
    'core/Cargo.toml': `[package]\nname = "core"\nversion = "${version}"\n`,
    'cli/Cargo.toml': `[package]\nname = "cli"\nversion = "0.5.0"\n[dependencies]\ncore = { version = "${version}", path = "../core" }\n`,
  })
  const files = { 'Cargo.toml': '[workspace]\nmembers = ["core", "cli"]\n', ...crates('1.2.2') }
  const project = await createProject({ files, tag: 'core-v1.2.2' })
  await project.commit('Release', crates('1.2.3'))
  for (const tag of ['core-v1.2.3', 'cli-v0.5.0']) await project.tag(tag)
  await project.commit('fix: oil the crank', { 'core/src/lib.rs': '' })
  await project.push()
  await nextcut(project, 'release')
  for (const [path, text] of Object.entries(crates('1.2.4'))) expect(project.read(path)).toBe(text)
})

test('an unusual placeholder counts in its own file, once it has been filled twice', async () => {
  const notes = (...words) => words.map((word, at) => `Part ${'abc'[at]}<sup>${word}</sup>`).join('\n')
  const past = each('a.md', { '1.2.2': notes('tip', 'tip'), '1.2.3': notes('1.2.3', '1.2.3') })
  const { files } = await release(past, {
    now: { 'a.md': notes('1.2.3', '1.2.3', 'tip'), 'b.md': `${notes('tip')} 1.2.3` },
  })
  expect(files).toMatchObject({ 'a.md': notes('1.2.3', '1.2.3', '1.3.0'), 'b.md': `${notes('tip')} 1.2.3` })
})

test('work that a release did, and that was undone, is no switch', async () => {
  const [before, after] = ['LINK = cc -current_version $A', 'LINK = cc -current_version $B']
  const { files } = await release(each('configure', { '1.2.2': before, '1.2.3': after }), {
    now: { configure: before },
  })
  expect(files.configure).toBe(before)
})

test('a generated site is named once, and hardly read', async () => {
  const site = (it) =>
    Object.fromEntries(Array.from({ length: 200 }, (_, at) => [`docs/${at}.html`, `<h1>W ${it}</h1>`]))
  const { files, warnings, read } = await release({ '1.2.2': site('1.2.2'), '1.2.3': site('1.2.3') })
  expect([files, warnings]).toMatchObject([site('1.2.3'), [{ code: 'left-behind', file: 'docs/0.html' }]])
  expect(new Set(read).size).toBeLessThan(10)
})

test.each([
  [{}, '0.1.0'],
  [{ publish: ['npm'] }, '1.3.0'],
])('a main manifest that releases pass by, with the options %j, is then at %s', async (options, expected) => {
  const past = following('w.gradle', (it) => `projectVersion = "${it}"`)
  for (const files of Object.values(past)) Object.assign(files, npm('0.1.0'))
  expect((await release(past, { options })).files).toEqual({ ...npm(expected), 'w.gradle': 'projectVersion = "1.3.0"' })
})

test('parts that a release leaves as they are get no warning, and a lone one moves', async () => {
  const parts = (it) => it.replace(/(\d)\.(\d)\.(\d)/, 'MAJOR_VERSION = $1\nMINOR_VERSION = $2\nPATCH_VERSION = $3')
  const past = each('a.h', Object.fromEntries(['1.0.0', '2.0.0', '3.0.0'].map((it) => [it, parts(it)])))
  expect(await release(past, { version: '3.1.0' })).toMatchObject({ files: { 'a.h': parts('3.1.0') }, warnings: [] })
  const lone = following('a.php', (it) => `RELEASE_VERSION = ${it.at(-1)};`)
  expect((await release(lone)).files['a.php']).toBe('RELEASE_VERSION = 0;')
})

test('a date that was set by hand along with the version stands', async () => {
  const text = (version, date) => `v ${version}\ndate ${date}`
  const past = each('a.txt', { '1.2.2': text('1.2.2', '2026-01-04'), '1.2.3': text('1.2.3', '2026-01-05') })
  const now = { 'a.txt': text('1.3.0', '2026-03-28') }
  expect((await release({ '1.2.1': { 'a.txt': text('1.2.1', '2026-01-03') }, ...past }, { now })).files).toMatchObject(
    now,
  )
})

test('an older version that a release from another branch left here is no switch', async () => {
  const now = { 'a.txt': 'version = "1.2.2"' }
  const past = following('a.txt', (it) => `version = "${it}"`)
  expect((await release(past, { now, opened: now })).followUp?.['a.txt']).not.toBe(now['a.txt'])
})

test('a part that comes back to its old number is no switch', async () => {
  const header = (minor, patch, isOut) => ({
    'v.h': `MAJOR 1\nVERSION_MINOR ${minor}\nVERSION_PATCH ${patch}\nIS_RELEASE ${isOut}`,
  })
  const past = { '1.1.1': header(1, 1, 0), '1.2.0': header(2, 0, 1) }
  expect(await release(past, { now: header(2, 1, 0), version: '1.2.1' })).toMatchObject({
    files: header(2, 1, 1),
    warnings: [],
  })
})

test('a first line that installs the last release moves, and one that tells of it does not', async () => {
  const readme = (it) => ({ 'README.md': `npm i widget@${it}\nWe gave a talk on Widget 1.2.3` })
  const past = { '1.2.2': { 'README.md': 'Hello' }, '1.2.3': { 'README.md': 'Hello' } }
  expect((await release(past, { now: readme('1.2.3') })).files).toMatchObject(readme('1.3.0'))
})

test("what merges brought along is not taken for the releases' work", async () => {
  const past = following('a.py', (it) => `run('${'x'.repeat(it.at(-1))}')`)
  expect((await release(past, { parents: ['a', 'b'] })).warnings).toEqual([])
})

describe('a number that moves with the version', () => {
  const libtool = each('Makefile.am', {
    '1.1.0': '-version-info 5:0:1',
    '1.1.1': '-version-info 5:1:1',
    '1.2.0': '-version-info 6:0:2',
    '1.2.1': '-version-info 6:1:2',
  })

  test.each([
    ['1.2.2', '6:2:2', []],
    ['1.3.0', '7:0:3', []],
    ['2.0.0', '6:1:2', [{ code: 'left-behind', message: expect.stringContaining('changed a number') }]],
  ])('at %s is %s', async (version, numbers, expected) => {
    const { files, warnings } = await release(libtool, { version })
    expect([files['Makefile.am'], warnings]).toMatchObject([`-version-info ${numbers}`, expected])
  })

  test('stays where it was changed by hand', async () => {
    const now = { 'Makefile.am': '-version-info 7:0:0' }
    expect(await release(libtool, { now })).toMatchObject({ files: now, warnings: [] })
  })
})

describe('the commit after the tag', () => {
  test('brings up a README that always follows the tag', async () => {
    const past = atTags('README.md', 'Get w-1.1.9', 'Get w-1.2.0', 'Get w-1.2.1', 'Get w-1.2.2')
    expect(await release(past, { now: { 'README.md': 'Get w-1.2.3' }, isUnseen: true })).toMatchObject({
      files: { 'README.md': 'Get w-1.2.3' },
      warnings: [],
      followUp: { 'README.md': 'Get w-1.3.0', message: 'Update README.md for 1.3.0' },
    })
  })

  test.each([
    ['1.2.4-dev', '1.3.1-dev'],
    ['1.3.0-dev', '1.4.0-dev'],
  ])('after a cycle that opened as %s, opens %s wherever the version was in work', async (first, next) => {
    const header = (it) => ({ 'a.h': `// A\n#define V "${it}"` })
    const past = { '1.2.2': header('1.2.2'), '1.2.3': header('1.2.3') }
    const { followUp } = await release(past, {
      now: { ...npm('1.3.0-dev'), ...header('1.3.0-dev') },
      opened: npm(first),
    })
    expect(followUp).toMatchObject({ ...npm(next), ...header(next) })
  })

  test.each([
    ['#define IS_RELEASE 0', '#define IS_RELEASE 1', '#define IS_RELEASE 1'],
    ['version = "dev"', 'version = "1.2.3"', 'version = "1.3.0"'],
  ])('switches %j back', async (resting, last, released) => {
    const now = { 'a.txt': resting }
    expect(await release(each('a.txt', { '1.2.2': resting, '1.2.3': last }), { now, opened: now })).toMatchObject({
      files: { 'a.txt': released },
      warnings: [],
      followUp: now,
    })
  })
})

describe('with no past to learn from', () => {
  test.each([
    ['a.h', '#define V "«»"\n#define V_NUM «0x010203|0x010300»\n#define MAX_NUM 10203\n#if V_NUM >= 0x010203\n'],
    ['a.py', 'v = "«»"\nversion_info = («1, 2, 3|1, 3, 0»)\nMIN_VERSION = (1, 2, 3)\nsteps = (1, 2, 3)\n'],
    ['README.md', '**«»**, released on «5 January 2026|31 March 2026».\n«» (2028-01-05)\n«» is as of old, 2020-01-01'],
  ])('what goes with the version in %s moves with it', async (path, text) => {
    const { files } = await release({ '1.2.3': before({ [path]: text }) }, { options: { files: [path] } })
    expect(files).toMatchObject(after({ [path]: text }))
  })

  test.each(['1.2.3', '1.2.4', '1.2.4-dev', '1.3.0-dev'])("Go's constant at %s is stamped", async (value) => {
    const go = (version) => ({ 'internal/version/version.go': `package version\n\nconst Version = "v${version}"\n` })
    const { files, warnings } = await release({ '1.2.3': go(value) })
    expect([files, warnings]).toMatchObject([go('1.3.0'), []])
  })

  test.each([
    ['src/version.ts', "export const VERSION = '1.2.3' as const"],
    ['src/lib.rs', 'pub const VERSION: &str = "1.2.3";'],
    ['include/widget.h', '#define WIDGET_VERSION "1.2.3"\r\n'],
    ['include/wdg_version.h', '#define WDG_MAJOR 1\n#define WDG_MINOR 2\n#define WDG_PATCH 3'],
    ['Makefile', 'VERSION ?= 1.2.3'],
    ['shard.yml', 'name: widget\nversion: 1.2.3'],
    ['plugin.json', '{\n  "version": "1.2.3"\n}'],
    ['build.sbt', 'version := "1.2.4-SNAPSHOT"'],
  ])('a declaration in %s is named, until a setting decides', async (path, text) => {
    const past = { '1.2.3': { [path]: text } }
    const { files, warnings } = await release(past)
    expect(files[path]).toBe(text)
    expect(warnings).toMatchObject([{ code: 'left-behind', file: path, help: expect.stringContaining(`!${path}`) }])
    expect((await release(past, { options: { files: [`!${path}`] } })).warnings).toEqual([])
    const named = await release(past, { options: { files: [path] } })
    expect([named.files[path], named.warnings]).toEqual([
      text
        .replace(/1\.2\.[34](-SNAPSHOT)?/, '1.3.0')
        .replace('MINOR 2', 'MINOR 3')
        .replace('PATCH 3', 'PATCH 0'),
      [],
    ])
  })

  test('the same version of another thing is not, and few files are read', async () => {
    const decoys = {
      'src/constants.ts':
        "export const LEFT_PAD_VERSION = '1.2.3'\nconst needs = {\n  version: '1.2.3',\n}\n// VERSION = '1.2.3'",
      'src/version.h': '#define MIN_VERSION "1.2.3"',
      'config.yml': 'needs:\n  - name: left\n    version: 1.2.3',
      'tools.toml': '[tools.left]\nversion = "1.2.3"',
      'deps.json': '{\n  "left": {\n    "version": "1.2.3"\n  }\n}',
      'test/fixtures/version.js': "export const VERSION = '1.2.3'",
      'vendor/left/version.go': 'const Version = "1.2.3"',
      'pnpm-lock.yaml': 'version: 1.2.3',
      'docs/1.2.3.md': 'Version: 1.2.3',
      ...Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`src/part${at}/index.js`, ''])),
    }
    const { files, warnings, read } = await release({ '1.2.3': decoys })
    expect([files, warnings]).toMatchObject([decoys, []])
    expect(new Set(read).size).toBeLessThan(45)
  })
})

test.each([
  ['was right at two tags', ['1.2.2', '1.2.3', '1.2.3'], '1.3.0'],
  ['was right at the last, and is ahead', ['0.1.0', '1.2.3', '2.0.0-dev'], '1.3.0'],
  ['had that version before its release', ['1.2.3', '1.2.3', '1.2.3'], '1.2.3'],
])('a declaration that %s', async (_, [older, last, now], expected) => {
  const code = (version) => ({ 'src/index.js': `const VERSION = '${version}'` })
  const past = { '1.2.2': code(older), '1.2.3': code(last) }
  const { files, warnings } = await release(past, { now: code(now), isUnseen: true })
  expect([files, warnings]).toMatchObject([code(expected), []])
})

const moved = (path, text) => each(path, Object.fromEntries(['1.2.1', '1.2.2', '1.2.3'].map((it) => [it, text(it)])))

test.each(
  [
    ['past releases moved', moved('a.md', (it) => `Get ${it}`), { now: { 'a.md': 'Fetch 1.2.3' } }],
    [
      'would stay behind',
      each('a.md', { '1.2.0': 'a 1.2.0', '1.2.1': 'a 1.2.1', '1.2.2': 'a 1.2.2', '1.2.3': 'a 1.2.2' }),
    ],
    ['would stay behind', moved('a.js', (it) => `// ${it}\nvar v="${it}",${'x'.repeat(it.at(-1))}`)],
    ['token', moved('.github/workflows/ci.yml', (it) => `uses: widget@v${it}`)],
    [
      'cannot repeat',
      each('a.xml', {
        '1.2.1': '<r 1.2.1>',
        '1.2.2': '<r 1.2.2>\n<r 1.2.1>',
        '1.2.3': '<r 1.2.3>\nNew lids\n<r 1.2.2>\n<r 1.2.1>',
      }),
    ],
    ['built .* anew', moved('dist/a.js', (it) => `// ${it}\nrun(${it.at(-1).repeat(3)})`)],
    ['built .* anew', moved('dist/action.js', (it) => `run('${'x'.repeat(it.at(-1))}')`)],
    ['each of the last three', following('AUTHORS', (it) => `Ann${'e'.repeat(it.at(-1))}`)],
    ['checksum', moved('a.rb', (it) => `url "w-${it}.zip"\nsha256 "${it.at(-1).repeat(64)}"`)],
    ['would stay behind', each('a.h', { '1.2.2': 'N 10202', '1.2.3': 'N 10203' }), { version: '1.100.0' }],
  ].map(([words, past, given]) => ({ words, past, given })),
)('a file that releases moved is named: $words', async ({ words, past, given }) => {
  const [file] = Object.keys(past['1.2.3'])
  const message = expect.stringMatching(new RegExp(words, 'i'))
  expect((await release(past, given)).warnings).toMatchObject([{ code: 'left-behind', file, message }])
  const commits = [{ settings: { allow_dirty: [file] } }]
  expect((await release(past, { ...given, commits })).warnings).toEqual([])
})

test('a range of which a lock keeps a copy is named, and not moved', async () => {
  const files = (it) => ({ 'site/package.json': `{ "dependencies": {\n"widget": "^${it}"\n} }`, 'site/yarn.lock': it })
  const result = await release({ '1.2.2': files('1.2.2'), '1.2.3': files('1.2.3') })
  expect(result).toMatchObject({ files: files('1.2.3'), warnings: [{ file: 'site/package.json', line: 2 }] })
})

test.each([
  ['0.4.0-rc9', '0.4.0-rc10', ['sorts-lower']],
  ['0.4.0-rc8', '0.4.0-rc9', []],
  ['0.4.0-rc.9', '0.4.0-rc.10', []],
])('after %s, %s has the warnings %j', async (last, version, codes) => {
  const { warnings } = await release({ '0.3.0': {}, [last]: {} }, { version })
  expect(warnings.map(({ code }) => code)).toEqual(codes)
})

test('a shallow clone learns from a release that lies far back, and warns of what no section stamps', async () => {
  const files = (version, line) => ({ ...npm(version), 'README.md': `\ufeffSee docs/${line}/.\r\n` })
  const origin = await createProject({
    files: { ...files('1.1.0', '1.1'), 'version.lua': 'local VERSION = "0.9"\n' },
    tag: 'v1.1.0',
  })
  await origin.commit('Release 1.2.0', files('1.2.0', '1.2'))
  await origin.tag('v1.2.0')
  for (let at = 0; at < 40; at++) await origin.git('commit', '--allow-empty', '-m', 'Mend the build')
  await origin.commit('Release 1.2.1', files('1.2.1', '1.2'))
  await origin.tag('v1.2.1')
  await origin.commit('feat: add gears', {
    'version.h': '#define VERSION "1.2.1"\n',
    'version.lua': 'local VERSION = "1.2.1"\n',
    'nextcut.ini': '[@Auto]\n[Stamp / header]\nfile = version.h\n',
  })
  await origin.push()
  const project = await origin.clone({ depth: 1 })
  const result = await nextcut(project, 'release')
  expect(project.read('README.md')).toContain('See docs/1.3/.\r\n')
  expect(problemWith(result, 'left-behind').message).toBe(
    'The version is declared in version.lua, which would stay behind.',
  )
})

test("an action's major tag is mentioned, unless it is moved", async () => {
  const project = await widget({ files: { 'action.yml': 'name: Widget\n' } })
  await project.tag('v1')
  expect(problemWith(await nextcut(project, 'plan'), 'floating-tag').help).toContain('[Git::FloatingTags]')
  await project.commit('ci: move v1', { 'nextcut.ini': '[@Auto]\n[Git::FloatingTags]\n' })
  expect(problemWith(await nextcut(project, 'plan'), 'floating-tag')).toBeUndefined()
})
