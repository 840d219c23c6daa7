import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { En as insideRoot, Pi as fail, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { i as readManifest } from "./packages-DFKY2vuk.js";
// src/config/external/bootstrap.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
async function ownPackage(root, directory, settings) {
	const { source = ".", build, fallback } = settings;
	const real = (path) => (0, import__builtin_path.join)(import__builtin_fs.realpathSync.native(root), insideRoot(root, (0, import__builtin_path.join)(directory, path)));
	const { name, version } = readManifest(real("."));
	if (name === void 0) fail("config-missing-plugin", "[Bootstrap] needs a name in the project's package.json.", "Add one, or name the plugin by its path, as in [=./src/plugin.mjs].");
	const { glob } = await import("./dist-Bh-g9Fvc.js");
	const [last] = (build === void 0 ? [] : await glob(build, {
		cwd: directory,
		onlyFiles: false,
		expandDirectories: false,
		followSymbolicLinks: false
	})).map(real).sort((a, b) => (0, import__builtin_fs.statSync)(b).mtimeMs - (0, import__builtin_fs.statSync)(a).mtimeMs);
	if (build !== void 0 && last === void 0 && !fallback) fail("config-missing-plugin", `There is no build at ${build}.`, "Build the project, or set fallback = true.");
	const chosen = last ?? real(source);
	const stats = (0, import__builtin_fs.statSync)(chosen, { throwIfNoEntry: false });
	if (!stats) fail("config-missing-plugin", `${source} does not exist.`, "Give its path from the project's folder.");
	return {
		name,
		version,
		...stats.isDirectory() ? { folder: chosen } : {
			folder: real("."),
			entry: chosen
		}
	};
}
export { ownPackage };
