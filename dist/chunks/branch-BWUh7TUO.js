import { Mi as ProblemError, Ni as error, Rr as GitHubError, Tt as readLog, Ut as readObjects, pt as readProposal } from "./core-Df9h4zkj.js";
// src/github/pulls.ts
const ROUTE = "/repos/{owner}/{repo}/pulls";
var Pulls = class {
	api;
	between;
	constructor(api, { owner }, head, base) {
		this.api = api;
		this.between = {
			head: `${owner}:${head}`,
			base
		};
	}
	async open() {
		return (await this.recent("open"))[0];
	}
	async merged() {
		return (await this.recent("closed")).filter((pull) => pull.merged_at);
	}
	create(text) {
		const attempt = async () => await this.open() ?? this.api.request(`POST ${ROUTE}`, {
			...this.between,
			...text
		});
		return explained("open the pull request", this.api.retrying(attempt));
	}
	update({ number }, changes) {
		return explained(`update pull request #${number}`, this.api.request(`PATCH ${ROUTE}/{pull_number}`, {
			pull_number: number,
			...changes
		}));
	}
	recent(state) {
		return explained("list the pull requests", this.api.request(`GET ${ROUTE}`, {
			...this.between,
			state,
			per_page: 10
		}));
	}
};
async function explained(action, request) {
	try {
		return await request;
	} catch (thrown) {
		if (!(thrown instanceof GitHubError)) throw thrown;
		if (!thrown.message.includes("not permitted to create or approve")) throw new ProblemError(thrown.toProblem(action, "pull-requests: write"));
		throw new ProblemError(error("pulls-not-permitted", "This repository does not let Actions open pull requests.", "Turn on \"Allow GitHub Actions to create and approve pull requests\" under Settings, Actions, General (for an organisation's repository, in the organisation first), or give the token of a GitHub App."));
	}
}
// src/release/proposal/branch.ts
function proposalBranch({ context }) {
	const project = context.path === "." ? "" : `--${context.path.replace(/[^\w-]+/g, "-")}`;
	return `nextcut/release-${(context.branch ?? "").replaceAll("/", "--")}${project}`;
}
async function pullsOf(root) {
	const { github, branch = "" } = root.context;
	return github?.api && new Pulls(await github.api(), github.repository, proposalBranch(root), branch);
}
async function readBranch({ checkout, remote }, tip) {
	const { git } = checkout;
	if (!(await readObjects(git, [tip])).has(tip)) await remote?.fetch([tip]);
	const line = await readLog(git, [
		"--first-parent",
		"--max-count=100",
		tip
	]);
	const at = line.findIndex(({ message }) => readProposal(message));
	const commit = line[at];
	const recorded = commit && readProposal(commit.message);
	if (!commit || !recorded) return {
		tip,
		added: [],
		isRewritten: true
	};
	const later = line.slice(0, at).toReversed();
	const merges = later.filter(({ parents }) => parents.length > 1).map(({ sha }) => sha);
	const byHand = merges.length > 0 && (await git.text([
		"diff-tree",
		"--stdin",
		"--cc"
	], { input: `${merges.join("\n")}\n` })).includes("\n@@@");
	const isAmended = await git.line(["rev-parse", `${commit.sha}^{tree}`]) !== recorded.tree;
	return {
		tip,
		proposal: {
			...commit,
			tags: recorded.tags
		},
		added: later.filter(({ parents }) => parents.length === 1),
		isRewritten: isAmended || byHand
	};
}
export { pullsOf as n, readBranch as r, proposalBranch as t };
