import { c as ifVersioned, gr as matchFields, hr as fieldAt, l as manifestOf } from "./core-Df9h4zkj.js";
import { a as quoted, i as lineComment, n as codeReader, o as untilMatch } from "./code-_bnZC_Ja.js";
// src/stamp/ecosystems/gradle.ts
const readScript = codeReader(lineComment(/\/\//), untilMatch(/\/\*/, /\*\//), quoted(/"""|'''/, { spansLines: true }), quoted(/["']/));
const PROPERTIES = [
	"version",
	"VERSION_NAME",
	"projectVersion",
	"pluginVersion",
	"mod_version"
];
const BLOCK_OR_VERSION = /\b((?:all|sub)projects)\s*\{|[{}]|^[ \t]*(?:project\.)?version *(?:[=(] *)?["']([^"'\s]+)["']/gm;
var gradle_default = {
	language: "jvm",
	developmentSuffix: "-SNAPSHOT",
	read(path, source) {
		const settings = ["settings.gradle", "settings.gradle.kts"].map((name) => source.parse(source.beside(path, name), readScript));
		const name = /\brootProject\.name *= *["']([^"'\s]+)["']/.exec(settings.join("\n"))?.[1];
		const fields = path.endsWith(".properties") ? properties(path, source.text(path)) : assignments(path, source.parse(path, readScript));
		return ifVersioned(manifestOf(path, name, ...fields));
	}
};
function properties(path, text) {
	const named = (key) => matchFields(path, text, new RegExp(`^[ \\t]*${key}[ \\t]*[=:][ \\t]*(\\S+)`, "dgm"));
	return PROPERTIES.map(named).find((fields) => fields.length > 0) ?? [];
}
function assignments(path, code) {
	const fields = [];
	let foreign = 0;
	for (const { 0: token, 1: projects, 2: value, index } of code.matchAll(BLOCK_OR_VERSION)) if (token === "}") foreign = Math.max(0, foreign - 1);
	else if (value === void 0) foreign += projects && foreign === 0 ? 0 : 1;
	else if (foreign === 0) fields.push(fieldAt(path, index + token.length - 1 - value.length, value));
	return fields;
}
export { gradle_default as default };
