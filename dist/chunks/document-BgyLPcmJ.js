import { n as factsOf } from "./facts-CmNKD6ri.js";
import { s as requiredFor } from "./requirements-Bfaqe_QG.js";
import { n as oldResources, t as customKey } from "./resources-Bib-QKt8.js";
// src/plugins/perl/meta/document.ts
const OPTIONAL_KEYS = [
	"description",
	"keywords",
	"no_index",
	"optional_features",
	"provides",
	"resources"
];
async function metaOf(context) {
	const { name, version, prerelease, env } = context;
	const { abstract, authors, license, requirements } = await factsOf(context);
	const { dynamic_config: isDynamic, ...said } = context.meta;
	const optional = Object.fromEntries(Object.entries(said).map(([key, value]) => [OPTIONAL_KEYS.includes(key) ? key : customKey(key), value]));
	const trial = env.RELEASE_STATUS === "unstable" ? "unstable" : "testing";
	return {
		...optional,
		abstract,
		author: authors,
		dynamic_config: isDynamic ? 1 : 0,
		generated_by: "nextcut",
		license: license.names,
		"meta-spec": {
			url: "http://search.cpan.org/perldoc?CPAN::Meta::Spec",
			version: 2
		},
		name,
		prereqs: requirements,
		release_status: prerelease || version.includes("_") ? trial : "stable",
		version,
		x_spdx_expression: license.spdx || void 0
	};
}
async function oldMetaOf(context) {
	const { prereqs, resources, optional_features: features, ...rest } = await metaOf(context);
	const atRuntime = ({ runtime: { requires, recommends, conflicts } = {} }) => ({
		requires,
		recommends,
		conflicts
	});
	const oldFeatures = Object.entries(features ?? {}).map(([id, feature]) => [id, {
		description: feature.description,
		...atRuntime(feature.prereqs)
	}]);
	return {
		...rest,
		...atRuntime(prereqs),
		build_requires: requiredFor(prereqs, "test", "build"),
		configure_requires: prereqs.configure?.requires,
		description: void 0,
		license: (await factsOf(context)).license.oldName,
		"meta-spec": {
			url: "http://module-build.sourceforge.net/META-spec-v1.4.html",
			version: "1.4"
		},
		optional_features: features && Object.fromEntries(oldFeatures),
		release_status: void 0,
		resources: resources && oldResources(resources)
	};
}
function sortedEntries(map) {
	return Object.entries(map).filter(([, value]) => value !== void 0).sort(([a], [b]) => a < b ? -1 : 1);
}
export { oldMetaOf as n, sortedEntries as r, metaOf as t };
