import { error, fail, notice, type Problem } from '../../../../common/problem.ts'
import { lineAt } from '../../../../common/words.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { replaceSpans, type Splice } from '../../../../formats/field.ts'
import { assignmentTo, belowDeclaration, keptApart, packagesToStamp } from './declarations.ts'
import { FILES_TO_REWRITE, flag, rewritten, stampingOf, type Stamping } from './files.ts'
import { parsePerl, type PerlPackage } from './parse.ts'
import { spelled } from './requirements.ts'

export default definePlugin({
  name: 'PkgVersion',
  summary: 'Gives each Perl package a $VERSION, in the built copy.',
  settings: {
    finder: FILES_TO_REWRITE,
    die_on_existing_version: flag('Refuse a file that sets $VERSION itself, which is otherwise left alone'),
    die_on_line_insertion: flag('Refuse a package with no blank line below it, since its line numbers would shift'),
    use_package: flag('Write package Name 1.23;'),
    use_our: flag('Write { our $VERSION = … }'),
    use_begin: flag('Set it in a BEGIN block'),
  },
  describe: () => ({ isPerl: true }),
  async munge(context, settings) {
    if (settings.use_package && (settings.use_our || settings.use_begin))
      fail('config-conflict', '[PkgVersion] cannot combine use_package with use_our or use_begin.', 'Remove one.')
    const stamping = stampingOf(context)
    const problems: Problem[] = []

    const edits = await rewritten(context, settings.finder, (text, path) => {
      if (path.endsWith('.pod')) return undefined
      const file = parsePerl(text)
      const packages = packagesToStamp(file)
      const placeOf = ({ start }: { start: number }) => ({ file: path, line: lineAt(file.text, start) })
      const existing = packages.length > 0 && assignmentTo('VERSION', file)
      if (existing) {
        const message = `${path} sets $VERSION itself, so [PkgVersion] does not.`
        const make = settings.die_on_existing_version ? error : notice
        const help = 'Remove that line, or use [RewriteVersion].'
        problems.push(make('perl-version-set', message, help, placeOf(existing)))
        return undefined
      }

      const taken = new Set<number>()
      const splices = packages.flatMap((each): Splice | [] => {
        if (settings.use_package) return each.version === undefined ? inDeclaration(each, stamping, file.text) : []
        const splice = belowDeclaration(each, assignment(each.name, stamping, settings), file, taken)
        if (settings.die_on_line_insertion && splice.start === splice.end) {
          const message = `${path} has no blank line for $VERSION below package ${each.name}.`
          problems.push(error('perl-no-blank-line', message, 'Add one.', placeOf(each.statement)))
        }
        return splice
      })
      return splices.length > 0 ? replaceSpans(file.text, splices) : undefined
    })
    return { edits, problems }
  },
})

function assignment(name: string, { version, isTrial }: Stamping, style: { use_our: boolean; use_begin: boolean }) {
  const of = (value: string) => {
    const code = `${style.use_our ? 'our $' : `$${name}::`}VERSION = '${value}';`
    return style.use_begin ? `BEGIN { ${code} }` : style.use_our ? `{ ${code} }` : code
  }
  return of(version) + (isTrial ? ' # TRIAL' : '') + (version.includes('_') ? `\n${of(version.replace('_', ''))}` : '')
}

function inDeclaration({ name, block, statement }: PerlPackage, stamping: Stamping, text: string): Splice {
  const number = /\.\d+\./.test(stamping.version) ? spelled(stamping.version) : stamping.version
  if (block) return { start: block.start, end: block.start, text: `${number} ` }
  const { start, end } = statement
  return { start, end, text: keptApart(`package ${name} ${number};${stamping.isTrial ? ' # TRIAL' : ''}`, text, end) }
}
