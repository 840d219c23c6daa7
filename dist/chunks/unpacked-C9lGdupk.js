import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Pi as fail, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as inScratchFolder } from "./scratch-DG6zaDkc.js";
// src/plugins/build/unpacked.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
const TESTING = {
	AUTHOR_TESTING: "1",
	RELEASE_TESTING: "1"
};
async function runUnpacked({ directory, build }, step, choose) {
	if (!build) return;
	const { unpack } = await import("./unpack-CxoJstI-.js");
	await inScratchFolder(async (scratch) => {
		await unpack((0, import__builtin_path.join)(directory, build.archive), scratch);
		const cwd = (0, import__builtin_path.join)(scratch, build.folder);
		for (const command of choose(cwd)) {
			const { code } = await step.shell(command, {
				cwd,
				env: TESTING
			});
			if (code === 0) continue;
			const help = code === 127 ? "Install the program that it runs." : "Its output is in the log. Repeat it with nextcut test.";
			fail("test-failed", `"${command}" failed in the unpacked ${build.archive}.`, help);
		}
	});
}
export { runUnpacked as t };
