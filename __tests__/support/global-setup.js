import { mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Makes the run's one temporary folder. Workers inherit its path. */
export default function setup() {
  // The real path, as git reports it: macOS links its temporary folder and Windows shortens it.
  process.env.NEXTCUT_TEST_ROOT = realpathSync.native(mkdtempSync(join(tmpdir(), 'nextcut-')))
}
