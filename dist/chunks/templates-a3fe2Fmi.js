import { Ni as error, Pi as fail, Qr as findChangelogs, Si as count, _i as globMatcher, gi as definePlugin, zi as problemsOf } from "./core-Df9h4zkj.js";
import { a as withoutTpl, r as filler, t as TEMPLATE_SETTINGS } from "./data-g3_4Hw4l.js";
// src/plugins/templates/templates.ts
const SETTINGS = {
	file: {
		type: "list",
		default: [],
		aliases: ["files"],
		description: "Files or globs to fill in"
	},
	finder: {
		type: "list",
		default: [],
		aliases: ["templates"],
		description: "Finders that choose more files, such as :MainModule"
	},
	output: {
		type: "string",
		description: "Where the one chosen file's result goes; else to its own path, less any .tpl in its name"
	},
	location: {
		type: "string",
		choices: ["root", "build"],
		default: "root",
		description: "root writes the project's files, in the release commit; build only their copies in the distribution"
	},
	...TEMPLATE_SETTINGS
};
var templates_default = definePlugin({
	name: "Templates",
	summary: "Fills in Liquid templates with the release's data.",
	settings: SETTINGS,
	edit: (context, settings, { place }) => settings.location === "root" ? fillInChosen(context, context.files, settings, place.file) : void 0,
	async munge(context, settings, { place }) {
		if (settings.location !== "build") return void 0;
		const { edits, problems } = await fillInChosen(context, context.dist, settings, place.file);
		return {
			rename: edits.filter(({ path, from }) => path !== from).map(({ path, from }) => ({
				from,
				to: path
			})),
			edits,
			problems
		};
	}
});
async function fillInChosen(context, files, settings, configFile) {
	const { file: globs, finder, output } = settings;
	if (globs.length + finder.length === 0) fail("config-missing-key", "[Templates] chooses no files.", "Add \"file = …\" or \"finder = …\".");
	const problems = globs.filter((glob) => !glob.startsWith("!") && !files.list().some(globMatcher([glob]))).map((glob) => error("missing-file", `No ${files === context.files ? "tracked" : "built"} file matches ${glob}.`, "Correct the path, or commit the file."));
	const never = new Set([
		...findChangelogs(files.list()),
		context.options.changelog,
		configFile?.replace(`${context.path}/`, "")
	]);
	const isKept = globMatcher(["**", ...globs.filter((glob) => glob.startsWith("!"))]);
	const chosen = [...new Set([...files.list().filter(globMatcher(globs)), ...await context.find(finder, files)])].filter((path) => isKept(path) && !never.has(path));
	if (output !== void 0 && chosen.length > 1) fail("config-bad-value", `output names one file, but [Templates] chooses ${count(chosen.length, "file")}.`, "Give each its own section.");
	const outputOf = (path) => output ?? withoutTpl(path);
	const results = new Set(chosen.filter((path) => outputOf(path) !== path).map(outputOf));
	const fillIn = await filler(context, context.files, settings);
	const edits = [];
	for (const path of chosen.filter((each) => !results.has(each))) try {
		const text = files.read(path);
		if (text !== void 0 && !text.includes("\0")) edits.push({
			from: path,
			path: outputOf(path),
			text: fillIn(text, path)
		});
	} catch (thrown) {
		problems.push(...problemsOf(thrown));
	}
	return {
		edits,
		problems
	};
}
export { templates_default as default };
