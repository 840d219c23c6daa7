import { decode, error, fail, inScratchFolder, normalisedName, readIfFile, require__builtin_fs, require__builtin_os, require__builtin_path, require__builtin_util, warning } from "./core.js";
import { __toESM } from "./rolldown-runtime.js";
import { WITHOUT_IDENTITY, askRegistry, basicLogin, decoded, hasIdentity, identityToken, jsonIn, shown, workflowToTrust } from "./extra.js";
// src/ecosystems/python/plugins/pypirc.ts
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
function homeOf(env) {
	return (process.platform === "win32" ? env.USERPROFILE : env.HOME) ?? (0, import__builtin_os.homedir)();
}
function readPypirc(env, index) {
	const bytes = readIfFile((0, import__builtin_path.join)(homeOf(env), ".pypirc"));
	const sections = new Map();
	let section = {};
	let last;
	for (const line of bytes ? decode(bytes).text.split(/\r\n?|\n/) : []) {
		const [text, indent] = [line.trim(), line.search(/\S/)];
		if (/^(?:[#;]|$)/.test(text)) continue;
		const header = /^\[(.+)\]/.exec(text)?.[1];
		const [, key, value = ""] = /^(.*?)\s*[=:]\s*(.*)/.exec(text) ?? [];
		if (last && indent > last.indent) section[last.key] = `${section[last.key] ?? ""}\n${text}`.trim();
		else if (header !== void 0) {
			sections.set(header, section = {});
			last = void 0;
		} else if (key) {
			last = {
				key: key.toLowerCase(),
				indent
			};
			section[last.key] = value;
		}
	}
	const { username, password } = sections.get("server-login") ?? {};
	return {
		username,
		password,
		...sections.get("DEFAULT"),
		...sections.get(index)
	};
}
// src/ecosystems/python/plugins/tools.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_util = require__builtin_util();
const COMMANDS = {
	build: [
		"pyproject-build",
		"python3 -m build",
		"python -m build"
	],
	twine: [
		"twine",
		"python3 -m twine",
		"python -m twine"
	],
	uv: ["uv"]
};
async function findTool(step, names, cwd, purpose) {
	for (const name of names) for (const [program = "", ...lead] of COMMANDS[name].map((command) => command.split(" "))) {
		const run = (args, { env, quiet } = {}) => {
			const runIn = (folder) => step.exec(program, [...lead, ...args], {
				cwd: folder,
				quiet,
				env: {
					...WITHOUT_IDENTITY,
					...env
				}
			});
			return lead.length > 0 ? inScratchFolder(runIn) : runIn(cwd);
		};
		if ((await run(["--version"], { quiet: true })).code === 0) return {
			name,
			run
		};
	}
	const remedies = names.map((name) => name === "uv" ? "set up uv" : `run pipx install ${name}`);
	const message = `${names.length > 1 ? `Neither ${names.join(" nor ")} was` : `${names.join()} was not`} found, to ${purpose}.`;
	fail("missing-tool", message, `Before nextcut runs, ${remedies.join(", or ")}.`);
}
function complaintIn({ stdout, stderr }) {
	const lines = (0, import__builtin_util.stripVTControlCharacters)(`${stdout}\n${stderr}`).match(/\S.*/g) ?? [];
	const start = lines.findLastIndex((line) => /^(?:error\b|[\w.]+Error:)/i.test(line));
	return lines.slice(start === -1 ? -2 : start).slice(0, 8).join(" ").replace(/\s+/g, " ").trim();
}
// src/ecosystems/python/plugins/login.ts
const TOKEN_USER = "__token__";
async function storedLogin(step, env, { uploadUrl, pypirc }) {
	const user = env.TWINE_USERNAME || env.UV_PUBLISH_USERNAME || decoded(uploadUrl.username) || pypirc.username || TOKEN_USER;
	const login = [
		{
			source: "TWINE_PASSWORD",
			user,
			password: env.TWINE_PASSWORD ?? ""
		},
		{
			source: "UV_PUBLISH_TOKEN",
			user: TOKEN_USER,
			password: env.UV_PUBLISH_TOKEN ?? ""
		},
		{
			source: "UV_PUBLISH_PASSWORD",
			user,
			password: env.UV_PUBLISH_PASSWORD ?? ""
		},
		{
			source: "the upload URL",
			user,
			password: decoded(uploadUrl.password)
		},
		{
			source: "~/.pypirc",
			user,
			password: pypirc.password ?? ""
		},
		{
			source: "PYPI_TOKEN",
			user: TOKEN_USER,
			password: env.PYPI_TOKEN?.trim() ?? ""
		}
	].find(({ password }) => password);
	if (login) return masked(step, login);
	const url = uploadUrl.origin + uploadUrl.pathname;
	const { code, stdout } = await step.exec("keyring", [
		"get",
		url,
		user
	], { quiet: true });
	const password = code === 0 && stdout.replace(/\r?\n$/, "");
	return password ? masked(step, {
		source: "the keyring",
		user,
		password
	}) : void 0;
}
async function trustedLogin(step, env, { name, uploadUrl }) {
	const endpoint = (path) => `${uploadUrl.origin}/_/oidc/${path}`;
	const audience = hasIdentity(env) && jsonIn(await askRegistry(step, endpoint("audience")))?.audience;
	if (typeof audience !== "string") {
		const other = hasIdentity(env) ? "It offers no trusted publishing." : "For trusted publishing, give the job the permission id-token: write.";
		fail("registry-access", `There are no credentials for ${name}.`, `Set PYPI_TOKEN, or a login for twine or uv. ${other}`);
	}
	const answer = await askRegistry(step, endpoint("mint-token"), {
		headers: { "content-type": "application/json" },
		body: async () => JSON.stringify({ token: await identityToken(step, env, audience) })
	});
	const { token, errors } = jsonIn(answer) ?? {};
	if (answer.status === 200 && typeof token === "string") return masked(step, {
		source: "trusted publishing",
		user: TOKEN_USER,
		password: token
	});
	const message = `Trusted publishing does not work. ${name} says: ${errors?.[0]?.description ?? answer.status}`;
	const help = `On ${name}, the project's trusted publisher, or a pending one for a new project, must name ${workflowToTrust(env)}. A reusable workflow cannot be one. Or set PYPI_TOKEN.`;
	fail("registry-access", message, help);
}
function scopeOf({ password }) {
	if (!password.startsWith("pypi-")) return void 0;
	const caveats = Buffer.from(password.slice(5), "base64url").toString("latin1");
	return /\[1,\[((?:"[\w.-]+",?)+)\]\]/.exec(caveats)?.[1]?.match(/[\w.-]+/g)?.map(normalisedName);
}
function headerOf({ user, password }) {
	return { authorization: basicLogin(user, password) };
}
function masked(step, login) {
	step.mask(login.password);
	return login;
}
// src/ecosystems/python/plugins/index-client.ts
const ACCEPTED = "application/vnd.pypi.simple.v1+json, text/html;q=0.1";
const NAME_THE_INDEX = "Set index_url under [PyPI::Publish] to the URL that pip takes.";
const CHECKED_FIELDS = Object.entries({
	classifier: "classifiers",
	project_url: "project_urls"
}).concat(`metadata_version name version summary requires_dist requires_python provides_extra author_email maintainer_email
  home_page download_url license license_expression description_content_type`.split(/\s+/).map((key) => [key, key]));
function indexClient(step, env, destination, stored) {
	const { name: index, indexUrl, uploadUrl, certificates } = destination;
	const [ca, client] = [certificates.ca, certificates.client].map((file) => file && certificateIn(file));
	const tls = ca || client ? {
		ca,
		cert: client,
		key: client
	} : void 0;
	const reader = readerOf(env, destination, stored);
	if (reader) step.mask(reader.password);
	const look = (url) => askRegistry(step, url, {
		tls,
		headers: {
			accept: ACCEPTED,
			"cache-control": "no-cache",
			...reader && headerOf(reader)
		}
	});
	async function list(project) {
		const url = new URL(indexUrl);
		url.pathname += `${normalisedName(project)}/`;
		const answer = await look(url);
		if (answer.status === 404) {
			if (destination.isIndexGuessed && (await look(indexUrl)).status !== 200) fail("pypi-index", `${index} has no index at ${shown(indexUrl)}, so it cannot be asked what it has.`, NAME_THE_INDEX);
			return new Map();
		}
		if (answer.status === 401 || answer.status === 403) {
			const message = `${shown(url)} ${reader ? "refuses the login" : "needs a login"}: it answered ${answer.status}.`;
			fail("registry-access", message, "Give twine or uv a login that may read the index too.");
		}
		const message = `${shown(url)} gave no list of files: it answered ${answer.status}.`;
		return (answer.status === 200 ? listingIn(answer, project) : void 0) ?? fail("registry-failed", message, NAME_THE_INDEX);
	}
	function tryUpload(login, fields = []) {
		const body = new URLSearchParams([
			[":action", "file_upload"],
			["protocol_version", "1"],
			...fields
		]).toString();
		const headers = {
			...headerOf(login),
			accept: "application/json",
			"content-type": "application/x-www-form-urlencoded"
		};
		return askRegistry(step, uploadUrl, {
			tls,
			headers,
			body
		});
	}
	async function checkLogin(login, project) {
		const help = `Give a token that may upload ${project}.`;
		const scope = scopeOf(login);
		if (scope && !scope.includes(normalisedName(project))) return [error("registry-access", `The token from ${login.source} is only for ${scope.join(", ")}.`, help)];
		const answer = await (destination.isWarehouse ? tryUpload(login) : tryUpload(login).catch(() => void 0));
		if (answer && [
			301,
			302,
			404,
			405
		].includes(answer.status)) return [warning("pypi-index", `${shown(uploadUrl)} may not be the upload URL: it answered ${answer.status}.`, "Check repository.")];
		if (answer?.status !== 401 && answer?.status !== 403) return [];
		return [(answer.status === 401 || destination.isWarehouse ? error : warning)("registry-access", `${index} refuses the login from ${login.source}: ${reasonIn(answer)}`, help)];
	}
	async function checkMetadata(login, metadata, file) {
		const answer = await tryUpload(login, [
			...CHECKED_FIELDS.flatMap(([key, field]) => (metadata.get(key) ?? []).map((value) => [field, value])),
			["filetype", "sdist"],
			["sha256_digest", "0".repeat(64)]
		]);
		const reason = reasonIn(answer);
		if (answer.status !== 400 || !reason.includes("packaging.python.org")) return [];
		return [error("pypi-package", `${index} would refuse the metadata: ${reason}`, `Mend it in ${file}.`, { file })];
	}
	return {
		list,
		checkLogin,
		checkMetadata
	};
}
function certificateIn(file) {
	return readIfFile(file)?.toString() ?? fail("pypi-index", `The certificate ${file} is not a file.`, "Mend TWINE_CERT, or ca_cert or client_cert in ~/.pypirc.");
}
function readerOf(env, { uvName, indexUrl, uploadUrl, name }, stored) {
	const prefix = `UV_INDEX_${(uvName ?? "").toUpperCase().replace(/[^A-Z\d]/g, "_")}`;
	const password = env[`${prefix}_PASSWORD`];
	if (uvName && password) return {
		user: env[`${prefix}_USERNAME`] ?? "",
		password
	};
	return !indexUrl.username && indexUrl.origin === uploadUrl.origin && name === uploadUrl.host ? stored : void 0;
}
function listingIn(answer, project) {
	const { files } = jsonIn(answer) ?? {};
	if (Array.isArray(files)) return new Map(files.map(({ filename, hashes }) => [filename, hashes?.sha256]));
	const links = answer.text.matchAll(/href=["']?(?:[^"'\s>#?]*\/)?([^"'\s>#?/]+\.(?:whl|tar\.gz|zip))\b([^"'\s>]*)/gi);
	const listing = new Map(Array.from(links, ([, name = "", rest = ""]) => [decoded(name), /#sha256=(\w+)/.exec(rest)?.[1]]));
	const isItsPage = normalisedName(answer.text).includes(normalisedName(project)) && !/<form\b/i.test(answer.text);
	return listing.size > 0 || isItsPage ? listing : void 0;
}
function reasonIn(answer) {
	const code = jsonIn(answer)?.code;
	return typeof code === "string" ? code.replace(/^\d+ /, "") : `it answered ${answer.status}.`;
}
// src/ecosystems/python/plugins/upload.ts
const UNWRAPPED = {
	COLUMNS: "1000",
	NO_COLOR: "1"
};
function upload(uploader, { uploadUrl, certificates }, { user, password }, file) {
	const url = shown(uploadUrl);
	return onDisk([file], (paths) => {
		if (uploader.name === "uv") {
			const env = {
				UV_PUBLISH_USERNAME: user,
				UV_PUBLISH_PASSWORD: password,
				UV_PUBLISH_INDEX: void 0,
				...certificates.ca && { SSL_CERT_FILE: certificates.ca },
				...certificates.client && { SSL_CLIENT_CERT: certificates.client }
			};
			return uploader.run([
				"publish",
				"--publish-url",
				url,
				"--trusted-publishing",
				"never",
				...paths
			], {
				env,
				quiet: true
			});
		}
		const args = [
			"upload",
			"--non-interactive",
			"--disable-progress-bar",
			"--repository-url",
			url
		];
		if (certificates.ca) args.push("--cert", certificates.ca);
		if (certificates.client) args.push("--client-cert", certificates.client);
		return uploader.run([...args, ...paths], {
			env: {
				...UNWRAPPED,
				TWINE_USERNAME: user,
				TWINE_PASSWORD: password
			},
			quiet: true
		});
	});
}
async function checkWithTwine(twine, files, mustRender) {
	const output = await onDisk(files, (paths) => twine.run(["check", ...paths], {
		env: UNWRAPPED,
		quiet: true
	}));
	const complaint = complaintIn(output).replace(/ Checking .*/, "");
	if (output.code === 0 || !mustRender && complaint.includes("long_description")) return [];
	return [error("pypi-package", `twine check fails. ${complaint}`, "Mend what it reports, or update twine.")];
}
function onDisk(files, work) {
	return inScratchFolder((scratch) => {
		for (const file of files) (0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(scratch, file.name), file.read());
		return work(files.map(({ name }) => (0, import__builtin_path.join)(scratch, name)));
	});
}
export { checkWithTwine, complaintIn, findTool, homeOf, indexClient, readPypirc, storedLogin, trustedLogin, upload };
