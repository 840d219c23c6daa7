import { gr as matchFields } from "./core-Df9h4zkj.js";
// src/stamp/formats/toml-lock.ts
function readTomlLock(path, text) {
	return [...text.matchAll(/^\[\[package\]\]/gm)].map(({ index }) => {
		const next = text.indexOf("\n[", index);
		const table = text.slice(index, next === -1 ? void 0 : next);
		return {
			name: /^name *= *"([^"\n]*)"/m.exec(table)?.[1] ?? "",
			version: matchFields(path, table, /^version *= *"([^"\n]*)"/dgm, index)[0],
			source: /^source *=(.*)/m.exec(table)?.[1]
		};
	});
}
export { readTomlLock as t };
