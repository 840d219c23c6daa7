import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { c as requirementsOf, n as RELATIONS, t as PHASES } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/meta/cpanfile.ts
var cpanfile_default = definePlugin({
	name: "CPANFile",
	summary: "Adds a cpanfile that lists the prerequisites.",
	settings: {
		filename: {
			type: "string",
			default: "cpanfile",
			description: "Its path"
		},
		comment: {
			type: "list",
			default: ["Written by nextcut. Change the prerequisites in its config, not here."],
			description: "A line for the top"
		}
	},
	gather: (_, { filename, comment }) => ({ add: [{
		path: filename,
		make: (context) => cpanfile(context, comment)
	}] }),
	meta: (context) => void requirementsOf(context)
});
function cpanfile(context, comment) {
	const requirements = requirementsOf(context);
	const blocks = PHASES.map((phase) => {
		const lines = RELATIONS.flatMap((relation) => Object.entries(requirements[phase]?.[relation] ?? {}).map(([name, range]) => `${relation} "${name}" => "${range}";`));
		if (phase === "runtime" || lines.length === 0) return lines;
		return [
			`on '${phase}' => sub {`,
			...lines.map((line) => `  ${line}`),
			"};"
		];
	});
	return [comment.flatMap((text) => text.split(/\r\n?|\n/)).map((line) => `# ${line}`), ...blocks].flatMap((lines) => lines.length > 0 ? `${lines.join("\n")}\n` : []).join("\n");
}
export { cpanfile_default as default };
