import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { n as finders, o as textsFound } from "./files-pwhaSI8g.js";
import { a as stringsOf, i as parsePerl, n as isPerlFile, r as packagesIn } from "./parse-DLgrZR2i.js";
import { i as includesIn, o as spelled, r as compareVersions } from "./requirements-DKtpRLXR.js";
// src/plugins/perl/source/minimum-version.ts
function table(names) {
	return new Map(Object.entries(names).flatMap(([version, all]) => all.split(" ").map((name) => [name, version])));
}
const PRAGMAS = table({
	"5.012": "deprecate",
	"5.010": "mro feature",
	"5.008": "threads sort encoding utf8",
	"5.006": "warnings attributes open filetest charnames bytes",
	"5.005": "re fields attr base"
});
const FEATURES = table({
	"5.10.0": "say smartmatch state switch lexical_topic",
	"5.14.0": "unicode_strings autoderef",
	"5.16.0": "unicode_eval evalbytes current_sub array_base fc",
	"5.18.0": "lexical_subs regex_sets",
	"5.20.0": "postderef postderef_qq signatures",
	"5.22.0": "refaliasing bitwise const_attr",
	"5.26.0": "declared_refs",
	"5.32.0": "isa indirect"
});
const SPELLINGS = table({
	"5.010": "// //= ~~ %+ %- UNITCHECK",
	"5.8.1": "utf8::is_utf8",
	"5.008": "Internals::SvREADONLY",
	"5.006002": "CHECK",
	"5.006": "our $^V INIT weaken Scalar::Util::weaken"
});
const IN_PATTERNS = [
	[/\(\?\[/, "5.017008"],
	[/\(\?\^/, "5.013006"],
	[/\(\?(?:P?<\w|'\w|[|&R]|[+-]?\d)|\(\*[A-Z]|\\[KRhHvVgk]|[^\\(][*+?]\+/, "5.009005"],
	[/\\[pP]/, "5.006001"],
	[/\[:\^?[a-z]+:\]|\\x\{/, "5.006"],
	[/\\z|\(\?(?:<[=!]|[>{(]|[a-z-]+:)/, "5.005"]
];
const IN_FLAGS = [
	[/x.*x/, "5.025009"],
	[/n/, "5.021008"],
	[/[adlu]/, "5.013010"],
	[/r/, "5.013002"],
	[/p/, "5.009005"]
];
function highest(versions, least) {
	return versions.reduce((top, each) => each && compareVersions(each, top) > 0 ? each : top, least);
}
function minimumPerl(file) {
	const includes = includesIn(file);
	const versions = includes.flatMap(({ module, version }) => module === "perl" ? version : []);
	for (const { module, args } of includes) {
		if (module !== "feature" && module !== "experimental") continue;
		const names = args.flatMap((item) => item.type === "group" ? item.statements[0]?.items ?? [] : item).flatMap(stringsOf);
		versions.push(...names.map((name) => FEATURES.get(name) ?? /^:(5\.\d+)/.exec(name)?.[1]?.concat(".0")));
	}
	for (const { module, version, args } of includes) {
		versions.push(PRAGMAS.get(module));
		if (module === "constant" && args[0]?.text === "{" || module === "Carp" && version) versions.push("5.008");
		if (module !== "perl" && version && /^v|\..*\./.test(version)) versions.push("5.8.1");
	}
	if (packagesIn(file).some(({ version }) => version)) versions.push("5.012");
	for (const { items } of file.statements) items.forEach((item, at) => versions.push(...neededBy(item, items, at)));
	return highest(versions, "5.004");
}
function neededBy(item, items, at) {
	const { type, text } = item;
	const next = items[at + 1];
	if (type === "regex") {
		const pattern = item.inner?.replace(/\\\W|\[(?![:[])(?:\\.|[^\]\\[]){0,200}\]/g, "_") ?? "";
		return [
			IN_FLAGS.find(([flag]) => flag.test(item.flags ?? ""))?.[1],
			IN_PATTERNS.find(([syntax]) => syntax.test(pattern))?.[1],
			text.startsWith("qr") ? "5.5.3" : void 0
		];
	}
	if (type === "number") return /^(?:0b|v\d|\d+\.\d+\.)/.test(text) ? ["5.006"] : [];
	if (text === "..." && at === 0) return ["5.012"];
	if ((text === "$+" || text === "$-") && next?.text === "{") return ["5.010"];
	if (type !== "word") return [SPELLINGS.get(text)];
	if (/^(?:->|sub)$/.test(items[at - 1]?.text ?? "") || !next || next.text === "=>") return [];
	return [SPELLINGS.get(text) ?? neededByCall(text, items, at)];
}
function neededByCall(name, items, at) {
	if (name === "state") return at === 0 && /^[$@%(]/.test(items[1]?.text ?? "") ? "5.010" : void 0;
	if (name === "for" || name === "foreach") return at > 0 ? "5.4.5" : void 0;
	if (name === "when") return at > 0 ? "5.012" : void 0;
	if (!/^(?:each|keys|values|open|binmode|mkdir|substr)$/.test(name)) return void 0;
	const [first = [], second, third, fourth] = argumentsOf(items, at);
	switch (name) {
		case "open": return third && (third[0]?.text === "\\" || third[0]?.text === "undef" ? "5.008" : "5.006");
		case "binmode": return second && (/^(?::raw|:crlf|)$|[$@%]/.test(stringsOf(second[0])[0] ?? "") ? "5.006" : "5.008");
		case "substr": return fourth && "5.005";
		case "mkdir": return second ? void 0 : "5.006";
		default: {
			const sigil = first.some(({ text }) => text === "%*") ? "%" : first[0]?.text[0];
			return sigil === "@" ? "5.012" : sigil === "$" ? "5.014" : void 0;
		}
	}
}
function argumentsOf(items, at) {
	const next = items[at + 1];
	const all = next?.type === "group" && next.text === "(" ? next.statements[0]?.items.slice(0, 40) : items.slice(at + 1, at + 40);
	const args = [[]];
	for (const item of all ?? []) {
		if (/^(?:;|or|and|if|unless|for|foreach|while)$/.test(item.text)) break;
		if (item.text === "," || item.text === "=>") args.push([]);
		else args.at(-1)?.push(item);
	}
	return args;
}
// src/plugins/perl/source/minimum-perl.ts
const FINDERS = {
	runtime_finder: finders("The files that are needed at run time", ":InstallModules", ":ExecFiles"),
	configure_finder: finders("The files that the installer loads", ":IncModules")
};
const GIVEN = {
	type: "string",
	description: "The version, in place of the one that the code needs",
	check: (version) => /^v?5(?:\.\d+)*(?:_\d+)?$/.test(version) ? void 0 : "Write it like 5.010 or v5.10.1."
};
const thorough = definePlugin({
	name: "MinimumPerl",
	summary: "Requires the oldest perl that the code asks for or whose syntax it uses, for each phase.",
	settings: {
		perl: GIVEN,
		...FINDERS,
		test_finder: finders("The tests", ":TestFiles")
	},
	async prereqs(context, { perl, runtime_finder, configure_finder, test_finder }) {
		const neededBy = async (chosen) => {
			const versions = perl ? [perl] : (await parsed(context, chosen)).map(minimumPerl);
			return versions.length > 0 ? highest(versions, "0") : void 0;
		};
		const runtime = await neededBy(runtime_finder) ?? "5.004";
		return { prerequisites: [
			requiring("runtime", runtime),
			requiring("configure", await neededBy(configure_finder) ?? runtime),
			requiring("test", await neededBy(test_finder) ?? runtime)
		] };
	}
});
const fast = definePlugin({
	name: "MinimumPerlFast",
	summary: "Like MinimumPerl, but for the run time only, and never below default_version.",
	settings: {
		version: GIVEN,
		default_version: {
			...GIVEN,
			default: "5.008",
			description: "The lowest that it gives"
		},
		...FINDERS
	},
	async prereqs(context, { version, default_version, runtime_finder, configure_finder }) {
		const files = version ? [] : await parsed(context, [...runtime_finder, ...configure_finder]);
		return { prerequisites: [requiring("runtime", version ?? highest(files.flatMap(releasesNeededBy), default_version))] };
	}
});
function requiring(phase, version) {
	return {
		phase,
		relation: "requires",
		name: "perl",
		version: spelled(version)
	};
}
async function parsed(context, chosen) {
	return (await textsFound(context, chosen)).filter(({ path, text }) => isPerlFile(path, text)).map(({ text }) => parsePerl(text));
}
function releasesNeededBy(file) {
	const asked = includesIn(file).flatMap(({ module, version }) => module === "perl" && version ? decimal(version) : []);
	const series = Number(decimal(minimumPerl(file)).slice(2, 5));
	return [
		...asked,
		`5.${String(series + series % 2).padStart(3, "0")}`,
		packagesIn(file).some(({ block }) => block) ? "5.014" : void 0,
		file.tokens.some(({ type, text }) => type === "symbol" && /^[$@%&]#?\*$/.test(text)) ? "5.020" : void 0
	];
}
function decimal(version) {
	const [whole = "", ...parts] = spelled(version).split(".");
	if (!whole.startsWith("v")) return version.replace("_", "").padEnd(5, "0");
	return `${whole.slice(1)}.${parts.map((part) => part.padStart(3, "0")).join("")}`;
}
export { fast, thorough };
