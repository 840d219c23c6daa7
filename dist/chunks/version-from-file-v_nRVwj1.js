import { Mi as ProblemError, Pi as fail, Sr as Source, Tr as readManifest, fr as locate, gi as definePlugin, mr as asVersion, pr as annotatedFields, sr as PLACE_SETTINGS, vr as developmentSuffixOf, wr as findMain } from "./core-Df9h4zkj.js";
// src/plugins/stamp/version-from-file.ts
var version_from_file_default = definePlugin({
	name: "VersionFromFile",
	summary: "Releases the version that the maintainer has written in a file.",
	settings: {
		file: {
			type: "string",
			description: "The file; by default the main manifest, or the main module in Perl"
		},
		...PLACE_SETTINGS
	},
	async describe(context, { file, key, pattern }) {
		const source = new Source(context);
		const { main, problems } = file === void 0 ? await findMain(source) : {
			main: void 0,
			problems: []
		};
		if (problems.length > 0) return { problems };
		const path = file === void 0 ? main?.path : source.beside(".", file);
		if (path === void 0) fail("missing-file", "There is no manifest to take the version from.", "Set file in [VersionFromFile].");
		if (!source.has(path)) fail("missing-file", `No tracked file matches ${path}.`, "Correct the path, or commit the file.");
		const written = await versionIn(path, source, {
			keys: key,
			patterns: pattern
		});
		if (!written) fail("no-version-in-file", `${path} holds no version.`, "Write it there, or set file, key or pattern.", { file: path });
		return {
			version: written.slice(0, written.length - (developmentSuffixOf(written)?.length ?? 0)).replace(/\+\d+$/, ""),
			isPerl: path.endsWith(".pm") || main?.ecosystem.language === "perl" || void 0
		};
	}
});
async function versionIn(path, source, place) {
	const [located] = await locate(path, source, place);
	if (located) return located.value;
	const found = await readManifest(path, source);
	if (found instanceof ProblemError) throw found;
	if (found?.version) return found.version;
	const { wholeFile } = await import("./version-file-ivm_-GoF.js");
	const { readModule } = await import("./perl-CzuW4fDm.js");
	const field = annotatedFields(path, source.text(path), [])?.[0] ?? wholeFile(path, source);
	return asVersion(field)?.value ?? readModule(path, source)?.version;
}
export { version_from_file_default as default };
