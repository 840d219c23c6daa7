import { ProblemError } from '../../../common/problem.ts'
import { malformed, withLineFeeds } from '../tool.ts'

export const EXAMPLE = 'Start it with a line ---, then lines such as "name": patch, then another ---.'

/** The files in .changeset that are change files. */
export function isChangeset(path: string): boolean {
  return /^\.changeset\/(?:pre\/)?(?!\.|(?:readme|agents|claude|gemini)\.md$)[^/]+$/i.test(path) && path.endsWith('.md')
}

/** Cuts a file into its header and its note. The header keeps the file's line numbers. */
export function splitChangeset(file: string, given: string): { header: string; note: string } {
  const text = withLineFeeds(given)
  const [, lead = '', header, note = ''] = /^(\s*)---([^]*?)\n[ \t]*---[ \t]*(?:\n|$)([^]*)/.exec(text) ?? []
  if (header === undefined) throw new ProblemError(malformed(file, 1, 'has no header', EXAMPLE))
  return { header: lead.replace(/[^\n]/g, '') + header, note: note.trim() }
}
