import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { An as require__builtin_os, Pi as fail, gi as definePlugin, ji as require__builtin_fs, xi as require__builtin_path } from "./core-Df9h4zkj.js";
// src/plugins/extras/gettext/catalog.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_os = __toESM(require__builtin_os(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const SETTINGS = {
	textdomain: {
		type: "string",
		description: "The catalogues' name, else the project's"
	},
	lang_dir: {
		type: "string",
		default: "po",
		description: "The folder of the translations"
	},
	share_dir: {
		type: "string",
		default: "share",
		description: "Where LocaleData goes in the distribution"
	},
	lang_file_suffix: {
		type: "string",
		default: "po",
		description: "The translations' file extension"
	},
	bin_file_suffix: {
		type: "string",
		default: "mo",
		description: "The compiled catalogues' file extension"
	},
	language: {
		type: "list",
		default: [],
		description: "The languages to compile, else all"
	},
	msgfmt: {
		type: "string",
		default: "msgfmt",
		description: "The program that compiles them"
	}
};
function domainOf({ name }, { textdomain }) {
	return textdomain ?? name.replace(/^@.*\//, "");
}
function translationOf(language, { lang_dir, lang_file_suffix }) {
	return import__builtin_path.posix.join(lang_dir, `${language}.${lang_file_suffix}`);
}
function compiledOf(language, domain, { bin_file_suffix }) {
	return `LocaleData/${language}/LC_MESSAGES/${domain}.${bin_file_suffix}`;
}
function languagesIn(paths, settings) {
	if (settings.language.length > 0) return settings.language;
	const stems = paths.map((path) => [path, import__builtin_path.posix.basename(path, `.${settings.lang_file_suffix}`)]);
	return [...new Set(stems.filter(([path, stem]) => path === translationOf(stem, settings)).map(([, stem]) => stem))];
}
async function runTool(context, program, args, input) {
	const { code, stderr } = await context.exec(program, args, {
		input,
		quiet: true
	});
	if (code === 127) fail("missing-tool", `[LocaleTextDomain] needs ${program}, which was not found.`, "Install GNU gettext.");
	if (code === 0) return;
	const [, file, line] = /^(?:\.\/)?(.+?):(\d+):/m.exec(stderr) ?? [];
	const complaint = stderr.trim().split("\n").slice(0, 3).join(" ");
	fail("command-failed", `${program} failed: ${complaint}`, "Mend what it reports.", file ? {
		file,
		line: Number(line)
	} : {});
}
// src/plugins/extras/gettext/commands.ts
const KEYWORDS = "__ $__ %__ __x __n:1,2 __nx:1,2 __xn:1,2 __p:1c,2 __px:1c,2 __np:1c,2,3 __npx:1c,2,3 N__ N__n:1,2 N__p:1c,2 N__np:1c,2,3";
const SOURCE = /\.(pm|pl|c|cc|cpp|h|py|js|java|cs|php|sh|lua)$/;
const NOT_SHIPPED = /^(x?t|inc|tests?|__tests__|node_modules|dist)\//;
function writable({ files, directory }, path) {
	files.read(path);
	(0, import__builtin_fs.mkdirSync)((0, import__builtin_path.dirname)((0, import__builtin_path.join)(directory, path)), { recursive: true });
	return path;
}
function templateOf(context, settings) {
	return writable(context, import__builtin_path.posix.join(settings.lang_dir, `${domainOf(context, settings)}.pot`));
}
function checked(languages) {
	const odd = languages.find((language) => !/^[a-z]{2,3}([_-][a-z\d]+)*(\.[\w-]+)?(@\w+)?$/i.test(language));
	return odd === void 0 ? languages : fail("bad-option", `"${odd}" is not a language.`, "Give a code such as fr or pt_BR.");
}
function existing(context, named, settings) {
	const folder = (0, import__builtin_path.join)(context.directory, settings.lang_dir);
	const paths = ((0, import__builtin_fs.existsSync)(folder) ? (0, import__builtin_fs.readdirSync)(folder) : []).map((name) => import__builtin_path.posix.join(settings.lang_dir, name));
	const languages = named.length > 0 ? checked(named) : languagesIn(paths, settings);
	const missing = languages.find((language) => context.files.read(translationOf(language, settings)) === void 0);
	if (languages.length > 0 && missing === void 0) return languages;
	const what = missing === void 0 ? `${settings.lang_dir} has no translations` : `There is no ${translationOf(missing, settings)}`;
	fail("missing-file", `${what}.`, `Start one with nextcut msg-init ${missing ?? "LANGUAGE"}.`);
}
async function scan(context, _, settings) {
	const { files, directory } = context;
	const template = templateOf(context, settings);
	const shipped = files.list().filter((path) => !NOT_SHIPPED.test(path));
	const scripts = shipped.filter((path) => /^(bin|script)\/[^.]*$/.test(path) && /^#!.*perl/.test(files.read(path) ?? ""));
	const flags = [
		"--files-from=-",
		"--from-code=UTF-8",
		"--add-comments=TRANSLATORS:",
		"--force-po",
		`--output=${template}`
	];
	const more = [`--package-name=${context.name}`, ...KEYWORDS.split(" ").map((keyword) => `--keyword=${keyword}`)];
	const extract = (paths, ...extra) => runTool(context, "xgettext", [
		...flags,
		...more,
		...extra
	], paths.map((path) => `${path}\n`).join(""));
	await extract(shipped.filter((path) => SOURCE.test(path) && (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(directory, path))));
	if (scripts.length > 0) await extract(scripts, "--language=Perl", "--join-existing");
	const file = (0, import__builtin_path.join)(directory, template);
	(0, import__builtin_fs.writeFileSync)(file, (0, import__builtin_fs.readFileSync)(file, "utf8").replace("charset=CHARSET", "charset=UTF-8"));
	context.print(`Wrote ${template}`);
}
async function init(context, languages, settings) {
	if (languages.length === 0) fail("bad-option", "msg-init needs a language.", "Give a code such as fr or pt_BR.");
	const taken = checked(languages).map((each) => translationOf(each, settings)).find((path) => context.files.read(path) !== void 0);
	if (taken) fail("bad-option", `${taken} exists.`, "Bring it up to date with nextcut msg-merge.");
	await scan(context, [], settings);
	for (const language of languages) {
		const path = translationOf(language, settings);
		await runTool(context, "msginit", [
			"--no-translator",
			`--locale=${language}`,
			`--input=${templateOf(context, settings)}`,
			`--output-file=${path}`
		]);
		context.print(`Wrote ${path}`);
	}
}
async function merge(context, named, settings) {
	const languages = existing(context, named, settings);
	await scan(context, [], settings);
	for (const path of languages.map((language) => translationOf(language, settings))) {
		await runTool(context, "msgmerge", [
			"--quiet",
			"--update",
			"--backup=none",
			"--",
			path,
			templateOf(context, settings)
		]);
		context.print(`Updated ${path}`);
	}
}
async function compile(context, named, settings) {
	for (const language of existing(context, named, settings)) {
		const path = writable(context, compiledOf(language, domainOf(context, settings), settings));
		await runTool(context, settings.msgfmt, [
			"--check",
			`--output-file=${path}`,
			"--",
			translationOf(language, settings)
		]);
		context.print(`Wrote ${path}`);
	}
}
// src/plugins/extras/gettext/index.ts
var gettext_default = definePlugin({
	name: "LocaleTextDomain",
	summary: "Compiles po/*.po into the distribution with gettext, and adds commands that keep them up to date.",
	settings: SETTINGS,
	commands: {
		"msg-scan": {
			description: "Write the template, from the sources' messages",
			run: scan
		},
		"msg-init": {
			description: "Start a translation for each language given",
			run: init
		},
		"msg-merge": {
			description: "Bring the translations, or those given, up to date with the sources",
			run: merge
		},
		"msg-compile": {
			description: "Compile the translations, or those given, into LocaleData",
			run: compile
		}
	},
	gather: (context, settings) => ({ add: languagesIn([...context.files.list(), ...context.dist.list()], settings).map((language) => {
		const source = translationOf(language, settings);
		if (context.files.read(source) === void 0) fail("missing-file", `There is no ${source}.`, `Start it with nextcut msg-init ${language}.`);
		return {
			path: import__builtin_path.posix.join(settings.share_dir, compiledOf(language, domainOf(context, settings), settings)),
			make: (finish) => compiled(finish, settings.msgfmt, source)
		};
	}) })
});
async function compiled(context, msgfmt, source) {
	const folder = (0, import__builtin_fs.mkdtempSync)((0, import__builtin_path.join)((0, import__builtin_os.tmpdir)(), "nextcut-"));
	try {
		const file = (0, import__builtin_path.join)(folder, "messages.mo");
		await runTool(context, msgfmt, [
			"--check",
			`--output-file=${file}`,
			"--",
			source
		]);
		return (0, import__builtin_fs.readFileSync)(file);
	} finally {
		(0, import__builtin_fs.rmSync)(folder, { recursive: true });
	}
}
export { gettext_default as default };
