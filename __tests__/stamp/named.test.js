import { PLACE_SETTINGS } from '../../src/plugins/stamp/shared.ts'
import { expectStamped, stamp } from './stamping.js'

const named = (path, settings) => ({ settings: { file: [path], ...settings } })

test.each([
  ['a.json', 'servers[1].version', '{ "servers": [{ "version": "1.2.3" }, { "version": "«»" }] }'],
  ['a.json', '"a.b".0', '{ "a": { "b": ["1.2.3"] }, "a.b": ["v«»"] }'],
  ['a.json', 'n', '{ "n": «1.2|"1.3.0"» }'],
  ['a.webmanifest', 'version', '{ "version": "«|1.3.0»" }'],
  ['a.yml', 'image.tag', 'image: { tag: «latest|1.3.0», other: 1.2.3 }'],
  ['a.yml', 'b', 'a: &v "«»"\nb: *v\n'],
  ['a.yml', 'b', 'a: 1\n---\nb: |-\n  «»\n'],
  ['a.toml', 'bin[1].v', '[[bin]]\nv = "1.2.3"\n[[bin]]\nv = """\n«»"""\n'],
  ['a.xml', 'widget.@version', `<widget id="1.2.3"\r\n  version = '«»'/>`],
  ['a.xml', 'a.b[1]@v', '<a><b v="1.2.3"/><b v="«»"/></a>'],
  ['a.plist', 'a.b[0]', '<a><b><!-- 1.2.3 --> <![CDATA[«»]]></b><b>1.2.3</b></a>'],
  ['Chart.yaml', 'appVersion', 'version: 1.2.3\nappVersion: "v«»"\n'],
])('%s by the key %s', (path, key, text) => expectStamped({ [path]: text }, named(path, { key: [key] })))

test.each([
  ['whole tokens', 'Get v«» or «». Not 11.2.3, 1.2.34, 1.2.3.4 or 1.2.3-rc.1.'],
  ['a comment', 'a = "«0.9.0-rc.1|1.3.0»" // nextcut: version\nb = "1.2.3"\n'],
  ['a comment beside two versions', 'left 4.5.6 and widget-«».jar <!-- x-release-please-version -->'],
  ['a block', '1.2.3\n# x-release-please-start-version\na «»\nleft 4.5.6\nb «»\n# x-release-please-end\n1.2.3'],
  ['a block of our own', '<!-- nextcut: start-version -->\r\nv«0.1.0|1.3.0»\r\n<!-- nextcut: end -->'],
  ['a version that is there already', 'Get 1.3.0.'],
])('a named file: %s', (_, text) => expectStamped({ 'a [b].txt': text }, named('a [b].txt')))

test('a pattern', () =>
  expectStamped(
    { 'a.h': '#define V "«0.1|1.3.0»"\r\n#define W "1.2.3"\r\n' },
    named('a.h', { pattern: ['^#define V "(.*)"$'] }),
  ))

test('a named manifest is stamped as one, wherever it is', async () => {
  const sample = {
    'examples/package.json': '{ "version": "«0.0.0|1.3.0»", "dependencies": { "left": "1.2.3" } }',
    'examples/package-lock.json': '{ "version": "«0.0.0|1.3.0»", "dependencies": { "left": { "version": "1.2.3" } } }',
  }
  expect((await expectStamped(sample, { options: { files: ['examples/*'] } })).problems).toEqual([])
})

test('a glob passes over the changelog, and files with no mention', () =>
  expectStamped({ 'README.md': '«»', 'CHANGELOG.md': '## 1.2.3', 'CONTRIBUTING.md': '' }, named('*.md')))

test.each([
  [{ file: ['readme.md'] }, 'missing-file', /readme\.md.*Did you mean README\.md/],
  [{ file: ['README.md'] }, 'no-version-in-file', /README\.md does not mention 1\.2\.3/],
  [{ file: ['open.txt'] }, 'no-version-in-file', /Nothing ends the block that starts on line 2/],
  [{ file: ['bare.txt'] }, 'no-version-in-file', /No version goes with the comment on line 1/],
  [{ file: ['a.xml'], key: ['a.verison'] }, 'missing-key', /no key a\.verison.*Did you mean version/],
  [{ file: ['a.xml'], key: ['a'] }, 'missing-key', /does not hold a single value/],
  [{ file: ['a.xml'], key: ['a.version[2]'] }, 'missing-key', /no key a\.version\[2\]/],
  [{ file: ['a.xml'], key: ['a.version'] }, 'ambiguous-version', /a\.version is ambiguous.*lines 1 and 2/],
  [{ file: ['a.xml'], pattern: ['n>(\\d)'] }, 'ambiguous-version', /2 places in a\.xml/],
  [{ file: ['a.xml'], pattern: ['z(\\d)'] }, 'no-version-in-file', /Nothing in a\.xml matches/],
  [{ file: ['README.md'], key: ['a'] }, 'missing-key', /not JSON, YAML, TOML or XML/],
  [{ key: ['a'] }, 'config-missing-key', /needs file/],
])('%j is refused', async (settings, code, words) => {
  const files = {
    'README.md': 'Hello',
    'a.xml': '<a><version>1</version>\n<version>2</version></a>',
    'open.txt': '\nnextcut: start-version\n1.2.3',
    'bare.txt': '# nextcut: version\n1.2.3',
  }
  const { faults } = await stamp(files, { settings })
  expect(faults).toMatchObject([{ code }])
  expect(`${faults[0].message} ${faults[0].help}`).toMatch(words)
})

test.each([
  ['key', 'a..b'],
  ['key', 'a[x]'],
  ['key', '"a'],
  ['pattern', '(a'],
  ['pattern', 'a'],
  ['pattern', '(a)(b)'],
])('the %s %s is not accepted', (setting, value) => {
  expect(PLACE_SETTINGS[setting].check(value)).toEqual(expect.any(String))
})
