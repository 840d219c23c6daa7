import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { r as sortedEntries, t as metaOf } from "./document-BgyLPcmJ.js";
import { t as checkFacts } from "./facts-CmNKD6ri.js";
// src/plugins/perl/meta/meta-json.ts
var meta_json_default = definePlugin({
	name: "MetaJSON",
	summary: "Adds META.json, which describes a Perl distribution to CPAN and its clients.",
	settings: {
		filename: {
			type: "string",
			default: "META.json",
			description: "Its path"
		},
		version: {
			type: "string",
			default: "2",
			choices: ["2"],
			description: "The version of the format"
		}
	},
	gather: (_, { filename }) => ({ add: [{
		path: filename,
		make: async (context) => json(await metaOf(context))
	}] }),
	meta: checkFacts
});
function json(data) {
	const sorted = (_, value) => typeof value === "object" && value && !Array.isArray(value) ? Object.fromEntries(sortedEntries(value)) : value;
	const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return `${JSON.stringify(data, sorted, 3).replace(/[^\n -~]/g, escaped)}\n`;
}
export { meta_json_default as default };
