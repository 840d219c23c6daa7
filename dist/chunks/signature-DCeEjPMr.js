import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { t as require__builtin_crypto } from "./_builtin_crypto-sfbD3ti0.js";
import { Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
// src/plugins/build/signature.ts
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
const PATH = "SIGNATURE";
const PREAMBLE = `The SHA-256 digests of this distribution's files follow, signed with OpenPGP.
Check the signature with "gpg --verify SIGNATURE", or all of it with "cpansign -v".

`;
var signature_default = definePlugin({
	name: "Signature",
	summary: "Adds SIGNATURE: the files' checksums, signed with gpg.",
	settings: { key: {
		type: "string",
		description: "The key to sign with, else gpg's default"
	} },
	gather: (_, { key }) => ({ add: [{
		path: PATH,
		make: (context) => sign(context, key)
	}] })
});
async function sign(context, key) {
	let input = "";
	for (const path of context.dist.list().filter((each) => each !== PATH)) {
		const hash = (0, import__builtin_crypto.createHash)("sha256");
		for await (const chunk of context.bytesOf(path)) hash.update(chunk);
		input += `SHA256 ${hash.digest("hex")} ${path}\n`;
	}
	const args = [
		"--clearsign",
		"--digest-algo=SHA256",
		`--faked-system-time=${Math.floor(context.moment.instant.getTime() / 1e3)}!`,
		...key ? [`--local-user=${key}`] : []
	];
	const { code, stdout, stderr } = await context.exec("gpg", args, {
		input,
		quiet: true
	});
	if (code === 127) fail("missing-tool", "[Signature] needs gpg, which was not found.", "Install GnuPG.");
	if (code === 0) return PREAMBLE + stdout;
	const complaint = stderr.trim().split("\n").at(-1) ?? "";
	fail("signing-failed", `gpg could not sign the checksums: ${complaint}`, "Import a secret key that is older than the release date.");
}
export { signature_default as default };
