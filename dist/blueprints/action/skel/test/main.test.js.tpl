import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test } from 'node:test'

test('sets the greeting', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'action-'))
  t.after(() => rmSync(folder, { recursive: true }))
  const output = join(folder, 'output')

  execFileSync(process.execPath, ['src/main.js'], { env: { ...process.env, INPUT_WHO: 'Ada', GITHUB_OUTPUT: output } })

  assert.match(readFileSync(output, 'utf8'), /^greeting<<(.+)\nHello, Ada!\n\1\n$/)
})
