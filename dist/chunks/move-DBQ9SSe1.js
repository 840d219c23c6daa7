import { Ni as error, Sn as survey, Sr as Source, kr as isSameVersion, xr as Draft } from "./core-Df9h4zkj.js";
// src/workspace/move.ts
async function moveVersions(files, versions) {
	const source = new Source({
		files,
		path: "."
	});
	const draft = new Draft(source, {
		version: "",
		date: ""
	});
	const folders = await survey(source);
	const released = [...versions].flatMap(([folder, next]) => {
		const claims = folders.get(folder) ?? [];
		return claims.filter(({ version = "" }) => isSameVersion(version, claims[0]?.version ?? "")).map((claim) => ({
			...claim,
			ecosystem: claim.group.ecosystem,
			next
		}));
	});
	const clash = sharedVersionClash(released);
	if (clash) return {
		edits: [],
		problems: [clash]
	};
	const moving = new Set(released.map(({ path }) => path));
	const published = new Set([...folders.values()].flat().flatMap(({ path, isPrivate }) => isPrivate ? [] : path));
	const raises = (users) => users.some((it) => moving.has(it)) && users.every((it) => moving.has(it) || !published.has(it));
	await draft.addManifests(released, raises);
	for (const { group, path, next } of released) draft.addFields(group.follow?.(path, next) ?? []);
	const { edits, problems } = draft.finish();
	return {
		edits: edits.filter(({ path, text }) => text !== source.text(path)),
		problems: problems.filter(({ level }) => level !== "notice")
	};
}
function sharedVersionClash(released) {
	const [first, ...others] = released.filter(({ inheritsVersion }) => inheritsVersion);
	const other = others.find(({ next }) => next !== first?.next);
	if (!first || !other) return void 0;
	return error("shared-version", `${first.path} and ${other.path} inherit one version, which cannot be both ${first.next} and ${other.next}.`, "Release them at one version, or give one of them a version of its own.", { file: first.fields[0]?.path });
}
export { moveVersions };
