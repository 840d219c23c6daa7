import { posix } from 'node:path'
import markdownIt from 'markdown-it'
import { linkFrom, type Page } from './page.ts'

const parser = markdownIt({ html: true, linkify: true })

export function renderMarkdown(text: string, page: Page, pages: readonly Page[]): string {
  const tokens = parser.parse(text, {})
  const anchors = new Map<string, number>()
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'heading_open') continue
    // Headings get the anchors that GitHub gives them, since the links were written for GitHub.
    const words = (tokens[at + 1]?.children ?? []).filter(({ type }) => type === 'text' || type === 'code_inline')
    const heading = words.map(({ content }) => content.toLowerCase()).join('')
    const slug = heading.replace(/[^\p{L}\p{N}_ -]/gu, '').replaceAll(' ', '-')
    const seen = anchors.get(slug) ?? 0
    anchors.set(slug, seen + 1)
    token.attrSet('id', seen > 0 ? `${slug}-${seen}` : slug)
  }
  // In the HTML, so that the links of raw HTML move too. Code shows its brackets escaped, and is not touched.
  return parser.renderer
    .render(tokens, parser.options, {})
    .replace(/(<(?:a|img)\s[^<>]*?(?<=\s)(?:href|src)=")([^"#?]+)/gi, (all, start: string, url: string) =>
      /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url) ? all : start + moved(url, page, pages),
    )
}

function moved(url: string, page: Page, pages: readonly Page[]): string {
  const path = parser.normalizeLinkText(parser.utils.unescapeAll(url))
  const target = path.startsWith('/') ? path.slice(1) : posix.join(page.source, '..', path)
  const own = pages.find(({ source }) => source === target || source === posix.join(target, 'README.md'))
  return linkFrom(page.path, own?.path ?? target)
}
