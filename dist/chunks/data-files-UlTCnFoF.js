import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Li as messageOf, Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
import { a as needs } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/meta/data-files.ts
const filenames = (stem) => ({
	type: "list",
	aliases: ["filenames"],
	description: `The files; else ${stem}.json and ${stem}.yml, where they exist`
});
const prereqsFile = definePlugin({
	name: "PrereqsFile",
	summary: "Declares the Perl prerequisites that a JSON or YAML file lists, by phase and relation.",
	settings: { filename: filenames("prereqs") },
	prereqs: async (context, { filename }) => ({ prerequisites: (await readAll(context, "prereqs", filename)).flatMap(({ path, data }) => declaredIn(data, path)) })
});
const metaMergeFile = definePlugin({
	name: "MetaMergeFile",
	summary: "Adds what a JSON or YAML file says, in the form of META.json, to the META files.",
	settings: { filename: {
		type: "string",
		aliases: ["filenames"],
		description: "The file; else metamerge.json or .yml"
	} },
	async prereqs(context, { filename }) {
		const [first, second] = await readAll(context, "metamerge", filename === void 0 ? void 0 : [filename]);
		if (!first) return void 0;
		if (second) fail("config-conflict", `There are both ${first.path} and ${second.path}.`, "Join them into one.");
		const { prereqs = {}, ...meta } = first.data;
		return {
			meta: {
				...meta,
				"meta-spec": void 0
			},
			prerequisites: declaredIn(prereqs, first.path)
		};
	}
});
async function readAll({ files }, stem, named) {
	const paths = named ?? [`${stem}.json`, `${stem}.yml`].filter((path) => files.read(path) !== void 0);
	if (paths.length === 0) return [];
	const { parse } = await import("./dist-Blv5iiGm.js").then((m) => __toESM(m.default, 1));
	return paths.map((path) => {
		const text = files.read(path) ?? fail("missing-file", `There is no file ${path}.`, "Correct filename.");
		let data;
		try {
			data = path.endsWith(".json") ? JSON.parse(text) : parse(text, { schema: "failsafe" });
		} catch (thrown) {
			fail("unreadable-file", `${path} cannot be read: ${messageOf(thrown)}`, "Correct its syntax.", { file: path });
		}
		const map = mapIn(data, path);
		return {
			path,
			data: "dynamic_config" in map ? {
				...map,
				dynamic_config: Number(map.dynamic_config)
			} : map
		};
	});
}
function mapIn(value, path) {
	if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
	return fail("unreadable-file", `${path} has a list or a plain value where a map belongs.`, "List prerequisites as META.json does: by phase, then relation, then module.", { file: path });
}
function declaredIn(prereqs, path) {
	return Object.entries(mapIn(prereqs, path)).flatMap(([phase, relations]) => Object.entries(mapIn(relations, path)).flatMap(([relation, modules]) => {
		const ranges = Object.entries(mapIn(modules, path)).map(([name, range]) => [name, String(range) || "0"]);
		return needs(phase, Object.fromEntries(ranges), relation);
	}));
}
export { metaMergeFile, prereqsFile };
