import { t as readTomlLock } from "./toml-lock-D1o8yejH.js";
import { t as readToml } from "./toml-BOdpjnf1.js";
import { Ar as normalisedName, Cr as unlessBroken, a as writingAll, i as writing, l as manifestOf, r as rewriteRanges, y as membersOf } from "./core-Df9h4zkj.js";
import { i as moduleVersion, n as assigned, r as attributeVersion, t as PYTHON } from "./python-module-8j_9TDsr.js";
import { n as wholeFile } from "./version-file-C44dF-sl.js";
// src/stamp/ecosystems/pyproject.ts
var pyproject_default = {
	...PYTHON,
	read(path, source) {
		const toml = source.parse(path, readToml);
		const isWorkspace = toml.get("tool", "uv", "workspace") !== void 0;
		const name = toml.text("project", "name") ?? toml.text("tool", "poetry", "name");
		const own = toml.at("project", "version") ?? toml.at("tool", "poetry", "version");
		if (name === void 0 && !own && !isWorkspace) return void 0;
		const isDynamic = toml.texts("project", "dynamic", "*").includes("version");
		const version = own ?? (isDynamic ? dynamicVersion(path, toml, name ?? "", source) : void 0);
		const copies = version && [
			toml.at("tool", "poetry", "version"),
			toml.at("tool", "commitizen", "version"),
			toml.at("tool", "bumpversion", "current_version")
		];
		return {
			...manifestOf(path, name, version, ...copies ?? []),
			isWorkspace
		};
	},
	async references(stamped, source, moves) {
		const above = (name) => [...new Set(stamped.flatMap(({ path }) => source.upwards(path, name)))];
		const locked = above("uv.lock").flatMap((lock) => source.parse(lock, readTomlLock).flatMap(({ name, version, source: origin = "" }) => {
			const folder = /\b(?:editable|virtual|directory) *= *"([^"]*)"/.exec(origin)?.[1];
			return folder === void 0 ? [] : [{
				name,
				version,
				path: source.beside(lock, folder, "pyproject.toml")
			}];
		}));
		const byName = new Map(stamped.map(({ name, path }) => [normalisedName(name), moves.versions.get(path)?.to]));
		const entries = locked.flatMap(({ name, version }) => writing(version, byName.get(name)));
		const members = above("pyproject.toml").flatMap((root) => {
			const below = unlessBroken(() => uvMembers(root, source)) ?? [];
			return below.length > 0 ? [root, ...below] : [];
		});
		const projects = [...new Set([...members, ...locked.map(({ path }) => path)])];
		if (projects.length < 2) return entries;
		const { PYTHON_RANGES, pythonLinks } = await import("./python-BXMdGHO7.js");
		return [...entries, ...writingAll(rewriteRanges(pythonLinks(projects, source), PYTHON_RANGES, moves))];
	}
};
function dynamicVersion(path, toml, name, source) {
	const setuptools = toml.get("tool", "setuptools", "dynamic", "version");
	const attribute = setuptools?.text("attr");
	if (attribute) return attributeVersion(path, attribute, source);
	const file = toml.text("tool", "hatch", "version", "path") ?? toml.text("tool", "pdm", "version", "path") ?? setuptools?.text("file") ?? setuptools?.text("file", "0");
	if (!file) return moduleVersion(path, toml.text("tool", "flit", "module", "name") ?? name, source);
	const target = source.beside(path, file);
	return assigned(target, source) ?? wholeFile(target, source);
}
function uvMembers(root, source) {
	const workspace = source.parse(root, readToml).get("tool", "uv", "workspace");
	const exclusions = workspace?.texts("exclude", "*").map((glob) => `!${glob}`) ?? [];
	return membersOf(root, [...workspace?.texts("members", "*") ?? [], ...exclusions], source);
}
export { uvMembers as n, pyproject_default as t };
