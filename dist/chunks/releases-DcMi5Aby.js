import { Rr as GitHubError, zr as unlessMissing } from "./core-Df9h4zkj.js";
// src/github/release/releases.ts
const RELEASES = "/repos/{owner}/{repo}/releases";
var Releases = class {
	api;
	wanted;
	createdId;
	constructor(api, wanted) {
		this.api = api;
		this.wanted = wanted;
	}
	published() {
		return this.api.request(`GET ${RELEASES}/tags/{tag}`, { tag: this.wanted.tag }).catch(unlessMissing);
	}
	async all(published) {
		const listed = await this.api.list(`GET ${RELEASES}`);
		const byId = new Map(listed.filter(({ tag_name }) => tag_name === this.wanted.tag).map((each) => [each.id, each]));
		if (published) byId.set(published.id, published);
		if (this.createdId !== void 0 && !byId.has(this.createdId)) {
			const created = await this.api.request(`GET ${RELEASES}/{release_id}`, { release_id: this.createdId }).catch(unlessMissing);
			if (created) byId.set(created.id, created);
			else this.createdId = void 0;
		}
		return [...byId.values()].sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id);
	}
	create(draft) {
		const { tag, title, body, prerelease, isLatest } = this.wanted;
		const fields = {
			tag_name: tag,
			name: title,
			body,
			prerelease,
			draft,
			make_latest: String(isLatest && !draft)
		};
		let tries = 0;
		return this.api.retrying(async () => {
			const [found] = tries++ > 0 ? await this.all() : [];
			const release = found ?? await this.api.request(`POST ${RELEASES}`, fields);
			this.createdId = release.id;
			return release;
		});
	}
	publish(draft) {
		const { tag, title, body, prerelease, isLatest } = this.wanted;
		return this.api.request(`PATCH ${RELEASES}/{release_id}`, {
			release_id: draft.id,
			tag_name: tag,
			draft: false,
			prerelease,
			make_latest: String(isLatest),
			...!draft.name && { name: title },
			...!draft.body && { body }
		});
	}
	async remove(draft) {
		await this.api.request(`DELETE ${RELEASES}/{release_id}`, { release_id: draft.id }).catch(unlessMissing);
		if (draft.id === this.createdId) this.createdId = void 0;
	}
	hasOwnNotes(draft, winner) {
		const plain = (text) => (text ?? "").replaceAll("\r\n", "\n").trim();
		return ![
			"",
			plain(this.wanted.body),
			plain(winner.body)
		].includes(plain(draft.body));
	}
};
async function writeRefusal(api, tag) {
	try {
		await api.request(`POST ${RELEASES}/generate-notes`, { tag_name: tag });
		return;
	} catch (thrown) {
		if (!(thrown instanceof GitHubError)) throw thrown;
		return thrown.status === 401 || thrown.status === 403 ? thrown : void 0;
	}
}
export { writeRefusal as n, Releases as t };
