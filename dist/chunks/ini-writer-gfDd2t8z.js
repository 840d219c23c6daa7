import { Mi as ProblemError, Ni as error, Pn as readIni, qn as headerText } from "./core-Df9h4zkj.js";
// src/config/syntax/ini-writer.ts
function writeIni({ root, sections, closingComments }) {
	const problems = [];
	const reread = (line) => readIni(line, "", []);
	const refuse = (what, { place }) => {
		problems.push(error("config-unwritable", `${what} cannot be written as INI.`, "INI has no line breaks, spaces at the ends or ; after a space. Change it, or write YAML.", place));
	};
	const entryLines = (owner) => (entry) => {
		const line = `${entry.key} = ${entry.whole ?? entry.value}`.trimEnd();
		const [back] = reread(line).root;
		const isKept = entry.whole === void 0 ? back?.value === entry.value : back?.whole === entry.whole;
		if (back?.key !== entry.key || !isKept) refuse(`The value of ${entry.key} in ${owner}`, entry);
		return [...commentLines(";", entry.comments), line];
	};
	const blocks = sections.map((section) => {
		const line = `[${headerText(section)}]`;
		const [back] = reread(line).sections;
		if (back?.plugin !== section.plugin || back.name !== section.name) refuse(`The header ${line}`, section);
		return [
			...commentLines(";", section.comments),
			line,
			...section.entries.flatMap(entryLines(line))
		];
	});
	const text = joinBlocks([
		root.flatMap(entryLines("the root section")),
		...blocks,
		commentLines(";", closingComments)
	]);
	if (problems.length > 0) throw new ProblemError(...problems);
	return text;
}
function commentLines(mark, comments = []) {
	return comments.flatMap((comment) => comment.split(/\r\n?|\n/)).map((line) => (mark + line).trimEnd());
}
function joinBlocks(blocks) {
	return blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}\n`).join("\n");
}
export { joinBlocks as n, writeIni as r, commentLines as t };
