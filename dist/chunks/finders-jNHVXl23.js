import { Ei as suggest, Pi as fail } from "./core-Df9h4zkj.js";
// src/plugins/finders/built-in.ts
const matching = (pattern) => ({ files }) => files.list().filter((path) => pattern.test(path));
const FINDERS = {
	":AllFiles": ({ files }) => files.list(),
	":NoFiles": () => [],
	":MainModule": (context) => [mainModule(context) ?? []].flat(),
	":InstallModules": matching(/^lib\/.*\.(pm|pod)$/),
	":IncModules": matching(/^inc\/.*\.pm$/),
	":TestFiles": (context) => {
		const perl = matching(/^t\//)(context);
		return perl.length > 0 ? perl : matching(/^(tests?|__tests__|spec)\//)(context);
	},
	":ExtraTestFiles": matching(/^xt\//),
	":ExecFiles": () => [],
	":PerlExecFiles": async (context) => (await context.find([":ExecFiles"])).filter((path) => path.endsWith(".pl") || /^#!.*\bperl/.test(context.files.read(path) ?? "")),
	":ShareFiles": () => []
};
function mainModule({ files, metadata, name }) {
	const paths = files.list();
	if (metadata.mainModule !== void 0) return paths.find((path) => path === metadata.mainModule);
	const modules = paths.filter((path) => /^lib\/.*\.pm$/.test(path));
	const usual = [`lib/${name.replaceAll("-", "/")}.pm`, ...modules.toSorted((a, b) => a.length - b.length)];
	const python = `${name.replaceAll("-", "_")}/__init__.py`;
	const others = [
		"src/index.ts",
		"src/index.js",
		"index.js",
		"src/lib.rs",
		"src/main.rs",
		`src/${python}`,
		python,
		`lib/${name}.rb`,
		"main.go"
	];
	return [...usual, ...others].find((path) => paths.includes(path));
}
// src/release/finders.ts
async function findFiles(config, name, files, names, trail = []) {
	const finders = config.sections.filter(({ plugin }) => plugin.finder !== void 0);
	const found = new Set();
	for (const wanted of names) {
		if (trail.includes(wanted)) fail("config-conflict", `The finder ${wanted} uses itself.`, "Break the cycle.");
		const find = (more) => findFiles(config, name, files, more, [...trail, wanted]);
		const context = {
			name,
			files,
			find,
			metadata: config.metadata
		};
		const sections = finders.filter((section) => section.name === wanted || section.plugin.answersFor === wanted);
		const builtIn = Object.hasOwn(FINDERS, wanted) ? FINDERS[wanted] : void 0;
		if (sections.length === 0 && !builtIn) {
			const valid = [...Object.keys(FINDERS), ...finders.map((section) => section.name)];
			fail("config-bad-value", `There is no finder ${wanted}.`, suggest(wanted, valid));
		}
		for (const { plugin, settings } of sections) for (const path of await plugin.finder?.(context, settings) ?? []) found.add(path);
		for (const path of await builtIn?.(context) ?? []) found.add(path);
	}
	return [...found].sort();
}
export { findFiles };
