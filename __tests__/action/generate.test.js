import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parse } from 'yaml'
import { cleanEnv } from '../support/sandbox.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const read = (...path) => readFileSync(join(...path), 'utf8')
const generate = (...args) =>
  spawnSync(process.execPath, [join(root, 'scripts/generate.js'), ...args], { encoding: 'utf8', env: cleanEnv() })

test('the generated files are up to date', () => {
  expect(generate('--check')).toMatchObject({ status: 0, stderr: '' })
})

test.each(['action.yml', 'docs/options.md'])('a stale %s fails the check, and is mended', (file) => {
  const copy = mkdtempSync(join(process.env.NEXTCUT_TEST_ROOT, 'generate-'))
  for (const path of ['action.yml', 'docs']) cpSync(join(root, path), join(copy, path), { recursive: true })
  writeFileSync(join(copy, file), read(root, file).replace('How far to move', 'How near'))

  expect(generate('--check', '--root', copy)).toMatchObject({ status: 1, stderr: expect.stringContaining(file) })
  expect(generate('--root', copy).status).toBe(0)
  expect(read(copy, file)).toBe(read(root, file))
})

test('no input has a default that would override the config', () => {
  const { inputs } = parse(read(root, 'action.yml'))
  expect(Object.keys(inputs).filter((name) => 'default' in inputs[name])).toEqual(['dry-run', 'token', 'comment'])
})
