import { HOOK_PHASES, ProblemError, RUN_PHASES, matchesAny, require__builtin_fs, require__builtin_path } from "./core.js";
import { __toESM } from "./rolldown-runtime.js";
import { require_lib } from "./npm-packlist.js";
import { fromPerlPattern } from "./extra.js";
import { packagesOf, undeclaredImports } from "./npm-plugins.js";
// src/ecosystems/npm/plugins/imports/check.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import_lib = __toESM(require_lib(), 1);
const PHASES_BEFORE_COMMIT = [
	"beforeBuild",
	"afterBuild",
	"test",
	"beforeRelease"
];
function checkSources(context) {
	const tracked = new Set(context.files.list());
	const isPublished = context.sectionsOf("NPM::Publish").length > 0;
	const hasCommands = runsCommands(context);
	return check(context, (path, { scripts = {} }) => {
		return !(hasCommands || isPublished && (scripts.prepack ?? scripts.prepare) !== void 0) || tracked.has(path);
	});
}
function checkAfterCommands(context) {
	if (!runsCommands(context)) return void 0;
	return {
		title: "Check the imports of the built code",
		isLast: true,
		run: async () => refuse(await check(context, () => true))
	};
}
function checkPacked(context, manifest, files) {
	refuse(undeclaredImports(manifest, files, skipping(context)));
}
function refuse(problems) {
	if (problems.length > 0) throw new ProblemError(...problems);
}
function runsCommands(context) {
	return Object.entries({
		...RUN_PHASES,
		...HOOK_PHASES
	}).some(([plugin, phase]) => PHASES_BEFORE_COMMIT.includes([phase].flat()[0]) && context.sectionsOf(plugin).length > 0);
}
function skipping(context) {
	const patterns = context.sectionsOf("AutoPrereqs").flatMap(({ settings }) => settings.skip);
	return matchesAny(patterns.map(fromPerlPattern));
}
async function check(context, isCurrent) {
	const problems = [];
	for (const target of packagesOf(context).filter(({ manifest }) => !manifest.private || !context.workspace)) {
		const files = (await shippedBy(target, context.directory)).filter(({ path }) => isCurrent(path, target.manifest));
		problems.push(...undeclaredImports(target.manifest, files, skipping(context)));
	}
	return problems;
}
async function shippedBy({ path: folder, manifest }, directory) {
	const { bin, main, browser, files } = manifest;
	const tidy = (path) => typeof path === "string" ? import__builtin_path.posix.normalize(path) : void 0;
	const packing = {
		files: Array.isArray(files) ? files.filter((each) => typeof each === "string") : void 0,
		bin: Object.values(typeof bin === "string" ? [bin] : bin ?? {}).flatMap((path) => tidy(path) ?? []),
		main: tidy(main),
		browser: tidy(browser)
	};
	const root = (0, import__builtin_path.join)(directory, folder);
	const paths = await (0, import_lib.default)({
		path: root,
		package: packing,
		isProjectRoot: true,
		edgesOut: new Map()
	});
	const read = (path) => (0, import__builtin_fs.readFileSync)((0, import__builtin_path.join)(root, path), "utf8");
	return paths.sort().map((path) => ({
		path: import__builtin_path.posix.join(folder, path),
		read: () => read(path)
	}));
}
export { checkAfterCommands, checkPacked, checkSources };
