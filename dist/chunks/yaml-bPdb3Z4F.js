import { t as require_dist } from "./dist-DJPkOe7c.js";
import { Jn as readHeader, Ni as error, Pi as fail } from "./core-Df9h4zkj.js";
// src/config/syntax/yaml.ts
var import_dist = require_dist();
const MOST_NODES = 2e4;
function readYaml(text, file, problems) {
	const lineCounter = new import_dist.LineCounter();
	const document = (0, import_dist.parseDocument)(text.replace(/\r(?!\n)/g, "\n"), {
		schema: "failsafe",
		lineCounter,
		prettyErrors: false,
		uniqueKeys: false
	});
	const placeAt = (offset = 0) => ({
		file,
		line: Math.max(1, lineCounter.linePos(offset).line)
	});
	const placeOf = (node) => placeAt((0, import_dist.isNode)(node) ? node.range?.[0] : 0);
	const mistake = (message, help, place) => problems.push(error("config-syntax", message, help, place));
	const source = {
		root: [],
		sections: []
	};
	const [flaw] = document.errors;
	if (flaw) {
		mistake(`This is not valid YAML: ${flaw.message}.`, "Check the indentation, and quote a key or value that starts with @, % or *, as in \"@Git\":.", placeAt(flaw.pos[0]));
		return source;
	}
	const comments = [];
	const keep = (...texts) => {
		for (const line of texts.flatMap((each) => each?.split("\n") ?? [])) if (line) comments.push(line);
	};
	let visits = 0;
	function visit(node) {
		if (++visits > MOST_NODES) fail("config-syntax", "The config is too large.", "Use fewer aliases.", placeOf(node));
		if ((0, import_dist.isNode)(node)) keep(node.commentBefore, node.comment);
		if (!(0, import_dist.isAlias)(node)) return node;
		const target = node.resolve(document);
		if (!target) mistake(`There is no anchor ${node.source}.`, "Quote a value that starts with *.", placeOf(node));
		return target;
	}
	function* pairsOf(map) {
		for (const pair of map.items) {
			const key = visit(pair.key);
			if ((0, import_dist.isScalar)(key) && key.value) yield {
				key: textOf(key),
				value: pair.value,
				place: placeOf(key)
			};
			else mistake("This key is not text.", "Write key: value.", placeOf(key ?? pair.value));
		}
	}
	function add(entries, key, node, place, mayNest) {
		const push = (value, at) => entries.push({
			key,
			value,
			place: at,
			comments: comments.splice(0)
		});
		const addScalar = (scalar, at) => {
			const value = textOf(scalar).replace(/\n$/, "");
			const isCode = key === "." || key.endsWith(`..`);
			const first = placeOf(scalar).line + (scalar.type === "BLOCK_LITERAL" ? 1 : 0);
			if (isCode) value.split("\n").forEach((line, index) => push(line, {
				file,
				line: first + index
			}));
			else push(value, at);
		};
		if ((0, import_dist.isMap)(node) && mayNest) for (const inner of pairsOf(node)) add(entries, `${key}.${inner.key}`, visit(inner.value), inner.place, false);
		else if ((0, import_dist.isScalar)(node)) addScalar(node, place);
		else if ((0, import_dist.isMap)(node)) mistake(`${key} takes text or a list.`, "Quote text that holds { or :. A section's name starts with a capital.", place);
		else if ((0, import_dist.isSeq)(node) && node.items.length > 0) for (const written of node.items) {
			const item = visit(written);
			if ((0, import_dist.isScalar)(item)) addScalar(item, placeOf(written));
			else if (item) mistake(`An item of ${key} is not text.`, "Put it in quotes.", placeOf(written));
		}
		else push("", place);
	}
	keep(document.commentBefore);
	const top = visit(document.contents);
	if (!(0, import_dist.isMap)(top) && !isNothing(top)) mistake("The config is not a mapping.", "Write key: value.", placeOf(top));
	for (const { key, value, place } of (0, import_dist.isMap)(top) ? pairsOf(top) : []) {
		if (!/^[A-Z@%=]/.test(key)) {
			add(source.root, key, visit(value), place, false);
			continue;
		}
		const above = comments.splice(0);
		const body = visit(value);
		const header = readHeader(key);
		const entries = [];
		if (!header) mistake(`${key} is not a section header.`, "Write Plugin: or Plugin / name:.", place);
		else if ((0, import_dist.isMap)(body) || isNothing(body)) source.sections.push({
			...header,
			entries,
			place,
			comments: above
		});
		else mistake(`The section ${key} takes settings or nothing.`, "Write key: value on the lines under it.", place);
		for (const each of (0, import_dist.isMap)(body) ? pairsOf(body) : []) add(entries, each.key, visit(each.value), each.place, true);
	}
	keep(document.comment);
	return {
		...source,
		closingComments: comments
	};
}
function textOf({ value }) {
	return typeof value === "string" ? value : "";
}
function isNothing(node) {
	return !node || (0, import_dist.isScalar)(node) && [
		"",
		"~",
		"null"
	].includes(textOf(node));
}
export { readYaml };
