import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { t as require__builtin_crypto } from "./_builtin_crypto-sfbD3ti0.js";
import { Bi as warning, Mr as compareVersions, Ni as error, Pi as fail, ji as require__builtin_fs, xi as require__builtin_path, zi as problemsOf } from "./core-Df9h4zkj.js";
import { t as inScratchFolder } from "./scratch-DG6zaDkc.js";
import { a as isAboutAccess, i as connect, r as complaintIn, t as pack } from "./pack-jTnqbb2-.js";
import { n as distTagFor, t as checkConfiguredTag } from "./dist-tag-kwe6Qp2K.js";
import { i as published } from "./package-BT4x6_Om.js";
// src/plugins/npm/access.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const FIRST_WITH_TRUSTED_PUBLISHING = "11.5.1";
async function checkCredentials(npm, { env }, target, intent) {
	const hasIdToken = Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL ?? env.NPM_ID_TOKEN ?? env.SIGSTORE_ID_TOKEN);
	const { state, complaint } = await npm.login();
	const lacksLogin = state === "none" || state === "refused";
	const problems = [];
	if (intent.provenance && !hasIdToken) problems.push(error("npm-access", "Provenance needs an identity token, and this run has none.", "Give the job the permission id-token: write, or publish without provenance."));
	else if (intent.provenance && intent.isUnseen && !intent.isPublic) problems.push(error("npm-access", `npm gives provenance to a new package only where its access is set to public.`, "Set access = public under [NPM::Publish]."));
	if (hasIdToken && (intent.provenance || lacksLogin) && intent.isOwnManifest && env.GITHUB_REPOSITORY) problems.push(...checkRepository(target, env.GITHUB_REPOSITORY, env.GITHUB_SERVER_URL ?? "https://github.com"));
	if (state === "unreachable") problems.push(error("npm-failed", `Could not reach ${npm.registry}. ${complaint}`, "Check it, and run again."));
	else if (lacksLogin && hasIdToken) problems.push(...await checkTrustedPublishing(npm, target, intent, env.RUNNER_ENVIRONMENT));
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
async function checkTrustedPublishing(npm, { name }, { isUnseen }, runner) {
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
	if (runner === "self-hosted") problems.push(warning("npm-access", "Trusted publishing needs a runner that GitHub hosts.", "Release from such a runner, or set NPM_TOKEN."));
	return problems;
}
// src/plugins/npm/publisher.ts
const IS_THERE_ALREADY = /cannot publish over|EPUBLISHCONFLICT|is already present/i;
var NpmPublisher = class {
	release;
	target;
	choices;
	spec;
	folder;
	client;
	tarball;
	differs = false;
	constructor(release, target, choices) {
		this.release = release;
		this.target = target;
		this.choices = choices;
		this.spec = `${target.name}@${target.version}`;
		this.folder = import__builtin_path.posix.join(target.path, choices.directory ?? published(target.manifest, "directory") ?? ".");
	}
	async verify(step) {
		const npm = await this.npm(step);
		const { choices, target } = this;
		const [login, shown] = await Promise.all([npm.login(), npm.view(target.name).catch(problemsOf)]);
		const isAnswered = !Array.isArray(shown);
		const problems = await checkCredentials(npm, this.release, target, {
			provenance: choices.provenance ?? target.manifest.publishConfig?.provenance === true,
			isPublic: (choices.access ?? published(target.manifest, "access") ?? npm.config.get("access")) === "public",
			isUnseen: shown === void 0,
			isOwnManifest: this.folder === target.path
		});
		if (choices.tag === void 0) problems.push(...checkConfiguredTag(npm, target));
		if (!isAnswered) return login.state === "unreachable" ? problems : [...problems, ...shown];
		return step.resumed ? problems : [...problems, ...await this.checkIsFree(npm, shown)];
	}
	async prepare(step) {
		if (this.tarball) return this.tarball;
		if (!await this.runScript(step, "prepublishOnly")) fail("command-failed", `The prepublishOnly script of ${this.target.name} failed.`, "Its output is in the log.");
		return this.tarball = await pack(step, this.release, this.target, this.folder);
	}
	async isDone(step) {
		const existing = await (await this.npm(step)).view(this.spec);
		if (existing?.gitHead && existing.gitHead !== step.commit) {
			const message = `${this.spec} was published from commit ${existing.gitHead.slice(0, 7)}, not from ${this.release.tag}.`;
			step.report(warning("npm-differs", message, "If the two differ, release a higher version."));
		}
		return existing !== void 0 && !this.differs;
	}
	async publish(step) {
		const npm = await this.npm(step);
		const tarball = await this.prepare(step);
		const { access, provenance, tag = await distTagFor(npm, this.release, this.target) } = this.choices;
		const flags = [
			`--tag=${tag}`,
			access && `--access=${access}`,
			provenance !== void 0 && `--provenance=${String(provenance)}`
		];
		const output = await inScratchFolder((scratch) => {
			const file = (0, import__builtin_path.join)(scratch, "package.tgz");
			(0, import__builtin_fs.writeFileSync)(file, tarball);
			return npm.run([
				"publish",
				file,
				"--loglevel=warn",
				...flags.filter((flag) => typeof flag === "string")
			], { interactive: true });
		});
		if (output.code !== 0) {
			await this.refuseOtherCopy(npm, tarball);
			if (IS_THERE_ALREADY.test(output.stderr)) {
				step.log(`${npm.registry} has ${this.spec} already`);
				return;
			}
			const isAccess = isAboutAccess(output);
			const help = isAccess ? `Check that the token or the trusted publisher may publish ${this.target.name} without a one-time password.` : "Check the registry, and run again.";
			fail(isAccess ? "npm-access" : "npm-failed", `npm could not publish ${this.spec}. ${complaintIn(output)}`, help);
		}
		step.log(`Published ${this.spec} to ${npm.registry} as ${tag}`);
		for (const script of ["publish", "postpublish"]) {
			if (await this.runScript(step, script)) continue;
			step.report(warning("command-failed", `${this.spec} is published, but its ${script} script failed.`));
		}
	}
	async checkIsFree(npm, shown) {
		const { version } = this.target;
		if (shown ? [shown.versions].flat().includes(version) : await npm.view(this.spec)) {
			const help = `Tag the commit that it was published from as ${this.release.tag}, or choose a higher version.`;
			return [error("already-published", `${npm.registry} has ${this.spec} already.`, help)];
		}
		if (!shown?.time?.[version]) return [];
		const message = `${npm.registry} once had ${this.spec}, and a version can never be used again.`;
		return [error("already-published", message, "Choose a higher version with release-as.")];
	}
	async refuseOtherCopy(npm, tarball) {
		const theirs = (await npm.view(this.spec).catch(() => void 0))?.dist?.integrity;
		this.differs = theirs?.startsWith("sha512-") === true && theirs !== `sha512-${(0, import__builtin_crypto.createHash)("sha512").update(tarball).digest("base64")}`;
		if (this.differs) {
			const message = `${npm.registry} has ${this.spec} already, with other content than was packed here.`;
			fail("npm-differs", message, "A version can never be replaced. If that copy is wrong, release a higher one.");
		}
	}
	async runScript(step, script) {
		const { manifest, path } = this.target;
		if (!manifest.scripts?.[script] || (await this.npm(step)).config.get("ignore-scripts") === "true") return true;
		const args = [
			"run",
			script,
			...["pre", "post"].some((prefix) => manifest.scripts?.[prefix + script]) ? ["--ignore-scripts"] : []
		];
		return (await step.exec("npm", args, { cwd: path })).code === 0;
	}
	npm(step) {
		return this.client ??= connect(step, this.release, this.target);
	}
};
export { NpmPublisher };
