import { Wr as replaceSpans, gi as definePlugin } from "./core-Df9h4zkj.js";
import { n as packagesToStamp, t as assignmentTo } from "./declarations-BALOQN_C.js";
import { i as rewritten, t as FILES_TO_REWRITE } from "./files-pwhaSI8g.js";
import { i as parsePerl, n as isPerlFile, r as packagesIn } from "./parse-DLgrZR2i.js";
// src/plugins/perl/source/pkg-dist.ts
var pkg_dist_default = definePlugin({
	name: "PkgDist",
	summary: "Gives each Perl package a $DIST with the distribution's name, in the built copy.",
	settings: { finder: FILES_TO_REWRITE },
	munge: async (context, { finder }) => ({ edits: await rewritten(context, finder, (text, path) => {
		if (/^corpus\/|\.t$/i.test(path) || !isPerlFile(path, text)) return void 0;
		const file = parsePerl(text);
		if (packagesIn(file).length === 0 || assignmentTo("DIST", file)) return void 0;
		const isHidden = ({ statement }) => /^package\s*\n/.test(file.text.slice(statement.start, statement.end));
		const quoted = context.name.replace(/['\\]/g, "\\$&");
		return replaceSpans(file.text, packagesToStamp(file, isHidden).map(({ name, statement: { end } }) => ({
			start: end,
			end,
			text: `\n\n{\n  $${name}::DIST = '${quoted}';\n}`
		})));
	}) })
});
export { pkg_dist_default as default };
