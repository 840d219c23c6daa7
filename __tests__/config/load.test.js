import { loadConfig } from '../../src/config/load.ts'

function load(text, options = {}, path = 'nextcut.ini') {
  const files = typeof text === 'string' ? { [path]: text } : (text ?? {})
  return loadConfig({ list: () => Object.keys(files), read: (name) => files[name] }, '.', options)
}
const names = async (...args) => (await load(...args)).sections.map(({ name }) => name)
const settingsOf = async (text, name) => (await load(text)).sections.find((section) => section.name === name).settings
const mistakes = (text) =>
  load(text).then(
    () => [],
    ({ problems }) => problems.map(({ line, code, help }) => `${line} ${code}: ${help}`),
  )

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
  const { options } = await load('bump = minor\r\ntag_format = r%v\r\n', { bump: 'major' }, '.github/nextcut.ini')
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
    '5 config-bad-value: Use auto or both.',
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
