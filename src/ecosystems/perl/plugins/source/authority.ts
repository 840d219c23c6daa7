import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans } from '../../../../formats/field.ts'
import { findPauseId } from '../release/pause-login.ts'
import { assignmentTo, packagesToStamp } from './declarations.ts'
import { FILES_TO_REWRITE, flag, isPerlFile, rewritten } from './files.ts'
import { parsePerl } from './parse.ts'

const check = (authority: string) => (/^\w+:[^\s'\\]+$/.test(authority) ? undefined : 'Write it like cpan:PAUSEID.')

export default definePlugin({
  name: 'Authority',
  summary: "Names the owner of the distribution's packages in the META files, and as $AUTHORITY in the built modules.",
  settings: {
    authority: { type: 'string', check, description: 'Such as cpan:PAUSEID; else from your PAUSE id' },
    do_metadata: flag('Write it into the META files', true),
    do_munging: flag('Write it into the modules', true),
    locate_comment: flag('Write it before each "# AUTHORITY" comment, and not below each package'),
    authority_style: { type: 'string', choices: ['our', 'pkg'], default: 'our', description: 'pkg sets it in BEGIN' },
    finder: FILES_TO_REWRITE,
  },
  async munge(context, settings) {
    if (!settings.do_munging) return {}
    const value = `AUTHORITY = '${settings.authority ?? ownAuthority(context)}';`
    const edits = await rewritten(context, settings.finder, (text, path) => {
      const file = isPerlFile(path, text) && parsePerl(text)
      if (!file || assignmentTo('AUTHORITY', file)) return undefined
      const splices = settings.locate_comment
        ? file.tokens
            .filter((token) => token.type === 'comment' && /^#\s+AUTHORITY$/.test(token.text))
            .map((token) => ({ ...token, text: `our $${value} ${token.text}` }))
        : packagesToStamp(file).map(({ name, block, statement }) => {
            const code = settings.authority_style === 'our' ? `our $${value}` : `BEGIN {\n  $${name}::${value}\n}`
            const at = block ? block.start + 1 : statement.end
            return { start: at, end: at, text: `\n${code}${block ? '\n' : ''}` }
          })
      return splices.length > 0 ? replaceSpans(file.text, splices) : undefined
    })
    return { edits }
  },
  meta: (context, { authority, do_metadata }) =>
    do_metadata ? { meta: { x_authority: authority ?? ownAuthority(context) } } : {},
})

function ownAuthority(context: BuildContext): string {
  const authority = `cpan:${findPauseId(context) ?? ''}`
  if (!check(authority)) return authority
  return fail('config-missing-key', '[Authority] needs your PAUSE id.', 'Add "authority = cpan:PAUSEID" under it.')
}
