export const DIFF = '--- a/VERSION\n+++ b/VERSION\n@@ -1 +1 @@\n-1.2.3\n+1.3.0\n'

export function aRelease(changes = {}) {
  return {
    name: 'demo',
    path: '.',
    previous: '1.2.3',
    version: '1.3.0',
    tag: 'v1.3.0',
    prerelease: false,
    notes: '### Added\n\n- A thing.\n',
    reasons: ['A feature was added.'],
    files: [{ path: 'VERSION', diff: DIFF }],
    ...changes,
  }
}

export function aResult(changes = {}) {
  return {
    schema: 1,
    status: 'planned',
    releases: [aRelease()],
    unchanged: [],
    steps: ['Commit', 'Push'],
    problems: [],
    ...changes,
  }
}

/** A result with `text` in every field that a user can reach. */
export function resultOf(text) {
  const files = [{ path: text, diff: `${DIFF}+${text}` }]
  return aResult({
    releases: [aRelease({ name: text, tag: text, sha: 'a'.repeat(40), notes: `x\n\n${text}`, reasons: [text], files })],
    steps: [text],
    problems: [{ level: 'error', code: 'dirty-tree', message: text, help: text, file: text }],
  })
}
