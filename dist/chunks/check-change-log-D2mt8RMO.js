import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Ci as escapeRegExp, Pi as fail, Ti as listed, gi as definePlugin, xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/plugins/perl/tests/check-change-log.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
var check_change_log_default = definePlugin({
	name: "CheckChangeLog",
	summary: "Refuses a build whose changelog has no heading for its version.",
	settings: { filename: {
		type: "string",
		description: "The changelog; else any file named like Changes"
	} },
	meta({ dist, files, version }, { filename }) {
		const paths = filename ? [filename] : dist.list().filter((path) => /^change/i.test(import__builtin_path.posix.basename(path)));
		const texts = paths.flatMap((path) => dist.read(path) ?? files.read(path) ?? []);
		if (texts.length === 0) fail("missing-file", `[CheckChangeLog] finds no ${filename ?? "changelog"}.`, "Add one, or name it with filename.");
		const heading = new RegExp(String.raw`^(?![\s*-]).*(?<![\d.])${escapeRegExp(version)}(?![._]?\d)`, "m");
		if (texts.some((text) => heading.test(text))) return void 0;
		const help = `Add a heading for ${version}, or a {{$NEXT}} line for [NextRelease] to fill in.`;
		fail("changelog-lacks-version", `There is no entry for ${version} in ${listed(paths, "or")}.`, help, { file: paths[0] });
	}
});
export { check_change_log_default as default };
