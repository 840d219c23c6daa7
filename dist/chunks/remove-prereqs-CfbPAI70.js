import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { r as checkModuleName } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/meta/remove-prereqs.ts
var remove_prereqs_default = definePlugin({
	name: "RemovePrereqs",
	summary: "Drops prerequisites that the sections above it have declared.",
	settings: { remove: {
		type: "list",
		required: true,
		aliases: ["modules_to_remove"],
		check: checkModuleName,
		description: "A module to drop from every phase"
	} },
	prereqs: (_, { remove }) => ({ notRequired: remove })
});
export { remove_prereqs_default as default };
