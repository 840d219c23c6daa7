import { Ei as suggest, Pi as fail } from "./core-Df9h4zkj.js";
import { n as perlLicense, t as PERL_LICENSES } from "./licenses-iYyPQm_y.js";
// src/plugins/build/license-text.ts
const BLANK_NOTICE = /^((?:.*\n){0,4}?)[ \t]*copyright\b.*(?:[<[](?![^\s>]*[:@])|\byear\b|\bYYYY\b).*/i;
const ANY_NOTICE = /^((?:.*\n){0,4}?)copyright\b.*(?:\ncopyright\b.*)*/i;
const WITH_ANOTHERS_NOTICE = [
	"ISC",
	"X11",
	"BSD-2-Clause-FreeBSD"
];
const DEDICATIONS = ["Unlicense", "CC0-1.0"];
async function licenseText(license, owner) {
	const notice = `Copyright (c) ${owner}`;
	const expression = /^UNLICENSED$/i.test(license) ? "" : perlLicense(license)?.spdx ?? license;
	const isAll = /\sAND\s/i.test(expression);
	if (/\sWITH\s/i.test(expression) || isAll && /\sOR\s/i.test(expression)) fail("config-bad-value", `nextcut has no text for ${license}: it joins licences by OR, or by AND.`, "Commit your own file, and remove [License].");
	const names = expression.split(/\s(?:OR|AND)\s|[/()]/i).map((name) => name.trim());
	const parts = await Promise.all(names.filter(Boolean).map((name) => filledIn(name, notice)));
	const [first = {
		text: "All rights reserved.\n",
		isWhole: false
	}, second] = parts;
	if (!second) return first.isWhole ? first.text : `${notice}\n\n${first.text}`;
	const lead = `You may use this software under the terms of ${isAll ? "all" : "any one"} of the licences below.\n`;
	return [
		`${notice}\n`,
		lead,
		...parts.flatMap(({ text }) => [`${"=".repeat(78)}\n`, text])
	].join("\n");
}
async function filledIn(name, notice) {
	const { default: all } = await import("./spdx-full-BrLkYrnp.js");
	const licenses = all;
	const ids = Object.keys(licenses);
	const find = (wanted) => ids.find((id) => id.toLowerCase() === wanted.toLowerCase());
	const id = find(name) ?? find(name.replace(/\+$/, ""));
	if (id === void 0) {
		const hint = suggest(name, [...ids, ...Object.keys(PERL_LICENSES)]);
		const help = hint.startsWith("Did") ? hint : "Use an SPDX id, or commit your own file and remove [License].";
		fail("config-bad-value", `There is no licence ${name}.`, help);
	}
	const text = `${licenses[id]?.licenseText.trimEnd() ?? ""}\n`;
	const pattern = WITH_ANOTHERS_NOTICE.includes(id) ? ANY_NOTICE : BLANK_NOTICE;
	return {
		text: text.replace(pattern, (_, top) => top + notice),
		isWhole: pattern.test(text) || DEDICATIONS.includes(id)
	};
}
export { licenseText as t };
