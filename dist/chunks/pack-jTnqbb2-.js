import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Pi as fail, Sr as Source, Wr as replaceSpans, _ as jsonOf, b as readJson, f as specifierReader, g as catalogOf, ji as require__builtin_fs, u as SECTIONS, v as npmWorkspace, wi as lineAt, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as require_consumers } from "./consumers-DhqWUZ0r.js";
import { n as tarGz, t as readTarGz } from "./tar-C_uQ_mrO.js";
import { t as inScratchFolder } from "./scratch-DG6zaDkc.js";
import { i as published, r as parseManifest, t as hasItsVersion } from "./package-BT4x6_Om.js";
// src/workspace/publish.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import_consumers = require_consumers();
var import__builtin_path = __toESM(require__builtin_path(), 1);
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
		const refuse = (reason, help) => fail("unresolved-range", `${path} asks for ${key} as ${value}, but ${reason}.`, help, {
			file: path,
			line: lineAt(text, start)
		});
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
// src/plugins/npm/client.ts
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
	const config = new Map([...got.stdout.matchAll(/^([^=\r\n]+)=(?!undefined\r?$)(.*?)\r?$/gm)].map(([, key = "", value = ""]) => [key, value]));
	const registry = [...scoped, "registry"].flatMap((key) => published(target.manifest, key) ?? config.get(key) ?? [])[0]?.replace(/\/?$/, "/") ?? "";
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
			if (output.code !== 0) fail("npm-failed", `Could not ask the registry about ${spec}. ${complaintIn(output)}`, "Check it, and run again.");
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
// src/plugins/npm/pack.ts
const MANIFEST = "package/package.json";
const PACKED_AT = new Date("1985-10-26T08:15:00Z");
async function pack(step, release, target, folder) {
	const packed = await inScratchFolder(async (scratch) => {
		const args = [
			"pack",
			`--pack-destination=${scratch}`,
			"--no-update-notifier",
			"--loglevel=warn"
		];
		const output = await step.exec("npm", args, { cwd: folder });
		const [name] = (0, import__builtin_fs.readdirSync)(scratch);
		if (output.code !== 0 || !name) fail("npm-failed", `npm could not pack ${target.name}. ${complaintIn(output)}`, "Run npm pack to see why.");
		return (0, import__builtin_fs.readFileSync)((0, import__builtin_path.join)(scratch, name));
	});
	const entries = await readTarGz(packed);
	const text = entries.find(({ path }) => path === MANIFEST)?.content.toString() ?? "{}";
	const manifest = parseManifest(text, import__builtin_path.posix.join(folder, "package.json"));
	if (manifest.name !== target.name || !hasItsVersion(target, manifest)) {
		const message = `npm packed ${manifest.name ?? ""}@${manifest.version ?? ""}, and not ${target.name}@${target.version}.`;
		fail("npm-package", message, `Make the build copy the stamped package.json into ${folder}.`);
	}
	if (release.sectionsOf("AutoPrereqs").length > 0) {
		const files = entries.map(({ path, content }) => ({
			path: import__builtin_path.posix.join(folder, path.replace(/^[^/]*\//, "")),
			read: () => content.toString()
		}));
		const { checkPacked } = await import("./check-CbJjB1GU.js");
		checkPacked(release, manifest, files);
	}
	const resolved = await withRangesResolved(release, target, text);
	if (resolved === void 0) return packed;
	const rewritten = entries.map((each) => each.path === MANIFEST ? {
		...each,
		content: Buffer.from(resolved)
	} : each);
	return (0, import_consumers.buffer)(tarGz(rewritten, PACKED_AT));
}
function withRangesResolved({ files, workspace, path }, target, text) {
	const top = import__builtin_path.posix.join("/", path, workspace?.path ?? ".");
	const fromTop = (file) => import__builtin_path.posix.relative(top, import__builtin_path.posix.join("/", path, file));
	const member = fromTop(target.path) || ".";
	return publishedManifest({
		list: (scope) => files.list("repository").map(fromTop).filter((file) => scope ?? !file.startsWith("../")),
		read: (file) => file === import__builtin_path.posix.join(member, "package.json") ? text : files.read(import__builtin_path.posix.join(workspace?.path ?? ".", file))
	}, member);
}
export { isAboutAccess as a, connect as i, withRangesResolved as n, complaintIn as r, pack as t };
