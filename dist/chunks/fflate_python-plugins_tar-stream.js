import { ProblemError, Source, digest, error, fail, inScratchFolder, isError, listed, normalisedName, problemsOf, require__builtin_fs, require__builtin_path, warning } from "./core.js";
import { __toESM } from "./rolldown-runtime.js";
import { alreadyPublished, rateLimit, requireWholeCheckout, shown, waitForIndex, wouldBeLatest } from "./extra.js";
import { require_pep440 } from "./manifests.js";
import { unzipSync } from "./fflate.js";
import { readTarGz } from "./fflate_tar-stream.js";
import { checkWithTwine, complaintIn, findTool, indexClient, storedLogin, trustedLogin, upload } from "./python-plugins.js";
// src/ecosystems/python/plugins/dist-file.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import_pep440 = require_pep440();
const isWheel = (name) => name.endsWith(".whl");
function partsOfName(name) {
	const [, project, version = ""] = (isWheel(name) ? /^([^-]+)-([^-]+)-/ : /^(.+)-([^-]+)\.(?:tar\.gz|zip)$/).exec(name) ?? [];
	return project ? {
		project,
		version
	} : void 0;
}
function isOf({ name, version }, said) {
	if (!said || normalisedName(said.project) !== normalisedName(name)) return false;
	return (0, import_pep440.valid)(said.version) !== null && (0, import_pep440.eq)(said.version, version);
}
function isStable(name) {
	return (0, import_pep440.explain)(partsOfName(name)?.version ?? "")?.is_prerelease === false;
}
async function sourcesIn(file) {
	return (file.name.endsWith(".tar.gz") ? await readTarGz(file.read()) : []).map(({ path }) => path.replace(/^[^/]*\//, "")).filter((path) => !/^PKG-INFO$|\.egg-info\//.test(path));
}
async function contentsOf(file) {
	const isWanted = (path) => (isWheel(file.name) ? /^[^/]+\.dist-info\/METADATA$/ : /^[^/]+\/PKG-INFO$/).test(path);
	const entries = await entriesOf(file, isWanted).catch(() => []);
	const text = Buffer.from(entries.find(({ path }) => isWanted(path))?.content ?? []).toString();
	return {
		paths: entries.map(({ path }) => path),
		metadata: metadataIn(text)
	};
}
function metadataIn(text) {
	const [head = ""] = text.split(/\r?\n\r?\n/, 1);
	const body = text.slice(head.length).trim();
	const metadata = new Map(body ? [["description", [body]]] : []);
	for (const [, header = "", value = ""] of head.replace(/\r?\n[ \t]+/g, " ").matchAll(/^([\w-]+):(.*)/gm)) {
		const key = header.toLowerCase().replaceAll("-", "_");
		metadata.set(key, [...metadata.get(key) ?? [], value.trim()]);
	}
	return metadata;
}
async function entriesOf(file, isWanted) {
	if (file.name.endsWith(".tar.gz")) return readTarGz(file.read());
	const paths = [];
	const wanted = unzipSync(file.read(), { filter: ({ name }) => paths.push(name) > 0 && isWanted(name) });
	return paths.map((path) => ({
		path,
		content: wanted[path]
	}));
}
// src/ecosystems/python/plugins/build.ts
const VERSION_VARIABLES = [
	"SETUPTOOLS_SCM_PRETEND_VERSION",
	"PDM_BUILD_SCM_VERSION",
	"POETRY_DYNAMIC_VERSIONING_BYPASS",
	"UV_DYNAMIC_VERSIONING_BYPASS",
	"PBR_VERSION"
];
function build(step, builder, release, { name, version, path }, { only, isolation }) {
	requireWholeCheckout(step, release, path);
	return inScratchFolder(async (scratch) => {
		const isUv = builder.name === "uv";
		const args = isUv ? [
			"build",
			"--out-dir",
			scratch
		] : ["--outdir", scratch];
		if (only) args.push(`--${only}`);
		if (!isolation) args.push(...isUv ? ["--no-build-isolation"] : ["--no-isolation", "--skip-dependency-check"]);
		const env = Object.fromEntries(VERSION_VARIABLES.map((variable) => [variable, version]));
		if (only === "wheel" && !release.env.DIST_EXTRA_CONFIG) {
			env.DIST_EXTRA_CONFIG = (0, import__builtin_path.join)(scratch, "extra.cfg");
			(0, import__builtin_fs.writeFileSync)(env.DIST_EXTRA_CONFIG, `[build]\nbuild_base = ${(0, import__builtin_path.join)(scratch, "build").replaceAll("%", "%%")}\n`);
		}
		const output = await builder.run([...args, (0, import__builtin_path.resolve)(release.directory, path)], { env });
		const names = (0, import__builtin_fs.readdirSync)(scratch).filter(partsOfName);
		if (output.code !== 0 || names.length === 0) fail("pypi-package", `${builder.name} could not build ${name}. ${complaintIn(output)}`, "Its output is in the log.");
		const files = names.map((file) => {
			const bytes = (0, import__builtin_fs.readFileSync)((0, import__builtin_path.join)(scratch, file));
			return {
				name: file,
				read: () => bytes
			};
		});
		for (const file of files) step.requireOwnBuild((await sourcesIn(file)).map((source) => import__builtin_path.posix.join(path, source)));
		return files;
	});
}
async function builtFiles(step, { directory, workspace }, project, globs) {
	const { glob } = await import("./extra.js").then((n) => n.dist_exports);
	const isOwn = (name) => {
		const said = partsOfName(name);
		return said !== void 0 && (!workspace || normalisedName(said.project) === normalisedName(project.name));
	};
	for (const folder of workspace ? [project.path, workspace.path] : ["."]) {
		const paths = (await glob(globs, {
			cwd: (0, import__builtin_path.join)(directory, folder),
			expandDirectories: false
		})).filter((path) => isOwn((0, import__builtin_path.basename)(path))).map((path) => import__builtin_path.posix.join(folder, path));
		if (paths.length === 0) continue;
		step.requireOwnBuild(paths);
		const byName = new Map(paths.sort().map((path) => [(0, import__builtin_path.basename)(path), (0, import__builtin_path.resolve)(directory, path)]));
		return Array.from(byName, ([name, file]) => ({
			name,
			read: () => (0, import__builtin_fs.readFileSync)(file)
		}));
	}
	fail("pypi-package", `No sdist or wheel of ${project.name} matches ${globs.join(" or ")}.`, "Build or download them before nextcut runs, or mend files under [PyPI::Publish].");
}
// src/ecosystems/python/plugins/check-files.ts
const USUAL_LIMIT = 100 * 2 ** 20;
function checkIdentity(project, { name }, metadata, wasBuiltHere) {
	const [inside = "", version] = [metadata.get("name")?.[0], metadata.get("version")?.[0]];
	if (version === void 0) return [error("pypi-package", `${name} is broken: it has no metadata.`, "Build it again.")];
	if (isOf(project, partsOfName(name)) && isOf(project, {
		project: inside,
		version
	})) return [];
	const help = wasBuiltHere ? "Let [Stamp] write the version where the build reads it, or take it from the tag with setuptools-scm or hatch-vcs." : "Clear out older builds, and build with the version that nextcut next prints, or in [Run::BeforeBuild].";
	const message = `${name} holds ${inside} ${version}, and the release is ${project.name} ${project.version}.`;
	return [error("pypi-package", message, help)];
}
function checkNeeds({ workspace }, project, metadata) {
	const needs = (metadata.get("requires_dist") ?? []).filter((need) => !/;.*\bextra\b/.test(need));
	const privates = (workspace?.members ?? []).flatMap(({ name, ecosystem, isPrivate }) => ecosystem === "python" && isPrivate ? normalisedName(name) : []);
	const unresolved = (what, help) => error("unresolved-range", `${project.name} needs ${what}.`, help, { file: project.file });
	return needs.flatMap((need) => {
		const name = /^[\w.-]+/.exec(need)?.[0] ?? need;
		if (privates.includes(normalisedName(name))) return unresolved(`${name}, which is private`, `Publish ${name} too, or move it to a dependency group.`);
		return /^[^;@]*@ *(?:(?:\w+\+)?file:|[./])/.test(need) ? unresolved(`${name} from a path on this machine`, "Ask for it by version.") : [];
	});
}
function checkName(refuser, project, { name }) {
	const stem = `${normalisedName(project.name).replaceAll("-", "_")}-${(0, import_pep440.clean)(partsOfName(name)?.version ?? "") ?? ""}`;
	if (isWheel(name) ? name.startsWith(`${stem}-`) : name === `${stem}.tar.gz`) return [];
	const message = `${refuser} refuses the name ${name}, which must ${isWheel(name) ? `start with ${stem}-` : `be ${stem}.tar.gz`}.`;
	return [error("pypi-package", message, "Build with a newer release of the project's build backend.")];
}
function checkForWarehouse({ name: index }, file, { paths, metadata }) {
	const { name } = file;
	const problems = [];
	if (/[-.]linux_(?!armv[67]l)\w+\.(?:\w+\.)*whl$/.test(name)) problems.push(error("pypi-package", `${index} refuses ${name}, which works only on the Linux that built it.`, "Build the wheels with cibuildwheel or maturin and name them in files, or set only = sdist, under [PyPI::Publish]."));
	if (/[-.]macosx_(?!10_)\d+_[1-9]/.test(name)) {
		const message = `${index} refuses ${name}, since it takes no minor version of macOS 11 or later.`;
		problems.push(error("pypi-package", message, "Build it with a MACOSX_DEPLOYMENT_TARGET such as 14.0."));
	}
	const inside = new Set(paths.map((path) => path.replace(isWheel(name) ? /^[^/]+\.dist-info\/licenses\// : /^[^/]+\//, "")));
	const licences = Number(metadata.get("metadata_version")?.[0]) >= 2.4 ? metadata.get("license_file") : [];
	for (const licence of (licences ?? []).filter((path) => !inside.has(path))) {
		const message = `${index} refuses ${name}, which names the licence file ${licence} and lacks it.`;
		problems.push(error("pypi-package", message, "Have the build backend include it."));
	}
	if (file.read().length > USUAL_LIMIT) problems.push(warning("pypi-package", `${name} is above 100 MiB, so ${index} takes it only if the project's limit was raised.`));
	return problems;
}
// src/ecosystems/python/plugins/publisher.ts
const TOKEN_USE_IN_MS = 6e5;
const INDEX_LAG_IN_SECONDS = 120;
function publisherOf(release, project, destination, choices) {
	const { env } = release;
	const spec = `${project.name} ${project.version}`;
	const isOwn = (name) => isOf(project, partsOfName(name));
	const usesUv = new Source(release).upwards(project.file, "uv.lock").length > 0;
	const either = (usual, chosen) => chosen ? [chosen] : usesUv ? ["uv", usual] : [usual, "uv"];
	let stored;
	let minted;
	let builder;
	let uploader;
	let files;
	let differs = false;
	const storedIn = (step) => stored ??= storedLogin(step, env, destination);
	const indexIn = async (step) => indexClient(step, env, destination, await storedIn(step));
	const list = async (step) => (await indexIn(step)).list(project.name);
	const builderIn = (step) => builder ??= findTool(step, either("build", choices.builder), project.path, `build ${project.name}`);
	const uploaderIn = (step) => uploader ??= findTool(step, either("twine", choices.uploader), project.path, `upload ${project.name}`);
	const recorded = release.packed?.filter(isOwn) ?? [];
	const packed = () => recorded.length > 0 ? recorded : (files ?? []).map(({ name }) => name);
	const missingFrom = (listing) => packed().filter((name) => !listing.has(name));
	async function loginIn(step) {
		const login = await storedIn(step);
		if (login) return login;
		if (!minted || minted.until < Date.now()) minted = {
			login: await trustedLogin(step, env, destination),
			until: Date.now() + TOKEN_USE_IN_MS
		};
		return minted.login;
	}
	async function verify(step) {
		return (await Promise.all([
			async () => {
				await Promise.all([uploaderIn(step), choices.files ? void 0 : builderIn(step)]);
				return [];
			},
			async () => (await indexIn(step)).checkLogin(await loginIn(step), project.name),
			async () => {
				if (step.resumed) return [];
				const names = [...(await list(step)).keys()];
				if (release.options.snapshot && !names.some(isStable)) return [wouldBeLatest(destination.name, project.name)];
				if (!names.some(isOwn)) return [];
				return [alreadyPublished(release, destination.name, spec)];
			}
		].map((check) => check().catch(problemsOf)))).flat();
	}
	async function prepare(step) {
		if (files) return files;
		const found = await (choices.files ? builtFiles(step, release, project, choices.files) : build(step, await builderIn(step), release, project, choices));
		found.sort((a, b) => Number(isWheel(b.name)) - Number(isWheel(a.name)));
		const problems = await checkFiles(step, found);
		if (problems.some(isError)) throw new ProblemError(...problems);
		for (const problem of problems) step.report(problem);
		return files = found;
	}
	async function checkFiles(step, found) {
		const { isWarehouse } = destination;
		const tool = await uploaderIn(step);
		const problems = [];
		let first;
		for (const file of found) {
			const contents = await contentsOf(file);
			const { metadata } = contents;
			first ??= metadata;
			problems.push(...checkIdentity(project, file, metadata, !choices.files), ...checkNeeds(release, project, metadata));
			if (isWarehouse || tool.name === "uv") problems.push(...checkName(isWarehouse ? destination.name : tool.name, project, file));
			if (isWarehouse) problems.push(...checkForWarehouse(destination, file, contents));
		}
		if (!first || problems.some(isError)) return problems;
		if (isWarehouse) problems.push(...await (await indexIn(step)).checkMetadata(await loginIn(step), first, project.file));
		if (tool.name === "twine") problems.push(...await checkWithTwine(tool, found, isWarehouse && first.has("description")));
		return problems;
	}
	async function isDone(step) {
		return packed().length > 0 && missingFrom(await list(step)).length === 0 && !differs;
	}
	async function publish(step) {
		const here = await prepare(step);
		const names = step.resumed ? missingFrom(await list(step)) : packed();
		const lacking = names.filter((name) => !here.some((file) => file.name === name));
		for (const file of here.filter(({ name }) => names.includes(name))) step.log(await send(step, file));
		if (lacking.length > 0) {
			const message = `${destination.name} lacks ${listed(lacking, "and", 5)}, which this run does not have.`;
			fail("pypi-package", message, `Build or download what the first run had, and run nextcut resume ${release.tag}.`);
		}
		if (await waitForIndex(step, spec, () => isDone(step), INDEX_LAG_IN_SECONDS)) return;
		const message = `${destination.name} took the upload of ${spec}, but ${shown(destination.indexUrl)} does not show it.`;
		step.report(warning("registry-failed", message, "If it stays away, check repository and index_url, and run again."));
	}
	async function send(step, file) {
		const { name: index } = destination;
		const waitOut = rateLimit(step, index);
		for (;;) {
			const output = await upload(await uploaderIn(step), destination, await loginIn(step), file);
			if (output.code === 0) return `Uploaded ${file.name} to ${index}`;
			const complaint = complaintIn(output);
			const status = /(?:HTTPError:|status code) (\d{3})\b/.exec(complaint)?.[1];
			if (status === "429" && !complaint.includes("new projects")) {
				await waitOut();
				continue;
			}
			if (await isThere(step, file, status === "409" || /already exist/i.test(complaint))) return `${index} has ${file.name} already`;
			const help = `Check that the token or the trusted publisher may upload ${project.name}.`;
			if (status === "401" || status === "403") fail("registry-access", `${index} refuses ${file.name}. ${complaint}`, help);
			fail("registry-failed", `${file.name} could not be uploaded. ${complaint}`, "Mend what it reports, and run again.");
		}
	}
	async function isThere(step, file, isSaidToExist) {
		let listing;
		const isListed = async () => (listing = await list(step)).has(file.name);
		const isShown = await (isSaidToExist ? waitForIndex(step, file.name, isListed, INDEX_LAG_IN_SECONDS) : isListed().catch(() => false));
		const theirs = listing?.get(file.name);
		differs = !step.resumed && theirs !== void 0 && theirs !== digest(file.read());
		if (!differs) return isShown;
		const message = `${destination.name} has ${file.name} already, with other content than was built here.`;
		fail("pypi-differs", message, "A file can never be replaced. If that copy is wrong, release a higher version.");
	}
	return {
		verify,
		prepare,
		packed,
		isDone,
		publish
	};
}
export { publisherOf };
