import { ui as formatDate } from "./core-Df9h4zkj.js";
// src/plugins/build/rights.ts
function copyrightOf({ metadata, moment }) {
	return {
		holder: metadata.copyrightHolder ?? metadata.authors[0]?.replace(/\s*<.*/, ""),
		year: metadata.copyrightYear ?? formatDate(moment, "yyyy")
	};
}
export { copyrightOf as t };
