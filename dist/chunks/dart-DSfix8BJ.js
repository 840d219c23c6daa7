import { t as readYaml } from "./yaml-C49nHLez.js";
import { Dr as SEMVER, l as manifestOf } from "./core-Df9h4zkj.js";
// src/stamp/ecosystems/dart.ts
var dart_default = {
	language: "dart",
	spelling: SEMVER,
	read(path, source) {
		const yaml = source.parse(path, readYaml);
		const version = yaml.at("version");
		return manifestOf(path, yaml.text("name"), version && withRisingBuild(version));
	}
};
function withRisingBuild(field) {
	const [old, build = ""] = field.value.split("+");
	if (!/^\d{1,30}$/.test(build)) return field;
	return {
		...field,
		write({ version }) {
			if (version.includes("+")) return version;
			return version === old ? field.value : `${version}+${String(BigInt(build) + 1n).padStart(build.length, "0")}`;
		}
	};
}
export { dart_default as default };
