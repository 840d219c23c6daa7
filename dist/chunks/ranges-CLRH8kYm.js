import { Xt as decimalScheme } from "./core-Df9h4zkj.js";
// src/plugins/perl/meta/ranges.ts
const perl = decimalScheme();
const order = (a, b) => perl.compare(a, b);
function clausesOf(range) {
	return range.split(",").map((clause) => {
		const [, operator = ">=", version = ""] = /^(==|!=|[<>]=?)?\s*(.*)$/s.exec(clause.trim()) ?? [];
		return {
			operator,
			version
		};
	});
}
function checkRange(range) {
	if (clausesOf(range).every(({ version }) => perl.isVersion(version))) return void 0;
	return "Use a Perl version such as 1.23, 0 for any, or a range such as \">= 1.2, != 1.5\".";
}
const isPlainVersion = (range) => perl.isVersion(range);
const isDotted = (version) => /^v|\..*\./.test(version);
function normalVersion(version) {
	if (!isDotted(version)) return version.replace(/^\./, "0.");
	const parts = version.replace(/[v_]/g, "").split(".").map(Number);
	return `v${[
		...parts,
		0,
		0
	].slice(0, Math.max(3, parts.length)).join(".")}`;
}
function asDecimal(version) {
	const [whole = "", ...rest] = normalVersion(version).replace(/[v_]/g, "").split(".");
	const digits = rest.map((part) => isDotted(version) ? part.padStart(3, "0") : part).join("");
	return `${whole}.${digits.padEnd(Math.max(3, Math.ceil(digits.length / 3) * 3), "0")}`;
}
function isAtLeast(version, minimum) {
	return order(version, minimum) >= 0;
}
function minimumOf(range) {
	return clausesOf(range).find(({ operator }) => /^(>|==)/.test(operator))?.version;
}
function mergeRanges(ranges) {
	const range = { excluded: [] };
	let exact;
	ranges.flatMap(clausesOf).forEach(({ operator, version: written }, index) => {
		const version = normalVersion(written);
		const { minimum = version, maximum = version } = range;
		const isAny = version === "0" && index > 0;
		if (/^(>|==)/.test(operator) && order(version, minimum) >= 0 && !(isAny && operator !== "==")) range.minimum = version;
		if (/^(<|==)/.test(operator) && order(version, maximum) <= 0) range.maximum = version;
		if ([
			"<",
			">",
			"!="
		].includes(operator) && !range.excluded.includes(version)) range.excluded.push(version);
		if (range.minimum && range.maximum && order(range.minimum, range.maximum) === 0) exact ??= range.minimum;
	});
	const { minimum, maximum } = range;
	const excluded = range.excluded.filter((each) => isAtLeast(each, minimum ?? each) && isAtLeast(maximum ?? each, each));
	if (minimum && maximum && order(minimum, maximum) > 0) return void 0;
	if (exact) return excluded.length > 0 ? void 0 : `== ${exact}`;
	return written({
		minimum,
		maximum,
		excluded
	});
}
function written({ minimum, maximum, excluded }) {
	if (minimum && !maximum && excluded.length === 0) return minimum;
	const bound = (sign, version) => version ? [`${sign}${excluded.some((each) => order(each, version) === 0) ? "" : "="} ${version}`] : [];
	const inside = excluded.filter((each) => [minimum, maximum].every((end) => !end || order(each, end) !== 0));
	return [
		...bound(">", minimum),
		...bound("<", maximum),
		...inside.map((each) => `!= ${each}`)
	].join(", ");
}
function checkVersion(version) {
	return isPlainVersion(version) ? void 0 : "Use a Perl version, such as 1.23.";
}
export { isPlainVersion as a, normalVersion as c, isAtLeast as i, checkRange as n, mergeRanges as o, checkVersion as r, minimumOf as s, asDecimal as t };
