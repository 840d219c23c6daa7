import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { $t as openCheckoutFor, Cn as readConfig, Fi as isError, Hr as readOptions, It as openScope, Mi as ProblemError, Zr as locateChangelog, tn as SourceTree, xi as require__builtin_path, xn as findMembers } from "./core-Df9h4zkj.js";
// src/cli/inspect.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
async function openConfig(request) {
	const checkout = await openCheckoutFor(request);
	const { root, path } = checkout;
	const files = new SourceTree(checkout).view(path);
	return {
		config: await readConfig(files, path, readOptions(request.options), {
			root,
			env: request.env
		}),
		files,
		path,
		directory: (0, import__builtin_path.join)(root, path)
	};
}
async function detect(request, problems) {
	const { root, packages, monorepo } = await openScope(request, await openCheckoutFor(request), problems, {
		isDryRun: true,
		inspects: false
	});
	if (problems.some(isError)) throw new ProblemError(...problems);
	const { config, context } = root;
	return {
		config,
		detected: {
			options: monorepo || !packages[0] ? {} : settledFor(packages[0]),
			packages: new Map(monorepo ? packages.map((each) => [each.project.context.name, settledFor(each)]) : []),
			hasWorkspace: (config.root.workspaces ?? config.root.auto) && (await findMembers(context.files)).length > 0
		},
		directory: context.directory
	};
}
function settledFor({ project, numbering: { scheme, tagFormat }, member }) {
	const { config, context, description } = project;
	const writers = config.sections.filter(({ plugin }) => plugin.name === "NextRelease");
	const isFound = writers.length > 0 && !config.options.changelog && writers.every(({ settings }) => !settings.filename);
	const hasTagFormat = member ? config.options["tag-format"] : description.tagFormat;
	return {
		changelog: isFound ? locateChangelog(context, void 0)?.path : void 0,
		"tag-format": hasTagFormat ? void 0 : tagFormat,
		scheme: description.scheme ? void 0 : scheme.name,
		"calver-format": description.calverFormat ? void 0 : scheme.format
	};
}
export { openConfig as n, detect as t };
