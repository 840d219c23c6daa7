import { a as writingAll, b as readJson, d as npmLinks, h as NPM_LOCKS, i as writing, p as readYamlLock, r as rewriteRanges, s as NPM_RANGES } from "./core-Df9h4zkj.js";
// src/stamp/links/npm-locks.ts
function followInWorkspace(workspace, moves, source) {
	const { root } = workspace;
	const links = npmLinks(workspace, source).filter(({ to }) => moves.versions.has(to));
	const texts = rewriteRanges(links, NPM_RANGES, moves);
	const locked = links.flatMap(({ field, ...link }) => {
		const folder = link.from && source.between(root, link.from);
		return field ? [{
			...link,
			folder,
			before: field.value,
			after: texts.get(field) ?? field.value
		}] : [];
	});
	const inLock = (name, reader, follow) => {
		const path = source.beside(root, name);
		return locked.length > 0 && source.has(path) ? follow(source.parse(path, reader)) : [];
	};
	return [
		...writingAll(texts),
		...NPM_LOCKS.flatMap((name) => inLock(name, readJson, (lock) => inNpmLock(lock, locked))),
		...inLock("pnpm-lock.yaml", readYamlLock, (lock) => inPnpmLock(lock, locked, moves)),
		...inLock("yarn.lock", readYamlLock, (lock) => inYarnLock(lock, locked))
	];
}
const isMoved = ({ before, after }) => before !== after;
function inNpmLock(lock, links) {
	const byTarget = new Map(lock.all("dependencies", "*").map((entry) => [entry.text("version"), entry]));
	return links.filter(isMoved).flatMap(({ folder, section = "", key, kind, before, after }) => {
		if (folder === void 0) return [];
		const required = kind === "peer" ? void 0 : byTarget.get(`file:${folder}`)?.at("requires", key);
		return [lock.at("packages", folder, section, key), required].flatMap((field) => field?.value === before ? writing(field, after) : []);
	});
}
function inPnpmLock(lock, links, moves) {
	const quoted = (text) => /^[>*]|^\d+(?:\.\d+)?$/.test(text) ? `'${text}'` : text;
	return links.flatMap((link) => {
		const { folder, catalog = "", key, before, after } = link;
		const entry = lock.get("catalogs", catalog, key);
		const importer = folder === void 0 ? void 0 : lock.get("importers", folder || ".");
		const copies = [
			entry?.get("specifier"),
			importer?.get("specifiers", key),
			...importer?.all("*", key, "specifier") ?? []
		];
		const move = moves.versions.get(link.to);
		return [...copies.flatMap((copy) => isMoved(link) && copy?.field?.value === before ? writing(copy.field, quoted(after)) : []), ...entry?.text("version") === move?.from ? writing(entry?.at("version"), move?.to) : []];
	});
}
function inYarnLock(lock, links) {
	const quoted = (text) => /^[>*]|:/.test(text) ? `"${text}"` : text;
	const members = new Map();
	const asked = new Set();
	for (const entry of lock.all("*")) {
		const folder = /^@?[^@]+@workspace:(.*)/.exec(entry.text("resolution") ?? "")?.[1];
		const needs = entry.get("dependencies");
		if (folder !== void 0) members.set(folder === "." ? "" : folder, entry);
		else for (const key of needs?.keys() ?? []) asked.add(`${key}@${needs?.text(key) ?? ""}`);
	}
	const copies = [];
	const successors = new Map();
	for (const link of links) {
		const { folder, key, kind, before, after } = link;
		const field = members.get(folder)?.at(kind === "peer" ? "peerDependencies" : "dependencies", key);
		for (const protocol of field ? ["", "npm:"] : []) {
			if (isMoved(link) && field?.value === protocol + before) copies.push(...writing(field, quoted(protocol + after)));
			if (kind === "peer") continue;
			const descriptor = `${key}@${protocol}${before}`;
			const next = successors.get(descriptor) ?? new Set(asked.has(descriptor) ? [descriptor] : []);
			successors.set(descriptor, next.add(`${key}@${protocol}${after}`));
		}
	}
	const headers = [...members.values()].flatMap(({ field }) => {
		const descriptors = field?.value.split(", ").flatMap((it) => [...successors.get(it) ?? [it]]);
		return writing(field, `"${[...new Set(descriptors)].sort().join(", ")}"`);
	});
	return [...copies, ...headers];
}
export { followInWorkspace };
