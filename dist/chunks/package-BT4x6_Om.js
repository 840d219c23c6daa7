import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Dr as SEMVER, Pi as fail, xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/plugins/npm/package.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
function packagesOf({ files, workspace, version, path: own }) {
	const folders = workspace ? workspace.released.filter(({ ecosystem = "npm" }) => ecosystem === "npm").map(({ path }) => import__builtin_path.posix.relative(`/${own}`, import__builtin_path.posix.join("/", own, workspace.path, path)) || ".") : ["."];
	const spelled = SEMVER.of(version)?.replace(/\+.*/, "");
	return folders.flatMap((path) => {
		const file = import__builtin_path.posix.join(path, "package.json");
		const manifest = readManifest(files, file);
		if (!manifest) return [];
		if (!manifest.name && !manifest.private) fail("npm-package", `${file} has no name.`, "Give it one.", { file });
		if (spelled === void 0) fail("npm-package", `npm has no spelling of ${version}.`, SEMVER.help ?? "", { file });
		return {
			name: manifest.name ?? path,
			version: spelled,
			path,
			manifest
		};
	});
}
function parseManifest(text, file) {
	try {
		return { ...JSON.parse(text.replace(/^\uFEFF/, "")) };
	} catch {
		return fail("npm-package", `${file} is not valid JSON.`, "Mend it.", { file });
	}
}
function readManifest(files, file) {
	const text = files.read(file);
	return text === void 0 ? void 0 : parseManifest(text, file);
}
function hasItsVersion({ version }, manifest) {
	return manifest.version?.replace(/^v|\+.*/g, "") === version;
}
function published({ publishConfig }, key) {
	const value = publishConfig?.[key];
	return typeof value === "string" ? value : void 0;
}
export { published as i, packagesOf as n, parseManifest as r, hasItsVersion as t };
