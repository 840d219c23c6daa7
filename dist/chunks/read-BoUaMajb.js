import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { $n as keyIn, An as require__builtin_os, Bi as warning, Dn as readIfFile, Ei as suggest, Gn as STASHES, Kn as filtered, Li as messageOf, Ni as error, On as decode, Pn as readIni, Ri as notice, Rn as ROOT_KEYS, Ti as listed, Un as isStash, Wn as readStashes, ar as loadBuiltIn, ei as checkCapturingPattern, er as readValues, nr as settingIn, oi as hasToken, rr as BUILT_IN_NAMES, ti as checkPattern, xi as require__builtin_path, zi as problemsOf } from "./core-Df9h4zkj.js";
import { n as fromPerlPattern } from "./patterns-C2_A1Yds.js";
// src/config/dist-ini/known-keys.ts
const table = (rows) => Object.fromEntries(Object.entries(rows).map(([plugin, keys]) => [plugin, keys.split(" ")]));
const RUN_QUIETLY = "default_jobs quiet censor_commands notexist_fatal";
const RUN = "eval perlpath run_if_release run_no_release";
const RUN_PLUGINS = [
	"BeforeBuild",
	"AfterBuild",
	"Test",
	"BeforeRelease",
	"Release",
	"AfterRelease"
];
const forRun = (keys) => Object.fromEntries(RUN_PLUGINS.map((name) => [`Run::${name}`, keys]));
const SHARED_GIT_KEYS = table({
	"Git::Check": "changelog build_warnings git_config repo_root",
	"Git::Commit": "changelog time_zone",
	"Git::Tag": "changelog branch time_zone",
	"Git::Push": "remotes_must_exist"
});
const IDLE_KEYS = table({
	...forRun(RUN_QUIETLY),
	BumpVersionAfterRelease: "allow_decimal_underscore",
	FakeRelease: "user",
	"Git::Check": "changelog build_warnings",
	"Git::Commit": "changelog",
	"Git::GatherDir": "follow_symlinks",
	"Git::Push": "remotes_must_exist",
	"Git::Tag": "changelog",
	"GitHub::Meta": "require_auth",
	MakeMaker: "default_jobs make_path static_attribution",
	ModuleBuild: "default_jobs",
	ModuleBuildTiny: "default_jobs",
	RunExtraTests: "default_jobs",
	Signature: "sign"
});
const WEIGHTY_KEYS = table({
	...forRun(RUN),
	"GatherDir::Template": "rename*",
	"Git::Check": "git_config repo_root",
	"Git::Commit": "git_config repo_root",
	"Git::NextVersion": "repo_root",
	"Git::Push": "git_config repo_root",
	"Git::Tag": "git_config repo_root tag",
	"GitHub::Meta": "meta_home metacpan p3rl",
	InstallGuide: "template makemaker_manual_installation module_build_manual_installation",
	MinimumPerlFast: "test_finder",
	ModuleBuildTiny: "has_pl has_xs",
	NextRelease: "update_filename user_stash",
	"Prereqs::FromCPANfile": "cpanfile",
	ReadmeFromPod: "pod_class",
	Repository: "uri",
	UploadToCPAN: "credentials_stash pause_cfg uploader"
});
// src/config/dist-ini/reading.ts
function refuse({ problems, isBuiltByDzil }, what, place) {
	problems.push(isBuiltByDzil ? warning("config-unsupported", `${what}, so the release goes without it.`, void 0, place) : error("config-unsupported", `${what}, so its release could differ from Dist::Zilla's.`, "Remove it, or put \"builder = dzil\" at the top of dist.ini, so that an installed dzil does the build.", place));
}
function passOver({ problems }, message, place, help) {
	problems.push(warning("config-ignored", message, help, place));
}
function valueOf(entries, key) {
	return entries.findLast((entry) => entry.key === key)?.value;
}
function without(entries, ...keys) {
	return entries.filter(({ key }) => !keys.includes(key));
}
function entriesOf(values, place) {
	return Object.entries(values).flatMap(([key, items]) => [items ?? []].flat().map((value) => ({
		key,
		value,
		place
	})));
}
function withDefaults(section, defaults) {
	const { entries, place } = section;
	const missing = entriesOf(defaults, place).filter(({ key }) => valueOf(entries, key) === void 0);
	return {
		...section,
		entries: [...entries, ...missing]
	};
}
function implied(plugin, values = {}) {
	return {
		plugin,
		entries: entriesOf(values, {}),
		place: {}
	};
}
function isTrue(value) {
	return value !== void 0 && value !== "" && value !== "0";
}
// src/config/dist-ini/bundles.ts
const RELEASE_STEPS = /^(UploadToCPAN|FakeRelease|ConfirmRelease|TestRelease|Git::(Check|Commit|Tag|Push))$/;
async function flattened(sections, reading) {
	const members = [];
	const removed = new Set();
	for (const written of sections) try {
		const section = plainlyNamed(written.plugin === "@Filter" ? filtered(written) : written);
		const bundle = section.plugin.startsWith("@") ? await loadBuiltIn(section.plugin) : void 0;
		if (!bundle || !("members" in bundle) || bundle.name === "@Auto" || bundle.name === "@Filter") {
			members.push(section);
			continue;
		}
		const all = await membersOf(bundle, section, reading);
		const gone = removals(all, section, written.plugin === "@Filter" || isStarter(bundle.name), reading);
		for (const { plugin } of gone) removed.add(plugin);
		members.push(...all.filter((member) => !gone.includes(member)));
	} catch (thrown) {
		reading.problems.push(...problemsOf(thrown).map((problem) => ({
			...written.place,
			...problem
		})));
	}
	return {
		members,
		removed
	};
}
function plainlyNamed(section) {
	const plugin = section.plugin.replace(/^=Dist::Zilla::Plugin::/, "").replace(/^=Dist::Zilla::PluginBundle::/, "@");
	return {
		...section,
		plugin
	};
}
const isStarter = (name) => name.startsWith("@Starter");
async function membersOf(bundle, { entries, place }, reading) {
	const own = entries.filter(({ key }) => keyIn(bundle.settings, key));
	const settings = readValues(bundle.settings, own, {
		label: `[${bundle.name}]`,
		place
	}, reading.problems);
	const isFake = isStarter(bundle.name) && isTrue(reading.env.FAKE_RELEASE);
	const members = (await bundle.members(settings)).map(({ plugin, name, settings: given = {} }) => ({
		name,
		place,
		bundle: bundle.name,
		plugin: isFake && plugin === "UploadToCPAN" ? "FakeRelease" : plugin,
		entries: entriesOf(given, place)
	}));
	const schemas = await Promise.all(members.map(async ({ plugin }) => (await loadBuiltIn(plugin))?.settings ?? {}));
	const passed = entries.filter((entry) => !own.includes(entry) && entry.key !== "-remove" && entry.key !== ":version");
	for (const entry of passed) if (members.filter((member, at) => hand(entry, member, schemas[at] ?? {})).length === 0) passOver(reading, `${entry.key} under [${bundle.name}] has no effect, here or in Dist::Zilla.`, entry.place);
	return members;
}
function hand(entry, member, schema) {
	if (member.bundle === "@Git") {
		const isKnown = keyIn(schema, entry.key) ?? SHARED_GIT_KEYS[member.plugin]?.includes(entry.key);
		if (isKnown) member.entries.push(entry);
		return Boolean(isKnown);
	}
	const [, target, key] = /^(.+?)\.(.+?)(?:\[.*\])?$/.exec(entry.key) ?? [];
	if (!key || !isStarter(member.bundle ?? "") || !isCalled(member, target ?? "")) return false;
	member.entries = [...settingIn(schema, key)?.type === "list" ? member.entries : without(member.entries, key), {
		...entry,
		key
	}];
	return true;
}
function isCalled({ plugin, name }, given) {
	return [plugin, name].includes(given.replace(/^=?Dist::Zilla::Plugin::/, ""));
}
function removals(members, bundle, isHonoured, reading) {
	return bundle.entries.flatMap(({ key, value, place }) => {
		const named = key === "-remove" ? members.filter((member) => isCalled(member, value)) : [];
		if (isHonoured || key !== "-remove") return named;
		const isSafe = named.length > 0 && RELEASE_STEPS.test(value);
		const outcome = isSafe ? `, but nextcut leaves out ${value}` : `, and so does nextcut: ${value} is not removed`;
		const help = `Write [@Filter] with "-bundle = ${bundle.plugin}", which both obey.`;
		passOver(reading, `Dist::Zilla ignores -remove under [${bundle.plugin}]${outcome}.`, place, help);
		return isSafe ? named : [];
	});
}
// src/config/dist-ini/commands.ts
const IS_WINDOWS = process.platform === "win32";
const VARIABLES = {
	a: IS_WINDOWS ? "NEXTCUT_ARCHIVE" : "NEXTCUT_ARCHIVE##*/",
	d: IS_WINDOWS ? "NEXTCUT_BUILD_DIR" : "NEXTCUT_BUILD_DIR##*/",
	n: "NEXTCUT_NAME",
	t: "NEXTCUT_TRIAL_SUFFIX",
	v: "NEXTCUT_VERSION"
};
const CONSTANTS = {
	"%": "%",
	o: ".",
	p: IS_WINDOWS ? "\\" : "/",
	x: "perl"
};
const POSITIONAL = {
	"Run::BeforeBuild": "v",
	"Run::AfterBuild": "dv",
	"Run::BeforeRelease": "a",
	"Run::Release": "a",
	"Run::AfterRelease": "av"
};
function withVariables(section, reading) {
	const isAlwaysRelease = section.plugin.endsWith("Release");
	const mayFail = !isTrue(valueOf(section.entries, "fatal_errors") ?? "1");
	const entries = section.entries.flatMap((entry) => {
		if (entry.key === "fatal_errors" || isAlwaysRelease && entry.key === "run_no_release") return [];
		const key = isAlwaysRelease && entry.key === "run_if_release" ? "run" : entry.key;
		if (!/^run(_(if|no)_trial)?$/.test(key) || entry.value === "") return entry;
		const onUnknown = (code) => refuse(reading, `nextcut does not know the code ${code}`, entry.place);
		const command = translate(entry.value, POSITIONAL[section.plugin]?.split("") ?? [], onUnknown);
		return {
			...entry,
			key,
			value: mayFail ? `(${command}) || exit 0` : command
		};
	});
	return {
		...section,
		entries
	};
}
function translate(command, positional, onUnknown) {
	let quote = "";
	return command.replace(/%(.?)|\\[\\'"]|['"]/g, (text, letter) => {
		if (letter === void 0) {
			const mark = text.length === 1 || quote === "'" ? text.slice(-1) : void 0;
			if (mark && (quote === "" || quote === mark)) quote = quote === "" ? mark : "";
			return text;
		}
		const code = letter === "s" ? positional.shift() : letter;
		if (code === void 0) return "";
		const variable = VARIABLES[code];
		if (variable) return reference(variable, quote);
		if (CONSTANTS[code] === void 0) onUnknown(text);
		return CONSTANTS[code] ?? text;
	});
}
function reference(variable, quote) {
	if (IS_WINDOWS) return `%${variable}%`;
	if (quote === "\"") return `\${${variable}}`;
	return `${quote}"\${${variable}}"${quote}`;
}
// src/config/dist-ini/defaults.ts
const HEADING = "%-9v %{yyyy-MM-dd HH:mm:ssZZZZZ VVVV}d%{ (TRIAL RELEASE)}T";
function withDzilDefaults(section, root, reading) {
	const { plugin, entries, isAssumed } = section;
	const allow_dirty = ["dist.ini", valueOf(entries, "changelog") ?? "Changes"];
	switch (plugin) {
		case "AutoVersion": return {
			...section,
			plugin: "AutoVersion::Template"
		};
		case "CheckChangesHasContent": return withDefaults(section, { changelog: "Changes" });
		case "GatherDir::Template":
		case "GenerateFile": return withDefaults(section, { syntax: "dist-zilla" });
		case "Git::Check": return withDefaults(section, { allow_dirty });
		case "Git::Commit": return withDefaults(respelled(section, "add_files_in", (folder) => folder.replace(/^\/+/, "./")), {
			allow_dirty,
			commit_msg: isAssumed ? void 0 : "v%V%n%n%c"
		});
		case "Git::NextVersion": return isAssumed ? section : withDefaults(section, {
			version_regexp: "^v(.+)$",
			version_by_branch: "false"
		});
		case "Git::Push": return withDefaults(withOneRemote(section, reading), { push_to: "origin" });
		case "Git::Tag": return withDefaults(respelled(section, "tag_format", (format) => format.replace(/%(\{[^{}]*\})?t/g, "")), isAssumed ? {} : {
			tag_format: "v%V",
			tag_message: "v%V"
		});
		case "NextRelease": {
			const filename = valueOf(entries, "filename") ?? "Changes";
			const isUsual = ({ key, value }) => key === "update_filename" && value === filename || key === "user_stash" && value === "%User";
			return withDefaults({
				...section,
				entries: entries.filter((entry) => !isUsual(entry))
			}, {
				filename,
				format: HEADING,
				time_zone: "local",
				notes: "marker",
				syntax: "dist-zilla"
			});
		}
		case "VersionFromModule": return withDefaults(section, { file: valueOf(root, "main_module") });
		default: return plugin.startsWith("Run::") ? withVariables(section, reading) : section;
	}
}
function respelled(section, key, respell) {
	const entries = section.entries.map((entry) => entry.key === key ? {
		...entry,
		value: respell(entry.value)
	} : entry);
	return {
		...section,
		entries
	};
}
function withOneRemote(section, reading) {
	const [first, ...others] = section.entries.filter(({ key }) => key === "push_to");
	if (!first) return section;
	const [remote = "", ...refs] = first.value.split(/\s+/);
	for (const { value, place } of [...refs.length > 0 ? [first] : [], ...others]) passOver(reading, `The branch and its new tag are pushed to ${remote} alone, and not as "${value}" asks.`, place);
	return {
		...section,
		entries: [...without(section.entries, "push_to"), {
			...first,
			value: remote
		}]
	};
}
// src/config/dist-ini/git.ts
const CHOOSES_FILES = [
	"allow_dirty",
	"allow_dirty_match",
	"add_files_in"
];
function withOneOfEachGitStep(sections, reading) {
	const all = (plugin) => sections.filter((section) => section.plugin === plugin);
	const [commit, ...laterCommits] = all("Git::Commit");
	const [, ...laterTags] = all("Git::Tag");
	const [push, ...laterPushes] = all("Git::Push");
	const [bump] = all("BumpVersionAfterRelease");
	const bumpCommit = bump && laterCommits.find((section) => sections.indexOf(section) > sections.indexOf(bump));
	const joining = laterCommits.filter((section) => section !== bumpCommit);
	if (bump && !commit) passOver(reading, "[BumpVersionAfterRelease] has no effect without [Git::Commit].", bump.place, "Add [@Git], or raise the version yourself after each release.");
	for (const { place } of joining) passOver(reading, "The files of this [Git::Commit] join the first one.", place);
	const remoteOf = (section) => valueOf(section?.entries ?? [], "push_to");
	for (const { plugin, place } of [...laterTags, ...laterPushes.filter((each) => remoteOf(each) !== remoteOf(push))]) passOver(reading, `Only the first [${plugin}] runs.`, place);
	const message = valueOf(bumpCommit?.entries ?? [], "commit_msg");
	const files = joining.flatMap(({ entries }) => entries.filter(({ key }) => CHOOSES_FILES.includes(key)));
	return sections.filter((section) => ![
		...laterCommits,
		...laterTags,
		...laterPushes
	].includes(section)).map((section) => section === commit ? {
		...section,
		entries: [...section.entries, ...files]
	} : section).map((section) => section === bump && !message?.includes("%") ? withDefaults(section, { message }) : section);
}
// src/config/dist-ini/implied.ts
const VERSION_PROVIDERS = [
	"AutoVersion",
	"Git::NextVersion",
	"RewriteVersion",
	"VersionFromFile",
	"VersionFromModule"
];
function withImpliedSections(written, found, reading) {
	const sections = [...written, ...assumed(written, found, reading)];
	const has = (plugin) => sections.some((section) => section.plugin === plugin);
	checkVersionSources(written, found.root, reading);
	const check = {
		changelog: valueOf(sections.find(({ plugin }) => plugin === "NextRelease")?.entries ?? [], "filename"),
		allow_dirty: has("Git::Tag") && !has("Git::Commit") ? "" : void 0,
		allow_dirty_match: found.removed.has("Git::Check") ? "^" : void 0
	};
	return [
		...has("PerlDistribution") ? [] : [implied("PerlDistribution")],
		...has("Git::Check") ? [] : [implied("Git::Check", check)],
		...sections,
		...has("Git::Tag") && has("Git::Push") && !has("GitHub::Release") ? [implied("GitHub::Release", { optional: "true" })] : []
	];
}
function providersIn(sections) {
	return sections.filter(({ plugin, entries }) => VERSION_PROVIDERS.includes(plugin) && !isTrue(valueOf(entries, "skip_version_provider")));
}
function checkVersionSources(sections, root, { problems }) {
	const providers = providersIn(sections);
	const sources = [...valueOf(root, "version") ? ["the root key version"] : [], ...providers.map(labelOf)];
	if (sources.length < 2) return;
	const message = `The version has more than one source: ${listed(sources)}.`;
	problems.push(error("config-conflict", message, "Keep one of them.", providers.at(-1)?.place));
}
const labelOf = ({ plugin }) => `[${plugin}]`;
function assumed(sections, { root, unknown }, { files, problems }) {
	if (unknown.length === 0) return [];
	const has = (pattern) => sections.some(({ plugin }) => pattern.test(plugin));
	const hasBundle = unknown.some(({ plugin }) => plugin.startsWith("@"));
	const added = [
		...valueOf(root, "version") || providersIn(sections).length > 0 ? [] : ["Git::NextVersion"],
		...hasBundle && !has(/^NextRelease$/) && hasToken(files.read("Changes") ?? "") ? ["NextRelease"] : [],
		...hasBundle && !has(/^Git::(Commit|Tag|Push)$/) ? [
			"Git::Commit",
			"Git::Tag",
			"Git::Push"
		] : []
	].map((plugin) => ({
		...implied(plugin),
		isAssumed: true
	}));
	const instead = added.length > 0 ? ` In their place, nextcut runs ${listed(added.map(labelOf))}.` : "";
	const uploads = has(/^UploadToCPAN$/) || valueOf(root, "publish") !== void 0;
	problems.push(notice("left-to-dzil", `dzil builds with ${listed(unknown.map(labelOf))}, and takes none of their release steps.${instead}`, hasBundle && !uploads ? "To upload as well, set publish to cpan." : void 0, unknown[0]?.place));
	return added;
}
// src/config/dist-ini/keys.ts
const PERL_ONLY = /(?<!\\)(?:\\\\)*\\(?:[ehpvGHKLNPRUVX]|x\{)/;
async function withKnownKeys(section, reading) {
	const plugin = await loadBuiltIn(section.plugin);
	if (!plugin || "members" in plugin) return section;
	const entries = section.entries.flatMap((entry) => {
		const { key, place } = entry;
		const setting = settingIn(plugin.settings, key);
		if (setting) return isPattern(setting) ? asJavaScript(entry, reading) : entry;
		if (isIn(WEIGHTY_KEYS[section.plugin], key)) refuse(reading, `nextcut's [${section.plugin}] lacks ${key}`, place);
		else if (plugin.otherKeys) return entry;
		else if (!isIn(IDLE_KEYS[section.plugin], key)) {
			const hint = suggest(key, Object.keys(plugin.settings));
			const help = hint.startsWith("Did") ? hint : void 0;
			passOver(reading, `${key} under [${section.plugin}] has no effect.`, place, help);
		}
		return [];
	});
	return {
		...section,
		entries
	};
}
function isIn(keys = [], key) {
	return keys.some((known) => known.endsWith("*") ? key.startsWith(known.slice(0, -1)) : key === known);
}
function isPattern(setting) {
	return setting.check === checkPattern || setting.check === checkCapturingPattern;
}
function asJavaScript(entry, reading) {
	const value = fromPerlPattern(entry.value);
	if (!PERL_ONLY.test(value) && !checkPattern(value)) return {
		...entry,
		value
	};
	refuse(reading, `nextcut cannot read the regular expression ${entry.value}`, entry.place);
	return [];
}
// src/config/dist-ini/root.ts
function translateRoot(written, file, reading) {
	const entries = written.flatMap((entry) => {
		const { key, value, place } = entry;
		if (key === "is_trial") return {
			...entry,
			key: "trial",
			value: String(isTrue(value))
		};
		if (key === "license") return {
			...entry,
			value: value.replace(/^=Software::License::/, "")
		};
		if (key === "encoding" && /^utf/i.test(value)) return [];
		if (keyIn(ROOT_KEYS, key)) return entry;
		passOver(reading, `The root key ${key} has no effect, here or in Dist::Zilla.`, place);
		return [];
	});
	const name = valueOf(entries, "name");
	if (!name && !reading.isBuiltByDzil) reading.problems.push(error("config-missing-key", "dist.ini has no name.", "Put \"name = My-Dist\" at the top. Where a plugin gives the name, put \"builder = dzil\" there.", { file }));
	const usual = `lib/${name?.replaceAll("-", "/") ?? ""}.pm`;
	const main = reading.files.list().includes(usual) ? usual : void 0;
	return withDefaults({
		...implied("_"),
		entries
	}, {
		auto: "false",
		main_module: main
	}).entries;
}
function optionsFromEnv(root, reading) {
	const { V: version, TRIAL: trial, RELEASE_STATUS: status } = reading.env;
	if (status && ![
		"stable",
		"testing",
		"unstable"
	].includes(status)) reading.problems.push(error("bad-option", `"${status}" is not a valid RELEASE_STATUS.`, "Use stable, testing or unstable."));
	const isFixed = Boolean(valueOf(root, "version"));
	if (version && isFixed) passOver(reading, "V has no effect, as dist.ini sets the version.", {});
	return {
		...version && !isFixed && { "release-as": version },
		...status ? { trial: status !== "stable" } : isTrue(trial) && { trial: true }
	};
}
// src/config/dist-ini/known-sections.ts
const names = (text) => text.trim().split(/\s+/);
const OLD_NAMES = {
	AllFiles: ["GatherDir"],
	BumpVersionFromGit: ["Git::NextVersion"],
	CompileTests: ["Test::Compile"],
	InstallDirs: ["ExecDir", "ShareDir"],
	MetaYaml: ["MetaYAML"],
	VersionFromMainModule: ["VersionFromModule"]
};
const NAMESAKES = /^(Hook(::\w+)?|Templates)$/;
const IDLE = names(`
  Clean DistINI Git::Init GitHub::Create Run::AfterMint Run::Clean TemplateModule
`);
const HARMLESS = [
	["the archive lacks its test", names(`
      ConsistentVersionTest EOLTests HasVersionTests KwaliteeTests MinimumVersionTests MojibakeTests NoSmartQuotes
      NoTabsTests PodSpellingTests PortabilityTests ReportVersions ReportVersions::Tiny SynopsisTests UnusedVarsTests
      CheckChangesTests DistManifestTests PodLinkTests Test::CPAN::Changes Test::CPAN::Meta::JSON Test::ChangesHasContent
      Test::CheckChanges Test::CheckDeps Test::CheckManifest Test::CleanNamespaces Test::Compile::PerFile
      Test::DiagINC Test::DistManifest Test::EOF Test::EOL Test::Fixme Test::Kwalitee Test::Kwalitee::Extra Test::Legal
      Test::MinimumVersion Test::MixedScripts Test::NewVersion Test::NoBOM Test::NoBreakpoints Test::NoTabs
      Test::Perl::Critic::Freenode Test::Pod::Coverage::Configurable Test::Pod::Coverage::TrustMe
      Test::Pod::LinkCheck Test::Pod::No404s
      Test::PodSpelling Test::Portability Test::ReportMetadata Test::Synopsis Test::TidyAll
      Test::TrailingSpace Test::UnusedVars Test::UseAllModules Test::Version
    `)],
	["its check is not made", names(`
      BlockRelease CheckIssues CheckMetaResources CheckPrereqsIndexed CheckSelfDependency
      CheckStrictVersion CheckVersionIncrement ConsistentVersion EnsureChangesHasContent EnsureLatestPerl
      EnsureNewVersion EnsureNotStale EnsurePrereqsInstalled Git::CheckFor::CorrectBranch Git::CheckFor::Fixups
      Git::CheckFor::MergeConflicts Git::Remote::Check Git::RequireBranch OnlyCorePrereqs PromptIfStale
      SchwartzRatio ValidateManifest VerifyPhases
    `)],
	["its step after the release is not taken", names(`
      ArchiveRelease EmailNotify Git::CommitBuild GitHub::CreateRelease GitHub::Update GitHub::UploadRelease
      InstallRelease NotifyIRC Regenerate Regenerate::AfterReleasers Twitter Mastodon
    `)],
	["the metadata lacks what it notes there", names(`
      Contributors ContributorsFromGit Git::Contributors Keywords MetaConfig MetaData::BuiltWith
      MetaData::BuiltWith::All Prereqs::AuthorDeps Prereqs::Plugins
    `)]
];
// src/config/dist-ini/sections.ts
const RELEASE_PHASES = [...[
	"describe",
	"inspect",
	"version",
	"notes",
	"edit",
	"check",
	"test",
	"beforeRelease",
	"confirm",
	"commit"
], ...[
	"tag",
	"followUp",
	"push",
	"publish",
	"afterRelease",
	"announce"
]];
async function sortOut(sections, reading) {
	const kept = [];
	const unknown = [];
	const skip = ({ plugin, place }, why) => reading.problems.push(warning("section-skipped", `[${plugin}] is skipped, ${why}.`, void 0, place));
	for (const section of sections.flatMap(underTodaysName)) {
		const { plugin, place } = section;
		const [lack] = HARMLESS.find(([, plugins]) => plugins.includes(plugin)) ?? [];
		if (isOurs(plugin)) {
			if (!reading.isBuiltByDzil || await takesPartInRelease(plugin)) kept.push(section);
			else if (plugin === "CopyFilesFromRelease") skip(section, "as dzil is only asked to build");
		} else if (lack) {
			if (!(reading.isBuiltByDzil && !lack.startsWith("its"))) skip(section, `as nextcut does not have it: ${lack}`);
		} else if (!IDLE.includes(plugin)) {
			if (reading.isBuiltByDzil) unknown.push(section);
			else refuse(reading, lackOf(plugin), place);
		}
	}
	return {
		kept,
		unknown
	};
}
function lackOf(plugin) {
	if (NAMESAKES.test(plugin) || plugin.startsWith("=")) return `[${plugin}] is Perl code, which nextcut does not run`;
	return `nextcut does not have the ${plugin.startsWith("@") ? "bundle" : "plugin"} [${plugin}]`;
}
function isOurs(plugin) {
	return BUILT_IN_NAMES.includes(plugin) && !NAMESAKES.test(plugin) || /^[=@].*[./]/.test(plugin);
}
async function takesPartInRelease(name) {
	const plugin = await loadBuiltIn(name);
	return !plugin || "members" in plugin || RELEASE_PHASES.some((phase) => plugin[phase]);
}
function underTodaysName(section) {
	return (Object.hasOwn(OLD_NAMES, section.plugin) ? OLD_NAMES[section.plugin] : void 0)?.map((plugin) => ({
		...section,
		plugin,
		bundle: section.bundle ?? section.plugin
	})) ?? [section];
}
function withUniqueNames(sections) {
	const nameOf = ({ name, plugin }) => name ?? plugin;
	const taken = new Set(sections.filter(({ bundle }) => !bundle).map(nameOf));
	return sections.map(({ bundle, ...section }) => {
		if (!bundle) return section;
		let name = nameOf(section);
		for (let count = 1; taken.has(name); count++) name = `${bundle}/${nameOf(section)}${count > 1 ? ` ${count}` : ""}`;
		taken.add(name);
		return {
			...section,
			name: name === section.plugin ? void 0 : name
		};
	});
}
// src/config/dist-ini/stashes.ts
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
function ours(sections) {
	return sections.filter(({ plugin, name }) => Object.hasOwn(STASHES, plugin) && name === void 0).map((stash) => ({
		...stash,
		entries: stash.entries.filter(({ key }) => keyIn(STASHES[stash.plugin], key))
	}));
}
function knownStashes(sections, reading) {
	const weaving = sections.filter(isStash).find(({ plugin }) => plugin === "%PodWeaver");
	if (weaving && !reading.isBuiltByDzil) refuse(reading, "nextcut does not read [%PodWeaver]", weaving.place);
	return ours(sections);
}
function readDzilStashes(env, problems) {
	const file = (0, import__builtin_path.join)(env.DZIL_GLOBAL_CONFIG_ROOT || (0, import__builtin_path.join)(env.HOME || env.USERPROFILE || (0, import__builtin_os.homedir)(), ".dzil"), "config.ini");
	try {
		const bytes = readIfFile(file);
		return bytes ? readStashes(ours(readIni(decode(bytes).text, file, problems).sections), problems) : {};
	} catch (thrown) {
		problems.push(warning("unreadable-file", `Dist::Zilla's user-wide config is not used: ${messageOf(thrown)}`));
		return {};
	}
}
// src/config/dist-ini/read.ts
async function readDistIni({ text, file, files, env }, problems) {
	const written = parse(text, file, problems);
	const reading = {
		files,
		env,
		problems,
		isBuiltByDzil: valueOf(written.root, "builder")?.toLowerCase() === "dzil"
	};
	const root = translateRoot(written.root, file, reading);
	const { members, removed } = await flattened(written.sections.filter((section) => !isStash(section)), reading);
	const { kept, unknown } = await sortOut(members, reading);
	const complete = withImpliedSections(kept, {
		root,
		removed,
		unknown
	}, reading);
	const sections = [];
	const explicit = complete.map((section) => withDzilDefaults(section, root, reading));
	for (const section of withOneOfEachGitStep(explicit, reading)) sections.push(await withKnownKeys(section, reading));
	return {
		source: {
			...written,
			root,
			sections: [...knownStashes(written.sections, reading), ...withUniqueNames(sections)]
		},
		given: optionsFromEnv(root, reading),
		userStashes: readDzilStashes(env, problems)
	};
}
function parse(text, file, problems) {
	const source = readIni(text.replace(/^[ \t]*#(?=.*=)/gm, ";"), file, problems);
	const plain = ({ entries }) => entries.filter(({ key }) => !key.startsWith(":")).map((entry) => ({
		...entry,
		whole: void 0
	}));
	const isRoot = ({ plugin }) => plugin === "_";
	return {
		...source,
		root: [{ entries: source.root }, ...source.sections.filter(isRoot)].flatMap(plain),
		sections: source.sections.filter((each) => !isRoot(each)).map((each) => ({
			...each,
			entries: plain(each)
		}))
	};
}
export { readDistIni };
