import { __commonJSMin, __exportAll, __toESM } from "./rolldown-runtime.js";
// \0builtin:module
var require__builtin_module = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:module");
}));
// src/common/stuck.ts
const waiting = new Set();
function onIdle() {
	setImmediate(() => giveUpWaiting("it awaits something that can never happen."));
}
async function unlessStuck(work) {
	let giveUp = () => void 0;
	const stuck = new Promise((_, reject) => giveUp = reject);
	if (waiting.size === 0) process.on("beforeExit", onIdle);
	waiting.add(giveUp);
	try {
		return await Promise.race([work, stuck]);
	} finally {
		waiting.delete(giveUp);
		if (waiting.size === 0) process.off("beforeExit", onIdle);
	}
}
function giveUpWaiting(reason) {
	for (const giveUp of waiting) giveUp(new Error(reason));
}
// src/common/process.ts
const GRACE = 3e3;
function interruption() {
	const controller = new AbortController();
	for (const name of [
		"SIGINT",
		"SIGTERM",
		"SIGHUP"
	]) process.on(name, () => controller.abort());
	controller.signal.addEventListener("abort", () => setInterval(giveUpWaiting, GRACE, "it was stopped.").unref());
	return controller.signal;
}
async function exitWhenFlushed(code) {
	await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
	process.exit(process.exitCode ?? code);
}
// src/common/problem.ts
var Problems = class {
	byText = new Map();
	signal;
	constructor(signal) {
		this.signal = signal;
	}
	get all() {
		return [...this.byText.values()];
	}
	get hasError() {
		return this.all.some(isError);
	}
	add(...problems) {
		for (const problem of problems) this.byText.set(JSON.stringify(problem), problem);
	}
	addThrown = (thrown) => {
		if (this.signal?.aborted) this.add(error("interrupted", "The run was stopped.", "Run again when you are ready."));
		else this.add(...problemsOf(thrown));
	};
};
function error(code, message, help, place) {
	return {
		level: "error",
		code,
		message,
		help,
		...place
	};
}
function warning(code, message, help, place) {
	return {
		level: "warning",
		code,
		message,
		...help && { help },
		...place
	};
}
function notice(code, message, help, place) {
	return {
		level: "notice",
		code,
		message,
		...help && { help },
		...place
	};
}
var ProblemError = class extends Error {
	problems;
	constructor(...problems) {
		super(problems.map((problem) => problem.message).join("\n"));
		this.problems = problems;
	}
};
function fail(code, message, help, place) {
	throw new ProblemError(error(code, message, help, place));
}
function isError(problem) {
	return problem.level === "error";
}
function asWarning(problem) {
	return isError(problem) ? {
		...problem,
		level: "warning"
	} : problem;
}
function isUsageError(problem) {
	return isError(problem) && (problem.code === "bad-option" || problem.code.startsWith("config-"));
}
function messageOf(thrown) {
	return thrown instanceof Error ? thrown.message : String(thrown);
}
function problemsOf(thrown) {
	if (thrown instanceof ProblemError) return thrown.problems;
	const { code, syscall } = thrown ?? {};
	if (syscall && (code === "ENOSPC" || code === "EDQUOT")) return [error("disk-full", `The disk is full: ${messageOf(thrown)}`, "Free some space, then run again.")];
	if (syscall && (code === "EACCES" || code === "EPERM" || code === "EROFS")) return [error("access-denied", `The system refused access to a file: ${messageOf(thrown)}`, "Give this user the right to read and write it, then run again.")];
	return [error("unexpected", (process.env.NEXTCUT_DEBUG && thrown instanceof Error ? thrown.stack : void 0) ?? messageOf(thrown), "If the cause is not plain, run again with NEXTCUT_DEBUG=1 and report the output as a bug.")];
}
// \0builtin:fs
var require__builtin_fs = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:fs");
}));
// src/github/event.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
const SKIP_MARKERS = /[ \t]*\[(?:skip ci|ci skip|no ci|skip actions|actions skip)\]|\n*^skip-checks: ?true$/gim;
function readEvent(env) {
	const name = env.GITHUB_EVENT_NAME;
	if (!name) return void 0;
	const { repository, pull_request: pull, merge_group: group } = readPayload(env.GITHUB_EVENT_PATH);
	const isPreview = name.startsWith("pull_request") || name === "merge_group";
	const base = pull?.base?.ref ?? branchOf(group?.base_ref) ?? (env.GITHUB_BASE_REF || void 0);
	const branch = isPreview ? base : branchOf(env.GITHUB_REF);
	return {
		name,
		isPreview,
		branch,
		defaultBranch: repository?.default_branch,
		isPrivate: repository?.private,
		pullRequest: isPreview && pull ? {
			number: pull.number,
			title: pull.title ?? "",
			baseBranch: branch ?? "",
			headSha: pull.head?.sha ?? ""
		} : void 0
	};
}
function readPayload(path) {
	try {
		return path ? JSON.parse((0, import__builtin_fs.readFileSync)(path, "utf8")) : {};
	} catch {
		return {};
	}
}
function branchOf(ref) {
	return /^refs\/heads\/(.+)/.exec(ref ?? "")?.[1];
}
// src/api/result.ts
function refused(problems) {
	return {
		schema: 1,
		status: "refused",
		releases: [],
		unchanged: [],
		steps: [],
		problems
	};
}
// src/ecosystems/perl/plugins/registry.ts
const standard = (name) => async () => ({ default: (await import("./perl-plugins.js").then((n) => n.standard_exports))[name] });
const PERL_PLUGINS = {
	"@Basic": async () => ({ default: (await import("./perl-plugins.js").then((n) => n.basic_exports)).basic }),
	"@Classic": async () => ({ default: (await import("./perl-plugins.js").then((n) => n.basic_exports)).classic }),
	"@FakeClassic": async () => ({ default: (await import("./perl-plugins.js").then((n) => n.basic_exports)).fakeClassic }),
	"@Starter": async () => ({ default: (await import("./perl-plugins.js").then((n) => n.starter_exports)).starter }),
	"@Starter::Git": async () => ({ default: (await import("./perl-plugins.js").then((n) => n.starter_exports)).starterGit }),
	ExecDir: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.folders_exports)).execDir }),
	InstallGuide: () => import("./perl-plugins.js").then((n) => n.install_guide_exports),
	MakeMaker: () => import("./perl-plugins.js").then((n) => n.make_maker_exports),
	ModuleBuild: () => import("./perl-plugins.js").then((n) => n.module_build_exports),
	ModuleBuildTiny: () => import("./perl-plugins.js").then((n) => n.module_build_tiny_exports),
	ModuleShareDirs: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.folders_exports)).moduleShareDirs }),
	ShareDir: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.folders_exports)).shareDir }),
	ManifestSkip: () => import("./perl-plugins.js").then((n) => n.manifest_skip_exports),
	PruneCruft: () => import("./perl-plugins.js").then((n) => n.prune_cruft_exports),
	Bugtracker: () => import("./perl-plugins.js").then((n) => n.bugtracker_exports),
	CPANFile: () => import("./perl-plugins.js").then((n) => n.cpanfile_exports),
	"GitHub::Meta": async () => ({ default: (await import("./perl-plugins.js").then((n) => n.github_exports)).offlineGitHubMeta }),
	GithubMeta: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.github_exports)).githubMeta }),
	MetaJSON: () => import("./perl-plugins.js").then((n) => n.meta_json_exports),
	MetaMergeFile: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.data_files_exports)).metaMergeFile }),
	MetaNoIndex: () => import("./perl-plugins.js").then((n) => n.meta_no_index_exports),
	MetaResources: () => import("./perl-plugins.js").then((n) => n.meta_resources_exports),
	MetaYAML: () => import("./perl-plugins.js").then((n) => n.meta_yaml_exports),
	Prereq: () => import("./perl-plugins.js").then((n) => n.prereqs_exports),
	Prereqs: () => import("./perl-plugins.js").then((n) => n.prereqs_exports),
	"Prereqs::FromCPANfile": () => import("./perl-plugins.js").then((n) => n.from_cpanfile_exports),
	PrereqsFile: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.data_files_exports)).prereqsFile }),
	RemovePrereqs: () => import("./perl-plugins.js").then((n) => n.remove_prereqs_exports),
	Repository: () => import("./perl-plugins.js").then((n) => n.repository_exports),
	"AutoVersion::Template": () => import("./perl-plugins.js").then((n) => n.auto_version_template_exports),
	BlockRelease: () => import("./perl-plugins.js").then((n) => n.block_release_exports),
	DzilBuild: () => import("./perl-plugins.js").then((n) => n.build_exports),
	DzilStep: () => import("./perl-plugins.js").then((n) => n.step_exports),
	DzilVersion: () => import("./perl-plugins.js").then((n) => n.version_exports),
	PerlDistribution: () => import("./perl-plugins.js").then((n) => n.perl_distribution_exports),
	UploadToCPAN: () => import("./perl-plugins.js").then((n) => n.upload_to_cpan_exports),
	AutoPrereq: () => import("./perl-plugins.js").then((n) => n.auto_prereqs_exports),
	AutoPrereqs: () => import("./perl-plugins.js").then((n) => n.auto_prereqs_exports),
	"MetaProvides::Package": () => import("./perl-plugins.js").then((n) => n.meta_provides_exports),
	MinimumPerl: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.minimum_perl_exports)).thorough }),
	MinimumPerlFast: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.minimum_perl_exports)).fast }),
	OurPkgVersion: () => import("./perl-plugins.js").then((n) => n.our_pkg_version_exports),
	PkgDist: () => import("./perl-plugins.js").then((n) => n.pkg_dist_exports),
	PkgVersion: () => import("./perl-plugins.js").then((n) => n.pkg_version_exports),
	Pod2Readme: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.readme_exports)).pod2Readme }),
	PodVersion: () => import("./perl-plugins.js").then((n) => n.pod_version_exports),
	PodWeaver: () => import("./perl-plugins.js").then((n) => n.pod_weaver_exports),
	ReadmeAnyFromPod: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.readme_exports)).readmeAnyFromPod }),
	ReadmeFromPod: async () => ({ default: (await import("./perl-plugins.js").then((n) => n.readme_exports)).readmeFromPod }),
	RewriteVersion: () => import("./perl-plugins.js").then((n) => n.rewrite_version_exports),
	CheckChangeLog: () => import("./perl-plugins.js").then((n) => n.check_change_log_exports),
	CheckExtraTests: () => import("./perl-plugins.js").then((n) => n.run_extra_tests_exports),
	CriticTests: standard("critic"),
	ExtraTests: () => import("./perl-plugins.js").then((n) => n.extra_tests_exports),
	MetaTests: standard("metaTests"),
	PodCoverageTests: standard("podCoverage"),
	PodSyntaxTests: standard("podSyntax"),
	PodTests: standard("podTests"),
	RunExtraTests: () => import("./perl-plugins.js").then((n) => n.run_extra_tests_exports),
	"Test::Compile": () => import("./perl-plugins.js").then((n) => n.compile_exports),
	"Test::Perl::Critic": standard("critic"),
	"Test::ReportPrereqs": () => import("./perl-plugins.js").then((n) => n.report_prereqs_exports)
};
// src/ecosystems/table.ts
const GO_MAJOR = /(?:^|\/)v([2-9]|[1-9]\d+)$/;
const ECOSYSTEMS = [
	{
		files: /^package\.json$/,
		load: () => import("./stubs/ecosystems-npm-manifest.js"),
		workspace: {
			name: "npm",
			manifest: "package.json",
			signs: {
				text: "\"workspaces\"",
				files: ["pnpm-workspace.yaml"]
			},
			locks: [
				"package-lock.json",
				"npm-shrinkwrap.json",
				"pnpm-lock.yaml",
				"yarn.lock"
			],
			tagJoint: "@",
			localRanges: {
				sign: /"(?:workspace|catalog):/,
				load: () => import("./npm-plugins.js").then((n) => n.published_manifest_exports)
			},
			load: () => import("./stubs/ecosystems-npm-workspace.js")
		},
		plugins: { "NPM::Publish": () => import("./npm-plugins.js").then((n) => n.publish_exports) },
		publishers: { npm: { plugin: "NPM::Publish" } }
	},
	{
		files: /^(?:deno|jsr)\.jsonc?$|^lerna\.json$/,
		load: () => import("./manifests.js").then((n) => n.deno_exports)
	},
	{
		files: /^Cargo\.toml$/,
		load: () => import("./toml-eslint-parser.js").then((n) => n.manifest_exports),
		workspace: {
			name: "cargo",
			manifest: "Cargo.toml",
			signs: { text: "workspace" },
			locks: ["Cargo.lock"],
			load: () => import("./toml-eslint-parser.js").then((n) => n.workspace_exports$1)
		}
	},
	{
		files: /^pyproject\.toml$/,
		load: () => import("./toml-eslint-parser.js").then((n) => n.pyproject_exports),
		workspace: {
			name: "python",
			manifest: "pyproject.toml",
			signs: { text: "workspace" },
			locks: ["uv.lock"],
			load: () => import("./toml-eslint-parser.js").then((n) => n.workspace_exports)
		}
	},
	{
		files: /^setup\.(?:cfg|py)$/,
		load: () => import("./manifests.js").then((n) => n.setuptools_exports)
	},
	{
		files: /^pom\.xml$/,
		load: () => import("./saxes.js").then((n) => n.manifest_exports)
	},
	{
		files: /^(?:gradle\.properties|build\.gradle(?:\.kts)?)$/,
		load: () => import("./manifests.js").then((n) => n.gradle_exports)
	},
	{
		files: /^Directory\.Build\.props$|\.(?:cs|fs|vb)proj$/i,
		load: () => import("./saxes.js").then((n) => n.dotnet_exports)
	},
	{
		files: /\.gemspec$|^(?:gem_)?version\.rb$/,
		load: () => import("./manifests.js").then((n) => n.ruby_exports)
	},
	{
		files: /^(?:dist\.ini|Makefile\.PL|Build\.PL|cpanfile)$|\.pm$/,
		load: () => import("./manifests.js").then((n) => n.manifest_exports),
		plugins: PERL_PLUGINS,
		publishers: { cpan: {
			plugin: "UploadToCPAN",
			secrets: ["PAUSE_PASSWORD"]
		} },
		builders: { dzil: "DzilBuild" }
	},
	{
		files: /^mix\.exs$/,
		load: () => import("./manifests.js").then((n) => n.elixir_exports)
	},
	{
		files: /^pubspec\.yaml$/,
		load: () => import("./yaml.js").then((n) => n.dart_exports)
	},
	{
		files: /^composer\.json$/,
		load: () => import("./manifests.js").then((n) => n.composer_exports)
	},
	{
		files: /^Chart\.yaml$/,
		load: () => import("./yaml.js").then((n) => n.helm_exports)
	},
	{
		files: /^DESCRIPTION$/,
		load: () => import("./manifests.js").then((n) => n.r_exports)
	},
	{
		files: /^(?:Julia)?Project\.toml$/,
		load: () => import("./toml-eslint-parser.js").then((n) => n.julia_exports)
	},
	{
		files: /\.cabal$|^package\.yaml$/,
		load: () => import("./manifests.js").then((n) => n.haskell_exports)
	},
	{
		files: /^(?:project|build)\.clj$/,
		load: () => import("./manifests.js").then((n) => n.clojure_exports)
	},
	{
		files: /\.podspec(?:\.json)?$/,
		load: () => import("./manifests.js").then((n) => n.cocoapods_exports)
	},
	{
		files: /^build\.zig\.zon$/,
		load: () => import("./manifests.js").then((n) => n.zig_exports)
	},
	{
		files: /^galaxy\.ya?ml$/,
		load: () => import("./yaml.js").then((n) => n.ansible_exports)
	},
	{
		files: /\.php$|^style\.css$/,
		only: /^[^/]+$|(?:^|\/)([a-z\d_-]+)\/\1\.php$|(?:^|\/)themes\/[^/]+\/style\.css$/,
		load: () => import("./manifests.js").then((n) => n.wordpress_exports)
	},
	{
		files: /^manifest(?:[.-]\w+)?\.json$/,
		only: /^(?:[^/]+\/){0,3}[^/]+$/,
		load: () => import("./manifests.js").then((n) => n.web_extension_exports)
	},
	{
		files: /^tauri(?:\.\w+)?\.conf\.json$/,
		load: () => import("./manifests.js").then((n) => n.tauri_exports)
	},
	{
		files: /^AndroidManifest\.xml$/,
		load: () => import("./manifests.js").then((n) => n.android_exports)
	},
	{
		files: /^CMakeLists\.txt$/i,
		load: () => import("./manifests.js").then((n) => n.cmake_exports)
	},
	{
		files: /^meson\.build$/,
		only: /^(?:[^/]+\/)?[^/]+$/,
		load: () => import("./manifests.js").then((n) => n.meson_exports)
	},
	{
		files: /^configure\.ac$/,
		load: () => import("./manifests.js").then((n) => n.autoconf_exports)
	},
	{
		files: /^version(?:\.txt)?$/i,
		load: () => import("./manifests.js").then((n) => n.version_file_exports)
	},
	{
		files: /^(?:__init__|__about__|_{0,2}version_{0,2})\.py$/,
		load: () => import("./manifests.js").then((n) => n.module_exports)
	},
	{
		files: /^go\.mod$/,
		load: () => import("./manifests.js").then((n) => n.manifest_exports$1),
		workspace: {
			name: "go",
			manifest: "go.mod",
			signs: { files: ["go.mod", "go.work"] },
			locks: ["go.work.sum"],
			onlyTagPrefix: (folder) => `${folder.replace(GO_MAJOR, "") || "."}/v`.replace(/^\.\//, ""),
			onlyMajor: (folder) => Number(GO_MAJOR.exec(folder)?.[1]) || void 0,
			load: () => import("./manifests.js").then((n) => n.workspace_exports)
		}
	},
	{
		files: /^CITATION\.cff$/i,
		load: () => import("./yaml.js").then((n) => n.citation_exports)
	}
];
const WORKSPACE_KINDS = ECOSYSTEMS.flatMap(({ workspace }) => workspace ?? []);
function column(of) {
	return Object.fromEntries(ECOSYSTEMS.flatMap((row) => Object.entries(of(row) ?? {})));
}
const ANY$1 = new RegExp(ECOSYSTEMS.map(({ files }) => files.source).join("|"), "i");
function rankOf(path) {
	const name = path.slice(path.lastIndexOf("/") + 1);
	return ANY$1.test(name) ? ECOSYSTEMS.findIndex(({ files, only }) => files.test(name) && (only?.test(path) ?? true)) : -1;
}
const loaded = [];
async function ecosystemOf(path) {
	const rank = rankOf(path);
	const row = ECOSYSTEMS[rank];
	return row && (await (loaded[rank] ??= row.load())).default;
}
// src/plugins/build/registry.ts
const BUILD_PLUGINS = {
	Archive: () => import("./extra.js").then((n) => n.archive_exports),
	CopyFilesFromBuild: async () => ({ default: (await import("./extra.js").then((n) => n.copy_files_exports)).fromBuild }),
	CopyFilesFromRelease: async () => ({ default: (await import("./extra.js").then((n) => n.copy_files_exports)).fromRelease }),
	Encoding: () => import("./extra.js").then((n) => n.encoding_exports),
	GatherDir: () => import("./extra.js").then((n) => n.gather_dir_exports),
	"GatherDir::Template": () => import("./extra.js").then((n) => n.gather_dir_template_exports),
	GatherFile: () => import("./extra.js").then((n) => n.gather_file_exports),
	GenerateFile: () => import("./extra.js").then((n) => n.generate_file_exports),
	"Git::GatherDir": () => import("./extra.js").then((n) => n.git_gather_dir_exports),
	License: () => import("./extra.js").then((n) => n.license_exports),
	LocaleTextDomain: () => import("./extra.js").then((n) => n.gettext_exports),
	LocalHTML: () => import("./extra.js").then((n) => n.local_html_exports),
	Manifest: () => import("./extra.js").then((n) => n.manifest_exports),
	PruneFiles: () => import("./extra.js").then((n) => n.prune_files_exports),
	Readme: () => import("./extra.js").then((n) => n.readme_exports),
	Signature: () => import("./extra.js").then((n) => n.signature_exports),
	TestRelease: () => import("./extra.js").then((n) => n.test_release_exports)
};
// src/api/plugin.ts
function definePlugin(plugin) {
	return plugin;
}
function defineBundle(bundle) {
	return bundle;
}
// src/plugins/bundles/auto.ts
var auto_default = defineBundle({
	name: "@Auto",
	summary: "What runs with no config. Each member works from what it finds in the project.",
	settings: {},
	members: () => [
		{ plugin: "Git::NextVersion" },
		{ plugin: "NextRelease" },
		{
			plugin: "Stamp",
			settings: { detect: "true" }
		},
		{ plugin: "ConfirmRelease" },
		{ plugin: "@Git" },
		{
			plugin: "GitHub::Release",
			settings: { optional: "true" }
		}
	]
});
// src/plugins/bundles/git.ts
const GIT_PLUGINS = [
	"Git::Check",
	"Git::Commit",
	"Git::Tag",
	"Git::Push"
];
var git_default = defineBundle({
	name: "@Git",
	summary: "Refuses a dirty tree, then commits, tags and pushes.",
	settings: {},
	members: () => GIT_PLUGINS.map((plugin) => ({ plugin }))
});
// src/changelog/lines.ts
function splitLines(text) {
	const parts = text.split(text.includes("\n") ? /(\r?\n)/ : /(\r)/);
	const lines = [];
	for (let at = 0; at < parts.length; at += 2) {
		const [content = "", end] = [parts[at], parts[at + 1]];
		if (content || end) lines.push({
			text: content,
			end,
			kind: content.trim() ? "prose" : "blank"
		});
	}
	return lines;
}
function joinLines(lines, original) {
	const isOpenEnded = original.length > 0 && original.at(-1)?.end === void 0;
	let end = (lines.find((line) => line.end) ?? original[0])?.end ?? "\n";
	return lines.map((line, at) => {
		end = line.end ?? end;
		return isOpenEnded && at === lines.length - 1 ? line.text : line.text + end;
	}).join("");
}
function newLine(text) {
	return {
		text,
		kind: text ? "prose" : "blank"
	};
}
function blanks(amount) {
	return Array.from({ length: amount }, () => newLine(""));
}
function textOf(lines) {
	return lines.map((line) => line.text).join("\n");
}
function isFilled(line) {
	return line.kind !== "blank";
}
function trimBlanks(lines) {
	return lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1);
}
function skipBlanks(lines, start) {
	let at = start;
	while (lines[at]?.kind === "blank") at++;
	return at;
}
function indentOf$1(text) {
	return text.length - text.trimStart().length;
}
function bulletOf(text) {
	return /^[ \t]*[-*+•][ \t]+(?=\S)/.exec(text)?.[0];
}
function drawHeading(title, model, format) {
	const text = model.before + title + model.after;
	if (!model.underline) return [text];
	const spare = model.underline.length - (model.before + model.title).length;
	const width = spare === 0 || spare === model.before.length ? text.length + spare : Math.max(model.underline.length, format === "rst" ? text.length : 0);
	const rule = model.underline.charAt(0).repeat(width);
	return model.hasOverline ? [
		rule,
		text,
		rule
	] : [text, rule];
}
function plainHeading(title = "", before = "") {
	return {
		title,
		rank: 0,
		size: 1,
		before,
		after: ""
	};
}
function underlined(character) {
	return {
		title: " ",
		rank: 0,
		size: 2,
		before: "",
		after: "",
		underline: character
	};
}
// src/common/moment.ts
const MINUTE = 6e4;
function wallClock({ instant, timeZone }) {
	const offset = offsetAt(instant, timeZone);
	const shifted = new Date(instant.getTime() + offset * MINUTE);
	return {
		year: shifted.getUTCFullYear(),
		month: shifted.getUTCMonth() + 1,
		day: shifted.getUTCDate(),
		hour: shifted.getUTCHours(),
		minute: shifted.getUTCMinutes(),
		second: shifted.getUTCSeconds(),
		offset
	};
}
function offsetAt(instant, timeZone) {
	if (timeZone === "UTC") return 0;
	const text = new Intl.DateTimeFormat("en-US", {
		timeZone,
		timeZoneName: "longOffset"
	}).format(instant);
	const [, sign, hours = "0", minutes = "0"] = /GMT([+-])(\d\d):(\d\d)/.exec(text) ?? [];
	return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}
function isTimeZone(name) {
	try {
		offsetAt(new Date(0), name);
		return true;
	} catch {
		return false;
	}
}
const ISO_8601 = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
function parseInstant(text, timeZone) {
	const [, date, time = "00:00", seconds = ":00", zone] = ISO_8601.exec(text) ?? [];
	if (!date) return void 0;
	const wall = new Date(`${date}T${time}${seconds}Z`);
	if (Number.isNaN(wall.getTime()) || !wall.toISOString().startsWith(date)) return void 0;
	const minus = (offset) => new Date(wall.getTime() - offset * MINUTE);
	if (zone) return minus(writtenOffset(zone));
	const first = minus(offsetAt(wall, timeZone));
	const second = minus(offsetAt(first, timeZone));
	return offsetAt(first, timeZone) === offsetAt(second, timeZone) || second > first ? second : first;
}
function writtenOffset(zone) {
	const digits = zone.slice(1).replace(":", "");
	return (zone.startsWith("-") ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}
// src/common/date-format.ts
const MONTHS$1 = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const DAY$4 = 864e5;
function formatDate$1(moment, pattern) {
	const fields = fieldsOf(moment);
	return pattern.replace(/''|'((?:[^']|'')*)'?|([a-zA-Z])\2*/g, (written, quoted, letter) => {
		if (letter) return fields[letter]?.(written.length) ?? written;
		return quoted?.replaceAll("''", "'") ?? "'";
	});
}
function fieldsOf(moment) {
	const { year, month, day, hour, minute, second, offset } = wallClock(moment);
	const date = new Date(Date.UTC(year, month - 1, day));
	const weekday = date.getUTCDay() || 7;
	const thursday = new Date(date.getTime() + (4 - weekday) * DAY$4);
	const weekdayName = name(WEEKDAYS[weekday % 7]);
	const monthField = (width) => (width < 3 ? number(month) : name(MONTHS$1[month - 1]))(width);
	const weekdayField = (width) => (width < 3 ? number(weekday) : weekdayName)(width);
	const zone = (width) => width < 4 ? abbreviation(moment, offset) : moment.timeZone;
	const iso = (width) => writeOffset(offset, width % 2 === 1 && width > 1 ? ":" : "");
	return {
		G: () => "AD",
		y: yearField(year),
		u: number(year),
		Y: yearField(thursday.getUTCFullYear()),
		Q: (width) => width < 3 ? number(Math.ceil(month / 3))(width) : `Q${Math.ceil(month / 3)}`,
		M: monthField,
		L: monthField,
		w: number(Math.ceil(dayOfYear(thursday) / 7)),
		d: number(day),
		D: number(dayOfYear(date)),
		E: weekdayName,
		e: weekdayField,
		c: weekdayField,
		a: () => hour < 12 ? "AM" : "PM",
		h: number(hour % 12 || 12),
		H: number(hour),
		K: number(hour % 12),
		k: number(hour || 24),
		m: number(minute),
		s: number(second),
		S: (width) => number(moment.instant.getUTCMilliseconds())(3).padEnd(width, "0").slice(0, width),
		z: zone,
		v: zone,
		V: zone,
		Z: (width) => (width === 4 ? abbreviation(moment, offset) : "") + writeOffset(offset, width > 4 ? ":" : ""),
		x: iso,
		X: (width) => offset === 0 ? "Z" : iso(width)
	};
}
function number(value) {
	return (width) => String(value).padStart(width, "0");
}
function yearField(year) {
	return (width) => number(width === 2 ? year % 100 : year)(width);
}
function name(full = "") {
	return (width) => width === 4 ? full : full.slice(0, width < 4 ? 3 : 1);
}
function dayOfYear(date) {
	return (date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 0)) / DAY$4;
}
function writeOffset(offset, separator) {
	const minutes = Math.abs(offset);
	return (offset < 0 ? "-" : "+") + number(Math.floor(minutes / 60))(2) + separator + number(minutes % 60)(2);
}
const ABBREVIATIONS = {
	UTC: "UTC",
	"Asia/Seoul": "KST",
	"Asia/Shanghai": "CST",
	"Asia/Taipei": "CST",
	"Europe/Moscow": "MSK"
};
const LOCALES = [
	"en-US",
	"en-GB",
	"en-AU",
	"en-CA",
	"en-IN",
	"en-ZA",
	"en-HK",
	"ja-JP"
];
function abbreviation({ instant, timeZone }, offset) {
	const known = ABBREVIATIONS[timeZone];
	if (known) return known;
	for (const locale of LOCALES) {
		const short = new Intl.DateTimeFormat(locale, {
			timeZone,
			timeZoneName: "short"
		}).formatToParts(instant).find((part) => part.type === "timeZoneName")?.value ?? "";
		if (/^[A-Z]+$/.test(short)) return short;
	}
	return writeOffset(offset, "").replace(/00$/, "");
}
// src/changelog/dates.ts
const MONTH$1 = `(?:${MONTHS$1.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join("|")}|Sept)`;
const WEEKDAY = "(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?";
const DAY$3 = String.raw`\d\d?(?:st|nd|rd|th)?`;
const ZONE_NAME = String.raw`[A-Z][a-z]+/[\w/+-]+|UTC|MSK|[A-Z]{2,3}T`;
const TIME = String.raw`\d\d?:\d\d(?::\d\d)?(?: ?[AP]M)?(?:Z| ?[+-]\d\d:?\d\d)?(?: (?:${ZONE_NAME})\b)?`;
const NUMERIC$2 = [
	String.raw`\d{4}[-/]\d\d?[-/]\d\d?`,
	String.raw`\d\d?[-/]\d\d?[-/]\d{4}`,
	String.raw`\d\d?/\d\d?/\d\d`
];
const WORDED = [
	String.raw`\d{4}[- ]${MONTH$1}[- ]\d\d?`,
	String.raw`${DAY$3}\.?(?: of)?[- ]${MONTH$1}\.?,?[- ]\d{4}`,
	String.raw`${MONTH$1}\.?(?: {1,2}${DAY$3})?,?(?: ${TIME})? \d{4}`
];
const DOTTED = [String.raw`\d{4}\.\d\d?\.\d\d?`, String.raw`\d\d?\.\d\d?\.\d{4}`];
const ELABORATE = /Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun|\d:\d/;
function patternFor(numeric, worded = []) {
	const plain = new RegExp(String.raw`(?<![\d.])(?:${numeric.join("|")})(?!\d)`);
	const forms = [...numeric, ...worded].join("|");
	const full = new RegExp(String.raw`(?<![\d.])(?:${WEEKDAY},? )?(?:${forms})(?:(?:T|,? {1,2})${TIME})?(?!\d)`);
	return (text) => ELABORATE.test(text) ? full : plain;
}
const datePattern = patternFor(NUMERIC$2, WORDED);
const dottedDatePattern = patternFor(DOTTED);
const PART$1 = new RegExp(String.raw`(?<time>${TIME})|(?<month>${MONTH$1}\.?)|(?<weekday>${WEEKDAY})|\d+(?:st|nd|rd|th)?`, "g");
function imitateDate(samples, moment) {
	const [model = ""] = samples;
	const zoned = /\dZ/.test(model) ? {
		...moment,
		timeZone: "UTC"
	} : moment;
	const write = (pattern) => formatDate$1(zoned, pattern);
	const isNumeric = !new RegExp(MONTH$1).test(model);
	const alike = samples.filter((sample) => new RegExp(MONTH$1).test(sample) !== isNumeric);
	const days = alike.map((sample) => sample.replace(new RegExp(TIME), ""));
	const fields = isNumeric ? numericOrder(days) : /^\D*\d{4}/.test(model) ? ["y", "d"] : ["d", "y"];
	const small = days.map((day) => /(?<!\d)0?\d(?!\d)/.exec(day)?.[0]).find(Boolean);
	const isPadded = small ? small.length === 2 : isNumeric || model.includes("-");
	const date = model.replace(PART$1, (part, time, month, weekday) => {
		if (time) return write(timePattern(time));
		if (month) return monthName(alike, write("MMMM"));
		if (weekday) return write(weekday.endsWith("day") ? "EEEE" : "EEE");
		if (/^\d{4}$/.test(part)) fields.splice(fields.indexOf("y"), 1);
		const field = /^\d{4}$/.test(part) ? "yyyy" : fields.shift() ?? "d";
		if (field.startsWith("y")) return write(field === "y" ? "yy" : field);
		return /\D/.test(part) ? ordinal(Number(write("d"))) : write(isPadded ? field + field : field);
	});
	return /^\w{3} \w{3} +\d+ \d\d:/.test(model) && !days.some((day) => /[a-z] \d /.test(day)) ? date.replace(/ +(\d+)/, (_, day) => ` ${day.padStart(2)}`) : date;
}
function numericOrder(days) {
	const [model = ""] = days;
	if (/^\D*\d{4}/.test(model)) return [
		"y",
		"M",
		"d"
	];
	for (const day of days) {
		const [first = 0, second = 0] = day.match(/\d+/g)?.map(Number) ?? [];
		if (first > 12 && first < 32) return [
			"d",
			"M",
			"y"
		];
		if (second > 12) return [
			"M",
			"d",
			"y"
		];
	}
	return model.includes("/") ? [
		"M",
		"d",
		"y"
	] : [
		"d",
		"M",
		"y"
	];
}
function monthName(samples, full) {
	const name = samples.map((sample) => new RegExp(`${MONTH$1}\\.?`).exec(sample)?.[0]).find((written) => written && written !== "May") ?? "May";
	if (MONTHS$1.includes(name) || full === "May") return full;
	return full.slice(0, 3) + (name.endsWith(".") ? "." : "");
}
function ordinal(day) {
	return `${day}${day > 10 && day < 14 ? "th" : [
		"th",
		"st",
		"nd",
		"rd"
	][day % 10] ?? "th"}`;
}
function timePattern(time) {
	const [, hour = "", seconds, half, offset, name] = /^(\d+):\d+(:\d+)?( ?[AP]M)?(Z| ?[+-][\d:]+)?(?: (.+))?$/.exec(time) ?? [];
	return [
		half ? "h".repeat(hour.startsWith("0") ? 2 : 1) : "HH",
		seconds ? ":mm:ss" : ":mm",
		half?.replace(/[AP]M/, "a"),
		offset === "Z" ? "'Z'" : offset?.replace(/[+-].+/, offset.includes(":") ? "ZZZZZ" : "Z"),
		name && (name.includes("/") || name === "UTC" && offset ? " VVVV" : " zzz")
	].join("");
}
// src/changelog/titles.ts
const SLOT = {
	version: "",
	date: "",
	url: "",
	name: ""
};
const SLOTS = /([\ue000-\ue003])/;
const URL_PATTERN = /https?:\/\/[^\s<>()"`]+|(?<=\]\()[^\s()]+/g;
const VERSION$3 = /(?<=(?:^|[^a-z\d.])v?|\bv\.)(?:\d+(?:\.\d+)+|20\d{6})[a-z\d]*(?:[-._+][a-z\d]+)*/i;
function parseTitle(text, names = []) {
	const urls = text.match(URL_PATTERN) ?? [];
	let template = text.split(SLOTS).filter((part) => !SLOTS.test(part)).join("").replace(URL_PATTERN, SLOT.url);
	const take = (pattern, slot) => {
		const found = pattern.exec(template)?.[0];
		if (found) template = template.replace(pattern, slot);
		return found;
	};
	const [name] = names.filter((it) => template.includes(it) && namePattern(it).test(template)).sort((a, b) => b.length - a.length);
	if (name) take(namePattern(name), SLOT.name);
	let date = take(datePattern(template), SLOT.date);
	const written = /\.x\b/i.test(VERSION$3.exec(template)?.[0] ?? "") ? void 0 : take(VERSION$3, SLOT.version);
	date ??= take(dottedDatePattern(template), SLOT.date);
	if (name && !written) return parseTitle(text);
	if (written) template = template.replaceAll(written, SLOT.version);
	return {
		template,
		version: written?.replace(/-TRIAL$/, ""),
		date,
		urls,
		name
	};
}
function namePattern(name) {
	return new RegExp(`(?<![\\w@/.-])${name.replace(/\W/g, "\\$&")}(?!\\w|[-/.](?!v?\\d+\\.))`);
}
function wordsOf$3(template) {
	return (template.replace(/<\/?[a-z][^<>]*>|\{#[^{}]*\}/g, " ").match(/[\p{L}\p{N}]+/gu) ?? []).join(" ").toLowerCase();
}
function isToken(text) {
	return /^[[*`]{0,3}v?(?:<< *\$NEXT *>>|\{\{ *\$NEXT *\}\})[\]*`]{0,3}$/.test(text);
}
const SOON = "un ?released|not (?:yet )?released(?: yet)?|to be released|upcoming|pending|(?:in|under) development|in progress|wip";
const NO_DATE = String.raw`releasedate|tb[adc]|(?:\d{4}|y{4}|\d*x+)(?: (?:\d\d|mm|xx))? (?:dd|xx)|date`;
const BRANCH = "master|main|head|trunk|dev";
const UNRELEASED = new RegExp(`^(?:(?:version |changes in |git )?(?:${SOON}|v?next|${BRANCH})(?: (?:release|version|changes))?(?: (?:${SOON}|${NO_DATE}|${BRANCH}))?|unreleased .*|(?:\\w+ ){0,2}development version|latest changes|noteworthy changes in release)$`);
const STATUS = new RegExp(`^(?:released? )?(?:date |on )?(?:${SOON}|${NO_DATE}|next|dev|development)$`);
const VERSION_WORDS = /^(?:(?:noteworthy )?changes (?:in|for|with) ?|(?:what s )?new in ?)?(?:version|ver|release|rel)? ?v?$/;
function isUnreleased({ template, version, date }) {
	return !version && !date && UNRELEASED.test(wordsOf$3(template));
}
function isStatus(text) {
	return STATUS.test(wordsOf$3(text)) || /\?\?[-/]\?\?|\d-\?\?/.test(text);
}
function pendingVersionOf({ template, version, date }) {
	if (!version || date) return void 0;
	const [before = "", after = ""] = template.split(SLOT.version);
	const plain = version.replace(/[-.](?:dev0?|wip|snapshot|unreleased)$/i, "");
	return plain !== version || isStatus(after) || /^(?:unreleased|upcoming|next)\b/.test(wordsOf$3(before)) ? plain : void 0;
}
function releaseLikeness({ template, version, date }) {
	if (!version) return date && !wordsOf$3(template) ? "named" : void 0;
	const [before = "", after = ""] = template.split(SLOT.version).map(wordsOf$3);
	if (VERSION_WORDS.test(before)) return date || !after ? "exact" : "leading";
	return before.split(" ").length > 5 || /\b(?:upgrad|migrat|from\b|to\b|since\b|before\b|prior\b)/.test(before) ? void 0 : "named";
}
function isDateLine({ template, date, version }) {
	return Boolean(date) && !version && /^(?:released?|published)? ?(?:date|on)?$/.test(wordsOf$3(template));
}
// src/changelog/groups.ts
const LABEL = /^([ \t]*(?:\[ ?|\*\*|__)?)([\p{L}\p{S}][^[\]*_:.`]{0,40}?)( ?\]|:?(?:\*\*|__):?|:)$/u;
const USUAL_GROUP = /^(?:added|changed|deprecated|removed|fixed|security|other|misc|internal|breaking|(?:\w+ )?(?:features|fixes|changes|improvements|enhancements)|bugfixes|documentation|removals|deprecations|performance)$/;
function subheadingAt(lines, at) {
	const line = lines[at];
	if (line?.kind !== "prose" || line.heading || line.text.length > 80) return line?.heading;
	const [, before = "", title, after = ""] = LABEL.exec(line.text.trimEnd()) ?? [];
	if (!title || bulletOf(line.text)) return void 0;
	const isOverList = Boolean(bulletOf(lines[skipBlanks(lines, at + 1)]?.text ?? ""));
	const standsApart = before.trim() !== "" || lines[at - 1]?.kind !== "prose" && title.split(" ").length < 4;
	return USUAL_GROUP.test(groupKey(title)) || isOverList && standsApart ? {
		title,
		rank: 99,
		size: 1,
		before,
		after
	} : void 0;
}
function groupKey(title) {
	return wordsOf$3(title.slice(0, 400).replace(/:\w+:/g, "")) || title;
}
// src/changelog/scaffolding.ts
const PLACEHOLDER = /^(?:none|nothing|n a|tb[ad]|todo|empty|(?:none|nothing|no)(?: (?:new|notable|unreleased|documented))?(?: changes?d?| entries)?(?: here)?(?: yet| so far| currently)?|there are no (?:unreleased )?changes(?: yet)?|(?:add |put )?your (?:changes?|contribution|entry) here)$/;
function isPlaceholder$1({ kind, text }) {
	if (kind !== "prose" || text.length > 80) return false;
	return /^[-*+_.…\s]+$/.test(text) || PLACEHOLDER.test(wordsOf$3(text));
}
function splitBody(lines) {
	const roles = rolesOf(lines);
	const hasUnused = roles.includes("unused");
	const having = (...wanted) => select(lines, (at) => wanted.includes(roles[at] ?? "blank"));
	return {
		notes: having("note", "used"),
		scaffolding: hasUnused ? having("comment", "placeholder", "unused", "used") : having("comment", "placeholder"),
		hasBlanksToFill: hasUnused || roles.includes("placeholder")
	};
}
function rolesOf(lines) {
	const roles = lines.map(() => "blank");
	const lastWritten = lines.findLastIndex((line) => isFilled(line) && line.kind !== "comment");
	let open = [];
	let hasNotes = false;
	for (const [at, line] of lines.entries()) {
		if (!isFilled(line) || roles[at] !== "blank") continue;
		const heading = subheadingAt(lines, at);
		if (heading) {
			open = [...open.filter(({ rank }) => rank < heading.rank), {
				at,
				...heading
			}];
			roles.fill("unused", at, at + heading.size);
			hasNotes = false;
		} else if (line.kind === "comment" && (!hasNotes || roles[at - 1] === "comment" || isClosing(at))) roles[at] = "comment";
		else if (line.isStanding ?? (!hasNotes && isPlaceholder$1(line) && !isContinued(line, lines[at + 1]))) roles[at] = "placeholder";
		else {
			roles[at] = "note";
			hasNotes = true;
			for (const { at: start, size } of open) roles.fill("used", start, start + size);
		}
	}
	return roles;
	function isClosing(at) {
		return at > lastWritten && lines[at - 1]?.kind !== "comment" && indentOf$1(lines[at]?.text ?? "") === 0;
	}
}
function isContinued(line, next) {
	return next?.kind === "prose" && indentOf$1(next.text) > indentOf$1(line.text);
}
function select(lines, isWanted) {
	const kept = [];
	let gap = [];
	let run = [];
	for (const [at, line] of lines.entries()) {
		if (!isFilled(line)) {
			run.push(line);
			continue;
		}
		if (run.length > gap.length) gap = run;
		run = [];
		if (!isWanted(at)) continue;
		for (const blank of gap) kept.push(blank);
		kept.push(line);
		gap = [];
	}
	return trimBlanks(kept);
}
// src/changelog/scan.ts
function scan(text, format) {
	const lines = splitLines(text);
	markFrontMatter(lines);
	if (format === "rst") markRstComments(lines);
	else markBlocks(lines, format);
	markHeadings(lines, format);
	return lines;
}
function detectFormat(text, path) {
	if (/\.(?:md|markdown|mdx)$/i.test(path)) return "markdown";
	const sample = text.slice(0, 2e4);
	const [, hashes] = /^(?:(#{1,6}) .{0,40}?(?:\d\.\d|unreleased|\$NEXT|upcoming|next release)|v?\d+\.\d)/im.exec(sample) ?? [];
	if (hashes || /^# change ?log\b/i.test(sample)) return "markdown";
	if (/\.re?st$/i.test(path)) return "rst";
	if (!/^[=~^*-]{3,}\r?$/m.test(sample)) return "text";
	if (/^\.\. |[ (]``\w|:\w{2,9}:`|`_/m.test(sample)) return "rst";
	return sample.includes("](http") ? "markdown" : "text";
}
function markFrontMatter(lines) {
	const fence = lines[0]?.text.trimEnd();
	if (fence !== "---" && fence !== "+++") return;
	const end = lines.findIndex(({ text }, at) => at > 0 && text.trimEnd() === fence);
	const first = lines.slice(1, end).find(({ text }) => /^[^\s#]/.test(text));
	if (end === -1 || (first ? !/^["'\w-]+ *[:=](?:\s|$)/.test(first.text) : end > 2)) return;
	for (const line of lines.slice(0, end + 1)) line.kind = "code";
}
const LATE_COMMENT = "prose <!--";
function markBlocks(lines, format) {
	const unclosed = new Set();
	for (let at = 0; at < lines.length; at++) {
		const block = blockFrom(lines[at]?.text.trim() ?? "", format);
		if (!block || unclosed.has(block.name)) continue;
		let last = block.name === "<!--" ? at : at + 1;
		while (last < lines.length && !block.closes(lines[last]?.text.trim() ?? "")) last++;
		const closer = lines[last]?.text.trimEnd();
		if (!closer) {
			unclosed.add(block.name);
			continue;
		}
		const kind = block.name === "<!--" && closer.endsWith("-->") ? "comment" : "code";
		for (const line of lines.slice(block.name === LATE_COMMENT ? at + 1 : at, last + 1)) line.kind = kind;
		at = last;
	}
}
function blockFrom(text, format) {
	if (text.startsWith("<!--")) return {
		name: "<!--",
		closes: (line) => line.includes("-->")
	};
	if (text.lastIndexOf("<!--") > text.lastIndexOf("-->") && !text.includes("`")) return {
		name: LATE_COMMENT,
		closes: (line) => line === "" || line.includes("-->")
	};
	if (/^<pre[ >]/.test(text) && !text.includes("</pre>")) return {
		name: "<pre",
		closes: (line) => line.includes("</pre>")
	};
	const [opener = "", fence] = /^(?:[-*+] +)?(`{3,}|~{3,})/.exec(text) ?? [];
	if (!fence || (fence.startsWith("~") ? format === "text" : text.includes("`", opener.length))) return void 0;
	return {
		name: fence.charAt(0),
		closes: (line) => line.startsWith(fence) && /^(?:`+|~+)$/.test(line)
	};
}
function markRstComments(lines) {
	let inComment = false;
	for (const line of lines) {
		if (line.kind !== "prose") continue;
		if (indentOf$1(line.text) === 0) inComment = /^\.\.(?:$| (?![_[|]|[\w:-]{1,40}::))/.test(line.text);
		if (inComment) line.kind = "comment";
	}
}
function markHeadings(lines, format) {
	const styles = [];
	for (let at = 0; at < lines.length; at++) {
		const line = lines[at];
		if (line?.kind !== "prose") continue;
		const heading = prefixed(line.text, format) ?? ruled(lines, at, format);
		if (!heading) continue;
		if (heading.underline) {
			const style = heading.underline.charAt(0) + String(heading.size);
			if (!styles.includes(style)) styles.push(style);
			heading.rank = format === "markdown" ? style.startsWith("=") ? 1 : 2 : styles.indexOf(style) + 1;
		}
		line.heading = heading;
		at += heading.size - 1;
	}
}
function prefixed(text, format) {
	if (format === "rst") return void 0;
	const [before] = (format === "markdown" ? /^ {0,3}#{1,6}(?:[ \t]+|(?<=##)(?=v?\d+\.\d))/ : /^={1,6} +/).exec(text) ?? [];
	if (!before) return void 0;
	const rest = text.slice(before.length).trimEnd();
	const after = / (?:#{1,6}|={1,6})$/.exec(rest)?.[0] ?? "";
	return {
		title: rest.slice(0, rest.length - after.length),
		rank: before.trim().length,
		size: 1,
		before,
		after
	};
}
function ruled(lines, at, format) {
	const overline = format === "markdown" ? void 0 : ruleOf(lines[at], format);
	const line = lines[overline ? at + 1 : at];
	const underline = ruleOf(lines[overline ? at + 2 : at + 1], format);
	if (!underline || line?.kind !== "prose" || overline && overline !== underline) return void 0;
	const indent = indentOf$1(line.text);
	if (bulletOf(line.text) || ruleOf(line, format) || indent > 0 && !overline) return void 0;
	const before = line.text.slice(0, indent);
	const hasOverline = Boolean(overline);
	return {
		title: line.text.trim(),
		rank: 0,
		size: overline ? 3 : 2,
		before,
		after: "",
		underline,
		hasOverline
	};
}
function ruleOf(line, format) {
	const text = line?.kind === "prose" ? line.text.trimEnd() : "";
	const character = (format === "markdown" ? /^[=-]{2}/ : /^[=~^"'+*#`_.:-]{3}/).exec(text)?.[0].charAt(0);
	return character && text === character.repeat(text.length) ? text : void 0;
}
// src/changelog/bump.ts
const BREAKING_HEADING = /^(?:(?!non?\b|not\b)\w+ )?breaking\b/;
const ADDED_HEADING = /^(?:added|additions|(?:new )?features?(?: added)?)$/;
const BREAKING_PREFIX = [
	/^[^\p{L}\p{N}`]{0,8}breaking(?:[ -]changes?)?(?:[:!\])*_]| [-–—] )/iu,
	/^\W{0,8}BREAKING\b/,
	/^[*_]{0,2}[a-z]+(?:\([^()]{1,40}\))?!:/
];
const ADDED_PREFIX = /^[^\p{L}\p{N}`]{0,8}(?:added|feat|(?:new )?feature)(?:\([^()]{1,40}\))?(?:[*_]{0,2}:|\]|\*\* [-–—] )/iu;
function notesBump(notes) {
	const lines = splitBody(scan(notes, /^(?:#{1,6} |~~~\w)/m.test(notes) ? "markdown" : "text")).notes;
	if (lines.length === 0) return void 0;
	const headings = lines.flatMap((_, at) => subheadingAt(lines, at)?.title ?? []);
	const starts = lines.flatMap(({ kind, text }, at) => {
		const bullet = bulletOf(text);
		return kind === "prose" && (bullet ?? lines[at - 1]?.kind !== "prose") ? text.slice(bullet?.length).trim() : [];
	});
	const under = (pattern) => headings.find((title) => pattern.test(groupKey(title)));
	const [breaking, added] = [under(BREAKING_HEADING), under(ADDED_HEADING)];
	if (breaking) return {
		bump: "major",
		reason: `the changelog has notes under "${breaking}"`
	};
	if (starts.some((text) => BREAKING_PREFIX.some((prefix) => prefix.test(text)))) return {
		bump: "major",
		reason: "a note in the changelog is marked as breaking"
	};
	if (added) return {
		bump: "minor",
		reason: `the changelog has notes under "${added}"`
	};
	if (starts.some((text) => ADDED_PREFIX.test(text))) return {
		bump: "minor",
		reason: "a note in the changelog is marked as a feature"
	};
	return {
		bump: "patch",
		reason: "the changelog has unreleased notes"
	};
}
// src/changelog/find.ts
const FOLDERS = [
	"",
	"docs/",
	"doc/",
	"docs/source/",
	"doc/source/",
	"docs/src/",
	"doc/en/",
	".github/"
];
const NAMES$2 = [
	"changelog",
	"changes",
	"history",
	"news",
	"releasenotes",
	"releases"
];
const EXTENSIONS = [
	".md",
	".markdown",
	".rst",
	"",
	".txt"
];
function findChangelogs(paths) {
	return paths.flatMap((path) => {
		const folded = path.toLowerCase();
		const folder = folded.slice(0, folded.lastIndexOf("/") + 1);
		const [, name = "", extension = ""] = /^([a-z_ -]+)(\.[a-z]+)?$/.exec(folded.slice(folder.length)) ?? [];
		const ranks = [
			FOLDERS.indexOf(folder),
			NAMES$2.indexOf(name.replace(/[-_ ]/g, "")),
			EXTENSIONS.indexOf(extension)
		];
		return ranks.includes(-1) ? [] : {
			path,
			order: ranks.reduce((order, rank) => order * 100 + rank)
		};
	}).sort((a, b) => a.order - b.order).map(({ path }) => path);
}
const FOREIGN = /(?:^|\/)(?:node_modules|vendor(?:ed)?|third[_-]?party|extern(?:al)?|deps|_*(?:tests?|fixtures?)_*|testdata|examples?)\//i;
const NOT_A_LOG = /(?:^|\/)(?:readme|licen[cs]e|copying|contributing|code.of.conduct|security|authors|cmakelists|requirements|makefile|dockerfile|version\.)[^/]*$/i;
function isProse(path) {
	return (/\.(?:mdx?|markdown|re?st|txt)$/i.test(path) || mayBeChangelog(path)) && !FOREIGN.test(path) && !NOT_A_LOG.test(path);
}
function mayBeChangelog(path) {
	return /(?:^|\/)(?:change[-_ ]?log|changes|(?:(?:version|release)[-_ ]?)?history|news|what-?s[-_]?new|release[-_ ]?notes|releases)(?:\.(?:mdx?|markdown|re?st|txt))?$/i.test(path) && !/(?:^|\/)debian\//.test(path);
}
// src/changelog/outline.ts
function outline(notes) {
	let group = {
		key: "",
		gap: [],
		lines: [],
		blocks: []
	};
	const groups = [group];
	let gap = [];
	for (let at = 0; at < notes.length; at++) {
		const line = notes[at];
		if (!line) break;
		if (!isFilled(line)) {
			gap.push(line);
			continue;
		}
		const block = group.blocks.at(-1);
		const heading = subheadingAt(notes, at);
		const isDeeper = block && indentOf$1(line.text) > indentOf$1(block.lines[0]?.text ?? "");
		if (heading && !isDeeper) {
			group = {
				key: groupKey(heading.title),
				heading,
				gap,
				lines: notes.slice(at, at + heading.size),
				blocks: []
			};
			groups.push(group);
			at += heading.size - 1;
		} else if (block && (isDeeper || line.kind === "code" || gap.length === 0 && !bulletOf(line.text))) for (const part of [...gap, line]) block.lines.push(part);
		else group.blocks.push({
			gap,
			lines: [line]
		});
		gap = [];
	}
	return groups;
}
function allLinesOf(groups) {
	return groups.flatMap((group) => [group, ...group.blocks]).flatMap(({ gap, lines }) => [...gap, ...lines]);
}
function linesOf$1(groups) {
	return trimBlanks(allLinesOf(groups));
}
function blockKey({ lines }) {
	return lines.map(({ text }) => text.slice(bulletOf(text)?.length)).join(" ").replace(/\]\([^\s()[\]]*\)| <https?:[^\s<>]*>/g, "").replace(/[[\]*_`\\]/g, "").replace(/\([\da-f]{7,40}\)/g, "").replace(/\s+/g, " ").trim().toLowerCase();
}
function withoutRepeats(groups, known) {
	const seen = new Set(known.flatMap((group) => group.blocks.map(blockKey)));
	return withBlocks(groups, (block) => seen.size === 0 || !seen.has(blockKey(block)));
}
function withoutQuoted(groups, text) {
	const words = (of) => ` ${wordsOf$3(of.replace(/\]\([^\s()]*\)|<?https?:[^\s<>]*>?/g, " ").replace(/[<>]/g, " "))} `;
	const items = groups.flatMap(({ blocks }) => blocks).map((block) => ({
		block,
		own: words(textOf(block.lines))
	}));
	const lacking = new Set();
	let rest = words(text);
	for (const { block, own } of items.sort((a, b) => b.own.length - a.own.length)) {
		if (!(own.trim() ? rest.includes(own) : text.includes(textOf(block.lines)))) lacking.add(block);
		rest = rest.replace(own, " | ");
	}
	return withBlocks(groups, (block) => lacking.has(block));
}
function withBlocks(groups, isKept) {
	return groups.flatMap((group) => {
		const [first, ...rest] = group.blocks.filter(isKept);
		if (!first) return group.blocks.length === 0 ? group : [];
		return {
			...group,
			blocks: [{
				...first,
				gap: group.blocks[0]?.gap ?? []
			}, ...rest]
		};
	});
}
function merge(...sources) {
	const top = {
		key: "",
		gap: [],
		lines: [],
		blocks: []
	};
	const merged = [top];
	for (const source of sources) {
		const byKey = new Map(merged.map((group) => [group.key, group]));
		for (const [at, group] of withoutRepeats(source, merged).entries()) {
			const same = byKey.get(group.key);
			if (same) same.blocks = joinBlocks(same.blocks, group.blocks);
			else merged.push({
				...group,
				gap: group.gap.length === 0 && at < 2 && source !== sources[0] ? blanks(1) : group.gap
			});
		}
	}
	const [, first] = merged;
	if (first && top.blocks.length > (sources[0]?.[0]?.blocks.length ?? 0) && first.gap.length === 0) first.gap = blanks(1);
	return merged;
}
function joinBlocks(blocks, [first, ...rest]) {
	const last = blocks.at(-1);
	if (!first || !last) return first ? [first, ...rest] : [...blocks];
	const isItem = (block) => Boolean(bulletOf(block?.lines[0]?.text ?? ""));
	const listGap = isItem(blocks.at(-2)) ? last.gap.length : 0;
	return [
		...blocks,
		{
			...first,
			gap: blanks(isItem(last) && isItem(first) ? listGap : 1)
		},
		...rest
	];
}
// src/changelog/owners.ts
const PREFIX = /^(?:[*`]{0,2}([^\s*`:[\]]+)(?:[*`]{0,2}:|:[*`]{1,2})|\[([^\s\]]+)\]) +/;
function sortByOwner(notes, { name, names }) {
	const groups = outline(notes);
	const owners = new Map();
	const withoutName = new Map();
	let outer;
	for (const { heading, lines, blocks } of groups) {
		if (heading && names.includes(heading.title)) {
			outer = heading;
			for (const line of lines) withoutName.set(line, []);
		} else if (heading && outer && heading.rank <= outer.rank) outer = void 0;
		for (const block of blocks) {
			const [first] = block.lines;
			const bullet = bulletOf(first?.text ?? "") ?? "";
			const [prefix = "", plain, bracketed] = PREFIX.exec(first?.text.slice(bullet.length) ?? "") ?? [];
			const named = names.find((it) => it === (plain ?? bracketed));
			owners.set(block, named ?? outer?.title);
			if (first && named) withoutName.set(first, [{
				...first,
				text: bullet + first.text.slice((bullet + prefix).length)
			}]);
		}
	}
	const linesWhere = (isWanted) => splitBody(linesOf$1(withBlocks(groups, (block) => isWanted(owners.get(block))))).notes;
	return {
		written: splitBody(linesWhere((owner) => owner === name).flatMap((line) => withoutName.get(line) ?? line)).notes,
		notOwn: linesWhere((owner) => owner !== name),
		hasOwnerless: [...owners.values()].includes(void 0)
	};
}
// src/changelog/links.ts
function definitionOf(text) {
	if (text.length > 800) return void 0;
	const match = /^( {0,3}\[)([^\]]+)(\]:[ \t]*<?)([^\s>]+)(.*)$/.exec(text) ?? /^(\.\. _`?)([^:`]+)(`?: +)(\S+)(.*)$/.exec(text);
	if (!match) return void 0;
	const [, open = "", label = "", close = "", url = "", rest = ""] = match;
	if (!url.includes("/")) return void 0;
	return {
		open,
		label,
		close,
		url,
		rest,
		isOfSection: /^(?:v?\d+\.\d|unreleased|upcoming|next\b|(?:head|main|master)$)/i.test(label)
	};
}
function comparisonOf(url) {
	const [, base, from = "", dots = "", to = "", query = ""] = /^(.*?(?<!\/branches)\/compare\/)(.+?)(\.{2,3})([^?#]+)(.*)$/.exec(url) ?? [];
	return base ? {
		base,
		from,
		dots,
		to,
		query
	} : void 0;
}
const COMPARE_WORDS = /^(?:(?:compare|full|all|view|see|the|diff|changes|changelog|commits)(?: |$))+$/;
function isCompareLine(text) {
	if (text.length > 400 || !text.includes("/compare/") || definitionOf(text)?.isOfSection) return false;
	const { template, urls, version } = parseTitle(text);
	return urls.length === 1 && !version && /^\S/.test(text) && !bulletOf(text) && COMPARE_WORDS.test(wordsOf$3(template));
}
function endedAtRelease(url, step) {
	const comparison = comparisonOf(url);
	if (!comparison || /\d/.test(comparison.to)) return url;
	const { base, from, dots, query } = comparison;
	return base + from + dots + refsLike(from, step).next + query;
}
function refsLike(ref, step) {
	const { version, tag, previousVersion, previousTag } = step;
	if (ref === previousTag) return {
		previous: ref,
		next: tag
	};
	const at = (previousVersion && ref.endsWith(previousVersion) ? ref.length - previousVersion.length : void 0) ?? ref.replace(/%[\da-f]{2}/gi, "___").search(/\d+\.\d/);
	if (at === -1) return {
		previous: previousTag ?? ref,
		next: tag
	};
	const prefix = ref.slice(0, at);
	return {
		previous: previousVersion ? prefix + previousVersion : ref,
		next: prefix + version
	};
}
function releaseUrl(url, itsVersion, step) {
	const comparison = comparisonOf(url);
	if (comparison) {
		const { previous, next } = refsLike(comparison.to, step);
		return comparison.base + previous + comparison.dots + next + comparison.query;
	}
	if (!url.includes(itsVersion)) return void 0;
	const isPair = /\/compare|branchCompare/.test(url);
	return url.split(itsVersion).map((part) => isPair ? replaceVersion(part, step.previousVersion ?? itsVersion) : part).join(step.version);
}
function replaceVersion(url, version) {
	const start = url.search(/\/compare|branchCompare/) + 1;
	return url.slice(0, start) + url.slice(start).replace(/(%[\da-f]{2})|\d+(?:\.\d+)+(?:-[a-z]+(?:\.?\d+)?)?/gi, (_, escape) => escape ?? version);
}
function markerUrls(url, step) {
	const comparison = comparisonOf(url);
	if (comparison) {
		const { base, from, dots, to, query } = comparison;
		const { previous, next } = refsLike(from, step);
		const release = from === to ? base.replace(/compare\/$/, "releases/tag/") + next : base + previous + dots + next + query;
		return {
			marker: base + next + dots + to + query,
			release
		};
	}
	const [, repository, branch] = /^(https:\/\/github\.com\/[^/]+\/[^/]+)\/commits\/([^?#]+)$/.exec(url) ?? [];
	if (repository && branch && !step.previousTag) return {
		marker: `${repository}/compare/${step.tag}...${branch}`,
		release: `${repository}/releases/tag/${step.tag}`
	};
	return { marker: /\/compare|branchCompare/.test(url) ? replaceVersion(url, step.version) : url };
}
// src/changelog/sections.ts
function findSections(lines, format, names) {
	const headed = withoutMentions(inOneStyle(lines.flatMap((_, at) => sectionAt(lines, at, format, names) ?? []).map((it) => withOwnLinks(it, lines)), format), lines);
	const sections = [...format === "text" ? looseNotes(lines, headed) : [], ...headed];
	sections.forEach((section, at) => {
		const next = sections[at + 1];
		section.bodyEnd = endOfBody(lines, section, next ? next.top : endOfLast(lines, section));
	});
	return sections;
}
function sectionAt(lines, start, format, names) {
	const line = lines[start];
	if (line?.kind !== "prose" || line.text.length > 400) return void 0;
	const isPlain = !line.heading;
	if (isPlain && (lines[start - 1]?.heading?.hasOverline || !mayBeHeading(line.text, format))) return void 0;
	const heading = line.heading ?? plainHeading(line.text.trim());
	const title = parseTitle(heading.title, names);
	const bodyStart = start + heading.size;
	const section = {
		heading,
		title,
		top: topOf(lines, start),
		start,
		bodyStart,
		bodyEnd: bodyStart
	};
	if (isToken(heading.title)) return {
		...section,
		kind: "token"
	};
	const isSentence = isPlain && (line.text.endsWith(".") || wordsOf$3(title.template).split(" ").length > 4);
	const dateLine = skipBlanks(lines, bodyStart);
	const below = lines[dateLine];
	const note = below?.kind === "prose" && !below.heading && below.text.length <= 80 ? below.text : "";
	const dated = {
		...section,
		dateLine,
		bodyStart: dateLine + 1
	};
	const isUndated = isStatus(note) && !bulletOf(note);
	if (isUnreleased(title) && !isSentence) return {
		...isUndated ? dated : section,
		kind: "unreleased"
	};
	const likeness = releaseLikeness(title);
	const pending = pendingVersionOf(title);
	if (pending && likeness && !isSentence) return {
		...section,
		kind: "versioned",
		version: pending
	};
	if (!likeness || isPlain && !isPlainRelease(lines, start, title, format)) return void 0;
	const version = title.version ?? title.date;
	if (title.date || bulletOf(note)) return {
		...section,
		kind: "release",
		version
	};
	if (isDateLine(parseTitle(note))) return {
		...dated,
		kind: "release",
		version
	};
	return isUndated ? {
		...dated,
		kind: "versioned",
		version
	} : {
		...section,
		kind: "release",
		version
	};
}
function looseNotes(lines, sections) {
	const [newest] = sections;
	if (!newest || sections.some(({ kind }) => kind !== "release")) return [];
	const bullet = bulletOf(lines[skipBlanks(lines, newest.bodyStart)]?.text ?? "");
	const above = lines.slice(0, newest.top);
	const start = above.findIndex(({ text }) => bulletOf(text));
	if (!bullet || bulletOf(above[start]?.text ?? "") !== bullet) return [];
	const lead = above.slice(0, start).filter(isFilled);
	if (!above.slice(start).every((line) => !isFilled(line) || indentOf$1(line.text) > 0 || bulletOf(line.text)) || lead.length > 2 || /^(?!revision history).*:$/i.test(lead.at(-1)?.text.trim() ?? "")) return [];
	return [{
		kind: "loose",
		heading: {
			...plainHeading(),
			size: 0
		},
		title: parseTitle(""),
		top: start,
		start,
		bodyStart: start,
		bodyEnd: start
	}];
}
function withOwnLinks(section, lines) {
	const compareLine = skipBlanks(lines, section.bodyStart);
	const text = lines[compareLine]?.text ?? "";
	if (isCompareLine(text) && (section.kind === "release" || !/\d/.test(text.slice(text.lastIndexOf(".."))))) return {
		...section,
		compareLine,
		bodyStart: compareLine + 1
	};
	const { bodyStart, heading } = section;
	const label = definitionOf(lines[bodyStart]?.text ?? "")?.label.toLowerCase();
	if (!(label !== void 0 && heading.title.toLowerCase().includes(`[${label}]`)) || definitionOf(lines[bodyStart + 1]?.text ?? "")) return section;
	return {
		...section,
		linkLine: bodyStart,
		bodyStart: bodyStart + 1
	};
}
function mayBeHeading(text, format) {
	if (text.includes("$NEXT")) return indentOf$1(text) < (format === "rst" ? 1 : 4) && !text.includes("`") && text[0] !== "	";
	if (bulletOf(text)) return /^[*-] (?:v?\d|Version|Noteworthy|Changes in)/.test(text);
	return indentOf$1(text) === 0 && !text.startsWith("#") && !definitionOf(text) && !ANCHOR.test(text);
}
function isPlainRelease(lines, at, title, format) {
	const likeness = releaseLikeness(title);
	if (likeness === "exact") return true;
	const standsApart = lines[at - 1]?.kind !== "prose" && !bulletOf(title.template) && format === "text";
	if (likeness === "leading") return standsApart && !title.template.endsWith(".");
	return standsApart && Boolean(title.version && title.date) && title.template.indexOf(SLOT.version) < 30;
}
function inOneStyle(sections, format) {
	const isDrawn = (section) => section.heading.rank > 0;
	const releases = sections.filter((section) => section.kind === "release" && releaseLikeness(section.title) !== "named");
	const others = sections.filter((section) => section.kind !== "token");
	const deciding = releases.length > 0 ? releases : others;
	if (!(format === "text" ? deciding.slice(0, 1).some(isDrawn) : deciding.some(isDrawn))) return sections;
	const isMarker = (section) => section.kind === "token" || section === others[0] && isPlainUnreleased(section);
	return sections.filter((section) => isDrawn(section) || isMarker(section));
}
function isPlainUnreleased({ heading }) {
	return /^[\W_]*unreleased[\W_]*$|^[<{[*_%@]+ *\$?next *[>}\]*_%@]+$/i.test(heading.title);
}
function withoutMentions(sections, lines) {
	const first = lines.find((line) => line.heading)?.heading;
	const isTitle = (heading) => heading === first && !lines.some((line) => line.heading !== first && line.heading?.rank === heading.rank);
	const releases = sections.filter(({ kind }) => kind === "release");
	const releaseRank = (releases.find(({ title }) => releaseLikeness(title) === "exact") ?? releases.at(-1))?.heading.rank ?? 1e400;
	const kept = [];
	const released = new Set();
	for (const [at, section] of sections.entries()) {
		const { kind, heading, title, version = "" } = section;
		const [outer, next] = [kept.at(-1), sections[at + 1]];
		const outerRank = outer?.heading.rank === 0 ? releaseRank : outer?.heading.rank ?? 1e400;
		const isNested = heading.rank > outerRank;
		if (kind === "unreleased" && (isNested || released.size > 0)) continue;
		if (kind === "versioned" && isNested && releaseLikeness(title) === "named") continue;
		if (kind === "release") {
			const likeness = releaseLikeness(title);
			if (isNested && likeness !== "exact" && !(title.date && title.version)) continue;
			if (likeness === "named" && next && next.heading.rank !== heading.rank && isTitle(heading)) continue;
			if (next?.top === skipBlanks(lines, section.bodyStart) && next.heading.rank > heading.rank && next.version?.startsWith(`${version}.`)) continue;
		}
		kept.push(kind === "versioned" && released.has(title.name) ? {
			...section,
			kind: "release"
		} : section);
		if (kind === "release") released.add(title.name);
	}
	return kept;
}
const ANCHOR = /^(?:<a (?:name|id)=[^<>]*>(?:<\/a>)?|\.\. _[^:]*:|\([\w.-]*\)=) *$/;
const RULE = /^(?:-{3,}|\*{3,}|_{3,}|={3,}|\* \* \*|- - -) *$/;
function topOf(lines, start) {
	const above = lines[start - 1]?.kind === "blank" ? start - 2 : start - 1;
	return ANCHOR.test(lines[above]?.text ?? "") ? above : start;
}
function endOfLast(lines, { heading, bodyStart }) {
	const end = lines.findIndex((line, at) => at >= bodyStart && line.heading?.rank === heading.rank);
	return end === -1 ? lines.length : end;
}
function endOfBody(lines, section, limit) {
	let end = limit;
	let isFoot = false;
	for (let at = limit - 1; at >= section.bodyStart; at--) {
		const { kind, text, heading } = lines[at] ?? {
			kind: "blank",
			text: ""
		};
		const above = lines[at - 1]?.heading;
		const definition = kind === "prose" ? definitionOf(text) : void 0;
		isFoot ||= definition?.isOfSection ?? false;
		if (definition && !definition.isOfSection) continue;
		const outer = heading ?? (above?.underline ? above : void 0);
		const isSeparator = kind === "prose" && (outer ? outer.rank < section.heading.rank : RULE.test(text));
		if (kind !== "blank" && !definition && !isSeparator && !(kind === "comment" && isFoot)) break;
		if (end === at + 1 || definition) end = at;
	}
	return end;
}
// src/changelog/read.ts
function readChangelog(text, path, sharing, { version, standing } = {}) {
	const format = detectFormat(text, path);
	const lines = scan(text, format);
	const sections = findSections(lines, format, sharing?.names);
	const isOwn = ({ title }) => title.name === sharing?.name;
	const planned = sections.filter((section) => section.kind === "versioned" && isOwn(section));
	const marker = sections.find(({ kind }) => kind === "token") ?? sections.find(({ kind }) => kind === "unreleased" || kind === "loose") ?? planned.find((section) => section.version === version) ?? planned.at(-1);
	const releases = sections.filter(({ kind }) => kind === "release").map((section) => ({
		version: section.version ?? "",
		line: section.start + (section.heading.hasOverline ? 2 : 1),
		section,
		get notes() {
			return textOf(bodyOf(lines, section).notes);
		}
	}));
	const blocks = marker && standing ? outline(bodyOf(lines, marker).notes).flatMap((group) => group.blocks) : [];
	for (const block of blocks.filter((each) => standing?.includes(textOf(each.lines)))) for (const line of block.lines) line.isStanding = true;
	const all = marker ? bodyOf(lines, marker).notes : [];
	const sorted = sharing && marker?.kind !== "versioned" ? sortByOwner(all, sharing) : { written: all };
	return {
		path,
		text,
		format,
		hasMarker: Boolean(marker),
		...sorted,
		notes: textOf(sorted.written),
		pendingVersion: marker?.version,
		releases,
		ownReleases: releases.filter(({ section }) => isOwn(section)),
		sharing,
		lines,
		sections,
		marker,
		standing
	};
}
function bodyOf(lines, { bodyStart, bodyEnd }) {
	return splitBody(lines.slice(bodyStart, bodyEnd));
}
// src/changelog/generated-items.ts
const ENOUGH_TO_FOLLOW = 3;
const COMMIT_LINK = / \(\[[\da-f]{7}\]\([^\s()]+\/commit\/[\da-f]+\)\)/;
const TYPED = /^[a-z]+(?:\([^()]*\))?!?: /;
const SCOPE = /^\*\*([^*]+):\*\* /;
const PULL = / \(\[?#(\d+)(?:\]\([^\s()]+\))?\)(?=$| \(\[[\da-f]{7}\])/;
const LINKED_NUMBER = /\(\[#\d+\]\((https?:[^\s()]{1,200}\/(?:pull|issues)\/)\d+\)\)/;
const PLAIN_START = /(?<=^(?:\*\*[^*]{1,80}:\*\* )?)[a-z](?=[a-z]+ )/;
const TYPES$1 = new Map([
	["features", "feat"],
	["bug fixes", "fix"],
	["performance improvements", "perf"],
	["reverts", "revert"]
]);
function inPastManner(generated, entries) {
	const past = entries.filter((groups) => groups.some(({ blocks }) => blocks.some(isItem))).slice(0, 6);
	if (past.length < ENOUGH_TO_FOLLOW) return generated;
	const items = past.flat().flatMap(({ blocks }) => blocks.filter(isItem));
	const reword = wordingOf$1(items);
	const groups = generated.map((group) => ({
		...group,
		blocks: group.blocks.map((it) => reworded(it, reword))
	}));
	if (past.flat().some(({ heading }) => heading) || !groups.some(({ heading }) => heading)) return groups;
	const isTyped = items.filter((item) => TYPED.test(wordsIn(item))).length * 2 > items.length;
	const breaking = new Set(groups.filter(isBreaking).flatMap(({ blocks }) => blocks.map(sameness)));
	return [{
		key: "",
		gap: [],
		lines: [],
		blocks: groups.flatMap((group) => {
			if (isBreaking(group)) return group.blocks.map((block) => reworded(block, (text) => `**Breaking:** ${text}`));
			const type = isTyped ? TYPES$1.get(group.key) : void 0;
			const own = group.blocks.filter((block) => !breaking.has(sameness(block)));
			return type ? own.map((block) => reworded(block, (text) => typed(type, text))) : own;
		})
	}];
}
function wordingOf$1(items) {
	const texts = items.map(({ lines }) => textOf(lines));
	const past = texts.join("\n");
	const linksCommits = past.includes("/commit/");
	const namesPulls = /#\d|\/(?:pull|issues)\/\d|GH-\d/.test(past);
	const pullsUrl = LINKED_NUMBER.exec(past)?.[1];
	const linksOneOrOther = pullsUrl && !texts.some((text) => text.includes("/commit/") && text.includes("[#"));
	const starts = items.map((item) => wordsIn(item).replace(SCOPE, ""));
	const starting = (pattern) => starts.filter((text) => pattern.test(text)).length;
	const hasCapitals = starting(/^\p{Lu}/u) > starting(/^\p{Ll}/u) * 9;
	return (words) => {
		const text = (linksCommits && !(linksOneOrOther && PULL.test(words)) ? words : withoutCommitLink(words)).replace(PULL, (written, number) => pullsUrl ? ` ([#${number}](${pullsUrl}${number}))` : namesPulls ? written : "");
		return hasCapitals ? text.replace(PLAIN_START, (letter) => letter.toUpperCase()) : text;
	};
}
function typed(type, text) {
	const [written = "", scope] = SCOPE.exec(text) ?? [];
	return `${type}${scope ? `(${scope})` : ""}: ${text.slice(written.length)}`;
}
const isBreaking = ({ key }) => key === "breaking changes";
const isItem = ({ lines: [first] }) => Boolean(bulletOf(first?.text ?? ""));
const withoutCommitLink = (text) => text.replace(COMMIT_LINK, "");
const sameness = (block) => withoutCommitLink(wordsIn(block));
function wordsIn({ lines: [first] }) {
	return first?.text.slice(bulletOf(first.text)?.length) ?? "";
}
function reworded(block, change) {
	const bullet = bulletOf(block.lines[0]?.text ?? "");
	return bullet ? {
		...block,
		lines: [newLine(bullet + change(wordsIn(block))), ...block.lines.slice(1)]
	} : block;
}
function modelFor(changelog, version) {
	const releases = changelog.ownReleases.length > 0 ? changelog.ownReleases : changelog.releases;
	const isPatch = (text) => /^\d+\.\d+\.[1-9]/.test(text);
	const recent = releases.slice(0, 20);
	const ranks = (patch) => recent.filter((it) => isPatch(it.version) === patch).map((it) => it.section.heading.rank);
	return (Math.min(...ranks(true)) > Math.max(...ranks(false)) ? recent.find((release) => isPatch(release.version) === isPatch(version)) : void 0) ?? releases[0];
}
function shapeFor(changelog, model) {
	const { marker, format, lines } = changelog;
	if (model) return model.section.heading;
	if (marker?.heading.rank) return marker.heading;
	if (format === "markdown") return {
		...plainHeading("", "## "),
		rank: 2
	};
	if (format === "text") return plainHeading();
	return underlined(lines.some((line) => line.heading?.underline?.startsWith("-")) ? "~" : "-");
}
function headingLines(changelog, model, entry) {
	const { marker, format, lines } = changelog;
	const shape = shapeFor(changelog, model);
	const draw = (title) => drawHeading(withName(title, changelog, entry.version), shape, format);
	if (entry.heading !== void 0) return /^#|^=+ |\n/.test(entry.heading) || marker?.kind === "token" && marker.heading.rank === 0 ? withName(entry.heading, changelog, entry.version).split(/\r?\n/) : draw(entry.heading);
	if (!model) return firstHeading(changelog, draw, entry);
	const { top, start, dateLine, compareLine, heading } = model.section;
	const texts = (from, to) => lines.slice(from, to).map((line) => line.text);
	const date = imitateDate([model, ...changelog.releases.slice(0, 20)].flatMap(({ section }) => {
		return section.title.date ?? parseTitle(lines[section.dateLine ?? -1]?.text ?? "").date ?? [];
	}), entry.moment);
	const below = dateLine === void 0 ? [] : texts(start + heading.size, dateLine + 1);
	const isOwn = changelog.ownReleases.includes(model);
	const comparing = !isOwn || compareLine === void 0 || changelog.notes.split("\n").some(isCompareLine) ? [] : texts(start + heading.size + below.length, compareLine + 1);
	const moveOn = (url) => releaseUrl(url, model.version, entry) ?? url;
	return [
		...!isOwn || marker?.version && marker.top < marker.start ? [] : movedAnchor(texts(top, start), model.version, entry.version),
		...draw(imitateTitle(changelog, model, entry, date)),
		...below.map((text) => parseTitle(text).template.replace(SLOT.date, () => date)),
		...comparing.map((text) => text.replace(URL_PATTERN, moveOn))
	];
}
function withName(title, { sharing }, version) {
	if (!sharing) return title;
	const filled = title.replace(SLOT.name, () => sharing.name);
	if (parseTitle(filled, [sharing.name]).name) return filled;
	return filled.replace(filled.includes(`v${version}`) ? `v${version}` : version, (it) => `${sharing.name} ${it}`);
}
function firstHeading({ marker, format }, draw, { version, moment }) {
	const date = formatDate$1(moment, "yyyy-MM-dd");
	if (marker?.kind === "versioned") {
		const [before = "", after = ""] = marker.title.template.split(SLOT.version);
		if (marker.dateLine !== void 0) return [
			...draw(before + version + after),
			"",
			`Released ${date}`
		];
		if (isStatus(after) && marker.title.urls.length === 0) return draw(before + version + after.replace(/[a-z\d?](?:.*[a-z\d?])?/i, date));
	}
	if (format === "markdown") return draw(`[${version}] - ${date}`);
	if (format === "rst") return draw(`${version} (${date})`);
	if (!marker?.heading.title.includes("{{")) return draw(`${version} - ${date}`);
	return draw(`${version.padEnd(9)} ${formatDate$1(moment, "yyyy-MM-dd HH:mm:ssZZZZZ VVVV")}`);
}
function movedAnchor(anchor, from, to) {
	const spell = (version, separator) => version.replaceAll(".", separator);
	const separator = [
		".",
		"-",
		"_",
		""
	].find((it) => anchor[0]?.includes(spell(from, it)));
	if (separator === void 0) return [];
	return anchor.map((text) => text.replaceAll(spell(from, separator), () => spell(to, separator)));
}
function imitateTitle({ releases, ownReleases, marker, sharing }, model, entry, date) {
	const { section } = model;
	const other = releases.find((release) => release !== model)?.section;
	const fromMarker = !sharing && marker?.title.urls[0] ? markerUrls(marker.title.urls[0], entry).release : void 0;
	const urls = (ownReleases.includes(model) ? section.title.urls : []).map((url) => {
		return (comparisonOf(url) ?? !other ? fromMarker : void 0) ?? releaseUrl(url, model.version, entry);
	});
	const template = padded$1(withoutOwnWords(section, other), model, releases, entry.version);
	const values = {
		[SLOT.version]: () => entry.version,
		[SLOT.date]: () => date,
		[SLOT.url]: () => urls.shift() ?? SLOT.url
	};
	return template.split(SLOTS).map((part) => values[part]?.() ?? part).join("").replace(/ ?\[\]\([^\s()]*\)/g, "").replace(/\[([^[\]]*)\]\(\ue002\)|`([^`<]*) <\ue002>`_+| ?\ue002/g, "$1$2");
}
const USUAL_WORDS = /^(?:(?:released?|on|date|version|v|diff|compare|changes|commits|notes|full|changelog)(?: |$))*$/;
function withoutOwnWords(section, other) {
	const shared = other?.title.template.split(SLOTS) ?? [];
	const parts = section.title.template.split(SLOTS);
	return balanced(parts.map((part, at) => {
		const isUsual = USUAL_WORDS.test(wordsOf$3(part)) && !/\p{Extended_Pictographic}/u.test(part) || /[<>]|\{#/.test(part);
		const isInAll = shared[at] === part && !/yanked|trial|retracted|beta|alpha|pre|security|hotfix/i.test(part);
		if (at === 0 || at % 2 === 1 || isUsual || isInAll) return part;
		return withoutWords(part, at === parts.length - 1);
	}).join(""));
}
function balanced(title) {
	const open = title.split("(").length - title.split(")").length;
	const closed = open < 0 ? title.replace(/\)$/, "") : title + ")".repeat(open);
	return closed.split("**").length % 2 === 0 ? `${closed}**` : closed;
}
function withoutWords(part, isLast) {
	const leading = /^[\])*_`]*/.exec(part)?.[0] ?? "";
	const isLinkText = part.endsWith("](") && part.length > leading.length + 1;
	let rest = part.slice(leading.length, isLinkText ? -2 : void 0);
	const pair = /\([^()[\]]*\)|\[[^()[\]]*\]/;
	while (pair.test(rest)) rest = rest.replace(pair, "");
	const closers = leading + rest.replace(/[^\])]/g, "");
	const openers = rest.replace(/[^[(]/g, "");
	if (isLinkText) return `${closers}${openers && ` ${openers}`}](`;
	if (isLast) return closers;
	const separator = /,? +(?:[-–—/|] +)?[([*_]*$/.exec(part)?.[0] ?? " ";
	return closers + (separator.replace(/[^[(]/g, "") === openers ? separator : ` ${openers}`);
}
function padded$1(template, model, releases, version) {
	const gapOf = ({ section }) => /\ue000( +)\S/.exec(section.title.template)?.[1]?.length ?? 0;
	const columnOf = (release) => release.version.length + gapOf(release);
	const recent = releases.slice(0, 20);
	const sample = gapOf(model) === 1 && /[-_]/.test(model.version) ? recent.find((it) => !/[-_]/.test(it.version)) : model;
	if (!sample || gapOf(sample) < 2) return template;
	const unlike = recent.find((release) => release.version.length !== sample.version.length);
	const isColumn = unlike ? gapOf(unlike) !== gapOf(sample) : gapOf(sample) > 2;
	const gap = " ".repeat(Math.max(1, columnOf(sample) - version.length));
	return isColumn ? template.replace(/(?<=\ue000) +/, gap) : template;
}
// src/changelog/usual-sections.ts
const TELLING_LIST = 3;
function usualSections({ lines, releases }) {
	const keys = releases.slice(0, 20).flatMap(({ section }) => {
		const groups = outline(bodyOf(lines, section).notes);
		return groups.some(({ key }) => key.includes("breaking")) ? [] : [...new Set(groups.map(({ key }) => key))];
	});
	return [...new Set(keys.filter((key, at) => key && keys.indexOf(key) !== at))];
}
function inPastOrder(groups, entries, nameOf) {
	const keyOf = ({ heading }) => heading ? groupKey(nameOf(heading.title)) : "";
	const goesBefore = (a, b) => entries.reduce((votes, entry) => {
		const [first = -1, second = -1] = [a, b].map((key) => entry.findIndex((group) => group.key === key));
		return first > 0 && second > 0 ? votes + Math.sign(second - first) : votes;
	}, 0) > 0;
	const ordered = [];
	for (const group of groups) {
		const at = ordered.findIndex((other) => goesBefore(keyOf(group), keyOf(other)));
		ordered.splice(at === -1 ? ordered.length : at, 0, group);
	}
	const lists = entries.flat().flatMap(({ key, blocks }) => key && !key.includes("breaking") ? [blocks] : []);
	const isSorted = (blocks) => sorted(blocks).every((block, at) => block === blocks[at]);
	const telling = lists.filter((blocks) => blocks.length >= TELLING_LIST);
	const items = telling.flat().length;
	if (items < 6 || telling.filter(isSorted).flat().length < items * .8) return ordered;
	return ordered.map((group) => ({
		...group,
		blocks: sorted(group.blocks)
	}));
}
function sorted(blocks) {
	return blocks.map((block) => {
		const text = textOf(block.lines);
		return {
			block,
			key: text.slice(bulletOf(text)?.length).replace(/^\*\*([^*]+):\*\* /, "$1").toLowerCase()
		};
	}).sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ block }) => block);
}
// src/changelog/restyle.ts
const NAMES$1 = {
	features: [
		"Added",
		"Features",
		"New Features"
	],
	"bug fixes": [
		"Fixed",
		"Bug Fixes",
		"Fixes",
		"Bugfixes"
	],
	"performance improvements": [
		"Changed",
		"Performance Improvements",
		"Performance"
	],
	documentation: ["Documentation", "Docs"],
	"code refactoring": [
		"Code Refactoring",
		"Refactoring",
		"Refactor",
		"Refactors"
	],
	"miscellaneous chores": [
		"Miscellaneous Chores",
		"Chores",
		"Chore",
		"Miscellaneous Tasks"
	],
	"build system": ["Build System", "Build"],
	"continuous integration": ["Continuous Integration", "CI"],
	tests: ["Tests", "Testing"]
};
function generatedSections(changelog) {
	const standard = (key) => Object.keys(NAMES$1).find((name) => NAMES$1[name]?.some((it) => groupKey(it) === key));
	return usualSections(changelog).map((key) => standard(key) ?? key);
}
function restyle(given, changelog, release, areCommits) {
	const { lines, marker, releases, format } = changelog;
	const entries = [...marker ? [marker] : [], ...releases.slice(0, 20).map(({ section }) => section)].map((section) => outline(bodyOf(lines, section).notes));
	const past = entries.flat();
	const titled = past.find((group) => group.heading && group.blocks.length > 0);
	const shape = subheadingShape(titled?.heading, release, changelog);
	const isItem = ({ lines: [first] }) => Boolean(bulletOf(first?.text ?? ""));
	const bullet = bulletOf(past.flatMap((group) => group.blocks).find(isItem)?.lines[0]?.text ?? "") ?? (format === "text" && !release.underline ? "  - " : "- ");
	const gaps = {
		item: past.map((group) => group.blocks.filter(isItem)).find((items) => items.length > 1)?.[1]?.gap.length ?? 0,
		under: titled?.blocks[0]?.gap.length ?? (format === "text" ? 0 : 1),
		above: entries.find((groups) => groups.length > 2)?.[2]?.gap.length ?? 1
	};
	if (!titled && format === "text") shape.before = `${bullet.slice(0, indentOf$1(bullet))}[`;
	const written = new Set(changelog.written.map(({ text }) => text));
	const convert = (line, margin) => {
		if (written.has(line.text) && !areCommits) return line.text;
		const text = line.text.slice(Math.min(margin, indentOf$1(line.text)));
		if (line.kind === "code" && !areCommits) return text;
		const own = bulletOf(text);
		const hanging = bullet.replace(/\S/, " ");
		const start = own && indentOf$1(own) === 0 ? bullet : indentOf$1(text) > 0 ? hanging : bullet.slice(0, indentOf$1(bullet));
		return text && start + inline(own && indentOf$1(own) === 0 ? text.slice(own.length) : text.replace(/^ {1,2}/, ""), format);
	};
	const gapAfter = (key) => entries.flatMap((groups) => groups.filter((_, at) => key && groups[at - 1]?.key === key))[0]?.gap.length;
	const nameOf = (title) => usualName(title, past, changelog);
	return (areCommits ? inPastManner(inPastOrder(given, entries, nameOf), entries) : given).map((group, position, groups) => {
		const title = group.heading && nameOf(group.heading.title);
		return {
			key: title ? groupKey(title) : "",
			gap: blanks(title ? gapAfter(groups[position - 1]?.key) ?? gaps.above : 0),
			lines: title ? drawHeading(title, shape, format).map(newLine) : [],
			blocks: group.blocks.map((block, at) => ({
				gap: blanks(at === 0 ? gaps.under : group.blocks.slice(at - 1, at + 1).every(isItem) ? gaps.item : 1),
				lines: block.lines.map((line) => newLine(convert(line, indentOf$1(block.lines[0]?.text ?? ""))))
			}))
		};
	});
}
function subheadingShape(past, release, { format, lines }) {
	if (past) return past;
	if (format === "markdown") return plainHeading("", `${"#".repeat(Math.min(6, (release.rank || 2) + 1))} `);
	if (format === "text") return {
		...plainHeading("", "["),
		after: "]"
	};
	const taken = new Set([release, ...lines.map((line) => line.heading)].map((heading) => heading?.underline?.[0]));
	return underlined([
		"~",
		"^",
		"\""
	].find((character) => !taken.has(character)) ?? "+");
}
function usualName(title, past, { text }) {
	const key = groupKey(title);
	const names = Object.hasOwn(NAMES$1, key) ? NAMES$1[key] ?? [] : [];
	const keys = [key, ...names.map(groupKey)];
	const used = past.find((group) => keys.includes(group.key))?.heading?.title;
	const keepsAChangelog = past.some((group) => /^(?:added|changed|fixed)$/.test(group.key)) || text.slice(0, 1e3).includes("keepachangelog");
	return used ?? (keepsAChangelog ? names[0] : void 0) ?? title;
}
const INLINE = /\\([!-/:-@[-`{-~])|(?<!`)(`{1,9})(?!`)(.{1,999}?)(?<!`)\2(?!`)|\[([^[\]]+)\]\(([^\s()[\]]+)\)|\*\*|&(amp|lt);|[*|]|_\b/g;
function inline(text, format) {
	if (format === "markdown") return text;
	const isRst = format === "rst";
	return text.replace(INLINE, (written, ...groups) => {
		const [escaped, , code, label, url = "", entity] = groups;
		if (escaped) return isRst ? written : escaped;
		if (code) return isRst ? `\`\`${code.trim()}\`\`` : written;
		if (label) return isRst ? `\`${label} <${url}>\`__` : label;
		if (entity) return entity === "amp" ? "&" : "<";
		if (written === "**") return isRst ? written : "";
		return isRst ? `\\${written}` : written;
	});
}
// src/changelog/shipped.ts
function withoutMarker({ text, lines, marker, notes }) {
	if (!marker || marker.kind === "versioned" || notes) return text;
	return joinLines([...lines.slice(0, marker.top), ...lines.slice(skipBlanks(lines, marker.bodyEnd))], lines);
}
// src/changelog/token.ts
const TOKEN = /\{\{\s*\$NEXT\s*\}\}|<<[ \t]*\$NEXT[ \t]*>>/;
const WITH_GAP = new RegExp(`(?:${TOKEN.source})[ \\t]*(?:\\r?\\n){0,2}`);
function hasToken(text) {
	return TOKEN.test(text);
}
function withHeadingUnderToken(text, heading) {
	const end = /\r?\n/.exec(text)?.[0] ?? "\n";
	return text.replace(TOKEN, (token) => token + end + end + heading);
}
function withoutToken(text) {
	return text.replace(WITH_GAP, "");
}
// src/plugins/shared-settings.ts
const TIME_ZONE = {
	type: "string",
	description: "The zone of the release's date: an IANA name, or local",
	check: (name) => name === "local" || isTimeZone(name) ? void 0 : "Use an IANA name, such as Europe/Paris."
};
function checkPattern(pattern) {
	try {
		new RegExp(pattern);
		return;
	} catch (thrown) {
		return `Write a JavaScript regular expression. ${messageOf(thrown)}.`;
	}
}
function groupsIn(pattern) {
	return (new RegExp(`${pattern}|`).exec("")?.length ?? 1) - 1;
}
function checkCapturingPattern(pattern) {
	return checkPattern(pattern) ?? (groupsIn(pattern) > 0 ? void 0 : "Put a group, ( … ), around the version.");
}
function patternList(description) {
	return {
		type: "list",
		default: [],
		verbatim: true,
		check: checkPattern,
		description
	};
}
function matchesAny(patterns) {
	const compiled = patterns.map((pattern) => new RegExp(pattern));
	return (text) => compiled.some((pattern) => pattern.test(text));
}
// node_modules/fastest-levenshtein/esm/mod.js
const peq = new Uint32Array(65536);
const myers_32 = (a, b) => {
	const n = a.length;
	const m = b.length;
	const lst = 1 << n - 1;
	let pv = -1;
	let mv = 0;
	let sc = n;
	let i = n;
	while (i--) peq[a.charCodeAt(i)] |= 1 << i;
	for (i = 0; i < m; i++) {
		let eq = peq[b.charCodeAt(i)];
		const xv = eq | mv;
		eq |= (eq & pv) + pv ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) sc++;
		if (pv & lst) sc--;
		mv = mv << 1 | 1;
		pv = pv << 1 | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) peq[a.charCodeAt(i)] = 0;
	return sc;
};
const myers_x = (b, a) => {
	const n = a.length;
	const m = b.length;
	const mhc = [];
	const phc = [];
	const hsize = Math.ceil(n / 32);
	const vsize = Math.ceil(m / 32);
	for (let i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	let j = 0;
	for (; j < vsize - 1; j++) {
		let mv = 0;
		let pv = -1;
		const start = j * 32;
		const vlen = Math.min(32, m) + start;
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		for (let i = 0; i < n; i++) {
			const eq = peq[a.charCodeAt(i)];
			const pb = phc[i / 32 | 0] >>> i & 1;
			const mb = mhc[i / 32 | 0] >>> i & 1;
			const xv = eq | mv;
			const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			let ph = mv | ~(xh | pv);
			let mh = pv & xh;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	}
	let mv = 0;
	let pv = -1;
	const start = j * 32;
	const vlen = Math.min(32, m - start) + start;
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
	let score = m;
	for (let i = 0; i < n; i++) {
		const eq = peq[a.charCodeAt(i)];
		const pb = phc[i / 32 | 0] >>> i & 1;
		const mb = mhc[i / 32 | 0] >>> i & 1;
		const xv = eq | mv;
		const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
		let ph = mv | ~(xh | pv);
		let mh = pv & xh;
		score += ph >>> m - 1 & 1;
		score -= mh >>> m - 1 & 1;
		if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
		if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
		ph = ph << 1 | pb;
		mh = mh << 1 | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	return score;
};
const distance = (a, b) => {
	if (a.length < b.length) {
		const tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) return a.length;
	if (a.length <= 32) return myers_32(a, b);
	return myers_x(a, b);
};
const closest = (str, arr) => {
	let min_distance = 1e400;
	let min_index = 0;
	for (let i = 0; i < arr.length; i++) {
		const dist = distance(str, arr[i]);
		if (dist < min_distance) {
			min_distance = dist;
			min_index = i;
		}
	}
	return arr[min_index];
};
// src/common/words.ts
function count(amount, noun, plural = `${noun}s`) {
	return `${amount} ${amount === 1 ? noun : plural}`;
}
function listed(items, conjunction = "and", most = 20) {
	const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : [...items];
	const last = shown.pop() ?? "";
	return shown.length > 0 ? `${shown.join(", ")} ${conjunction} ${last}` : last;
}
function nearest(typed, valid) {
	if (valid.length === 0) return void 0;
	const folded = valid.map((name) => name.toLowerCase());
	const best = closest(typed.toLowerCase(), folded);
	return distance(typed.toLowerCase(), best) <= Math.max(2, typed.length / 3) ? valid[folded.indexOf(best)] : void 0;
}
function suggest(typed, valid, otherwise) {
	const meant = nearest(typed, valid);
	if (meant !== void 0) return `Did you mean ${meant}?`;
	return otherwise ?? (valid.length === 0 ? "Remove it." : `Use ${listed(valid, "or", 30)}.`);
}
function escapeRegExp$1(text) {
	return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
function lineAt(text, offset) {
	let line = 1;
	for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) line++;
	return line;
}
function paragraphs(blocks) {
	return blocks.filter((lines) => lines.length > 0).map((lines) => `${lines.join("\n")}\n`).join("\n");
}
// src/common/format-codes.ts
const CODE$2 = /%(-?\d{1,3})?(?:\.(\d{1,3}))?(?:\{([^{}]*)\})?([^]?)/g;
function expandCodes(format, codes) {
	return format.replace(CODE$2, (written, width, most, argument, letter = "") => {
		if (written === "%%") return "%";
		const code = codes[letter];
		if (!code) {
			const help = `Use ${listed(Object.keys(codes).map((name) => `%${name}`), "or")}, and %% for a percent sign.`;
			fail("config-bad-format", `The format "${format}" has the unknown code "${written}".`, help);
		}
		const text = code(argument).slice(0, most === void 0 ? void 0 : Number(most));
		const columns = Number(width ?? 0);
		return columns < 0 ? text.padEnd(-columns) : text.padStart(columns);
	});
}
// src/plugins/changelog/heading.ts
function heading$1(format, release) {
	const { version, prerelease, moment, author } = release;
	const trial = (text = "-TRIAL") => prerelease ? text : "";
	return expandCodes(format, {
		v: () => version,
		V: (text) => version + trial(text),
		T: trial,
		d: (pattern = "") => formatDate$1(moment, pattern),
		n: () => "\n",
		t: () => "	",
		U: () => author.name ?? missing("%U", "name", "Set name under [%User], or git's user.name."),
		E: () => author.email ?? missing("%E", "email address", "Set email under [%User], or git's user.email."),
		P: () => author.pauseId ?? missing("%P", "PAUSE id", "Set username under [%PAUSE].")
	});
}
function missing(code, what, help) {
	fail("config-missing-key", `NextRelease's format has ${code}, but your ${what} is not known.`, help);
}
// \0builtin:path
var require__builtin_path = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:path");
}));
// src/common/batch.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
function batched(load) {
	let open;
	let running = Promise.resolve();
	return (keys) => {
		if (!open) {
			const gathered = [];
			const loaded = running.then(() => new Promise((resolve) => setImmediate(resolve))).then(() => {
				open = void 0;
				return load(gathered);
			});
			running = loaded.catch(() => void 0);
			open = {
				keys: gathered,
				loaded
			};
		}
		for (const key of keys) open.keys.push(key);
		return open.loaded;
	};
}
function perOwner(make) {
	const values = new WeakMap();
	return (owner) => {
		const value = values.get(owner) ?? make(owner);
		values.set(owner, value);
		return value;
	};
}
// src/plugins/changelog/locate.ts
const MOST_LINES$1 = 5e5;
function locateChangelog(context, filename) {
	const { files, options } = context;
	const named = options.changelog ?? filename;
	if (named !== void 0) {
		const text = files.read(named);
		if (text !== void 0) return read$1(context, text, named);
		fail("missing-file", `The changelog ${named} does not exist.`, "Give its path from the project's folder, or create it with a line <<$NEXT>>.");
	}
	const found = [];
	for (const path of findChangelogs(files.list())) {
		const changelog = openChangelog(context, path);
		if (changelog.hasMarker) return changelog;
		found.push(changelog);
	}
	const isBlank = ({ text }) => !/https?:\/\/|\]\(|include::/.test(text);
	return found.find((changelog) => changelog.releases.length > 0) ?? found.find(isBlank);
}
function openChangelog(context, path) {
	return read$1(context, context.files.read(path) ?? "", path);
}
const knownIn = perOwner(() => new Map());
function read$1({ options, workspace, name = "" }, text, path) {
	const names = workspace?.writersOf?.(path) ?? [];
	const sharing = names.length > 1 ? {
		name,
		names
	} : void 0;
	const known = knownIn(options).get(path);
	if (known?.text === text && known.sharing?.name === sharing?.name) return known;
	if (text.split(/\r\n?|\n/, 500002).length > 500001) fail("file-too-large", `${path} has more than ${MOST_LINES$1} lines, the most that nextcut reads in a changelog.`, "Move the older entries to another file.", { file: path });
	const changelog = readChangelog(text, path, sharing);
	knownIn(options).set(path, changelog);
	return changelog;
}
// src/changelog/compose.ts
function composeNotes(changelog, shape, written, sources) {
	const { version, added = "", generated = "", final, superseded = [] } = sources;
	const isMarkdown = changelog.format === "markdown";
	const prereleases = changelog.ownReleases.filter((it) => superseded.some((ended) => isSameVersion$1(ended, it.version)));
	const earlier = prereleases.toReversed().map(({ section }) => outline(bodyOf(changelog.lines, section).notes));
	const isEmpty = (groups) => linesOf$1(groups).length === 0;
	const unreleased = (groups) => withoutRepeats(groups, earlier.flat());
	const parse = (markdown) => unreleased(outline(notesIn(markdown, version, isMarkdown).map((line) => ({
		...line,
		end: void 0
	}))));
	const style = (groups, areCommits = false) => isEmpty(groups) ? [] : unreleased(restyle(groups, changelog, shape, areCommits));
	const join = (first, second) => isEmpty(second) ? first : merge(first, second);
	const followed = (first, commits) => join(first, commits.map((group) => ({
		...group,
		key: group.key || (first.at(-1)?.key ?? "")
	})));
	const own = outline(written);
	const [others, commits] = [parse(added), unreleased(outline(scan(generated, "markdown")))];
	const byHand = join(own, style(others));
	let entry = followed(byHand, style(commits, true));
	const shown = isMarkdown || earlier.length > 0 ? entry : followed(join(own, others), commits);
	const notes = textOf(entry === own && earlier.length === 0 ? written : linesOf$1(earlier.length > 0 ? merge(...earlier, shown) : shown));
	if (final !== void 0 && final.trim() !== notes.trim()) {
		const given = parse(final);
		entry = join(isMarkdown && given.every(({ heading }) => !heading || heading.rank > shape.rank) ? given : style(given), withoutQuoted(byHand, final));
	}
	const lines = entry === own ? written : linesOf$1(entry);
	const [latest] = prereleases;
	if (lines.length > 0 || !latest) return {
		lines,
		notes
	};
	return {
		lines: linesOf$1(style(parse(`* No changes since ${latest.version}.`), true)),
		notes
	};
}
function notesIn(text, version, isMarkdown) {
	const markdown = scan(text, "markdown");
	const lines = isMarkdown ? markdown : scan(text, "text").map((line, at) => markdown[at]?.heading?.size === 1 ? markdown[at] : line);
	const [first, ...rest] = trimBlanks(lines);
	if (first?.heading && parseTitle(first.heading.title).version === version) return rest.slice(first.heading.size - 1);
	return lines;
}
function isSameVersion$1(a, b) {
	const parts = (version) => version.toLowerCase().match(/\d+|[a-z]+/g)?.join(".");
	return parts(a) === parts(b);
}
// src/changelog/standing.ts
const WRAPPED = /^(?:\[[^[\]]*\]|\([^()]*\)|<[^<>]*>|\{.*\}|_[^_]+_|\*[^*]+\*)\.?$/;
const INSTRUCTS = /\b(?:here|placeholder|(?:above|below|under|in|keep|remove) this (?:line|section|heading))\W*$|^\W*(?:(?:please )?(?:describe|insert|put|write|list|add) (?:your|new (?:changes|entries|items|notes))|your|placeholder)\b/i;
function waitingIn({ written }) {
	return outline(written).flatMap(({ blocks }) => blocks);
}
function looksLikePlaceholder({ lines }) {
	const text = textOf(lines).trim();
	const words = text.slice(bulletOf(text)?.length).replace(/\s+/g, " ");
	return words.length < 300 && (WRAPPED.test(words) || INSTRUCTS.test(words));
}
const knownTo = perOwner(() => new Map());
function changelogAt(release, now, history) {
	if (!release) return Promise.resolve(void 0);
	const { path, sharing } = now;
	const known = knownTo(history.releases);
	const key = JSON.stringify([
		release.commit,
		path,
		sharing?.name
	]);
	const then = known.get(key) ?? history.readAtLastRelease(path, release).then((text) => {
		if (text === now.text && !now.standing) return now;
		return text === void 0 ? void 0 : readChangelog(text, path, sharing);
	});
	known.set(key, then);
	return then;
}
function entryOf({ ownReleases }, release) {
	return release && ownReleases.find(({ version }) => isSameVersion$1(version, release.version.replace(/^v/, "")));
}
function stableReleases$1({ releases, lastStable, scheme }) {
	const from = releases.findIndex(({ tag }) => tag === lastStable?.tag);
	return from === -1 ? [] : releases.slice(from).filter(({ version }) => !scheme.isPrerelease(version));
}
async function changelogLongAgo(release, now, history) {
	if (release) await history.commitsOf([release]);
	return changelogAt(release, now, history);
}
async function withPlaceholders(changelog, { history }) {
	const { text, path, notes, sharing, marker } = changelog;
	if (!notes || sharing || marker?.kind === "versioned" || marker?.kind === "loose") return changelog;
	const then = await changelogAt(history.last, changelog, history);
	const left = then && entryOf(then, history.last) ? waitingIn(then) : [];
	const before = stableReleases$1(history).find(({ tag }) => tag !== history.last?.tag);
	const earlier = left.every(looksLikePlaceholder) ? void 0 : await changelogLongAgo(before, changelog, history);
	const leftTwice = new Set(earlier && entryOf(earlier, before) && waitingIn(earlier).map(({ lines }) => textOf(lines)));
	const standing = left.filter((block) => looksLikePlaceholder(block) || leftTwice.has(textOf(block.lines)));
	if (standing.length === 0) return changelog;
	return readChangelog(text, path, sharing, { standing: standing.map(({ lines }) => textOf(lines)) });
}
async function isGivenUp(changelog, version, history) {
	const stable = stableReleases$1(history);
	const recent = stable.slice(0, 4);
	if (recent.length < 4 || [history.last, ...recent].some((it) => entryOf(changelog, it))) return false;
	const isPatch = (each) => /^\d+\.\d+\.[1-9]/.test(each.version);
	const entries = changelog.ownReleases.slice(0, 4);
	const noted = stable.findIndex((each) => entryOf(changelog, each));
	if (noted !== -1 && stable.slice(noted).some(isPatch) && !entries.some(isPatch) && stable.slice(0, noted).every(isPatch) && !isPatch({ version })) return false;
	const then = await changelogLongAgo(recent.at(-1), changelog, history);
	return then?.releases.length === changelog.releases.length && then.hasMarker === changelog.hasMarker;
}
// src/plugins/changelog/living.ts
const MOST_CANDIDATES = 20;
async function livingChangelog(context, filename) {
	const usual = locateChangelog(context, filename);
	const { history, options, files, workspace } = context;
	if ((options.changelog ?? filename) !== void 0 || usual?.marker?.kind === "token" || !history.last || usual && hasLastRelease(usual, context)) return usual;
	const members = (workspace?.members ?? []).map(({ path }) => folderOf(path, context));
	const isOwn = (path) => !members.some((folder) => folder !== "" && path.startsWith(`${folder}/`));
	const firstAlive = (paths) => paths.slice(0, MOST_CANDIDATES).map((path) => openChangelog(context, path)).find((changelog) => followsReleases(changelog, context));
	const prose = files.list().filter((path) => isProse(path) && isOwn(path));
	const byName = [
		...findChangelogs(prose),
		...prose.filter(mayBeChangelog),
		...besideSoleMember(context)
	];
	const named = firstAlive([...new Set(byName), ...atWorkspaceTop(context)]);
	if (named ?? workspace?.writersOf ?? prose.every((path) => path === usual?.path)) return named ?? usual;
	const changed = new Set((await history.linesChangedBy(history.last)).map(({ path }) => path));
	return firstAlive(prose.filter((path) => changed.has(path))) ?? usual;
}
function membersChangelogs(context, main) {
	const { workspace, history } = context;
	const released = workspace?.released ?? [];
	if (released.length < 2 || !history.last) return [];
	const recent = [history.last, ...stableReleases$1(history).slice(0, MOST_CANDIDATES)];
	return released.flatMap(({ name, path: member }) => {
		const folder = folderOf(member, context);
		const changelog = changelogsIn(folder, context).filter((path) => folder !== "" && path !== main?.path).map((path) => openChangelog(context, path)).find((each) => recent.some((release) => entryOf(each, release) === each.releases[0] && each.releases[0]));
		return changelog ? {
			name,
			folder,
			changelog
		} : [];
	});
}
function hasLastRelease(changelog, { history }) {
	return [history.last, history.lastStable].some((release) => entryOf(changelog, release));
}
function followsReleases(changelog, context) {
	const { last, lastStable, releases } = context.history;
	const entry = entryOf(changelog, last) ?? entryOf(changelog, lastStable);
	if (!entry || changelog.releases.indexOf(entry) > 1) return false;
	return releases.slice(0, MOST_CANDIDATES).filter((release) => entryOf(changelog, release)).length >= Math.min(2, releases.length, changelog.releases.length);
}
function folderOf(member, { workspace }) {
	const top = workspace?.path ?? ".";
	const own = workspace?.released.length === 1 && top !== "." ? workspace.released[0]?.path ?? "." : ".";
	return import__builtin_path.posix.relative(`/${own}`, `/${member}`);
}
function changelogsIn(folder, { files }) {
	return findChangelogs(files.list().flatMap((path) => path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : [])).map((path) => `${folder}/${path}`);
}
function besideSoleMember(context) {
	const [only, second] = context.workspace?.released ?? [];
	return only && !second ? changelogsIn(folderOf(only.path, context), context) : [];
}
function atWorkspaceTop({ workspace, files, history: { last }, name }) {
	if (!workspace || workspace.path === "." || !last) return [];
	const others = workspace.members.filter((member) => !workspace.released.includes(member));
	const hasPlainTags = last.tag.replace(/^v/, "") === last.version;
	const isRival = ({ path, version, isPrivate }) => !isPrivate && (path === "." || version === last.version && !hasPlainTags);
	if (others.some(isRival) || workspace.writersOf?.(`${workspace.path}/CHANGELOG.md`).some((it) => it !== name)) return [];
	const start = `${workspace.path}/`;
	return findChangelogs(files.list("repository").flatMap((path) => path.startsWith(start) ? path.slice(start.length) : [])).map((path) => start + path);
}
// src/plugins/changelog/marker-only.ts
function entryFor({ ownReleases }, version) {
	return ownReleases.find((entry) => isSameVersion$1(entry.version.replace(/-TRIAL$/, ""), version));
}
function notesUnderToken({ marker, notes }) {
	return marker?.kind === "token" ? notes : "";
}
function writeHeading(changelog, version, heading) {
	const { path } = changelog;
	const written = notesUnderToken(changelog);
	const entry = entryFor(changelog, version);
	if (!hasToken(changelog.text) || !written && entry && entry === changelog.releases[0]) return {
		notes: entry?.notes ?? "",
		edits: []
	};
	const text = withHeadingUnderToken(changelog.text, heading);
	return {
		notes: written || (entryFor(readChangelog(text, path), version)?.notes ?? ""),
		edits: [{
			path,
			text
		}]
	};
}
function shipped(changelog, version, heading) {
	const [edit] = changelog.text.includes(`\n${heading}`) ? [] : writeHeading(changelog, version, heading).edits;
	return withoutToken(edit?.text ?? changelog.text);
}
function checkIsNew(changelog, version) {
	const entry = notesUnderToken(changelog) && entryFor(changelog, version);
	if (!entry) return [];
	return [error("changelog-ahead", `${changelog.path} has an entry for ${version} already, and newer notes above it.`, "Raise the version, or move the notes into that entry.", {
		file: changelog.path,
		line: entry.line
	})];
}
// src/plugins/changelog/unreleased.ts
function entryAhead({ ownReleases }, { scheme, last, prereleases }) {
	const [newest] = ownReleases;
	if (!newest || !scheme.isVersion(newest.version)) return void 0;
	if (prereleases.some(({ version }) => scheme.compare(version, newest.version) === 0)) return void 0;
	return !last || scheme.compare(newest.version, last.version) > 0 ? newest : void 0;
}
function changelogFor(found, context) {
	const { prerelease, version, history } = context;
	const changelog = found.pendingVersion !== void 0 && found.pendingVersion !== version ? readChangelog(found.text, found.path, found.sharing, { version }) : found;
	return withNotesSince(prerelease ? history.last : history.lastStable, changelog, context);
}
async function withNotesSince(release, changelog, context) {
	const { keepsEdits, history } = context;
	if (keepsEdits) return withPlaceholders(changelog, context);
	if (!release || !(changelog.notes || changelog.hasOwnerless)) return changelog;
	const { path, lines } = changelog;
	const then = readChangelog(await history.readAtLastRelease(path, release) ?? "", path);
	const counts = new Map();
	for (const block of groupsOf$2(then).flatMap(({ blocks }) => blocks)) counts.set(keyOf$2(block), (counts.get(keyOf$2(block)) ?? 0) + 1);
	const isReleased = (block) => {
		const count = counts.get(keyOf$2(block)) ?? 0;
		counts.set(keyOf$2(block), count - 1);
		return count > 0;
	};
	const groups = groupsOf$2(changelog);
	const dropped = new Set(allLinesOf(groups));
	for (const line of allLinesOf(withBlocks(groups, (block) => !isReleased(block)))) dropped.delete(line);
	return readChangelog(joinLines(lines.filter((line) => !dropped.has(line)), lines), path, changelog.sharing);
}
function groupsOf$2({ lines, marker }) {
	return marker ? outline(bodyOf(lines, marker).notes) : [];
}
function keyOf$2({ lines }) {
	return textOf(lines).trim().replace(/^[-*+•]\s/, "").replace(/\s+/g, " ");
}
// node_modules/semver/internal/debug.js
var require_debug = __commonJSMin(((exports, module) => {
	module.exports = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {};
}));
// node_modules/semver/internal/constants.js
var require_constants$1 = __commonJSMin(((exports, module) => {
	module.exports = {
		MAX_LENGTH: 256,
		MAX_SAFE_COMPONENT_LENGTH: 16,
		MAX_SAFE_BUILD_LENGTH: 250,
		MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER || 0x1fffffffffffff,
		WHITESPACE_CHARACTERS: [
			"	",
			"\n",
			"\v",
			"\f",
			"\r",
			" ",
			"\xA0",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			" ",
			"\u2028",
			"\u2029",
			" ",
			" ",
			"　",
			"﻿"
		],
		RELEASE_TYPES: [
			"major",
			"premajor",
			"minor",
			"preminor",
			"patch",
			"prepatch",
			"prerelease"
		],
		SEMVER_SPEC_VERSION: "2.0.0",
		FLAG_INCLUDE_PRERELEASE: 1,
		FLAG_LOOSE: 2
	};
}));
// node_modules/semver/internal/re.js
var require_re = __commonJSMin(((exports, module) => {
	const { MAX_SAFE_COMPONENT_LENGTH, MAX_SAFE_BUILD_LENGTH, MAX_LENGTH } = require_constants$1();
	const debug = require_debug();
	exports = module.exports = {};
	const re = exports.re = [];
	const safeRe = exports.safeRe = [];
	const src = exports.src = [];
	const safeSrc = exports.safeSrc = [];
	const t = exports.t = {};
	let R = 0;
	const LETTERDASHNUMBER = "[a-zA-Z0-9-]";
	const safeRegexReplacements = [
		["\\s", 1],
		["\\d", MAX_LENGTH],
		[LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
	];
	const makeSafeRegex = (value) => {
		for (const [token, max] of safeRegexReplacements) value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
		return value;
	};
	const createToken = (name, value, isGlobal) => {
		const safe = makeSafeRegex(value);
		const index = R++;
		debug(name, index, value);
		t[name] = index;
		src[index] = value;
		safeSrc[index] = safe;
		re[index] = new RegExp(value, isGlobal ? "g" : void 0);
		safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
	};
	createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
	createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
	createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
	createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
	createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
	createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
	createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
	createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
	createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
	createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
	createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
	createToken("FULL", `^${src[t.FULLPLAIN]}$`);
	createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
	createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
	createToken("GTLT", "((?:<|>)?=?)");
	createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
	createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
	createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
	createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
	createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COERCEPLAIN", `(^|[^\\d])(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
	createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
	createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
	createToken("COERCERTL", src[t.COERCE], true);
	createToken("COERCERTLFULL", src[t.COERCEFULL], true);
	createToken("LONETILDE", "(?:~>?)");
	createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
	exports.tildeTrimReplace = "$1~";
	createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
	createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("LONECARET", "(?:\\^)");
	createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
	exports.caretTrimReplace = "$1^";
	createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
	createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
	createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
	createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
	createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
	exports.comparatorTrimReplace = "$1$2$3";
	createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
	createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
	createToken("STAR", "(<|>)?=?\\s*\\*");
	createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
	createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
}));
// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJSMin(((exports, module) => {
	const looseOption = Object.freeze({ loose: true });
	const emptyOpts = Object.freeze({});
	const parseOptions = (options) => {
		if (!options) return emptyOpts;
		if (typeof options !== "object") return looseOption;
		return options;
	};
	module.exports = parseOptions;
}));
// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJSMin(((exports, module) => {
	const numeric = /^[0-9]+$/;
	const compareIdentifiers = (a, b) => {
		if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a < b ? -1 : 1;
		const anum = numeric.test(a);
		const bnum = numeric.test(b);
		if (anum && bnum) {
			a = +a;
			b = +b;
		}
		return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
	};
	const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
	module.exports = {
		compareIdentifiers,
		rcompareIdentifiers
	};
}));
// node_modules/semver/classes/semver.js
var require_semver = __commonJSMin(((exports, module) => {
	const debug = require_debug();
	const { MAX_LENGTH, MAX_SAFE_INTEGER } = require_constants$1();
	const { safeRe: re, t } = require_re();
	const parseOptions = require_parse_options();
	const { compareIdentifiers } = require_identifiers();
	const isPrereleaseIdentifier = (prerelease, identifier) => {
		const identifiers = identifier.split(".");
		if (identifiers.length > prerelease.length) return false;
		for (let i = 0; i < identifiers.length; i++) if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) return false;
		return true;
	};
	module.exports = class SemVer {
		constructor(version, options) {
			options = parseOptions(options);
			if (version instanceof SemVer) {
				if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) return version;
				else version = version.version;
			} else if (typeof version !== "string") throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
			if (version.length > MAX_LENGTH) throw new TypeError(`version is longer than ${MAX_LENGTH} characters`);
			debug("SemVer", version, options);
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
			if (!m) throw new TypeError(`Invalid Version: ${version}`);
			this.raw = version;
			this.major = +m[1];
			this.minor = +m[2];
			this.patch = +m[3];
			if (this.major > MAX_SAFE_INTEGER || this.major < 0) throw new TypeError("Invalid major version");
			if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) throw new TypeError("Invalid minor version");
			if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) throw new TypeError("Invalid patch version");
			if (!m[4]) this.prerelease = [];
			else this.prerelease = m[4].split(".").map((id) => {
				if (/^[0-9]+$/.test(id)) {
					const num = +id;
					if (num >= 0 && num < MAX_SAFE_INTEGER) return num;
				}
				return id;
			});
			this.build = m[5] ? m[5].split(".") : [];
			this.format();
		}
		format() {
			this.version = `${this.major}.${this.minor}.${this.patch}`;
			if (this.prerelease.length) this.version += `-${this.prerelease.join(".")}`;
			return this.version;
		}
		toString() {
			return this.version;
		}
		compare(other) {
			debug("SemVer.compare", this.version, this.options, other);
			if (!(other instanceof SemVer)) {
				if (typeof other === "string" && other === this.version) return 0;
				other = new SemVer(other, this.options);
			}
			if (other.version === this.version) return 0;
			return this.compareMain(other) || this.comparePre(other);
		}
		compareMain(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.major < other.major) return -1;
			if (this.major > other.major) return 1;
			if (this.minor < other.minor) return -1;
			if (this.minor > other.minor) return 1;
			if (this.patch < other.patch) return -1;
			if (this.patch > other.patch) return 1;
			return 0;
		}
		comparePre(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			if (this.prerelease.length && !other.prerelease.length) return -1;
			else if (!this.prerelease.length && other.prerelease.length) return 1;
			else if (!this.prerelease.length && !other.prerelease.length) return 0;
			let i = 0;
			do {
				const a = this.prerelease[i];
				const b = other.prerelease[i];
				debug("prerelease compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		compareBuild(other) {
			if (!(other instanceof SemVer)) other = new SemVer(other, this.options);
			let i = 0;
			do {
				const a = this.build[i];
				const b = other.build[i];
				debug("build compare", i, a, b);
				if (a === void 0 && b === void 0) return 0;
				else if (b === void 0) return 1;
				else if (a === void 0) return -1;
				else if (a === b) continue;
				else return compareIdentifiers(a, b);
			} while (++i);
		}
		inc(release, identifier, identifierBase) {
			if (release.startsWith("pre")) {
				if (!identifier && identifierBase === false) throw new Error("invalid increment argument: identifier is empty");
				if (identifier) {
					const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
					if (!match || match[1] !== identifier) throw new Error(`invalid identifier: ${identifier}`);
				}
			}
			switch (release) {
				case "premajor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor = 0;
					this.major++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "preminor":
					this.prerelease.length = 0;
					this.patch = 0;
					this.minor++;
					this.inc("pre", identifier, identifierBase);
					break;
				case "prepatch":
					this.prerelease.length = 0;
					this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "prerelease":
					if (this.prerelease.length === 0) this.inc("patch", identifier, identifierBase);
					this.inc("pre", identifier, identifierBase);
					break;
				case "release":
					if (this.prerelease.length === 0) throw new Error(`version ${this.raw} is not a prerelease`);
					this.prerelease.length = 0;
					break;
				case "major":
					if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) this.major++;
					this.minor = 0;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "minor":
					if (this.patch !== 0 || this.prerelease.length === 0) this.minor++;
					this.patch = 0;
					this.prerelease = [];
					break;
				case "patch":
					if (this.prerelease.length === 0) this.patch++;
					this.prerelease = [];
					break;
				case "pre": {
					const base = Number(identifierBase) ? 1 : 0;
					if (this.prerelease.length === 0) this.prerelease = [base];
					else {
						let i = this.prerelease.length;
						while (--i >= 0) if (typeof this.prerelease[i] === "number") {
							this.prerelease[i]++;
							i = -2;
						}
						if (i === -1) {
							if (identifier === this.prerelease.join(".") && identifierBase === false) throw new Error("invalid increment argument: identifier already exists");
							this.prerelease.push(base);
						}
					}
					if (identifier) {
						let prerelease = [identifier, base];
						if (identifierBase === false) prerelease = [identifier];
						if (isPrereleaseIdentifier(this.prerelease, identifier)) {
							const prereleaseBase = this.prerelease[identifier.split(".").length];
							if (isNaN(prereleaseBase)) this.prerelease = prerelease;
						} else this.prerelease = prerelease;
					}
					break;
				}
				default: throw new Error(`invalid increment argument: ${release}`);
			}
			this.raw = this.format();
			if (this.build.length) this.raw += `+${this.build.join(".")}`;
			return this;
		}
	};
}));
// src/version/spelling.ts
var import_semver = __toESM(require_semver(), 1);
const LONGEST$1 = 120;
const SHAPE = /^(\d{1,15}(?:\.\d{1,15})*)(?!\.?\d)([\w.-]*)(?:\+[\w.-]+)?$/;
const SEMVER_SUFFIX = /^-[a-z\d][\w-]*(?:\.[\w-]+)*$/i;
const NATIVE_SUFFIX = /^[._]?(?:alpha|beta|preview|pre|rc|cr|[abcm])[._]?\d*(?:\.\d+)*$/i;
const JAVA_STABLE = /^[.-](?:final|release|ga)$/i;
const LONG_NAMES = new Map([
	["a", "alpha"],
	["b", "beta"],
	["c", "rc"],
	["cr", "rc"]
]);
function withoutV(version) {
	return version.replace(/^v(?=\d)/i, "");
}
const known$1 = new Map();
function readVersion(text) {
	if (!known$1.has(text)) known$1.set(text, text.length > LONGEST$1 ? void 0 : parse$2(text));
	return known$1.get(text);
}
function parse$2(text) {
	const [, numbers, tail = ""] = SHAPE.exec(text) ?? [];
	if (!numbers) return void 0;
	const core = numbers.split(".").map(Number);
	if (tail === "" || JAVA_STABLE.test(tail)) return {
		core,
		suffix: ""
	};
	if (SEMVER_SUFFIX.test(tail) && !/^-post\.?\d+$/i.test(tail)) return {
		core,
		suffix: tail,
		stage: stageOf(tail)
	};
	const [, pre = "", post, dev] = /^(.*?)(?:[._-]?post\.?(\d*))?(?:[._]?dev\.?(\d*))?$/i.exec(tail) ?? [];
	if (pre && !NATIVE_SUFFIX.test(pre)) return void 0;
	return {
		core,
		suffix: pre || dev !== void 0 ? tail : "",
		stage: pre ? stageOf(pre) : void 0,
		post: post === void 0 ? void 0 : Number(post),
		dev: dev === void 0 ? void 0 : Number(dev)
	};
}
function stageOf(suffix) {
	const words = (suffix.match(/[a-z]+|\d+/gi) ?? []).map((word) => word.replace(/^0+(?=\d)/, ""));
	return new import_semver.default(`0.0.0-${words.map((word, at) => at === 0 ? longName(word) : word.toLowerCase()).join(".")}`);
}
function longName(label) {
	return LONG_NAMES.get(label.toLowerCase()) ?? label.toLowerCase();
}
function compareNumbers(a, b) {
	for (let at = 0; at < Math.max(a.length, b.length); at++) {
		const difference = (a[at] ?? 0) - (b[at] ?? 0);
		if (difference !== 0) return Math.sign(difference);
	}
	return 0;
}
function compareSpelled(a, b) {
	return compareNumbers(a.core, b.core) || (a.stage && b.stage ? a.stage.comparePre(b.stage) : Math.sign(rank(a) - rank(b))) || compareNumbers([a.post ?? -1, a.dev ?? Number.MAX_VALUE], [b.post ?? -1, b.dev ?? Number.MAX_VALUE]);
}
function rank({ stage, post, dev }) {
	if (stage) return 1;
	return dev !== void 0 && post === void 0 ? 0 : 2;
}
function compareVersions(a, b) {
	const [first, second] = [readVersion(a), readVersion(b)];
	return first && second ? compareSpelled(first, second) : Number(Boolean(first)) - Number(Boolean(second));
}
function readDeclared(declared) {
	const version = declared ? readVersion(withoutV(declared.trim())) : void 0;
	return version?.core.every((part) => part === 0) || /^9{3,}$/.test(String(version?.core[0])) ? void 0 : version;
}
// src/changelog/definitions.ts
function moveDefinitions(changelog, step, keepsMarkerLink) {
	const { marker, releases } = changelog;
	const all = definitionsIn(changelog);
	const of = (version) => all.find(({ label }) => version && withoutV(label) === version);
	const words = wordsOf$3(marker?.title.template ?? "unreleased");
	const pending = of(marker?.version) ?? all.find(({ label }) => `${words} `.startsWith(`${wordsOf$3(label) || "-"} `));
	const [last, older] = [of(releases[0]?.version), of(releases[1]?.version)];
	const urls = pending && markerUrls(pending.url, step);
	const changes = new Map();
	if (pending && urls) {
		const stays = keepsMarkerLink && pending !== of(marker?.version);
		changes.set(pending.line, stays ? [{
			...pending.line,
			text: write(pending, pending.label, urls.marker)
		}] : []);
	}
	const model = last ?? pending;
	const existing = of(step.version);
	if (!model || existing && existing !== pending) return { changes };
	const likeLast = last && releaseUrl(last.url, releases[0]?.version ?? "", step);
	const url = last && older && !comparisonOf(last.url) ? likeLast : urls?.release ?? likeLast;
	if (!url) return { changes };
	const line = newLine(write(model, (/^v(?=\d)/i.exec(model.label)?.[0] ?? "") + step.version, url));
	if (model.at === (last ? releases[0]?.section : marker)?.linkLine) return {
		changes,
		underHeading: line
	};
	if (last && last.at < (releases[1]?.section.top ?? 0) && last.at > (releases[0]?.section.start ?? 0)) return {
		changes,
		inEntry: line
	};
	const standing = changes.get(model.line) ?? [model.line];
	const goesBelow = !last || (older ? older.at < last.at : pending && pending.at > last.at);
	changes.set(model.line, goesBelow ? [...standing, line] : [line, ...standing]);
	return { changes };
}
function withLinkToRelease(changelog, step) {
	const own = definitionsIn(changelog).find(({ label }) => withoutV(label) === step.version);
	return changelog.lines.map((line) => line === own?.line ? {
		...line,
		text: line.text.replace(own.url, (url) => endedAtRelease(url, step))
	} : line);
}
function hasMarkerLink(changelog) {
	return definitionsIn(changelog).some(({ label }) => !/\d/.test(label));
}
function definitionsIn({ lines, sharing }) {
	if (sharing) return [];
	return lines.flatMap((line, at) => {
		const definition = line.kind === "prose" ? definitionOf(line.text) : void 0;
		return definition?.isOfSection ? {
			...definition,
			at,
			line
		} : [];
	});
}
function write({ open, close, rest }, label, url) {
	return open + label + close + url + (/\d/.test(rest) ? rest.replace(/[^>]/g, "") : rest);
}
// src/changelog/place.ts
function gapUnderHeading({ lines, releases, format }, model) {
	const section = [model, ...releases].find((it) => it && it.section.bodyEnd > it.section.bodyStart)?.section;
	return section ? skipBlanks(lines, section.bodyStart) - section.bodyStart : Number(format !== "text");
}
function separatorOf({ lines, releases: [newest, older] }) {
	if (!newest || !older) return blanks(1);
	const between = lines.slice(newest.section.bodyEnd, older.section.top);
	return isSeparator(between) ? between.map((line) => newLine(line.text)) : blanks(1);
}
function entryLines({ head, body }, gap) {
	return body.length > 0 ? [
		...head,
		...gap,
		...body
	] : head;
}
function aboveReleases({ lines, releases }, draft) {
	const entry = entryLines(draft, draft.gap);
	const top = releases[0]?.section.top;
	if (top !== void 0) return [
		...lines.slice(0, top),
		...entry,
		...draft.separator,
		...lines.slice(top)
	];
	const first = lines.findIndex((line) => line.heading);
	const title = lines[first]?.heading?.rank === 1 ? first : lines.findIndex(({ kind }) => kind === "prose");
	const second = lines.findIndex((line, at) => line.heading && at > title);
	const end = endOfBody(lines, {
		bodyStart: 0,
		heading: plainHeading()
	}, second === -1 ? lines.length : second);
	return [
		...lines.slice(0, end),
		...blanks(end > 0 ? 1 : 0),
		...entry,
		...parted(lines.slice(end), blanks(1))
	];
}
function parted(rest, separator) {
	return rest[0] && isFilled(rest[0]) ? [...separator, ...rest] : rest;
}
function inPlaceOfMarker(changelog, marker, draft) {
	const { lines, notes } = changelog;
	if (marker.kind === "loose") return [
		...lines.slice(0, marker.start),
		...entryLines(draft, draft.gap),
		...following$1(changelog, marker, draft)
	];
	const first = skipBlanks(lines, marker.bodyStart);
	const entry = notes !== "" && textOf(draft.body) === notes && !bodyOf(lines, marker).hasBlanksToFill ? [...draft.head, ...lines.slice(marker.bodyStart, marker.bodyEnd)] : entryLines(draft, notes ? lines.slice(marker.bodyStart, first) : draft.gap);
	for (const [at, line] of draft.head.entries()) line.end = lines[Math.min(marker.start + at, marker.bodyStart - 1)]?.end;
	return [
		...lines.slice(0, marker.start),
		...entry,
		...following$1(changelog, marker, draft)
	];
}
function belowMarker(changelog, marker, draft, step, then) {
	const { lines, notes, releases, format, sharing, notOwn = [] } = changelog;
	const moveUrl = (url) => sharing ? url : markerUrls(url, step).marker;
	const head = lines.slice(marker.start, marker.bodyStart).map((line) => ({
		...line,
		text: line.text.replace(URL_PATTERN, moveUrl)
	}));
	const ownGap = lines.slice(marker.bodyStart, skipBlanks(lines, marker.bodyStart));
	const isBareToken = marker.kind === "token" && format === "text";
	const keepsGap = isBareToken || ownGap.length === draft.gap.length || releases.length === 0 && marker.heading.rank > 0;
	const gap = notes && keepsGap ? ownGap : draft.gap;
	const left = notes ? scaffoldingLeft(changelog, marker, then) : lines.slice(marker.bodyStart, marker.bodyEnd);
	if (notes && notOwn.length > 0) left.push(...left.length > 0 ? blanks(1) : ownGap, ...notOwn);
	const lead = isBareToken ? void 0 : (notes && then && !then.notes ? leadOf(then) : void 0) ?? leadOf(changelog);
	return [
		...lines.slice(0, marker.start),
		...head,
		...left,
		...lead ?? blanks(1),
		...entryLines(draft, gap),
		...following$1(changelog, marker, draft)
	];
}
function leadOf({ lines, marker, releases: [newest] }) {
	const between = marker && newest ? lines.slice(marker.bodyEnd, newest.section.top) : [];
	return between.length > 0 && isSeparator(between) ? between.map((line) => newLine(line.text)) : void 0;
}
function isSeparator(lines) {
	return lines.every((line) => !isFilled(line) || RULE.test(line.text));
}
function scaffoldingLeft({ lines }, marker, then) {
	const { scaffolding } = bodyOf(lines, marker);
	if (then?.marker && !then.notes) {
		const form = then.lines.slice(then.marker.bodyStart, then.marker.bodyEnd);
		const texts = new Set(form.map((line) => line.text));
		if (scaffolding.every((line) => !isFilled(line) || texts.has(line.text))) return form.map((line) => newLine(line.text));
	}
	const gap = blanks(skipBlanks(lines, marker.bodyStart) - marker.bodyStart);
	return scaffolding.length > 0 ? [...gap, ...scaffolding] : [];
}
function following$1({ lines, notes, releases }, marker, { separator }) {
	const rest = lines.slice(marker.bodyEnd);
	if (notes) return rest;
	const next = skipBlanks(lines, marker.bodyEnd);
	return releases.length > 1 && next === releases[0]?.section.top && textOf(separator) !== textOf(lines.slice(marker.bodyEnd, next)) ? [...separator, ...lines.slice(next)] : parted(rest, separator);
}
// src/changelog/read-back.ts
function faultIn(text, before, { start, end, body, source, isLegible }) {
	const { lines, sections } = readChangelog(text, before.path, before.sharing);
	if (isLegible && !sections.some((section) => section.start >= start && section.start < end)) return "the new heading would not be read as a release's";
	const next = sections.find((section) => section.start >= end);
	const missing = firstMissing(body, lines.slice(end, next?.start));
	if (missing) return `the new entry would end before "${missing.text.trim()}"`;
	const isRewritten = (at) => source !== void 0 && at >= source.top && at < source.bodyEnd;
	const changed = firstMissing(before.lines.filter(({ text }, at) => !isRewritten(at) && !definitionOf(text)?.isOfSection), [...lines.slice(0, start), ...lines.slice(end)]);
	if (changed) return `the line "${changed.text.trim()}" would be changed`;
	const headings = new Set(sections.map((section) => section.heading.title));
	const hidden = before.releases.find(({ section }) => !headings.has(section.heading.title));
	return hidden ? `the entry for ${hidden.version} would no longer be found` : void 0;
}
function firstMissing(wanted, lines) {
	let at = 0;
	return wanted.filter(isFilled).find(({ text }) => {
		while (at < lines.length && lines[at]?.text !== text) at++;
		return at++ >= lines.length;
	});
}
// src/changelog/write.ts
function writeRelease(changelog, entry) {
	const { lines, marker, ownReleases, path, sharing, written } = changelog;
	const model = modelFor(changelog, entry.version);
	const shape = shapeFor(changelog, model);
	const [newest] = ownReleases;
	if (newest && !changelog.notes && isSameVersion$1(newest.version, entry.version)) {
		const { bodyStart, bodyEnd } = newest.section;
		const { notes: inAdvance, scaffolding } = bodyOf(lines, newest.section);
		const generated = inAdvance.length > 0 ? void 0 : entry.generated;
		const { lines: body, notes } = composeNotes(changelog, shape, inAdvance, {
			...entry,
			generated
		});
		const linked = withLinkToRelease(changelog, entry);
		if (body !== inAdvance && (entry.added || entry.final !== void 0)) {
			const comments = scaffolding.filter(({ kind }) => kind === "comment");
			linked.splice(bodyStart, bodyEnd - bodyStart, ...blanks(gapUnderHeading(changelog, model)), ...comments, ...body);
			const text = joinLines(linked, lines);
			const source = newest.section;
			return {
				text,
				notes,
				fault: faultIn(text, changelog, {
					start: source.start,
					end: bodyStart,
					body,
					source,
					isLegible: true
				})
			};
		}
		return {
			text: joinLines(linked, lines),
			notes
		};
	}
	const { lines: body, notes } = composeNotes(changelog, shape, written, entry);
	const then = entry.textAtLastRelease === void 0 ? void 0 : readChangelog(entry.textAtLastRelease, path, sharing, { standing: changelog.standing });
	const replaces = replacesMarker(changelog, then, entry);
	const { changes, inEntry, underHeading } = moveDefinitions(changelog, entry, !replaces || then !== void 0 && hasMarkerLink(then));
	const draft = {
		head: [...headingLines(changelog, model, entry).map(newLine), ...underHeading ? [underHeading] : []],
		gap: blanks(gapUnderHeading(changelog, model)),
		body: inEntry ? trimBlanks([
			...body,
			newLine(""),
			inEntry
		]) : body,
		separator: separatorOf(changelog)
	};
	const linked = (!marker ? aboveReleases(changelog, draft) : replaces ? inPlaceOfMarker(changelog, marker, draft) : belowMarker(changelog, marker, draft, entry, then)).flatMap((line) => changes.get(line) ?? line);
	const text = joinLines(linked, lines);
	const start = linked.findIndex((line) => line === draft.head[0]);
	const isLegible = entry.heading === void 0 && parseTitle(entry.version).version !== void 0;
	return {
		text,
		notes,
		fault: faultIn(text, changelog, {
			start,
			end: start + draft.head.length,
			body,
			source: marker,
			isLegible
		})
	};
}
function replacesMarker({ marker, format, notOwn }, then, entry) {
	if (notOwn) return false;
	if (marker?.kind !== "unreleased") return marker?.kind === "versioned" || marker?.kind === "loose";
	const hadMarker = then?.hasMarker === true && then.marker?.kind !== "versioned";
	if (format === "rst") return !hadMarker || then.notes !== "";
	const { previousVersion } = entry;
	return then?.releases.some(({ version }) => !previousVersion || isSameVersion$1(version, previousVersion)) === true && !hadMarker;
}
// src/plugins/changelog/write-entry.ts
async function writeEntry(changelog, context, given) {
	const { history, version, tag, moment, prerelease, isWritten } = context;
	const { path } = changelog;
	const { text, notes, fault } = writeRelease(changelog, {
		version,
		tag,
		moment,
		previousVersion: history.last?.version,
		previousTag: history.last?.tag,
		textAtLastRelease: (await changelogAt(history.last, changelog, history))?.text,
		superseded: prerelease ? [] : history.prereleases.map((release) => release.version),
		...given
	});
	const help = "Look in the diff for a code fence or comment that is not closed, or a note that reads as a release's heading.";
	const message = `${path} cannot take the entry for ${version}: ${fault ?? ""}.`;
	const problems = fault && !isWritten ? [error("changelog-garbled", message, help, { file: path })] : [];
	return {
		notes,
		edit: {
			path,
			text
		},
		problems
	};
}
// src/plugins/changelog/members.ts
const BUMP_ONLY = /^\*\*Note:\*\* Version bump only for package .*$/m;
async function membersHints(context, main) {
	const hints = membersChangelogs(context, main).map(async ({ changelog }) => {
		const hint = notesBump((await withNotesSince(context.history.last, changelog, context)).notes);
		return hint ? [{
			...hint,
			reason: hint.reason.replace("the changelog", () => changelog.path)
		}] : [];
	});
	return (await Promise.all(hints)).flat();
}
async function writeMembers(context, main, heading) {
	const all = membersChangelogs(context, main);
	const notesBumps = all.some(({ changelog }) => BUMP_ONLY.test(changelog.text));
	const written = all.map(async ({ name, folder, changelog: found }) => {
		const changelog = await changelogFor(found, context);
		const links = changelog.format !== "text";
		const generated = (changelog.notes ? "" : await context.notesFromCommits({
			links,
			folder
		})) || (notesBumps && !changelog.notes ? `**Note:** Version bump only for package ${name}` : "");
		return changelog.notes || generated ? [await writeEntry(changelog, context, {
			generated,
			heading
		})] : [];
	});
	return (await Promise.all(written)).flat();
}
// src/plugins/changelog/misplaced.ts
const ONLY_A_LINK = /^(?:\[.*\](?:\(\S*\)|\[.*\])|`.*`_+|<?https?:\S+)$/;
async function misplacedNotes(now, { history }) {
	const then = history.newChanges.length > 0 ? await changelogAt(history.last, now, history) : void 0;
	if (!then || then.text === now.text) return [];
	return [...aboveEverything(now, then), ...underLastRelease(now, then, history.last)];
}
function aboveEverything({ lines, sections: [first], path, hasMarker }, then) {
	const listed = (some) => some.filter(({ kind, text }) => kind === "prose" && bulletOf(text));
	const items = listed(lines.slice(0, first?.top)).filter(({ text }) => !ONLY_A_LINK.test(wordsOf$2(text)));
	const old = new Set(items.length > 0 ? then.lines.map(({ text }) => text) : []);
	const added = items.find(({ text }) => !old.has(text));
	if (!added || items.length <= listed(then.lines.slice(0, then.sections[0]?.top)).filter(({ text }) => !ONLY_A_LINK.test(wordsOf$2(text))).length) return [];
	return [warning("misplaced-note", `"${wordsOf$2(added.text)}" is new, but stands under no marker, so it is not among the notes.`, hasMarker ? "Move it under the marker." : "Put a line <<$NEXT>> above it.", {
		file: path,
		line: lines.indexOf(added) + 1
	})];
}
function underLastRelease(now, then, last) {
	const [is, was] = [groupsOf$1(now, entryOf(now, last)), groupsOf$1(then, entryOf(then, last))];
	const blocksOf = (groups) => groups.flatMap(({ blocks }) => blocks);
	if (blocksOf(was).length === 0 || blocksOf(is).length <= blocksOf(was).length) return [];
	const [first] = blocksOf(withoutRepeats(is, [...was, ...outline(then.written)])).find(({ lines }) => bulletOf(textOf(lines)))?.lines ?? [];
	if (!first) return [];
	return [warning("misplaced-note", `"${wordsOf$2(first.text)}" has come under ${last?.version ?? ""} since that was released, so it is not among the next notes.`, "If it is unreleased, move it under the marker. A merge often puts a note in the wrong place.", {
		file: now.path,
		line: now.lines.indexOf(first) + 1
	})];
}
function groupsOf$1({ lines }, entry) {
	return entry ? outline(bodyOf(lines, entry.section).notes) : [];
}
function wordsOf$2(item) {
	return item.slice(bulletOf(item)?.length).trim();
}
// src/plugins/changelog/order.ts
function requireNewestFirst({ path, ownReleases }, { scheme, last }) {
	const entries = ownReleases.filter(({ version }) => scheme.isVersion(version));
	const [top, bottom] = [entries[0], entries.at(-1)];
	if (!top || !bottom || scheme.compare(top.version, bottom.version) >= 0) return;
	if (last && scheme.compare(top.version, last.version) >= 0) return;
	if (entries.filter(({ version }, at) => scheme.compare(version, entries[at - 1]?.version ?? version) > 0).length * 2 < entries.length) return;
	fail("changelog-order", `${path} runs oldest first, from ${top.version} to ${bottom.version}, and nextcut writes the newest release first.`, "Reverse its entries. To keep it by hand instead, put \"-remove = NextRelease\" under [@Auto].", {
		file: path,
		line: top.line
	});
}
// src/plugins/changelog/next-release.ts
const isInChangelog = true;
const PLAIN$1 = "%v %{yyyy-MM-dd}d";
var next_release_default = definePlugin({
	name: "NextRelease",
	summary: "Puts the release's heading under the changelog's marker, with notes from the commits where none were written.",
	settings: {
		filename: {
			type: "string",
			description: "As the changelog option"
		},
		format: {
			type: "string",
			description: "The heading, else one like the last release's: %v is the version and %{yyyy-MM-dd}d the date"
		},
		notes: {
			type: "string",
			choices: [
				"auto",
				"both",
				"marker"
			],
			default: "auto",
			description: "auto takes the hand-written notes, else the commits'; both joins the two; marker takes only what stands under a $NEXT marker, and leaves a file without one alone"
		},
		syntax: {
			type: "string",
			choices: ["none", "dist-zilla"],
			default: "none",
			description: "dist-zilla fills in that tool's common spellings, such as `{{$dist->name}}`, in the archive's copy"
		},
		time_zone: TIME_ZONE
	},
	describe({ options, files, workspace }, settings) {
		const named = options.changelog ?? settings.filename;
		return {
			timeZone: settings.time_zone,
			changelogs: workspace && (named ? [named] : findChangelogs(files.list()))
		};
	},
	async pending(context, settings) {
		const found = await changelogOf(context, settings);
		const others = writesMembers(context, settings) ? await membersHints(context, found) : [];
		if (!found) return others.length > 0 ? {
			isInChangelog,
			hints: others
		} : void 0;
		const changelog = await withNotesSince(context.history.last, found, context);
		const problems = [...ownerlessProblems(changelog), ...await misplacedNotes(found, context)];
		if (settings.notes === "marker") {
			const notes = notesUnderToken(changelog);
			return {
				isInChangelog,
				hasMarker: hasToken(found.text),
				notes,
				hints: [notesBump(notes) ?? []].flat(),
				problems
			};
		}
		requireNewestFirst(found, context.history);
		const { hasMarker, pendingVersion } = changelog;
		const advance = changelog.notes ? void 0 : entryAhead(changelog, context.history);
		const notes = advance?.notes ?? changelog.notes;
		const hint = advance?.notes ? {
			bump: "patch",
			reason: `the changelog has an entry for ${advance.version}`
		} : notesBump(notes);
		const floor = pendingVersion ?? advance?.version;
		return {
			isInChangelog,
			hasMarker,
			notes,
			hints: [...hint ? [hint] : [], ...others],
			floor,
			problems
		};
	},
	async notes(context, settings) {
		const found = await changelogOf(context, settings);
		const own = found && await writeOwn(found, context, settings);
		if (!writesMembers(context, settings) || context.pendingNotes || context.isWritten) return own;
		const members = await writeMembers(context, found, settings.format && heading$1(settings.format, context));
		if (members.length === 0) return own;
		return {
			...own,
			isInChangelog,
			edits: [...own?.edits ?? [], ...members.map(({ edit }) => edit)],
			problems: [...own?.problems ?? [], ...members.flatMap(({ problems }) => problems)]
		};
	},
	check(context, settings) {
		if (context.isWritten) return void 0;
		const files = {
			...context.files,
			read: (path) => context.files.read(path, "unedited")
		};
		const found = settings.notes === "marker" ? locateChangelog({
			...context,
			files
		}, settings.filename) : void 0;
		return { problems: found ? checkIsNew(found, context.version) : [] };
	},
	async munge(context, settings) {
		const path = locateChangelog(context, settings.filename)?.path;
		const released = path && context.dist.read(path);
		if (!path || !released) return void 0;
		const changelog = readChangelog(released, path);
		const ownHeading = () => heading$1(settings.format ?? PLAIN$1, context);
		const text = settings.notes === "marker" ? shipped(changelog, context.version, ownHeading()) : withoutMarker(changelog);
		if (settings.syntax === "none" || !text.includes("{{")) return { edits: [{
			path,
			text
		}] };
		const { fillInBlocks } = await import("./perl-plugins.js").then((n) => n.template_exports);
		return { edits: [{
			path,
			text: fillInBlocks(text, path, context, { $NEXT: ownHeading() })
		}] };
	}
});
async function changelogOf(context, { filename, notes }) {
	return notes === "marker" ? locateChangelog(context, filename) : livingChangelog(context, filename);
}
function writesMembers({ options }, { filename, notes }) {
	return (options.changelog ?? filename) === void 0 && notes !== "marker";
}
async function writeOwn(found, context, settings) {
	const { history, version, isWritten, pendingNotes: added } = context;
	const final = context.areNotesFinal ? context.notes : void 0;
	const isMarkerOnly = settings.notes === "marker";
	const format = settings.format ?? (isMarkerOnly ? PLAIN$1 : void 0);
	if (isMarkerOnly && isWritten) return {
		isInChangelog,
		notes: context.notes ?? entryFor(found, version)?.notes
	};
	const hasMoreThanHeading = found.marker?.kind === "token" && (added || final !== void 0 || found.sharing);
	if (isMarkerOnly && !hasMoreThanHeading) {
		const { notes, edits } = writeHeading(await withNotesSince(history.last, found, context), version, heading$1(format ?? PLAIN$1, context));
		return {
			isInChangelog,
			notes: context.notes ?? [notes, added].filter(Boolean).join("\n\n"),
			edits
		};
	}
	const changelog = isWritten && entryAhead(found, history) ? {
		...found,
		notes: "",
		written: []
	} : await changelogFor(found, context);
	if (!((context.options.changelog ?? settings.filename) !== void 0 || found.marker?.kind === "token" || changelog.notes || added || entryAhead(found, history)) && context.keepsEdits && await isGivenUp(found, version, history)) return { problems: [givenUp(found)] };
	const wantsCommits = settings.notes === "both" || !(changelog.notes || added || isMarkerOnly);
	const style = () => ({
		links: changelog.format !== "text",
		sections: generatedSections(changelog)
	});
	const { notes, edit, problems } = await writeEntry(changelog, context, {
		added,
		final,
		generated: wantsCommits ? await context.notesFromCommits(style()) : void 0,
		heading: format === void 0 ? void 0 : heading$1(format, context),
		...isMarkerOnly && { superseded: [] }
	});
	return {
		isInChangelog,
		notes: context.notes ?? notes,
		edits: [edit],
		problems: [...problems, ...isWritten || isMarkerOnly ? [] : aheadProblems(changelog, context)]
	};
}
function givenUp({ path }) {
	return notice("changelog-left-alone", `The last 4 releases have no entry in ${path}, so this one gets none either.`, `To take it up again, set changelog = ${path}.`, { file: path });
}
function ownerlessProblems({ path, hasOwnerless, marker, sharing }) {
	if (!hasOwnerless || !marker || !sharing) return [];
	return [warning("notes-without-package", "Several packages share this changelog, so the notes that name none of them are not released.", `Start each with its package, as in "- ${sharing.names.toSorted()[0] ?? ""}: ...", or put it under a subheading of that name.`, {
		file: path,
		line: marker.start + 1
	})];
}
function aheadProblems(changelog, { history, version }) {
	const entry = entryAhead(changelog, history);
	if (!entry) return [];
	const order = history.scheme.compare(version, entry.version);
	if (order === 0 && !changelog.notes) return [];
	const place = {
		file: changelog.path,
		line: entry.line
	};
	const message = `${changelog.path} has an entry for ${entry.version}, but HEAD reaches no tag for it.`;
	if (order > 0) return [warning("changelog-ahead", message, "If it was released, tag its commit.", place)];
	return [error("changelog-ahead", message, `If it was released, tag its commit. If not, move its notes under the marker, so that ${version} can follow.`, place)];
}
// node_modules/picomatch/lib/constants.js
var require_constants = __commonJSMin(((exports, module) => {
	const WIN_SLASH = "\\\\/";
	const WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	const DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	const DOT_LITERAL = "\\.";
	const PLUS_LITERAL = "\\+";
	const QMARK_LITERAL = "\\?";
	const SLASH_LITERAL = "\\/";
	const ONE_CHAR = "(?=.)";
	const QMARK = "[^/]";
	const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	const POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	const WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE: {
			__proto__: null,
			alnum: "a-zA-Z0-9",
			alpha: "a-zA-Z",
			ascii: "\\x00-\\x7F",
			blank: " \\t",
			cntrl: "\\x00-\\x1F\\x7F",
			digit: "0-9",
			graph: "\\x21-\\x7E",
			lower: "a-z",
			print: "\\x20-\\x7E ",
			punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
			space: " \\t\\r\\n\\v\\f",
			upper: "A-Z",
			word: "A-Za-z0-9_",
			xdigit: "A-Fa-f0-9"
		},
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));
// node_modules/picomatch/lib/utils.js
var require_utils = __commonJSMin(((exports) => {
	const { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));
// node_modules/picomatch/lib/scan.js
var require_scan = __commonJSMin(((exports, module) => {
	const utils = require_utils();
	const { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants();
	const isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	const depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	const scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));
// node_modules/picomatch/lib/parse.js
var require_parse$1 = __commonJSMin(((exports, module) => {
	const constants = require_constants();
	const utils = require_utils();
	const { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	const expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	const syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	const splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	const isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	const normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	const hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	const parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	const buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	const getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	const repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	const analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	const parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const body = input.slice(token.startIndex + 2, state.index);
			const analysis = analyzeRepeatedExtglob(body, opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const rest = prev.value.slice(idx + 2);
							const posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));
// node_modules/picomatch/lib/picomatch.js
var require_picomatch = __commonJSMin(((exports, module) => {
	const scan = require_scan();
	const parse = require_parse$1();
	const utils = require_utils();
	const constants = require_constants();
	const isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	const picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	picomatch.scan = (input, options) => scan(input, options);
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	picomatch.constants = constants;
	module.exports = picomatch;
}));
// src/common/globs.ts
var import_posix = __toESM(__commonJSMin(((exports, module) => {
	module.exports = require_picomatch();
}))(), 1);
function globMatcher(globs) {
	const isExclusion = (glob) => glob.startsWith("!");
	const included = matcher(globs.filter((glob) => !isExclusion(glob)));
	const excluded = matcher(globs.filter(isExclusion).map((glob) => glob.slice(1)));
	return (path) => included(path) && !excluded(path);
}
function matcher(globs) {
	const plain = globs.map((glob) => glob.replace(/^\.\//, "")).filter(Boolean);
	if (plain.length === 0) return () => false;
	const matches = (0, import_posix.default)(plain, { dot: true });
	return (path) => matches(path);
}
// src/plugins/git/allow-dirty.ts
function allowDirtySettings(meaning) {
	return {
		allow_dirty: {
			type: "list",
			default: [],
			description: `Files or globs ${meaning}`
		},
		allow_dirty_match: patternList("The same, as regular expressions")
	};
}
function allowedDirty(settings) {
	const isNamed = globMatcher(settings.allow_dirty);
	const isMatched = matchesAny(settings.allow_dirty_match);
	return (path) => isNamed(path) || isMatched(path);
}
// src/plugins/git/check.ts
const HELP$1 = "Commit, stash or ignore them. To release despite a file, name it in allow_dirty under [@Git].";
var check_default = definePlugin({
	name: "Git::Check",
	summary: "Refuses a release from a dirty tree. It runs under every config, unless it is removed by name.",
	settings: {
		...allowDirtySettings("that may have uncommitted changes"),
		untracked_files: {
			type: "string",
			choices: [
				"die",
				"warn",
				"ignore"
			],
			default: "die",
			description: "What an untracked file does to the release"
		}
	},
	inspect({ dirty, operation }, settings) {
		const isAllowed = allowedDirty(settings);
		const files = dirty.filter((file) => !isAllowed(file.path));
		const isTolerated = (file) => file.state === "untracked" && settings.untracked_files !== "die";
		const refusing = files.filter((file) => !isTolerated(file));
		const tolerated = settings.untracked_files === "warn" ? files.filter(isTolerated) : [];
		const problems = [];
		if (operation) problems.push(error("dirty-tree", `A ${operation} is under way.`, `Finish it, or run git ${operation} --abort.`));
		if (refusing.length > 0) problems.push(error("dirty-tree", `There are uncommitted changes: ${named$2(refusing)}.`, HELP$1));
		if (tolerated.length > 0) problems.push(warning("dirty-tree", `The release leaves out ${named$2(tolerated)}.`));
		return { problems };
	}
});
function named$2(files) {
	return listed(files.map(({ path, state }) => `${path} (${state})`), "and", 50);
}
// src/changes/commits/housekeeping.ts
const WORDS = new Set(`a after and back build bump bumped bumping change changelog changes checking chore ci commit cut date dist doc docs final for
  from in is it log main master maven new next no notes number of package packages plugin post prep preparation prepare prepared
  preparing prior publish published ready rel release released releases releasing set skip stable tag tagged tagging the this
  to up update updated updating v ver version versions`.split(/\s+/));
const STARTING = new Set([
	"begin",
	"cycle",
	"dev",
	"development",
	"iteration",
	"on",
	"snapshot",
	"start",
	"work"
]);
const VERSION$2 = /(?<![\w.])v?\d+(?:\.\d+)+(?:[-.+]?[a-z]+\d*)?/gi;
function wordsOf$1(text) {
	return text.replace(/^(\w+)\([^()]*\)/, "$1").replace(/:\w{1,40}:/g, "").toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
function subjectOf(message) {
	return (message.split("\n", 1)[0] ?? "").trim().replace(/ \(#\d+\)$/, "");
}
function saysOnlyRelease(text, name) {
	const nameWords = wordsOf$1(name);
	return wordsOf$1(text).every((word) => WORDS.has(word) || nameWords.includes(word));
}
function announcesRelease(subject) {
	const words = wordsOf$1(subject).join(" ");
	return /\b(?:release|version|bump)\b/.test(words) && !/\b(?:docs?|notes|date|after|back|post|plugin|maven)\b/.test(words);
}
function readiesRelease(subject) {
	if (subject.length > 100) return false;
	const text = subject.replace(VERSION$2, " ");
	const words = wordsOf$1(text);
	return words.some((word) => /^(?:changelog|version|release)$/.test(word)) && saysOnlyRelease(text, "") && !words.some((word) => /^(?:maven|plugin|package|docs?|ci|build)$/.test(word));
}
function startsDevelopment(subject) {
	if (!/development|iteration|snapshot|start|post/i.test(subject) || subject.length > 100) return false;
	const words = wordsOf$1(subject.replace(VERSION$2, " "));
	const isAboutNext = /\b(?:development|iteration|snapshot|start (?:version|work)|post release)\b/.test(words.join(" "));
	const moves = words.some((word) => /^(?:next|back|start|begin|bump|prepare|version)$/.test(word));
	return isAboutNext && moves && !words.includes("docs") && words.every((word) => WORDS.has(word) || STARTING.has(word));
}
function imitateStart(messages, next) {
	const subject = messages.map(subjectOf).find(startsDevelopment);
	const [named, another] = subject?.match(VERSION$2) ?? [];
	if (named === void 0) return subject;
	if (another !== void 0 || /\b(?:after|post)\b/i.test(subject ?? "")) return void 0;
	const written = /[a-z]/i.test(named.slice(1)) ? next : /^[\d.]*\d/.exec(next)?.[0] ?? next;
	return subject?.replace(VERSION$2, () => (/^v/i.exec(named)?.[0] ?? "") + written);
}
// src/formats/field.ts
function replaceSpans(text, spans) {
	let result = "";
	let at = 0;
	for (const span of spans.toSorted((a, b) => a.start - b.start)) {
		result += text.slice(at, span.start) + span.text;
		at = span.end;
	}
	return result + text.slice(at);
}
function fieldAt(path, start, value) {
	return {
		path,
		start,
		end: start + value.length,
		value
	};
}
function writing(field, text) {
	return field && text !== void 0 ? [{
		...field,
		write: () => text
	}] : [];
}
function matchFields(path, text, pattern, offset = 0) {
	return [...text.matchAll(pattern)].flatMap((match) => {
		const start = match.indices?.[1]?.[0];
		return start === void 0 ? [] : [fieldAt(path, offset + start, match[1] ?? "")];
	});
}
function asVersion(field) {
	if (!field || !/^v?\d[\w.+!-]*$/.test(field.value)) return void 0;
	return field.value.startsWith("v") ? {
		...field,
		start: field.start + 1,
		value: field.value.slice(1)
	} : field;
}
function quoteUnlessNumber(mark) {
	return (text) => String(Number(text)) === text ? text : mark + text + mark;
}
// src/stamp/mentions.ts
function mentionsOf(text, version) {
	const spans = [];
	for (let start = text.indexOf(version); start !== -1; start = text.indexOf(version, start + 1)) {
		const end = start + version.length;
		if (!(/(\d\.?|[a-uw-z]|[a-z\d]v)$/i.test(text.slice(Math.max(0, start - 2), start)) || /^([a-z\d]|\.\d|[-.](alpha|beta|rc|pre|dev|post|next|canary|snapshot))/i.test(text.slice(end, end + 9)))) spans.push({
			start,
			end
		});
	}
	return spans;
}
function lineAround(text, offset) {
	const end = text.indexOf("\n", offset);
	return {
		start: text.lastIndexOf("\n", offset - 1) + 1,
		end: end === -1 ? text.length : end
	};
}
// src/plugins/git/imitate-commit.ts
const EARLIER = 2;
async function imitateLastCommit(context) {
	const { history } = context;
	const { last, lastCommit, releases } = history;
	if (!last) return void 0;
	const likeLast = imitate(context, last, lastCommit);
	if (likeLast?.isPlain) return likeLast.spec;
	const earlier = releases.slice(releases.indexOf(last) + 1).slice(0, EARLIER);
	const commits = await history.commitsOf(earlier);
	const all = [likeLast, ...earlier.map((release, at) => imitate(context, release, commits[at]))].flatMap((it) => it ?? []);
	const isUsual = (one) => all.some((other) => other !== one && other.subject === one.subject);
	return all.find((each) => each.isPlain || isUsual(each))?.spec;
}
function imitate(context, release, commit) {
	if (!commit) return void 0;
	const text = commit.message.replace(/^Merge pull request #\d+ from [^\n]*\n\s*/, "");
	const subject = subjectOf(text);
	const { releases, last = release } = context.history;
	const before = releases[releases.indexOf(release) + 1]?.version;
	const own = mentionsOf(subject, release.version).map((span) => ({
		...span,
		text: context.version
	}));
	const spans = [
		...own,
		...(before ? mentionsOf(subject, before) : []).map((span) => ({
			...span,
			text: last.version
		})),
		...[...subject.matchAll(/\b\d{4}-\d\d-\d\d\b/g)].map(({ index, 0: date }) => ({
			start: index,
			end: index + date.length,
			text: formatDate$1(context.moment, "yyyy-MM-dd")
		}))
	].sort((a, b) => a.start - b.start).filter((span, at, all) => span.start >= (all[at - 1]?.end ?? 0));
	if (own.length === 0 && (spans.length > 0 || !announcesRelease(subject))) return void 0;
	const isPlain = saysOnlyRelease(replaceSpans(subject, spans.map((span) => ({
		...span,
		text: " "
	}))), context.name);
	const body = text.split("\n").slice(1);
	const carriedNotes = body.some((line) => /^#{1,3} /.test(line));
	const next = replaceSpans(subject, spans);
	return {
		spec: {
			message: next + (carriedNotes && context.notes ? `\n\n${context.notes}` : ""),
			signoff: body.some((line) => line.startsWith("Signed-off-by: "))
		},
		subject: next,
		isPlain
	};
}
// src/plugins/git/message-codes.ts
const CODES = "%v is the version, %N the name, %c the notes, %n a new line and %{yyyy-MM-dd}d the date";
function expandMessage(format, { version, name, notes, moment, prerelease }) {
	return expandCodes(format, {
		v: () => version,
		V: () => withoutV(version),
		N: () => name,
		c: () => notes,
		n: () => "\n",
		t: (text = "-TRIAL") => prerelease ? text : "",
		d: (pattern = "dd-MMM-yyyy") => formatDate$1(moment, pattern)
	}).trimEnd();
}
// src/plugins/git/commit.ts
var commit_default = definePlugin({
	name: "Git::Commit",
	summary: "Commits the release's edits, with a message like the last release's.",
	settings: {
		commit_msg: {
			type: "string",
			description: `The message: ${CODES}`
		},
		signoff: {
			type: "boolean",
			description: "Add a Signed-off-by line"
		},
		add_files_in: {
			type: "list",
			default: [],
			description: "Folders whose new and changed files join the commit"
		},
		...allowDirtySettings("whose changes join the commit")
	},
	async commit(context, settings) {
		const { message, signoff } = settings.commit_msg === void 0 ? await usualMessage(context) : {
			message: expandMessage(settings.commit_msg, context),
			signoff: false
		};
		const inFolders = settings.add_files_in.map((folder) => import__builtin_path.posix.join(folder, "**"));
		const includes = allowedDirty({
			...settings,
			allow_dirty: [...settings.allow_dirty, ...inFolders]
		});
		return {
			message,
			signoff: settings.signoff ?? signoff,
			includes
		};
	}
});
async function usualMessage(context) {
	const tags = context.together.map(({ tag }) => tag);
	const imitated = await imitateLastCommit(context);
	if (imitated && tags.length === 1) return imitated;
	const list = tags.map((tag) => `- ${tag}`).join("\n");
	const subject = subjectOf(imitated?.message ?? "");
	if (imitated && !/\d/.test(subject) && saysOnlyRelease(subject, "")) return {
		...imitated,
		message: `${subject}\n\n${list}`
	};
	return { message: `chore(release): ${tags.length > 3 ? `${tags.length} packages\n\n${list}` : tags.join(", ")}` };
}
// src/plugins/git/push.ts
var push_default = definePlugin({
	name: "Git::Push",
	summary: "Pushes the branch and the tag together: both land, or neither.",
	settings: { push_to: {
		type: "string",
		description: "A remote's name or URL; else the remote that git push would choose"
	} },
	describe: (_, settings) => ({ remote: settings.push_to }),
	push: () => ({})
});
// src/api/publishers.ts
const BY_TARGET = {
	github: { plugin: "GitHub::Release" },
	...column((row) => row.publishers)
};
const PUBLISHERS = Object.entries(BY_TARGET).map(([target, row]) => ({
	...row,
	target
}));
// src/api/settings.ts
const BOOLEANS = new Map([...[
	"true",
	"yes",
	"on",
	"1"
].map((word) => [word, true]), ...[
	"false",
	"no",
	"off",
	"0"
].map((word) => [word, false])]);
function readValue(setting, text) {
	if (setting.type === "boolean") {
		const value = BOOLEANS.get(text.toLowerCase());
		return value === void 0 ? { help: "Use true or false." } : { value };
	}
	if (setting.type === "integer") return /^\d{1,15}$/.test(text) ? { value: Number(text) } : { help: "Use a whole number." };
	if (setting.choices) {
		const value = setting.choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
		return value === void 0 ? { help: suggest(text, setting.choices) } : { value };
	}
	const help = setting.check?.(text);
	return help === void 0 ? { value: text } : { help };
}
// src/api/options.ts
const OPTIONS = {
	bump: {
		type: "string",
		choices: [
			"auto",
			"major",
			"minor",
			"patch"
		],
		placeholder: "size",
		description: "How far to move the version",
		otherwise: "auto, from the commits and the notes"
	},
	"release-as": {
		type: "string",
		placeholder: "version",
		description: "Release this exact version"
	},
	channel: {
		type: "string",
		placeholder: "name",
		description: "Cut a prerelease on this channel: rc gives 1.3.0-rc.0, then 1.3.0-rc.1",
		check: (name) => /^[a-z][a-z\d-]*$/i.test(name) ? void 0 : "Use letters, digits and hyphens, starting with a letter, as in rc."
	},
	channels: {
		type: "list",
		placeholder: "branch[:name]",
		description: "Branches that cut prereleases, each on the channel after its colon, else on one of the branch's name",
		check: (item) => /^([^:]+:)?[a-z][a-z\d-]*$/i.test(item) ? void 0 : "End it with the channel's name, as in release/*:rc."
	},
	trial: {
		type: "boolean",
		description: "Make a Perl release a trial, which CPAN does not index"
	},
	package: {
		type: "list",
		placeholder: "name",
		description: "In a monorepo, the packages to release, by name, folder or glob",
		otherwise: "the one whose folder this is, else all"
	},
	scheme: {
		type: "string",
		choices: [
			"semver",
			"calver",
			"decimal"
		],
		placeholder: "name",
		description: "How versions are counted: on from the git tags, or from the date with calver",
		otherwise: "from the tags, else semver"
	},
	"calver-format": {
		type: "string",
		placeholder: "format",
		description: "The form of a date version, from YYYY YY 0Y MM 0M WW 0W DD 0D DDD MAJOR MINOR MICRO",
		otherwise: "from the tags, else YYYY.MM.MICRO"
	},
	branches: {
		type: "list",
		placeholder: "glob",
		description: "Branches on which a stable release may be cut",
		otherwise: "the default branch, and maintenance lines such as 1.x and 1.2.x"
	},
	date: {
		type: "string",
		placeholder: "iso-8601",
		description: "The release's date or moment",
		otherwise: "now",
		check: (text) => parseInstant(text, "UTC") ? void 0 : "Use ISO 8601, as in 2026-03-31 or 2026-03-31T09:00:00Z."
	},
	"time-zone": {
		type: "string",
		placeholder: "zone",
		description: "The zone in which the date is read",
		otherwise: "UTC",
		check: (name) => isTimeZone(name) ? void 0 : "Use an IANA name, such as UTC or Europe/Paris."
	},
	"tag-format": {
		type: "string",
		placeholder: "format",
		description: "The form of a tag: %v is the version and %N the package's name",
		otherwise: "from the tags, else v%v",
		check: (format) => format.match(/%[vV]/g)?.length === 1 ? void 0 : "Put %v in it once, as in v%v."
	},
	"ignore-tags": {
		type: "list",
		placeholder: "glob",
		description: "Tags that are not releases, such as *-nightly*"
	},
	changelog: {
		type: "string",
		placeholder: "path",
		description: "The changelog",
		otherwise: "found by its name"
	},
	files: {
		type: "list",
		placeholder: "glob",
		description: "More files in which to stamp the version"
	},
	assets: {
		type: "list",
		placeholder: "glob",
		description: "Files to attach to the GitHub Release"
	},
	publish: {
		type: "list",
		choices: [...PUBLISHERS.map(({ target }) => target), "none"],
		placeholder: "where",
		description: "Where to publish after the push",
		otherwise: "github, where there is a token and a GitHub repository"
	},
	draft: {
		type: "boolean",
		description: "Leave the GitHub Release a draft"
	},
	mode: {
		type: "string",
		choices: [
			"push",
			"pr",
			"tag"
		],
		placeholder: "mode",
		description: "How the release lands: push commits, tags and pushes; pr keeps a release pull request; tag makes no commit",
		otherwise: "push"
	},
	"verified-commit": {
		type: "boolean",
		description: "In mode pr, make the commit through GitHub's API, which signs it"
	},
	config: {
		type: "string",
		placeholder: "path",
		description: "The config file",
		otherwise: "found by its name"
	},
	"working-directory": {
		type: "string",
		short: "C",
		placeholder: "path",
		description: "The project's folder",
		otherwise: "the current folder"
	}
};
function readOptions(given) {
	const options = {};
	const problems = [];
	for (const [name, option] of Object.entries(OPTIONS)) {
		const texts = [given[name] ?? []].flat().map((text) => String(text).trim());
		const values = (option.type === "list" && option.choices ? texts.flatMap((text) => text.split(/[\s,]+/)) : texts).filter(Boolean).flatMap((text) => {
			const read = readValue(option, text);
			if ("value" in read) return [read.value];
			problems.push(error("bad-option", `"${text}" is not a valid ${name}.`, read.help));
			return [];
		});
		const last = values.at(-1);
		if (last !== void 0) options[name] = option.type === "list" ? values.map(String) : last;
	}
	if (problems.length > 0) throw new ProblemError(...problems);
	return options;
}
// src/plugins/git/tag.ts
var tag_default = definePlugin({
	name: "Git::Tag",
	summary: "Makes an annotated tag that holds the notes and a record of the release.",
	settings: {
		tag_format: {
			type: "string",
			check: OPTIONS["tag-format"].check,
			description: "As the tag-format option"
		},
		tag_message: {
			type: "string",
			description: `The start of the message, else the tag's name: ${CODES}`
		},
		signed: {
			type: "boolean",
			default: false,
			description: "Sign the tag with the key in git's config"
		}
	},
	describe: (_, settings) => ({ tagFormat: settings.tag_format }),
	tag: (context, { tag_message, signed }) => ({
		message: tag_message === void 0 ? context.tag : expandMessage(tag_message, context),
		signed
	})
});
// src/api/names.ts
const PHASES = Object.keys({
	describe: 0,
	inspect: 0,
	pending: 0,
	version: 0,
	notes: 0,
	edit: 0,
	check: 0,
	beforeBuild: 0,
	gather: 0,
	prune: 0,
	munge: 0,
	prereqs: 0,
	meta: 0,
	build: 0,
	afterBuild: 0,
	test: 0,
	beforeRelease: 0,
	confirm: 0,
	commit: 0,
	tag: 0,
	followUp: 0,
	push: 0,
	publish: 0,
	afterRelease: 0,
	announce: 0
});
const RESERVED_COMMANDS = "plan release next resume build test clean init new bake plugins authordeps help".split(" ");
// src/plugins/hooks/names.ts
const HOOK_PHASES = {
	...Object.fromEntries(PHASES.map((phase) => [`Hook::${phase.charAt(0).toUpperCase()}${phase.slice(1)}`, phase])),
	"Hook::Init": "describe",
	"Hook::NameProvider": "describe",
	"Hook::VersionProvider": "version",
	"Hook::FileGatherer": "gather",
	"Hook::FilePruner": "prune",
	"Hook::FileMunger": "munge",
	"Hook::TestRunner": "test",
	"Hook::Release": "publish",
	"Hook::Releaser": "publish"
};
// src/plugins/publish/confirm-release.ts
var confirm_release_default = definePlugin({
	name: "ConfirmRelease",
	summary: "Asks before releasing, at a terminal only.",
	settings: {},
	confirm: ({ together }) => ({ question: `Release ${listed(together.map(({ name, version }) => `${name} ${version}`))}?` })
});
// src/github/error.ts
var GitHubError = class extends Error {
	status;
	headers;
	details;
	constructor(cause) {
		const response = cause.response;
		super(response ? `${response.status} ${messageOf(cause)}` : messageOf(cause), { cause });
		this.status = response?.status ?? 0;
		this.headers = response?.headers ?? {};
		this.details = JSON.stringify(response?.data?.errors ?? []);
	}
	get alreadyExists() {
		return this.status === 422 && this.details.includes("already_exists");
	}
	get isAboutImmutability() {
		return this.status === 422 && /immutable release|release is immutable/.test(this.message + this.details);
	}
	get isTagSpent() {
		return this.status === 422 && (this.message + this.details).includes("was used by an immutable release");
	}
	get isInDoubt() {
		return this.status === 0 || this.status >= 500;
	}
	get isRateLimit() {
		if (this.status !== 403) return this.status === 429;
		const { "retry-after": retryAfter, "x-ratelimit-remaining": remaining } = this.headers;
		return retryAfter !== void 0 || remaining === "0" || /rate limit/i.test(this.message);
	}
	toProblem(action, permission = "contents: write") {
		const message = `GitHub would not ${action}: ${this.message}`;
		if (this.status === 401) return error("bad-token", message, "Give a token that is valid and has not expired.");
		if (this.isRateLimit) return error("rate-limited", message, "Run again when the rate limit has reset.");
		if (this.status !== 403 && this.status !== 404) return error("github-failed", message, "Check GitHub's status and GITHUB_API_URL, then run again.");
		return error("no-permission", message, `Give the token access to this repository; in a workflow, set "permissions: ${permission}".`);
	}
};
function unlessMissing(thrown) {
	if (thrown instanceof GitHubError && thrown.status === 404) return void 0;
	throw thrown;
}
// src/version/line.ts
const LINE$1 = /^(?:(?:releases?|maint|maintenance|support|stable)[/-])?v?(\d+)(?:\.(\d+)|\.x)?\.x$/i;
function maintenanceLine(branch) {
	const [, major, minor] = LINE$1.exec(branch) ?? [];
	if (major === void 0) return void 0;
	return minor === void 0 ? [Number(major)] : [Number(major), Number(minor)];
}
function isOnLine(version, line) {
	const parts = version.match(/\d+/g) ?? [];
	return line.every((part, at) => part === Number(parts[at] ?? 0));
}
function requireOnLine(version, line) {
	if (!line || isOnLine(version, line)) return;
	fail("outside-line", `The next version would be ${version}, which is outside this branch's line, ${line.join(".")}.x.`, "Release these changes from another branch, or choose a version on the line with bump or release-as.");
}
// src/common/clip.ts
function clipLines(text, limit, footer) {
	if (text.length <= limit) return text;
	const room = Math.max(0, limit - footer.length - 2);
	const lineEnd = text.lastIndexOf("\n", room);
	return `${lineEnd > 0 ? text.slice(0, lineEnd) : text.slice(0, room).replace(/[\ud800-\udbff]$/, "")}\n\n${footer}`;
}
// src/common/unindent.ts
const GROUP = /^[ \t]*\[[^[\]]+\][ \t]*$/;
const indentOf = (line) => line.length - line.trimStart().length;
function unindented(notes) {
	const parts = [[]];
	let isFenced = false;
	for (const line of withoutMargin(notes.split("\n"))) {
		if (/^\s*(?:```|~~~)/.test(line)) isFenced = !isFenced;
		if (!isFenced && indentOf(line) < 4 && GROUP.test(line)) parts.push([line], []);
		else parts.at(-1)?.push(line);
	}
	return parts.flatMap(withoutMargin).join("\n");
}
function withoutMargin(lines) {
	const margin = lines.reduce((least, line) => line.trim() ? Math.min(least, indentOf(line)) : least, 1e400);
	return lines.map((line) => line.slice(margin));
}
// src/plugins/publish/github-release-body.ts
const LIMIT = 125e3;
async function releaseBody(release, step, { url }) {
	const { tag } = release;
	const notes = unindented(release.notes);
	if (notes.length <= LIMIT) return notes;
	const changelog = await changelogWithNotes(release, step);
	const footer = changelog ? `The notes go on in [the changelog](${url}/blob/${step.commit}/${encodePath(import__builtin_path.posix.join(release.path, changelog))}).` : `The notes go on in the message of [the tag](${url}/tags), which \`git show ${tag}\` prints.`;
	const clipped = clipLines(notes, LIMIT, footer);
	const fenceAt = startOfOpenFence(clipped);
	return fenceAt === void 0 ? clipped : `${notes.slice(0, fenceAt).trimEnd()}\n\n${footer}`;
}
async function changelogWithNotes({ notes, options, files }, step) {
	const lastLine = notes.slice(notes.lastIndexOf("\n") + 1).replace(/^\W+/, "");
	for (const path of options.changelog ? [options.changelog] : findChangelogs(files.list())) {
		const { code, stdout } = await step.exec("git", [
			"cat-file",
			"blob",
			`${step.commit}:./${path}`
		], { quiet: true });
		if (code === 0 && stdout.length >= LIMIT && stdout.includes(lastLine)) return path;
	}
}
function startOfOpenFence(markdown) {
	let open;
	for (const { 1: marks = "", 2: info = "", index } of markdown.matchAll(/^ {0,3}(`{3,}|~{3,})(.*)/gm)) if (!open) open = marks.startsWith("`") && info.includes("`") ? void 0 : {
		marks,
		start: index
	};
	else if (marks.startsWith(open.marks) && !info.trim()) open = void 0;
	return open?.start;
}
function encodePath(path) {
	return path.split("/").map(encodeURIComponent).join("/").replaceAll("(", "%28").replaceAll(")", "%29");
}
// src/plugins/publish/github-release.ts
const TOKEN_HELP = "Set GITHUB_TOKEN or GH_TOKEN; for the action, the token input.";
const REPOSITORY_HELP = "Set GITHUB_REPOSITORY to owner/name, and GITHUB_SERVER_URL for GitHub Enterprise.";
var github_release_default = definePlugin({
	name: "GitHub::Release",
	summary: "Creates the GitHub Release for the pushed tag, with its assets.",
	settings: {
		title: {
			type: "string",
			description: `The release's title, else the tag's name: ${CODES}`
		},
		checksums: {
			type: "boolean",
			default: false,
			description: "Attach SHA256SUMS, for all the release's assets"
		},
		draft: {
			type: "boolean",
			default: false,
			description: "As the draft option"
		},
		optional: {
			type: "boolean",
			default: false,
			description: "Skip it where there is no token or no GitHub repository; true in @Auto"
		}
	},
	describe: (_, settings) => ({ draft: settings.draft }),
	publish(context, settings) {
		const { github, options, tag, draft, prerelease } = context;
		const isOptional = settings.optional && !options.publish;
		if (!github) {
			if (isOptional) return {};
			return { problems: [error("not-on-github", "The remote is not a GitHub repository.", REPOSITORY_HELP)] };
		}
		const { api, repository } = github;
		if (!api && isOptional) return { problems: [notice("no-token", "There is no token, so no GitHub Release is made.", TOKEN_HELP)] };
		const noToken = error("no-token", "A GitHub Release needs a token.", TOKEN_HELP);
		const title = expandMessage(settings.title ?? "", context) || tag;
		async function publishing(step, action, work) {
			if (!api) throw new ProblemError(noToken);
			const { ReleasePublisher } = await import("./extra.js").then((n) => n.publisher_exports);
			try {
				const wanted = {
					tag,
					title,
					prerelease,
					draft,
					body: await releaseBody(context, step, repository),
					isLatest: context.isHighest && !prerelease && !await isOnMaintenanceBranch(context, api),
					assets: step.assets,
					checksums: settings.checksums,
					isAsked: step.resumed === "asked",
					isRevisited: step.resumed === "auto"
				};
				return await work(new ReleasePublisher(await api(), wanted, step));
			} catch (thrown) {
				throw thrown instanceof GitHubError ? new ProblemError(thrown.toProblem(`${action} ${tag}`)) : thrown;
			}
		}
		return { step: {
			title: `Create the ${draft ? "draft " : ""}GitHub Release ${tag} in ${repository.owner}/${repository.repo}`,
			needsPushedTag: true,
			takesAssets: true,
			access: {
				subject: "the GitHub token",
				async verify() {
					const { checkReleaseAccess } = await import("./extra.js").then((n) => n.access_exports$1);
					return api ? checkReleaseAccess(await api(), repository, tag) : [noToken];
				}
			},
			async isDone(step) {
				const release = api && await publishing(step, "show the release", (it) => it.finished());
				return release && { url: release.html_url };
			},
			run: async (step) => ({ url: (await publishing(step, "complete the release", (it) => it.ensure())).html_url })
		} };
	}
});
async function isOnMaintenanceBranch({ branch = "" }, api) {
	if (!maintenanceLine(branch)) return false;
	const { default_branch } = await (await api()).request("GET /repos/{owner}/{repo}");
	return branch !== default_branch;
}
// src/plugins/run/names.ts
const RUN_PHASES = {
	"Run::BeforeBuild": ["beforeBuild", "once the files are stamped, and again when a release is resumed"],
	"Run::AfterBuild": ["afterBuild", "after the build, and again when a release is resumed"],
	"Run::Test": ["test", "that test the release, before it is committed"],
	"Run::BeforeRelease": ["beforeRelease", "last before the release is committed"],
	"Run::Release": ["publish", "that publish, after the push"],
	"Run::AfterRelease": ["afterRelease", "once all is published"]
};
// src/common/group.ts
function addTo(lists, key, value) {
	const list = lists.get(key) ?? [];
	lists.set(key, list);
	list.push(value);
}
// src/ecosystems/shared/set-aside.ts
const KINDS$2 = Object.entries({
	vendored: /^(?:_?vendor(?:ed|s)?|node_modules|bower_components|(?:third|3rd)[-_]?party|extern(?:als?)?|_?deps|pods|\.?venv|site-packages|\.yarn|inc)$/i,
	"test data": /^(?:_{0,2}(?:tests?|fixtures?|mocks|snapshots)_{0,2}|test[-_]?(?:data|cases|fixtures|projects)|(?:integration|e2e)[-_]tests?|specs?|e2e|x?t|it|corpus|bench(?:es|marks?)?|.+\.tests?)$/i,
	example: /^(?:_?examples?|samples?|demos?|templates?|playgrounds?|eg)$/i
});
function whySetAside(path) {
	const folders = path.split("/").slice(0, -1);
	const lib = /\.(?:pm|rb)$/.test(path) ? folders.indexOf("lib") : -1;
	const isName = (folder, at) => lib !== -1 && at > lib && folder !== "vendor";
	return KINDS$2.find(([, kind]) => folders.some((folder, at) => kind.test(folder) && !isName(folder, at)))?.[0];
}
// src/ecosystems/shared/spellings.ts
function partsOf$1(version) {
	const [, core = "", suffix = "", build = ""] = /^(\d+(?:\.\d+)*)?([^+]*)(.*)$/.exec(version) ?? [];
	const isStable = JAVA_STABLE.test(suffix);
	return {
		numbers: core.split(".").map(Number),
		suffix: isStable ? "" : suffix,
		build
	};
}
const SEMVER = {
	of(version) {
		const { numbers, suffix, build } = partsOf$1(version);
		if (numbers.slice(3).some(Boolean) || /^[._-]?post|^_\d/i.test(suffix)) return void 0;
		const prerelease = (suffix.startsWith("-") ? suffix.slice(1).split(".") : (suffix.match(/[a-z]+|\d+/gi) ?? []).map(longName)).map((word) => /^\d+$/.test(word) ? BigInt(word) : word).join(".");
		return [
			...numbers,
			0,
			0
		].slice(0, 3).join(".") + (prerelease && `-${prerelease}`) + build;
	},
	help: "Choose a version of at most three numbers, such as 1.2.3 or 1.2.3-rc.1."
};
const NUMBERS_ONLY = {
	of: (version) => /^\d+(?:\.\d+){0,3}(?!\.?\d)/.exec(version)?.[0],
	help: "Choose a version of at most four numbers."
};
const PYTHON_SUFFIX = /^(?:[._-]?(alpha|a|beta|b|rc|c|preview|pre)[._-]?(\d*))?(?:[._-]?post[._-]?(\d*))?(?:[._-]?dev[._-]?(\d*))?$/i;
const PEP_440 = {
	of(version) {
		const { numbers, suffix, build } = partsOf$1(version);
		const match = PYTHON_SUFFIX.exec(suffix);
		if (!match) return void 0;
		const [, stage = "", counter, post, dev] = match;
		const part = (label, digits) => digits === void 0 ? "" : `${label}${Number(digits)}`;
		const tail = part(/^[ab]/i.test(stage) ? stage.charAt(0).toLowerCase() : "rc", counter) + part(".post", post) + part(".dev", dev) + build;
		return (/^[\d.]*\d/.exec(version)?.[0] ?? numbers.join(".")) + tail;
	},
	help: "PEP 440 has only the channels alpha, beta, rc and dev. Use one of them."
};
function normalisedName(name = "") {
	return name.toLowerCase().replace(/[-_.]+/g, "-");
}
function isSameVersion(a, b) {
	const [first, second] = [readVersion(a), readVersion(b)];
	return a === b || Boolean(first && second && compareSpelled(first, second) === 0);
}
function isWorkAfter(last, version) {
	const [major = 0, minor = 0, patch = 0] = partsOf$1(last).numbers;
	const { numbers, suffix } = partsOf$1(version);
	const next = [
		[
			major,
			minor,
			patch
		],
		[
			major,
			minor,
			patch + 1
		],
		[major, minor + 1]
	];
	return /^(?:-SNAPSHOT|[.-]dev\.?0?)$/i.test(suffix) && next.some((it) => compareNumbers(it, numbers) === 0);
}
function lastingBuildOf(version) {
	const { build } = partsOf$1(version);
	return /^\+(?:\d+$|(?:build|sha|git)\b|g?[\da-f]{7,}$)/i.test(build) ? "" : build;
}
function isPlaceholder(version) {
	return readVersion(version) !== void 0 && readDeclared(version) === void 0;
}
// src/stamp/main-manifest.ts
const PRODUCT = /^(?:src|source|lib|libs|packages|crates|modules|app|core|python|js|javascript|typescript|node|rust|java|kotlin|dotnet|csharp|ruby|perl|php|dart|elixir|cpp)\//i;
async function readManifest(path, source) {
	const ecosystem = await ecosystemOf(path);
	try {
		const manifest = ecosystem?.read(path, source);
		return ecosystem && manifest && {
			...manifest,
			ecosystem
		};
	} catch (thrown) {
		if (thrown instanceof ProblemError) return thrown;
		throw thrown;
	}
}
function candidatesIn(paths) {
	return paths.map((path) => ({
		path,
		rank: rankOf(path)
	})).filter(({ rank }) => rank !== -1).map((it) => ({
		...it,
		depth: it.path.split("/").length
	})).sort((a, b) => a.depth - b.depth || a.rank - b.rank || a.path.length - b.path.length).map(({ path }) => path);
}
function hasRealVersion(manifest) {
	return manifest?.version !== void 0 && !isPlaceholder(manifest.version);
}
async function findMain(source) {
	const usual = await findUsual(source);
	const { mainManifest: path } = source;
	if (path === void 0) return usual;
	const main = path === null ? void 0 : await readManifest(path, source);
	if (main instanceof ProblemError) return { problems: main.problems };
	return {
		main,
		name: usual.main?.isWorkspace && path?.includes("/") ? usual.name : main?.name ?? usual.name,
		problems: []
	};
}
async function findUsual(source) {
	const atTop = [];
	const result = (main) => {
		return {
			main,
			name: [main, ...atTop.filter((it) => !it.isAuxiliary || !main || main.isAuxiliary)].find((it) => it?.name)?.name,
			problems: []
		};
	};
	for (const path of candidatesIn(source.list().filter((path) => !path.includes("/")))) {
		const found = await readManifest(path, source);
		if (found instanceof ProblemError) {
			if (!atTop.some(hasRealVersion)) return { problems: found.problems };
		} else if (found) {
			atTop.push(found);
			if (hasRealVersion(found) && !found.isAuxiliary) return result(found);
		}
	}
	const first = atTop.find((it) => !it.isAuxiliary);
	const main = first ?? atTop.find(hasRealVersion) ?? atTop[0];
	if (main?.isWorkspace ? hasRealVersion(main) : (first ?? main?.version) !== void 0) return result(main);
	const [member, ...others] = await agreeingBelow(source);
	if (!member) return result(main);
	return {
		main: member,
		name: main?.name ?? (others.length === 0 || member.ecosystem.isNamedByFirst ? member.name : void 0),
		problems: []
	};
}
async function agreeingBelow(source) {
	const isProduct = (path) => (PRODUCT.test(path) || /^[^/]+\/[^/]+proj$/i.test(path)) && !whySetAside(path);
	const agreeing = [];
	for (const path of candidatesIn(source.list().filter(isProduct))) {
		const found = await readManifest(path, source);
		if (found instanceof ProblemError || !hasRealVersion(found) || found.isAuxiliary) continue;
		if (!isSameVersion(found.version, agreeing[0]?.version ?? found.version)) return [];
		agreeing.push(found);
	}
	return agreeing;
}
// src/formats/source.ts
var Source = class {
	mainManifest;
	files;
	folder;
	parsed = new Map();
	isOutOfSight;
	inside;
	everywhere;
	constructor({ files, path, mainManifest }, isOutOfSight) {
		this.mainManifest = mainManifest;
		this.isOutOfSight = isOutOfSight;
		this.files = files;
		this.folder = path;
	}
	list(scope) {
		return this.files.list(scope);
	}
	has(path) {
		return path.startsWith("../") ? !this.isOutOfSight?.(path) && (this.everywhere ??= new Set(this.list("repository"))).has(path) : (this.inside ??= new Set(this.list())).has(path);
	}
	text(path) {
		return (this.has(path) ? this.files.read(path) : void 0) ?? "";
	}
	parse(path, reader) {
		const known = this.parsed.get(reader) ?? new Map();
		this.parsed.set(reader, known);
		if (!known.has(path)) known.set(path, reader(path, this.text(path)));
		return known.get(path);
	}
	beside(from, ...relative) {
		const path = import__builtin_path.posix.join(this.folder, import__builtin_path.posix.dirname(from), ...relative.map((part) => part.replaceAll("\\", "/")));
		const fromFolder = (to) => import__builtin_path.posix.relative(`/${this.folder}`, `/${to}`);
		return path.startsWith("../") ? import__builtin_path.posix.join(fromFolder(""), path) : fromFolder(path);
	}
	upwards(from, name) {
		const depth = import__builtin_path.posix.join(this.folder, from).split("/").length;
		return Array.from({ length: depth }, (_, up) => this.beside(from, "../".repeat(up), name)).filter((path) => this.has(path));
	}
	between(from, to) {
		const folderOf = (path) => import__builtin_path.posix.join("/", this.folder, import__builtin_path.posix.dirname(path));
		return import__builtin_path.posix.relative(folderOf(from), folderOf(to));
	}
};
function unlessBroken(read) {
	try {
		return read();
	} catch (thrown) {
		if (thrown instanceof ProblemError) return void 0;
		throw thrown;
	}
}
async function unlessBrokenAsync(read) {
	try {
		return await read();
	} catch (thrown) {
		if (thrown instanceof ProblemError) return void 0;
		throw thrown;
	}
}
// src/stamp/detect.ts
const OFTEN_UNVERSIONED = /(?:\.(?:py|pm|txt|mod|..proj|props|gradle|kts|properties|php|css|clj|build|ac)|Project\.toml|[mM]anifest[\w.-]*)$/;
async function detect(source, criteria) {
	const { main, problems } = await findMain(source);
	const detection = {
		main,
		chosen: [],
		unversioned: [],
		left: []
	};
	function judge(found) {
		const { path, version, fields } = found;
		if (version === void 0) {
			if (!path.includes("/")) detection.unversioned.push(found);
			return;
		}
		const reason = whyLeft(found, found === main, criteria);
		if (reason) detection.left.push({
			path,
			reason,
			version,
			holder: fields[0]?.path
		});
		else detection.chosen.push(found);
	}
	if (main && !criteria.isExcluded(main.path)) judge(main);
	for (const path of candidatesIn(source.list())) {
		if (path === main?.path || criteria.isExcluded(path) || problems.some(({ file }) => file === path)) continue;
		const reason = whySetAside(path);
		if (reason) {
			if (!OFTEN_UNVERSIONED.test(path)) detection.left.push({
				path,
				reason
			});
			continue;
		}
		const found = await readManifest(path, source);
		if (found instanceof ProblemError) detection.left.push({
			path,
			reason: "unreadable"
		});
		else if (found && found.path !== main?.path) judge(found);
	}
	const needsOthers = (found) => found !== main && found.ecosystem.references !== void 0;
	for (const ecosystem of new Set(detection.chosen.filter(needsOthers).map((found) => found.ecosystem))) {
		const group = detection.chosen.filter((found) => found.ecosystem === ecosystem);
		const works = (manifests) => {
			const versions = new Map(manifests.map(({ path, version = "" }) => [path, {
				from: version,
				to: version
			}]));
			return unlessBrokenAsync(() => ecosystem.references?.(manifests, source, {
				versions,
				raises: () => false
			}));
		};
		if (await works(group)) continue;
		const failing = new Set();
		for (const found of group) if (found !== main && !await works([found])) failing.add(found);
		detection.chosen = detection.chosen.filter((found) => !failing.has(found));
		for (const { path } of failing) detection.left.push({
			path,
			reason: "lock file unreadable"
		});
	}
	return detection;
}
function whyLeft({ ecosystem, version = "" }, isMain, criteria) {
	if (isPlaceholder(version)) return isMain && criteria.replacesPlaceholder(version) ? void 0 : "placeholder";
	const isSame = (known) => withoutV(known) === version || ecosystem.spelling?.of(known) === version || !ecosystem.isDecimal && (isSameVersion(known, version) || isWorkAfter(known, version));
	return isMain || criteria.versions.some(isSame) ? void 0 : "another version";
}
function leftAlone(left, stamped) {
	const groups = new Map();
	for (const { path, reason, version, holder = path } of left) {
		if (stamped.has(holder)) continue;
		addTo(groups, reason, version ? `${path} at ${version}` : path);
	}
	if (groups.size === 0) return [];
	return [notice("left-alone", `Left alone: ${[...groups].map(([reason, paths]) => `${listed(paths, "and", 3)} (${reason})`).join("; ")}.`, "To stamp one of them, name it in files.")];
}
// src/stamp/draft.ts
var Draft = class {
	problems = [];
	source;
	around;
	release;
	spans = new Map();
	respelled = new Map();
	constructor(source, release, around = source) {
		this.around = around;
		this.source = source;
		this.release = release;
	}
	paths() {
		return new Set(this.spans.keys());
	}
	placesIn(path) {
		return this.spans.get(path) ?? [];
	}
	addUnclaimed(fields) {
		return fields.filter((field) => {
			if (this.placesIn(field.path).some(({ start, end }) => start < field.end && field.start < end)) return false;
			this.addFields([field]);
			return true;
		});
	}
	attempt(step) {
		try {
			step();
		} catch (thrown) {
			this.keep(thrown);
		}
	}
	addFields(fields, version = this.release.version) {
		for (const { path, start, end, write, quote } of fields) {
			const bare = this.source.text(path)[start - 1] === "v" ? withoutV(version) : version;
			const text = write?.({
				...this.release,
				version: bare
			}) ?? bare;
			addTo(this.spans, path, {
				start,
				end,
				text: quote?.(text) ?? text
			});
		}
	}
	async addManifests(manifests, raises = (_users, namesOldVersion) => namesOldVersion) {
		for (const ecosystem of new Set(manifests.map((found) => found.ecosystem))) {
			const versions = new Map();
			const group = manifests.filter((found) => found.ecosystem === ecosystem);
			let spelled;
			for (const { path, fields, version: from, next } of group) {
				const alike = () => manifests.filter((it) => it.ecosystem.spelling === ecosystem.spelling && it.next === next);
				spelled = this.spell(next ?? this.release.version, ecosystem.spelling, path, alike);
				if (spelled === void 0) break;
				const to = spelled + (ecosystem.spelling === SEMVER && !spelled.includes("+") ? lastingBuildOf(from ?? "") : "");
				this.addFields(fields, to);
				if (from !== void 0) versions.set(path, {
					from,
					to
				});
			}
			if (spelled === void 0) continue;
			try {
				this.addFields(await ecosystem.references?.(group, this.around, {
					versions,
					raises
				}) ?? [], spelled);
			} catch (thrown) {
				this.keep(thrown);
			}
		}
	}
	spell(version, spelling, path, alike) {
		const plain = withoutV(version);
		const spelled = spelling ? spelling.of(plain) : plain;
		if (spelled === void 0) {
			const all = alike().map((found) => found.path);
			const message = `${version} is not a version that ${listed(all, "and", 3)} can hold.`;
			this.problems.push(error("unspellable-version", message, spelling?.help ?? "", { file: all[0] }));
		} else if (spelled !== plain) this.respelled.set(spelled, (this.respelled.get(spelled) ?? new Set()).add(path));
		return spelled;
	}
	keep(thrown) {
		if (!(thrown instanceof ProblemError)) throw thrown;
		this.problems.push(...thrown.problems);
	}
	finish() {
		const edits = [...this.spans].map(([path, spans]) => {
			let last;
			const apart = spans.toSorted((a, b) => a.start - b.start || b.end - a.end).filter((span) => (!last || span.start >= last.end && span.start > last.start) && (last = span));
			return {
				path,
				text: replaceSpans(this.source.text(path), apart)
			};
		});
		const notices = [...this.respelled].map(([spelled, paths]) => {
			const where = listed([...paths], "and", 3);
			return notice("respelled", `${this.release.version} is written as ${spelled} in ${where}, to be valid there.`);
		});
		return {
			edits,
			problems: [...new Map([...this.problems, ...notices].map((problem) => [problem.message, problem])).values()]
		};
	}
};
// src/stamp/development.ts
function developmentSuffixOf(version = "") {
	return /(?:-SNAPSHOT|\.dev0?|-dev)$/i.exec(version)?.[0];
}
function developmentVersion(released, suffix, bump) {
	const { numbers, suffix: stage } = partsOf$1(released);
	if (/^[._-]?(?!post)[a-z\d]/i.test(stage)) {
		const next = stage.replace(/(?<!\d)\d+$/, (counter) => String(Number(counter) + 1));
		return numbers.join(".") + (suffix.startsWith(".") && !/dev/i.test(stage) ? next : "") + suffix;
	}
	const at = Math.min({
		major: 0,
		minor: 1,
		patch: 1e400
	}[bump], numbers.length - 1);
	return numbers.map((part, index) => index < at ? part : index === at ? part + 1 : 0).join(".") + suffix;
}
async function moveOn(source, released, next, isExcluded) {
	const { main, chosen } = await detect(source, {
		versions: [released.version],
		replacesPlaceholder: () => false,
		isExcluded
	});
	const draft = new Draft(source, next);
	await draft.addManifests(chosen.filter(({ ecosystem }) => ecosystem.language === main?.ecosystem.language));
	if (draft.paths().has("pom.xml")) {
		const { releasePluginFields, scmTagIn } = await import("./saxes.js").then((n) => n.release_plugin_exports);
		if (scmTagIn(source.text("pom.xml")) === released.tag) draft.addFields(releasePluginFields(source, "HEAD"));
	}
	const { edits, problems } = draft.finish();
	return {
		edits,
		problems: problems.filter(({ level }) => level !== "notice")
	};
}
// src/stamp/annotations.ts
const MARK = /\b(?:nextcut: ?|x-release-please-)(version|start-version|end)(?![\w]|-\w)/g;
const VERSION$1 = /(?<![\w.])v?(\d+(?:\.\d+)+(?:[-.]?(?:alpha|beta|rc|pre|dev|post|next|canary|snapshot|[ab](?=\d))(?:\.?\d+)?)*)(?!\w)/dgi;
function annotatedFields(path, text, known) {
	const refuse = (message, help, at) => {
		const line = lineAt(text, at);
		return fail("no-version-in-file", `${message} on line ${line} of ${path}.`, help, {
			file: path,
			line
		});
	};
	const stretches = [];
	let blockStart;
	for (const { 1: kind, index } of text.matchAll(MARK)) if (kind === "start-version") blockStart ??= index;
	else if (kind === "end") {
		if (blockStart !== void 0) stretches.push({
			start: blockStart,
			end: index
		});
		blockStart = void 0;
	} else if (blockStart === void 0 && index >= (stretches.at(-1)?.end ?? 0)) {
		const end = text.indexOf("\n", index);
		stretches.push({
			start: text.lastIndexOf("\n", index) + 1,
			end: end === -1 ? text.length : end
		});
	}
	if (blockStart !== void 0) refuse("Nothing ends the block that starts", "End it with \"nextcut: end\".", blockStart);
	if (stretches.length === 0) return void 0;
	return stretches.flatMap(({ start, end }) => {
		const fields = versionsIn(path, text.slice(start, end), start, known);
		if (fields.length === 0) refuse("No version goes with the comment", "Write the version beside it.", start);
		return fields;
	});
}
function versionsIn(path, text, offset, known) {
	const mentions = mentionFields(path, text, known, offset);
	if (mentions.length > 0) return mentions;
	return [...text.matchAll(/.+/g)].flatMap((line) => matchFields(path, line[0], VERSION$1, offset + line.index).slice(0, 1));
}
function mentionFields(path, text, versions, offset = 0) {
	for (const version of versions) {
		const spans = mentionsOf(text, version);
		if (spans.length > 0) return spans.map(({ start }) => fieldAt(path, offset + start, version));
	}
	return [];
}
// src/ecosystems/shared/numbers.ts
function threeNumbersOf(version) {
	return [
		...partsOf$1(version).numbers,
		0,
		0
	].slice(0, 3);
}
function packed(radix, ...widths) {
	return (version) => {
		const numbers = [...threeNumbersOf(version), 0];
		const digits = widths.map((width, at) => (numbers[at] ?? 0).toString(radix).padStart(width, "0"));
		if (digits.some(({ length }, at) => at > 0 && length !== widths[at])) return void 0;
		return radix === 16 ? `0x${digits.join("")}` : digits.join("").replace(/^0+(?=\d)/, "");
	};
}
const HEXADECIMAL = [
	packed(16, 2, 2, 2),
	packed(16, 4, 2, 2),
	packed(16, 2, 2, 2, 2),
	packed(16, 1, 2, 2)
];
const DECIMAL_TWINS = [
	packed(10, 1, 2, 2),
	packed(10, 1, 3, 3),
	packed(10, 1, 3, 2),
	packed(10, 1, 2, 3),
	packed(10, 1, 2, 2, 2)
];
const NUMERIC_TWINS = [
	...HEXADECIMAL,
	...HEXADECIMAL.map((spell) => (version) => spell(version)?.replace(/[a-f]/g, (it) => it.toUpperCase())),
	(version) => packed(10, 2, 2, 2)(version)?.padStart(6, "0").replace(/^/, "0x"),
	...DECIMAL_TWINS,
	...[
		", ",
		",",
		"\", \"",
		"', '"
	].map((joint) => (version) => threeNumbersOf(version).join(joint))
];
const PART = /(?:major|minor|patch(?:_?level)?|micro|tiny|teeny|release|revision|bugfix|build)(?:_?version)?\b(?:\], *\[?|[ \t!=:("'>]{1,40})(?:\w{1,8} *= *)?(\d{1,9})\b(?!\.\d)/dgi;
const namesPart = (line) => /major|minor|patch|micro|tiny|teeny/i.test(line);
function versionsInParts(path, text) {
	const names = text.match(PART) ?? [];
	const numbers = matchFields(path, text, PART);
	return names.flatMap((name, first) => {
		const [second = "", third = "major"] = names.slice(first + 1, first + 3);
		if (!/^major/i.test(name) || !/^minor/i.test(second) || /^m..or/i.test(third)) return [];
		const fields = numbers.slice(first, first + 3).map((field, at) => ({
			...field,
			write: ({ version }) => String(threeNumbersOf(version)[at])
		}));
		return {
			version: fields.map(({ value }) => value).join("."),
			fields
		};
	});
}
function buildNumber(field, old) {
	if (!field || !/^\d{1,15}$/.test(field.value)) return [];
	const twin = [...DECIMAL_TWINS, packed(10, 1, 1, 1)].find((spell) => spell(old) === field.value);
	const write = ({ version }) => {
		if (version === old) return field.value;
		const spelled = field.value.length > 2 ? Number(twin?.(version) ?? 0) : 0;
		return String(Math.max(spelled, Number(field.value) + 1));
	};
	return [{
		...field,
		write
	}];
}
// src/stamp/dates.ts
const MONTHS = "January February March April May June July August September October November December".split(" ");
const MONTH = `(?:${MONTHS.flatMap((name) => [name, name.slice(0, 3)]).join("|")})`;
const DAY$2 = String.raw`\d\d?(?:st|nd|rd|th)?`;
const YEAR = String.raw`20\d\d`;
const DATE = [
	String.raw`${YEAR}(?:-\d\d-|/\d\d/|[01]\d)[0-3]\d`,
	`${MONTH} ${DAY$2},? ${YEAR}`,
	`${DAY$2}[ -]${MONTH},?[ -]${YEAR}`,
	`${MONTH},? ${YEAR}`
].join("|");
const DATES = new RegExp(String.raw`(?<![\w.])(${DATE})(?!\d)`, "dg");
const DAY_LONG = 864e5;
function dateFields(path, text, offset = 0) {
	return matchFields(path, text, DATES, offset).map((field) => ({
		...field,
		write: ({ date }) => writeLike(field.value, date)
	}));
}
function writeLike(model, date) {
	if (!/[a-z]/.test(model)) return date.replaceAll("-", /\D/.exec(model)?.[0] ?? "");
	const [year = "", month = "", day = ""] = date.split("-");
	return model.replace(/\d{4}|(\d\d?)([a-z]{2})?|([A-Z][a-z]+)/g, (_, digits, ending, name) => {
		if (name) return MONTHS[Number(month) - 1]?.slice(0, MONTHS.includes(name) ? void 0 : 3) ?? name;
		if (!digits) return year;
		return (digits.startsWith("0") ? day : String(Number(day))) + (ending ? ordinalEnding(day) : "");
	});
}
function ordinalEnding(day) {
	return (day.startsWith("1") ? void 0 : [
		"th",
		"st",
		"nd",
		"rd"
	][Number(day) % 10]) ?? "th";
}
function daysAfter(written, instant) {
	const plain = /[a-z]/.test(written) ? `${written.replace(/(?<=\d)[a-z]{2}/, "").replaceAll("-", " ")} UTC` : written.replace(/^(\d{4})\D?(\d\d)\D?/, "$1-$2-");
	return (Date.parse(plain) - instant.getTime()) / DAY_LONG;
}
// src/stamp/companions.ts
const ASSIGNMENT = /(\w+)(?:(?:: *| +)[\w.[\], ]{1,30}? *=|[ \t]*(?::?=|:)|[ \t])[ \t]*[([{]?["']?$/;
const NAMES_VERSION = /version|(?:^|_)ver(?:num)?(?:_|$)/i;
const NAMES_OTHER_VERSION = /(?:^|[_\W])(?:min|max)(?:imum)?(?!or)|since|require|oldest|prev|last|first|compat|api|abi|proto|schema|\d_\d/i;
const JOINT = /^[\s"'`*_()[\],:|–—-]*(?:(?:was |is )?(?:released|published|dated|of|on|from)[\s:]*){0,2}[\s"(]*$/i;
function twinsIn(path, text, version) {
	const isNamed = ({ start }) => {
		const name = ASSIGNMENT.exec(text.slice(Math.max(lineAround(text, start).start, start - 120), start))?.[1] ?? "";
		const stem = /^(\w+)_(?:NUM|NUMBER|HEX|INT)$/.exec(name)?.[1];
		return (NAMES_VERSION.test(name) || stem && new RegExp(`\\b${stem}(?:_STR(?:ING)?)?[ \\t=]+"v?\\d`).test(text)) && !NAMES_OTHER_VERSION.test(name);
	};
	const packed = NUMERIC_TWINS.flatMap((spell) => spelledIn(text, version, spell).filter(isNamed).map((span) => spelledField(fieldAt(path, span.start, text.slice(span.start, span.end)), spell)));
	const parts = versionsInParts(path, text).filter((found) => found.version === threeNumbersOf(version).join("."));
	return [...packed, ...parts.flatMap(({ fields }) => fields)];
}
function spelledIn(text, version, spell) {
	const spelled = spell(version) ?? "";
	if (spelled.length < 3 || !text.includes(spelled)) return [];
	return mentionsOf(spelled.includes(".") ? text : text.replace(/(?<=[\da-fA-F])[uUL]{1,3}\b/g, (it) => " ".repeat(it.length)), spelled);
}
function spelledField(field, spell) {
	return {
		...field,
		write: ({ version }) => spell(version) ?? field.value
	};
}
function dateBeside(path, text, { start, end }, released) {
	return dateFields(path, text.slice(end, Math.min(lineAround(text, start).end, end + 60)), end).slice(0, 1).filter((date) => JOINT.test(text.slice(end, date.start)) && daysAfter(date.value, released) < 90);
}
// src/stamp/declarations.ts
const MOST_FILES$1 = 40;
const LONGEST = 3e5;
const CODE$1 = /\.(?:[cm]?[jt]s|py|rb|go|rs|[ch](?:pp|xx)?|cc|hh|mm?|java|kts?|scala|sbt|groovy|cs|fs|swift|php|lua|exs?|erl|el|clj[cs]?|hs|ml|nim(?:ble)?|zig|dart|cr|jl|sh|bash|ps[dm]?1|vim|cmake|mk|nix|bzl|bazel|in|properties|xcconfig|ini|cfg|spec|rockspec|toml|json|ya?ml)$|^(?:GNUm|M)akefile$/;
const DATA = /\.(?:toml|json|ya?ml)$/;
const LIKELY = /^_*(?:about|app|application|build|cli|client|conf|config|const|constants?|consts|core|defs|index|info|init|lib|main|manifest|meta|metadata|mod|module|plugin|release|root|snapcraft)_*$/;
const ELSEWHERE = /(?:^|\/)(?:\.[^/]*|dist|out|target|versioned_docs|migrations|v?\d[\d.x]*)\/|[._-](?:test|spec|lock|min)\./i;
const DECLARATION = new RegExp(String.raw`^([ \t]*)(${"(?:(?:export|pub(?:\\(\\w+\\))?|public|private|internal|static|final|const|constexpr|inline|readonly|local|var|val|let|our|my|declare|String|string|char|auto|def|defconst|defvar|set|SET|define|# *define)[ \\t(*]+){0,6}"})["'$@]?([\w.:-]{0,60}?version(?:[_-]?(?:str|string|number|name))?_{0,2})["']?(?:\[\])?((?:(?: *:)? +[&\w' ]{1,20}?)?[ \t]*[:?]?=| *[:,]|[ \t])[ \t]*@?(["']?)v?(\d+\.\d[\w.+-]*)\5(?=[ \t]*(?:$|[;,)#]|\/[/*]|as const|\.freeze))`, "dgim");
const OWN_WORDS = /^(?:version|str|string|number|name|k|m|g|app|application|lib|library|sdk|client|cli|package|pkg|project|current|plugin|module|product|program|release|marketing|this|build)$/;
const wordsOf = (name) => name.replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().match(/[a-z\d]+/g) ?? [];
const nameOf$2 = (path) => path.slice(path.lastIndexOf("/") + 1);
const stemOf$1 = (path) => nameOf$2(path).replace(/\..*/, "");
const isVersionFile = (path) => wordsOf(stemOf$1(path)).includes("version");
function likelyFiles(source, project) {
	const own = wordsOf(nameOf$2(project)).join("");
	return source.list().flatMap((path) => {
		if (!CODE$1.test(nameOf$2(path))) return [];
		const stem = stemOf$1(path).toLowerCase();
		const depth = path.split("/").length;
		const isNamed = stem.includes("version") && isVersionFile(path) || stem.replace(/[-_]/g, "") === own;
		return (isNamed || depth === 1 || depth <= 3 && LIKELY.test(stem)) && !ELSEWHERE.test(path) && !whySetAside(path) ? {
			path,
			rank: (isNamed ? 0 : 100) + depth
		} : [];
	}).sort((a, b) => a.rank - b.rank).slice(0, MOST_FILES$1).map(({ path }) => path);
}
function textToSearch(path, source) {
	const text = unlessBroken(() => source.text(path)) ?? "";
	return text.length > LONGEST ? "" : text;
}
function declarationsIn(path, text, project) {
	const own = wordsOf(nameOf$2(project));
	const found = [...text.matchAll(DECLARATION)];
	return found.flatMap(({ 1: indent = "", 2: keywords, 3: name = "", 4: joint = "", 6: value = "", index, indices }) => {
		const others = wordsOf(name).filter((word) => !OWN_WORDS.test(word) && ![...own, own.join("")].includes(word));
		const isAlone = isVersionFile(path) && found.length === 1 && !NAMES_OTHER_VERSION.test(name);
		const isGoConstant = path.endsWith(".go") && /^version$/i.test(name) && joint.endsWith("=");
		const isKey = DATA.test(path) || name === "version" && !keywords && !isGoConstant && !isVersionFile(path);
		if (others.length > 0 && !isAlone || isKey && !isAtTop(path, text, index, indent)) return [];
		return {
			...fieldAt(path, indices?.[6]?.[0] ?? 0, value),
			name,
			isGoConstant
		};
	});
}
function isAtTop(path, text, at, indent) {
	if (path.endsWith(".json")) return indent === /^\s*\{\s*\n([ \t]*)"/.exec(text)?.[1];
	const section = text.slice(0, at).match(/^\[.*/gm)?.at(-1);
	return indent === "" && (!section || /^\[(?:package|project|plugin|application|metadata)\]/i.test(section));
}
// src/stamp/key.ts
async function readerFor$1(path, text) {
	if (/\.(?:ya?ml|cff)$/i.test(path)) return (await import("./yaml.js").then((n) => n.yaml_exports)).readYaml;
	if (/\.toml$/i.test(path)) return (await import("./toml-eslint-parser.js").then((n) => n.toml_exports)).readToml;
	if (/\.jsonc?$/i.test(path) || /^\s*\{/.test(text)) return (await import("./stubs/formats-json.js")).readJson;
	return /\.xml$/i.test(path) || /^\s*</.test(text) ? (await import("./saxes.js").then((n) => n.xml_exports)).readXml : void 0;
}
const STEP = /(?:^|\.)(?:"([^"]*)"|'([^']*)'|([^.[\]"'@]+|@[^.[\]"']+))|\[(\d{1,9})\]|(?<!^)(@[^.[\]"']+)/gy;
function parseKey(key) {
	const matches = [...key.matchAll(STEP)];
	if (key.startsWith(".") || matches.map(([whole]) => whole).join("") !== key) return void 0;
	return matches.map(([, double, single, bare, index, attribute]) => double ?? single ?? bare ?? attribute ?? Number(index));
}
function fieldByKey(path, key, source, reader) {
	const refuse = (message, help) => fail("missing-key", message, help, { file: path });
	if (!reader) return refuse(`${path} is not JSON, YAML, TOML or XML, so it has no key ${key}.`, "Use pattern instead.");
	let trees = [source.parse(path, reader)];
	for (const step of parseKey(key) ?? [key]) {
		const next = typeof step === "number" && !(trees.length === 1 && trees[0]?.isList) ? trees.slice(step, step + 1) : trees.flatMap((tree) => tree.named(String(step)));
		if (next.length === 0) {
			const keys = [...new Set(trees.flatMap((tree) => tree.keys()))];
			const hint = typeof step === "string" && keys.length > 0 ? `At ${step}: ${suggest(step, keys)}` : void 0;
			refuse(`${path} has no key ${key}.`, hint ?? "Correct the key. Indexes count from 0.");
		}
		trees = next;
	}
	const fields = trees.flatMap(({ field }) => field ?? []);
	if (fields.length > 1) throwAmbiguous(`The key ${key}`, fields, source, "Choose one with an index, as in item[0].version.");
	return fields[0] ?? refuse(`${key} in ${path} does not hold a single value.`, "Name a key that holds the version.");
}
function throwAmbiguous(subject, fields, source, help) {
	const file = fields[0]?.path ?? "";
	const lines = fields.slice(0, 4).map(({ start }) => lineAt(source.text(file), start));
	const where = listed([...new Set(lines)].map(String));
	fail("ambiguous-version", `${subject} is ambiguous: it matches ${fields.length} places in ${file}, first on line ${where}.`.replace(/line(?= \d+(?:,| and))/, "lines"), help, {
		file,
		line: lines[0]
	});
}
// src/stamp/named.ts
const LOCK = /(?:\.lock|-lock\.(?:json|yaml)|npm-shrinkwrap\.json|go\.sum)$/;
const CHANGELOG = /(?:^|\/)(?:change(?:log|s)|history|news|release[-_]?notes|releases)(?:\.(?:md|rst|txt|adoc))?$/i;
function listsOtherVersions(path) {
	return LOCK.test(path) || CHANGELOG.test(path);
}
async function draftNamed(draft, source, naming, known) {
	const { globs, keys = [], patterns = [] } = naming;
	const exclusions = globs.filter((glob) => glob.startsWith("!"));
	const manifests = [];
	async function add(path, isLiteral) {
		const text = source.text(path);
		const found = await readManifest(path, source);
		const manifest = found instanceof ProblemError || found?.version === void 0 ? void 0 : found;
		if (keys.length + patterns.length > 0) {
			const fields = await locate(path, source, naming);
			const isOwn = (field) => manifest?.fields.some(({ path, start }) => path === field.path && start === field.start);
			if (manifest && fields.some(isOwn)) manifests.push(manifest);
			draft.addFields(fields.filter((field) => !isOwn(field)));
			return true;
		}
		if (text.includes("\0")) return false;
		const annotated = annotatedFields(path, text, known);
		if (found instanceof ProblemError && !annotated) throw found;
		if (manifest) manifests.push(manifest);
		const isOffLimits = manifest ?? (LOCK.test(path) || !isLiteral && CHANGELOG.test(path));
		const fields = annotated ?? (isOffLimits ? [] : placesOf(path, text, known));
		const isOwn = (field) => manifest?.fields.some(({ start, end }) => start <= field.start && field.start < end);
		draft.addFields(fields.filter((field) => !isOwn(field)));
		return manifest !== void 0 || fields.length > 0 || LOCK.test(path);
	}
	for (const glob of globs.filter((glob) => !exclusions.includes(glob))) {
		const literal = source.beside(".", glob);
		const isLiteral = source.has(literal);
		const paths = isLiteral ? [literal] : source.list().filter(globMatcher([glob, ...exclusions]));
		let isUsed = false;
		for (const path of paths) {
			const outcome = await add(path, isLiteral).catch((thrown) => {
				draft.keep(thrown);
				return true;
			});
			isUsed ||= outcome;
		}
		if (paths.length === 0) {
			const other = source.list().find((path) => path.toLowerCase() === literal.toLowerCase());
			const help = other ? `Did you mean ${other}?` : "Correct the path, or commit the file.";
			draft.problems.push(error("missing-file", `No tracked file matches ${glob}.`, help));
		} else if (!isUsed) {
			const version = known.length > 1 ? known[0] ?? "" : "an earlier version";
			const message = isLiteral ? `${literal} does not mention ${version}.` : `No file in ${glob} mentions ${version}.`;
			draft.problems.push(error("no-version-in-file", message, "Show the place with key, pattern or a \"nextcut: version\" comment, or stop naming the file.", isLiteral ? { file: literal } : {}));
		}
	}
	await draft.addManifests(manifests);
}
function placesOf(path, text, known) {
	const isInWork = ({ value }) => known.some((version) => isWorkAfter(version, value));
	return [
		() => mentionFields(path, text, known),
		() => known.flatMap((version) => twinsIn(path, text, version)),
		() => declarationsIn(path, text, "").filter(isInWork)
	].reduce((found, way) => found.length > 0 ? found : way(), []);
}
async function locate(path, source, naming) {
	const { keys = [], patterns = [] } = naming;
	const reader = keys.length > 0 ? await readerFor$1(path, source.text(path)) : void 0;
	return [...keys.map((key) => fieldByKey(path, key, source, reader)), ...patterns.flatMap((pattern) => fieldsByPattern(path, pattern, source))].map((field) => asVersion(field) ?? field);
}
function fieldsByPattern(path, pattern, source) {
	const fields = matchFields(path, source.text(path), new RegExp(pattern, "dgm"));
	if (fields.length === 0) fail("no-version-in-file", `Nothing in ${path} matches ${pattern}.`, "Correct the pattern.", { file: path });
	if (fields.some(({ value }) => value !== fields[0]?.value)) throwAmbiguous(`The pattern ${pattern}`, fields, source, "They hold different versions. Make the pattern narrower.");
	return fields;
}
// src/plugins/stamp/own-files.ts
const OF_THE_WORKSPACE = WORKSPACE_KINDS.flatMap(({ manifest, locks, signs }) => [
	manifest,
	locks,
	signs.files
].flat());
function folderIn({ path, workspace }) {
	return import__builtin_path.posix.relative(import__builtin_path.posix.join("/", path, workspace?.path ?? "."), import__builtin_path.posix.join("/", path)) || ".";
}
function ownMember(context) {
	const folder = folderIn(context);
	return context.workspace?.members.find(({ path }) => path === folder);
}
function inOtherMember(context) {
	const { members = [], released = [] } = context.workspace ?? {};
	const folder = folderIn(context);
	const prefix = folder === "." ? "" : `${folder}/`;
	const covered = new Set(released.map(({ path }) => path));
	const below = members.filter(({ path }) => path.startsWith(prefix) && path !== folder);
	const isOther = new Map(below.map(({ path }) => [path.slice(prefix.length), !covered.has(path)]));
	return (path) => {
		for (let end = path.lastIndexOf("/"); end > 0 && isOther.size > 0; end = path.lastIndexOf("/", end - 1)) {
			const verdict = isOther.get(path.slice(0, end));
			if (verdict !== void 0) return verdict;
		}
		return false;
	};
}
function sourcesOf(context) {
	const { files, path, workspace, mainManifest } = context;
	if (!workspace) {
		const source = new Source(context);
		return {
			named: source,
			detected: source
		};
	}
	const isOther = inOtherMember(context);
	const own = files.list().filter((file) => !isOther(file));
	const view = {
		list: (scope) => scope ? files.list(scope) : own,
		read: (file) => files.read(file)
	};
	return {
		named: new Source({
			files: view,
			path
		}),
		detected: new Source({
			files: view,
			path,
			mainManifest
		}, (above) => OF_THE_WORKSPACE.includes(import__builtin_path.posix.basename(above)))
	};
}
// src/stamp/lessons.ts
const joined = (joint, length) => (version) => threeNumbersOf(version).slice(0, length).join(joint);
const SPELLERS = [
	withoutV,
	(version) => PEP_440.of(version),
	(version) => SEMVER.of(version),
	(version) => version.replaceAll("-", "."),
	(version) => version.replaceAll("-", "--"),
	(version) => `${joined(".", 3)(version)}.0`,
	joined(".", 3),
	joined("_", 3),
	joined("-", 3),
	...NUMERIC_TWINS,
	joined(".", 2)
];
const IN_WORK = /\d+(?:\.\d+)+(?:[-.+_]?(?:snapshot|dev(?:el(?:opment)?)?|pre|next|git|unreleased)(?:\.?\d+)?|\.9\d{3})\b/iy;
const ANY_DATE = new RegExp(DATE, "y");
const ANY_COUNT = /\d+/y;
const LONGEST_WRITTEN = 300;
const MOST_LINES = 100;
function lessonsIn({ removed, added }, model) {
	const gone = removed.map((line) => line.trimStart());
	const spellings = spellingsOf(model.version);
	let olds;
	return added.flatMap((indented) => {
		const hasVersion = spellings.some((it) => indented.includes(it));
		if (!hasVersion && (added.length > MOST_LINES || !/\d/.test(indented))) return [];
		const line = indented.trimStart();
		const possible = {
			line,
			slots: possibleSlots(line, hasVersion ? model.version : void 0)
		};
		if (possible.slots.length === 0) return [];
		return gone.flatMap((old) => {
			const values = valuesIn(old, possible, () => olds ??= [...new Set([...spellings, ...model.from.flatMap(spellingsOf)])]);
			const slots = values && movedSlots(possible, values, model);
			return slots?.length ? {
				line,
				slots
			} : [];
		}).sort((a, b) => a.slots.length - b.slots.length).slice(0, 1);
	});
}
const known = new Map();
function spellingsOf(version) {
	const all = known.get(version) ?? [...new Set(SPELLERS.flatMap((spell) => spell(version) ?? []))].filter(({ length }) => length > 2);
	known.set(version, all);
	return all;
}
function possibleSlots(line, version = "") {
	const isWritten = line.length <= LONGEST_WRITTEN;
	const versions = (isWritten && version ? SPELLERS : [withoutV]).flatMap((spell) => spelledIn(line, version, spell).map((span) => ({
		...span,
		kind: "version",
		spell
	}))).sort((a, b) => b.end - b.start - (a.end - a.start));
	const dates = isWritten ? dateFields("", line).map(({ start, end }) => ({
		start,
		end,
		kind: "date"
	})) : [];
	const counts = (isWritten && !namesPart(line) ? [...line.matchAll(/(?<![\w.])\d{1,15}(?!\w|\.\d)/g)] : []).map(({ 0: digits, index }) => ({
		start: index,
		end: index + digits.length,
		kind: "count"
	}));
	const slots = [];
	for (const slot of [
		...versions,
		...dates,
		...counts
	]) if (!slots.some(({ start, end }) => start < slot.end && slot.start < end)) slots.push(slot);
	return slots.sort((a, b) => a.start - b.start);
}
function movedSlots({ line, slots }, before, model) {
	const moved = [];
	for (const [at, slot] of slots.entries()) {
		const [old = "", now] = [before[at]?.text, line.slice(slot.start, slot.end)];
		if (old === now) continue;
		if (slot.kind === "version") {
			const fits = (spell) => spell(model.version) === now && model.from.some((it) => spell(it) === old);
			const spell = SPELLERS.find(fits);
			if (!spell && !(isInWork(old, model.from[0] ?? now) && now === withoutV(model.version))) return void 0;
			moved.push({
				...slot,
				spell: spell ?? withoutV,
				wasInWork: !spell
			});
		} else {
			const days = daysAfter(now, model.date);
			const isOwnDate = days < 90 && (slots.some(({ kind }) => kind === "version") || days > -90);
			if (slot.kind === "date" ? !isOwnDate : Number(now) !== Number(old) + 1) return void 0;
			moved.push(slot);
		}
	}
	return moved;
}
function isInWork(text, after) {
	return matchAt(IN_WORK, text, 0) === text && compareNumbers(partsOf$1(text).numbers, partsOf$1(after).numbers) >= 0;
}
function valuesIn(text, { line, slots }, versions) {
	const values = [];
	let [at, from] = [0, 0];
	for (const [index, slot] of slots.entries()) {
		if (!text.startsWith(line.slice(from, slot.start), at)) return void 0;
		const start = at + slot.start - from;
		const after = line.slice(slot.end, slots[index + 1]?.start);
		const [value] = (slot.kind === "version" ? [...versions(slot.spell), matchAt(IN_WORK, text, start)] : [matchAt(slot.kind === "date" ? ANY_DATE : ANY_COUNT, text, start)]).flatMap((it) => it && text.startsWith(it, start) && text.startsWith(after, start + it.length) ? [it] : []).sort((a, b) => b.length - a.length);
		if (!value) return void 0;
		values.push({
			start,
			text: value
		});
		[at, from] = [start + value.length, slot.end];
	}
	return text.slice(at) === line.slice(from) ? values : void 0;
}
function matchAt(sticky, text, at) {
	sticky.lastIndex = at;
	return sticky.exec(text)?.[0];
}
function formOf({ line, slots }) {
	return [0, ...slots.map(({ end }) => end)].map((from, at) => line.slice(from, slots[at]?.start)).join("\0");
}
// src/stamp/models.ts
const RECENT = 3;
const opensLine = (version) => threeNumbersOf(version)[2] === 0;
function stableReleases(past) {
	const { releases, lastStable, scheme } = past;
	return (lastStable ? releases.slice(releases.indexOf(lastStable)) : []).filter(({ version }) => !scheme.isPrerelease(version)).slice(0, 20);
}
function modelReleases(past) {
	const stable = stableReleases(past);
	return [...new Set([
		past.last,
		...stable.slice(0, RECENT),
		stable.find(({ version }) => opensLine(version))
	])].flatMap((release) => release && release !== past.releases.at(-1) ? [release] : []);
}
// src/stamp/as-before.ts
const NAMES_BUILD = /build(?!_?tools)|version_?code|serial|bundle|project_version/i;
const NAMES_DATE = /date|release|\.TH\b|\.Dd\b/i;
const learnt = new WeakMap();
function lessonsOnce(change, model) {
	const lessons = learnt.get(change) ?? lessonsIn(change, model);
	learnt.set(change, lessons);
	return lessons;
}
function learntFiles(models, isWanted) {
	const edits = new Map();
	for (const model of models) for (const change of model.changes.filter(({ path }) => isWanted(path))) addTo(edits, change.path, {
		model,
		added: change.added,
		removed: change.removed,
		lessons: lessonsOnce(change, model)
	});
	return [...edits].map(([path, edits]) => {
		const lineForms = new Map();
		for (const { model, lessons } of edits) for (const lesson of lessons) {
			const lineForm = lineForms.get(formOf(lesson)) ?? {
				...lesson,
				models: []
			};
			if (!lineForm.models.includes(model)) lineForm.models.push(model);
			lineForms.set(formOf(lesson), lineForm);
		}
		return {
			path,
			lineForms: [...lineForms.values()],
			edits
		};
	});
}
const movesVersion = ({ slots }) => slots.some(({ kind }) => kind === "version");
function repeatIn(file, read, today, drafted = []) {
	const { path, lineForms, edits } = file;
	const repeated = {
		lines: [],
		forgotten: []
	};
	const hasParts = edits.some(({ added }) => added.some((line) => line.length < 200 && namesPart(line) && /\d/.test(line)));
	const text = lineForms.length > 0 || hasParts ? read() : "";
	const lines = lineForms.length > 0 ? [...text.matchAll(/\S(?:[^\n]*\S)?/g)] : [];
	const recent = [
		today.version,
		...today.current,
		...today.stable
	];
	const isDrafted = (place) => drafted.some(({ start, end }) => start < place.end && place.start < end);
	function repeat(lineForm) {
		const found = lines.flatMap(({ 0: line, index }) => {
			const values = valuesIn(line, lineForm, (spell) => recent.flatMap((version) => spell(version) ?? []));
			return values ? {
				line,
				places: values.map(({ start, text }) => fieldAt(path, index + start, text))
			} : [];
		});
		const picked = found.filter(({ places }) => places.some(isDrafted));
		const own = picked.length > 0 ? picked : found;
		const at = lineForm.slots.findIndex(({ kind }) => kind === "version");
		if (new Set(own.map(({ places }) => places[at]?.value)).size > 1) return;
		for (const { line, places } of own) {
			const fields = movedOn(lineForm, places, today);
			if (fields) repeated.lines.push({
				text: line,
				fields
			});
			else if (line === lineForm.line && at !== -1 && isForgotten(lineForm, today)) repeated.forgotten.push(...places.slice(at, at + 1));
		}
	}
	lineForms.filter(movesVersion).forEach(repeat);
	if (hasParts) {
		const [next, ...current] = [today.version, ...today.current].map((version) => threeNumbersOf(version).join("."));
		const own = versionsInParts(path, text).filter(({ version }) => version !== next && current.includes(version));
		repeated.lines.push(...own.map(({ fields }) => ({
			text: "",
			fields
		})));
	}
	const hasVersion = drafted.length + repeated.lines.length > 0;
	lineForms.filter((lineForm) => !movesVersion(lineForm) && isPartOfRelease(lineForm, today, hasVersion)).forEach(repeat);
	return repeated;
}
function isPartOfRelease({ line, slots, models }, today, fileHasVersion) {
	const [newest] = models;
	if (!newest || !today.current.includes(newest.version)) return false;
	return slots.every(({ kind, start, end }) => {
		if (kind === "count") return NAMES_BUILD.test(line) ? fileHasVersion || models.length > 1 : fileHasVersion && models.length > 2;
		const isThatDay = Math.abs(daysAfter(line.slice(start, end), newest.date)) <= 2;
		const isNamed = NAMES_DATE.test(line);
		return fileHasVersion ? isNamed || isThatDay || models.length > 1 : isNamed && isThatDay && models.length > 1;
	});
}
function movedOn(lineForm, places, today) {
	const { line, slots, models } = lineForm;
	const versions = [...today.current];
	if (opensLine(today.version) && models.every(({ version }) => opensLine(version))) versions.push(...today.stable.filter(opensLine).slice(0, 1));
	const versionFields = [];
	const fields = [];
	for (const [at, place] of places.entries()) {
		const slot = slots[at];
		if (slot?.kind === "version") {
			if (!versions.some((version) => slot.spell(version) === place.value) && !(slot.wasInWork && isInWork(place.value, today.current[0] ?? ""))) return void 0;
			if (slot.spell(today.version) !== place.value) versionFields.push(spelledField(place, slot.spell));
		} else if (slot?.kind === "date") fields.push(...dateFields(place.path, place.value, place.start));
		else if (place.value === line.slice(slot?.start, slot?.end)) fields.push(...writing(place, String(Number(place.value) + 1).padStart(place.value.length, "0")));
	}
	return movesVersion(lineForm) && versionFields.length === 0 ? void 0 : [...versionFields, ...fields];
}
function isForgotten({ models }, { stable }) {
	return models.length > 1 && models[0]?.version === stable[1] && !models.every(({ version }) => opensLine(version));
}
function gainsEachVersion({ edits }, { stable }) {
	const isWritten = (version) => edits.some(({ model, added }) => model.version === version && added.some((line) => mentionsOf(line, version).length > 0));
	return isWritten(stable[0]) && isWritten(stable[1]);
}
function replacedByLast({ edits }, { current }) {
	const holding = (lines, version = "") => lines.filter((line) => version && mentionsOf(line, version).length > 0);
	return edits.flatMap(({ model, added, removed }) => {
		const own = model.version === current[0] ? holding(added, model.version) : [];
		return own.length > 0 && holding(removed, model.from[0]).length >= own.length ? own : [];
	});
}
// src/plugins/stamp/declared.ts
const COMMON$1 = /^(?:0\.0\.1|0\.1|1\.0|2\.0)(?:\.0)?$/;
const isAsLong = (version, value) => partsOf$1(value).numbers.length >= partsOf$1(version).numbers.length;
async function findDeclared(context, source, isExcluded) {
	const { history, name: project, version } = context;
	const { last, lastStable, releases } = history;
	const declared = {
		proven: [],
		likely: []
	};
	if (!last) return declared;
	const releaseAt = (value) => [last, lastStable].find((it) => it && isSameVersion(it.version, value) && isAsLong(it.version, value));
	const nextPatch = threeNumbersOf(last.version).map((number, at) => number + Number(at === 2));
	async function heldAt(release, { path, name }) {
		if (!release) return void 0;
		return declarationsIn(path, await history.readAtLastRelease(path, release) ?? "", project).find((it) => it.name === name)?.value;
	}
	async function judge(found, last) {
		const { path, value, isGoConstant } = found;
		const own = releaseAt(value);
		if (own) {
			if (context.prerelease && own !== last) return;
			const before = releases[releases.indexOf(own) + 1];
			const old = await heldAt(before, found);
			const signs = [isVersionFile(path), !COMMON$1.test(value)].filter(Boolean).length - Number(old === value);
			if (before && old && isSameVersion(old, before.version) || isGoConstant && signs > 0 && old !== value) declared.proven.push(found);
			else if (signs > 0) declared.likely.push(found);
		} else if (compareVersions(value, last.version) > 0 && !isPlaceholder(value)) {
			const isNext = isWorkAfter(last.version, value) || isGoConstant && value === nextPatch.join(".");
			if (isGoConstant && isNext || isSameVersion(await heldAt(last, found) ?? "", last.version)) declared.proven.push(found);
			else if (isNext) declared.likely.push(found);
		}
	}
	const candidates = [];
	for (const path of likelyFiles(source, project).filter((it) => !isExcluded(it))) {
		const text = textToSearch(path, source);
		const found = declarationsIn(path, text, project).filter(({ value }) => !isSameVersion(value, version));
		const twins = isVersionFile(path) && found.length === 0 ? twinsIn(path, text, last.version).slice(0, 1) : [];
		if (found.length + twins.length === 0) continue;
		const ecosystem = await ecosystemOf(path);
		if (unlessBroken(() => ecosystem?.read(path, source))?.version !== void 0) continue;
		candidates.push(...found);
		if (threeNumbersOf(version).join() !== threeNumbersOf(last.version).join()) declared.likely.push(...twins);
	}
	const earlier = [last, lastStable].flatMap((it) => (it && releases[releases.indexOf(it) + 1]) ?? []);
	if (candidates.length > 0) await history.commitsOf(earlier);
	await Promise.all(candidates.map((each) => judge(each, last)));
	return declared;
}
// src/plugins/stamp/past.ts
const isWorkflow = (path) => path.startsWith(".github/workflows/");
function todayOf({ history, version, prerelease }) {
	const { last, lastStable } = history;
	return {
		version,
		current: [...new Set([last, prerelease ? last : lastStable])].flatMap((release) => release?.version ?? []),
		stable: prerelease ? [] : stableReleases(history).map((release) => release.version)
	};
}
async function learn(context, source, isExcluded) {
	const { history, prerelease, workspace } = context;
	const { last, lastStable, releases } = history;
	const chosen = modelReleases(history).filter((release) => !prerelease || release === last && last !== lastStable);
	const changes = await Promise.all(chosen.map((release) => history.linesChangedBy(release)));
	if (chosen[0] && chosen[0] === last) changes[0] = await withReadme(changes[0] ?? [], context, last);
	const commits = chosen.length > 0 ? await history.commitsOf(chosen) : [];
	const models = chosen.map((release, at) => ({
		version: release.version,
		date: commits[at]?.date ?? context.moment.instant,
		from: releases.slice(releases.indexOf(release) + 1).slice(0, 20).map(({ version }) => version),
		changes: changes[at] ?? []
	}));
	const isApart = workspace !== void 0 && workspace.released.length <= 1;
	const isOpen = (path) => !listsOtherVersions(path) && !(isApart && rankOf(path) !== -1);
	return learntFiles(models, (path) => source.has(path) && isOpen(path) && !isExcluded(path));
}
async function withReadme(changes, context, last) {
	const { files, history } = context;
	const naming = (lines, { version }) => lines.filter((line) => mentionsOf(line, version).length > 0);
	const path = files.list().find((it) => /^readme(?:\.\w+)?$/i.test(it));
	const before = history.releases[history.releases.indexOf(last) + 1];
	if (!path || !before || changes.some((it) => it.path === path && naming(it.added, last).length > 0)) return changes;
	if (mentionsOf(textToSearch(path, new Source(context)), last.version).length === 0) return changes;
	await history.commitsOf([before]);
	const [was = [], is = []] = (await Promise.all([before, last].map((release) => history.readAtLastRelease(path, release)))).map((text = "") => text.split("\n").map((line) => line.trimEnd()));
	const removed = naming(was, before).filter((line) => !is.includes(line));
	const added = naming(is, last).filter((line) => !was.includes(line));
	return [...changes.filter((it) => it.path !== path), {
		path,
		removed,
		added
	}];
}
// src/plugins/stamp/shared.ts
const ONE_GROUP = "Give it exactly one group, around the version. Write any other as (?:…).";
const PLACE_SETTINGS = {
	key: {
		type: "list",
		default: [],
		description: "Where the version is in a JSON, YAML, TOML or XML file, such as image.tag",
		check: (key) => parseKey(key) ? void 0 : "Write it like image.tag, items[0].version, \"a.b\".c or widget.@version."
	},
	pattern: {
		type: "list",
		default: [],
		verbatim: true,
		description: "A regular expression whose one group is the version",
		check: (pattern) => checkPattern(pattern) ?? (groupsIn(pattern) === 1 ? void 0 : ONE_GROUP)
	}
};
function releaseOf({ moment }, version) {
	const { year, month, day } = wallClock(moment);
	return {
		version,
		date: [
			year,
			month,
			day
		].map((part) => String(part).padStart(2, "0")).join("-")
	};
}
function excludedBy(globs) {
	return globMatcher(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
}
function followUpMessage$1({ history }, next) {
	return imitateStart(history.openingMessages, next) ?? `chore: start work on ${next}`;
}
// src/plugins/stamp/as-before.ts
const LOCKS = {
	"package.json": [
		"package-lock.json",
		"npm-shrinkwrap.json",
		"pnpm-lock.yaml",
		"yarn.lock"
	],
	"Cargo.toml": ["Cargo.lock"],
	"pyproject.toml": ["uv.lock", "poetry.lock"],
	"go.mod": ["go.sum"]
};
const REQUIREMENT = /["'][~^=<> ]*\d[\w.+-]*["']|[=<>~]= ?\d| v\d/;
async function draftAsBefore(draft, source, context, globs) {
	const { history } = context;
	const known = draft.paths();
	if (!history.last) return;
	const isExcluded = excludedBy(globs);
	const today = todayOf(context);
	for (const file of await learn(context, source, (path) => isExcluded(path) || isWorkflow(path))) {
		const { path } = file;
		const text = () => unlessBroken(() => source.text(path)) ?? "";
		const dueLines = () => repeatIn(file, text, today, draft.placesIn(path)).lines;
		let lines = dueLines();
		if (lines.length === 0) continue;
		const found = known.has(path) ? void 0 : await readManifest(path, source);
		const manifest = found instanceof Error ? void 0 : found;
		if (lines.some(({ fields }) => fields.some(({ start }) => start === manifest?.fields[0]?.start)) && hasRealVersion(manifest)) {
			await draft.addManifests([manifest]);
			lines = dueLines();
		}
		const isLocked = LOCKS[import__builtin_path.posix.basename(path)]?.some((lock) => source.upwards(path, lock).length > 0);
		draft.addUnclaimed(lines.flatMap(({ text, fields }) => isLocked && REQUIREMENT.test(text) ? [] : fields));
	}
	draft.addUnclaimed((await findDeclared(context, source, (path) => isExcluded(path) || draft.placesIn(path).length > 0)).proven);
	const paths = [...draft.paths()].filter((path) => !known.has(path));
	if (paths.length > 0) {
		const message = `As in past releases, the version also moves on in ${listed(paths, "and", 3)}.`;
		draft.problems.push(notice("stamped-as-before", message, "To keep a file out, write !path in files."));
	}
	if (known.has("pom.xml")) {
		const { releasePluginFields, scmTagIn } = await import("./saxes.js").then((n) => n.release_plugin_exports);
		if (scmTagIn(await history.readAtLastRelease("pom.xml") ?? "") !== history.last.tag) return;
		draft.addFields(releasePluginFields(source, context.tag, context.moment.instant));
	}
}
function draftCompanions(draft, source, { history, moment, previous, version }) {
	const olds = new Set([previous, history.lastStable?.version].flatMap((old) => old ?? []));
	const isText = (path) => !listsOtherVersions(path) && !/\.(?:json|toml|xml|ya?ml)$/.test(path);
	for (const path of [...draft.paths()].filter(isText)) {
		const text = textToSearch(path, source);
		const moving = draft.placesIn(path).filter(({ start, end }) => text.slice(start, end) !== version);
		const released = history.lastCommit?.date ?? moment.instant;
		draft.addUnclaimed(moving.flatMap((place) => dateBeside(path, text, place, released)));
		for (const old of olds) draft.addUnclaimed(twinsIn(path, text, old));
	}
}
// src/plugins/stamp/left-behind.ts
const BY_COMMAND = "To update it, use [Run::BeforeRelease], and allow_dirty under [Git::Commit]";
const KINDS$1 = {
	declared: ["the version is declared in %s, which would stay behind", "To stamp it, name it in files"],
	moved: ["past releases moved the version in %s, which would stay behind", "To stamp it, name it in files, or give [Stamp] a pattern"],
	workflow: ["past releases moved the version in %s, which a workflow's own token may not push", "With a token that may, name it in files"],
	rewritten: ["past releases each wrote their version into %s, in a way that nextcut cannot repeat", BY_COMMAND],
	checksum: ["past releases changed a checksum along with the version in %s, which would stay as it is", BY_COMMAND]
};
const CHECKSUM = /sha-?(?:256|512)|checksum/i;
async function leftBehind(context, source, globs) {
	if (!context.history.last) return [];
	const tests = [excludedBy(globs), leftToCommands(context)];
	const isExcluded = (path) => tests.some((test) => test(path));
	const today = todayOf(context);
	const behind = (await learn(context, source, isExcluded)).flatMap((file) => judge(file, source, today, context) ?? []);
	const { proven, likely } = await findDeclared(context, source, isExcluded);
	for (const { path, start } of [...proven, ...likely]) if (!behind.some((it) => it.path === path)) behind.push({
		path,
		start,
		kind: "declared"
	});
	return Object.entries(KINDS$1).flatMap(([kind, [text, remedy]]) => {
		const files = behind.filter((it) => it.kind === kind);
		const [first] = files;
		if (!first) return [];
		const paths = listed(files.map(({ path }) => path), "and", 5);
		const message = `${text.charAt(0).toUpperCase()}${text.slice(1).replace("%s", () => paths)}.`;
		const line = first.start === void 0 ? void 0 : lineAt(source.text(first.path), first.start);
		return [warning("left-behind", message, `${remedy}. To leave it, write !${first.path} in files.`, {
			file: first.path,
			...line && { line }
		})];
	});
}
function leftToCommands(context) {
	const setting = (key) => context.sectionsOf("Git::Commit").flatMap(({ settings }) => settings[key] ?? []).map(String);
	const folders = setting("add_files_in").map((folder) => import__builtin_path.posix.join(folder, "**"));
	return allowedDirty({
		allow_dirty: [...setting("allow_dirty"), ...folders],
		allow_dirty_match: setting("allow_dirty_match")
	});
}
function judge(file, source, today, { files, keepsEdits }) {
	const { path, edits } = file;
	const lineForms = file.lineForms.filter(movesVersion);
	const read = () => textToSearch(path, source);
	const kind = isWorkflow(path) ? "workflow" : "moved";
	const { lines, forgotten } = repeatIn({
		...file,
		lineForms
	}, read, today);
	const due = lines[0]?.fields[0] ?? forgotten[0];
	if (due) return {
		path,
		start: due.start,
		kind
	};
	const byLast = edits.filter(({ model }) => today.current.includes(model.version));
	const added = byLast.flatMap((edit) => edit.added);
	const holdsLast = (line) => today.current.some((version) => mentionsOf(line, version).length > 0);
	if (!added.some(holdsLast) || whySetAside(path)) return void 0;
	const text = read();
	const unmoved = replacedByLast(file, today).find((line) => text.includes(line) && !lineForms.some((it) => it.line === line.trimStart()));
	if (unmoved) return {
		path,
		start: text.indexOf(unmoved),
		kind
	};
	const wasMoved = lineForms.some(({ models }) => byLast.some(({ model }) => models.includes(model)));
	if (mentionsOf(text, today.version).length > 0 || text !== files.read(path, "unedited")) {
		const hasChecksum = added.some((line) => CHECKSUM.test(line) && /[\da-f]{64}/.test(line) && text.includes(line));
		return wasMoved && hasChecksum ? {
			path,
			kind: "checksum"
		} : void 0;
	}
	const [mention] = today.current.flatMap((version) => mentionsOf(text, version));
	if (!mention || rankOf(path) !== -1) return void 0;
	const { start, end } = lineAround(text, mention.start);
	if (wasMoved && !added.includes(text.slice(start, end).trimEnd())) return {
		path,
		start,
		kind
	};
	return keepsEdits && gainsEachVersion(file, today) ? {
		path,
		start,
		kind: "rewritten"
	} : void 0;
}
// node_modules/semver/functions/compare.js
var require_compare = __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
	module.exports = compare;
}));
// node_modules/semver/functions/parse.js
var require_parse = __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = (version, options, throwErrors = false) => {
		if (version instanceof SemVer) return version;
		try {
			return new SemVer(version, options);
		} catch (er) {
			if (!throwErrors) return null;
			throw er;
		}
	};
	module.exports = parse;
}));
// node_modules/semver/functions/valid.js
var require_valid$1 = __commonJSMin(((exports, module) => {
	const parse = require_parse();
	const valid = (version, options) => {
		const v = parse(version, options);
		return v ? v.version : null;
	};
	module.exports = valid;
}));
// src/plugins/stamp/sorts-lower.ts
var import_compare = __toESM(require_compare(), 1);
var import_valid$1 = __toESM(require_valid$1(), 1);
const COUNTING = [
	"python",
	"ruby",
	"jvm",
	"php"
];
async function sortsLower({ version, history }, source) {
	const [, stem] = /^(.*-[a-z]+)\d+$/i.exec((0, import_valid$1.default)(version) ?? "") ?? [];
	if (!stem) return [];
	const above = history.prereleases.find((it) => it.version.startsWith(stem) && (0, import_valid$1.default)(it.version) && (0, import_compare.default)(it.version, version) > 0);
	if (!above || COUNTING.includes((await findMain(source)).main?.ecosystem.language ?? "")) return [];
	return [warning("sorts-lower", `By the rules of semver ${version} sorts below ${above.version}, so package managers will prefer that one.`, `Set release-as to a version that sorts higher, such as ${above.version}.1.`)];
}
// src/plugins/stamp/stamp.ts
var stamp_default = definePlugin({
	name: "Stamp",
	summary: "Writes the version into files, and changes no other byte.",
	settings: {
		file: {
			type: "list",
			default: [],
			aliases: ["files"],
			description: "Files or globs to stamp"
		},
		...PLACE_SETTINGS,
		detect: {
			type: "boolean",
			description: "Also find the manifests; true in @Auto, and where no file is named"
		},
		bump_after_release: {
			type: "boolean",
			default: true,
			description: "Where the main manifest was a -SNAPSHOT or .dev0, move on to the next one in a second commit"
		}
	},
	async describe(context, { file, key, pattern, detect = file.length === 0 }) {
		if (file.length === 0 && key.length + pattern.length > 0) fail("config-missing-key", "[Stamp] needs file to go with key or pattern.", "Add \"file = …\".");
		if (!detect) return void 0;
		const { main, name, problems } = await findMain(sourcesOf(context).detected);
		const declaredVersion = main && !excludedBy([...file, ...context.options.files ?? []])(main.path) ? main.version ?? ownMember(context)?.version : void 0;
		return {
			...main?.ecosystem.description,
			name,
			declaredVersion,
			problems
		};
	},
	async edit(context, { file, key, pattern, detect = file.length === 0 }) {
		const { named: source, detected } = sourcesOf(context);
		const draft = new Draft(source, releaseOf(context, context.version), detected);
		const more = detect ? context.options.files ?? [] : [];
		const left = detect ? await draftDetected(draft, detected, context, [...file, ...more]) : [];
		const { previous, history, declaredVersion, version } = context;
		const mentioned = [
			previous,
			previous && PEP_440.of(previous),
			history.lastStable?.version,
			declaredVersion,
			version
		];
		const known = [...new Set(mentioned.filter((it) => it !== void 0))];
		await draftNamed(draft, source, {
			globs: file,
			keys: key,
			patterns: pattern
		}, known);
		await draftNamed(draft, source, { globs: more }, known);
		if (detect) await draftAsBefore(draft, source, context, [...file, ...more]);
		if (key.length + pattern.length === 0) draftCompanions(draft, source, context);
		const { edits, problems } = draft.finish();
		return {
			edits,
			problems: [...problems, ...leftAlone(left, draft.paths())]
		};
	},
	async check(context, { file, detect = file.length === 0 }) {
		if (!detect) return void 0;
		const { named, detected } = sourcesOf(context);
		return { problems: [...await leftBehind(context, named, [...file, ...context.options.files ?? []]), ...await sortsLower(context, detected)] };
	},
	async followUp(context, { file, bump_after_release: isWanted, detect = file.length === 0 }) {
		const { declaredVersion = "", previous = "", version } = context;
		const suffix = developmentSuffixOf(declaredVersion);
		if (!detect || !isWanted || !suffix || isPlaceholder(declaredVersion)) return void 0;
		if (isSameVersion(declaredVersion, previous) || developmentSuffixOf(version)) return void 0;
		const source = new Source(context);
		if (!hasRealVersion((await findMain(source)).main)) return void 0;
		const next = developmentVersion(version, suffix, "patch");
		const tests = [excludedBy([...file, ...context.options.files ?? []]), inOtherMember(context)];
		const isExcluded = (path) => tests.some((test) => test(path));
		return {
			...await moveOn(source, context, releaseOf(context, next), isExcluded),
			message: followUpMessage$1(context, next)
		};
	}
});
async function draftDetected(draft, source, context, globs) {
	const { previous, declaredVersion, version, keepsEdits } = context;
	const { chosen, unversioned, left } = await detect(source, {
		versions: [
			previous,
			declaredVersion,
			version
		].filter((it) => it !== void 0),
		replacesPlaceholder: (placeholder) => !keepsEdits || !previous && /^[0.]+$/.test(placeholder),
		isExcluded: excludedBy(globs)
	});
	await draft.addManifests(chosen);
	for (const found of [...chosen, ...unversioned]) draft.attempt(() => draft.problems.push(...found.ecosystem.check?.(found, context, source) ?? []));
	return left;
}
// src/api/line.ts
function lineOf({ branch = "", workspace, history: { last } }) {
	const line = maintenanceLine(branch);
	const isOneOfSeveral = workspace?.members.some((member) => !member.isPrivate && !workspace.released.includes(member));
	return line && (!isOneOfSeveral || last && isOnLine(last.version, line)) ? line : void 0;
}
// src/plugins/version/count-on.ts
function countOn$1(context) {
	const { history } = context;
	return history.scheme.next({
		last: history.last?.version,
		lastStable: history.lastStable?.version,
		taken: history.releases.map((release) => release.version),
		bump: context.bump,
		explicit: context.isBumpExplicit,
		channel: context.options.channel,
		declared: context.declaredVersion,
		line: lineOf(context),
		moment: context.moment
	});
}
// src/plugins/registry.ts
const AT_HAND = [
	auto_default,
	git_default,
	confirm_release_default,
	check_default,
	commit_default,
	definePlugin({
		name: "Git::NextVersion",
		summary: "Counts the next version on from the git tags, in the scheme that they use.",
		settings: {
			first_version: {
				type: "string",
				description: "The version of the first release"
			},
			version_regexp: {
				type: "string",
				verbatim: true,
				check: checkCapturingPattern,
				description: "Also recognises past tags of another form; its first group is the version"
			},
			version_by_branch: {
				type: "boolean",
				default: true,
				description: "Count on from the tags that HEAD reaches, and not from those of every branch"
			}
		},
		describe: (_, { first_version, version_regexp }) => ({
			firstVersion: first_version,
			tagPattern: version_regexp === void 0 ? void 0 : new RegExp(version_regexp)
		}),
		version(context, { version_by_branch }) {
			const { history } = context;
			if (version_by_branch) return countOn$1(context);
			const lastStable = history.releases.find(({ version }) => !history.scheme.isPrerelease(version));
			return countOn$1({
				...context,
				history: {
					...history,
					last: history.releases[0],
					lastStable
				}
			});
		}
	}),
	push_default,
	tag_default,
	github_release_default,
	next_release_default,
	stamp_default
];
const ON_DEMAND = {
	"@Filter": () => import("./extra.js").then((n) => n.filter_exports$1),
	AutoVersion: () => import("./extra.js").then((n) => n.auto_version_exports),
	Bootstrap: () => import("./extra.js").then((n) => n.bootstrap_exports),
	BumpVersionAfterRelease: () => import("./extra.js").then((n) => n.bump_version_after_release_exports),
	CheckChangesHasContent: () => import("./extra.js").then((n) => n.check_changes_has_content_exports),
	FakeRelease: () => import("./extra.js").then((n) => n.fake_release_exports),
	"FileFinder::ByName": () => import("./extra.js").then((n) => n.by_name_exports),
	"FileFinder::Filter": () => import("./extra.js").then((n) => n.filter_exports),
	"Git::FloatingTags": () => import("./extra.js").then((n) => n.floating_tags_exports),
	"GitHub::Comment": () => import("./extra.js").then((n) => n.github_comment_exports),
	Hook: async () => ({ default: (await import("./extra.js").then((n) => n.hook_exports)).prologue }),
	...family(HOOK_PHASES, async (name, phase) => (await import("./extra.js").then((n) => n.hook_exports)).hookPlugin(name, phase)),
	...family(RUN_PHASES, async (name) => (await import("./extra.js").then((n) => n.run_exports)).runPlugin(name)),
	ReadChangeFiles: () => import("./extra.js").then((n) => n.read_change_files_exports),
	Templates: () => import("./extra.js").then((n) => n.templates_exports),
	VersionFromFile: () => import("./extra.js").then((n) => n.version_from_file_exports),
	VersionFromModule: () => import("./extra.js").then((n) => n.version_from_file_exports),
	Webhook: () => import("./extra.js").then((n) => n.webhook_exports),
	...BUILD_PLUGINS,
	...column((row) => row.plugins)
};
function family(rows, make) {
	const loader = (name) => {
		let made;
		return async () => ({ default: await (made ??= make(name, rows[name])) });
	};
	return Object.fromEntries(Object.keys(rows).map((name) => [name, loader(name)]));
}
const BUILT_IN_NAMES = [...AT_HAND.map(({ name }) => name), ...Object.keys(ON_DEMAND)].sort();
const ROLES = {
	defaults: "@Auto",
	filter: "@Filter",
	git: "@Git",
	bootstrap: "Bootstrap",
	workTreeCheck: "Git::Check",
	changelog: "NextRelease",
	changeFiles: "ReadChangeFiles",
	gatherer: "Git::GatherDir",
	archiver: "Archive",
	tester: "TestRelease"
};
async function loadBuiltIn(name) {
	return Object.hasOwn(ON_DEMAND, name) ? (await ON_DEMAND[name]?.())?.default : AT_HAND.find((each) => each.name === name);
}
// \0builtin:child_process
var require__builtin_child_process = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:child_process");
}));
// src/git/git.ts
var import__builtin_child_process = __toESM(require__builtin_child_process(), 1);
const FIXED_ENV = {
	LANGUAGE: "en",
	GIT_TERMINAL_PROMPT: "0",
	GIT_OPTIONAL_LOCKS: "0",
	GIT_FLUSH: "0"
};
var Git = class {
	cwd;
	env;
	constructor(cwd, env) {
		this.cwd = cwd;
		this.env = env;
	}
	async text(args, options) {
		return (await this.bytes(args, options)).toString();
	}
	async line(args, options) {
		return (await this.text(args, options)).trimEnd();
	}
	async bytes(args, options) {
		const output = await this.attempt(args, options);
		if (output.code === 0) return output.stdout;
		refuseFailure(args, output);
	}
	attempt(args, options = {}) {
		const env = withConfig({
			...this.env,
			...FIXED_ENV,
			...options.env
		}, options.config ?? []);
		const child = (0, import__builtin_child_process.spawn)("git", args, {
			cwd: this.cwd,
			env,
			signal: options.signal,
			windowsHide: true
		});
		const chunks = [];
		let stderr = "";
		let partLine = "";
		let hasEnough = false;
		child.stderr.setEncoding("utf8").on("data", (text) => stderr += text);
		if (options.until) child.stdout.setEncoding("utf8").on("data", (text) => {
			const lines = (partLine + text).split("\n");
			partLine = lines.pop() ?? "";
			hasEnough ||= lines.some((line) => options.until?.(line));
			if (hasEnough) child.kill();
		});
		else child.stdout.on("data", (chunk) => chunks.push(chunk));
		child.stdin.on("error", () => void 0).end(options.input);
		return new Promise((resolve, reject) => {
			child.on("error", (cause) => {
				for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
				const missing = error("no-git", "git was not found.", "Install git 2.31 or later and put it on PATH.");
				reject(cause.code === "ENOENT" ? new ProblemError(missing) : cause);
			});
			child.on("close", (code) => resolve({
				code: hasEnough ? 0 : code ?? 1,
				stdout: Buffer.concat(chunks),
				stderr
			}));
		});
	}
};
function refuseFailure(args, output) {
	fail("git-failed", `git ${args[0] ?? ""} failed: ${complaintOf(output)}`, "Mend what git reports, then run again.");
}
function withConfig(env, config) {
	if (config.length === 0) return env;
	const first = Number(env.GIT_CONFIG_COUNT) || 0;
	const added = config.flatMap(([key, value], index) => [[`GIT_CONFIG_KEY_${first + index}`, key], [`GIT_CONFIG_VALUE_${first + index}`, value]]);
	return {
		...env,
		...Object.fromEntries(added),
		GIT_CONFIG_COUNT: String(first + config.length)
	};
}
function complaintOf({ stderr, code }) {
	return withoutCredentials(stderr.split(/[\r\n]/).map((line) => line.trim().replace(/^(fatal|error): /, "")).filter((line) => line && line !== "remote:" && !line.startsWith("hint:")).join("\n")) || `exit code ${code}`;
}
function withoutCredentials(text) {
	return text.replace(/(https?:\/\/)[^\s/@]{1,2000}@/g, "$1");
}
function items(output, terminator = "\n") {
	return output.split(terminator).slice(0, -1);
}
// src/git/status.ts
const OPERATIONS = {
	MERGE_HEAD: "merge",
	"rebase-merge": "rebase",
	"rebase-apply": "rebase",
	CHERRY_PICK_HEAD: "cherry-pick",
	REVERT_HEAD: "revert"
};
const FIELDS_BEFORE_PATH = {
	"1": 8,
	u: 10,
	"?": 1
};
async function readStatus(git, gitDir) {
	const flags = [
		"--porcelain=v2",
		"-z",
		"--branch",
		"--no-ahead-behind",
		"--no-renames",
		"--untracked-files=all"
	];
	const status = {
		dirty: [],
		operation: Object.entries(OPERATIONS).find(([file]) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(gitDir, file)))?.[1]
	};
	for (const entry of items(await git.text(["status", ...flags]), "\0")) {
		const fields = entry.split(" ");
		const [kind = "", second = "", third = ""] = fields;
		if (kind !== "#") {
			const [, , , inHead = "", , inWorkTree] = fields;
			const isRemoded = kind === "1" && inHead.startsWith("100") && inHead !== inWorkTree;
			const path = fields.slice(FIELDS_BEFORE_PATH[kind]).join(" ");
			status.dirty.push({
				path,
				state: stateOf(kind, second),
				committedMode: isRemoded ? parseInt(inHead, 8) : void 0
			});
		} else if (second === "branch.oid" && third !== "(initial)") status.head = third;
		else if (second === "branch.head" && third !== "(detached)") status.branch = third;
	}
	return status;
}
async function hiddenEdits(git, paths) {
	if (paths.length === 0) return [];
	const wanted = new Set(paths);
	const hidden = [];
	for (const entry of items(await git.text([
		"ls-files",
		"-z",
		"--stage"
	]), "\0")) {
		const [, id] = entry.split(" ", 2);
		const path = entry.slice(entry.indexOf("	") + 1);
		if (!wanted.has(path)) continue;
		const { code, stdout } = await git.attempt([
			"hash-object",
			"--",
			path
		]);
		if (code === 0 && stdout.toString().trim() !== id) hidden.push(path);
	}
	return hidden;
}
function stateOf(kind, [index, workTree]) {
	if (kind === "?") return "untracked";
	if (kind === "u") return "conflicted";
	if (index !== ".") return "staged";
	return workTree === "D" ? "deleted" : "modified";
}
// src/github/asset-name.ts
function assetName(fileName) {
	const parts = fileName.normalize("NFD").replace(/\p{M}/gu, "").split(/[^\w+@-]+/);
	return `${parts[0] === "" ? "default." : ""}${parts.filter(Boolean).join(".")}`.replace(/\.$/, "");
}
// src/release/plan/assets.ts
const MOST_BYTES = 2 ** 31 - 1;
const MOST_ASSETS = 1e3;
async function findAssets({ tree, checkout }, { context, assets }) {
	if (!assets) return {
		paths: [],
		assets: [],
		problems: []
	};
	const globs = context.options.assets ?? [];
	const ignore = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
	const problems = [];
	const matched = new Set();
	for (const pattern of globs.filter((glob) => !glob.startsWith("!"))) {
		const { glob, escapePath } = await import("./extra.js").then((n) => n.dist_exports);
		tree.locate(context.path, pattern.replace(/[*?[{].*/s, "") || ".");
		const found = await glob((0, import__builtin_fs.statSync)((0, import__builtin_path.join)(context.directory, pattern), { throwIfNoEntry: false })?.isFile() ? escapePath(pattern) : pattern, {
			cwd: context.directory,
			ignore,
			expandDirectories: false
		});
		for (const path of found.sort()) matched.add(path);
		const help = "Build it before the release, or correct the glob.";
		if (found.length === 0 && assets.mustExist) problems.push(error("missing-asset", `No file matches the asset ${pattern}.`, help));
	}
	const byName = new Map();
	for (const path of [...matched, ...assets.known]) {
		const name = assetName(import__builtin_path.posix.basename(path));
		const twin = byName.get(name.toLowerCase());
		const file = (0, import__builtin_path.join)(checkout.root, tree.locate(context.path, path));
		const size = (0, import__builtin_fs.statSync)(file, { throwIfNoEntry: false })?.size;
		if (!twin) byName.set(name.toLowerCase(), {
			name,
			path,
			file: size === void 0 ? void 0 : file
		});
		else if (matched.has(path) && twin.path !== path) problems.push(error("bad-asset", `${twin.path} and ${path} would both be named ${name}.`, "Rename one of them."));
		if (size === 0 || (size ?? 0) > MOST_BYTES || /[\r\n]/.test(path)) {
			const why = size === 0 ? "it is empty" : /[\r\n]/.test(path) ? "its name has a line break" : "it has 2 GiB or more";
			problems.push(error("bad-asset", `GitHub will not take ${path}: ${why}.`, "Mend it, or leave it out with a !glob."));
		}
	}
	if (byName.size > MOST_ASSETS) {
		const message = `There are ${byName.size} assets, and GitHub takes ${MOST_ASSETS}.`;
		problems.push(error("bad-asset", message, "Pack them into archives."));
	}
	return {
		paths: [...matched],
		assets: [...byName.values()],
		problems
	};
}
function checkIsOwnBuild(plan, context, paths, since) {
	const { isElsewhere, commit, checkout } = plan.repository;
	if (!isElsewhere || plan.resumed) return [];
	const tracked = new Set(context.files.list("repository"));
	const changedAt = (path) => (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(context.directory, path), { throwIfNoEntry: false })?.ctimeMs;
	const foreign = paths.filter((path) => !tracked.has(import__builtin_path.posix.normalize(path)) && (changedAt(path) ?? 1e400) < since);
	if (foreign.length === 0) return [];
	const [released, built] = [commit.slice(0, 7), checkout.head.slice(0, 7)];
	return [error("foreign-build", `${context.tag} is the release of commit ${released}, but this checkout built ${listed(foreign, "and", 3)} from ${built}.`, `Run the workflow again for commit ${released}, or build with [Run::BeforeBuild], which runs at that commit.`)];
}
// src/common/paths.ts
function insideRoot(root, path) {
	const real = realPath((0, import__builtin_path.resolve)(root, path));
	const inside = real === void 0 ? ".." : (0, import__builtin_path.relative)(import__builtin_fs.realpathSync.native(root), real);
	const parts = inside.split(import__builtin_path.sep);
	if ((0, import__builtin_path.isAbsolute)(inside) || parts[0] === ".." || parts.some((part) => part.toLowerCase() === ".git")) fail("outside-repository", `${path} leads outside the repository's files.`, "Name a file in the repository, and not a link that leaves it or is broken.");
	return parts.join("/") || ".";
}
function realPath(path) {
	try {
		return import__builtin_fs.realpathSync.native(path);
	} catch {
		if (isLink(path) || (0, import__builtin_path.dirname)(path) === path) return void 0;
		const parent = realPath((0, import__builtin_path.dirname)(path));
		return parent && (0, import__builtin_path.join)(parent, (0, import__builtin_path.basename)(path));
	}
}
function isLink(path) {
	try {
		return (0, import__builtin_fs.lstatSync)(path).isSymbolicLink();
	} catch {
		return false;
	}
}
function readIfFile(file) {
	try {
		return (0, import__builtin_fs.statSync)(file).isFile() ? (0, import__builtin_fs.readFileSync)(file) : void 0;
	} catch (thrown) {
		if (["ENOENT", "ENOTDIR"].includes(thrown.code ?? "")) return void 0;
		throw thrown;
	}
}
// src/git/refs.ts
function parseRefs(listing) {
	const refs = {
		tags: new Map(),
		branches: new Map()
	};
	for (const line of items(listing)) {
		const [, id = "", kind, name = "", peeled] = /^([\da-f]+)\srefs\/(tags|heads)\/([^^]+)(\^\{\})?$/.exec(line) ?? [];
		if (kind === "heads") refs.branches.set(name, id);
		if (kind === "tags") refs.tags.set(name, {
			name,
			id: peeled && refs.tags.get(name)?.id || id,
			commit: id
		});
	}
	return refs;
}
async function readLocalTags(git) {
	return parseRefs(await git.text([
		"show-ref",
		"--head",
		"--tags",
		"--dereference"
	])).tags;
}
async function readSymbolicRef({ git, commonDir }, name) {
	if (!isRefName(name)) return void 0;
	return /^ref: (\S+)/.exec(readIfFile((0, import__builtin_path.join)(commonDir, name))?.toString() ?? "")?.[1] ?? ((await git.attempt([
		"symbolic-ref",
		"--quiet",
		name
	])).stdout.toString().trim() || void 0);
}
function isRefName(name) {
	return name !== "@" && !/^$|^[-/.]|[/.]$|\.lock(\/|$)|\/[/.]|\.\.|@\{|[\x00-\x20\x7f~^:?*[\\]/.test(name);
}
// \0builtin:os
var require__builtin_os = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:os");
}));
// src/git/credentials.ts
var import__builtin_os = __toESM(require__builtin_os(), 1);
function credentialsFor(url, access) {
	const header = headerFor(url, access);
	if (!header) return [];
	return [
		[header.key, ""],
		[header.key, header.value],
		["core.hooksPath", import__builtin_os.devNull],
		["core.fsmonitor", "false"]
	];
}
function replacesSavedToken(url, access, config) {
	const header = headerFor(url, access);
	const saved = header && config.get(header.key);
	return Boolean(saved) && saved !== header?.value;
}
function headerFor(url, { token, serverUrl }) {
	if (!token || !withoutCredentials(url).startsWith(`${serverUrl}/`)) return void 0;
	return {
		key: `http.${new URL(serverUrl).origin}/.extraheader`,
		value: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`
	};
}
// src/git/remote.ts
function remoteNames(config) {
	return [...config.keys()].flatMap((key) => /^remote\.(.+)\.url$/.exec(key)?.[1] ?? []);
}
function defaultRemoteName({ config, status }) {
	const names = remoteNames(config);
	const ofBranch = (key) => config.get(`branch.${status.branch ?? ""}.${key}`);
	const usual = [
		ofBranch("remote"),
		"origin",
		names.length === 1 ? names[0] : void 0
	];
	return [ofBranch("pushremote"), config.get("remote.pushdefault")].find(Boolean) ?? usual.find((name) => name && names.includes(name));
}
var Remote = class {
	name;
	url;
	target;
	checkout;
	access;
	constructor(checkout, target, access) {
		this.name = withoutCredentials(target);
		this.url = checkout.config.get(`remote.${target}.url`) ?? target;
		this.target = target;
		this.checkout = checkout;
		this.access = access;
	}
	get replacesSavedToken() {
		return replacesSavedToken(this.url, this.access, this.checkout.config);
	}
	async refs({ despiteAbort = false } = {}) {
		const output = await this.run([
			"ls-remote",
			"--tags",
			"--heads"
		], [], despiteAbort ? { signal: void 0 } : {});
		if (output.code !== 0) this.refuse(`read ${this.name}`, output);
		return parseRefs(output.stdout.toString());
	}
	async refsUnder(prefix) {
		const output = await this.run(["ls-remote"], [`${prefix}*`]);
		if (output.code !== 0) this.refuse(`read ${this.name}`, output);
		return new Set(output.stdout.toString().match(/(?<=\t).+/g));
	}
	async defaultBranch() {
		const output = await this.run(["ls-remote", "--symref"], ["HEAD"]);
		return /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(output.stdout.toString())?.[1];
	}
	async fetch(ids, depth) {
		const args = [
			"fetch",
			...[
				"--quiet",
				"--no-tags",
				"--no-write-fetch-head",
				"--no-recurse-submodules",
				"--no-auto-gc"
			],
			"--stdin",
			...depth ? [`--depth=${depth}`] : []
		];
		const output = await this.run(args, [], { input: ids.map((id) => `${id}\n`).join("") });
		if (output.code !== 0) this.refuse(`fetch from ${this.name}`, output);
	}
	push(refspecs, flags = []) {
		const args = [
			"push",
			"--atomic",
			"--porcelain",
			"--no-follow-tags",
			"--recurse-submodules=no",
			...flags
		];
		const mirror = `remote.${this.target}.mirror`;
		return this.run(args, refspecs, { config: this.checkout.config.has(mirror) ? [[mirror, "false"]] : [] });
	}
	run(args, operands, options = {}) {
		return this.checkout.git.attempt([
			...args,
			"--",
			this.target,
			...operands
		], {
			signal: this.access.signal,
			env: {
				GIT_HTTP_LOW_SPEED_LIMIT: "1",
				GIT_HTTP_LOW_SPEED_TIME: "120"
			},
			...options,
			config: [...credentialsFor(this.url, this.access), ...options.config ?? []]
		});
	}
	refuse(action, output) {
		const complaint = complaintOf(output);
		if (isDenied(complaint)) fail("no-permission", `Could not ${action}: ${complaint}`, "Give a valid token with access to the repository (the token input, or GITHUB_TOKEN), or log git in.");
		fail("remote-failed", `Could not ${action}: ${complaint}`, "Check the network and the remote's URL, then run again.");
	}
};
function isDenied(complaint) {
	return /error: 40[13]|Authentication failed|could not read (Username|Password)|Permission (to .* )?denied|access to repository not granted|Repository not found/i.test(complaint);
}
// src/release/state/proposal.ts
const PROPOSAL_BRANCH_PREFIX = "nextcut/release-";
function proposalMessage(message, { tags, tree, base, branch }) {
	return `${message}\n\n${[
		...tags.map((tag) => `Proposes: ${tag}`),
		`Branch: ${branch}`,
		`Base: ${base}`,
		`Tree: ${tree}`
	].map((line) => `Nextcut-${line}`).join("\n")}`;
}
function readProposal(message) {
	if (!message.includes("Nextcut-Proposes: ")) return void 0;
	const values = (key) => Array.from(message.matchAll(new RegExp(`^[ \\t]*Nextcut-${key}: (\\S+)`, "gm")), ([, value = ""]) => value);
	const id = (key) => values(key).findLast((value) => /^[\da-f]{40,}$/.test(value));
	const tags = values("Proposes");
	return tags.length > 0 ? {
		tags,
		tree: id("Tree"),
		base: id("Base"),
		branch: values("Branch").at(-1)
	} : void 0;
}
// src/release/checks/branch.ts
async function checkBranch({ repository, releases }) {
	const { root, remote } = repository;
	const { branch } = root.context;
	const problems = root.plugins.has("push") && !remote ? [noRemote(repository)] : [];
	if (branch === void 0) {
		const detached = error("detached-head", "HEAD is detached, so a release has no branch to land on.", "Name the branch with git switch -C BRANCH. In a workflow, give actions/checkout a branch as its ref.");
		return [...problems, {
			...detached,
			isMildInPreview: true
		}];
	}
	const make = repository.event?.isPreview ? warning : error;
	if (branch.startsWith("nextcut/release-")) {
		const message = `${branch} is the branch of a release pull request, which is released only once it is merged.`;
		return [...problems, make("wrong-branch", message, "Merge it, and release from the branch that it was merged into.")];
	}
	const allowed = releases.every(({ context }) => context.prerelease) ? void 0 : await otherBranches(repository, branch);
	if (allowed === void 0) return problems;
	const help = `Switch branch, add ${branch} to branches, or set channel for a prerelease.`;
	return [...problems, make("wrong-branch", `A stable release is cut on ${allowed}, not on ${branch}.`, help)];
}
function noRemote({ checkout }) {
	const names = remoteNames(checkout.config);
	if (names.length > 0) return error("no-remote", `Nothing says whether to push to ${listed(names, "or")}.`, "Give the branch an upstream: git push --set-upstream REMOTE HEAD.");
	return error("no-remote", "There is no remote to push to.", "Add one with git remote add origin URL. To release in this clone alone, put \"-remove = Git::Push\" under [@Auto].");
}
async function otherBranches(repository, branch) {
	const { branches } = repository.root.context.options;
	if (branches) return globMatcher(branches)(branch) ? void 0 : listed(branches, "or");
	if (maintenanceLine(branch)) return void 0;
	const defaultBranch = await findDefaultBranch(repository, branch);
	if (defaultBranch ? branch === defaultBranch : [
		"main",
		"master",
		"trunk"
	].includes(branch)) return void 0;
	return `${defaultBranch ?? "the default branch"} or a maintenance line such as 1.x`;
}
async function findDefaultBranch({ event, remote, checkout }, likely) {
	if (event?.defaultBranch !== void 0 || !remote) return event?.defaultBranch;
	const prefix = `refs/remotes/${remote.name}/`;
	const remembered = (await readSymbolicRef(checkout, `${prefix}HEAD`))?.slice(prefix.length);
	return remembered === likely ? likely : await remote.defaultBranch() ?? remembered;
}
// src/release/checks/floating-tag.ts
function checkFloatingTag({ refs }, { context }) {
	const last = "history" in context ? context.history.lastStable : void 0;
	if (!last || context.prerelease || context.sectionsOf("Git::FloatingTags").length > 0) return [];
	const tag = context.tagOf(last.version.replace(/\..*/, ""));
	if (tag === last.tag || !refs.tags.has(tag)) return [];
	if (!context.files.list().some((path) => /^action\.ya?ml$/.test(path)) && refs.tags.get(tag)?.commit !== last.commit) return [];
	return [notice("floating-tag", `The tag ${tag} seems to follow the releases, but only [Git::FloatingTags] would move it.`, "Add [Git::FloatingTags] to the config, unless something else moves the tag.")];
}
// \0builtin:buffer
var require__builtin_buffer = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:buffer");
}));
// src/common/encoding/raw-bytes.ts
var import__builtin_buffer = require__builtin_buffer();
const FIRST = 1113600;
const RAW_BYTE = /[\u{10fe80}-\u{10feff}]/gu;
function standIn(byte) {
	return String.fromCodePoint(FIRST + byte);
}
function rawByteOf(character) {
	return hasRawBytes(character) ? String.fromCharCode((character.codePointAt(0) ?? 0) - FIRST) : void 0;
}
function hasRawBytes(text) {
	return text.search(RAW_BYTE) !== -1;
}
function showRawBytes(text) {
	return text.replace(RAW_BYTE, (it) => `\\x${((it.codePointAt(0) ?? 0) - FIRST).toString(16).toUpperCase()}`);
}
// src/common/encoding/code-pages.ts
const WINDOWS_1252 = "€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
const WIDTHS = {
	shift_jis: 2,
	gbk: 2,
	big5: 2,
	"euc-kr": 2,
	"euc-jp": 3,
	gb18030: 4
};
const ALIASES = new Map(Object.entries({
	cp874: "windows-874",
	cp932: "shift_jis",
	cp936: "gbk",
	cp949: "euc-kr",
	cp950: "big5",
	macroman: "macintosh",
	shiftjis: "shift_jis",
	eucjp: "euc-jp",
	euckr: "euc-kr",
	latin9: "iso-8859-15"
}));
const WESTERN = {
	name: "windows-1252",
	width: 1,
	characterOf: (byte) => valid(WINDOWS_1252[byte.charCodeAt(0) - 128] ?? byte)
};
const UTF_8 = {
	name: "UTF-8",
	width: 4,
	characterOf: readerFor("utf-8")
};
const UNKNOWN = {
	name: "an unknown code page",
	width: 1,
	characterOf: () => void 0
};
function codePageNamed(label) {
	const dashed = label.toLowerCase().replaceAll("_", "-");
	const bare = dashed.replaceAll("-", "");
	const encoding = [
		ALIASES.get(bare),
		label,
		dashed,
		bare
	].map(standardName).find(Boolean);
	if (!encoding || encoding === "iso-2022-jp" || encoding.startsWith("utf-16")) return void 0;
	if (encoding === "utf-8") return UTF_8;
	if (encoding !== WESTERN.name) return {
		name: encoding,
		width: WIDTHS[encoding] ?? 1,
		characterOf: readerFor(encoding)
	};
	if (bare.endsWith("1252")) return WESTERN;
	if (bare.includes("ascii")) return {
		...UNKNOWN,
		name: "ASCII"
	};
	return {
		name: "iso-8859-1",
		width: 1,
		characterOf: (byte) => byte >= "\xA0" ? byte : void 0
	};
}
function standardName(label) {
	try {
		return label && new TextDecoder(label).encoding;
	} catch {
		return;
	}
}
function readerFor(encoding) {
	let decoder;
	return (bytes) => {
		decoder ??= new TextDecoder(encoding, { ignoreBOM: true });
		return valid(decoder.decode(Buffer.from(bytes, "latin1")));
	};
}
function valid(character) {
	return /^[^\0-\x9f\ufffd]$/u.test(character) && !rawByteOf(character) ? character : void 0;
}
function readIn(page, bytes) {
	const spellings = new Map();
	const characters = new Map();
	const characterOf = (sequence) => {
		if (characters.has(sequence)) return characters.get(sequence);
		let character = page.characterOf(sequence);
		if (character && spellings.has(character)) character = Array.from(Buffer.from(sequence, "latin1"), raw).join("");
		else if (character) spellings.set(character, sequence);
		if (character ?? sequence.length < 3) characters.set(sequence, character);
		return character;
	};
	const parts = [];
	const nextHigh = /[\x80-\xff]/g;
	let done = 0;
	for (let found = nextHigh.exec(bytes); found; found = nextHigh.exec(bytes)) {
		const { index } = found;
		let size = 0;
		let character;
		while (!character && size < page.width) character = characterOf(bytes.slice(index, index + ++size));
		parts.push(bytes.slice(done, index) + (character ?? standIn(bytes.charCodeAt(index))));
		nextHigh.lastIndex = done = index + (character ? size : 1);
	}
	let table;
	const bytesOf = (character) => rawByteOf(character) ?? spellings.get(character) ?? (page === UTF_8 ? Buffer.from(character).toString("latin1") : (table ??= tableOf(page)).get(character));
	return {
		text: parts.join("") + bytes.slice(done),
		bytesOf
	};
}
function raw(byte) {
	return byte < 128 ? String.fromCharCode(byte) : standIn(byte);
}
function tableOf(page) {
	const table = new Map();
	const add = (...bytes) => {
		const character = page.characterOf(String.fromCharCode(...bytes));
		if (character && !table.has(character)) table.set(character, String.fromCharCode(...bytes));
	};
	for (let first = 128; first <= 255; first++) {
		add(first);
		if (page.width > 1) for (let second = 64; second < 255; second++) add(first, second);
	}
	return table;
}
// src/common/encoding/declared.ts
const XML = /^<\?xml\s[^>]{0,100}?encoding\s{0,9}=\s{0,9}["']([\w.:-]{1,40})/;
const CODING_LINE = /^(?:[^\n]{0,500}\n)?[ \t]{0,40}#[^\n]{0,200}?coding[:=][ \t]{0,9}([\w.-]{1,40})/;
const POD = /^=encoding[ \t]{1,9}([\w.-]{1,40})/m;
function declaredIn(bytes, path) {
	if (/\.(?:py|rb|gemspec)$/i.test(path)) return CODING_LINE.exec(bytes)?.[1];
	return (/\.(?:pm|pl|pod)$/i.test(path) ? POD : XML).exec(bytes)?.[1];
}
function editorCharset(path, read) {
	for (let folder = import__builtin_path.posix.dirname(path);; folder = import__builtin_path.posix.dirname(folder)) {
		const inside = import__builtin_path.posix.relative(`/${folder}`, `/${path}`);
		let [charset, section, isRoot] = [
			"",
			"",
			folder === "."
		];
		for (const written of read(import__builtin_path.posix.join(folder, ".editorconfig"))?.split("\n") ?? []) {
			const line = written.trim();
			const [key, value = ""] = line.split("=", 2).map((part) => part.trim().toLowerCase());
			if (line.startsWith("[")) section = line.slice(1, -1);
			else if (key === "root") isRoot ||= value === "true";
			else if (key === "charset" && section && covers(section, inside)) charset = value;
		}
		if (charset || isRoot) return charset || void 0;
	}
}
function covers(glob, path) {
	return (0, import_posix.default)(glob.includes("/") ? glob.replace(/^\/(?=.)/, "") : `**/${glob}`, { dot: true })(path);
}
// src/common/encoding/western.ts
const COMMON = "äéëöü";
const ALPHABETS = [
	"àâçèêîïôœùû",
	"áíñóú",
	"àçèíïòóú",
	"àáâãçêíóôõú",
	"àèìòù",
	"åæø",
	"áâçíîóôßú"
].map((letters) => new Set(letters + COMMON));
const ODDITIES = [
	/[À-ÖØ-öø-ÿ]{4}/,
	/(?<![a-zA-ZÀ-ÿ])(?:[À-ÖØ-öø-ÿ]{2,3}|[^\0-¿×÷àåéèÀÅÉÈŒ-™])(?![a-zA-ZÀ-ÿ])/,
	/[a-zß-öø-ÿ][À-ÖØ-ÞŒ]/,
	/õ(?!e)|[ìù][a-z]/,
	/\p{L}[^\0-\x7f\p{L}’´–—…·\xa0\xad]+\p{L}/u,
	/[¹¾¼¨¸¯¤¦¬ƒˆ˜‡‰‹›‚]|\p{L}[³¿±¶]|[³£¥]\p{L}|(?<![\dnN.])[ºª]/u
];
function readsAsWestern(bytes) {
	const { text } = readIn(WESTERN, bytes);
	return !hasRawBytes(text) && text.split(/[\r\n]/).every(isPlain);
}
function isPlain(line) {
	if (!/[^\0-\x7f]/.test(line)) return true;
	const letters = [...new Set(line.toLowerCase().match(/[^\P{L}a-zµºª]/gu))];
	return ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.has(letter))) && !ODDITIES.some((oddity) => oddity.test(line));
}
// src/common/encoding/wide.ts
const SAMPLE_SIZE$1 = 4096;
function readWide(bytes, declared = "") {
	const mark = bytes.toString("hex", 0, 2);
	const zeros = [0, 0];
	const sample = bytes.subarray(0, SAMPLE_SIZE$1);
	for (let at = sample.indexOf(0); at !== -1; at = sample.indexOf(0, at + 1)) zeros[at % 2] = (zeros[at % 2] ?? 0) + 1;
	const [even = 0, odd = 0] = zeros;
	const utf32 = even > 0 && odd > 0 ? readUtf32(bytes, "LE") ?? readUtf32(bytes, "BE") : void 0;
	if (utf32) return utf32;
	if (mark === "fffe" || mark === "feff") return readUtf16(bytes, mark === "feff");
	const prevail = (these, those) => these > 4 * those && these * 16 >= sample.length;
	if (prevail(odd, even) || prevail(even, odd)) return readUtf16(bytes, even > odd);
	return /^utf-?16[lb]e$/i.test(declared) ? readUtf16(bytes, /be$/i.test(declared)) : void 0;
}
function readUtf16(bytes, isBigEndian) {
	const ordered = (units) => isBigEndian ? Buffer.from(units).swap16() : units;
	const end = bytes.length - bytes.length % 2;
	return {
		text: ordered(bytes.subarray(0, end)).toString("utf16le"),
		encode: (text) => Buffer.concat([ordered(Buffer.from(text, "utf16le")), bytes.subarray(end)])
	};
}
function readUtf32(bytes, order) {
	if (bytes.length % 4 !== 0) return void 0;
	let text = "";
	for (let at = 0; at < bytes.length; at += 4) {
		const code = bytes[`readUInt32${order}`](at);
		if (code === 0 || code > 1114111 || code >= 55296 && code <= 57343) return void 0;
		text += String.fromCodePoint(code);
	}
	const encode = (next) => {
		const encoded = Buffer.alloc(next.length * 4);
		let end = 0;
		for (const character of next) end = encoded[`writeUInt32${order}`](character.codePointAt(0) ?? 0, end);
		return encoded.subarray(0, end);
	};
	return {
		text,
		encode
	};
}
// src/common/encoding.ts
const NOT_ASCII = /[^\0-\x7f]/gu;
const SAVE_AS_UTF_8 = "Save the file as UTF-8";
const NAME_THE_ENCODING = "name its encoding in the config, as in \"encoding = windows-1250\"";
function decode(bytes, hints = {}) {
	const isSound = (0, import__builtin_buffer.isUtf8)(bytes);
	const required = isSound ? void 0 : hints.required?.();
	const wide = readWide(bytes, required);
	if (wide) return {
		...afterMark(wide.text, wide.encode),
		mark: ""
	};
	const raw = bytes.toString("latin1");
	const declared = raw.startsWith("ï»¿") ? UTF_8 : pageOf(required) ?? pageOf(declaredIn(raw, hints.path ?? ""));
	if (isSound && (declared ?? UTF_8) === UTF_8) return afterMark(bytes.toString(), (text) => {
		const page = (0, import__builtin_buffer.isAscii)(bytes) && text.search(NOT_ASCII) !== -1 ? pageOf(hints.required?.()) : void 0;
		return page ? inPage(page, raw, hints).encode(text) : Buffer.from(text);
	});
	if (declared) return inPage(declared, raw, hints);
	const fallback = pageOf(hints.fallback?.());
	if ((fallback?.width ?? 1) === 1 && isDamagedUtf8(raw)) return inPage(UTF_8, raw, hints);
	if (fallback) return inPage(fallback, raw, hints);
	return readsAsWestern(raw) ? {
		...inPage(WESTERN, raw, hints),
		isGuess: true
	} : inPage(UNKNOWN, raw, hints);
}
function pageOf(label) {
	return label === void 0 ? void 0 : codePageNamed(label);
}
function afterMark(whole, encode) {
	const mark = /^\ufeff*/.exec(whole)?.[0] ?? "";
	return {
		text: whole.slice(mark.length),
		mark,
		encode: (text) => encode(mark + text)
	};
}
function isDamagedUtf8(raw) {
	const lines = raw.split(/[\r\n]/).filter((line) => line.search(NOT_ASCII) !== -1);
	const damaged = lines.filter((line) => !(0, import__builtin_buffer.isUtf8)(Buffer.from(line, "latin1")));
	return damaged.length * 2 <= lines.length || damaged.length < lines.length && readsAsWestern(damaged.join("\n"));
}
function inPage(page, raw, { path = "The file" }) {
	const { text, bytesOf } = readIn(page, raw);
	const encode = (next) => {
		const spell = (character, at) => bytesOf(character) ?? refuse(page, path, next, at, character);
		return Buffer.from(next.replace(NOT_ASCII, spell), "latin1");
	};
	return {
		...afterMark(text, encode),
		page
	};
}
function refuse(page, file, text, at, character) {
	const what = `"${character}" (U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")})`;
	const place = {
		file,
		line: text.slice(0, at).split("\n").length
	};
	if (page === UNKNOWN) fail("unknown-encoding", `${what} cannot be written to ${file}, which is not UTF-8 and does not say what it is.`, `${SAVE_AS_UTF_8}, or ${NAME_THE_ENCODING}.`, place);
	const help = `${SAVE_AS_UTF_8}, or keep the character out of the release: hand-written notes replace the commits'.`;
	fail("unwritable-character", `${what} cannot be written to ${file}, which is in ${page.name}.`, help, place);
}
// src/git/objects.ts
async function readObjects(git, names) {
	const { read, commits } = readerOf$1(git);
	const unknown = names.filter((name) => !commits.has(name));
	const found = unknown.length > 0 ? await read(unknown) : void 0;
	const objects = new Map();
	for (const name of names) {
		const object = commits.get(name) ?? found?.get(name);
		if (object) objects.set(name, object);
		if (object && ["commit", "tag"].includes(object.type) && /^[\da-f]{40,}(~\d+)?$/.test(name)) commits.set(name, object);
	}
	return objects;
}
const readerOf$1 = perOwner((git) => ({
	read: batched((names) => readBatch(git, [...new Set(names)])),
	commits: new Map()
}));
async function readBatch(git, names) {
	const objects = new Map();
	const askable = names.filter((name) => !name.includes("\n"));
	if (askable.length === 0) return objects;
	const output = await git.bytes(["cat-file", "--batch"], { input: askable.map((name) => `${name}\n`).join("") });
	let at = 0;
	for (const name of askable) {
		const lineEnd = output.indexOf("\n", at);
		const [, type, size] = /^[\da-f]+ (\w+) (\d+)$/.exec(output.toString("utf8", at, lineEnd)) ?? [];
		at = lineEnd + 1;
		if (!type) continue;
		objects.set(name, {
			type,
			content: output.subarray(at, at + Number(size))
		});
		at += Number(size) + 1;
	}
	return objects;
}
function parseNote({ content }, read = (message) => decode(message).text) {
	const text = content.toString("latin1");
	const split = text.includes("\n\n") ? text.indexOf("\n\n") : text.length;
	const headers = text.slice(0, split).split("\n");
	const signer = headers.find((header) => /^(committer|tagger) /.test(header));
	const encoding = headers.find((header) => header.startsWith("encoding "))?.slice(9);
	const message = content.subarray(split + 2);
	return {
		parents: headers.filter((header) => header.startsWith("parent ")).map((header) => header.slice(7)),
		date: new Date(Number(signer?.split(" ").at(-2) ?? 0) * 1e3),
		message: encoding ? decode(message, { required: () => encoding }).text : read(message)
	};
}
async function readCommitted(git, commit, path) {
	const name = `${commit}:${path}`;
	return (await askAbout(git, [name], [
		"cat-file",
		"--filters",
		name
	]))?.stdout;
}
async function askAbout(git, names, args, answers = [0]) {
	const output = await git.attempt(args);
	if (answers.includes(output.code)) return output;
	const found = await readObjects(git, names);
	return names.every((name) => found.has(name)) ? refuseFailure(args, output) : void 0;
}
// src/git/log.ts
const MOST_PARTS = 4;
const SMALLEST_PART = 1e3;
async function readLog(git, revisions, { withFiles = false, read = (message) => decode(message).text } = {}) {
	const flags = [
		"-z",
		"--format=%x00%H %P%n%B",
		"--encoding=UTF-8",
		"--no-show-signature",
		"--no-notes"
	];
	const listing = withFiles ? [
		"--name-only",
		"--no-renames",
		"--no-relative",
		"--root",
		"--diff-merges=first-parent"
	] : [];
	const output = await git.bytes([
		"log",
		...flags,
		...listing,
		...revisions,
		"--"
	]);
	const isSound = (0, import__builtin_buffer.isUtf8)(output);
	return items(`\0${output.toString(isSound ? "utf8" : "latin1")}\0`, "\0\0").slice(1).map((record) => {
		const [text = "", ...files] = record.split("\0");
		const lineEnd = text.indexOf("\n");
		const [sha = "", ...parents] = text.slice(0, lineEnd).trimEnd().split(" ");
		if (files[0] !== void 0) files[0] = files[0].slice(1);
		const body = text.slice(lineEnd + 1);
		return {
			sha,
			parents,
			message: withoutControls(isSound ? body : read(Buffer.from(body, "latin1"), sha)).trimEnd(),
			files: isSound ? files : files.map((path) => Buffer.from(path, "latin1").toString())
		};
	});
}
async function readLogWithFiles(git, revisions, size, read) {
	const parts = Math.max(1, Math.min((0, import__builtin_os.availableParallelism)(), MOST_PARTS, Math.floor(size / SMALLEST_PART)));
	const share = Math.ceil(size / parts);
	const slices = Array.from({ length: parts }, (_, at) => [`--skip=${at * share}`, ...at < parts - 1 ? [`--max-count=${share}`] : []]);
	return (await Promise.all(slices.map((slice) => readLog(git, [...slice, ...revisions], {
		withFiles: true,
		read
	})))).flat();
}
function withoutControls(message) {
	return message.replace(/[\x80-\x9f]/g, (control) => WESTERN.characterOf(control) ?? control);
}
async function isAncestor(git, ancestor, descendant) {
	if (ancestor === descendant) return true;
	const both = [ancestor, descendant];
	return (await askAbout(git, both, [
		"merge-base",
		"--is-ancestor",
		...both
	], [0, 1]))?.code === 0;
}
// src/release/state/record.ts
const FORMAT = 1;
const START = "\n\nNextcut-Format: ";
function writeTagMessage(title, record) {
	const { notes, moment } = record;
	const trailers = [
		["Date", moment.instant.toISOString()],
		["Time-Zone", moment.timeZone],
		["Branch", record.branch],
		["Base", record.base],
		["Previous", record.previous],
		["Version", record.version?.startsWith("v") ? record.version : void 0],
		["Trial", record.isTrial ? "true" : void 0],
		...record.publishers.map((name) => ["Publisher", name]),
		["Draft", String(record.draft)],
		["Mode", record.isTagOnly ? "tag" : void 0],
		...record.assets.map((path) => ["Asset", path]),
		...(record.late ?? []).map((sha) => ["Late", sha]),
		...(record.uses ?? []).map((tool) => ["Uses", tool.replace(/\s+/g, " ")]),
		["Notes-Lines", String(notes ? notes.split("\n").length : 0)]
	].flatMap(([key = "", value]) => value === void 0 ? [] : [`Nextcut-${key}: ${value}\n`]);
	return `${!notes || `\n${title}`.endsWith(`\n${notes}`) ? title : `${title}\n\n${notes}`}${START}${FORMAT}\n${trailers.join("")}`;
}
function readRecord(message) {
	const start = message.lastIndexOf(START);
	if (start === -1) return void 0;
	const trailers = message.slice(start).split("\n");
	const all = (key) => trailers.flatMap((line) => line.startsWith(`Nextcut-${key}: `) ? [line.slice(`Nextcut-${key}: `.length)] : []);
	const one = (key) => all(key)[0];
	const instant = new Date(one("Date") ?? NaN);
	const base = one("Base");
	if (!base || Number.isNaN(instant.getTime())) return void 0;
	const version = /^v[\d._]+$/.exec(one("Version") ?? "")?.[0];
	const late = all("Late").filter((sha) => /^[\da-f]{40,}$/.test(sha));
	const lines = Number(one("Notes-Lines"));
	return {
		moment: {
			instant,
			timeZone: one("Time-Zone") ?? "UTC"
		},
		branch: one("Branch"),
		base,
		previous: one("Previous"),
		...version && { version },
		isTrial: one("Trial") === "true",
		publishers: all("Publisher"),
		draft: one("Draft") === "true",
		isTagOnly: one("Mode") === "tag",
		assets: all("Asset"),
		...late.length > 0 && { late },
		...all("Uses").length > 0 && { uses: all("Uses") },
		notes: lines > 0 ? message.slice(0, start).split("\n").slice(-lines).join("\n") : ""
	};
}
const FOLLOWS = "\n\nNextcut-Follows: ";
function followUpMessage(message, tag) {
	return `${message}${FOLLOWS}${tag}`;
}
function isFollowUp({ message, parents }, tags) {
	const start = message.lastIndexOf(FOLLOWS);
	if (start === -1 || /^[*-] \S|\(#\d+\)$|^Squashed commit/m.test(message.slice(0, start))) return false;
	const [named = "", ...rest] = message.slice(start + 19).split("\n");
	const tagged = tags?.get(named.split(" ")[0] ?? "")?.commit;
	return rest.every((line) => /^(?:[\w-]+: |$)/.test(line)) && (tagged === void 0 || tagged === parents[0]);
}
// src/release/checks/workflow-runs.ts
const MOST_TAGS_WITH_EVENTS = 3;
function checkTagEvents({ repository, releases, landing, pushes }) {
	const tags = releases.filter(({ tag }) => tag).length;
	if (!landing?.tags || !pushes || !repository.root.context.github || tags <= MOST_TAGS_WITH_EVENTS) return [];
	return [notice("no-tag-events", `GitHub sends no tag events for a push of more than three tags, and this one has ${tags}.`, "Start later work from the release event, or from this run's outputs.")];
}
async function checkNewerRun(repository, found) {
	const { remote, checkout, event, root } = repository;
	if (!found.some((problem) => isError(problem) && problem.code === "branch-moved") || !remote || event?.name !== "push") return [];
	const { branch = "" } = root.context;
	const { branches, tags } = await remote.refs();
	const tip = branches.get(branch);
	if (!tip || tip === checkout.head || [...tags.values()].some(({ commit }) => commit === tip)) return [];
	if (!(await readObjects(checkout.git, [tip])).has(tip)) await remote.fetch([tip]);
	const [newest] = await readLog(checkout.git, ["--max-count=1", tip]);
	const marker = newest?.message.match(SKIP_MARKERS)?.[0].trim();
	if (!newest || !marker || isFollowUp(newest, tags)) return [];
	return [warning("no-newer-run", `The newest commit on ${branch}, ${tip.slice(0, 7)}, says ${marker}, so no run starts for it and nothing is released.`, "Start the workflow by hand, or push another commit.")];
}
// src/release/checks/checks.ts
async function inspect({ root, packages }, problems) {
	const { context, config } = root;
	const matchers = [{
		name: void 0,
		path: "."
	}, ...packages[0]?.context.workspace?.members ?? []].map(({ name, path }) => {
		const own = config.packages.find((section) => section.name === name)?.entries.filter(({ key }) => key === "assets");
		const matches = globMatcher([...context.options.assets ?? [], ...(own ?? []).map(({ value }) => value)]);
		return (file) => matches(path === "." ? file : import__builtin_path.posix.relative(`/${path}`, `/${file}`));
	});
	const dirty = context.dirty.filter((file) => file.state !== "untracked" || !matchers.some((is) => is(file.path)));
	await root.plugins.all("inspect", {
		...context,
		dirty
	}, problems);
}
async function check(plan) {
	const { releases, landing } = plan;
	const found = landing ? checkChangeFiles(plan) : [];
	if (landing && releases.length > 0) {
		const said = new Problems();
		for (const { package: each, context } of releases) if ("history" in context) await each.plugins.all("check", context, said);
		found.push(...said.all, ...await checkBranch(plan), ...await landing.check(plan));
		found.push(...releases.flatMap((release) => checkFloatingTag(plan.repository, release)));
		found.push(...checkTagEvents(plan));
		found.push(...releases.flatMap(checkTagIsPushed), ...checkFolder(plan), ...await checkHiddenEdits(plan));
	}
	for (const release of releases) found.push(...await checkAssets(plan, release));
	return found;
}
function checkTagIsPushed({ package: { plugins }, publishing }) {
	const needy = publishing.publishers.find(({ step }) => step.needsPushedTag);
	if (!needy || plugins.has("tag") && plugins.has("push")) return [];
	const help = `Add [Git::Tag] and [Git::Push] to the config, or remove ${needy.name}.`;
	return [error("config-conflict", `${needy.name} needs a tag that is pushed.`, help)];
}
async function checkAssets(plan, release) {
	const { context, publishing, assets } = release;
	if (!assets || !context.options.assets?.length) return [];
	const unused = plan.resumed && !assets.mustExist || publishing.publishers.some(({ step }) => step.takesAssets) ? [] : [warning("unused-assets", "No GitHub Release is made, so the assets go nowhere.", "Set publish to github and give a token, or leave assets out.")];
	if (plan.steps.length > 0) return unused;
	const { paths, problems } = await findAssets(plan.repository, release);
	const found = problems.map((each) => ({
		...each,
		isMildInPreview: each.code === "missing-asset"
	}));
	return [
		...unused,
		...found,
		...checkIsOwnBuild(plan, context, paths, 1e400)
	];
}
function checkFolder({ repository: { request, root }, writes, isCommitted }) {
	const isChosen = readOptions(request.options)["working-directory"] ?? root.config.input.file;
	if (root.path === "." || isChosen || root.context.declaredVersion || writes.length > 0 || isCommitted) return [];
	return [error("wrong-folder", `The folder ${root.path} has no changelog, version or config, so it may not be the project's own.`, "Run from the project's folder. To release this one, name it: -C .")];
}
function checkChangeFiles({ repository: { root }, writes }) {
	if (root.context.sectionsOf(ROLES.changeFiles).length > 0) return [];
	const read = new Set(writes.map(({ path }) => path));
	const isUnread = (path) => /^\.changeset\/(?!readme\.md$)[^/]+\.md$/i.test(path) && !read.has(import__builtin_path.posix.join(root.path, path));
	const files = root.context.files.list().filter(isUnread);
	if (files.length === 0) return [];
	return [warning("unread-change-files", `No plugin reads change files, so nextcut passes over ${listed(files, "and", 3)}.`, `Add [${ROLES.changeFiles}] to the config.`)];
}
async function checkHiddenEdits({ repository: { checkout, leftovers }, commit }) {
	const overlooked = new Set(checkout.overlookedFiles);
	const paths = (commit?.paths ?? []).filter((path) => overlooked.has(path) && !leftovers.files.has(path));
	const help = "Undo them, or let git see them: git update-index --no-assume-unchanged FILE, or --no-skip-worktree.";
	return (await hiddenEdits(checkout.git, paths)).map((file) => error("dirty-tree", `${file} has changes that git has been told to overlook.`, help, { file }));
}
// src/release/conclude.ts
async function concluded(given, work) {
	const problems = new Problems(given.signal);
	const outcome = await work(withSecretsMasked(withTokenHidden(given)), problems).catch(problems.addThrown) ?? refused([]);
	const tag = outcome.releases[0]?.tag;
	if (outcome.status === "unfinished" && tag && !problems.all.some(saysHowToFinish)) {
		const help = `Run again to finish it. If the branch has moved on by then, run nextcut resume ${tag}.`;
		problems.add(error("unfinished-release", `${tag} is pushed, but not fully published.`, help));
	}
	const all = problems.all.map((problem) => ({
		...problem,
		message: masked(problem.message, given.token)
	}));
	if (!(problems.hasError && all.filter(isError).every(({ code }) => code === "branch-moved"))) return resultOf(outcome, all);
	const isPush = readEvent(given.env)?.name === "push";
	return resultOf({
		...outcome,
		status: "superseded"
	}, isPush ? all.map(asWarning) : all);
}
function resultOf({ status, releases, unchanged, steps }, problems) {
	return {
		schema: 1,
		status,
		releases,
		unchanged,
		steps,
		problems
	};
}
function saysHowToFinish(problem) {
	return problem.code.endsWith("-in-doubt") || problem.code === "unfinished-release" && isError(problem);
}
function withTokenHidden(request) {
	const { token, reporter } = request;
	if (!token) return request;
	const isInput = ([name, value]) => /^INPUT_TOKEN$/i.test(name) && value === token;
	return {
		...request,
		env: Object.fromEntries(Object.entries(request.env).filter((variable) => !isInput(variable))),
		reporter: {
			...reporter,
			log: (line) => reporter.log(masked(line, token))
		}
	};
}
function withSecretsMasked(request) {
	const { env, reporter } = request;
	const values = PUBLISHERS.flatMap(({ secrets = [] }) => secrets.flatMap((name) => env[name] || []));
	const hidden = (line) => values.reduce((text, value) => text.replaceAll(value, "***"), line);
	return {
		...request,
		reporter: {
			...reporter,
			log: (line) => reporter.log(hidden(line))
		}
	};
}
function masked(text, token) {
	if (!token) return text;
	return text.replaceAll(token, "***").replaceAll(Buffer.from(`x-access-token:${token}`).toString("base64"), "***");
}
// src/common/bump.ts
const ORDER = [
	"major",
	"minor",
	"patch"
];
function highestBump(hints) {
	return ORDER.find((bump) => hints.some((hint) => hint.bump === bump));
}
// src/release/survey/packages/layout.ts
function sharingMembers({ members, versioning, hasNamedTags, plainVersion, isSingledOut }) {
	if (versioning === "independent" || hasNamedTags) return void 0;
	const versioned = members.filter(({ version }) => version !== void 0);
	if (versioning === "shared") return versioned;
	const top = members.find(({ path }) => path === ".");
	const carriersOf = (wanted) => wanted === void 0 ? [] : versioned.filter(({ version = "" }) => isSameVersion(version, wanted));
	const sharing = [
		versioned.find((member) => member.inheritsVersion)?.version,
		top && hasVersion(top) ? top.version : void 0,
		plainVersion
	].map(carriersOf);
	const published = members.filter((member) => !member.isPrivate && member !== top);
	if (plainVersion === void 0) {
		const whole = sharing.find((some) => some.length > 0 && published.every((member) => some.includes(member)));
		return isSingledOut && (whole?.length ?? 0) < 2 ? void 0 : whole;
	}
	const [first] = published;
	const inStep = carriersOf(first?.version);
	const several = [...sharing, published.every((member) => inStep.includes(member)) ? inStep : []].find((some) => some.length > 1);
	if (several) return several;
	if (isSingledOut) return void 0;
	if (top && (hasVersion(top) || !top.isPrivate)) return [top];
	return published.length === 1 ? published : void 0;
}
function hasVersion({ version }) {
	return version !== void 0 && !isPlaceholder(version);
}
function membersOf$2({ context }) {
	return context.workspace?.released ?? [];
}
function hasOutgrownItsTags(member, { scheme, releases }) {
	const [last] = releases;
	if (!member.isPrivate || !member.version || !last || scheme.name !== "semver") return false;
	const [now, then] = [partsOf$1(member.version).numbers, partsOf$1(last.version).numbers];
	const at = now.findIndex((number, place) => number !== then[place]);
	const rise = (now[at] ?? 0) - (then[at] ?? 0);
	return rise > 1 || rise === 1 && now.slice(at + 1).some(Boolean);
}
function inDependencyOrder(sets, order = sets.flat()) {
	const byPath = new Map(sets.flatMap((set) => set.map(({ path }) => [path, set])));
	const entered = new Set();
	const ordered = [];
	function waitsOnEntered({ path }, seen) {
		const set = byPath.get(path);
		if (!set || seen.has(set) || ordered.includes(set)) return false;
		seen.add(set);
		return entered.has(set) || set.some(({ needs }) => needs.some((need) => !need.isDev && waitsOnEntered(need, seen)));
	}
	function visit({ path }) {
		const set = byPath.get(path);
		if (!set || entered.has(set)) return;
		entered.add(set);
		for (const need of set.flatMap(({ needs }) => needs)) if (!need.isDev || need.comesFirst && !waitsOnEntered(need, new Set())) visit(need);
		ordered.push(set);
	}
	order.forEach(visit);
	return ordered;
}
// src/release/survey/plugins.ts
const OF_ONE_PACKAGE = [
	"pending",
	"notes",
	"edit"
];
var Plugins = class Plugins {
	sections;
	folder;
	packageName;
	constructor(sections, folder, packageName) {
		this.sections = sections;
		this.folder = folder;
		this.packageName = packageName;
	}
	only(isWanted) {
		return new Plugins(this.sections.filter(isWanted), this.folder, this.packageName);
	}
	reversed() {
		return new Plugins(this.sections.toReversed(), this.folder, this.packageName);
	}
	has(phase) {
		return this.sections.some(({ plugin }) => plugin[phase]);
	}
	async *each(phase, context, problems) {
		const owner = OF_ONE_PACKAGE.includes(phase) ? this.packageName : void 0;
		for (const section of this.sections) {
			const functions = section.plugin;
			const report = (found) => problems.add(...attributed(found, owner).map((problem) => this.placed(problem, section)));
			try {
				const outcome = await functions[phase]?.(context, section.settings, section);
				report(outcome?.problems ?? []);
				if (outcome) yield Object.assign({ section }, outcome);
			} catch (thrown) {
				if (!(thrown instanceof ProblemError)) throw thrown;
				report(thrown.problems);
			}
		}
	}
	async all(phase, context, problems) {
		const answers = [];
		for await (const answer of this.each(phase, context, problems)) answers.push(answer);
		return answers;
	}
	async first(phase, context, problems) {
		for await (const answer of this.each(phase, context, problems)) return answer;
	}
	async merged(phase, context, problems) {
		const answers = await this.all(phase, context, problems);
		return answers.length > 0 ? overlaid(answers) : void 0;
	}
	placed(problem, section) {
		if ([section, ...section.entries].some(({ place }) => place.file && place.file === problem.file)) return problem;
		if (problem.file !== void 0) return {
			...problem,
			file: import__builtin_path.posix.join(this.folder, problem.file)
		};
		return isUsageError(problem) || problem.code === "plugin-failed" ? {
			...problem,
			...section.place
		} : problem;
	}
};
function attributed(problems, name) {
	return problems.map((problem) => name === void 0 || problem.file ? problem : {
		...problem,
		message: `${name}: ${problem.message}`
	});
}
function overlaid(layers) {
	return Object.fromEntries(layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== void 0));
}
// src/changes/change.ts
const KINDS = new Map([
	["breaking", {
		bump: "major",
		nouns: ["breaking change", "breaking changes"]
	}],
	["feat", {
		bump: "minor",
		nouns: ["feature", "features"]
	}],
	["fix", {
		bump: "patch",
		nouns: ["fix", "fixes"]
	}],
	["perf", {
		bump: "patch",
		nouns: ["performance improvement", "performance improvements"]
	}],
	["revert", {
		bump: "patch",
		nouns: ["revert", "reverts"]
	}],
	...[
		"major",
		"minor",
		"patch"
	].map((bump) => [`${bump} change`, {
		bump,
		nouns: ["noted change", "noted changes"]
	}])
]);
const kindOf$1 = ({ bump, breaking, type = "" }) => bump ? `${bump} change` : breaking ? "breaking" : type;
function isReleasable(change) {
	return KINDS.has(kindOf$1(change));
}
function bumpHints(changes) {
	const kinds = [...KINDS].map(([kind, rule]) => ({
		...rule,
		found: changes.filter((each) => !each.reason && kindOf$1(each) === kind)
	})).filter(({ found }) => found.length > 0);
	return [...[...new Set(kinds.map(({ bump }) => bump))].map((bump) => {
		const ofSize = kinds.filter((kind) => kind.bump === bump);
		const [example, another] = ofSize.flatMap(({ found }) => found);
		return {
			bump,
			reason: `${listed(ofSize.map(({ found, nouns }) => count(found.length, ...nouns)))}${another ? ", such as" : ":"} "${shortened(example?.title ?? "")}"`
		};
	}), ...changes.flatMap(({ bump, reason }) => bump && reason ? {
		bump,
		reason
	} : [])];
}
function shortened(title) {
	return title.replace(/^(.{100}).+$/su, "$1…");
}
// src/changes/commits/quotes.ts
const FENCE = /^ {0,3}(?:`{3,}[^`]*|~{3,}.*)$/;
const FOLDS = /<(\/?)(?:details|blockquote)\b/gi;
function ownWords(lines, isUpdate) {
	const kept = [];
	const unclosed = new Set();
	for (let at = 0; at < lines.length; at++) {
		const line = lines[at] ?? "";
		const quote = quoteFrom(line, isUpdate);
		if (!quote || unclosed.has(quote.name)) {
			kept.push(line.trimEnd());
			continue;
		}
		let last = quote.name === "fence" ? at + 1 : at;
		while (last < lines.length && !quote.endsAt(lines[last] ?? "")) last++;
		if (last === lines.length && (!isUpdate || quote.name === "fence")) unclosed.add(quote.name);
		else at = last;
		kept.push("");
	}
	return kept;
}
function quoteFrom(line, isUpdate) {
	if (FENCE.test(line)) return {
		name: "fence",
		endsAt: (text) => FENCE.test(text)
	};
	if (line.startsWith("<!--")) return {
		name: "comment",
		endsAt: (text) => text.includes("-->")
	};
	if (/^ {0,3}<(?:details|blockquote)\b/i.test(line)) return {
		name: "fold",
		endsAt: foldCloser()
	};
	if (!isUpdate || !/^#+ Release Notes/i.test(line)) return void 0;
	const closes = foldCloser();
	let isFolded = false;
	return {
		name: "notes",
		endsAt(text) {
			isFolded ||= /^<details/i.test(text);
			return isFolded ? closes(text) : /^-{3,}\s*$/.test(text);
		}
	};
}
function foldCloser() {
	let depth = 0;
	return (line) => {
		for (const [, slash] of line.matchAll(FOLDS)) depth += slash ? -1 : 1;
		return depth <= 0;
	};
}
// src/changes/commits/message.ts
const TYPES = new Set("feat fix perf revert docs style refactor test tests build ci chore".split(" "));
const HEADER = /^([a-z][a-z\d_-]*)(!?)(?:\(((?:[^()]|\([^()]*\))*)\))?(!?)(?::(?!:)|：)[ \t]*(?!\s)(.+)$/is;
const LEAD = /^(?:(?:[\p{So}\p{Sk}\u200d]|\ufe0f|:[\w+-]{1,40}:) *|(?:\[[^[\]]{1,40}\]|\(?(?:[A-Z][A-Z\d]{1,9}-|#)\d+\b\)?)(?::| -)? *){1,8}/u;
const TICKET = /\[[^[\]]*\d\]|(?:[A-Z][A-Z\d]+-|#)\d+/g;
const SKIP = /(?<!`)\[(?:skip[ -]release|release[ -]skip)\]/i;
const BREAKING = /^(?:\* )?BREAKING[ -]CHANGES?(?::|$)/;
const FOOTER = /^(?:[A-Z]\w*(?:-\w+)+: |(?:Close[sd]?|Fix(?:e[sd])?|Resolve[sd]?|Refs?):? #|-{3,}$)/i;
const CLOSES = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? #(\d+)\b/gi;
const TELLING = /\* |BREAKING|#\d|This reverts commit|cherry picked|Release-As|skip/i;
const GIT_REVERT = /^(?:Revert|Reapply) "(.+)"(?: \(#\d+\))?$/s;
function readTitle(line) {
	const title = line.trim();
	if (GIT_REVERT.test(title)) return {
		title,
		type: "revert",
		subject: title
	};
	if (BREAKING.test(title)) {
		const subject = title.replace(BREAKING, "").trim() || title;
		return {
			title,
			subject,
			breaking: subject
		};
	}
	const lead = LEAD.exec(title)?.[0] ?? "";
	const [, word = "", early, scope, late, words = ""] = HEADER.exec(title.slice(lead.length)) ?? [];
	const subject = lead ? [...lead.match(TICKET) ?? [], words].join(" ") : words;
	const type = word.toLowerCase().replace(/^feature$/, "feat");
	const isBreaking = Boolean(early) || Boolean(late);
	if (!TYPES.has(type) && !isBreaking) return {
		title,
		subject: title
	};
	return {
		title,
		type,
		...scope?.trim() && { scope: scope.trim() },
		subject,
		...isBreaking && { breaking: subject }
	};
}
function isConventional({ type, title }) {
	return type !== void 0 && !GIT_REVERT.test(title);
}
function revertedTitle(statement) {
	if (statement.type !== "revert") return void 0;
	return GIT_REVERT.exec(statement.title)?.[1] ?? withoutPullNumber(statement.subject).replace(/^"(.+)"$/s, "$1");
}
function withoutPullNumber(title) {
	return title.replace(/ \(#\d+\)$/, "");
}
function keyOf$1({ type, scope, subject }) {
	return [
		type,
		scope,
		withoutPullNumber(subject)
	].join("\n").toLowerCase();
}
function readMessage(message) {
	const whole = message.trim();
	const titleEnd = whole.search(/[\r\n]|$/);
	const head = readTitle(whole.slice(0, titleEnd));
	if (!TELLING.test(whole.slice(titleEnd))) return {
		head,
		listed: [],
		reverts: [],
		isSkipped: SKIP.test(head.title)
	};
	const isUpdate = /^dep(?:s|endenc)/.test(head.scope ?? "") || /^(?:bump|update|upgrade) .*\d\.\d/i.test(head.subject);
	const body = ownWords(whole.split(/\r\n?|\n/).slice(1), isUpdate);
	const text = body.join("\n");
	const closes = new Set(Array.from(text.matchAll(CLOSES), ([, issue = ""]) => issue));
	if (closes.size > 0) head.closes = [...closes];
	const releaseAs = [...text.matchAll(/^Release-As: *(\S+)$/gim)].at(-1)?.[1];
	if (releaseAs) head.releaseAs = releaseAs;
	return {
		head,
		listed: readBody(body, head),
		reverts: Array.from(text.matchAll(/^This reverts commit ([\da-f]{7,64})\b/gim), ([, sha = ""]) => sha),
		...aboutWhole(head.title, text.slice(0, text.search(/^\* \S+: |$(?![^])/m)))
	};
}
function aboutWhole(title, text) {
	return {
		pickedFrom: [...text.matchAll(/^\(cherry picked from commit ([\da-f]{7,64})\)$/gm)].at(-1)?.[1],
		isSkipped: SKIP.test(title) || SKIP.test(text)
	};
}
function readBody(lines, head) {
	const listed = new Map();
	const lineOf = new Map();
	const explained = new Set();
	let owner = head;
	for (const [at, line] of lines.entries()) if (BREAKING.test(line)) {
		const text = footerAt(lines, at) || owner.subject;
		owner.breaking = explained.has(owner) ? `${owner.breaking ?? ""} ${text}` : text;
		explained.add(owner);
	} else if (line.startsWith("* ")) {
		const statement = readTitle(line.slice(2));
		const undone = revertedTitle(statement);
		owner = isConventional(statement) ? statement : head;
		if (undone !== void 0 && listed.delete(lineOf.get(undone) ?? -1)) continue;
		if (owner === statement && !SKIP.test(line)) listed.set(at, statement);
		lineOf.set(statement.title, at);
	}
	return [...listed.values()];
}
function footerAt(lines, start) {
	const words = [(lines[start] ?? "").replace(BREAKING, "").trim()].filter(Boolean);
	for (let at = start + 1; at < lines.length; at++) {
		const line = lines[at] ?? "";
		if (line.startsWith("* ") && isConventional(readTitle(line.slice(2))) || BREAKING.test(line) || FOOTER.test(line) || line === "" && words.length > 0) break;
		if (line !== "") words.push(line.trim());
	}
	return words.join(" ");
}
// src/git/graph.ts
async function readGraph(git, head, wanted) {
	const graph = new Map();
	const missing = wanted && new Set(wanted);
	await git.bytes([
		"rev-list",
		"--timestamp",
		"--parents",
		head,
		"--"
	], { until(line) {
		const [time, sha = "", ...parents] = line.split(" ");
		graph.set(sha, {
			parents,
			time: Number(time)
		});
		missing?.delete(sha);
		return missing?.size === 0;
	} });
	return graph;
}
function closure(start, next) {
	const found = new Set(start);
	for (const item of found) for (const neighbour of next(item) ?? []) found.add(neighbour);
	return found;
}
function descendantsOf(graph, base) {
	const children = new Map();
	for (const [sha, { parents }] of graph) for (const parent of parents) addTo(children, parent, sha);
	return closure([base], (sha) => children.get(sha));
}
function showsAllSince(graph, edges, base) {
	if (!graph.has(base)) return false;
	const released = closure([base], (sha) => graph.get(sha)?.parents);
	if (!edges.every((edge) => released.has(edge))) return false;
	const descendants = descendantsOf(graph, base);
	const newestEdge = Math.max(...edges.map((edge) => graph.get(edge)?.time ?? 0));
	return [...graph].every(([sha, { time }]) => released.has(sha) || descendants.has(sha) || time > newestEdge);
}
// src/git/deepen.ts
const WHOLE_HISTORY = 0x7fffffff;
const DEPTHS = [
	32,
	128,
	512,
	2048,
	8192,
	WHOLE_HISTORY
];
const HELP = "Fetch the history first: \"fetch-depth: 0\" for actions/checkout, or git fetch --unshallow.";
function isShallow(checkout) {
	return (0, import__builtin_fs.existsSync)(checkout.shallowFile);
}
async function deepen(checkout, { remote, isEnough, progress }) {
	const depths = isEnough ? [...DEPTHS] : [WHOLE_HISTORY];
	for (let lastState = "";;) {
		const graph = await readGraph(checkout.git, checkout.head);
		const edges = (isShallow(checkout) ? items((0, import__builtin_fs.readFileSync)(checkout.shallowFile, "utf8")) : []).filter((sha) => graph.has(sha));
		if (edges.length === 0 || isEnough?.(graph, edges)) return graph;
		if (!remote) fail("shallow-history", "This clone is shallow, and has no remote to fetch the rest from.", HELP);
		const depth = depths.shift();
		const state = `${graph.size} ${edges.join()}`;
		if (!depth || state === lastState) fail("shallow-history", `This clone is shallow, and ${remote.name} sends no more of its history.`, HELP);
		lastState = state;
		progress(`Fetching history from ${remote.name}`);
		await remote.fetch(edges, depth);
	}
}
// src/release/survey/refs.ts
async function readRefs(top, mayBeOffline, problems) {
	const { checkout, remote, leftovers } = top;
	const asked = remote?.refs().catch((thrown) => {
		if (!(thrown instanceof ProblemError) || !mayBeOffline || isShallow(checkout)) throw thrown;
		problems.add(...thrown.problems.map((each) => ({
			...asWarning(each),
			help: "Only this clone's tags were counted."
		})));
	});
	const [localTags, onRemote] = await Promise.all([readLocalTags(checkout.git), asked]);
	for (const name of leftovers.tags) localTags.delete(name);
	if (isShallow(checkout)) await fetchOtherTip(top, onRemote);
	return {
		tags: new Map([...localTags, ...onRemote?.tags ?? []]),
		localTags,
		onRemote
	};
}
async function fetchOtherTip({ checkout, root, remote, event }, onRemote) {
	const tip = onRemote?.branches.get(root.context.branch ?? "");
	if (!remote || !tip || tip === checkout.head || event?.isPreview) return void 0;
	if (!(await readObjects(checkout.git, [tip])).has(tip)) await remote.fetch([tip]);
	return tip;
}
const commitsAhead = perOwner(async (top) => {
	const tip = await fetchOtherTip(top, top.refs.onRemote);
	return tip ? readLog(top.checkout.git, [tip, `^${top.checkout.head}`]) : [];
});
async function behindRemote({ checkout, remote, refs, root, event }) {
	const { branch = "" } = root.context;
	const tip = event?.isPreview ? void 0 : refs.onRemote?.branches.get(branch);
	return remote && tip && !await isAncestor(checkout.git, tip, checkout.head) ? branchMoved(branch, remote) : void 0;
}
function branchMoved(branch, remote) {
	return error("branch-moved", `${branch} on ${remote.name} has commits that this checkout lacks.`, "Release from its newest commit: pull, or start a new run.");
}
function overtaken(tag, remote) {
	return error("branch-moved", `Another run has pushed ${tag} to ${remote.name} in the meantime.`, "If that run failed, run again to finish its release.");
}
async function recordOf(top, name) {
	const tag = top.refs.tags.get(name);
	return tag && tag.id !== tag.commit ? readRecord((await readTags(top, [tag])).get(name)?.message ?? "") : void 0;
}
async function readTags(top, tags) {
	return tags.length > 0 ? readerOf(top)(tags) : new Map();
}
const readerOf = perOwner((top) => batched((tags) => fetchAndRead(top, tags)));
async function fetchAndRead({ checkout, remote }, tags) {
	const names = tags.flatMap((tag) => [tag.id, tag.commit]);
	let objects = await readObjects(checkout.git, names);
	const missing = tags.filter((tag) => !objects.has(tag.id));
	if (missing.length > 0 && remote) {
		const isApart = (tag) => isShallow(checkout) && !objects.has(tag.commit);
		const attached = missing.flatMap((tag) => isApart(tag) ? [] : tag.id);
		const apart = missing.flatMap((tag) => isApart(tag) ? tag.id : []);
		if (attached.length > 0) await remote.fetch(attached);
		if (apart.length > 0) await remote.fetch(apart, 1);
		objects = await readObjects(checkout.git, names);
	}
	return new Map(tags.flatMap((tag) => {
		const object = objects.get(tag.id);
		return object ? [[tag.name, parseNote(object)]] : [];
	}));
}
// src/release/decide/bump.ts
const SEVERAL = 3;
const NO_CHANGE_FILE = "No change file calls for a release, and in this project commits alone do not.";
const ADD_CHANGE_FILE = "Add one with nextcut note, or set bump to release anyway.";
async function decideBump(repository, { context, description }, history, pending) {
	const { bump: asked = "auto", channel, "release-as": releaseAs } = context.options;
	const { last, lastStable, scheme } = history;
	const hints = bumpHints([...pending.ignoresCommits ? [] : history.changes, ...pending.changes]);
	const isBumpExplicit = asked !== "auto";
	const bump = isBumpExplicit ? asked : highestBump(hints) ?? "patch";
	const byHand = releaseAs ? void 0 : description.version;
	const because = (...reasons) => byHand === void 0 ? {
		bump,
		isBumpExplicit,
		reasons
	} : {
		bump,
		isBumpExplicit,
		reasons: [`The project sets its version to ${byHand}.`],
		exact: byHand
	};
	const evidence = isBumpExplicit ? [`A ${bump} bump was asked for.`] : hints.map(sentenceFor);
	const since = (release = last) => release ? `since ${release.tag}` : "so far";
	if (pending.heldBack) return nothing$1(pending.heldBack, "To release it, change that setting.");
	if (releaseAs) return {
		...because(`release-as asks for ${releaseAs}.`),
		exact: releaseAs
	};
	if (byHand !== void 0) {
		if (last && withoutV(byHand) === withoutV(last.version)) return nothing$1(`${byHand} is already released.`, "Raise the project's version.");
		if (!last || !description.movesVersionOn) return because();
	}
	if (pending.counted && pending.changes.length > 0) return because(...evidence);
	if (pending.ignoresCommits && pending.changes.length === 0 && !isBumpExplicit) {
		if (!(last && last !== lastStable && !pending.channel && await recordOf(repository, last.tag)) || channel === scheme.channelOf(last.version)) return nothing$1(NO_CHANGE_FILE, ADD_CHANGE_FILE);
	}
	if (last && last !== lastStable) {
		if (!channel && !isBumpExplicit && await isMerePushAfter(repository, history, last)) return nothing$1(`${last.tag} was cut on this branch, and a push alone does not promote it.`, "Run the release by hand to promote it, or set channel for another prerelease.");
		if (!channel) return because(`It promotes ${last.tag} to a stable release.`, ...evidence);
		if (channel !== scheme.channelOf(last.version)) return because(`It moves ${last.tag} to ${channel}.`, ...evidence);
	}
	if (history.onlyRevertsRelease && !isBumpExplicit) return nothing$1(`The only change ${since()} is the revert of a release commit.`, "Set bump to release anyway.");
	const isOutside = description.changelogs?.some((path) => path.startsWith("../")) ?? false;
	const hasNewNotes = pending.changes.some((it) => !it.isInChangelog || isOutside) && history.commitsSinceLast > 0;
	if (!history.hasNewCommits && !hasNewNotes) return nothing$1(`There are no commits ${since()}.`, "To release the same code again, set release-as.");
	if (isBumpExplicit || pending.changes.length > 0 || history.newChanges.some(isReleasable)) return because(...evidence);
	const commits = count(history.newChanges.length, "change");
	if (history.newChanges.length > 0 && !pending.hasMarker && !await keepsToConventionalCommits(history)) return because(`${commits} ${since()}, with no changelog marker or conventional commits to size them by.`);
	const what = pending.hasMarker ? ", and there are no notes under the changelog's marker" : "";
	return nothing$1(`No commit ${since()} is a feat, fix, perf, revert or breaking change${what}.`, pending.hasMarker ? "Write a note there, or set bump to release anyway." : "Set bump to release anyway.");
}
function nothing$1(message, help) {
	return notice("nothing-to-release", message, help);
}
function sentenceFor({ bump, reason }) {
	return `${reason.charAt(0).toUpperCase()}${reason.slice(1).replace(/\.$/, "")} (${bump}).`;
}
async function keepsToConventionalCommits(history) {
	const sample = [...history.changes, ...await history.earlierChanges()];
	const plain = sample.filter((change) => !isConventional(change)).length;
	const prefixesOnlyChores = plain >= SEVERAL && !sample.some(isReleasable);
	return plain * 2 <= sample.length && !(prefixesOnlyChores && !history.newChanges.every(isConventional));
}
async function isMerePushAfter(repository, history, prerelease) {
	const { event, root } = repository;
	if (event?.name !== "push" && !event?.isPreview) return false;
	const cutOn = (await recordOf(repository, prerelease.tag))?.branch;
	return cutOn === void 0 ? history.isOnFirstParentLine(prerelease) : cutOn === root.context.branch;
}
// src/changes/commits/history.ts
function mergedCommits(commits) {
	let walked;
	return (merge) => (walked ??= walk(commits))(merge);
}
function walk(commits) {
	const unvisited = new Map(commits.map((commit) => [commit.sha, commit]));
	const finished = [];
	const runs = new Map();
	const stack = [];
	const enter = (sha) => {
		const commit = unvisited.get(sha);
		if (commit) stack.push({
			commit,
			parent: 0,
			start: finished.length
		});
		unvisited.delete(sha);
	};
	for (const { sha } of commits) {
		enter(sha);
		for (let top = stack.at(-1); top; top = stack.at(-1)) {
			if (top.parent === 1) top.start = finished.length;
			const parent = top.commit.parents[top.parent++];
			if (parent !== void 0) {
				enter(parent);
				continue;
			}
			runs.set(top.commit, [top.start, finished.length]);
			finished.push(top.commit);
			stack.pop();
		}
	}
	return (merge) => finished.slice(...runs.get(merge) ?? [0, 0]);
}
function cancelledCommits(commits, mergedBy) {
	const cancelled = new Set();
	if (!commits.some(({ head, reverts }) => head.type === "revert" || reverts.length > 0)) return cancelled;
	const bySha = groupOldestFirst(commits, ({ sha }) => sha.slice(0, 7));
	const byTitle = groupOldestFirst(commits, titleOf);
	for (const commit of commits) {
		byTitle.get(titleOf(commit))?.pop();
		if (cancelled.has(commit) || commit.parents.length > 1) continue;
		const named = commit.reverts.map((sha) => bySha.get(sha.slice(0, 7))?.find((each) => each.sha.startsWith(sha)));
		const quoted = revertedTitle(commit.head);
		const targets = quoted !== void 0 && named.length <= 1 && !named[0] ? [byTitle.get(withoutPullNumber(quoted))?.findLast((each) => !cancelled.has(each))] : named;
		for (const target of targets.flatMap((each) => each ?? [])) for (const undone of [target, ...mergedBy(target)]) cancelled.add(undone);
		const saysMore = commit.head.type !== void 0 && commit.head.type !== "revert";
		if (targets.length > 0 && targets.every(Boolean) && !saysMore) cancelled.add(commit);
	}
	return cancelled;
}
function titleOf({ head }) {
	return withoutPullNumber(head.title);
}
function groupOldestFirst(commits, keyOf) {
	const groups = new Map();
	for (const commit of commits.toReversed()) addTo(groups, keyOf(commit), commit);
	return groups;
}
// src/changes/commits/repeats.ts
function pickedTwice(commits, released) {
	const all = [...commits, ...released];
	if (!all.some(({ pickedFrom }) => pickedFrom)) return new Set();
	const short = (sha = "") => sha.slice(0, 7);
	const reverted = new Set(all.flatMap(({ reverts }) => reverts.map(short)));
	const standing = (some) => some.filter(({ sha }) => sha && !reverted.has(short(sha)));
	const present = new Set(standing(all).map(({ sha }) => short(sha)));
	const copied = new Set(standing(released).flatMap(({ pickedFrom }) => pickedFrom ? short(pickedFrom) : []));
	return new Set(commits.filter(({ sha, pickedFrom }) => present.has(short(pickedFrom)) || copied.has(short(sha))));
}
function withoutReleasedLines(released) {
	const undone = new Set(released.flatMap(({ reverts }) => reverts));
	const standing = released.filter(({ sha }) => !undone.has(sha));
	const known = new Set(standing.flatMap(({ head, listed }) => [head, ...listed].map(keyOf$1)));
	return (listed) => {
		const seen = new Set();
		let isOpening = known.size > 0;
		return listed.filter((line) => {
			const key = keyOf$1(line);
			const isKnown = known.has(key) && !seen.has(key);
			seen.add(key);
			isOpening &&= isKnown;
			return !isKnown || !(isOpening || line.breaking !== void 0 || line.type === "feat");
		});
	};
}
// src/changes/commits/changes.ts
const PULL_MERGE = /^Merge pull request (#\d+) from [^\n]*\n\s*([^\r\n]+)/;
const RELEASE_COMMIT = /^chore\(release\): \S*\d\S*(?: \[skip ci\])?$/;
function readChanges(commits, counts = () => true, past) {
	const read = commits.map(readCommit);
	const mergedBy = mergedCommits(read);
	const cancelled = cancelledCommits(read, mergedBy);
	const released = past?.released.map(readCommit) ?? [];
	const repeated = pickedTwice(read, released);
	const unreleased = withoutReleasedLines(released);
	const skipped = new Set(read.flatMap((commit) => commit.isSkipped ? withMerged(commit, mergedBy) : []));
	return withoutEchoes(read.flatMap((commit, at) => {
		const { sha, head } = commit;
		if (commits[at] && !counts(commits[at])) return [];
		if (repeated.has(commit) || skipped.has(commit)) return [];
		if (cancelled.has(commit) || !head.title || isReleaseCommit(head)) return [];
		if (commit.listed.length === 0 && !head.releaseAs && startsDevelopment(subjectOf(head.title))) return [];
		const isMerge = commit.parents.length > 1;
		if (isMerge && !speaksForItself(commit, mergedBy, cancelled)) return [];
		const standsAlone = isConventional(head) && !past?.listsSquashedLines;
		return [head, ...unreleased(commit.listed).filter(({ breaking }) => !standsAlone || breaking)].map((entry) => ({
			change: {
				...entry,
				sha
			},
			isEcho: isMerge || entry !== head
		}));
	}));
}
function withMerged(commit, mergedBy) {
	return commit.parents.length > 1 && withoutPullNumber(commit.head.title) !== commit.head.title ? [commit, ...mergedBy(commit)] : [commit];
}
function isReleaseCommit({ title, releaseAs }) {
	return !releaseAs && title.length < 200 && RELEASE_COMMIT.test(title);
}
function revertedCommits(commits) {
	const read = commits.map(readCommit);
	return new Set([...cancelledCommits(read, mergedCommits(read))].map(({ sha }) => sha));
}
function readCommit({ sha, parents, message }) {
	const pull = parents.length > 1 ? PULL_MERGE.exec(message) : null;
	return {
		sha,
		parents,
		...readMessage(pull ? `${pull[2] ?? ""} (${pull[1] ?? ""})${message.slice(pull[0].length)}` : message)
	};
}
function speaksForItself(merge, mergedBy, cancelled) {
	const { head } = merge;
	if (!isConventional(head) || withoutPullNumber(head.title) === head.title) return false;
	const merged = mergedBy(merge);
	const undone = merged.filter((commit) => cancelled.has(commit));
	return undone.length === 0 || undone.length < merged.length && !undone.some((each) => keyOf$1(each.head) === keyOf$1(head));
}
function withoutEchoes(changes) {
	if (!changes.some(({ isEcho }) => isEcho)) return changes.map(({ change }) => change);
	const said = new Map(changes.filter(({ isEcho }) => !isEcho).map(({ change }) => [keyOf$1(change), change]));
	return changes.flatMap(({ change, isEcho }) => {
		if (!isEcho) return change;
		const same = said.get(keyOf$1(change));
		if (same && change.breaking) same.breaking ??= change.breaking;
		if (same && change.releaseAs) same.releaseAs ??= change.releaseAs;
		if (!same) said.set(keyOf$1(change), change);
		return same ? [] : change;
	});
}
function usesConventionalCommits(changes) {
	return changes.some(isConventional);
}
// src/git/ancestry.ts
var Ancestry = class {
	positions;
	firstParents;
	mergedParents;
	constructor(commits) {
		this.positions = new Map(commits.map(({ sha }, position) => [sha, position]));
		this.firstParents = Int32Array.from(commits, ({ parents }) => this.positionOf(parents[0]));
		this.mergedParents = commits.map(({ parents }) => parents.length > 1 ? parents.slice(1).map((sha) => this.positionOf(sha)) : void 0);
	}
	reachedFrom(start, { firstParentsOnly = false } = {}) {
		const isReached = this.walk(start, firstParentsOnly);
		return (sha) => isReached[this.positionOf(sha)] === 1;
	}
	counterOf(commits) {
		const positions = Int32Array.from(commits, ({ sha }) => this.positionOf(sha));
		return (start) => {
			const isReached = this.walk(start, false);
			let unreached = positions.length;
			for (let at = 0; at < positions.length; at++) unreached -= isReached[positions[at] ?? -1] ?? 0;
			return unreached;
		};
	}
	positionOf(sha) {
		return this.positions.get(sha ?? "") ?? -1;
	}
	walk(start, firstParentsOnly) {
		const isReached = new Uint8Array(this.firstParents.length);
		const waiting = [this.positionOf(start)];
		for (let tip; (tip = waiting.pop()) !== void 0;) for (let at = tip; at !== -1 && !isReached[at]; at = this.firstParents[at] ?? -1) {
			isReached[at] = 1;
			const merged = this.mergedParents[at];
			if (merged && !firstParentsOnly) waiting.push(...merged);
		}
		return isReached;
	}
};
// src/release/survey/history/attribute.ts
function ownerIn(folders) {
	const known = new Set(folders);
	return (file) => {
		for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) if (known.has(file.slice(0, end))) return file.slice(0, end);
		return known.has(".") ? "." : void 0;
	};
}
const SHARED_LOCKS = new Set(WORKSPACE_KINDS.flatMap(({ locks }) => locks));
function attribute(commits, { root, packages }, moves) {
	const folderOf = ({ path }) => import__builtin_path.posix.join(root.path, path);
	const commitsOf = new Map(packages.map((each) => [each, []]));
	const byFolder = new Map(packages[0]?.context.workspace?.members.map((member) => [folderOf(member), void 0]));
	for (const [each, list] of commitsOf) for (const folder of [each.path, ...membersOf$2(each).map(folderOf)]) byFolder.set(folder, list);
	const ownerOf = ownerIn(byFolder.keys());
	const hidden = root.path === "." ? "." : `${root.path}/.`;
	const isShared = (file) => SHARED_LOCKS.has(import__builtin_path.posix.basename(file)) || file.startsWith(hidden) && ownerOf(file) === root.path;
	const formerOwnerOf = ownerIn([...byFolder.keys(), ...moves.map(({ from }) => from)]);
	for (const commit of commits) {
		const notYetMoved = moves.filter(({ since }) => commit.sha && !since.has(commit.sha));
		const files = commit.files ?? [];
		const telling = files.filter((file) => !isShared(file));
		for (const file of telling.length > 0 ? telling : files) {
			const moved = notYetMoved.find(({ from }) => from === formerOwnerOf(file));
			const list = moved ? commitsOf.get(moved.package) : byFolder.get(ownerOf(file) ?? "");
			if (list && list.at(-1) !== commit) list.push(commit);
		}
	}
	return (each) => each.member ? commitsOf.get(each) ?? [] : commits;
}
// src/release/survey/history/bookkeeping.ts
const OF_A_TOOL = /^(chore\(release\)|version packages|publish$)/i;
const REVERT = /^(?:Revert "(.+)"|revert: "?(.+?)"?)$/i;
const VERSION = /\S*\d+\.\d\S*/g;
const isBare = (subject) => OF_A_TOOL.test(subject) || announcesRelease(subject) && saysOnlyRelease(subject, "");
function announces(subject, version, name) {
	if (mentionsOf(subject, version).length === 0) return false;
	return OF_A_TOOL.test(subject) || saysOnlyRelease(subject.replace(VERSION, " "), name);
}
function bookkeepingOf(packages, isReleased) {
	const versions = new Map();
	for (const { commit, version } of packages.flatMap(({ releases }) => releases)) addTo(versions, commit, version);
	const namesItsTag = (sha, subject) => versions.get(sha)?.some((version) => mentionsOf(subject, version).length > 0) ?? false;
	function makesRelease({ sha, message }) {
		if (readProposal(message)) return true;
		const subject = subjectOf(message);
		if (versions.has(sha)) return namesItsTag(sha, subject) || isBare(subject);
		return packages.length > 1 && /release|version|publish/i.test(subject) && !/^\w+(\(.*\))?!/.test(subject) && isBare(subject.replace(VERSION, " ").trim()) && !/^(?:fix|feat)/.test(subject) && isReleased(sha);
	}
	function revertsRelease({ message }) {
		const match = REVERT.exec(subjectOf(message));
		if (!match) return false;
		const quoted = subjectOf(match[1] ?? match[2] ?? "");
		const sha = /This reverts commit ([\da-f]{40,})/.exec(message)?.[1] ?? "";
		if (versions.has(sha)) return namesItsTag(sha, quoted) || isBare(quoted);
		return packages.some(({ name, releases: [last] }) => last && announces(quoted, last.version, name));
	}
	return {
		revertsRelease,
		isChange: (commit) => !makesRelease(commit) && !revertsRelease(commit)
	};
}
// src/git/added.ts
async function readAddingCommits(checkout, commit, folders) {
	const isShallow = (0, import__builtin_fs.existsSync)(checkout.shallowFile);
	async function additions(flags) {
		const listing = [
			"--diff-filter=A",
			"--name-only",
			"--no-renames",
			"--no-relative",
			"--root",
			"--no-follow"
		];
		const format = [
			"-z",
			"--format=%x00%H%n%P%n%ae%n%s",
			"--encoding=UTF-8",
			"--no-show-signature",
			"--no-notes"
		];
		const paths = folders.map((folder) => `:(literal)${folder}`);
		const output = await checkout.git.text([
			"log",
			...format,
			...listing,
			...flags,
			commit,
			"--",
			...paths
		]);
		const found = new Map();
		for (const record of items(`\0${output}\0`, "\0\0").slice(1)) {
			const [head = "", ...files] = record.split("\0");
			const [sha = "", parents, email = "", landedAs = ""] = head.split("\n");
			if (isShallow && !parents) continue;
			for (const file of files.map((it) => it.replace(/^\n/, ""))) if (!found.has(file)) found.set(file, {
				sha,
				email,
				landedAs
			});
		}
		return found;
	}
	const [added, landed] = await Promise.all([additions([]), additions(["--first-parent", "--diff-merges=first-parent"])]);
	return new Map([...added].map(([path, it]) => [path, {
		...it,
		landedAs: (landed.get(path) ?? it).landedAs
	}]));
}
// src/release/survey/history/file-history.ts
function fileHistory(repository, each) {
	return {
		async commitsThatAdded(paths) {
			const real = paths.map((path) => repository.tree.locate(each.path, path));
			const folders = [...new Set(real.map((path) => import__builtin_path.posix.dirname(path)))];
			const found = folders.length > 0 ? await readAddingCommits(repository.checkout, repository.commit, folders) : void 0;
			return real.map((path) => found?.get(path));
		},
		proposedFiles: async () => (await proposedIn(repository))?.map((path) => import__builtin_path.posix.relative(`/${each.path}`, `/${path}`))
	};
}
const proposedIn = perOwner(async ({ event, checkout: { git }, commit }) => {
	if (!event?.pullRequest) return void 0;
	const tip = await git.attempt([
		"rev-parse",
		"--verify",
		"--quiet",
		`${commit}^2`
	]);
	if (tip.code !== 0 || tip.stdout.toString().trim() !== event.pullRequest.headSha) return void 0;
	const diff = await git.attempt([
		"diff-tree",
		"-r",
		"-z",
		"--name-only",
		"--no-renames",
		`${commit}^1`,
		commit
	]);
	return diff.code === 0 ? items(diff.stdout.toString(), "\0") : void 0;
});
// src/release/survey/history/channels.ts
async function followedPrerelease(repository, { scheme, context: { options, branch } }, prereleases, isOnOwnLine) {
	const own = options.channel && longName(options.channel);
	for (const release of prereleases) {
		const channel = scheme.channelOf(release.version);
		if (!own || !channel || channel <= own) return release;
		const cutOn = (await recordOf(repository, release.tag))?.branch;
		const hasOwnBranch = options.channels?.some((item) => longName(item.split(":").at(-1) ?? "") === channel);
		if (cutOn === void 0 ? isOnOwnLine(release) && !hasOwnBranch : cutOn === branch) return release;
	}
}
// src/release/survey/history/imported.ts
function graphOf(commits) {
	return new Map(commits.map(({ sha, parents }) => [sha, {
		parents,
		time: 0
	}]));
}
function importedAmong(commits, head) {
	if (!commits.some(({ parents }) => parents.length === 0)) return () => false;
	const graph = graphOf(commits);
	const children = new Map();
	for (const { sha, parents } of commits) for (const parent of parents) addTo(children, parent, sha);
	const line = [...closure([head], (sha) => graph.get(sha)?.parents.slice(0, 1))];
	const isLineWhole = graph.has(line.at(-1) ?? "");
	const earlier = isLineWhole ? [] : [...children.keys()].filter((sha) => !graph.has(sha));
	const own = closure([...line, ...earlier], (sha) => children.get(sha));
	return (sha) => sha !== "" && !own.has(sha) && (isLineWhole || graph.has(sha));
}
// src/release/survey/history/moves.ts
async function movesOf({ checkout }, commits, each, release) {
	const moves = [];
	for (let folder = each.path; release && each.member && folder !== ".";) {
		const name = `${release.commit}:${folder}`;
		if ((await readObjects(checkout.git, [name])).has(name)) break;
		const prefix = `${folder}/`;
		const arrival = commits.findLast(({ files }) => files?.some((file) => file.startsWith(prefix)));
		const from = arrival && originOf(prefix, arrival.files ?? []);
		if (!arrival || from === void 0 || moves.some((move) => move.from === from)) break;
		moves.push({
			package: each,
			from,
			since: descendantsOf(graphOf(commits), arrival.sha)
		});
		folder = from;
	}
	return moves;
}
function originOf(prefix, files) {
	const inside = new Set(files.flatMap((file) => file.startsWith(prefix) ? file.slice(prefix.length) : []));
	const votes = new Map();
	for (const file of files.filter((it) => !it.startsWith(prefix))) {
		const parts = file.split("/");
		for (const at of parts.keys()) {
			const folder = parts.slice(0, at).join("/") || ".";
			if (inside.has(parts.slice(at).join("/"))) votes.set(folder, (votes.get(folder) ?? 0) + 1);
		}
	}
	const keepsName = (folder) => Number(`/${prefix}`.endsWith(`/${folder.split("/").at(-1) ?? ""}/`));
	const [best] = [...votes].sort(([a, forA], [b, forB]) => keepsName(b) - keepsName(a) || forB - forA);
	return best && best[1] * 2 >= inside.size ? best[0] : void 0;
}
// src/git/changed-lines.ts
const MOST_FILES = 200;
const FLAGS = [
	"-r",
	"-z",
	"--no-renames",
	"--diff-filter=M"
];
async function readChangedLines(git, places) {
	if (places.length === 0) return [];
	const input = [...new Map(places.map(({ commit, parent }) => [commit, parent ? `${commit} ${parent}\n` : ""])).values()].join("");
	const edited = editedFiles(items(await git.text([
		"diff-tree",
		"--stdin",
		...FLAGS
	], { input }), "\0"));
	return Promise.all(places.map(({ commit, folder }) => {
		const prefix = folder === "." ? "" : `${folder}/`;
		const files = edited.filter((file) => file.commit === commit && file.path.startsWith(prefix));
		return linesOf(git, files.length > MOST_FILES ? [] : files.map((file) => ({
			...file,
			path: file.path.slice(prefix.length)
		})));
	}));
}
function editedFiles(parts) {
	const files = [];
	for (let at = 0, commit = ""; at < parts.length; at++) {
		const [first = "", mode, before = "", after = ""] = (parts[at] ?? "").split(" ");
		if (!first.startsWith(":")) commit = first;
		else {
			const path = parts[++at] ?? "";
			if (mode?.startsWith("100")) files.push({
				commit,
				path,
				before,
				after
			});
		}
	}
	return files;
}
async function linesOf(git, files) {
	const blobs = await readObjects(git, files.flatMap(({ before, after }) => [before, after]));
	const linesIn = (id) => {
		const content = blobs.get(id)?.content;
		const text = content ? decode(content).text : "";
		return new Set(text.includes("\0") ? [] : text.split("\n").map((line) => line.trimEnd()));
	};
	return files.map(({ path, before, after }) => {
		let sides;
		const compare = () => {
			const [was, is] = [linesIn(before), linesIn(after)];
			return [[...was].filter((line) => !is.has(line)), [...is].filter((line) => !was.has(line))];
		};
		return {
			path,
			get removed() {
				return (sides ??= compare())[0];
			},
			get added() {
				return (sides ??= compare())[1];
			}
		};
	});
}
// src/release/survey/history/reach.ts
const SAMPLE_SIZE = 20;
async function readReach(repository, withFiles) {
	const { checkout, commit, packages, tree } = repository;
	const { git } = checkout;
	const read = tree.readMessage;
	const highest = packages.map((each) => highestOf(each, each.releases));
	const hoped = highest.every(({ prereleases }) => prereleases.length === 0) ? highest[0]?.stable?.commit : void 0;
	if (hoped && !withFiles && !isShallow(checkout)) {
		const commits = await readLog(git, [commit, `^${hoped}`], { read }).catch(() => void 0);
		if (commits && (commit === hoped || commits.some(({ parents }) => parents.includes(hoped)))) return {
			commits,
			base: hoped,
			reached: highest
		};
	}
	const graph = await graphDownTo(repository, highest);
	const isReached = (release) => graph.has(release.commit);
	const reached = packages.map((each) => highestOf(each, each.releases.filter(isReached)));
	const base = await commonBase(git, graph, reached);
	const range = base ? [commit, `^${base}`] : [commit];
	return {
		commits: await (withFiles ? readLogWithFiles(git, range, graph.size, read) : readLog(git, range, { read })),
		base,
		reached
	};
}
function highestOf({ scheme }, releases) {
	const at = releases.findIndex(({ version }) => !scheme.isPrerelease(version));
	return {
		prereleases: releases.slice(0, at === -1 ? void 0 : at),
		stable: releases[at]
	};
}
async function graphDownTo(repository, highest) {
	const { checkout } = repository;
	const wanted = highest.flatMap(({ prereleases, stable }) => [...prereleases, stable ?? []].flat()).map(({ commit }) => commit);
	if (!isShallow(checkout)) return wanted.length > 0 ? readGraph(checkout.git, repository.commit, wanted) : new Map();
	const bases = [...new Set(highest.map(({ stable }) => stable?.commit))];
	const isEnough = (graph, edges) => wanted.every((sha) => graph.has(sha)) && bases.every((base) => showsAllSince(graph, edges, base ?? ""));
	return deepenUntil(repository, bases.includes(void 0) ? void 0 : isEnough);
}
async function commonBase(git, graph, reached) {
	if (reached.some(({ stable }) => !stable)) return void 0;
	const distinct = new Set(reached.flatMap(({ stable }) => stable?.commit ?? []));
	const oldest = [...graph.keys()].findLast((sha) => distinct.has(sha));
	if (distinct.size < 2 || oldest === void 0) return oldest;
	const later = descendantsOf(graph, oldest);
	if ([...distinct].every((sha) => later.has(sha))) return oldest;
	return (await git.attempt([
		"merge-base",
		"--octopus",
		...distinct
	])).stdout.toString().trim() || void 0;
}
async function sampleBefore(repository, tip) {
	if (!tip) return [];
	await fetchBefore(repository, [tip], SAMPLE_SIZE);
	return readLog(repository.checkout.git, [
		"--first-parent",
		`--max-count=${SAMPLE_SIZE}`,
		tip
	]);
}
async function fetchBefore(repository, tips, size) {
	const lineIn = (graph, tip) => closure([tip], (sha) => graph.get(sha)?.parents.slice(0, 1));
	if (isShallow(repository.checkout)) await deepenUntil(repository, (graph) => tips.every((tip) => lineIn(graph, tip).size > size));
}
function deepenUntil({ checkout, commit, remote, request }, isEnough) {
	const progress = (text) => request.reporter.progress(text);
	return deepen({
		...checkout,
		head: commit
	}, {
		remote,
		isEnough,
		progress
	});
}
// src/release/survey/history/past-releases.ts
const LONGEST_RUN = 3;
const runUpTo = (commit) => Array.from({ length: LONGEST_RUN }, (_, back) => back > 0 ? `${commit}~${back}` : commit);
function likelyObjects({ refs }, last, releases) {
	return [refs.tags.get(last.tag)?.id ?? last.commit, ...[last, ...releases.slice(0, LONGEST_RUN)].flatMap(({ commit }) => runUpTo(commit))];
}
function likelyQuestions({ each, last, lastStable }) {
	const models = modelReleases({
		releases: each.releases,
		scheme: each.scheme,
		last,
		lastStable
	});
	return [...new Set([
		last,
		lastStable,
		...models
	])].flatMap((release) => release ? {
		folder: each.path,
		release,
		isReached: release === last || release === lastStable
	} : []);
}
async function readCommits({ checkout, remote, tree }, ids) {
	let objects = await readObjects(checkout.git, ids);
	const missing = ids.filter((id) => !objects.has(id));
	if (missing.length > 0 && remote && isShallow(checkout)) {
		await remote.fetch(missing, 1);
		objects = await readObjects(checkout.git, ids);
	}
	return ids.map((sha) => {
		const object = objects.get(sha);
		return object?.type === "commit" ? {
			sha,
			...parseNote(object, (bytes) => tree.readMessage(bytes, sha))
		} : void 0;
	});
}
function changedLinesReader(repository, likely) {
	let all;
	return async (asked) => {
		const at = likely.findIndex(({ folder, release }) => folder === asked.folder && release.tag === asked.release.tag);
		if (at === -1) return (await linesChangedBy(repository, [asked]))[0] ?? [];
		return (await (all ??= linesChangedBy(repository, likely)))[at] ?? [];
	};
}
async function linesChangedBy(repository, questions) {
	const { git } = repository.checkout;
	const commits = [...new Set(questions.map(({ release }) => release.commit))];
	await fetchRuns(repository, questions);
	const objects = await readObjects(git, commits.flatMap(runUpTo));
	return readChangedLines(git, questions.map(({ folder, release: { commit, version } }) => {
		const read = runUpTo(commit).flatMap((name) => objects.get(name) ?? []).map((object) => parseNote(object));
		const first = read.findLast(({ message }) => mentionsOf(subjectOf(message), version).length > 0) ?? read[0];
		return {
			folder,
			commit,
			parent: first && (first.parents[0] ?? commit)
		};
	}));
}
async function fetchRuns(repository, questions) {
	const { checkout, remote, refs } = repository;
	const reached = questions.flatMap(({ release, isReached }) => isReached ? release.commit : []);
	await fetchBefore(repository, [...new Set(reached)], LONGEST_RUN);
	const others = questions.filter(({ release, isReached }) => !isReached && refs.onRemote?.tags.has(release.tag));
	if (!remote || others.length === 0 || !isShallow(checkout)) return;
	const starts = new Map(others.map(({ release: { commit } }) => [commit, `${commit}~${LONGEST_RUN}`]));
	const found = await readObjects(checkout.git, [...starts.values()]);
	const missing = [...starts].flatMap(([commit, start]) => found.has(start) ? [] : commit);
	if (missing.length > 0) await remote.fetch(missing, 4);
}
// src/changes/commits/account.ts
function accountFor(commits, changes, notes) {
	const isListed = listedIn(notes);
	const noted = new Set(changes.filter(({ subject }) => isListed(subject)).map(({ sha }) => sha));
	const typed = new Set(changes.filter(({ type, breaking }) => type ?? breaking).map(({ sha }) => sha));
	const inNotes = commits.filter(({ sha }) => noted.has(sha)).length;
	const unclassified = changes.filter(({ sha, title }) => !noted.has(sha) && !typed.has(sha) && !readiesRelease(subjectOf(title))).map(({ sha, title }) => ({
		sha,
		subject: title
	}));
	return {
		total: commits.length,
		inNotes,
		leftOut: commits.length - inNotes,
		unclassified
	};
}
const MOST_PREFIXES = 3;
function listedIn(notes) {
	const known = new Set();
	for (const line of notes.split("\n")) {
		let rest = wordingOf(line);
		for (let prefixes = 0; prefixes <= MOST_PREFIXES; prefixes++) {
			known.add(lettersOf(rest));
			const end = rest.search(/:\** /);
			if (end === -1) break;
			rest = rest.slice(end + 1);
		}
	}
	known.delete("");
	return (subject) => known.size > 0 && known.has(lettersOf(wordingOf(subject)));
}
function wordingOf(line) {
	const end = line.search(/(?<=[^\s*-]) \(|, closes |$/);
	return line.slice(0, end).replace(/\]\(https?:[^\s()]*\)| <https?:[^\s<>]*>|&(?:amp;|lt;)+/g, "");
}
function lettersOf(text) {
	return text.toLowerCase().replace(/[^\p{L}\p{N}\p{So}]+/gu, "");
}
// src/release/survey/history/released.ts
const LOOK_BACK = 200;
const MAY_REPEAT = /^\* [^\n]{1,80}[:：]|^\(cherry picked from commit /m;
async function pastReader(repository, commits, base) {
	const mayRepeat = commits.some(({ message, parents }) => MAY_REPEAT.test(message) || parents.indexOf(base ?? "") > 0);
	const older = mayRepeat && base ? await commitsBefore(repository, base) : [];
	return (each, own, isReleased) => {
		if (!mayRepeat) return void 0;
		const released = [...own.filter(({ sha }) => isReleased(sha)).slice(0, LOOK_BACK), ...older];
		return {
			released,
			listsSquashedLines: listsSquashedLines(each, released)
		};
	};
}
async function commitsBefore(repository, tip) {
	await fetchBefore(repository, [tip], LOOK_BACK);
	return readLog(repository.checkout.git, [`--max-count=${LOOK_BACK}`, tip]);
}
function listsSquashedLines({ context: { files, options } }, released) {
	const messages = released.map(({ message }) => readMessage(message));
	const titles = new Set(messages.map(({ head }) => keyOf$1({
		...head,
		type: "",
		scope: ""
	})));
	const lines = messages.flatMap(({ head, listed }) => isConventional(head) ? listed : []).filter(({ type, breaking }) => (type === "feat" || type === "fix") && !breaking).filter((line) => !titles.has(keyOf$1({
		...line,
		type: "",
		scope: ""
	})));
	const path = lines.length > 0 ? options.changelog ?? findChangelogs(files.list())[0] : void 0;
	if (path === void 0) return false;
	const isListed = listedIn(files.read(path) ?? "");
	return lines.filter(({ subject }) => isListed(subject)).length * 2 >= lines.length;
}
// src/release/survey/history/squash.ts
function squashed(commits, pull) {
	if (!pull?.title) return commits;
	const [head] = commits;
	const [base, tip] = head?.parents ?? [];
	const parents = new Map(commits.map((commit) => [commit.sha, commit.parents]));
	const onBase = base && tip === pull.headSha ? closure([base], (sha) => parents.get(sha)) : void 0;
	const isProposed = (commit) => onBase !== void 0 && !onBase.has(commit.sha);
	const listed = commits.filter((commit) => isProposed(commit) && commit.parents.length < 2).map((commit) => `* ${commit.message}`);
	const message = [`${pull.title} (#${pull.number})`, ...listed.toReversed()].join("\n\n");
	return [{
		sha: "",
		parents: base ? [base] : [],
		message,
		files: onBase && head?.files
	}, ...commits.filter((commit) => !isProposed(commit))];
}
// src/release/survey/history/history.ts
const historyOf = perOwner(readHistory);
async function readHistory(repository) {
	const { checkout, packages, tree, event } = repository;
	const isAttributed = packages.some(({ member }) => member);
	const { commits, base, reached } = await readReach(repository, isAttributed);
	const ancestry = new Ancestry(commits);
	const isOnFirstParentLine = ({ commit }) => ancestry.reachedFrom(repository.commit, { firstParentsOnly: true })(commit);
	const lasts = await Promise.all(packages.map(async (each, at) => {
		const { prereleases = [], stable } = reached[at] ?? {};
		return {
			each,
			prereleases,
			last: await followedPrerelease(repository, each, prereleases, isOnFirstParentLine) ?? stable,
			lastStable: stable
		};
	}));
	const likely = lasts.flatMap(({ each, last }) => last ? likelyObjects(repository, last, each.releases) : []);
	const [objects, ...moves] = await Promise.all([readObjects(checkout.git, likely), ...lasts.map(({ each, lastStable }) => movesOf(repository, commits, each, lastStable))]);
	const isImported = importedAmong(commits, repository.commit);
	const isListed = ancestry.reachedFrom(repository.commit);
	const counted = squashed(commits, event?.pullRequest).filter((commit) => !isFollowUp(commit, repository.refs.tags));
	const commitsOf = attribute(counted, repository, moves.flat());
	const lastCommits = [...new Set(lasts.flatMap(({ last }) => last?.commit ?? []))];
	let graph;
	let reachedByLasts;
	const { isChange, revertsRelease } = bookkeepingOf(packages, (sha) => (reachedByLasts ??= lastCommits.map((commit) => ancestry.reachedFrom(commit))).some((reaches) => reaches(sha)));
	const changesIn = (some) => readChanges(some, isChange);
	const pastOf = await pastReader(repository, counted, base);
	const countSince = ancestry.counterOf(counted);
	const linesChangedBy = changedLinesReader(repository, lasts.flatMap(likelyQuestions));
	let withFiles;
	let sample;
	function historyFor({ each, last, lastStable, prereleases }) {
		const isStable = ancestry.reachedFrom(lastStable?.commit);
		const isReleased = last === lastStable ? isStable : ancestry.reachedFrom(last?.commit);
		const sinceStable = (some) => some.filter(({ sha }) => !isStable(sha));
		const own = lastStable && !isImported(lastStable.commit) ? commitsOf(each).filter(({ sha }) => !isImported(sha)) : commitsOf(each);
		const newCommits = own.filter(({ sha }) => !isReleased(sha));
		const changesSince = (some, isOld) => some.length > 0 ? readChanges(some, isChange, pastOf(each, own, isOld)) : [];
		const newChanges = changesSince(newCommits, isReleased);
		const lastObject = last && objects.get(last.commit);
		const commitsIn = (ids) => readCommits(repository, ids);
		return {
			last,
			lastStable,
			prereleases,
			newChanges,
			scheme: each.scheme,
			releases: each.releases,
			lastCommit: lastObject && {
				...parseNote(lastObject, (bytes) => tree.readMessage(bytes, last.commit)),
				sha: last.commit
			},
			openingMessages: sinceStable(commits.slice(-5)).map(({ message }) => message).reverse(),
			changes: last === lastStable ? newChanges : changesSince(sinceStable(own), isStable),
			commitsFor: (prerelease) => prerelease || last === lastStable ? newCommits : sinceStable(own),
			hasNewCommits: newCommits.some((commit) => !each.member || isChange(commit)),
			commitsSinceLast: countSince(last?.commit),
			...fileHistory(repository, each),
			ofMember: ({ path }) => byMember.get(path),
			async usedAtLastRelease() {
				const record = last && await recordOf(repository, last.tag);
				return record && (record.uses ?? []);
			},
			commitsOf: (releases) => commitsIn(releases.map(({ commit }) => commit)),
			linesChangedBy: (release) => linesChangedBy({
				folder: each.path,
				release
			}),
			onlyRevertsRelease: newCommits.some(revertsRelease) && newCommits.every((it) => it.parents.length > 1 || revertsRelease(it)),
			isSinceLast: (sha) => isListed(sha) && !isReleased(sha),
			releasesMissed() {
				if (lastCommits.length === 0) return 0;
				const since = descendantsOf(graph ??= graphOf(commits), own.findLast(({ sha }) => sha)?.sha ?? "");
				return [...new Set(packages.flatMap(({ releases }) => releases.map(({ commit }) => commit)))].filter((commit) => since.has(commit)).length;
			},
			isOnFirstParentLine,
			earlierChanges: () => sample ??= sampleBefore(repository, isAttributed ? repository.commit : base).then(changesIn),
			async commitsTouching(folder) {
				withFiles ??= readLog(checkout.git, [repository.commit, ...base ? [`^${base}`] : []], { withFiles: true });
				const touching = (await withFiles).filter(({ files }) => files?.some((file) => file.startsWith(`${folder}/`)));
				return new Set(touching.map(({ sha }) => sha));
			},
			async lateChangesOf(release) {
				const { late = [] } = (release && await recordOf(repository, release.tag)) ?? {};
				return readChanges((await commitsIn(late)).flatMap((commit) => commit ?? []));
			},
			async readAtLastRelease(path, release = last) {
				const real = tree.locate(each.path, path);
				const name = release && `${release.commit}:${real}`;
				const blob = name && (await readObjects(checkout.git, [name])).get(name);
				return blob ? tree.decode(real, blob.content).text : void 0;
			}
		};
	}
	const histories = new Map(lasts.map((found) => [found.each, historyFor(found)]));
	const byMember = new Map([...histories].flatMap(([each, history]) => each.isDormant ? [] : membersOf$2(each).map((it) => [it.path, history])));
	return {
		commits,
		isImported,
		of: (each) => histories.get(each)
	};
}
// src/release/decide/release-as.ts
function asAsked(wanted, asked) {
	return asked?.isExact && wanted.exact === void 0 ? {
		...wanted,
		exact: asked.version,
		reasons: [`${asked.reason}.`]
	} : wanted;
}
function askedInCommits({ history, options }, problems) {
	const { changes, newChanges, scheme, last } = history;
	const change = changes.find(({ releaseAs }) => releaseAs);
	if (!change?.releaseAs || options["release-as"] || (options.bump ?? "auto") !== "auto") return void 0;
	const version = withoutV(change.releaseAs);
	const isNew = newChanges.some(({ sha }) => sha === change.sha);
	const footer = `"Release-As: ${change.releaseAs}" in "${change.title}"`;
	const fault = !scheme.isVersion(version) ? `is not a ${scheme.name} version` : last && scheme.compare(version, last.version) <= 0 && `is not above ${last.version}`;
	if (!fault) {
		const isExact = !options.channel || scheme.isPrerelease(version);
		return {
			version,
			reason: `${footer} asks for it`,
			isNew,
			isExact
		};
	}
	const help = "Name the version in a newer commit, or set release-as.";
	if (isNew) problems.add(warning("release-as-ignored", `${footer} ${fault}, so it is passed over.`, help));
}
// src/release/decide/pending.ts
async function readPending({ plugins }, context, problems) {
	const all = await plugins.all("pending", context, problems);
	const isTaken = all.some(({ replacesChangelogs }) => replacesChangelogs);
	const answers = all.filter((each) => !isTaken || !each.isInChangelog || each.replacesChangelogs);
	const counter = answers.find(({ version }) => version);
	const bumps = counter ? changesIn(counter).flatMap(({ bump }) => bump ? {
		bump,
		reason: ""
	} : []) : [];
	const changes = answers.flatMap(changesIn);
	const ignoresCommits = answers.some((each) => each.ignoresCommits);
	const asked = ignoresCommits ? void 0 : askedInCommits(context, problems);
	if (asked?.isNew) changes.push({
		sha: "",
		title: "",
		subject: "",
		bump: "patch",
		reason: asked.reason
	});
	async function since(release) {
		if (context.keepsEdits || !release) return changes;
		const then = await Promise.all(changes.map(async ({ file }) => file === void 0 ? file : context.history.readAtLastRelease(file, release)));
		return changes.filter((_, at) => then[at] === void 0);
	}
	return {
		changes: await since(context.history.last),
		sinceStable: await since(context.history.lastStable),
		hasMarker: answers.some(({ hasMarker }) => hasMarker),
		floor: asked?.version ?? answers.find(({ floor }) => floor)?.floor ?? counter?.version,
		counted: counter?.version ? {
			version: counter.version,
			bump: highestBump(bumps) ?? "patch"
		} : void 0,
		channel: answers.find(({ channel }) => channel)?.channel,
		heldBack: answers.find(({ heldBack }) => heldBack)?.heldBack,
		ignoresCommits,
		asked,
		replaced: all.filter((each) => !answers.includes(each)).map(({ section }) => section)
	};
}
function changesIn({ notes, hints = [], changes = [], isInChangelog, section }) {
	const isSized = isInChangelog ?? hints.length + changes.length > 0;
	return [
		...notes ? [{ notes }] : [],
		...notes && !isSized ? [{
			bump: "patch",
			reason: `[${section.name}] has notes for it`
		}] : [],
		...hints.map(({ bump, reason }) => ({
			bump,
			reason: reason || `[${section.name}] asks for it`
		})),
		...changes.map(({ subject, bump = "patch", file }) => {
			const [title = "", ...more] = subject.trim().split(/\r?\n/);
			const item = [`* ${title}`, ...more.map((line) => line && `  ${line}`)].join("\n");
			return {
				title,
				subject: title,
				notes: title && item,
				bump,
				file
			};
		})
	].map((change) => ({
		sha: "",
		title: "",
		subject: "",
		isInChangelog,
		...change
	}));
}
// src/release/decide/candidate.ts
async function historyContext(repository, each, keepsEdits) {
	return {
		...each.context,
		keepsEdits,
		history: (await historyOf(repository)).of(each)
	};
}
async function consider(repository, each, keepsEdits, problems) {
	const given = await historyContext(repository, each, keepsEdits);
	const pending = await readPending(each, given, problems);
	const { channel = pending.channel } = given.options;
	const context = channel ? {
		...given,
		options: {
			...given.options,
			channel
		}
	} : given;
	const verdict = await decideBump(repository, {
		...each,
		context
	}, context.history, pending);
	return {
		package: each,
		context,
		pending,
		verdict: "bump" in verdict ? asAsked(verdict, pending.asked) : verdict
	};
}
function atLeastAPatch({ context, pending }) {
	return {
		bump: highestBump(bumpHints([...pending.ignoresCommits ? [] : context.history.changes, ...pending.changes])) ?? "patch",
		isBumpExplicit: false,
		reasons: []
	};
}
// src/release/decide/dormant.ts
const OFTEN = 3;
function whyDormant({ groups, packages }, candidate) {
	const { package: each, context, pending } = candidate;
	const { name, member } = each;
	const help = `To release it, add [Package / ${name}] to the config.`;
	if (each.isDormant) return notice("left-alone", `${name} is private, and its version has moved on without tags, so it is not released.`, help);
	if (!member || each.releases.length > 0 || each.isAskedFor || pending.changes.length > 0) return void 0;
	if (packages.flatMap(membersOf$2).some(({ needs }) => needs.some((it) => !it.isDev && it.path === member.path)) && member.version || groups.some((group) => group.includes(each))) return void 0;
	const missed = context.history.releasesMissed();
	if (missed < (member.version ? OFTEN : 1)) return void 0;
	return notice("left-alone", `${name} has never been tagged, and ${count(missed, "release")} of the others went by without it, so it is not released.`, help);
}
// src/ecosystems/conventions.ts
function conventionsOf({ isPerl }) {
	return isPerl ? {
		changelog: "Changes",
		marker: "{{$NEXT}}",
		prefersDecimal: true,
		hasTrials: true
	} : {
		changelog: "CHANGELOG.md",
		marker: "<<$NEXT>>",
		prefersDecimal: false,
		hasTrials: false
	};
}
const TEST_COMMANDS = {
	"Makefile.PL": [
		"perl Makefile.PL",
		"make",
		"make test"
	],
	"Build.PL": [
		"perl Build.PL",
		"perl Build",
		"perl Build test"
	],
	"package.json": ["npm install --no-audit --no-fund", "npm test"],
	"Cargo.toml": ["cargo test"],
	"go.mod": ["go test ./..."],
	"pom.xml": ["mvn --batch-mode test"],
	"pyproject.toml": ["python3 -m pytest"],
	Makefile: ["make test"]
};
// src/version/steps.ts
const OF_A_BUILD = /^-(?:.*_|(?:.*[.-])?(?:(?:pr|pull|mr)[.-]?\d+|g?(?=\d*[a-f])(?=[a-f]*\d)[\da-f]{7,40}|20\d{6,12})(?:[.-]|$))/i;
const coreOf = (version) => readVersion(withoutV(version))?.core ?? [];
function compareCores(a, b) {
	return compareNumbers(coreOf(a), coreOf(b));
}
function isAtOrJustAfter(version, release) {
	const [now, then] = [coreOf(version), coreOf(release)];
	if (now.length === 0 || compareVersions(withoutV(version), withoutV(release)) < 0) return false;
	const at = now.findIndex((number, place) => number !== (then[place] ?? 0));
	return at === -1 || now[at] === (then[at] ?? 0) + 1 && !now.slice(at + 1).some(Boolean);
}
function namesABuild(version) {
	return OF_A_BUILD.test(readVersion(version)?.suffix ?? "");
}
// src/version/tag-format.ts
const CODE = /%[vVN%]/g;
const NAMELESS = [
	"v",
	"",
	...[
		"release",
		"rel",
		"version"
	].flatMap((word) => [
		"-",
		"-v",
		"/",
		"/v",
		"_"
	].map((joint) => word + joint))
];
const UNDOTTED_DATE = /^20\d\d(-?)[01]\d\1[0-3]\d/;
function formatTag(format, version, name) {
	const values = {
		"%v": version,
		"%V": withoutV(version),
		"%N": name,
		"%%": "%"
	};
	return format.replace(CODE, (code) => values[code] ?? code);
}
function tagReader(format, name) {
	const patterns = {
		"%v": "(v?\\d.*)",
		"%V": "(\\d.*)",
		"%N": escapeRegExp$1(name),
		"%%": "%"
	};
	const pattern = new RegExp(`^${escapeRegExp$1(format).replace(CODE, (code) => patterns[code] ?? code)}$`);
	return (tag) => pattern.exec(tag)?.[1];
}
function inferTagFormat(tags, project) {
	const named = namedPrefixes(project.name);
	const own = [...named, ...NAMELESS];
	const rank = ({ prefix }) => own.indexOf(prefix.toLowerCase());
	const found = tags.flatMap((tag) => split$1(tag, own) ?? []);
	const dotted = found.filter(({ version }) => version.core.length > 1);
	const all = dotted.length > 0 ? dotted : found;
	const highestFirst = (a, b) => compareSpelled(b.version, a.version) || b.version.core.length - a.version.core.length || rank(a) - rank(b);
	const ours = all.filter((tag) => rank(tag) >= 0).sort(highestFirst);
	const declared = readDeclared(project.declared);
	const carries = ({ version }) => declared !== void 0 && compareSpelled(version, declared) === 0;
	const hasNamed = ours.some((tag) => rank(tag) < named.length);
	const prefix = ours.find(carries)?.prefix ?? (hasNamed ? void 0 : solePrefix(all.filter(carries))) ?? (hasNamed || !isLoneAmidOthers(ours, all) ? ours[0]?.prefix : void 0) ?? solePrefix(all);
	if (prefix !== void 0) return formatOf$1(prefix);
	if (all.length === 0) return void 0;
	return fail("ambiguous-tags", `The tags follow several formats (${listed([...new Set(all.map((tag) => formatOf$1(tag.prefix)))], "and", 5)}), and nothing shows which belongs to ${project.name}.`, `If they are several packages' tags, give each a [Package / name] section with its path and tag_format. If not, set tag-format to this project's, or ignore-tags to the others.`);
}
function ownFormReader(name, takesNameless) {
	const own = [...namedPrefixes(name), ...takesNameless ? NAMELESS : []];
	return (tag) => {
		const prefix = split$1(tag, own)?.prefix;
		return prefix !== void 0 && own.includes(prefix.toLowerCase()) ? tag.slice(prefix.length) : void 0;
	};
}
function namedPrefixes(name) {
	const full = name.toLowerCase();
	return [...new Set([
		full,
		full.replace(/^@/, ""),
		full.replace(/^@[^/]*\//, "")
	])].flatMap((form) => [
		"@",
		"-",
		"/",
		"_"
	].flatMap((joint) => [form + joint, `${form}${joint}v`]));
}
function split$1(tag, own) {
	const folded = tag.toLowerCase();
	for (const { length } of own.filter((prefix) => folded.startsWith(prefix))) {
		const text = tag.slice(length);
		const version = UNDOTTED_DATE.test(text) ? readVersion(text) : readDotted(text);
		if (version) return {
			prefix: tag.slice(0, length),
			version
		};
	}
	const at = tag.search(/(?<!\d\.?)\d+\.\d/);
	const version = at > 0 && !/nightly|snapshot/.test(folded.slice(0, at)) ? readDotted(tag.slice(at)) : void 0;
	return version && {
		prefix: tag.slice(0, at),
		version
	};
}
function readDotted(text) {
	const version = readVersion(text.replace(/_(?=\d+$)/, "-"));
	return version && version.core.length > 1 ? version : void 0;
}
function isLoneAmidOthers([lone, second], all) {
	if (!lone || second) return false;
	const others = all.filter((tag) => tag !== lone);
	const sides = others.map(({ version }) => compareSpelled(version, lone.version));
	return solePrefix(others) !== void 0 && sides.some((side) => side < 0) && sides.some((side) => side > 0);
}
function solePrefix(tags) {
	return new Set(tags.map(({ prefix }) => prefix)).size === 1 ? tags[0]?.prefix : void 0;
}
function formatOf$1(prefix) {
	return `${prefix.replaceAll("%", "%%")}%v`;
}
// src/release/survey/counted-tags.ts
const flat = (text) => text.replaceAll("/", ":");
function countsTag({ ruling }, options) {
	const isIgnored = globMatcher((options["ignore-tags"] ?? []).flatMap((line) => line.split(/\s+/)).map(flat));
	return (name) => !ruling?.strays.has(name) && !isIgnored(flat(name));
}
function countedTags(top) {
	const { options } = top.root.context;
	if (!top.ruling && !options["ignore-tags"]) return top.refs.tags;
	const counts = countsTag(top, options);
	return new Map([...top.refs.tags].filter(([name]) => counts(name)));
}
// \0deferred:fs/promises
const get = (_, key) => process.getBuiltinModule("node:fs/promises")[key];
var promises_default = new Proxy({}, { get });
const readFile = (...args) => get({}, "readFile")(...args);
const stat = (...args) => get({}, "stat")(...args);
// \0builtin:stream
var require__builtin_stream = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:stream");
}));
// node_modules/verkit/dist/comparison-CmVirWIW.js
const LETTER_DASH_NUMBER = "[a-zA-Z0-9-]";
const NUMERIC_IDENTIFIER = String.raw`0|[1-9]\d*`;
const NUMERIC_IDENTIFIER_LOOSE = String.raw`\d+`;
const NON_NUMERIC_IDENTIFIER = String.raw`\d*[a-zA-Z-]${LETTER_DASH_NUMBER}*`;
const MAIN_VERSION = String.raw`(${NUMERIC_IDENTIFIER})\.(${NUMERIC_IDENTIFIER})\.(${NUMERIC_IDENTIFIER})`;
const MAIN_VERSION_LOOSE = String.raw`(${NUMERIC_IDENTIFIER_LOOSE})\.(${NUMERIC_IDENTIFIER_LOOSE})\.(${NUMERIC_IDENTIFIER_LOOSE})`;
const PRERELEASE_IDENTIFIER = `(?:${NON_NUMERIC_IDENTIFIER}|${NUMERIC_IDENTIFIER})`;
const PRERELEASE_IDENTIFIER_LOOSE = `(?:${NON_NUMERIC_IDENTIFIER}|${NUMERIC_IDENTIFIER_LOOSE})`;
const PRERELEASE = String.raw`(?:-(${PRERELEASE_IDENTIFIER}(?:\.${PRERELEASE_IDENTIFIER})*))`;
const PRERELEASE_LOOSE = String.raw`(?:-?(${PRERELEASE_IDENTIFIER_LOOSE}(?:\.${PRERELEASE_IDENTIFIER_LOOSE})*))`;
const BUILD_IDENTIFIER = `${LETTER_DASH_NUMBER}+`;
const BUILD = String.raw`(?:\+(${BUILD_IDENTIFIER}(?:\.${BUILD_IDENTIFIER})*))`;
const FULL_PLAIN = `v?${MAIN_VERSION}${PRERELEASE}?${BUILD}?`;
const LOOSE_PLAIN = String.raw`[v=\s]*${MAIN_VERSION_LOOSE}${PRERELEASE_LOOSE}?${BUILD}?`;
const XRANGE_IDENTIFIER = String.raw`${NUMERIC_IDENTIFIER}|x|X|\*`;
const XRANGE_IDENTIFIER_LOOSE = String.raw`${NUMERIC_IDENTIFIER_LOOSE}|x|X|\*`;
String.raw`[v=\s]*(${XRANGE_IDENTIFIER})(?:\.(${XRANGE_IDENTIFIER})(?:\.(${XRANGE_IDENTIFIER})(?:${PRERELEASE})?${BUILD}?)?)?`;
String.raw`[v=\s]*(${XRANGE_IDENTIFIER_LOOSE})(?:\.(${XRANGE_IDENTIFIER_LOOSE})(?:\.(${XRANGE_IDENTIFIER_LOOSE})(?:${PRERELEASE_LOOSE})?${BUILD}?)?)?`;
String.raw`(?:\^)`;
const COERCE_PLAIN = String.raw`(^|[^\d])(\d{1,${16}})(?:\.(\d{1,${16}}))?(?:\.(\d{1,${16}}))?`;
const COERCE = String.raw`${COERCE_PLAIN}(?:$|[^\d])`;
const COERCE_FULL = String.raw`${COERCE_PLAIN}(?:${PRERELEASE})?(?:${BUILD})?(?:$|[^\d])`;
function makeSafeRegexSource(source) {
	const replacements = [
		[String.raw`\s`, 1],
		[String.raw`\d`, 256],
		[LETTER_DASH_NUMBER, 250]
	];
	for (const [token, maximum] of replacements) source = source.split(`${token}*`).join(`${token}{0,${maximum}}`).split(`${token}+`).join(`${token}{1,${maximum}}`);
	return source;
}
function safeRegex(source, flags) {
	return new RegExp(makeSafeRegexSource(source), flags);
}
const FULL = safeRegex(`^${FULL_PLAIN}$`);
const LOOSE = safeRegex(`^${LOOSE_PLAIN}$`);
const NUMERIC$1 = /^\d+$/;
function formatComparableVersion(version) {
	const base = `${version.major}.${version.minor}.${version.patch}`;
	return version.prerelease?.length ? `${base}-${version.prerelease.join(".")}` : base;
}
function parse$1(version, options = {}) {
	if (typeof version !== "string") return version;
	if (version.length > 256) throw new TypeError(`Version exceeds the maximum length of 256 characters`);
	const match = version.trim().match(options.loose ? LOOSE : FULL);
	if (!match) throw new TypeError(`Invalid version syntax: ${version}`);
	const major = Number(match[1]);
	const minor = Number(match[2]);
	const patch = Number(match[3]);
	if (major > Number.MAX_SAFE_INTEGER || major < 0) throw new TypeError(`Invalid major version: ${match[1]}`);
	if (minor > Number.MAX_SAFE_INTEGER || minor < 0) throw new TypeError(`Invalid minor version: ${match[2]}`);
	if (patch > Number.MAX_SAFE_INTEGER || patch < 0) throw new TypeError(`Invalid patch version: ${match[3]}`);
	const prerelease = match[4] ? match[4].split(".").map((identifier) => {
		if (NUMERIC$1.test(identifier)) {
			const numeric = Number(identifier);
			if (numeric >= 0 && numeric < Number.MAX_SAFE_INTEGER) return numeric;
		}
		return identifier;
	}) : void 0;
	return {
		build: match[5]?.split("."),
		major,
		minor,
		patch,
		prerelease
	};
}
function tryParse(version, options = {}) {
	try {
		return parse$1(version, options);
	} catch {
		return null;
	}
}
const NUMERIC = /^\d+$/;
function compareIdentifiers(left, right) {
	if (typeof left === "number" && typeof right === "number") return left === right ? 0 : left < right ? -1 : 1;
	const leftNumeric = NUMERIC.test(String(left));
	const rightNumeric = NUMERIC.test(String(right));
	const normalizedLeft = leftNumeric ? Number(left) : left;
	const normalizedRight = rightNumeric ? Number(right) : right;
	return normalizedLeft === normalizedRight ? 0 : leftNumeric && !rightNumeric ? -1 : rightNumeric && !leftNumeric ? 1 : normalizedLeft < normalizedRight ? -1 : 1;
}
function compareMainParsed(left, right) {
	return left.major === right.major ? left.minor === right.minor ? left.patch === right.patch ? 0 : left.patch < right.patch ? -1 : 1 : left.minor < right.minor ? -1 : 1 : left.major < right.major ? -1 : 1;
}
function comparePrereleaseParsed(left, right) {
	const leftPrerelease = left.prerelease;
	const rightPrerelease = right.prerelease;
	if (leftPrerelease?.length && !rightPrerelease?.length) return -1;
	if (!leftPrerelease?.length && rightPrerelease?.length) return 1;
	if (!leftPrerelease?.length && !rightPrerelease?.length) return 0;
	for (let index = 0;; index++) {
		const leftIdentifier = leftPrerelease?.[index];
		const rightIdentifier = rightPrerelease?.[index];
		if (leftIdentifier === void 0 && rightIdentifier === void 0) return 0;
		if (rightIdentifier === void 0) return 1;
		if (leftIdentifier === void 0) return -1;
		if (leftIdentifier !== rightIdentifier) return compareIdentifiers(leftIdentifier, rightIdentifier);
	}
}
function compareParsed(left, right) {
	return compareMainParsed(left, right) || comparePrereleaseParsed(left, right);
}
function compare(left, right, options = {}) {
	return compareParsed(parse$1(left, options), parse$1(right, options));
}
function compareReversed(left, right, options = {}) {
	return compare(right, left, options);
}
safeRegex(COERCE);
safeRegex(COERCE_FULL);
safeRegex(`^${PRERELEASE}$`);
safeRegex(`^${PRERELEASE_LOOSE}$`);
function isValid(version, options = {}) {
	return tryParse(version, options) !== null;
}
function isPrerelease(version, options = {}) {
	const parsed = tryParse(version, options);
	if (!parsed) return null;
	return !!parsed.prerelease?.length;
}
function normalize(version, options = {}) {
	const parsed = tryParse(version, options);
	return parsed ? formatComparableVersion(parsed) : null;
}
function clean$1(version, options = {}) {
	if (typeof version !== "string") return normalize(version, options);
	return normalize(version.trim().replace(/^[=v]+/, ""), options);
}
function getPatch(version, options = {}) {
	return parse$1(version, options).patch;
}
// node_modules/@conventional-changelog/git-client/dist/utils.js
var import__builtin_stream = require__builtin_stream();
function formatArgs(...args) {
	return args.reduce((finalArgs, arg) => {
		if (arg) finalArgs.push(String(arg));
		return finalArgs;
	}, []);
}
function toArray$1(value) {
	return Array.isArray(value) ? value : [value];
}
function isPrereleaseVersion(version) {
	return isPrerelease(version) === true;
}
// node_modules/@simple-libs/stream-utils/dist/index.js
async function toArray(iterable) {
	const result = [];
	for await (const item of iterable) result.push(item);
	return result;
}
async function concatBufferStream(iterable) {
	return Buffer.concat(await toArray(iterable));
}
async function firstFromStream(stream) {
	for await (const tag of stream) return tag;
	return null;
}
async function* splitStream(stream, separator) {
	let chunk;
	let payload;
	let buffer = "";
	for await (chunk of stream) {
		buffer += chunk.toString();
		if (buffer.includes(separator)) {
			payload = buffer.split(separator);
			buffer = payload.pop() || "";
			yield* payload;
		}
	}
	if (buffer) yield buffer;
}
// node_modules/@simple-libs/child-process-utils/dist/index.js
async function exitCode$1(process) {
	if (process.exitCode !== null) return process.exitCode;
	return new Promise((resolve) => process.once("close", resolve));
}
async function catchProcessError(process) {
	let error = new Error("Process exited with non-zero code");
	let stderr = "";
	process.on("error", (err) => {
		error = err;
	});
	if (process.stderr) {
		let chunk;
		for await (chunk of process.stderr) stderr += chunk.toString();
	}
	const code = await exitCode$1(process);
	if (stderr) error = new Error(stderr);
	return code ? error : null;
}
async function* outputStream(process) {
	const { stdout } = process;
	const errorPromise = catchProcessError(process);
	if (stdout) {
		stdout.on("error", (err) => {
			if (err.name === "AbortError" && process.exitCode === null) process.kill("SIGKILL");
		});
		yield* stdout;
	}
	const error = await errorPromise;
	if (error) throw error;
}
function output(process) {
	return concatBufferStream(outputStream(process));
}
// node_modules/@conventional-changelog/git-client/dist/GitClient.js
const SCISSOR = "------------------------ >8 ------------------------";
const END_OF_OPTIONS = "--end-of-options";
var GitClient = class {
	cwd;
	debug;
	constructor(cwd, debug) {
		this.cwd = cwd;
		this.debug = debug;
	}
	formatArgs(...args) {
		const finalArgs = formatArgs(...args);
		if (this.debug) this.debug(finalArgs);
		return finalArgs;
	}
	async exec(...args) {
		return (await output((0, import__builtin_child_process.spawn)("git", this.formatArgs(...args), { cwd: this.cwd }))).toString().trim();
	}
	execStream(...args) {
		return outputStream((0, import__builtin_child_process.spawn)("git", this.formatArgs(...args), { cwd: this.cwd }));
	}
	async init() {
		try {
			await this.exec("init");
			return true;
		} catch {
			return false;
		}
	}
	async *getRawCommits(params = {}) {
		const { path, from = "", to = "HEAD", format = "%B", ignore, reverse, merges, since, firstParent } = params;
		const shouldNotIgnore = ignore ? (chunk) => !ignore.test(chunk) : () => true;
		const commitsStream = splitStream(this.execStream("log", `--format=${format}%n${SCISSOR}`, since && `--since=${since instanceof Date ? since.toISOString() : since}`, reverse && "--reverse", merges && "--merges", merges === false && "--no-merges", firstParent && "--first-parent", END_OF_OPTIONS, [from, to].filter(Boolean).join(".."), ...path ? ["--", ...toArray$1(path)] : []), `${SCISSOR}\n`);
		let chunk;
		for await (chunk of commitsStream) if (shouldNotIgnore(chunk)) yield chunk;
	}
	async *getTags(params = {}) {
		const { path, from = "", to = "HEAD", since, all } = params;
		const tagRegex = /tag:\s*(.+?)[,)]/gi;
		const stdout = this.execStream("log", "--decorate", "--no-color", "--date-order", all && "--all", since && `--since=${since instanceof Date ? since.toISOString() : since}`, END_OF_OPTIONS, [from, to].filter(Boolean).join(".."), ...path ? ["--", ...toArray$1(path)] : []);
		let chunk;
		let matches;
		let tag;
		for await (chunk of stdout) {
			matches = chunk.toString().trim().matchAll(tagRegex);
			for ([, tag] of matches) yield tag;
		}
	}
	async getLastTag(params) {
		return firstFromStream(this.getTags(params));
	}
	async checkIgnore(file) {
		try {
			await this.exec("check-ignore", "--", file);
			return true;
		} catch {
			return false;
		}
	}
	async add(files) {
		await this.exec("add", "--", ...toArray$1(files));
	}
	async commit(params) {
		const { verify = true, sign = false, files = [], allowEmpty = false, message } = params;
		await this.exec("commit", !verify && "--no-verify", sign && "-S", allowEmpty && "--allow-empty", "-m", message, "--", ...files);
	}
	async tag(params) {
		let { sign = false, name, message } = params;
		if (sign) message = "";
		await this.exec("tag", sign && "-s", message && "-a", ...message ? ["-m", message] : [], "--", name);
	}
	async getCurrentBranch() {
		return await this.exec("rev-parse", "--abbrev-ref", "HEAD");
	}
	async getDefaultBranch() {
		return (await this.exec("rev-parse", "--abbrev-ref", "origin/HEAD")).replace(/^origin\//, "");
	}
	async push(branch, params = {}) {
		const { verify = true, tags = false, followTags = false, force = false } = params;
		await this.exec("push", followTags && "--follow-tags", tags && "--tags", !verify && "--no-verify", force && "--force", "origin", "--", branch);
	}
	async verify(rev, safe) {
		let git = this.exec("rev-parse", "--verify", END_OF_OPTIONS, rev);
		if (safe) git = git.catch(() => "");
		return await git;
	}
	async getConfig(key) {
		return await this.exec("config", "--get", "--", key);
	}
	async setConfig(key, value) {
		await this.exec("config", "--", key, value);
	}
	async fetch(params = {}) {
		const { prune = false, unshallow = false, tags = false, all = false, remote, branch } = params;
		await this.exec("fetch", prune && "--prune", unshallow && "--unshallow", tags && "--tags", all && "--all", ...remote && branch ? [
			"--",
			remote,
			branch
		] : []);
	}
	async createBranch(branch) {
		await this.exec("checkout", "-b", branch);
	}
	async deleteBranch(branch) {
		await this.exec("branch", "-D", "--", branch);
	}
	async checkout(branch) {
		await this.exec("checkout", END_OF_OPTIONS, branch);
	}
};
// node_modules/@conventional-changelog/git-client/dist/ConventionalGitClient.js
var ConventionalGitClient = class extends GitClient {
	deps = null;
	loadDeps() {
		if (this.deps) return this.deps;
		this.deps = Promise.all([import("./conventional-commits-parser.js").then(({ parseCommits }) => parseCommits), import("./stubs/conventional-commits-filter-dist-index.js").then(({ filterRevertedCommits }) => filterRevertedCommits)]);
		return this.deps;
	}
	async *getCommits(params = {}, parserOptions = {}) {
		const { filterReverts, ...gitLogParams } = params;
		const [parseCommits, filterRevertedCommits] = await this.loadDeps();
		if (filterReverts) {
			yield* filterRevertedCommits(this.getCommits(gitLogParams, parserOptions));
			return;
		}
		yield* parseCommits(parserOptions)(this.getRawCommits(gitLogParams));
	}
	async *getSemverTags(params = {}) {
		const { prefix, skipUnstable, clean, ...getTagsParams } = params;
		const tagsStream = this.getTags(getTagsParams);
		const cleanTag = clean ? (tag, unprefixed) => clean$1(unprefixed || tag) : (tag) => tag;
		let unprefixed;
		let tag;
		for await (tag of tagsStream) if (prefix) {
			if (typeof prefix === "string" ? tag.startsWith(prefix) : prefix.test(tag)) {
				unprefixed = tag.replace(prefix, "");
				if (isValid(unprefixed) && !(skipUnstable && isPrereleaseVersion(unprefixed))) {
					tag = cleanTag(tag, unprefixed);
					if (tag) yield tag;
				}
			}
		} else if (isValid(tag) && !(skipUnstable && isPrereleaseVersion(tag))) {
			tag = cleanTag(tag);
			if (tag) yield tag;
		}
	}
	async getLastSemverTag(params = {}) {
		return firstFromStream(this.getSemverTags(params));
	}
	async getVersionFromTags(params = {}) {
		const semverTagsStream = this.getSemverTags({
			clean: true,
			...params
		});
		const semverTags = [];
		for await (const tag of semverTagsStream) semverTags.push(tag);
		if (!semverTags.length) return null;
		return semverTags.sort(compareReversed)[0] || null;
	}
};
// node_modules/@conventional-changelog/template/dist/elements.js
function toString(value) {
	return typeof value === "number" || value ? String(value) : "";
}
function each(array, callback, separator = newline()) {
	return array ? array.reduce((acc, item) => {
		const rendered = toString(callback(item)).trim();
		return `${acc}${acc && rendered ? separator : ""}${rendered}`;
	}, "") : "";
}
function heading(level, text) {
	return `${"#".repeat(level)} ${text}`;
}
function link(text, url) {
	return `[${text}](${url})`;
}
function list(array, callback) {
	return each(array, (item) => {
		const rendered = toString(callback(item)).trim();
		const itemText = rendered.split(/\r?\n/).map((line, index) => index > 0 && line ? `  ${line}` : line).join("\n");
		return rendered ? `* ${itemText}` : "";
	});
}
function bold(text) {
	return `**${text}**`;
}
function small(text) {
	return `<small>${text}</small>`;
}
function newline(times = 1) {
	return "\n".repeat(times);
}
function strings(...values) {
	return each(values, (value) => value, "");
}
function segments(...values) {
	return each(values, (value) => value, newline(2));
}
function words(...values) {
	return each(values, (value) => value, " ");
}
function url(...parts) {
	return parts.reduce((acc, part) => {
		if (typeof part !== "number" && !part) return acc;
		const segment = String(part).replace(/^\/+|\/+$/g, "");
		return acc ? `${acc}/${segment}` : segment;
	}, "");
}
// node_modules/@conventional-changelog/template/dist/references.js
const protectedSegments = [
	/\[(?:[^[\]]|\[[^[\]]*])*]\((?:[^()\n]|\([^()\n]*\))*\)/,
	/\[(?:[^[\]]|\[[^[\]]*])*]\[[^[\]]*]/,
	/^[ \t]*(?=(?<fence>`{3,}|~{3,}))\k<fence>(?:(?<=`)[^`\n]*|(?<=~)[^\n]*)$[\s\S]*?(?:^[ \t]*\k<fence>[ \t]*\r?$|(?![\s\S]))/,
	/(?<!`)(?=(?<code>`{1,16}(?!`)))\k<code>[^\n]*?(?<!`)\k<code>(?!`)/,
	/https?:\/\/(?:[^\s()]|\([^\s()]*\))+/
];
const userMention = /\B@(?<user>[a-z0-9](?:-?[a-z0-9/]){0,38})/;
const defaultIssuePattern = /[a-z0-9]+/;
function escapeRegExp(string) {
	return string.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function referencesRegex(issuePrefixes = [], issuePattern = defaultIssuePattern) {
	const prefixes = issuePrefixes.map((prefix) => typeof prefix === "string" ? escapeRegExp(prefix) : prefix.source).join("|");
	const patterns = [
		...protectedSegments.map((segment) => segment.source),
		prefixes && `(?<prefix>${prefixes})(?<issue>${issuePattern.source})`,
		userMention.source
	];
	return new RegExp(patterns.filter(Boolean).join("|"), "gm");
}
function createReferencesFormatter(options) {
	const regex = referencesRegex(options.issuePrefixes, options.issuePattern);
	return (text, context, references) => text.replace(regex, (match, ...args) => {
		const { prefix, issue, user } = args.at(-1);
		if (issue) {
			const issueUrl = options.formatIssueUrl(context, {
				prefix,
				issue
			});
			if (!issueUrl) return match;
			references?.push(match);
			return link(match, issueUrl);
		}
		if (user) {
			if (user.includes("/")) return match;
			const userUrl = options.formatUserUrl(context, user);
			if (!userUrl) return match;
			return link(match, userUrl);
		}
		return match;
	});
}
// node_modules/@conventional-changelog/template/dist/templates.js
function repositoryUrl(context) {
	if (context.repository) return url(context.host, context.owner, context.repository);
	return context.repoUrl || "";
}
function referenceRepositoryUrl(context, reference) {
	if (!context.repository) return context.repoUrl || "";
	if (reference.repository) return url(context.host, reference.owner, reference.repository);
	return url(context.host, context.owner, context.repository);
}
function compareUrl(context) {
	const previousTag = encodeURIComponent(context.previousTag || "");
	const currentTag = encodeURIComponent(context.currentTag || "");
	return url(repositoryUrl(context), context.compare || "compare", `${previousTag}...${currentTag}`);
}
const BREAKING_CHANGE_KEYWORDS = ["BREAKING CHANGE", "BREAKING-CHANGE"];
const BREAKING_CHANGES_TITLE = "BREAKING CHANGES";
function noteTitle(title) {
	const upperCaseTitle = title.toUpperCase();
	return BREAKING_CHANGE_KEYWORDS.includes(upperCaseTitle) ? BREAKING_CHANGES_TITLE : upperCaseTitle;
}
function isBreakingNote(note) {
	return noteTitle(note.title) === BREAKING_CHANGES_TITLE;
}
function reference(reference) {
	return strings(reference.owner && `${reference.owner}/`, reference.repository, reference.issue && `${reference.prefix || "#"}${reference.issue}`);
}
function headerPartial$1({ isPatch, title, version, date }) {
	const versionText = words(version, title && `"${title}"`, date && `(${date})`);
	return heading(2, isPatch ? small(versionText) : versionText);
}
function preamblePartial$1({ preamble }) {
	return strings(preamble);
}
function footerPartial$1({ noteGroups }) {
	return each(noteGroups, (group) => segments(heading(3, group.title), list(group.notes, (note) => note.text)), newline(2));
}
function commitPartial$1(context, commit) {
	const { linkReferences, issue, commit: commitUrlPath } = context;
	const { hash, references, header } = commit;
	const commitLink = hash ? linkReferences ? `(${link(hash, url(repositoryUrl(context), commitUrlPath, hash))})` : hash : "";
	const renderedReferences = each(references, (linkReference) => {
		if (linkReferences) return link(reference(linkReference), url(referenceRepositoryUrl(context, linkReference), issue, linkReference.issue));
		return reference(linkReference);
	}, " ");
	return strings(words(header, commitLink), renderedReferences && `, closes ${renderedReferences}`);
}
function template$1(context) {
	const { headerPartial, preamblePartial, commitPartial, footerPartial, commitGroups } = context;
	return segments(headerPartial(context), preamblePartial(context), each(commitGroups, (group) => list(group.commits, (commit) => commitPartial(context, commit))), footerPartial(context));
}
// node_modules/@conventional-changelog/template/dist/legacy.js
function createLegacyWriterGuard(preset) {
	return { mainTemplate: `{{[${preset} requires conventional-changelog-writer@9 or newer (conventional-changelog@8 or newer). Your changelog tooling loaded an older writer which cannot render this preset. Update the tooling or use an older major version of the preset.] true}}` };
}
// node_modules/conventional-changelog-writer/dist/commit.js
function preventModifications(object) {
	return new Proxy(object, {
		get(target, prop) {
			const value = target[prop];
			if (value instanceof Date) return value;
			if (typeof value === "object" && value !== null) return preventModifications(value);
			return value;
		},
		set() {
			throw new Error("Cannot modify immutable object.");
		},
		deleteProperty() {
			throw new Error("Cannot modify immutable object.");
		}
	});
}
async function transformCommit(commit, transform, ...args) {
	if (typeof transform === "function") {
		const patch = await transform(preventModifications(commit), ...args);
		if (patch) return {
			...commit,
			...patch,
			raw: commit
		};
		return null;
	}
	return commit;
}
// node_modules/conventional-changelog-writer/dist/utils.js
const DATETIME_LENGTH = 10;
function formatDate(date) {
	return new Date(date).toISOString().slice(0, DATETIME_LENGTH);
}
function stringify(obj) {
	const stack = [];
	const keys = [];
	let thisPos;
	const cycleReplacer = (value) => {
		if (stack[0] === value) return "[Circular ~]";
		return `[Circular ~.${keys.slice(0, stack.indexOf(value)).join(".")}]`;
	};
	function serializer(key, value) {
		let resultValue = value;
		if (stack.length > 0) {
			thisPos = stack.indexOf(this);
			if (thisPos !== -1) {
				stack.splice(thisPos + 1);
				keys.splice(thisPos, 1e400, key);
			} else {
				stack.push(this);
				keys.push(key);
			}
			if (stack.includes(resultValue)) resultValue = cycleReplacer(resultValue);
		} else stack.push(resultValue);
		return resultValue;
	}
	return JSON.stringify(obj, serializer, "  ");
}
function createComparator(strings) {
	if (typeof strings === "string") return (a, b) => (a[strings] || "").localeCompare(b[strings] || "");
	if (Array.isArray(strings)) return (a, b) => {
		let strA = "";
		let strB = "";
		for (const key of strings) {
			strA += a[key] || "";
			strB += b[key] || "";
		}
		return strA.localeCompare(strB);
	};
	return strings;
}
// node_modules/conventional-changelog-writer/dist/options.js
const HASH_SHORT_LENGTH = 7;
const HEADER_MAX_LENGTH = 100;
function defaultCommitTransform$1(commit, _context, options) {
	const { hash, header, committerDate } = commit;
	return {
		hash: typeof hash === "string" ? hash.substring(0, HASH_SHORT_LENGTH) : hash,
		header: typeof header === "string" ? header.substring(0, HEADER_MAX_LENGTH) : header,
		committerDate: committerDate ? options.formatDate(committerDate) : committerDate
	};
}
function getFinalOptions(options) {
	const prefinalOptions = {
		groupBy: "type",
		commitsSort: "header",
		noteGroupsSort: "title",
		notesSort: "text",
		transform: defaultCommitTransform$1,
		generateOn: (commit) => typeof commit.version === "string" && isValid(commit.version),
		finalizeContext: (context) => context,
		debug: () => {},
		formatDate,
		template: template$1,
		headerPartial: headerPartial$1,
		preamblePartial: preamblePartial$1,
		commitPartial: commitPartial$1,
		footerPartial: footerPartial$1,
		reverse: false,
		ignoreReverted: true,
		doFlush: true,
		...options
	};
	return {
		...prefinalOptions,
		commitGroupsSort: createComparator(prefinalOptions.commitGroupsSort),
		commitsSort: createComparator(prefinalOptions.commitsSort),
		noteGroupsSort: createComparator(prefinalOptions.noteGroupsSort),
		notesSort: createComparator(prefinalOptions.notesSort)
	};
}
function getGenerateOnFunction(context, options) {
	const { generateOn } = options;
	if (typeof generateOn === "string") return (commit) => typeof commit[generateOn] !== "undefined";
	else if (typeof generateOn !== "function") return () => false;
	return (keyCommit, commitsGroup) => generateOn(keyCommit, commitsGroup, context, options);
}
// node_modules/conventional-commits-filter/dist/utils.js
function isMatch(object, source) {
	let aValue;
	let bValue;
	for (const key in source) {
		aValue = object[key];
		bValue = source[key];
		if (typeof aValue === "string") aValue = aValue.trim();
		if (typeof bValue === "string") bValue = bValue.trim();
		if (aValue !== bValue) return false;
	}
	return true;
}
function findRevertCommit(commit, reverts) {
	if (!reverts.size) return null;
	const rawCommit = commit.raw || commit;
	for (const revertCommit of reverts) if (revertCommit.revert && isMatch(rawCommit, revertCommit.revert)) return revertCommit;
	return null;
}
// node_modules/conventional-commits-filter/dist/RevertedCommitsFilter.js
var RevertedCommitsFilter = class {
	hold = new Set();
	holdRevertsCount = 0;
	*process(commit) {
		const { hold } = this;
		const revertCommit = findRevertCommit(commit, hold);
		if (revertCommit) {
			hold.delete(revertCommit);
			this.holdRevertsCount--;
			return;
		}
		if (commit.revert) {
			hold.add(commit);
			this.holdRevertsCount++;
			return;
		}
		if (this.holdRevertsCount > 0) hold.add(commit);
		else {
			if (hold.size) {
				yield* hold;
				hold.clear();
			}
			yield commit;
		}
	}
	*flush() {
		const { hold } = this;
		if (hold.size) {
			yield* hold;
			hold.clear();
		}
	}
};
// node_modules/conventional-commits-filter/dist/filters.js
async function* filterRevertedCommits(commits) {
	const filter = new RevertedCommitsFilter();
	for await (const commit of commits) yield* filter.process(commit);
	yield* filter.flush();
}
function* filterRevertedCommitsSync(commits) {
	const filter = new RevertedCommitsFilter();
	for (const commit of commits) yield* filter.process(commit);
	yield* filter.flush();
}
// node_modules/conventional-changelog-writer/dist/context.js
function getCommitGroups(commits, options) {
	const { groupBy, commitGroupsSort, commitsSort } = options;
	const commitGroups = [];
	const commitGroupsObj = commits.reduce((groups, commit) => {
		const key = commit[groupBy] || "";
		if (groups[key]) groups[key].push(commit);
		else groups[key] = [commit];
		return groups;
	}, Object.create(null));
	Object.entries(commitGroupsObj).forEach(([title, commits]) => {
		if (commitsSort) commits.sort(commitsSort);
		commitGroups.push({
			title,
			commits
		});
	});
	if (commitGroupsSort) commitGroups.sort(commitGroupsSort);
	return commitGroups;
}
function getNoteGroups(notes, options) {
	const { noteGroupsSort, notesSort } = options;
	const retGroups = [];
	notes.forEach((note) => {
		const { title } = note;
		let titleExists = false;
		retGroups.forEach((group) => {
			if (group.title === title) {
				titleExists = true;
				group.notes.push(note);
			}
		});
		if (!titleExists) retGroups.push({
			title,
			notes: [note]
		});
	});
	if (noteGroupsSort) retGroups.sort(noteGroupsSort);
	if (notesSort) retGroups.forEach((group) => {
		group.notes.sort(notesSort);
	});
	return retGroups;
}
function getExtraContext(commits, notes, options) {
	return {
		commitGroups: getCommitGroups(commits, options),
		noteGroups: getNoteGroups(notes, options)
	};
}
function getFinalContext(context, options) {
	const finalContext = {
		commit: "commits",
		issue: "issues",
		compare: "compare",
		date: options.formatDate(new Date()),
		headerPartial: options.headerPartial,
		preamblePartial: options.preamblePartial,
		commitPartial: options.commitPartial,
		footerPartial: options.footerPartial,
		...context
	};
	if (typeof finalContext.linkReferences !== "boolean" && (finalContext.repository || finalContext.repoUrl) && finalContext.commit && finalContext.issue) finalContext.linkReferences = true;
	return finalContext;
}
async function getTemplateContext(keyCommit, commits, context, options) {
	const notes = [];
	const filteredCommits = (options.ignoreReverted ? Array.from(filterRevertedCommitsSync(commits)) : commits).map((commit) => ({
		...commit,
		notes: commit.notes.map((note) => {
			const commitNote = {
				...note,
				commit
			};
			notes.push(commitNote);
			return commitNote;
		})
	}));
	let templateContext = {
		...context,
		...keyCommit,
		...getExtraContext(filteredCommits, notes, options)
	};
	if (keyCommit?.committerDate) templateContext.date = keyCommit.committerDate;
	if (typeof templateContext.version === "string" && isValid(templateContext.version)) templateContext.isPatch ||= getPatch(templateContext.version) !== 0;
	templateContext = await options.finalizeContext(templateContext, options, filteredCommits, keyCommit, commits);
	options.debug(`Your final context is:\n${stringify(templateContext)}`);
	return templateContext;
}
// node_modules/conventional-changelog-writer/dist/template.js
function createTemplateRenderer(context, options) {
	const { template } = options;
	return async (commits, keyCommit, subsequent) => {
		const templateContext = await getTemplateContext(keyCommit, commits, context, options);
		const rendered = (await template(templateContext)).trim();
		return rendered.length > 0 ? `${subsequent ? "\n" : ""}${rendered}\n` : "";
	};
}
// node_modules/conventional-changelog-writer/dist/writers.js
function writeChangelog(context = {}, options = {}, includeDetails = false) {
	const finalOptions = getFinalOptions(options);
	const finalContext = getFinalContext(context, finalOptions);
	const generateOn = getGenerateOnFunction(finalContext, finalOptions);
	const renderTemplate = createTemplateRenderer(finalContext, finalOptions);
	const prepResult = includeDetails ? (log, keyCommit) => ({
		log,
		keyCommit
	}) : (log) => log;
	return async function* write(commits) {
		const { transform, reverse, doFlush, skip } = finalOptions;
		let chunk;
		let commit;
		let keyCommit;
		let commitsGroup = [];
		let neverGenerated = true;
		let result = "";
		let savedKeyCommit = null;
		let firstRelease = true;
		for await (chunk of commits) {
			commit = await transformCommit(chunk, transform, finalContext, finalOptions);
			keyCommit = commit || chunk;
			if (skip?.(keyCommit)) continue;
			if (reverse) {
				if (commit) commitsGroup.push(commit);
				if (generateOn(keyCommit, commitsGroup)) {
					neverGenerated = false;
					result = await renderTemplate(commitsGroup, keyCommit, result.length > 0);
					commitsGroup = [];
					yield prepResult(result, keyCommit);
				}
			} else {
				if (generateOn(keyCommit, commitsGroup)) {
					neverGenerated = false;
					result = await renderTemplate(commitsGroup, savedKeyCommit, result.length > 0);
					commitsGroup = [];
					if (!firstRelease || doFlush) yield prepResult(result, savedKeyCommit);
					firstRelease = false;
					savedKeyCommit = keyCommit;
				}
				if (commit) commitsGroup.push(commit);
			}
		}
		if (!doFlush && (reverse || neverGenerated)) return;
		result = await renderTemplate(commitsGroup, savedKeyCommit, result.length > 0);
		yield prepResult(result, savedKeyCommit);
	};
}
// node_modules/conventional-changelog-preset-loader/dist/presetLoader.js
var __rewriteRelativeImportExtension$1 = (0, function(path, preserveJsx) {
	if (typeof path === "string" && /^\.\.?\//.test(path)) return path.replace(/\.(tsx)$|((?:\.d)?)((?:\.[^./]+?)?)\.([cm]?)ts$/i, function(m, tsx, d, ext, cm) {
		return tsx ? preserveJsx ? ".jsx" : ".js" : d && (!ext || !cm) ? m : d + ext + "." + cm.toLowerCase() + "js";
	});
	return path;
});
function resolvePresetNameVariants(preset) {
	if (import__builtin_path.default.isAbsolute(preset)) return [preset];
	let scope = "";
	let name = preset.toLocaleLowerCase();
	if (preset.startsWith("@")) {
		const parts = preset.split("/");
		scope = `${parts.shift()}/`;
		if (scope === "@conventional-changelog/") return [preset];
		name = parts.join("/");
	}
	if (!name.startsWith("conventional-changelog-")) name = `conventional-changelog-${name}`;
	const altPreset = `${scope}${name}`;
	if (altPreset !== preset) return [altPreset, preset];
	return [preset];
}
function getModuleDefaultExport(module) {
	if (("__esModule" in module || Object.getPrototypeOf(module) === null) && "default" in module) return module.default;
	return module;
}
async function loadWithFallbacks(moduleLoader, variants) {
	let error = null;
	for (const variant of variants) try {
		return getModuleDefaultExport(await moduleLoader(variant));
	} catch (err) {
		error ||= err;
	}
	throw error;
}
function createPresetLoader(moduleLoader) {
	return async function loadPreset(presetOrParams) {
		let preset;
		let params = null;
		if (typeof presetOrParams === "string") preset = presetOrParams;
		else if (typeof presetOrParams === "object" && typeof presetOrParams.name === "string") {
			preset = presetOrParams.name;
			params = presetOrParams;
		} else throw Error("Preset must be string or object with property `name`");
		const presetNameVariants = resolvePresetNameVariants(preset);
		let createPreset;
		try {
			createPreset = await loadWithFallbacks(moduleLoader, presetNameVariants);
		} catch (err) {
			throw new Error(`Unable to load the "${preset}" preset. Please make sure it's installed.`, { cause: err });
		}
		if (typeof createPreset !== "function") throw new Error(`The "${preset}" preset does not export a function. Maybe you are using an old version of the preset. Please upgrade.`);
		return params ? await createPreset(params) : await createPreset();
	};
}
const loadPreset = createPresetLoader((preset) => import(__rewriteRelativeImportExtension$1(preset)));
// node_modules/@simple-libs/hosted-git-info/dist/hostedGitInfo.js
const branchPaths = {
	github: ["tree"],
	gitlab: ["-/tree"],
	bitbucket: ["src"],
	sourcehut: ["tree"],
	"": ["-/tree"]
};
function getType(domain) {
	if (domain.includes("github")) return "github";
	if (domain.includes("gitlab")) return "gitlab";
	if (domain.includes("bitbucket")) return "bitbucket";
	if (domain.includes("git.sr.ht")) return "sourcehut";
	return "";
}
function getHost(type) {
	switch (type) {
		case "github": return "https://github.com";
		case "gitlab": return "https://gitlab.com";
		case "bitbucket": return "https://bitbucket.org";
		case "sourcehut": return "https://git.sr.ht";
		default: return "";
	}
}
function getRepositoryUrl(type, host, owner, project, branch) {
	if (!host) return "";
	let treepath = "";
	if (branch) {
		if (type === "bitbucket") treepath = `/src/${encodeURIComponent(branch)}`;
		else treepath = `/tree/${encodeURIComponent(branch)}`;
	}
	return `${host}/${owner}/${project}${treepath}`;
}
function parseHostedGitUrl(input) {
	let matches = input.match(/^(?:https:\/\/)?github\.com\/([^/]+)\/([^/#]+)(?:\/tree\/[^/]+)?$/);
	if (matches && !matches[2].endsWith(".git")) return {
		url: input,
		type: "github",
		host: "https://github.com",
		owner: matches[1],
		project: matches[2]
	};
	let type;
	let host;
	let owner;
	let project;
	matches = input.match(/^(?:(?:git\+)?ssh:\/\/(?:[^@]+@)?|[^@]+@)(?:www\.)?([^@:]+):([^/#]+(?:\/[^/#]+)?)\/([^/#]+)(?:#(.+))?/);
	if (matches) {
		type = getType(matches[1]);
		host = `https://${matches[1]}`;
		owner = matches[2];
		project = matches[3].replace(/\.git$/, "");
		return {
			url: getRepositoryUrl(type, host, owner, project, matches[4]),
			type,
			host,
			owner,
			project
		};
	}
	matches = input.match(/^(?:(?:git\+)?https|git):\/\/(?:[^@]+@)?(?:www\.)?([^@/]+)\/([^/#]+(?:\/[^/#]+)*?)\/([^/#]+)\/((?:-\/)?tree|src)\/([^/#]+)/);
	if (matches) {
		type = getType(matches[1]);
		if (branchPaths[type].includes(matches[4])) {
			host = `http${type || input.includes("https://") ? "s" : ""}://${matches[1]}`;
			owner = matches[2];
			project = matches[3].replace(/\.git$/, "");
			return {
				url: getRepositoryUrl(type, host, owner, project, matches[5]),
				type,
				host,
				owner,
				project
			};
		}
	}
	matches = input.match(/^(?:(?:git\+)?https|git):\/\/(?:[^@]+@)?(?:www\.)?([^@/]+)\/([^/#]+(?:\/[^/#]+)*)\/([^/#]+)(?:#(.+))?$/);
	if (matches) {
		type = getType(matches[1]);
		host = `http${type || input.includes("https://") ? "s" : ""}://${matches[1]}`;
		owner = matches[2];
		project = matches[3].replace(/\.git$/, "");
		return {
			url: getRepositoryUrl(type, host, owner, project, matches[4]),
			type,
			host,
			owner,
			project
		};
	}
	matches = input.match(/^(?:([^@:]+):)?(?:[^@:]+@|[^@:]*:[^@:]+@)?([^/#]+(?:\/[^/#]+)?)\/([^/#]+)(?:#(.+))?/);
	if (matches) {
		type = matches[1] || "github";
		host = getHost(type);
		owner = matches[2];
		project = matches[3].replace(/\.git$/, "");
		return {
			url: getRepositoryUrl(type, host, owner, project, matches[4]),
			type,
			host,
			owner,
			project
		};
	}
	matches = input.match(/^\w+:\/\/([^/]+)(\/[^#]+)?/);
	if (matches) {
		type = getType(matches[1]);
		host = `http${type || input.includes("https://") ? "s" : ""}://${matches[1]}`;
		return {
			url: `${host}${matches[2]?.replace(/\/?\.git(?:[/?].*)?$/, "") || ""}`,
			type,
			host
		};
	}
	return null;
}
// node_modules/@simple-libs/normalize-package-data/dist/utils.js
var import_clean = __toESM(__commonJSMin(((exports, module) => {
	const parse = require_parse();
	const clean = (version, options) => {
		const s = parse(version.trim().replace(/^[=v]+/, ""), options);
		return s ? s.version : null;
	};
	module.exports = clean;
}))(), 1);
function isEmail(value) {
	return value.includes("@") && value.indexOf("@") < value.lastIndexOf(".");
}
function hasProtocol(value) {
	return /^[a-z][a-z\d+.-]*:/i.test(value);
}
// node_modules/@simple-libs/normalize-package-data/dist/normalize.js
function normalizeName(name) {
	return name ? String(name).trim() : "";
}
function normalizeVersion(version) {
	if (!version) return "";
	if ((0, import_valid$1.default)(version, true)) return (0, import_clean.default)(version, true) || version;
	return version;
}
function normalizeRepository(repository) {
	if (!repository) return repository === null ? null : void 0;
	const normalizedRepository = typeof repository === "string" ? {
		type: "git",
		url: repository
	} : { ...repository };
	if (!normalizedRepository.url) return normalizedRepository;
	const hosted = parseHostedGitUrl(normalizedRepository.url);
	if (hosted) normalizedRepository.url = hosted.url;
	return normalizedRepository;
}
function normalizeBugs(bugs, repository) {
	if (!bugs && repository?.url) {
		const hosted = parseHostedGitUrl(repository.url);
		if (hosted?.type && hosted.project) return { url: `${hosted.url}/issues` };
		return bugs === null ? null : void 0;
	}
	if (!bugs) return bugs === null ? null : void 0;
	if (typeof bugs === "string") {
		if (isEmail(bugs)) return { email: bugs };
		if (hasProtocol(bugs)) return { url: bugs };
		return;
	}
	const normalizedBugs = { ...bugs };
	if (!normalizedBugs.email && !normalizedBugs.url) return;
	return normalizedBugs;
}
function normalizeHomepage(homepage, repository) {
	if (!homepage && repository?.url) {
		const hosted = parseHostedGitUrl(repository.url);
		if (hosted?.type && hosted.project) return `${hosted.url}#readme`;
		return homepage;
	}
	if (!homepage) return homepage;
	if (typeof homepage !== "string") return;
	if (!hasProtocol(homepage)) return `http://${homepage}`;
	return homepage;
}
function normalizePackageData(pkg) {
	const repository = normalizeRepository(pkg.repository);
	const bugs = normalizeBugs(pkg.bugs, repository);
	const homepage = normalizeHomepage(pkg.homepage, repository);
	const normalizedPackage = {
		...pkg,
		name: normalizeName(pkg.name),
		version: normalizeVersion(pkg.version),
		repository,
		bugs,
		homepage
	};
	if (typeof bugs === "undefined") delete normalizedPackage.bugs;
	if (typeof homepage === "undefined") delete normalizedPackage.homepage;
	return normalizedPackage;
}
// node_modules/walk-up-path/dist/esm/index.js
const walkUp = function* (path) {
	for (path = (0, import__builtin_path.resolve)(path); path;) {
		yield path;
		const pp = (0, import__builtin_path.dirname)(path);
		if (pp === path) break;
		else path = pp;
	}
};
// node_modules/fd-package-json/lib/main.js
async function fileExists(path) {
	try {
		return (await stat(path)).isFile();
	} catch (_err) {
		return false;
	}
}
async function findPackagePath(cwd) {
	for (const path of walkUp(cwd)) {
		const packagePath = (0, import__builtin_path.resolve)(path, "package.json");
		if (await fileExists(packagePath)) return packagePath;
	}
	return null;
}
async function findPackage(cwd) {
	const packagePath = await findPackagePath(cwd);
	if (!packagePath) return null;
	try {
		const source = await readFile(packagePath, { encoding: "utf8" });
		return JSON.parse(source);
	} catch (_err) {
		return null;
	}
}
// node_modules/conventional-changelog/dist/hosts/index.js
const hostsOptions = {
	github: {
		issue: "issues",
		commit: "commit",
		compare: "compare",
		referenceActions: [
			"close",
			"closes",
			"closed",
			"fix",
			"fixes",
			"fixed",
			"resolve",
			"resolves",
			"resolved"
		],
		issuePrefixes: ["#", "gh-"]
	},
	gitlab: {
		issue: "-/issues",
		commit: "-/commit",
		compare: "-/compare",
		referenceActions: [
			"close",
			"closes",
			"closed",
			"closing",
			"fix",
			"fixes",
			"fixed",
			"fixing"
		],
		issuePrefixes: ["#"]
	},
	bitbucket: {
		issue: "issues",
		commit: "commits",
		compare: "compare",
		referenceActions: [
			"close",
			"closes",
			"closed",
			"closing",
			"fix",
			"fixes",
			"fixed",
			"fixing",
			"resolve",
			"resolves",
			"resolved",
			"resolving"
		],
		issuePrefixes: ["#"]
	}
};
// node_modules/conventional-changelog/dist/utils.js
function getHostOptions(repository, context) {
	const host = context?.host;
	let type;
	if (!host || host === repository?.host) type = repository?.type;
	else type = host.match(/github|bitbucket|gitlab/i)?.[0]?.toLowerCase();
	if (type && type in hostsOptions) return hostsOptions[type];
	return null;
}
function guessNextTag(previousTag, version = "") {
	if (previousTag) {
		if (previousTag.startsWith("v") && !version.startsWith("v")) return `v${version}`;
		if (!previousTag.startsWith("v") && version.startsWith("v")) return version.replace(/^v/, "");
		return version;
	}
	if (!version.startsWith("v")) return `v${version}`;
	return version;
}
function isUnreleasedVersion(semverTags, version) {
	const [lastTag] = semverTags;
	return lastTag && version && (lastTag === version || lastTag === `v${version}`);
}
const versionTagRegex = /tag:\s*(.*?)[,)]/gi;
const defaultVersionRegex = /tag:\s*[v=]?(.*?)[,)]/gi;
function matchSemverTag(gitTags, regex, predicate) {
	if (typeof gitTags === "string") {
		for (const [, tag] of gitTags.matchAll(regex)) if (predicate(tag)) return tag;
	}
	return null;
}
function defaultCommitTransform(commit, params) {
	const { tags, options: { formatDate } } = params;
	const prefix = tags?.prefix;
	const versionRegex = prefix ? new RegExp(`tag:\\s*[v=]?${prefix}(.*?)[,)]`, "gi") : defaultVersionRegex;
	const { committerDate, gitTags } = commit;
	const patch = { committerDate: committerDate ? formatDate(committerDate) : committerDate };
	const version = matchSemverTag(gitTags, versionRegex, (version) => !(tags?.skipUnstable && isPrereleaseVersion(version)));
	if (version) patch.version = version;
	return patch;
}
function bindLogNamespace(namespace, log) {
	return (messages) => log(namespace, messages);
}
// node_modules/conventional-changelog/dist/ConventionalChangelog.js
var ConventionalChangelog = class {
	gitClient;
	params;
	constructor(cwdOrGitClient = process.cwd()) {
		this.gitClient = typeof cwdOrGitClient === "string" ? new ConventionalGitClient(cwdOrGitClient) : cwdOrGitClient;
		this.params = Promise.resolve({
			options: {
				append: false,
				releaseCount: 1,
				formatDate,
				transformCommit: defaultCommitTransform
			},
			commits: {
				format: "%B%n-hash-%n%H%n-gitTags-%n%d%n-committerDate-%n%ci",
				merges: false
			}
		});
	}
	composeParams(params) {
		this.params = Promise.all([params, this.params]).then(([params, prevParams]) => ({
			options: {
				...prevParams.options,
				...params.options
			},
			context: {
				...prevParams.context,
				...params.context
			},
			tags: {
				...prevParams.tags,
				...params.tags
			},
			commits: {
				...prevParams.commits,
				...params.commits
			},
			parser: {
				...prevParams.parser,
				...params.parser
			},
			writer: {
				...prevParams.writer,
				...params.writer
			},
			repository: {
				...prevParams.repository,
				...params.repository
			},
			package: prevParams.package || params.package
		}));
	}
	async finalizeContext(semverTags, hostOptions) {
		const { options, package: pkg, repository, context } = await this.params;
		const finalContext = {
			packageData: pkg,
			version: pkg?.version,
			gitSemverTags: semverTags,
			...context
		};
		if (repository) {
			finalContext.repoUrl ||= repository.url;
			finalContext.host ||= repository.host;
			finalContext.owner ||= repository.owner;
			finalContext.repository ||= repository.project;
		}
		if (hostOptions) {
			finalContext.issue ||= hostOptions.issue;
			finalContext.commit ||= hostOptions.commit;
			finalContext.compare ||= hostOptions.compare;
		}
		if (isUnreleasedVersion(semverTags, finalContext.version) && options.outputUnreleased) finalContext.version = "Unreleased";
		return finalContext;
	}
	async finalizeWriterOptions(semverTags, version) {
		const { options, tags, writer } = await this.params;
		let doFlush = options.outputUnreleased;
		if (isUnreleasedVersion(semverTags, version) && !doFlush) doFlush = false;
		else if (typeof doFlush !== "boolean") doFlush = true;
		const finalOptions = {
			finalizeContext(context, _writerOpts, _filteredCommits, keyCommit, originalCommits) {
				const [firstCommit] = originalCommits;
				const lastCommit = originalCommits[originalCommits.length - 1];
				const firstCommitHash = firstCommit ? firstCommit.hash : null;
				const lastCommitHash = lastCommit ? lastCommit.hash : null;
				if ((!context.currentTag || !context.previousTag) && keyCommit) {
					const { currentTag } = context;
					context.currentTag = currentTag || matchSemverTag(keyCommit.gitTags, versionTagRegex, (tag) => semverTags.includes(tag));
					const index = context.currentTag ? semverTags.indexOf(context.currentTag) : -1;
					if (index === -1) context.currentTag = currentTag || null;
					else {
						const previousTag = semverTags[index + 1];
						context.previousTag = previousTag;
						if (!previousTag) {
							if (options.append) context.previousTag ||= firstCommitHash;
							else context.previousTag ||= lastCommitHash;
						}
					}
				} else {
					context.previousTag ||= semverTags[0];
					if (context.version === "Unreleased") {
						if (options.append) context.currentTag ||= lastCommitHash;
						else context.currentTag ||= firstCommitHash;
					} else if (!context.currentTag) {
						if (tags?.prefix) context.currentTag = tags.prefix + (context.version || "");
						else context.currentTag = guessNextTag(semverTags[0], context.version);
					}
				}
				if (typeof context.linkCompare !== "boolean" && context.previousTag && context.currentTag) context.linkCompare = true;
				return context;
			},
			reverse: options.append,
			doFlush,
			...writer
		};
		if (!finalOptions.debug && options.debug) finalOptions.debug = bindLogNamespace("writer", options.debug);
		return finalOptions;
	}
	async getSemverTags() {
		const { gitClient } = this;
		const { tags: params } = await this.params;
		const tags = [];
		for await (const tag of gitClient.getSemverTags(params)) tags.push(tag);
		return tags;
	}
	async *getCommits(semverTags, hostOptions) {
		const { gitClient } = this;
		const { options, commits, parser } = await this.params;
		const { reset, releaseCount } = options;
		const isManualRange = Boolean(commits.to && (commits.from || commits.to !== "HEAD"));
		const params = {
			from: reset || isManualRange ? void 0 : releaseCount ? semverTags[releaseCount - 1] : void 0,
			...commits
		};
		const parserParams = { ...parser };
		if (!parserParams.warn && options.warn) parserParams.warn = bindLogNamespace("parser", options.warn);
		if (options.append) params.reverse = true;
		if (hostOptions?.referenceActions && !parserParams.referenceActions?.length) parserParams.referenceActions = hostOptions.referenceActions;
		if (hostOptions?.issuePrefixes && !parserParams.issuePrefixes?.length) parserParams.issuePrefixes = hostOptions.issuePrefixes;
		try {
			await gitClient.verify("HEAD");
			if (isManualRange) {
				yield* gitClient.getCommits(params, parserParams);
				return;
			}
			let reverseTags = semverTags.slice().reverse();
			reverseTags.push("HEAD");
			if (params.from) {
				if (reverseTags.includes(params.from)) reverseTags = reverseTags.slice(reverseTags.indexOf(params.from));
				else reverseTags = [params.from, "HEAD"];
			} else reverseTags.unshift("");
			const streams = [];
			for (let i = 1, len = reverseTags.length; i < len; i++) streams.push(gitClient.getCommits({
				...params,
				from: reverseTags[i - 1],
				to: reverseTags[i]
			}, parserParams));
			if (!params.reverse) streams.reverse();
			for (const stream of streams) yield* stream;
		} catch {
			yield* gitClient.getCommits(params, parserParams);
		}
	}
	async *transformCommits(commits) {
		const params = await this.params;
		const { transformCommit: transform } = params.options;
		let transformed;
		for await (const commit of commits) {
			transformed = await transformCommit(commit, transform, params);
			if (transformed) yield transformed;
		}
	}
	async getPackageJson(pkgPath, transform) {
		const { gitClient } = this;
		let pkg;
		if (pkgPath) pkg = JSON.parse(await promises_default.readFile(pkgPath, "utf-8"));
		else pkg = await findPackage(gitClient.cwd) || {};
		pkg = normalizePackageData(pkg);
		if (!pkg.repository?.url) try {
			const repoUrl = await gitClient.getConfig("remote.origin.url");
			if (repoUrl) pkg.repository = {
				...pkg.repository,
				url: repoUrl
			};
		} catch {}
		if (transform) pkg = transform(pkg);
		const result = { package: pkg };
		const repositoryURL = pkg.repository?.url || pkg.repository;
		if (repositoryURL) result.repository = parseHostedGitUrl(repositoryURL);
		return result;
	}
	loadPreset(preset, loader) {
		const config = (loader ? createPresetLoader(loader) : loadPreset)(preset).then((config) => {
			if (!config) throw Error("Preset is not loaded or have incorrect exports");
			return config;
		});
		this.composeParams(config);
		return this;
	}
	config(config) {
		this.composeParams(config);
		return this;
	}
	readPackage(pathOrTransform, maybeTransform) {
		const [pkgPath, transform] = typeof pathOrTransform === "string" ? [pathOrTransform, maybeTransform] : [void 0, pathOrTransform];
		this.composeParams(this.getPackageJson(pkgPath, transform));
		return this;
	}
	package(pkg) {
		this.composeParams({ package: pkg });
		return this;
	}
	readRepository() {
		this.composeParams(this.gitClient.getConfig("remote.origin.url").then((repository) => ({ repository: parseHostedGitUrl(repository) })));
		return this;
	}
	repository(infoOrGitUrl) {
		const info = typeof infoOrGitUrl === "string" ? parseHostedGitUrl(infoOrGitUrl) : infoOrGitUrl;
		this.composeParams({ repository: info });
		return this;
	}
	options(options) {
		this.composeParams({ options });
		return this;
	}
	context(context) {
		this.composeParams({ context });
		return this;
	}
	tags(params) {
		this.composeParams({ tags: params });
		return this;
	}
	commits(params, parserOptions) {
		this.composeParams({
			commits: params,
			parser: parserOptions
		});
		return this;
	}
	writer(params) {
		this.composeParams({ writer: params });
		return this;
	}
	async *write(includeDetails) {
		const { gitClient } = this;
		const { options, repository, context } = await this.params;
		const hostOptions = getHostOptions(repository, context);
		if (!gitClient.debug && options.debug) gitClient.debug = bindLogNamespace("git-client", options.debug);
		if (!hostOptions && options.warn) options.warn("core", `Host is not supported: ${context?.host || repository?.host}`);
		const semverTags = await this.getSemverTags();
		const finalContext = await this.finalizeContext(semverTags, hostOptions);
		const writerOptions = await this.finalizeWriterOptions(semverTags, finalContext.version);
		const commits = this.getCommits(semverTags, hostOptions);
		const transformedCommits = this.transformCommits(commits);
		yield* writeChangelog(finalContext, writerOptions, includeDetails)(transformedCommits);
	}
	writeStream(includeDetails) {
		return import__builtin_stream.Readable.from(this.write(includeDetails));
	}
};
process.argv.slice(2);
// \0builtin:url
var require__builtin_url = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:url");
}));
// node_modules/conventional-changelog-conventionalcommits/src/constants.js
const BREAKING_HEADER_PATTERN = /^(\w*)(?:\((.*)\))?!: (.*)$/;
const DEFAULT_COMMIT_TYPES = Object.freeze([
	{
		type: "feat",
		section: "Features",
		effect: "bump"
	},
	{
		type: "feature",
		section: "Features",
		effect: "bump"
	},
	{
		type: "fix",
		section: "Bug Fixes",
		effect: "bump"
	},
	{
		type: "perf",
		section: "Performance Improvements",
		effect: "bump"
	},
	{
		type: "revert",
		section: "Reverts",
		effect: "bump"
	},
	{
		type: "docs",
		section: "Documentation",
		effect: "hidden"
	},
	{
		type: "style",
		section: "Styles",
		effect: "hidden"
	},
	{
		type: "chore",
		section: "Miscellaneous Chores",
		effect: "hidden"
	},
	{
		type: "refactor",
		section: "Code Refactoring",
		effect: "hidden"
	},
	{
		type: "test",
		section: "Tests",
		effect: "hidden"
	},
	{
		type: "build",
		section: "Build System",
		effect: "hidden"
	},
	{
		type: "ci",
		section: "Continuous Integration",
		effect: "hidden"
	}
].map(Object.freeze));
// node_modules/conventional-changelog-conventionalcommits/src/parser.js
function createParserOpts(config) {
	return {
		headerPattern: /^(\w*)(?:\((.*)\))?!?: (.*)$/,
		breakingHeaderPattern: BREAKING_HEADER_PATTERN,
		headerCorrespondence: [
			"type",
			"scope",
			"subject"
		],
		noteKeywords: BREAKING_CHANGE_KEYWORDS,
		revertPattern: /^(?:Revert|revert:)\s"?([\s\S]+?)"?\s*This reverts commit (\w*)\./i,
		revertCorrespondence: ["header", "hash"],
		issuePrefixes: config?.issuePrefixes || ["#"]
	};
}
// node_modules/conventional-changelog-conventionalcommits/src/utils.js
function getNotes(commit) {
	if (commit.notes.some(isBreakingNote) || !BREAKING_HEADER_PATTERN.test(commit.header || "")) return commit.notes;
	return [{
		title: BREAKING_CHANGE_KEYWORDS[0],
		text: commit.subject || ""
	}, ...commit.notes];
}
function hasIntersection(a, b) {
	if (!a || !b) return false;
	let listA = a;
	let listB = b;
	if (!Array.isArray(listA)) listA = [listA];
	if (!Array.isArray(listB)) listB = [listB];
	return listA.some((item) => listB.includes(item));
}
function matchScope(config = {}, commit) {
	const { scope: targetScope, scopeOnly = false } = config;
	const includesScope = hasIntersection(commit.scope?.split(","), targetScope);
	return !targetScope || scopeOnly && includesScope || !scopeOnly && (!commit.scope || includesScope);
}
function findTypeEntry(types, commit) {
	const typeKey = (commit.revert ? "revert" : commit.type || "").toLowerCase();
	return types.find((entry) => {
		if (entry.type !== typeKey) return false;
		if (entry.scope && entry.scope !== commit.scope) return false;
		return true;
	});
}
function isTypeEffect(type, effect) {
	return (type.effect || "bump") === effect;
}
// node_modules/conventional-changelog-conventionalcommits/src/templates.js
function headerPartial(context) {
	const { linkCompare, version, title, date } = context;
	return heading(2, words(linkCompare ? link(version, this.formatCompareUrl(context)) : version, title && `"${title}"`, date && `(${date})`));
}
function preamblePartial(context) {
	return strings(context.preamble);
}
function renderReferences(context, references, filter) {
	return each(references?.filter(filter), (commitReference) => {
		if (context.linkReferences) return link(reference(commitReference), this.formatIssueUrl(context, commitReference));
		return reference(commitReference);
	}, " ");
}
function commitPartial(context, commit) {
	const { linkReferences } = context;
	const { scope, subject, header, shortHash, hash, references } = commit;
	const commitLink = hash ? linkReferences ? `(${link(shortHash, this.formatCommitUrl(context, commit))})` : shortHash : "";
	const closingReferences = renderReferences.call(this, context, references, (commitReference) => commitReference.action);
	const otherReferences = renderReferences.call(this, context, references, (commitReference) => !commitReference.action);
	return strings(words(scope && bold(`${scope}:`), subject || header || "", commitLink), closingReferences && `, closes ${closingReferences}`, otherReferences && `, references ${otherReferences}`);
}
function footerPartial() {
	return "";
}
function template(context) {
	const { headerPartial, preamblePartial, commitPartial, footerPartial, noteGroups, commitGroups } = context;
	return segments(headerPartial(context), preamblePartial(context), each(noteGroups, (group) => segments(heading(3, words(this.formatNoteIcon(context, group.title), group.title)), list(group.notes, (note) => words(note.commit.scope && bold(`${note.commit.scope}:`), note.text))), newline(2)), each(commitGroups, (group) => segments(group.title && heading(3, group.title), list(group.commits, (commit) => commitPartial(context, commit))), newline(2)), footerPartial(context));
}
// node_modules/conventional-changelog-conventionalcommits/src/format.js
var format_exports = __exportAll({
	formatCommitUrl: () => formatCommitUrl,
	formatCompareUrl: () => formatCompareUrl,
	formatIssueUrl: () => formatIssueUrl,
	formatNoteIcon: () => formatNoteIcon,
	formatNoteTitle: () => formatNoteTitle,
	formatUserUrl: () => formatUserUrl
});
function formatNoteTitle(context, title) {
	return noteTitle(title);
}
function formatNoteIcon(context, title) {
	return title === "BREAKING CHANGES" ? "⚠" : "";
}
function formatIssueUrl(context, reference) {
	return url(referenceRepositoryUrl(context, reference), context.issue || "issues", reference.issue);
}
function formatCommitUrl(context, commit) {
	return url(repositoryUrl(context), context.commit || "commit", commit.hash);
}
function formatCompareUrl(context) {
	return compareUrl(context);
}
function formatUserUrl(context, user) {
	return url(context.host, user);
}
// node_modules/conventional-changelog-conventionalcommits/src/writer.js
const COMMIT_HASH_LENGTH = 7;
const releaseAsRegex = /release-as:\s*\w*@?([0-9]+\.[0-9]+\.[0-9a-z]+(-[0-9a-z.]+)?)\s*/i;
function compareNotes(a, b) {
	return (a.title || "").localeCompare(b.title || "") || (a.text || "").localeCompare(b.text || "");
}
function createWriterOpts(config) {
	const finalConfig = {
		types: DEFAULT_COMMIT_TYPES,
		issuePrefixes: ["#"],
		...format_exports,
		...config
	};
	const commitGroupOrder = finalConfig.types.map((t) => t.section).filter(Boolean);
	const formatReferences = createReferencesFormatter(finalConfig);
	return {
		...createLegacyWriterGuard("conventional-changelog-conventionalcommits"),
		template: template.bind(finalConfig),
		headerPartial: headerPartial.bind(finalConfig),
		preamblePartial: preamblePartial.bind(finalConfig),
		commitPartial: commitPartial.bind(finalConfig),
		footerPartial: footerPartial.bind(finalConfig),
		transform: (commit, context) => {
			let discard = true;
			const issues = [];
			const entry = findTypeEntry(finalConfig.types, commit);
			if (commit.footer && releaseAsRegex.test(commit.footer) || commit.body && releaseAsRegex.test(commit.body)) discard = false;
			const notes = getNotes(commit).map((note) => {
				discard = false;
				return {
					...note,
					title: finalConfig.formatNoteTitle(context, note.title),
					text: formatReferences(note.text, context)
				};
			});
			if (discard && (entry === void 0 || isTypeEffect(entry, "hidden")) || !matchScope(finalConfig, commit)) return;
			const type = entry ? entry.section : commit.type;
			const scope = commit.scope === "*" || finalConfig.scope ? "" : commit.scope;
			const shortHash = typeof commit.hash === "string" ? commit.hash.substring(0, COMMIT_HASH_LENGTH) : commit.shortHash;
			let { subject } = commit;
			if (typeof subject === "string") subject = formatReferences(subject, context, issues);
			const references = commit.references.filter((reference) => !issues.includes(reference.prefix + reference.issue));
			return {
				notes,
				type,
				scope,
				shortHash,
				subject,
				references
			};
		},
		groupBy: "type",
		commitGroupsSort: (a, b) => {
			return commitGroupOrder.indexOf(a.title) - commitGroupOrder.indexOf(b.title);
		},
		commitsSort: ["scope", "subject"],
		noteGroupsSort: "title",
		notesSort: compareNotes
	};
}
// node_modules/conventional-changelog-conventionalcommits/src/whatBump.js
function createWhatBump(config = {}) {
	const { types = DEFAULT_COMMIT_TYPES } = config;
	return function whatBump(commits) {
		let level = null;
		let breakings = 0;
		let features = 0;
		commits.forEach((commit) => {
			if (!matchScope(config, commit)) return;
			const entry = findTypeEntry(types, commit);
			const breakingNotes = getNotes(commit).filter(isBreakingNote);
			if (breakingNotes.length > 0) {
				breakings += breakingNotes.length;
				level = 0;
			} else if (entry && isTypeEffect(entry, "bump")) {
				if (level === null) level = 2;
				if (commit.type === "feat" || commit.type === "feature") {
					features += 1;
					if (level > 1) level = 1;
				}
			}
		});
		if (level === null) return null;
		if (config?.preMajor && level < 2) level++;
		return {
			level,
			reason: breakings === 1 ? `There is ${breakings} BREAKING CHANGE and ${features} features` : `There are ${breakings} BREAKING CHANGES and ${features} features`
		};
	};
}
// node_modules/conventional-changelog-conventionalcommits/src/index.js
function createPreset(config) {
	return {
		commits: {
			ignore: config?.ignoreCommits,
			merges: false
		},
		parser: createParserOpts(config),
		writer: createWriterOpts(config),
		whatBump: createWhatBump(config)
	};
}
// src/changes/commits/inline.ts
const SPECIAL = new RegExp([
	/(?<url>\bhttps?:\/\/[^\s<`\\]+)/,
	/(?<comment><!--)/,
	/(?<tag>(?:\b\w+)?<(?!!--)[a-z/!?](?:[^<>`]*>|[\w@-]*))/,
	/(?<mention>(?<![a-z\d])@[a-z\d][\w@-]*(?:[./][\w@-]+)*)/,
	/(?<issue>(?<![\w&/[])#\d+(?![\w@]))/,
	/(?<entity>&(?=#?\w+;))/,
	/(?<bracket>\[(?=[^[\]]{0,200}\]\((?!https?:))|\](?=\((?!https?:)))/,
	/(?<mark>\*+|~+|(?<![a-z\d_])_+|(?<!_)_+(?![a-z\d_]))/,
	/`|\\(?![a-z\d ])/
].map(({ source }) => source).join("|"), "gi");
const EMPHASIS = new Map([
	["*", [/\*[^\s*]/, /[^\s*]\*/]],
	["~", [/~[^\s~]/, /[^\s~]~/]],
	["_", [/(?<![a-z\d_])_+[^\s_]/i, /[^\s_]_+(?![a-z\d_])/i]]
]);
const BLOCK_START = /^(?:#{1,6}(?: |$)|>|[-+*](?: |$)|[-*_ ]{2,}$|~~~|\[[^\]]*\]:)/;
function inlineMarkdown(text, repositoryUrl) {
	const line = text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").trim();
	const paired = /[*~_]/.test(line) ? pairedMarks(line) : [];
	const pieces = (line.includes("`") ? splitCodeSpans(line) : [{
		text: line,
		isCode: false
	}]).flatMap((piece) => piece.isCode ? piece : escaped(piece.text, paired, repositoryUrl)).filter((piece) => piece.text !== "");
	const joined = pieces.map((piece, at) => (piece.isCode && pieces[at - 1]?.isCode ? " " : "") + piece.text).join("");
	return BLOCK_START.test(joined) ? `\\${joined}` : joined;
}
function pairedMarks(line) {
	return [...EMPHASIS].flatMap(([mark, [opener, closer]]) => {
		const start = opener?.exec(line)?.index;
		return start !== void 0 && closer?.test(line.slice(start)) ? mark : [];
	});
}
function escaped(text, paired, repositoryUrl) {
	const pieces = [];
	let from = 0;
	for (const { 0: found, index, groups = {} } of text.matchAll(SPECIAL)) {
		if (groups.mark && !paired.includes(found.charAt(0)) && !found.startsWith("**")) continue;
		pieces.push({
			text: text.slice(from, index),
			isCode: false
		});
		pieces.push({
			text: replacement(found, groups, repositoryUrl),
			isCode: Boolean(groups.tag ?? groups.mention)
		});
		from = index + found.length;
	}
	return [...pieces, {
		text: text.slice(from),
		isCode: false
	}];
}
function replacement(found, kind, repositoryUrl) {
	if (kind.url) return found;
	if (kind.mark) return found.replace(/./g, "\\$&");
	if (kind.comment) return "&lt;!--";
	if (kind.tag ?? kind.mention) return `\`${found}\``;
	if (kind.issue) return repositoryUrl ? `[${found}](${repositoryUrl}/issues/${found.slice(1)})` : found;
	return kind.entity ? "&amp;" : `\\${found}`;
}
function splitCodeSpans(text) {
	const closers = new Map();
	const nearest = new Map();
	const runs = [...text.matchAll(/`+/g)];
	for (const { 0: run, index } of runs.toReversed()) {
		const closer = nearest.get(run.length);
		if (closer !== void 0) closers.set(index, closer + run.length);
		nearest.set(run.length, index);
	}
	const pieces = [];
	let from = 0;
	for (const { index } of runs) {
		const end = closers.get(index);
		if (index < from || end === void 0) continue;
		pieces.push({
			text: text.slice(from, index),
			isCode: false
		}, {
			text: text.slice(index, end),
			isCode: true
		});
		from = end;
	}
	return [...pieces, {
		text: text.slice(from),
		isCode: false
	}];
}
// src/changes/commits/notes.ts
const OTHER = {
	type: "other",
	section: "Other Changes",
	effect: "hidden"
};
const SHORT_SHA = 7;
async function renderNotes(changes, options) {
	if (changes.length === 0) return "";
	const url = options.links === false ? void 0 : options.repositoryUrl?.replace(/\/$/, "");
	return options.listAll ? changes.map((change) => bullet(change, url)).join("\n") : await grouped(changes, url, options.sections);
}
function bullet({ sha, title, subject, breaking }, url) {
	const mark = breaking ? "**Breaking:** " : "";
	const words = breaking && breaking !== subject ? `${title} (${breaking})` : title;
	const link = url && sha ? ` ([${sha.slice(0, SHORT_SHA)}](${url}/commit/${sha}))` : "";
	return `* ${mark}${inlineMarkdown(words, url)}${link}`;
}
async function grouped(changes, url, shown = []) {
	const types = [...DEFAULT_COMMIT_TYPES, OTHER];
	const { writer } = createPreset({
		types,
		formatCommitUrl: (_, { hash }) => `${url ?? ""}/commit/${String(hash)}`,
		formatIssueUrl: (_, { issue }) => `${url ?? ""}/issues/${String(issue)}`,
		formatNoteIcon: () => ""
	});
	const commits = changes.flatMap((change) => {
		const { section = "", effect } = types.find(({ type }) => type === change.type) ?? OTHER;
		return effect === "hidden" && (section === OTHER.section || !shown.includes(section.toLowerCase())) && !change.breaking ? [] : templateCommit(change, section, url);
	});
	const generator = new ConventionalChangelog({
		getSemverTags: () => [],
		verify: () => "",
		getCommits: () => commits
	}).options({ transformCommit: void 0 }).context({
		host: url,
		linkReferences: Boolean(url)
	}).writer({
		...writer,
		headerPartial: () => "",
		transform: void 0,
		ignoreReverted: false,
		commitsSort: void 0,
		notesSort: void 0
	});
	let notes = "";
	for await (const chunk of generator.write()) notes += chunk;
	return notes.trim();
}
function templateCommit(change, section, url) {
	const inSubject = new Set(change.subject.match(/#\d+/g));
	return {
		type: section,
		scope: change.scope && change.scope !== "*" ? inlineMarkdown(change.scope) : void 0,
		subject: inlineMarkdown(change.subject, url),
		hash: url && change.sha,
		shortHash: change.sha.slice(0, SHORT_SHA),
		notes: change.breaking ? [{
			title: "BREAKING CHANGES",
			text: inlineMarkdown(change.breaking, url)
		}] : [],
		references: (change.closes ?? []).filter((issue) => !inSubject.has(`#${issue}`)).map((issue) => ({
			action: "closes",
			prefix: "#",
			issue
		}))
	};
}
// src/release/survey/witnesses/statements.ts
function declaredBy({ context: { declaredVersion } }) {
	return readDeclared(declaredVersion) && declaredVersion;
}
function newestEntryOf({ context }) {
	return unlessBroken(() => locateChangelog(context, void 0))?.ownReleases[0]?.version;
}
async function manifestsOf({ context }, depth) {
	const { detected } = sourcesOf(context);
	const paths = candidatesIn(detected.list()).filter((path) => path.split("/").length <= depth + 1 && !whySetAside(path));
	return (await Promise.all(paths.map((path) => readManifest(path, detected)))).flatMap((found) => found instanceof ProblemError ? [] : found ?? []);
}
// src/release/decide/untagged-entry.ts
async function missingFromEntry(repository, candidate, version) {
	const { package: each, context, pending } = candidate;
	if (!isSameVersion(pending.floor ?? "", version) || !isSameVersion(newestEntryOf(each) ?? "", version)) return [];
	const { commits } = await historyOf(repository);
	const { history, github } = context;
	const made = commits.find(({ sha, message }) => history.isSinceLast(sha) && announces(subjectOf(message), version, each.name));
	if (!made || readProposal(made.message)) return [];
	const since = descendantsOf(graphOf(commits), made.sha);
	const late = history.newChanges.filter((change) => change.sha !== made.sha && since.has(change.sha));
	if (late.length === 0 || !late.some(isReleasable) && late.every(({ type }) => type)) return [];
	return [{
		sha: "",
		title: "",
		subject: "",
		notes: await renderNotes(late, {
			links: true,
			listAll: !late.some(isReleasable),
			repositoryUrl: github?.repository.url
		})
	}];
}
// src/release/decide/version.ts
async function decideVersion(repository, candidate, wanted, problems) {
	const { context } = candidate;
	const { scheme, last, releases } = context.history;
	const remarks = (repository.ruling?.remarks ?? []).flatMap(({ path, problem }) => path === context.path ? problem : []);
	const conflict = remarks.find(isError);
	const named = wanted.exact && withoutV(wanted.exact);
	if (conflict && !(named && last && scheme.compare(named, last.version) > 0)) throw new ProblemError(conflict);
	problems.add(...remarks.filter((it) => !isError(it)), ...checkLastRelease(repository, candidate));
	const { version, reasons } = await nextVersion(candidate, wanted, problems);
	if (!scheme.isVersion(version)) fail("bad-option", `"${version}" is not a ${scheme.name} version.`, `Write it like ${scheme.example}, or set scheme.`);
	const { channel } = readOptions(repository.request.options);
	if (channel && !scheme.isPrerelease(version)) fail("bad-option", `${version} is a stable version, but channel asks for a prerelease on ${channel}.`, "Name the prerelease in full, or leave out channel.");
	checkLine(version, context);
	const decision = decisionFor(candidate, version, [...wanted.reasons, ...reasons]);
	const { tag } = decision;
	if (!isRefName(tag)) fail("bad-option", `git does not allow the tag name "${tag}".`, "Change tag-format.");
	const existing = releases.find((release) => scheme.compare(release.version, version) === 0)?.tag;
	if (existing ?? repository.refs.tags.has(tag)) {
		const message = `The tag ${existing ?? tag} already exists.`;
		if (existing !== void 0 && last && scheme.compare(version, last.version) <= 0) fail("tag-exists", message, `Choose a version above ${last.version}.`);
		throw new ProblemError(await behindRemote(repository) ?? error("tag-exists", message, "Merge the branch that has it, or choose another version with bump or release-as."));
	}
	if (last && scheme.compare(version, last.version) < 0) fail("version-not-higher", `${version} is not higher than the last release, ${last.version}.`, `Choose a version above ${last.version}.`);
	const final = releases.find((it) => !scheme.isPrerelease(it.version) && compareCores(it.version, version) === 0);
	if (final && scheme.name === "semver" && scheme.compare(version, final.version) < 0 && wanted.exact === void 0) fail("version-not-higher", `${version} would lead up to ${final.version}, which another branch has released already.`, `Merge the branch that has ${final.tag} back into this one, or set release-as.`);
	return {
		...decision,
		pending: [...decision.pending, ...await missingFromEntry(repository, candidate, version)]
	};
}
function decisionFor({ package: each, context, pending }, version, reasons = []) {
	const tag = formatTag(each.tagFormat, version, each.name);
	const prerelease = isTrialAskedFor(each) || each.scheme.isPrerelease(version);
	return {
		package: each,
		context,
		version,
		tag,
		prerelease,
		reasons,
		replaced: pending?.replaced,
		pending: (prerelease ? pending?.changes : pending?.sinceStable) ?? []
	};
}
function isTrialAskedFor({ context, description, scheme }) {
	if (context.options.trial && !conventionsOf(description).hasTrials && scheme.name !== "decimal") fail("bad-option", "Only a Perl project has trial releases.", "Set channel for a prerelease.");
	return context.options.trial ?? false;
}
function exactVersion(text, { keepsV, version }) {
	return keepsV && (text === version || /^v\d+\.\d+\./.test(text)) ? text : withoutV(text);
}
function checkLastRelease(repository, { package: each, context }) {
	const { remote, refs } = repository;
	const { last, releases } = context.history;
	if (last) {
		if (!remote || !each.plugins.has("push") || refs.onRemote?.tags.has(last.tag) !== false) return [];
		return [warning("unpushed-tag", `${last.tag} counts as the last release, but ${remote.name} does not have that tag.`, "Push the tag, or delete it if it was never released.")];
	}
	const first = "This counts as the first release";
	if (releases[0]) return [warning("tags-passed-over", `${first}, because ${releases[0].tag} is not in this branch's history.`, "To go on from it, merge it, or set release-as.")];
	const numbered = [...countedTags(repository).keys()].filter((name) => /\d/.test(name)).toReversed();
	if (numbered.length === 0 || context.workspace) return [];
	return [warning("tags-passed-over", `${first}, because no tag is a version in the format ${each.tagFormat}. It passes over ${listed(numbered, "and", 3)}.`, "To go on from an earlier release, set tag-format or release-as.")];
}
function checkLine(version, context) {
	const { last, scheme } = context.history;
	const named = maintenanceLine(context.branch ?? "");
	if (!named || isOnLine(version, named)) return;
	const own = scheme.name === "calver" ? void 0 : last?.version.match(/\d+/g)?.slice(0, named.length).map(Number);
	const line = lineOf(context) ?? own;
	if (line && !isOnLine(version, line)) fail("outside-line", `${version} is outside the line ${line.join(".")}.x.`, "Release it from another branch.");
}
async function nextVersion(candidate, wanted, problems) {
	const { context, pending } = candidate;
	const { description, plugins, member, spent } = candidate.package;
	const { scheme, last } = context.history;
	if (wanted.exact !== void 0) return {
		version: exactVersion(wanted.exact, description),
		reasons: []
	};
	if (!wanted.isBumpExplicit && context.options.channel === pending.channel && pending.counted?.bump === wanted.bump) return {
		version: pending.counted.version,
		reasons: []
	};
	if (!last && (scheme.name !== "decimal" || context.history.releases.length === 0) && description.firstVersion && !context.options.channel) return {
		version: description.firstVersion,
		reasons: ["The first release takes first_version."]
	};
	const section = plugins.sections.find(({ plugin }) => plugin.version);
	if (!section) fail("config-no-version", "No plugin decides the version.", "Add [Git::NextVersion] or [AutoVersion] to the config, or set release-as.");
	const declared = context.declaredVersion;
	const { floor = declared } = pending;
	const isKnown = (text) => text !== void 0 && scheme.isVersion(text);
	const isAhead = isKnown(floor) && isKnown(declared) && scheme.compare(declared, floor) > 0;
	const said = new Problems();
	const declaredVersion = isAhead ? declared : floor;
	const history = {
		...context.history,
		releases: [...context.history.releases, ...spent]
	};
	const next = await plugins.first("version", {
		...context,
		...wanted,
		history,
		declaredVersion
	}, said);
	if (!next && said.hasError) throw new ProblemError(...said.all);
	problems.add(...attributed(said.all, member?.name));
	if (next) return next;
	fail("plugin-failed", `[${section.name}] gave no version.`, "Make it return one, or set release-as.", section.place);
}
// src/release/decide/decide.ts
async function decide(repository, keepsEdits, problems) {
	const all = await Promise.all(repository.packages.map((each) => consider(repository, each, keepsEdits, problems)));
	const { group: named, versioning } = repository.root.config.root;
	const dormant = new Map(all.map((each) => [each, whyDormant(repository, each)]));
	const candidates = all.filter((each) => !dormant.get(each));
	const picked = candidates.filter((each) => each.package.isPicked);
	const groupOf = (candidate) => {
		const group = repository.groups.find((some) => some.includes(candidate.package));
		const isGiven = named.length > 0 || versioning === "shared" || candidate.package.member?.inheritsVersion;
		if (!group || candidate.pending.ignoresCommits && !isGiven) return [candidate];
		return candidates.filter((other) => group.includes(other.package) && !other.pending.heldBack);
	};
	const isOneVersion = picked.every((each) => groupOf(picked[0] ?? each).includes(each));
	if (repository.root.context.options["release-as"] && !isOneVersion) fail("bad-option", "release-as names one version, but each package has its own.", "Choose the package with the package option.");
	const choose = (candidate, wanted) => decideVersion(repository, candidate, wanted, problems).catch((thrown) => {
		const name = candidate.package.member?.name;
		throw thrown instanceof ProblemError ? new ProblemError(...attributed(thrown.problems, name)) : thrown;
	});
	const wanted = new Map(picked.flatMap((each) => "bump" in each.verdict ? [[each, each.verdict]] : []));
	const decided = new Map();
	const byPath = new Map(candidates.flatMap((each) => membersOf$2(each.package).map(({ path }) => [path, each])));
	const movedFor = (candidate, matters) => membersOf$2(candidate.package).flatMap(({ needs }) => needs).flatMap((need) => {
		const other = byPath.get(need.path);
		const decision = other && other !== candidate && decided.get(other);
		return decision && !need.isDev && matters(need, decision) ? [decision] : [];
	});
	const outgrown = (candidate) => movedFor(candidate, (need, { version }) => !need.fits(version));
	for (let waiting = [...wanted.keys()]; waiting.length > 0;) {
		for (const candidate of waiting) {
			if (decided.has(candidate)) continue;
			for (const [each, decision] of await decideTogether(groupOf(candidate), wanted, choose)) decided.set(each, decision);
		}
		const deleted = new Set([...decided.keys()].flatMap(changeFilesOf));
		const isDrawnIn = (each) => outgrown(each).length > 0 || changeFilesOf(each).some((it) => deleted.has(it));
		waiting = candidates.filter((each) => !decided.has(each) && !each.pending.heldBack && isDrawnIn(each));
		for (const each of waiting) wanted.set(each, wanted.get(each) ?? atLeastAPatch(each));
	}
	const passedOver = all.flatMap((each) => each.package.isPicked && "bump" in each.verdict ? dormant.get(each) ?? [] : []);
	problems.add(...passedOver, ...decided.size === 0 ? [nothing(picked)] : []);
	return candidates.flatMap((each) => {
		const decision = decided.get(each);
		if (!decision) return [];
		const promoted = isPromotion(decision) ? movedFor(each, (_, other) => isPromotion(other)) : [];
		return [withDependencies(decision, outgrown(each), promoted)];
	});
}
async function decideTogether(group, wanted, choose) {
	const leaders = group.flatMap((each) => wanted.get(each) ?? []);
	const [leader] = leaders;
	const [only] = group;
	if (!leader || !only) return [];
	if (group.length === 1) return [[only, await choose(only, leader)]];
	const bump = highestBump(leaders.map((each) => ({
		...each,
		reason: ""
	}))) ?? leader.bump;
	const exact = (await Promise.all(group.map((each) => choose(each, {
		...leader,
		bump
	})))).map(({ version }) => version).reduce((a, b) => only.package.scheme.compare(a, b) >= 0 ? a : b);
	return Promise.all(group.map(async (each) => {
		const others = listed(group.filter((other) => other !== each).map(nameOf$1), "and", 5);
		const reasons = [...wanted.get(each)?.reasons ?? [], `It shares its version with ${others}.`];
		return [each, await choose(each, {
			...leader,
			bump,
			exact,
			reasons
		})];
	}));
}
function changeFilesOf({ pending, context }) {
	return pending.changes.flatMap(({ file }) => file === void 0 ? [] : import__builtin_path.posix.join(context.path, file));
}
function isPromotion({ prerelease, context: { history } }) {
	return !prerelease && history.last !== history.lastStable;
}
function withDependencies(decision, outgrown, promoted) {
	const changes = [...new Set([...outgrown, ...promoted])].map((each) => {
		const what = `${nameOf$1(each)} to ${each.version}`;
		return {
			sha: "",
			type: "fix",
			scope: "deps",
			subject: `update ${what}`,
			title: `Update ${what}`
		};
	});
	if (changes.length === 0) return decision;
	const reasons = [...new Set(outgrown)].map((each) => `Its range for ${nameOf$1(each)} does not admit ${each.version}.`);
	const { context } = decision;
	const { history } = context;
	const joined = {
		changes: [...changes, ...history.changes],
		newChanges: [...changes, ...history.newChanges]
	};
	return {
		...decision,
		reasons: [...decision.reasons, ...reasons],
		context: {
			...context,
			history: {
				...history,
				...joined
			}
		}
	};
}
function nothing(picked) {
	const [only, second] = picked;
	if (only && !second && "code" in only.verdict) return only.verdict;
	if (only && picked.every(({ pending }) => pending.ignoresCommits)) return notice("nothing-to-release", NO_CHANGE_FILE, ADD_CHANGE_FILE);
	return notice("nothing-to-release", `No commit or note since their last releases calls for one of ${listed(picked.map(nameOf$1), "or", 5) || "the packages"}.`, "Choose one with the package option to see why, or set bump to release anyway.");
}
function nameOf$1(each) {
	return each.package.name;
}
// \0builtin:timers/promises
var require_promises$1 = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:timers/promises");
}));
// src/common/scratch.ts
var import_promises = require_promises$1();
async function inScratchFolder(work) {
	const folder = (0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)((0, import__builtin_os.tmpdir)(), "nextcut-"));
	try {
		return await work(folder);
	} finally {
		(0, import__builtin_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
// src/git/checkout.ts
async function openCheckout(directory, givenEnv, access) {
	if (!(0, import__builtin_fs.statSync)(directory, { throwIfNoEntry: false })?.isDirectory()) fail("bad-option", `The folder ${directory} does not exist.`, "Set working-directory to the project's folder.");
	const workspace = givenEnv.GITHUB_ACTIONS && givenEnv.GITHUB_WORKSPACE;
	const env = withConfig(givenEnv, workspace ? [["safe.directory", workspace]] : []);
	const found = await new Git(directory, env).attempt([
		"rev-parse",
		"--path-format=absolute",
		...[
			"--show-toplevel",
			"--absolute-git-dir",
			"--git-common-dir",
			"--git-path",
			"shallow",
			"--show-prefix"
		]
	]);
	if (found.code !== 0) refuseFolder(directory, complaintOf(found));
	const [top = "", gitDir = "", commonDir = "", shallowFile = "", prefix = ""] = items(found.stdout.toString());
	if (top.startsWith("--")) fail("no-git", "This git is too old.", "Install git 2.31 or later.");
	const root = (0, import__builtin_path.resolve)(top);
	const git = new Git(root, env);
	const [status, config, tracked] = await Promise.all([
		readStatus(git, gitDir),
		readConfig$1(git),
		git.text([
			"ls-files",
			"-z",
			"-v"
		])
	]);
	if (!status.head) fail("no-commits", "The repository has no commits.", "Commit the project, then run again.");
	const path = prefix.slice(0, -1) || ".";
	const marked = items(tracked, "\0");
	const unmarked = (entry) => entry.slice(2);
	return {
		root,
		gitDir,
		commonDir,
		shallowFile,
		path,
		status,
		config,
		git: new Git(root, withConfig(env, lazyFetchCredentials(config, access))),
		head: status.head,
		trackedFiles: marked.map(unmarked),
		overlookedFiles: marked.filter((entry) => !/^[HM]/.test(entry)).map(unmarked)
	};
}
function lazyFetchCredentials(config, access) {
	return [...config].flatMap(([key, value]) => key === "extensions.partialclone" ? value : /^remote\.(.+)\.promisor$/.exec(key)?.[1] ?? []).flatMap((name) => credentialsFor(config.get(`remote.${name}.url`) ?? "", access));
}
function refuseFolder(directory, complaint) {
	if (complaint.includes("dubious ownership")) fail("unsafe-repository", `git will not read ${directory}, because another user owns it.`, "If you trust it, add its root to git: git config --global --add safe.directory FOLDER.");
	if (!/not a git repository|work tree/.test(complaint)) fail("git-failed", `git rev-parse failed: ${complaint}`, "Mend what git reports, then run again.");
	fail("not-a-repository", `${directory} is not in a git work tree.`, "Run nextcut in a clone of the project, or start one with nextcut new NAME. In a workflow, put actions/checkout before it.");
}
async function readConfig$1(git) {
	const entries = items(await git.text([
		"config",
		"--list",
		"-z"
	]), "\0").map((entry) => {
		const split = entry.indexOf("\n");
		return split === -1 ? [entry, "true"] : [entry.slice(0, split), entry.slice(split + 1)];
	});
	return new Map(entries);
}
function isEnabled({ config }, key) {
	return /^(true|yes|on|1)$/i.test(config.get(key) ?? "");
}
function scratchFolder({ gitDir }) {
	return (0, import__builtin_path.join)(gitDir, "nextcut");
}
// src/git/write.ts
const BOT = {
	NAME: "github-actions[bot]",
	EMAIL: "41898282+github-actions[bot]@users.noreply.github.com"
};
function writeTree(checkout, parent, paths) {
	const { git } = checkout;
	return withIndexOf(checkout, parent, async (env) => {
		await git.bytes([
			"update-index",
			"--add",
			"--remove",
			"-z",
			"--stdin"
		], {
			env,
			input: nulEnded(paths)
		});
		return git.line(["write-tree"], { env });
	});
}
function writeTreeWith(checkout, parent, files) {
	return inScratchFolder((folder) => {
		for (const { path, bytes } of files) {
			if (!bytes) continue;
			(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)((0, import__builtin_path.join)(folder, path)), { recursive: true });
			(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(folder, path), bytes);
			(0, import__builtin_fs.chmodSync)((0, import__builtin_path.join)(folder, path), (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(checkout.root, path), { throwIfNoEntry: false })?.mode ?? 420);
		}
		const git = new Git(folder, {
			...checkout.git.env,
			GIT_DIR: checkout.gitDir,
			GIT_WORK_TREE: folder
		});
		const paths = files.map(({ path }) => path);
		return writeTree({
			...checkout,
			git
		}, parent, paths);
	});
}
async function withIndexOf(checkout, commit, work) {
	const env = { GIT_INDEX_FILE: (0, import__builtin_path.join)(scratchFolder(checkout), "index") };
	try {
		await checkout.git.bytes(["read-tree", commit], { env });
		return await work(env);
	} finally {
		(0, import__builtin_fs.rmSync)(env.GIT_INDEX_FILE, { force: true });
	}
}
async function commitTree(checkout, commit, author) {
	const { git } = checkout;
	const env = {
		...identity(checkout),
		...author
	};
	const trailer = commit.signoff ? `\n\nSigned-off-by: ${await committer(git, env)}` : "";
	const sign = isEnabled(checkout, "commit.gpgsign") ? ["-S"] : [];
	return git.line([
		"commit-tree",
		...sign,
		"-p",
		commit.parent,
		commit.tree
	], {
		env,
		config: [["i18n.commitEncoding", "UTF-8"]],
		input: `${commit.message}${trailer}\n`
	});
}
async function makeTag(checkout, { name, commit, message, date, signed }) {
	const env = {
		...identity(checkout),
		GIT_COMMITTER_DATE: `@${Math.floor(date.getTime() / 1e3)} +0000`
	};
	const kind = signed || isEnabled(checkout, "tag.forcesignannotated") ? "--sign" : "--annotate";
	const file = (0, import__builtin_path.join)(scratchFolder(checkout), "tag-message");
	(0, import__builtin_fs.writeFileSync)(file, message);
	await checkout.git.bytes([
		"tag",
		kind,
		"--cleanup=verbatim",
		`--file=${file}`,
		"--",
		name,
		commit
	], { env });
	return checkout.git.line(["rev-parse", `refs/tags/${name}`]);
}
async function checkSigning(checkout, signs) {
	if (!(signs.tag && (signs.tag.signed || ["tag.gpgsign", "tag.forcesignannotated"].some((key) => isEnabled(checkout, key)))) && !(signs.commit && isEnabled(checkout, "commit.gpgsign"))) return [];
	const args = [
		"commit-tree",
		"-S",
		`${checkout.head}^{tree}`
	];
	const output = await checkout.git.attempt(args, {
		env: identity(checkout),
		input: "probe\n"
	});
	return output.code === 0 ? [] : [error("signing-failed", `git cannot sign: ${complaintOf(output)}`, "Make the key available, and name it in git's user.signingkey (with gpg.format = ssh for an SSH key).")];
}
async function adoptCommit(git, from, to) {
	if (from === to) return;
	await git.bytes([
		"update-ref",
		"-m",
		"nextcut: release",
		"HEAD",
		to
	]);
	const changed = await git.text([
		"diff-tree",
		"-r",
		"-z",
		"--name-only",
		"--no-renames",
		from,
		to
	]);
	await git.bytes([
		"reset",
		"--quiet",
		to,
		"--pathspec-from-file=-",
		"--pathspec-file-nul"
	], {
		input: changed,
		env: { GIT_LITERAL_PATHSPECS: "1" }
	});
}
async function fastForward(git, to) {
	await git.bytes([
		"merge",
		...[
			"--quiet",
			"--ff-only",
			"--no-autostash",
			"--no-verify-signatures",
			"--no-overwrite-ignore"
		],
		to
	], QUIETLY);
}
async function switchTo(git, target) {
	await git.bytes([
		"checkout",
		"--quiet",
		"--no-overwrite-ignore",
		target,
		"--"
	], QUIETLY);
}
const QUIETLY = { config: [["core.hooksPath", import__builtin_os.devNull], ["maintenance.auto", "false"]] };
function nulEnded(paths) {
	return paths.map((path) => `${path}\0`).join("");
}
async function committer(git, env) {
	const ident = await git.line(["var", "GIT_COMMITTER_IDENT"], { env });
	return ident.slice(0, ident.lastIndexOf(">") + 1);
}
function identity({ git, config }) {
	const missing = ["AUTHOR", "COMMITTER"].flatMap((role) => Object.entries(BOT).flatMap(([field, value]) => {
		const variable = `GIT_${role}_${field}`;
		return [role, "user"].some((section) => config.get(`${section}.${field}`.toLowerCase())) || git.env[variable] || git.env[field === "EMAIL" ? field : variable] ? [] : [[variable, value]];
	}));
	return Object.fromEntries(missing);
}
// src/release/plan/publishing.ts
const NO_PUBLISHING = {
	publishers: [],
	names: [],
	announcements: []
};
function releaseContext(context, numbering, facts) {
	const { scheme, releases, releasesIn, tagFormat } = numbering;
	const highest = releases.find((release) => !scheme.isPrerelease(release.version));
	return {
		...context,
		...facts,
		scheme,
		releasesIn,
		build: buildPaths(context, facts.version, isTrial({
			...facts,
			scheme
		})),
		isHighest: !highest || scheme.compare(facts.version, highest.version) >= 0,
		tagOf: (version) => formatTag(tagFormat, version, context.name)
	};
}
function isTrial({ prerelease, scheme, version }) {
	return prerelease && !scheme.isPrerelease(version);
}
function buildPaths({ name, archiveFormat }, version, trial) {
	const folder = `${name.replace(/^[@.]+/, "").replace(/::|[\\/:*?"<>|\s]/g, "-")}-${version}`;
	return archiveFormat && {
		folder,
		archive: `${folder}${trial ? "-TRIAL" : ""}.${archiveFormat}`
	};
}
async function planPublishing({ plugins }, context, problems, only) {
	if (context.options.publish?.includes("none")) return NO_PUBLISHING;
	const stepsOf = async (phase) => {
		return (await plugins.only(({ name }) => only?.includes(name) ?? true).all(phase, context, problems)).flatMap(({ section, step }) => step ? [{
			name: section.name,
			step
		}] : []);
	};
	const publishing = await stepsOf("publish");
	const first = publishing.filter(({ step }) => !step.isLast);
	const all = [
		...first,
		...await stepsOf("afterRelease"),
		...publishing.filter(({ step }) => step.isLast)
	];
	const publishers = all.map(({ name, step }, at) => {
		const before = all.slice(0, at).filter((other) => other.name === name).length;
		return {
			name,
			step,
			id: before > 0 ? `${name}/${before + 1}` : name
		};
	});
	const announcing = context.draft ? [] : await plugins.all("announce", context, problems);
	return {
		publishers: context.draft ? publishers.slice(0, first.length) : publishers,
		names: all.map(({ name }) => name),
		announcements: announcing.flatMap(({ step }) => step ?? [])
	};
}
// src/git/push.ts
const PROTECTED = "Set mode to pr or to tag, or give the token of a GitHub App that may bypass the rule.";
const RESTRICTED_TAG = "If a deleted immutable release once had this tag, the name is spent: choose a higher version with release-as. Otherwise a ruleset protects the tag: give the token of a GitHub App that may bypass it.";
const WORKFLOWS_RIGHT = "an App token with the permission workflows: write, or a personal token with the workflow scope; the workflow's own token never has that right.";
const SAVED_TOKEN = "The token that actions/checkout saved was not used: to push with it, give it as nextcut's token input.";
function pushProblem(remote, output, tagged) {
	const problem = explain(remote, output, tagged);
	return problem.code !== "push-failed" && remote.replacesSavedToken ? {
		...problem,
		help: `${problem.help ?? ""} ${SAVED_TOKEN}`
	} : problem;
}
function explain(remote, output, tagged) {
	const refusals = [...output.stdout.toString().matchAll(/^!\t[^\t]*:(\S+)\t(.*)$/gm)].filter(([line]) => !/atomic (push|transaction) failed/.test(line)).map(([, ref = "", why = ""]) => `${ref} ${why}`);
	const complaint = [...refusals, complaintOf(output)].join("\n");
	const message = `${remote.name} refused the push: ${complaint}`;
	if (complaint.includes("verified signatures")) return error("protected-branch", message, "Let git sign, or set mode to pr with verified-commit, which has GitHub sign.");
	if (complaint.includes("to create or update workflow")) return error("no-permission", message, tagged ? `GitHub takes a tag only if some branch has its workflow files. Push one yourself (git push origin ${tagged}:refs/heads/to-release), run again, and delete it. Or give ${WORKFLOWS_RIGHT}` : `Give ${WORKFLOWS_RIGHT}`);
	if (/GH006|GH013|protected branch/i.test(complaint)) {
		const isOnlyTags = refusals.length > 0 && refusals.every((refusal) => refusal.startsWith("refs/tags/"));
		return error("protected-branch", message, !/(failed|found) for refs\/heads\//.test(complaint) && (isOnlyTags || complaint.includes("found for refs/tags/")) ? RESTRICTED_TAG : PROTECTED);
	}
	if (isDenied(complaint)) return error("no-permission", message, "Give a token that may push; in a workflow, set \"permissions: contents: write\".");
	if (refusals.length === 0) return error("push-failed", `The push to ${remote.name} failed: ${complaint}`, "Mend what git, or a pre-push hook, reports, then run again.");
	return error("push-failed", message, "Mend what the remote reports, then run again.");
}
async function checkPushRights(remote, head) {
	const output = await remote.push([`${head}:refs/heads/nextcut-probe-${head}`], ["--dry-run", "--no-verify"]);
	return output.code === 0 ? [] : [pushProblem(remote, output)];
}
// src/release/plan/plan.ts
var PushInDoubt = class extends ProblemError {};
function planOf(repository, parts = {}) {
	return Object.freeze({
		repository,
		releases: [],
		unchanged: [],
		writes: [],
		diffs: [],
		steps: [],
		builds: [],
		isCommitted: false,
		mayRegenerate: () => true,
		pushes: false,
		...parts
	});
}
// src/release/landing/refs.ts
async function pushRelease(remote, branch, tags, { base, commit }) {
	const updates = [...branch ? [{
		...branch,
		ref: `refs/heads/${branch.ref}`
	}] : [], ...tags.map((tag) => ({
		...tag,
		ref: `refs/tags/${tag.ref}`
	}))];
	let stopped;
	const output = await remote.push(updates.map(({ ref, id }) => `${id}:${ref}`)).catch((thrown) => void (stopped = thrown));
	if (output?.code === 0) return tags.length === 0 || !/^=\t\S+:refs\/tags\//m.test(output.stdout.toString());
	const now = await askAgain(remote, output);
	const tip = branch && now.branches.get(branch.ref);
	if (tags.length > 0 ? tags.every(({ ref, id }) => now.tags.get(ref)?.id === id) : tip === branch?.id) return true;
	if (!output) throw stopped;
	const taken = tags.find(({ ref }) => now.tags.has(ref));
	if (taken) throw new ProblemError(overtaken(taken.ref, remote));
	const isBehind = /\((fetch first|non-fast-forward)\)/.test(output.stdout.toString()) || hasLostToAnother(output);
	throw new ProblemError(branch && tip !== base && isBehind ? branchMoved(branch.ref, remote) : pushProblem(remote, output, branch ? void 0 : commit));
}
function hasLostToAnother({ stdout, stderr }) {
	return /cannot lock ref|failed to update ref/.test(`${stdout.toString()}${stderr}`);
}
async function askAgain(remote, output) {
	const ask = () => remote.refs({ despiteAbort: true });
	try {
		return await ask().catch(ask);
	} catch (thrown) {
		if (output && /^!\t.*\[(remote )?rejected\]/m.test(output.stdout.toString()) && !hasLostToAnother(output)) throw new ProblemError(pushProblem(remote, output));
		throw new PushInDoubt(error("push-in-doubt", `The push to ${remote.name} got no answer, so it may or may not have landed. ${messageOf(thrown)}`, "Run again: it finishes the release, or starts it afresh."));
	}
}
// src/release/landing/tags.ts
function tagsOf({ releases }) {
	return releases.flatMap(({ tag, context }) => tag ? context.tag : []);
}
function commitTitle(commit) {
	return commit ? [`Commit "${commit.message.split("\n", 1)[0] ?? ""}"`] : [];
}
function tagTitle(plan) {
	const where = plan.isCommitted ? ` on commit ${plan.repository.commit.slice(0, 7)}` : "";
	return tagsOf(plan).length > 0 ? [`Tag ${listed(tagsOf(plan))}${where}`] : [];
}
function pushTitle(plan, branches = []) {
	const refs = listed([...branches, ...tagsOf(plan)]);
	return plan.pushes ? [`Push ${refs} to ${plan.repository.remote?.name ?? "the remote"}`] : [];
}
async function tagAndPush(plan, prepared, commit, branch) {
	const { checkout, request, remote } = plan.repository;
	prepared.note({
		commit,
		tags: tagsOf(plan)
	});
	const tags = [];
	for (const release of plan.releases) {
		const { tag, context, publishing, late } = release;
		if (!tag) continue;
		const message = writeTagMessage(tag.message, {
			...context,
			late,
			base: checkout.head,
			publishers: publishing.names,
			isTrial: isTrial(context),
			uses: tag.uses,
			isTagOnly: !branch && !plan.isCommitted,
			assets: [...prepared.assets.get(release) ?? []]
		});
		const id = await makeTag(checkout, {
			...tag,
			name: context.tag,
			commit,
			message,
			date: context.moment.instant
		});
		tags.push({
			ref: context.tag,
			id
		});
	}
	request.signal?.throwIfAborted();
	const proof = tags[0] ?? branch;
	if (!plan.pushes || !remote || !proof) return {
		status: "released",
		commit
	};
	request.reporter.progress(`Pushing to ${remote.name}`);
	prepared.note({ push: {
		remote: remote.target,
		...proof
	} });
	return {
		status: await pushRelease(remote, branch, tags, {
			base: checkout.head,
			commit
		}) ? "released" : "resumed",
		commit
	};
}
// src/release/landing/tip.ts
async function checkTip({ repository, pushes }, ifAhead) {
	const { checkout, remote, refs, root, event } = repository;
	const { branch } = root.context;
	if (!pushes || !remote || !refs.onRemote || branch === void 0 || event?.isPreview) return [];
	const tip = refs.onRemote.branches.get(branch);
	if (tip === checkout.head) return [];
	const behind = await behindRemote(repository);
	return behind ? [{
		...behind,
		isMildInPreview: true
	}] : ifAhead(branch, remote.name, tip);
}
function unpushed(mode) {
	return (branch, remoteName) => {
		return [error("unpushed-commits", `${branch} on ${remoteName} does not have this commit, and mode ${mode} does not push it.`, "Push or merge it first.")];
	};
}
// src/release/landing/push.ts
const push = {
	mode: "push",
	commits: true,
	tags: true,
	titles: (plan) => [...[
		...commitTitle(plan.commit),
		...tagTitle(plan),
		...commitTitle(plan.followUp)
	], ...pushTitle(plan, [plan.repository.root.context.branch ?? "the branch"])],
	async check(plan) {
		const { git, head, status } = plan.repository.checkout;
		return [...await checkTip(plan, async (branch, remoteName, tip) => {
			if (status.branch === void 0) return [error("detached-head", `HEAD is detached at a commit that ${branch} on ${remoteName} does not have.`, `To push it there, name the branch: git switch -C ${branch}.`)];
			if (!tip) return [];
			return [notice("unpushed-commits", `The push also brings ${count(Number(await git.line([
				"rev-list",
				"--count",
				head,
				`^${tip}`,
				"--"
			])), "commit")} that ${remoteName} does not have yet.`)];
		}), ...(await checkLocks(plan)).map((each) => ({
			...each,
			isMildInPreview: true
		}))];
	},
	async land(plan, prepared) {
		const { checkout, root } = plan.repository;
		const { commit: spec, followUp } = plan;
		const { head } = checkout;
		const locks = await checkLocks(plan);
		if (locks.length > 0) throw new ProblemError(...locks);
		let commit = head;
		if (spec) {
			const before = checkout.git.line(["rev-parse", `${head}^{tree}`]);
			const [tree, unchanged] = await Promise.all([writeTree(checkout, head, prepared.paths), before]);
			if (tree !== unchanged) commit = await commitTree(checkout, {
				...spec,
				tree,
				parent: head
			});
		}
		let tip = commit;
		if (followUp) tip = await commitTree(checkout, {
			tree: await writeTreeWith(checkout, commit, followUp.writes),
			message: followUpMessage(followUp.message, plan.releases.map(({ context }) => context.tag).join(" ")),
			parent: commit,
			signoff: spec?.signoff
		});
		return {
			...await tagAndPush(plan, prepared, commit, {
				ref: root.context.branch ?? "",
				id: tip
			}),
			tip
		};
	}
};
async function checkLocks({ repository, commit, followUp }) {
	const { gitDir, commonDir, status } = repository.checkout;
	const locked = [
		(0, import__builtin_path.join)(gitDir, "index"),
		(0, import__builtin_path.join)(gitDir, "HEAD"),
		(0, import__builtin_path.join)(commonDir, "refs/heads", status.branch ?? "")
	];
	let locks = commit ?? followUp ? locked.map((file) => `${file}.lock`).filter(import__builtin_fs.existsSync) : [];
	for (let tries = 0; tries < 10 && locks.length > 0; tries++) locks = await (0, import_promises.setTimeout)(100).then(() => locks.filter(import__builtin_fs.existsSync));
	const help = "Wait for the other git command to end. If there is none, delete that file.";
	return locks.map((file) => error("git-locked", `${file} exists, so git could not record the release here.`, help));
}
// src/release/landing/tag-only.ts
const tagOnly = {
	mode: "tag",
	commits: false,
	tags: true,
	titles: (plan) => [...tagTitle(plan), ...pushTitle(plan)],
	check: (plan) => checkTip(plan, unpushed("tag")),
	land: (plan, prepared) => tagAndPush(plan, prepared, plan.repository.commit)
};
// src/release/landing/landings.ts
async function landingOf({ root }) {
	const { mode = "push" } = root.context.options;
	return mode === "pr" ? (await import("./extra.js").then((n) => n.landing_exports)).pullRequest : {
		push,
		tag: tagOnly
	}[mode];
}
async function planMergedPullRequest(repository, problems) {
	if (repository.root.context.options.mode !== "pr" || repository.event?.isPreview) return void 0;
	return (await import("./extra.js").then((n) => n.merged_exports)).planMerged(repository, problems);
}
// src/release/survey/encoding-problems.ts
function checkEncodings({ legacy }, text, edited) {
	if (legacy.files.size + legacy.messages.size === 0) return [];
	const used = new Set(foreignWords(text));
	const problems = [...legacy.files].flatMap(([file, decoded]) => {
		const found = problemsWith(decoded, { file }, used);
		if (found.length > 0 || !decoded.isGuess) return found;
		const known = new Set(foreignWords(decoded.text));
		const added = foreignWords(edited?.get(file) ?? "").find((word) => !known.has(word));
		return added === void 0 ? [] : guessed({ file }, added);
	});
	for (const [commit, decoded] of legacy.messages) problems.push(...problemsWith(decoded, { commit }, used));
	if (problems.some(isError)) throw new ProblemError(...problems);
	return problems;
}
function foreignWords(text) {
	return text.match(/[\w\u0080-\u{10ffff}]+/gu)?.filter((word) => /\W/.test(word)) ?? [];
}
function problemsWith(decoded, origin, used) {
	const { text, page, isGuess } = decoded;
	if (!page || used.size === 0) return [];
	const isUnsure = (word) => used.has(word) && (isGuess ?? hasRawBytes(word));
	for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
		const word = foreignWords(line).find(isUnsure);
		if (word === void 0) continue;
		if (isGuess) return [guessed(origin, word, index + 1)];
		const why = page === UNKNOWN ? "is not UTF-8, and its code page is not plain" : `is not valid ${page.name}`;
		const message = `"${showRawBytes(start$1(word))}" in ${nameOf(origin)} ${why}.`;
		if ("commit" in origin) return [error("unknown-encoding", message, `Write the notes by hand, or ${NAME_THE_ENCODING}.`)];
		return [error("unknown-encoding", message, page === UNKNOWN ? `${SAVE_AS_UTF_8}, or ${NAME_THE_ENCODING}.` : `Retype it in ${page.name}.`, {
			...origin,
			line: index + 1
		})];
	}
	return [];
}
function guessed(origin, word, line) {
	const message = `Windows-1252 is assumed for "${start$1(word)}", as ${nameOf(origin)} is not UTF-8.`;
	const place = "file" in origin ? {
		...origin,
		...line && { line }
	} : void 0;
	return notice("assumed-encoding", message, `If that is wrong, ${NAME_THE_ENCODING}.`, place);
}
function start$1(word) {
	return /^.{0,24}/su.exec(word)?.[0] ?? "";
}
function nameOf(origin) {
	return "file" in origin ? origin.file : `the message of commit ${origin.commit.slice(0, 7)}`;
}
// src/git/clean.ts
const ATTRIBUTES = [
	"text",
	"eol",
	"filter",
	"ident",
	"working-tree-encoding"
];
async function readConversions(git, files) {
	if (files.length === 0) return [];
	const input = files.map(({ path }) => `${path}\0`).join("");
	const values = items(await git.text([
		"check-attr",
		"-z",
		"--stdin",
		...ATTRIBUTES
	], { input }), "\0").filter((_, at) => at % 3 === 2).map((value) => value === "unspecified" ? void 0 : value);
	return files.map((_, at) => {
		const [text, eol, ...filters] = values.slice(at * ATTRIBUTES.length, (at + 1) * ATTRIBUTES.length);
		return {
			text,
			eol,
			isFiltered: filters.some((filter) => filter && filter !== "unset")
		};
	});
}
async function asCommitted(git, changes, known) {
	const conversions = known ?? await readConversions(git, changes);
	const cleaned = [];
	for (const [at, { path, before, after }] of changes.entries()) {
		const { text, eol, isFiltered } = conversions[at] ?? {};
		const keepsEnds = !after?.includes("\r\n") || before?.includes("\r\n") && (text ? text !== "set" : !eol);
		const isKept = !after || keepsEnds && !isFiltered;
		cleaned.push({
			path,
			before,
			after: isKept ? after : await clean(git, path, after)
		});
	}
	return cleaned;
}
function clean(git, path, input) {
	return inScratchFolder(async (folder) => {
		const env = { GIT_OBJECT_DIRECTORY: folder };
		const id = await git.line([
			"hash-object",
			"-w",
			"--stdin",
			`--path=${path}`
		], {
			env,
			input
		});
		return git.bytes([
			"cat-file",
			"blob",
			id
		], { env });
	});
}
// src/git/diff.ts
async function diffTexts(git, changes) {
	if (changes.length === 0) return [];
	return inScratchFolder(async (folder) => {
		for (const side of ["before", "after"]) {
			(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.join)(folder, side));
			for (const [index, change] of changes.entries()) if (!isBinary(change)) (0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(folder, side, String(index)), change[side] ?? "");
		}
		const plain = {
			GIT_CONFIG_GLOBAL: import__builtin_os.devNull,
			GIT_CONFIG_NOSYSTEM: "1",
			GIT_DIR: import__builtin_os.devNull
		};
		const flags = "--no-index --no-prefix --no-color --no-ext-diff --no-textconv --no-renames --text".split(" ");
		const output = await new Git(folder, git.env).attempt([
			"diff",
			...flags,
			"before",
			"after"
		], { env: plain });
		if (output.code > 1 || output.code === 1 && output.stdout.length === 0) fail("git-failed", `git diff failed: ${complaintOf(output)}`, "Mend what git reports, then run again.");
		const parts = `\n${output.stdout.toString()}`.slice(0, -1).split("\ndiff --git before/").slice(1);
		const hunks = new Map(parts.map((part) => [Number.parseInt(part), `${part.slice(part.indexOf("\n@@") + 1)}\n`]));
		return changes.map((change, index) => {
			const { path, before, after } = change;
			const [from, to] = [label("a", path, before), label("b", path, after)];
			if (isBinary(change)) return {
				path,
				diff: `Binary files ${from} and ${to} differ\n`
			};
			return {
				path,
				diff: `--- ${from}\n+++ ${to}\n${hunks.get(index) ?? ""}`
			};
		});
	});
}
function isBinary({ before, after }) {
	return before === null || after === null;
}
function label(side, path, text) {
	if (text === void 0) return "/dev/null";
	return /["\\\t\n\r]/.test(path) ? JSON.stringify(`${side}/${path}`) : `${side}/${path}`;
}
const MOST_LINKS = 40;
var WorkFiles = class {
	checkout;
	isSparse;
	lacksLinks;
	entries;
	constructor(checkout) {
		this.checkout = checkout;
		this.isSparse = isEnabled(checkout, "core.sparsecheckout");
		this.lacksLinks = checkout.config.has("core.symlinks") && !isEnabled(checkout, "core.symlinks");
	}
	locate(path) {
		let real = insideRoot(this.checkout.root, path);
		for (let hops = 0; hops < MOST_LINKS; hops++) {
			const entry = this.lacksLinks || this.isAbsent(real) ? this.entry(real) : void 0;
			if (!entry?.isLink) return real;
			const target = this.ask([
				"cat-file",
				"blob",
				entry.id
			]).toString();
			real = insideRoot(this.checkout.root, import__builtin_path.posix.isAbsolute(target) ? target : import__builtin_path.posix.join(real, "..", target));
		}
		fail("outside-repository", `${path} is a link that leads in a circle.`, "Point it at a file in the repository.");
	}
	read(path) {
		const entry = this.isAbsent(path) ? this.entry(path) : void 0;
		return entry?.isLeftOut ? this.readBlob(path, entry.id) : readIfFile((0, import__builtin_path.join)(this.checkout.root, path));
	}
	readBlob(path, id) {
		return this.ask([
			"cat-file",
			"--filters",
			`--path=${path}`,
			id
		]);
	}
	isTooLarge(path) {
		try {
			return (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(this.checkout.root, path)).size > 64 * 2 ** 20;
		} catch {
			return false;
		}
	}
	encodingOf(path) {
		const [, , value] = items(this.ask([
			"check-attr",
			"-z",
			"working-tree-encoding",
			"--",
			path
		]).toString(), "\0");
		return value === "unspecified" ? void 0 : value;
	}
	isAbsent(path) {
		try {
			return this.isSparse && !(0, import__builtin_fs.lstatSync)((0, import__builtin_path.join)(this.checkout.root, path), { throwIfNoEntry: false });
		} catch {
			return false;
		}
	}
	entry(path) {
		this.entries ??= new Map(items(this.ask([
			"ls-files",
			"-z",
			"-t",
			"--stage"
		]).toString(), "\0").map((line) => {
			const tab = line.indexOf("	");
			const [state, mode, id = ""] = line.slice(0, tab).split(" ");
			return [line.slice(tab + 1), {
				isLeftOut: state === "S" && mode !== "160000",
				isLink: mode === "120000",
				id
			}];
		}));
		return this.entries.get(path);
	}
	ask(args) {
		const { root, git } = this.checkout;
		const env = {
			...git.env,
			GIT_TERMINAL_PROMPT: "0"
		};
		const output = (0, import__builtin_child_process.spawnSync)("git", args, {
			cwd: root,
			env,
			maxBuffer: 1e400,
			windowsHide: true
		});
		if (output.error) throw output.error;
		if (output.status === 0) return output.stdout;
		const complaint = complaintOf({
			code: output.status ?? 1,
			stdout: output.stdout,
			stderr: output.stderr.toString()
		});
		fail("git-failed", `git ${args[0] ?? ""} failed: ${complaint}`, "Mend what git reports, then run again.");
	}
};
// src/release/survey/tree.ts
function isSameContent(a, b) {
	return a && b ? a.equals(b) : a === b;
}
var SourceTree = class SourceTree {
	legacy = {
		files: new Map(),
		messages: new Map()
	};
	layers;
	texts = new Map();
	subfolders = new Map();
	constructor(layers) {
		this.layers = layers;
	}
	static of(checkout) {
		return new SourceTree({
			disk: new WorkFiles(checkout),
			tracked: checkout.trackedFiles,
			standIns: new Map()
		});
	}
	static over(disk, tracked) {
		return new SourceTree({
			disk,
			tracked,
			standIns: new Map()
		});
	}
	withEncoding(encoding) {
		return encoding === this.layers.encoding ? this : new SourceTree({
			...this.layers,
			encoding
		});
	}
	with(files) {
		const added = [...files].map(([path, bytes]) => [path, () => bytes]);
		return new SourceTree({
			...this.layers,
			standIns: new Map([...this.layers.standIns, ...added])
		});
	}
	withWrites(writes) {
		return this.committed(writes.map(({ path, bytes }) => ({
			path,
			read: bytes && (() => bytes)
		})));
	}
	withBlobs(files) {
		const { disk } = this.layers;
		const plain = files.filter(({ mode }) => mode.startsWith("100"));
		return this.committed(plain.map(({ path, id }) => ({
			path,
			read: id ? () => disk.readBlob(path, id) : void 0
		})));
	}
	asOnDisk() {
		return new SourceTree({
			...this.layers,
			standIns: new Map()
		});
	}
	view(folder, textOf = (path) => this.decoded(path)?.text) {
		let whole;
		const located = new Map();
		return {
			list: (scope) => scope === "repository" ? whole ??= this.layers.tracked.map((path) => import__builtin_path.posix.relative(`/${folder}`, `/${path}`)) : this.trackedIn(folder),
			read: (path, state) => {
				const real = located.get(path) ?? this.locate(folder, path);
				located.set(path, real);
				return state === "unedited" ? this.decoded(real)?.text : textOf(real);
			}
		};
	}
	locate(folder, path) {
		return this.layers.disk.locate((0, import__builtin_path.isAbsolute)(path) ? path : import__builtin_path.posix.join(folder, path));
	}
	bytesOf(path) {
		const standIn = this.layers.standIns.get(path);
		return standIn ? standIn() : this.layers.disk.read(path);
	}
	standInFor(path) {
		return this.layers.standIns.get(path)?.();
	}
	decoded(path) {
		if (!this.texts.has(path)) {
			if (this.layers.disk.isTooLarge(path)) fail("file-too-large", `${path} is larger than 64 MB, the most that nextcut reads.`, "Split it, or leave it out of the release.", { file: path });
			const bytes = this.bytesOf(path);
			const decoded = bytes && this.decode(path, bytes);
			this.texts.set(path, decoded);
			if (decoded?.page) this.legacy.files.set(path, decoded);
		}
		return this.texts.get(path);
	}
	decode(path, bytes) {
		const { disk, encoding } = this.layers;
		return decode(bytes, {
			path,
			required: () => disk.encodingOf(path),
			fallback: () => encoding ?? (editorCharset(path, (config) => disk.read(config)?.toString()) === "latin1" ? "windows-1252" : void 0)
		});
	}
	readMessage = (bytes, commit) => {
		const decoded = decode(bytes, { fallback: () => this.layers.encoding });
		if (decoded.page) this.legacy.messages.set(commit, decoded);
		return decoded.text;
	};
	committed(files) {
		const tracked = new Set(this.layers.tracked);
		const standIns = new Map(this.layers.standIns);
		for (const { path, read } of files) {
			standIns.set(path, read ?? (() => void 0));
			if (read) tracked.add(path);
			else tracked.delete(path);
		}
		return new SourceTree({
			...this.layers,
			standIns,
			tracked: [...tracked].sort()
		});
	}
	trackedIn(folder) {
		if (folder === ".") return this.layers.tracked;
		const parent = import__builtin_path.posix.dirname(folder);
		let below = this.subfolders.get(parent);
		if (!below) {
			this.subfolders.set(parent, below = new Map());
			for (const path of this.trackedIn(parent)) {
				const end = path.indexOf("/");
				if (end === -1) continue;
				const name = path.slice(0, end);
				if (!below.get(name)?.push(path.slice(end + 1))) below.set(name, [path.slice(end + 1)]);
			}
		}
		return below.get(import__builtin_path.posix.basename(folder)) ?? [];
	}
};
// src/release/plan/diffs.ts
async function releaseDiffs(repository, planned, included) {
	const isPlanned = new Set(planned.map(({ path }) => path));
	const asItIs = (path, bytes = repository.tree.bytesOf(path)) => ({
		path,
		bytes,
		before: bytes
	});
	const own = included.flatMap((path) => isPlanned.has(path) ? [] : asItIs(path));
	return shown(repository, await changesFromHead(repository, [...planned, ...own]));
}
async function followUpDiffs(repository, writes) {
	const { checkout, tree } = repository;
	const first = await changesFromHead(repository, writes.map(({ path, before }) => ({
		path,
		bytes: before,
		before: tree.bytesOf(path)
	})));
	const second = writes.map(({ path, bytes }, at) => ({
		path,
		before: first[at]?.after,
		after: bytes
	}));
	return shown(repository, await asCommitted(checkout.git, second));
}
async function changesFromHead({ checkout }, writes) {
	const { git, head, status, trackedFiles, overlookedFiles } = checkout;
	const conversions = await readConversions(git, writes);
	const tracked = new Set(trackedFiles);
	const unsure = new Set([...status.dirty.map(({ path }) => path), ...overlookedFiles]);
	const asOnDisk = writes.map(({ path, before }, at) => {
		return !conversions[at]?.isFiltered && !unsure.has(path) && tracked.has(path) && !before?.includes("\r") ? before : void 0;
	});
	const blobs = await readObjects(git, writes.flatMap(({ path }, at) => asOnDisk[at] ? [] : `${head}:${path}`));
	return asCommitted(git, writes.map(({ path, bytes }, at) => ({
		path,
		before: asOnDisk[at] ?? blobs.get(`${head}:${path}`)?.content,
		after: bytes
	})), conversions);
}
function shown({ checkout, tree }, changes) {
	const textOf = (path, bytes) => {
		if (!bytes) return void 0;
		if (bytes.length > 64 * 2 ** 20) return null;
		const { mark, text } = tree.decode(path, bytes);
		return text.includes("\0") ? null : mark + showRawBytes(text);
	};
	const texts = changes.filter(({ before, after }) => !isSameContent(before, after)).map(({ path, before, after }) => ({
		path,
		before: textOf(path, before),
		after: textOf(path, after)
	}));
	return diffTexts(checkout.git, texts);
}
// src/release/plan/edited-files.ts
var EditedFiles = class {
	tree;
	texts = new Map();
	below;
	hasDeletions;
	constructor(tree, below) {
		this.tree = tree;
		this.below = below;
		this.hasDeletions = below?.hasDeletions ?? false;
	}
	view(folder) {
		const files = this.tree.view(folder, (path) => this.textOf(path) ?? void 0);
		const stays = (path) => this.edited(import__builtin_path.posix.join(folder, path)) !== null;
		return {
			...files,
			list: (scope) => this.hasDeletions ? files.list(scope).filter(stays) : files.list(scope)
		};
	}
	seenBy(context) {
		const files = this.view(context.path);
		return {
			...context,
			files,
			find: (finders, among = files) => context.find(finders, among)
		};
	}
	apply(folder, edits) {
		for (const { path, text } of edits) {
			const real = this.tree.locate(folder, path);
			if (text === null && real !== import__builtin_path.posix.join(this.tree.locate(folder, import__builtin_path.posix.dirname(path)), import__builtin_path.posix.basename(path))) fail("plugin-failed", `${path} is a link, so a release cannot delete it.`, "Delete it by hand.");
			this.texts.set(real, text);
			this.hasDeletions ||= text === null;
		}
	}
	join(trial) {
		for (const [path, text] of trial.texts) this.texts.set(path, text);
		this.hasDeletions ||= trial.hasDeletions;
	}
	writes(earlier = []) {
		const writes = new Map(earlier.map((write) => [write.path, write]));
		for (const [path, text] of this.texts) {
			const original = this.tree.decoded(path);
			if (text === (original?.text ?? null)) continue;
			const bytes = text === null ? void 0 : (original ?? this.tree.decode(path, Buffer.alloc(0))).encode(text);
			writes.set(path, {
				path,
				bytes,
				before: writes.has(path) ? writes.get(path)?.before : this.tree.bytesOf(path)
			});
		}
		return [...writes.values()].filter(({ bytes, before }) => !isSameContent(bytes, before));
	}
	edited(path) {
		return this.texts.has(path) ? this.texts.get(path) : this.below?.edited(path);
	}
	textOf(path) {
		const text = this.edited(path);
		return text === void 0 ? this.tree.decoded(path)?.text : text;
	}
};
// src/release/plan/notes.ts
async function writeNotes(decision, files, problems, all = [decision]) {
	const context = await notesContext(decision, all);
	const { path } = decision.package;
	const plugins = decision.package.plugins.only((section) => !decision.replaced?.includes(section));
	const first = new EditedFiles(files.tree, files);
	const asking = first.seenBy({
		...context,
		notes: void 0
	});
	const answers = [];
	let isInChangelog = true;
	for await (const answer of plugins.each("notes", asking, problems)) {
		answers.push(answer);
		first.apply(path, answer.edits ?? []);
		if (answer.notes === void 0 || answer.notes === asking.notes) continue;
		asking.notes = answer.notes;
		isInChangelog = answer.isInChangelog ?? false;
	}
	const notes = asking.notes ?? (context.pendingNotes || await context.notesFromCommits({ links: true }));
	const changelogs = answers.filter((answer) => answer.isInChangelog);
	const othersEdits = answers.flatMap((answer) => answer.isInChangelog ? [] : answer.edits ?? []);
	const written = new Set(changelogs.flatMap(({ edits = [] }) => edits.map((edit) => edit.path)));
	if (isInChangelog || othersEdits.some((edit) => written.has(edit.path))) return {
		notes,
		edits: first
	};
	const second = new EditedFiles(files.tree, files);
	second.apply(path, othersEdits);
	const again = plugins.only((section) => changelogs.some((answer) => answer.section === section));
	const final = second.seenBy({
		...context,
		notes,
		areNotesFinal: true
	});
	for await (const { edits = [] } of again.each("notes", final, problems)) second.apply(path, edits);
	return {
		notes,
		edits: second
	};
}
async function readNotes(decision, problems) {
	const asking = {
		...await notesContext(decision, [decision]),
		notes: void 0
	};
	for await (const { isInChangelog, notes } of decision.package.plugins.each("notes", asking, problems)) if (isInChangelog) asking.notes ??= notes;
	return asking.notes;
}
function togetherOf(all) {
	return all.map(({ package: { name }, version, tag }) => ({
		name,
		version,
		tag
	}));
}
async function notesContext(decision, all) {
	const { context, version, tag, prerelease, pending } = decision;
	const { history, github } = context;
	const [own, since] = prerelease ? [history.newChanges, history.last] : [history.changes, history.lastStable];
	const told = [...own, ...await history.lateChangesOf(since)];
	return {
		...context,
		version,
		tag,
		prerelease,
		together: togetherOf(all),
		pendingNotes: pendingNotes(pending),
		async notesFromCommits({ links, sections, folder }) {
			const touching = folder === void 0 ? folder : await history.commitsTouching(import__builtin_path.posix.join(context.path, folder));
			const changes = touching ? told.filter(({ sha }) => touching.has(sha)) : told;
			const listAll = !told.some(isReleasable) || !usesConventionalCommits(told);
			const work = changes.filter(({ title, breaking }) => breaking ?? !readiesRelease(subjectOf(title)));
			const repositoryUrl = github?.repository.url;
			return renderNotes(listAll && work.length > 0 ? work : changes, {
				links,
				sections,
				listAll,
				repositoryUrl
			});
		}
	};
}
function commitAccount(history, prerelease, notes) {
	return accountFor(history.commitsFor(prerelease), prerelease ? history.newChanges : history.changes, notes);
}
function pendingNotes(pending) {
	const changes = pending.filter(({ isInChangelog }) => !isInChangelog);
	const texts = changes.flatMap(({ subject, notes = "" }) => subject ? [] : notes.trim());
	const items = changes.flatMap(({ subject, notes = "" }) => subject ? notes : []);
	return [...texts, items.join("\n")].filter(Boolean).join("\n\n");
}
// src/release/plan/edits.ts
function withNotes(decision, notes, all) {
	const { package: each, context, version, tag, prerelease, reasons } = decision;
	const facts = {
		version,
		tag,
		prerelease,
		notes,
		together: togetherOf(all),
		draft: each.description.draft ?? false,
		previous: context.history.last?.version
	};
	return {
		package: each,
		reasons,
		commits: commitAccount(context.history, prerelease, notes),
		context: releaseContext({
			...context,
			pendingNotes: pendingNotes(decision.pending)
		}, each, facts)
	};
}
async function planEdits({ root }, decisions, files, problems) {
	const releases = [];
	const tries = await Promise.all(decisions.map((each) => writeNotes(each, files, problems, decisions)));
	for (const [at, decision] of decisions.entries()) {
		const tried = tries[at];
		const { notes, edits } = tried && ![...tried.edits.texts.keys()].some((path) => files.texts.has(path)) ? tried : await writeNotes(decision, files, problems, decisions);
		files.join(edits);
		releases.push(withNotes({
			...decision,
			context: files.seenBy(decision.context)
		}, notes, decisions));
	}
	for (const { context, pending } of decisions) {
		const deletions = pending.flatMap(({ file }) => file === void 0 ? [] : {
			path: file,
			text: null
		});
		files.apply(context.path, deletions);
	}
	const moves = releases.flatMap(({ context }) => (context.workspace?.released ?? []).flatMap(({ ecosystem, path }) => ecosystem ? [[path, context.version]] : []));
	if (moves.length > 0 && root.plugins.has("edit")) {
		const { moveVersions } = await import("./manifests.js").then((n) => n.move_exports);
		const moved = await moveVersions(files.view(root.path), new Map(moves));
		files.apply(root.path, moved.edits);
		problems.add(...moved.problems);
	}
	for (const { package: each, context } of releases) for await (const { edits } of each.plugins.each("edit", context, problems)) files.apply(each.path, edits);
	return releases;
}
// src/release/plan/steps.ts
const BUILD_PHASES = ["beforeBuild", "afterBuild"];
const STEP_PHASES = [
	...BUILD_PHASES,
	"test",
	"beforeRelease"
];
async function planSteps(repository, releases, work, problems) {
	const steps = [];
	const builds = [];
	for (const phase of work.phases) {
		for (const { plugins, context } of ownersOf(repository, releases)) for (const { step } of await plugins.all(phase, context, problems)) if (step) steps.push({
			title: step.title,
			context,
			step
		});
		if (phase === "beforeBuild") {
			const isKnown = steps.length === 0 && !repository.isElsewhere;
			for (const release of releases) builds.push(...await planBuild(repository, release, work, isKnown, problems));
			const readsCommit = work.isCommitted;
			for (const build of builds) steps.push({
				title: folderTitle(build),
				context: build.context,
				build,
				makes: "folder",
				readsCommit
			});
		}
		for (const build of phase === "afterBuild" ? builds : []) steps.push({
			title: `Pack ${build.paths.archive}`,
			context: build.context,
			build,
			makes: "archive"
		});
	}
	const isLast = (each) => Number("step" in each && each.step.isLast === true);
	return {
		steps: steps.toSorted((a, b) => isLast(a) - isLast(b)),
		builds
	};
}
function joinsCommit({ path }, commit) {
	return (file) => commit?.includes?.(import__builtin_path.posix.relative(`/${path}`, `/${file}`)) ?? false;
}
function ownersOf({ root }, releases) {
	const [lead] = releases;
	if (!lead?.package.member) return releases.map(({ context }) => ({
		context,
		plugins: root.plugins
	}));
	const { directory, path, files } = root.context;
	const released = releases.flatMap((each) => each.context.workspace?.released ?? []);
	const workspace = lead.context.workspace && {
		...lead.context.workspace,
		path: ".",
		released
	};
	const up = import__builtin_path.posix.relative(`/${lead.context.path}`, `/${path}`);
	const edited = {
		...files,
		read: (file, state) => lead.context.files.read(import__builtin_path.posix.join(up, file), state)
	};
	return [{
		context: {
			...lead.context,
			directory,
			path,
			files: edited,
			workspace,
			build: void 0
		},
		plugins: root.plugins.only(({ plugin }) => !plugin.usesBuild)
	}, ...releases.map(({ context, package: { plugins, config } }) => ({
		context,
		plugins: plugins.only(({ name, plugin }) => plugin.usesBuild === true || config.own?.includes(name) === true)
	}))];
}
async function planBuild(repository, release, work, isKnown, problems) {
	const { package: each, context } = release;
	if (!context.build) return [];
	const { isRelease, writes, joins = () => false } = work;
	const builders = (await each.plugins.all("build", {
		...context,
		isRelease
	}, problems)).flatMap(({ step }) => step ?? []);
	const build = {
		package: each,
		context,
		paths: context.build,
		isRelease,
		builders,
		joins
	};
	if (builders.length > 0 || !isKnown) return [build];
	const { assemble } = await import("./extra.js").then((n) => n.assemble_exports);
	const created = repository.checkout.status.dirty.map(({ path }) => path).filter(joins);
	const sources = {
		tree: repository.tree.withWrites(writes),
		created
	};
	return [{
		...build,
		assembled: await assemble(repository, release, sources, problems).catch(problems.addThrown)
	}];
}
function folderTitle({ builders, assembled, paths }) {
	if (builders.length > 0) return builders.map(({ title }) => title).join(", then ");
	const size = assembled ? ` with ${count(assembled.dist.list().length, "file")}` : "";
	const copies = assembled?.writeBack.map(({ path }) => path) ?? [];
	return `Build ${paths.folder}/${size}${copies.length > 0 ? `, and write ${listed(copies)} from it` : ""}`;
}
// src/release/plan/unlanded.ts
async function planUpToLanding(repository, noted, given, problems) {
	const { landing, isCommitted = false } = given;
	const { plugins } = repository.root;
	const lead = noted[0]?.context;
	const confirming = lead && await plugins.merged("confirm", lead, problems);
	const { steps, builds } = await planSteps(repository, noted, {
		...given,
		phases: STEP_PHASES,
		isRelease: true
	}, problems);
	const pushes = lead !== void 0 && await plugins.merged("push", lead, problems) !== void 0;
	const releases = await Promise.all(noted.map(async (release) => {
		const { package: each, context } = release;
		const tag = withMessage(await each.plugins.merged("tag", context, problems));
		const publishing = await planPublishing(each, context, problems);
		const assets = {
			known: context.build ? [context.build.archive] : [],
			mustExist: landing.tags
		};
		return {
			...release,
			tag,
			publishing,
			assets,
			due: landing.tags ? publishing.publishers : []
		};
	}));
	const packed = releases.flatMap(({ context, due }) => due.flatMap(({ step: { prepare } }) => prepare ? [{
		title: prepare.title,
		context,
		step: prepare
	}] : [])).map((step, at) => ({
		...step,
		readsCommit: isCommitted && at === 0
	}));
	const question = landing.tags ? confirming?.question : void 0;
	return {
		releases,
		steps: [...steps, ...packed],
		builds,
		question,
		pushes,
		landing,
		isCommitted
	};
}
function withMessage(spec) {
	return spec?.message === void 0 ? void 0 : {
		...spec,
		message: spec.message
	};
}
// src/release/plan/next.ts
async function planNext(repository, landing, problems) {
	const { root, tree } = repository;
	const decisions = await decide(repository, landing.commits, problems);
	const unchanged = await unchangedIn(repository, decisions);
	const files = new EditedFiles(tree);
	const releases = await planEdits(repository, decisions, files, problems);
	if (!releases[0]) return planOf(repository, {
		unchanged,
		landing
	});
	const writes = files.writes(repository.takenBack);
	const spec = withMessage(await root.plugins.merged("commit", releases[0].context, problems));
	const commit = landing.commits ? spec : void 0;
	const joins = joinsCommit(root, commit);
	const parts = await planUpToLanding(repository, releases, {
		landing,
		writes,
		joins
	}, problems);
	const published = [commit?.message, ...releases.map(({ context }) => context.notes)].join("\n");
	problems.add(...checkEncodings(tree, published, files.texts));
	const followUp = spec && await planFollowUp(repository, releases, writes, landing, problems);
	const diffs = await releaseDiffs(repository, writes, root.context.dirty.map(({ path }) => import__builtin_path.posix.join(root.path, path)).filter(joins));
	const paths = diffs.map(({ path }) => path);
	const hasCommit = commit && (paths.length > 0 || parts.steps.length > 0 || !landing.tags);
	return planOf(repository, {
		...parts,
		unchanged,
		writes,
		diffs,
		followUp,
		commit: hasCommit ? {
			...commit,
			paths
		} : void 0,
		mayRegenerate: joinsCommit(root, spec)
	});
}
async function unchangedIn(repository, decisions) {
	const history = await historyOf(repository);
	const released = new Set(decisions.map((decision) => decision.package));
	return repository.packages.filter((each) => !released.has(each)).map((each) => ({
		name: each.name,
		path: each.path,
		previous: history.of(each).last?.version ?? null,
		commits: commitAccount(history.of(each), true, "")
	}));
}
async function planFollowUp(repository, releases, released, { commits, tags, mode }, problems) {
	const isCarried = commits && tags;
	const files = new EditedFiles(repository.tree.with(new Map(released.map(({ path, bytes }) => [path, bytes]))));
	const messages = new Set();
	for (const { package: each, context } of releases) {
		const answer = await each.plugins.reversed().first("followUp", files.seenBy(context), isCarried ? problems : new Problems());
		files.apply(each.path, answer?.edits ?? []);
		if (answer) messages.add(answer.message);
	}
	const writes = files.writes();
	if (writes.length === 0) return void 0;
	const message = messages.size > 1 ? "chore: start the next versions" : [...messages].join();
	if (isCarried) return {
		message,
		writes,
		diffs: await followUpDiffs(repository, writes)
	};
	const help = `After the release, set the next development version in ${listed(writes.map(({ path }) => path), "and", 3)} yourself.`;
	problems.add(notice("no-follow-up", `In mode ${mode} there is no second commit, "${message.split("\n", 1)[0] ?? ""}".`, help));
}
// src/release/survey/pushed.ts
async function pushAt(repository, commit, packages = repository.packages) {
	const found = packages.map(async ({ path, releases, inherited }) => {
		const release = releases.find((each) => each.commit === commit && each !== inherited);
		const record = release && repository.refs.onRemote?.tags.has(release.tag) && await recordOf(repository, release.tag);
		return record ? [{
			...release,
			path,
			record
		}] : [];
	});
	const [first, ...rest] = (await Promise.all(found)).flat();
	return first && { releases: [first, ...rest] };
}
async function pushFromHead(repository) {
	const { head } = repository.checkout;
	const ahead = await commitsAhead(repository);
	for (const child of ahead.filter(({ parents }) => parents[0] === head)) {
		const push = await pushAt(repository, child.sha);
		if (push?.releases[0].record.base !== head) continue;
		const followUp = ahead.find((commit) => commit.parents[0] === child.sha && isFollowUp(commit));
		return {
			...push,
			followUp: followUp?.sha
		};
	}
}
async function latestHistory(repository) {
	const history = await historyOf(repository);
	return repository.packages.map((each) => history.of(each)).filter(({ last }) => last).toSorted((a, b) => a.commitsSinceLast - b.commitsSinceLast)[0];
}
async function pushNamed(repository, given) {
	const { remote, refs, packages } = repository;
	const name = given ?? (await pushFromHead(repository))?.releases[0].tag ?? (await latestHistory(repository))?.last?.tag;
	if (name === void 0) fail("unknown-tag", "There is no release to resume.", "Make one with nextcut release.");
	const releases = packages.flatMap((each) => each.releases);
	const release = releases.find(({ tag }) => tag === name) ?? (packages.length > 1 ? void 0 : releases.find(({ version }) => version === name));
	if (!release || !refs.onRemote?.tags.has(release.tag)) {
		const recent = packages.flatMap((each) => each.releases.slice(0, 10).map(({ tag }) => tag));
		const help = recent.length > 0 ? suggest(name, recent) : "Make a release first.";
		fail("unknown-tag", `${remote?.name ?? "The remote"} has no release tag ${name}.`, release ? "Push the tag first." : help);
	}
	const wanted = packages.flatMap((each) => each.releases.includes(release) ? {
		...each,
		releases: [release]
	} : each.isPicked ? each : []);
	const push = await pushAt(repository, release.commit, wanted);
	if (push?.releases.some(({ tag }) => tag === release.tag)) return push;
	fail("foreign-tag", `nextcut did not make ${release.tag}, so it does not know what is left to do.`, "Finish it by hand, or make a new release.");
}
// src/release/plan/unfinished.ts
async function planUnfinished(repository, problems) {
	const fromHead = await pushFromHead(repository);
	if (fromHead) {
		const plan = await (await import("./extra.js").then((n) => n.resume_exports)).planResume(repository, fromHead, "auto", problems);
		const tags = listed(fromHead.releases.map(({ tag }) => tag));
		if (!plan) problems.add(notice("nothing-to-release", `This commit has already been released, as ${tags}.`, "Pull to get it."));
		return plan ?? planOf(repository);
	}
	const latest = await latestHistory(repository);
	const push = latest?.last && await pushAt(repository, latest.last.commit);
	if (!push?.releases.some(({ record }) => record.publishers.length > 0)) return void 0;
	const { planResume, warnIfUnfinished } = await import("./extra.js").then((n) => n.resume_exports);
	const isBegunHere = push.releases[0].record.base === repository.checkout.head;
	if (!latest?.commitsSinceLast || isBegunHere) return planResume(repository, push, "auto", problems);
	await warnIfUnfinished(repository, push, problems);
}
// src/release/result.ts
function outcomeOf(plan, { status, summaries }) {
	const releases = summarise(plan).map((summary, at) => ({
		...summary,
		...summaries?.[at]
	}));
	return {
		status,
		releases,
		unchanged: plan.unchanged,
		steps: releases.length > 0 ? stepTitles(plan) : []
	};
}
function summarise({ repository, releases, diffs, followUp, resumed }) {
	const folders = releases.map(({ context }) => context.path);
	const ownerOf = ownerIn(folders);
	return releases.map(({ context, package: { plugins }, reasons, commits, url }) => {
		const { name, path, previous, version, tag, prerelease, notes } = context;
		const own = (all) => all.filter((diff) => (ownerOf(diff.path) ?? folders[0]) === path);
		const later = own(followUp?.diffs ?? []);
		return {
			name,
			path,
			previous: previous ?? null,
			version,
			tag,
			prerelease,
			notes,
			reasons: [...reasons],
			files: own(diffs),
			...commits && { commits },
			...followUp && later.length > 0 && { followUp: {
				message: followUp.message,
				files: later
			} },
			...!plugins.has("tag") && { untagged: true },
			...resumed && {
				sha: repository.commit,
				url
			}
		};
	});
}
function summariseDecision({ context, version, tag, prerelease, reasons }) {
	const { name, path, history } = context;
	return {
		name,
		path,
		previous: history.last?.version ?? null,
		version,
		tag,
		prerelease,
		notes: "",
		reasons: [...reasons],
		files: []
	};
}
function stepTitles(plan) {
	const { releases, writes, steps, landing, resumed } = plan;
	const purpose = landing?.commits ? "" : ", for publishing only";
	const fileTitles = ["Write", "Delete"].flatMap((verb) => {
		const paths = writes.flatMap(({ path, bytes }) => (bytes ? "Write" : "Delete") === verb ? path : []);
		return paths.length > 0 ? `${verb} ${listed(paths)}${purpose}` : [];
	});
	const afterLanding = releases.flatMap(({ due, publishing }) => {
		const announces = resumed ? due.length > 0 : landing?.tags;
		return [...due.map(({ step }) => step), ...announces ? publishing.announcements : []];
	});
	const titlesOf = (some) => some.map(({ title }) => title);
	return [
		...fileTitles,
		...titlesOf(steps),
		...landing?.titles(plan) ?? [],
		...titlesOf(afterLanding)
	];
}
function unchecked({ pushes, releases, steps, builds, landing }) {
	const publishers = releases.flatMap(({ publishing }) => publishing.publishers.map(({ step }) => step));
	const packing = new Set(publishers.map(({ prepare }) => prepare));
	const [unmade, ...others] = builds.flatMap(({ assembled }) => assembled?.dist.list().filter((path) => assembled.dist.isMadeLast(path)) ?? []);
	const subjects = [
		...steps.some((each) => "step" in each && !packing.has(each.step)) ? ["what the project's commands will regenerate"] : [],
		...unmade ? [`what the build will write in ${unmade}${others.length > 0 ? ` and ${count(others.length, "other file")}` : ""}`] : [],
		...pushes ? ["the right to push"] : [],
		...new Set(publishers.flatMap(({ access }) => access?.subject ?? []))
	];
	return landing && subjects.length > 0 ? [notice("unchecked", `A dry run does not check ${listed(subjects, "or")}.`)] : [];
}
// src/config/values.ts
function keyIn(schema, key) {
	if (Object.hasOwn(schema, key)) return key;
	return Object.keys(schema).find((name) => schema[name]?.aliases?.includes(key));
}
function settingIn(schema, key) {
	return schema[keyIn(schema, key) ?? ""];
}
function schemaFor({ settings, otherKeys }, entries) {
	if (!otherKeys) return settings;
	const others = entries.filter(({ key }) => !keyIn(settings, key) && key !== "__proto__");
	return {
		...settings,
		...Object.fromEntries(others.map(({ key }) => [key, otherKeys]))
	};
}
function overridden(schema, entries, overrides) {
	const nameOf = ({ key }) => keyIn(schema, key) ?? key;
	const replaced = new Set(overrides.map(nameOf));
	return [...entries.filter((entry) => !replaced.has(nameOf(entry))), ...overrides];
}
function textFor(setting, { key, value, whole = value }) {
	const text = setting.verbatim ? whole : value;
	const isCodeLine = setting.type === "list" && (key === "." || setting.aliases?.includes("."));
	return text !== "" || isCodeLine ? text : void 0;
}
function entriesFor(schema, entries, key) {
	const name = keyIn(schema, key);
	const setting = settingIn(schema, key);
	if (!setting) return [];
	return entries.filter((entry) => keyIn(schema, entry.key) === name && textFor(setting, entry) !== void 0);
}
function otherDialect({ verbatim, secret }, { key, value, whole, place }) {
	if (whole === void 0 || verbatim || secret) return [];
	if (/\s#\s/.test(value)) return [warning("config-syntax", `The # is part of the value of ${key}.`, "Start a comment with ; instead.", place)];
	const message = `The quotes are part of the value of ${key}.`;
	return /^(["'])[^"']*\1$/.test(value) ? [warning("config-syntax", message, "Leave them out.", place)] : [];
}
function readValues(schema, entries, owner, problems) {
	const values = new Map();
	const lists = new Map();
	const given = new Set();
	const inSentence = owner.label.replace(/^The /, "the ");
	for (const entry of entries) {
		const mistake = (code, message, help) => problems.push(error(code, message, help, entry.place));
		const key = keyIn(schema, entry.key);
		const setting = key === void 0 ? void 0 : schema[key];
		if (key === void 0 || !setting) {
			const help = suggest(entry.key, Object.keys(schema));
			mistake("config-unknown-key", `${owner.label} has no setting ${entry.key}.`, help);
			continue;
		}
		if (given.has(key) && setting.type !== "list") {
			mistake("config-repeated-key", `${key} is set twice in ${inSentence}, and takes one value.`, "Keep one of them.");
			continue;
		}
		if (setting.type === "list" && !given.has(key)) lists.set(key, []);
		given.add(key);
		const text = textFor(setting, entry);
		if (text === void 0) continue;
		problems.push(...otherDialect(setting, entry));
		const read = readValue(setting, text);
		if ("help" in read) mistake("config-bad-value", `${setting.secret ? "This" : `"${text}"`} is not a valid ${key} for ${inSentence}.`, read.help);
		else if (setting.type === "list") lists.get(key)?.push(String(read.value));
		else values.set(key, read.value);
	}
	for (const [key, setting] of Object.entries(schema)) {
		if (setting.default !== void 0 && !values.has(key)) values.set(key, setting.default);
		if (setting.required && entriesFor(schema, entries, key).length === 0) problems.push(error("config-missing-key", `${owner.label} needs ${key}.`, `Add "${key} = …".`, owner.place));
	}
	return Object.fromEntries([...values, ...lists]);
}
// src/config/auto.ts
function isFromAuto(leaf) {
	return leaf.via.some(({ plugin }) => plugin === ROLES.defaults);
}
function withAutoMembersReplaced(leaves) {
	const written = new Set(leaves.filter((leaf) => !isFromAuto(leaf)).sort((a, b) => b.via.length - a.via.length));
	const replacements = new Map();
	for (const member of leaves.filter(isFromAuto)) {
		let current = member;
		for (const leaf of written) {
			const isSame = leaf.plugin === current.plugin;
			if (!(member.plugin.version ? leaf.plugin.version : isSame && leaf.name === void 0) || current !== member && current.via.length === leaf.via.length) continue;
			written.delete(leaf);
			const entries = isSame ? overridden(leaf.plugin.settings, current.entries, leaf.entries) : leaf.entries;
			current = {
				...leaf,
				entries,
				comments: [...current.comments, ...leaf.comments]
			};
		}
		replacements.set(member, current);
	}
	return leaves.filter((leaf) => isFromAuto(leaf) || written.has(leaf)).map((leaf) => replacements.get(leaf) ?? leaf);
}
// src/config/clashes.ts
const SOLE_PHASES = [
	"version",
	"tag",
	"push"
];
function fullName({ via, name, plugin }) {
	return [...via.map((bundle) => bundle.name ?? bundle.plugin), name ?? plugin.name].join("/");
}
function clashes(leaves) {
	const names = new Set();
	const deciders = new Map();
	return leaves.flatMap((leaf) => {
		const name = fullName(leaf);
		const isRepeated = names.has(name);
		names.add(name);
		const decides = (phase) => leaf.plugin[phase] && (phase === "version" || !leaf.plugin.amends);
		for (const phase of SOLE_PHASES.filter(decides)) {
			const rival = deciders.get(phase);
			deciders.set(phase, rival ?? name);
			if (rival === void 0) continue;
			return [error("config-conflict", `[${rival}] and [${name}] both decide the ${phase}.`, "Remove one of them.", leaf.place)];
		}
		if (!isRepeated) return [];
		const help = `Name one of them, as in [${leaf.written} / second].`;
		return [error("config-conflict", `There are two sections named ${name}.`, help, leaf.place)];
	});
}
function optionClashes({ publish = [] }) {
	if (!publish.includes("none") || publish.every((target) => target === "none")) return [];
	return [error("bad-option", "publish names both none and a place to publish to.", "Keep one or the other.")];
}
// src/config/members.ts
const REMOVE_KEY = "-remove";
function configureMembers(all, entries, group, expansion) {
	const names = new Map(all.map((leaf) => [leaf, namesOf$1(leaf, group.depth)]));
	const known = [...new Set([...names.values()].flat())];
	const named = (name) => all.filter((leaf) => names.get(leaf)?.includes(name));
	const isComplete = all.every((leaf) => leaf.skipped !== "unread");
	const gone = new Set();
	const overrides = new Map(all.map((leaf) => [leaf, []]));
	for (const entry of entries) {
		const mistake = (code, message, help) => isComplete && expansion.problems.push(error(code, message, help, entry.place));
		const { member, key } = entry.key === "-remove" ? {
			member: entry.value,
			key: void 0
		} : split(entry.key, known);
		if (member === "") continue;
		const candidates = member === void 0 ? all : named(member);
		if (member !== void 0 && candidates.length === 0) mistake("config-unknown-member", `${group.label} has no member ${member}.`, suggest(member, known));
		else if (key === void 0) for (const leaf of candidates) gone.add(leaf);
		else {
			const takers = candidates.filter(({ plugin }) => keyIn(plugin.settings, key) ?? (member && plugin.otherKeys));
			for (const leaf of takers) overrides.get(leaf)?.push({
				...entry,
				key
			});
			if (takers.length > 0) continue;
			const keys = candidates.flatMap((leaf) => Object.keys(leaf.plugin.settings));
			const help = suggest(key, [...new Set(member ? keys : [
				REMOVE_KEY,
				...group.keys,
				...keys
			])]);
			mistake("config-unknown-key", `${member ? `[${member}]` : group.label} has no setting ${key}.`, help);
		}
	}
	for (const leaf of gone) expansion.removed.add(leaf.plugin.name);
	return all.filter((leaf) => !gone.has(leaf)).map((leaf) => ({
		...leaf,
		entries: overridden(leaf.plugin.settings, leaf.entries, overrides.get(leaf) ?? [])
	}));
}
function namesOf$1({ name, plugin, written, via }, depth) {
	const bundles = via.slice(depth).flatMap((bundle) => [bundle.plugin, bundle.name]);
	return [
		name,
		plugin.name,
		written,
		...bundles
	].filter((each) => each !== void 0);
}
function split(written, members) {
	const text = written.replace(/\[\d*\]$/, "");
	const [member] = members.filter((name) => text.startsWith(`${name}.`)).sort((a, b) => b.length - a.length);
	const dot = member?.length ?? text.lastIndexOf(".");
	return dot > 0 ? {
		member: text.slice(0, dot),
		key: text.slice(dot + 1)
	} : { key: text };
}
function absentMembers(all, entries) {
	const known = all.flatMap((leaf) => namesOf$1(leaf, 0));
	return new Set(entries.flatMap(({ key }) => split(key, known).member ?? []).filter((name) => !known.includes(name)));
}
// src/config/comments.ts
function commentsOn({ key, value, whole = value, comments = [] }) {
	const inline = whole.slice(value.length).trimStart().slice(1);
	const all = inline ? [...comments, inline] : comments;
	return all.length > 0 ? [...all, ` (on ${key}${key === "-remove" ? ` = ${value}` : ""})`] : [];
}
function withCommentsOf({ comments = [], entries }, leaves) {
	const kept = new Set(leaves.flatMap((leaf) => leaf.entries.map(({ place }) => place)));
	const orphans = [...comments, ...entries.filter(({ place }) => !kept.has(place)).flatMap(commentsOn)];
	return leaves.map((leaf, index) => index === 0 ? {
		...leaf,
		comments: [...orphans, ...leaf.comments]
	} : leaf);
}
// src/common/own-version.ts
function ownVersion() {
	for (const path of ["../package.json", "../../package.json"]) try {
		return JSON.parse((0, import__builtin_fs.readFileSync)(new URL(path, import.meta.url), "utf8")).version;
	} catch {
		continue;
	}
}
// src/config/minimum.ts
const VERSION_KEY = ":version";
function nextcutItself() {
	return {
		name: "nextcut",
		version: ownVersion(),
		help: "Update nextcut, or the version of the action in the workflow."
	};
}
async function withoutMinimums(entries, subject, problems) {
	for (const { key, value, place } of entries) {
		if (key !== ":version" || value === "") continue;
		const { default: Range } = await import("./stubs/semver-classes-range.js").then((m) => __toESM(m.default, 1));
		const wanted = /^v?\d+(\.\d+){0,2}(-[\w.-]+)?$/.test(value) ? `>=${value}` : value;
		let range;
		try {
			range = new Range(wanted, {
				includePrerelease: true,
				loose: true
			});
		} catch {
			problems.push(error("config-bad-value", `"${value}" is not a valid ${VERSION_KEY}.`, "Give the least version, as in 1.2, or a range, as in ^1.2.0.", place));
			continue;
		}
		const found = subject();
		if (!found) problems.push(error("config-bad-value", "A file in the repository has no version.", "Remove this line.", place));
		else if (found.version !== void 0 && !range.test(found.version)) {
			const message = `The config needs ${found.name} ${wanted}, and this is ${found.version}.`;
			problems.push(error("config-version", message, found.help, place));
			found.onTooOld?.();
		}
	}
	return entries.filter(({ key }) => key !== VERSION_KEY);
}
// src/config/syntax/header.ts
function isExternal(plugin) {
	return /^(=|@[^A-Z])/.test(plugin);
}
function readHeader(text) {
	const header = text.trim();
	const divider = (isExternal(header) ? /\s\/|\/\s/ : /\//).exec(header);
	if (!divider) return header ? { plugin: header } : void 0;
	const plugin = header.slice(0, divider.index).trim();
	const name = header.slice(divider.index + divider[0].length).trim();
	return plugin && name ? {
		plugin,
		name
	} : void 0;
}
function headerText({ plugin, name }) {
	return name === void 0 ? plugin : `${plugin} / ${name}`;
}
// src/config/bundle.ts
async function membersOf$1(bundle, section, { problems }) {
	if ("sections" in bundle) return {
		sections: bundle.sections,
		own: [],
		keys: []
	};
	const { entries, place } = section;
	const sectionsOf = (members) => members.map((member) => sectionOf$1(member, place));
	if ("settings" in bundle) {
		const own = entries.filter((entry) => keyIn(bundle.settings, entry.key));
		const settings = readValues(bundle.settings, own, {
			label: `[${headerText(section)}]`,
			place
		}, problems);
		return {
			sections: sectionsOf(await bundle.members(settings)),
			own,
			keys: Object.keys(bundle.settings)
		};
	}
	const read = new Set();
	const settings = {};
	for (const key of new Set(entries.map((entry) => entry.key).filter((key) => !/^-|\./.test(key)))) {
		const values = entries.filter((entry) => entry.key === key).map(({ value }) => value);
		const get = () => (read.add(key), values.length === 1 ? values[0] : values);
		Object.defineProperty(settings, key, {
			enumerable: true,
			get
		});
	}
	return {
		sections: sectionsOf(await bundle.members(settings)),
		own: entries.filter(({ key }) => read.has(key)),
		keys: []
	};
}
function filtered({ name, entries, place }) {
	const isOldStyle = !entries.some(({ key }) => key.startsWith("-"));
	const keyOf = (key) => isOldStyle && (key === "bundle" || key === "remove") ? `-${key}` : key === "-version" ? VERSION_KEY : key;
	const all = entries.map((entry) => ({
		...entry,
		key: keyOf(entry.key)
	}));
	const [bundle, second] = all.filter(({ key }) => key === "-bundle");
	if (!bundle?.value) fail("config-missing-key", "[@Filter] needs -bundle.", "Add \"-bundle = @Git\" or the like.");
	if (second) fail("config-repeated-key", "-bundle is set twice in [@Filter].", "Keep one of them.", second.place);
	return {
		plugin: /^[@=]/.test(bundle.value) ? bundle.value : `@${bundle.value}`,
		name,
		entries: all.filter((entry) => entry !== bundle),
		place,
		comments: commentsOn(bundle)
	};
}
function sectionOf$1({ plugin, name, settings = {} }, place) {
	const entries = Object.entries(settings).flatMap(([key, values]) => [values ?? []].flat().map((value) => ({
		key,
		value,
		place,
		isFromCode: true
	})));
	const header = readHeader(plugin);
	return {
		plugin: header?.plugin ?? plugin,
		name: name ?? header?.name,
		entries,
		place
	};
}
// src/api/stashes.ts
const STASHES = {
	"%User": {
		name: {
			type: "string",
			description: "Your name"
		},
		email: {
			type: "string",
			description: "Your email address"
		}
	},
	"%Rights": {
		license_class: {
			type: "string",
			aliases: ["license"],
			description: "The licence, such as MIT or Perl_5"
		},
		copyright_holder: {
			type: "string",
			description: "Who holds the copyright"
		},
		copyright_year: {
			type: "string",
			description: "The year or years of the copyright"
		}
	},
	"%PAUSE": {
		username: {
			type: "string",
			aliases: ["user"],
			description: "Your PAUSE id"
		},
		password: {
			type: "string",
			secret: true,
			description: "Your PAUSE password"
		}
	}
};
// src/config/stashes.ts
function isStash({ plugin }) {
	return plugin.startsWith("%");
}
function readStashes(sections, problems) {
	const stashes = {};
	for (const { plugin, name, entries, place } of sections.filter(isStash)) if (!Object.hasOwn(STASHES, plugin)) {
		const help = suggest(plugin, Object.keys(STASHES));
		problems.push(error("config-unknown-section", `There is no stash ${plugin}.`, help, place));
	} else if (name !== void 0) problems.push(error("config-syntax", "A stash takes no name.", `Write [${plugin}].`, place));
	else if (plugin in stashes) problems.push(error("config-conflict", `There are two sections named ${plugin}.`, "Keep one of them.", place));
	else stashes[plugin] = readValues(STASHES[plugin], entries, {
		label: `[${plugin}]`,
		place
	}, problems);
	return stashes;
}
function metadataOf(root, { "%User": user, "%Rights": rights }) {
	const own = [user?.name, user?.email && `<${user.email}>`].filter(Boolean).join(" ");
	return {
		abstract: root.abstract,
		authors: root.author ?? (own ? [own] : []),
		license: root.license ?? rights?.license_class,
		copyrightHolder: root.copyright_holder ?? rights?.copyright_holder,
		copyrightYear: root.copyright_year ?? rights?.copyright_year,
		mainModule: root.main_module
	};
}
// src/common/trust.ts
function untrustedEvent({ GITHUB_EVENT_NAME: event }, mayRunCommands = false) {
	return event === "pull_request_target" || event === "workflow_run" && !mayRunCommands ? event : void 0;
}
// src/config/expand.ts
const MOST_SECTIONS = 2e3;
async function expand(sections, scope, expansion) {
	const expanded = new Map();
	const isBootstrap = ({ plugin }) => plugin === ROLES.bootstrap;
	for (const section of new Set([...sections.filter(isBootstrap), ...sections])) {
		if (isStash(section)) continue;
		if (++expansion.sectionCount > MOST_SECTIONS) fail("config-cycle", `The config has over ${MOST_SECTIONS} sections.`, "Nest fewer bundles.", section.place);
		try {
			expanded.set(section, await expandSection(section, scope, expansion));
		} catch (thrown) {
			if (!(thrown instanceof ProblemError) || expansion.sectionCount > MOST_SECTIONS) throw thrown;
			expansion.problems.push(...thrown.problems.map((problem) => ({
				...section.place,
				...problem
			})));
			expanded.set(section, [unread(section, scope)]);
		}
	}
	return sections.flatMap((section) => expanded.get(section) ?? []);
}
async function expandSection(written, scope, expansion) {
	const { located, definition, versioned } = await find(written, scope.origin, expansion);
	if (!definition) return [{
		...unread(written, scope),
		located
	}];
	const section = {
		...written,
		entries: await withoutMinimums(written.entries, versioned, expansion.problems)
	};
	if ("members" in definition || "sections" in definition) {
		const leaves = await expandBundle(definition, located, section, scope, expansion);
		return withCommentsOf(written.plugin === ROLES.filter ? {
			...written,
			entries: []
		} : written, leaves);
	}
	const { host } = expansion;
	const isSkipped = definition.runsProjectCode && untrustedEvent(host.env, host.mayRunCommands);
	if (section.plugin === ROLES.bootstrap && !isSkipped) {
		const settings = readValues(definition.settings, section.entries, {
			label: "",
			place: {}
		}, []);
		const { ownPackage } = await import("./import-meta-resolve.js").then((n) => n.bootstrap_exports);
		expansion.bootstrap = await ownPackage(host.root, expansion.directory, settings);
	}
	const minimums = written.entries.filter((entry) => !section.entries.includes(entry));
	return [{
		...leafOf(definition, section, scope),
		located,
		minimums,
		skipped: isSkipped ? "untrusted" : void 0
	}];
}
async function find(section, origin, expansion) {
	const { plugin: header, place } = section;
	if (!isExternal(header)) {
		const definition = await loadBuiltIn(header);
		if (definition) return {
			definition,
			versioned: nextcutItself
		};
		const asFile = /^[a-z.]/.test(header) ? "Put = before a file or a package, as in [=./plugin.mjs]." : void 0;
		const help = suggest(header, BUILT_IN_NAMES, asFile);
		fail("config-unknown-section", `There is no ${header.startsWith("@") ? "bundle" : "plugin"} ${header}.`, help);
	}
	const builtIn = BUILT_IN_NAMES.find((name) => name.toLowerCase() === header);
	if (builtIn) fail("config-unknown-section", `There is no bundle ${header}.`, `Did you mean ${builtIn}?`);
	const { loadExternal, installCommand } = await import("./import-meta-resolve.js").then((n) => n.load_exports);
	const { located, definition } = await loadExternal(header, place, origin, expansion);
	const { name, version } = located?.package ?? {};
	const versioned = () => {
		if (name === void 0) return void 0;
		const onTooOld = () => expansion.dependencies.push({
			name,
			installed: version,
			isMissing: true
		});
		return {
			name,
			version,
			help: `Update it: ${installCommand(`${name}@latest`, origin.folder)}`,
			onTooOld
		};
	};
	return {
		located,
		definition,
		versioned
	};
}
async function expandBundle(bundle, located, section, outer, expansion) {
	const label = `[${headerText(section)}]`;
	if (section.plugin === ROLES.filter) return expand([filtered(section)], outer, expansion);
	const id = located?.file ?? section.plugin;
	const start = outer.via.findIndex((each) => each.id === id);
	if (start !== -1) {
		const chain = [...outer.via.slice(start), section].map(({ plugin }) => plugin).join(" > ");
		fail("config-cycle", `The bundle ${section.plugin} holds itself: ${chain}.`, "Remove one of these sections.");
	}
	const scope = {
		origin: located ? {
			folder: (0, import__builtin_path.dirname)(located.file),
			package: located.package
		} : outer.origin,
		via: [...outer.via, {
			plugin: section.plugin,
			name: section.name,
			id
		}]
	};
	const { sections, own, keys } = await membersOf$1(bundle, section, expansion);
	const leaves = await expand(sections, scope, expansion);
	if ("sections" in bundle) expansion.inherited.push(bundle);
	return configureMembers(leaves, section.entries.filter((entry) => !own.includes(entry)), {
		label,
		depth: scope.via.length,
		keys
	}, expansion);
}
function leafOf(plugin, section, { via }) {
	const { plugin: written, name, entries, place, comments = [] } = section;
	return {
		plugin,
		written,
		name,
		entries,
		place,
		comments,
		via
	};
}
function unread(section, scope) {
	return {
		...leafOf({
			name: section.plugin,
			summary: "",
			settings: {},
			otherKeys: {
				type: "list",
				description: "",
				verbatim: true
			}
		}, section, scope),
		skipped: "unread"
	};
}
// src/config/package-section.ts
const PACKAGE_KEYS = {
	path: {
		type: "string",
		description: "The package's folder, where no workspace lists it under this name"
	},
	skip: {
		type: "boolean",
		default: false,
		description: "Never release it"
	}
};
function isPackage({ plugin }) {
	return plugin === "Package";
}
function readPackages(sections, problems) {
	const packages = [];
	for (const { name, entries, place } of sections.filter(isPackage)) if (name === void 0) problems.push(error("config-syntax", "A package needs a name.", "Write [Package / name].", place));
	else if (packages.some((other) => other.name === name)) problems.push(error("config-conflict", `There are two sections for the package ${name}.`, "Join them.", place));
	else {
		const own = entries.filter(({ key }) => keyIn(PACKAGE_KEYS, key));
		const values = readValues(PACKAGE_KEYS, own, {
			label: `[Package / ${name}]`,
			place
		}, problems);
		packages.push({
			...values,
			name,
			entries,
			place
		});
	}
	return packages;
}
// src/config/root.ts
const BUILDERS = column((row) => row.builders);
const PROJECT_KEYS = {
	name: {
		type: "string",
		description: "The project's name, where its manifest does not give it"
	},
	version: {
		type: "string",
		description: "The next version, for a project that sets it by hand"
	},
	abstract: {
		type: "string",
		description: "What the project is, in one line"
	},
	author: {
		type: "list",
		aliases: ["authors"],
		description: "Each author, as Name <email>; else from [%User]"
	},
	license: {
		type: "string",
		description: "The licence, such as MIT or Perl_5; else from [%Rights]"
	},
	copyright_holder: {
		type: "string",
		description: "Who holds the copyright; else from [%Rights]"
	},
	copyright_year: {
		type: "string",
		description: "The year or years of the copyright; else from [%Rights]"
	},
	main_module: {
		type: "string",
		description: "The path of the project's main source file"
	},
	versioning: {
		type: "string",
		choices: [
			"auto",
			"independent",
			"shared"
		],
		default: "auto",
		description: "Whether a monorepo's packages have a version each or share one; auto judges by the tags and manifests"
	},
	group: {
		type: "list",
		default: [],
		description: "Packages that move together: names or globs, on one line a group"
	},
	encoding: {
		type: "string",
		description: "The code page of files and commit messages that are not Unicode and name none",
		check: (name) => codePageNamed(name) ? void 0 : "Name a code page such as windows-1250, koi8-r or shift_jis. UTF-16 and UTF-32 need no setting."
	},
	workspaces: {
		type: "boolean",
		description: "Whether a workspace's packages are looked for; else as auto"
	},
	builder: {
		type: "string",
		choices: ["nextcut", ...Object.keys(BUILDERS)],
		default: "nextcut",
		description: "What builds the archive: dzil hands that to an installed Dist::Zilla"
	},
	auto: {
		type: "boolean",
		default: true,
		description: "Whether [@Auto] is implied"
	}
};
const OPTION_NAMES = Object.keys(OPTIONS).filter((name) => name !== "config" && name !== "working-directory");
const keyOf = (option) => option.replaceAll("-", "_");
const ROOT_KEYS = {
	...PROJECT_KEYS,
	...Object.fromEntries(OPTION_NAMES.map((name) => [keyOf(name), {
		...OPTIONS[name],
		aliases: [name]
	}]))
};
function readRoot(entries, problems) {
	const values = readValues(ROOT_KEYS, entries, {
		label: "The root section",
		place: {}
	}, problems);
	const given = OPTION_NAMES.filter((name) => keyOf(name) in values);
	return {
		...values,
		options: Object.fromEntries(given.map((name) => [name, values[keyOf(name)]]))
	};
}
// src/config/assemble.ts
async function assemble(input, problems) {
	const { source, host, amendments = [] } = input;
	const directory = (0, import__builtin_path.join)(host.root, input.folder);
	const expansion = {
		host,
		directory,
		problems,
		removed: new Set(),
		inherited: [],
		dependencies: [],
		sectionCount: 0
	};
	const scope = {
		origin: { folder: directory },
		via: []
	};
	const implied = (plugin) => expand([{
		plugin,
		entries: [],
		place: {}
	}], scope, expansion);
	let leaves = await expand(source.sections.filter((section) => !isPackage(section)), scope, expansion);
	const sources = [...expansion.inherited, source];
	const isForMember = ({ key }) => key === "-remove" || key.includes(".");
	let rootEntries = [];
	for (const entries of [...sources.map((each) => each.root), amendments.filter((entry) => !isForMember(entry))]) rootEntries = overridden(ROOT_KEYS, rootEntries, await withoutMinimums(entries, nextcutItself, problems));
	const root = readRoot(rootEntries, problems);
	const options = {
		...root.options,
		...input.given
	};
	if (root.auto && !leaves.some(isFromAuto)) leaves.unshift(...await implied(ROLES.defaults));
	leaves = withAutoMembersReplaced(leaves);
	const has = (name) => leaves.some((leaf) => leaf.plugin.name === name);
	const check = ROLES.workTreeCheck;
	if (!has(check) && !expansion.removed.has(check)) leaves.unshift(...await implied(check));
	const mayRead = ({ plugin, located, skipped }) => plugin.pending && plugin.runsProjectCode || located && skipped;
	if (input.hasChangeFiles && !has(ROLES.changeFiles) && !leaves.some(mayRead)) leaves.unshift(...await implied(ROLES.changeFiles));
	const unwanted = new Set();
	for (const { target, plugin } of PUBLISHERS) {
		const isWanted = options.publish?.includes(target);
		if (isWanted === false) unwanted.add(plugin);
		if (isWanted && !has(plugin)) leaves.push(...await implied(plugin));
	}
	const forMembers = amendments.filter(isForMember);
	for (const name of absentMembers(leaves, forMembers)) if (BUILT_IN_NAMES.includes(name)) leaves.push(...await implied(name));
	leaves = configureMembers(leaves, forMembers, {
		label: "The config",
		depth: 0,
		keys: []
	}, expansion);
	leaves = leaves.filter((leaf) => !unwanted.has(leaf.plugin.name));
	const builder = BUILDERS[root.builder] ?? [];
	for (const name of [builder, host.implies ?? []].flat()) if (!has(name)) leaves.push(...await implied(name));
	if (leaves.some(({ plugin }) => plugin.gather ?? plugin.usesBuild) && !leaves.some(({ plugin }) => plugin.build ?? plugin.gathersSources)) leaves.unshift(...await implied(ROLES.gatherer));
	const sections = leaves.flatMap((leaf) => {
		const section = sectionOf(leaf, problems);
		return leaf.skipped ? [] : [section];
	});
	problems.push(...clashes(leaves), ...optionClashes(options), ...skipNotices(leaves, host));
	let stashes = input.userStashes;
	for (const each of sources) stashes = {
		...stashes,
		...readStashes(each.sections, problems)
	};
	const expanded = {
		...expansion,
		root: rootEntries,
		leaves
	};
	return {
		input,
		root,
		options,
		sections,
		packages: readPackages(source.sections, problems),
		stashes,
		metadata: metadataOf(root, stashes),
		problems,
		expanded
	};
}
function withoutMistakes(config) {
	if (!config.problems.some(isError)) return config;
	const inOrder = (a, b) => (a.file ?? "").localeCompare(b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
	throw new ProblemError(...config.problems.toSorted(inOrder));
}
async function amended({ input }, amendments, given = input.given) {
	return withoutMistakes(await assemble({
		...input,
		given,
		amendments
	}, []));
}
function configContext({ options, metadata, stashes, sections }) {
	return {
		options,
		metadata,
		stash: (name) => stashes[name],
		sectionsOf: (name) => sections.filter(({ plugin }) => plugin.name === name)
	};
}
function sectionOf({ plugin, name, entries, place }, problems) {
	const schema = schemaFor(plugin, entries);
	const label = `[${headerText({
		plugin: plugin.name,
		name
	})}]`;
	return {
		name: name ?? plugin.name,
		plugin,
		entries,
		place,
		settings: readValues(schema, entries, {
			label,
			place
		}, problems),
		placesOf: (key) => entriesFor(schema, entries, key).map((entry) => entry.place)
	};
}
function skipNotices(leaves, { env, mayRunCommands }) {
	const event = untrustedEvent(env, mayRunCommands);
	if (!event) return [];
	const why = `is skipped, since the project's code is not run under ${event}.`;
	const help = "A release may differ from this plan. Use pull_request for a full preview.";
	return leaves.flatMap(({ skipped, written: plugin, name, place }) => skipped ? notice("untrusted-code", `[${headerText({
		plugin,
		name
	})}] ${why}`, help, place) : []);
}
// src/plugins/change-files/table.ts
const firstOf = (signs) => (read) => Object.entries(signs).find(([path, pattern]) => {
	try {
		const text = read(path);
		return text !== void 0 && pattern.test(text);
	} catch (thrown) {
		if (thrown instanceof ProblemError) return false;
		throw thrown;
	}
})?.[0];
const ANY = /^/;
const TOWNCRIER = /^[ \t]*\[+tool\.towncrier[\].]/m;
const SCRIV = /^[ \t]*\[(?:tool\.)?scriv\]/m;
const TOOLS = [
	{
		name: "changesets",
		isAtTop: true,
		sign: firstOf({ ".changeset/config.json": ANY }),
		load: () => import("./yaml.js").then((n) => n.changesets_exports)
	},
	{
		name: "towncrier",
		sign: firstOf({
			"towncrier.toml": TOWNCRIER,
			"pyproject.toml": TOWNCRIER
		}),
		load: () => import("./toml-eslint-parser.js").then((n) => n.towncrier_exports)
	},
	{
		name: "scriv",
		sign: firstOf({
			"changelog.d/scriv.ini": SCRIV,
			"pyproject.toml": SCRIV,
			"setup.cfg": SCRIV,
			"tox.ini": SCRIV,
			"CHANGELOG.rst": /^\.\. scriv-insert-here/m
		}),
		load: () => import("./toml-eslint-parser.js").then((n) => n.scriv_exports)
	},
	{
		name: "changie",
		sign: firstOf({
			".changie.yaml": ANY,
			".changie.yml": ANY
		}),
		load: () => import("./yaml.js").then((n) => n.changie_exports)
	},
	{
		name: "knope",
		isAtTop: true,
		addsToCommits: true,
		sign: (read, list) => firstOf({ "knope.toml": ANY })(read, list) ?? list().find((path) => path.startsWith(".changeset/") && /^[^/]+\/(?!readme\.md$)[^/]+\.md$/i.test(path)),
		load: () => import("./toml-eslint-parser.js").then((n) => n.knope_exports)
	}
];
const IN_A_PACKAGE = /\/(?:pyproject\.toml|towncrier\.toml|\.changie\.ya?ml)$/;
function hasChangeFiles(files) {
	const below = files.list().filter((path) => IN_A_PACKAGE.test(path)).map((path) => path.replace(/[^/]+$/, ""));
	const hasSign = (folder) => TOOLS.some((tool) => !(folder && tool.isAtTop) && tool.sign((path) => files.read(folder + path), () => files.list()));
	return ["", ...below].some(hasSign);
}
// src/config/dist-ini/detect.ts
const PERL_FILE = /\.(pm|pl|pod|PL)$/;
function isDistIni(text, files) {
	if (["META6.json", "META.info"].some((path) => files.read(path) !== void 0)) return false;
	if (/^\s*\[\s*(@[A-Z]|(Git::)?GatherDir\b)/m.test(text)) return true;
	return /^\s*\[\s*[@=A-Z]/m.test(text) && files.list().some((path) => PERL_FILE.test(path));
}
// src/config/syntax/ini.ts
function readIni(text, file, problems) {
	const source = {
		root: [],
		sections: []
	};
	let entries = source.root;
	const comments = [];
	text.split(/\r\n?|\n/).forEach((rawLine, index) => {
		const place = {
			file,
			line: index + 1
		};
		const whole = rawLine.trim();
		const line = withoutComment(whole);
		const comment = whole.slice(line.length).trimStart();
		if (comment && (line === "" || line.startsWith("["))) comments.push(comment.slice(1));
		if (line === "") return;
		const mistake = (message, help) => problems.push(error("config-syntax", message, help, place));
		if (line.startsWith("[")) {
			const header = line.endsWith("]") ? readHeader(line.slice(1, -1)) : void 0;
			entries = [];
			if (header) source.sections.push({
				...header,
				entries,
				place,
				comments: comments.splice(0)
			});
			else mistake("This section header is not complete.", "Write [Plugin] or [Plugin / name].");
			return;
		}
		const equals = line.indexOf("=");
		if (line.startsWith("#")) mistake("# does not start a comment here.", "Start a comment with ; instead.");
		else if (equals < 1) mistake("This line is neither a setting nor a section.", "Write key = value, or [Plugin].");
		else {
			const valueIn = (from) => from.slice(equals + 1).trim();
			const key = line.slice(0, equals).trim();
			entries.push({
				key,
				value: valueIn(line),
				whole: valueIn(whole),
				place,
				comments: comments.splice(0)
			});
		}
	});
	return {
		...source,
		closingComments: comments
	};
}
function withoutComment(line) {
	const start = line.search(/(^|\s);/);
	return start === -1 ? line : line.slice(0, start).trimEnd();
}
// src/config/syntax/formats.ts
const isYaml = (file) => /\.ya?ml$/i.test(file);
const isConfigFile = (file) => isYaml(file) || /\.ini$/i.test(file);
async function readSource(text, file, problems) {
	return (isYaml(file) ? (await import("./yaml.js").then((n) => n.yaml_exports$1)).readYaml : readIni)(text, file, problems);
}
async function writeSource(source, file) {
	return isYaml(file) ? (await import("./extra.js").then((n) => n.yaml_writer_exports)).writeYaml(source) : (await import("./extra.js").then((n) => n.ini_writer_exports)).writeIni(source);
}
// src/config/readers.ts
const NEXTCUT = {
	paths: ["", ".github/"].flatMap((folder) => [
		"ini",
		"yml",
		"yaml"
	].map((end) => `${folder}nextcut.${end}`)),
	read: async ({ text, file }, problems) => ({ source: await readSource(text, file, problems) })
};
const READERS = [NEXTCUT, {
	paths: ["dist.ini"],
	alsoNamed: /^dist\.ini\.(?!ya?ml$)/i,
	accepts: isDistIni,
	isForOneProject: true,
	read: async (...args) => (await import("./perl-plugins.js").then((n) => n.read_exports)).readDistIni(...args)
}];
function pathsFor(reader, files) {
	return reader.paths.filter((path) => {
		const text = files.read(path);
		return text !== void 0 && (reader.accepts?.(text, files) ?? true);
	});
}
function hasOwnConfig(files, reach) {
	return READERS.some((reader) => !(reach && reader.isForOneProject) && pathsFor(reader, files).length > 0);
}
function findConfig(files, given) {
	const isFor = (reader) => given ? reader.paths.includes(import__builtin_path.posix.basename(given)) || reader.alsoNamed?.test(import__builtin_path.posix.basename(given)) : pathsFor(reader, files).length > 0;
	const reader = READERS.find(isFor) ?? NEXTCUT;
	const found = given ? [given] : pathsFor(reader, files);
	if (found.length > 1) fail("config-conflict", `There is more than one config file: ${listed(found)}.`, "Keep one of them.");
	const [file] = found;
	if (file === void 0) return void 0;
	return {
		reader,
		file,
		text: files.read(file) ?? fail("bad-option", `The config file ${file} does not exist.`, "Give its path from the project's folder.")
	};
}
// src/config/user.ts
const homeOf = (env) => env.HOME || env.USERPROFILE || (0, import__builtin_os.homedir)();
function configHome(env) {
	if (env.NEXTCUT_CONFIG_HOME) return env.NEXTCUT_CONFIG_HOME;
	const { XDG_CONFIG_HOME: base = "" } = env;
	return (0, import__builtin_path.join)((0, import__builtin_path.isAbsolute)(base) ? base : (0, import__builtin_path.join)(homeOf(env), ".config"), "nextcut");
}
function readUserStashes(env, problems) {
	const file = (0, import__builtin_path.join)(configHome(env), "config.ini");
	let bytes;
	try {
		bytes = readIfFile(file);
	} catch (thrown) {
		problems.push(warning("unreadable-file", `The user-wide config is not used: ${messageOf(thrown)}`));
	}
	if (!bytes) return {};
	const { root, sections } = readIni(decode(bytes).text, file, problems);
	for (const { place } of [...root, ...sections.filter((section) => !isStash(section))]) problems.push(error("config-unknown-section", "The user-wide config holds only stashes.", "Put it under [%User], [%Rights] or [%PAUSE], or in the project's config.", place));
	return readStashes(sections, problems);
}
// src/config/load.ts
async function loadConfig(files, folder, options, host) {
	return withoutMistakes(await readConfig(files, folder, options, host));
}
async function readConfig(files, folder, given, host) {
	const problems = [];
	const { reader, file, text = "" } = findConfig(files, given.config) ?? {};
	const own = readUserStashes(host.env, problems);
	const found = {
		text,
		file: import__builtin_path.posix.join(folder, file ?? ""),
		files,
		directory: (0, import__builtin_path.join)(host.root, folder)
	};
	const read = await reader?.read({
		...host,
		...found
	}, problems);
	const source = read?.source ?? {
		root: [],
		sections: []
	};
	const userStashes = {
		...read?.userStashes,
		...own
	};
	return assemble({
		source,
		file,
		folder,
		host,
		given: {
			...read?.given,
			...given
		},
		userStashes,
		perl: read?.perl,
		hasChangeFiles: hasChangeFiles(files)
	}, problems);
}
// src/github/repository.ts
function serverUrlOf(env) {
	return (env.GITHUB_SERVER_URL || "https://github.com").replace(/\/$/, "");
}
function repositoryFromEnv(env) {
	return named$1(env, env.GITHUB_REPOSITORY);
}
function findRepository(env, remoteUrl) {
	const ofRemote = named$1(env, remoteUrl && pathOnServer(remoteUrl, serverUrlOf(env)));
	return env.GITHUB_ACTIONS ? ofRemote ?? repositoryFromEnv(env) : repositoryFromEnv(env) ?? ofRemote;
}
function isOnServer({ serverUrl, apiUrl }, url) {
	const { origin, protocol, host } = new URL(serverUrl);
	const origins = [
		origin,
		new URL(apiUrl).origin,
		`${protocol}//uploads.${host}`
	];
	return URL.canParse(url) && origins.includes(new URL(url).origin);
}
function named$1(env, fullName) {
	const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(fullName ?? "") ?? [];
	if (!owner || !repo) return void 0;
	const serverUrl = serverUrlOf(env);
	return {
		serverUrl,
		apiUrl: env.GITHUB_API_URL?.replace(/\/$/, "") || defaultApiUrl(serverUrl),
		owner,
		repo,
		url: `${serverUrl}/${owner}/${repo}`
	};
}
function defaultApiUrl(serverUrl) {
	const { protocol, host } = new URL(serverUrl);
	return host === "github.com" || host.endsWith(".ghe.com") ? `${protocol}//api.${host}` : `${serverUrl}/api/v3`;
}
function pathOnServer(remoteUrl, serverUrl) {
	const asUrl = remoteUrl.includes("://") ? remoteUrl : `ssh://${remoteUrl.replace(":", "/")}`;
	if (!URL.canParse(asUrl)) return void 0;
	const { hostname, pathname } = new URL(asUrl);
	if (hostname.toLowerCase().replace(/^(www|ssh)\./, "") !== new URL(serverUrl).hostname) return void 0;
	return pathname.split("/").filter(Boolean).join("/").replace(/\.git$/, "");
}
// src/github/api.ts
const PAUSES_IN_MS = [
	200,
	1e3,
	4e3
];
const MOST_RATE_LIMIT_SECONDS = 300;
const MOST_RATE_LIMIT_WAITS = 5;
async function connect(repository, token, patience = {}) {
	const { getOctokit } = await import("./actions-github.js");
	const { owner, repo, apiUrl } = repository;
	const { signal, seconds: allowed = 30 } = patience;
	const octokit = getOctokit(token, {
		baseUrl: apiUrl,
		userAgent: "nextcut"
	});
	async function send(route, parameters, { open, ...transfer } = {}) {
		const headers = {
			"x-github-api-version": "2022-11-28",
			...parameters.headers
		};
		const names = route.includes("{owner}") ? {
			owner,
			repo
		} : {};
		for (let waits = 0, waited = 0;; waits++) {
			const deadline = new AbortController();
			const timer = open !== void 0 || transfer.parseSuccessResponseBody === false ? void 0 : setTimeout(() => deadline.abort(), allowed * 1e3).unref();
			try {
				const request = {
					signal: signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal,
					...transfer
				};
				const response = await octokit.request(route, {
					...names,
					...parameters,
					data: open?.(),
					headers,
					request
				});
				if (response.status !== 204 && typeof response.data !== "object") throw new Error("The answer was not whole.");
				return response;
			} catch (thrown) {
				signal?.throwIfAborted();
				const failure = new GitHubError(deadline.signal.aborted ? new Error(`No answer came in ${allowed} s.`) : thrown);
				if (!failure.isRateLimit) throw failure;
				const seconds = secondsToWait(failure, waits);
				waited += seconds;
				if (waited > MOST_RATE_LIMIT_SECONDS || waits === MOST_RATE_LIMIT_WAITS) throw failure;
				patience.onWait?.(`Waiting ${seconds} s for GitHub's rate limit`);
				await (0, import_promises.setTimeout)(seconds * 1e3, void 0, { signal });
			} finally {
				clearTimeout(timer);
			}
		}
	}
	function trusted(url) {
		if (isOnServer(repository, url)) return url;
		fail("foreign-host", `GitHub's answer points to ${URL.canParse(url) ? new URL(url).origin : url}, and the token is only for ${repository.serverUrl}.`, "Set GITHUB_SERVER_URL and GITHUB_API_URL to the addresses by which the server knows itself.");
	}
	async function retrying(attempt) {
		for (const pause of PAUSES_IN_MS) try {
			return await attempt();
		} catch (thrown) {
			if (!(thrown instanceof GitHubError && thrown.isInDoubt)) throw thrown;
			await (0, import_promises.setTimeout)(pause, void 0, { signal });
		}
		return attempt();
	}
	return {
		retrying,
		async request(route, parameters = {}) {
			const attempt = () => send(route, parameters);
			return (await (route.startsWith("POST ") ? attempt() : retrying(attempt))).data;
		},
		async list(route, parameters = {}, isEnough) {
			const items = [];
			let page = await retrying(() => send(route, {
				per_page: 100,
				...parameters
			}));
			for (;;) {
				items.push(...page.data);
				const next = /<([^<>]+)>; *rel="next"/.exec(page.headers.link ?? "")?.[1];
				if (!next || isEnough?.(page.data)) return items;
				try {
					page = await retrying(() => send(`GET ${trusted(next)}`, {}));
				} catch (thrown) {
					if (thrown instanceof GitHubError && thrown.status === 422) return items;
					throw thrown;
				}
			}
		},
		async upload(url, upload) {
			const route = `POST ${trusted(url.split("{")[0] ?? "")}{?name}`;
			const headers = {
				"content-type": "application/octet-stream",
				"content-length": upload.size
			};
			return (await send(route, {
				name: upload.name,
				headers
			}, {
				open: () => upload.open(),
				redirect: "error"
			})).data;
		},
		async *download(route, parameters = {}) {
			const headers = { accept: "application/octet-stream" };
			const { data } = await send(route, {
				...parameters,
				headers
			}, { parseSuccessResponseBody: false });
			try {
				yield* data;
			} catch (thrown) {
				signal?.throwIfAborted();
				throw new GitHubError(thrown);
			}
		}
	};
}
function secondsToWait({ headers }, waits) {
	const retryAfter = Number(headers["retry-after"]);
	if (retryAfter >= 0) return retryAfter;
	const untilReset = Math.ceil(Number(headers["x-ratelimit-reset"]) - Date.now() / 1e3);
	return headers["x-ratelimit-remaining"] === "0" && !Number.isNaN(untilReset) ? Math.max(1, untilReset) : 60 * 2 ** waits;
}
// src/workspace/member.ts
function kindOf({ ecosystem }) {
	return WORKSPACE_KINDS.find(({ name }) => name === ecosystem);
}
function majorOf(member) {
	return kindOf(member)?.onlyMajor?.(member.path);
}
// src/release/state/outputs.ts
var Outputs = class {
	checkout;
	ledger;
	outputs;
	constructor(checkout) {
		this.checkout = checkout;
		this.ledger = (0, import__builtin_path.join)(checkout.gitDir, "nextcut-built.json");
		this.outputs = parse(readIfFile(this.ledger)).filter(({ path, identity }) => this.identityOf(path) === identity);
	}
	hold = (path) => this.outputs.some((output) => path === output.path || path.startsWith(`${output.path}/`));
	makeRoomFor(path, keep) {
		if (this.identityOf(path) === void 0) return;
		if (!this.hold(path) || this.checkout.trackedFiles.some((file) => `${file}/`.startsWith(`${path}/`))) fail("build-in-the-way", `${path} exists, and is not from a build of nextcut's.`, "Remove it, or move it away.");
		const { root } = this.checkout;
		if (this.remove((output) => output === path).kept.length === 0) return;
		for (const entry of (0, import__builtin_fs.readdirSync)((0, import__builtin_path.join)(root, path), {
			recursive: true,
			withFileTypes: true
		})) if (entry.isFile()) keep((0, import__builtin_path.relative)(root, (0, import__builtin_path.join)(entry.parentPath, entry.name)));
		(0, import__builtin_fs.rmSync)((0, import__builtin_path.join)(root, path), { recursive: true });
	}
	record(path, contents = {}) {
		const others = this.outputs.filter((output) => output.path !== path);
		this.save([...others, {
			path,
			...contents,
			identity: this.identityOf(path) ?? ""
		}]);
	}
	remove(isChosen) {
		const tracked = new Set(this.checkout.trackedFiles);
		const chosen = this.outputs.filter(({ path }) => isChosen(path));
		for (const { path, files, packedAt = 1e400 } of chosen) {
			const made = files?.map((file) => import__builtin_path.posix.join(path, file)) ?? [path];
			for (const file of made.filter((each) => !tracked.has(each)).map((each) => (0, import__builtin_path.join)(this.checkout.root, each))) if (((0, import__builtin_fs.lstatSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) <= packedAt) (0, import__builtin_fs.rmSync)(file, { force: true });
			if (files) removeEmpty((0, import__builtin_path.join)(this.checkout.root, path));
		}
		const isGone = (path) => this.identityOf(path) === void 0;
		this.save(this.outputs.filter(({ path }) => !isGone(path)));
		const paths = chosen.map(({ path }) => path);
		return {
			removed: paths.filter(isGone),
			kept: paths.filter((path) => !isGone(path))
		};
	}
	save(outputs) {
		this.outputs = outputs;
		if (outputs.length > 0) (0, import__builtin_fs.writeFileSync)(this.ledger, JSON.stringify(outputs));
		else (0, import__builtin_fs.rmSync)(this.ledger, { force: true });
	}
	identityOf(path) {
		const stats = (0, import__builtin_fs.lstatSync)((0, import__builtin_path.join)(this.checkout.root, path), { throwIfNoEntry: false });
		return stats && [stats.ino, stats.isDirectory() ? stats.birthtimeMs : stats.mtimeMs].join();
	}
};
function parse(bytes) {
	try {
		return JSON.parse(bytes?.toString() ?? "[]");
	} catch {
		return [];
	}
}
function removeEmpty(folder) {
	for (const entry of (0, import__builtin_fs.readdirSync)(folder, { withFileTypes: true })) if (entry.isDirectory()) removeEmpty((0, import__builtin_path.join)(folder, entry.name));
	if ((0, import__builtin_fs.readdirSync)(folder).length === 0) (0, import__builtin_fs.rmdirSync)(folder);
}
// src/release/survey/project.ts
async function openRoot(clone, path, problems) {
	const { request, checkout, event, leftovers } = clone;
	const { env, mayRunCommands, implies } = request;
	const { status } = checkout;
	const host = {
		root: checkout.root,
		env,
		mayRunCommands,
		implies
	};
	let config = await loadConfig(clone.tree.view(path), path, readOptions(request.options), host);
	const tree = clone.tree.withEncoding(config.root.encoding);
	const files = tree.view(path);
	if (tree !== clone.tree && clone.tree.legacy.files.size > 0) config = await loadConfig(files, path, readOptions(request.options), host);
	const settings = JSON.stringify([
		config.root,
		config.metadata,
		config.sections.map((it) => it.settings)
	]);
	problems.add(...config.problems, ...checkEncodings(tree, settings));
	const plugins = new Plugins(config.sections, path);
	const setup = {
		directory: (0, import__builtin_path.join)(checkout.root, path),
		path,
		env,
		files,
		mainManifest: clone.ruling?.mainManifest,
		...configContext(config)
	};
	const description = overlaid([...await plugins.all("describe", setup, problems), describedBy(config)]);
	const remoteName = description.remote ?? defaultRemoteName(checkout);
	const remote = remoteName === void 0 ? void 0 : new Remote(checkout, remoteName, accessFor(request));
	const outputs = new Outputs(checkout);
	const isOwn = ({ path, state }) => leftovers.files.has(path) || state === "untracked" && outputs.hold(path);
	const dirty = status.dirty.filter((file) => !isOwn(file));
	const root = projectOf(clone, config, plugins, description, {
		...setup,
		name: description.name ?? (0, import__builtin_path.basename)(path === "." && remote ? remote.url.replace(/.*:/, "") : setup.directory, ".git"),
		author: authorOf(config, checkout),
		branch: event?.isPreview ? event.branch : status.branch ?? event?.branch,
		dirty: seenFrom(path, dirty),
		operation: status.operation,
		remoteUrl: (named) => withoutCredentials(checkout.config.get(`remote.${named}.url`) ?? "") || void 0,
		github: gitHubFor(request, remote)
	});
	return {
		...clone,
		tree,
		remote,
		root
	};
}
async function openMember(top, member, { config, tagFormat, workspace }, problems) {
	const { root, checkout, tree } = top;
	const path = import__builtin_path.posix.join(root.path, member.path);
	const plugins = new Plugins(config.sections, path, member.name);
	const own = {
		path,
		workspace,
		directory: (0, import__builtin_path.join)(checkout.root, path),
		files: tree.view(path)
	};
	const setup = {
		...root.context,
		...configContext(config),
		...own
	};
	const described = await plugins.all("describe", setup, problems);
	const changelogs = described.flatMap((each) => each.changelogs ?? []);
	const major = majorOf(member);
	const facts = [
		{
			tagFormat,
			firstVersion: major === void 0 ? void 0 : `${major}.0.0`
		},
		...described,
		{
			declaredVersion: member.version,
			changelogs
		},
		describedBy(config)
	];
	const dirty = seenFrom(member.path, root.context.dirty);
	return projectOf(top, config, plugins, overlaid(facts), {
		...setup,
		name: member.name,
		dirty
	});
}
function projectOf({ now }, config, plugins, description, known) {
	const { name, path, branch } = known;
	const built = builtAs(config, description);
	return {
		name,
		path,
		config,
		plugins,
		description,
		context: {
			...known,
			...built,
			options: withChannelOf(branch, config.options),
			declaredVersion: description.declaredVersion,
			moment: momentOf(config.options.date, description.timeZone, now),
			find: async (finders, files = known.files) => (await import("./extra.js").then((n) => n.finders_exports)).findFiles({
				...config,
				metadata: built.metadata
			}, name, files, finders)
		}
	};
}
function builtAs({ metadata, sections }, description) {
	const { archiveFormat = "tar.gz", metadata: found = {} } = description;
	const authors = metadata.authors.length > 0 ? metadata.authors : found.authors ?? [];
	return {
		metadata: {
			...overlaid([found, metadata]),
			authors
		},
		archiveFormat: sections.some(({ plugin }) => plugin.gather ?? plugin.build) ? archiveFormat : void 0
	};
}
function seenFrom(folder, files) {
	return files.map((file) => ({
		...file,
		path: import__builtin_path.posix.relative(`/${folder}`, `/${file.path}`)
	}));
}
function withChannelOf(branch, options) {
	const rule = options.channels?.map((item) => item.split(":")).find(([glob = ""]) => globMatcher([glob])(branch ?? ""));
	return rule ? {
		channel: rule.at(-1),
		...options
	} : options;
}
function accessFor({ token, signal, env }) {
	return {
		token,
		signal,
		serverUrl: serverUrlOf(env)
	};
}
function describedBy({ root, options }) {
	return {
		name: root.name,
		version: root.version,
		scheme: options.scheme ?? (options["calver-format"] ? "calver" : void 0),
		calverFormat: options["calver-format"],
		tagFormat: options["tag-format"],
		timeZone: options["time-zone"],
		draft: options.draft
	};
}
function authorOf({ stashes }, { config }) {
	return {
		name: stashes["%User"]?.name ?? config.get("user.name"),
		email: stashes["%User"]?.email ?? config.get("user.email"),
		pauseId: stashes["%PAUSE"]?.username?.toUpperCase()
	};
}
function momentOf(date, zone, now) {
	const timeZone = zone === "local" ? Intl.DateTimeFormat().resolvedOptions().timeZone : zone ?? "UTC";
	return {
		timeZone,
		instant: (date === void 0 ? void 0 : parseInstant(date, timeZone)) ?? now
	};
}
function gitHubFor({ env, token, signal, reporter }, remote) {
	const repository = findRepository(env, remote?.url);
	if (!repository || !token) return repository && { repository };
	let api;
	const patience = {
		signal,
		onWait: (text) => reporter.progress(text)
	};
	return {
		repository,
		api: () => api ??= connect(repository, token, patience)
	};
}
// src/git/replay.ts
async function replayTree(checkout, sha, onto) {
	const { git } = checkout;
	const input = await git.bytes([
		"diff-tree",
		"-p",
		"--binary",
		"--full-index",
		`${sha}^`,
		sha
	]);
	return withIndexOf(checkout, onto, async (env) => {
		return input.length === 0 || (await git.attempt([
			"apply",
			"--cached",
			"--3way",
			"--whitespace=nowarn"
		], {
			env,
			input
		})).code === 0 ? git.line(["write-tree"], { env }) : void 0;
	});
}
async function replayCommit(checkout, sha, onto) {
	const { git } = checkout;
	const tree = await replayTree(checkout, sha, onto);
	if (!tree) return void 0;
	const [name, email, date, message = ""] = (await git.text([
		"log",
		"-1",
		"--no-show-signature",
		"--encoding=UTF-8",
		"--format=%an%x00%ae%x00%aI%x00%B",
		sha,
		"--"
	])).split("\0");
	const author = {
		GIT_AUTHOR_NAME: name,
		GIT_AUTHOR_EMAIL: email,
		GIT_AUTHOR_DATE: date
	};
	return commitTree(checkout, {
		tree,
		parent: onto,
		message: message.trimEnd()
	}, author);
}
function replayText(git, from, to, onto) {
	return inScratchFolder(async (folder) => {
		const versions = Object.entries({
			onto,
			from,
			to
		}).map(([name, bytes]) => ({
			file: (0, import__builtin_path.join)(folder, name),
			bytes
		}));
		for (const { file, bytes } of versions) (0, import__builtin_fs.writeFileSync)(file, bytes);
		const args = [
			"merge-file",
			"--stdout",
			...versions.map(({ file }) => file)
		];
		const output = await git.attempt(args);
		if (output.code === 128) refuseFailure(args, output);
		return output.code === 0 ? output.stdout : void 0;
	});
}
async function differingFiles(git, from, to) {
	const fields = items(await git.text([
		"diff-tree",
		"-r",
		"-z",
		"--no-renames",
		from,
		to
	]), "\0");
	return fields.flatMap((field, index) => {
		if (index % 2 === 1) return [];
		const [oldMode = "", newMode = "", , id = "", status] = field.slice(1).split(" ");
		return {
			path: fields[index + 1] ?? "",
			...status === "D" ? { mode: oldMode } : {
				mode: newMode,
				id
			}
		};
	});
}
async function changedFiles(git, from, to) {
	const files = await differingFiles(git, from, to);
	const blobs = await readObjects(git, files.flatMap(({ id }) => id ?? []));
	return files.map(({ path, mode, id = "" }) => ({
		path,
		mode,
		content: blobs.get(id)?.content
	}));
}
// src/common/digest.ts
const NO_FILE = "absent";
const sha256 = () => process.getBuiltinModule("node:crypto").createHash("sha256");
function digest(bytes) {
	return bytes ? sha256().update(bytes).digest("hex") : NO_FILE;
}
function digestOfFile(file) {
	if (!(0, import__builtin_fs.statSync)(file, { throwIfNoEntry: false })?.isFile()) return NO_FILE;
	const hash = sha256();
	const chunk = Buffer.allocUnsafe(1 << 18);
	const descriptor = (0, import__builtin_fs.openSync)(file, "r");
	try {
		for (let size; (size = (0, import__builtin_fs.readSync)(descriptor, chunk)) > 0;) hash.update(chunk.subarray(0, size));
	} finally {
		(0, import__builtin_fs.closeSync)(descriptor);
	}
	return hash.digest("hex");
}
// src/release/state/journal-file.ts
function journalPath(checkout) {
	return (0, import__builtin_path.join)(scratchFolder(checkout), "journal.json");
}
function emptyJournal({ head }) {
	return {
		pid: process.pid,
		host: (0, import__builtin_os.hostname)(),
		head,
		files: [],
		tags: []
	};
}
function readJournal(checkout) {
	const text = readIfFile(journalPath(checkout))?.toString();
	return text === void 0 ? void 0 : text ? JSON.parse(text) : emptyJournal(checkout);
}
function bytesBefore({ before }) {
	return before === void 0 ? void 0 : Buffer.from(before, "base64");
}
async function filesLeft({ git, head, root }, journal) {
	const committed = head === journal.head ? [] : await differingFiles(git, journal.head, head);
	const isCommitted = new Set(committed.map(({ path }) => path));
	const empty = digest(Buffer.alloc(0));
	return journal.files.filter(({ path, ours }) => !isCommitted.has(path) && [empty, ...ours].includes(digestOfFile((0, import__builtin_path.join)(root, path))));
}
async function findLeftovers(checkout) {
	const journal = readJournal(checkout);
	const files = journal ? await filesLeft(checkout, journal) : [];
	const isAdopted = journal?.commit === checkout.head && journal.head !== checkout.head;
	return {
		files: new Map(files.map((file) => [file.path, bytesBefore(file)])),
		tags: journal && !isAdopted ? journal.tags : []
	};
}
// src/config/packages.ts
function amendmentsIn({ entries }) {
	return entries.filter(({ key }) => !keyIn(PACKAGE_KEYS, key));
}
async function configFor(config, name, given) {
	const section = config.packages.find((each) => each.name === name);
	const amendments = section ? amendmentsIn(section) : [];
	const changed = amendments.length > 0 ? await amended(config, amendments, given) : config;
	const places = new Set(amendments.map(({ place }) => place));
	const own = changed.sections.filter(({ entries }) => entries.some(({ place }) => places.has(place)));
	const version = amendments.some(({ key }) => key === "version") ? changed.root.version : void 0;
	return {
		...changed,
		root: {
			...changed.root,
			name,
			version
		},
		own: own.map((each) => each.name)
	};
}
// src/release/survey/packages/groups.ts
const LOCKSTEP = 5;
function groupsOf(packages, wanted, infers) {
	const given = wanted.map((some) => packages.filter((each) => membersOf$2(each).some((member) => some.includes(member))));
	let groups = [];
	for (const next of [...given, ...infers ? inLockstep(packages) : []].filter((some) => some.length > 1)) {
		const overlapping = groups.filter((each) => each.some((one) => next.includes(one)));
		groups = [...groups.filter((each) => !overlapping.includes(each)), [...new Set([...next, ...overlapping.flat()])]];
	}
	return groups;
}
function inLockstep(packages) {
	const records = packages.map((each) => {
		const { scheme, releases } = each;
		const recent = releases.filter(({ version }) => !scheme.isPrerelease(version)).slice(0, LOCKSTEP);
		return {
			each,
			length: recent.length,
			text: recent.map(({ version, commit }) => `${version} ${commit}\n`).join("")
		};
	});
	const whole = records.filter(({ length }) => length === LOCKSTEP).map(({ text }) => text);
	return [...new Set(whole.filter((text, at) => whole.indexOf(text) < at))].map((record) => records.flatMap(({ each, text }) => text && record.startsWith(text) ? each : []));
}
// src/version/calver-format.ts
const TOKENS = {
	YYYY: {
		unit: "year",
		width: 4
	},
	YY: { unit: "year" },
	"0Y": {
		unit: "year",
		width: 2
	},
	MM: { unit: "month" },
	"0M": {
		unit: "month",
		width: 2
	},
	WW: { unit: "week" },
	"0W": {
		unit: "week",
		width: 2
	},
	DDD: {
		unit: "dayOfYear",
		width: 3
	},
	DD: { unit: "day" },
	"0D": {
		unit: "day",
		width: 2
	},
	MAJOR: { unit: "major" },
	MINOR: { unit: "minor" },
	MICRO: { unit: "micro" }
};
const RISING_ORDER = /^(?:major )?year(?: month(?: day)?| week| dayOfYear)?(?:(?: minor)? micro)?$/;
const DAY$1 = 864e5;
function calverFormat(format) {
	const tokens = tokensOf(format);
	const has = (unit) => tokens.some((token) => token.unit === unit);
	const pattern = new RegExp(`^${tokens.map(patternOf).join("")}(?!\\.?\\d)`);
	return {
		has,
		isCounterJoined: tokens.some(({ unit, lead }) => unit === "micro" && !lead),
		fieldsAt(moment) {
			const all = calendar(moment, has("week"));
			if (!format.includes("YYYY")) all.year %= 100;
			const fields = all;
			return Object.fromEntries(tokens.flatMap(({ unit }) => unit in all ? [[unit, fields[unit]]] : []));
		},
		write: (fields) => tokens.map(({ unit, lead, width = 1 }) => lead + String(fields[unit] ?? 0).padStart(width, "0")).join(""),
		read(version) {
			const match = pattern.exec(version);
			if (!match) return void 0;
			return {
				fields: Object.fromEntries(tokens.map(({ unit }, at) => [unit, Number(match[at + 1] ?? 0)])),
				rest: version.slice(match[0].length)
			};
		}
	};
}
function tokensOf(format) {
	const refuse = (fault, help) => fail("bad-option", `The calver format "${format}" ${fault}.`, help);
	const names = Object.keys(TOKENS);
	const tokens = [...format.matchAll(new RegExp(`([.-]?)(${names.join("|")})`, "gy"))].flatMap(([, lead = "", name = ""]) => TOKENS[name] ? {
		...TOKENS[name],
		name,
		lead
	} : []);
	if (tokens.map(({ lead, name }) => lead + name).join("") !== format || tokens[0]?.lead !== "") refuse("is not made of tokens with dots or hyphens between them", `Use ${names.join(" ")}, as in YYYY.MM.MICRO. A prefix such as v belongs in tag-format.`);
	if (!RISING_ORDER.test(tokens.map(({ unit }) => unit).join(" "))) refuse("would not rise with the date", "Put a year first, then any of a month, a month and a day, a week or DDD. MAJOR may stand before them and MICRO or MINOR.MICRO after.");
	const unpadded = tokens.slice(1).find(({ lead, width, unit }) => !lead && !width && unit !== "micro");
	if (unpadded) refuse(`joins ${unpadded.name}, whose width varies, to the token before it`, "Use 0Y, 0M, 0W or 0D, or add a dot.");
	const [beforeLast, last] = tokens.slice(-2);
	if (last?.unit === "micro" && !last.lead && !beforeLast?.width) refuse("joins MICRO to a token whose width varies", "Use 0Y, 0M, 0W or 0D before it, or add a dot.");
	return tokens;
}
function patternOf({ name, unit, lead, width }, at, tokens) {
	const isJoined = at > 0 && !lead || tokens[at + 1]?.lead === "";
	const isExact = width !== void 0 && (isJoined || name === "YYYY");
	const most = [
		"major",
		"minor",
		"micro"
	].includes(unit) ? 15 : width ?? 2;
	const part = `${escapeRegExp$1(lead)}(\\d{${isExact ? width : 1},${most}})`;
	return unit === "micro" && lead && at > 1 ? `(?:${part})?` : part;
}
function calendar(moment, byWeek) {
	const { year, month, day } = wallClock(moment);
	const date = new Date(Date.UTC(year, month - 1, day));
	const thursday = new Date(date.getTime() + (4 - (date.getUTCDay() || 7)) * DAY$1);
	const week = Math.ceil(dayOfYear(thursday) / 7);
	return {
		year: byWeek ? thursday.getUTCFullYear() : year,
		month,
		day,
		week,
		dayOfYear: dayOfYear(date)
	};
}
// src/version/channel.ts
function styleOf({ suffix }) {
	const [, lead = "", label = "", joint = "", counter = ""] = /^([._-]?)(.*?)(?:([._-]?)(\d+))?$/.exec(suffix) ?? [];
	return {
		lead,
		label,
		joint,
		counter
	};
}
function channelOf(version) {
	return version && longName(styleOf(version).label.split(".")[0] ?? "") || void 0;
}
function nextSuffix(core, channel, taken) {
	const counted = taken.filter((version) => version.suffix).sort(compareSpelled).map((version) => ({
		...styleOf(version),
		core: version.core
	})).filter(({ label, counter }) => counter && /^[a-z][a-z\d-]*$/i.test(label));
	const own = counted.filter(({ label }) => longName(label) === longName(channel));
	const previous = own.findLast((style) => compareNumbers(style.core, core) === 0);
	if (previous) return spell(previous, BigInt(previous.counter) + 1n);
	const usual = `-${channel}.0`;
	const model = own.at(-1) ?? counted.at(-1);
	const isUsual = model?.lead === "-" && model.joint === ".";
	if (!model || isUsual && own.length === 0) return usual;
	const fromZero = isUsual || counted.some(({ label, counter }) => label === model.label && Number(counter) === 0);
	const suffix = spell(own.length > 0 ? model : adapt(model, channel), fromZero ? 0n : 1n);
	const read = readVersion(`1.0${suffix}`);
	return read && channelOf(read) === longName(channel) ? suffix : usual;
}
function adapt(model, channel) {
	if (!(model.lead === "" ? /^(?:a|b|rc)$/.test(model.label) : model.lead + model.label === ".dev")) return {
		...model,
		label: /^[A-Z]+$/.test(model.label) ? channel.toUpperCase() : channel
	};
	const name = longName(channel);
	return {
		...model,
		lead: name === "dev" ? "." : "",
		label: /^(?:alpha|beta)$/.test(name) ? name.charAt(0) : name
	};
}
function spell({ lead, label, joint, counter }, value) {
	return lead + label + joint + String(value).padStart(counter.startsWith("0") ? counter.length : 1, "0");
}
// src/version/decimal.ts
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:(?<=\d)_\d+)?$/;
const TUPLE = /^(?:v\d+(?:\.\d+)*|\d+(?:\.\d+){2,})(?:_\d+)?$/;
function decimalScheme(firstVersion = "0.001") {
	if (!isPerlVersion(firstVersion)) fail("bad-option", `The first version, "${firstVersion}", is not a Perl version.`, "Use one such as 0.001.");
	return {
		name: "decimal",
		example: "0.001",
		isVersion: isPerlVersion,
		compare: comparePerlVersions,
		isPrerelease: (version) => version.includes("_"),
		channelOf: () => void 0,
		next(input) {
			refuseChannel(input.channel);
			const next = choose(input, firstVersion);
			requireOnLine(next.version, input.line);
			return next;
		}
	};
}
function refuseChannel(channel) {
	const help = "Leave channel out. For a developer release, give release-as a version with an underscore, such as 1.002_001.";
	if (channel) fail("bad-option", `A Perl decimal version has no place for the channel ${channel}.`, help);
}
function isPerlVersion(text) {
	return DECIMAL.test(text) || TUPLE.test(text);
}
function comparePerlVersions(a, b) {
	return compareNumbers(partsOf(a), partsOf(b));
}
function partsOf(version) {
	const digits = version.replace(/[v_]/g, "");
	if (TUPLE.test(version)) return digits.split(".").map(Number);
	const [whole, fraction = ""] = digits.split(".");
	return [Number(whole), ...(fraction.match(/\d{1,3}/g) ?? []).map((group) => Number(group.padEnd(3, "0")))];
}
function choose({ last, declared, bump, explicit }, firstVersion) {
	const floor = declared && isPerlVersion(declared) && comparePerlVersions(declared, "0") > 0 ? declared : void 0;
	const own = last?.startsWith("v") ? floor : floor?.replace(/^v(?=\d+\.\d+\.)/, "");
	if (last === void 0) {
		const version = own ?? firstVersion;
		return {
			version,
			reasons: [`This is the first release, so it ${own ? "takes the project's own version," : "starts at"} ${version}.`]
		};
	}
	if (!isPerlVersion(last) || TUPLE.test(last) && last.includes("_")) fail("bad-version", `Perl's rules give no version after ${last}.`, "Name the next version with release-as.");
	const size = explicit ? bump : "patch";
	const version = TUPLE.test(last) ? nextTuple(last, size) : nextDecimal(last, size);
	if (own && comparePerlVersions(own, version) > 0) return {
		version: own,
		reasons: [`The project has already set its version to ${own}.`]
	};
	const reasons = size === "patch" ? ["A decimal version counts on by one, whatever the size of the changes."] : [];
	if (version.includes("_")) reasons.push(`${last} is a developer release, and so is this; a minor bump ends the run.`);
	return {
		version,
		reasons
	};
}
function nextTuple(version, bump) {
	const parts = partsOf(version);
	let at = Math.min({
		major: 0,
		minor: 1,
		patch: 1e400
	}[bump], parts.length - 1);
	while (at > 0 && (parts[at] ?? 0) >= 999) at--;
	const moved = parts.map((part, index) => index < at ? part : index === at ? part + 1 : 0);
	return (version.startsWith("v") ? "v" : "") + moved.join(".");
}
function nextDecimal(version, bump) {
	if (bump === "patch") return countOn(version.endsWith(".") ? `${version}0` : version);
	const [stable = "", trial] = version.split("_");
	const [whole = "", fraction = ""] = stable.split(".");
	if (!fraction) return countOn(whole + (trial ?? ""));
	if (bump === "major") return `${BigInt(whole) + 1n}.${"0".repeat(fraction.length)}`;
	const minor = fraction.length >= 6 ? fraction.slice(0, 3) : fraction;
	return countOn(`${whole}.${minor}`) + "0".repeat(fraction.length - minor.length);
}
function countOn(version) {
	const tail = version.replace(/^\d*/, "");
	const width = tail.replace(/\D/g, "").length;
	const digits = String(BigInt(version.replace(/\D/g, "")) + 1n).padStart(width + 1, "0");
	let at = digits.length - width;
	return digits.slice(0, at) + tail.replace(/\d/g, () => digits.charAt(at++));
}
// node_modules/semver/functions/inc.js
var require_inc = __commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const inc = (version, release, options, identifier, identifierBase) => {
		if (typeof options === "string") {
			identifierBase = identifier;
			identifier = options;
			options = void 0;
		}
		try {
			return new SemVer(version instanceof SemVer ? version.version : version, options).inc(release, identifier, identifierBase).version;
		} catch (er) {
			return null;
		}
	};
	module.exports = inc;
}));
// src/version/semver.ts
var import_inc = __toESM(require_inc(), 1);
const semverScheme = {
	name: "semver",
	example: "1.2.3",
	isVersion: (text) => read(text) !== void 0,
	compare: compareVersions,
	isPrerelease: (version) => Boolean(read(version)?.suffix),
	channelOf: (version) => channelOf(read(version)),
	next: next$1
};
function read(text) {
	const version = text === void 0 ? void 0 : readVersion(text);
	return version && version.core.length >= 2 && version.core.length <= 4 ? version : void 0;
}
function next$1(input) {
	const last = read(input.last ?? input.lastStable);
	const taken = [...input.taken.flatMap((text) => read(text) ?? []), ...last ? [last] : []];
	const target = last ? following(last, input) : first(input);
	const { core, reasons } = input.channel && input.bump === "patch" ? pastReleased(target, taken) : target;
	const version = (last ? shaped(core, last, taken) : core).join(".") + (input.channel ? nextSuffix(core, input.channel, taken) : "");
	requireOnLine(version, input.line);
	if (input.last && compareVersions(version, input.last) <= 0) fail("version-not-higher", `The next version would be ${version}, which sorts below the last release, ${input.last}.`, "Channels sort by name (alpha, beta, rc). Use the same or a later one, or start a higher version with bump.");
	return {
		version,
		reasons
	};
}
function pastReleased(target, taken) {
	const isOut = (core) => taken.some((it) => !it.suffix && compareNumbers(it.core, core) === 0);
	let { core } = target;
	if (!isOut(core)) return target;
	while (isOut(core)) core = bumped(core, "patch");
	return {
		core,
		reasons: [`${target.core.join(".")} is released already, from another branch.`]
	};
}
function first({ declared, bump, explicit }) {
	const core = readDeclared(declared)?.core;
	if (explicit && bump === "major" && !core?.[0]) return {
		core: [
			1,
			0,
			0
		],
		reasons: ["This is the first release, and a major one starts at 1.0.0."]
	};
	if (!core) return {
		core: [
			0,
			1,
			0
		],
		reasons: ["This is the first release, so it starts at 0.1.0."]
	};
	return {
		core: core.length === 1 ? [
			...core,
			0,
			0
		] : core,
		reasons: [`This is the first release, so it takes the project's own version, ${core.join(".")}.`]
	};
}
function following(last, input) {
	const stable = read(input.lastStable) ?? (last.suffix ? void 0 : last);
	const reasons = [];
	let core = last.core;
	if (stable) {
		const isSoftened = input.bump === "major" && !input.explicit && stable.core[0] === 0;
		if (isSoftened) reasons.push("Below 1.0.0, a breaking change moves the minor number.");
		core = bumped(stable.core, isSoftened ? "minor" : input.bump);
	} else if (input.explicit) core = bumped(last.core, input.bump, "-0");
	if (last.suffix && compareNumbers(last.core, core) >= 0) {
		core = last.core;
		reasons.push(`It ${input.channel ? "follows" : "promotes"} the prerelease ${last.core.join(".")}${last.suffix}.`);
	}
	const floor = readDeclared(input.declared)?.core;
	if (floor && compareNumbers(floor, core) > 0) return {
		core: floor,
		reasons: [`The project has already set its version to ${input.declared ?? ""}.`]
	};
	return {
		core,
		reasons
	};
}
function bumped([major = 0, minor = 0, patch = 0], bump, suffix = "") {
	return ((0, import_inc.default)(`${major}.${minor}.${patch}${suffix}`, bump) ?? "").split(".").map(Number);
}
function shaped(core, last, taken) {
	const opening = taken.filter((version) => compareNumbers(version.core, last.core.slice(0, 2)) === 0);
	const usual = opening.length > 0 && opening.every((version) => version.core.length === 2) ? 2 : Math.max(3, last.core.length);
	const length = Math.max(usual, core.findLastIndex((part) => part !== 0) + 1);
	return Array.from({ length }, (_, at) => core[at] ?? 0);
}
// src/version/calver.ts
const PERL_DECIMAL = /^MAJOR\.\w+MICRO$/;
const EXAMPLE = {
	instant: new Date("2026-03-31T00:00:00Z"),
	timeZone: "UTC"
};
function calverScheme(format, major) {
	const form = calverFormat(format);
	const isDecimal = PERL_DECIMAL.test(format);
	const order = isDecimal ? decimalScheme() : dottedOrder(form);
	const fieldsOf = (version) => version ? form.read(version)?.fields : void 0;
	function counterFor(period, { taken, last, lastStable }) {
		let counter = 0;
		for (const version of [
			...taken,
			last ?? "",
			lastStable ?? ""
		]) {
			const fields = fieldsOf(version);
			if (!fields || form.write({
				...fields,
				micro: 0
			}) !== form.write({
				...period,
				micro: 0
			})) continue;
			if (isDecimal || !order.isPrerelease(version)) counter = Math.max(counter, (fields.micro ?? 0) + 1);
			else if (version === last) counter = Math.max(counter, fields.micro ?? 0);
		}
		requireRoom(format, form, period, counter);
		return counter;
	}
	function minorFor(period, { taken, last, lastStable, bump }) {
		const periodOf = (fields) => form.write({
			...fields,
			minor: 0,
			micro: 0
		});
		const [newest, stable] = [fieldsOf(last), fieldsOf(lastStable)];
		const minorIn = (fields) => fields && periodOf(fields) === periodOf(period) ? fields.minor : void 0;
		const opensAtOne = taken.some((version) => fieldsOf(version)) && !taken.some((it) => fieldsOf(it)?.minor === 0);
		const released = minorIn(stable);
		const next = released === void 0 ? Number(opensAtOne) : released + Number(bump !== "patch");
		return Math.max(next, minorIn(newest) ?? 0);
	}
	return {
		...order,
		name: "calver",
		format,
		example: form.write({
			...form.fieldsAt(EXAMPLE),
			major: major ?? 1
		}),
		next(input) {
			const { last, line, channel, moment } = input;
			if (isDecimal) refuseChannel(channel);
			const kept = line && fieldsOf(last);
			if (line && last && !kept) return (isDecimal ? decimalScheme() : semverScheme).next({
				...input,
				bump: "patch",
				declared: void 0
			});
			const dated = {
				...form.fieldsAt(moment),
				major: majorFor(input, major)
			};
			const period = kept ?? {
				...dated,
				minor: form.has("minor") ? minorFor(dated, input) : void 0
			};
			const core = form.write({
				...period,
				micro: counterFor(period, input)
			});
			const taken = [...input.taken, last ?? ""].flatMap((text) => readVersion(dotted(form, text)) ?? []);
			const version = core + (channel ? nextSuffix(core.split(/[.-]/).map(Number), channel, taken) : "");
			requireOnLine(version, line);
			const day = formatDate$1(moment, "yyyy-MM-dd");
			if (last && order.compare(version, last) <= 0) fail("version-not-higher", `The date ${day} gives ${version}, which is not higher than the last release, ${last}.`, `Check date, time-zone${channel ? ", channel" : ""} and calver-format: a release cannot go back in time.`);
			return {
				version,
				reasons: [kept ? "A maintenance line keeps its date, and only MICRO counts on." : `The format ${format} gives ${core} on ${day} (${moment.timeZone}).`]
			};
		}
	};
}
function dottedOrder(form) {
	const read = (text) => readVersion(dotted(form, text));
	return {
		isVersion: (text) => (read(text)?.core.length ?? 0) >= (form.read(text) ? 1 : 2),
		compare: (a, b) => compareVersions(dotted(form, a), dotted(form, b)),
		isPrerelease: (version) => Boolean(read(version)?.suffix),
		channelOf: (version) => channelOf(read(version))
	};
}
function dotted(form, version) {
	const rest = version.includes("-") ? form.read(version)?.rest : void 0;
	return rest === void 0 ? version : version.slice(0, version.length - rest.length).replaceAll("-", ".") + rest;
}
function majorFor({ last, lastStable, bump }, lowest) {
	if (last === void 0) return lowest ?? 1;
	const leading = (version) => Number(/\d+/.exec(version)?.[0] ?? 0);
	const moved = lastStable !== void 0 && bump === "major" ? leading(lastStable) + 1 : 0;
	return Math.max(lowest ?? 0, leading(last), moved);
}
function requireRoom(format, form, period, counter) {
	if (counter > 0 && !form.has("micro")) fail("no-counter", `${form.write(period)} is already released, and the format ${format} has no counter for a second release.`, `Add MICRO to calver-format, as in ${format}.MICRO, or wait until the date gives a new version.`);
	if (counter > 9 && form.isCounterJoined) fail("no-counter", `The format ${format} has one digit for MICRO, so ${form.write({
		...period,
		micro: counter
	})} would sort out of order.`, "Wait until the date gives a new version, or name one with release-as.");
}
// src/version/dated-tags.ts
const DAY = 864e5;
const FORMATS = [...["YYYY", "YY"].flatMap((year) => [
	".MM.DD",
	".DDD",
	".MM",
	".WW"
].map((rest) => year + rest)), ...[
	"YYYY0M0D",
	"YYYY-0M-0D",
	"YYYY.0M0D",
	"YYYY0M",
	"MAJOR.YYYY0M0D"
]].flatMap((format) => [format, `${format}.MICRO`]).concat("MAJOR.0YDDDMICRO", "YYYY.MICRO", "YY.MICRO");
const DATE_LIKE = /^(?:20\d\d-\d\d-\d\d|20\d\d(?:[01]\d(?:[0-3]\d)?)?(?!\d)|[1-9]\d(?=\.\d)|\d+\.[1-9]\d{5,7}(?!\d))/;
function datedVersions(versions) {
	const all = versions.flatMap((version) => {
		const core = /^(?:20\d\d-\d\d-\d\d|\d{6,8}|\d+(?=\.\d))(?:\.\d+)*(?!\.?[\dx])/.exec(version)?.[0];
		return core ? {
			version,
			core,
			parts: core.split(/[.-]/).map(Number)
		} : [];
	});
	const stable = all.filter(({ version, core }) => version === core);
	const isDated = ({ core }) => DATE_LIKE.test(core);
	const sorted = (stable.some(isDated) ? stable : all).sort((a, b) => compareNumbers(b.parts, a.parts));
	const [highest] = sorted;
	if (!highest || !isDated(highest)) return [];
	const [top = 0] = highest.parts;
	return sorted.filter((each) => isDated(each) && (each.parts[0] ?? 0) >= top - (top > 9999 ? 3e4 : 3));
}
function sampleOf(dated) {
	const openers = new Map(dated.map((each) => [each.parts.slice(0, 2).join("."), each]));
	const earlier = dated.find(({ parts }) => parts[0] !== dated[0]?.parts[0]);
	const chosen = [
		dated[0],
		...[...openers.values()].slice(0, 3),
		earlier,
		...dated.slice(1, 5)
	];
	return [...new Set(chosen)].flatMap((each) => each ?? []).slice(0, 5);
}
function formatsFor(core) {
	return FORMATS.filter((format) => {
		const read = calverFormat(format).read(core);
		if (read?.rest !== "" || !isPossible(read.fields)) return false;
		return format.split(".").length === core.split(".").length && !(format.endsWith(".MICRO") && /\.0\d+$/.test(core));
	}).filter((format) => !format.includes(".DDD") || /^\d+\.\d{3}\b/.test(core));
}
function isPossible({ month = 1, day = 1, week = 1, dayOfYear = 1 }) {
	return Math.min(month, day, week, dayOfYear) >= 1 && month <= 12 && day <= 31 && week <= 53 && dayOfYear <= 366;
}
function matchesDate(format, core, date, timeZone) {
	const form = calverFormat(format);
	const read = form.read(core);
	if (!date || read?.rest !== "") return false;
	return [
		0,
		-864e5,
		DAY
	].some((slack) => {
		const then = form.fieldsAt({
			instant: new Date(date.getTime() + slack),
			timeZone
		});
		return form.write({
			...read.fields,
			...then
		}) === form.write(read.fields);
	});
}
function padded(format, dated) {
	const tokens = format.split(".");
	const pads = tokens.map((token, at) => {
		if (!/^(?:MM|WW|DD)$/.test(token)) return void 0;
		const short = dated.map(({ core }) => core.split(".")[at]).find((part) => Number(part) < 10);
		return short === void 0 ? void 0 : short.length === 2;
	});
	const pad = (token, at) => /^(?:MM|WW|DD)$/.test(token) && (pads[at] ?? pads.includes(true)) ? `0${token.charAt(0)}` : token;
	return tokens.map(pad).join(".");
}
// src/version/detect.ts
const YEAR_ONLY = /^Y+\.MICRO$/;
const ZERO_PADDED = /^[\d.]*\.0\d/;
async function inferScheme(input) {
	const dated = datedVersions(input.versions);
	const { proven, isOpen } = await readDates(dated, input);
	if (proven) return {
		scheme: "calver",
		calverFormat: padded(proven, dated)
	};
	const highest = input.versions.filter((version) => (readVersion(version)?.core.length ?? 0) > 1).reduce((a, b) => compareVersions(a, b) >= 0 ? a : b, "");
	const isTuple = /^v?\d+\.\d+\.\d/.test(highest || (input.declared ?? ""));
	if (input.prefersDecimal && !isTuple) return { scheme: "decimal" };
	if (isOpen) refuseToGuess(`The version ${dated[0]?.version ?? ""} may be a date, but the tags' own dates do not settle it.`);
	if (ZERO_PADDED.test(highest) && !input.prefersDecimal) refuseToGuess(`The version ${highest} has a leading zero, which semver would drop.`);
	return { scheme: "semver" };
}
async function inferCalverFormat(input) {
	const tagged = datedVersions(input.versions);
	const { proven, isOpen } = await readDates(tagged, input);
	if (proven) return padded(proven, tagged);
	const dated = isOpen ? tagged : datedVersions([input.declared ?? ""]).filter(({ core }) => isPlainlyDated(core));
	const formats = dated[0] ? formatsFor(dated[0].core) : [];
	const format = formats.find((each) => /^Y+\.MM\.MICRO$/.test(each)) ?? formats[0];
	return format && padded(format, dated);
}
async function readDates(dated, input) {
	const sample = sampleOf(dated);
	const [highest] = sample;
	if (!highest) return { isOpen: false };
	const dates = await input.datesOf(sample.map(({ version }) => version));
	const known = sample.filter(({ version }) => dates.has(version));
	const matches = (format, { version, core }) => matchesDate(format, core, dates.get(version), input.timeZone);
	const isLatest = ({ parts }) => parts[0] === highest.parts[0] && parts[1] === highest.parts[1];
	const formats = formatsFor(highest.core);
	const proven = formats.find((format) => {
		const hits = known.filter((each) => matches(format, each));
		return !YEAR_ONLY.test(format) && hits.length > known.length / 2 && hits.some(isLatest);
	});
	if (proven) return {
		proven,
		isOpen: true
	};
	const yearly = /^\d{4}/.test(highest.core) ? "YYYY.MICRO" : "YY.MICRO";
	const yearsMatch = known.every((each) => matches(yearly, {
		...each,
		core: `${each.parts[0] ?? 0}.0`
	}));
	const years = new Set(known.map(({ parts }) => parts[0])).size;
	const isYearly = yearsMatch && years >= (yearly === "YY.MICRO" ? 2 : 1);
	const isOpen = yearsMatch || isPlainlyDated(highest.core);
	if (isYearly && formats.includes(yearly) && dated.every(({ parts }) => parts.length === 2)) return {
		proven: yearly,
		isOpen
	};
	const counts = known.length > 2 && years > 1 && dated.every(({ core }) => /^\d+\.(?:0|[1-9]\d*)(?:\.\d+)?$/.test(core));
	return {
		proven: isYearly && counts ? yearly.replace(".", ".MINOR.") : void 0,
		isOpen
	};
}
function isPlainlyDated(core) {
	return /^20\d\d|^\d\d\.0\d/.test(core);
}
function refuseToGuess(message) {
	return fail("ambiguous-scheme", message, "Set scheme: semver or decimal to count on from the last tag, or calver to take the version from the date.");
}
// src/release/survey/packages/numbering.ts
async function readNumbering(top, project, member) {
	const { name, options } = project.context;
	const { tagPattern, keepsV } = project.description;
	const counts = countsTag(top, options);
	const all = [...(member?.tags ?? top.refs.tags).values()];
	const tags = all.filter((tag) => counts(tag.name));
	const tagFormat = project.description.tagFormat ?? formatOf(project, tags);
	const versionIn = tagReader(tagFormat, name);
	const versioned = (some) => some.flatMap(({ name: tag, commit }) => {
		const captured = tagPattern?.exec(tag)?.[1];
		const version = keepsV && captured?.startsWith("v") ? captured : versionIn(tag) ?? captured;
		return version === void 0 || member?.isOwn(version) === false ? [] : [{
			version,
			tag,
			commit
		}];
	});
	const inFormat = versioned(tags);
	const inOtherForms = (member?.named ?? inOwnForms(project, tags, versionIn)).filter(({ tag }) => !tagPattern && counts(tag) && versionIn(tag) === void 0);
	const isFormatSet = member?.isFormatSet ?? project.description.tagFormat !== void 0;
	const found = [...inFormat, ...isFormatSet ? formerReleases(project, inFormat, inOtherForms) : []];
	const scheme = await chooseScheme(top, project, withoutAliases(found));
	const ordered = (some) => withoutAliases(some).filter(({ version }) => scheme.isVersion(version)).sort((a, b) => scheme.compare(b.version, a.version));
	const rivals = isFormatSet ? [] : inOtherForms.filter(({ tag }) => member ?? /^v?\d/.test(tag));
	return {
		scheme,
		tagFormat,
		releases: ordered(found),
		rivals: ordered(rivals),
		spent: ordered(versioned(all.filter((tag) => !counts(tag.name)))).filter((it) => scheme.isPrerelease(it.version)),
		releasesIn: (commits) => ordered(versioned([...commits].flatMap(([tag, commit]) => counts(tag) ? {
			name: tag,
			commit
		} : [])))
	};
}
function formatOf({ context, description: { tagPattern } }, tags) {
	const { name, declaredVersion: declared, files, path } = context;
	const names = tags.flatMap((tag) => tagPattern?.test(tag.name) ?? true ? tag.name : []);
	const only = WORKSPACE_KINDS.find((it) => it.onlyTagPrefix && !declared && files.list().includes(it.manifest))?.onlyTagPrefix?.(path);
	const isNamed = (tag) => !/^v?\d/.test(tag) && !tag.startsWith(only ?? "");
	const inUse = only !== void 0 && names.some((tag) => tag.startsWith(only) && /^\d+\.\d/.test(tag.slice(only.length)));
	if (inUse && path !== ".") return `${only.replaceAll("%", "%%")}%v`;
	return inferTagFormat(inUse ? names.filter((tag) => !isNamed(tag)) : names, {
		name,
		declared
	}) ?? "v%v";
}
function inOwnForms({ context, path }, tags, versionIn) {
	const read = ownFormReader(context.name, path === ".");
	return tags.flatMap(({ name: tag, commit }) => {
		const version = versionIn(tag) === void 0 ? read(tag) : void 0;
		return version === void 0 ? [] : {
			version,
			tag,
			commit
		};
	});
}
function formerReleases(project, own, others) {
	const highestFirst = (some) => some.toSorted((a, b) => compareVersions(b.version, a.version));
	const [former] = highestFirst(others);
	if (!former || own.some(({ version }) => !readVersion(version)?.suffix && compareVersions(version, former.version) >= 0)) return [];
	const first = highestFirst(own).at(-1)?.version;
	const declared = declaredBy(project);
	const stated = declared ?? newestEntryOf(project) ?? "";
	const isAtFormer = isSameVersion(stated, former.version) || developmentSuffixOf(declared) !== void 0 && isAtOrJustAfter(stated, former.version);
	const isJustAfter = own.every(({ version }) => readVersion(version)?.suffix) && isAtOrJustAfter(first ?? "", former.version);
	const isNew = ({ version }) => !own.some((each) => each.version === version);
	return isAtFormer || isJustAfter ? others.filter(isNew) : [];
}
function withoutAliases(releases) {
	const aliases = new Set(releases.flatMap(({ version, commit }) => {
		const [, major, minor] = /^(\d+)\.(\d+)\.\d+$/.exec(version) ?? [];
		return major && minor ? [`${major} ${commit}`, `${major}.${minor} ${commit}`] : [];
	}));
	return releases.filter(({ version, commit }) => !aliases.has(`${version} ${commit}`));
}
async function chooseScheme(top, project, found) {
	const versioned = new Map(found.map(({ version, tag }) => [version, top.refs.tags.get(tag)]));
	const { description, context } = project;
	const evidence = {
		versions: [...versioned.keys()],
		declared: context.declaredVersion,
		prefersDecimal: conventionsOf(description).prefersDecimal,
		timeZone: context.moment.timeZone,
		async datesOf(versions) {
			const read = await readTags(top, versions.flatMap((version) => versioned.get(version) ?? []));
			return new Map(versions.flatMap((version) => {
				const date = read.get(versioned.get(version)?.name ?? "")?.date;
				return date ? [[version, date]] : [];
			}));
		}
	};
	const { scheme, calverFormat } = description.scheme ? {
		scheme: description.scheme,
		calverFormat: description.calverFormat
	} : await inferScheme(evidence);
	if (scheme === "semver") return semverScheme;
	if (scheme === "decimal") return decimalScheme(description.firstVersion);
	return calverScheme(calverFormat ?? await inferCalverFormat(evidence) ?? "YYYY.MM.MICRO", description.calverMajor);
}
// src/release/survey/packages/plain-tags.ts
const VERSION_LINE = /(?:^[ \t]*version\s*=|"version"\s*:)\s*["']v?([^"']+)/gm;
const GATHERS = /"private"\s*:\s*true|^publish\s*=\s*false|^\[(?:tool\.uv\.)?workspace\b/m;
async function readPlainTags(repository, evidence) {
	const { members, index, own } = evidence;
	const plain = index.highestPlain();
	if (!plain || members.length === 0) return {
		carried: [],
		inherited: new Map()
	};
	const top = members.find(({ path }) => path === ".");
	const below = members.filter((member) => member !== top);
	const { lastUnder, existed, wasPublished } = await readTaggedManifests(repository, evidence, plain);
	if (evidence.namesAllTags) return {
		carried: [],
		inherited: lastUnder
	};
	const isAt = (version, member) => version !== void 0 && member.version !== void 0 && isSameVersion(member.version, version);
	const hasMovedOn = (member) => {
		const highest = own.get(member);
		return highest !== void 0 && compareVersions(highest.version, plain.version) >= 0;
	};
	const isOver = below.some((member) => lastUnder.has(member) && hasMovedOn(member));
	const inStep = (member) => top && hasVersion(top) && !top.isPrivate && isAt(top.version, member) || isAt(plain.version, member) && members.filter((other) => isAt(plain.version, other)).length === 1;
	const onPlainTags = below.filter((member) => !isOver && !evidence.wantsOwnTags(member) && (lastUnder.has(member) || !own.has(member) && inStep(member)));
	const isOthers = below.some((member) => lastUnder.has(member)) || own.size > 0 && !below.some(existed);
	const isRetired = top?.isPrivate === true && below.some((member) => own.has(member)) && wasPublished(top);
	const isTops = top && !isRetired && (lastUnder.has(top) || isAt(plain.version, top) ? own.get(top)?.version !== plain.version && !(lastUnder.has(top) && hasMovedOn(top)) : !own.has(top) && !(top.isPrivate && isOthers));
	const carried = members.filter((member) => member === top ? isTops : onPlainTags.includes(member));
	return {
		carried,
		inherited: new Map([...lastUnder].filter(([member]) => !carried.includes(member)))
	};
}
async function readTaggedManifests(repository, { members, index, own }, plain) {
	const tags = index.tagsUnder(plain.prefix);
	const questions = members.flatMap((member) => {
		const kind = kindOf(member);
		if (!kind || member.version === void 0 && !(member.path === "." && member.isPrivate)) return [];
		const folder = import__builtin_path.posix.join(repository.root.path, member.inheritsVersion ? "." : member.path);
		const path = import__builtin_path.posix.join(folder, kind.manifest);
		const prefix = own.get(member)?.prefix;
		return [...new Set([plain.version, (prefix === void 0 ? member.version : void 0) ?? plain.version])].flatMap((version) => {
			const tag = tags.get(plain.prefix + version);
			const isOwn = prefix !== void 0 && index.tagsUnder(prefix).has(prefix + version);
			return tag ? [{
				member,
				version,
				tag,
				isOwn,
				name: `${tag.commit}:${path}`
			}] : [];
		});
	});
	await readTags(repository, [...new Set(questions.map(({ tag }) => tag))]);
	const names = questions.map(({ name }) => name);
	const manifests = await readObjects(repository.checkout.git, names);
	const lastUnder = new Map();
	for (const { member, version, tag, isOwn, name } of questions) {
		const written = [...(manifests.get(name)?.content.toString() ?? "").matchAll(VERSION_LINE)];
		if (!isOwn && member.version !== void 0 && !lastUnder.has(member) && written.some(([, text = ""]) => isSameVersion(text, version))) lastUnder.set(member, {
			version,
			tag: tag.name,
			commit: tag.commit
		});
	}
	const existed = (member) => questions.some((each) => each.member === member && manifests.has(each.name));
	const wasPublished = (member) => questions.some((each) => {
		const text = each.member === member ? manifests.get(each.name)?.content.toString() ?? "" : "";
		return text.search(VERSION_LINE) !== -1 && !GATHERS.test(text);
	});
	return {
		lastUnder,
		existed,
		wasPublished
	};
}
// src/release/survey/packages/tag-formats.ts
const unscoped = ({ name }) => name.replace(/^@[^/]*\//, "");
const NAMES = [
	({ name }) => name,
	unscoped,
	({ name }) => name.replace(/^@/, ""),
	({ path }) => path,
	({ path }) => import__builtin_path.posix.basename(path)
];
const FORMS = NAMES.flatMap((name) => [
	"@",
	"@v",
	"-v",
	"-",
	"/v",
	"/",
	"_v",
	"_"
].map((joint) => (member) => name(member) + joint));
const PLAIN = ["v", ""];
function namesOf(member) {
	return NAMES.map((name) => name(member));
}
function stemOf(prefix) {
	return /^(.+)[@/_-]v?$/.exec(prefix)?.[1];
}
var TagIndex = class {
	byPrefix = new Map();
	constructor(tags) {
		for (const tag of tags) for (const { index } of tag.name.matchAll(/(?<=^|[@/_v-])\d+\.\d/g)) {
			if (!readVersion(tag.name.slice(index))) continue;
			const prefix = tag.name.slice(0, index);
			this.byPrefix.set(prefix, this.tagsUnder(prefix).set(tag.name, tag));
		}
	}
	prefixes() {
		return this.byPrefix.keys();
	}
	tagsUnder(prefix) {
		return this.byPrefix.get(prefix) ?? new Map();
	}
	highestPlain() {
		return this.highestUnder(PLAIN);
	}
	highestOwn(member, taken) {
		const only = kindOf(member)?.onlyTagPrefix?.(member.path);
		const major = majorOf(member);
		if (only !== void 0 && major !== void 0) return this.highestUnder([only], `${major}.`);
		if (only !== void 0) return PLAIN.includes(only) ? void 0 : this.highestUnder([only]);
		const lines = this.ownPrefixes(member, taken).flatMap((prefix) => this.highestUnder([prefix]) ?? []);
		lines.sort((a, b) => compareVersions(b.version, a.version));
		const { version = "" } = member;
		return lines.find((line) => isSameVersion(version, line.version)) ?? lines.find(({ prefix }) => this.tagsUnder(prefix).has(prefix + version)) ?? lines.find((line) => isAtOrJustAfter(version, line.version)) ?? lines[0];
	}
	allOwn(member, taken) {
		return (kindOf(member)?.onlyTagPrefix ? [] : this.ownPrefixes(member, taken)).flatMap((prefix) => [...this.tagsUnder(prefix).values()].map(({ name, commit }) => ({
			version: name.slice(prefix.length),
			tag: name,
			commit
		})));
	}
	ownPrefixes(member, taken) {
		return [...new Set(FORMS.map((form) => form(member)))].filter((prefix) => {
			const stem = stemOf(prefix) ?? "";
			return this.byPrefix.has(prefix) && (stem === member.name || !taken.has(stem));
		});
	}
	lowestUnder(prefix) {
		return [...this.tagsUnder(prefix).keys()].map((name) => name.slice(prefix.length)).sort(compareVersions)[0];
	}
	highestUnder(prefixes, start = "") {
		let highest;
		for (const prefix of new Set(prefixes)) for (const name of this.byPrefix.get(prefix)?.keys() ?? []) {
			const version = name.slice(prefix.length);
			if (!version.startsWith(start)) continue;
			if (!highest || compareVersions(version, highest.version) > 0) highest = {
				prefix,
				version
			};
		}
		return highest;
	}
};
function ownTags(members, index, folder) {
	const ambiguous = ambiguousNames(members);
	return new Map(members.flatMap((member) => {
		const highest = index.highestOwn(inRepository(member, folder), ambiguous(member));
		return highest ? [[member, highest]] : [];
	}));
}
function allOwnTags(members, index, folder) {
	const ambiguous = ambiguousNames(members);
	return (member) => index.allOwn(inRepository(member, folder), ambiguous(member));
}
function ownVersions(member, members) {
	if (!kindOf(member)?.onlyMajor) return () => true;
	const major = majorOf(member);
	if (major !== void 0) return (version) => Number.parseInt(version) === major;
	const prefixOf = (each) => kindOf(each)?.onlyTagPrefix?.(each.path);
	const others = members.flatMap((each) => prefixOf(each) === prefixOf(member) ? majorOf(each) ?? [] : []);
	return (version) => !others.includes(Number.parseInt(version));
}
function newPrefixer(past, folder) {
	const uses = (form) => [...past].filter(([member, { prefix }]) => form(inRepository(member, folder)) === prefix).length;
	const [usual] = FORMS.map((form) => ({
		form,
		uses: uses(form)
	})).sort((a, b) => b.uses - a.uses);
	return (given) => {
		const member = inRepository(given, folder);
		const kind = kindOf(member);
		if (kind?.onlyTagPrefix) return kind.onlyTagPrefix(member.path);
		if (usual?.uses && member.path !== ".") return usual.form(member);
		return member.name + (kind?.tagJoint ?? "-v");
	};
}
function inRepository(member, folder) {
	return {
		...member,
		path: import__builtin_path.posix.join(folder, member.path)
	};
}
function ambiguousNames(members) {
	const owners = new Map();
	for (const member of members) for (const name of NAMES) owners.set(name(member), (owners.get(name(member)) ?? new Set()).add(member));
	return (member) => new Set(NAMES.map((name) => name(member)).filter((name) => (owners.get(name)?.size ?? 0) > 1));
}
// src/release/survey/packages/open.ts
async function openPackages(top, found, startedIn, problems) {
	const { root, refs, request } = top;
	const tags = countedTags(top);
	const { context, config, description } = root;
	const { versioning, group } = config.root;
	const members = inDependencyOrder(found.map((member) => [member])).flat();
	const picked = context.options.package?.flatMap((name) => named(name, members, root)) ?? (startedIn && [startedIn]);
	const isConfigured = (member) => config.packages.some(({ name }) => name === member.name);
	const index = new TagIndex(members.length > 0 ? tags.values() : []);
	const fullIndex = tags === refs.tags ? index : new TagIndex(members.length > 0 ? refs.tags.values() : []);
	const own = ownTags(members, index, context.path);
	const namesTags = description.tagFormat?.includes("%N");
	const wantsOwnTags = (member) => versioning === "independent" || isConfigured(member);
	const { carried, inherited } = await readPlainTags(top, {
		members,
		index,
		own,
		wantsOwnTags,
		namesAllTags: namesTags === true
	});
	for (const member of carried) own.delete(member);
	const sharing = sharingMembers({
		members,
		versioning: members.length > 0 ? versioning : "shared",
		hasNamedTags: members.length > 0 && (namesTags ?? [...own.keys()].some(({ path }) => path !== ".")),
		plainVersion: index.highestPlain()?.version,
		isSingledOut: picked !== void 0 || config.packages.length > 0 || group.length > 0
	});
	if (sharing) {
		const released = members.filter((each) => sharing.includes(each) || carried.includes(each) && !each.isPrivate);
		const workspace = members.length > 0 ? {
			path: ".",
			members,
			released
		} : void 0;
		const numbering = await readNumbering(top, root);
		const whole = {
			...root,
			...numbering,
			context: {
				...context,
				workspace
			},
			isPicked: true,
			isAskedFor: true,
			isDormant: false
		};
		problems.add(...idleSections(root));
		return {
			root: whole,
			packages: [whole],
			groups: []
		};
	}
	const isAskedFor = (member) => isConfigured(member) || picked?.includes(member) === true;
	const isReleased = (member) => !member.isPrivate || own.has(member) || isAskedFor(member) || own.size + carried.length + inherited.size === 0 && member.path !== "." && hasVersion(member);
	const apart = members.filter((member) => isReleased(member) && !carried.includes(member) && !(carried.length > 1 && member.path === "."));
	const given = readOptions(request.options);
	const prefixFor = newPrefixer(own, context.path);
	const allTagsOf = allOwnTags(members, index, context.path);
	const writers = new Map();
	const packages = await Promise.all(inDependencyOrder([...apart.map((member) => [member]), carried], members).map(async (released) => {
		const member = leadMember(released, members, root);
		const prefix = (released === carried ? index.highestPlain() : own.get(member))?.prefix ?? prefixFor(member);
		const locate = (path) => top.tree.locate(import__builtin_path.posix.join(root.path, member.path), path);
		const writersOf = (path) => writers.get(locate(path)) ?? [];
		const workspace = {
			path: import__builtin_path.posix.relative(`/${member.path}`, "/") || ".",
			members,
			released,
			writersOf
		};
		const tagFormat = `${prefix.replaceAll("%", "%%")}%v`;
		const project = await openMember(top, member, {
			config: await configFor(config, member.name, given),
			tagFormat,
			workspace
		}, problems);
		for (const path of new Set(project.description.changelogs?.map(locate))) writers.set(path, [...writers.get(path) ?? [], member.name]);
		const ownNumbering = await readNumbering(top, project, {
			tags: tagsFor(project, fullIndex, refs),
			named: released === carried ? [] : allTagsOf(member),
			isFormatSet: project.description.tagFormat !== tagFormat || config.options["tag-format"] !== void 0,
			isOwn: ownVersions(member, members)
		});
		const numbering = goingOnFrom(inherited.get(member), ownNumbering);
		const isPicked = !picked || [member, ...released].some((each) => picked.includes(each));
		const isDormant = hasOutgrownItsTags(member, numbering) && !released.some(isAskedFor);
		return {
			...project,
			...numbering,
			member,
			isPicked,
			isDormant,
			isAskedFor: released.some(isAskedFor)
		};
	}));
	refuseSharedTags(packages);
	return {
		root,
		packages,
		groups: groupsOf(packages, [
			versioning === "shared" ? members : [],
			members.filter((member) => member.inheritsVersion),
			...group.map((names) => names.split(/[\s,]+/).flatMap((name) => named(name, members, root)))
		], versioning === "auto")
	};
}
function leadMember(released, members, { context }) {
	const [only, second] = released;
	if (only && !second) return only;
	const top = members.find(({ path }) => path === ".");
	if (top && released.includes(top) && hasVersion(top)) return top;
	const versions = released.flatMap(({ version }) => version ?? []).sort(compareVersions);
	return {
		name: top?.name ?? context.name,
		path: ".",
		needs: [],
		version: versions.at(-1)
	};
}
function tagsFor({ description, context }, index, { tags }) {
	if (description.tagPattern) return tags;
	const [start = ""] = formatTag(description.tagFormat ?? "", "\0", context.name).split("\0");
	const indexed = index.tagsUnder(start);
	return indexed.size > 0 ? indexed : new Map([...tags].filter(([name]) => name.startsWith(start)));
}
function goingOnFrom(inherited, numbering) {
	const { scheme, releases } = numbering;
	if (!inherited || !scheme.isVersion(inherited.version) || releases.some(({ tag }) => tag === inherited.tag)) return numbering;
	return {
		...numbering,
		inherited,
		releases: [...releases, inherited].sort((a, b) => scheme.compare(b.version, a.version))
	};
}
function idleSections({ config }) {
	return config.packages.filter((section) => !section.skip && amendmentsIn(section).length > 0).map(({ name, place }) => warning("unused-settings", `The settings under [Package / ${name}] do nothing, as the packages share one release.`, "Move them to the root section, or set versioning = independent.", place));
}
function named(name, members, { context }) {
	const matches = globMatcher([name.replace(/\/$/, "")]);
	const found = members.filter((member) => member.name === name || matches(member.name) || matches(member.path));
	if (found.length > 0 || name === context.name) return found;
	const names = members.length > 0 ? members.map((member) => member.name) : [context.name];
	fail("bad-option", `There is no package ${name}.`, suggest(name, names));
}
function refuseSharedTags(packages) {
	const owners = new Map();
	for (const { name, tagFormat, member } of packages) {
		const tag = formatTag(tagFormat, `${(member && majorOf(member)) ?? 1}.0.0`, name);
		const rival = owners.get(tag);
		if (rival !== void 0) fail("config-conflict", `${rival} and ${name} would both have tags such as ${tag}.`, "Put %N in tag-format, give one of them its own tag_format under [Package / name], or set versioning = shared.");
		owners.set(tag, name);
	}
}
// src/workspace/survey.ts
async function survey$1(source) {
	const groups = new Map();
	for (const kind of WORKSPACE_KINDS) {
		const below = `/${kind.manifest}`;
		const { text, files = [] } = kind.signs;
		const hasSign = () => files.some((it) => source.has(it)) || text && source.text(kind.manifest).includes(text);
		if (source.list().some((path) => path.endsWith(below)) && hasSign()) groups.set(kind, await (await kind.load()).default(source));
	}
	const folders = new Map();
	if (![...groups.values()].some((group) => group?.packages.some(({ path }) => path.includes("/")))) return folders;
	for (const kind of WORKSPACE_KINDS.filter((it) => !groups.has(it) && source.has(it.manifest))) {
		const { default: read } = await kind.load();
		groups.set(kind, await unlessBrokenAsync(() => read(source)));
	}
	const claims = [...groups].flatMap(([kind, group]) => group?.packages.map((it) => ({
		...it,
		kind,
		group
	})) ?? []);
	for (const claim of claims.sort((a, b) => Number(a.isPrivate) - Number(b.isPrivate))) {
		const folder = import__builtin_path.posix.dirname(claim.path);
		if (claim.name || folder !== ".") folders.set(folder, [...folders.get(folder) ?? [], claim]);
	}
	return folders;
}
// src/workspace/find.ts
async function findMembers(files) {
	const folders = await survey$1(new Source({
		files,
		path: "."
	}));
	const claims = new Map([...folders.values()].flat().map((claim) => [claim.path, claim]));
	const needs = new Map([...folders.keys()].map((folder) => [folder, []]));
	for (const group of new Set([...claims.values()].map((claim) => claim.group))) for (const link of group.links()) {
		const target = claims.get(link.to);
		const need = target && needOf(link, target);
		const folder = link.from && import__builtin_path.posix.dirname(link.from);
		if (need && folder && folder !== need.path) needs.get(folder)?.push(need);
	}
	return [...folders].sort(([a], [b]) => a < b ? -1 : 1).map(([path, [{ name = path, kind, version, inheritsVersion, isPrivate }]]) => ({
		name,
		path,
		ecosystem: kind.name,
		...version !== void 0 && { version },
		...inheritsVersion && { inheritsVersion },
		...isPrivate && { isPrivate },
		needs: needs.get(path) ?? []
	}));
}
function needOf({ range, kind }, { path, version, group }) {
	const { dialect, ecosystem, resolvesDevRanges } = group;
	const fits = (it) => dialect?.fits(range, ecosystem.spelling?.of(withoutV(it)) ?? it) ?? true;
	if (version !== void 0 && !fits(version)) return void 0;
	const isDev = kind === "dev";
	return {
		path: import__builtin_path.posix.dirname(path),
		isDev,
		...isDev && resolvesDevRanges && range && { comesFirst: true },
		fits
	};
}
// src/release/survey/packages/by-tags.ts
const DEEPEST$1 = 5;
const MODULE = /\.(?:pm|rb)$|(?<!(?:^|\/)setup)\.py$/;
const HOUSEKEEPING = /^(?:\.|(?:docs?|scripts?|hack|ci|tests?|examples?)\/)|^(?:[A-Z][^./]*|[^/]+\.(?:md|rst|txt|ya?ml|json5?|toml|ini|lock|sh))$/;
async function membersByTags(top, known) {
	const { context } = top.root;
	const tags = [...countedTags(top).values()];
	if (tags.every(({ name }) => /^v?\d/.test(name))) return [];
	const index = new TagIndex(tags);
	const inRepository = (member) => ({
		...member,
		path: import__builtin_path.posix.join(context.path, member.path)
	});
	const claimed = new Set(known.map(inRepository).flatMap(namesOf));
	const prefixes = new Map();
	for (const prefix of index.prefixes()) {
		const stem = stemOf(prefix);
		if (stem && !claimed.has(stem)) addTo(prefixes, stem, prefix);
	}
	const whole = {
		name: context.name,
		path: ".",
		needs: [],
		version: context.declaredVersion
	};
	const ownStems = namesOf(whole).filter((stem) => prefixes.has(stem));
	if (ownStems.length === prefixes.size) return [];
	const carries = (version, stem) => prefixes.get(stem)?.some((prefix) => isAtOrJustAfter(version, index.highestUnder([prefix])?.version ?? "")) ?? false;
	const { main } = await findMain(new Source(context));
	const topManifest = main?.path.includes("/") ? void 0 : main;
	const folders = (await foldersOf(top, new Set(prefixes.keys()))).filter(({ member }) => !known.some(({ path }) => path === member.path));
	const byStem = new Map();
	for (const folder of folders) for (const name of new Set(namesOf(inRepository(folder.member)))) addTo(byStem, name, folder);
	const topStarts = [...PLAIN, ...ownStems.flatMap((stem) => prefixes.get(stem) ?? [])].flatMap((prefix) => index.lowestUnder(prefix) ?? []);
	const wasTop = (stem) => hasRealVersion(topManifest) && topStarts.some((start) => carries(start, stem));
	const matched = [...prefixes.keys()].flatMap((stem) => {
		if (ownStems.includes(stem) && topManifest) return [];
		const named = (byStem.get(stem) ?? []).filter(({ member }) => member.version ? carries(member.version, stem) : !wasTop(stem));
		const weight = ({ member, manifest }) => (member.version ? 4 : 0) + (manifest ? 2 : 0) + Number(inRepository(member).path === stem);
		const [best, next] = named.sort((a, b) => weight(b) - weight(a));
		return best && (!next || weight(next) < weight(best)) ? [{
			...best,
			stem
		}] : [];
	});
	const hasOtherReleases = known.length > 0 || index.highestPlain() !== void 0 || topManifest && ownStems.length > 0;
	const tagged = believable(matched, Boolean(hasOtherReleases), ownStems);
	if (tagged.length === 0) return [];
	const members = [...new Map([...tagged, ...siblingsOf(tagged, folders)].map((it) => [it.member.path, it.member])).values()];
	if (known.length > 0 || !hasOtherReleases || members.some(({ name }) => name === whole.name)) return members;
	const isInMember = (file) => members.some(({ path }) => file.startsWith(`${path}/`));
	return !topManifest && context.files.list().every((file) => HOUSEKEEPING.test(file) || isInMember(file)) ? members : [{
		...whole,
		version: topManifest?.version
	}, ...members];
}
function believable(matched, hasOtherReleases, ownStems) {
	const areSeveral = (some) => new Set(some.map(({ member }) => member.path)).size > 1;
	const candidates = hasOtherReleases ? matched.filter(({ manifest }) => manifest) : matched;
	if (areSeveral(candidates)) return [...candidates];
	return candidates.filter(({ member, manifest, stem }) => !ownStems.includes(stem) && (member.version !== void 0 || manifest && stem === member.path));
}
function siblingsOf(tagged, folders) {
	const placeOf = ({ member, manifest }) => manifest && !manifest.isAuxiliary ? `${import__builtin_path.posix.dirname(member.path)} ${rankOf(manifest.path)}` : void 0;
	const places = tagged.flatMap((folder) => placeOf(folder) ?? []);
	const isPattern = (place) => !place.startsWith(". ") || places.indexOf(place) < places.lastIndexOf(place);
	const patterns = new Set(places.filter(isPattern));
	return folders.filter((folder) => patterns.has(placeOf(folder) ?? "") && !whySetAside(`${folder.member.path}/`));
}
async function foldersOf({ root, tree }, stems) {
	const hasManifest = new Map();
	for (const file of root.context.files.list()) {
		const parts = file.split("/").slice(0, -1);
		if (parts[0]?.startsWith(".")) continue;
		if (parts.length > 0 && parts.length <= DEEPEST$1 && rankOf(file) !== -1 && !MODULE.test(file)) hasManifest.set(parts.join("/"), true);
		for (const [at, name] of parts.slice(0, DEEPEST$1).entries()) {
			const path = parts.slice(0, at + 1).join("/");
			if ((stems.has(name) || stems.has(path)) && !hasManifest.has(path)) hasManifest.set(path, false);
		}
	}
	const wanted = [...hasManifest].filter(([path]) => stems.has(path) || !whySetAside(path));
	return Promise.all(wanted.map(async ([path, isRead]) => {
		const folder = import__builtin_path.posix.join(root.path, path);
		const found = isRead ? await findMain(new Source({
			files: tree.view(folder),
			path: folder
		})) : void 0;
		const manifest = found?.main;
		return {
			manifest,
			member: {
				name: (stems.has(path) ? void 0 : found?.name) ?? (stems.has(path) ? path : import__builtin_path.posix.basename(path)),
				path,
				needs: [],
				...hasRealVersion(manifest) && { version: manifest.version }
			}
		};
	}));
}
// src/release/survey/packages/root.ts
async function findRoot(clone, withRefs, problems) {
	const { request, checkout, tree } = clone;
	const here = tree.view(checkout.path);
	const isOwnProject = Boolean(request.options.config) || hasOwnConfig(here);
	for (let folder = checkout.path; !isOwnProject && folder !== ".";) {
		folder = import__builtin_path.posix.dirname(folder);
		const isListed = hasOwnConfig(tree.view(folder), "packages") || (await findMembers(tree.view(folder))).length > 0;
		if (!isListed && folder !== ".") continue;
		const found = new Problems();
		const opening = () => openRoot(clone, folder, found);
		const opened = await (isListed ? opening() : unlessBrokenAsync(opening));
		if (!opened) continue;
		const above = await withRefs(opened);
		const members = await membersIn(above);
		const startedIn = members.filter(({ path }) => path !== "." && `${checkout.path}/`.startsWith(`${import__builtin_path.posix.join(folder, path)}/`)).sort((a, b) => b.path.length - a.path.length)[0];
		if (!startedIn) continue;
		problems.add(...found.all);
		return {
			...above,
			members,
			startedIn
		};
	}
	const top = await withRefs(await openRoot(clone, checkout.path, problems));
	return {
		...top,
		members: await membersIn(top)
	};
}
async function membersIn(top) {
	const { root, tree } = top;
	const { config, context } = root;
	let members = config.root.workspaces ?? config.root.auto ? await detectedMembers(top) : [];
	for (const { name, path: given, skip, place } of config.packages) {
		const path = given && (import__builtin_path.posix.relative(`/${context.path}`, `/${tree.locate(context.path, given)}`) || ".");
		const known = members.find((member) => path ? member.path === path : member.name === name);
		if (!known && !path) {
			const names = members.map((member) => member.name);
			const help = names.length > 0 ? suggest(name, names) : "Add \"path = …\".";
			fail("config-missing-key", `[Package / ${name}] has no path, and no workspace has such a package.`, help, place);
		}
		if (path && path !== "." && !context.files.list().some((file) => file.startsWith(`${path}/`))) fail("config-bad-value", `The folder ${path} has no tracked files.`, "Give the package's path from the config's folder.", place);
		members = members.filter((member) => member !== known);
		if (!skip) members.push({
			needs: [],
			path: path ?? ".",
			...known,
			name
		});
	}
	return members;
}
async function detectedMembers(top) {
	const { config, context, description } = top.root;
	const listed = await findMembers(context.files);
	return config.packages.some(({ path }) => path) || description.tagPattern !== void 0 || description.tagFormat?.includes("%N") === false ? listed : [...listed, ...await membersByTags(top, listed)];
}
// src/release/survey/witnesses/main-manifest.ts
const DEPTH = 3;
async function weighManifests(repository, each) {
	const declared = declaredBy(each);
	if (!declared || each.member || each.description.version || each.scheme.name === "decimal") return void 0;
	const history = (await historyOf(repository)).of(each);
	const { last } = history;
	if (!last || compareCores(declared, last.version) === 0) return void 0;
	if (developmentSuffixOf(declared) && isAtOrJustAfter(declared, last.version)) return void 0;
	const isAhead = compareCores(declared, last.version) > 0;
	if (publishesToARegistry(each) || !isAhead && (await recordOf(repository, last.tag))?.isTagOnly) return void 0;
	const { main } = await findMain(sourcesOf(each.context).detected);
	if (main?.version !== declared) return void 0;
	async function had({ path, fields }, version, release) {
		const text = await history.readAtLastRelease(fields[0]?.path ?? path, release);
		const spellings = [version, PEP_440.of(version) ?? version];
		return text === void 0 ? void 0 : spellings.some((spelled) => mentionsOf(text, spelled).length > 0);
	}
	const stoodStill = await had(main, declared, last);
	if (stoodStill === false || stoodStill && !isAhead && await had(main, last.version, last)) return void 0;
	const others = (await manifestsOf(each, DEPTH)).filter(({ path }) => path !== main.path);
	for (const other of others.filter(hasRealVersion)) {
		if (isSameVersion(other.version, last.version)) return other.path;
		if (isAtOrJustAfter(other.version, last.version) && await had(other, last.version, last)) return other.path;
	}
	if (!isAhead) return void 0;
	const goesByTags = others.find((it) => !it.path.includes("/") && it.name && !it.version && !it.isAuxiliary);
	if (goesByTags && (stoodStill ?? main.isAuxiliary)) return goesByTags.path;
	const before = each.releases.find(({ version }) => compareCores(version, last.version) < 0);
	return stoodStill && before && await had(main, declared, before) ? null : void 0;
}
function publishesToARegistry({ context }) {
	return PUBLISHERS.some(({ target, plugin }) => target !== "github" && context.sectionsOf(plugin).length > 0);
}
// src/release/survey/witnesses/stray-tags.ts
async function weighTags(repository, each) {
	if (each.scheme.name === "decimal" || each.description.tagPattern) return void 0;
	const builds = await leftByBuilds(repository, each);
	if (builds) return builds;
	const history = await historyOf(repository);
	const { last } = history.of(each);
	if (!last || isSameVersion(declaredBy(each) ?? "", last.version)) return void 0;
	const hearing = {
		repository,
		each,
		history,
		last
	};
	return await imported(hearing) ?? await passedBy(hearing) ?? outOfStep(hearing);
}
async function leftByBuilds(repository, each) {
	const { releases, scheme, context } = each;
	const stable = releases.findIndex(({ version }) => !scheme.isPrerelease(version));
	const isMeant = (version) => isSameVersion(declaredBy(each) ?? "", version) || context.options.channel !== void 0 && scheme.channelOf(version) === context.options.channel;
	const builds = releases.slice(0, Math.max(0, stable)).filter(({ version }) => namesABuild(version) && !isMeant(version));
	if (!builds[0] || await recordOf(repository, builds[0].tag)) return void 0;
	return passedOver(builds, "named like a build, and not like a release");
}
async function imported(hearing) {
	const { each, history, last } = hearing;
	if (!history.isImported(last.commit)) return void 0;
	if ((await versionsStated(each)).some((version) => isSameVersion(version, last.version))) return void 0;
	const reached = await reachedAmong(hearing, each.releases);
	const strays = reached.filter(({ commit }) => history.isImported(commit));
	const isSubtree = !each.member && history.commits.some(({ message }) => /^git-subtree-dir: /m.test(message));
	return strays.length < reached.length || isSubtree ? passedOver(strays, "from another repository's history") : void 0;
}
async function passedBy(hearing) {
	const { each, last } = hearing;
	const later = releasesOnTopOf(hearing);
	if (later.length === 0) return void 0;
	const named = (await versionsStated(each)).flatMap((version) => later.find((it) => isSameVersion(version, it.version)) ?? [])[0];
	const stable = later.filter(({ version }) => !each.scheme.isPrerelease(version));
	const successor = named ?? stable[0];
	if (!successor) return void 0;
	if (!named) {
		const declared = declaredBy(each) ?? "";
		const isBorneOut = isAtOrJustAfter(declared, successor.version) && compareVersions(declared, last.version) < 0;
		if (!isBorneOut && isAtOrJustAfter(declared, last.version)) return void 0;
		if (!(isBorneOut || stable.length > 1 || each.scheme.isPrerelease(last.version)) && !await onlyCommitNames(hearing, successor)) return {
			strays: [],
			problem: undecided(last, successor)
		};
	}
	const isRival = !each.releases.includes(successor);
	const above = each.releases.filter(({ version }) => isRival || each.scheme.compare(version, successor.version) > 0);
	const since = descendantsOf(graphOf(hearing.history.commits), successor.commit);
	return passedOver((await reachedAmong(hearing, above)).filter(({ commit }) => !since.has(commit)), `left behind by the later ${successor.tag}`);
}
function releasesOnTopOf({ each, history, last }) {
	const { isSinceLast, lastStable } = history.of(each);
	if (lastStable && lastStable.commit !== last.commit && !history.commits.some(({ sha }) => sha === last.commit)) return [lastStable];
	const isNew = ({ commit }) => isSinceLast(commit);
	const lower = each.releases.filter((it) => isNew(it) && compareCores(it.version, last.version) < 0);
	const rivals = each.rivals.every(isNew) ? each.rivals : [];
	if (lower.length + rivals.length === 0) return [];
	const after = descendantsOf(graphOf(history.commits), last.commit);
	return [...lower, ...rivals].filter(({ commit }) => after.has(commit));
}
function outOfStep({ each, last }) {
	const { scheme, releases } = each;
	const declared = declaredBy(each);
	const before = releases.find(({ version }) => scheme.compare(version, last.version) < 0);
	if (scheme.name !== "semver" || !declared || !before || isAtOrJustAfter(last.version, before.version)) return void 0;
	if (!isAtOrJustAfter(declared, before.version) || compareCores(declared, last.version) >= 0) return void 0;
	if (isSameVersion(newestEntryOf(each) ?? "", last.version)) return void 0;
	return {
		strays: [],
		problem: warning("stray-tag", `${last.tag} counts as the last release, but it skips numbers after ${before.tag}, and the manifest says ${declared}.`, `If it is a mistake, set ignore-tags to ${last.tag}.`)
	};
}
async function versionsStated(each) {
	const inManifests = (await manifestsOf(each, 0)).map(({ version }) => version);
	return [
		declaredBy(each),
		...inManifests,
		newestEntryOf(each)
	].flatMap((version) => version ?? []);
}
async function onlyCommitNames({ each, history, last }, successor) {
	const releases = [successor, last];
	const commits = await history.of(each).commitsOf(releases);
	const [isNamed, isLastNamed] = releases.map(({ version }, at) => mentionsOf(subjectOf(commits[at]?.message ?? ""), version).length > 0);
	return isNamed === true && !isLastNamed;
}
async function reachedAmong({ repository }, releases) {
	const graph = await deepenUntil(repository, (some) => releases.every(({ commit }) => some.has(commit)));
	return releases.filter(({ commit }) => graph.has(commit));
}
function passedOver(strays, why) {
	return {
		strays,
		problem: notice("stray-tag", `Passed over: ${listed(strays.map(({ tag }) => tag), "and", 3)} (${why}).`, "To choose the version yourself, set release-as. Tags that ignore-tags names get no notice.")
	};
}
function undecided(last, successor) {
	return error("ambiguous-tags", `${last.tag} is the highest tag, but ${successor.tag} came after it, and no manifest or changelog says which is the last release.`, `Set ignore-tags to the one that is wrong: ${last.tag} to go on from ${successor.version}, or ${successor.tag} to go on from ${last.version}.`);
}
// src/release/survey/witnesses/ruling.ts
async function nextRuling(repository) {
	const doubted = repository.packages.filter(isInDoubt);
	return doubted.length > 0 ? unlessBrokenAsync(() => hear(repository, doubted)) : void 0;
}
function isInDoubt(each) {
	const [highest] = each.releases;
	const declared = declaredBy(each);
	if (!highest) return false;
	return declared ? !isSameVersion(declared, highest.version) : each.releases.length + each.rivals.length > 1;
}
async function hear(repository, doubted) {
	const known = repository.ruling ?? {
		strays: new Set(),
		remarks: []
	};
	const findings = [];
	for (const each of doubted) {
		const finding = await weighTags(repository, each);
		if (finding) findings.push({
			...finding,
			path: each.path
		});
	}
	const strays = findings.flatMap((finding) => finding.strays.map(({ tag }) => tag));
	const remarksOf = (some) => some.map(({ path, problem }) => ({
		path,
		problem
	}));
	if (strays.some((tag) => !known.strays.has(tag))) {
		const remarks = [...known.remarks, ...remarksOf(findings.filter((finding) => finding.strays.length > 0))];
		return {
			...known,
			strays: new Set([...known.strays, ...strays]),
			remarks
		};
	}
	const [whole] = doubted;
	const mainManifest = whole && known.mainManifest === void 0 ? await weighManifests(repository, whole) : void 0;
	if (mainManifest !== void 0) return {
		...known,
		mainManifest
	};
	return findings.length > 0 ? {
		...known,
		remarks: [...known.remarks, ...remarksOf(findings)],
		isFinal: true
	} : void 0;
}
// src/release/survey/survey.ts
function openCheckoutFor(request) {
	const { options, cwd, env } = request;
	return openCheckout((0, import__builtin_path.resolve)(cwd, readOptions(options)["working-directory"] ?? "."), env, accessFor(request));
}
async function survey(request, problems, given = {}) {
	const { checkout = await openCheckoutFor(request), needsRemote } = given;
	const leftovers = await findLeftovers(checkout);
	return open({
		request,
		checkout,
		leftovers,
		now: new Date(),
		event: readEvent(request.env),
		commit: checkout.head,
		isElsewhere: false,
		takenBack: [],
		tree: given.tree ?? SourceTree.of(checkout).with(leftovers.files)
	}, problems, { needsRemote });
}
function reopened(repository, changes, problems) {
	return open({
		...repository,
		...changes
	}, problems, { refs: repository.refs });
}
async function repositoryAt(repository, commit, problems) {
	if (commit === repository.commit) return repository;
	const differing = await differingFiles(repository.checkout.git, repository.commit, commit);
	const at = (files) => reopened(repository, {
		commit,
		isElsewhere: differing.length > 0,
		tree: repository.tree.withBlobs(files)
	}, problems);
	const { input, expanded } = repository.root.config;
	const loaded = expanded.leaves.flatMap(({ located, place }) => [located && (0, import__builtin_path.relative)(repository.checkout.root, located.file), place.file]);
	const configFile = input.file && import__builtin_path.posix.join(input.folder, input.file);
	const warnOf = (path) => {
		const message = `${path} has changed since commit ${commit.slice(0, 7)}, and is used as this checkout has it.`;
		problems.add(warning("resumed-elsewhere", message, "To release with the earlier one, run on that commit."));
	};
	for (const { path } of differing) if (path !== configFile && loaded.includes(path)) warnOf(path);
	return at(differing).catch((thrown) => {
		if (!configFile || !problemsOf(thrown).some(({ code }) => code.startsWith("config-missing-p"))) throw thrown;
		warnOf(configFile);
		return at(differing.filter(({ path }) => path !== configFile));
	});
}
async function open(clone, problems, known) {
	let { refs } = known;
	async function withRefs(opened) {
		const mayBeOffline = !known.needsRemote || !opened.root.plugins.has("push");
		return {
			...opened,
			refs: refs ??= await readRefs(opened, mayBeOffline, problems)
		};
	}
	for (let ruling;;) {
		const found = new Problems();
		try {
			const { members, startedIn, ...top } = await findRoot({
				...clone,
				ruling
			}, withRefs, found);
			const repository = {
				...top,
				...await openPackages(top, members, startedIn, found)
			};
			ruling = await nextRuling(repository);
			if (ruling && !ruling.isFinal) continue;
			problems.add(...found.all);
			return ruling ? {
				...repository,
				ruling
			} : repository;
		} catch (thrown) {
			problems.add(...found.all);
			throw thrown;
		}
	}
}
// src/release/pipeline.ts
const planRelease = async (repository, problems) => {
	await inspect(repository, problems);
	return await planUnfinished(repository, problems) ?? await planMergedPullRequest(repository, problems) ?? planNext(repository, await landingOf(repository), problems);
};
async function run(request, planner, { isDryRun, needsRemote }, problems) {
	const checkout = await (isDryRun ? openCheckoutFor(request) : recoveredCheckout(request, problems));
	const repository = await survey({
		...request,
		mayRunCommands: !isDryRun
	}, problems, {
		checkout,
		needsRemote
	});
	const plan = await planner(repository, problems);
	const landed = await checkAndExecute(plan, isDryRun, problems).catch(problems.addThrown);
	problems.add(...await checkNewerRun(repository, problems.all).catch(() => []));
	const isUnfinished = !isDryRun && plan.resumed && plan.releases.some(({ due }) => due.length > 0);
	const outcome = outcomeOf(plan, landed ?? { status: isUnfinished ? "unfinished" : "refused" });
	if (outcome.status === "refused" && plan.landing?.ifRefused) problems.add(plan.landing.ifRefused);
	return {
		plan,
		outcome
	};
}
async function checkAndExecute(plan, isDryRun, problems) {
	for (const { isMildInPreview, ...problem } of await check(plan)) problems.add(isDryRun && isMildInPreview ? asWarning(problem) : problem);
	if (isDryRun) problems.add(...unchecked(plan));
	else await (await import("./extra.js").then((n) => n.access_exports)).checkAccess(plan, problems);
	if (problems.hasError) return void 0;
	if (isDryRun) return { status: plan.releases.length > 0 ? "planned" : "nothing" };
	const shown = outcomeOf(plan, { status: "planned" });
	if (shown.steps.length > 0) plan.repository.request.reporter.planned?.(resultOf(shown, problems.all));
	return (await import("./extra.js").then((n) => n.execute_exports)).execute(plan, problems);
}
async function recoveredCheckout(request, problems) {
	const { recover } = await import("./extra.js").then((n) => n.recover_exports);
	const checkout = await openCheckoutFor(request);
	return await recover(checkout, accessFor(request), problems) ? openCheckoutFor(request) : checkout;
}
// src/release/commands.ts
var commands_exports = __exportAll({
	build: () => build,
	next: () => next,
	plan: () => plan,
	release: () => release,
	resume: () => resume
});
const plan = (request) => releaseBy(request, planRelease, true);
const release = (request) => releaseBy(request, planRelease, false);
function resume(request, tag, isDryRun) {
	const planner = async (repository, problems) => {
		await inspect(repository, problems);
		const { planResume } = await import("./extra.js").then((n) => n.resume_exports);
		return await planResume(repository, await pushNamed(repository, tag), "asked", problems) ?? planOf(repository);
	};
	return releaseBy(request, planner, isDryRun);
}
function next(given) {
	return concluded(given, async (request, problems) => {
		const repository = await survey(request, problems);
		const decisions = await decide(repository, (await landingOf(repository)).commits, problems);
		const picked = new Set(repository.packages.flatMap(({ isPicked, path }) => isPicked ? path : []));
		const releases = decisions.map(summariseDecision).filter(({ path }) => picked.has(path));
		const unchanged = (await unchangedIn(repository, decisions)).filter(({ path }) => picked.has(path));
		return {
			status: problems.hasError ? "refused" : releases.length > 0 ? "planned" : "nothing",
			releases,
			unchanged,
			steps: []
		};
	});
}
async function build(given, { tests, isDryRun }) {
	const planner = async (repository, problems) => (await import("./extra.js").then((n) => n.build_only_exports)).planBuildOnly(repository, await landingOf(repository), tests, problems);
	let builds = [];
	const implies = [ROLES.archiver, ...tests ? [ROLES.tester] : []];
	return {
		result: await concluded({
			...given,
			implies
		}, async (request, problems) => {
			const { plan, outcome } = await run(request, planner, {
				isDryRun,
				needsRemote: false
			}, problems);
			builds = plan.builds;
			return {
				status: outcome.status,
				releases: [],
				unchanged: [],
				steps: []
			};
		}),
		builds
	};
}
function releaseBy(given, planner, isDryRun) {
	return concluded(given, async (request, problems) => {
		const event = readEvent(request.env);
		const help = "Make this a dry run, and release on a push or by hand.";
		if (event?.isPreview && !isDryRun) fail("bad-option", `Nothing is released from a ${event.name} event.`, help);
		const { plan, outcome } = await run(request, planner, {
			isDryRun,
			needsRemote: !isDryRun
		}, problems);
		const { commit, checkout } = plan.repository;
		if (outcome.status === (plan.resumed === "auto" ? "resumed" : "released") && commit !== checkout.head && !(await landingOf(plan.repository)).tags) await proposeRest(request, problems);
		return outcome;
	});
}
async function proposeRest(request, problems) {
	const own = new Problems(request.signal);
	const quiet = {
		...request,
		reporter: {
			...request.reporter,
			planned: void 0
		}
	};
	const planner = async (repository) => planNext(repository, await landingOf(repository), own);
	const ran = await run(quiet, planner, {
		isDryRun: false,
		needsRemote: true
	}, own).catch(own.addThrown);
	const url = ran?.outcome.status === "proposed" && ran.outcome.releases[0]?.url;
	const leftAlone = own.all.find(({ code, level }) => code === "proposal-edited" && level === "warning");
	if (leftAlone) problems.add(leftAlone);
	else if (url) problems.add(notice("proposed", `The commits since the merge are proposed in ${url}.`));
	problems.add(...own.all.filter((each) => isError(each) || each.code === "work-kept").map(asWarning));
}
// src/report/exit-code.ts
function exitCode({ status, problems }, event) {
	return {
		planned: 0,
		released: 0,
		resumed: 0,
		proposed: 0,
		nothing: 0,
		superseded: event === "push" ? 0 : 1,
		refused: problems.some(isUsageError) ? 2 : 1,
		unfinished: 3
	}[status];
}
// src/report/safe-text.ts
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;
const COMMAND_AT_START = /^([\s\p{DI}]*):(?=\p{DI}*:)/u;
const COMMAND_ANYWHERE = /(#\p{DI}*#\p{DI}*)\[/gu;
function unicodeEscape(character) {
	return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
function printableLines(text) {
	return text.split(/\r?\n/).map((line) => line.replace(UNPRINTABLE, unicodeEscape));
}
function printable(text) {
	return printableLines(text).join(" ");
}
function printableOutput(text) {
	return printableLines(text.replace(/\x1b\[[\d;]*m/g, "")).join("\n");
}
function withoutCommands(text) {
	return text.split("\n").map((line) => line.replace(COMMAND_AT_START, "$1\\:").replace(COMMAND_ANYWHERE, "$1\\[")).join("\n");
}
function jsonText(result, indent = 0) {
	return JSON.stringify(result, null, indent).replace(UNPRINTABLE, unicodeEscape).replace(COMMAND_ANYWHERE, "$1\\u005b");
}
// src/report/wording.ts
const PLANNED = {
	"dry-run": "Would release",
	"pull-request": "Merging would release",
	release: "About to release"
};
const FOLLOW_UP = "Changes in the commit after it";
function headline({ status, releases, unchanged }, runKind = "dry-run", what = listed(releases.map(describe), "and", 5) || "the project") {
	switch (status) {
		case "planned": return `${PLANNED[runKind]} ${what}`;
		case "released": return `Released ${what}`;
		case "resumed": return `Resumed the release of ${what}`;
		case "proposed": return `Proposed ${what} in a pull request`;
		case "nothing": {
			const previous = unchanged.length === 1 ? unchanged[0]?.previous : void 0;
			return previous ? `Nothing to release since ${previous}` : "Nothing to release";
		}
		case "superseded": return `Did not release ${what}: the branch has moved on`;
		case "refused": return releases.length > 0 ? `Cannot release ${what}; nothing was changed` : "Stopped; nothing was changed";
		case "unfinished": return `The release of ${what} is unfinished`;
	}
}
function describe({ name, version, previous }) {
	return `${name} ${version} (${previous === null ? "first release" : `from ${previous}`})`.trimStart();
}
function titleFor(title, release, { releases }) {
	return releases.length > 1 ? `${title}: ${release.name} ${release.version}` : title;
}
const MOST_UNCLASSIFIED = 30;
const FEW = 5;
function leftOut({ releases, unchanged, status }) {
	const idle = status === "planned" || status === "nothing" ? unchanged : [];
	const all = [...releases, ...idle.filter(({ commits }) => commits?.unclassified.length).slice(0, FEW)];
	const isSeveral = releases.length + unchanged.length > 1;
	return all.flatMap(({ name, commits }, at) => {
		if (!commits?.leftOut) return [];
		const { total, inNotes, unclassified } = commits;
		const shown = unclassified.slice(0, isSeveral ? FEW : MOST_UNCLASSIFIED);
		const more = unclassified.length - shown.length;
		const fate = at < releases.length ? `${inNotes} listed in the notes, ${commits.leftOut} left out` : "not released";
		const doubt = shown.length > 0 ? ` No type such as fix: tells what ${shown.length > 1 ? "these are" : "this is"}:` : "";
		return {
			title: isSeveral ? `Commits: ${name}` : "Commits",
			summary: `${count(total, "commit")}: ${fate}.${doubt}`,
			items: [...shown.map(({ sha, subject }) => `${sha.slice(0, 7)} ${subject}`.trim()), ...more > 0 ? [`and ${more} more, which the JSON result lists`] : []]
		};
	});
}
function stepsTitle(status) {
	return status === "refused" || status === "superseded" ? "Steps that a release would take" : "Steps";
}
function placeOf({ file, line }) {
	return file !== void 0 && line !== void 0 ? `${file}:${line}` : file;
}
const LEVELS = [
	"error",
	"warning",
	"notice"
];
function worstFirst(problems) {
	return LEVELS.flatMap((level) => problems.filter((problem) => problem.level === level));
}
// src/report/terminal.ts
const plain = (_style, text) => text;
const STATUS_STYLE = {
	planned: "cyan",
	released: "green",
	resumed: "green",
	proposed: "green",
	nothing: "cyan",
	superseded: "yellow",
	refused: "red",
	unfinished: "red"
};
const LEVEL_STYLE = {
	error: "red",
	warning: "yellow",
	notice: "cyan"
};
function terminalReport(result, paint, runKind) {
	const steps = result.steps.map((step, index) => `${index + 1}. ${printable(step)}`);
	const section = (title, lines) => lines.length > 0 ? [paint("bold", printable(title)), ...lines.map(indent)] : [];
	const forEachRelease = (title, lines) => result.releases.map((release) => section(titleFor(title, release, result), lines(release)));
	return paragraphs([
		answer(result, paint, runKind),
		...forEachRelease("Why", ({ reasons }) => reasons.map((reason) => `- ${printable(reason)}`)),
		...worstFirst(result.problems).map((problem) => problemLines(problem, paint)),
		...forEachRelease("Notes", ({ notes }) => notes.trim() ? printableLines(notes.trimEnd()) : []),
		...leftOut(result).map(({ title, summary, items }) => section(title, [summary, ...items.map((item) => `- ${printable(item)}`)])),
		section(stepsTitle(result.status), steps),
		...forEachRelease("Changes", ({ files }) => files.flatMap(({ diff }) => diffLines(diff, paint))),
		...forEachRelease(FOLLOW_UP, ({ followUp }) => followUp?.files.flatMap(({ diff }) => diffLines(diff, paint)) ?? [])
	]);
}
function terminalOutcome(result, plan, paint) {
	const key = ({ level, code, message, file, line }) => JSON.stringify([
		level,
		code,
		message,
		file,
		line
	]);
	const seen = new Set(plan.problems.map(key));
	const unseen = result.problems.filter((problem) => !seen.has(key(problem)));
	return paragraphs([answer(result, paint), ...worstFirst(unseen).map((problem) => problemLines(problem, paint))]);
}
function terminalVerdict(result, paint) {
	const firstLine = ({ code, message }) => `[${code}] ${message.split("\n", 1)[0] ?? ""}`;
	const errors = result.problems.filter(isError).map(firstLine);
	if (errors.length === 0 || result.releases.every(({ files }) => files.length === 0)) return "";
	return `\n${paragraphs([[...answer(result, paint), ...errors.map(printable).map(indent)]])}`;
}
function terminalProblems(problems, paint) {
	return paragraphs(worstFirst(problems).map((problem) => problemLines(problem, paint)));
}
function answer(result, paint, runKind) {
	const links = result.releases.flatMap(({ tag, sha, url, untagged }) => [...sha && !untagged ? [`Tag ${tag} is on commit ${sha.slice(0, 7)}`] : [], ...url ? [url] : []]);
	return [paint("bold", paint(STATUS_STYLE[result.status], printable(headline(result, runKind)))), ...links.map(printable).map(indent)];
}
function problemLines(problem, paint) {
	const place = placeOf(problem);
	const label = paint("bold", paint(LEVEL_STYLE[problem.level], `${problem.level} [${printable(problem.code)}]`));
	const help = problem.help ? printableLines(problem.help.trimEnd()) : [];
	return [
		place ? `${label} ${printable(place)}` : label,
		...printableLines(problem.message.trimEnd()).map(indent),
		...help.map((line, index) => indent(index === 0 ? `${paint("bold", "help:")} ${line}` : line))
	];
}
const DIFF_STYLE = {
	"+": "green",
	"-": "red",
	"@": "cyan",
	"\\": "dim"
};
function diffLines(diff, paint) {
	const lines = printableLines(diff.trimEnd());
	const firstHunk = lines.findIndex((line) => line.startsWith("@@"));
	return lines.map((line, index) => {
		const style = index < firstHunk ? "bold" : DIFF_STYLE[line.charAt(0)];
		return style ? paint(style, line) : line;
	});
}
function indent(line) {
	return line.trim() && `  ${line}`;
}
// \0builtin:crypto
var require__builtin_crypto = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:crypto");
}));
// \0builtin:http
var require__builtin_http = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:http");
}));
// \0builtin:https
var require__builtin_https = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:https");
}));
// \0builtin:net
var require__builtin_net = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:net");
}));
// \0builtin:tls
var require__builtin_tls = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:tls");
}));
// \0builtin:events
var require__builtin_events = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:events");
}));
// \0builtin:assert
var require__builtin_assert = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:assert");
}));
// \0builtin:util
var require__builtin_util = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:util");
}));
// \0builtin:querystring
var require__builtin_querystring = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:querystring");
}));
// \0builtin:diagnostics_channel
var require__builtin_diagnostics_channel = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:diagnostics_channel");
}));
// \0builtin:zlib
var require__builtin_zlib = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:zlib");
}));
// \0builtin:perf_hooks
var require__builtin_perf_hooks = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:perf_hooks");
}));
// \0builtin:util/types
var require_types = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:util/types");
}));
// \0builtin:worker_threads
var require__builtin_worker_threads = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:worker_threads");
}));
// \0builtin:http2
var require__builtin_http2 = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:http2");
}));
// \0builtin:async_hooks
var require__builtin_async_hooks = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:async_hooks");
}));
// \0builtin:console
var require__builtin_console = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:console");
}));
// \0builtin:dns
var require__builtin_dns = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:dns");
}));
// \0builtin:string_decoder
var require__builtin_string_decoder = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:string_decoder");
}));
// \0builtin:timers
var require__builtin_timers = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:timers");
}));
// node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJSMin(((exports, module) => {
	var LRUCache = class {
		constructor() {
			this.max = 1e3;
			this.map = new Map();
		}
		get(key) {
			const value = this.map.get(key);
			if (value === void 0) return;
			else {
				this.map.delete(key);
				this.map.set(key, value);
				return value;
			}
		}
		delete(key) {
			return this.map.delete(key);
		}
		set(key, value) {
			if (!this.delete(key) && value !== void 0) {
				if (this.map.size >= this.max) {
					const firstKey = this.map.keys().next().value;
					this.delete(firstKey);
				}
				this.map.set(key, value);
			}
			return this;
		}
	};
	module.exports = LRUCache;
}));
// node_modules/semver/functions/eq.js
var require_eq = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const eq = (a, b, loose) => compare(a, b, loose) === 0;
	module.exports = eq;
}));
// node_modules/semver/functions/neq.js
var require_neq = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const neq = (a, b, loose) => compare(a, b, loose) !== 0;
	module.exports = neq;
}));
// node_modules/semver/functions/gt.js
var require_gt = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gt = (a, b, loose) => compare(a, b, loose) > 0;
	module.exports = gt;
}));
// node_modules/semver/functions/gte.js
var require_gte = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const gte = (a, b, loose) => compare(a, b, loose) >= 0;
	module.exports = gte;
}));
// node_modules/semver/functions/lt.js
var require_lt = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lt = (a, b, loose) => compare(a, b, loose) < 0;
	module.exports = lt;
}));
// node_modules/semver/functions/lte.js
var require_lte = __commonJSMin(((exports, module) => {
	const compare = require_compare();
	const lte = (a, b, loose) => compare(a, b, loose) <= 0;
	module.exports = lte;
}));
// node_modules/semver/functions/cmp.js
var require_cmp = __commonJSMin(((exports, module) => {
	const eq = require_eq();
	const neq = require_neq();
	const gt = require_gt();
	const gte = require_gte();
	const lt = require_lt();
	const lte = require_lte();
	const cmp = (a, op, b, loose) => {
		switch (op) {
			case "===":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a === b;
			case "!==":
				if (typeof a === "object") a = a.version;
				if (typeof b === "object") b = b.version;
				return a !== b;
			case "":
			case "=":
			case "==": return eq(a, b, loose);
			case "!=": return neq(a, b, loose);
			case ">": return gt(a, b, loose);
			case ">=": return gte(a, b, loose);
			case "<": return lt(a, b, loose);
			case "<=": return lte(a, b, loose);
			default: throw new TypeError(`Invalid operator: ${op}`);
		}
	};
	module.exports = cmp;
}));
// node_modules/semver/classes/comparator.js
var require_comparator = __commonJSMin(((exports, module) => {
	const ANY = Symbol("SemVer ANY");
	module.exports = class Comparator {
		static get ANY() {
			return ANY;
		}
		constructor(comp, options) {
			options = parseOptions(options);
			if (comp instanceof Comparator) {
				if (comp.loose === !!options.loose) return comp;
				else comp = comp.value;
			}
			comp = comp.trim().split(/\s+/).join(" ");
			debug("comparator", comp, options);
			this.options = options;
			this.loose = !!options.loose;
			this.parse(comp);
			if (this.semver === ANY) this.value = "";
			else this.value = this.operator + this.semver.version;
			debug("comp", this);
		}
		parse(comp) {
			const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
			const m = comp.match(r);
			if (!m) throw new TypeError(`Invalid comparator: ${comp}`);
			this.operator = m[1] !== void 0 ? m[1] : "";
			if (this.operator === "=") this.operator = "";
			if (!m[2]) this.semver = ANY;
			else this.semver = new SemVer(m[2], this.options.loose);
		}
		toString() {
			return this.value;
		}
		test(version) {
			debug("Comparator.test", version, this.options.loose);
			if (this.semver === ANY || version === ANY) return true;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			return cmp(version, this.operator, this.semver, this.options);
		}
		intersects(comp, options) {
			if (!(comp instanceof Comparator)) throw new TypeError("a Comparator is required");
			if (this.operator === "") {
				if (this.value === "") return true;
				return new Range(comp.value, options).test(this.value);
			} else if (comp.operator === "") {
				if (comp.value === "") return true;
				return new Range(this.value, options).test(comp.semver);
			}
			options = parseOptions(options);
			if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) return false;
			if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) return false;
			if (this.operator.startsWith(">") && comp.operator.startsWith(">")) return true;
			if (this.operator.startsWith("<") && comp.operator.startsWith("<")) return true;
			if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) return true;
			if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) return true;
			if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) return true;
			return false;
		}
	};
	const parseOptions = require_parse_options();
	const { safeRe: re, t } = require_re();
	const cmp = require_cmp();
	const debug = require_debug();
	const SemVer = require_semver();
	const Range = require_range();
}));
// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJSMin(((exports, module) => {
	const { MAX_LENGTH, MAX_SAFE_BUILD_LENGTH, WHITESPACE_CHARACTERS } = require_constants$1();
	const whitespace = new Uint8Array(65536);
	for (const char of WHITESPACE_CHARACTERS) whitespace[char.charCodeAt(0)] = 1;
	const isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
	const isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
	const isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
	const isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
	const isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
	const isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
	const findDigitsEndIndex = (range, start, limit, digitRuns) => {
		if (!isDigit(range[start])) return start;
		if (start >= digitRuns.start && start < digitRuns.end) return Math.min(start + limit, digitRuns.end);
		if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) return Math.min(start + limit, digitRuns.previousEnd);
		let end = start + 1;
		while (isDigit(range[end])) end++;
		digitRuns.previousStart = digitRuns.start;
		digitRuns.previousEnd = digitRuns.end;
		digitRuns.start = start;
		digitRuns.end = end;
		return Math.min(start + limit, end);
	};
	const findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
		if (!loose && range[start] === "0") return start + 1;
		return findDigitsEndIndex(range, start, loose ? MAX_LENGTH : MAX_LENGTH + 1, digitRuns);
	};
	const findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
		const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH, digitRuns);
		if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
			let end = digitsEnd + 1;
			const limit = end + MAX_SAFE_BUILD_LENGTH;
			while (end < limit && isIdentifierCharacter(range[end])) end++;
			return end;
		}
		return findVersionNumberEndIndex(range, start, loose, digitRuns);
	};
	const findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
		const hyphen = range[start] === "-";
		if (!loose && !hyphen) return start;
		const identifierStart = start + (hyphen ? 1 : 0);
		let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
		if (end === identifierStart) {
			if (!loose || !hyphen) return start;
			end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
		}
		while (range[end] === ".") {
			const next = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findBuildIdentifierEndIndex = (range, start) => {
		let end = start;
		while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) end++;
		return end;
	};
	const findBuildEndIndex = (range, start) => {
		if (range[start] !== "+") return start;
		let end = findBuildIdentifierEndIndex(range, start + 1);
		if (end === start + 1) return start;
		while (range[end] === ".") {
			const next = findBuildIdentifierEndIndex(range, end + 1);
			if (next === end + 1) break;
			end = next;
		}
		return end;
	};
	const findLooseFullVersionEndIndex = (range, start, digitRuns) => {
		let end = start;
		for (let component = 0; component < 3; component++) {
			const next = findVersionNumberEndIndex(range, end, true, digitRuns);
			if (next === end) return start;
			end = next;
			if (component < 2) {
				if (range[end] !== ".") return start;
				end++;
			}
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
		if (isDigit(range[start])) return findVersionNumberEndIndex(range, start, false, digitRuns);
		return isVersionStart(range[start]) ? start + 1 : start;
	};
	const findPartialVersionEndIndex = (range, start, digitRuns) => {
		let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
		for (let component = 0; component < 2; component++) {
			if (range[end] !== ".") return end;
			const next = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
			if (next === end + 1) return end;
			end = next;
		}
		const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
		return findBuildEndIndex(range, prereleaseEnd);
	};
	const findVersionEndIndex = (range, start, digitRuns) => {
		const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
		return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
	};
	const findRemovableWhitespaceIndex = (range, matchStart) => {
		let position = matchStart;
		if (isWhitespace(range[position])) position++;
		if (range[position] === "<" || range[position] === ">") position++;
		if (range[position] === "=") position++;
		return isWhitespace(range[position]) ? position : -1;
	};
	const trimComparatorWhitespace = (range) => {
		let result = "";
		let copyFrom = 0;
		let cursor = 0;
		const digitRuns = {
			start: -1,
			end: -1,
			previousStart: -1,
			previousEnd: -1
		};
		while (cursor < range.length) {
			const matchStart = cursor;
			if (range[cursor] === "<" || range[cursor] === ">") cursor++;
			else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
				cursor++;
				continue;
			}
			while (cursor < range.length && isVersionPrefix(range[cursor])) cursor++;
			if (!isVersionStart(range[cursor])) continue;
			const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
			if (whitespacePosition !== -1) {
				result += range.slice(copyFrom, whitespacePosition);
				copyFrom = whitespacePosition + 1;
			}
			cursor = findVersionEndIndex(range, cursor, digitRuns);
		}
		return result + range.slice(copyFrom);
	};
	module.exports = trimComparatorWhitespace;
}));
// node_modules/semver/classes/range.js
var require_range = __commonJSMin(((exports, module) => {
	const SPACE_CHARACTERS = /\s+/g;
	module.exports = class Range {
		constructor(range, options) {
			options = parseOptions(options);
			if (range instanceof Range) {
				if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) return range;
				else return new Range(range.raw, options);
			}
			if (range instanceof Comparator) {
				this.raw = range.value;
				this.set = [[range]];
				this.formatted = void 0;
				return this;
			}
			this.options = options;
			this.loose = !!options.loose;
			this.includePrerelease = !!options.includePrerelease;
			this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
			this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
			if (!this.set.length) throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
			if (this.set.length > 1) {
				const first = this.set[0];
				this.set = this.set.filter((c) => !isNullSet(c[0]));
				if (this.set.length === 0) this.set = [first];
				else if (this.set.length > 1) {
					for (const c of this.set) if (c.length === 1 && isAny(c[0])) {
						this.set = [c];
						break;
					}
				}
			}
			this.formatted = void 0;
		}
		get range() {
			if (this.formatted === void 0) {
				this.formatted = "";
				for (let i = 0; i < this.set.length; i++) {
					if (i > 0) this.formatted += "||";
					const comps = this.set[i];
					for (let k = 0; k < comps.length; k++) {
						if (k > 0) this.formatted += " ";
						this.formatted += comps[k].toString().trim();
					}
				}
			}
			return this.formatted;
		}
		format() {
			return this.range;
		}
		toString() {
			return this.range;
		}
		parseRange(range) {
			range = range.replace(BUILDSTRIPRE, "");
			const memoKey = ((this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE)) + ":" + range;
			const cached = cache.get(memoKey);
			if (cached) return cached;
			const loose = this.options.loose;
			const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
			range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
			debug("hyphen replace", range);
			range = trimComparatorWhitespace(range);
			debug("comparator trim", range);
			range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
			debug("tilde trim", range);
			range = range.replace(re[t.CARETTRIM], caretTrimReplace);
			debug("caret trim", range);
			let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
			if (loose) rangeList = rangeList.filter((comp) => {
				debug("loose invalid filter", comp, this.options);
				return !!comp.match(re[t.COMPARATORLOOSE]);
			});
			debug("range list", rangeList);
			const rangeMap = new Map();
			const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
			for (const comp of comparators) {
				if (isNullSet(comp)) return [comp];
				rangeMap.set(comp.value, comp);
			}
			if (rangeMap.size > 1 && rangeMap.has("")) rangeMap.delete("");
			const result = [...rangeMap.values()];
			cache.set(memoKey, result);
			return result;
		}
		intersects(range, options) {
			if (!(range instanceof Range)) throw new TypeError("a Range is required");
			return this.set.some((thisComparators) => {
				return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
					return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
						return rangeComparators.every((rangeComparator) => {
							return thisComparator.intersects(rangeComparator, options);
						});
					});
				});
			});
		}
		test(version) {
			if (!version) return false;
			if (typeof version === "string") try {
				version = new SemVer(version, this.options);
			} catch (er) {
				return false;
			}
			for (let i = 0; i < this.set.length; i++) if (testSet(this.set[i], version, this.options)) return true;
			return false;
		}
	};
	const cache = new (require_lrucache())();
	const parseOptions = require_parse_options();
	const Comparator = require_comparator();
	const debug = require_debug();
	const SemVer = require_semver();
	const trimComparatorWhitespace = require_trim_comparator_whitespace();
	const { safeRe: re, src, t, tildeTrimReplace, caretTrimReplace } = require_re();
	const { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants$1();
	const BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
	const isNullSet = (c) => c.value === "<0.0.0-0";
	const isAny = (c) => c.value === "";
	const isSatisfiable = (comparators, options) => {
		let result = true;
		const remainingComparators = comparators.slice();
		let testComparator = remainingComparators.pop();
		while (result && remainingComparators.length) {
			result = remainingComparators.every((otherComparator) => {
				return testComparator.intersects(otherComparator, options);
			});
			testComparator = remainingComparators.pop();
		}
		return result;
	};
	const parseComparator = (comp, options) => {
		comp = comp.replace(re[t.BUILD], "");
		debug("comp", comp, options);
		comp = replaceCarets(comp, options);
		debug("caret", comp);
		comp = replaceTildes(comp, options);
		debug("tildes", comp);
		comp = replaceXRanges(comp, options);
		debug("xrange", comp);
		comp = replaceStars(comp, options);
		debug("stars", comp);
		return comp;
	};
	const isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
	const invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
	const replaceTildes = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
	};
	const replaceTilde = (comp, options) => {
		const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("tilde", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
			else if (pr) {
				debug("replaceTilde pr", pr);
				ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
			} else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
			debug("tilde return", ret);
			return ret;
		});
	};
	const replaceCarets = (comp, options) => {
		return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
	};
	const replaceCaret = (comp, options) => {
		debug("caret", comp, options);
		const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
		const z = options.includePrerelease ? "-0" : "";
		return comp.replace(r, (_, M, m, p, pr) => {
			debug("caret", comp, _, M, m, p, pr);
			let ret;
			if (isX(M)) ret = "";
			else if (isX(m)) ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
			else if (isX(p)) {
				if (M === "0") ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
				else ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
			} else if (pr) {
				debug("replaceCaret pr", pr);
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
			} else {
				debug("no pr");
				if (M === "0") {
					if (m === "0") ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
					else ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
				} else ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
			}
			debug("caret return", ret);
			return ret;
		});
	};
	const replaceXRanges = (comp, options) => {
		debug("replaceXRanges", comp, options);
		return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
	};
	const replaceXRange = (comp, options) => {
		comp = comp.trim();
		const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
		return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
			debug("xRange", comp, ret, gtlt, M, m, p, pr);
			if (invalidXRangeOrder(M, m, p)) return comp;
			const xM = isX(M);
			const xm = xM || isX(m);
			const xp = xm || isX(p);
			const anyX = xp;
			if (gtlt === "=" && anyX) gtlt = "";
			pr = options.includePrerelease ? "-0" : "";
			if (xM) {
				if (gtlt === ">" || gtlt === "<") ret = "<0.0.0-0";
				else ret = "*";
			} else if (gtlt && anyX) {
				if (xm) m = 0;
				p = 0;
				if (gtlt === ">") {
					gtlt = ">=";
					if (xm) {
						M = +M + 1;
						m = 0;
						p = 0;
					} else {
						m = +m + 1;
						p = 0;
					}
				} else if (gtlt === "<=") {
					gtlt = "<";
					if (xm) M = +M + 1;
					else m = +m + 1;
				}
				if (gtlt === "<") pr = "-0";
				ret = `${gtlt + M}.${m}.${p}${pr}`;
			} else if (xm) ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
			else if (xp) ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
			debug("xRange return", ret);
			return ret;
		});
	};
	const replaceStars = (comp, options) => {
		debug("replaceStars", comp, options);
		return comp.trim().replace(re[t.STAR], "");
	};
	const replaceGTE0 = (comp, options) => {
		debug("replaceGTE0", comp, options);
		return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
	};
	const hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
		if (isX(fM)) from = "";
		else if (isX(fm)) from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
		else if (isX(fp)) from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
		else if (fpr) from = `>=${from}`;
		else from = `>=${from}${incPr ? "-0" : ""}`;
		if (isX(tM)) to = "";
		else if (isX(tm)) to = `<${+tM + 1}.0.0-0`;
		else if (isX(tp)) to = `<${tM}.${+tm + 1}.0-0`;
		else if (tpr) to = `<=${tM}.${tm}.${tp}-${tpr}`;
		else if (incPr) to = `<${tM}.${tm}.${+tp + 1}-0`;
		else to = `<=${to}`;
		return `${from} ${to}`.trim();
	};
	const testSet = (set, version, options) => {
		for (let i = 0; i < set.length; i++) if (!set[i].test(version)) return false;
		if (version.prerelease.length && !options.includePrerelease) {
			for (let i = 0; i < set.length; i++) {
				debug(set[i].semver);
				if (set[i].semver === Comparator.ANY) continue;
				if (set[i].semver.prerelease.length > 0) {
					const allowed = set[i].semver;
					if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) return true;
				}
			}
			return false;
		}
		return true;
	};
}));
// \0builtin:process
var require__builtin_process = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:process");
}));
// \0builtin:stream/consumers
var require_consumers = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:stream/consumers");
}));
// \0builtin:stream/promises
var require_promises = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:stream/promises");
}));
// \0builtin:v8
var require__builtin_v8 = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:v8");
}));
// src/cli/question.ts
var import__builtin_readline = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:readline");
}))();
async function ask(question, output, signal) {
	return /^y(?:es)?$/i.test((await askFor(question, output, signal, " [y/N]"))?.trim() ?? "");
}
async function askFor(question, output, signal, hint = "") {
	if (signal?.aborted) return void 0;
	output.write(`${output.paint("bold", printable(question))}${hint} `);
	const lines = (0, import__builtin_readline.createInterface)({
		input: process.stdin,
		terminal: false,
		signal
	});
	const answer = await new Promise((resolve) => {
		lines.once("line", resolve).once("close", () => resolve(void 0));
	});
	lines.close();
	if (answer === void 0) output.write("\n");
	return answer;
}
// src/cli/commands/release.ts
const planCommand = (invocation) => dryRun(invocation, plan);
const releaseCommand = (invocation) => invocation.flags.dryRun ? planCommand(invocation) : forReal(invocation, release);
function resumeCommand(invocation) {
	const { operands, flags } = invocation;
	return (flags.dryRun ? dryRun : forReal)(invocation, (request) => resume(request, operands[0], flags.dryRun));
}
async function dryRun({ request, screen, conclude }, run) {
	const result = await run(request);
	return conclude(result, (failed) => showReport(result, failed, screen));
}
async function forReal({ request, flags, screen, conclude }, run) {
	const asks = !flags.yes && process.stdin.isTTY;
	const dialogue = screen.out.isTerminal && !flags.json ? screen.out : screen.err;
	const planOutput = asks ? dialogue : flags.json ? void 0 : screen.out;
	let printed;
	const reporter = {
		...request.reporter,
		planned(planned) {
			screen.clearProgress();
			planOutput?.write(`${terminalReport(planned, planOutput.paint, "release")}\n`);
			if (planOutput === screen.out) printed = planned;
		}
	};
	if (asks) reporter.confirm = (question) => {
		screen.clearProgress();
		return ask(question, dialogue, request.signal);
	};
	const result = await run({
		...request,
		reporter
	});
	return conclude(result, (failed) => {
		const output = failed ? screen.err : screen.out;
		if (printed) output.write(terminalOutcome(result, printed, output.paint));
		else showReport(result, failed, screen);
	});
}
function showReport(result, failed, screen) {
	const output = failed && result.releases.length === 0 ? screen.err : screen.out;
	output.write(terminalReport(result, output.paint) + terminalVerdict(result, output.paint));
}
// src/cli/commands.ts
var import__builtin_console = require__builtin_console();
const COMMANDS = [
	{
		name: "plan",
		description: "Show what a release would do, and change nothing",
		load: async () => (await import("./stubs/cli-commands-release.js")).planCommand
	},
	{
		name: "release",
		description: "Stamp the version, commit, tag, push and publish",
		load: async () => (await import("./stubs/cli-commands-release.js")).releaseCommand
	},
	{
		name: "next",
		description: "Print the next version alone, or nothing if there is none",
		load: async () => (await import("./extra.js").then((n) => n.next_exports)).nextCommand
	},
	{
		name: "resume",
		operands: "[tag]",
		description: "Finish publishing a release that is already pushed",
		load: async () => (await import("./stubs/cli-commands-release.js")).resumeCommand
	},
	{
		name: "replay",
		operands: "[tag]",
		description: "Plan past releases again, and show what differs from what was committed",
		flags: { "--last <number>": "How many releases (default: 5, or the one that is named)" },
		givesWay: true,
		load: async () => (await import("./extra.js").then((n) => n.replay_exports)).replayCommand
	},
	{
		name: "build",
		description: "Write the distribution as a folder and an archive, and leave the sources alone",
		load: async () => (await import("./extra.js").then((n) => n.build_exports)).buildCommand
	},
	{
		name: "test",
		description: "Build the archive, unpack it and run its tests",
		load: async () => (await import("./extra.js").then((n) => n.build_exports)).testCommand
	},
	{
		name: "clean",
		description: "Remove what builds have made",
		load: async () => (await import("./extra.js").then((n) => n.build_exports)).cleanCommand
	},
	{
		name: "note",
		operands: "[text...]",
		description: "Add a note for the next release, as a change file or under the changelog's marker",
		flags: {
			"--type <type>": "Its step, or one of the project's types, such as bugfix",
			"--issue <id>": "The issue that it is about"
		},
		givesWay: true,
		load: async () => (await import("./extra.js").then((n) => n.note_exports)).noteCommand
	},
	{
		name: "init",
		description: "Say what is found in this project, and add the changelog marker and a workflow",
		load: async () => (await import("./extra.js").then((n) => n.init_exports)).initCommand
	},
	{
		name: "new",
		operands: "<name>",
		description: "Start a project from a blueprint",
		flags: {
			"-p, --profile <name>": "The blueprint: npm, action, python, perl, one of your own, or a path",
			"--abstract <text>": "What the project is, in one line"
		},
		load: async () => (await import("./liquidjs.js").then((n) => n.new_exports)).newCommand
	},
	{
		name: "bake",
		description: "Print the config with its bundles and all that was detected written out",
		flags: { "-o, --output <file>": "Write it to this file, as YAML if that ends in .yml" },
		load: async () => (await import("./import-meta-resolve.js").then((n) => n.bake_exports)).bakeCommand
	},
	{
		name: "plugins",
		description: "Show what runs in each phase, and where each setting came from",
		load: async () => (await import("./extra.js").then((n) => n.plugins_exports)).pluginsCommand
	},
	{
		name: "authordeps",
		description: "List the npm packages or Perl modules that the config needs",
		flags: { "--missing": "Only those that are not installed, or are too old" },
		load: async () => (await import("./import-meta-resolve.js").then((n) => n.authordeps_exports)).authordepsCommand
	}
];
// node_modules/commander/lib/error.js
var require_error = __commonJSMin(((exports) => {
	var CommanderError = class extends Error {
		constructor(exitCode, code, message) {
			super(message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
			this.code = code;
			this.exitCode = exitCode;
			this.nestedError = void 0;
		}
	};
	var InvalidArgumentError = class extends CommanderError {
		constructor(message) {
			super(1, "commander.invalidArgument", message);
			Error.captureStackTrace(this, this.constructor);
			this.name = this.constructor.name;
		}
	};
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
}));
// node_modules/commander/lib/argument.js
var require_argument = __commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Argument = class {
		constructor(name, description) {
			this.description = description || "";
			this.variadic = false;
			this.parseArg = void 0;
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.argChoices = void 0;
			switch (name[0]) {
				case "<":
					this.required = true;
					this._name = name.slice(1, -1);
					break;
				case "[":
					this.required = false;
					this._name = name.slice(1, -1);
					break;
				default:
					this.required = true;
					this._name = name;
			}
			if (this._name.endsWith("...")) {
				this.variadic = true;
				this._name = this._name.slice(0, -3);
			}
		}
		name() {
			return this._name;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		argRequired() {
			this.required = true;
			return this;
		}
		argOptional() {
			this.required = false;
			return this;
		}
	};
	function humanReadableArgName(arg) {
		const nameOutput = arg.name() + (arg.variadic === true ? "..." : "");
		return arg.required ? "<" + nameOutput + ">" : "[" + nameOutput + "]";
	}
	exports.Argument = Argument;
	exports.humanReadableArgName = humanReadableArgName;
}));
// node_modules/commander/lib/help.js
var require_help = __commonJSMin(((exports) => {
	const { humanReadableArgName } = require_argument();
	var Help = class {
		constructor() {
			this.helpWidth = void 0;
			this.minWidthToWrap = 40;
			this.sortSubcommands = false;
			this.sortOptions = false;
			this.showGlobalOptions = false;
		}
		prepareContext(contextOptions) {
			this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
		}
		visibleCommands(cmd) {
			const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
			const helpCommand = cmd._getHelpCommand();
			if (helpCommand && !helpCommand._hidden) visibleCommands.push(helpCommand);
			if (this.sortSubcommands) visibleCommands.sort((a, b) => {
				return a.name().localeCompare(b.name());
			});
			return visibleCommands;
		}
		compareOptions(a, b) {
			const getSortKey = (option) => {
				return option.short ? option.short.replace(/^-/, "") : option.long.replace(/^--/, "");
			};
			return getSortKey(a).localeCompare(getSortKey(b));
		}
		visibleOptions(cmd) {
			const visibleOptions = cmd.options.filter((option) => !option.hidden);
			const helpOption = cmd._getHelpOption();
			if (helpOption && !helpOption.hidden) {
				const removeShort = helpOption.short && cmd._findOption(helpOption.short);
				const removeLong = helpOption.long && cmd._findOption(helpOption.long);
				if (!removeShort && !removeLong) visibleOptions.push(helpOption);
				else if (helpOption.long && !removeLong) visibleOptions.push(cmd.createOption(helpOption.long, helpOption.description));
				else if (helpOption.short && !removeShort) visibleOptions.push(cmd.createOption(helpOption.short, helpOption.description));
			}
			if (this.sortOptions) visibleOptions.sort(this.compareOptions);
			return visibleOptions;
		}
		visibleGlobalOptions(cmd) {
			if (!this.showGlobalOptions) return [];
			const globalOptions = [];
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) {
				const visibleOptions = ancestorCmd.options.filter((option) => !option.hidden);
				globalOptions.push(...visibleOptions);
			}
			if (this.sortOptions) globalOptions.sort(this.compareOptions);
			return globalOptions;
		}
		visibleArguments(cmd) {
			if (cmd._argsDescription) cmd.registeredArguments.forEach((argument) => {
				argument.description = argument.description || cmd._argsDescription[argument.name()] || "";
			});
			if (cmd.registeredArguments.find((argument) => argument.description)) return cmd.registeredArguments;
			return [];
		}
		subcommandTerm(cmd) {
			const args = cmd.registeredArguments.map((arg) => humanReadableArgName(arg)).join(" ");
			return cmd._name + (cmd._aliases[0] ? "|" + cmd._aliases[0] : "") + (cmd.options.length ? " [options]" : "") + (args ? " " + args : "");
		}
		optionTerm(option) {
			return option.flags;
		}
		argumentTerm(argument) {
			return argument.name();
		}
		longestSubcommandTermLength(cmd, helper) {
			return helper.visibleCommands(cmd).reduce((max, command) => {
				return Math.max(max, this.displayWidth(helper.styleSubcommandTerm(helper.subcommandTerm(command))));
			}, 0);
		}
		longestOptionTermLength(cmd, helper) {
			return helper.visibleOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestGlobalOptionTermLength(cmd, helper) {
			return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
				return Math.max(max, this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))));
			}, 0);
		}
		longestArgumentTermLength(cmd, helper) {
			return helper.visibleArguments(cmd).reduce((max, argument) => {
				return Math.max(max, this.displayWidth(helper.styleArgumentTerm(helper.argumentTerm(argument))));
			}, 0);
		}
		commandUsage(cmd) {
			let cmdName = cmd._name;
			if (cmd._aliases[0]) cmdName = cmdName + "|" + cmd._aliases[0];
			let ancestorCmdNames = "";
			for (let ancestorCmd = cmd.parent; ancestorCmd; ancestorCmd = ancestorCmd.parent) ancestorCmdNames = ancestorCmd.name() + " " + ancestorCmdNames;
			return ancestorCmdNames + cmdName + " " + cmd.usage();
		}
		commandDescription(cmd) {
			return cmd.description();
		}
		subcommandDescription(cmd) {
			return cmd.summary() || cmd.description();
		}
		optionDescription(option) {
			const extraInfo = [];
			if (option.argChoices) extraInfo.push(`choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (option.defaultValue !== void 0) {
				if (option.required || option.optional || option.isBoolean() && typeof option.defaultValue === "boolean") extraInfo.push(`default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`);
			}
			if (option.presetArg !== void 0 && option.optional) extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
			if (option.envVar !== void 0) extraInfo.push(`env: ${option.envVar}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (option.description) return `${option.description} ${extraDescription}`;
				return extraDescription;
			}
			return option.description;
		}
		argumentDescription(argument) {
			const extraInfo = [];
			if (argument.argChoices) extraInfo.push(`choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(", ")}`);
			if (argument.defaultValue !== void 0) extraInfo.push(`default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`);
			if (extraInfo.length > 0) {
				const extraDescription = `(${extraInfo.join(", ")})`;
				if (argument.description) return `${argument.description} ${extraDescription}`;
				return extraDescription;
			}
			return argument.description;
		}
		formatItemList(heading, items, helper) {
			if (items.length === 0) return [];
			return [
				helper.styleTitle(heading),
				...items,
				""
			];
		}
		groupItems(unsortedItems, visibleItems, getGroup) {
			const result = new Map();
			unsortedItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
			});
			visibleItems.forEach((item) => {
				const group = getGroup(item);
				if (!result.has(group)) result.set(group, []);
				result.get(group).push(item);
			});
			return result;
		}
		formatHelp(cmd, helper) {
			const termWidth = helper.padWidth(cmd, helper);
			const helpWidth = helper.helpWidth ?? 80;
			function callFormatItem(term, description) {
				return helper.formatItem(term, termWidth, description, helper);
			}
			let output = [`${helper.styleTitle("Usage:")} ${helper.styleUsage(helper.commandUsage(cmd))}`, ""];
			const commandDescription = helper.commandDescription(cmd);
			if (commandDescription.length > 0) output = output.concat([helper.boxWrap(helper.styleCommandDescription(commandDescription), helpWidth), ""]);
			const argumentList = helper.visibleArguments(cmd).map((argument) => {
				return callFormatItem(helper.styleArgumentTerm(helper.argumentTerm(argument)), helper.styleArgumentDescription(helper.argumentDescription(argument)));
			});
			output = output.concat(this.formatItemList("Arguments:", argumentList, helper));
			this.groupItems(cmd.options, helper.visibleOptions(cmd), (option) => option.helpGroupHeading ?? "Options:").forEach((options, group) => {
				const optionList = options.map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList(group, optionList, helper));
			});
			if (helper.showGlobalOptions) {
				const globalOptionList = helper.visibleGlobalOptions(cmd).map((option) => {
					return callFormatItem(helper.styleOptionTerm(helper.optionTerm(option)), helper.styleOptionDescription(helper.optionDescription(option)));
				});
				output = output.concat(this.formatItemList("Global Options:", globalOptionList, helper));
			}
			this.groupItems(cmd.commands, helper.visibleCommands(cmd), (sub) => sub.helpGroup() || "Commands:").forEach((commands, group) => {
				const commandList = commands.map((sub) => {
					return callFormatItem(helper.styleSubcommandTerm(helper.subcommandTerm(sub)), helper.styleSubcommandDescription(helper.subcommandDescription(sub)));
				});
				output = output.concat(this.formatItemList(group, commandList, helper));
			});
			return output.join("\n");
		}
		displayWidth(str) {
			return stripColor(str).length;
		}
		styleTitle(str) {
			return str;
		}
		styleUsage(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word === "[command]") return this.styleSubcommandText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleCommandText(word);
			}).join(" ");
		}
		styleCommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleOptionDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleSubcommandDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleArgumentDescription(str) {
			return this.styleDescriptionText(str);
		}
		styleDescriptionText(str) {
			return str;
		}
		styleOptionTerm(str) {
			return this.styleOptionText(str);
		}
		styleSubcommandTerm(str) {
			return str.split(" ").map((word) => {
				if (word === "[options]") return this.styleOptionText(word);
				if (word[0] === "[" || word[0] === "<") return this.styleArgumentText(word);
				return this.styleSubcommandText(word);
			}).join(" ");
		}
		styleArgumentTerm(str) {
			return this.styleArgumentText(str);
		}
		styleOptionText(str) {
			return str;
		}
		styleArgumentText(str) {
			return str;
		}
		styleSubcommandText(str) {
			return str;
		}
		styleCommandText(str) {
			return str;
		}
		padWidth(cmd, helper) {
			return Math.max(helper.longestOptionTermLength(cmd, helper), helper.longestGlobalOptionTermLength(cmd, helper), helper.longestSubcommandTermLength(cmd, helper), helper.longestArgumentTermLength(cmd, helper));
		}
		preformatted(str) {
			return /\n[^\S\r\n]/.test(str);
		}
		formatItem(term, termWidth, description, helper) {
			const itemIndent = 2;
			const itemIndentStr = " ".repeat(itemIndent);
			if (!description) return itemIndentStr + term;
			const paddedTerm = term.padEnd(termWidth + term.length - helper.displayWidth(term));
			const spacerWidth = 2;
			const remainingWidth = (this.helpWidth ?? 80) - termWidth - spacerWidth - itemIndent;
			let formattedDescription;
			if (remainingWidth < this.minWidthToWrap || helper.preformatted(description)) formattedDescription = description;
			else formattedDescription = helper.boxWrap(description, remainingWidth).replace(/\n/g, "\n" + " ".repeat(termWidth + spacerWidth));
			return itemIndentStr + paddedTerm + " ".repeat(spacerWidth) + formattedDescription.replace(/\n/g, `\n${itemIndentStr}`);
		}
		boxWrap(str, width) {
			if (width < this.minWidthToWrap) return str;
			const rawLines = str.split(/\r\n|\n/);
			const chunkPattern = /[\s]*[^\s]+/g;
			const wrappedLines = [];
			rawLines.forEach((line) => {
				const chunks = line.match(chunkPattern);
				if (chunks === null) {
					wrappedLines.push("");
					return;
				}
				let sumChunks = [chunks.shift()];
				let sumWidth = this.displayWidth(sumChunks[0]);
				chunks.forEach((chunk) => {
					const visibleWidth = this.displayWidth(chunk);
					if (sumWidth + visibleWidth <= width) {
						sumChunks.push(chunk);
						sumWidth += visibleWidth;
						return;
					}
					wrappedLines.push(sumChunks.join(""));
					const nextChunk = chunk.trimStart();
					sumChunks = [nextChunk];
					sumWidth = this.displayWidth(nextChunk);
				});
				wrappedLines.push(sumChunks.join(""));
			});
			return wrappedLines.join("\n");
		}
	};
	function stripColor(str) {
		return str.replace(/\x1b\[\d*(;\d*)*m/g, "");
	}
	exports.Help = Help;
	exports.stripColor = stripColor;
}));
// node_modules/commander/lib/option.js
var require_option = __commonJSMin(((exports) => {
	const { InvalidArgumentError } = require_error();
	var Option = class {
		constructor(flags, description) {
			this.flags = flags;
			this.description = description || "";
			this.required = flags.includes("<");
			this.optional = flags.includes("[");
			this.variadic = /\w\.\.\.[>\]]$/.test(flags);
			this.mandatory = false;
			const optionFlags = splitOptionFlags(flags);
			this.short = optionFlags.shortFlag;
			this.long = optionFlags.longFlag;
			this.negate = false;
			if (this.long) this.negate = this.long.startsWith("--no-");
			this.defaultValue = void 0;
			this.defaultValueDescription = void 0;
			this.presetArg = void 0;
			this.envVar = void 0;
			this.parseArg = void 0;
			this.hidden = false;
			this.argChoices = void 0;
			this.conflictsWith = [];
			this.implied = void 0;
			this.helpGroupHeading = void 0;
		}
		default(value, description) {
			this.defaultValue = value;
			this.defaultValueDescription = description;
			return this;
		}
		preset(arg) {
			this.presetArg = arg;
			return this;
		}
		conflicts(names) {
			this.conflictsWith = this.conflictsWith.concat(names);
			return this;
		}
		implies(impliedOptionValues) {
			let newImplied = impliedOptionValues;
			if (typeof impliedOptionValues === "string") newImplied = { [impliedOptionValues]: true };
			this.implied = Object.assign(this.implied || {}, newImplied);
			return this;
		}
		env(name) {
			this.envVar = name;
			return this;
		}
		argParser(fn) {
			this.parseArg = fn;
			return this;
		}
		makeOptionMandatory(mandatory = true) {
			this.mandatory = !!mandatory;
			return this;
		}
		hideHelp(hide = true) {
			this.hidden = !!hide;
			return this;
		}
		_collectValue(value, previous) {
			if (previous === this.defaultValue || !Array.isArray(previous)) return [value];
			previous.push(value);
			return previous;
		}
		choices(values) {
			this.argChoices = values.slice();
			this.parseArg = (arg, previous) => {
				if (!this.argChoices.includes(arg)) throw new InvalidArgumentError(`Allowed choices are ${this.argChoices.join(", ")}.`);
				if (this.variadic) return this._collectValue(arg, previous);
				return arg;
			};
			return this;
		}
		name() {
			if (this.long) return this.long.replace(/^--/, "");
			return this.short.replace(/^-/, "");
		}
		attributeName() {
			if (this.negate) return camelcase(this.name().replace(/^no-/, ""));
			return camelcase(this.name());
		}
		helpGroup(heading) {
			this.helpGroupHeading = heading;
			return this;
		}
		is(arg) {
			return this.short === arg || this.long === arg;
		}
		isBoolean() {
			return !this.required && !this.optional && !this.negate;
		}
	};
	var DualOptions = class {
		constructor(options) {
			this.positiveOptions = new Map();
			this.negativeOptions = new Map();
			this.dualOptions = new Set();
			options.forEach((option) => {
				if (option.negate) this.negativeOptions.set(option.attributeName(), option);
				else this.positiveOptions.set(option.attributeName(), option);
			});
			this.negativeOptions.forEach((value, key) => {
				if (this.positiveOptions.has(key)) this.dualOptions.add(key);
			});
		}
		valueFromOption(value, option) {
			const optionKey = option.attributeName();
			if (!this.dualOptions.has(optionKey)) return true;
			const preset = this.negativeOptions.get(optionKey).presetArg;
			const negativeValue = preset !== void 0 ? preset : false;
			return option.negate === (negativeValue === value);
		}
	};
	function camelcase(str) {
		return str.split("-").reduce((str, word) => {
			return str + word[0].toUpperCase() + word.slice(1);
		});
	}
	function splitOptionFlags(flags) {
		let shortFlag;
		let longFlag;
		const shortFlagExp = /^-[^-]$/;
		const longFlagExp = /^--[^-]/;
		const flagParts = flags.split(/[ |,]+/).concat("guard");
		if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
		if (!shortFlag && shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
		if (!shortFlag && longFlagExp.test(flagParts[0])) {
			shortFlag = longFlag;
			longFlag = flagParts.shift();
		}
		if (flagParts[0].startsWith("-")) {
			const unsupportedFlag = flagParts[0];
			const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
			if (/^-[^-][^-]/.test(unsupportedFlag)) throw new Error(`${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`);
			if (shortFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many short flags`);
			if (longFlagExp.test(unsupportedFlag)) throw new Error(`${baseError}
- too many long flags`);
			throw new Error(`${baseError}
- unrecognised flag format`);
		}
		if (shortFlag === void 0 && longFlag === void 0) throw new Error(`option creation failed due to no flags found in '${flags}'.`);
		return {
			shortFlag,
			longFlag
		};
	}
	exports.Option = Option;
	exports.DualOptions = DualOptions;
}));
// node_modules/commander/lib/suggestSimilar.js
var require_suggestSimilar = __commonJSMin(((exports) => {
	const maxDistance = 3;
	function editDistance(a, b) {
		if (Math.abs(a.length - b.length) > maxDistance) return Math.max(a.length, b.length);
		const d = [];
		for (let i = 0; i <= a.length; i++) d[i] = [i];
		for (let j = 0; j <= b.length; j++) d[0][j] = j;
		for (let j = 1; j <= b.length; j++) for (let i = 1; i <= a.length; i++) {
			let cost = 1;
			if (a[i - 1] === b[j - 1]) cost = 0;
			else cost = 1;
			d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + cost);
			if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
		}
		return d[a.length][b.length];
	}
	function suggestSimilar(word, candidates) {
		if (!candidates || candidates.length === 0) return "";
		candidates = Array.from(new Set(candidates));
		const searchingOptions = word.startsWith("--");
		if (searchingOptions) {
			word = word.slice(2);
			candidates = candidates.map((candidate) => candidate.slice(2));
		}
		let similar = [];
		let bestDistance = maxDistance;
		const minSimilarity = .4;
		candidates.forEach((candidate) => {
			if (candidate.length <= 1) return;
			const distance = editDistance(word, candidate);
			const length = Math.max(word.length, candidate.length);
			if ((length - distance) / length > minSimilarity) {
				if (distance < bestDistance) {
					bestDistance = distance;
					similar = [candidate];
				} else if (distance === bestDistance) similar.push(candidate);
			}
		});
		similar.sort((a, b) => a.localeCompare(b));
		if (searchingOptions) similar = similar.map((candidate) => `--${candidate}`);
		if (similar.length > 1) return `\n(Did you mean one of ${similar.join(", ")}?)`;
		if (similar.length === 1) return `\n(Did you mean ${similar[0]}?)`;
		return "";
	}
	exports.suggestSimilar = suggestSimilar;
}));
// node_modules/commander/lib/command.js
var require_command = __commonJSMin(((exports) => {
	const EventEmitter = require__builtin_events().EventEmitter;
	const childProcess = require__builtin_child_process();
	const path = require__builtin_path();
	const fs = require__builtin_fs();
	const process = require__builtin_process();
	const { Argument, humanReadableArgName } = require_argument();
	const { CommanderError } = require_error();
	const { Help, stripColor } = require_help();
	const { Option, DualOptions } = require_option();
	const { suggestSimilar } = require_suggestSimilar();
	function incrementNodeInspectorPort(args) {
		return args.map((arg) => {
			if (!arg.startsWith("--inspect")) return arg;
			let debugOption;
			let debugHost = "127.0.0.1";
			let debugPort = "9229";
			let match;
			if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) debugOption = match[1];
			else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null) {
				debugOption = match[1];
				if (/^\d+$/.test(match[3])) debugPort = match[3];
				else debugHost = match[3];
			} else if ((match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null) {
				debugOption = match[1];
				debugHost = match[3];
				debugPort = match[4];
			}
			if (debugOption && debugPort !== "0") return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
			return arg;
		});
	}
	function useColor() {
		if (process.env.NO_COLOR || process.env.FORCE_COLOR === "0" || process.env.FORCE_COLOR === "false") return false;
		if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== void 0) return true;
	}
	exports.Command = class Command extends EventEmitter {
		constructor(name) {
			super();
			this.commands = [];
			this.options = [];
			this.parent = null;
			this._allowUnknownOption = false;
			this._allowExcessArguments = false;
			this.registeredArguments = [];
			this._args = this.registeredArguments;
			this.args = [];
			this.rawArgs = [];
			this.processedArgs = [];
			this._scriptPath = null;
			this._name = name || "";
			this._optionValues = {};
			this._optionValueSources = {};
			this._storeOptionsAsProperties = false;
			this._actionHandler = null;
			this._executableHandler = false;
			this._executableFile = null;
			this._executableDir = null;
			this._defaultCommandName = null;
			this._exitCallback = null;
			this._aliases = [];
			this._combineFlagAndOptionalValue = true;
			this._description = "";
			this._summary = "";
			this._argsDescription = void 0;
			this._enablePositionalOptions = false;
			this._passThroughOptions = false;
			this._lifeCycleHooks = {};
			this._showHelpAfterError = false;
			this._showSuggestionAfterError = true;
			this._savedState = null;
			this._outputConfiguration = {
				writeOut: (str) => process.stdout.write(str),
				writeErr: (str) => process.stderr.write(str),
				outputError: (str, write) => write(str),
				getOutHelpWidth: () => process.stdout.isTTY ? process.stdout.columns : void 0,
				getErrHelpWidth: () => process.stderr.isTTY ? process.stderr.columns : void 0,
				getOutHasColors: () => useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
				getErrHasColors: () => useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
				stripColor: (str) => stripColor(str)
			};
			this._hidden = false;
			this._helpOption = void 0;
			this._addImplicitHelpCommand = void 0;
			this._helpCommand = void 0;
			this._helpConfiguration = {};
			this._helpGroupHeading = void 0;
			this._defaultCommandGroup = void 0;
			this._defaultOptionGroup = void 0;
		}
		copyInheritedSettings(sourceCommand) {
			this._outputConfiguration = sourceCommand._outputConfiguration;
			this._helpOption = sourceCommand._helpOption;
			this._helpCommand = sourceCommand._helpCommand;
			this._helpConfiguration = sourceCommand._helpConfiguration;
			this._exitCallback = sourceCommand._exitCallback;
			this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
			this._combineFlagAndOptionalValue = sourceCommand._combineFlagAndOptionalValue;
			this._allowExcessArguments = sourceCommand._allowExcessArguments;
			this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
			this._showHelpAfterError = sourceCommand._showHelpAfterError;
			this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;
			return this;
		}
		_getCommandAndAncestors() {
			const result = [];
			for (let command = this; command; command = command.parent) result.push(command);
			return result;
		}
		command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
			let desc = actionOptsOrExecDesc;
			let opts = execOpts;
			if (typeof desc === "object" && desc !== null) {
				opts = desc;
				desc = null;
			}
			opts = opts || {};
			const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);
			const cmd = this.createCommand(name);
			if (desc) {
				cmd.description(desc);
				cmd._executableHandler = true;
			}
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			cmd._hidden = !!(opts.noHelp || opts.hidden);
			cmd._executableFile = opts.executableFile || null;
			if (args) cmd.arguments(args);
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd.copyInheritedSettings(this);
			if (desc) return this;
			return cmd;
		}
		createCommand(name) {
			return new Command(name);
		}
		createHelp() {
			return Object.assign(new Help(), this.configureHelp());
		}
		configureHelp(configuration) {
			if (configuration === void 0) return this._helpConfiguration;
			this._helpConfiguration = configuration;
			return this;
		}
		configureOutput(configuration) {
			if (configuration === void 0) return this._outputConfiguration;
			this._outputConfiguration = {
				...this._outputConfiguration,
				...configuration
			};
			return this;
		}
		showHelpAfterError(displayHelp = true) {
			if (typeof displayHelp !== "string") displayHelp = !!displayHelp;
			this._showHelpAfterError = displayHelp;
			return this;
		}
		showSuggestionAfterError(displaySuggestion = true) {
			this._showSuggestionAfterError = !!displaySuggestion;
			return this;
		}
		addCommand(cmd, opts) {
			if (!cmd._name) throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
			opts = opts || {};
			if (opts.isDefault) this._defaultCommandName = cmd._name;
			if (opts.noHelp || opts.hidden) cmd._hidden = true;
			this._registerCommand(cmd);
			cmd.parent = this;
			cmd._checkForBrokenPassThrough();
			return this;
		}
		createArgument(name, description) {
			return new Argument(name, description);
		}
		argument(name, description, parseArg, defaultValue) {
			const argument = this.createArgument(name, description);
			if (typeof parseArg === "function") argument.default(defaultValue).argParser(parseArg);
			else argument.default(parseArg);
			this.addArgument(argument);
			return this;
		}
		arguments(names) {
			names.trim().split(/ +/).forEach((detail) => {
				this.argument(detail);
			});
			return this;
		}
		addArgument(argument) {
			const previousArgument = this.registeredArguments.slice(-1)[0];
			if (previousArgument?.variadic) throw new Error(`only the last argument can be variadic '${previousArgument.name()}'`);
			if (argument.required && argument.defaultValue !== void 0 && argument.parseArg === void 0) throw new Error(`a default value for a required argument is never used: '${argument.name()}'`);
			this.registeredArguments.push(argument);
			return this;
		}
		helpCommand(enableOrNameAndArgs, description) {
			if (typeof enableOrNameAndArgs === "boolean") {
				this._addImplicitHelpCommand = enableOrNameAndArgs;
				if (enableOrNameAndArgs && this._defaultCommandGroup) this._initCommandGroup(this._getHelpCommand());
				return this;
			}
			const [, helpName, helpArgs] = (enableOrNameAndArgs ?? "help [command]").match(/([^ ]+) *(.*)/);
			const helpDescription = description ?? "display help for command";
			const helpCommand = this.createCommand(helpName);
			helpCommand.helpOption(false);
			if (helpArgs) helpCommand.arguments(helpArgs);
			if (helpDescription) helpCommand.description(helpDescription);
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);
			return this;
		}
		addHelpCommand(helpCommand, deprecatedDescription) {
			if (typeof helpCommand !== "object") {
				this.helpCommand(helpCommand, deprecatedDescription);
				return this;
			}
			this._addImplicitHelpCommand = true;
			this._helpCommand = helpCommand;
			this._initCommandGroup(helpCommand);
			return this;
		}
		_getHelpCommand() {
			if (this._addImplicitHelpCommand ?? (this.commands.length && !this._actionHandler && !this._findCommand("help"))) {
				if (this._helpCommand === void 0) this.helpCommand(void 0, void 0);
				return this._helpCommand;
			}
			return null;
		}
		hook(event, listener) {
			const allowedValues = [
				"preSubcommand",
				"preAction",
				"postAction"
			];
			if (!allowedValues.includes(event)) throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
			if (this._lifeCycleHooks[event]) this._lifeCycleHooks[event].push(listener);
			else this._lifeCycleHooks[event] = [listener];
			return this;
		}
		exitOverride(fn) {
			if (fn) this._exitCallback = fn;
			else this._exitCallback = (err) => {
				if (err.code !== "commander.executeSubCommandAsync") throw err;
			};
			return this;
		}
		_exit(exitCode, code, message) {
			if (this._exitCallback) this._exitCallback(new CommanderError(exitCode, code, message));
			process.exit(exitCode);
		}
		action(fn) {
			const listener = (args) => {
				const expectedArgsCount = this.registeredArguments.length;
				const actionArgs = args.slice(0, expectedArgsCount);
				if (this._storeOptionsAsProperties) actionArgs[expectedArgsCount] = this;
				else actionArgs[expectedArgsCount] = this.opts();
				actionArgs.push(this);
				return fn.apply(this, actionArgs);
			};
			this._actionHandler = listener;
			return this;
		}
		createOption(flags, description) {
			return new Option(flags, description);
		}
		_callParseArg(target, value, previous, invalidArgumentMessage) {
			try {
				return target.parseArg(value, previous);
			} catch (err) {
				if (err.code === "commander.invalidArgument") {
					const message = `${invalidArgumentMessage} ${err.message}`;
					this.error(message, {
						exitCode: err.exitCode,
						code: err.code
					});
				}
				throw err;
			}
		}
		_registerOption(option) {
			const matchingOption = option.short && this._findOption(option.short) || option.long && this._findOption(option.long);
			if (matchingOption) {
				const matchingFlag = option.long && this._findOption(option.long) ? option.long : option.short;
				throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
			}
			this._initOptionGroup(option);
			this.options.push(option);
		}
		_registerCommand(command) {
			const knownBy = (cmd) => {
				return [cmd.name()].concat(cmd.aliases());
			};
			const alreadyUsed = knownBy(command).find((name) => this._findCommand(name));
			if (alreadyUsed) {
				const existingCmd = knownBy(this._findCommand(alreadyUsed)).join("|");
				const newCmd = knownBy(command).join("|");
				throw new Error(`cannot add command '${newCmd}' as already have command '${existingCmd}'`);
			}
			this._initCommandGroup(command);
			this.commands.push(command);
		}
		addOption(option) {
			this._registerOption(option);
			const oname = option.name();
			const name = option.attributeName();
			if (option.negate) {
				const positiveLongFlag = option.long.replace(/^--no-/, "--");
				if (!this._findOption(positiveLongFlag)) this.setOptionValueWithSource(name, option.defaultValue === void 0 ? true : option.defaultValue, "default");
			} else if (option.defaultValue !== void 0) this.setOptionValueWithSource(name, option.defaultValue, "default");
			const handleOptionValue = (val, invalidValueMessage, valueSource) => {
				if (val == null && option.presetArg !== void 0) val = option.presetArg;
				const oldValue = this.getOptionValue(name);
				if (val !== null && option.parseArg) val = this._callParseArg(option, val, oldValue, invalidValueMessage);
				else if (val !== null && option.variadic) val = option._collectValue(val, oldValue);
				if (val == null) {
					if (option.negate) val = false;
					else if (option.isBoolean() || option.optional) val = true;
					else val = "";
				}
				this.setOptionValueWithSource(name, val, valueSource);
			};
			this.on("option:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "cli");
			});
			if (option.envVar) this.on("optionEnv:" + oname, (val) => {
				const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
				handleOptionValue(val, invalidValueMessage, "env");
			});
			return this;
		}
		_optionEx(config, flags, description, fn, defaultValue) {
			if (typeof flags === "object" && flags instanceof Option) throw new Error("To add an Option object use addOption() instead of option() or requiredOption()");
			const option = this.createOption(flags, description);
			option.makeOptionMandatory(!!config.mandatory);
			if (typeof fn === "function") option.default(defaultValue).argParser(fn);
			else if (fn instanceof RegExp) {
				const regex = fn;
				fn = (val, def) => {
					const m = regex.exec(val);
					return m ? m[0] : def;
				};
				option.default(defaultValue).argParser(fn);
			} else option.default(fn);
			return this.addOption(option);
		}
		option(flags, description, parseArg, defaultValue) {
			return this._optionEx({}, flags, description, parseArg, defaultValue);
		}
		requiredOption(flags, description, parseArg, defaultValue) {
			return this._optionEx({ mandatory: true }, flags, description, parseArg, defaultValue);
		}
		combineFlagAndOptionalValue(combine = true) {
			this._combineFlagAndOptionalValue = !!combine;
			return this;
		}
		allowUnknownOption(allowUnknown = true) {
			this._allowUnknownOption = !!allowUnknown;
			return this;
		}
		allowExcessArguments(allowExcess = true) {
			this._allowExcessArguments = !!allowExcess;
			return this;
		}
		enablePositionalOptions(positional = true) {
			this._enablePositionalOptions = !!positional;
			return this;
		}
		passThroughOptions(passThrough = true) {
			this._passThroughOptions = !!passThrough;
			this._checkForBrokenPassThrough();
			return this;
		}
		_checkForBrokenPassThrough() {
			if (this.parent && this._passThroughOptions && !this.parent._enablePositionalOptions) throw new Error(`passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`);
		}
		storeOptionsAsProperties(storeAsProperties = true) {
			if (this.options.length) throw new Error("call .storeOptionsAsProperties() before adding options");
			if (Object.keys(this._optionValues).length) throw new Error("call .storeOptionsAsProperties() before setting option values");
			this._storeOptionsAsProperties = !!storeAsProperties;
			return this;
		}
		getOptionValue(key) {
			if (this._storeOptionsAsProperties) return this[key];
			return this._optionValues[key];
		}
		setOptionValue(key, value) {
			return this.setOptionValueWithSource(key, value, void 0);
		}
		setOptionValueWithSource(key, value, source) {
			if (this._storeOptionsAsProperties) this[key] = value;
			else this._optionValues[key] = value;
			this._optionValueSources[key] = source;
			return this;
		}
		getOptionValueSource(key) {
			return this._optionValueSources[key];
		}
		getOptionValueSourceWithGlobals(key) {
			let source;
			this._getCommandAndAncestors().forEach((cmd) => {
				if (cmd.getOptionValueSource(key) !== void 0) source = cmd.getOptionValueSource(key);
			});
			return source;
		}
		_prepareUserArgs(argv, parseOptions) {
			if (argv !== void 0 && !Array.isArray(argv)) throw new Error("first parameter to parse must be array or undefined");
			parseOptions = parseOptions || {};
			if (argv === void 0 && parseOptions.from === void 0) {
				if (process.versions?.electron) parseOptions.from = "electron";
				const execArgv = process.execArgv ?? [];
				if (execArgv.includes("-e") || execArgv.includes("--eval") || execArgv.includes("-p") || execArgv.includes("--print")) parseOptions.from = "eval";
			}
			if (argv === void 0) argv = process.argv;
			this.rawArgs = argv.slice();
			let userArgs;
			switch (parseOptions.from) {
				case void 0:
				case "node":
					this._scriptPath = argv[1];
					userArgs = argv.slice(2);
					break;
				case "electron":
					if (process.defaultApp) {
						this._scriptPath = argv[1];
						userArgs = argv.slice(2);
					} else userArgs = argv.slice(1);
					break;
				case "user":
					userArgs = argv.slice(0);
					break;
				case "eval":
					userArgs = argv.slice(1);
					break;
				default: throw new Error(`unexpected parse option { from: '${parseOptions.from}' }`);
			}
			if (!this._name && this._scriptPath) this.nameFromFilename(this._scriptPath);
			this._name = this._name || "program";
			return userArgs;
		}
		parse(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			this._parseCommand([], userArgs);
			return this;
		}
		async parseAsync(argv, parseOptions) {
			this._prepareForParse();
			const userArgs = this._prepareUserArgs(argv, parseOptions);
			await this._parseCommand([], userArgs);
			return this;
		}
		_prepareForParse() {
			if (this._savedState === null) this.saveStateBeforeParse();
			else this.restoreStateBeforeParse();
		}
		saveStateBeforeParse() {
			this._savedState = {
				_name: this._name,
				_optionValues: { ...this._optionValues },
				_optionValueSources: { ...this._optionValueSources }
			};
		}
		restoreStateBeforeParse() {
			if (this._storeOptionsAsProperties) throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);
			this._name = this._savedState._name;
			this._scriptPath = null;
			this.rawArgs = [];
			this._optionValues = { ...this._savedState._optionValues };
			this._optionValueSources = { ...this._savedState._optionValueSources };
			this.args = [];
			this.processedArgs = [];
		}
		_checkForMissingExecutable(executableFile, executableDir, subcommandName) {
			if (fs.existsSync(executableFile)) return;
			const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDir ? `searched for local subcommand relative to directory '${executableDir}'` : "no directory for search for local subcommand, use .executableDir() to supply a custom directory"}`;
			throw new Error(executableMissing);
		}
		_executeSubCommand(subcommand, args) {
			args = args.slice();
			let launchWithNode = false;
			const sourceExt = [
				".js",
				".ts",
				".tsx",
				".mjs",
				".cjs"
			];
			function findFile(baseDir, baseName) {
				const localBin = path.resolve(baseDir, baseName);
				if (fs.existsSync(localBin)) return localBin;
				if (sourceExt.includes(path.extname(baseName))) return void 0;
				const foundExt = sourceExt.find((ext) => fs.existsSync(`${localBin}${ext}`));
				if (foundExt) return `${localBin}${foundExt}`;
			}
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			let executableFile = subcommand._executableFile || `${this._name}-${subcommand._name}`;
			let executableDir = this._executableDir || "";
			if (this._scriptPath) {
				let resolvedScriptPath;
				try {
					resolvedScriptPath = fs.realpathSync(this._scriptPath);
				} catch {
					resolvedScriptPath = this._scriptPath;
				}
				executableDir = path.resolve(path.dirname(resolvedScriptPath), executableDir);
			}
			if (executableDir) {
				let localFile = findFile(executableDir, executableFile);
				if (!localFile && !subcommand._executableFile && this._scriptPath) {
					const legacyName = path.basename(this._scriptPath, path.extname(this._scriptPath));
					if (legacyName !== this._name) localFile = findFile(executableDir, `${legacyName}-${subcommand._name}`);
				}
				executableFile = localFile || executableFile;
			}
			launchWithNode = sourceExt.includes(path.extname(executableFile));
			let proc;
			if (process.platform !== "win32") {
				if (launchWithNode) {
					args.unshift(executableFile);
					args = incrementNodeInspectorPort(process.execArgv).concat(args);
					proc = childProcess.spawn(process.argv[0], args, { stdio: "inherit" });
				} else proc = childProcess.spawn(executableFile, args, { stdio: "inherit" });
			} else {
				this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				args.unshift(executableFile);
				args = incrementNodeInspectorPort(process.execArgv).concat(args);
				proc = childProcess.spawn(process.execPath, args, { stdio: "inherit" });
			}
			if (!proc.killed) [
				"SIGUSR1",
				"SIGUSR2",
				"SIGTERM",
				"SIGINT",
				"SIGHUP"
			].forEach((signal) => {
				process.on(signal, () => {
					if (proc.killed === false && proc.exitCode === null) proc.kill(signal);
				});
			});
			const exitCallback = this._exitCallback;
			proc.on("close", (code) => {
				code = code ?? 1;
				if (!exitCallback) process.exit(code);
				else exitCallback(new CommanderError(code, "commander.executeSubCommandAsync", "(close)"));
			});
			proc.on("error", (err) => {
				if (err.code === "ENOENT") this._checkForMissingExecutable(executableFile, executableDir, subcommand._name);
				else if (err.code === "EACCES") throw new Error(`'${executableFile}' not executable`);
				if (!exitCallback) process.exit(1);
				else {
					const wrappedError = new CommanderError(1, "commander.executeSubCommandAsync", "(error)");
					wrappedError.nestedError = err;
					exitCallback(wrappedError);
				}
			});
			this.runningCommand = proc;
		}
		_dispatchSubcommand(commandName, operands, unknown) {
			const subCommand = this._findCommand(commandName);
			if (!subCommand) this.help({ error: true });
			subCommand._prepareForParse();
			let promiseChain;
			promiseChain = this._chainOrCallSubCommandHook(promiseChain, subCommand, "preSubcommand");
			promiseChain = this._chainOrCall(promiseChain, () => {
				if (subCommand._executableHandler) this._executeSubCommand(subCommand, operands.concat(unknown));
				else return subCommand._parseCommand(operands, unknown);
			});
			return promiseChain;
		}
		_dispatchHelpCommand(subcommandName) {
			if (!subcommandName) this.help();
			const subCommand = this._findCommand(subcommandName);
			if (subCommand && !subCommand._executableHandler) subCommand.help();
			return this._dispatchSubcommand(subcommandName, [], [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? "--help"]);
		}
		_checkNumberOfArguments() {
			this.registeredArguments.forEach((arg, i) => {
				if (arg.required && this.args[i] == null) this.missingArgument(arg.name());
			});
			if (this.registeredArguments.length > 0 && this.registeredArguments[this.registeredArguments.length - 1].variadic) return;
			if (this.args.length > this.registeredArguments.length) this._excessArguments(this.args);
		}
		_processArguments() {
			const myParseArg = (argument, value, previous) => {
				let parsedValue = value;
				if (value !== null && argument.parseArg) {
					const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
					parsedValue = this._callParseArg(argument, value, previous, invalidValueMessage);
				}
				return parsedValue;
			};
			this._checkNumberOfArguments();
			const processedArgs = [];
			this.registeredArguments.forEach((declaredArg, index) => {
				let value = declaredArg.defaultValue;
				if (declaredArg.variadic) {
					if (index < this.args.length) {
						value = this.args.slice(index);
						if (declaredArg.parseArg) value = value.reduce((processed, v) => {
							return myParseArg(declaredArg, v, processed);
						}, declaredArg.defaultValue);
					} else if (value === void 0) value = [];
				} else if (index < this.args.length) {
					value = this.args[index];
					if (declaredArg.parseArg) value = myParseArg(declaredArg, value, declaredArg.defaultValue);
				}
				processedArgs[index] = value;
			});
			this.processedArgs = processedArgs;
		}
		_chainOrCall(promise, fn) {
			if (promise?.then && typeof promise.then === "function") return promise.then(() => fn());
			return fn();
		}
		_chainOrCallHooks(promise, event) {
			let result = promise;
			const hooks = [];
			this._getCommandAndAncestors().reverse().filter((cmd) => cmd._lifeCycleHooks[event] !== void 0).forEach((hookedCommand) => {
				hookedCommand._lifeCycleHooks[event].forEach((callback) => {
					hooks.push({
						hookedCommand,
						callback
					});
				});
			});
			if (event === "postAction") hooks.reverse();
			hooks.forEach((hookDetail) => {
				result = this._chainOrCall(result, () => {
					return hookDetail.callback(hookDetail.hookedCommand, this);
				});
			});
			return result;
		}
		_chainOrCallSubCommandHook(promise, subCommand, event) {
			let result = promise;
			if (this._lifeCycleHooks[event] !== void 0) this._lifeCycleHooks[event].forEach((hook) => {
				result = this._chainOrCall(result, () => {
					return hook(this, subCommand);
				});
			});
			return result;
		}
		_parseCommand(operands, unknown) {
			const parsed = this.parseOptions(unknown);
			this._parseOptionsEnv();
			this._parseOptionsImplied();
			operands = operands.concat(parsed.operands);
			unknown = parsed.unknown;
			this.args = operands.concat(unknown);
			if (operands && this._findCommand(operands[0])) return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
			if (this._getHelpCommand() && operands[0] === this._getHelpCommand().name()) return this._dispatchHelpCommand(operands[1]);
			if (this._defaultCommandName) {
				this._outputHelpIfRequested(unknown);
				return this._dispatchSubcommand(this._defaultCommandName, operands, unknown);
			}
			if (this.commands.length && this.args.length === 0 && !this._actionHandler && !this._defaultCommandName) this.help({ error: true });
			this._outputHelpIfRequested(parsed.unknown);
			this._checkForMissingMandatoryOptions();
			this._checkForConflictingOptions();
			const checkForUnknownOptions = () => {
				if (parsed.unknown.length > 0) this.unknownOption(parsed.unknown[0]);
			};
			const commandEvent = `command:${this.name()}`;
			if (this._actionHandler) {
				checkForUnknownOptions();
				this._processArguments();
				let promiseChain;
				promiseChain = this._chainOrCallHooks(promiseChain, "preAction");
				promiseChain = this._chainOrCall(promiseChain, () => this._actionHandler(this.processedArgs));
				if (this.parent) promiseChain = this._chainOrCall(promiseChain, () => {
					this.parent.emit(commandEvent, operands, unknown);
				});
				promiseChain = this._chainOrCallHooks(promiseChain, "postAction");
				return promiseChain;
			}
			if (this.parent?.listenerCount(commandEvent)) {
				checkForUnknownOptions();
				this._processArguments();
				this.parent.emit(commandEvent, operands, unknown);
			} else if (operands.length) {
				if (this._findCommand("*")) return this._dispatchSubcommand("*", operands, unknown);
				if (this.listenerCount("command:*")) this.emit("command:*", operands, unknown);
				else if (this.commands.length) this.unknownCommand();
				else {
					checkForUnknownOptions();
					this._processArguments();
				}
			} else if (this.commands.length) {
				checkForUnknownOptions();
				this.help({ error: true });
			} else {
				checkForUnknownOptions();
				this._processArguments();
			}
		}
		_findCommand(name) {
			if (!name) return void 0;
			return this.commands.find((cmd) => cmd._name === name || cmd._aliases.includes(name));
		}
		_findOption(arg) {
			return this.options.find((option) => option.is(arg));
		}
		_checkForMissingMandatoryOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd.options.forEach((anOption) => {
					if (anOption.mandatory && cmd.getOptionValue(anOption.attributeName()) === void 0) cmd.missingMandatoryOptionValue(anOption);
				});
			});
		}
		_checkForConflictingLocalOptions() {
			const definedNonDefaultOptions = this.options.filter((option) => {
				const optionKey = option.attributeName();
				if (this.getOptionValue(optionKey) === void 0) return false;
				return this.getOptionValueSource(optionKey) !== "default";
			});
			definedNonDefaultOptions.filter((option) => option.conflictsWith.length > 0).forEach((option) => {
				const conflictingAndDefined = definedNonDefaultOptions.find((defined) => option.conflictsWith.includes(defined.attributeName()));
				if (conflictingAndDefined) this._conflictingOption(option, conflictingAndDefined);
			});
		}
		_checkForConflictingOptions() {
			this._getCommandAndAncestors().forEach((cmd) => {
				cmd._checkForConflictingLocalOptions();
			});
		}
		parseOptions(args) {
			const operands = [];
			const unknown = [];
			let dest = operands;
			function maybeOption(arg) {
				return arg.length > 1 && arg[0] === "-";
			}
			const negativeNumberArg = (arg) => {
				if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
				return !this._getCommandAndAncestors().some((cmd) => cmd.options.map((opt) => opt.short).some((short) => /^-\d$/.test(short)));
			};
			let activeVariadicOption = null;
			let activeGroup = null;
			let i = 0;
			while (i < args.length || activeGroup) {
				const arg = activeGroup ?? args[i++];
				activeGroup = null;
				if (arg === "--") {
					if (dest === unknown) dest.push(arg);
					dest.push(...args.slice(i));
					break;
				}
				if (activeVariadicOption && (!maybeOption(arg) || negativeNumberArg(arg))) {
					this.emit(`option:${activeVariadicOption.name()}`, arg);
					continue;
				}
				activeVariadicOption = null;
				if (maybeOption(arg)) {
					const option = this._findOption(arg);
					if (option) {
						if (option.required) {
							const value = args[i++];
							if (value === void 0) this.optionMissingArgument(option);
							this.emit(`option:${option.name()}`, value);
						} else if (option.optional) {
							let value = null;
							if (i < args.length && (!maybeOption(args[i]) || negativeNumberArg(args[i]))) value = args[i++];
							this.emit(`option:${option.name()}`, value);
						} else this.emit(`option:${option.name()}`);
						activeVariadicOption = option.variadic ? option : null;
						continue;
					}
				}
				if (arg.length > 2 && arg[0] === "-" && arg[1] !== "-") {
					const option = this._findOption(`-${arg[1]}`);
					if (option) {
						if (option.required || option.optional && this._combineFlagAndOptionalValue) this.emit(`option:${option.name()}`, arg.slice(2));
						else {
							this.emit(`option:${option.name()}`);
							activeGroup = `-${arg.slice(2)}`;
						}
						continue;
					}
				}
				if (/^--[^=]+=/.test(arg)) {
					const index = arg.indexOf("=");
					const option = this._findOption(arg.slice(0, index));
					if (option && (option.required || option.optional)) {
						this.emit(`option:${option.name()}`, arg.slice(index + 1));
						continue;
					}
				}
				if (dest === operands && maybeOption(arg) && !(this.commands.length === 0 && negativeNumberArg(arg))) dest = unknown;
				if ((this._enablePositionalOptions || this._passThroughOptions) && operands.length === 0 && unknown.length === 0) {
					if (this._findCommand(arg)) {
						operands.push(arg);
						unknown.push(...args.slice(i));
						break;
					} else if (this._getHelpCommand() && arg === this._getHelpCommand().name()) {
						operands.push(arg, ...args.slice(i));
						break;
					} else if (this._defaultCommandName) {
						unknown.push(arg, ...args.slice(i));
						break;
					}
				}
				if (this._passThroughOptions) {
					dest.push(arg, ...args.slice(i));
					break;
				}
				dest.push(arg);
			}
			return {
				operands,
				unknown
			};
		}
		opts() {
			if (this._storeOptionsAsProperties) {
				const result = {};
				const len = this.options.length;
				for (let i = 0; i < len; i++) {
					const key = this.options[i].attributeName();
					result[key] = key === this._versionOptionName ? this._version : this[key];
				}
				return result;
			}
			return this._optionValues;
		}
		optsWithGlobals() {
			return this._getCommandAndAncestors().reduce((combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()), {});
		}
		error(message, errorOptions) {
			this._outputConfiguration.outputError(`${message}\n`, this._outputConfiguration.writeErr);
			if (typeof this._showHelpAfterError === "string") this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
			else if (this._showHelpAfterError) {
				this._outputConfiguration.writeErr("\n");
				this.outputHelp({ error: true });
			}
			const config = errorOptions || {};
			const exitCode = config.exitCode || 1;
			const code = config.code || "commander.error";
			this._exit(exitCode, code, message);
		}
		_parseOptionsEnv() {
			this.options.forEach((option) => {
				if (option.envVar && option.envVar in process.env) {
					const optionKey = option.attributeName();
					if (this.getOptionValue(optionKey) === void 0 || [
						"default",
						"config",
						"env"
					].includes(this.getOptionValueSource(optionKey))) {
						if (option.required || option.optional) this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
						else this.emit(`optionEnv:${option.name()}`);
					}
				}
			});
		}
		_parseOptionsImplied() {
			const dualHelper = new DualOptions(this.options);
			const hasCustomOptionValue = (optionKey) => {
				return this.getOptionValue(optionKey) !== void 0 && !["default", "implied"].includes(this.getOptionValueSource(optionKey));
			};
			this.options.filter((option) => option.implied !== void 0 && hasCustomOptionValue(option.attributeName()) && dualHelper.valueFromOption(this.getOptionValue(option.attributeName()), option)).forEach((option) => {
				Object.keys(option.implied).filter((impliedKey) => !hasCustomOptionValue(impliedKey)).forEach((impliedKey) => {
					this.setOptionValueWithSource(impliedKey, option.implied[impliedKey], "implied");
				});
			});
		}
		missingArgument(name) {
			const message = `error: missing required argument '${name}'`;
			this.error(message, { code: "commander.missingArgument" });
		}
		optionMissingArgument(option) {
			const message = `error: option '${option.flags}' argument missing`;
			this.error(message, { code: "commander.optionMissingArgument" });
		}
		missingMandatoryOptionValue(option) {
			const message = `error: required option '${option.flags}' not specified`;
			this.error(message, { code: "commander.missingMandatoryOptionValue" });
		}
		_conflictingOption(option, conflictingOption) {
			const findBestOptionFromValue = (option) => {
				const optionKey = option.attributeName();
				const optionValue = this.getOptionValue(optionKey);
				const negativeOption = this.options.find((target) => target.negate && optionKey === target.attributeName());
				const positiveOption = this.options.find((target) => !target.negate && optionKey === target.attributeName());
				if (negativeOption && (negativeOption.presetArg === void 0 && optionValue === false || negativeOption.presetArg !== void 0 && optionValue === negativeOption.presetArg)) return negativeOption;
				return positiveOption || option;
			};
			const getErrorMessage = (option) => {
				const bestOption = findBestOptionFromValue(option);
				const optionKey = bestOption.attributeName();
				if (this.getOptionValueSource(optionKey) === "env") return `environment variable '${bestOption.envVar}'`;
				return `option '${bestOption.flags}'`;
			};
			const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
			this.error(message, { code: "commander.conflictingOption" });
		}
		unknownOption(flag) {
			if (this._allowUnknownOption) return;
			let suggestion = "";
			if (flag.startsWith("--") && this._showSuggestionAfterError) {
				let candidateFlags = [];
				let command = this;
				do {
					const moreFlags = command.createHelp().visibleOptions(command).filter((option) => option.long).map((option) => option.long);
					candidateFlags = candidateFlags.concat(moreFlags);
					command = command.parent;
				} while (command && !command._enablePositionalOptions);
				suggestion = suggestSimilar(flag, candidateFlags);
			}
			const message = `error: unknown option '${flag}'${suggestion}`;
			this.error(message, { code: "commander.unknownOption" });
		}
		_excessArguments(receivedArgs) {
			if (this._allowExcessArguments) return;
			const expected = this.registeredArguments.length;
			const s = expected === 1 ? "" : "s";
			const message = `error: too many arguments${this.parent ? ` for '${this.name()}'` : ""}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
			this.error(message, { code: "commander.excessArguments" });
		}
		unknownCommand() {
			const unknownName = this.args[0];
			let suggestion = "";
			if (this._showSuggestionAfterError) {
				const candidateNames = [];
				this.createHelp().visibleCommands(this).forEach((command) => {
					candidateNames.push(command.name());
					if (command.alias()) candidateNames.push(command.alias());
				});
				suggestion = suggestSimilar(unknownName, candidateNames);
			}
			const message = `error: unknown command '${unknownName}'${suggestion}`;
			this.error(message, { code: "commander.unknownCommand" });
		}
		version(str, flags, description) {
			if (str === void 0) return this._version;
			this._version = str;
			flags = flags || "-V, --version";
			description = description || "output the version number";
			const versionOption = this.createOption(flags, description);
			this._versionOptionName = versionOption.attributeName();
			this._registerOption(versionOption);
			this.on("option:" + versionOption.name(), () => {
				this._outputConfiguration.writeOut(`${str}\n`);
				this._exit(0, "commander.version", str);
			});
			return this;
		}
		description(str, argsDescription) {
			if (str === void 0 && argsDescription === void 0) return this._description;
			this._description = str;
			if (argsDescription) this._argsDescription = argsDescription;
			return this;
		}
		summary(str) {
			if (str === void 0) return this._summary;
			this._summary = str;
			return this;
		}
		alias(alias) {
			if (alias === void 0) return this._aliases[0];
			let command = this;
			if (this.commands.length !== 0 && this.commands[this.commands.length - 1]._executableHandler) command = this.commands[this.commands.length - 1];
			if (alias === command._name) throw new Error("Command alias can't be the same as its name");
			const matchingCommand = this.parent?._findCommand(alias);
			if (matchingCommand) {
				const existingCmd = [matchingCommand.name()].concat(matchingCommand.aliases()).join("|");
				throw new Error(`cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`);
			}
			command._aliases.push(alias);
			return this;
		}
		aliases(aliases) {
			if (aliases === void 0) return this._aliases;
			aliases.forEach((alias) => this.alias(alias));
			return this;
		}
		usage(str) {
			if (str === void 0) {
				if (this._usage) return this._usage;
				const args = this.registeredArguments.map((arg) => {
					return humanReadableArgName(arg);
				});
				return [].concat(this.options.length || this._helpOption !== null ? "[options]" : [], this.commands.length ? "[command]" : [], this.registeredArguments.length ? args : []).join(" ");
			}
			this._usage = str;
			return this;
		}
		name(str) {
			if (str === void 0) return this._name;
			this._name = str;
			return this;
		}
		helpGroup(heading) {
			if (heading === void 0) return this._helpGroupHeading ?? "";
			this._helpGroupHeading = heading;
			return this;
		}
		commandsGroup(heading) {
			if (heading === void 0) return this._defaultCommandGroup ?? "";
			this._defaultCommandGroup = heading;
			return this;
		}
		optionsGroup(heading) {
			if (heading === void 0) return this._defaultOptionGroup ?? "";
			this._defaultOptionGroup = heading;
			return this;
		}
		_initOptionGroup(option) {
			if (this._defaultOptionGroup && !option.helpGroupHeading) option.helpGroup(this._defaultOptionGroup);
		}
		_initCommandGroup(cmd) {
			if (this._defaultCommandGroup && !cmd.helpGroup()) cmd.helpGroup(this._defaultCommandGroup);
		}
		nameFromFilename(filename) {
			this._name = path.basename(filename, path.extname(filename));
			return this;
		}
		executableDir(path) {
			if (path === void 0) return this._executableDir;
			this._executableDir = path;
			return this;
		}
		helpInformation(contextOptions) {
			const helper = this.createHelp();
			const context = this._getOutputContext(contextOptions);
			helper.prepareContext({
				error: context.error,
				helpWidth: context.helpWidth,
				outputHasColors: context.hasColors
			});
			const text = helper.formatHelp(this, helper);
			if (context.hasColors) return text;
			return this._outputConfiguration.stripColor(text);
		}
		_getOutputContext(contextOptions) {
			contextOptions = contextOptions || {};
			const error = !!contextOptions.error;
			let baseWrite;
			let hasColors;
			let helpWidth;
			if (error) {
				baseWrite = (str) => this._outputConfiguration.writeErr(str);
				hasColors = this._outputConfiguration.getErrHasColors();
				helpWidth = this._outputConfiguration.getErrHelpWidth();
			} else {
				baseWrite = (str) => this._outputConfiguration.writeOut(str);
				hasColors = this._outputConfiguration.getOutHasColors();
				helpWidth = this._outputConfiguration.getOutHelpWidth();
			}
			const write = (str) => {
				if (!hasColors) str = this._outputConfiguration.stripColor(str);
				return baseWrite(str);
			};
			return {
				error,
				write,
				hasColors,
				helpWidth
			};
		}
		outputHelp(contextOptions) {
			let deprecatedCallback;
			if (typeof contextOptions === "function") {
				deprecatedCallback = contextOptions;
				contextOptions = void 0;
			}
			const outputContext = this._getOutputContext(contextOptions);
			const eventContext = {
				error: outputContext.error,
				write: outputContext.write,
				command: this
			};
			this._getCommandAndAncestors().reverse().forEach((command) => command.emit("beforeAllHelp", eventContext));
			this.emit("beforeHelp", eventContext);
			let helpInformation = this.helpInformation({ error: outputContext.error });
			if (deprecatedCallback) {
				helpInformation = deprecatedCallback(helpInformation);
				if (typeof helpInformation !== "string" && !Buffer.isBuffer(helpInformation)) throw new Error("outputHelp callback must return a string or a Buffer");
			}
			outputContext.write(helpInformation);
			if (this._getHelpOption()?.long) this.emit(this._getHelpOption().long);
			this.emit("afterHelp", eventContext);
			this._getCommandAndAncestors().forEach((command) => command.emit("afterAllHelp", eventContext));
		}
		helpOption(flags, description) {
			if (typeof flags === "boolean") {
				if (flags) {
					if (this._helpOption === null) this._helpOption = void 0;
					if (this._defaultOptionGroup) this._initOptionGroup(this._getHelpOption());
				} else this._helpOption = null;
				return this;
			}
			this._helpOption = this.createOption(flags ?? "-h, --help", description ?? "display help for command");
			if (flags || description) this._initOptionGroup(this._helpOption);
			return this;
		}
		_getHelpOption() {
			if (this._helpOption === void 0) this.helpOption(void 0, void 0);
			return this._helpOption;
		}
		addHelpOption(option) {
			this._helpOption = option;
			this._initOptionGroup(option);
			return this;
		}
		help(contextOptions) {
			this.outputHelp(contextOptions);
			let exitCode = Number(process.exitCode ?? 0);
			if (exitCode === 0 && contextOptions && typeof contextOptions !== "function" && contextOptions.error) exitCode = 1;
			this._exit(exitCode, "commander.help", "(outputHelp)");
		}
		addHelpText(position, text) {
			const allowedValues = [
				"beforeAll",
				"before",
				"after",
				"afterAll"
			];
			if (!allowedValues.includes(position)) throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
			const helpEvent = `${position}Help`;
			this.on(helpEvent, (context) => {
				let helpStr;
				if (typeof text === "function") helpStr = text({
					error: context.error,
					command: context.command
				});
				else helpStr = text;
				if (helpStr) context.write(`${helpStr}\n`);
			});
			return this;
		}
		_outputHelpIfRequested(args) {
			const helpOption = this._getHelpOption();
			if (helpOption && args.find((arg) => helpOption.is(arg))) {
				this.outputHelp();
				this._exit(0, "commander.helpDisplayed", "(outputHelp)");
			}
		}
	};
	exports.useColor = useColor;
}));
const { program, createCommand, createArgument, createOption, CommanderError, InvalidArgumentError, InvalidOptionArgumentError, Command, Argument, Option, Help } = __toESM(__commonJSMin(((exports) => {
	const { Argument } = require_argument();
	const { Command } = require_command();
	const { CommanderError, InvalidArgumentError } = require_error();
	const { Help } = require_help();
	const { Option } = require_option();
	exports.program = new Command();
	exports.createCommand = (name) => new Command(name);
	exports.createOption = (flags, description) => new Option(flags, description);
	exports.createArgument = (name, description) => new Argument(name, description);
	exports.Command = Command;
	exports.Option = Option;
	exports.Argument = Argument;
	exports.Help = Help;
	exports.CommanderError = CommanderError;
	exports.InvalidArgumentError = InvalidArgumentError;
	exports.InvalidOptionArgumentError = InvalidArgumentError;
}))(), 1).default;
// src/cli/flags.ts
const CLI_FLAGS = {
	"--dry-run": "Plan only: release --dry-run is the same as plan",
	"--json": "Print the result as JSON, alone on stdout",
	"-y, --yes": "Release without asking, even at a terminal"
};
function allFlags() {
	return [...Object.entries(CLI_FLAGS).map(([flags, description]) => new Option(flags, description)), ...Object.entries(OPTIONS).flatMap(([name, option]) => flagsFor(name, option))];
}
function flagsFor(name, option) {
	const { short, type, placeholder = "value", choices, otherwise, description } = option;
	const spelling = `${short ? `-${short}, ` : ""}--${name}${type === "boolean" ? "" : ` <${placeholder}>`}`;
	const hint = [
		choices && listed(choices, "or"),
		type === "list" && "repeatable",
		otherwise && `default: ${otherwise}`
	].filter(Boolean).join("; ");
	const flag = new Option(spelling, hint ? `${description} (${hint})` : description);
	if (type === "boolean") return [flag, new Option(`--no-${name}`, `Turn --${name} off, where the config sets it`)];
	return [flag.argParser(collect)];
}
function collect(value, earlier = []) {
	if (value.startsWith("--")) throw new InvalidArgumentError("It is another flag, so the value is missing.");
	return [...earlier, value];
}
function givenOptions(values) {
	return Object.fromEntries(Object.keys(OPTIONS).map((name) => [name, values[new Option(`--${name}`).attributeName()]]));
}
// src/cli/parse.ts
const EPILOGUE = `
Examples:
  nextcut plan                      See the next version, its notes and diffs
  nextcut release                   Release it; at a terminal, ask first
  nextcut release --bump major -y   Release a major version without asking
  nextcut release --channel rc      Cut a release candidate
  nextcut next --scheme calver      Print a version made from today's date

Environment:
  GITHUB_TOKEN, GH_TOKEN   The token for GitHub
  NO_COLOR, FORCE_COLOR    Turn colour off or on

Exit codes:
  0  Done, or nothing to release
  1  Refused; nothing was changed
  2  Bad usage or config
  3  Pushed, but not fully published; run again`;
function parseArguments(args, commands, version, output) {
	const program = createProgram(version, output);
	let parsed;
	const added = addedCommand(args, commands, program);
	for (const command of added ? [added.command] : commands) {
		const subcommand = program.command(`${command.name} ${command.operands ?? ""}`.trim());
		for (const [flag, meaning] of Object.entries(command.flags ?? {})) subcommand.option(flag, meaning);
		subcommand.description(command.description).action(() => {
			const { dryRun = false, json = false, yes = false } = program.opts();
			const options = givenOptions(program.opts());
			const operands = added?.operands ?? subcommand.args;
			parsed = {
				command,
				operands,
				options,
				flags: {
					dryRun,
					json,
					yes
				},
				ownFlags: subcommand.opts()
			};
		});
	}
	try {
		program.parse(added?.leading ?? (args.length > 0 ? args : ["--help"]), { from: "user" });
	} catch (thrown) {
		if (!(thrown instanceof CommanderError)) throw thrown;
		if (thrown.exitCode !== 0) failUsage(thrown, commands);
	}
	return parsed;
}
function leadingWords(args) {
	const program = new Command().exitOverride().configureOutput({ writeErr: () => void 0 });
	for (const flag of allFlags()) program.addOption(flag);
	const at = commandIndex(args, program);
	try {
		program.parseOptions(args.slice(0, at));
	} catch {
		return { options: {} };
	}
	return {
		name: args[at],
		options: givenOptions(program.opts())
	};
}
function commandIndex(args, { options }) {
	const takesValue = (word) => options.some(({ required, short, long }) => required && word !== void 0 && [short, long].includes(word));
	return args.findIndex((word, index) => !word.startsWith("-") && !takesValue(args[index - 1]));
}
function addedCommand(args, commands, program) {
	const at = commandIndex(args, program);
	const name = args[at];
	const builtIn = commands.map((command) => command.name);
	if (name === void 0 || name === "help" || builtIn.includes(name) || !/^\w[\w:.-]*$/.test(name)) return void 0;
	return {
		command: {
			name,
			description: "",
			async load() {
				const { pluginCommand } = await import("./extra.js").then((n) => n.from_plugin_exports);
				return (invocation) => pluginCommand(invocation, name, builtIn);
			}
		},
		leading: args.slice(0, at + 1),
		operands: args.slice(at + 1)
	};
}
function createProgram(version, output) {
	const heading = (text) => output.paint("bold", text);
	const program = new Command("nextcut").usage("<command> [options]").description("Cuts a release: next version, changelog, version files, commit, tag and publish.").exitOverride().configureOutput({
		writeOut: (text) => output.write(text),
		writeErr: () => void 0,
		getOutHelpWidth: () => output.columns ?? 100,
		getOutHasColors: () => true
	}).configureHelp({
		showGlobalOptions: true,
		styleTitle: heading
	}).helpOption("-h, --help", "Show this help").helpCommand("help [command]", "Show a command's help").addHelpText("after", EPILOGUE.replace(/^\w.*:$/gm, heading));
	for (const flag of allFlags()) program.addOption(flag);
	return program.version(version, "-V, --version", "Print nextcut's own version");
}
function failUsage({ code, message }, commands) {
	const names = commands.map(({ name }) => name);
	if (code === "commander.help") fail("bad-option", "A command is needed.", `Use ${listed(names, "or")}.`);
	const [said = "", suggestion] = message.replace(/^error: /, "").split("\n(Did you mean ");
	fail("bad-option", said.charAt(0).toUpperCase() + said.slice(1) + (said.endsWith(".") ? "" : "."), suggestion ? `Did you mean ${suggestion.slice(0, -1)}` : "Run nextcut --help for the commands and flags.");
}
// src/cli/screen.ts
const STYLE_CODES = {
	bold: 1,
	dim: 2,
	red: 31,
	green: 32,
	yellow: 33,
	cyan: 36
};
const coloured = (style, text) => `\x1b[${STYLE_CODES[style]}m${text}\x1b[0m`;
const ERASE_LINE = "\r\x1B[K";
const unwrapped = (text) => `\x1b[?7l${text}\x1b[?7h`;
function wantsColour(isTerminal, env) {
	if (env.FORCE_COLOR) return !["0", "false"].includes(env.FORCE_COLOR);
	return isTerminal && !env.NO_COLOR && env.TERM !== "dumb";
}
function openOutput(stream, env) {
	let isBroken = false;
	stream.on("error", (error) => {
		if (isBroken) return;
		isBroken = true;
		if (error.code === "EPIPE" || stream === process.stderr) return;
		process.stderr.write(`Could not write the output: ${error.message}\n`);
		process.exitCode = 1;
	});
	return {
		isTerminal: stream.isTTY,
		columns: stream.columns,
		paint: wantsColour(stream.isTTY, env) ? coloured : plain,
		write(text) {
			if (!isBroken) stream.write(env.GITHUB_ACTIONS ? withoutCommands(text) : text);
		}
	};
}
var Screen = class {
	out;
	err;
	isLive;
	currentProgress;
	constructor(env) {
		this.out = openOutput(process.stdout, env);
		this.err = openOutput(process.stderr, env);
		this.isLive = this.err.isTerminal && env.TERM !== "dumb";
	}
	progress(text) {
		if (text === this.currentProgress) return;
		this.currentProgress = text;
		const line = this.err.paint("dim", `${printable(text)}...`);
		this.err.write(this.isLive ? ERASE_LINE + unwrapped(line) : `${line}\n`);
	}
	log(line) {
		this.clearProgress();
		this.err.write(`${printableOutput(line)}\n`);
	}
	showProblems(problems) {
		this.err.write(terminalProblems(problems, this.err.paint));
	}
	clearProgress() {
		if (this.isLive && this.currentProgress !== void 0) this.err.write(ERASE_LINE);
		this.currentProgress = void 0;
	}
};
// src/cli/run.ts
async function runCli(args, version) {
	const { env } = process;
	const token = [env.GITHUB_TOKEN, env.GH_TOKEN].find(Boolean);
	delete env.GITHUB_TOKEN;
	delete env.GH_TOKEN;
	const screen = new Screen(env);
	const json = args.includes("--json");
	const conclude = (result, show) => {
		const code = exitCode(result, readEvent(env)?.name);
		screen.clearProgress();
		if (json) screen.out.write(`${jsonText(result, 2)}\n`);
		else show(code !== 0);
		return code;
	};
	try {
		const setting = {
			cwd: process.cwd(),
			env,
			token,
			reporter: {
				progress: (text) => screen.progress(text),
				log: (line) => screen.log(line)
			}
		};
		const parsed = parseArguments(args, await commandsFor(args, setting), version, screen.out);
		if (!parsed) return 0;
		const { command, options, flags, ownFlags, operands } = parsed;
		const run = await command.load();
		const request = {
			...setting,
			options,
			signal: interruption()
		};
		const answer = (problems, fields, lines) => {
			screen.clearProgress();
			if (!flags.json) screen.showProblems(problems);
			const shown = flags.json ? [jsonText({
				schema: 1,
				...fields,
				problems
			}, 2)] : lines;
			screen.out.write(shown.map((line) => `${line}\n`).join(""));
			return 0;
		};
		return await run({
			request,
			flags,
			ownFlags,
			operands,
			screen,
			conclude,
			answer
		});
	} catch (thrown) {
		const problems = problemsOf(thrown);
		return conclude(refused(problems), () => screen.showProblems(problems));
	}
}
async function commandsFor(args, setting) {
	const command = COMMANDS.find(({ name, givesWay }) => givesWay && args.includes(name));
	const { name, options = {} } = command ? leadingWords(args) : {};
	if (!command || name !== command.name) return COMMANDS;
	const { isAdded } = await import("./extra.js").then((n) => n.from_plugin_exports);
	return await isAdded({
		...setting,
		options
	}, name) ? COMMANDS.filter((each) => each !== command) : COMMANDS;
}
// src/cli/start.ts
async function start() {
	globalThis.console = new import__builtin_console.Console(process.stderr);
	return exitWhenFlushed(await runCli(process.argv.slice(2), ownVersion() ?? "unknown"));
}
// src/ecosystems/shared/manifest.ts
function manifestOf(path, name, ...candidates) {
	const versions = candidates.flatMap((field) => asVersion(field) ?? []);
	const version = versions[0]?.value;
	return {
		path,
		name,
		version,
		fields: versions.filter(({ value }) => value === version)
	};
}
function ifVersioned(manifest) {
	return manifest.version === void 0 ? void 0 : manifest;
}
// src/formats/tree.ts
const DEEPEST = 200;
var Tree = class Tree {
	field;
	isList = false;
	children;
	add(key = String(this.children?.size ?? 0), child = new Tree()) {
		this.children ??= new Map();
		const siblings = this.children.get(key);
		if (siblings) siblings.push(child);
		else this.children.set(key, [child]);
		return child;
	}
	all(...keys) {
		const step = (tree, key) => key === "*" ? [...tree.children?.values() ?? []].flat() : tree.named(key);
		return keys.reduce((trees, key) => trees.flatMap((tree) => step(tree, key)), [this]);
	}
	named(key) {
		return this.children?.get(key) ?? [];
	}
	get(...keys) {
		return keys.reduce((tree, key) => tree?.named(key).at(-1), this);
	}
	at(...keys) {
		return this.get(...keys)?.field;
	}
	text(...keys) {
		return this.at(...keys)?.value;
	}
	texts(...keys) {
		return this.all(...keys).flatMap(({ field }) => field?.value ?? []);
	}
	keys() {
		return [...this.children?.keys() ?? []];
	}
};
function guard(path, text, format, megabytes) {
	const refuse = (message, help, offset) => fail("bad-file", `${path} ${message}.`, help, {
		file: path,
		line: lineAt(text, offset)
	});
	const instead = "Stamp it with a pattern instead.";
	if (text.length > megabytes * 2 ** 20) refuse(`is above the limit of ${megabytes} MB for ${format}`, instead, 0);
	const remedy = () => hasRawBytes(text) ? "It is not UTF-8: save it as that, or set encoding." : "Mend the file, then run again.";
	return {
		invalid: (reason, offset) => refuse(`is not valid ${format} (${reason.replace(/\.$/, "")})`, remedy(), offset),
		checkDepth(depth, offset) {
			if (depth > DEEPEST) refuse(`is nested more than ${DEEPEST} levels deep`, instead, offset);
		}
	};
}
// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJSMin(((exports, module) => {
	const Range = require_range();
	const satisfies = (version, range, options) => {
		try {
			range = new Range(range, options);
		} catch (er) {
			return false;
		}
		return range.test(version);
	};
	module.exports = satisfies;
}));
// src/ecosystems/shared/range.ts
var import_satisfies = __toESM(require_satisfies(), 1);
const NPM_RANGES = {
	fits: (range, version) => range === "" || range === "*" || (0, import_satisfies.default)(version, range),
	instead: (range, version) => /[\s<]/.test(range) ? `${range} || ^${version}` : `^${version}`
};
const CARGO_RANGES = {
	fits(range, version) {
		const clauses = range.split(",").map((clause) => clause.trim().replace(/^(?=\d)(?![\d.]*[*xX])/, "^"));
		return range === "" || (0, import_satisfies.default)(version, clauses.join(" "));
	},
	instead: (_range, version) => version
};
const SIMPLE = /^(?:(?:[~^]|[>~=]?=|===) ?)?v?(\d+\.\d+\.\d[\w.+-]*)$/;
const CLAUSE = /((?:[~^]|[<>~=!]?=|===|[<>]) ?)?(v?)(\d[\w.*+!-]*)/g;
function namedBy(range) {
	return /[*xX]$/.test(range) ? void 0 : SIMPLE.exec(range)?.[1];
}
function movedPeerRange(range, version, dialect) {
	const { numbers, suffix } = partsOf$1(version);
	const final = numbers.join(".");
	if (suffix && dialect.fits(range, version)) return range;
	const [, before = "", added = ""] = /^(.*) \|\| \^([\d.]+)-[\w.-]+$/.exec(range) ?? [];
	const own = added && dialect.fits(before, added) ? before : range;
	if (!dialect.fits(own, final)) return movedRange(own, version, dialect, true);
	if (suffix) return `${own} || ^${version.replace(/\+.*/, "")}`;
	return own.replace(/(\d+\.\d+\.\d+)-[a-z][\w.-]*/gi, (whole, core) => core === final ? final : whole);
}
function movedRange(range, version, dialect, widens) {
	const { numbers } = partsOf$1(version);
	const first = (count) => [
		...numbers,
		0,
		0
	].slice(0, count);
	const whole = version.replace(/\+.*/, "");
	const isBounded = range.includes("<");
	function bound(operator, old) {
		const parts = old.split(".");
		const wildcard = parts.findIndex((part) => /^[*xX]$/.test(part));
		if (operator === "!=" || operator.startsWith(">") && widens && isBounded) return old;
		if (operator.startsWith("<") && dialect.fits(operator + old, numbers.join("."))) return old;
		if (operator === "<") {
			const { numbers: ceiling, suffix } = partsOf$1(old);
			const at = Math.max(0, ceiling.findLastIndex(Boolean));
			return ceiling.map((_, index) => index > at ? 0 : (numbers[index] ?? 0) + Number(index === at)).join(".") + suffix;
		}
		if (wildcard !== -1) return [...first(wildcard), ...parts.slice(wildcard)].join(".");
		return operator === "~=" || operator === "" && dialect === NPM_RANGES && parts.length < 3 ? first(partsOf$1(old).numbers.length).join(".") + partsOf$1(whole).suffix : whole;
	}
	const moved = /\|\|| - /.test(range) ? range : range.replace(CLAUSE, (_, operator, v, old) => {
		const next = bound(operator?.trim() ?? "", old);
		return (next === old ? operator ?? "" : (operator ?? "").replace(/^>(?!=)/, ">=")) + v + next;
	});
	return dialect.fits(moved, version) ? moved : dialect.instead(range, whole);
}
// src/ecosystems/shared/members.ts
function membersOf(root, globs, source) {
	if (globs.length === 0) return [];
	const name = root.slice(root.lastIndexOf("/") + 1);
	const isMember = globMatcher(globs.map((glob) => glob.replace(/\/$/, "")));
	return source.list(root.startsWith("../") ? "repository" : void 0).filter((path) => (path === name || path.endsWith(`/${name}`)) && path !== root).filter((path) => isMember(source.between(root, path)));
}
// node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
	const len = text.length;
	let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
	function scanHexDigits(count, exact) {
		let digits = 0;
		let value = 0;
		while (digits < count || !exact) {
			let ch = text.charCodeAt(pos);
			if (ch >= 48 && ch <= 57) value = value * 16 + ch - 48;
			else if (ch >= 65 && ch <= 70) value = value * 16 + ch - 65 + 10;
			else if (ch >= 97 && ch <= 102) value = value * 16 + ch - 97 + 10;
			else break;
			pos++;
			digits++;
		}
		if (digits < count) value = -1;
		return value;
	}
	function setPosition(newPosition) {
		pos = newPosition;
		value = "";
		tokenOffset = 0;
		token = 16;
		scanError = 0;
	}
	function scanNumber() {
		let start = pos;
		if (text.charCodeAt(pos) === 48) pos++;
		else {
			pos++;
			while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
		}
		if (pos < text.length && text.charCodeAt(pos) === 46) {
			pos++;
			if (pos < text.length && isDigit(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
			} else {
				scanError = 3;
				return text.substring(start, pos);
			}
		}
		let end = pos;
		if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
			pos++;
			if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) pos++;
			if (pos < text.length && isDigit(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit(text.charCodeAt(pos))) pos++;
				end = pos;
			} else scanError = 3;
		}
		return text.substring(start, end);
	}
	function scanString() {
		let result = "", start = pos;
		while (true) {
			if (pos >= len) {
				result += text.substring(start, pos);
				scanError = 2;
				break;
			}
			const ch = text.charCodeAt(pos);
			if (ch === 34) {
				result += text.substring(start, pos);
				pos++;
				break;
			}
			if (ch === 92) {
				result += text.substring(start, pos);
				pos++;
				if (pos >= len) {
					scanError = 2;
					break;
				}
				switch (text.charCodeAt(pos++)) {
					case 34:
						result += "\"";
						break;
					case 92:
						result += "\\";
						break;
					case 47:
						result += "/";
						break;
					case 98:
						result += "\b";
						break;
					case 102:
						result += "\f";
						break;
					case 110:
						result += "\n";
						break;
					case 114:
						result += "\r";
						break;
					case 116:
						result += "	";
						break;
					case 117:
						const ch3 = scanHexDigits(4, true);
						if (ch3 >= 0) result += String.fromCharCode(ch3);
						else scanError = 4;
						break;
					default: scanError = 5;
				}
				start = pos;
				continue;
			}
			if (ch >= 0 && ch <= 31) {
				if (isLineBreak(ch)) {
					result += text.substring(start, pos);
					scanError = 2;
					break;
				} else scanError = 6;
			}
			pos++;
		}
		return result;
	}
	function scanNext() {
		value = "";
		scanError = 0;
		tokenOffset = pos;
		lineStartOffset = lineNumber;
		prevTokenLineStartOffset = tokenLineStartOffset;
		if (pos >= len) {
			tokenOffset = len;
			return token = 17;
		}
		let code = text.charCodeAt(pos);
		if (isWhiteSpace(code)) {
			do {
				pos++;
				value += String.fromCharCode(code);
				code = text.charCodeAt(pos);
			} while (isWhiteSpace(code));
			return token = 15;
		}
		if (isLineBreak(code)) {
			pos++;
			value += String.fromCharCode(code);
			if (code === 13 && text.charCodeAt(pos) === 10) {
				pos++;
				value += "\n";
			}
			lineNumber++;
			tokenLineStartOffset = pos;
			return token = 14;
		}
		switch (code) {
			case 123:
				pos++;
				return token = 1;
			case 125:
				pos++;
				return token = 2;
			case 91:
				pos++;
				return token = 3;
			case 93:
				pos++;
				return token = 4;
			case 58:
				pos++;
				return token = 6;
			case 44:
				pos++;
				return token = 5;
			case 34:
				pos++;
				value = scanString();
				return token = 10;
			case 47:
				const start = pos - 1;
				if (text.charCodeAt(pos + 1) === 47) {
					pos += 2;
					while (pos < len) {
						if (isLineBreak(text.charCodeAt(pos))) break;
						pos++;
					}
					value = text.substring(start, pos);
					return token = 12;
				}
				if (text.charCodeAt(pos + 1) === 42) {
					pos += 2;
					const safeLength = len - 1;
					let commentClosed = false;
					while (pos < safeLength) {
						const ch = text.charCodeAt(pos);
						if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
							pos += 2;
							commentClosed = true;
							break;
						}
						pos++;
						if (isLineBreak(ch)) {
							if (ch === 13 && text.charCodeAt(pos) === 10) pos++;
							lineNumber++;
							tokenLineStartOffset = pos;
						}
					}
					if (!commentClosed) {
						pos++;
						scanError = 1;
					}
					value = text.substring(start, pos);
					return token = 13;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
			case 45:
				value += String.fromCharCode(code);
				pos++;
				if (pos === len || !isDigit(text.charCodeAt(pos))) return token = 16;
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
				value += scanNumber();
				return token = 11;
			default:
				while (pos < len && isUnknownContentCharacter(code)) {
					pos++;
					code = text.charCodeAt(pos);
				}
				if (tokenOffset !== pos) {
					value = text.substring(tokenOffset, pos);
					switch (value) {
						case "true": return token = 8;
						case "false": return token = 9;
						case "null": return token = 7;
					}
					return token = 16;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
		}
	}
	function isUnknownContentCharacter(code) {
		if (isWhiteSpace(code) || isLineBreak(code)) return false;
		switch (code) {
			case 125:
			case 93:
			case 123:
			case 91:
			case 34:
			case 58:
			case 44:
			case 47: return false;
		}
		return true;
	}
	function scanNextNonTrivia() {
		let result;
		do
			result = scanNext();
		while (result >= 12 && result <= 15);
		return result;
	}
	return {
		setPosition,
		getPosition: () => pos,
		scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
		getToken: () => token,
		getTokenValue: () => value,
		getTokenOffset: () => tokenOffset,
		getTokenLength: () => pos - tokenOffset,
		getTokenStartLine: () => lineStartOffset,
		getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
		getTokenError: () => scanError
	};
}
function isWhiteSpace(ch) {
	return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
	return ch === 10 || ch === 13;
}
function isDigit(ch) {
	return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes) {
	CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
	CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
	CharacterCodes[CharacterCodes["space"] = 32] = "space";
	CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
	CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
	CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
	CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
	CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
	CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
	CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
	CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
	CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
	CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
	CharacterCodes[CharacterCodes["a"] = 97] = "a";
	CharacterCodes[CharacterCodes["b"] = 98] = "b";
	CharacterCodes[CharacterCodes["c"] = 99] = "c";
	CharacterCodes[CharacterCodes["d"] = 100] = "d";
	CharacterCodes[CharacterCodes["e"] = 101] = "e";
	CharacterCodes[CharacterCodes["f"] = 102] = "f";
	CharacterCodes[CharacterCodes["g"] = 103] = "g";
	CharacterCodes[CharacterCodes["h"] = 104] = "h";
	CharacterCodes[CharacterCodes["i"] = 105] = "i";
	CharacterCodes[CharacterCodes["j"] = 106] = "j";
	CharacterCodes[CharacterCodes["k"] = 107] = "k";
	CharacterCodes[CharacterCodes["l"] = 108] = "l";
	CharacterCodes[CharacterCodes["m"] = 109] = "m";
	CharacterCodes[CharacterCodes["n"] = 110] = "n";
	CharacterCodes[CharacterCodes["o"] = 111] = "o";
	CharacterCodes[CharacterCodes["p"] = 112] = "p";
	CharacterCodes[CharacterCodes["q"] = 113] = "q";
	CharacterCodes[CharacterCodes["r"] = 114] = "r";
	CharacterCodes[CharacterCodes["s"] = 115] = "s";
	CharacterCodes[CharacterCodes["t"] = 116] = "t";
	CharacterCodes[CharacterCodes["u"] = 117] = "u";
	CharacterCodes[CharacterCodes["v"] = 118] = "v";
	CharacterCodes[CharacterCodes["w"] = 119] = "w";
	CharacterCodes[CharacterCodes["x"] = 120] = "x";
	CharacterCodes[CharacterCodes["y"] = 121] = "y";
	CharacterCodes[CharacterCodes["z"] = 122] = "z";
	CharacterCodes[CharacterCodes["A"] = 65] = "A";
	CharacterCodes[CharacterCodes["B"] = 66] = "B";
	CharacterCodes[CharacterCodes["C"] = 67] = "C";
	CharacterCodes[CharacterCodes["D"] = 68] = "D";
	CharacterCodes[CharacterCodes["E"] = 69] = "E";
	CharacterCodes[CharacterCodes["F"] = 70] = "F";
	CharacterCodes[CharacterCodes["G"] = 71] = "G";
	CharacterCodes[CharacterCodes["H"] = 72] = "H";
	CharacterCodes[CharacterCodes["I"] = 73] = "I";
	CharacterCodes[CharacterCodes["J"] = 74] = "J";
	CharacterCodes[CharacterCodes["K"] = 75] = "K";
	CharacterCodes[CharacterCodes["L"] = 76] = "L";
	CharacterCodes[CharacterCodes["M"] = 77] = "M";
	CharacterCodes[CharacterCodes["N"] = 78] = "N";
	CharacterCodes[CharacterCodes["O"] = 79] = "O";
	CharacterCodes[CharacterCodes["P"] = 80] = "P";
	CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
	CharacterCodes[CharacterCodes["R"] = 82] = "R";
	CharacterCodes[CharacterCodes["S"] = 83] = "S";
	CharacterCodes[CharacterCodes["T"] = 84] = "T";
	CharacterCodes[CharacterCodes["U"] = 85] = "U";
	CharacterCodes[CharacterCodes["V"] = 86] = "V";
	CharacterCodes[CharacterCodes["W"] = 87] = "W";
	CharacterCodes[CharacterCodes["X"] = 88] = "X";
	CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
	CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
	CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
	CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
	CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
	CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
	CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
	CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
	CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
	CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
	CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
	CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
	CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
	CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
	CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
	CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
	CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
new Array(20).fill(0).map((_, index) => {
	return " ".repeat(index);
});
const maxCachedValues = 200;
new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + "	".repeat(index);
});
// node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions) {
	ParseOptions.DEFAULT = { allowTrailingComma: false };
})(ParseOptions || (ParseOptions = {}));
function visit$1(text, visitor, options = ParseOptions.DEFAULT) {
	const _scanner = createScanner(text, false);
	const _jsonPath = [];
	let suppressedCallbacks = 0;
	function toNoArgVisit(visitFunction) {
		return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisit(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisitWithPath(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
	}
	function toBeginVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks++;
			else if (visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) === false) suppressedCallbacks = 1;
		} : () => true;
	}
	function toEndVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks--;
			if (suppressedCallbacks === 0) visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
		} : () => true;
	}
	const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
	const disallowComments = options && options.disallowComments;
	const allowTrailingComma = options && options.allowTrailingComma;
	function scanNext() {
		while (true) {
			const token = _scanner.scan();
			switch (_scanner.getTokenError()) {
				case 4:
					handleError(14);
					break;
				case 5:
					handleError(15);
					break;
				case 3:
					handleError(13);
					break;
				case 1:
					if (!disallowComments) handleError(11);
					break;
				case 2:
					handleError(12);
					break;
				case 6: handleError(16);
			}
			switch (token) {
				case 12:
				case 13:
					if (disallowComments) handleError(10);
					else onComment();
					break;
				case 16:
					handleError(1);
					break;
				case 15:
				case 14: break;
				default: return token;
			}
		}
	}
	function handleError(error, skipUntilAfter = [], skipUntil = []) {
		onError(error);
		if (skipUntilAfter.length + skipUntil.length > 0) {
			let token = _scanner.getToken();
			while (token !== 17) {
				if (skipUntilAfter.indexOf(token) !== -1) {
					scanNext();
					break;
				} else if (skipUntil.indexOf(token) !== -1) break;
				token = scanNext();
			}
		}
	}
	function parseString(isValue) {
		const value = _scanner.getTokenValue();
		if (isValue) onLiteralValue(value);
		else {
			onObjectProperty(value);
			_jsonPath.push(value);
		}
		scanNext();
		return true;
	}
	function parseLiteral() {
		switch (_scanner.getToken()) {
			case 11:
				const tokenValue = _scanner.getTokenValue();
				let value = Number(tokenValue);
				if (isNaN(value)) {
					handleError(2);
					value = 0;
				}
				onLiteralValue(value);
				break;
			case 7:
				onLiteralValue(null);
				break;
			case 8:
				onLiteralValue(true);
				break;
			case 9:
				onLiteralValue(false);
				break;
			default: return false;
		}
		scanNext();
		return true;
	}
	function parseProperty() {
		if (_scanner.getToken() !== 10) {
			handleError(3, [], [2, 5]);
			return false;
		}
		parseString(false);
		if (_scanner.getToken() === 6) {
			onSeparator(":");
			scanNext();
			if (!parseValue()) handleError(4, [], [2, 5]);
		} else handleError(5, [], [2, 5]);
		_jsonPath.pop();
		return true;
	}
	function parseObject() {
		onObjectBegin();
		scanNext();
		let needsComma = false;
		while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 2 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (!parseProperty()) handleError(4, [], [2, 5]);
			needsComma = true;
		}
		onObjectEnd();
		if (_scanner.getToken() !== 2) handleError(7, [2], []);
		else scanNext();
		return true;
	}
	function parseArray() {
		onArrayBegin();
		scanNext();
		let isFirstElement = true;
		let needsComma = false;
		while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 4 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (isFirstElement) {
				_jsonPath.push(0);
				isFirstElement = false;
			} else _jsonPath[_jsonPath.length - 1]++;
			if (!parseValue()) handleError(4, [], [4, 5]);
			needsComma = true;
		}
		onArrayEnd();
		if (!isFirstElement) _jsonPath.pop();
		if (_scanner.getToken() !== 4) handleError(8, [4], []);
		else scanNext();
		return true;
	}
	function parseValue() {
		switch (_scanner.getToken()) {
			case 3: return parseArray();
			case 1: return parseObject();
			case 10: return parseString(true);
			default: return parseLiteral();
		}
	}
	scanNext();
	if (_scanner.getToken() === 17) {
		if (options.allowEmptyContent) return true;
		handleError(4, [], []);
		return false;
	}
	if (!parseValue()) {
		handleError(4, [], []);
		return false;
	}
	if (_scanner.getToken() !== 17) handleError(9, [], []);
	return true;
}
// node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError) {
	ScanError[ScanError["None"] = 0] = "None";
	ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
	ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
	ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
	ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
	ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
	ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind) {
	SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
	SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
	SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
	SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
	SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
	SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
	SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
	SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
	SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
	SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
	SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
	SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
	SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
	SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
	SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
	SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
	SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
const visit = visit$1;
var ParseErrorCode;
(function(ParseErrorCode) {
	ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
	ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
	ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
	ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
	ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
	ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
	ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
	ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
	ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
	ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
	ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
	ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
	ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
	switch (code) {
		case 1: return "InvalidSymbol";
		case 2: return "InvalidNumberFormat";
		case 3: return "PropertyNameExpected";
		case 4: return "ValueExpected";
		case 5: return "ColonExpected";
		case 6: return "CommaExpected";
		case 7: return "CloseBraceExpected";
		case 8: return "CloseBracketExpected";
		case 9: return "EndOfFileExpected";
		case 10: return "InvalidCommentToken";
		case 11: return "UnexpectedEndOfComment";
		case 12: return "UnexpectedEndOfString";
		case 13: return "UnexpectedEndOfNumber";
		case 14: return "InvalidUnicode";
		case 15: return "InvalidEscapeCharacter";
		case 16: return "InvalidCharacter";
	}
	return "<unknown ParseErrorCode>";
}
// src/formats/json.ts
function readJson(path, text) {
	const file = guard(path, text, "JSON", 100);
	const top = new Tree();
	const open = [];
	let key = "";
	const add = () => {
		const parent = open.at(-1);
		return parent ? parent.add(parent.isList ? void 0 : key) : top;
	};
	const begin = (isList) => (offset) => {
		file.checkDepth(open.push(Object.assign(add(), { isList })), offset);
	};
	const end = () => void open.pop();
	const visitor = {
		onObjectBegin: begin(false),
		onArrayBegin: begin(true),
		onObjectEnd: end,
		onArrayEnd: end,
		onObjectProperty: (name) => void (key = name),
		onLiteralValue(value, start, length) {
			const end = start + length;
			add().field = typeof value === "string" ? {
				path,
				start: start + 1,
				end: end - 1,
				value
			} : {
				path,
				start,
				end,
				value: text.slice(start, end),
				quote: quoteUnlessNumber("\"")
			};
		},
		onError(code, offset) {
			const words = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
			file.invalid(words.toLowerCase(), offset);
		}
	};
	visit(text, visitor, { allowTrailingComma: true });
	return top;
}
// src/formats/yaml-lock.ts
const LINE = /^( *)(?:\? )?("[^"\n]*"|'[^'\n]*'|[^\s#:][^\r\n:]*)(?:\r?\n)?:(?: (\S.*))?/dgm;
function readYamlLock(path, text) {
	const top = new Tree();
	const open = [];
	const fieldOf = ([start, end] = [0, 0]) => {
		const marks = /["']/.test(text.charAt(start)) ? 1 : 0;
		return {
			path,
			start,
			end,
			value: text.slice(start + marks, end - marks)
		};
	};
	for (const { 1: { length: indent } = "", indices } of text.matchAll(LINE)) {
		while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
		const key = fieldOf(indices?.[2]);
		const tree = (open.at(-1)?.tree ?? top).add(key.value);
		tree.field = indices?.[3] ? fieldOf(indices[3]) : key;
		open.push({
			indent,
			tree
		});
	}
	return top;
}
// src/ecosystems/npm/layout.ts
const NPM_LOCKS = ["package-lock.json", "npm-shrinkwrap.json"];
async function npmWorkspace(root, source) {
	const yaml = async (name) => {
		const path = source.beside(root, name);
		if (!/^["']?(?:packages|catalogs?)["']? *:/m.test(source.text(path))) return void 0;
		return source.parse(path, (await import("./yaml.js").then((n) => n.yaml_exports)).readYaml);
	};
	const pnpm = await yaml("pnpm-workspace.yaml");
	return {
		root,
		manifests: [root, ...membersOf(root, pnpm?.get("packages") ? pnpm.texts("packages", "*") : workspaceGlobs(root, source), source).filter((path) => !/(?:^|\/)node_modules\//.test(path))],
		settings: pnpm ?? await yaml(".yarnrc.yml")
	};
}
function workspaceGlobs(path, source) {
	const json = jsonOf(path, source);
	return [...json?.texts("workspaces", "*") ?? [], ...json?.texts("workspaces", "packages", "*") ?? []];
}
function jsonOf(path, source) {
	return source.has(path) ? unlessBroken(() => source.parse(path, readJson)) : void 0;
}
function catalogOf({ settings }, specifier) {
	const name = specifier.slice(8).trim() || "default";
	return (name === "default" ? settings?.get("catalog") : void 0) ?? settings?.get("catalogs", name);
}
// node_modules/semver/ranges/valid.js
var require_valid = __commonJSMin(((exports, module) => {
	const Range = require_range();
	const validRange = (range, options) => {
		try {
			return new Range(range, options).range || "*";
		} catch (er) {
			return null;
		}
	};
	module.exports = validRange;
}));
// src/ecosystems/npm/links.ts
var import_valid = __toESM(require_valid(), 1);
const SECTIONS = {
	dependencies: "plain",
	optionalDependencies: "plain",
	devDependencies: "dev",
	peerDependencies: "peer"
};
function specifierReader({ root, manifests }, source) {
	const byName = new Map(manifests.map((path) => [jsonOf(path, source)?.text("name"), path]));
	const known = new Set(manifests);
	const inFolder = (from, folder) => [from, root].map((base) => source.beside(base, folder, "package.json")).find((path) => known.has(path));
	return (from, key, specifier) => {
		const [, protocol, rest = ""] = /^(?:(workspace|npm|file|link|portal):)?(.*)$/s.exec(specifier) ?? [];
		if (protocol && protocol !== "workspace" && protocol !== "npm") {
			const to = inFolder(from, rest);
			return to === void 0 ? void 0 : {
				to,
				range: "",
				isWritten: false
			};
		}
		const [, name = key, range = rest] = protocol && /^(@?[^@]+)@(.*)$/.exec(rest) || [];
		const isOperator = protocol === "workspace" && /^[*^~]?$/.test(range);
		const isRange = !isOperator && (0, import_valid.default)(range) !== null;
		const to = isOperator || isRange ? byName.get(name) : protocol && (inFolder(from, rest) ?? byName.get(rest));
		if (!to) return void 0;
		if (isRange) return {
			to,
			range,
			isWritten: true
		};
		const version = protocol === "workspace" && jsonOf(to, source)?.text("version");
		return {
			to,
			range: version ? (isOperator ? range.replace("*", "") : "") + version : "",
			isWritten: false
		};
	};
}
function npmLinks(workspace, source) {
	const { root, manifests, settings } = workspace;
	const read = specifierReader(workspace, source);
	const linkAt = (field, use) => {
		const target = field && read(use.from ?? root, use.key, field.value);
		return target ? [{
			...use,
			to: target.to,
			range: target.range,
			field: target.isWritten ? field : void 0
		}] : [];
	};
	const used = manifests.flatMap((from) => Object.entries(SECTIONS).flatMap(([section, kind]) => {
		const table = jsonOf(from, source)?.get(section);
		return (table?.keys() ?? []).flatMap((key) => {
			const own = table?.at(key);
			const field = own?.value.startsWith("catalog:") ? catalogOf(workspace, own.value)?.at(key) : own;
			return linkAt(field, {
				from,
				key,
				section,
				kind
			});
		});
	}));
	const listed = ["default", ...settings?.get("catalogs")?.keys() ?? []].flatMap((catalog) => {
		const table = catalogOf(workspace, `catalog:${catalog}`);
		return (table?.keys() ?? []).flatMap((key) => linkAt(table?.at(key), {
			key,
			catalog,
			kind: "dev"
		}));
	});
	const fetched = new Set(used.filter((link) => isFetched(link, root, source)).map(({ field }) => field));
	return [...used, ...listed].filter(({ field }) => !fetched.has(field));
}
function isFetched({ from = "", key, field, kind }, root, source) {
	if (!field || kind === "peer" || field.value.startsWith("workspace:")) return false;
	const folder = source.between(root, from);
	const lock = (name) => source.parse(source.beside(root, name), readYamlLock);
	if (lock("pnpm-lock.yaml").all("importers", folder || ".", "*", key, "version").some((it) => !/link:|file:/.test(it.field?.value ?? ""))) return true;
	const descriptors = source.parse(source.beside(root, "yarn.lock"), fetchedByYarn);
	if (descriptors.has(`${key}@${field.value}`) || descriptors.has(`${key}@npm:${field.value}`)) return true;
	return field.value.startsWith("npm:") && NPM_LOCKS.some((name) => source.has(source.beside(root, name)));
}
function fetchedByYarn(_path, text) {
	const headers = text.match(/^[^\s#].*/gm)?.filter((header) => !header.includes("@workspace:")) ?? [];
	return new Set(headers.flatMap((header) => header.replace(/^\? |"|:$/g, "").split(", ")));
}
// src/ecosystems/npm/manifest.ts
var manifest_default = {
	language: "javascript",
	spelling: SEMVER,
	read(path, source) {
		const json = source.parse(path, readJson);
		const manifest = manifestOf(path, json.text("name"), json.at("version"));
		const isAuxiliary = json.text("private") === "true" || !manifest.version;
		const isWorkspace = source.has(source.beside(path, "pnpm-workspace.yaml")) || workspaceGlobs(path, source).length > 0;
		return {
			...manifest,
			isAuxiliary,
			isWorkspace
		};
	},
	async references(stamped, source, moves) {
		let fields = stamped.flatMap(({ path }) => lockEntries(path, source).flatMap((field) => writing(field, moves.versions.get(path)?.to)));
		const tops = stamped.flatMap(({ path }) => ["package.json", "pnpm-workspace.yaml"].flatMap((it) => source.upwards(path, it)));
		for (const root of new Set(tops.map((top) => source.beside(top, "package.json")))) {
			if (root === "package.json" && !source.list().some((path) => path.endsWith("/package.json"))) continue;
			const workspace = await npmWorkspace(root, source);
			if (workspace.manifests.length === 1) continue;
			fields = fields.concat((await import("./manifests.js").then((n) => n.locks_exports)).followInWorkspace(workspace, moves, source));
		}
		return fields;
	}
};
function lockEntries(path, source) {
	return NPM_LOCKS.flatMap((name) => source.upwards(path, name)).flatMap((lock) => {
		const folder = source.between(lock, path);
		const json = folder ? unlessBroken(() => source.parse(lock, readJson)) : source.parse(lock, readJson);
		return [folder ? void 0 : json?.at("version"), json?.at("packages", folder, "version")].flatMap((it) => it ?? []);
	});
}
// src/ecosystems/npm/workspace.ts
async function npmMembers(source) {
	const workspace = await npmWorkspace("package.json", source);
	const packages = workspace.manifests.filter((path) => source.has(path)).map((path) => {
		const manifest = manifest_default.read(path, source);
		const isMarked = jsonOf(path, source)?.text("private") === "true";
		return {
			...manifest,
			isPrivate: isMarked || !manifest.name || path === workspace.root && !manifest.version
		};
	});
	return {
		ecosystem: manifest_default,
		dialect: NPM_RANGES,
		packages,
		links: () => npmLinks(workspace, source)
	};
}
// \0builtin:vm
var require__builtin_vm = __commonJSMin(((exports, module) => {
	module.exports = process.getBuiltinModule("node:vm");
}));
export { Ancestry, BUILD_PHASES, BUILT_IN_NAMES, CARGO_RANGES, Draft, EditedFiles, FOLLOW_UP, GIT_PLUGINS, Git, GitHubError, HOOK_PHASES, NO_PUBLISHING, NPM_LOCKS, NPM_RANGES, NUMBERS_ONLY, OPTIONS, Outputs, PEP_440, PHASES, PLACE_SETTINGS, PROPOSAL_BRANCH_PREFIX, PUBLISHERS, Plugins, ProblemError, Problems, PushInDoubt, REMOVE_KEY, RESERVED_COMMANDS, ROLES, ROOT_KEYS, RUN_PHASES, Remote, RevertedCommitsFilter, SECTIONS, SEMVER, SKIP_MARKERS, STASHES, Source, SourceTree, TEST_COMMANDS, TIME_ZONE, TOOLS, Tree, VERSION_KEY, WORKSPACE_KINDS, aboveReleases, addTo, adoptCommit, annotatedFields, announcesRelease, asVersion, asWarning, askFor, atLeastAPatch, behindRemote, blanks, bodyOf, build, buildNumber, bulletOf, bumpHints, bytesBefore, catalogOf, changedFiles, changelogFor, channelOf, checkCapturingPattern, checkIsNew, checkIsOwnBuild, checkPattern, checkPushRights, checkSigning, checkTip, clipLines, closure, codePageNamed, commands_exports, commitTitle, commitTree, commitsAhead, comparePerlVersions, compareVersions, complaintOf, concluded, configContext, configHome, connect, consider, conventionsOf, count, countOn$1 as countOn, decide, decideVersion, decimalScheme, decisionFor, decode, deepenUntil, defineBundle, definePlugin, descendantsOf, developmentSuffixOf, developmentVersion, diffLines, diffTexts, differingFiles, digest, digestOfFile, ecosystemOf, emptyJournal, entriesFor, entryFor, error, escapeRegExp$1 as escapeRegExp, exactVersion, excludedBy, exitCode, exitWhenFlushed, fail, fastForward, fieldAt, filesLeft, filterRevertedCommits, filterRevertedCommitsSync, filtered, findAssets, findChangelogs, findMain, findMembers, followUpMessage$1 as followUpMessage, formatDate$1 as formatDate, fullName, globMatcher, guard, hasToken, headerText, headline, highestBump, historyContext, historyOf, homeOf, ifVersioned, inScratchFolder, indent, insideRoot, interruption, isAncestor, isConfigFile, isError, isFollowUp, isLink, isPackage, isPerlVersion, isPlaceholder, isReleasable, isSameContent, isSameVersion, isSameVersion$1, isShallow, isStash, isUsageError, items, joinLines, joinsCommit, journalPath, jsonOf, jsonText, keyIn, landingOf, leftOut, lineAt, lineOf, listed, listsOtherVersions, livingChangelog, loadBuiltIn, locate, locateChangelog, manifestOf, manifest_default, matchFields, matchesAny, membersOf, mentionsOf, messageOf, moveOn, movedPeerRange, movedRange, namedBy, nearest, newLine, next, normalisedName, notesBump, notesUnderToken, notice, npmLinks, npmMembers, npmWorkspace, openCheckoutFor, overtaken, ownerIn, paragraphs, parseInstant, parseNote, partsOf$1 as partsOf, patternList, perOwner, placeOf, plain, plan, planCommand, planEdits, planNext, planOf, planPublishing, planSteps, planUpToLanding, printable, printableLines, printableOutput, problemLines, problemsOf, proposalMessage, pushProblem, quoteUnlessNumber, readChangedLines, readChangelog, readChanges, readCommits, readCommitted, readConfig, readEvent, readGraph, readHeader, readIfFile, readIni, readJournal, readJson, readLog, readManifest, readNotes, readObjects, readOptions, readPending, readProposal, readRecord, readSource, readStashes, readStatus, readTags, readUserStashes, readValue, readValues, readVersion, readYamlLock, readiesRelease, recordOf, refuseFailure, refused, release, releaseCommand, releaseContext, releaseOf, reopened, replaceSpans, replayCommit, replayText, replayTree, repositoryAt, repositoryFromEnv, require__builtin_assert, require__builtin_async_hooks, require__builtin_buffer, require__builtin_child_process, require__builtin_console, require__builtin_crypto, require__builtin_diagnostics_channel, require__builtin_dns, require__builtin_events, require__builtin_fs, require__builtin_http, require__builtin_http2, require__builtin_https, require__builtin_module, require__builtin_net, require__builtin_os, require__builtin_path, require__builtin_perf_hooks, require__builtin_process, require__builtin_querystring, require__builtin_stream, require__builtin_string_decoder, require__builtin_timers, require__builtin_tls, require__builtin_url, require__builtin_util, require__builtin_v8, require__builtin_vm, require__builtin_worker_threads, require__builtin_zlib, require_compare, require_consumers, require_gt, require_inc, require_parse, require_picomatch, require_promises, require_promises$1, require_range, require_satisfies, require_types, require_utils, require_valid, require_valid$1, resume, resumeCommand, revertedCommits, saysOnlyRelease, schemaFor, scratchFolder, serverUrlOf, settingIn, shipped, showRawBytes, showsAllSince, sourcesOf, specifierReader, start, startsDevelopment, stepsTitle, subjectOf, suggest, survey, survey$1, switchTo, tagOnly, tagReader, tagsOf, terminalOutcome, terminalReport, titleFor, unindented, unlessBroken, unlessMissing, unlessStuck, unpushed, untrustedEvent, usesConventionalCommits, versionsInParts, warning, whySetAside, withNotes, withoutCommands, withoutMistakes, withoutToken, withoutV, worstFirst, writeHeading, writeNotes, writeSource, writeTree, writing };
