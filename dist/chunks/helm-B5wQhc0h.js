import { t as readYaml } from "./yaml-BZEfF1bz.js";
import { Dr as SEMVER, l as manifestOf } from "./core-DuyjVpn9.js";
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
