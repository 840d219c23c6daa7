import { Ancestry, BUILD_PHASES, Draft, EditedFiles, GitHubError, NO_PUBLISHING, OPTIONS, OTHER_TOOLS, Outputs, PEP_440, PHASES as PHASES$1, PLACE_SETTINGS, PROPOSAL_BRANCH_PREFIX, PUBLISHERS, Plugins, ProblemError, Problems, PushInDoubt, RESERVED_COMMANDS, ROLES, ROOT_KEYS, RUN_PHASES, Remote, SKIP_MARKERS, STASHES, STEP_PHASES as STEP_PHASES$1, STYLE_NAMES, Source, SourceTree, TEST_COMMANDS, TIME_ZONE, TOOLS, Tree, WORKSPACE_KINDS, aboveReleases, addTo, adoptCommit, annotatedFields, applyEdits, asVersion, asWarning, askFor, atLeastAPatch, batched, behindRemote, blanks, build as build$9, bulletOf, bumpHints, bytesBefore, changedFiles, changelogFor, checkCapturingPattern, checkIsOwnBuild, checkPattern, checkPushRights, checkSigning, checkTip, clipLines, closure, codePageNamed, commands_exports, commitTitle, commitTree, commitsAhead, commitsOf, compareCores, concluded, configContext, configHome, consider, conventionsOf, count, countOn, decide, decideVersion, decimalScheme, decisionFor, declaredBy, decode, deepenUntil, defineBundle, definePlugin, descendantsOf, developmentSuffixOf, developmentVersion, diffLines, diffTexts, differingFiles, digest, digestOfFile, draftNext, ecosystemOf, emptyJournal, entriesFor, error, escapeRegExp, exactVersion, excludedBy, expandCodes, fail, fastForward, fieldAt, filesLeft, filtered, findAssets, findChangelogs, findDefaultBranch, findMain, findMembers, findRuleFile, findTools, followUpMessage, formatDate, fromStrftime, globMatcher, graphqlUrlOf, guard, headerText, highestBump, historyContext, historyOf, homeOf, inScratchFolder, indent as indent$1, inlineMarkdown, insideRoot, isAncestor, isAnnotated, isAtOrJustAfter, isError, isFollowUp, isGivenUp, isLink, isOnDefaultBranch, isPattern as isPattern$1, isPlaceholder, isReleasable, isSameContent, isSameVersion, isShallow, isStash, isUsageError, isWrittenAlike, items, joinLines, joinsCommit, journalPath, keyIn, landingOf as landingOf$1, lineAt, lineOf as lineOf$1, listed as listed$1, listsOtherVersions, livingChangelog, loadBuiltIn, locate, locateChangelog, maintenanceLine, matchesAny, mentionsOf, mergedCommits, messageOf, modify, nearest, newLine, newestEntryOf, next, nextVersion, notesBump, notice, openCheckoutFor, overtaken, ownWords, ownerIn, packingSteps, paragraphs, parseInstant, parseNote, patternList, perOwner, placeOf, planEdits, planNext, planOf, planPublishing, planSteps, planUpToLanding, planVersionEdits, printable, printableOutput, problemLines, problemsOf, profileUrl, proposalMessage, pushProblem, readChangedLines, readChangelog, readChanges, readCommits as readCommits$3, readCommitted, readConfig as readConfig$1, readGraph, readHeader, readIfFile, readIni, readJournal, readJson, readLog, readManifest, readNotes, readObjects, readOptions, readPending, readProposal, readRecord, readStashes, readStatus, readTags, readValue, readValues, readVersion, readerFor, readiesRelease, recordOf, refuseFailure, refused, releaseContext, releaseDiffs, releaseOf, renderNotes, reopened, replaceSpans, replayCommit, replayText, replayTree, repositoryAt, require__builtin_buffer, require__builtin_child_process, require__builtin_crypto, require__builtin_fs, require__builtin_module, require__builtin_os, require__builtin_path, require__builtin_url, require__builtin_util, require__builtin_vm, require_compare, require_consumers, require_inc, require_lt, require_parse as require_parse$1, require_picomatch as require_picomatch$1, require_promises as require_promises$1, require_promises$1 as require_promises, require_re, require_satisfies, require_semver, require_utils, require_valid, revertedCommits, saysRelease, schemaFor, scratchFolder, settingIn, showRawBytes, showsAllSince, snapshotVersion, sourcesOf, startsDevelopment, subjectOf, suggest, survey, switchTo, tagOnly, tagReader, tagsOf, threeNumbersOf, unchangedIn, unlessBroken, unlessBrokenAsync, unlessMissing, unlessStuck, unpushed, untrustedEvent, usesConventionalCommits, warning, withMembersAt, withNotes, withoutCredentials, withoutMistakes, withoutPullNumber, withoutTokens, writeNotes, writeTree } from "./core.js";
import { __commonJSMin, __exportAll, __toESM } from "./rolldown-runtime.js";
import { PERL_LICENSES, noticeOf, perlLicense } from "./manifests.js";
// src/github/comments.ts
var import__builtin_module = require__builtin_module();
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import__builtin_child_process = __toESM(require__builtin_child_process(), 1);
var import_promises$1 = require_promises();
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
var import__builtin_util = require__builtin_util();
var import__builtin_url = require__builtin_url();
const COMMENT_LIMIT = 65536;
async function keepComment(api, pullNumber, marker, text) {
	const body = `${marker}\n${text}`;
	const pull = { issue_number: pullNumber };
	const own = await findOwn(api, (await api.list("GET /repos/{owner}/{repo}/issues/{issue_number}/comments", pull)).filter((comment) => comment.body?.startsWith(marker)));
	if (!own) await api.request("POST /repos/{owner}/{repo}/issues/{issue_number}/comments", {
		...pull,
		body
	});
	else if (own.body?.replaceAll("\r\n", "\n").trim() !== body.trim()) await api.request("PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}", {
		comment_id: own.id,
		body
	});
}
async function findOwn(api, comments) {
	if (comments.length === 0) return void 0;
	const login = await ownLogin(api);
	return comments.find(({ user }) => login === void 0 ? user?.type === "Bot" : user?.login === login);
}
async function ownLogin(api) {
	try {
		return (await api.request("GET /user")).login;
	} catch (thrown) {
		if (thrown instanceof GitHubError && thrown.status === 403) return void 0;
		throw thrown;
	}
}
// node_modules/isexe/windows.js
var require_windows = __commonJSMin(((exports, module) => {
	module.exports = isexe;
	isexe.sync = sync;
	var fs = require__builtin_fs();
	function checkPathExt(path, options) {
		var pathext = options.pathExt !== void 0 ? options.pathExt : process.env.PATHEXT;
		if (!pathext) return true;
		pathext = pathext.split(";");
		if (pathext.indexOf("") !== -1) return true;
		for (var i = 0; i < pathext.length; i++) {
			var p = pathext[i].toLowerCase();
			if (p && path.substr(-p.length).toLowerCase() === p) return true;
		}
		return false;
	}
	function checkStat(stat, path, options) {
		if (!stat.isSymbolicLink() && !stat.isFile()) return false;
		return checkPathExt(path, options);
	}
	function isexe(path, options, cb) {
		fs.stat(path, function(er, stat) {
			cb(er, er ? false : checkStat(stat, path, options));
		});
	}
	function sync(path, options) {
		return checkStat(fs.statSync(path), path, options);
	}
}));
// node_modules/isexe/mode.js
var require_mode = __commonJSMin(((exports, module) => {
	module.exports = isexe;
	isexe.sync = sync;
	var fs = require__builtin_fs();
	function isexe(path, options, cb) {
		fs.stat(path, function(er, stat) {
			cb(er, er ? false : checkStat(stat, options));
		});
	}
	function sync(path, options) {
		return checkStat(fs.statSync(path), options);
	}
	function checkStat(stat, options) {
		return stat.isFile() && checkMode(stat, options);
	}
	function checkMode(stat, options) {
		var mod = stat.mode;
		var uid = stat.uid;
		var gid = stat.gid;
		var myUid = options.uid !== void 0 ? options.uid : process.getuid && process.getuid();
		var myGid = options.gid !== void 0 ? options.gid : process.getgid && process.getgid();
		var u = parseInt("100", 8);
		var g = parseInt("010", 8);
		return mod & parseInt("001", 8) || mod & g && gid === myGid || mod & u && uid === myUid || mod & 72 && myUid === 0;
	}
}));
// node_modules/isexe/index.js
var require_isexe = __commonJSMin(((exports, module) => {
	require__builtin_fs();
	var core;
	if (process.platform === "win32" || global.TESTING_WINDOWS) core = require_windows();
	else core = require_mode();
	module.exports = isexe;
	isexe.sync = sync;
	function isexe(path, options, cb) {
		if (typeof options === "function") {
			cb = options;
			options = {};
		}
		if (!cb) {
			if (typeof Promise !== "function") throw new TypeError("callback not provided");
			return new Promise(function(resolve, reject) {
				isexe(path, options || {}, function(er, is) {
					if (er) reject(er);
					else resolve(is);
				});
			});
		}
		core(path, options || {}, function(er, is) {
			if (er) {
				if (er.code === "EACCES" || options && options.ignoreErrors) {
					er = null;
					is = false;
				}
			}
			cb(er, is);
		});
	}
	function sync(path, options) {
		try {
			return core.sync(path, options || {});
		} catch (er) {
			if (options && options.ignoreErrors || er.code === "EACCES") return false;
			else throw er;
		}
	}
}));
// node_modules/which/which.js
var require_which = __commonJSMin(((exports, module) => {
	const isWindows = process.platform === "win32" || process.env.OSTYPE === "cygwin" || process.env.OSTYPE === "msys";
	const path = require__builtin_path();
	const COLON = isWindows ? ";" : ":";
	const isexe = require_isexe();
	const getNotFoundError = (cmd) => Object.assign(new Error(`not found: ${cmd}`), { code: "ENOENT" });
	const getPathInfo = (cmd, opt) => {
		const colon = opt.colon || COLON;
		const pathEnv = cmd.match(/\//) || isWindows && cmd.match(/\\/) ? [""] : [...isWindows ? [process.cwd()] : [], ...(opt.path || process.env.PATH || "").split(colon)];
		const pathExtExe = isWindows ? opt.pathExt || process.env.PATHEXT || ".EXE;.CMD;.BAT;.COM" : "";
		const pathExt = isWindows ? pathExtExe.split(colon) : [""];
		if (isWindows) {
			if (cmd.indexOf(".") !== -1 && pathExt[0] !== "") pathExt.unshift("");
		}
		return {
			pathEnv,
			pathExt,
			pathExtExe
		};
	};
	const which = (cmd, opt, cb) => {
		if (typeof opt === "function") {
			cb = opt;
			opt = {};
		}
		if (!opt) opt = {};
		const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
		const found = [];
		const step = (i) => new Promise((resolve, reject) => {
			if (i === pathEnv.length) return opt.all && found.length ? resolve(found) : reject(getNotFoundError(cmd));
			const ppRaw = pathEnv[i];
			const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
			const pCmd = path.join(pathPart, cmd);
			const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
			resolve(subStep(p, i, 0));
		});
		const subStep = (p, i, ii) => new Promise((resolve, reject) => {
			if (ii === pathExt.length) return resolve(step(i + 1));
			const ext = pathExt[ii];
			isexe(p + ext, { pathExt: pathExtExe }, (er, is) => {
				if (!er && is) {
					if (opt.all) found.push(p + ext);
					else return resolve(p + ext);
				}
				return resolve(subStep(p, i, ii + 1));
			});
		});
		return cb ? step(0).then((res) => cb(null, res), cb) : step(0);
	};
	const whichSync = (cmd, opt) => {
		opt = opt || {};
		const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt);
		const found = [];
		for (let i = 0; i < pathEnv.length; i++) {
			const ppRaw = pathEnv[i];
			const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw;
			const pCmd = path.join(pathPart, cmd);
			const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd : pCmd;
			for (let j = 0; j < pathExt.length; j++) {
				const cur = p + pathExt[j];
				try {
					if (isexe.sync(cur, { pathExt: pathExtExe })) {
						if (opt.all) found.push(cur);
						else return cur;
					}
				} catch (ex) {}
			}
		}
		if (opt.all && found.length) return found;
		if (opt.nothrow) return null;
		throw getNotFoundError(cmd);
	};
	module.exports = which;
	which.sync = whichSync;
}));
// node_modules/path-key/index.js
var require_path_key = __commonJSMin(((exports, module) => {
	const pathKey = (options = {}) => {
		const environment = options.env || process.env;
		if ((options.platform || process.platform) !== "win32") return "PATH";
		return Object.keys(environment).reverse().find((key) => key.toUpperCase() === "PATH") || "Path";
	};
	module.exports = pathKey;
	module.exports.default = pathKey;
}));
// node_modules/cross-spawn/lib/util/resolveCommand.js
var require_resolveCommand = __commonJSMin(((exports, module) => {
	const path = require__builtin_path();
	const which = require_which();
	const getPathKey = require_path_key();
	function getPathExt(env) {
		const key = Object.keys(env).find((name) => name.toUpperCase() === "PATHEXT");
		return key ? env[key] : void 0;
	}
	function resolveCommandAttempt(parsed, withoutPathExt) {
		const env = parsed.options.env || process.env;
		const cwd = process.cwd();
		const hasCustomCwd = parsed.options.cwd != null;
		const shouldSwitchCwd = hasCustomCwd && process.chdir !== void 0 && !process.chdir.disabled;
		if (shouldSwitchCwd) try {
			process.chdir(parsed.options.cwd);
		} catch (err) {}
		let resolved;
		try {
			resolved = which.sync(parsed.command, {
				path: env[getPathKey({ env })],
				pathExt: withoutPathExt ? path.delimiter : getPathExt(env)
			});
		} catch (e) {} finally {
			if (shouldSwitchCwd) process.chdir(cwd);
		}
		if (resolved) resolved = path.resolve(hasCustomCwd ? parsed.options.cwd : "", resolved);
		return resolved;
	}
	function resolveCommand(parsed) {
		return resolveCommandAttempt(parsed) || resolveCommandAttempt(parsed, true);
	}
	module.exports = resolveCommand;
}));
// node_modules/cross-spawn/lib/util/escape.js
var require_escape = __commonJSMin(((exports, module) => {
	const metaCharsRegExp = /([()\][!^"`<>&|;, *?])/g;
	const lineBreakRegExp = /[\r\n]/;
	function assertNoLineBreaks(arg) {
		if (lineBreakRegExp.test(arg)) throw new TypeError("The command and its arguments cannot contain line breaks when executed through cmd.exe");
	}
	function escapePercent(arg) {
		return arg.replace(/%/g, "%%cd:~,%");
	}
	function quoteArgument(arg, escapedQuote) {
		let quoted = "\"";
		let backslashes = 0;
		for (const char of arg) {
			if (char === "\\") {
				backslashes += 1;
				continue;
			}
			if (char === "\"") quoted += "\\".repeat(backslashes * 2) + escapedQuote;
			else quoted += "\\".repeat(backslashes) + char;
			backslashes = 0;
		}
		return `${quoted}${"\\".repeat(backslashes * 2)}"`;
	}
	function escapeCommand(arg) {
		assertNoLineBreaks(arg);
		return `"${escapePercent(arg)}"`;
	}
	function escapeArgument(arg) {
		arg = `${arg}`;
		assertNoLineBreaks(arg);
		arg = quoteArgument(arg, "\\\"");
		arg = escapePercent(arg.replace(metaCharsRegExp, "^$1"));
		return arg;
	}
	function escapeBatchCommand(arg) {
		assertNoLineBreaks(arg);
		return `"${escapePercent(arg)}"`;
	}
	function escapeBatchArgument(arg) {
		arg = `${arg}`;
		assertNoLineBreaks(arg);
		return escapePercent(quoteArgument(arg, "\"\""));
	}
	module.exports.command = escapeCommand;
	module.exports.argument = escapeArgument;
	module.exports.batchCommand = escapeBatchCommand;
	module.exports.batchArgument = escapeBatchArgument;
}));
// node_modules/shebang-regex/index.js
var require_shebang_regex = __commonJSMin(((exports, module) => {
	module.exports = /^#!(.*)/;
}));
// node_modules/shebang-command/index.js
var require_shebang_command = __commonJSMin(((exports, module) => {
	const shebangRegex = require_shebang_regex();
	module.exports = (string = "") => {
		const match = string.match(shebangRegex);
		if (!match) return null;
		const [path, argument] = match[0].replace(/#! ?/, "").split(" ");
		const binary = path.split("/").pop();
		if (binary === "env") return argument;
		return argument ? `${binary} ${argument}` : binary;
	};
}));
// node_modules/cross-spawn/lib/util/readShebang.js
var require_readShebang = __commonJSMin(((exports, module) => {
	const fs = require__builtin_fs();
	const shebangCommand = require_shebang_command();
	function readShebang(command) {
		const size = 150;
		const buffer = Buffer.alloc(size);
		let fd;
		try {
			fd = fs.openSync(command, "r");
			fs.readSync(fd, buffer, 0, size, 0);
		} catch (e) {} finally {
			if (fd !== void 0) try {
				fs.closeSync(fd);
			} catch (e) {}
		}
		return shebangCommand(buffer.toString());
	}
	module.exports = readShebang;
}));
// node_modules/cross-spawn/lib/parse.js
var require_parse = __commonJSMin(((exports, module) => {
	const path = require__builtin_path();
	const resolveCommand = require_resolveCommand();
	const escape = require_escape();
	const readShebang = require_readShebang();
	const isWin = process.platform === "win32";
	const isExecutableRegExp = /\.(?:com|exe)$/i;
	const isBatchFileRegExp = /\.(?:bat|cmd)$/i;
	const trailingDotsAndSpacesRegExp = /[.\s]+$/;
	function detectShebang(parsed) {
		parsed.file = resolveCommand(parsed);
		const shebang = parsed.file && readShebang(parsed.file);
		if (shebang) {
			parsed.args.unshift(parsed.file);
			parsed.command = shebang;
			return resolveCommand(parsed);
		}
		return parsed.file;
	}
	function isBatchFile(parsed, commandFile) {
		if (commandFile) return isBatchFileRegExp.test(commandFile.replace(trailingDotsAndSpacesRegExp, ""));
		const command = parsed.command.replace(trailingDotsAndSpacesRegExp, "");
		const file = command !== parsed.command ? resolveCommand(Object.assign({}, parsed, { command })) : null;
		return isBatchFileRegExp.test(file || command);
	}
	function parseNonShell(parsed) {
		if (!isWin) return parsed;
		parsed.command = parsed.command.replace(/"/g, "");
		const commandFile = detectShebang(parsed);
		const needsShell = !isExecutableRegExp.test(commandFile);
		if (parsed.options.forceShell || needsShell) {
			parsed.command = path.normalize(parsed.command);
			if (isBatchFile(parsed, commandFile)) {
				parsed.command = escape.batchCommand(commandFile ? path.normalize(commandFile) : parsed.command);
				parsed.args = parsed.args.map((arg) => escape.batchArgument(arg));
			} else {
				parsed.command = escape.command(parsed.command);
				parsed.args = parsed.args.map((arg) => escape.argument(arg));
			}
			parsed.args = [
				"/d",
				"/e:on",
				"/v:off",
				"/s",
				"/c",
				`"${[parsed.command].concat(parsed.args).join(" ")}"`
			];
			parsed.command = process.env.comspec || "cmd.exe";
			parsed.options.windowsVerbatimArguments = true;
		}
		return parsed;
	}
	function parse(command, args, options) {
		if (args && !Array.isArray(args)) {
			options = args;
			args = null;
		}
		args = args ? args.slice(0) : [];
		options = Object.assign({}, options);
		const parsed = {
			command,
			args,
			options,
			file: void 0,
			original: {
				command,
				args
			}
		};
		return options.shell ? parsed : parseNonShell(parsed);
	}
	module.exports = parse;
}));
// node_modules/cross-spawn/lib/enoent.js
var require_enoent = __commonJSMin(((exports, module) => {
	const isWin = process.platform === "win32";
	function notFoundError(original, syscall) {
		return Object.assign(new Error(`${syscall} ${original.command} ENOENT`), {
			code: "ENOENT",
			errno: "ENOENT",
			syscall: `${syscall} ${original.command}`,
			path: original.command,
			spawnargs: original.args
		});
	}
	function hookChildProcess(cp, parsed) {
		if (!isWin) return;
		const originalEmit = cp.emit;
		cp.emit = function(name, arg1) {
			if (name === "exit") {
				const err = verifyENOENT(arg1, parsed);
				if (err) return originalEmit.call(cp, "error", err);
			}
			return originalEmit.apply(cp, arguments);
		};
	}
	function verifyENOENT(status, parsed) {
		if (isWin && status === 1 && !parsed.file) return notFoundError(parsed.original, "spawn");
		return null;
	}
	function verifyENOENTSync(status, parsed) {
		if (isWin && status === 1 && !parsed.file) return notFoundError(parsed.original, "spawnSync");
		return null;
	}
	module.exports = {
		hookChildProcess,
		verifyENOENT,
		verifyENOENTSync,
		notFoundError
	};
}));
// src/common/command.ts
var import_cross_spawn = __toESM(__commonJSMin(((exports, module) => {
	const cp = require__builtin_child_process();
	const parse = require_parse();
	const enoent = require_enoent();
	function spawn(command, args, options) {
		const parsed = parse(command, args, options);
		const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);
		enoent.hookChildProcess(spawned, parsed);
		return spawned;
	}
	function spawnSync(command, args, options) {
		const parsed = parse(command, args, options);
		const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);
		result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);
		return result;
	}
	module.exports = spawn;
	module.exports.spawn = spawn;
	module.exports.sync = spawnSync;
	module.exports._parse = parse;
	module.exports._enoent = enoent;
}))(), 1);
const MOST_KEPT = 67108864;
const GRACE_IN_MS = 2e3;
function runCommand(command) {
	const { program, args, shell, cwd, env, signal, onLine } = command;
	signal?.throwIfAborted();
	const detached = process.platform !== "win32" && !process.stdin.isTTY;
	const stdio = command.interactive && process.stdin.isTTY ? [
		"inherit",
		2,
		2
	] : "pipe";
	const child = (0, import_cross_spawn.default)(program, [...args], {
		cwd,
		env,
		shell,
		detached,
		stdio,
		windowsHide: true
	});
	const output = {
		stdout: "",
		stderr: ""
	};
	const flushes = ["stdout", "stderr"].map((name) => {
		let partLine = "";
		child[name]?.setEncoding("utf8").on("data", (text) => {
			if (output[name].length < MOST_KEPT) output[name] += text;
			if (!onLine) return;
			const lines = text.split(/\r?\n/);
			lines[0] = partLine + (lines[0] ?? "");
			partLine = lines.pop() ?? "";
			lines.forEach((line) => onLine(line));
		});
		return () => partLine && onLine?.(partLine);
	});
	child.stdin?.on("error", () => void 0).end(command.input);
	function kill(how) {
		try {
			if (child.pid !== void 0) process.kill(detached ? -child.pid : child.pid, how);
		} catch {}
	}
	function stop() {
		kill("SIGTERM");
		setTimeout(() => kill("SIGKILL"), GRACE_IN_MS).unref();
	}
	signal?.addEventListener("abort", stop);
	child.on("exit", () => setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe?.destroy()), GRACE_IN_MS).unref());
	return new Promise((resolve, reject) => {
		child.on("error", (cause) => {
			if (cause.code === "ENOENT") resolve({
				code: 127,
				stdout: "",
				stderr: `${program} was not found.`
			});
			else reject(cause);
		});
		child.on("close", (code) => {
			signal?.removeEventListener("abort", stop);
			for (const flush of flushes) flush();
			if (signal?.aborted) reject(signal.reason);
			else resolve({
				code: code ?? 1,
				...output
			});
		});
	});
}
// src/library/options.ts
const NAMES$1 = new Map(Object.keys(OPTIONS).filter((name) => name !== "working-directory").map((name) => [name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()), name]));
const HELP = new Map([["dryRun", "Call plan() for a dry run."], ["workingDirectory", "Use cwd."]]);
function givenOptions(options, otherNames) {
	const helpFor = (key) => HELP.get(key) ?? suggest(key, [...NAMES$1.keys(), ...otherNames]);
	const problems = Object.keys(options).filter((key) => !NAMES$1.has(key)).map((key) => error("bad-option", `There is no option ${key}.`, helpFor(key)));
	if (problems.length > 0) throw new ProblemError(...problems);
	const values = options;
	return Object.fromEntries([...NAMES$1].map(([key, name]) => [name, withDateAsText(values[key])]));
}
function withDateAsText(value) {
	return import__builtin_util.types.isDate(value) && !Number.isNaN(Number(value)) ? value.toISOString() : value;
}
// node_modules/fdir/dist/index.mjs
var __require = (0, import__builtin_module.createRequire)(import.meta.url);
function cleanPath(path) {
	let normalized = (0, import__builtin_path.normalize)(path);
	if (normalized.length > 1 && normalized[normalized.length - 1] === import__builtin_path.sep) normalized = normalized.substring(0, normalized.length - 1);
	return normalized;
}
const SLASHES_REGEX = /[\\/]/g;
function convertSlashes(path, separator) {
	return path.replace(SLASHES_REGEX, separator);
}
const WINDOWS_ROOT_DIR_REGEX = /^[a-z]:[\\/]$/i;
function isRootDirectory(path) {
	return path === "/" || WINDOWS_ROOT_DIR_REGEX.test(path);
}
function normalizePath(path, options) {
	const { resolvePaths, normalizePath: normalizePath$1, pathSeparator } = options;
	const pathNeedsCleaning = process.platform === "win32" && path.includes("/") || path.startsWith(".");
	if (resolvePaths) path = (0, import__builtin_path.resolve)(path);
	if (normalizePath$1 || pathNeedsCleaning) path = cleanPath(path);
	if (path === ".") return "";
	return convertSlashes(path[path.length - 1] !== pathSeparator ? path + pathSeparator : path, pathSeparator);
}
function joinPathWithBasePath(filename, directoryPath) {
	return directoryPath + filename;
}
function joinPathWithRelativePath(root, options) {
	return function(filename, directoryPath) {
		if (directoryPath.startsWith(root)) return directoryPath.slice(root.length) + filename;
		else return convertSlashes((0, import__builtin_path.relative)(root, directoryPath), options.pathSeparator) + options.pathSeparator + filename;
	};
}
function joinPath(filename) {
	return filename;
}
function joinDirectoryPath(filename, directoryPath, separator) {
	return directoryPath + filename + separator;
}
function build$7(root, options) {
	const { relativePaths, includeBasePath } = options;
	return relativePaths && root ? joinPathWithRelativePath(root, options) : includeBasePath ? joinPathWithBasePath : joinPath;
}
function pushDirectoryWithRelativePath(root) {
	return function(directoryPath, paths) {
		paths.push(directoryPath.substring(root.length) || ".");
	};
}
function pushDirectoryFilterWithRelativePath(root) {
	return function(directoryPath, paths, filters) {
		const relativePath = directoryPath.substring(root.length) || ".";
		if (filters.every((filter) => filter(relativePath, true))) paths.push(relativePath);
	};
}
const pushDirectory = (directoryPath, paths) => {
	paths.push(directoryPath || ".");
};
const pushDirectoryFilter = (directoryPath, paths, filters) => {
	const path = directoryPath || ".";
	if (filters.every((filter) => filter(path, true))) paths.push(path);
};
const empty$2 = () => {};
function build$6(root, options) {
	const { includeDirs, filters, relativePaths } = options;
	if (!includeDirs) return empty$2;
	if (relativePaths) return filters && filters.length ? pushDirectoryFilterWithRelativePath(root) : pushDirectoryWithRelativePath(root);
	return filters && filters.length ? pushDirectoryFilter : pushDirectory;
}
const pushFileFilterAndCount = (filename, _paths, counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) counts.files++;
};
const pushFileFilter = (filename, paths, _counts, filters) => {
	if (filters.every((filter) => filter(filename, false))) paths.push(filename);
};
const pushFileCount = (_filename, _paths, counts, _filters) => {
	counts.files++;
};
const pushFile = (filename, paths) => {
	paths.push(filename);
};
const empty$1 = () => {};
function build$5(options) {
	const { excludeFiles, filters, onlyCounts } = options;
	if (excludeFiles) return empty$1;
	if (filters && filters.length) return onlyCounts ? pushFileFilterAndCount : pushFileFilter;
	else if (onlyCounts) return pushFileCount;
	else return pushFile;
}
const getArray = (paths) => {
	return paths;
};
const getArrayGroup = () => {
	return [""].slice(0, 0);
};
function build$4(options) {
	return options.group ? getArrayGroup : getArray;
}
const groupFiles = (groups, directory, files) => {
	groups.push({
		directory,
		files,
		dir: directory
	});
};
const empty = () => {};
function build$3(options) {
	return options.group ? groupFiles : empty;
}
const resolveSymlinksAsync = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	fs.realpath(path, (error, resolvedPath) => {
		if (error) return queue.dequeue(suppressErrors ? null : error, state);
		fs.stat(resolvedPath, (error$1, stat) => {
			if (error$1) return queue.dequeue(suppressErrors ? null : error$1, state);
			if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return queue.dequeue(null, state);
			callback$1(stat, resolvedPath);
			queue.dequeue(null, state);
		});
	});
};
const resolveSymlinks = function(path, state, callback$1) {
	const { queue, fs, options: { suppressErrors } } = state;
	queue.enqueue();
	try {
		const resolvedPath = fs.realpathSync(path);
		const stat = fs.statSync(resolvedPath);
		if (stat.isDirectory() && isRecursive(path, resolvedPath, state)) return;
		callback$1(stat, resolvedPath);
	} catch (e) {
		if (!suppressErrors) throw e;
	}
};
function build$2(options, isSynchronous) {
	if (!options.resolveSymlinks || options.excludeSymlinks) return null;
	return isSynchronous ? resolveSymlinks : resolveSymlinksAsync;
}
function isRecursive(path, resolved, state) {
	if (state.options.useRealPaths) return isRecursiveUsingRealPaths(resolved, state);
	let parent = (0, import__builtin_path.dirname)(path);
	let depth = 1;
	while (parent !== state.root && depth < 2) {
		const resolvedPath = state.symlinks.get(parent);
		if (!!resolvedPath && (resolvedPath === resolved || resolvedPath.startsWith(resolved) || resolved.startsWith(resolvedPath))) depth++;
		else parent = (0, import__builtin_path.dirname)(parent);
	}
	state.symlinks.set(path, resolved);
	return depth > 1;
}
function isRecursiveUsingRealPaths(resolved, state) {
	return state.visited.includes(resolved + state.options.pathSeparator);
}
const onlyCountsSync = (state) => {
	return state.counts;
};
const groupsSync = (state) => {
	return state.groups;
};
const defaultSync = (state) => {
	return state.paths;
};
const limitFilesSync = (state) => {
	return state.paths.slice(0, state.options.maxFiles);
};
const onlyCountsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.counts, state.options.suppressErrors);
	return null;
};
const defaultAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths, state.options.suppressErrors);
	return null;
};
const limitFilesAsync = (state, error, callback$1) => {
	report(error, callback$1, state.paths.slice(0, state.options.maxFiles), state.options.suppressErrors);
	return null;
};
const groupsAsync = (state, error, callback$1) => {
	report(error, callback$1, state.groups, state.options.suppressErrors);
	return null;
};
function report(error, callback$1, output, suppressErrors) {
	if (error && !suppressErrors) callback$1(error, output);
	else callback$1(null, output);
}
function build$1(options, isSynchronous) {
	const { onlyCounts, group, maxFiles } = options;
	if (onlyCounts) return isSynchronous ? onlyCountsSync : onlyCountsAsync;
	else if (group) return isSynchronous ? groupsSync : groupsAsync;
	else if (maxFiles) return isSynchronous ? limitFilesSync : limitFilesAsync;
	else return isSynchronous ? defaultSync : defaultAsync;
}
const readdirOpts = { withFileTypes: true };
const walkAsync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	state.queue.enqueue();
	if (currentDepth < 0) return state.queue.dequeue(null, state);
	const { fs } = state;
	state.visited.push(crawlPath);
	state.counts.directories++;
	fs.readdir(crawlPath || ".", readdirOpts, (error, entries = []) => {
		callback$1(entries, directoryPath, currentDepth);
		state.queue.dequeue(state.options.suppressErrors ? null : error, state);
	});
};
const walkSync = (state, crawlPath, directoryPath, currentDepth, callback$1) => {
	const { fs } = state;
	if (currentDepth < 0) return;
	state.visited.push(crawlPath);
	state.counts.directories++;
	let entries = [];
	try {
		entries = fs.readdirSync(crawlPath || ".", readdirOpts);
	} catch (e) {
		if (!state.options.suppressErrors) throw e;
	}
	callback$1(entries, directoryPath, currentDepth);
};
function build$8(isSynchronous) {
	return isSynchronous ? walkSync : walkAsync;
}
var Queue = class {
	count = 0;
	constructor(onQueueEmpty) {
		this.onQueueEmpty = onQueueEmpty;
	}
	enqueue() {
		this.count++;
		return this.count;
	}
	dequeue(error, output) {
		if (this.onQueueEmpty && (--this.count <= 0 || error)) {
			this.onQueueEmpty(error, output);
			if (error) {
				output.controller.abort();
				this.onQueueEmpty = void 0;
			}
		}
	}
};
var Counter = class {
	_files = 0;
	_directories = 0;
	set files(num) {
		this._files = num;
	}
	get files() {
		return this._files;
	}
	set directories(num) {
		this._directories = num;
	}
	get directories() {
		return this._directories;
	}
	get dirs() {
		return this._directories;
	}
};
var Aborter = class {
	aborted = false;
	abort() {
		this.aborted = true;
	}
};
var Walker = class {
	root;
	isSynchronous;
	state;
	joinPath;
	pushDirectory;
	pushFile;
	getArray;
	groupFiles;
	resolveSymlink;
	walkDirectory;
	callbackInvoker;
	constructor(root, options, callback$1) {
		this.isSynchronous = !callback$1;
		this.callbackInvoker = build$1(options, this.isSynchronous);
		this.root = normalizePath(root, options);
		this.state = {
			root: isRootDirectory(this.root) ? this.root : this.root.slice(0, -1),
			paths: [""].slice(0, 0),
			groups: [],
			counts: new Counter(),
			options,
			queue: new Queue((error, state) => this.callbackInvoker(state, error, callback$1)),
			symlinks: new Map(),
			visited: [""].slice(0, 0),
			controller: new Aborter(),
			fs: options.fs || import__builtin_fs
		};
		this.joinPath = build$7(this.root, options);
		this.pushDirectory = build$6(this.root, options);
		this.pushFile = build$5(options);
		this.getArray = build$4(options);
		this.groupFiles = build$3(options);
		this.resolveSymlink = build$2(options, this.isSynchronous);
		this.walkDirectory = build$8(this.isSynchronous);
	}
	start() {
		this.pushDirectory(this.root, this.state.paths, this.state.options.filters);
		this.walkDirectory(this.state, this.root, this.root, this.state.options.maxDepth, this.walk);
		return this.isSynchronous ? this.callbackInvoker(this.state, null) : null;
	}
	walk = (entries, directoryPath, depth) => {
		const { paths, options: { filters, resolveSymlinks: resolveSymlinks$1, excludeSymlinks, exclude, maxFiles, signal, useRealPaths, pathSeparator }, controller } = this.state;
		if (controller.aborted || signal && signal.aborted || maxFiles && paths.length > maxFiles) return;
		const files = this.getArray(this.state.paths);
		for (let i = 0; i < entries.length; ++i) {
			const entry = entries[i];
			if (entry.isFile() || entry.isSymbolicLink() && !resolveSymlinks$1 && !excludeSymlinks) {
				const filename = this.joinPath(entry.name, directoryPath);
				this.pushFile(filename, files, this.state.counts, filters);
			} else if (entry.isDirectory()) {
				let path = joinDirectoryPath(entry.name, directoryPath, this.state.options.pathSeparator);
				if (exclude && exclude(entry.name, path)) continue;
				this.pushDirectory(path, paths, filters);
				this.walkDirectory(this.state, path, path, depth - 1, this.walk);
			} else if (this.resolveSymlink && entry.isSymbolicLink()) {
				let path = joinPathWithBasePath(entry.name, directoryPath);
				this.resolveSymlink(path, this.state, (stat, resolvedPath) => {
					if (stat.isDirectory()) {
						resolvedPath = normalizePath(resolvedPath, this.state.options);
						if (exclude && exclude(entry.name, useRealPaths ? resolvedPath : path + pathSeparator)) return;
						this.walkDirectory(this.state, resolvedPath, useRealPaths ? resolvedPath : path + pathSeparator, depth - 1, this.walk);
					} else {
						resolvedPath = useRealPaths ? resolvedPath : path;
						const filename = (0, import__builtin_path.basename)(resolvedPath);
						const directoryPath$1 = normalizePath((0, import__builtin_path.dirname)(resolvedPath), this.state.options);
						resolvedPath = this.joinPath(filename, directoryPath$1);
						this.pushFile(resolvedPath, files, this.state.counts, filters);
					}
				});
			}
		}
		this.groupFiles(this.state.groups, directoryPath, files);
	};
};
function promise(root, options) {
	return new Promise((resolve$1, reject) => {
		callback(root, options, (err, output) => {
			if (err) return reject(err);
			resolve$1(output);
		});
	});
}
function callback(root, options, callback$1) {
	new Walker(root, options, callback$1).start();
}
function sync(root, options) {
	return new Walker(root, options).start();
}
var APIBuilder = class {
	constructor(root, options) {
		this.root = root;
		this.options = options;
	}
	withPromise() {
		return promise(this.root, this.options);
	}
	withCallback(cb) {
		callback(this.root, this.options, cb);
	}
	sync() {
		return sync(this.root, this.options);
	}
};
let pm = null;
try {
	__require.resolve("picomatch");
	pm = __require("picomatch");
} catch {}
var Builder = class {
	globCache = {};
	options = {
		maxDepth: 1e400,
		suppressErrors: true,
		pathSeparator: import__builtin_path.sep,
		filters: []
	};
	globFunction;
	constructor(options) {
		this.options = {
			...this.options,
			...options
		};
		this.globFunction = this.options.globFunction;
	}
	group() {
		this.options.group = true;
		return this;
	}
	withPathSeparator(separator) {
		this.options.pathSeparator = separator;
		return this;
	}
	withBasePath() {
		this.options.includeBasePath = true;
		return this;
	}
	withRelativePaths() {
		this.options.relativePaths = true;
		return this;
	}
	withDirs() {
		this.options.includeDirs = true;
		return this;
	}
	withMaxDepth(depth) {
		this.options.maxDepth = depth;
		return this;
	}
	withMaxFiles(limit) {
		this.options.maxFiles = limit;
		return this;
	}
	withFullPaths() {
		this.options.resolvePaths = true;
		this.options.includeBasePath = true;
		return this;
	}
	withErrors() {
		this.options.suppressErrors = false;
		return this;
	}
	withSymlinks({ resolvePaths = true } = {}) {
		this.options.resolveSymlinks = true;
		this.options.useRealPaths = resolvePaths;
		return this.withFullPaths();
	}
	withAbortSignal(signal) {
		this.options.signal = signal;
		return this;
	}
	normalize() {
		this.options.normalizePath = true;
		return this;
	}
	filter(predicate) {
		this.options.filters.push(predicate);
		return this;
	}
	onlyDirs() {
		this.options.excludeFiles = true;
		this.options.includeDirs = true;
		return this;
	}
	exclude(predicate) {
		this.options.exclude = predicate;
		return this;
	}
	onlyCounts() {
		this.options.onlyCounts = true;
		return this;
	}
	crawl(root) {
		return new APIBuilder(root || ".", this.options);
	}
	withGlobFunction(fn) {
		this.globFunction = fn;
		return this;
	}
	crawlWithOptions(root, options) {
		this.options = {
			...this.options,
			...options
		};
		return new APIBuilder(root || ".", this.options);
	}
	glob(...patterns) {
		if (this.globFunction) return this.globWithOptions(patterns);
		return this.globWithOptions(patterns, ...[{ dot: true }]);
	}
	globWithOptions(patterns, ...options) {
		const globFn = this.globFunction || pm;
		if (!globFn) throw new Error("Please specify a glob function to use glob matching.");
		var isMatch = this.globCache[patterns.join("\0")];
		if (!isMatch) {
			isMatch = globFn(patterns, ...options);
			this.globCache[patterns.join("\0")] = isMatch;
		}
		this.options.filters.push((path) => isMatch(path));
		return this;
	}
};
// node_modules/picomatch/index.js
var require_picomatch = __commonJSMin(((exports, module) => {
	const pico = require_picomatch$1();
	const utils = require_utils();
	function picomatch(glob, options, returnState = false) {
		if (options && (options.windows === null || options.windows === void 0)) options = {
			...options,
			windows: utils.isWindows()
		};
		return pico(glob, options, returnState);
	}
	Object.assign(picomatch, pico);
	module.exports = picomatch;
}));
// node_modules/tinyglobby/dist/index.mjs
var dist_exports = __exportAll({
	escapePath: () => escapePath,
	glob: () => glob
});
var import_picomatch = __toESM(require_picomatch(), 1);
const isReadonlyArray = Array.isArray;
const BACKSLASHES = /\\/g;
const DRIVE_RELATIVE_PATH = /^[A-Za-z]:$/;
const isWin = process.platform === "win32";
const ONLY_PARENT_DIRECTORIES = /^(\/?\.\.)+$/;
function getPartialMatcher(patterns, options = {}) {
	const patternsCount = patterns.length;
	const patternsParts = Array(patternsCount);
	const matchers = Array(patternsCount);
	let i, j;
	for (i = 0; i < patternsCount; i++) {
		const parts = splitPattern(patterns[i]);
		patternsParts[i] = parts;
		const partsCount = parts.length;
		const partMatchers = Array(partsCount);
		for (j = 0; j < partsCount; j++) partMatchers[j] = (0, import_picomatch.default)(parts[j], options);
		matchers[i] = partMatchers;
	}
	return (input) => {
		const inputParts = input.split("/");
		if (inputParts[0] === ".." && ONLY_PARENT_DIRECTORIES.test(input)) return true;
		for (i = 0; i < patternsCount; i++) {
			const patternParts = patternsParts[i];
			const matcher = matchers[i];
			const inputPatternCount = inputParts.length;
			const minParts = Math.min(inputPatternCount, patternParts.length);
			j = 0;
			while (j < minParts) {
				const part = patternParts[j];
				if (part.includes("/")) return true;
				if (!matcher[j](inputParts[j])) break;
				if (!options.noglobstar && part === "**") return true;
				j++;
			}
			if (j === inputPatternCount) return true;
		}
		return false;
	};
}
const WIN32_ROOT_DIR = /^[A-Z]:\/$/i;
const isRoot = isWin ? (p) => WIN32_ROOT_DIR.test(p) : (p) => p === "/";
function buildFormat(cwd, root, absolute) {
	if (cwd === root || root.startsWith(`${cwd}/`)) {
		if (absolute) {
			const start = cwd.length + +!isRoot(cwd);
			return (p, isDir) => p.slice(start, isDir ? -1 : void 0) || ".";
		}
		const prefix = root.slice(cwd.length + 1);
		if (prefix) return (p, isDir) => {
			if (p === ".") return prefix;
			const result = `${prefix}/${p}`;
			return isDir ? result.slice(0, -1) : result;
		};
		return (p, isDir) => isDir && p !== "." ? p.slice(0, -1) : p;
	}
	if (absolute) return (p) => import__builtin_path.posix.relative(cwd, p) || ".";
	return (p) => import__builtin_path.posix.relative(cwd, `${root}/${p}`) || ".";
}
function buildRelative(cwd, root) {
	if (root.startsWith(`${cwd}/`)) {
		const prefix = root.slice(cwd.length + 1);
		return (p) => `${prefix}/${p}`;
	}
	return (p) => {
		const result = import__builtin_path.posix.relative(cwd, `${root}/${p}`);
		return p[p.length - 1] === "/" && result !== "" ? `${result}/` : result || ".";
	};
}
function ensureNonDriveRelativePath(path) {
	return path.replace(DRIVE_RELATIVE_PATH, (match) => `${match}/`);
}
const splitPatternOptions = { parts: true };
function splitPattern(path) {
	var _result$parts;
	const result = import_picomatch.default.scan(path, splitPatternOptions);
	return ((_result$parts = result.parts) === null || _result$parts === void 0 ? void 0 : _result$parts.length) ? result.parts : [path];
}
const POSIX_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}*?|]|^!|[!+@](?=\()|\\(?![()[\]{}!*+?@|]))/g;
const WIN32_UNESCAPED_GLOB_SYMBOLS = /(?<!\\)([()[\]{}]|^!|[!+@](?=\())/g;
const escapePosixPath = (path) => path.replace(POSIX_UNESCAPED_GLOB_SYMBOLS, "\\$&");
const escapeWin32Path = (path) => path.replace(WIN32_UNESCAPED_GLOB_SYMBOLS, "\\$&");
const escapePath = isWin ? escapeWin32Path : escapePosixPath;
function isDynamicPattern(pattern, options) {
	if ((options === null || options === void 0 ? void 0 : options.caseSensitiveMatch) === false) return true;
	const scan = import_picomatch.default.scan(pattern);
	return scan.isGlob || scan.negated;
}
function log(...tasks) {
	console.log(`[tinyglobby ${new Date().toLocaleTimeString("es")}]`, ...tasks);
}
function ensureStringArray(value) {
	return typeof value === "string" ? [value] : value !== null && value !== void 0 ? value : [];
}
const PARENT_DIRECTORY = /^(\/?\.\.)+/;
const ESCAPING_BACKSLASHES = /\\(?=[()[\]{}!*+?@|])/g;
function normalizePattern(pattern, opts, props, isIgnore) {
	var _PARENT_DIRECTORY$exe;
	const cwd = opts.cwd;
	let result = pattern;
	if (pattern[pattern.length - 1] === "/") result = pattern.slice(0, -1);
	if (result[result.length - 1] !== "*" && opts.expandDirectories) result += "/**";
	const escapedCwd = escapePath(cwd);
	result = (0, import__builtin_path.isAbsolute)(result.replace(ESCAPING_BACKSLASHES, "")) ? import__builtin_path.posix.relative(escapedCwd, result) : import__builtin_path.posix.normalize(result);
	const parentDir = (_PARENT_DIRECTORY$exe = PARENT_DIRECTORY.exec(result)) === null || _PARENT_DIRECTORY$exe === void 0 ? void 0 : _PARENT_DIRECTORY$exe[0];
	const parts = splitPattern(result);
	if (parentDir) {
		const n = (parentDir.length + 1) / 3;
		let i = 0;
		const cwdParts = escapedCwd.split("/");
		while (i < n && parts[i + n] === cwdParts[cwdParts.length + i - n]) {
			result = result.slice(0, (n - i - 1) * 3) + result.slice((n - i) * 3 + parts[i + n].length + 1) || ".";
			i++;
		}
		const potentialRoot = import__builtin_path.posix.join(cwd, parentDir.slice(i * 3));
		if (potentialRoot[0] !== "." && props.root.length > potentialRoot.length) {
			props.root = ensureNonDriveRelativePath(potentialRoot);
			props.depthOffset = -n + i;
		}
	}
	if (!isIgnore && props.depthOffset >= 0) {
		var _props$commonPath;
		(_props$commonPath = props.commonPath) !== null && _props$commonPath !== void 0 || (props.commonPath = parts);
		const newCommonPath = [];
		const length = Math.min(props.commonPath.length, parts.length);
		for (let i = 0; i < length; i++) {
			const part = parts[i];
			if (part === "**" && !parts[i + 1]) {
				newCommonPath.pop();
				break;
			}
			if (i === parts.length - 1 || part !== props.commonPath[i] || isDynamicPattern(part)) break;
			newCommonPath.push(part);
		}
		props.depthOffset = newCommonPath.length;
		props.commonPath = newCommonPath;
		props.root = ensureNonDriveRelativePath(newCommonPath.length > 0 ? import__builtin_path.posix.join(cwd, ...newCommonPath) : cwd);
	}
	return result;
}
function processPatterns(options, patterns, props) {
	const matchPatterns = [];
	const ignorePatterns = [];
	for (const pattern of options.ignore) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") ignorePatterns.push(normalizePattern(pattern, options, props, true));
	}
	for (const pattern of patterns) {
		if (!pattern) continue;
		if (pattern[0] !== "!" || pattern[1] === "(") matchPatterns.push(normalizePattern(pattern, options, props, false));
		else if (pattern[1] !== "!" || pattern[2] === "(") ignorePatterns.push(normalizePattern(pattern.slice(1), options, props, true));
	}
	return {
		match: matchPatterns,
		ignore: ignorePatterns
	};
}
function buildCrawler(options, patterns) {
	const cwd = options.cwd;
	const props = {
		root: cwd,
		depthOffset: 0
	};
	const processed = processPatterns(options, patterns, props);
	if (options.debug) log("internal processing patterns:", processed);
	const { absolute, caseSensitiveMatch, debug, dot, followSymbolicLinks, onlyDirectories } = options;
	const root = props.root.replace(BACKSLASHES, "");
	const matchOptions = {
		dot,
		nobrace: options.braceExpansion === false,
		nocase: !caseSensitiveMatch,
		noextglob: options.extglob === false,
		noglobstar: options.globstar === false,
		posix: true
	};
	const matcher = (0, import_picomatch.default)(processed.match, matchOptions);
	const ignore = (0, import_picomatch.default)(processed.ignore, matchOptions);
	const partialMatcher = getPartialMatcher(processed.match, matchOptions);
	const format = buildFormat(cwd, root, absolute);
	const excludeFormatter = absolute ? format : buildFormat(cwd, root, true);
	const excludePredicate = (_, p) => {
		const relativePath = excludeFormatter(p, true);
		return relativePath !== "." && !partialMatcher(relativePath) || ignore(relativePath);
	};
	let maxDepth;
	if (options.deep !== void 0) maxDepth = Math.round(options.deep - props.depthOffset);
	const crawler = new Builder({
		filters: [debug ? (p, isDirectory) => {
			const path = format(p, isDirectory);
			const matches = matcher(path) && !ignore(path);
			if (matches) log(`matched ${path}`);
			return matches;
		} : (p, isDirectory) => {
			const path = format(p, isDirectory);
			return matcher(path) && !ignore(path);
		}],
		exclude: debug ? (_, p) => {
			const skipped = excludePredicate(_, p);
			log(`${skipped ? "skipped" : "crawling"} ${p}`);
			return skipped;
		} : excludePredicate,
		fs: options.fs,
		pathSeparator: "/",
		relativePaths: !absolute,
		resolvePaths: absolute,
		includeBasePath: absolute,
		resolveSymlinks: followSymbolicLinks,
		excludeSymlinks: !followSymbolicLinks,
		excludeFiles: onlyDirectories,
		includeDirs: onlyDirectories || !options.onlyFiles,
		maxDepth,
		signal: options.signal
	}).crawl(root);
	if (options.debug) log("internal properties:", {
		...props,
		root
	});
	return [crawler, cwd !== root && !absolute && buildRelative(cwd, root)];
}
function formatPaths(paths, mapper) {
	if (mapper) for (let i = paths.length - 1; i >= 0; i--) paths[i] = mapper(paths[i]);
	return paths;
}
const defaultOptions = {
	caseSensitiveMatch: true,
	debug: !!process.env.TINYGLOBBY_DEBUG,
	expandDirectories: true,
	followSymbolicLinks: true,
	onlyFiles: true
};
function getOptions(options) {
	const opts = Object.assign({}, options);
	for (const key in defaultOptions) if (opts[key] === void 0) Object.assign(opts, { [key]: defaultOptions[key] });
	opts.cwd = (opts.cwd instanceof URL ? (0, import__builtin_url.fileURLToPath)(opts.cwd) : (0, import__builtin_path.resolve)(opts.cwd || process.cwd())).replace(BACKSLASHES, "/");
	opts.ignore = ensureStringArray(opts.ignore);
	opts.fs && (opts.fs = {
		readdir: opts.fs.readdir || import__builtin_fs.readdir,
		readdirSync: opts.fs.readdirSync || import__builtin_fs.readdirSync,
		realpath: opts.fs.realpath || import__builtin_fs.realpath,
		realpathSync: opts.fs.realpathSync || import__builtin_fs.realpathSync,
		stat: opts.fs.stat || import__builtin_fs.stat,
		statSync: opts.fs.statSync || import__builtin_fs.statSync
	});
	if (opts.debug) log("globbing with options:", opts);
	return opts;
}
function getCrawler(globInput, inputOptions = {}) {
	var _ref;
	if (globInput && (inputOptions === null || inputOptions === void 0 ? void 0 : inputOptions.patterns)) throw new Error("Cannot pass patterns as both an argument and an option");
	const isModern = isReadonlyArray(globInput) || typeof globInput === "string";
	const patterns = ensureStringArray((_ref = isModern ? globInput : globInput.patterns) !== null && _ref !== void 0 ? _ref : "**/*");
	const options = getOptions(isModern ? inputOptions : globInput);
	return patterns.length > 0 ? buildCrawler(options, patterns) : [];
}
async function glob(globInput, options) {
	const [crawler, relative] = getCrawler(globInput, options);
	return crawler ? formatPaths(await crawler.withPromise(), relative) : [];
}
// src/archive/entry.ts
var import_compare = __toESM(require_compare(), 1);
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_buffer = require__builtin_buffer();
var import_inc = __toESM(require_inc(), 1);
var import_lt = __toESM(require_lt(), 1);
var import_consumers = require_consumers();
var import_promises = require_promises$1();
const CHUNK = 1048576;
const MOST_READ_AT_ONCE = 262144;
function sizeOf({ content }) {
	return Buffer.isBuffer(content) ? content.length : content.size;
}
function modeOf({ isExecutable }) {
	return isExecutable ? 493 : 420;
}
function chunksOf({ content }) {
	if (Buffer.isBuffer(content)) return [content];
	const { file, size } = content;
	return size > MOST_READ_AT_ONCE ? (0, import__builtin_fs.createReadStream)(file, { highWaterMark: CHUNK }) : [(0, import__builtin_fs.readFileSync)(file)];
}
async function* evenly(chunks) {
	let held = [];
	let size = 0;
	for await (const chunk of chunks) {
		held.push(chunk);
		size += chunk.length;
		if (size < CHUNK) continue;
		let rest = Buffer.concat(held);
		for (; rest.length >= CHUNK; rest = rest.subarray(CHUNK)) yield rest.subarray(0, CHUNK);
		held = [rest];
		size = rest.length;
	}
	if (size > 0) yield Buffer.concat(held);
}
// src/cli/inspect.ts
async function openConfig(request) {
	const checkout = await openCheckoutFor(request);
	const { root, path } = checkout;
	const files = SourceTree.of(checkout).view(path);
	return {
		config: await readConfig$1(files, path, readOptions(request.options), {
			root,
			env: request.env
		}),
		files,
		path,
		directory: (0, import__builtin_path.join)(root, path)
	};
}
async function detect(request) {
	const problems = new Problems();
	const { root, packages } = await survey(request, problems);
	if (problems.hasError) throw new ProblemError(...problems.all);
	const whole = packages.find(({ member }) => !member);
	const { config, context } = root;
	const isFoundByTags = !whole && !config.packages.some(({ path }) => path);
	return {
		config,
		detected: {
			options: whole ? settledFor(whole) : {},
			packages: new Map(packages.flatMap((each) => each.member ? [[each.name, settledFor(each)]] : [])),
			hasWorkspace: (config.root.workspaces ?? config.root.auto) && (isFoundByTags || (await findMembers(context.files)).length > 0)
		},
		directory: context.directory,
		problems: problems.all
	};
}
function settledFor({ config, context, description, scheme, tagFormat, member }) {
	const writers = config.sections.filter(({ plugin }) => plugin.name === ROLES.changelog);
	const isFound = writers.length > 0 && !config.options.changelog && writers.every(({ settings }) => !settings.filename);
	const hasTagFormat = member ? config.options["tag-format"] : description.tagFormat;
	return {
		changelog: isFound ? locateChangelog(context, void 0)?.path : void 0,
		"tag-format": hasTagFormat ? void 0 : tagFormat,
		scheme: description.scheme ? void 0 : scheme.name,
		"calver-format": description.calverFormat ? void 0 : scheme.format
	};
}
// src/cli/commands/build.ts
var build_exports$1 = __exportAll({
	buildCommand: () => buildCommand,
	cleanCommand: () => cleanCommand,
	testCommand: () => testCommand
});
const buildCommand = (invocation) => build(invocation, false);
const testCommand = (invocation) => build(invocation, true);
async function build({ request, flags, screen, conclude, answer }, tests) {
	const { result, builds: made } = await build$9(request, {
		tests,
		isDryRun: flags.dryRun
	});
	if (result.status === "refused") return conclude(result, () => screen.showProblems(result.problems));
	const builds = made.map(({ context: { name, version, path }, paths, assembled }) => ({
		name,
		version,
		files: assembled?.dist.list(),
		folder: import__builtin_path.posix.join(path, paths.folder),
		archive: import__builtin_path.posix.join(path, paths.archive)
	}));
	const lines = builds.flatMap(({ folder, archive, files = ["(which files it has depends on the project's commands)"] }) => flags.dryRun ? [`Would build ${archive}`, ...files.map((file) => `  ${file}`)] : `Built ${folder}/ and ${archive}${tests ? ", which passes its tests" : ""}`);
	return answer(result.problems, { builds }, lines.map(printable));
}
async function cleanCommand({ request, flags: { dryRun }, answer }) {
	const checkout = await openCheckoutFor(request);
	const chosen = [];
	const { removed, kept } = new Outputs(checkout).remove((path) => {
		const isHere = checkout.path === "." || path.startsWith(`${checkout.path}/`);
		if (isHere) chosen.push(path);
		return isHere && !dryRun;
	});
	const problems = kept.map((path) => notice("build-kept", `${path} stays, as it holds files that no build wrote.`));
	const lines = dryRun ? chosen.map((path) => `Would remove ${path}`) : removed.map((path) => `Removed ${path}`);
	return answer(problems, { removed }, chosen.length > 0 ? lines.map(printable) : ["There is nothing to remove."]);
}
// src/cli/commands/from-plugin.ts
var from_plugin_exports = __exportAll({
	isAdded: () => isAdded,
	pluginCommand: () => pluginCommand
});
async function isAdded(request, name) {
	return (await openConfig(request).catch(() => void 0))?.config.sections.some(({ plugin }) => Object.hasOwn(plugin.commands ?? {}, name)) ?? false;
}
async function pluginCommand(invocation, name, builtIn) {
	const { request, flags, operands, screen } = invocation;
	const unknown = (more) => error("bad-option", `Unknown command '${name}'.`, suggest(name, [...builtIn, ...more]));
	const { config, ...project } = await openConfig(request).catch((thrown) => {
		throw new ProblemError(unknown([]), ...problemsOf(thrown).filter(({ code }) => code.startsWith("config-")));
	});
	const offers = config.sections.flatMap((section) => Object.entries(section.plugin.commands ?? {}).map(([key, command]) => ({
		key,
		command,
		section
	})));
	const [offer, ...others] = offers.filter(({ key }) => key === name);
	if (!offer) throw new ProblemError(unknown(offers.map(({ key }) => key)), ...config.problems);
	withoutMistakes(config);
	const rival = others.find(({ section }) => section.plugin.name !== offer.section.plugin.name)?.section;
	if (rival) {
		const message = `[${offer.section.name}] and [${rival.name}] both add the command ${name}.`;
		fail("config-conflict", message, "Remove one of them.", rival.place);
	}
	if (flags.dryRun) {
		const message = `${name} is a plugin's command, so nextcut cannot make it a dry run.`;
		fail("bad-option", message, "Put its own flags after its name.");
	}
	screen.showProblems(config.problems);
	const { env, signal } = request;
	const log = (line) => screen.log(String(line));
	const setup = {
		...project,
		...configContext(config),
		env
	};
	const described = await new Plugins(config.sections, project.path).merged("describe", setup, new Problems());
	const context = {
		...setup,
		signal,
		log,
		name: config.root.name ?? described?.name ?? (0, import__builtin_path.basename)(project.directory),
		print: (line) => screen.out.write(`${printableOutput(String(line))}\n`),
		exec: (program, args = [], options = {}) => runCommand({
			...options,
			program,
			args,
			signal,
			shell: false,
			cwd: (0, import__builtin_path.resolve)(project.directory, options.cwd ?? "."),
			env: {
				...env,
				...options.env
			},
			onLine: options.quiet ? void 0 : log
		})
	};
	const code = await offer.command.run(context, operands, offer.section.settings);
	return typeof code === "number" && Number.isInteger(code) ? code : 0;
}
// src/release/survey/history/differences.ts
async function differencesFrom({ checkout: { git } }, { base, end }, writes) {
	const changed = new Map((base === end ? [] : await differingFiles(git, base, end)).map((file) => [file.path, file]));
	const written = new Map(writes.map(({ path, bytes }) => [path, bytes]));
	const paths = [...new Set([...changed.keys(), ...written.keys()])].sort();
	const names = paths.flatMap((path) => [`${base}:${path}`, `${end}:${path}`]);
	const objects = await readObjects(git, names);
	const contentAt = (name) => objects.get(name)?.type === "blob" ? objects.get(name)?.content : void 0;
	return paths.flatMap((path) => {
		const { mode, id = "none" } = changed.get(path) ?? {};
		const before = contentAt(`${base}:${path}`);
		const committed = mode === "160000" ? Buffer.from(`Subproject commit ${id}\n`) : contentAt(`${end}:${path}`);
		const planned = written.has(path) ? written.get(path) : before;
		return isSameContent(planned, committed) ? [] : {
			path,
			before,
			planned,
			committed
		};
	});
}
// src/release/survey/history/release-commits.ts
const LONGEST_RUN = 4;
const VERSIONS = /(?<![\d.])\d+(?:\.\d+)+(?:[-._]?(?:alpha|beta|rc|pre|dev|post|next|snapshot|a|b)(?:[-.]?\d+)?|_\d+)?/gi;
const LOCK = /lock|shrinkwrap|\.sum$/;
async function findReleaseCommits(repository, tagged) {
	const { commit, isTagged } = tagged;
	const run = await runUpTo(repository, tagged, commit, true);
	const opensCycle = run && run.end !== commit && isTagged(run.base);
	return run && !opensCycle ? run : {
		base: commit,
		end: commit,
		commits: []
	};
}
async function runUpTo(repository, tagged, tip, entersMerges) {
	const { git } = repository.checkout;
	let run;
	for (let sha = tip, steps = 0; steps < LONGEST_RUN && (sha === tagged.commit || !tagged.isTagged(sha)); steps++) {
		const [commit] = await readCommits$3(repository, [sha]);
		const [parent, merged] = commit?.parents ?? [];
		if (!commit || !parent) break;
		const own = {
			sha,
			subject: subjectOf(commit.message.replace(/^Merge pull request #\d+ from .*\n\s*(?=\S)/, ""))
		};
		let made = [];
		if (merged) {
			const side = entersMerges ? await runUpTo(repository, tagged, merged, false) : void 0;
			if (side?.end === merged && await isAncestor(git, side.base, parent)) made = [...side.commits, own];
			else if (side && !run) return side;
		} else if (readProposal(commit.message) ?? await isMadeFor(git, tagged, {
			...own,
			parent
		}, sha === tip)) made = [own];
		if (made.length > 0) run = {
			base: parent,
			end: run?.end ?? sha,
			commits: [...made, ...run?.commits ?? []]
		};
		else if (run) break;
		sha = parent;
	}
	return run;
}
async function isMadeFor(git, { moves }, { sha, parent, subject }, isLast) {
	if (startsDevelopment(subject)) return false;
	const isSaid = saysRelease(subject, moves.map(({ version }) => version));
	if (isLast && isSaid) return true;
	const [[changes = []], files] = await Promise.all([readChangedLines(git, [{
		commit: sha,
		parent,
		folder: "."
	}]), differingFiles(git, parent, sha)]);
	const moved = changes.filter((change) => moves.some((move) => takesVersion(change, move))).map(({ path }) => path);
	if (moved.length === 0) return false;
	if (isSaid || isLast && !moved.every(listsOtherVersions)) return true;
	return files.every(({ path }) => moved.includes(path) || listsOtherVersions(path));
}
function takesVersion({ path, added, removed }, { version, previous }) {
	const holds = (wanted) => (line) => mentionsOf(line, wanted).length > 0 || (line.match(VERSIONS) ?? []).some((each) => isSameVersion(each, wanted));
	const lines = added.filter(holds(version));
	if (lines.length === 0) return false;
	if (previous !== void 0 && removed.some(holds(previous))) return true;
	if (listsOtherVersions(path)) return !LOCK.test(path);
	return removed.length > 0 && lines.some((line) => /version/i.test(`${path} ${line}`));
}
// src/release/replay/date.ts
const LONGEST_WAIT = 26784e5;
async function dateOf(today, release, made) {
	const { git } = today.checkout;
	const record = await recordOf(today, release.tag);
	if (record) return {
		date: record.moment.instant.toISOString(),
		"time-zone": record.moment.timeZone
	};
	const authored = await git.line([
		"log",
		"-1",
		"--no-show-signature",
		"--format=%aI",
		made.end,
		"--"
	]);
	const place = {
		commit: made.end,
		parent: made.base,
		folder: release.package.path
	};
	const [changes = []] = made.commits.length > 0 ? await readChangedLines(git, [place]) : [];
	const instant = /outputTimestamp>([\d-]{10}T[\d:]{8}Z)</.exec(changes.flatMap(({ added }) => added).join("\n"))?.[1];
	if (instant && Math.abs(Date.parse(instant) - Date.parse(authored)) <= LONGEST_WAIT) return { date: instant };
	const written = changes.flatMap(({ added }) => added.filter((line) => mentionsOf(line, release.version).length > 0)).flatMap((line) => line.match(/\b\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d:\d\dZ?|\b)/g) ?? []).find((day) => Math.abs(Number(parseInstant(day.slice(0, 10), "UTC")) - Date.parse(authored)) <= LONGEST_WAIT);
	const clock = authored.slice(0, 19);
	if (written) return { date: written.length > 10 ? written.replace(" ", "T") : written + clock.slice(10) };
	return { date: release.package.description.timeZone ? authored : clock };
}
// src/git/commit-files.ts
const LINK = "120000";
const MOST_LINKS = 40;
var CommitFiles = class CommitFiles {
	git;
	entries;
	blobs = new Map();
	constructor(git, entries) {
		this.git = git;
		this.entries = entries;
	}
	static async of(git, commit) {
		const entries = items(await git.text([
			"ls-tree",
			"-r",
			"-z",
			commit
		]), "\0").map((line) => {
			const tab = line.indexOf("	");
			const [mode = "", , id = ""] = line.slice(0, tab).split(" ");
			return [line.slice(tab + 1), {
				mode,
				id
			}];
		});
		return new CommitFiles(git, new Map(entries));
	}
	list() {
		return [...this.entries.keys()];
	}
	locate(path) {
		const fromRoot = (given) => (0, import__builtin_path.isAbsolute)(given) ? (0, import__builtin_path.relative)(this.git.cwd, given).replaceAll(import__builtin_path.sep, "/") : given;
		let parts = import__builtin_path.posix.normalize(fromRoot(path)).split("/").filter(Boolean);
		for (let hops = 0; hops < MOST_LINKS && parts[0] !== ".."; hops++) {
			const upTo = (at) => parts.slice(0, at + 1).join("/");
			const at = parts.findIndex((_, index) => this.entries.get(upTo(index))?.mode === LINK);
			const link = this.entries.get(upTo(at));
			if (!link) return parts.join("/") || ".";
			const target = this.readBlob(upTo(at), link.id).toString();
			const real = (0, import__builtin_path.isAbsolute)(target) ? fromRoot(target) : import__builtin_path.posix.join(upTo(at), "..", target);
			parts = import__builtin_path.posix.join(real, ...parts.slice(at + 1)).split("/");
		}
		fail("outside-repository", `${path} leads outside the repository's files.`, "Name a file in the repository, and not a link that leaves it or is broken.");
	}
	read(path) {
		const entry = this.entries.get(path);
		return entry?.mode.startsWith("100") ? this.readBlob(path, entry.id) : void 0;
	}
	readBlob(path, id) {
		const bytes = this.blobs.get(id) ?? this.sameOnDisk(path, id) ?? this.ask(id);
		this.blobs.set(id, bytes);
		return bytes;
	}
	isTooLarge(path) {
		return (this.read(path)?.length ?? 0) > 64 * 2 ** 20;
	}
	encodingOf() {}
	sameOnDisk(path, id) {
		try {
			const file = (0, import__builtin_path.join)(this.git.cwd, path);
			const bytes = (0, import__builtin_fs.lstatSync)(file).isFile() ? (0, import__builtin_fs.readFileSync)(file) : void 0;
			const hash = (0, import__builtin_crypto.createHash)(id.length > 40 ? "sha256" : "sha1");
			return bytes && hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id ? bytes : void 0;
		} catch {
			return;
		}
	}
	ask(id) {
		const args = [
			"cat-file",
			"blob",
			id
		];
		const env = {
			...this.git.env,
			GIT_TERMINAL_PROMPT: "0"
		};
		const output = (0, import__builtin_child_process.spawnSync)("git", args, {
			cwd: this.git.cwd,
			env,
			maxBuffer: 1e400,
			windowsHide: true
		});
		if (output.error) throw output.error;
		if (output.status === 0) return output.stdout;
		refuseFailure(args, {
			code: output.status ?? 1,
			stdout: output.stdout,
			stderr: output.stderr.toString()
		});
	}
};
// src/release/replay/snapshot.ts
const OWN_CONFIGS = [
	"ini",
	"yml",
	"yaml"
].map((end) => `nextcut.${end}`);
async function snapshotOf(checkout, commit, { options }) {
	const files = await CommitFiles.of(checkout.git, commit);
	const trackedFiles = files.list();
	const given = readOptions(options).config;
	const workTree = SourceTree.of(checkout);
	const isConfig = (path) => OWN_CONFIGS.includes(import__builtin_path.posix.basename(path));
	const configs = [...new Set([
		...[
			...trackedFiles,
			...checkout.trackedFiles,
			...checkout.status.dirty.map(({ path }) => path)
		].filter(isConfig),
		...OWN_CONFIGS.map((name) => import__builtin_path.posix.join(checkout.path, name)),
		...given === void 0 ? [] : [workTree.locate(checkout.path, given)]
	])].flatMap((path) => {
		const bytes = workTree.bytesOf(workTree.locate(".", path));
		return /^version\s*[=:]/m.test(bytes?.toString() ?? "") && files.read(path) !== void 0 ? [] : [[files.locate(path), bytes]];
	});
	return {
		checkout: {
			...checkout,
			head: commit,
			status: {
				head: commit,
				dirty: []
			},
			trackedFiles,
			overlookedFiles: []
		},
		tree: SourceTree.over(files, trackedFiles).with(new Map(configs))
	};
}
// src/release/replay/scene.ts
async function sceneOf(today, timeline, releases, checkout) {
	const [lead] = releases;
	const { commit, turn, previous } = lead;
	await timeline.include(commit);
	const tagged = new Set(timeline.releases.map((each) => each.commit));
	const moves = releases.map(({ version, previous }) => ({
		version,
		previous: previous?.version
	}));
	const made = turn > 0 ? {
		base: commit,
		end: commit,
		commits: []
	} : await findReleaseCommits(today, {
		commit,
		moves,
		isTagged: (sha) => tagged.has(sha)
	});
	async function open(problems) {
		const { git } = checkout;
		const tip = previous && !await isAncestor(git, previous.commit, made.base) && await isAncestor(git, previous.commit, commit) ? commit : made.base;
		const existed = timeline.before(commit, tip);
		const earlierTurns = timeline.releases.filter((each) => each.commit === commit && each.turn < turn);
		const isEarlier = (tag) => existed(tag.commit) || earlierTurns.some((each) => each.tag === tag.name);
		const tags = new Map([...today.refs.tags].filter(([, tag]) => isEarlier(tag)));
		const options = {
			...today.request.options,
			...await dateOf(today, lead, made),
			publish: "none"
		};
		const request = {
			...today.request,
			options: {
				...options,
				"release-as": void 0,
				channel: void 0
			}
		};
		const changes = {
			...await snapshotOf(checkout, made.base, request),
			request,
			commit: tip,
			isElsewhere: true,
			event: void 0
		};
		return reopened({
			...today,
			refs: {
				tags,
				localTags: tags
			}
		}, changes, problems);
	}
	return {
		releases,
		made,
		open
	};
}
function packageThen(past, release) {
	return matchesIn(past)(release);
}
const matchesIn = perOwner((past) => perOwner((release) => findPackage(past, release)));
function findPackage({ packages }, { package: today, tag, version }) {
	const found = packages.find(({ tagFormat, name }) => tagReader(tagFormat, name)(tag) === version) ?? packages.find(({ path }) => path === today.path) ?? packages.find(({ name }) => name === today.name);
	if (found) return found;
	const help = `If it is still missed, add [Package / ${today.name}] with its path.`;
	fail("not-replayed", `${today.name} is not found as a package before ${tag}.`, help);
}
function withPicked(repository, picked) {
	const changed = new Map(repository.packages.map((each) => {
		const options = {
			...each.context.options,
			"release-as": void 0,
			...picked.get(each)
		};
		const isPicked = picked.has(each);
		return [each, {
			...each,
			isPicked,
			isDormant: each.isDormant && !isPicked,
			context: {
				...each.context,
				options
			}
		}];
	}));
	const groups = repository.groups.map((group) => group.map((each) => changed.get(each) ?? each));
	return {
		...repository,
		packages: [...changed.values()],
		groups
	};
}
// src/release/replay/attempt.ts
async function attempt$1(today, scene, trial) {
	const problems = new Problems();
	const past = trial?.past ?? await scene.open(problems).catch(problems.addThrown);
	const plan = past && await planAgain(past, scene, trial?.more, problems).catch(problems.addThrown);
	for (const { package: each, context } of !trial && plan?.releases || []) {
		const stampers = each.plugins.only(({ plugin }) => plugin.name === ROLES.stamper);
		if ("history" in context) await stampers.all("check", context, problems);
	}
	today.request.signal?.throwIfAborted();
	const differences = await differencesFrom(today, scene.made, plan?.landing?.commits ? plan.writes : []);
	if (plan) problems.add(...leftToSteps(plan, differences));
	return {
		scene,
		past,
		plan,
		differences,
		problems: problems.all.filter(({ level }) => level !== "notice").map((problem) => problem.code === "missing-file" && plan ? asWarning(problem) : problem)
	};
}
function leftToSteps({ steps, writes, mayRegenerate }, differences) {
	const paths = differences.map(({ path }) => path).filter((path) => mayRegenerate(path) && !writes.some((it) => it.path === path));
	if (steps.length === 0 || paths.length === 0) return [];
	const message = `A replay runs no build or command, so it does not show what they would write in ${listed$1(paths, "and", 3)}.`;
	return [warning("not-replayed", message, "To see it, make a release in a spare clone with a remote of its own.")];
}
function isRefused({ plan, problems }) {
	return !plan || problems.some(isError);
}
async function planAgain(past, { releases }, more, problems) {
	const given = releases.map((each) => [packageThen(past, each), {
		...more?.(each),
		"release-as": each.version
	}]);
	return planNext({
		...withPicked(past, new Map(given)),
		groups: []
	}, await landingOf$1(past), problems);
}
async function chooseVersions(past, { releases }) {
	const problems = new Problems();
	const choose = async () => {
		const channelOf = ({ package: { scheme }, version }) => ({ channel: scheme.channelOf(version) });
		const picked = new Map(releases.map((each) => [packageThen(past, each), channelOf(each)]));
		return decide(withPicked(past, picked), (await landingOf$1(past)).commits, problems);
	};
	const decisions = await choose().catch(problems.addThrown) ?? [];
	const whyNot = problems.all.filter((each) => isError(each) || each.code === "nothing-to-release");
	return (release) => {
		const decision = decisions.find((each) => each.package.path === packageThen(past, release).path);
		return {
			version: decision?.version,
			reasons: [...decision?.reasons ?? whyNot.map(({ message }) => message)]
		};
	};
}
// src/release/replay/follow-up.ts
const FURTHEST = 3;
async function compareFollowUp(today, graph, { scene, plan, differences }) {
	if (!plan) return void 0;
	const { commit } = scene.releases[0];
	const writes = plan.followUp?.writes ?? [];
	const real = await findFollowUp(today, graph, commit, writes);
	if (!real && !plan.followUp) return void 0;
	const found = await differencesFrom(today, real ?? {
		base: commit,
		end: commit
	}, writes);
	return {
		released: real?.subject ?? null,
		chosen: plan.followUp ? subjectOf(plan.followUp.message) : null,
		differences: found.filter(({ path }) => !differences.some((each) => each.path === path))
	};
}
async function findFollowUp(today, graph, tagged, writes) {
	const tags = new Set(today.packages.flatMap(({ releases }) => releases.map(({ commit }) => commit)));
	for (let from = [tagged], steps = 0; steps < FURTHEST && from.length > 0; steps++) {
		const next = [];
		for (const [sha, { parents }] of graph) if (!tags.has(sha) && parents.some((it) => from.includes(it))) next.push(sha);
		for (const commit of await readCommits$3(today, next)) {
			const [base, merged] = commit?.parents ?? [];
			if (!commit || !base || merged) continue;
			const subject = subjectOf(commit.message);
			const files = steps === 0 && writes.length > 0 ? await differingFiles(today.checkout.git, base, commit.sha) : [];
			if (files.length > 0 && writes.every(({ path }) => files.some((file) => file.path === path)) || isFollowUp(commit) || startsDevelopment(subject)) return {
				base,
				end: commit.sha,
				subject
			};
		}
		from = next;
	}
}
// src/release/replay/result.ts
function folderOf({ past, plan }, release) {
	return (past && plan ? packageThen(past, release) : release.package).path;
}
function concerns(tried, release) {
	const ownerOf = ownerIn(tried.scene.releases.map((each) => folderOf(tried, each)));
	const folder = folderOf(tried, release);
	return ({ path }) => (ownerOf(path) ?? folder) === folder;
}
async function replaysOf(today, graph, tried) {
	const { scene, past, plan, problems } = tried;
	const { base, commits } = scene.made;
	const choiceFor = past && plan && await chooseVersions(past, scene);
	const diffs = await diffsOf(today, tried.differences);
	const followUp = await compareFollowUp(today, graph, tried);
	const laterDiffs = await diffsOf(today, followUp?.differences ?? []);
	const subject = plan?.commit && plan.commit.paths.length > 0 ? subjectOf(plan.commit.message) : null;
	const subjects = commits.map((commit) => commit.subject);
	const likeliest = subjects.find((each) => each === subject) ?? subjects.findLast((each) => !/^Merge /.test(each));
	return scene.releases.map((release) => {
		const { tag, version } = release;
		const isOwn = concerns(tried, release);
		const files = diffs.filter(isOwn);
		const { version: chosen = null, reasons = [] } = choiceFor?.(release) ?? {};
		const planned = plan?.releases.find((each) => each.package.path === folderOf(tried, release));
		return {
			tag,
			name: release.package.name,
			base,
			commits: commits.map(({ sha }) => sha),
			exact: files.length === 0 && !isRefused(tried),
			files,
			released: {
				version,
				tag,
				subject: likeliest ?? null
			},
			chosen: {
				version: chosen,
				tag: planned?.context.tag ?? null,
				subject
			},
			reasons,
			followUp: followUp && {
				released: followUp.released,
				chosen: followUp.chosen,
				files: laterDiffs.filter(isOwn)
			},
			problems
		};
	});
}
function diffsOf({ checkout, tree }, differences) {
	const textOf = (path, bytes) => {
		if (!bytes) return void 0;
		if (bytes.length > 64 * 2 ** 20) return null;
		const { mark, text } = tree.decode(path, bytes);
		return text.includes("\0") ? null : mark + showRawBytes(text);
	};
	const texts = differences.map(({ path, planned, committed }) => {
		return {
			path,
			before: textOf(path, planned),
			after: textOf(path, committed)
		};
	});
	return diffTexts(checkout.git, texts);
}
function verdictOf(replays) {
	const [only, second] = replays;
	if (!only) return "There is no past release to replay.";
	const aspects = [
		"version",
		"tag",
		"subject"
	];
	const same = (aspect) => replays.filter((each) => each.chosen[aspect] === each.released[aspect]).length;
	if (!second) {
		const choices = aspects.map((aspect) => `${same(aspect) > 0 ? "the same" : "another"} ${aspect}`).join(", ");
		return `nextcut ${only.exact ? "repeats" : "does not repeat"} ${only.tag} byte for byte: ${choices}.`;
	}
	const exact = replays.filter((each) => each.exact).length;
	const choices = `the same version for ${same("version")}, tag for ${same("tag")} and subject for ${same("subject")}`;
	const bare = replays.filter((each) => each.exact && each.commits.length === 0).length;
	const aside = bare > 0 ? ` (${bare} with no release commit)` : "";
	return `nextcut repeats ${exact} of ${replays.length} releases byte for byte${aside}, and chooses ${choices}.`;
}
// src/release/replay/settings.ts
const MOST_FILES$1 = 30;
async function closingSettings(today, cases) {
	const proven = await provenAmong(today, cases, unique(cases.flatMap((each) => fewDifferences(each).flatMap((one) => guessFor(today, each, one)))));
	const isClosed = ({ release }, path) => proven.some((guess) => guess.package === release.package && guess.path === path);
	const patterns = cases.flatMap((each) => fewDifferences(each).flatMap((one) => isClosed(each, one.path) || isLeftToBuild(each, one.path) ? [] : patternFor(today, each, one)));
	return [
		...proven.map(({ package: each, key, value }) => ({
			section: sectionOf(each),
			key,
			value
		})),
		...tagFormats(cases),
		...commitMessage(cases),
		...followUps(cases),
		...patterns.filter(([file], at) => patterns.findIndex(([other]) => other.value === file.value) === at).flat()
	].filter(({ value }) => !/[\r\n]/.test(value));
}
function isLeftToBuild({ tried, release }, path) {
	const { plan } = tried;
	return Boolean(plan?.builds.length && plan.mayRegenerate(import__builtin_path.posix.join(folderOf(tried, release), path)));
}
function unique(guesses) {
	return guesses.filter((a, at) => guesses.findIndex((b) => a.package === b.package && a.path === b.path) === at);
}
function sectionOf({ member, name }) {
	return member ? `Package / ${name}` : null;
}
function ownDifferences({ tried, release }, differences = tried.differences) {
	const folder = folderOf(tried, release);
	return (tried.plan ? differences : []).filter(concerns(tried, release)).map((each) => ({
		...each,
		path: import__builtin_path.posix.relative(`/${folder}`, `/${each.path}`)
	})).filter(({ path }) => !path.startsWith("../"));
}
function fewDifferences(each) {
	const depthOf = ({ path }) => path.split("/").length;
	return ownDifferences(each).sort((a, b) => depthOf(a) - depthOf(b)).slice(0, MOST_FILES$1);
}
function guessFor({ tree }, { release }, { path, before, planned, committed }) {
	const now = tree.bytesOf(import__builtin_path.posix.join(release.package.path, path));
	if (!now || !before || !committed) return [];
	const guess = (key, value) => [{
		package: release.package,
		path,
		key,
		value
	}];
	const mentions = (bytes, version = release.version) => mentionsOf(tree.decode(path, bytes).text, version).length;
	const isCurrent = mentions(now, release.package.releases[0]?.version) > 0;
	if (isSameContent(before, committed)) return isCurrent || listsOtherVersions(path) ? [] : guess("files", `!${path}`);
	if (mentions(committed) <= mentions(before)) return [];
	const { previous } = release;
	if (previous && mentions(committed, previous.version) >= Math.max(1, mentions(before, previous.version))) return isSameContent(before, planned) ? guess("changelog", path) : [];
	return isCurrent ? guess("files", path) : [];
}
async function provenAmong(today, cases, guesses) {
	if (guesses.length === 0) return [];
	today.request.reporter.progress("Trying settings");
	const ownOf = (release) => guesses.filter((guess) => guess.package === release.package);
	const more = (release) => {
		const { files = [], changelog } = release.package.context.options;
		const values = (key) => ownOf(release).flatMap((guess) => guess.key === key ? guess.value : []);
		return {
			files: [...files, ...values("files")],
			changelog: values("changelog")[0] ?? changelog
		};
	};
	const trials = new Map();
	for (const tried of new Set(cases.map((each) => each.tried))) if (tried.past && tried.plan) trials.set(tried, await attempt$1(today, tried.scene, {
		past: tried.past,
		more
	}));
	return guesses.filter(({ package: owner, path, key }) => {
		const effects = cases.flatMap((each) => {
			const trial = trials.get(each.tried);
			if (!trial || each.release.package !== owner) return [];
			const [was, is] = [each.tried, trial].map(({ differences }) => ownDifferences(each, differences).find((one) => one.path === path));
			const file = import__builtin_path.posix.join(folderOf(each.tried, each.release), path);
			const isBlamed = trial.problems.some((problem) => problem.level === "error" && problem.file === file);
			if (!trial.plan || isBlamed && !isRefused(each.tried) || is && (!was || spoils(was, is))) return "opens";
			if (key === "changelog" && abandonsLivingFile(each.tried, trial)) return "opens";
			const isWritten = key === "changelog" && is && !isSameContent(is.before, is.planned);
			return was && (!is || isWritten) ? "closes" : [];
		});
		return effects.includes("closes") && !effects.includes("opens");
	});
}
function abandonsLivingFile({ plan }, { differences }) {
	const wasWritten = (path) => plan?.writes.some((write) => write.path === path);
	return differences.some(({ path, before, planned }) => isSameContent(before, planned) && wasWritten(path));
}
function spoils(was, is) {
	const linesOf = (bytes) => new Set(bytes?.toString("latin1").split("\n"));
	const [committed, tried] = [linesOf(was.committed), linesOf(is.planned)];
	return [...linesOf(was.planned)].some((line) => committed.has(line) && !tried.has(line));
}
function patternFor({ tree }, { release }, difference) {
	const { path, planned, committed } = difference;
	const now = tree.bytesOf(import__builtin_path.posix.join(release.package.path, path));
	if (release.package.member || !now || !planned || !committed || listsOtherVersions(path)) return [];
	const [from = "", to = "", present = ""] = [
		planned,
		committed,
		now
	].map((bytes) => tree.decode(path, bytes).text);
	const known = new Set(from.split(/\r?\n/));
	const patterns = [...new Set(to.split(/\r?\n/))].filter((line) => !known.has(line)).flatMap((line) => {
		const [span, another] = line.length > 200 ? [] : mentionsOf(line, release.version);
		if (!span || another) return [];
		return `^${escapeRegExp(line.slice(0, span.start))}(\\d\\S*)${escapeRegExp(line.slice(span.end))}$`;
	});
	if (patterns.length === 0 || patterns.length > 3) return [];
	const placesIn = (text, pattern) => [...text.matchAll(new RegExp(pattern, "dgm"))].map(({ indices }) => {
		const [start = 0, end = 0] = indices?.[1] ?? [];
		return {
			start,
			end,
			text: release.version
		};
	});
	if (patterns.reduce((text, pattern) => replaceSpans(text, placesIn(text, pattern)), from) !== to || patterns.some((pattern) => placesIn(present, pattern).length !== 1)) return [];
	const section = `Stamp / ${path.replace(/[^\w.-]+/g, "-")}`;
	return [[{
		section,
		key: "file",
		value: path
	}, ...patterns.map((value) => ({
		section,
		key: "pattern",
		value
	}))]];
}
function formatOf$1(text, version) {
	const escaped = text.replaceAll("%", "%%");
	const spans = mentionsOf(escaped, version).map((span) => ({
		...span,
		text: "%v"
	}));
	return replaceSpans(escaped, spans);
}
function tagFormats(cases) {
	return cases.flatMap(({ release, replay }, at) => {
		if (!(cases.findIndex((other) => other.release.package === release.package) === at) || replay.chosen.tag === null || replay.chosen.tag === release.tag) return [];
		return {
			section: sectionOf(release.package),
			key: "tag_format",
			value: release.package.tagFormat
		};
	});
}
function commitMessage(cases) {
	const committed = cases.filter(({ replay }) => replay.released.subject !== null && replay.chosen.subject !== null);
	const formats = committed.map(({ release, replay }) => formatOf$1(replay.released.subject ?? "", release.version));
	const [value] = formats;
	if (value === void 0 || committed.some(({ release }) => release.package.member)) return [];
	const suited = formats.filter((format) => format === value).length;
	const right = committed.filter(({ replay }) => replay.released.subject === replay.chosen.subject).length;
	const [newest] = committed;
	return suited > 1 && newest?.replay.released.subject !== newest?.replay.chosen.subject && suited > right ? [{
		section: "Git::Commit",
		key: "commit_msg",
		value
	}] : [];
}
function followUps(cases) {
	const all = cases.flatMap(({ replay }) => replay.followUp ?? []);
	return all.length > 1 && all.every(({ released }) => released === null) ? [{
		section: "@Auto",
		key: "Stamp.bump_after_release",
		value: "false"
	}] : [];
}
// src/release/replay/timeline.ts
async function readTimeline(repository) {
	const { checkout, packages, refs } = repository;
	const graphOf = (commit) => isShallow(checkout) ? deepenUntil({
		...repository,
		commit
	}, void 0) : readGraph(checkout.git, commit);
	const graph = await graphOf(repository.commit);
	const places = new Map();
	let earliest = 1e400;
	for (const [sha, { time, parents }] of graph) {
		earliest = Math.min(earliest, time);
		places.set(sha, {
			time: earliest,
			position: places.size,
			isRoot: parents.length === 0
		});
	}
	const elsewhere = [...refs.tags.values()].filter(({ commit }) => !graph.has(commit));
	await readTags(repository, elsewhere);
	for (const [sha, object] of await readObjects(checkout.git, [...new Set(elsewhere.map(({ commit }) => commit))])) {
		if (object.type !== "commit") continue;
		const { date, parents } = parseNote(object);
		places.set(sha, {
			time: date.getTime() / 1e3,
			position: -1,
			isRoot: parents.length === 0
		});
	}
	return {
		graph,
		releases: packages.flatMap((each) => {
			const turns = new Map();
			return each.releases.filter(({ tag }) => repository.refs.tags.has(tag)).toReversed().flatMap((release, at, all) => {
				const place = places.get(release.commit);
				const turn = turns.get(release.commit) ?? 0;
				turns.set(release.commit, turn + 1);
				if (!place || release === each.inherited || release.version.startsWith("0.0.0-")) return [];
				return {
					...release,
					...place,
					turn,
					package: each,
					previous: all[at - 1],
					isAtRoot: place.isRoot
				};
			});
		}).reverse().sort((a, b) => b.time - a.time || a.position - b.position || b.turn - a.turn),
		async include(commit) {
			if (!graph.has(commit)) for (const [sha, node] of await graphOf(commit)) graph.set(sha, node);
		},
		before(commit, base) {
			const reached = closure([base], (sha) => graph.get(sha)?.parents);
			const later = descendantsOf(graph, commit);
			const timeOf = (sha) => places.get(sha)?.time ?? 1e400;
			return (other) => !later.has(other) && (reached.has(other) || timeOf(other) < timeOf(commit));
		}
	};
}
// src/release/replay/replay.ts
const USUALLY = 5;
async function replay(given, wanted) {
	let replayed;
	return {
		result: await concluded(given, async (request, problems) => {
			replayed = await replayAll(request, wanted, problems);
			return {
				status: "nothing",
				releases: [],
				unchanged: [],
				steps: []
			};
		}),
		replayed
	};
}
async function replayAll(request, wanted, problems) {
	const checkout = await openCheckoutFor(request);
	const found = new Problems();
	const today = await survey(request, found, await snapshotOf(checkout, checkout.head, request));
	if (found.all.some(isUsageError)) throw new ProblemError(...found.all);
	problems.add(...found.all.map(asWarning));
	const timeline = await readTimeline(today);
	const chosen = choose(timeline.releases, wanted, problems);
	const cases = new Map();
	for (const [at, release] of chosen.entries()) {
		if (cases.has(release)) continue;
		request.reporter.progress(`Replaying ${release.tag}${chosen.length > 1 ? ` (${at + 1} of ${chosen.length})` : ""}`);
		const isBeside = (other) => other.package !== release.package && other.commit === release.commit && other.turn === release.turn;
		const scene = await sceneOf(today, timeline, [release, ...timeline.releases.filter(isBeside)], checkout);
		const tried = await attempt$1(today, scene);
		for (const [index, replay] of (await replaysOf(today, timeline.graph, tried)).entries()) {
			const each = scene.releases[index] ?? release;
			cases.set(each, {
				release: each,
				tried,
				replay
			});
		}
	}
	const shown = chosen.flatMap((release) => cases.get(release) ?? []);
	const replays = shown.map((each) => each.replay);
	const settings = wanted.isBrief ? [] : await closingSettings(today, shown);
	return {
		replays,
		verdict: verdictOf(replays),
		settings,
		config: today.root.config.input.file ?? null
	};
}
function choose(all, { tag, last }, problems) {
	const named = tag === void 0 ? void 0 : releaseNamed(all, tag);
	const chosen = all.slice(named ? all.indexOf(named) : 0).filter((each) => each === named || each.package.isPicked).slice(0, last ?? (named ? 1 : USUALLY));
	const first = chosen.filter((each) => each.isAtRoot && each !== named);
	if (first.length > 0) {
		const tags = first.map((each) => each.tag);
		problems.add(notice("not-replayed", `There is no commit before ${listed$1(tags, "and", 3)} to plan from.`));
	}
	return chosen.filter((each) => !first.includes(each));
}
function releaseNamed(all, name) {
	const [ofVersion, another] = all.filter((each) => each.version === name && each.package.isPicked);
	const found = all.find(({ tag }) => tag === name) ?? (another ? void 0 : ofVersion);
	if (found) return found;
	const tags = all.map(({ tag }) => tag);
	const otherwise = tags.length > 0 ? `The newest are ${listed$1(tags.slice(0, 3))}.` : "If it is one, set tag-format.";
	fail("unknown-tag", `${name} is not the tag of a release.`, suggest(name, tags, otherwise));
}
// src/changelog/mark.ts
function withMarker(changelog, marker) {
	const draft = {
		head: [newLine(marker)],
		gap: [],
		body: [],
		separator: blanks(1)
	};
	return joinLines(aboveReleases(changelog, draft), changelog.lines);
}
// src/scaffold/learnt-changelog.ts
async function learntChangelog(repository, each) {
	const { context } = each;
	const { filename, notes } = context.sectionsOf(ROLES.changelog)[0]?.settings ?? {};
	if ((context.options.changelog ?? filename) !== void 0 || notes === "marker") return void 0;
	const living = await unlessBrokenAsync(async () => {
		const history = (await historyOf(repository)).of(each);
		return livingChangelog({
			...context,
			history,
			keepsEdits: true
		}, void 0);
	});
	return living?.path === locateChangelog(context, void 0)?.path ? void 0 : living;
}
// src/scaffold/dzil-steps.ts
function dzilSteps(folder) {
	const key = `perl-\${{ runner.arch }}-\${{ steps.perl.outputs.version }}-\${{ hashFiles('${(folder === "." ? "dist.ini" : `${folder}/dist.ini`).replaceAll("'", "''")}') }}`;
	const install = "cpanm --notest --local-lib \"$HOME/perl5\"";
	return [
		"  with:",
		"    fetch-depth: 0 # dzil's plugins may read the whole history",
		"- id: perl",
		"  run: |",
		`    perl -e 'print "version=$^V\\n"' >> "$GITHUB_OUTPUT"`,
		"    echo \"$HOME/perl5/bin\" >> \"$GITHUB_PATH\"",
		"    echo \"PERL5LIB=$HOME/perl5/lib/perl5\" >> \"$GITHUB_ENV\"",
		"- uses: actions/cache@v5",
		"  with:",
		"    path: ~/perl5",
		`    key: ${JSON.stringify(key)}`,
		"- name: Install Dist::Zilla, its plugins and what the tests need",
		"  shell: bash",
		...folder === "." ? [] : [`  working-directory: ${JSON.stringify(folder)}`],
		"  run: |",
		"    sudo apt-get update -q && sudo apt-get install -qy cpanminus",
		`    ${install} Dist::Zilla`,
		`    dzil authordeps --missing | xargs -r ${install}`,
		`    V=0.001 dzil listdeps --author --missing | xargs -r ${install}`
	];
}
// src/scaffold/workflow.ts
function releaseWorkflow({ folder = ".", install, dzil, readsPulls, pushesTo, permissions = [], secrets = [] } = {}) {
	const inFolder = folder === "." ? [] : [`working-directory: ${JSON.stringify(folder)}`];
	const steps = (inputs) => [
		"- uses: actions/checkout@v7",
		...dzil ? dzilSteps(folder) : [],
		...install ? [`- run: ${install}`, ...inFolder.map((line) => `  ${line}`)] : [],
		"- uses: nextcut/nextcut@v0",
		...inputs.length > 0 ? ["  with:", ...inputs.map((line) => `    ${line}`)] : []
	].join("\n      ");
	const env = secrets.map((name) => `\n          ${name}: \${{ secrets.${name} }}`).join("");
	const what = pushesTo ? "Keeps a release pull request and releases once it is merged" : "Releases when you press \"Run workflow\" on the Actions tab";
	const rights = ["contents", ...permissions].map((name) => `${name}: write`);
	if (readsPulls && !permissions.includes("pull-requests")) rights.push("pull-requests: read");
	return `# ${what}, and shows on a pull request what merging would release.
name: Release

on:
${pushesTo ? `  push:\n    branches: [${JSON.stringify(pushesTo)}]\n` : ""}  workflow_dispatch:
    inputs:
      bump:
        description: How far to move the version
        type: choice
        options: [auto, patch, minor, major]
        default: auto
      dry-run:
        description: Only show the plan
        type: boolean
        default: false
  pull_request:
    types: [opened, reopened, synchronize, edited${readsPulls ? ", labeled, unlabeled" : ""}]

concurrency:
  group: release-\${{ github.ref }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}

jobs:
  release:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      ${rights.join("\n      ")}
    steps:
      ${steps([
		"bump: ${{ inputs.bump }}",
		"dry-run: ${{ inputs.dry-run }}",
		...inFolder
	])}${env && `\n        env:${env}`}

  preview:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      ${steps(inFolder)}
`;
}
// src/scaffold/additions.ts
const WORKFLOWS = ".github/workflows";
const RUNS_NEXTCUT = /^[^#\n]*(uses:\s*\S*\/nextcut@|\bnextcut(@\S+)? release\b)/m;
const namesIn = (folder) => (0, import__builtin_fs.existsSync)(folder) ? (0, import__builtin_fs.readdirSync)(folder).sort() : [];
async function changelogAddition(repository, each, writtenBy) {
	const { tree } = repository;
	const { context, description, member } = each;
	const mayCreate = !member && !writtenBy;
	const [writer] = context.sectionsOf(ROLES.changelog);
	if (!writer) return void 0;
	const pathOf = (path) => tree.locate(context.path, path);
	const { marker, changelog: usualName } = conventionsOf(description);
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
	const changelog = await learntChangelog(repository, each) ?? locateChangelog({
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
		return mayCreate ? created(usualName) : void 0;
	}
	const path = pathOf(changelog.path);
	if (changelog.hasMarker) return {
		path,
		action: "keep",
		reason: "it has a place for the next notes already"
	};
	if (writtenBy) return {
		path,
		action: "keep",
		reason: `it needs no marker, as the notes come as they did with ${writtenBy}`
	};
	const bytes = tree.decode(path, tree.bytesOf(path) ?? Buffer.alloc(0)).encode(withMarker(changelog, marker));
	return {
		path,
		action: "amend",
		reason: `the marker ${marker}`,
		bytes
	};
}
function workflowsIn(root) {
	const folder = insideRoot(root, WORKFLOWS);
	return namesIn((0, import__builtin_path.join)(root, folder)).filter((name) => /\.ya?ml$/.test(name)).map((name) => ({
		path: import__builtin_path.posix.join(folder, name),
		text: readIfFile((0, import__builtin_path.join)(root, insideRoot(root, (0, import__builtin_path.join)(folder, name))))?.toString() ?? ""
	}));
}
async function workflowAddition(repository, carried) {
	const { root } = repository.checkout;
	const { context, config } = repository.root;
	const folder = insideRoot(root, WORKFLOWS);
	const names = namesIn((0, import__builtin_path.join)(root, folder));
	const using = workflowsIn(root).find(({ text }) => RUNS_NEXTCUT.test(text));
	if (using) return {
		path: using.path,
		action: "keep",
		reason: "it uses nextcut already"
	};
	const taken = new Set(names.map((name) => name.toLowerCase().replace(/\.ya?ml$/, "")));
	let name = "release";
	for (let count = 1; taken.has(name); count++) name = count === 1 ? "nextcut" : `nextcut-${count}`;
	const valuesOf = (wanted) => carried?.root.flatMap(({ key, value }) => key === wanted ? value : []) ?? [];
	const registries = valuesOf("publish").filter((target) => target !== "github" && target !== "none");
	const runsCommands = carried?.sections.some(({ plugin }) => plugin.startsWith("Run::"));
	const install = registries.includes("npm") || runsCommands && context.files.read("package.json") !== void 0 || config.expanded.dependencies.length > 0 ? installCommand(root, context.path) : void 0;
	const pushesTo = valuesOf("mode").includes("pr") ? await findDefaultBranch(repository) ?? context.branch ?? "main" : void 0;
	const comments = carried?.sections.some(({ plugin }) => plugin === "GitHub::Comment");
	const permissions = [...pushesTo ?? comments ? ["pull-requests"] : [], ...registries.length > 0 ? ["id-token"] : []];
	return {
		path: import__builtin_path.posix.join(folder, `${name}.yml`),
		action: "create",
		reason: `a workflow that ${pushesTo ? "keeps a release pull request" : "releases on request"}, and previews on pull requests`,
		bytes: Buffer.from(releaseWorkflow({
			folder: context.path,
			install,
			pushesTo,
			permissions,
			secrets: context.sectionsOf("UploadToCPAN").length > 0 ? ["PAUSE_USERNAME", "PAUSE_PASSWORD"] : [],
			readsPulls: context.sectionsOf(ROLES.pullRequests).length > 0,
			dzil: config.root.builder === "dzil"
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
// src/scaffold/findings.ts
async function findingsFor(each, changelog) {
	const { context, scheme, tagFormat, releases } = each;
	const { main } = await findMain(sourcesOf(context).detected);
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
// src/changelog/add-note.ts
function withNote({ lines, format }, marker, text, group) {
	const { bodyStart, bodyEnd } = marker;
	const isItem = (line) => line.kind === "prose" && bulletOf(line.text) !== void 0;
	const bullet = bulletOf(lines.slice(bodyStart).find(isItem)?.text ?? "") ?? "- ";
	const [first = "", ...more] = text.split("\n");
	const item = [bullet + first, ...more.map((line) => line && bullet.replace(/\S/g, " ") + line)].map(newLine);
	const headings = lines.flatMap(({ heading }, at) => heading && at >= bodyStart && at < bodyEnd ? {
		...heading,
		at
	} : []);
	const own = headings.find(({ title }) => title.toLowerCase() === group?.toLowerCase());
	const opens = group !== void 0 && !own;
	const start = own ? own.at + own.size : bodyStart;
	const end = opens ? bodyEnd : headings.find(({ at }) => at >= start)?.at ?? bodyEnd;
	const isText = ({ kind, text: line }) => kind !== "blank" && !/^\[[^\]]+\]: /.test(line);
	const at = start + lines.slice(start, end).findLastIndex(isText) + 1;
	const title = format === "markdown" ? `${"#".repeat(headings[0]?.rank ?? 3)} ${group ?? ""}` : `${group ?? ""}:`;
	const above = !opens && lines.slice(start, at).some(isItem) || format === "text" && at === start ? [] : blanks(1);
	const below = lines[at] && lines[at].kind !== "blank" ? blanks(1) : [];
	const added = [
		...above,
		...opens ? [newLine(title), ...blanks(1)] : [],
		...item,
		...below
	];
	return joinLines(lines.toSpliced(at, 0, ...added), lines);
}
// src/scaffold/keep-releases.ts
async function keepingReleases(repository, packages, additions) {
	const writes = additions.flatMap((each) => each?.bytes ? {
		...each,
		bytes: each.bytes,
		before: void 0
	} : []);
	if (writes.length === 0) return [...additions];
	const decisionsIn = async (open) => await unlessBrokenAsync(async () => decide(await open(), true, new Problems())) ?? [];
	const before = await decisionsIn(() => repository);
	if (before.length === 0) return [...additions];
	const after = await decisionsIn(() => reopened(repository, { tree: repository.tree.withWrites(writes) }, new Problems()));
	const lost = before.filter((old) => !after.some((now) => now.package.path === old.package.path));
	return additions.map((addition) => {
		const owners = packages.filter((_, at) => additions[at]?.path === addition?.path);
		const waiting = lost.filter((decision) => owners.includes(decision.package));
		if (!addition?.bytes || waiting.length === 0) return addition;
		const notes = waiting.flatMap(({ package: { name }, context }) => context.history.newChanges.map(({ title }) => (owners.length > 1 ? `${name}: ` : "") + inlineMarkdown(title)));
		const decoded = repository.tree.decode(addition.path, addition.bytes);
		const text = [...new Set(notes)].reverse().reduce((sofar, note) => {
			const changelog = readChangelog(sofar, addition.path);
			return changelog.marker ? withNote(changelog, changelog.marker, note) : sofar;
		}, decoded.text);
		const reason = `${addition.reason}, with the ${count(new Set(notes).size, "change")} not yet released under it,`;
		return {
			...addition,
			bytes: decoded.encode(text),
			reason: addition.action === "create" ? reason.slice(0, -1) : reason
		};
	});
}
// src/config/foreign/key.ts
const TRUTHS = {
	true: true,
	yes: true,
	on: true,
	false: false,
	no: false,
	off: false
};
var Key = class Key {
	source;
	name;
	tree;
	constructor(source, tree, name = "") {
		this.source = source;
		this.tree = tree;
		this.name = (tree && source.names.get(tree)) ?? name;
	}
	get exists() {
		const field = this.tree?.field;
		return this.tree !== void 0 && !(field?.quote && field.value === "null");
	}
	get isTable() {
		return this.tree !== void 0 && !this.tree.field && !this.tree.isList;
	}
	get isList() {
		return this.tree?.isList ?? false;
	}
	get place() {
		const first = (tree) => tree?.field?.start ?? (tree && first(tree.all("*")[0]));
		const start = first(this.tree);
		return {
			file: this.source.file,
			...start !== void 0 && { line: lineAt(this.source.text, start) }
		};
	}
	get(...keys) {
		return keys.reduce((parent, key) => {
			const name = parent.isList ? `${parent.name}[${key}]` : [parent.name, key.includes(".") ? `"${key}"` : key].filter(Boolean).join(".");
			return new Key(this.source, parent.tree?.get(key), name);
		}, this);
	}
	called(name) {
		if (this.tree) this.source.names.set(this.tree, name);
		return new Key(this.source, this.tree, name);
	}
	or(...others) {
		const [first = this, ...overridden] = [this, ...others].filter(({ exists }) => exists);
		for (const each of overridden) each.use();
		return first;
	}
	text() {
		return this.tree?.field && this.use().exists ? this.tree.field.value : void 0;
	}
	flag() {
		const value = this.tree?.field?.value.toLowerCase() ?? "";
		if (!Object.hasOwn(TRUTHS, value)) return void 0;
		this.use();
		return TRUTHS[value];
	}
	items() {
		if (!this.isList) return this.exists ? [this] : [];
		return this.entries().map(([, item]) => item);
	}
	texts() {
		return this.items().flatMap((item) => item.text() ?? []);
	}
	entries() {
		return (this.tree?.keys() ?? []).map((key) => [key, this.get(key)]);
	}
	use() {
		if (this.tree) this.source.read.add(this.tree);
		return this;
	}
	pass(...keys) {
		for (const key of keys) this.get(key).use();
	}
	unused() {
		const { tree, source } = this;
		const isSettled = (each) => source.read.has(each) || !each.field && each.keys().length === 0;
		if (!tree || isSettled(tree)) return [];
		const isTouched = (each) => isSettled(each) || each.all("*").some(isTouched);
		return this.name && !isTouched(tree) ? [this] : this.entries().flatMap(([, child]) => child.unused());
	}
};
// src/config/foreign/parse.ts
async function parseConfig(path, text) {
	if (path.endsWith(".cfg")) return readCfg(path, text);
	return (await readerFor(path, text) ?? (await import("./yaml.js").then((n) => n.yaml_exports)).readYaml)(path, text);
}
function readCfg(path, text) {
	const file = guard(path, text, "INI", 10);
	const top = new Tree();
	let section;
	let open;
	for (const { 0: whole, index } of text.matchAll(/.+/g)) {
		const line = whole.trim();
		const indent = whole.search(/\S/);
		if (line === "" || /^[#;]/.test(line)) continue;
		if (open?.tree.field && indent > open.indent) {
			open.tree.field.value = `${open.tree.field.value}\n${line}`.trimStart();
			continue;
		}
		const header = /^\[(.+)\]/.exec(line)?.[1];
		const at = line.search(/[=:]/);
		if (header !== void 0) {
			section = top.add(header);
			open = void 0;
		} else if (section && at > 0) {
			open = {
				tree: section.add(line.slice(0, at).trim().toLowerCase()),
				indent
			};
			open.tree.field = fieldAt(path, index, line.slice(at + 1).trim());
		} else file.invalid("neither a section nor a setting", index);
	}
	return top;
}
// src/config/foreign/scope.ts
var Scope = class Scope {
	path;
	lines;
	place;
	only;
	constructor(path, place, lines = [], only) {
		this.path = path;
		this.place = place;
		this.lines = lines;
		this.only = only;
	}
	get forInit() {
		return new Scope(this.path, this.place, this.lines, "init");
	}
	get forPlan() {
		return new Scope(this.path, this.place, this.lines, "plan");
	}
	set(key, given, from) {
		const setting = ROOT_KEYS[key];
		const values = [given ?? []].flat().map(String);
		if (setting && values.some((value) => "help" in readValue(setting, value))) return false;
		this.add(void 0, key, values, from);
		return values.length > 0;
	}
	section(header, settings = { "": "" }, from) {
		for (const [key, given] of Object.entries(settings)) this.add(header, key, [given ?? []].flat().map(String), from);
	}
	newHeader(plugin, about) {
		const name = about.replace(/\W+/g, "-").replace(/^-|-$/g, "") || "files";
		const taken = new Set(this.lines.map(({ header }) => header?.split(" / ")[1]));
		let free = name;
		for (let count = 2; taken.has(free); count++) free = `${name}-${count}`;
		return `${plugin} / ${free}`;
	}
	add(header, key, values, from) {
		const place = from?.exists ? from.place : this.place;
		for (const value of values) if (!this.lines.some((line) => line.header === header && line.key === key && line.value === value) || key === "run") this.lines.push({
			header,
			key,
			value,
			place: { ...place },
			only: this.only
		});
	}
};
// src/config/foreign/translation.ts
var Translation = class {
	files;
	root;
	dropped = [];
	folder;
	packages = new Map();
	opened = [];
	parsed = new Map();
	found;
	constructor(files, folder, file) {
		this.files = files;
		this.folder = folder;
		this.root = new Scope(".", { file: import__builtin_path.posix.join(folder, file) });
	}
	async peek(...[path, ...keys]) {
		let top = this.parsed.get(path);
		if (!top) {
			const text = this.files.read(path);
			const source = {
				path,
				file: import__builtin_path.posix.join(this.folder, path),
				text: text ?? "",
				read: new Set(),
				names: new Map()
			};
			top = new Key(source, text === void 0 ? void 0 : await parseConfig(source.file, text));
			this.parsed.set(path, top);
		}
		return top.get(...keys).called("");
	}
	async open(...location) {
		const key = await this.peek(...location);
		if (key.exists && !key.isTable && key.source.text.trim() !== "") fail("bad-file", `${key.source.file} does not hold a table of settings.`, "Mend the file.", key.place);
		key.pass("$schema");
		this.opened.push(key);
		return key;
	}
	members() {
		return this.found ??= findMembers(this.files);
	}
	package(name, path) {
		const scope = this.packages.get(name) ?? new Scope(path, { file: this.opened[0]?.source.file });
		this.packages.set(name, scope);
		return scope;
	}
	drop(key, matters) {
		if (key.exists) this.dropped.push({
			key: key.use(),
			matters
		});
	}
	unused() {
		return [...this.opened.flatMap((key) => key.unused()), ...this.dropped.flatMap((it) => it.matters ? [] : it.key)];
	}
	scopes() {
		return [this.root, ...this.packages.values()];
	}
	source(purpose) {
		const linesOf = ({ lines }) => lines.filter(({ only = purpose }) => only === purpose);
		const entry = ({ key, value, place }) => ({
			key,
			value,
			place
		});
		const sections = new Map();
		for (const line of linesOf(this.root)) {
			const { header = "", place } = line;
			const named = readHeader(header);
			if (named && !sections.has(header)) sections.set(header, {
				...named,
				entries: [],
				place
			});
			if (line.key) sections.get(header)?.entries.push(entry(line));
		}
		const packages = [...this.packages].flatMap(([name, scope]) => {
			const entries = linesOf(scope).flatMap(({ header, key, ...rest }) => key ? entry({
				...rest,
				key: header && !header.startsWith("@") ? `${header}.${key}` : key
			}) : []);
			return entries[0] ? [{
				plugin: "Package",
				name,
				entries,
				place: entries[0].place
			}] : [];
		});
		return {
			root: linesOf(this.root).flatMap((line) => line.header ? [] : entry(line)),
			sections: [...sections.values(), ...packages]
		};
	}
};
// src/config/foreign/read.ts
var read_exports = __exportAll({ readOtherConfig: () => readOtherConfig });
const TURN_OFF = "To go without it, set other-config to none.";
const isProgram = ({ location: [file] }) => /\.[cm]?[jt]s$/.test(file);
async function translate$1({ tool, location }, files, folder) {
	const to = new Translation(files, folder, location[0]);
	try {
		await (await tool.load()).default(await to.open(...location), to);
	} catch (thrown) {
		if (!(thrown instanceof ProblemError)) throw thrown;
		throw new ProblemError(...thrown.problems.map((each) => ({
			...each,
			help: `${each.help ?? ""} ${TURN_OFF}`
		})));
	}
	return to;
}
function namesOf(keys, main) {
	return [...new Set(keys.map(({ name, source }) => source.path === main ? name : `${name} in ${source.path}`))];
}
async function readOtherConfig([found, ...others], files, folder) {
	const { name } = found.tool;
	const [path] = found.location;
	const place = { file: import__builtin_path.posix.join(folder, path) };
	if (isProgram(found)) {
		const message = `${path} is ${name}'s config. It is a program, which nextcut does not run, so none of it is used.`;
		return { problems: [warning("other-config-differs", message, "Write it as JSON, or put its settings into nextcut.ini.", place)] };
	}
	const to = await translate$1(found, files, folder);
	const unused = namesOf(to.unused(), path);
	const waiting = to.scopes().flatMap(({ lines }) => lines.filter(({ only }) => only === "init").filter(({ key }) => key !== "-remove"));
	const later = [...new Set(waiting.map(({ header, key, value }) => header ? `[${header}]` : `${key} = ${value}`))];
	const rivals = others.map(({ tool, location }) => `the ${tool.name} config in ${location[0]}`);
	const sentences = [
		`This goes by the ${name} config in ${path}.`,
		unused.length > 0 && `It does not use ${listed$1(unused, "or", 12)}.`,
		rivals.length > 0 && `It passes over ${listed$1(rivals)}.`
	];
	const help = later.length > 0 ? `Only a nextcut.ini turns on ${listed$1(later, "and", 6)}: nextcut init writes one. ` : "";
	const problems = [notice("other-config", sentences.filter(Boolean).join(" "), help + TURN_OFF, place), ...to.dropped.flatMap(({ key, matters }) => {
		const message = `nextcut does not follow ${name}'s ${key.name}: ${matters ?? ""}.`;
		return matters ? warning("other-config-differs", message, "Check the plan. nextcut init writes a nextcut.ini in which you can settle it.", key.place) : [];
	})];
	return {
		source: to.source("plan"),
		problems
	};
}
// src/config/syntax/ini-writer.ts
var ini_writer_exports = __exportAll({ writeIni: () => writeIni });
function writeIni({ root, sections, closingComments }) {
	const problems = [];
	const reread = (line) => readIni(line, "", []);
	const refuse = (what, { place }) => {
		problems.push(error("config-unwritable", `${what} cannot be written as INI.`, "INI has no line breaks, spaces at the ends or ; after a space. Change it, or write YAML.", place));
	};
	const entryLines = (owner) => (entry) => {
		const line = `${entry.key} = ${entry.whole ?? entry.value}`.trimEnd();
		const [back] = reread(line).root;
		const isKept = entry.whole === void 0 ? back?.value === entry.value : back?.whole === entry.whole;
		if (back?.key !== entry.key || !isKept) refuse(`The value of ${entry.key} in ${owner}`, entry);
		return [...commentLines(";", entry.comments), line];
	};
	const blocks = sections.map((section) => {
		const line = `[${headerText(section)}]`;
		const [back] = reread(line).sections;
		if (back?.plugin !== section.plugin || back.name !== section.name) refuse(`The header ${line}`, section);
		return [
			...commentLines(";", section.comments),
			line,
			...section.entries.flatMap(entryLines(line))
		];
	});
	const text = paragraphs([
		root.flatMap(entryLines("the root section")),
		...blocks,
		commentLines(";", closingComments)
	]);
	if (problems.length > 0) throw new ProblemError(...problems);
	return text;
}
function commentLines(mark, comments = []) {
	return comments.flatMap((comment) => comment.split(/\r\n?|\n/)).map((line) => (mark + line).trimEnd());
}
// src/scaffold/move.ts
const CONFIG_NAME = "nextcut.ini";
async function planMove({ root: { config, context, path }, otherTool }) {
	const { file, other } = config.input;
	const found = other?.chosen ?? other?.unread?.find(({ tool }) => tool.name === otherTool);
	if (file !== void 0 || !found || isProgram(found)) return void 0;
	const { name, keepsChangeFiles } = found.tool;
	const [from] = found.location;
	const to = await translate$1(found, context.files, path);
	const notCarried = [...namesOf(to.unused(), from), ...to.dropped.flatMap(({ key, matters }) => matters ? `${namesOf([key], from).join()}: ${matters}` : [])];
	const whole = to.source("init");
	for (const entry of whole.root) if (entry.key === "tag_format") entry.value = config.options["tag-format"] ?? entry.value;
	const isWritable = (entry) => {
		const text = unlessBroken(() => writeIni({
			root: [{
				...entry,
				whole: entry.value
			}],
			sections: []
		}));
		if (text === void 0) notCarried.push(`${entry.key} = ${JSON.stringify(entry.value)}: INI cannot hold it`);
		return text !== void 0;
	};
	const written = (entries) => entries.filter(isWritable).map((entry) => ({
		...entry,
		whole: entry.value
	}));
	const source = {
		root: written(whole.root),
		sections: whole.sections.map((section) => ({
			...section,
			entries: written(section.entries)
		}))
	};
	const closingComments = notCarried.map((text) => ` Not carried over: ${text}`);
	const heading = writeIni({
		root: [],
		sections: [],
		closingComments: [` Made from the ${name} config in ${from}.`]
	});
	const bytes = Buffer.from(`${heading}\n${writeIni({
		...source,
		closingComments
	})}`);
	return {
		tool: name,
		source,
		notCarried,
		config: source.root.length + source.sections.length === 0 ? void 0 : {
			path: import__builtin_path.posix.join(path, CONFIG_NAME),
			action: "create",
			reason: `from the ${name} config`,
			bytes
		},
		writesNotes: keepsChangeFiles === true || source.sections.some(setsCommits)
	};
}
const setsCommits = ({ plugin, entries }) => plugin === "Commits" || entries.some(({ key }) => key.startsWith("Commits."));
function otherToolsIn({ root, checkout }, move) {
	const { files } = root.context;
	const configs = findTools(files);
	const workflows = workflowsIn(checkout.root).map(({ path, text }) => ({
		path,
		text: text.replace(/(?:^|\s)#.*/g, "")
	}));
	const scripts = unlessBroken(() => readJson("package.json", files.read("package.json") ?? "{}"))?.get("scripts");
	const runs = ({ command }, text) => command.test(text) || [...text.matchAll(/\b(?:npm|pnpm|yarn|bun)(?: run)? ([\w:.-]+)/g)].some(([, name = ""]) => command.test(scripts?.text(name) ?? ""));
	return OTHER_TOOLS.flatMap((tool) => {
		const found = configs.find((each) => each.tool === tool);
		const running = workflows.flatMap(({ path, text }) => runs(tool, text) ? path : []);
		if (!found && running.length === 0) return [];
		const own = move?.tool === tool.name ? move : void 0;
		const program = found && isProgram(found) ? ["all of it: it is a program, which nextcut does not run"] : [];
		return {
			name: tool.name,
			config: found ? import__builtin_path.posix.join(root.path, found.location[0]) : null,
			workflows: running,
			isCarried: own?.config !== void 0,
			notCarried: own?.notCarried ?? program,
			needs: own ? needsOf(own.source) : []
		};
	});
}
function needsOf({ root, sections }) {
	const valuesOf = (wanted) => root.flatMap(({ key, value }) => key === wanted ? value : []);
	const registries = valuesOf("publish").filter((target) => target !== "github" && target !== "none");
	return [
		registries.length > 0 && `trusted publishing or a token for ${listed$1(registries)}, for nextcut's workflow`,
		valuesOf("mode").includes("pr") && "the repository's setting that lets GitHub Actions create pull requests",
		sections.some(({ plugin }) => plugin.startsWith("Run::")) && "the tools that the commands need, in that workflow"
	].filter((text) => text !== false);
}
// src/scaffold/init.ts
async function init$1(request, isDryRun, problems) {
	const repository = await survey(request, problems);
	if (problems.hasError) throw new ProblemError(...problems.all);
	const { root, packages, checkout } = repository;
	const picked = packages.filter(({ isPicked }) => isPicked);
	const move = await planMove(repository);
	const writtenBy = move?.writesNotes ? move.tool : void 0;
	const changelogs = await keepingReleases(repository, picked, await Promise.all(picked.map((each) => changelogAddition(repository, each, writtenBy))));
	const existing = changelogs.map((each) => each?.action === "create" ? void 0 : each?.path);
	const findings = await Promise.all(picked.map((each, index) => findingsFor(each, existing[index])));
	const all = [
		move?.config,
		...changelogs,
		await workflowAddition(repository, move?.source)
	].filter((each) => each !== void 0);
	const additions = new Map(all.map((each) => [each.path, each]));
	const replayed = await replayVerdict(request);
	if (!isDryRun) for (const addition of additions.values()) writeAddition(checkout.root, addition);
	return {
		config: root.config.input.file ?? (move?.config ? "nextcut.ini" : null),
		packages: findings,
		replay: replayed,
		otherTools: otherToolsIn(repository, move),
		files: [...additions.values()].map(({ path, action, reason }) => ({
			path,
			action,
			reason
		}))
	};
}
async function replayVerdict(request) {
	const { result, replayed } = await replay(request, { isBrief: true });
	const cause = result.problems.find(isError)?.message.split("\n", 1)[0] ?? "";
	const { verdict = `The past releases could not be replayed: ${cause}`, replays = [] } = replayed ?? {};
	return {
		verdict,
		releases: replays.length,
		exact: replays.filter(({ exact }) => exact).length
	};
}
function writeAddition(root, { path, action, bytes }) {
	if (!bytes) return;
	try {
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)((0, import__builtin_path.join)(root, path)), { recursive: true });
		(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(root, path), bytes, { flag: action === "create" ? "wx" : "w" });
	} catch (thrown) {
		fail("write-failed", `${path} could not be written: ${messageOf(thrown)}`, "Mend that, then run again.");
	}
}
// src/cli/commands/init.ts
var init_exports = __exportAll({ initCommand: () => initCommand });
const COMMIT_THIS = "Commit this. Then write notes under the marker as you go, or use conventional commits.";
const READ_FIRST = "Read nextcut.ini, since a release will do all that it says. Then commit this.";
async function initCommand({ request, flags: { dryRun }, answer }) {
	const problems = new Problems();
	const done = await init$1(request, dryRun, problems);
	const sentences = done.files.map(({ path, action, reason }) => {
		if (action === "keep") return `Kept ${path}: ${reason}.`;
		if (action === "amend") return `${dryRun ? "Would add" : "Added"} ${reason} to ${path}.`;
		return `${dryRun ? "Would create" : "Created"} ${path}, ${reason}.`;
	});
	const isChanged = !dryRun && done.files.some(({ action }) => action !== "keep");
	const lines = [
		...done.packages.flatMap(describe),
		...done.otherTools.flatMap(describeTool),
		done.config ? `The config is ${done.config}.` : done.otherTools.length > 0 ? "nextcut has no config file." : "There is no config file, and none is needed.",
		...sentences,
		"",
		done.replay.verdict,
		...done.replay.releases > 0 ? ["nextcut replay shows each past release."] : [],
		"",
		...isChanged ? [done.otherTools.some((tool) => tool.isCarried) ? READ_FIRST : COMMIT_THIS] : [],
		"nextcut plan shows the next release."
	];
	return answer(problems.all.filter(({ code }) => !code.startsWith("other-config")), done, lines.map(printable));
}
function describeTool({ name, config, workflows, isCarried, notCarried, needs }) {
	const rows = [
		["Config", config === null ? "none found" : `${config}, ${isCarried ? "carried over to nextcut.ini" : "left as it is"}`],
		...workflows.map((path) => ["Workflow", `${path}; take ${name} out of it, or both will release`]),
		...notCarried.map((text) => ["Not carried", text]),
		...needs.map((text) => ["To set up", text])
	];
	return [
		`Found ${name}`,
		...rows.map(([label = "", text = ""]) => `  ${label.padEnd(14)}${text}`),
		""
	];
}
function describe({ name, path, manifest, version, lastTag, scheme, tagFormat, changelog }) {
	const held = version ? `at ${version}` : "with no version";
	const rows = {
		"Version file": manifest ? `${manifest}, ${held}` : "none; the tags will do",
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
// src/config/dist-ini/reading.ts
function refuse(reading, what, place) {
	const message = `${what}, so its release could differ from Dist::Zilla's.`;
	const help = "Remove it, or put \"builder = dzil\" at the top of dist.ini, so that an installed dzil does the build.";
	if (reading.isBuiltByDzil) block(reading, message, place);
	else reading.problems.push(error("config-unsupported", message, help, place));
}
function block({ blocks }, reason, place, help = "Change that, or use dzil release.") {
	const name = `blocked ${blocks.length + 1}`;
	blocks.push({
		plugin: "BlockRelease",
		name,
		entries: entriesOf({
			reason,
			help
		}, place),
		place
	});
}
function passOver({ problems }, message, place, help) {
	problems.push(warning("config-ignored", message, help, place));
}
function valueOf(entries, key) {
	return entries.findLast((entry) => entry.key === key)?.value;
}
function without(entries, ...keys) {
	return entries.filter(({ key }) => !keys.includes(key));
}
function entriesOf(values, place) {
	return Object.entries(values).flatMap(([key, items]) => [items ?? []].flat().map((value) => ({
		key,
		value,
		place
	})));
}
function withDefaults(section, defaults) {
	const { entries, place } = section;
	const missing = entriesOf(defaults, place).filter(({ key }) => valueOf(entries, key) === void 0);
	return {
		...section,
		entries: [...entries, ...missing]
	};
}
function implied(plugin, values = {}) {
	return {
		plugin,
		entries: entriesOf(values, {}),
		place: {}
	};
}
function isTrue$1(value) {
	return value !== void 0 && value !== "" && value !== "0";
}
// src/config/dist-ini/stashes.ts
function ours(sections) {
	return sections.filter(({ plugin, name }) => Object.hasOwn(STASHES, plugin) && name === void 0).map((stash) => ({
		...stash,
		entries: stash.entries.filter(({ key }) => keyIn(STASHES[stash.plugin], key))
	}));
}
function knownStashes(sections, reading) {
	const weaving = sections.filter(isStash).find(({ plugin }) => plugin === "%PodWeaver");
	if (weaving && !reading.isBuiltByDzil) refuse(reading, "nextcut does not read [%PodWeaver]", weaving.place);
	return ours(sections);
}
const dzilHome = (env) => env.DZIL_GLOBAL_CONFIG_ROOT || (0, import__builtin_path.join)(homeOf(env), ".dzil");
function readDzilStashes(env, problems) {
	const file = (0, import__builtin_path.join)(dzilHome(env), "config.ini");
	try {
		const bytes = readIfFile(file);
		return bytes ? readStashes(ours(readIni(decode(bytes).text, file, problems).sections), problems) : {};
	} catch (thrown) {
		problems.push(warning("unreadable-file", `Dist::Zilla's user-wide config is not used: ${messageOf(thrown)}`));
		return {};
	}
}
// src/plugins/build/rights.ts
function copyrightOf({ metadata, moment }) {
	return {
		holder: metadata.copyrightHolder ?? metadata.authors[0]?.replace(/\s*<.*/, ""),
		year: metadata.copyrightYear ?? formatDate(moment, "yyyy")
	};
}
// src/plugins/templates/data.ts
const DELIMITERS = {
	type: "string",
	verbatim: true,
	check: (text) => text.split(/\s+/).length === 2 ? void 0 : "Give the opening and the closing one, with a space between."
};
const TEMPLATE_SETTINGS = {
	delimiters: {
		...DELIMITERS,
		description: "What stands around a value, in place of `{{ }}`"
	},
	tag_delimiters: {
		...DELIMITERS,
		description: "What stands around a statement, in place of `{% %}`"
	},
	syntax: {
		type: "string",
		choices: ["liquid", "dist-zilla"],
		default: "liquid",
		description: "dist-zilla takes that tool's common spellings, such as `{{$dist->name}}`, in place of Liquid"
	},
	variable: {
		type: "list",
		default: [],
		check: (text) => /^\w+\s*=/.test(text) ? void 0 : "Write it as name = value.",
		description: "A further variable, as name = value"
	}
};
function templateData(context, { variable = [] }) {
	const { name, version, tag, prerelease, notes, metadata, moment } = context;
	const [major = "", minor = "", patch = ""] = /^[\d.]*/.exec(version)?.[0].split(".") ?? [];
	const { holder, year } = copyrightOf(context);
	return {
		name,
		version,
		major,
		minor,
		patch,
		tag,
		prerelease,
		notes,
		previous_version: context.previous ?? "",
		date: formatDate(moment, "yyyy-MM-dd"),
		year: formatDate(moment, "yyyy"),
		repository_url: context.github?.repository.url ?? "",
		abstract: metadata.abstract ?? "",
		authors: metadata.authors,
		license: metadata.license ?? "",
		license_notice: metadata.license && holder ? noticeOf(metadata.license, holder, year) : "",
		copyright_holder: metadata.copyrightHolder ?? "",
		copyright_year: metadata.copyrightYear ?? formatDate(moment, "yyyy"),
		...variablesOf(variable)
	};
}
async function filler(context, files, settings) {
	if (settings.syntax === "dist-zilla") {
		const { fillInBlocks } = await import("./perl-plugins.js").then((n) => n.template_exports);
		return (text, path) => fillInBlocks(text, path, context);
	}
	const { templateEngine } = await import("./liquidjs.js").then((n) => n.engine_exports);
	return templateEngine(files, templateData(context, settings), delimitersOf(settings));
}
function variablesOf(lines) {
	return Object.fromEntries(lines.map((text) => [text.slice(0, text.indexOf("=")).trim(), text.slice(text.indexOf("=") + 1).trim()]));
}
function withoutTpl(path) {
	return path.replace(/\.tpl(?=\.[^/]*$|$)/, "");
}
function delimitersOf(settings) {
	const pair = (text) => text?.split(/\s+/);
	return {
		output: pair(settings.delimiters),
		tag: pair(settings.tag_delimiters)
	};
}
// src/scaffold/mint/data.ts
const NAME$1 = /^(?:@[a-z\d][\w.-]*\/)?[a-z\d](?:[\w.-]*\w)?(?:::\w+)*$/i;
function checkName(name, { root, name: profile }) {
	if (!NAME$1.test(name)) fail("bad-option", `"${name}" is not a name for a project.`, "Use letters, digits, - _ and ., as in widget, @acme/widget or Acme::Widget. -C chooses the folder.");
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
	const [holder, years] = [rights?.copyright_holder ?? authorName, rights?.copyright_year ?? year];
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
		license_notice: license && holder ? noticeOf(license, holder, years) : "",
		copyright_holder: holder,
		copyright_year: years,
		date: formatDate(moment, "yyyy-MM-dd"),
		year,
		release_workflow: releaseWorkflow().trimEnd(),
		...variablesOf(root.variable)
	};
}
// src/plugins/build/license-text.ts
const BLANK_NOTICE = /^((?:.*\n){0,4}?)[ \t]*copyright\b.*(?:[<[](?![^\s>]*[:@])|\byear\b|\bYYYY\b).*/i;
const ANY_NOTICE = /^((?:.*\n){0,4}?)copyright\b.*(?:\ncopyright\b.*)*/i;
const WITH_ANOTHERS_NOTICE = [
	"ISC",
	"X11",
	"BSD-2-Clause-FreeBSD"
];
const DEDICATIONS = ["Unlicense", "CC0-1.0"];
async function licenseText(license, owner) {
	const notice = `Copyright (c) ${owner}`;
	const expression = /^UNLICENSED$/i.test(license) ? "" : perlLicense(license)?.spdx ?? license;
	const isAll = /\sAND\s/i.test(expression);
	if (/\sWITH\s/i.test(expression) || isAll && /\sOR\s/i.test(expression)) fail("config-bad-value", `nextcut has no text for ${license}: it joins licences by OR, or by AND.`, "Commit your own file, and remove [License].");
	const names = expression.split(/\s(?:OR|AND)\s|[/()]/i).map((name) => name.trim());
	const parts = await Promise.all(names.filter(Boolean).map((name) => filledIn(name, notice)));
	const [first = {
		text: "All rights reserved.\n",
		isWhole: false
	}, second] = parts;
	if (!second) return first.isWhole ? first.text : `${notice}\n\n${first.text}`;
	const lead = `You may use this software under the terms of ${isAll ? "all" : "any one"} of the licences below.\n`;
	return [
		`${notice}\n`,
		lead,
		...parts.flatMap(({ text }) => [`${"=".repeat(78)}\n`, text])
	].join("\n");
}
async function filledIn(name, notice) {
	const { default: all } = await import("./spdx-license-list.js");
	const licenses = all;
	const ids = Object.keys(licenses);
	const find = (wanted) => ids.find((id) => id.toLowerCase() === wanted.toLowerCase());
	const id = find(name) ?? find(name.replace(/\+$/, ""));
	if (id === void 0) {
		const otherwise = "Use an SPDX id, or commit your own file and remove [License].";
		const known = [...ids, ...Object.keys(PERL_LICENSES)];
		fail("config-bad-value", `There is no licence ${name}.`, suggest(name, known, otherwise));
	}
	const text = `${licenses[id]?.licenseText.trimEnd() ?? ""}\n`;
	const pattern = WITH_ANOTHERS_NOTICE.includes(id) ? ANY_NOTICE : BLANK_NOTICE;
	const isWhole = pattern.test(text) || DEDICATIONS.includes(id);
	return {
		text: text.replace(pattern, (_, top) => top + notice),
		isWhole
	};
}
// src/scaffold/mint/dzil.ts
function usualDzilProfile(env) {
	const bytes = readIfFile((0, import__builtin_path.join)(dzilHome(env), "config.ini"));
	return valueOf(readIni(bytes ? decode(bytes).text : "", "", []).sections.find(({ plugin }) => plugin === "%Mint")?.entries ?? [], "profile") ?? "default";
}
const NAME_CODES = {
	"%n": "\n",
	"%N": "{{ name }}",
	"%{lc}N": "{{ name | downcase }}",
	"%{uc}N": "{{ name | upcase }}"
};
function asBlueprint(sections) {
	const hasModule = sections.some(({ plugin }) => plugin === "TemplateModule");
	return [...sections, ...hasModule ? [] : [{
		plugin: "TemplateModule",
		entries: [],
		place: {}
	}]].map((section) => {
		if (section.plugin === "DistINI") return withDefaults(section, { filename: "dist.ini" });
		if (section.plugin === "TemplateModule") return withDefaults(section, { template: PLAIN_MODULE });
		if (section.plugin !== "Git::Init") return section;
		const respelled = (value) => value.replace(/%(\{\w+\})?[nN]/g, (code) => NAME_CODES[code] ?? code);
		const entries = section.entries.map((entry) => ({
			...entry,
			value: respelled(entry.value)
		}));
		return withDefaults({
			...section,
			entries
		}, { commit_message: "initial commit" });
	});
}
const PLAIN_MODULE = ":plain";
function plainModule({ module, abstract }) {
	return Buffer.from(`package ${module};\n${abstract && `# ABSTRACT: ${abstract}\n`}\nuse strict;\nuse warnings;\n\n1;\n`);
}
// src/scaffold/mint/sections.ts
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
// src/scaffold/mint/profile.ts
const FILE$1 = "profile.ini";
const BUILT_IN = (0, import__builtin_url.fileURLToPath)(new URL("../blueprints", import.meta.url));
function findProfile(given, projectName, cwd, env) {
	if (given !== void 0 && /^\.|[/\\]|\.ini$/.test(given)) {
		const file = (0, import__builtin_path.resolve)(cwd, given, given.endsWith(".ini") ? "" : FILE$1);
		if ((0, import__builtin_fs.existsSync)(file)) return file;
		fail("bad-option", `${file} does not exist.`, `Give --profile a folder that has a ${FILE$1}.`);
	}
	const dzils = new Map(profilesIn(dzilProfiles(env)));
	const own = new Map([BUILT_IN, (0, import__builtin_path.join)(configHome(env), "profiles")].flatMap(profilesIn));
	const known = new Map([...dzils, ...own]);
	const dzilsUsual = given === void 0 && !own.has("default") && /^[A-Z]|::/.test(projectName) && dzils.get(usualDzilProfile(env));
	if (dzilsUsual) return dzilsUsual;
	const name = given ?? (own.has("default") ? "default" : projectName.includes("::") ? "perl" : "npm");
	return known.get(name) ?? fail("bad-option", `There is no blueprint ${name}.`, suggest(name, [...known.keys()]));
}
const dzilProfiles = (env) => (0, import__builtin_path.resolve)(dzilHome(env), "profiles");
function profilesIn(folder) {
	return ((0, import__builtin_fs.existsSync)(folder) ? (0, import__builtin_fs.readdirSync)(folder).sort() : []).map((name) => [name, (0, import__builtin_path.join)(folder, name, FILE$1)]).filter(([, file]) => (0, import__builtin_fs.existsSync)(file));
}
function readProfile(file, problems, env = {}) {
	const isDzils = (0, import__builtin_path.dirname)((0, import__builtin_path.dirname)(file)) === dzilProfiles(env);
	const source = readIni(decode(readIfFile(file) ?? Buffer.alloc(0)).text, file, problems);
	const root = readValues(PROFILE_KEYS, source.root, {
		label: "A profile",
		place: { file }
	}, problems);
	const sections = (isDzils ? asBlueprint(source.sections) : source.sections).filter((section) => !isStash(section)).flatMap(({ plugin, entries, place }) => {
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
		sections,
		isDzils
	};
}
// src/cli/commands/next.ts
var next_exports = __exportAll({ nextCommand: () => nextCommand });
async function nextCommand({ request, screen, conclude }) {
	const result = await next(request);
	const { releases, unchanged, problems } = result;
	return conclude(result, (failed) => {
		screen.showProblems(problems);
		if (failed) return;
		const hasPackages = releases.length + unchanged.length > 1;
		for (const { name, version } of releases) screen.out.write(`${printable(hasPackages ? `${name} ${version}` : version)}\n`);
	});
}
// src/plugins/change-files/tool.ts
function malformed(file, line, what, help) {
	return error("bad-change-file", `${import__builtin_path.posix.basename(file)} ${what}.`, help, {
		file,
		line
	});
}
function misnamed(found, ending, wanted) {
	return found.filter(({ name }) => ending.test(name) && !/^[._]|^readme\b|template/i.test(name)).map(({ file }) => asWarning(malformed(file, 1, `does not end in ${wanted}, so it is not released`, "Rename it, or move it away.")));
}
function passedOver(problem) {
	return {
		...problem,
		level: "warning",
		code: "unread-change-files",
		message: `${problem.message} It is passed over.`
	};
}
function differs$1(file, message, help = "Check the entry in the plan.") {
	return notice("change-files-differ", message, help, { file });
}
const withLineFeeds = (text) => text.replace(/\r\n?/g, "\n");
const byText = (a, b) => a < b ? -1 : Number(a > b);
function filesIn(files, folder) {
	return files.list(folder.startsWith("..") ? "repository" : void 0).filter((file) => (folder === "." || file.startsWith(folder)) && import__builtin_path.posix.dirname(file) === folder).sort(byText).flatMap((file) => {
		const text = files.read(file);
		return text === void 0 ? [] : {
			file,
			name: import__builtin_path.posix.basename(file),
			text: withLineFeeds(text)
		};
	});
}
function endedLike(text, added) {
	return /^[^\n]*\r\n/.test(text) ? added.replaceAll("\n", "\r\n") : added;
}
function item(text, bullet = "- ") {
	const [first = "", ...rest] = text.split("\n").map((line) => line.trimEnd());
	return [(bullet + first).trimEnd(), ...rest.map((line) => line && " ".repeat(bullet.length) + line)].join("\n");
}
const listed = new WeakMap();
function filesAt(files, workspace) {
	if (!workspace || workspace.path === ".") return files.list();
	const known = listed.get(workspace.members);
	if (known) return known;
	const own = workspace.released[0]?.path ?? ".";
	const inside = files.list("repository").map((path) => import__builtin_path.posix.join(own, path)).filter((path) => !path.startsWith("../"));
	listed.set(workspace.members, inside);
	return inside;
}
// src/plugins/change-files/find.ts
const isJudged = (setting) => setting === "auto" || setting === "waiting";
function findTool({ files, workspace }, setting) {
	for (const tool of TOOLS.filter(({ name }) => isJudged(setting) || setting === name)) {
		const folder = tool.isAtTop && workspace?.path || ".";
		const list = () => folder === "." ? files.list() : filesAt(files, workspace);
		const sign = tool.sign((path) => files.read(import__builtin_path.posix.join(folder, path), "unedited"), list);
		if (sign !== void 0) return {
			...tool,
			sign: import__builtin_path.posix.join(folder, sign)
		};
	}
	const named = TOOLS.find(({ name }) => name === setting);
	if (!named || named.addsToCommits || workspace) return void 0;
	fail("config-bad-value", `tool names ${setting}, but the project has no config for it.`, "Add that, or leave tool out.");
}
async function standing(context, setting) {
	const found = findTool(context, setting);
	if (!found) return void 0;
	if (!isJudged(setting)) return {
		...found,
		isKept: true
	};
	const asked = context.options["other-config"];
	if (asked === "none" || asked === found.name) return {
		...found,
		isKept: asked !== "none"
	};
	const used = await usedIn(found.isAtTop ? context : {
		...context,
		workspace: void 0
	});
	const isNew = used.length === 0 && setting === "auto";
	return {
		...found,
		isKept: isNew || used.some((tools) => tools.includes(found.name))
	};
}
async function unreadAtTop(context, setting) {
	const { files, workspace, history, options } = context;
	if (!workspace || setting === "none" || options["other-config"] === "none") return [];
	if (workspace.members.some((member) => member.path === "." && history.ofMember(member))) return [];
	const atTop = (path) => import__builtin_path.posix.join(workspace.path, path);
	for (const tool of TOOLS.filter(({ isAtTop }) => !isAtTop)) {
		const sign = tool.sign((path) => files.read(atTop(path), "unedited"), () => []);
		if (sign === void 0) continue;
		const message = `${tool.name}'s files are read only by a config in the package's own folder, so commits count instead.`;
		return [((await usedIn(context)).length > 0 ? notice : warning)("unread-change-files", message, "Give each package its config, or put \"tool = none\" under [ReadChangeFiles].", { file: atTop(sign) })];
	}
	return [];
}
const recordsIn = perOwner(() => ({}));
async function usedIn({ workspace, history }) {
	const known = recordsIn(workspace?.members ?? history.releases);
	const histories = () => new Set([history, ...workspace?.members.flatMap((it) => history.ofMember(it) ?? []) ?? []]);
	known.used ??= Promise.all([...histories()].map((each) => each.usedAtLastRelease()));
	return (await known.used).filter((tools) => tools !== void 0);
}
// src/plugins/change-files/kinds.ts
function stepFor(type, note = "") {
	if (/(?<!non[- ]?)(?:\bbreak|incompatib|\bmajor)/i.test(type) || notesBump(note)?.bump === "major") return "major";
	return /\b(?:feat|add(?:ed|itions?)?\b|new\b|enhancement|minor\b|remov|deprecat)/i.test(type) ? "minor" : "patch";
}
// src/scaffold/note.ts
async function planNote(request, given, problems) {
	const repository = await survey(request, problems);
	if (problems.hasError) throw new ProblemError(...problems.all);
	if (given.issue !== void 0 && !/^[\w-]+$/.test(given.issue)) fail("bad-option", `"${given.issue}" is not an issue's number or key.`, "Write it like --issue 12.");
	const packages = await packagesFor(repository, given);
	const forms = await Promise.all(packages.map((each) => formOf$1(repository, each)));
	const text = (given.text || await needed(given, "What has changed?", "Give the note, as in: nextcut note \"Add a lid.\"")).replace(/\r\n?/g, "\n");
	const slug = text.toLowerCase().normalize("NFKD").replace(/\p{M}/gu, "").match(/[a-z\d]{1,20}/g)?.slice(0, 5).join("-") ?? "note";
	const edits = new Map();
	const read = (path) => edits.get(path) ?? repository.tree.decoded(path)?.text;
	const put = (each, edit) => edits.set(repository.tree.locate(each.path, edit.path), edit.text);
	for (const [at, each] of packages.entries()) {
		const form = forms[at];
		const withIssue = given.issue && !form?.takesIssue ? text.replace(/$/m, ` (${given.issue.replace(/^(?=\d)/, "#")})`) : text;
		if (!form) {
			put(each, underMarker(each, (await learntChangelog(repository, each))?.path, withIssue, given.type, (path) => read(repository.tree.locate(each.path, path))));
			continue;
		}
		if (form.names && forms.findIndex((other) => other?.names) < at) continue;
		const names = forms.flatMap((other) => other?.names ?? []);
		const note = {
			text: withIssue,
			type: await typeFor(each, form, given),
			issue: given.issue,
			slug,
			names
		};
		let count = 0;
		while (read(repository.tree.locate(each.path, form.draft(note, count).path)) !== void 0) count++;
		put(each, form.draft(note, count));
	}
	const additions = [...edits].map(([path, whole]) => {
		const before = repository.tree.decoded(path);
		return {
			path,
			action: before ? "amend" : "create",
			reason: "the note",
			bytes: before?.encode(whole) ?? Buffer.from(whole)
		};
	});
	return {
		root: repository.checkout.root,
		additions
	};
}
async function needed({ ask }, question, help) {
	return (await ask?.(question))?.trim() || fail("bad-option", `The note needs an answer: ${question}`, help);
}
async function packagesFor({ packages }, given) {
	const picked = packages.filter(({ isPicked }) => isPicked);
	if (picked.length < packages.length || picked.length === 1 || picked[0]?.context.options.package) return picked;
	const names = packages.map(({ name }) => name);
	const answer = await needed(given, `Which packages (${listed$1(names, "or")})?`, "Name each with --package.");
	return [...new Set(answer.split(/[\s,]+/))].map((name) => packages.find((each) => each.name === name) ?? fail("bad-option", `There is no package ${name}.`, suggest(name, names)));
}
async function formOf$1(repository, each) {
	const [section] = each.context.sectionsOf(ROLES.changeFiles);
	if (!section) return void 0;
	const context = await historyContext(repository, each, true, new Problems());
	const found = await standing(context, String(section.settings.tool));
	return found?.isKept ? (await found.load()).default.form(context) : void 0;
}
async function typeFor({ context }, { types, stepOf = stepFor }, given) {
	if (types.length === 0) return "";
	const { bump } = context.options;
	const fitting = bump ? types.filter((type) => stepOf(type) === bump) : [];
	const help = `Give --type, with ${listed$1(types, "or")}.`;
	const word = given.type ?? (fitting.length === 1 ? fitting[0] : void 0) ?? await needed(given, `Which type (${listed$1(types, "or")})?`, help);
	return types.find((type) => type.toLowerCase() === word.toLowerCase()) ?? fail("bad-option", `There is no type ${word}.`, suggest(word, types));
}
function underMarker({ context }, learnt, text, type, read) {
	const filename = context.sectionsOf(ROLES.changelog)[0]?.settings.filename;
	const changelog = locateChangelog({
		...context,
		files: {
			...context.files,
			read
		}
	}, typeof filename === "string" ? filename : learnt);
	if (!changelog?.marker) {
		const place = changelog && { file: import__builtin_path.posix.join(context.path, changelog.path) };
		fail("no-notes", `${context.name} keeps no change files, and has no changelog with a marker.`, "Run nextcut init, which adds one.", place);
	}
	const isStep = type === "major" || type === "minor" || type === "patch";
	const step = isStep ? type : context.options.bump;
	const owner = changelog.sharing ? `${context.name}: ` : "";
	const group = (isStep ? void 0 : type) ?? (step === "major" ? "Breaking changes" : step === "minor" ? "Added" : void 0);
	return {
		path: changelog.path,
		text: withNote(changelog, changelog.marker, owner + text, group)
	};
}
// src/cli/commands/note.ts
var note_exports = __exportAll({ noteCommand: () => noteCommand });
async function noteCommand({ request, flags, ownFlags, operands, screen, answer }) {
	const problems = new Problems();
	const textOf = (flag) => typeof flag === "string" && flag !== "" ? flag : void 0;
	const asks = !flags.yes && process.stdin.isTTY;
	const ask = (question) => {
		screen.clearProgress();
		return askFor(question, screen.err, request.signal);
	};
	const { root, additions } = await planNote(request, {
		text: operands.join(" ").trim(),
		type: textOf(ownFlags.type),
		issue: textOf(ownFlags.issue)?.replace(/^#/, ""),
		ask: asks ? ask : void 0
	}, problems);
	if (!flags.dryRun) for (const addition of additions) writeAddition(root, addition);
	const lines = additions.map(({ path, action }) => {
		const [would, did] = action === "create" ? ["Would create", "Created"] : ["Would add the note to", "Added the note to"];
		return printable(`${flags.dryRun ? would : did} ${path}`);
	});
	return answer(problems.all.filter(({ code }) => code !== "other-config"), { files: additions.map(({ path, action }) => ({
		path,
		action
	})) }, lines);
}
// src/config/explain.ts
function explainValues(schema, entries) {
	const values = readValues(schema, entries, {
		label: "",
		place: {}
	}, []);
	return Object.entries(schema).flatMap(([key, { secret }]) => {
		const value = values[key];
		if (value === void 0) return [];
		const entry = entriesFor(schema, entries, key)[0] ?? entries.find((each) => each.key === key && Array.isArray(value));
		const from = !entry ? "default" : entry.isFromCode ? "bundle" : "config";
		return [{
			key,
			value: secret ? "***" : value,
			from,
			...entry?.place
		}];
	});
}
function explain({ input, sections, expanded }, settled) {
	const asKeys = (options, from) => Object.entries(options).flatMap(([name, value]) => {
		const key = name.replaceAll("-", "_");
		return value !== void 0 && key in ROOT_KEYS ? [{
			key,
			value,
			from
		}] : [];
	});
	const given = asKeys(input.given, "option");
	const written = explainValues(ROOT_KEYS, expanded.root).filter(({ key }) => !given.some((each) => each.key === key));
	return {
		root: [
			...given,
			...written,
			...asKeys(settled, "detected")
		],
		phases: PHASES$1.map((phase) => ({
			phase,
			sections: sections.filter(({ plugin }) => plugin[phase]).map(({ name }) => name)
		})),
		sections: expanded.leaves.map(({ plugin, name = plugin.name, written: header, via, place, entries, skipped }) => ({
			name,
			plugin: header,
			bundles: via.map((bundle) => bundle.plugin),
			...place,
			skipped: skipped !== void 0,
			settings: skipped === "unread" ? [] : explainValues(schemaFor(plugin, entries), entries),
			commands: Object.entries(plugin.commands ?? {}).map(([name, { description }]) => ({
				name,
				description
			}))
		}))
	};
}
// src/cli/commands/plugins.ts
var plugins_exports = __exportAll({ pluginsCommand: () => pluginsCommand });
async function pluginsCommand({ request, screen, answer }) {
	const { config, detected, problems } = await detect(request);
	const explained = explain(config, detected.options);
	const { paint } = screen.out;
	const aside = (words) => paint("dim", `  (${printable(words.filter(Boolean).join(", "))})`);
	const settingLines = (settings) => settings.flatMap((setting) => {
		const origin = aside([setting.from !== "config" && ORIGINS[setting.from], placeOf(setting)]);
		return [setting.value].flat().map((value) => `  ${printable(`${setting.key} = ${String(value)}`)}${origin}`);
	});
	const phases = explained.phases.filter(({ sections }) => sections.length > 0);
	return answer(problems, explained, [
		paint("bold", "Phases"),
		...phases.map(({ phase, sections }) => `  ${phase.padEnd(15)}${printable(sections.join(", "))}`),
		"",
		paint("bold", "Root section"),
		...settingLines(explained.root),
		...explained.sections.flatMap((section) => {
			const { name, plugin, bundles, skipped, settings, commands } = section;
			const origin = [
				bundles.length > 0 && `from ${bundles.join(" > ")}`,
				placeOf(section) ?? "implied",
				skipped && "skipped"
			];
			return [
				"",
				paint("bold", printable(`[${plugin}${name === plugin ? "" : ` / ${name}`}]`)) + aside(origin),
				...settingLines(settings),
				...commands.map((command) => `  ${printable(`nextcut ${command.name}  ${command.description}`).trimEnd()}`)
			];
		})
	]);
}
const ORIGINS = {
	option: "given for this run",
	bundle: "set by the bundle",
	detected: "detected",
	default: "default"
};
// src/report/replay.ts
const MOST_FILES = 5;
const MOST_LINES = 24;
const MOST_COLUMNS = 200;
function replayReport({ replays, verdict, settings, config }, paint) {
	const shown = new Set();
	const isNew = (each) => !shown.has(each) && Boolean(shown.add(each));
	const blocks = replays.flatMap((replay) => {
		const { tag, files, followUp, problems } = replay;
		const diffs = (some) => diffBlock(some.filter(isNew), tag, replays.length > 1, paint);
		const later = followUp?.released ? followUp.files : [];
		return [
			[title(replay, paint), ...choiceLines(replay, paint).map(indent$1)],
			...problems.filter(isNew).map((problem) => problemLines(problem, paint).map(indent$1)),
			diffs(replay.chosen.tag === null ? [] : files),
			later.length > 0 ? [indent$1("In the commit after it:"), ...diffs(later)] : []
		];
	});
	const hasDiffs = replays.some(({ files, followUp }) => [...files, ...followUp?.files ?? []].some((it) => shown.has(it)));
	return paragraphs([
		hasDiffs ? [paint("dim", "In the diffs, - is what nextcut would have committed, and + is what was committed.")] : [],
		...blocks,
		[paint("bold", printable(verdict))],
		...settings.length > 0 ? [[settingsTitle(config ?? "nextcut.ini")], iniLines(settings)] : [],
		settings.length === 0 && hasDiffs ? ["No setting was found that closes these differences."] : []
	]);
}
function title({ tag, exact, files, commits, base, problems }, paint) {
	const paths = files.map(({ path }) => path);
	const differs = `${paths.length > 2 ? count(paths.length, "file") : listed$1(paths)} ${files.length === 1 ? "differs" : "differ"}`;
	const isRefused = problems.some(({ level }) => level === "error");
	const outcome = exact ? "exact" : isRefused ? "nextcut would have refused" : differs;
	const aside = paint("dim", `(${commits.length === 0 ? "no release commit" : count(commits.length, "commit")}, planned from ${base.slice(0, 7)})`);
	return `${paint("bold", printable(tag))}  ${paint(exact ? "green" : "yellow", printable(outcome))}  ${aside}`;
}
function choiceLines({ released, chosen, reasons, followUp }, paint) {
	if (chosen.tag === null) return [];
	const row = (label, real, own, none, quote = "") => {
		const [was, would] = [real, own].map((text) => text === null ? none : printable(quote + text + quote));
		return `${label.padEnd(11)}${real === own ? `same, ${was ?? ""}` : paint("yellow", `would be ${would ?? ""}; was ${was ?? ""}`)}`;
	};
	const why = chosen.version === released.version ? [] : reasons.slice(0, 2);
	return [
		row("Version", released.version, chosen.version, "no release"),
		...why.map((reason) => " ".repeat(11) + paint("dim", printable(reason))),
		row("Tag", released.tag, chosen.tag, "no tag"),
		row("Subject", released.subject, chosen.subject, "no commit", "\""),
		...followUp ? [row("Follow-up", followUp.released, followUp.chosen, "no commit", "\"")] : []
	];
}
function diffBlock(files, tag, isShort, paint) {
	if (!isShort) return files.flatMap(({ diff }) => diffLines(diff, paint)).map(indent$1);
	const more = (what) => paint("dim", `... ${what}: see nextcut replay ${printable(tag)}`);
	return [...files.slice(0, MOST_FILES).flatMap(({ diff }) => {
		const all = diff.trimEnd().split("\n");
		const kept = all.slice(0, MOST_LINES).map((line) => line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}...` : line);
		const rest = all.length - kept.length;
		return [...diffLines(kept.join("\n"), paint), ...rest > 0 ? [more(count(rest, "more line"))] : []];
	}), ...files.length > MOST_FILES ? [more(count(files.length - MOST_FILES, "more file"))] : []].map(indent$1);
}
function settingsTitle(config) {
	const close = "would close differences";
	if (!/nextcut[^/]*$/.test(config)) return `These settings ${close}, in what nextcut bake -o nextcut.ini writes:`;
	return `These settings in ${printable(config)}${/\.ya?ml$/.test(config) ? ", written as YAML," : ""} ${close}:`;
}
function iniLines(settings) {
	return [...new Set([null, ...settings.map(({ section }) => section)])].flatMap((name) => [...name === null ? [] : [`[${name}]`], ...settings.filter(({ section }) => section === name).map(({ key, value }) => `${key} = ${value}`)]).map((line) => indent$1(printable(line)));
}
// src/cli/commands/replay.ts
var replay_exports = __exportAll({ replayCommand: () => replayCommand });
async function replayCommand(invocation) {
	const { request, operands, ownFlags, screen, conclude, answer } = invocation;
	const last = ownFlags.last ? String(ownFlags.last).trim() : void 0;
	if (last !== void 0 && !/^0*[1-9]\d*$/.test(last)) fail("bad-option", `"${last}" is not a valid number of releases.`, "Give --last a whole number from 1 up.");
	const { result, replayed } = await replay(request, {
		tag: operands[0] || void 0,
		last: Number(last) || void 0
	});
	if (!replayed) return conclude(result, () => screen.showProblems(result.problems));
	return answer(result.problems, replayed, [replayReport(replayed, screen.out.paint).trimEnd()]);
}
// src/config/dist-ini/known-keys.ts
const table = (rows) => Object.fromEntries(Object.entries(rows).map(([plugin, keys]) => [plugin, keys.split(" ")]));
const RUN_QUIETLY = "default_jobs quiet censor_commands notexist_fatal";
const RUN = "eval perlpath run_if_release run_no_release";
const RUN_PLUGINS = [
	"BeforeBuild",
	"AfterBuild",
	"Test",
	"BeforeRelease",
	"Release",
	"AfterRelease"
];
const forRun = (keys) => Object.fromEntries(RUN_PLUGINS.map((name) => [`Run::${name}`, keys]));
const SHARED_GIT_KEYS = table({
	"Git::Check": "changelog build_warnings git_config repo_root",
	"Git::Commit": "changelog time_zone",
	"Git::Tag": "changelog branch time_zone",
	"Git::Push": "remotes_must_exist"
});
const IDLE_KEYS = table({
	...forRun(RUN_QUIETLY),
	"@Git::VersionManager": "Git::NextVersion.*",
	"@TestingMania": "changelog enable has_version max_target_perl strict_version",
	BumpVersionAfterRelease: "allow_decimal_underscore",
	FakeRelease: "user",
	"Git::Check": "changelog build_warnings",
	"Git::Commit": "changelog",
	"Git::GatherDir": "follow_symlinks",
	"Git::Push": "remotes_must_exist",
	"Git::Tag": "changelog",
	"GitHub::Meta": "require_auth",
	MakeMaker: "default_jobs make_path static_attribution",
	ModuleBuild: "default_jobs",
	ModuleBuildTiny: "default_jobs",
	ReversionOnRelease: "prompt",
	RewriteVersion: "fallback_version_provider first_version version_by_branch version_regexp",
	RunExtraTests: "default_jobs",
	Signature: "sign"
});
const WEIGHTY_KEYS = table({
	...forRun(RUN),
	"GatherDir::Template": "rename*",
	"Git::Check": "git_config repo_root",
	"Git::Commit": "git_config repo_root",
	"Git::NextVersion": "repo_root",
	"Git::Push": "git_config repo_root",
	"Git::Tag": "git_config repo_root tag",
	"GitHub::Meta": "meta_home metacpan p3rl",
	InstallGuide: "template makemaker_manual_installation module_build_manual_installation",
	MinimumPerlFast: "test_finder",
	ModuleBuildTiny: "has_pl has_xs",
	NextRelease: "update_filename user_stash",
	"Prereqs::FromCPANfile": "cpanfile",
	ReadmeFromPod: "pod_class",
	Repository: "uri",
	UploadToCPAN: "credentials_stash pause_cfg uploader"
});
function isIn(keys = [], key) {
	return keys.some((known) => known.endsWith("*") ? key.startsWith(known.slice(0, -1)) : key === known);
}
// src/config/dist-ini/known-sections.ts
const names = (text) => text.trim().split(/\s+/);
const OLD_NAMES = {
	AllFiles: ["GatherDir"],
	BumpVersionFromGit: ["Git::NextVersion"],
	"BumpVersionAfterRelease::Transitional": ["BumpVersionAfterRelease"],
	CompileTests: ["Test::Compile"],
	InstallDirs: ["ExecDir", "ShareDir"],
	MetaYaml: ["MetaYAML"],
	"RewriteVersion::Transitional": ["RewriteVersion"],
	VersionFromMainModule: ["VersionFromModule"]
};
const NAMESAKES = /^(Hook(::\w+)?|Templates)$/;
const IDLE = names(`
  Clean DistINI Git::Init GitHub::Create Run::AfterMint Run::Clean TemplateModule
`);
const FOLLOWS_RELEASE = names(`
  ArchiveRelease EmailNotify Git::CommitBuild GitHub::CreateRelease GitHub::Update GitHub::UploadRelease
  InstallRelease NotifyIRC Twitter Mastodon
`);
const EDITS_AFTER_RELEASE = names(`
  CopyFilesFromRelease CopyFilesFromBuild GenerateFile::FromShareDir GenerateFile::ShareDir ReadmeAnyFromPod
  Regenerate::AfterReleasers
`);
const MANIA_LACKS = names(`
  Test::CPAN::Changes Test::EOL Test::Kwalitee Test::MinimumVersion Test::NoTabs Test::Pod::LinkCheck
  Test::Portability Test::UnusedVars Test::Version
`);
const HARMLESS = [
	["tests in the archive", names(`
      ConsistentVersionTest EOLTests HasVersionTests KwaliteeTests MinimumVersionTests NoSmartQuotes
      NoTabsTests PodSpellingTests PortabilityTests ReportVersions ReportVersions::Tiny SynopsisTests UnusedVarsTests
      CheckChangesTests DistManifestTests PodLinkTests Test::CPAN::Changes Test::ChangesHasContent
      Test::CheckChanges Test::CheckDeps Test::CheckManifest Test::CleanNamespaces Test::Compile::PerFile
      Test::DiagINC Test::EOF Test::EOL Test::Fixme Test::Kwalitee Test::Kwalitee::Extra Test::Legal
      Test::MinimumVersion Test::MixedScripts Test::NewVersion Test::NoBOM Test::NoBreakpoints Test::NoTabs
      Test::Perl::Critic::Freenode Test::Pod::Coverage::Configurable Test::Pod::Coverage::TrustMe
      Test::Pod::LinkCheck Test::Pod::No404s
      Test::PodSpelling Test::Portability Test::ReportMetadata Test::TidyAll
      Test::TrailingSpace Test::UnusedVars Test::UseAllModules Test::Version
    `)],
	["checks", names(`
      CheckIssues CheckMetaResources CheckPrereqsIndexed CheckSelfDependency
      CheckStrictVersion CheckVersionIncrement ConsistentVersion EnsureChangesHasContent EnsureLatestPerl
      EnsureNewVersion EnsureNotStale EnsurePrereqsInstalled Git::CheckFor::CorrectBranch Git::CheckFor::Fixups
      Git::CheckFor::MergeConflicts Git::Remote::Check Git::RequireBranch OnlyCorePrereqs PromptIfStale
      SchwartzRatio ValidateManifest VerifyPhases
    `)],
	["steps after the release", [
		...FOLLOWS_RELEASE,
		"Regenerate",
		"Regenerate::AfterReleasers"
	]],
	["notes in the metadata", names(`
      Keywords MetaConfig MetaData::BuiltWith MetaData::BuiltWith::All Prereqs::AuthorDeps Prereqs::Plugins
    `)]
];
// src/config/dist-ini/bundles.ts
const RELEASE_STEPS = /^(UploadToCPAN|FakeRelease|ConfirmRelease|TestRelease|Git::(Check|Commit|Tag|Push))$/;
async function flattened(sections, reading) {
	const members = [];
	const removed = new Set();
	for (const written of sections) try {
		const section = plainlyNamed(written.plugin === "@Filter" ? filtered(written) : written);
		const bundle = section.plugin.startsWith("@") ? await loadBuiltIn(section.plugin) : void 0;
		if (!bundle || !("members" in bundle) || bundle.name === "@Auto" || bundle.name === "@Filter") {
			members.push(section);
			continue;
		}
		const all = await membersOf(bundle, section, reading);
		const gone = removals(all, section, written.plugin === "@Filter" || isAdjustable(bundle.name), reading);
		for (const { plugin } of gone) removed.add(plugin);
		members.push(...all.filter((member) => !gone.includes(member)));
	} catch (thrown) {
		reading.problems.push(...problemsOf(thrown).map((problem) => ({
			...written.place,
			...problem
		})));
	}
	return {
		members,
		removed
	};
}
function plainlyNamed(section) {
	const plugin = section.plugin.replace(/^=Dist::Zilla::Plugin::/, "").replace(/^=Dist::Zilla::PluginBundle::/, "@");
	return {
		...section,
		plugin
	};
}
const isAdjustable = (name) => /^@(Starter|Milla|Git::VersionManager)/.test(name);
async function membersOf(bundle, { entries, place }, reading) {
	const own = entries.filter(({ key }) => keyIn(bundle.settings, key));
	const settings = readValues(bundle.settings, own, {
		label: `[${bundle.name}]`,
		place
	}, reading.problems);
	const isFake = isAdjustable(bundle.name) && isTrue$1(reading.env.FAKE_RELEASE);
	const members = (await bundle.members(settings)).map(({ plugin, name, settings: given = {} }) => ({
		name,
		place,
		bundle: bundle.name,
		plugin: isFake && plugin === "UploadToCPAN" ? "FakeRelease" : plugin,
		entries: entriesOf(given, place)
	}));
	const schemas = await Promise.all(members.map(async ({ plugin }) => (await loadBuiltIn(plugin))?.settings ?? {}));
	const passed = entries.filter((entry) => !own.includes(entry) && entry.key !== "-remove" && entry.key !== ":version");
	for (const entry of passed) {
		const taken = members.filter((member, at) => handOn(entry, member, schemas[at] ?? {}));
		const where = entry.key.includes(".") && isAdjustable(bundle.name) ? "" : ", here or in Dist::Zilla";
		if (taken.length === 0 && !isIn(IDLE_KEYS[bundle.name], entry.key)) passOver(reading, `${entry.key} under [${bundle.name}] has no effect${where}.`, entry.place);
	}
	if (bundle.name === "@TestingMania" && !reading.isBuiltByDzil) {
		const disabled = own.flatMap(({ key, value }) => key === "disable" ? value.split(/\s*,\s*/) : []);
		const lacking = listed$1(MANIA_LACKS.filter((name) => !disabled.includes(name)));
		const message = `The archive lacks these tests of [@TestingMania], as nextcut does not have them: ${lacking}.`;
		if (lacking) reading.problems.push(warning("section-skipped", message, void 0, place));
	}
	return members;
}
function handOn(entry, member, schema) {
	if (member.bundle === "@Git") {
		const isKnown = keyIn(schema, entry.key) ?? SHARED_GIT_KEYS[member.plugin]?.includes(entry.key);
		if (isKnown) member.entries.push(entry);
		return Boolean(isKnown);
	}
	const [, target, key] = /^(.+?)\.(.+?)(?:\[.*\])?$/.exec(entry.key) ?? [];
	if (!key || !isAdjustable(member.bundle ?? "") || !isCalled(member, target ?? "")) return false;
	if (key === ":version") return true;
	member.entries = [...settingIn(schema, key)?.type === "list" ? member.entries : without(member.entries, key), {
		...entry,
		key
	}];
	return true;
}
function isCalled({ plugin, name }, given) {
	const header = given.replace(/^=?Dist::Zilla::Plugin::/, "");
	return [plugin, name].includes(header) || Object.hasOwn(OLD_NAMES, header) && OLD_NAMES[header]?.join() === plugin;
}
function removals(members, bundle, isHonoured, reading) {
	return bundle.entries.flatMap(({ key, value, place }) => {
		const named = key === "-remove" ? members.filter((member) => isCalled(member, value)) : [];
		if (isHonoured || key !== "-remove") return named;
		const isSafe = named.length > 0 && RELEASE_STEPS.test(value);
		const outcome = isSafe ? `, but nextcut leaves out ${value}` : `, and so does nextcut: ${value} is not removed`;
		const help = `Write [@Filter] with "-bundle = ${bundle.plugin}", which both obey.`;
		passOver(reading, `Dist::Zilla ignores -remove under [${bundle.plugin}]${outcome}.`, place, help);
		return isSafe ? named : [];
	});
}
function leftOut$2(bundle, plugin, reading) {
	const entries = bundle.entries.filter(({ value }) => value === plugin && RELEASE_STEPS.test(value));
	if (!/^@(Basic|(Fake)?Classic|Git)$/.test(bundle.plugin)) return false;
	return removals([{
		plugin,
		entries: [],
		place: {}
	}], {
		...bundle,
		entries
	}, false, reading).length > 0;
}
// src/config/dist-ini/commands.ts
const IS_WINDOWS = process.platform === "win32";
const VARIABLES$3 = {
	a: IS_WINDOWS ? "NEXTCUT_ARCHIVE" : "NEXTCUT_ARCHIVE##*/",
	d: IS_WINDOWS ? "NEXTCUT_BUILD_DIR" : "NEXTCUT_BUILD_DIR##*/",
	n: "NEXTCUT_NAME",
	t: "NEXTCUT_TRIAL_SUFFIX",
	v: "NEXTCUT_VERSION"
};
const CONSTANTS = {
	"%": "%",
	o: ".",
	p: IS_WINDOWS ? "\\" : "/",
	x: "perl"
};
const POSITIONAL = {
	"Run::BeforeBuild": "v",
	"Run::AfterBuild": "dv",
	"Run::BeforeRelease": "a",
	"Run::Release": "a",
	"Run::AfterRelease": "av"
};
function withVariables(section, reading) {
	const isAlwaysRelease = section.plugin.endsWith("Release");
	const mayFail = !isTrue$1(valueOf(section.entries, "fatal_errors") ?? "1");
	const entries = section.entries.flatMap((entry) => {
		if (entry.key === "fatal_errors" || isAlwaysRelease && entry.key === "run_no_release") return [];
		const key = isAlwaysRelease && entry.key === "run_if_release" ? "run" : entry.key;
		if (!/^run(_(if|no)_trial)?$/.test(key) || entry.value === "") return entry;
		const onUnknown = (code) => refuse(reading, `nextcut does not know the code ${code}`, entry.place);
		const command = translate(entry.value, POSITIONAL[section.plugin]?.split("") ?? [], onUnknown);
		return {
			...entry,
			key,
			value: mayFail ? `(${command}) || exit 0` : command
		};
	});
	return {
		...section,
		entries
	};
}
function translate(command, positional, onUnknown) {
	let quote = "";
	return command.replace(/%(.?)|\\[\\'"]|['"]/g, (text, letter) => {
		if (letter === void 0) {
			const mark = text.length === 1 || quote === "'" ? text.slice(-1) : void 0;
			if (mark && (quote === "" || quote === mark)) quote = quote === "" ? mark : "";
			return text;
		}
		const code = letter === "s" ? positional.shift() : letter;
		if (code === void 0) return "";
		const variable = VARIABLES$3[code];
		if (variable) return reference(variable, quote);
		if (CONSTANTS[code] === void 0) onUnknown(text);
		return CONSTANTS[code] ?? text;
	});
}
function reference(variable, quote) {
	if (IS_WINDOWS) return `%${variable}%`;
	if (quote === "\"") return `\${${variable}}`;
	return `${quote}"\${${variable}}"${quote}`;
}
// src/config/dist-ini/defaults.ts
const HEADING = "%-9v %{yyyy-MM-dd HH:mm:ssZZZZZ VVVV}d%{ (TRIAL RELEASE)}T";
function withDzilDefaults(section, root, reading) {
	const { plugin, entries } = section;
	const allow_dirty = ["dist.ini", valueOf(entries, "changelog") ?? "Changes"];
	switch (plugin) {
		case "AutoVersion": return {
			...section,
			plugin: "AutoVersion::Template"
		};
		case "CheckChangesHasContent": return withDefaults(section, { changelog: "Changes" });
		case "GatherDir::Template":
		case "GenerateFile": return withDefaults(section, { syntax: "dist-zilla" });
		case "Git::Check": return withDefaults(section, { allow_dirty });
		case "Git::Commit": return withDefaults(respelled(section, "add_files_in", (folder) => folder.replace(/^\/+/, "./")), {
			allow_dirty,
			commit_msg: "v%V%n%n%c"
		});
		case "Git::NextVersion": return section.place.file ? withDefaults(section, {
			version_regexp: "^v(.+)$",
			version_by_branch: "false"
		}) : section;
		case "Git::Push": return withDefaults(section, { push_to: "origin" });
		case "Git::Tag": return withDefaults(respelled(section, "tag_format", (format) => format.replace(/%(\{[^{}]*\})?t/g, "")), {
			tag_format: "v%V",
			tag_message: "v%V"
		});
		case "MetaResources": {
			const isOverridden = ({ key }) => key === "repository" && valueOf(entries, "repository.url") !== void 0 || key === "bugtracker" && valueOf(entries, "bugtracker.web") !== void 0;
			return {
				...section,
				entries: entries.filter((entry) => !isOverridden(entry))
			};
		}
		case "NextRelease": {
			const filename = valueOf(entries, "filename") ?? "Changes";
			const isUsual = ({ key, value }) => key === "update_filename" && value === filename || key === "user_stash" && value === "%User";
			return withDefaults({
				...section,
				entries: entries.filter((entry) => !isUsual(entry))
			}, {
				filename,
				format: HEADING,
				time_zone: "local",
				notes: "marker",
				syntax: "dist-zilla"
			});
		}
		case "VersionFromModule": return withDefaults(section, { file: valueOf(root, "main_module") });
		default: return plugin.startsWith("Run::") ? withVariables(section, reading) : section;
	}
}
function respelled(section, key, respell) {
	const entries = section.entries.map((entry) => entry.key === key ? {
		...entry,
		value: respell(entry.value)
	} : entry);
	return {
		...section,
		entries
	};
}
// src/config/dist-ini/modules.ts
const PREFIXES = {
	"=": "",
	"@": "PluginBundle::",
	"%": "Stash::"
};
const NAME = /^[A-Za-z_]\w*(::\w+)*$/;
function classOf(header) {
	const prefix = PREFIXES[header.charAt(0)];
	if (prefix === "") return header.slice(1);
	return `Dist::Zilla::${prefix ?? "Plugin::"}${prefix ? header.slice(1) : header}`;
}
function modulesOf({ root, sections }, text, files) {
	const declared = [...text.matchAll(/^[ \t]*;[ \t]*authordep[ \t]*([^\s=;]+)[ \t]*(?:=([^;\r\n]+))?/gm)];
	const license = valueOf(root, "license");
	const all = [
		{
			name: "Dist::Zilla",
			version: valueOf(root, ":version")
		},
		...declared.map(([, name = "", version]) => ({
			name,
			version: version?.trim()
		})),
		...sections.flatMap(({ plugin, entries }) => {
			const inner = plugin === "@Filter" ? valueOf(entries, "-bundle") ?? valueOf(entries, "bundle") : void 0;
			const own = plugin === "_" ? [] : [{
				name: classOf(plugin),
				version: valueOf(entries, ":version")
			}];
			return inner ? [...own, {
				name: classOf(inner),
				version: valueOf(entries, "-version")
			}] : own;
		}),
		...license ? [{ name: license.startsWith("=") ? license.slice(1) : `Software::License::${license}` }] : []
	];
	const isOwn = (name) => [
		"",
		"lib/",
		"inc/"
	].some((folder) => files.read(`${folder}${name.replaceAll("::", "/")}.pm`) !== void 0);
	const names = new Set(all.map(({ name }) => name).filter((name) => NAME.test(name) && name !== "perl" && !isOwn(name)));
	const isRange = (version = "") => /^[\d\sv._,<>=!]+$/.test(version) && version !== "0";
	return [...names].map((name) => ({
		name,
		version: all.find((each) => each.name === name && isRange(each.version))?.version
	}));
}
function forCpanm({ name, version }) {
	return version ? `${name}~${version.replace(/\s/g, "")}` : name;
}
function cpanmCommand(modules) {
	return ["cpanm", ...modules.map(forCpanm).map((word) => /[<>!]/.test(word) ? `'${word}'` : word)].join(" ");
}
// src/config/dist-ini/git.ts
const CHOOSES_FILES = [
	"allow_dirty",
	"allow_dirty_match",
	"add_files_in"
];
function withOneOfEachGitStep(sections, reading) {
	const all = (plugin) => sections.filter((section) => section.plugin === plugin);
	const isAbove = (one, other) => sections.indexOf(one) < sections.indexOf(other);
	const [commit, ...laterCommits] = all("Git::Commit");
	const [, ...laterTags] = all("Git::Tag");
	const [push, ...laterPushes] = all("Git::Push");
	const [bump] = all("BumpVersionAfterRelease");
	const bumpCommit = bump && laterCommits.find((section) => isAbove(bump, section));
	const joining = laterCommits.filter((section) => section !== bumpCommit);
	if (bump && !commit) passOver(reading, "[BumpVersionAfterRelease] has no effect without [Git::Commit].", bump.place, "Add [@Git], or raise the version yourself after each release.");
	for (const { place } of joining) passOver(reading, "The files of this [Git::Commit] join the first one.", place);
	for (const { place } of laterTags) passOver(reading, "Only the first [Git::Tag] runs.", place);
	for (const { place } of all("Run::AfterRelease").filter((each) => commit && isAbove(each, commit))) passOver(reading, "[Run::AfterRelease] runs after the push, so no commit takes in what it changes.", place, `If it edits files, ${reading.isBuiltByDzil ? "name it in dzil_before_commit" : "make it a [Run::BeforeRelease]"}. If not, move it below [Git::Commit].`);
	const message = valueOf(bumpCommit?.entries ?? [], "commit_msg")?.replace(/%[vV]/g, "%r");
	const files = joining.flatMap(({ entries }) => entries.filter(({ key }) => CHOOSES_FILES.includes(key)));
	return sections.filter((section) => ![
		...laterCommits,
		...laterTags,
		...laterPushes
	].includes(section)).map((section) => section === commit ? {
		...section,
		entries: [...section.entries, ...files]
	} : section).map((section) => section === bump && !/%(?!r)/.test(message ?? "") ? withDefaults(section, { message }) : section).flatMap((section) => section === push ? pushesFor(push, laterPushes) : section);
}
function pushesFor(push, later) {
	const { entries, place } = push;
	const wanted = [push, ...later].flatMap((each) => each.entries.flatMap(({ key, value }) => key === "push_to" ? value : []));
	const [remote = ""] = wanted[0]?.split(/\s/) ?? [];
	const others = [...new Set(wanted)].filter((each) => each && each !== remote);
	return [{
		...push,
		entries: [...without(entries, "push_to"), ...entriesOf({ push_to: remote }, place)]
	}, ...others.length > 0 ? [{
		plugin: "Git::PushAlso",
		entries: entriesOf({ push_to: others }, place),
		place
	}] : []];
}
// src/config/dist-ini/implied.ts
const VERSION_PROVIDERS = [
	"AutoVersion",
	"Git::NextVersion",
	"RewriteVersion",
	"VersionFromFile",
	"VersionFromModule"
];
function withImpliedSections(written, found, reading) {
	const sections = found.isPartial && !valueOf(found.root, "version") && providersIn(written).length === 0 ? [...written, implied("Git::NextVersion")] : written;
	const has = (plugin) => sections.some((section) => section.plugin === plugin);
	checkVersionSources(written, found.root, reading);
	const check = {
		changelog: valueOf(sections.find(({ plugin }) => plugin === "NextRelease")?.entries ?? [], "filename"),
		allow_dirty: has("Git::Tag") && !has("Git::Commit") ? "" : void 0,
		allow_dirty_match: found.removed.has("Git::Check") ? "^" : void 0
	};
	const lacksGitHubRelease = has("Git::Tag") && has("Git::Push") && !has("GitHub::Release");
	return [
		...has("PerlDistribution") ? [] : [implied("PerlDistribution")],
		...has("Git::Check") ? [] : [implied("Git::Check", check)],
		...sections,
		...lacksGitHubRelease ? [implied("GitHub::Release", { optional: "true" })] : []
	];
}
function providersIn(sections) {
	return sections.filter(({ plugin, entries }) => VERSION_PROVIDERS.includes(plugin) && !isTrue$1(valueOf(entries, "skip_version_provider")));
}
function checkVersionSources(sections, root, { problems }) {
	const providers = providersIn(sections);
	const sources = [...valueOf(root, "version") ? ["the root key version"] : [], ...providers.map(labelOf)];
	if (sources.length < 2) return;
	const message = `The version has more than one source: ${listed$1(sources)}.`;
	problems.push(error("config-conflict", message, "Keep one of them.", providers.at(-1)?.place));
}
const labelOf = ({ plugin }) => `[${plugin}]`;
// src/common/perl-pattern.ts
const POSIX_CLASSES = {
	alpha: "a-zA-Z",
	digit: "0-9",
	alnum: "a-zA-Z0-9",
	upper: "A-Z",
	lower: "a-z",
	space: "\\s",
	xdigit: "0-9a-fA-F",
	word: "\\w"
};
function fromPerlPattern(pattern) {
	const isFolded = pattern.startsWith("(?i)");
	const token = /\\Q(.*?)(?:\\E|$)|\\([AzZ])|\\.|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?P?<\w+>|[a-z]/gis;
	const fold = (text) => isFolded ? text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`) : text;
	return pattern.slice(isFolded ? 4 : 0).replace(token, (text, literal, anchor) => {
		if (literal !== void 0 && text.startsWith("\\Q")) return fold(literal.replace(/\W/g, "\\$&"));
		if (anchor !== void 0 && anchor !== "a") return anchor === "A" ? "^" : "$";
		if (text.startsWith("[")) return text.replace(/\[:(\w+):\]/g, (all, name) => POSIX_CLASSES[name] ?? all);
		return text.length === 1 ? fold(text) : text.replace("(?P<", "(?<");
	});
}
// src/config/dist-ini/keys.ts
const PERL_ONLY = /(?<!\\)(?:\\\\)*\\(?:[ehpvGHKLNPRUVX]|x\{)/;
async function withKnownKeys(section, reading) {
	const plugin = await loadBuiltIn(section.plugin);
	if (!plugin || "members" in plugin) return section;
	const entries = section.entries.flatMap((entry) => {
		const { key, place } = entry;
		const setting = settingIn(plugin.settings, key);
		if (setting) return isPattern(setting) ? asJavaScript(entry, reading) : entry;
		if (isIn(WEIGHTY_KEYS[section.plugin], key)) refuse(reading, `nextcut's [${section.plugin}] lacks ${key}`, place);
		else if (plugin.otherKeys) return entry;
		else if (!isIn(IDLE_KEYS[section.plugin], key)) {
			const keys = Object.keys(plugin.settings);
			const help = nearest(key, keys) && suggest(key, keys);
			passOver(reading, `${key} under [${section.plugin}] has no effect.`, place, help);
		}
		return [];
	});
	return {
		...section,
		entries
	};
}
function isPattern(setting) {
	return setting.check === checkPattern || setting.check === checkCapturingPattern;
}
function asJavaScript(entry, reading) {
	const value = fromPerlPattern(entry.value);
	if (!PERL_ONLY.test(value) && !checkPattern(value)) return {
		...entry,
		value
	};
	refuse(reading, `nextcut cannot read the regular expression ${entry.value}`, entry.place);
	return [];
}
// src/api/answer.ts
function isObject(value) {
	return typeof value === "object" && value !== null && !Array.isArray(value);
}
function problemsFrom(given) {
	const text = (value) => typeof value === "string" ? value : void 0;
	return [given ?? []].flat().map((each) => {
		const { level, code, message, help, file, line } = isObject(each) ? each : { message: each };
		return {
			level: level === "warning" || level === "notice" ? level : "error",
			code: text(code) ?? "plugin-problem",
			message: text(message) ?? "A plugin reported a problem, and gave no message.",
			...typeof help === "string" && { help },
			...typeof file === "string" && { file },
			...typeof line === "number" && { line }
		};
	});
}
const OUTCOMES = {
	describe: { text: "name" },
	pending: {
		text: "notes",
		defaults: {
			hasMarker: false,
			notes: "",
			hints: []
		}
	},
	version: {
		text: "version",
		isNeeded: true,
		defaults: { reasons: [] }
	},
	notes: { text: "notes" },
	edit: { defaults: { edits: [] } },
	confirm: { text: "question" },
	commit: { text: "message" },
	tag: { text: "message" },
	followUp: {
		text: "message",
		isNeeded: true,
		defaults: { edits: [] }
	}
};
const LISTS = "edits hints changes reasons add remove rename encodings prerequisites notRequired writeBack uses".split(" ");
function textFieldOf(phase) {
	return OUTCOMES[phase]?.text;
}
function checkedAnswer(phase, given) {
	const { text, isNeeded, defaults } = OUTCOMES[phase] ?? {};
	if (given === void 0 || given === null) return void 0;
	const answer = typeof given === "string" && text ? { [text]: given } : given;
	if (!isObject(answer)) throw new Error("it must return an object or nothing.");
	const problems = problemsFrom(answer.problems);
	if (text && typeof answer[text] !== "string" && (isNeeded || answer[text] !== void 0)) {
		if (problems.length > 0) throw new ProblemError(...problems);
		throw new Error(`it must return { ${text} } as text, or nothing.`);
	}
	const outcome = {
		...defaults,
		...Object.fromEntries(Object.entries(answer).filter(([, value]) => value !== void 0))
	};
	const notList = LISTS.find((key) => key in outcome && !Array.isArray(outcome[key]));
	if (notList) throw new Error(`${notList} must be a list.`);
	const requireEach = (list, isSound, demand) => {
		if (!(outcome[list] ?? []).every((item) => isObject(item) && isSound(item))) throw new Error(demand);
	};
	const mayDelete = phase === "notes" || phase === "edit" || phase === "followUp";
	const isEdit = (edit) => isText(edit.path) && (isText(edit.text) || mayDelete && edit.text === null);
	requireEach("edits", isEdit, "each edit must be { path, text }.");
	requireEach("add", isNewFile, "each added file must be { path, text }, { path, source } or { path, make }.");
	requireEach("hints", ({ bump }) => isBump(bump), "each hint must be { bump, reason }, with major, minor or patch.");
	requireEach("changes", isChange, "each change must be { subject, bump, file }, with major, minor or patch.");
	if (phase === "tag" && !(outcome.uses ?? []).every(isText)) throw new Error("uses must list names.");
	const notText = [
		"version",
		"channel",
		"heldBack"
	].find((key) => key in outcome && !isText(outcome[key]));
	if (phase === "pending" && notText) throw new Error(`${notText} must be text.`);
	if ("run" in outcome) throw new Error("a step must be returned as { step: { title, run } }.");
	return {
		...outcome,
		problems
	};
}
const isText = (value) => typeof value === "string";
const isBump = (value) => value === "major" || value === "minor" || value === "patch";
function isChange({ subject, bump = "patch", file = "" }) {
	return isText(subject) && isBump(bump) && isText(file);
}
function isNewFile(file) {
	return isText(file.path) && (isText(file.text ?? file.source) || typeof file.make === "function");
}
// src/plugins/finders/built-in.ts
const matching = (pattern) => ({ files }) => files.list().filter((path) => pattern.test(path));
const FINDERS = {
	":AllFiles": ({ files }) => files.list(),
	":NoFiles": () => [],
	":MainModule": (context) => [mainModule(context) ?? []].flat(),
	":InstallModules": matching(/^lib\/.*\.(pm|pod)$/),
	":IncModules": matching(/^inc\/.*\.pm$/),
	":TestFiles": (context) => {
		const perl = matching(/^t\//)(context);
		return perl.length > 0 ? perl : matching(/^(tests?|__tests__|spec)\//)(context);
	},
	":ExtraTestFiles": matching(/^xt\//),
	":ExecFiles": () => [],
	":PerlExecFiles": async (context) => (await context.find([":ExecFiles"])).filter((path) => path.endsWith(".pl") || /^#!.*\bperl/.test(context.files.read(path) ?? "")),
	":ShareFiles": () => []
};
function mainModule({ files, metadata, name }) {
	const paths = files.list();
	if (metadata.mainModule !== void 0) return paths.find((path) => path === metadata.mainModule);
	const modules = paths.filter((path) => /^lib\/.*\.pm$/.test(path));
	const perl = [`lib/${name.replaceAll("-", "/")}.pm`, ...modules.toSorted((a, b) => a.length - b.length)];
	const javaScript = [
		"src/index.ts",
		"src/index.js",
		"index.js"
	];
	const python = `${name.replaceAll("-", "_")}/__init__.py`;
	const others = [
		"src/lib.rs",
		"src/main.rs",
		`src/${python}`,
		python,
		`lib/${name}.rb`,
		"main.go"
	];
	return [
		...perl,
		...javaScript,
		...others
	].find((path) => paths.includes(path));
}
// src/config/external/crash.ts
async function attempt(who, doing, work) {
	try {
		return await unlessStuck(work());
	} catch (thrown) {
		if (isObject(thrown) && Array.isArray(thrown.problems) && thrown.problems.length > 0) throw new ProblemError(...problemsFrom(thrown.problems));
		const stack = process.env.NEXTCUT_DEBUG && thrown instanceof Error ? thrown.stack : void 0;
		const [said = ""] = (isObject(thrown) && typeof thrown.message === "string" ? thrown.message : messageOf(thrown)).split(/\n(?:Require stack:| {4}at )/);
		fail("plugin-failed", `${who} failed ${doing}: ${stack ?? said}`, "Mend it, or remove its section. NEXTCUT_DEBUG=1 shows where it failed.");
	}
}
// src/config/external/guard.ts
function guarded(who, doing, owner, key) {
	return (...args) => attempt(who, doing, () => owner[key].apply(owner, args));
}
function guardedPhase(who, plugin, phase) {
	return (...args) => attempt(who, `in its ${phase} phase`, async () => {
		const outcome = checkedAnswer(phase, await plugin[phase].apply(plugin, args));
		return outcome && {
			...outcome,
			step: outcome.step ? guardedStep(who, outcome.step) : void 0
		};
	});
}
function guardedFinder(who, plugin) {
	return (...args) => attempt(who, "to find files", async () => {
		const paths = await plugin.finder.apply(plugin, args);
		if (Array.isArray(paths) && paths.every((path) => typeof path === "string")) return paths;
		throw new Error("finder must return a list of paths.");
	});
}
function guardedStep(who, step) {
	if (!isObject(step) || typeof step.run !== "function") throw new Error("its step must be { title, run }.");
	const title = typeof step.title === "string" ? step.title : `Run ${who}`;
	const doing = `at "${title}"`;
	const { access, isDone } = step;
	const verify = isObject(access) && guarded(who, doing, access, "verify");
	return {
		...step,
		title,
		run: guarded(who, doing, step, "run"),
		prepare: step.prepare === void 0 ? void 0 : guardedStep(who, step.prepare),
		isDone: isDone === void 0 ? void 0 : guarded(who, doing, step, "isDone"),
		access: verify ? {
			subject: who,
			...access,
			verify: (context) => verify(context).then(problemsFrom)
		} : void 0
	};
}
// src/config/external/shape.ts
const TYPES = [
	"string",
	"boolean",
	"integer",
	"list"
];
async function importExternal(file, header, warnings) {
	const label = `[${header}]`;
	const module = await attempt(label, "to load", () => import((0, import__builtin_url.pathToFileURL)(file).href));
	const first = module.default ?? module;
	const given = (isObject(first) ? first.default : void 0) ?? first;
	if (typeof given === "function" || Array.isArray(given)) return {
		bare: true,
		members: guardedMembers(label, { members: given })
	};
	if (!isObject(given)) invalid(label, "exports neither a plugin nor a bundle", "Write export default { name: 'Mine' }.");
	const shared = {
		summary: typeof given.summary === "string" ? given.summary : "",
		settings: schemaOf(label, given.settings ?? {})
	};
	if (given.members !== void 0) return {
		...shared,
		name: header,
		members: guardedMembers(label, given)
	};
	const { name, otherKeys, commands = {} } = given;
	if (typeof name !== "string" || name.trim() === "") invalid(label, "exports a plugin with no name", "Write export default { name: 'Mine' }.");
	const phases = PHASES$1.filter((phase) => given[phase] !== void 0);
	for (const phase of phases) {
		const help = `${phase} is a phase: write ${phase}(context, settings) { … }.`;
		if (typeof given[phase] !== "function") invalid(label, `has a ${phase} that is not a function`, help);
	}
	for (const key of Object.keys(given)) {
		const meant = typeof given[key] === "function" ? nearest(key, PHASES$1) : void 0;
		if (meant === void 0 || meant === key) continue;
		const message = `${key} in ${label} is not a phase, and does not run.`;
		warnings.push(warning("unknown-phase", message, suggest(key, PHASES$1)));
	}
	return {
		...shared,
		...Object.fromEntries(phases.map((phase) => [phase, guardedPhase(`[${name}]`, given, phase)])),
		name,
		amends: Boolean(given.amends ?? true),
		usesBuild: Boolean(given.usesBuild),
		gathersSources: Boolean(given.gathersSources),
		runsProjectCode: true,
		answersFor: given.answersFor === void 0 ? void 0 : builtInFinder(label, given.answersFor),
		otherKeys: otherKeys === void 0 ? void 0 : settingOf(label, "otherKeys", otherKeys),
		finder: typeof given.finder === "function" ? guardedFinder(`[${name}]`, given) : void 0,
		commands: commandsOf(`[${name}]`, commands)
	};
}
function invalid(label, flaw, help) {
	fail("config-bad-plugin", `${label} ${flaw}.`, help);
}
function builtInFinder(label, name) {
	if (typeof name === "string" && Object.hasOwn(FINDERS, name)) return name;
	const help = suggest(String(name), Object.keys(FINDERS));
	invalid(label, `answers for ${String(name)}, which is no built-in finder`, help);
}
function schemaOf(label, settings) {
	if (!isObject(settings)) invalid(label, "has settings that are not an object", "Write settings: { key: { type: 'string' } }.");
	return Object.fromEntries(Object.entries(settings).map(([key, setting]) => [key, settingOf(label, key, setting)]));
}
function settingOf(label, key, given) {
	const setting = typeof given === "string" ? { type: given } : given;
	const bad = (help) => invalid(label, `declares the setting ${key} wrongly`, help);
	if (!isObject(setting)) return bad("Write it as { type: 'string' }.");
	const kinds = {
		boolean: "boolean",
		number: "integer",
		object: "list"
	};
	const { type = kinds[typeof setting.default] ?? "string", description = "", check } = setting;
	if (typeof type !== "string" || !TYPES.includes(type)) bad(`Its type must be ${listed$1(TYPES, "or")}.`);
	for (const list of ["choices", "aliases"]) {
		const items = setting[list] ?? [];
		if (!Array.isArray(items) || items.some((item) => typeof item !== "string")) bad(`Its ${list} must be a list of strings.`);
	}
	const checked = (value) => {
		try {
			const help = check(value);
			return typeof help === "string" ? help : void 0;
		} catch (thrown) {
			return `The plugin's check of it failed: ${String(thrown)}`;
		}
	};
	return {
		...setting,
		type,
		description,
		check: check === void 0 ? void 0 : checked
	};
}
function commandsOf(label, commands) {
	const help = "Write commands: { name: { description, run(context, args, settings) { … } } }.";
	if (!isObject(commands)) invalid(label, "has commands that are not an object", help);
	const checked = Object.entries(commands).map(([name, given]) => {
		const command = typeof given === "function" ? { run: given } : given;
		if (!isObject(command) || typeof command.run !== "function") invalid(label, `has a command ${name} with no run`, help);
		if (RESERVED_COMMANDS.includes(name)) invalid(label, `adds the command ${name}, which is built in`, "Give it another name.");
		return [name, {
			description: typeof command.description === "string" ? command.description : "",
			run: guarded(label, `in its command ${name}`, command, "run")
		}];
	});
	return Object.fromEntries(checked);
}
function guardedMembers(label, bundle) {
	return (settings) => attempt(label, "to list its members", async () => {
		const { members } = bundle;
		const given = typeof members === "function" ? await members.call(bundle, settings) : members;
		if (!Array.isArray(given)) throw new Error("a bundle must give a list. A plugin is an object, not a function.");
		return given.filter(Boolean).map(memberOf);
	});
}
function memberOf(given) {
	const { plugin, name, settings = {} } = isObject(given) ? given : { plugin: given };
	if (typeof plugin !== "string" || !isObject(settings) || name !== void 0 && typeof name !== "string") throw new Error("each member must be a name, such as 'Git::Tag', or { plugin, name, settings }.");
	const texts = Object.entries(settings).flatMap(([key, value]) => {
		if (value === void 0 || value === null) return [];
		const items = [value].flat();
		if (items.some((item) => typeof item === "object")) throw new Error(`${key} must be text or a list of texts.`);
		return [[key, items.length > 0 ? items.map(String) : [""]]];
	});
	return {
		plugin,
		name,
		settings: Object.fromEntries(texts)
	};
}
// src/config/foreign/formats.ts
const LODASH_PLACEHOLDER = /\$\{([^}]*)\}|<%=?([^]*?)%>/g;
function fillIn$1(template, { placeholder, codes, otherwise }, literal, code = (text) => text) {
	let result = "";
	let at = 0;
	for (const { 0: whole, index, ...groups } of template.matchAll(placeholder)) {
		const name = [groups[1], groups[2]].find((group) => group !== void 0)?.trim() ?? "";
		const found = Object.hasOwn(codes, name) ? codes[name] : otherwise?.(name);
		if (found === void 0) return void 0;
		result += literal(template.slice(at, index)) + code(found);
		at = index + whole.length;
	}
	return result + literal(template.slice(at));
}
const escapeCodes = (text) => text.replaceAll("%", "%%").replace(/\r?\n/g, "%n");
function formatFrom(template, dialect) {
	return template === void 0 ? void 0 : fillIn$1(template.trim(), dialect, escapeCodes);
}
const VARIABLES$2 = {
	v: "VERSION",
	p: "PREVIOUS_VERSION",
	N: "NAME",
	T: "TAG"
};
function commandFrom(template, dialect) {
	const lines = template.replace(/\\\r?\n\s*/g, " ").trim().split(/\s*\n\s*/);
	const isCompound = (line) => /^(?:#|if |for |while |case )|<<|[{(|&;]$| #/.test(line);
	const isBalanced = (line) => !/['"]/.test(line.replace(/'[^']*'|"(?:[^"\\]|\\.)*"/g, ""));
	if (lines.length > 1 && lines.some((line) => isCompound(line) || !isBalanced(line))) return void 0;
	const line = lines.join(" && ");
	if (!dialect) return line;
	let quote = "";
	const literal = (text) => {
		for (const [mark] of text.matchAll(/\\.|['"]/g)) if (mark.length === 1) quote = quote === mark ? "" : quote || mark;
		return text;
	};
	const variable = (code) => {
		const name = `\${NEXTCUT_${VARIABLES$2[code.slice(1)] ?? ""}}`;
		return quote === "'" ? `'"${name}"'` : name;
	};
	const known = Object.entries(dialect.codes).filter(([, code]) => Object.hasOwn(VARIABLES$2, code.slice(1)));
	return fillIn$1(line, {
		placeholder: dialect.placeholder,
		codes: Object.fromEntries(known)
	}, literal, variable);
}
function patternFrom(written) {
	const pattern = written.replace(/^\(\?m\)/, "").replace(/\(\?P=(\w+)\)/g, "\\k<$1>").replaceAll("(?P<", "(?<").replace(/\r?\n/g, "\\n");
	return /(?<!\\)\\[AZzpP]|\[\[:/.test(pattern) || checkPattern(pattern) ? void 0 : keepEnds(pattern);
}
const literalPattern = (text) => keepEnds(escapeRegExp(text).replace(/\r?\n/g, "\\r?\\n"));
const keepEnds = (pattern) => pattern.replace(/^ |\\? $/g, "[ ]");
// src/config/foreign/shared.ts
function tagFormat(to, scope, key, dialect) {
	const format = formatFrom(key.text(), dialect);
	if (format !== void 0 && /^(?:[^%]|%[vN%])*$/.test(format) && scope.set("tag_format", format, key)) return format;
	to.drop(key, "the form of the tags is taken from the past ones");
}
const MESSAGES = {
	commit: ["Git::Commit", "commit_msg"],
	tag: ["Git::Tag", "tag_message"],
	title: ["GitHub::Release", "title"]
};
function message(to, of, key, dialect) {
	const [header, setting] = MESSAGES[of];
	const format = formatFrom(key.text(), dialect)?.replace(/\s+;/g, ";");
	if (format) to.root.section(header, { [setting]: format }, key);
	else to.drop(key);
}
function commands$1(to, header, key, dialect) {
	const lines = key.texts().filter((text) => text.trim());
	const run = lines.flatMap((text) => commandFrom(text, dialect) ?? []);
	if (run.length < lines.length) to.drop(key);
	else to.root.forInit.section(header, { run }, key);
}
function changelog(scope, path, from) {
	if (path?.replace(/^\.\//, "") !== "CHANGELOG.md") scope.set("changelog", path, from);
	scope.section(ROLES.changelog, { create: true }, from);
}
function noChangelog(scope, from) {
	scope.section(ROLES.defaults, { "-remove": ROLES.changelog }, from);
}
const isChangelog = (path) => findChangelogs([path.replace(/.*\//, "")]).length > 0;
function publish$1(to, targets, scope = to.root) {
	const wanted = Object.keys(targets).filter((target) => targets[target]);
	if (wanted.length === 0 && scope === to.root) scope.forInit.section(ROLES.defaults, { "-remove": "GitHub::Release" });
	else if (wanted.join() !== "github" || scope !== to.root) scope.forInit.set("publish", wanted.length > 0 ? wanted : "none");
}
function inWorkflow({ files }, pattern) {
	return files.list("repository").filter((path) => /^(?:\.\.\/)*\.github\/workflows\/[^/]+\.ya?ml$/.test(path)).some((path) => pattern.test(files.read(path)?.replace(/^\s*#.*/gm, "") ?? ""));
}
async function isPublicNpmPackage(to) {
	const manifest = await to.peek("package.json");
	return manifest.get("name").exists && manifest.get("private").flag() !== true;
}
// src/config/foreign/version-files.ts
function filesNamed(to, glob, from) {
	const path = import__builtin_path.posix.normalize(glob);
	const all = to.files.list(path.startsWith("../") ? "repository" : void 0);
	const paths = all.includes(path) ? [path] : all.filter(globMatcher([path]));
	if (paths.length === 0) to.drop(from, `git tracks no ${path}`);
	return paths;
}
const fromScope = (scope, path) => import__builtin_path.posix.relative(`/top/${scope.path}`, `/top/${path}`);
async function stamp(to, scope, path, from, { key, pattern } = {}) {
	const naming = {
		keys: key ? [key] : [],
		patterns: pattern ? [pattern] : []
	};
	const source = new Source({
		files: to.files,
		path: "."
	});
	if (!await unlessBrokenAsync(() => locate(path, source, naming))) return false;
	scope.section(scope.newHeader("Stamp", import__builtin_path.posix.basename(path)), {
		file: fromScope(scope, path),
		key,
		pattern
	}, from);
	return true;
}
async function stampAll(...[to, scope, glob, from, place]) {
	for (const path of filesNamed(to, glob, from)) if (!await stamp(to, scope, path, from, place)) to.drop(from, `it finds no one version there in ${path}`);
}
async function stampOwnVersion(to, version, keys) {
	const current = version.text();
	if (current === void 0) return;
	const { path } = version.source;
	const place = path.endsWith(".cfg") ? { pattern: String.raw`^${version.name}\s*[=:]\s*(\S+)` } : { key: keys.join(".") };
	if (!await stamp(to, to.root.forPlan, path, version, place)) to.drop(version, "it stays as it is");
	to.root.section("Git::NextVersion", { first_version: /^[0.]+$/.test(current) ? void 0 : current }, version);
}
function replace(to, scope, glob, from, settings) {
	if (isChangelog(glob)) return void from.use();
	if (settings.search === void 0 || settings.replace === void 0 || checkPattern(settings.search) || /%\{[^}]*\}d|%[TN]/.test(settings.search.replaceAll("%%", ""))) {
		to.drop(from, `${import__builtin_path.posix.normalize(glob)} does not get that replacement`);
		return;
	}
	if (settings.optional !== true && filesNamed(to, glob, from).length === 0) return;
	const own = {
		...settings,
		search: settings.search === "%p" ? void 0 : settings.search,
		replace: settings.replace === "%v" ? void 0 : settings.replace.replace(/^ | $/g, "%s")
	};
	scope.section(scope.newHeader("Replace", import__builtin_path.posix.basename(glob)), {
		file: fromScope(scope, glob),
		...own
	}, from);
}
// src/config/foreign/tools/bump-my-version.ts
var bump_my_version_exports = __exportAll({ default: () => read$12 });
const PARTS = [
	"major",
	"minor",
	"patch"
];
const BRACES$2 = {
	placeholder: /(\{\{|\}\})|\{([^{}]*)\}/g,
	codes: {
		"{{": "{",
		"}}": "}",
		new_version: "%v",
		current_version: "%p",
		...Object.fromEntries(PARTS.map((part) => [`new_${part}`, `%{${part}}v`])),
		...Object.fromEntries(PARTS.map((part) => [`current_${part}`, `%{${part}}p`]))
	},
	otherwise(name) {
		const pattern = fromStrftime(/^(?:utc)?now:(.+)/.exec(name)?.[1] ?? "");
		return pattern ? `%{${pattern}}d` : void 0;
	}
};
const VARIABLES$1 = {
	placeholder: /\$\{BVHOOK_(\w+)\}|\$BVHOOK_(\w+)/g,
	codes: {
		NEW_VERSION: "%v",
		CURRENT_VERSION: "%p",
		NEW_VERSION_TAG: "%T"
	}
};
const HOOKS$2 = {
	setup_hooks: "Run::Test",
	pre_commit_hooks: "Run::BeforeBuild",
	post_commit_hooks: "Run::AfterRelease"
};
async function read$12(config, to) {
	const { root } = to;
	config.pass("commit", "tag", "allow_dirty", "search", "replace", "regex", "ignore_missing_version", "ignore_missing_files");
	tagFormat(to, root, config.get("tag_name"), BRACES$2);
	message(to, "commit", config.get("message"), BRACES$2);
	message(to, "tag", config.get("tag_message"), BRACES$2);
	root.section("Git::Tag", { signed: config.get("sign_tags").flag() });
	await stampOwnVersion(to, config.get("current_version"), [
		"tool",
		"bumpversion",
		"current_version"
	]);
	for (const row of config.get("files").items()) {
		const glob = row.get("filename").or(row.get("glob")).text();
		if (glob !== void 0) await readFile(to, config, row, glob);
	}
	for (const [header, row] of config.source.path.endsWith(".cfg") ? (await to.peek(config.source.path)).entries() : []) {
		const glob = /^bumpversion:(?:file|glob)(?:\s*\([^)]*\))?:(.+)/.exec(header)?.[1];
		if (glob !== void 0) await readFile(to, config, row, glob);
		else if (header.startsWith("bumpversion:")) to.drop(row);
	}
	for (const [key, header] of Object.entries(HOOKS$2)) commands$1(to, header, config.get(key), VARIABLES$1);
	const level = config.get("moveable_tags").texts().map((tag) => tag.includes("minor") ? "minor" : "major");
	root.forInit.section("Git::FloatingTags", { level });
}
async function readFile(to, config, row, glob) {
	const get = (key) => (row.get(key).exists ? row : config).get(key);
	const key = row.get("key_path").text();
	if (key !== void 0) return stampAll(to, to.root, glob, row, { key });
	if (row.get("serialize").exists) {
		to.drop(row.get("serialize"), `${glob} is not given the version in that form`);
		return;
	}
	const isRegex = get("regex").flag() === true;
	const percents = (text) => text.replaceAll("%", "%%");
	const written = get("search").text() ?? "{current_version}";
	const search = isRegex ? patternFrom(fillIn$1(written, BRACES$2, percents) ?? "(") : fillIn$1(written, BRACES$2, (text) => percents(literalPattern(text)), (code) => code.length === 1 ? `\\${code}` : code);
	const groups = (text) => escapeCodes(text).replaceAll("$", "$$$$").replace(/\\(\d)|\\g<(\d)>/g, (whole, a, b) => isRegex ? `$0${a ?? b ?? ""}` : whole).replace(/\\g<(\w+)>/g, "$$<$1>");
	replace(to, to.root, glob, row, {
		search,
		replace: fillIn$1(get("replace").text() ?? "{new_version}", BRACES$2, groups),
		optional: [
			get("ignore_missing_version"),
			row.get("ignore_missing_file"),
			config.get("ignore_missing_files")
		].some((each) => each.flag()) || void 0
	});
}
// src/config/foreign/tools/cargo-release.ts
var cargo_release_exports = __exportAll({ default: () => read$11 });
const BRACES$1 = {
	placeholder: /\{\{(\w+)\}\}/g,
	codes: {
		version: "%v",
		prev_version: "%p",
		crate_name: "%N",
		tag_name: "%T",
		date: "%{yyyy-MM-dd}d"
	}
};
async function read$11(_, to) {
	const { root } = to;
	const top = [await to.open("Cargo.toml", "workspace", "metadata", "release"), await to.open("release.toml")];
	async function settingsOf(path) {
		const own = await to.open(import__builtin_path.posix.join(path, "Cargo.toml"), "package", "metadata", "release");
		const layers = [...path === "." ? [] : [await to.open(import__builtin_path.posix.join(path, "release.toml"))], ...top];
		return (key) => [own, ...layers].map((layer) => layer.get(key)).find(({ exists }) => exists) ?? own.get(key);
	}
	const whole = await settingsOf(".");
	const members = await to.members();
	const all = await Promise.all((members.length > 0 ? members : [{
		name: "",
		path: "."
	}]).map(async (crate) => {
		const settings = crate.path === "." ? whole : await settingsOf(crate.path);
		return {
			...crate,
			settings,
			format: formatOf(crate.path, settings)
		};
	}));
	const crates = all.filter(({ settings, isPrivate }) => settings("release").flag() !== false && !isPrivate);
	for (const { name, path, settings } of all) if (name && settings("release").flag() === false) to.package(name, path).set("skip", true, settings("release"));
	const isEach = new Set(crates.map(({ name, format }) => format?.replace("%N", name))).size > 1;
	if (crates.length > 1) root.set("versioning", isEach ? "independent" : "shared");
	const groups = new Map();
	for (const { name, path, settings, format } of crates) {
		const scope = isEach ? to.package(name, path) : root;
		const isWritten = settings("tag-name").exists || settings("tag-prefix").exists;
		if ((isEach || isWritten) && !scope.set("tag_format", format, settings("tag-name"))) to.drop(settings("tag-name"), "the form of the tags is taken from the past ones");
		for (const each of settings("pre-release-replacements").items()) readReplacement(to, scope, path, each);
		const shared = settings("shared-version");
		if (shared.flag() !== false) for (const group of shared.texts()) addTo(groups, group, name);
		if (isEach && settings("publish").flag() === false) publish$1(to, { github: true }, scope);
		readHook(to, scope, settings("pre-release-hook"));
	}
	if (isEach) {
		for (const names of groups.values()) if (names.length > 1) root.set("group", names.join(" "));
	}
	root.set("branches", whole("allow-branch").texts().filter((glob) => !["*", "!HEAD"].includes(glob)));
	if (!isEach) message(to, "commit", whole("pre-release-commit-message"), BRACES$1);
	message(to, "tag", whole("tag-message"), BRACES$1);
	root.section("Git::Tag", { signed: whole("sign-tag").flag() });
	for (const key of ["consolidate-commits", "dependent-version"]) whole(key).use();
	publish$1(to, {
		github: true,
		crates: whole("publish").flag() !== false && !whole("registry").exists
	});
}
function formatOf(path, settings) {
	const prefix = settings("tag-prefix").text() ?? (path === "." ? "" : "{{crate_name}}-");
	return formatFrom((settings("tag-name").text() ?? "{{prefix}}v{{version}}").replace("{{prefix}}", prefix), BRACES$1);
}
function readReplacement(to, scope, folder, row) {
	const [file, search, replacement] = [
		"file",
		"search",
		"replace"
	].map((key) => row.get(key).text());
	if (file === void 0 || search === void 0 || replacement === void 0) return;
	const groups = (text) => escapeCodes(text).replace(/\$\{(\w+)\}/g, (_, name) => /^\d$/.test(name) ? `$0${name}` : `$<${name}>`);
	row.pass("max");
	replace(to, scope, import__builtin_path.posix.join(folder, file), row, {
		search: patternFrom(search)?.replaceAll("%", "%%"),
		replace: fillIn$1(replacement, BRACES$1, groups),
		optional: (row.get("exactly").text() ?? row.get("min").text()) === "0" || void 0,
		prerelease: row.get("prerelease").flag() ? void 0 : false
	});
}
function readHook(to, scope, hook) {
	const quoted = (word) => /^[\w./=:{}-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
	const line = commandFrom(hook.texts().map(quoted).join(" "), BRACES$1);
	const variables = "NEW_VERSION=\"$NEXTCUT_VERSION\" PREV_VERSION=\"$NEXTCUT_PREVIOUS_VERSION\" CRATE_NAME=\"$NEXTCUT_NAME\" DRY_RUN=false";
	if (line) scope.forInit.section("Run::BeforeBuild", { run: `${variables} ${line}` }, hook);
	else to.drop(hook);
}
// src/config/foreign/tools/changesets.ts
var changesets_exports = __exportAll({ default: () => read$10 });
const FOLLOWED = [...[
	"changelog",
	"fixed",
	"linked",
	"ignore",
	"privatePackages",
	"updateInternalDependencies"
], ...["bumpVersionsWithWorkspaceProtocolOnly", "___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH"]];
async function read$10(config, to) {
	config.pass(...FOLLOWED, "baseBranch", "commit");
	if (inWorkflow(to, /changesets\/action(?:\/\w+)?@/)) to.root.forInit.set("mode", "pr");
	const publishes = /\bchangeset publish\b/;
	const scripts = (await to.peek("package.json", "scripts")).entries().map(([, script]) => script.text() ?? "");
	const toNpm = inWorkflow(to, publishes) || scripts.some((script) => publishes.test(script));
	publish$1(to, {
		github: true,
		npm: toNpm
	});
	const access = config.get("access");
	if (access.text() === "public" && toNpm) to.root.forInit.section("NPM::Publish", { access: "public" }, access);
}
// src/config/foreign/commit-types.ts
const COMMITS = "Commits";
const USUAL_TYPES = "feat fix perf revert docs style chore refactor test build ci".split(" ");
function listOnly(scope, sections, from) {
	scope.section(COMMITS, {
		hide: "*",
		section: sections
	}, from);
}
function listedTypes(scope, types) {
	if (!types.isList) return void 0;
	const rows = types.items().flatMap((row) => {
		const [type, within, section] = [
			"type",
			"scope",
			"section"
		].map((key) => row.get(key).text());
		const pattern = within ? `${type ?? ""}(${within})` : type;
		const isHidden = row.get("hidden").flag() === true;
		return pattern && /^[\w-]+(?:\([^\s()]+\))?$/.test(pattern) ? {
			pattern,
			section: section ?? type,
			isHidden
		} : [];
	});
	const counted = rows.filter((row) => rows.find(({ pattern }) => pattern === row.pattern) === row);
	const shown = counted.filter(({ isHidden }) => !isHidden);
	listOnly(scope, shown.map(({ pattern, section = "" }) => `${pattern} ${section.replace(/\s+/g, " ").trim()}`.trim()), types);
	scope.section(COMMITS, { hide: counted.flatMap((row) => row.isHidden && row.pattern.includes("(") ? row.pattern : []) });
	return shown.map(({ pattern }) => pattern);
}
const USUAL_SECTIONS = [
	"feat Features",
	"fix Bug Fixes",
	"perf Performance Improvements",
	"revert Reverts"
];
function presetSections(name) {
	const titleOf = (line) => line.slice(line.indexOf(" "));
	return name?.endsWith("angular") ? USUAL_SECTIONS.toSorted((a, b) => titleOf(a) < titleOf(b) ? -1 : 1) : USUAL_SECTIONS;
}
function presetStyle(scope, name) {
	scope.section(COMMITS, { style: /(?:angular|conventionalcommits)$/.exec(name ?? "")?.[0] });
}
function anyCommitReleases(scope, minor = ["feat"]) {
	scope.section(COMMITS, {
		minor,
		patch: "*"
	});
}
function typesFitting(pattern) {
	const fits = new RegExp(pattern);
	const words = (pattern.replace(/\\./g, " ").match(/[a-z]{2,}/gi) ?? []).filter((word) => !USUAL_TYPES.some((type) => type.startsWith(word)));
	return [...new Set([...USUAL_TYPES, ...words])].filter((type) => fits.test(`${type}: x`));
}
// src/config/foreign/tools/commit-and-tag-version.ts
var commit_and_tag_version_exports = __exportAll({ default: () => read$9 });
const HANDLEBARS = {
	placeholder: /\{\{([^}]*)\}\}/g,
	codes: { currentTag: "%v" }
};
const SCRIPTS = {
	prerelease: "Run::Test",
	postbump: "Run::BeforeBuild",
	prechangelog: "Run::BeforeBuild",
	postchangelog: "Run::BeforeBuild",
	precommit: "Run::BeforeRelease",
	posttag: "Run::AfterRelease"
};
const NPM_FILES = /^(?:\.\/)?(?:package(?:-lock)?|npm-shrinkwrap)\.json$/;
async function read$9(config, to) {
	const { root } = to;
	const get = (key) => config.get(key).or(config.get(key.replace(/[A-Z]/g, (it) => `-${it.toLowerCase()}`)));
	const prefix = get("tagPrefix").text();
	if (prefix !== void 0) root.set("tag_format", `${escapeCodes(prefix)}%v`, get("tagPrefix"));
	message(to, "commit", get("releaseCommitMessageFormat"), HANDLEBARS);
	root.section("Git::Tag", { signed: get("sign").flag() });
	root.section("Git::Commit", { signoff: get("signoff").flag() });
	anyCommitReleases(root);
	root.section(COMMITS, {
		feature_below_1: "patch",
		style: "conventionalcommits"
	});
	if (!listedTypes(root, get("types"))) listOnly(root, USUAL_SECTIONS.slice(0, 2));
	if (config.get("skip", "changelog").flag()) noChangelog(root, config.get("skip", "changelog"));
	else changelog(root, get("infile").text(), get("infile"));
	const stamped = new Set();
	for (const target of [...get("packageFiles").items(), ...get("bumpFiles").items()]) {
		const file = (target.isTable ? target.get("filename") : target).text();
		const isJson = (target.get("type").text() ?? file)?.endsWith("json");
		if (target.get("updater").exists) to.drop(target.get("updater"), `it is a program, so check ${file ?? "its file"}`);
		else if (file && !NPM_FILES.test(file) && !stamped.has(file)) await stampAll(to, root, file, target, { key: isJson ? "version" : void 0 });
		stamped.add(file ?? "");
	}
	for (const [name, header] of Object.entries(SCRIPTS)) commands$1(to, header, config.get("scripts", name));
}
// src/config/foreign/tools/commitizen.ts
var commitizen_exports = __exportAll({ default: () => read$8 });
const DOLLARS = {
	placeholder: /\$\{?major\}?\.\$\{?minor\}?\.\$\{?patch\}?(?:[.-]?\$\{?(?:pre|dev)release\}?)*|\$\{(\w+)\}|\$(\w+)/g,
	codes: {
		version: "%v",
		new_version: "%v",
		current_version: "%p",
		"": "%v"
	}
};
const HOOKS$1 = {
	pre_bump_hooks: ["Run::BeforeBuild", "PRE"],
	post_bump_hooks: ["Run::AfterRelease", "POST"]
};
async function read$8(config, to) {
	const { root } = to;
	config.pass("version_scheme", "version_type", "annotated_tag", "changelog_incremental", "use_shortcuts", "style");
	if (!tagFormat(to, root, config.get("tag_format"), DOLLARS) && !config.get("tag_format").exists) root.set("tag_format", "%v");
	message(to, "commit", config.get("bump_message"), DOLLARS);
	root.section("Git::Tag", { signed: config.get("gpg_sign").flag() });
	readCommits$2(config, to);
	const file = config.get("changelog_file");
	const updates = config.get("update_changelog_on_bump").flag();
	if (updates === false) noChangelog(root, config.get("update_changelog_on_bump"));
	else if (updates ?? file.exists) changelog(root, file.text(), file);
	const { path } = config.source;
	const table = path.endsWith(".toml") ? ["tool", "commitizen"] : ["commitizen"];
	config.pass("version_provider");
	await stampOwnVersion(to, config.get("version"), [...table, "version"]);
	for (const item of config.get("version_files").items()) {
		const [, glob = "", written = ""] = /^([^:]*):?(.*)$/s.exec(item.text() ?? "") ?? [];
		const lines = patternFrom(written);
		replace(to, root, glob, item, {
			search: lines === void 0 ? void 0 : "%p",
			replace: "%v",
			lines: lines || void 0,
			optional: true
		});
	}
	for (const [key, [header, when]] of Object.entries(HOOKS$1)) {
		const [old, next] = when === "PRE" ? ["CURRENT", "NEW"] : ["PREVIOUS", "CURRENT"];
		const codes = {
			[`${old}_VERSION`]: "%p",
			[`${next}_VERSION`]: "%v",
			[`${next}_TAG_VERSION`]: "%T"
		};
		commands$1(to, header, config.get(key), {
			placeholder: /\$\{CZ_[A-Z]+_(\w+)\}|\$CZ_[A-Z]+_(\w+)/g,
			codes
		});
	}
}
function readCommits$2(config, to) {
	const { root } = to;
	const name = config.get("name");
	const own = name.text() === "cz_customize" ? config.get("customize", "bump_map").entries() : [];
	if (own.length === 0 && (name.text() ?? "cz_conventional_commits") !== "cz_conventional_commits") to.drop(name, "commits are read as conventional commits");
	const typesFor = (step) => own.flatMap(([pattern, key]) => key.text() === step ? typesFitting(`^(?:${patternFrom(pattern) ?? "$"})`) : []);
	const steps = own.length > 0 ? {
		major: typesFor("MAJOR"),
		minor: typesFor("MINOR"),
		patch: typesFor("PATCH")
	} : {
		minor: ["feat"],
		patch: [
			"fix",
			"refactor",
			"perf"
		]
	};
	const releasing = Object.values(steps).flat();
	root.section(COMMITS, {
		...steps,
		conventional: true,
		no_release: [
			"feat",
			"fix",
			"perf",
			"revert"
		].filter((type) => !releasing.includes(type)),
		breaking_below_1: config.get("major_version_zero").flag() ? void 0 : "major"
	});
	if (own.length > 0) return;
	listOnly(root, [
		"feat Feat",
		"fix Fix",
		"refactor Refactor",
		"perf Perf"
	]);
	root.section(COMMITS, {
		style: "commitizen",
		paragraphs: true
	});
}
// src/config/foreign/tools/knope.ts
var knope_exports = __exportAll({ default: () => read$7 });
const GO_COMMENT = String.raw`^(module \S+ // v)\S+`;
const FOLLOWERS = /(?:^|\/)(?:go\.mod|package-lock\.json|[^/]+\.lock)$/;
async function read$7(config, to) {
	const { root } = to;
	config.pass("github");
	const usesCommits = !config.get("changes", "ignore_conventional_commits").flag();
	root.section(COMMITS, {
		conventional: true,
		feature_below_1: "patch"
	});
	root.section(COMMITS, { no_release: usesCommits ? ["perf", "revert"] : ["*", "*!"] });
	listOnly(root, usesCommits ? ["feat Features", "fix Fixes"] : []);
	await readPackage(to, root, config.get("package"));
	const members = await to.members();
	const packages = config.get("packages").entries();
	for (const [key, table] of packages) {
		const [first] = table.get("versioned_files").items();
		const path = import__builtin_path.posix.dirname((first?.isTable ? first.get("path") : first)?.text() ?? ".");
		const member = members.find((each) => each.path === path);
		const scope = packages.length === 1 && path === "." ? root : to.package(member?.name ?? key, path);
		if (scope !== root && !member) scope.set("path", path, table);
		if (to.files.read(import__builtin_path.posix.join(path, "go.mod")) === void 0) scope.set("tag_format", `${escapeCodes(key)}/v%v`, table);
		to.drop(table.get("scopes"), "a commit counts for the packages whose files it touches");
		await readPackage(to, scope, table);
	}
	if (packages.length > 1) root.set("versioning", "independent");
	const steps = config.get("workflows").items().flatMap((workflow) => workflow.get("steps").items());
	if (config.get("bot").use().exists || steps.some((step) => step.get("type").text() === "CreatePullRequest")) root.forInit.set("mode", "pr");
	to.drop(config.get("workflows"));
}
async function readPackage(to, scope, table) {
	const fromScope = (path) => import__builtin_path.posix.relative(`/${scope.path}`, `/${path}`);
	table.pass("extra_changelog_sections");
	for (const path of table.get("changelog").texts()) changelog(scope, fromScope(path), table.get("changelog"));
	const assets = table.get("assets").items();
	scope.forInit.set("assets", assets.flatMap((asset) => (asset.isTable ? asset.get("path") : asset).texts().map(fromScope)));
	for (const file of table.get("versioned_files").items()) {
		const path = (file.isTable ? file.get("path") : file).text();
		if (path?.endsWith("go.mod")) replace(to, scope, path, file, {
			search: GO_COMMENT,
			replace: "$1%v",
			optional: true
		});
		if (path === void 0 || file.get("dependency").use().exists || FOLLOWERS.test(path)) continue;
		const patterns = file.get("regex").texts();
		if (patterns.length === 0) await stampAll(to, scope, path, file);
		for (const written of patterns) {
			const pattern = patternFrom(written)?.replace(/\\.|\[(?:\\.|[^\]])*\]|\((?!\?)/g, (it) => it === "(" ? "(?:" : it);
			if (pattern?.includes("(?<version>")) await stampAll(to, scope, path, file, { pattern });
			else to.drop(file, `${path} is not given the version there`);
		}
	}
}
// src/config/foreign/npm-packages.ts
async function onlyPackages(to, globs) {
	const members = await to.members();
	const isListed = globMatcher(globs.length > 0 || members.length > 0 ? globs.map((glob) => glob.replace(/\/$/, "")) : ["packages/*"]);
	for (const { name, path, ecosystem } of globs.length > 0 ? members : []) if (path !== "." && ecosystem === "npm" && !isListed(path)) to.package(name, path).set("skip", true);
	for (const file of to.files.list().filter((path) => path.endsWith("/package.json"))) {
		const path = import__builtin_path.posix.dirname(file);
		if (!isListed(path) || members.some((member) => member.path === path)) continue;
		const name = (await to.peek(file, "name")).text();
		if (name) to.package(name, path).set("path", path);
	}
}
async function shareVersion(to, current) {
	if (!(await to.members()).some(({ isPrivate, version = current }) => isPrivate && version !== current)) to.root.set("versioning", "shared");
}
// src/config/foreign/tools/lerna.ts
var lerna_exports = __exportAll({ default: () => read$6 });
async function read$6(config, to) {
	const { root } = to;
	const get = (key) => config.get("command", "version", key).or(config.get("command", "publish", key), config.get(key));
	config.pass("npmClient", "npmClientArgs", "useWorkspaces", "useNx", "lerna", "loglevel");
	config.get("command").pass("bootstrap", "run", "exec", "init");
	await onlyPackages(to, config.get("packages").texts());
	const isIndependent = config.get("version").text() === "independent";
	const prefix = get("tagVersionPrefix").text() ?? "v";
	if (isIndependent) root.set("versioning", "independent");
	else await shareVersion(to, config.get("version").text());
	const start = isIndependent ? `%N${escapeCodes(get("tagVersionSeparator").text() ?? "@")}` : escapeCodes(prefix);
	root.set("tag_format", `${start}%v`);
	if (isIndependent) root.set("dependents", "always");
	root.set("branches", get("allowBranch").texts(), get("allowBranch"));
	const dialect = {
		placeholder: /%([sv])/g,
		codes: isIndependent ? {} : {
			s: "%T",
			v: "%v"
		}
	};
	message(to, "commit", get("message"), dialect);
	root.section("Git::Tag", { signed: get("signGitTag").flag() });
	root.section("Git::Commit", { signoff: get("signoffGitCommit").flag() });
	const ignored = get("ignoreChanges").texts().map((glob) => glob.replace(/^(!?)(?=[^/]+$)/, "$1**/"));
	root.section(COMMITS, { ignore_paths: ignored }, get("ignoreChanges"));
	if (get("conventionalCommits").flag() ?? hasConventionalFlag(to)) {
		const preset = get("changelogPreset");
		const name = (preset.isTable ? preset.get("name") : preset).text() ?? "angular";
		if (!/^(?:conventional-changelog-)?(?:angular|conventionalcommits)$/.test(name)) to.drop(preset, "commits are read as conventional commits");
		anyCommitReleases(root);
		presetStyle(root, name);
		if (!listedTypes(root, preset.get("types"))) listOnly(root, presetSections(name));
		if (get("changelog").flag() === false) noChangelog(root, get("changelog"));
		else changelog(root, void 0);
	}
	const isElsewhere = get("contents").exists || get("registry").exists;
	publish$1(to, {
		github: get("createRelease").text() === "github",
		npm: !isElsewhere
	});
}
function hasConventionalFlag(to) {
	const flag = /\blerna .*--conventional-commits\b/;
	if (flag.test(to.files.read("package.json") ?? "") || inWorkflow(to, flag)) return true;
	const path = to.files.list().find((file) => /^(?:[^/]+\/){0,2}CHANGELOG\.md$/.test(file));
	return path !== void 0 && (to.files.read(path) ?? "").includes("See [Conventional Commits](https://conventionalcommits.org) for commit");
}
// src/config/foreign/tools/python-semantic-release.ts
var python_semantic_release_exports = __exportAll({ default: () => read$5 });
const BRACES = {
	placeholder: /\{([^{}]*)\}/g,
	codes: { version: "%v" }
};
const SECTIONS$3 = [...[
	"fix Bug Fixes",
	"build Build System",
	"chore Chores",
	"style Code Style",
	"ci Continuous Integration"
], ...[
	"docs Documentation",
	"feat Features",
	"perf Performance Improvements",
	"refactor Refactoring",
	"test Testing"
]];
const SECTIONS_OF_7 = [
	"feat Feature",
	"fix Fix",
	"docs Documentation",
	"perf Performance"
];
const SECTIONS_OF_8 = [...[
	"build Build",
	"chore Chore",
	"ci Ci",
	"docs Documentation",
	"feat Feature",
	"fix Fix",
	"perf Performance"
], ...[
	"refactor Refactor",
	"style Style",
	"test Test"
]];
function sectionsIn(past) {
	const [, title, item = ""] = /^### (Features?|Fix|Bug Fixes)\s+(.*)/m.exec(past) ?? [];
	if (title !== "Feature" && title !== "Fix") return SECTIONS$3;
	return /^\* (?:feat|fix)[(:!]/.test(item) ? SECTIONS_OF_8 : SECTIONS_OF_7;
}
const wordsOf = (key) => key.isList ? key.texts() : key.text()?.split(/\s*[,\n]\s*/).filter(Boolean) ?? [];
async function read$5(config, to) {
	const { root } = to;
	const get = (key, ...former) => config.get(key).or(...former.map((each) => config.get(each)));
	config.pass("logging_use_named_masks", "remote", "hvcs", "version_source");
	tagFormat(to, root, get("tag_format"), BRACES);
	message(to, "commit", get("commit_subject", "commit_message"), BRACES);
	readBranches$1(config, to);
	const file = config.get("changelog", "default_templates", "changelog_file").or(config.get("changelog", "changelog_file"), get("changelog_file"));
	changelog(root, file.text(), file);
	readCommits$1(config, to, to.files.read(file.text() ?? "CHANGELOG.md") ?? "");
	for (const [key, placeOf] of [
		[get("version_toml"), (name) => ({ key: name })],
		[get("version_variables", "version_variable"), (name) => ({ pattern: variablePattern(name) })],
		[get("version_pattern"), (name) => ({ pattern: patternFrom(name.replace("{version}", String.raw`(\d[\w.+-]*)`)) ?? "(?!)()" })]
	]) for (const item of wordsOf(key)) {
		const [, path = "", name = ""] = /^([^:]+):(.*?)(?::[nt]f)?$/.exec(item) ?? [];
		if (path) await stampAll(to, root, path, key, placeOf(name));
		else to.drop(key, `${item} is not of the form file:name`);
	}
	if (get("build_command").flag() !== false) commands$1(to, "Run::BeforeBuild", get("build_command"));
	if (get("add_partial_tags").flag()) root.forInit.section("Git::FloatingTags");
	root.forInit.section("Git::Commit", { allow_dirty: get("assets").texts() });
	const attaches = config.get("publish", "upload_to_vcs_release").or(get("upload_to_release")).flag() !== false;
	const globs = config.get("publish", "dist_glob_patterns").texts();
	if (attaches) root.forInit.set("assets", globs);
	publish$1(to, {
		github: true,
		pypi: get("upload_to_repository", "upload_to_pypi").flag() === true || inWorkflow(to, /gh-action-pypi-publish@|\b(?:uv|poetry) publish\b|twine upload/)
	});
}
function variablePattern(name) {
	return String.raw`(?<![\w.-])${escapeRegExp(name)}['"]?\s*(?::=|==|[:=@ ])\s*['"]?[\w-]*?(\d+\.\d+\.\d[\w.+-]*)`;
}
function readCommits$1(config, to, past) {
	const { root } = to;
	const parser = config.get("commit_parser");
	if (!/angular|^conventional$/.test(parser.text() ?? "angular")) to.drop(parser, "commits are read as conventional commits");
	const options = config.get("commit_parser_options");
	options.pass("allowed_tags", "other_allowed_tags", "parse_squash_commits", "ignore_merge_commits");
	const tags = (key, usual) => options.get(key).exists ? options.get(key).use().texts() : usual;
	const [minor, patch] = [tags("minor_tags", ["feat"]), tags("patch_tags", ["fix", "perf"])].map((some) => some.filter((tag) => /^[\w-]+$/.test(tag)));
	root.section(COMMITS, {
		conventional: true,
		minor,
		patch,
		no_release: [
			"feat",
			"fix",
			"perf",
			"revert"
		].filter((type) => !minor?.includes(type) && !patch?.includes(type)),
		breaking_below_1: config.get("major_on_zero").flag() === false ? void 0 : "major"
	});
	if (config.get("allow_zero_version").flag() === false) root.section("Git::NextVersion", { first_version: "1.0.0" });
	const hidden = config.get("changelog", "exclude_commit_patterns").texts().flatMap((written) => typesFitting(`^(?:${patternFrom(written) ?? "$"})`));
	const sections = sectionsIn(past);
	if (sections === SECTIONS$3) root.section(COMMITS, { style: "python-semantic-release" });
	listOnly(root, sections.filter((line) => !hidden.includes(line.replace(/ .*/, ""))));
}
function readBranches$1(config, to) {
	to.root.set("branches", config.get("branch").text());
	for (const [, group] of config.get("branches").entries()) {
		const globs = globsFrom(group.get("match").text() ?? "(main|master)");
		const token = group.get("prerelease_token").text() ?? "rc";
		if (!(group.get("prerelease").flag() ? !globs?.includes("**") && to.root.set("channels", globs?.map((glob) => `${glob}:${token}`), group) : to.root.set("branches", globs, group))) to.drop(group);
	}
}
function globsFrom(pattern) {
	const bare = pattern.replace(/^\^|\$$/g, "").replace(/\.[*+]/g, "**").replace(/\\([./-])/g, "$1");
	const [, before = "", choices = bare, after = ""] = /^([^()]*)\((?:\?:)?([^()]+)\)([^()]*)$/.exec(bare) ?? [];
	const globs = choices.split("|").map((choice) => before + choice + after);
	return globs.every((glob) => /^[\w./*-]+$/.test(glob)) ? globs : void 0;
}
// src/config/foreign/tools/release-it.ts
var release_it_exports = __exportAll({ default: () => read$4 });
const LODASH$1 = {
	placeholder: LODASH_PLACEHOLDER,
	codes: {
		version: "%v",
		latestVersion: "%p",
		name: "%N",
		"npm.name": "%N",
		changelog: "%c",
		tagName: "%T"
	}
};
const HOOKS = [
	[/^before:(?:\w+:)?init$/, "Run::Test"],
	[/^after:(?:\w+:)?init$/, "Run::Test"],
	[/^before:(?:\w+:)?bump$/, "Run::BeforeBuild"],
	[/^after:(?:\w+:)?bump$/, "Run::BeforeBuild"],
	[/^before:(?:\w+:)?(?:release|beforeRelease)$/, "Run::BeforeRelease"],
	[/^after:\w+:release$/, "Run::AfterRelease"],
	[/^after:release$/, "Run::AfterRelease"]
];
async function read$4(first, to) {
	const { root } = to;
	const second = first.source.path === "package.json" ? void 0 : await to.open("package.json", "release-it");
	const get = (...keys) => first.get(...keys).or(...second ? [second.get(...keys)] : []);
	const entriesOf = (key) => [first, second].flatMap((each) => each?.get(key).entries() ?? []);
	to.drop(get("extends"), "a shared config is not fetched, so only the keys written here count");
	tagFormat(to, root, get("git", "tagName"), LODASH$1);
	message(to, "commit", get("git", "commitMessage"), LODASH$1);
	message(to, "tag", get("git", "tagAnnotation"), LODASH$1);
	if (get("git", "requireBranch").flag() !== false) root.set("branches", get("git", "requireBranch").texts());
	for (const key of [
		"commit",
		"tag",
		"push",
		"requireCleanWorkingDir",
		"requireUpstream",
		"requireCommits"
	]) if (get("git", key).flag() === false) to.drop(get("git", key));
	if (get("git", "commit").flag() === false) root.forInit.set("mode", "tag");
	let hasWorkspaces = false;
	for (const [name, options] of entriesOf("plugins")) if (name === "@release-it/conventional-changelog") readConventional(options, to);
	else if (name === "@release-it/keep-a-changelog") {
		root.set("changelog", options.get("filename").text(), options);
		options.use();
	} else if (name === "@release-it/bumper") await readBumper(options.get("out"), to);
	else if (/^(?:@release-it-plugins\/|release-it-yarn-)workspaces$/.test(name)) {
		hasWorkspaces = options.get("publish").flag() !== false;
		options.flag();
		await onlyPackages(to, options.get("workspaces").texts());
		await shareVersion(to, (await to.peek("package.json", "version")).text());
	} else to.drop(options.called(`the plugin ${name}`));
	for (const [pattern, header] of HOOKS) for (const [name, hook] of entriesOf("hooks")) if (pattern.test(name)) commands$1(to, header, hook, LODASH$1);
	const github = get("github", "release").flag() === true;
	const wantsNpm = get("npm").flag() !== false && get("npm", "publish").flag() !== false;
	const isElsewhere = !/^\.?\/?$/.test(get("npm", "publishPath").text() ?? ".");
	if (isElsewhere) to.drop(get("npm", "publishPath"));
	publish$1(to, {
		github,
		npm: hasWorkspaces || wantsNpm && !isElsewhere && await isPublicNpmPackage(to)
	});
	if (!github) return;
	root.forInit.set("assets", get("github", "assets").texts());
	root.forInit.set("draft", get("github", "draft").flag());
	message(to, "title", get("github", "releaseName"), LODASH$1);
	if (get("github", "comments", "submit").flag()) root.forInit.section("GitHub::Comment");
}
function readConventional(options, to) {
	const { root } = to;
	const preset = options.get("preset");
	const name = (preset.isTable ? preset.get("name") : preset).text();
	if (![
		"angular",
		"conventionalcommits",
		void 0
	].includes(name)) to.drop(preset, "commits are read as conventional commits");
	anyCommitReleases(root);
	presetStyle(root, name);
	if (!listedTypes(root, preset.get("types"))) listOnly(root, presetSections(name));
	const isGentle = preset.get("preMajor").flag() === true;
	root.section(COMMITS, isGentle ? { feature_below_1: "patch" } : { breaking_below_1: "major" });
	const file = options.get("infile");
	if (file.exists && file.flag() !== false) changelog(root, file.text(), file);
}
async function readBumper(out, to) {
	for (const target of out.items()) {
		target.pass("type", "consumeWholeFile");
		for (const file of (target.isTable ? target.get("file") : target).texts()) {
			const keys = target.get("path").texts();
			const usual = /\.(?:json|ya?ml|toml)$/.test(file) ? "version" : void 0;
			for (const key of keys.length > 0 ? keys : [usual]) await stampAll(to, to.root, file, target, { key });
		}
	}
}
// src/config/foreign/tools/release-please.ts
var release_please_exports = __exportAll({ default: () => read$3 });
const WITH_DOCS = USUAL_SECTIONS.toSpliced(3, 0, "deps Dependencies").concat("docs Documentation");
const SECTIONS$2 = {
	python: WITH_DOCS,
	java: WITH_DOCS,
	maven: WITH_DOCS,
	php: [...USUAL_SECTIONS, "chore Miscellaneous Chores"]
};
const STARTS_BELOW_1 = [
	"python",
	"rust",
	"r",
	"terraform-module"
];
const NAMES = {
	node: ["package.json", "name"],
	expo: ["package.json", "name"],
	rust: [
		"Cargo.toml",
		"package",
		"name"
	],
	helm: ["Chart.yaml", "name"],
	dart: ["pubspec.yaml", "name"]
};
async function read$3(config, to) {
	const { root } = to;
	const listed = config.get("packages").entries();
	if (listed.length === 0) fail("bad-file", `${config.source.file} lists no packages.`, "Add \"packages\": { \".\": {} }.", config.place);
	const manifestPath = [".release-please-manifest.json", "release-please-manifest.json"].flatMap((name) => [import__builtin_path.posix.join(import__builtin_path.posix.dirname(config.source.path), name), name]).find((path) => to.files.read(path) !== void 0);
	const manifest = manifestPath === void 0 ? void 0 : await to.peek(manifestPath);
	if (manifestPath) root.section("ReleasePlease::Manifest", { file: manifestPath });
	const members = await to.members();
	const isWhole = listed.every(([path]) => path === ".");
	const components = new Map();
	for (const [written, own] of listed) {
		const path = import__builtin_path.posix.normalize(written).replace(/\/$/, "");
		if (path !== "." && !to.files.list().some((file) => file.startsWith(`${path}/`))) {
			to.drop(own, `git tracks nothing in ${path}`);
			continue;
		}
		const settings = (key) => own.get(key).exists ? own.get(key) : config.get(key);
		const type = settings("release-type").text() ?? "node";
		const component = await componentOf(to, path, type, settings);
		const member = members.find((each) => each.path === path);
		const name = member?.name ?? (component && !components.has(component) ? component : path === "." ? "root" : path);
		components.set(component, name);
		const scope = isWhole ? root : to.package(name, path);
		if (!isWhole && !member) scope.set("path", path, own);
		if (isWhole && members.length > 0) {
			if (type === "rust") root.set("versioning", "shared");
			else root.set("workspaces", false);
		}
		const prefix = component && settings("include-component-in-tag").flag() !== false ? component : "";
		const start = (prefix && prefix + (settings("tag-separator").text() ?? "-")) + (settings("include-v-in-tag").flag() === false ? "" : "v");
		for (const key of ["include-component-in-tag", "tag-separator"]) settings(key).use();
		scope.set("tag_format", `${escapeCodes(start)}%v`, own);
		readVersions(to, scope, type, settings, manifest?.get(written).text());
		await readFiles(to, scope, settings);
	}
	if (!isWhole) {
		root.set("versioning", "independent");
		const released = new Set(to.scopes().slice(1).map(({ path }) => path));
		for (const { name, path } of members) if (!released.has(path)) to.package(name, path).set("skip", true);
	}
	readPlugins$1(config, to, components);
	if ([config, ...listed.map(([, own]) => own)].map((each) => each.get("changelog-type").text()).includes("github")) root.section("GitHub::PullRequests");
	root.forInit.set("mode", "pr");
	root.forInit.set("draft", config.get("draft").flag());
	publish$1(to, {
		github: config.get("skip-github-release").flag() !== true,
		npm: inWorkflow(to, /\b(?:npm|pnpm|yarn)(?: -r| npm)? publish\b/)
	});
}
async function componentOf(to, path, type, settings) {
	const [file, ...keys] = Object.hasOwn(NAMES, type) && NAMES[type] || [];
	const name = settings("package-name").text() ?? (file && (await to.peek(import__builtin_path.posix.join(path, file), ...keys)).text());
	return settings("component").text() ?? (file === "package.json" ? name?.replace(/^@[^/]*\//, "") : name) ?? "";
}
function readVersions(to, scope, type, settings, current) {
	const first = settings("initial-version").text() ?? (STARTS_BELOW_1.includes(type) ? "0.1.0" : "1.0.0");
	if (current === void 0 || current === "0.0.0") scope.section("Git::NextVersion", { first_version: first });
	const asked = settings("release-as");
	if (asked.text() && asked.text() !== current) scope.set("version", asked.text(), asked);
	const usual = Object.hasOwn(SECTIONS$2, type) && SECTIONS$2[type] || USUAL_SECTIONS;
	const own = listedTypes(scope, settings("changelog-sections"));
	if (!own && usual !== USUAL_SECTIONS) listOnly(scope, usual);
	const shown = own ?? usual.map((line) => line.replace(/ .*/, ""));
	const isFeature = (pattern) => /^feat(?:ure)?\b/.test(pattern);
	const versioning = settings("versioning");
	const always = /^always-bump-(major|minor|patch)$/.exec(versioning.text() ?? "")?.[1];
	const steps = always ? { [always]: [...shown, "*!"] } : {
		minor: shown.filter((pattern) => isFeature(pattern) && pattern !== "feat"),
		patch: shown.filter((pattern) => !isFeature(pattern) && !/^(?:fix|perf|revert)$/.test(pattern))
	};
	const isGentle = (key) => settings(key).flag() === true;
	scope.section(COMMITS, {
		...steps,
		conventional: true,
		paragraphs: true,
		style: "release-please",
		no_release: [
			"fix",
			"perf",
			"revert"
		].filter((each) => !shown.some((it) => it.startsWith(each))),
		breaking_below_1: isGentle("bump-minor-pre-major") ? void 0 : "major",
		feature_below_1: isGentle("bump-patch-for-minor-pre-major") ? "patch" : void 0
	});
	if (versioning.text() === "prerelease") {
		const channel = settings("prerelease-type").text()?.replace(/\.\d+$/, "");
		if (isGentle("prerelease") && !scope.set("channel", channel, versioning)) to.drop(versioning, "without a prerelease-type, the release is a stable one");
	} else if (!always && versioning.text() !== "default") to.drop(versioning, "the version is counted in the usual way");
	const excluded = settings("exclude-paths").texts();
	scope.section(COMMITS, { ignore_paths: excluded.map((path) => import__builtin_path.posix.join(path.replace(/^\//, ""), "**")) });
}
async function readFiles(to, scope, settings) {
	const locate = (path) => path.startsWith("/") ? path.slice(1) : import__builtin_path.posix.join(scope.path, path);
	const named = settings("changelog-path").text();
	if (settings("skip-changelog").flag()) noChangelog(scope, settings("skip-changelog"));
	else changelog(scope, named && import__builtin_path.posix.relative(`/${scope.path}`, `/${locate(named)}`), settings("changelog-path"));
	const versionFile = settings("version-file");
	for (const path of versionFile.texts()) await stampAll(to, scope, locate(path), versionFile);
	for (const extra of settings("extra-files").items()) {
		const glob = (extra.isTable ? extra.get("path") : extra).text();
		const type = extra.get("type").text();
		const key = extra.get("jsonpath").text() ?? extra.get("xpath").text();
		extra.pass("glob");
		if (glob === void 0) continue;
		if (key !== void 0 || type === "pom") {
			await stampAll(to, scope, locate(glob), extra, { key });
			continue;
		}
		for (const path of filesNamed(to, locate(glob), extra)) {
			const top = path.endsWith(".xml") ? "/*/version" : /\.(?:json|ya?ml|toml)$/.test(path) ? "version" : void 0;
			if (isAnnotated(to.files.read(path) ?? "")) await stamp(to, scope, path, extra);
			if (top && !extra.isTable) await stamp(to, scope, path, extra, { key: top });
		}
	}
}
function readPlugins$1(config, to, components) {
	for (const plugin of config.get("plugins").items()) {
		const type = (plugin.isTable ? plugin.get("type") : plugin).text() ?? "";
		plugin.pass("groupName", "merge");
		if (/^(?:node|cargo)-workspace$/.test(type)) to.root.set("dependents", "always", plugin);
		else if (type !== "linked-versions") to.drop(plugin.called(`the plugin ${type}`));
		else {
			const names = plugin.get("components").texts().flatMap((component) => components.get(component) ?? []);
			if (names.length > 1) to.root.set("group", names.join(" "), plugin);
		}
	}
}
// src/config/foreign/tools/release-plz.ts
var release_plz_exports = __exportAll({ default: () => read$2 });
const TERA = {
	placeholder: /\{\{([^}]*)\}\}|\{%/g,
	codes: {
		version: "%v",
		package: "%N"
	}
};
const SECTIONS$1 = [...[
	"feat Added",
	"changed Changed",
	"deprecated Deprecated",
	"fix Fixed",
	"* Other"
], ...["removed Removed", "security Security"]];
async function read$2(config, to) {
	const { root } = to;
	if (!config.source.path.endsWith(".toml")) config.use();
	const workspace = config.get("workspace");
	workspace.pass("allow_dirty", "publish_allow_dirty", "repo_url", "git_only", "git_tag_enable", "release_always");
	if (workspace.get("semver_check").flag()) to.drop(workspace.get("semver_check"));
	readCommits(config, to);
	if (!config.get("changelog", "body").exists) root.section(COMMITS, { style: "release-plz" });
	const members = await to.members();
	const crates = members.filter(({ isPrivate }) => !isPrivate);
	const rows = new Map(config.get("package").items().map((row) => [row.get("name").text(), row]));
	const format = workspace.get("git_tag_name");
	const isEach = crates.length > 1 && (format.text()?.includes("package") ?? true);
	const isOn = (row, key) => (row?.get(key).flag() ?? workspace.get(key).flag()) !== false;
	const publishing = (row) => ({
		github: isOn(row, "git_release_enable"),
		crates: isOn(row, "publish")
	});
	const groups = new Map();
	if (isEach) {
		root.set("versioning", "independent");
		root.set("dependents", "always");
		if (!tagFormat(to, root, format, TERA)) root.set("tag_format", "%N-v%v");
	}
	const released = crates.filter(({ name }) => isOn(rows.get(name), "release"));
	for (const { name, path } of isEach ? members : []) {
		const row = rows.get(name);
		const scope = to.package(name, path);
		if (!released.some((crate) => crate.name === name)) {
			if (!isOn(row, "release")) scope.set("skip", true, row);
			row?.use();
			continue;
		}
		readCrate(to, scope, (key) => row?.get(key).exists ? row.get(key) : workspace.get(key));
		if (!row) continue;
		tagFormat(to, scope, row.get("git_tag_name"), TERA);
		if (row.get("publish").exists || row.get("git_release_enable").exists) publish$1(to, publishing(row), scope);
		for (const group of row.get("version_group").texts()) addTo(groups, group, name);
	}
	for (const names of groups.values()) if (names.length > 1) root.set("group", names.join(" "));
	const only = isEach || released.length > 1 ? void 0 : rows.get(released[0]?.name) ?? (members[0] ? void 0 : [...rows.values()][0]);
	const get = (key) => only?.get(key).or(workspace.get(key)) ?? workspace.get(key);
	if (!isEach) {
		tagFormat(to, root, get("git_tag_name"), TERA);
		readCrate(to, root, get);
	}
	root.forInit.set("mode", "pr");
	root.forInit.set("draft", get("git_release_draft").flag());
	message(to, "title", get("git_release_name"), TERA);
	publish$1(to, publishing(only));
}
function readCrate(to, scope, get) {
	const path = get("changelog_path").text();
	if (get("changelog_update").flag() === false) {
		const usual = import__builtin_path.posix.join(scope.path, "CHANGELOG.md");
		if (!readChangelog(to.files.read(usual) ?? "", usual).hasMarker) noChangelog(scope, get("changelog_update"));
	} else if (path) changelog(scope, import__builtin_path.posix.relative(`/${scope.path}`, `/${path}`), get("changelog_path"));
	else changelog(scope, void 0);
	if (!get("features_always_increment_minor").flag()) scope.section(COMMITS, { feature_below_1: "patch" });
	to.drop(get("changelog_include"), "the other crates' commits neither release this one nor show in its notes");
}
function readCommits(config, to) {
	const { root } = to;
	const typesOf = (key) => {
		const pattern = patternFrom(key.text() ?? "(");
		const types = pattern === void 0 ? [] : typesFitting(pattern);
		if (types.length === 0) to.drop(key, "it fits no type of commit");
		return types;
	};
	const workspace = config.get("workspace");
	const only = typesOf(workspace.get("release_commits"));
	const minor = ["feat", ...typesOf(workspace.get("custom_minor_increment_regex"))];
	root.section(COMMITS, { major: typesOf(workspace.get("custom_major_increment_regex")) });
	if (only.length === 0) anyCommitReleases(root, minor);
	else root.section(COMMITS, {
		conventional: true,
		minor,
		patch: only,
		no_release: USUAL_TYPES.filter((it) => !only.includes(it))
	});
	const parsers = config.get("changelog", "commit_parsers").items();
	if (parsers.length === 0) {
		root.section(COMMITS, { section: SECTIONS$1 });
		return;
	}
	const groups = new Map();
	for (const parser of parsers) {
		const pattern = patternFrom(parser.get("message").text() ?? "(");
		const group = parser.get("skip").flag() ? void 0 : parser.get("group").text();
		const types = pattern === void 0 ? [] : new RegExp(pattern).test("Anything") ? ["*"] : typesFitting(pattern);
		if (types.length === 0) to.drop(parser);
		for (const type of types) if (!groups.has(type) && !groups.has("*")) groups.set(type, group);
	}
	const shown = [...groups].flatMap(([type, group]) => group ? {
		type,
		group
	} : []).sort((a, b) => a.group < b.group ? -1 : Number(a.group > b.group));
	const heading = (group) => group.replace(/<!--.*?-->/g, "").trim().replace(/^\w/, (it) => it.toUpperCase());
	const hide = [...groups].flatMap(([type, group]) => group ? [] : type);
	root.section(COMMITS, {
		hide: groups.has("*") ? hide : "*",
		section: shown.map(({ type, group }) => `${type} ${heading(group)}`)
	});
}
// src/config/foreign/tools/semantic-release.ts
var semantic_release_exports = __exportAll({ default: () => read$1 });
const LODASH = {
	placeholder: LODASH_PLACEHOLDER,
	codes: {
		version: "%v",
		"nextRelease.version": "%v",
		"nextRelease.gitTag": "%T",
		"nextRelease.notes": "%c",
		"lastRelease.version": "%p"
	}
};
const DEFAULT_PLUGINS = [
	"commit-analyzer",
	"release-notes-generator",
	"npm",
	"github"
];
const COMMANDS = {
	verifyConditionsCmd: "Run::Test",
	verifyReleaseCmd: "Run::Test",
	prepareCmd: "Run::BeforeBuild",
	publishCmd: "Run::Release",
	successCmd: "Run::AfterRelease"
};
async function read$1(config, to) {
	const { root } = to;
	config.pass("ci", "debug", "repositoryUrl");
	to.drop(config.get("extends"), "a shared config is a program, so only the keys written here count");
	tagFormat(to, root, config.get("tagFormat"), LODASH);
	readBranches(config.get("branches").or(config.get("branch")), to);
	root.section("Git::NextVersion", { first_version: "1.0.0" });
	root.section(COMMITS, {
		conventional: true,
		breaking_below_1: "major"
	});
	const plugins = readPlugins(config, to);
	const optionsOf = (name) => plugins.find((each) => each.name === name)?.options;
	const [analyzer, notes, file, git, npm, github] = [...[
		"commit-analyzer",
		"release-notes-generator",
		"changelog",
		"git",
		"npm",
		"github"
	]].map(optionsOf);
	if (analyzer) readSteps(analyzer, to);
	if (notes) {
		analyzer?.("presetConfig").pass("types");
		if (notes("preset").text() === "conventionalcommits") listedTypes(root, notes("presetConfig").get("types"));
		presetStyle(root, notes("preset").text() ?? (config.get("extends").exists ? void 0 : "angular"));
		notes("parserOpts").pass("noteKeywords");
	}
	if (file) changelog(root, file("changelogFile").text(), file("changelogFile"));
	if (git) {
		message(to, "commit", git("message"), LODASH);
		const isStamped = (path) => isChangelog(path) || /^(?:package(?:-lock)?|npm-shrinkwrap)\.json$/.test(path);
		root.forInit.section("Git::Commit", { allow_dirty: pathsIn(git("assets")).filter((path) => !isStamped(path)) });
	} else if (!config.get("extends").exists) root.forInit.set("mode", "tag");
	for (const { options } of plugins.filter(({ name }) => name === "exec")) for (const [key, header] of Object.entries(COMMANDS)) commands$1(to, header, options(key), LODASH);
	const toNpm = npm !== void 0 && npm("npmPublish").flag() !== false && await isPublicNpmPackage(to);
	const isElsewhere = toNpm && !/^\.?\/?$/.test(npm("pkgRoot").text() ?? ".");
	if (isElsewhere) to.drop(npm("pkgRoot"));
	publish$1(to, {
		github: github !== void 0,
		npm: toNpm && !isElsewhere
	});
	if (!github) return;
	root.forInit.set("assets", pathsIn(github("assets")));
	root.forInit.set("draft", github("draftRelease").flag());
	message(to, "title", github("releaseNameTemplate"), LODASH);
	if (github("successComment").flag() !== false && github("successCommentCondition").flag() !== false) root.forInit.section("GitHub::Comment");
}
function readPlugins(config, to) {
	const list = config.get("plugins");
	if (!list.exists) return DEFAULT_PLUGINS.map((name) => ({
		name,
		options: (key) => config.get(key)
	}));
	return list.items().flatMap((item) => {
		const written = (item.isList ? item.get("0") : item.isTable ? item.get("path") : item).text() ?? "";
		const name = written.replace(/^@semantic-release\//, "");
		if (![
			...DEFAULT_PLUGINS,
			"changelog",
			"git",
			"exec"
		].includes(name)) {
			to.drop(item.called(`the plugin ${written}`));
			return [];
		}
		const own = (item.isList ? item.get("1") : item).called(name);
		return {
			name,
			options: (key) => own.get(key).exists ? own.get(key) : config.get(key)
		};
	});
}
function readSteps(options, to) {
	if (![
		"angular",
		"conventionalcommits",
		void 0
	].includes(options("preset").text())) to.drop(options("preset"), "commits are read as conventional commits");
	const keywords = options("parserOpts").get("noteKeywords");
	const more = keywords.texts().filter((word) => !/^BREAKING[ -]CHANGE$/.test(word));
	to.root.section(COMMITS, { breaking_keyword: more }, keywords);
	const rules = options("releaseRules");
	if (!rules.isList) {
		to.drop(rules, "rules in a module are not read");
		return;
	}
	const hasBreakingRule = rules.items().some((rule) => rule.get("breaking").flag());
	for (const rule of rules.items()) {
		const [type, scope, subject, release] = [
			"type",
			"scope",
			"subject",
			"release"
		].map((key) => rule.get(key).text());
		const step = [
			"major",
			"minor",
			"patch"
		].includes(release ?? "") ? release : void 0;
		const start = `${rule.get("revert").flag() ? "revert" : type ?? "*"}${scope ? `(${scope})` : ""}`;
		const isNone = release === void 0 || release === "false";
		if (rule.unused().length > 0 || !(step ?? isNone) || type === "" || /[!|\s]|[@+]\(|^\//.test(`${type ?? ""}${scope ?? ""}`)) {
			to.drop(rule, "its commits get the usual step");
			continue;
		}
		const patterns = (rule.get("breaking").flag() ? ["!"] : !step && hasBreakingRule ? [""] : ["", "!"]).map((mark) => start + mark + (subject ? `: ${subject}` : ""));
		to.root.section(COMMITS, { [step ?? "no_release"]: patterns }, rule);
	}
}
function readBranches(branches, to) {
	if (!branches.exists) return void to.root.set("channels", ["beta", "alpha"]);
	let hasMain = false;
	for (const branch of branches.items()) {
		const name = (branch.isTable ? branch.get("name") : branch).text();
		if (!name) continue;
		const prerelease = branch.get("prerelease");
		const isMaintenance = /\bx$/.test(name);
		if (prerelease.exists && prerelease.flag() !== false) {
			const channel = prerelease.flag() ? name : prerelease.text();
			if (branch.get("channel").text() !== channel) to.drop(branch.get("channel"));
			if (!to.root.set("channels", channel === name ? name : `${name}:${channel ?? ""}`, branch)) to.drop(branch, `${name} cuts no prereleases`);
		} else if (isMaintenance || !hasMain || /^(?:main|master)$/.test(name)) {
			hasMain ||= !isMaintenance;
			to.root.set("branches", name, branch);
		} else to.drop(branch.called(`the branch ${name}`));
	}
}
function pathsIn(assets) {
	if (assets.flag() === false) return [];
	return assets.items().flatMap((asset) => (asset.isTable ? asset.get("path") : asset).texts());
}
// src/config/syntax/yaml-writer.ts
var yaml_writer_exports = __exportAll({ writeYaml: () => writeYaml });
function writeYaml({ root, sections, closingComments }) {
	const blocks = sections.map((section) => [
		...commentLines("#", section.comments),
		`${scalar(headerText(section))}:`,
		...entryLines(section.entries).map((line) => `  ${line}`)
	]);
	return paragraphs([
		entryLines(root),
		...blocks,
		commentLines("#", closingComments)
	]);
}
function entryLines(entries) {
	const byKey = new Map();
	for (const entry of entries) addTo(byKey, entry.key, entry);
	return [...byKey].flatMap(([key, items]) => {
		if (items.length === 1 && key !== ".") return items.flatMap((item) => lines(`${scalar(key)}:`, item));
		return [`${scalar(key)}:`, ...items.flatMap((item) => lines("-", item)).map((line) => `  ${line}`)];
	});
}
function lines(start, { value, whole = value, comments }) {
	const inline = whole.slice(value.length).trimStart();
	return [...commentLines("#", comments), `${start} ${scalar(value)}${inline && ` #${inline.slice(1)}`}`];
}
function scalar(text) {
	return /^\w[\w ./:%@-]*$/.test(text) && !/: |[: ]$/.test(text) ? text : JSON.stringify(text);
}
// src/plugins/publish/registry/step.ts
function registryStep(release, work) {
	let made;
	const all = () => made ??= work.load();
	async function each(ask) {
		const results = [];
		for (const publisher of await all()) results.push(await ask(publisher));
		return results;
	}
	return {
		title: work.title,
		runsCommands: untrustedEvent(release.env) !== void 0,
		access: {
			subject: work.subject,
			verify: async (step) => (await each((it) => it.verify(step))).flat()
		},
		prepare: {
			title: work.packTitle,
			run: (step) => each((it) => it.prepare(step)).then(() => void 0)
		},
		packed: async () => (await all()).flatMap((it) => it.packed?.() ?? []),
		isDone: async (step) => (await each((it) => it.isDone(step))).every(Boolean),
		async run(step) {
			const maySomeBeDone = step.resumed && (await all()).length > 1;
			await each(async (it) => maySomeBeDone && await it.isDone(step) || it.publish(step));
		}
	};
}
function alreadyPublished({ tag, options }, registry, spec) {
	const help = options.snapshot ? "Run again, with a later date if one is set." : `Tag the commit that it was published from as ${tag}, or choose a higher version.`;
	return error("already-published", `${registry} has ${spec} already.`, help);
}
function isOneOfSeveral({ together, workspace }) {
	return together.length > 1 || (workspace?.released.length ?? 0) > 1;
}
function wouldBeLatest(registry, name) {
	const message = `${registry} shows no release of ${name}, so a snapshot would become its latest version.`;
	return error("snapshot-first", message, "Release it first. In a monorepo, package can leave it out.");
}
function otherCopy(registry, what) {
	return [`${registry} has ${what} already, with other content than was packed here.`, "A version can never be replaced. If that copy is wrong, release a higher one."];
}
function releasedFolders({ workspace, path: own }, kind) {
	if (!workspace) return ["."];
	return workspace.released.filter(({ ecosystem = kind }) => !kind || ecosystem === kind).map(({ path }) => import__builtin_path.posix.relative(`/${own}`, import__builtin_path.posix.join("/", own, workspace.path, path)) || ".");
}
function someMemberHas(release, isWanted, kind) {
	const { workspace, files } = release;
	if (!workspace) return false;
	const folders = new Set(releasedFolders({
		...release,
		workspace: {
			...workspace,
			released: workspace.members
		}
	}, kind));
	return files.list("repository").some((path) => isWanted(path) && folders.has(import__builtin_path.posix.dirname(path)));
}
// src/plugins/publish/registry/ask.ts
const PAUSES_IN_MS = [
	200,
	1e3,
	4e3
];
const TIMEOUT_IN_MS = 3e4;
const MOST_RATE_LIMIT_SECONDS = 900;
const MOST_RATE_LIMIT_WAITS = 5;
async function askRegistry(step, address, question = {}) {
	const url = new URL(address);
	const waitOut = rateLimit(step, url.host);
	const pauses = [...PAUSES_IN_MS];
	for (;;) {
		const answer = await send(url, question, step.signal);
		if (typeof answer === "object" && answer.status === 429) {
			await waitOut(secondsIn(answer.headers.get("retry-after")));
			continue;
		}
		if (typeof answer === "object" && answer.status < 500 && answer.status !== 408) return answer;
		const pause = pauses.shift();
		const why = typeof answer === "object" ? `it answered ${answer.status}` : answer;
		if (pause === void 0) fail("registry-failed", `Could not ask ${shown(url)}: ${why}.`, "Check it, and run again.");
		await (0, import_promises$1.setTimeout)(pause, void 0, { signal: step.signal });
	}
}
async function send(url, { method, headers, body, tls }, signal) {
	const text = typeof body === "function" ? await body() : body;
	const timeout = AbortSignal.timeout(TIMEOUT_IN_MS);
	const login = url.username && basicLogin(decoded(url.username), decoded(url.password));
	const ask = await fetcherFor(tls);
	try {
		const response = await ask(url.origin + url.pathname + url.search, {
			method: method ?? (text === void 0 ? "GET" : "POST"),
			headers: {
				"user-agent": "nextcut",
				...login && { authorization: login },
				...headers
			},
			body: text,
			redirect: text === void 0 ? "follow" : "manual",
			signal: AbortSignal.any(signal ? [signal, timeout] : [timeout])
		});
		return {
			status: response.status,
			text: await response.text(),
			headers: response.headers
		};
	} catch (thrown) {
		signal?.throwIfAborted();
		const code = thrown.cause?.code;
		return timeout.aborted ? "it gave no answer in time" : `the connection failed${code ? ` (${code})` : ""}`;
	}
}
async function fetcherFor(tls) {
	const hasProxy = Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name));
	if (!hasProxy && !tls) return fetch;
	const undici = await import("./undici.js").then((n) => __toESM(n.require_undici(), 1));
	const dispatcher = new (hasProxy ? undici.EnvHttpProxyAgent : undici.Agent)({ connect: tls });
	return (url, init) => undici.fetch(url, {
		...init,
		dispatcher
	});
}
function rateLimit(step, service) {
	let [waits, waited] = [0, 0];
	return async (seconds = 5 * 3 ** waits) => {
		waited += seconds;
		if (++waits > MOST_RATE_LIMIT_WAITS || waited > MOST_RATE_LIMIT_SECONDS) fail("rate-limited", `${service} takes no more requests for now.`, `Run again in ${Math.max(seconds, 1)} s or more.`);
		step.progress(`Waiting ${seconds} s for the rate limit of ${service}`);
		await (0, import_promises$1.setTimeout)(seconds * 1e3, void 0, { signal: step.signal });
	};
}
function secondsIn(retryAfter) {
	if (!retryAfter) return void 0;
	const seconds = /^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1e3;
	return Number.isNaN(seconds) ? void 0 : Math.max(0, Math.ceil(seconds));
}
function jsonIn({ text }) {
	try {
		const value = JSON.parse(text);
		return value && typeof value === "object" ? value : void 0;
	} catch {
		return;
	}
}
function basicLogin(user, password) {
	return `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
}
function shown(address) {
	const { origin, pathname } = new URL(address);
	return origin + pathname;
}
function decoded(text) {
	try {
		return decodeURIComponent(text);
	} catch {
		return text;
	}
}
// src/plugins/publish/registry/wait.ts
async function waitForIndex(step, what, isThere, mostSeconds = 300) {
	for (let waited = 0, pause = .25; !await isThere(); waited += pause, pause = Math.min(2 * pause, 10)) {
		if (waited >= mostSeconds) return false;
		if (waited === 0) step.progress(`Waiting for the index to show ${what}`);
		await (0, import_promises$1.setTimeout)(pause * 1e3, void 0, { signal: step.signal });
	}
	return true;
}
// src/plugins/publish/registry/whole-checkout.ts
function requireWholeCheckout(step, { files, directory }, folder, mayBePacked = () => true) {
	const found = (folder === "." ? files.list() : files.list("repository").filter((path) => path.startsWith(`${folder}/`))).filter((path) => mayBePacked(import__builtin_path.posix.relative(folder, path))).map((path) => ({
		path,
		stats: (0, import__builtin_fs.lstatSync)((0, import__builtin_path.join)(directory, path), { throwIfNoEntry: false })
	}));
	const lacking = found.flatMap(({ path, stats }) => stats ? [] : path);
	if (lacking.length > 0) {
		const message = `This checkout lacks ${listed$1(lacking, "and", 3)}, which the package would be packed without.`;
		fail("partial-checkout", message, "Check out the whole of the package's folder.");
	}
	for (const { path, stats } of found) {
		if (!stats?.isDirectory() || (0, import__builtin_fs.readdirSync)((0, import__builtin_path.join)(directory, path)).length > 0) continue;
		const message = `The submodule ${path} is not checked out, so the package is packed without it.`;
		step.report(warning("partial-checkout", message, "If it belongs there, give actions/checkout submodules: true."));
	}
}
// src/plugins/publish/registry/identity.ts
const WITHOUT_IDENTITY = {
	ACTIONS_ID_TOKEN_REQUEST_URL: void 0,
	ACTIONS_ID_TOKEN_REQUEST_TOKEN: void 0
};
function hasIdentity(env) {
	return Boolean(env.ACTIONS_ID_TOKEN_REQUEST_URL && env.ACTIONS_ID_TOKEN_REQUEST_TOKEN);
}
async function identityToken(step, env, audience) {
	const url = new URL(env.ACTIONS_ID_TOKEN_REQUEST_URL ?? "");
	url.searchParams.set("audience", audience);
	const answer = await askRegistry(step, url, { headers: { authorization: `Bearer ${env.ACTIONS_ID_TOKEN_REQUEST_TOKEN ?? ""}` } });
	const token = jsonIn(answer)?.value;
	if (answer.status !== 200 || typeof token !== "string" || !token) {
		const message = `GitHub gave this job no identity token: it answered ${answer.status}.`;
		fail("registry-access", message, "Give the job the permission id-token: write.");
	}
	step.mask(token);
	return token;
}
function workflowToTrust({ GITHUB_REPOSITORY: repository, GITHUB_WORKFLOW_REF: ref = "" }) {
	const workflow = /([^/@]+)@/.exec(ref)?.[1];
	return `${repository && workflow ? `${repository} and ${workflow}` : "this workflow"}, and the job's environment if it names one`;
}
// node_modules/js-tokens/index.js
var HashbangComment;
var Identifier;
var JSXIdentifier;
var JSXPunctuator;
var JSXString;
var JSXText;
var KeywordsWithExpressionAfter;
var KeywordsWithNoLineTerminatorAfter;
var LineTerminatorSequence;
var MultiLineComment;
var Newline;
var NumericLiteral;
var Punctuator;
var RegularExpressionLiteral = /\/(?![*\/])(?:\[(?:[^\]\\\n\r\u2028\u2029]+|\\.)*\]?|[^\/[\\\n\r\u2028\u2029]+|\\.)*(\/[$_\u200C\u200D\p{ID_Continue}]*|\\)?/uy;
var SingleLineComment;
var StringLiteral;
var Template;
var TokensNotPrecedingObjectLiteral;
var TokensPrecedingExpression;
var WhiteSpace;
var jsTokens;
Punctuator = /--|\+\+|=>|\.{3}|\??\.(?!\d)|(?:&&|\|\||\?\?|[+\-%&|^]|\*{1,2}|<{1,2}|>{1,3}|!=?|={1,2}|\/(?![\/*]))=?|[?~,:;[\](){}]/y;
Identifier = /(\x23?)(?=[$_\p{ID_Start}\\])(?:[$_\u200C\u200D\p{ID_Continue}]+|\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\})+/uy;
StringLiteral = /(['"])(?:[^'"\\\n\r]+|(?!\1)['"]|\\(?:\r\n|[^]))*(\1)?/y;
NumericLiteral = /(?:0[xX][\da-fA-F](?:_?[\da-fA-F])*|0[oO][0-7](?:_?[0-7])*|0[bB][01](?:_?[01])*)n?|0n|[1-9](?:_?\d)*n|(?:(?:0(?!\d)|0\d*[89]\d*|[1-9](?:_?\d)*)(?:\.(?:\d(?:_?\d)*)?)?|\.\d(?:_?\d)*)(?:[eE][+-]?\d(?:_?\d)*)?|0[0-7]+/y;
Template = /[`}](?:[^`\\$]+|\\[^]|\$(?!\{))*(`|\$\{)?/y;
WhiteSpace = /[\t\v\f\ufeff\p{Zs}]+/uy;
LineTerminatorSequence = /\r?\n|[\r\u2028\u2029]/y;
MultiLineComment = /\/\*(?:[^*]+|\*(?!\/))*(\*\/)?/y;
SingleLineComment = /\/\/.*/y;
HashbangComment = /^#!.*/;
JSXPunctuator = /[<>.:={}]|\/(?![\/*])/y;
JSXIdentifier = /[$_\p{ID_Start}][$_\u200C\u200D\p{ID_Continue}-]*/uy;
JSXString = /(['"])(?:[^'"]+|(?!\1)['"])*(\1)?/y;
JSXText = /[^<>{}]+/y;
TokensPrecedingExpression = /^(?:[\/+-]|\.{3}|\?(?:InterpolationIn(?:JSX|Template)|NoLineTerminatorHere|NonExpressionParenEnd|UnaryIncDec))?$|[{}([,;<>=*%&|^!~?:]$/;
TokensNotPrecedingObjectLiteral = /^(?:=>|[;\]){}]|else|\?(?:NoLineTerminatorHere|NonExpressionParenEnd))?$/;
KeywordsWithExpressionAfter = /^(?:await|case|default|delete|do|else|in|instanceof|new|return|throw|typeof|void|yield)$/;
KeywordsWithNoLineTerminatorAfter = /^(?:break|continue|debugger|return|throw|yield)$/;
Newline = RegExp(LineTerminatorSequence.source);
jsTokens = function* (input, { jsx = false } = {}) {
	var braces, firstCodePoint, isExpression, lastIndex, lastSignificantToken, length, match, mode, nextLastIndex, nextLastSignificantToken, parenNesting, postfixIncDec, punctuator, stack;
	({length} = input);
	lastIndex = 0;
	lastSignificantToken = "";
	stack = [{ tag: "JS" }];
	braces = [];
	parenNesting = 0;
	postfixIncDec = false;
	if (match = HashbangComment.exec(input)) {
		yield {
			type: "HashbangComment",
			value: match[0]
		};
		lastIndex = match[0].length;
	}
	while (lastIndex < length) {
		mode = stack[stack.length - 1];
		switch (mode.tag) {
			case "JS":
			case "JSNonExpressionParen":
			case "InterpolationInTemplate":
			case "InterpolationInJSX":
				if (input[lastIndex] === "/" && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
					RegularExpressionLiteral.lastIndex = lastIndex;
					if (match = RegularExpressionLiteral.exec(input)) {
						lastIndex = RegularExpressionLiteral.lastIndex;
						lastSignificantToken = match[0];
						postfixIncDec = true;
						yield {
							type: "RegularExpressionLiteral",
							value: match[0],
							closed: match[1] !== void 0 && match[1] !== "\\"
						};
						continue;
					}
				}
				Punctuator.lastIndex = lastIndex;
				if (match = Punctuator.exec(input)) {
					punctuator = match[0];
					nextLastIndex = Punctuator.lastIndex;
					nextLastSignificantToken = punctuator;
					switch (punctuator) {
						case "(":
							if (lastSignificantToken === "?NonExpressionParenKeyword") stack.push({
								tag: "JSNonExpressionParen",
								nesting: parenNesting
							});
							parenNesting++;
							postfixIncDec = false;
							break;
						case ")":
							parenNesting--;
							postfixIncDec = true;
							if (mode.tag === "JSNonExpressionParen" && parenNesting === mode.nesting) {
								stack.pop();
								nextLastSignificantToken = "?NonExpressionParenEnd";
								postfixIncDec = false;
							}
							break;
						case "{":
							Punctuator.lastIndex = 0;
							isExpression = !TokensNotPrecedingObjectLiteral.test(lastSignificantToken) && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken));
							braces.push(isExpression);
							postfixIncDec = false;
							break;
						case "}":
							switch (mode.tag) {
								case "InterpolationInTemplate":
									if (braces.length === mode.nesting) {
										Template.lastIndex = lastIndex;
										match = Template.exec(input);
										lastIndex = Template.lastIndex;
										lastSignificantToken = match[0];
										if (match[1] === "${") {
											lastSignificantToken = "?InterpolationInTemplate";
											postfixIncDec = false;
											yield {
												type: "TemplateMiddle",
												value: match[0]
											};
										} else {
											stack.pop();
											postfixIncDec = true;
											yield {
												type: "TemplateTail",
												value: match[0],
												closed: match[1] === "`"
											};
										}
										continue;
									}
									break;
								case "InterpolationInJSX": if (braces.length === mode.nesting) {
									stack.pop();
									lastIndex += 1;
									lastSignificantToken = "}";
									yield {
										type: "JSXPunctuator",
										value: "}"
									};
									continue;
								}
							}
							postfixIncDec = braces.pop();
							nextLastSignificantToken = postfixIncDec ? "?ExpressionBraceEnd" : "}";
							break;
						case "]":
							postfixIncDec = true;
							break;
						case "++":
						case "--":
							nextLastSignificantToken = postfixIncDec ? "?PostfixIncDec" : "?UnaryIncDec";
							break;
						case "<":
							if (jsx && (TokensPrecedingExpression.test(lastSignificantToken) || KeywordsWithExpressionAfter.test(lastSignificantToken))) {
								stack.push({ tag: "JSXTag" });
								lastIndex += 1;
								lastSignificantToken = "<";
								yield {
									type: "JSXPunctuator",
									value: punctuator
								};
								continue;
							}
							postfixIncDec = false;
							break;
						default: postfixIncDec = false;
					}
					lastIndex = nextLastIndex;
					lastSignificantToken = nextLastSignificantToken;
					yield {
						type: "Punctuator",
						value: punctuator
					};
					continue;
				}
				Identifier.lastIndex = lastIndex;
				if (match = Identifier.exec(input)) {
					lastIndex = Identifier.lastIndex;
					if (lastSignificantToken === "." || lastSignificantToken === "?.") {
						nextLastSignificantToken = "?PropertyName";
						postfixIncDec = true;
					} else if (lastSignificantToken === "break" || lastSignificantToken === "continue") {
						nextLastSignificantToken = lastSignificantToken;
						postfixIncDec = true;
					} else {
						nextLastSignificantToken = match[0];
						switch (match[0]) {
							case "for":
							case "if":
							case "while":
							case "with":
								nextLastSignificantToken = "?NonExpressionParenKeyword";
								break;
							case "await": if (lastSignificantToken === "?NonExpressionParenKeyword") nextLastSignificantToken = "?NonExpressionParenKeyword";
						}
						postfixIncDec = !KeywordsWithExpressionAfter.test(match[0]);
					}
					lastSignificantToken = nextLastSignificantToken;
					yield {
						type: match[1] === "#" ? "PrivateIdentifier" : "IdentifierName",
						value: match[0]
					};
					continue;
				}
				StringLiteral.lastIndex = lastIndex;
				if (match = StringLiteral.exec(input)) {
					lastIndex = StringLiteral.lastIndex;
					lastSignificantToken = match[0];
					postfixIncDec = true;
					yield {
						type: "StringLiteral",
						value: match[0],
						closed: match[2] !== void 0
					};
					continue;
				}
				NumericLiteral.lastIndex = lastIndex;
				if (match = NumericLiteral.exec(input)) {
					lastIndex = NumericLiteral.lastIndex;
					lastSignificantToken = match[0];
					postfixIncDec = true;
					yield {
						type: "NumericLiteral",
						value: match[0]
					};
					continue;
				}
				Template.lastIndex = lastIndex;
				if (match = Template.exec(input)) {
					lastIndex = Template.lastIndex;
					lastSignificantToken = match[0];
					if (match[1] === "${") {
						lastSignificantToken = "?InterpolationInTemplate";
						stack.push({
							tag: "InterpolationInTemplate",
							nesting: braces.length
						});
						postfixIncDec = false;
						yield {
							type: "TemplateHead",
							value: match[0]
						};
					} else {
						postfixIncDec = true;
						yield {
							type: "NoSubstitutionTemplate",
							value: match[0],
							closed: match[1] === "`"
						};
					}
					continue;
				}
				break;
			case "JSXTag":
			case "JSXTagEnd":
				JSXPunctuator.lastIndex = lastIndex;
				if (match = JSXPunctuator.exec(input)) {
					lastIndex = JSXPunctuator.lastIndex;
					nextLastSignificantToken = match[0];
					switch (match[0]) {
						case "<":
							stack.push({ tag: "JSXTag" });
							break;
						case ">":
							stack.pop();
							if (lastSignificantToken === "/" || mode.tag === "JSXTagEnd") {
								nextLastSignificantToken = "?JSX";
								postfixIncDec = true;
							} else stack.push({ tag: "JSXChildren" });
							break;
						case "{":
							stack.push({
								tag: "InterpolationInJSX",
								nesting: braces.length
							});
							nextLastSignificantToken = "?InterpolationInJSX";
							postfixIncDec = false;
							break;
						case "/": if (lastSignificantToken === "<") {
							stack.pop();
							if (stack[stack.length - 1].tag === "JSXChildren") stack.pop();
							stack.push({ tag: "JSXTagEnd" });
						}
					}
					lastSignificantToken = nextLastSignificantToken;
					yield {
						type: "JSXPunctuator",
						value: match[0]
					};
					continue;
				}
				JSXIdentifier.lastIndex = lastIndex;
				if (match = JSXIdentifier.exec(input)) {
					lastIndex = JSXIdentifier.lastIndex;
					lastSignificantToken = match[0];
					yield {
						type: "JSXIdentifier",
						value: match[0]
					};
					continue;
				}
				JSXString.lastIndex = lastIndex;
				if (match = JSXString.exec(input)) {
					lastIndex = JSXString.lastIndex;
					lastSignificantToken = match[0];
					yield {
						type: "JSXString",
						value: match[0],
						closed: match[2] !== void 0
					};
					continue;
				}
				break;
			case "JSXChildren":
				JSXText.lastIndex = lastIndex;
				if (match = JSXText.exec(input)) {
					lastIndex = JSXText.lastIndex;
					lastSignificantToken = match[0];
					yield {
						type: "JSXText",
						value: match[0]
					};
					continue;
				}
				switch (input[lastIndex]) {
					case "<":
						stack.push({ tag: "JSXTag" });
						lastIndex++;
						lastSignificantToken = "<";
						yield {
							type: "JSXPunctuator",
							value: "<"
						};
						continue;
					case "{":
						stack.push({
							tag: "InterpolationInJSX",
							nesting: braces.length
						});
						lastIndex++;
						lastSignificantToken = "?InterpolationInJSX";
						postfixIncDec = false;
						yield {
							type: "JSXPunctuator",
							value: "{"
						};
						continue;
				}
		}
		WhiteSpace.lastIndex = lastIndex;
		if (match = WhiteSpace.exec(input)) {
			lastIndex = WhiteSpace.lastIndex;
			yield {
				type: "WhiteSpace",
				value: match[0]
			};
			continue;
		}
		LineTerminatorSequence.lastIndex = lastIndex;
		if (match = LineTerminatorSequence.exec(input)) {
			lastIndex = LineTerminatorSequence.lastIndex;
			postfixIncDec = false;
			if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) lastSignificantToken = "?NoLineTerminatorHere";
			yield {
				type: "LineTerminatorSequence",
				value: match[0]
			};
			continue;
		}
		MultiLineComment.lastIndex = lastIndex;
		if (match = MultiLineComment.exec(input)) {
			lastIndex = MultiLineComment.lastIndex;
			if (Newline.test(match[0])) {
				postfixIncDec = false;
				if (KeywordsWithNoLineTerminatorAfter.test(lastSignificantToken)) lastSignificantToken = "?NoLineTerminatorHere";
			}
			yield {
				type: "MultiLineComment",
				value: match[0],
				closed: match[1] !== void 0
			};
			continue;
		}
		SingleLineComment.lastIndex = lastIndex;
		if (match = SingleLineComment.exec(input)) {
			lastIndex = SingleLineComment.lastIndex;
			postfixIncDec = false;
			yield {
				type: "SingleLineComment",
				value: match[0]
			};
			continue;
		}
		firstCodePoint = String.fromCodePoint(input.codePointAt(lastIndex));
		lastIndex += firstCodePoint.length;
		lastSignificantToken = firstCodePoint;
		postfixIncDec = false;
		yield {
			type: mode.tag.startsWith("JSX") ? "JSXInvalid" : "Invalid",
			value: firstCodePoint
		};
	}
};
var js_tokens_default = jsTokens;
// src/plugins/build/unpacked.ts
const TESTING = {
	AUTHOR_TESTING: "1",
	RELEASE_TESTING: "1"
};
async function runUnpacked({ directory, build }, step, choose) {
	if (!build) return;
	const { unpack } = await import("./tar-stream.js").then((n) => n.unpack_exports);
	await inScratchFolder(async (scratch) => {
		await unpack((0, import__builtin_path.join)(directory, build.archive), scratch);
		const cwd = (0, import__builtin_path.join)(scratch, build.folder);
		for (const command of choose(cwd)) {
			const { code } = await step.shell(command, {
				cwd,
				env: TESTING
			});
			if (code === 0) continue;
			const help = code === 127 ? "Install the program that it runs." : "Its output is in the log. Repeat it with nextcut test.";
			fail("test-failed", `"${command}" failed in the unpacked ${build.archive}.`, help);
		}
	});
}
// src/github/release/list.ts
const RELEASES = "/repos/{owner}/{repo}/releases";
const seenThrough = perOwner(() => new Map());
async function releasesOf(api, tag) {
	const seen = seenThrough(api);
	const look = { isCutShort: false };
	const listed = await api.list(`GET ${RELEASES}`, {}, (page) => look.isCutShort = page.some(({ id }) => seen.has(id)));
	const fresh = new Set(listed.map(({ id }) => id));
	const further = look.isCutShort ? [...seen].filter(([id, its]) => its === tag && !fresh.has(id)) : [];
	for (const [id] of further) {
		const release = await api.request(`GET ${RELEASES}/{release_id}`, { release_id: id }).catch(unlessMissing);
		if (release) listed.push(release);
		else seen.delete(id);
	}
	for (const { id, tag_name } of listed) seen.set(id, tag_name);
	return listed.filter(({ tag_name }) => tag_name === tag);
}
// src/github/release/releases.ts
var Releases = class {
	api;
	wanted;
	createdId;
	constructor(api, wanted) {
		this.api = api;
		this.wanted = wanted;
	}
	published() {
		return this.api.request(`GET ${RELEASES}/tags/{tag}`, { tag: this.wanted.tag }).catch(unlessMissing);
	}
	async all(published) {
		const listed = await releasesOf(this.api, this.wanted.tag);
		const byId = new Map(listed.map((each) => [each.id, each]));
		if (published) byId.set(published.id, published);
		if (this.createdId !== void 0 && !byId.has(this.createdId)) {
			const created = await this.api.request(`GET ${RELEASES}/{release_id}`, { release_id: this.createdId }).catch(unlessMissing);
			if (created) byId.set(created.id, created);
			else this.createdId = void 0;
		}
		return [...byId.values()].sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id);
	}
	create(draft) {
		const { tag, title, body, prerelease, isLatest } = this.wanted;
		const fields = {
			tag_name: tag,
			name: title,
			body,
			prerelease,
			draft,
			make_latest: String(isLatest && !draft)
		};
		let tries = 0;
		return this.api.retrying(async () => {
			const [found] = tries++ > 0 ? await this.all() : [];
			const release = found ?? await this.api.request(`POST /repos/{owner}/{repo}/releases`, fields);
			this.createdId = release.id;
			return release;
		});
	}
	publish(draft) {
		const { tag, title, body, prerelease, isLatest } = this.wanted;
		return this.api.request(`PATCH ${RELEASES}/{release_id}`, {
			release_id: draft.id,
			tag_name: tag,
			draft: false,
			prerelease,
			make_latest: String(isLatest),
			...!draft.name && { name: title },
			...!draft.body && { body }
		});
	}
	async remove(draft) {
		await this.api.request(`DELETE ${RELEASES}/{release_id}`, { release_id: draft.id }).catch(unlessMissing);
		if (draft.id === this.createdId) this.createdId = void 0;
	}
	hasOwnNotes(draft, winner) {
		const plain = (text) => (text ?? "").replaceAll("\r\n", "\n").trim();
		return ![
			"",
			plain(this.wanted.body),
			plain(winner.body)
		].includes(plain(draft.body));
	}
};
async function writeRefusal(api, tag) {
	try {
		await api.request(`POST ${RELEASES}/generate-notes`, { tag_name: tag });
		return;
	} catch (thrown) {
		if (!(thrown instanceof GitHubError)) throw thrown;
		return thrown.status === 401 || thrown.status === 403 ? thrown : void 0;
	}
}
// src/github/release/access.ts
var access_exports$1 = __exportAll({ checkReleaseAccess: () => checkReleaseAccess });
async function checkReleaseAccess(api, repository, tag) {
	const name = `${repository.owner}/${repository.repo}`;
	try {
		const { archived } = await api.request("GET /repos/{owner}/{repo}");
		if (archived) return [error("no-permission", `${name} is archived.`, "Unarchive it, then run again.")];
	} catch (thrown) {
		if (thrown instanceof GitHubError) return [thrown.toProblem(`show ${name}`)];
		throw thrown;
	}
	const refusal = await writeRefusal(api, tag);
	return refusal ? [refusal.toProblem(`let the token make releases in ${name}`)] : [];
}
// src/github/release/content.ts
function fileContent(file) {
	if (file === void 0) return void 0;
	const size = (0, import__builtin_fs.statSync)(file, { throwIfNoEntry: false })?.size;
	return size === void 0 ? void 0 : {
		size,
		open: () => (0, import__builtin_fs.createReadStream)(file)
	};
}
function textContent(text) {
	const bytes = Buffer.from(text);
	return {
		size: bytes.length,
		open: () => [bytes]
	};
}
async function sha256(content) {
	const hash = (0, import__builtin_crypto.createHash)("sha256");
	for await (const chunk of content.open()) hash.update(chunk);
	return hash.digest("hex");
}
// src/github/release/assets.ts
const ASSET = "/repos/{owner}/{repo}/releases/assets/{asset_id}";
const MEGABYTE = 1e6;
function isWhole(asset) {
	return asset?.state === "uploaded";
}
var Assets = class {
	changes = 0;
	api;
	watcher;
	hashes = new Map();
	constructor(api, watcher) {
		this.api = api;
		this.watcher = watcher;
	}
	of(release) {
		return this.api.list("GET /repos/{owner}/{repo}/releases/{release_id}/assets", { release_id: release.id });
	}
	async hashOf(asset) {
		const hash = digestOf(asset) ?? this.hashes.get(asset.id) ?? await this.api.retrying(() => sha256({ open: () => this.download(asset) }));
		this.hashes.set(asset.id, hash);
		return hash;
	}
	async holds(asset, content) {
		return isWhole(asset) && asset.size === content.size && await this.hashOf(asset) === await sha256(content);
	}
	async remove(asset) {
		this.changes++;
		await this.api.request(`DELETE ${ASSET}`, { asset_id: asset.id }).catch(unlessMissing);
	}
	put(release, name, content) {
		this.changes++;
		let tries = 0;
		return this.api.retrying(async () => {
			const left = tries++ > 0 ? named(await this.of(release), name) : void 0;
			if (isWhole(left)) return left;
			if (left) await this.remove(left);
			return this.upload(release, name, content);
		});
	}
	copy(asset, to) {
		return inScratchFolder(async (folder) => {
			const file = (0, import__builtin_path.join)(folder, "asset");
			await this.api.retrying(() => (0, import_promises.pipeline)(this.download(asset), (0, import__builtin_fs.createWriteStream)(file)));
			const content = fileContent(file);
			if (content && await this.holds(asset, content)) return this.put(to, asset.name, content);
			fail("github-failed", `${asset.name} was damaged on its way from a second draft.`, "Run again.");
		});
	}
	download(asset) {
		return this.api.download(`GET ${ASSET}`, { asset_id: asset.id });
	}
	async upload(release, name, content) {
		const { watcher } = this;
		const { size } = content;
		let sentHash = "";
		async function* open() {
			const hash = (0, import__builtin_crypto.createHash)("sha256");
			const step = Math.max(size / 10, 5 * MEGABYTE);
			let [sent, shown] = [0, 0];
			for await (const chunk of content.open()) {
				hash.update(chunk);
				sent += chunk.length;
				if (sent >= size) sentHash = hash.copy().digest("hex");
				else if (sent - shown >= step) {
					shown = sent;
					watcher.progress(`Uploading ${name}: ${Math.floor(sent / size * 100)}% of ${Math.round(size / MEGABYTE)} MB`);
				}
				yield chunk;
			}
		}
		watcher.progress(`Uploading ${name}`);
		const asset = await this.api.upload(release.upload_url, {
			name,
			size,
			open
		});
		if (!isWhole(asset) || asset.size !== size || (digestOf(asset) ?? sentHash) !== sentHash) {
			await this.remove(asset);
			throw new GitHubError(new Error(`What it stored as ${name} is not what was sent.`));
		}
		this.hashes.set(asset.id, sentHash);
		return named([asset], name) ?? this.api.request(`PATCH ${ASSET}`, {
			asset_id: asset.id,
			label: name
		});
	}
};
function named(assets, name) {
	const folded = name.toLowerCase();
	return assets.find((asset) => asset.name.toLowerCase() === folded) ?? assets.find(({ label }) => label === name);
}
function digestOf({ digest }) {
	return digest?.startsWith("sha256:") ? digest.slice(7) : void 0;
}
// src/github/release/checksums.ts
const CHECKSUMS = "SHA256SUMS";
function writesChecksums({ checksums, assets }) {
	return checksums && !assets.some(({ name }) => name.toUpperCase() === "SHA256SUMS");
}
async function checksumsOf(assets, present) {
	const covered = present.filter((asset) => isWhole(asset) && asset.name.toUpperCase() !== "SHA256SUMS");
	let text = "";
	for (const asset of covered.sort((a, b) => a.name < b.name ? -1 : 1)) text += `${await assets.hashOf(asset)}  ${asset.name}\n`;
	return text ? textContent(text) : void 0;
}
// src/github/release/attach.ts
var Attachments = class {
	assets;
	release;
	wanted;
	present;
	constructor(assets, release, wanted, present) {
		this.assets = assets;
		this.release = release;
		this.wanted = wanted;
		this.present = present;
	}
	async addOwn(settled, watcher) {
		const { release, wanted } = this;
		for (const { name, file } of wanted.assets) {
			const content = fileContent(file);
			const asset = named(this.present, name);
			if (!content) continue;
			if (!isWhole(asset)) {
				if (!release.immutable) await this.replace(name, content);
			} else if (!await this.assets.holds(asset, content)) {
				if (release.draft && wanted.isAsked && !settled.has(name)) await this.replace(name, content);
				else watcher.report(differs(name, release));
			}
			settled.add(name);
		}
	}
	async addFrom(draft) {
		for (const asset of await this.assets.of(draft)) {
			const own = named(this.present, asset.name);
			if (!isWhole(asset) || isWhole(own)) continue;
			if (this.release.immutable) return false;
			await this.drop(own);
			this.present.push(await this.assets.copy(asset, this.release));
		}
		return true;
	}
	async addChecksums() {
		const content = await this.dueChecksums();
		if (content) await this.replace(CHECKSUMS, content);
	}
	async dueChecksums() {
		if (!writesChecksums(this.wanted) || this.release.immutable) return void 0;
		const content = await checksumsOf(this.assets, this.present);
		const asset = named(this.present, CHECKSUMS);
		return content && asset && await this.assets.holds(asset, content) ? void 0 : content;
	}
	has(name) {
		return isWhole(named(this.present, name));
	}
	lacking() {
		return this.wanted.assets.map(({ name }) => name).filter((name) => !this.has(name));
	}
	async differing() {
		const names = [];
		for (const { name, file } of this.wanted.assets) {
			const [content, asset] = [fileContent(file), named(this.present, name)];
			if (content && asset && !await this.assets.holds(asset, content)) names.push(name);
		}
		return names;
	}
	requireAll() {
		const { release, wanted } = this;
		const { tag } = wanted;
		const lacking = listed$1(this.lacking());
		if (lacking && release.immutable) {
			const message = `The release ${tag} is published and immutable, so it cannot take ${lacking}.`;
			fail("immutable-release", message, "Make a new release, and keep it a draft until every job has added its assets.");
		}
		if (lacking) {
			const stays = release.draft ? " It stays a draft." : "";
			const help = `Build from the tag and run nextcut resume ${tag}, or upload by hand to ${release.html_url}.`;
			fail("missing-asset", `The release ${tag} lacks ${lacking}, which this machine does not have.${stays}`, help);
		}
		const broken = listed$1(this.present.filter((asset) => !isWhole(asset)).map(({ name }) => name));
		if (broken && release.draft && !wanted.draft) {
			const help = `Let the job that uploads it end, or run that job again. Then run nextcut resume ${tag}.`;
			fail("missing-asset", `The upload of ${broken} has not ended, so the release ${tag} stays a draft.`, help);
		}
	}
	async replace(name, content) {
		await this.drop(named(this.present, name));
		this.present.push(await this.assets.put(this.release, name, content));
	}
	async drop(asset) {
		if (asset) await this.assets.remove(asset);
		this.present = this.present.filter((each) => each !== asset);
	}
};
function differs(name, { draft, tag_name: tag }) {
	const message = `The release ${tag} already has another ${name} than this machine's, and keeps it.`;
	const help = "An asset is replaced only in a draft, by nextcut resume or the resume input.";
	return warning("asset-differs", message, draft ? help : `${help} This is published.`);
}
// src/github/release/publisher.ts
var publisher_exports = __exportAll({ ReleasePublisher: () => ReleasePublisher });
const MOST_ROUNDS = 12;
const MOST_PAUSE_IN_MS = 400;
var ReleasePublisher = class {
	api;
	wanted;
	watcher;
	releases;
	assets;
	settled = new Set();
	constructor(api, wanted, watcher) {
		this.api = api;
		this.wanted = wanted;
		this.watcher = watcher;
		this.releases = new Releases(api, wanted);
		this.assets = new Assets(api, watcher);
	}
	async ensure() {
		const { tag } = this.wanted;
		let published;
		for (let round = 1; round <= MOST_ROUNDS; round++) try {
			const release = await this.advance(published);
			if (release) return release;
		} catch (thrown) {
			if (!isRace(thrown) || round === MOST_ROUNDS) throw thrown;
			await (0, import_promises$1.setTimeout)(Math.random() * MOST_PAUSE_IN_MS, void 0, { signal: this.watcher.signal });
			published = await this.releases.published();
			if (thrown.isTagSpent && !published) {
				const message = `GitHub will never publish ${tag} again, because an immutable release once had that name.`;
				fail("tag-spent", message, "Release a higher version; the release-as option names one.");
			}
		}
		fail("github-failed", `Other runs keep changing the release ${tag}.`, "Run again when they have ended.");
	}
	async finished() {
		const { wanted, releases } = this;
		const published = await releases.published();
		if (!published && !wanted.draft && !wanted.isRevisited) return false;
		const [release, ...others] = published ? [published] : await releases.all();
		if (!published && !wanted.draft) {
			const withdrawn = [release, ...others].find((draft) => draft?.published_at);
			if (!withdrawn) return false;
			const message = `The release ${wanted.tag} was published and then set back to draft, so it is left.`;
			this.watcher.report(notice("back-to-draft", message, `To publish it again, run nextcut resume ${wanted.tag}.`));
			return withdrawn;
		}
		if (!release) return await writeRefusal(this.api, wanted.tag) ? void 0 : false;
		if (others.some((other) => !releases.hasOwnNotes(other, release))) return false;
		if (wanted.assets.length === 0 && !(wanted.checksums && wanted.isAsked)) return release;
		const attachments = await this.attachmentsOf(release);
		if (attachments.lacking().length > 0) return false;
		if (!wanted.isAsked) return release.draft && writesChecksums(wanted) && !attachments.has("SHA256SUMS") ? false : release;
		const differing = await attachments.differing();
		if (release.draft && differing.length > 0 || await attachments.dueChecksums()) return false;
		for (const name of differing) this.watcher.report(differs(name, release));
		return release;
	}
	async advance(published) {
		const { wanted, releases, assets } = this;
		const [release, ...others] = await releases.all(published);
		if (!release) {
			const hasAssets = wanted.assets.length > 0;
			const created = await releases.create(wanted.draft || hasAssets).catch(refusedCreation(wanted.tag));
			return created.draft || hasAssets ? void 0 : created;
		}
		const changesBefore = assets.changes;
		const attachments = await this.attachmentsOf(release);
		await attachments.addOwn(this.settled, this.watcher);
		for (const draft of others) if (await attachments.addFrom(draft) && !releases.hasOwnNotes(draft, release)) await releases.remove(draft);
		else {
			const message = `A second draft of ${wanted.tag} has notes or assets that the release lacks, so it stays.`;
			this.watcher.report(warning("second-draft", message, `Take what you need from ${draft.html_url}, and delete it.`));
		}
		if (attachments.lacking().length === 0) await attachments.addChecksums();
		if (assets.changes > changesBefore) return void 0;
		attachments.requireAll();
		return release.draft && !wanted.draft ? releases.publish(release) : release;
	}
	async attachmentsOf(release) {
		return new Attachments(this.assets, release, this.wanted, await this.assets.of(release));
	}
};
function isRace(thrown) {
	return thrown instanceof GitHubError && (thrown.status === 404 || thrown.alreadyExists || thrown.isAboutImmutability);
}
function refusedCreation(tag) {
	return (thrown) => {
		if (!(thrown instanceof GitHubError && thrown.status === 404)) throw thrown;
		const problem = thrown.toProblem(`create the release ${tag}`);
		const workflows = "Where the tag's workflow files differ from the default branch's, it needs the workflow right too.";
		throw new ProblemError({
			...problem,
			help: `${problem.help ?? ""} ${workflows}`
		});
	};
}
// src/library/run.ts
var run_exports$1 = __exportAll({ run: () => run });
async function run(what, options) {
	try {
		return await commands_exports[what](requestFor(options));
	} catch (thrown) {
		return refused(problemsOf(thrown));
	}
}
function requestFor(given) {
	if (typeof given !== "object" || given === null) fail("bad-option", "The options must be an object.", "Write, for example, { cwd: 'path/to/project' }.");
	const { cwd = process.cwd(), env = process.env, token, log, confirm, signal, ...options } = given;
	const { GITHUB_TOKEN, GH_TOKEN, ...withoutTokens } = env;
	let planned = refused([]);
	const reporter = {
		progress: () => void 0,
		log: (line) => log?.(line),
		planned: (plan) => void (planned = plan),
		confirm: confirm && (async (question) => Boolean(await confirm(question, planned)))
	};
	return {
		options: givenOptions(options, [
			"cwd",
			"env",
			"token",
			"log",
			"confirm",
			"signal"
		]),
		cwd: typeof cwd === "string" ? cwd : (0, import__builtin_url.fileURLToPath)(cwd.href),
		env: withoutTokens,
		token: (token ?? (GITHUB_TOKEN || GH_TOKEN)) || void 0,
		reporter,
		signal
	};
}
// src/changes/pulls/in-git.ts
const MERGE = /^(?:Merge pull request|Auto merge of|Rollup merge of) #([1-9]\d{0,8})\b[^\n]*\s*([^\r\n]*)/;
const SQUASH = /^([^\r\n]*\S) \(#([1-9]\d{0,8})\)[ \t]*(?=[\r\n]|$)/;
function namedIn(message) {
	const [merge, squash] = [MERGE.exec(message), SQUASH.exec(message)];
	const [written, number, title = ""] = merge ?? [
		squash?.[0],
		squash?.[2],
		squash?.[1]
	];
	return written === void 0 ? void 0 : {
		number: Number(number),
		title,
		rest: message.slice(written.length)
	};
}
function leadOf({ sha, message }) {
	const { number, title } = namedIn(message) ?? {};
	return {
		sha,
		number,
		title
	};
}
function mergesOf(commits) {
	const mergedBy = mergedCommits(commits);
	const merges = new Map();
	for (const merge of commits.toReversed().filter(({ parents, message }) => parents.length > 1 && namedIn(message))) for (const { sha, message } of mergedBy(merge)) if (!merges.has(sha) && !namedIn(message)) merges.set(sha, merge);
	return merges;
}
// src/github/graphql.ts
const BATCH = 100;
const STATUSES = {
	RATE_LIMITED: 429,
	FORBIDDEN: 403,
	INSUFFICIENT_SCOPES: 403,
	NOT_FOUND: 404
};
async function query(api, url, text, variables) {
	const { data, errors = [] } = await api.request(`POST ${url}`, {
		query: text,
		variables
	});
	const failure = errors.find(({ type, path = [] }) => type !== "NOT_FOUND" || path.length < 2);
	if (data && !failure) return data;
	const cause = new Error(failure?.message ?? "The answer has no data.");
	throw new GitHubError(Object.assign(cause, { response: { status: STATUSES[failure?.type ?? ""] ?? 502 } }));
}
async function inBatches(api, questions, ask) {
	const answers = [];
	for (let size = BATCH; answers.length < questions.length;) {
		const batch = questions.slice(answers.length, answers.length + size);
		const mayHalve = batch.length >= 20;
		try {
			answers.push(...await (mayHalve ? ask(batch) : api.retrying(() => ask(batch))));
		} catch (thrown) {
			if (!(mayHalve && thrown instanceof GitHubError && thrown.isInDoubt)) throw thrown;
			size = Math.ceil(batch.length / 2);
		}
	}
	return answers;
}
// src/github/pull-finder.ts
const PULL = `fragment pull on PullRequest {
  number title body mergedAt lastEditedAt authorAssociation
  author { __typename login } editor { login } mergedBy { login } mergeCommit { oid } repository { id }
  labels(first: 100) { nodes { name } }
}`;
const OF_COMMIT = "{ ... on Commit { associatedPullRequests(first: 5) { nodes { ...pull } } } }";
const CLOSED = "{ closingIssuesReferences(first: 50) { nodes { number closed repository { id } } } }";
const HIGHEST_NUMBER = 2 ** 31 - 1;
const nodesOf = (connection) => (connection?.nodes ?? []).flatMap((it) => it ?? []);
function pullFinder(repository, connect) {
	return findersOf(repository).finder ??= newFinder(repository, connect);
}
const findersOf = perOwner(() => ({}));
function newFinder(repository, connect) {
	const { owner, repo } = repository;
	const url = graphqlUrlOf(repository);
	let ownId;
	const isOwn = (node) => node.repository.id === ownId;
	function fields(fieldFor, fragment = "") {
		return remembered(connect, async (api, keys) => {
			const text = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { id\n${keys.map((key, at) => `at${at}: ${fieldFor(key)}`).join("\n")} } }`;
			const data = await query(api, url, `${text}\n${fragment}`, {
				owner,
				repo
			});
			ownId = data.repository.id;
			return keys.map((_, at) => data.repository[`at${at}`] ?? void 0);
		});
	}
	const bySha = fields((sha) => `object(oid: "${sha}") ${OF_COMMIT}`, PULL);
	const byNumber = fields((number) => `pullRequest(number: ${number}) { ...pull mergeCommit { messageHeadline } }`, PULL);
	const closedBy = fields((number) => `pullRequest(number: ${number}) ${CLOSED}`);
	const counts = remembered(connect, async (api, searches) => {
		const declared = searches.map((_, at) => `$at${at}: String!`).join(", ");
		const asked = searches.map((_, at) => `at${at}: search(query: $at${at}, type: ISSUE, first: 1) { issueCount }`);
		const variables = Object.fromEntries(searches.map((search, at) => [`at${at}`, search]));
		const text = `query(${declared}) { ${asked.join("\n")} }`;
		const data = await query(api, url, text, variables);
		return searches.map((_, at) => data[`at${at}`]?.issueCount);
	});
	return {
		async pullsOf(leads) {
			const commits = await bySha(leads.flatMap(({ sha }) => sha || []));
			const linked = leads.map(({ sha, number = 0 }) => {
				const merged = nodesOf(commits.get(sha)?.associatedPullRequests).filter(({ mergedAt }) => mergedAt);
				const pull = firstToBring(sha, merged.filter(isOwn));
				const mayBeOwn = number > 0 && number <= HIGHEST_NUMBER && !merged.some((other) => other.number === number);
				return {
					pull,
					named: !pull && mayBeOwn ? number : void 0
				};
			});
			const pulls = await byNumber(linked.flatMap(({ named }) => named ?? []));
			return leads.map((lead, at) => {
				const named = pulls.get(linked[at]?.named ?? 0);
				const pull = named && isCopyOf(lead, named) ? named : linked[at]?.pull;
				return pull && known(pull);
			});
		},
		async firstOfTheirAuthors(pulls) {
			const earliest = new Map();
			for (const pull of pulls.toSorted(byMerge).reverse()) if (pull.author && !pull.author.endsWith("[bot]")) earliest.set(pull.author, pull);
			const searchFor = ({ author = "", mergedAt }) => `repo:${owner}/${repo} is:pr is:merged author:${author}${mergedAt ? ` merged:<${mergedAt}` : ""}`;
			const before = await counts([...earliest.values()].map(searchFor));
			return new Set([...earliest.values()].filter((it) => before.get(searchFor(it)) === 0).map(({ number }) => number));
		},
		async issuesClosedBy(pulls) {
			const answers = await closedBy(pulls.map(({ number }) => number));
			const issues = pulls.flatMap(({ number }) => nodesOf(answers.get(number)?.closingIssuesReferences));
			return [...new Set(issues.filter((issue) => issue.closed && isOwn(issue)).map(({ number }) => number))];
		}
	};
}
function remembered(connect, ask) {
	const answers = new Map();
	let asked = Promise.resolve();
	async function askFor(keys) {
		const missing = [...new Set(keys)].filter((key) => !answers.has(key));
		if (missing.length === 0) return;
		const api = await connect();
		const found = await inBatches(api, missing, (batch) => ask(api, batch));
		for (const [at, key] of missing.entries()) answers.set(key, found[at]);
	}
	const load = batched((keys) => asked = asked.then(() => askFor(keys)));
	return async (keys) => {
		if (keys.some((key) => !answers.has(key))) await load(keys);
		return answers;
	};
}
function byMerge(a, b) {
	const [first, second] = [a.mergedAt ?? "open", b.mergedAt ?? "open"];
	return Number(first > second) - Number(first < second);
}
function firstToBring(sha, merged) {
	return merged.find(({ mergeCommit }) => mergeCommit?.oid === sha) ?? merged.toSorted(byMerge)[0];
}
function isCopyOf({ sha, title = "" }, pull) {
	const { oid, messageHeadline = "" } = pull.mergeCommit ?? {};
	if (!pull.mergedAt || oid === sha || !title) return true;
	return [pull.title, messageHeadline.replace(/ \(#\d*\)?…?$|…$/, "")].filter(Boolean).some((name) => [title, title.replace(/^\[[^\]]*\] */, "")].some((it) => it.startsWith(name)));
}
function known(node) {
	const { number, title, body, author, editor, mergedBy, mergedAt, lastEditedAt, authorAssociation } = node;
	const isOutsider = !/^(?:OWNER|MEMBER|COLLABORATOR)$/.test(authorAssociation) && author?.login !== mergedBy?.login;
	return {
		number,
		title,
		body,
		isBodyUnreviewed: mergedAt !== null && lastEditedAt !== null && lastEditedAt > mergedAt && isOutsider && editor?.login === author?.login,
		author: author?.__typename === "Bot" ? `${author.login}[bot]` : author?.login,
		labels: nodesOf(node.labels).map(({ name }) => name),
		mergedAt: mergedAt ?? void 0
	};
}
// src/plugins/announce/github-comment.ts
var github_comment_exports = __exportAll({ default: () => github_comment_default });
const MOST = 50;
var github_comment_default = definePlugin({
	name: "GitHub::Comment",
	summary: "Tells each pull request that a release holds, in one comment.",
	settings: {
		issues: {
			type: "boolean",
			default: false,
			description: "Also tell the issues that those pull requests closed"
		},
		label: {
			type: "list",
			default: [],
			description: "A label to add to each, such as released",
			check: (name) => Array.from(name).length <= 50 ? void 0 : "Keep to GitHub's limit of 50 characters."
		}
	},
	announce({ github, tag }, settings) {
		if (!github?.api) {
			const message = `${github ? "There is no token" : "The remote is not a GitHub repository"}, so no pull request gets a comment.`;
			return { problems: [github ? notice("no-token", message) : notice("not-on-github", message)] };
		}
		const { api, repository } = github;
		return { step: {
			title: `Comment on ${`the released pull requests${settings.issues ? " and their issues" : ""}`}${settings.label.length > 0 ? ", and label them" : ""}`,
			async run(step) {
				const url = step.url ?? `${repository.url}/releases/tag/${encodeURIComponent(tag)}`;
				const finder = pullFinder(repository, api);
				const news = {
					api: await api(),
					step,
					tag,
					url,
					labels: settings.label
				};
				const pulls = await explained$1("show the released pull requests", "pull-requests", releasedPulls(finder, step));
				await explained$1("take comments on the released pull requests", "pull-requests", tell("Pull request", pulls.map(({ number }) => number), news));
				if (!settings.issues) return;
				await explained$1("take comments on the closed issues", "issues", finder.issuesClosedBy(pulls).then((issues) => tell("Issue", issues, news)));
			}
		} };
	}
});
async function releasedPulls(finder, step) {
	const commits = await step.commits();
	const merges = mergesOf(commits);
	const leads = commits.filter(({ sha }) => !merges.has(sha)).map(leadOf);
	const merged = (await finder.pullsOf(leads)).flatMap((pull) => pull?.mergedAt ? pull : []);
	return [...new Map(merged.map((pull) => [pull.number, pull])).values()];
}
async function tell(kind, numbers, { api, step, tag, url, labels }) {
	const marker = `<!-- nextcut: released ${encodeURIComponent(tag)} -->`;
	const text = `Released in [\`${tag.replaceAll("`", "'")}\`](<${url}>).`;
	for (const number of numbers.slice(0, MOST)) {
		try {
			await api.retrying(() => keepComment(api, number, marker, text));
		} catch (thrown) {
			if (!(thrown instanceof GitHubError && /\blocked\b/.test(thrown.message))) throw thrown;
			step.report(notice("comment-skipped", `${kind} #${number} is locked, so it gets no comment.`));
		}
		const route = "POST /repos/{owner}/{repo}/issues/{issue_number}/labels";
		if (labels.length > 0) await api.retrying(() => api.request(route, {
			issue_number: number,
			labels
		}));
	}
	if (numbers.length <= MOST) return;
	const message = `${tag} has ${numbers.length} ${kind.toLowerCase()}s, and only the newest ${MOST} get a comment.`;
	step.report(warning("comment-skipped", message));
}
function explained$1(action, permission, work) {
	return work.catch((thrown) => {
		throw thrown instanceof GitHubError ? new ProblemError(thrown.toProblem(action, `${permission}: write`)) : thrown;
	});
}
// src/plugins/announce/webhook.ts
var webhook_exports = __exportAll({ default: () => webhook_default });
const MOST_SECONDS = 600;
const URL_HELP = "Give a whole URL that starts with https://.";
var webhook_default = definePlugin({
	name: "Webhook",
	summary: "Posts the release as JSON to a URL.",
	settings: {
		url: {
			type: "string",
			verbatim: true,
			description: "Where to post, if that is no secret"
		},
		url_env: {
			type: "string",
			description: "The name of an environment variable that holds the URL"
		},
		timeout: {
			type: "integer",
			default: 10,
			description: "How many seconds to wait for the answer"
		}
	},
	announce(context, { url, url_env: variable, timeout }) {
		if (url === void 0 && variable === void 0) fail("config-missing-key", "Webhook has no URL.", "Set url_env to the name of a variable that holds it, or url.");
		if (url !== void 0 && variable !== void 0) fail("config-conflict", "Webhook has both url and url_env.", "Remove one of them.");
		if (url !== void 0 && !webUrl(url)) fail("config-bad-value", "Webhook's url is not a web address.", URL_HELP);
		if (variable !== void 0 && !/^[a-z_]\w*$/i.test(variable)) fail("config-bad-value", "Webhook's url_env is not a variable's name.", "Give the name alone, as in CHAT_URL.");
		if (timeout < 1 || timeout > MOST_SECONDS) fail("config-bad-value", `Webhook's timeout is ${timeout} seconds.`, `Use 1 to ${MOST_SECONDS}.`);
		const subject = variable === void 0 ? "the webhook" : `the webhook in ${variable}`;
		return { step: {
			title: `Post the release to ${subject}`,
			async run(step) {
				const given = url ?? context.env[variable ?? ""];
				const target = webUrl(given);
				const failure = target && await post(target, payload(context, step), timeout, step.signal);
				if (target && !failure) return;
				fail("webhook-failed", `Could not post to ${subject}: ${failure ?? `the variable ${given ? "holds no web address" : "is not set"}`}.`, "Check the URL. The release is whole, and this is not tried again.");
			}
		} };
	}
});
function webUrl(text) {
	const url = text && URL.canParse(text) ? new URL(text) : void 0;
	return url?.protocol === "https:" || url?.protocol === "http:" ? url : void 0;
}
function payload(release, { url, commit }) {
	const { name, version, previous, tag, prerelease, notes, moment, github } = release;
	return JSON.stringify({
		text: `${name} ${version} is released${url ? `: ${url}` : "."}`,
		name,
		version,
		previous: previous ?? null,
		tag,
		prerelease,
		notes,
		date: moment.instant.toISOString(),
		sha: commit,
		url: url ?? null,
		repository: github ? `${github.repository.owner}/${github.repository.repo}` : null
	});
}
async function post(url, body, seconds, stop) {
	const { unescape } = await import("./stubs/builtin-querystring.js").then((m) => __toESM(m.default, 1));
	const login = url.username && Buffer.from(unescape(`${url.username}:${url.password}`)).toString("base64");
	const timeout = AbortSignal.timeout(seconds * 1e3);
	try {
		const response = await fetch(url.origin + url.pathname + url.search, {
			method: "POST",
			headers: {
				"content-type": "application/json",
				"user-agent": "nextcut",
				...login && { authorization: `Basic ${login}` }
			},
			body,
			redirect: "manual",
			signal: AbortSignal.any(stop ? [stop, timeout] : [timeout])
		});
		await response.body?.cancel();
		return response.ok ? void 0 : `it answered ${response.status}`;
	} catch (thrown) {
		stop?.throwIfAborted();
		if (timeout.aborted) return `it gave no answer in ${seconds} s`;
		const code = thrown.cause?.code;
		return `the connection failed${code ? ` (${code})` : ""}`;
	}
}
// src/plugins/bootstrap.ts
var bootstrap_exports = __exportAll({ default: () => bootstrap_default });
var bootstrap_default = definePlugin({
	name: "Bootstrap",
	summary: "For a project that is itself a plugin or a bundle: its package's name means the project, not an installed copy.",
	runsProjectCode: true,
	settings: {
		source: {
			type: "string",
			description: "The file or package folder to load; else what package.json exports"
		},
		build: {
			type: "string",
			description: "A glob for built files or package folders; the newest is loaded in place of the source"
		},
		fallback: {
			type: "boolean",
			default: true,
			description: "Load the source where there is no build"
		}
	}
});
// src/plugins/build/archive.ts
var archive_exports = __exportAll({ default: () => archive_default });
var archive_default = definePlugin({
	name: "Archive",
	summary: "Builds the project into an archive that each release attaches. Any plugin that adds files implies it.",
	settings: { format: {
		type: "string",
		choices: ["tar.gz", "zip"],
		default: "tar.gz",
		description: "The kind of archive"
	} },
	describe: (_, { format }) => ({ archiveFormat: format }),
	gather: () => ({})
});
// src/plugins/build/copy-files.ts
var copy_files_exports = __exportAll({
	fromBuild: () => fromBuild,
	fromRelease: () => fromRelease
});
const fromBuild = definePlugin({
	name: "CopyFilesFromBuild",
	summary: "Copies built files into the project at every build. They join the release commit.",
	settings: {
		copy: {
			type: "list",
			default: [],
			description: "Paths in the distribution"
		},
		move: {
			type: "list",
			default: [],
			description: "The same, for files that the archive is not to have"
		}
	},
	meta: (context, { copy, move }) => ({
		...copying(context, [...copy, ...move], false),
		remove: move
	})
});
const fromRelease = definePlugin({
	name: "CopyFilesFromRelease",
	summary: "Copies built files into the project at a release only. They join the release commit.",
	settings: {
		filename: {
			type: "list",
			default: [],
			description: "Paths in the distribution"
		},
		match: patternList("More of them, as regular expressions")
	},
	meta(context, { filename, match }) {
		const isWanted = (path) => context.dist.about(path) && !/^(changes|changelog)(\.\w+)?$/i.test(path);
		return copying(context, [...filename, ...context.dist.list().filter(matchesAny(match))].filter(isWanted), true);
	}
});
function copying({ dist }, paths, isForReleaseOnly) {
	const help = "Correct the name, or add the plugin that makes it.";
	const missing = paths.filter((path) => !dist.about(path));
	const copy = (path) => ({
		path,
		isForReleaseOnly,
		make: (built) => (0, import_consumers.buffer)(built.bytesOf(path))
	});
	return {
		writeBack: [...new Set(paths)].map(copy),
		problems: missing.map((path) => error("missing-file", `The build has no file ${path} to copy.`, help))
	};
}
// src/plugins/build/encoding.ts
var encoding_exports = __exportAll({ default: () => encoding_default });
var encoding_default = definePlugin({
	name: "Encoding",
	summary: "Says how the build reads some files. Those of the encoding bytes are never rewritten.",
	settings: {
		encoding: {
			type: "string",
			required: true,
			check: (name) => /^(bytes$|utf)/i.test(name) || codePageNamed(name) ? void 0 : "Use bytes, or a name such as latin1.",
			description: "A code page, or bytes"
		},
		filename: {
			type: "list",
			default: [],
			aliases: ["filenames"],
			description: "The paths"
		},
		match: {
			...patternList("More of them, as regular expressions"),
			aliases: ["matches"]
		},
		ignore: patternList("Regular expressions for paths to leave as they are")
	},
	prune({ dist }, { encoding, filename, match, ignore }) {
		const [isMatched, isIgnored] = [matchesAny(match), matchesAny(ignore)];
		if (/^utf/i.test(encoding)) return { encodings: [] };
		return { encodings: dist.list().filter((path) => (filename.includes(path) || isMatched(path)) && !isIgnored(path)).map((path) => ({
			path,
			encoding: encoding.toLowerCase()
		})) };
	}
});
// src/plugins/build/gathering.ts
const GATHER_SETTINGS = {
	root: {
		type: "string",
		default: ".",
		description: "The folder to gather"
	},
	prefix: {
		type: "string",
		default: ".",
		description: "Where its files go in the distribution"
	},
	include_dotfiles: {
		type: "boolean",
		default: false,
		description: "Also take names that start with a dot"
	},
	exclude_filename: {
		type: "list",
		default: [],
		description: "Paths to leave out, from that folder"
	},
	exclude_match: patternList("The same, as regular expressions"),
	prune_directory: patternList("Regular expressions for the names of folders to leave out")
};
function folderFilter({ include_dotfiles, prune_directory }) {
	const isPruned = matchesAny(prune_directory);
	return (name) => name !== ".git" && (include_dotfiles || !name.startsWith(".")) && !isPruned(name);
}
function gathered(paths, settings) {
	const isEntered = folderFilter(settings);
	const isMatched = matchesAny(settings.exclude_match);
	const excluded = new Set(settings.exclude_filename.map((path) => import__builtin_path.posix.normalize(path)));
	return paths.filter((path) => {
		const folders = path.split("/");
		const name = folders.pop() ?? "";
		return !(name === ".git" || name.startsWith(".") && !settings.include_dotfiles) && folders.every(isEntered) && !excluded.has(path) && !isMatched(path);
	}).map((path) => ({
		path: import__builtin_path.posix.join(settings.prefix, path),
		source: import__builtin_path.posix.join(settings.root, path)
	}));
}
function below(root, paths) {
	const prefix = import__builtin_path.posix.join(root, "/").replace(/^\.\//, "");
	return paths.filter((path) => path.startsWith(prefix) && !path.startsWith("../")).map((path) => path.slice(prefix.length));
}
// src/plugins/build/walk.ts
const WALK_SETTINGS = {
	...GATHER_SETTINGS,
	follow_symlinks: {
		type: "boolean",
		default: false,
		description: "Enter links to folders of the repository"
	}
};
function walk({ directory, path: own, files }, settings) {
	const repository = (0, import__builtin_path.join)(directory, import__builtin_path.posix.relative(`/${own}`, "/"));
	const isEntered = folderFilter(settings);
	const found = new Set(below(settings.root, files.list()));
	function enter(folder, trail) {
		const real = (0, import__builtin_fs.realpathSync)((0, import__builtin_path.join)(repository, insideRoot(repository, import__builtin_path.posix.join(own, settings.root, folder))));
		if (trail.includes(real)) return;
		for (const entry of (0, import__builtin_fs.readdirSync)(real, { withFileTypes: true })) {
			const path = import__builtin_path.posix.join(folder, entry.name);
			const target = entry.isSymbolicLink() ? (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(real, entry.name), { throwIfNoEntry: false }) : entry;
			if (target?.isFile()) found.add(path);
			else if (target?.isDirectory() && isEntered(entry.name) && (target === entry || settings.follow_symlinks)) enter(path, [...trail, real]);
		}
	}
	if (!(0, import__builtin_fs.statSync)((0, import__builtin_path.join)(directory, settings.root), { throwIfNoEntry: false })?.isDirectory()) fail("missing-file", `There is no folder ${settings.root} to gather.`, "Correct root, or build it first.");
	enter(".", []);
	return [...found];
}
// src/plugins/build/gather-dir-template.ts
var gather_dir_template_exports = __exportAll({ default: () => gather_dir_template_default });
var gather_dir_template_default = definePlugin({
	name: "GatherDir::Template",
	summary: "Adds the files of a folder to the distribution, each filled in as a template.",
	settings: {
		...WALK_SETTINGS,
		...TEMPLATE_SETTINGS
	},
	async gather(context, settings) {
		const fillIn = await filler(context, context.files, settings);
		const add = gathered(walk(context, settings), settings);
		return {
			add,
			edits: add.flatMap(({ path, source }) => {
				const text = context.files.read(source);
				return text === void 0 || text.includes("\0") ? [] : {
					path,
					text: fillIn(text, source)
				};
			})
		};
	}
});
// src/plugins/build/gather-dir.ts
var gather_dir_exports = __exportAll({ default: () => gather_dir_default });
var gather_dir_default = definePlugin({
	name: "GatherDir",
	summary: "Adds the files of a folder to the distribution, whether or not git tracks them.",
	settings: WALK_SETTINGS,
	gathersSources: true,
	gather: (context, settings) => ({ add: gathered(walk(context, settings), settings) })
});
// src/plugins/build/gather-file.ts
var gather_file_exports = __exportAll({ default: () => gather_file_default });
var gather_file_default = definePlugin({
	name: "GatherFile",
	summary: "Adds single files to the distribution, such as a dot file.",
	settings: {
		filename: {
			type: "list",
			default: [],
			aliases: ["filenames"],
			description: "The paths, from root"
		},
		root: {
			...GATHER_SETTINGS.root,
			description: "The folder that they are in"
		},
		prefix: GATHER_SETTINGS.prefix
	},
	gather({ files }, { filename, root, prefix }) {
		const add = filename.map((name) => ({
			path: import__builtin_path.posix.join(prefix, name),
			source: import__builtin_path.posix.join(root, name)
		}));
		const missing = add.filter(({ source }) => files.read(source) === void 0);
		const help = "Correct filename.";
		return {
			add,
			problems: missing.map(({ source }) => error("missing-file", `There is no file ${source}.`, help))
		};
	}
});
// src/plugins/build/generate-file.ts
var generate_file_exports = __exportAll({ default: () => generate_file_default });
var generate_file_default = definePlugin({
	name: "GenerateFile",
	summary: "Adds a file whose text stands in the config.",
	settings: {
		filename: {
			type: "string",
			description: "Its path, else the section's name"
		},
		content: {
			type: "list",
			default: [],
			verbatim: true,
			aliases: ["."],
			description: "A line of it"
		},
		content_is_template: {
			type: "boolean",
			default: false,
			aliases: ["is_template"],
			description: "Fill in its text"
		},
		name_is_template: {
			type: "boolean",
			default: false,
			description: "Fill in its path"
		},
		...TEMPLATE_SETTINGS
	},
	async gather(context, settings, { name }) {
		const { filename = name, content } = settings;
		if (filename === "GenerateFile") fail("config-missing-key", "[GenerateFile] needs filename.", "Add \"filename = …\".");
		const filled = async (text, isTemplate) => isTemplate ? (await filler(context, context.files, settings))(text, filename) : text;
		const text = await filled(content.map((line) => `${line}\n`).join(""), settings.content_is_template);
		return { add: [{
			path: await filled(filename, settings.name_is_template),
			text
		}] };
	}
});
// src/plugins/build/git-gather-dir.ts
var git_gather_dir_exports = __exportAll({ default: () => git_gather_dir_default });
var git_gather_dir_default = definePlugin({
	name: "Git::GatherDir",
	summary: "Adds the files that git tracks to the distribution. It is implied where a build gathers nothing else.",
	settings: {
		...GATHER_SETTINGS,
		include_untracked: {
			type: "boolean",
			default: false,
			description: "Also take untracked files that are not ignored"
		}
	},
	gathersSources: true,
	gather({ files, dirty }, settings) {
		const untracked = dirty.filter(({ state }) => settings.include_untracked && state === "untracked");
		const paths = new Set([...files.list(), ...untracked.map(({ path }) => path)]);
		return { add: gathered(below(settings.root, [...paths]), settings) };
	}
});
// src/plugins/build/license.ts
var license_exports = __exportAll({ default: () => license_default });
var license_default = definePlugin({
	name: "License",
	summary: "Adds the licence's text. The root key license names it by its SPDX id, or as Perl does.",
	settings: { filename: {
		type: "string",
		default: "LICENSE",
		description: "Its path"
	} },
	async gather(context, { filename }) {
		const { license } = context.metadata;
		const { holder, year } = copyrightOf(context);
		if (!license) fail("config-missing-key", "[License] needs the root key license.", "Add \"license = MIT\" or the like.");
		if (!holder) fail("config-missing-key", "[License] needs the root key copyright_holder or author.", "Add one.");
		return { add: [{
			path: filename,
			text: await licenseText(license, `${year} ${holder}`)
		}] };
	}
});
// src/plugins/build/manifest.ts
var manifest_exports = __exportAll({ default: () => manifest_default });
var manifest_default = definePlugin({
	name: "Manifest",
	summary: "Adds MANIFEST, which lists the distribution's files.",
	settings: {},
	gather: () => ({ add: [{
		path: "MANIFEST",
		make: listing
	}] })
});
function listing({ dist }) {
	const paths = dist.list().toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
	const quoted = (path) => /[\s'\\]/.test(path) ? `'${path.replace(/['\\]/g, "\\$&")}'` : path;
	return [
		"# Written by nextcut.",
		...paths.map(quoted),
		""
	].join("\n");
}
// src/plugins/build/prune-files.ts
var prune_files_exports = __exportAll({ default: () => prune_files_default });
var prune_files_default = definePlugin({
	name: "PruneFiles",
	summary: "Drops files from the distribution.",
	settings: {
		filename: {
			type: "list",
			default: [],
			aliases: ["filenames"],
			description: "What the paths to drop start with"
		},
		match: {
			...patternList("Regular expressions for paths to drop"),
			aliases: ["matches"]
		}
	},
	prune({ dist }, { filename, match }) {
		const isMatched = matchesAny(match);
		return { remove: dist.list().filter((path) => isMatched(path) || filename.some((start) => path.startsWith(start))) };
	}
});
// src/plugins/build/readme.ts
var readme_exports = __exportAll({ default: () => readme_default });
var readme_default = definePlugin({
	name: "Readme",
	summary: "Adds a short README with the name, version, abstract and copyright.",
	settings: {},
	gather(context) {
		const { name, version, metadata } = context;
		const { holder, year } = copyrightOf(context);
		return { add: [{
			path: "README",
			text: `${[
				`${name} ${version}`,
				metadata.abstract,
				holder && `Copyright (c) ${year} ${holder}`,
				metadata.license && `Licence: ${metadata.license}`
			].filter(Boolean).join("\n\n")}\n`
		}] };
	}
});
// src/plugins/build/signature.ts
var signature_exports = __exportAll({ default: () => signature_default });
const PATH = "SIGNATURE";
const PREAMBLE = `The SHA-256 digests of this distribution's files follow, signed with OpenPGP.
Check the signature with "gpg --verify SIGNATURE", or all of it with "cpansign -v".

`;
var signature_default = definePlugin({
	name: "Signature",
	summary: "Adds SIGNATURE: the files' checksums, signed with gpg.",
	settings: { key: {
		type: "string",
		description: "The key to sign with, else gpg's default"
	} },
	gather: (_, { key }) => ({ add: [{
		path: PATH,
		make: (context) => sign(context, key)
	}] })
});
async function sign(context, key) {
	let input = "";
	for (const path of context.dist.list().filter((each) => each !== PATH)) {
		const hash = (0, import__builtin_crypto.createHash)("sha256");
		for await (const chunk of context.bytesOf(path)) hash.update(chunk);
		input += `SHA256 ${hash.digest("hex")} ${path}\n`;
	}
	const args = [
		"--clearsign",
		"--digest-algo=SHA256",
		`--faked-system-time=${Math.floor(context.moment.instant.getTime() / 1e3)}!`,
		...key ? [`--local-user=${key}`] : []
	];
	const { code, stdout, stderr } = await context.exec("gpg", args, {
		input,
		quiet: true
	});
	if (code === 127) fail("missing-tool", "[Signature] needs gpg, which was not found.", "Install GnuPG.");
	if (code === 0) return PREAMBLE + stdout;
	const complaint = stderr.trim().split("\n").at(-1) ?? "";
	fail("signing-failed", `gpg could not sign the checksums: ${complaint}`, "Import a secret key that is older than the release date.");
}
// src/plugins/build/test-release.ts
var test_release_exports = __exportAll({ default: () => test_release_default });
var test_release_default = definePlugin({
	name: "TestRelease",
	summary: "Unpacks the archive in a temporary folder and tests it there, before anything is committed.",
	settings: { run: {
		type: "list",
		default: [],
		verbatim: true,
		description: "The commands; else the ecosystem's usual ones"
	} },
	usesBuild: true,
	gather: () => ({}),
	test: (context, { run }) => ({ step: {
		title: `Test the unpacked ${context.build?.archive ?? "archive"}`,
		run: (step) => runUnpacked(context, step, (folder) => run.length > 0 ? run : usualIn(folder))
	} })
});
function usualIn(folder) {
	const [, commands] = Object.entries(TEST_COMMANDS).find(([file]) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(folder, file))) ?? [];
	if (commands) return commands;
	fail("config-missing-key", "Nothing in the archive shows how to test it.", "Add \"run = …\" under [TestRelease].");
}
// src/plugins/bundles/filter.ts
var filter_exports$1 = __exportAll({ default: () => filter_default$1 });
var filter_default$1 = defineBundle({
	name: "@Filter",
	summary: "Another bundle, less some of its members. All other keys go to that bundle.",
	settings: {
		"-bundle": {
			type: "string",
			required: true,
			aliases: ["bundle"],
			description: "The bundle, such as @Git"
		},
		"-version": {
			type: "string",
			description: "The bundle's :version"
		}
	},
	members: (settings) => [{ plugin: settings["-bundle"] }]
});
// src/plugins/change-files/changesets/config.ts
var import_coerce = __toESM(__commonJSMin(((exports, module) => {
	const SemVer = require_semver();
	const parse = require_parse$1();
	const { safeRe: re, t } = require_re();
	const coerce = (version, options) => {
		if (version instanceof SemVer) return version;
		if (typeof version === "number") version = String(version);
		if (typeof version !== "string") return null;
		options = options || {};
		let match = null;
		if (!options.rtl) match = version.match(options.includePrerelease ? re[t.COERCEFULL] : re[t.COERCE]);
		else {
			const coerceRtlRegex = options.includePrerelease ? re[t.COERCERTLFULL] : re[t.COERCERTL];
			let next;
			while ((next = coerceRtlRegex.exec(version)) && (!match || match.index + match[0].length !== version.length)) {
				if (!match || next.index + next[0].length !== match.index + match[0].length) match = next;
				coerceRtlRegex.lastIndex = next.index + next[1].length + next[2].length;
			}
			coerceRtlRegex.lastIndex = -1;
		}
		if (match === null) return null;
		const major = match[2];
		const minor = match[3] || "0";
		const patch = match[4] || "0";
		const prerelease = options.includePrerelease && match[5] ? `-${match[5]}` : "";
		const build = options.includePrerelease && match[6] ? `+${match[6]}` : "";
		return parse(`${major}.${minor}.${patch}${prerelease}${build}`, options);
	};
	module.exports = coerce;
}))(), 1);
const CONFIG = ".changeset/config.json";
const PRE = ".changeset/pre.json";
function readConfig(read) {
	const json = (path) => readJson(path, read(path) ?? "{}");
	const config = json(CONFIG);
	const pre = read(".changeset/pre.json") === void 0 ? void 0 : json(PRE);
	const manifest = json("package.json");
	const asked = (name) => versionAsked(name, manifest, read);
	const inUse = new Map();
	function used(name) {
		if (!inUse.has(name)) inUse.set(name, asked(name) && (versionLocked(name, read) ?? asked(name)));
		return inUse.get(name);
	}
	const isV3 = isVersion3(asked("@changesets/cli"), config, pre);
	const isFormatted = isV3 ? config.text("format") !== "false" && (/^(?!auto$)./.test(config.text("format") ?? "") || FORMATTERS.some(asked)) : config.text("prettier") !== "false";
	const experimental = config.get("___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH");
	const groups = (key) => config.all(key, "*").map((group) => globMatcher(group.texts("*")));
	const privately = config.text("privatePackages") ?? config.text("privatePackages", "version");
	const changelog = config.get("changelog");
	const [mode, tag = ""] = [pre?.text("mode"), pre?.text("tag")];
	if (pre && mode !== "exit" && (mode !== "pre" || !/^[\da-z][\da-z.-]*$/i.test(tag))) fail("bad-change-file", "pre.json needs a mode, pre or exit, and a tag.", "Write it like { \"mode\": \"pre\", \"tag\": \"rc\" }, or delete it.", {
		file: PRE,
		line: 1
	});
	return {
		isV3,
		isRough: !isV3 && !isFormatted,
		linksIssues: !(0, import_lt.default)(asked("@changesets/changelog-github") ?? "0.6.0", "0.6.0"),
		lists: () => isFormatted ? listsOf(used("prettier"), isV3) : void 0,
		listsAllWorkspaceRanges: () => (0, import_lt.default)(used("@changesets/cli") ?? "2.31.0", "2.31.0"),
		fixed: groups("fixed"),
		linked: groups("linked"),
		isIgnored: globMatcher(config.texts("ignore", "*")),
		versionsPrivate: privately === void 0 ? !isV3 : privately === "true",
		tagsPrivate: (config.text("privatePackages") ?? config.text("privatePackages", "tag")) === "true",
		raisesFromMinor: config.text("updateInternalDependencies") === "minor",
		needsProtocol: config.text("bumpVersionsWithWorkspaceProtocolOnly") === "true",
		alwaysReleasesDependents: experimental?.text("updateInternalDependents") === "always",
		sparesPeersInRange: experimental?.text("onlyUpdatePeerDependentsWhenOutOfRange") === "true",
		writer: changelog?.text() ?? changelog?.text("0") ?? "@changesets/cli/changelog",
		writerOptions: changelog?.get("1"),
		pre: pre && {
			isExiting: mode === "exit",
			tag,
			used: new Set(pre.texts("changesets", "*"))
		}
	};
}
function versionAsked(name, manifest, read) {
	const [asked = ""] = manifest.texts("*", name);
	const inCatalog = () => new RegExp(`[\\s'"]${name}['"]?:[ \\t]*(\\S+)`).exec(read("pnpm-workspace.yaml") ?? "")?.[1];
	return (0, import_coerce.default)(asked.startsWith("catalog:") ? inCatalog() : asked) ?? void 0;
}
const FORMATTERS = [
	"prettier",
	"oxfmt",
	"dprint"
];
function versionLocked(name, read) {
	const patterns = {
		"pnpm-lock.yaml": `^ +'?${name}'?:\\s+specifier: .*\\s+version: (\\S+)`,
		"package-lock.json": `"node_modules/${name}": \\{\\s*"version": "(.*?)"`
	};
	const found = Object.entries(patterns).map(([file, pattern]) => new RegExp(pattern, "m").exec(read(file) ?? "")?.[1]);
	return (0, import_coerce.default)(found.find(Boolean)) ?? void 0;
}
function listsOf(prettier, isV3) {
	if (!prettier) return isV3 ? "as written" : "apart";
	if ((0, import_lt.default)(prettier, "3.6.0")) return "apart";
	return (0, import_lt.default)(prettier, "3.8.4") ? "joined" : "as written";
}
function isVersion3(asked, config, pre) {
	if (asked) return asked.major >= 3;
	if (pre) return !pre.get("changesets");
	return Number(/@changesets\/config@(\d+)/.exec(config.text("$schema") ?? "")?.[1]) >= 4;
}
// src/plugins/change-files/changesets/shared.ts
const shared = perOwner(() => ({}));
const sharedBy = ({ workspace, history }) => shared(workspace?.members ?? history.releases);
const fromTop = ({ workspace }, ...parts) => {
	const own = workspace && workspace.path !== "." ? workspace.released[0]?.path ?? "." : ".";
	return import__builtin_path.posix.relative(`/${own}`, import__builtin_path.posix.join("/", ...parts)) || ".";
};
function isReal(move) {
	return move.step !== "none";
}
const isTagged = (move) => move.package.history !== void 0;
// src/plugins/change-files/changesets/checks.ts
const PLAIN_WRITERS = [
	"@changesets/cli/changelog",
	"@changesets/changelog-git",
	"false"
];
const GITHUB_WRITER = "@changesets/changelog-github";
function unread$1(context, { changesets, packages }) {
	const isUnread = ({ steps }) => steps.size > 0 && !packages.some(({ name, history }) => history && steps.has(name));
	const files = changesets.filter(isUnread).map(({ file }) => file);
	const message = `nextcut passes over ${listed$1(files, "and", 3)}, since it releases no package that is named there.`;
	return files.length > 0 ? [warning("unread-change-files", message, "To release one, give it a [Package / name] section in the config.", { file: fromTop(context, CONFIG) })] : [];
}
function differences(context, { config, moves }) {
	const file = fromTop(context, CONFIG);
	const real = [...moves.values()].filter(isReal);
	if (real.length === 0) return [];
	const untagged = real.filter((move) => !isTagged(move)).map((move) => move.package);
	const namesOf = (some) => listed$1(some.map(({ name }) => name), "and", 5);
	const wantingTags = untagged.filter(({ isPrivate }) => !isPrivate || config.tagsPrivate);
	const naming = "To release one, give it a [Package / name] section in the config.";
	const found = [];
	if (untagged.length === real.length) {
		const message = `The change files for ${namesOf(untagged)} wait until a package that has tags is released.`;
		return [warning("unread-change-files", message, naming, { file })];
	}
	if (wantingTags.length > 0) found.push({
		...differs$1(file, `A new version is written for ${namesOf(wantingTags)}, but not tagged or published.`, naming),
		level: "warning"
	});
	if (config.writer !== GITHUB_WRITER && !PLAIN_WRITERS.includes(config.writer)) found.push(differs$1(file, `nextcut does not run ${config.writer}. It words the entries as nearly as it can.`));
	const options = config.writerOptions?.keys().filter((key) => key !== "repo" && key !== "disableThanks") ?? [];
	if (config.writer === GITHUB_WRITER && options.length > 0) found.push(differs$1(file, `nextcut does not follow ${listed$1(options)} in the options of ${GITHUB_WRITER}.`));
	if (config.raisesFromMinor && real.length > 1 && real.some(({ step }) => step === "patch")) found.push(differs$1(file, "In a package that is released anyway, nextcut raises a range after a patch too, whatever updateInternalDependencies says.", "Check the manifests in the plan."));
	return found;
}
function checkIsWhole(context, { moves }) {
	if (new Set([...moves.values()].filter(isReal).flatMap((move) => move.package.history ?? [])).size < 2) return [];
	const names = [...moves.values()].filter((move) => isReal(move) && isTagged(move)).map((move) => move.package);
	const hasOwnTag = (each) => names.filter((it) => it.history === each.history).length === 1;
	const left = names.filter((each) => hasOwnTag(each) && !context.together.some(({ name }) => name === each.name));
	const message = `The change files are released all at once, and also call for ${listed$1(left.map(({ name }) => name), "and", 5)}.`;
	return left.length > 0 ? [error("bad-option", message, "Run from the top, without the package option. To hold a package back, list it under ignore in .changeset/config.json.")] : [];
}
// src/plugins/change-files/changesets/layout.ts
const BULLET = /^ *(?:[-*+]|\d+[.)]) +(?=\S)/;
const FENCE = /^ *(?:```|~~~)/;
function blocksOf(note) {
	const blocks = [];
	let [isInCode, isAfterBlank] = [false, false];
	for (const line of note.split("\n")) {
		const last = blocks.at(-1);
		const isBlank = !line.trim();
		const kind = FENCE.test(line) ? "code" : BULLET.test(line) ? "list" : "text";
		const isInList = last?.kind === "list" && (kind === "list" || line.startsWith(" ") || kind === "text" && !isAfterBlank);
		if (isInCode) last?.lines.push(line);
		else if (isInList && !isBlank) last.lines.push(...isAfterBlank ? [""] : [], line);
		else if (last?.kind === "text" && kind === "text" && !isAfterBlank && !isBlank) last.lines.push(line);
		else if (!isBlank) blocks.push({
			kind,
			lines: [line],
			isAfterBlank
		});
		if (kind === "code") isInCode = !isInCode;
		isAfterBlank = isBlank;
	}
	return blocks;
}
function withUsualMarks(line) {
	return line.replace(/^( *)[*+] (?![* ]*$)/, "$1- ").replace(/(`+).*?\1|\S*:\/\/\S*|(?<![^\s(])\*(\p{L}(?:[\p{L} '-]*\p{L})?)\*(?![^\s.,;:!?)])/gu, (whole, _, text) => text ? `_${text}_` : whole);
}
function laidOut(note, isLoose, lists) {
	const blocks = blocksOf(note);
	if (blocks.some(({ kind, lines }) => kind === "text" && /^(?: {4}|\t|<)/.test(lines[0] ?? ""))) return note;
	const isApart = isLoose || blocks.some(({ isAfterBlank }) => isAfterBlank);
	return blocks.map(({ kind, lines, isAfterBlank }, at) => {
		const hasGap = kind === "list" && blocks[at - 1]?.kind === "text" && lists !== "apart" ? lists === "as written" && isAfterBlank : isApart;
		const marked = lines.some((it) => FENCE.test(it)) ? lines : lines.map(withUsualMarks);
		return (at > 0 && hasGap ? "\n" : "") + marked.join("\n");
	}).join("\n");
}
// src/plugins/change-files/changesets/entry.ts
function formShownBy(changelog) {
	const items = changelog.match(/^- (?!Updated? dependencies).*/gm)?.slice(0, 10) ?? [];
	const isUsual = (pattern) => items.filter((it) => pattern.test(it)).length * 2 > items.length;
	if (items.length === 0) return void 0;
	if (isUsual(/^- \[(?:#\d|`[\da-f]{7}`)/)) return {
		hasLinks: true,
		isCompact: false
	};
	return {
		updatesLead: /^- (Updated? dependencies:? )`/.exec(/^- Updated? dependencies.*/m.exec(changelog)?.[0] ?? "")?.[1],
		hasLinks: isUsual(/ \(\[(?:#\d+|`[\da-f]{7}`)\]\(\S+\)\)\s*$/),
		isCompact: !isUsual(/^- [\da-f]{7}: /)
	};
}
function notesFor(name, changesets, updates, wording) {
	const behind = changesets.filter(({ steps }) => updates.some((move) => steps.has(move.package.name)));
	return [
		"Major",
		"Minor",
		"Patch"
	].flatMap((title) => {
		const own = changesets.filter(({ steps }) => steps.get(name) === title.toLowerCase());
		const items = own.map((each, at) => {
			const text = (wording.github ? linkedItem : plainItem)(each, wording);
			const isLoose = wording.github !== void 0 && at < own.length - 1;
			return wording.lists ? item(laidOut(text, isLoose, wording.lists)) : item(text).replace(/\n(?=\n)/g, "\n  ");
		});
		const last = title === "Patch" && updates.length > 0 ? updateItems(behind, updates, wording) : [];
		const all = [...items, ...last];
		const isApart = (text, at) => text.includes("\n\n") || wording.github && at < items.length && (at < items.length - 1 || !text.includes("\n"));
		const list = all.map((text, at) => isApart(text, at) ? `${text}\n` : text).join("\n");
		return all.length > 0 ? `### ${title} Changes\n\n${list.trimEnd()}` : [];
	}).join("\n\n");
}
function plainItem(changeset, wording) {
	const commit = wording.commitOf(changeset);
	return commit && !wording.isCompact ? `${commit.sha.slice(0, 7)}: ${changeset.note}` : changeset.note;
}
const loginIn = (email) => /^(?:\d+\+)?([\w-]+(?:\[bot\])?)@users\.noreply\./.exec(email)?.[1];
function loginOf(commit, { thanked }) {
	const others = commit.byAuthor();
	const last = others.flatMap(({ sha }) => thanked?.get(sha) ?? []).slice(0, 5);
	const usual = last.find((login) => last.filter((it) => it === login).length * 2 > last.length);
	if (usual?.endsWith("[bot]")) return usual;
	return loginIn(commit.email) ?? usual ?? others.map(({ email }) => loginIn(email)).find(Boolean);
}
function creditsOf(changeset, wording) {
	const commit = wording.commitOf(changeset);
	const given = {
		pull: [],
		commit: [],
		users: []
	};
	const taking = (list) => (_, value) => (list.push(value), "");
	const note = changeset.note.replace(/^\s*(?:pr|pull|pull\s+request):\s*#?(\d+)/im, taking(given.pull)).replace(/^\s*commit:\s*(\S+)/im, taking(given.commit)).replace(/^\s*(?:author|user):\s*@?(\S+)/gim, taking(given.users)).trim();
	const known = given.pull.length + given.commit.length === 0 ? commit : void 0;
	const found = wording.pullOf?.(changeset);
	const login = found?.author ?? (known && loginOf(known, wording));
	const users = given.users.length > 0 || !login ? given.users : [login];
	return {
		note,
		pull: given.pull[0] ? Number(given.pull[0]) : (found ?? namedIn(known?.landedAs ?? ""))?.number,
		sha: given.commit[0] ?? known?.sha,
		users
	};
}
function linkedItem(changeset, wording) {
	const { server = "", repository = "", thanks, linksIssues } = wording.github ?? {};
	const { note, pull, sha, users } = creditsOf(changeset, wording);
	const pullLink = pull && `[#${pull}](${server}/${repository}/pull/${pull})`;
	if (wording.isCompact) {
		const link = pullLink ?? (sha && commitLink(sha, wording));
		return link ? note.replace(/$/m, () => ` (${link})`) : note;
	}
	const links = [
		pullLink,
		sha && commitLink(sha, wording),
		thanks && users.length > 0 && `Thanks ${users.map((user) => `[@${user.replace("[bot]", "")}](${profileUrl(server, user)})`).join(", ")}!`
	].filter(Boolean);
	const text = note.replace(/\[[^\]\n]*\]\([^)\n]*\)|\B#([1-9]\d*)\b/g, (whole, issue) => issue && linksIssues ? `[#${issue}](${server}/${repository}/issues/${issue})` : whole);
	return links.length > 0 ? `${links.join(" ")} - ${text}` : text;
}
function commitLink(sha, { github }) {
	return `[\`${sha.slice(0, 7)}\`](${github?.server ?? ""}/${github?.repository ?? ""}/commit/${sha})`;
}
function updateItems(behind, updates, wording) {
	if (wording.updatesLead) return [item(wording.updatesLead + updates.map((move) => `\`${move.package.name}@${move.to}\``).join(", "))];
	const shas = behind.map((each) => wording.commitOf(each)?.sha);
	const names = updates.map((move) => `- ${move.package.name}@${move.to}`);
	const heads = wording.github ? [`Updated dependencies [${shas.flatMap((sha) => sha ? commitLink(sha, wording) : []).join(", ")}]:`] : shas.map((sha) => `Updated dependencies${sha ? ` [${sha.slice(0, 7)}]` : ""}`);
	const last = heads.pop();
	return last === void 0 ? names.map((it) => wording.isRough ? `  ${it}` : it) : [...heads, [last, ...names].join("\n")].map((text) => item(text));
}
function withEntry(text, name, version, notes, isTight = false) {
	const entry = `## ${version}\n${notes && `${isTight ? "" : "\n"}${notes}\n`}`;
	if (!text?.trim()) return `# ${name}\n\n${entry}`;
	const at = text.search(/^#{1,6}[ \t]+\[?v?\d+\.\d/m);
	if (at !== -1) return text.slice(0, at) + endedLike(text, `${entry}\n`) + text.slice(at);
	const [title = ""] = /^#[^#].*(?:\r?\n|$)\s*/.exec(text) ?? [];
	const [above, below] = [title && title.trimEnd() + endedLike(text, "\n\n"), text.slice(title.length)];
	return above + endedLike(text, below ? `${entry}\n` : entry) + below;
}
// src/plugins/change-files/changesets/credits.ts
async function withPulls(context, changesets, wording, packages) {
	const { github } = context;
	const fromGit = () => wording.github?.thanks ? {
		...wording,
		thanked: thankedBefore(context, packages)
	} : wording;
	if (!github?.api) return fromGit();
	const leads = new Map(changesets.map((each) => {
		const { sha = "", pull } = creditsOf(each, wording);
		return [each.file, {
			sha: /^(?:[\da-f]{40}|[\da-f]{64})$/.test(sha) ? sha : "",
			number: pull
		}];
	}));
	try {
		const pulls = await pullFinder(github.repository, github.api).pullsOf([...leads.values()]);
		const byFile = new Map([...leads.keys()].map((file, at) => [file, pulls[at]]));
		return {
			...wording,
			pullOf: ({ file }) => byFile.get(file)
		};
	} catch (thrown) {
		if (thrown instanceof GitHubError) return {
			...fromGit(),
			failure: thrown.message
		};
		throw thrown;
	}
}
function thankedBefore(context, packages) {
	const thanks = /\/commit\/([\da-f]{40})\) Thanks \[@([\w-]+)\]\(([^\s)]+)\)!/g;
	const read = ({ path }) => context.files.read(fromTop(context, path, "CHANGELOG.md"), "unedited") ?? "";
	return sharedBy(context).thanked ??= new Map(packages.flatMap((each) => [...read(each).matchAll(thanks)]).map(([, sha = "", login = "", url = ""]) => [sha, url.includes("/apps/") ? `${login}[bot]` : login]));
}
function uncredited(context, changesets, wording) {
	if (!wording.github) return [];
	const credits = changesets.filter(({ steps }) => steps.size > 0).map((each) => creditsOf(each, wording));
	const lacking = Object.entries({
		"the pull request": credits.filter(({ pull }) => !pull).length,
		"the author's login": wording.github.thanks ? credits.filter(({ users }) => users.length === 0).length : 0
	}).flatMap(([what, amount]) => amount > 0 ? `${what} of ${count(amount, "change file")}` : []);
	if (lacking.length === 0) return [];
	const lines = "Lines such as \"pr: 12\" and \"author: @name\" in a note give them.";
	const help = wording.pullOf ? lines : `${lines} So does a token that may read pull requests.`;
	const failed = wording.failure ? ` GitHub would not either: ${wording.failure}` : "";
	const message = `${wording.pullOf ? "GitHub" : "Git"} does not show ${listed$1(lacking, "or")}, so the entries go without.${failed}`;
	return [differs$1(fromTop(context, CONFIG), message, help)];
}
// src/plugins/change-files/changesets/steps.ts
var import_prerelease = __toESM(__commonJSMin(((exports, module) => {
	const parse = require_parse$1();
	const prerelease = (version, options) => {
		const parsed = parse(version, options);
		return parsed && parsed.prerelease.length ? parsed.prerelease : null;
	};
	module.exports = prerelease;
}))(), 1);
var import_satisfies = __toESM(require_satisfies(), 1);
var import_valid = __toESM(require_valid(), 1);
const STEPS = [
	"none",
	"patch",
	"minor",
	"major"
];
const SECTIONS = [
	"dependencies",
	"devDependencies",
	"peerDependencies",
	"optionalDependencies"
];
const rank = (step) => STEPS.indexOf(step);
function rangeOn(given, version) {
	if (typeof given !== "string" || given === "") return void 0;
	const range = given.replace(/^workspace:/, "");
	if (range === given) return (0, import_valid.default)(range) === null ? void 0 : range;
	if (range === "^" || range === "~") return range + version;
	return range === "*" || (0, import_valid.default)(range) === null ? version : range;
}
function planMoves(packages, changesets, config, sharing) {
	const members = (matchers) => matchers.map((is) => packages.filter(({ name }) => is(name)));
	const [fixed, linked] = [[...members(config.fixed), ...sharing], members(config.linked)];
	const { pre } = config;
	const moves = new Map();
	function counterOf(each) {
		const group = [...fixed, ...linked].findLast((some) => some.includes(each)) ?? [each];
		return Math.max(...group.map(({ version }) => ((0, import_prerelease.default)(version)?.findLast((it) => typeof it === "number") ?? -1) + 1));
	}
	function move(each, step, reason, from = moves.get(each.name)?.from ?? each.version) {
		const suffix = pre && !pre.isExiting ? `-${pre.tag}.${counterOf(each)}` : "";
		const made = {
			package: each,
			step,
			from,
			to: step === "none" ? from : `${(0, import_inc.default)(from, step) ?? from}${suffix}`,
			reason
		};
		moves.set(each.name, made);
		return made;
	}
	const stepOf = ({ name }) => moves.get(name)?.step ?? "none";
	const byName = new Map(packages.map((each) => [each.name, each]));
	for (const [name, step] of changesets.flatMap(({ steps }) => [...steps])) {
		const each = byName.get(name);
		if (each && !each.heldBack && rank(step) >= rank(stepOf(each))) move(each, step);
	}
	function drawInDependents() {
		const queue = [...moves.values()];
		for (const moved of queue) {
			if (moved.step === "none") continue;
			for (const each of packages.filter((it) => !it.heldBack && dependsOn(it, moved.package, config))) {
				const [step, reason] = calledFor(each, moved, config) ?? [];
				if (step && (!moves.has(each.name) || rank(step) > rank(stepOf(each)))) queue.push(move(each, step, reason));
			}
		}
	}
	function level(group, kind) {
		const moving = group.filter((each) => stepOf(each) !== "none");
		const step = STEPS.findLast((it) => moving.some((each) => stepOf(each) === it));
		const from = group.map(({ version }) => version).sort(import_compare.default).at(-1);
		for (const each of kind === "fixed" ? group : moving) {
			if (!step || each.heldBack || stepOf(each) === step && moves.get(each.name)?.from === from) continue;
			const others = listed$1(group.filter((it) => it !== each).map(({ name }) => name), "and", 5);
			move(each, step, `it is ${kind === "fixed" ? "fixed to" : "linked with"} ${others}`, from);
		}
	}
	const state = () => [...moves.values()].map(({ step, to }) => `${step} ${to}`).join();
	for (let before; before !== state();) {
		before = state();
		drawInDependents();
		for (const group of fixed) level(group, "fixed");
		for (const group of linked) level(group, "linked");
	}
	for (const each of pre?.isExiting ? packages : []) if (!each.heldBack && stepOf(each) === "none" && counterOf(each) > 0) move(each, "patch", "pre mode has ended");
	return moves;
}
function dependsOn(each, { name, version }, config) {
	const given = SECTIONS.map((section) => each.ranges[section]?.[name]).findLast((it) => rangeOn(it, version));
	if (typeof given !== "string" || config.needsProtocol && !given.startsWith("workspace:")) return false;
	return (0, import_satisfies.default)(version, rangeOn(given, version) ?? "");
}
function calledFor(each, moved, config) {
	const { name } = moved.package;
	return SECTIONS.flatMap((section) => {
		const range = rangeOn(each.ranges[section]?.[name], moved.from);
		if (range === void 0) return [];
		const fits = (0, import_satisfies.default)(moved.to, range);
		if (section === "peerDependencies" && !config.isV3 && moved.step !== "patch" && !(fits && config.sparesPeersInRange)) return [["major", `its peer ${name} moves to ${moved.to}`]];
		if (fits && !config.alwaysReleasesDependents) return [];
		return [[section === "devDependencies" ? "none" : "patch", `it depends on ${name}, which moves to ${moved.to}`]];
	}).sort(([a], [b]) => rank(b) - rank(a))[0];
}
function updatesFor(each, moves, config) {
	return moves.filter(({ package: { name }, step, from, to }) => {
		const plain = each.ranges.dependencies?.[name];
		const given = plain ?? each.ranges.peerDependencies?.[name];
		const range = rangeOn(given, from);
		if (range === void 0) return false;
		if (given === "workspace:*" || !(0, import_satisfies.default)(to, range)) return true;
		if (step !== "none" && given !== range && config.listsAllWorkspaceRanges()) return true;
		return plain ? rank(step) >= rank(config.raisesFromMinor ? "minor" : "patch") : !config.sparesPeersInRange;
	});
}
// src/plugins/change-files/changesets/file.ts
const EXAMPLE = "Start it with a line ---, then lines such as \"name\": patch, then another ---.";
function isChangeset(path) {
	return /^\.changeset\/(?:pre\/)?(?!\.|(?:readme|agents|claude|gemini)\.md$)[^/]+$/i.test(path) && path.endsWith(".md");
}
function splitChangeset(file, given) {
	const text = withLineFeeds(given);
	const [, lead = "", header, note = ""] = /^(\s*)---([^]*?)\n[ \t]*---[ \t]*(?:\n|$)([^]*)/.exec(text) ?? [];
	if (header === void 0) throw new ProblemError(malformed(file, 1, "has no header", EXAMPLE));
	return {
		header: lead.replace(/[^\n]/g, "") + header,
		note: note.trim()
	};
}
// src/plugins/change-files/go-template.ts
var Unknown = class extends Error {};
const LAYOUT = {
	January: "MMMM",
	Jan: "MMM",
	Monday: "EEEE",
	Mon: "EEE",
	2006: "yyyy",
	"06": "yy",
	"01": "MM",
	1: "M",
	"02": "dd",
	2: "d",
	15: "HH",
	"04": "mm",
	"05": "ss"
};
function timeOf(moment) {
	const Format = (layout) => textOf(layout).replace(/January|Jan|Monday|Mon|2006|0[12456]|15|[12]/g, (it) => formatDate(moment, LAYOUT[it] ?? ""));
	return { Format };
}
const listOf$1 = (value) => Array.isArray(value) ? value : [];
const isTrue = (value) => Array.isArray(value) ? value.length > 0 : Boolean(value);
function textOf(value) {
	if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return String(value);
	if (value === void 0) return "";
	throw new Unknown();
}
function fieldOf(value, name) {
	if (value instanceof Map) return value.get(name);
	if (typeof value !== "object" || !value || !Object.hasOwn(value, name)) throw new Unknown();
	return value[name];
}
const onTexts = (call) => (a, b, c) => call(textOf(a), textOf(b), textOf(c));
const each = (name) => (changes) => listOf$1(changes).map((it) => fieldOf(it, name));
const indent = (width, text) => text.replace(/^/gm, " ".repeat(Math.min(Number(width), 100)));
const FUNCTIONS = {
	and: (...all) => all[all.findIndex((it) => !isTrue(it))] ?? (all.every(isTrue) && all.at(-1)),
	or: (...all) => all.find(isTrue) ?? all.at(-1),
	not: (value) => !isTrue(value),
	empty: (value) => !isTrue(value),
	default: (usual, value) => isTrue(value) ? value : usual,
	eq: (first, ...others) => others.some((it) => textOf(it) === textOf(first)),
	ne: onTexts((a, b) => a !== b),
	gt: (a, b) => Number(a) > Number(b),
	lt: (a, b) => Number(a) < Number(b),
	len: (value) => (Array.isArray(value) ? value : textOf(value)).length,
	index: (from, key) => Array.isArray(from) ? listOf$1(from)[Number(key)] : fieldOf(from, textOf(key)),
	printf: (format, ...values) => textOf(format).replace(/%./g, (code) => code === "%%" ? "%" : textOf(/[sdv]/.test(code) ? values.shift() : null)),
	lower: onTexts((text) => text.toLowerCase()),
	upper: onTexts((text) => text.toUpperCase()),
	title: onTexts((text) => text.replace(/(?<![\p{L}\p{N}_])\p{L}/gu, (letter) => letter.toUpperCase())),
	trim: onTexts((text) => text.trim()),
	trimPrefix: onTexts((part, text) => text.startsWith(part) ? text.slice(part.length) : text),
	trimSuffix: onTexts((part, text) => text.endsWith(part) ? text.slice(0, text.length - part.length) : text),
	replace: onTexts((from, to, text) => text.split(from).join(to)),
	contains: onTexts((part, text) => text.includes(part)),
	hasPrefix: onTexts((part, text) => text.startsWith(part)),
	indent: onTexts(indent),
	nindent: onTexts((width, text) => `\n${indent(width, text)}`),
	splitList: onTexts((mark, text) => text.split(mark)),
	join: (mark, list) => listOf$1(list).map(textOf).join(textOf(mark)),
	list: (...all) => all,
	append: (list, value) => [...listOf$1(list), value],
	uniq: (list) => [...new Set(listOf$1(list))],
	compact: (list) => listOf$1(list).filter(isTrue),
	sortAlpha: (list) => listOf$1(list).map(textOf).sort(),
	count: (value, list) => listOf$1(list).filter((it) => it === value).length,
	kinds: each("Kind"),
	components: each("Component"),
	bodies: each("Body"),
	customs: (changes, key) => each("Custom")(changes).map((it) => fieldOf(it, textOf(key)) ?? "")
};
const WORD = /"(?:\\.|[^"\\])*"|`[^`]*`|:=|[()|,=]|[^\s()|,=:]+/g;
function parse(template) {
	const tokens = template.split(/\s*\{\{-\s([^]*?)(?:\s-\}\}\s*|\}\})|\{\{([^]*?)(?:\s-\}\}\s*|\}\})/).flatMap((piece, at) => {
		if (piece === void 0) return [];
		if (at % 3 === 0) return [piece];
		return piece.trim().startsWith("/*") ? [] : [{ words: piece.match(WORD) ?? [] }];
	});
	function block(words) {
		const [body, last] = upToEnd();
		if (!last) throw new Unknown();
		if (last[0] === "end") return {
			words,
			body
		};
		return {
			words,
			body,
			otherwise: last.length > 1 ? [block(last.slice(1))] : block([]).body
		};
	}
	function upToEnd() {
		const parts = [];
		for (let token; (token = tokens.shift()) !== void 0;) if (typeof token === "string") parts.push(token);
		else if (/^(?:end|else)$/.test(token.words[0] ?? "")) return [parts, token.words];
		else parts.push(/^(?:if|with|range)$/.test(token.words[0] ?? "") ? block(token.words) : token);
		return [parts];
	}
	const [parts, stray] = upToEnd();
	if (stray) throw new Unknown();
	return parts;
}
function evaluate(words, dot, variables) {
	function operand(word) {
		if (word === "(") return evaluate(words, dot, variables);
		if (word.startsWith("\"")) return JSON.parse(word);
		if (word.startsWith("`")) return word.slice(1, -1);
		if (/^-?\d+$|^true$|^false$/.test(word)) return JSON.parse(word);
		const [start = "", ...names] = word.split(".");
		if (start && !variables.has(start)) return fieldOf(FUNCTIONS, word);
		return names.filter(Boolean).reduce(fieldOf, start ? variables.get(start)?.value : dot);
	}
	for (let piped = [];;) {
		const values = [];
		let word;
		while ((word = words.shift()) !== void 0 && word !== "|" && word !== ")") values.push(operand(word));
		const [first, ...rest] = [...values, ...piped];
		if (typeof first !== "function" && rest.length > 0) throw new Unknown();
		const value = typeof first === "function" ? first(...rest) : first;
		if (word !== "|") return value;
		piped = [value];
	}
}
function render(parts, dot, outer) {
	const variables = new Map(outer);
	function run({ words, body, otherwise = [] }) {
		const rest = words.slice(body ? 1 : 0);
		const head = rest.splice(0, rest.findIndex((it) => it === ":=" || it === "=") + 1);
		const names = head.filter((it) => it.startsWith("$"));
		const value = evaluate(rest, dot, variables);
		if (words[0] === "range" && isTrue(value)) {
			if (!Array.isArray(value)) throw new Unknown();
			const turn = (item, at) => {
				const named = names.map((name, place) => [name, { value: place === names.length - 1 ? item : at }]);
				return render(body ?? [], item, new Map([...variables, ...named]));
			};
			return value.map(turn).join("");
		}
		for (const name of names) {
			const known = head.includes("=") ? variables.get(name) : void 0;
			if (known) known.value = value;
			else variables.set(name, { value });
		}
		if (!body) return names.length > 0 ? "" : textOf(value);
		return isTrue(value) ? render(body, words[0] === "with" ? value : dot, variables) : render(otherwise, dot, variables);
	}
	return parts.map((part) => typeof part === "string" ? part : run(part)).join("");
}
function fillIn(template, data) {
	try {
		return render(parse(template), data, new Map([["$", { value: data }]]));
	} catch (thrown) {
		if (thrown instanceof Unknown || thrown instanceof SyntaxError) return void 0;
		throw thrown;
	}
}
// src/plugins/change-files/read-change-files.ts
var read_change_files_exports = __exportAll({ default: () => read_change_files_default });
var read_change_files_default = definePlugin({
	name: "ReadChangeFiles",
	summary: "Releases from another tool's change files. It is implied wherever the project has that tool's config.",
	amends: true,
	settings: { tool: {
		type: "string",
		choices: [
			"auto",
			"waiting",
			"none",
			...TOOLS.map(({ name }) => name)
		],
		default: "auto",
		description: "Whose change files the project keeps; auto judges by its files and its last release, and waiting by its last release alone"
	} },
	async pending(context, settings) {
		const found = await open(context, settings.tool);
		if (!found) return { problems: await unreadAtTop(context, settings.tool) };
		const { reading, isKept, name, sign, writes, addsToCommits } = found;
		if (!isKept) {
			const { changes } = reading.pending;
			const stale = await leftBehind(context, changes);
			const problems = [
				...addsToCommits || context.options["other-config"] === "none" ? [] : [leftOver(name, sign)],
				...stale.map(alreadyOut),
				...reading.problems.filter(isError).map(passedOver)
			];
			return {
				changes: changes.filter(({ file = "" }) => !stale.includes(file)),
				problems
			};
		}
		const problems = [...reading.problems, ...await withoutNote(context, reading)];
		return {
			...reading.pending,
			replacesChangelogs: writes,
			problems
		};
	},
	async notes(context, settings) {
		const found = context.isWritten ? void 0 : await open(context, settings.tool);
		if (!found?.writes || !found.reading.changelog) return void 0;
		return {
			isInChangelog: true,
			...await found.reading.changelog.write(context, context.notes)
		};
	},
	async edit(context, settings) {
		const found = context.isWritten ? void 0 : await open(context, settings.tool);
		return found?.isKept ? found.reading.edit?.(context) : void 0;
	},
	async check(context, settings) {
		const found = context.isWritten ? void 0 : await open(context, settings.tool);
		return { problems: found?.isKept && found.reading.check?.(context) || [] };
	},
	async tag(context, settings) {
		const found = await standing(context, settings.tool);
		return found?.isKept ? { uses: [found.name] } : void 0;
	}
});
async function open(given, setting) {
	const files = {
		...given.files,
		read: (path) => given.files.read(path, "unedited")
	};
	const context = {
		...given,
		files
	};
	const found = await standing(context, setting);
	if (!found) return void 0;
	let reading;
	try {
		reading = await (await found.load()).default.read(context, found.isKept);
	} catch (thrown) {
		if (!(thrown instanceof ProblemError)) throw thrown;
		reading = {
			pending: {
				changes: [],
				ignoresCommits: true
			},
			problems: thrown.problems,
			covers: () => true
		};
	}
	return reading && {
		...found,
		reading,
		writes: found.isKept && writesEntry(context, reading)
	};
}
function writesEntry(context, { changelog }) {
	if (!changelog) return false;
	const [writer, second] = context.sectionsOf("NextRelease");
	if (!writer) return true;
	const { filename, format, notes } = writer.settings;
	const named = context.options.changelog ?? filename;
	if (second || format !== void 0 || notes !== "auto") return false;
	if (typeof named === "string" && import__builtin_path.posix.normalize(named) !== changelog.path) return false;
	if (typeof named === "string" && context.files.read(named) === void 0) return true;
	const own = locateChangelog(context, void 0);
	return !own?.notes || changelog.hasStandingText === true && own.marker?.kind !== "token";
}
function leftOver(name, file) {
	const message = `The last release did not go by ${name}, so commits still count. Change files that wait are released with them.`;
	const help = `To go by ${name} alone, put "tool = ${name}" under [ReadChangeFiles]. Otherwise remove its config.`;
	return notice("change-files-left-over", message, help, { file });
}
async function leftBehind({ history, keepsEdits }, changes) {
	if (!keepsEdits || !await history.usedAtLastRelease()) return [];
	const paths = [...new Set(changes.flatMap(({ file }) => file ?? []))];
	const then = await Promise.all(paths.map((path) => history.readAtLastRelease(path)));
	return paths.filter((_, at) => then[at] !== void 0);
}
function alreadyOut(file) {
	const message = `${import__builtin_path.posix.basename(file)} was there at the last release already, so it is passed over.`;
	return notice("change-files-left-over", message, "Delete it. If it is still to be released, rename it.", { file });
}
async function withoutNote({ history, workspace, name }, reading) {
	const { ignoresCommits, heldBack } = reading.pending;
	const proposed = ignoresCommits && !heldBack && await history.proposedFiles() || [];
	const inside = proposed.filter((path) => !path.startsWith("../"));
	const isChangelog = (path) => path === reading.changelog?.path || findChangelogs([path]).length > 0;
	if (proposed.some((path) => reading.covers(path)) || inside.some(isChangelog)) return [];
	const others = (workspace?.members ?? []).filter((member) => !workspace?.released.includes(member)).map((member) => import__builtin_path.posix.join(workspace?.path ?? ".", member.path, "/"));
	const isOwn = (path) => !path.startsWith(".") && !others.some((folder) => path.startsWith(folder));
	if (!inside.some(isOwn)) return [];
	const message = `This pull request changes ${workspace ? "the package" : name} and brings no change file, so it will not be in the notes.`;
	return [warning("no-change-file", message, "If users should hear of it, add one with nextcut note.")];
}
// src/plugins/changelog/check-changes-has-content.ts
var check_changes_has_content_exports = __exportAll({ default: () => check_changes_has_content_default });
var check_changes_has_content_default = definePlugin({
	name: "CheckChangesHasContent",
	summary: "Refuses a release that has no hand-written notes in the changelog.",
	settings: {
		changelog: {
			type: "string",
			description: "As the changelog option"
		},
		trial_token: {
			type: "string",
			description: "Accepted for Dist::Zilla's sake; it has no effect"
		}
	},
	async check(context, settings) {
		const { version, prerelease, history, files } = context;
		const asWritten = {
			...files,
			read: (path) => files.read(path, "unedited")
		};
		const found = await livingChangelog({
			...context,
			files: asWritten
		}, settings.changelog);
		if (!found) return { problems: [error("no-notes", `There is no changelog to hold the notes for ${version}.`, "Create CHANGELOG.md with a line <<$NEXT>>, and write the notes under it.")] };
		const { notes, ownReleases, marker, path } = await changelogFor(found, context);
		const versions = [version, ...prerelease ? [] : history.prereleases.map((release) => release.version)];
		const isOurs = (entry) => versions.some((it) => isWrittenAlike(it, entry.version));
		if (notes || context.pendingNotes || ownReleases.some((entry) => isOurs(entry) && entry.notes)) return void 0;
		const help = marker ? "Write them under the marker." : "Add a line <<$NEXT>> above the newest entry, and write them under it.";
		const place = {
			file: path,
			...marker && { line: marker.start + 1 }
		};
		return { problems: [error("no-notes", `${path} has no hand-written notes for ${version}.`, help, place)] };
	}
});
// src/plugins/commits.ts
var commits_exports = __exportAll({ default: () => commits_default });
const SECTION = /^([^\s()]+(?:\([^()]+\)!?)?) +(\S.*)$/;
const patterns$1 = (description) => ({
	type: "list",
	default: [],
	description,
	check: (text) => isPattern$1(text) ? void 0 : "Write one pattern to a line, such as docs, fix(deps), *! or chore: bump *."
});
var commits_default = definePlugin({
	name: "Commits",
	summary: "Sets the project's own commit types, with their steps and their sections in the notes.",
	settings: {
		major: patterns$1("The commits that call for a major release, as patterns such as docs, fix(deps) or refactor!"),
		minor: patterns$1("Those that call for a minor release"),
		patch: patterns$1("Those that call for a patch"),
		no_release: patterns$1("Those that call for no release, whatever else matches"),
		section: {
			type: "list",
			default: [],
			description: "A pattern and the heading that its commits get in the notes, such as docs Documentation",
			check: (text) => isPattern$1(SECTION.exec(text)?.[1] ?? "") ? void 0 : "Write a type, a space and the heading, such as docs Documentation or fix(deps) Dependencies."
		},
		hide: patterns$1("The commits that the notes leave out, unless they break something"),
		ignore_paths: {
			type: "list",
			default: [],
			description: "Files or globs, from the config's folder, whose changes do not count"
		},
		conventional: {
			type: "boolean",
			description: "Whether a commit needs a type to call for a release; else the history tells"
		},
		breaking_keyword: {
			type: "list",
			default: [],
			description: "A further footer that marks a breaking change"
		},
		breaking_below_1: {
			type: "string",
			choices: [
				"major",
				"minor",
				"patch"
			],
			description: "The step that a breaking change takes below 1.0.0; else minor"
		},
		feature_below_1: {
			type: "string",
			choices: ["minor", "patch"],
			description: "The step that a feature takes below 1.0.0; else minor"
		},
		paragraphs: {
			type: "boolean",
			description: "Whether a paragraph of a commit's body, such as fix: x, is a change of its own"
		},
		style: {
			type: "string",
			choices: STYLE_NAMES,
			description: "The tool or preset whose way of writing notes is followed"
		},
		notes_template: {
			type: "string",
			description: "A Liquid file that writes the generated notes"
		}
	},
	describe: (_, settings) => ({ commits: {
		steps: {
			major: settings.major,
			minor: settings.minor,
			patch: settings.patch,
			none: settings.no_release
		},
		sections: settings.section.map((line) => {
			const [, pattern = "", title = ""] = SECTION.exec(line) ?? [];
			return {
				pattern,
				title
			};
		}),
		hidden: settings.hide,
		ignoredPaths: settings.ignore_paths,
		breakingKeywords: settings.breaking_keyword,
		isConventional: settings.conventional,
		belowOne: {
			major: settings.breaking_below_1,
			minor: settings.feature_below_1
		},
		style: settings.style,
		readsParagraphs: settings.paragraphs,
		template: settings.notes_template
	} })
});
// src/plugins/extras/gettext/catalog.ts
const SETTINGS$4 = {
	textdomain: {
		type: "string",
		description: "The catalogues' name, else the project's"
	},
	lang_dir: {
		type: "string",
		default: "po",
		description: "The folder of the translations"
	},
	share_dir: {
		type: "string",
		default: "share",
		description: "Where LocaleData goes in the distribution"
	},
	lang_file_suffix: {
		type: "string",
		default: "po",
		description: "The translations' file extension"
	},
	bin_file_suffix: {
		type: "string",
		default: "mo",
		description: "The compiled catalogues' file extension"
	},
	language: {
		type: "list",
		default: [],
		description: "The languages to compile, else all"
	},
	msgfmt: {
		type: "string",
		default: "msgfmt",
		description: "The program that compiles them"
	}
};
function domainOf({ name }, { textdomain }) {
	return textdomain ?? name.replace(/^@.*\//, "");
}
function translationOf(language, { lang_dir, lang_file_suffix }) {
	return import__builtin_path.posix.join(lang_dir, `${language}.${lang_file_suffix}`);
}
function compiledOf(language, domain, { bin_file_suffix }) {
	return `LocaleData/${language}/LC_MESSAGES/${domain}.${bin_file_suffix}`;
}
function languagesIn(paths, settings) {
	if (settings.language.length > 0) return settings.language;
	const stems = paths.map((path) => [path, import__builtin_path.posix.basename(path, `.${settings.lang_file_suffix}`)]);
	return [...new Set(stems.filter(([path, stem]) => path === translationOf(stem, settings)).map(([, stem]) => stem))];
}
async function runTool(context, program, args, input) {
	const { code, stderr } = await context.exec(program, args, {
		input,
		quiet: true
	});
	if (code === 127) fail("missing-tool", `[LocaleTextDomain] needs ${program}, which was not found.`, "Install GNU gettext.");
	if (code === 0) return;
	const [, file, line] = /^(?:\.\/)?(.+?):(\d+):/m.exec(stderr) ?? [];
	const complaint = stderr.trim().split("\n").slice(0, 3).join(" ");
	const place = file ? {
		file,
		line: Number(line)
	} : {};
	fail("command-failed", `${program} failed: ${complaint}`, "Mend what it reports.", place);
}
// src/plugins/extras/gettext/commands.ts
const KEYWORDS = "__ $__ %__ __x __n:1,2 __nx:1,2 __xn:1,2 __p:1c,2 __px:1c,2 __np:1c,2,3 __npx:1c,2,3 N__ N__n:1,2 N__p:1c,2 N__np:1c,2,3";
const SCAN_FLAGS = [
	"--files-from=-",
	"--from-code=UTF-8",
	"--add-comments=TRANSLATORS:",
	"--force-po"
];
const SOURCE = /\.(pm|pl|c|cc|cpp|h|py|js|java|cs|php|sh|lua)$/;
const NOT_SHIPPED = /^(x?t|inc|tests?|__tests__|node_modules|dist)\//;
function writable({ files, directory }, path) {
	files.read(path);
	(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)((0, import__builtin_path.join)(directory, path)), { recursive: true });
	return path;
}
function templateOf(context, settings) {
	return writable(context, import__builtin_path.posix.join(settings.lang_dir, `${domainOf(context, settings)}.pot`));
}
function checked(languages) {
	const odd = languages.find((language) => !/^[a-z]{2,3}([_-][a-z\d]+)*(\.[\w-]+)?(@\w+)?$/i.test(language));
	if (odd !== void 0) fail("bad-option", `"${odd}" is not a language.`, "Give a code such as fr or pt_BR.");
	return languages;
}
function existing(context, named, settings) {
	const folder = (0, import__builtin_path.join)(context.directory, settings.lang_dir);
	const paths = ((0, import__builtin_fs.existsSync)(folder) ? (0, import__builtin_fs.readdirSync)(folder) : []).map((name) => import__builtin_path.posix.join(settings.lang_dir, name));
	const languageOf = (word) => {
		const stem = (0, import__builtin_path.basename)(word, `.${settings.lang_file_suffix}`);
		return (0, import__builtin_path.resolve)(context.directory, word) === (0, import__builtin_path.resolve)(context.directory, translationOf(stem, settings)) ? stem : word;
	};
	const languages = named.length > 0 ? checked(named.map(languageOf)) : languagesIn(paths, settings);
	const missing = languages.find((language) => context.files.read(translationOf(language, settings)) === void 0);
	const help = `Start one with nextcut msg-init ${missing ?? "LANGUAGE"}.`;
	if (missing !== void 0) fail("missing-file", `There is no ${translationOf(missing, settings)}.`, help);
	if (languages.length === 0) fail("missing-file", `${settings.lang_dir} has no translations.`, help);
	return languages;
}
async function scan(context, _, settings) {
	const { files, directory } = context;
	const template = templateOf(context, settings);
	const shipped = files.list().filter((path) => !NOT_SHIPPED.test(path));
	const isPerlScript = (path) => /^(bin|script)\/[^.]*$/.test(path) && /^#!.*perl/.test(files.read(path) ?? "");
	const scripts = shipped.filter(isPerlScript);
	const keywords = KEYWORDS.split(" ").map((keyword) => `--keyword=${keyword}`);
	const flags = [
		...SCAN_FLAGS,
		`--output=${template}`,
		`--package-name=${context.name}`,
		...keywords
	];
	const extract = (paths, ...extra) => runTool(context, "xgettext", [...flags, ...extra], paths.map((path) => `${path}\n`).join(""));
	await extract(shipped.filter((path) => SOURCE.test(path) && (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(directory, path))));
	if (scripts.length > 0) await extract(scripts, "--language=Perl", "--join-existing");
	const file = (0, import__builtin_path.join)(directory, template);
	(0, import__builtin_fs.writeFileSync)(file, (0, import__builtin_fs.readFileSync)(file, "utf8").replace("charset=CHARSET", "charset=UTF-8"));
	context.print(`Wrote ${template}`);
}
async function init(context, languages, settings) {
	if (languages.length === 0) fail("bad-option", "msg-init needs a language.", "Give a code such as fr or pt_BR.");
	const pathOf = (locale) => translationOf(locale.replace(/\.[^@]*/, ""), settings);
	const taken = checked(languages).map(pathOf).find((path) => context.files.read(path) !== void 0);
	if (taken) fail("bad-option", `${taken} exists.`, "Bring it up to date with nextcut msg-merge.");
	await scan(context, [], settings);
	for (const language of languages) {
		const path = pathOf(language);
		const input = `--input=${templateOf(context, settings)}`;
		await runTool(context, "msginit", [
			"--no-translator",
			`--locale=${language}`,
			input,
			`--output-file=${path}`
		]);
		context.print(`Wrote ${path}`);
	}
}
async function merge(context, named, settings) {
	const languages = existing(context, named, settings);
	await scan(context, [], settings);
	for (const path of languages.map((language) => translationOf(language, settings))) {
		await runTool(context, "msgmerge", [
			"--quiet",
			"--update",
			"--backup=none",
			"--",
			path,
			templateOf(context, settings)
		]);
		context.print(`Updated ${path}`);
	}
}
async function compile$1(context, named, settings) {
	for (const language of existing(context, named, settings)) {
		const path = writable(context, compiledOf(language, domainOf(context, settings), settings));
		const source = translationOf(language, settings);
		await runTool(context, settings.msgfmt, [
			"--check",
			`--output-file=${path}`,
			"--",
			source
		]);
		context.print(`Wrote ${path}`);
	}
}
// src/plugins/extras/gettext/index.ts
var gettext_exports = __exportAll({ default: () => gettext_default });
var gettext_default = definePlugin({
	name: "LocaleTextDomain",
	summary: "Compiles po/*.po into the distribution with gettext, and adds commands that keep them up to date.",
	settings: SETTINGS$4,
	commands: {
		"msg-scan": {
			description: "Write the template, from the sources' messages",
			run: scan
		},
		"msg-init": {
			description: "Start a translation for each language given",
			run: init
		},
		"msg-merge": {
			description: "Bring the translations, or those given, up to date with the sources",
			run: merge
		},
		"msg-compile": {
			description: "Compile the translations, or those given, into LocaleData",
			run: compile$1
		}
	},
	gather: (context, settings) => ({ add: languagesIn([...context.files.list(), ...context.dist.list()], settings).map((language) => {
		const source = translationOf(language, settings);
		if (context.files.read(source) === void 0) fail("missing-file", `There is no ${source}.`, `Start it with nextcut msg-init ${language}.`);
		return {
			path: import__builtin_path.posix.join(settings.share_dir, compiledOf(language, domainOf(context, settings), settings)),
			make: (finish) => compiled(finish, settings.msgfmt, source)
		};
	}) })
});
async function compiled(context, msgfmt, source) {
	const folder = (0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)((0, import__builtin_os.tmpdir)(), "nextcut-"));
	try {
		const file = (0, import__builtin_path.join)(folder, "messages.mo");
		await runTool(context, msgfmt, [
			"--check",
			`--output-file=${file}`,
			"--",
			source
		]);
		return (0, import__builtin_fs.readFileSync)(file);
	} finally {
		(0, import__builtin_fs.rmSync)(folder, { recursive: true });
	}
}
// src/plugins/extras/local-html/page.ts
const STYLE = `:root { color-scheme: light dark; --faint: color-mix(in srgb, currentColor 7%, transparent) }
body { max-width: 48rem; margin: 0 auto; padding: 0 1rem 3rem; font: 16px/1.6 system-ui, sans-serif }
nav { padding: 1rem 0; border-bottom: 1px solid #8884 }
a { color: light-dark(#0757ba, #7db7ff); text-decoration: none }
a:hover { text-decoration: underline }
h1, h2, h3 { line-height: 1.25; margin: 1.6em 0 .6em }
h1 { font-size: 1.7rem }
code, pre { font: .9em/1.45 ui-monospace, monospace; background: var(--faint); border-radius: 5px }
code { padding: .15em .35em }
pre { padding: 1em; overflow-x: auto }
pre code { padding: 0; font-size: 1em; background: none }
table { border-collapse: collapse }
th, td { border: 1px solid #8884; padding: .35em .8em; text-align: left }
blockquote { margin-left: 0; padding-left: 1em; border-left: 4px solid #8884 }
dt { font-weight: 600 }
img { max-width: 100% }`;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src * data: file:; form-action 'none'; base-uri 'none'";
function escapeHtml(text) {
	return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function linkFrom(page, target) {
	return import__builtin_path.posix.relative(import__builtin_path.posix.join("/", page, ".."), `/${target}`).split("/").map(encodeURIComponent).join("/");
}
function layOut$1(site, { path, title }, body) {
	return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(`${title} - ${site.title}`)}</title>
<style>
${STYLE}
</style>
<nav><a href="${linkFrom(path, site.index)}">${escapeHtml(site.title)}</a> / ${escapeHtml(title)}</nav>
<main>
${body.trim()}
</main>
`;
}
function listOf({ title, index }, pages) {
	const items = pages.map((page) => `<li><a href="${linkFrom(index, page.path)}">${escapeHtml(page.title)}</a></li>`);
	return [
		`<h1>${escapeHtml(title)}</h1>`,
		"<ul>",
		...items,
		"</ul>"
	].join("\n");
}
// src/plugins/extras/local-html/index.ts
var local_html_exports = __exportAll({ default: () => local_html_default });
const patterns = (description) => ({
	type: "list",
	default: [],
	verbatim: true,
	description,
	check(pattern) {
		try {
			new RegExp(pattern);
			return;
		} catch {
			return "Write a regular expression.";
		}
	}
});
var local_html_default = definePlugin({
	name: "LocalHTML",
	summary: "Adds the distribution's Markdown and POD as pages that browse offline. POD needs perl.",
	settings: {
		dir: {
			type: "string",
			default: "docs",
			description: "Their folder in the distribution"
		},
		ignore: patterns("Regular expressions for paths that get no page"),
		ignore_filename: {
			type: "list",
			default: [],
			description: "Exact paths that get no page"
		},
		local_prefix: patterns("Regular expressions for the modules whose links stay local; else the distribution's own"),
		extra_local_prefix: patterns("The same, beside the distribution's own")
	},
	gather: () => ({}),
	meta(context, { dir, ignore, ignore_filename, local_prefix, extra_local_prefix }) {
		const isIgnored = ({ source }) => ignore_filename.includes(source) || ignore.some((pattern) => new RegExp(pattern).test(source));
		const pages = pagesIn(context, dir).filter((page) => !isIgnored(page));
		let pod;
		async function bodyOf(page, finish) {
			if (page.module === void 0) {
				const { renderMarkdown } = await import("./markdown-it.js");
				const bytes = await (0, import_consumers.buffer)(finish.bytesOf(page.source));
				return renderMarkdown(((0, import__builtin_buffer.isUtf8)(bytes) ? void 0 : finish.dist.read(page.source)) ?? new TextDecoder().decode(bytes), page, pages);
			}
			pod ??= Promise.resolve().then(() => pod_exports).then(({ renderPod }) => renderPod(finish, pages, {
				dir,
				localPrefixes: local_prefix,
				extraPrefixes: extra_local_prefix
			}));
			return (await pod).get(page.path) ?? "";
		}
		const index = import__builtin_path.posix.join(dir, "index.html");
		const site = {
			title: `${context.name} ${context.version}`,
			index
		};
		return { add: [{
			path: index,
			text: layOut$1(site, {
				path: index,
				title: "Contents"
			}, listOf(site, pages))
		}, ...pages.map((page) => ({
			path: page.path,
			make: async (finish) => layOut$1(site, page, await bodyOf(page, finish))
		}))] };
	}
});
function pagesIn({ dist }, dir) {
	const taken = new Set(["index"]);
	return dist.list().toSorted((a, b) => Number(b.endsWith(".pod")) - Number(a.endsWith(".pod"))).flatMap((source) => {
		const isMarkdown = /\.(md|markdown|mkdn)$/i.test(source);
		const mayHavePod = /^(?!x?t\/|inc\/).*\.(pm|pod|pl)$|^(bin|script)\//.test(source);
		if (!isMarkdown && !(mayHavePod && /^=head\d/m.test(dist.read(source) ?? ""))) return [];
		const stem = source.replace(/\.\w+$/, "").replace(isMarkdown ? /^$/ : /^lib\//, "");
		const name = taken.has(stem.toLowerCase()) ? source : stem;
		taken.add(name.toLowerCase());
		const module = source.startsWith("lib/") ? stem.replaceAll("/", "::") : import__builtin_path.posix.basename(stem);
		const path = import__builtin_path.posix.join(dir, `${name}.html`);
		return [isMarkdown ? {
			source,
			path,
			title: source
		} : {
			source,
			path,
			title: module,
			module
		}];
	}).sort((a, b) => a.source < b.source ? -1 : 1);
}
// src/plugins/extras/local-html/pod.ts
var pod_exports = __exportAll({ renderPod: () => renderPod });
const RENDERER = String.raw`
package Page;
use parent 'Pod::Simple::XHTML';
use JSON::PP;
sub resolve_pod_page_link {
  my ($self, $to, $section) = @_;
  my $url = $self->SUPER::resolve_pod_page_link($to, $section);
  return defined $to ? "pod:$to|$url" : $url;
}
my $json = JSON::PP->new->utf8;
print $json->encode([map {
  my $page = Page->new;
  $page->$_('') for qw(html_header html_footer);
  $page->output_string(\my $html);
  utf8::downgrade($_);
  $page->parse_string_document($_);
  $html // '';
} @{ $json->decode(do { local $/; <STDIN> }) }]);
`;
async function renderPod(context, all, { dir, localPrefixes, extraPrefixes }) {
	const pages = all.filter(({ module }) => module !== void 0);
	const documents = [];
	for (const { source } of pages) documents.push((await (0, import_consumers.buffer)(context.bytesOf(source))).toString("latin1"));
	const options = {
		input: JSON.stringify(documents),
		quiet: true
	};
	const { code, stdout, stderr } = await context.exec("perl", ["-e", RENDERER.replace(/\s+/g, " ")], options);
	if (code === 127) fail("missing-tool", "[LocalHTML] needs perl for POD.", "Install it, or ignore those files.");
	if (code !== 0) fail("command-failed", `perl could not render the POD: ${stderr.trim()}`, "Mend what it reports.");
	function localPage(module) {
		const own = pages.filter((page) => page.module === module).map(({ path }) => path);
		const usual = import__builtin_path.posix.join(dir, `${module.replaceAll("::", "/")}.html`);
		if (![...localPrefixes, ...extraPrefixes].some((pattern) => new RegExp(pattern).test(module)) && (localPrefixes.length > 0 || own.length === 0)) return void 0;
		return own.includes(usual) ? usual : own[0] ?? usual;
	}
	const bodies = JSON.parse(stdout);
	const withLinks = (path, body = "") => body.replace(/<a href="pod:([^"|]*)\|([^"#]*)/g, (_, module, online) => {
		const local = localPage(module);
		return `<a href="${local === void 0 ? online : linkFrom(path, local)}`;
	});
	return new Map(pages.map(({ path }, index) => [path, withLinks(path, bodies[index])]));
}
// src/plugins/finders/by-name.ts
var by_name_exports = __exportAll({ default: () => by_name_default });
var by_name_default = definePlugin({
	name: "FileFinder::ByName",
	summary: "A finder, under the section's name, of the files in some folders that have some names.",
	settings: {
		dir: {
			type: "list",
			default: [],
			aliases: ["dirs"],
			description: "Folders to look in; else everywhere"
		},
		file: {
			type: "list",
			default: [],
			aliases: ["files"],
			description: "Globs for the file's name; else any"
		},
		match: {
			...patternList("Regular expressions for the path, besides those globs"),
			aliases: ["matches", "matching"]
		},
		skip: {
			...patternList("Regular expressions for paths to leave out"),
			aliases: ["skips", "except"]
		}
	},
	finder({ files }, { dir, file, match, skip }) {
		const isInFolder = globMatcher(dir.length > 0 ? dir.map((folder) => import__builtin_path.posix.join(folder, "**")) : ["**"]);
		const isNamed = globMatcher(file.map((glob) => `**/${glob}`));
		const [isMatched, isSkipped] = [matchesAny(match), matchesAny(skip)];
		const isWanted = (path) => file.length + match.length === 0 || isNamed(path) || isMatched(path);
		return files.list().filter((path) => isInFolder(path) && isWanted(path) && !isSkipped(path));
	}
});
// src/plugins/finders/filter.ts
var filter_exports = __exportAll({ default: () => filter_default });
var filter_default = definePlugin({
	name: "FileFinder::Filter",
	summary: "A finder, under the section's name, of what other finders find, less some paths.",
	settings: {
		finder: {
			type: "list",
			required: true,
			description: "The finders to start from"
		},
		skip: {
			...patternList("Regular expressions for paths to leave out"),
			aliases: ["skips"]
		}
	},
	async finder(context, { finder, skip }) {
		const isSkipped = matchesAny(skip);
		return (await context.find(finder)).filter((path) => !isSkipped(path));
	}
});
// src/plugins/git/floating-tags.ts
var floating_tags_exports = __exportAll({ default: () => floating_tags_default });
const LENGTHS = {
	major: 1,
	minor: 2
};
var floating_tags_default = definePlugin({
	name: "Git::FloatingTags",
	summary: "Moves tags such as v1 and v1.2 to a stable release, last of all and only forward.",
	settings: { level: {
		type: "list",
		choices: ["major", "minor"],
		default: ["major", "minor"],
		aliases: ["levels"],
		description: "Which to move: major is v1 and minor is v1.2"
	} },
	publish(context, settings) {
		const numbers = context.version.split(".");
		const lines = settings.level.filter((level) => LENGTHS[level] < numbers.length).map((level) => numbers.slice(0, LENGTHS[level]).join("."));
		if (context.prerelease || lines.length === 0) return {};
		async function behind(step) {
			const tags = await step.remoteTags();
			const releases = context.releasesIn(tags);
			const higher = releases.filter(({ version }) => !context.scheme.isPrerelease(version) && context.scheme.compare(version, context.version) > 0);
			return lines.filter((line) => !higher.some(({ version }) => version.startsWith(`${line}.`))).map((line) => context.tagOf(line)).filter((tag) => tags.get(tag) !== step.commit && !releases.some((release) => release.tag === tag));
		}
		return { step: {
			title: `Move ${listed$1(lines.map((line) => context.tagOf(line)))} to ${context.tag}`,
			needsPushedTag: true,
			isLast: true,
			isDone: async (step) => (await behind(step)).length === 0,
			async run(step) {
				const tags = await behind(step);
				if (tags.length > 0) await step.moveTags(tags);
			}
		} };
	}
});
// src/plugins/git/push-also.ts
var push_also_exports = __exportAll({ default: () => push_also_default });
var push_also_default = definePlugin({
	name: "Git::PushAlso",
	summary: "Pushes a finished release to further remotes, with their own logins. A failure is only a warning.",
	settings: { push_to: {
		type: "list",
		required: true,
		description: "A remote, and any refspecs in place of the branch's"
	} },
	announce({ branch, tag }, { push_to }) {
		const targets = push_to.map((target) => target.split(/\s+/));
		async function run(step) {
			const query = [
				"for-each-ref",
				"--count=1",
				"--format=%(objectname)",
				"--contains",
				step.commit
			];
			const tip = await step.exec("git", [...query, `refs/remotes/*/${branch ?? ""}`], { quiet: true });
			const usual = branch ? [`${tip.stdout.trim() || step.commit}:refs/heads/${branch}`] : [];
			const failed = [];
			for (const [remote = "", ...refspecs] of targets) {
				const refs = [...refspecs.length > 0 ? refspecs : usual, `refs/tags/${tag}`];
				const options = { env: { GIT_TERMINAL_PROMPT: "0" } };
				const { code } = await step.exec("git", [
					"push",
					"--no-follow-tags",
					"--",
					remote,
					...refs
				], options);
				if (code !== 0) failed.push(withoutCredentials(remote));
			}
			if (failed.length > 0) fail("remote-failed", `Could not push ${tag} to ${listed$1(failed)}.`, "Push it by hand.");
		}
		return { step: {
			title: `Also push to ${listed$1(push_to.map(withoutCredentials))}`,
			run
		} };
	}
});
// src/plugins/hooks/compile.ts
var import__builtin_vm = require__builtin_vm();
const FILE = "nextcut-hook";
function compileHook(label, lines, fallback) {
	const placeIn = (thrown) => {
		const number = new RegExp(`${FILE}:(\\d+)`).exec(String(thrown?.stack))?.[1];
		return (number === void 0 ? void 0 : lines[Math.min(Number(number) - 2, lines.length - 1)]?.place) ?? fallback;
	};
	const source = `(function (scope) { with (scope) return (async () => { 'use strict'\n${lines.map(({ text }) => text).join("\n")}\n})() })`;
	try {
		new import__builtin_vm.Script(source, { filename: FILE });
	} catch (thrown) {
		const message = `${label} is not valid JavaScript: ${messageOf(thrown)}.`;
		fail("config-syntax", message, "Mend that line.", placeIn(thrown));
	}
	const run = async (scope) => (0, eval)(`${source}\n//# sourceURL=${FILE}`)(scope);
	return (scope) => unlessStuck(run(scope)).catch((thrown) => {
		if (thrown instanceof ProblemError) throw new ProblemError(...thrown.problems.map((problem) => ({
			...placeIn(thrown),
			...problem
		})));
		fail("hook-failed", `${label} failed: ${messageOf(thrown)}`, "Mend what it reports, or the hook.", placeIn(thrown));
	});
}
// src/plugins/hooks/hook.ts
var hook_exports = __exportAll({
	hookPlugin: () => hookPlugin,
	prologue: () => prologue
});
const SETTINGS$3 = { ".": {
	type: "list",
	default: [],
	verbatim: true,
	aliases: ["code"],
	description: "A line of JavaScript"
} };
const STEP_PHASES = [
	"beforeBuild",
	"build",
	"afterBuild",
	"test",
	"beforeRelease",
	"publish",
	"afterRelease",
	"announce"
];
const prologue = {
	name: "Hook",
	summary: "JavaScript that is put before the code of every hook.",
	settings: SETTINGS$3
};
function hookPlugin(name, phase) {
	const isStep = STEP_PHASES.includes(phase);
	const runIn = isStep ? asStep : whilePlanning;
	return {
		name,
		summary: `JavaScript for the ${phase} phase.`,
		settings: SETTINGS$3,
		runsProjectCode: !isStep,
		amends: phase === "tag" || phase === "push",
		[phase]: (context, settings, section) => runIn(phase, context, {
			...section,
			settings
		})
	};
}
function compile(context, section, placeOf) {
	const lines = [...context.sectionsOf("Hook"), section].flatMap((each) => {
		const places = each.placesOf(".");
		return each.settings["."].map((text, index) => ({
			text,
			place: placeOf(places[index] ?? each.place)
		}));
	});
	return compileHook(`[${section.name}]`, lines, placeOf(section.place));
}
function fromProject({ path }) {
	return (place) => ({
		...place,
		file: place.file && import__builtin_path.posix.relative(`/${path}`, `/${place.file}`)
	});
}
function scopeOf(context, report) {
	return {
		...context,
		context,
		require: (0, import__builtin_module.createRequire)((0, import__builtin_path.join)(context.directory, "hook.js")),
		warn: (message) => report(warning("hook-warning", String(message))),
		fail: (message, help = "Mend that, then run again.") => fail("hook-failed", String(message), String(help))
	};
}
async function whilePlanning(phase, context, section) {
	const problems = [];
	const edits = [];
	const { dist: files = context.files } = context;
	const edit = (path, change) => {
		const before = edits.findLast((each) => each.path === path)?.text ?? files.read(path) ?? "";
		edits.push({
			path,
			text: typeof change === "function" ? change(before) : change
		});
	};
	const scope = {
		...scopeOf(context, (problem) => problems.push(problem)),
		...[
			"notes",
			"edit",
			"munge",
			"followUp"
		].includes(phase) && { edit }
	};
	const returned = await compile(context, section, fromProject(context))(scope);
	const field = textFieldOf(phase);
	const answer = typeof returned === "string" && field ? { [field]: returned } : isObject(returned) ? returned : {};
	const defaults = {
		edits,
		reasons: [`[${section.name}] chose it.`],
		...phase === "followUp" && { message: "chore: start the next version" }
	};
	try {
		return checkedAnswer(phase, {
			...defaults,
			...answer,
			problems: [problems, answer.problems ?? []].flat()
		});
	} catch (thrown) {
		if (thrown instanceof ProblemError) throw thrown;
		const help = phase === "version" ? "End it with return and a string." : "Mend the hook.";
		fail("hook-failed", `[${section.name}] failed: ${messageOf(thrown)}`, help, fromProject(context)(section.place));
	}
}
function asStep(_, context, section) {
	compile(context, section, fromProject(context));
	const run = async (step) => {
		await compile(context, section, (place) => place)({
			...scopeOf(context, (problem) => step.report(problem)),
			...step,
			context: {
				...context,
				...step
			}
		});
	};
	return { step: {
		title: `Run the hook ${section.name}`,
		run
	} };
}
// src/plugins/publish/fake-release.ts
var fake_release_exports = __exportAll({ default: () => fake_release_default });
var fake_release_default = definePlugin({
	name: "FakeRelease",
	summary: "Stands in for a publisher, and uploads nothing. The Git plugins still commit, tag and push.",
	settings: {},
	publish: ({ name, version }) => ({ step: {
		title: `Pretend to publish ${name} ${version}`,
		isDone: () => Promise.resolve(true),
		run(context) {
			context.log(`Fake release of ${name} ${version}: nothing was uploaded`);
			return Promise.resolve(void 0);
		}
	} })
});
// src/changes/pulls/overrides.ts
const STARTS_MESSAGE = /^(?=[a-z]+(?:\([^()\n]*\))?!?: \S)/m;
function overridesIn(body) {
	if (!body.includes("BEGIN_COMMIT_OVERRIDE")) return [];
	const lines = ownWords(body.split(/\r\n?|\n/), true).map((line) => line.trim());
	const start = lines.indexOf("BEGIN_COMMIT_OVERRIDE");
	const end = lines.indexOf("END_COMMIT_OVERRIDE", start);
	if (start === -1) return [];
	return lines.slice(start + 1, end === -1 ? void 0 : end).join("\n").split(STARTS_MESSAGE).map((message) => message.trim()).filter(Boolean);
}
// src/changes/pulls/changes.ts
const mergesIn = perOwner(mergesOf);
async function pullsBehind({ commits, allCommits }, finder) {
	const merges = mergesIn(allCommits);
	const landed = [...new Set(commits.map((commit) => merges.get(commit.sha) ?? commit))];
	const found = await finder?.pullsOf(landed.map(leadOf));
	const pulls = new Map(landed.map((commit, at) => [commit, found ? found[at] : inGit(commit)]));
	return new Map(commits.flatMap((commit) => {
		const pull = pulls.get(merges.get(commit.sha) ?? commit);
		return pull ? [[commit.sha, pull]] : [];
	}));
}
function inGit({ message }) {
	const named = namedIn(message);
	return named?.title ? named : void 0;
}
function pullChanges(telling, pulls) {
	const { commits } = telling;
	const said = bySha(telling.changesIn(commits));
	const landings = new Map();
	for (const commit of commits) {
		const pull = pulls.get(commit.sha);
		if (!pull) continue;
		const landed = landings.get(pull.number) ?? {
			pull,
			sha: commit.sha,
			commits: [],
			said: []
		};
		landings.set(pull.number, landed);
		landed.commits.push(commit);
		landed.said.push(...said.get(commit.sha) ?? []);
	}
	const makesRelease = (it) => readiesRelease(subjectOf(it.pull.title)) || !it.commits.every((commit) => telling.isChange(commit));
	const titled = [...landings.values()].filter((it) => it.said.length > 0 && !makesRelease(it));
	const read = (messagesOf) => bySha(telling.changesIn(titled.flatMap(({ pull, sha }) => messagesOf(pull).map((message) => ({
		sha,
		parents: [],
		message
	})))));
	const titles = read(({ title, number }) => [numbered(title.replace(/\s+/g, " "), number)]);
	const overrides = read(({ body = "", number, isBodyUnreviewed }) => isBodyUnreviewed ? [] : overridesIn(body).map((message) => numbered(message, number)));
	for (const landed of titled) {
		const { pull, sha } = landed;
		const { number, author, labels } = pull;
		const title = titles.get(sha)?.[0];
		const changes = title ? overrides.get(sha) ?? [standingFor(title, landed.said)] : [];
		const shas = landed.commits.map((commit) => commit.sha);
		for (const each of shas) said.delete(each);
		said.set(sha, changes.map((change) => ({
			...change,
			pull: {
				number,
				commits: shas,
				author,
				labels
			}
		})));
	}
	return commits.flatMap(({ sha }) => said.get(sha) ?? []);
}
function numbered(message, number) {
	return message.replace(new RegExp(`(?: \\(#${number}\\))?[ \\t]*$`, "m"), ` (#${number})`);
}
function standingFor(title, said) {
	const broken = said.filter(({ breaking }) => breaking);
	const breaking = broken.find(({ breaking, subject }) => breaking !== subject)?.breaking ?? title.breaking ?? (broken[0] && (broken[0].sha === title.sha ? title.subject : broken[0].breaking));
	const closes = [...new Set(said.flatMap((change) => change.closes ?? []))];
	const takesStep = title.breaking === void 0 && (broken.length > 0 || !title.type && !isReleasable(title));
	return {
		...title,
		breaking,
		closes: closes.length > 0 ? closes : void 0,
		releaseAs: said.find(({ releaseAs }) => releaseAs)?.releaseAs,
		step: (takesStep ? highestBump(bumpHints(said)) : void 0) ?? title.step
	};
}
function bySha(changes) {
	const groups = new Map();
	for (const change of changes) addTo(groups, change.sha, change);
	return groups;
}
// src/changes/pulls/rules.ts
const NO_RULES = {
	included: [],
	excluded: [],
	categories: [],
	steps: []
};
const isAmong = (names, name = "") => names.some((it) => it.toLowerCase() === name.toLowerCase());
const withoutBot = (login = "") => login.replace(/\[bot\]$/, "");
function holds({ labels, mode, authors, isTyped, types, scopes, isBreaking }, change) {
	const own = change.pull?.labels ?? [];
	const hasAll = labels?.every((label) => isAmong(own, label));
	const hasNoOther = own.length > 0 && own.every((label) => isAmong(labels ?? [], label));
	return (!labels || ({
		all: hasAll,
		only: hasNoOther,
		exactly: hasAll && hasNoOther
	}[mode ?? ""] ?? labels.some((label) => isAmong(own, label)))) && (!authors || isAmong(authors.map(withoutBot), withoutBot(change.pull?.author))) && (!isTyped || change.type !== void 0) && (!types || isAmong(types, change.type)) && (!scopes || isAmong(scopes, change.scope)) && (isBreaking === void 0 || isBreaking === Boolean(change.breaking));
}
const fits = (change, conditions = []) => conditions.some((it) => holds(it, change));
function needForge(conditions = []) {
	return conditions.some(({ labels, authors }) => labels ?? authors);
}
function isExcluded(change, { included, excluded }) {
	return fits(change, excluded) || included.length > 0 && !fits(change, included);
}
function upToExclusive(rules) {
	return rules.slice(0, rules.findIndex(({ isExclusive }) => isExclusive) + 1 || void 0);
}
function categoriesOf(change, { categories }) {
	const allowed = categories.filter(({ unless }) => !fits(change, unless));
	const fitting = upToExclusive(allowed.filter(({ when }) => fits(change, when)));
	return fitting.length > 0 ? fitting : allowed.filter(({ when }) => !when).slice(0, 1);
}
function sized(change, rules, behind) {
	if (change.pull || !behind) return withStep(change, rules);
	const { number, author, labels } = behind;
	const labelled = withStep({
		...change,
		pull: {
			number,
			author,
			labels,
			commits: [change.sha]
		}
	}, rules);
	const asksMore = labelled.step === "major" || labelled.step === "minor" && change.step !== "major";
	return labelled.pull?.sizedBy !== void 0 && asksMore ? labelled : change;
}
function withStep(change, rules) {
	const { pull } = change;
	if (!pull || change.breaking) return change;
	const own = upToExclusive(rules.steps.filter(({ when }) => fits(change, when)));
	const usual = rules.defaultStep ?? (change.type ? void 0 : change.step ?? "patch");
	const fallback = own.length === 0 ? [{
		step: usual,
		when: []
	}] : [];
	const asking = [
		...own,
		...categoriesOf(change, rules),
		...fallback
	];
	const [rule] = [
		"major",
		"none",
		"minor",
		"patch"
	].flatMap((step) => asking.filter((it) => it.step === step));
	if (!rule) return change;
	const sizedBy = pull.labels?.find((label) => rule.when?.some(({ labels = [] }) => isAmong(labels, label)));
	return {
		...change,
		step: rule.step,
		pull: {
			...pull,
			sizedBy
		}
	};
}
function stepsNeedForge({ steps, categories }) {
	const raising = categories.filter(({ step = "patch" }) => step !== "patch");
	return [...steps, ...raising].some(({ when }) => needForge(when));
}
function notesNeedForge({ included, excluded, categories }) {
	return [
		included,
		excluded,
		...categories.map(({ when }) => when)
	].some(needForge);
}
// src/plugins/pull-requests/look-up.ts
const MISSING = "the notes have only the titles that git shows, with no labels, authors or overrides";
const BY_HAND = "Or choose the step with bump.";
const unread = (message, help) => error("unread-step", message, `${help} ${BY_HAND}`);
async function lookUp(context, settings, setUp) {
	const { github } = context;
	const { rules, unfollowed } = setUp;
	const unreadStep = unfollowed ? unread(unfollowed, "Name the labels with major, minor and patch.") : void 0;
	if (!github?.api || !settings.ask) {
		const [cause, help] = !settings.ask ? ["ask is false", "Leave ask out."] : github ? ["There is no token", "Set GITHUB_TOKEN or GH_TOKEN; for the action, the token input."] : ["The remote is not a GitHub repository", "Set GITHUB_REPOSITORY to owner/name."];
		const report = notesNeedForge(rules) ? warning : notice;
		return {
			pulls: await pullsBehind(context),
			unreadStep: stepsNeedForge(rules) ? unread("Labels decide the step, and they could not be read.", help) : unreadStep,
			problems: settings.ask || report === warning ? [report("pulls-unread", `${cause}, so ${MISSING}.`, help)] : []
		};
	}
	const finder = pullFinder(github.repository, github.api);
	try {
		const pulls = await pullsBehind(context, finder);
		return {
			pulls,
			finder,
			unreadStep,
			problems: [...pulls.values()].flatMap(unreviewed)
		};
	} catch (thrown) {
		if (!(thrown instanceof GitHubError)) throw thrown;
		const { message, help = "" } = thrown.toProblem("show the pull requests", "pull-requests: read");
		return {
			pulls: await pullsBehind(context),
			unreadStep: unread("The pull requests decide the step, and they could not be read.", help),
			problems: [warning("pulls-unread", `${message.replace(/\.$/, "")}. So ${MISSING}.`, help)]
		};
	}
}
function unreviewed({ number, body = "", isBodyUnreviewed }) {
	if (!isBodyUnreviewed || overridesIn(body).length === 0) return [];
	const message = `The author of pull request #${number} has edited its description since the merge, so its commit override is passed over.`;
	return [warning("override-ignored", message, "To accept it, edit the description yourself.")];
}
async function withFirsts(changes, pulls, finder) {
	try {
		const firsts = await finder?.firstOfTheirAuthors(changes.flatMap(({ sha, pull }) => (pull && pulls.get(sha)) ?? []));
		const marked = ({ pull }) => pull && {
			...pull,
			isFirst: firsts?.has(pull.number)
		};
		return { changes: changes.map((change) => ({
			...change,
			pull: marked(change)
		})) };
	} catch (thrown) {
		if (!(thrown instanceof GitHubError)) throw thrown;
		const { message, help } = thrown.toProblem("show who contributes for the first time", "pull-requests: read");
		return {
			changes,
			problems: [warning("pulls-unread", message, help)]
		};
	}
}
// src/plugins/pull-requests/form.ts
const USUAL_FORM = {
	item: "$TITLE by @$AUTHOR (#$NUMBER)",
	order: "newest",
	greets: true
};
const VARIABLES = [
	"TITLE",
	"NUMBER",
	"URL",
	"AUTHOR_URL",
	"AUTHOR_MENTION",
	"AUTHORS",
	"AUTHOR",
	"CATEGORY"
];
function isItemForm(text) {
	const named = text.match(/(?<=\$)[A-Z_]+/g) ?? [""];
	return named.includes("TITLE") && named.every((name) => VARIABLES.includes(name)) && !/[\r\n]/.test(text);
}
const ENOUGH_TO_FOLLOW = 3;
const FIRST_TIME = /made their first contribution/;
const AROUND_TITLE = /^(?:[^\p{L}\p{N}$]|\$[A-Z_]+|by|in|via|from|thanks|to|PR)+$/iu;
function formIn({ releases, format }) {
	if (format === "rst") return void 0;
	const recent = releases.slice(0, 20);
	const entries = recent.map(({ notes }) => notes.match(/(?<=^ {0,2}[-*+] +)\S.{0,500}$/gm) ?? []);
	const items = entries.flat().filter((line) => !FIRST_TIME.test(line));
	const counts = new Map();
	for (const form of items.map(formOf)) counts.set(form, (counts.get(form) ?? 0) + 1);
	const [item = "", times = 0] = [...counts].filter(([form]) => /\$(?:NUMBER|URL)/.test(form)).sort(([, a], [, b]) => b - a)[0] ?? [];
	if (times < ENOUGH_TO_FOLLOW || times * 3 < items.length || /\$[A-Z]+\](?!\()/.test(item)) return void 0;
	const order = entries.flatMap((lines) => {
		const numbers = lines.flatMap((line) => line.match(/(?<=#|\/pull\/)\d+/g)?.at(-1) ?? []).map(Number);
		return numbers.slice(1).map((number, at) => Math.sign(number - (numbers[at] ?? 0)));
	}).reduce((sum, rise) => sum + rise, 0) > 0 ? "oldest" : "newest";
	const headings = recent.flatMap(({ notes }) => /^#+ (What['’]s Changed)\s/.exec(notes)?.[1] ?? []);
	return {
		item,
		order,
		heading: headings.length * 2 > recent.length ? headings[0] : void 0,
		greets: entries.flat().some((line) => FIRST_TIME.test(line))
	};
}
function formOf(line) {
	const words = line.replaceAll("$", "").replace(/https?:\/\/[^\s()]+\/(?:pull|issues)\/\d+/g, "$$URL").replace(/#\d+\b|(?<=\[)\d+(?=\]\(\$URL)/g, (written) => written.replace(/\d+/, "$$NUMBER")).replace(/\[(@?)([\w-]+)(?:\[bot\])?\]\(https?:\/\/[^\s()/]+\/(?:apps\/)?\2\)/gi, "[$1$$AUTHOR]($$AUTHOR_URL)").replace(/(?<![\w`])@[\w-]+(?:\\?\[bot\\?\])?(?![\w/-])/g, "@$$AUTHOR").replace(/(\S*\$AUTHOR\S*?)(?:,? (?:and )?\[?@?\$AUTHOR(?:\]\(\$AUTHOR_URL\))?)+/, "$1").trim().split(/\s+/);
	const isOfTitle = (word) => !AROUND_TITLE.test(word);
	const before = words.slice(0, Math.max(0, words.findIndex(isOfTitle)));
	const after = words.slice(words.findLastIndex(isOfTitle) + 1);
	const title = /[^.]\.$/.test(words.findLast(isOfTitle) ?? "") ? "$TITLE." : "$TITLE";
	return [
		...before.join().includes("$") ? before : [],
		title,
		...after
	].join(" ");
}
// src/plugins/pull-requests/notes.ts
const AUTHOR = String.raw`\[@?\$AUTHOR\]\([^()]*\)|@?\$AUTHOR(?:S|_MENTION)?\b`;
const CREDIT = new RegExp(String.raw`,? ?(?:\b(?:by|from|via|thanks(?: to)?),? )?(?:${AUTHOR})!?`, "gi");
const SLOT = new RegExp(String.raw`(${AUTHOR})|\$(${VARIABLES.join("|")})`, "g");
async function layOut(changes, manner) {
	const sections = sectionsOf(inOrder(changes, manner.order), manner);
	const lists = await Promise.all(sections.map(async ({ title, changes: own }) => ({
		title,
		items: await Promise.all(own.map((change) => itemFor(change, title, manner)))
	})));
	const firsts = new Map(changes.toReversed().flatMap(({ pull }) => pull?.isFirst ? [[pull.number, pull]] : []));
	const greeting = `@$AUTHOR made their first contribution in ${hasBareUrl(manner) ? "$URL" : "#$NUMBER"}`;
	const greetings = [...firsts.values()].map((pull) => `* ${filled(greeting, pull, {}, manner)}`);
	return {
		sections,
		notes: [...lists, {
			title: "New Contributors",
			items: greetings
		}].filter(({ items }) => items.length > 0).flatMap(({ title, items }) => [...title ? [`### ${inlineMarkdown(title)}`] : [], items.join("\n")]).join("\n\n")
	};
}
const hasBareUrl = ({ item }) => item.includes(" $URL");
function inOrder(changes, order) {
	const byTitle = ({ title: a }, { title: b }) => Number(a > b) - Number(a < b);
	const sorted = order.startsWith("title") ? changes.toSorted(byTitle) : changes;
	return order === "oldest" || order === "title-descending" ? sorted.toReversed() : sorted;
}
function sectionsOf(changes, { rules, heading = "" }) {
	const placed = changes.map((change) => ({
		change,
		titles: categoriesOf(change, rules).map(({ title }) => title)
	}));
	const other = placed.some(({ titles }) => titles.length > 0) ? rules.otherTitle ?? "" : heading;
	const isUnder = (title, titles) => titles.length > 0 ? titles.includes(title) : title === other;
	return [...new Set([
		"",
		...rules.categories.map(({ title }) => title),
		other
	])].map((title) => ({
		title,
		changes: placed.flatMap(({ change, titles }) => isUnder(title, titles) ? change : [])
	})).filter((section) => section.changes.length > 0);
}
async function itemFor(change, category, manner) {
	const { pull, title, subject, breaking } = change;
	const url = manner.repository?.url;
	if (!pull) return renderNotes([change], {
		listAll: true,
		repositoryUrl: url
	});
	const words = withoutPullNumber(title).replace(/\.$/, manner.item.includes("$TITLE.") ? "" : ".");
	const isUnmarked = breaking !== void 0 && !/^\S+!:|^BREAKING/.test(words) && !/breaking/i.test(category);
	const how = breaking && breaking !== subject ? ` (${breaking})` : "";
	const texts = {
		TITLE: inlineMarkdown(words + how, manner.item.includes("](") && !hasBareUrl(manner) ? url : void 0),
		CATEGORY: inlineMarkdown(category)
	};
	return `* ${isUnmarked ? "**Breaking:** " : ""}${filled(manner.item, pull, texts, manner)}`;
}
function filled(form, { number, author }, texts, manner) {
	const { repository, mentions } = manner;
	const url = repository && `${repository.url}/pull/${number}`;
	const profile = repository && author ? profileUrl(repository.serverUrl, author) : "";
	const login = inlineMarkdown(author?.replace("[bot]", "") ?? "");
	const values = {
		...texts,
		NUMBER: String(number),
		URL: url ?? `#${number}`,
		AUTHOR_URL: profile
	};
	const credited = author ? form : form.replace(CREDIT, "").replace(/ ?\( ?\)|(?<=\(),? /g, "");
	return (url ? credited : credited.replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1")).replace(SLOT, (_, credit, name = "") => {
		if (credit === "$AUTHOR") return login;
		if (credit?.startsWith("[")) return `[${credit.startsWith("[@") ? "@" : ""}${login}](${profile})`;
		if (credit) return mentions && !author?.endsWith("[bot]") ? `@${author ?? ""}` : profile ? `[@${login}](${profile})` : login;
		return values[name] ?? "";
	}).trim();
}
// src/plugins/pull-requests/set-up.ts
const TOOL = "pull-requests";
const labels = (description) => ({
	type: "list",
	default: [],
	description
});
const SETTINGS$2 = {
	major: labels("A label that calls for a major release"),
	minor: labels("A label that calls for a minor release"),
	patch: labels("A label that calls for a patch"),
	no_release: labels("A label whose pull requests call for no release"),
	exclude: labels("A label that keeps a pull request out of the notes"),
	exclude_author: labels("An author whose pull requests stay out of the notes"),
	file: {
		type: "string",
		description: "The file with the categories, or none; else release-drafter's or release.yml, in .github"
	},
	item: {
		type: "string",
		verbatim: true,
		description: "A pull request's line, such as `$TITLE by @$AUTHOR in $URL`; else the file's or the changelog's",
		check: (text) => isItemForm(text) ? void 0 : `Put $TITLE in it, and use only ${listed$1(VARIABLES.map((name) => `$${name}`))}.`
	},
	mention: {
		type: "boolean",
		default: false,
		description: "Write authors as mentions, which notify them, and not as links"
	},
	new_contributors: {
		type: "boolean",
		description: "List first-time contributors; else the file or the changelog decides"
	},
	direct_commits: {
		type: "boolean",
		default: true,
		description: "Count the commits that came by no pull request"
	},
	ask: {
		type: "boolean",
		default: true,
		description: "Ask GitHub; false takes only what git shows"
	},
	use: {
		type: "string",
		choices: [
			"always",
			"auto",
			"never"
		],
		default: "always",
		description: "auto, as where the section is implied, goes by the project's changelog and its last release"
	}
};
const OFF = {
	isOn: false,
	rules: NO_RULES,
	form: USUAL_FORM,
	hasOwnForm: false
};
async function setUp(context, settings) {
	if (settings.use === "never") return {
		...OFF,
		problems: []
	};
	const path = settings.file === "none" ? void 0 : pathOf(context, settings.file);
	const changelog = await keptChangelog(context);
	const past = changelog && formIn(changelog);
	const credits = past?.item.includes("$AUTHOR") ?? false;
	if (settings.use === "auto") {
		const used = await usedIn(context);
		const fits = !(changelog?.hasMarker === true && changelog.marker?.kind !== "token") && (credits || !changelog?.releases[0]);
		if (!(used.length > 0 ? used.some((tools) => tools.includes("pull-requests")) : fits) || !context.github) return {
			...OFF,
			problems: path?.includes("release-drafter") ? [leftAlone(path)] : []
		};
	}
	const file = path === void 0 ? void 0 : await read(context, path);
	if (path && file?.unfollowed && settings.use === "auto") return {
		...OFF,
		problems: [leftAlone(path, file.unfollowed)]
	};
	const rules = withSettings(file?.rules ?? NO_RULES, settings);
	const { item, new_contributors: greets } = settings;
	const usual = {
		...USUAL_FORM,
		greets: !changelog
	};
	const unused = path && file && file.unused.length > 0 ? [unusedKeys(path, file)] : [];
	return {
		isOn: true,
		rules,
		form: {
			...usual,
			...past,
			...file?.form,
			...item && { item },
			...greets !== void 0 && { greets }
		},
		hasOwnForm: rules.categories.length > 0 || credits || greets === true || (item ?? file?.form.item) !== void 0,
		unfollowed: path && file?.unfollowed && !givesSteps(settings) ? `The steps in ${path} cannot be followed, as ${file.unfollowed}.` : void 0,
		problems: unused
	};
}
async function keptChangelog(context) {
	const { history } = context;
	const filename = context.sectionsOf("NextRelease")[0]?.settings.filename;
	const files = {
		...context.files,
		read: (path) => context.files.read(path, "unedited")
	};
	try {
		const found = locateChangelog({
			...context,
			files
		}, typeof filename === "string" ? filename : void 0);
		return found && !found.notes && await isGivenUp(found, history.last?.version ?? "", history) ? void 0 : found;
	} catch (thrown) {
		if (thrown instanceof ProblemError) return void 0;
		throw thrown;
	}
}
function pathOf({ files, path, workspace }, named) {
	if (named === void 0) return findRuleFile(files, path);
	return [named, `${workspace?.path ?? "."}/${named}`].find((it) => files.read(it) !== void 0) ?? fail("missing-file", `${named} does not exist.`, "Give file its path from the project's folder.");
}
async function read({ files }, path) {
	try {
		return (await import("./yaml.js").then((n) => n.rule_file_exports)).readRuleFile(path, files.read(path) ?? "");
	} catch (thrown) {
		if (!(thrown instanceof ProblemError)) throw thrown;
		const off = "To go without it, put \"file = none\" or \"use = never\" under [GitHub::PullRequests].";
		throw new ProblemError(...thrown.problems.map((each) => ({
			...each,
			help: `${each.help ?? ""} ${off}`.trim()
		})));
	}
}
const givesSteps = ({ major, minor, patch }) => major.length + minor.length + patch.length > 0;
function withSettings(rules, settings) {
	const { major, minor, patch, no_release: none, exclude, exclude_author: authors } = settings;
	const steps = [
		"major",
		"minor",
		"patch",
		"none"
	].flatMap((step) => {
		const given = {
			major,
			minor,
			patch,
			none
		}[step];
		return given.length > 0 ? {
			step,
			when: [{ labels: given }]
		} : [];
	});
	const excluded = [
		...rules.excluded,
		...exclude[0] ? [{ labels: exclude }] : [],
		...authors[0] ? [{ authors }] : []
	];
	if (!givesSteps(settings)) return {
		...rules,
		excluded,
		steps: [...steps, ...rules.steps]
	};
	const categories = rules.categories.map((category) => ({
		...category,
		step: void 0
	}));
	return {
		...rules,
		excluded,
		steps,
		categories,
		defaultStep: void 0
	};
}
function leftAlone(file, why = "the project's releases do not show that they go by it") {
	return notice("pull-rules-unused", `release-drafter's file is not used, as ${why}.`, "To release from pull requests, add [GitHub::PullRequests] to the config. With \"use = never\" there, this notice goes.", { file });
}
function unusedKeys(file, { unused }) {
	return (unused.some((key) => /^_extends$|^when\.|-paths$/.test(key)) ? warning : notice)("pull-rules-unused", `nextcut does not use ${listed$1(unused, "or")} from this file.`, void 0, { file });
}
// src/plugins/pull-requests/pull-requests.ts
var pull_requests_exports = __exportAll({ default: () => pull_requests_default });
var pull_requests_default = definePlugin({
	name: "GitHub::PullRequests",
	summary: "Takes the changes from merged pull requests: their titles stand for their commits, and labels sort and size them.",
	amends: true,
	settings: SETTINGS$2,
	async retell(context, settings) {
		const { problems, ...found } = await setUp(context, settings);
		if (!found.isOn || context.commits.length === 0) return { problems };
		const told = await retell(context, settings, found);
		return {
			...told,
			problems: [...problems, ...told.problems ?? []]
		};
	},
	async tag(context, settings) {
		return settings.use === "auto" && (await setUp(context, settings)).isOn ? { uses: [TOOL] } : void 0;
	}
});
async function retell(context, settings, found) {
	const { pulls, finder, unreadStep, problems } = await lookUp(context, settings, found);
	const sizing = finder || !needForge(found.rules.included) ? found.rules : {
		...found.rules,
		included: []
	};
	const rules = finder || !sizing.categories.some(({ when }) => needForge(when)) ? sizing : {
		...sizing,
		categories: []
	};
	const keepsCommits = settings.direct_commits || !finder && settings.ask;
	const all = pullChanges(context, pulls).map((change) => sized(change, sizing, pulls.get(change.sha)));
	const isKept = (change) => change.breaking !== void 0 || change.releaseAs !== void 0 || change.step === "major" || (change.pull !== void 0 || keepsCommits) && !isExcluded(change, rules);
	const kept = all.filter(isKept).map((change) => ({
		...change,
		section: categoriesOf(change, rules)[0]?.title
	}));
	const isGroupedByType = !found.hasOwnForm && usesConventionalCommits(kept);
	const greeted = found.form.greets && !isGroupedByType ? await withFirsts(kept, pulls, finder) : { changes: kept };
	const manner = {
		...found.form,
		rules,
		mentions: settings.mention
	};
	return {
		changes: greeted.changes,
		unreadStep,
		layOut: isGroupedByType ? void 0 : (changes, { links }) => layOut(changes, {
			...manner,
			repository: links ? context.github?.repository : void 0
		}),
		problems: [
			...problems,
			...greeted.problems ?? [],
			...leftOut$1(all, kept)
		]
	};
}
function leftOut$1(all, kept) {
	const amount = all.length - kept.length;
	if (amount === 0 || kept.some((change) => isReleasable(change) || !change.type)) return [];
	return [notice("pulls-excluded", `The rules for pull requests leave out ${count(amount, "change")}.`)];
}
// src/plugins/run/run.ts
var run_exports = __exportAll({ runPlugin: () => runPlugin });
const commands = (description) => ({
	type: "list",
	default: [],
	verbatim: true,
	description
});
const SETTINGS$1 = {
	run: commands("Command lines for the system's shell, run in order in the project's folder"),
	run_if_trial: commands("More, for a prerelease only"),
	run_no_trial: commands("More, for a stable release only")
};
const AFTER_THE_PUSH = {
	...SETTINGS$1,
	unless: {
		type: "string",
		verbatim: true,
		description: "A command that succeeds where this has been done already"
	},
	once: {
		type: "boolean",
		default: false,
		description: "In a monorepo, run once a push in the root's folder, and not for each package in its own"
	}
};
function runPlugin(name) {
	const [phase, when] = RUN_PHASES[name];
	return definePlugin({
		name,
		summary: `Runs shell commands ${when}.`,
		settings: phase === "publish" || phase === "afterRelease" ? AFTER_THE_PUSH : SETTINGS$1,
		[phase]: (context, settings, section) => ({ step: stepOf(context, settings, section) })
	});
}
function stepOf(context, settings, section) {
	const { prerelease, workspace, together, tag, path } = context;
	const { unless, once } = settings;
	const lines = ["run", prerelease ? "run_if_trial" : "run_no_trial"].flatMap((key) => settings[key].map((command, at) => ({
		command,
		place: section.placesOf(key)[at]
	})));
	if (lines.length === 0 || once && together.at(-1)?.tag !== tag) return void 0;
	const cwd = once ? workspace?.path : void 0;
	const isInPackage = workspace !== void 0 && workspace.path !== ".";
	const where = once ? (isInPackage || together.length > 1) && " once, at the top" : isInPackage && ` in ${path}`;
	return {
		title: `Run ${lines.map(({ command }) => command).join(", then ")}${where || ""}`,
		...unless !== void 0 && {
			runsCommands: true,
			isDone: async (step) => (await step.shell(unless, {
				cwd,
				quiet: true
			})).code === 0
		},
		async run(step) {
			for (const { command, place } of lines) {
				const { code } = await step.shell(command, { cwd });
				if (code === 0) continue;
				const help = code === 127 ? "Install the program, or correct its name." : "Its output is in the log.";
				fail("command-failed", `"${command}" ended with exit code ${code}.`, help, place);
			}
		}
	};
}
// src/plugins/stamp/bump-version-after-release.ts
var bump_version_after_release_exports = __exportAll({ default: () => bump_version_after_release_default });
var bump_version_after_release_default = definePlugin({
	name: "BumpVersionAfterRelease",
	summary: "Moves the manifests on to the next development version, in a second commit of the same push.",
	settings: {
		bump: {
			type: "string",
			choices: [
				"patch",
				"minor",
				"major"
			],
			default: "patch",
			description: "Which part rises"
		},
		suffix: {
			type: "string",
			description: "By default the one that the manifest had, or else the ecosystem's: -SNAPSHOT, .dev0, -dev",
			check: (suffix) => /^[.-][a-z][a-z\d.-]*$/i.test(suffix) ? void 0 : "Write it like -SNAPSHOT or .dev0."
		},
		message: {
			type: "string",
			verbatim: true,
			description: "The commit's message; %v is the next version, and %r the released one"
		}
	},
	describe: () => ({ movesVersionOn: true }),
	async followUp(context, { bump, suffix, message }) {
		const { version, declaredVersion, moment, options } = context;
		const source = new Source(context);
		const { main } = await findMain(source);
		const isRewritten = context.sectionsOf("RewriteVersion").length > 0;
		if (!main?.version && !isRewritten) fail("no-version-in-file", "No manifest holds a version to move on after the release.", "Write the version in the main manifest, or remove [BumpVersionAfterRelease].");
		const { isDecimal, developmentSuffix = "-dev" } = main?.ecosystem ?? {};
		const next = isDecimal || isRewritten ? decimalScheme().next({
			last: version,
			taken: [],
			bump,
			explicit: true,
			moment
		}).version : developmentVersion(version, suffix ?? developmentSuffixOf(declaredVersion) ?? developmentSuffix, bump);
		const draft = new Draft(source, releaseOf(context, next));
		await draftNext(draft, source, context, excludedBy(options.files ?? []));
		const { edits, problems } = draft.finish();
		const outcome = {
			edits,
			problems: problems.filter(({ level }) => level !== "notice")
		};
		if (isRewritten) {
			const { movedOn } = await import("./perl-plugins.js").then((n) => n.version_line_exports);
			const modules = await movedOn(context, next);
			outcome.edits.push(...modules.filter(({ path }) => !outcome.edits.some((edit) => edit.path === path)));
		}
		const filled = message?.replace(/%[vr]/g, (code) => code === "%v" ? next : version);
		return {
			...outcome,
			message: filled ?? followUpMessage(context, next)
		};
	}
});
// src/plugins/stamp/release-please-manifest.ts
var release_please_manifest_exports = __exportAll({ default: () => release_please_manifest_default });
var release_please_manifest_default = definePlugin({
	name: "ReleasePlease::Manifest",
	summary: "Keeps release-please's list of versions current, for as long as the file is there.",
	settings: { file: {
		type: "string",
		default: ".release-please-manifest.json",
		description: "Its path from the config's folder"
	} },
	edit({ files, workspace, version, history }, settings) {
		const top = workspace?.path ?? ".";
		const path = import__builtin_path.posix.join(top, settings.file);
		const text = files.read(path);
		if (text === void 0) return void 0;
		const manifest = readJson(path, text);
		const folder = top === "." ? "." : workspace?.released[0]?.path ?? ".";
		const key = manifest.keys().find((each) => import__builtin_path.posix.join(each, ".") === folder) ?? folder;
		const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
		const formattingOptions = {
			insertSpaces: !indent.includes("	"),
			tabSize: indent.length
		};
		const edits = [{
			path,
			text: applyEdits(text, modify(text, [key], version, manifest.at(key) ? {} : { formattingOptions }))
		}];
		const listed = manifest.text(key) ?? "0.0.0";
		if (["0.0.0", version].includes(listed) || history.releases.some((it) => it.version === listed)) return { edits };
		const message = `${settings.file} has ${key} at ${listed}, but no tag has that version, and nextcut counts from the tags.`;
		return {
			edits,
			problems: [warning("other-config-differs", message, `Tag the commit that released ${listed}.`, { file: path })]
		};
	}
});
// src/plugins/stamp/replace.ts
var replace_exports = __exportAll({ default: () => replace_default });
var replace_default = definePlugin({
	name: "Replace",
	summary: "Searches files and replaces what it finds, for text that holds more than the version.",
	settings: {
		file: {
			type: "list",
			required: true,
			description: "Files or globs"
		},
		search: {
			type: "string",
			default: "%p",
			verbatim: true,
			check: checkPattern,
			description: "A regular expression, in which %p is the last version and %{major}p a part of it"
		},
		replace: {
			type: "string",
			default: "%v",
			verbatim: true,
			description: "%v is the version, %{major}v a part of it, %p the last one, %T the tag, %N the name, %{yyyy-MM-dd}d the date, %n a new line, %s a space and $1 a group"
		},
		lines: {
			type: "string",
			verbatim: true,
			check: checkPattern,
			description: "Only the lines that match this"
		},
		optional: {
			type: "boolean",
			default: false,
			description: "A file may be missing, or have no match"
		},
		prerelease: {
			type: "boolean",
			default: true,
			description: "Whether a prerelease replaces too"
		}
	},
	edit(context, settings, section) {
		if (context.prerelease && !settings.prerelease) return void 0;
		const { files } = context;
		const search = new RegExp(expandCodes(settings.search, searchCodes(context)), "gm");
		const replacement = expandCodes(settings.replace, replacementCodes(context));
		const lines = settings.lines === void 0 ? void 0 : new RegExp(settings.lines);
		const problems = [];
		const refuse = (code, message, help) => settings.optional || problems.push(error(code, message, help, section.place));
		return {
			edits: settings.file.flatMap((glob) => {
				const path = import__builtin_path.posix.normalize(glob);
				const all = files.list(path.startsWith("../") ? "repository" : void 0);
				const paths = all.includes(path) ? [path] : all.filter(globMatcher([path]));
				const texts = paths.map((each) => ({
					path: each,
					text: files.read(each) ?? ""
				}));
				const isFound = (each) => [files.read(each), files.read(each, "unedited")].some((text) => text?.match(search));
				if (paths.length === 0) refuse("missing-file", `No tracked file matches ${glob}.`, "Correct the path, or commit the file.");
				else if (!paths.some(isFound)) {
					const what = settings.search.replaceAll("%p", context.previous ?? context.version);
					refuse("no-version-in-file", `Nothing in ${glob} matches ${what}.`, "Correct the file or the search.");
				}
				const ended = (text) => text.includes("\r\n") ? replacement.replaceAll("\n", "\r\n") : replacement;
				return texts.flatMap(({ path, text }) => {
					const added = ended(text);
					const edited = lines ? text.replace(/.+/g, (line) => lines.test(line) ? line.replace(search, added) : line) : text.replace(search, added);
					return edited === text ? [] : {
						path,
						text: edited
					};
				});
			}),
			problems
		};
	}
});
function partOf(version, part) {
	const at = [
		"major",
		"minor",
		"patch"
	].indexOf(part ?? "");
	return at === -1 ? version : String(threeNumbersOf(version)[at]);
}
function searchCodes({ previous, declaredVersion, version }) {
	const last = previous ?? declaredVersion ?? version;
	const any = [...new Set([
		declaredVersion ?? last,
		last,
		PEP_440.of(last) ?? last
	])].sort((a, b) => b.length - a.length).map(escapeRegExp).join("|");
	return {
		p: (part) => part ? partOf(last, part) : String.raw`(?<!\d|\d\.)(?:${any})(?!\.?\d)`,
		v: (part) => escapeRegExp(partOf(version, part))
	};
}
function replacementCodes({ version, previous = "", tag, name, moment }) {
	const plain = (text) => text.replaceAll("$", "$$$$");
	return {
		v: (part) => partOf(version, part),
		p: (part) => partOf(previous, part),
		T: () => plain(tag),
		N: () => plain(name),
		d: (pattern = "yyyy-MM-dd") => formatDate(moment, pattern),
		n: () => "\n",
		s: () => " "
	};
}
// src/plugins/stamp/version-from-file.ts
var version_from_file_exports = __exportAll({ default: () => version_from_file_default });
var version_from_file_default = definePlugin({
	name: "VersionFromFile",
	summary: "Releases the version that the maintainer has written in a file.",
	settings: {
		file: {
			type: "string",
			description: "The file; by default the main manifest, or the main module in Perl"
		},
		...PLACE_SETTINGS
	},
	async describe(context, { file, key, pattern }) {
		const source = new Source(context);
		const { main, problems } = file === void 0 ? await findMain(source) : {
			main: void 0,
			problems: []
		};
		if (problems.length > 0) return { problems };
		const path = file === void 0 ? main?.path : source.beside(".", file);
		if (path === void 0) fail("missing-file", "There is no manifest to take the version from.", "Set file in [VersionFromFile].");
		if (!source.has(path)) fail("missing-file", `No tracked file matches ${path}.`, "Correct the path, or commit the file.");
		const written = await versionIn$1(path, source, {
			keys: key,
			patterns: pattern
		});
		const help = "Write it there, or set file, key or pattern.";
		if (!written) fail("no-version-in-file", `${path} holds no version.`, help, { file: path });
		const version = written.slice(0, written.length - (developmentSuffixOf(written)?.length ?? 0)).replace(/\+\d+$/, "");
		return {
			...(main?.ecosystem ?? await ecosystemOf(path))?.description,
			version
		};
	}
});
async function versionIn$1(path, source, place) {
	const [located] = await locate(path, source, place);
	if (located) return located.value;
	const found = await readManifest(path, source);
	if (found instanceof ProblemError) throw found;
	if (found?.version) return found.version;
	const { wholeFile } = await import("./manifests.js").then((n) => n.version_file_exports);
	const { readModule } = await import("./manifests.js").then((n) => n.manifest_exports$2);
	const field = annotatedFields(path, source.text(path), [])?.find(({ write }) => !write) ?? wholeFile(path, source);
	return asVersion(field)?.value ?? readModule(path, source)?.version;
}
// src/plugins/templates/templates.ts
var templates_exports = __exportAll({ default: () => templates_default });
const SETTINGS = {
	file: {
		type: "list",
		default: [],
		aliases: ["files"],
		description: "Files or globs to fill in"
	},
	finder: {
		type: "list",
		default: [],
		aliases: ["templates"],
		description: "Finders that choose more files, such as :MainModule"
	},
	output: {
		type: "string",
		description: "Where the one chosen file's result goes; else to its own path, less any .tpl in its name"
	},
	location: {
		type: "string",
		choices: ["root", "build"],
		default: "root",
		description: "root writes the project's files, in the release commit; build only their copies in the distribution"
	},
	...TEMPLATE_SETTINGS
};
var templates_default = definePlugin({
	name: "Templates",
	summary: "Fills in Liquid templates with the release's data.",
	settings: SETTINGS,
	edit: (context, settings, { place }) => settings.location === "root" ? fillInChosen(context, context.files, settings, place.file) : void 0,
	async munge(context, settings, { place }) {
		if (settings.location !== "build") return void 0;
		const { edits, problems } = await fillInChosen(context, context.dist, settings, place.file);
		return {
			rename: edits.filter(({ path, from }) => path !== from).map(({ path, from }) => ({
				from,
				to: path
			})),
			edits,
			problems
		};
	}
});
async function fillInChosen(context, files, settings, configFile) {
	const { file: globs, finder, output } = settings;
	if (globs.length + finder.length === 0) fail("config-missing-key", "[Templates] chooses no files.", "Add \"file = …\" or \"finder = …\".");
	const kind = files === context.files ? "tracked" : "built";
	const problems = globs.filter((glob) => !glob.startsWith("!") && !files.list().some(globMatcher([glob]))).map((glob) => error("missing-file", `No ${kind} file matches ${glob}.`, "Correct the path, or commit the file."));
	const config = configFile?.replace(`${context.path}/`, "");
	const never = new Set([
		...findChangelogs(files.list()),
		context.options.changelog,
		config
	]);
	const isKept = globMatcher(["**", ...globs.filter((glob) => glob.startsWith("!"))]);
	const chosen = [...new Set([...files.list().filter(globMatcher(globs)), ...await context.find(finder, files)])].filter((path) => isKept(path) && !never.has(path));
	if (output !== void 0 && chosen.length > 1) {
		const message = `output names one file, but [Templates] chooses ${count(chosen.length, "file")}.`;
		fail("config-bad-value", message, "Give each its own section.");
	}
	const outputOf = (path) => output ?? withoutTpl(path);
	const results = new Set(chosen.filter((path) => outputOf(path) !== path).map(outputOf));
	const fillIn = await filler(context, context.files, settings);
	const edits = [];
	for (const path of chosen.filter((each) => !results.has(each))) try {
		const text = files.read(path);
		if (text !== void 0 && !text.includes("\0")) edits.push({
			from: path,
			path: outputOf(path),
			text: fillIn(text, path)
		});
	} catch (thrown) {
		problems.push(...problemsOf(thrown));
	}
	return {
		edits,
		problems
	};
}
// src/plugins/version/auto-version.ts
var auto_version_exports = __exportAll({ default: () => auto_version_default });
var auto_version_default = definePlugin({
	name: "AutoVersion",
	summary: "Takes the next version from the date.",
	settings: {
		format: {
			type: "string",
			description: "As the calver-format option"
		},
		major: {
			type: "integer",
			description: "The least value of MAJOR in the format"
		},
		time_zone: TIME_ZONE
	},
	describe: (_, settings) => ({
		scheme: "calver",
		calverFormat: settings.format,
		calverMajor: settings.major,
		timeZone: settings.time_zone
	}),
	version: countOn
});
// src/release/plan/step-context.ts
const sharedInRun = new WeakMap();
function stepContext(plan, release, problems, since = 1e400) {
	const { reporter, signal, env } = plan.repository.request;
	const log = (line) => reporter.log(line);
	const run = (program, args, shell, options = {}) => runCommand({
		...options,
		program,
		args,
		shell,
		signal,
		cwd: (0, import__builtin_path.resolve)(release.directory, options.cwd ?? "."),
		env: {
			...withoutTokens(env, publishersOf(plan)),
			...options.env
		},
		onLine: options.quiet ? void 0 : log
	});
	return {
		resumed: plan.resumed,
		signal,
		log,
		mask: (secret) => reporter.mask?.(secret),
		progress: (text) => reporter.progress(text),
		report: (problem) => problems.add(problem),
		requireOwnBuild(paths) {
			const foreign = checkIsOwnBuild(plan, release, paths, since);
			if (foreign.length > 0) throw new ProblemError(...foreign);
		},
		async releasedVersionOf({ path }) {
			const covers = ({ context }) => context.workspace?.released.some((member) => member.path === path);
			const inThisPush = plan.releases.find((each) => covers(each.package));
			if (inThisPush) return inThisPush.context.version;
			const owner = plan.repository.packages.find(covers);
			return owner && (await historyOf(plan.repository)).of(owner).last?.version;
		},
		shared(key, make) {
			const { request } = plan.repository;
			const values = sharedInRun.get(request) ?? new Map();
			sharedInRun.set(request, values);
			if (!values.has(key)) values.set(key, make());
			return values.get(key);
		},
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
function publishersOf({ repository: { root, packages } }) {
	return PUBLISHERS.filter(({ plugin }) => [root, ...packages].some(({ context }) => context.sectionsOf(plugin).length > 0));
}
function askingContext({ repository }, release, step, pushed) {
	const { remote, checkout } = repository;
	const { commit } = pushed;
	async function remoteTags() {
		const tags = (await remote?.refs())?.tags.values() ?? [];
		return new Map([...tags].map((tag) => [tag.name, tag.commit]));
	}
	return {
		...step,
		...pushed,
		remoteTags,
		moveTags: () => Promise.reject(new Error("isDone only asks, and cannot move tags.")),
		async commits() {
			const base = release.releasesIn(await remoteTags()).find(({ version }) => version === release.previous)?.commit;
			const isEnough = base ? (graph, edges) => showsAllSince(graph, edges, base) : void 0;
			if (isShallow(checkout)) await deepenUntil({
				...repository,
				commit
			}, isEnough);
			return readLog(checkout.git, base ? [commit, `^${base}`] : [commit]);
		}
	};
}
function variables(release, notesFile) {
	return {
		NEXTCUT_NAME: release.name,
		NEXTCUT_VERSION: release.version,
		NEXTCUT_PREVIOUS_VERSION: release.previous ?? "",
		NEXTCUT_TAG: release.tag,
		NEXTCUT_PRERELEASE: String(release.prerelease),
		NEXTCUT_SNAPSHOT: release.options.snapshot ?? "",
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
// src/release/checks/access.ts
var access_exports = __exportAll({ checkAccess: () => checkAccess });
async function checkAccess(plan, problems) {
	const { remote, checkout, request } = plan.repository;
	const { landing, releases } = plan;
	if (releases.length === 0) return;
	if (landing) request.reporter.progress("Checking access");
	const checks = await Promise.all([
		plan.pushes && remote ? checkPushRights(remote, checkout.head) : [],
		checkSigning(checkout, {
			commit: plan.commit !== void 0,
			tag: landing?.tags ? releases[0]?.tag : void 0
		}),
		checkPublishers(plan, problems)
	]);
	const found = [...landing?.checkAccess?.(plan) ?? [], ...checks.flat()];
	const now = landing && found.some(({ code }) => code === "already-published") ? await remote?.refs().catch(() => void 0) : void 0;
	const taken = releases.find(({ context }) => now?.tags.has(context.tag));
	problems.add(...taken && remote ? [overtaken(taken.context.tag, remote)] : found);
}
async function checkPublishers(plan, problems) {
	const found = [];
	for (const release of plan.releases) {
		const context = stepContext(plan, release.context, problems);
		const checks = release.due.flatMap(({ step }) => step.access?.verify(context).catch(problemsOf) ?? []);
		found.push(...(await Promise.all(checks)).flat());
	}
	return found;
}
// src/release/decide/snapshot.ts
var snapshot_exports$2 = __exportAll({ decideSnapshot: () => decideSnapshot });
function decideSnapshot(repository, name, problems) {
	return decide(repository, false, problems, {
		async consider(...given) {
			const candidate = await consider(...given);
			const { verdict, pending, context } = candidate;
			if ("bump" in verdict || pending.heldBack || !context.history.hasNewCommits) return candidate;
			return {
				...candidate,
				verdict: {
					...atLeastAPatch(candidate),
					reasons: ["It has changed since its last release."]
				}
			};
		},
		async decideVersion(_, candidate, wanted) {
			const { releases, scheme } = candidate.context.history;
			const rival = releases.find(({ version }) => scheme.channelOf(version) === name);
			if (rival) {
				const message = `${name} is the channel of ${rival.version}, so those who follow it would get the snapshot.`;
				fail("bad-option", message, "Give the snapshot another name.");
			}
			const next = await nextVersion(candidate, wanted, problems);
			const version = snapshotVersion(next.version, name, candidate.context.moment.instant);
			return {
				...decisionFor(candidate, version, [...wanted.reasons, ...next.reasons]),
				prerelease: true
			};
		}
	});
}
// src/release/plan/distribution/authors.ts
async function commitAuthors(repository, release, paths) {
	const { checkout, commit, refs } = repository;
	if (isShallow(checkout)) await deepenUntil(repository, void 0);
	const record = refs.tags.get(release.tag)?.commit === commit ? await recordOf(repository, release.tag) : void 0;
	const within = paths.map((path) => import__builtin_path.posix.join(release.path, path));
	const args = [
		"shortlog",
		"--summary",
		"--numbered",
		"--email",
		"--encoding=UTF-8",
		record?.base ?? commit
	];
	return items(await checkout.git.text([
		...args,
		"--",
		...within
	])).map((line) => {
		const [commits, ...author] = line.split("	");
		return {
			author: author.join("	"),
			commits: Number(commits)
		};
	});
}
// src/release/plan/distribution/dist-files.ts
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
		const bytes = stats ? void 0 : tree.bytesOf(real);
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
		const bytes = item.bytes ??= tree.bytesOf(real) ?? Buffer.alloc(0);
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
// src/release/plan/distribution/assemble.ts
var assemble_exports = __exportAll({ assemble: () => assemble });
const PHASES = [
	"gather",
	"prune",
	"munge",
	"prereqs",
	"meta"
];
async function assemble(repository, release, sources, problems) {
	const first = await runPhases(repository, release, sources, []);
	const copies = first.writeBack.map(({ path }) => path).filter((path) => first.dist.wasAddedTwice(path));
	const { found, ...assembled } = copies.length > 0 ? await runPhases(repository, release, sources, copies) : first;
	const firsts = found.all.filter((one, _, all) => !isUsageError(one) || all.find(({ message }) => message === one.message) === one);
	if (found.hasError) throw new ProblemError(...firsts);
	problems.add(...found.all);
	return assembled;
}
async function runPhases(repository, subject, { tree, created }, copies) {
	const { checkout } = repository;
	const { context: release } = subject;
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
		meta: {},
		async metaAhead() {
			const asking = {
				...context,
				metaAhead: () => Promise.resolve(context.meta)
			};
			return (await subject.package.plugins.all("meta", asking, new Problems())).reduce((all, { meta }) => merged(all, meta), context.meta);
		},
		commitAuthors: (paths = []) => commitAuthors(repository, release, paths)
	};
	const writeBack = [];
	const found = new Problems();
	for (const phase of PHASES) {
		for await (const outcome of subject.package.plugins.each(phase, context, found)) {
			dist.apply(outcome, outcome.section.name);
			context.prerequisites = [...context.prerequisites, ...outcome.prerequisites ?? []].filter(({ name }) => !outcome.notRequired?.includes(name));
			context.meta = merged(context.meta, outcome.meta ?? {});
			writeBack.push(...outcome.writeBack ?? []);
		}
		if (phase !== "gather") found.add(...dist.dropUnfit());
		if (phase !== "prune") continue;
		found.add(...dist.duplicates());
		await resolveLocalRanges(context, dist, found);
	}
	found.add(...dist.duplicates());
	if (dist.list().length === 0 && !found.hasError) found.add(error("missing-file", "The build has no files.", "Commit the project, or gather and prune less strictly."));
	return {
		context,
		dist,
		writeBack,
		found
	};
}
async function resolveLocalRanges(context, dist, problems) {
	for (const { manifest: path, localRanges } of WORKSPACE_KINDS) {
		const written = localRanges && dist.about(path)?.source === path ? dist.read(path) : void 0;
		if (!written || !localRanges?.sign.test(written)) continue;
		try {
			const text = await (await localRanges.load()).withRangesResolved(context, ".", written);
			if (text !== void 0) dist.apply({ edits: [{
				path,
				text
			}] }, ROLES.archiver);
		} catch (thrown) {
			problems.add(...problemsOf(thrown).map((problem) => ({
				...problem,
				level: "warning"
			})));
		}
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
	if (!isObject(earlier) || !isObject(later)) return later ?? earlier;
	const keys = new Set([...Object.keys(earlier), ...Object.keys(later)]);
	return Object.fromEntries([...keys].map((key) => [key, merged(earlier[key], later[key])]));
}
// src/release/execute/build/finish.ts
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
// src/release/execute/build/write.ts
const DAY = 864e5;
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
		return size === void 0 ? [] : [{
			path: `${top}/${path}`,
			isExecutable,
			content: {
				file,
				size
			}
		}];
	});
	const day = new Date(Math.floor(moment.instant.getTime() / DAY) * DAY);
	const pack = archive.endsWith(".zip") ? (await import("./fflate.js").then((n) => n.zip_exports)).zip : (await import("./fflate_tar-stream.js")).tarGz;
	const part = (0, import__builtin_path.join)(folder, PART);
	try {
		await (0, import_promises.pipeline)(pack(entries, day), (0, import__builtin_fs.createWriteStream)(part), { signal });
		(0, import__builtin_fs.renameSync)(part, archive);
	} finally {
		(0, import__builtin_fs.rmSync)(part, { force: true });
	}
}
// src/release/execute/build/build.ts
var build_exports = __exportAll({ BuildWriter: () => BuildWriter });
var BuildWriter = class {
	writtenBack = [];
	execution;
	build;
	files = [];
	constructor(execution, build) {
		this.execution = execution;
		this.build = build;
	}
	async writeFolder(step) {
		const { build } = this;
		if (build.builders.length > 0) return this.handOver(step);
		const { entries, writtenBack } = await finish(build.assembled ?? await this.assembleFromDisk(), step, build.isRelease);
		const folder = this.makeRoomFor(build.paths.folder);
		(0, import__builtin_fs.mkdirSync)(folder);
		this.files = entries.map(({ path, isExecutable }) => ({
			path,
			isExecutable
		}));
		this.recordFolder();
		writeFolder(folder, entries);
		const { tree } = this.execution.plan.repository;
		this.writtenBack = writtenBack.map(({ path, bytes }) => ({
			bytes,
			path: tree.locate(build.context.path, path)
		}));
	}
	async writeArchive({ signal }) {
		const { paths, context } = this.build;
		const archive = this.makeRoomFor(paths.archive);
		await writeArchive(archive, {
			folder: (0, import__builtin_path.join)(context.directory, paths.folder),
			top: paths.folder,
			files: this.files,
			moment: context.moment,
			signal
		});
		this.outputs.record(this.fromRoot(paths.archive));
		this.recordFolder((0, import__builtin_fs.statSync)(archive).mtimeMs);
	}
	discard() {
		const made = [this.build.paths.folder, this.build.paths.archive].map((name) => this.fromRoot(name));
		if (this.files.length > 0) this.outputs.remove((path) => made.includes(path));
	}
	async assembleFromDisk() {
		const { plan, problems } = this.execution;
		const { checkout, tree } = plan.repository;
		const { dirty } = await readStatus(checkout.git, checkout.gitDir);
		const created = dirty.map(({ path }) => path).filter(this.build.joins);
		return assemble(plan.repository, this.build, {
			tree: tree.withWrites(plan.writes).asOnDisk(),
			created
		}, problems);
	}
	async handOver(step) {
		const { paths, builders } = this.build;
		const folder = this.makeRoomFor(paths.folder);
		try {
			for (const builder of builders) await builder.run(step);
		} finally {
			this.files = (0, import__builtin_fs.existsSync)(folder) ? listFolder(folder) : [];
			if (this.files.length > 0) this.recordFolder();
		}
		if (this.files.length === 0) fail("missing-file", `The build left ${paths.folder} empty.`, "Make it write that folder.");
	}
	makeRoomFor(name) {
		this.outputs.makeRoomFor(this.fromRoot(name), this.execution.journal.keepCopy);
		return (0, import__builtin_path.join)(this.build.context.directory, name);
	}
	recordFolder(packedAt) {
		const files = [...this.files.map(({ path }) => path), PART];
		this.outputs.record(this.fromRoot(this.build.paths.folder), {
			files,
			packedAt
		});
	}
	get outputs() {
		return new Outputs(this.execution.plan.repository.checkout);
	}
	fromRoot(name) {
		return import__builtin_path.posix.join(this.build.context.path, name);
	}
};
// src/release/execute/execution.ts
function writeFiles({ plan, journal }, writes) {
	const { checkout, tree } = plan.repository;
	const dirty = new Set([...checkout.status.dirty.map(({ path }) => path), ...checkout.overlookedFiles]);
	const tracked = new Set(tree.view(".").list());
	journal.write(writes, (path) => tracked.has(path) && !dirty.has(path));
}
// src/release/execute/journal.ts
var Journal = class Journal {
	entries;
	checkout;
	byPath;
	copies;
	constructor(checkout, entries) {
		this.checkout = checkout;
		this.entries = entries;
		this.byPath = new Map(entries.files.map((file) => [file.path, file]));
	}
	static begin(checkout) {
		const entries = emptyJournal(checkout);
		(0, import__builtin_fs.mkdirSync)(scratchFolder(checkout), { recursive: true });
		try {
			(0, import__builtin_fs.writeFileSync)(journalPath(checkout), JSON.stringify(entries), { flag: "wx" });
		} catch (thrown) {
			if (thrown.code === "EEXIST") refuseSecondRun(checkout);
			throw thrown;
		}
		return new Journal(checkout, entries);
	}
	note = (changes = {}) => {
		Object.assign(this.entries, changes);
		const file = journalPath(this.checkout);
		(0, import__builtin_fs.writeFileSync)(`${file}.new`, JSON.stringify(this.entries));
		(0, import__builtin_fs.renameSync)(`${file}.new`, file);
	};
	write(writes, isInGit) {
		for (const { path, bytes } of writes) {
			const file = this.touched(path);
			const now = this.read(path);
			const safe = [...isInGit(path) ? [digest(bytesBefore(file))] : [], ...file.written ?? []];
			if (now && !safe.includes(digest(now)) && losesLines(now, bytes)) this.keepCopy(path);
			file.ours.push(digest(bytes));
			file.written = [...file.written ?? [], digest(bytes)];
		}
		this.note();
		for (const { path, bytes } of writes) this.put(path, bytes);
	}
	backUp(files) {
		for (const { path, state } of files) this.touched(path).isUntracked = state === "untracked";
		this.note();
		(0, import__builtin_fs.cpSync)((0, import__builtin_path.join)(this.checkout.gitDir, "index"), this.indexCopy, { preserveTimestamps: true });
	}
	has(path) {
		return this.byPath.has(path);
	}
	noteChange(path, was) {
		this.touched(path, was).ours.push(this.digestOf(path));
	}
	isUnseen(path) {
		const file = this.byPath.get(path);
		return file !== void 0 && ![digest(bytesBefore(file)), ...file.ours].includes(this.digestOf(path));
	}
	restore(files = this.entries.files) {
		for (const file of files) {
			const { path, mode, written = [] } = file;
			const [bytes, now] = [bytesBefore(file), this.digestOf(path)];
			if (digest(bytes) !== now) {
				if (![
					digest(void 0),
					digest(Buffer.alloc(0)),
					...written
				].includes(now)) this.keepCopy(path);
				this.put(path, bytes);
			}
			if (mode !== void 0 && this.modeOf(path) !== mode) (0, import__builtin_fs.chmodSync)((0, import__builtin_path.join)(this.checkout.root, path), mode);
		}
	}
	restoreTracked() {
		this.restore(this.entries.files.filter((file) => file.written ?? (file.before !== void 0 && !file.isUntracked)));
	}
	restoreIndex() {
		if ((0, import__builtin_fs.existsSync)(this.indexCopy)) (0, import__builtin_fs.renameSync)(this.indexCopy, (0, import__builtin_path.join)(this.checkout.gitDir, "index"));
	}
	keepCopy = (path) => {
		const { root, gitDir } = this.checkout;
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.join)(gitDir, "nextcut-kept"), { recursive: true });
		this.copies ??= {
			folder: (0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)(gitDir, "nextcut-kept", "run-")),
			paths: new Set()
		};
		let copy = (0, import__builtin_path.join)(this.copies.folder, path);
		while ((0, import__builtin_fs.existsSync)(copy)) copy += ".later";
		(0, import__builtin_fs.cpSync)((0, import__builtin_path.join)(root, path), copy, { preserveTimestamps: true });
		this.copies.paths.add(path);
	};
	copiesKept(hasFailed) {
		if (!this.copies) return [];
		const message = `${listed$1([...this.copies.paths], "and", 5)} held work that is not nextcut's. It was replaced, and a copy is in ${this.copies.folder}.`;
		return [(hasFailed ? warning : notice)("work-kept", message, "Copy back what is yours, and then delete that folder.")];
	}
	end() {
		(0, import__builtin_fs.rmSync)(scratchFolder(this.checkout), {
			recursive: true,
			force: true
		});
	}
	get indexCopy() {
		return (0, import__builtin_path.join)(scratchFolder(this.checkout), "index-before");
	}
	touched(path, was) {
		let file = this.byPath.get(path);
		if (!file) {
			const { bytes, mode } = was ?? {
				bytes: this.read(path),
				mode: this.modeOf(path)
			};
			file = {
				path,
				before: bytes?.toString("base64"),
				mode,
				ours: []
			};
			this.entries.files.push(file);
			this.byPath.set(path, file);
		}
		return file;
	}
	read(path) {
		return readIfFile((0, import__builtin_path.join)(this.checkout.root, path));
	}
	digestOf(path) {
		return digestOfFile((0, import__builtin_path.join)(this.checkout.root, path));
	}
	modeOf(path) {
		return (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(this.checkout.root, path), { throwIfNoEntry: false })?.mode;
	}
	put(path, bytes) {
		const file = (0, import__builtin_path.join)(this.checkout.root, path);
		if (!bytes || isLink(file)) (0, import__builtin_fs.rmSync)(file, { force: true });
		if (!bytes) return;
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)(file), { recursive: true });
		(0, import__builtin_fs.writeFileSync)(file, bytes);
	}
};
function losesLines(before, after) {
	const kept = new Set(after?.toString("latin1").split("\n"));
	return before.toString("latin1").split("\n").some((line) => !kept.has(line));
}
function refuseSecondRun(checkout) {
	const help = `Wait for it to end. If there is none, delete ${scratchFolder(checkout)} and check git status.`;
	fail("already-running", "Another release is under way in this clone.", help);
}
// src/release/execute/tree-watch.ts
const MOST_BACKED_UP = 16777216;
var TreeWatch = class TreeWatch {
	checkout;
	journal;
	atStart;
	seen = new Map();
	constructor(checkout, journal, dirty) {
		this.checkout = checkout;
		this.journal = journal;
		this.atStart = new Map(dirty.map((file) => [file.path, {
			file,
			digest: digestOfFile((0, import__builtin_path.join)(checkout.root, file.path))
		}]));
	}
	static async start(checkout, journal) {
		const outputs = new Outputs(checkout);
		const dirty = (await readStatus(checkout.git, checkout.gitDir)).dirty.filter(({ path }) => !outputs.hold(path));
		const sizeOf = (path) => (0, import__builtin_fs.statSync)((0, import__builtin_path.join)(checkout.root, path), { throwIfNoEntry: false })?.size ?? 0;
		journal.backUp(dirty.filter(({ path }) => sizeOf(path) < MOST_BACKED_UP));
		return new TreeWatch(checkout, journal, dirty);
	}
	get changed() {
		return [...this.seen.values()];
	}
	async during(title, work) {
		const look = () => this.noteChanges().catch(() => this.noteChanges());
		await work().catch(async (thrown) => {
			await look();
			throw thrown;
		});
		if (await look() !== this.journal.entries.head) fail("stray-change", `HEAD moved during the step "${title}".`, "Leave committing to nextcut, and undo that commit.");
	}
	async noteChanges() {
		const { checkout, journal, atStart } = this;
		const status = await readStatus(checkout.git, checkout.gitDir);
		const outputs = new Outputs(checkout);
		for (const file of [...status.dirty, ...[...atStart.values()].map((each) => each.file)]) {
			const { path, state, committedMode: mode } = file;
			const known = atStart.get(path);
			if (state === "untracked" && outputs.hold(path) || known?.digest === digestOfFile((0, import__builtin_path.join)(checkout.root, path))) continue;
			this.seen.set(path, file);
			const isKnown = journal.has(path) || state === "untracked";
			if (known ? !journal.has(path) : !isKnown && isLink((0, import__builtin_path.join)(checkout.root, path))) continue;
			journal.noteChange(path, {
				mode,
				bytes: isKnown ? void 0 : await readCommitted(checkout.git, journal.entries.head, path)
			});
		}
		journal.note();
		return status.head;
	}
};
// src/release/execute/prepare.ts
var Preparation = class {
	assets = new Map();
	execution;
	builds = new Map();
	constructor(execution) {
		this.execution = execution;
	}
	get writtenBack() {
		return [...this.builds.values()].flatMap((build) => build.writtenBack);
	}
	async run() {
		const { plan, journal } = this.execution;
		const { checkout, request } = plan.repository;
		refuseChanges(plan.writes.filter(({ path, before }) => {
			const now = readIfFile((0, import__builtin_path.join)(checkout.root, path));
			return now && !before?.equals(now);
		}).map(({ path }) => path));
		writeFiles(this.execution, plan.writes);
		const paths = [...new Set([...plan.commit?.paths ?? [], ...await this.runSteps()])];
		const assets = await this.findAssets();
		if (plan.question && await request.reporter.confirm?.(plan.question) === false) fail("declined", "The release was declined.", "Answer y to release, or pass --yes.");
		request.signal?.throwIfAborted();
		if (plan.landing) refuseChanges([...paths, ...plan.writes.map(({ path }) => path)].filter((path) => journal.isUnseen(path)));
		return {
			paths,
			assets,
			note: journal.note
		};
	}
	discardBuilds() {
		for (const build of this.builds.values()) build.discard();
	}
	async runSteps() {
		const { plan, journal } = this.execution;
		const runsCommands = (each) => "step" in each || each.build.builders.length > 0;
		const watch = plan.steps.some(runsCommands) ? await TreeWatch.start(plan.repository.checkout, journal) : void 0;
		for (const each of plan.steps) {
			plan.repository.request.signal?.throwIfAborted();
			if (each.readsCommit) journal.restoreTracked();
			await (watch && runsCommands(each) ? watch.during(each.title, () => this.runStep(each)) : this.runStep(each));
		}
		if (plan.isCommitted) journal.restoreTracked();
		const fromBuild = this.writtenBack.map(({ path }) => path);
		const changed = (watch?.changed ?? []).filter(({ path }) => !fromBuild.includes(path));
		const stray = changed.flatMap(({ path, state }) => state === "untracked" || plan.mayRegenerate(path) ? [] : path);
		if (stray.length > 0) fail("stray-change", `${listed$1(stray)} changed while the project's commands ran.`, "To commit them with the release, name them in allow_dirty or add_files_in under [Git::Commit].");
		return [...fromBuild, ...changed.map(({ path }) => path).filter(plan.mayRegenerate)];
	}
	async runStep(each) {
		const { plan, problems, since } = this.execution;
		const context = stepContext(plan, each.context, problems, since);
		if ("step" in each) {
			context.progress(each.title);
			await each.step.run(context);
			return;
		}
		const writer = this.builds.get(each.build) ?? new (await (Promise.resolve().then(() => build_exports))).BuildWriter(this.execution, each.build);
		this.builds.set(each.build, writer);
		const isQuick = !each.build.isRelease && each.build.assembled !== void 0;
		if (!isQuick) context.progress(each.title);
		const timer = isQuick ? setTimeout(() => context.progress(each.title), 2e3) : void 0;
		await (each.makes === "folder" ? writer.writeFolder(context) : writer.writeArchive(context)).finally(() => clearTimeout(timer));
		if (each.makes === "folder" && each.build.isRelease) writeFiles(this.execution, writer.writtenBack);
	}
	async findAssets() {
		const { plan, since } = this.execution;
		const recorded = new Map();
		for (const release of plan.releases) {
			const { paths, assets, problems } = await findAssets(plan.repository, release);
			problems.push(...checkIsOwnBuild(plan, release.context, paths, since));
			if (problems.length > 0) throw new ProblemError(...problems);
			this.assets.set(release, assets);
			recorded.set(release, [...new Set([...paths, ...release.assets?.known ?? []])]);
		}
		return recorded;
	}
};
function refuseChanges(paths) {
	if (paths.length === 0) return;
	const message = `${listed$1([...new Set(paths)])} changed after the release was planned.`;
	fail("stray-change", message, "Commit or undo that change, and run again.");
}
// src/release/state/marks.ts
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
// src/release/plan/progress.ts
var Progress = class {
	marks;
	url;
	plan;
	release;
	context;
	constructor(plan, release, context) {
		const { remote } = plan.repository;
		const { plugins } = release.package;
		this.plan = plan;
		this.release = release;
		this.context = context;
		this.url = release.url;
		if (remote && plugins.has("push") && plugins.has("tag")) this.marks = new Marks(remote, release.context.tag, context.commit);
	}
	async stateOf({ id, step }) {
		if (step.runsCommands && !this.plan.repository.request.mayRunCommands) return "unknown";
		if (step.isDone) {
			const answer = await step.isDone({
				...this.context,
				url: this.url
			});
			if (typeof answer === "object") this.url ??= answer.url;
			return answer === void 0 ? "unknown" : answer ? "done" : "missing";
		}
		if (!this.marks) return "unknown";
		const stage = await this.marks.stageOf(id);
		if (stage === "done") return "done";
		return stage === "begun" && !step.isRepeatable ? "in-doubt" : "missing";
	}
	async ask() {
		const { publishers } = this.release.publishing;
		const states = await Promise.all(publishers.map((publisher) => this.stateOf(publisher)));
		const first = states.findIndex((state) => state !== "done" && (state !== "unknown" || this.plan.resumed === "asked"));
		const due = first === -1 ? [] : publishers.filter((_, at) => at >= first && states[at] !== "done");
		return {
			due,
			unknown: publishers.filter((each, at) => states[at] === "unknown" && !due.includes(each))
		};
	}
};
// src/release/execute/publish.ts
var Publication = class {
	execution;
	release;
	base;
	progress;
	constructor(execution, release, commit, assets) {
		const { plan, problems, since } = execution;
		const step = stepContext(plan, release.context, problems, since);
		const asking = askingContext(plan, release.context, step, {
			commit,
			assets: assets.get(release) ?? []
		});
		this.execution = execution;
		this.release = release;
		this.base = {
			...asking,
			...tagMoving(execution, commit)
		};
		this.progress = new Progress(plan, release, this.base);
	}
	get url() {
		return this.progress.url;
	}
	async run(mayAnnounce) {
		const { plan } = this.execution;
		const isStale = plan.resumed && (plan.repository.isElsewhere || plan.steps.length + plan.writes.length > 0);
		const wasDue = plan.releases.some(({ due }) => due.length > 0);
		const { due } = isStale && wasDue ? await this.progress.ask() : this.release;
		for (const publisher of due) {
			this.base.signal?.throwIfAborted();
			this.base.progress(publisher.step.title);
			await (publisher.step.isDone ? this.runAskable(publisher) : this.runMarked(publisher));
		}
		if (!mayAnnounce || plan.resumed && due.length === 0) return;
		for (const announcement of this.release.publishing.announcements) {
			this.base.progress(announcement.title);
			try {
				await announcement.run({
					...this.base,
					url: this.url
				});
			} catch (thrown) {
				this.warnOf(thrown);
			}
		}
	}
	async runStep({ step }) {
		const published = await step.run({
			...this.base,
			url: this.url
		});
		this.progress.url ??= published?.url;
	}
	async runAskable(publisher) {
		try {
			await this.runStep(publisher);
		} catch (thrown) {
			if (this.base.signal?.aborted || await this.progress.stateOf(publisher).catch(() => "unknown") !== "done") throw thrown;
			this.warnOf(thrown, `It took effect all the same: ${publisher.step.title}.`);
		}
	}
	async runMarked(publisher) {
		const { id, name, step } = publisher;
		const { marks } = this.progress;
		if (!(await marks?.mark(id, "begun") ?? true) && !step.isRepeatable && this.base.resumed !== "asked") {
			if (await this.progress.stateOf(publisher) === "done") return;
			throw new ProblemError(inDoubt(name, this.release.context.tag));
		}
		try {
			await this.runStep(publisher);
		} catch (thrown) {
			if (step.isRepeatable) throw thrown;
			throw new ProblemError(...problemsOf(thrown), inDoubt(name, this.release.context.tag));
		}
		const mark = () => marks?.mark(id, "done");
		await mark()?.catch(mark).catch((thrown) => this.warnOf(thrown, `${name} is done, but a later run will not be able to tell.`));
	}
	warnOf(thrown, help) {
		this.execution.problems.add(...problemsOf(thrown).map((each) => asWarning({
			...each,
			help: help ?? each.help
		})));
	}
};
function tagMoving({ plan }, commit) {
	const { remote, checkout } = plan.repository;
	let seen = new Map();
	return {
		async remoteTags() {
			seen = (await remote?.refs())?.tags ?? seen;
			return new Map([...seen.values()].map((tag) => [tag.name, tag.commit]));
		},
		async moveTags(names) {
			if (!remote) return;
			const leases = names.map((name) => `--force-with-lease=refs/tags/${name}:${seen.get(name)?.id ?? ""}`);
			const refspecs = names.map((name) => `${commit}:refs/tags/${name}`);
			const output = await remote.push(refspecs, leases);
			if (output.code !== 0) throw new ProblemError(pushProblem(remote, output));
			const input = names.map((name) => `update refs/tags/${name} ${commit}\n`).join("");
			await checkout.git.attempt(["update-ref", "--stdin"], { input });
		}
	};
}
function inDoubt(name, tag) {
	const message = `${name} began for ${tag} and did not end, and it cannot tell whether it took effect.`;
	const help = `It is repeated only when you ask: run nextcut resume ${tag}, or set the resume input to ${tag}.`;
	return error("step-in-doubt", message, help);
}
// src/release/execute/recover.ts
var recover_exports = __exportAll({ recover: () => recover });
async function recover(checkout, access, problems) {
	const entries = readJournal(checkout);
	if (!entries) return false;
	if (isLive(entries)) refuseSecondRun(checkout);
	const journal = new Journal(checkout, entries);
	const { head, commit = head, push, returnTo } = entries;
	let hasLanded = commit !== head && checkout.head === commit;
	if (push && !hasLanded) {
		const { tags, branches } = await new Remote(checkout, push.remote, access).refs();
		hasLanded = tags.get(push.ref)?.id === push.id || branches.get(push.ref) === push.id;
	}
	if (hasLanded && commit !== head && [head, commit].includes(checkout.head)) await adoptCommit(checkout.git, head, commit);
	else {
		journal.restore(await filesLeft(checkout, entries));
		problems.add(...journal.copiesKept(false));
		if (!hasLanded) await deleteTags(checkout, entries);
		if (returnTo && checkout.status.branch === void 0 && checkout.head === head) await switchTo(checkout.git, returnTo);
	}
	journal.end();
	problems.add(notice("recovered", "An earlier run was stopped half-way in this clone, and has been cleared up."));
	return true;
}
async function deleteTags({ git }, { tags, head, base = head }) {
	const refs = tags.map((name) => `refs/tags/${name}`);
	const ours = [...await readObjects(git, refs)].filter(([, object]) => {
		const { message } = parseNote(object);
		return object.type === "tag" && (message === "" || readRecord(message)?.base === base);
	});
	if (ours.length > 0) await git.bytes(["update-ref", "--stdin"], { input: ours.map(([ref]) => `delete ${ref}\n`).join("") });
}
function isLive({ pid, host }) {
	try {
		return host === (0, import__builtin_os.hostname)() && pid !== process.pid && process.kill(pid, 0);
	} catch (thrown) {
		return thrown.code === "EPERM";
	}
}
// src/release/execute/execute.ts
var execute_exports = __exportAll({ execute: () => execute });
async function execute(plan, problems) {
	const { checkout, commit } = plan.repository;
	if (plan.releases.length === 0 && !plan.landing?.withdraw) return { status: "nothing" };
	const journal = Journal.begin(checkout);
	if (plan.releases.length === 0) {
		await plan.landing?.withdraw?.(plan, problems).finally(() => journal.end());
		return { status: "nothing" };
	}
	const execution = {
		plan,
		journal,
		problems,
		since: (0, import__builtin_fs.statSync)(journalPath(checkout)).ctimeMs
	};
	const preparation = new Preparation(execution);
	let landed;
	try {
		await goToCommit(execution);
		const prepared = await preparation.run();
		landed = await plan.landing?.land(plan, prepared, problems) ?? { status: plan.resumed ? "resumed" : "planned" };
	} catch (thrown) {
		const isInDoubt = thrown instanceof PushInDoubt;
		problems.addThrown(thrown);
		await (isInDoubt ? goBack(execution) : undo(execution, preparation)).catch(problems.addThrown);
		problems.add(...journal.copiesKept(true));
		return { status: isInDoubt || plan.resumed ? "unfinished" : "refused" };
	}
	const tagged = plan.resumed ? commit : landed.commit;
	if (tagged) landed = await publish(execution, preparation, {
		...landed,
		commit: tagged
	});
	else {
		await undo(execution, preparation);
		if (!plan.landing) writeBack(execution, preparation);
	}
	problems.add(...journal.copiesKept(landed.status === "unfinished"));
	return landed;
}
async function publish(execution, preparation, landed) {
	const { plan, journal, problems } = execution;
	const { commit } = landed;
	const publications = plan.releases.map((release) => new Publication(execution, release, commit, preparation.assets));
	let { status } = landed;
	let isAdopted = false;
	try {
		await adoptCommit(plan.repository.checkout.git, journal.entries.head, commit);
		isAdopted = true;
		for (const publication of publications) await publication.run(plan.resumed !== void 0 || status === "released");
	} catch (thrown) {
		problems.addThrown(thrown);
		problems.add(...withoutPushedTag(plan));
		status = "unfinished";
	}
	if (isAdopted) await leave(execution, landed.tip ?? plan.catchesUpTo ?? commit, commit);
	return {
		status,
		summaries: publications.map(({ url }) => ({
			sha: commit,
			url
		}))
	};
}
async function goToCommit({ plan, journal }) {
	const { checkout, commit, remote, refs } = plan.repository;
	const { git, head, status } = checkout;
	if (commit !== head && plan.catchesUpTo) {
		if (!await isAncestor(git, head, commit)) await remote?.fetch([commit], 2);
		await fastForward(git, commit);
		journal.note({ head: commit });
	} else if (commit !== head) {
		journal.note({
			head: commit,
			base: head,
			returnTo: status.branch ?? head
		});
		await switchTo(git, commit);
	}
	const input = plan.releases.flatMap(({ context: { tag } }) => refs.localTags.has(tag) ? [] : refs.tags.get(tag) ?? []).map(({ name, id }) => `create refs/tags/${name} ${id}\n`).join("");
	if (input) await git.attempt(["update-ref", "--stdin"], { input });
}
async function goBack({ plan, journal }) {
	const { returnTo } = journal.entries;
	if (returnTo) await switchTo(plan.repository.checkout.git, returnTo);
}
async function undo(execution, preparation) {
	const { plan, journal } = execution;
	journal.restore();
	journal.restoreIndex();
	if (plan.landing ?? plan.resumed) preparation.discardBuilds();
	await deleteTags(plan.repository.checkout, journal.entries);
	await goBack(execution);
	journal.end();
	if (plan.catchesUpTo) await fastForward(plan.repository.checkout.git, plan.catchesUpTo);
}
async function leave(execution, tip, commit) {
	const { plan, journal, problems } = execution;
	const warn = (thrown, help) => problems.add(...problemsOf(thrown).map((problem) => asWarning({
		...problem,
		help: help ?? problem.help
	})));
	try {
		if (!plan.landing?.commits) journal.restoreTracked();
		await goBack(execution);
		journal.end();
	} catch (thrown) {
		warn(thrown);
		return;
	}
	if (tip === commit) return;
	await fastForward(plan.repository.checkout.git, tip).catch((thrown) => warn(thrown, "This clone is a commit behind the release: run git pull."));
}
function writeBack(execution, { writtenBack }) {
	if (writtenBack.length === 0) return;
	const journal = Journal.begin(execution.plan.repository.checkout);
	writeFiles({
		...execution,
		journal
	}, writtenBack);
	execution.problems.add(...journal.copiesKept(false));
	journal.end();
}
function withoutPushedTag({ releases: [lead], pushes, resumed }) {
	if (!lead || resumed || lead.tag && pushes) return [];
	const { tag, version } = lead.context;
	const help = lead.tag ? `Push ${tag}, and run nextcut resume ${tag}.` : `Run again with release-as ${version}.`;
	return [error("unfinished-release", `${version} is not fully published.`, help)];
}
// src/release/landing/pull-request/description.ts
const OPENING = /^<!-- nextcut-notes (\S+) (\w+) -->\n/gm;
const CLOSING = "\n<!-- /nextcut-notes -->";
const CLIPPED = "The rest is in the changed files.";
const INTRODUCTION = "Merging this pull request makes the next run tag and publish the release. Every push to the base branch updates it.\n\nTo change the notes, commit to the changelog on this branch. Editing them here changes the tag and the GitHub Release only.";
const keyOf = (path) => encodeURIComponent(path).replaceAll("-", "%2D");
const fingerprint = (notes) => digest(Buffer.from(notes.trim())).slice(0, 12);
function pullBody(releases, earlier) {
	const share = Math.floor(64536 / releases.length) - 400;
	const blocks = releases.map(({ path, tag, notes }) => {
		const shown = clipLines(withoutSkipMarkers(notes).replaceAll("<!-- ", "&lt;!-- "), Math.max(share, 100), CLIPPED);
		const { edited } = notesIn(earlier, path);
		return `## \`${tag.replaceAll("`", "'")}\`\n\n<!-- nextcut-notes ${keyOf(path)} ${edited === void 0 ? fingerprint(shown) : "edited"} -->\n\n${edited ?? shown}\n${CLOSING}`;
	});
	return clipLines([INTRODUCTION, ...blocks].join("\n\n"), COMMENT_LIMIT, CLIPPED);
}
function notesIn(body, path) {
	const text = (body ?? "").replaceAll("\r\n", "\n");
	const opening = [...text.matchAll(OPENING)].find((match) => match[1] === keyOf(path));
	const start = opening ? opening.index + opening[0].length : -1;
	const end = opening ? text.indexOf(CLOSING, start - 1) : -1;
	if (end === -1) return {};
	const notes = text.slice(start, end).replace(/^\n+/, "").trimEnd();
	if (fingerprint(notes) !== opening?.[2]) return { edited: notes };
	return notes.endsWith(CLIPPED) ? {} : { proposed: notes };
}
function withoutSkipMarkers(text) {
	return text.replace(SKIP_MARKERS, "").trim();
}
// src/github/signed-commit.ts
const GIT = "/repos/{owner}/{repo}/git";
async function commitThroughApi(api, commit, branch, exists) {
	const post = async (kind, body) => (await api.retrying(() => api.request(`POST ${GIT}/${kind}`, body))).sha;
	try {
		const entries = [];
		for (const { path, mode, content } of commit.files) {
			const sha = content ? await post("blobs", {
				content: content.toString("base64"),
				encoding: "base64"
			}) : null;
			entries.push({
				path,
				mode,
				type: "blob",
				sha
			});
		}
		const tree = entries.length > 0 ? await post("trees", {
			base_tree: commit.parentTree,
			tree: entries
		}) : commit.parentTree;
		if (tree !== commit.tree) fail("github-failed", "GitHub made another tree than the planned one.", "Release without verified-commit.");
		const sha = await post("commits", {
			message: commit.message,
			tree,
			parents: [commit.parent]
		});
		if (exists) await api.request(`PATCH ${GIT}/refs/heads/${branch.split("/").map(encodeURIComponent).join("/")}`, {
			sha,
			force: true
		});
		else await api.request(`POST ${GIT}/refs`, {
			ref: `refs/heads/${branch}`,
			sha
		});
	} catch (thrown) {
		throw thrown instanceof GitHubError ? new ProblemError(thrown.toProblem("make the commit")) : thrown;
	}
}
// src/release/plan/written.ts
async function unreleasedIn(repository, tags) {
	const history = await historyOf(repository);
	return repository.packages.flatMap((each) => {
		const { scheme, last, releases } = history.of(each);
		const versionIn = tagReader(each.tagFormat, each.name);
		const tag = tags.find((name) => scheme.isVersion(versionIn(name) ?? ""));
		const version = tag && versionIn(tag);
		if (!tag || !version || releases.some((past) => past.version === version)) return [];
		return !last || scheme.compare(version, last.version) > 0 ? [{
			package: each,
			version,
			tag
		}] : [];
	});
}
async function readWritten(repository, tags, problems) {
	return Promise.all((await unreleasedIn(repository, tags)).map(async ({ package: each, ...proposed }) => {
		const context = {
			...await historyContext(repository, each, true, problems),
			isWritten: true
		};
		const version = versionIn(each, proposed.version);
		const decision = decisionFor({
			package: each,
			context: withMembersAt(context, version)
		}, version);
		return {
			decision,
			proposed,
			notes: await readNotes(decision, problems)
		};
	}));
}
function versionIn({ context: { declaredVersion: declared }, scheme, releases }, proposed) {
	if (!declared || isPlaceholder(declared) || isSameVersion(declared, proposed) || !scheme.isVersion(declared)) return proposed;
	return releases.some(({ version }) => scheme.compare(version, declared) === 0) ? proposed : declared;
}
// src/github/pulls.ts
const ROUTE = "/repos/{owner}/{repo}/pulls";
var Pulls = class {
	api;
	between;
	constructor(api, { owner }, head, base) {
		this.api = api;
		this.between = {
			head: `${owner}:${head}`,
			base
		};
	}
	async open() {
		return (await this.recent("open"))[0];
	}
	closed() {
		return this.recent("closed");
	}
	create(text) {
		const attempt = async () => await this.open() ?? this.api.request(`POST ${ROUTE}`, {
			...this.between,
			...text
		});
		return explained("open the pull request", this.api.retrying(attempt));
	}
	update({ number }, changes) {
		const request = this.api.request(`PATCH ${ROUTE}/{pull_number}`, {
			pull_number: number,
			...changes
		});
		return explained(`update pull request #${number}`, request);
	}
	recent(state) {
		return explained("list the pull requests", this.api.request(`GET ${ROUTE}`, {
			...this.between,
			state,
			per_page: 10
		}));
	}
};
async function explained(action, request) {
	try {
		return await request;
	} catch (thrown) {
		if (!(thrown instanceof GitHubError)) throw thrown;
		if (!thrown.message.includes("not permitted to create or approve")) throw new ProblemError(thrown.toProblem(action, "pull-requests: write"));
		throw new ProblemError(error("pulls-not-permitted", "This repository does not let Actions open pull requests.", "Turn on \"Allow GitHub Actions to create and approve pull requests\" under Settings, Actions, General (for an organisation's repository, in the organisation first), or give the token of a GitHub App."));
	}
}
// src/release/landing/pull-request/branch.ts
function proposalBranch({ root: { context } }) {
	const project = context.path === "." ? "" : `--${context.path.replace(/[^\w-]+/g, "-")}`;
	return `${PROPOSAL_BRANCH_PREFIX}${(context.branch ?? "").replaceAll("/", "--")}${project}`;
}
async function pullsOf(repository) {
	const { github, branch = "" } = repository.root.context;
	return github?.api && new Pulls(await github.api(), github.repository, proposalBranch(repository), branch);
}
async function readBranch({ checkout, remote }, tip) {
	const { git } = checkout;
	if (!(await readObjects(git, [tip])).has(tip)) await remote?.fetch([tip]);
	const line = await readLog(git, [
		"--first-parent",
		"--max-count=100",
		tip
	]);
	const at = line.findIndex(({ message }) => readProposal(message));
	const commit = line[at];
	const proposal = commit && readProposal(commit.message);
	const later = line.slice(0, Math.max(at, 0)).toReversed();
	return {
		tip,
		proposal: proposal && {
			...commit,
			...proposal
		},
		added: later.filter(({ parents }) => parents.length === 1),
		merges: later.filter(({ parents }) => parents.length > 1)
	};
}
async function isRewritten({ checkout }, { proposal, merges }) {
	if (!proposal) return true;
	const { git } = checkout;
	const { sha, tree, base } = proposal;
	const input = merges.map((merge) => `${merge.sha}\n`).join("");
	if (input && (await git.text([
		"diff-tree",
		"--stdin",
		"--cc"
	], { input })).includes("\n@@@")) return true;
	if (await git.line(["rev-parse", `${sha}^{tree}`]) === tree) return false;
	return !base || !(await readObjects(git, [base])).has(base) || await replayTree(checkout, sha, base) !== tree;
}
// src/release/landing/pull-request/propose.ts
const QUEUED = Symbol("queued");
async function propose(plan, { paths }, problems) {
	const { repository } = plan;
	const { checkout, remote, refs, root } = repository;
	const pulls = await pullsOf(repository);
	if (!pulls || !remote) fail("no-remote", "A release pull request needs a remote on GitHub.", "Add one.");
	const open = await pulls.open();
	const tip = refs.onRemote?.branches.get(proposalBranch(repository));
	const isOver = async (sha) => !open && (await isAncestor(checkout.git, sha, checkout.head) || (await pulls.closed()).some(({ head }) => head.sha === sha));
	const before = tip && !await isOver(tip) ? await readBranch(repository, tip) : void 0;
	const tags = plan.releases.map(({ context }) => context.tag);
	const tree = await writeTree(checkout, checkout.head, paths);
	const text = withoutSkipMarkers(plan.commit?.message ?? "") || `chore(release): ${tags.join(", ")}`;
	const message = proposalMessage(text, {
		tags,
		tree,
		base: checkout.head,
		branch: root.context.branch ?? ""
	});
	const isCurrent = before?.proposal?.parents[0] === checkout.head && before.proposal.message.includes(message);
	const made = {
		tree,
		message,
		signoff: plan.commit?.signoff
	};
	const updated = isCurrent ? tip : await updateBranch(repository, remote, made, before, tip).catch(unlessQueued);
	if (updated === QUEUED) return leaveQueued(plan, text, open, before, problems);
	if (!updated) await leaveAlone(repository, open, problems);
	const shown = await proposedAt(plan, text, before && (!updated || isCurrent || before.added.length > 0) ? await readBranch(repository, updated ?? before.tip) : void 0);
	const wording = {
		title: shown.title,
		body: pullBody(shown.releases, open?.body)
	};
	const isSame = open?.title === wording.title && open.body?.replaceAll("\r\n", "\n") === wording.body;
	let pull = open && !isSame ? await pulls.update(open, wording) : open;
	pull ??= await pulls.create(wording).catch(async (thrown) => {
		if (tip === void 0) await remote.push([`:refs/heads/${proposalBranch(repository)}`]);
		throw thrown;
	});
	if (shown.releases.some(({ path }) => notesIn(open?.body, path).edited !== void 0)) problems.add(notice("proposal-edited", "The notes in the pull request's description were edited, so they are kept as they are."));
	return proposedIn(plan, pull, shown.releases);
}
function proposedIn(plan, pull, shown) {
	return {
		status: "proposed",
		summaries: plan.releases.map((each) => ({
			...shown.find(({ path }) => path === each.context.path),
			url: pull?.html_url
		}))
	};
}
function unlessQueued(thrown) {
	if (thrown instanceof ProblemError && thrown.problems[0]?.message.includes("added to a merge queue")) return QUEUED;
	throw thrown;
}
async function leaveQueued(plan, text, open, branch, problems) {
	problems.add(notice("proposal-queued", "The release pull request is in a merge queue, so it was not updated.", "Let it merge, and the newer commits count as late. Or take it out of the queue, and run again."));
	return proposedIn(plan, open, (await proposedAt(plan, text, branch)).releases);
}
async function updateBranch(repository, remote, made, before, tip) {
	const { checkout, root, request } = repository;
	const { git, head: parent } = checkout;
	const api = root.context.options["verified-commit"] ? root.context.github?.api : void 0;
	const added = before?.added ?? [];
	if (before && (api && added.length > 0 || await isRewritten(repository, before))) return void 0;
	let commit = await commitTree(checkout, {
		...made,
		parent
	});
	for (const { sha } of added) commit &&= await replayCommit(checkout, sha, commit);
	if (!commit) return void 0;
	const branch = proposalBranch(repository);
	const tipNow = async () => (await remote.refs()).branches.get(branch);
	const moved = () => fail("branch-moved", `${branch} on ${remote.name} changed during this run.`, "The next run brings it up to date.");
	request.reporter.progress(`Pushing ${branch} to ${remote.name}`);
	if (api) {
		const [files, parentTree] = await Promise.all([changedFiles(git, parent, made.tree), git.line(["rev-parse", `${parent}^{tree}`])]);
		if (await tipNow() !== tip) moved();
		const [signedOff] = made.signoff ? await readLog(git, ["--max-count=1", commit]) : [];
		const { message } = signedOff ?? made;
		await commitThroughApi(await api(), {
			...made,
			message,
			parent,
			parentTree,
			files
		}, branch, tip !== void 0);
		return commit;
	}
	const output = await remote.push([`${commit}:refs/heads/${branch}`], [`--force-with-lease=refs/heads/${branch}:${tip ?? ""}`]);
	const now = output.code === 0 ? commit : await tipNow();
	if (now !== commit && now === tip) throw new ProblemError(pushProblem(remote, output));
	return now === commit ? commit : moved();
}
async function proposedAt(plan, message, branch) {
	const planned = plan.releases.map(({ context: { path, version, tag, notes } }) => ({
		path,
		version,
		tag,
		notes
	}));
	let title = (branch?.proposal?.message ?? message).split("\n", 1)[0] ?? "";
	if (!branch || branch.added.length === 0 && branch.proposal?.base === plan.repository.commit && !await isRewritten(plan.repository, branch)) return {
		title,
		releases: planned
	};
	const written = await readWritten(await repositoryAt(plan.repository, branch.tip, new Problems()), branch.proposal?.tags ?? planned.map(({ tag }) => tag), new Problems());
	const releases = written.map(({ decision: { context, version, tag }, proposed, notes }) => {
		title = written.length > 1 ? title.replace(proposed.tag, tag) : title.replace(proposed.version, version);
		return {
			path: context.path,
			version,
			tag,
			notes: notes ?? planned.find(({ path }) => path === context.path)?.notes ?? ""
		};
	});
	return {
		title,
		releases: releases.length > 0 ? releases : planned
	};
}
async function leaveAlone(repository, open, problems) {
	const message = `${proposalBranch(repository)} has changes by a person that cannot be carried over, so it was not updated.`;
	const afresh = "delete the branch, and the next run starts afresh.";
	if (!open) fail("proposal-edited", message, `Save what you need from it; then ${afresh}`);
	const help = `Merge it as it is, without the newer commits in its version and notes; or close it, or ${afresh}`;
	problems.add(warning("proposal-edited", message, help));
	const api = await repository.root.context.github?.api?.();
	if (!api) return;
	await keepComment(api, open.number, "<!-- nextcut-proposal-edited -->", `${message} ${help}`).catch((thrown) => problems.add(notice("comment-refused", problemsOf(thrown)[0]?.message ?? "")));
}
async function withdraw({ repository }, problems) {
	const tip = repository.refs.onRemote?.branches.get(proposalBranch(repository));
	if (!tip || repository.packages.some(({ isPicked }) => !isPicked) || await behindRemote(repository)) return;
	const pulls = await pullsOf(repository);
	const open = await pulls?.open();
	if (!open) return;
	const branch = await readBranch(repository, tip);
	if (branch.added.length > 0 || await isRewritten(repository, branch)) return leaveAlone(repository, open, problems);
	await pulls?.update(open, { state: "closed" });
	problems.add(notice("proposal-closed", `Pull request #${open.number} was closed, as there is nothing to release.`));
}
// src/release/landing/pull-request/landing.ts
var landing_exports = __exportAll({ pullRequest: () => pullRequest });
const pullRequest = {
	mode: "pr",
	commits: true,
	tags: false,
	titles: (plan) => [
		...commitTitle(plan.commit && { message: withoutSkipMarkers(plan.commit.message) }),
		`Open or update the release pull request to ${plan.repository.root.context.branch ?? "the branch"}`,
		`Once it is merged, tag ${listed$1(tagsOf(plan))} and publish`
	],
	async check(plan) {
		const isForgotten = plan.releases.some(({ package: { context, config } }) => context.options.trial && !config.root.options.trial);
		const trial = error("bad-option", "The run that follows the merge would not know that this is a trial.", "Put \"trial = true\" in the config, or use a version with an underscore.");
		return [...isForgotten ? [trial] : [], ...await checkTip(plan, unpushed("pr"))];
	},
	checkAccess({ repository }) {
		return repository.root.context.github?.api ? [] : [error("no-token", "A release pull request needs a GitHub repository and a token.", "Set GITHUB_TOKEN or GH_TOKEN.")];
	},
	land: propose,
	withdraw
};
// src/release/landing/pull-request/find-merged.ts
async function* findMerged(repository) {
	const { commits } = await historyOf(repository);
	const tagged = new Set(repository.packages.flatMap(({ releases }) => releases.map(({ commit }) => commit)));
	const closed = await (await pullsOf(repository))?.closed() ?? [];
	const pulls = new Map(closed.flatMap((pull) => pull.merged_at ? [[pull.merge_commit_sha, pull]] : []));
	const asProposal = (commit) => {
		const proposal = readProposal(commit.message);
		const { branch = repository.root.context.branch } = proposal ?? {};
		return proposal && branch === repository.root.context.branch ? {
			...commit,
			...proposal
		} : void 0;
	};
	if ((await commitsAhead(repository)).some((commit) => pulls.has(commit.sha) || asProposal(commit))) return;
	const proposals = commits.flatMap((commit) => asProposal(commit) ?? []);
	const landings = new Map(proposals.map((proposal) => [landingOf(proposal, commits), proposal]));
	const seen = new Set();
	for (const [at, commit] of commits.entries()) {
		const pull = pulls.get(commit.sha);
		const landed = landings.get(commit.sha);
		if (!pull && (!landed || seen.has(landed))) continue;
		if (tagged.has(commit.sha)) return;
		const { proposal = landed, added = [] } = pull ? await readBranch(repository, pull.head.sha) : {};
		const releases = await unreleasedIn(repository, proposal?.tags ?? []);
		if (!proposal || releases.length === 0) continue;
		const versions = releases.map(({ version }) => version);
		if (!pull && !await writesVersions(repository, commit.sha, versions)) continue;
		const older = new Set(commits.slice(at).map(({ sha }) => sha));
		const copy = proposals.find(({ sha, tree, base }) => older.has(sha) && tree === proposal.tree && base === proposal.base);
		seen.add(copy);
		yield {
			commit,
			proposal,
			copy,
			added,
			pull
		};
	}
}
function landingOf(proposal, commits) {
	const parents = new Map(commits.map((commit) => [commit.sha, commit.parents]));
	const tips = commits.slice(0, 1).map(({ sha }) => sha);
	const line = closure(tips, (sha) => parents.get(sha)?.slice(0, 1));
	const reached = new Set();
	return [...line].findLast((sha) => {
		for (const each of closure([sha], (one) => parents.get(one)?.filter((it) => !reached.has(it)))) reached.add(each);
		return reached.has(proposal.sha);
	});
}
async function writesVersions({ checkout }, commit, versions) {
	const added = (await checkout.git.text([
		"diff-tree",
		"-p",
		"-U0",
		`${commit}^`,
		commit
	])).split("\n").filter((line) => line.startsWith("+"));
	return versions.every((version) => added.some((line) => line.includes(version)));
}
// src/release/landing/pull-request/late.ts
function lateChanges({ context }, merged, commits) {
	const { commit, proposal, added } = merged;
	const { changes, newChanges } = context.history;
	const isPlanned = new Ancestry(commits).reachedFrom(proposal.base ?? proposal.parents[0]);
	const isConventional = usesConventionalCommits(changes.filter(({ sha }) => sha !== commit.sha));
	const ownTitles = new Set(added.map(({ message }) => subjectOf(message)));
	const isWork = ({ sha, title }) => sha !== commit.sha && !ownTitles.has(subjectOf(title)) && !readiesRelease(subjectOf(title));
	const isItself = ({ sha, pull }) => sha === commit.sha && pull !== void 0;
	return newChanges.filter((change) => !isPlanned(change.sha) && !isItself(change) && (isReleasable(change) || !isConventional && isWork(change)));
}
function unreadLateStep({ context }, merged, commits) {
	const { commit, proposal } = merged;
	const { unreadStep, newChanges } = context.history;
	if (!unreadStep) return [];
	const isPlanned = new Ancestry(commits).reachedFrom(proposal.base ?? proposal.parents[0]);
	return newChanges.some(({ sha }) => sha !== commit.sha && !isPlanned(sha)) ? [{
		...unreadStep,
		help: "Run again with a token that may read pull requests."
	}] : [];
}
function higherVersion({ package: each, context, version }, late) {
	const { scheme, last, lastStable } = context.history;
	const bump = highestBump(bumpHints(late));
	if (!bump || !last) return void 0;
	const known = {
		last: last.version,
		lastStable: lastStable?.version,
		taken: [],
		explicit: false,
		belowOne: each.description.commits?.belowOne,
		moment: context.moment
	};
	const after = (size) => scheme.next({
		...known,
		bump: size,
		channel: scheme.channelOf(version),
		line: lineOf$1(context)
	}).version;
	const needed = after(bump);
	return scheme.compare(needed, version) > 0 && needed !== after("patch") ? needed : void 0;
}
// src/release/landing/pull-request/take-back.ts
async function isWithdrawn(repository, { commit, copy, proposal }, written, takenBack) {
	const ahead = await commitsAhead(repository);
	const reverted = revertedCommits([...ahead, ...(await historyOf(repository)).commits]);
	if (reverted.has((copy ?? commit).sha) || commit.parents.length > 1 && reverted.has(commit.sha)) return true;
	const place = {
		commit: proposal.sha,
		parent: proposal.parents[0] ?? proposal.sha,
		folder: "."
	};
	const [files = []] = await readChangedLines(repository.checkout.git, [place]);
	const versions = written.flatMap(({ decision, proposed }) => [decision.version, proposed.version]);
	const hasVersion = (line) => versions.some((version) => mentionsOf(line, version).length > 0);
	const isUndone = (tree, { path, added, removed }) => {
		const lines = tree.decoded(path)?.text.split("\n").map((line) => line.trimEnd());
		const stamped = added.filter(hasVersion);
		if (!lines || stamped.length === 0 || stamped.some((line) => lines.includes(line))) return false;
		return removed.length > 0 ? removed.every((line) => lines.includes(line)) : !lines.some(hasVersion);
	};
	const then = await treeAt(repository, commit.sha);
	const now = (await treeAt(repository, ahead[0]?.sha ?? repository.commit)).withWrites(takenBack);
	return files.some((file) => isUndone(now, file) && !isUndone(then, file));
}
async function takeBack(repository, merged, earlier) {
	const { checkout, tree } = repository;
	const { commit, proposal, copy = commit } = merged;
	const [beforeMerge = commit.sha] = (commit.parents.length > 1 ? commit : copy).parents;
	const [before, after] = [await treeAt(repository, beforeMerge), await treeAt(repository, commit.sha)];
	const current = tree.withWrites(earlier);
	const writes = new Map(earlier.map((write) => [write.path, write]));
	for (const { path } of await differingFiles(checkout.git, `${proposal.sha}^`, proposal.sha)) {
		const [from, to, now] = [
			after.bytesOf(path),
			before.bytesOf(path),
			current.bytesOf(path)
		];
		const isUntouched = from && now ? from.equals(now) : from === now;
		const bytes = isUntouched ? to : from && to && now && await replayText(checkout.git, from, to, now);
		if (isUntouched || bytes) writes.set(path, {
			path,
			bytes,
			before: tree.bytesOf(path)
		});
	}
	return [...writes.values()];
}
async function treeAt({ checkout, tree, commit: here }, commit) {
	return commit === here ? tree : tree.withBlobs(await differingFiles(checkout.git, here, commit));
}
// src/release/landing/pull-request/merged.ts
var merged_exports = __exportAll({ planMerged: () => planMerged });
const tagMerged = {
	...tagOnly,
	async check({ repository: { checkout, remote, refs, root, commit } }) {
		const { branch } = root.context;
		if (!remote || !refs.onRemote || branch === void 0) return [];
		const tip = refs.onRemote.branches.get(branch);
		return tip && await isAncestor(checkout.git, commit, tip) ? [] : unpushed("pr")(branch, remote.name);
	}
};
async function planMerged(repository, problems) {
	let takenBack;
	for await (const merged of findMerged(repository)) {
		const said = new Problems();
		const there = await repositoryAt(repository, merged.commit.sha, said);
		const written = await readWritten(there, merged.proposal.tags, said);
		if (written.length === 0) continue;
		const what = `${nameOf(merged)}, for ${listed$1(written.map(({ decision }) => decision.tag))},`;
		if (await isWithdrawn(repository, merged, written, takenBack ?? [])) {
			problems.add(notice("proposal-withdrawn", `${what} was reverted after its merge, so it is not released.`));
			continue;
		}
		const { commits } = await historyOf(there);
		const found = written.map((each) => ({
			...each,
			late: lateChanges(each.decision, merged, commits)
		}));
		const uncounted = await Promise.all(found.map(async ({ decision, late }) => {
			const { changes, ignoresCommits } = await readPending(decision.package, decision.context, said);
			return [...ignoresCommits ? [] : late, ...changes.filter(({ file }) => file !== void 0)];
		}));
		problems.add(...found.flatMap(({ decision }) => unreadLateStep(decision, merged, commits)));
		const needed = found.flatMap(({ decision }, at) => higherVersion(decision, uncounted[at] ?? []) ?? []);
		if (needed.length === 0 && !takenBack) {
			problems.add(...said.all);
			return planTagging(there, merged, found, problems);
		}
		if (needed.length > 0) {
			const message = `${what} is not tagged. It did not count ${titlesOf(uncounted.flat())}, and the version must be ${listed$1(needed)}.`;
			problems.add(warning("late-commits", message, "Merge the new release pull request, which takes its place."));
		}
		takenBack = await takeBack(repository, merged, takenBack ?? []);
	}
	if (!takenBack) return void 0;
	const without = await reopened(repository, {
		takenBack,
		tree: repository.tree.withWrites(takenBack)
	}, problems);
	return planNext(without, pullRequest, problems);
}
async function planTagging(there, merged, found, problems) {
	const decisions = found.map(({ decision }) => ({
		...decision,
		reasons: [`${nameOf(merged)} was merged.`]
	}));
	const noted = await Promise.all(found.map(async ({ decision, notes: written, late }, at) => {
		const { edited, proposed } = notesIn(merged.pull?.body, decision.package.path);
		const notes = edited ?? written ?? proposed ?? await notesWithout(there, decision, late, problems);
		return withNotes(decisions[at] ?? decision, notes, decisions);
	}));
	const late = found.flatMap((each) => each.late);
	const hidden = readChanges(merged.added.toReversed(), void 0, void 0, there.root.description.commits).filter(isReleasable);
	if (late.length + hidden.length > 0) {
		const message = `${nameOf(merged)} was written before ${titlesOf([...late, ...hidden])}. The release has that work, but its notes do not.`;
		problems.add(warning("late-commits", message, "What landed on the base branch goes into the next release's notes. To prevent this, require up-to-date branches."));
	}
	const waits = `${nameOf(merged)} is merged, so commit ${there.commit.slice(0, 7)} is the one to release, whatever has landed since.`;
	const ifRefused = notice("merged-release-waits", waits, "If that commit is at fault, revert the pull request. The next run proposes anew.");
	const parts = await planUpToLanding(there, noted, {
		landing: {
			...tagMerged,
			ifRefused
		},
		writes: [],
		isCommitted: true
	}, problems);
	const releases = parts.releases.map((release, at) => ({
		...release,
		late: [...new Set(found[at]?.late.flatMap(commitsOf))]
	}));
	return planOf(there, {
		...parts,
		releases,
		pushes: true
	});
}
async function notesWithout({ tree }, decision, late, problems) {
	const { context } = decision;
	const inTime = (changes) => changes.filter(({ sha }) => !late.some((each) => each.sha === sha));
	const history = {
		...context.history,
		changes: inTime(context.history.changes),
		newChanges: inTime(context.history.newChanges)
	};
	return (await writeNotes({
		...decision,
		context: {
			...context,
			history
		}
	}, new EditedFiles(tree), problems)).notes;
}
function nameOf({ pull }) {
	return pull ? `Pull request #${pull.number}` : "The release pull request";
}
function titlesOf(changes) {
	return listed$1([...new Set(changes.map(({ title }) => `"${title}"`))], "and", 50);
}
// src/release/landing/snapshot.ts
var snapshot_exports$1 = __exportAll({ snapshot: () => snapshot });
const snapshot = {
	mode: "snapshot",
	commits: false,
	tags: false,
	isThrowaway: true,
	titles: () => [],
	check: () => Promise.resolve([]),
	async land(plan, _, problems) {
		try {
			for (const { context, due } of plan.releases) {
				const pushed = {
					commit: plan.repository.commit,
					assets: []
				};
				const publishing = askingContext(plan, context, stepContext(plan, context, problems), pushed);
				for (const { step } of due) {
					publishing.progress(step.title);
					await step.run(publishing);
				}
			}
			return { status: "released" };
		} catch (thrown) {
			problems.addThrown(thrown);
			problems.add(error("unfinished-release", "The snapshot is not fully published.", "Run again, for a new snapshot."));
			return { status: "unfinished" };
		}
	}
};
// src/release/plan/recorded.ts
function packageAt({ packages }, path) {
	return packages.find((each) => each.path === path) ?? fail("missing-file", `There is no package in ${path} at the tagged commit.`, "Check out the tag, and resume there.");
}
function recordedContext(repository, release, all) {
	const each = packageAt(repository, release.path);
	const { version = release.version, moment, branch, notes, previous, draft, isTrial, packed } = release.record;
	const together = all.map(({ path, version, tag }) => ({
		name: packageAt(repository, path).name,
		version,
		tag
	}));
	const prerelease = isTrial || each.scheme.isPrerelease(version);
	const facts = {
		version,
		tag: release.tag,
		prerelease,
		notes,
		previous,
		draft,
		together
	};
	return {
		package: each,
		context: releaseContext({
			...withMembersAt(each.context, version),
			moment,
			branch,
			packed
		}, each, facts)
	};
}
async function writesOf(repository, releases, files, problems) {
	if (!releases.some(({ record }) => record.isTagOnly)) return [];
	const found = releases.map((release) => {
		const { package: each, context } = recordedContext(repository, release, releases);
		const options = {
			...context.options,
			mode: "tag",
			trial: release.record.isTrial
		};
		const earlier = each.releases.filter(({ version }) => each.scheme.compare(version, release.version) < 0);
		return {
			context,
			justBefore: {
				...each,
				releases: earlier,
				context: {
					...each.context,
					moment: context.moment,
					options
				}
			}
		};
	});
	const then = {
		...repository,
		packages: found.map(({ justBefore }) => justBefore)
	};
	const decisions = found.map(async ({ context: { version, tag, prerelease }, justBefore }) => {
		const context = await historyContext(then, justBefore, false, problems);
		const { changes } = await readPending(justBefore, context, problems);
		return {
			package: justBefore,
			context,
			version,
			tag,
			prerelease,
			reasons: [],
			pending: changes
		};
	});
	await planEdits(then, await Promise.all(decisions), files, problems);
	return files.writes();
}
// src/release/plan/build-only.ts
var build_only_exports = __exportAll({ planBuildOnly: () => planBuildOnly });
async function planBuildOnly(repository, landing, tests, problems) {
	const files = new EditedFiles(repository.tree);
	const found = await releasedAtHead(repository, files, problems) ?? await upcoming(repository, landing, files, problems);
	const releases = found.releases.filter((release) => release.package.isPicked).map((release) => ({
		...release,
		reasons: [],
		publishing: NO_PUBLISHING,
		due: []
	}));
	const phases = [...BUILD_PHASES, ...tests ? ["test"] : []];
	const work = {
		...found,
		phases,
		writes: files.writes(),
		isRelease: false
	};
	const { steps, builds } = await planSteps(repository, releases, work, problems);
	const isOnDisk = steps.some((each) => "step" in each || !each.build.assembled);
	return planOf(repository, {
		releases,
		steps,
		builds,
		writes: isOnDisk ? work.writes : []
	});
}
async function upcoming(repository, { commits }, files, problems) {
	const { root, packages } = repository;
	const picked = packages.filter(({ isPicked }) => isPicked);
	if (picked.length === 0) fail("bad-option", "There is no package to build.", "Name one with package.");
	const planned = packages.length > 1 ? await decide(repository, commits, new Problems()) : [];
	const decisions = planned.some((each) => each.package.isPicked) ? planned : [];
	if (decisions.length === 0) for (const each of picked) decisions.push(await nextOf(repository, each, commits, problems));
	const releases = await planEdits(repository, decisions, files, problems);
	const lead = (root.context.dirty.length > 0 || releases.some((each) => each.package.plugins.has("beforeBuild"))) && commits ? releases[0]?.context : void 0;
	return {
		releases,
		joins: joinsCommit(root, lead && await root.plugins.merged("commit", lead, new Problems()))
	};
}
async function nextOf(repository, each, keepsEdits, problems) {
	const candidate = await consider(repository, each, keepsEdits, problems);
	const asked = each.context.options["release-as"] ?? each.description.version;
	const exact = asked && exactVersion(asked, each.description);
	if (exact && each.scheme.isVersion(exact)) return decisionFor(candidate, exact);
	const { verdict } = candidate;
	return decideVersion(repository, candidate, "bump" in verdict ? verdict : atLeastAPatch(candidate), problems);
}
async function releasedAtHead(repository, files, problems) {
	const { root, packages, commit } = repository;
	const { bump = "auto", channel, date, trial, "release-as": releaseAs } = root.config.input.given;
	const isTouched = root.context.dirty.some(({ state }) => state !== "untracked");
	if (bump !== "auto" || channel || date || trial || releaseAs || isTouched) return void 0;
	const history = await historyOf(repository);
	const reading = packages.map(async (each) => {
		const { last } = history.of(each);
		const record = last?.commit === commit && await recordOf(repository, last.tag);
		return record ? [{
			...last,
			path: each.path,
			record
		}] : [];
	});
	const recorded = (await Promise.all(reading)).flat();
	const rebuilt = recorded.map((release) => recordedContext(repository, release, recorded));
	if (!rebuilt.some((release) => release.package.isPicked)) return void 0;
	await writesOf(repository, recorded, files, problems);
	return {
		releases: rebuilt.map((release) => ({
			...release,
			context: files.seenBy(release.context)
		})),
		isCommitted: !recorded.some(({ record }) => record.isTagOnly)
	};
}
// src/release/plan/resume.ts
var resume_exports = __exportAll({
	planResume: () => planResume,
	warnIfUnfinished: () => warnIfUnfinished
});
async function planResume(given, push, resumed, problems) {
	const { checkout, request } = given;
	const [{ commit, record, tag }] = push.releases;
	const repository = await withRecordedPublishers(await repositoryAt(given, commit, problems), push.releases, problems);
	const files = new EditedFiles(repository.tree);
	const obstacles = new Problems();
	const releases = [];
	for (const release of push.releases) releases.push(await askPublishers(planOf(repository, { resumed }), release, push.releases, files, obstacles));
	problems.add(...obstacles.all);
	const isBegunHere = record.base === checkout.head;
	const isRerun = Number(request.env.GITHUB_RUN_ATTEMPT) > 1 && isBegunHere;
	const isDue = releases.some(({ due }) => due.length > 0);
	if (!isDue && resumed === "auto" && !isRerun && !obstacles.hasError) return void 0;
	const plan = {
		releases,
		resumed,
		catchesUpTo: isBegunHere && !await isAncestor(checkout.git, commit, checkout.head) ? push.followUp ?? commit : void 0
	};
	if (!isDue) return planOf(repository, plan);
	if (repository.isElsewhere && !isBegunHere && !repository.root.plugins.has("beforeBuild")) {
		const message = `The tracked files are those of ${tag}, but ignored ones, such as build output, are this checkout's.`;
		problems.add(warning("resumed-elsewhere", message, `If the release needs a build, check out ${tag} and build there.`));
	}
	const writes = await writesOf(repository, push.releases, files, problems);
	const work = {
		phases: BUILD_PHASES,
		writes,
		isRelease: true,
		isCommitted: !record.isTagOnly
	};
	const { steps, builds } = await planSteps(repository, releases, work, problems);
	return planOf(repository, {
		...plan,
		writes,
		steps,
		builds,
		isCommitted: work.isCommitted
	});
}
async function warnIfUnfinished(given, { releases }, problems) {
	const last = releases.findLast(({ record }) => record.publishers.length > 0) ?? releases[0];
	try {
		const repository = await withRecordedPublishers(given, [last], problems);
		const { due } = await askPublishers(planOf(repository, { resumed: "auto" }), last, [last], new EditedFiles(repository.tree), new Problems());
		const message = `${last.tag} is unfinished: it lacks ${listed$1(due.map(({ name }) => name))}.`;
		const help = `Finish it with nextcut resume ${last.tag}, or with the resume input.`;
		if (due.length > 0) problems.add(warning("unfinished-release", message, help));
	} catch (thrown) {
		const why = problemsOf(thrown)[0]?.message ?? "";
		problems.add(notice("unchecked", `Could not check that ${last.tag} is finished. ${why}`));
	}
}
async function askPublishers(plan, recorded, all, files, problems) {
	const { repository } = plan;
	const { record, tag, commit } = recorded;
	const given = readOptions(repository.request.options);
	const isAsked = plan.resumed === "asked";
	const rebuilt = recordedContext(repository, recorded, all);
	const context = files.seenBy({
		...rebuilt.context,
		draft: isAsked ? given.draft === true : record.draft
	});
	const publishing = await planPublishing(rebuilt.package, context, problems, record.publishers);
	for (const name of record.publishers.filter((each) => !publishing.names.includes(each))) {
		const message = `${tag} was to be published by ${name}, which cannot run here.`;
		problems.add((isAsked ? error : notice)("publisher-gone", message, "Give it the config and the credentials that it had."));
	}
	const isBuilt = BUILD_PHASES.some((phase) => rebuilt.package.plugins.has(phase));
	const assets = {
		known: record.assets,
		mustExist: isAsked && given.assets !== void 0 && !isBuilt
	};
	const release = {
		...rebuilt,
		context,
		publishing,
		assets,
		due: [],
		reasons: []
	};
	const pushed = {
		commit,
		assets: (await findAssets(repository, release)).assets
	};
	const progress = new Progress(plan, release, askingContext(plan, context, stepContext(plan, context, problems), pushed));
	const { due, unknown } = await progress.ask();
	for (const { name } of unknown) problems.add(notice("unchecked", `Could not ask ${name} whether ${tag} is finished.`));
	const reason = `An earlier run pushed ${tag}, and ${due.length > 0 ? "did not finish publishing it" : "it lacks nothing"}.`;
	return {
		...release,
		due,
		reasons: [reason],
		url: progress.url
	};
}
function withRecordedPublishers(repository, releases, problems) {
	const names = releases.flatMap(({ record }) => record.publishers);
	const publish = PUBLISHERS.flatMap(({ target, plugin }) => names.includes(plugin) ? target : []);
	const isReady = ({ path, record }) => {
		const { sections, options } = packageAt(repository, path).config;
		const has = (name) => sections.some((section) => section.name === name);
		return !options.publish?.includes("none") && record.publishers.every(has);
	};
	if (publish.length === 0 || releases.every(isReady)) return repository;
	const { request } = repository;
	return reopened(repository, { request: {
		...request,
		options: {
			...request.options,
			publish
		}
	} }, problems);
}
// src/release/plan/snapshot.ts
var snapshot_exports = __exportAll({ planSnapshot: () => planSnapshot });
const TAKERS = PUBLISHERS.filter(({ takesSnapshots }) => takesSnapshots);
async function planSnapshot(repository, name, landing, problems) {
	const { root, packages, tree } = repository;
	if (packages.every((each) => registriesOf(each).sections.length === 0)) {
		const help = `Set publish to ${listed$1(TAKERS.map(({ target }) => target), "or")}.`;
		fail("bad-option", "No registry is set that takes a snapshot.", help);
	}
	const decisions = await decideSnapshot(repository, name, problems);
	const unchanged = await unchangedIn(repository, decisions);
	const files = new EditedFiles(tree);
	const noted = decisions.map((each) => withNotes({
		...each,
		context: files.seenBy(each.context)
	}, "", decisions));
	if (!noted[0]) return planOf(repository, { unchanged });
	const stamping = new Problems();
	await planVersionEdits(repository, noted, files, stamping);
	problems.add(...stamping.all.filter(({ code }) => code !== "unspellable-version"));
	const releases = [];
	for (const { package: each, context, reasons } of noted) {
		const plugins = registriesOf(each);
		await plugins.all("check", context, problems);
		const publishing = await planPublishing({
			...each,
			plugins
		}, context, problems);
		releases.push({
			package: each,
			context,
			reasons,
			publishing,
			due: publishing.publishers
		});
	}
	if (releases.every(({ due }) => due.length === 0)) {
		problems.add(notice("nothing-to-release", "None of the packages that have changed goes to a registry."));
		return planOf(repository, { unchanged });
	}
	const writes = files.writes();
	const { steps, builds } = await planSteps(repository, releases, {
		phases: STEP_PHASES$1,
		writes,
		isRelease: true
	}, problems);
	return planOf(repository, {
		releases,
		unchanged,
		writes,
		builds,
		landing,
		diffs: await releaseDiffs(repository, writes, []),
		steps: [...steps, ...packingSteps(releases)],
		question: (await root.plugins.merged("confirm", noted[0].context, problems))?.question
	});
}
function registriesOf({ plugins }) {
	return plugins.only(({ plugin }) => TAKERS.some((taker) => taker.plugin === plugin.name));
}
// src/release/survey/finders.ts
var finders_exports = __exportAll({ findFiles: () => findFiles });
async function findFiles(config, name, files, names, trail = []) {
	const finders = config.sections.filter(({ plugin }) => plugin.finder !== void 0);
	const found = new Set();
	for (const wanted of names) {
		if (trail.includes(wanted)) fail("config-conflict", `The finder ${wanted} uses itself.`, "Break the cycle.");
		const find = (more) => findFiles(config, name, files, more, [...trail, wanted]);
		const context = {
			name,
			files,
			find,
			metadata: config.metadata
		};
		const sections = finders.filter((section) => section.name === wanted || section.plugin.answersFor === wanted);
		const builtIn = Object.hasOwn(FINDERS, wanted) ? FINDERS[wanted] : void 0;
		if (sections.length === 0 && !builtIn) {
			const valid = [...Object.keys(FINDERS), ...finders.map((section) => section.name)];
			fail("config-bad-value", `There is no finder ${wanted}.`, suggest(wanted, valid));
		}
		for (const { plugin, settings } of sections) for (const path of await plugin.finder?.(context, settings) ?? []) found.add(path);
		for (const path of await builtIn?.(context) ?? []) found.add(path);
	}
	return [...found].sort();
}
// src/release/survey/history/off-branch.ts
var off_branch_exports = __exportAll({ offBranchRelease: () => offBranchRelease });
const RECENT = 12;
const COPIED = 5;
const numbersOf = ({ version }) => readVersion(version)?.core ?? [];
const lineOf = (release) => numbersOf(release).slice(0, 2).join(".");
async function offBranchRelease(repository, each, graph) {
	const { branch } = each.context;
	if (maintenanceLine(branch ?? "")) return void 0;
	const stable = each.releases.filter(({ version }) => !each.scheme.isPrerelease(version));
	const own = stable.find(({ commit }) => graph.has(commit));
	const apart = stable.filter(({ commit }) => !graph.has(commit)).slice(0, RECENT);
	const sideOf = await sidesOf(repository, apart, graph);
	const sinceOwn = own && descendantsOf(graph, own.commit);
	const declared = declaredBy(each);
	const stated = [declared, newestEntryOf(each)].flatMap((version) => version ?? []);
	const isStated = ({ version }) => stated.some((it) => isAtOrJustAfter(it, version));
	const follows = (release) => {
		const { fork } = sideOf(release);
		return fork !== void 0 && (sinceOwn?.has(fork) ?? true);
	};
	const [release, ...earlier] = apart.filter((it) => !own || stable.indexOf(it) < stable.indexOf(own)).filter((it) => isStated(it) || follows(it));
	if (!release || await recordOf(repository, release.tag)) return void 0;
	if ((await commitsAhead(repository)).some(({ sha }) => sha === release.commit)) return void 0;
	const { commits, fork } = sideOf(release);
	const inLine = apart.filter((it) => lineOf(it) === lineOf(release));
	const hasOtherLines = apart.some((it) => !inLine.includes(it) && compareCores(it.version, release.version) < 0);
	const isUsual = inLine.length > 1 || hasOtherLines;
	if (!isStated(release)) {
		if (!(branch === void 0 ? repository.isElsewhere && fork !== own?.commit : await isOnDefaultBranch(repository))) return void 0;
		const isFromHere = commits.every((commit) => onlyMakes(release, commit));
		const keepsComingBack = earlier.some((it) => sideOf(it).fork !== fork);
		const isAtItsLine = declared ? declared.startsWith(`${lineOf(release)}.`) : !own || numbersOf(own)[0] === numbersOf(release)[0];
		if (!isFromHere && !keepsComingBack && !(isUsual && isAtItsLine)) return { release };
	}
	const patchAt = stable.findIndex((it, at) => at >= stable.indexOf(release) && (numbersOf(it)[2] ?? 0) > 0);
	const [patch, before] = [stable[patchAt], stable[patchAt + 1]];
	const isPatchedApart = isUsual && patch && before && apart.includes(patch) && sideOf(patch).fork === sideOf(before).fork;
	const twin = await twinOf(repository, release, sideOf(release));
	return {
		release,
		place: twin ?? fork,
		isPatchedApart: isPatchedApart && !twin
	};
}
function onlyMakes({ version }, { parents, message }) {
	const subject = subjectOf(message);
	return parents.length > 1 || mentionsOf(subject, version).length > 0 || readiesRelease(subject);
}
async function sidesOf(repository, releases, graph) {
	const { checkout, commit, refs } = repository;
	const read = await readTags(repository, releases.flatMap(({ tag }) => refs.tags.get(tag) ?? []));
	const tips = releases.flatMap((it) => read.has(it.tag) ? it.commit : []);
	const log = tips.length > 0 ? await readLog(checkout.git, [...tips, `^${commit}`]) : [];
	const byId = new Map(log.map((it) => [it.sha, it]));
	const newestFirst = [...graph.keys()];
	return (release) => {
		const reached = closure([release.commit], (sha) => byId.get(sha)?.parents);
		return {
			commits: log.filter(({ sha }) => reached.has(sha)),
			fork: newestFirst.find((sha) => reached.has(sha))
		};
	};
}
async function twinOf({ checkout: { git }, commit }, release, { commits }) {
	const [tagged] = commits;
	if (!tagged) return void 0;
	const [listing, tree] = await Promise.all([git.text([
		"log",
		...[
			"--first-parent",
			"--format=%H %T %s",
			"--no-show-signature"
		],
		commit,
		`^${release.commit}`,
		"--"
	]), git.text(["rev-parse", `${release.commit}^{tree}`])]);
	const line = items(listing).map((text) => {
		const [sha, files, ...words] = text.split(" ");
		return {
			sha,
			files,
			subject: subjectOf(words.join(" "))
		};
	});
	const subjects = new Set(commits.map(({ message }) => subjectOf(message)));
	const isCopy = (at) => line[at]?.subject === subjectOf(tagged.message) && line.slice(at, at + COPIED).every((it) => subjects.has(it.subject));
	return (line.findLast(({ files }) => files === tree.trim()) ?? line.find((_, at) => isCopy(at)))?.sha;
}
export { COMMENT_LIMIT, EDITS_AFTER_RELEASE, EXAMPLE, FOLLOWS_RELEASE, HARMLESS, IDLE, NAMESAKES, NO_RULES, OLD_NAMES, PLAIN_MODULE, PRE, SECTIONS, STEPS, WEIGHTY_KEYS, WITHOUT_IDENTITY, access_exports, access_exports$1, alreadyPublished, archive_exports, askRegistry, assemble_exports, auto_version_exports, basicLogin, block, bootstrap_exports, build_exports$1 as build_exports, build_only_exports, bump_my_version_exports, bump_version_after_release_exports, byText, by_name_exports, cargo_release_exports, changesets_exports, checkIsWhole, checkName, check_changes_has_content_exports, chunksOf, commit_and_tag_version_exports, commitizen_exports, commits_exports, copy_files_exports, copyrightOf, cpanmCommand, decoded, delimitersOf, detect, differences, differs$1 as differs, dist_exports, encoding_exports, endedLike, entriesOf, evenly, execute_exports, fake_release_exports, filesAt, filesIn, fillIn, filter_exports, filter_exports$1, findProfile, finders_exports, flattened, floating_tags_exports, forCpanm, formShownBy, fromPerlPattern, fromTop, from_plugin_exports, gather_dir_exports, gather_dir_template_exports, gather_file_exports, generate_file_exports, gettext_exports, git_gather_dir_exports, github_comment_exports, givenOptions, hasIdentity, hook_exports, identityToken, implied, importExternal, ini_writer_exports, init_exports, isChangeset, isItemForm, isObject, isOneOfSeveral, isReal, isTagged, isTrue$1 as isTrue, item, js_tokens_default, jsonIn, keepComment, knope_exports, knownStashes, landing_exports, leftOut$2 as leftOut, lerna_exports, licenseText, license_exports, linkFrom, local_html_exports, malformed, manifest_exports, merged_exports, mintData, misnamed, modeOf, modulesOf, next_exports, note_exports, notesFor, off_branch_exports, openConfig, otherCopy, passOver, passedOver, plainModule, planMoves, plugins_exports, prune_files_exports, publisher_exports, pull_requests_exports, push_also_exports, python_semantic_release_exports, rank, rateLimit, readConfig, readDzilStashes, readProfile, read_change_files_exports, read_exports, readme_exports, recover_exports, refuse, registryStep, release_it_exports, release_please_exports, release_please_manifest_exports, release_plz_exports, releasedFolders, replace_exports, replay_exports, requireWholeCheckout, resume_exports, runCommand, runUnpacked, run_exports, run_exports$1, secondsIn, semantic_release_exports, sharedBy, shown, signature_exports, sizeOf, snapshot_exports, snapshot_exports$1, snapshot_exports$2, someMemberHas, splitChangeset, stepFor, templates_exports, test_release_exports, timeOf, uncredited, unread$1 as unread, updatesFor, valueOf, version_from_file_exports, waitForIndex, webhook_exports, withDefaults, withDzilDefaults, withEntry, withImpliedSections, withKnownKeys, withLineFeeds, withOneOfEachGitStep, withPulls, without, withoutTpl, workflowToTrust, wouldBeLatest, writeIni, yaml_writer_exports };
