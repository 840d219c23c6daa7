import { t as readYaml } from "./yaml-C49nHLez.js";
import { Dr as SEMVER, l as manifestOf } from "./core-Df9h4zkj.js";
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
