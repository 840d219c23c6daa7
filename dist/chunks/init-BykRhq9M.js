import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { $t as openCheckoutFor, Dn as readIfFile, En as insideRoot, Fi as isError, H as printable, It as openScope, Li as messageOf, Mi as ProblemError, Pi as fail, Qr as findChangelogs, Zr as locateChangelog, dr as sourcesOf, fi as blanks, ii as aboveReleases, ji as require__builtin_fs, mi as newLine, pi as joinLines, wr as findMain, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as releaseWorkflow } from "./workflow-CAwv51r2.js";
import { t as answer } from "./answer-CqvXAkM5.js";
// src/changelog/mark.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
function withMarker(changelog, marker) {
	const draft = {
		head: [newLine(marker)],
		gap: [],
		body: [],
		separator: blanks(1)
	};
	return joinLines(aboveReleases(changelog, draft), changelog.lines);
}
// src/start/additions.ts
const WORKFLOWS = ".github/workflows";
const namesIn = (folder) => (0, import__builtin_fs.existsSync)(folder) ? (0, import__builtin_fs.readdirSync)(folder).sort() : [];
function changelogAddition(project, mayCreate) {
	const { context, tree, description } = project;
	const [writer] = context.sectionsOf("NextRelease");
	if (!writer) return void 0;
	const pathOf = (path) => tree.locate(context.path, path);
	const marker = description.isPerl ? "{{$NEXT}}" : "<<$NEXT>>";
	const created = (name) => {
		const title = /\.(md|markdown)$/i.test(name) ? "# Changelog" : `Revision history for ${context.name}`;
		const bytes = Buffer.from(`${title}\n\n${marker}\n`);
		return {
			path: pathOf(name),
			action: "create",
			reason: `a changelog with the marker ${marker}`,
			bytes
		};
	};
	const named = context.options.changelog ?? writer.settings.filename;
	if (named !== void 0 && context.files.read(named) === void 0) return mayCreate ? created(named) : void 0;
	const paths = [...new Set([...context.files.list(), ...namesIn(context.directory)])].filter((path) => findChangelogs([path]).length > 0 && context.files.read(path) !== void 0);
	const changelog = locateChangelog({
		...context,
		files: {
			...context.files,
			list: () => paths
		}
	}, named);
	if (!changelog) {
		const [pointer] = findChangelogs(paths);
		if (pointer !== void 0) return {
			path: pathOf(pointer),
			action: "keep",
			reason: "it points to notes elsewhere"
		};
		return mayCreate ? created(description.isPerl ? "Changes" : "CHANGELOG.md") : void 0;
	}
	const path = pathOf(changelog.path);
	if (changelog.hasMarker) return {
		path,
		action: "keep",
		reason: "it has a place for the next notes already"
	};
	const bytes = tree.decode(path, tree.unedited(path) ?? Buffer.alloc(0)).encode(withMarker(changelog, marker));
	return {
		path,
		action: "amend",
		reason: `the marker ${marker}`,
		bytes
	};
}
function workflowAddition({ checkout: { root }, context, config }) {
	const folder = insideRoot(root, WORKFLOWS);
	const names = namesIn((0, import__builtin_path.join)(root, folder));
	const textOf = (name) => readIfFile((0, import__builtin_path.join)(root, insideRoot(root, (0, import__builtin_path.join)(folder, name))))?.toString() ?? "";
	const using = names.find((name) => /\.ya?ml$/.test(name) && /^[^#\n]*(uses:\s*\S*\/nextcut@|\bnextcut(@\S+)? release\b)/m.test(textOf(name)));
	if (using !== void 0) return {
		path: import__builtin_path.posix.join(folder, using),
		action: "keep",
		reason: "it uses nextcut already"
	};
	const taken = new Set(names.map((name) => name.toLowerCase().replace(/\.ya?ml$/, "")));
	let name = "release";
	for (let count = 1; taken.has(name); count++) name = count === 1 ? "nextcut" : `nextcut-${count}`;
	const install = config.expanded.dependencies.length > 0 ? installCommand(root, context.path) : void 0;
	return {
		path: import__builtin_path.posix.join(folder, `${name}.yml`),
		action: "create",
		reason: "a workflow that releases on request, and previews on pull requests",
		bytes: Buffer.from(releaseWorkflow({
			folder: context.path,
			install
		}))
	};
}
const INSTALLS = {
	"pnpm-lock.yaml": "npx --yes pnpm install --frozen-lockfile",
	"yarn.lock": "corepack enable && yarn install --frozen-lockfile",
	"package-lock.json": "npm ci"
};
function installCommand(root, folder) {
	const has = (lock) => [folder, "."].some((each) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(root, each, lock)));
	return Object.entries(INSTALLS).find(([lock]) => has(lock))?.[1] ?? "npm install --no-package-lock";
}
// src/start/findings.ts
async function findingsFor({ project, numbering }, changelog) {
	const { context } = project;
	const { main } = await findMain(sourcesOf(context).detected);
	const { scheme, tagFormat, releases } = numbering;
	return {
		name: context.name,
		path: context.path,
		manifest: main ? import__builtin_path.posix.join(context.path, main.path) : null,
		version: context.declaredVersion ?? null,
		lastTag: releases[0]?.tag ?? null,
		scheme: scheme.format ? `${scheme.name} ${scheme.format}` : scheme.name,
		tagFormat,
		changelog: changelog ?? null
	};
}
// src/start/init.ts
async function init(request, isDryRun, problems) {
	const checkout = await openCheckoutFor(request);
	const { root, packages, monorepo } = await openScope(request, checkout, problems, {
		isDryRun: true,
		inspects: false
	});
	if (problems.some(isError)) throw new ProblemError(...problems);
	const picked = packages.filter((each) => monorepo?.picked.has(each) ?? true);
	const changelogs = picked.map(({ project }) => changelogAddition(project, !monorepo));
	const existing = changelogs.map((each) => each?.action === "create" ? void 0 : each?.path);
	const findings = await Promise.all(picked.map((each, index) => findingsFor(each, existing[index])));
	const additions = new Map([...changelogs, workflowAddition(root)].flatMap((each) => each ? [[each.path, each]] : []));
	if (!isDryRun) for (const addition of additions.values()) write(checkout.root, addition);
	return {
		config: root.config.input.file ?? null,
		packages: findings,
		files: [...additions.values()].map(({ path, action, reason }) => ({
			path,
			action,
			reason
		}))
	};
}
function write(root, { path, action, bytes }) {
	if (!bytes) return;
	try {
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)((0, import__builtin_path.join)(root, path)), { recursive: true });
		(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(root, path), bytes, { flag: action === "create" ? "wx" : "w" });
	} catch (thrown) {
		fail("write-failed", `${path} could not be written: ${messageOf(thrown)}`, "Mend that, then run init again.");
	}
}
// src/cli/commands/init.ts
async function initCommand(invocation) {
	const { dryRun } = invocation.flags;
	const problems = [];
	const done = await init(invocation.request, dryRun, problems);
	const sentences = done.files.map(({ path, action, reason }) => {
		if (action === "keep") return `Kept ${path}: ${reason}.`;
		if (action === "amend") return `${dryRun ? "Would add" : "Added"} ${reason} to ${path}.`;
		return `${dryRun ? "Would create" : "Created"} ${path}, ${reason}.`;
	});
	const isChanged = !dryRun && done.files.some(({ action }) => action !== "keep");
	const lines = [
		...done.packages.flatMap(describe),
		done.config ? `The config is ${done.config}.` : "There is no config file, and none is needed.",
		...sentences,
		"",
		...isChanged ? ["Commit this. Then write notes under the marker as you go, or use conventional commits."] : [],
		"nextcut plan shows the next release."
	];
	return answer(invocation, problems, done, `${lines.map(printable).join("\n")}\n`);
}
function describe({ name, path, manifest, version, lastTag, scheme, tagFormat, changelog }) {
	const rows = {
		"Version file": manifest ? manifest + (version ? `, at ${version}` : ", with no version") : "none; the tags will do",
		"Last release": lastTag ?? "none",
		Versions: `${scheme}, tagged as ${tagFormat}`,
		Changelog: changelog ?? "none"
	};
	return [
		`Found ${name}${path === "." ? "" : ` in ${path}`}`,
		...Object.entries(rows).map(([label, text]) => `  ${label.padEnd(14)}${text}`),
		""
	];
}
export { initCommand };
