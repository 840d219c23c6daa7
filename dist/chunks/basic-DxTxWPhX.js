import { hi as defineBundle } from "./core-Df9h4zkj.js";
// src/plugins/perl/bundles/basic.ts
const FILES = [
	"GatherDir",
	"PruneCruft",
	"ManifestSkip",
	"MetaYAML",
	"License",
	"Readme"
];
const INSTALLING = [
	"ExtraTests",
	"ExecDir",
	"ShareDir",
	"MakeMaker",
	"Manifest"
];
const CLASSIC = [
	...FILES,
	"PkgVersion",
	"PodVersion",
	"PodCoverageTests",
	"PodSyntaxTests",
	...INSTALLING
];
function listOf(name, summary, plugins) {
	return defineBundle({
		name,
		summary,
		settings: {},
		members: () => plugins.map((plugin) => ({ plugin }))
	});
}
const basic = listOf("@Basic", "Builds a plain Perl distribution, tests it and uploads it to CPAN.", [
	...FILES,
	...INSTALLING,
	...[
		"TestRelease",
		"ConfirmRelease",
		"UploadToCPAN"
	]
]);
const classic = listOf("@Classic", "Builds a Perl distribution with the version in its modules and POD, and uploads it to CPAN untested.", [
	...CLASSIC,
	"ConfirmRelease",
	"UploadToCPAN"
]);
const fakeClassic = listOf("@FakeClassic", "@Classic without the upload.", [...CLASSIC, ...["ConfirmRelease", "FakeRelease"]]);
export { basic, classic, fakeClassic };
