import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { gi as definePlugin, kn as require__builtin_buffer, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as require_consumers } from "./consumers-DhqWUZ0r.js";
import { r as listOf, t as layOut } from "./page-Dum17E_r.js";
// src/plugins/extras/local-html/index.ts
var import__builtin_buffer = require__builtin_buffer();
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import_consumers = require_consumers();
const patterns = (description) => ({
	type: "list",
	default: [],
	verbatim: true,
	description,
	check(pattern) {
		try {
			new RegExp(pattern);
			return;
		} catch {
			return "Write a regular expression.";
		}
	}
});
var local_html_default = definePlugin({
	name: "LocalHTML",
	summary: "Adds the distribution's Markdown and POD as pages that browse offline. POD needs perl.",
	settings: {
		dir: {
			type: "string",
			default: "docs",
			description: "Their folder in the distribution"
		},
		ignore: patterns("Regular expressions for paths that get no page"),
		local_prefix: patterns("Regular expressions for the modules whose links stay local; else the distribution's own")
	},
	gather: () => ({}),
	meta(context, { dir, ignore, local_prefix }) {
		const pages = pagesIn(context, dir).filter(({ source }) => !ignore.some((pattern) => new RegExp(pattern).test(source)));
		let pod;
		async function bodyOf(page, finish) {
			if (page.module === void 0) {
				const { renderMarkdown } = await import("./markdown-CkCqWe8I.js");
				const bytes = await (0, import_consumers.buffer)(finish.bytesOf(page.source));
				return renderMarkdown(((0, import__builtin_buffer.isUtf8)(bytes) ? void 0 : finish.dist.read(page.source)) ?? new TextDecoder().decode(bytes), page, pages);
			}
			pod ??= import("./pod--osmo8CD.js").then(({ renderPod }) => renderPod(finish, pages, {
				dir,
				localPrefixes: local_prefix
			}));
			return (await pod).get(page.path) ?? "";
		}
		const index = import__builtin_path.posix.join(dir, "index.html");
		const site = {
			title: `${context.name} ${context.version}`,
			index
		};
		return { add: [{
			path: index,
			text: layOut(site, {
				path: index,
				title: "Contents"
			}, listOf(site, pages))
		}, ...pages.map((page) => ({
			path: page.path,
			make: async (finish) => layOut(site, page, await bodyOf(page, finish))
		}))] };
	}
});
function pagesIn({ dist }, dir) {
	const taken = new Set(["index"]);
	return dist.list().toSorted((a, b) => Number(b.endsWith(".pod")) - Number(a.endsWith(".pod"))).flatMap((source) => {
		const isMarkdown = /\.(md|markdown|mkdn)$/i.test(source);
		const mayHavePod = /^(?!x?t\/|inc\/).*\.(pm|pod|pl)$|^(bin|script)\//.test(source);
		if (!isMarkdown && !(mayHavePod && /^=head\d/m.test(dist.read(source) ?? ""))) return [];
		const stem = source.replace(/\.\w+$/, "").replace(isMarkdown ? /^$/ : /^lib\//, "");
		const name = taken.has(stem.toLowerCase()) ? source : stem;
		taken.add(name.toLowerCase());
		const module = source.startsWith("lib/") ? stem.replaceAll("/", "::") : import__builtin_path.posix.basename(stem);
		return [{
			source,
			path: import__builtin_path.posix.join(dir, `${name}.html`),
			...isMarkdown ? { title: source } : {
				title: module,
				module
			}
		}];
	}).sort((a, b) => a.source < b.source ? -1 : 1);
}
export { local_html_default as default };
