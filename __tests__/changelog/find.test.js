import { findChangelogs } from '../../src/changelog/find.ts'

test('the root comes before the docs, and a changelog before the news', () => {
  const best = [
    'ChangeLog.MD',
    'Changes',
    'HISTORY.rst',
    'news.txt',
    'RELEASE_NOTES.markdown',
    'docs/changes.rst',
    'doc/NEWS',
  ]
  expect(findChangelogs(best.toReversed())).toEqual(best)
})

test.each([
  'src/history.ts',
  'changes.py',
  'vendor/a/CHANGELOG.md',
  'CHANGELOG-old.md',
  'RELEASE.md',
  'changelog/1.md',
])('%s is no candidate', (path) => expect(findChangelogs([path])).toEqual([]))
