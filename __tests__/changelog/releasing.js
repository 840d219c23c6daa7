import { readChangelog } from '../../src/changelog/read.ts'
import { writeRelease } from '../../src/changelog/write.ts'

/** Releases 1.3.0 after 1.2.0, on Tuesday 2 March 2027. */
export function release(text, { path = 'CHANGELOG.md', version = '1.3.0', ...entry } = {}) {
  const written = writeRelease(readChangelog(text, path), {
    version,
    tag: `v${version}`,
    previousVersion: '1.2.0',
    previousTag: 'v1.2.0',
    moment: { instant: new Date('2027-03-02T08:09:10Z'), timeZone: 'UTC' },
    ...entry,
  })
  if (written.fault) throw new Error(written.fault)
  return written
}

/** The two sides of a text in which ⊕ starts each added line and ⊖ each removed one. */
export function sides(diff) {
  const side = (own, other) =>
    diff
      .split('\n')
      .filter((line) => !line.startsWith(other))
      .map((line) => (line.startsWith(own) ? line.slice(1) : line))
      .join('\n')
  return { before: side('⊖', '⊕'), after: side('⊕', '⊖') }
}
