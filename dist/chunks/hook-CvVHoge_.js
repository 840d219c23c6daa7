import { t as require__builtin_module } from "./_builtin_module-yPfndApw.js";
import { r as __toESM, t as __commonJSMin } from "./rolldown-runtime-nwr4M8im.js";
import { Bi as warning, Br as HOOK_PHASES, Li as messageOf, Mi as ProblemError, Ni as error, Pi as fail, Ui as unlessStuck, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { i as textFieldOf, n as isObject, t as checkedAnswer } from "./answer-B-hBnwC2.js";
// \0builtin:vm
var require__builtin_vm = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:vm");
}));
// src/plugins/hooks/compile.ts
var import__builtin_module = require__builtin_module();
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import__builtin_vm = require__builtin_vm();
const FILE = "nextcut-hook";
function compileHook(label, lines, fallback) {
	const placeIn = (thrown) => {
		const number = new RegExp(`${FILE}:(\\d+)`).exec(String(thrown?.stack))?.[1];
		return (number === void 0 ? void 0 : lines[Math.min(Number(number) - 2, lines.length - 1)]?.place) ?? fallback;
	};
	const source = `(function (scope) { with (scope) return (async () => { 'use strict'\n${lines.map(({ text }) => text).join("\n")}\n})() })`;
	try {
		new import__builtin_vm.Script(source, { filename: FILE });
	} catch (thrown) {
		throw new ProblemError(error("config-syntax", `${label} is not valid JavaScript: ${messageOf(thrown)}.`, "Mend that line.", placeIn(thrown)));
	}
	const run = async (scope) => (0, eval)(`${source}\n//# sourceURL=${FILE}`)(scope);
	return (scope) => unlessStuck(run(scope)).catch((thrown) => {
		if (thrown instanceof ProblemError) throw new ProblemError(...thrown.problems.map((problem) => ({
			...placeIn(thrown),
			...problem
		})));
		throw new ProblemError(error("hook-failed", `${label} failed: ${messageOf(thrown)}`, "Mend what it reports, or the hook.", placeIn(thrown)));
	});
}
// src/plugins/hooks/hook.ts
const SETTINGS = { ".": {
	type: "list",
	default: [],
	verbatim: true,
	aliases: ["code"],
	description: "A line of JavaScript"
} };
const STEP_PHASES = [
	"beforeBuild",
	"build",
	"afterBuild",
	"test",
	"beforeRelease",
	"publish",
	"afterRelease",
	"announce"
];
const prologue = {
	name: "Hook",
	summary: "JavaScript that is put before the code of every hook.",
	settings: SETTINGS
};
function hookPlugin(name) {
	const phase = HOOK_PHASES[name];
	const isStep = STEP_PHASES.includes(phase);
	const runIn = isStep ? asStep : whilePlanning;
	return {
		name,
		summary: `JavaScript for the ${phase} phase.`,
		settings: SETTINGS,
		runsProjectCode: !isStep,
		amends: phase === "tag" || phase === "push",
		[phase]: (context, settings, section) => runIn(phase, context, {
			...section,
			settings
		})
	};
}
function compile(context, section, placeOf) {
	const lines = [...context.sectionsOf("Hook"), section].flatMap((each) => {
		const places = each.placesOf(".");
		return each.settings["."].map((text, index) => ({
			text,
			place: placeOf(places[index] ?? each.place)
		}));
	});
	return compileHook(`[${section.name}]`, lines, placeOf(section.place));
}
function fromProject({ path }) {
	return (place) => ({
		...place,
		file: place.file && import__builtin_path.posix.relative(`/${path}`, `/${place.file}`)
	});
}
function scopeOf(context, report) {
	return {
		...context,
		context,
		require: (0, import__builtin_module.createRequire)((0, import__builtin_path.join)(context.directory, "hook.js")),
		warn: (message) => report(warning("hook-warning", String(message))),
		fail: (message, help = "Mend that, then run again.") => fail("hook-failed", String(message), String(help))
	};
}
async function whilePlanning(phase, context, section) {
	const problems = [];
	const edits = [];
	const { dist: files = context.files } = context;
	const edit = (path, change) => {
		const before = edits.findLast((each) => each.path === path)?.text ?? files.read(path) ?? "";
		edits.push({
			path,
			text: typeof change === "function" ? change(before) : change
		});
	};
	const scope = {
		...scopeOf(context, (problem) => problems.push(problem)),
		...[
			"notes",
			"edit",
			"munge",
			"followUp"
		].includes(phase) && { edit }
	};
	const returned = await compile(context, section, fromProject(context))(scope);
	const field = textFieldOf(phase);
	const answer = typeof returned === "string" && field ? { [field]: returned } : isObject(returned) ? returned : {};
	const defaults = {
		edits,
		reasons: [`[${section.name}] chose it.`],
		...phase === "followUp" && { message: "chore: start the next version" }
	};
	try {
		return checkedAnswer(phase, {
			...defaults,
			...answer,
			problems: [problems, answer.problems ?? []].flat()
		});
	} catch (thrown) {
		if (thrown instanceof ProblemError) throw thrown;
		const help = phase === "version" ? "End it with return and a string." : "Mend the hook.";
		fail("hook-failed", `[${section.name}] failed: ${messageOf(thrown)}`, help, fromProject(context)(section.place));
	}
}
function asStep(_, context, section) {
	compile(context, section, fromProject(context));
	const run = async (step) => {
		await compile(context, section, (place) => place)({
			...scopeOf(context, (problem) => step.report(problem)),
			...step,
			context: {
				...context,
				...step
			}
		});
	};
	return { step: {
		title: `Run the hook ${section.name}`,
		run
	} };
}
export { hookPlugin, prologue };
