import { Bi as warning, Fi as isError, Lt as packageAt, Mi as ProblemError, Ni as error, Ri as notice, Rt as reopenScope, Ti as listed, at as planSteps, bi as findAssets, et as summariseResumed, ir as PUBLISH_TARGETS, lt as planPublishing, rt as BUILD_PHASES, st as checkAssetsAreTaken, ut as releaseContext, zi as problemsOf } from "./core-Df9h4zkj.js";
import { a as inDoubt, i as Publication, s as checkPublishers } from "./apply-B7eWgDGl.js";
import { t as runSteps } from "./run-steps-CC0qz1Yc.js";
import { t as atTaggedCommit } from "./visit-3WfXDdpw.js";
// src/release/resume/assess.ts
async function assess(scope, { releases }, occasion) {
	const assessments = [];
	for (const release of releases) assessments.push(await assessOne(scope, release, releases, occasion));
	return assessments;
}
async function assessOne(scope, release, batch, occasion) {
	const { record, tag, commit } = release;
	const { project, numbering } = packageAt(scope, release.path);
	const { plugins, request } = project;
	const obstacles = [];
	const asked = occasion.resumed === "asked";
	const draft = asked ? String(request.options.draft).toLowerCase() === "true" : record.draft;
	const together = batch.map((each) => ({
		...each,
		name: packageAt(scope, each.path).project.context.name
	}));
	const context = releaseContext(project.context, numbering, {
		...release,
		...record,
		draft,
		together
	});
	const publishing = await planPublishing({
		...project,
		plugins: plugins.reportingTo(obstacles)
	}, context, record.publishers);
	for (const name of record.publishers.filter((each) => !publishing.names.includes(each))) {
		const message = `${tag} was to be published by ${name}, which cannot run here.`;
		obstacles.push((asked ? error : notice)("publisher-gone", message, "Give it the config and the credentials that it had."));
	}
	const { assets, problems } = await findAssets(project, record.assets);
	const mustExist = asked && [request.options.assets ?? []].flat().some(Boolean) && !BUILD_PHASES.some((phase) => plugins.has(phase));
	obstacles.push(...problems.filter(({ code }) => code !== "missing-asset" || mustExist));
	if (mustExist) obstacles.push(...checkAssetsAreTaken(publishing));
	const publication = new Publication(project, publishing, {
		commit,
		assets,
		resumed: occasion.resumed
	});
	const states = await Promise.all(publishing.publishers.map(async (publisher) => occasion.isDryRun && publisher.step.runsCommands ? "unknown" : publication.stateOf(publisher)));
	const inState = (...wanted) => publishing.publishers.filter((_, index) => wanted.includes(states[index] ?? "unknown"));
	return {
		project,
		release,
		publication,
		inState,
		obstacles
	};
}
function withRecordedPublishers(scope, { releases }, isDryRun) {
	const names = releases.flatMap(({ record }) => record.publishers);
	const publish = Object.entries(PUBLISH_TARGETS).flatMap(([target, plugin]) => names.includes(plugin) ? target : []);
	const isReady = ({ path, record }) => {
		const { sections, options } = packageAt(scope, path).project.config;
		return !options.publish?.includes("none") && record.publishers.every((name) => sections.some((section) => section.name === name));
	};
	if (publish.length === 0 || releases.every(isReady)) return scope;
	const { request, checkout } = scope.root;
	return reopenScope(scope, {
		...request,
		options: {
			...request.options,
			publish
		}
	}, checkout, isDryRun);
}
// src/release/resume/resume.ts
async function finish(given, batch, occasion, result) {
	const scope = await withRecordedPublishers(given, batch, occasion.isDryRun);
	const { problems, request } = scope.root;
	const assessments = await assess(scope, batch, occasion);
	const left = assessments.flatMap((each) => leftIn(each, occasion));
	const obstacles = assessments.flatMap((each) => each.obstacles);
	problems.push(...obstacles);
	if (left.length === 0 && !obstacles.some(isError)) {
		problems.push(...assessments.flatMap(unasked));
		if (occasion.resumed === "auto" && !isRerun(scope, batch)) return false;
	}
	const summarise = (all) => all.map((each) => summariseResumed(each.publication, each.release.commit, leftIn(each, occasion).length > 0));
	Object.assign(result, {
		releases: summarise(assessments),
		unchanged: [],
		steps: left.map(({ step }) => step.title)
	});
	if (occasion.isDryRun) {
		if (!problems.some(isError)) result.status = "planned";
		return true;
	}
	if (left.length > 0) result.status = "unfinished";
	for (const each of assessments) problems.push(...await checkPublishers(each.project, each.publication.publishing.context, leftIn(each, occasion), occasion.resumed));
	if (problems.some(isError)) return true;
	if (left.length > 0) request.reporter.planned?.({
		...result,
		status: "planned"
	});
	await atTaggedCommit(scope, batch, async (there, journal) => {
		if (left.length === 0) return;
		const isRebuilt = await rebuild(there, assessments, occasion, journal);
		const now = there === scope && !isRebuilt ? assessments : await assess(there, batch, occasion);
		try {
			for (const each of now) await complete(each, occasion);
		} finally {
			result.releases = result.releases.map((summary, index) => ({
				...summary,
				url: now[index]?.publication.url ?? summary.url
			}));
		}
	});
	result.status = "resumed";
	return true;
}
function leftIn(assessment, { resumed, isFirstTry }) {
	if (isFirstTry) return assessment.publication.publishing.publishers;
	return assessment.inState("missing", "in-doubt", ...resumed === "asked" ? ["unknown"] : []);
}
function unasked({ inState, release }) {
	return inState("unknown").map(({ name }) => notice("unchecked", `Could not ask ${name} whether ${release.tag} is finished.`));
}
function isRerun({ root }, { releases }) {
	return Number(root.request.env.GITHUB_RUN_ATTEMPT) > 1 && releases[0].record.base === root.checkout.head;
}
async function rebuild(there, assessments, { resumed }, journal) {
	const releases = assessments.map(({ release, publication }) => {
		const { project, numbering } = packageAt(there, release.path);
		const { draft, together } = publication.publishing.context;
		const facts = {
			...release,
			...release.record,
			draft,
			together
		};
		return {
			project,
			context: releaseContext(project.context, numbering, facts)
		};
	});
	const isCommitted = !assessments[0]?.release.record.isTagOnly;
	const { steps } = await planSteps(there.root, releases, BUILD_PHASES, {
		isRelease: true,
		isCommitted
	});
	if (there.root.problems.some(isError)) throw new ProblemError();
	await runSteps(there.root, steps, journal, resumed);
	if (isCommitted) journal.restoreTracked();
	return steps.length > 0;
}
async function complete(assessment, occasion) {
	const { publication, obstacles, release } = assessment;
	if (obstacles.some(isError)) throw new ProblemError(...obstacles);
	const left = leftIn(assessment, occasion);
	const [doubtful] = occasion.resumed === "asked" ? [] : assessment.inState("in-doubt");
	await publication.publish(doubtful ? left.slice(0, left.indexOf(doubtful)) : left);
	if (doubtful) throw new ProblemError(inDoubt(doubtful, release.tag));
	if (left.length > 0) await publication.announce();
}
async function warnIfUnfinished(given, { releases }, isDryRun) {
	const last = releases.findLast(({ record }) => record.publishers.length > 0) ?? releases[0];
	const batch = { releases: [last] };
	try {
		const [assessment] = await assess(await withRecordedPublishers(given, batch, isDryRun), batch, {
			resumed: "auto",
			isDryRun
		});
		const names = listed(assessment?.inState("missing", "in-doubt").map(({ name }) => name) ?? []);
		const help = `Finish it with nextcut resume ${last.tag}, or with the resume input.`;
		return names ? [warning("unfinished-release", `${last.tag} is unfinished: it lacks ${names}.`, help)] : [];
	} catch (thrown) {
		return [notice("unchecked", `Could not check that ${last.tag} is finished. ${problemsOf(thrown)[0]?.message ?? ""}`)];
	}
}
export { warnIfUnfinished as n, finish as t };
