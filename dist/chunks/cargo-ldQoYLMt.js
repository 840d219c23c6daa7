import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { o as CARGO_RANGES, xi as require__builtin_path, y as membersOf } from "./core-Df9h4zkj.js";
import { n as cargoLinks, r as withPathDependencies, t as cargo_default } from "./cargo-_fm4oqry.js";
import { t as readToml } from "./toml-BOdpjnf1.js";
// src/workspace/packages/cargo.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
const ROOT = "Cargo.toml";
function cargoPackages(source) {
	const workspace = source.parse(ROOT, readToml).get("workspace");
	const isUnder = (key, path) => workspace?.texts(key, "*").some((folder) => path.startsWith(import__builtin_path.posix.join(folder, "/")));
	const isMember = (path) => !path.startsWith("../") && (!isUnder("exclude", path) || isUnder("members", path) === true);
	const listed = membersOf(ROOT, workspace?.texts("members", "*") ?? [], source).filter(isMember);
	const paths = workspace ? withPathDependencies([ROOT, ...listed], source, isMember) : [ROOT];
	const packages = paths.flatMap((path) => {
		const table = source.parse(path, readToml).get("package");
		if (!table) return [];
		const inherits = (key) => table.text(key, "workspace") === "true";
		const publish = (inherits("publish") ? workspace?.get("package") : table)?.get("publish");
		const isMarked = publish?.isList ? publish.keys().length === 0 : publish?.field?.value === "false";
		const { fields, version, ...manifest } = cargo_default.read(path, source);
		const own = table.get("version") ? {
			version,
			fields: fields.slice(0, 1)
		} : { fields: [] };
		return [{
			...manifest,
			...own,
			isPrivate: isMarked || !own.version,
			inheritsVersion: inherits("version")
		}];
	});
	const links = () => paths.flatMap((path) => cargoLinks(path, source));
	return {
		kind: "cargo",
		ecosystem: cargo_default,
		dialect: CARGO_RANGES,
		packages,
		links
	};
}
export { cargoPackages as default };
