import { $t as openCheckoutFor, Bi as warning, Fi as isError, Mi as ProblemError, Rt as reopenScope, an as Journal, dt as readHistories, ot as planEdits, wt as isAncestor } from "./core-Df9h4zkj.js";
import { i as fastForward, s as switchTo } from "./write-CYLfjrsO.js";
import { n as catchUp } from "./apply-B7eWgDGl.js";
// src/release/resume/visit.ts
async function atTaggedCommit(scope, batch, work) {
	const { checkout, request, problems, plugins } = scope.root;
	const { git, head, status } = checkout;
	const [{ commit, record, tag }] = batch.releases;
	const isElsewhere = head !== commit && (head !== record.base || await isAncestor(git, commit, head));
	if (head !== commit && !isElsewhere && !await isAncestor(git, head, commit)) await scope.root.remote?.fetch([commit], 2);
	if (head !== commit && !isElsewhere) await fastForward(git, commit);
	const tags = batch.releases.map((each) => `update refs/tags/${each.tag} ${scope.refs.tags.get(each.tag)?.id ?? commit}\n`);
	await git.attempt(["update-ref", "--stdin"], { input: tags.join("") });
	const journal = Journal.begin({
		...checkout,
		head: commit
	});
	const returnTo = isElsewhere ? status.branch ?? head : void 0;
	try {
		journal.note({ returnTo });
		if (isElsewhere) await switchTo(git, commit);
		if (isElsewhere && head !== record.base && !plugins.has("beforeBuild")) {
			const message = `The tracked files are those of ${tag}, but ignored ones, such as build output, are this checkout's.`;
			problems.push(warning("resumed-elsewhere", message, `If the release needs a build, check out ${tag} and build there.`));
		}
		const there = head === commit ? scope : await reopenScope(scope, request, await openCheckoutFor(request), false);
		if (record.isTagOnly) {
			await stampAgain(there, batch.releases);
			journal.write(there.root.tree.writes());
		}
		await work(there, journal);
	} finally {
		journal.restoreTracked();
		if (returnTo) await switchTo(git, returnTo);
		journal.end();
		if (batch.followUp) await catchUp(scope.root, batch.followUp);
	}
}
async function stampAgain(scope, releases) {
	const releaseOf = ({ project }) => releases.find(({ path }) => path === project.context.path);
	const packages = scope.packages.flatMap((each) => {
		const release = releaseOf(each);
		return release ? [justBefore(release, each)] : [];
	});
	const chosen = (await readHistories({
		...scope,
		packages
	})).flatMap((surveyed) => {
		const release = releaseOf(surveyed.package);
		if (!release) return [];
		const { version = release.version, isTrial } = release.record;
		const prerelease = isTrial || surveyed.history.scheme.isPrerelease(version);
		return [{
			...release,
			version,
			surveyed,
			reasons: [],
			prerelease
		}];
	});
	await planEdits(scope.root, chosen);
	if (scope.root.problems.some(isError)) throw new ProblemError();
}
function justBefore({ version, record }, { project, numbering, member }) {
	const { context } = project;
	return {
		member,
		project: {
			...project,
			context: {
				...context,
				moment: record.moment,
				options: {
					...context.options,
					mode: "tag",
					trial: record.isTrial
				}
			}
		},
		numbering: {
			...numbering,
			releases: numbering.releases.filter((past) => numbering.scheme.compare(past.version, version) < 0)
		}
	};
}
export { stampAgain as n, atTaggedCommit as t };
