import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import fc from 'fast-check'
import { parse } from 'yaml'
import { writeIni } from '../../src/config/syntax/ini-writer.ts'
import { readIni } from '../../src/config/syntax/ini.ts'
import { writeYaml } from '../../src/config/syntax/yaml-writer.ts'
import { readYaml } from '../../src/config/syntax/yaml.ts'
import { mistakes, settingsOf } from './loading.js'

const SEEDED = { seed: 5, numRuns: 500 }
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 })
const soup = fc.string({
  unit: fc.constantFrom(...' \t\n\n\r;=[]/#@%:.-&*{}|"aA\\é\ufeff\0', ': ', '- ', '  '),
  maxLength: 60,
  size: 'max',
})

const comments = fc.array(
  textOf(...'a ;#=[').map((text) => `${text}.`),
  { maxLength: 2 },
)
const entries = (value) =>
  fc.uniqueArray(fc.record({ key: textOf(...'ab.:_-').map((key) => `k${key}z`), value, comments }), {
    maxLength: 4,
    selector: ({ key }) => key,
  })
const sources = (value) =>
  fc.record({
    root: entries(value),
    sections: fc.array(
      fc.record({
        plugin: fc.constantFrom('Git::Tag', '@Git', '%User', '=./a/b.mjs', '=@scope/name', '@./b.ini'),
        name: fc.constantFrom(undefined, 'two words', 'a/b'),
        entries: entries(value),
        comments,
      }),
      { maxLength: 4 },
    ),
    closingComments: comments,
  })
const bare = (source, ...more) =>
  JSON.parse(JSON.stringify(source, (key, value) => (['place', 'whole', ...more].includes(key) ? undefined : value)))

function read(reader, text) {
  const problems = []
  const source = reader(text, 'file', problems)
  expect(problems).toEqual([])
  return source
}

test('INI reads back what was written, comments included', () => {
  const value = textOf(...'a é="#[]\\/', 'x;').map((text) => text.trim())
  fc.assert(
    fc.property(sources(value), (source) => expect(bare(read(readIni, writeIni(source)))).toEqual(bare(source))),
    SEEDED,
  )
})

test('any value is written faithfully, or named as unwritable', () => {
  const property = fc.property(textOf(...'a ;\n\r\t='), (value) => {
    const source = { root: [{ key: 'key', value, place: { line: 3 } }], sections: [] }
    if (value === value.trim() && !/[\n\r]|(^|\s);/.test(value))
      expect(read(readIni, writeIni(source)).root).toMatchObject([{ value }])
    else expect(() => writeIni(source)).toThrow('The value of key in the root section cannot be written')
  })
  fc.assert(property, SEEDED)
})

test('YAML reads back what was written', () => {
  const any = sources(soup.filter((text) => !text.endsWith('\n')))
  const plain = (source) => bare(source, 'comments', 'closingComments')
  fc.assert(
    fc.property(any, (source) => expect(plain(read(readYaml, writeYaml(source)))).toEqual(plain(source))),
    { ...SEEDED, numRuns: 150 },
  )
})

test.each([
  ['INI', readIni],
  ['YAML', readYaml],
])('any text read as %s gives a result or located errors', (_, reader) => {
  const property = fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), (text) => {
    const problems = []
    const { root, sections } = reader(text, 'file', problems)
    for (const { file, line } of [...problems, ...[...root, ...sections].map(({ place }) => place)]) {
      expect(file).toBe('file')
      expect(line).toBeGreaterThan(0)
      expect(line).toBeLessThanOrEqual(text.split(/\r\n?|\n/).length)
    }
  })
  fc.assert(property, { ...SEEDED, numRuns: 2000 })
})

const YAML = `version: 1.10
author: [A, B]
NextRelease:
Stamp / chart:
  file: &files
    - a
    - b
"@Git":
  Git::Tag:
    signed: yes
  allow_dirty: *files
=./x.mjs: {}
"%User":
  name: No
`

test('YAML and INI give the same sections', () => {
  const ini = `version = 1.10\nauthor = A\nauthor = B\n[NextRelease]\n[Stamp/chart]\nfile = a\nfile = b
[@Git]\nGit::Tag.signed = yes\nallow_dirty = a\nallow_dirty = b\n[=./x.mjs]\n[%User]\nname = No`
  expect(bare(read(readYaml, YAML))).toEqual(bare(read(readIni, ini)))
})

test('YAML keeps its comments, and the line of each line of code', () => {
  const source = read(readYaml, '# one\nname: a # two\n# three\nHook:\n  # four\n  .: |\n    a\n\n      b\n# five\n')
  expect(source.sections[0].entries.map(({ value, place }) => [value, place.line])).toEqual([
    ['a', 7],
    ['', 8],
    ['  b', 9],
  ])
  expect(writeYaml(source).match(/# \w+/g)).toEqual(['# one', '# two', '# three', '# four', '# five'])
})

test.each([
  ['name: a\n@Git:', '2 config-syntax'],
  ['NextRelease: yes', '1 config-syntax'],
  ['- a', '1 config-syntax'],
  ['name: a\nname: b', '2 config-repeated-key'],
  ['Stamp:\n  file:\n    - *.md', '3 config-syntax'],
  ['Stamp: &a\n  file: *a', '2 config-syntax'],
  ['NextRelease:\n  note: both', '2 config-unknown-key'],
])('the YAML %j is refused at %s', async (text, expected) => {
  expect(await mistakes({ 'nextcut.yaml': text })).toContainEqual(expect.stringContaining(expected))
})

test('a pattern may look like a comment', async () => {
  expect(await settingsOf('[Git::Check]\nallow_dirty_match = ;a\nallow_dirty_match =', 'Git::Check')).toMatchObject({
    allow_dirty_match: [';a'],
  })
})

test.each([
  [YAML, true],
  ['tag_fromat: v%v', false],
  ['Stamp / chart:\n  fiel: a', false],
  ['NextRelease:\n  notes: all', false],
])('the JSON Schema finds %j valid: %s', (text, isValid) => {
  const schema = JSON.parse(readFileSync(new URL('../../nextcut.schema.json', import.meta.url), 'utf8'))
  expect(new Ajv({ strict: false }).validate(schema, parse(text))).toBe(isValid)
})
