import { Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
import { r as filler, t as TEMPLATE_SETTINGS } from "./data-g3_4Hw4l.js";
// src/plugins/build/generate-file.ts
var generate_file_default = definePlugin({
	name: "GenerateFile",
	summary: "Adds a file whose text stands in the config.",
	settings: {
		filename: {
			type: "string",
			description: "Its path, else the section's name"
		},
		content: {
			type: "list",
			default: [],
			verbatim: true,
			aliases: ["."],
			description: "A line of it"
		},
		content_is_template: {
			type: "boolean",
			default: false,
			aliases: ["is_template"],
			description: "Fill in its text"
		},
		name_is_template: {
			type: "boolean",
			default: false,
			description: "Fill in its path"
		},
		...TEMPLATE_SETTINGS
	},
	async gather(context, settings, { name }) {
		const { filename = name, content } = settings;
		if (filename === "GenerateFile") fail("config-missing-key", "[GenerateFile] needs filename.", "Add \"filename = …\".");
		const filled = async (text, isTemplate) => isTemplate ? (await filler(context, context.files, settings))(text, filename) : text;
		const text = await filled(content.map((line) => `${line}\n`).join(""), settings.content_is_template);
		return { add: [{
			path: await filled(filename, settings.name_is_template),
			text
		}] };
	}
});
export { generate_file_default as default };
