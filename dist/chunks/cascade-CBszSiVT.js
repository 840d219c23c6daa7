import { Ft as highestBump, Mi as ProblemError, Pi as fail, Ri as notice, Ti as listed, _t as membersOf, bt as consider, rn as attributed } from "./core-Df9h4zkj.js";
// src/release/monorepo/cascade.ts
async function chooseReleases(scope, { picked, dormant, groups }, surveyed) {
	const considered = await Promise.all(surveyed.map(async (each) => naming(await consider(each, scope.refs))));
	const candidates = considered.filter((each) => !dormant.has(each.surveyed.package));
	const isPicked = (candidate) => picked.has(candidate.surveyed.package);
	const groupOf = (candidate) => {
		const group = groups.find((some) => some.includes(candidate.surveyed.package));
		return group ? candidates.filter((other) => group.includes(other.surveyed.package)) : [candidate];
	};
	refuseVagueVersion(scope, candidates.filter(isPicked), groupOf);
	const intents = new Map(candidates.flatMap((each) => isPicked(each) && "bump" in each.verdict ? [[each, each.verdict]] : []));
	const chosen = new Map();
	const byPath = new Map(candidates.flatMap((each) => membersOf(each.surveyed.package).map(({ path }) => [path, each])));
	const movedFor = (candidate, matters) => membersOf(candidate.surveyed.package).flatMap(({ needs }) => needs).flatMap((need) => {
		const other = byPath.get(need.path);
		const release = other && other !== candidate && chosen.get(other);
		return release && !need.isDev && matters(need, release) ? [release] : [];
	});
	const outgrown = (candidate) => movedFor(candidate, (need, { version }) => !need.fits(version));
	for (let waiting = [...intents.keys()]; waiting.length > 0;) {
		for (const candidate of waiting) {
			if (chosen.has(candidate)) continue;
			for (const [each, release] of await chooseTogether(groupOf(candidate), intents)) chosen.set(each, release);
		}
		waiting = candidates.filter((each) => !chosen.has(each) && outgrown(each).length > 0);
		for (const each of waiting) intents.set(each, "bump" in each.verdict && isPicked(each) ? each.verdict : each.atLeastAPatch);
	}
	const passedOver = considered.filter((each) => dormant.has(each.surveyed.package) && isPicked(each) && "bump" in each.verdict);
	scope.root.problems.push(...passedOver.map(noLongerTagged));
	if (chosen.size === 0) scope.root.problems.push(nothing(candidates.filter(isPicked)));
	return candidates.flatMap((each) => {
		const release = chosen.get(each);
		if (!release) return [];
		const promoted = isPromotion(release) ? movedFor(each, (_, other) => isPromotion(other)) : [];
		return [withDependencies(release, outgrown(each), promoted)];
	});
}
function naming(candidate) {
	const refuse = (thrown) => {
		throw thrown instanceof ProblemError ? new ProblemError(...attributed(thrown.problems, nameOf(candidate))) : thrown;
	};
	return {
		...candidate,
		choose: (intent) => candidate.choose(intent).catch(refuse)
	};
}
async function chooseTogether(group, intents) {
	const leaders = group.flatMap((each) => intents.get(each) ?? []);
	const [leader] = leaders;
	const [only] = group;
	if (!leader || !only) return [];
	if (group.length === 1) return [[only, await only.choose(leader)]];
	const bump = highestBump(leaders.map((intent) => ({
		...intent,
		reason: ""
	}))) ?? leader.bump;
	const proposals = await Promise.all(group.map((each) => each.choose({
		...leader,
		bump
	})));
	const { scheme } = only.surveyed.history;
	const exact = proposals.map(({ version }) => version).reduce((a, b) => scheme.compare(a, b) >= 0 ? a : b);
	return Promise.all(group.map(async (each) => {
		const others = listed(group.filter((other) => other !== each).map(nameOf), "and", 5);
		const reasons = [...intents.get(each)?.reasons ?? [], `It shares its version with ${others}.`];
		return [each, await each.choose({
			...leader,
			bump,
			exact,
			reasons
		})];
	}));
}
function isPromotion({ prerelease, surveyed: { history } }) {
	return !prerelease && history.last !== history.lastStable;
}
function withDependencies(release, outgrown, promoted) {
	const labels = (moved) => [...new Set(moved)].map(({ surveyed, version }) => [surveyed.package.project.context.name, version]);
	const changes = labels([...outgrown, ...promoted]).map(([name, version]) => {
		return {
			sha: "",
			type: "fix",
			scope: "deps",
			subject: `update ${name} to ${version}`,
			title: `Update ${name} to ${version}`
		};
	});
	const { history } = release.surveyed;
	return {
		...release,
		reasons: [...release.reasons, ...labels(outgrown).map(([name, version]) => `Its range for ${name} does not admit ${version}.`)],
		surveyed: {
			...release.surveyed,
			history: {
				...history,
				changes: [...changes, ...history.changes],
				newChanges: [...changes, ...history.newChanges]
			}
		}
	};
}
function refuseVagueVersion({ root }, picked, groupOf) {
	const [first] = picked;
	if (root.context.options["release-as"] && first && !picked.every((each) => groupOf(first).includes(each))) fail("bad-option", "release-as names one version, but each package has its own.", "Choose the package with the package option.");
}
function nothing(picked) {
	const [only, second] = picked;
	if (only && !second && "code" in only.verdict) return only.verdict;
	const message = `No commit or note since their last releases calls for one of ${listed(picked.map(nameOf), "or", 5) || "the packages"}.`;
	return notice("nothing-to-release", message, "Choose one with the package option to see why, or set bump to release anyway.");
}
function noLongerTagged(candidate) {
	const name = nameOf(candidate);
	const message = `${name} is private, and its version has moved on without tags, so it is not released.`;
	return notice("left-alone", message, `To release it, add [Package / ${name}] to the config.`);
}
function nameOf({ surveyed }) {
	return surveyed.package.project.context.name;
}
export { chooseReleases };
