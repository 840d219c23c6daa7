import { SEMVER, Source, definePlugin, error, fail, inScratchFolder, listed, notice, readIfFile, require__builtin_fs, require__builtin_os, require__builtin_path } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { askRegistry, hasIdentity, identityToken, jsonIn, registryStep, releasedFolders, shown, someMemberHas, workflowToTrust } from "./extra.js";
import { readToml, workspaceOf } from "./toml-eslint-parser.js";
import { complaintIn, isLicenceExpression } from "./cargo-plugins.js";
// src/ecosystems/cargo/plugins/config.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const CRATES_IO = "crates-io";
function readCargoConfig(folder, env) {
	const home = (0, import__builtin_path.resolve)(folder, env.CARGO_HOME || (0, import__builtin_path.join)((env.HOME ?? env.USERPROFILE) || (0, import__builtin_os.homedir)(), ".cargo"));
	const above = foldersUpFrom(folder).map((each) => (0, import__builtin_path.join)(each, ".cargo")).filter((each) => each !== home).flatMap((each) => fileIn(each, "config"));
	const files = [...above, ...fileIn(home, "config")].flatMap((path) => withIncluded(path));
	const withCredentials = [...fileIn(home, "credentials").flatMap((path) => withIncluded(path)), ...files];
	const variableOf = (keys) => ["cargo", ...keys].join("_").replaceAll("-", "_").toUpperCase();
	const textOf = (keys, among = files) => env[variableOf(keys)] || among.map((file) => file.text(...keys)).find(Boolean);
	const wordsOf = (keys) => [...env[variableOf(keys)]?.match(/\S+/g) ?? [], ...files.flatMap((file) => [...file.texts(...keys), ...file.texts(...keys, "*")])];
	return {
		defaultRegistry: textOf(["registry", "default"]) ?? "crates-io",
		registry(name) {
			const table = name === "crates-io" ? ["registry"] : ["registries", name];
			const providers = [[...table, "credential-provider"], ["registry", "global-credential-providers"]].flatMap(wordsOf);
			return {
				name,
				index: name === "crates-io" ? "sparse+https://index.crates.io/" : textOf([...table, "index"]),
				tokenVariable: variableOf([...table, "token"]),
				token: textOf([...table, "token"], withCredentials),
				hasProvider: providers.some((provider) => provider !== "cargo:token"),
				configFiles: above.toReversed()
			};
		}
	};
}
function foldersUpFrom(folder) {
	return (0, import__builtin_path.dirname)(folder) === folder ? [folder] : [folder, ...foldersUpFrom((0, import__builtin_path.dirname)(folder))];
}
function fileIn(folder, name) {
	return [(0, import__builtin_path.join)(folder, name), (0, import__builtin_path.join)(folder, `${name}.toml`)].filter((path) => (0, import__builtin_fs.existsSync)(path)).slice(0, 1);
}
function withIncluded(path, including = []) {
	const text = including.includes(path) ? void 0 : readIfFile(path)?.toString();
	if (text === void 0) return [];
	const toml = readToml(path, text.replace(/^\uFEFF/, ""));
	return [toml, ...toml.all("include", "*").flatMap((each) => each.field?.value ?? each.text("path") ?? []).reverse().flatMap((each) => withIncluded((0, import__builtin_path.resolve)((0, import__builtin_path.dirname)(path), each), [...including, path]))];
}
function titleOf({ name }) {
	return name === "crates-io" ? "crates.io" : name;
}
// src/ecosystems/cargo/plugins/crate.ts
const KINDS = [
	"dependencies",
	"build-dependencies",
	"dev-dependencies"
];
const withoutBuild = (version) => version.replace(/\+.*/, "");
function cratesIn(release, folders) {
	const source = new Source(release);
	return folders.flatMap((folder) => {
		const file = import__builtin_path.posix.join(folder, "Cargo.toml");
		const toml = source.parse(file, readToml);
		const name = toml.text("package", "name");
		if (name === void 0) return [];
		const version = SEMVER.of(release.version);
		if (version === void 0) fail("crates-package", `Cargo has no spelling of ${release.version}.`, SEMVER.help ?? "", { file });
		const root = rootOf(file, source);
		const workspace = source.parse(root, readToml).get("workspace");
		const inherits = (own) => own?.text("workspace") === "true";
		const field = (key) => inherits(toml.get("package", key)) ? workspace?.get("package", key) : toml.get("package", key);
		const dependencies = () => KINDS.flatMap((kind) => [...toml.all(kind), ...toml.all("target", "*", kind)].flatMap((table) => table.keys().map((key) => {
			const entry = inherits(table.get(key)) ? workspace?.get("dependencies", key) : table.get(key);
			const range = entry?.field?.value ?? entry?.text("version");
			return {
				name: entry?.text("package") ?? key,
				range,
				registry: entry?.text("registry")
			};
		})));
		const publish = field("publish");
		const allowed = publish?.field?.value === "false" || !field("version") ? [] : publish?.isList ? publish.texts("*") : void 0;
		return {
			name,
			version: withoutBuild(version),
			file,
			top: import__builtin_path.posix.dirname(root),
			allowed,
			field,
			dependencies
		};
	});
}
function rootOf(file, source) {
	const root = workspaceOf(file, source) ?? file;
	const isUnder = (key) => source.parse(root, readToml).texts("workspace", key, "*").some((folder) => `${source.between(root, file)}/`.startsWith(import__builtin_path.posix.join(folder, "/")));
	return isUnder("exclude") && !isUnder("members") ? file : root;
}
// src/ecosystems/cargo/plugins/rules.ts
const KEYWORD = /^[a-z\d][\w+-]{0,19}$/i;
async function checkForCratesIo(crate) {
	const text = (key) => crate.field(key)?.field?.value;
	const list = (key) => crate.field(key)?.texts("*") ?? [];
	const problems = [];
	const refuse = (why, help) => problems.push(error("crates-package", `crates.io will not take ${crate.name}: ${why}.`, help, { file: crate.file }));
	if (!text("description")) refuse("it has no description", "Set description under [package].");
	if (Buffer.byteLength(text("description") ?? "") > 1e3) refuse("its description is over 1000 bytes", "Shorten it.");
	const licence = text("license");
	if (!licence && !text("license-file")) refuse("it has no licence", "Set license or license-file under [package].");
	if (licence && !await isLicenceExpression(licence)) refuse(`its licence "${licence}" is no SPDX expression`, "Write one, such as MIT OR Apache-2.0, or set license-file.");
	for (const key of [
		"homepage",
		"documentation",
		"repository"
	]) if (!/^https?:\/\//.test(text(key) ?? "https://")) refuse(`its ${key} is not a web address`, "Start it with https://.");
	for (const key of ["keywords", "categories"]) if (list(key).length > 5) refuse(`it has more than five ${key}`, "Keep five.");
	for (const keyword of list("keywords").filter((each) => !KEYWORD.test(each))) refuse(`"${keyword}" is not a keyword`, "Use at most 20 ASCII letters, digits, _, - and +.");
	for (const { name, range, registry = CRATES_IO } of crate.dependencies()) {
		if (range?.trim() === "*") refuse(`it takes any version of ${name}`, "Give it a range, such as \"1\".");
		if (range && registry !== "crates-io") refuse(`it needs ${name} from ${registry}`, `Publish ${name} to crates.io first.`);
	}
	return problems;
}
// src/ecosystems/cargo/plugins/publish.ts
var publish_exports = __exportAll({ default: () => publish_default });
var publish_default = definePlugin({
	name: "Crates::Publish",
	summary: "Packs and builds each crate with cargo before the push, and publishes it afterwards.",
	settings: {
		registry: {
			type: "string",
			description: "A registry's name in Cargo's config; else the only one that the crate allows, or Cargo's default"
		},
		verify: {
			type: "boolean",
			default: true,
			description: "Build the packed crate before the push"
		},
		features: {
			type: "list",
			default: [],
			description: "Features for that build"
		},
		default_features: {
			type: "boolean",
			default: true,
			description: "Give that build the default features"
		},
		allow_untracked: {
			type: "list",
			default: [],
			description: "Globs, from the crate's folder, of files that may be packed though git does not track them"
		},
		directory: {
			type: "string",
			description: "The folder with the crate, where it is not the package's own"
		}
	},
	async check(context, settings) {
		const problems = [];
		for (const { crate, registry } of targetsAmong(cratesOf(context, settings), context, settings)) {
			const { file, version } = crate;
			const written = crate.field("version")?.field?.value ?? "";
			const message = `${file} has the version ${written}, so cargo would not publish ${version}.`;
			if (withoutBuild(written) !== version) problems.push(error("crates-package", message, "Let [Stamp] write it.", { file }));
			if (registry.name === "crates-io") problems.push(...await checkForCratesIo(crate));
		}
		return { problems };
	},
	publish(context, settings) {
		const crates = cratesOf(context, settings);
		const targets = targetsAmong(crates, context, settings);
		if (targets.length === 0) {
			if (!settings.directory && someMemberHas(context, (path) => import__builtin_path.posix.basename(path) === "Cargo.toml")) return {};
			const [own] = crates;
			if (own) return { problems: [notice("crates-private", `${own.name} is private, and cargo does not publish it.`)] };
			return { problems: [error("crates-package", "There is no Cargo.toml with a crate to publish.", "Name its folder as directory under [Crates::Publish], or do not publish to crates.")] };
		}
		const specs = listed(targets.map(({ crate }) => `${crate.name} ${crate.version}`));
		const where = listed([...new Set(targets.map(({ registry }) => titleOf(registry)))]);
		return { step: registryStep(context, {
			title: `Publish ${specs} to ${where}`,
			packTitle: `Pack ${specs}`,
			subject: `the credentials for ${where}`,
			async load() {
				const { publisherOf } = await import("./cargo-plugins_fflate_tar-stream_toml-eslint-parser.js");
				return targets.map(({ crate, registry }) => publisherOf(context, crate, registry, settings));
			}
		}) };
	}
});
function cratesOf(context, { directory }) {
	return cratesIn(context, directory === void 0 ? releasedFolders(context) : [import__builtin_path.posix.normalize(directory)]);
}
function targetsAmong(crates, context, settings) {
	return crates.flatMap((crate) => {
		const { allowed, file } = crate;
		if (allowed?.length === 0) return [];
		const config = readCargoConfig((0, import__builtin_path.resolve)(context.directory, crate.top), context.env);
		const only = allowed?.length === 1 ? allowed[0] : void 0;
		const registry = config.registry(settings.registry ?? only ?? config.defaultRegistry);
		if (allowed && !allowed.includes(registry.name)) {
			const message = `${crate.name} may be published only to ${listed(allowed, "or")}, and not to ${registry.name}.`;
			fail("crates-package", message, "Name one of them as registry under [Crates::Publish].", { file });
		}
		if (registry.index === void 0) {
			const help = `Give its index under [registries.${registry.name}] in .cargo/config.toml.`;
			fail("crates-package", `Cargo's config has no registry named ${registry.name}.`, help);
		}
		return {
			crate,
			registry
		};
	});
}
// src/ecosystems/cargo/plugins/index-client.ts
const NOT_THERE = [
	404,
	410,
	451
];
function openIndex(step, { index = "" }) {
	return step.shared(`crates index ${index}`, async () => {
		if (!index.startsWith("sparse+")) return void 0;
		const base = index.slice(7).replace(/\/?$/, "/");
		const answer = await askRegistry(step, `${base}config.json`);
		const config = jsonIn(answer);
		if (answer.status === 401 || config?.["auth-required"] === true) return void 0;
		if (answer.status !== 200 || !config?.dl) {
			const message = `${shown(base)} is not a Cargo index: it answered ${answer.status} for config.json.`;
			fail("registry-failed", message, "Check the registry's index in Cargo's config, and run again.");
		}
		return {
			base,
			api: typeof config.api === "string" ? config.api.replace(/\/$/, "") : void 0
		};
	});
}
async function askApi(step, registry, path, question) {
	const api = (await openIndex(step, registry))?.api;
	if (!api) return void 0;
	const asked = askRegistry(step, `${api}/api/v1/${path}`, question);
	return registry.name === "crates-io" ? asked : asked.catch(() => void 0);
}
function categoriesOf(step, registry) {
	return step.shared(`crates categories ${registry.name}`, async () => {
		const answer = await askApi(step, registry, "category_slugs");
		const all = answer && jsonIn(answer)?.category_slugs;
		return Array.isArray(all) ? all.map(({ slug }) => slug) : void 0;
	});
}
async function standingOf(step, cargo, registry, crate) {
	const { name, version } = crate;
	const giveUp = (why) => fail("registry-failed", `Could not ask ${titleOf(registry)} about ${name}. ${why}`, "Check it, and run again.");
	const index = await openIndex(step, registry);
	if (!index) {
		const output = await askCargo(cargo, registry, `${name}@${version}`);
		if (output.code === 0) return { is: "there" };
		return /^error: could not find `.*` in registry/m.test(output.stderr) ? { is: "free" } : giveUp(complaintIn(output));
	}
	const answer = await askRegistry(step, index.base + pathOf(name.toLowerCase()));
	if (NOT_THERE.includes(answer.status)) return { is: "new" };
	const entries = answer.text.match(/\S.*/g)?.map((text) => jsonIn({
		...answer,
		text
	})) ?? [];
	if (answer.status !== 200 || !entries.every((each) => typeof each?.vers === "string")) return giveUp(`It answered ${answer.status}, and not with a list of versions.`);
	const entry = entries.find((each) => withoutBuild(String(each?.vers)) === version);
	return entry ? {
		is: "there",
		checksum: entry.cksum
	} : { is: "free" };
}
function askCargo(cargo, { name, index, configFiles }, spec) {
	const config = [...configFiles, `registries.${name}.index=${JSON.stringify(index)}`].map((each) => `--config=${each}`);
	return inScratchFolder((cwd) => cargo([
		...config,
		"info",
		`--registry=${name}`,
		spec
	], {
		cwd,
		quiet: true
	}));
}
function pathOf(name) {
	if (name.length > 3) return `${name.slice(0, 2)}/${name.slice(2, 4)}/${name}`;
	return name.length === 3 ? `3/${name.charAt(0)}/${name}` : `${name.length}/${name}`;
}
// src/ecosystems/cargo/plugins/login.ts
const UNKNOWN_TOKEN = /^authentication failed$|^The given API token does not match/;
function needsTrust({ token, hasProvider }) {
	return !token && !hasProvider;
}
function isTrusted(env, registry) {
	return registry.token?.startsWith("cio_tp_") ?? (needsTrust(registry) && hasIdentity(env));
}
function checkLogin(step, env, registry) {
	return step.shared(`crates login ${registry.name}`, async () => {
		if (needsTrust(registry)) return withToken(step, env, registry, () => Promise.resolve());
		const { token } = registry;
		if (!token || isTrusted(env, registry)) return;
		const answer = await askApi(step, registry, "me", { headers: { authorization: token } });
		if (!answer || !UNKNOWN_TOKEN.test(detailIn(answer))) return;
		const help = `Run cargo login, or set ${registry.tokenVariable}, with a token that has not expired.`;
		fail("registry-access", `${titleOf(registry)} refuses cargo's token.`, help);
	});
}
async function withToken(step, env, registry, work) {
	const { tokenVariable } = registry;
	if (!needsTrust(registry)) return work({ [tokenVariable]: env[tokenVariable] || void 0 });
	const title = titleOf(registry);
	const api = hasIdentity(env) && (await openIndex(step, registry))?.api;
	if (!api) {
		const other = hasIdentity(env) ? "" : " For trusted publishing, give the job the permission id-token: write.";
		fail("registry-access", `cargo has no token for ${title}.`, `Run cargo login, or set ${tokenVariable}.${other}`);
	}
	const endpoint = `${api}/api/v1/trusted_publishing/tokens`;
	const answer = await askRegistry(step, endpoint, {
		headers: { "content-type": "application/json" },
		body: async () => JSON.stringify({ jwt: await identityToken(step, env, new URL(api).host) })
	});
	const token = jsonIn(answer)?.token;
	if (answer.status !== 200 || typeof token !== "string") {
		const help = `In each crate's settings on ${title}, the trusted publisher must name ${workflowToTrust(env)}. Or set ${tokenVariable}.`;
		fail("registry-access", `Trusted publishing does not work. ${title} says: ${detailIn(answer)}`, help);
	}
	step.mask(token);
	try {
		return await work({ [tokenVariable]: token });
	} finally {
		await askRegistry(step, endpoint, {
			method: "DELETE",
			headers: { authorization: `Bearer ${token}` }
		}).catch(() => void 0);
	}
}
function detailIn(answer) {
	const { errors } = jsonIn(answer) ?? {};
	return errors?.[0]?.detail ?? String(answer.status);
}
export { CRATES_IO, categoriesOf, checkLogin, isTrusted, publish_exports, standingOf, titleOf, withToken, withoutBuild };
