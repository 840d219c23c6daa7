import { ProblemError, error, fail, inScratchFolder, isError, problemsOf, require__builtin_crypto, require__builtin_fs, require__builtin_path, require_consumers, warning } from "./core.js";
import { __toESM } from "./rolldown-runtime.js";
import { alreadyPublished, otherCopy, requireWholeCheckout, wouldBeLatest } from "./extra.js";
import { checkConfiguredTag, checkCredentials, checkEntryFiles, checkRanges, checkReplacements, complaintIn, connect, distTagFor, hasItsVersion, isAboutAccess, mayBePacked, packedFolder, packerFor, parseManifest, publishSetting, withRangesSettled } from "./npm-plugins.js";
import { readTarGz, tarGz } from "./fflate_tar-stream.js";
// src/ecosystems/npm/plugins/pack.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import_consumers = require_consumers();
const MANIFEST = "package/package.json";
const PACKED_AT = new Date("1985-10-26T08:15:00Z");
async function pack(step, release, target, { npm, packer, mayLack }) {
	const { folder } = packer;
	const file = import__builtin_path.posix.join(folder, "package.json");
	const packed = await packer.pack();
	const entries = await readTarGz(packed);
	const text = entries.find(({ path }) => path === MANIFEST)?.content.toString() ?? "{}";
	const manifest = parseManifest(text, file);
	if (manifest.name !== target.name || !hasItsVersion(target, manifest)) {
		const message = `${packer.name} packed ${manifest.name ?? ""}@${manifest.version ?? ""}, and not ${target.name}@${target.version}.`;
		fail("npm-package", message, `Make the build copy the stamped package.json into ${folder}.`);
	}
	const inside = (path) => import__builtin_path.posix.normalize(path).replace(/^[^/]*\//, "");
	const files = entries.map(({ path, content }) => ({
		path: import__builtin_path.posix.join(folder, inside(path)),
		read: () => content.toString()
	}));
	step.requireOwnBuild(files.map(({ path }) => path));
	if (release.sectionsOf("AutoPrereqs").length > 0) {
		const { checkPacked } = await import("./npm-packlist_npm-plugins.js");
		checkPacked(release, manifest, files);
	}
	const settled = await withRangesSettled(step, release, target, text);
	const paths = entries.map(({ path }) => inside(path));
	const problems = [
		...checkReplacements(manifest, packer, file),
		...checkEntryFiles(manifest, paths, {
			file,
			mayLack
		}),
		...await checkRanges(step, release, target, {
			manifest: parseManifest(settled, file),
			paths,
			npm
		})
	];
	if (problems.some(isError)) throw new ProblemError(...problems);
	for (const problem of problems) step.report(problem);
	if (settled === text) return packed;
	const rewritten = entries.map((each) => each.path === MANIFEST ? {
		...each,
		content: Buffer.from(settled)
	} : each);
	return (0, import_consumers.buffer)(tarGz(rewritten, PACKED_AT));
}
// src/ecosystems/npm/plugins/publisher.ts
const IS_THERE_ALREADY = /cannot publish over|EPUBLISHCONFLICT|is already present/i;
function publisherOf(release, target, choices) {
	const { name, version, path, manifest } = target;
	const spec = `${name}@${version}`;
	const { snapshot } = release.options;
	let client;
	let chosen;
	let packed;
	let differs = false;
	const npmFor = (step) => client ??= connect(step, release, target);
	const packerIn = (step) => chosen ??= packerFor(step, release, target, choices);
	async function verify(step) {
		const npm = await npmFor(step);
		const [login, shown] = await Promise.all([npm.login(), npm.view(name).catch(problemsOf)]);
		const configured = manifest.publishConfig?.provenance ?? npm.config.get("provenance");
		const problems = await checkCredentials(npm, release.env, target, {
			provenance: choices.provenance ?? [true, "true"].some((yes) => yes === configured),
			isPublic: (choices.access ?? publishSetting(manifest, "access") ?? npm.config.get("access")) === "public",
			isUnseen: shown === void 0,
			isOwnManifest: packedFolder(target, choices) === path
		});
		if (choices.tag === void 0) problems.push(...checkConfiguredTag(npm, target));
		if (Array.isArray(shown)) return login.state === "unreachable" ? problems : [...problems, ...shown];
		if (snapshot && !shown?.["dist-tags"]?.latest) {
			const isInDoubt = !shown && name.startsWith("@") && login.state !== "known";
			problems.push({
				...wouldBeLatest(npm.registry, name),
				...isInDoubt && { level: "warning" }
			});
		}
		return step.resumed ? problems : [...problems, ...await checkIsFree(npm, shown)];
	}
	async function prepare(step) {
		if (packed) return packed;
		const [npm, packer] = [await npmFor(step), await packerIn(step)];
		requireWholeCheckout(step, release, path, mayBePacked(manifest));
		for (const script of packer.scriptsBefore) {
			if (await runScript(step, script)) continue;
			fail("command-failed", `The ${script} script of ${name} failed.`, "Its output is in the log.");
		}
		return packed = await pack(step, release, target, {
			npm,
			packer,
			mayLack: choices.may_lack
		});
	}
	async function isDone(step) {
		const existing = await (await npmFor(step)).view(spec);
		if (existing?.gitHead && existing.gitHead !== step.commit) {
			const message = `${spec} was published from commit ${existing.gitHead.slice(0, 7)}, not from ${release.tag}.`;
			step.report(warning("npm-differs", message, "If the two differ, release a higher version."));
		}
		return existing !== void 0 && !differs;
	}
	async function publish(step) {
		const npm = await npmFor(step);
		const tarball = await prepare(step);
		const { access, provenance } = choices;
		const tag = snapshot ?? choices.tag ?? await distTagFor(npm, release, target);
		const flags = [`--tag=${tag}`];
		if (access) flags.push(`--access=${access}`);
		if (provenance !== void 0) flags.push(`--provenance=${String(provenance)}`);
		const output = await inScratchFolder((scratch) => {
			const file = (0, import__builtin_path.join)(scratch, "package.tgz");
			(0, import__builtin_fs.writeFileSync)(file, tarball);
			return npm.run([
				"publish",
				file,
				"--loglevel=warn",
				...flags,
				...atCommit(scratch, step.commit)
			], { interactive: true });
		});
		if (output.code !== 0) {
			await refuseOtherCopy(npm, tarball);
			if (IS_THERE_ALREADY.test(output.stderr)) {
				step.log(`${npm.registry} has ${spec} already`);
				return;
			}
			const isAccess = isAboutAccess(output);
			const help = isAccess ? `Check that the token or the trusted publisher may publish ${name} without a one-time password.` : "Check the registry, and run again.";
			fail(isAccess ? "npm-access" : "npm-failed", `npm could not publish ${spec}. ${complaintIn(output)}`, help);
		}
		step.log(`Published ${spec} to ${npm.registry} as ${tag}`);
		for (const script of ["publish", "postpublish"]) {
			if (await runScript(step, script)) continue;
			step.report(warning("command-failed", `${spec} is published, but its ${script} script failed.`));
		}
	}
	async function checkIsFree(npm, shown) {
		if (shown ? [shown.versions].flat().includes(version) : await npm.view(spec)) return [alreadyPublished(release, npm.registry, spec)];
		if (!shown?.time?.[version]) return [];
		const message = `${npm.registry} once had ${spec}, and a version can never be used again.`;
		return [error("already-published", message, "Choose a higher version with release-as.")];
	}
	async function refuseOtherCopy(npm, tarball) {
		const theirs = (await npm.view(spec).catch(() => void 0))?.dist?.integrity;
		const ours = `sha512-${(0, import__builtin_crypto.createHash)("sha512").update(tarball).digest("base64")}`;
		differs = theirs?.startsWith("sha512-") === true && theirs !== ours;
		if (differs) fail("npm-differs", ...otherCopy(npm.registry, spec));
	}
	async function runScript(step, script) {
		if (!manifest.scripts?.[script] || (await npmFor(step)).config.get("ignore-scripts") === "true") return true;
		return (await packerIn(step)).runScript(script);
	}
	return {
		verify,
		prepare,
		isDone,
		publish
	};
}
function atCommit(scratch, commit) {
	(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.join)(scratch, ".git"));
	(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(scratch, ".git", "HEAD"), `${commit}\n`);
	return [
		`--cache=${(0, import__builtin_path.join)(scratch, "cache")}`,
		`--logs-dir=${scratch}`,
		"--logs-max=0"
	];
}
export { publisherOf };
