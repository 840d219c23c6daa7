// Builds dist/, or the folder given as the first argument.
import { cpSync, rmSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'esbuild'

const root = resolve(import.meta.dirname, '..')
const outdir = resolve(process.argv[2] ?? resolve(root, 'dist'))

rmSync(outdir, { recursive: true, force: true })
await build({
  absWorkingDir: root,
  entryPoints: {
    action: 'src/action/main.ts',
    cli: 'src/cli/main.ts',
    index: 'src/library/index.ts',
    testing: 'src/library/testing.ts',
  },
  outdir,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.20',
  // Some packages' `main` is a UMD file whose inner requires cannot be bundled.
  mainFields: ['module', 'main'],
  // Bundled CommonJS packages still require Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  logLevel: 'warning',
})
cpSync(resolve(root, 'blueprints'), resolve(outdir, 'blueprints'), { recursive: true })
