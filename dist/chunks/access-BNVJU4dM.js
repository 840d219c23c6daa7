import { Ni as error, Rr as GitHubError } from "./core-Df9h4zkj.js";
import { n as writeRefusal } from "./releases-DcMi5Aby.js";
// src/github/release/access.ts
async function checkReleaseAccess(api, repository, tag) {
	const name = `${repository.owner}/${repository.repo}`;
	try {
		const { archived } = await api.request("GET /repos/{owner}/{repo}");
		if (archived) return [error("no-permission", `${name} is archived.`, "Unarchive it, then run again.")];
	} catch (thrown) {
		if (thrown instanceof GitHubError) return [thrown.toProblem(`show ${name}`)];
		throw thrown;
	}
	const refusal = await writeRefusal(api, tag);
	return refusal ? [refusal.toProblem(`let the token make releases in ${name}`)] : [];
}
export { checkReleaseAccess };
