import { wantsColour } from '../../src/cli/screen.ts'

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [true, { TERM: 'dumb' }, false],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '0' }, false],
  [true, { FORCE_COLOR: '1', NO_COLOR: '1' }, true],
])('terminal: %s, environment: %j, colour: %s', (isTerminal, env, expected) => {
  expect(wantsColour(isTerminal, env)).toBe(expected)
})
