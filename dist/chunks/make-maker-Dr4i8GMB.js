import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Pi as fail, gi as definePlugin, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { n as factsOf } from "./facts-CmNKD6ri.js";
import { a as isPlainVersion, i as isAtLeast, r as checkVersion } from "./ranges-CLRH8kYm.js";
import { a as needs, r as checkModuleName, s as requiredFor } from "./requirements-Bfaqe_QG.js";
import { a as sharesOf, r as programsOf } from "./folders-Buaaj_c_.js";
import { a as unlessEmpty, i as perlFile, n as literal, t as listLiteral } from "./literal-D2lHUG0a.js";
import { t as minimumPerl } from "./minimum-perl-DRj20e07.js";
// src/plugins/perl/install/make-maker.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
const READS_RANGES = "7.1101";
var make_maker_default = definePlugin({
	name: "MakeMaker",
	summary: "Adds a Makefile.PL, which installs the distribution with ExtUtils::MakeMaker.",
	settings: {
		eumm_version: {
			type: "string",
			default: "0",
			check: checkVersion,
			description: "The oldest MakeMaker to accept"
		},
		main_module: {
			type: "string",
			check: checkModuleName,
			description: "Its NAME; else from the distribution's"
		}
	},
	gather: (_, settings) => ({ add: [{
		path: "Makefile.PL",
		make: (context) => makefilePl(context, settings)
	}] }),
	prereqs: (context, settings) => ({ prerequisites: needs("configure", {
		"ExtUtils::MakeMaker": settings.eumm_version,
		...sharesOf(context) && { "File::ShareDir::Install": "0.06" }
	}) }),
	meta: (context, settings) => makefilePl(context, settings).then(() => void 0)
});
async function makefilePl(context, settings) {
	const { abstract, authors, license, requirements } = await factsOf(context);
	const required = (...phases) => forMakeMaker(requiredFor(requirements, ...phases), settings);
	const perl = minimumPerl(requirements);
	const shares = sharesOf(context);
	const tests = context.dist.list().filter((path) => /^t\/.+\.t$/.test(path));
	const args = {
		NAME: settings.main_module ?? context.name.replaceAll("-", "::"),
		DISTNAME: context.name,
		VERSION: context.version,
		ABSTRACT: abstract,
		AUTHOR: authors.join(", "),
		LICENSE: license.oldName,
		MIN_PERL_VERSION: perl,
		EXE_FILES: await programsOf(context),
		CONFIGURE_REQUIRES: required("configure"),
		BUILD_REQUIRES: unlessEmpty(required("build")),
		TEST_REQUIRES: unlessEmpty(required("test")),
		PREREQ_PM: required("runtime"),
		test: { TESTS: [...new Set(tests.map((path) => `${import__builtin_path.posix.dirname(path)}/*.t`))].sort().join(" ") }
	};
	return perlFile(perl && `use ${perl};`, `use ExtUtils::MakeMaker${settings.eumm_version === "0" ? "" : ` ${settings.eumm_version}`};`, shares && installShares(shares), `my %args = ${listLiteral(args)};`, `my %all_prerequisites = ${listLiteral(required("runtime", "build", "test"))};`, `# An old MakeMaker knows only one kind of prerequisite.
my $is_at_least = sub { my $wanted = shift; eval { ExtUtils::MakeMaker->VERSION($wanted); 1 } };
if (!$is_at_least->('6.6303')) {
  delete @args{qw(BUILD_REQUIRES TEST_REQUIRES)};
  $args{PREREQ_PM} = \\%all_prerequisites;
}
delete $args{CONFIGURE_REQUIRES} if !$is_at_least->('6.52');`, "WriteMakefile(%args);", shares && "sub MY::postamble { File::ShareDir::Install::postamble(@_) }");
}
function installShares({ dist, module = {} }) {
	return [
		"use File::ShareDir::Install;",
		"$File::ShareDir::Install::INCLUDE_DOTFILES = $File::ShareDir::Install::INCLUDE_DOTDIRS = 1;",
		...dist ? [`install_share(dist => ${literal(dist)});`] : [],
		...Object.entries(module).map(([name, folder]) => `install_share(module => ${literal(name)}, ${literal(folder)});`)
	].join("\n");
}
function forMakeMaker(modules, settings) {
	const entries = Object.entries(modules).filter(([name]) => name !== "perl");
	const [name, range = ""] = entries.find(([, each]) => !isPlainVersion(each)) ?? [];
	if (name && !isAtLeast(settings.eumm_version, READS_RANGES)) {
		const help = `Add "eumm_version = ${READS_RANGES}" under [MakeMaker], or ask for a plain minimum.`;
		fail("config-conflict", `An old MakeMaker cannot read the range "${range}" for ${name}.`, help);
	}
	return Object.fromEntries(entries.map(([module, version]) => [module, version.replace(/^v/, "")]));
}
export { make_maker_default as default };
