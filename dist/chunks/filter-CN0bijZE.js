import { hi as defineBundle } from "./core-Df9h4zkj.js";
// src/plugins/bundles/filter.ts
var filter_default = defineBundle({
	name: "@Filter",
	summary: "Another bundle, less some of its members. All other keys go to that bundle.",
	settings: {
		"-bundle": {
			type: "string",
			required: true,
			aliases: ["bundle"],
			description: "The bundle, such as @Git"
		},
		"-version": {
			type: "string",
			description: "The bundle's :version"
		}
	},
	members: (settings) => [{ plugin: settings["-bundle"] }]
});
export { filter_default as default };
