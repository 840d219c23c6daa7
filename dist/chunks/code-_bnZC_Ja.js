// src/stamp/formats/code.ts
function untilMatch(open, close) {
	return {
		open,
		end(text, from, opening) {
			const pattern = new RegExp(typeof close === "function" ? close(opening) : close, "gm");
			pattern.lastIndex = from;
			return pattern.test(text) ? pattern.lastIndex : text.length;
		}
	};
}
const lineComment = (open) => untilMatch(open, /$/);
function quoted(open, { spansLines = false } = {}) {
	return {
		open,
		end(text, from, mark) {
			for (let at = from; at < text.length; at++) if (text[at] === "\\") at++;
			else if (text.startsWith(mark, at)) return at + mark.length;
			else if (!spansLines && text[at] === "\n") return at;
			return text.length;
		}
	};
}
const CLOSERS = {
	"(": ")",
	"[": "]",
	"{": "}",
	"<": ">"
};
function delimited(open) {
	return {
		open,
		end(text, from, opening) {
			const opener = opening.slice(-1);
			const closer = CLOSERS[opener] ?? opener;
			for (let at = from, depth = 1; at < text.length; at++) if (text[at] === "\\") at++;
			else if (text[at] === closer && --depth === 0) return at + 1;
			else if (text[at] === opener) depth++;
			return text.length;
		}
	};
}
const HEREDOC = untilMatch(/(?<![\w)])<<[~-]?(?:[A-Z_]\w*|"\w+"|'\w+')/, (opening) => `^[ \\t]*${opening.replace(/\W/g, "")}$`);
const ONE_WORD = /^(["'])(?:[\w.+!:/-]*|\$\{\w+\})\1$/;
function codeReader(...regions) {
	const openings = regions.map(({ open }, index) => `(?<r${index}>${open.source})`).join("|");
	return (_path, text) => {
		const pattern = new RegExp(openings, "gm");
		let code = "";
		let at = 0;
		for (let match; match = pattern.exec(text); pattern.lastIndex = at) {
			const { groups, index, 0: opening } = match;
			const region = regions.find((_, number) => groups?.[`r${number}`] !== void 0);
			const end = Math.min(region?.end(text, pattern.lastIndex, opening) ?? 1e400, text.length);
			const inner = text.slice(index, end);
			code += text.slice(at, index) + (ONE_WORD.test(inner) ? inner : inner.replace(/[^\r\n]/g, " "));
			at = end;
		}
		return code + text.slice(at);
	};
}
export { quoted as a, lineComment as i, codeReader as n, untilMatch as o, delimited as r, HEREDOC as t };
