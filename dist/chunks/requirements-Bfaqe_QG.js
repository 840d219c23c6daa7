import { Pi as fail, Ti as listed } from "./core-Df9h4zkj.js";
import { n as checkRange, o as mergeRanges } from "./ranges-CLRH8kYm.js";
// src/plugins/perl/meta/requirements.ts
const PHASES = [
	"runtime",
	"build",
	"test",
	"configure",
	"develop"
];
const RELATIONS = [
	"requires",
	"recommends",
	"suggests",
	"conflicts"
];
function checkModuleName(name) {
	return /^\w+(::\w+)*$/.test(name) ? void 0 : "Use the name of a module, such as File::Spec.";
}
function oneOf(names) {
	return (name) => names.includes(name) || /^x_\w+$/.test(name) ? void 0 : `Use ${listed(names, "or")}.`;
}
function needs(phase, modules, relation = "requires") {
	return Object.entries(modules).map(([name, version]) => ({
		phase,
		relation,
		name,
		version
	}));
}
function merged(wanted) {
	const byName = new Map();
	for (const [name, range] of wanted) byName.set(name, [...byName.get(name) ?? [], range]);
	return Object.fromEntries([...byName.keys()].sort().map((name) => {
		const ranges = byName.get(name) ?? [];
		const asked = listed([...new Set(ranges)].map((range) => `"${range}"`));
		const help = checkModuleName(name) ?? ranges.map(checkRange).find(Boolean);
		if (help) fail("config-bad-value", `The prerequisite ${name}, at ${asked}, is not valid.`, help);
		return [name, mergeRanges(ranges) ?? fail("config-conflict", `No version of ${name} meets ${asked}.`, "Loosen or remove one of them.")];
	}));
}
function requiredFor(requirements, ...phases) {
	return merged(phases.flatMap((phase) => Object.entries(requirements[phase]?.requires ?? {})));
}
function grouped(prerequisites) {
	const requirements = {};
	for (const { phase, relation } of prerequisites) {
		const relations = requirements[phase] ??= {};
		relations[relation] ??= merged(prerequisites.filter((each) => each.phase === phase && each.relation === relation).map(({ name, version }) => [name, version]));
	}
	return requirements;
}
function requirementsOf({ prerequisites }) {
	const requirements = grouped(prerequisites);
	const phases = [
		"runtime",
		"build",
		"test"
	];
	const shared = requiredFor(requirements, ...phases);
	for (const modules of phases.map((phase) => requirements[phase]?.requires ?? {})) for (const [name, range] of Object.entries(modules)) modules[name] = shared[name] ?? range;
	return requirements;
}
export { needs as a, requirementsOf as c, grouped as i, RELATIONS as n, oneOf as o, checkModuleName as r, requiredFor as s, PHASES as t };
