import { _r as quoteUnlessNumber, c as ifVersioned, gr as matchFields, l as manifestOf } from "./core-Df9h4zkj.js";
import { a as quoted, i as lineComment, n as codeReader, o as untilMatch, r as delimited, t as HEREDOC } from "./code-_bnZC_Ja.js";
// src/stamp/ecosystems/perl.ts
const readPerl = codeReader(untilMatch(/^=[a-zA-Z]/, /^=cut\b/), untilMatch(/^__(?:END|DATA)__\b/, /(?![^])/), lineComment(/(?<!\$)#/), HEREDOC, delimited(/(?<![\w$@%&>-])q[qw]?[({[<]/), quoted(/(?<== )["']/, { spansLines: true }), quoted(/(?<![\w$])["']/));
const VARIABLE = String.raw`(?:\bour +\$|(?<!\bmy )\$(?:\w+::){0,20})VERSION\s*=\s*`;
const QUOTED = new RegExp(String.raw`${VARIABLE}(?:(?:version->\w+|qv)\( *)?["'](v?\d[\d._]*)["']`, "dg");
const BARE = new RegExp(String.raw`${VARIABLE}(\d[\d._]*) *;`, "dg");
var perl_default = {
	language: "perl",
	spelling: {
		of: (version) => /^[\d._]+$/.test(version) ? version : void 0,
		help: "Perl has no channels. For a developer release, give release-as a version such as 1.002_001."
	},
	read: (path, source) => path.endsWith(".pm") ? readModule(path, source) : readDistribution(path, source),
	references: (stamped, source) => {
		const versions = new Set(stamped.map(({ version }) => version));
		return source.list().filter((path) => /^(?:bin|scripts?)\//.test(path) && /^#!.*perl/.test(source.text(path))).flatMap((path) => readModule(path, source)?.fields ?? []).filter(({ value }) => versions.has(value));
	}
};
function readModule(path, source) {
	const code = source.parse(path, readPerl);
	const fields = [
		...matchFields(path, code, QUOTED),
		...matchFields(path, code, BARE).map((field) => ({
			...field,
			quote: quoteUnlessNumber("'")
		})),
		...matchFields(path, code, /\bpackage +[\w:]+ +(v?\d[\d._]*)\s*[;{]/dg)
	];
	const name = /\bpackage +([\w:]+)/.exec(code)?.[1]?.replaceAll("::", "-");
	return ifVersioned(manifestOf(path, name, ...fields.sort((a, b) => a.start - b.start)));
}
function readDistribution(path, source) {
	if (path.includes("/")) return void 0;
	const modules = source.list().filter((file) => /^(?:lib\/.*|[^/]*)\.pm$/.test(file));
	if (modules.length === 0 && !path.endsWith(".PL")) return void 0;
	const scripts = ["Makefile.PL", "Build.PL"].map((file) => ({
		file,
		code: source.parse(file, readPerl)
	}));
	const argument = (keys) => scripts.flatMap(({ file, code }) => matchFields(file, code, new RegExp(`\\b(?:${keys})["']?\\s*=>\\s*["']([^"'\\s]+)["']`, "dg")));
	const root = source.text("dist.ini").split(/^\[/m)[0] ?? "";
	const setting = (key) => new RegExp(`^${key} *= *(\\S+)`, "m").exec(root)?.[1];
	const name = (setting("name") ?? argument("NAME|module_name")[0]?.value)?.replaceAll("::", "-");
	const main = [
		setting("main_module"),
		argument("VERSION_FROM|dist_version_from")[0]?.value,
		`lib/${name?.replaceAll("-", "/") ?? ""}.pm`
	].find((file) => file && source.has(file)) ?? modules.sort((a, b) => a.length - b.length)[0];
	const module = main === void 0 ? void 0 : readModule(main, source);
	const manifest = manifestOf(path, name ?? module?.name, ...module?.fields ?? [], ...argument("VERSION|dist_version"));
	return {
		...manifest,
		path: manifest.fields[0]?.path ?? path
	};
}
export { readModule as n, perl_default as t };
