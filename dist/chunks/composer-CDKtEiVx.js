import { b as readJson, jr as partsOf, l as manifestOf } from "./core-Df9h4zkj.js";
// src/stamp/ecosystems/composer.ts
const SUFFIX = /^(?:[._-]?(?:alpha|a|beta|b|rc|patch|pl|p)(?:[.-]?\d{1,15})?)?(?:[.-]?dev)?$/i;
var composer_default = {
	language: "php",
	spelling: {
		of: (version) => SUFFIX.test(partsOf(version).suffix) ? version : void 0,
		help: "Composer has only the channels alpha, beta and rc. Use one of them."
	},
	read(path, source) {
		const json = source.parse(path, readJson);
		return manifestOf(path, json.text("name")?.split("/").at(-1), json.at("version"));
	}
};
export { composer_default as default };
