import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as require_consumers } from "./consumers-DhqWUZ0r.js";
import { t as require_promises } from "./promises-j_CbCzS4.js";
import { t as require__builtin_zlib } from "./_builtin_zlib-B_knzuFS.js";
import { t as require_tar_stream } from "./tar-stream-BkFHNJr_.js";
// src/archive/unpack.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import_consumers = require_consumers();
var import_promises = require_promises();
var import__builtin_zlib = require__builtin_zlib();
var import_tar_stream = __toESM(require_tar_stream(), 1);
const DIRECTORY_ENTRY = 33639248;
async function unpack(archive, folder) {
	const placeFor = (name) => {
		(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)((0, import__builtin_path.join)(folder, name)), { recursive: true });
		return (0, import__builtin_path.join)(folder, name);
	};
	if (archive.endsWith(".zip")) {
		for (const { name, mode, ...range } of await directoryOf(archive)) await (0, import_promises.pipeline)((0, import__builtin_fs.createReadStream)(archive, range), (0, import__builtin_zlib.createInflateRaw)(), (0, import__builtin_fs.createWriteStream)(placeFor(name), { mode }));
		return;
	}
	const extract = import_tar_stream.extract();
	const reading = (0, import_promises.pipeline)((0, import__builtin_fs.createReadStream)(archive), (0, import__builtin_zlib.createGunzip)(), extract);
	async function writeAll() {
		for await (const entry of extract) {
			const { name, mode } = entry.header;
			await (0, import_promises.pipeline)(entry, (0, import__builtin_fs.createWriteStream)(placeFor(name), { mode }));
		}
	}
	await Promise.all([reading, writeAll()]);
}
async function directoryOf(archive) {
	const part = (start) => (0, import_consumers.buffer)((0, import__builtin_fs.createReadStream)(archive, { start }));
	const zip = await part((await part((0, import__builtin_fs.statSync)(archive).size - 6)).readUInt32LE(0));
	const entries = [];
	for (let at = 0; zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
		const [nameLength, extraLength] = [zip.readUInt16LE(at + 28), zip.readUInt16LE(at + 30)];
		const nameEnd = at + 46 + nameLength;
		const start = zip.readUInt32LE(at + 42) + 30 + nameLength + extraLength;
		const end = start + zip.readUInt32LE(at + 20) - 1;
		entries.push({
			name: zip.toString("utf8", at + 46, nameEnd),
			mode: zip.readUInt16LE(at + 40) & 511,
			start,
			end
		});
		at = nameEnd + extraLength + zip.readUInt16LE(at + 32);
	}
	return entries;
}
export { unpack };
