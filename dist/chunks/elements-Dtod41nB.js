// src/plugins/perl/pod/elements.ts
const chomped = (text) => text.endsWith("\n") ? text.slice(0, -1) : text;
function isCommand(element, ...names) {
	return element.kind === "command" && names.includes(element.name);
}
function paragraphsOf(text) {
	const paragraphs = [];
	let current;
	let isInPod = false;
	for (const line of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
		if (isInPod && /^=cut\b/.test(line)) {
			isInPod = false;
			current = void 0;
			continue;
		}
		isInPod ||= /^=[a-z]/i.test(line);
		const kind = !isInPod ? "gap" : line.trim() ? void 0 : "blank";
		const isBetween = current?.kind === "gap" || current?.kind === "blank";
		if (current && (kind ? current.kind === kind : !isBetween)) current.content += line;
		else {
			const [opening = "", name] = /^=([a-z]\S*)[^\S\n]*/i.exec(line) ?? [];
			current = name ? {
				kind: "command",
				name,
				content: line.slice(opening.length)
			} : {
				kind: kind ?? (/^\s/.test(line) ? "verbatim" : "ordinary"),
				content: line
			};
			paragraphs.push(current);
		}
	}
	return paragraphs;
}
function readPod(text) {
	const top = [];
	const open = [];
	for (const paragraph of paragraphsOf(text)) {
		if (isCommand(paragraph, "pod", "cut")) continue;
		const inner = open.at(-1);
		const siblings = inner?.children ?? top;
		const [opening = "", format = ""] = /^\s*(\S+)\s*/.exec(paragraph.content) ?? [];
		const rest = paragraph.content.slice(opening.length);
		if (isCommand(paragraph, "for")) {
			const kind = format.startsWith(":") ? "ordinary" : "data";
			siblings.push({
				kind: "region",
				format,
				content: "",
				children: [{
					kind,
					content: rest || "\n"
				}]
			});
		} else if (isCommand(paragraph, "begin")) {
			const region = {
				kind: "region",
				format,
				content: chomped(rest),
				children: []
			};
			siblings.push(region);
			open.push(region);
		} else if (isCommand(paragraph, "end") && format === inner?.format) open.pop();
		else if (inner && !inner.format.startsWith(":") && /ordinary|verbatim/.test(paragraph.kind)) siblings.push({
			kind: "data",
			content: paragraph.content
		});
		else siblings.push(paragraph);
	}
	return withoutBlanks(top);
}
function withoutBlanks(elements) {
	const kept = [];
	let blanks = "";
	let isRun = false;
	for (const element of elements) {
		const last = kept.at(-1);
		if (element.kind === "blank") {
			blanks += element.content;
			continue;
		}
		const joins = last?.kind === element.kind && (element.kind === "verbatim" || element.kind === "data");
		if (joins) last.content = `${isRun ? last.content : chomped(last.content)}\n${blanks}${chomped(element.content)}`;
		else {
			if (last?.kind === "data") last.content += blanks;
			if (element.kind === "region") kept.push({
				...element,
				children: withoutBlanks(element.children)
			});
			else kept.push({
				...element,
				content: element.kind === "data" ? element.content : chomped(element.content)
			});
		}
		isRun = joins;
		blanks = "";
	}
	return kept.filter(({ kind }) => kind !== "gap");
}
function writePod(elements) {
	return elements.map(written).join("");
}
function written(element) {
	const { content } = element;
	if (element.kind === "region") return `${withoutLastNewlines(writtenRegion(element))}\n\n`;
	if (element.kind !== "command") return element.kind === "data" ? content : `${content}\n\n`;
	return `=${element.name}${content.trim() ? " " : ""}${content}\n\n${writePod(element.children ?? [])}`;
}
function writtenRegion({ format, content, children }) {
	const [only] = children;
	if (children.length === 1 && /ordinary|data/.test(only?.kind ?? "") && !/^[^\S\n]*$/m.test(chomped(only?.content ?? "")) && !content.trim()) return `=for ${format} ${writePod(children)}`;
	const gap = children.at(-1)?.kind === "data" ? "\n\n" : "";
	return `=begin ${format}${content.trim() ? ` ${content}` : ""}\n\n${writePod(children)}${gap}=end ${format}`;
}
function withoutLastNewlines(text) {
	let end = text.length;
	while (text[end - 1] === "\n") end--;
	return text.slice(0, end);
}
export { readPod as n, writePod as r, isCommand as t };
