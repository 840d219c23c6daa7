import { CARGO_RANGES, Draft, ProblemError, SEMVER, Source, Tree, asWarning, fieldAt, formatDate, fromStrftime, globMatcher, guard, ifVersioned, isReleasable, lineAt, listed, manifestOf, membersOf, normalisedName, quoteUnlessNumber, readManifest, require__builtin_path, require_satisfies, suggest, unlessBroken, whySetAside, writing } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { byText, differs, endedLike, filesAt, filesIn, isChangeset, item, malformed, misnamed, passedOver, splitChangeset, stepFor, withEntry, withLineFeeds } from "./extra.js";
import { PYTHON, assigned, attributeVersion, moduleVersion, readTomlLock, require_pep440, rewriteRanges, wholeFile, writingAll } from "./manifests.js";
// node_modules/eslint-visitor-keys/lib/visitor-keys.js
var import__builtin_path = __toESM(require__builtin_path(), 1);
const KEYS$1 = {
	ArrayExpression: ["elements"],
	ArrayPattern: ["elements"],
	ArrowFunctionExpression: ["params", "body"],
	AssignmentExpression: ["left", "right"],
	AssignmentPattern: ["left", "right"],
	AwaitExpression: ["argument"],
	BinaryExpression: ["left", "right"],
	BlockStatement: ["body"],
	BreakStatement: ["label"],
	CallExpression: ["callee", "arguments"],
	CatchClause: ["param", "body"],
	ChainExpression: ["expression"],
	ClassBody: ["body"],
	ClassDeclaration: [
		"id",
		"superClass",
		"body"
	],
	ClassExpression: [
		"id",
		"superClass",
		"body"
	],
	ConditionalExpression: [
		"test",
		"consequent",
		"alternate"
	],
	ContinueStatement: ["label"],
	DebuggerStatement: [],
	DoWhileStatement: ["body", "test"],
	EmptyStatement: [],
	ExperimentalRestProperty: ["argument"],
	ExperimentalSpreadProperty: ["argument"],
	ExportAllDeclaration: [
		"exported",
		"source",
		"attributes"
	],
	ExportDefaultDeclaration: ["declaration"],
	ExportNamedDeclaration: [
		"declaration",
		"specifiers",
		"source",
		"attributes"
	],
	ExportSpecifier: ["local", "exported"],
	ExpressionStatement: ["expression"],
	ForInStatement: [
		"left",
		"right",
		"body"
	],
	ForOfStatement: [
		"left",
		"right",
		"body"
	],
	ForStatement: [
		"init",
		"test",
		"update",
		"body"
	],
	FunctionDeclaration: [
		"id",
		"params",
		"body"
	],
	FunctionExpression: [
		"id",
		"params",
		"body"
	],
	Identifier: [],
	IfStatement: [
		"test",
		"consequent",
		"alternate"
	],
	ImportAttribute: ["key", "value"],
	ImportDeclaration: [
		"specifiers",
		"source",
		"attributes"
	],
	ImportDefaultSpecifier: ["local"],
	ImportExpression: ["source", "options"],
	ImportNamespaceSpecifier: ["local"],
	ImportSpecifier: ["imported", "local"],
	JSXAttribute: ["name", "value"],
	JSXClosingElement: ["name"],
	JSXClosingFragment: [],
	JSXElement: [
		"openingElement",
		"children",
		"closingElement"
	],
	JSXEmptyExpression: [],
	JSXExpressionContainer: ["expression"],
	JSXFragment: [
		"openingFragment",
		"children",
		"closingFragment"
	],
	JSXIdentifier: [],
	JSXMemberExpression: ["object", "property"],
	JSXNamespacedName: ["namespace", "name"],
	JSXOpeningElement: ["name", "attributes"],
	JSXOpeningFragment: [],
	JSXSpreadAttribute: ["argument"],
	JSXSpreadChild: ["expression"],
	JSXText: [],
	LabeledStatement: ["label", "body"],
	Literal: [],
	LogicalExpression: ["left", "right"],
	MemberExpression: ["object", "property"],
	MetaProperty: ["meta", "property"],
	MethodDefinition: ["key", "value"],
	NewExpression: ["callee", "arguments"],
	ObjectExpression: ["properties"],
	ObjectPattern: ["properties"],
	PrivateIdentifier: [],
	Program: ["body"],
	Property: ["key", "value"],
	PropertyDefinition: ["key", "value"],
	RestElement: ["argument"],
	ReturnStatement: ["argument"],
	SequenceExpression: ["expressions"],
	SpreadElement: ["argument"],
	StaticBlock: ["body"],
	Super: [],
	SwitchCase: ["test", "consequent"],
	SwitchStatement: ["discriminant", "cases"],
	TaggedTemplateExpression: ["tag", "quasi"],
	TemplateElement: [],
	TemplateLiteral: ["quasis", "expressions"],
	ThisExpression: [],
	ThrowStatement: ["argument"],
	TryStatement: [
		"block",
		"handler",
		"finalizer"
	],
	UnaryExpression: ["argument"],
	UpdateExpression: ["argument"],
	VariableDeclaration: ["declarations"],
	VariableDeclarator: ["id", "init"],
	WhileStatement: ["test", "body"],
	WithStatement: ["object", "body"],
	YieldExpression: ["argument"]
};
const NODE_TYPES = Object.keys(KEYS$1);
for (const type of NODE_TYPES) Object.freeze(KEYS$1[type]);
Object.freeze(KEYS$1);
// node_modules/eslint-visitor-keys/lib/index.js
function unionWith(additionalKeys) {
	const retv = Object.assign({}, KEYS$1);
	for (const type of Object.keys(additionalKeys)) if (Object.hasOwn(retv, type)) {
		const keys = new Set(additionalKeys[type]);
		for (const key of retv[type]) keys.add(key);
		retv[type] = Object.freeze(Array.from(keys));
	} else retv[type] = Object.freeze(Array.from(additionalKeys[type]));
	return Object.freeze(retv);
}
// node_modules/toml-eslint-parser/lib/index.mjs
function last(arr) {
	return arr[arr.length - 1] ?? null;
}
function toKeyName(node) {
	return node.type === "TOMLBare" ? node.name : node.value;
}
var TOMLVerImpl = class {
	constructor(major, minor) {
		this.major = major;
		this.minor = minor;
	}
	lt(major, minor) {
		return this.major < major || this.major === major && this.minor < minor;
	}
	gte(major, minor) {
		return this.major > major || this.major === major && this.minor >= minor;
	}
};
const TOML_VERSION_1_0 = new TOMLVerImpl(1, 0);
const TOML_VERSION_1_1 = new TOMLVerImpl(1, 1);
const DEFAULT_TOML_VERSION = TOML_VERSION_1_1;
const SUPPORTED_TOML_VERSIONS = {
	"1.0": TOML_VERSION_1_0,
	"1.0.0": TOML_VERSION_1_0,
	"1.1": TOML_VERSION_1_1,
	"1.1.0": TOML_VERSION_1_1,
	latest: TOML_VERSION_1_1,
	next: TOML_VERSION_1_1
};
function getTOMLVer(v) {
	return v && SUPPORTED_TOML_VERSIONS[v] || DEFAULT_TOML_VERSION;
}
const MESSAGES = {
	"unterminated-string": "Unterminated string constant",
	"unterminated-table-key": "Unterminated table-key",
	"unterminated-array": "Unterminated array",
	"unterminated-inline-table": "Unterminated inline table",
	"missing-key": "Empty bare keys are not allowed",
	"missing-newline": "Must be a newline",
	"missing-equals-sign": "Expected equal (=) token",
	"missing-value": "Unspecified values are invalid",
	"missing-comma": "Expected comma (,) token",
	"dupe-keys": "Defining a key multiple times is invalid",
	"unexpected-char": "Unexpected character",
	"unexpected-token": "Unexpected token",
	"invalid-control-character": "Control characters (codes < 0x1f and 0x7f) are not allowed",
	"invalid-comment-character": "Invalid code point {{cp}} within comments",
	"invalid-key-value-newline": "The key, equals sign, and value must be on the same line",
	"invalid-inline-table-newline": "No newlines are allowed between the curly braces unless they are valid within a value",
	"invalid-underscore": "Underscores are allowed between digits",
	"invalid-space": "Unexpected spaces",
	"invalid-three-quotes": "Three or more quotes are not permitted",
	"invalid-date": "Unexpected invalid date",
	"invalid-time": "Unexpected invalid time",
	"invalid-leading-zero": "Leading zeros are not allowed",
	"invalid-trailing-comma-in-inline-table": "Trailing comma is not permitted in an inline table",
	"invalid-char-in-escape-sequence": "Invalid character in escape sequence",
	"invalid-consecutive-dots-in-key": "Consecutive dots are not permitted in keys",
	"invalid-code-point": "Invalid code point {{cp}}",
	"invalid-trailing-dot-in-key": "Keys cannot end with a dot",
	"invalid-leading-dot-in-key": "Keys cannot start with a dot"
};
function getMessage(code, data) {
	if (data) return MESSAGES[code].replace(/\{\{(.*?)\}\}/gu, (_, name$2) => {
		if (name$2 in data) return data[name$2];
		return `{{${name$2}}}`;
	});
	return MESSAGES[code];
}
var ParseError = class extends SyntaxError {
	constructor(code, offset, line, column, data) {
		super(getMessage(code, data));
		this.index = offset;
		this.lineNumber = line;
		this.column = column;
	}
};
const CodePoint = {
	EOF: -1,
	NULL: 0,
	SOH: 1,
	BACKSPACE: 8,
	TABULATION: 9,
	LINE_FEED: 10,
	FORM_FEED: 12,
	CARRIAGE_RETURN: 13,
	ESCAPE: 27,
	SO: 14,
	US: 31,
	SPACE: 32,
	QUOTATION_MARK: 34,
	HASH: 35,
	SINGLE_QUOTE: 39,
	PLUS_SIGN: 43,
	COMMA: 44,
	DASH: 45,
	DOT: 46,
	DIGIT_0: 48,
	DIGIT_1: 49,
	DIGIT_2: 50,
	DIGIT_3: 51,
	DIGIT_7: 55,
	DIGIT_9: 57,
	COLON: 58,
	EQUALS_SIGN: 61,
	LATIN_CAPITAL_A: 65,
	LATIN_CAPITAL_E: 69,
	LATIN_CAPITAL_F: 70,
	LATIN_CAPITAL_T: 84,
	LATIN_CAPITAL_U: 85,
	LATIN_CAPITAL_Z: 90,
	LEFT_BRACKET: 91,
	BACKSLASH: 92,
	RIGHT_BRACKET: 93,
	UNDERSCORE: 95,
	LATIN_SMALL_A: 97,
	LATIN_SMALL_B: 98,
	LATIN_SMALL_E: 101,
	LATIN_SMALL_F: 102,
	LATIN_SMALL_I: 105,
	LATIN_SMALL_L: 108,
	LATIN_SMALL_N: 110,
	LATIN_SMALL_O: 111,
	LATIN_SMALL_R: 114,
	LATIN_SMALL_S: 115,
	LATIN_SMALL_T: 116,
	LATIN_SMALL_U: 117,
	LATIN_SMALL_X: 120,
	LATIN_SMALL_Z: 122,
	LEFT_BRACE: 123,
	RIGHT_BRACE: 125,
	TILDE: 126,
	DELETE: 127,
	PAD: 128,
	SUPERSCRIPT_TWO: 178,
	SUPERSCRIPT_THREE: 179,
	SUPERSCRIPT_ONE: 185,
	VULGAR_FRACTION_ONE_QUARTER: 188,
	VULGAR_FRACTION_THREE_QUARTERS: 190,
	LATIN_CAPITAL_LETTER_A_WITH_GRAVE: 192,
	LATIN_CAPITAL_LETTER_O_WITH_DIAERESIS: 214,
	LATIN_CAPITAL_LETTER_O_WITH_STROKE: 216,
	LATIN_SMALL_LETTER_O_WITH_DIAERESIS: 246,
	LATIN_SMALL_LETTER_O_WITH_STROKE: 248,
	GREEK_SMALL_REVERSED_DOTTED_LUNATE_SIGMA_SYMBOL: 891,
	GREEK_CAPITAL_LETTER_YOT: 895,
	CP_1FFF: 8191,
	ZERO_WIDTH_NON_JOINER: 8204,
	ZERO_WIDTH_JOINER: 8205,
	UNDERTIE: 8255,
	CHARACTER_TIE: 8256,
	SUPERSCRIPT_ZERO: 8304,
	CP_218F: 8591,
	CIRCLED_DIGIT_ONE: 9312,
	NEGATIVE_CIRCLED_DIGIT_ZERO: 9471,
	GLAGOLITIC_CAPITAL_LETTER_AZU: 11264,
	CP_2FEF: 12271,
	IDEOGRAPHIC_COMMA: 12289,
	CP_D7FF: 55295,
	CP_E000: 57344,
	CJK_COMPATIBILITY_IDEOGRAPH_F900: 63744,
	ARABIC_LIGATURE_SALAAMUHU_ALAYNAA: 64975,
	ARABIC_LIGATURE_SALLA_USED_AS_KORANIC_STOP_SIGN_ISOLATED_FORM: 65008,
	REPLACEMENT_CHARACTER: 65533,
	LINEAR_B_SYLLABLE_B008_A: 65536,
	CP_EFFFF: 983039,
	CP_10FFFF: 1114111
};
function isControl(cp) {
	return cp >= CodePoint.NULL && cp <= CodePoint.US;
}
function isWhitespace(cp) {
	return cp === CodePoint.TABULATION || cp === CodePoint.SPACE;
}
function isEOL(cp) {
	return cp === CodePoint.LINE_FEED || cp === CodePoint.CARRIAGE_RETURN;
}
function isUpperLetter(cp) {
	return cp >= CodePoint.LATIN_CAPITAL_A && cp <= CodePoint.LATIN_CAPITAL_Z;
}
function isLowerLetter(cp) {
	return cp >= CodePoint.LATIN_SMALL_A && cp <= CodePoint.LATIN_SMALL_Z;
}
function isLetter(cp) {
	return isLowerLetter(cp) || isUpperLetter(cp);
}
function isDigit(cp) {
	return cp >= CodePoint.DIGIT_0 && cp <= CodePoint.DIGIT_9;
}
function isHexDig(cp) {
	return isDigit(cp) || cp >= CodePoint.LATIN_SMALL_A && cp <= CodePoint.LATIN_SMALL_F || cp >= CodePoint.LATIN_CAPITAL_A && cp <= CodePoint.LATIN_CAPITAL_F;
}
function isOctalDig(cp) {
	return cp >= CodePoint.DIGIT_0 && cp <= CodePoint.DIGIT_7;
}
function isUnicodeScalarValue(cp) {
	return cp >= 0 && cp <= 55295 || cp >= 57344 && cp <= 1114111;
}
function sortedLastIndex(array, value) {
	let low = 0;
	let high = array.length;
	while (low < high) {
		const mid = low + high >>> 1;
		const val = array[mid];
		if (val === value) return mid + 1;
		if (val < value) low = mid + 1;
		else high = mid;
	}
	return low;
}
var Locations = class {
	constructor() {
		this.offsets = [];
	}
	addOffset(offset) {
		for (let i = this.offsets.length - 1; i >= 0; i--) {
			const element = this.offsets[i];
			if (element === offset) return;
			if (element < offset) break;
		}
		this.offsets.push(offset);
	}
	getLocFromIndex(offset) {
		const line = sortedLastIndex(this.offsets, offset) + 1;
		return {
			line,
			column: offset - (line === 1 ? 0 : this.offsets[line - 2])
		};
	}
};
var CodePointIterator = class {
	constructor(text) {
		this.locs = new Locations();
		this.lastCodePoint = CodePoint.NULL;
		this.start = -1;
		this.end = 0;
		this.text = text;
	}
	next() {
		if (this.lastCodePoint === CodePoint.EOF) return CodePoint.EOF;
		return this.lastCodePoint = this.moveAt(this.end);
	}
	getLocFromIndex(index) {
		return this.locs.getLocFromIndex(index);
	}
	eat(cp) {
		if (this.text.codePointAt(this.end) === cp) {
			this.next();
			return true;
		}
		return false;
	}
	moveAt(offset) {
		this.start = this.end = offset;
		const cp = this.text.codePointAt(this.start) ?? CodePoint.EOF;
		if (cp === CodePoint.EOF) {
			this.end = this.start;
			return cp;
		}
		this.end += cp >= 65536 ? 2 : 1;
		if (cp === CodePoint.LINE_FEED) this.locs.addOffset(this.end);
		else if (cp === CodePoint.CARRIAGE_RETURN) {
			if (this.text.codePointAt(this.end) === CodePoint.LINE_FEED) {
				this.end++;
				this.locs.addOffset(this.end);
			}
			return CodePoint.LINE_FEED;
		}
		return cp;
	}
};
const HAS_BIGINT = typeof BigInt !== "undefined";
const RADIX_PREFIXES = {
	16: "0x",
	10: "",
	8: "0o",
	2: "0b"
};
const ESCAPES_1_0 = {
	[CodePoint.QUOTATION_MARK]: CodePoint.QUOTATION_MARK,
	[CodePoint.BACKSLASH]: CodePoint.BACKSLASH,
	[CodePoint.LATIN_SMALL_B]: CodePoint.BACKSPACE,
	[CodePoint.LATIN_SMALL_F]: CodePoint.FORM_FEED,
	[CodePoint.LATIN_SMALL_N]: CodePoint.LINE_FEED,
	[CodePoint.LATIN_SMALL_R]: CodePoint.CARRIAGE_RETURN,
	[CodePoint.LATIN_SMALL_T]: CodePoint.TABULATION
};
const ESCAPES_LATEST = {
	...ESCAPES_1_0,
	[CodePoint.LATIN_SMALL_E]: CodePoint.ESCAPE
};
var Tokenizer = class {
	constructor(text, parserOptions) {
		this.backCode = false;
		this.lastCodePoint = CodePoint.NULL;
		this.state = "DATA";
		this.token = null;
		this.tokenStart = -1;
		this.valuesEnabled = false;
		this.text = text;
		this.parserOptions = parserOptions || {};
		this.codePointIterator = new CodePointIterator(text);
		this.tomlVersion = getTOMLVer(this.parserOptions.tomlVersion);
		this.ESCAPES = this.tomlVersion.gte(1, 1) ? ESCAPES_LATEST : ESCAPES_1_0;
	}
	get start() {
		return this.codePointIterator.start;
	}
	get end() {
		return this.codePointIterator.end;
	}
	getLocFromIndex(index) {
		return this.codePointIterator.getLocFromIndex(index);
	}
	reportParseError(code, data) {
		const offset = this.codePointIterator.start;
		const loc = this.codePointIterator.getLocFromIndex(offset);
		throw new ParseError(code, offset, loc.line, loc.column, data);
	}
	nextToken() {
		let token = this.token;
		if (token != null) {
			this.token = null;
			return token;
		}
		let cp = this.lastCodePoint;
		while (cp !== CodePoint.EOF && !this.token) {
			cp = this.nextCode();
			const nextState = this[this.state](cp);
			if (!nextState) throw new Error(`Unknown error: pre state=${this.state}`);
			this.state = nextState;
		}
		token = this.token;
		this.token = null;
		return token;
	}
	nextCode() {
		if (this.lastCodePoint === CodePoint.EOF) return CodePoint.EOF;
		if (this.backCode) {
			this.backCode = false;
			return this.lastCodePoint;
		}
		return this.lastCodePoint = this.codePointIterator.next();
	}
	eatCode(cp) {
		if (this.lastCodePoint === CodePoint.EOF) return false;
		if (this.backCode) {
			if (this.lastCodePoint === cp) {
				this.backCode = false;
				return true;
			}
			return false;
		}
		return this.codePointIterator.eat(cp);
	}
	moveAt(loc) {
		if (this.backCode) this.backCode = false;
		this.lastCodePoint = this.codePointIterator.moveAt(loc);
	}
	back(state) {
		this.backCode = true;
		return state;
	}
	punctuatorToken() {
		this.startToken();
		this.endToken("Punctuator", "end");
	}
	startToken() {
		this.tokenStart = this.codePointIterator.start;
	}
	endToken(type, pos, option1, option2) {
		const { tokenStart } = this;
		const end = this.codePointIterator[pos];
		const range = [tokenStart, end];
		const loc = {
			start: this.codePointIterator.getLocFromIndex(tokenStart),
			end: this.codePointIterator.getLocFromIndex(end)
		};
		if (type === "Block") this.token = {
			type,
			value: this.text.slice(tokenStart + 1, end),
			range,
			loc
		};
		else {
			let token;
			const value = this.text.slice(tokenStart, end);
			if (type === "BasicString" || type === "LiteralString" || type === "MultiLineBasicString" || type === "MultiLineLiteralString") token = {
				type,
				value,
				string: option1,
				range,
				loc
			};
			else if (type === "Integer") {
				const text = option1;
				token = {
					type,
					value,
					number: parseInt(text, option2),
					bigint: HAS_BIGINT ? BigInt(RADIX_PREFIXES[option2] + text) : null,
					range,
					loc
				};
			} else if (type === "Float") token = {
				type,
				value,
				number: option1,
				range,
				loc
			};
			else if (type === "Boolean") token = {
				type,
				value,
				boolean: option1,
				range,
				loc
			};
			else if (type === "LocalDate" || type === "LocalTime" || type === "LocalDateTime" || type === "OffsetDateTime") token = {
				type,
				value,
				date: option1,
				range,
				loc
			};
			else token = {
				type,
				value,
				range,
				loc
			};
			this.token = token;
		}
	}
	DATA(cp) {
		while (isWhitespace(cp) || isEOL(cp)) cp = this.nextCode();
		if (cp === CodePoint.HASH) {
			this.startToken();
			return "COMMENT";
		}
		if (cp === CodePoint.QUOTATION_MARK) {
			this.startToken();
			return "BASIC_STRING";
		}
		if (cp === CodePoint.SINGLE_QUOTE) {
			this.startToken();
			return "LITERAL_STRING";
		}
		if (cp === CodePoint.DOT || cp === CodePoint.EQUALS_SIGN || cp === CodePoint.LEFT_BRACKET || cp === CodePoint.RIGHT_BRACKET || cp === CodePoint.LEFT_BRACE || cp === CodePoint.RIGHT_BRACE || cp === CodePoint.COMMA) {
			this.punctuatorToken();
			return "DATA";
		}
		if (this.valuesEnabled) {
			if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
				this.startToken();
				return "SIGN";
			}
			if (cp === CodePoint.LATIN_SMALL_N || cp === CodePoint.LATIN_SMALL_I) {
				this.startToken();
				return this.back("NAN_OR_INF");
			}
			if (isDigit(cp)) {
				this.startToken();
				return this.back("NUMBER");
			}
			if (cp === CodePoint.LATIN_SMALL_T || cp === CodePoint.LATIN_SMALL_F) {
				this.startToken();
				return this.back("BOOLEAN");
			}
		} else if (isUnquotedKeyChar(cp, this.tomlVersion)) {
			this.startToken();
			return "BARE";
		}
		if (cp === CodePoint.EOF) return "DATA";
		return this.reportParseError("unexpected-char");
	}
	COMMENT(cp) {
		const processCommentChar = this.tomlVersion.gte(1, 1) ? (c) => {
			if (!isNonEOL(c)) this.reportParseError("invalid-comment-character", { cp: JSON.stringify(String.fromCodePoint(c)).slice(1, -1) });
		} : (c) => {
			if (isControlOtherThanTab(c)) this.reportParseErrorControlChar();
		};
		while (!isEOL(cp) && cp !== CodePoint.EOF) {
			processCommentChar(cp);
			cp = this.nextCode();
		}
		this.endToken("Block", "start");
		return "DATA";
	}
	BARE(cp) {
		while (isUnquotedKeyChar(cp, this.tomlVersion)) cp = this.nextCode();
		this.endToken("Bare", "start");
		return this.back("DATA");
	}
	BASIC_STRING(cp) {
		if (cp === CodePoint.QUOTATION_MARK) {
			cp = this.nextCode();
			if (cp === CodePoint.QUOTATION_MARK) return "MULTI_LINE_BASIC_STRING";
			this.endToken("BasicString", "start", "");
			return this.back("DATA");
		}
		const out = [];
		while (cp !== CodePoint.QUOTATION_MARK && cp !== CodePoint.EOF && cp !== CodePoint.LINE_FEED) {
			if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.BACKSLASH) {
				cp = this.nextCode();
				const ecp = this.ESCAPES[cp];
				if (ecp) {
					out.push(ecp);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_U) {
					const code = this.parseUnicode(4);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_CAPITAL_U) {
					const code = this.parseUnicode(8);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_X && this.tomlVersion.gte(1, 1)) {
					const code = this.parseUnicode(2);
					out.push(code);
					cp = this.nextCode();
					continue;
				}
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			out.push(cp);
			cp = this.nextCode();
		}
		if (cp !== CodePoint.QUOTATION_MARK) return this.reportParseError("unterminated-string");
		this.endToken("BasicString", "end", String.fromCodePoint(...out));
		return "DATA";
	}
	MULTI_LINE_BASIC_STRING(cp) {
		const out = [];
		if (cp === CodePoint.LINE_FEED) cp = this.nextCode();
		while (cp !== CodePoint.EOF) {
			if (cp !== CodePoint.LINE_FEED && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.QUOTATION_MARK) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(CodePoint.QUOTATION_MARK) && this.eatCode(CodePoint.QUOTATION_MARK)) {
					if (this.eatCode(CodePoint.QUOTATION_MARK)) {
						out.push(CodePoint.QUOTATION_MARK);
						if (this.eatCode(CodePoint.QUOTATION_MARK)) {
							out.push(CodePoint.QUOTATION_MARK);
							if (this.eatCode(CodePoint.QUOTATION_MARK)) {
								this.moveAt(startPos);
								return this.reportParseError("invalid-three-quotes");
							}
						}
					}
					this.endToken("MultiLineBasicString", "end", String.fromCodePoint(...out));
					return "DATA";
				}
				this.moveAt(startPos);
			}
			if (cp === CodePoint.BACKSLASH) {
				cp = this.nextCode();
				const ecp = this.ESCAPES[cp];
				if (ecp) {
					out.push(ecp);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_U) {
					const code = this.parseUnicode(4);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_CAPITAL_U) {
					const code = this.parseUnicode(8);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_X && this.tomlVersion.gte(1, 1)) {
					const code = this.parseUnicode(2);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LINE_FEED) {
					cp = this.nextCode();
					while (isWhitespace(cp) || cp === CodePoint.LINE_FEED) cp = this.nextCode();
					continue;
				} else if (isWhitespace(cp)) {
					let valid = true;
					const startPos = this.codePointIterator.start;
					let nextCp;
					while ((nextCp = this.nextCode()) !== CodePoint.EOF) {
						if (nextCp === CodePoint.LINE_FEED) break;
						if (!isWhitespace(nextCp)) {
							this.moveAt(startPos);
							valid = false;
							break;
						}
					}
					if (valid) {
						cp = this.nextCode();
						while (isWhitespace(cp) || cp === CodePoint.LINE_FEED) cp = this.nextCode();
						continue;
					}
				}
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			out.push(cp);
			cp = this.nextCode();
		}
		return this.reportParseError("unterminated-string");
	}
	LITERAL_STRING(cp) {
		if (cp === CodePoint.SINGLE_QUOTE) {
			cp = this.nextCode();
			if (cp === CodePoint.SINGLE_QUOTE) return "MULTI_LINE_LITERAL_STRING";
			this.endToken("LiteralString", "start", "");
			return this.back("DATA");
		}
		const out = [];
		while (cp !== CodePoint.SINGLE_QUOTE && cp !== CodePoint.EOF && cp !== CodePoint.LINE_FEED) {
			if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			out.push(cp);
			cp = this.nextCode();
		}
		if (cp !== CodePoint.SINGLE_QUOTE) return this.reportParseError("unterminated-string");
		this.endToken("LiteralString", "end", String.fromCodePoint(...out));
		return "DATA";
	}
	MULTI_LINE_LITERAL_STRING(cp) {
		const out = [];
		if (cp === CodePoint.LINE_FEED) cp = this.nextCode();
		while (cp !== CodePoint.EOF) {
			if (cp !== CodePoint.LINE_FEED && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.SINGLE_QUOTE) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(CodePoint.SINGLE_QUOTE) && this.eatCode(CodePoint.SINGLE_QUOTE)) {
					if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
						out.push(CodePoint.SINGLE_QUOTE);
						if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
							out.push(CodePoint.SINGLE_QUOTE);
							if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
								this.moveAt(startPos);
								return this.reportParseError("invalid-three-quotes");
							}
						}
					}
					this.endToken("MultiLineLiteralString", "end", String.fromCodePoint(...out));
					return "DATA";
				}
				this.moveAt(startPos);
			}
			out.push(cp);
			cp = this.nextCode();
		}
		return this.reportParseError("unterminated-string");
	}
	SIGN(cp) {
		if (cp === CodePoint.LATIN_SMALL_N || cp === CodePoint.LATIN_SMALL_I) return this.back("NAN_OR_INF");
		if (isDigit(cp)) return this.back("NUMBER");
		return this.reportParseError("unexpected-char");
	}
	NAN_OR_INF(cp) {
		if (cp === CodePoint.LATIN_SMALL_N) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_A) && this.eatCode(CodePoint.LATIN_SMALL_N)) {
				this.endToken("Float", "end", NaN);
				return "DATA";
			}
			this.moveAt(startPos);
		} else if (cp === CodePoint.LATIN_SMALL_I) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_N) && this.eatCode(CodePoint.LATIN_SMALL_F)) {
				this.endToken("Float", "end", this.text[this.tokenStart] === "-" ? -1e400 : 1e400);
				return "DATA";
			}
			this.moveAt(startPos);
		}
		return this.reportParseError("unexpected-char");
	}
	NUMBER(cp) {
		const start = this.text[this.tokenStart];
		const sign = start === "+" ? CodePoint.PLUS_SIGN : start === "-" ? CodePoint.DASH : CodePoint.NULL;
		if (cp === CodePoint.DIGIT_0) {
			if (sign === CodePoint.NULL) {
				const startPos = this.codePointIterator.start;
				const nextCp$1 = this.nextCode();
				if (isDigit(nextCp$1)) {
					const nextNextCp = this.nextCode();
					if (nextNextCp === CodePoint.COLON) {
						this.data = {
							hasDate: false,
							year: 0,
							month: 0,
							day: 0,
							hour: Number(String.fromCodePoint(CodePoint.DIGIT_0, nextCp$1)),
							minute: 0,
							second: 0
						};
						return "TIME_MINUTE";
					}
					if (isDigit(nextNextCp)) {
						const nextNextNextCp = this.nextCode();
						if (isDigit(nextNextNextCp) && this.eatCode(CodePoint.DASH)) {
							this.data = {
								hasDate: true,
								year: Number(String.fromCodePoint(CodePoint.DIGIT_0, nextCp$1, nextNextCp, nextNextNextCp)),
								month: 0,
								day: 0,
								hour: 0,
								minute: 0,
								second: 0
							};
							return "DATE_MONTH";
						}
					}
					this.moveAt(startPos);
					return this.reportParseError("invalid-leading-zero");
				}
				this.moveAt(startPos);
			}
			cp = this.nextCode();
			if (cp === CodePoint.LATIN_SMALL_X || cp === CodePoint.LATIN_SMALL_O || cp === CodePoint.LATIN_SMALL_B) {
				if (sign !== CodePoint.NULL) return this.reportParseError("unexpected-char");
				return cp === CodePoint.LATIN_SMALL_X ? "HEX" : cp === CodePoint.LATIN_SMALL_O ? "OCTAL" : "BINARY";
			}
			if (cp === CodePoint.LATIN_SMALL_E || cp === CodePoint.LATIN_CAPITAL_E) {
				this.data = {
					minus: sign === CodePoint.DASH,
					left: [CodePoint.DIGIT_0]
				};
				return "EXPONENT_RIGHT";
			}
			if (cp === CodePoint.DOT) {
				this.data = {
					minus: sign === CodePoint.DASH,
					absInt: [CodePoint.DIGIT_0]
				};
				return "FRACTIONAL_RIGHT";
			}
			this.endToken("Integer", "start", "0", 10);
			return this.back("DATA");
		}
		const { out, nextCp, hasUnderscore } = this.parseDigits(cp, isDigit);
		if (nextCp === CodePoint.DASH && sign === CodePoint.NULL && !hasUnderscore && out.length === 4) {
			this.data = {
				hasDate: true,
				year: Number(String.fromCodePoint(...out)),
				month: 0,
				day: 0,
				hour: 0,
				minute: 0,
				second: 0
			};
			return "DATE_MONTH";
		}
		if (nextCp === CodePoint.COLON && sign === CodePoint.NULL && !hasUnderscore && out.length === 2) {
			this.data = {
				hasDate: false,
				year: 0,
				month: 0,
				day: 0,
				hour: Number(String.fromCodePoint(...out)),
				minute: 0,
				second: 0
			};
			return "TIME_MINUTE";
		}
		if (nextCp === CodePoint.LATIN_SMALL_E || nextCp === CodePoint.LATIN_CAPITAL_E) {
			this.data = {
				minus: sign === CodePoint.DASH,
				left: out
			};
			return "EXPONENT_RIGHT";
		}
		if (nextCp === CodePoint.DOT) {
			this.data = {
				minus: sign === CodePoint.DASH,
				absInt: out
			};
			return "FRACTIONAL_RIGHT";
		}
		this.endToken("Integer", "start", sign === CodePoint.DASH ? String.fromCodePoint(CodePoint.DASH, ...out) : String.fromCodePoint(...out), 10);
		return this.back("DATA");
	}
	HEX(cp) {
		const { out } = this.parseDigits(cp, isHexDig);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 16);
		return this.back("DATA");
	}
	OCTAL(cp) {
		const { out } = this.parseDigits(cp, isOctalDig);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 8);
		return this.back("DATA");
	}
	BINARY(cp) {
		const { out } = this.parseDigits(cp, (c) => c === CodePoint.DIGIT_0 || c === CodePoint.DIGIT_1);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 2);
		return this.back("DATA");
	}
	FRACTIONAL_RIGHT(cp) {
		const { minus, absInt } = this.data;
		const { out, nextCp } = this.parseDigits(cp, isDigit);
		const absNum = [
			...absInt,
			CodePoint.DOT,
			...out
		];
		if (nextCp === CodePoint.LATIN_SMALL_E || nextCp === CodePoint.LATIN_CAPITAL_E) {
			this.data = {
				minus,
				left: absNum
			};
			return "EXPONENT_RIGHT";
		}
		const value = Number(minus ? String.fromCodePoint(CodePoint.DASH, ...absNum) : String.fromCodePoint(...absNum));
		this.endToken("Float", "start", value);
		return this.back("DATA");
	}
	EXPONENT_RIGHT(cp) {
		const { left, minus: leftMinus } = this.data;
		let minus = false;
		if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
			minus = cp === CodePoint.DASH;
			cp = this.nextCode();
		}
		const { out } = this.parseDigits(cp, isDigit);
		const right = out;
		if (minus) right.unshift(CodePoint.DASH);
		const value = Number(leftMinus ? String.fromCodePoint(CodePoint.DASH, ...left, CodePoint.LATIN_SMALL_E, ...right) : String.fromCodePoint(...left, CodePoint.LATIN_SMALL_E, ...right));
		this.endToken("Float", "start", value);
		return this.back("DATA");
	}
	BOOLEAN(cp) {
		if (cp === CodePoint.LATIN_SMALL_T) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_R) && this.eatCode(CodePoint.LATIN_SMALL_U) && this.eatCode(CodePoint.LATIN_SMALL_E)) {
				this.endToken("Boolean", "end", true);
				return "DATA";
			}
			this.moveAt(startPos);
		} else if (cp === CodePoint.LATIN_SMALL_F) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_A) && this.eatCode(CodePoint.LATIN_SMALL_L) && this.eatCode(CodePoint.LATIN_SMALL_S) && this.eatCode(CodePoint.LATIN_SMALL_E)) {
				this.endToken("Boolean", "end", false);
				return "DATA";
			}
			this.moveAt(startPos);
		}
		return this.reportParseError("unexpected-char");
	}
	DATE_MONTH(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.DASH) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.start;
		const data = this.data;
		data.month = Number(this.text.slice(start, end));
		return "DATE_DAY";
	}
	DATE_DAY(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.day = Number(this.text.slice(start, end));
		if (!isValidDate(data.year, data.month, data.day)) return this.reportParseError("invalid-date");
		cp = this.nextCode();
		if (cp === CodePoint.LATIN_CAPITAL_T || cp === CodePoint.LATIN_SMALL_T) return "TIME_HOUR";
		if (cp === CodePoint.SPACE) {
			const startPos = this.codePointIterator.start;
			if (isDigit(this.nextCode()) && isDigit(this.nextCode())) {
				this.moveAt(startPos);
				return "TIME_HOUR";
			}
			this.moveAt(startPos);
		}
		const dateValue = getDateFromDateTimeData(data, "");
		this.endToken("LocalDate", "start", dateValue);
		return this.back("DATA");
	}
	TIME_HOUR(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.COLON) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.start;
		const data = this.data;
		data.hour = Number(this.text.slice(start, end));
		return "TIME_MINUTE";
	}
	TIME_MINUTE(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.minute = Number(this.text.slice(start, end));
		cp = this.nextCode();
		if (cp === CodePoint.COLON) return "TIME_SECOND";
		if (this.tomlVersion.lt(1, 1)) return this.reportParseError("unexpected-char");
		if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
		return this.processTimeEnd(cp, data);
	}
	TIME_SECOND(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.second = Number(this.text.slice(start, end));
		if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
		cp = this.nextCode();
		if (cp === CodePoint.DOT) return "TIME_SEC_FRAC";
		return this.processTimeEnd(cp, data);
	}
	TIME_SEC_FRAC(cp) {
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const start = this.codePointIterator.start;
		while (isDigit(cp)) cp = this.nextCode();
		const end = this.codePointIterator.start;
		const data = this.data;
		data.frac = this.text.slice(start, end);
		return this.processTimeEnd(cp, data);
	}
	processTimeEnd(cp, data) {
		if (data.hasDate) {
			if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
				data.offsetSign = cp;
				return "TIME_OFFSET";
			}
			if (cp === CodePoint.LATIN_CAPITAL_Z || cp === CodePoint.LATIN_SMALL_Z) {
				const dateValue$2 = getDateFromDateTimeData(data, "Z");
				this.endToken("OffsetDateTime", "end", dateValue$2);
				return "DATA";
			}
			const dateValue$1 = getDateFromDateTimeData(data, "");
			this.endToken("LocalDateTime", "start", dateValue$1);
			return this.back("DATA");
		}
		const dateValue = getDateFromDateTimeData(data, "");
		this.endToken("LocalTime", "start", dateValue);
		return this.back("DATA");
	}
	TIME_OFFSET(cp) {
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const hourStart = this.codePointIterator.start;
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.COLON) return this.reportParseError("unexpected-char");
		const hourEnd = this.codePointIterator.start;
		cp = this.nextCode();
		const minuteStart = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const minuteEnd = this.codePointIterator.end;
		const hour = Number(this.text.slice(hourStart, hourEnd));
		const minute = Number(this.text.slice(minuteStart, minuteEnd));
		if (!isValidTime(hour, minute, 0)) return this.reportParseError("invalid-time");
		const data = this.data;
		const dateValue = getDateFromDateTimeData(data, `${String.fromCodePoint(data.offsetSign)}${padStart(hour, 2)}:${padStart(minute, 2)}`);
		this.endToken("OffsetDateTime", "end", dateValue);
		return "DATA";
	}
	parseDigits(cp, checkDigit) {
		if (cp === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
		if (!checkDigit(cp)) return this.reportParseError("unexpected-char");
		const out = [];
		let before = CodePoint.NULL;
		let hasUnderscore = false;
		while (checkDigit(cp) || cp === CodePoint.UNDERSCORE) {
			if (cp === CodePoint.UNDERSCORE) {
				hasUnderscore = true;
				if (before === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
			} else out.push(cp);
			before = cp;
			cp = this.nextCode();
		}
		if (before === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
		return {
			out,
			nextCp: cp,
			hasUnderscore
		};
	}
	parseUnicode(count) {
		const startLoc = this.codePointIterator.start;
		const start = this.codePointIterator.end;
		let charCount = 0;
		let cp;
		while ((cp = this.nextCode()) !== CodePoint.EOF) {
			if (!isHexDig(cp)) {
				this.moveAt(startLoc);
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			charCount++;
			if (charCount >= count) break;
		}
		const end = this.codePointIterator.end;
		const code = this.text.slice(start, end);
		const codePoint = parseInt(code, 16);
		if (!isUnicodeScalarValue(codePoint)) return this.reportParseError("invalid-code-point", { cp: code });
		return codePoint;
	}
	reportParseErrorControlChar() {
		return this.reportParseError("invalid-control-character");
	}
};
function isUnquotedKeyChar(cp, tomlVersion) {
	if (isLetter(cp) || isDigit(cp) || cp === CodePoint.UNDERSCORE || cp === CodePoint.DASH) return true;
	if (tomlVersion.lt(1, 1)) return false;
	return false;
}
function isControlOtherThanTab(cp) {
	return isControl(cp) && cp !== CodePoint.TABULATION || cp === CodePoint.DELETE;
}
function isNonEOL(cp) {
	return cp === CodePoint.TABULATION || CodePoint.SPACE <= cp && cp <= CodePoint.TILDE || isNonAscii(cp);
}
function isNonAscii(cp) {
	return CodePoint.PAD <= cp && cp <= CodePoint.CP_D7FF || CodePoint.CP_E000 <= cp && cp <= CodePoint.CP_10FFFF;
}
function isValidDate(y, m, d) {
	if (y >= 0 && m <= 12 && m >= 1 && d >= 1) return d <= (m === 2 ? y & 3 || !(y % 25) && y & 15 ? 28 : 29 : 30 + (m + (m >> 3) & 1));
	return false;
}
function isValidTime(h, m, s) {
	if (h >= 24 || h < 0 || m > 59 || m < 0 || s > 60 || s < 0) return false;
	return true;
}
function getDateFromDateTimeData(data, timeZone) {
	const year = padStart(data.year, 4);
	const month = data.month ? padStart(data.month, 2) : "01";
	const day = data.day ? padStart(data.day, 2) : "01";
	const hour = padStart(data.hour, 2);
	const minute = padStart(data.minute, 2);
	const second = padStart(data.second, 2);
	const textDate = `${year}-${month}-${day}`;
	const frac = data.frac ? `.${data.frac}` : "";
	const dateValue = new Date(`${textDate}T${hour}:${minute}:${second}${frac}${timeZone}`);
	if (!isNaN(dateValue.getTime()) || data.second !== 60) return dateValue;
	return new Date(`${textDate}T${hour}:${minute}:59${frac}${timeZone}`);
}
function padStart(num, maxLength) {
	return String(num).padStart(maxLength, "0");
}
const VALUE_KIND_VALUE = Symbol("VALUE_KIND_VALUE");
const VALUE_KIND_INTERMEDIATE = Symbol("VALUE_KIND_INTERMEDIATE");
var KeysResolver = class {
	constructor(ctx) {
		this.rootKeys = new Map();
		this.tables = [];
		this.ctx = ctx;
	}
	applyResolveKeyForTable(node) {
		let keys = this.rootKeys;
		const peekKeyIndex = node.key.keys.length - 1;
		for (let index = 0; index < peekKeyIndex; index++) {
			const keyNode = node.key.keys[index];
			const keyName = toKeyName(keyNode);
			node.resolvedKey.push(keyName);
			let keyStore = keys.get(keyName);
			if (!keyStore) {
				keyStore = {
					node: keyNode,
					keys: new Map()
				};
				keys.set(keyName, keyStore);
			} else if (keyStore.table === "array") {
				const peekIndex = keyStore.peekIndex;
				node.resolvedKey.push(peekIndex);
				keyStore = keyStore.keys.get(peekIndex);
			}
			keys = keyStore.keys;
		}
		const lastKeyNode = node.key.keys[peekKeyIndex];
		const lastKeyName = toKeyName(lastKeyNode);
		node.resolvedKey.push(lastKeyName);
		const lastKeyStore = keys.get(lastKeyName);
		if (!lastKeyStore) if (node.kind === "array") {
			node.resolvedKey.push(0);
			const newKeyStore = {
				node: lastKeyNode,
				keys: new Map()
			};
			keys.set(lastKeyName, {
				table: node.kind,
				node: lastKeyNode,
				keys: new Map([[0, newKeyStore]]),
				peekIndex: 0
			});
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		} else {
			const newKeyStore = {
				table: node.kind,
				node: lastKeyNode,
				keys: new Map()
			};
			keys.set(lastKeyName, newKeyStore);
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		}
		else if (!lastKeyStore.table) if (node.kind === "array") this.ctx.reportParseError("dupe-keys", lastKeyNode);
		else {
			const transformKey = {
				table: node.kind,
				node: lastKeyNode,
				keys: lastKeyStore.keys
			};
			keys.set(lastKeyName, transformKey);
			this.tables.push({
				node,
				keys: transformKey.keys
			});
		}
		else if (lastKeyStore.table === "array") if (node.kind === "array") {
			const newKeyStore = {
				node: lastKeyNode,
				keys: new Map()
			};
			const newIndex = lastKeyStore.peekIndex + 1;
			node.resolvedKey.push(newIndex);
			lastKeyStore.keys.set(newIndex, newKeyStore);
			lastKeyStore.peekIndex = newIndex;
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		} else this.ctx.reportParseError("dupe-keys", lastKeyNode);
		else this.ctx.reportParseError("dupe-keys", lastKeyNode);
	}
	verifyDuplicateKeys(node) {
		for (const body of node.body) if (body.type === "TOMLKeyValue") verifyDuplicateKeysForKeyValue(this.ctx, this.rootKeys, body);
		for (const { node: tableNode, keys } of this.tables) for (const body of tableNode.body) verifyDuplicateKeysForKeyValue(this.ctx, keys, body);
	}
};
function verifyDuplicateKeysForKeyValue(ctx, defineKeys, node) {
	let keys = defineKeys;
	const lastKey = last(node.key.keys);
	for (const keyNode of node.key.keys) {
		const key = toKeyName(keyNode);
		let defineKey = keys.get(key);
		if (defineKey) {
			if (defineKey.value === VALUE_KIND_VALUE) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			else if (lastKey === keyNode) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			else if (defineKey.table) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			defineKey.value = VALUE_KIND_INTERMEDIATE;
		} else {
			if (lastKey === keyNode) defineKey = {
				value: VALUE_KIND_VALUE,
				node: keyNode,
				keys: new Map()
			};
			else defineKey = {
				value: VALUE_KIND_INTERMEDIATE,
				node: keyNode,
				keys: new Map()
			};
			keys.set(key, defineKey);
		}
		keys = defineKey.keys;
	}
	if (node.value.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, keys, node.value);
	else if (node.value.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, keys, node.value);
}
function verifyDuplicateKeysForInlineTable(ctx, defineKeys, node) {
	for (const body of node.body) verifyDuplicateKeysForKeyValue(ctx, defineKeys, body);
}
function verifyDuplicateKeysForArray(ctx, defineKeys, node) {
	const keys = defineKeys;
	for (let index = 0; index < node.elements.length; index++) {
		const element = node.elements[index];
		let defineKey = keys.get(index);
		if (defineKey) ctx.reportParseError("dupe-keys", getAfterNode(element, defineKey.node));
		else {
			defineKey = {
				value: VALUE_KIND_VALUE,
				node: element,
				keys: new Map()
			};
			defineKeys.set(index, defineKey);
			if (element.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, defineKey.keys, element);
			else if (element.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, defineKey.keys, element);
		}
	}
}
function getAfterNode(a, b) {
	return a.range[0] <= b.range[0] ? b : a;
}
var Context = class {
	constructor(data) {
		this.tokens = [];
		this.comments = [];
		this.back = null;
		this.stateStack = [];
		this.needNewLine = false;
		this.needSameLine = false;
		this.currToken = null;
		this.prevToken = null;
		this.valueContainerStack = [];
		this.tokenizer = new Tokenizer(data.text, data.parserOptions);
		this.topLevelTable = data.topLevelTable;
		this.table = data.topLevelTable;
		this.keysResolver = new KeysResolver(this);
	}
	nextToken(option) {
		this.prevToken = this.currToken;
		if (this.back) {
			this.currToken = this.back;
			this.back = null;
		} else this.currToken = this._nextTokenFromTokenizer(option);
		if ((this.needNewLine || this.needSameLine || option?.needSameLine) && this.prevToken && this.currToken) if (this.prevToken.loc.end.line === this.currToken.loc.start.line) {
			if (this.needNewLine) return this.reportParseError("missing-newline", this.currToken);
		} else {
			const needSameLine = this.needSameLine || option?.needSameLine;
			if (needSameLine) return this.reportParseError(needSameLine, this.currToken);
		}
		this.needNewLine = false;
		this.needSameLine = false;
		return this.currToken;
	}
	_nextTokenFromTokenizer(option) {
		const valuesEnabled = this.tokenizer.valuesEnabled;
		if (option?.valuesEnabled) this.tokenizer.valuesEnabled = option.valuesEnabled;
		let token = this.tokenizer.nextToken();
		while (token && token.type === "Block") {
			this.comments.push(token);
			token = this.tokenizer.nextToken();
		}
		if (token) this.tokens.push(token);
		this.tokenizer.valuesEnabled = valuesEnabled;
		return token;
	}
	backToken() {
		if (this.back) throw new Error("Illegal state");
		this.back = this.currToken;
		this.currToken = this.prevToken;
	}
	addValueContainer(valueContainer) {
		this.valueContainerStack.push(valueContainer);
		this.tokenizer.valuesEnabled = true;
	}
	consumeValueContainer() {
		const valueContainer = this.valueContainerStack.pop();
		this.tokenizer.valuesEnabled = this.valueContainerStack.length > 0;
		return valueContainer;
	}
	applyResolveKeyForTable(node) {
		this.keysResolver.applyResolveKeyForTable(node);
	}
	verifyDuplicateKeys() {
		this.keysResolver.verifyDuplicateKeys(this.topLevelTable);
	}
	reportParseError(code, token) {
		let offset, line, column;
		if (token) {
			offset = token.range[0];
			line = token.loc.start.line;
			column = token.loc.start.column;
		} else {
			offset = this.tokenizer.start;
			const startPos = this.tokenizer.getLocFromIndex(offset);
			line = startPos.line;
			column = startPos.column;
		}
		throw new ParseError(code, offset, line, column);
	}
};
const STATE_FOR_ERROR = { VALUE: "missing-value" };
const STRING_VALUE_STYLE_MAP = {
	BasicString: "basic",
	MultiLineBasicString: "basic",
	LiteralString: "literal",
	MultiLineLiteralString: "literal"
};
const STRING_KEY_STYLE_MAP = {
	BasicString: "basic",
	LiteralString: "literal"
};
const DATETIME_VALUE_KIND_MAP = {
	OffsetDateTime: "offset-date-time",
	LocalDateTime: "local-date-time",
	LocalDate: "local-date",
	LocalTime: "local-time"
};
var TOMLParser = class {
	constructor(text, parserOptions) {
		this.text = text;
		this.parserOptions = parserOptions || {};
		this.tomlVersion = getTOMLVer(this.parserOptions.tomlVersion);
	}
	parse() {
		const ast = {
			type: "Program",
			body: [],
			sourceType: "module",
			tokens: [],
			comments: [],
			parent: null,
			range: [0, 0],
			loc: {
				start: {
					line: 1,
					column: 0
				},
				end: {
					line: 1,
					column: 0
				}
			}
		};
		const node = {
			type: "TOMLTopLevelTable",
			body: [],
			parent: ast,
			range: cloneRange(ast.range),
			loc: cloneLoc(ast.loc)
		};
		ast.body = [node];
		const ctx = new Context({
			text: this.text,
			parserOptions: this.parserOptions,
			topLevelTable: node
		});
		let token = ctx.nextToken();
		if (token) {
			node.range[0] = token.range[0];
			node.loc.start = clonePos(token.loc.start);
			while (token) {
				const state$1 = ctx.stateStack.pop() || "TABLE";
				ctx.stateStack.push(...this[state$1](token, ctx));
				token = ctx.nextToken();
			}
			const state = ctx.stateStack.pop() || "TABLE";
			if (state in STATE_FOR_ERROR) return ctx.reportParseError(STATE_FOR_ERROR[state], null);
			if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, last(ctx.table.body));
			applyEndLoc(node, last(node.body));
		}
		ctx.verifyDuplicateKeys();
		ast.tokens = ctx.tokens;
		ast.comments = ctx.comments;
		const endOffset = ctx.tokenizer.end;
		const endPos = ctx.tokenizer.getLocFromIndex(endOffset);
		ast.range[1] = endOffset;
		ast.loc.end = {
			line: endPos.line,
			column: endPos.column
		};
		return ast;
	}
	TABLE(token, ctx) {
		if (isBare(token) || isString(token)) return this.processKeyValue(token, ctx.table, ctx);
		if (isLeftBracket(token)) return this.processTable(token, ctx.topLevelTable, ctx);
		return ctx.reportParseError("unexpected-token", token);
	}
	VALUE(token, ctx) {
		if (isString(token) || isMultiLineString(token)) return this.processStringValue(token, ctx);
		if (isNumber(token)) return this.processNumberValue(token, ctx);
		if (isBoolean(token)) return this.processBooleanValue(token, ctx);
		if (isDateTime(token)) return this.processDateTimeValue(token, ctx);
		if (isLeftBracket(token)) return this.processArray(token, ctx);
		if (isLeftBrace(token)) return this.processInlineTable(token, ctx);
		return ctx.reportParseError("unexpected-token", token);
	}
	processTable(token, topLevelTableNode, ctx) {
		const tableNode = {
			type: "TOMLTable",
			kind: "standard",
			key: null,
			resolvedKey: [],
			body: [],
			parent: topLevelTableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, last(ctx.table.body));
		topLevelTableNode.body.push(tableNode);
		ctx.table = tableNode;
		let targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		if (isLeftBracket(targetToken)) {
			if (token.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
			tableNode.kind = "array";
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		}
		if (isRightBracket(targetToken)) return ctx.reportParseError("missing-key", targetToken);
		if (!targetToken) return ctx.reportParseError("unterminated-table-key", null);
		targetToken = this.processKeyNode(targetToken, tableNode, ctx).nextToken;
		if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
		if (tableNode.kind === "array") {
			const rightBracket = targetToken;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
			if (rightBracket.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
		}
		applyEndLoc(tableNode, targetToken);
		ctx.applyResolveKeyForTable(tableNode);
		ctx.needNewLine = true;
		return [];
	}
	processKeyValue(token, tableNode, ctx) {
		const keyValueNode = {
			type: "TOMLKeyValue",
			key: null,
			value: null,
			parent: tableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		tableNode.body.push(keyValueNode);
		const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
		if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
		ctx.addValueContainer({
			parent: keyValueNode,
			set: (valNode) => {
				keyValueNode.value = valNode;
				applyEndLoc(keyValueNode, valNode);
				ctx.needNewLine = true;
				return [];
			}
		});
		ctx.needSameLine = "invalid-key-value-newline";
		return ["VALUE"];
	}
	processKeyNode(token, parent, ctx) {
		if (isDot(token)) ctx.reportParseError("invalid-leading-dot-in-key", token);
		const keyNode = {
			type: "TOMLKey",
			keys: [],
			parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		parent.key = keyNode;
		let targetToken = token;
		let dotToken = null;
		do {
			if (isBare(targetToken)) this.processBareKey(targetToken, keyNode);
			else if (isString(targetToken)) this.processStringKey(targetToken, keyNode);
			else break;
			dotToken = null;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			if (!isDot(targetToken)) break;
			dotToken = targetToken;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		} while (targetToken);
		if (dotToken) ctx.reportParseError(isDot(targetToken) ? "invalid-consecutive-dots-in-key" : "invalid-trailing-dot-in-key", dotToken);
		applyEndLoc(keyNode, last(keyNode.keys));
		return {
			keyNode,
			nextToken: targetToken
		};
	}
	processBareKey(token, keyNode) {
		const node = {
			type: "TOMLBare",
			name: token.value,
			parent: keyNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		keyNode.keys.push(node);
	}
	processStringKey(token, keyNode) {
		const node = {
			type: "TOMLQuoted",
			kind: "string",
			value: token.string,
			style: STRING_KEY_STYLE_MAP[token.type],
			multiline: false,
			parent: keyNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		keyNode.keys.push(node);
	}
	processStringValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: "string",
			value: token.string,
			style: STRING_VALUE_STYLE_MAP[token.type],
			multiline: isMultiLineString(token),
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processNumberValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const text = this.text;
		const [startRange, endRange] = token.range;
		let numberString = null;
		const getNumberText = () => {
			return numberString ?? (numberString = text.slice(startRange, endRange).replace(/_/g, ""));
		};
		let node;
		if (token.type === "Integer") node = {
			type: "TOMLValue",
			kind: "integer",
			value: token.number,
			bigint: token.bigint,
			get number() {
				return getNumberText();
			},
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		else node = {
			type: "TOMLValue",
			kind: "float",
			value: token.number,
			get number() {
				return getNumberText();
			},
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processBooleanValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: "boolean",
			value: token.boolean,
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processDateTimeValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: DATETIME_VALUE_KIND_MAP[token.type],
			value: token.date,
			datetime: token.value,
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processArray(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLArray",
			elements: [],
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		const nextToken = ctx.nextToken({ valuesEnabled: true });
		if (isRightBracket(nextToken)) {
			applyEndLoc(node, nextToken);
			return valueContainer.set(node);
		}
		ctx.backToken();
		return this.processArrayValue(node, valueContainer, ctx);
	}
	processArrayValue(node, valueContainer, ctx) {
		ctx.addValueContainer({
			parent: node,
			set: (valNode) => {
				node.elements.push(valNode);
				let nextToken = ctx.nextToken({ valuesEnabled: true });
				const hasComma = isComma(nextToken);
				if (hasComma) nextToken = ctx.nextToken({ valuesEnabled: true });
				if (isRightBracket(nextToken)) {
					applyEndLoc(node, nextToken);
					return valueContainer.set(node);
				}
				if (hasComma) {
					ctx.backToken();
					return this.processArrayValue(node, valueContainer, ctx);
				}
				return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-array", nextToken);
			}
		});
		return ["VALUE"];
	}
	processInlineTable(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLInlineTable",
			body: [],
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
		const nextToken = ctx.nextToken({ needSameLine });
		if (nextToken) {
			if (isBare(nextToken) || isString(nextToken)) return this.processInlineTableKeyValue(nextToken, node, valueContainer, ctx);
			if (isRightBrace(nextToken)) {
				applyEndLoc(node, nextToken);
				return valueContainer.set(node);
			}
		}
		return ctx.reportParseError("unexpected-token", nextToken);
	}
	processInlineTableKeyValue(token, inlineTableNode, valueContainer, ctx) {
		const keyValueNode = {
			type: "TOMLKeyValue",
			key: null,
			value: null,
			parent: inlineTableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		inlineTableNode.body.push(keyValueNode);
		const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
		if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
		const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
		ctx.addValueContainer({
			parent: keyValueNode,
			set: (valNode) => {
				keyValueNode.value = valNode;
				applyEndLoc(keyValueNode, valNode);
				let nextToken = ctx.nextToken({ needSameLine });
				if (isComma(nextToken)) {
					nextToken = ctx.nextToken({ needSameLine });
					if (nextToken && (isBare(nextToken) || isString(nextToken))) return this.processInlineTableKeyValue(nextToken, inlineTableNode, valueContainer, ctx);
					if (isRightBrace(nextToken)) {
						if (this.tomlVersion.lt(1, 1)) return ctx.reportParseError("invalid-trailing-comma-in-inline-table", nextToken);
					} else return ctx.reportParseError(nextToken ? "unexpected-token" : "unterminated-inline-table", nextToken);
				}
				if (isRightBrace(nextToken)) {
					applyEndLoc(inlineTableNode, nextToken);
					return valueContainer.set(inlineTableNode);
				}
				return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-inline-table", nextToken);
			}
		});
		ctx.needSameLine = "invalid-key-value-newline";
		return ["VALUE"];
	}
};
function isDot(token) {
	return isPunctuator(token) && token.value === ".";
}
function isEq(token) {
	return isPunctuator(token) && token.value === "=";
}
function isLeftBracket(token) {
	return isPunctuator(token) && token.value === "[";
}
function isRightBracket(token) {
	return isPunctuator(token) && token.value === "]";
}
function isLeftBrace(token) {
	return isPunctuator(token) && token.value === "{";
}
function isRightBrace(token) {
	return isPunctuator(token) && token.value === "}";
}
function isComma(token) {
	return isPunctuator(token) && token.value === ",";
}
function isPunctuator(token) {
	return Boolean(token && token.type === "Punctuator");
}
function isBare(token) {
	return token.type === "Bare";
}
function isString(token) {
	return token.type === "BasicString" || token.type === "LiteralString";
}
function isMultiLineString(token) {
	return token.type === "MultiLineBasicString" || token.type === "MultiLineLiteralString";
}
function isNumber(token) {
	return token.type === "Integer" || token.type === "Float";
}
function isBoolean(token) {
	return token.type === "Boolean";
}
function isDateTime(token) {
	return token.type === "OffsetDateTime" || token.type === "LocalDateTime" || token.type === "LocalDate" || token.type === "LocalTime";
}
function applyEndLoc(node, child) {
	if (child) {
		node.range[1] = child.range[1];
		node.loc.end = clonePos(child.loc.end);
	}
}
function cloneRange(range) {
	return [range[0], range[1]];
}
function cloneLoc(loc) {
	return {
		start: clonePos(loc.start),
		end: clonePos(loc.end)
	};
}
function clonePos(pos) {
	return {
		line: pos.line,
		column: pos.column
	};
}
const KEYS = unionWith({
	Program: ["body"],
	TOMLTopLevelTable: ["body"],
	TOMLTable: ["key", "body"],
	TOMLKeyValue: ["key", "value"],
	TOMLKey: ["keys"],
	TOMLArray: ["elements"],
	TOMLInlineTable: ["body"],
	TOMLBare: [],
	TOMLQuoted: [],
	TOMLValue: []
});
function parseForESLint(code, options) {
	return {
		ast: new TOMLParser(code, options).parse(),
		visitorKeys: KEYS,
		services: { isTOML: true }
	};
}
function parseTOML(code, options) {
	return parseForESLint(code, options).ast;
}
// src/formats/toml.ts
var toml_exports = __exportAll({ readToml: () => readToml });
function readToml(path, text) {
	const file = guard(path, text, "TOML", 10);
	function descend(from, keys) {
		return keys.reduce((tree, key) => {
			tree.isList = typeof key === "number";
			return tree.get(String(key)) ?? tree.add(String(key));
		}, from);
	}
	function fill(tree, node, depth) {
		file.checkDepth(depth, node.range[0]);
		if (node.type === "TOMLValue") tree.field = fieldOf(path, text, node);
		else if (node.type === "TOMLArray") {
			tree.isList = true;
			for (const element of node.elements) fill(tree.add(), element, depth + 1);
		} else if (node.type === "TOMLKeyValue") {
			const keys = node.key.keys.map((key) => key.type === "TOMLBare" ? key.name : key.value);
			fill(descend(tree, keys), node.value, depth + keys.length);
		} else {
			const keys = node.type === "TOMLTable" ? node.resolvedKey : [];
			const table = descend(tree, keys);
			for (const pair of node.body) fill(table, pair, depth + keys.length);
		}
	}
	const top = new Tree();
	try {
		for (const node of parseTOML(text, { tomlVersion: "1.1" }).body[0].body) fill(top, node, 0);
	} catch (thrown) {
		if (thrown instanceof ParseError) file.invalid(thrown.message, thrown.index);
		if (thrown instanceof Error && thrown.name === "RangeError") file.checkDepth(1e400, 0);
		throw thrown;
	}
	return top;
}
function fieldOf(path, text, node) {
	const [start, end] = node.range;
	if (node.kind !== "string") return {
		path,
		start,
		end,
		value: text.slice(start, end),
		quote: quoteUnlessNumber("\"")
	};
	const marks = node.multiline ? 3 : 1;
	const lead = /^\r?\n/.exec(text.slice(start + marks, start + marks + 2))?.[0].length ?? 0;
	return {
		path,
		start: start + marks + lead,
		end: end - marks,
		value: node.value
	};
}
// src/ecosystems/cargo/links.ts
const KINDS = {
	dependencies: "plain",
	"build-dependencies": "plain",
	"dev-dependencies": "dev"
};
function workspaceOf(path, source) {
	const named = source.parse(path, readToml).text("package", "workspace");
	if (named !== void 0) return source.beside(path, named, "Cargo.toml");
	const isWorkspace = (it) => unlessBroken(() => source.parse(it, readToml).get("workspace"));
	return source.upwards(path, "Cargo.toml").find(isWorkspace);
}
function cargoLinks(path, source) {
	const toml = source.parse(path, readToml);
	const root = workspaceOf(path, source) ?? path;
	const top = source.parse(root, readToml);
	function linkOf(file, key, entry, use) {
		const patch = entry?.get("git") ? void 0 : top.text("patch", "crates-io", entry?.text("package") ?? key, "path");
		const own = entry?.text("path");
		const to = own ? source.beside(file, own, "Cargo.toml") : patch && source.beside(root, patch, "Cargo.toml");
		const field = entry?.field ?? entry?.at("version");
		return to ? [{
			...use,
			to,
			range: field?.value ?? "",
			field
		}] : [];
	}
	function linksIn(tables, use) {
		return tables.flatMap((table) => table.keys().map((key) => [key, table.get(key)])).flatMap(([key, entry]) => {
			if (entry?.text("workspace") !== "true") return linkOf(path, key, entry, use);
			return linkOf(root, key, top.get("workspace", "dependencies", key), use);
		});
	}
	return [...Object.entries(KINDS).flatMap(([name, kind]) => linksIn([...toml.all(name), ...toml.all("target", "*", name)], {
		from: path,
		kind
	})), ...linksIn([...toml.all("workspace", "dependencies"), ...toml.all("patch", "*")], { kind: "dev" })];
}
function withPathDependencies(paths, source, isWanted = () => true) {
	const crates = new Set(paths);
	for (const path of crates) for (const { to } of unlessBroken(() => cargoLinks(path, source)) ?? []) if (isWanted(to) && source.has(to)) crates.add(to);
	return [...crates];
}
// src/ecosystems/cargo/manifest.ts
var manifest_exports = __exportAll({ default: () => manifest_default });
var manifest_default = {
	language: "rust",
	spelling: SEMVER,
	read,
	references(stamped, source, moves) {
		const crates = cratesAround(stamped, source);
		const placeOf = (field) => field && `${field.start} ${field.path}`;
		const byPlace = new Map(stamped.flatMap(({ path, fields }) => fields.map((field) => [placeOf(field), moves.versions.get(path)])));
		const moving = crates.flatMap(({ path, name, fields }) => {
			const move = byPlace.get(placeOf(fields[0]));
			return move ? [{
				path,
				name,
				move
			}] : [];
		});
		const versions = new Map(moving.map(({ path, move }) => [path, move]));
		const links = crates.flatMap(({ path }) => cargoLinks(path, source));
		const locks = new Set(crates.flatMap(({ path }) => source.upwards(path, "Cargo.lock").slice(0, 1)));
		const byName = new Map(moving.map(({ name, move }) => [name, move]));
		const own = new Set(moving.flatMap(({ path }) => source.upwards(path, "Cargo.lock").slice(0, 1)));
		const olds = new Set(moving.map(({ move }) => move.from));
		const isKept = (lock, { value }) => own.has(lock) || olds.has(value);
		return [...writingAll(rewriteRanges(links, CARGO_RANGES, {
			...moves,
			versions
		})), ...[...locks].flatMap((lock) => lockEntries(lock, byName, source).filter((field) => isKept(lock, field)))];
	}
};
function read(path, source) {
	const toml = source.parse(path, readToml);
	const root = toml.text("package", "version", "workspace") === "true" ? workspaceOf(path, source) : void 0;
	const shared = source.parse(root ?? path, readToml).at("workspace", "package", "version");
	return {
		...manifestOf(path, toml.text("package", "name"), toml.at("package", "version"), shared),
		isWorkspace: toml.get("workspace") !== void 0
	};
}
function cratesAround(stamped, source) {
	const roots = new Set(stamped.flatMap(({ path }) => workspaceOf(path, source) ?? []));
	return withPathDependencies([
		...stamped.map(({ path }) => path),
		...source.list().filter((path) => path.endsWith("/Cargo.toml") && !whySetAside(path)),
		...roots,
		...[...roots].flatMap((it) => membersOf(it, source.parse(it, readToml).texts("workspace", "members", "*"), source))
	], source).flatMap((path) => unlessBroken(() => read(path, source)) ?? []);
}
function lockEntries(lock, byName, source) {
	const own = source.parse(lock, readTomlLock).filter((it) => it.source === void 0 && byName.has(it.name));
	const labels = new Set(own.map(({ name, version }) => `${name} ${version?.value ?? ""}`));
	const uses = [...source.text(lock).matchAll(/"([\w-]+) (\d[\w.+-]*)"/g)].filter(([whole]) => labels.has(whole.slice(1, -1))).map(({ index, 1: name = "", 2: old = "" }) => ({
		name,
		version: fieldAt(lock, index + name.length + 2, old)
	}));
	return [...own, ...uses].flatMap(({ name, version }) => writing(version, byName.get(name)?.to));
}
// src/ecosystems/cargo/workspace.ts
var workspace_exports$1 = __exportAll({ default: () => cargoWorkspace });
const ROOT$1 = "Cargo.toml";
function cargoWorkspace(source) {
	const workspace = source.parse(ROOT$1, readToml).get("workspace");
	const isUnder = (key, path) => workspace?.texts(key, "*").some((folder) => path.startsWith(import__builtin_path.posix.join(folder, "/")));
	const isMember = (path) => !path.startsWith("../") && (!isUnder("exclude", path) || isUnder("members", path) === true);
	const listed = membersOf(ROOT$1, workspace?.texts("members", "*") ?? [], source).filter(isMember);
	const paths = workspace ? withPathDependencies([ROOT$1, ...listed], source, isMember) : [ROOT$1];
	const packages = paths.flatMap((path) => {
		const table = source.parse(path, readToml).get("package");
		if (!table) return [];
		const inherits = (key) => table.text(key, "workspace") === "true";
		const publish = (inherits("publish") ? workspace?.get("package") : table)?.get("publish");
		const isMarked = publish?.isList ? publish.keys().length === 0 : publish?.field?.value === "false";
		const { fields, version, ...manifest } = manifest_default.read(path, source);
		const own = table.get("version") ? {
			version,
			fields: fields.slice(0, 1)
		} : { fields: [] };
		return [{
			...manifest,
			...own,
			isPrivate: isMarked || !own.version,
			inheritsVersion: inherits("version")
		}];
	});
	const links = () => paths.flatMap((path) => cargoLinks(path, source));
	return {
		ecosystem: manifest_default,
		dialect: CARGO_RANGES,
		resolvesDevRanges: true,
		packages,
		links
	};
}
// src/ecosystems/julia.ts
var julia_exports = __exportAll({ default: () => julia_default });
var julia_default = {
	language: "julia",
	spelling: SEMVER,
	developmentSuffix: "-DEV",
	read(path, source) {
		const toml = source.parse(path, readToml);
		return ifVersioned(manifestOf(path, toml.text("name"), toml.at("version")));
	}
};
// src/ecosystems/python/links.ts
var links_exports = __exportAll({
	PYTHON_RANGES: () => PYTHON_RANGES,
	pythonLinks: () => pythonLinks
});
var import_pep440 = require_pep440();
const PYTHON_RANGES = {
	exactly: "==",
	fits: (range, version) => range === "" || (0, import_pep440.satisfies)(version, range, { prereleases: true }),
	instead: (_range, version) => `>=${version}`
};
const REQUIREMENTS$1 = [
	["plain", ["project", "dependencies"]],
	["plain", [
		"project",
		"optional-dependencies",
		"*"
	]],
	["dev", ["dependency-groups", "*"]],
	["dev", [
		"tool",
		"uv",
		"dev-dependencies"
	]]
];
function pythonLinks(manifests, source) {
	const nameOf = (path) => normalisedName(source.parse(path, readToml).text("project", "name"));
	const byName = new Map(manifests.map((path) => [nameOf(path), path]));
	return manifests.flatMap((from) => {
		const toml = source.parse(from, readToml);
		return REQUIREMENTS$1.flatMap(([kind, keys]) => toml.all(...keys, "*").flatMap(({ field }) => {
			const [, lead = "", name, rest = ""] = /^( *([\w.-]+) *(?:\[[^\]]*\])?[ (]*)([^;)]*)/.exec(field?.value ?? "") ?? [];
			const to = name && byName.get(normalisedName(name));
			if (!field || !to) return [];
			if (rest.startsWith("@")) return [{
				from,
				to,
				kind,
				range: ""
			}];
			const range = rest.trimEnd();
			return [{
				from,
				to,
				kind,
				range,
				field: fieldAt(from, field.start + lead.length, range)
			}];
		}));
	});
}
// src/ecosystems/python/pyproject.ts
var pyproject_exports = __exportAll({
	default: () => pyproject_default,
	uvMembers: () => uvMembers
});
var pyproject_default = {
	...PYTHON,
	read(path, source) {
		const toml = source.parse(path, readToml);
		const isWorkspace = toml.get("tool", "uv", "workspace") !== void 0;
		const name = toml.text("project", "name") ?? toml.text("tool", "poetry", "name");
		const own = toml.at("project", "version") ?? toml.at("tool", "poetry", "version");
		if (name === void 0 && !own && !isWorkspace) return void 0;
		const isDynamic = toml.texts("project", "dynamic", "*").includes("version");
		const version = own ?? (isDynamic ? dynamicVersion(path, toml, name ?? "", source) : void 0);
		const copies = version && [
			toml.at("tool", "poetry", "version"),
			toml.at("tool", "commitizen", "version"),
			toml.at("tool", "bumpversion", "current_version")
		];
		return {
			...manifestOf(path, name, version, ...copies ?? []),
			isWorkspace
		};
	},
	async references(stamped, source, moves) {
		const above = (name) => [...new Set(stamped.flatMap(({ path }) => source.upwards(path, name)))];
		const locked = above("uv.lock").flatMap((lock) => source.parse(lock, readTomlLock).flatMap(({ name, version, source: origin = "" }) => {
			const folder = /\b(?:editable|virtual|directory) *= *"([^"]*)"/.exec(origin)?.[1];
			return folder === void 0 ? [] : [{
				name,
				version,
				path: source.beside(lock, folder, "pyproject.toml")
			}];
		}));
		const byName = new Map(stamped.map(({ name, path }) => [normalisedName(name), moves.versions.get(path)?.to]));
		const entries = locked.flatMap(({ name, version }) => writing(version, byName.get(name)));
		const members = above("pyproject.toml").flatMap((root) => {
			const below = unlessBroken(() => uvMembers(root, source)) ?? [];
			return below.length > 0 ? [root, ...below] : [];
		});
		const projects = [...new Set([...members, ...locked.map(({ path }) => path)])];
		if (projects.length < 2) return entries;
		const { PYTHON_RANGES, pythonLinks } = await Promise.resolve().then(() => links_exports);
		return [...entries, ...writingAll(rewriteRanges(pythonLinks(projects, source), PYTHON_RANGES, moves))];
	}
};
function dynamicVersion(path, toml, name, source) {
	const setuptools = toml.get("tool", "setuptools", "dynamic", "version");
	const attribute = setuptools?.text("attr");
	if (attribute) return attributeVersion(path, attribute, source);
	const file = toml.text("tool", "hatch", "version", "path") ?? toml.text("tool", "pdm", "version", "path") ?? setuptools?.text("file") ?? setuptools?.text("file", "0");
	if (!file) return moduleVersion(path, toml.text("tool", "flit", "module", "name") ?? name, source);
	const target = source.beside(path, file);
	return assigned(target, source) ?? wholeFile(target, source);
}
function uvMembers(root, source) {
	const workspace = source.parse(root, readToml).get("tool", "uv", "workspace");
	const exclusions = workspace?.texts("exclude", "*").map((glob) => `!${glob}`) ?? [];
	return membersOf(root, [...workspace?.texts("members", "*") ?? [], ...exclusions], source);
}
// src/ecosystems/python/workspace.ts
var workspace_exports = __exportAll({ default: () => pythonWorkspace });
const ROOT = "pyproject.toml";
function pythonWorkspace(source) {
	const paths = [ROOT, ...uvMembers(ROOT, source)];
	const packages = paths.flatMap((path) => {
		const manifest = pyproject_default.read(path, source);
		if (!manifest?.name) return [];
		const toml = source.parse(path, readToml);
		const isPackage = (toml.text("tool", "uv", "package") ?? String(Boolean(toml.get("build-system")))) === "true";
		const isMarked = toml.texts("project", "classifiers", "*").some((it) => it.startsWith("Private ::"));
		const hasVersion = manifest.version !== void 0 || toml.texts("project", "dynamic", "*").includes("version");
		return [{
			...manifest,
			isPrivate: isMarked || !isPackage || !hasVersion
		}];
	});
	return {
		ecosystem: pyproject_default,
		dialect: PYTHON_RANGES,
		packages,
		links: () => pythonLinks(paths, source)
	};
}
// src/plugins/change-files/knope.ts
var knope_exports = __exportAll({ default: () => knope_default });
const TITLES = {
	major: "Breaking Changes",
	minor: "Features",
	patch: "Fixes"
};
const stepOf = (type) => type === "major" || type === "minor" ? type : "patch";
var knope_default = {
	read(context) {
		const { files, workspace } = context;
		const { own, known, isConfigured, changelog, titles } = readConfig$2(context);
		const problems = [];
		const notes = filesAt(files, workspace).filter((path) => isChangeset(path) && import__builtin_path.posix.dirname(path) === ".changeset").flatMap((path) => {
			const file = import__builtin_path.posix.join(workspace?.path ?? ".", path);
			try {
				const text = files.read(file);
				const { types, ...note } = text === void 0 ? {
					types: [],
					title: "",
					more: ""
				} : readNote(file, text, known);
				const named = types.filter(({ name, type }) => own.includes(name) && type !== "none");
				const unknown = named.filter(({ type }) => !Object.hasOwn(TITLES, type) && !titles.has(type));
				problems.push(...unknown.map((each) => unknownType(file, each)));
				return named.map(({ type }) => ({
					...note,
					type,
					file
				}));
			} catch (thrown) {
				if (!(thrown instanceof ProblemError)) throw thrown;
				problems.push(...isConfigured ? thrown.problems : thrown.problems.map(passedOver));
				return [];
			}
		});
		const changes = notes.map(({ title, more, type, file }) => ({
			subject: `${title}\n\n${more}`,
			bump: stepOf(type),
			file
		}));
		const write = (it, final) => {
			const text = final ?? notesOf(it, notes, titles);
			const heading = `${it.version} (${formatDate(it.moment, "yyyy-MM-dd")})`;
			return {
				notes: text,
				edits: changelog ? [{
					path: changelog,
					text: withRelease(it.files.read(changelog, "unedited"), heading, text)
				}] : []
			};
		};
		const writes = isConfigured && (notes.length > 0 || context.history.changes.some(isReleasable));
		return {
			pending: { changes },
			problems,
			covers: () => true,
			changelog: writes && changelog ? {
				path: changelog,
				write
			} : void 0
		};
	},
	form(context) {
		const { own, titles } = readConfig$2(context);
		return {
			types: [
				"patch",
				"minor",
				"major",
				...titles.keys()
			],
			stepOf: (type) => Object.hasOwn(TITLES, type) ? stepOf(type) : void 0,
			names: own.slice(0, 1),
			draft: ({ type, text, slug, names }, count) => ({
				path: import__builtin_path.posix.join(context.workspace?.path ?? ".", `.changeset/${slug.replaceAll("-", "_")}${count || ""}.md`),
				text: `---\n${names.map((name) => `${name}: ${type}\n`).join("")}---\n\n# ${text}\n`
			})
		};
	}
};
function withRelease(before, heading, notes) {
	if (!before?.trim()) return `## ${heading}\n${notes && `\n${notes}\n`}`;
	if (/^(#+) \[?v?\d+\.\d/m.exec(before)?.[1] !== "#") return withEntry(before, "", heading, notes);
	const raised = notes.replace(/^```[^]*?^```|^#(#{2,} )/gm, (code, marks) => marks ?? code);
	return withEntry(before, "", heading, raised).replace(`## ${heading}`, `# ${heading}`);
}
function readConfig$2({ files, workspace, name }) {
	const top = workspace?.path ?? ".";
	const text = files.read(import__builtin_path.posix.join(top, "knope.toml"));
	const config = readToml(import__builtin_path.posix.join(top, "knope.toml"), text ?? "");
	const named = config.get("packages")?.keys() ?? [];
	const folders = workspace?.released.map(({ path }) => path) ?? [];
	const isOwn = (key) => {
		const table = config.get("packages", key);
		const [manifest = ""] = [...table?.texts("versioned_files", "*") ?? [], ...table?.texts("versioned_files", "*", "path") ?? []];
		return workspace ? folders.includes(import__builtin_path.posix.dirname(manifest)) : named.length === 1 || import__builtin_path.posix.dirname(manifest) === ".";
	};
	const keys = named.filter(isOwn);
	const table = keys[0] === void 0 ? top === "." ? config.get("package") : void 0 : config.get("packages", keys[0]);
	const changelog = table?.text("changelog");
	const members = workspace?.released.map((member) => member.name) ?? [];
	const sections = table?.all("extra_changelog_sections", "*") ?? [];
	return {
		isConfigured: text !== void 0,
		own: [
			...keys,
			...top === "." && named.length === 0 ? ["default"] : [],
			name,
			...members
		],
		known: [
			...named,
			...named.length === 0 ? ["default"] : [],
			...workspace?.members.map((member) => member.name) ?? [],
			...top === "." ? [name] : []
		],
		changelog: changelog && import__builtin_path.posix.relative(`/${top === "." ? "" : folders[0] ?? ""}`, `/${changelog}`),
		titles: new Map(sections.flatMap((each) => each.texts("types", "*").map((type) => [type, each.text("name") ?? type])))
	};
}
function readNote(file, text, known) {
	const { header, note } = splitChangeset(file, text);
	const types = header.split("\n").flatMap((line, at) => {
		const refuse = (what, help) => new ProblemError(malformed(file, at + 1, what, help));
		if (!line.trim()) return [];
		const [, , name = "", , type] = /^\s*(["']?)([^:]+?)\1\s*:\s*(["']?)(\S.*?)\3\s*$/.exec(line) ?? [];
		if (!type) throw refuse("has a line in its header that is not \"package: type\"", "Write it like default: patch.");
		if (!known.includes(name)) throw refuse(`names ${name}, which is none of the project's packages`, suggest(name, known));
		return {
			name,
			type: /^(?:major|minor|patch|none)$/i.test(type) ? type.toLowerCase() : type,
			line: at + 1
		};
	});
	const [title = "", ...more] = note.split("\n");
	return {
		types,
		title: title.replace(/^#+\s+/, ""),
		more: more.join("\n").trim()
	};
}
function unknownType(file, { type, line }) {
	const help = suggest(type, Object.keys(TITLES), "Use major, minor or patch, or list it in extra_changelog_sections.");
	return asWarning(malformed(file, line, `has the unknown type "${type}", which counts as a patch`, help));
}
function notesOf({ history, prerelease }, notes, titles) {
	const all = [...(prerelease ? history.newChanges : history.changes).filter(isReleasable).toReversed().flatMap(({ breaking, type, subject }) => {
		const own = {
			type: type === "feat" ? "minor" : "patch",
			title: subject,
			more: ""
		};
		if (breaking === void 0) return own;
		return [{
			type: "major",
			title: breaking,
			more: ""
		}, ...breaking !== subject && (type === "feat" || type === "fix") ? [own] : []];
	}), ...notes];
	const titleOf = (type) => titles.get(type) ?? (Object.hasOwn(TITLES, type) ? TITLES[stepOf(type)] : type);
	const usual = Object.entries(TITLES).flatMap(([type, title]) => titles.has(type) ? [] : title);
	return [...new Set([
		...usual,
		...titles.values(),
		...all.map(({ type }) => titleOf(type))
	])].flatMap((section) => {
		const own = all.filter(({ type }) => titleOf(type) === section);
		const list = own.flatMap(({ title, more }) => more ? [] : `- ${title}`).join("\n");
		const long = own.flatMap(({ title, more }) => more ? `#### ${title}\n\n${more}` : []);
		return own.length > 0 ? [
			`### ${section}`,
			list,
			...long
		].filter(Boolean) : [];
	}).join("\n\n");
}
// src/plugins/change-files/scriv.ts
var scriv_exports = __exportAll({ default: () => scriv_default });
const CATEGORIES = "Removed, Added, Changed, Deprecated, Fixed, Security";
const TITLE = "{{ version }} — {{ date.strftime('%Y-%m-%d') }}";
var scriv_default = {
	read({ files, moment }) {
		const config = readConfig$1(files);
		const isSkipped = globMatcher([config.skipped]);
		const all = filesIn(files, config.folder).filter(({ name }) => !isSkipped(name));
		const found = all.filter(({ name }) => /\.(?:md|rst)$/.test(name));
		const broken = found.flatMap(({ file, text }) => unclosedComment(file, text));
		const fragments = found.filter(({ file }) => !broken.some((problem) => problem.file === file)).map(({ file, text }) => ({
			file,
			sections: sectionsIn(text, file.endsWith(".md"))
		}));
		const changes = fragments.flatMap(({ file, sections }) => [...sections].flatMap(([category, paragraphs]) => paragraphs.map((text) => ({
			subject: text.replace(/^[-*] /, "").replace(/^ {2}/gm, ""),
			bump: stepFor(category, text),
			file
		}))));
		const empty = fragments.filter(({ sections }) => sections.size === 0);
		const unfollowed = [...titleOf(config.title, "1", moment) === void 0 ? ["entry_title_template"] : [], ...config.unfollowed];
		const message = `nextcut does not follow ${listed(unfollowed, "or")}, and uses scriv's default.`;
		return {
			pending: {
				changes,
				ignoresCommits: true
			},
			problems: [
				...broken,
				...misnamed(all, /\.(?:txt|markdown|MD|RST)$/, ".md or .rst"),
				...empty.map(({ file }) => asWarning(malformed(file, 1, "has only comments, so it is not released", "Write the note outside them, or delete it."))),
				...unfollowed.length > 0 && changes.length > 0 ? [differs(config.file, message)] : []
			],
			covers: (path) => import__builtin_path.posix.dirname(path) === config.folder,
			changelog: {
				path: config.path,
				hasStandingText: true,
				write: (context, final) => write$1(context, config, fragments.flatMap(({ sections }) => [...sections]), final)
			}
		};
	},
	form({ files, moment }) {
		const config = readConfig$1(files);
		return {
			types: config.categories,
			draft: ({ type, text, slug }, count) => ({
				path: `${config.folder}/${formatDate(moment, "yyyyMMdd_HHmmss")}_${slug.replaceAll("-", "_")}${count || ""}.${config.format}`,
				text: `${type && `${heading(type, 1, config)}\n\n`}${item(text)}\n`
			})
		};
	}
};
function readConfig$1(files) {
	const values = new Map();
	let file = "pyproject.toml";
	const take = (from, entries) => {
		for (const [key, value] of entries) values.set(key, value);
		if (entries.length > 0) file = from;
	};
	const takeIni = (from) => take(from, iniEntries(files.read(from) ?? ""));
	for (const from of ["setup.cfg", "tox.ini"]) takeIni(from);
	const table = readToml("pyproject.toml", files.read("pyproject.toml") ?? "").get("tool", "scriv");
	take("pyproject.toml", (table?.keys() ?? []).map((key) => [key, table?.text(key) ?? table?.texts(key, "*").join("\n") ?? ""]));
	const folder = import__builtin_path.posix.join(values.get("fragment_directory") ?? "changelog.d", ".");
	takeIni(`${folder}/scriv.ini`);
	const named = values.get("changelog") ?? values.get("output_file") ?? "";
	const format = (values.get("format") ?? import__builtin_path.posix.extname(named).slice(1)) === "md" ? "md" : "rst";
	const unfollowed = [];
	function setting(keys, usual) {
		const key = keys.find((it) => values.has(it)) ?? "";
		const value = values.get(key)?.replaceAll("${config:format}", format) ?? usual;
		const [, source, rest = ""] = /^(file|literal|command):\s*(.*)/.exec(value) ?? [];
		const text = source === "file" ? (files.read(import__builtin_path.posix.join(folder, rest)) ?? files.read(rest))?.trimEnd() : void 0;
		if (source && text === void 0) unfollowed.push(key);
		return source ? text ?? usual : value;
	}
	const categories = setting(["categories"], CATEGORIES);
	return {
		file,
		folder,
		format,
		unfollowed,
		categories: categories.split(/[,\n]/).map((it) => it.trim()).filter(Boolean),
		path: import__builtin_path.posix.normalize(setting(["changelog", "output_file"], `CHANGELOG.${format}`)),
		marker: setting(["start_marker", "insert_marker"], "scriv-insert-here"),
		underlines: setting(["rst_header_chars"], "=-"),
		setext: setting(["md_setext_chars"], ""),
		hasAnchors: !/^(?:false|no|off|0)$/i.test(setting(["md_html_anchors"], "true")),
		isCompact: /^(?:true|yes|on|1)$/i.test(setting(["compact_fragments"], "false")),
		level: Number(setting(["md_header_level"], "1")) || 1,
		title: setting(["entry_title_template"], TITLE),
		skipped: setting(["skip_fragments"], "README.*")
	};
}
function iniEntries(text) {
	const [, section = ""] = /^\[(?:tool\.)?scriv\].*((?:\n(?!\[).*)*)/m.exec(withLineFeeds(text)) ?? [];
	const entries = section.replace(/^[ \t]*[#;].*\n?/gm, "").matchAll(/^(\w+)[ \t]*[=:](.*(?:\n[ \t]+.*)*)/gm);
	return Array.from(entries, ([, key = "", value = ""]) => [key.toLowerCase(), value.trim().replace(/\n[ \t]+/g, "\n")]);
}
function unclosedComment(file, text) {
	const at = file.endsWith(".md") ? text.search(/^[ \t]*<!--(?![^]*?-->)/m) : -1;
	return at === -1 ? [] : [malformed(file, lineAt(text, at), "has a comment with no end", "Close it with -->.")];
}
function sectionsIn(text, isMarkdown) {
	const lines = (isMarkdown ? text.replace(/^[ \t]*<!--[^]*?-->[ \t]*\n?/gm, "") : text.replace(/^([^\s\p{L}\p{N}])\1{2,}\n(?=.+\n\1{3})/gmu, "").replace(/^\.\.(?!\.| [_[|]| [\w+:.-]+::).*\n?/gm, "")).split("\n").map((line) => line.trimEnd());
	const texts = new Map();
	let [category, mark] = ["", ""];
	for (let at = 0; at < lines.length; at++) {
		const line = lines[at] ?? "";
		const found = isMarkdown ? /^#+ /.exec(line)?.[0] : line && /^([^\s\p{L}\p{N}])\1{2,}$/u.exec(lines[at + 1] ?? "")?.[1];
		if (found && found === (mark ||= found)) {
			category = isMarkdown ? line.slice(found.length).trim() : line;
			if (!isMarkdown) at++;
		}
		texts.set(category, `${texts.get(category) ?? ""}${found && found === mark ? "" : line}\n`);
	}
	const paragraphs = [...texts].map(([name, body]) => [name, body.replace(/^\n+|\n+$/g, "").split(/\n{2,}/).filter(Boolean)]);
	return new Map(paragraphs.filter(([, some]) => some.length > 0));
}
function titleOf(template, version, moment) {
	const date = (format) => formatDate(moment, fromStrftime(format) ?? `'{%'`);
	const title = template.replace(/\r?\n$/, "").replace(/\s*(\{[{%])-/g, "$1").replace(/-([%}]\})\s*/g, "$1").replace(/\{% *if version *%\}(.*?)(?:\{% *else *%\}.*?)?\{% *endif *%\}/gs, "$1").replace(/\{\{ *date\.strftime\((['"])(.*?)\1\) *\}\}/g, (_, __, format) => date(format)).replace(/\{\{ *date\.date\(\)(?:\.isoformat\(\))? *\}\}/g, () => date("%Y-%m-%d")).replace(/\{\{ *(?:config\.)?version *\}\}/g, version);
	return /\{[{%#]/.test(title) ? void 0 : title;
}
function heading(title, depth, { format, level, underlines, setext }) {
	const marks = format === "md" ? setext : underlines;
	return marks ? `${title}\n${marks.charAt(depth).repeat(Array.from(title).length)}` : `${"#".repeat(level + depth)} ${title}`;
}
function write$1({ files, version, moment }, config, found, final) {
	const before = files.read(config.path, "unedited") ?? "";
	const blocks = [...new Set([
		"",
		...config.categories,
		...found.map(([name]) => name)
	])].flatMap((category) => {
		const text = found.flatMap(([name, some]) => name === category ? some : []).join(config.isCompact ? "\n" : "\n\n");
		return text ? [...category ? [heading(category, 1, config)] : [], text] : [];
	});
	const notes = final ?? blocks.join("\n\n");
	const title = titleOf(config.title, version, moment) ?? titleOf(TITLE, version, moment) ?? "";
	const gap = /<a id=.changelog-.*<\/a>\r?\n(\r?\n)?/.exec(before)?.[1] ? "\n" : "";
	const tag = config.hasAnchors ? `<a id='changelog-${version}'></a>\n${gap}` : "";
	const anchor = config.format === "md" ? tag : `.. _changelog-${version}:\n\n`;
	const entry = `${title.trim() && `\n${anchor}${heading(title, 0, config)}\n`}${notes && `\n${notes}\n`}`;
	const marked = before.indexOf(config.marker);
	const at = marked === -1 ? 0 : before.indexOf("\n", marked) + 1 || before.length;
	return {
		notes,
		edits: [{
			path: config.path,
			text: before.slice(0, at) + endedLike(before, entry) + before.slice(at)
		}]
	};
}
// src/plugins/change-files/towncrier.ts
var towncrier_exports = __exportAll({ default: () => towncrier_default });
const TYPES = Object.entries({
	feature: "Features",
	bugfix: "Bugfixes",
	doc: "Improved Documentation",
	removal: "Deprecations and Removals",
	misc: "Misc"
}).map(([key, title]) => ({
	key,
	title,
	showsText: key !== "misc"
}));
const WIDTH = 79;
const SCRIPT = /\.(?:py|sh)$/;
var towncrier_default = {
	read({ files }) {
		const config = readConfig(files);
		const { fragments, problems } = readFragments(files, config);
		return {
			pending: {
				changes: fragments.map(({ file, type, text, issue }) => ({
					subject: text || issue && `${type.title} (${issueText(issue, config)})` || type.title,
					bump: stepFor(`${type.key.replaceAll("_", " ")} ${type.title}`, text),
					file
				})),
				ignoresCommits: true
			},
			problems: [...problems, ...fragments.length > 0 ? unfollowed(config) : []],
			covers: (path) => config.sections.some(({ folder }) => import__builtin_path.posix.dirname(path) === folder),
			changelog: {
				path: config.path,
				hasStandingText: true,
				write: (context, final) => write(context, config, fragments, final)
			}
		};
	},
	form({ files }) {
		const { types, sections, isMarkdown, orphanPrefix } = readConfig(files);
		return {
			types: types.map(({ key }) => key),
			takesIssue: true,
			draft: ({ type, text, issue, slug }, count) => ({
				path: import__builtin_path.posix.join(sections[0]?.folder ?? ".", `${issue ?? orphanPrefix + slug}.${type}${count > 0 ? `.${count}` : ""}.${isMarkdown ? "md" : "rst"}`),
				text: `${text}\n`
			})
		};
	}
};
function readConfig(files) {
	const file = files.read("towncrier.toml") === void 0 ? "pyproject.toml" : "towncrier.toml";
	const table = readToml(file, files.read(file) ?? "").get("tool", "towncrier") ?? new Tree();
	const capital = (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
	const typeOf = (key, type) => ({
		key,
		title: type?.text("name") ?? capital(key),
		showsText: type?.text("showcontent") !== "false"
	});
	const own = [...table.all("type", "*").map((type) => typeOf(type.text("directory") ?? type.text("name")?.toLowerCase() ?? "", type)), ...(table.get("fragment")?.keys() ?? []).sort().map((key) => typeOf(key, table.get("fragment", key)))];
	const [directory, module = ""] = [table.text("directory"), table.text("package")];
	const folderOf = (path) => import__builtin_path.posix.join(...directory === void 0 ? [
		table.text("package_dir") ?? ".",
		module,
		path,
		"newsfragments"
	] : [directory, path], ".");
	const sections = table.all("section", "*").map((each) => ({
		name: each.text("name") ?? "",
		folder: folderOf(each.text("path") ?? "")
	}));
	const path = import__builtin_path.posix.normalize(table.text("filename") ?? "NEWS.rst");
	const isMarkdown = path.endsWith(".md");
	const start = "towncrier release notes start";
	const underlines = table.text("underlines")?.split("") ?? table.texts("underlines", "*");
	return {
		file,
		table,
		path,
		isMarkdown,
		types: own.length > 0 ? own : TYPES,
		sections: sections.length > 0 ? sections : [{
			name: "",
			folder: folderOf("")
		}],
		name: table.text("name") || module.replace(/[a-z]+/gi, capital),
		start: table.text("start_string") || (isMarkdown ? `<!-- ${start} -->\n` : `.. ${start}\n`),
		underlines: table.get("underlines") ? underlines : [
			"=",
			"-",
			"~"
		],
		orphanPrefix: table.text("orphan_prefix") ?? "+"
	};
}
const hasOwnTemplate = ({ table }) => table.text("template")?.startsWith("towncrier:default") === false;
function unfollowed(config) {
	const { file, table } = config;
	const keys = [...hasOwnTemplate(config) ? [`the template ${table.text("template") ?? ""}`] : [], ...table.text("all_bullets") === "false" ? ["all_bullets"] : []];
	return keys.length > 0 ? [differs(file, `nextcut does not follow ${listed(keys, "or")}. It writes the entry in towncrier's default form.`)] : [];
}
function readFragments(files, { table, types, sections, orphanPrefix }) {
	const isIgnored = globMatcher(table.texts("ignore", "*").map((glob) => glob.toLowerCase()));
	const isNoFragment = (name) => /^[._]|^readme\b|\.(?:j2|jinja2?)$/i.test(name) || name === import__builtin_path.posix.basename(table.text("template") ?? "");
	const fragments = [];
	const problems = [];
	for (const { name: section, folder } of sections) for (const { file, name, text } of filesIn(files, folder)) {
		const parts = name.split(".");
		const at = parts.findLastIndex((part, index) => index > 0 && types.some(({ key }) => key === part));
		const type = types.find(({ key }) => key === parts[at]);
		if (isIgnored(name.toLowerCase()) || !type && isNoFragment(name)) continue;
		if (type) {
			const issue = parts.slice(0, at).join(".").trim().replace(/^0+(?=\d+$)/, "");
			const isOrphan = orphanPrefix !== "" && issue.startsWith(orphanPrefix);
			fragments.push({
				file,
				section,
				type,
				issue: isOrphan ? "" : issue,
				text: text.trim()
			});
		} else if (table.get("ignore") || !SCRIPT.test(file)) {
			const help = `Name it like 12.${types[0]?.key ?? ""}, with ${listed(types.map(({ key }) => key), "or")}, or list it under ignore.`;
			const problem = malformed(file, 1, "has no known type in its name, so it is not released", help);
			problems.push(table.get("ignore") ? problem : asWarning(problem));
		}
	}
	return {
		fragments,
		problems
	};
}
function issueText(issue, { table }) {
	const format = table.text("issue_format");
	return format === void 0 ? issue.replace(/^(?=\d+$)/, "#") : filled(format, { issue });
}
function filled(format, values) {
	return format.replace(/\{\{|\}\}|\{(\w+)\}/g, (whole, name) => name ? values[name] ?? whole : whole.charAt(0));
}
function byIssue(a, b) {
	const key = (issue) => `${Number(/^\d+$/.test(issue))}${Number(/\d/.test(issue))}${issue.replace(/\d+/, "")}\0${(/\d+/.exec(issue)?.[0] ?? "").padStart(30, "0")}`;
	return byText(key(a), key(b));
}
function typeText(fragments, config) {
	const issuesOf = new Map();
	for (const { type, text, issue } of fragments) {
		const shown = type.showsText || !issue ? text : "";
		issuesOf.set(shown, [...issuesOf.get(shown) ?? [], ...issue ? [issue] : []].sort(byIssue));
	}
	const inOrder = [...issuesOf].sort(([a, ofA], [b, ofB]) => {
		const first = ofA.map((issue, at) => ofB[at] === void 0 ? 1 : byIssue(issue, ofB[at])).find(Boolean);
		return byText(ofA.length > 0 ? "" : a, ofB.length > 0 ? "" : b) || (first ?? ofA.length - ofB.length);
	});
	const label = (issue) => config.isMarkdown ? issueText(issue, config).split(": ")[0] ?? "" : issueText(issue, config);
	const items = inOrder.map(([text, issues]) => {
		const named = issues.map(label).join(", ");
		const joint = config.isMarkdown && /\n[-*] /.test(text) ? "\n\n" : " ";
		return item(text && named ? `${text}${joint}(${named})` : text || named);
	});
	const definitions = [...new Set([...issuesOf.values()].flat())].sort(byIssue).map((issue) => issueText(issue, config));
	const isDefined = config.isMarkdown && definitions[0]?.includes("]: ");
	return `${items.join("\n")}\n\n${isDefined ? `${definitions.join("\n")}\n\n` : ""}`;
}
function typeLevel(past, { types }) {
	return [...past.matchAll(/^(#+) (.*)/gm)].find(([, , title]) => types.some((type) => type.title === title))?.[1]?.length ?? 3;
}
function isTidied(past) {
	const titles = past.match(/^#+ .*\d\.\d/gm) ?? [];
	return titles.length > 1 && !/\n\r?\n\r?\n/.test(past.slice(0, past.indexOf(titles[1] ?? "", 1)));
}
function bodyOf(fragments, config, level) {
	const { isMarkdown, underlines, sections, types } = config;
	const underlined = (title, level) => `${title}\n${(underlines[level] ?? "").repeat(Array.from(title).length)}\n`;
	const end = isMarkdown ? "" : "\n";
	const body = sections.map(({ name }) => {
		const groups = types.flatMap((type) => {
			const own = fragments.filter((each) => each.section === name && each.type === type);
			const heading = isMarkdown ? `${"#".repeat(level)} ${type.title}\n` : underlined(type.title, name ? 2 : 1);
			return own.length > 0 ? `${heading}\n${typeText(own, config)}${end}` : [];
		});
		return `${name && (isMarkdown ? `\n${"#".repeat(Math.max(level - 1, 1))} ${name}\n` : underlined(name, 1))}\n${groups.join("") || `No significant changes.\n\n${end}`}`;
	}).join("") + (isMarkdown ? "\n" : "");
	return config.table.text("wrap") === "true" ? body.split("\n").map(wrapped).join("\n") : body;
}
function wrapped(line) {
	const lines = [""];
	for (const word of line.match(/\s*\S+/g) ?? []) {
		const last = lines.pop() ?? "";
		lines.push(...last && Array.from(last + word).length > WIDTH ? [last, `  ${word.trimStart()}`] : [last + word]);
	}
	return lines.join("\n");
}
function write({ files, version, moment }, config, fragments, final) {
	const { table, name, isMarkdown, start } = config;
	const values = {
		name,
		version,
		project_date: formatDate(moment, "yyyy-MM-dd")
	};
	const usual = `${isMarkdown ? "# " : ""}${name && "{name} "}{version} ({project_date})`;
	const given = table.text("title_format") || usual;
	const format = given === "false" && hasOwnTemplate(config) ? usual : given;
	const title = filled(format, values);
	const underline = isMarkdown ? "" : `${(config.underlines[0] ?? "").repeat(Array.from(title).length)}\n`;
	const path = table.text("single_file") === "false" ? filled(config.path, values) : config.path;
	const before = files.read(path, "unedited") ?? "";
	const [mark = start] = [start, endedLike(before, start)].filter((it) => before.includes(it));
	const at = before.indexOf(mark);
	const above = at === -1 ? "" : before.slice(0, at).trimEnd() + endedLike(before, `\n\n${start}\n`);
	const below = before.slice(at === -1 ? 0 : at + mark.length).trimStart();
	const body = final === void 0 ? bodyOf(fragments, config, typeLevel(below, config)) : `\n${final.trim()}\n\n\n`;
	const whole = format === "false" ? body : `${title}\n${underline}${body}`;
	const entry = isMarkdown && isTidied(below) ? `${whole.trimEnd()}\n\n` : whole;
	const text = above + endedLike(before, below ? entry : `${entry.trimEnd()}\n`) + below;
	return {
		notes: body.trim(),
		edits: [{
			path,
			text
		}]
	};
}
// src/workspace/loose.ts
var loose_exports = __exportAll({
	moveRanges: () => moveRanges,
	withNeeds: () => withNeeds
});
var import_satisfies = __toESM(require_satisfies(), 1);
const RANGE = String.raw`(?<range>(?:[~^=<>]+ ?)?\d[\w.*+-]*(?:,? ?[<>=]+ ?\d[\w.*+-]*)?)`;
const pattern = (before, after) => new RegExp(before + RANGE + after, "dgm");
const REQUIREMENTS = [
	{
		file: /^(?:package|composer)\.json$/,
		line: pattern(String.raw`"(?<name>[@\w./-]+)": *"`, "\"")
	},
	{
		file: /^pubspec\.yaml$/,
		line: pattern(String.raw`^ +(?<name>\w+): *["']?`, String.raw`["']?\s*$`)
	},
	{
		file: /^pyproject\.toml$/,
		line: pattern(String.raw`["'](?<name>[\w.-]+)(?:\[[^\]]*\])? *(?=[~=>])`, `[;"']`)
	},
	{
		file: /\.gemspec$/,
		line: pattern(String.raw`_dependency[ (]*["'](?<name>[\w-]+)["'](?:, *["']`, String.raw`["'])?\)?\s*$`)
	},
	{
		file: /^Chart\.yaml$/,
		line: pattern(String.raw`- name: *(?<name>[\w-]+)\s+(?:\w+:.*\s+)*?version: *["']?`, String.raw`["']?\s*$`)
	}
];
const HEADING = /^.*(?:dependenc(?:y|ies)|require).*$/gim;
const FOR_DEVELOPMENT = /dev|test|dependency[-_](?:groups|overrides)/i;
const LOCK = /\.lock$|-lock\.(?:json|yaml)$/;
const LOOSE_RANGES = {
	exactly: "",
	fits(range, version) {
		const inNpms = range.replace(/~[>=] ?(\d+)\.(\d+)(?![.\d])/g, ">=$1.$2 $1.x").replace(/~[>=]/g, "~").replaceAll("==", "=").replaceAll(",", " ");
		return (0, import_satisfies.default)(version, inNpms);
	},
	instead: (range, version) => (/^\D*/.exec(range)?.[0] ?? "") + version
};
function withNeeds(members, files) {
	const links = linksAmong(members, new Source({
		files,
		path: "."
	}));
	return members.map((member) => ({
		...member,
		needs: links.flatMap(({ from = "", to, range, kind }) => {
			const other = members.find(({ path }) => path === import__builtin_path.posix.dirname(to));
			const fits = (version) => (isCrate(to) ? CARGO_RANGES : LOOSE_RANGES).fits(range, version);
			return import__builtin_path.posix.dirname(from) === member.path && other?.version && other !== member && fits(other.version) ? {
				path: other.path,
				isDev: kind === "dev",
				fits
			} : [];
		})
	}));
}
async function moveRanges(members, files, versions) {
	const source = new Source({
		files,
		path: "."
	});
	const draft = new Draft(source, {
		version: "",
		date: ""
	});
	const links = linksAmong(members, source).filter(({ to }) => versions.has(import__builtin_path.posix.dirname(to)));
	const moves = new Map(links.map(({ to }) => {
		return [to, {
			from: members.find(({ path }) => path === import__builtin_path.posix.dirname(to))?.version ?? "",
			to: versions.get(import__builtin_path.posix.dirname(to)) ?? ""
		}];
	}));
	const inPythons = (text) => text.replace("~>", "~=");
	const loose = links.filter(({ to }) => !isCrate(to)).map((link) => ({
		...link,
		range: inPythons(link.range)
	}));
	const texts = rewriteRanges(loose, LOOSE_RANGES, {
		versions: moves,
		raises: () => false
	});
	for (const [field, text] of texts) if (field.value.includes("~>")) texts.set(field, text.replace("~=", "~>"));
	draft.addFields(writingAll(texts));
	const crates = [...moves].filter(([path]) => isCrate(path));
	const read = await Promise.all(crates.map(([path]) => readManifest(path, source)));
	await draft.addManifests(read.flatMap((it, at) => it && "fields" in it ? {
		...it,
		next: crates[at]?.[1].to
	} : []));
	return draft.finish().edits;
}
const isCrate = (path) => import__builtin_path.posix.basename(path) === "Cargo.toml";
function linksAmong(members, source) {
	const byName = new Map(members.map((member) => [normalisedName(member.name), member.path]));
	const folders = new Set(members.map(({ path }) => path));
	const paths = source.list().filter((path) => folders.has(import__builtin_path.posix.dirname(path)));
	const locked = new Set(paths.filter((path) => LOCK.test(path)).map((path) => import__builtin_path.posix.dirname(path)));
	return paths.flatMap((from) => {
		if (isCrate(from)) return unlessBroken(() => cargoLinks(from, source)) ?? [];
		const { file, line } = REQUIREMENTS.find((it) => it.file.test(import__builtin_path.posix.basename(from))) ?? {};
		if (!file || !line || locked.has(import__builtin_path.posix.dirname(from))) return [];
		const text = source.text(from);
		return [...text.matchAll(line)].flatMap(({ groups: { name, range = "" } = {}, indices, index }) => {
			const folder = byName.get(normalisedName(name));
			const to = paths.find((path) => import__builtin_path.posix.dirname(path) === folder && file.test(import__builtin_path.posix.basename(path)));
			const start = indices?.groups?.range?.[0] ?? index + 11;
			const heading = text.slice(0, start).match(HEADING)?.at(-1)?.replace(name ?? "", "") ?? "";
			const kind = FOR_DEVELOPMENT.test(heading) ? "dev" : heading.includes("peer") ? "peer" : "plain";
			return to ? {
				from,
				to,
				kind,
				range,
				field: range ? fieldAt(from, start, range) : void 0
			} : [];
		});
	});
}
export { julia_exports, knope_exports, loose_exports, manifest_exports, pyproject_default, pyproject_exports, readToml, scriv_exports, toml_exports, towncrier_exports, workspaceOf, workspace_exports, workspace_exports$1 };
