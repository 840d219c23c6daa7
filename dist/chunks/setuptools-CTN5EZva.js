import { gr as matchFields, l as manifestOf } from "./core-Df9h4zkj.js";
import { i as moduleVersion, n as assigned, o as readPython, r as attributeVersion, t as PYTHON } from "./python-module-8j_9TDsr.js";
import { n as wholeFile } from "./version-file-C44dF-sl.js";
// src/stamp/ecosystems/setuptools.ts
var setuptools_default = {
	...PYTHON,
	read: (path, source) => path.endsWith(".py") ? readScript(path, source) : readConfig(path, source)
};
function readScript(path, source) {
	const code = source.parse(path, readPython);
	const start = /(?<!def )\bsetup *\(/.exec(code)?.index;
	if (start === void 0) return void 0;
	const call = outermost(code.slice(start));
	const argument = (name) => {
		const variable = new RegExp(`[(,]\\s*${name}\\s*=\\s*(\\w+)\\s*[,)]`).exec(call)?.[1];
		return variable ? matchFields(path, code, new RegExp(`^${variable} *= *["']([^"'\\s]+)["']`, "dgm"))[0] : matchFields(path, call, new RegExp(`[(,]\\s*${name}\\s*=\\s*["']([^"'\\s]+)["']`, "dg"), start)[0];
	};
	const name = argument("name")?.value;
	const version = argument("version") ?? assigned(path, source) ?? (name ? moduleVersion(path, name, source) : void 0);
	return name || version ? manifestOf(path, name, version) : void 0;
}
function outermost(call) {
	let depth = 0;
	let isOver = false;
	return call.replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (part) => {
		if ("([{".includes(part)) depth++;
		const kept = depth === 1 && !isOver ? part : " ".repeat(part.length);
		if (")]}".includes(part) && --depth === 0) isOver = true;
		return kept;
	});
}
function readConfig(path, source) {
	const text = source.text(path);
	const setting = (section, key) => {
		const start = new RegExp(`^\\[${section}\\]`, "m").exec(text)?.index;
		if (start === void 0) return void 0;
		const end = text.indexOf("\n[", start);
		const pattern = new RegExp(`^${key}[ \\t]*[=:][ \\t]*["']?((?:attr: *|file: *)?[^\\s"']+)`, "dgim");
		return matchFields(path, text.slice(start, end === -1 ? void 0 : end), pattern, start)[0];
	};
	const [name, own] = [setting("metadata", "name"), setting("metadata", "version")];
	if (!name && !own) return void 0;
	const [, directive, target = ""] = /^(attr|file): *(.*)/.exec(own?.value ?? "") ?? [];
	const pointed = () => directive === "attr" ? attributeVersion(path, target, source) : wholeFile(source.beside(path, target), source);
	const version = directive ? pointed() : own;
	return manifestOf(path, name?.value, version, version && setting("bumpversion", "current_version"));
}
export { setuptools_default as default };
