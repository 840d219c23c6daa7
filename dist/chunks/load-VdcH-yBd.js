import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Bi as warning, Dt as require__builtin_url, Ei as suggest, Hn as untrustedEvent, Li as messageOf, Mi as ProblemError, Mn as readSource, Ni as error, On as decode, Pi as fail, Ti as listed, Ui as unlessStuck, ji as require__builtin_fs, jn as isConfigFile, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { n as pathFrom, t as locate } from "./locate-hESKpjF1.js";
import { n as isObject, r as problemsFrom, t as checkedAnswer } from "./answer-B-hBnwC2.js";
import { n as RESERVED_COMMANDS, t as PHASES } from "./names-DHLXgYbV.js";
import { r as installCommand } from "./packages-DFKY2vuk.js";
// src/config/external/crash.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import__builtin_url = require__builtin_url();
async function attempt(who, doing, work) {
	try {
		return await unlessStuck(work());
	} catch (thrown) {
		if (isObject(thrown) && Array.isArray(thrown.problems) && thrown.problems.length > 0) throw new ProblemError(...problemsFrom(thrown.problems));
		const stack = process.env.NEXTCUT_DEBUG && thrown instanceof Error ? thrown.stack : void 0;
		const [said] = (isObject(thrown) && typeof thrown.message === "string" ? thrown.message : messageOf(thrown)).split(/\n(?:Require stack:| {4}at )/);
		throw new ProblemError(error("plugin-failed", `${who} failed ${doing}: ${stack ?? said ?? ""}`, "Mend it, or remove its section. NEXTCUT_DEBUG=1 shows where it failed."));
	}
}
// src/config/external/guard.ts
function guarded(who, doing, owner, key) {
	return (...args) => attempt(who, doing, () => owner[key].apply(owner, args));
}
function guardedPhase(who, plugin, phase) {
	return (...args) => attempt(who, `in its ${phase} phase`, async () => {
		const outcome = checkedAnswer(phase, await plugin[phase].apply(plugin, args));
		return outcome && {
			...outcome,
			step: outcome.step ? guardedStep(who, outcome.step) : void 0
		};
	});
}
function guardedFinder(who, plugin) {
	return (...args) => attempt(who, "to find files", async () => {
		const paths = await plugin.finder.apply(plugin, args);
		if (Array.isArray(paths) && paths.every((path) => typeof path === "string")) return paths;
		throw new Error("finder must return a list of paths.");
	});
}
function guardedStep(who, step) {
	if (!isObject(step) || typeof step.run !== "function") throw new Error("its step must be { title, run }.");
	const title = typeof step.title === "string" ? step.title : `Run ${who}`;
	const doing = `at "${title}"`;
	const { access, isDone } = step;
	const verify = isObject(access) && guarded(who, doing, access, "verify");
	return {
		...step,
		title,
		run: guarded(who, doing, step, "run"),
		prepare: step.prepare === void 0 ? void 0 : guardedStep(who, step.prepare),
		isDone: isDone === void 0 ? void 0 : guarded(who, doing, step, "isDone"),
		access: verify ? {
			subject: who,
			...access,
			verify: (context) => verify(context).then(problemsFrom)
		} : void 0
	};
}
// src/config/external/shape.ts
const TYPES = [
	"string",
	"boolean",
	"integer",
	"list"
];
async function importExternal(file, header, warnings) {
	const label = `[${header}]`;
	const module = await attempt(label, "to load", () => import((0, import__builtin_url.pathToFileURL)(file).href));
	const first = module.default ?? module;
	const given = (isObject(first) ? first.default : void 0) ?? first;
	if (typeof given === "function") return {
		bare: true,
		members: guardedMembers(label, { members: given })
	};
	if (Array.isArray(given)) return {
		bare: true,
		members: guardedMembers(label, { members: given })
	};
	if (!isObject(given)) invalid(label, "exports neither a plugin nor a bundle", "Write export default { name: 'Mine' }.");
	const shared = {
		summary: typeof given.summary === "string" ? given.summary : "",
		settings: schemaOf(label, given.settings ?? {})
	};
	if (given.members !== void 0) return {
		...shared,
		name: header,
		members: guardedMembers(label, given)
	};
	const { name, otherKeys, commands = {} } = given;
	if (typeof name !== "string" || name.trim() === "") invalid(label, "exports a plugin with no name", "Write export default { name: 'Mine' }.");
	const phases = PHASES.filter((phase) => given[phase] !== void 0);
	for (const phase of phases) if (typeof given[phase] !== "function") invalid(label, `has a ${phase} that is not a function`, `${phase} is a phase: write ${phase}(context, settings) { … }.`);
	for (const key of Object.keys(given).filter((key) => typeof given[key] === "function" && !phases.some((phase) => phase === key))) {
		const help = suggest(key, PHASES);
		if (help.startsWith("Did")) warnings.push(warning("unknown-phase", `${key} in ${label} is not a phase, and does not run.`, help));
	}
	return {
		...shared,
		...Object.fromEntries(phases.map((phase) => [phase, guardedPhase(`[${name}]`, given, phase)])),
		name,
		amends: true,
		otherKeys: otherKeys === void 0 ? void 0 : settingOf(label, "otherKeys", otherKeys),
		finder: typeof given.finder === "function" ? guardedFinder(`[${name}]`, given) : void 0,
		commands: commandsOf(`[${name}]`, commands)
	};
}
function invalid(label, flaw, help) {
	fail("config-bad-plugin", `${label} ${flaw}.`, help);
}
function schemaOf(label, settings) {
	if (!isObject(settings)) invalid(label, "has settings that are not an object", "Write settings: { key: { type: 'string' } }.");
	return Object.fromEntries(Object.entries(settings).map(([key, setting]) => [key, settingOf(label, key, setting)]));
}
function settingOf(label, key, given) {
	const setting = typeof given === "string" ? { type: given } : given;
	const bad = (help) => invalid(label, `declares the setting ${key} wrongly`, help);
	if (!isObject(setting)) return bad("Write it as { type: 'string' }.");
	const kinds = {
		boolean: "boolean",
		number: "integer",
		object: "list"
	};
	const { type = kinds[typeof setting.default] ?? "string", description = "", check } = setting;
	if (typeof type !== "string" || !TYPES.includes(type)) bad(`Its type must be ${listed(TYPES, "or")}.`);
	for (const list of ["choices", "aliases"]) {
		const items = setting[list] ?? [];
		if (!Array.isArray(items) || items.some((item) => typeof item !== "string")) bad(`Its ${list} must be a list of strings.`);
	}
	const checked = (value) => {
		try {
			const help = check(value);
			return typeof help === "string" ? help : void 0;
		} catch (thrown) {
			return `The plugin's check of it failed: ${String(thrown)}`;
		}
	};
	return {
		...setting,
		type,
		description,
		check: check === void 0 ? void 0 : checked
	};
}
function commandsOf(label, commands) {
	const help = "Write commands: { name: { description, run(context, args, settings) { … } } }.";
	if (!isObject(commands)) invalid(label, "has commands that are not an object", help);
	const checked = Object.entries(commands).map(([name, given]) => {
		const command = typeof given === "function" ? { run: given } : given;
		if (!isObject(command) || typeof command.run !== "function") invalid(label, `has a command ${name} with no run`, help);
		if (RESERVED_COMMANDS.includes(name)) invalid(label, `adds the command ${name}, which is built in`, "Give it another name.");
		return [name, {
			description: typeof command.description === "string" ? command.description : "",
			run: guarded(label, `in its command ${name}`, command, "run")
		}];
	});
	return Object.fromEntries(checked);
}
function guardedMembers(label, bundle) {
	return (settings) => attempt(label, "to list its members", async () => {
		const { members } = bundle;
		const given = typeof members === "function" ? await members.call(bundle, settings) : members;
		if (!Array.isArray(given)) throw new Error("a bundle must give a list. A plugin is an object, not a function.");
		return given.filter(Boolean).map(memberOf);
	});
}
function memberOf(given) {
	const { plugin, name, settings = {} } = isObject(given) ? given : { plugin: given };
	if (typeof plugin !== "string" || !isObject(settings) || name !== void 0 && typeof name !== "string") throw new Error("each member must be a name, such as 'Git::Tag', or { plugin, name, settings }.");
	const texts = Object.entries(settings).flatMap(([key, value]) => {
		if (value === void 0 || value === null) return [];
		const items = [value].flat();
		if (items.some((item) => typeof item === "object")) throw new Error(`${key} must be text or a list of texts.`);
		return [[key, items.length > 0 ? items.map(String) : [""]]];
	});
	return {
		plugin,
		name,
		settings: Object.fromEntries(texts)
	};
}
// src/config/external/load.ts
async function loadExternal(header, place, origin, expansion) {
	const { root, env, isForReal } = expansion.host;
	const isTrusted = !untrustedEvent(env, isForReal);
	let located;
	try {
		located = locate(header, origin, expansion);
	} catch (thrown) {
		if (!isTrusted && thrown instanceof ProblemError && thrown.problems[0]?.code === "config-missing-package") return {};
		throw thrown;
	}
	const path = pathFrom(root, located.file);
	if (!isTrusted && (!isConfigFile(path) || path.startsWith("../") || (0, import__builtin_path.isAbsolute)(path) || /(^|\/)\.git\//i.test(path))) return { located };
	if (isConfigFile(path)) return {
		located,
		definition: await readSource(decode((0, import__builtin_fs.readFileSync)(located.file)).text, path, expansion.problems)
	};
	if (!/\.[cm]?[jt]s$/.test(path)) fail("config-bad-plugin", `${path} is neither JavaScript nor a config file.`, "Name a .js, .mjs, .cjs, .ini or .yml file.");
	const warnings = [];
	const definition = await importExternal(located.file, header, warnings);
	expansion.problems.push(...warnings.map((problem) => ({
		...problem,
		...place
	})));
	return {
		located,
		definition
	};
}
export { installCommand, loadExternal };
