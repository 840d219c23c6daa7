import { Bi as warning, Ni as error, Pi as fail, Ri as notice } from "./chunks/core-Df9h4zkj.js";
// src/library/define.ts
function definePlugin(plugin) {
	return plugin;
}
function defineBundle(bundle) {
	return bundle;
}
// src/library/index.ts
async function plan(options = {}) {
	return (await import("./chunks/run-NuugDylw.js")).run("plan", options);
}
async function release(options = {}) {
	return (await import("./chunks/run-NuugDylw.js")).run("release", options);
}
export { defineBundle, definePlugin, error, fail, notice, plan, release, warning };
