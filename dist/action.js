import { FOLLOW_UP, GitHubError, OPTIONS, asWarning, clipLines, connect, count, error as error$1, exitCode, exitWhenFlushed, headline, interruption, isError, jsonText, leftOut, messageOf, notice as notice$1, placeOf, plain, plan, printable, printableLines, printableOutput, problemsOf, readEvent, readOptions, readValue, refused, release, repositoryFromEnv, require__builtin_child_process, require__builtin_crypto, require__builtin_events, require__builtin_fs, require__builtin_os, require__builtin_path, require__builtin_timers, resume, stepsTitle, terminalOutcome, terminalReport, titleFor, unindented, warning as warning$1, withoutCommands, worstFirst } from "./chunks/core.js";
import { __toESM } from "./chunks/rolldown-runtime.js";
import { require_tunnel } from "./chunks/tunnel.js";
import { require_undici } from "./chunks/undici.js";
import { COMMENT_LIMIT, keepComment } from "./chunks/extra.js";
// node_modules/@actions/core/lib/utils.js
var import__builtin_os = __toESM(require__builtin_os(), 1);
function toCommandValue(input) {
	if (input === null || input === void 0) return "";
	else if (typeof input === "string" || input instanceof String) return input;
	return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
	if (!Object.keys(annotationProperties).length) return {};
	return {
		title: annotationProperties.title,
		file: annotationProperties.file,
		line: annotationProperties.startLine,
		endLine: annotationProperties.endLine,
		col: annotationProperties.startColumn,
		endColumn: annotationProperties.endColumn
	};
}
// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
	const cmd = new Command(command, properties, message);
	process.stdout.write(cmd.toString() + import__builtin_os.EOL);
}
const CMD_STRING = "::";
var Command = class {
	constructor(command, properties, message) {
		if (!command) command = "missing.command";
		this.command = command;
		this.properties = properties;
		this.message = message;
	}
	toString() {
		let cmdStr = CMD_STRING + this.command;
		if (this.properties && Object.keys(this.properties).length > 0) {
			cmdStr += " ";
			let first = true;
			for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
				const val = this.properties[key];
				if (val) {
					if (first) first = false;
					else cmdStr += ",";
					cmdStr += `${key}=${escapeProperty(val)}`;
				}
			}
		}
		cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
		return cmdStr;
	}
};
function escapeData(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
// node_modules/@actions/core/lib/file-command.js
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
function issueFileCommand(command, message) {
	const filePath = process.env[`GITHUB_${command}`];
	if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
	if (!import__builtin_fs.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
	import__builtin_fs.appendFileSync(filePath, `${toCommandValue(message)}${import__builtin_os.EOL}`, { encoding: "utf8" });
}
function prepareKeyValueMessage(key, value) {
	const delimiter = `ghadelimiter_${import__builtin_crypto.randomUUID()}`;
	const convertedValue = toCommandValue(value);
	if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
	if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
	return `${key}<<${delimiter}${import__builtin_os.EOL}${convertedValue}${import__builtin_os.EOL}${delimiter}`;
}
// node_modules/@actions/http-client/lib/index.js
var import__builtin_path = __toESM(require__builtin_path(), 1);
require_tunnel();
require_undici();
var HttpCodes;
(function(HttpCodes) {
	HttpCodes[HttpCodes["OK"] = 200] = "OK";
	HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
	HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
	HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
	HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
	HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
	HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
	HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
	HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
	HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
	HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
	HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
	HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
	HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
	HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
	HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
	HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
	HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
	HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
	HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
	HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
	HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
	HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
	HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
	HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
	HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
	HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function(Headers) {
	Headers["Accept"] = "accept";
	Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function(MediaTypes) {
	MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
HttpCodes.MovedPermanently, HttpCodes.ResourceMoved, HttpCodes.SeeOther, HttpCodes.TemporaryRedirect, HttpCodes.PermanentRedirect;
HttpCodes.BadGateway, HttpCodes.ServiceUnavailable, HttpCodes.GatewayTimeout;
// node_modules/@actions/core/lib/summary.js
var __awaiter$6 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
const { access, appendFile, writeFile } = import__builtin_fs.promises;
const SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
	constructor() {
		this._buffer = "";
	}
	filePath() {
		return __awaiter$6(this, void 0, void 0, function* () {
			if (this._filePath) return this._filePath;
			const pathFromEnv = process.env[SUMMARY_ENV_VAR];
			if (!pathFromEnv) throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
			try {
				yield access(pathFromEnv, import__builtin_fs.constants.R_OK | import__builtin_fs.constants.W_OK);
			} catch (_a) {
				throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
			}
			this._filePath = pathFromEnv;
			return this._filePath;
		});
	}
	wrap(tag, content, attrs = {}) {
		const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
		if (!content) return `<${tag}${htmlAttrs}>`;
		return `<${tag}${htmlAttrs}>${content}</${tag}>`;
	}
	write(options) {
		return __awaiter$6(this, void 0, void 0, function* () {
			const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
			const filePath = yield this.filePath();
			yield (overwrite ? writeFile : appendFile)(filePath, this._buffer, { encoding: "utf8" });
			return this.emptyBuffer();
		});
	}
	clear() {
		return __awaiter$6(this, void 0, void 0, function* () {
			return this.emptyBuffer().write({ overwrite: true });
		});
	}
	stringify() {
		return this._buffer;
	}
	isEmptyBuffer() {
		return this._buffer.length === 0;
	}
	emptyBuffer() {
		this._buffer = "";
		return this;
	}
	addRaw(text, addEOL = false) {
		this._buffer += text;
		return addEOL ? this.addEOL() : this;
	}
	addEOL() {
		return this.addRaw(import__builtin_os.EOL);
	}
	addCodeBlock(code, lang) {
		const attrs = Object.assign({}, lang && { lang });
		const element = this.wrap("pre", this.wrap("code", code), attrs);
		return this.addRaw(element).addEOL();
	}
	addList(items, ordered = false) {
		const tag = ordered ? "ol" : "ul";
		const listItems = items.map((item) => this.wrap("li", item)).join("");
		const element = this.wrap(tag, listItems);
		return this.addRaw(element).addEOL();
	}
	addTable(rows) {
		const tableBody = rows.map((row) => {
			const cells = row.map((cell) => {
				if (typeof cell === "string") return this.wrap("td", cell);
				const { header, data, colspan, rowspan } = cell;
				const tag = header ? "th" : "td";
				const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
				return this.wrap(tag, data, attrs);
			}).join("");
			return this.wrap("tr", cells);
		}).join("");
		const element = this.wrap("table", tableBody);
		return this.addRaw(element).addEOL();
	}
	addDetails(label, content) {
		const element = this.wrap("details", this.wrap("summary", label) + content);
		return this.addRaw(element).addEOL();
	}
	addImage(src, alt, options) {
		const { width, height } = options || {};
		const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
		const element = this.wrap("img", null, Object.assign({
			src,
			alt
		}, attrs));
		return this.addRaw(element).addEOL();
	}
	addHeading(text, level) {
		const tag = `h${level}`;
		const allowedTag = [
			"h1",
			"h2",
			"h3",
			"h4",
			"h5",
			"h6"
		].includes(tag) ? tag : "h1";
		const element = this.wrap(allowedTag, text);
		return this.addRaw(element).addEOL();
	}
	addSeparator() {
		const element = this.wrap("hr", null);
		return this.addRaw(element).addEOL();
	}
	addBreak() {
		const element = this.wrap("br", null);
		return this.addRaw(element).addEOL();
	}
	addQuote(text, cite) {
		const attrs = Object.assign({}, cite && { cite });
		const element = this.wrap("blockquote", text, attrs);
		return this.addRaw(element).addEOL();
	}
	addLink(text, href) {
		const element = this.wrap("a", text, { href });
		return this.addRaw(element).addEOL();
	}
};
const summary = new Summary();
require__builtin_child_process();
var import__builtin_events = __toESM(require__builtin_events(), 1);
const { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = import__builtin_fs.promises;
process.platform;
import__builtin_fs.constants.O_RDONLY;
require__builtin_timers();
process.platform;
import__builtin_events.EventEmitter;
import__builtin_events.EventEmitter;
import__builtin_os.default.platform();
import__builtin_os.default.arch();
var ExitCode;
(function(ExitCode) {
	ExitCode[ExitCode["Success"] = 0] = "Success";
	ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setSecret(secret) {
	issueCommand("add-mask", {}, secret);
}
function getInput(name, options) {
	const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
	if (options && options.required && !val) throw new Error(`Input required and not supplied: ${name}`);
	if (options && options.trimWhitespace === false) return val;
	return val.trim();
}
function getMultilineInput(name, options) {
	const inputs = getInput(name, options).split("\n").filter((x) => x !== "");
	if (options && options.trimWhitespace === false) return inputs;
	return inputs.map((input) => input.trim());
}
function setOutput(name, value) {
	if (process.env["GITHUB_OUTPUT"] || "") return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
	process.stdout.write(import__builtin_os.EOL);
	issueCommand("set-output", { name }, toCommandValue(value));
}
function error(message, properties = {}) {
	issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
	issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function notice(message, properties = {}) {
	issueCommand("notice", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
	process.stdout.write(message + import__builtin_os.EOL);
}
// src/action/inputs.ts
const ACTION_INPUTS = {
	"dry-run": {
		type: "string",
		choices: [
			"auto",
			"true",
			"false"
		],
		default: "auto",
		description: "Plan only; auto means true on pull request and merge queue events, where false is refused"
	},
	token: {
		type: "string",
		default: "${{ github.token }}",
		description: "The token for pushing, publishing and commenting"
	},
	comment: {
		type: "boolean",
		default: true,
		description: "Keep the preview in a comment on the pull request"
	},
	resume: {
		type: "string",
		description: "The tag of a pushed release to finish, in place of making a new one"
	}
};
function readInputs() {
	const token = takeToken();
	const problems = [];
	const read = (name) => {
		const setting = ACTION_INPUTS[name];
		const text = getInput(name) || String(setting.default);
		const outcome = readValue(setting, text);
		if ("value" in outcome) return outcome.value;
		problems.push(error$1("bad-option", `"${text}" is not a valid ${name}.`, outcome.help));
	};
	const dryRun = read("dry-run");
	const comment = read("comment") === true;
	const inputOf = (name, { type }) => type === "list" ? getMultilineInput(name) : getInput(name);
	const options = Object.fromEntries(Object.entries(OPTIONS).map(([name, option]) => [name, inputOf(name, option)]));
	try {
		readOptions(options);
	} catch (thrown) {
		problems.push(...problemsOf(thrown));
	}
	return {
		options,
		resume: getInput("resume") || void 0,
		dryRun: dryRun === "auto" ? void 0 : dryRun !== "false",
		comment,
		token,
		problems
	};
}
function takeToken() {
	const token = getInput("token");
	delete process.env.INPUT_TOKEN;
	if (!token) return void 0;
	setSecret(token);
	return token;
}
// src/action/log.ts
const ANNOTATE = {
	error,
	warning,
	notice
};
function log(text) {
	info(withoutCommands(printableOutput(text)));
}
function mask(secret) {
	setSecret(secret);
}
function annotate({ level, code, message, help, file, line }) {
	ANNOTATE[level](withoutCommands(printableOutput(help ? `${message}\n${help}` : message)), {
		title: withoutCommands(printable(`nextcut: ${code}`)),
		file: file && withoutCommands(printable(file)),
		startLine: line
	});
}
function annotateResult(result, failed) {
	if (failed && !result.problems.some(isError)) annotate({
		level: "error",
		code: result.status,
		message: headline(result)
	});
	for (const problem of worstFirst(result.problems)) annotate(failed ? problem : asWarning(problem));
}
// src/action/outputs.ts
const NOTES_LIMIT = 125e3;
const JSON_LIMIT = 3e5;
function setOutputs(result, env) {
	for (const [name, value] of Object.entries(outputsOf(result))) setOutput(name, value);
	const notes = result.releases[0]?.notes;
	setOutput("notes-file", notes === void 0 ? "" : writeNotes(notes, env));
}
function outputsOf(result) {
	const [release] = result.releases;
	const [, major = "", minor = "", patch = ""] = /^v?(\d+)(?:[._-](\d+))?(?:[._-](\d+))?/.exec(release?.version ?? "") ?? [];
	return {
		status: result.status,
		released: String(result.status === "released" || result.status === "resumed"),
		version: release?.version ?? "",
		"previous-version": (release ?? result.unchanged[0])?.previous ?? "",
		tag: release && !release.snapshot ? release.tag : "",
		"image-tags": release?.imageTags?.join("\n") ?? "",
		major,
		minor,
		patch,
		prerelease: release ? String(release.prerelease) : "",
		notes: clipLines(release?.notes ?? "", NOTES_LIMIT, "The notes are cut short here."),
		sha: release?.sha ?? "",
		url: release?.url ?? "",
		json: fittedJson(result)
	};
}
function writeNotes(notes, env) {
	const file = (0, import__builtin_path.join)((0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)(env.RUNNER_TEMP || (0, import__builtin_os.tmpdir)(), "nextcut-")), "notes.md");
	(0, import__builtin_fs.writeFileSync)(file, notes);
	return file;
}
function fittedJson(result) {
	const whole = jsonText(result);
	if (whole.length <= JSON_LIMIT) return whole;
	const withoutDiffs = (release) => release.files.map(({ path }) => ({
		path,
		diff: ""
	}));
	const shortened = (lost, blanks, problems = result.problems) => {
		const releases = result.releases.map((release) => ({
			...release,
			files: withoutDiffs(release),
			...blanks
		}));
		const note = notice$1("output-shortened", `To fit in an output, this result leaves out ${lost}.`);
		return jsonText({
			...result,
			releases,
			problems: [...problems, note]
		});
	};
	for (const json of [shortened("the diffs", {}), shortened("the diffs and notes", { notes: "" })]) if (json.length <= JSON_LIMIT) return json;
	return shortened("the files, notes, reasons and long problems", {
		files: [],
		notes: "",
		reasons: []
	}, result.problems.slice(0, 50).map((each) => ({
		...each,
		message: each.message.slice(0, 500)
	})));
}
// src/report/fit.ts
const GAP = "\n\n";
const BY_IMPORTANCE = [
	"text",
	"notes",
	"details"
];
function sizeOf(markdown) {
	return Buffer.byteLength(markdown) + 2;
}
function fit(blocks, limit, footer) {
	const whole = blocks.map(({ markdown }) => markdown).join(GAP);
	if (sizeOf(whole) <= limit) return `${whole}\n`;
	const kept = new Map();
	let room = limit - sizeOf(footer);
	for (const kind of BY_IMPORTANCE) {
		const group = blocks.filter((block) => block.kind === kind);
		if (kind === "notes") group.sort((a, b) => a.markdown.length - b.markdown.length);
		for (const [index, block] of group.entries()) {
			const markdown = kind === "notes" ? firstLines(block.markdown, room / (group.length - index)) : block.markdown;
			if (!markdown || sizeOf(markdown) > room) continue;
			kept.set(block, markdown);
			room -= sizeOf(markdown);
		}
	}
	return `${[...blocks.flatMap((block) => kept.get(block) ?? []), footer].join(GAP)}\n`;
}
function firstLines(markdown, room) {
	if (sizeOf(markdown) <= room) return markdown;
	const bytes = Buffer.from(markdown).subarray(0, Math.max(0, room - 2));
	return bytes.toString("utf8", 0, Math.max(0, bytes.lastIndexOf("\n")));
}
// src/report/markdown-text.ts
const LINE_LIMIT = 4e3;
const JOINER = "⁠";
const MENTION = /(?<![a-z\d])@|&(?=#0{0,7}64;|#x0{0,6}40;|commat;)/gi;
const ISSUE_NUMBER = /(?<!&)#(?=\d)/g;
const HTML_TAG = /<(?!https?:\/\/)(?=[a-z/!?])/gi;
const ADDRESS = /https?:\/\/[^\s<>()[\]`]*/gi;
const ISSUE_ADDRESS = /^https:\/\/github\.com(?=\/[^/]+\/[^/]+\/(?:issues|pull)\/\d)/;
function quiet(text) {
	return text.replace(ADDRESS, (address) => address.replaceAll("@", "%40").replace(ISSUE_ADDRESS, "https://redirect.github.com")).replace(MENTION, `$&${JOINER}`).replace(ISSUE_NUMBER, `#${JOINER}`);
}
function oneLine(text) {
	return clipLines(printable(text), LINE_LIMIT, "…").replace("\n\n", "");
}
function escaped(text) {
	return quiet(oneLine(text).trim()).replace(/[\\`*_[\]<>&|~#$]/g, "\\$&").replace(/^[-+]/, "\\$&").replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2");
}
function backticksAround(text, least) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(least, longest + 1));
}
function codeSpan(text) {
	const ticks = backticksAround(text, 1);
	const padding = ticks.length > 1 ? " " : "";
	return `${ticks}${padding}${oneLine(text)}${padding}${ticks}`;
}
function fenced(text, language) {
	const fence = backticksAround(text, 3);
	return [
		`${fence}${language}`,
		...printableLines(text.trimEnd()),
		fence
	].join("\n");
}
function htmlCode(text) {
	return `<code>${printable(text).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)}</code>`;
}
function folded(summary, body) {
	return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function link(text, url) {
	const target = printable(url).replace(/[\s<>\\]/g, encodeURIComponent);
	return `[${escaped(text)}](<${target}>)`;
}
function quoted(markdown) {
	return printableLines(markdown.trimEnd()).map((line) => `> ${quiet(line).replace(HTML_TAG, `<${JOINER}`)}`).join("\n");
}
// src/report/markdown.ts
const ALERTS = {
	error: "CAUTION",
	warning: "WARNING",
	notice: "NOTE"
};
function markdownReport(result, { limit, runKind, runUrl }) {
	const { releases } = result;
	const diffs = releases.flatMap(({ files }) => files).map(foldedDiff);
	const followUpDiffs = releases.flatMap(({ followUp }) => followUp?.files ?? []).map(foldedDiff);
	const steps = result.steps.map((step, index) => `${index + 1}. ${escaped(step)}`).join("\n");
	const asides = result.problems.filter(({ level }) => level === "notice" && releases.length > 0);
	const asideText = asides.flatMap(problemParts).join("\n\n");
	const hasTable = releases.length > 1;
	const blocks = [
		...block(`## ${escaped(headline(result, runKind, hasTable ? count(releases.length, "package") : void 0))}`),
		...hasTable ? [] : releases.flatMap(why),
		...worstFirst(result.problems.filter((problem) => !asides.includes(problem))).flatMap(alert),
		...block(hasTable ? overview(releases) : "", "notes"),
		...releases.flatMap((release) => titled(titleFor("Notes", release, result), "notes", [release.notes.trim() && quoted(unindented(release.notes))])),
		...leftOut(result).flatMap(({ title, summary, items }) => titled(title, "details", [escaped(summary), items.map((item) => `- ${escaped(item)}`).join("\n")])),
		...titled("Changes", "details", diffs),
		...titled(FOLLOW_UP, "details", followUpDiffs),
		...block(steps || asideText ? "---" : ""),
		...block(steps && folded(stepsTitle(result.status), steps)),
		...block(asideText && folded(count(asides.length, "notice"), asideText))
	];
	const log = "the run's log";
	return fit(blocks, limit, `_Shortened to fit. The rest is in ${runUrl ? link(log, runUrl) : log}._`);
}
function block(markdown, kind = "text") {
	return markdown ? [{
		kind,
		markdown
	}] : [];
}
function titled(title, kind, parts) {
	const body = parts.flatMap((part) => block(part, kind));
	return body.length > 0 ? [...block(`### ${escaped(title)}`), ...body] : [];
}
function why({ tag, sha, url, reasons, untagged }) {
	const facts = [sha && !untagged && `Tag ${codeSpan(tag)} is on commit ${codeSpan(sha.slice(0, 7))}.`, url && link("See it on GitHub", url)];
	const list = reasons.map((reason) => `- ${escaped(reason)}`);
	return [...block(facts.filter(Boolean).join(" ")), ...block(list.join("\n"))];
}
function overview(releases) {
	return [
		[
			"Package",
			"From",
			"To",
			"Why"
		],
		[
			"---",
			"---",
			"---",
			"---"
		],
		...releases.map(({ name, previous, version, url, reasons }) => [
			escaped(name),
			escaped(previous ?? ""),
			url ? link(version, url) : `**${escaped(version)}**`,
			reasons.map(escaped).join(" ")
		])
	].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
function foldedDiff({ path, diff }) {
	const hunks = diff.slice(Math.max(0, diff.indexOf("\n@@")));
	const [added, removed] = [/^\+/gm, /^-/gm].map((sign) => hunks.match(sign)?.length ?? 0);
	return folded(`${htmlCode(path)} +${added ?? 0} −${removed ?? 0}`, fenced(diff, "diff"));
}
function problemParts(problem) {
	const linesOf = (text = "") => text.trim().split(/\r?\n/);
	const [message = "", ...moreMessage] = linesOf(problem.message);
	const [help = "", ...moreHelp] = linesOf(problem.help);
	const place = placeOf(problem);
	const origin = `${codeSpan(problem.code)}${place ? ` in ${codeSpan(place)}` : ""}`;
	const words = [
		`**${escaped(message)}**`,
		escaped(help),
		origin
	];
	const listings = [moreMessage, moreHelp].filter((lines) => lines.length > 0);
	return [words.filter(Boolean).join("<br>"), ...listings.map((lines) => fenced(lines.join("\n"), "text"))];
}
function alert(problem) {
	const [words, ...listings] = problemParts(problem);
	return [...block(`> [!${ALERTS[problem.level]}]\n> ${words}`), ...listings.flatMap((each) => block(each, "details"))];
}
// src/action/pages.ts
const SUMMARY_LIMIT = 1e6;
async function writeSummary(result, runKind, env) {
	if (!env.GITHUB_STEP_SUMMARY) return;
	await summary.addRaw(markdownReport(result, {
		limit: SUMMARY_LIMIT,
		runKind,
		runUrl: runUrl(env)
	})).write();
}
async function writeComment(result, pullNumber, request) {
	const { env, token, signal, reporter } = request;
	const unposted = (why, help) => [notice$1("comment-refused", `The preview is in the job summary only, as ${why}.`, `${help}, or set comment: false.`)];
	try {
		const repository = repositoryFromEnv(env);
		if (!repository) return unposted("the repository is not known", "Set GITHUB_REPOSITORY");
		if (!token) return unposted("there is no token to comment with", "Give the token input");
		const marker = markerFor(request);
		const text = markdownReport(result, {
			limit: COMMENT_LIMIT - marker.length - 1,
			runKind: "pull-request",
			runUrl: runUrl(env)
		});
		const api = await connect(repository, token, {
			signal,
			onWait: (wait) => reporter.progress(wait)
		});
		await api.retrying(() => keepComment(api, pullNumber, marker, text));
		return [];
	} catch (thrown) {
		if (thrown instanceof GitHubError && (thrown.status === 403 || thrown.status === 404)) return unposted("GitHub refused the comment", "That is usual for forks and Dependabot. Otherwise give the job pull-requests: write");
		const message = `The preview comment could not be written: ${messageOf(thrown)}`;
		return [warning$1("comment-failed", message, "Read the preview in the job summary, or run the job again.")];
	}
}
function markerFor({ cwd, options }) {
	return `<!-- nextcut preview: ${((0, import__builtin_path.relative)(cwd, (0, import__builtin_path.resolve)(cwd, String(options["working-directory"] ?? ""))) || ".").split(import__builtin_path.sep).map(encodeURIComponent).join("/")} -->`;
}
function runUrl({ GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: run }) {
	return server && repository && run ? `${server}/${repository}/actions/runs/${run}` : void 0;
}
// src/action/run.ts
async function runAction() {
	const { options, token, dryRun, comment, resume: tag, problems } = readInputs();
	const { env } = process;
	const event = readEvent(env);
	const runKind = event?.isPreview ? "pull-request" : "dry-run";
	let printed;
	const planned = (result) => {
		printed = result;
		log(terminalReport(result, plain, "release"));
	};
	const reporter = {
		progress: (text) => log(`${text}...`),
		log,
		planned,
		mask
	};
	const request = {
		options,
		cwd: process.cwd(),
		env,
		token,
		reporter,
		signal: interruption()
	};
	const isDryRun = dryRun ?? (event?.isPreview === true && !options.snapshot);
	const run = () => tag ? resume(request, tag, isDryRun) : (isDryRun ? plan : release)(request);
	let result = problems.length > 0 ? refused(problems) : await run();
	const code = exitCode(result, event?.name);
	if (comment && event?.pullRequest && !request.signal?.aborted) {
		const commentProblems = await writeComment(result, event.pullRequest.number, request);
		result = {
			...result,
			problems: [...result.problems, ...commentProblems]
		};
	}
	log(printed ? terminalOutcome(result, printed, plain) : terminalReport(result, plain, runKind));
	annotateResult(result, code !== 0);
	await attempt("outputs", () => setOutputs(result, env));
	await attempt("job summary", () => writeSummary(result, runKind, env));
	return code;
}
async function attempt(what, write) {
	try {
		await write();
	} catch (thrown) {
		annotate(warning$1("report-failed", `The ${what} could not be written: ${messageOf(thrown)}`));
	}
}
// src/action/main.ts
await exitWhenFlushed(await runAction());
export {};
