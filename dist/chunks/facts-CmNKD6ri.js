import { Ei as suggest, Mi as ProblemError, Ni as error, Pi as fail } from "./core-Df9h4zkj.js";
import { n as perlLicense, t as PERL_LICENSES } from "./licenses-iYyPQm_y.js";
import { a as isPlainVersion } from "./ranges-CLRH8kYm.js";
import { c as requirementsOf } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/meta/licensing.ts
const PERLS_IDS = {
	AGPL_3: "AGPL-3.0",
	BSD: "BSD",
	SSLeay: "SSLeay"
};
async function licensingOf(license) {
	const known = perlLicense(license);
	const ids = license.replace(/^\(|\)$/g, "").split(/\s+OR\s+/i);
	const names = known ? [known.meta] : [...new Set(await Promise.all(ids.map(metaNameOf)))];
	return {
		names,
		oldName: oldNameOf(names),
		spdx: known ? PERLS_IDS[license] ?? known.spdx : license
	};
}
async function metaNameOf(id) {
	const known = perlLicense(id) ?? perlLicense(`${id.replace(/-or-later$/i, "")}-only`);
	if (known) return known.meta;
	const { default: all } = await import("./spdx-C2HAhy8Z.js");
	const [, found] = Object.entries(all).find(([each]) => each.toLowerCase() === id.toLowerCase()) ?? [];
	if (found) return found.osiApproved ? "open_source" : "unknown";
	const hint = suggest(id, [...Object.keys(PERL_LICENSES), ...Object.keys(all)]);
	const help = hint.startsWith("Did") ? hint : "Use an SPDX id, or a name such as Perl_5.";
	return fail("config-bad-value", `There is no licence ${id}.`, help);
}
function oldNameOf(names) {
	const [name = "unknown"] = names;
	if (names.length > 1) return names.some((each) => /^(unknown|restricted)$/.test(each)) ? "unknown" : "open_source";
	if (name === "restricted") return "restrictive";
	const [kept] = /^(artistic_2|apache|artistic|bsd|l?gpl|mit|mozilla|perl|unrestricted|unknown)/.exec(name) ?? [];
	return kept ?? "open_source";
}
// src/plugins/perl/meta/facts.ts
async function factsOf(context) {
	const { abstract = "", authors, copyrightHolder, license = "" } = context.metadata;
	const people = authors.length === 0 && copyrightHolder ? [copyrightHolder] : authors;
	const lacking = (key, help) => error("config-missing-key", `A Perl distribution needs the root key ${key}.`, help);
	const problems = [
		!abstract && lacking("abstract", "Add \"abstract = …\", or a line \"# ABSTRACT: …\" to the main module."),
		people.length === 0 && lacking("author", "Add \"author = Name <address>\"."),
		!license && lacking("license", "Add \"license = Perl_5\" or the like."),
		!isPlainVersion(context.version) && error("bad-version", `${context.version} is not a Perl version.`, "Add \"scheme = decimal\" to the config.")
	].filter((problem) => problem !== false);
	if (problems.length > 0) throw new ProblemError(...problems);
	return {
		abstract,
		authors: people,
		license: await licensingOf(license),
		requirements: requirementsOf(context)
	};
}
async function checkFacts(context) {
	await factsOf(context);
}
export { factsOf as n, checkFacts as t };
