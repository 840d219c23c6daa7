import { outputsOf } from '../../src/action/outputs.ts'
import { aRelease, aResult } from '../report/results.js'

test.each([
  ['1.3.0-rc.2', ['1', '3', '0']],
  ['2026.03.1', ['2026', '03', '1']],
  ['2026-03-31', ['2026', '03', '31']],
  ['26.3', ['26', '3', '']],
  ['0.023', ['0', '023', '']],
  ['20260331', ['20260331', '', '']],
])('the parts of %s are %j', (version, parts) => {
  const { major, minor, patch } = outputsOf(aResult({ releases: [aRelease({ version })] }))
  expect([major, minor, patch]).toEqual(parts)
})

test.each([
  ['released', 'true'],
  ['resumed', 'true'],
  ['planned', 'false'],
  ['proposed', 'false'],
  ['unfinished', 'false'],
])('for the status %s, released is %s', (status, released) => {
  expect(outputsOf(aResult({ status })).released).toBe(released)
})

const huge = '- A line.\n'.repeat(100_000)

test.each([
  ['diffs', { files: [{ path: 'a', diff: huge }] }, { notes: aRelease().notes, files: [{ path: 'a', diff: '' }] }],
  ['notes', { notes: huge }, { notes: '', reasons: aRelease().reasons }],
  ['reasons', { reasons: [huge] }, { reasons: [] }],
])('huge %s stay under the cap, and the JSON says so', (_, changes, kept) => {
  const outputs = outputsOf(aResult({ releases: [aRelease(changes)] }))
  expect(Buffer.byteLength(Object.values(outputs).join(''), 'utf16le')).toBeLessThan(1_000_000)
  expect(JSON.parse(outputs.json)).toMatchObject({
    releases: [{ version: '1.3.0', ...kept }],
    problems: [{ code: 'output-shortened' }],
  })
})
