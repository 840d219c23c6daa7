import { Ni as error, Pi as fail, Ri as notice, Wr as replaceSpans, gi as definePlugin, wi as lineAt } from "./core-Df9h4zkj.js";
import { n as packagesToStamp, t as assignmentTo } from "./declarations-BALOQN_C.js";
import { a as stampingOf, i as rewritten, r as flag, t as FILES_TO_REWRITE } from "./files-pwhaSI8g.js";
import { i as parsePerl } from "./parse-DLgrZR2i.js";
import { o as spelled } from "./requirements-DKtpRLXR.js";
// src/plugins/perl/source/pkg-version.ts
var pkg_version_default = definePlugin({
	name: "PkgVersion",
	summary: "Gives each Perl package a $VERSION, in the built copy.",
	settings: {
		finder: FILES_TO_REWRITE,
		die_on_existing_version: flag("Refuse a file that sets $VERSION itself, which is otherwise left alone"),
		die_on_line_insertion: flag("Refuse a package with no blank line below it, since its line numbers would shift"),
		use_package: flag("Write package Name 1.23;"),
		use_our: flag("Write { our $VERSION = … }"),
		use_begin: flag("Set it in a BEGIN block")
	},
	describe: () => ({ isPerl: true }),
	async munge(context, settings) {
		if (settings.use_package && (settings.use_our || settings.use_begin)) fail("config-conflict", "[PkgVersion] cannot combine use_package with use_our or use_begin.", "Remove one.");
		const stamping = stampingOf(context);
		const problems = [];
		return {
			edits: await rewritten(context, settings.finder, (text, path) => {
				if (path.endsWith(".pod")) return void 0;
				const file = parsePerl(text);
				const packages = packagesToStamp(file);
				const placeOf = ({ start }) => ({
					file: path,
					line: lineAt(file.text, start)
				});
				const existing = packages.length > 0 && assignmentTo("VERSION", file);
				if (existing) {
					const message = `${path} sets $VERSION itself, so [PkgVersion] does not.`;
					problems.push((settings.die_on_existing_version ? error : notice)("perl-version-set", message, "Remove that line, or use [RewriteVersion].", placeOf(existing)));
					return;
				}
				const taken = new Set();
				const splices = packages.flatMap((each) => {
					if (settings.use_package) return inDeclaration(each, stamping, file.text);
					const code = assignment(each.name, stamping, settings);
					const blank = blankLineBelow(each, file, taken);
					if (blank) return {
						...blank,
						text: `${code}\n`
					};
					if (settings.die_on_line_insertion) {
						const message = `${path} has no blank line for $VERSION below package ${each.name}.`;
						problems.push(error("perl-no-blank-line", message, "Add one.", placeOf(each.statement)));
					}
					const { end } = each.statement;
					return {
						start: end,
						end,
						text: fitting(`\n${code}`, file.text, end)
					};
				});
				return splices.length > 0 ? replaceSpans(file.text, splices) : void 0;
			}),
			problems
		};
	}
});
function assignment(name, { version, isTrial }, style) {
	const of = (value) => {
		const code = `${style.use_our ? "our $" : `$${name}::`}VERSION = '${value}';`;
		return style.use_begin ? `BEGIN { ${code} }` : style.use_our ? `{ ${code} }` : code;
	};
	return of(version) + (isTrial ? " # TRIAL" : "") + (version.includes("_") ? `\n${of(version.replace("_", ""))}` : "");
}
function inDeclaration({ name, version, block, statement }, stamping, text) {
	if (version !== void 0) return [];
	const number = /\.\d+\./.test(stamping.version) ? spelled(stamping.version) : stamping.version;
	if (block) return {
		start: block.start,
		end: block.start,
		text: `${number} `
	};
	const { start, end } = statement;
	return {
		start,
		end,
		text: fitting(`package ${name} ${number};${stamping.isTrial ? " # TRIAL" : ""}`, text, end)
	};
}
function fitting(code, text, at) {
	return code.endsWith("# TRIAL") && /^[ \t]*[^\s#]/.test(text.slice(at, at + 200)) ? `${code}\n` : code;
}
function blankLineBelow({ statement }, { text, tokens }, taken) {
	const line = /[ \t]*(#.*)?\n/y;
	for (let start = text.indexOf("\n", statement.start) + 1; start > 0; start = line.lastIndex) {
		line.lastIndex = start;
		const found = line.exec(text);
		if (!found) break;
		if (found[1] !== void 0 || taken.has(start)) continue;
		if (isInToken(start, tokens)) break;
		taken.add(start);
		const indent = /[ \t]*(?=[^\s#])/y;
		indent.lastIndex = line.lastIndex;
		return {
			start,
			end: indent.test(text) ? indent.lastIndex : line.lastIndex
		};
	}
}
function isInToken(offset, tokens) {
	let [low, high] = [0, tokens.length];
	while (low < high) {
		const middle = low + high >> 1;
		if ((tokens[middle]?.start ?? 0) <= offset) low = middle + 1;
		else high = middle;
	}
	const before = tokens[low - 1];
	return before !== void 0 && (offset < before.end || before.type === "end");
}
export { pkg_version_default as default };
