import { amended } from '../../src/config/assemble.ts'
import { configHome } from '../../src/config/user.ts'
import { installed, load, mistakes, names, settingsOf } from './loading.js'
import { join, resolve } from 'node:path'

const GIT = ['Git::Check', 'Git::Commit', 'Git::Tag', 'Git::Push']
const AUTO = ['Git::NextVersion', 'NextRelease', 'Stamp', 'ConfirmRelease', ...GIT, 'GitHub::Release']
const without = (...gone) => AUTO.filter((name) => !gone.includes(name))

test.each([
  [undefined, AUTO],
  ['[FakeRelease]', [...AUTO, 'FakeRelease']],
  ['[Stamp / chart]\nfile = Chart.yaml', [...AUTO, 'chart']],
  ['[@Git]\n[NextRelease]', AUTO],
  ['[AutoVersion]', ['AutoVersion', ...AUTO.slice(1)]],
  ['[@Auto]\n-remove = @Git\n-remove = Stamp', without(...GIT, 'Stamp')],
  ['auto = false\n[NextRelease]', ['Git::Check', 'NextRelease']],
  ['publish = none', without('GitHub::Release')],
  ['auto = no\npublish = github', ['Git::Check', 'GitHub::Release']],
])('%j runs %j', async (text, expected) => {
  expect(await names(text)).toEqual(expected)
})

test('a section that replaces a member keeps what the bundle set', async () => {
  expect(await settingsOf('[Stamp]\nfile = a\nfiles = b ; both', 'Stamp')).toMatchObject({
    detect: true,
    file: ['a', 'b'],
  })
})

test('a bundle passes keys on, by member or to all that know them', async () => {
  const text = '[@Auto]\nGit::Tag.signed = true\nallow_dirty = a\nallow_dirty_match = x ;y'
  expect(await settingsOf(text, 'Git::Tag')).toMatchObject({ signed: true })
  for (const name of ['Git::Check', 'Git::Commit']) {
    expect(await settingsOf(text, name)).toMatchObject({ allow_dirty: ['a'], allow_dirty_match: ['x ;y'] })
  }
})

test('an option overrides the root section', async () => {
  const { options } = await load({ '.github/nextcut.ini': 'bump = minor\r\ntag_format = r%v\r\n' }, { bump: 'major' })
  expect(options).toEqual({ bump: 'major', 'tag-format': 'r%v' })
})

test('every mistake is reported at once, with its line and the nearest name', async () => {
  const text = `tag_fromat = v%v
# a comment
[Git::Tags]
[NextRelease]
notes = all
filename = a
filename = b
[@Auto]
-remove = Stomp
Git::Tag.sined = true
[FakeRelease]
[FakeRelease]
[broken
`
  expect(await mistakes(text)).toEqual([
    '1 config-unknown-key: Did you mean tag_format?',
    '2 config-syntax: Start a comment with ; instead.',
    '3 config-unknown-section: Did you mean Git::Tag?',
    '5 config-bad-value: Use auto, both or marker.',
    '7 config-repeated-key: Keep one of them.',
    '9 config-unknown-member: Did you mean Stamp?',
    '10 config-unknown-key: Did you mean signed?',
    '12 config-conflict: Name one of them, as in [FakeRelease / second].',
    '13 config-syntax: Write [Plugin] or [Plugin / name].',
  ])
})

test.each([[{ 'nextcut.ini': '', '.github/nextcut.ini': '' }], ['[AutoVersion]\n[Git::NextVersion]']])(
  '%j is a conflict',
  async (text) => {
    expect(await mistakes(text)).toEqual([expect.stringContaining('config-conflict')])
  },
)

describe('bundles', () => {
  test.each([
    ['[@Filter]\n-bundle = @Auto\n-remove = Stamp', without('Stamp')],
    ['[@Filter]\nbundle = @Auto\nremove = Stamp', without('Stamp')],
    [
      {
        'nextcut.ini': '[@./a/b.ini]\n-remove = two',
        'a/b.ini': 'auto = no\n[@./c.yml]',
        'a/c.yml': 'FakeRelease / one:\nFakeRelease / two:',
      },
      ['Git::Check', 'one'],
    ],
    [
      {
        'nextcut.ini': '[@acme/release]',
        ...installed('@acme/release', { main: 'b.ini' }, { 'b.ini': '[FakeRelease]' }),
      },
      [...AUTO, 'FakeRelease'],
    ],
    [
      {
        'nextcut.ini': '[@acme/strict]',
        ...installed('acme', { exports: { './strict': './b.yml' } }, { 'b.yml': 'FakeRelease:' }),
      },
      [...AUTO, 'FakeRelease'],
    ],
  ])('%j runs %j', async (files, expected) => {
    expect(await names(files)).toEqual(expected)
  })

  test("the project's keys win over a bundle's, which win over @Auto's", async () => {
    const files = {
      'nextcut.ini': 'license = ISC\n[@./b.ini]\n[NextRelease]\nnotes = both',
      'b.ini': 'license = MIT\ntag_format = r%v\n[NextRelease]\nnotes = auto\nfilename = NEWS',
    }
    expect(await load(files)).toMatchObject({ metadata: { license: 'ISC' }, options: { 'tag-format': 'r%v' } })
    expect(await names(files)).toEqual(AUTO)
    expect(await settingsOf(files, 'NextRelease')).toMatchObject({ notes: 'both', filename: 'NEWS' })
  })

  test('a cycle is an error, at the line that closes it', async () => {
    await expect(
      load({ 'nextcut.ini': '[@./a.ini]', 'a.ini': '[@./b.ini]', 'b.ini': '\n[@./a.ini]' }),
    ).rejects.toMatchObject({ problems: [{ code: 'config-cycle', file: 'b.ini', line: 2 }] })
  })

  test('bundles that double at each level are refused', async () => {
    const level = (n) => [`${n}.ini`, n < 30 ? `[@./${n + 1}.ini / a]\n[@./${n + 1}.ini / b]` : '']
    const files = { 'nextcut.ini': '[@./0.ini]', ...Object.fromEntries(Array.from({ length: 31 }, (_, n) => level(n))) }
    expect(await mistakes(files)).toEqual([expect.stringContaining('config-cycle')])
  })
})

test.each([
  [':version = 0.0.0', []],
  [':version = 9000', ['1 config-version: Update nextcut, or the version of the action in the workflow.']],
  ['[Git::Tag]\n:version = soon', [expect.stringMatching(/^2 config-bad-value/)]],
  ['[@acme]\n:version = 1.3', []],
  ['[@acme]\n:version = 1.10', ['2 config-version: Update it: npm install --save-dev acme@latest']],
  ['[@Filter]\n-bundle = @acme\n-version = ^0.9', [expect.stringMatching(/^3 config-version/)]],
  ['[=absent]', ['1 config-missing-package: Install it: npm install --save-dev absent']],
  ['[=@a/b / name]', ['1 config-missing-package: Install it: npm install --save-dev @a/b']],
  ['[=acme/../../x]', [expect.stringMatching(/^1 config-unknown-section/)]],
  ['[=node:fs]', [expect.stringMatching(/^1 config-unknown-section/)]],
  ['[=../plugin.mjs]', [expect.stringMatching(/^1 outside-repository/)]],
  ['[=./absent.mjs]', [expect.stringMatching(/^1 config-missing-plugin/)]],
  ['[@git]', ['1 config-unknown-section: Did you mean @Git?']],
  [
    '[%Usr]\n[%User]\nemial = a',
    ['1 config-unknown-section: Did you mean %User?', '3 config-unknown-key: Did you mean email?'],
  ],
])('%j has the mistakes %j', async (text, expected) => {
  const files = {
    'nextcut.ini': text,
    'package-lock.json': '{}',
    ...installed('acme', { main: 'b.ini' }, { 'b.ini': '' }),
  }
  expect(await mistakes(files)).toEqual(expected)
})

test("metadata comes from the root, else the project's stashes, else the user's", async () => {
  const { metadata, stashes } = await load({
    'nextcut.ini': 'abstract = Gears\ncopyright_year = 2020-2026\n[%Rights]\nlicense_class = MIT',
    'home/config.ini': '[%User]\nname = A\nemail = a@example.com\n[%Rights]\ncopyright_holder = B\n[%PAUSE]\nuser = AA',
  })
  expect(metadata).toEqual({
    abstract: 'Gears',
    authors: ['A <a@example.com>'],
    license: 'MIT',
    copyrightYear: '2020-2026',
  })
  expect(stashes['%PAUSE']).toEqual({ username: 'AA' })
})

test('a mistake in the user-wide config does not show the line', async () => {
  const thrown = await load({ 'home/config.ini': '[%PAUSE]\npassword hunter2' }).catch((error) => error)
  expect(thrown.problems).toMatchObject([{ code: 'config-syntax', line: 2 }])
  expect(JSON.stringify(thrown.problems)).not.toContain('hunter2')
})

test.each([
  [{ HOME: resolve('h') }, 'h/.config/nextcut'],
  [{ HOME: resolve('h'), XDG_CONFIG_HOME: resolve('x') }, 'x/nextcut'],
  [{ XDG_CONFIG_HOME: resolve('x'), NEXTCUT_CONFIG_HOME: resolve('n') }, 'n'],
])('the user-wide folder under %j', (env, path) => {
  expect(configHome(env)).toBe(join(resolve('.'), path))
})

test('a config can be amended, and stays as it was', async () => {
  const config = await load('name = all\ntag_format = v%v\n[Git::Tag]\nsigned = true')
  const entries = (values) => Object.entries(values).map(([key, value]) => ({ key, value, place: { line: 9 } }))
  const other = await amended(config, entries({ name: 'one', 'Git::Tag.signed': 'no', '-remove': 'Stamp' }))
  const view = ({ root, options, sections }) => [
    root.name,
    options['tag-format'],
    sections.find(({ name }) => name === 'Git::Tag').settings.signed,
    sections.length,
  ]
  expect(view(other)).toEqual(['one', 'v%v', false, AUTO.length - 1])
  expect(view(config)).toEqual(['all', 'v%v', true, AUTO.length])
  await expect(amended(config, entries({ 'Git::Tag.sined': '1' }))).rejects.toMatchObject({
    problems: [{ code: 'config-unknown-key', line: 9 }],
  })
})
