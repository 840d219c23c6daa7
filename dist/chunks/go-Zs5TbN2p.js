import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { hr as fieldAt, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { n as moduleIn, t as go_default } from "./go-Df36IXIi.js";
// src/workspace/packages/go.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
const IGNORED = /(?:^|\/)(?:testdata|vendor|node_modules|[._][^/]*)\//;
const PRIVATE = /(?:^|\/)(?:examples?|samples?|internal|tools|hack|tests?|e2e|benchmarks?)\//;
const REQUIREMENT = /^[ \t]*(?:require[ \t]+)?"?([^\s"]+)"?[ \t]+v(\d\S*)[ \t]*(?:$|\/\/)/dgm;
const EXCLUSIONS = /^exclude[ \t]*\([^)]*\)/gm;
const LOCAL_REPLACEMENT = /^[ \t]*(?:replace[ \t]+)?"?([^\s"]+)"?[ \t]+=>[ \t]+"?\./gm;
function goPackages(source) {
	const paths = source.list().filter((path) => (path === "go.mod" || path.endsWith("/go.mod")) && !IGNORED.test(path));
	const packages = paths.flatMap((path) => {
		const manifest = go_default.read(path, source);
		if (!manifest) return [];
		const owner = path.replace(/(^|\/)v(?:[2-9]|[1-9]\d+)\/go\.mod$/, "$1go.mod");
		if (owner !== path && source.has(owner)) return [];
		const name = owner === "go.mod" ? manifest.name : import__builtin_path.posix.dirname(owner);
		return [{
			...manifest,
			name,
			isPrivate: PRIVATE.test(path)
		}];
	});
	const byModule = new Map(packages.map(({ path }) => [moduleIn(path, source)?.value, path]));
	const requirements = paths.flatMap((from) => [...source.text(from).replace(EXCLUSIONS, (text) => " ".repeat(text.length)).matchAll(REQUIREMENT)].flatMap(({ 1: module = "", 2: version = "", indices }) => {
		const to = byModule.get(module);
		return to ? [{
			from,
			to,
			module,
			field: fieldAt(from, indices?.[2]?.[0] ?? 0, version)
		}] : [];
	}));
	const links = () => requirements.map(({ from, to }) => ({
		from,
		to,
		kind: "plain",
		range: ""
	}));
	function follow(path, version) {
		const users = requirements.filter(({ to }) => to === path);
		const isLocal = users.every(({ from, module }) => source.parse(from, replacedByFolders).has(module));
		const real = users.filter(({ field }) => !field.value.startsWith("0.0.0") && majorOf(field.value) === majorOf(version));
		return isLocal ? real.map(({ field }) => ({
			...field,
			write: () => version
		})) : [];
	}
	return {
		kind: "go",
		ecosystem: go_default,
		packages,
		links,
		follow
	};
}
function majorOf(version) {
	return Math.max(1, Number.parseInt(version));
}
function replacedByFolders(_path, text) {
	return new Set([...text.matchAll(LOCAL_REPLACEMENT)].map(([, module]) => module));
}
export { goPackages as default };
