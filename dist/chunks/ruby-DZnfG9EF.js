import { Pr as whySetAside, c as ifVersioned, gr as matchFields, l as manifestOf } from "./core-Df9h4zkj.js";
import { a as quoted, i as lineComment, n as codeReader, o as untilMatch, r as delimited, t as HEREDOC } from "./code-_bnZC_Ja.js";
import { n as wholeFile } from "./version-file-C44dF-sl.js";
// src/stamp/ecosystems/ruby.ts
const readRuby = codeReader(lineComment(/#/), untilMatch(/^=begin\b/, /^=end\b/), untilMatch(/^__END__$/, /(?![^])/), HEREDOC, delimited(/%[qQwW]?[({[]/), quoted(/(?<== )["']/, { spansLines: true }), quoted(/["']/));
var ruby_default = {
	language: "ruby",
	spelling: { of: (version) => version.replace(/\+.*/, "").replaceAll("-", ".") },
	developmentSuffix: ".dev",
	read(path, source) {
		if (!path.endsWith(".gemspec")) return ifVersioned(manifestOf(path, void 0, constantIn(path, source)));
		const code = source.parse(path, readRuby);
		const name = /\.name *= *["']([^"'\s]+)["']/.exec(code)?.[1] ?? path.slice(path.lastIndexOf("/") + 1, -8);
		const stems = [
			name.replaceAll("-", "/"),
			name,
			name.replaceAll("-", "_")
		];
		const version = matchFields(path, code, /\.version *= *["']([^"'\s]+)["']/dg)[0] ?? stems.flatMap((stem) => [`lib/${stem}/version.rb`, `lib/${stem}.rb`]).map((file) => constantIn(source.beside(path, file), source)).find(Boolean) ?? wholeFile(source.beside(path, "VERSION"), source);
		return manifestOf(path, name, version);
	},
	references(stamped, source) {
		const names = new Set(stamped.map(({ name }) => name));
		return [...new Set([...stamped.flatMap(({ path }) => source.upwards(path, "Gemfile.lock")), ...source.list().filter((path) => /(?:gemfile\.lock|gems\.locked)$/i.test(path) && !whySetAside(path))])].flatMap((lock) => lockEntries(lock, names, source.text(lock)));
	}
};
function constantIn(path, source) {
	return matchFields(path, source.parse(path, readRuby), /\b(?:VERSION|Version) *= *["'](\d[^"'\s]*)["']/dg)[0];
}
function lockEntries(path, names, text) {
	return [...text.matchAll(/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm)].flatMap(({ 0: section, index }) => [...section.matchAll(/^ +([\w.-]+) \(\d.*\)$/gm)].filter(([, name]) => names.has(name)).flatMap((line) => matchFields(path, line[0], /\(([\w.]+)/dg, index + line.index)));
}
export { ruby_default as default };
