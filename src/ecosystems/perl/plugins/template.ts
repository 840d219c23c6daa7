import { fail } from '../../../common/problem.ts'
import { lineAt } from '../../../common/words.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import { copyrightOf } from '../../../plugins/build/rights.ts'

const BLOCK = /\{\{(.*?)\}\}/gs

type Variables = Record<string, string | undefined>
const valueIn = (values: Variables, name: string) => (Object.hasOwn(values, name) ? values[name] : undefined)

/** What one of Dist::Zilla's `{{ … }}` blocks gives, where it is a common spelling. Perl is never run. */
function valueOfBlock(code: string, context: ReleaseContext): string | undefined {
  const { name, version, metadata } = context
  const { holder, year } = copyrightOf(context)
  const values: Variables = {
    $name: name,
    $version: version,
    '$dist->name': name,
    '$dist->version': version,
    '$dist->abstract': metadata.abstract,
    '$dist->copyright_holder': holder,
    '$dist->license->holder': holder,
    '$dist->copyright_year': year,
    '$dist->license->year': year,
  }
  return valueIn(values, code.replace(/\s|\(\)|;\s*$/g, ''))
}

/** `own` are further variables, by their names with the `$`. */
export function fillInBlocks(text: string, file: string, context: ReleaseContext, own: Variables = {}): string {
  return text.replace(BLOCK, (block, code: string, offset: number) => {
    const value = valueIn(own, code.trim()) ?? valueOfBlock(code, context)
    if (value !== undefined) return value
    const message = `${file} holds Perl code, which nextcut does not run: ${block.slice(0, 60)}`
    const help = 'Use a plain value such as {{$dist->version}}, or set the root key builder to dzil.'
    return fail('bad-template', message, help, { file, line: lineAt(text, offset) })
  })
}
