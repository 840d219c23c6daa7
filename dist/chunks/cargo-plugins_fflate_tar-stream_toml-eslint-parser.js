import { compareVersions, error, fail, globMatcher, listed, problemsOf, require__builtin_crypto, require__builtin_fs, require__builtin_path, suggest, unlessBroken, warning } from "./core.js";
import { __toESM } from "./rolldown-runtime.js";
import { alreadyPublished, isOneOfSeveral, otherCopy, rateLimit, requireWholeCheckout, secondsIn, waitForIndex, wouldBeLatest } from "./extra.js";
import { cargoIn, complaintIn, versionOf } from "./cargo-plugins.js";
import { categoriesOf, checkLogin, isTrusted, standingOf, titleOf, withToken, withoutBuild } from "./cargo-plugins_toml-eslint-parser.js";
import { readTarGz } from "./fflate_tar-stream.js";
// src/ecosystems/cargo/plugins/pack.ts
var import__builtin_crypto = __toESM(require__builtin_crypto(), 1);
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const FIRST_TO_PACK_SEVERAL = "1.90";
const MOST_BYTES_ON_CRATES_IO = 0xa00000;
const WRITTEN_BY_CARGO = [
	"Cargo.lock",
	"Cargo.toml.orig",
	".cargo_vcs_info.json"
];
function packTogether(cargo, own, others) {
	if (own.packed) return own.packed;
	const siblings = others.filter(({ registry }) => registry === own.registry);
	const alike = [...new Set([own, ...siblings.filter(({ flags }) => flags.join() === own.flags.join())])];
	const needsOf = ({ crate }) => siblings.filter((each) => crate.dependencies().some(({ name, range }) => range && name === each.crate.name));
	const all = new Set(alike);
	for (const each of all) for (const needed of needsOf(each)) all.add(needed);
	const names = [...all].map(({ crate }) => crate.name);
	async function pack() {
		const version = await versionOf(cargo);
		const isOld = compareVersions(version, FIRST_TO_PACK_SEVERAL) < 0;
		if (isOld && [...all].some((each) => needsOf(each).length > 0)) {
			const message = `cargo ${version} cannot pack a crate before the siblings that it needs are published.`;
			fail("missing-tool", message, `Release with cargo ${FIRST_TO_PACK_SEVERAL} or later.`);
		}
		const output = await cargo([
			"package",
			"--allow-dirty",
			...[
				...isOld ? [] : [`--registry=${own.registry}`],
				...own.flags,
				...names.map((it) => `--package=${it}`)
			]
		]);
		if (output.code !== 0) fail("crates-package", `cargo could not pack ${listed(names)}. ${complaintIn(output)}`, "Its output is in the log.");
	}
	const packed = pack();
	for (const each of alike) each.packed = packed;
	return packed;
}
async function checkPacked(step, release, cargo, { crate, registry }, allowUntracked) {
	const { name, file } = crate;
	const output = await cargo([
		"metadata",
		"--no-deps",
		"--format-version=1"
	], { quiet: true });
	if (output.code !== 0) fail("crates-package", `cargo cannot read ${file}. ${complaintIn(output)}`, "Mend it.", { file });
	const metadata = JSON.parse(output.stdout);
	const version = metadata.packages.find((each) => each.name === name)?.version ?? "";
	if (withoutBuild(version) !== crate.version) {
		const message = `cargo packed ${name} ${version}, and not ${crate.version}.`;
		fail("crates-package", message, "Let [Stamp] write the version, and no command change it.", { file });
	}
	const bytes = (0, import__builtin_fs.readFileSync)((0, import__builtin_path.join)(metadata.target_directory, "package", `${name}-${version}.crate`));
	if (registry === "crates-io" && bytes.length > MOST_BYTES_ON_CRATES_IO) {
		const message = `${name} is packed into more than 10 MiB, which crates.io takes only where it has raised the limit.`;
		step.report(warning("crates-package", message, "Leave files out with exclude under [package].", { file }));
	}
	const folder = import__builtin_path.posix.dirname(file);
	const untracked = (await readTarGz(bytes)).map(({ path }) => path.replace(/^[^/]*\//, "")).filter((path) => !WRITTEN_BY_CARGO.includes(path)).filter(isUntrackedIn(release, folder));
	const isAllowed = globMatcher(allowUntracked);
	const stray = untracked.filter((path) => !isAllowed(path));
	if (stray.length > 0) {
		const message = `${name} would be published with ${listed(stray, "and", 5)}, which git does not track.`;
		fail("crates-package", message, "Commit, ignore or exclude such a file. If it is built for the crate, name it in allow_untracked under [Crates::Publish].", { file });
	}
	step.requireOwnBuild(untracked.map((path) => import__builtin_path.posix.join(folder, path)));
	return (0, import__builtin_crypto.createHash)("sha256").update(bytes).digest("hex");
}
function isUntrackedIn({ files, directory }, folder) {
	const tracked = new Set(files.list("repository"));
	const isKept = (path) => path !== "." && (tracked.has(import__builtin_path.posix.join(folder, path)) || (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(directory, folder, path, ".git")) || isKept(import__builtin_path.posix.dirname(path)));
	return (path) => {
		const file = import__builtin_path.posix.join(folder, path);
		const isWritten = () => unlessBroken(() => files.read(file) !== files.read(file, "unedited"));
		return !isKept(path) && (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(directory, file)) && !isWritten();
	};
}
// src/ecosystems/cargo/plugins/publisher.ts
function publisherOf(release, crate, registry, choices) {
	const { name, version, file, top } = crate;
	const [spec, title] = [`${name} ${version}`, titleOf(registry)];
	const flags = [
		...choices.verify ? [] : ["--no-verify"],
		...choices.default_features ? [] : ["--no-default-features"],
		...choices.features.map((feature) => `--features=${feature}`)
	];
	const packing = {
		crate,
		registry: registry.name,
		flags
	};
	let checksum;
	let differs = false;
	const cargoFor = (step) => cargoIn(step, release, top);
	const standing = (step) => standingOf(step, cargoFor(step), registry, crate);
	const isDone = async (step) => (await standing(step)).is === "there" && !differs;
	const inPush = (step) => step.shared(`crates in ${(0, import__builtin_path.resolve)(release.directory, top)}`, () => []);
	async function verify(step) {
		if (registry.token) step.mask(registry.token);
		if (!step.resumed) inPush(step).push(packing);
		await versionOf(cargoFor(step));
		const problems = await checkLogin(step, release.env, registry).then(() => [], problemsOf);
		for (const check of [checkStanding, checkCategories]) problems.push(...await check(step).catch(problemsOf));
		return problems;
	}
	async function checkCategories(step) {
		const own = crate.field("categories")?.texts("*") ?? [];
		const known = own.length > 0 && !step.resumed && await categoriesOf(step, registry) || own;
		return own.flatMap((slug) => {
			if (known.includes(slug)) return [];
			const help = suggest(slug, known, "Take it out of categories.");
			return error("crates-package", `${title} will not take ${name}: it has no category "${slug}".`, help, { file });
		});
	}
	async function checkStanding(step) {
		const found = (await standing(step)).is;
		if (found === "new" && release.options.snapshot) return [wouldBeLatest(title, name)];
		if (found === "new" && isTrusted(release.env, registry)) {
			const message = `${title} has no ${name} yet, and trusted publishing cannot make a new crate.`;
			return [error("registry-access", message, `Set ${registry.tokenVariable} for its first release.`)];
		}
		if (found !== "there" || step.resumed) return [];
		return [alreadyPublished(release, title, spec)];
	}
	async function pack(step, own, others) {
		await packTogether(cargoFor(step), own, others);
		checksum = await checkPacked(step, release, cargoFor(step), own, choices.allow_untracked);
	}
	async function prepare(step) {
		requireWholeCheckout(step, release, import__builtin_path.posix.dirname(file));
		await pack(step, packing, inPush(step));
	}
	async function publish(step) {
		await (checksum ? pack(step, {
			crate,
			registry: registry.name,
			flags: ["--no-verify"]
		}, []) : prepare(step));
		await upload(step);
		if (isOneOfSeveral(release) && !await waitForIndex(step, spec, () => isDone(step))) step.report(warning("registry-failed", `${spec} is uploaded, but ${title} does not show it yet.`));
	}
	async function upload(step) {
		const args = [
			"publish",
			"--no-verify",
			"--allow-dirty",
			`--registry=${registry.name}`,
			`--package=${name}`
		];
		const waitOut = rateLimit(step, title);
		for (;;) {
			const output = await withToken(step, release.env, registry, (env) => cargoFor(step)(args, { env }));
			if (output.code === 0) return;
			const complaint = complaintIn(output);
			const status = /\b(?:status|got) (\d{3})\b/.exec(complaint)?.[1];
			if (status === "429") {
				const seconds = secondsIn(/try again after (.*? GMT)/.exec(complaint)?.[1]);
				await waitOut(seconds === void 0 ? void 0 : seconds + 1);
			} else if (await isThere(step) || /is already uploaded|already exists on/.test(complaint)) {
				step.log(`${title} has ${spec} already`);
				return;
			} else if (status === "401" || status === "403") {
				const help = `Check that the token or the trusted publisher may publish ${name}.`;
				fail("registry-access", `${title} refuses ${spec}. ${complaint}`, help);
			} else fail("registry-failed", `cargo could not publish ${spec}. ${complaint}`, "Mend what it reports, and run again.");
		}
	}
	async function isThere(step) {
		const found = await standing(step).catch(() => void 0);
		if (found?.is !== "there") return false;
		differs = !step.resumed && found.checksum !== void 0 && found.checksum !== checksum;
		return !differs || fail("crates-differs", ...otherCopy(title, spec));
	}
	return {
		verify,
		prepare,
		isDone,
		publish
	};
}
export { publisherOf };
