import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { r as filler, t as TEMPLATE_SETTINGS } from "./data-g3_4Hw4l.js";
import { i as gathered } from "./gathering-BJHEy1Nn.js";
import { n as walk, t as WALK_SETTINGS } from "./walk-C0hH4qQw.js";
// src/plugins/build/gather-dir-template.ts
var gather_dir_template_default = definePlugin({
	name: "GatherDir::Template",
	summary: "Adds the files of a folder to the distribution, each filled in as a template.",
	settings: {
		...WALK_SETTINGS,
		...TEMPLATE_SETTINGS
	},
	async gather(context, settings) {
		const fillIn = await filler(context, context.files, settings);
		const add = gathered(walk(context, settings), settings);
		return {
			add,
			edits: add.flatMap(({ path, source }) => {
				const text = context.files.read(source);
				return text === void 0 || text.includes("\0") ? [] : {
					path,
					text: fillIn(text, source)
				};
			})
		};
	}
});
export { gather_dir_template_default as default };
