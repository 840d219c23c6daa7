import { Pi as fail, Ti as listed, gi as definePlugin } from "./core-Df9h4zkj.js";
import { a as unlessEmpty, r as pathBytes } from "./literal-D2lHUG0a.js";
// src/plugins/perl/install/folders.ts
const under = (files, folder) => files.list().filter((path) => path.startsWith(`${folder}/`));
const execDir = definePlugin({
	name: "ExecDir",
	summary: "Has the files of a folder installed as programs. They are what :ExecFiles finds.",
	settings: { dir: {
		type: "string",
		default: "bin",
		description: "The folder"
	} },
	answersFor: ":ExecFiles",
	finder: ({ files }, { dir }) => under(files, dir)
});
const shareDir = definePlugin({
	name: "ShareDir",
	summary: "Has a folder installed as the distribution's data, for File::ShareDir. It is what :ShareFiles finds.",
	settings: { dir: {
		type: "string",
		default: "share",
		description: "The folder"
	} },
	answersFor: ":ShareFiles",
	finder: ({ files }, { dir }) => under(files, dir)
});
const moduleShareDirs = definePlugin({
	name: "ModuleShareDirs",
	summary: "Has folders installed as the data of single modules, as \"Module = folder\".",
	settings: {},
	otherKeys: {
		type: "string",
		description: "A module's folder"
	},
	answersFor: ":ShareFiles",
	finder: ({ files }, folders) => Object.values(folders).flatMap((folder) => under(files, String(folder)))
});
function sharesOf(context) {
	const folders = [...new Set(context.sectionsOf("ShareDir").map(({ settings }) => String(settings.dir)))].filter((folder) => under(context.dist, folder).length > 0);
	if (folders.length > 1) fail("config-conflict", `A distribution has one [ShareDir], not ${listed(folders)}.`, "Keep one of them.");
	const [dist] = folders.map(pathBytes);
	const pairs = context.sectionsOf("ModuleShareDirs").flatMap(({ settings }) => Object.entries(settings));
	const module = unlessEmpty(Object.fromEntries(pairs.map(([name, folder]) => [name, pathBytes(String(folder))])));
	return dist ?? module ? {
		dist,
		module
	} : void 0;
}
async function programsOf(context) {
	const programs = await context.find([":ExecFiles"]);
	const spaced = programs.filter((path) => /\s/.test(path));
	if (spaced.length > 0) fail("config-bad-value", `Perl's installers cannot install ${listed(spaced)}.`, "Take the spaces out of the name.");
	return unlessEmpty(programs);
}
export { sharesOf as a, shareDir as i, moduleShareDirs as n, programsOf as r, execDir as t };
