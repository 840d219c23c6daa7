import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Dn as readIfFile, Pi as fail, Sr as Source, Zr as locateChangelog, gi as definePlugin, ji as require__builtin_fs, qr as entryFor, si as withoutToken, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { n as readModule } from "./perl-CDpS0asH.js";
import { t as mainModuleOf } from "./main-module-BGVdlIck.js";
// src/plugins/perl/release/dzil-build.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var dzil_build_default = definePlugin({
	name: "DzilBuild",
	summary: "Has an installed Dist::Zilla build the distribution. The root key builder = dzil implies it.",
	settings: {},
	usesBuild: true,
	describe(context) {
		const path = mainModuleOf(context);
		const source = new Source(context);
		return {
			isPerl: true,
			declaredVersion: path && source.has(path) ? readModule(path, source)?.version : void 0
		};
	},
	build(context) {
		const folder = context.build?.folder ?? "";
		return { step: {
			title: `Build ${folder}/ with dzil`,
			run: (step) => build(context, folder, step)
		} };
	}
});
async function build(context, folder, step) {
	const { version, prerelease, moment } = context;
	const env = {
		V: version,
		RELEASE_STATUS: prerelease ? "testing" : "stable",
		SOURCE_DATE_EPOCH: String(Math.floor(moment.instant.getTime() / 1e3))
	};
	const { code } = await withoutMarkers(context, step, () => step.exec("dzil", [
		"build",
		"--in",
		folder
	], { env }));
	if (code === 127) fail("missing-tool", "builder = dzil needs dzil, which was not found.", "Install Dist::Zilla.");
	if (code !== 0) fail("command-failed", `dzil build ended with exit code ${code}.`, "Its output is in the log. dzil authordeps --missing names the plugins to install.");
	const built = versionIn((0, import__builtin_path.join)(context.directory, folder));
	if (built !== void 0 && built !== version) {
		const help = `Release it with release-as ${built}, or use a version plugin that obeys the variable V.`;
		fail("config-conflict", `dzil built version ${built}, but the release is ${version}.`, help);
	}
}
async function withoutMarkers(context, { resumed }, work) {
	const saved = context.sectionsOf("NextRelease").flatMap(({ settings }) => {
		const changelog = locateChangelog(context, settings.filename);
		const file = changelog && (!resumed || entryFor(changelog, context.version)) && (0, import__builtin_path.join)(context.directory, changelog.path);
		return file ? {
			file,
			bytes: (0, import__builtin_fs.readFileSync)(file)
		} : [];
	});
	try {
		for (const { file, bytes } of saved) (0, import__builtin_fs.writeFileSync)(file, withoutToken(bytes.toString("latin1")), "latin1");
		return await work();
	} finally {
		for (const { file, bytes } of saved) (0, import__builtin_fs.writeFileSync)(file, bytes);
	}
}
function versionIn(folder) {
	const read = (name) => readIfFile((0, import__builtin_path.join)(folder, name))?.toString() ?? "";
	return (/^version: *['"]?([^'"\s]+)/m.exec(read("META.yml")) ?? /^ {1,4}"version" *: *"?([^",\s]+)/m.exec(read("META.json")))?.[1];
}
export { dzil_build_default as default };
