import { t as PHASES } from "./names-DHLXgYbV.js";
import { H as printable, Qn as entriesFor, Rn as ROOT_KEYS, er as readValues, tr as schemaFor } from "./core-Df9h4zkj.js";
import { t as answer } from "./answer-CqvXAkM5.js";
import { t as detect } from "./inspect-CH7igsNS.js";
// src/config/explain.ts
function explainValues(schema, entries) {
	const values = readValues(schema, entries, {
		label: "",
		place: {}
	}, []);
	return Object.entries(schema).flatMap(([key, { secret }]) => {
		const value = values[key];
		if (value === void 0) return [];
		const entry = entriesFor(schema, entries, key)[0] ?? entries.find((each) => each.key === key && Array.isArray(value));
		const from = !entry ? "default" : entry.isFromCode ? "bundle" : "config";
		return [{
			key,
			value: secret ? "***" : value,
			from,
			...entry?.place
		}];
	});
}
function explain({ input, sections, expanded }, settled) {
	const asKeys = (options, from) => Object.entries(options).flatMap(([name, value]) => {
		const key = name.replaceAll("-", "_");
		return value !== void 0 && key in ROOT_KEYS ? [{
			key,
			value,
			from
		}] : [];
	});
	const given = asKeys(input.given, "option");
	const written = explainValues(ROOT_KEYS, expanded.root).filter(({ key }) => !given.some((each) => each.key === key));
	return {
		root: [
			...given,
			...written,
			...asKeys(settled, "detected")
		],
		phases: PHASES.map((phase) => ({
			phase,
			sections: sections.filter(({ plugin }) => plugin[phase]).map(({ name }) => name)
		})),
		sections: expanded.leaves.map(({ plugin, name = plugin.name, written: header, via, place, entries, skipped }) => ({
			name,
			plugin: header,
			bundles: via.map((bundle) => bundle.plugin),
			...place,
			skipped: skipped !== void 0,
			settings: skipped === "unread" ? [] : explainValues(schemaFor(plugin, entries), entries),
			commands: Object.entries(plugin.commands ?? {}).map(([command, { description }]) => ({
				name: command,
				description
			}))
		}))
	};
}
// src/cli/commands/plugins.ts
async function pluginsCommand(invocation) {
	const problems = [];
	const { config, detected } = await detect(invocation.request, problems);
	const explained = explain(config, detected.options);
	const { paint } = invocation.screen.out;
	const aside = (words) => paint("dim", `  (${printable(words.filter(Boolean).join(", "))})`);
	const settingLines = (settings) => settings.flatMap((setting) => {
		const origin = aside([setting.from !== "config" && ORIGINS[setting.from], placeText(setting)]);
		return [setting.value].flat().map((value) => `  ${printable(`${setting.key} = ${String(value)}`)}${origin}`);
	});
	const phases = explained.phases.filter(({ sections }) => sections.length > 0);
	const lines = [
		paint("bold", "Phases"),
		...phases.map(({ phase, sections }) => `  ${phase.padEnd(15)}${printable(sections.join(", "))}`),
		"",
		paint("bold", "Root section"),
		...settingLines(explained.root),
		...explained.sections.flatMap((section) => {
			const { name, plugin, bundles, skipped, settings, commands } = section;
			const origin = [
				bundles.length > 0 && `from ${bundles.join(" > ")}`,
				placeText(section) ?? "implied",
				skipped && "skipped"
			];
			return [
				"",
				paint("bold", printable(`[${plugin}${name === plugin ? "" : ` / ${name}`}]`)) + aside(origin),
				...settingLines(settings),
				...commands.map((command) => `  ${printable(`nextcut ${command.name}  ${command.description}`).trimEnd()}`)
			];
		})
	];
	return answer(invocation, problems, explained, `${lines.join("\n")}\n`);
}
const ORIGINS = {
	option: "given for this run",
	bundle: "set by the bundle",
	detected: "detected",
	default: "default"
};
function placeText({ file, line }) {
	return file && (line === void 0 ? file : `${file}:${line}`);
}
export { pluginsCommand };
