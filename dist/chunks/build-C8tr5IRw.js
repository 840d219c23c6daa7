import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Bi as warning, Fi as isError, Ii as isUsageError, Mi as ProblemError, Ni as error, On as decode, Pi as fail, Si as count, Ti as listed, cn as Outputs, gn as readStatus, ji as require__builtin_fs, xi as require__builtin_path, zi as problemsOf } from "./core-Df9h4zkj.js";
import { r as modeOf, t as chunksOf } from "./entry-CjBEXqfW.js";
import { t as require_promises } from "./promises-j_CbCzS4.js";
// src/release/build/distribution.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const MOST_IN_MEMORY = 16777216;
var DistFiles = class {
	origin;
	items = new Map();
	pruned = new Map();
	addedTwice = new Set();
	listing;
	constructor(origin) {
		this.origin = origin;
	}
	list() {
		return this.listing ??= [...this.items.keys()].sort();
	}
	about(path) {
		const item = this.item(path);
		return item && {
			path,
			addedBy: item.addedBy,
			source: item.source,
			isExecutable: item.isExecutable
		};
	}
	read(path, state) {
		const item = this.item(path);
		return item && ((state ? void 0 : item.text) ?? this.decoded(item)?.text);
	}
	apply({ add = [], rename = [], encodings = [], edits = [], remove = [] }, section) {
		const existing = (path) => this.item(path) ?? fail("missing-file", `[${section}] changes ${path}, which the build lacks.`, "Gather it.");
		for (const file of add) {
			if (file.replaces) this.items.delete(inside(file.path, section));
			this.put(this.itemOf(file, section));
		}
		for (const { path, encoding } of encodings) Object.assign(existing(path), {
			encoding,
			decoded: void 0
		});
		for (const { from, to } of rename) {
			const item = existing(from);
			this.items.delete(from);
			this.put({
				...item,
				path: inside(to, section)
			});
		}
		for (const { path, text } of edits) Object.assign(existing(path), {
			text,
			make: void 0
		});
		for (const item of remove.flatMap((path) => this.item(path) ?? [])) {
			this.pruned.set(item.path, item);
			this.items.delete(item.path);
		}
		if (add.length + rename.length + remove.length > 0) this.listing = void 0;
	}
	isMadeLast(path) {
		return this.item(path)?.make !== void 0;
	}
	wasAddedTwice(path) {
		return this.addedTwice.has(path);
	}
	dropUnfit() {
		const problems = [];
		for (const [path, items] of this.items) {
			const unfit = items.flatMap((item) => item.unfit ?? []);
			if (unfit.length === 0) continue;
			const rest = items.filter((item) => !item.unfit);
			if (rest.length > 0) this.items.set(path, rest);
			else this.items.delete(path);
			this.listing = void 0;
			if (!this.list().some((other) => other.startsWith(`${path}/`))) problems.push(...unfit);
		}
		return problems;
	}
	duplicates() {
		return [...this.items].flatMap(([path, [first, second]]) => {
			if (!first || !second) return [];
			return error("duplicate-file", `Both [${first.addedBy}] and [${second.addedBy}] add ${path}.`, "Remove one of the two sections, or keep the file from being gathered with exclude_filename.");
		});
	}
	contentOf(path) {
		const item = this.item(path) ?? this.pruned.get(path);
		if (!item) fail("missing-file", `The build has no file ${path}.`, "Correct the name, or add the plugin that makes it.");
		if (item.make) return item.make;
		if (item.text !== void 0) return this.decoded(item)?.encode(item.text) ?? Buffer.from(item.text);
		return item.bytes ?? this.origin.tree.standInFor(item.real ?? "") ?? this.onDisk(item);
	}
	onDisk({ real = "", size }) {
		return {
			file: (0, import__builtin_path.join)(this.origin.root, real),
			size
		};
	}
	item(path) {
		return this.items.get(path)?.[0];
	}
	put(item) {
		if (item && this.items.has(item.path)) this.addedTwice.add(item.path);
		if (item) this.items.set(item.path, [...this.items.get(item.path) ?? [], item]);
	}
	itemOf(file, addedBy) {
		const known = {
			path: inside(file.path, addedBy),
			addedBy,
			isExecutable: file.isExecutable ?? false,
			size: 0
		};
		if ("make" in file) return {
			...known,
			make: file.make
		};
		if ("text" in file) return {
			...known,
			bytes: Buffer.from(file.text)
		};
		const { root, folder, tree } = this.origin;
		if (this.origin.isBuildOutput(import__builtin_path.posix.join(folder, file.source))) return void 0;
		const unfit = (problem) => ({
			...known,
			source: file.source,
			unfit: problem
		});
		let real;
		try {
			real = tree.locate(folder, file.source);
		} catch (thrown) {
			if (problemsOf(thrown)[0]?.code !== "outside-repository") throw thrown;
			const message = `[${addedBy}] cannot gather ${file.source}: it is a broken link, or leads outside the repository.`;
			return unfit(error("outside-repository", message, "Remove it, or leave it out with exclude_filename."));
		}
		const stats = (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(root, real), { throwIfNoEntry: false });
		const bytes = stats ? void 0 : tree.unedited(real);
		if (!stats?.isFile() && !bytes) {
			const problem = leftOut(file.source, stats?.isDirectory() ?? false);
			return problem && unfit(problem);
		}
		const isExecutable = file.isExecutable ?? ((stats?.mode ?? 0) & 64) !== 0;
		return {
			...known,
			source: file.source,
			real,
			bytes,
			isExecutable,
			size: stats?.size ?? 0
		};
	}
	decoded(item) {
		if (item.decoded || item.unfit || item.make || item.encoding === "bytes" || item.size > MOST_IN_MEMORY) return item.decoded;
		const { tree } = this.origin;
		const { real = item.path, encoding } = item;
		const bytes = item.bytes ??= tree.unedited(real) ?? Buffer.alloc(0);
		const hasWideMark = bytes[0] === 255 || bytes[0] === 254;
		if (!encoding && !hasWideMark && bytes.includes(0)) return void 0;
		return item.decoded = encoding ? decode(bytes, {
			path: real,
			fallback: () => encoding
		}) : tree.decode(real, bytes);
	}
};
function leftOut(source, isFolder) {
	if (isFolder) {
		const help = `To pack its files, add a [GatherDir] with root and prefix set to ${source}. Else name it in exclude_filename.`;
		return warning("missing-file", `The archive lacks ${source}, which is a submodule or a link to a folder.`, help);
	}
	if (!source.includes("�")) return void 0;
	return warning("missing-file", `The archive lacks ${source}, whose name is not in UTF-8.`, "Rename it.");
}
function inside(path, section) {
	const normal = import__builtin_path.posix.normalize(path);
	if (!/^(\/|\.\.?(\/|$)|[a-z]:[\\/])|(^|\\)\.\.\\/i.test(normal)) return normal;
	fail("outside-repository", `[${section}] puts ${path} outside the build.`, "Give a path inside it.");
}
// src/release/build/assemble.ts
const PHASES = [
	"gather",
	"prune",
	"munge",
	"prereqs",
	"meta"
];
async function assemble(project, release, sources) {
	const first = await runPhases(project, release, sources, []);
	const copies = first.writeBack.map(({ path }) => path).filter((path) => first.dist.wasAddedTwice(path));
	const { problems, ...assembled } = copies.length > 0 ? await runPhases(project, release, sources, copies) : first;
	const firsts = problems.filter((one) => !isUsageError(one) || problems.find(({ message }) => message === one.message) === one);
	if (problems.some(isError)) throw new ProblemError(...firsts);
	project.problems.push(...problems);
	return assembled;
}
async function runPhases(project, release, { tree, created }, copies) {
	const { checkout } = project;
	const outputs = new Outputs(checkout);
	const copied = new Set(copies.map((path) => import__builtin_path.posix.join(release.path, path)));
	const dist = new DistFiles({
		root: checkout.root,
		folder: release.path,
		tree,
		isBuildOutput: (path) => outputs.hold(path) || copied.has(path)
	});
	const context = {
		...release,
		dist,
		files: withNewFiles(tree.view(release.path), created, release.path),
		find: (finders, files = dist) => release.find(finders, files),
		prerequisites: [],
		meta: {}
	};
	const writeBack = [];
	const problems = [];
	for (const phase of PHASES) {
		for await (const outcome of project.plugins.reportingTo(problems).each(phase, context)) {
			dist.apply(outcome, outcome.section.name);
			context.prerequisites = [...context.prerequisites, ...outcome.prerequisites ?? []].filter(({ name }) => !outcome.notRequired?.includes(name));
			context.meta = merged(context.meta, outcome.meta ?? {});
			writeBack.push(...outcome.writeBack ?? []);
		}
		if (phase !== "gather") problems.push(...dist.dropUnfit());
		if (phase === "prune") problems.push(...dist.duplicates(), ...await resolveRanges(context, dist));
	}
	problems.push(...dist.duplicates());
	if (dist.list().length === 0 && !problems.some(isError)) problems.push(error("missing-file", "The build has no files.", "Commit the project, or gather and prune less strictly."));
	return {
		context,
		dist,
		writeBack,
		problems
	};
}
async function resolveRanges(context, dist) {
	const path = "package.json";
	const written = dist.about(path)?.source === path ? dist.read(path) : void 0;
	if (!written || !/"(?:workspace|catalog):/.test(written)) return [];
	const { withRangesResolved } = await import("./pack-kdX5hRp_.js");
	try {
		const text = await withRangesResolved(context, { path: "." }, written);
		if (text !== void 0) dist.apply({ edits: [{
			path,
			text
		}] }, "Archive");
		return [];
	} catch (thrown) {
		return problemsOf(thrown).map((problem) => ({
			...problem,
			level: "warning"
		}));
	}
}
function withNewFiles(files, created, folder) {
	const written = created.map((path) => import__builtin_path.posix.relative(`/${folder}`, `/${path}`));
	const listing = [...new Set([...files.list(), ...written.filter((path) => !path.startsWith("../"))])];
	return {
		...files,
		list: (scope) => scope ? files.list(scope) : listing
	};
}
function merged(earlier, later) {
	if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...earlier, ...later])];
	if (!isMap(earlier) || !isMap(later)) return later ?? earlier;
	const keys = new Set([...Object.keys(earlier), ...Object.keys(later)]);
	return Object.fromEntries([...keys].map((key) => [key, merged(earlier[key], later[key])]));
}
function isMap(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
// src/release/build/finish.ts
async function finish({ context, dist, writeBack }, step, isRelease) {
	const made = new Map();
	const fresh = new Map(writeBack.map(({ path, make }) => [path, make]));
	function run(make, trail) {
		const finishing = {
			...context,
			exec: (...args) => step.exec(...args),
			report: (problem) => step.report(problem),
			async *bytesOf(path) {
				yield* chunksOf({ content: await contentOf(path, [...trail, make]) });
			}
		};
		const bytes = made.get(make) ?? Promise.resolve(finishing).then(make).then((content) => Buffer.from(content));
		made.set(make, bytes);
		return bytes;
	}
	async function contentOf(path, trail) {
		const replacement = fresh.get(dist.about(path)?.source ?? "");
		const content = replacement && !trail.includes(replacement) ? replacement : dist.contentOf(path);
		if (typeof content !== "function") return content;
		if (trail.includes(content)) fail("config-conflict", `${path} is made from itself.`, "Remove one of the plugins that make it.");
		return run(content, trail);
	}
	const finished = {
		entries: [],
		writtenBack: []
	};
	for (const path of dist.list()) finished.entries.push({
		path,
		isExecutable: dist.about(path)?.isExecutable ?? false,
		content: await contentOf(path, [])
	});
	for (const { path, make } of writeBack.filter(({ isForReleaseOnly }) => isRelease || !isForReleaseOnly)) finished.writtenBack.push({
		path,
		bytes: await run(make, [])
	});
	return finished;
}
// src/release/build/write.ts
var import_promises = require_promises();
const DAY = 864e5;
const MOST_READ_AT_ONCE = 262144;
const PART = ".nextcut-part";
function writeFolder(folder, entries) {
	for (const parent of new Set(entries.map(({ path }) => (0, import__builtin_path.dirname)(path)))) (0, import__builtin_fs.mkdirSync)((0, import__builtin_path.join)(folder, parent), { recursive: true });
	for (const entry of entries) {
		const { content } = entry;
		const file = (0, import__builtin_path.join)(folder, entry.path);
		if (Buffer.isBuffer(content)) (0, import__builtin_fs.writeFileSync)(file, content);
		else (0, import__builtin_fs.copyFileSync)(content.file, file);
		(0, import__builtin_fs.chmodSync)(file, modeOf(entry));
	}
}
function listFolder(folder) {
	return (0, import__builtin_fs.readdirSync)(folder, {
		recursive: true,
		withFileTypes: true
	}).filter((entry) => entry.isFile()).map((entry) => (0, import__builtin_path.relative)(folder, (0, import__builtin_path.join)(entry.parentPath, entry.name)).replaceAll(import__builtin_path.sep, "/")).sort().map((path) => ({
		path,
		isExecutable: ((0, import__builtin_fs.statSync)((0, import__builtin_path.join)(folder, path)).mode & 64) !== 0
	}));
}
async function writeArchive(archive, { folder, top, files, moment, signal }) {
	const entries = files.flatMap(({ path, isExecutable }) => {
		const file = (0, import__builtin_path.join)(folder, path);
		const size = (0, import__builtin_fs.statSync)(file, { throwIfNoEntry: false })?.size;
		if (size === void 0) return [];
		return [{
			path: `${top}/${path}`,
			isExecutable,
			get content() {
				return size > MOST_READ_AT_ONCE ? {
					file,
					size
				} : (0, import__builtin_fs.readFileSync)(file);
			}
		}];
	});
	const day = new Date(Math.floor(moment.instant.getTime() / DAY) * DAY);
	const pack = archive.endsWith(".zip") ? (await import("./zip-D-dVYO3p.js")).zip : (await import("./tar-CUQOufE5.js")).tarGz;
	const part = (0, import__builtin_path.join)(folder, PART);
	try {
		await (0, import_promises.pipeline)(pack(entries, day), (0, import__builtin_fs.createWriteStream)(part), { signal });
		(0, import__builtin_fs.renameSync)(part, archive);
	} finally {
		(0, import__builtin_fs.rmSync)(part, { force: true });
	}
}
// src/release/build/build.ts
var Build = class {
	project;
	context;
	paths;
	writtenBack = [];
	purpose;
	assembled;
	builders = [];
	files = [];
	constructor(project, context, paths, purpose) {
		this.project = project;
		this.context = context;
		this.paths = paths;
		this.purpose = purpose;
	}
	get listing() {
		return this.assembled?.dist.list();
	}
	get unmade() {
		const { dist } = this.assembled ?? {};
		return dist?.list().filter((path) => dist.isMadeLast(path)) ?? [];
	}
	async plan(isAfterCommands) {
		const { project, context } = this;
		this.builders = (await project.plugins.all("build", context)).flatMap(({ step }) => step ?? []);
		if (this.builders.length === 0 && !isAfterCommands) this.assembled = await this.assemble(project.tree.afterWrites(), project.checkout.status);
	}
	get folderStep() {
		const { listing, builders, paths } = this;
		const size = listing ? ` with ${count(listing.length, "file")}` : "";
		const copies = this.assembled?.writeBack.map(({ path }) => path) ?? [];
		const own = `Build ${paths.folder}/${size}${copies.length > 0 ? `, and write ${listed(copies)} from it` : ""}`;
		return {
			title: builders.length > 0 ? builders.map(({ title }) => title).join(", then ") : own,
			run: (step) => builders.length > 0 ? this.handOver(step) : this.writeFolder(step)
		};
	}
	get archiveStep() {
		return {
			title: `Pack ${this.paths.archive}`,
			run: (step) => this.writeArchive(step)
		};
	}
	writeBack() {
		for (const { path, bytes } of this.writtenBack) {
			const file = (0, import__builtin_path.join)(this.project.checkout.root, path);
			(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)(file), { recursive: true });
			(0, import__builtin_fs.writeFileSync)(file, bytes ?? "");
		}
	}
	discard() {
		const made = [this.paths.folder, this.paths.archive].map((name) => this.place(name).path);
		new Outputs(this.project.checkout).remove((path) => this.files.length > 0 && made.includes(path));
	}
	assemble(tree, { dirty }) {
		const { project, context, purpose } = this;
		return assemble(project, context, {
			tree,
			created: [...project.tree.writes(), ...dirty.filter(({ path }) => purpose.joins?.(path))].map(({ path }) => path)
		});
	}
	async writeFolder(step) {
		const { project, context } = this;
		const { git, gitDir } = project.checkout;
		const assembled = this.assembled ?? await this.assemble(project.tree.asOnDisk(), await readStatus(git, gitDir));
		const { entries, writtenBack } = await finish(assembled, step, this.purpose.isRelease);
		const { path, absolute, outputs } = this.place(this.paths.folder);
		outputs.makeRoomFor(path);
		(0, import__builtin_fs.mkdirSync)(absolute);
		this.files = entries.map((entry) => ({
			path: entry.path,
			isExecutable: entry.isExecutable
		}));
		outputs.record(path, [...assembled.dist.list(), PART]);
		writeFolder(absolute, entries);
		this.writtenBack = writtenBack.map((each) => ({
			...each,
			path: project.tree.locate(context.path, each.path)
		}));
		if (this.purpose.isRelease) this.writeBack();
	}
	async handOver(step) {
		const { path, absolute, outputs } = this.place(this.paths.folder);
		outputs.makeRoomFor(path);
		try {
			for (const builder of this.builders) await builder.run(step);
		} finally {
			this.files = (0, import__builtin_fs.existsSync)(absolute) ? listFolder(absolute) : [];
			if (this.files.length > 0) outputs.record(path, [...this.files.map((file) => file.path), PART]);
		}
		if (this.files.length === 0) fail("missing-file", `The build left ${this.paths.folder} empty.`, "Make it write that folder.");
	}
	async writeArchive({ signal }) {
		const { path, absolute, outputs } = this.place(this.paths.archive);
		const { folder: top } = this.paths;
		outputs.makeRoomFor(path);
		await writeArchive(absolute, {
			folder: this.place(top).absolute,
			top,
			files: this.files,
			moment: this.context.moment,
			signal
		});
		outputs.record(path);
	}
	place(name) {
		const { checkout } = this.project;
		const path = import__builtin_path.posix.join(this.context.path, name);
		return {
			path,
			absolute: (0, import__builtin_path.join)(checkout.root, path),
			outputs: new Outputs(checkout)
		};
	}
};
export { Build };
