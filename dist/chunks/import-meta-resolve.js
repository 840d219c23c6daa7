import { GIT_PLUGINS, ProblemError, REMOVE_KEY, ROLES, ROOT_KEYS, STASHES, VERSION_KEY, asWarning, decode, fail, fullName, insideRoot, isConfigFile, isPackage, isStash, keyIn, messageOf, printable, printableLines, readIfFile, readSource, require__builtin_assert, require__builtin_fs, require__builtin_module, require__builtin_path, require__builtin_process, require__builtin_url, require__builtin_util, require__builtin_v8, schemaFor, settingIn, untrustedEvent, warning, writeSource } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { detect, importExternal, openConfig } from "./extra.js";
// node_modules/import-meta-resolve/lib/errors.js
var import__builtin_module = require__builtin_module();
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import__builtin_url = require__builtin_url();
var import__builtin_process = __toESM(require__builtin_process(), 1);
var import__builtin_v8 = __toESM(require__builtin_v8(), 1);
var import__builtin_assert = __toESM(require__builtin_assert(), 1);
var import__builtin_util = require__builtin_util();
const own$1 = {}.hasOwnProperty;
const classRegExp = /^([A-Z][a-z\d]*)+$/;
const kTypes = new Set([
	"string",
	"function",
	"number",
	"object",
	"Function",
	"Object",
	"boolean",
	"bigint",
	"symbol"
]);
const codes = {};
function formatList(array, type = "and") {
	return array.length < 3 ? array.join(` ${type} `) : `${array.slice(0, -1).join(", ")}, ${type} ${array[array.length - 1]}`;
}
const messages = new Map();
const nodeInternalPrefix = "__node_internal_";
let userStackTraceLimit;
codes.ERR_INVALID_ARG_TYPE = createError("ERR_INVALID_ARG_TYPE", (name, expected, actual) => {
	import__builtin_assert.default.ok(typeof name === "string", "'name' must be a string");
	if (!Array.isArray(expected)) expected = [expected];
	let message = "The ";
	if (name.endsWith(" argument")) message += `${name} `;
	else {
		const type = name.includes(".") ? "property" : "argument";
		message += `"${name}" ${type} `;
	}
	message += "must be ";
	const types = [];
	const instances = [];
	const other = [];
	for (const value of expected) {
		import__builtin_assert.default.ok(typeof value === "string", "All expected entries have to be of type string");
		if (kTypes.has(value)) types.push(value.toLowerCase());
		else if (classRegExp.exec(value) === null) {
			import__builtin_assert.default.ok(value !== "object", "The value \"object\" should be written as \"Object\"");
			other.push(value);
		} else instances.push(value);
	}
	if (instances.length > 0) {
		const pos = types.indexOf("object");
		if (pos !== -1) {
			types.slice(pos, 1);
			instances.push("Object");
		}
	}
	if (types.length > 0) {
		message += `${types.length > 1 ? "one of type" : "of type"} ${formatList(types, "or")}`;
		if (instances.length > 0 || other.length > 0) message += " or ";
	}
	if (instances.length > 0) {
		message += `an instance of ${formatList(instances, "or")}`;
		if (other.length > 0) message += " or ";
	}
	if (other.length > 0) {
		if (other.length > 1) message += `one of ${formatList(other, "or")}`;
		else {
			if (other[0].toLowerCase() !== other[0]) message += "an ";
			message += `${other[0]}`;
		}
	}
	message += `. Received ${determineSpecificType(actual)}`;
	return message;
}, TypeError);
codes.ERR_INVALID_MODULE_SPECIFIER = createError("ERR_INVALID_MODULE_SPECIFIER", (request, reason, base = void 0) => {
	return `Invalid module "${request}" ${reason}${base ? ` imported from ${base}` : ""}`;
}, TypeError);
codes.ERR_INVALID_PACKAGE_CONFIG = createError("ERR_INVALID_PACKAGE_CONFIG", (path, base, message) => {
	return `Invalid package config ${path}${base ? ` while importing ${base}` : ""}${message ? `. ${message}` : ""}`;
}, Error);
codes.ERR_INVALID_PACKAGE_TARGET = createError("ERR_INVALID_PACKAGE_TARGET", (packagePath, key, target, isImport = false, base = void 0) => {
	const relatedError = typeof target === "string" && !isImport && target.length > 0 && !target.startsWith("./");
	if (key === ".") {
		import__builtin_assert.default.ok(isImport === false);
		return `Invalid "exports" main target ${JSON.stringify(target)} defined in the package config ${packagePath}package.json${base ? ` imported from ${base}` : ""}${relatedError ? "; targets must start with \"./\"" : ""}`;
	}
	return `Invalid "${isImport ? "imports" : "exports"}" target ${JSON.stringify(target)} defined for '${key}' in the package config ${packagePath}package.json${base ? ` imported from ${base}` : ""}${relatedError ? "; targets must start with \"./\"" : ""}`;
}, Error);
codes.ERR_MODULE_NOT_FOUND = createError("ERR_MODULE_NOT_FOUND", (path, base, exactUrl = false) => {
	return `Cannot find ${exactUrl ? "module" : "package"} '${path}' imported from ${base}`;
}, Error);
codes.ERR_NETWORK_IMPORT_DISALLOWED = createError("ERR_NETWORK_IMPORT_DISALLOWED", "import of '%s' by %s is not supported: %s", Error);
codes.ERR_PACKAGE_IMPORT_NOT_DEFINED = createError("ERR_PACKAGE_IMPORT_NOT_DEFINED", (specifier, packagePath, base) => {
	return `Package import specifier "${specifier}" is not defined${packagePath ? ` in package ${packagePath}package.json` : ""} imported from ${base}`;
}, TypeError);
codes.ERR_PACKAGE_PATH_NOT_EXPORTED = createError("ERR_PACKAGE_PATH_NOT_EXPORTED", (packagePath, subpath, base = void 0) => {
	if (subpath === ".") return `No "exports" main defined in ${packagePath}package.json${base ? ` imported from ${base}` : ""}`;
	return `Package subpath '${subpath}' is not defined by "exports" in ${packagePath}package.json${base ? ` imported from ${base}` : ""}`;
}, Error);
codes.ERR_UNSUPPORTED_DIR_IMPORT = createError("ERR_UNSUPPORTED_DIR_IMPORT", "Directory import '%s' is not supported resolving ES modules imported from %s", Error);
codes.ERR_UNSUPPORTED_RESOLVE_REQUEST = createError("ERR_UNSUPPORTED_RESOLVE_REQUEST", "Failed to resolve module specifier \"%s\" from \"%s\": Invalid relative URL or base scheme is not hierarchical.", TypeError);
codes.ERR_UNKNOWN_FILE_EXTENSION = createError("ERR_UNKNOWN_FILE_EXTENSION", (extension, path) => {
	return `Unknown file extension "${extension}" for ${path}`;
}, TypeError);
codes.ERR_INVALID_ARG_VALUE = createError("ERR_INVALID_ARG_VALUE", (name, value, reason = "is invalid") => {
	let inspected = (0, import__builtin_util.inspect)(value);
	if (inspected.length > 128) inspected = `${inspected.slice(0, 128)}...`;
	return `The ${name.includes(".") ? "property" : "argument"} '${name}' ${reason}. Received ${inspected}`;
}, TypeError);
function createError(sym, value, constructor) {
	messages.set(sym, value);
	return makeNodeErrorWithCode(constructor, sym);
}
function makeNodeErrorWithCode(Base, key) {
	return NodeError;
	function NodeError(...parameters) {
		const limit = Error.stackTraceLimit;
		if (isErrorStackTraceLimitWritable()) Error.stackTraceLimit = 0;
		const error = new Base();
		if (isErrorStackTraceLimitWritable()) Error.stackTraceLimit = limit;
		const message = getMessage(key, parameters, error);
		Object.defineProperties(error, {
			message: {
				value: message,
				enumerable: false,
				writable: true,
				configurable: true
			},
			toString: {
				value() {
					return `${this.name} [${key}]: ${this.message}`;
				},
				enumerable: false,
				writable: true,
				configurable: true
			}
		});
		captureLargerStackTrace(error);
		error.code = key;
		return error;
	}
}
function isErrorStackTraceLimitWritable() {
	try {
		if (import__builtin_v8.default.startupSnapshot.isBuildingSnapshot()) return false;
	} catch {}
	const desc = Object.getOwnPropertyDescriptor(Error, "stackTraceLimit");
	if (desc === void 0) return Object.isExtensible(Error);
	return own$1.call(desc, "writable") && desc.writable !== void 0 ? desc.writable : desc.set !== void 0;
}
function hideStackFrames(wrappedFunction) {
	const hidden = nodeInternalPrefix + wrappedFunction.name;
	Object.defineProperty(wrappedFunction, "name", { value: hidden });
	return wrappedFunction;
}
const captureLargerStackTrace = hideStackFrames(function(error) {
	const stackTraceLimitIsWritable = isErrorStackTraceLimitWritable();
	if (stackTraceLimitIsWritable) {
		userStackTraceLimit = Error.stackTraceLimit;
		Error.stackTraceLimit = Number.POSITIVE_INFINITY;
	}
	Error.captureStackTrace(error);
	if (stackTraceLimitIsWritable) Error.stackTraceLimit = userStackTraceLimit;
	return error;
});
function getMessage(key, parameters, self) {
	const message = messages.get(key);
	import__builtin_assert.default.ok(message !== void 0, "expected `message` to be found");
	if (typeof message === "function") {
		import__builtin_assert.default.ok(message.length <= parameters.length, `Code: ${key}; The provided arguments length (${parameters.length}) does not match the required ones (${message.length}).`);
		return Reflect.apply(message, self, parameters);
	}
	const regex = /%[dfijoOs]/g;
	let expectedLength = 0;
	while (regex.exec(message) !== null) expectedLength++;
	import__builtin_assert.default.ok(expectedLength === parameters.length, `Code: ${key}; The provided arguments length (${parameters.length}) does not match the required ones (${expectedLength}).`);
	if (parameters.length === 0) return message;
	parameters.unshift(message);
	return Reflect.apply(import__builtin_util.format, null, parameters);
}
function determineSpecificType(value) {
	if (value === null || value === void 0) return String(value);
	if (typeof value === "function" && value.name) return `function ${value.name}`;
	if (typeof value === "object") {
		if (value.constructor && value.constructor.name) return `an instance of ${value.constructor.name}`;
		return `${(0, import__builtin_util.inspect)(value, { depth: -1 })}`;
	}
	let inspected = (0, import__builtin_util.inspect)(value, { colors: false });
	if (inspected.length > 28) inspected = `${inspected.slice(0, 25)}...`;
	return `type ${typeof value} (${inspected})`;
}
// node_modules/import-meta-resolve/lib/package-json-reader.js
const hasOwnProperty$1 = {}.hasOwnProperty;
const { ERR_INVALID_PACKAGE_CONFIG: ERR_INVALID_PACKAGE_CONFIG$1 } = codes;
const cache = new Map();
function read(jsonPath, { base, specifier }) {
	const existing = cache.get(jsonPath);
	if (existing) return existing;
	let string;
	try {
		string = import__builtin_fs.default.readFileSync(import__builtin_path.default.toNamespacedPath(jsonPath), "utf8");
	} catch (error) {
		const exception = error;
		if (exception.code !== "ENOENT") throw exception;
	}
	const result = {
		exists: false,
		pjsonPath: jsonPath,
		main: void 0,
		name: void 0,
		type: "none",
		exports: void 0,
		imports: void 0
	};
	if (string !== void 0) {
		let parsed;
		try {
			parsed = JSON.parse(string);
		} catch (error_) {
			const cause = error_;
			const error = new ERR_INVALID_PACKAGE_CONFIG$1(jsonPath, (base ? `"${specifier}" from ` : "") + (0, import__builtin_url.fileURLToPath)(base || specifier), cause.message);
			error.cause = cause;
			throw error;
		}
		result.exists = true;
		if (hasOwnProperty$1.call(parsed, "name") && typeof parsed.name === "string") result.name = parsed.name;
		if (hasOwnProperty$1.call(parsed, "main") && typeof parsed.main === "string") result.main = parsed.main;
		if (hasOwnProperty$1.call(parsed, "exports")) result.exports = parsed.exports;
		if (hasOwnProperty$1.call(parsed, "imports")) result.imports = parsed.imports;
		if (hasOwnProperty$1.call(parsed, "type") && (parsed.type === "commonjs" || parsed.type === "module")) result.type = parsed.type;
	}
	cache.set(jsonPath, result);
	return result;
}
function getPackageScopeConfig(resolved) {
	let packageJSONUrl = new URL("package.json", resolved);
	while (true) {
		if (packageJSONUrl.pathname.endsWith("node_modules/package.json")) break;
		const packageConfig = read((0, import__builtin_url.fileURLToPath)(packageJSONUrl), { specifier: resolved });
		if (packageConfig.exists) return packageConfig;
		const lastPackageJSONUrl = packageJSONUrl;
		packageJSONUrl = new URL("../package.json", packageJSONUrl);
		if (packageJSONUrl.pathname === lastPackageJSONUrl.pathname) break;
	}
	return {
		pjsonPath: (0, import__builtin_url.fileURLToPath)(packageJSONUrl),
		exists: false,
		type: "none"
	};
}
function getPackageType(url) {
	return getPackageScopeConfig(url).type;
}
// node_modules/import-meta-resolve/lib/get-format.js
const { ERR_UNKNOWN_FILE_EXTENSION } = codes;
const hasOwnProperty = {}.hasOwnProperty;
const extensionFormatMap = {
	__proto__: null,
	".cjs": "commonjs",
	".js": "module",
	".json": "json",
	".mjs": "module"
};
function mimeToFormat(mime) {
	if (mime && /\s*(text|application)\/javascript\s*(;\s*charset=utf-?8\s*)?/i.test(mime)) return "module";
	if (mime === "application/json") return "json";
	return null;
}
const protocolHandlers = {
	__proto__: null,
	"data:": getDataProtocolModuleFormat,
	"file:": getFileProtocolModuleFormat,
	"http:": getHttpProtocolModuleFormat,
	"https:": getHttpProtocolModuleFormat,
	"node:"() {
		return "builtin";
	}
};
function getDataProtocolModuleFormat(parsed) {
	const { 1: mime } = /^([^/]+\/[^;,]+)[^,]*?(;base64)?,/.exec(parsed.pathname) || [
		null,
		null,
		null
	];
	return mimeToFormat(mime);
}
function extname$1(url) {
	const pathname = url.pathname;
	let index = pathname.length;
	while (index--) {
		const code = pathname.codePointAt(index);
		if (code === 47) return "";
		if (code === 46) return pathname.codePointAt(index - 1) === 47 ? "" : pathname.slice(index);
	}
	return "";
}
function getFileProtocolModuleFormat(url, _context, ignoreErrors) {
	const value = extname$1(url);
	if (value === ".js") {
		const packageType = getPackageType(url);
		if (packageType !== "none") return packageType;
		return "commonjs";
	}
	if (value === "") {
		const packageType = getPackageType(url);
		if (packageType === "none" || packageType === "commonjs") return "commonjs";
		return "module";
	}
	const format = extensionFormatMap[value];
	if (format) return format;
	if (ignoreErrors) return;
	const filepath = (0, import__builtin_url.fileURLToPath)(url);
	throw new ERR_UNKNOWN_FILE_EXTENSION(value, filepath);
}
function getHttpProtocolModuleFormat() {}
function defaultGetFormatWithoutErrors(url, context) {
	const protocol = url.protocol;
	if (!hasOwnProperty.call(protocolHandlers, protocol)) return null;
	return protocolHandlers[protocol](url, context, true) || null;
}
// node_modules/import-meta-resolve/lib/utils.js
const { ERR_INVALID_ARG_VALUE } = codes;
const DEFAULT_CONDITIONS = Object.freeze(["node", "import"]);
const DEFAULT_CONDITIONS_SET = new Set(DEFAULT_CONDITIONS);
function getDefaultConditions() {
	return DEFAULT_CONDITIONS;
}
function getDefaultConditionsSet() {
	return DEFAULT_CONDITIONS_SET;
}
function getConditionsSet(conditions) {
	if (conditions !== void 0 && conditions !== getDefaultConditions()) {
		if (!Array.isArray(conditions)) throw new ERR_INVALID_ARG_VALUE("conditions", conditions, "expected an array");
		return new Set(conditions);
	}
	return getDefaultConditionsSet();
}
// node_modules/import-meta-resolve/lib/resolve.js
const RegExpPrototypeSymbolReplace = RegExp.prototype[Symbol.replace];
const { ERR_NETWORK_IMPORT_DISALLOWED, ERR_INVALID_MODULE_SPECIFIER, ERR_INVALID_PACKAGE_CONFIG, ERR_INVALID_PACKAGE_TARGET, ERR_MODULE_NOT_FOUND, ERR_PACKAGE_IMPORT_NOT_DEFINED, ERR_PACKAGE_PATH_NOT_EXPORTED, ERR_UNSUPPORTED_DIR_IMPORT, ERR_UNSUPPORTED_RESOLVE_REQUEST } = codes;
const own = {}.hasOwnProperty;
const invalidSegmentRegEx = /(^|\\|\/)((\.|%2e)(\.|%2e)?|(n|%6e|%4e)(o|%6f|%4f)(d|%64|%44)(e|%65|%45)(_|%5f)(m|%6d|%4d)(o|%6f|%4f)(d|%64|%44)(u|%75|%55)(l|%6c|%4c)(e|%65|%45)(s|%73|%53))?(\\|\/|$)/i;
const deprecatedInvalidSegmentRegEx = /(^|\\|\/)((\.|%2e)(\.|%2e)?|(n|%6e|%4e)(o|%6f|%4f)(d|%64|%44)(e|%65|%45)(_|%5f)(m|%6d|%4d)(o|%6f|%4f)(d|%64|%44)(u|%75|%55)(l|%6c|%4c)(e|%65|%45)(s|%73|%53))(\\|\/|$)/i;
const invalidPackageNameRegEx = /^\.|%|\\/;
const patternRegEx = /\*/g;
const encodedSeparatorRegEx = /%2f|%5c/i;
const emittedPackageWarnings = new Set();
const doubleSlashRegEx = /[/\\]{2}/;
function emitInvalidSegmentDeprecation(target, request, match, packageJsonUrl, internal, base, isTarget) {
	if (import__builtin_process.default.noDeprecation) return;
	const pjsonPath = (0, import__builtin_url.fileURLToPath)(packageJsonUrl);
	const double = doubleSlashRegEx.exec(isTarget ? target : request) !== null;
	import__builtin_process.default.emitWarning(`Use of deprecated ${double ? "double slash" : "leading or trailing slash matching"} resolving "${target}" for module request "${request}" ${request === match ? "" : `matched to "${match}" `}in the "${internal ? "imports" : "exports"}" field module resolution of the package at ${pjsonPath}${base ? ` imported from ${(0, import__builtin_url.fileURLToPath)(base)}` : ""}.`, "DeprecationWarning", "DEP0166");
}
function emitLegacyIndexDeprecation(url, packageJsonUrl, base, main) {
	if (import__builtin_process.default.noDeprecation) return;
	if (defaultGetFormatWithoutErrors(url, { parentURL: base.href }) !== "module") return;
	const urlPath = (0, import__builtin_url.fileURLToPath)(url.href);
	const packagePath = (0, import__builtin_url.fileURLToPath)(new URL(".", packageJsonUrl));
	const basePath = (0, import__builtin_url.fileURLToPath)(base);
	if (!main) import__builtin_process.default.emitWarning(`No "main" or "exports" field defined in the package.json for ${packagePath} resolving the main entry point "${urlPath.slice(packagePath.length)}", imported from ${basePath}.\nDefault "index" lookups for the main are deprecated for ES modules.`, "DeprecationWarning", "DEP0151");
	else if (import__builtin_path.default.resolve(packagePath, main) !== urlPath) import__builtin_process.default.emitWarning(`Package ${packagePath} has a "main" field set to "${main}", excluding the full filename and extension to the resolved file at "${urlPath.slice(packagePath.length)}", imported from ${basePath}.\n Automatic extension resolution of the "main" field is deprecated for ES modules.`, "DeprecationWarning", "DEP0151");
}
function tryStatSync(path) {
	try {
		return (0, import__builtin_fs.statSync)(path);
	} catch {}
}
function fileExists(url) {
	const stats = (0, import__builtin_fs.statSync)(url, { throwIfNoEntry: false });
	const isFile = stats ? stats.isFile() : void 0;
	return isFile === null || isFile === void 0 ? false : isFile;
}
function legacyMainResolve(packageJsonUrl, packageConfig, base) {
	let guess;
	if (packageConfig.main !== void 0) {
		guess = new URL(packageConfig.main, packageJsonUrl);
		if (fileExists(guess)) return guess;
		const tries = [
			`./${packageConfig.main}.js`,
			`./${packageConfig.main}.json`,
			`./${packageConfig.main}.node`,
			`./${packageConfig.main}/index.js`,
			`./${packageConfig.main}/index.json`,
			`./${packageConfig.main}/index.node`
		];
		let i = -1;
		while (++i < tries.length) {
			guess = new URL(tries[i], packageJsonUrl);
			if (fileExists(guess)) break;
			guess = void 0;
		}
		if (guess) {
			emitLegacyIndexDeprecation(guess, packageJsonUrl, base, packageConfig.main);
			return guess;
		}
	}
	const tries = [
		"./index.js",
		"./index.json",
		"./index.node"
	];
	let i = -1;
	while (++i < tries.length) {
		guess = new URL(tries[i], packageJsonUrl);
		if (fileExists(guess)) break;
		guess = void 0;
	}
	if (guess) {
		emitLegacyIndexDeprecation(guess, packageJsonUrl, base, packageConfig.main);
		return guess;
	}
	throw new ERR_MODULE_NOT_FOUND((0, import__builtin_url.fileURLToPath)(new URL(".", packageJsonUrl)), (0, import__builtin_url.fileURLToPath)(base));
}
function finalizeResolution(resolved, base, preserveSymlinks) {
	if (encodedSeparatorRegEx.exec(resolved.pathname) !== null) throw new ERR_INVALID_MODULE_SPECIFIER(resolved.pathname, "must not include encoded \"/\" or \"\\\" characters", (0, import__builtin_url.fileURLToPath)(base));
	let filePath;
	try {
		filePath = (0, import__builtin_url.fileURLToPath)(resolved);
	} catch (error) {
		const cause = error;
		Object.defineProperty(cause, "input", { value: String(resolved) });
		Object.defineProperty(cause, "module", { value: String(base) });
		throw cause;
	}
	const stats = tryStatSync(filePath.endsWith("/") ? filePath.slice(-1) : filePath);
	if (stats && stats.isDirectory()) {
		const error = new ERR_UNSUPPORTED_DIR_IMPORT(filePath, (0, import__builtin_url.fileURLToPath)(base));
		error.url = String(resolved);
		throw error;
	}
	if (!stats || !stats.isFile()) {
		const error = new ERR_MODULE_NOT_FOUND(filePath || resolved.pathname, base && (0, import__builtin_url.fileURLToPath)(base), true);
		error.url = String(resolved);
		throw error;
	}
	if (!preserveSymlinks) {
		const real = (0, import__builtin_fs.realpathSync)(filePath);
		const { search, hash } = resolved;
		resolved = (0, import__builtin_url.pathToFileURL)(real + (filePath.endsWith(import__builtin_path.default.sep) ? "/" : ""));
		resolved.search = search;
		resolved.hash = hash;
	}
	return resolved;
}
function importNotDefined(specifier, packageJsonUrl, base) {
	return new ERR_PACKAGE_IMPORT_NOT_DEFINED(specifier, packageJsonUrl && (0, import__builtin_url.fileURLToPath)(new URL(".", packageJsonUrl)), (0, import__builtin_url.fileURLToPath)(base));
}
function exportsNotFound(subpath, packageJsonUrl, base) {
	return new ERR_PACKAGE_PATH_NOT_EXPORTED((0, import__builtin_url.fileURLToPath)(new URL(".", packageJsonUrl)), subpath, base && (0, import__builtin_url.fileURLToPath)(base));
}
function throwInvalidSubpath(request, match, packageJsonUrl, internal, base) {
	const reason = `request is not a valid match in pattern "${match}" for the "${internal ? "imports" : "exports"}" resolution of ${(0, import__builtin_url.fileURLToPath)(packageJsonUrl)}`;
	throw new ERR_INVALID_MODULE_SPECIFIER(request, reason, base && (0, import__builtin_url.fileURLToPath)(base));
}
function invalidPackageTarget(subpath, target, packageJsonUrl, internal, base) {
	target = typeof target === "object" && target !== null ? JSON.stringify(target, null, "") : `${target}`;
	return new ERR_INVALID_PACKAGE_TARGET((0, import__builtin_url.fileURLToPath)(new URL(".", packageJsonUrl)), subpath, target, internal, base && (0, import__builtin_url.fileURLToPath)(base));
}
function resolvePackageTargetString(target, subpath, match, packageJsonUrl, base, pattern, internal, isPathMap, conditions) {
	if (subpath !== "" && !pattern && target[target.length - 1] !== "/") throw invalidPackageTarget(match, target, packageJsonUrl, internal, base);
	if (!target.startsWith("./")) {
		if (internal && !target.startsWith("../") && !target.startsWith("/")) {
			let isURL = false;
			try {
				new URL(target);
				isURL = true;
			} catch {}
			if (!isURL) return packageResolve(pattern ? RegExpPrototypeSymbolReplace.call(patternRegEx, target, () => subpath) : target + subpath, packageJsonUrl, conditions);
		}
		throw invalidPackageTarget(match, target, packageJsonUrl, internal, base);
	}
	if (invalidSegmentRegEx.exec(target.slice(2)) !== null) {
		if (deprecatedInvalidSegmentRegEx.exec(target.slice(2)) === null) {
			if (!isPathMap) {
				const request = pattern ? match.replace("*", () => subpath) : match + subpath;
				emitInvalidSegmentDeprecation(pattern ? RegExpPrototypeSymbolReplace.call(patternRegEx, target, () => subpath) : target, request, match, packageJsonUrl, internal, base, true);
			}
		} else throw invalidPackageTarget(match, target, packageJsonUrl, internal, base);
	}
	const resolved = new URL(target, packageJsonUrl);
	const resolvedPath = resolved.pathname;
	const packagePath = new URL(".", packageJsonUrl).pathname;
	if (!resolvedPath.startsWith(packagePath)) throw invalidPackageTarget(match, target, packageJsonUrl, internal, base);
	if (subpath === "") return resolved;
	if (invalidSegmentRegEx.exec(subpath) !== null) {
		const request = pattern ? match.replace("*", () => subpath) : match + subpath;
		if (deprecatedInvalidSegmentRegEx.exec(subpath) === null) {
			if (!isPathMap) emitInvalidSegmentDeprecation(pattern ? RegExpPrototypeSymbolReplace.call(patternRegEx, target, () => subpath) : target, request, match, packageJsonUrl, internal, base, false);
		} else throwInvalidSubpath(request, match, packageJsonUrl, internal, base);
	}
	if (pattern) return new URL(RegExpPrototypeSymbolReplace.call(patternRegEx, resolved.href, () => subpath));
	return new URL(subpath, resolved);
}
function isArrayIndex(key) {
	const keyNumber = Number(key);
	if (`${keyNumber}` !== key) return false;
	return keyNumber >= 0 && keyNumber < 0xffffffff;
}
function resolvePackageTarget(packageJsonUrl, target, subpath, packageSubpath, base, pattern, internal, isPathMap, conditions) {
	if (typeof target === "string") return resolvePackageTargetString(target, subpath, packageSubpath, packageJsonUrl, base, pattern, internal, isPathMap, conditions);
	if (Array.isArray(target)) {
		const targetList = target;
		if (targetList.length === 0) return null;
		let lastException;
		let i = -1;
		while (++i < targetList.length) {
			const targetItem = targetList[i];
			let resolveResult;
			try {
				resolveResult = resolvePackageTarget(packageJsonUrl, targetItem, subpath, packageSubpath, base, pattern, internal, isPathMap, conditions);
			} catch (error) {
				const exception = error;
				lastException = exception;
				if (exception.code === "ERR_INVALID_PACKAGE_TARGET") continue;
				throw error;
			}
			if (resolveResult === void 0) continue;
			if (resolveResult === null) {
				lastException = null;
				continue;
			}
			return resolveResult;
		}
		if (lastException === void 0 || lastException === null) return null;
		throw lastException;
	}
	if (typeof target === "object" && target !== null) {
		const keys = Object.getOwnPropertyNames(target);
		let i = -1;
		while (++i < keys.length) if (isArrayIndex(keys[i])) throw new ERR_INVALID_PACKAGE_CONFIG((0, import__builtin_url.fileURLToPath)(packageJsonUrl), base, "\"exports\" cannot contain numeric property keys.");
		i = -1;
		while (++i < keys.length) {
			const key = keys[i];
			if (key === "default" || conditions && conditions.has(key)) {
				const resolveResult = resolvePackageTarget(packageJsonUrl, target[key], subpath, packageSubpath, base, pattern, internal, isPathMap, conditions);
				if (resolveResult === void 0) continue;
				return resolveResult;
			}
		}
		return null;
	}
	if (target === null) return null;
	throw invalidPackageTarget(packageSubpath, target, packageJsonUrl, internal, base);
}
function isConditionalExportsMainSugar(exports, packageJsonUrl, base) {
	if (typeof exports === "string" || Array.isArray(exports)) return true;
	if (typeof exports !== "object" || exports === null) return false;
	const keys = Object.getOwnPropertyNames(exports);
	let isConditionalSugar = false;
	let i = 0;
	let keyIndex = -1;
	while (++keyIndex < keys.length) {
		const key = keys[keyIndex];
		const currentIsConditionalSugar = key === "" || key[0] !== ".";
		if (i++ === 0) isConditionalSugar = currentIsConditionalSugar;
		else if (isConditionalSugar !== currentIsConditionalSugar) throw new ERR_INVALID_PACKAGE_CONFIG((0, import__builtin_url.fileURLToPath)(packageJsonUrl), base, "\"exports\" cannot contain some keys starting with '.' and some not. The exports object must either be an object of package subpath keys or an object of main entry condition name keys only.");
	}
	return isConditionalSugar;
}
function emitTrailingSlashPatternDeprecation(match, pjsonUrl, base) {
	if (import__builtin_process.default.noDeprecation) return;
	const pjsonPath = (0, import__builtin_url.fileURLToPath)(pjsonUrl);
	if (emittedPackageWarnings.has(pjsonPath + "|" + match)) return;
	emittedPackageWarnings.add(pjsonPath + "|" + match);
	import__builtin_process.default.emitWarning(`Use of deprecated trailing slash pattern mapping "${match}" in the "exports" field module resolution of the package at ${pjsonPath}${base ? ` imported from ${(0, import__builtin_url.fileURLToPath)(base)}` : ""}. Mapping specifiers ending in "/" is no longer supported.`, "DeprecationWarning", "DEP0155");
}
function packageExportsResolve(packageJsonUrl, packageSubpath, packageConfig, base, conditions) {
	let exports = packageConfig.exports;
	if (isConditionalExportsMainSugar(exports, packageJsonUrl, base)) exports = { ".": exports };
	if (own.call(exports, packageSubpath) && !packageSubpath.includes("*") && !packageSubpath.endsWith("/")) {
		const resolveResult = resolvePackageTarget(packageJsonUrl, exports[packageSubpath], "", packageSubpath, base, false, false, false, conditions);
		if (resolveResult === null || resolveResult === void 0) throw exportsNotFound(packageSubpath, packageJsonUrl, base);
		return resolveResult;
	}
	let bestMatch = "";
	let bestMatchSubpath = "";
	const keys = Object.getOwnPropertyNames(exports);
	let i = -1;
	while (++i < keys.length) {
		const key = keys[i];
		const patternIndex = key.indexOf("*");
		if (patternIndex !== -1 && packageSubpath.startsWith(key.slice(0, patternIndex))) {
			if (packageSubpath.endsWith("/")) emitTrailingSlashPatternDeprecation(packageSubpath, packageJsonUrl, base);
			const patternTrailer = key.slice(patternIndex + 1);
			if (packageSubpath.length >= key.length && packageSubpath.endsWith(patternTrailer) && patternKeyCompare(bestMatch, key) === 1 && key.lastIndexOf("*") === patternIndex) {
				bestMatch = key;
				bestMatchSubpath = packageSubpath.slice(patternIndex, packageSubpath.length - patternTrailer.length);
			}
		}
	}
	if (bestMatch) {
		const resolveResult = resolvePackageTarget(packageJsonUrl, exports[bestMatch], bestMatchSubpath, bestMatch, base, true, false, packageSubpath.endsWith("/"), conditions);
		if (resolveResult === null || resolveResult === void 0) throw exportsNotFound(packageSubpath, packageJsonUrl, base);
		return resolveResult;
	}
	throw exportsNotFound(packageSubpath, packageJsonUrl, base);
}
function patternKeyCompare(a, b) {
	const aPatternIndex = a.indexOf("*");
	const bPatternIndex = b.indexOf("*");
	const baseLengthA = aPatternIndex === -1 ? a.length : aPatternIndex + 1;
	const baseLengthB = bPatternIndex === -1 ? b.length : bPatternIndex + 1;
	if (baseLengthA > baseLengthB) return -1;
	if (baseLengthB > baseLengthA) return 1;
	if (aPatternIndex === -1) return 1;
	if (bPatternIndex === -1) return -1;
	if (a.length > b.length) return -1;
	if (b.length > a.length) return 1;
	return 0;
}
function packageImportsResolve(name, base, conditions) {
	if (name === "#" || name.startsWith("#/") || name.endsWith("/")) throw new ERR_INVALID_MODULE_SPECIFIER(name, "is not a valid internal imports specifier name", (0, import__builtin_url.fileURLToPath)(base));
	let packageJsonUrl;
	const packageConfig = getPackageScopeConfig(base);
	if (packageConfig.exists) {
		packageJsonUrl = (0, import__builtin_url.pathToFileURL)(packageConfig.pjsonPath);
		const imports = packageConfig.imports;
		if (imports) {
			if (own.call(imports, name) && !name.includes("*")) {
				const resolveResult = resolvePackageTarget(packageJsonUrl, imports[name], "", name, base, false, true, false, conditions);
				if (resolveResult !== null && resolveResult !== void 0) return resolveResult;
			} else {
				let bestMatch = "";
				let bestMatchSubpath = "";
				const keys = Object.getOwnPropertyNames(imports);
				let i = -1;
				while (++i < keys.length) {
					const key = keys[i];
					const patternIndex = key.indexOf("*");
					if (patternIndex !== -1 && name.startsWith(key.slice(0, -1))) {
						const patternTrailer = key.slice(patternIndex + 1);
						if (name.length >= key.length && name.endsWith(patternTrailer) && patternKeyCompare(bestMatch, key) === 1 && key.lastIndexOf("*") === patternIndex) {
							bestMatch = key;
							bestMatchSubpath = name.slice(patternIndex, name.length - patternTrailer.length);
						}
					}
				}
				if (bestMatch) {
					const target = imports[bestMatch];
					const resolveResult = resolvePackageTarget(packageJsonUrl, target, bestMatchSubpath, bestMatch, base, true, true, false, conditions);
					if (resolveResult !== null && resolveResult !== void 0) return resolveResult;
				}
			}
		}
	}
	throw importNotDefined(name, packageJsonUrl, base);
}
function parsePackageName(specifier, base) {
	let separatorIndex = specifier.indexOf("/");
	let validPackageName = true;
	let isScoped = false;
	if (specifier[0] === "@") {
		isScoped = true;
		if (separatorIndex === -1 || specifier.length === 0) validPackageName = false;
		else separatorIndex = specifier.indexOf("/", separatorIndex + 1);
	}
	const packageName = separatorIndex === -1 ? specifier : specifier.slice(0, separatorIndex);
	if (invalidPackageNameRegEx.exec(packageName) !== null) validPackageName = false;
	if (!validPackageName) throw new ERR_INVALID_MODULE_SPECIFIER(specifier, "is not a valid package name", (0, import__builtin_url.fileURLToPath)(base));
	return {
		packageName,
		packageSubpath: "." + (separatorIndex === -1 ? "" : specifier.slice(separatorIndex)),
		isScoped
	};
}
function packageResolve(specifier, base, conditions) {
	if (import__builtin_module.builtinModules.includes(specifier)) return new URL("node:" + specifier);
	const { packageName, packageSubpath, isScoped } = parsePackageName(specifier, base);
	const packageConfig = getPackageScopeConfig(base);
	if (packageConfig.exists) {
		const packageJsonUrl = (0, import__builtin_url.pathToFileURL)(packageConfig.pjsonPath);
		if (packageConfig.name === packageName && packageConfig.exports !== void 0 && packageConfig.exports !== null) return packageExportsResolve(packageJsonUrl, packageSubpath, packageConfig, base, conditions);
	}
	let packageJsonUrl = new URL("./node_modules/" + packageName + "/package.json", base);
	let packageJsonPath = (0, import__builtin_url.fileURLToPath)(packageJsonUrl);
	let lastPath;
	do {
		const stat = tryStatSync(packageJsonPath.slice(0, -13));
		if (!stat || !stat.isDirectory()) {
			lastPath = packageJsonPath;
			packageJsonUrl = new URL((isScoped ? "../../../../node_modules/" : "../../../node_modules/") + packageName + "/package.json", packageJsonUrl);
			packageJsonPath = (0, import__builtin_url.fileURLToPath)(packageJsonUrl);
			continue;
		}
		const packageConfig = read(packageJsonPath, {
			base,
			specifier
		});
		if (packageConfig.exports !== void 0 && packageConfig.exports !== null) return packageExportsResolve(packageJsonUrl, packageSubpath, packageConfig, base, conditions);
		if (packageSubpath === ".") return legacyMainResolve(packageJsonUrl, packageConfig, base);
		return new URL(packageSubpath, packageJsonUrl);
	} while (packageJsonPath.length !== lastPath.length);
	throw new ERR_MODULE_NOT_FOUND(packageName, (0, import__builtin_url.fileURLToPath)(base), false);
}
function isRelativeSpecifier(specifier) {
	if (specifier[0] === ".") {
		if (specifier.length === 1 || specifier[1] === "/") return true;
		if (specifier[1] === "." && (specifier.length === 2 || specifier[2] === "/")) return true;
	}
	return false;
}
function shouldBeTreatedAsRelativeOrAbsolutePath(specifier) {
	if (specifier === "") return false;
	if (specifier[0] === "/") return true;
	return isRelativeSpecifier(specifier);
}
function moduleResolve(specifier, base, conditions, preserveSymlinks) {
	if (conditions === void 0) conditions = getConditionsSet();
	const protocol = base.protocol;
	const isRemote = protocol === "data:" || protocol === "http:" || protocol === "https:";
	let resolved;
	if (shouldBeTreatedAsRelativeOrAbsolutePath(specifier)) try {
		resolved = new URL(specifier, base);
	} catch (error_) {
		const error = new ERR_UNSUPPORTED_RESOLVE_REQUEST(specifier, base);
		error.cause = error_;
		throw error;
	}
	else if (protocol === "file:" && specifier[0] === "#") resolved = packageImportsResolve(specifier, base, conditions);
	else try {
		resolved = new URL(specifier);
	} catch (error_) {
		if (isRemote && !import__builtin_module.builtinModules.includes(specifier)) {
			const error = new ERR_UNSUPPORTED_RESOLVE_REQUEST(specifier, base);
			error.cause = error_;
			throw error;
		}
		resolved = packageResolve(specifier, base, conditions);
	}
	import__builtin_assert.default.ok(resolved !== void 0, "expected to be defined");
	if (resolved.protocol !== "file:") return resolved;
	return finalizeResolution(resolved, base, preserveSymlinks);
}
// src/config/external/packages.ts
function splitSpecifier(specifier) {
	const [, name, subpath = ""] = /^((?:@\w[\w.~-]*\/)?\w[\w.~-]*)(\/[^\\%?#]+)?$/.exec(specifier) ?? [];
	return name === void 0 || subpath.split("/").includes("..") ? void 0 : {
		name,
		subpath
	};
}
function readManifest(folder) {
	const text = (value) => typeof value === "string" ? value : void 0;
	try {
		const bytes = readIfFile((0, import__builtin_path.join)(folder, "package.json")) ?? Buffer.from("{}");
		const { name, version, exports } = JSON.parse(decode(bytes).text);
		return {
			name: text(name),
			version: text(version),
			hasExports: Boolean(exports)
		};
	} catch {
		return { hasExports: false };
	}
}
function* upFrom(folder) {
	yield folder;
	if ((0, import__builtin_path.dirname)(folder) !== folder) yield* upFrom((0, import__builtin_path.dirname)(folder));
}
function findInstalled(name, from) {
	for (const parent of upFrom(from)) {
		const folder = (0, import__builtin_path.join)(parent, "node_modules", name);
		if ((0, import__builtin_fs.existsSync)(folder)) return {
			name,
			version: readManifest(folder).version,
			folder: import__builtin_fs.realpathSync.native(folder)
		};
	}
}
function entryOf({ name, folder }, subpath) {
	const manifest = readManifest(folder);
	const base = (0, import__builtin_url.pathToFileURL)((0, import__builtin_path.join)(folder, "package.json"));
	const self = (manifest.name ?? name) + subpath;
	const ways = manifest.hasExports ? ["import", "require"].map((how) => () => (0, import__builtin_url.fileURLToPath)(moduleResolve(self, base, new Set(["node", how])))) : [() => (0, import__builtin_module.createRequire)(base).resolve(`.${subpath || "/"}`)];
	for (const way of ways) try {
		return way();
	} catch {
		continue;
	}
}
const INSTALLERS = {
	"pnpm-lock.yaml": "pnpm add --save-dev",
	"yarn.lock": "yarn add --dev",
	"bun.lock": "bun add --dev",
	"package-lock.json": "npm install --save-dev"
};
function installCommand(name, from) {
	for (const folder of upFrom(from)) {
		const found = Object.entries(INSTALLERS).find(([lock]) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(folder, lock)));
		if (found) return `${found[1]} ${name}`;
		if ((0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(folder, ".git"))) break;
	}
	return `npm install --save-dev ${name}`;
}
// src/config/dependencies.ts
function dependenciesOf({ input, expanded }, directory) {
	const { root, sections, closingComments = [] } = input.source;
	const all = [...[...[...root, ...sections.flatMap((section) => [section, ...section.entries])].flatMap(({ comments = [] }) => comments), ...closingComments].flatMap((comment) => {
		const [word, specifier = ""] = comment.trim().split(/[\s=]+/);
		const name = word === "authordep" ? splitSpecifier(specifier)?.name : void 0;
		if (name === void 0) return [];
		const found = findInstalled(name, directory);
		return {
			name,
			installed: found?.version,
			isMissing: !found
		};
	}), ...expanded.dependencies];
	return [...new Set(all.map(({ name }) => name))].sort().map((name) => {
		const mentions = all.filter((each) => each.name === name);
		return {
			name,
			installed: mentions.find((each) => each.installed)?.installed ?? null,
			missing: mentions.some((each) => each.isMissing)
		};
	});
}
// src/cli/commands/authordeps.ts
var authordeps_exports = __exportAll({ authordepsCommand: () => authordepsCommand });
async function authordepsCommand({ request, ownFlags, answer }) {
	const { config, directory } = await openConfig(request);
	const unreadable = config.problems.filter(({ code }) => code === "config-syntax");
	if (unreadable.length > 0) throw new ProblemError(...unreadable);
	const problems = config.problems.filter(({ code }) => ![
		"config-missing-package",
		"config-version",
		"missing-tool"
	].includes(code)).map(asWarning);
	const all = config.input.perl?.modules ?? [];
	const isPerl = (name) => all.some((each) => each.split("~")[0] === name);
	const packages = dependenciesOf(config, directory).filter(({ name, missing }) => !isPerl(name) && (missing || !ownFlags.missing));
	const modules = ownFlags.missing && all.length > 0 ? await (await import("./perl-plugins.js").then((n) => n.missing_exports)).missingModules(all, directory, request.env) : all;
	const names = [...packages.map(({ name }) => name), ...modules].map(printable);
	return answer(problems, {
		packages,
		...config.input.perl && { modules }
	}, names);
}
// src/config/external/locate.ts
function locate(header, origin, expansion) {
	const { host, bootstrap, dependencies } = expansion;
	const specifier = specifierOf(header, origin, bootstrap?.name);
	if (/^\.\.?[/\\]/.test(specifier) || (0, import__builtin_path.isAbsolute)(specifier)) {
		const wanted = (0, import__builtin_path.resolve)(origin.folder, specifier.replaceAll("\\", "/"));
		const file = confined(origin.package?.folder ?? host.root, wanted, specifier, origin.package?.name);
		if (isFile(file)) return {
			file,
			package: origin.package
		};
		fail("config-missing-plugin", `The file ${specifier} does not exist.`, "Give a file's path from the project's folder, or in a bundle from the bundle's.");
	}
	const { name, subpath } = splitSpecifier(specifier) ?? {};
	const isPath = name !== void 0 && isFile((0, import__builtin_path.resolve)(origin.folder, specifier));
	const asPath = `For a file, start with ./ as in [${header.charAt(0)}./${isPath ? specifier : "tools/plugin.mjs"}].`;
	if (name === void 0 || subpath === void 0) fail("config-unknown-section", `${specifier} is neither a path nor an npm package's name.`, asPath);
	const own = bootstrap?.name === name ? bootstrap : void 0;
	const found = own ?? (origin.package?.name === name ? origin.package : findInstalled(name, origin.folder));
	if (!found && isPath) fail("config-unknown-section", `There is no package ${name}.`, asPath);
	if (!own && !origin.package) dependencies.push({
		name,
		installed: found?.version,
		isMissing: !found
	});
	if (!found) {
		if (origin.package) dependencies.push({
			name,
			isMissing: true
		});
		const help = `Install it: ${installCommand(name, origin.folder)}`;
		fail("config-missing-package", `The package ${name} is not installed.`, help);
	}
	const entry = (subpath === "" ? own?.entry : void 0) ?? entryOf(found, subpath);
	if (entry === void 0) {
		const message = `The package ${name} has no ${subpath ? `file .${subpath} to load` : "main file"}.`;
		fail("config-missing-plugin", message, "Check the main and exports of its package.json, and that it is built.");
	}
	return {
		file: confined(found.folder, entry, specifier, name),
		package: found
	};
}
function specifierOf(header, { folder }, own) {
	const rest = header.slice(1).trim();
	const scoped = header.startsWith("@") && splitSpecifier(header)?.name;
	if (!scoped) return rest;
	const isThere = (name = "") => name === own || findInstalled(name, folder) !== void 0;
	if (isThere(scoped)) return header;
	return isThere(splitSpecifier(rest)?.name) || (0, import__builtin_path.extname)(scoped) ? rest : header;
}
function confined(root, file, specifier, packageName) {
	try {
		return (0, import__builtin_path.join)(import__builtin_fs.realpathSync.native(root), insideRoot(root, file));
	} catch {
		const where = packageName === void 0 ? "the repository" : `the package ${packageName}`;
		const help = `Name a file in ${where}, and not a link that leaves it or is broken.`;
		fail("outside-repository", `${specifier} leads outside ${where}.`, help);
	}
}
function isFile(file) {
	try {
		return (0, import__builtin_fs.statSync)(file).isFile();
	} catch {
		return false;
	}
}
function pathFrom(folder, file) {
	return (0, import__builtin_path.relative)(import__builtin_fs.realpathSync.native(folder), file).split(import__builtin_path.sep).join("/");
}
// src/config/bake.ts
const PASSING_OPTIONS = [
	"bump",
	"release-as",
	"channel",
	"snapshot",
	"trial",
	"date",
	"config",
	"working-directory"
];
const entry = (key, value, comments) => ({
	key,
	value,
	place: {},
	comments
});
const WITHOUT_GIT_CHECK = {
	plugin: ROLES.git,
	comments: [` ${ROLES.workTreeCheck} runs under every config, unless it is removed by name.`],
	entries: GIT_PLUGINS.map((name) => entry(REMOVE_KEY, name)),
	place: {}
};
function bake(config, found, keepsSecrets, problems) {
	const { source, given } = config.input;
	const { root, leaves, inherited } = config.expanded;
	const written = entryWriter(keepsSecrets, problems);
	const lasting = optionEntries(given).filter(({ key }) => !PASSING_OPTIONS.includes(key.replaceAll("_", "-")));
	const detected = asDetected([...found.hasWorkspace && config.root.workspaces === void 0 ? [entry("workspaces", "true")] : [], ...optionEntries(found.options)]);
	const added = [
		...lasting,
		...config.root.auto ? [entry("auto", "false")] : [],
		...detected
	];
	const replaced = new Set(added.map(({ key }) => key));
	const isReplaced = ({ key }) => replaced.has(keyIn(ROOT_KEYS, key) ?? key);
	const kept = root.filter((each) => !isReplaced(each));
	const orphans = root.filter(isReplaced).flatMap(({ comments = [] }) => comments);
	const stashes = new Map([...inherited, source].flatMap(({ sections }) => sections.filter(isStash)).map((stash) => [stash.plugin, stash]));
	const taken = new Set();
	return {
		root: [
			...source.root.filter(({ key }) => key === VERSION_KEY),
			...written(ROOT_KEYS, kept),
			...added.map((each, index) => index > 0 ? each : {
				...each,
				comments: [...orphans, ...each.comments ?? []]
			})
		],
		sections: [
			...[...stashes.values()].map((stash) => ({
				...stash,
				entries: written(STASHES[stash.plugin], stash.entries)
			})),
			...leaves.some(({ plugin }) => plugin.name === ROLES.workTreeCheck) ? [] : [WITHOUT_GIT_CHECK],
			...leaves.map((leaf) => ({
				plugin: headerOf(leaf, config, problems),
				name: uniqueName(leaf, taken),
				comments: leaf.comments,
				entries: [...leaf.minimums ?? [], ...written(schemaFor(leaf.plugin, leaf.entries), leaf.entries)],
				place: leaf.place
			})),
			...packageSections(config, found)
		],
		closingComments: source.closingComments
	};
}
function bakeForDzil(source, keepsSecrets, problems) {
	const written = entryWriter(keepsSecrets, problems);
	const sections = source.sections.map((section) => Object.hasOwn(STASHES, section.plugin) ? {
		...section,
		entries: written(STASHES[section.plugin], section.entries)
	} : section);
	return {
		...source,
		sections
	};
}
function entryWriter(keepsSecrets, problems) {
	return (schema, entries) => entries.map((each) => {
		const { secret, verbatim } = settingIn(schema, each.key) ?? {};
		if (secret && !keepsSecrets) {
			const message = `${each.key} is a secret, and is left out.`;
			problems.push(warning("secret-left-out", message, "Copy it by hand.", each.place));
			return entry(each.key, "", [" A secret, left out."]);
		}
		return verbatim ? {
			...each,
			value: each.whole ?? each.value,
			whole: each.whole ?? each.value
		} : each;
	});
}
function asDetected(entries) {
	return entries.map((each, index) => index === 0 ? {
		...each,
		comments: [" Detected:"]
	} : each);
}
function packageSections({ input, expanded: { leaves } }, { packages }) {
	const written = input.source.sections.filter(isPackage);
	const added = [...packages.keys()].filter((name) => !written.some((section) => section.name === name)).map((name) => ({
		plugin: "Package",
		name,
		entries: [],
		place: {}
	}));
	return [...written, ...added].map((section) => ({
		...section,
		entries: [...section.entries.flatMap((each) => withoutBundle(each, leaves)), ...asDetected(optionEntries(packages.get(section.name ?? "") ?? {}))]
	}));
}
function withoutBundle(given, leaves) {
	const renamed = leaves.flatMap((leaf) => {
		const member = leaf.name ?? leaf.plugin.name;
		const bundles = leaf.via.flatMap(({ plugin, name }) => [plugin, name ?? []].flat());
		if (given.key === "-remove") return bundles.includes(given.value) ? entry(REMOVE_KEY, member) : [];
		const bundle = bundles.find((each) => given.key.startsWith(`${each}.`));
		const key = bundle === void 0 ? void 0 : given.key.slice(bundle.length + 1);
		return key !== void 0 && keyIn(leaf.plugin.settings, key) ? {
			...given,
			key: `${member}.${key}`
		} : [];
	});
	if (renamed.length === 0) return [given];
	return renamed.map((each, index) => ({
		...each,
		comments: index === 0 ? given.comments : void 0
	}));
}
function optionEntries(options) {
	return Object.entries(options).flatMap(([name, values]) => [values ?? []].flat().map((value) => entry(name.replaceAll("-", "_"), String(value))));
}
function uniqueName(leaf, taken) {
	let name = leaf.name;
	for (let count = 1; taken.has(name ?? leaf.plugin.name); count++) name = fullName(leaf) + (count > 1 ? ` ${count}` : "");
	taken.add(name ?? leaf.plugin.name);
	return name;
}
function headerOf({ written, located, via, place }, { input, expanded }, problems) {
	if (!located || via.length === 0) return written;
	const folder = (0, import__builtin_path.join)(input.host.root, input.folder);
	const mark = written.charAt(0);
	const path = pathFrom(folder, located.file);
	const inPackage = located.package && `${mark}${located.package.name}/${pathFrom(located.package.folder, located.file)}`;
	const expansion = {
		host: input.host,
		bootstrap: expanded.bootstrap,
		dependencies: []
	};
	const leadsThere = (header) => {
		try {
			return locate(header, { folder }, expansion).file === located.file;
		} catch {
			return false;
		}
	};
	const asPath = mark + (path.startsWith("../") ? path : `./${path}`);
	const header = [
		written,
		inPackage ?? [],
		asPath
	].flat().find(leadsThere);
	if (header !== void 0) return header;
	const message = `The project cannot reach [${written}] without its bundle.`;
	problems.push(warning("plugin-out-of-reach", message, "Install its package in the project itself, or keep the bundle.", place));
	return inPackage ?? written;
}
// src/cli/commands/bake.ts
var bake_exports = __exportAll({ bakeCommand: () => bakeCommand });
async function bakeCommand({ request, flags, ownFlags, answer }) {
	const { config, detected, directory, problems } = await detect(request);
	const { file = "nextcut.ini", perl } = config.input;
	const output = typeof ownFlags.output === "string" && ownFlags.output !== "" ? ownFlags.output : void 0;
	const target = output === void 0 || flags.dryRun ? void 0 : (0, import__builtin_path.resolve)(directory, output);
	const keepsSecrets = target === (0, import__builtin_path.resolve)(directory, file);
	const isForDzil = perl && (0, import__builtin_path.basename)(output ?? "") === "dist.ini";
	const baked = isForDzil ? bakeForDzil(perl.baked, keepsSecrets, problems) : bake(config, detected, keepsSecrets, problems);
	const text = await writeSource(baked, output ?? file);
	if (target === void 0) return answer(problems, { config: text }, printableLines(text).slice(0, -1));
	const skipping = problems.find(({ code }) => [
		"untrusted-code",
		"missing-tool",
		"config-missing-package"
	].includes(code));
	if (skipping && !isForDzil) fail("bad-option", "Some sections were skipped, so the baked config would be incomplete.", skipping.code === "untrusted-code" ? "Run it under another event." : skipping.help ?? "");
	try {
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)(target), { recursive: true });
		(0, import__builtin_fs.writeFileSync)(target, text);
	} catch (thrown) {
		fail("bad-option", `${target} could not be written: ${messageOf(thrown)}`, "Give --output another path.");
	}
	return answer(problems, { output }, [`Wrote ${printable(output ?? "")}`]);
}
// src/config/external/bootstrap.ts
var bootstrap_exports = __exportAll({ ownPackage: () => ownPackage });
async function ownPackage(root, directory, settings) {
	const { source = ".", build, fallback } = settings;
	const real = (path) => (0, import__builtin_path.join)(import__builtin_fs.realpathSync.native(root), insideRoot(root, (0, import__builtin_path.join)(directory, path)));
	const { name, version } = readManifest(real("."));
	if (name === void 0) fail("config-missing-plugin", "[Bootstrap] needs a name in the project's package.json.", "Add one, or name the plugin by its path, as in [=./src/plugin.mjs].");
	const { glob } = await import("./extra.js").then((n) => n.dist_exports);
	const [last] = (build === void 0 ? [] : await glob(build, {
		cwd: directory,
		onlyFiles: false,
		expandDirectories: false,
		followSymbolicLinks: false
	})).map(real).sort((a, b) => (0, import__builtin_fs.statSync)(b).mtimeMs - (0, import__builtin_fs.statSync)(a).mtimeMs);
	if (build !== void 0 && last === void 0 && !fallback) fail("config-missing-plugin", `There is no build at ${build}.`, "Build the project, or set fallback = true.");
	const chosen = last ?? real(source);
	const stats = (0, import__builtin_fs.statSync)(chosen, { throwIfNoEntry: false });
	if (!stats) fail("config-missing-plugin", `${source} does not exist.`, "Give its path from the project's folder.");
	return {
		name,
		version,
		...stats.isDirectory() ? { folder: chosen } : {
			folder: real("."),
			entry: chosen
		}
	};
}
// src/config/external/load.ts
var load_exports = __exportAll({
	installCommand: () => installCommand,
	loadExternal: () => loadExternal
});
async function loadExternal(header, place, origin, expansion) {
	const { root, env, mayRunCommands } = expansion.host;
	const isTrusted = !untrustedEvent(env, mayRunCommands);
	let located;
	try {
		located = locate(header, origin, expansion);
	} catch (thrown) {
		if (!isTrusted && thrown instanceof ProblemError && thrown.problems[0]?.code === "config-missing-package") return {};
		throw thrown;
	}
	const path = pathFrom(root, located.file);
	if (!isTrusted && (!isConfigFile(path) || path.startsWith("../") || (0, import__builtin_path.isAbsolute)(path) || /(^|\/)\.git\//i.test(path))) return { located };
	if (isConfigFile(path)) return {
		located,
		definition: await readSource(decode((0, import__builtin_fs.readFileSync)(located.file)).text, path, expansion.problems)
	};
	if (!/\.[cm]?[jt]s$/.test(path)) fail("config-bad-plugin", `${path} is neither JavaScript nor a config file.`, "Name a .js, .mjs, .cjs, .ini or .yml file.");
	const warnings = [];
	const definition = await importExternal(located.file, header, warnings);
	expansion.problems.push(...warnings.map((problem) => ({
		...problem,
		...place
	})));
	return {
		located,
		definition
	};
}
export { authordeps_exports, bake_exports, bootstrap_exports, load_exports };
