// Builds dist/, or the folder given as the first argument.
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'rolldown'
import { chunkFileName, chunking } from './bundle/chunks.js'
import { entryAwaitsHidden } from './bundle/entry-awaits.js'
import { licencesPacked } from './bundle/licences.js'
import { noticesFor } from './bundle/notices.js'
import { nodeModulesUnwrapped } from './bundle/start-up.js'

const root = resolve(import.meta.dirname, '..')
const dir = resolve(process.argv[2] ?? resolve(root, 'dist'))

const chunks = chunking()
rmSync(dir, { recursive: true, force: true })
const { output } = await build({
  cwd: root,
  input: {
    action: 'src/action/main.ts',
    cli: 'src/cli/main.ts',
    index: 'src/library/index.ts',
    testing: 'src/library/testing.ts',
  },
  platform: 'node',
  transform: { target: 'node20.20' },
  // Some packages' `main` is a UMD file whose inner requires cannot be bundled.
  resolve: { mainFields: ['module', 'main'] },
  plugins: [nodeModulesUnwrapped, licencesPacked, entryAwaitsHidden, chunks.plugin],
  preserveEntrySignatures: 'allow-extension',
  checks: { pluginTimings: false, ineffectiveDynamicImport: false },
  output: {
    dir,
    format: 'esm',
    chunkFileNames: chunkFileName,
    // Short names are dealt out in order, so one more export would change every chunk.
    minifyInternalExports: false,
    comments: false,
    codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunks.nameOf }] },
  },
})
// npm makes it so when it links a clone, which would otherwise leave that clone dirty.
chmodSync(resolve(dir, 'cli.js'), 0o755)
cpSync(resolve(root, 'blueprints'), resolve(dir, 'blueprints'), { recursive: true })
writeFileSync(resolve(dir, 'THIRD-PARTY-NOTICES.txt'), noticesFor(output.flatMap(({ moduleIds = [] }) => moduleIds)))
