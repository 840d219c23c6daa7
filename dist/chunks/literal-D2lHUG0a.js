// src/plugins/perl/install/literal.ts
function literal(data, indent = "") {
	if (typeof data === "number") return String(data);
	if (typeof data === "string") return `"${data.replace(/["\\$@]/g, "\\$&").replace(/[^ -~]/gu, (char) => `\\x{${(char.codePointAt(0) ?? 0).toString(16)}}`)}"`;
	const inner = `${indent}  `;
	const [open, close] = isList(data) ? "[]" : "{}";
	const items = isList(data) ? data.map((item) => literal(item, inner)) : Object.entries(data).flatMap(([key, item]) => item === void 0 ? [] : `${literal(key)} => ${literal(item, inner)}`);
	return [
		open,
		items.length > 0 ? `\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}` : "",
		close
	].join("");
}
function listLiteral(data) {
	return `(${literal(data).slice(1, -1)})`;
}
function pathBytes(path) {
	return Buffer.from(path).toString("latin1");
}
function unlessEmpty(data) {
	return data && Object.keys(data).length > 0 ? data : void 0;
}
function perlFile(...paragraphs) {
	return `${["# Written by nextcut at each build, so changes to this file do not last.\nuse strict;\nuse warnings;", ...paragraphs].filter(Boolean).join("\n\n")}\n`;
}
function isList(data) {
	return Array.isArray(data);
}
export { unlessEmpty as a, perlFile as i, literal as n, pathBytes as r, listLiteral as t };
