import { SECTIONS, SEMVER, Source, catalogOf, channelOf, compareVersions, definePlugin, error, fail, jsonOf, lineAt, listed, notice, npmWorkspace, readJson, readVersion, replaceSpans, require__builtin_fs, require__builtin_module, require__builtin_path, require_valid, specifierReader, untrustedEvent, warning } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { js_tokens_default } from "./extra.js";
// src/ecosystems/npm/plugins/package.ts
var import__builtin_module = require__builtin_module();
var import_valid = __toESM(require_valid(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
function packagesOf({ files, workspace, version, path: own }) {
	const folders = workspace ? workspace.released.filter(({ ecosystem = "npm" }) => ecosystem === "npm").map(({ path }) => import__builtin_path.posix.relative(`/${own}`, import__builtin_path.posix.join("/", own, workspace.path, path)) || ".") : ["."];
	const spelled = SEMVER.of(version)?.replace(/\+.*/, "");
	return folders.flatMap((path) => {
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
	summary: "Packs the package before the push and publishes it afterwards, with your own npm and its registry.",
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
			if (context.workspace) return {};
			const [own] = all;
			if (own) return { problems: [notice("npm-private", `${own.name} is private, and is not published to npm.`)] };
			return { problems: [error("npm-package", "There is no package.json to publish.", "Run in its folder, or do not publish to npm.")] };
		}
		let made;
		async function each(work) {
			made ??= import("./fflate_npm-plugins_tar-stream.js").then((it) => targets.map((target) => it.publisherOf(context, target, settings)));
			const results = [];
			for (const publisher of await made) results.push(await work(publisher));
			return results;
		}
		const specs = listed(targets.map(({ name, version }) => `${name}@${version}`));
		return { step: {
			title: `Publish ${specs} to npm`,
			runsCommands: untrustedEvent(context.env) !== void 0,
			access: {
				subject: "npm's credentials",
				verify: async (step) => (await each((it) => it.verify(step))).flat()
			},
			prepare: {
				title: `Pack ${specs}`,
				run: (step) => each((it) => it.prepare(step)).then(() => void 0)
			},
			isDone: async (step) => (await each((it) => it.isDone(step))).every(Boolean),
			async run(step) {
				await each(async (it) => step.resumed && targets.length > 1 && await it.isDone(step) || it.publish(step));
			}
		} };
	}
});
// src/ecosystems/npm/plugins/published-manifest.ts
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
	function resolve(key, { value, start }) {
		const refuse = (reason, help) => {
			const place = {
				file: path,
				line: lineAt(text, start)
			};
			return fail("unresolved-range", `${path} asks for ${key} as ${value}, but ${reason}.`, help, place);
		};
		const specifier = value.startsWith("catalog:") ? catalogOf(workspace, value)?.text(key) ?? refuse("that catalog does not list it", "Add it to the catalog.") : value;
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
// src/ecosystems/npm/plugins/access.ts
const FIRST_WITH_TRUSTED_PUBLISHING = "11.5.1";
async function checkCredentials(npm, env, target, intent) {
	const hasIdToken = Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL ?? env.NPM_ID_TOKEN ?? env.SIGSTORE_ID_TOKEN);
	const { state, complaint } = await npm.login();
	const lacksLogin = state === "none" || state === "refused";
	const problems = [];
	if (intent.provenance && !hasIdToken) problems.push(error("npm-access", "Provenance needs an identity token, and this run has none.", "Give the job the permission id-token: write, or publish without provenance."));
	else if (intent.provenance && intent.isUnseen && !intent.isPublic) problems.push(error("npm-access", `npm gives provenance to a new package only where its access is set to public.`, "Set access = public under [NPM::Publish]."));
	if (hasIdToken && (intent.provenance || lacksLogin) && intent.isOwnManifest && env.GITHUB_REPOSITORY) problems.push(...checkRepository(target, env.GITHUB_REPOSITORY, env.GITHUB_SERVER_URL ?? "https://github.com"));
	if (state === "unreachable") problems.push(error("npm-failed", `Could not reach ${npm.registry}. ${complaint}`, "Check it, and run again."));
	else if (lacksLogin && hasIdToken) problems.push(...await checkTrustedPublishing(npm, env, target.name, intent.isUnseen));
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
async function checkTrustedPublishing(npm, env, name, isUnseen) {
	const version = (await npm.run(["--version"], { quiet: true })).stdout.trim();
	const problems = [];
	if (compareVersions(version, FIRST_WITH_TRUSTED_PUBLISHING) < 0) {
		const message = `npm ${version} has no credentials, and trusted publishing needs npm ${FIRST_WITH_TRUSTED_PUBLISHING}.`;
		problems.push(error("npm-access", message, "Set up Node 24 with actions/setup-node, or set NPM_TOKEN."));
	}
	if (isUnseen && !name.startsWith("@")) {
		const message = `${npm.registry} has no ${name} yet, and trusted publishing cannot make a new package.`;
		problems.push(warning("npm-access", message, "Set NPM_TOKEN for its first release."));
	}
	if (env.RUNNER_ENVIRONMENT === "self-hosted") problems.push(warning("npm-access", "Trusted publishing needs a runner that GitHub hosts.", "Release from such a runner, or set NPM_TOKEN."));
	return problems;
}
// src/ecosystems/npm/plugins/client.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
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
	const got = await run([
		"config",
		"get",
		"registry",
		"tag",
		"access",
		"ignore-scripts",
		...scoped
	], { quiet: true });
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
function codeIn({ stderr }) {
	return /^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1];
}
function complaintIn({ stderr }) {
	return [...stderr.matchAll(/^npm (?:error|ERR!) (.*\S)/gm)].map(([, line = ""]) => line).filter((line) => !/^(code|errno|syscall) |A complete log|_logs/.test(line)).slice(0, 3).join(" ");
}
export { checkConfiguredTag, checkCredentials, complaintIn, connect, distTagFor, hasItsVersion, isAboutAccess, packagesOf, parseManifest, publishSetting, publish_exports, published_manifest_exports, undeclaredImports, withRangesResolved };
