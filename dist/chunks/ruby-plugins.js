import { Source, definePlugin, error, escapeRegExp, fail, globMatcher, inScratchFolder, listed, problemsOf, require__builtin_crypto, require__builtin_fs, require__builtin_path, warning } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { WITHOUT_IDENTITY, alreadyPublished, askRegistry, decoded, hasIdentity, identityToken, jsonIn, otherCopy, rateLimit, registryStep, releasedFolders, requireWholeCheckout, shown, someMemberHas, waitForIndex, workflowToTrust, wouldBeLatest } from "./extra.js";
import { manifest_default } from "./manifests.js";
// src/ecosystems/ruby/plugins/names.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
function fullNameOf({ name, version, platform }) {
	return platform === "ruby" ? `${name}-${version}` : `${name}-${version}-${platform}`;
}
function isSameGemVersion(a, b) {
	const canonical = (version) => (version.replaceAll("-", ".pre.").match(/\d+|[a-z]+/gi) ?? []).map((part) => part.replace(/^0+(?=\d)/, "")).join(".").replace(/^([\d.]*?)(?:\.0)+(?=\.[a-z])/i, "$1").replace(/(?:\.0)+$/, "");
	return canonical(a) === canonical(b);
}
function isAddress(text) {
	return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}
// src/ecosystems/ruby/plugins/publish.ts
var publish_exports = __exportAll({ default: () => publish_default });
const isGemspec = (path) => path.endsWith(".gemspec");
const checkAddress = (url) => isAddress(url) ? void 0 : "Give a URL, such as https://gems.example.com.";
var publish_default = definePlugin({
	name: "RubyGems::Publish",
	summary: "Builds each gem before the push, and publishes it afterwards with gem push.",
	settings: {
		gemspec: {
			type: "list",
			description: "Globs of the gemspecs to publish; else those in the package's folder"
		},
		files: {
			type: "list",
			description: "Globs of gems that are built already, to push in place of a build"
		},
		host: {
			type: "string",
			check: checkAddress,
			description: "The server to push to; else the gemspec's, RUBYGEMS_HOST, or rubygems.org"
		},
		source: {
			type: "string",
			check: checkAddress,
			description: "The URL that its gems are installed from, where that is not the host"
		},
		key: {
			type: "string",
			description: "The name of the key in gem's credentials file"
		}
	},
	check(context, settings) {
		const version = manifest_default.spelling.of(context.version);
		return { problems: gemspecsOf(context, settings).filter((it) => it.version && !isSameGemVersion(it.version, version)).map(({ file, version: written = "" }) => {
			const message = `${file} gives the version ${written}, so its gem would not be ${version}.`;
			return error("rubygems-package", message, "Let [Stamp] write it.", { file });
		}) };
	},
	publish(context, settings) {
		const gemspecs = gemspecsOf(context, settings);
		if (gemspecs.length === 0) {
			if (!settings.gemspec && someMemberHas(context, isGemspec)) return {};
			return { problems: [error("rubygems-package", "There is no gemspec to publish.", "Name it as gemspec under [RubyGems::Publish], or do not publish to rubygems.")] };
		}
		const version = manifest_default.spelling.of(context.version);
		const specs = listed([...new Set(gemspecs.map(({ name }) => `${name} ${version}`))]);
		const files = gemspecs.map(({ file }) => file);
		return { step: registryStep(context, {
			title: `Publish ${specs} ${settings.host ? `to ${shown(settings.host)}` : "with gem push"}`,
			packTitle: settings.files ? `Check the gems of ${specs}` : `Build ${specs}`,
			subject: "gem's credentials",
			load: async () => [(await Promise.resolve().then(() => publisher_exports)).publisherOf(context, files, version, settings)]
		}) };
	}
});
function gemspecsOf(context, { gemspec }) {
	const source = new Source(context);
	const folders = [".", ...releasedFolders(context)];
	const isChosen = gemspec ? globMatcher(gemspec) : (path) => folders.includes(import__builtin_path.posix.dirname(path));
	return source.list("repository").filter((path) => isGemspec(path) && isChosen(path)).map((file) => {
		const { name = file, version } = manifest_default.read(file, source) ?? {};
		return {
			file,
			name,
			version
		};
	});
}
// src/ecosystems/ruby/plugins/ruby.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
const describing = (spec) => `spec = ${spec} or exit 1
  { name: spec.name, version: spec.version.to_s, platform: spec.original_platform.to_s, metadata: spec.metadata,
    needs: spec.runtime_dependencies.map(&:name), files: spec.files }`;
const CONFIG = `config = Gem.configuration
  { host: config.disable_default_gem_server ? nil : Gem.host, sources: config.sources || [],
    keys: config.api_keys.select { |_, key| key.is_a?(String) } }`;
const LISTED = `require 'uri'
  require 'rubygems/remote_fetcher'
  source = Gem::Source.new(ENV['NEXTCUT_GEM_SOURCE'])
  found = source.load_specs(ARGV[1].match?(/[a-z]/i) ? :prerelease : :released).select { |each| each.name == ARGV[0] }
  found.map { |each| { name: each.name, version: each.version.to_s, platform: each.platform.to_s } }`;
async function runTool(step, program, args, options) {
	const output = await step.exec(program, args, {
		...options,
		env: {
			...WITHOUT_IDENTITY,
			...options?.env
		}
	});
	if (output.code === 127) fail("missing-tool", `${program} was not found.`, "Install Ruby; in a workflow, with ruby/setup-ruby.");
	return output;
}
async function evaluate(step, code, { args = [], ...options }, giveUp) {
	const input = `require 'rubygems/package'
    value = begin\n${code}\nrescue StandardError => e\nabort e.message\nend
    require 'json'\nputs '', JSON.generate(value)`;
	const output = await runTool(step, "ruby", ["-", ...args], {
		...options,
		input,
		quiet: true
	});
	if (output.code !== 0) giveUp(complaintIn(output));
	return JSON.parse(output.stdout.trimEnd().split("\n").at(-1) ?? "");
}
function readGemspec(step, file) {
	const options = {
		args: [import__builtin_path.posix.basename(file)],
		cwd: import__builtin_path.posix.dirname(file)
	};
	return evaluate(step, describing("Gem::Specification.load(ARGV[0])"), options, (why) => fail("rubygems-package", `Ruby cannot load ${file}. ${why}`, "Mend it.", { file }));
}
function readGem(step, file) {
	return evaluate(step, describing("Gem::Package.new(ARGV[0]).spec"), { args: [file] }, (why) => fail("rubygems-package", `${file} is not a gem. ${why}`, "Build it again."));
}
function readGemConfig(step) {
	return evaluate(step, CONFIG, {}, (why) => fail("registry-access", `gem cannot read its config. ${why}`, "Mend what it reports."));
}
function readFullIndex(step, source, gem, giveUp) {
	return inScratchFolder((cache) => {
		const env = {
			NEXTCUT_GEM_SOURCE: source,
			GEM_SPEC_CACHE: cache
		};
		return evaluate(step, LISTED, {
			args: [gem.name, gem.version],
			env
		}, giveUp);
	});
}
function complaintIn({ stdout, stderr }) {
	return `${stdout}\n${stderr}`.split("\n").filter((line) => !/^(?:WARNING: |Pushing gem to |\t)/.test(line)).join(" ").replace(/\s+/g, " ").trim().slice(0, 400);
}
// src/ecosystems/ruby/plugins/build.ts
function build(step, release, file) {
	const folder = import__builtin_path.posix.dirname(file);
	requireWholeCheckout(step, release, folder);
	return inScratchFolder(async (scratch) => {
		const built = (0, import__builtin_path.join)(scratch, "built.gem");
		const time = release.env.SOURCE_DATE_EPOCH || String(Math.floor(release.moment.instant.getTime() / 1e3));
		const options = {
			cwd: folder,
			env: { SOURCE_DATE_EPOCH: time },
			interactive: true
		};
		const output = await runTool(step, "gem", [
			"build",
			`./${import__builtin_path.posix.basename(file)}`,
			"--output",
			built
		], options);
		if (output.code !== 0) fail("rubygems-package", `gem could not build ${file}. ${complaintIn(output)}`, "Its output is in the log.", { file });
		const spec = await readGem(step, built);
		step.requireOwnBuild(spec.files.map((path) => import__builtin_path.posix.join(folder, path)));
		return {
			...spec,
			origin: file,
			bytes: (0, import__builtin_fs.readFileSync)(built)
		};
	});
}
async function builtGems(step, { directory }, globs) {
	const { glob } = await import("./extra.js").then((n) => n.dist_exports);
	const paths = (await glob(globs, {
		cwd: directory,
		expandDirectories: false
	})).filter((path) => path.endsWith(".gem")).sort();
	step.requireOwnBuild(paths);
	const gems = [];
	for (const path of paths) gems.push({
		...await readGem(step, `./${path}`),
		origin: path,
		bytes: (0, import__builtin_fs.readFileSync)((0, import__builtin_path.resolve)(directory, path))
	});
	return gems;
}
function inPushingOrder(gems) {
	const isPlain = ({ platform }) => Number(platform === "ruby");
	const sorted = gems.toSorted((a, b) => isPlain(a) - isPlain(b));
	const [seen, ordered] = [new Set(), new Array()];
	function visit(gem) {
		if (seen.has(gem)) return;
		seen.add(gem);
		sorted.filter(({ name }) => gem.needs.includes(name)).forEach(visit);
		ordered.push(gem);
	}
	sorted.forEach(visit);
	return ordered;
}
// src/ecosystems/ruby/plugins/server.ts
const withoutSlash = (url) => url.replace(/\/+$/, "");
async function serverFor(step, env, file, { metadata }, choices) {
	const config = await step.shared("gem config", () => readGemConfig(step));
	const allowed = metadata.allowed_push_host;
	const given = choices.host ?? metadata.default_gem_server ?? allowed ?? (env.RUBYGEMS_HOST || config.host) ?? "";
	const notAddress = [given, allowed ?? given].find((each) => !isAddress(each));
	if (notAddress !== void 0) {
		const message = `${file} has no server to be pushed to${notAddress && `: "${notAddress}" is not an address`}.`;
		fail("rubygems-package", message, "Set its allowed_push_host to a URL, or host under [RubyGems::Publish].", { file });
	}
	const host = withoutSlash(given);
	const title = withoutSlash(shown(host));
	const siteOf = (url) => `${new URL(url).protocol}//${new URL(url).hostname}`;
	if (allowed !== void 0 && siteOf(allowed) !== siteOf(host)) fail("rubygems-package", `${file} may be pushed only to ${allowed}, and not to ${title}.`, "Make the two agree.", { file });
	const wanted = withoutSlash(choices.source ?? host);
	const isWanted = (each) => isAddress(each) && withoutSlash(shown(each)) === withoutSlash(shown(wanted));
	const source = withoutSlash(config.sources.find(isWanted) ?? wanted);
	const { keys } = config;
	const stored = env.GEM_HOST_API_KEY || (choices.key ? keys[choices.key] : keys[given] ?? keys[host] ?? keys.rubygems);
	for (const { username, password } of [new URL(host), new URL(source)]) for (const secret of [password || username, decoded(password || username)]) step.mask(secret);
	step.mask(stored ?? "");
	async function key() {
		if (stored) return stored;
		if (choices.key || !hasIdentity(env)) fail("registry-access", `gem has no key ${choices.key ? `named ${choices.key}` : `for ${title}`}.`, "Run gem signin, or set GEM_HOST_API_KEY. For trusted publishing, give the job the permission id-token: write.");
		const answer = await askRegistry(step, `${host}/api/v1/oidc/trusted_publisher/exchange_token`, {
			headers: {
				"content-type": "application/json",
				accept: "application/json"
			},
			body: async () => JSON.stringify({ jwt: await identityToken(step, env, new URL(host).host) })
		});
		const minted = jsonIn(answer)?.rubygems_api_key;
		if (typeof minted !== "string") {
			const help = `On ${title}, the gem's trusted publisher, or a pending one for a new gem, must name ${workflowToTrust(env)}. Or set GEM_HOST_API_KEY.`;
			fail("registry-access", `Trusted publishing does not work: ${title} answered ${answer.status}.`, help);
		}
		step.mask(minted);
		return minted;
	}
	function probe(url, question) {
		const asked = askRegistry(step, url, question);
		return new URL(url).host === "rubygems.org" ? asked : asked.catch(() => void 0);
	}
	async function checkKey() {
		const authorization = await key();
		if (!stored) return;
		const answer = await probe(`${host}/api/v1/gems.json`, { headers: { authorization } });
		if (answer?.status !== 401 || !answer.text.startsWith("Access Denied")) return;
		fail("registry-access", `${title} refuses gem's key.`, "Run gem signin, or set GEM_HOST_API_KEY, with a key that has not expired.");
	}
	async function list({ name, version }) {
		const giveUp = (why) => {
			return fail("registry-failed", `Could not ask ${shown(source)} about ${name}. ${why}`, "Check it, and run again. A private server's address, with its login, belongs among gem's sources.");
		};
		const { status, text } = await askRegistry(step, `${source}/info/${encodeURIComponent(name)}`);
		if (status === 200 && text.startsWith("---")) {
			const lines = text.matchAll(/^(\d[^\s-]*)(?:-(\S+))? (?:.*\bchecksum:(\w+))?/gm);
			return Array.from(lines, ([, each = "", platform = "ruby", checksum]) => ({
				name,
				version: each,
				platform,
				checksum
			}));
		}
		return status === 404 && (await askRegistry(step, `${source}/versions`, { method: "HEAD" })).status === 200 ? [] : readFullIndex(step, source, {
			name,
			version
		}, giveUp);
	}
	async function onceHad(gem) {
		const answer = await probe(`${source}/api/v1/downloads/${encodeURIComponent(fullNameOf(gem))}.json`);
		return answer?.status === 200 && jsonIn(answer)?.version_downloads !== void 0;
	}
	return {
		host,
		title,
		key,
		checkKey,
		list,
		onceHad
	};
}
// src/ecosystems/ruby/plugins/publisher.ts
var publisher_exports = __exportAll({ publisherOf: () => publisherOf });
const ABOUT_ACCESS = /Access Denied|API key|permission|not allowed to push|multifactor|\bMFA\b|Unauthorized/i;
const fileNameOf = (gem) => `${fullNameOf(gem)}.gem`;
function publisherOf(release, gemspecs, version, choices) {
	let read;
	let gems;
	let differs = false;
	const targetsIn = (step) => read ??= Promise.all(gemspecs.map((file) => targetOf(step, file)));
	const isPlanned = (gem) => isSameGemVersion(gem.version, version);
	const shownOf = async ({ server, name }) => (await server.list({
		name,
		version
	})).filter(isPlanned);
	const packed = () => release.packed?.filter((name) => name.endsWith(".gem")) ?? gems?.map(fileNameOf) ?? [];
	async function targetOf(step, file) {
		const spec = await readGemspec(step, file);
		return {
			name: spec.name,
			platform: spec.platform,
			version,
			server: await serverFor(step, release.env, file, spec, choices)
		};
	}
	async function verify(step) {
		await runTool(step, "gem", ["--version"], { quiet: true });
		const problems = [];
		for (const target of await targetsIn(step)) {
			const { server } = target;
			problems.push(...await step.shared(`gem key ${server.host} ${choices.key ?? ""}`, () => server.checkKey().then(() => [], problemsOf)));
			if (!step.resumed) problems.push(...await checkIsFree(target).catch(problemsOf));
		}
		return problems;
	}
	async function checkIsFree(target) {
		const { name, server } = target;
		if (release.options.snapshot && (await server.list({
			name,
			version: "0"
		})).length === 0) return [wouldBeLatest(server.title, name)];
		if ((await shownOf(target)).length > 0) return [alreadyPublished(release, server.title, `${name} ${version}`)];
		if (!await server.onceHad(target)) return [];
		const message = `${server.title} once had ${name} ${version}, and a version can never be used again.`;
		return [error("already-published", message, "Choose a higher version with release-as.")];
	}
	async function prepare(step) {
		if (gems) return gems;
		const targets = await targetsIn(step);
		const found = choices.files ? await builtGems(step, release, choices.files) : [];
		for (const file of choices.files ? [] : gemspecs) found.push(await build(step, release, file));
		const own = inPushingOrder([...new Map(found.map((gem) => [fileNameOf(gem), gem])).values()]).flatMap((gem) => {
			const server = targets.find(({ name }) => name === gem.name)?.server;
			if (server && isPlanned(gem)) return {
				...gem,
				server
			};
			if (!server && release.workspace) return [];
			const planned = listed([...new Set(targets.map(({ name }) => `${name} ${version}`))], "or");
			const help = choices.files ? "Build it from the stamped files, or leave it out of files." : "Let [Stamp] write the version.";
			return fail("rubygems-package", `${gem.origin} gives ${gem.name} ${gem.version}, and not ${planned}.`, help);
		});
		const lacking = targets.find(({ name }) => !own.some((gem) => gem.name === name));
		if (lacking && !step.resumed) fail("rubygems-package", `No gem of ${lacking.name} matches ${listed(choices.files ?? [], "or")}.`, "Build or download it before nextcut runs, or mend files under [RubyGems::Publish].");
		return gems = own;
	}
	async function missing(step) {
		const targets = await targetsIn(step);
		const shown = (await Promise.all(targets.map(shownOf))).flat().map(fileNameOf);
		const isOwn = (file) => targets.some(({ name }) => new RegExp(`^${escapeRegExp(name)}-\\d`).test(file));
		return packed().filter((file) => isOwn(file) && !shown.includes(file));
	}
	async function publish(step) {
		const here = await prepare(step);
		const names = step.resumed ? await missing(step) : packed();
		for (const gem of here.filter((each) => names.includes(fileNameOf(each)))) {
			await push(step, gem);
			if ((release.together.length > 1 || here.some(({ needs }) => needs.includes(gem.name))) && !await waitForIndex(step, fullNameOf(gem), () => isShown(gem), 120)) step.report(warning("registry-failed", `${fullNameOf(gem)} is pushed, but ${gem.server.title} does not show it yet.`));
		}
		const lacking = names.filter((name) => !here.some((gem) => fileNameOf(gem) === name));
		if (lacking.length === 0) return;
		const help = `Build or download what the first run had, and run nextcut resume ${release.tag}.`;
		fail("rubygems-package", `The release lacks ${listed(lacking, "and", 5)}, which this run does not have.`, help);
	}
	const copyOf = async (gem) => (await shownOf(gem)).find(({ platform }) => platform === gem.platform);
	const isShown = async (gem) => await copyOf(gem) !== void 0;
	async function isThere(step, gem) {
		const copy = await copyOf(gem).catch(() => void 0);
		const ours = (0, import__builtin_crypto.createHash)("sha256").update(gem.bytes).digest("hex");
		differs = !step.resumed && (copy?.checksum ?? ours) !== ours;
		return differs ? fail("rubygems-differs", ...otherCopy(gem.server.title, fullNameOf(gem))) : copy !== void 0;
	}
	async function push(step, gem) {
		const { server } = gem;
		const name = fullNameOf(gem);
		const waitOut = rateLimit(step, server.title);
		for (;;) {
			const output = await inScratchFolder(async (scratch) => {
				const file = (0, import__builtin_path.join)(scratch, fileNameOf(gem));
				(0, import__builtin_fs.writeFileSync)(file, gem.bytes);
				const options = {
					env: { GEM_HOST_API_KEY: await server.key() },
					interactive: true
				};
				return runTool(step, "gem", [
					"push",
					file,
					"--host",
					server.host
				], options);
			});
			if (output.code === 0) return;
			const complaint = complaintIn(output);
			const isRepeat = /Repushing of gem versions/.test(complaint) && !/A yanked version/.test(complaint);
			if (/Retry later|Too Many Requests/i.test(complaint)) await waitOut();
			else if (await isThere(step, gem) || isRepeat) {
				step.log(`${server.title} has ${name} already`);
				return;
			} else if (ABOUT_ACCESS.test(complaint)) {
				const help = `Check that the key or the trusted publisher may push ${gem.name} without a one-time password.`;
				fail("registry-access", `${server.title} refuses ${name}. ${complaint}`, help);
			} else fail("registry-failed", `gem could not push ${name}. ${complaint}`, "Mend what it reports, and run again.");
		}
	}
	const isDone = async (step) => packed().length > 0 && !differs && (await missing(step)).length === 0;
	return {
		verify,
		prepare,
		packed,
		isDone,
		publish
	};
}
export { publish_exports };
