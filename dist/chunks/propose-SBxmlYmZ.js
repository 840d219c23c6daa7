import { Bi as warning, Fi as isError, Mi as ProblemError, Ni as error, Pi as fail, Ri as notice, Rr as GitHubError, Ut as readObjects, an as Journal, ft as proposalMessage, wt as isAncestor, yn as items, zi as problemsOf } from "./core-Df9h4zkj.js";
import { c as withIndexOf, l as writeTree, n as checkSigning, r as commitTree } from "./write-CYLfjrsO.js";
import { n as keepComment } from "./comments-CQI0KBWa.js";
import { a as checkPushRights, r as writeAndRunSteps, s as pushProblem } from "./land-AH4tNLTJ.js";
import { n as pullBody, t as editedNotes } from "./body-e4ESc7G6.js";
import { n as pullsOf, r as readBranch, t as proposalBranch } from "./branch-BWUh7TUO.js";
// src/git/replay.ts
async function replayCommit(checkout, sha, onto) {
	const { git } = checkout;
	const patch = await git.bytes([
		"diff-tree",
		"-p",
		"--binary",
		"--full-index",
		`${sha}^`,
		sha
	]);
	const tree = await withIndexOf(checkout, onto, async (env) => {
		return patch.length === 0 || (await git.attempt([
			"apply",
			"--cached",
			"--3way",
			"--whitespace=nowarn"
		], {
			env,
			input: patch
		})).code === 0 ? git.line(["write-tree"], { env }) : void 0;
	});
	if (!tree) return void 0;
	const [name, email, date, message = ""] = (await git.text([
		"log",
		"-1",
		"--no-show-signature",
		"--encoding=UTF-8",
		"--format=%an%x00%ae%x00%aI%x00%B",
		sha,
		"--"
	])).split("\0");
	const author = {
		GIT_AUTHOR_NAME: name,
		GIT_AUTHOR_EMAIL: email,
		GIT_AUTHOR_DATE: date
	};
	return commitTree(checkout, {
		tree,
		parent: onto,
		message: message.trimEnd()
	}, author);
}
async function changedFiles(git, from, to) {
	const fields = items(await git.text([
		"diff-tree",
		"-r",
		"-z",
		"--no-renames",
		from,
		to
	]), "\0");
	const changes = fields.flatMap((field, index) => {
		const [oldMode = "", newMode = "", , id = "", status] = field.slice(1).split(" ");
		return index % 2 === 0 ? [{
			path: fields[index + 1] ?? "",
			mode: status === "D" ? oldMode : newMode,
			id
		}] : [];
	});
	const blobs = await readObjects(git, changes.map(({ id }) => id));
	return changes.map(({ path, mode, id }) => ({
		path,
		mode,
		content: blobs.get(id)?.content
	}));
}
// src/github/signed-commit.ts
const GIT = "/repos/{owner}/{repo}/git";
async function commitThroughApi(api, commit, branch, exists) {
	const post = async (kind, body) => (await api.retrying(() => api.request(`POST ${GIT}/${kind}`, body))).sha;
	try {
		const entries = [];
		for (const { path, mode, content } of commit.files) {
			const sha = content ? await post("blobs", {
				content: content.toString("base64"),
				encoding: "base64"
			}) : null;
			entries.push({
				path,
				mode,
				type: "blob",
				sha
			});
		}
		const tree = entries.length > 0 ? await post("trees", {
			base_tree: commit.parentTree,
			tree: entries
		}) : commit.parentTree;
		if (tree !== commit.tree) fail("github-failed", "GitHub made another tree than the planned one.", "Release without verified-commit.");
		const sha = await post("commits", {
			message: commit.message,
			tree,
			parents: [commit.parent]
		});
		if (exists) await api.request(`PATCH ${GIT}/refs/heads/${branch.split("/").map(encodeURIComponent).join("/")}`, {
			sha,
			force: true
		});
		else await api.request(`POST ${GIT}/refs`, {
			ref: `refs/heads/${branch}`,
			sha
		});
	} catch (thrown) {
		throw thrown instanceof GitHubError ? new ProblemError(thrown.toProblem("make the commit")) : thrown;
	}
}
// src/release/proposal/propose.ts
async function propose({ root, refs }, plan, result) {
	const { checkout, remote, problems, request } = root;
	const pulls = await pullsOf(root);
	if (!pulls) problems.push(error("no-token", "A release pull request needs a GitHub repository and a token.", "Set GITHUB_TOKEN or GH_TOKEN."));
	if (remote) problems.push(...await checkPushRights(remote, checkout.head), ...await checkSigning(checkout, { commit: true }));
	if (!pulls || !remote || problems.some(isError)) return;
	request.reporter.planned?.({
		...result,
		status: "planned"
	});
	const open = await pulls.open();
	const tip = refs.onRemote?.branches.get(proposalBranch(root));
	const before = tip ? await readBranch(root, tip) : void 0;
	const { tree, message, replayed } = await commitProposal(root, plan, tip !== void 0 && !open && await wasMerged(root, pulls, tip) ? void 0 : before);
	const releases = plan.releases.map(({ context }) => context);
	const text = {
		title: message.split("\n", 1)[0] ?? "",
		body: pullBody(releases, open?.body)
	};
	let pull = open;
	if (!replayed) await leaveAlone(root, open);
	else {
		request.reporter.progress(`Pushing ${proposalBranch(root)} to ${remote.name}`);
		if (!(before?.proposal?.parents[0] === checkout.head && before.proposal.message.includes(message))) await moveBranch(root, remote, {
			tree,
			message,
			commit: replayed
		}, tip);
		const isSame = open?.title === text.title && open.body?.replaceAll("\r\n", "\n") === text.body;
		pull = open ? isSame ? open : await pulls.update(open, text) : await openPull(root, remote, pulls, text, tip);
	}
	if (releases.some(({ path }) => editedNotes(open?.body, path) !== void 0)) problems.push(notice("proposal-edited", "The notes in the pull request's description were edited, so they are kept as they are."));
	result.releases = result.releases.map((summary) => ({
		...summary,
		url: pull?.html_url
	}));
	result.status = "proposed";
}
async function wasMerged({ checkout }, pulls, tip) {
	return await isAncestor(checkout.git, tip, checkout.head) || (await pulls.merged()).some(({ head }) => head.sha === tip);
}
async function commitProposal(root, plan, before) {
	const { checkout, context } = root;
	const journal = Journal.begin(checkout);
	try {
		const tree = await writeTree(checkout, checkout.head, await writeAndRunSteps(root, plan, journal));
		const tags = plan.releases.map((release) => release.context.tag);
		const message = proposalMessage(plan.commit?.message ?? `chore(release): ${tags.join(", ")}`, tags, tree);
		const added = before?.added ?? [];
		if (before?.isRewritten || added.length > 0 && context.options["verified-commit"]) return {
			tree,
			message
		};
		let replayed = await commitTree(checkout, {
			tree,
			message,
			parent: checkout.head,
			signoff: plan.commit?.signoff
		});
		for (const { sha } of added) replayed &&= await replayCommit(checkout, sha, replayed);
		return {
			tree,
			message,
			replayed
		};
	} finally {
		journal.restore();
		journal.restoreIndex();
		journal.end();
		for (const build of plan.builds) build.discard();
	}
}
async function moveBranch(root, remote, made, tip) {
	const { checkout, context } = root;
	const branch = proposalBranch(root);
	const moved = () => fail("branch-moved", `${branch} on ${remote.name} changed during this run.`, "The next run brings it up to date.");
	if (context.options["verified-commit"] && context.github?.api) {
		const parent = checkout.head;
		const [files, parentTree] = await Promise.all([changedFiles(checkout.git, parent, made.tree), checkout.git.line(["rev-parse", `${parent}^{tree}`])]);
		if ((await remote.refs()).branches.get(branch) !== tip) moved();
		return commitThroughApi(await context.github.api(), {
			...made,
			parent,
			parentTree,
			files
		}, branch, tip !== void 0);
	}
	const output = await remote.push([`${made.commit}:refs/heads/${branch}`], [`--force-with-lease=refs/heads/${branch}:${tip ?? ""}`]);
	const now = output.code === 0 ? made.commit : (await remote.refs()).branches.get(branch);
	if (now === tip) throw new ProblemError(pushProblem(remote, output));
	if (now !== made.commit) moved();
}
async function openPull(root, remote, pulls, text, tip) {
	try {
		return await pulls.create(text);
	} catch (thrown) {
		if (tip === void 0) await remote.push([`:refs/heads/${proposalBranch(root)}`]);
		throw thrown;
	}
}
async function leaveAlone(root, open) {
	const message = `${proposalBranch(root)} has changes by a person that cannot be carried over, so it was not updated.`;
	const help = `Merge it as it is, without the newer commits in its version and notes; or delete the branch, and the next run starts afresh.`;
	if (!open) fail("proposal-edited", message, help);
	root.problems.push(warning("proposal-edited", message, help));
	const api = await root.context.github?.api?.();
	if (!api) return;
	await keepComment(api, open.number, "<!-- nextcut-proposal-edited -->", `${message} ${help}`).catch((thrown) => {
		root.problems.push(notice("comment-refused", problemsOf(thrown)[0]?.message ?? ""));
	});
}
async function withdraw({ root, refs, packages, monorepo }) {
	if (monorepo && monorepo.picked.size < packages.length) return;
	const tip = refs.onRemote?.branches.get(proposalBranch(root));
	const pulls = tip ? await pullsOf(root) : void 0;
	const open = await pulls?.open();
	if (!tip || !open) return;
	const { added, isRewritten } = await readBranch(root, tip);
	if (added.length > 0 || isRewritten) return leaveAlone(root, open);
	await pulls?.update(open, { state: "closed" });
	root.problems.push(notice("proposal-closed", `Pull request #${open.number} was closed, as there is nothing to release.`));
}
export { propose, withdraw };
