import fc from 'fast-check'
import { expectStamped, stamp } from './stamping.js'

const byKey = (path, key) => ({ settings: { file: [path], key: [key] } })

test.each([
  ['a.json', '{\n"a": 1,\n"b" 2 }', 3],
  ['a.toml', 'a = 1\n\nb = = 2\n', 3],
  ['a.yaml', 'a: 1\nb: c: d\n', 2],
  ['a.xml', '<a>\n<b>\n</c></a>', 3],
])('a fault in %s has its line', async (path, text, line) => {
  expect((await stamp({ [path]: text }, byKey(path, 'a'))).faults).toMatchObject([
    { code: 'bad-file', file: path, line },
  ])
})

const DEEP = 50_000
test.each([
  ['a.json', '['.repeat(DEEP)],
  ['a.toml', `a = ${'['.repeat(DEEP)}${']'.repeat(DEEP)}`],
  ['b.toml', `${'a.'.repeat(DEEP)}a = 1`],
  ['c.toml', `a = ${'{ a = '.repeat(DEEP)}1${' }'.repeat(DEEP)}`],
  ['a.yaml', '['.repeat(DEEP)],
  ['b.yaml', `${'- '.repeat(DEEP)}a`],
  ['a.xml', '<a>'.repeat(DEEP)],
])('deep nesting in %s is refused', async (path, text) => {
  const { faults } = await stamp({ [path]: text }, byKey(path, 'a'))
  expect(faults).toMatchObject([{ code: 'bad-file', message: `${path} is nested more than 200 levels deep.` }])
})

test('a file above the size limit is refused', async () => {
  const { faults } = await stamp({ 'a.yaml': '#'.repeat(11 * 2 ** 20) }, byKey('a.yaml', 'a'))
  expect(faults).toMatchObject([{ message: 'a.yaml is above the limit of 10 MB for YAML.' }])
})

const text = fc.string({ unit: 'grapheme' }).filter((it) => !/[«»]/.test(it))
const entities = (it) => it.replace(/[<&"]/g, (char) => `&#${char.codePointAt(0)};`)
test.each([
  ['a.json', (it) => `{ "x": ${JSON.stringify(it)}, "a": { "v": "«»" }, "v": "1.2.3" }`],
  ['a.toml', (it) => `x = ${JSON.stringify(it)}\r\nv = "1.2.3"\n[a]\nv = "«»"`],
  ['a.yaml', (it) => `x: ${JSON.stringify(it)}\r\na:\n  v: «»\nv: 1.2.3`],
  ['a.xml', (it) => `<a x="${entities(it)}">\r\n<x>${entities(it).replaceAll('>', '')}</x><v>«»</v></a>`],
])('in %s, no text before the version shifts its place', (path, write) =>
  fc.assert(
    fc.asyncProperty(text, async (it) => void (await expectStamped({ [path]: write(it) }, byKey(path, 'a.v')))),
    { seed: 3, numRuns: 50 },
  ),
)

const version = fc.tuple(fc.nat(999), fc.nat(999), fc.nat(20)).map((parts) => parts.join('.'))
const prose = text.filter((it) => !/\d/.test(it))
test.each([
  ['a pattern', { pattern: ['^#define V "(.*)"'] }, (it, last) => `${it}\r\n#define V "«»"\n#define W "${last}"`],
  ['a comment', {}, (it, last) => `${it}\nv = "«»" # nextcut: version\r\nw = "${last}"`],
  ['a block', {}, (it, last) => `# nextcut: start-version\n${it} v«»\n# nextcut: end\n${last}`],
  ['its mentions', {}, (it, last) => `${it} v«», «».\r\n${last}1 1${last} ${last}-rc.1`],
])('found by %s, any version changes only its own bytes', (_, settings, write) =>
  fc.assert(
    fc.asyncProperty(prose, version, version, async (it, previous, next) => {
      const given = { previous, version: next, settings: { file: ['a.txt'], ...settings } }
      await expectStamped({ 'a.txt': write(it, previous) }, given)
    }),
    { seed: 3, numRuns: 50 },
  ),
)
