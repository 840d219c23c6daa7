import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { t as copyrightOf } from "./rights-Br9-2lcT.js";
// src/plugins/build/readme.ts
var readme_default = definePlugin({
	name: "Readme",
	summary: "Adds a short README with the name, version, abstract and copyright.",
	settings: {},
	gather(context) {
		const { name, version, metadata } = context;
		const { holder, year } = copyrightOf(context);
		return { add: [{
			path: "README",
			text: `${[
				`${name} ${version}`,
				metadata.abstract,
				holder && `Copyright (c) ${year} ${holder}`,
				metadata.license && `Licence: ${metadata.license}`
			].filter(Boolean).join("\n\n")}\n`
		}] };
	}
});
export { readme_default as default };
