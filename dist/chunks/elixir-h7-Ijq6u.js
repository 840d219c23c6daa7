import { Dr as SEMVER, gr as matchFields, l as manifestOf } from "./core-Df9h4zkj.js";
import { a as quoted, i as lineComment, n as codeReader, r as delimited } from "./code-_bnZC_Ja.js";
// src/stamp/ecosystems/elixir.ts
const readElixir = codeReader(lineComment(/#/), quoted(/"""|'''/, { spansLines: true }), delimited(/~[a-zA-Z][({[</|]/), quoted(/["']/, { spansLines: true }));
var elixir_default = {
	language: "elixir",
	spelling: SEMVER,
	read(path, source) {
		const code = source.parse(path, readElixir);
		const start = Math.max(0, code.search(/\bdef project\b/));
		const [own] = matchFields(path, code.slice(start), /\bversion:\s*"?([^\s",\]]+)/dg, start);
		const attribute = /^@\w+$/.exec(own?.value ?? "")?.[0] ?? "@version";
		const [defined] = matchFields(path, code, new RegExp(`${attribute} +"([^"\\s]+)"`, "dg"));
		return manifestOf(path, /\bapp: *:(\w+)/.exec(code)?.[1], own, defined);
	}
};
export { elixir_default as default };
