// src/plugins/perl/source/version-line.ts
const VERSION_LINE = /^our\s+\$VERSION\s*=\s*(['"])(v?[\d._]+)\1\s*;.*(?:\r?\n\$VERSION (?:= eval \$VERSION|=~ tr\/_\/\/d|=~ s\/_\/\/g);.*)*/m;
function versionLineIn(text) {
	return VERSION_LINE.exec(text)?.[2];
}
function withVersionLine(text, version, { comment = "", isGlobal = false } = {}) {
	const lines = [`our $VERSION = '${version}';${comment && ` # ${comment}`}`];
	if (version.includes("_")) lines.push("$VERSION =~ tr/_//d;");
	const code = lines.join(text.includes("\r\n") ? "\r\n" : "\n");
	return text.replace(new RegExp(VERSION_LINE, isGlobal ? "gm" : "m"), () => code);
}
async function movedOn(context, next) {
	const edits = [];
	for (const { settings } of context.sectionsOf("RewriteVersion")) for (const path of await context.find(settings.finder)) {
		const text = path.endsWith(".pod") ? "" : context.files.read(path) ?? "";
		if (versionLineIn(text)) edits.push({
			path,
			text: withVersionLine(text, next, { isGlobal: settings.global === true })
		});
	}
	return edits;
}
export { versionLineIn as n, withVersionLine as r, movedOn as t };
