import { readFileSync } from 'node:fs'

/** Read when run rather than bundled in, so that a release does not make the committed bundle stale. */
export function ownVersion(): string | undefined {
  // This code is in dist/, dist/chunks/ or src/common/.
  for (const path of ['../package.json', '../../package.json']) {
    try {
      return (JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8')) as { version?: string }).version
    } catch {
      continue
    }
  }
  return undefined
}
