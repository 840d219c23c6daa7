import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { r as withResources } from "./resources-Bib-QKt8.js";
// src/plugins/perl/meta/meta-resources.ts
const link = (description, ...aliases) => ({
	type: "string",
	description,
	aliases
});
var meta_resources_default = definePlugin({
	name: "MetaResources",
	summary: "Adds the project's links to the META files.",
	settings: {
		homepage: link("Its home page"),
		license: link("The URL of its licence's text"),
		"bugtracker.web": link("Where to report bugs", "bugtracker"),
		"bugtracker.mailto": link("An address for bug reports"),
		"repository.url": link("The URL to clone", "repository"),
		"repository.web": link("The repository's web page"),
		"repository.type": link("Such as git")
	},
	otherKeys: {
		type: "string",
		description: "Any other link, such as x_IRC"
	},
	meta: (_, links) => withResources(links)
});
export { meta_resources_default as default };
