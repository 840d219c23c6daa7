import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { $n as keyIn, Bi as warning, Bn as PACKAGE_KEYS, Bt as readTagNotes, Ei as suggest, Fn as amended, Hr as readOptions, Jt as formatTag, Mr as compareVersions, Nr as readVersion, Pi as fail, Ut as readObjects, _i as globMatcher, _t as membersOf, en as openPackage, gt as inDependencyOrder, ht as hasVersion, kr as isSameVersion, mt as hasOutgrownItsTags, vt as sharingMembers, xi as require__builtin_path, zt as readNumbering } from "./core-Df9h4zkj.js";
// src/config/packages.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
function amendmentsIn({ entries }) {
	return entries.filter(({ key }) => !keyIn(PACKAGE_KEYS, key));
}
async function configFor(config, name, given) {
	const section = config.packages.find((each) => each.name === name);
	const amendments = section ? amendmentsIn(section) : [];
	const changed = amendments.length > 0 ? await amended(config, amendments, given) : config;
	const places = new Set(amendments.map(({ place }) => place));
	const own = changed.sections.filter(({ entries }) => entries.some(({ place }) => places.has(place)));
	const version = amendments.some(({ key }) => key === "version") ? changed.root.version : void 0;
	return {
		...changed,
		root: {
			...changed.root,
			name,
			version
		},
		own: own.map((each) => each.name)
	};
}
// src/release/monorepo/groups.ts
const LOCKSTEP = 5;
function groupsOf(packages, wanted, infers) {
	const given = wanted.map((some) => packages.filter((each) => membersOf(each).some((member) => some.includes(member))));
	let groups = [];
	for (const next of [...given, ...infers ? inLockstep(packages) : []].filter((some) => some.length > 1)) {
		const overlapping = groups.filter((each) => each.some((one) => next.includes(one)));
		groups = [...groups.filter((each) => !overlapping.includes(each)), [...new Set([...next, ...overlapping.flat()])]];
	}
	return groups;
}
function inLockstep(packages) {
	const records = packages.map((each) => {
		const { scheme, releases } = each.numbering;
		const recent = releases.filter(({ version }) => !scheme.isPrerelease(version)).slice(0, LOCKSTEP);
		return {
			each,
			length: recent.length,
			text: recent.map(({ version, commit }) => `${version} ${commit}\n`).join("")
		};
	});
	const whole = records.filter(({ length }) => length === LOCKSTEP).map(({ text }) => text);
	return [...new Set(whole.filter((text, at) => whole.indexOf(text) < at))].map((habit) => records.flatMap(({ each, text }) => text && habit.startsWith(text) ? each : []));
}
// src/release/monorepo/plain-tags.ts
const MANIFESTS = {
	npm: "package.json",
	cargo: "Cargo.toml",
	python: "pyproject.toml",
	go: "go.mod"
};
const VERSION_LINE = /(?:^[ \t]*version\s*=|"version"\s*:)\s*["']v?([^"']+)/gm;
async function readPlainTags(root, evidence) {
	const { members, index, own } = evidence;
	const plain = index.highestPlain();
	if (!plain) return {
		carried: [],
		inherited: new Map()
	};
	const top = members.find(({ path }) => path === ".");
	const below = members.filter((member) => member !== top);
	const { lastUnder, existed } = await readTaggedManifests(root, evidence, plain);
	if (evidence.namesAllTags) return {
		carried: [],
		inherited: lastUnder
	};
	const isAt = (version, member) => version !== void 0 && member.version !== void 0 && isSameVersion(member.version, version);
	const hasMovedOn = (member) => {
		const highest = own.get(member);
		return highest !== void 0 && compareVersions(highest.version, plain.version) >= 0;
	};
	const isOver = below.some((member) => lastUnder.has(member) && hasMovedOn(member));
	const inStep = (member) => top && hasVersion(top) && !top.isPrivate && isAt(top.version, member) || isAt(plain.version, member) && members.filter((other) => isAt(plain.version, other)).length === 1;
	const riders = below.filter((member) => !isOver && !evidence.wantsOwnTags(member) && (lastUnder.has(member) || !own.has(member) && inStep(member)));
	const isOthers = below.some((member) => lastUnder.has(member)) || own.size > 0 && !below.some(existed);
	const isTops = top && (lastUnder.has(top) || isAt(plain.version, top) ? own.get(top)?.version !== plain.version && !(lastUnder.has(top) && hasMovedOn(top)) : !own.has(top) && !(top.isPrivate && isOthers));
	const carried = members.filter((member) => member === top ? isTops : riders.includes(member));
	return {
		carried,
		inherited: new Map([...lastUnder].filter(([member]) => !carried.includes(member)))
	};
}
async function readTaggedManifests(root, { members, index, own }, plain) {
	const tags = index.tagsUnder(plain.prefix);
	const questions = members.flatMap((member) => {
		if (!member.ecosystem || member.version === void 0) return [];
		const folder = import__builtin_path.posix.join(root.context.path, member.inheritsVersion ? "." : member.path);
		const path = import__builtin_path.posix.join(folder, MANIFESTS[member.ecosystem]);
		const prefix = own.get(member)?.prefix;
		return [...new Set([plain.version, prefix === void 0 ? member.version : plain.version])].flatMap((version) => {
			const tag = tags.get(plain.prefix + version);
			const isOwn = prefix !== void 0 && index.tagsUnder(prefix).has(prefix + version);
			return tag ? [{
				member,
				version,
				tag,
				isOwn,
				name: `${tag.commit}:${path}`
			}] : [];
		});
	});
	await readTagNotes(root, [...new Set(questions.map(({ tag }) => tag))]);
	const manifests = await readObjects(root.checkout.git, questions.map(({ name }) => name));
	const lastUnder = new Map();
	for (const { member, version, tag, isOwn, name } of questions) {
		const written = [...(manifests.get(name)?.content.toString() ?? "").matchAll(VERSION_LINE)];
		if (!isOwn && !lastUnder.has(member) && written.some(([, text = ""]) => isSameVersion(text, version))) lastUnder.set(member, {
			version,
			tag: tag.name,
			commit: tag.commit
		});
	}
	const existed = (member) => questions.some((each) => each.member === member && manifests.has(each.name));
	return {
		lastUnder,
		existed
	};
}
// src/release/monorepo/tag-formats.ts
const unscoped = ({ name }) => name.replace(/^@[^/]*\//, "");
const NAMES = [
	({ name }) => name,
	unscoped,
	({ name }) => name.replace(/^@/, ""),
	({ path }) => path,
	({ path }) => import__builtin_path.posix.basename(path)
];
const FORMS = NAMES.flatMap((name) => [
	"@",
	"@v",
	"-v",
	"-",
	"/v",
	"/",
	"_v",
	"_"
].map((joint) => (member) => name(member) + joint));
const PLAIN = ["v", ""];
var TagIndex = class {
	byPrefix = new Map();
	constructor(tags) {
		for (const tag of tags) for (const { index } of tag.name.matchAll(/(?<=^|[@/_v-])\d+\.\d/g)) {
			if (!readVersion(tag.name.slice(index))) continue;
			const prefix = tag.name.slice(0, index);
			this.byPrefix.set(prefix, this.tagsUnder(prefix).set(tag.name, tag));
		}
	}
	tagsUnder(prefix) {
		return this.byPrefix.get(prefix) ?? new Map();
	}
	highestPlain() {
		return this.highestUnder(PLAIN);
	}
	highestOwn(member, taken) {
		if (member.ecosystem === "go") return this.highestUnder([`${member.path}/v`]);
		const prefixes = FORMS.map((form) => form(member)).filter((prefix) => {
			const stem = prefix.replace(/[@/_-]v?$/, "");
			return stem === member.name || !taken.has(stem);
		});
		return this.highestUnder(prefixes);
	}
	highestUnder(prefixes) {
		let highest;
		for (const prefix of new Set(prefixes)) for (const name of this.byPrefix.get(prefix)?.keys() ?? []) {
			const version = name.slice(prefix.length);
			if (!highest || compareVersions(version, highest.version) > 0) highest = {
				prefix,
				version
			};
		}
		return highest;
	}
};
function ownTags(members, index, folder) {
	const ambiguous = ambiguousNames(members);
	return new Map(members.flatMap((member) => {
		const highest = index.highestOwn(inRepository(member, folder), ambiguous(member));
		return highest ? [[member, highest]] : [];
	}));
}
function newPrefixer(past, folder) {
	const uses = (form) => [...past].filter(([member, { prefix }]) => form(inRepository(member, folder)) === prefix).length;
	const [habit] = FORMS.map((form) => ({
		form,
		uses: uses(form)
	})).sort((a, b) => b.uses - a.uses);
	return (given) => {
		const member = inRepository(given, folder);
		if (member.ecosystem === "go") return member.path === "." ? "v" : `${member.path}/v`;
		if (habit?.uses && member.path !== ".") return habit.form(member);
		return `${member.name}${member.ecosystem === "npm" ? "@" : "-v"}`;
	};
}
function inRepository(member, folder) {
	return {
		...member,
		path: import__builtin_path.posix.join(folder, member.path)
	};
}
function ambiguousNames(members) {
	const owners = new Map();
	for (const member of members) for (const name of NAMES) owners.set(name(member), (owners.get(name(member)) ?? new Set()).add(member));
	return (member) => new Set(NAMES.map((name) => name(member)).filter((name) => (owners.get(name)?.size ?? 0) > 1));
}
// src/release/monorepo/open.ts
async function openMonorepo(root, found, refs, startedIn) {
	const { context, config, description } = root;
	const { versioning, group } = config.root;
	const members = inDependencyOrder(found.map((member) => [member])).flat();
	const picked = context.options.package?.flatMap((name) => named(name, members, root)) ?? (startedIn && [startedIn]);
	const isConfigured = (member) => config.packages.some(({ name }) => name === member.name);
	const index = new TagIndex(refs.tags.values());
	const own = ownTags(members, index, context.path);
	const namesTags = description.tagFormat?.includes("%N");
	const wantsOwnTags = (member) => versioning === "independent" || isConfigured(member);
	const { carried, inherited } = await readPlainTags(root, {
		members,
		index,
		own,
		wantsOwnTags,
		namesAllTags: namesTags === true
	});
	for (const member of carried) own.delete(member);
	const sharing = sharingMembers({
		members,
		versioning: members.length > 0 ? versioning : "shared",
		hasNamedTags: namesTags ?? [...own.keys()].some(({ path }) => path !== "."),
		plainVersion: index.highestPlain()?.version,
		isSingledOut: picked !== void 0 || config.packages.length > 0 || group.length > 0
	});
	if (sharing) {
		const released = members.filter((each) => sharing.includes(each) || carried.includes(each) && !each.isPrivate);
		const project = {
			...root,
			context: {
				...context,
				workspace: {
					path: ".",
					members,
					released
				}
			}
		};
		root.problems.push(...idleSections(root));
		return {
			root: project,
			refs,
			packages: [{
				project,
				numbering: await readNumbering(project, refs.tags)
			}]
		};
	}
	const isAskedFor = (member) => isConfigured(member) || picked?.includes(member) === true;
	const isReleased = (member) => !member.isPrivate || own.has(member) || isAskedFor(member) || own.size + carried.length + inherited.size === 0 && member.path !== "." && hasVersion(member);
	const apart = members.filter((member) => isReleased(member) && !carried.includes(member) && !(carried.length > 1 && member.path === "."));
	const given = readOptions(root.request.options);
	const prefixFor = newPrefixer(own, context.path);
	const packages = await Promise.all(inDependencyOrder([...apart.map((member) => [member]), carried], members).map(async (released) => {
		const member = speakerFor(released, members, root);
		const prefix = (released === carried ? index.highestPlain() : own.get(member))?.prefix ?? prefixFor(member);
		const workspace = {
			path: import__builtin_path.posix.relative(`/${member.path}`, "/") || ".",
			members,
			released
		};
		const settings = await configFor(config, member.name, given);
		const project = await openPackage(root, settings, member, `${prefix.replaceAll("%", "%%")}%v`, workspace);
		const numbering = await readNumbering(project, tagsFor(project, index, refs));
		return {
			project,
			member,
			numbering: goingOnFrom(inherited.get(member), numbering)
		};
	}));
	refuseSharedTags(packages);
	const together = [
		versioning === "shared" ? members : [],
		members.filter((member) => member.inheritsVersion),
		...group.map((names) => names.split(/[\s,]+/).flatMap((name) => named(name, members, root)))
	];
	const isPicked = (each) => !picked || [each.member, ...membersOf(each)].some((it) => it && picked.includes(it));
	return {
		root,
		refs,
		packages,
		monorepo: {
			picked: new Set(packages.filter(isPicked)),
			dormant: new Set(packages.filter((each) => hasOutgrownItsTags(each) && !membersOf(each).some(isAskedFor))),
			groups: groupsOf(packages, together, versioning === "auto")
		}
	};
}
function speakerFor(released, members, { context }) {
	const [only, second] = released;
	if (only && !second) return only;
	const top = members.find(({ path }) => path === ".");
	if (top && released.includes(top) && hasVersion(top)) return top;
	const versions = released.flatMap(({ version }) => version ?? []).sort(compareVersions);
	return {
		name: top?.name ?? context.name,
		path: ".",
		needs: [],
		version: versions.at(-1)
	};
}
function tagsFor({ description, context }, index, { tags }) {
	if (description.tagPattern) return tags;
	const [start = ""] = formatTag(description.tagFormat ?? "", "\0", context.name).split("\0");
	const indexed = index.tagsUnder(start);
	return indexed.size > 0 ? indexed : new Map([...tags].filter(([name]) => name.startsWith(start)));
}
function goingOnFrom(inherited, numbering) {
	const { scheme, releases } = numbering;
	if (!inherited || !scheme.isVersion(inherited.version) || releases.some(({ tag }) => tag === inherited.tag)) return numbering;
	return {
		...numbering,
		inherited,
		releases: [...releases, inherited].sort((a, b) => scheme.compare(b.version, a.version))
	};
}
function idleSections({ config }) {
	return config.packages.filter((section) => !section.skip && amendmentsIn(section).length > 0).map(({ name, place }) => warning("unused-settings", `The settings under [Package / ${name}] do nothing, as the packages share one release.`, "Move them to the root section, or set versioning = independent.", place));
}
function named(name, members, { context }) {
	const matches = globMatcher([name.replace(/\/$/, "")]);
	const found = members.filter((member) => member.name === name || matches(member.name) || matches(member.path));
	if (found.length > 0 || name === context.name) return found;
	const names = members.length > 0 ? members.map((member) => member.name) : [context.name];
	fail("bad-option", `There is no package ${name}.`, suggest(name, names));
}
function refuseSharedTags(packages) {
	const owners = new Map();
	for (const { project, numbering } of packages) {
		const { name } = project.context;
		const tag = formatTag(numbering.tagFormat, "1.0.0", name);
		const rival = owners.get(tag);
		if (rival !== void 0) fail("config-conflict", `${rival} and ${name} would both have tags such as ${tag}.`, "Put %N in tag-format, give one of them its own tag_format under [Package / name], or set versioning = shared.");
		owners.set(tag, name);
	}
}
export { openMonorepo };
