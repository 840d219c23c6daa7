import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { n as oldMetaOf, r as sortedEntries } from "./document-BgyLPcmJ.js";
import { t as checkFacts } from "./facts-CmNKD6ri.js";
// src/plugins/perl/meta/meta-yaml.ts
var meta_yaml_default = definePlugin({
	name: "MetaYAML",
	summary: "Adds META.yml, the older form of META.json.",
	settings: { filename: {
		type: "string",
		default: "META.yml",
		description: "Its path"
	} },
	gather: (_, { filename }) => ({ add: [{
		path: filename,
		make: async (context) => `---${yaml(await oldMetaOf(context), "")}\n`
	}] }),
	meta: checkFacts
});
function yaml(value, indent) {
	if (value === null || value === void 0) return " ~";
	if (typeof value === "string") return ` ${scalar(value)}`;
	if (typeof value !== "object") return ` ${Number(value)}`;
	const items = Array.isArray(value) ? value.map((item) => ["-", item]) : sortedEntries(value).map(([key, item]) => [`${scalar(key)}:`, item]);
	if (items.length === 0) return Array.isArray(value) ? " []" : " {}";
	return items.map(([lead, item]) => `\n${indent}${lead}${yaml(item, `${indent}  `)}`).join("");
}
function scalar(text) {
	if (/^[a-z]([\w:/.-]*[\w/])?$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text)) return text;
	if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "''")}'`;
	const escaped = (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
	return `"${text.replace(/["\\\p{Cc}]/gu, escaped)}"`;
}
export { meta_yaml_default as default };
