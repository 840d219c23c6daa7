import type { FinishContext } from '../../api/build.ts'
import { definePlugin } from '../../api/plugin.ts'

export default definePlugin({
  name: 'Manifest',
  summary: "Adds MANIFEST, which lists the distribution's files.",
  settings: {},
  gather: () => ({ add: [{ path: 'MANIFEST', make: listing }] }),
})

function listing({ dist }: FinishContext): string {
  const paths = dist.list().toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
  const quoted = (path: string) => (/[\s'\\]/.test(path) ? `'${path.replace(/['\\]/g, '\\$&')}'` : path)
  return ['# Written by nextcut.', ...paths.map(quoted), ''].join('\n')
}
