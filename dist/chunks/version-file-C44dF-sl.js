import { c as ifVersioned, hr as fieldAt, l as manifestOf } from "./core-Df9h4zkj.js";
// src/stamp/ecosystems/version-file.ts
var version_file_default = {
	language: "text",
	read: (path, source) => ifVersioned(manifestOf(path, void 0, wholeFile(path, source)))
};
function wholeFile(path, source) {
	const text = source.text(path).replace(/^#.*/gm, (comment) => " ".repeat(comment.length));
	const value = text.trim();
	return /^v?\d+\.\S+$/.test(value) ? fieldAt(path, text.indexOf(value), value) : void 0;
}
export { wholeFile as n, version_file_default as t };
