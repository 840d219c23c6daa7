import { NPM_LOCKS, SECTIONS, SEMVER, Source, catalogOf, channelOf, compareVersions, definePlugin, error, fail, globMatcher, inScratchFolder, isPlaceholder, jsonOf, lineAt, listed, notice, npmWorkspace, readEvent, readJson, readVersion, replaceSpans, require__builtin_fs, require__builtin_module, require__builtin_path, require__builtin_util, require_valid, snapshotIn, specifierReader, warning } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { js_tokens_default, registryStep, releasedFolders, someMemberHas, workflowToTrust } from "./extra.js";
// src/ecosystems/npm/plugins/package.ts
var import__builtin_module = require__builtin_module();
var import_valid = __toESM(require_valid(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const MANAGERS = [
	"npm",
	"pnpm",
	"yarn",
	"bun"
];
function packagesOf(release) {
	const { files, version } = release;
	const spelled = SEMVER.of(version)?.replace(/\+.*/, "");
	return releasedFolders(release, "npm").flatMap((path) => {
		const file = import__builtin_path.posix.join(path, "package.json");
		const text = files.read(file);
		if (text === void 0) return [];
		const manifest = parseManifest(text, file);
		if (!manifest.name && !manifest.private) fail("npm-package", `${file} has no name.`, "Give it one.", { file });
		if (spelled === void 0) fail("npm-package", `npm has no spelling of ${version}.`, SEMVER.help ?? "", { file });
		return {
			name: manifest.name ?? path,
			version: spelled,
			path,
			manifest
		};
	});
}
function parseManifest(text, file) {
	try {
		return { ...JSON.parse(text.replace(/^\uFEFF/, "")) };
	} catch {
		return fail("npm-package", `${file} is not valid JSON.`, "Mend it.", { file });
	}
}
function hasItsVersion({ version }, manifest) {
	return manifest.version?.replace(/^v|\+.*/g, "") === version;
}
function mayBePacked({ files }) {
	if (!Array.isArray(files)) return () => true;
	const globs = files.map((each) => String(each).replace(/(?<=^!?)\.?\/|\/$/g, ""));
	const isNamed = globMatcher(globs.flatMap((glob) => [glob, `${glob}/**`]));
	return (path) => isNamed(path) || globs.some((glob) => glob.startsWith(`${path}/`));
}
function publishSetting({ publishConfig }, key) {
	const value = publishConfig?.[key];
	return typeof value === "string" ? value : void 0;
}
// src/ecosystems/npm/plugins/imports/scan.ts
function importsIn(source, hasJsx = false) {
	const words = wordsOf(source, hasJsx);
	return words.flatMap(({ value, line }, at) => value && isLoaded(words, at) ? {
		specifier: value,
		line
	} : []);
}
function wordsOf(source, hasJsx) {
	const words = [];
	let line = 1;
	for (const { type, value: text } of hasJsx ? js_tokens_default(source, { jsx: true }) : js_tokens_default(source)) {
		if (type === "StringLiteral" || type === "NoSubstitutionTemplate") words.push({
			text,
			line,
			value: text.slice(1, -1)
		});
		else if (!/Comment|WhiteSpace|LineTerminator/.test(type)) words.push({
			text: type === "JSXText" ? "<text>" : text,
			line
		});
		line += text.match(/\r\n?|\n/g)?.length ?? 0;
	}
	return words;
}
function isLoaded(words, at) {
	const before = (distance) => words[at - distance]?.text ?? "";
	const isMember = (distance) => before(distance + 1) === "." || before(distance + 1) === "?.";
	if (before(1) === "import") return !isMember(1);
	if (before(1) === "from") return bringsValues(words, at - 1);
	if (before(1) !== "(" || ![")", ","].includes(before(-1))) return false;
	if (before(2) === "resolve") return before(3) === "." && before(4) === "require" && !isMember(4);
	if (before(2) === "require") return !isMember(2) && !(before(6) === "import" && before(5) === "type");
	const namesType = before(3) === "typeof" || before(-2) === "." && ![
		"then",
		"catch",
		"finally"
	].includes(before(-3));
	return before(2) === "import" && !isMember(2) && !namesType;
}
function bringsValues(words, from) {
	const clause = [];
	let isInBraces = false;
	for (let at = from - 1; at >= 0; at--) {
		const { text = "", value } = words[at] ?? {};
		if (!isInBraces && (text === "import" || text === "export")) {
			const names = clause.reverse().join(" ");
			return !/^type (?!,)|^\{(?: type (?!as \S+ [,}])[^\s,}]+(?: as \S+)?(?: ,)?)+ \}$/.test(names);
		}
		const isQuotedName = isInBraces || words[at - 1]?.text === "as";
		if (value === void 0 ? !/^[\p{ID_Continue}$]+$|^[{},*]$/u.test(text) : !isQuotedName) break;
		if (text === "}" || text === "{") isInBraces = text === "}";
		clause.push(text);
	}
	return false;
}
// src/ecosystems/npm/plugins/imports/undeclared.ts
const INSTALLED = [
	"dependencies",
	"peerDependencies",
	"peerDependenciesMeta",
	"optionalDependencies"
];
const PACKAGE_NAME = /^(?:@[\w.-]+\/)?[a-z\d][\w.-]*(?=\/|$)/i;
function undeclaredImports(manifest, files, isSkipped) {
	const namesIn = (field) => Object.keys(manifest[field] ?? {});
	const settled = new Set([manifest.name, ...INSTALLED.flatMap(namesIn)]);
	const problems = [];
	for (const file of files) for (const { specifier, line } of importsOf(file)) {
		const [name] = PACKAGE_NAME.exec(specifier) ?? [];
		if (!name || (0, import__builtin_module.isBuiltin)(specifier) || settled.has(name) || isSkipped(name)) continue;
		settled.add(name);
		const isForDevelopment = namesIn("devDependencies").includes(name);
		const lack = isForDevelopment ? "has only in devDependencies" : "does not declare";
		const help = `${isForDevelopment ? "Move" : "Add"} it to dependencies, keep the file out of the package, or name it in skip under [AutoPrereqs].`;
		const message = `${file.path} imports ${name}, which package.json ${lack}.`;
		problems.push(error("undeclared-import", message, help, {
			file: file.path,
			line
		}));
	}
	return problems;
}
function importsOf(file) {
	const { path } = file;
	const isCode = /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path) && !/\.d\.[cm]?ts$/.test(path);
	if (/(?:^|\/)node_modules\//.test(path) || !isCode && /\.[^/]*$/.test(path)) return [];
	const text = file.read();
	return isCode || /^#!.*\bnode\b/.test(text) ? importsIn(text, path.endsWith("x")) : [];
}
// src/ecosystems/npm/plugins/dist-tag.ts
function isDistTag(name) {
	return (0, import_valid.default)(name) === null && /^[a-z][\w.-]*$/i.test(name);
}
function checkConfiguredTag(npm, target) {
	const tag = configuredTag(npm, target);
	if (!tag || (0, import_valid.default)(tag) === null) return [];
	return [error("npm-package", `npm refuses the dist-tag ${tag}, which reads as a version range.`, "In publishConfig or npm's config, use a word such as next.")];
}
function configuredTag(npm, { manifest }) {
	return publishSetting(manifest, "tag") ?? npm.config.get("tag");
}
async function distTagFor(npm, release, target) {
	const configured = configuredTag(npm, target);
	if (configured && configured !== "latest") return configured;
	if (release.prerelease) {
		const channel = channelOf(readVersion(target.version)) ?? "";
		return isDistTag(channel) && channel !== "latest" ? channel : "next";
	}
	const latest = (await npm.view(target.name))?.["dist-tags"]?.latest;
	const isBehind = latest !== void 0 && !latest.includes("-") && compareVersions(latest, target.version) > 0;
	return release.isHighest && !isBehind ? "latest" : `release-${target.version.split(".", 2).join(".")}`;
}
// src/ecosystems/npm/plugins/publish.ts
var publish_exports = __exportAll({ default: () => publish_default });
var publish_default = definePlugin({
	name: "NPM::Publish",
	summary: "Packs the package with the project's package manager before the push, and publishes it afterwards with npm.",
	settings: {
		tag: {
			type: "string",
			check: (name) => isDistTag(name) ? void 0 : "Use a word that is not a version range, such as next.",
			description: "The dist-tag; else publishConfig's, a prerelease's channel, latest, or release-1.2 for a backport"
		},
		access: {
			type: "string",
			choices: ["public", "restricted"],
			description: "Who may install it; else publishConfig's"
		},
		provenance: {
			type: "boolean",
			description: "Attach provenance, which trusted publishing does unasked"
		},
		directory: {
			type: "string",
			description: "The built folder to pack, in place of the package's own"
		},
		packer: {
			type: "string",
			choices: MANAGERS,
			description: "What packs it; else the project's package manager"
		},
		may_lack: {
			type: "list",
			default: [],
			description: "Globs of files that package.json names, and that need not be packed"
		}
	},
	async check(context) {
		const problems = [];
		for (const target of packagesOf(context).filter(({ manifest }) => !manifest.private)) {
			const file = import__builtin_path.posix.join(target.path, "package.json");
			const text = context.files.read(file) ?? "";
			if (/"(workspace|catalog):/.test(text)) await (await Promise.resolve().then(() => published_manifest_exports)).withRangesResolved(context, target.path, text);
			if (hasItsVersion(target, target.manifest)) continue;
			const message = `${file} has the version ${target.manifest.version ?? "unset"}, so npm would not publish ${target.version}.`;
			problems.push(error("npm-package", message, "Give it a version, and let [Stamp] write it.", { file }));
		}
		return { problems };
	},
	publish(context, settings) {
		const all = packagesOf(context);
		const targets = all.filter(({ manifest }) => !manifest.private);
		if (targets.length === 0) {
			if (someMemberHas(context, (path) => import__builtin_path.posix.basename(path) === "package.json", "npm")) return {};
			const [own] = all;
			if (own) return { problems: [notice("npm-private", `${own.name} is private, and is not published to npm.`)] };
			return { problems: [error("npm-package", "There is no package.json to publish.", "Run in its folder, or do not publish to npm.")] };
		}
		const specs = listed(targets.map(({ name, version }) => `${name}@${version}`));
		const load = () => import("./fflate_npm-plugins_tar-stream.js").then((it) => targets.map((each) => it.publisherOf(context, each, settings)));
		const titles = {
			title: `Publish ${specs} to npm`,
			packTitle: `Pack ${specs}`,
			subject: "npm's credentials"
		};
		return { step: registryStep(context, {
			...titles,
			load
		}) };
	}
});
// src/ecosystems/npm/plugins/published-manifest.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_util = require__builtin_util();
var published_manifest_exports = __exportAll({
	publishedManifest: () => publishedManifest,
	withRangesResolved: () => withRangesResolved
});
async function publishedManifest(files, memberPath) {
	const source = new Source({
		files,
		path: "."
	});
	const path = import__builtin_path.posix.join(memberPath, "package.json");
	const text = source.text(path);
	if (!/"(?:workspace|catalog):/.test(text)) return void 0;
	const workspace = await npmWorkspace("package.json", source);
	const read = specifierReader(workspace, source);
	const top = jsonOf("package.json", source);
	const catalogs = [
		workspace.settings,
		top?.get("workspaces"),
		top
	].map((settings) => ({
		...workspace,
		settings
	}));
	function resolve(key, { value, start }) {
		const refuse = (reason, help) => {
			const place = {
				file: path,
				line: lineAt(text, start)
			};
			return fail("unresolved-range", `${path} asks for ${key} as ${value}, but ${reason}.`, help, place);
		};
		const specifier = value.startsWith("catalog:") ? catalogs.map((each) => catalogOf(each, value)?.text(key)).find(Boolean) ?? refuse("that catalog does not list it", "Add it to the catalog.") : value;
		if (!specifier.startsWith("workspace:")) return specifier;
		const { to, range } = read(path, key, specifier) ?? refuse("the workspace has no such package", "Mend the name, or give it a range.");
		const name = jsonOf(to, source)?.text("name") ?? key;
		if (range === "") refuse(`${to} has no version`, "Give that package a version.");
		return name === key ? range : `npm:${name}@${range}`;
	}
	const json = source.parse(path, readJson);
	const spans = Object.keys(SECTIONS).flatMap((section) => (json.get(section)?.keys() ?? []).flatMap((key) => {
		const field = json.at(section, key);
		if (!field || !/^(?:workspace|catalog):/.test(field.value)) return [];
		return [{
			...field,
			text: JSON.stringify(resolve(key, field)).slice(1, -1)
		}];
	}));
	return spans.length > 0 ? replaceSpans(text, spans) : void 0;
}
const withRangesResolved = ({ files, workspace, path }, folder, text) => {
	const top = import__builtin_path.posix.join("/", path, workspace?.path ?? ".");
	const fromTop = (file) => import__builtin_path.posix.relative(top, import__builtin_path.posix.join("/", path, file));
	const member = fromTop(folder) || ".";
	return publishedManifest({
		list: (scope) => files.list("repository").map(fromTop).filter((file) => scope ?? !file.startsWith("../")),
		read: (file) => file === import__builtin_path.posix.join(member, "package.json") ? text : files.read(import__builtin_path.posix.join(workspace?.path ?? ".", file))
	}, member);
};
// src/ecosystems/npm/plugins/trusted-publishing.ts
const FIRST_WITH_TRUSTED_PUBLISHING = "11.5.1";
async function checkTrustedPublishing(npm, env, target, isUnseen) {
	const { name } = target;
	const version = (await npm.run(["--version"], { quiet: true })).stdout.trim();
	if (compareVersions(version, FIRST_WITH_TRUSTED_PUBLISHING) < 0) {
		const message = `npm ${version} has no credentials, and trusted publishing needs npm ${FIRST_WITH_TRUSTED_PUBLISHING}.`;
		return [error("npm-access", message, "Set up Node 24 with actions/setup-node, or set NPM_TOKEN.")];
	}
	const said = await tryExchange(npm, target);
	const isExchanged = said.some((line) => line.startsWith("Successfully retrieved"));
	const failure = isExchanged ? void 0 : said.find((line) => /^Fail(ed|ure)/.test(line));
	const problems = [];
	if (failure) {
		const help = `In the package's settings on the registry, the trusted publisher must name ${workflowToTrust(env)}. Or set NPM_TOKEN, as a package's first release needs.`;
		problems.push(error("npm-access", `Trusted publishing of ${name} does not work. npm says: ${failure}`, help));
	}
	if (!isExchanged && isUnseen && !name.startsWith("@")) {
		const message = `${npm.registry} has no ${name} yet, and trusted publishing cannot make a new package.`;
		problems.push(warning("npm-access", message, "Set NPM_TOKEN for its first release."));
	}
	if (env.RUNNER_ENVIRONMENT === "self-hosted") problems.push(warning("npm-access", "Trusted publishing needs a runner that GitHub hosts.", "Release from such a runner, or set NPM_TOKEN."));
	return problems;
}
function tryExchange(npm, { name, version }) {
	return inScratchFolder(async (scratch) => {
		(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(scratch, "package.json"), JSON.stringify({
			name,
			version
		}));
		const args = [
			"publish",
			scratch,
			"--dry-run",
			"--tag=probe",
			"--loglevel=verbose",
			"--fetch-retries=1"
		];
		return (await npm.run(args, { quiet: true })).stderr.match(/(?<=^npm verbose oidc ).*\S/gm) ?? [];
	});
}
// src/ecosystems/npm/plugins/access.ts
async function checkCredentials(npm, env, target, intent) {
	const hasIdToken = Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL ?? env.NPM_ID_TOKEN ?? env.SIGSTORE_ID_TOKEN);
	const { state, complaint } = await npm.login();
	const lacksLogin = state === "none" || state === "refused";
	const problems = [];
	if (intent.provenance && !hasIdToken) problems.push(error("npm-access", "Provenance needs an identity token, and this run has none.", "Give the job the permission id-token: write, or publish without provenance."));
	else if (intent.provenance && intent.isUnseen && !intent.isPublic) problems.push(error("npm-access", `npm gives provenance to a new package only where its access is set to public.`, "Set access = public under [NPM::Publish]."));
	if (intent.provenance) problems.push(...checkProvenanceSource(env));
	if (hasIdToken && (intent.provenance || lacksLogin) && intent.isOwnManifest && env.GITHUB_REPOSITORY) problems.push(...checkRepository(target, env.GITHUB_REPOSITORY, env.GITHUB_SERVER_URL ?? "https://github.com"));
	if (state === "unreachable") problems.push(error("npm-failed", `Could not reach ${npm.registry}. ${complaint}`, "Check it, and run again."));
	else if (lacksLogin && hasIdToken) problems.push(...await checkTrustedPublishing(npm, env, target, intent.isUnseen));
	else if (lacksLogin) {
		const message = state === "none" ? `npm has no credentials for ${npm.registry}.` : `${npm.registry} refuses npm's credentials.`;
		problems.push(error("npm-access", message, "Run npm login, or set NPM_TOKEN. For trusted publishing, give the job the permission id-token: write."));
	}
	return problems;
}
function checkRepository({ manifest, path }, repository, serverUrl) {
	const url = typeof manifest.repository === "string" ? manifest.repository : manifest.repository?.url ?? "";
	const [owner, name] = url.replace(/(\.git)?\/?(#.*)?$/, "").split(/[/:]/).slice(-2);
	if (`${owner ?? ""}/${name ?? ""}` === repository || url.includes(`/${repository}/tree/`)) return [];
	const file = import__builtin_path.posix.join(path, "package.json");
	const message = `Trusted publishing and provenance need ${file} to name the repository ${repository}.`;
	return [error("npm-package", message, `Set its repository.url to git+${serverUrl}/${repository}.git.`, { file })];
}
function checkProvenanceSource(env) {
	const without = "publish with provenance = false under [NPM::Publish].";
	const problems = [];
	if (readEvent(env)?.isPrivate) problems.push(error("npm-access", "npm takes provenance only from a public repository, and this one is not.", `Make it public, or ${without}`));
	if (env.RUNNER_ENVIRONMENT === "self-hosted") problems.push(error("npm-access", "npm takes provenance only from a runner that GitHub hosts.", `Release from such a runner, or ${without}`));
	return problems;
}
// src/ecosystems/npm/plugins/client.ts
const SETTINGS = [
	"registry",
	"tag",
	"access",
	"provenance",
	"ignore-scripts"
];
const QUIET = [
	"--no-update-notifier",
	"--no-fund",
	"--no-color"
];
const BRIEFLY = [
	"--fetch-retries=1",
	"--fetch-retry-mintimeout=1000",
	"--fetch-retry-maxtimeout=1000"
];
async function connect(step, release, target) {
	const scope = /^@[^/]+/.exec(target.name)?.[0];
	const scoped = scope === void 0 ? [] : [`${scope}:registry`];
	const cwd = (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(release.directory, target.path, ".npmrc")) ? target.path : release.workspace?.path ?? ".";
	let flags = [...QUIET, "--workspaces=false"];
	let env = {};
	const run = (args, options) => step.exec("npm", [...args, ...flags], {
		cwd,
		env,
		...options
	});
	const readConfig = () => run([
		"config",
		"get",
		...SETTINGS,
		...scoped
	], { quiet: true });
	let got = await readConfig();
	if (isAboutDevEngines(got)) {
		flags = [...flags, "--force"];
		got = await readConfig();
	}
	if (got.code === 127) fail("missing-tool", "npm was not found.", "Install it; in a workflow, with actions/setup-node.");
	if (got.code !== 0) fail("npm-failed", `npm cannot read its config. ${complaintIn(got)}`, "Mend the .npmrc.");
	const settings = got.stdout.matchAll(/^([^=\r\n]+)=(?!undefined\r?$)(.*?)\r?$/gm);
	const config = new Map(Array.from(settings, ([, key = "", value = ""]) => [key, value]));
	const registry = [...scoped, "registry"].flatMap((key) => publishSetting(target.manifest, key) ?? config.get(key) ?? [])[0]?.replace(/\/?$/, "/") ?? "";
	flags = [...flags, ...["registry", ...scoped].map((key) => `--${key}=${registry}`)];
	const whoami = async () => loginIn(await run(["whoami", ...BRIEFLY], { quiet: true }));
	const token = release.env.NPM_TOKEN;
	let login = token ? await whoami() : void 0;
	if (login?.state === "none" || login?.state === "refused") {
		env = { [`npm_config_${registry.replace(/^https?:/, "")}:_authToken`]: token };
		login = void 0;
	}
	return {
		registry: registry.replace(/\/\/[^/]*@/, "//"),
		config,
		run,
		login: async () => login ??= await whoami(),
		async view(spec) {
			const output = await run([
				"view",
				spec,
				"--json",
				"--prefer-online",
				...BRIEFLY
			], { quiet: true });
			if (isAboutAccess(output)) return void 0;
			const message = `Could not ask the registry about ${spec}. ${complaintIn(output)}`;
			if (output.code !== 0) fail("npm-failed", message, "Check it, and run again.");
			return output.stdout.trim() ? [JSON.parse(output.stdout)].flat()[0] : void 0;
		}
	};
}
function loginIn(whoami) {
	const code = codeIn(whoami) ?? "";
	const complaint = complaintIn(whoami);
	if (whoami.code === 0) return {
		state: /^(undefined)?$/.test(whoami.stdout.trim()) ? "refused" : "known",
		complaint
	};
	if (/^E(40[045]|501)$/.test(code)) return {
		state: "unsaid",
		complaint
	};
	return {
		state: code === "ENEEDAUTH" ? "none" : /^E40[13]$/.test(code) ? "refused" : "unreachable",
		complaint
	};
}
function isAboutAccess(output) {
	return /^(ENEEDAUTH|EOTP|E40[134])$/.test(codeIn(output) ?? "");
}
function isAboutDevEngines(output) {
	return codeIn(output) === "EBADDEVENGINES";
}
function codeIn({ stderr }) {
	return /^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1];
}
function complaintIn({ stderr }) {
	return [...stderr.matchAll(/^npm (?:error|ERR!) (.*\S)/gm)].map(([, line = ""]) => line).filter((line) => !/^(code|errno|syscall) |A complete log|Log files were not|_logs/.test(line)).slice(0, 3).join(" ");
}
// src/ecosystems/npm/plugins/entry-files.ts
const USUAL_CONDITION = /^(?:\.|(?:default|import|require|node|node-addons|module|module-sync|browser|types|types@.*)$)/;
const SCRIPT_ENDINGS = [
	".js",
	".json",
	".node"
];
const TYPES_ENDINGS = [
	".d.ts",
	".ts",
	".tsx"
];
const REPLACED_BY_PNPM_AND_YARN = [
	"main",
	"module",
	"exports",
	"types",
	"typings",
	"bin"
];
function checkEntryFiles(manifest, paths, { file, mayLack }) {
	const packed = new Set(paths);
	const isExcused = globMatcher(mayLack);
	const plain = (path) => import__builtin_path.posix.join(".", path.replaceAll("\\", "/"));
	const has = (path) => packed.has(plain(path)) || isExcused(plain(path));
	const resolves = (path, endings) => has(path) || endings.some((ending) => has(path + ending) || has(`${path}/index${ending}`));
	function isExported(path) {
		const [start = "", ...rest] = plain(path.replace(/\/$/, "/*")).split("*");
		const end = rest.at(-1);
		return has(path) || end !== void 0 && paths.some((each) => each.startsWith(start) && each.endsWith(end));
	}
	function lackedBy(target) {
		if (typeof target === "string") return !target.startsWith("./") || isExported(target) ? [] : [target];
		if (!Array.isArray(target)) return Object.entries(target ?? {}).flatMap(([key, each]) => USUAL_CONDITION.test(key) ? lackedBy(each) : []);
		const fallbacks = target.map(lackedBy);
		return fallbacks.some((lacked) => lacked.length === 0) ? [] : fallbacks.flat();
	}
	const texts = (...values) => values.flatMap((value) => value && typeof value === "string" ? value : []);
	const { main, types, typings, typesVersions, bin, exports, scripts = {} } = manifest;
	const lacking = {
		main: texts(main).filter((path) => !resolves(path, SCRIPT_ENDINGS)),
		exports: lackedBy(exports),
		types: texts(typesVersions ? void 0 : typings ?? types).filter((path) => !resolves(path, TYPES_ENDINGS) && !has(path.replace(/(?:\.d)?\.([cm]?)[jt]s$/, ".d.$1ts"))),
		bin: texts(...typeof bin === "object" ? Object.values(bin ?? {}) : [bin]).filter((path) => !has(path))
	};
	const buildsOnInstall = packed.has("binding.gyp") || [
		"preinstall",
		"install",
		"postinstall"
	].some((it) => scripts[it]);
	return Object.entries(lacking).flatMap(([field, lacked]) => {
		if (lacked.length === 0) return [];
		const isLeftOver = field === "main" && main === "index.js" && Boolean(bin ?? exports);
		const message = `The packed ${manifest.name ?? ""} lacks ${listed([...new Set(lacked)], "and", 5)}, which its "${field}" names.`;
		const help = `Build before packing, and see that "files" or .npmignore lets it in. If it is not needed, mend "${field}" or set may_lack under [NPM::Publish].`;
		return (buildsOnInstall || isLeftOver ? warning : error)("npm-missing-file", message, help, { file });
	});
}
function checkReplacements(manifest, packer, file) {
	if (packer.name === "pnpm" || packer.name === "yarn") return [];
	const { publishConfig } = manifest;
	const left = REPLACED_BY_PNPM_AND_YARN.filter((key) => publishConfig?.[key] !== void 0 && !(0, import__builtin_util.isDeepStrictEqual)(publishConfig[key], manifest[key]));
	if (left.length === 0) return [];
	const keys = listed(left.map((key) => `publishConfig.${key}`));
	const message = `${packer.name} packed ${manifest.name ?? ""} without applying ${keys}, as pnpm or Yarn would.`;
	return [(packer.isChosen ? warning : error)("npm-package", message, "Install the one that the project uses, and name it in packageManager or as packer under [NPM::Publish].", { file })];
}
// src/ecosystems/npm/plugins/packed-ranges.ts
const ONE_VERSION = /^(?:npm:(?<alias>.+)@)?(?:[\^~]|>?=)?(?<version>\d+\.\d+\.\d+\S*)$/;
const FOLLOWING = /^workspace:(?:(?:.+@)?[*^~]?|\.\.?\/.*)$/;
const SECTION_NAMES = Object.keys(SECTIONS);
async function withRangesSettled(step, release, target, packed) {
	const text = await withRangesResolved(release, target.path, packed) ?? packed;
	const json = readJson("package.json", text);
	const spans = [];
	for (const section of SECTION_NAMES) for (const key of json.get(section)?.keys() ?? []) {
		const field = json.at(section, key);
		const { alias = key, version = "" } = ONE_VERSION.exec(field?.value ?? "")?.groups ?? {};
		const member = siblingNamed(release, alias);
		if (!field || !version || !member) continue;
		if (!(isPlaceholder(version) && version === member.version) && !FOLLOWING.test(target.manifest[section]?.[key] ?? "")) continue;
		const now = await versionOf(step, release, member);
		if (!now) continue;
		const lead = field.value.slice(0, -version.length);
		spans.push({
			...field,
			text: (snapshotIn(now) ? lead.replace(/[\^~>=]+$/, "") : lead) + now
		});
	}
	return replaceSpans(text, spans);
}
function siblingNamed({ workspace }, name) {
	return workspace?.members.find((member) => member.ecosystem === "npm" && member.name === name);
}
async function versionOf(step, { files, workspace }, member) {
	const file = import__builtin_path.posix.join(workspace?.path ?? ".", member.path, "package.json");
	const written = parseManifest(files.read(file) ?? "{}", file).version;
	const released = member.isPrivate ? void 0 : await step.releasedVersionOf(member);
	const tagged = released && SEMVER.of(released)?.replace(/\+.*/, "");
	if (!written || !tagged) return written ?? tagged;
	return !isPlaceholder(written) && !written.includes("-") && compareVersions(written, tagged) > 0 ? written : tagged;
}
async function checkRanges(step, release, target, { manifest, paths, npm }) {
	const isPacked = (path) => paths.some((each) => `${each}/`.startsWith(import__builtin_path.posix.join(path, "/")));
	const file = import__builtin_path.posix.join(target.path, "package.json");
	const needs = siblingNamed(release, target.name)?.needs ?? [];
	const isLinked = (member) => needs.some(({ path }) => path === member.path);
	const problems = [];
	for (const section of SECTION_NAMES.filter((each) => each !== "devDependencies")) for (const [key, range = ""] of Object.entries(manifest[section] ?? {})) {
		if (section === "peerDependencies" && manifest.peerDependenciesMeta?.[key]?.optional || isPacked(`node_modules/${key}`)) continue;
		const asks = `The packed ${target.name} asks for ${key} as ${range}`;
		const local = /^file:(.*)|^(\.\.?\/.*)/.exec(range);
		if (local ? !isPacked(local[1] ?? range) : /^(workspace|catalog|link|portal|patch):/.test(range)) {
			problems.push(error("unresolved-range", `${asks}, which its users cannot install.`, "Give it a range of versions, or move it to devDependencies.", { file }));
			continue;
		}
		const { alias = key, version = "" } = ONE_VERSION.exec(range)?.groups ?? {};
		const member = siblingNamed(release, alias);
		const isOfSibling = member?.version === version || target.manifest[section]?.[key]?.startsWith("workspace:");
		const help = member?.isPrivate ? `${alias} is private: publish it too, or move it to devDependencies.` : `Release ${alias} too, or tag the commit of its last release.`;
		if (isOfSibling && isPlaceholder(version) && !range.includes(">=")) {
			if (member && !member.isPrivate && await step.releasedVersionOf(member) === version) continue;
			problems.push(error("unresolved-range", `${asks}, which is a placeholder.`, help, { file }));
		} else if (member?.isPrivate && section !== "optionalDependencies" && isLinked(member)) problems.push(await npm.view(`${alias}@${version || range}`) ? warning("unresolved-range", `${asks}, and its users get the registry's, not the workspace's.`, help, { file }) : error("unresolved-range", `${asks}, which the registry does not have.`, help, { file }));
	}
	return problems;
}
// src/ecosystems/npm/plugins/manager.ts
const SIGNS = [
	["pnpm-workspace.yaml", "pnpm"],
	...NPM_LOCKS.map((lock) => [lock, "npm"]),
	["pnpm-lock.yaml", "pnpm"],
	[".yarnrc.yml", "yarn"],
	["bun.lock", "bun"],
	["bun.lockb", "bun"]
];
function managerOf(project, path) {
	for (let folder = import__builtin_path.posix.join(project.path, path);; folder = import__builtin_path.posix.dirname(folder)) {
		const found = managerIn(project.directory, import__builtin_path.posix.relative(`/${project.path}`, import__builtin_path.posix.join("/", folder)));
		if (found || folder === import__builtin_path.posix.dirname(folder)) return found;
	}
}
function managerIn(directory, folder) {
	const has = (name) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(directory, folder, name));
	const read = (name) => (0, import__builtin_fs.readFileSync)((0, import__builtin_path.join)(directory, folder, name), "utf8");
	const manifest = has("package.json") ? parseManifest(read("package.json"), import__builtin_path.posix.join(folder, "package.json")) : {};
	const [, name, version] = /^\W*(\w+)(?:@[\^~]?(\d+)\b)?/.exec(declaredIn(manifest)) ?? [];
	const isNewYarn = () => has(".yarnrc.yml") || has("yarn.lock") && /^__metadata:/m.test(read("yarn.lock"));
	if (name === "yarn") return (version ? Number(version) > 1 : isNewYarn()) ? "yarn" : "npm";
	return MANAGERS.find((each) => each === name) ?? SIGNS.find(([file]) => has(file))?.[1] ?? (has("yarn.lock") ? isNewYarn() ? "yarn" : "npm" : void 0);
}
function declaredIn({ packageManager, devEngines }) {
	if (typeof packageManager === "string") return packageManager;
	const [only, other] = [devEngines?.packageManager ?? []].flat();
	return only && !other ? `${only.name ?? ""}@${only.version ?? ""}` : "";
}
// src/ecosystems/npm/plugins/packer.ts
const TOOLS = {
	npm: {
		command: "pack",
		into: (folder) => [
			`--pack-destination=${folder}`,
			"--no-update-notifier",
			"--loglevel=warn"
		],
		scriptsBefore: ["prepublishOnly"]
	},
	pnpm: {
		command: "pack",
		into: (folder) => ["--pack-destination", folder],
		scriptsBefore: ["prepublishOnly", "prepublish"]
	},
	yarn: {
		command: "pack",
		into: (folder) => ["--out", (0, import__builtin_path.join)(folder, "package.tgz")],
		scriptsBefore: ["prepublish", "prepublishOnly"]
	},
	bun: {
		command: "pm pack",
		into: (folder) => ["--destination", folder],
		scriptsBefore: ["prepublishOnly"]
	}
};
function packedFolder({ path, manifest }, { directory }) {
	return import__builtin_path.posix.join(path, directory ?? publishSetting(manifest, "directory") ?? ".");
}
async function packerFor(step, release, target, choices) {
	const { path, manifest } = target;
	const folder = packedFolder(target, choices);
	const wanted = choices.packer ?? managerOf(release, path);
	const own = await atHand(step, target, wanted ?? "npm", choices.packer !== void 0);
	const followsDirectory = own === "pnpm" && choices.directory === void 0;
	const name = folder === path || followsDirectory || choices.packer ? own : "npm";
	async function run(program, args, cwd) {
		const output = await step.exec(program, args, { cwd });
		return program === "npm" && (choices.packer !== void 0 || (wanted ?? "npm") !== "npm") && isAboutDevEngines(output) ? step.exec(program, [...args, "--force"], { cwd }) : output;
	}
	return {
		name,
		folder,
		isChosen: name === wanted,
		scriptsBefore: TOOLS[own].scriptsBefore,
		pack: () => inScratchFolder(async (scratch) => {
			const tool = TOOLS[name];
			const output = await run(name, [...tool.command.split(" "), ...tool.into(scratch)], followsDirectory ? path : folder);
			const [file] = (0, import__builtin_fs.readdirSync)(scratch);
			if (output.code === 0 && file) return (0, import__builtin_fs.readFileSync)((0, import__builtin_path.join)(scratch, file));
			const [why, help] = name === "npm" ? [complaintIn(output), ""] : [lastWords(output), ` It may need ${name} install first. To pack with npm, set packer = npm under [NPM::Publish].`];
			fail("npm-failed", `${name} could not pack ${target.name}. ${why}`, `Run ${name} ${tool.command} to see why.${help}`);
		}),
		async runScript(script) {
			return (await (own !== "yarn" && ["pre", "post"].some((prefix) => manifest.scripts?.[prefix + script]) ? run("npm", [
				"run",
				script,
				"--ignore-scripts"
			], path) : run(own, ["run", script], path))).code === 0;
		}
	};
}
async function atHand(step, target, wanted, isSet) {
	if (wanted === "npm") return wanted;
	const output = await step.exec(wanted, ["--version"], {
		cwd: target.path,
		quiet: true
	});
	const isOldYarn = wanted === "yarn" && /^[01]\./.test(output.stdout);
	if (output.code === 0 && !isOldYarn) return wanted;
	const why = isOldYarn ? "The yarn on the PATH is Yarn 1." : lastWords(output);
	const help = `Install the project's ${wanted} before nextcut runs, or set packer = npm under [NPM::Publish].`;
	if (isSet) fail("missing-tool", `${wanted} is to pack ${target.name}, and does not run here. ${why}`, help);
	const message = `${wanted} does not run here, so npm packs ${target.name}, and the files may differ. ${why}`;
	step.report(warning("missing-tool", message, help));
	return "npm";
}
function lastWords({ stdout, stderr }) {
	const lines = (0, import__builtin_util.stripVTControlCharacters)(`${stdout}\n${stderr}`).match(/\S.*/g) ?? [];
	const errors = lines.filter((line) => /error|ERR_/i.test(line));
	return (errors.length > 0 ? errors : lines).slice(-2).join(" ").trim();
}
export { checkConfiguredTag, checkCredentials, checkEntryFiles, checkRanges, checkReplacements, complaintIn, connect, distTagFor, hasItsVersion, isAboutAccess, mayBePacked, packagesOf, packedFolder, packerFor, parseManifest, publishSetting, publish_exports, published_manifest_exports, undeclaredImports, withRangesSettled };
