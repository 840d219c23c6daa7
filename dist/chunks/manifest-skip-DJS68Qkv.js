import { Ni as error, gi as definePlugin, ni as matchesAny, ti as checkPattern } from "./core-Df9h4zkj.js";
import { n as fromPerlPattern, t as USUALLY_SKIPPED } from "./patterns-C2_A1Yds.js";
// src/plugins/build/manifest-skip.ts
var manifest_skip_default = definePlugin({
	name: "ManifestSkip",
	summary: "Drops the files that match a line of MANIFEST.SKIP, where the distribution has one.",
	settings: { skipfile: {
		type: "string",
		default: "MANIFEST.SKIP",
		description: "The file, with a pattern on each line"
	} },
	prune({ dist }, { skipfile }) {
		const problems = [];
		const patterns = (dist.read(skipfile) ?? "").split(/\r\n?|\n/).flatMap((line, index) => {
			if (/^#!include_default\s*$/.test(line)) return USUALLY_SKIPPED;
			const [, quoted, bare = ""] = /^\s*(?:'((?:[^'\\]|\\.)*)'|([^#\s]\S*))?/.exec(line) ?? [];
			const pattern = fromPerlPattern(quoted?.replace(/\\(['\\])/g, "$1") ?? bare);
			const help = checkPattern(pattern);
			if (help) problems.push(error("bad-pattern", `${skipfile} has a pattern that cannot be read.`, help, {
				file: skipfile,
				line: index + 1
			}));
			return pattern && !help ? pattern : [];
		});
		return {
			remove: dist.list().filter(matchesAny(patterns)),
			problems
		};
	}
});
export { manifest_skip_default as default };
