import { expandCodes } from '../../src/common/format-codes.ts'

const codes = { v: () => '1.2.3', d: (argument = 'none') => `<${argument}>`, c: () => '$& %v' }

test.each([
  ['v%v', 'v1.2.3'],
  ['%-9v|%8v|%2v|%.3v', '1.2.3    |   1.2.3|1.2.3|1.2'],
  ['%{yyyy %v}d %d %{}d', '<yyyy %v> <none> <>'],
  ['100%% %%v', '100% %v'],
  ['%c', '$& %v'],
])('%s gives %s', (format, expected) => {
  expect(expandCodes(format, codes)).toBe(expected)
})

test.each(['%q', '100%', '%{open', '% v'])('%s is refused, with the codes that exist', (format) => {
  const problem = { code: 'config-bad-format', help: 'Use %v, %d or %c, and %% for a percent sign.' }
  expect(() => expandCodes(format, codes)).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining(problem)] }),
  )
})
