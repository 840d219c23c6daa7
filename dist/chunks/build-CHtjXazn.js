import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { $t as openCheckoutFor, Bt as readTagNotes, Di as concluded, Fi as isError, H as printable, It as openScope, Jt as formatTag, Mi as ProblemError, N as terminalProblems, Nt as readRecord, Oi as settle, Pi as fail, Qt as accessFor, Ri as notice, St as wantsTrial, an as Journal, at as planSteps, bt as consider, cn as Outputs, dt as readHistories, it as joinsCommit, ot as planEdits, rt as BUILD_PHASES, ut as releaseContext, xi as require__builtin_path, xt as exactVersion, yt as choose } from "./core-Df9h4zkj.js";
import { n as recover } from "./recover-DKdJLv31.js";
import { n as stepContext, t as runSteps } from "./run-steps-CC0qz1Yc.js";
import { t as answer } from "./answer-CqvXAkM5.js";
// src/release/build/command.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
async function buildAlone(request, { tests, isDryRun }, problems) {
	const asking = {
		...request,
		isForReal: !isDryRun,
		implies: ["Archive", ...tests ? ["TestRelease"] : []]
	};
	let checkout = await openCheckoutFor(request);
	const recovered = !isDryRun && await recover(checkout, accessFor(request));
	if (recovered) {
		problems.push(recovered);
		checkout = await openCheckoutFor(request);
	}
	const scope = await openScope(asking, checkout, problems, {
		isDryRun: true,
		inspects: false
	});
	const { root } = scope;
	const phases = [...BUILD_PHASES, ...tests ? ["test"] : []];
	const surveyed = await readHistories(scope);
	const { releases, ...purpose } = await releasedAtHead(scope, surveyed) ?? await upcoming(scope, surveyed);
	const { steps, builds } = await planSteps(root, releases, phases, {
		...purpose,
		isRelease: false
	});
	if (problems.some(isError)) throw new ProblemError();
	if (isDryRun) return builds;
	if ([root, ...builds.map(({ project }) => project)].some(({ plugins }) => [...phases, "build"].some((phase) => plugins.has(phase)))) {
		const journal = Journal.begin(root.checkout);
		try {
			journal.write(root.tree.writes());
			await runSteps(root, steps, journal);
		} finally {
			journal.restore();
			journal.restoreIndex();
			journal.end();
		}
	} else for (const step of steps) await runQuietly(step);
	for (const build of builds) build.writeBack();
	return builds;
}
async function runQuietly({ project, context, step }) {
	const running = stepContext(project, context);
	const timer = setTimeout(() => running.progress(step.title), 2e3);
	try {
		await step.run(running);
	} finally {
		clearTimeout(timer);
	}
}
const isPicked = ({ monorepo }, { package: each }) => monorepo?.picked.has(each) ?? true;
async function upcoming(scope, surveyed) {
	const { root } = scope;
	const picked = surveyed.filter((each) => isPicked(scope, each));
	if (picked.length === 0) fail("bad-option", "There is no package to build.", "Name one with package.");
	const planned = scope.monorepo ? await choose({
		...scope,
		root: {
			...root,
			problems: []
		}
	}, surveyed) : [];
	const chosen = planned.some((each) => isPicked(scope, each.surveyed)) ? planned : [];
	if (chosen.length === 0) for (const each of picked) chosen.push(await nextOf(scope, each));
	const edited = await planEdits(root, chosen);
	const commit = (root.context.dirty.length > 0 || edited.some(({ project }) => project.plugins.has("beforeBuild"))) && root.context.options.mode !== "tag" ? await root.plugins.reportingTo([]).merged("commit", edited[0].context) : void 0;
	return {
		releases: edited.filter(({ project }) => picked.some((each) => each.package.project === project)),
		joins: joinsCommit(root, commit)
	};
}
async function nextOf({ refs }, surveyed) {
	const { context, description } = surveyed.package.project;
	const { scheme } = surveyed.history;
	const asked = context.options["release-as"] ?? description.version;
	const exact = asked && exactVersion(asked, description);
	if (exact && scheme.isVersion(exact)) return {
		surveyed,
		version: exact,
		tag: formatTag(surveyed.package.numbering.tagFormat, exact, context.name),
		prerelease: wantsTrial(surveyed.package.project, scheme) || scheme.isPrerelease(exact),
		reasons: []
	};
	const candidate = await consider(surveyed, refs);
	return candidate.choose("bump" in candidate.verdict ? candidate.verdict : candidate.atLeastAPatch);
}
async function releasedAtHead(scope, surveyed) {
	const { root, refs } = scope;
	const { bump = "auto", channel, date, trial, "release-as": releaseAs } = root.config.input.given;
	const isTouched = root.context.dirty.some(({ state }) => state !== "untracked");
	if (bump !== "auto" || channel || date || trial || releaseAs || isTouched) return void 0;
	const found = [];
	for (const each of surveyed) {
		const { last } = each.history;
		const tag = last?.commit === root.checkout.head ? refs.tags.get(last.tag) : void 0;
		const record = tag && readRecord((await readTagNotes(root, [tag])).get(tag.name)?.message ?? "");
		const { name, path } = each.package.project.context;
		if (last && record) found.push({
			...last,
			name,
			path,
			record,
			surveyed: each
		});
	}
	const together = found.map(({ name, version, tag }) => ({
		name,
		version,
		tag
	}));
	const releases = found.filter((each) => isPicked(scope, each.surveyed)).map(({ version, tag, record, surveyed: { package: { project, numbering } } }) => ({
		project,
		context: releaseContext(project.context, numbering, {
			version,
			tag,
			...record,
			together
		})
	}));
	if (releases.length === 0) return void 0;
	const isTagOnly = found.some(({ record }) => record.isTagOnly);
	if (isTagOnly) await (await import("./visit-BGmjaCGk.js")).stampAgain(scope, found);
	return {
		releases,
		isCommitted: !isTagOnly
	};
}
// src/cli/commands/build.ts
const lines = (texts) => texts.map((text) => `${printable(text)}\n`).join("");
const buildCommand = (invocation) => build(invocation, false);
const testCommand = (invocation) => build(invocation, true);
async function build(invocation, tests) {
	const { request, flags, screen, conclude } = invocation;
	let builds = [];
	const result = await concluded(request, async (safe, outcome) => {
		builds = (await buildAlone(safe, {
			tests,
			isDryRun: flags.dryRun
		}, outcome.problems)).map(({ context: { name, version, path }, paths, listing }) => ({
			name,
			version,
			files: listing,
			folder: import__builtin_path.posix.join(path, paths.folder),
			archive: import__builtin_path.posix.join(path, paths.archive)
		}));
		settle(outcome, "planned");
	});
	if (result.status === "refused") return conclude(result, () => screen.err.write(terminalProblems(result.problems, screen.err.paint)));
	const text = builds.flatMap(({ folder, archive, files }) => flags.dryRun ? [`Would build ${archive}`, ...(files ?? ["(which files it has depends on the project's commands)"]).map((file) => `  ${file}`)] : `Built ${folder}/ and ${archive}${tests ? ", which passes its tests" : ""}`);
	return answer(invocation, result.problems, { builds }, lines(text));
}
async function cleanCommand(invocation) {
	const checkout = await openCheckoutFor(invocation.request);
	const chosen = [];
	const { dryRun } = invocation.flags;
	const { removed, kept } = new Outputs(checkout).remove((path) => {
		const isHere = checkout.path === "." || path.startsWith(`${checkout.path}/`);
		if (isHere) chosen.push(path);
		return isHere && !dryRun;
	});
	const problems = kept.map((path) => notice("build-kept", `${path} stays, as it holds files that no build wrote.`));
	const text = dryRun ? chosen.map((path) => `Would remove ${path}`) : removed.map((path) => `Removed ${path}`);
	return answer(invocation, problems, { removed }, lines(chosen.length > 0 ? text : ["There is nothing to remove."]));
}
export { buildCommand, cleanCommand, testCommand };
