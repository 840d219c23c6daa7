import { Ni as error, Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
import { n as checkRange } from "./ranges-CLRH8kYm.js";
import { a as needs, n as RELATIONS, o as oneOf, r as checkModuleName, t as PHASES } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/meta/prereqs.ts
const TELLING_NAME = new RegExp(`^(${PHASES.join("|")})?(${RELATIONS.join("|")})$`, "i");
var prereqs_default = definePlugin({
	name: "Prereqs",
	summary: "Declares Perl prerequisites, as \"Module = version\". A name such as TestRequires sets phase and relation.",
	settings: {
		"-phase": {
			type: "string",
			check: oneOf(PHASES),
			description: "configure, build, test, develop; else runtime"
		},
		"-relationship": {
			type: "string",
			aliases: ["-type"],
			check: oneOf(RELATIONS),
			description: "recommends, suggests, conflicts; else requires"
		}
	},
	otherKeys: {
		type: "string",
		default: "0",
		check: checkRange,
		description: "A module's minimum version, or range"
	},
	prereqs(_, { "-phase": givenPhase, "-relationship": givenRelation, ...modules }, section) {
		const [, namedPhase, namedRelation] = TELLING_NAME.exec(section.name.toLowerCase()) ?? [];
		const phase = givenPhase ?? namedPhase;
		const relation = givenRelation ?? namedRelation;
		if (!phase && !relation && !/(^|\/)Prereqs?$/.test(section.name)) fail("config-missing-key", `[Prereqs / ${section.name}] does not say when its modules are needed.`, "Give it a name such as TestRequires, or add -phase and -relationship.");
		const problems = Object.keys(modules).flatMap((name) => {
			const help = checkModuleName(name);
			return help ? error("config-unknown-key", `${name} is not a module's name.`, help, section.placesOf(name)[0]) : [];
		});
		if (problems.length > 0) return { problems };
		return { prerequisites: needs(phase ?? "runtime", modules, relation) };
	}
});
export { prereqs_default as default };
