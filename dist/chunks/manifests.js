import { CARGO_RANGES, Draft, NPM_LOCKS, NPM_RANGES, NUMBERS_ONLY, PEP_440, SEMVER, Source, addTo, buildNumber, error, escapeRegExp, fail, fieldAt, ifVersioned, isPatchStep, isSameVersion, lineAt, manifestOf, matchFields, movedPeerRange, movedRange, namedBy, npmLinks, partsOf, quoteUnlessNumber, readJson, readYamlLock, require__builtin_path, snapshotIn, survey$1 as survey, unlessBrokenAsync, versionsInParts, warning, whySetAside, writing } from "./core.js";
import { __commonJSMin, __exportAll, __toESM } from "./rolldown-runtime.js";
// src/ecosystems/perl/licenses.ts
const PERL_LICENSES = {
	AGPL_3: [
		"AGPL-3.0-only",
		"agpl_3",
		"The GNU Affero General Public License, Version 3, November 2007"
	],
	Apache_1_1: [
		"Apache-1.1",
		"apache_1_1",
		"The Apache Software License, Version 1.1"
	],
	Apache_2_0: [
		"Apache-2.0",
		"apache_2_0",
		"The Apache License, Version 2.0, January 2004"
	],
	Artistic_1_0: [
		"Artistic-1.0",
		"artistic_1",
		"The Artistic License 1.0"
	],
	Artistic_2_0: [
		"Artistic-2.0",
		"artistic_2",
		"The Artistic License 2.0 (GPL Compatible)"
	],
	BSD: [
		"BSD-3-Clause",
		"bsd",
		"The (three-clause) BSD License"
	],
	CC0_1_0: ["CC0-1.0", "unrestricted"],
	EUPL_1_1: [
		"EUPL-1.1",
		"open_source",
		"The European Union Public License (EUPL) v1.1"
	],
	EUPL_1_2: [
		"EUPL-1.2",
		"open_source",
		"The European Union Public License (EUPL) v1.2"
	],
	FreeBSD: [
		"BSD-2-Clause-FreeBSD",
		"freebsd",
		"The (two-clause) FreeBSD License"
	],
	GFDL_1_2: ["GFDL-1.2-or-later", "gfdl_1_2"],
	GFDL_1_3: ["GFDL-1.3-or-later", "gfdl_1_3"],
	GPL_1: [
		"GPL-1.0-only",
		"gpl_1",
		"The GNU General Public License, Version 1, February 1989"
	],
	GPL_2: [
		"GPL-2.0-only",
		"gpl_2",
		"The GNU General Public License, Version 2, June 1991"
	],
	GPL_3: [
		"GPL-3.0-only",
		"gpl_3",
		"The GNU General Public License, Version 3, June 2007"
	],
	ISC: [
		"ISC",
		"open_source",
		"The ISC License"
	],
	LGPL_2_1: [
		"LGPL-2.1",
		"lgpl_2_1",
		"The GNU Lesser General Public License, Version 2.1, February 1999"
	],
	LGPL_3_0: [
		"LGPL-3.0",
		"lgpl_3_0",
		"The GNU Lesser General Public License, Version 3, June 2007"
	],
	MIT: [
		"MIT",
		"mit",
		"The MIT (X11) License"
	],
	Mozilla_1_0: [
		"MPL-1.0",
		"mozilla_1_0",
		"The Mozilla Public License 1.0"
	],
	Mozilla_1_1: [
		"MPL-1.1",
		"mozilla_1_1",
		"The Mozilla Public License 1.1"
	],
	Mozilla_2_0: [
		"MPL-2.0",
		"open_source",
		"Mozilla Public License Version 2.0"
	],
	None: ["", "restricted"],
	OpenSSL: [
		"OpenSSL",
		"openssl",
		"OpenSSL License"
	],
	Perl_5: ["Artistic-1.0-Perl OR GPL-1.0-or-later", "perl_5"],
	PostgreSQL: [
		"PostgreSQL",
		"open_source",
		"The PostgreSQL License"
	],
	QPL_1_0: [
		"QPL-1.0",
		"qpl_1_0",
		"The Q Public License, Version 1.0"
	],
	SSLeay: [
		"SSLeay-standalone",
		"ssleay",
		"Original SSLeay License"
	],
	Sun: [
		"SISSL",
		"sun",
		"Sun Internet Standards Source License (SISSL)"
	],
	Zlib: [
		"Zlib",
		"zlib",
		"The zlib License"
	]
};
function perlLicense(given) {
	const wanted = given.toLowerCase();
	for (const [name, [spdx, meta, title]] of Object.entries(PERL_LICENSES)) if (name.toLowerCase() === wanted || spdx.toLowerCase() === wanted) return {
		name,
		spdx,
		meta,
		title
	};
}
// src/ecosystems/perl/notice.ts
function noticeOf(license, holder, year) {
	const { name = license, title = name } = perlLicense(license) ?? {};
	const owner = holder.replace(/\.$/, "");
	const owned = `(c) ${year} by ${owner}.`;
	switch (name) {
		case "Perl_5": return `This software is copyright ${owned}

This is free software; you can redistribute it and/or modify it under
the same terms as the Perl 5 programming language system itself.`;
		case "None": return `This software is copyright ${owned}  No\nlicense is granted to other entities.`;
		case "CC0_1_0": return `
${holder} has dedicated the work to the Commons by waiving all of his
or her rights to the work worldwide under copyright law and all related or
neighboring legal rights he or she had in the work, to the extent allowable by
law.

Works under CC0 do not require attribution. When citing the work, you should
not imply endorsement by the author.`;
		case "GFDL_1_2":
		case "GFDL_1_3": {
			const isOlder = name === "GFDL_1_2";
			return ` Copyright (${isOlder ? "c" : "C"})  ${year}  ${owner}.
  Permission is granted to copy, distribute and/or modify this document
  under the terms of the GNU Free Documentation License, Version ${isOlder ? "1.2" : "1.3"}
  or any later version published by the Free Software Foundation;
  with no Invariant Sections, no Front-Cover Texts, and no Back-Cover${isOlder ? "\n  Texts." : " Texts.\n"}  A copy of the license is included in the section entitled "GNU
  Free Documentation License".`;
		}
		default: return `This software is Copyright ${owned}\n\nThis is free software, licensed under:\n\n  ${title}`;
	}
}
// src/ecosystems/perl/blocks.ts
function distVariables({ name, version, abstract, author, license, holder, year }) {
	return {
		$name: name,
		$version: version,
		"$dist->name": name,
		"$dist->version": version,
		"$dist->abstract": abstract,
		"$dist->authors->[0]": author,
		"$dist->copyright_holder": holder,
		"$dist->license->holder": holder,
		"$dist->copyright_year": year,
		"$dist->license->year": year,
		"$dist->license->notice": license && holder ? `${noticeOf(license, holder, year)}\n` : void 0
	};
}
function withBlocksFilled(text, file, values, help) {
	return text.replace(/\{\{(.*?)\}\}/gs, (block, code, offset) => {
		const spelling = code.replace(/\s|\(\)|;\s*$/g, "");
		const value = Object.hasOwn(values, spelling) ? values[spelling] : void 0;
		if (value !== void 0) return value;
		const message = `${file} holds Perl code, which nextcut does not run: ${block.slice(0, 60)}`;
		return fail("bad-template", message, help, {
			file,
			line: lineAt(text, offset)
		});
	});
}
// src/formats/code.ts
function untilMatch(open, close) {
	return {
		open,
		end(text, from, opening) {
			const pattern = new RegExp(typeof close === "function" ? close(opening) : close, "gm");
			pattern.lastIndex = from;
			return pattern.test(text) ? pattern.lastIndex : text.length;
		}
	};
}
const lineComment = (open) => untilMatch(open, /$/);
function quoted(open, { spansLines = false } = {}) {
	return {
		open,
		end(text, from, mark) {
			for (let at = from; at < text.length; at++) if (text[at] === "\\") at++;
			else if (text.startsWith(mark, at)) return at + mark.length;
			else if (!spansLines && text[at] === "\n") return at;
			return text.length;
		}
	};
}
const CLOSERS = {
	"(": ")",
	"[": "]",
	"{": "}",
	"<": ">"
};
function closingOf(text, opening) {
	const opener = text.charAt(opening);
	const closer = CLOSERS[opener] ?? opener;
	for (let at = opening + 1, depth = 1; at < text.length; at++) {
		if (text[at] === closer && --depth === 0) return at;
		if (text[at] === "\\") at++;
		else if (text[at] === opener) depth++;
	}
	return text.length;
}
const delimited = (open) => ({
	open,
	end: (text, from) => closingOf(text, from - 1) + 1
});
const HEREDOC = untilMatch(/(?<![\w)])<<[~-]?(?:[A-Z_]\w*|"\w+"|'\w+')/, (opening) => `^[ \\t]*${opening.replace(/\W/g, "")}$`);
const ONE_WORD = /^(["'])(?:[\w.+!:/-]*|\$\{\w+\})\1$/;
function codeReader(...regions) {
	const openings = regions.map(({ open }, index) => `(?<r${index}>${open.source})`).join("|");
	return (_path, text) => {
		const pattern = new RegExp(openings, "gm");
		let code = "";
		let at = 0;
		for (let match; match = pattern.exec(text); pattern.lastIndex = at) {
			const { groups, index, 0: opening } = match;
			const region = regions.find((_, number) => groups?.[`r${number}`] !== void 0);
			const end = Math.min(region?.end(text, pattern.lastIndex, opening) ?? 1e400, text.length);
			const inner = text.slice(index, end);
			code += text.slice(at, index) + (ONE_WORD.test(inner) ? inner : inner.replace(/[^\r\n]/g, " "));
			at = end;
		}
		return code + text.slice(at);
	};
}
// src/ecosystems/perl/manifest.ts
var manifest_exports$2 = __exportAll({
	default: () => manifest_default$2,
	readModule: () => readModule
});
const readPerl = codeReader(untilMatch(/^=[a-zA-Z]/, /^=cut\b/), untilMatch(/^__(?:END|DATA)__\b/, /(?![^])/), lineComment(/(?<!\$)#/), HEREDOC, delimited(/(?<![\w$@%&>-])q[qw]?[({[<]/), quoted(/(?<== )["']/, { spansLines: true }), quoted(/(?<![\w$])["']/));
const VARIABLE = String.raw`(?:\bour +\$|(?<!\bmy )\$(?:\w+::){0,20})VERSION\s*=\s*`;
const QUOTED = new RegExp(String.raw`${VARIABLE}(?:(?:version->\w+|qv)\( *)?["'](v?\d[\d._]*)["']`, "dg");
const BARE = new RegExp(String.raw`${VARIABLE}(\d[\d._]*) *;`, "dg");
var manifest_default$2 = {
	language: "perl",
	isDecimal: true,
	isNamedByFirst: true,
	description: { isPerl: true },
	spelling: {
		of: (version) => /^[\d._]+$/.test(version) ? version : void 0,
		help: "Perl has no channels. For a developer release, give release-as a version such as 1.002_001."
	},
	read: (path, source) => path.endsWith(".pm") ? readModule(path, source) : readDistribution(path, source),
	references: (stamped, source) => {
		const versions = new Set(stamped.map(({ version }) => version));
		return source.list().filter((path) => /^(?:bin|scripts?)\//.test(path) && /^#!.*perl/.test(source.text(path))).flatMap((path) => readModule(path, source)?.fields ?? []).filter(({ value }) => versions.has(value));
	}
};
function readModule(path, source) {
	const code = source.parse(path, readPerl);
	const fields = [
		...matchFields(path, code, QUOTED),
		...matchFields(path, code, BARE).map((field) => ({
			...field,
			quote: quoteUnlessNumber("'")
		})),
		...matchFields(path, code, /\bpackage +[\w:]+ +(v?\d[\d._]*)\s*[;{]/dg)
	];
	const name = /\bpackage +([\w:]+)/.exec(code)?.[1]?.replaceAll("::", "-");
	return ifVersioned(manifestOf(path, name, ...fields.sort((a, b) => a.start - b.start)));
}
function readDistribution(path, source) {
	if (path.includes("/")) return void 0;
	const modules = source.list().filter((file) => /^(?:lib\/.*|[^/]*)\.pm$/.test(file));
	if (modules.length === 0 && !path.endsWith(".PL")) return void 0;
	const scripts = ["Makefile.PL", "Build.PL"].map((file) => ({
		file,
		code: source.parse(file, readPerl)
	}));
	const argument = (keys) => scripts.flatMap(({ file, code }) => matchFields(file, code, new RegExp(`\\b(?:${keys})["']?\\s*=>\\s*["']([^"'\\s]+)["']`, "dg")));
	const root = source.text("dist.ini").split(/^\[/m)[0] ?? "";
	const setting = (key) => new RegExp(`^${key} *= *(\\S+)`, "m").exec(root)?.[1];
	const name = (setting("name") ?? argument("NAME|module_name")[0]?.value)?.replaceAll("::", "-");
	const main = [
		setting("main_module"),
		argument("VERSION_FROM|dist_version_from")[0]?.value,
		`lib/${name?.replaceAll("-", "/") ?? ""}.pm`
	].find((file) => file && source.has(file)) ?? modules.sort((a, b) => a.length - b.length)[0];
	const module = main === void 0 ? void 0 : readModule(main, source);
	const fields = [...module?.fields ?? [], ...argument("VERSION|dist_version")];
	const manifest = manifestOf(path, name ?? module?.name, ...fields);
	return {
		...manifest,
		path: manifest.fields[0]?.path ?? path
	};
}
// src/ecosystems/android.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
var android_exports = __exportAll({
	default: () => android_default,
	versionNames: () => versionNames,
	withVersionCode: () => withVersionCode
});
const NAME = /(?:\bversionName|\bVERSION_NAME)[ \t=(:]+["']?(\d[\w.+-]*)(?=["']|[ \t]*$)/dgm;
const CODE = /(?:\bversionCode|\bVERSION_CODE)[ \t=(:]+["']?(\d+)["')]*[ \t]*(?=$|[;/>}]|\w+:)/dgm;
var android_default = {
	language: "jvm",
	read(path, source) {
		const code = source.text(path).replace(/<!--[^]*?-->/g, (comment) => " ".repeat(comment.length));
		return withVersionCode(ifVersioned(manifestOf(path, void 0, ...versionNames(path, code))), code);
	}
};
function versionNames(path, code) {
	return matchFields(path, code, NAME);
}
function withVersionCode(manifest, code) {
	if (!manifest) return void 0;
	const { path, version = "", fields } = manifest;
	const codes = matchFields(path, code, CODE);
	const own = codes.filter(({ value }) => value === codes[0]?.value);
	return {
		...manifest,
		fields: [...fields, ...own.flatMap((field) => buildNumber(field, version))]
	};
}
// src/ecosystems/autoconf.ts
var autoconf_exports = __exportAll({ default: () => autoconf_default });
const INIT = /^AC_INIT\([^,]{1,200},\s*\[?(v?\d+\.[\w.+-]+)\]?\s*[,)]/dgm;
var autoconf_default = {
	language: "autoconf",
	read: (path, source) => ifVersioned(manifestOf(path, void 0, matchFields(path, source.text(path), INIT)[0]))
};
// src/formats/toml-lock.ts
function readTomlLock(path, text) {
	return [...text.matchAll(/^\[\[package\]\]/gm)].map(({ index }) => {
		const next = text.indexOf("\n[", index);
		const table = text.slice(index, next === -1 ? void 0 : next);
		return {
			name: /^name *= *"([^"\n]*)"/m.exec(table)?.[1] ?? "",
			version: matchFields(path, table, /^version *= *"([^"\n]*)"/dgm, index)[0],
			source: /^source *=(.*)/m.exec(table)?.[1]
		};
	});
}
// src/ecosystems/shared/link.ts
function rewriteRanges(links, dialect, moves) {
	const sharing = new Map();
	for (const link of links) if (link.field) addTo(sharing, link.field, link);
	const texts = new Map();
	for (const [field, group] of sharing) {
		const { to = "", range = "" } = group[0] ?? {};
		const move = moves.versions.get(to);
		if (!move || !dialect.fits(range, move.from)) continue;
		const protocol = field.value.slice(0, field.value.length - range.length);
		if (move.isPinned) {
			texts.set(field, protocol + dialect.exactly + move.to.replace(/\+.*/, ""));
			continue;
		}
		const isPeer = group.some(({ kind }) => kind === "peer");
		if (!isPeer && dialect.fits(range, move.to)) {
			const named = namedBy(range);
			const users = group.flatMap(({ from }) => from ?? []);
			if (named === void 0 || !moves.raises(users, isSameVersion(named, move.from), field)) continue;
			if (dialect === CARGO_RANGES && isPatchStep(move.from, move.to) && !isSameVersion(named, move.from)) continue;
		}
		const moved = isPeer ? movedPeerRange(range, move.to, dialect) : movedRange(range, move.to, dialect, false);
		if (moved !== range) texts.set(field, protocol + moved);
	}
	return texts;
}
function writingAll(texts) {
	return [...texts].flatMap(([field, text]) => writing(field, text));
}
// src/ecosystems/clojure.ts
var clojure_exports = __exportAll({ default: () => clojure_default });
const readClojure = codeReader(lineComment(/(?<!\\);/), quoted(/(?<!\\)"/, { spansLines: true }));
var clojure_default = {
	language: "jvm",
	developmentSuffix: "-SNAPSHOT",
	read(path, source) {
		const code = source.parse(path, readClojure);
		const name = /\((?:defproject\s+|def\s+lib\s+')(?:[\w.-]+\/)?([\w.-]+)/.exec(code)?.[1];
		const [version] = matchFields(path, code, /\((?:defproject\s+\S+|def\s+version)\s+"([^"\s]+)"/dg);
		return ifVersioned(manifestOf(path, name, version));
	}
};
// src/ecosystems/cmake.ts
var cmake_exports = __exportAll({ default: () => cmake_default });
const readCmake = codeReader(untilMatch(/#?\[=*\[/, (opening) => `\\]${opening.replace(/[^=]/g, "")}\\]`), lineComment(/#/), quoted(/"/, { spansLines: true }));
var cmake_default = {
	language: "cmake",
	spelling: NUMBERS_ONLY,
	read(path, source) {
		const code = source.parse(path, readCmake);
		const call = /^[ \t]*project[ \t]*\(\s*"?([^\s")]*)[^)]*/im.exec(code);
		if (!call) return void 0;
		const [own] = matchFields(path, call[0], /\sVERSION\s+"?([^\s"]+)/dg, call.index);
		const variable = /^\$\{(\w+)\}$/.exec(own?.value ?? "")?.[1];
		const set = variable ? matchFields(path, code, new RegExp(`\\b(?:set|SET) *\\(\\s*${variable}\\s+"?([\\d.]+)"?\\s*\\)`, "dg")) : [];
		return ifVersioned(manifestOf(path, call[1]?.includes("$") ? void 0 : call[1], own, set[0]));
	}
};
// src/ecosystems/version-file.ts
var version_file_exports = __exportAll({
	default: () => version_file_default,
	wholeFile: () => wholeFile
});
var version_file_default = {
	language: "text",
	read: (path, source) => ifVersioned(manifestOf(path, void 0, wholeFile(path, source)))
};
function wholeFile(path, source) {
	const text = source.text(path).replace(/^#.*/gm, (comment) => " ".repeat(comment.length));
	const value = text.trim();
	return /^v?\d+\.\S+$/.test(value) ? fieldAt(path, text.indexOf(value), value) : void 0;
}
// src/ecosystems/ruby/manifest.ts
var manifest_exports$1 = __exportAll({
	default: () => manifest_default$1,
	readRuby: () => readRuby
});
const readRuby = codeReader(lineComment(/#/), untilMatch(/^=begin\b/, /^=end\b/), untilMatch(/^__END__$/, /(?![^])/), HEREDOC, delimited(/%[qQwW]?[({[]/), quoted(/(?<== )["']/, { spansLines: true }), quoted(/["']/));
var manifest_default$1 = {
	language: "ruby",
	spelling: { of(version) {
		return (snapshotIn(version) ? version.replace("-0.", "-SNAPSHOT.") : version).replace(/\+.*/, "").replaceAll("-", ".");
	} },
	developmentSuffix: ".dev",
	read(path, source) {
		if (!path.endsWith(".gemspec")) return constantsIn(path, source);
		const code = source.parse(path, readRuby);
		const name = /\.name *= *["']([^"'\s]+)["']/.exec(code)?.[1] ?? path.slice(path.lastIndexOf("/") + 1, -8);
		const stems = [
			name.replaceAll("-", "/"),
			name,
			name.replaceAll("-", "_")
		];
		const [own] = matchFields(path, code, /\.version *= *["']([^"'\s]+)["']/dg);
		if (own) return manifestOf(path, name, own);
		const constants = stems.flatMap((stem) => [
			`lib/${stem}/version.rb`,
			`lib/${stem}/gem_version.rb`,
			`lib/${stem}.rb`
		]).map((file) => constantsIn(source.beside(path, file), source)).find(Boolean);
		if (constants) return {
			...constants,
			path,
			name
		};
		return manifestOf(path, name, wholeFile(source.beside(path, "VERSION"), source));
	},
	references(stamped, source) {
		const names = new Set(stamped.map(({ name }) => name));
		return [...new Set([...stamped.flatMap(({ path }) => source.upwards(path, "Gemfile.lock")), ...source.list().filter((path) => /(?:gemfile\.lock|gems\.locked)$/i.test(path) && !whySetAside(path))])].flatMap((lock) => lockEntries(lock, names, source.text(lock)));
	}
};
function constantsIn(path, source) {
	const code = source.parse(path, readRuby);
	const constant = (name) => matchFields(path, code, new RegExp(`\\b${name} *= *(?:Gem::Version\\.new[( ])?["'](\\d[^"'\\s]*)["']`, "dg"))[0];
	const whole = constant("(?:VERSION|Version)") ?? constant("(?:VERSION_)?STRING");
	if (whole) return ifVersioned(manifestOf(path, void 0, whole));
	const [parts] = versionsInParts(path, code);
	const [pre] = matchFields(path, code, /\bPRE(?:_?RELEASE)? *= *(nil|"[\w.]*"|'[\w.]*')/dg);
	if (!parts || !pre) return parts && {
		path,
		...parts
	};
	const mark = pre.value.startsWith("'") ? "'" : "\"";
	const write = ({ version }) => {
		const stage = partsOf(version).suffix.replace(/^\./, "");
		return stage ? mark + stage + mark : pre.value.length === 2 ? pre.value : "nil";
	};
	return {
		path,
		version: [parts.version, pre.value.replace(/^nil$|["']/g, "")].filter(Boolean).join("."),
		fields: [...parts.fields, {
			...pre,
			write
		}]
	};
}
function lockEntries(path, names, text) {
	return [...text.matchAll(/^(?:PATH|CHECKSUMS)\r?\n(?: .*\r?\n?)*/gm)].flatMap(({ 0: section, index }) => [...section.matchAll(/^ +([\w.-]+) \(\d.*\)$/gm)].filter(([, name]) => names.has(name)).flatMap((line) => matchFields(path, line[0], /\(([\w.]+)/dg, index + line.index)));
}
// src/ecosystems/cocoapods.ts
var cocoapods_exports = __exportAll({ default: () => cocoapods_default });
var cocoapods_default = {
	language: "swift",
	read(path, source) {
		if (path.endsWith(".json")) {
			const json = source.parse(path, readJson);
			return ifVersioned(manifestOf(path, json.text("name"), json.at("version"), json.at("source", "tag")));
		}
		const code = source.parse(path, readRuby);
		const values = (lead) => matchFields(path, code, new RegExp(`${lead} *["']([^"'\\s]+)["']`, "dg"));
		const [version] = values(String.raw`(?:\.|^|\s)version *=`);
		const tags = version ? values(String.raw`(?::tag *=>|\btag:)`) : [];
		return ifVersioned(manifestOf(path, values(String.raw`\.name *=`)[0]?.value, version, ...tags));
	}
};
// src/ecosystems/composer.ts
var composer_exports = __exportAll({ default: () => composer_default });
const SUFFIX = /^(?:[._-]?(?:alpha|a|beta|b|rc|patch|pl|p)(?:[.-]?\d{1,15})?)?(?:[.-]?dev)?$/i;
var composer_default = {
	language: "php",
	spelling: {
		of: (version) => SUFFIX.test(partsOf(version).suffix) ? version : void 0,
		help: "Composer has only the channels alpha, beta and rc. Use one of them."
	},
	read(path, source) {
		const json = source.parse(path, readJson);
		return manifestOf(path, json.text("name")?.split("/").at(-1), json.at("version"));
	}
};
// src/ecosystems/deno.ts
var deno_exports = __exportAll({ default: () => deno_default });
var deno_default = {
	language: "javascript",
	spelling: SEMVER,
	read(path, source) {
		const json = source.parse(path, readJson);
		return ifVersioned(manifestOf(path, json.text("name"), json.at("version")));
	}
};
// src/ecosystems/elixir.ts
var elixir_exports = __exportAll({ default: () => elixir_default });
const readElixir = codeReader(lineComment(/#/), quoted(/"""|'''/, { spansLines: true }), delimited(/~[a-zA-Z][({[</|]/), quoted(/["']/, { spansLines: true }));
var elixir_default = {
	language: "elixir",
	spelling: SEMVER,
	read(path, source) {
		const code = source.parse(path, readElixir);
		const start = Math.max(0, code.search(/\bdef project\b/));
		const [own] = matchFields(path, code.slice(start), /\bversion:\s*"?([^\s",\]]+)/dg, start);
		const attribute = /^@\w+$/.exec(own?.value ?? "")?.[0] ?? "@version";
		const [defined] = matchFields(path, code, new RegExp(`${attribute} +"([^"\\s]+)"`, "dg"));
		return manifestOf(path, /\bapp: *:(\w+)/.exec(code)?.[1], own, defined);
	}
};
// src/ecosystems/go/manifest.ts
var manifest_exports = __exportAll({
	default: () => manifest_default,
	majorOf: () => majorOf,
	moduleIn: () => moduleIn
});
const MAJOR = /[/.]v(\d+)$/;
var manifest_default = {
	language: "go",
	read(path, source) {
		const module = moduleIn(path, source)?.value;
		return module === void 0 ? void 0 : {
			path,
			name: module.replace(MAJOR, "").split("/").at(-1),
			fields: []
		};
	},
	check({ path }, { version, tag, previous }, source) {
		const module = moduleIn(path, source);
		if (!module || !tag.endsWith(`v${version}`)) return [];
		const [major, named] = [majorOf(version), majorOf(MAJOR.exec(module.value)?.[1])];
		if (major === named || source.has(source.beside(path, `v${major}/go.mod`))) return [];
		const joint = module.value.startsWith("gopkg.in/") ? "." : "/";
		const wanted = module.value.replace(MAJOR, "") + (major > 1 ? `${joint}v${major}` : "");
		const message = `Go cannot fetch ${tag}, as the module's path is ${module.value} and not ${wanted}.`;
		const help = `Change the path in ${path} and in the imports, or release a version that matches it.`;
		return [(majorOf(previous) > named ? warning : error)("go-module-path", message, help, {
			file: path,
			line: lineAt(source.text(path), module.start)
		})];
	}
};
function moduleIn(path, source) {
	return matchFields(path, source.text(path), /^[ \t]*module[ \t]+"?([^\s"]+)/dgm)[0];
}
function majorOf(version = "1") {
	return Math.max(1, Number.parseInt(version));
}
// src/ecosystems/go/workspace.ts
var workspace_exports = __exportAll({ default: () => goWorkspace });
const IGNORED = /(?:^|\/)(?:testdata|vendor|node_modules|[._][^/]*)\//;
const PRIVATE = /(?:^|\/)(?:examples?|samples?|internal|tools|hack|tests?|e2e|benchmarks?)\//;
const REQUIREMENT = /^[ \t]*(?:require[ \t]+)?"?([^\s"]+)"?[ \t]+v(\d\S*)[ \t]*(?:$|\/\/)/dgm;
const EXCLUSIONS = /^exclude[ \t]*\([^)]*\)/gm;
const LOCAL_REPLACEMENT = /^[ \t]*(?:replace[ \t]+)?"?([^\s"]+)"?[ \t]+=>[ \t]+"?\./gm;
function goWorkspace(source) {
	const paths = source.list().filter((path) => (path === "go.mod" || path.endsWith("/go.mod")) && !IGNORED.test(path));
	const packages = paths.flatMap((path) => {
		const manifest = manifest_default.read(path, source);
		if (!manifest) return [];
		const owner = path.replace(/(^|\/)v(?:[2-9]|[1-9]\d+)\/go\.mod$/, "$1go.mod");
		const namesake = source.has(owner) ? path : owner;
		const name = namesake === "go.mod" ? manifest.name : import__builtin_path.posix.dirname(namesake);
		return [{
			...manifest,
			name,
			isPrivate: PRIVATE.test(path)
		}];
	});
	const byModule = new Map(packages.map(({ path }) => [moduleIn(path, source)?.value, path]));
	const requirements = paths.flatMap((from) => {
		return [...source.text(from).replace(EXCLUSIONS, (block) => " ".repeat(block.length)).matchAll(REQUIREMENT)].flatMap(({ 1: module = "", 2: version = "", indices }) => {
			const to = byModule.get(module);
			return to ? [{
				from,
				to,
				module,
				field: fieldAt(from, indices?.[2]?.[0] ?? 0, version)
			}] : [];
		});
	});
	const links = () => requirements.map(({ from, to }) => ({
		from,
		to,
		kind: "plain",
		range: ""
	}));
	function follow(path, version, previous) {
		const users = requirements.filter(({ to }) => to === path);
		const isLocal = users.every(({ from, module }) => source.parse(from, replacedByFolders).has(module));
		const isReal = ({ value }) => !value.startsWith("0.0.0") && majorOf(value) === majorOf(version);
		const isDue = (field) => isReal(field) && field.value === (previous ?? field.value);
		return isLocal ? users.flatMap(({ field }) => isDue(field) ? writing(field, version) : []) : [];
	}
	return {
		ecosystem: manifest_default,
		packages,
		links,
		follow
	};
}
function replacedByFolders(_path, text) {
	return new Set([...text.matchAll(LOCAL_REPLACEMENT)].map(([, module]) => module));
}
// src/ecosystems/gradle.ts
var gradle_exports = __exportAll({ default: () => gradle_default });
const readScript$1 = codeReader(lineComment(/\/\//), untilMatch(/\/\*/, /\*\//), quoted(/"""|'''/, { spansLines: true }), quoted(/["']/));
const readProperties = codeReader(lineComment(/^[ \t]*[#!]/));
const PROPERTIES = [
	"version",
	"VERSION_NAME",
	"projectVersion",
	"pluginVersion",
	"mod_version"
];
const BLOCK_OR_VERSION = /\b((?:all|sub)projects)\s*\{|[{}]|^[ \t]*(?:project\.)?version *(?:[=(] *)?["']([^"'\s]+)["']/gm;
var gradle_default = {
	language: "jvm",
	developmentSuffix: "-SNAPSHOT",
	read(path, source) {
		const scriptOf = (file) => source.parse(source.beside(path, file), readScript$1);
		const settings = ["settings.gradle", "settings.gradle.kts"].map(scriptOf);
		const name = /\brootProject\.name *= *["']([^"'\s]+)["']/.exec(settings.join("\n"))?.[1];
		const isScript = !path.endsWith(".properties");
		const code = source.parse(path, isScript ? readScript$1 : readProperties);
		const fields = isScript ? assignments(path, code) : properties(path, code);
		return withVersionCode(ifVersioned(manifestOf(path, name, ...fields, ...versionNames(path, code))), code);
	}
};
function properties(path, text) {
	const named = (key) => matchFields(path, text, new RegExp(`^[ \\t]*${key}[ \\t]*[=:][ \\t]*(\\S+)`, "dgm"));
	return PROPERTIES.map(named).find((fields) => fields.length > 0) ?? [];
}
function assignments(path, code) {
	const fields = [];
	let foreign = 0;
	for (const { 0: token, 1: projects, 2: value, index } of code.matchAll(BLOCK_OR_VERSION)) if (token === "}") foreign = Math.max(0, foreign - 1);
	else if (value === void 0) foreign += projects && foreign === 0 ? 0 : 1;
	else if (foreign === 0) fields.push(fieldAt(path, index + token.length - 1 - value.length, value));
	return fields;
}
// src/ecosystems/haskell.ts
var haskell_exports = __exportAll({ default: () => haskell_default });
const HPACK = /^(?:library|executables?|ghc-options|default-extensions) *:|^ *- *base\b/m;
var haskell_default = {
	language: "haskell",
	spelling: NUMBERS_ONLY,
	read(path, source) {
		const text = source.text(path);
		const field = (key) => matchFields(path, text, new RegExp(`^${key} *:\\s*["']?([^\\s"']+)`, "dgim"))[0];
		const name = field("name")?.value;
		const hasSign = () => ["stack.yaml", `${name ?? ""}.cabal`].some((it) => source.has(source.beside(path, it)));
		if (path.endsWith(".yaml") && !HPACK.test(text) && !hasSign()) return void 0;
		return ifVersioned(manifestOf(path, name, field("version")));
	},
	references(stamped, source) {
		const isUser = (path) => !whySetAside(path) || stamped.some((it) => it.path === path);
		const users = source.list().filter((path) => /\.cabal$|(?:^|\/)package\.yaml$/.test(path) && isUser(path));
		return stamped.flatMap(({ name, version }) => {
			if (!name || !version) return [];
			const library = String.raw`(?<![\w-])${escapeRegExp(name)}(?::[\w-]+|:\{[^}]*\})?`;
			const pin = new RegExp(String.raw`${library}\s*==\s*(${escapeRegExp(version)})(?![\w.])`, "dg");
			return users.flatMap((path) => matchFields(path, source.text(path), pin));
		});
	}
};
// src/ecosystems/meson.ts
var meson_exports = __exportAll({ default: () => meson_default });
const readMeson = codeReader(lineComment(/#/), quoted(/'''/, { spansLines: true }), quoted(/'/));
var meson_default = {
	language: "meson",
	read(path, source) {
		const code = source.parse(path, readMeson);
		const start = /^[ \t]*project[ \t]*\(/m.exec(code)?.index;
		if (start === void 0) return void 0;
		const call = code.slice(start, closingOf(code, code.indexOf("(", start)));
		const [version] = matchFields(path, call, /\bversion\s*:\s*'([^'\s]+)'/dg, start);
		return ifVersioned(manifestOf(path, /\(\s*'([\w.-]+)'/.exec(call)?.[1], version));
	}
};
// src/ecosystems/npm/locks.ts
var locks_exports = __exportAll({ followInWorkspace: () => followInWorkspace });
function followInWorkspace(workspace, moves, source) {
	const { root } = workspace;
	const links = npmLinks(workspace, source).filter(({ to }) => moves.versions.has(to));
	const texts = rewriteRanges(links, NPM_RANGES, moves);
	const locked = links.flatMap(({ field, ...link }) => {
		const folder = link.from && source.between(root, link.from);
		return field ? [{
			...link,
			folder,
			before: field.value,
			after: texts.get(field) ?? field.value
		}] : [];
	});
	const inLock = (name, reader, follow) => {
		const path = source.beside(root, name);
		return locked.length > 0 && source.has(path) ? follow(source.parse(path, reader)) : [];
	};
	return [
		...writingAll(texts),
		...NPM_LOCKS.flatMap((name) => inLock(name, readJson, (lock) => inNpmLock(lock, locked))),
		...inLock("pnpm-lock.yaml", readYamlLock, (lock) => inPnpmLock(lock, locked, moves)),
		...inLock("yarn.lock", readYamlLock, (lock) => inYarnLock(lock, locked))
	];
}
const isMoved = ({ before, after }) => before !== after;
function inNpmLock(lock, links) {
	const byTarget = new Map(lock.all("dependencies", "*").map((entry) => [entry.text("version"), entry]));
	return links.filter(isMoved).flatMap(({ folder, section = "", key, kind, before, after }) => {
		if (folder === void 0) return [];
		const required = kind === "peer" ? void 0 : byTarget.get(`file:${folder}`)?.at("requires", key);
		return [lock.at("packages", folder, section, key), required].flatMap((field) => field?.value === before ? writing(field, after) : []);
	});
}
function inPnpmLock(lock, links, moves) {
	const quoted = (text) => /^[>*]|^\d+(?:\.\d+)?$/.test(text) ? `'${text}'` : text;
	return links.flatMap((link) => {
		const { folder, catalog = "", key, before, after } = link;
		const entry = lock.get("catalogs", catalog, key);
		const importer = folder === void 0 ? void 0 : lock.get("importers", folder || ".");
		const specifiers = [importer?.get("specifiers", key), ...importer?.all("*", key, "specifier") ?? []];
		const copies = isMoved(link) ? [entry?.get("specifier"), ...specifiers] : [];
		const move = moves.versions.get(link.to);
		return [...copies.flatMap((copy) => copy?.field?.value === before ? writing(copy.field, quoted(after)) : []), ...entry?.text("version") === move?.from ? writing(entry?.at("version"), move?.to) : []];
	});
}
function inYarnLock(lock, links) {
	const quoted = (text) => /^[>*]|:/.test(text) ? `"${text}"` : text;
	const members = new Map();
	const asked = new Set();
	for (const entry of lock.all("*")) {
		const folder = /^@?[^@]+@workspace:(.*)/.exec(entry.text("resolution") ?? "")?.[1];
		const needs = entry.get("dependencies");
		if (folder !== void 0) members.set(folder === "." ? "" : folder, entry);
		else for (const key of needs?.keys() ?? []) asked.add(`${key}@${needs?.text(key) ?? ""}`);
	}
	const copies = [];
	const successors = new Map();
	for (const link of links) {
		const { folder, key, kind, before, after } = link;
		const field = members.get(folder)?.at(kind === "peer" ? "peerDependencies" : "dependencies", key);
		for (const protocol of field ? ["", "npm:"] : []) {
			if (isMoved(link) && field?.value === protocol + before) copies.push(...writing(field, quoted(protocol + after)));
			if (kind === "peer") continue;
			const descriptor = `${key}@${protocol}${before}`;
			const next = successors.get(descriptor) ?? new Set(asked.has(descriptor) ? [descriptor] : []);
			successors.set(descriptor, next.add(`${key}@${protocol}${after}`));
		}
	}
	const headers = [...members.values()].flatMap(({ field }) => {
		const descriptors = field?.value.split(", ").flatMap((it) => [...successors.get(it) ?? [it]]);
		return writing(field, `"${[...new Set(descriptors)].sort().join(", ")}"`);
	});
	return [...copies, ...headers];
}
// node_modules/@renovatebot/pep440/lib/version.js
var require_version = __commonJSMin(((exports, module) => {
	const VERSION_PATTERN = [
		"v?",
		"(?:",
		"(?:(?<epoch>[0-9]+)!)?",
		"(?<release>[0-9]+(?:\\.[0-9]+)*)",
		"(?<pre>",
		"[-_\\.]?",
		"(?<pre_l>(a|b|c|rc|alpha|beta|pre|preview))",
		"[-_\\.]?",
		"(?<pre_n>[0-9]+)?",
		")?",
		"(?<post>",
		"(?:-(?<post_n1>[0-9]+))",
		"|",
		"(?:",
		"[-_\\.]?",
		"(?<post_l>post|rev|r)",
		"[-_\\.]?",
		"(?<post_n2>[0-9]+)?",
		")",
		")?",
		"(?<dev>",
		"[-_\\.]?",
		"(?<dev_l>dev)",
		"[-_\\.]?",
		"(?<dev_n>[0-9]+)?",
		")?",
		")",
		"(?:\\+(?<local>[a-z0-9]+(?:[-_\\.][a-z0-9]+)*))?"
	].join("");
	module.exports = {
		VERSION_PATTERN,
		valid,
		clean,
		explain,
		parse,
		stringify
	};
	const validRegex = new RegExp("^" + VERSION_PATTERN + "$", "i");
	function valid(version) {
		return validRegex.test(version) ? version : null;
	}
	const cleanRegex = new RegExp("^\\s*" + VERSION_PATTERN + "\\s*$", "i");
	function clean(version) {
		return stringify(parse(version, cleanRegex));
	}
	function parse(version, regex) {
		const { groups } = (regex || validRegex).exec(version) || {};
		if (!groups) return null;
		return {
			epoch: Number(groups.epoch ? groups.epoch : 0),
			release: groups.release.split(".").map(Number),
			pre: normalize_letter_version(groups.pre_l, groups.pre_n),
			post: normalize_letter_version(groups.post_l, groups.post_n1 || groups.post_n2),
			dev: normalize_letter_version(groups.dev_l, groups.dev_n),
			local: parse_local_version(groups.local)
		};
	}
	function stringify(parsed) {
		if (!parsed) return null;
		const { epoch, release, pre, post, dev, local } = parsed;
		const parts = [];
		if (epoch !== 0) parts.push(`${epoch}!`);
		parts.push(release.join("."));
		if (pre) parts.push(pre.join(""));
		if (post) parts.push("." + post.join(""));
		if (dev) parts.push("." + dev.join(""));
		if (local) parts.push(`+${local}`);
		return parts.join("");
	}
	function normalize_letter_version(letterIn, numberIn) {
		let letter = letterIn;
		let number = numberIn;
		if (letter) {
			if (!number) number = 0;
			letter = letter.toLowerCase();
			if (letter === "alpha") letter = "a";
			else if (letter === "beta") letter = "b";
			else if ([
				"c",
				"pre",
				"preview"
			].includes(letter)) letter = "rc";
			else if (["rev", "r"].includes(letter)) letter = "post";
			return [letter, Number(number)];
		}
		if (!letter && number) {
			letter = "post";
			return [letter, Number(number)];
		}
		return null;
	}
	function parse_local_version(local) {
		if (local) return local.split(/[._-]/).map((part) => Number.isNaN(Number(part)) ? part.toLowerCase() : Number(part));
		return null;
	}
	function explain(version) {
		const parsed = parse(version);
		if (!parsed) return parsed;
		const { epoch, release, pre, post, dev, local } = parsed;
		let base_version = "";
		if (epoch !== 0) base_version += epoch + "!";
		base_version += release.join(".");
		const is_prerelease = Boolean(dev || pre);
		const is_devrelease = Boolean(dev);
		const is_postrelease = Boolean(post);
		return {
			epoch,
			release,
			pre,
			post: post ? post[1] : post,
			dev: dev ? dev[1] : dev,
			local: local ? local.join(".") : local,
			public: stringify(parsed).split("+", 1)[0],
			base_version,
			is_prerelease,
			is_devrelease,
			is_postrelease
		};
	}
}));
// node_modules/@renovatebot/pep440/lib/operator.js
var require_operator = __commonJSMin(((exports, module) => {
	const { parse } = require_version();
	module.exports = {
		compare,
		rcompare,
		lt,
		le,
		eq,
		ne,
		ge,
		gt,
		"<": lt,
		"<=": le,
		"==": eq,
		"!=": ne,
		">=": ge,
		">": gt,
		"===": arbitrary
	};
	function lt(version, other) {
		return compare(version, other) < 0;
	}
	function le(version, other) {
		return compare(version, other) <= 0;
	}
	function eq(version, other) {
		return compare(version, other) === 0;
	}
	function ne(version, other) {
		return compare(version, other) !== 0;
	}
	function ge(version, other) {
		return compare(version, other) >= 0;
	}
	function gt(version, other) {
		return compare(version, other) > 0;
	}
	function arbitrary(version, other) {
		return version.toLowerCase() === other.toLowerCase();
	}
	function compare(version, other) {
		const parsedVersion = parse(version);
		const parsedOther = parse(other);
		return pyCompare(calculateKey(parsedVersion), calculateKey(parsedOther));
	}
	function rcompare(version, other) {
		return -compare(version, other);
	}
	function pyCompare(elemIn, otherIn) {
		let elem = elemIn;
		let other = otherIn;
		if (elem === other) return 0;
		if (Array.isArray(elem) !== Array.isArray(other)) {
			elem = Array.isArray(elem) ? elem : [elem];
			other = Array.isArray(other) ? other : [other];
		}
		if (Array.isArray(elem)) {
			const len = Math.min(elem.length, other.length);
			for (let i = 0; i < len; i += 1) {
				const res = pyCompare(elem[i], other[i]);
				if (res !== 0) return res;
			}
			return elem.length - other.length;
		}
		if (elem === -1e400 || other === 1e400) return -1;
		if (elem === 1e400 || other === -1e400) return 1;
		return elem < other ? -1 : 1;
	}
	function calculateKey(input) {
		const { epoch } = input;
		let { release, pre, post, local, dev } = input;
		release = release.concat();
		release.reverse();
		while (release.length && release[0] === 0) release.shift();
		release.reverse();
		if (!pre && !post && dev) pre = -1e400;
		else if (!pre) pre = 1e400;
		if (!post) post = -1e400;
		if (!dev) dev = 1e400;
		if (!local) local = -1e400;
		else local = local.map((i) => Number.isNaN(Number(i)) ? [-1e400, i] : [Number(i), ""]);
		return [
			epoch,
			release,
			pre,
			post,
			dev,
			local
		];
	}
}));
// node_modules/@renovatebot/pep440/lib/specifier.js
var require_specifier = __commonJSMin(((exports, module) => {
	const { VERSION_PATTERN, explain: explainVersion } = require_version();
	const Operator = require_operator();
	const RANGE_PATTERN = [
		"(?<operator>(===|~=|==|!=|<=|>=|<|>))",
		"\\s*",
		"(",
		"(?<version>(?:" + VERSION_PATTERN.replace(/\?<\w+>/g, "?:") + "))",
		"(?<prefix>\\.\\*)?",
		"|",
		"(?<legacy>[^,;\\s)]+)",
		")"
	].join("");
	module.exports = {
		RANGE_PATTERN,
		parse,
		satisfies,
		filter,
		validRange,
		maxSatisfying,
		minSatisfying
	};
	const isEqualityOperator = (op) => [
		"==",
		"!=",
		"==="
	].includes(op);
	const rangeRegex = new RegExp("^" + RANGE_PATTERN + "$", "i");
	function parse(ranges) {
		if (!ranges.trim()) return [];
		const specifiers = ranges.split(",").map((range) => rangeRegex.exec(range.trim()) || {}).map(({ groups }) => {
			if (!groups) return null;
			let { ...spec } = groups;
			const { operator, version, prefix, legacy } = groups;
			if (version) {
				spec = {
					...spec,
					...explainVersion(version)
				};
				if (operator === "~=") {
					if (spec.release.length < 2) return null;
				}
				if (!isEqualityOperator(operator) && spec.local) return null;
				if (prefix) {
					if (!isEqualityOperator(operator) || spec.dev || spec.local) return null;
				}
			}
			if (legacy && operator !== "===") return null;
			return spec;
		});
		if (specifiers.filter(Boolean).length !== specifiers.length) return null;
		return specifiers;
	}
	function filter(versions, specifier, options = {}) {
		const filtered = pick(versions, specifier, options);
		if (filtered.length === 0 && options.prereleases === void 0) return pick(versions, specifier, { prereleases: true });
		return filtered;
	}
	function maxSatisfying(versions, range, options) {
		const found = filter(versions, range, options).sort(Operator.compare);
		return found.length === 0 ? null : found[found.length - 1];
	}
	function minSatisfying(versions, range, options) {
		const found = filter(versions, range, options).sort(Operator.compare);
		return found.length === 0 ? null : found[0];
	}
	function pick(versions, specifier, options) {
		const parsed = parse(specifier);
		if (!parsed) return [];
		return versions.filter((version) => {
			const explained = explainVersion(version);
			if (!parsed.length) return explained && !(explained.is_prerelease && !options.prereleases);
			return parsed.reduce((pass, spec) => {
				if (!pass) return false;
				return contains({
					...spec,
					...options
				}, {
					version,
					explained
				});
			}, true);
		});
	}
	function satisfies(version, specifier, options = {}) {
		return pick([version], specifier, options).length === 1;
	}
	function arrayStartsWith(array, prefix) {
		if (prefix.length > array.length) return false;
		for (let i = 0; i < prefix.length; i += 1) if (prefix[i] !== array[i]) return false;
		return true;
	}
	function contains(specifier, input) {
		const { explained } = input;
		let { version } = input;
		const { ...spec } = specifier;
		if (spec.prereleases === void 0) spec.prereleases = spec.is_prerelease;
		if (explained && explained.is_prerelease && !spec.prereleases) return false;
		if (spec.operator === "~=") {
			let compatiblePrefix = spec.release.slice(0, -1).concat("*").join(".");
			if (spec.epoch) compatiblePrefix = spec.epoch + "!" + compatiblePrefix;
			return satisfies(version, `>=${spec.version}, ==${compatiblePrefix}`, { prereleases: spec.prereleases });
		}
		if (spec.prefix) {
			const isMatching = explained.epoch === spec.epoch && arrayStartsWith(explained.release, spec.release);
			return spec.operator !== "!=" ? isMatching : !isMatching;
		}
		if (explained) {
			if (explained.local && spec.version) {
				version = explained.public;
				spec.version = explainVersion(spec.version).public;
			}
		}
		if (spec.operator === "<" || spec.operator === ">") {
			if (Operator.eq(spec.release.join("."), explained.release.join("."))) return false;
		}
		return (0, Operator[spec.operator])(version, spec.version || spec.legacy);
	}
	function validRange(specifier) {
		return Boolean(parse(specifier));
	}
}));
// node_modules/@renovatebot/pep440/lib/semantic.js
var require_semantic = __commonJSMin(((exports, module) => {
	const { explain, parse, stringify } = require_version();
	module.exports = {
		major,
		minor,
		patch,
		inc
	};
	function major(input) {
		const version = explain(input);
		if (!version) throw new TypeError("Invalid Version: " + input);
		return version.release[0];
	}
	function minor(input) {
		const version = explain(input);
		if (!version) throw new TypeError("Invalid Version: " + input);
		if (version.release.length < 2) return 0;
		return version.release[1];
	}
	function patch(input) {
		const version = explain(input);
		if (!version) throw new TypeError("Invalid Version: " + input);
		if (version.release.length < 3) return 0;
		return version.release[2];
	}
	function inc(input, release, preReleaseIdentifier) {
		let identifier = preReleaseIdentifier || `a`;
		const version = parse(input);
		if (!version) return null;
		if (![
			"a",
			"b",
			"c",
			"rc",
			"alpha",
			"beta",
			"pre",
			"preview"
		].includes(identifier)) return null;
		switch (release) {
			case "premajor":
				{
					const [majorVersion] = version.release;
					version.release.fill(0);
					version.release[0] = majorVersion + 1;
				}
				version.pre = [identifier, 0];
				delete version.post;
				delete version.dev;
				delete version.local;
				break;
			case "preminor":
				{
					const [majorVersion, minorVersion = 0] = version.release;
					version.release.fill(0);
					version.release[0] = majorVersion;
					version.release[1] = minorVersion + 1;
				}
				version.pre = [identifier, 0];
				delete version.post;
				delete version.dev;
				delete version.local;
				break;
			case "prepatch":
				{
					const [majorVersion, minorVersion = 0, patchVersion = 0] = version.release;
					version.release.fill(0);
					version.release[0] = majorVersion;
					version.release[1] = minorVersion;
					version.release[2] = patchVersion + 1;
				}
				version.pre = [identifier, 0];
				delete version.post;
				delete version.dev;
				delete version.local;
				break;
			case "prerelease":
				if (version.pre === null) {
					const [majorVersion, minorVersion = 0, patchVersion = 0] = version.release;
					version.release.fill(0);
					version.release[0] = majorVersion;
					version.release[1] = minorVersion;
					version.release[2] = patchVersion + 1;
					version.pre = [identifier, 0];
				} else {
					if (preReleaseIdentifier === void 0 && version.pre !== null) [identifier] = version.pre;
					const [letter, number] = version.pre;
					if (letter === identifier) version.pre = [letter, number + 1];
					else version.pre = [identifier, 0];
				}
				delete version.post;
				delete version.dev;
				delete version.local;
				break;
			case "major":
				if (version.release.slice(1).some((value) => value !== 0) || version.pre === null) {
					const [majorVersion] = version.release;
					version.release.fill(0);
					version.release[0] = majorVersion + 1;
				}
				delete version.pre;
				delete version.post;
				delete version.dev;
				delete version.local;
				break;
			case "minor":
				if (version.release.slice(2).some((value) => value !== 0) || version.pre === null) {
					const [majorVersion, minorVersion = 0] = version.release;
					version.release.fill(0);
					version.release[0] = majorVersion;
					version.release[1] = minorVersion + 1;
				}
				delete version.pre;
				delete version.post;
				delete version.dev;
				delete version.local;
				break;
			case "patch":
				if (version.release.slice(3).some((value) => value !== 0) || version.pre === null) {
					const [majorVersion, minorVersion = 0, patchVersion = 0] = version.release;
					version.release.fill(0);
					version.release[0] = majorVersion;
					version.release[1] = minorVersion;
					version.release[2] = patchVersion + 1;
				}
				delete version.pre;
				delete version.post;
				delete version.dev;
				delete version.local;
				break;
			default: return null;
		}
		return stringify(version);
	}
}));
// node_modules/@renovatebot/pep440/index.js
var require_pep440 = __commonJSMin(((exports, module) => {
	const { valid, clean, explain, parse } = require_version();
	const { lt, le, eq, ne, ge, gt, compare, rcompare } = require_operator();
	const { filter, maxSatisfying, minSatisfying, RANGE_PATTERN, satisfies, validRange } = require_specifier();
	const { major, minor, patch, inc } = require_semantic();
	module.exports = {
		valid,
		clean,
		explain,
		parse,
		lt,
		le,
		lte: le,
		eq,
		ne,
		neq: ne,
		ge,
		gte: ge,
		gt,
		compare,
		rcompare,
		filter,
		maxSatisfying,
		minSatisfying,
		RANGE_PATTERN,
		satisfies,
		validRange,
		major,
		minor,
		patch,
		inc
	};
}));
// src/ecosystems/python/module.ts
var module_exports = __exportAll({
	PYTHON: () => PYTHON,
	assigned: () => assigned,
	attributeVersion: () => attributeVersion,
	default: () => module_default,
	moduleVersion: () => moduleVersion,
	readPython: () => readPython
});
const PYTHON = {
	language: "python",
	spelling: PEP_440,
	developmentSuffix: ".dev0"
};
const readPython = codeReader(lineComment(/#/), quoted(/"""|'''/, { spansLines: true }), quoted(/["']/));
const VERSION_MODULES = [
	"__init__",
	"__about__",
	"_version",
	"__version__",
	"version"
];
var module_default = {
	...PYTHON,
	read(path, source) {
		if (path.endsWith("/__init__.py") && source.has(source.beside(path, "../__init__.py"))) return void 0;
		return ifVersioned(manifestOf(path, void 0, assigned(path, source)));
	}
};
function assigned(path, source, name = "__version__|VERSION", hops = 4) {
	const code = source.parse(path, readPython);
	const pattern = `^(?:\\w+ *= *)?(?:${name}) *(?::[\\w .[\\]]+)?= *(?:\\w+ *= *)?["'](v?\\d[^"'\\s]*)["']`;
	const [own] = matchFields(path, code, new RegExp(pattern, "dgm"));
	if (own || hops === 0) return own;
	const inModule = (module, variable) => filesOf(module, path, source).map((file) => assigned(file, source, variable, hops - 1)).find(Boolean);
	for (const [, module = "", names = ""] of code.matchAll(/^from +([\w.]+) +import +(\([^)]*|.*)/gm)) {
		const [, original, same] = new RegExp(`\\b(\\w+) +as +(?:${name})\\b|\\b(${name})\\b(?! +as\\b)`).exec(names) ?? [];
		if (original ?? same) return inModule(module, original ?? same);
	}
	const [, module, alias] = new RegExp(`^(?:${name}) *(?:: *str *)?= *(?:(\\w+)\\.)?(\\w+) *$`, "m").exec(code) ?? [];
	if (!alias) return void 0;
	return module ? inModule(`.${module}`, alias) : assigned(path, source, alias, hops - 1);
}
function filesOf(module, from, source) {
	const [, dots = "", rest = ""] = /^(\.*)(.*)/.exec(module) ?? [];
	const roots = dots ? ["../".repeat(dots.length - 1)] : [
		"..",
		"../..",
		".",
		"src"
	];
	const stem = rest.replaceAll(".", "/");
	return roots.flatMap((root) => [source.beside(from, root, `${stem}.py`), source.beside(from, root, stem, "__init__.py")]).filter((path) => source.has(path));
}
function moduleVersion(manifest, module, source, variable) {
	const stem = module.replaceAll(".", "/").replaceAll("-", "_");
	return [
		".",
		"src",
		"lib",
		"python"
	].flatMap((root) => [stem, stem.toLowerCase()].map((name) => `${root}/${name}`)).flatMap((base) => [`${base}.py`, ...VERSION_MODULES.map((name) => `${base}/${name}.py`)]).map((path) => source.beside(manifest, path)).map((path) => assigned(path, source, variable)).find(Boolean);
}
function attributeVersion(manifest, attribute, source) {
	const [, module, variable] = /^([\w.]+)\.(\w+)$/.exec(attribute) ?? [];
	return module ? moduleVersion(manifest, module, source, variable) : void 0;
}
// src/ecosystems/python/setuptools.ts
var setuptools_exports = __exportAll({ default: () => setuptools_default });
var setuptools_default = {
	...PYTHON,
	read: (path, source) => path.endsWith(".py") ? readScript(path, source) : readConfig(path, source)
};
function readScript(path, source) {
	const code = source.parse(path, readPython);
	const start = /(?<!def )\bsetup *\(/.exec(code)?.index;
	if (start === void 0) return void 0;
	const call = outermost(code.slice(start));
	const argument = (name) => {
		const variable = new RegExp(`[(,]\\s*${name}\\s*=\\s*(\\w+)\\s*[,)]`).exec(call)?.[1];
		return variable ? matchFields(path, code, new RegExp(`^${variable} *= *["']([^"'\\s]+)["']`, "dgm"))[0] : matchFields(path, call, new RegExp(`[(,]\\s*${name}\\s*=\\s*["']([^"'\\s]+)["']`, "dg"), start)[0];
	};
	const name = argument("name")?.value;
	const version = argument("version") ?? assigned(path, source) ?? (name ? moduleVersion(path, name, source) : void 0);
	return name || version ? manifestOf(path, name, version) : void 0;
}
function outermost(call) {
	let depth = 0;
	let isOver = false;
	return call.replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (part) => {
		if ("([{".includes(part)) depth++;
		const kept = depth === 1 && !isOver ? part : " ".repeat(part.length);
		if (")]}".includes(part) && --depth === 0) isOver = true;
		return kept;
	});
}
function readConfig(path, source) {
	const text = source.text(path);
	const setting = (section, key) => {
		const start = new RegExp(`^\\[${section}\\]`, "m").exec(text)?.index;
		if (start === void 0) return void 0;
		const end = text.indexOf("\n[", start);
		const pattern = new RegExp(`^${key}[ \\t]*[=:][ \\t]*["']?((?:attr: *|file: *)?[^\\s"']+)`, "dgim");
		return matchFields(path, text.slice(start, end === -1 ? void 0 : end), pattern, start)[0];
	};
	const [name, own] = [setting("metadata", "name"), setting("metadata", "version")];
	if (!name && !own) return void 0;
	const [, directive, target = ""] = /^(attr|file): *(.*)/.exec(own?.value ?? "") ?? [];
	const pointed = () => directive === "attr" ? attributeVersion(path, target, source) : wholeFile(source.beside(path, target), source);
	const version = directive ? pointed() : own;
	return manifestOf(path, name?.value, version, version && setting("bumpversion", "current_version"));
}
// src/ecosystems/r.ts
var r_exports = __exportAll({ default: () => r_default });
var r_default = {
	language: "r",
	spelling: {
		of: (version) => /^\d+(?:[.-]\d+)+$/.test(version) ? version : NUMBERS_ONLY.of(version),
		help: NUMBERS_ONLY.help
	},
	read(path, source) {
		const field = (name) => matchFields(path, source.text(path), new RegExp(`^${name}:[ \\t]*(\\S+)`, "dgm"))[0];
		const [name, date] = [field("Package")?.value, field("Date")];
		const manifest = name ? ifVersioned(manifestOf(path, name, field("Version"))) : void 0;
		if (date && /^\d{4}-\d\d-\d\d$/.test(date.value)) manifest?.fields.push({
			...date,
			write: (next) => next.date
		});
		return manifest && {
			...manifest,
			version: manifest.version?.replace(/(?<=\d\.\d+)\.9\d{3}$/, "")
		};
	}
};
// src/ecosystems/tauri.ts
var tauri_exports = __exportAll({ default: () => tauri_default });
var tauri_default = {
	language: "tauri",
	spelling: SEMVER,
	read(path, source) {
		const json = source.parse(path, readJson);
		return ifVersioned(manifestOf(path, void 0, json.at("version"), json.at("package", "version")));
	}
};
// src/ecosystems/web-extension.ts
var web_extension_exports = __exportAll({ default: () => web_extension_default });
var web_extension_default = {
	language: "web-extension",
	spelling: NUMBERS_ONLY,
	read(path, source) {
		if (!source.text(path).includes("\"manifest_version\"")) return void 0;
		const json = source.parse(path, readJson);
		return ifVersioned(manifestOf(path, void 0, json.at("version"), json.at("version_name")));
	}
};
// src/ecosystems/wordpress.ts
var wordpress_exports = __exportAll({ default: () => wordpress_default });
const HEAD = 8192;
const CONSTANT = /(?:\bdefine\( *["']|\bconst +)(?!\w*(?:MIN|MAX|REQUIRE|PHP_|WP_VERSION|DB_))\w*VERSION(?:["'] *,| *=) *["']([^"'\s]+)["']/dg;
var wordpress_default = {
	language: "php",
	read(path, source) {
		const text = source.text(path);
		const header = (name) => matchFields(path, text.slice(0, HEAD), new RegExp(`^(?:<\\?php)?[ \\t/*#@]*${name}:[ \\t]*([^\\s*]+)`, "dgim"))[0];
		const version = header("Version");
		if (!version || !header("(?:Plugin|Theme) Name")) return void 0;
		return ifVersioned(manifestOf(path, header("Text Domain")?.value, version, ...matchFields(path, text, CONSTANT)));
	},
	references: (stamped, source) => stamped.flatMap(({ path }) => [
		"readme.txt",
		"README.txt",
		"readme.md",
		"README.md"
	].map((it) => source.beside(path, it))).flatMap((readme) => matchFields(readme, source.text(readme), /^\**Stable tag:\**[ \t]*(\d[\w.-]*)/dgim)).map((tag) => ({
		...tag,
		write: ({ version }) => partsOf(version).suffix ? tag.value : version
	}))
};
// src/ecosystems/zig.ts
var zig_exports = __exportAll({ default: () => zig_default });
const readZon = codeReader(lineComment(/\/\/|\\\\/), quoted(/"/));
var zig_default = {
	language: "zig",
	spelling: SEMVER,
	read(path, source) {
		const code = source.parse(path, readZon);
		const name = /\.name\s*=\s*\.?@?"?([\w-]+)/.exec(code)?.[1];
		return ifVersioned(manifestOf(path, name, matchFields(path, code, /\.version\s*=\s*"([^"\s]+)"/dg)[0]));
	}
};
// src/workspace/past-ranges.ts
const placeOf = ({ path, start }) => `${start} ${path}`;
async function treatmentsOf(released, source, pastOf) {
	const targets = new Map(released.map((it) => [it.path, it]));
	const sharing = new Map();
	for (const group of new Set(released.map((it) => it.group))) for (const link of group.links()) if (link.field && targets.has(link.to)) addTo(sharing, placeOf(link.field), link);
	const fetches = new Map();
	async function treatmentOf(links) {
		const { to = "", range = "", field } = links[0] ?? {};
		const [target, named, past] = [
			targets.get(to),
			namedBy(range),
			pastOf(import__builtin_path.posix.dirname(to))
		];
		const dialect = target?.group.dialect;
		if (!field || !named || !dialect || !past?.history.last || !dialect.fits(range, target.next)) return void 0;
		const { history } = past;
		const users = links.flatMap(({ from }) => from ?? []);
		const isRaised = users.some((it) => targets.has(it));
		if (!(isRaised ? /^[\d.]+$/.test(named) : isSameVersion(named, target.version ?? "")) || links.some(({ kind }) => kind === "peer")) return void 0;
		const releases = history.releases.slice(history.releases.indexOf(past.history.last)).slice(0, 5);
		if (releases.length < 2) return void 0;
		if (!fetches.has(history)) fetches.set(history, history.commitsOf(releases));
		await fetches.get(history);
		const ranges = (await Promise.all(releases.map((it) => unlessBrokenAsync(() => past.read(field.path, it))))).map((text) => rangeIn(text ?? "", field, range, source));
		const wasReleased = (user, { commit }) => {
			const own = pastOf(import__builtin_path.posix.dirname(user))?.history;
			return own === history ? targets.has(user) : own?.releases.some((it) => it.commit === commit);
		};
		const isCrateDev = dialect === CARGO_RANGES && links.every(({ kind }) => kind === "dev");
		const isPatch = isPatchStep(target.version ?? "", target.next);
		let treatment;
		for (const [at, release] of releases.entries()) {
			const before = releases[at + 1];
			if (!before || [release, before].some(({ version }) => history.scheme.isPrerelease(version))) continue;
			const done = whatWasDone(ranges[at + 1], ranges[at], release.version, dialect);
			const wasPatch = isPatchStep(before.version, release.version);
			const wasTogether = users.some((it) => wasReleased(it, release));
			const isAlike = wasPatch || !isPatch;
			if (done === "raised") {
				if (!isRaised && !wasTogether) treatment = "follows";
				if (isAlike && (isRaised || treatment)) return treatment;
			} else if (done === "left" && (isPatch || !wasPatch)) {
				if (!isRaised) return void 0;
				if (wasTogether || isCrateDev && !isSameVersion(named, target.version ?? "")) return "stays";
			}
		}
		return treatment;
	}
	return new Map(await Promise.all([...sharing].map(async ([place, links]) => [place, await treatmentOf(links)])));
}
function whatWasDone(was, is, version, dialect) {
	const [old, named] = [namedBy(was ?? ""), namedBy(is ?? "")];
	if (!was || !old || !named || isSameVersion(old, version) || !dialect.fits(was, version)) return void 0;
	if (isSameVersion(named, version)) return "raised";
	return was === is ? "left" : void 0;
}
function rangeIn(old, { path, start, value }, range, source) {
	const text = source.text(path);
	const at = text.indexOf(range, start + value.length - range.length);
	const line = text.slice(text.lastIndexOf("\n", at) + 1, at);
	const lead = /"[^"]+": *"[^"]*$/.exec(line)?.[0] ?? line;
	const [now, then] = [text.split(lead), old.split(lead)];
	if (!lead || now.length !== then.length) return void 0;
	return /^[^"'\r\n;]*/.exec(then[text.slice(0, at).split(lead).length - 1] ?? "")?.[0].trim();
}
// src/workspace/move.ts
var move_exports = __exportAll({ moveVersions: () => moveVersions });
async function moveVersions(files, versions, lasts, pastOf) {
	const source = new Source({
		files,
		path: "."
	});
	const draft = new Draft(source, {
		version: "",
		date: ""
	});
	const folders = await survey(source);
	const released = [...versions].flatMap(([folder, next]) => {
		const claims = folders.get(folder) ?? [];
		return claims.filter(({ version = "" }) => isSameVersion(version, claims[0]?.version ?? "")).map((claim) => ({
			...claim,
			ecosystem: claim.group.ecosystem,
			next,
			last: lasts?.get(folder)
		}));
	});
	const clash = sharedVersionClash(released);
	if (clash) return {
		edits: [],
		problems: [clash]
	};
	const moving = new Set(released.map(({ path }) => path));
	const treatments = pastOf && await treatmentsOf(released, source, pastOf);
	const raises = (users, _namesOldVersion, range) => {
		const treatment = treatments?.get(placeOf(range));
		return treatment ? treatment === "follows" : users.some((it) => moving.has(it));
	};
	await draft.addManifests(released, raises);
	for (const { group, path, next, last } of released) draft.addFields(group.follow?.(path, next, last) ?? []);
	const { edits, problems } = draft.finish();
	return {
		edits: edits.filter(({ path, text }) => text !== source.text(path)),
		problems: problems.filter(({ level }) => level !== "notice")
	};
}
function sharedVersionClash(released) {
	const [first, ...others] = released.filter(({ inheritsVersion }) => inheritsVersion);
	const other = others.find(({ next }) => next !== first?.next);
	if (!first || !other) return void 0;
	const message = `${first.path} and ${other.path} inherit one version, which cannot be both ${first.next} and ${other.next}.`;
	return error("shared-version", message, "Release them at one version, or give one of them a version of its own.", { file: first.fields[0]?.path });
}
export { CLOSERS, PERL_LICENSES, PYTHON, android_exports, assigned, attributeVersion, autoconf_exports, clojure_exports, closingOf, cmake_exports, cocoapods_exports, composer_exports, deno_exports, distVariables, elixir_exports, gradle_exports, haskell_exports, locks_exports, manifest_default$1 as manifest_default, manifest_default$2 as manifest_default$1, manifest_exports, manifest_exports$1, manifest_exports$2, meson_exports, moduleVersion, module_exports, moveVersions, move_exports, noticeOf, perlLicense, r_exports, readModule, readTomlLock, require_pep440, rewriteRanges, setuptools_default, setuptools_exports, tauri_exports, version_file_exports, web_extension_exports, wholeFile, withBlocksFilled, wordpress_exports, workspace_exports, writingAll, zig_exports };
