import { fail } from '../../../common/problem.ts'
import { lineAt } from '../../../common/words.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import { copyrightOf } from '../../../plugins/build/rights.ts'

const BLOCK = /\{\{(.*?)\}\}/gs

/** What one of Dist::Zilla's `{{ … }}` blocks gives, where it is a common spelling. Perl is never run. */
function valueOfBlock(code: string, context: ReleaseContext): string | undefined {
  const { name, version, metadata } = context
  const { holder, year } = copyrightOf(context)
  const values = new Map(
    Object.entries({
      $name: name,
      $version: version,
      '$dist->name': name,
      '$dist->version': version,
      '$dist->abstract': metadata.abstract,
      '$dist->copyright_holder': holder,
      '$dist->license->holder': holder,
      '$dist->copyright_year': year,
      '$dist->license->year': year,
    }),
  )
  return values.get(code.replace(/\s|\(\)|;\s*$/g, ''))
}

/** `own` are further variables, by their names with the `$`. */
export function fillInBlocks(
  text: string,
  file: string,
  context: ReleaseContext,
  own: Record<string, string> = {},
): string {
  return text.replace(BLOCK, (block, code: string, offset: number) => {
    const help = 'Use a plain value such as {{$dist->version}}, or set the root key builder to dzil.'
    const refuse = () =>
      fail('bad-template', `${file} holds Perl code, which nextcut does not run: ${block.slice(0, 60)}`, help, {
        file,
        line: lineAt(text, offset),
      })
    return new Map(Object.entries(own)).get(code.trim()) ?? valueOfBlock(code, context) ?? refuse()
  })
}
