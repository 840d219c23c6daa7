import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { ji as require__builtin_fs } from "./core-Df9h4zkj.js";
// src/archive/entry.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
const CHUNK = 1048576;
function sizeOf({ content }) {
	return Buffer.isBuffer(content) ? content.length : content.size;
}
function modeOf({ isExecutable }) {
	return isExecutable ? 493 : 420;
}
function chunksOf({ content }) {
	return Buffer.isBuffer(content) ? [content] : (0, import__builtin_fs.createReadStream)(content.file, { highWaterMark: CHUNK });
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
export { sizeOf as i, evenly as n, modeOf as r, chunksOf as t };
