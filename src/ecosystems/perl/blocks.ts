import { fail } from '../../common/problem.ts'
import { lineAt } from '../../common/words.ts'
import { noticeOf } from './notice.ts'

export type Variables = Record<string, string | undefined>

interface Dist {
  name: string
  version?: string
  abstract?: string
  author?: string
  license?: string
  holder?: string
  year: string
}

/** The common spellings in Dist::Zilla's templates, each with what it gives. */
export function distVariables({ name, version, abstract, author, license, holder, year }: Dist): Variables {
  return {
    $name: name,
    $version: version,
    '$dist->name': name,
    '$dist->version': version,
    '$dist->abstract': abstract,
    '$dist->authors->[0]': author,
    '$dist->copyright_holder': holder,
    '$dist->license->holder': holder,
    '$dist->copyright_year': year,
    '$dist->license->year': year,
    '$dist->license->notice': license && holder ? `${noticeOf(license, holder, year)}\n` : undefined,
  }
}

/** Fills in each `{{ … }}` that is one of `values`, and refuses any other with `help`. Perl is never run. */
export function withBlocksFilled(text: string, file: string, values: Variables, help: string): string {
  return text.replace(/\{\{(.*?)\}\}/gs, (block, code: string, offset: number) => {
    const spelling = code.replace(/\s|\(\)|;\s*$/g, '')
    const value = Object.hasOwn(values, spelling) ? values[spelling] : undefined
    if (value !== undefined) return value
    const message = `${file} holds Perl code, which nextcut does not run: ${block.slice(0, 60)}`
    return fail('bad-template', message, help, { file, line: lineAt(text, offset) })
  })
}
