import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans, type Splice } from '../../../../formats/field.ts'
import { FILES_TO_REWRITE, rewritten, stampingOf } from './files.ts'
import { parsePerl } from './parse.ts'

export default definePlugin({
  name: 'OverridePkgVersion',
  summary: 'Writes our $VERSION before each "# VERSION" comment in the built copy, over any that stands there.',
  settings: { finder: FILES_TO_REWRITE },
  describe: () => ({ isPerl: true }),
  async munge(context, { finder }) {
    const { version, isTrial } = stampingOf(context)
    const edits = await rewritten(context, finder, (source, path) => {
      if (path.endsWith('.pod')) return undefined
      const { text, tokens } = parsePerl(source)
      const splices = tokens.flatMap((token): Splice | [] => {
        const [, mark, rest = ''] =
          (token.type === 'comment' && /^(#\s+)(?:TRIAL\s+)?VERSION\b(.*)/.exec(token.text)) || []
        if (!mark) return []
        const before = text.slice(text.lastIndexOf('\n', token.start) + 1, token.start)
        const [old, gap = ''] = /^$|\bour\s*\$VERSION\s*=\s*'v?[\d._]+'; ?(\s*)$/.exec(before) ?? []
        if (old === undefined) return []
        const code = `our $VERSION = '${version}'; ${gap}${mark}${isTrial ? 'TRIAL ' : ''}VERSION${rest}`
        return { start: token.start - old.length, end: token.end, text: code }
      })
      return splices.length > 0 ? replaceSpans(text, splices) : undefined
    })
    return { edits }
  },
})
