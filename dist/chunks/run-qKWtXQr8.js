import { Fr as RUN_PHASES, Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
// src/plugins/run/run.ts
const commands = (description) => ({
	type: "list",
	default: [],
	verbatim: true,
	description
});
const SETTINGS = {
	run: commands("Command lines for the system's shell, run in order in the project's folder"),
	run_if_trial: commands("More, for a prerelease only"),
	run_no_trial: commands("More, for a stable release only")
};
const AFTER_THE_PUSH = {
	...SETTINGS,
	unless: {
		type: "string",
		verbatim: true,
		description: "A command that succeeds where this has been done already"
	}
};
function runPlugin(name) {
	const [phase, when] = RUN_PHASES[name];
	return definePlugin({
		name,
		summary: `Runs shell commands ${when}.`,
		settings: phase === "publish" || phase === "afterRelease" ? AFTER_THE_PUSH : SETTINGS,
		[phase]: (context, settings, section) => ({ step: stepOf(context, settings, section) })
	});
}
function stepOf({ prerelease }, settings, section) {
	const { unless } = settings;
	const lines = ["run", prerelease ? "run_if_trial" : "run_no_trial"].flatMap((key) => settings[key].map((command, at) => ({
		command,
		place: section.placesOf(key)[at]
	})));
	if (lines.length === 0) return void 0;
	return {
		title: `Run ${lines.map(({ command }) => command).join(", then ")}`,
		...unless !== void 0 && {
			runsCommands: true,
			isDone: async (step) => (await step.shell(unless, { quiet: true })).code === 0
		},
		async run(step) {
			for (const { command, place } of lines) {
				const { code } = await step.shell(command);
				if (code === 0) continue;
				const help = code === 127 ? "Install the program, or correct its name." : "Its output is in the log.";
				fail("command-failed", `"${command}" ended with exit code ${code}.`, help, place);
			}
		}
	};
}
export { runPlugin };
