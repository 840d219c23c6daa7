import { notesBump } from '../../src/changelog/bump.ts'

test.each([
  ['', undefined],
  ['- Mend the lid', 'patch'],
  ['- Added a test', 'patch'],
  ['- Breaking out of a loop works', 'patch'],
  ['### Non-breaking changes\n- a', 'patch'],
  ['### Breaking\n\nNone.\n\n### Fixed\n- a', 'patch'],
  ['- a\n```\n### Breaking\n- BREAKING: b\n```', 'patch'],
  ['### Added\n- a', 'minor'],
  ['### ✨ New Features\n- a', 'minor'],
  ['Added\n^^^^^\n\n- a', 'minor'],
  ['  [Added]\n  - a', 'minor'],
  ['- Added: a', 'minor'],
  ['* [FEATURE] A crank.', 'minor'],
  ['- feat(lid): a', 'minor'],
  ['- **Feature:** a', 'minor'],
  ['* [BUGFIX] The feature: a', 'patch'],
  ['- Feature flags load faster', 'patch'],
  ['- fix(lid)!: a', 'major'],
  ['### Added\n- a\n### ⚠ BREAKING CHANGES\n- b', 'major'],
  ['Breaking changes:\n\n* a', 'major'],
  ['- **Breaking:** a', 'major'],
  ['- a\n- [breaking] b', 'major'],
  ['    - BREAKING CHANGE a', 'major'],
])('%j calls for %s', (notes, bump) => {
  expect(notesBump(notes)?.bump).toBe(bump)
})
