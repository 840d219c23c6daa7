import { isUtf8 } from 'node:buffer'
import { posix } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { BuildContext, FinishContext } from '../../../api/build.ts'
import { definePlugin } from '../../../api/plugin.ts'
import { layOut, listOf, type Page } from './page.ts'

const patterns = (description: string) =>
  ({
    type: 'list',
    default: [],
    verbatim: true,
    description,
    check(pattern: string) {
      try {
        new RegExp(pattern)
        return undefined
      } catch {
        return 'Write a regular expression.'
      }
    },
  }) as const

export default definePlugin({
  name: 'LocalHTML',
  summary: "Adds the distribution's Markdown and POD as pages that browse offline. POD needs perl.",
  settings: {
    dir: { type: 'string', default: 'docs', description: 'Their folder in the distribution' },
    ignore: patterns('Regular expressions for paths that get no page'),
    ignore_filename: { type: 'list', default: [], description: 'Exact paths that get no page' },
    local_prefix: patterns("Regular expressions for the modules whose links stay local; else the distribution's own"),
    extra_local_prefix: patterns("The same, beside the distribution's own"),
  },
  gather: () => ({}),

  // Last, so that POD which other plugins write is there.
  meta(context, { dir, ignore, ignore_filename, local_prefix, extra_local_prefix }) {
    const isIgnored = ({ source }: Page) =>
      ignore_filename.includes(source) || ignore.some((pattern) => new RegExp(pattern).test(source))
    const pages = pagesIn(context, dir).filter((page) => !isIgnored(page))
    let pod: Promise<Map<string, string>> | undefined
    async function bodyOf(page: Page, finish: FinishContext) {
      if (page.module === undefined) {
        const { renderMarkdown } = await import('./markdown.ts')
        const bytes = await buffer(finish.bytesOf(page.source))
        const inOwnEncoding = isUtf8(bytes) ? undefined : finish.dist.read(page.source)
        return renderMarkdown(inOwnEncoding ?? new TextDecoder().decode(bytes), page, pages)
      }
      pod ??= import('./pod.ts').then(({ renderPod }) =>
        renderPod(finish, pages, { dir, localPrefixes: local_prefix, extraPrefixes: extra_local_prefix }),
      )
      return (await pod).get(page.path) ?? ''
    }
    const index = posix.join(dir, 'index.html')
    const site = { title: `${context.name} ${context.version}`, index }
    return {
      add: [
        { path: index, text: layOut(site, { path: index, title: 'Contents' }, listOf(site, pages)) },
        ...pages.map((page) => ({
          path: page.path,
          make: async (finish: FinishContext) => layOut(site, page, await bodyOf(page, finish)),
        })),
      ],
    }
  },
})

function pagesIn({ dist }: BuildContext, dir: string): Page[] {
  const taken = new Set(['index'])
  // A module's own .pod file has the first claim to its name.
  const sources = dist.list().toSorted((a, b) => Number(b.endsWith('.pod')) - Number(a.endsWith('.pod')))
  const pages = sources.flatMap((source): Page[] => {
    const isMarkdown = /\.(md|markdown|mkdn)$/i.test(source)
    const mayHavePod = /^(?!x?t\/|inc\/).*\.(pm|pod|pl)$|^(bin|script)\//.test(source)
    if (!isMarkdown && !(mayHavePod && /^=head\d/m.test(dist.read(source) ?? ''))) return []
    const stem = source.replace(/\.\w+$/, '').replace(isMarkdown ? /^$/ : /^lib\//, '')
    const name = taken.has(stem.toLowerCase()) ? source : stem
    taken.add(name.toLowerCase())
    const module = source.startsWith('lib/') ? stem.replaceAll('/', '::') : posix.basename(stem)
    const path = posix.join(dir, `${name}.html`)
    return [isMarkdown ? { source, path, title: source } : { source, path, title: module, module }]
  })
  return pages.sort((a, b) => (a.source < b.source ? -1 : 1))
}
