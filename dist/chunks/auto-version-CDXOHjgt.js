import { $r as TIME_ZONE, gi as definePlugin, or as countOn } from "./core-Df9h4zkj.js";
// src/plugins/version/auto-version.ts
var auto_version_default = definePlugin({
	name: "AutoVersion",
	summary: "Takes the next version from the date.",
	settings: {
		format: {
			type: "string",
			description: "As the calver-format option"
		},
		major: {
			type: "integer",
			description: "The least value of MAJOR in the format"
		},
		time_zone: TIME_ZONE
	},
	describe: (_, settings) => ({
		scheme: "calver",
		calverFormat: settings.format,
		calverMajor: settings.major,
		timeZone: settings.time_zone
	}),
	version: countOn
});
export { auto_version_default as default };
