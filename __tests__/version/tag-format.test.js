import { formatTag, inferTagFormat, tagReader } from '../../src/version/tag-format.ts'
import { refusal } from './releasing.js'

test.each([
  ['v%v', '1.2.3', 'x', 'v1.2.3'],
  ['v%V', 'v1.2.3', 'x', 'v1.2.3'],
  ['%N@%v', '1.2.3', '@a/b', '@a/b@1.2.3'],
  ['%N-%%v-%v', '1.0', '$&%v', '$&%v-%v-1.0'],
])('%s writes %s of %s as %s', (format, version, name, tag) => expect(formatTag(format, version, name)).toBe(tag))

test.each([
  ['app1/%v', 'app1/3.0.0', '3.0.0'],
  ['app1/%v', '7.0.0', undefined],
  ['v%v', 'other-v1.0.0', undefined],
  ['%v', 'app1/3.0.0', undefined],
  ['%N-%v', 'a.b-1.0.0', '1.0.0'],
  ['%N-%v', 'axb-1.0.0', undefined],
  ['%N-%v', 'a.b-cli-1.0.0', undefined],
  ['%v-final', '1.0-final', '1.0'],
])('%s reads %s as %s', (format, tag, version) => expect(tagReader(format, 'a.b')(tag)).toBe(version))

test.each([
  [[], undefined, undefined],
  [['v1', '2.1.x', 'nightly', 'nightly-2026.12.18', 'backup-20260101'], undefined, undefined],
  [['v0.9.0', '0.10.0', 'v1'], undefined, '%v'],
  [['1.2.0', 'v1.2'], '1.2.0', '%v'],
  [['v0.9.0', '0.10.0'], '0.9.0', 'v%v'],
  [['v1.0.0', '20200101'], undefined, 'v%v'],
  [['app1/3.0.0', '7.0.0'], '3.0.0', 'app1/%v'],
  [['v1.0.0', '@acme/log4j@2.0.0', 'other@9.0.0'], undefined, '@acme/log4j@%v'],
  [['log4j-v0.9.0', 'other-v1.0.0'], '1.0.0', 'log4j-v%v'],
  [['release-1.0', 'release-1.1rc1', 'v2'], undefined, 'release-%v'],
  [['a-1.0.0', 'b-2.0.0'], '2.0.0', 'b-%v'],
  [['v0.01_02'], undefined, 'v%v'],
  [['2026-12-18'], undefined, '%v'],
  [['v20261218'], undefined, 'v%v'],
])('%j with the version %s follow %s', (tags, declared, format) => {
  expect(inferTagFormat(tags, { name: '@acme/log4j', declared })).toBe(format)
})

test.each([undefined, '1.0.0'])('asks for tag-format where the version %s does not decide', (declared) => {
  const infer = () => inferTagFormat(['a-1.0.0', 'b-1.0.0'], { name: 'c', declared })
  expect(infer).toThrow(refusal('ambiguous-tags', 'tag-format'))
})

test("one plain tag amid another name's tags decides nothing, but one above them does", () => {
  const infer = (plain) => inferTagFormat(['a-1.5.0', plain, 'a-1.8.0'], { name: 'c' })
  expect(() => infer('1.6.0')).toThrow(refusal('ambiguous-tags', 'tag-format'))
  expect(infer('v2.0.0')).toBe('v%v')
})
