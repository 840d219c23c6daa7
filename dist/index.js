import { error, fail, notice, warning } from "./chunks/core.js";
// src/library/define.ts
function definePlugin(plugin) {
	return plugin;
}
function defineBundle(bundle) {
	return bundle;
}
// src/library/index.ts
async function plan(options = {}) {
	return (await import("./chunks/extra.js").then((n) => n.run_exports$1)).run("plan", options);
}
async function release(options = {}) {
	return (await import("./chunks/extra.js").then((n) => n.run_exports$1)).run("release", options);
}
export { defineBundle, definePlugin, error, fail, notice, plan, release, warning };
