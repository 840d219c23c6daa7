import { Git, ProblemError, complaintOf, decode, error, fail, formatDate, inlineMarkdown, insideRoot, isError, matchesAny, messageOf, parseInstant, printable, problemsOf, readIfFile, readOptions, readUserStashes, require__builtin_crypto, require__builtin_fs, require__builtin_module, require__builtin_path, require__builtin_stream, suggest, warning } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { checkName, delimitersOf, findProfile, licenseText, mintData, plainModule, readDzilStashes, readProfile, withoutTpl, writeIni } from "./extra.js";
import { distVariables, withBlocksFilled } from "./manifests.js";
// node_modules/liquidjs/dist/liquid.node.mjs
var import__builtin_stream = require__builtin_stream();
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_module = require__builtin_module();
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
var Token = class {
	constructor(kind, input, begin, end, file) {
		this.kind = kind;
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
	}
	getText() {
		return this.input.slice(this.begin, this.end);
	}
	getPosition() {
		let [row, col] = [1, 1];
		for (let i = 0; i < this.begin; i++) if (this.input[i] === "\n") {
			row++;
			col = 1;
		} else col++;
		return [row, col];
	}
	size() {
		return this.end - this.begin;
	}
};
var Drop = class {
	liquidMethodMissing(key, context) {}
};
const toString$1 = Object.prototype.toString;
const toLowerCase = String.prototype.toLowerCase;
const hasOwnProperty = Object.hasOwnProperty;
function isString(value) {
	return typeof value === "string";
}
function isFunction(value) {
	return typeof value === "function";
}
function isPromise(val) {
	return val && isFunction(val.then);
}
function isIterator(val) {
	return typeof val === "object" && val !== null && isFunction(val.next) && isFunction(val.throw) && isFunction(val.return);
}
function promisify(fn) {
	return function(...args) {
		return new Promise((resolve, reject) => {
			fn(...args, (err, result) => {
				err ? reject(err) : resolve(result);
			});
		});
	};
}
function stringify(value) {
	value = toValue(value);
	if (isString(value)) return value;
	if (isNil(value)) return "";
	if (isArray(value)) return value.map((x) => stringify(x)).join("");
	return String(value);
}
function advanceCodePoints(str, from, count) {
	let index = from;
	for (let i = 0; i < count && index < str.length; i++) index += str.codePointAt(index) > 65535 ? 2 : 1;
	return index;
}
function codePointLength(str) {
	let length = 0;
	for (let index = 0; index < str.length; index = advanceCodePoints(str, index, 1)) length++;
	return length;
}
function readArrayElement(arr, index, ownPropertyOnly) {
	if (index < 0) index = arr.length + index;
	if (ownPropertyOnly && !hasOwnProperty.call(arr, index)) return void 0;
	return arr[index];
}
function toEnumerable(val) {
	val = toValue(val);
	if (isArray(val)) return val;
	if (isString(val) && val.length > 0) return [val];
	if (isIterable(val)) return Array.from(val);
	if (isObject(val)) return Object.keys(val).map((key) => [key, val[key]]);
	return [];
}
function toArray(val) {
	val = toValue(val);
	if (isNil(val)) return [];
	if (isArray(val)) return val;
	return [val];
}
function toValue(value) {
	return value instanceof Drop && isFunction(value.valueOf) ? value.valueOf() : value;
}
function toNumber(value) {
	return +toValue(value) || 0;
}
function isNumber(value) {
	return typeof value === "number";
}
function toLiquid(value) {
	if (value && isFunction(value.toLiquid)) return toLiquid(value.toLiquid());
	return value;
}
function isNil(value) {
	return value == null;
}
function isUndefined(value) {
	return value === void 0;
}
function isArray(value) {
	return toString$1.call(value) === "[object Array]";
}
function isArrayLike(value) {
	return value && isNumber(value.length);
}
function readSize(obj) {
	if (hasOwnProperty.call(obj, "size") || obj["size"] !== void 0) return obj["size"];
	if (isArray(obj) || isString(obj)) return obj.length;
	if (typeof obj === "object") return Object.keys(obj).length;
}
function isIterable(value) {
	return isObject(value) && Symbol.iterator in value;
}
function forOwn(obj, iteratee) {
	obj = obj || {};
	for (const k in obj) if (hasOwnProperty.call(obj, k)) {
		if (iteratee(obj[k], k, obj) === false) break;
	}
	return obj;
}
function isObject(value) {
	const type = typeof value;
	return value !== null && (type === "object" || type === "function");
}
function range(start, stop, step = 1) {
	const arr = [];
	for (let i = start; i < stop; i += step) arr.push(i);
	return arr;
}
function padStart(str, length, ch = " ") {
	return pad(str, length, ch, (str, ch) => ch + str);
}
function padEnd(str, length, ch = " ") {
	return pad(str, length, ch, (str, ch) => str + ch);
}
function pad(str, length, ch, add) {
	str = String(str);
	const n = length - str.length;
	if (n <= 0) return str;
	return add(str, ch.repeat(n));
}
function identify(val) {
	return val;
}
function changeCase(str) {
	return [...str].some((ch) => ch >= "a" && ch <= "z") ? str.toUpperCase() : str.toLowerCase();
}
function ellipsis(str, N) {
	return str.length > N ? str.slice(0, N - 3) + "..." : str;
}
function orderedCompare(a, b) {
	if (isNil(a) && isNil(b)) return 0;
	if (isNil(a)) return 1;
	if (isNil(b)) return -1;
	if (a < b) return -1;
	if (a > b) return 1;
	return 0;
}
function caseInsensitiveCompare(a, b) {
	if (isNil(a) && isNil(b)) return 0;
	if (isNil(a)) return 1;
	if (isNil(b)) return -1;
	a = toLowerCase.call(a);
	b = toLowerCase.call(b);
	if (a < b) return -1;
	if (a > b) return 1;
	return 0;
}
function argumentsToValue(fn) {
	return function(...args) {
		return fn.call(this, ...args.map(toValue));
	};
}
function argumentsToNumber(fn) {
	return function(...args) {
		return fn.call(this, ...args.map(toNumber));
	};
}
function* strictUniq(array) {
	const seen = new Set();
	for (const element of array) {
		const key = JSON.stringify(element);
		if (!seen.has(key)) {
			seen.add(key);
			yield element;
		}
	}
}
const TRAIT = "__liquidClass__";
var LiquidError = class extends Error {
	constructor(err, token) {
		super(typeof err === "string" ? err : err.message);
		this.context = "";
		if (typeof err !== "string") Object.defineProperty(this, "originalError", {
			value: err,
			enumerable: false
		});
		Object.defineProperty(this, "token", {
			value: token,
			enumerable: false
		});
		Object.defineProperty(this, TRAIT, {
			value: "LiquidError",
			enumerable: false
		});
	}
	update() {
		Object.defineProperty(this, "context", {
			value: mkContext(this.token),
			enumerable: false
		});
		this.message = mkMessage(this.message, this.token);
		this.stack = this.message + "\n" + this.context + "\n" + this.stack;
		if (this.originalError) this.stack += "\nFrom " + this.originalError.stack;
	}
	static is(obj) {
		return (obj === null || obj === void 0 ? void 0 : obj[TRAIT]) === "LiquidError";
	}
};
var TokenizationError = class extends LiquidError {
	constructor(message, token) {
		super(message, token);
		this.name = "TokenizationError";
		super.update();
	}
};
var ParseError = class extends LiquidError {
	constructor(err, token) {
		super(err, token);
		this.name = "ParseError";
		this.message = err.message;
		super.update();
	}
};
var RenderError = class extends LiquidError {
	constructor(err, tpl) {
		super(err, tpl.token);
		this.name = "RenderError";
		this.message = err.message;
		super.update();
	}
	static is(obj) {
		return obj.name === "RenderError";
	}
};
var LiquidErrors = class extends LiquidError {
	constructor(errors) {
		super(errors[0], errors[0].token);
		this.errors = errors;
		this.name = "LiquidErrors";
		const s = errors.length > 1 ? "s" : "";
		this.message = `${errors.length} error${s} found`;
		super.update();
	}
	static is(obj) {
		return obj.name === "LiquidErrors";
	}
};
var UndefinedVariableError = class extends LiquidError {
	constructor(err, token) {
		super(err, token);
		this.name = "UndefinedVariableError";
		this.message = err.message;
		super.update();
	}
};
var InternalUndefinedVariableError = class extends Error {
	constructor(variableName) {
		super(`undefined variable: ${variableName}`);
		this.name = "InternalUndefinedVariableError";
		this.variableName = variableName;
	}
};
var AssertionError = class extends Error {
	constructor(message) {
		super(message);
		this.name = "AssertionError";
		this.message = message + "";
	}
};
function mkContext(token) {
	const [line, col] = token.getPosition();
	const lines = token.input.split("\n");
	const begin = Math.max(line - 2, 1);
	const end = Math.min(line + 3, lines.length);
	return range(begin, end + 1).map((lineNumber) => {
		let text = `${lineNumber === line ? ">> " : "   "}${padStart(String(lineNumber), String(end).length)}| `;
		const colIndicator = lineNumber === line ? "\n" + padStart("^", col + text.length) : "";
		text += lines[lineNumber - 1];
		text += colIndicator;
		return text;
	}).join("\n");
}
function mkMessage(msg, token) {
	if (token.file) msg += `, file:${token.file}`;
	const [line, col] = token.getPosition();
	msg += `, line:${line}, col:${col}`;
	return msg;
}
const TYPES = [
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	20,
	4,
	4,
	4,
	20,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	0,
	20,
	2,
	8,
	0,
	0,
	0,
	0,
	8,
	0,
	0,
	0,
	64,
	0,
	65,
	0,
	0,
	33,
	33,
	33,
	33,
	33,
	33,
	33,
	33,
	33,
	33,
	0,
	0,
	2,
	2,
	2,
	1,
	0,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	0,
	0,
	0,
	0,
	1,
	0,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	1,
	0,
	0,
	0,
	0,
	0
];
const WORD = 1;
const BLANK = 4;
const QUOTE = 8;
const INLINE_BLANK = 16;
const NUMBER = 32;
const SIGN = 64;
const PUNCTUATION = 128;
function isWord(char) {
	const code = char.charCodeAt(0);
	return code >= 128 ? !TYPES[code] : !!(TYPES[code] & WORD);
}
TYPES[160] = TYPES[5760] = TYPES[6158] = TYPES[8192] = TYPES[8193] = TYPES[8194] = TYPES[8195] = TYPES[8196] = TYPES[8197] = TYPES[8198] = TYPES[8199] = TYPES[8200] = TYPES[8201] = TYPES[8202] = TYPES[8232] = TYPES[8233] = TYPES[8239] = TYPES[8287] = TYPES[12288] = BLANK;
TYPES[8220] = TYPES[8221] = PUNCTUATION;
function assert(predicate, message) {
	if (!predicate) throw new AssertionError(typeof message === "function" ? message() : message || `expect ${predicate} to be true`);
}
function assertEmpty(predicate, message = `unexpected ${JSON.stringify(predicate)}`) {
	assert(!predicate, message);
}
var NullDrop = class extends Drop {
	*equals(value) {
		return isNil(yield toValue(value));
	}
	gt() {
		return false;
	}
	geq() {
		return false;
	}
	lt() {
		return false;
	}
	leq() {
		return false;
	}
	valueOf() {
		return null;
	}
};
var EmptyDrop = class EmptyDrop extends Drop {
	*equals(value) {
		if (value instanceof EmptyDrop) return false;
		value = yield toValue(value);
		if (isString(value) || isArray(value)) return value.length === 0;
		if (isObject(value)) return Object.keys(value).length === 0;
		return false;
	}
	gt() {
		return false;
	}
	geq() {
		return false;
	}
	lt() {
		return false;
	}
	leq() {
		return false;
	}
	valueOf() {
		return "";
	}
	static is(value) {
		return value instanceof EmptyDrop;
	}
};
var BlankDrop = class BlankDrop extends EmptyDrop {
	*equals(value) {
		if (value === false) return true;
		if (isNil(yield toValue(value))) return true;
		if (isString(value)) return /^\s*$/.test(value);
		return yield super.equals(value);
	}
	static is(value) {
		return value instanceof BlankDrop;
	}
};
var ForloopDrop = class extends Drop {
	constructor(length, collection, variable, parentloop = null) {
		super();
		this.i = 0;
		this.length = length;
		this.name = `${variable}-${collection}`;
		this.parentloop = parentloop;
	}
	next() {
		this.i++;
	}
	index0() {
		return this.i;
	}
	index() {
		return this.i + 1;
	}
	first() {
		return this.i === 0;
	}
	last() {
		return this.i === this.length - 1;
	}
	rindex() {
		return this.length - this.i;
	}
	rindex0() {
		return this.length - this.i - 1;
	}
	valueOf() {
		return JSON.stringify(this);
	}
};
var SimpleEmitter = class {
	constructor() {
		this.buffer = "";
	}
	write(html) {
		this.buffer += stringify(html);
	}
};
var StreamedEmitter = class {
	constructor() {
		this.buffer = "";
		this.stream = new import__builtin_stream.PassThrough();
	}
	write(html) {
		this.stream.write(stringify(html));
	}
	error(err) {
		this.stream.emit("error", err);
	}
	end() {
		this.stream.end();
	}
};
var KeepingTypeEmitter = class {
	constructor() {
		this.buffer = "";
	}
	write(html) {
		html = toValue(html);
		if (typeof html !== "string" && this.buffer === "") this.buffer = html;
		else this.buffer = stringify(this.buffer) + stringify(html);
	}
};
var BlockDrop = class extends Drop {
	constructor(superBlockRender = () => "") {
		super();
		this.superBlockRender = superBlockRender;
	}
	*super() {
		const emitter = new SimpleEmitter();
		yield this.superBlockRender(emitter);
		return emitter.buffer;
	}
};
function isComparable(arg) {
	return arg && isFunction(arg.equals) && isFunction(arg.gt) && isFunction(arg.geq) && isFunction(arg.lt) && isFunction(arg.leq);
}
const nil = new NullDrop();
const literalValues = {
	"true": true,
	"false": false,
	"nil": nil,
	"null": nil,
	"empty": new EmptyDrop(),
	"blank": new BlankDrop()
};
const trieCache = new WeakMap();
function createTrie(input) {
	const cached = trieCache.get(input);
	if (cached) return cached;
	const trie = {};
	for (const [name, data] of Object.entries(input)) {
		let node = trie;
		for (let i = 0; i < name.length; i++) {
			const c = name[i];
			node[c] = node[c] || {};
			if (i === name.length - 1 && isWord(name[i])) node[c].needBoundary = true;
			node = node[c];
		}
		node.data = data;
		node.end = true;
	}
	trieCache.set(input, trie);
	return trie;
}
var __assign = function() {
	__assign = Object.assign || function __assign(t) {
		for (var s, i = 1, n = arguments.length; i < n; i++) {
			s = arguments[i];
			for (var p in s) if (Object.prototype.hasOwnProperty.call(s, p)) t[p] = s[p];
		}
		return t;
	};
	return __assign.apply(this, arguments);
};
function __awaiter(thisArg, _arguments, P, generator) {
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
}
function toLiquidAsync(asyncFn, syncFn) {
	const syncImpl = syncFn || asyncFn;
	return (sync, ...args) => {
		return sync ? syncImpl(...args) : asyncFn(...args);
	};
}
function toPromise(val) {
	return __awaiter(this, void 0, void 0, function* () {
		if (!isIterator(val)) return val;
		let value;
		let done = false;
		let next = "next";
		do {
			const state = val[next](value);
			done = !!state.done;
			value = state.value;
			next = "next";
			try {
				if (isIterator(value)) value = toPromise(value);
				if (isPromise(value)) value = yield value;
			} catch (err) {
				next = "throw";
				value = err;
			}
		} while (!done);
		return value;
	});
}
function toValueSync(val) {
	if (!isIterator(val)) return val;
	let value;
	let done = false;
	let next = "next";
	do {
		const state = val[next](value);
		done = !!state.done;
		value = state.value;
		next = "next";
		if (isIterator(value)) try {
			value = toValueSync(value);
		} catch (err) {
			next = "throw";
			value = err;
		}
	} while (!done);
	return value;
}
const rFormat = /%([-_0^#:]+)?(\d+)?([EO])?(.)/;
function daysInMonth(d) {
	return [
		31,
		isLeapYear(d) ? 29 : 28,
		31,
		30,
		31,
		30,
		31,
		31,
		30,
		31,
		30,
		31
	];
}
function getDayOfYear(d) {
	let num = 0;
	for (let i = 0; i < d.getMonth(); ++i) num += daysInMonth(d)[i];
	return num + d.getDate();
}
function getWeekOfYear(d, startDay) {
	const daysSinceStartDay = (d.getDay() - startDay + 7) % 7;
	return String(Math.floor((getDayOfYear(d) - 1 - daysSinceStartDay + 7) / 7));
}
function isoWeeksInYear(year) {
	const p = (y) => ((y + Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400)) % 7 + 7) % 7;
	return p(year) === 4 || p(year - 1) === 3 ? 53 : 52;
}
function getISOWeek(d) {
	let year = d.getFullYear();
	let week = Math.floor((getDayOfYear(d) - (d.getDay() || 7) + 10) / 7);
	if (week < 1) {
		year -= 1;
		week = isoWeeksInYear(year);
	} else if (week > isoWeeksInYear(year)) {
		year += 1;
		week = 1;
	}
	return {
		year,
		week
	};
}
function isLeapYear(d) {
	const year = d.getFullYear();
	return !!((year & 3) === 0 && (year % 100 || year % 400 === 0 && year));
}
function ordinal(d) {
	const date = d.getDate();
	if ([
		11,
		12,
		13
	].includes(date)) return "th";
	switch (date % 10) {
		case 1: return "st";
		case 2: return "nd";
		case 3: return "rd";
		default: return "th";
	}
}
function century(d) {
	return Math.floor(d.getFullYear() / 100);
}
const padWidths = {
	C: 2,
	d: 2,
	e: 2,
	g: 2,
	G: 4,
	H: 2,
	I: 2,
	j: 3,
	k: 2,
	l: 2,
	L: 3,
	m: 2,
	M: 2,
	S: 2,
	U: 2,
	V: 2,
	W: 2,
	y: 2,
	Y: 4
};
const padSpaceChars = new Set("aAbBceklpPDFrRT");
const combinations = {
	D: "%m/%d/%y",
	F: "%Y-%m-%d",
	r: "%I:%M:%S %p",
	R: "%H:%M",
	T: "%H:%M:%S"
};
function getTimezoneOffset(d, opts) {
	const nOffset = Math.abs(d.getTimezoneOffset());
	const h = Math.floor(nOffset / 60);
	const m = nOffset % 60;
	return (d.getTimezoneOffset() > 0 ? "-" : "+") + padStart(h, 2, "0") + (opts.flags[":"] ? ":" : "") + padStart(m, 2, "0");
}
const formatCodes = {
	a: (d) => d.getShortWeekdayName(),
	A: (d) => d.getLongWeekdayName(),
	b: (d) => d.getShortMonthName(),
	B: (d) => d.getLongMonthName(),
	c: (d) => d.toLocaleString(),
	C: (d) => century(d),
	d: (d) => d.getDate(),
	e: (d) => d.getDate(),
	g: (d) => (getISOWeek(d).year % 100 + 100) % 100,
	G: (d) => getISOWeek(d).year,
	H: (d) => d.getHours(),
	I: (d) => String(d.getHours() % 12 || 12),
	j: (d) => getDayOfYear(d),
	k: (d) => d.getHours(),
	l: (d) => String(d.getHours() % 12 || 12),
	L: (d) => d.getMilliseconds(),
	m: (d) => d.getMonth() + 1,
	M: (d) => d.getMinutes(),
	N: (d, opts) => {
		var _a;
		const width = Number(opts.width) || 9;
		const str = padStart(String(d.getMilliseconds()), 3, "0").slice(0, width);
		(_a = opts.memoryLimit) === null || _a === void 0 || _a.use(width - str.length);
		return padEnd(str, width, "0");
	},
	p: (d) => d.getHours() < 12 ? "AM" : "PM",
	P: (d) => d.getHours() < 12 ? "am" : "pm",
	q: (d) => ordinal(d),
	s: (d) => Math.floor(d.dateValue() / 1e3),
	S: (d) => d.getSeconds(),
	u: (d) => d.getDay() || 7,
	U: (d) => getWeekOfYear(d, 0),
	V: (d) => getISOWeek(d).week,
	w: (d) => d.getDay(),
	W: (d) => getWeekOfYear(d, 1),
	x: (d) => d.toLocaleDateString(),
	X: (d) => d.toLocaleTimeString(),
	y: (d) => (d.getFullYear() % 100 + 100) % 100,
	Y: (d) => d.getFullYear(),
	z: getTimezoneOffset,
	Z: (d, opts) => d.getTimeZoneName() || getTimezoneOffset(d, opts),
	"t": () => "	",
	"n": () => "\n",
	"%": () => "%"
};
formatCodes.h = formatCodes.b;
for (const [conversion, pattern] of Object.entries(combinations)) formatCodes[conversion] = (d, opts) => strftime(d, pattern, opts.memoryLimit);
function strftime(d, formatStr, memoryLimit) {
	let output = "";
	let remaining = formatStr;
	let match;
	while (match = rFormat.exec(remaining)) {
		output += remaining.slice(0, match.index);
		remaining = remaining.slice(match.index + match[0].length);
		output += format(d, match, memoryLimit);
	}
	return output + remaining;
}
function format(d, match, memoryLimit) {
	const [input, flagStr = "", width, modifier, conversion] = match;
	const convert = formatCodes[conversion];
	if (!convert) return input;
	const flags = {};
	for (const flag of flagStr) flags[flag] = true;
	let ret = String(convert(d, {
		flags,
		width,
		modifier,
		memoryLimit
	}));
	let padChar = padSpaceChars.has(conversion) ? " " : "0";
	let padWidth = Number(width) || padWidths[conversion] || 0;
	if (flags["^"]) ret = ret.toUpperCase();
	else if (flags["#"]) ret = changeCase(ret);
	if (flags["_"]) padChar = " ";
	else if (flags["0"]) padChar = "0";
	if (flags["-"]) padWidth = 0;
	memoryLimit === null || memoryLimit === void 0 || memoryLimit.use(Number(padWidth) - ret.length);
	if (padChar === "0" && ret[0] === "-") return "-" + padStart(ret.slice(1), padWidth - 1, padChar);
	return padStart(ret, padWidth, padChar);
}
function getDateTimeFormat() {
	return typeof Intl !== "undefined" ? Intl.DateTimeFormat : void 0;
}
const OneMinute = 6e4;
const TIMEZONE_PATTERN = /([zZ]|([+-])(\d{2}):?(\d{2}))$/;
const monthNames = [
	"January",
	"February",
	"March",
	"April",
	"May",
	"June",
	"July",
	"August",
	"September",
	"October",
	"November",
	"December"
];
const monthNamesShort = monthNames.map((name) => name.slice(0, 3));
const dayNames = [
	"Sunday",
	"Monday",
	"Tuesday",
	"Wednesday",
	"Thursday",
	"Friday",
	"Saturday"
];
const dayNamesShort = dayNames.map((name) => name.slice(0, 3));
const MAX_TIMEZONE_FORMATS = 100;
const timezoneFormats = new Map();
const MAX_NAME_FORMATS = 100;
const nameFormats = new Map();
function formatInTimezone(date, timeZone) {
	const DateTimeFormat = getDateTimeFormat();
	if (!DateTimeFormat || isNaN(date.getTime())) return date.toLocaleString("en-US", { timeZone });
	let format = timezoneFormats.get(timeZone);
	if (!format) {
		format = new DateTimeFormat("en-US", {
			timeZone,
			year: "numeric",
			month: "numeric",
			day: "numeric",
			hour: "numeric",
			minute: "numeric",
			second: "numeric"
		});
		if (timezoneFormats.size >= MAX_TIMEZONE_FORMATS) timezoneFormats.clear();
		timezoneFormats.set(timeZone, format);
	}
	return format.format(date);
}
var LiquidDate = class LiquidDate {
	constructor(init, locale, timezone) {
		this.locale = locale;
		this.DateTimeFormat = getDateTimeFormat();
		this.date = new Date(init);
		this.timezoneFixed = timezone !== void 0;
		if (timezone === void 0) timezone = this.date.getTimezoneOffset();
		this.timezoneOffset = isString(timezone) ? LiquidDate.getTimezoneOffset(timezone, this.date) : timezone;
		this.timezoneName = isString(timezone) ? timezone : "";
		const diff = (this.date.getTimezoneOffset() - this.timezoneOffset) * OneMinute;
		const time = this.date.getTime() + diff;
		this.displayDate = new Date(time);
	}
	getTime() {
		return this.displayDate.getTime();
	}
	dateValue() {
		return this.date.getTime();
	}
	getMilliseconds() {
		return this.displayDate.getMilliseconds();
	}
	getSeconds() {
		return this.displayDate.getSeconds();
	}
	getMinutes() {
		return this.displayDate.getMinutes();
	}
	getHours() {
		return this.displayDate.getHours();
	}
	getDay() {
		return this.displayDate.getDay();
	}
	getDate() {
		return this.displayDate.getDate();
	}
	getMonth() {
		return this.displayDate.getMonth();
	}
	getFullYear() {
		return this.displayDate.getFullYear();
	}
	toLocaleString(locale, init) {
		if (init === null || init === void 0 ? void 0 : init.timeZone) return this.date.toLocaleString(locale, init);
		return this.displayDate.toLocaleString(locale, init);
	}
	toLocaleTimeString(locale) {
		return this.displayDate.toLocaleTimeString(locale);
	}
	toLocaleDateString(locale) {
		return this.displayDate.toLocaleDateString(locale);
	}
	getTimezoneOffset() {
		return this.timezoneOffset;
	}
	getTimeZoneName() {
		if (this.timezoneFixed) return this.timezoneName;
		if (!this.DateTimeFormat) return;
		return this.DateTimeFormat().resolvedOptions().timeZone;
	}
	getLongMonthName() {
		var _a;
		return (_a = this.format({ month: "long" })) !== null && _a !== void 0 ? _a : monthNames[this.getMonth()];
	}
	getShortMonthName() {
		var _a;
		return (_a = this.format({ month: "short" })) !== null && _a !== void 0 ? _a : monthNamesShort[this.getMonth()];
	}
	getLongWeekdayName() {
		var _a;
		return (_a = this.format({ weekday: "long" })) !== null && _a !== void 0 ? _a : dayNames[this.displayDate.getDay()];
	}
	getShortWeekdayName() {
		var _a;
		return (_a = this.format({ weekday: "short" })) !== null && _a !== void 0 ? _a : dayNamesShort[this.displayDate.getDay()];
	}
	valid() {
		return !isNaN(this.getTime());
	}
	format(options) {
		if (!this.DateTimeFormat) return;
		const key = `${this.locale}|${JSON.stringify(options)}`;
		let format = nameFormats.get(key);
		if (!format) {
			format = this.DateTimeFormat(this.locale, options);
			if (nameFormats.size >= MAX_NAME_FORMATS) nameFormats.clear();
			nameFormats.set(key, format);
		}
		return format.format(this.displayDate);
	}
	static createDateFixedToTimezone(dateString, locale) {
		const m = dateString.match(TIMEZONE_PATTERN);
		if (m && m[1] === "Z") return new LiquidDate(+new Date(dateString), locale, 0);
		if (m && m[2] && m[3] && m[4]) {
			const [, , sign, hours, minutes] = m;
			const offset = (sign === "+" ? -1 : 1) * (parseInt(hours, 10) * 60 + parseInt(minutes, 10));
			return new LiquidDate(+new Date(dateString), locale, offset);
		}
		return new LiquidDate(dateString, locale);
	}
	static getTimezoneOffset(timezoneName, date) {
		const localDateString = formatInTimezone(date, timezoneName);
		const utcDateString = formatInTimezone(date, "UTC");
		const localDate = new Date(localDateString);
		return (+new Date(utcDateString) - +localDate) / 6e4;
	}
};
const polyfill = { now: () => Date.now() };
function getPerformance() {
	return typeof global === "object" && global.performance || typeof window === "object" && window.performance || polyfill;
}
var Limiter = class {
	constructor(resource, limit) {
		this.base = 0;
		this.message = `${resource} limit exceeded`;
		this.limit = limit;
	}
	use(count) {
		if (+count > 0) {
			assert(this.base + +count <= this.limit, this.message);
			this.base += +count;
		}
	}
	check(count) {
		if (+count > 0) assert(+count <= this.limit, this.message);
	}
};
var TimeLimiter = class extends Limiter {
	check(now) {
		if (this.limit !== 1e400) super.check(now !== null && now !== void 0 ? now : getPerformance().now());
	}
};
var DelimitedToken = class extends Token {
	constructor(kind, [contentBegin, contentEnd], input, begin, end, trimLeft, trimRight, file) {
		super(kind, input, begin, end, file);
		this.trimLeft = false;
		this.trimRight = false;
		const tl = input[contentBegin] === "-";
		const tr = input[contentEnd - 1] === "-";
		let l = tl ? contentBegin + 1 : contentBegin;
		let r = tr ? contentEnd - 1 : contentEnd;
		while (l < r && TYPES[input.charCodeAt(l)] & BLANK) l++;
		while (r > l && TYPES[input.charCodeAt(r - 1)] & BLANK) r--;
		this.contentRange = [l, r];
		this.trimLeft = tl || trimLeft;
		this.trimRight = tr || trimRight;
	}
	get content() {
		return this.input.slice(this.contentRange[0], this.contentRange[1]);
	}
};
var TagToken = class extends DelimitedToken {
	constructor(input, begin, end, options, file) {
		const { trimTagLeft, trimTagRight, tagDelimiterLeft, tagDelimiterRight } = options;
		const [valueBegin, valueEnd] = [begin + tagDelimiterLeft.length, end - tagDelimiterRight.length];
		super(TokenKind.Tag, [valueBegin, valueEnd], input, begin, end, trimTagLeft, trimTagRight, file);
		this.tokenizer = new Tokenizer(input, options.operators, file, this.contentRange, options.groupedExpressions);
		this.name = this.tokenizer.readTagName();
		this.tokenizer.assert(this.name, `illegal tag syntax, tag name expected`);
		this.tokenizer.skipBlank();
		this.args = this.tokenizer.input.slice(this.tokenizer.p, this.contentRange[1]);
	}
};
var OutputToken = class extends DelimitedToken {
	constructor(input, begin, end, options, file) {
		const { trimOutputLeft, trimOutputRight, outputDelimiterLeft, outputDelimiterRight } = options;
		const valueRange = [begin + outputDelimiterLeft.length, end - outputDelimiterRight.length];
		super(TokenKind.Output, valueRange, input, begin, end, trimOutputLeft, trimOutputRight, file);
	}
};
var HTMLToken = class extends Token {
	constructor(input, begin, end, file) {
		super(TokenKind.HTML, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
		this.trimLeft = 0;
		this.trimRight = 0;
	}
	getContent() {
		return this.input.slice(this.begin + this.trimLeft, this.end - this.trimRight);
	}
};
var NumberToken = class extends Token {
	constructor(input, begin, end, file) {
		super(TokenKind.Number, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
		this.content = Number(this.getText());
	}
};
var IdentifierToken = class extends Token {
	constructor(input, begin, end, file) {
		super(TokenKind.Word, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
		this.content = this.getText();
	}
};
var LiteralToken = class extends Token {
	constructor(input, begin, end, file) {
		super(TokenKind.Literal, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
		this.literal = this.getText();
		this.content = literalValues[this.literal];
	}
};
const operatorPrecedences = {
	"==": 2,
	"!=": 2,
	">": 2,
	"<": 2,
	">=": 2,
	"<=": 2,
	"contains": 2,
	"not": 1,
	"and": 0,
	"or": 0
};
const operatorTypes = {
	"==": 0,
	"!=": 0,
	">": 0,
	"<": 0,
	">=": 0,
	"<=": 0,
	"contains": 0,
	"not": 1,
	"and": 0,
	"or": 0
};
var OperatorToken = class extends Token {
	constructor(input, begin, end, file) {
		super(TokenKind.Operator, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
		this.operator = this.getText();
	}
	getPrecedence() {
		return this.operator in operatorPrecedences ? operatorPrecedences[this.operator] : 1;
	}
};
var PropertyAccessToken = class extends Token {
	constructor(variable, props, input, begin, end, file) {
		super(TokenKind.PropertyAccess, input, begin, end, file);
		this.variable = variable;
		this.props = props;
		if (!variable && props.every((prop) => "content" in prop && !(prop.content instanceof Drop))) this.literalPath = props.map((prop) => prop.content);
	}
};
var FilterToken = class extends Token {
	constructor(name, args, input, begin, end, file) {
		super(TokenKind.Filter, input, begin, end, file);
		this.name = name;
		this.args = args;
	}
};
var HashToken = class extends Token {
	constructor(input, begin, end, name, value, file) {
		super(TokenKind.Hash, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.name = name;
		this.value = value;
		this.file = file;
	}
};
const rHex = /[\da-fA-F]/;
const rOct = /[0-7]/;
const escapeChar = {
	b: "\b",
	f: "\f",
	n: "\n",
	r: "\r",
	t: "	",
	v: "\v"
};
function hexVal(c) {
	const code = c.charCodeAt(0);
	if (code >= 97) return code - 87;
	if (code >= 65) return code - 55;
	return code - 48;
}
function parseStringLiteral(str) {
	let ret = "";
	for (let i = 1; i < str.length - 1; i++) {
		if (str[i] !== "\\") {
			ret += str[i];
			continue;
		}
		if (escapeChar[str[i + 1]] !== void 0) ret += escapeChar[str[++i]];
		else if (str[i + 1] === "u") {
			let val = 0;
			let j = i + 2;
			while (j <= i + 5 && rHex.test(str[j])) val = val * 16 + hexVal(str[j++]);
			i = j - 1;
			ret += String.fromCharCode(val);
		} else if (!rOct.test(str[i + 1])) ret += str[++i];
		else {
			let j = i + 1;
			let val = 0;
			while (j <= i + 3 && rOct.test(str[j])) val = val * 8 + hexVal(str[j++]);
			i = j - 1;
			ret += String.fromCharCode(val);
		}
	}
	return ret;
}
var QuotedToken = class extends Token {
	constructor(input, begin, end, file) {
		super(TokenKind.Quoted, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
		this.content = parseStringLiteral(this.getText());
	}
};
var RangeToken = class extends Token {
	constructor(input, begin, end, lhs, rhs, file) {
		super(TokenKind.Range, input, begin, end, file);
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.lhs = lhs;
		this.rhs = rhs;
		this.file = file;
	}
};
var LiquidTagToken = class extends DelimitedToken {
	constructor(input, begin, end, options, file) {
		super(TokenKind.Tag, [begin, end], input, begin, end, false, false, file);
		this.tokenizer = new Tokenizer(input, options.operators, file, this.contentRange, options.groupedExpressions);
		this.name = this.tokenizer.readTagName();
		this.tokenizer.assert(this.name, "illegal liquid tag syntax");
		this.tokenizer.skipBlank();
	}
	get args() {
		return this.tokenizer.input.slice(this.tokenizer.p, this.contentRange[1]);
	}
};
var FilteredValueToken = class extends Token {
	constructor(initial, filters, input, begin, end, file) {
		super(TokenKind.FilteredValue, input, begin, end, file);
		this.initial = initial;
		this.filters = filters;
		this.input = input;
		this.begin = begin;
		this.end = end;
		this.file = file;
	}
};
var Render = class {
	renderTemplatesToNodeStream(templates, ctx) {
		const emitter = new StreamedEmitter();
		Promise.resolve().then(() => toPromise(this.renderTemplates(templates, ctx, emitter))).then(() => emitter.end(), (err) => emitter.error(err));
		return emitter.stream;
	}
	*renderTemplates(templates, ctx, emitter) {
		if (!emitter) emitter = ctx.opts.keepOutputType ? new KeepingTypeEmitter() : new SimpleEmitter();
		ctx.renderLimit.check();
		const errors = [];
		for (const tpl of templates) {
			ctx.renderLimit.check();
			try {
				const html = yield tpl.render(ctx, emitter);
				html && emitter.write(html);
				if (ctx.breakCalled || ctx.continueCalled) break;
			} catch (e) {
				const err = LiquidError.is(e) ? e : new RenderError(e, tpl);
				if (ctx.opts.catchAllErrors) errors.push(err);
				else throw err;
			}
		}
		if (errors.length) throw new LiquidErrors(errors);
		return emitter.buffer;
	}
};
function isKeyValuePair(arr) {
	return isArray(arr);
}
var Filter = class {
	constructor(token, options, liquid) {
		this.token = token;
		this.name = token.name;
		this.handler = isFunction(options) ? options : isFunction(options === null || options === void 0 ? void 0 : options.handler) ? options.handler : identify;
		this.raw = !isFunction(options) && !!(options === null || options === void 0 ? void 0 : options.raw);
		this.args = token.args;
		this.liquid = liquid;
	}
	render(value, context) {
		const argv = [value];
		for (let i = 0; i < this.args.length; i++) {
			const arg = this.evalArg(i, context);
			if (isPromise(arg) || isIterator(arg)) return this.resume(arg, argv, i, context);
			this.pushArg(argv, i, arg);
		}
		return this.handler.apply({
			context,
			token: this.token,
			liquid: this.liquid
		}, argv);
	}
	*resume(pending, argv, start, context) {
		this.pushArg(argv, start, yield pending);
		for (let i = start + 1; i < this.args.length; i++) this.pushArg(argv, i, yield this.evalArg(i, context));
		return yield this.handler.apply({
			context,
			token: this.token,
			liquid: this.liquid
		}, argv);
	}
	evalArg(i, context) {
		const arg = this.args[i];
		return evalToken(isKeyValuePair(arg) ? arg[1] : arg, context);
	}
	pushArg(argv, i, value) {
		const arg = this.args[i];
		argv.push(isKeyValuePair(arg) ? [arg[0], value] : value);
	}
};
var Expression = class {
	constructor(tokens) {
		this.postfix = [...toPostfix(tokens)];
	}
	evaluate(ctx, lenient) {
		assert(ctx, "unable to evaluate: context not defined");
		if (this.postfix.length === 1) return evalToken(this.postfix[0], ctx, lenient);
		const operands = [];
		for (let i = 0; i < this.postfix.length; i++) {
			const result = this.step(this.postfix[i], operands, ctx, lenient);
			if (isPromise(result) || isIterator(result)) return this.resume(result, operands, i + 1, ctx, lenient);
			operands.push(result);
		}
		return operands[0];
	}
	*resume(pending, operands, start, ctx, lenient) {
		operands.push(yield pending);
		for (let i = start; i < this.postfix.length; i++) operands.push(yield this.step(this.postfix[i], operands, ctx, lenient));
		return operands[0];
	}
	step(token, operands, ctx, lenient) {
		if (!isOperatorToken(token)) return evalToken(token, ctx, lenient);
		const r = operands.pop();
		if (operatorTypes[token.operator] === 1) return ctx.opts.operators[token.operator](r, ctx);
		const l = operands.pop();
		return ctx.opts.operators[token.operator](l, r, ctx);
	}
	valid() {
		return !!this.postfix.length;
	}
};
function evalToken(token, ctx, lenient = false) {
	if (!token) return;
	if ("content" in token) return token.content;
	if (isPropertyAccessToken(token)) return evalPropertyAccessToken(token, ctx, lenient);
	if (isRangeToken(token)) return evalRangeToken(token, ctx);
	if (isFilteredValueToken(token)) return evalFilteredValueToken(token, ctx, lenient);
}
function* evalFilteredValueToken(token, ctx, lenient) {
	assert(ctx.liquid, "FilteredValueToken evaluation requires liquid instance in context");
	lenient = lenient || ctx.opts.lenientIf && token.filters.length > 0 && token.filters[0].name === "default";
	let val = yield token.initial.evaluate(ctx, lenient);
	for (const filterToken of token.filters) {
		const filterImpl = ctx.liquid.filters[filterToken.name];
		assert(filterImpl || !ctx.liquid.options.strictFilters, () => `undefined filter: ${filterToken.name}`);
		val = yield new Filter(filterToken, filterImpl, ctx.liquid).render(val, ctx);
	}
	return val;
}
function* evalTokenValue(token, ctx, lenient = false) {
	return yield toValue(yield evalToken(token, ctx, lenient));
}
function evalPropertyAccessToken(token, ctx, lenient) {
	if (!token.literalPath) return evalComputedPropertyAccessToken(token, ctx, lenient);
	try {
		const val = ctx._get(token.literalPath);
		return isIterator(val) ? catchUndefinedVariable(val, token, lenient) : val;
	} catch (e) {
		return handleUndefinedVariable(e, token, lenient);
	}
}
function* evalComputedPropertyAccessToken(token, ctx, lenient) {
	const props = [];
	for (const prop of token.props) if ("content" in prop && !(prop.content instanceof Drop)) props.push(prop.content);
	else props.push(yield* evalTokenValue(prop, ctx, false));
	try {
		if (token.variable) {
			const variable = yield evalToken(token.variable, ctx, lenient);
			return yield ctx._getFromScope(variable, props);
		} else return yield ctx._get(props);
	} catch (e) {
		return handleUndefinedVariable(e, token, lenient);
	}
}
function* catchUndefinedVariable(lookup, token, lenient) {
	try {
		return yield lookup;
	} catch (e) {
		return handleUndefinedVariable(e, token, lenient);
	}
}
function handleUndefinedVariable(e, token, lenient) {
	if (lenient && e.name === "InternalUndefinedVariableError") return null;
	throw new UndefinedVariableError(e, token);
}
function evalQuotedToken(token) {
	return token.content;
}
function* evalRangeToken(token, ctx) {
	const low = Math.trunc(yield evalTokenValue(token.lhs, ctx));
	const high = Math.trunc(yield evalTokenValue(token.rhs, ctx));
	ctx.memoryLimit.use(high - low + 1);
	return range(low, high + 1);
}
function* toPostfix(tokens) {
	const ops = [];
	for (const token of tokens) if (isOperatorToken(token)) {
		while (ops.length && ops[ops.length - 1].getPrecedence() > token.getPrecedence()) yield ops.pop();
		ops.push(token);
	} else yield token;
	while (ops.length) yield ops.pop();
}
function isTruthy(val, ctx) {
	return !isFalsy(val, ctx);
}
function isFalsy(val, ctx) {
	val = toValue(val);
	if (ctx.opts.jsTruthy) return !val;
	else return val === false || void 0 === val || val === null;
}
const defaultOperators = {
	"==": function* (l, r) {
		return yield equals(l, r);
	},
	"!=": function* (l, r) {
		return !(yield equals(l, r));
	},
	">": function* (l, r) {
		if (isComparable(l)) return yield l.gt(r);
		if (isComparable(r)) return yield r.lt(l);
		return (yield toValue(l)) > (yield toValue(r));
	},
	"<": function* (l, r) {
		if (isComparable(l)) return yield l.lt(r);
		if (isComparable(r)) return yield r.gt(l);
		return (yield toValue(l)) < (yield toValue(r));
	},
	">=": function* (l, r) {
		if (isComparable(l)) return yield l.geq(r);
		if (isComparable(r)) return yield r.leq(l);
		return (yield toValue(l)) >= (yield toValue(r));
	},
	"<=": function* (l, r) {
		if (isComparable(l)) return yield l.leq(r);
		if (isComparable(r)) return yield r.geq(l);
		return (yield toValue(l)) <= (yield toValue(r));
	},
	"contains": function* (l, r) {
		l = yield toValue(l);
		if (isArray(l)) return yield arrayIncludes(l, r);
		if (isFunction(l === null || l === void 0 ? void 0 : l.indexOf)) return l.indexOf(yield toValue(r)) > -1;
		return false;
	},
	"not": function* (v, ctx) {
		return isFalsy(yield toValue(v), ctx);
	},
	"and": function* (l, r, ctx) {
		return isTruthy(yield toValue(l), ctx) && isTruthy(yield toValue(r), ctx);
	},
	"or": function* (l, r, ctx) {
		return isTruthy(yield toValue(l), ctx) || isTruthy(yield toValue(r), ctx);
	}
};
function* equals(lhs, rhs) {
	if (isComparable(lhs)) return yield lhs.equals(rhs);
	if (isComparable(rhs)) return yield rhs.equals(lhs);
	lhs = yield toValue(lhs);
	rhs = yield toValue(rhs);
	if (isArray(lhs)) return isArray(rhs) && (yield arrayEquals(lhs, rhs));
	return lhs === rhs;
}
function* arrayEquals(lhs, rhs) {
	if (lhs.length !== rhs.length) return false;
	for (let i = 0; i < lhs.length; i++) if (!(yield equals(lhs[i], rhs[i]))) return false;
	return true;
}
function* arrayIncludes(arr, item) {
	for (const value of arr) if (yield equals(value, item)) return true;
	return false;
}
var Node = class {
	constructor(key, value, next, prev) {
		this.key = key;
		this.value = value;
		this.next = next;
		this.prev = prev;
	}
};
var LRU = class {
	constructor(limit, size = 0) {
		this.limit = limit;
		this.size = size;
		this.cache = {};
		this.head = new Node("HEAD", null, null, null);
		this.tail = new Node("TAIL", null, null, null);
		this.head.next = this.tail;
		this.tail.prev = this.head;
	}
	write(key, value) {
		if (this.cache[key]) this.cache[key].value = value;
		else {
			const node = new Node(key, value, this.head.next, this.head);
			this.head.next.prev = node;
			this.head.next = node;
			this.cache[key] = node;
			this.size++;
			this.ensureLimit();
		}
	}
	read(key) {
		if (!this.cache[key]) return;
		const { value } = this.cache[key];
		this.remove(key);
		this.write(key, value);
		return value;
	}
	remove(key) {
		const node = this.cache[key];
		node.prev.next = node.next;
		node.next.prev = node.prev;
		delete this.cache[key];
		this.size--;
	}
	clear() {
		this.head.next = this.tail;
		this.tail.prev = this.head;
		this.size = 0;
		this.cache = {};
	}
	ensureLimit() {
		if (this.size > this.limit) this.remove(this.tail.prev.key);
	}
};
function requireResolve(file) {
	return (0, import__builtin_module.createRequire)(process.cwd() + "/").resolve(file);
}
const statAsync = promisify(import__builtin_fs.stat);
const readFileAsync = promisify(import__builtin_fs.readFile);
function exists(filepath) {
	return __awaiter(this, void 0, void 0, function* () {
		try {
			yield statAsync(filepath);
			return true;
		} catch (err) {
			return false;
		}
	});
}
function readFile(filepath) {
	return readFileAsync(filepath, "utf8");
}
function existsSync$1(filepath) {
	try {
		(0, import__builtin_fs.statSync)(filepath);
		return true;
	} catch (err) {
		return false;
	}
}
function readFileSync(filepath) {
	return (0, import__builtin_fs.readFileSync)(filepath, "utf8");
}
function resolve$2(root, file, ext) {
	if (!(0, import__builtin_path.extname)(file)) file += ext;
	return (0, import__builtin_path.resolve)(root, file);
}
function fallback(file) {
	try {
		return requireResolve(file);
	} catch (e) {}
}
function dirname$2(filepath) {
	return (0, import__builtin_path.dirname)(filepath);
}
const realpathAsync = promisify(import__builtin_fs.realpath);
function contains(root, file) {
	return __awaiter(this, void 0, void 0, function* () {
		try {
			const realRoot = yield realpathAsync(root);
			const realFile = yield realpathAsync(file);
			const prefix = realRoot.endsWith(import__builtin_path.sep) ? realRoot : realRoot + import__builtin_path.sep;
			return realFile.startsWith(prefix);
		} catch (_a) {
			return false;
		}
	});
}
function containsSync(root, file) {
	try {
		const realRoot = (0, import__builtin_fs.realpathSync)(root);
		const realFile = (0, import__builtin_fs.realpathSync)(file);
		const prefix = realRoot.endsWith(import__builtin_path.sep) ? realRoot : realRoot + import__builtin_path.sep;
		return realFile.startsWith(prefix);
	} catch (_a) {
		return false;
	}
}
var fs = Object.freeze({
	__proto__: null,
	exists,
	readFile,
	existsSync: existsSync$1,
	readFileSync,
	resolve: resolve$2,
	fallback,
	dirname: dirname$2,
	contains,
	containsSync,
	sep: import__builtin_path.sep
});
function chargeJsonReplacerValue(memoryLimit, val) {
	if (typeof val === "string") memoryLimit.use(val.length);
	else if (val === null || typeof val === "number" || typeof val === "boolean") memoryLimit.use(JSON.stringify(val).length);
	else if (Array.isArray(val)) memoryLimit.use(val.length + 1);
	else if (typeof val === "object") memoryLimit.use(2);
}
function defaultFilter(value, defaultValue, ...args) {
	value = toValue(value);
	if (isArray(value) || isString(value)) return value.length ? value : defaultValue;
	if (value === false && new Map(args).get("allow_false")) return false;
	return isFalsy(value, this.context) ? defaultValue : value;
}
function json(value, space = 0) {
	const memoryLimit = this.context.memoryLimit;
	return JSON.stringify(value, (_key, val) => {
		chargeJsonReplacerValue(memoryLimit, val);
		return val;
	}, space);
}
function inspect(value, space = 0) {
	const memoryLimit = this.context.memoryLimit;
	const ancestors = [];
	return JSON.stringify(value, function(_key, value) {
		if (typeof value !== "object" || value === null) {
			chargeJsonReplacerValue(memoryLimit, value);
			return value;
		}
		while (ancestors.length > 0 && ancestors[ancestors.length - 1] !== this) ancestors.pop();
		if (ancestors.includes(value)) {
			memoryLimit.use(10);
			return "[Circular]";
		}
		ancestors.push(value);
		chargeJsonReplacerValue(memoryLimit, value);
		return value;
	}, space);
}
function to_integer(value) {
	return Number(value);
}
var misc = {
	default: defaultFilter,
	raw: {
		raw: true,
		handler: identify
	},
	jsonify: json,
	to_integer,
	json,
	inspect
};
const escapeMap = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&#34;",
	"'": "&#39;"
};
function escape(str) {
	str = stringify(str);
	this.context.memoryLimit.use(str.length);
	return str.replace(/&|<|>|"|'/g, (m) => escapeMap[m]);
}
function xml_escape(str) {
	return escape.call(this, str);
}
function escape_once(str) {
	str = stringify(str);
	this.context.memoryLimit.use(str.length);
	return str.replace(/&(?!(?:[a-zA-Z]+|#\d+);)|<|>|"|'/g, (m) => escapeMap[m]);
}
function newline_to_br(v) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	return str.replace(/\r?\n/gm, "<br />\n");
}
function strip_html(v) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	const blocks = new Map([
		["<script", "<\/script>"],
		["<style", "</style>"],
		["<!--", "-->"],
		["<", ">"]
	]);
	let out = "";
	let i = 0;
	while (i < str.length) {
		const lt = str.indexOf("<", i);
		if (lt < 0) return out + str.slice(i);
		out += str.slice(i, lt);
		for (const [opener, closer] of blocks) {
			if (!str.startsWith(opener, lt)) continue;
			const e = str.indexOf(closer, lt + opener.length);
			if (e >= 0) {
				i = e + closer.length;
				break;
			}
			blocks.delete(opener);
		}
		if (i <= lt) return out + str.slice(lt);
	}
	return out;
}
var htmlFilters = Object.freeze({
	__proto__: null,
	escape,
	xml_escape,
	escape_once,
	newline_to_br,
	strip_html
});
var MapFS = class {
	constructor(mapping) {
		this.mapping = mapping;
		this.sep = "/";
	}
	exists(filepath) {
		return __awaiter(this, void 0, void 0, function* () {
			return this.existsSync(filepath);
		});
	}
	existsSync(filepath) {
		return !isNil(this.mapping[filepath]);
	}
	readFile(filepath) {
		return __awaiter(this, void 0, void 0, function* () {
			return this.readFileSync(filepath);
		});
	}
	readFileSync(filepath) {
		const content = this.mapping[filepath];
		if (isNil(content)) throw new Error(`ENOENT: ${filepath}`);
		return content;
	}
	dirname(filepath) {
		const segments = filepath.split(this.sep);
		segments.pop();
		return segments.join(this.sep);
	}
	resolve(dir, file, ext) {
		file += ext;
		if (dir === ".") return file;
		const segments = dir.split(/\/+/);
		for (const segment of file.split(this.sep)) if (segment === "." || segment === "") continue;
		else if (segment === "..") {
			if (segments.length > 1 || segments[0] !== "") segments.pop();
		} else segments.push(segment);
		return segments.join(this.sep);
	}
};
const defaultOptions = {
	root: ["."],
	layouts: ["."],
	partials: ["."],
	relativeReference: true,
	jekyllInclude: false,
	keyValueSeparator: ":",
	cache: void 0,
	extname: "",
	fs,
	dynamicPartials: true,
	jsTruthy: false,
	dateFormat: "%A, %B %-e, %Y at %-l:%M %P %z",
	locale: "",
	trimTagRight: false,
	trimTagLeft: false,
	trimOutputRight: false,
	trimOutputLeft: false,
	greedy: true,
	tagDelimiterLeft: "{%",
	tagDelimiterRight: "%}",
	outputDelimiterLeft: "{{",
	outputDelimiterRight: "}}",
	preserveTimezones: false,
	strictFilters: false,
	strictVariables: false,
	ownPropertyOnly: true,
	lenientIf: false,
	globals: {},
	keepOutputType: false,
	operators: defaultOperators,
	groupedExpressions: false,
	memoryLimit: 1e400,
	parseLimit: 1e400,
	renderLimit: 1e400
};
function normalize(options) {
	var _a, _b;
	if (options.hasOwnProperty("root")) {
		if (!options.hasOwnProperty("partials")) options.partials = options.root;
		if (!options.hasOwnProperty("layouts")) options.layouts = options.root;
	}
	if (options.hasOwnProperty("cache")) {
		let cache;
		if (typeof options.cache === "number") cache = options.cache > 0 ? new LRU(options.cache) : void 0;
		else if (typeof options.cache === "object") cache = options.cache;
		else cache = options.cache ? new LRU(1024) : void 0;
		options.cache = cache;
	}
	options = Object.assign(Object.assign(Object.assign({}, defaultOptions), options.jekyllInclude ? { dynamicPartials: false } : {}), options);
	if ((!options.fs.dirname || !options.fs.sep) && options.relativeReference) {
		console.warn("[LiquidJS] `fs.dirname` and `fs.sep` are required for relativeReference, set relativeReference to `false` to suppress this warning");
		options.relativeReference = false;
	}
	options.root = normalizeDirectoryList(options.root);
	options.partials = normalizeDirectoryList(options.partials);
	options.layouts = normalizeDirectoryList(options.layouts);
	options.outputEscape = options.outputEscape && getOutputEscapeFunction(options.outputEscape);
	if (!options.locale) options.locale = (_b = (_a = getDateTimeFormat()) === null || _a === void 0 ? void 0 : _a().resolvedOptions().locale) !== null && _b !== void 0 ? _b : "en-US";
	if (options.templates) {
		options.fs = new MapFS(options.templates);
		options.relativeReference = true;
		options.root = options.partials = options.layouts = ".";
	}
	return options;
}
function getOutputEscapeFunction(nameOrFunction) {
	if (nameOrFunction === "escape") return escape;
	if (nameOrFunction === "json") return misc.json;
	assert(isFunction(nameOrFunction), "`outputEscape` need to be of type string or function");
	return nameOrFunction;
}
function normalizeDirectoryList(value) {
	let list = [];
	if (isArray(value)) list = value;
	if (isString(value)) list = [value];
	return list;
}
function whiteSpaceCtrl(tokens, options) {
	let inRaw = false;
	for (let i = 0; i < tokens.length; i++) {
		const token = tokens[i];
		if (!isDelimitedToken(token)) continue;
		if (!inRaw && token.trimLeft) trimLeft(tokens[i - 1], options.greedy);
		if (isTagToken(token)) {
			if (token.name === "raw") inRaw = true;
			else if (token.name === "endraw") inRaw = false;
		}
		if (!inRaw && token.trimRight) trimRight(tokens[i + 1], options.greedy);
	}
}
function trimLeft(token, greedy) {
	if (!token || !isHTMLToken(token)) return;
	const mask = greedy ? BLANK : INLINE_BLANK;
	while (TYPES[token.input.charCodeAt(token.end - 1 - token.trimRight)] & mask) token.trimRight++;
}
function trimRight(token, greedy) {
	if (!token || !isHTMLToken(token)) return;
	const mask = greedy ? BLANK : INLINE_BLANK;
	while (TYPES[token.input.charCodeAt(token.begin + token.trimLeft)] & mask) token.trimLeft++;
	if (token.input.charAt(token.begin + token.trimLeft) === "\n") token.trimLeft++;
}
var Tokenizer = class {
	constructor(input, operators = defaultOptions.operators, file, range, groupedExpressions = false) {
		this.input = input;
		this.file = file;
		this.rawBeginAt = -1;
		this.p = range ? range[0] : 0;
		this.N = range ? range[1] : input.length;
		this.opTrie = createTrie(operators);
		this.literalTrie = createTrie(literalValues);
		this.groupedExpressions = groupedExpressions;
	}
	readExpression() {
		return new Expression(this.readExpressionTokens());
	}
	*readExpressionTokens() {
		while (this.p < this.N) {
			const operator = this.readOperator();
			if (operator) {
				yield operator;
				continue;
			}
			const operand = this.readValue();
			if (operand) {
				yield operand;
				continue;
			}
			return;
		}
	}
	readOperator() {
		this.skipBlank();
		const end = this.matchTrie(this.opTrie);
		if (end === -1) return;
		return new OperatorToken(this.input, this.p, this.p = end, this.file);
	}
	matchTrie(trie) {
		let node = trie;
		let i = this.p;
		let info;
		while (node[this.input[i]] && i < this.N) {
			node = node[this.input[i++]];
			if (node["end"]) info = node;
		}
		if (!info) return -1;
		if (info["needBoundary"] && isWord(this.peek(i - this.p))) return -1;
		return i;
	}
	readFilteredValue() {
		const begin = this.p;
		const initial = this.readExpression();
		this.assert(initial.valid(), `invalid value expression: ${this.snapshot()}`);
		return new FilteredValueToken(initial, this.readFilters(), this.input, begin, this.p, this.file);
	}
	readFilters() {
		const filters = [];
		while (true) {
			const filter = this.readFilter();
			if (!filter) return filters;
			filters.push(filter);
		}
	}
	readFilter() {
		this.skipBlank();
		if (this.end()) return null;
		if (this.peek() === ")" || this.peek() === ",") return null;
		this.assert(this.read() === "|", `expected "|" before filter`);
		const name = this.readIdentifier();
		if (!name.size()) {
			this.assert(this.end(), `expected filter name`);
			return null;
		}
		const args = [];
		this.skipBlank();
		if (this.peek() === ":") do {
			++this.p;
			const arg = this.readFilterArg();
			arg && args.push(arg);
			this.skipBlank();
			this.assert(this.end() || this.peek() === "," || this.peek() === "|" || this.peek() === ")", () => `unexpected character ${this.snapshot()}`);
		} while (this.peek() === ",");
		else if (this.peek() === "|" || this.peek() === ")" || this.peek() === "," || this.end());
		else throw this.error("expected \":\" after filter name");
		return new FilterToken(name.getText(), args, this.input, name.begin, this.p, this.file);
	}
	readFilterArg() {
		const key = this.readValue();
		if (!key) return;
		this.skipBlank();
		if (this.peek() !== ":") return key;
		++this.p;
		const value = this.readValue();
		return [key.getText(), value];
	}
	readTopLevelTokens(options = defaultOptions) {
		const tokens = [];
		while (this.p < this.N) {
			const token = this.readTopLevelToken(options);
			tokens.push(token);
		}
		whiteSpaceCtrl(tokens, options);
		return tokens;
	}
	readTopLevelToken(options) {
		const { tagDelimiterLeft, outputDelimiterLeft } = options;
		if (this.rawBeginAt > -1) return this.readEndrawOrRawContent(options);
		if (this.match(tagDelimiterLeft)) return this.readTagToken(options);
		if (this.match(outputDelimiterLeft)) return this.readOutputToken(options);
		return this.readHTMLToken([tagDelimiterLeft, outputDelimiterLeft]);
	}
	readHTMLToken(stopStrings) {
		const begin = this.p;
		while (this.p < this.N) {
			if (stopStrings.some((str) => this.match(str))) break;
			++this.p;
		}
		return new HTMLToken(this.input, begin, this.p, this.file);
	}
	readTagToken(options) {
		const { file, input } = this;
		const begin = this.p;
		if (this.readToDelimiter(options.tagDelimiterRight) === -1) throw this.error(`tag ${this.snapshot(begin)} not closed`, begin);
		const token = new TagToken(input, begin, this.p, options, file);
		if (token.name === "raw") this.rawBeginAt = begin;
		return token;
	}
	readToDelimiter(delimiter, respectQuoted = false) {
		this.skipBlank();
		while (this.p < this.N) {
			if (respectQuoted && this.peekType() & QUOTE) {
				this.readQuoted();
				continue;
			}
			++this.p;
			if (this.rmatch(delimiter)) return this.p;
		}
		return -1;
	}
	readOutputToken(options = defaultOptions) {
		const { file, input } = this;
		const { outputDelimiterRight } = options;
		const begin = this.p;
		if (this.readToDelimiter(outputDelimiterRight, true) === -1) throw this.error(`output ${this.snapshot(begin)} not closed`, begin);
		return new OutputToken(input, begin, this.p, options, file);
	}
	readEndrawOrRawContent(options) {
		const { tagDelimiterLeft, tagDelimiterRight } = options;
		const begin = this.p;
		let leftPos = this.readTo(tagDelimiterLeft) - tagDelimiterLeft.length;
		while (this.p < this.N) {
			if (this.peek() === "-") this.p++;
			if (this.readIdentifier().getText().replace(/-$/, "") !== "endraw") {
				leftPos = this.readTo(tagDelimiterLeft) - tagDelimiterLeft.length;
				continue;
			}
			while (this.p <= this.N) {
				if (this.rmatch(tagDelimiterRight)) {
					const end = this.p;
					if (begin === leftPos) {
						this.rawBeginAt = -1;
						return new TagToken(this.input, begin, end, options, this.file);
					} else {
						this.p = leftPos;
						return new HTMLToken(this.input, begin, leftPos, this.file);
					}
				}
				if (this.rmatch(tagDelimiterLeft)) break;
				this.p++;
			}
		}
		throw this.error(`raw ${this.snapshot(this.rawBeginAt)} not closed`, begin);
	}
	readLiquidTagTokens(options = defaultOptions) {
		const tokens = [];
		while (this.p < this.N) {
			const token = this.readLiquidTagToken(options);
			token && tokens.push(token);
		}
		return tokens;
	}
	readLiquidTagToken(options) {
		this.skipBlank();
		if (this.end()) return;
		const begin = this.p;
		this.readToDelimiter("\n");
		const end = this.p;
		return new LiquidTagToken(this.input, begin, end, options, this.file);
	}
	error(msg, pos = this.p) {
		return new TokenizationError(msg, new IdentifierToken(this.input, pos, this.N, this.file));
	}
	assert(pred, msg, pos) {
		if (!pred) throw this.error(typeof msg === "function" ? msg() : msg, pos);
	}
	snapshot(begin = this.p) {
		return JSON.stringify(ellipsis(this.input.slice(begin, this.N), 32));
	}
	readWord() {
		return this.readIdentifier();
	}
	readIdentifier() {
		this.skipBlank();
		const begin = this.p;
		while (!this.end() && isWord(this.peek())) ++this.p;
		return new IdentifierToken(this.input, begin, this.p, this.file);
	}
	readNonEmptyIdentifier() {
		const id = this.readIdentifier();
		return id.size() ? id : void 0;
	}
	readTagName() {
		this.skipBlank();
		if (this.input[this.p] === "#") return this.input.slice(this.p, ++this.p);
		return this.readIdentifier().getText();
	}
	readHashes(jekyllStyle) {
		const hashes = [];
		while (true) {
			const hash = this.readHash(jekyllStyle);
			if (!hash) return hashes;
			hashes.push(hash);
		}
	}
	readHash(jekyllStyle) {
		this.skipBlank();
		if (this.peek() === ",") ++this.p;
		const begin = this.p;
		const name = this.readNonEmptyIdentifier();
		if (!name) return;
		let value;
		this.skipBlank();
		const sep = isString(jekyllStyle) ? jekyllStyle : jekyllStyle ? "=" : ":";
		if (this.peek() === sep) {
			++this.p;
			value = this.readValue();
		}
		return new HashToken(this.input, begin, this.p, name, value, this.file);
	}
	remaining() {
		return this.input.slice(this.p, this.N);
	}
	advance(step = 1) {
		this.p += step;
	}
	end() {
		return this.p >= this.N;
	}
	read() {
		return this.input[this.p++];
	}
	readTo(end) {
		while (this.p < this.N) {
			++this.p;
			if (this.rmatch(end)) return this.p;
		}
		return -1;
	}
	readValue() {
		this.skipBlank();
		const begin = this.p;
		let variable = this.readLiteral() || this.readQuoted() || this.readNumber();
		if (!variable && this.peek() === "(") variable = this.readGroupOrRange();
		const props = this.readProperties(!variable);
		if (!props.length) return variable;
		return new PropertyAccessToken(variable, props, this.input, begin, this.p);
	}
	readScopeValue() {
		this.skipBlank();
		const begin = this.p;
		const props = this.readProperties();
		if (!props.length) return void 0;
		return new PropertyAccessToken(void 0, props, this.input, begin, this.p);
	}
	readProperties(isBegin = true) {
		const props = [];
		while (true) {
			if (this.peek() === "[") {
				this.p++;
				const prop = this.readValue() || new IdentifierToken(this.input, this.p, this.p, this.file);
				this.assert(this.readTo("]") !== -1, "[ not closed");
				props.push(prop);
				continue;
			}
			if (isBegin && !props.length) {
				const prop = this.readNonEmptyIdentifier();
				if (prop) {
					props.push(prop);
					continue;
				}
			}
			if (this.peek() === "." && this.peek(1) !== ".") {
				this.p++;
				const prop = this.readNonEmptyIdentifier();
				if (!prop) break;
				props.push(prop);
				continue;
			}
			break;
		}
		return props;
	}
	readNumber() {
		this.skipBlank();
		let decimalFound = false;
		let digitFound = false;
		let n = 0;
		if (this.peekType() & SIGN) n++;
		while (this.p + n <= this.N) if (this.peekType(n) & NUMBER) {
			digitFound = true;
			n++;
		} else if (this.peek(n) === "." && this.peek(n + 1) !== ".") {
			if (decimalFound || !digitFound) return;
			decimalFound = true;
			n++;
		} else break;
		if (digitFound && !isWord(this.peek(n))) {
			const num = new NumberToken(this.input, this.p, this.p + n, this.file);
			this.advance(n);
			return num;
		}
	}
	readLiteral() {
		this.skipBlank();
		const end = this.matchTrie(this.literalTrie);
		if (end === -1) return;
		const literal = new LiteralToken(this.input, this.p, end, this.file);
		this.p = end;
		return literal;
	}
	readGroupOrRange() {
		this.skipBlank();
		const begin = this.p;
		if (this.peek() !== "(") return;
		++this.p;
		const lhs = this.readValueOrThrow();
		this.skipBlank();
		if (this.peek() === "." && this.peek(1) === ".") {
			this.p += 2;
			const rhs = this.readValueOrThrow();
			this.skipBlank();
			this.assert(this.read() === ")", "invalid range syntax");
			return new RangeToken(this.input, begin, this.p, lhs, rhs, this.file);
		}
		if (this.groupedExpressions) {
			const initial = new Expression([lhs, ...this.readExpressionTokens()]);
			this.assert(initial.valid(), () => `invalid value expression: ${this.snapshot()}`);
			const filters = this.readFilters();
			this.skipBlank();
			this.assert(this.read() === ")", "unbalanced parentheses");
			return new FilteredValueToken(initial, filters, this.input, begin, this.p, this.file);
		}
		throw this.error("invalid range syntax");
	}
	readValueOrThrow() {
		const value = this.readValue();
		this.assert(value, () => `unexpected token ${this.snapshot()}, value expected`);
		return value;
	}
	readQuoted() {
		this.skipBlank();
		const begin = this.p;
		if (!(this.peekType() & QUOTE)) return;
		++this.p;
		let escaped = false;
		while (this.p < this.N) {
			++this.p;
			if (this.input[this.p - 1] === this.input[begin] && !escaped) break;
			if (escaped) escaped = false;
			else if (this.input[this.p - 1] === "\\") escaped = true;
		}
		return new QuotedToken(this.input, begin, this.p, this.file);
	}
	*readFileNameTemplate(options) {
		const { outputDelimiterLeft } = options;
		const htmlStopStrings = [
			",",
			" ",
			"\r",
			"\n",
			"	",
			outputDelimiterLeft
		];
		const htmlStopStringSet = new Set(htmlStopStrings);
		while (this.p < this.N && !htmlStopStringSet.has(this.peek())) yield this.match(outputDelimiterLeft) ? this.readOutputToken(options) : this.readHTMLToken(htmlStopStrings);
	}
	match(word) {
		for (let i = 0; i < word.length; i++) if (word[i] !== this.input[this.p + i]) return false;
		return true;
	}
	rmatch(pattern) {
		for (let i = 0; i < pattern.length; i++) if (pattern[pattern.length - 1 - i] !== this.input[this.p - 1 - i]) return false;
		return true;
	}
	peekType(n = 0) {
		return this.p + n >= this.N ? 0 : TYPES[this.input.charCodeAt(this.p + n)];
	}
	peek(n = 0) {
		return this.p + n >= this.N ? "" : this.input[this.p + n];
	}
	skipBlank() {
		while (this.peekType() & BLANK) ++this.p;
	}
};
var ParseStream = class {
	constructor(tokens, parseToken) {
		this.handlers = {};
		this.stopRequested = false;
		this.tokens = tokens;
		this.parseToken = parseToken;
	}
	on(name, cb) {
		this.handlers[name] = cb;
		return this;
	}
	trigger(event, arg) {
		const h = this.handlers[event];
		return h ? (h.call(this, arg), true) : false;
	}
	start() {
		this.trigger("start");
		let token;
		while (!this.stopRequested && (token = this.tokens.shift())) {
			if (this.trigger("token", token)) continue;
			if (isTagToken(token) && this.trigger(`tag:${token.name}`, token)) continue;
			const template = this.parseToken(token, this.tokens);
			this.trigger("template", template);
		}
		if (!this.stopRequested) this.trigger("end");
		return this;
	}
	stop() {
		this.stopRequested = true;
		return this;
	}
};
var TemplateImpl = class {
	constructor(token) {
		this.token = token;
	}
};
var Tag = class extends TemplateImpl {
	constructor(token, remainTokens, liquid) {
		super(token);
		this.name = token.name;
		this.liquid = liquid;
		this.tokenizer = token.tokenizer;
	}
};
var Hash = class {
	constructor(input, jekyllStyle) {
		this.hash = {};
		const tokenizer = input instanceof Tokenizer ? input : new Tokenizer(input, {});
		for (const hash of tokenizer.readHashes(jekyllStyle)) this.hash[hash.name.content] = hash.value;
	}
	*render(ctx) {
		const hash = {};
		for (const key of Object.keys(this.hash)) hash[key] = this.hash[key] === void 0 ? true : yield evalToken(this.hash[key], ctx);
		return hash;
	}
};
function createTagClass(options) {
	return class extends Tag {
		constructor(token, tokens, liquid) {
			super(token, tokens, liquid);
			if (isFunction(options.parse)) options.parse.call(this, token, tokens);
		}
		*render(ctx, emitter) {
			const hash = yield new Hash(this.token.args, ctx.opts.keyValueSeparator).render(ctx);
			return yield options.render.call(this, ctx, emitter, hash);
		}
	};
}
var Value = class {
	constructor(input, liquid) {
		this.filters = [];
		const token = typeof input === "string" ? new Tokenizer(input, liquid.options.operators, void 0, void 0, liquid.options.groupedExpressions).readFilteredValue() : input;
		this.initial = token.initial;
		this.filters = token.filters.map((token) => new Filter(token, this.getFilter(liquid, token.name), liquid));
	}
	value(ctx, lenient) {
		lenient = lenient || ctx.opts.lenientIf && this.filters.length > 0 && this.filters[0].name === "default";
		let val = this.initial.evaluate(ctx, lenient);
		for (let i = 0; i < this.filters.length; i++) {
			if (isPromise(val) || isIterator(val)) return this.resume(val, i, ctx);
			val = this.filters[i].render(val, ctx);
		}
		return val;
	}
	*resume(pending, start, ctx) {
		let val = yield pending;
		for (let i = start; i < this.filters.length; i++) val = yield this.filters[i].render(val, ctx);
		return val;
	}
	getFilter(liquid, name) {
		const impl = liquid.filters[name];
		assert(impl || !liquid.options.strictFilters, () => `undefined filter: ${name}`);
		return impl;
	}
};
var Output = class extends TemplateImpl {
	constructor(token, liquid) {
		var _a;
		super(token);
		const tokenizer = new Tokenizer(token.input, liquid.options.operators, token.file, token.contentRange, liquid.options.groupedExpressions);
		this.value = new Value(tokenizer.readFilteredValue(), liquid);
		const filters = this.value.filters;
		const outputEscape = liquid.options.outputEscape;
		if (!((_a = filters[filters.length - 1]) === null || _a === void 0 ? void 0 : _a.raw) && outputEscape) {
			const token = new FilterToken(toString.call(outputEscape), [], "", 0, 0);
			filters.push(new Filter(token, outputEscape, liquid));
		}
	}
	*render(ctx, emitter) {
		let val = this.value.value(ctx, false);
		if (isPromise(val) || isIterator(val)) val = yield val;
		val = toValue(val);
		if (isPromise(val)) val = yield val;
		emitter.write(val);
	}
	*arguments() {
		yield this.value;
	}
};
var HTML = class extends TemplateImpl {
	constructor(token) {
		super(token);
		this.str = token.getContent();
	}
	*render(ctx, emitter) {
		emitter.write(this.str);
	}
};
var Variable = class Variable {
	constructor(segments, location) {
		this.segments = segments;
		this.location = location;
	}
	toString() {
		return segmentsString(this.segments, true);
	}
	toArray() {
		function* _visit(...segments) {
			for (const segment of segments) if (segment instanceof Variable) yield Array.from(_visit(...segment.segments));
			else yield segment;
		}
		return Array.from(_visit(...this.segments));
	}
};
var VariableMap = class {
	constructor() {
		this.map = new Map();
	}
	get(key) {
		const k = segmentsString([key.segments[0]]);
		if (!this.map.has(k)) this.map.set(k, []);
		return this.map.get(k);
	}
	has(key) {
		return this.map.has(segmentsString([key.segments[0]]));
	}
	push(variable) {
		this.get(variable).push(variable);
	}
	asObject() {
		return Object.fromEntries(this.map);
	}
};
const defaultStaticAnalysisOptions = { partials: true };
function* _analyze(templates, partials, sync) {
	const variables = new VariableMap();
	const globals = new VariableMap();
	const locals = new VariableMap();
	const rootScope = new DummyScope(new Set());
	const seen = new Set();
	function updateVariables(variable, scope) {
		variables.push(variable);
		const aliased = scope.alias(variable);
		if (aliased !== void 0) {
			const root = aliased.segments[0];
			if (isString(root) && !rootScope.has(root)) globals.push(aliased);
		} else {
			const root = variable.segments[0];
			if (isString(root) && !scope.has(root)) globals.push(variable);
		}
		for (const segment of variable.segments) if (segment instanceof Variable) updateVariables(segment, scope);
	}
	function* visit(template, scope) {
		if (template.arguments) for (const arg of template.arguments()) for (const variable of extractVariables(arg)) updateVariables(variable, scope);
		if (template.localScope) for (const ident of template.localScope()) {
			scope.add(ident.content);
			scope.deleteAlias(ident.content);
			const [row, col] = ident.getPosition();
			locals.push(new Variable([ident.content], {
				row,
				col,
				file: ident.file
			}));
		}
		if (template.children) {
			if (template.partialScope) {
				const partial = template.partialScope();
				if (partial === void 0) {
					for (const child of yield template.children(partials, sync)) yield visit(child, scope);
					return;
				}
				if (seen.has(partial.name)) return;
				const partialScopeNames = new Set();
				const partialScope = partial.isolated ? new DummyScope(partialScopeNames) : scope.push(partialScopeNames);
				for (const name of partial.scope) if (isString(name)) partialScopeNames.add(name);
				else {
					const [alias, argument] = name;
					partialScopeNames.add(alias);
					const variables = Array.from(extractVariables(argument));
					if (variables.length) partialScope.setAlias(alias, variables[0].segments);
				}
				for (const child of yield template.children(partials, sync)) {
					yield visit(child, partialScope);
					seen.add(partial.name);
				}
				partialScope.pop();
			} else {
				if (template.blockScope) scope.push(new Set(template.blockScope()));
				for (const child of yield template.children(partials, sync)) yield visit(child, scope);
				if (template.blockScope) scope.pop();
			}
		}
	}
	for (const template of templates) yield visit(template, rootScope);
	return {
		variables: variables.asObject(),
		globals: globals.asObject(),
		locals: locals.asObject()
	};
}
function analyze(template, options = {}) {
	return toPromise(_analyze(template, Object.assign(Object.assign({}, defaultStaticAnalysisOptions), options).partials, false));
}
function analyzeSync(template, options = {}) {
	return toValueSync(_analyze(template, Object.assign(Object.assign({}, defaultStaticAnalysisOptions), options).partials, true));
}
var DummyScope = class {
	constructor(globals) {
		this.stack = [{
			names: globals,
			aliases: new Map()
		}];
	}
	has(name) {
		for (const scope of this.stack) if (scope.names.has(name)) return true;
		return false;
	}
	push(scope) {
		this.stack.push({
			names: scope,
			aliases: new Map()
		});
		return this;
	}
	pop() {
		var _a;
		return (_a = this.stack.pop()) === null || _a === void 0 ? void 0 : _a.names;
	}
	add(name) {
		this.stack[0].names.add(name);
	}
	alias(variable) {
		const root = variable.segments[0];
		if (!isString(root)) return void 0;
		const alias = this.getAlias(root);
		if (alias === void 0) return void 0;
		return new Variable([...alias, ...variable.segments.slice(1)], variable.location);
	}
	setAlias(from, to) {
		this.stack[this.stack.length - 1].aliases.set(from, to);
	}
	deleteAlias(name) {
		this.stack[this.stack.length - 1].aliases.delete(name);
	}
	getAlias(name) {
		for (const scope of this.stack) {
			if (scope.aliases.has(name)) return scope.aliases.get(name);
			if (scope.names.has(name)) return;
		}
	}
};
function* extractVariables(value) {
	if (isValueToken(value)) yield* extractValueTokenVariables(value);
	else if (value instanceof Value) yield* extractFilteredValueVariables(value);
}
function* extractFilteredValueVariables(value) {
	for (const token of value.initial.postfix) if (isValueToken(token)) yield* extractValueTokenVariables(token);
	for (const filter of value.filters) for (const arg of filter.args) if (isKeyValuePair(arg) && arg[1]) yield* extractValueTokenVariables(arg[1]);
	else if (isValueToken(arg)) yield* extractValueTokenVariables(arg);
}
function* extractValueTokenVariables(token) {
	if (isRangeToken(token)) {
		yield* extractValueTokenVariables(token.lhs);
		yield* extractValueTokenVariables(token.rhs);
	} else if (isFilteredValueToken(token)) yield* extractGroupedExpressionTokenVariables(token);
	else if (isPropertyAccessToken(token)) yield extractPropertyAccessVariable(token);
}
function* extractGroupedExpressionTokenVariables(token) {
	if (!isFilteredValueToken(token)) return;
	for (const t of token.initial.postfix) if (isValueToken(t)) yield* extractValueTokenVariables(t);
	for (const filter of token.filters) for (const arg of filter.args) if (isKeyValuePair(arg) && arg[1]) yield* extractValueTokenVariables(arg[1]);
	else if (isValueToken(arg)) yield* extractValueTokenVariables(arg);
}
function extractPropertyAccessVariable(token) {
	const segments = [];
	let file = token.file;
	const root = token.props[0];
	file = file || root.file;
	if (isQuotedToken(root) || isNumberToken(root) || isWordToken(root)) segments.push(root.content);
	else if (isPropertyAccessToken(root)) segments.push(...extractPropertyAccessVariable(root).segments);
	for (const prop of token.props.slice(1)) {
		file = file || prop.file;
		if (isQuotedToken(prop) || isNumberToken(prop) || isWordToken(prop)) segments.push(prop.content);
		else if (isPropertyAccessToken(prop)) segments.push(extractPropertyAccessVariable(prop));
	}
	const [row, col] = token.getPosition();
	return new Variable(segments, {
		row,
		col,
		file
	});
}
const RE_PROPERTY = /^[\u0080-\uFFFFa-zA-Z_][\u0080-\uFFFFa-zA-Z0-9_-]*$/;
function segmentsString(segments, bracketedRoot = false) {
	const buf = [];
	const root = segments[0];
	if (isString(root)) {
		if (!bracketedRoot || root.match(RE_PROPERTY)) buf.push(`${root}`);
		else buf.push(`['${root}']`);
	}
	for (const segment of segments.slice(1)) if (segment instanceof Variable) buf.push(`[${segmentsString(segment.segments)}]`);
	else if (isString(segment)) {
		if (segment.match(RE_PROPERTY)) buf.push(`.${segment}`);
		else buf.push(`['${segment}']`);
	} else buf.push(`[${segment}]`);
	return buf.join("");
}
var LookupType;
(function(LookupType) {
	LookupType["Partials"] = "partials";
	LookupType["Layouts"] = "layouts";
	LookupType["Root"] = "root";
})(LookupType || (LookupType = {}));
var Loader = class {
	constructor(options) {
		var _a, _b, _c, _d;
		this.options = options;
		if (options.relativeReference) {
			const sep = options.fs.sep;
			assert(sep, "`fs.sep` is required for relative reference");
			const prefixes = [
				"." + sep,
				".." + sep,
				"./",
				"../"
			];
			this.shouldLoadRelative = (referencedFile) => prefixes.some((prefix) => referencedFile.startsWith(prefix));
		} else this.shouldLoadRelative = (_referencedFile) => false;
		const fs = options.fs;
		this.contains = toLiquidAsync(((_a = fs.contains) === null || _a === void 0 ? void 0 : _a.bind(fs)) || (() => __awaiter(this, void 0, void 0, function* () {
			return true;
		})), ((_b = fs.containsSync) === null || _b === void 0 ? void 0 : _b.bind(fs)) || (() => true));
		this.exists = toLiquidAsync(((_c = fs.exists) === null || _c === void 0 ? void 0 : _c.bind(fs)) || (() => __awaiter(this, void 0, void 0, function* () {
			return false;
		})), (_d = fs.existsSync) === null || _d === void 0 ? void 0 : _d.bind(fs));
	}
	*lookup(file, type, sync, currentFile) {
		const dirs = this.options[type];
		for (const filepath of this.candidates(file, dirs, currentFile)) {
			let allowed = false;
			for (const dir of dirs) if (yield this.contains(!!sync, dir, filepath)) {
				allowed = true;
				break;
			}
			if (!allowed) continue;
			if (yield this.exists(!!sync, filepath)) return filepath;
		}
		throw this.lookupError(file, dirs);
	}
	*candidates(file, dirs, currentFile) {
		const { fs, extname } = this.options;
		if (this.shouldLoadRelative(file) && currentFile) yield fs.resolve(this.dirname(currentFile), file, extname);
		for (const dir of dirs) yield fs.resolve(dir, file, extname);
		if (fs.fallback !== void 0) {
			const filepath = fs.fallback(file);
			if (filepath !== void 0) yield filepath;
		}
	}
	dirname(path) {
		const fs = this.options.fs;
		assert(fs.dirname, "`fs.dirname` is required for relative reference");
		return fs.dirname(path);
	}
	lookupError(file, roots) {
		const err = new Error("ENOENT");
		err.message = `ENOENT: Failed to lookup "${file}" in "${roots}"`;
		err.code = "ENOENT";
		return err;
	}
};
var Parser = class {
	constructor(liquid) {
		var _a, _b;
		this.liquid = liquid;
		this.cache = this.liquid.options.cache;
		this.fs = this.liquid.options.fs;
		this.parseFile = this.cache ? this._parseFileCached : this._parseFile;
		this.loader = new Loader(this.liquid.options);
		this.parseLimit = new Limiter("parse length", liquid.options.parseLimit);
		this.readFile = toLiquidAsync(((_a = this.fs.readFile) === null || _a === void 0 ? void 0 : _a.bind(this.fs)) || (() => __awaiter(this, void 0, void 0, function* () {
			throw new Error("readFile not implemented");
		})), (_b = this.fs.readFileSync) === null || _b === void 0 ? void 0 : _b.bind(this.fs));
	}
	parse(html, filepath) {
		html = String(html);
		this.parseLimit.use(html.length);
		const tokens = new Tokenizer(html, this.liquid.options.operators, filepath, void 0, this.liquid.options.groupedExpressions).readTopLevelTokens(this.liquid.options);
		return this.parseTokens(tokens);
	}
	parseTokens(tokens) {
		let token;
		const templates = [];
		const errors = [];
		while (token = tokens.shift()) try {
			templates.push(this.parseToken(token, tokens));
		} catch (err) {
			if (this.liquid.options.catchAllErrors) errors.push(err);
			else throw err;
		}
		if (errors.length) throw new LiquidErrors(errors);
		return templates;
	}
	parseToken(token, remainTokens) {
		try {
			if (isTagToken(token)) {
				const TagClass = this.liquid.tags[token.name];
				assert(TagClass, `tag "${token.name}" not found`);
				return new TagClass(token, remainTokens, this.liquid, this);
			}
			if (isOutputToken(token)) return new Output(token, this.liquid);
			return new HTML(token);
		} catch (e) {
			if (LiquidError.is(e)) throw e;
			throw new ParseError(e, token);
		}
	}
	parseStream(tokens) {
		return new ParseStream(tokens, (token, tokens) => this.parseToken(token, tokens));
	}
	*_parseFileCached(file, sync, type = LookupType.Root, currentFile) {
		const cache = this.cache;
		const key = this.loader.shouldLoadRelative(file) ? currentFile + "," + file : type + ":" + file;
		const tpls = yield cache.read(key);
		if (tpls && !(sync && isPromise(tpls))) return tpls;
		const task = this._parseFile(file, sync, type, currentFile);
		const taskOrTpl = sync ? yield task : toPromise(task);
		cache.write(key, taskOrTpl);
		try {
			const templates = yield taskOrTpl;
			cache.write(key, templates);
			return templates;
		} catch (err) {
			cache.remove(key);
			throw err;
		}
	}
	*_parseFile(file, sync, type = LookupType.Root, currentFile) {
		const filepath = yield this.loader.lookup(file, type, sync, currentFile);
		return this.parse(yield this.readFile(!!sync, filepath), filepath);
	}
};
var TokenKind;
(function(TokenKind) {
	TokenKind[TokenKind["Number"] = 1] = "Number";
	TokenKind[TokenKind["Literal"] = 2] = "Literal";
	TokenKind[TokenKind["Tag"] = 4] = "Tag";
	TokenKind[TokenKind["Output"] = 8] = "Output";
	TokenKind[TokenKind["HTML"] = 16] = "HTML";
	TokenKind[TokenKind["Filter"] = 32] = "Filter";
	TokenKind[TokenKind["Hash"] = 64] = "Hash";
	TokenKind[TokenKind["PropertyAccess"] = 128] = "PropertyAccess";
	TokenKind[TokenKind["Word"] = 256] = "Word";
	TokenKind[TokenKind["Range"] = 512] = "Range";
	TokenKind[TokenKind["Quoted"] = 1024] = "Quoted";
	TokenKind[TokenKind["Operator"] = 2048] = "Operator";
	TokenKind[TokenKind["FilteredValue"] = 4096] = "FilteredValue";
	TokenKind[TokenKind["GroupedExpression"] = 8192] = "GroupedExpression";
	TokenKind[TokenKind["Delimited"] = 12] = "Delimited";
})(TokenKind || (TokenKind = {}));
function isDelimitedToken(val) {
	return !!(getKind(val) & TokenKind.Delimited);
}
function isOperatorToken(val) {
	return getKind(val) === TokenKind.Operator;
}
function isHTMLToken(val) {
	return getKind(val) === TokenKind.HTML;
}
function isOutputToken(val) {
	return getKind(val) === TokenKind.Output;
}
function isTagToken(val) {
	return getKind(val) === TokenKind.Tag;
}
function isQuotedToken(val) {
	return getKind(val) === TokenKind.Quoted;
}
function isNumberToken(val) {
	return getKind(val) === TokenKind.Number;
}
function isPropertyAccessToken(val) {
	return getKind(val) === TokenKind.PropertyAccess;
}
function isWordToken(val) {
	return getKind(val) === TokenKind.Word;
}
function isRangeToken(val) {
	return getKind(val) === TokenKind.Range;
}
function isFilteredValueToken(val) {
	return getKind(val) === TokenKind.FilteredValue;
}
function isValueToken(val) {
	return (getKind(val) & 5763) > 0;
}
function getKind(val) {
	return val ? val.kind : -1;
}
function createScope(from) {
	const scope = Object.create(null);
	if (from) Object.assign(scope, from);
	return scope;
}
var Context = class Context {
	constructor(env = {}, opts = defaultOptions, renderOptions = {}, { memoryLimit, renderLimit, liquid } = {}) {
		var _a, _b, _c, _d, _e;
		this.scopes = [createScope()];
		this.registers = {};
		this.breakCalled = false;
		this.continueCalled = false;
		this.sync = !!renderOptions.sync;
		this.opts = opts;
		this.globals = (_a = renderOptions.globals) !== null && _a !== void 0 ? _a : opts.globals;
		this.environments = isObject(env) ? env : Object(env);
		this.strictVariables = (_b = renderOptions.strictVariables) !== null && _b !== void 0 ? _b : this.opts.strictVariables;
		this.ownPropertyOnly = (_c = renderOptions.ownPropertyOnly) !== null && _c !== void 0 ? _c : opts.ownPropertyOnly;
		this.memoryLimit = memoryLimit !== null && memoryLimit !== void 0 ? memoryLimit : new Limiter("memory alloc", (_d = renderOptions.memoryLimit) !== null && _d !== void 0 ? _d : opts.memoryLimit);
		this.renderLimit = renderLimit !== null && renderLimit !== void 0 ? renderLimit : new TimeLimiter("template render", getPerformance().now() + ((_e = renderOptions.renderLimit) !== null && _e !== void 0 ? _e : opts.renderLimit));
		this.liquid = liquid;
	}
	getRegister(key, defaultValue = void 0) {
		return this.registers[key] = this.registers[key] || defaultValue;
	}
	setRegister(key, value) {
		return this.registers[key] = value;
	}
	saveRegister(...keys) {
		return keys.map((key) => [key, this.getRegister(key)]);
	}
	restoreRegister(keyValues) {
		return keyValues.forEach(([key, value]) => this.setRegister(key, value));
	}
	getAll() {
		return [
			this.globals,
			this.environments,
			...this.scopes
		].reduce((ctx, val) => __assign(ctx, val), {});
	}
	get(paths) {
		return this.getSync(paths);
	}
	getSync(paths) {
		return toValueSync(this._get(paths));
	}
	_get(paths) {
		const scope = this.findScope(paths[0]);
		return this._getFromScope(scope, paths);
	}
	getFromScope(scope, paths) {
		return toValueSync(this._getFromScope(scope, paths));
	}
	_getFromScope(scope, paths, strictVariables = this.strictVariables) {
		if (isString(paths)) paths = paths.split(".");
		return this.readPath(scope, paths, strictVariables, 0);
	}
	readPath(scope, paths, strictVariables, start) {
		for (let i = start; i < paths.length; i++) {
			scope = this.readProperty(scope, paths[i]);
			if (isPromise(scope) || isIterator(scope)) return this.resumeFromScope(scope, paths, strictVariables, i);
			this.assertDefined(scope, paths, strictVariables, i);
		}
		return scope;
	}
	*resumeFromScope(pending, paths, strictVariables, i) {
		const scope = yield pending;
		this.assertDefined(scope, paths, strictVariables, i);
		return yield this.readPath(scope, paths, strictVariables, i + 1);
	}
	assertDefined(scope, paths, strictVariables, i) {
		if (strictVariables && isUndefined(scope)) throw new InternalUndefinedVariableError(paths.slice(0, i + 1).join("."));
	}
	push(ctx) {
		return this.scopes.push(ctx);
	}
	pop() {
		return this.scopes.pop();
	}
	bottom() {
		return this.scopes[0];
	}
	spawn(scope = {}) {
		return new Context(scope, this.opts, {
			sync: this.sync,
			globals: this.globals,
			strictVariables: this.strictVariables,
			ownPropertyOnly: this.ownPropertyOnly
		}, {
			renderLimit: this.renderLimit,
			memoryLimit: this.memoryLimit,
			liquid: this.liquid
		});
	}
	findScope(key) {
		for (let i = this.scopes.length - 1; i >= 0; i--) {
			const candidate = this.scopes[i];
			if (key in candidate) return candidate;
		}
		if (key in this.environments) return this.environments;
		return this.globals;
	}
	readProperty(obj, key) {
		obj = toLiquid(obj);
		key = toValue(key);
		if (isNil(obj)) return obj;
		if (isArray(obj) && isNumber(key)) return readArrayElement(obj, key, this.ownPropertyOnly);
		const value = readJSProperty(obj, key, this.ownPropertyOnly);
		if (value === void 0 && obj instanceof Drop) return obj.liquidMethodMissing(key, this);
		if (isFunction(value)) return value.call(obj);
		if (key === "size") return readSize(obj);
		else if (key === "first") return readFirst(obj, this.ownPropertyOnly);
		else if (key === "last") return readLast(obj, this.ownPropertyOnly);
		return value;
	}
};
function readJSProperty(obj, key, ownPropertyOnly) {
	if (ownPropertyOnly && !hasOwnProperty.call(obj, key) && !(obj instanceof Drop)) return void 0;
	return obj[key];
}
function readFirst(obj, ownPropertyOnly) {
	if (isArray(obj)) return readArrayElement(obj, 0, ownPropertyOnly);
	return readJSProperty(obj, "first", ownPropertyOnly);
}
function readLast(obj, ownPropertyOnly) {
	if (isArray(obj)) return readArrayElement(obj, -1, ownPropertyOnly);
	return readJSProperty(obj, "last", ownPropertyOnly);
}
var BlockMode;
(function(BlockMode) {
	BlockMode[BlockMode["OUTPUT"] = 0] = "OUTPUT";
	BlockMode[BlockMode["STORE"] = 1] = "STORE";
})(BlockMode || (BlockMode = {}));
const abs = argumentsToNumber(Math.abs);
const at_least = argumentsToNumber(Math.max);
const at_most = argumentsToNumber(Math.min);
const ceil = argumentsToNumber(Math.ceil);
const divided_by = argumentsToNumber((dividend, divisor, integerArithmetic = false) => integerArithmetic ? Math.floor(dividend / divisor) : dividend / divisor);
const floor = argumentsToNumber(Math.floor);
const minus = argumentsToNumber((v, arg) => v - arg);
const plus = argumentsToNumber((lhs, rhs) => lhs + rhs);
const modulo = argumentsToNumber((v, arg) => (v % arg + arg) % arg);
const times = argumentsToNumber((v, arg) => v * arg);
function shiftDecimal(n, exponent) {
	const [mantissa, power = "0"] = String(n).split("e");
	return Number(`${mantissa}e${Number(power) + exponent}`);
}
function round(v, arg = 0) {
	v = toNumber(v);
	arg = toNumber(arg);
	const scaled = shiftDecimal(Math.abs(v), arg);
	if (!(scaled <= Number.MAX_SAFE_INTEGER)) return v;
	const rounded = shiftDecimal(Math.round(scaled), -arg);
	return v < 0 ? -rounded : rounded;
}
var mathFilters = Object.freeze({
	__proto__: null,
	abs,
	at_least,
	at_most,
	ceil,
	divided_by,
	floor,
	minus,
	plus,
	modulo,
	times,
	round
});
const rPercentEscapes = /(?:%[0-9A-Fa-f]{2})+/g;
const url_decode = (x) => stringify(x).replace(/\+/g, " ").replace(rPercentEscapes, decodeURIComponent);
const url_encode = (x) => encodeURIComponent(stringify(x)).replace(/%20/g, "+");
const cgi_escape = (x) => encodeURIComponent(stringify(x)).replace(/%20/g, "+").replace(/[!'()*]/g, (c) => "%" + c.charCodeAt(0).toString(16).toUpperCase());
const uri_escape = (x) => encodeURI(stringify(x)).replace(/%5B/g, "[").replace(/%5D/g, "]");
const rSlugifyDefault = /[^\p{M}\p{L}\p{Nd}]+/gu;
const rSlugifyReplacers = {
	"raw": /\s+/g,
	"default": rSlugifyDefault,
	"pretty": /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu,
	"ascii": /[^A-Za-z0-9]+/g,
	"latin": rSlugifyDefault,
	"none": null
};
function slugify(str, mode = "default", cased = false) {
	str = stringify(str);
	const replacer = rSlugifyReplacers[mode];
	if (replacer) {
		if (mode === "latin") str = removeAccents(str);
		str = str.replace(replacer, "-").replace(/^-|-$/g, "");
	}
	return cased ? str : str.toLowerCase();
}
function removeAccents(str) {
	return str.replace(/[àáâãäå]/g, "a").replace(/[æ]/g, "ae").replace(/[ç]/g, "c").replace(/[èéêë]/g, "e").replace(/[ìíîï]/g, "i").replace(/[ð]/g, "d").replace(/[ñ]/g, "n").replace(/[òóôõöø]/g, "o").replace(/[ùúûü]/g, "u").replace(/[ýÿ]/g, "y").replace(/[ß]/g, "ss").replace(/[œ]/g, "oe").replace(/[þ]/g, "th").replace(/[ẞ]/g, "SS").replace(/[Œ]/g, "OE").replace(/[Þ]/g, "TH");
}
var urlFilters = Object.freeze({
	__proto__: null,
	url_decode,
	url_encode,
	cgi_escape,
	uri_escape,
	slugify
});
const join$2 = argumentsToValue(function(v, arg) {
	const array = toArray(v);
	const sep = isNil(arg) ? " " : stringify(arg);
	let outputSize = sep.length * Math.max(array.length - 1, 0);
	for (let i = 0; i < array.length; i++) outputSize += String(array[i]).length;
	this.context.memoryLimit.use(outputSize);
	return Array.prototype.join.call(array, sep);
});
const last = argumentsToValue(function(v) {
	return isArrayLike(v) ? readArrayElement(v, -1, this.context.ownPropertyOnly) : "";
});
const first = argumentsToValue(function(v) {
	return isArrayLike(v) ? readArrayElement(v, 0, this.context.ownPropertyOnly) : "";
});
const reverse = argumentsToValue(function(v) {
	const array = toArray(v);
	this.context.memoryLimit.use(array.length);
	return [...array].reverse();
});
function* sortBy(arr, property, comparator) {
	const values = [];
	const array = toArray(arr);
	this.context.memoryLimit.use(array.length);
	for (const item of array) values.push([item, property ? yield this.context._getFromScope(item, stringify(property).split("."), false) : item]);
	return values.sort((lhs, rhs) => comparator(lhs[1], rhs[1])).map((tuple) => tuple[0]);
}
function* sort(arr, property) {
	return yield* sortBy.call(this, arr, property, orderedCompare);
}
function* sort_natural(arr, property) {
	return yield* sortBy.call(this, arr, property, caseInsensitiveCompare);
}
const size = (v) => {
	const size = isNil(v) ? 0 : readSize(v);
	return isNumber(size) ? size : 0;
};
function* map(arr, property) {
	const results = [];
	const array = toArray(arr);
	this.context.memoryLimit.use(array.length);
	for (const item of array) results.push(yield this.context._getFromScope(item, stringify(property), false));
	return results;
}
function* sum(arr, property) {
	let sum = 0;
	const array = toArray(arr);
	for (const item of array) {
		const data = Number(property ? yield this.context._getFromScope(item, stringify(property), false) : item);
		sum += Number.isNaN(data) ? 0 : data;
	}
	return sum;
}
function compact(arr) {
	const array = toArray(arr);
	this.context.memoryLimit.use(array.length);
	return Array.prototype.filter.call(array, (x) => !isNil(toValue(x)));
}
function concat(v, arg = []) {
	const lhs = toArray(v);
	const rhs = toArray(arg);
	this.context.memoryLimit.use(lhs.length + rhs.length);
	return Array.prototype.concat.call(lhs, rhs);
}
function push(v, arg) {
	return concat.call(this, v, [arg]);
}
function unshift(v, arg) {
	const array = toArray(v);
	this.context.memoryLimit.use(array.length);
	const clone = [...array];
	clone.unshift(arg);
	return clone;
}
function pop(v) {
	const array = toArray(v);
	this.context.memoryLimit.use(array.length);
	const clone = [...array];
	clone.pop();
	return clone;
}
function shift(v) {
	const array = toArray(v);
	this.context.memoryLimit.use(array.length);
	const clone = [...array];
	clone.shift();
	return clone;
}
function slice(v, begin, length = 1) {
	v = toValue(v);
	if (isNil(v)) return [];
	if (!isArray(v)) v = stringify(v);
	begin = begin < 0 ? (isArray(v) ? v.length : codePointLength(v)) + begin : begin;
	if (begin < 0 || length < 0) return isArray(v) ? [] : "";
	this.context.memoryLimit.use(length);
	if (isArray(v)) return Array.prototype.slice.call(v, begin, begin + length);
	const start = advanceCodePoints(v, 0, begin);
	return v.slice(start, advanceCodePoints(v, start, length));
}
function* matches(value, expected) {
	if (this.context.opts.jekyllWhere) {
		if (EmptyDrop.is(expected)) return yield equals(value, expected);
		if (isArray(value)) return yield arrayIncludes(value, expected);
		return yield equals(value, expected);
	}
	if (expected === void 0) return isTruthy(value, this.context);
	return yield equals(value, expected);
}
function* filter(include, arr, property, expected) {
	arr = toArray(arr);
	this.context.memoryLimit.use(arr.length);
	const token = new Tokenizer(stringify(property)).readScopeValue();
	const result = [];
	for (const item of arr) {
		const value = yield evalToken(token, this.context.spawn(item));
		if ((yield matches.call(this, value, expected)) === include) result.push(item);
	}
	return result;
}
function* filter_exp(include, arr, itemName, exp) {
	const filtered = [];
	const keyTemplate = new Value(stringify(exp), this.liquid);
	const array = toArray(arr);
	this.context.memoryLimit.use(array.length);
	for (const item of array) {
		this.context.push({ [itemName]: item });
		const value = yield keyTemplate.value(this.context);
		this.context.pop();
		if (value === include) filtered.push(item);
	}
	return filtered;
}
function* where(arr, property, expected) {
	return yield* filter.call(this, true, arr, property, expected);
}
function* reject(arr, property, expected) {
	return yield* filter.call(this, false, arr, property, expected);
}
function* where_exp(arr, itemName, exp) {
	return yield* filter_exp.call(this, true, arr, itemName, exp);
}
function* reject_exp(arr, itemName, exp) {
	return yield* filter_exp.call(this, false, arr, itemName, exp);
}
function* group_by(arr, property) {
	const map = new Map();
	arr = toEnumerable(arr);
	const token = new Tokenizer(stringify(property)).readScopeValue();
	this.context.memoryLimit.use(arr.length);
	for (const item of arr) {
		const key = yield evalToken(token, this.context.spawn(item));
		if (!map.has(key)) map.set(key, []);
		map.get(key).push(item);
	}
	return [...map.entries()].map(([name, items]) => ({
		name,
		items
	}));
}
function* group_by_exp(arr, itemName, exp) {
	const map = new Map();
	const keyTemplate = new Value(stringify(exp), this.liquid);
	arr = toEnumerable(arr);
	this.context.memoryLimit.use(arr.length);
	for (const item of arr) {
		this.context.push({ [itemName]: item });
		const key = yield keyTemplate.value(this.context);
		this.context.pop();
		if (!map.has(key)) map.set(key, []);
		map.get(key).push(item);
	}
	return [...map.entries()].map(([name, items]) => ({
		name,
		items
	}));
}
function* search(arr, property, expected) {
	const token = new Tokenizer(stringify(property)).readScopeValue();
	const array = toArray(arr);
	for (let index = 0; index < array.length; index++) {
		const value = yield evalToken(token, this.context.spawn(array[index]));
		if (yield matches.call(this, value, expected)) return [index, array[index]];
	}
}
function* search_exp(arr, itemName, exp) {
	const predicate = new Value(stringify(exp), this.liquid);
	const array = toArray(arr);
	for (let index = 0; index < array.length; index++) {
		this.context.push({ [itemName]: array[index] });
		const value = yield predicate.value(this.context);
		this.context.pop();
		if (value) return [index, array[index]];
	}
}
function* has(arr, property, expected) {
	return !!(yield* search.call(this, arr, property, expected));
}
function* has_exp(arr, itemName, exp) {
	return !!(yield* search_exp.call(this, arr, itemName, exp));
}
function* find_index(arr, property, expected) {
	const result = yield* search.call(this, arr, property, expected);
	return result ? result[0] : void 0;
}
function* find_index_exp(arr, itemName, exp) {
	const result = yield* search_exp.call(this, arr, itemName, exp);
	return result ? result[0] : void 0;
}
function* find(arr, property, expected) {
	const result = yield* search.call(this, arr, property, expected);
	return result ? result[1] : void 0;
}
function* find_exp(arr, itemName, exp) {
	const result = yield* search_exp.call(this, arr, itemName, exp);
	return result ? result[1] : void 0;
}
function uniq(arr) {
	arr = toArray(arr);
	this.context.memoryLimit.use(arr.length);
	return [...new Set(arr)];
}
function sample(v, count = 1) {
	v = toValue(v);
	if (isNil(v)) return [];
	if (!isArray(v)) v = stringify(v);
	this.context.memoryLimit.use(v.length);
	const shuffled = [...v].sort(() => Math.random() - .5);
	if (count === 1) return shuffled[0];
	return shuffled.slice(0, count);
}
var arrayFilters = Object.freeze({
	__proto__: null,
	join: join$2,
	last,
	first,
	reverse,
	sort,
	sort_natural,
	size,
	map,
	sum,
	compact,
	concat,
	push,
	unshift,
	pop,
	shift,
	slice,
	where,
	reject,
	where_exp,
	reject_exp,
	group_by,
	group_by_exp,
	has,
	has_exp,
	find_index,
	find_index_exp,
	find,
	find_exp,
	uniq,
	sample
});
function date(v, format, timezoneOffset) {
	var _a, _b;
	const size = ((_a = v === null || v === void 0 ? void 0 : v.length) !== null && _a !== void 0 ? _a : 0) + ((_b = timezoneOffset === null || timezoneOffset === void 0 ? void 0 : timezoneOffset.length) !== null && _b !== void 0 ? _b : 0);
	this.context.memoryLimit.use(size);
	const date = parseDate(v, this.context.opts, timezoneOffset);
	if (!date) return v;
	format = toValue(format);
	format = isNil(format) ? this.context.opts.dateFormat : stringify(format);
	this.context.memoryLimit.use(format.length);
	return strftime(date, format, this.context.memoryLimit);
}
function date_to_xmlschema(v) {
	return date.call(this, v, "%Y-%m-%dT%H:%M:%S%:z");
}
function date_to_rfc822(v) {
	const date = parseDate(v, this.context.opts, void 0, "en-US");
	if (!date) return v;
	return strftime(date, "%a, %d %b %Y %H:%M:%S %z", this.context.memoryLimit);
}
function date_to_string(v, type, style) {
	return stringify_date.call(this, v, "%b", type, style);
}
function date_to_long_string(v, type, style) {
	return stringify_date.call(this, v, "%B", type, style);
}
function stringify_date(v, month_type, type, style) {
	const date = parseDate(v, this.context.opts);
	if (!date) return v;
	const ml = this.context.memoryLimit;
	if (type === "ordinal") {
		const d = date.getDate();
		return style === "US" ? strftime(date, `${month_type} ${d}%q, %Y`, ml) : strftime(date, `${d}%q ${month_type} %Y`, ml);
	}
	return strftime(date, `%d ${month_type} %Y`, ml);
}
function parseDate(v, opts, timezoneOffset, locale = opts.locale) {
	let date;
	const defaultTimezoneOffset = timezoneOffset !== null && timezoneOffset !== void 0 ? timezoneOffset : opts.timezoneOffset;
	v = toValue(v);
	if (isNil(v)) return;
	else if (v === "now" || v === "today") date = new LiquidDate(Date.now(), locale, defaultTimezoneOffset);
	else if (isNumber(v)) date = new LiquidDate(v * 1e3, locale, defaultTimezoneOffset);
	else if (isString(v)) {
		if (/^\d+$/.test(v)) date = new LiquidDate(+v * 1e3, locale, defaultTimezoneOffset);
		else if (opts.preserveTimezones && timezoneOffset === void 0) date = LiquidDate.createDateFixedToTimezone(v, locale);
		else date = new LiquidDate(v, locale, defaultTimezoneOffset);
	} else date = new LiquidDate(v, locale, defaultTimezoneOffset);
	return date.valid() ? date : void 0;
}
var dateFilters = Object.freeze({
	__proto__: null,
	date,
	date_to_xmlschema,
	date_to_rfc822,
	date_to_string,
	date_to_long_string
});
const rCJKWord = /[\u4E00-\u9FFF\uF900-\uFAFF\u3400-\u4DBF\u3040-\u309F\u30A0-\u30FF\uAC00-\uD7AF]/gu;
const rNonCJKWord = /[^\u4E00-\u9FFF\uF900-\uFAFF\u3400-\u4DBF\u3040-\u309F\u30A0-\u30FF\uAC00-\uD7AF\s]+/gu;
function append(v, arg) {
	assert(arguments.length === 2, "append expect 2 arguments");
	const lhs = stringify(v);
	const rhs = stringify(arg);
	this.context.memoryLimit.use(lhs.length + rhs.length);
	return lhs + rhs;
}
function prepend(v, arg) {
	assert(arguments.length === 2, "prepend expect 2 arguments");
	const lhs = stringify(v);
	const rhs = stringify(arg);
	this.context.memoryLimit.use(lhs.length + rhs.length);
	return rhs + lhs;
}
function getTrimStart(str, chars) {
	let start = 0;
	for (const char of str) {
		if (!chars.has(char)) break;
		start += char.length;
	}
	return start;
}
function getTrimEnd(str, chars, start = 0) {
	let end = str.length;
	while (end > start) {
		const size = end - start >= 2 && str.codePointAt(end - 2) > 65535 ? 2 : 1;
		if (!chars.has(str.slice(end - size, end))) break;
		end -= size;
	}
	return end;
}
function lstrip(v, chars) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	if (chars) {
		chars = stringify(chars);
		this.context.memoryLimit.use(chars.length);
		return str.slice(getTrimStart(str, new Set(chars)));
	}
	return str.trimStart();
}
function downcase(v) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	return str.toLowerCase();
}
function upcase(v) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	return stringify(str).toUpperCase();
}
function remove(v, arg) {
	const str = stringify(v);
	arg = stringify(arg);
	this.context.memoryLimit.use(str.length + arg.length);
	return str.split(arg).join("");
}
function remove_first(v, l) {
	const str = stringify(v);
	l = stringify(l);
	this.context.memoryLimit.use(str.length + l.length);
	return str.replace(l, "");
}
function remove_last(v, l) {
	const str = stringify(v);
	const pattern = stringify(l);
	this.context.memoryLimit.use(str.length + pattern.length);
	const index = str.lastIndexOf(pattern);
	if (index === -1) return str;
	return str.substring(0, index) + str.substring(index + pattern.length);
}
function rstrip(str, chars) {
	str = stringify(str);
	this.context.memoryLimit.use(str.length);
	if (chars) {
		chars = stringify(chars);
		this.context.memoryLimit.use(chars.length);
		return str.slice(0, getTrimEnd(str, new Set(chars)));
	}
	return str.trimEnd();
}
function split(v, arg) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	const sep = stringify(arg);
	if (sep === " ") {
		const trimmed = str.replace(/^[ \t\n\v\f\r]+|[ \t\n\v\f\r]+$/g, "");
		return trimmed === "" ? [] : trimmed.split(/[ \t\n\v\f\r]+/);
	}
	const arr = sep === "" ? Array.from(str) : str.split(sep);
	while (arr.length && arr[arr.length - 1] === "") arr.pop();
	return arr;
}
function strip(v, chars) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	if (chars) {
		const set = new Set(stringify(chars));
		this.context.memoryLimit.use(set.size);
		const start = getTrimStart(str, set);
		return str.slice(start, getTrimEnd(str, set, start));
	}
	return str.trim();
}
function strip_newlines(v) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	return str.replace(/\r?\n/gm, "");
}
function squish(v) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	return str.replace(/\s+/g, " ").trim();
}
function capitalize(str) {
	str = stringify(str);
	this.context.memoryLimit.use(str.length);
	return str.charAt(0).toUpperCase() + str.slice(1).toLowerCase();
}
function replace(v, pattern, replacement) {
	const str = stringify(v);
	pattern = stringify(pattern);
	replacement = stringify(replacement);
	const parts = str.split(pattern);
	const outputSize = str.length + (parts.length - 1) * (replacement.length - pattern.length);
	this.context.memoryLimit.use(outputSize);
	return parts.join(replacement);
}
function replace_first(v, arg1, arg2) {
	const str = stringify(v);
	arg1 = stringify(arg1);
	arg2 = stringify(arg2);
	this.context.memoryLimit.use(str.length + arg1.length + arg2.length);
	return str.replace(arg1, () => arg2);
}
function replace_last(v, arg1, arg2) {
	const str = stringify(v);
	const pattern = stringify(arg1);
	const replacement = stringify(arg2);
	this.context.memoryLimit.use(str.length + pattern.length + replacement.length);
	const index = str.lastIndexOf(pattern);
	if (index === -1) return str;
	return str.substring(0, index) + replacement + str.substring(index + pattern.length);
}
function truncate(v, l = 50, o = "...") {
	const str = stringify(v);
	o = stringify(o);
	this.context.memoryLimit.use(str.length + o.length);
	if (str.length <= l || advanceCodePoints(str, 0, l) >= str.length) return v;
	return str.slice(0, advanceCodePoints(str, 0, Math.max(l - codePointLength(o), 0))) + o;
}
function truncatewords(v, words = 15, o = "...") {
	const str = stringify(v);
	o = stringify(o);
	this.context.memoryLimit.use(str.length + o.length);
	if (words <= 0) words = 1;
	const limit = Math.floor(words);
	const rWord = /\S+/g;
	const kept = [];
	let match;
	while (kept.length < limit && (match = rWord.exec(str))) kept.push(match[0]);
	if (kept.length < limit || rWord.lastIndex >= str.length) return str;
	return kept.join(" ") + o;
}
function normalize_whitespace(v) {
	const str = stringify(v);
	this.context.memoryLimit.use(str.length);
	return str.replace(/\s+/g, " ");
}
function number_of_words(input, mode) {
	const str = stringify(input);
	this.context.memoryLimit.use(str.length);
	input = str.trim();
	if (!input) return 0;
	switch (mode) {
		case "cjk": return (input.match(rCJKWord) || []).length + (input.match(rNonCJKWord) || []).length;
		case "auto": return rCJKWord.test(input) ? input.match(rCJKWord).length + (input.match(rNonCJKWord) || []).length : input.split(/\s+/).length;
		default: return input.split(/\s+/).length;
	}
}
function array_to_sentence_string(input, connector = "and") {
	const array = toArray(input);
	connector = stringify(connector);
	let outputSize = connector.length + array.length * 2;
	for (let i = 0; i < array.length; i++) outputSize += stringify(array[i]).length;
	this.context.memoryLimit.use(outputSize);
	switch (array.length) {
		case 0: return "";
		case 1: return array[0];
		case 2: return `${array[0]} ${connector} ${array[1]}`;
		default: return `${array.slice(0, -1).join(", ")}, ${connector} ${array[array.length - 1]}`;
	}
}
var stringFilters = Object.freeze({
	__proto__: null,
	append,
	prepend,
	lstrip,
	downcase,
	upcase,
	remove,
	remove_first,
	remove_last,
	rstrip,
	split,
	strip,
	strip_newlines,
	squish,
	capitalize,
	replace,
	replace_first,
	replace_last,
	truncate,
	truncatewords,
	normalize_whitespace,
	number_of_words,
	array_to_sentence_string
});
function base64Encode(str) {
	return Buffer.from(str, "utf8").toString("base64");
}
function base64Decode(str) {
	return Buffer.from(str, "base64").toString("utf8");
}
function base64_encode(value) {
	if (typeof Buffer !== "undefined" && Buffer.isBuffer(value)) {
		this.context.memoryLimit.use(value.byteLength);
		return value.toString("base64");
	}
	const str = stringify(value);
	this.context.memoryLimit.use(str.length);
	return base64Encode(str);
}
function base64_decode(value) {
	const str = stringify(value);
	this.context.memoryLimit.use(str.length);
	assert(isBase64(str), "invalid base64 provided to base64_decode");
	return base64Decode(str);
}
function isBase64(str) {
	str = str.replace(/[\t\n\f\r ]/g, "");
	if (str.length % 4 === 0) str = str.replace(/==?$/, "");
	return str.length % 4 !== 1 && /^[A-Za-z0-9+/]*$/.test(str);
}
var base64Filters = Object.freeze({
	__proto__: null,
	base64_encode,
	base64_decode
});
function sha256(str) {
	return (0, import__builtin_crypto.createHash)("sha256").update(str, "utf8").digest("hex");
}
function hmacSha256(str, key) {
	return (0, import__builtin_crypto.createHmac)("sha256", key).update(str, "utf8").digest("hex");
}
function sha256$1(value) {
	const str = stringify(value);
	this.context.memoryLimit.use(str.length);
	return sha256(str);
}
function hmac_sha256(value, key) {
	const str = stringify(value);
	const keyStr = stringify(key);
	this.context.memoryLimit.use(str.length + keyStr.length);
	return hmacSha256(str, keyStr);
}
var cryptoFilters = Object.freeze({
	__proto__: null,
	sha256: sha256$1,
	hmac_sha256
});
const filters = Object.assign(Object.assign(Object.assign(Object.assign(Object.assign(Object.assign(Object.assign(Object.assign(Object.assign({}, htmlFilters), mathFilters), urlFilters), arrayFilters), dateFilters), stringFilters), base64Filters), cryptoFilters), misc);
var AssignTag = class extends Tag {
	constructor(token, remainTokens, liquid) {
		super(token, remainTokens, liquid);
		this.identifier = this.tokenizer.readIdentifier();
		this.key = this.identifier.content;
		this.tokenizer.assert(this.key, "expected variable name");
		this.tokenizer.skipBlank();
		this.tokenizer.assert(this.tokenizer.peek() === "=", "expected \"=\"");
		this.tokenizer.advance();
		this.value = new Value(this.tokenizer.readFilteredValue(), this.liquid);
	}
	*render(ctx) {
		ctx.bottom()[this.key] = yield this.value.value(ctx, this.liquid.options.lenientIf);
	}
	*arguments() {
		yield this.value;
	}
	*localScope() {
		yield this.identifier;
	}
};
const MODIFIERS = [
	"offset",
	"limit",
	"reversed"
];
var ForTag = class extends Tag {
	constructor(token, remainTokens, liquid, parser) {
		super(token, remainTokens, liquid);
		const variable = this.tokenizer.readIdentifier();
		const inStr = this.tokenizer.readIdentifier();
		const collection = this.tokenizer.readValue();
		if (!variable.size() || inStr.content !== "in" || !collection) throw new Error(`illegal tag: ${token.getText()}`);
		this.variable = variable.content;
		this.collection = collection;
		this.hash = new Hash(this.tokenizer, liquid.options.keyValueSeparator);
		this.templates = [];
		this.elseTemplates = [];
		let p;
		const stream = parser.parseStream(remainTokens).on("start", () => p = this.templates).on("tag:else", (tag) => {
			assertEmpty(tag.args);
			p = this.elseTemplates;
		}).on("tag:endfor", (tag) => {
			assertEmpty(tag.args);
			stream.stop();
		}).on("template", (tpl) => p.push(tpl)).on("end", () => {
			throw new Error(`tag ${token.getText()} not closed`);
		});
		stream.start();
	}
	*render(ctx, emitter) {
		const r = this.liquid.renderer;
		let collection = toEnumerable(yield evalToken(this.collection, ctx));
		const continueKey = "continue-" + this.variable + "-" + this.collection.getText();
		ctx.push(createScope({ continue: ctx.getRegister(continueKey, {}) }));
		const hash = yield* this.hash.render(ctx);
		ctx.pop();
		collection = (this.liquid.options.orderedFilterParameters ? Object.keys(hash).filter((x) => MODIFIERS.includes(x)) : MODIFIERS.filter((x) => hash[x] !== void 0)).reduce((collection, modifier) => {
			if (modifier === "offset") return offset(collection, hash["offset"]);
			if (modifier === "limit") return limit(collection, hash["limit"], hash["offset"]);
			return reversed(collection);
		}, collection);
		ctx.setRegister(continueKey, (hash["offset"] || 0) + collection.length);
		if (!collection.length) {
			yield r.renderTemplates(this.elseTemplates, ctx, emitter);
			return;
		}
		const forloops = ctx.getRegister("forloops", []);
		const forloop = new ForloopDrop(collection.length, this.collection.getText(), this.variable, forloops[forloops.length - 1]);
		const scope = createScope({ forloop });
		ctx.push(scope);
		forloops.push(forloop);
		try {
			for (const item of collection) {
				scope[this.variable] = item;
				ctx.continueCalled = ctx.breakCalled = false;
				yield r.renderTemplates(this.templates, ctx, emitter);
				if (ctx.breakCalled) break;
				scope.forloop.next();
			}
		} finally {
			ctx.continueCalled = ctx.breakCalled = false;
			forloops.pop();
			ctx.pop();
		}
	}
	*children() {
		const templates = this.templates.slice();
		if (this.elseTemplates) templates.push(...this.elseTemplates);
		return templates;
	}
	*arguments() {
		yield this.collection;
		for (const v of Object.values(this.hash.hash)) if (isValueToken(v)) yield v;
	}
	blockScope() {
		return [this.variable, "forloop"];
	}
};
function reversed(arr) {
	return [...arr].reverse();
}
function offset(arr, count) {
	return arr.slice(Math.max(count, 0));
}
function limit(arr, count, offset) {
	if (count === void 0) return arr;
	return arr.slice(0, Math.max(Number(count) + Math.min(Number(offset) || 0, 0), 0));
}
var CaptureTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid, parser) {
		super(tagToken, remainTokens, liquid);
		this.templates = [];
		this.identifier = this.readVariable();
		this.variable = this.identifier.content;
		while (remainTokens.length) {
			const token = remainTokens.shift();
			if (isTagToken(token) && token.name === "endcapture") return;
			this.templates.push(parser.parseToken(token, remainTokens));
		}
		throw new Error(`tag ${tagToken.getText()} not closed`);
	}
	readVariable() {
		let ident = this.tokenizer.readIdentifier();
		if (ident.content) return ident;
		ident = this.tokenizer.readQuoted();
		if (ident) return ident;
		throw this.tokenizer.error("invalid capture name");
	}
	*render(ctx) {
		const html = yield this.liquid.renderer.renderTemplates(this.templates, ctx);
		ctx.bottom()[this.variable] = html;
	}
	*children() {
		return this.templates;
	}
	*localScope() {
		yield this.identifier;
	}
};
var CaseTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid, parser) {
		super(tagToken, remainTokens, liquid);
		this.branches = [];
		this.elseTemplates = [];
		this.value = new Value(this.tokenizer.readFilteredValue(), this.liquid);
		this.elseTemplates = [];
		let p = [];
		let elseCount = 0;
		const stream = parser.parseStream(remainTokens).on("tag:when", (token) => {
			if (elseCount > 0) return;
			p = [];
			const values = [];
			while (!token.tokenizer.end()) {
				values.push(token.tokenizer.readValueOrThrow());
				token.tokenizer.skipBlank();
				if (token.tokenizer.peek() === ",") token.tokenizer.readTo(",");
				else token.tokenizer.readTo("or");
			}
			this.branches.push({
				values,
				templates: p
			});
		}).on("tag:else", () => {
			elseCount++;
			p = this.elseTemplates;
		}).on("tag:endcase", () => stream.stop()).on("template", (tpl) => {
			if (p !== this.elseTemplates || elseCount === 1) p.push(tpl);
		}).on("end", () => {
			throw new Error(`tag ${tagToken.getText()} not closed`);
		});
		stream.start();
	}
	*render(ctx, emitter) {
		const r = this.liquid.renderer;
		const target = yield toValue(yield this.value.value(ctx, ctx.opts.lenientIf));
		let branchHit = false;
		for (const branch of this.branches) for (const valueToken of branch.values) if (yield equals(target, yield evalToken(valueToken, ctx, ctx.opts.lenientIf))) {
			yield r.renderTemplates(branch.templates, ctx, emitter);
			branchHit = true;
			break;
		}
		if (!branchHit) yield r.renderTemplates(this.elseTemplates, ctx, emitter);
	}
	*arguments() {
		yield this.value;
		yield* this.branches.flatMap((b) => b.values);
	}
	*children() {
		const templates = this.branches.flatMap((b) => b.templates);
		if (this.elseTemplates) templates.push(...this.elseTemplates);
		return templates;
	}
};
var CommentTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid) {
		super(tagToken, remainTokens, liquid);
		let depth = 1;
		while (remainTokens.length) {
			const token = remainTokens.shift();
			if (!isTagToken(token)) continue;
			if (token.name === "comment") depth++;
			else if (token.name === "endcomment" && --depth === 0) return;
		}
		throw new Error(`tag ${tagToken.getText()} not closed`);
	}
	render() {}
};
var RenderTag = class extends Tag {
	constructor(token, remainTokens, liquid, parser) {
		super(token, remainTokens, liquid);
		const tokenizer = this.tokenizer;
		this.file = parseFilePath(tokenizer, this.liquid, parser);
		this.currentFile = token.file;
		while (!tokenizer.end()) {
			tokenizer.skipBlank();
			const begin = tokenizer.p;
			const keyword = tokenizer.readIdentifier();
			if (keyword.content === "with" || keyword.content === "for") {
				tokenizer.skipBlank();
				if (tokenizer.peek() !== ":") {
					const value = tokenizer.readValue();
					if (value) {
						const beforeAs = tokenizer.p;
						const asStr = tokenizer.readIdentifier();
						let alias;
						if (asStr.content === "as") alias = tokenizer.readIdentifier();
						else tokenizer.p = beforeAs;
						const binding = {
							value,
							alias: alias && alias.content
						};
						if (keyword.content === "with") this.with = binding;
						else this.forBinding = binding;
						tokenizer.skipBlank();
						if (tokenizer.peek() === ",") tokenizer.advance();
						continue;
					}
				}
			}
			tokenizer.p = begin;
			break;
		}
		this.hash = new Hash(tokenizer, liquid.options.keyValueSeparator);
	}
	*render(ctx, emitter) {
		const { liquid, hash } = this;
		const filepath = yield renderFilePath(this.file, ctx, liquid);
		assert(filepath, () => `illegal file path "${filepath}"`);
		const childCtx = ctx.spawn();
		const scope = childCtx.bottom();
		__assign(scope, yield* hash.render(ctx));
		if (this.with) {
			const { value, alias } = this.with;
			scope[alias || filepath] = yield evalToken(value, ctx);
		}
		if (this.forBinding) {
			const { value, alias } = this.forBinding;
			const collection = toEnumerable(yield evalToken(value, ctx));
			scope["forloop"] = new ForloopDrop(collection.length, value.getText(), alias);
			for (const item of collection) {
				scope[alias] = item;
				const templates = yield liquid._parsePartialFile(filepath, childCtx.sync, this.currentFile);
				yield liquid.renderer.renderTemplates(templates, childCtx, emitter);
				scope["forloop"].next();
			}
		} else {
			const templates = yield liquid._parsePartialFile(filepath, childCtx.sync, this.currentFile);
			yield liquid.renderer.renderTemplates(templates, childCtx, emitter);
		}
	}
	*children(partials, sync) {
		if (partials && isString(this.file)) return yield this.liquid._parsePartialFile(this.file, sync, this.currentFile);
		return [];
	}
	partialScope() {
		if (isString(this.file)) {
			const names = Object.keys(this.hash.hash);
			if (this.with) {
				const { value, alias } = this.with;
				if (isString(alias)) names.push([alias, value]);
				else if (isString(this.file)) names.push([this.file, value]);
			}
			if (this.forBinding) {
				const { value, alias } = this.forBinding;
				if (isString(alias)) names.push([alias, value]);
				else if (isString(this.file)) names.push([this.file, value]);
			}
			return {
				name: this.file,
				isolated: true,
				scope: names
			};
		}
	}
	*arguments() {
		for (const v of Object.values(this.hash.hash)) if (isValueToken(v)) yield v;
		if (this.with) {
			const { value } = this.with;
			if (isValueToken(value)) yield value;
		}
		if (this.forBinding) {
			const { value } = this.forBinding;
			if (isValueToken(value)) yield value;
		}
	}
};
function parseFilePath(tokenizer, liquid, parser) {
	if (liquid.options.dynamicPartials) {
		const file = tokenizer.readValue();
		tokenizer.assert(file, "illegal file path");
		if (file.getText() === "none") return;
		if (isQuotedToken(file)) return optimize(parser.parse(evalQuotedToken(file)));
		return file;
	}
	const tokens = [...tokenizer.readFileNameTemplate(liquid.options)];
	const templates = optimize(parser.parseTokens(tokens));
	return templates === "none" ? void 0 : templates;
}
function optimize(templates) {
	if (templates.length === 1 && isHTMLToken(templates[0].token)) return templates[0].token.getContent();
	return templates;
}
function* renderFilePath(file, ctx, liquid) {
	if (typeof file === "string") return file;
	if (Array.isArray(file)) return liquid.renderer.renderTemplates(file, ctx);
	return yield evalToken(file, ctx);
}
var IncludeTag = class extends Tag {
	constructor(token, remainTokens, liquid, parser) {
		super(token, remainTokens, liquid);
		const { tokenizer } = token;
		this.file = parseFilePath(tokenizer, this.liquid, parser);
		this.currentFile = token.file;
		const begin = tokenizer.p;
		if (tokenizer.readIdentifier().content === "with") {
			tokenizer.skipBlank();
			if (tokenizer.peek() !== ":") this.withVar = tokenizer.readValue();
			else tokenizer.p = begin;
		} else tokenizer.p = begin;
		this.hash = new Hash(tokenizer, liquid.options.jekyllInclude || liquid.options.keyValueSeparator);
	}
	*render(ctx, emitter) {
		const { liquid, hash, withVar } = this;
		const { renderer } = liquid;
		const filepath = yield renderFilePath(this.file, ctx, liquid);
		assert(filepath, () => `illegal file path "${filepath}"`);
		const saved = ctx.saveRegister("blocks", "blockMode");
		ctx.setRegister("blocks", {});
		ctx.setRegister("blockMode", BlockMode.OUTPUT);
		const scope = createScope(yield hash.render(ctx));
		if (withVar) scope[filepath] = yield evalToken(withVar, ctx);
		const templates = yield liquid._parsePartialFile(filepath, ctx.sync, this.currentFile);
		ctx.push(ctx.opts.jekyllInclude ? createScope({ include: scope }) : scope);
		yield renderer.renderTemplates(templates, ctx, emitter);
		ctx.pop();
		ctx.restoreRegister(saved);
	}
	*children(partials, sync) {
		if (partials && isString(this.file)) return yield this.liquid._parsePartialFile(this.file, sync, this.currentFile);
		return [];
	}
	partialScope() {
		if (isString(this.file)) {
			let names;
			if (this.liquid.options.jekyllInclude) names = ["include"];
			else {
				names = Object.keys(this.hash.hash);
				if (this.withVar) names.push([this.file, this.withVar]);
			}
			return {
				name: this.file,
				isolated: false,
				scope: names
			};
		}
	}
	*arguments() {
		yield* Object.values(this.hash.hash).filter(isValueToken);
		if (isValueToken(this.file)) yield this.file;
		if (isValueToken(this.withVar)) yield this.withVar;
	}
};
var DecrementTag = class extends Tag {
	constructor(token, remainTokens, liquid) {
		super(token, remainTokens, liquid);
		this.identifier = this.tokenizer.readIdentifier();
		this.variable = this.identifier.content;
	}
	render(context, emitter) {
		const scope = context.environments;
		if (!isNumber(scope[this.variable])) scope[this.variable] = 0;
		emitter.write(stringify(--scope[this.variable]));
	}
	*localScope() {
		yield this.identifier;
	}
};
var CycleTag = class extends Tag {
	constructor(token, remainTokens, liquid) {
		super(token, remainTokens, liquid);
		this.candidates = [];
		const begin = this.tokenizer.p;
		const group = this.tokenizer.readValue();
		this.tokenizer.skipBlank();
		if (group) {
			if (this.tokenizer.peek() === ":") {
				this.group = group;
				this.tokenizer.advance();
			} else this.tokenizer.p = begin;
		}
		while (!this.tokenizer.end()) {
			const value = this.tokenizer.readFilteredValue();
			this.candidates.push(value);
			this.tokenizer.readTo(",");
		}
		this.tokenizer.assert(this.candidates.length, () => `empty candidates: "${token.getText()}"`);
	}
	*render(ctx, emitter) {
		var _a;
		const group = yield evalToken(this.group, ctx);
		const fingerprint = this.group ? `cycle:group:${group}` : "cycle:args:" + this.candidates.map((c) => c.getText()).join(",");
		const groups = ctx.getRegister("cycle", {});
		let idx = groups[fingerprint];
		if (idx === void 0) idx = groups[fingerprint] = 0;
		const token = this.candidates[idx];
		idx += 1;
		groups[fingerprint] = idx < this.candidates.length ? idx : 0;
		if (!token) return;
		const candidate = new Value(token, this.liquid);
		let val = yield toValue(yield candidate.value(ctx, false));
		const outputEscape = this.liquid.options.outputEscape;
		if (outputEscape && !((_a = candidate.filters[candidate.filters.length - 1]) === null || _a === void 0 ? void 0 : _a.raw)) val = yield outputEscape.call({
			context: ctx,
			token: this.token,
			liquid: this.liquid
		}, val);
		return val;
	}
	*arguments() {
		yield* this.candidates;
		if (this.group) yield this.group;
	}
};
var IfTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid, parser) {
		super(tagToken, remainTokens, liquid);
		this.branches = [];
		let p = [];
		parser.parseStream(remainTokens).on("start", () => this.branches.push({
			value: new Value(tagToken.tokenizer.readFilteredValue(), this.liquid),
			templates: p = []
		})).on("tag:elsif", (token) => {
			assert(!this.elseTemplates, "unexpected elsif after else");
			this.branches.push({
				value: new Value(token.tokenizer.readFilteredValue(), this.liquid),
				templates: p = []
			});
		}).on("tag:else", (tag) => {
			assertEmpty(tag.args);
			assert(!this.elseTemplates, "duplicated else");
			p = this.elseTemplates = [];
		}).on("tag:endif", function(tag) {
			assertEmpty(tag.args);
			this.stop();
		}).on("template", (tpl) => p.push(tpl)).on("end", () => {
			throw new Error(`tag ${tagToken.getText()} not closed`);
		}).start();
	}
	*render(ctx, emitter) {
		const r = this.liquid.renderer;
		for (const { value, templates } of this.branches) if (isTruthy(yield toValue(yield value.value(ctx, ctx.opts.lenientIf)), ctx)) {
			yield r.renderTemplates(templates, ctx, emitter);
			return;
		}
		yield r.renderTemplates(this.elseTemplates || [], ctx, emitter);
	}
	*children() {
		const templates = this.branches.flatMap((b) => b.templates);
		if (this.elseTemplates) templates.push(...this.elseTemplates);
		return templates;
	}
	arguments() {
		return this.branches.map((b) => b.value);
	}
};
var IncrementTag = class extends Tag {
	constructor(token, remainTokens, liquid) {
		super(token, remainTokens, liquid);
		this.identifier = this.tokenizer.readIdentifier();
		this.variable = this.identifier.content;
	}
	render(context, emitter) {
		const scope = context.environments;
		if (!isNumber(scope[this.variable])) scope[this.variable] = 0;
		const val = scope[this.variable];
		scope[this.variable]++;
		emitter.write(stringify(val));
	}
	*localScope() {
		yield this.identifier;
	}
};
var LayoutTag = class extends Tag {
	constructor(token, remainTokens, liquid, parser) {
		super(token, remainTokens, liquid);
		this.file = parseFilePath(this.tokenizer, this.liquid, parser);
		this.currentFile = token.file;
		this.args = new Hash(this.tokenizer, liquid.options.keyValueSeparator);
		this.templates = parser.parseTokens(remainTokens);
	}
	*render(ctx, emitter) {
		const { liquid, args, file } = this;
		const { renderer } = liquid;
		if (file === void 0) {
			ctx.setRegister("blockMode", BlockMode.OUTPUT);
			yield renderer.renderTemplates(this.templates, ctx, emitter);
			return;
		}
		const filepath = yield renderFilePath(this.file, ctx, liquid);
		assert(filepath, () => `illegal file path "${filepath}"`);
		const templates = yield liquid._parseLayoutFile(filepath, ctx.sync, this.currentFile);
		ctx.setRegister("blockMode", BlockMode.STORE);
		const html = yield renderer.renderTemplates(this.templates, ctx);
		const blocks = ctx.getRegister("blocks", {});
		if (blocks[""] === void 0) blocks[""] = (parent, emitter) => emitter.write(html);
		ctx.setRegister("blockMode", BlockMode.OUTPUT);
		ctx.push(createScope(yield args.render(ctx)));
		yield renderer.renderTemplates(templates, ctx, emitter);
		ctx.pop();
	}
	*children(partials) {
		const templates = this.templates.slice();
		if (partials && isString(this.file)) templates.push(...yield this.liquid._parsePartialFile(this.file, true, this.currentFile));
		return templates;
	}
	*arguments() {
		for (const v of Object.values(this.args.hash)) if (isValueToken(v)) yield v;
		if (isValueToken(this.file)) yield this.file;
	}
	partialScope() {
		if (isString(this.file)) return {
			name: this.file,
			isolated: false,
			scope: Object.keys(this.args.hash)
		};
	}
};
var BlockTag = class extends Tag {
	constructor(token, remainTokens, liquid, parser) {
		super(token, remainTokens, liquid);
		this.templates = [];
		const match = /\w+/.exec(token.args);
		this.block = match ? match[0] : "";
		while (remainTokens.length) {
			const token = remainTokens.shift();
			if (isTagToken(token) && token.name === "endblock") return;
			const template = parser.parseToken(token, remainTokens);
			this.templates.push(template);
		}
		throw new Error(`tag ${token.getText()} not closed`);
	}
	*render(ctx, emitter) {
		const blockRender = this.getBlockRender(ctx);
		if (ctx.getRegister("blockMode") === BlockMode.STORE) ctx.getRegister("blocks", {})[this.block] = blockRender;
		else yield blockRender(new BlockDrop(), emitter);
	}
	getBlockRender(ctx) {
		const self = this;
		const { liquid, templates } = this;
		const renderChild = ctx.getRegister("blocks", {})[this.block];
		const renderCurrent = function* (superBlock, emitter) {
			const stack = ctx.getRegister("blockStack", []);
			if (stack.includes(self)) throw new Error("block tag cannot be nested");
			stack.push(self);
			ctx.push(createScope({ block: superBlock }));
			yield liquid.renderer.renderTemplates(templates, ctx, emitter);
			ctx.pop();
			stack.pop();
		};
		return renderChild ? (superBlock, emitter) => renderChild(new BlockDrop((emitter) => renderCurrent(superBlock, emitter)), emitter) : renderCurrent;
	}
	*children() {
		return this.templates;
	}
	blockScope() {
		return ["block"];
	}
};
var RawTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid) {
		super(tagToken, remainTokens, liquid);
		this.tokens = [];
		while (remainTokens.length) {
			const token = remainTokens.shift();
			if (isTagToken(token) && token.name === "endraw") return;
			this.tokens.push(token);
		}
		throw new Error(`tag ${tagToken.getText()} not closed`);
	}
	render() {
		return this.tokens.map((token) => token.getText()).join("");
	}
};
var TablerowloopDrop = class extends ForloopDrop {
	constructor(length, cols, collection, variable) {
		super(length, collection, variable);
		this.length = length;
		this.cols = cols;
	}
	row() {
		return Math.floor(this.i / this.cols) + 1;
	}
	col0() {
		return this.i % this.cols;
	}
	col() {
		return this.col0() + 1;
	}
	col_first() {
		return this.col0() === 0;
	}
	col_last() {
		return this.col() === this.cols;
	}
};
var TablerowTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid, parser) {
		super(tagToken, remainTokens, liquid);
		const variable = this.tokenizer.readIdentifier();
		this.tokenizer.skipBlank();
		const predicate = this.tokenizer.readIdentifier();
		const collectionToken = this.tokenizer.readValue();
		if (predicate.content !== "in" || !collectionToken) throw new Error(`illegal tag: ${tagToken.getText()}`);
		this.variable = variable.content;
		this.collection = collectionToken;
		this.args = new Hash(this.tokenizer, liquid.options.keyValueSeparator);
		this.templates = [];
		let p;
		const stream = parser.parseStream(remainTokens).on("start", () => p = this.templates).on("tag:endtablerow", () => stream.stop()).on("template", (tpl) => p.push(tpl)).on("end", () => {
			throw new Error(`tag ${tagToken.getText()} not closed`);
		});
		stream.start();
	}
	*render(ctx, emitter) {
		let collection = toEnumerable(yield evalToken(this.collection, ctx));
		const args = yield this.args.render(ctx);
		const offset = args.offset || 0;
		const end = args.limit === void 0 ? collection.length : Math.max(offset + args.limit, 0);
		collection = collection.slice(Math.max(offset, 0), end);
		const cols = args.cols || collection.length;
		const r = this.liquid.renderer;
		const tablerowloop = new TablerowloopDrop(collection.length, cols, this.collection.getText(), this.variable);
		const scope = createScope({ tablerowloop });
		ctx.push(scope);
		try {
			for (let idx = 0; idx < collection.length; idx++, tablerowloop.next()) {
				scope[this.variable] = collection[idx];
				if (tablerowloop.col0() === 0) {
					if (tablerowloop.row() !== 1) emitter.write("</tr>");
					emitter.write(`<tr class="row${tablerowloop.row()}">`);
				}
				emitter.write(`<td class="col${tablerowloop.col()}">`);
				ctx.continueCalled = ctx.breakCalled = false;
				yield r.renderTemplates(this.templates, ctx, emitter);
				emitter.write("</td>");
				if (ctx.breakCalled) break;
			}
			if (collection.length) emitter.write("</tr>");
		} finally {
			ctx.continueCalled = ctx.breakCalled = false;
			ctx.pop();
		}
	}
	*children() {
		return this.templates;
	}
	*arguments() {
		yield this.collection;
		for (const v of Object.values(this.args.hash)) if (isValueToken(v)) yield v;
	}
	blockScope() {
		return [this.variable, "tablerowloop"];
	}
};
var UnlessTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid, parser) {
		super(tagToken, remainTokens, liquid);
		this.branches = [];
		this.elseTemplates = [];
		let p = [];
		let elseCount = 0;
		parser.parseStream(remainTokens).on("start", () => this.branches.push({
			value: new Value(tagToken.tokenizer.readFilteredValue(), this.liquid),
			test: isFalsy,
			templates: p = []
		})).on("tag:elsif", (token) => {
			if (elseCount > 0) {
				p = [];
				return;
			}
			this.branches.push({
				value: new Value(token.tokenizer.readFilteredValue(), this.liquid),
				test: isTruthy,
				templates: p = []
			});
		}).on("tag:else", () => {
			elseCount++;
			p = this.elseTemplates;
		}).on("tag:endunless", function() {
			this.stop();
		}).on("template", (tpl) => {
			if (p !== this.elseTemplates || elseCount === 1) p.push(tpl);
		}).on("end", () => {
			throw new Error(`tag ${tagToken.getText()} not closed`);
		}).start();
	}
	*render(ctx, emitter) {
		const r = this.liquid.renderer;
		for (const { value, test, templates } of this.branches) if (test(yield toValue(yield value.value(ctx, ctx.opts.lenientIf)), ctx)) {
			yield r.renderTemplates(templates, ctx, emitter);
			return;
		}
		yield r.renderTemplates(this.elseTemplates, ctx, emitter);
	}
	*children() {
		const children = this.branches.flatMap((b) => b.templates);
		if (this.elseTemplates) children.push(...this.elseTemplates);
		return children;
	}
	arguments() {
		return this.branches.map((b) => b.value);
	}
};
var BreakTag = class extends Tag {
	render(ctx, _emitter) {
		ctx.breakCalled = true;
	}
};
var ContinueTag = class extends Tag {
	render(ctx, _emitter) {
		ctx.continueCalled = true;
	}
};
var EchoTag = class extends Tag {
	constructor(token, remainTokens, liquid) {
		super(token, remainTokens, liquid);
		this.tokenizer.skipBlank();
		if (!this.tokenizer.end()) this.value = new Value(this.tokenizer.readFilteredValue(), this.liquid);
	}
	*render(ctx, emitter) {
		var _a;
		if (!this.value) return;
		let val = yield toValue(yield this.value.value(ctx, false));
		const outputEscape = this.liquid.options.outputEscape;
		if (outputEscape && !((_a = this.value.filters[this.value.filters.length - 1]) === null || _a === void 0 ? void 0 : _a.raw)) val = yield outputEscape.call({
			context: ctx,
			token: this.token,
			liquid: this.liquid
		}, val);
		emitter.write(val);
	}
	*arguments() {
		if (this.value) yield this.value;
	}
};
var LiquidTag = class extends Tag {
	constructor(token, remainTokens, liquid, parser) {
		super(token, remainTokens, liquid);
		const tokens = this.tokenizer.readLiquidTagTokens(this.liquid.options);
		this.templates = parser.parseTokens(tokens);
	}
	*render(ctx, emitter) {
		yield this.liquid.renderer.renderTemplates(this.templates, ctx, emitter);
	}
	*children() {
		return this.templates;
	}
};
var InlineCommentTag = class extends Tag {
	constructor(tagToken, remainTokens, liquid) {
		super(tagToken, remainTokens, liquid);
		if (tagToken.args.search(/\n\s*[^#\s]/g) !== -1) throw new Error("every line of an inline comment must start with a '#' character");
	}
	render() {}
};
const tags = {
	assign: AssignTag,
	"for": ForTag,
	capture: CaptureTag,
	"case": CaseTag,
	comment: CommentTag,
	include: IncludeTag,
	render: RenderTag,
	decrement: DecrementTag,
	increment: IncrementTag,
	cycle: CycleTag,
	"if": IfTag,
	layout: LayoutTag,
	block: BlockTag,
	raw: RawTag,
	tablerow: TablerowTag,
	unless: UnlessTag,
	"break": BreakTag,
	"continue": ContinueTag,
	echo: EchoTag,
	liquid: LiquidTag,
	"#": InlineCommentTag
};
var Liquid = class Liquid {
	constructor(opts = {}) {
		this.renderer = new Render();
		this.filters = Object.create(null);
		this.tags = Object.create(null);
		this.options = normalize(opts);
		this.parser = new Parser(this);
		forOwn(tags, (conf, name) => this.registerTag(name, conf));
		forOwn(filters, (handler, name) => this.registerFilter(name, handler));
	}
	parse(html, filepath) {
		return new Parser(this).parse(html, filepath);
	}
	_render(tpl, scope, renderOptions) {
		const ctx = scope instanceof Context ? scope : new Context(scope, this.options, renderOptions, { liquid: this });
		return this.renderer.renderTemplates(tpl, ctx);
	}
	render(tpl, scope, renderOptions) {
		return __awaiter(this, void 0, void 0, function* () {
			return toPromise(this._render(tpl, scope, Object.assign(Object.assign({}, renderOptions), { sync: false })));
		});
	}
	renderSync(tpl, scope, renderOptions) {
		return toValueSync(this._render(tpl, scope, Object.assign(Object.assign({}, renderOptions), { sync: true })));
	}
	renderToNodeStream(tpl, scope, renderOptions = {}) {
		const ctx = new Context(scope, this.options, renderOptions, { liquid: this });
		return this.renderer.renderTemplatesToNodeStream(tpl, ctx);
	}
	_parseAndRender(html, scope, renderOptions) {
		const tpl = this.parse(html);
		return this._render(tpl, scope, renderOptions);
	}
	parseAndRender(html, scope, renderOptions) {
		return __awaiter(this, void 0, void 0, function* () {
			return toPromise(this._parseAndRender(html, scope, Object.assign(Object.assign({}, renderOptions), { sync: false })));
		});
	}
	parseAndRenderSync(html, scope, renderOptions) {
		return toValueSync(this._parseAndRender(html, scope, Object.assign(Object.assign({}, renderOptions), { sync: true })));
	}
	_parsePartialFile(file, sync, currentFile) {
		return new Parser(this).parseFile(file, sync, LookupType.Partials, currentFile);
	}
	_parseLayoutFile(file, sync, currentFile) {
		return new Parser(this).parseFile(file, sync, LookupType.Layouts, currentFile);
	}
	_parseFile(file, sync, lookupType, currentFile) {
		return new Parser(this).parseFile(file, sync, lookupType, currentFile);
	}
	parseFile(file, lookupType) {
		return __awaiter(this, void 0, void 0, function* () {
			return toPromise(new Parser(this).parseFile(file, false, lookupType));
		});
	}
	parseFileSync(file, lookupType) {
		return toValueSync(new Parser(this).parseFile(file, true, lookupType));
	}
	*_renderFile(file, ctx, renderFileOptions) {
		const templates = yield this._parseFile(file, renderFileOptions.sync, renderFileOptions.lookupType);
		return yield this._render(templates, ctx, renderFileOptions);
	}
	renderFile(file, ctx, renderFileOptions) {
		return __awaiter(this, void 0, void 0, function* () {
			return toPromise(this._renderFile(file, ctx, Object.assign(Object.assign({}, renderFileOptions), { sync: false })));
		});
	}
	renderFileSync(file, ctx, renderFileOptions) {
		return toValueSync(this._renderFile(file, ctx, Object.assign(Object.assign({}, renderFileOptions), { sync: true })));
	}
	renderFileToNodeStream(file, scope, renderOptions) {
		return __awaiter(this, void 0, void 0, function* () {
			const templates = yield this.parseFile(file);
			return this.renderToNodeStream(templates, scope, renderOptions);
		});
	}
	_evalValue(str, scope) {
		const value = new Value(str, this);
		const ctx = scope instanceof Context ? scope : new Context(scope, this.options, {}, { liquid: this });
		return value.value(ctx);
	}
	evalValue(str, scope) {
		return __awaiter(this, void 0, void 0, function* () {
			return toPromise(this._evalValue(str, scope));
		});
	}
	evalValueSync(str, scope) {
		return toValueSync(this._evalValue(str, scope));
	}
	registerFilter(name, filter) {
		this.filters[name] = filter;
	}
	unregisterFilter(name) {
		delete this.filters[name];
	}
	registerTag(name, tag) {
		this.tags[name] = isFunction(tag) ? tag : createTagClass(tag);
	}
	plugin(plugin) {
		return plugin.call(this, Liquid);
	}
	express() {
		const self = this;
		let firstCall = true;
		return function(filePath, ctx, callback) {
			if (firstCall) {
				firstCall = false;
				const dirs = normalizeDirectoryList(this.root);
				self.options.root.unshift(...dirs);
				self.options.layouts.unshift(...dirs);
				self.options.partials.unshift(...dirs);
			}
			self.renderFile(filePath, ctx).then((html) => callback(null, html), callback);
		};
	}
	analyze(template, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			return analyze(template, options);
		});
	}
	analyzeSync(template, options = {}) {
		return analyzeSync(template, options);
	}
	parseAndAnalyze(html, filename, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			return analyze(this.parse(html, filename), options);
		});
	}
	parseAndAnalyzeSync(html, filename, options = {}) {
		return analyzeSync(this.parse(html, filename), options);
	}
	variables(template, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			const analysis = yield analyze(isString(template) ? this.parse(template) : template, options);
			return Object.keys(analysis.variables);
		});
	}
	variablesSync(template, options = {}) {
		const analysis = analyzeSync(isString(template) ? this.parse(template) : template, options);
		return Object.keys(analysis.variables);
	}
	fullVariables(template, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			const analysis = yield analyze(isString(template) ? this.parse(template) : template, options);
			return Array.from(new Set(Object.values(analysis.variables).flatMap((a) => a.map((v) => String(v)))));
		});
	}
	fullVariablesSync(template, options = {}) {
		const analysis = analyzeSync(isString(template) ? this.parse(template) : template, options);
		return Array.from(new Set(Object.values(analysis.variables).flatMap((a) => a.map((v) => String(v)))));
	}
	variableSegments(template, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			const analysis = yield analyze(isString(template) ? this.parse(template) : template, options);
			return Array.from(strictUniq(Object.values(analysis.variables).flatMap((a) => a.map((v) => v.toArray()))));
		});
	}
	variableSegmentsSync(template, options = {}) {
		const analysis = analyzeSync(isString(template) ? this.parse(template) : template, options);
		return Array.from(strictUniq(Object.values(analysis.variables).flatMap((a) => a.map((v) => v.toArray()))));
	}
	globalVariables(template, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			const analysis = yield analyze(isString(template) ? this.parse(template) : template, options);
			return Object.keys(analysis.globals);
		});
	}
	globalVariablesSync(template, options = {}) {
		const analysis = analyzeSync(isString(template) ? this.parse(template) : template, options);
		return Object.keys(analysis.globals);
	}
	globalFullVariables(template, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			const analysis = yield analyze(isString(template) ? this.parse(template) : template, options);
			return Array.from(new Set(Object.values(analysis.globals).flatMap((a) => a.map((v) => String(v)))));
		});
	}
	globalFullVariablesSync(template, options = {}) {
		const analysis = analyzeSync(isString(template) ? this.parse(template) : template, options);
		return Array.from(new Set(Object.values(analysis.globals).flatMap((a) => a.map((v) => String(v)))));
	}
	globalVariableSegments(template, options = {}) {
		return __awaiter(this, void 0, void 0, function* () {
			const analysis = yield analyze(isString(template) ? this.parse(template) : template, options);
			return Array.from(strictUniq(Object.values(analysis.globals).flatMap((a) => a.map((v) => v.toArray()))));
		});
	}
	globalVariableSegmentsSync(template, options = {}) {
		const analysis = analyzeSync(isString(template) ? this.parse(template) : template, options);
		return Array.from(strictUniq(Object.values(analysis.globals).flatMap((a) => a.map((v) => v.toArray()))));
	}
};
// src/template/engine.ts
var engine_exports = __exportAll({ templateEngine: () => templateEngine });
const MOST_NESTED = 50;
const HELP = "Mend the template. To keep braces as they are, put them between raw and endraw tags, or change the delimiters.";
function templateEngine(files, data, delimiters = {}) {
	const { output = ["{{", "}}"], tag = ["{%", "%}"] } = delimiters;
	const included = new Map();
	let depth = 0;
	function read(path) {
		const text = files.read(path);
		if (text === void 0) throw new Error(`there is no file ${path} to include`);
		included.set(text, path);
		return text;
	}
	const liquid = new Liquid({
		strictVariables: true,
		strictFilters: true,
		lenientIf: true,
		outputDelimiterLeft: output[0],
		outputDelimiterRight: output[1],
		tagDelimiterLeft: tag[0],
		tagDelimiterRight: tag[1],
		relativeReference: false,
		timezoneOffset: 0,
		locale: "en-US",
		memoryLimit: 1e8,
		renderLimit: 2e4,
		fs: {
			resolve: (_, path) => import__builtin_path.posix.normalize(path),
			existsSync: () => true,
			exists: () => Promise.resolve(true),
			readFileSync: read,
			readFile: (path) => Promise.resolve(read(path))
		}
	});
	function goDeeper() {
		if (++depth > MOST_NESTED) throw new RangeError("nested");
	}
	for (const [name, Tag] of Object.entries({
		include: IncludeTag,
		render: RenderTag,
		layout: LayoutTag
	})) liquid.registerTag(name, class extends Tag {
		*render(context, emitter) {
			try {
				goDeeper();
				yield* super.render(context, emitter);
			} finally {
				depth--;
			}
		}
	});
	const stillIncluded = (from, change) => {
		const [text, path] = [change(String(from)), included.get(String(from))];
		if (path !== void 0) included.set(text, path);
		return text;
	};
	liquid.registerFilter("include", (path) => read(String(path)));
	liquid.registerFilter("fill_in", function(text) {
		const path = included.get(String(text));
		if (path === void 0) throw new Error("fill_in takes only the text of an included file");
		return fillIn(String(text), path, this.context.getAll());
	});
	liquid.registerFilter("trim", (text) => stillIncluded(text, (all) => all.slice(all.lastIndexOf("\n", all.search(/\S|$/)) + 1).trimEnd()));
	liquid.registerFilter("indent", (text, by = 4) => stillIncluded(text, (all) => all.replace(/^(?=.)/gm, () => typeof by === "number" ? " ".repeat(Math.min(by, 1e3)) : String(by))));
	function fillIn(text, path, scope = data) {
		try {
			goDeeper();
			return String(liquid.renderSync(liquid.parse(text, path), scope, { globals: data }));
		} catch (thrown) {
			return refuse(thrown, (source) => source === text ? path : included.get(source) ?? path, Object.keys(data));
		} finally {
			depth--;
		}
	}
	return fillIn;
}
function refuse(thrown, fileOf, variables) {
	const cause = thrown instanceof LiquidError ? thrown.originalError ?? thrown : thrown;
	if (cause instanceof ProblemError) throw cause;
	const token = thrown instanceof LiquidError ? thrown.token : void 0;
	const file = fileOf(token?.input ?? "");
	const place = {
		file,
		line: token?.getPosition()[0]
	};
	if (cause instanceof RangeError) fail("bad-template", `${file} includes itself, or nests too deeply.`, "Break the cycle.", place);
	const [what = ""] = messageOf(cause).split(/, (?:file|line):/);
	const unknown = /^undefined variable: (.*)/.exec(what)?.[1];
	if (unknown === void 0) fail("bad-template", `${file} cannot be filled in: ${what}.`, HELP, place);
	fail("bad-template", `${file} uses the unknown variable ${unknown}.`, suggest(unknown, variables), place);
}
// src/scaffold/mint/files.ts
async function mintFiles(profile, data, warnings) {
	const { folder, sections } = profile;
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
		attempt(() => {
			for (const [wanted, make] of filesOf(section, profile, data)) attempt(() => {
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
function filesOf({ kind, settings }, { folder, isDzils }, data) {
	const read = (path) => {
		const bytes = readIfFile(inBlueprint(folder, path));
		return bytes && decode(bytes).text;
	};
	const fillIn = isDzils ? dzilFiller(kind, data) : templateEngine({ read }, data, delimitersOf(settings));
	const filled = (path) => {
		const file = existingIn(folder, path);
		const bytes = readIfFile(file) ?? fail("missing-file", `${path} is not a file.`, "Put a file in its place.");
		const decoded = decode(bytes);
		return {
			bytes: decoded.text.includes("\0") ? bytes : decoded.encode(fillIn(decoded.text, path)),
			isExecutable: ((0, import__builtin_fs.statSync)(file).mode & 64) !== 0
		};
	};
	if (kind === "TemplateModule") {
		const { path, template } = settings;
		return [[path, () => template === ":plain" ? { bytes: plainModule(data) } : filled(template)]];
	}
	if (kind === "DistINI") return [[settings.filename, () => configFile(data, settings.append_file, filled)]];
	const { root, prefix } = settings;
	const isExcluded = matchesAny(settings.exclude_match);
	const walk = (below) => (0, import__builtin_fs.readdirSync)(existingIn(folder, import__builtin_path.posix.join(root, below)), { withFileTypes: true }).filter(({ name }) => name !== ".git" && (settings.include_dotfiles || !name.startsWith("."))).flatMap((entry) => entry.isDirectory() ? walk(import__builtin_path.posix.join(below, entry.name)) : import__builtin_path.posix.join(below, entry.name));
	return walk("").filter((path) => !settings.exclude_filename.includes(path) && !isExcluded(path)).map((path) => [import__builtin_path.posix.join(prefix, withoutTpl(path)), () => filled(import__builtin_path.posix.join(root, path))]);
}
function dzilFiller(kind, data) {
	const dist = distVariables({
		...data,
		holder: data.copyright_holder,
		year: data.copyright_year
	});
	const help = "Use a plain value such as {{$name}} or {{$dist->name}}, or make the project with dzil new.";
	return (text, path) => kind === "DistINI" ? text : withBlocksFilled(text, path, {
		...dist,
		$name: data.module
	}, help);
}
function inBlueprint(folder, path) {
	try {
		return (0, import__builtin_path.join)(folder, insideRoot(folder, path));
	} catch {
		fail("outside-repository", `${path} leads outside the blueprint.`, "Keep its files in the profile's folder.");
	}
}
function existingIn(folder, path) {
	const found = inBlueprint(folder, path);
	if ((0, import__builtin_fs.existsSync)(found)) return found;
	fail("missing-file", `The blueprint has no ${path}.`, "Give its path from the profile's folder.");
}
function configFile(data, appended, filled) {
	const root = [
		"name",
		"author",
		"license",
		"copyright_holder",
		"copyright_year"
	].map((key) => ({
		key,
		value: data[key],
		place: {}
	})).filter(({ value }) => value !== "");
	const parts = [writeIni({
		root,
		sections: []
	}), ...appended.map((path) => decode(filled(path).bytes).text)];
	return { bytes: Buffer.from(parts.map((part) => `${part.trimEnd()}\n`).join("\n")) };
}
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
// src/scaffold/mint/git-init.ts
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
// src/scaffold/mint/mint.ts
async function mint(request, problems) {
	const { name, cwd, env, options } = request;
	if (!(0, import__builtin_fs.statSync)(cwd, { throwIfNoEntry: false })?.isDirectory()) fail("bad-option", `The folder ${cwd} does not exist.`, "Give -C the folder in which to make the project.");
	const profile = readProfile(findProfile(request.profile, name, cwd, env), problems, env);
	const stashes = {
		...(profile.isDzils || profile.name === "perl") && readDzilStashes(env, problems),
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
		abstract: request.abstract,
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
	if (request.isDryRun) return {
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
var new_exports = __exportAll({ newCommand: () => newCommand });
async function newCommand({ request, flags, ownFlags, operands, answer }) {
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
	return answer(problems, minted, [
		`${flags.dryRun ? "Would make" : "Made"} ${folder} from the blueprint ${minted.profile}:`,
		...minted.files.map((path) => `  ${path}`),
		...minted.isCommitted ? [
			"",
			"To release it, in that folder:",
			...steps.map((step) => `  ${step}`)
		] : []
	].map(printable));
}
// src/release/plan/notes-template.ts
var notes_template_exports = __exportAll({ fillInNotes: () => fillInNotes });
function fillInNotes(template, decision, { changes, sections, notes, url }) {
	const { context, version, tag, prerelease } = decision;
	const { files, workspace, history, name, moment } = context;
	const path = [template, import__builtin_path.posix.join(workspace?.path ?? ".", template)].find((it) => files.read(it) !== void 0);
	if (path === void 0) fail("missing-file", `The notes' template ${template} does not exist.`, "Give its path from the project's folder in notes_template, under [Commits].");
	const previous = prerelease ? history.last : history.lastStable;
	const shown = (some) => some.map((change) => forTemplate(change, url));
	return templateEngine(files, {
		name,
		version,
		tag,
		prerelease,
		notes,
		previous_version: previous?.version ?? "",
		previous_tag: previous?.tag ?? "",
		date: formatDate(moment, "yyyy-MM-dd"),
		repository_url: url ?? "",
		changes: shown(changes),
		breaking: shown(changes.filter(({ breaking }) => breaking)),
		sections: sections.map((section) => ({
			title: section.title,
			changes: shown(section.changes)
		}))
	})(files.read(path) ?? "", path).replaceAll("\r\n", "\n").replace(/^\s*\n/, "").trimEnd();
}
function forTemplate({ type, scope, subject, title, breaking, closes = [], sha, pull }, url) {
	const text = (words) => words ? inlineMarkdown(words, url) : null;
	return {
		type: type ?? null,
		scope: text(scope),
		subject: text(subject),
		title: text(title),
		breaking: text(breaking),
		closes,
		pull: pull ? {
			number: pull.number,
			url: url ? `${url}/pull/${pull.number}` : null,
			author: text(pull.author),
			labels: (pull.labels ?? []).map(text),
			is_first: pull.isFirst ?? false
		} : null,
		sha: sha || null,
		short_sha: sha.slice(0, 7) || null,
		url: url && sha ? `${url}/commit/${sha}` : null
	};
}
export { engine_exports, new_exports, notes_template_exports };
