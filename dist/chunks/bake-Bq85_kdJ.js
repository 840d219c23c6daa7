import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { $n as keyIn, Bi as warning, Gn as STASHES, H as printable, Li as messageOf, Nn as writeSource, Pi as fail, Rn as ROOT_KEYS, U as printableLines, Un as isStash, Vn as isPackage, Xn as REMOVE_KEY, Yn as VERSION_KEY, Zn as fullName, ji as require__builtin_fs, nr as settingIn, tr as schemaFor, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { n as pathFrom, t as locate } from "./locate-hESKpjF1.js";
import { t as answer } from "./answer-CqvXAkM5.js";
import { t as detect } from "./inspect-CH7igsNS.js";
// src/config/bake.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const PASSING_OPTIONS = [
	"bump",
	"release-as",
	"channel",
	"trial",
	"date",
	"config",
	"working-directory"
];
const entry = (key, value, comments) => ({
	key,
	value,
	place: {},
	comments
});
const WITHOUT_GIT_CHECK = {
	plugin: "@Git",
	comments: [" Git::Check runs under every config, unless it is removed by name."],
	entries: [
		"Git::Check",
		"Git::Commit",
		"Git::Tag",
		"Git::Push"
	].map((name) => entry(REMOVE_KEY, name)),
	place: {}
};
function bake(config, found, keepsSecrets, problems) {
	const { source, given } = config.input;
	const { root, leaves, inherited } = config.expanded;
	const written = (schema, entries) => entries.map((each) => {
		const { secret, verbatim } = settingIn(schema, each.key) ?? {};
		if (secret && !keepsSecrets) {
			problems.push(warning("secret-left-out", `${each.key} is a secret, and is left out.`, "Copy it by hand.", each.place));
			return entry(each.key, "", [" A secret, left out."]);
		}
		return verbatim ? {
			...each,
			value: each.whole ?? each.value,
			whole: each.whole ?? each.value
		} : each;
	});
	const lasting = optionEntries(given).filter(({ key }) => !PASSING_OPTIONS.includes(key.replaceAll("_", "-")));
	const detected = asDetected([...found.hasWorkspace && config.root.workspaces === void 0 ? [entry("workspaces", "true")] : [], ...optionEntries(found.options)]);
	const added = [
		...lasting,
		...config.root.auto ? [entry("auto", "false")] : [],
		...detected
	];
	const replaced = new Set(added.map(({ key }) => key));
	const isReplaced = ({ key }) => replaced.has(keyIn(ROOT_KEYS, key) ?? key);
	const orphans = root.filter(isReplaced).flatMap(({ comments = [] }) => comments);
	const stashes = new Map([...inherited, source].flatMap(({ sections }) => sections.filter(isStash)).map((stash) => [stash.plugin, stash]));
	const taken = new Set();
	return {
		root: [
			...source.root.filter(({ key }) => key === VERSION_KEY),
			...written(ROOT_KEYS, root.filter((each) => !isReplaced(each))),
			...added.map((each, index) => index > 0 ? each : {
				...each,
				comments: [...orphans, ...each.comments ?? []]
			})
		],
		sections: [
			...[...stashes.values()].map((stash) => ({
				...stash,
				entries: written(STASHES[stash.plugin], stash.entries)
			})),
			...leaves.some(({ plugin }) => plugin.name === "Git::Check") ? [] : [WITHOUT_GIT_CHECK],
			...leaves.map((leaf) => ({
				plugin: headerOf(leaf, config, problems),
				name: uniqueName(leaf, taken),
				comments: leaf.comments,
				entries: [...leaf.minimums ?? [], ...written(schemaFor(leaf.plugin, leaf.entries), leaf.entries)],
				place: leaf.place
			})),
			...packageSections(config, found)
		],
		closingComments: source.closingComments
	};
}
function asDetected(entries) {
	return entries.map((each, index) => index === 0 ? {
		...each,
		comments: [" Detected:"]
	} : each);
}
function packageSections({ input, expanded: { leaves } }, { packages }) {
	const written = input.source.sections.filter(isPackage);
	const added = [...packages.keys()].filter((name) => !written.some((section) => section.name === name)).map((name) => ({
		plugin: "Package",
		name,
		entries: [],
		place: {}
	}));
	return [...written, ...added].map((section) => ({
		...section,
		entries: [...section.entries.flatMap((each) => withoutBundle(each, leaves)), ...asDetected(optionEntries(packages.get(section.name ?? "") ?? {}))]
	}));
}
function withoutBundle(given, leaves) {
	const renamed = leaves.flatMap((leaf) => {
		const member = leaf.name ?? leaf.plugin.name;
		const bundles = leaf.via.flatMap(({ plugin, name }) => [plugin, name ?? []].flat());
		if (given.key === "-remove") return bundles.includes(given.value) ? entry(REMOVE_KEY, member) : [];
		const bundle = bundles.find((each) => given.key.startsWith(`${each}.`));
		const key = bundle === void 0 ? void 0 : given.key.slice(bundle.length + 1);
		return key !== void 0 && keyIn(leaf.plugin.settings, key) ? {
			...given,
			key: `${member}.${key}`
		} : [];
	});
	if (renamed.length === 0) return [given];
	return renamed.map((each, index) => ({
		...each,
		comments: index === 0 ? given.comments : void 0
	}));
}
function optionEntries(options) {
	return Object.entries(options).flatMap(([name, values]) => [values ?? []].flat().map((value) => entry(name.replaceAll("-", "_"), String(value))));
}
function uniqueName(leaf, taken) {
	let name = leaf.name;
	for (let count = 1; taken.has(name ?? leaf.plugin.name); count++) name = fullName(leaf) + (count > 1 ? ` ${count}` : "");
	taken.add(name ?? leaf.plugin.name);
	return name;
}
function headerOf({ written, located, via, place }, { input, expanded }, problems) {
	if (!located || via.length === 0) return written;
	const folder = (0, import__builtin_path.join)(input.host.root, input.folder);
	const mark = written.charAt(0);
	const path = pathFrom(folder, located.file);
	const inPackage = located.package && `${mark}${located.package.name}/${pathFrom(located.package.folder, located.file)}`;
	const leadsThere = (header) => {
		try {
			return locate(header, { folder }, {
				host: input.host,
				bootstrap: expanded.bootstrap,
				dependencies: []
			}).file === located.file;
		} catch {
			return false;
		}
	};
	const header = [
		written,
		inPackage ?? [],
		mark + (path.startsWith("../") ? path : `./${path}`)
	].flat().find(leadsThere);
	if (header !== void 0) return header;
	problems.push(warning("plugin-out-of-reach", `The project cannot reach [${written}] without its bundle.`, "Install its package in the project itself, or keep the bundle.", place));
	return inPackage ?? written;
}
// src/cli/commands/bake.ts
async function bakeCommand(invocation) {
	const { request, flags, ownFlags } = invocation;
	const problems = [];
	const { config, detected, directory } = await detect(request, problems);
	const { file = "nextcut.ini" } = config.input;
	const output = typeof ownFlags.output === "string" && ownFlags.output !== "" ? ownFlags.output : void 0;
	const target = output === void 0 || flags.dryRun ? void 0 : (0, import__builtin_path.resolve)(directory, output);
	const text = await writeSource(bake(config, detected, target === (0, import__builtin_path.resolve)(directory, file), problems), output ?? file);
	if (target === void 0) return answer(invocation, problems, { config: text }, printableLines(text).join("\n"));
	if (problems.some(({ code }) => code === "untrusted-code")) fail("bad-option", "Some sections were skipped, so the baked config would be incomplete.", "Run it under another event.");
	try {
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)(target), { recursive: true });
		(0, import__builtin_fs.writeFileSync)(target, text);
	} catch (thrown) {
		fail("bad-option", `${target} could not be written: ${messageOf(thrown)}`, "Give --output another path.");
	}
	return answer(invocation, problems, { output }, `Wrote ${printable(output ?? "")}\n`);
}
export { bakeCommand };
