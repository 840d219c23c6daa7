import { Mi as ProblemError } from "./core-Df9h4zkj.js";
// src/model/answer.ts
function isObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function problemsFrom(given) {
	const text = (value) => typeof value === "string" ? value : void 0;
	return [given ?? []].flat().map((each) => {
		const { level, code, message, help, file, line } = isObject(each) ? each : { message: each };
		return {
			level: level === "warning" || level === "notice" ? level : "error",
			code: text(code) ?? "plugin-problem",
			message: text(message) ?? "A plugin reported a problem, and gave no message.",
			...typeof help === "string" && { help },
			...typeof file === "string" && { file },
			...typeof line === "number" && { line }
		};
	});
}
const OUTCOMES = {
	describe: { text: "name" },
	pending: {
		text: "notes",
		defaults: {
			hasMarker: false,
			notes: "",
			hints: []
		}
	},
	version: {
		text: "version",
		isNeeded: true,
		defaults: { reasons: [] }
	},
	notes: { text: "notes" },
	edit: { defaults: { edits: [] } },
	confirm: { text: "question" },
	commit: { text: "message" },
	tag: { text: "message" },
	followUp: {
		text: "message",
		isNeeded: true,
		defaults: { edits: [] }
	}
};
const LISTS = "edits hints reasons add remove rename encodings prerequisites notRequired writeBack".split(" ");
function textFieldOf(phase) {
	return OUTCOMES[phase]?.text;
}
function checkedAnswer(phase, given) {
	const { text, isNeeded, defaults } = OUTCOMES[phase] ?? {};
	if (given === void 0 || given === null) return void 0;
	const answer = typeof given === "string" && text ? { [text]: given } : given;
	if (!isObject(answer)) throw new Error("it must return an object or nothing.");
	const problems = problemsFrom(answer.problems);
	if (text && typeof answer[text] !== "string" && (isNeeded || answer[text] !== void 0)) {
		if (problems.length > 0) throw new ProblemError(...problems);
		throw new Error(`it must return { ${text} } as text, or nothing.`);
	}
	const outcome = {
		...defaults,
		...Object.fromEntries(Object.entries(answer).filter(([, value]) => value !== void 0))
	};
	const notList = LISTS.find((key) => key in outcome && !Array.isArray(outcome[key]));
	if (notList) throw new Error(`${notList} must be a list.`);
	if (Array.isArray(outcome.edits) && !outcome.edits.every(isEdit)) throw new Error("each edit must be { path, text }.");
	if (Array.isArray(outcome.add) && !outcome.add.every(isNewFile)) throw new Error("each added file must be { path, text }, { path, source } or { path, make }.");
	if ("run" in outcome) throw new Error("a step must be returned as { step: { title, run } }.");
	return {
		...outcome,
		problems
	};
}
function isEdit(edit) {
	return isObject(edit) && typeof edit.path === "string" && typeof edit.text === "string";
}
function isNewFile(file) {
	if (!isObject(file) || typeof file.path !== "string") return false;
	return typeof (file.text ?? file.source) === "string" || typeof file.make === "function";
}
export { textFieldOf as i, isObject as n, problemsFrom as r, checkedAnswer as t };
