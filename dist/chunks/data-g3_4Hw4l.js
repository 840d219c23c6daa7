import { ui as formatDate } from "./core-Df9h4zkj.js";
// src/plugins/templates/data.ts
const checkPair = (text) => text.split(/\s+/).length === 2 ? void 0 : "Give the opening and the closing one, with a space between.";
const TEMPLATE_SETTINGS = {
	delimiters: {
		type: "string",
		verbatim: true,
		check: checkPair,
		description: "What stands around a value, in place of `{{ }}`"
	},
	tag_delimiters: {
		type: "string",
		verbatim: true,
		check: checkPair,
		description: "What stands around a statement, in place of `{% %}`"
	},
	syntax: {
		type: "string",
		choices: ["liquid", "dist-zilla"],
		default: "liquid",
		description: "dist-zilla takes that tool's common spellings, such as `{{$dist->name}}`, in place of Liquid"
	},
	variable: {
		type: "list",
		default: [],
		check: (text) => /^\w+\s*=/.test(text) ? void 0 : "Write it as name = value.",
		description: "A further variable, as name = value"
	}
};
function templateData(context, { variable = [] }) {
	const { name, version, tag, prerelease, notes, metadata, moment } = context;
	const [major = "", minor = "", patch = ""] = /^[\d.]*/.exec(version)?.[0].split(".") ?? [];
	return {
		name,
		version,
		major,
		minor,
		patch,
		tag,
		prerelease,
		notes,
		previous_version: context.previous ?? "",
		date: formatDate(moment, "yyyy-MM-dd"),
		year: formatDate(moment, "yyyy"),
		repository_url: context.github?.repository.url ?? "",
		abstract: metadata.abstract ?? "",
		authors: metadata.authors,
		license: metadata.license ?? "",
		copyright_holder: metadata.copyrightHolder ?? "",
		copyright_year: metadata.copyrightYear ?? formatDate(moment, "yyyy"),
		...variablesOf(variable)
	};
}
async function filler(context, files, settings) {
	if (settings.syntax === "dist-zilla") {
		const { fillInBlocks } = await import("./template-CT8mqz_f.js");
		return (text, path) => fillInBlocks(text, path, context);
	}
	const { templateEngine } = await import("./engine-D8-bSQvK.js");
	return templateEngine(files, templateData(context, settings), delimitersOf(settings));
}
function variablesOf(lines) {
	return Object.fromEntries(lines.map((text) => [text.slice(0, text.indexOf("=")).trim(), text.slice(text.indexOf("=") + 1).trim()]));
}
function withoutTpl(path) {
	return path.replace(/\.tpl(?=\.[^/]*$|$)/, "");
}
function delimitersOf(settings) {
	const pair = (text) => text?.split(/\s+/);
	return {
		output: pair(settings.delimiters),
		tag: pair(settings.tag_delimiters)
	};
}
export { withoutTpl as a, variablesOf as i, delimitersOf as n, filler as r, TEMPLATE_SETTINGS as t };
