import { H as printable, N as terminalProblems, q as next } from "./core-Df9h4zkj.js";
// src/cli/commands/next.ts
async function nextCommand({ request, screen, conclude }) {
	const result = await next(request);
	const { releases, unchanged, problems } = result;
	return conclude(result, (failed) => {
		screen.err.write(terminalProblems(problems, screen.err.paint));
		if (failed) return;
		const hasPackages = releases.length + unchanged.length > 1;
		for (const { name, version } of releases) screen.out.write(`${printable(hasPackages ? `${name} ${version}` : version)}\n`);
	});
}
export { nextCommand };
