import { n as Zip, r as ZipDeflate } from "./esm-BlDppxy0.js";
import { Pi as fail } from "./core-Df9h4zkj.js";
import { i as sizeOf, n as evenly, r as modeOf, t as chunksOf } from "./entry-CjBEXqfW.js";
// src/archive/zip.ts
const UNIX = 3;
const REGULAR_FILE = 32768;
const MOST_BYTES = 0xf0000000;
const MOST_ENTRIES = 65534;
async function* zip(entries, day) {
	if (entries.length > MOST_ENTRIES || entries.reduce((sum, entry) => sum + sizeOf(entry), 0) > MOST_BYTES) fail("file-too-large", "A zip archive holds at most 65,534 files and 3.75 GiB.", "Use the format tar.gz.");
	const mtime = new Date(Math.max(day.getUTCFullYear(), 1980), day.getUTCMonth(), day.getUTCDate(), 12);
	const ready = [];
	const archive = new Zip((failure, chunk) => {
		if (failure) throw failure;
		ready.push(chunk);
	});
	for (const entry of entries) {
		const file = Object.assign(new ZipDeflate(entry.path, { level: 6 }), {
			mtime,
			os: UNIX,
			attrs: (REGULAR_FILE | modeOf(entry)) << 16
		});
		archive.add(file);
		for await (const chunk of evenly(chunksOf(entry))) {
			file.push(chunk);
			yield* ready.splice(0);
		}
		file.push(new Uint8Array(), true);
	}
	archive.end();
	yield* ready;
}
export { zip };
