// src/plugins/perl/source/tokens.ts
const NAME = String.raw`(?:::)?[\p{L}\w]+(?:::[\p{L}\w]*|'[a-zA-Z]\w*)*`;
const WORD = /isn't\b|(?:::)?[\p{L}_][\p{L}\w]*(?:::[\p{L}\w]*)*/uy;
const NUMBER = /v\d+(?:\.\d[\d_]*)*(?![\w:]|\s*=>)|\d+(?:\.\d[\d_]*){2,}|0[xb][\da-f_]+|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?\d+)?/iy;
const VARIABLE = new RegExp(String.raw`(?:\$#|[$@%&*])(?:${NAME}|::|\^[A-Z]|\{\^\w+\}|(?=\{|\$[\p{L}\w${"$"}{:]))`, "uy");
const PUNCTUATION_VARIABLE = /\$[^\s\w}]|[@%][-+!]|\*[^\s\w(*=]/y;
const POSTFIX_DEREFERENCE = /(?:\$#|[$@%&*])\*|[@%](?=[[{])/y;
const OPERATOR = /<=>|\.\.\.?|->|=>|[=!]~|~~|\+\+|--|(?:\*\*|\|\||&&|\/\/|<<|>>|[-+*/%.&|^<>=!])=?|[^]/y;
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC]\b(?!\s*=>)/y;
const HERE_DOCUMENT = /<<(~?)(?:[ \t]*(["'`])(.{0,200}?)\2|\\?([A-Za-z_]\w*))/y;
const READLINE = /<<>>|<(?![\s=])[^\n<>;]{0,200}>/y;
const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const FORMAT = /format(?:[ \t]+[\w:]+)?[ \t]*=[ \t]*\n/y;
const CLOSERS = {
	"(": ")",
	"[": "]",
	"{": "}",
	"<": ">"
};
const QUOTES = new Map([
	["q", "string"],
	["qq", "string"],
	["qw", "words"],
	["m", "regex"],
	["qr", "regex"],
	["s", "regex"],
	["qx", "term"],
	["tr", "term"],
	["y", "term"]
]);
const TAKES_A_VALUE = /^(?:if|elsif|unless|while|until|when|for|foreach|and|or|xor|not|x|eq|ne|lt|gt|le|ge|cmp|return|split|grep|map|join|push|unshift|print|say|die|warn|scalar|defined|keys|values|each|my|our|local|sort|reverse)$/;
function tokenize(text) {
	return new Tokenizer(text).run();
}
var Tokenizer = class {
	text;
	tokens = [];
	at = 0;
	last;
	beforeLast;
	awaited = [];
	isInSignature = false;
	constructor(text) {
		this.text = text;
	}
	run() {
		while (this.at < this.text.length) this.step(this.text.charAt(this.at));
		return this.tokens;
	}
	step(char) {
		if (char <= " ") {
			this.at++;
			if (char === "\n") this.hereDocuments();
		} else if (char === "#") this.aside("comment", this.endOfLine(this.at));
		else if (char === "=" && this.startsPod()) this.pod();
		else if (char === ";") this.emit("semicolon", this.at + 1);
		else if ("([{".includes(char)) this.open(char);
		else if (")]}".includes(char)) {
			this.isInSignature = false;
			this.emit("close", this.at + 1);
		} else if ("'\"`".includes(char)) this.quote(char === "`" ? "term" : "string", this.at, 1);
		else if (char === "/" && this.expectsValue()) this.quote("regex", this.at, 1, true);
		else if (!this.value(char)) this.take("operator", OPERATOR);
	}
	value(char) {
		if ("$@%&*".includes(char)) return this.variable(char);
		if (char === "<") return this.hereDocumentStart() || this.expectsValue() && this.take("term", READLINE);
		if (char === "-") return this.expectsValue() && this.take("word", FILE_TEST);
		return this.take("number", NUMBER) || this.word();
	}
	match(pattern, at = this.at) {
		pattern.lastIndex = at;
		return pattern.exec(this.text);
	}
	take(type, pattern) {
		const found = this.match(pattern);
		if (found) this.emit(type, this.at + found[0].length);
		return found !== null;
	}
	aside(type, end) {
		const token = {
			type,
			text: this.text.slice(this.at, end),
			start: this.at,
			end
		};
		this.tokens.push(token);
		this.at = end;
		return token;
	}
	emit(type, end) {
		this.beforeLast = this.last;
		return this.last = this.aside(type, end);
	}
	endOfLine(from) {
		const end = this.text.indexOf("\n", from);
		return end < 0 ? this.text.length : end;
	}
	throughLine(isLast) {
		for (let from = this.at; from < this.text.length;) {
			const end = this.endOfLine(from);
			if (isLast(this.text.slice(from, end))) return Math.min(end + 1, this.text.length);
			from = end + 1;
		}
		return this.text.length;
	}
	expectsValue() {
		const { last, text, at } = this;
		if (!last) return true;
		if (last.type === "operator") return last.text !== "++" && last.text !== "--";
		if (last.text === "}") return text.slice(last.end, at).includes("\n") && /[^\s=]/.test(text.charAt(at + 1));
		if (last.type !== "word") return last.type === "open" || last.type === "semicolon";
		if (this.beforeLast?.text === "->") return false;
		return TAKES_A_VALUE.test(last.text) || last.end < at && /[^\s=/\d]/.test(text.charAt(at + 1)) && !/^[A-Z\d_]+$/.test(last.text);
	}
	startsPod() {
		return (this.at === 0 || this.text[this.at - 1] === "\n") && this.match(/=[a-zA-Z]/y) !== null;
	}
	pod() {
		this.aside("pod", this.throughLine((line) => /^=cut\b/.test(line)));
	}
	open(char) {
		const followsSub = this.last?.text === "sub" || this.last?.text === "prototype" || this.beforeLast?.text === "sub";
		if (char === "(" && followsSub && this.last?.type === "word") {
			if (this.take("term", PROTOTYPE)) return;
			this.isInSignature = true;
		}
		this.emit("open", this.at + 1);
	}
	variable(sigil) {
		if (this.last?.text === "->" && this.take("symbol", POSTFIX_DEREFERENCE)) return true;
		if (this.isInSignature && this.take("symbol", /[$@%](?=\s*[,)=])/y)) return true;
		return ("$@".includes(sigil) || this.expectsValue() || this.last?.text === "}" && this.last.end < this.at) && (this.take("symbol", VARIABLE) || this.take("symbol", PUNCTUATION_VARIABLE));
	}
	hereDocumentStart() {
		const { last } = this;
		const found = this.match(HERE_DOCUMENT);
		const isShift = last?.type === "number" || last?.text === ")" || last?.type === "symbol" && last.end === this.at;
		if (!found || isShift) return false;
		this.awaited.push({
			terminator: found[3] ?? found[4] ?? "",
			isIndented: found[1] === "~"
		});
		this.emit("term", this.at + found[0].length);
		return true;
	}
	hereDocuments() {
		for (const { terminator, isIndented } of this.awaited.splice(0)) this.aside("body", this.throughLine((line) => (isIndented ? line.trimStart() : line) === terminator));
	}
	word() {
		const word = this.match(WORD)?.[0];
		if (word === void 0) return false;
		const end = this.at + word.length;
		const before = this.last?.text;
		const isName = () => before === "->" || before === "sub" || this.match(/\s*=>/y, end) !== null || (before === "{" || before === "-") && this.match(/\s*\}/y, end) !== null;
		const quoted = QUOTES.get(word);
		if (quoted && !isName()) {
			const parts = /^(?:s|tr|y)$/.test(word) ? 2 : 1;
			this.quote(quoted, this.skipSpace(end), parts, quoted === "regex" || parts === 2);
		} else if ((word === "__END__" || word === "__DATA__") && !isName()) this.rest(end);
		else if (word === "format" && /^[;{}]?$/.test(before ?? "") && this.match(FORMAT)) this.aside("body", this.throughLine((line) => line.trimEnd() === "."));
		else this.emit("word", end);
		return true;
	}
	rest(end) {
		if (this.emit("end", end).text === "__DATA__") this.at = this.text.length;
		while (this.at < this.text.length) if (this.startsPod()) this.pod();
		else this.at = this.endOfLine(this.at) + 1;
	}
	skipSpace(from) {
		let at = from;
		while (at < this.text.length) if (this.text.charAt(at) <= " ") at++;
		else if (this.text[at] === "#" && at > from) at = this.endOfLine(at);
		else break;
		return at;
	}
	quote(type, opening, parts, takesFlags = false) {
		const closing = this.closingOf(opening);
		const isBracketed = this.text.charAt(opening) in CLOSERS;
		const last = parts === 1 ? closing : this.closingOf(isBracketed ? this.skipSpace(closing + 1) : closing);
		const flags = takesFlags && this.match(/[a-z]+/y, last + 1)?.[0] || "";
		const token = this.emit(type, Math.min(last + 1 + flags.length, this.text.length));
		token.inner = this.text.slice(opening + 1, closing);
		token.flags = flags;
	}
	closingOf(opening) {
		const { text } = this;
		const opener = text.charAt(opening);
		const closer = CLOSERS[opener] ?? opener;
		for (let at = opening + 1, depth = 1; at < text.length; at++) {
			const char = text[at];
			if (char === closer) {
				if (--depth === 0) return at;
			} else if (char === "\\") at++;
			else if (char === opener) depth++;
		}
		return text.length;
	}
};
// src/plugins/perl/source/parse.ts
const ENDS_WITH_BLOCK = /^(?:if|unless|while|until|for|foreach|given|when|default|package|BEGIN|END|INIT|CHECK|UNITCHECK|AUTOLOAD|DESTROY)$/;
function isCode({ type }) {
	return type !== "comment" && type !== "pod" && type !== "body" && type !== "end";
}
function parsePerl(source) {
	const text = source.replace(/\r\r?\n|\r/g, "\n");
	const tokens = tokenize(text);
	const statements = [];
	const outer = [];
	let siblings = [];
	let current;
	for (const token of tokens.filter(isCode)) {
		if (token.type === "close") {
			const level = outer.pop();
			if (!level) continue;
			level.group.end = level.statement.end = token.end;
			siblings = level.siblings;
			current = level.statement;
			continue;
		}
		if (!current || isComplete(current, token)) {
			const previous = siblings.at(-1);
			current = {
				items: [],
				start: token.start,
				end: token.end
			};
			if (previous) previous.next = current;
			siblings.push(current);
			statements.push(current);
		}
		current.end = token.end;
		if (token.type === "open") {
			const group = {
				...token,
				type: "group",
				statements: []
			};
			current.items.push(group);
			outer.push({
				siblings,
				statement: current,
				group
			});
			siblings = group.statements;
			current = void 0;
		} else current.items.push(token);
	}
	return {
		text,
		tokens,
		statements
	};
}
function isComplete({ items }, next) {
	const [first, second] = items;
	const last = items.at(-1);
	if (last?.type === "semicolon") return true;
	if (items.length === 2 && first?.type === "word" && last?.text === ":") return first.text !== "sub";
	if (last?.text !== "{" || !first || /^(?:elsif|else|continue)$/.test(next.text)) return false;
	if (items.length === 1) return next.type !== "operator";
	if (first.text === "sub") return second?.type === "word";
	return ENDS_WITH_BLOCK.test(first.text) && second?.text !== "=>";
}
function packagesIn({ text, statements }) {
	return statements.flatMap((statement) => {
		const [keyword, name, third] = statement.items;
		if (keyword?.text !== "package" || name?.type !== "word") return [];
		const last = statement.items.at(-1);
		return {
			name: name.text,
			version: third?.type === "number" ? third.text : void 0,
			block: last?.type === "group" ? last : void 0,
			statement,
			isHidden: text.slice(keyword.end, name.start).includes("\n")
		};
	});
}
function stringsOf(item) {
	if (item?.type === "string") return [item.inner ?? ""];
	return item?.type === "words" ? item.inner?.match(/\S+/g) ?? [] : [];
}
function isPerlFile(path, text) {
	return /\.(?:pm|pl|t|psgi)$/i.test(path) || /^#!.*perl(?:$|\s)/.test(text);
}
export { stringsOf as a, parsePerl as i, isPerlFile as n, packagesIn as r, isCode as t };
