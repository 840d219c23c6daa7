// The names in the published type declarations.
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { REPOSITORY_ROOT } from '../../../support/product.js'
import { run, tempDir } from '../../../support/sandbox.js'

export async function types() {
  const folder = tempDir('declarations')
  await node(join(REPOSITORY_ROOT, 'scripts/declarations.js'), folder)
  // In a process of its own, as the compiler is several times slower under jest.
  return JSON.parse(await node(fileURLToPath(new URL('print-types.js', import.meta.url)), folder))
}

async function node(...args) {
  const { code, stdout, stderr } = await run(process.execPath, args, { cwd: REPOSITORY_ROOT })
  if (code !== 0) throw new Error(stderr)
  return stdout
}
