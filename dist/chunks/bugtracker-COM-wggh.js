import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { r as withResources } from "./resources-Bib-QKt8.js";
// src/plugins/perl/meta/bugtracker.ts
const RT = "http://rt.cpan.org/";
var bugtracker_default = definePlugin({
	name: "Bugtracker",
	summary: "Names the bug tracker in the META files. %s is the distribution's name; %l in lower case, %U in upper.",
	settings: {
		web: {
			type: "string",
			default: `${RT}Public/Dist/Display.html?Name=%s`,
			description: "Its web page"
		},
		mailto: {
			type: "string",
			description: "Its address; for CPAN's own tracker, the usual one"
		}
	},
	meta({ name }, { web, mailto = web.startsWith(RT) ? "bug-%l at rt.cpan.org" : void 0 }) {
		const codes = {
			s: name,
			l: name.toLowerCase(),
			U: name.toUpperCase(),
			"%": "%"
		};
		const filled = (text) => text?.replace(/%(.)/g, (all, code) => codes[code] ?? all);
		return withResources({
			"bugtracker.web": filled(web),
			"bugtracker.mailto": filled(mailto)
		});
	}
});
export { bugtracker_default as default };
