import { Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
import { n as readPod, r as writePod, t as isCommand } from "./elements-Dtod41nB.js";
import { i as parsePerl } from "./parse-DLgrZR2i.js";
// src/plugins/perl/pod/markdown.ts
function markdownOf(document, isFenced) {
	const elementsIn = ({ children }) => children.filter((child) => typeof child !== "string");
	const blocks = (nodes) => nodes.map(block).filter(Boolean).join("\n\n");
	function block(node) {
		const { name } = node;
		if (name.startsWith("head")) return `${"#".repeat(Number(name.slice(4)))} ${inline(node)}`;
		if (name === "Verbatim") return code(plain(node), isFenced);
		if (name === "Data") return plain(node).trimEnd();
		if (name === "Para") return inline(node).replace(/^[-+#>]/gm, "\\$&").replace(/^=/gm, "&#x3d;").replace(/^(\d+)\. /gm, "$1\\. ");
		if (name === "over-block") return blocks(elementsIn(node)).replace(/^(.?)/gm, (first) => first ? `> ${first}` : ">");
		if (name.startsWith("over-")) return list(elementsIn(node));
		const inner = blocks(elementsIn(node));
		return node.target === "html" ? `<div>\n${indented(inner)}\n</div>` : inner;
	}
	function list(nodes) {
		let text = "";
		let isLoose = false;
		for (const node of nodes) {
			const isItem = node.name.startsWith("item-");
			const content = isItem ? `${node.number ? `${node.number}.` : "-"} ${inline(node)}`.trimEnd() : indented(block(node));
			if (!content) continue;
			const standsApart = !isItem && (isLoose || !node.name.startsWith("over-"));
			text += (text ? isLoose || standsApart ? "\n\n" : "\n" : "") + content;
			isLoose = standsApart;
		}
		return text;
	}
	return `${blocks(elementsIn(document))}\n`;
}
const indented = (text, by = 4) => text.replace(/^(?=.)/gm, " ".repeat(by));
function code(text, isFenced) {
	const least = (text.match(/^ +/gm) ?? []).reduce((most, { length }) => Math.min(most, length), 4);
	const block = indented(text, 4 - least);
	if (!isFenced) return block;
	const language = /\b(?:my|use|sub|shift)\b|\$self|=>|[$@]_/.test(text) ? "perl" : "";
	const fence = "`".repeat(Math.max(3, longestBackticks(text) + 1));
	return `${fence}${language}\n${block.replace(/^ {4}/gm, "")}\n${fence}`;
}
function longestBackticks(text) {
	return (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
}
function plain({ name, children }) {
	return name === "X" ? "" : children.map((child) => typeof child === "string" ? child : plain(child)).join("");
}
function inline({ children }) {
	return children.map((child) => typeof child === "string" ? escaped(child) : marked(child)).join("");
}
function escaped(text) {
	return text.replace(/[\\`*_[\]]/g, "\\$&").replace(/&(?=#?\w+;)/g, "&amp;").replace(/<(?=[a-z/?$!])(?!(?:mailto:)?[-.\w]+@[-.a-z\d]+>)/g, "&lt;");
}
function marked(node) {
	switch (node.name) {
		case "B": return `**${inline(node)}**`;
		case "I": return `_${inline(node)}_`;
		case "C":
		case "F": {
			const text = plain(node);
			const ticks = "`".repeat(longestBackticks(text) + 1);
			return [
				ticks,
				text,
				ticks
			].join(ticks.length > 1 ? " " : "");
		}
		case "L": return `[${inline(node)}](${addressOf(node).replace(/[ '"]/g, (char) => `&#x${char.charCodeAt(0).toString(16)};`).replace(/[\\()]/g, "\\$&")})`;
		case "X": return "";
		default: return inline(node);
	}
}
function addressOf({ type, to = "", section }) {
	if (type === "url") return to;
	if (type === "man") return to.replace(/^([^(]*)(?:\((\S+)\))?.*/s, (_, page, part = "1") => `http://man.he.net/man${String(part)}/${page}`);
	if (!to) return `#${(section ?? "").split(/\W+/).filter(Boolean).join("-").toLowerCase() || "section"}`;
	const anchor = section?.replace(/[<>&"']/g, "").trim().replace(/^[^a-z]+(?=[a-z])/i, "").replace(/[^-\w:.]+/g, "-").replace(/[-:.]+$/, "");
	return `https://metacpan.org/pod/${encodeURIComponent(to).replaceAll("(", "%28").replaceAll(")", "%29")}${anchor ? `#${anchor}` : ""}`;
}
// src/plugins/perl/pod/render.ts
const FORMATTERS = {
	text: "Pod::Simple::Text",
	manual: "Pod::Text",
	html: "Pod::Simple::HTML"
};
const READ = "binmode $_, \":utf8\" for STDIN, STDOUT; my $pod = do { local $/; <STDIN> }; my $parser = shift->new; $parser->parse_characters(1);";
const FORMAT = `${READ} $parser->output_string(\\my $text); $parser->parse_string_document($pod); print $text;`;
const TREE = `${READ} $parser->accept_targets("markdown", "html"); $parser->preserve_whitespace(1); $parser->nbsp_for_S(1); $parser->merge_text(1);
  sub plain { my $node = shift; return "$node" unless ref $node; my ($name, $about, @children) = @$node;
    +{ (map { $_ => "$about->{$_}" } keys %$about), name => $name, children => [map plain($_), @children] } }
  print JSON::PP->new->encode(plain($parser->parse_string_document($pod)->root));`;
function podIn(source) {
	const pieces = parsePerl(source).tokens.flatMap(({ type, text }) => {
		if (type !== "pod") return [];
		const lines = text.split("\n").filter((line, at) => !(at === 0 && /^=pod\b/.test(line)) && !/^=cut\b/.test(line));
		return `${lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join("\n")}\n`;
	});
	return pieces.length > 0 ? [
		"=pod\n",
		...pieces,
		"=cut\n"
	].join("\n") : "";
}
async function render(context, pod, format) {
	if (format === "pod" || !pod) return pod;
	if (format !== "markdown" && format !== "gfm") return perl(context, pod, FORMATTERS[format], FORMAT);
	const tree = await perl(context, pod, "Pod::Simple::SimpleTree", `use JSON::PP; ${TREE}`);
	return markdownOf(JSON.parse(tree), format === "gfm");
}
async function perl(context, pod, parser, program) {
	const steady = parser === FORMATTERS.html ? "*Pod::Simple::HTML::version_tag_comment = sub { \"\" };" : "";
	const args = [
		`-M${parser}`,
		"-e",
		steady + program.replaceAll("\n", ""),
		parser
	];
	const { code, stdout, stderr } = await context.exec("perl", args, {
		input: pod,
		quiet: true
	});
	if (code === 127) fail("missing-tool", "Making a README from POD needs perl, which was not found.", "Install Perl.");
	if (code !== 0) fail("missing-tool", `perl could not render the POD. ${stderr.split("\n", 1).join()}`, `Install a full Perl, with ${parser}.`);
	return stdout;
}
// src/plugins/perl/pod/readme.ts
const FILENAMES = {
	text: "README",
	markdown: "README.mkdn",
	gfm: "README.md",
	pod: "README.pod",
	html: "README.html"
};
const TYPES = Object.keys(FILENAMES);
const SOURCE = {
	type: "string",
	description: "The file with the POD; by default the main module, or the .pod file beside it"
};
const readmeAnyFromPod = definePlugin({
	name: "ReadmeAnyFromPod",
	summary: "Makes a README from the built main module's POD. A section name such as MarkdownInRoot sets type and location.",
	settings: {
		type: {
			type: "string",
			choices: TYPES,
			description: "Its format; text by default"
		},
		filename: {
			type: "string",
			description: "By default README, or README.mkdn, .md, .pod or .html"
		},
		source_filename: SOURCE,
		location: {
			type: "string",
			choices: ["build", "root"],
			description: "The distribution (the default) or the project"
		},
		phase: {
			type: "string",
			choices: ["build", "release"],
			default: "build",
			description: "When the project's copy is written"
		}
	},
	gather(context, settings, { name }) {
		const { type, path, isInRoot } = placing(name, settings);
		if (!isInRoot && settings.phase === "release") fail("config-conflict", `[${name}] can wait for the release only with location = root.`, "Set that, or remove phase.");
		if (isInRoot || context.dist.about(path)) return {};
		return { add: [{
			path,
			make: readme(settings.source_filename, type)
		}] };
	},
	prune(context, settings, { name }) {
		const { path } = placing(name, settings);
		return context.sectionsOf("ReadmeAnyFromPod").map((each) => placing(each.name, each.settings)).some((each) => each.path === path && !each.isInRoot) ? {} : { remove: [path] };
	},
	async munge(context, settings, { name }) {
		const { type, path, isInRoot } = placing(name, settings);
		const make = readme(await sourceOf(context, settings.source_filename), type);
		if (isInRoot) return { writeBack: [{
			path,
			make,
			isForReleaseOnly: settings.phase === "release"
		}] };
		return context.dist.about(path) ? { add: [{
			path,
			make,
			replaces: true
		}] } : {};
	}
});
const pod2Readme = definePlugin({
	name: "Pod2Readme",
	summary: "Adds a plain README, made from the built main module's POD.",
	settings: {
		filename: {
			type: "string",
			default: "README",
			description: "Its path"
		},
		source_filename: SOURCE
	},
	gather: (_, { filename, source_filename }) => ({ add: [{
		path: filename,
		make: readme(source_filename, "manual")
	}] })
});
const BY_NAME = {
	README: "text",
	"README.txt": "text",
	"README.md": "markdown",
	"README.mkdn": "markdown",
	"README.markdown": "markdown",
	"README.pod": "pod",
	"README.html": "html",
	"README.htm": "html"
};
const readmeFromPod = definePlugin({
	name: "ReadmeFromPod",
	summary: "Makes a README from the main module's POD as the project has it, or else rewrites the one that the project has.",
	settings: {
		filename: SOURCE,
		type: {
			type: "string",
			choices: [...TYPES, "github"],
			default: "text",
			description: "Its format"
		},
		readme: {
			type: "string",
			description: "Its path in the distribution"
		}
	},
	usesBuild: true,
	prune: ({ dist }) => ({ remove: /(?:^|\/)Readme$/.test(dist.about("README")?.addedBy ?? "") ? ["README"] : [] }),
	async munge(context, { filename, type, readme: given }) {
		const source = await sourceOf(context, filename);
		const own = given ? void 0 : Object.entries(BY_NAME).find(([path]) => context.files.list().includes(path));
		if (own) return { writeBack: [{
			path: own[0],
			make: unbuiltReadme(source, own[1])
		}] };
		const format = type === "github" ? "gfm" : type;
		return { add: [{
			path: given ?? FILENAMES[format === "markdown" ? "gfm" : format],
			make: unbuiltReadme(source, format),
			replaces: true
		}] };
	}
});
function placing(section, settings) {
	const named = /(?:^|\/)\s*(?:readme)?(text|markdown|gfm|pod|html)(?:(?:in)?(build|root))?\s*$/.exec(section.toLowerCase());
	const type = settings.type ?? named?.[1] ?? "text";
	return {
		type,
		path: settings.filename ?? FILENAMES[type],
		isInRoot: (settings.location ?? named?.[2]) === "root"
	};
}
async function sourceOf(context, given) {
	const [main] = await context.find([":MainModule"]);
	return (given ? [given] : [main?.replace(/\.pm$/, ".pod"), main]).find((each) => each && context.dist.about(each)) ?? fail("missing-file", `The build has no ${given ?? "main module"} to make a README from.`, "Name the file with the POD in the section, or in the root key main_module.");
}
function readme(source, format) {
	return async (context) => render(context, podIn(context.dist.read(await sourceOf(context, source)) ?? ""), format);
}
function unbuiltReadme(source, format) {
	return (context) => {
		const pod = forReadme(podIn(context.files.read(source) ?? context.dist.read(source) ?? ""));
		return format === "pod" ? pod.replace(/^=pod\n\n|(?<=\n)=cut\n$/g, "") : render(context, pod, format);
	};
}
function forReadme(pod) {
	if (!/^=(?:for|begin)\s+:?readme\b/m.test(pod)) return pod;
	let isStopped = false;
	const kept = readPod(pod).flatMap((element) => {
		if (element.kind !== "region" || !/^:?readme$/.test(element.format)) return isStopped && !isCommand(element, "encoding") ? [] : element;
		if (element.format === ":readme") return element.children;
		const order = element.children[0]?.content.trim() ?? "";
		if (!/^(?:stop|start|continue)$/.test(order)) fail("config-unsupported", `[ReadmeFromPod] does not know "=for readme ${order}".`, "Remove it, or add the root key \"builder = dzil\" to hand the build to an installed Dist::Zilla.");
		isStopped = order === "stop";
		return [];
	});
	return `=pod\n\n${writePod(kept)}=cut\n`;
}
export { pod2Readme, readmeAnyFromPod, readmeFromPod };
