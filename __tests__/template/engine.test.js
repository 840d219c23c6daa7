import { templateEngine } from '../../src/template/engine.ts'

const FILES = {
  'part.md': '\n  one {{ version }}\n\n  two\n\n',
  'bad.md': 'a\n{{ nope }}',
  'loop.md': "{% include 'loop.md' %}",
  'render.md': "{% render 'render.md' %}",
  'layout.md': "{% layout 'layout.md' %}",
  'down.md': "{% assign left = left | minus: 1 %}.{% if left > 0 %}{% include 'down.md' %}{% endif %}",
  'self.md': "{{ 'self.md' | include | fill_in }}",
}
const DATA = { version: '1.3.0', notes: '{{ version }} {% raw %} $&' }
const fill = (text, delimiters) => templateEngine({ read: (path) => FILES[path] }, DATA, delimiters)(text, 'main.md')

function problemOf(text) {
  try {
    return fill(text)
  } catch ({ problems: [{ file, line, message, help }] }) {
    return `${file}:${line} ${message} ${help}`
  }
}

test.each([
  ['v{{ version }}\r\n{{ notes }}', 'v1.3.0\r\n{{ version }} {% raw %} $&'],
  ["{% include 'part.md' %}", '\n  one 1.3.0\n\n  two\n\n'],
  ["{{ 'part.md' | include | trim }}", '  one {{ version }}\n\n  two'],
  ["{{ 'part.md' | include | trim | fill_in | indent: 2 }}", '    one 1.3.0\n\n    two'],
  ["{{ 'a' | indent: '> ' }}", '> a'],
])('%j gives %j', (text, expected) => {
  expect(fill(text)).toBe(expected)
})

test('delimiters can be changed', () => {
  expect(
    fill('${{ github.sha }} [[ version ]]<% if version %>!<% endif %>', { output: ['[[', ']]'], tag: ['<%', '%>'] }),
  ).toBe('${{ github.sha }} 1.3.0!')
})

test.each([
  ['\n\n{{ verison }}', /^main\.md:3 .*unknown variable verison\. Did you mean version\?/],
  ["{% include 'bad.md' %}", /^bad\.md:2 .*unknown variable nope/],
  ["{{ 'bad.md' | include | fill_in }}", /^bad\.md:2 .*unknown variable nope/],
  ["\n{% include 'absent.md' %}", /^main\.md:2 .*no file absent\.md/],
  ['{{ version | shout }}', /^main\.md:1 .*shout/],
  ['a\n{% if version %}', /^main\.md:2 .*not closed/],
  ['{{ notes | fill_in }}', /only the text of an included file/],
  ['{{ version.constructor }}', /unknown variable/],
  ["{% include 'loop.md' %}", /includes itself/],
  ["\n{% render 'render.md' %}", /^render\.md:1 .*includes itself/],
  ["\n{% layout 'layout.md' %}", /^layout\.md:1 .*includes itself/],
  ["{{ 'self.md' | include | fill_in }}", /includes itself/],
])('%j is refused with its place', (text, expected) => {
  expect(problemOf(text)).toMatch(expected)
})

test('templates nest 50 deep, however many stand side by side', () => {
  const nested = (includes) => `{% assign left = ${includes} %}{% include 'down.md' %}`
  expect(fill(nested(49) + nested(49))).toBe('.'.repeat(98))
  expect(problemOf(nested(50))).toMatch(/^down\.md:1 .*nests too deeply/)
})
