import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { An as require__builtin_os, Bi as warning, Dn as readIfFile, Ni as error, On as decode, Pi as fail, dn as require_promises, gi as definePlugin, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/plugins/perl/release/pause-login.ts
var import_promises = require_promises();
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const HELP = "Set PAUSE_USERNAME and PAUSE_PASSWORD, or put \"user …\" and \"password …\" lines in ~/.pause.";
function findLogin(context, hints) {
	const { env, directory } = context;
	const stash = context.stash("%PAUSE");
	const home = env.HOME || env.USERPROFILE || (0, import__builtin_os.homedir)();
	const file = (0, import__builtin_path.resolve)(directory, hints.pause_cfg_dir ?? home, hints.pause_cfg_file);
	const username = env.PAUSE_USERNAME || env.PAUSE_USER || hints.username || stash?.username || saved(file, "user(?:name)?");
	const password = env.PAUSE_PASSWORD || stash?.password || saved(file, "password");
	if (!username || !password) fail("pause-access", `The upload to CPAN needs your PAUSE ${username ? "password" : "id and password"}.`, HELP);
	return {
		username: username.trim().toUpperCase(),
		password
	};
}
function saved(file, key) {
	const bytes = readIfFile(file);
	const text = bytes ? decode(bytes).text : "";
	if (text.includes("BEGIN PGP MESSAGE")) fail("pause-access", `${file} is encrypted, and nextcut does not decrypt it.`, HELP);
	return new RegExp(`^[ \\t]*${key}[ \\t]+(\\S.*)`, "m").exec(text)?.[1];
}
// src/plugins/perl/release/pause.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
const CHECK_TIMEOUT = 3e4;
const UPLOAD_TIMEOUT = 9e5;
var Pause = class {
	url;
	login;
	signal;
	constructor(url, login, signal) {
		this.url = url;
		this.login = login;
		this.signal = signal;
	}
	logIn() {
		return this.send(void 0, CHECK_TIMEOUT);
	}
	async upload(file, subdir) {
		const form = new FormData();
		form.set("HIDDENNAME", this.login.username);
		form.set("CAN_MULTIPART", "1");
		form.set("pause99_add_uri_upload", (0, import__builtin_path.basename)(file));
		form.set("pause99_add_uri_httpupload", await (0, import__builtin_fs.openAsBlob)(file), (0, import__builtin_path.basename)(file));
		form.set("pause99_add_uri_uri", "");
		form.set("SUBMIT_pause99_add_uri_httpupload", " Upload this file from my disk ");
		if (subdir) form.set("pause99_add_uri_subdirtext", subdir);
		return this.send(form, UPLOAD_TIMEOUT);
	}
	async send(body, patience) {
		const { url, login, signal } = this;
		const timeout = AbortSignal.timeout(patience);
		try {
			const response = await fetch(url.origin + url.pathname + url.search, {
				method: body ? "POST" : "GET",
				headers: {
					authorization: `Basic ${Buffer.from(`${login.username}:${login.password}`).toString("base64")}`,
					"user-agent": "nextcut"
				},
				body,
				redirect: "manual",
				signal: AbortSignal.any(signal ? [signal, timeout] : [timeout])
			});
			const { status, ok } = response;
			const isErrorPage = /class="error_message"/.test(await response.text()) && ok;
			return {
				status,
				isErrorPage,
				reason: isErrorPage ? "it answered with an error page" : `it answered ${status}`
			};
		} catch (thrown) {
			signal?.throwIfAborted();
			const code = thrown.cause?.code;
			return { reason: timeout.aborted ? "it gave no answer in time" : `the connection failed${code ? ` (${code})` : ""}` };
		}
	}
};
// src/plugins/perl/release/upload-to-cpan.ts
const PAUSE = "https://pause.perl.org/pause/authenquery?ACTION=add_uri";
const MOST_RETRIES = 10;
const LONGEST_DELAY = 300;
const SETTINGS = {
	username: {
		type: "string",
		aliases: ["user"],
		description: "Your PAUSE id, unless PAUSE_USERNAME gives it"
	},
	subdir: {
		type: "string",
		description: "The folder in your CPAN directory to upload to"
	},
	upload_uri: {
		type: "string",
		description: "Another server than PAUSE; CPAN_UPLOADER_UPLOAD_URI overrides it"
	},
	retries: {
		type: "integer",
		default: 3,
		description: `How often to try again after a server's or a network's failure, at most ${MOST_RETRIES}`
	},
	retry_delay: {
		type: "integer",
		default: 5,
		description: `Seconds between tries, at most ${LONGEST_DELAY}`
	},
	pause_cfg_file: {
		type: "string",
		default: ".pause",
		description: "The file with user and password lines"
	},
	pause_cfg_dir: {
		type: "string",
		description: "Its folder, else the home folder"
	}
};
var upload_to_cpan_default = definePlugin({
	name: "UploadToCPAN",
	summary: "Uploads the archive to CPAN through PAUSE, after the push. The publish option cpan implies it.",
	settings: SETTINGS,
	usesBuild: true,
	gather: () => ({}),
	publish(context, settings) {
		const uriOf = ({ upload_uri }) => context.env.CPAN_UPLOADER_UPLOAD_URI || (typeof upload_uri === "string" ? upload_uri : PAUSE);
		const uri = uriOf(settings);
		const rivals = context.sectionsOf("UploadToCPAN").filter((section) => uriOf(section.settings) === uri);
		const isSet = (section) => Object.keys(SETTINGS).some((key) => section.placesOf(key)[0]);
		if ((rivals.findLast(isSet) ?? rivals[0])?.settings !== settings || !context.build) return {};
		if (!URL.canParse(uri) || !/^https?:/i.test(uri)) fail("config-bad-value", "The address to upload to is not a web address.", "Give upload_uri or CPAN_UPLOADER_UPLOAD_URI a whole URL that starts with https://.");
		const upload = new Upload(context, settings, new URL(uri), context.build.archive);
		return { step: {
			title: `Upload ${context.build.archive} to ${upload.server}`,
			isRepeatable: true,
			access: {
				subject: "the PAUSE login",
				verify: (step) => upload.verify(step)
			},
			run: (step) => upload.run(step)
		} };
	}
});
var Upload = class {
	server;
	context;
	settings;
	url;
	archive;
	constructor(context, settings, url, archive) {
		this.context = context;
		this.settings = settings;
		this.url = url;
		this.archive = archive;
		this.server = url.href === PAUSE ? "PAUSE" : url.host;
	}
	async verify(step) {
		const reply = await this.pause(step).logIn();
		if (isDenial(reply)) return [this.denied()];
		return mayPass(reply) ? [warning("unchecked", `Could not check the login at ${this.server}: ${reply.reason}.`)] : [];
	}
	async run(step) {
		const { server, archive, settings } = this;
		const send = () => this.pause(step).upload((0, import__builtin_path.join)(this.context.directory, archive), settings.subdir);
		const delay = Math.min(settings.retry_delay, LONGEST_DELAY);
		let reply = await send();
		if (reply.status === 409 && !step.resumed) step.report(warning("already-published", `${server} had ${archive} already, and keeps that one.`, "A file there cannot be replaced. If it is from an earlier release, raise the version."));
		for (let left = Math.min(settings.retries, MOST_RETRIES); left > 0 && mayPass(reply); left--) {
			step.progress(`The upload failed, as ${reply.reason}. Trying again in ${delay} s`);
			await (0, import_promises.setTimeout)(delay * 1e3, void 0, { signal: step.signal });
			reply = await send();
		}
		const { status = 0, isErrorPage, reason } = reply;
		if (status === 409 || status >= 200 && status < 300 && !isErrorPage) return void 0;
		const help = isDenial(reply) ? this.denied().help : mayPass(reply) ? "Try again later." : "Check the address and subdir.";
		fail("pause-failed", `${server} did not take ${archive}: ${reason}.`, help ?? "");
	}
	pause({ signal }) {
		return new Pause(this.url, findLogin(this.context, this.settings), signal);
	}
	denied() {
		const { username } = findLogin(this.context, this.settings);
		return error("pause-access", `${this.server} does not accept the password for ${username}.`, "Correct PAUSE_USERNAME and PAUSE_PASSWORD, or else [%PAUSE] or ~/.pause.");
	}
};
function isDenial({ status }) {
	return status === 401 || status === 403;
}
function mayPass({ status }) {
	return status === void 0 || status >= 500 || status === 408 || status === 429;
}
export { upload_to_cpan_default as default };
