import { H as printable, Mi as ProblemError } from "./core-Df9h4zkj.js";
import { a as splitSpecifier, n as findInstalled } from "./packages-DFKY2vuk.js";
import { t as answer } from "./answer-CqvXAkM5.js";
import { n as openConfig } from "./inspect-CH7igsNS.js";
// src/config/dependencies.ts
function dependenciesOf({ input, expanded }, directory) {
	const { root, sections, closingComments = [] } = input.source;
	const all = [...[...[...root, ...sections.flatMap((section) => [section, ...section.entries])].flatMap((each) => each.comments ?? []), ...closingComments].flatMap((comment) => {
		const [word, specifier = ""] = comment.trim().split(/[\s=]+/);
		const name = word === "authordep" ? splitSpecifier(specifier)?.name : void 0;
		const found = name === void 0 ? void 0 : findInstalled(name, directory);
		return name === void 0 ? [] : [{
			name,
			installed: found?.version,
			isMissing: !found
		}];
	}), ...expanded.dependencies];
	return [...new Set(all.map(({ name }) => name))].sort().map((name) => {
		const mentions = all.filter((each) => each.name === name);
		return {
			name,
			installed: mentions.find((each) => each.installed)?.installed ?? null,
			missing: mentions.some((each) => each.isMissing)
		};
	});
}
// src/cli/commands/authordeps.ts
async function authordepsCommand(invocation) {
	const { config, directory } = await openConfig(invocation.request);
	const unreadable = config.problems.filter(({ code }) => code === "config-syntax");
	if (unreadable.length > 0) throw new ProblemError(...unreadable);
	const doubts = config.problems.filter(({ code }) => code !== "config-missing-package" && code !== "config-version").map((problem) => problem.level === "error" ? {
		...problem,
		level: "warning"
	} : problem);
	const packages = dependenciesOf(config, directory).filter(({ missing }) => missing || !invocation.ownFlags.missing);
	return answer(invocation, doubts, { packages }, packages.map(({ name }) => `${printable(name)}\n`).join(""));
}
export { authordepsCommand };
