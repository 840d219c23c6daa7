import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { copyrightOf } from '../../../../plugins/build/rights.ts'
import { matchesAny, patternList } from '../../../../plugins/shared-settings.ts'
import { noticeOf } from '../../notice.ts'
import { flag, isPerlFile, rewritten } from './files.ts'

/** A shebang, and an editor's mode line, work only at the very top. */
const TOP = /^(?:#![^\n]*perl(?!\S)[^\n]*\n)?(?:#\s*(?:(?:vim?|ex):|-\*-.+-\*-)[^\n]*\n)?/

export default definePlugin({
  name: 'Prepender',
  summary: 'Puts the copyright notice, and any other lines, at the top of each built Perl file.',
  settings: {
    copyright: flag('Start with the notice, as a comment', true),
    line: { type: 'list', default: [], description: 'A further line' },
    skip: patternList('Files to leave alone, as regular expressions'),
  },
  async munge(context, { copyright, line, skip }) {
    const lines = [...(copyright ? noticeLines(context) : []), ...line].join('\n')
    const isSkipped = matchesAny(skip)
    const edits = await rewritten(context, [':AllFiles'], (text, path) =>
      isPerlFile(path, text) && !isSkipped(path) ? text.replace(TOP, (top) => `${top}${lines}\n`) : undefined,
    )
    return { edits }
  },
})

function noticeLines(context: BuildContext): string[] {
  const { holder, year } = copyrightOf(context)
  const { license } = context.metadata
  if (!license || !holder)
    fail('config-missing-key', '[Prepender] needs the root keys license and author.', 'Add them.')
  const lines = ['', `This file is part of ${context.name}`, '', ...noticeOf(license, holder, year).split('\n'), '']
  return lines.map((each) => (each ? `# ${each}` : '#'))
}
