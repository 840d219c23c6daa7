import { c as ifVersioned, gr as matchFields, l as manifestOf } from "./core-Df9h4zkj.js";
import { a as quoted, i as lineComment, n as codeReader, o as untilMatch } from "./code-_bnZC_Ja.js";
// src/stamp/ecosystems/cmake.ts
const readCmake = codeReader(untilMatch(/#?\[=*\[/, (opening) => `\\]${opening.replace(/[^=]/g, "")}\\]`), lineComment(/#/), quoted(/"/, { spansLines: true }));
var cmake_default = {
	language: "cmake",
	spelling: {
		of: (version) => /^\d+(?:\.\d+){0,3}(?!\.?\d)/.exec(version)?.[0],
		help: "CMake takes at most four numbers."
	},
	read(path, source) {
		const code = source.parse(path, readCmake);
		const call = /^[ \t]*project[ \t]*\(\s*"?([^\s")]*)[^)]*/im.exec(code);
		if (!call) return void 0;
		const [own] = matchFields(path, call[0], /\sVERSION\s+"?([^\s"]+)/dg, call.index);
		const variable = /^\$\{(\w+)\}$/.exec(own?.value ?? "")?.[1];
		const set = variable ? matchFields(path, code, new RegExp(`\\b(?:set|SET) *\\(\\s*${variable}\\s+"?([\\d.]+)"?\\s*\\)`, "dg")) : [];
		return ifVersioned(manifestOf(path, call[1]?.includes("$") ? void 0 : call[1], own, set[0]));
	}
};
export { cmake_default as default };
