import { Bi as warning, Ni as error, gr as matchFields, wi as lineAt } from "./core-Df9h4zkj.js";
// src/stamp/ecosystems/go.ts
const MAJOR = /[/.]v(\d+)$/;
var go_default = {
	language: "go",
	read(path, source) {
		const module = moduleIn(path, source)?.value;
		return module === void 0 ? void 0 : {
			path,
			name: module.replace(MAJOR, "").split("/").at(-1),
			fields: []
		};
	},
	check({ path }, { version, tag, previous }, source) {
		const module = moduleIn(path, source);
		if (!module || !tag.endsWith(`v${version}`)) return [];
		const majorOf = (text = "1") => Math.max(1, parseInt(text));
		const [major, named] = [majorOf(version), majorOf(MAJOR.exec(module.value)?.[1])];
		if (major === named || source.has(source.beside(path, `v${major}/go.mod`))) return [];
		const joint = module.value.startsWith("gopkg.in/") ? "." : "/";
		const wanted = module.value.replace(MAJOR, "") + (major > 1 ? `${joint}v${major}` : "");
		const message = `Go cannot fetch ${tag}, as the module's path is ${module.value} and not ${wanted}.`;
		const help = `Change the path in ${path} and in the imports, or release a version that matches it.`;
		return [(majorOf(previous) > named ? warning : error)("go-module-path", message, help, {
			file: path,
			line: lineAt(source.text(path), module.start)
		})];
	}
};
function moduleIn(path, source) {
	return matchFields(path, source.text(path), /^[ \t]*module[ \t]+"?([^\s"]+)/dgm)[0];
}
export { moduleIn as n, go_default as t };
