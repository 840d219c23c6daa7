import { exitCode } from '../../src/report/exit-code.ts'
import { aResult } from './results.js'

test.each([
  ['planned', [], undefined, 0],
  ['released', [], undefined, 0],
  ['resumed', [], undefined, 0],
  ['proposed', [], undefined, 0],
  ['nothing', [], undefined, 0],
  ['superseded', [], 'push', 0],
  ['superseded', [], 'workflow_dispatch', 1],
  ['superseded', [], undefined, 1],
  ['refused', ['dirty-tree'], 'push', 1],
  ['refused', ['dirty-tree', 'bad-option'], undefined, 2],
  ['refused', ['config-syntax'], undefined, 2],
  ['unfinished', ['bad-option'], undefined, 3],
])('%s with %j on the event %s exits %i', (status, codes, event, expected) => {
  const problems = codes.map((code) => ({ level: 'error', code, message: 'No.' }))
  expect(exitCode(aResult({ status, problems }), event)).toBe(expected)
})
