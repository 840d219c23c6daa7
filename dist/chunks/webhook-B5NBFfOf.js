import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
// src/plugins/announce/webhook.ts
const MOST_SECONDS = 600;
const URL_HELP = "Give a whole URL that starts with https://.";
var webhook_default = definePlugin({
	name: "Webhook",
	summary: "Posts the release as JSON to a URL.",
	settings: {
		url: {
			type: "string",
			verbatim: true,
			description: "Where to post, if that is no secret"
		},
		url_env: {
			type: "string",
			description: "The name of an environment variable that holds the URL"
		},
		timeout: {
			type: "integer",
			default: 10,
			description: "How many seconds to wait for the answer"
		}
	},
	announce(context, { url, url_env: variable, timeout }) {
		if (url === void 0 && variable === void 0) fail("config-missing-key", "Webhook has no URL.", "Set url_env to the name of a variable that holds it, or url.");
		if (url !== void 0 && variable !== void 0) fail("config-conflict", "Webhook has both url and url_env.", "Remove one of them.");
		if (url !== void 0 && !webUrl(url)) fail("config-bad-value", "Webhook's url is not a web address.", URL_HELP);
		if (variable !== void 0 && !/^[a-z_]\w*$/i.test(variable)) fail("config-bad-value", "Webhook's url_env is not a variable's name.", "Give the name alone, as in CHAT_URL.");
		if (timeout < 1 || timeout > MOST_SECONDS) fail("config-bad-value", `Webhook's timeout is ${timeout} seconds.`, `Use 1 to ${MOST_SECONDS}.`);
		const subject = variable === void 0 ? "the webhook" : `the webhook in ${variable}`;
		return { step: {
			title: `Post the release to ${subject}`,
			async run(step) {
				const given = url ?? context.env[variable ?? ""];
				const target = webUrl(given);
				const failure = target && await post(target, payload(context, step), timeout, step.signal);
				if (target && !failure) return;
				fail("webhook-failed", `Could not post to ${subject}: ${failure ?? `the variable ${given ? "holds no web address" : "is not set"}`}.`, "Check the URL. The release is whole, and this is not tried again.");
			}
		} };
	}
});
function webUrl(text) {
	const url = text && URL.canParse(text) ? new URL(text) : void 0;
	return url?.protocol === "https:" || url?.protocol === "http:" ? url : void 0;
}
function payload(release, { url, commit }) {
	const { name, version, previous, tag, prerelease, notes, moment, github } = release;
	return JSON.stringify({
		text: `${name} ${version} is released${url ? `: ${url}` : "."}`,
		name,
		version,
		previous: previous ?? null,
		tag,
		prerelease,
		notes,
		date: moment.instant.toISOString(),
		sha: commit,
		url: url ?? null,
		repository: github ? `${github.repository.owner}/${github.repository.repo}` : null
	});
}
async function post(url, body, seconds, stop) {
	const { unescape } = await import("./_builtin_querystring-Bs8hfdCX.js").then((m) => __toESM(m.default, 1));
	const login = url.username && Buffer.from(unescape(`${url.username}:${url.password}`)).toString("base64");
	const timeout = AbortSignal.timeout(seconds * 1e3);
	try {
		const response = await fetch(url.origin + url.pathname + url.search, {
			method: "POST",
			headers: {
				"content-type": "application/json",
				"user-agent": "nextcut",
				...login && { authorization: `Basic ${login}` }
			},
			body,
			redirect: "manual",
			signal: AbortSignal.any(stop ? [stop, timeout] : [timeout])
		});
		await response.body?.cancel();
		return response.ok ? void 0 : `it answered ${response.status}`;
	} catch (thrown) {
		stop?.throwIfAborted();
		if (timeout.aborted) return `it gave no answer in ${seconds} s`;
		const code = thrown.cause?.code;
		return `the connection failed${code ? ` (${code})` : ""}`;
	}
}
export { webhook_default as default };
