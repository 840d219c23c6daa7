import { Pi as fail, gi as definePlugin } from "./core-Df9h4zkj.js";
// src/plugins/perl/install/install-guide.ts
const COMMANDS = {
	"Build.PL": [
		"perl Build.PL",
		"perl Build",
		"perl Build test",
		"perl Build install"
	],
	"Makefile.PL": [
		"perl Makefile.PL",
		"make",
		"make test",
		"make install"
	]
};
var install_guide_default = definePlugin({
	name: "InstallGuide",
	summary: "Adds INSTALL, which says how to install a Perl distribution.",
	settings: {},
	gather: () => ({ add: [{
		path: "INSTALL",
		make: guide
	}] }),
	meta: (context) => void commandsFor(context)
});
function commandsFor({ dist }) {
	const [, commands] = Object.entries(COMMANDS).find(([file]) => dist.about(file)) ?? [];
	return commands ?? fail("missing-file", "[InstallGuide] needs a Makefile.PL or a Build.PL to describe.", "Add [MakeMaker] or [ModuleBuild].");
}
async function guide(context) {
	const [main = context.name.replaceAll("-", "/")] = await context.find([":MainModule"]);
	const module = main.replace(/^lib\/|\.(pm|pod)$/g, "").replaceAll("/", "::");
	return `Installing ${context.name}

A CPAN client fetches it with all that it needs. Use either of these:

    cpanm ${module}
    cpan ${module}

To install this copy by hand, run these in its folder:

    ${commandsFor(context).join("\n    ")}

The first command names the modules that are missing; install those before you
go on. If it cannot start, install the "configure" prerequisites that the META
file lists. Where you may not write to perl's own folders, local::lib sets up a
library in your home folder.

Then read the manual:

    perldoc ${module}
`;
}
export { install_guide_default as default };
