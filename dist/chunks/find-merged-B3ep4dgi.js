import { Kt as closure, Yt as tagReader, pt as readProposal } from "./core-Df9h4zkj.js";
import { n as pullsOf, r as readBranch } from "./branch-BWUh7TUO.js";
// src/release/proposal/find-merged.ts
async function findMerged(scope, surveyed) {
	const { root, refs } = scope;
	const recent = surveyed[0]?.history.recentCommits ?? [];
	const tagged = new Set([...refs.tags.values()].map(({ commit }) => commit));
	const merges = await (await pullsOf(root))?.merged() ?? [];
	for (const pull of merges) {
		const commit = pull.merge_commit_sha ?? "";
		if (tagged.has(commit) || !recent.some(({ sha }) => sha === commit)) continue;
		const { proposal } = await readBranch(root, pull.head.sha);
		const releases = proposal ? unreleased(proposal.tags, surveyed) : [];
		if (proposal && releases.length > 0) return {
			commit,
			proposal,
			releases,
			pull
		};
	}
	for (const proposal of recent) {
		const releases = unreleased(readProposal(proposal.message)?.tags ?? [], surveyed);
		const commit = releases.length > 0 ? landingOf(proposal, recent) : void 0;
		if (commit && await writesVersions(scope, commit, releases)) return {
			commit,
			proposal,
			releases
		};
	}
}
function unreleased(tags, surveyed) {
	return (tags.length > 0 ? surveyed : []).flatMap(({ package: each, history: { scheme, last, releases } }) => {
		const version = tags.map(tagReader(each.numbering.tagFormat, each.project.context.name)).find((text) => text && scheme.isVersion(text));
		if (!version || releases.some((past) => past.version === version)) return [];
		return !last || scheme.compare(version, last.version) > 0 ? [{
			package: each,
			version
		}] : [];
	});
}
function landingOf(proposal, recent) {
	const parents = new Map(recent.map((commit) => [commit.sha, commit.parents]));
	return [...closure(recent.slice(0, 1).map(({ sha }) => sha), (sha) => parents.get(sha)?.slice(0, 1))].findLast((sha) => closure([sha], (each) => parents.get(each)).has(proposal.sha));
}
async function writesVersions({ root }, commit, releases) {
	const added = (await root.checkout.git.text([
		"diff-tree",
		"-p",
		"-U0",
		`${commit}^`,
		commit
	])).split("\n").filter((line) => line.startsWith("+"));
	return releases.every(({ version }) => added.some((line) => line.includes(version)));
}
export { findMerged };
