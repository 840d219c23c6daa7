import type { Files } from '../../common/files.ts'
import type { Tool } from './tool.ts'

interface Row {
  name: string
  /** Its files lie at the top of a workspace, and serve every package. */
  isAtTop?: boolean
  /** The file that shows that a project uses it, given a reader of the project's files. */
  sign(read: Files['read'], list: Files['list']): string | undefined
  load(): Promise<{ default: Tool }>
}

/** The first of these files that exists, and holds the text that is given for it. */
const firstOf =
  (signs: Record<string, RegExp>): Row['sign'] =>
  (read) =>
    Object.entries(signs).find(([path, pattern]) =>
      [read(path)].some((it) => it !== undefined && pattern.test(it)),
    )?.[0]

const ANY = /^/

/** The tools that keep change files. The first with a sign is the project's. */
export const TOOLS: readonly Row[] = [
  {
    name: 'changesets',
    isAtTop: true,
    sign: firstOf({ '.changeset/config.json': ANY }),
    load: () => import('./changesets/changesets.ts'),
  },
]

export function hasChangeFiles(files: Files): boolean {
  return TOOLS.some((tool) => tool.sign(files.read, files.list))
}
