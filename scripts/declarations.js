// Adds the library's type declarations to dist/, or to the folder given as the first argument.
import { resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'

const root = resolve(import.meta.dirname, '..')

const bundle = await rollup({
  input: { index: resolve(root, 'src/library/index.ts'), testing: resolve(root, 'src/library/testing.ts') },
  plugins: [dts({ tsconfig: resolve(root, 'tsconfig.json') })],
  external: (id) => id.startsWith('node:'),
  treeshake: { moduleSideEffects: false },
  onwarn(warning, warn) {
    // The types that the public ones are built from are left unexported on purpose.
    if (!warning.message.includes('private shared type exports')) warn(warning)
  },
})
await bundle.write({
  dir: resolve(process.argv[2] ?? resolve(root, 'dist')),
  chunkFileNames: 'chunks/types.d.ts',
  minifyInternalExports: false,
  // The one global that they use, for projects with neither Node's types nor the DOM's.
  footer: ({ isEntry }) => (isEntry ? '' : 'declare global { interface AbortSignal {} }'),
})
