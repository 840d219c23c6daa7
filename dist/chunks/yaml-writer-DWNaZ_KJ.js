import { qn as headerText } from "./core-Df9h4zkj.js";
import { n as joinBlocks, t as commentLines } from "./ini-writer-gfDd2t8z.js";
// src/config/syntax/yaml-writer.ts
function writeYaml({ root, sections, closingComments }) {
	const blocks = sections.map((section) => [
		...commentLines("#", section.comments),
		`${scalar(headerText(section))}:`,
		...entryLines(section.entries).map((line) => `  ${line}`)
	]);
	return joinBlocks([
		entryLines(root),
		...blocks,
		commentLines("#", closingComments)
	]);
}
function entryLines(entries) {
	const byKey = new Map();
	for (const entry of entries) byKey.set(entry.key, [...byKey.get(entry.key) ?? [], entry]);
	return [...byKey].flatMap(([key, items]) => {
		if (items.length === 1 && key !== ".") return items.flatMap((item) => lines(`${scalar(key)}:`, item));
		return [`${scalar(key)}:`, ...items.flatMap((item) => lines("-", item)).map((line) => `  ${line}`)];
	});
}
function lines(start, { value, whole = value, comments }) {
	const inline = whole.slice(value.length).trimStart();
	return [...commentLines("#", comments), `${start} ${scalar(value)}${inline && ` #${inline.slice(1)}`}`];
}
function scalar(text) {
	return /^\w[\w ./:%@-]*$/.test(text) && !/: |[: ]$/.test(text) ? text : JSON.stringify(text);
}
export { writeYaml };
