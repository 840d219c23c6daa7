import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Ct as branchMoved, Dn as readIfFile, Li as messageOf, Mi as ProblemError, Mt as followUpMessage, Ni as error, Pi as fail, Pt as writeTagMessage, Ti as listed, bi as findAssets, ct as isTrial, pn as isDenied, vn as complaintOf, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { a as makeCommit, o as makeTag } from "./write-CYLfjrsO.js";
import { t as runSteps } from "./run-steps-CC0qz1Yc.js";
// src/release/apply/push.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
const PROTECTED = "Set mode to pr or to tag, or give the token of a GitHub App that may bypass the rule.";
function pushProblem(remote, output) {
	const refusals = [...output.stdout.toString().matchAll(/^!\t[^\t]*:(\S+)\t(.*)$/gm)].filter(([line]) => !/atomic (push|transaction) failed/.test(line)).map(([, ref = "", why = ""]) => `${ref} ${why}`);
	const complaint = [...refusals, complaintOf(output)].join("\n");
	const message = `${remote.name} refused the push: ${complaint}`;
	if (complaint.includes("verified signatures")) return error("protected-branch", message, "Let git sign, or set mode to pr with verified-commit, which has GitHub sign.");
	if (/GH006|GH013|protected branch/i.test(complaint)) return error("protected-branch", message, PROTECTED);
	if (complaint.includes("to create or update workflow")) return error("no-permission", message, "Give an App token or personal token that may write workflows; the workflow's own token never can.");
	if (isDenied(complaint)) return error("no-permission", message, "Give a token that may push; in a workflow, set \"permissions: contents: write\".");
	if (refusals.length === 0) return error("push-failed", `The push to ${remote.name} failed: ${complaint}`, "Mend what git, or a pre-push hook, reports, then run again.");
	return error("push-failed", message, "Mend what the remote reports, then run again.");
}
async function checkPushRights(remote, head) {
	const output = await remote.push([`${head}:refs/heads/nextcut-probe-${head}`], ["--dry-run", "--no-verify"]);
	return output.code === 0 ? [] : [pushProblem(remote, output)];
}
var PushInDoubt = class extends ProblemError {};
async function pushRelease(remote, branch, tags, base) {
	const updates = [...branch ? [{
		...branch,
		ref: `refs/heads/${branch.ref}`
	}] : [], ...tags.map((tag) => ({
		...tag,
		ref: `refs/tags/${tag.ref}`
	}))];
	let stopped;
	const output = await remote.push(updates.map(({ ref, id }) => `${id}:${ref}`)).catch((thrown) => void (stopped = thrown));
	if (output?.code === 0) return tags.length === 0 || !/^=\t\S+:refs\/tags\//m.test(output.stdout.toString());
	const now = await askAgain(remote, output);
	const tip = branch && now.branches.get(branch.ref);
	if (tags.length > 0 ? tags.every(({ ref, id }) => now.tags.get(ref)?.id === id) : tip === branch?.id) return true;
	if (!output) throw stopped;
	const taken = tags.find(({ ref }) => now.tags.has(ref));
	if (taken) throw new ProblemError(overtaken(taken.ref, remote));
	const isBehind = /\((fetch first|non-fast-forward)\)/.test(output.stdout.toString()) || hasLostToAnother(output);
	throw new ProblemError(branch && tip !== base && isBehind ? branchMoved(branch.ref, remote.name) : pushProblem(remote, output));
}
function overtaken(tag, remote) {
	const message = `Another run has pushed ${tag} to ${remote.name} in the meantime.`;
	return error("branch-moved", message, "If that run failed, run again to finish its release.");
}
function hasLostToAnother({ stdout, stderr }) {
	return /cannot lock ref|failed to update ref/.test(`${stdout.toString()}${stderr}`);
}
async function askAgain(remote, output) {
	const ask = () => remote.refs({ despiteAbort: true });
	try {
		return await ask().catch(ask);
	} catch (thrown) {
		if (output && /^!\t.*\[(remote )?rejected\]/m.test(output.stdout.toString()) && !hasLostToAnother(output)) throw new ProblemError(pushProblem(remote, output));
		const message = `The push to ${remote.name} got no answer, so it may or may not have landed. ${messageOf(thrown)}`;
		throw new PushInDoubt(error("push-in-doubt", message, "Run again: it finishes the release, or starts it afresh."));
	}
}
// src/release/apply/land.ts
async function land(root, plan, journal) {
	const { checkout, request, context } = root;
	const paths = await writeAndRunSteps(root, plan, journal);
	const assets = await assetsOf(plan);
	if (plan.question && await request.reporter.confirm?.(plan.question) === false) fail("declined", "The release was declined.", "Answer y to release, or pass --yes.");
	request.signal?.throwIfAborted();
	const commit = plan.commit ? await makeCommit(checkout, {
		...plan.commit,
		paths,
		parent: checkout.head
	}) : checkout.head;
	const tip = await commitFollowUp(root, plan, journal, commit);
	journal.note({ commit });
	return {
		commit,
		tip,
		assets,
		isOurs: await tagAndPush(root, plan, journal, {
			commit,
			branch: context.options.mode === "tag" ? void 0 : {
				ref: context.branch ?? "",
				id: tip
			},
			assets
		})
	};
}
async function writeAndRunSteps(root, plan, journal) {
	journal.write(plan.writes);
	const changed = await runSteps(root, [...plan.steps, ...plan.preparations], journal);
	return [...plan.commit?.paths ?? [], ...joiningCommit(root, plan, changed)];
}
async function tagAndPush(root, plan, journal, what) {
	const { checkout, request, remote } = root;
	journal.note({ tags: plan.releases.flatMap((release) => release.tag ? release.context.tag : []) });
	const tags = [];
	for (const release of plan.releases) tags.push(...await tagRelease(release, what.commit, what.assets.get(release)?.paths ?? []));
	request.signal?.throwIfAborted();
	const proof = tags[0] ?? what.branch;
	if (!plan.pushes || !remote || !proof) return true;
	request.reporter.progress(`Pushing to ${remote.name}`);
	journal.note({ push: {
		remote: remote.target,
		...proof
	} });
	return pushRelease(remote, what.branch, tags, checkout.head);
}
function joiningCommit({ context }, plan, regenerated) {
	const fromBuild = new Set(plan.builds.flatMap(({ writtenBack }) => writtenBack.map(({ path }) => path)));
	const isNamed = ({ path }) => fromBuild.has(path) || plan.mayRegenerate(import__builtin_path.posix.relative(`/${context.path}`, `/${path}`));
	const stray = regenerated.filter((file) => file.state !== "untracked" && !isNamed(file)).map(({ path }) => path);
	if (stray.length > 0) fail("stray-change", `The project's commands changed ${listed(stray)}.`, "To commit them with the release, name them in allow_dirty or add_files_in under [Git::Commit].");
	return regenerated.filter(isNamed).map(({ path }) => path);
}
function archiveOf({ context: { build } }) {
	return build ? [build.archive] : [];
}
async function assetsOf({ releases }) {
	const assets = new Map(await Promise.all(releases.map(async (release) => [release, await findAssets(release.project, archiveOf(release))])));
	const problems = [...assets.values()].flatMap((found) => found.problems);
	if (problems.length > 0) throw new ProblemError(...problems);
	return assets;
}
async function commitFollowUp({ checkout }, plan, journal, parent) {
	if (!plan.followUp) return parent;
	const { writes, message } = plan.followUp;
	const released = writes.map(({ path }) => ({
		path,
		bytes: readIfFile((0, import__builtin_path.join)(checkout.root, path))
	}));
	journal.write(writes);
	const tip = await makeCommit(checkout, {
		parent,
		paths: writes.map(({ path }) => path),
		message: followUpMessage(message, plan.releases.map(({ context }) => context.tag).join(" ")),
		signoff: plan.commit?.signoff
	});
	journal.write(released);
	return tip;
}
async function tagRelease({ project, context, tag, publishing }, commit, assets) {
	if (!tag) return [];
	const { checkout } = project;
	const isTagOnly = context.options.mode === "tag";
	const message = writeTagMessage(tag.message, {
		...context,
		base: checkout.head,
		publishers: publishing.names,
		isTagOnly,
		isTrial: isTrial(context),
		assets: [...new Set([...assets, ...archiveOf({ context })])]
	});
	const id = await makeTag(checkout, {
		...tag,
		name: context.tag,
		commit,
		message,
		date: context.moment.instant
	});
	return [{
		ref: context.tag,
		id
	}];
}
export { checkPushRights as a, PushInDoubt as i, tagAndPush as n, overtaken as o, writeAndRunSteps as r, pushProblem as s, land as t };
