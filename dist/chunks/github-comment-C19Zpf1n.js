import { Bi as warning, Mi as ProblemError, Ri as notice, Rr as GitHubError, gi as definePlugin, zr as unlessMissing } from "./core-Df9h4zkj.js";
import { n as keepComment } from "./comments-CQI0KBWa.js";
async function releasedPulls(api, commits) {
	const named = [...new Set(commits.flatMap((commit) => numberIn(commit) ?? []))];
	const merged = new Set();
	for (const number of named.slice(0, 50)) if ((await api.request("GET /repos/{owner}/{repo}/pulls/{pull_number}", { pull_number: number }).catch(unlessMissing))?.merged_at) merged.add(number);
	const unknown = unexplained(commits, merged);
	for (const { sha } of unknown.slice(0, merged.size < 50 ? 50 : 0)) {
		const pulls = await api.request("GET /repos/{owner}/{repo}/commits/{commit_sha}/pulls", { commit_sha: sha });
		for (const pull of pulls) if (pull.merged_at) merged.add(pull.number);
	}
	return {
		numbers: [...merged].slice(0, 50),
		isWhole: Math.max(named.length, merged.size) <= 50 && unknown.length <= 50
	};
}
function numberIn({ message }) {
	const subject = message.split("\n", 1)[0]?.trimEnd() ?? "";
	const digits = (/^Merge pull request #(\d{1,9}) /.exec(subject) ?? /\(#(\d{1,9})\)$/.exec(subject))?.[1];
	return digits === void 0 ? void 0 : Number(digits);
}
function unexplained(commits, merged) {
	const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
	const hasChild = new Set(commits.flatMap(({ parents }) => parents));
	const isExplained = (commit) => merged.has(numberIn(commit) ?? 0);
	const reached = new Set(commits.filter(({ sha }) => !hasChild.has(sha)));
	for (const commit of reached) for (const sha of isExplained(commit) ? commit.parents.slice(0, 1) : commit.parents) {
		const parent = bySha.get(sha);
		if (parent) reached.add(parent);
	}
	return [...reached].filter((commit) => !isExplained(commit));
}
// src/plugins/announce/github-comment.ts
const PERMISSION = "pull-requests: write";
var github_comment_default = definePlugin({
	name: "GitHub::Comment",
	summary: "Tells each pull request that a release holds, in one comment.",
	settings: {},
	announce({ github, tag }) {
		if (!github?.api) {
			const message = `${github ? "There is no token" : "The remote is not a GitHub repository"}, so no pull request gets a comment.`;
			return { problems: [github ? notice("no-token", message) : notice("not-on-github", message)] };
		}
		const { api, repository } = github;
		return { step: {
			title: "Comment on the released pull requests",
			async run(step) {
				const url = step.url ?? `${repository.url}/releases/tag/${encodeURIComponent(tag)}`;
				await commentOnAll(await api(), step, tag, url).catch((thrown) => {
					if (!(thrown instanceof GitHubError)) throw thrown;
					throw new ProblemError(thrown.toProblem("take comments on the released pull requests", PERMISSION));
				});
			}
		} };
	}
});
async function commentOnAll(api, step, tag, url) {
	const { numbers, isWhole } = await releasedPulls(api, await step.commits());
	const marker = `<!-- nextcut: released ${encodeURIComponent(tag)} -->`;
	const text = `Released in [\`${tag.replaceAll("`", "'")}\`](<${url}>).`;
	for (const number of numbers) try {
		await api.retrying(() => keepComment(api, number, marker, text));
	} catch (thrown) {
		if (!(thrown instanceof GitHubError && /\blocked\b/.test(thrown.message))) throw thrown;
		step.report(notice("comment-skipped", `Pull request #${number} is locked, so it gets no comment.`));
	}
	if (isWhole) return;
	step.report(warning("comment-skipped", `Some pull requests of ${tag} may have no comment: the newest 50 get one, and 50 commits that name none are looked up.`));
}
export { github_comment_default as default };
