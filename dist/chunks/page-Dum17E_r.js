import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/plugins/extras/local-html/page.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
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
img { max-width: 100% }`;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src * data: file:; form-action 'none'; base-uri 'none'";
function escapeHtml(text) {
	return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function linkFrom(page, target) {
	return import__builtin_path.posix.relative(import__builtin_path.posix.join("/", page, ".."), `/${target}`).split("/").map(encodeURIComponent).join("/");
}
function layOut(site, { path, title }, body) {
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
`;
}
function listOf({ title, index }, pages) {
	const items = pages.map((page) => `<li><a href="${linkFrom(index, page.path)}">${escapeHtml(page.title)}</a></li>`);
	return [
		`<h1>${escapeHtml(title)}</h1>`,
		"<ul>",
		...items,
		"</ul>"
	].join("\n");
}
export { linkFrom as n, listOf as r, layOut as t };
