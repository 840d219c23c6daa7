import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { run, TEMP_ROOT } from './sandbox.js'

export const REPOSITORY_ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The node that runs the product. */
export const NODE = process.env.NEXTCUT_TEST_NODE || process.execPath

const dir = join(TEMP_ROOT, 'product')
const outcome = join(dir, 'outcome')

/** The product as users get it, with no node_modules. The first worker to ask bundles it; the others wait. */
export async function productDir() {
  if (claim()) {
    const failure = await bundle().catch(String)
    writeFileSync(`${outcome}.part`, failure)
    renameSync(`${outcome}.part`, outcome)
  }
  while (!existsSync(outcome)) await sleep(25)
  const failure = readFileSync(outcome, 'utf8')
  if (failure) throw new Error(failure)
  return dir
}

function claim() {
  try {
    mkdirSync(dir)
    return true
  } catch (error) {
    if (error.code === 'EEXIST') return false
    throw error
  }
}

async function bundle() {
  const { code, stderr } = await run(process.execPath, [join(REPOSITORY_ROOT, 'scripts/bundle.js'), join(dir, 'dist')])
  if (code !== 0) return `The product does not bundle:\n${stderr}`
  for (const name of ['action.yml', 'package.json']) copyFileSync(join(REPOSITORY_ROOT, name), join(dir, name))
  return ''
}
