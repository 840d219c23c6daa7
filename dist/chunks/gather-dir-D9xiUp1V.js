import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { i as gathered } from "./gathering-BJHEy1Nn.js";
import { n as walk, t as WALK_SETTINGS } from "./walk-C0hH4qQw.js";
// src/plugins/build/gather-dir.ts
var gather_dir_default = definePlugin({
	name: "GatherDir",
	summary: "Adds the files of a folder to the distribution, whether or not git tracks them.",
	settings: WALK_SETTINGS,
	gathersSources: true,
	gather: (context, settings) => ({ add: gathered(walk(context, settings), settings) })
});
export { gather_dir_default as default };
