import { N as terminalProblems, V as jsonText } from "./core-Df9h4zkj.js";
// src/cli/answer.ts
function answer({ flags, screen }, problems, fields, text) {
	screen.clearProgress();
	if (flags.json) screen.out.write(`${jsonText({
		schema: 1,
		...fields,
		problems
	}, 2)}\n`);
	else {
		screen.err.write(terminalProblems(problems, screen.err.paint));
		screen.out.write(text);
	}
	return 0;
}
export { answer as t };
