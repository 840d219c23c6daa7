import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Ht as readCommitted, Pi as fail, cn as Outputs, gn as readStatus, ji as require__builtin_fs, sn as digestOfFile, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as runCommand } from "./command-Cp2UeHL7.js";
import { t as inScratchFolder } from "./scratch-DG6zaDkc.js";
// src/release/apply/step-context.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
function stepContext({ request, problems }, release, resumed) {
	const { reporter, signal, env } = request;
	const log = (line) => reporter.log(line);
	const run = (program, args, shell, options = {}) => runCommand({
		...options,
		program,
		args,
		shell,
		signal,
		cwd: (0, import__builtin_path.resolve)(release.directory, options.cwd ?? "."),
		env: {
			...env,
			...options.env
		},
		onLine: options.quiet ? void 0 : log
	});
	return {
		resumed,
		signal,
		log,
		progress: (text) => reporter.progress(text),
		report: (problem) => problems.push(problem),
		exec: (program, args = [], options) => run(program, args, false, options),
		shell: (command, options) => inScratchFolder((folder) => {
			const notesFile = (0, import__builtin_path.join)(folder, "notes.md");
			(0, import__builtin_fs.writeFileSync)(notesFile, release.notes && `${release.notes}\n`);
			return run(command, [], true, {
				...options,
				env: {
					...variables(release, notesFile),
					...options?.env
				}
			});
		})
	};
}
function variables(release, notesFile) {
	return {
		NEXTCUT_NAME: release.name,
		NEXTCUT_VERSION: release.version,
		NEXTCUT_PREVIOUS_VERSION: release.previous ?? "",
		NEXTCUT_TAG: release.tag,
		NEXTCUT_PRERELEASE: String(release.prerelease),
		NEXTCUT_TRIAL_SUFFIX: release.prerelease ? "-TRIAL" : "",
		NEXTCUT_DATE: release.moment.instant.toISOString(),
		NEXTCUT_RELEASES: JSON.stringify(release.together.map(({ name, version, tag }) => ({
			name,
			version,
			tag
		}))),
		NEXTCUT_NOTES_FILE: notesFile,
		NEXTCUT_BUILD_DIR: release.build ? (0, import__builtin_path.join)(release.directory, release.build.folder) : "",
		NEXTCUT_ARCHIVE: release.build ? (0, import__builtin_path.join)(release.directory, release.build.archive) : ""
	};
}
// src/release/apply/run-steps.ts
const MOST_BACKED_UP = 16777216;
async function runSteps(project, steps, journal, resumed) {
	if (steps.length === 0) return [];
	const { git, gitDir, root, head } = project.checkout;
	const digestOf = (path) => digestOfFile((0, import__builtin_path.join)(root, path));
	const isSmall = (path) => ((0, import__builtin_fs.statSync)((0, import__builtin_path.join)(root, path), { throwIfNoEntry: false })?.size ?? 0) < MOST_BACKED_UP;
	journal.backUp(project.context.dirty.map(({ path }) => import__builtin_path.posix.join(project.context.path, path)).filter(isSmall));
	const earlier = new Outputs(project.checkout);
	const start = new Map((await readStatus(git, gitDir)).dirty.filter(({ path }) => !earlier.hold(path)).map((file) => [file.path, {
		file,
		digest: digestOf(file.path)
	}]));
	const changed = new Map();
	const noteChanges = () => tryToNote().catch(tryToNote);
	async function tryToNote() {
		const status = await readStatus(git, gitDir);
		const outputs = new Outputs(project.checkout);
		for (const file of [...status.dirty, ...[...start.values()].map((each) => each.file)]) {
			if (file.state === "untracked" && outputs.hold(file.path)) continue;
			const known = start.get(file.path);
			if (known?.digest === digestOf(file.path)) continue;
			changed.set(file.path, file);
			if (known && !journal.has(file.path)) continue;
			const before = journal.has(file.path) || file.state === "untracked" ? void 0 : await readCommitted(git, head, file.path);
			journal.adopt(file.path, before, file.committedMode);
		}
		journal.note({});
		return status;
	}
	for (const { step, build, readsCommit, ...owner } of steps) {
		const context = stepContext(owner.project, owner.context, resumed);
		context.signal?.throwIfAborted();
		context.progress(step.title);
		if (readsCommit) journal.restoreTracked();
		try {
			await step.run(context);
			journal.claim(build?.writtenBack ?? []);
		} catch (thrown) {
			await noteChanges();
			throw thrown;
		}
		if ((await noteChanges()).head !== head) fail("stray-change", `HEAD moved during the step "${step.title}".`, "Leave committing to nextcut, and undo that commit.");
	}
	return [...changed.values()];
}
export { stepContext as n, runSteps as t };
