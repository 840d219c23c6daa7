import { Ei as suggest, Mi as ProblemError, Ni as error, Vr as OPTIONS } from "./core-Df9h4zkj.js";
// src/library/options.ts
const NAMES = new Map(Object.keys(OPTIONS).filter((name) => name !== "working-directory").map((name) => [name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()), name]));
const HELP = new Map([["dryRun", "Call plan() for a dry run."], ["workingDirectory", "Use cwd."]]);
function givenOptions(options, otherNames) {
	const problems = Object.keys(options).filter((key) => !NAMES.has(key)).map((key) => error("bad-option", `There is no option ${key}.`, HELP.get(key) ?? suggest(key, [...NAMES.keys(), ...otherNames])));
	if (problems.length > 0) throw new ProblemError(...problems);
	return Object.fromEntries([...NAMES].map(([key, name]) => [name, withDateAsText(options[key])]));
}
function withDateAsText(value) {
	return Object.prototype.toString.call(value) === "[object Date]" && !Number.isNaN(Number(value)) ? value.toISOString() : value;
}
export { givenOptions as t };
