import { rmSync } from 'node:fs'

export default function teardown() {
  const root = process.env.NEXTCUT_TEST_ROOT
  if (process.env.NEXTCUT_KEEP_TMP) console.log(`Kept ${root}`)
  else rmSync(root, { recursive: true, force: true, maxRetries: 5 })
}
