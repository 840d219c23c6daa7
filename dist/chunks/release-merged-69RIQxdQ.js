import { $ as summarise, Et as writeNotes, Fi as isError, Jt as formatTag, Or as isPlaceholder, Q as publishingTitles, Rt as reopenScope, Ut as readObjects, an as Journal, bi as findAssets, dt as readHistories, in as overlaid, kr as isSameVersion, nt as planTagAndPublishing, rt as BUILD_PHASES, tn as SourceTree, tt as batchAt, ut as releaseContext, yn as items } from "./core-Df9h4zkj.js";
import { o as checkAccess, r as undo } from "./apply-B7eWgDGl.js";
import { i as PushInDoubt, n as tagAndPush } from "./land-AH4tNLTJ.js";
import { t as finish } from "./resume-B6IDcB0F.js";
import { t as editedNotes } from "./body-e4ESc7G6.js";
// src/release/proposal/release-merged.ts
async function releaseMerged(scope, merged, isDryRun, result) {
	const { root } = scope;
	const { checkout, problems, request } = root;
	const releases = await planReleases(scope, merged);
	const plan = {
		releases,
		writes: [],
		diffs: [],
		steps: [],
		builds: [],
		preparations: [],
		mayRegenerate: () => false,
		pushes: true
	};
	const tags = releases.map(({ context }) => context.tag).join(", ");
	const steps = [`Tag commit ${merged.commit.slice(0, 7)} as ${tags}, and push that`, ...publishingTitles(plan)];
	Object.assign(result, {
		releases: summarise(plan),
		unchanged: [],
		steps
	});
	if (isDryRun && !problems.some(isError)) result.status = "planned";
	if (isDryRun) return;
	const assets = new Map(await Promise.all(releases.map(async (each) => [each, await findAssets(each.project)])));
	if (!BUILD_PHASES.some((phase) => root.plugins.has(phase))) problems.push(...[...assets.values()].flatMap((found) => found.problems));
	problems.push(...await checkAccess(root, plan));
	if (problems.some(isError)) return;
	request.reporter.planned?.({
		...result,
		status: "planned"
	});
	const journal = Journal.begin(checkout);
	try {
		await tagAndPush(root, plan, journal, {
			commit: merged.commit,
			assets
		});
		journal.end();
	} catch (thrown) {
		if (thrown instanceof PushInDoubt) result.status = "unfinished";
		else await undo(root, journal);
		throw thrown;
	}
	const summaries = result.releases.map((summary) => ({
		...summary,
		sha: merged.commit
	}));
	Object.assign(result, {
		status: "unfinished",
		releases: summaries
	});
	const quiet = {
		...request,
		reporter: {
			...request.reporter,
			planned: void 0
		}
	};
	const pushed = await reopenScope({ root }, quiet, checkout, false);
	const batch = await batchAt(pushed, merged.commit);
	try {
		if (batch) await finish(pushed, batch, {
			isDryRun,
			resumed: "auto",
			isFirstTry: true
		}, result);
	} finally {
		result.releases = summaries.map((summary, index) => ({
			...summary,
			url: result.releases[index]?.url
		}));
		result.steps = steps;
	}
	if (!problems.some(isError)) result.status = "released";
}
async function planReleases(scope, merged) {
	const tree = await treeAt(scope.root, merged);
	const root = {
		...scope.root,
		checkout: {
			...scope.root.checkout,
			head: merged.commit
		}
	};
	const surveyed = await readHistories({
		...scope,
		root,
		packages: merged.releases.map((each) => each.package)
	});
	const chosen = await Promise.all(surveyed.map(async ({ package: each, history }, index) => {
		const project = {
			...each.project,
			tree,
			context: {
				...each.project.context,
				files: tree.view(each.project.context.path)
			}
		};
		const version = await versionIn({
			...each,
			project
		}, merged.releases[index]?.version ?? "");
		const tag = formatTag(each.numbering.tagFormat, version, project.context.name);
		return {
			each,
			project,
			history,
			name: project.context.name,
			version,
			tag,
			prerelease: history.scheme.isPrerelease(version) || (project.context.options.trial ?? false)
		};
	}));
	const reasons = [`${merged.pull ? `Pull request #${merged.pull.number}` : "The release pull request"} was merged.`];
	return Promise.all(chosen.map(async ({ each, project, history, version, tag, prerelease }) => {
		const surveyedContext = {
			...project.context,
			history
		};
		const written = await writeNotes(project, {
			...surveyedContext,
			isWritten: true
		}, {
			version,
			tag,
			prerelease
		});
		const facts = {
			version,
			tag,
			notes: editedNotes(merged.pull?.body, project.context.path) ?? written,
			together: chosen,
			previous: history.last?.version,
			draft: project.description.draft ?? false
		};
		return planTagAndPublishing({
			project,
			reasons,
			context: releaseContext(surveyedContext, each.numbering, facts)
		});
	}));
}
async function treeAt({ checkout }, { commit, proposal }) {
	const { git } = checkout;
	const paths = items(await git.text([
		"diff-tree",
		"-r",
		"-z",
		"--name-only",
		`${proposal.sha}^`,
		proposal.sha
	]), "\0");
	const blobs = await readObjects(git, paths.map((path) => `${commit}:${path}`));
	return new SourceTree(checkout, new Map(paths.map((path) => [path, blobs.get(`${commit}:${path}`)?.content])));
}
async function versionIn({ project, numbering: { scheme, releases } }, proposed) {
	const { declaredVersion: declared } = overlaid(await project.plugins.all("describe", project.context));
	if (!declared || isPlaceholder(declared) || isSameVersion(declared, proposed) || !scheme.isVersion(declared)) return proposed;
	return releases.some(({ version }) => scheme.compare(version, declared) === 0) ? proposed : declared;
}
export { releaseMerged };
