import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { ni as matchesAny, ri as patternList, xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/plugins/build/gathering.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
const GATHER_SETTINGS = {
	root: {
		type: "string",
		default: ".",
		description: "The folder to gather"
	},
	prefix: {
		type: "string",
		default: ".",
		description: "Where its files go in the distribution"
	},
	include_dotfiles: {
		type: "boolean",
		default: false,
		description: "Also take names that start with a dot"
	},
	exclude_filename: {
		type: "list",
		default: [],
		description: "Paths to leave out, from that folder"
	},
	exclude_match: patternList("The same, as regular expressions"),
	prune_directory: patternList("Regular expressions for the names of folders to leave out")
};
function folderFilter({ include_dotfiles, prune_directory }) {
	const isPruned = matchesAny(prune_directory);
	return (name) => name !== ".git" && (include_dotfiles || !name.startsWith(".")) && !isPruned(name);
}
function gathered(paths, settings) {
	const isEntered = folderFilter(settings);
	const isMatched = matchesAny(settings.exclude_match);
	const excluded = new Set(settings.exclude_filename.map((path) => import__builtin_path.posix.normalize(path)));
	return paths.filter((path) => {
		const folders = path.split("/");
		const name = folders.pop() ?? "";
		return !(name === ".git" || name.startsWith(".") && !settings.include_dotfiles) && folders.every(isEntered) && !excluded.has(path) && !isMatched(path);
	}).map((path) => ({
		path: import__builtin_path.posix.join(settings.prefix, path),
		source: import__builtin_path.posix.join(settings.root, path)
	}));
}
function below(root, paths) {
	const prefix = import__builtin_path.posix.join(root, "/").replace(/^\.\//, "");
	return paths.filter((path) => path.startsWith(prefix) && !path.startsWith("../")).map((path) => path.slice(prefix.length));
}
export { gathered as i, below as n, folderFilter as r, GATHER_SETTINGS as t };
