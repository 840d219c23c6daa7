import { Git, OPTIONS, decode, insideRoot, isError, readIfFile, require__builtin_fs, require__builtin_os, require__builtin_path, require__builtin_url } from "./chunks/core.js";
import { __toESM } from "./chunks/rolldown-runtime.js";
import { givenOptions, runCommand } from "./chunks/extra.js";
// src/library/testing/files.ts
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_url = require__builtin_url();
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const MARK = /^(\s*)-- (\S.*?) --\s*$/;
const isLines = (content) => Array.isArray(content);
function writeFiles(directory, files) {
	for (const [path, given] of Object.entries(typeof files === "string" ? splitFiles(files) : files)) {
		const content = isLines(given) ? given.map((line) => `${line}\n`).join("") : given;
		const file = (0, import__builtin_path.join)(directory, insideRoot(directory, path));
		if (content === null) {
			(0, import__builtin_fs.rmSync)(file, { force: true });
			continue;
		}
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)(file), { recursive: true });
		(0, import__builtin_fs.writeFileSync)(file, content, { mode: typeof content === "string" && content.startsWith("#!") ? 493 : 420 });
	}
}
function splitFiles(text) {
	const lines = text.split(/\r?\n/);
	const start = lines.findIndex((line) => line.trim() !== "");
	if (start === -1) return {};
	const indent = MARK.exec(lines[start] ?? "")?.[1];
	if (indent === void 0) throw new Error("The text of the files must start with a line such as \"-- nextcut.ini --\".");
	const files = new Map();
	let body = [];
	for (const line of lines.slice(start)) {
		const [, itsIndent, path = ""] = MARK.exec(line) ?? [];
		if (itsIndent !== indent) body.push(line.startsWith(indent) ? line.slice(indent.length) : line.trimStart());
		else if (files.has(path)) throw new Error(`The text of the files has ${path} twice.`);
		else files.set(path, body = []);
	}
	const contentOf = (all) => all.slice(0, all.findLastIndex((line) => line.trim() !== "") + 1);
	return Object.fromEntries([...files].map(([path, all]) => [path, [...contentOf(all), ""].join("\n")]));
}
// src/library/testing/project.ts
async function createProject(folder, env, cli) {
	const [directory, remoteDirectory] = [(0, import__builtin_path.join)(folder, "project"), (0, import__builtin_path.join)(folder, "project.git")];
	const [clone, remote] = [new Git(directory, env), new Git(remoteDirectory, env)];
	const init = (...args) => new Git(folder, env).text([
		"init",
		"--template=",
		"-b",
		"main",
		...args
	]);
	await Promise.all([init(directory), init("--bare", remoteDirectory)]);
	await clone.text([
		"remote",
		"add",
		"origin",
		remoteDirectory
	]);
	const nextcut = (...args) => runCommand({
		program: process.execPath,
		args: [cli, ...args],
		shell: false,
		cwd: directory,
		env
	});
	async function run(command, options = {}) {
		const { code, stdout, stderr } = await nextcut(command, "--json", ...flagsFor(options));
		const result = resultIn(stdout);
		if (!result) throw new Error(`nextcut ${command} ended with code ${code} and no result:\n${stdout}${stderr}`);
		const messages = stderr.split(/\r?\n/).filter(Boolean);
		return {
			...result,
			errors: result.problems.filter(isError),
			messages,
			exitCode: code
		};
	}
	return {
		directory,
		nextcut,
		plan: (options) => run("plan", options),
		release: (options) => run("release", options),
		read(path) {
			const bytes = readIfFile((0, import__builtin_path.join)(directory, path));
			return bytes && decode(bytes).text;
		},
		async readPushed(path, ref = "main") {
			const { code, stdout } = await remote.attempt([
				"cat-file",
				"blob",
				`${ref}:${path}`
			]);
			return code === 0 ? decode(stdout).text : void 0;
		},
		write: (files) => writeFiles(directory, files),
		async commit(message, files = {}) {
			writeFiles(directory, files);
			await clone.text(["add", "--all"]);
			await clone.text([
				"commit",
				"--allow-empty",
				"--file=-"
			], { input: message });
			await clone.text([
				"push",
				"--set-upstream",
				"origin",
				"HEAD"
			]);
		},
		git: (...args) => clone.line(args),
		remoteGit: (...args) => remote.line(args)
	};
}
function flagsFor(options) {
	return Object.entries(givenOptions(options, [])).flatMap(([name, given]) => {
		const { type } = OPTIONS[name];
		return [given ?? []].flat().map((value) => type === "boolean" ? `--${value ? "" : "no-"}${name}` : `--${name}=${String(value)}`);
	});
}
function resultIn(stdout) {
	try {
		return JSON.parse(stdout);
	} catch {
		return;
	}
}
// src/library/testing/sandbox.ts
const INHERITED = /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|DEVELOPER_DIR|NODE_V8_COVERAGE|NEXTCUT_DEBUG)$/i;
const GIT_CONFIG = `[user]
name = Test Author
email = author@example.com
[maintenance]
auto = false
`;
function isolatedEnv(folder) {
	const [home, temp] = [(0, import__builtin_path.join)(folder, "home"), (0, import__builtin_path.join)(folder, "temp")];
	for (const each of [home, temp]) (0, import__builtin_fs.mkdirSync)(each);
	(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(home, ".gitconfig"), GIT_CONFIG);
	return {
		...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
		HOME: home,
		USERPROFILE: home,
		TMPDIR: temp,
		TEMP: temp,
		TMP: temp,
		TZ: "UTC",
		GIT_CONFIG_NOSYSTEM: "1",
		GIT_ALLOW_PROTOCOL: "file"
	};
}
function linkPackage(directory, location) {
	const folder = (0, import__builtin_path.resolve)(typeof location === "string" ? location : (0, import__builtin_url.fileURLToPath)(location.href));
	const manifest = (0, import__builtin_path.join)(folder, "package.json");
	const { name } = JSON.parse((0, import__builtin_fs.readFileSync)(manifest, "utf8").trim());
	if (!name) throw new Error(`${manifest} has no name, so a config cannot name the package.`);
	const link = (0, import__builtin_path.join)(directory, "node_modules", name);
	(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)(link), { recursive: true });
	(0, import__builtin_fs.symlinkSync)(folder, link, "junction");
	(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.join)(directory, ".git/info"), { recursive: true });
	(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(directory, ".git/info/exclude"), "/node_modules/\n");
}
// src/library/testing.ts
async function withProject({ files, tag, commits = [], packages = [], env }, test) {
	const folder = import__builtin_fs.realpathSync.native((0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)((0, import__builtin_os.tmpdir)(), "nextcut-test-")));
	let outcome;
	try {
		const cli = (0, import__builtin_url.fileURLToPath)(new URL("cli.js", import.meta.url));
		const project = await createProject(folder, {
			...isolatedEnv(folder),
			...env
		}, cli);
		await project.commit("Initial commit", files);
		for (const location of packages) linkPackage(project.directory, location);
		if (tag !== void 0) {
			await project.git("tag", "--annotate", `--message=${tag}`, "--", tag);
			await project.git("push", "--tags", "origin");
		}
		for (const message of commits) await project.commit(message);
		outcome = await test(project);
	} catch (thrown) {
		throw withNote(thrown, `The project is kept in ${(0, import__builtin_path.join)(folder, "project")}`);
	}
	(0, import__builtin_fs.rmSync)(folder, {
		recursive: true,
		force: true,
		maxRetries: 3
	});
	return outcome;
}
function withNote(thrown, note) {
	const { message, stack } = Object(thrown);
	const noted = `${message ?? String(thrown)}\n\n${note}`;
	if (typeof message !== "string" || !Reflect.set(thrown, "message", noted)) return new Error(noted, { cause: thrown });
	const isInStack = message !== "" && stack?.includes(message);
	Reflect.set(thrown, "stack", isInStack ? stack?.replace(message, () => noted) : `${stack ?? ""}\n${note}`);
	return thrown;
}
export { withProject };
