import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { t as mainModuleOf } from "./main-module-BGVdlIck.js";
// src/plugins/perl/source/facts.ts
const V = String.raw`,? (?:v(?:ersion|er|\.)?[ .]?)?`;
const LESSER = "(?:GNU (?:lesser|library) (?:general )?public licen[cs]e|LGPL)";
const GENERAL = "(?:GNU (?:general )?public licen[cs]e|GPL)";
const PHRASES = [
	[`same (?:terms|licen[cs]e) as perl${V}6`],
	["same (?:terms|licen[cs]e) as (?:the )?perl", "Perl_5"],
	["affero", "AGPL_3"],
	[String.raw`Mozilla Public License${V}1\.0`, "Mozilla_1_0"],
	[String.raw`Mozilla Public License${V}1\.1`, "Mozilla_1_1"],
	[`Mozilla Public License${V}2`, "Mozilla_2_0"],
	[`${LESSER}${V}2`, "LGPL_2_1"],
	[`${LESSER}${V}3`, "LGPL_3_0"],
	[LESSER],
	...[
		1,
		2,
		3
	].map((n) => [`${GENERAL}${V}${n}`, `GPL_${n}`]),
	...[1, 2].map((n) => [`Artistic License${V}${n}`, `Artistic_${n}_0`]),
	[GENERAL],
	[String.raw`(?:2|two)[- ]clause\)? (?:Free)?BSD|FreeBSD`, "FreeBSD"],
	["BSD", "BSD"],
	["Artistic"],
	["MIT", "MIT"],
	["ISC", "ISC"],
	["zlib License", "Zlib"],
	["PostgreSQL License", "PostgreSQL"],
	["CC0|dedicated the work to the Commons|waived all copyright", "CC0_1_0"],
	[String.raw`Apache(?:(?: Software)? License${V}|[ -])1\.1`, "Apache_1_1"],
	[String.raw`Apache(?:(?: Software)? License${V}|[ -])2`, "Apache_2_0"],
	["No license is granted", "None"]
];
function factsOf(text) {
	const source = text.replace(/\r\n?/g, "\n");
	const abstract = abstractOf(source);
	const license = licenseOf(source);
	return {
		...abstract && { abstract },
		...license && { license }
	};
}
function abstractOf(text) {
	const comment = /^[ \t]*#+[ \t]*ABSTRACT:[ \t]*(\S.*)/m.exec(text);
	const name = /^=head1[ \t]+NAME[ \t]*\n\s*([^=\s].*(?:\n.*\S.*)*)/m.exec(text);
	const described = / -+ (.+)/.exec(withoutMarkup(name?.[1] ?? ""))?.[1];
	return name && described && (!comment || name.index < comment.index) ? described : comment?.[1];
}
function withoutMarkup(paragraph) {
	const escapes = {
		lt: "<",
		gt: ">",
		sol: "/",
		verbar: "|",
		amp: "&",
		quot: "\""
	};
	return paragraph.replace(/\s+/g, " ").replace(/[BCFILS]<<+ (.*?) >>+/g, "$1").replace(/[BCFILS]<((?:E<\w+>|[^<>])*)>/g, (all, inner) => all[0] === "L" ? inner.replace(/\|.*/, "") : inner).replace(/E<(\w+)>/g, (all, name) => escapes[name] ?? all).trim();
}
function licenseOf(text) {
	const start = text.search(/^=head\d\s+(?:licen[cs]e|licensing|copyright|legal)\b/im);
	if (start < 0) return void 0;
	const [statement = ""] = text.slice(start).split(/^=cut/m, 1);
	const words = statement.replace(/\s+/g, " ");
	return PHRASES.find(([phrase]) => new RegExp(`\\b(?:${phrase})\\b`, "i").test(words))?.[1];
}
// src/plugins/perl/release/perl-distribution.ts
var perl_distribution_default = definePlugin({
	name: "PerlDistribution",
	summary: "Orders and spells versions as Perl does, and takes a missing abstract or licence from the main module. A dist.ini implies it.",
	settings: {},
	describe(context) {
		const { files, metadata } = context;
		const path = mainModuleOf(context);
		const { copyrightHolder } = metadata;
		return {
			isPerl: true,
			scheme: "decimal",
			keepsV: true,
			metadata: {
				...factsOf((path && files.read(path)) ?? ""),
				authors: copyrightHolder ? [copyrightHolder] : []
			}
		};
	},
	async notes(context) {
		const { changelog = "Changes" } = context.options;
		const text = context.sectionsOf("NextRelease").length === 0 ? context.files.read(changelog) : void 0;
		if (text === void 0) return void 0;
		const { readChangelog } = await import("./read-BhASToYq.js");
		const { entryFor } = await import("./marker-only-A3eYZm6X.js");
		return { notes: entryFor(readChangelog(text, changelog), context.version)?.notes ?? "" };
	}
});
export { perl_distribution_default as default };
