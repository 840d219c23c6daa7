import { Dr as SEMVER, b as readJson, c as ifVersioned, l as manifestOf } from "./core-Df9h4zkj.js";
// src/stamp/ecosystems/deno.ts
var deno_default = {
	language: "javascript",
	spelling: SEMVER,
	read(path, source) {
		const json = source.parse(path, readJson);
		return ifVersioned(manifestOf(path, json.text("name"), json.at("version")));
	}
};
export { deno_default as default };
