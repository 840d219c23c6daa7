import { Pi as fail, wi as lineAt } from "./core-Df9h4zkj.js";
import { t as copyrightOf } from "./rights-Br9-2lcT.js";
// src/plugins/perl/template.ts
const BLOCK = /\{\{(.*?)\}\}/gs;
function valueOfBlock(code, context) {
	const { name, version, metadata } = context;
	const { holder, year } = copyrightOf(context);
	return new Map(Object.entries({
		$name: name,
		$version: version,
		"$dist->name": name,
		"$dist->version": version,
		"$dist->abstract": metadata.abstract,
		"$dist->copyright_holder": holder,
		"$dist->license->holder": holder,
		"$dist->copyright_year": year,
		"$dist->license->year": year
	})).get(code.replace(/\s|\(\)|;\s*$/g, ""));
}
function fillInBlocks(text, file, context, own = {}) {
	return text.replace(BLOCK, (block, code, offset) => {
		const help = "Use a plain value such as {{$dist->version}}, or set the root key builder to dzil.";
		const refuse = () => fail("bad-template", `${file} holds Perl code, which nextcut does not run: ${block.slice(0, 60)}`, help, {
			file,
			line: lineAt(text, offset)
		});
		return new Map(Object.entries(own)).get(code.trim()) ?? valueOfBlock(code, context) ?? refuse();
	});
}
export { fillInBlocks };
