import { t as require_dist } from "./dist-DJPkOe7c.js";
import { S as guard, _r as quoteUnlessNumber, hr as fieldAt, x as Tree } from "./core-Df9h4zkj.js";
// src/stamp/formats/yaml.ts
var import_dist = require_dist();
function readYaml(path, text) {
	const file = guard(path, text, "YAML", 10);
	const anchors = new Map();
	function* tokens() {
		const parser = new import_dist.Parser();
		for (const lexeme of new import_dist.Lexer().lex(text.replace(/\r(?!\n)/g, "\n"))) {
			yield* parser.next(lexeme);
			file.checkDepth(parser.stack.length - 2, parser.offset);
		}
		yield* parser.end();
	}
	function build(node, tree = new Tree()) {
		if ((0, import_dist.isAlias)(node)) return anchors.get(node.source) ?? tree;
		if ((0, import_dist.isScalar)(node)) tree.field = fieldOf(path, text, node);
		else if ((0, import_dist.isSeq)(node)) {
			tree.isList = true;
			for (const item of node.items) tree.add(void 0, build(item));
		} else if ((0, import_dist.isMap)(node)) for (const { key, value } of node.items) tree.add(build(key).field?.value ?? "", build(value));
		else return tree;
		if (node.anchor) anchors.set(node.anchor, tree);
		return tree;
	}
	const top = new Tree();
	for (const { errors, contents } of new import_dist.Composer({ uniqueKeys: false }).compose(tokens())) {
		if (errors[0]) file.invalid(errors[0].message, errors[0].pos[0]);
		build(contents, top);
	}
	return top;
}
function fieldOf(path, text, node) {
	const [start, end] = node.range ?? [0, 0];
	const value = node.source ?? "";
	if (node.type === "QUOTE_DOUBLE" || node.type === "QUOTE_SINGLE") return {
		path,
		start: start + 1,
		end: end - 1,
		value
	};
	if (value.trim() === "") return void 0;
	if (node.type === "PLAIN") {
		const quote = (next) => {
			if (!/^\d+(?:\.\d+)?$/.test(next) || value.startsWith("v") || node.tag) return next;
			return typeof node.value === "number" ? quoteUnlessNumber("\"")(next) : `"${next}"`;
		};
		return {
			path,
			start,
			end,
			value,
			quote
		};
	}
	const inBlock = text.slice(start, end).lastIndexOf(value.trim());
	return inBlock === -1 ? void 0 : fieldAt(path, start + inBlock, value.trim());
}
export { readYaml as t };
