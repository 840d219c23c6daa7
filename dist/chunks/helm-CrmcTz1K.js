import { t as readYaml } from "./yaml-BraYuab0.js";
import { Dr as SEMVER, l as manifestOf } from "./core-C0nHDA_M.js";
// src/stamp/ecosystems/helm.ts
var helm_default = {
	language: "helm",
	spelling: SEMVER,
	read(path, source) {
		const yaml = source.parse(path, readYaml);
		return manifestOf(path, yaml.text("name"), yaml.at("version"));
	}
};
export { helm_default as default };
