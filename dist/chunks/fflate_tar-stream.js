import { require__builtin_stream, require__builtin_zlib, require_consumers, require_promises } from "./core.js";
import { __toESM } from "./rolldown-runtime.js";
import { Gzip } from "./fflate.js";
import { require_tar_stream } from "./tar-stream.js";
import { chunksOf, evenly, modeOf, sizeOf } from "./extra.js";
// src/archive/tar.ts
var import__builtin_stream = require__builtin_stream();
var import_consumers = require_consumers();
var import_promises = require_promises();
var import__builtin_zlib = require__builtin_zlib();
var import_tar_stream = __toESM(require_tar_stream(), 1);
async function* tarGz(entries, mtime) {
	const pack = import_tar_stream.pack();
	addAll(pack, entries, mtime).catch((thrown) => pack.destroy(thrown));
	const ready = [];
	const gzip = new Gzip({
		level: 6,
		mtime: 0
	}, (chunk) => ready.push(chunk));
	for await (const chunk of evenly(pack)) {
		gzip.push(chunk);
		yield* ready.splice(0);
	}
	gzip.push(new Uint8Array(), true);
	yield* ready;
}
async function addAll(pack, entries, mtime) {
	for (const entry of entries) {
		const sink = pack.entry({
			name: entry.path,
			size: sizeOf(entry),
			mode: modeOf(entry),
			mtime
		});
		await (0, import_promises.pipeline)(import__builtin_stream.Readable.from(chunksOf(entry)), sink);
	}
	pack.finalize();
}
async function readTarGz(bytes) {
	const extract = import_tar_stream.extract();
	extract.end((0, import__builtin_zlib.gunzipSync)(bytes));
	const entries = [];
	for await (const entry of extract) {
		const { name, type, mode } = entry.header;
		const content = await (0, import_consumers.buffer)(entry);
		if (type === "file") entries.push({
			path: name,
			isExecutable: (mode & 64) !== 0,
			content
		});
	}
	return entries;
}
export { readTarGz, tarGz };
