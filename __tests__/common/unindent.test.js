import { unindented } from '../../src/common/unindent.ts'

test.each([
  ['    - One, and\n      more\n\n    - Two', '- One, and\n  more\n\n- Two'],
  ['\t- One\n\t\t- Inner', '- One\n\t- Inner'],
  [' [Fixes]\n\n     - One\n\n [Other]\n     - Two', '[Fixes]\n\n- One\n\n[Other]\n- Two'],
])('%j loses its margin', (notes, shown) => expect(unindented(notes)).toBe(shown))

test.each(['Run:\n\n    widget --lid\n\n- One\n  - Inner', '```ini\n[lid]\n    size = 2\n```', ''])(
  '%j stays as it is',
  (notes) => expect(unindented(notes)).toBe(notes),
)
