import { Bi as warning, Pi as fail, gi as definePlugin, wi as lineAt } from "./core-Df9h4zkj.js";
import { n as checkRange } from "./ranges-CLRH8kYm.js";
import { i as grouped, n as RELATIONS, o as oneOf, r as checkModuleName, t as PHASES } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/meta/cpanfile-tokens.ts
const IGNORED = String.raw`^=[a-z][^]*?(?:^=cut\b.*|(?![^]))|^__(?:END|DATA)__\b[^]*|#.*|\s`;
const QUOTED = String.raw`'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"`;
const QUOTE_LIKE = String.raw`\b(?<operator>q[qw]?)\s*(?<body>\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|<[^<>]*>|(?<end>[/|!'"])[^]*?\k<end>)`;
const TOKEN = new RegExp([
	`(?<ignored>${IGNORED})`,
	`(?<quoted>${QUOTED})`,
	QUOTE_LIKE,
	String.raw`(?<dotted>v\d+(?:\.\d+)*\b|\d+(?:\.\d+){2,})`,
	String.raw`(?<number>\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)`,
	String.raw`(?<word>\w+(?:::\w+)*)`,
	"(?<mark>=>|[,;(){}])",
	"[^]"
].join("|"), "gm");
function tokensOf(source) {
	return [...source.matchAll(TOKEN)].flatMap(({ 0: text, index: offset, groups = {} }) => {
		const { ignored, quoted, operator, body = quoted, dotted, number, word, mark } = groups;
		const value = (content) => ({
			kind: "value",
			text: content,
			offset
		});
		if (ignored) return [];
		if (dotted) return value(dotted);
		if (number) return value(number.replaceAll("_", "").replace(/\.(\d*?)0*$/, (_, kept) => kept && `.${kept}`) || "0");
		if (!body) return {
			kind: word ? "word" : mark ? "mark" : "code",
			text,
			offset
		};
		const content = body.slice(1, -1);
		if (operator === "qw") return (content.match(/\S+/g) ?? []).map(value);
		const interpolates = operator ? operator === "qq" : body.startsWith("\"");
		if (interpolates && /[$@]|\\\w/.test(content.replace(/\\\W/g, ""))) return {
			kind: "code",
			text,
			offset
		};
		return value(content.replace(interpolates ? /\\(\W)/g : /\\([\\'])/g, "$1"));
	});
}
// src/plugins/perl/meta/read-cpanfile.ts
const SHORTHANDS = new Map([
	["configure_requires", "configure"],
	["build_requires", "build"],
	["test_requires", "test"],
	["author_requires", "develop"]
]);
function readCpanfile(source, file) {
	const tokens = tokensOf(source);
	const cpanfile = {
		prerequisites: [],
		features: new Map()
	};
	let at = 0;
	function refuse(token = tokens[at] ?? tokens.at(-1), help) {
		const line = lineAt(source, token?.offset ?? 0);
		const shown = source.split("\n")[line - 1]?.trim().slice(0, 60) ?? "";
		fail("bad-cpanfile", `${file} ${help ? "has a mistake" : "holds Perl code, which nextcut does not run"}: ${shown}`, help ?? "Keep to plain requires, on and feature statements, or hand the build to Dist::Zilla.", {
			file,
			line
		});
	}
	const isAt = (text, ahead = 0) => tokens[at + ahead]?.text === text && tokens[at + ahead]?.kind !== "value";
	const take = (text) => isAt(text) && ++at > 0;
	function checked(token, check) {
		if (!token) refuse();
		const help = check(token.text);
		return help ? refuse(token, help) : token.text;
	}
	function values() {
		const found = [];
		for (let token = tokens[at]; token; token = tokens[at]) {
			if (token.kind === "value" || token.kind === "word" && isAt("=>", 1)) found.push(token);
			else if (isAt("undef")) found.push({
				...token,
				text: ""
			});
			else if (!isAt(",") && !isAt("=>")) break;
			at++;
		}
		return found;
	}
	function block(scope) {
		if (!take("sub") || !take("{")) refuse();
		while (!take("}")) statement(scope);
		take(",");
	}
	function call(command, scope) {
		const [first, ...rest] = values();
		const relation = SHORTHANDS.has(command.text) ? "requires" : RELATIONS.find((each) => each === command.text);
		if (relation) {
			const name = checked(first, checkModuleName);
			const version = rest.length % 2 === 1 && rest[0]?.text ? checked(rest[0], checkRange) : "0";
			declare(scope.prerequisites, {
				phase: SHORTHANDS.get(command.text) ?? scope.phase,
				relation,
				name,
				version
			});
		} else if (command.text === "on") block({
			...scope,
			phase: checked(first, oneOf(PHASES))
		});
		else if (command.text === "feature" && first) {
			const prerequisites = cpanfile.features.get(first.text)?.prerequisites ?? [];
			cpanfile.features.set(first.text, {
				description: (rest[0] ?? first).text,
				prerequisites
			});
			block({
				...scope,
				prerequisites
			});
		} else if (command.text !== "mirror") refuse(command);
	}
	function statement(scope) {
		if (take(";")) return;
		const command = tokens[at++] ?? refuse();
		if (command.kind === "word" && command.text === "use") {
			if (![
				"strict",
				"warnings",
				"utf8"
			].some(take) && values().length === 0) refuse(command);
		} else if (command.kind === "word") {
			const hasParentheses = take("(");
			call(command, scope);
			if (hasParentheses && !take(")")) refuse();
		} else if (command.kind !== "value") refuse(command);
		if (at < tokens.length && !isAt("}") && !take(";")) refuse();
	}
	while (at < tokens.length) statement({
		phase: "runtime",
		prerequisites: cpanfile.prerequisites
	});
	return cpanfile;
}
function declare(all, one) {
	const earlier = all.find((each) => each.name === one.name && each.phase === one.phase && each.relation === one.relation);
	if (earlier) earlier.version = one.version;
	else all.push(one);
}
// src/plugins/perl/meta/from-cpanfile.ts
const FILE = "cpanfile";
var from_cpanfile_default = definePlugin({
	name: "Prereqs::FromCPANfile",
	summary: "Takes prerequisites and optional features from the project's cpanfile, which is read but never run.",
	settings: {},
	prereqs({ files }) {
		const text = files.read(FILE);
		if (text === void 0) return { problems: [warning("missing-file", "There is no cpanfile.", "Add one, or remove its section.")] };
		const { prerequisites, features } = readCpanfile(text, FILE);
		const optional = [...features].map(([id, feature]) => [id, {
			description: feature.description,
			prereqs: grouped(feature.prerequisites)
		}]);
		return {
			prerequisites,
			meta: optional.length > 0 ? { optional_features: Object.fromEntries(optional) } : {}
		};
	}
});
export { from_cpanfile_default as default };
