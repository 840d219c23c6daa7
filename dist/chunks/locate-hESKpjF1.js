import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { En as insideRoot, Pi as fail, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { a as splitSpecifier, n as findInstalled, r as installCommand, t as entryOf } from "./packages-DFKY2vuk.js";
// src/config/external/locate.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
function locate(header, origin, expansion) {
	const { host, bootstrap, dependencies } = expansion;
	const specifier = specifierOf(header, origin, bootstrap?.name);
	if (/^\.\.?[/\\]/.test(specifier) || (0, import__builtin_path.isAbsolute)(specifier)) {
		const file = confined(origin.package?.folder ?? host.root, (0, import__builtin_path.resolve)(origin.folder, specifier.replaceAll("\\", "/")), specifier, origin.package?.name);
		if (isFile(file)) return {
			file,
			package: origin.package
		};
		fail("config-missing-plugin", `The file ${specifier} does not exist.`, "Give a file's path from the project's folder, or in a bundle from the bundle's.");
	}
	const { name, subpath } = splitSpecifier(specifier) ?? {};
	const isPath = name !== void 0 && isFile((0, import__builtin_path.resolve)(origin.folder, specifier));
	const asPath = `For a file, start with ./ as in [${header.charAt(0)}./${isPath ? specifier : "tools/plugin.mjs"}].`;
	if (name === void 0 || subpath === void 0) fail("config-unknown-section", `${specifier} is neither a path nor an npm package's name.`, asPath);
	const own = bootstrap?.name === name ? bootstrap : void 0;
	const found = own ?? (origin.package?.name === name ? origin.package : findInstalled(name, origin.folder));
	if (!found && isPath) fail("config-unknown-section", `There is no package ${name}.`, asPath);
	if (!own && !origin.package) dependencies.push({
		name,
		installed: found?.version,
		isMissing: !found
	});
	if (!found) {
		if (origin.package) dependencies.push({
			name,
			isMissing: true
		});
		const help = `Install it: ${installCommand(name, origin.folder)}`;
		fail("config-missing-package", `The package ${name} is not installed.`, help);
	}
	const entry = (subpath === "" ? own?.entry : void 0) ?? entryOf(found, subpath);
	if (entry === void 0) {
		const message = `The package ${name} has no ${subpath ? `file .${subpath} to load` : "main file"}.`;
		fail("config-missing-plugin", message, "Check the main and exports of its package.json, and that it is built.");
	}
	return {
		file: confined(found.folder, entry, specifier, name),
		package: found
	};
}
function specifierOf(header, { folder }, own) {
	const rest = header.slice(1).trim();
	const scoped = header.startsWith("@") && splitSpecifier(header)?.name;
	if (!scoped) return rest;
	const isThere = (name = "") => name === own || findInstalled(name, folder) !== void 0;
	if (isThere(scoped)) return header;
	return isThere(splitSpecifier(rest)?.name) || (0, import__builtin_path.extname)(scoped) ? rest : header;
}
function confined(root, file, specifier, packageName) {
	try {
		return (0, import__builtin_path.join)(import__builtin_fs.realpathSync.native(root), insideRoot(root, file));
	} catch {
		const where = packageName === void 0 ? "the repository" : `the package ${packageName}`;
		const help = `Name a file in ${where}, and not a link that leaves it or is broken.`;
		fail("outside-repository", `${specifier} leads outside ${where}.`, help);
	}
}
function isFile(file) {
	try {
		return (0, import__builtin_fs.statSync)(file).isFile();
	} catch {
		return false;
	}
}
function pathFrom(folder, file) {
	return (0, import__builtin_path.relative)(import__builtin_fs.realpathSync.native(folder), file).split(import__builtin_path.sep).join("/");
}
export { pathFrom as n, locate as t };
