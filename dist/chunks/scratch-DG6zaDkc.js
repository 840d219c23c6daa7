import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { An as require__builtin_os, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/common/scratch.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
async function inScratchFolder(work) {
	const folder = (0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)((0, import__builtin_os.tmpdir)(), "nextcut-"));
	try {
		return await work(folder);
	} finally {
		(0, import__builtin_fs.rmSync)(folder, {
			recursive: true,
			force: true
		});
	}
}
export { inScratchFolder as t };
