import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { An as require__builtin_os, Bi as warning, Mi as ProblemError, Pi as fail, Rr as GitHubError, Ti as listed, dn as require_promises, ji as require__builtin_fs, xi as require__builtin_path, zr as unlessMissing } from "./core-Df9h4zkj.js";
import { t as require__builtin_crypto } from "./_builtin_crypto-sfbD3ti0.js";
import { t as require_promises$1 } from "./promises-j_CbCzS4.js";
import { n as writeRefusal, t as Releases } from "./releases-DcMi5Aby.js";
// src/github/release/content.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import_promises = require_promises();
var import_promises$1 = require_promises$1();
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
function fileContent(file) {
	if (file === void 0) return void 0;
	const size = (0, import__builtin_fs.statSync)(file, { throwIfNoEntry: false })?.size;
	return size === void 0 ? void 0 : {
		size,
		open: () => (0, import__builtin_fs.createReadStream)(file)
	};
}
function textContent(text) {
	const bytes = Buffer.from(text);
	return {
		size: bytes.length,
		open: () => [bytes]
	};
}
async function sha256(content) {
	const hash = (0, import__builtin_crypto.createHash)("sha256");
	for await (const chunk of content.open()) hash.update(chunk);
	return hash.digest("hex");
}
// src/github/release/assets.ts
const ASSET = "/repos/{owner}/{repo}/releases/assets/{asset_id}";
const MEGABYTE = 1e6;
function isWhole(asset) {
	return asset?.state === "uploaded";
}
var Assets = class {
	changes = 0;
	api;
	watcher;
	hashes = new Map();
	constructor(api, watcher) {
		this.api = api;
		this.watcher = watcher;
	}
	of(release) {
		return this.api.list("GET /repos/{owner}/{repo}/releases/{release_id}/assets", { release_id: release.id });
	}
	async hashOf(asset) {
		const hash = digestOf(asset) ?? this.hashes.get(asset.id) ?? await this.api.retrying(() => sha256({ open: () => this.download(asset) }));
		this.hashes.set(asset.id, hash);
		return hash;
	}
	async holds(asset, content) {
		return isWhole(asset) && asset.size === content.size && await this.hashOf(asset) === await sha256(content);
	}
	async remove(asset) {
		this.changes++;
		await this.api.request(`DELETE ${ASSET}`, { asset_id: asset.id }).catch(unlessMissing);
	}
	put(release, name, content) {
		this.changes++;
		let tries = 0;
		return this.api.retrying(async () => {
			const left = tries++ > 0 ? named(await this.of(release), name) : void 0;
			if (isWhole(left)) return left;
			if (left) await this.remove(left);
			return this.upload(release, name, content);
		});
	}
	async copy(asset, to) {
		const folder = (0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)((0, import__builtin_os.tmpdir)(), "nextcut-"));
		try {
			const file = (0, import__builtin_path.join)(folder, "asset");
			await this.api.retrying(() => (0, import_promises$1.pipeline)(this.download(asset), (0, import__builtin_fs.createWriteStream)(file)));
			const content = fileContent(file);
			if (content && await this.holds(asset, content)) return await this.put(to, asset.name, content);
			fail("github-failed", `${asset.name} was damaged on its way from a second draft.`, "Run again.");
		} finally {
			(0, import__builtin_fs.rmSync)(folder, {
				recursive: true,
				force: true
			});
		}
	}
	download(asset) {
		return this.api.download(`GET ${ASSET}`, { asset_id: asset.id });
	}
	async upload(release, name, content) {
		const { watcher } = this;
		const { size } = content;
		let sentHash = "";
		async function* open() {
			const hash = (0, import__builtin_crypto.createHash)("sha256");
			const step = Math.max(size / 10, 5 * MEGABYTE);
			let [sent, shown] = [0, 0];
			for await (const chunk of content.open()) {
				hash.update(chunk);
				sent += chunk.length;
				if (sent >= size) sentHash = hash.copy().digest("hex");
				else if (sent - shown >= step) {
					shown = sent;
					watcher.progress(`Uploading ${name}: ${Math.floor(sent / size * 100)}% of ${Math.round(size / MEGABYTE)} MB`);
				}
				yield chunk;
			}
		}
		watcher.progress(`Uploading ${name}`);
		const asset = await this.api.upload(release.upload_url, {
			name,
			size,
			open
		});
		if (!isWhole(asset) || asset.size !== size || (digestOf(asset) ?? sentHash) !== sentHash) {
			await this.remove(asset);
			throw new GitHubError(new Error(`What it stored as ${name} is not what was sent.`));
		}
		this.hashes.set(asset.id, sentHash);
		return named([asset], name) ?? this.api.request(`PATCH ${ASSET}`, {
			asset_id: asset.id,
			label: name
		});
	}
};
function named(assets, name) {
	const folded = name.toLowerCase();
	return assets.find((asset) => asset.name.toLowerCase() === folded) ?? assets.find(({ label }) => label === name);
}
function digestOf({ digest }) {
	return digest?.startsWith("sha256:") ? digest.slice(7) : void 0;
}
// src/github/release/checksums.ts
const CHECKSUMS = "SHA256SUMS";
function writesChecksums({ checksums, assets }) {
	return checksums && !assets.some(({ name }) => name.toUpperCase() === "SHA256SUMS");
}
async function checksumsOf(assets, present) {
	const covered = present.filter((asset) => isWhole(asset) && asset.name.toUpperCase() !== "SHA256SUMS");
	let text = "";
	for (const asset of covered.sort((a, b) => a.name < b.name ? -1 : 1)) text += `${await assets.hashOf(asset)}  ${asset.name}\n`;
	return text ? textContent(text) : void 0;
}
// src/github/release/attach.ts
var Attachments = class {
	assets;
	release;
	wanted;
	present;
	constructor(assets, release, wanted, present) {
		this.assets = assets;
		this.release = release;
		this.wanted = wanted;
		this.present = present;
	}
	async addOwn(settled, watcher) {
		const { release, wanted } = this;
		for (const { name, file } of wanted.assets) {
			const content = fileContent(file);
			const asset = named(this.present, name);
			if (!content) continue;
			if (!isWhole(asset)) {
				if (!release.immutable) await this.replace(name, content);
			} else if (!await this.assets.holds(asset, content)) {
				if (release.draft && wanted.isAsked && !settled.has(name)) await this.replace(name, content);
				else watcher.report(differs(name, release));
			}
			settled.add(name);
		}
	}
	async addFrom(draft) {
		for (const asset of await this.assets.of(draft)) {
			const own = named(this.present, asset.name);
			if (!isWhole(asset) || isWhole(own)) continue;
			if (this.release.immutable) return false;
			await this.drop(own);
			this.present.push(await this.assets.copy(asset, this.release));
		}
		return true;
	}
	async addChecksums() {
		const content = await this.dueChecksums();
		if (content) await this.replace(CHECKSUMS, content);
	}
	async dueChecksums() {
		if (!writesChecksums(this.wanted) || this.release.immutable) return void 0;
		const content = await checksumsOf(this.assets, this.present);
		const asset = named(this.present, CHECKSUMS);
		return content && asset && await this.assets.holds(asset, content) ? void 0 : content;
	}
	has(name) {
		return isWhole(named(this.present, name));
	}
	lacking() {
		return this.wanted.assets.map(({ name }) => name).filter((name) => !this.has(name));
	}
	async differing() {
		const names = [];
		for (const { name, file } of this.wanted.assets) {
			const [content, asset] = [fileContent(file), named(this.present, name)];
			if (content && asset && !await this.assets.holds(asset, content)) names.push(name);
		}
		return names;
	}
	requireAll() {
		const { release, wanted } = this;
		const { tag } = wanted;
		const lacking = listed(this.lacking());
		if (lacking && release.immutable) {
			const message = `The release ${tag} is published and immutable, so it cannot take ${lacking}.`;
			fail("immutable-release", message, "Make a new release, and keep it a draft until every job has added its assets.");
		}
		if (lacking) fail("missing-asset", `The release ${tag} lacks ${lacking}, which this machine does not have.${release.draft ? " It stays a draft." : ""}`, `Build from the tag and run nextcut resume ${tag}, or upload by hand to ${release.html_url}.`);
		const broken = listed(this.present.filter((asset) => !isWhole(asset)).map(({ name }) => name));
		if (broken && release.draft && !wanted.draft) fail("missing-asset", `The upload of ${broken} has not ended, so the release ${tag} stays a draft.`, `Let the job that uploads it end, or run that job again. Then run nextcut resume ${tag}.`);
	}
	async replace(name, content) {
		await this.drop(named(this.present, name));
		this.present.push(await this.assets.put(this.release, name, content));
	}
	async drop(asset) {
		if (asset) await this.assets.remove(asset);
		this.present = this.present.filter((each) => each !== asset);
	}
};
function differs(name, { draft, tag_name: tag }) {
	return warning("asset-differs", `The release ${tag} already has another ${name} than this machine's, and keeps it.`, "An asset is replaced only in a draft, by nextcut resume or the resume input." + (draft ? "" : " This is published."));
}
// src/github/release/publisher.ts
const MOST_ROUNDS = 12;
const MOST_PAUSE_IN_MS = 400;
var ReleasePublisher = class {
	api;
	wanted;
	watcher;
	releases;
	assets;
	settled = new Set();
	constructor(api, wanted, watcher) {
		this.api = api;
		this.wanted = wanted;
		this.watcher = watcher;
		this.releases = new Releases(api, wanted);
		this.assets = new Assets(api, watcher);
	}
	async ensure() {
		const { tag } = this.wanted;
		let published;
		for (let round = 1; round <= MOST_ROUNDS; round++) try {
			const release = await this.advance(published);
			if (release) return release;
		} catch (thrown) {
			if (!isRace(thrown) || round === MOST_ROUNDS) throw thrown;
			await (0, import_promises.setTimeout)(Math.random() * MOST_PAUSE_IN_MS, void 0, { signal: this.watcher.signal });
			published = await this.releases.published();
			if (thrown.isTagSpent && !published) {
				const message = `GitHub will never publish ${tag} again, because an immutable release once had that name.`;
				fail("tag-spent", message, "Release a higher version; the release-as option names one.");
			}
		}
		fail("github-failed", `Other runs keep changing the release ${tag}.`, "Run again when they have ended.");
	}
	async finished() {
		const { wanted, releases } = this;
		const published = await releases.published();
		if (!published && !wanted.draft) return false;
		const [release, ...others] = published ? [published] : await releases.all();
		if (!release) return await writeRefusal(this.api, wanted.tag) ? void 0 : false;
		if (others.some((other) => !releases.hasOwnNotes(other, release))) return false;
		if (wanted.assets.length === 0 && !(wanted.checksums && wanted.isAsked)) return release;
		const attachments = await this.attachmentsOf(release);
		if (attachments.lacking().length > 0) return false;
		if (!wanted.isAsked) return release.draft && writesChecksums(wanted) && !attachments.has("SHA256SUMS") ? false : release;
		const differing = await attachments.differing();
		if (release.draft && differing.length > 0 || await attachments.dueChecksums()) return false;
		for (const name of differing) this.watcher.report(differs(name, release));
		return release;
	}
	async advance(published) {
		const { wanted, releases, assets } = this;
		const [release, ...others] = await releases.all(published);
		if (!release) {
			const hasAssets = wanted.assets.length > 0;
			const created = await releases.create(wanted.draft || hasAssets).catch(refusedCreation(wanted.tag));
			return created.draft || hasAssets ? void 0 : created;
		}
		const changesBefore = assets.changes;
		const attachments = await this.attachmentsOf(release);
		await attachments.addOwn(this.settled, this.watcher);
		for (const draft of others) if (await attachments.addFrom(draft) && !releases.hasOwnNotes(draft, release)) await releases.remove(draft);
		else {
			const message = `A second draft of ${wanted.tag} has notes or assets that the release lacks, so it stays.`;
			this.watcher.report(warning("second-draft", message, `Take what you need from ${draft.html_url}, and delete it.`));
		}
		if (attachments.lacking().length === 0) await attachments.addChecksums();
		if (assets.changes > changesBefore) return void 0;
		attachments.requireAll();
		return release.draft && !wanted.draft ? releases.publish(release) : release;
	}
	async attachmentsOf(release) {
		return new Attachments(this.assets, release, this.wanted, await this.assets.of(release));
	}
};
function isRace(thrown) {
	return thrown instanceof GitHubError && (thrown.status === 404 || thrown.alreadyExists || thrown.isAboutImmutability);
}
function refusedCreation(tag) {
	return (thrown) => {
		if (!(thrown instanceof GitHubError && thrown.status === 404)) throw thrown;
		const problem = thrown.toProblem(`create the release ${tag}`);
		const workflows = "Where the tag's workflow files differ from the default branch's, it needs the workflow right too.";
		throw new ProblemError({
			...problem,
			help: `${problem.help ?? ""} ${workflows}`
		});
	};
}
export { ReleasePublisher };
