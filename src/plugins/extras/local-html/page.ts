import { posix } from 'node:path'

/** Paths are the distribution's. */
export interface Page {
  source: string
  path: string
  title: string
  /** For POD, the name that links use. */
  module?: string
}

interface Site {
  title: string
  index: string
}

const STYLE = `:root { color-scheme: light dark; --faint: color-mix(in srgb, currentColor 7%, transparent) }
body { max-width: 48rem; margin: 0 auto; padding: 0 1rem 3rem; font: 16px/1.6 system-ui, sans-serif }
nav { padding: 1rem 0; border-bottom: 1px solid #8884 }
a { color: light-dark(#0757ba, #7db7ff); text-decoration: none }
a:hover { text-decoration: underline }
h1, h2, h3 { line-height: 1.25; margin: 1.6em 0 .6em }
h1 { font-size: 1.7rem }
code, pre { font: .9em/1.45 ui-monospace, monospace; background: var(--faint); border-radius: 5px }
code { padding: .15em .35em }
pre { padding: 1em; overflow-x: auto }
pre code { padding: 0; font-size: 1em; background: none }
table { border-collapse: collapse }
th, td { border: 1px solid #8884; padding: .35em .8em; text-align: left }
blockquote { margin-left: 0; padding-left: 1em; border-left: 4px solid #8884 }
dt { font-weight: 600 }
img { max-width: 100% }`

/** Markdown and POD may hold raw HTML, and none of it is to run. */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src * data: file:; form-action 'none'; base-uri 'none'"

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** The address of one file of the distribution, as seen from another. */
export function linkFrom(page: string, target: string): string {
  const path = posix.relative(posix.join('/', page, '..'), `/${target}`)
  return path.split('/').map(encodeURIComponent).join('/')
}

export function layOut(site: Site, { path, title }: Pick<Page, 'path' | 'title'>, body: string): string {
  return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(`${title} - ${site.title}`)}</title>
<style>
${STYLE}
</style>
<nav><a href="${linkFrom(path, site.index)}">${escapeHtml(site.title)}</a> / ${escapeHtml(title)}</nav>
<main>
${body.trim()}
</main>
`
}

export function listOf({ title, index }: Site, pages: readonly Page[]): string {
  const items = pages.map((page) => `<li><a href="${linkFrom(index, page.path)}">${escapeHtml(page.title)}</a></li>`)
  return [`<h1>${escapeHtml(title)}</h1>`, '<ul>', ...items, '</ul>'].join('\n')
}
