import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { checkCase } from './cases.js'
import { writeFiles } from './files.js'
import { REPOSITORY_ROOT } from './product.js'
import { tempDir } from './sandbox.js'

function variant(files) {
  const dir = tempDir('case')
  cpSync(join(REPOSITORY_ROOT, '__tests__/cases/basic/npm-package'), dir, { recursive: true })
  writeFiles(dir, files)
  return dir
}

test.each([
  ['a wrong byte', { 'after/package.json': 'not what is written' }, 'not what is written'],
  ['a change that it does not list', { 'after/package-lock.json': null }, 'lockfileVersion'],
  ['a wrong version', { 'case.yml': "tag: v1.2.3\ncommits: ['feat: a']\nversion: 9.9.9" }, '9.9.9'],
  ['a misspelt key', { 'case.yml': 'verison: 1.3.0' }, 'unknown keys: verison'],
])('a case fails for %s', async (_, files, complaint) => {
  await expect(checkCase(variant(files))).rejects.toThrow(complaint)
})

test('a case can have earlier releases, and expect none now', async () => {
  const spec = 'earlier: [{ message: Start, tag: v1.0.0, files: { VERSION: 1.10 } }]\ntag: v1.2.3\nstatus: nothing'
  await checkCase(variant({ 'case.yml': spec, after: null, tagged: null, 'before/CHANGELOG.md': null }))
})
