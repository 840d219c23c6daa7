import fc from 'fast-check'
import iconv from 'iconv-lite'
import { decode } from '../../src/common/encoding.ts'
import { editorCharset } from '../../src/common/encoding/declared.ts'
import { showRawBytes } from '../../src/common/encoding/raw-bytes.ts'

const bytesOf = (text) => Buffer.from(text, 'latin1')
const named = (encoding) => ({ fallback: () => encoding })

test.each(
  ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((name) => [true, false].map((it) => [name, it])),
)('%s is read and written back (byte-order mark: %s)', (name, addBOM) => {
  const saved = (text) => iconv.encode(text, name, { addBOM })
  const decoded = decode(saved('# Zoë 一\r\n😀 1.2.3'))
  expect(decoded.text).toBe('# Zoë 一\r\n😀 1.2.3')
  expect(decoded.encode('Ж 🎉 1.3.0\n')).toEqual(saved('Ж 🎉 1.3.0\n'))
})

test.each([
  ['windows-1252', '“Café” für 5 €', 'œuvre —'],
  ['cp1250', 'Příliš žluťoučký', 'łódź'],
  ['CP1251', 'Исправлена ошибка', 'ЖЁЛТЫЙ'],
  ['koi8_r', 'Исправлена ошибка', 'щи'],
  ['MacRoman', 'Café', 'größer'],
  ['cp932', '表示を修正', 'ソフト'],
  ['euc_jp', '表示を修正', '追加'],
  ['gbk', '修复错误', '新功能'],
  ['big5', '修復錯誤', '許功蓋'],
  ['euc-kr', '오류 수정', '추가'],
])('%s is read and written where it is named', (name, old, added) => {
  const decoded = decode(iconv.encode(`- ${old}\n`, name), named(name))
  expect(decoded.text).toBe(`- ${old}\n`)
  expect(decoded.encode(`- ${added}\n${decoded.text}`)).toEqual(iconv.encode(`- ${added}\n- ${old}\n`, name))
})

test('any bytes come back as they were, around an edit', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 6 }).map((bytes) => Buffer.from(bytes)),
    fc.constantFrom('\n', 'é', '\ufeff', '\u{10fe80}', '\ufffd', 'plain').map((text) => Buffer.from(text)),
    fc.constantFrom('\xff\xfe', '\xfe\xff', '\0\0', '\x87\x90', '\x81\xe0', '\x81\x30\x81\x30').map(bytesOf),
  )
  const page = fc.constantFrom(undefined, 'utf-8', 'latin1', 'cp1252', 'shift_jis', 'euc-jp', 'gb18030', 'big5')
  const property = fc.property(fc.array(piece), page, (pieces, name) => {
    const bytes = Buffer.concat(pieces)
    const { text, encode, page: found } = decode(bytes, named(name))
    expect(encode(text)).toEqual(bytes)
    if (found) expect(encode(`${text}1.3.0`)).toEqual(Buffer.concat([bytes, bytesOf('1.3.0')]))
  })
  fc.assert(property, { seed: 3, numRuns: 2000 })
})

test.each([
  ['pom.xml', '<?xml version="1.0" encoding="ISO-8859-2"?>\n<a>ł</a>', 'iso-8859-2'],
  ['setup.py', '#!/usr/bin/python\n# -*- coding: cp1251 -*-\nx = "ж"', 'cp1251'],
  ['setup.py', '# vim: set fileencoding=latin-1 :\nx = "þ"', 'latin1'],
  ['version.rb', '# encoding: Shift_JIS\n# 表', 'shift_jis'],
  ['lib/A.pm', 'package A;\n\n=encoding koi8-r\n\nж', 'koi8-r'],
])('%s declares its encoding: %j', (path, text, name) => {
  expect(decode(iconv.encode(text, name), { path, ...named('windows-1253') }).text).toBe(text)
})

test('a declaration that a changelog only quotes does not count', () => {
  const text = '# Use coding: latin-1\n=encoding latin1\nЖ'
  expect(decode(Buffer.from(text), { path: 'Changes' }).text).toBe(text)
})

test.each([
  'Thanks to José Müller and Zoë.',
  'Größere Änderung – “schnell” für 5 €, 20 °C, 3 µs, 4 m², 2×3…',
  'Déjà corrigé à l’œil, « très » tôt',
  '¿Qué? Añadido; nº 2',
  'Correção das versões',
  'Søren på Ærø\nNiccolò più © 2026',
])('%j plainly reads as Windows-1252', (text) => {
  expect(decode(iconv.encode(text, 'cp1252'))).toMatchObject({ text, isGuess: true })
})

test.each([
  ['cp1250', 'Opravena chyba při čtení'],
  ['cp1250', 'Poprawiono błąd'],
  ['cp1250', 'Thanks to Michał'],
  ['cp1250', 'Az első kiadás'],
  ['cp1251', 'Исправлена ошибка'],
  ['cp1251', 'Fix в parser'],
  ['cp1253', 'Διόρθωση'],
  ['cp1254', 'Hata ayıklandı'],
  ['macintosh', 'Café für José'],
  ['cp850', 'Café größer'],
  ['shift_jis', '表示を修正'],
  ['gbk', '修复'],
])('%s is not taken for Windows-1252: %s', (name, text) => {
  const decoded = decode(iconv.encode(text, name))
  expect(decoded.isGuess).toBeUndefined()
  expect(showRawBytes(decoded.text)).toMatch(/^[ -~]+$/)
  expect(() => decoded.encode('é')).toThrow('does not say what it is')
})

test('stray bytes leave the rest of a UTF-8 file readable', () => {
  const { text, encode } = decode(Buffer.concat([Buffer.from('- 修正\n'), bytesOf('- Jos\xe9\n')]))
  expect(showRawBytes(text)).toBe('- 修正\n- Jos\\xE9\n')
  expect(encode(`é${text}`)).toEqual(Buffer.concat([Buffer.from('é- 修正\n'), bytesOf('- Jos\xe9\n')]))
})

test.each([
  ['cp1252', 'Ж', 'U+0416'],
  ['iso-8859-1', '€', 'U+20AC'],
  ['shift_jis', '🎉', 'U+1F389'],
])('%s refuses %s', (name, character, code) => {
  expect(() => decode(bytesOf('\xc4'), named(name)).encode(character)).toThrow(`"${character}" (${code})`)
})

test.each([
  ['Changes', 'latin1'],
  ['a.md', 'utf-8'],
  ['old/deep/a.md', 'latin1'],
  ['own/Changes', undefined],
])('.editorconfig gives %s the charset %s', (path, charset) => {
  const files = {
    '.editorconfig': '[*]\r\ncharset = utf-8\r\n[{Changes,/old/**}]\ncharset=Latin1\n[/old/**]\ncharset = latin1',
    'own/.editorconfig': 'root = true',
  }
  expect(editorCharset(path, (name) => files[name])).toBe(charset)
})
