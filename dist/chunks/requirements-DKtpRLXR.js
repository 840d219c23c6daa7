import { Xt as decimalScheme } from "./core-Df9h4zkj.js";
import { a as stringsOf } from "./parse-DLgrZR2i.js";
// src/plugins/perl/source/requirements.ts
const MODULE_NAME = /^[^\W\d]\w*(?:::\w+)*$/;
const scheme = decimalScheme();
var Minimums = class extends Map {
	raise(name, written = "0") {
		if (!MODULE_NAME.test(name)) return;
		const version = spelled(written);
		const known = this.get(name);
		if (known === void 0 || version !== "0" && compareVersions(version, known) >= 0) this.set(name, version);
	}
};
function compareVersions(a, b) {
	return scheme.compare(a.replaceAll("_", ""), b.replaceAll("_", ""));
}
function spelled(version) {
	if (!/^v?\d[\d._]*$/.test(version)) return "0";
	const parts = version.replace(/^v|_/g, "").split(".").map(Number);
	if (!version.startsWith("v") && parts.length < 3) return version.replace(/\.$/, "");
	return `v${[
		...parts,
		0,
		0
	].slice(0, Math.max(3, parts.length)).join(".")}`;
}
function includesIn({ statements }) {
	return statements.flatMap(({ items, next }) => {
		const [first, name, third, fourth] = items;
		if (!first || !/^(?:use|no|require)$/.test(first.text)) return [];
		const keyword = first.text;
		if (name?.type === "number") return {
			keyword,
			module: "perl",
			version: name.text,
			args: []
		};
		if (name?.type !== "word") return [];
		const isArgument = fourth?.type === "operator" && fourth.text !== "-";
		const version = third?.type === "number" && !isArgument ? third.text : void 0;
		return {
			keyword,
			module: name.text,
			version,
			args: items.slice(version ? 3 : 2),
			next
		};
	});
}
const argumentsTo = (file, ...modules) => includesIn(file).flatMap(({ module, args }) => modules.includes(module) ? [args] : []);
const SCANNERS = {
	Perl5(file, found) {
		for (const include of includesIn(file)) found.raise(include.module, include.version ?? checkedVersion(include));
		for (const name of argumentsTo(file, "base", "parent").flat().flatMap(stringsOf)) found.raise(name);
	},
	Superclass(file, found) {
		for (const args of argumentsTo(file, "superclass")) {
			const values = args.flatMap(valuesOf);
			values.forEach((name, index) => found.raise(name, values[index + 1]));
		}
	},
	TestMore({ statements }, found) {
		if (statements.some(({ items }) => items.length === 1 && items[0]?.text === "done_testing") && found.has("Test::More")) found.raise("Test::More", "0.88");
	},
	Moose({ statements }, found) {
		for (const { items } of statements) if (/^(?:with|extends)$/.test(items[0]?.text ?? "")) addRoles(items, found);
	},
	Aliased(file, found) {
		for (const args of argumentsTo(file, "aliased")) found.raise(args.flatMap(stringsOf)[0] ?? "");
	},
	POE(file, found) {
		for (const name of argumentsTo(file, "POE").flat().flatMap(stringsOf)) found.raise(`POE::${name}`);
	}
};
function requirementsOf(file, scanners = Object.keys(SCANNERS)) {
	const found = new Minimums();
	for (const name of scanners) SCANNERS[name](file, found);
	return found;
}
function checkedVersion({ keyword, module, next }) {
	const [invocant, arrow, method, list, after] = next?.items ?? [];
	const isCheck = invocant?.text === module && arrow?.text === "->" && method?.text === "VERSION";
	if (keyword === "no" || !isCheck || list?.type !== "group" || after && after.type !== "semicolon") return void 0;
	const [only, ...more] = list.statements[0]?.items ?? [];
	if (more.length > 0 || only?.text.match(/^(?:"|qq)/)) return void 0;
	return only?.type === "number" ? only.text : stringsOf(only)[0];
}
function valuesOf(item) {
	if (item.type !== "number") return stringsOf(item);
	const number = Number(item.text.replaceAll("_", ""));
	return [Number.isNaN(number) ? item.text : String(number)];
}
function addRoles(items, found) {
	const [, second] = items;
	const args = second?.type === "group" && second.text === "(" ? second.statements[0]?.items ?? [] : items;
	let role = "";
	for (const item of args) {
		for (const name of stringsOf(item)) found.raise(role = name);
		if (item.type !== "group" || item.text !== "{") continue;
		const options = item.statements[0]?.items ?? [];
		const at = options.findIndex(({ text }, index) => text === "version" && options[index - 1]?.text === "-");
		if (at >= 0) found.raise(role, options.slice(at).flatMap(valuesOf)[0]);
	}
}
export { requirementsOf as a, includesIn as i, SCANNERS as n, spelled as o, compareVersions as r, Minimums as t };
