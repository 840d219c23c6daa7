import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Mr as compareVersions, Ni as error, Nr as readVersion, Zt as channelOf, m as require_valid } from "./core-Df9h4zkj.js";
import { i as published } from "./package-BT4x6_Om.js";
// src/plugins/npm/dist-tag.ts
var import_valid = __toESM(require_valid(), 1);
function isDistTag(name) {
	return (0, import_valid.default)(name) === null && /^[a-z][\w.-]*$/i.test(name);
}
function checkConfiguredTag(npm, target) {
	const tag = configuredTag(npm, target);
	if (!tag || (0, import_valid.default)(tag) === null) return [];
	return [error("npm-package", `npm refuses the dist-tag ${tag}, which reads as a version range.`, "In publishConfig or npm's config, use a word such as next.")];
}
function configuredTag(npm, { manifest }) {
	return published(manifest, "tag") ?? npm.config.get("tag");
}
async function distTagFor(npm, release, target) {
	const configured = configuredTag(npm, target);
	if (configured && configured !== "latest") return configured;
	if (release.prerelease) {
		const channel = channelOf(readVersion(target.version)) ?? "";
		return isDistTag(channel) && channel !== "latest" ? channel : "next";
	}
	const latest = (await npm.view(target.name))?.["dist-tags"]?.latest;
	const isBehind = latest !== void 0 && !latest.includes("-") && compareVersions(latest, target.version) > 0;
	return release.isHighest && !isBehind ? "latest" : `release-${target.version.split(".", 2).join(".")}`;
}
export { distTagFor as n, isDistTag as r, checkConfiguredTag as t };
