import { Pi as fail } from "./core-Df9h4zkj.js";
// src/plugins/perl/source/files.ts
function finders(description, ...defaults) {
	return {
		type: "list",
		default: defaults,
		description
	};
}
function flag(description, isOn = false) {
	return {
		type: "boolean",
		default: isOn,
		description
	};
}
const FILES_TO_REWRITE = finders("The files to rewrite", ":InstallModules", ":ExecFiles");
async function textsFound(context, chosen) {
	return (await context.find(chosen)).flatMap((path) => {
		const text = context.dist.read(path);
		return text === void 0 ? [] : {
			path,
			text
		};
	});
}
async function rewritten(context, chosen, rewrite) {
	return (await textsFound(context, chosen)).flatMap(({ path, text }) => {
		const result = rewrite(text, path);
		return result === void 0 || result === text ? [] : {
			path,
			text: result
		};
	});
}
function stampingOf({ version, prerelease }) {
	if (!/^v?\d+(?:\.\d+)*(?:_\d+)?$/.test(version)) fail("bad-version", `${version} is not a Perl version.`, "Release a version such as 1.002, v1.2.3 or 1.002_001.");
	return {
		version,
		isTrial: prerelease || version.includes("_")
	};
}
export { stampingOf as a, rewritten as i, finders as n, textsFound as o, flag as r, FILES_TO_REWRITE as t };
