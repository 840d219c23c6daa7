import { gi as definePlugin, ni as matchesAny, ri as patternList } from "./core-Df9h4zkj.js";
// src/plugins/build/prune-files.ts
var prune_files_default = definePlugin({
	name: "PruneFiles",
	summary: "Drops files from the distribution.",
	settings: {
		filename: {
			type: "list",
			default: [],
			aliases: ["filenames"],
			description: "What the paths to drop start with"
		},
		match: {
			...patternList("Regular expressions for paths to drop"),
			aliases: ["matches"]
		}
	},
	prune({ dist }, { filename, match }) {
		const isMatched = matchesAny(match);
		return { remove: dist.list().filter((path) => isMatched(path) || filename.some((start) => path.startsWith(start))) };
	}
});
export { prune_files_default as default };
