#!/usr/bin/env node
// src/cli/main.ts
function loadCompiled() {
	const { enableCompileCache } = process.getBuiltinModule("node:module");
	const v8 = enableCompileCache?.().directory === void 0 ? void 0 : process.getBuiltinModule("node:v8");
	v8?.setFlagsFromString("--no-lazy");
	const loading = import("./chunks/stubs/cli-start.js");
	v8?.setFlagsFromString("--lazy");
	return loading;
}
await (await loadCompiled()).start();
export {};
