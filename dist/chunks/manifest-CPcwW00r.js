import { gi as definePlugin } from "./core-Df9h4zkj.js";
// src/plugins/build/manifest.ts
var manifest_default = definePlugin({
	name: "Manifest",
	summary: "Adds MANIFEST, which lists the distribution's files.",
	settings: {},
	gather: () => ({ add: [{
		path: "MANIFEST",
		make: listing
	}] })
});
function listing({ dist }) {
	const paths = dist.list().toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
	const quoted = (path) => /[\s'\\]/.test(path) ? `'${path.replace(/['\\]/g, "\\$&")}'` : path;
	return [
		"# Written by nextcut.",
		...paths.map(quoted),
		""
	].join("\n");
}
export { manifest_default as default };
