import { Bi as warning, Fi as isError, Gt as isShallow, Li as messageOf, Mi as ProblemError, Ni as error, Tt as readLog, Wt as deepen, an as Journal, bi as findAssets, qt as showsAllSince, zi as problemsOf } from "./core-Df9h4zkj.js";
import { i as fastForward, n as checkSigning, t as adoptCommit } from "./write-CYLfjrsO.js";
import { a as checkPushRights, i as PushInDoubt, o as overtaken, s as pushProblem, t as land } from "./land-AH4tNLTJ.js";
import { n as stepContext } from "./run-steps-CC0qz1Yc.js";
import { t as deleteTags } from "./recover-DKdJLv31.js";
// src/release/apply/access.ts
async function checkAccess(project, plan) {
	const { remote, checkout, request } = project;
	request.reporter.progress("Checking access");
	const problems = (await Promise.all([
		plan.pushes && remote ? checkPushRights(remote, checkout.head) : [],
		checkSigning(checkout, {
			commit: plan.commit !== void 0,
			tag: plan.releases[0]?.tag
		}),
		checkAllPublishers(plan)
	])).flat();
	if (!remote || !problems.some(({ code }) => code === "already-published")) return problems;
	const now = await remote.refs().catch(() => void 0);
	const taken = plan.releases.find(({ context }) => now?.tags.has(context.tag));
	return taken ? [overtaken(taken.context.tag, remote)] : problems;
}
async function checkAllPublishers({ releases }) {
	const problems = [];
	for (const { project, context, publishing } of releases) problems.push(...await checkPublishers(project, context, publishing.publishers));
	return problems;
}
async function checkPublishers(project, release, publishers, resumed) {
	const context = stepContext(project, release, resumed);
	const checks = publishers.flatMap(({ step }) => step.access?.verify(context).catch(problemsOf) ?? []);
	return (await Promise.all(checks)).flat();
}
// src/release/apply/marks.ts
var Marks = class {
	remote;
	prefix;
	commit;
	known;
	constructor(remote, tag, commit) {
		this.remote = remote;
		this.prefix = `refs/nextcut/${tag}/`;
		this.commit = commit;
	}
	async stageOf(step) {
		const refs = await (this.known ??= this.remote.refsUnder(this.prefix));
		return ["done", "begun"].find((stage) => refs.has(this.refOf(step, stage)));
	}
	async mark(step, stage) {
		const ref = this.refOf(step, stage);
		const output = await this.remote.push([`${this.commit}:${ref}`], ["--no-verify"]);
		this.known = void 0;
		if (output.code === 0) return /^\*\t/m.test(output.stdout.toString());
		if ((await this.remote.refsUnder(this.prefix)).has(ref)) return false;
		throw new ProblemError(pushProblem(this.remote, output));
	}
	refOf(step, stage) {
		const safe = step.replaceAll("::", "-").replace(/[^\w-]/gu, (character) => `%${character.codePointAt(0)?.toString(16) ?? ""}`);
		return `${this.prefix}${safe}/${stage}`;
	}
};
// src/release/apply/publish-context.ts
function publishContext(project, release, { commit, assets, resumed }) {
	const { remote, checkout } = project;
	const step = stepContext(project, release, resumed);
	let seen = new Map();
	async function remoteTags() {
		seen = (await remote?.refs())?.tags ?? seen;
		return new Map([...seen.values()].map((tag) => [tag.name, tag.commit]));
	}
	return {
		...step,
		commit,
		assets,
		remoteTags,
		async moveTags(names) {
			if (!remote) return;
			const leases = names.map((name) => `--force-with-lease=refs/tags/${name}:${seen.get(name)?.id ?? ""}`);
			const output = await remote.push(names.map((name) => `${commit}:refs/tags/${name}`), leases);
			if (output.code !== 0) throw new ProblemError(pushProblem(remote, output));
			const input = names.map((name) => `update refs/tags/${name} ${commit}\n`).join("");
			await checkout.git.attempt(["update-ref", "--stdin"], { input });
		},
		async commits() {
			const base = release.releasesIn(await remoteTags()).find(({ version }) => version === release.previous)?.commit;
			const isEnough = base ? (graph, edges) => showsAllSince(graph, edges, base) : void 0;
			if (isShallow(checkout)) await deepen({
				...checkout,
				head: commit
			}, {
				remote,
				isEnough,
				progress: (text) => step.progress(text)
			});
			return readLog(checkout.git, base ? [commit, `^${base}`] : [commit]);
		}
	};
}
// src/release/apply/publish.ts
var Publication = class {
	publishing;
	url;
	project;
	base;
	marks;
	constructor(project, publishing, pushed) {
		const { remote, plugins } = project;
		this.project = project;
		this.publishing = publishing;
		this.base = publishContext(project, publishing.context, pushed);
		if (remote && plugins.has("push") && plugins.has("tag")) this.marks = new Marks(remote, publishing.context.tag, pushed.commit);
	}
	async stateOf({ name, step }) {
		if (step.isDone) {
			const answer = await step.isDone(this.context);
			if (typeof answer === "object") this.learn(answer);
			return answer === void 0 ? "unknown" : answer ? "done" : "missing";
		}
		if (!this.marks) return "unknown";
		const stage = await this.marks.stageOf(name);
		if (stage === "done") return "done";
		return stage === "begun" && !step.isRepeatable ? "in-doubt" : "missing";
	}
	async publish(publishers) {
		for (const publisher of publishers) {
			this.base.signal?.throwIfAborted();
			this.base.progress(publisher.step.title);
			await (publisher.step.isDone ? this.runAskable(publisher) : this.runMarked(publisher));
		}
	}
	async announce() {
		for (const announcement of this.publishing.announcements) {
			this.base.progress(announcement.title);
			try {
				await announcement.run(this.context);
			} catch (thrown) {
				this.warnOf(thrown);
			}
		}
	}
	get context() {
		return {
			...this.base,
			url: this.url
		};
	}
	async runAskable(publisher) {
		try {
			this.learn(await publisher.step.run(this.context));
		} catch (thrown) {
			if (this.base.signal?.aborted || await this.stateOf(publisher).catch(() => "unknown") !== "done") throw thrown;
			this.warnOf(thrown, `It took effect all the same: ${publisher.step.title}.`);
		}
	}
	async runMarked(publisher) {
		const { name, step } = publisher;
		if (!(await this.marks?.mark(name, "begun") ?? true) && !step.isRepeatable && this.base.resumed !== "asked") {
			if (await this.stateOf(publisher) === "done") return;
			throw new ProblemError(inDoubt(publisher, this.publishing.context.tag));
		}
		try {
			this.learn(await step.run(this.context));
		} catch (thrown) {
			if (step.isRepeatable) throw thrown;
			throw new ProblemError(...problemsOf(thrown), inDoubt(publisher, this.publishing.context.tag));
		}
		const mark = () => this.marks?.mark(name, "done");
		await mark()?.catch(mark).catch((thrown) => this.warnOf(thrown, `${name} is done, but a later run will not be able to tell.`));
	}
	learn(published) {
		this.url ??= published?.url;
	}
	warnOf(thrown, help) {
		const softened = (problem) => isError(problem) ? {
			...problem,
			level: "warning",
			help: help ?? problem.help
		} : problem;
		this.project.problems.push(...problemsOf(thrown).map(softened));
	}
};
function inDoubt({ name }, tag) {
	return error("step-in-doubt", `${name} began for ${tag} and did not end, and it cannot tell whether it took effect.`, `It is repeated only when you ask: run nextcut resume ${tag}, or set the resume input to ${tag}.`);
}
// src/release/apply/apply.ts
async function apply(project, plan, result) {
	const { checkout, problems, request } = project;
	for (const release of plan.steps.length === 0 ? plan.releases : []) problems.push(...(await findAssets(release.project)).problems);
	problems.push(...await checkAccess(project, plan));
	if (problems.some(isError)) return;
	request.reporter.planned?.({
		...result,
		status: "planned"
	});
	const journal = Journal.begin(checkout);
	let landed;
	try {
		landed = await land(project, plan, journal);
	} catch (thrown) {
		if (thrown instanceof PushInDoubt) result.status = "unfinished";
		else {
			await undo(project, journal);
			for (const build of plan.builds) build.discard();
		}
		throw thrown;
	}
	result.status = "unfinished";
	const { commit, isOurs } = landed;
	const publications = plan.releases.map((release) => new Publication(release.project, release.publishing, {
		commit,
		assets: landed.assets.get(release)?.assets ?? []
	}));
	let isAdopted = false;
	try {
		await adoptCommit(checkout.git, checkout.head, commit);
		isAdopted = true;
		for (const publication of publications) {
			await publication.publish(publication.publishing.publishers);
			if (isOurs) await publication.announce();
		}
		result.status = isOurs ? "released" : "resumed";
	} catch (thrown) {
		const [lead] = plan.releases;
		if (!lead || lead.tag && plan.pushes) throw thrown;
		throw new ProblemError(...problemsOf(thrown), withoutPushedTag(lead));
	} finally {
		result.releases = result.releases.map((summary, index) => ({
			...summary,
			sha: commit,
			url: publications[index]?.url
		}));
		if (project.context.options.mode === "tag") journal.restoreTracked();
		if (isAdopted) {
			journal.end();
			if (landed.tip !== landed.commit) await catchUp(project, landed.tip);
		}
	}
}
function withoutPushedTag({ tag, context }) {
	const help = tag ? `Push ${context.tag}, and run nextcut resume ${context.tag}.` : `Run again with release-as ${context.version}.`;
	return error("unfinished-release", `${context.version} is not fully published.`, help);
}
async function undo({ checkout }, journal) {
	journal.restore();
	journal.restoreIndex();
	await deleteTags(checkout, journal);
	journal.end();
}
async function catchUp({ checkout, problems }, tip) {
	await fastForward(checkout.git, tip).catch((thrown) => {
		problems.push(warning("git-failed", `This clone is a commit behind the release. ${messageOf(thrown)}`, "Run git pull."));
	});
}
export { inDoubt as a, Publication as i, catchUp as n, checkAccess as o, undo as r, checkPublishers as s, apply as t };
