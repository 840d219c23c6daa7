import { Er as PEP_440, c as ifVersioned, gr as matchFields, l as manifestOf } from "./core-Df9h4zkj.js";
import { a as quoted, i as lineComment, n as codeReader } from "./code-_bnZC_Ja.js";
// src/stamp/ecosystems/python-module.ts
const PYTHON = {
	language: "python",
	spelling: PEP_440,
	developmentSuffix: ".dev0"
};
const readPython = codeReader(lineComment(/#/), quoted(/"""|'''/, { spansLines: true }), quoted(/["']/));
const VERSION_MODULES = [
	"__init__",
	"__about__",
	"_version",
	"__version__",
	"version"
];
var python_module_default = {
	...PYTHON,
	read(path, source) {
		if (path.endsWith("/__init__.py") && source.has(source.beside(path, "../__init__.py"))) return void 0;
		return ifVersioned(manifestOf(path, void 0, assigned(path, source)));
	}
};
function assigned(path, source, name = "__version__|VERSION") {
	const pattern = new RegExp(`^(?:\\w+ *= *)?(?:${name}) *(?::[\\w .[\\]]+)?= *(?:\\w+ *= *)?["'](v?\\d[^"'\\s]*)["']`, "dgm");
	return matchFields(path, source.parse(path, readPython), pattern)[0];
}
function moduleVersion(manifest, module, source, variable) {
	const stem = module.replaceAll(".", "/").replaceAll("-", "_");
	return [
		".",
		"src",
		"lib",
		"python"
	].flatMap((root) => [stem, stem.toLowerCase()].map((name) => `${root}/${name}`)).flatMap((base) => [`${base}.py`, ...VERSION_MODULES.map((name) => `${base}/${name}.py`)]).map((path) => source.beside(manifest, path)).map((path) => assigned(path, source, variable)).find(Boolean);
}
function attributeVersion(manifest, attribute, source) {
	const [, module, variable] = /^([\w.]+)\.(\w+)$/.exec(attribute) ?? [];
	return module ? moduleVersion(manifest, module, source, variable) : void 0;
}
export { python_module_default as a, moduleVersion as i, assigned as n, readPython as o, attributeVersion as r, PYTHON as t };
