import { gi as definePlugin, ni as matchesAny, ti as checkPattern } from "./core-Df9h4zkj.js";
import { n as fromPerlPattern } from "./patterns-C2_A1Yds.js";
import { n as finders, o as textsFound } from "./files-pwhaSI8g.js";
import { i as parsePerl, n as isPerlFile } from "./parse-DLgrZR2i.js";
import { a as requirementsOf, n as SCANNERS, t as Minimums } from "./requirements-DKtpRLXR.js";
// src/plugins/perl/source/auto-prereqs.ts
const NEVER_INDEXED = [
	"Config",
	"DB",
	"Errno",
	"NEXT",
	"Pod::Functions"
];
const SCANNER_NAMES = Object.keys(SCANNERS);
const imports = () => import("./check-CbJjB1GU.js");
var auto_prereqs_default = definePlugin({
	name: "AutoPrereqs",
	summary: "Perl: declares the modules that the code loads. JavaScript: refuses shipped code that imports what package.json does not declare.",
	settings: {
		skip: {
			type: "list",
			default: [],
			aliases: ["skips"],
			verbatim: true,
			check: (pattern) => checkPattern(fromPerlPattern(pattern)),
			description: "Regular expressions for the modules or packages to leave out"
		},
		finder: finders("The files that are needed at run time", ":InstallModules", ":ExecFiles"),
		test_finder: finders("The tests", ":TestFiles"),
		configure_finder: finders("The files that the installer loads"),
		develop_finder: finders("The author's tests", ":ExtraTestFiles"),
		type: {
			type: "string",
			choices: [
				"requires",
				"recommends",
				"suggests"
			],
			default: "requires",
			aliases: ["relationship"],
			description: "How strongly they are needed"
		},
		scanners: {
			type: "list",
			choices: SCANNER_NAMES,
			default: SCANNER_NAMES,
			aliases: ["scanner"],
			description: "Which ways of loading a module to look for"
		},
		extra_scanners: {
			type: "list",
			choices: SCANNER_NAMES,
			default: [],
			aliases: ["extra_scanner"],
			description: "More of them"
		}
	},
	check: async (context) => isJavaScript(context) ? { problems: await (await imports()).checkSources(context) } : {},
	beforeRelease: async (context) => isJavaScript(context) ? { step: (await imports()).checkAfterCommands(context) } : {},
	async prereqs(context, settings) {
		if (isJavaScript(context)) return {};
		const phases = [
			["configure", settings.configure_finder],
			["runtime", settings.finder],
			["test", settings.test_finder],
			["develop", settings.develop_finder]
		];
		const isSkipped = matchesAny(settings.skip.map(fromPerlPattern));
		const provided = new Set(NEVER_INDEXED);
		const prerequisites = [];
		let runtime = new Map();
		for (const [phase, chosen] of phases) {
			const needed = [...await scan(context, chosen, [...settings.scanners, ...settings.extra_scanners], provided)].filter(([name, version]) => !provided.has(name) && !isSkipped(name) && (runtime.get(name) ?? "") < version);
			if (phase === "runtime") runtime = new Map(needed);
			prerequisites.push(...needed.map(([name, version]) => ({
				phase,
				relation: settings.type,
				name,
				version
			})));
		}
		return { prerequisites };
	}
});
function isJavaScript({ files, workspace }) {
	const paths = files.list();
	return (paths.includes("package.json") || workspace?.released.some(({ ecosystem = "npm" }) => ecosystem === "npm")) === true && !paths.some((path) => /^(?:lib\/.*\.pm|[^/]*\.(?:pm|PL)|t\/.*\.t|cpanfile)$/.test(path));
}
async function scan(context, chosen, scanners, provided) {
	const all = new Minimums();
	for (const { path, text } of await textsFound(context, chosen)) {
		if (!isPerlFile(path, text) || /^t\/(?:author|release)-[^/]*\.t$/.test(path)) continue;
		const file = parsePerl(text);
		for (const name of namesProvidedBy(path, file.text)) provided.add(name);
		for (const [name, version] of requirementsOf(file, scanners)) all.raise(name, version);
	}
	return all;
}
function namesProvidedBy(path, text) {
	const byPath = [
		/^lib\//,
		/^t\//,
		/^t\/lib\//
	].map((folder) => path.replace(folder, "").replace(/\.pm$/, "").replaceAll("/", "::"));
	const declared = text.replace(/#.*/g, "#").matchAll(/(?<!\S)package\s+([^\s;#]+)/g);
	return [...byPath, ...Array.from(declared, ([, name = ""]) => name)];
}
export { auto_prereqs_default as default };
