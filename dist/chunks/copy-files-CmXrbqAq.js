import { t as require_consumers } from "./consumers-DhqWUZ0r.js";
import { Ni as error, gi as definePlugin, ni as matchesAny, ri as patternList } from "./core-Df9h4zkj.js";
// src/plugins/build/copy-files.ts
var import_consumers = require_consumers();
const fromBuild = definePlugin({
	name: "CopyFilesFromBuild",
	summary: "Copies built files into the project at every build. They join the release commit.",
	settings: {
		copy: {
			type: "list",
			default: [],
			description: "Paths in the distribution"
		},
		move: {
			type: "list",
			default: [],
			description: "The same, for files that the archive is not to have"
		}
	},
	meta: (context, { copy, move }) => ({
		...copying(context, [...copy, ...move], false),
		remove: move
	})
});
const fromRelease = definePlugin({
	name: "CopyFilesFromRelease",
	summary: "Copies built files into the project at a release only. They join the release commit.",
	settings: {
		filename: {
			type: "list",
			default: [],
			description: "Paths in the distribution"
		},
		match: patternList("More of them, as regular expressions")
	},
	meta(context, { filename, match }) {
		const isWanted = (path) => context.dist.about(path) && !/^(changes|changelog)(\.\w+)?$/i.test(path);
		return copying(context, [...filename, ...context.dist.list().filter(matchesAny(match))].filter(isWanted), true);
	}
});
function copying({ dist }, paths, isForReleaseOnly) {
	return {
		writeBack: [...new Set(paths)].map((path) => ({
			path,
			isForReleaseOnly,
			make: (context) => (0, import_consumers.buffer)(context.bytesOf(path))
		})),
		problems: paths.filter((path) => !dist.about(path)).map((path) => error("missing-file", `The build has no file ${path} to copy.`, "Correct the name, or add the plugin that makes it."))
	};
}
export { fromBuild, fromRelease };
