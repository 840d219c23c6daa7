import { Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
import { r as checkVersion } from "./ranges-CLRH8kYm.js";
import { a as needs, c as requirementsOf } from "./requirements-Bfaqe_QG.js";
import { a as sharesOf } from "./folders-Buaaj_c_.js";
import { i as perlFile } from "./literal-D2lHUG0a.js";
import { t as minimumPerl } from "./minimum-perl-DRj20e07.js";
// src/plugins/perl/install/module-build-tiny.ts
const FILE = "Build.PL";
var module_build_tiny_default = definePlugin({
	name: "ModuleBuildTiny",
	summary: "Adds a Build.PL for Module::Build::Tiny, which reads META.json and installs lib/, script/ and share/.",
	settings: {
		version: {
			type: "string",
			check: checkVersion,
			description: "The oldest Module::Build::Tiny to accept"
		},
		version_method: {
			type: "string",
			default: "conservative",
			choices: ["conservative"],
			description: "Without version, ask for the oldest that can build these files"
		},
		minimum_perl: {
			type: "string",
			check: checkVersion,
			description: "The oldest perl; else from the prerequisites"
		},
		static: {
			type: "string",
			default: "no",
			choices: [
				"no",
				"yes",
				"auto"
			],
			description: "Tell clients that they may install it without running Build.PL"
		}
	},
	gather: ({ dist }) => ({ remove: dist.about(FILE)?.source ? [FILE] : [] }),
	prune(_, settings) {
		const make = (context) => perlFile(`use ${settings.minimum_perl ?? minimumPerl(requirementsOf(context)) ?? "5.006"};`, `use Module::Build::Tiny ${settings.version ?? oldestFor(context)};`, "Build_PL();");
		return { add: [{
			path: FILE,
			make
		}] };
	},
	prereqs: (context, { version = oldestFor(context) }) => ({ prerequisites: needs("configure", { "Module::Build::Tiny": version }) }),
	meta(context, settings) {
		const { dist = "share", module } = sharesOf(context) ?? {};
		if (dist !== "share" || module) fail("config-conflict", "Module::Build::Tiny installs data from share/ alone.", "Move it there, or use [MakeMaker].");
		return { meta: (settings.static === "auto" ? !has(context, ".PL") && !has(context, ".xs") : settings.static === "yes") ? { x_static_install: 1 } : {} };
	}
});
function has({ dist }, ending) {
	return dist.list().some((path) => path.startsWith("lib/") && path.endsWith(ending));
}
function oldestFor(context) {
	return has(context, ".PL") ? "0.039" : has(context, ".xs") ? "0.036" : "0.034";
}
export { module_build_tiny_default as default };
