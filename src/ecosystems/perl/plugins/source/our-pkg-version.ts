import { fail } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans, type Splice } from '../../../../formats/field.ts'
import { finders, flag, rewritten, stampingOf } from './files.ts'
import { parsePerl } from './parse.ts'
import type { Token } from './tokens.ts'

export default definePlugin({
  name: 'OurPkgVersion',
  summary: 'Writes our $VERSION before each "# VERSION" comment, in the built copy.',
  settings: {
    finder: finders('The files to rewrite', ':InstallModules', ':PerlExecFiles'),
    overwrite: flag("Update an assignment that is already on the comment's line"),
    underscore_eval_version: flag('Follow a version such as 1.2_01 with $VERSION = eval $VERSION;'),
    no_critic: flag('Excuse that line from Perl::Critic'),
    semantic_version: flag('Require a version such as v1.2.3, and load version.pm'),
    skip_main_module: flag('Leave the main module alone'),
  },
  describe: () => ({ isPerl: true }),
  async munge(context, settings) {
    const { version, isTrial } = stampingOf(context)
    if (settings.semantic_version && !/^v\d+\.\d+\.\d+$/.test(version))
      fail('bad-version', `semantic_version needs a version such as v1.2.3, not ${version}.`, 'Change one of the two.')
    const skipped = settings.skip_main_module ? await context.find([':MainModule']) : []
    const excuse = settings.no_critic ? ' ## no critic (BuiltinFunctions::ProhibitStringyEval)' : ''
    const evaluation =
      settings.underscore_eval_version && version.includes('_') ? `\n$VERSION = eval $VERSION;${excuse}` : ''

    const edits = await rewritten(context, settings.finder, (source, path) => {
      if (path.endsWith('.pod') || skipped.includes(path)) return undefined
      const { text, tokens } = parsePerl(source)
      const splices = tokens.flatMap((token, index): Splice[] => {
        if (token.type !== 'comment' || !/^##?\s*VERSION\b/.test(token.text)) return []
        const comment = (isTrial ? token.text.replace('VERSION', 'TRIAL VERSION') : token.text) + evaluation
        const marker = { ...token, text: comment }
        const lineStart = text.lastIndexOf('\n', token.start) + 1
        const old = settings.overwrite && assignedValue(tokens, index, lineStart)
        if (old) return [{ ...old, text: `'${version}'` }, marker]
        const indent = text.slice(lineStart, token.start)
        const start = indent.trim() ? token.start : lineStart
        const lead = (settings.semantic_version ? 'use version;\n' : '') + text.slice(start, token.start)
        return [{ start, end: token.end, text: `${lead}our $VERSION = '${version}'; ${comment}` }]
      })
      return splices.length > 0 ? replaceSpans(text, splices) : undefined
    })
    return { edits }
  },
})

/** The value in an `our $VERSION = …;` that stands before a comment on its line. */
function assignedValue(tokens: readonly Token[], comment: number, lineStart: number): Token | undefined {
  for (let at = comment - 5; (tokens[at]?.start ?? -1) >= lineStart; at--) {
    const [our, name, equals, value, semicolon] = tokens.slice(at, at + 5)
    if ([our, name, equals, semicolon].map((token) => token?.text).join(' ') === 'our $VERSION = ;') return value
  }
  return undefined
}
