import { fail } from "./core.js";
import { WITHOUT_IDENTITY } from "./extra.js";
// src/ecosystems/cargo/plugins/licence.ts
const MAY_BE_NEW = /^[\w.-]+-\d+\.\d+$/;
const OWN = /^(?:DocumentRef-[\w.-]+:)?LicenseRef-[\w.-]+$|^NOASSERTION$/;
async function isLicenceExpression(text) {
	const { default: all } = await import("./spdx-license-list.js");
	const ids = Object.keys(all);
	const isMiswritten = (id) => ids.some((each) => each.toLowerCase() === id.toLowerCase());
	const isLicence = (id) => ids.includes(id) || OWN.test(id) || MAY_BE_NEW.test(id) && !isMiswritten(id);
	let shape = (text.replace(/\s(?:WITH|with)\s+[\w.:-]+/g, " ").match(/[()/]|[^\s()/]+/g) ?? []).map((word) => {
		if (/^(?:AND|OR|and|or|\/)$/.test(word)) return "&";
		return /^[()]$/.test(word) ? word : isLicence(word.replace(/\+$/, "")) ? "L" : "?";
	}).join("");
	while (/L&L|\(L\)/.test(shape)) shape = shape.replace(/L&L|\(L\)/, "L");
	return shape === "L";
}
// src/ecosystems/cargo/plugins/cargo.ts
function cargoIn(step, { env }, folder) {
	const tokens = Object.entries(env).filter(([name, value]) => value && /^CARGO_REGISTRIES_\w+_TOKEN$/.test(name));
	const blanking = tokens.flatMap(([name]) => [`--config=env.${name}.value=""`, `--config=env.${name}.force=true`]);
	return async (args, options) => {
		const output = await step.exec("cargo", [
			...blanking,
			"--color=never",
			...args
		], {
			cwd: folder,
			...options,
			env: {
				...WITHOUT_IDENTITY,
				...Object.fromEntries(tokens),
				...options?.env
			}
		});
		if (output.code === 127) fail("missing-tool", "cargo was not found.", "Install Rust before nextcut runs.");
		return output;
	};
}
async function versionOf(cargo) {
	const output = await cargo(["--version"], { quiet: true });
	return /^cargo (\d+\.\d+)/.exec(output.stdout)?.[1] ?? fail("missing-tool", `cargo does not run. ${complaintIn(output)}`, "Mend what it reports.");
}
function complaintIn({ stderr }) {
	return stderr.slice(Math.max(0, stderr.lastIndexOf("\nerror: "))).replace(/^Stack backtrace:[^]*/m, "").replace(/^error: /gm, "").replace(/\s*^Caused by:/gm, ":").replace(/\s+/g, " ").trim().slice(0, 600);
}
export { cargoIn, complaintIn, isLicenceExpression, versionOf };
