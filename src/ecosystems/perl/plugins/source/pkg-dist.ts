import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans } from '../../../../formats/field.ts'
import { assignmentTo, packagesToStamp } from './declarations.ts'
import { FILES_TO_REWRITE, rewritten } from './files.ts'
import { isPerlFile, packagesIn, parsePerl, type PerlPackage } from './parse.ts'

export default definePlugin({
  name: 'PkgDist',
  summary: "Gives each Perl package a $DIST with the distribution's name, in the built copy.",
  settings: { finder: FILES_TO_REWRITE },
  munge: async (context, { finder }) => ({
    edits: await rewritten(context, finder, (text, path) => {
      if (/^corpus\/|\.t$/i.test(path) || !isPerlFile(path, text)) return undefined
      const file = parsePerl(text)
      if (packagesIn(file).length === 0 || assignmentTo('DIST', file)) return undefined
      // Unlike PkgVersion, Dist::Zilla's PkgDist stamps a package that has a comment before its name.
      const isHidden = ({ statement }: PerlPackage) =>
        /^package\s*\n/.test(file.text.slice(statement.start, statement.end))
      const quoted = context.name.replace(/['\\]/g, '\\$&')
      const splices = packagesToStamp(file, isHidden).map(({ name, statement: { end } }) => {
        return { start: end, end, text: `\n\n{\n  $${name}::DIST = '${quoted}';\n}` }
      })
      return replaceSpans(file.text, splices)
    }),
  }),
})
