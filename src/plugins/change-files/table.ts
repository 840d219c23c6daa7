import type { Files } from '../../common/files.ts'
import { ProblemError } from '../../common/problem.ts'
import type { Tool } from './tool.ts'

interface Row {
  name: string
  /** Its files lie at the top of a workspace, and serve every package. */
  isAtTop?: boolean
  /** Commits count as well, and its files need no config. */
  addsToCommits?: boolean
  /** The file that shows that a project uses it, given a reader of the project's files. */
  sign(read: Files['read'], list: Files['list']): string | undefined
  load(): Promise<{ default: Tool }>
}

/** The first of these files that exists, and holds the text that is given for it. */
const firstOf =
  (signs: Record<string, RegExp>): Row['sign'] =>
  (read) =>
    Object.entries(signs).find(([path, pattern]) => {
      try {
        const text = read(path)
        return text !== undefined && pattern.test(text)
      } catch (thrown) {
        // A link that leads out of the repository, say, is no sign of anything.
        if (thrown instanceof ProblemError) return false
        throw thrown
      }
    })?.[0]

const ANY = /^/
const TOWNCRIER = /^[ \t]*\[+tool\.towncrier[\].]/m
const SCRIV = /^[ \t]*\[(?:tool\.)?scriv\]/m

/** The tools that keep change files. The first with a sign is the project's. */
export const TOOLS: readonly Row[] = [
  {
    name: 'changesets',
    isAtTop: true,
    sign: firstOf({ '.changeset/config.json': ANY }),
    load: () => import('./changesets/changesets.ts'),
  },
  {
    name: 'towncrier',
    sign: firstOf({ 'towncrier.toml': TOWNCRIER, 'pyproject.toml': TOWNCRIER }),
    load: () => import('./towncrier.ts'),
  },
  {
    name: 'scriv',
    sign: firstOf({
      ...{ 'changelog.d/scriv.ini': SCRIV, 'pyproject.toml': SCRIV, 'setup.cfg': SCRIV, 'tox.ini': SCRIV },
      'CHANGELOG.rst': /^\.\. scriv-insert-here/m,
    }),
    load: () => import('./scriv.ts'),
  },
  { name: 'changie', sign: firstOf({ '.changie.yaml': ANY, '.changie.yml': ANY }), load: () => import('./changie.ts') },
  {
    name: 'knope',
    isAtTop: true,
    addsToCommits: true,
    sign: (read, list) =>
      firstOf({ 'knope.toml': ANY })(read, list) ??
      list().find((path) => path.startsWith('.changeset/') && /^[^/]+\/(?!readme\.md$)[^/]+\.md$/i.test(path)),
    load: () => import('./knope.ts'),
  },
]

/** A command with which one of the tools uses up its files. */
export const TAKES_CHANGE_FILES =
  /\b(?:changeset version|towncrier (?:build|--yes)|scriv collect|changie batch|knope [a-z])(?!.*--(?:draft|dry-run))/

const IN_A_PACKAGE = /\/(?:pyproject\.toml|towncrier\.toml|\.changie\.ya?ml)$/

/** Whether the project, or a package in it, shows a sign of one of the tools. */
export function hasChangeFiles(files: Files): boolean {
  const below = files
    .list()
    .filter((path) => IN_A_PACKAGE.test(path))
    .map((path) => path.replace(/[^/]+$/, ''))
  const hasSign = (folder: string) =>
    TOOLS.some(
      (tool) =>
        !(folder && tool.isAtTop) &&
        tool.sign(
          (path) => files.read(folder + path),
          () => files.list(),
        ),
    )
  return ['', ...below].some(hasSign)
}
