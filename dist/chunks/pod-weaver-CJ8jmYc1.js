import { Ni as error, Pi as fail, Wr as replaceSpans, gi as definePlugin } from "./core-Df9h4zkj.js";
import { t as copyrightOf } from "./rights-Br9-2lcT.js";
import { i as rewritten, n as finders } from "./files-pwhaSI8g.js";
import { i as parsePerl, r as packagesIn, t as isCode } from "./parse-DLgrZR2i.js";
import { n as perlLicense } from "./licenses-iYyPQm_y.js";
import { n as readPod, r as writePod, t as isCommand } from "./elements-Dtod41nB.js";
// src/plugins/perl/pod/notice.ts
const TITLES = {
	AGPL_3: "The GNU Affero General Public License, Version 3, November 2007",
	Apache_1_1: "The Apache Software License, Version 1.1",
	Apache_2_0: "The Apache License, Version 2.0, January 2004",
	Artistic_1_0: "The Artistic License 1.0",
	Artistic_2_0: "The Artistic License 2.0 (GPL Compatible)",
	BSD: "The (three-clause) BSD License",
	EUPL_1_1: "The European Union Public License (EUPL) v1.1",
	EUPL_1_2: "The European Union Public License (EUPL) v1.2",
	FreeBSD: "The (two-clause) FreeBSD License",
	GPL_1: "The GNU General Public License, Version 1, February 1989",
	GPL_2: "The GNU General Public License, Version 2, June 1991",
	GPL_3: "The GNU General Public License, Version 3, June 2007",
	ISC: "The ISC License",
	LGPL_2_1: "The GNU Lesser General Public License, Version 2.1, February 1999",
	LGPL_3_0: "The GNU Lesser General Public License, Version 3, June 2007",
	MIT: "The MIT (X11) License",
	Mozilla_1_0: "The Mozilla Public License 1.0",
	Mozilla_1_1: "The Mozilla Public License 1.1",
	Mozilla_2_0: "Mozilla Public License Version 2.0",
	OpenSSL: "OpenSSL License",
	PostgreSQL: "The PostgreSQL License",
	QPL_1_0: "The Q Public License, Version 1.0",
	SSLeay: "Original SSLeay License",
	Sun: "Sun Internet Standards Source License (SISSL)",
	Zlib: "The zlib License"
};
function noticeOf(license, holder, year) {
	const name = perlLicense(license)?.name ?? license;
	const owner = holder.replace(/\.$/, "");
	const owned = `(c) ${year} by ${owner}.`;
	switch (name) {
		case "Perl_5": return `This software is copyright ${owned}

This is free software; you can redistribute it and/or modify it under
the same terms as the Perl 5 programming language system itself.`;
		case "None": return `This software is copyright ${owned}  No\nlicense is granted to other entities.`;
		case "CC0_1_0": return `
${holder} has dedicated the work to the Commons by waiving all of his
or her rights to the work worldwide under copyright law and all related or
neighboring legal rights he or she had in the work, to the extent allowable by
law.

Works under CC0 do not require attribution. When citing the work, you should
not imply endorsement by the author.`;
		case "GFDL_1_2":
		case "GFDL_1_3": {
			const isOlder = name === "GFDL_1_2";
			return ` Copyright (${isOlder ? "c" : "C"})  ${year}  ${owner}.
  Permission is granted to copy, distribute and/or modify this document
  under the terms of the GNU Free Documentation License, Version ${isOlder ? "1.2" : "1.3"}
  or any later version published by the Free Software Foundation;
  with no Invariant Sections, no Front-Cover Texts, and no Back-Cover${isOlder ? "\n  Texts." : " Texts.\n"}  A copy of the license is included in the section entitled "GNU
  Free Documentation License".`;
		}
		default: return `This software is Copyright ${owned}\n\nThis is free software, licensed under:\n\n  ${TITLES[name] ?? name}`;
	}
}
// src/plugins/perl/pod/weave.ts
const COLLECTED = {
	attr: "ATTRIBUTES",
	method: "METHODS",
	func: "FUNCTIONS"
};
const BELOW_HEAD2 = [
	"head3",
	"head4",
	"over",
	"item",
	"back"
];
const command = (name, content = "", children) => ({
	kind: "command",
	name,
	content,
	children
});
const paragraph = (content) => ({
	kind: "ordinary",
	content
});
const section = (title, ...children) => command("head1", title, children);
function weave(pod, { title, version, authors, notice }) {
	const read = readPod(pod);
	const encoding = read.findLast((each) => isCommand(each, "encoding"))?.content.trim() ?? "UTF-8";
	let rest = nested(read.filter((each) => !isCommand(each, "encoding")), "head1", ["head2", ...BELOW_HEAD2]);
	const collections = new Set();
	for (const [name, heading] of Object.entries(COLLECTED)) rest = collected(rest, name, heading, collections);
	function take(isWanted) {
		const taken = rest.filter(isWanted);
		rest = rest.filter((each) => !isWanted(each));
		return taken;
	}
	const region = (format) => take((each) => each.kind === "region" && each.format === format).flatMap((each) => each.kind === "region" ? each.children : []);
	const prelude = region(":prelude");
	const postlude = region(":postlude");
	const opening = [
		"SYNOPSIS",
		"DESCRIPTION",
		"OVERVIEW"
	].flatMap((heading) => take((each) => isCommand(each, "head1") && each.content === heading).reverse());
	take((each) => collections.has(each));
	const list = [
		command("over", "4"),
		...authors.flatMap((each) => [command("item", "*"), paragraph(each)]),
		command("back")
	];
	return writePod([
		command("pod"),
		command("encoding", encoding.replace(/^utf8$/i, "UTF-8")),
		section("NAME", paragraph(title)),
		section("VERSION", paragraph(`version ${version}`)),
		...prelude,
		...opening,
		...collections,
		...rest,
		...postlude,
		authors.length > 1 ? section("AUTHORS", ...list) : section("AUTHOR", ...authors.map(paragraph)),
		...notice === void 0 ? [] : [section("COPYRIGHT AND LICENSE", paragraph(notice))]
	]).concat("=cut");
}
function nested(elements, heading, within) {
	const top = [];
	let children;
	for (const element of elements) {
		const isText = element.kind !== "command" && element.kind !== "region";
		if (children && (isText || isCommand(element, ...within))) children.push(element);
		else {
			children = isCommand(element, heading) ? [] : void 0;
			top.push(children ? command(heading, element.content, children) : element);
		}
	}
	return top;
}
function collected(elements, name, heading, collections) {
	if (!elements.some((each) => isCommand(each, name))) return elements;
	const at = elements.findIndex((each) => isCommand(each, "head1") && each.content === heading);
	const own = at > 0 ? elements[at] : void 0;
	const all = nested(elements.filter((each) => each !== own), name, BELOW_HEAD2);
	const members = all.filter((each) => isCommand(each, name));
	const host = section(heading, ...own?.children ?? [], ...members.map((each) => ({
		...each,
		name: "head2"
	})));
	collections.add(host);
	return all.flatMap((each) => each === members[0] ? host : isCommand(each, name) ? [] : each);
}
// src/plugins/perl/pod/pod-weaver.ts
const WAY_OUT = "Add the root key \"builder = dzil\" to hand the build to an installed Dist::Zilla.";
const REPLACERS = {
	replace_with_nothing: () => "",
	replace_with_blank: (pod) => "\n".repeat(pod.trimEnd().split("\n").length),
	replace_with_comment: (pod) => pod.replace(/[^\n]*\n|[^\n]+/g, (line) => `#pod${line === "\n" ? "" : " "}${line}`)
};
const choices = Object.keys(REPLACERS);
var pod_weaver_default = definePlugin({
	name: "PodWeaver",
	summary: "Moves the POD to the end of each built file, adds NAME, VERSION, AUTHOR and COPYRIGHT AND LICENSE, and collects =attr, =method and =func.",
	settings: {
		finder: finders("The files to rewrite", ":InstallModules", ":PerlExecFiles"),
		replacer: {
			type: "string",
			choices,
			default: "replace_with_nothing",
			description: "What stays where POD stood"
		},
		post_code_replacer: {
			type: "string",
			choices,
			description: "The same below the last code; else as replacer"
		},
		config_plugin: {
			type: "list",
			default: [],
			aliases: ["config_plugins"],
			description: "Any but @Default needs builder = dzil"
		}
	},
	async munge(context, { finder, replacer, post_code_replacer = replacer, config_plugin }, section) {
		const config = [...context.files.list(), ...context.dist.list()].find((path) => /^weaver\.[^/]*$/.test(path));
		if (config_plugin.length > 0 && config_plugin.join() !== "@Default") {
			const message = `[PodWeaver] has only the default weave, and not config_plugin = ${config_plugin.join(", ")}.`;
			fail("config-unsupported", message, WAY_OUT, section.placesOf("config_plugin")[0]);
		}
		if (config && config_plugin.length === 0) fail("config-unsupported", `[PodWeaver] has only the default weave, and does not read ${config}.`, WAY_OUT, { file: config });
		const { version, metadata } = context;
		const { holder, year } = copyrightOf(context);
		if (!holder) fail("config-missing-key", "[PodWeaver] needs the root key author.", "Add one.");
		const authors = metadata.authors.length > 0 ? metadata.authors : [holder];
		const notice = metadata.license && noticeOf(metadata.license, holder, year);
		const problems = [];
		return {
			edits: await rewritten(context, finder, (text, path) => {
				const file = parsePerl(text);
				const title = titleOf(file);
				if (title === void 0) {
					problems.push(error("pod-no-name", `${path} has no package to name its POD after.`, "Add a comment such as \"# PODNAME: my-tool\".", { file: path }));
					return;
				}
				return withPodAtEnd(file, weave(file.tokens.flatMap((token) => token.type === "pod" ? token.text : []).join("\n"), {
					title,
					version,
					authors,
					notice
				}), replacer, post_code_replacer);
			}),
			problems
		};
	}
});
function titleOf(file) {
	const comments = file.tokens.flatMap((token) => token.type === "comment" ? token.text : []).join("\n");
	const stated = (key, text) => new RegExp(`^[ \\t]*#+[ \\t]*${key}:[ \\t]*(\\S.*)`, "m").exec(text)?.[1];
	const name = stated("PODNAME", comments) ?? packagesIn(file)[0]?.name;
	const abstract = stated("ABSTRACT", comments) ?? stated("ABSTRACT", withoutPod(file));
	return name && abstract ? `${name} - ${abstract}` : name;
}
function withoutPod({ text, tokens }) {
	return replaceSpans(text, tokens.flatMap((token) => token.type === "pod" ? {
		...token,
		text: ""
	} : []));
}
function withPodAtEnd({ text, tokens }, pod, amidCode, belowCode) {
	const end = tokens.find(({ type }) => type === "end");
	const lastCode = (end ?? tokens.findLast(isCode))?.start ?? 0;
	const split = end?.start ?? text.length;
	const part = (from, to) => replaceSpans(text.slice(from, to), tokens.filter(({ type, start }) => type === "pod" && start >= from && start < to).map((token) => ({
		start: token.start - from,
		end: token.end - from,
		text: REPLACERS[token.start < lastCode ? amidCode : belowCode](token.text)
	})));
	const whole = part(0, split);
	const lastNewline = whole.indexOf("\n", whole.trimEnd().length);
	const code = lastNewline < 0 ? whole : whole.slice(0, lastNewline);
	const data = part(split, text.length);
	return /^(?:__END__\s*)?$/.test(data) ? `${code}\n\n__END__\n\n${pod}\n` : `${code}\n\n${pod}\n\n${data}`;
}
export { pod_weaver_default as default };
