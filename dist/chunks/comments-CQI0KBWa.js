import { Rr as GitHubError } from "./core-Df9h4zkj.js";
// src/github/comments.ts
const COMMENT_LIMIT = 65536;
async function keepComment(api, pullNumber, marker, text) {
	const body = `${marker}\n${text}`;
	const pull = { issue_number: pullNumber };
	const own = await findOwn(api, (await api.list("GET /repos/{owner}/{repo}/issues/{issue_number}/comments", pull)).filter((comment) => comment.body?.startsWith(marker)));
	if (!own) await api.request("POST /repos/{owner}/{repo}/issues/{issue_number}/comments", {
		...pull,
		body
	});
	else if (own.body?.replaceAll("\r\n", "\n").trim() !== body.trim()) await api.request("PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}", {
		comment_id: own.id,
		body
	});
}
async function findOwn(api, comments) {
	if (comments.length === 0) return void 0;
	const login = await ownLogin(api);
	return comments.find(({ user }) => login === void 0 ? user?.type === "Bot" : user?.login === login);
}
async function ownLogin(api) {
	try {
		return (await api.request("GET /user")).login;
	} catch (thrown) {
		if (thrown instanceof GitHubError && thrown.status === 403) return void 0;
		throw thrown;
	}
}
export { keepComment as n, COMMENT_LIMIT as t };
