import { gi as definePlugin, ni as matchesAny, ri as patternList } from "./core-Df9h4zkj.js";
// src/plugins/finders/filter.ts
var filter_default = definePlugin({
	name: "FileFinder::Filter",
	summary: "A finder, under the section's name, of what other finders find, less some paths.",
	settings: {
		finder: {
			type: "list",
			required: true,
			description: "The finders to start from"
		},
		skip: {
			...patternList("Regular expressions for paths to leave out"),
			aliases: ["skips"]
		}
	},
	async finder(context, { finder, skip }) {
		const isSkipped = matchesAny(skip);
		return (await context.find(finder)).filter((path) => !isSkipped(path));
	}
});
export { filter_default as default };
