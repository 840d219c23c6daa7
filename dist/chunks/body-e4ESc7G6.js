import { Lr as clipLines, on as digest } from "./core-Df9h4zkj.js";
import { t as COMMENT_LIMIT } from "./comments-CQI0KBWa.js";
// src/release/proposal/body.ts
const OPENING = /^<!-- nextcut-notes (\S+) (\w+) -->\n/gm;
const CLOSING = "\n<!-- /nextcut-notes -->";
const INTRODUCTION = "Merging this pull request makes the next run tag and publish the release. Every push to the base branch updates it.\n\nTo change the notes, commit to the changelog on this branch. Editing them here changes the tag and the GitHub Release only.";
const keyOf = (path) => encodeURIComponent(path).replaceAll("-", "%2D");
const fingerprint = (notes) => digest(Buffer.from(notes.trim())).slice(0, 12);
function pullBody(releases, earlier) {
	const share = Math.floor((COMMENT_LIMIT - 1e3) / releases.length) - 400;
	const blocks = releases.map(({ path, tag, notes }) => {
		const shown = clipLines(notes.replaceAll("<!-- ", "&lt;!-- "), Math.max(share, 100), "The rest is in the changed files.");
		const edited = editedNotes(earlier, path);
		return `## \`${tag.replaceAll("`", "'")}\`\n\n<!-- nextcut-notes ${keyOf(path)} ${edited === void 0 ? fingerprint(shown) : "edited"} -->\n\n${edited ?? shown}\n${CLOSING}`;
	});
	return clipLines([INTRODUCTION, ...blocks].join("\n\n"), COMMENT_LIMIT, "The rest is in the changed files.");
}
function editedNotes(body, path) {
	const text = (body ?? "").replaceAll("\r\n", "\n");
	const opening = [...text.matchAll(OPENING)].find((match) => match[1] === keyOf(path));
	const start = opening ? opening.index + opening[0].length : -1;
	const end = opening ? text.indexOf(CLOSING, start - 1) : -1;
	if (end === -1) return void 0;
	const notes = text.slice(start, end).replace(/^\n+/, "").trimEnd();
	return fingerprint(notes) === opening?.[2] ? void 0 : notes;
}
export { pullBody as n, editedNotes as t };
