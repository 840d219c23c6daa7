import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Ni as error, gi as definePlugin, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as GATHER_SETTINGS } from "./gathering-BJHEy1Nn.js";
// src/plugins/build/gather-file.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
var gather_file_default = definePlugin({
	name: "GatherFile",
	summary: "Adds single files to the distribution, such as a dot file.",
	settings: {
		filename: {
			type: "list",
			default: [],
			aliases: ["filenames"],
			description: "The paths, from root"
		},
		root: {
			...GATHER_SETTINGS.root,
			description: "The folder that they are in"
		},
		prefix: GATHER_SETTINGS.prefix
	},
	gather({ files }, { filename, root, prefix }) {
		const add = filename.map((name) => ({
			path: import__builtin_path.posix.join(prefix, name),
			source: import__builtin_path.posix.join(root, name)
		}));
		return {
			add,
			problems: add.filter(({ source }) => files.read(source) === void 0).map(({ source }) => error("missing-file", `There is no file ${source}.`, "Correct filename."))
		};
	}
});
export { gather_file_default as default };
