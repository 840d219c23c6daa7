import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { En as insideRoot, Pi as fail, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { n as below, r as folderFilter, t as GATHER_SETTINGS } from "./gathering-BJHEy1Nn.js";
// src/plugins/build/walk.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const WALK_SETTINGS = {
	...GATHER_SETTINGS,
	follow_symlinks: {
		type: "boolean",
		default: false,
		description: "Enter links to folders of the repository"
	}
};
function walk({ directory, path: own, files }, settings) {
	const repository = (0, import__builtin_path.join)(directory, import__builtin_path.posix.relative(`/${own}`, "/"));
	const isEntered = folderFilter(settings);
	const found = new Set(below(settings.root, files.list()));
	function enter(folder, trail) {
		const real = (0, import__builtin_fs.realpathSync)((0, import__builtin_path.join)(repository, insideRoot(repository, import__builtin_path.posix.join(own, settings.root, folder))));
		if (trail.includes(real)) return;
		for (const entry of (0, import__builtin_fs.readdirSync)(real, { withFileTypes: true })) {
			const path = import__builtin_path.posix.join(folder, entry.name);
			const target = entry.isSymbolicLink() ? (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(real, entry.name), { throwIfNoEntry: false }) : entry;
			if (target?.isFile()) found.add(path);
			else if (target?.isDirectory() && isEntered(entry.name) && (target === entry || settings.follow_symlinks)) enter(path, [...trail, real]);
		}
	}
	if (!(0, import__builtin_fs.statSync)((0, import__builtin_path.join)(directory, settings.root), { throwIfNoEntry: false })?.isDirectory()) fail("missing-file", `There is no folder ${settings.root} to gather.`, "Correct root, or build it first.");
	enter(".", []);
	return [...found];
}
export { walk as n, WALK_SETTINGS as t };
