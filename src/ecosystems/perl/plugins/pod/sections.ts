// The sections that a weaver.ini may name.
import { formatDate } from '../../../../common/date-format.ts'
import { expandCodes } from '../../../../common/format-codes.ts'
import { fail } from '../../../../common/problem.ts'
import type { BuildContext } from '../../../../api/build.ts'
import { copyrightOf } from '../../../../plugins/build/rights.ts'
import { noticeOf } from '../../notice.ts'
import type { Resources } from '../meta/resources.ts'
import { packagesIn, type PerlFile } from '../source/parse.ts'
import { fillInBlocks } from '../template.ts'
import { command, isCommand, paragraph, type Element, type Region } from './elements.ts'
import { isOn, textOf, type Part } from './part.ts'
import { statedIn, titleOf } from './title.ts'

/** The file that is being woven. */
export interface Subject {
  context: BuildContext
  meta: { resources?: Resources; x_contributors?: string[] }
  path: string
  file: PerlFile
  isMainModule: boolean
}

export interface Weaving extends Subject {
  /** Removes elements from the author's POD. */
  take(isWanted: (element: Element) => boolean): Element[]
  /** The section that each [Collect] has made. */
  collections: ReadonlyMap<Part, Element>
}

const titled = (part: Part, usual: string, ...children: Element[]) => [
  command('head1', textOf(part, 'header') ?? usual, children),
]

function atLevel(part: Part, title: string, children: Element[]): Element[] {
  const level = textOf(part, 'head') ?? '1'
  return level === '0' ? children : [command(`head${level}`, title, children)]
}

function people(names: readonly string[]): Element[] {
  if (names.length < 2) return names.map(paragraph)
  return [command('over', '4'), ...names.flatMap((name) => [command('item', '*'), paragraph(name)]), command('back')]
}

function required(part: Part, name: string, { path }: Subject, found: Element[]): Element[] {
  if (found.length > 0 || !isOn(part, 'required')) return found
  return fail('config-missing-key', `${path} lacks ${name}, which the weave requires.`, 'Add it.', { file: path })
}

export const SECTIONS: Record<string, ((part: Part, weaving: Weaving) => Element[]) | undefined> = {
  Name(part, { file, path }) {
    const { name, abstract } = titleOf(file)
    const help = 'Add a comment such as "# PODNAME: my-tool".'
    if (!name) fail('pod-no-name', `${path} has no package to name its POD after.`, help, { file: path })
    return titled(part, 'NAME', paragraph(abstract ? `${name} - ${abstract}` : name))
  },

  Version(part, { context, file }) {
    const { version, name, moment } = context
    const isTrial = context.prerelease || version.includes('_')
    const zone = textOf(part, 'time_zone') ?? 'local'
    const timeZone = zone === 'local' ? moment.timeZone : zone
    const codes = {
      v: () => version,
      V: (suffix = '-TRIAL') => version + (isTrial ? suffix : ''),
      d: (pattern = '') => formatDate({ ...moment, timeZone }, pattern),
      r: () => name,
      m: () => packagesIn(file)[0]?.name ?? titleOf(file).name ?? '',
      ...{ n: () => '\n', s: () => ' ', t: () => '\t' },
    }
    const lines = (part.keys.format ?? ['version %v']).filter((format) => isTrial || !format.startsWith('%T'))
    const text = lines.map((format) => expandCodes(format.replace(/^%T\s*/, ''), codes)).join('\n')
    return titled(part, 'VERSION', paragraph(isOn(part, 'is_verbatim') ? `  ${text}` : text))
  },

  Region(part, weaving) {
    const name = textOf(part, 'region_name') ?? part.name
    const formats = isOn(part, 'allow_nonpod') ? [`:${name}`, name] : [`:${name}`]
    const regions = weaving.take((each) => each.kind === 'region' && formats.includes(each.format)) as Region[]
    const found = isOn(part, 'flatten', true) ? regions.flatMap(({ children }) => children) : regions
    return required(part, `the region ${name}`, weaving, found)
  },

  Generic(part, weaving) {
    const header = textOf(part, 'header') ?? part.name
    const found = weaving.take((each) => isCommand(each, 'head1') && each.content === header)
    return required(part, `the section ${header}`, weaving, found.reverse())
  },

  Collect: (part, weaving) => weaving.take((each) => each === weaving.collections.get(part)),

  // It is filled last, with what no other section has taken.
  Leftovers: () => [],

  Authors(part, { context }) {
    const { authors } = context.metadata
    const names = authors.length > 0 ? authors : [holderOf(context)]
    return titled(part, names.length > 1 ? 'AUTHORS' : 'AUTHOR', ...people(names))
  },

  Contributors(part, { meta, file, isMainModule }) {
    const all = [part.keys.contributors ?? [], meta.x_contributors ?? [], statedIn(file, 'CONTRIBUTORS?')]
    const names = [...new Set(all.flat())]
    if (names.length === 0 || !(isMainModule || isOn(part, 'all_modules'))) return []
    const words = new Set(names.flatMap((name) => name.replace(/\s+<.*/, '').split(' ')))
    const stopwords = command('for', ['stopwords', ...words].join(' '))
    return atLevel(part, names.length > 1 ? 'CONTRIBUTORS' : 'CONTRIBUTOR', [stopwords, ...people(names)])
  },

  Legal(part, { context }) {
    const { license } = context.metadata
    if (!license) return []
    const file = textOf(part, 'license_file')
    const notice = paragraph(noticeOf(license, holderOf(context), copyrightOf(context).year))
    const pointer = file === undefined ? [] : [paragraph(`The distribution's file F<${file}> has the whole license.`)]
    return titled(part, 'COPYRIGHT AND LICENSE', notice, ...pointer)
  },

  Bugs(part, { meta }) {
    const { web, mailto } = meta.resources?.bugtracker ?? {}
    const ways = [web && `at L<${web}>`, mailto && `by email to L<${mailto}|mailto:${mailto}>`].filter(Boolean)
    if (ways.length === 0) return []
    const text = `Report bugs and ask for features\n${ways.join(',\nor ')}.\n\nA test that shows what you mean is a great help.`
    return titled(part, 'BUGS', paragraph(text))
  },

  GenerateSection(part, { context, meta, isMainModule }) {
    if (isOn(part, 'main_module_only') && !isMainModule) return []
    const { homepage = '', repository, bugtracker } = meta.resources ?? {}
    const links = {
      $homepage: homepage,
      $repository_web: repository?.web ?? '',
      $repository_url: repository?.url ?? '',
      $bugtracker_web: bugtracker?.web ?? '',
      $bugtracker_email: bugtracker?.mailto ?? '',
    }
    const written = part.keys.text?.join('\n') ?? ''
    const text = isOn(part, 'is_template', true) ? fillInBlocks(written, 'weaver.ini', context, links) : written
    return atLevel(part, textOf(part, 'title') ?? part.name, [paragraph(text.replace(/\n$/, ''))])
  },
}

function holderOf(context: BuildContext): string {
  return copyrightOf(context).holder ?? fail('config-missing-key', '[PodWeaver] needs the root key author.', 'Add one.')
}
