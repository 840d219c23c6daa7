import { Dt as require__builtin_url, Pi as fail, Z as run_exports, ki as refused, zi as problemsOf } from "./core-Df9h4zkj.js";
import { t as givenOptions } from "./options-B-y2H6xG.js";
// src/library/run.ts
var import__builtin_url = require__builtin_url();
async function run(what, options) {
	try {
		return await run_exports[what](requestFor(options));
	} catch (thrown) {
		return refused(problemsOf(thrown));
	}
}
function requestFor(given) {
	if (typeof given !== "object" || given === null) fail("bad-option", "The options must be an object.", "Write, for example, { cwd: 'path/to/project' }.");
	const { cwd = process.cwd(), env = process.env, token, log, confirm, signal, ...options } = given;
	const { GITHUB_TOKEN, GH_TOKEN, ...withoutTokens } = env;
	let planned = refused([]);
	const reporter = {
		progress: () => void 0,
		log: (line) => log?.(line),
		planned: (plan) => void (planned = plan),
		confirm: confirm && (async (question) => Boolean(await confirm(question, planned)))
	};
	return {
		options: givenOptions(options, [
			"cwd",
			"env",
			"token",
			"log",
			"confirm",
			"signal"
		]),
		cwd: typeof cwd === "string" ? cwd : (0, import__builtin_url.fileURLToPath)(cwd.href),
		env: withoutTokens,
		token: (token ?? (GITHUB_TOKEN || GH_TOKEN)) || void 0,
		reporter,
		signal
	};
}
export { run };
