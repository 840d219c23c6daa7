import { Cr as unlessBroken, Dr as SEMVER, Pr as whySetAside, a as writingAll, hr as fieldAt, i as writing, l as manifestOf, o as CARGO_RANGES, r as rewriteRanges, y as membersOf } from "./core-Df9h4zkj.js";
import { t as readTomlLock } from "./toml-lock-D1o8yejH.js";
import { t as readToml } from "./toml-BOdpjnf1.js";
// src/stamp/links/cargo.ts
const KINDS = {
	dependencies: "plain",
	"build-dependencies": "plain",
	"dev-dependencies": "dev"
};
function workspaceOf(path, source) {
	const named = source.parse(path, readToml).text("package", "workspace");
	if (named !== void 0) return source.beside(path, named, "Cargo.toml");
	return source.upwards(path, "Cargo.toml").find((it) => unlessBroken(() => source.parse(it, readToml).get("workspace")));
}
function cargoLinks(path, source) {
	const toml = source.parse(path, readToml);
	const root = workspaceOf(path, source) ?? path;
	const top = source.parse(root, readToml);
	function linkOf(file, key, entry, use) {
		const patch = entry?.get("git") ? void 0 : top.text("patch", "crates-io", entry?.text("package") ?? key, "path");
		const own = entry?.text("path");
		const to = own ? source.beside(file, own, "Cargo.toml") : patch && source.beside(root, patch, "Cargo.toml");
		const field = entry?.field ?? entry?.at("version");
		return to ? [{
			...use,
			to,
			range: field?.value ?? "",
			field
		}] : [];
	}
	const linksIn = (tables, use) => tables.flatMap((table) => table.keys().flatMap((key) => table.text(key, "workspace") === "true" ? linkOf(root, key, top.get("workspace", "dependencies", key), use) : linkOf(path, key, table.get(key), use)));
	return [...Object.entries(KINDS).flatMap(([name, kind]) => linksIn([...toml.all(name), ...toml.all("target", "*", name)], {
		from: path,
		kind
	})), ...linksIn([...toml.all("workspace", "dependencies"), ...toml.all("patch", "*")], { kind: "dev" })];
}
function withPathDependencies(paths, source, isWanted = () => true) {
	const crates = new Set(paths);
	for (const path of crates) for (const { to } of unlessBroken(() => cargoLinks(path, source)) ?? []) if (isWanted(to) && source.has(to)) crates.add(to);
	return [...crates];
}
// src/stamp/ecosystems/cargo.ts
var cargo_default = {
	language: "rust",
	spelling: SEMVER,
	read,
	references(stamped, source, moves) {
		const crates = cratesAround(stamped, source);
		const placeOf = (field) => field && `${field.start} ${field.path}`;
		const byPlace = new Map(stamped.flatMap(({ path, fields }) => fields.map((field) => [placeOf(field), moves.versions.get(path)])));
		const moving = crates.flatMap(({ path, name, fields }) => {
			const move = byPlace.get(placeOf(fields[0]));
			return move ? [{
				path,
				name,
				move
			}] : [];
		});
		const versions = new Map(moving.map(({ path, move }) => [path, move]));
		const links = crates.flatMap(({ path }) => cargoLinks(path, source));
		const locks = new Set(crates.flatMap(({ path }) => source.upwards(path, "Cargo.lock").slice(0, 1)));
		return [...writingAll(rewriteRanges(links, CARGO_RANGES, {
			...moves,
			versions
		})), ...[...locks].flatMap((lock) => lockEntries(lock, new Map(moving.map(({ name, move }) => [name, move])), source))];
	}
};
function read(path, source) {
	const toml = source.parse(path, readToml);
	const root = toml.text("package", "version", "workspace") === "true" ? workspaceOf(path, source) : void 0;
	const shared = source.parse(root ?? path, readToml).at("workspace", "package", "version");
	return {
		...manifestOf(path, toml.text("package", "name"), toml.at("package", "version"), shared),
		isWorkspace: toml.get("workspace") !== void 0
	};
}
function cratesAround(stamped, source) {
	const roots = new Set(stamped.flatMap(({ path }) => workspaceOf(path, source) ?? []));
	return withPathDependencies([
		...stamped.map(({ path }) => path),
		...source.list().filter((path) => path.endsWith("/Cargo.toml") && !whySetAside(path)),
		...roots,
		...[...roots].flatMap((it) => membersOf(it, source.parse(it, readToml).texts("workspace", "members", "*"), source))
	], source).flatMap((path) => unlessBroken(() => read(path, source)) ?? []);
}
function lockEntries(lock, byName, source) {
	const own = source.parse(lock, readTomlLock).filter((it) => it.source === void 0 && byName.has(it.name));
	const labels = new Set(own.map(({ name, version }) => `${name} ${version?.value ?? ""}`));
	const uses = [...source.text(lock).matchAll(/"([\w-]+) (\d[\w.+-]*)"/g)].filter(([whole]) => labels.has(whole.slice(1, -1))).map(({ index, 1: name = "", 2: old = "" }) => ({
		name,
		version: fieldAt(lock, index + name.length + 2, old)
	}));
	return [...own, ...uses].flatMap(({ name, version }) => writing(version, byName.get(name)?.to));
}
export { cargoLinks as n, withPathDependencies as r, cargo_default as t };
