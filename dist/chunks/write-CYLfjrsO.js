import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { An as require__builtin_os, Ni as error, hn as scratchFolder, ji as require__builtin_fs, mn as isEnabled, vn as complaintOf, xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/git/write.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const BOT = {
	NAME: "github-actions[bot]",
	EMAIL: "41898282+github-actions[bot]@users.noreply.github.com"
};
async function makeCommit(checkout, commit) {
	const { parent, paths } = commit;
	const [tree, parentTree] = await Promise.all([writeTree(checkout, parent, paths), checkout.git.line(["rev-parse", `${parent}^{tree}`])]);
	return tree === parentTree ? parent : commitTree(checkout, {
		...commit,
		tree
	});
}
function writeTree(checkout, parent, paths) {
	const { git } = checkout;
	return withIndexOf(checkout, parent, async (env) => {
		await git.bytes([
			"update-index",
			"--add",
			"--remove",
			"-z",
			"--stdin"
		], {
			env,
			input: nulEnded(paths)
		});
		return git.line(["write-tree"], { env });
	});
}
async function withIndexOf(checkout, commit, work) {
	const env = { GIT_INDEX_FILE: (0, import__builtin_path.join)(scratchFolder(checkout), "index") };
	try {
		await checkout.git.bytes(["read-tree", commit], { env });
		return await work(env);
	} finally {
		(0, import__builtin_fs.rmSync)(env.GIT_INDEX_FILE, { force: true });
	}
}
async function commitTree(checkout, commit, author) {
	const { git } = checkout;
	const env = {
		...identity(checkout),
		...author
	};
	const trailer = commit.signoff ? `\n\nSigned-off-by: ${await committer(git, env)}` : "";
	const sign = isEnabled(checkout, "commit.gpgsign") ? ["-S"] : [];
	return git.line([
		"commit-tree",
		...sign,
		"-p",
		commit.parent,
		commit.tree
	], {
		env,
		config: [["i18n.commitEncoding", "UTF-8"]],
		input: `${commit.message}${trailer}\n`
	});
}
async function makeTag(checkout, { name, commit, message, date, signed }) {
	const env = {
		...identity(checkout),
		GIT_COMMITTER_DATE: `@${Math.floor(date.getTime() / 1e3)} +0000`
	};
	const kind = signed || isEnabled(checkout, "tag.forcesignannotated") ? "--sign" : "--annotate";
	await checkout.git.bytes([
		"tag",
		kind,
		"--cleanup=verbatim",
		"--file=-",
		"--",
		name,
		commit
	], {
		env,
		input: message
	});
	return checkout.git.line(["rev-parse", `refs/tags/${name}`]);
}
async function checkSigning(checkout, signs) {
	if (!(signs.tag && (signs.tag.signed || ["tag.gpgsign", "tag.forcesignannotated"].some((key) => isEnabled(checkout, key)))) && !(signs.commit && isEnabled(checkout, "commit.gpgsign"))) return [];
	const args = [
		"commit-tree",
		"-S",
		`${checkout.head}^{tree}`
	];
	const output = await checkout.git.attempt(args, {
		env: identity(checkout),
		input: "probe\n"
	});
	return output.code === 0 ? [] : [error("signing-failed", `git cannot sign: ${complaintOf(output)}`, "Make the key available, and name it in git's user.signingkey (with gpg.format = ssh for an SSH key).")];
}
async function adoptCommit(git, from, to) {
	if (from === to) return;
	await git.bytes([
		"update-ref",
		"-m",
		"nextcut: release",
		"HEAD",
		to
	]);
	const changed = await git.text([
		"diff-tree",
		"-r",
		"-z",
		"--name-only",
		"--no-renames",
		from,
		to
	]);
	await git.bytes([
		"reset",
		"--quiet",
		to,
		"--pathspec-from-file=-",
		"--pathspec-file-nul"
	], {
		input: changed,
		env: { GIT_LITERAL_PATHSPECS: "1" }
	});
}
async function fastForward(git, to) {
	await git.bytes([
		"merge",
		"--quiet",
		"--ff-only",
		"--no-autostash",
		"--no-verify-signatures",
		to
	], QUIETLY);
}
async function switchTo(git, target) {
	await git.bytes([
		"checkout",
		"--quiet",
		target,
		"--"
	], QUIETLY);
}
const QUIETLY = { config: [["core.hooksPath", import__builtin_os.devNull], ["maintenance.auto", "false"]] };
function nulEnded(paths) {
	return paths.map((path) => `${path}\0`).join("");
}
async function committer(git, env) {
	const ident = await git.line(["var", "GIT_COMMITTER_IDENT"], { env });
	return ident.slice(0, ident.lastIndexOf(">") + 1);
}
function identity({ git, config }) {
	const missing = ["AUTHOR", "COMMITTER"].flatMap((role) => Object.entries(BOT).flatMap(([field, value]) => {
		const variable = `GIT_${role}_${field}`;
		return [role, "user"].some((section) => config.get(`${section}.${field}`.toLowerCase())) || git.env[variable] || git.env[field === "EMAIL" ? field : variable] ? [] : [[variable, value]];
	}));
	return Object.fromEntries(missing);
}
export { makeCommit as a, withIndexOf as c, fastForward as i, writeTree as l, checkSigning as n, makeTag as o, commitTree as r, switchTo as s, adoptCommit as t };
