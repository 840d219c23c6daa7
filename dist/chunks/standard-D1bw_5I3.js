import { gi as definePlugin } from "./core-Df9h4zkj.js";
import { i as perlFile, n as literal, r as pathBytes } from "./literal-D2lHUG0a.js";
import { a as needs } from "./requirements-Bfaqe_QG.js";
// src/plugins/perl/tests/standard.ts
const POD_SYNTAX = {
	file: "pod-syntax.t",
	code: "use Test::More;\nuse Test::Pod 1.41;\n\nall_pod_files_ok();",
	modules: { "Test::Pod": "1.41" }
};
const POD_COVERAGE = {
	file: "pod-coverage.t",
	code: `use Pod::Coverage::TrustPod;
use Test::Pod::Coverage 1.08;

# A line "=for Pod::Coverage name" excuses a sub.
my %options = (coverage_class => 'Pod::Coverage::TrustPod');
all_pod_coverage_ok(\\%options);`,
	modules: {
		"Test::Pod::Coverage": "1.08",
		"Pod::Coverage::TrustPod": "0"
	}
};
const META = {
	file: "distmeta.t",
	code: "use Test::CPAN::Meta;\n\nmeta_yaml_ok();",
	modules: { "Test::CPAN::Meta": "0" }
};
function added(...tests) {
	return { add: tests.map(({ file, code }) => ({
		path: `xt/author/${file}`,
		text: `#!perl\n${perlFile(code)}`
	})) };
}
function adding(name, summary, ...tests) {
	return definePlugin({
		name,
		summary,
		settings: {},
		gather: () => added(...tests),
		prereqs: () => ({ prerequisites: tests.flatMap(({ modules }) => needs("develop", modules)) })
	});
}
const podSyntax = adding("PodSyntaxTests", "Adds an author test that all POD is well formed.", POD_SYNTAX);
const podCoverage = adding("PodCoverageTests", "Adds an author test that all subs are documented.", POD_COVERAGE);
const podTests = adding("PodTests", "PodSyntaxTests and PodCoverageTests in one.", POD_SYNTAX, POD_COVERAGE);
const metaTests = adding("MetaTests", "Adds an author test that META.yml is valid.", META);
const critic = definePlugin({
	name: "Test::Perl::Critic",
	summary: "Adds an author test that runs Perl::Critic.",
	settings: { critic_config: {
		type: "string",
		default: "perlcritic.rc",
		description: "Its profile, if it exists"
	} },
	gather: (_, settings) => added({
		file: "critic.t",
		code: `use Test::Perl::Critic map { (-profile => $_) } grep { -e } ${literal(pathBytes(settings.critic_config))};

all_critic_ok();`
	}),
	prereqs: () => ({ prerequisites: needs("develop", { "Test::Perl::Critic": "0" }) })
});
export { critic, metaTests, podCoverage, podSyntax, podTests };
