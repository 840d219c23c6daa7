import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Ei as suggest, Fi as isError, In as configContext, Ln as withoutMistakes, Mi as ProblemError, N as terminalProblems, Ni as error, Pi as fail, W as printableOutput, nn as Plugins, xi as require__builtin_path, zi as problemsOf } from "./core-Df9h4zkj.js";
import { t as runCommand } from "./command-Cp2UeHL7.js";
import { n as openConfig } from "./inspect-CH7igsNS.js";
// src/cli/commands/from-plugin.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
async function pluginCommand({ request, flags, operands, screen }, name, builtIn) {
	const unknown = (more) => error("bad-option", `Unknown command '${name}'.`, suggest(name, [...builtIn, ...more]));
	const { config, ...project } = await openConfig(request).catch((thrown) => {
		throw new ProblemError(unknown([]), ...problemsOf(thrown).filter(({ code }) => code.startsWith("config-")));
	});
	const offers = config.sections.flatMap((section) => Object.entries(section.plugin.commands ?? {}).map(([key, command]) => ({
		key,
		command,
		section
	})));
	const [offer, ...others] = offers.filter(({ key }) => key === name);
	if (!offer) throw new ProblemError(unknown(offers.map(({ key }) => key)), ...config.problems);
	withoutMistakes(config);
	const rival = others.find(({ section }) => section.plugin.name !== offer.section.plugin.name)?.section;
	if (rival) fail("config-conflict", `[${offer.section.name}] and [${rival.name}] both add the command ${name}.`, "Remove one of them.", rival.place);
	if (flags.dryRun) fail("bad-option", `${name} is a plugin's command, so nextcut cannot make it a dry run.`, "Put its own flags after its name.");
	screen.err.write(terminalProblems(config.problems.filter((problem) => !isError(problem)), screen.err.paint));
	const { env, signal } = request;
	const log = (line) => screen.log(String(line));
	const setup = {
		...project,
		...configContext(config),
		env
	};
	const described = await new Plugins(config.sections, project.path, []).merged("describe", setup);
	const context = {
		...setup,
		signal,
		log,
		name: config.root.name ?? described?.name ?? (0, import__builtin_path.basename)(project.directory),
		print: (line) => screen.out.write(`${printableOutput(String(line))}\n`),
		exec: (program, args = [], options = {}) => runCommand({
			...options,
			program,
			args,
			signal,
			shell: false,
			cwd: (0, import__builtin_path.resolve)(project.directory, options.cwd ?? "."),
			env: {
				...env,
				...options.env
			},
			onLine: options.quiet ? void 0 : log
		})
	};
	const code = await offer.command.run(context, operands, offer.section.settings);
	return typeof code === "number" && Number.isInteger(code) ? code : 0;
}
export { pluginCommand };
