import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Bi as warning, Dn as readIfFile, Dt as require__builtin_url, Ei as suggest, En as insideRoot, Fi as isError, H as printable, Hr as readOptions, Li as messageOf, Mi as ProblemError, Ni as error, On as decode, Pi as fail, Pn as readIni, Tn as readUserStashes, Un as isStash, Wn as readStashes, _n as Git, di as parseInstant, er as readValues, ji as require__builtin_fs, ni as matchesAny, ri as patternList, ti as checkPattern, ui as formatDate, vn as complaintOf, wn as configHome, xi as require__builtin_path, zi as problemsOf } from "./core-Df9h4zkj.js";
import { n as perlLicense } from "./licenses-iYyPQm_y.js";
import { a as withoutTpl, i as variablesOf, n as delimitersOf, t as TEMPLATE_SETTINGS } from "./data-g3_4Hw4l.js";
import { t as releaseWorkflow } from "./workflow-CAwv51r2.js";
import { r as writeIni } from "./ini-writer-gfDd2t8z.js";
import { t as licenseText } from "./license-text-DlFmOcjj.js";
import { t as templateEngine } from "./engine-S2RVuv4R.js";
import { t as answer } from "./answer-CqvXAkM5.js";
// src/start/mint/data.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const NAME = /^(?:@[a-z\d][\w.-]*\/)?[a-z\d](?:[\w.-]*\w)?(?:::\w+)*$/i;
function checkName(name, { root, name: profile }) {
	if (!NAME.test(name)) fail("bad-option", `"${name}" is not a name for a project.`, "Use letters, digits, - _ and ., as in widget, @acme/widget or Acme::Widget. -C chooses the folder.");
	if (root.name_match !== void 0 && !new RegExp(root.name_match).test(name)) {
		const help = root.name_example ? `Use one such as ${root.name_example}.` : `It must match ${root.name_match}.`;
		fail("bad-option", `"${name}" is not a name for the blueprint ${profile}.`, help);
	}
}
function mintData({ root }, { name: given, abstract, stashes, user, moment }) {
	const { "%User": own, "%Rights": rights } = stashes;
	const name = given.replaceAll("::", "-");
	const shortName = name.replace(/^@.*\//, "");
	const [authorName, authorEmail] = [own?.name ?? user.name ?? "", own?.email ?? user.email ?? ""];
	const license = rights?.license_class ?? root.default_license ?? "";
	const year = formatDate(moment, "yyyy");
	return {
		name,
		short_name: shortName,
		snake_name: shortName.toLowerCase().replace(/[.-]+/g, "_"),
		module: shortName.replaceAll("-", "::"),
		module_path: shortName.replaceAll("-", "/"),
		abstract: (abstract ?? root.abstract ?? "").replace(/\s+/g, " "),
		author: [authorName, authorEmail && `<${authorEmail}>`].filter(Boolean).join(" "),
		author_name: authorName,
		author_email: authorEmail,
		license,
		spdx_license: perlLicense(license)?.spdx ?? license,
		copyright_holder: rights?.copyright_holder ?? authorName,
		copyright_year: rights?.copyright_year ?? year,
		date: formatDate(moment, "yyyy-MM-dd"),
		year,
		release_workflow: releaseWorkflow().trimEnd(),
		...variablesOf(root.variable)
	};
}
// src/start/mint/files.ts
async function mintFiles({ folder, sections }, data, warnings) {
	const files = new Map();
	const problems = [];
	for (const section of sections) {
		if (section.kind === "Git::Init") continue;
		const attempt = (work) => {
			try {
				work();
			} catch (thrown) {
				const located = (each) => each.file ? {
					...each,
					file: (0, import__builtin_path.resolve)(folder, each.file)
				} : section.place;
				problems.push(...problemsOf(thrown).map((each) => ({
					...each,
					...located(each)
				})));
			}
		};
		if (section.kind === "License") {
			const text = await licenseOf(data, warnings);
			attempt(() => {
				const path = pathFor(section.settings.filename, data, section.place);
				if (text && !files.has(path)) files.set(path, { bytes: Buffer.from(text) });
			});
			continue;
		}
		const blueprint = new Blueprint(folder, data, section);
		attempt(() => {
			for (const [wanted, make] of blueprint.files()) attempt(() => {
				const path = pathFor(wanted, data, section.place);
				if (files.has(path)) fail("config-conflict", `The blueprint makes ${path} twice.`, "Leave one of them out.");
				files.set(path, make());
			});
		});
	}
	if (problems.length === 0 && files.size === 0) problems.push(error("config-missing-key", "The blueprint makes no files.", "Add a [GatherDir::Template]."));
	if (problems.length > 0) throw new ProblemError(...problems);
	return new Map([...files].sort(([a], [b]) => a < b ? -1 : 1));
}
function pathFor(template, data, place) {
	const path = import__builtin_path.posix.normalize(fillInText(template, data, place).replaceAll("\\", "/"));
	if (/^(\/|[a-z]:|\.\.?(\/|$))|(^|\/)\.git(\/|$)|\/$/i.test(path)) fail("outside-repository", `${path} is not a file of the new project.`, "Give a path from the project's folder.");
	return path;
}
async function licenseOf(data, warnings) {
	if (!data.license) return void 0;
	const owner = `${data.copyright_year} ${data.copyright_holder || `the authors of ${data.name}`}`;
	try {
		return await licenseText(data.license, owner);
	} catch (thrown) {
		const help = "Add the text to the project yourself, or give license_class an SPDX id.";
		warnings.push(...problemsOf(thrown).map(({ code, message }) => warning(code, message, help)));
		return;
	}
}
var Blueprint = class {
	folder;
	data;
	section;
	fillIn;
	constructor(folder, data, section) {
		this.folder = folder;
		this.data = data;
		this.section = section;
		const read = (path) => {
			const bytes = readIfFile(this.locate(path));
			return bytes && decode(bytes).text;
		};
		this.fillIn = templateEngine({ read }, data, delimitersOf(section.settings));
	}
	files() {
		const { kind, settings } = this.section;
		if (kind === "TemplateModule") return [[settings.path, () => this.filled(settings.template)]];
		if (kind === "DistINI") return [[settings.filename, () => this.config(settings.append_file)]];
		const isExcluded = matchesAny(settings.exclude_match);
		return this.walk(settings.root, "", settings.include_dotfiles).filter((path) => !settings.exclude_filename.includes(path) && !isExcluded(path)).map((path) => [import__builtin_path.posix.join(settings.prefix, withoutTpl(path)), () => this.filled(import__builtin_path.posix.join(settings.root, path))]);
	}
	locate(path) {
		try {
			return (0, import__builtin_path.join)(this.folder, insideRoot(this.folder, path));
		} catch {
			fail("outside-repository", `${path} leads outside the blueprint.`, "Keep its files in the profile's folder.");
		}
	}
	existing(path) {
		const found = this.locate(path);
		if ((0, import__builtin_fs.existsSync)(found)) return found;
		fail("missing-file", `The blueprint has no ${path}.`, "Give its path from the profile's folder.");
	}
	walk(root, below, withDotfiles) {
		return (0, import__builtin_fs.readdirSync)(this.existing(import__builtin_path.posix.join(root, below)), { withFileTypes: true }).filter(({ name }) => name !== ".git" && (withDotfiles || !name.startsWith("."))).flatMap((entry) => {
			const path = import__builtin_path.posix.join(below, entry.name);
			return entry.isDirectory() ? this.walk(root, path, withDotfiles) : path;
		});
	}
	filled(path) {
		const file = this.existing(path);
		const bytes = readIfFile(file) ?? fail("missing-file", `${path} is not a file.`, "Put a file in its place.");
		const decoded = decode(bytes);
		return {
			bytes: decoded.text.includes("\0") ? bytes : decoded.encode(this.fillIn(decoded.text, path)),
			isExecutable: ((0, import__builtin_fs.statSync)(file).mode & 64) !== 0
		};
	}
	config(appended) {
		const { name, author, license, copyright_holder, copyright_year } = this.data;
		const root = Object.entries({
			name,
			author,
			license,
			copyright_holder,
			copyright_year
		}).filter(([, value]) => value !== "").map(([key, value]) => ({
			key,
			value,
			place: {}
		}));
		const parts = [writeIni({
			root,
			sections: []
		}), ...appended.map((path) => decode(this.filled(path).bytes).text)];
		return { bytes: Buffer.from(parts.map((part) => `${part.trimEnd()}\n`).join("\n")) };
	}
};
function fillInText(text, data, place) {
	try {
		return templateEngine({ read: () => void 0 }, data)(text, text);
	} catch (thrown) {
		throw new ProblemError(...problemsOf(thrown).map((each) => ({
			...each,
			...place
		})));
	}
}
// src/start/mint/git-init.ts
function repositoryFor({ settings, place }, data) {
	const pair = (text) => {
		const at = text.search(/\s/);
		return [text.slice(0, at), fillInText(text.slice(at).trim(), data, place)];
	};
	return {
		branch: settings.branch,
		message: settings.commit ? fillInText(settings.commit_message, data, place) : void 0,
		remotes: settings.remote.map(pair),
		config: settings.config.map(pair)
	};
}
async function readGitSetting(git, key) {
	return (await git.attempt([
		"config",
		"--get",
		key
	])).stdout.toString().trim() || void 0;
}
async function initRepository(git, repository, problems) {
	const branch = repository.branch ?? await readGitSetting(git, "init.defaultBranch") ?? "main";
	await git.text(["init", `--initial-branch=${branch}`]);
	for (const [key, value] of repository.config) await git.text([
		"config",
		"--",
		key,
		value
	]);
	for (const [name, url] of repository.remotes) await git.text([
		"remote",
		"add",
		"--",
		name,
		url
	]);
	await git.text(["add", "--all"]);
	if (repository.message === void 0) return false;
	const committed = await git.attempt(["commit", "--file=-"], { input: repository.message });
	if (committed.code === 0) return true;
	const help = "The files are staged. Mend that, such as by setting git's user.name and user.email, and commit them.";
	const complaint = complaintOf(committed).split("\n").at(-1) ?? "";
	problems.push(warning("git-failed", `The first commit could not be made: ${complaint}`, help));
	return false;
}
// src/start/mint/sections.ts
var import__builtin_url = require__builtin_url();
const PROFILE_KEYS = {
	name_match: {
		type: "string",
		verbatim: true,
		check: checkPattern,
		description: "A regular expression that the project's name must match"
	},
	name_example: {
		type: "string",
		description: "A name that does, for the error"
	},
	abstract: {
		type: "string",
		description: "What the project is, where --abstract does not say"
	},
	default_license: {
		type: "string",
		description: "The licence, where [%Rights] names none"
	},
	variable: TEMPLATE_SETTINGS.variable
};
const { delimiters, tag_delimiters } = TEMPLATE_SETTINGS;
const MINT_SECTIONS = {
	"GatherDir::Template": {
		root: {
			type: "string",
			required: true,
			description: "The folder of templates"
		},
		prefix: {
			type: "string",
			default: "",
			description: "The folder of the project that they go to"
		},
		include_dotfiles: {
			type: "boolean",
			default: false,
			description: "Take names that start with a dot too"
		},
		exclude_filename: {
			type: "list",
			default: [],
			description: "Paths to leave out"
		},
		exclude_match: patternList("Regular expressions for paths to leave out"),
		delimiters,
		tag_delimiters
	},
	TemplateModule: {
		template: {
			type: "string",
			required: true,
			description: "The template of the main module"
		},
		path: {
			type: "string",
			default: "lib/{{ module_path }}.pm",
			description: "Where it goes"
		},
		delimiters,
		tag_delimiters
	},
	DistINI: {
		filename: {
			type: "string",
			default: "nextcut.ini",
			description: "The config file to write"
		},
		append_file: {
			type: "list",
			default: [],
			description: "Templates to put after its name, author and licence"
		},
		delimiters,
		tag_delimiters
	},
	License: { filename: {
		type: "string",
		default: "LICENSE",
		description: "Where the licence's text goes, if one is named"
	} },
	"Git::Init": {
		commit: {
			type: "boolean",
			default: true,
			description: "Make the first commit"
		},
		commit_message: {
			type: "string",
			default: "Initial commit",
			description: "Its message"
		},
		branch: {
			type: "string",
			description: "The branch; else git's init.defaultBranch, else main"
		},
		remote: {
			type: "list",
			default: [],
			check: (text) => /^\w\S*\s+\S/.test(text) ? void 0 : "Write a name and a URL, as in origin git@host:you/x.",
			description: "A remote to add, as its name and its URL"
		},
		config: {
			type: "list",
			default: [],
			check: (text) => /^\w\S*\.\S+\s+\S/.test(text) ? void 0 : "Write a key and a value, as in user.name Ada.",
			description: "A setting of git's, as its key and its value"
		}
	}
};
// src/start/mint/profile.ts
const FILE = "profile.ini";
const BUILT_IN = (0, import__builtin_url.fileURLToPath)(new URL("../blueprints", import.meta.url));
function findProfile(given, projectName, cwd, env) {
	if (given !== void 0 && /^\.|[/\\]|\.ini$/.test(given)) {
		const file = (0, import__builtin_path.resolve)(cwd, given, given.endsWith(".ini") ? "" : FILE);
		if ((0, import__builtin_fs.existsSync)(file)) return file;
		fail("bad-option", `${file} does not exist.`, `Give --profile a folder that has a ${FILE}.`);
	}
	const known = new Map([BUILT_IN, (0, import__builtin_path.join)(configHome(env), "profiles")].flatMap(profilesIn));
	const name = given ?? (known.has("default") ? "default" : projectName.includes("::") ? "perl" : "npm");
	return known.get(name) ?? fail("bad-option", `There is no blueprint ${name}.`, suggest(name, [...known.keys()]));
}
function profilesIn(folder) {
	return ((0, import__builtin_fs.existsSync)(folder) ? (0, import__builtin_fs.readdirSync)(folder).sort() : []).map((name) => [name, (0, import__builtin_path.join)(folder, name, FILE)]).filter(([, file]) => (0, import__builtin_fs.existsSync)(file));
}
function readProfile(file, problems) {
	const source = readIni(decode(readIfFile(file) ?? Buffer.alloc(0)).text, file, problems);
	const root = readValues(PROFILE_KEYS, source.root, {
		label: "A profile",
		place: { file }
	}, problems);
	const sections = source.sections.filter((section) => !isStash(section)).flatMap(({ plugin, entries, place }) => {
		if (Object.hasOwn(MINT_SECTIONS, plugin)) return {
			kind: plugin,
			settings: readValues(MINT_SECTIONS[plugin], entries, {
				label: `[${plugin}]`,
				place
			}, problems),
			place
		};
		const help = suggest(plugin, Object.keys(MINT_SECTIONS));
		problems.push(error("config-unknown-section", `A profile has no section ${plugin}.`, help, place));
		return [];
	});
	const [, second] = sections.filter(({ kind }) => kind === "Git::Init");
	if (second) problems.push(error("config-conflict", "There are two [Git::Init].", "Keep one of them.", second.place));
	const folder = (0, import__builtin_path.dirname)(file);
	const stashes = readStashes(source.sections, problems);
	return {
		name: (0, import__builtin_path.basename)(folder),
		folder,
		root,
		stashes,
		sections
	};
}
// src/start/mint/mint.ts
async function mint(wish, problems) {
	const { name, cwd, env, options } = wish;
	if (!(0, import__builtin_fs.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory()) fail("bad-option", `The folder ${cwd} does not exist.`, "Give -C the folder in which to make the project.");
	const profile = readProfile(findProfile(wish.profile, name, cwd, env), problems);
	const stashes = {
		...readUserStashes(env, problems),
		...profile.stashes
	};
	if (problems.some(isError)) throw new ProblemError(...problems);
	checkName(name, profile);
	const timeZone = options["time-zone"] ?? "UTC";
	const instant = (options.date === void 0 ? void 0 : parseInstant(options.date, timeZone)) ?? new Date();
	const fromGit = (key) => readGitSetting(new Git(cwd, env), key);
	const user = {
		name: await fromGit("user.name"),
		email: await fromGit("user.email")
	};
	const data = mintData(profile, {
		name,
		abstract: wish.abstract,
		stashes,
		user,
		moment: {
			instant,
			timeZone
		}
	});
	const files = await mintFiles(profile, data, problems);
	const gitSection = profile.sections.find((section) => section.kind === "Git::Init");
	const repository = gitSection && repositoryFor(gitSection, data);
	const directory = (0, import__builtin_path.join)(cwd, name.replace(/^@.*\//, "").replaceAll("::", "-"));
	const existing = (0, import__builtin_fs.lstatSync)(directory, { throwIfNoEntry: false });
	if (existing && (!existing.isDirectory() || (0, import__builtin_fs.readdirSync)(directory).length > 0)) fail("bad-option", `${directory} exists already.`, "Choose another name, or run nextcut init in that project.");
	const remotes = repository?.remotes.map(([remote]) => remote) ?? [];
	const minted = {
		name: data.name,
		profile: profile.name,
		directory,
		files: [...files.keys()],
		remotes
	};
	if (wish.isDryRun) return {
		...minted,
		isCommitted: false
	};
	if (!existing) writing(directory, () => (0, import__builtin_fs.mkdirSync)(directory));
	try {
		for (const [path, file] of files) writeFile((0, import__builtin_path.join)(directory, path), file);
		const isCommitted = repository !== void 0 && await initRepository(gitIn(directory, env), repository, problems);
		return {
			...minted,
			isCommitted
		};
	} catch (thrown) {
		const made = existing ? (0, import__builtin_fs.readdirSync)(directory).map((each) => (0, import__builtin_path.join)(directory, each)) : [directory];
		for (const path of made) (0, import__builtin_fs.rmSync)(path, {
			recursive: true,
			force: true
		});
		throw thrown;
	}
}
function gitIn(directory, env) {
	return new Git(directory, {
		...env,
		GIT_DIR: void 0,
		GIT_WORK_TREE: void 0,
		GIT_INDEX_FILE: void 0
	});
}
function writeFile(file, { bytes, isExecutable }) {
	writing(file, () => {
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)(file), { recursive: true });
		(0, import__builtin_fs.writeFileSync)(file, bytes, {
			flag: "wx",
			mode: isExecutable ? 511 : 438
		});
	});
}
function writing(path, work) {
	try {
		work();
	} catch (thrown) {
		fail("write-failed", `${path} could not be written: ${messageOf(thrown)}`, "Mend that, then run again.");
	}
}
// src/cli/commands/new.ts
async function newCommand(invocation) {
	const { request, flags, ownFlags, operands } = invocation;
	const options = readOptions(request.options);
	const text = (value) => typeof value === "string" && value.trim() !== "" ? value.trim() : void 0;
	const problems = [];
	const minted = await mint({
		name: operands[0] ?? "",
		profile: text(ownFlags.profile),
		abstract: text(ownFlags.abstract),
		cwd: (0, import__builtin_path.resolve)(request.cwd, options["working-directory"] ?? "."),
		env: request.env,
		options,
		isDryRun: flags.dryRun
	}, problems);
	const folder = (0, import__builtin_path.relative)(request.cwd, minted.directory);
	const steps = [...minted.remotes.length > 0 ? [] : ["git remote add origin URL"], "nextcut release"];
	const lines = [
		`${flags.dryRun ? "Would make" : "Made"} ${folder} from the blueprint ${minted.profile}:`,
		...minted.files.map((path) => `  ${path}`),
		...minted.isCommitted ? [
			"",
			"To release it, in that folder:",
			...steps.map((step) => `  ${step}`)
		] : []
	];
	return answer(invocation, problems, minted, `${lines.map(printable).join("\n")}\n`);
}
export { newCommand };
