import { n as uvMembers, t as pyproject_default } from "./pyproject-Gu3A6cm1.js";
import { t as readToml } from "./toml-BOdpjnf1.js";
import { n as pythonLinks, t as PYTHON_RANGES } from "./python-DLvUbcRp.js";
// src/workspace/packages/python.ts
const ROOT = "pyproject.toml";
function pythonPackages(source) {
	const paths = [ROOT, ...uvMembers(ROOT, source)];
	const packages = paths.flatMap((path) => {
		const manifest = pyproject_default.read(path, source);
		if (!manifest?.name) return [];
		const toml = source.parse(path, readToml);
		const isPackage = (toml.text("tool", "uv", "package") ?? String(Boolean(toml.get("build-system")))) === "true";
		const isMarked = toml.texts("project", "classifiers", "*").some((it) => it.startsWith("Private ::"));
		const hasVersion = manifest.version !== void 0 || toml.texts("project", "dynamic", "*").includes("version");
		return [{
			...manifest,
			isPrivate: isMarked || !isPackage || !hasVersion
		}];
	});
	return {
		kind: "python",
		ecosystem: pyproject_default,
		dialect: PYTHON_RANGES,
		packages,
		links: () => pythonLinks(paths, source)
	};
}
export { pythonPackages as default };
