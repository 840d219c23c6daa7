import { Bi as warning } from "./core-Df9h4zkj.js";
// src/plugins/perl/meta/resources.ts
const customKey = (key) => /^x_/i.test(key) ? key : `x_${key.replace(/^x-?/i, "")}`;
const URL_KEYS = [
	"homepage",
	"license",
	"bugtracker.web",
	"repository.url",
	"repository.web"
];
const TEXT_KEYS = ["bugtracker.mailto", "repository.type"];
function withResources(links) {
	const resources = {};
	const problems = [];
	for (const [key, value] of Object.entries(links)) {
		if (!value) continue;
		const [, group, field = ""] = /^(bugtracker|repository)\.(.+)/.exec(key) ?? [];
		const fields = group ? resources[group] ??= {} : void 0;
		const isKnown = URL_KEYS.includes(key) || TEXT_KEYS.includes(key);
		if (URL_KEYS.includes(key) && !/^[-+.a-z\d]+:\/\/[^/?#]/i.test(value)) problems.push(warning("config-bad-value", `The META files leave out ${key}, as "${value}" is not a URL.`, "Give a whole URL, such as https://example.com/project."));
		else if (fields) fields[isKnown ? field : customKey(field)] = value;
		else resources[isKnown ? key : customKey(key)] = key === "license" ? [value] : value;
	}
	const { repository } = resources;
	const [evident] = /^(git|svn)/.exec(links["repository.url"] ?? "") ?? [];
	if (repository && evident) repository.type ??= evident;
	return {
		meta: { resources },
		problems
	};
}
function oldResources({ homepage, license, bugtracker, repository, ...custom }) {
	const capitalised = (key) => /[A-Z]/.test(key) ? key : key.charAt(0).toUpperCase() + key.slice(1);
	return {
		...Object.fromEntries(Object.entries(custom).map(([key, value]) => [capitalised(key.replace(/^x_/, "")), value])),
		homepage,
		license: license?.[0],
		bugtracker: bugtracker?.web,
		repository: repository?.url ?? repository?.web
	};
}
export { oldResources as n, withResources as r, customKey as t };
