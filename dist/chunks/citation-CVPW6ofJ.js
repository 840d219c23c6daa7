import { t as readYaml } from "./yaml-C49nHLez.js";
import { c as ifVersioned, l as manifestOf } from "./core-Df9h4zkj.js";
// src/stamp/ecosystems/citation.ts
var citation_default = {
	language: "citation",
	read(path, source) {
		const yaml = source.parse(path, readYaml);
		const manifest = ifVersioned(manifestOf(path, void 0, yaml.at("version")));
		const released = yaml.at("date-released");
		if (released) manifest?.fields.push({
			...released,
			write: ({ date }) => date
		});
		return manifest && {
			...manifest,
			isAuxiliary: true
		};
	}
};
export { citation_default as default };
