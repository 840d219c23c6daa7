import { formatDate } from '../../common/date-format.ts'
import type { Files } from '../../common/files.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { Schema, Values } from '../../api/settings.ts'
import { noticeOf } from '../../ecosystems/perl/notice.ts'
import type { Delimiters } from '../../template/engine.ts'
import { copyrightOf } from '../build/rights.ts'

const DELIMITERS = {
  type: 'string',
  verbatim: true,
  check: (text: string) =>
    text.split(/\s+/).length === 2 ? undefined : 'Give the opening and the closing one, with a space between.',
} as const

export const TEMPLATE_SETTINGS = {
  delimiters: { ...DELIMITERS, description: 'What stands around a value, in place of `{{ }}`' },
  tag_delimiters: { ...DELIMITERS, description: 'What stands around a statement, in place of `{% %}`' },
  syntax: {
    type: 'string',
    choices: ['liquid', 'dist-zilla'],
    default: 'liquid',
    description: "dist-zilla takes that tool's common spellings, such as `{{$dist->name}}`, in place of Liquid",
  },
  variable: {
    type: 'list',
    default: [],
    check: (text) => (/^\w+\s*=/.test(text) ? undefined : 'Write it as name = value.'),
    description: 'A further variable, as name = value',
  },
} as const satisfies Schema

type Settings = Partial<Values<typeof TEMPLATE_SETTINGS>>

/** What a template can use. What is not known is empty, so that only a mistyped name is an error. */
function templateData(context: ReleaseContext, { variable = [] }: Settings) {
  const { name, version, tag, prerelease, notes, metadata, moment } = context
  const [major = '', minor = '', patch = ''] = /^[\d.]*/.exec(version)?.[0].split('.') ?? []
  const { holder, year } = copyrightOf(context)
  return {
    ...{ name, version, major, minor, patch, tag, prerelease, notes },
    previous_version: context.previous ?? '',
    date: formatDate(moment, 'yyyy-MM-dd'),
    year: formatDate(moment, 'yyyy'),
    repository_url: context.github?.repository.url ?? '',
    abstract: metadata.abstract ?? '',
    authors: metadata.authors,
    license: metadata.license ?? '',
    license_notice: metadata.license && holder ? noticeOf(metadata.license, holder, year) : '',
    copyright_holder: metadata.copyrightHolder ?? '',
    copyright_year: metadata.copyrightYear ?? formatDate(moment, 'yyyy'),
    ...variablesOf(variable),
  }
}

/** The function that fills in a template's text. `files` are what it may include. */
export async function filler(context: ReleaseContext, files: Files, settings: Settings) {
  if (settings.syntax === 'dist-zilla') {
    const { fillInBlocks } = await import('../../ecosystems/perl/plugins/template.ts')
    return (text: string, path: string) => fillInBlocks(text, path, context)
  }
  const { templateEngine } = await import('../../template/engine.ts')
  return templateEngine(files, templateData(context, settings), delimitersOf(settings))
}

export function variablesOf(lines: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    lines.map((text) => [text.slice(0, text.indexOf('=')).trim(), text.slice(text.indexOf('=') + 1).trim()]),
  )
}

/** README.tpl.md and README.md.tpl are both templates of README.md. */
export function withoutTpl(path: string): string {
  return path.replace(/\.tpl(?=\.[^/]*$|$)/, '')
}

export function delimitersOf(settings: Settings): Delimiters {
  const pair = (text: string | undefined) => text?.split(/\s+/) as [string, string] | undefined
  return { output: pair(settings.delimiters), tag: pair(settings.tag_delimiters) }
}
