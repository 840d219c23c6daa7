import { r as packagesIn } from "./parse-DLgrZR2i.js";
// src/plugins/perl/source/declarations.ts
function packagesToStamp(file, isHidden = (each) => each.isHidden) {
	const first = new Map();
	for (const each of packagesIn(file)) if (!first.has(each.name)) first.set(each.name, each);
	return [...first.values()].filter((each) => !isHidden(each));
}
function assignmentTo(variable, file) {
	const fullNames = new Set(packagesIn(file).map(({ name }) => `$${name}::${variable}`));
	let declaredUntil = 0;
	return file.statements.find(({ items, start, end }) => {
		const [first, second] = items;
		if (start < declaredUntil) return false;
		if (!/^(?:my|our|local|state)$/.test(first?.text ?? "")) {
			const restOfLine = (from) => file.text.slice(from, end).split("\n", 1)[0] ?? "";
			return items.some((item) => fullNames.has(item.text) && restOfLine(item.end).includes("="));
		}
		declaredUntil = end;
		return (second?.type === "group" ? second.statements[0]?.items ?? [] : [second]).some((item) => item?.text === `$${variable}`);
	});
}
export { packagesToStamp as n, assignmentTo as t };
