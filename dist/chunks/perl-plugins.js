import { BUILT_IN_NAMES, ProblemError, ROOT_KEYS, Source, TIME_ZONE, addTo, asWarning, checkPattern, comparePerlVersions, decimalScheme, decode, defineBundle, definePlugin, entryFor, error, escapeRegExp, expandCodes, fail, formatDate, hasToken, inScratchFolder, isError, isPerlVersion, isStash, keyIn, lineAt, listed, loadBuiltIn, locateChangelog, matchesAny, messageOf, notice, paragraphs, patternList, readIfFile, readIni, readValues, replaceSpans, require__builtin_fs, require__builtin_os, require__builtin_path, require_promises$1 as require_promises, settingIn, suggest, unlessBroken, untrustedEvent, warning, withoutToken, withoutV } from "./core.js";
import { __exportAll, __toESM } from "./rolldown-runtime.js";
import { EDITS_AFTER_RELEASE, FOLLOWS_RELEASE, HARMLESS, IDLE, NAMESAKES, OLD_NAMES, WEIGHTY_KEYS, block, copyrightOf, cpanmCommand, entriesOf, flattened, forCpanm, fromPerlPattern, implied, isObject, isTrue, knownStashes, leftOut, modulesOf, passOver, readDzilStashes, refuse, runCommand, runUnpacked, valueOf, withDefaults, withDzilDefaults, withImpliedSections, withKnownKeys, withOneOfEachGitStep, without } from "./extra.js";
import { CLOSERS, PERL_LICENSES, closingOf, distVariables, manifest_default$1 as manifest_default, noticeOf, perlLicense, readModule, withBlocksFilled } from "./manifests.js";
// src/ecosystems/perl/plugins/dzil/command.ts
var import__builtin_fs = __toESM(require__builtin_fs(), 1);
var import__builtin_path = __toESM(require__builtin_path(), 1);
const COMMAND = String.raw`package Dist::Zilla::App::Command::nextcut;
use strict;
use warnings;
use Dist::Zilla::App -command;
use JSON::PP ();
use mro ();

sub abstract { 'take one step for nextcut' }

sub execute {
  my ($self) = @_;
  my $task = JSON::PP->new->utf8->decode(delete $ENV{NEXTCUT_DZIL_TASK});
  my $method = "task_$task->{action}";
  # Git::NextVersion leaves this behind, and the tree would be dirty.
  my $had_cache = -e '.gitnxtver_cache';
  my $ok = eval { $self->$method($task); 1 };
  my $error = $@;
  unlink '.gitnxtver_cache' unless $had_cache;
  die $error unless $ok;
}

# As in dzil release, the config is read before the variable is set.
sub zilla_for {
  my ($self, $task) = @_;
  my $zilla = $self->zilla;
  $ENV{DZIL_RELEASING} = 1 if $task->{isReleasing};
  hide_v_from_module($zilla) if grep { $_->isa('Dist::Zilla::Plugin::ReversionOnRelease') } @{ $zilla->plugins };
  return $zilla;
}

# ReversionOnRelease writes V only over the version that was provided, so that must be the module's own.
sub hide_v_from_module {
  my ($zilla) = @_;
  for my $class (grep { /::VersionFrom/ } map { ref } @{ $zilla->plugins_with(-VersionProvider) }) {
    my $provide = $class->can('provide_version');
    no strict 'refs';
    no warnings 'redefine';
    *{ $class . '::provide_version' } = sub { delete local $ENV{V}; $provide->(@_) };
  }
}

sub call_all {
  my ($zilla, $role, $method) = @_;
  $_->$method for @{ $zilla->plugins_with("-$role") };
}

sub gather {
  my ($zilla) = @_;
  call_all($zilla, FileGatherer => 'gather_files');
  call_all($zilla, EncodingProvider => 'set_file_encodings');
  call_all($zilla, FilePruner => 'prune_files');
}

sub texts {
  my ($value) = @_;
  return () unless defined $value;
  return map { texts($_) } @$value if ref $value eq 'ARRAY';
  return "$value" unless re::is_regexp($value);
  my ($pattern, $flags) = re::regexp_pattern($value);
  $flags =~ tr/ix//cd;
  return $flags ? "(?$flags)$pattern" : $pattern;
}

sub task_describe {
  my ($self, $task) = @_;
  require Dist::Zilla::MVP::Section;
  my (%given, @stashes);
  my $finalize = Dist::Zilla::MVP::Section->can('finalize');
  no warnings 'redefine';
  local *Dist::Zilla::MVP::Section::finalize = sub {
    my ($section) = @_;
    $given{ $section->name } = $section->payload;
    push @stashes, $section->name if $section->package && $section->package->DOES('Dist::Zilla::Role::Stash');
    $finalize->(@_);
  };
  my $zilla = $self->zilla;

  my @roles = qw(VersionProvider TestRunner ArchiveBuilder BeforeRelease Releaser AfterRelease);
  my @plugins = map {
    my $plugin = $_;
    my $payload = $given{ $plugin->plugin_name };
    +{
      name => $plugin->plugin_name,
      classes => [ @{ mro::get_linear_isa(ref $plugin) } ],
      roles => [ grep { $plugin->does("Dist::Zilla::Role::$_") } @roles ],
      keys => [ grep { defined } map { $_->init_arg } $plugin->meta->get_all_attributes ],
      $payload ? (settings => { map { $_ => [ texts($payload->{$_}) ] } grep { defined $payload->{$_} } keys %$payload }) : (),
    };
  } @{ $zilla->plugins };
  my %answer = (name => '' . $zilla->name, plugins => \@plugins, stashes => \@stashes);

  my %is_known = map { $_ => 1 } @{ $task->{knownProviders} };
  my $asks_version = grep { !$is_known{ ref $_ } || $given{ $_->plugin_name }{format} }
    @{ $zilla->plugins_with(-VersionProvider) };
  my $asks_status = @{ $zilla->plugins_with(-ReleaseStatusProvider) };
  gather($zilla) if $asks_version || $asks_status;
  $answer{version} = '' . $zilla->version if $asks_version;
  $answer{status} = '' . $zilla->release_status if $asks_status;

  open my $out, '>:raw', $task->{answerFile} or die "$task->{answerFile}: $!\n";
  print {$out} JSON::PP->new->utf8->canonical->encode(\%answer);
  close $out or die "$task->{answerFile}: $!\n";
}

sub task_build {
  my ($self, $task) = @_;
  my $zilla = $self->zilla_for($task);
  $zilla->ensure_built_in($task->{folder});
  call_all($zilla, BeforeArchive => 'before_archive');

  # dzil packs the files that it knows of, and not what else a command has left in the folder.
  require File::Find;
  # Files are told by their inodes, since a name may be text in one list and bytes in the other.
  my $inode = sub { join ',', (lstat $_[0])[0, 1] };
  my %is_packed = map { $inode->("$task->{folder}/" . $_->name) => 1 } @{ $zilla->files };
  my $prune = sub { unlink $_ unless -d $_ || $is_packed{ $inode->($_) } };
  File::Find::find({ wanted => $prune, no_chdir => 1 }, $task->{folder});
}

# Plugins expect the built files in memory. The steps before and after a build have run already, and are not repeated.
sub task_call {
  my ($self, $task) = @_;
  my $zilla = $self->zilla_for($task);
  my @plugins = map { $zilla->plugin_named($_) or die "dist.ini has no plugin named $_\n" } @{ $task->{plugins} };
  gather($zilla);
  my %is_headed = map { $_ => 1 } @{ $task->{changelogs} };
  for my $file (grep { $is_headed{ $_->name } } @{ $zilla->files }) {
    $file->content($file->content =~ s/\{\{\s*\$NEXT\s*\}\}[ \t]*(?:\r?\n){0,2}//r);
  }
  $zilla->version;
  call_all($zilla, FileMunger => 'munge_files');
  call_all($zilla, PrereqSource => 'register_prereqs');
  $zilla->prereqs->finalize;
  $zilla->distmeta->{prereqs} = $zilla->prereqs->as_string_hash;
  call_all($zilla, InstallTool => 'setup_installer');
  $zilla->built_in($task->{folder});

  my $method = $task->{method};
  $_->$method(Dist::Zilla::Path::path($task->{archive})) for @plugins;
}

1;
`;
// src/ecosystems/perl/plugins/dzil/run.ts
function withCommand(env, task, start) {
	return inScratchFolder((scratch) => {
		const folder = (0, import__builtin_path.join)(scratch, "Dist/Zilla/App/Command");
		(0, import__builtin_fs.mkdirSync)(folder, { recursive: true });
		(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(folder, "nextcut.pm"), COMMAND);
		return start({
			PERL5LIB: [scratch, env.PERL5LIB ?? env.PERLLIB].filter(Boolean).join(import__builtin_path.delimiter),
			NEXTCUT_DZIL_TASK: JSON.stringify(task)
		});
	});
}
function lastWords({ stdout, stderr }) {
	return (stderr.trim() || stdout).split(/\r?\n/).filter((line) => /^\S/.test(line)).slice(-3).map((line) => line.replace(/ at \S+ line \d+\.?$/, "")).filter((line, at, all) => all.indexOf(line) === at).join(" ");
}
async function runDzil(context, step, run) {
	const { version, prerelease, moment, env, build } = context;
	const event = untrustedEvent(env, true);
	if (event) fail("untrusted-code", `dzil runs the project's code, which is not done under ${event}.`, "Use pull_request.");
	const release = {
		V: version,
		RELEASE_STATUS: prerelease ? "testing" : "stable",
		SOURCE_DATE_EPOCH: String(Math.floor(moment.instant.getTime() / 1e3))
	};
	const output = await withCommand(env, {
		...build,
		...run.task,
		isReleasing: run.isReleasing
	}, (variables) => step.shell("dzil nextcut", { env: {
		...release,
		...variables
	} }));
	if (output.code === 127) fail("missing-tool", NOT_FOUND, "Install it: cpanm Dist::Zilla");
	if (output.code !== 0) fail("command-failed", `${run.what} failed: ${lastWords(output)}`, "Its output is in the log.");
}
const NOT_FOUND = "builder = dzil needs dzil, which was not found.";
// src/ecosystems/perl/plugins/dzil/ask.ts
const knownProviders = [
	"AutoVersion",
	"Git::NextVersion",
	"RewriteVersion"
].map((it) => `Dist::Zilla::Plugin::${it}`);
const asked = new WeakMap();
function askDzil(directory, env) {
	const answers = asked.get(env) ?? new Map();
	const answer = answers.get(directory) ?? ask(directory, env);
	asked.set(env, answers.set(directory, answer));
	return answer;
}
function ask(cwd, env) {
	return inScratchFolder(async (scratch) => {
		const answerFile = (0, import__builtin_path.join)(scratch, "answer.json");
		const output = await withCommand(env, {
			action: "describe",
			knownProviders,
			answerFile
		}, (variables) => runCommand({
			program: "dzil",
			args: ["nextcut"],
			shell: false,
			cwd,
			env: {
				...env,
				...variables
			}
		}));
		const answer = readIfFile(answerFile);
		if (output.code === 0 && answer) return JSON.parse(answer.toString());
		if (output.code === 127) fail("missing-tool", NOT_FOUND, "Install it: cpanm Dist::Zilla");
		const [, plugin, file] = /Required plugin(?: bundle)? (\S+) isn't|Can't locate (\S+)\.pm in/.exec(output.stderr) ?? [];
		const missing = plugin ?? file?.replaceAll("/", "::");
		if (missing) fail("config-missing-package", `dzil needs ${missing}, which is not installed.`, `cpanm ${missing}`);
		fail("config-bad-plugin", `dzil cannot load dist.ini: ${lastWords(output)}`, "Mend it, so that dzil build works.");
	});
}
function headerOf(className = "") {
	return /^Dist::Zilla::Plugin::(.+)/.exec(className)?.[1] ?? `=${className}`;
}
// src/ecosystems/perl/plugins/source/tokens.ts
const NAME = String.raw`(?:::)?[\p{L}\w]+(?:::[\p{L}\w]*|'[a-zA-Z]\w*)*`;
const WORD = /isn't\b|(?:::)?[\p{L}_][\p{L}\w]*(?:::[\p{L}\w]*)*/uy;
const NUMBER = /v\d+(?:\.\d[\d_]*)*(?![\w:]|\s*=>)|\d+(?:\.\d[\d_]*){2,}|0[xb][\da-f_]+|\d[\d_]*(?:\.(?!\.)[\d_]*)?(?:e[+-]?\d+)?/iy;
const VARIABLE = new RegExp(String.raw`(?:\$#|[$@%&*])(?:${NAME}|::|\^[A-Z]|\{\^\w+\}|(?=\{|\$[\p{L}\w${"$"}{:]))`, "uy");
const PUNCTUATION_VARIABLE = /\$[^\s\w}]|[@%][-+!]|\*[^\s\w(*=]/y;
const POSTFIX_DEREFERENCE = /(?:\$#|[$@%&*])\*|[@%](?=[[{])/y;
const OPERATOR = /<=>|\.\.\.?|->|=>|[=!]~|~~|\+\+|--|(?:\*\*|\|\||&&|\/\/|<<|>>|[-+*/%.&|^<>=!])=?|[^]/y;
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC]\b(?!\s*=>)/y;
const HERE_DOCUMENT = /<<(~?)(?:[ \t]*(["'`])(.{0,200}?)\2|\\?([A-Za-z_]\w*))/y;
const READLINE = /<<>>|<(?![\s=])[^\n<>;]{0,200}>/y;
const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const FORMAT$1 = /format(?:[ \t]+[\w:]+)?[ \t]*=[ \t]*\n/y;
const QUOTES = new Map([
	["q", "string"],
	["qq", "string"],
	["qw", "words"],
	["m", "regex"],
	["qr", "regex"],
	["s", "regex"],
	["qx", "term"],
	["tr", "term"],
	["y", "term"]
]);
const TAKES_A_VALUE = /^(?:if|elsif|unless|while|until|when|for|foreach|and|or|xor|not|x|eq|ne|lt|gt|le|ge|cmp|return|split|grep|map|join|push|unshift|print|say|die|warn|scalar|defined|keys|values|each|my|our|local|sort|reverse)$/;
function tokenize(text) {
	return new Tokenizer(text).run();
}
var Tokenizer = class {
	text;
	tokens = [];
	at = 0;
	last;
	beforeLast;
	awaited = [];
	isInSignature = false;
	constructor(text) {
		this.text = text;
	}
	run() {
		while (this.at < this.text.length) this.step(this.text.charAt(this.at));
		return this.tokens;
	}
	step(char) {
		if (char <= " ") {
			this.at++;
			if (char === "\n") this.hereDocuments();
		} else if (char === "#") this.aside("comment", this.endOfLine(this.at));
		else if (char === "=" && this.startsPod()) this.pod();
		else if (char === ";") this.emit("semicolon", this.at + 1);
		else if ("([{".includes(char)) this.open(char);
		else if (")]}".includes(char)) {
			this.isInSignature = false;
			this.emit("close", this.at + 1);
		} else if ("'\"`".includes(char)) this.quote(char === "`" ? "term" : "string", this.at, 1);
		else if (char === "/" && this.expectsValue()) this.quote("regex", this.at, 1, true);
		else if (!this.value(char)) this.take("operator", OPERATOR);
	}
	value(char) {
		if ("$@%&*".includes(char)) return this.variable(char);
		if (char === "<") return this.hereDocumentStart() || this.expectsValue() && this.take("term", READLINE);
		if (char === "-") return this.expectsValue() && this.take("word", FILE_TEST);
		return this.take("number", NUMBER) || this.word();
	}
	match(pattern, at = this.at) {
		pattern.lastIndex = at;
		return pattern.exec(this.text);
	}
	take(type, pattern) {
		const found = this.match(pattern);
		if (found) this.emit(type, this.at + found[0].length);
		return found !== null;
	}
	aside(type, end) {
		const token = {
			type,
			text: this.text.slice(this.at, end),
			start: this.at,
			end
		};
		this.tokens.push(token);
		this.at = end;
		return token;
	}
	emit(type, end) {
		this.beforeLast = this.last;
		return this.last = this.aside(type, end);
	}
	endOfLine(from) {
		const end = this.text.indexOf("\n", from);
		return end < 0 ? this.text.length : end;
	}
	asideLines(type, isLast) {
		let end = this.at;
		while (end < this.text.length) {
			const line = this.text.slice(end, this.endOfLine(end));
			end += line.length + 1;
			if (isLast(line)) break;
		}
		this.aside(type, Math.min(end, this.text.length));
	}
	expectsValue() {
		const { last, text, at } = this;
		if (!last) return true;
		if (last.type === "operator") return last.text !== "++" && last.text !== "--";
		if (last.text === "}") return text.slice(last.end, at).includes("\n") && /[^\s=]/.test(text.charAt(at + 1));
		if (last.type !== "word") return last.type === "open" || last.type === "semicolon";
		if (this.beforeLast?.text === "->") return false;
		return TAKES_A_VALUE.test(last.text) || last.end < at && /[^\s=/\d]/.test(text.charAt(at + 1)) && !/^[A-Z\d_]+$/.test(last.text);
	}
	startsPod() {
		return (this.at === 0 || this.text[this.at - 1] === "\n") && this.match(/=[a-zA-Z]/y) !== null;
	}
	pod() {
		this.asideLines("pod", (line) => /^=cut\b/.test(line));
	}
	open(char) {
		const followsSub = this.last?.text === "sub" || this.last?.text === "prototype" || this.beforeLast?.text === "sub";
		if (char === "(" && followsSub && this.last?.type === "word") {
			if (this.take("term", PROTOTYPE)) return;
			this.isInSignature = true;
		}
		this.emit("open", this.at + 1);
	}
	variable(sigil) {
		if (this.last?.text === "->" && this.take("symbol", POSTFIX_DEREFERENCE)) return true;
		if (this.isInSignature && this.take("symbol", /[$@%](?=\s*[,)=])/y)) return true;
		return ("$@".includes(sigil) || this.expectsValue() || this.last?.text === "}" && this.last.end < this.at) && (this.take("symbol", VARIABLE) || this.take("symbol", PUNCTUATION_VARIABLE));
	}
	hereDocumentStart() {
		const { last } = this;
		const found = this.match(HERE_DOCUMENT);
		const isShift = last?.type === "number" || last?.text === ")" || last?.type === "symbol" && last.end === this.at;
		if (!found || isShift) return false;
		this.awaited.push({
			terminator: found[3] ?? found[4] ?? "",
			isIndented: found[1] === "~"
		});
		this.emit("term", this.at + found[0].length);
		return true;
	}
	hereDocuments() {
		for (const { terminator, isIndented } of this.awaited.splice(0)) this.asideLines("body", (line) => (isIndented ? line.trimStart() : line) === terminator);
	}
	word() {
		const word = this.match(WORD)?.[0];
		if (word === void 0) return false;
		const end = this.at + word.length;
		const before = this.last?.text;
		const isName = () => before === "->" || before === "sub" || this.match(/\s*=>/y, end) !== null || (before === "{" || before === "-") && this.match(/\s*\}/y, end) !== null;
		const quoted = QUOTES.get(word);
		if (quoted && !isName()) {
			const parts = /^(?:s|tr|y)$/.test(word) ? 2 : 1;
			this.quote(quoted, this.skipSpace(end), parts, quoted === "regex" || parts === 2);
		} else if ((word === "__END__" || word === "__DATA__") && !isName()) this.rest(end);
		else if (word === "format" && /^[;{}]?$/.test(before ?? "") && this.match(FORMAT$1)) this.asideLines("body", (line) => line.trimEnd() === ".");
		else this.emit("word", end);
		return true;
	}
	rest(end) {
		if (this.emit("end", end).text === "__DATA__") this.at = this.text.length;
		while (this.at < this.text.length) if (this.startsPod()) this.pod();
		else this.at = this.endOfLine(this.at) + 1;
	}
	skipSpace(from) {
		let at = from;
		while (at < this.text.length) if (this.text.charAt(at) <= " ") at++;
		else if (this.text[at] === "#" && at > from) at = this.endOfLine(at);
		else break;
		return at;
	}
	quote(type, opening, parts, takesFlags = false) {
		const closing = closingOf(this.text, opening);
		const isBracketed = this.text.charAt(opening) in CLOSERS;
		const last = parts === 1 ? closing : closingOf(this.text, isBracketed ? this.skipSpace(closing + 1) : closing);
		const flags = takesFlags && this.match(/[a-z]+/y, last + 1)?.[0] || "";
		const token = this.emit(type, Math.min(last + 1 + flags.length, this.text.length));
		token.inner = this.text.slice(opening + 1, closing);
		token.flags = flags;
	}
};
// src/ecosystems/perl/plugins/source/parse.ts
const ENDS_WITH_BLOCK = /^(?:if|unless|while|until|for|foreach|given|when|default|package|BEGIN|END|INIT|CHECK|UNITCHECK|AUTOLOAD|DESTROY)$/;
function isCode({ type }) {
	return type !== "comment" && type !== "pod" && type !== "body" && type !== "end";
}
function parsePerl(source) {
	const text = source.replace(/\r\r?\n|\r/g, "\n");
	const tokens = tokenize(text);
	const statements = [];
	const outer = [];
	let siblings = [];
	let current;
	for (const token of tokens.filter(isCode)) {
		if (token.type === "close") {
			const level = outer.pop();
			if (!level) continue;
			level.group.end = level.statement.end = token.end;
			siblings = level.siblings;
			current = level.statement;
			continue;
		}
		if (!current || isComplete(current, token)) {
			const previous = siblings.at(-1);
			current = {
				items: [],
				start: token.start,
				end: token.end
			};
			if (previous) previous.next = current;
			siblings.push(current);
			statements.push(current);
		}
		current.end = token.end;
		if (token.type === "open") {
			const group = {
				...token,
				type: "group",
				statements: []
			};
			current.items.push(group);
			outer.push({
				siblings,
				statement: current,
				group
			});
			siblings = group.statements;
			current = void 0;
		} else current.items.push(token);
	}
	return {
		text,
		tokens,
		statements
	};
}
function isComplete({ items }, next) {
	const [first, second] = items;
	const last = items.at(-1);
	if (last?.type === "semicolon") return true;
	if (items.length === 2 && first?.type === "word" && last?.text === ":") return first.text !== "sub";
	if (last?.text !== "{" || !first || /^(?:elsif|else|continue)$/.test(next.text)) return false;
	if (items.length === 1) return next.type !== "operator";
	if (first.text === "sub") return second?.type === "word";
	return ENDS_WITH_BLOCK.test(first.text) && second?.text !== "=>";
}
function packagesIn({ text, statements }) {
	return statements.flatMap((statement) => {
		const [keyword, name, third] = statement.items;
		if (keyword?.text !== "package" || name?.type !== "word") return [];
		const last = statement.items.at(-1);
		return {
			name: name.text,
			version: third?.type === "number" ? third.text : void 0,
			block: last?.type === "group" ? last : void 0,
			statement,
			isHidden: text.slice(keyword.end, name.start).includes("\n")
		};
	});
}
function stringsOf(item) {
	if (item?.type === "string") return [item.inner ?? ""];
	return item?.type === "words" ? item.inner?.match(/\S+/g) ?? [] : [];
}
function isPerlFile$1(path, text) {
	return /\.(?:pm|pl|t|psgi)$/i.test(path) || /^#!.*perl(?:$|\s)/.test(text);
}
// src/ecosystems/perl/plugins/template.ts
var template_exports = __exportAll({ fillInBlocks: () => fillInBlocks });
function fillInBlocks(text, file, context, own = {}) {
	const { name, version, metadata } = context;
	const dist = {
		...metadata,
		...copyrightOf(context),
		name,
		version,
		author: metadata.authors[0]
	};
	const help = "Use a plain value such as {{$dist->version}}, or set the root key builder to dzil.";
	return withBlocksFilled(text, file, {
		...distVariables(dist),
		...own
	}, help);
}
// src/ecosystems/perl/plugins/pod/elements.ts
const LAST_NEWLINES = /(?<!\n)\n+$/;
const chomped = (text) => text.endsWith("\n") ? text.slice(0, -1) : text;
const BELOW_HEAD2 = [
	"head3",
	"head4",
	"over",
	"item",
	"back"
];
function command(name, content = "", children) {
	return {
		kind: "command",
		name,
		content,
		children
	};
}
const paragraph = (content) => ({
	kind: "ordinary",
	content
});
function isCommand(element, ...names) {
	return element.kind === "command" && names.includes(element.name);
}
function paragraphsOf(text) {
	const paragraphs = [];
	let current;
	let isInPod = false;
	for (const line of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
		if (isInPod && /^=cut\b/.test(line)) {
			isInPod = false;
			current = void 0;
			continue;
		}
		isInPod ||= /^=[a-z]/i.test(line);
		const kind = !isInPod ? "gap" : line.trim() ? void 0 : "blank";
		const isBetween = current?.kind === "gap" || current?.kind === "blank";
		if (current && (kind ? current.kind === kind : !isBetween)) current.content += line;
		else {
			const [opening = "", name] = /^=([a-z]\S*)[^\S\n]*/i.exec(line) ?? [];
			current = name ? {
				kind: "command",
				name,
				content: line.slice(opening.length)
			} : {
				kind: kind ?? (/^\s/.test(line) ? "verbatim" : "ordinary"),
				content: line
			};
			paragraphs.push(current);
		}
	}
	return paragraphs;
}
function readPod(text) {
	const top = [];
	const open = [];
	for (const paragraph of paragraphsOf(text)) {
		if (isCommand(paragraph, "pod", "cut")) continue;
		const inner = open.at(-1);
		const siblings = inner?.children ?? top;
		const [opening = "", format = ""] = /^\s*(\S+)\s*/.exec(paragraph.content) ?? [];
		const rest = paragraph.content.slice(opening.length);
		if (isCommand(paragraph, "for")) {
			const kind = format.startsWith(":") ? "ordinary" : "data";
			siblings.push({
				kind: "region",
				format,
				content: "",
				children: [{
					kind,
					content: rest || "\n"
				}]
			});
		} else if (isCommand(paragraph, "begin")) {
			const region = {
				kind: "region",
				format,
				content: chomped(rest),
				children: []
			};
			siblings.push(region);
			open.push(region);
		} else if (isCommand(paragraph, "end") && format === inner?.format) open.pop();
		else if (inner && !inner.format.startsWith(":") && /ordinary|verbatim/.test(paragraph.kind)) siblings.push({
			kind: "data",
			content: paragraph.content
		});
		else siblings.push(paragraph);
	}
	return withoutBlanks(top);
}
function withoutBlanks(elements) {
	const kept = [];
	let blanks = "";
	let isRun = false;
	for (const element of elements) {
		const last = kept.at(-1);
		if (element.kind === "blank") {
			blanks += element.content;
			continue;
		}
		const joins = last?.kind === element.kind && (element.kind === "verbatim" || element.kind === "data");
		if (joins) last.content = `${isRun ? last.content : chomped(last.content)}\n${blanks}${chomped(element.content)}`;
		else {
			if (last?.kind === "data") last.content += blanks;
			if (element.kind === "region") kept.push({
				...element,
				children: withoutBlanks(element.children)
			});
			else kept.push({
				...element,
				content: element.kind === "data" ? element.content : chomped(element.content)
			});
		}
		isRun = joins;
		blanks = "";
	}
	return kept.filter(({ kind }) => kind !== "gap");
}
function underHeadings(elements) {
	return nested(elements, "head1", ["head2", ...BELOW_HEAD2]);
}
function nested(elements, heading, within) {
	const top = [];
	let children;
	for (const element of elements) {
		const isText = element.kind !== "command" && element.kind !== "region";
		if (children && (isText || isCommand(element, ...within))) children.push(element);
		else {
			children = isCommand(element, heading) ? [] : void 0;
			top.push(children ? command(heading, element.content, children) : element);
		}
	}
	return top;
}
function writePod(elements) {
	return elements.map(written$1).join("");
}
function written$1(element) {
	const { content } = element;
	if (element.kind === "region") return `${writtenRegion(element).replace(LAST_NEWLINES, "")}\n\n`;
	if (element.kind !== "command") return element.kind === "data" ? content : `${content}\n\n`;
	return `=${element.name}${content.trim() ? " " : ""}${content}\n\n${writePod(element.children ?? [])}`;
}
function writtenRegion({ format, content, children }) {
	const [only] = children;
	if (children.length === 1 && /ordinary|data/.test(only?.kind ?? "") && !/^[^\S\n]*$/m.test(chomped(only?.content ?? "")) && !content.trim()) return `=for ${format} ${writePod(children)}`;
	const gap = children.at(-1)?.kind === "data" ? "\n\n" : "";
	return `=begin ${format}${content.trim() ? ` ${content}` : ""}\n\n${writePod(children)}${gap}=end ${format}`;
}
// src/ecosystems/perl/plugins/pod/part.ts
const textOf$1 = ({ keys }, key) => keys[key]?.at(-1);
function isOn(part, key, byDefault = false) {
	const text = textOf$1(part, key);
	return text === void 0 ? byDefault : text !== "" && text !== "0";
}
// src/ecosystems/perl/plugins/pod/title.ts
function statedIn(file, key) {
	return valuesIn(file.tokens.flatMap((token) => token.type === "comment" ? token.text : []).join("\n"), key);
}
function valuesIn(text, key) {
	return [...text.matchAll(new RegExp(`^[ \\t]*#+[ \\t]*${key}:[ \\t]*(\\S.*)`, "gm"))].map(([, value = ""]) => value);
}
function titleOf(file) {
	const withoutPod = file.tokens.flatMap((token) => token.type === "pod" ? {
		...token,
		text: ""
	} : []);
	return {
		name: statedIn(file, "PODNAME")[0] ?? packagesIn(file)[0]?.name,
		abstract: statedIn(file, "ABSTRACT")[0] ?? valuesIn(replaceSpans(file.text, withoutPod), "ABSTRACT")[0]
	};
}
// src/ecosystems/perl/plugins/pod/sections.ts
const titled = (part, usual, ...children) => [command("head1", textOf$1(part, "header") ?? usual, children)];
function atLevel(part, title, children) {
	const level = textOf$1(part, "head") ?? "1";
	return level === "0" ? children : [command(`head${level}`, title, children)];
}
function people(names) {
	if (names.length < 2) return names.map(paragraph);
	return [
		command("over", "4"),
		...names.flatMap((name) => [command("item", "*"), paragraph(name)]),
		command("back")
	];
}
function required(part, name, { path }, found) {
	if (found.length > 0 || !isOn(part, "required")) return found;
	return fail("config-missing-key", `${path} lacks ${name}, which the weave requires.`, "Add it.", { file: path });
}
const SECTIONS = {
	Name(part, { file, path }) {
		const { name, abstract } = titleOf(file);
		const help = "Add a comment such as \"# PODNAME: my-tool\".";
		if (!name) fail("pod-no-name", `${path} has no package to name its POD after.`, help, { file: path });
		return titled(part, "NAME", paragraph(abstract ? `${name} - ${abstract}` : name));
	},
	Version(part, { context, file }) {
		const { version, name, moment } = context;
		const isTrial = context.prerelease || version.includes("_");
		const zone = textOf$1(part, "time_zone") ?? "local";
		const timeZone = zone === "local" ? moment.timeZone : zone;
		const codes = {
			v: () => version,
			V: (suffix = "-TRIAL") => version + (isTrial ? suffix : ""),
			d: (pattern = "") => formatDate({
				...moment,
				timeZone
			}, pattern),
			r: () => name,
			m: () => packagesIn(file)[0]?.name ?? titleOf(file).name ?? "",
			n: () => "\n",
			s: () => " ",
			t: () => "	"
		};
		const text = (part.keys.format ?? ["version %v"]).filter((format) => isTrial || !format.startsWith("%T")).map((format) => expandCodes(format.replace(/^%T\s*/, ""), codes)).join("\n");
		return titled(part, "VERSION", paragraph(isOn(part, "is_verbatim") ? `  ${text}` : text));
	},
	Region(part, weaving) {
		const name = textOf$1(part, "region_name") ?? part.name;
		const formats = isOn(part, "allow_nonpod") ? [`:${name}`, name] : [`:${name}`];
		const regions = weaving.take((each) => each.kind === "region" && formats.includes(each.format));
		const found = isOn(part, "flatten", true) ? regions.flatMap(({ children }) => children) : regions;
		return required(part, `the region ${name}`, weaving, found);
	},
	Generic(part, weaving) {
		const header = textOf$1(part, "header") ?? part.name;
		const found = weaving.take((each) => isCommand(each, "head1") && each.content === header);
		return required(part, `the section ${header}`, weaving, found.reverse());
	},
	Collect: (part, weaving) => weaving.take((each) => each === weaving.collections.get(part)),
	Leftovers: () => [],
	Authors(part, { context }) {
		const { authors } = context.metadata;
		const names = authors.length > 0 ? authors : [holderOf(context)];
		return titled(part, names.length > 1 ? "AUTHORS" : "AUTHOR", ...people(names));
	},
	Contributors(part, { meta, file, isMainModule }) {
		const all = [
			part.keys.contributors ?? [],
			meta.x_contributors ?? [],
			statedIn(file, "CONTRIBUTORS?")
		];
		const names = [...new Set(all.flat())];
		if (names.length === 0 || !(isMainModule || isOn(part, "all_modules"))) return [];
		const stopwords = command("for", ["stopwords", ...new Set(names.flatMap((name) => name.replace(/\s+<.*/, "").split(" ")))].join(" "));
		return atLevel(part, names.length > 1 ? "CONTRIBUTORS" : "CONTRIBUTOR", [stopwords, ...people(names)]);
	},
	Legal(part, { context }) {
		const { license } = context.metadata;
		if (!license) return [];
		const file = textOf$1(part, "license_file");
		const notice = paragraph(noticeOf(license, holderOf(context), copyrightOf(context).year));
		const pointer = file === void 0 ? [] : [paragraph(`The distribution's file F<${file}> has the whole license.`)];
		return titled(part, "COPYRIGHT AND LICENSE", notice, ...pointer);
	},
	Bugs(part, { meta }) {
		const { web, mailto } = meta.resources?.bugtracker ?? {};
		const ways = [web && `at L<${web}>`, mailto && `by email to L<${mailto}|mailto:${mailto}>`].filter(Boolean);
		if (ways.length === 0) return [];
		const text = `Report bugs and ask for features\n${ways.join(",\nor ")}.\n\nA test that shows what you mean is a great help.`;
		return titled(part, "BUGS", paragraph(text));
	},
	GenerateSection(part, { context, meta, isMainModule }) {
		if (isOn(part, "main_module_only") && !isMainModule) return [];
		const { homepage = "", repository, bugtracker } = meta.resources ?? {};
		const links = {
			$homepage: homepage,
			$repository_web: repository?.web ?? "",
			$repository_url: repository?.url ?? "",
			$bugtracker_web: bugtracker?.web ?? "",
			$bugtracker_email: bugtracker?.mailto ?? ""
		};
		const written = part.keys.text?.join("\n") ?? "";
		const text = isOn(part, "is_template", true) ? fillInBlocks(written, "weaver.ini", context, links) : written;
		return atLevel(part, textOf$1(part, "title") ?? part.name, [paragraph(text.replace(/\n$/, ""))]);
	}
};
function holderOf(context) {
	return copyrightOf(context).holder ?? fail("config-missing-key", "[PodWeaver] needs the root key author.", "Add one.");
}
// src/ecosystems/perl/plugins/pod/outline.ts
const FILE$2 = "weaver.ini";
const PREPARING = ["-EnsurePod5", "-H1Nester"];
const BUNDLES = {
	"@CorePrep": "[-EnsurePod5]\n[-H1Nester]",
	"@Default": `[@CorePrep]\n[-SingleEncoding]\n[Name]\n[Version]\n[Region / prelude]
    [Generic / SYNOPSIS]\n[Generic / DESCRIPTION]\n[Generic / OVERVIEW]
    [Collect / ATTRIBUTES]\ncommand = attr\n[Collect / METHODS]\ncommand = method\n[Collect / FUNCTIONS]\ncommand = func
    [Leftovers]\n[Region / postlude]\n[Authors]\n[Legal]`
};
function outlineOf(files, given) {
	const other = (given.length === 0 ? files.list().filter((path) => /^weaver\.[^/]*$/.test(path)) : []).find((path) => /\.(pl|perl|json|ya?ml)$/.test(path));
	if (other) return {
		parts: [],
		lack: `does not read ${other}`
	};
	const parts = partsIn((given.length === 0 ? files.read(FILE$2) : given.map((header) => `[${header}]`).join("\n")) ?? "[@Default]");
	const source = given.length === 0 ? FILE$2 : "config_plugin";
	const unknown = parts.filter((part) => !isKnown(part)).map(({ plugin, name }) => plugin === "-Transformer" ? `[${plugin} / ${name}]` : `[${plugin}]`);
	if (unknown.length > 0) return {
		parts,
		lack: `lacks ${listed([...new Set(unknown)])}, which ${source} names`
	};
	return {
		parts,
		lack: PREPARING.every((wanted) => parts.some(({ plugin }) => plugin === wanted)) ? void 0 : `needs [@CorePrep] in ${source}`
	};
}
function isKnown({ plugin, keys }) {
	if (plugin === "-Transformer") return keys.transformer?.join() === "List";
	return [
		...PREPARING,
		"-SingleEncoding",
		...Object.keys(SECTIONS)
	].includes(plugin);
}
function partsIn(text) {
	const parts = [];
	for (const line of text.split(/\r\n?|\n/).map((each) => each.replace(/(^|\s);.*/, "").trim())) {
		const [, header] = /^\[(.*)\]$/.exec(line) ?? [];
		const [, key, value = ""] = /^(\w+)\s*=\s*(.*)/.exec(line) ?? [];
		const keys = parts.at(-1)?.keys;
		if (header !== void 0) {
			const [plugin = "", name = plugin] = header.split(/\/(.*)/, 2).map((part) => part.trim());
			parts.push({
				plugin,
				name,
				keys: Object.create(null)
			});
		} else if (key && keys) (keys[key] ??= []).push(value);
	}
	return parts.flatMap((part) => {
		const members = part.plugin.startsWith("@") && BUNDLES[part.plugin];
		return members ? partsIn(members) : part;
	});
}
// src/config/dist-ini/sections.ts
const RELEASE_PHASES = [...[
	"describe",
	"inspect",
	"retell",
	"version",
	"notes",
	"edit",
	"check",
	"test",
	"beforeRelease",
	"confirm",
	"commit"
], ...[
	"tag",
	"followUp",
	"push",
	"publish",
	"afterRelease",
	"announce"
]];
async function sortOut(sections, reading) {
	const kept = [];
	const skipped = [];
	for (const section of sections.flatMap(underTodaysName)) {
		const { plugin, place } = section;
		if (isOurs(plugin)) {
			if (!reading.isBuiltByDzil || await takesPartInRelease(plugin)) kept.push(section);
			if (plugin === "PodWeaver" && !reading.isBuiltByDzil) checkWeave(section, reading);
		} else if (reading.isBuiltByDzil) continue;
		else if (HARMLESS.some(([, plugins]) => plugins.includes(plugin))) skipped.push(section);
		else if (!IDLE.includes(plugin)) refuse(reading, lackOf(plugin), place);
	}
	if (skipped.length > 0) reading.problems.push(skippedWarning(skipped));
	return kept;
}
function skippedWarning(skipped) {
	const names = [...new Set(skipped.map(({ plugin }) => plugin))];
	const message = `nextcut skips what it does not have: ${HARMLESS.flatMap(([kind, plugins]) => {
		const headers = names.filter((name) => plugins.includes(name)).map((name) => `[${name}]`);
		return headers.length > 0 ? `${listed(headers, "and", 1e400)} (${kind})` : [];
	}).join("; ")}.`;
	return warning("section-skipped", message, `None of that changes what is installed. To have an installed dzil run it, put "builder = dzil" at the top of dist.ini.`, skipped[0]?.place);
}
function checkWeave({ entries, place }, reading) {
	const given = entries.filter(({ key }) => /^config_plugins?$/.test(key));
	const { lack } = outlineOf(reading.files, given.map(({ value }) => value));
	if (lack) refuse(reading, `nextcut's [PodWeaver] ${lack}`, given[0]?.place ?? place);
}
function lackOf(plugin) {
	if (NAMESAKES.test(plugin) || plugin.startsWith("=")) return `[${plugin}] is Perl code, which nextcut does not run`;
	return `nextcut does not have the ${plugin.startsWith("@") ? "bundle" : "plugin"} [${plugin}]`;
}
function isOurs(plugin) {
	return BUILT_IN_NAMES.includes(plugin) && !NAMESAKES.test(plugin) || /^[=@].*[./]/.test(plugin);
}
async function takesPartInRelease(name) {
	const plugin = await loadBuiltIn(name);
	return !plugin || "members" in plugin || RELEASE_PHASES.some((phase) => plugin[phase]);
}
function underTodaysName(written) {
	const section = written.plugin === "RewriteVersion::Transitional" ? withDefaults(written, { add_missing: "1" }) : written;
	return (Object.hasOwn(OLD_NAMES, section.plugin) ? OLD_NAMES[section.plugin] : void 0)?.map((plugin) => ({
		...section,
		plugin,
		bundle: written.bundle ?? written.plugin
	})) ?? [section];
}
async function withUniqueNames(sections) {
	const named = await Promise.all(sections.map(async ({ bundle, ...section }) => {
		const own = section.name ?? (await loadBuiltIn(section.plugin))?.name ?? section.plugin;
		const isAlias = section.name === void 0 && own !== section.plugin;
		return {
			section,
			own,
			via: bundle ?? (isAlias ? section.plugin : void 0)
		};
	}));
	const taken = new Set(named.filter(({ via }) => !via).map(({ own }) => own));
	return named.map(({ section, own, via }) => {
		if (!via) return section;
		let name = own;
		for (let count = 1; taken.has(name); count++) name = `${via}/${own}${count > 1 ? ` ${count}` : ""}`;
		taken.add(name);
		return name === own ? section : {
			...section,
			name
		};
	});
}
// src/config/dist-ini/bake.ts
const EXACT = /^@(Basic|Classic|FakeClassic|Git)$/;
async function bakedDistIni(written, answer, reading) {
	const told = answer && asDzilReadsIt(written.sections, answer);
	if (told) return {
		...written,
		sections: told
	};
	const sections = [];
	for (const section of written.sections) {
		const members = await membersOf$1(section, reading);
		const comments = commentsIn(section);
		const bare = members.map((member, at) => ({
			...member,
			comments: at === 0 ? comments : [],
			entries: member.entries.map((entry) => ({
				...entry,
				comments: []
			}))
		}));
		sections.push(...bare.length > 0 ? bare : [section]);
	}
	return {
		...written,
		sections: await withUniqueNames(sections)
	};
}
async function membersOf$1(section, reading) {
	if (section.entries.some(({ key }) => /^[:-]version$/.test(key))) return [];
	const { members } = await flattened([section], {
		...reading,
		problems: []
	});
	return members.every(({ bundle = "" }) => EXACT.test(bundle)) ? members : [];
}
const UNWRITABLE = /(^|\s);|^\s|\s$|[\r\n]|\(0x[\da-f]+\)/;
function asDzilReadsIt(written, { plugins, stashes }) {
	const named = (wanted) => written.find(({ name, plugin }) => (name ?? plugin) === wanted);
	const members = plugins.flatMap(({ name, classes, settings }) => {
		if (!settings) return [];
		const values = {
			...settings,
			...settings.allow_dirty?.length === 0 && { allow_dirty: "" }
		};
		return named(name) ?? {
			plugin: headerOf(classes[0]),
			name,
			entries: entriesOf(values, {}),
			place: {}
		};
	});
	const isText = (each) => written.includes(each) || !each.entries.some(({ value }) => UNWRITABLE.test(value));
	const [first, ...rest] = members;
	if (!first || !members.every(isText) || !stashes.every(named)) return void 0;
	const comments = [...written.filter(({ plugin }) => plugin.startsWith("@")).flatMap(commentsIn), ...first.comments ?? []];
	return [
		...written.filter((each) => each.plugin === "_" || isStash(each)),
		{
			...first,
			comments
		},
		...rest
	];
}
const commentsIn = (section) => [section, ...section.entries].flatMap((each) => each.comments ?? []);
// src/ecosystems/perl/plugins/release/auto-version-template.ts
var auto_version_template_exports = __exportAll({
	canFill: () => canFill,
	default: () => auto_version_template_default
});
const USUAL_FORMAT = "{{ $major }}.{{ cldr('yyDDD') }}{{ sprintf('%01u', ($ENV{N} || 0)) }}{{ $ENV{DEV} ? (sprintf '_%03u', $ENV{DEV}) : '' }}";
const COUNTERS = [
	0,
	1,
	2,
	3,
	4,
	5,
	6,
	7,
	8,
	9
];
var auto_version_template_default = definePlugin({
	name: "AutoVersion::Template",
	summary: "Takes the next version from the date, by a format in Dist::Zilla's spelling. It is a dist.ini's [AutoVersion].",
	settings: {
		format: {
			type: "string",
			verbatim: true,
			description: "Text with `{{ $major }}` and `{{ cldr('yyyyMMdd') }}`; else one that gives 1.263520"
		},
		major: {
			type: "integer",
			default: 1,
			description: "The value of $major"
		},
		time_zone: {
			...TIME_ZONE,
			default: "UTC"
		}
	},
	version(context, { format = USUAL_FORMAT, major, time_zone }) {
		const { env, history } = context;
		const moment = {
			...context.moment,
			timeZone: zoneOf(context, time_zone)
		};
		const dev = numberIn(env.DEV, "DEV") ?? 0;
		const versionWith = (counter) => filled(format, {
			major,
			moment,
			counter,
			dev
		});
		const isNew = (version) => !history.last || !history.scheme.isVersion(version) || history.scheme.compare(version, history.last.version) > 0;
		const version = versionWith(numberIn(env.N, "N") ?? COUNTERS.find((each) => isNew(versionWith(each))) ?? 0);
		return {
			version,
			reasons: [`The date ${formatDate(moment, "yyyy-MM-dd")} (${moment.timeZone}) gives ${version}.`]
		};
	}
});
function filled(format, inputs) {
	return format.replace(/\{\{(.*?\}?)\}\}/gs, (_, code) => evaluate(code, inputs));
}
function canFill(format) {
	const inputs = {
		major: 1,
		moment: {
			instant: new Date(0),
			timeZone: "UTC"
		},
		counter: 0,
		dev: 1
	};
	return unlessBroken(() => filled(format, inputs)) !== void 0;
}
function zoneOf({ options, moment }, own) {
	if (options["time-zone"] ?? /^[\d-]+$/.test(options.date ?? "")) return moment.timeZone;
	return own === "local" ? Intl.DateTimeFormat().resolvedOptions().timeZone : own;
}
function numberIn(text, name) {
	if (!text) return void 0;
	if (!/^\d{1,9}$/.test(text)) fail("bad-option", `${name} is "${text}".`, "Use a number, or unset it.");
	return Number(text);
}
function evaluate(code, inputs) {
	const { major, moment, counter, dev } = inputs;
	const bare = code.replace(/'[^']*'|"[^"]*"|[\s()]|;\s*$/g, (text) => /^['"]/.test(text) ? `'${text.slice(1, -1)}'` : "").replace(/\{'(\w+)'\}/g, "{$1}");
	const [, pattern] = /^cldr'([^']*)'$/.exec(bare) ?? [];
	const [, lead = "", width, number] = /^sprintf'(_?)%0?(\d*)[ud]',(.+)$/.exec(bare) ?? [];
	const [, ifDev] = /^\$ENV\{DEV\}\?(.+):''$/.exec(bare) ?? [];
	if (bare === "$major") return String(major);
	if (/^\$ENV\{N\}(\|\||\/\/)0$/.test(bare)) return String(counter);
	if (bare === "$ENV{DEV}") return String(dev);
	if (pattern !== void 0) return formatDate(moment, pattern);
	if (number !== void 0) return lead + String(Number(evaluate(number, inputs))).padStart(Number(width), "0");
	if (ifDev !== void 0) return dev === 0 ? "" : evaluate(ifDev, inputs);
	return fail("config-unsupported", `AutoVersion's format holds Perl code, which nextcut does not run: ${code.trim()}`, "Keep to {{ $major }} and {{ cldr('…') }}, or give the version with release-as.");
}
// src/config/dist-ini/placing.ts
const PLACING_KEYS = {
	dzil_before_commit: "edit",
	dzil_after_push: "after",
	dzil_skip: "skip"
};
const PUBLISH_KEY = "dzil_publish";
function choicesIn(root, plugins, { problems }) {
	const choices = new Map();
	const namesOf = ({ name, classes }) => [
		name,
		name.replace(/.*\//, ""),
		headerOf(classes[0])
	];
	for (const { key, value, place } of root.filter((entry) => Object.hasOwn(PLACING_KEYS, entry.key))) for (const name of value.split(/\s*,\s*/).filter(Boolean)) {
		const exact = plugins.filter((plugin) => plugin.name === name);
		const named = exact.length > 0 ? exact : plugins.filter((plugin) => namesOf(plugin).includes(name));
		for (const plugin of named) choices.set(plugin, PLACING_KEYS[key]);
		if (named.length > 0) continue;
		const help = suggest(name, [...new Set(plugins.flatMap(namesOf))], "Put commas between the names.");
		problems.push(error("config-bad-value", `${key} names ${name}, which dist.ini does not have.`, help, place));
	}
	return choices;
}
function placed(members, root, reading) {
	const isOur = (pattern) => (each) => each.isOurs && pattern.test(each.section.plugin);
	const lastToCommitOrTag = members.findLastIndex(isOur(/^Git::(Commit|Tag)$/));
	const sections = [];
	const before = {
		check: [],
		edit: []
	};
	const consent = consentIn(root, reading);
	const isAsked = ({ choice, isOurs, isShown }) => consent === true || choice === "after" || isOurs && isShown;
	const held = [];
	const unplaced = [];
	for (const [index, member] of members.entries()) {
		const { name, roles, section, choice } = member;
		const isAhead = index < lastToCommitOrTag;
		const isCommand = section.plugin === "Run::AfterRelease";
		const isSecondTag = section.plugin === "Git::Tag" && members.find(isOur(/^Git::Tag$/)) !== member;
		const isTaken = member.isOurs && (member.isShown || !(isSecondTag || isAhead && isCommand));
		if ((roles.includes("Releaser") ? section.plugin !== "FakeRelease" : isTaken && isCommand) && !isAsked(member)) held.push(member);
		else if (isTaken) sections.push(section);
		if (isTaken || held.includes(member)) continue;
		const cpan = member.classes.some((each) => each.includes("UploadToCPAN")) ? "true" : void 0;
		const step = (at) => ({
			...section,
			plugin: "DzilStep",
			name: section.name ?? section.plugin,
			bundle: section.bundle ?? "dzil",
			entries: entriesOf({
				plugin: name,
				at,
				cpan
			}, section.place)
		});
		if (roles.includes("BeforeRelease")) before.check.push(name);
		if (roles.includes("Releaser")) sections.push(step("publish"));
		if (!roles.includes("AfterRelease")) continue;
		const point = isGitStep(member) ? void 0 : choice ?? pointOf(member, isAhead);
		if (point === "edit") before.edit.push(name);
		else if (point !== "after") unplaced.push(member);
		else if (isAsked(member)) sections.push(step("after"));
		else held.push(member);
	}
	const isAlone = unplaced.length === 1 && !members.some(({ choice }) => choice);
	for (const member of unplaced) refuseUnplaced(member, isAlone, reading);
	for (const [at, plugin] of Object.entries(before)) if (plugin.length > 0) sections.push({
		...implied("DzilStep", {
			plugin,
			at
		}),
		name: `dzil ${at}`
	});
	if (held.length > 0 && consent === void 0) {
		const message = `The release goes without ${listed(held.map(({ name }) => `[${name}]`))}, as dist.ini does not let dzil's plugins publish.`;
		const help = `Put "${PUBLISH_KEY} = 1" at its top to let them, or "${PUBLISH_KEY} = 0" to end this warning.`;
		reading.problems.push(warning("section-skipped", message, help, held[0]?.section.place));
	}
	return sections;
}
function consentIn(root, { problems }) {
	const entries = root.filter(({ key }) => key === PUBLISH_KEY);
	return readValues({ [PUBLISH_KEY]: {
		type: "boolean",
		description: "Let dzil's plugins publish"
	} }, entries, {
		label: "The root section",
		place: {}
	}, problems)[PUBLISH_KEY];
}
const isGitStep = ({ classes }) => classes.some((each) => /^Git::(Commit|Tag|Push)$/.test(headerOf(each)));
function refuseUnplaced(member, isAlone, reading) {
	const { name, section } = member;
	const [message, choices] = isGitStep(member) ? [`nextcut makes the commit, the tag and the push itself, and cannot take the step of [${name}] as well.`, ""] : [`nextcut cannot tell whether the step of [${name}] belongs before the release commit or after the push.`, `"dzil_before_commit = ${name}" if it edits files, "dzil_after_push = ${name}" if it publishes, or `];
	const once = isAlone ? "" : " Write each key once, with commas between its names.";
	block(reading, message, section.place, `At the top of dist.ini put ${choices}"dzil_skip = ${name}".${once}`);
}
function pointOf({ classes, section }, isAhead) {
	if (!isAhead || FOLLOWS_RELEASE.includes(section.plugin)) return "after";
	if (classes.some((each) => headerOf(each) === "Git::NextVersion")) return "after";
	return EDITS_AFTER_RELEASE.includes(section.plugin) ? "edit" : void 0;
}
// src/config/dist-ini/from-dzil.ts
const ALWAYS_OURS = /^(Git::(Check|Commit|Tag|Push)|NextRelease|UploadToCPAN|BumpVersionAfterRelease|RewriteVersion)$/;
const OURS_IF_ABLE = /^(FakeRelease|ConfirmRelease|CheckChangesHasContent|BlockRelease|TestRelease|(Run|Check)ExtraTests|Run::(Test|\w*Release))$/;
const PROVIDERS = /^(AutoVersion|Git::NextVersion)$/;
const FINDERS$1 = /^(ExecDir|FileFinder::(ByName|Filter))$/;
const STOCK_BUNDLES = /^@(Basic|(Fake)?Classic|Git|Starter(::Git)?)$/;
const SKIP = "skip_version_provider";
const USUAL_RUNNERS = /^(MakeMaker(::Runner)?|ModuleBuild(Tiny)?)$/;
async function answerOf(config, modules, { problems }) {
	const { directory, env, mayRunCommands, file } = config;
	const event = untrustedEvent(env, mayRunCommands);
	if (event) {
		const message = `dzil is not asked what dist.ini holds, since the project's code is not run under ${event}.`;
		problems.push(notice("untrusted-code", message, "A release may differ from this plan. Use pull_request for a full preview.", { file }));
		return;
	}
	try {
		return await askDzil(directory, env);
	} catch (thrown) {
		const [problem] = thrown instanceof ProblemError ? thrown.problems : [];
		if (!problem) throw thrown;
		if (problem.code === "config-bad-plugin") {
			problems.push({
				...problem,
				file
			});
			return;
		}
		const [, named] = /^cpanm (\S+)/.exec(problem.help ?? "") ?? [];
		const all = named && !modules.some(({ name }) => name === named) ? [...modules, { name: named }] : modules;
		const lack = {
			...problem,
			file,
			help: `Install what dist.ini needs: ${cpanmCommand(all)}`
		};
		problems.push(mayRunCommands ? lack : asWarning({
			...lack,
			message: `${lack.message} A release may differ.`
		}));
		return;
	}
}
async function sectionsFrom(answer, written, reading) {
	const choices = choicesIn(written.root, answer.plugins, reading);
	const { members: stock, removed } = await flattened(written.sections, {
		...reading,
		problems: []
	});
	const isStock = ({ name = "", bundle = /^@[^/]*/.exec(name)?.[0] }) => !bundle || STOCK_BUNDLES.test(bundle);
	const shown = stock.filter(isStock).map(({ plugin }) => plugin);
	const members = [];
	for (const plugin of answer.plugins) {
		const isSource = ({ name, plugin: header }) => `${plugin.name}/`.startsWith(`${name ?? header}/`);
		const source = written.sections.find(isSource);
		const section = await sectionFor(plugin, source?.place ?? { file: written.file });
		if (choices.get(plugin) !== "skip" && !(source && leftOut(source, section.plugin, reading))) members.push({
			...plugin,
			section,
			choice: choices.get(plugin),
			isOurs: false,
			isShown: false
		});
	}
	for (const member of members) {
		const { plugin, bundle } = member.section;
		const timesShown = shown.filter((each) => each === plugin).length;
		const isAllShown = timesShown >= members.filter(({ section }) => section.plugin === plugin).length;
		member.isShown = plugin === "UploadToCPAN" ? timesShown > 0 || written.asksForCpan : !bundle || isAllShown;
	}
	const has = (header) => members.some(({ section }) => section.plugin === header);
	const isDated = members.some(({ section: { plugin, entries } }) => plugin === "AutoVersion" && canFill(valueOf(entries, "format") ?? ""));
	const isByDzil = answer.version !== void 0 && !isDated;
	const reversions = has("ReversionOnRelease");
	for (const member of members) {
		const { plugin, entries } = member.section;
		const isAble = !WEIGHTY_KEYS[plugin]?.some((key) => valueOf(entries, key) !== void 0);
		member.isOurs = member.settings !== void 0 && !member.choice && (ALWAYS_OURS.test(plugin) || OURS_IF_ABLE.test(plugin) && isAble || PROVIDERS.test(plugin) && !isByDzil || FINDERS$1.test(plugin) && has("BumpVersionAfterRelease"));
	}
	leaveTestsToDzil(members);
	for (const { section, isOurs } of members) if (isOurs && section.plugin === "Git::Tag" && valueOf(section.entries, "branch")) block(reading, "nextcut tags the release commit, and not a branch as [Git::Tag] asks.", section.place);
	const sections = placed(members, written.root, reading).map((section) => section.plugin === "RewriteVersion" && (isByDzil || reversions) ? withDefaults({
		...section,
		entries: without(section.entries, SKIP)
	}, { [SKIP]: "1" }) : section);
	const counts = sections.some(({ plugin }) => PROVIDERS.test(plugin)) || valueOf(written.root, "version");
	if (reversions && !counts) sections.push(implied("Git::NextVersion"));
	else if (isByDzil) sections.push(implied("DzilVersion"));
	sections.push(implied("DzilBuild", {
		from_module: String(reversions),
		releasing: String(reversions)
	}));
	const packers = members.filter(({ roles }) => roles.includes("ArchiveBuilder"));
	if (packers.length > 0) {
		const message = `nextcut packs what dzil has built, in place of ${listed(packers.map(({ name }) => `[${name}]`))}.`;
		reading.problems.push(notice("left-to-dzil", message, void 0, packers[0]?.section.place));
	}
	return {
		sections,
		removed
	};
}
async function sectionFor({ name, classes, keys, settings = {} }, place) {
	const header = headerOf(classes[0]);
	const plugin = header.replace(/^(RewriteVersion|BumpVersionAfterRelease)::Transitional$/, "$1");
	const schema = (await loadBuiltIn(plugin))?.settings ?? {};
	const values = Object.entries(settings).filter(([key]) => keys.includes(key) || settingIn(schema, key)).map(([key, items]) => {
		if (keys.includes(key) && settingIn(schema, key)?.type === "boolean") return [key, [isTrue(items[0]) ? "1" : "0"]];
		return [key, items.length > 0 ? items : [""]];
	});
	if (header === "RewriteVersion::Transitional") values.push(["add_missing", ["1"]]);
	const cut = name.lastIndexOf("/");
	const own = name.slice(cut + 1);
	const entries = entriesOf(Object.fromEntries(values), place);
	return {
		plugin,
		name: own === plugin ? void 0 : own,
		bundle: cut > 0 ? name.slice(0, cut) : void 0,
		entries,
		place
	};
}
function leaveTestsToDzil(members) {
	const runners = members.filter(({ roles }) => roles.includes("TestRunner"));
	const testers = members.filter(({ section }) => section.plugin === "TestRelease");
	if (testers.length === 0 || runners.every(({ isOurs, section }) => isOurs || USUAL_RUNNERS.test(section.plugin))) return;
	for (const member of [...runners, ...testers]) member.isOurs = false;
}
// src/ecosystems/perl/plugins/source/facts.ts
const V = String.raw`,? (?:v(?:ersion|er|\.)?[ .]?)?`;
const LESSER = "(?:GNU (?:lesser|library) (?:general )?public licen[cs]e|LGPL)";
const GENERAL = "(?:GNU (?:general )?public licen[cs]e|GPL)";
const PHRASES = [
	[`same (?:terms|licen[cs]e) as perl${V}6`],
	["same (?:terms|licen[cs]e) as (?:the )?perl", "Perl_5"],
	["affero", "AGPL_3"],
	[String.raw`Mozilla Public License${V}1\.0`, "Mozilla_1_0"],
	[String.raw`Mozilla Public License${V}1\.1`, "Mozilla_1_1"],
	[`Mozilla Public License${V}2`, "Mozilla_2_0"],
	[`${LESSER}${V}2`, "LGPL_2_1"],
	[`${LESSER}${V}3`, "LGPL_3_0"],
	[LESSER],
	...[
		1,
		2,
		3
	].map((n) => [`${GENERAL}${V}${n}`, `GPL_${n}`]),
	...[1, 2].map((n) => [`Artistic License${V}${n}`, `Artistic_${n}_0`]),
	[GENERAL],
	[String.raw`(?:2|two)[- ]clause\)? (?:Free)?BSD|FreeBSD`, "FreeBSD"],
	["BSD", "BSD"],
	["Artistic"],
	["MIT", "MIT"],
	["ISC", "ISC"],
	["zlib License", "Zlib"],
	["PostgreSQL License", "PostgreSQL"],
	["CC0|dedicated the work to the Commons|waived all copyright", "CC0_1_0"],
	[String.raw`Apache(?:(?: Software)? License${V}|[ -])1\.1`, "Apache_1_1"],
	[String.raw`Apache(?:(?: Software)? License${V}|[ -])2`, "Apache_2_0"],
	["No license is granted", "None"]
];
function factsOf(text) {
	const source = text.replace(/\r\n?/g, "\n");
	const abstract = abstractOf(source);
	const license = licenseOf(source);
	return {
		...abstract && { abstract },
		...license && { license }
	};
}
function abstractOf(text) {
	const comment = /^[ \t]*#+[ \t]*ABSTRACT:[ \t]*(\S.*)/m.exec(text);
	const name = /^=head1[ \t]+NAME[ \t]*\n\s*([^=\s].*(?:\n.*\S.*)*)/m.exec(text);
	const described = / -+ (.+)/.exec(withoutMarkup(name?.[1] ?? ""))?.[1];
	return name && described && (!comment || name.index < comment.index) ? described : comment?.[1];
}
function withoutMarkup(paragraph) {
	return withoutEscapes(paragraph.replace(/\s+/g, " ").replace(/[BCFILS]<<+ (.*?) >>+/g, "$1").replace(/[BCFILS]<((?:E<\w+>|[^<>])*)>/g, (all, inner) => all[0] === "L" ? inner.replace(/\|.*/, "") : inner)).trim();
}
const ESCAPES = {
	lt: "<",
	gt: ">",
	sol: "/",
	verbar: "|",
	amp: "&",
	quot: "\""
};
const ACCENTS = {
	grave: "̀",
	acute: "́",
	circ: "̂",
	tilde: "̃",
	uml: "̈",
	ring: "̊",
	cedil: "̧"
};
function withoutEscapes(text) {
	return text.replace(/E<(\w+)>/g, (all, name) => {
		const accent = Object.entries(ACCENTS).find(([ending]) => ending === name.slice(1))?.[1];
		if (accent) return (name.charAt(0) + accent).normalize();
		return /^[1-9]\d{0,4}$/.test(name) ? String.fromCodePoint(Number(name)) : ESCAPES[name] ?? all;
	});
}
function licenseOf(text) {
	const start = text.search(/^=head\d\s+(?:licen[cs]e|licensing|copyright|legal)\b/im);
	if (start < 0) return void 0;
	const [statement = ""] = text.slice(start).split(/^=cut/m, 1);
	const words = statement.replace(/\s+/g, " ");
	return PHRASES.find(([phrase]) => new RegExp(`\\b(?:${phrase})\\b`, "i").test(words))?.[1];
}
// src/ecosystems/perl/plugins/source/files.ts
function finders(description, ...defaults) {
	return {
		type: "list",
		default: defaults,
		description
	};
}
function flag(description, isOn = false) {
	return {
		type: "boolean",
		default: isOn,
		description
	};
}
const FILES_TO_REWRITE = finders("The files to rewrite", ":InstallModules", ":ExecFiles");
async function textsFound(context, chosen) {
	return (await context.find(chosen)).flatMap((path) => {
		const text = context.dist.read(path);
		return text === void 0 ? [] : {
			path,
			text
		};
	});
}
async function rewritten(context, chosen, rewrite) {
	return (await textsFound(context, chosen)).flatMap(({ path, text }) => {
		const result = rewrite(text, path);
		return result === void 0 || result === text ? [] : {
			path,
			text: result
		};
	});
}
function stampingOf({ version, prerelease }) {
	if (!/^v?\d+(?:\.\d+)*(?:_\d+)?$/.test(version)) fail("bad-version", `${version} is not a Perl version.`, "Release a version such as 1.002, v1.2.3 or 1.002_001.");
	return {
		version,
		isTrial: prerelease || version.includes("_")
	};
}
function isPerlFile(path, text) {
	return /\.p[ml]$/i.test(path) || /^#!.*perl(?!\S)/.test(text);
}
// src/ecosystems/perl/plugins/release/main-module.ts
function mainModuleOf$1({ files, metadata }) {
	const modules = files.list().filter((path) => /^lib\/.*\.pm$/.test(path));
	return metadata.mainModule ?? modules.sort((a, b) => a.length - b.length)[0];
}
// src/ecosystems/perl/plugins/release/license-from-module.ts
var license_from_module_exports = __exportAll({
	default: () => license_from_module_default,
	rightsIn: () => rightsIn
});
const LEGAL = "licen[cs]e|licensing|copyright|legal";
const AUTHOR = new RegExp(String.raw`=head\d\s+(?:authors?\b\s*(.*)|(?:${LEGAL})\b[^]*?copyright[^]*?\d{3}[\d.]+\s*(?:by\b)?\s*(.*))`, "i");
const YEARS = new RegExp(String.raw`=head\d\s+(?:${LEGAL}|authors?)\b[^]*?copyright[^]*?([\d-]+)`, "i");
function rightsIn(files, module) {
	const text = (module && (files.read(module.replace(/\.pm$/, ".pod")) ?? files.read(module))) ?? "";
	const { license } = factsOf(text);
	const [, author, holder = author] = AUTHOR.exec(text) ?? [];
	return license && {
		license,
		holder: holder ? withoutEscapes(holder) : void 0,
		year: YEARS.exec(text)?.[1]
	};
}
var license_from_module_default = definePlugin({
	name: "LicenseFromModule",
	summary: "Takes the licence, the copyright holder and the years from the main module's POD.",
	settings: {
		source_file: {
			type: "string",
			description: "Another file to read"
		},
		override_author: flag("In a dist.ini, name that holder as the author, and not [%User]")
	},
	describe(context, { source_file = mainModuleOf$1(context) }) {
		const { license, holder, year } = rightsIn(context.files, source_file) || {};
		return license ? { metadata: {
			license,
			copyrightHolder: holder,
			copyrightYear: year
		} } : {};
	}
});
// src/ecosystems/perl/plugins/release/check-upload.ts
const MEND_META = "Have a plugin such as [MetaJSON] write it, and leave a committed copy out of the build.";
const MEND_MODULE = "Correct its $VERSION, or have a plugin such as [RewriteVersion] or [PkgVersion] write it.";
function uploadCheck(context) {
	const { archive = "", folder = "" } = context.build ?? {};
	return {
		title: `Check the name and version in ${archive}`,
		run: () => inScratchFolder(async (scratch) => {
			const { unpack } = await import("./tar-stream.js").then((n) => n.unpack_exports);
			await unpack((0, import__builtin_path.join)(context.directory, archive), scratch);
			const problems = [...metaProblems(context, (0, import__builtin_path.join)(scratch, folder)), ...moduleProblems(context, (0, import__builtin_path.join)(scratch, folder))];
			if (problems.length > 0) throw new ProblemError(...problems);
		})
	};
}
async function checkTag(context, step) {
	if (["Git::Tag", "Git::Push"].some((plugin) => context.sectionsOf(plugin).length === 0)) return;
	if ((await step.remoteTags()).get(context.tag) === step.commit) return;
	const message = `The remote lacks ${context.tag} on commit ${step.commit.slice(0, 7)}, so nothing is uploaded.`;
	fail("upload-mismatch", message, `Push the tag, and run nextcut resume ${context.tag}.`);
}
function textOf(folder, path) {
	const bytes = readIfFile((0, import__builtin_path.join)(folder, path));
	return bytes && decode(bytes).text;
}
function metaFilesIn(folder) {
	const yaml = textOf(folder, "META.yml");
	const json = parsed$1(textOf(folder, "META.json"));
	return Object.entries({
		"META.json": json && ((key) => typeof json[key] === "string" ? json[key] : void 0),
		"META.yml": yaml && ((key) => new RegExp(`^${key}: *['"]?([^'"\\s]+)`, "m").exec(yaml)?.[1])
	}).flatMap(([path, read]) => read ? [{
		path,
		name: read("name"),
		version: read("version"),
		status: read("release_status")
	}] : []);
}
function parsed$1(json) {
	const quoted = json?.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g, (all, number) => number ? `"${all}"` : all);
	try {
		return quoted === void 0 ? void 0 : JSON.parse(quoted);
	} catch {
		return fail("upload-mismatch", "The archive's META.json is not JSON.", MEND_META);
	}
}
function metaProblems({ name, version, prerelease }, folder) {
	const dashed = (text) => text.replaceAll("::", "-");
	return metaFilesIn(folder).flatMap((meta) => [
		meta.name && dashed(meta.name) !== dashed(name) && `the name ${meta.name}, but the release is of ${name}`,
		meta.version && !isSame(meta.version, version) && `version ${meta.version}, but the release is ${version}`,
		meta.status && meta.status !== "stable" !== prerelease && `the status ${meta.status}, but the release is ${prerelease ? "a trial" : "stable"}`
	].flatMap((says) => says ? error("upload-mismatch", `The archive's ${meta.path} has ${says}.`, MEND_META) : []));
}
function moduleProblems(context, folder) {
	const usual = `lib/${context.name.replace(/-|::/g, "/")}.pm`;
	const path = [
		context.metadata.mainModule,
		usual,
		mainModuleOf$1(context)
	].find((it) => it && textOf(folder, it));
	if (path === void 0) return [];
	const source = new Source({
		path: ".",
		files: {
			list: () => [path],
			read: (file) => textOf(folder, file)
		}
	});
	const versions = readModule(path, source)?.fields.map(({ value }) => value) ?? [];
	if (versions.length === 0 || versions.some((each) => isSame(each, context.version))) return [];
	const message = `The archive's ${path} has version ${versions[0] ?? ""}, but the release is ${context.version}.`;
	return [error("upload-mismatch", message, MEND_MODULE, { file: path })];
}
function isSame(one, other) {
	const scheme = decimalScheme();
	const [a, b] = [one.replaceAll("_", ""), other.replaceAll("_", "")];
	return a === b || scheme.isVersion(a) && scheme.isVersion(b) && scheme.compare(a, b) === 0;
}
// src/ecosystems/perl/plugins/release/name-from-directory.ts
var name_from_directory_exports = __exportAll({
	default: () => name_from_directory_default,
	nameOfFolder: () => nameOfFolder
});
function nameOfFolder(directory) {
	return (0, import__builtin_path.basename)(directory).replace(/^(?:perl|p5)-|[-.]pm$/, "");
}
var name_from_directory_default = definePlugin({
	name: "NameFromDirectory",
	summary: "Names the distribution after its folder, without a leading perl- or p5-, unless the root has a name.",
	settings: {},
	describe: ({ directory }) => ({ name: nameOfFolder(directory) }),
	inspect({ name, directory, files }) {
		if (name !== nameOfFolder(directory) || files.read(`lib/${name.replaceAll("-", "/")}.pm`) !== void 0) return {};
		if (metaFilesIn(directory).some((meta) => meta.name === name)) return {};
		const message = `The folder gives the name ${name}, which neither a module nor a META file bears out.`;
		return { problems: [error("config-missing-key", message, "Put \"name = My-Dist\" at the top of the config.")] };
	}
});
// src/config/dist-ini/provided.ts
function providedName(sections, directory) {
	return sections.some(({ plugin }) => plugin === "NameFromDirectory") ? nameOfFolder(directory) : void 0;
}
function withProvidedRights(root, sections, { files }) {
	const { entries } = sections.find(({ plugin }) => plugin === "LicenseFromModule") ?? {};
	const main = mainModuleOf$1({
		files,
		metadata: {
			authors: [],
			mainModule: valueOf(root, "main_module")
		}
	});
	const rights = entries && rightsIn(files, valueOf(entries, "source_file") ?? main);
	if (!rights) return root;
	const hasAuthor = valueOf(root, "author") ?? valueOf(root, "authors");
	const author = isTrue(valueOf(entries, "override_author")) && !hasAuthor ? rights.holder : void 0;
	const found = entriesOf({
		license: rights.license,
		copyright_holder: rights.holder,
		copyright_year: rights.year,
		author
	}, {});
	return [...without(root, ...found.map(({ key }) => key)), ...found];
}
// src/config/dist-ini/root.ts
function translateRoot(written, file, reading) {
	const entries = written.flatMap((entry) => {
		const { key, value, place } = entry;
		if (key === "is_trial") return {
			...entry,
			key: "trial",
			value: String(isTrue(value))
		};
		if (key === "license") return {
			...entry,
			value: value.replace(/^=Software::License::/, "")
		};
		if (key === "encoding" && /^utf/i.test(value)) return [];
		if (reading.isBuiltByDzil && (Object.hasOwn(PLACING_KEYS, key) || key === "dzil_publish")) return [];
		if (keyIn(ROOT_KEYS, key)) return entry;
		passOver(reading, `The root key ${key} has no effect, here or in Dist::Zilla.`, place);
		return [];
	});
	const name = valueOf(entries, "name");
	if (!name && !reading.isBuiltByDzil) reading.problems.push(error("config-missing-key", "dist.ini has no name.", "Put \"name = My-Dist\" at the top. Where a plugin gives the name, put \"builder = dzil\" there.", { file }));
	const usual = `lib/${name?.replaceAll("-", "/") ?? ""}.pm`;
	const main = reading.files.list().includes(usual) ? usual : void 0;
	return withDefaults({
		...implied("_"),
		entries
	}, {
		auto: "false",
		main_module: main
	}).entries;
}
function optionsFromEnv(root, reading) {
	const { V: version, TRIAL: trial, RELEASE_STATUS: status } = reading.env;
	if (status && ![
		"stable",
		"testing",
		"unstable"
	].includes(status)) reading.problems.push(error("bad-option", `"${status}" is not a valid RELEASE_STATUS.`, "Use stable, testing or unstable."));
	const isFixed = Boolean(valueOf(root, "version"));
	if (version && isFixed) passOver(reading, "V has no effect, as dist.ini sets the version.", {});
	return {
		...version && !isFixed && { "release-as": version },
		...status ? { trial: status !== "stable" } : isTrue(trial) && { trial: true }
	};
}
// src/config/dist-ini/read.ts
var read_exports = __exportAll({ readDistIni: () => readDistIni });
async function readDistIni(config, problems) {
	const { text, file, files, env } = config;
	const parsed = readIni(text.replace(/^[ \t]*#(?=.*=)/gm, ";"), file, problems);
	const written = plainly(parsed);
	const modules = modulesOf(parsed, text, files);
	const isBuiltByDzil = valueOf(written.root, "builder")?.toLowerCase() === "dzil";
	const reading = {
		files,
		env,
		problems,
		isBuiltByDzil,
		blocks: []
	};
	const answer = isBuiltByDzil && !problems.some(isError) ? await answerOf(config, modules, reading) : void 0;
	const plugins = written.sections.filter((section) => !isStash(section));
	const targets = config.given.publish ?? written.root.flatMap(({ key, value }) => key === "publish" ? value : []);
	const asksForCpan = /\bcpan\b/i.test(targets.join());
	const { sections: found, removed } = answer ? await sectionsFrom(answer, {
		root: written.root,
		sections: plugins,
		file,
		asksForCpan
	}, reading) : await knownSections(plugins, reading);
	const facts = {
		name: answer?.name ?? providedName(found, config.directory),
		is_trial: answer?.status && answer.status !== "stable" ? "1" : void 0
	};
	const root = withProvidedRights(translateRoot(withDefaults({
		...implied("_"),
		entries: written.root
	}, facts).entries, file, reading), found, reading);
	const kept = found.filter(({ plugin }) => plugin !== "NameFromDirectory" || !valueOf(written.root, "name"));
	const complete = withImpliedSections(kept, {
		root,
		removed,
		isPartial: isBuiltByDzil && !answer
	}, reading);
	const sections = [];
	const explicit = complete.map((section) => withDzilDefaults(section, root, reading));
	for (const section of withOneOfEachGitStep(explicit, reading)) sections.push(await withKnownKeys(section, reading));
	sections.push(...reading.blocks);
	const refusal = problems.findLast((problem) => problem.code === "config-unsupported");
	if (refusal) refusal.help = `${refusal.help ?? ""} With "dzil_publish = 1" there, its plugins publish too. Install what dzil needs with: ${cpanmCommand(modules)}`;
	return {
		source: {
			...written,
			root,
			sections: [...knownStashes(written.sections, reading), ...await withUniqueNames(sections)]
		},
		given: optionsFromEnv(root, reading),
		userStashes: readDzilStashes(env, problems),
		perl: {
			modules: modules.map(forCpanm),
			baked: await bakedDistIni(parsed, answer, reading)
		}
	};
}
async function knownSections(written, reading) {
	const { members, removed } = await flattened(written, reading);
	return {
		sections: await sortOut(members, reading),
		removed
	};
}
function plainly(source) {
	const plain = ({ entries }) => entries.filter(({ key }) => !key.startsWith(":")).map((entry) => ({
		...entry,
		whole: void 0
	}));
	const isRoot = ({ plugin }) => plugin === "_";
	return {
		...source,
		root: [{ entries: source.root }, ...source.sections.filter(isRoot)].flatMap(plain),
		sections: source.sections.filter((each) => !isRoot(each)).map((each) => ({
			...each,
			entries: plain(each)
		}))
	};
}
// src/ecosystems/perl/plugins/bundles/basic.ts
var basic_exports = __exportAll({
	basic: () => basic,
	classic: () => classic,
	fakeClassic: () => fakeClassic
});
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
const VERSIONS_AND_POD = [
	"PkgVersion",
	"PodVersion",
	"PodCoverageTests",
	"PodSyntaxTests"
];
const BASIC = [
	...FILES,
	...INSTALLING,
	"TestRelease",
	"ConfirmRelease",
	"UploadToCPAN"
];
const CLASSIC = [
	...FILES,
	...VERSIONS_AND_POD,
	...INSTALLING,
	"ConfirmRelease"
];
function listOf$1(name, summary, plugins) {
	return defineBundle({
		name,
		summary,
		settings: {},
		members: () => plugins.map((plugin) => ({ plugin }))
	});
}
const basic = listOf$1("@Basic", "Builds a plain Perl distribution, tests it and uploads it to CPAN.", BASIC);
const classic = listOf$1("@Classic", "Builds a Perl distribution with the version in its modules and POD, and uploads it to CPAN untested.", [...CLASSIC, "UploadToCPAN"]);
const fakeClassic = listOf$1("@FakeClassic", "@Classic without the upload.", [...CLASSIC, "FakeRelease"]);
// src/ecosystems/perl/plugins/bundles/members.ts
const member = (plugin, settings) => ({
	plugin,
	settings
});
const plain$1 = (...plugins) => plugins.map((plugin) => member(plugin));
const when = (isWanted, ...members) => isWanted ? members : [];
const NOT_INDEXED = [
	"t",
	"xt",
	"inc",
	"share",
	"eg",
	"examples"
];
// src/ecosystems/perl/plugins/bundles/milla.ts
var milla_exports = __exportAll({ default: () => milla_default });
var milla_default = defineBundle({
	name: "@Milla",
	summary: "Builds a Perl distribution from its main module and cpanfile, raises its version at each release, and keeps it installable from git.",
	settings: { installer: {
		type: "string",
		default: "ModuleBuildTiny",
		description: "Or MakeMaker, or ModuleBuild"
	} },
	members({ installer }) {
		const copied = [
			"META.json",
			"LICENSE",
			installer.includes("MakeMaker") ? "Makefile.PL" : "Build.PL"
		];
		const allow_dirty = [
			"dist.ini",
			"Changes",
			"README.md",
			...copied
		];
		const modules = String.raw`\.pm$`;
		return [
			member("NameFromDirectory"),
			member("Git::GatherDir", { exclude_filename: [...copied, "README.md"] }),
			member("VersionFromModule"),
			member("LicenseFromModule", { override_author: "1" }),
			member("ReversionOnRelease"),
			member("NextRelease", { format: "%v  %{yyyy-MM-dd HH:mm:ss VVV}d" }),
			member("Git::Check", { allow_dirty }),
			member("GithubMeta", { issues: "1" }),
			member("ReadmeAnyFromPod", {
				type: "markdown",
				filename: "README.md",
				location: "root"
			}),
			member("MetaNoIndex", { directory: NOT_INDEXED }),
			...plain$1("Prereqs::FromCPANfile", installer, "MetaJSON"),
			member("StaticInstall", { mode: "auto" }),
			member("Git::Contributors"),
			member("Prereqs", {
				"-phase": "develop",
				"Dist::Milla": "v1.0.22"
			}),
			...plain$1("PodSyntaxTests", "MetaYAML", "License"),
			{
				plugin: "ReadmeAnyFromPod",
				name: "ReadmeTextInBuild"
			},
			member("ExtraTests"),
			member("ExecDir", { dir: "script" }),
			...plain$1("ShareDir", "Manifest", "ManifestSkip"),
			member("CopyFilesFromBuild", { copy: copied }),
			...plain$1("CheckChangesHasContent", "TestRelease", "ConfirmRelease", "UploadToCPAN"),
			member("CopyFilesFromRelease", { match: modules }),
			member("Git::Commit", {
				commit_msg: "%v",
				allow_dirty,
				allow_dirty_match: modules
			}),
			member("Git::Tag", {
				tag_format: "%v",
				tag_message: "%v"
			}),
			member("Git::Push")
		];
	}
});
// src/ecosystems/perl/plugins/bundles/starter.ts
var starter_exports = __exportAll({
	starter: () => starter,
	starterGit: () => starterGit
});
const LATEST = 6;
const HEADING = "%-9v %{yyyy-MM-dd HH:mm:ss VVV}d%{ (TRIAL RELEASE)}T";
const settingsFrom = (revision) => ({
	revision: {
		type: "integer",
		default: revision,
		description: `Which list of members, up to ${LATEST}`
	},
	installer: {
		type: "string",
		description: "The plugin in place of MakeMaker; from revision 2"
	},
	managed_versions: {
		type: "boolean",
		default: false,
		description: "Take the version from the main module, and raise it after each release; from revision 3"
	},
	regenerate: {
		type: "list",
		default: [],
		description: "Built files to copy back at a release; from revision 3"
	}
});
const starter = defineBundle({
	name: "@Starter",
	summary: "Builds a Perl distribution by today's conventions, tests it and uploads it to CPAN.",
	settings: settingsFrom(1),
	members: (settings) => membersOf(settings, false)
});
const starterGit = defineBundle({
	name: "@Starter::Git",
	summary: "@Starter for the files that git tracks, with a commit, a tag and a push.",
	settings: settingsFrom(3),
	members: (settings) => membersOf(settings, true)
});
function membersOf(settings, usesGit) {
	const { revision, installer = "MakeMaker", managed_versions: isManaged, regenerate } = settings;
	const least = usesGit || isManaged || regenerate.length > 0 ? 3 : settings.installer ? 2 : 1;
	if (revision < least || revision > LATEST) fail("config-bad-value", `These settings have no revision ${revision}.`, `Set revision to ${least} to ${LATEST}.`);
	return [
		member(usesGit ? "Git::GatherDir" : "GatherDir", { exclude_filename: regenerate }),
		...plain$1("MetaYAML", "MetaJSON", "License", revision === 1 ? "ReadmeAnyFromPod" : "Pod2Readme"),
		...plain$1("PodSyntaxTests", "Test::ReportPrereqs"),
		member("Test::Compile", { xt_mode: "1" }),
		...plain$1(installer, "Manifest", "PruneCruft"),
		...when(revision >= 5, member("PruneFiles", { filename: "README.pod" })),
		...plain$1("ManifestSkip", "RunExtraTests"),
		...releaseSteps(settings, usesGit),
		...plain$1("TestRelease", "ConfirmRelease", "UploadToCPAN"),
		...when(revision >= 6, ...plain$1("MetaMergeFile", "PrereqsFile")),
		member("MetaNoIndex", { directory: NOT_INDEXED }),
		member("MetaProvides::Package", revision === 1 || isManaged ? {} : { inherit_version: "0" }),
		member("ShareDir"),
		member("ExecDir", installer.startsWith("ModuleBuildTiny") ? { dir: "script" } : {})
	];
}
function releaseSteps({ managed_versions: isManaged, regenerate }, usesGit) {
	const allow_dirty = ["dist.ini", "Changes"];
	const commit = member("Git::Commit", {
		allow_dirty: [...allow_dirty, ...regenerate],
		commit_msg: "%v%n%n%c"
	});
	const tag = member("Git::Tag", {
		tag_format: "%v",
		tag_message: "%v"
	});
	return [
		...when(usesGit, member("Git::Check", { allow_dirty })),
		...when(isManaged, member("RewriteVersion"), member("NextRelease", { format: HEADING })),
		...when(regenerate.length > 0, member("CopyFilesFromRelease", { filename: regenerate })),
		...when(usesGit, {
			...commit,
			name: "Release_Commit"
		}, tag),
		...when(isManaged, member("BumpVersionAfterRelease", { message: "Bump version" })),
		...when(usesGit, member("Git::Push"))
	];
}
// src/ecosystems/perl/plugins/bundles/testing-mania.ts
var testing_mania_exports = __exportAll({ default: () => testing_mania_default });
var testing_mania_default = defineBundle({
	name: "@TestingMania",
	summary: "Adds the tests that the code compiles, passes Perl::Critic, and has sound POD and metadata.",
	settings: {
		disable: {
			type: "list",
			default: [],
			description: "Members to leave out, with commas between them"
		},
		critic_config: {
			type: "string",
			description: "Perl::Critic's profile"
		}
	},
	members: ({ disable, critic_config }) => [
		...plain$1("Test::Compile", "MetaTests", "PodCoverageTests", "PodSyntaxTests"),
		...plain$1("MojibakeTests", "Test::CPAN::Meta::JSON", "Test::DistManifest", "Test::Synopsis"),
		member("Test::Perl::Critic", { critic_config })
	].filter(({ plugin }) => !disable.join().split(/\s*,\s*/).includes(plugin))
});
// src/ecosystems/perl/plugins/bundles/version-manager.ts
var version_manager_exports = __exportAll({ default: () => version_manager_default });
const ITSELF = { "Dist::Zilla::PluginBundle::Git::VersionManager": "0.007" };
var version_manager_default = defineBundle({
	name: "@Git::VersionManager",
	summary: "Releases the main module's version with a commit and a tag, and raises it afterwards. It does not push.",
	settings: {
		bump_only_matching_versions: flag("Leave alone the modules that have another version, or none"),
		changes_version_columns: {
			type: "integer",
			default: 10,
			description: "The version's width in a heading"
		},
		commit_files_after_release: {
			type: "list",
			default: [],
			description: "Further files for the release commit"
		}
	},
	members({ bump_only_matching_versions: isChoosy, changes_version_columns: width, commit_files_after_release: files }) {
		const format = `%-${Math.max(1, width - 2)}v  %{yyyy-MM-dd HH:mm:ss'Z'}d%{ (TRIAL RELEASE)}T`;
		return [
			{
				...member("Prereqs", {
					"-phase": "develop",
					"-relationship": "recommends",
					...ITSELF
				}),
				name: "pluginbundle version"
			},
			isChoosy ? member("VersionFromModule") : {
				...member("RewriteVersion", { add_missing: "1" }),
				name: "RewriteVersion::Transitional"
			},
			{
				...member("Git::Commit", { allow_dirty: ["Changes", ...files] }),
				name: "release snapshot"
			},
			member("Git::Tag"),
			{
				...member("BumpVersionAfterRelease", { message: "increment $VERSION after %r release" }),
				name: isChoosy ? void 0 : "BumpVersionAfterRelease::Transitional"
			},
			member("NextRelease", {
				time_zone: "UTC",
				format
			})
		];
	}
});
// src/ecosystems/perl/plugins/source/reversion-on-release.ts
var reversion_on_release_exports = __exportAll({
	default: () => reversion_on_release_default,
	raisedIfReleased: () => raisedIfReleased
});
var reversion_on_release_default = definePlugin({
	name: "ReversionOnRelease",
	summary: "Raises the version of [VersionFromModule] where Changes has it already, and writes the release's over it in the built modules.",
	settings: { finder: FILES_TO_REWRITE },
	describe(context) {
		const last = context.sectionsOf("VersionFromFile").length > 0 ? writtenVersion(context) : void 0;
		const version = last && raisedIfReleased(last, context);
		return {
			isPerl: true,
			...version !== last && {
				version,
				movesVersionOn: true
			}
		};
	},
	async munge(context, { finder }) {
		const [old, { version }] = [writtenVersion(context), stampingOf(context)];
		return { edits: await rewritten(context, finder, (text, path) => {
			const source = new Source({
				path: ".",
				files: {
					list: () => [path],
					read: () => text
				}
			});
			const fields = readModule(path, source)?.fields.filter(({ value }) => value === old) ?? [];
			return replaceSpans(text, fields.map((field) => ({
				...field,
				text: version
			})));
		}) };
	}
});
function raisedIfReleased(last, { files }) {
	const changes = files.read("Changes");
	if (changes !== void 0 && !new RegExp(`^${escapeRegExp(last)}(-TRIAL)?(?!\\S)`, "m").test(changes)) return last;
	const moment = {
		instant: new Date(0),
		timeZone: "UTC"
	};
	return decimalScheme().next({
		last,
		taken: [],
		bump: "patch",
		explicit: true,
		moment
	}).version;
}
function writtenVersion(context) {
	const [path, source] = [mainModuleOf$1(context), new Source(context)];
	return path && source.has(path) ? readModule(path, source)?.fields[0]?.value : void 0;
}
// src/ecosystems/perl/plugins/dzil/changelogs.ts
function headedChangelogs(context, { resumed }) {
	return context.sectionsOf("NextRelease").flatMap(({ settings }) => {
		const changelog = locateChangelog(context, settings.filename);
		if (!changelog || resumed && !entryFor(changelog, context.version)) return [];
		const file = (0, import__builtin_path.join)(context.directory, changelog.path);
		return {
			path: changelog.path,
			file,
			bytes: (0, import__builtin_fs.readFileSync)(file)
		};
	});
}
// src/ecosystems/perl/plugins/dzil/build.ts
var build_exports = __exportAll({ default: () => build_default });
const PLACEHOLDER = /\$VERSION\s*=.*;\s*##?\s*VERSION\b/;
var build_default = definePlugin({
	name: "DzilBuild",
	summary: "Has an installed Dist::Zilla build the distribution. The root key builder = dzil implies it.",
	settings: {
		from_module: {
			type: "boolean",
			default: true,
			description: "Release no version below the main module's"
		},
		releasing: {
			type: "boolean",
			default: false,
			description: "Set DZIL_RELEASING for nextcut build too, as ReversionOnRelease needs"
		}
	},
	usesBuild: true,
	describe(context, { from_module, releasing }) {
		const path = from_module ? mainModuleOf$1(context) : void 0;
		const source = new Source(context);
		const written = path && source.has(path) && !PLACEHOLDER.test(source.text(path)) ? readModule(path, source)?.version : void 0;
		return {
			isPerl: true,
			declaredVersion: written && releasing ? raisedIfReleased(written, context) : written
		};
	},
	build(context, { releasing }) {
		return { step: {
			title: `Build ${context.build?.folder ?? ""}/ with dzil`,
			run: (step) => build(context, step, context.isRelease || releasing)
		} };
	}
});
async function build(context, step, isReleasing) {
	const changelogs = headedChangelogs(context, step);
	try {
		for (const { file, bytes } of changelogs) (0, import__builtin_fs.writeFileSync)(file, withoutToken(bytes.toString("latin1")), "latin1");
		await runDzil(context, step, {
			what: "dzil build",
			isReleasing,
			task: { action: "build" }
		});
	} finally {
		for (const { file, bytes } of changelogs) (0, import__builtin_fs.writeFileSync)(file, bytes);
	}
	const built = metaFilesIn((0, import__builtin_path.join)(context.directory, context.build?.folder ?? ""))[0]?.version;
	if (built !== void 0 && built !== context.version) {
		const help = `Release it with release-as ${built}, or use a version plugin that obeys the variable V.`;
		fail("config-conflict", `dzil built version ${built}, but the release is ${context.version}.`, help);
	}
}
// src/ecosystems/perl/plugins/dzil/missing.ts
var missing_exports = __exportAll({ missingModules: () => missingModules });
const SCRIPT = String.raw`
use Module::Metadata;
use CPAN::Meta::Requirements;
for my $wanted (@ARGV) {
  my ($name, $range) = split /~/, $wanted;
  my $found = Module::Metadata->new_from_module($name);
  my $needs = CPAN::Meta::Requirements->from_string_hash({ $name => $range || 0 });
  print "$wanted\n" if $found && $needs->accepts_module($name, $found->version($name) || 0);
}
`;
async function missingModules(modules, cwd, env) {
	const command = {
		program: "perl",
		args: ["-", ...modules],
		input: SCRIPT,
		shell: false,
		cwd,
		env
	};
	const present = (await runCommand(command)).stdout.split(/\r?\n/);
	return modules.filter((each) => !present.includes(each));
}
// src/ecosystems/perl/plugins/dzil/step.ts
var step_exports = __exportAll({ default: () => step_default });
const METHODS = {
	check: "before_release",
	edit: "after_release",
	publish: "release",
	after: "after_release"
};
var step_default = definePlugin({
	name: "DzilStep",
	summary: "Has Dist::Zilla run the release step of some plugins of dist.ini. Under builder = dzil it stands for those that nextcut lacks.",
	settings: {
		plugin: {
			type: "list",
			required: true,
			description: "Their names in Dist::Zilla, such as @Mine/Twitter"
		},
		at: {
			type: "string",
			required: true,
			choices: [
				"check",
				"edit",
				"publish",
				"after"
			],
			description: "check and edit come before the commit; publish and after follow the push"
		},
		cpan: {
			type: "boolean",
			default: false,
			description: "It uploads to CPAN, which the publish option may rule out"
		}
	},
	usesBuild: true,
	beforeRelease: (context, { plugin, at }) => at === "check" || at === "edit" ? { step: stepOf(context, plugin, at) } : void 0,
	publish(context, { plugin, at, cpan }) {
		const isUnwanted = cpan && context.options.publish?.includes("cpan") === false;
		if (at !== "publish" || isUnwanted) return void 0;
		const call = stepOf(context, plugin, at);
		const prepare = uploadCheck(context);
		const run = async (step) => {
			if (step.resumed) await prepare.run(step);
			await checkTag(context, step);
			return call.run(step);
		};
		return { step: {
			title: call.title,
			prepare,
			run
		} };
	},
	afterRelease: (context, { plugin, at }) => at === "after" ? { step: stepOf(context, plugin, at) } : void 0
});
function stepOf(context, plugins, at) {
	const names = listed(plugins.map((name) => `[${name}]`));
	async function run(step) {
		const changelogs = headedChangelogs(context, step);
		const task = {
			action: "call",
			method: METHODS[at],
			plugins,
			changelogs: changelogs.map(({ path }) => path)
		};
		await runDzil(context, step, {
			what: at === "check" ? "A check" : names,
			isReleasing: true,
			task
		});
		for (const { file, bytes } of changelogs) if (hasToken(bytes.toString()) && !hasToken(readIfFile(file)?.toString() ?? "")) (0, import__builtin_fs.writeFileSync)(file, bytes);
	}
	return {
		title: `Run ${at === "check" ? `the checks of ${names}` : names} with dzil`,
		run
	};
}
// src/ecosystems/perl/plugins/dzil/version.ts
var version_exports = __exportAll({ default: () => version_default });
var version_default = definePlugin({
	name: "DzilVersion",
	summary: "Releases the version that Dist::Zilla's plugins give. Under builder = dzil it stands for those that nextcut lacks.",
	settings: {},
	runsProjectCode: true,
	async describe({ directory, env }) {
		const { version, plugins } = await askDzil(directory, env);
		return {
			version,
			movesVersionOn: plugins.filter(({ roles }) => roles.includes("VersionProvider")).every(({ classes }) => /^(VersionFrom|RewriteVersion)/.test(headerOf(classes[0]))) ? void 0 : true
		};
	}
});
// src/ecosystems/perl/plugins/meta/ranges.ts
function clausesOf(range) {
	return range.split(",").map((clause) => {
		const [, operator = ">=", version = ""] = /^(==|!=|[<>]=?)?\s*(.*)$/s.exec(clause.trim()) ?? [];
		return {
			operator,
			version
		};
	});
}
function checkRange(range) {
	if (clausesOf(range).every(({ version }) => isPerlVersion(version))) return void 0;
	return "Use a Perl version such as 1.23, 0 for any, or a range such as \">= 1.2, != 1.5\".";
}
const isDotted = (version) => /^v|\..*\./.test(version);
function normalVersion(version) {
	if (!isDotted(version)) return version.replace(/^\./, "0.");
	const parts = version.replace(/[v_]/g, "").split(".").map(Number);
	return `v${[
		...parts,
		0,
		0
	].slice(0, Math.max(3, parts.length)).join(".")}`;
}
function asDecimal(version) {
	const [whole = "", ...rest] = normalVersion(version).replace(/[v_]/g, "").split(".");
	const digits = rest.map((part) => isDotted(version) ? part.padStart(3, "0") : part).join("");
	return `${whole}.${digits.padEnd(Math.max(3, Math.ceil(digits.length / 3) * 3), "0")}`;
}
function isAtLeast(version, minimum) {
	return comparePerlVersions(version, minimum) >= 0;
}
function minimumOf(range) {
	return clausesOf(range).find(({ operator }) => /^(>|==)/.test(operator))?.version;
}
function mergeRanges(ranges) {
	const range = { excluded: [] };
	let exact;
	ranges.flatMap(clausesOf).forEach(({ operator, version: written }, index) => {
		const version = normalVersion(written);
		const { minimum = version, maximum = version } = range;
		const isAny = version === "0" && index > 0;
		if (/^(>|==)/.test(operator) && comparePerlVersions(version, minimum) >= 0 && !(isAny && operator !== "==")) range.minimum = version;
		if (/^(<|==)/.test(operator) && comparePerlVersions(version, maximum) <= 0) range.maximum = version;
		if ([
			"<",
			">",
			"!="
		].includes(operator) && !range.excluded.includes(version)) range.excluded.push(version);
		if (range.minimum && range.maximum && comparePerlVersions(range.minimum, range.maximum) === 0) exact ??= range.minimum;
	});
	const { minimum, maximum } = range;
	const excluded = range.excluded.filter((each) => isAtLeast(each, minimum ?? each) && isAtLeast(maximum ?? each, each));
	if (minimum && maximum && comparePerlVersions(minimum, maximum) > 0) return void 0;
	if (exact) return excluded.length > 0 ? void 0 : `== ${exact}`;
	return written({
		minimum,
		maximum,
		excluded
	});
}
function written({ minimum, maximum, excluded }) {
	if (minimum && !maximum && excluded.length === 0) return minimum;
	const bound = (sign, version) => version ? [`${sign}${excluded.some((each) => comparePerlVersions(each, version) === 0) ? "" : "="} ${version}`] : [];
	const inside = excluded.filter((each) => [minimum, maximum].every((end) => !end || comparePerlVersions(each, end) !== 0));
	return [
		...bound(">", minimum),
		...bound("<", maximum),
		...inside.map((each) => `!= ${each}`)
	].join(", ");
}
function checkVersion(version) {
	return isPerlVersion(version) ? void 0 : "Use a Perl version, such as 1.23.";
}
// src/ecosystems/perl/plugins/meta/requirements.ts
const PHASES = [
	"runtime",
	"build",
	"test",
	"configure",
	"develop"
];
const RELATIONS = [
	"requires",
	"recommends",
	"suggests",
	"conflicts"
];
function checkModuleName(name) {
	return /^\w+(::\w+)*$/.test(name) ? void 0 : "Use the name of a module, such as File::Spec.";
}
function oneOf(names) {
	return (name) => names.includes(name) || /^x_\w+$/.test(name) ? void 0 : `Use ${listed(names, "or")}.`;
}
function needs(phase, modules, relation = "requires") {
	return Object.entries(modules).map(([name, version]) => ({
		phase,
		relation,
		name,
		version
	}));
}
function merged(wanted) {
	const byName = new Map();
	for (const [name, range] of wanted) addTo(byName, name, range);
	const modules = [...byName.keys()].sort().map((name) => [name, rangeFor(name, byName.get(name) ?? [])]);
	return Object.fromEntries(modules);
}
function rangeFor(name, ranges) {
	const asked = listed([...new Set(ranges)].map((range) => `"${range}"`));
	const help = checkModuleName(name) ?? ranges.map(checkRange).find(Boolean);
	if (help) fail("config-bad-value", `The prerequisite ${name}, at ${asked}, is not valid.`, help);
	const conflict = `No version of ${name} meets ${asked}.`;
	return mergeRanges(ranges) ?? fail("config-conflict", conflict, "Loosen or remove one of them.");
}
function requiredFor(requirements, ...phases) {
	return merged(phases.flatMap((phase) => Object.entries(requirements[phase]?.requires ?? {})));
}
function requiredPerl(requirements) {
	const ranges = [
		"runtime",
		"configure",
		"build",
		"test"
	].flatMap((it) => requirements[it]?.requires?.perl || []);
	const minimum = ranges.length > 0 && minimumOf(rangeFor("perl", ranges));
	return minimum && minimum !== "0" ? asDecimal(minimum) : void 0;
}
function grouped(prerequisites) {
	const requirements = {};
	for (const { phase, relation } of prerequisites) {
		const relations = requirements[phase] ??= {};
		const isAlike = (each) => each.phase === phase && each.relation === relation;
		relations[relation] ??= merged(prerequisites.filter(isAlike).map(({ name, version }) => [name, version]));
	}
	return requirements;
}
function requirementsOf$1({ prerequisites }) {
	const requirements = grouped(prerequisites);
	const phases = [
		"runtime",
		"build",
		"test"
	];
	const shared = requiredFor(requirements, ...phases);
	for (const modules of phases.map((phase) => requirements[phase]?.requires ?? {})) for (const [name, range] of Object.entries(modules)) modules[name] = shared[name] ?? range;
	return requirements;
}
// src/ecosystems/perl/plugins/install/literal.ts
function literal(data, indent = "") {
	if (typeof data === "number") return String(data);
	if (typeof data === "string") return `"${data.replace(/["\\$@]/g, "\\$&").replace(/[^ -~]/gu, (char) => `\\x{${(char.codePointAt(0) ?? 0).toString(16)}}`)}"`;
	const inner = `${indent}  `;
	const [open, close] = isList(data) ? "[]" : "{}";
	const items = isList(data) ? data.map((item) => literal(item, inner)) : Object.entries(data).flatMap(([key, item]) => item === void 0 ? [] : `${literal(key)} => ${literal(item, inner)}`);
	return [
		open,
		items.length > 0 ? `\n${items.map((item) => `${inner}${item},\n`).join("")}${indent}` : "",
		close
	].join("");
}
function listLiteral(data) {
	return `(${literal(data).slice(1, -1)})`;
}
function pathBytes(path) {
	return Buffer.from(path).toString("latin1");
}
function unlessEmpty(data) {
	return data && Object.keys(data).length > 0 ? data : void 0;
}
function perlFile(...paragraphs) {
	return `${["# Written by nextcut at each build, so changes to this file do not last.\nuse strict;\nuse warnings;", ...paragraphs].filter(Boolean).join("\n\n")}\n`;
}
function isList(data) {
	return Array.isArray(data);
}
// src/ecosystems/perl/plugins/install/conditional.ts
var conditional_exports = __exportAll({
	optionalFeature: () => optionalFeature,
	osPrereqs: () => osPrereqs
});
const MODULE = {
	type: "string",
	default: "0",
	check: checkRange,
	description: "A module's minimum version"
};
const TELLING_NAME$2 = /-(Build|Test|Runtime|Configure|Develop)(Requires|Recommends|Suggests|Conflicts)?$/;
const FEATURE = {
	"-name": {
		type: "string",
		description: "Its name; else the section's, where an ending such as -Test sets the phase"
	},
	"-description": {
		type: "string",
		required: true,
		description: "What it is for"
	},
	"-phase": {
		type: "string",
		check: oneOf(PHASES),
		description: "build, test, develop; else runtime"
	},
	"-relationship": {
		type: "string",
		aliases: ["-type"],
		check: oneOf(RELATIONS),
		description: "Else requires"
	},
	"-always_recommend": flag("Recommend its modules to everyone"),
	"-always_suggest": {
		type: "boolean",
		description: "Suggest them to everyone; on unless they are recommended"
	},
	"-require_develop": flag("Require them of developers", true),
	"-prompt": {
		type: "boolean",
		description: "Have the installer ask; on where they are required"
	},
	"-default": {
		type: "boolean",
		description: "The answer where nobody gives one"
	},
	"-check_prereqs": {
		...flag("Ask only where one of them is missing", true),
		aliases: ["-load_prereqs"]
	}
};
const modulesIn = ({ settings }) => Object.fromEntries(Object.entries(settings).filter(([key]) => !key.startsWith("-")));
function featureOf(section) {
	const settings = section.settings;
	const [ending = "", namedPhase = "runtime", namedRelation] = TELLING_NAME$2.exec(section.name) ?? [];
	const relation = namedRelation?.toLowerCase() ?? settings["-relationship"] ?? "requires";
	return {
		settings,
		name: settings["-name"] ?? section.name.slice(0, section.name.length - ending.length),
		phase: settings["-phase"] ?? namedPhase.toLowerCase(),
		relation,
		asks: settings["-prompt"] ?? relation === "requires",
		modules: modulesIn(section)
	};
}
const optionalFeature = definePlugin({
	name: "OptionalFeature",
	summary: "Declares an optional feature and its prerequisites, as \"Module = version\". The installer offers it.",
	settings: FEATURE,
	otherKeys: MODULE,
	prereqs(_, settings, section) {
		const { name, phase, relation, asks, modules } = featureOf({
			name: section.name,
			settings
		});
		if (!/^[a-z][a-z_]+$/i.test(name) || name === "OptionalFeature") fail("config-bad-value", "A feature needs a name of letters and underscores.", "Write [OptionalFeature / Name].");
		if (phase === "configure" || asks && (relation !== "requires" || !/^(runtime|build|test)$/.test(phase))) fail("config-conflict", `An installer cannot offer the feature ${name}.`, "Have it required at runtime, for the build or for tests, or set \"-prompt = 0\".");
		const { "-always_recommend": recommends, "-always_suggest": suggests = !recommends, "-default": isOn } = settings;
		const feature = {
			description: settings["-description"],
			x_default: isOn === void 0 ? void 0 : Number(isOn),
			prereqs: grouped(needs(phase, modules, relation))
		};
		return {
			meta: {
				optional_features: { [name]: feature },
				...asks && { dynamic_config: 1 }
			},
			prerequisites: [
				...settings["-require_develop"] ? needs("develop", modules) : [],
				...recommends ? needs(phase, modules, "recommends") : [],
				...suggests ? needs(phase, modules, "suggests") : []
			]
		};
	}
});
const osPrereqs = definePlugin({
	name: "OSPrereqs",
	summary: "Requires modules, as \"Module = version\", on the system that the section is named for: MSWin32, !MSWin32, or ~bsd for a pattern.",
	settings: { "-prereq_os": {
		type: "string",
		description: "The system, in place of the section's name"
	} },
	otherKeys: MODULE,
	prereqs: () => ({ meta: { dynamic_config: 1 } })
});
function hasConditionalPrereqs(context) {
	return conditionalPrereqs(context, "", () => []).length > 0;
}
function conditionalPrereqs(context, prompt, hashesFor) {
	function requiring(condition, phase, modules) {
		return `if (${condition}) {\n${Object.entries(modules).map(([name, range]) => `  ${[...hashesFor(phase).map((hash) => `${hash}{${literal(name)}}`), literal(range)].join(" = ")};\n`).join("")}}`;
	}
	const bySystem = context.sectionsOf("OSPrereqs").map((section) => {
		const [, not, isPattern, system = ""] = /^(!?)(~?)(.*)/.exec(String(section.settings["-prereq_os"] ?? section.name)) ?? [];
		return requiring(`$^O ${isPattern ? `${not ? "!" : "="}~ ${literal(`(?i)${system}`)}` : `${not ? "ne" : "eq"} ${literal(system)}`}`, "runtime", modulesIn(section));
	});
	const byAsking = context.sectionsOf("OptionalFeature").map(featureOf).filter(({ asks }) => asks).map(({ settings, phase, modules }) => {
		const present = Object.entries(modules).map(([name, range]) => `use ${name} ${minimumOf(range) ?? 0} ();`);
		const [question, answer] = [`Install ${settings["-description"]}? (y/n)`, settings["-default"] ? "y" : "n"];
		return requiring(`${settings["-check_prereqs"] ? `eval ${literal(`${present.join(" ")} 1`)}\n  or ` : ""}${prompt}(${literal(question)}, '${answer}') =~ /^y/i`, phase, modules);
	});
	return [...bySystem, ...byAsking];
}
// src/ecosystems/perl/plugins/install/folders.ts
var folders_exports = __exportAll({
	execDir: () => execDir,
	moduleShareDirs: () => moduleShareDirs,
	shareDir: () => shareDir
});
const under = (files, folder) => files.list().filter((path) => path.startsWith(`${folder}/`));
const execDir = definePlugin({
	name: "ExecDir",
	summary: "Has the files of a folder installed as programs. They are what :ExecFiles finds.",
	settings: { dir: {
		type: "string",
		default: "bin",
		description: "The folder"
	} },
	answersFor: ":ExecFiles",
	finder: ({ files }, { dir }) => under(files, dir)
});
const shareDir = definePlugin({
	name: "ShareDir",
	summary: "Has a folder installed as the distribution's data, for File::ShareDir. It is what :ShareFiles finds.",
	settings: { dir: {
		type: "string",
		default: "share",
		description: "The folder"
	} },
	answersFor: ":ShareFiles",
	finder: ({ files }, { dir }) => under(files, dir)
});
const moduleShareDirs = definePlugin({
	name: "ModuleShareDirs",
	summary: "Has folders installed as the data of single modules, as \"Module = folder\".",
	settings: {},
	otherKeys: {
		type: "string",
		description: "A module's folder"
	},
	answersFor: ":ShareFiles",
	finder: ({ files }, folders) => Object.values(folders).flatMap((folder) => under(files, String(folder)))
});
function sharesOf(context) {
	const folders = [...new Set(context.sectionsOf("ShareDir").map(({ settings }) => String(settings.dir)))].filter((folder) => under(context.dist, folder).length > 0);
	if (folders.length > 1) fail("config-conflict", `A distribution has one [ShareDir], not ${listed(folders)}.`, "Keep one of them.");
	const [dist] = folders.map(pathBytes);
	const pairs = context.sectionsOf("ModuleShareDirs").flatMap(({ settings }) => Object.entries(settings));
	const module = unlessEmpty(Object.fromEntries(pairs.map(([name, folder]) => [name, pathBytes(String(folder))])));
	return dist ?? module ? {
		dist,
		module
	} : void 0;
}
async function programsOf(context) {
	const programs = await context.find([":ExecFiles"]);
	const spaced = programs.filter((path) => /\s/.test(path));
	if (spaced.length > 0) fail("config-bad-value", `Perl's installers cannot install ${listed(spaced)}.`, "Take the spaces out of the name.");
	return unlessEmpty(programs);
}
// src/ecosystems/perl/plugins/install/install-guide.ts
var install_guide_exports = __exportAll({ default: () => install_guide_default });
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
// src/ecosystems/perl/plugins/meta/licensing.ts
const PERLS_IDS = {
	AGPL_3: "AGPL-3.0",
	BSD: "BSD",
	SSLeay: "SSLeay"
};
async function licensingOf(license) {
	const known = perlLicense(license);
	const ids = license.replace(/^\(|\)$/g, "").split(/\s+OR\s+/i);
	const names = known ? [known.meta] : [...new Set(await Promise.all(ids.map(metaNameOf)))];
	return {
		names,
		oldName: oldNameOf(names),
		spdx: known ? PERLS_IDS[license] ?? known.spdx : license
	};
}
async function metaNameOf(id) {
	const known = perlLicense(id) ?? perlLicense(`${id.replace(/-or-later$/i, "")}-only`);
	if (known) return known.meta;
	const { default: all } = await import("./spdx-license-list.js");
	const [, found] = Object.entries(all).find(([each]) => each.toLowerCase() === id.toLowerCase()) ?? [];
	if (found) return found.osiApproved ? "open_source" : "unknown";
	const names = [...Object.keys(PERL_LICENSES), ...Object.keys(all)];
	const help = suggest(id, names, "Use an SPDX id, or a name such as Perl_5.");
	return fail("config-bad-value", `There is no licence ${id}.`, help);
}
function oldNameOf(names) {
	const [name = "unknown"] = names;
	if (names.length > 1) return names.some((each) => /^(unknown|restricted)$/.test(each)) ? "unknown" : "open_source";
	if (name === "restricted") return "restrictive";
	const [kept] = /^(artistic_2|apache|artistic|bsd|l?gpl|mit|mozilla|perl|unrestricted|unknown)/.exec(name) ?? [];
	return kept ?? "open_source";
}
// src/ecosystems/perl/plugins/meta/facts.ts
async function distributionFacts(context) {
	const { authors, copyrightHolder, license = "" } = context.metadata;
	const abstract = context.metadata.abstract ?? await abstractInModule(context);
	const people = authors.length === 0 && copyrightHolder ? [copyrightHolder] : authors;
	const lacking = (key, help) => error("config-missing-key", `A Perl distribution needs the root key ${key}.`, help);
	const problems = [
		!abstract && lacking("abstract", "Add \"abstract = …\", or a line \"# ABSTRACT: …\" to the main module."),
		people.length === 0 && lacking("author", "Add \"author = Name <address>\"."),
		!license && lacking("license", "Add \"license = Perl_5\" or the like."),
		!isPerlVersion(context.version) && error("bad-version", `${context.version} is not a Perl version.`, "Add \"scheme = decimal\" to the config.")
	].filter((problem) => problem !== false);
	if (problems.length > 0) throw new ProblemError(...problems);
	return {
		abstract,
		authors: people,
		license: await licensingOf(license),
		requirements: requirementsOf$1(context)
	};
}
async function abstractInModule(context) {
	const [path] = await context.find([":MainModule"]);
	return factsOf((path && context.files.read(path, "unedited")) ?? "").abstract ?? "";
}
async function checkFacts(context) {
	await distributionFacts(context);
}
// src/ecosystems/perl/plugins/install/make-maker.ts
var make_maker_exports = __exportAll({ default: () => make_maker_default });
const READS_RANGES = "7.1101";
const ARGUMENTS = {
	runtime: "PREREQ_PM",
	build: "BUILD_REQUIRES",
	test: "TEST_REQUIRES"
};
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
	const { abstract, authors, license, requirements } = await distributionFacts(context);
	const required = (...phases) => forMakeMaker(requiredFor(requirements, ...phases), settings);
	const perl = requiredPerl(requirements);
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
	return perlFile(perl && `use ${perl};`, `use ExtUtils::MakeMaker${settings.eumm_version === "0" ? "" : ` ${settings.eumm_version}`};`, shares && installShares(shares), `my %args = ${listLiteral(args)};`, `my %all_prerequisites = ${listLiteral(required("runtime", "build", "test"))};`, ...conditionalPrereqs(context, "prompt", (phase) => [`$args{${ARGUMENTS[phase]}}`, "$all_prerequisites"]), `# An old MakeMaker knows only one kind of prerequisite.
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
	const [name, range = ""] = entries.find(([, each]) => !isPerlVersion(each)) ?? [];
	if (name && !isAtLeast(settings.eumm_version, READS_RANGES)) {
		const help = `Add "eumm_version = ${READS_RANGES}" under [MakeMaker], or ask for a plain minimum.`;
		fail("config-conflict", `An old MakeMaker cannot read the range "${range}" for ${name}.`, help);
	}
	return Object.fromEntries(entries.map(([module, version]) => [module, withoutV(version)]));
}
// src/ecosystems/perl/plugins/install/manifest-skip.ts
var manifest_skip_exports = __exportAll({ default: () => manifest_skip_default });
const USUALLY_SKIPPED = [
	String.raw`\b(RCS|CVS|SCCS|_darcs)\b|,v$|\B\.(svn|git|gitignore|cvsignore)\b`,
	String.raw`\b(MANIFEST\.bak|Makefile$|blib/|MakeMaker-\d|pm_to_blib(\.ts)?$|blibdirs\.ts$|_eumm/)`,
	String.raw`\b(Build(\.bat|\.COM)?$|BUILD\.COM$|build\.com$|_build/|Descrip\.MMS$|DESCRIP\.MMS$|descrip\.mms$)`,
	String.raw`[~#]$|\b\.#|\.(old|bak|tmp|rej|iCloud)$|\.#|\..*\.sw.?$|\B\.DS_Store|\B\._`,
	String.raw`\b(cover_db|covered)\b|\B\.prove$|^MYMETA\.|^\.travis\.yml|^\.?appveyor\.yml`
];
var manifest_skip_default = definePlugin({
	name: "ManifestSkip",
	summary: "Drops the files that match a line of MANIFEST.SKIP, where the distribution has one.",
	settings: { skipfile: {
		type: "string",
		default: "MANIFEST.SKIP",
		description: "The file, with a pattern on each line"
	} },
	prune({ dist }, { skipfile }) {
		const problems = [];
		const patterns = (dist.read(skipfile) ?? "").split(/\r\n?|\n/).flatMap((line, index) => {
			if (/^#!include_default\s*$/.test(line)) return USUALLY_SKIPPED;
			const [, quoted, bare = ""] = /^\s*(?:'((?:[^'\\]|\\.)*)'|([^#\s]\S*))?/.exec(line) ?? [];
			const pattern = fromPerlPattern(quoted?.replace(/\\(['\\])/g, "$1") ?? bare);
			const help = checkPattern(pattern);
			const place = {
				file: skipfile,
				line: index + 1
			};
			if (help) problems.push(error("bad-pattern", `${skipfile} has a pattern that cannot be read.`, help, place));
			return pattern && !help ? pattern : [];
		});
		return {
			remove: dist.list().filter(matchesAny(patterns)),
			problems
		};
	}
});
// src/ecosystems/perl/plugins/install/module-build-tiny.ts
var module_build_tiny_exports = __exportAll({ default: () => module_build_tiny_default });
const FILE$1 = "Build.PL";
var module_build_tiny_default = definePlugin({
	name: "ModuleBuildTiny",
	summary: "Adds a Build.PL for Module::Build::Tiny, which reads META.json and installs lib/, script/ and share/.",
	settings: {
		version: {
			type: "string",
			check: checkVersion,
			description: "The oldest Module::Build::Tiny to accept"
		},
		version_method: {
			type: "string",
			default: "conservative",
			choices: ["conservative"],
			description: "Without version, ask for the oldest that can build these files"
		},
		minimum_perl: {
			type: "string",
			check: checkVersion,
			description: "The oldest perl; else from the prerequisites"
		},
		static: {
			type: "string",
			default: "no",
			choices: [
				"no",
				"yes",
				"auto"
			],
			description: "Tell clients that they may install it without running Build.PL"
		}
	},
	gather: ({ dist }) => ({ remove: dist.about(FILE$1)?.source ? [FILE$1] : [] }),
	prune(_, settings) {
		const make = (context) => perlFile(`use ${settings.minimum_perl ?? requiredPerl(requirementsOf$1(context)) ?? "5.006"};`, `use Module::Build::Tiny ${settings.version ?? oldestFor$1(context)};`, "Build_PL();");
		return { add: [{
			path: FILE$1,
			make
		}] };
	},
	prereqs: (context, { version = oldestFor$1(context) }) => ({ prerequisites: needs("configure", { "Module::Build::Tiny": version }) }),
	meta(context, settings) {
		const { dist = "share", module } = sharesOf(context) ?? {};
		const help = "Move it there, or use [MakeMaker].";
		if (dist !== "share" || module) fail("config-conflict", "Module::Build::Tiny installs data from share/ alone.", help);
		if (hasConditionalPrereqs(context)) fail("config-conflict", "Module::Build::Tiny cannot choose prerequisites while it installs.", "Use [MakeMaker] or [ModuleBuild].");
		return { meta: (settings.static === "auto" ? !has(context, ".PL") && !has(context, ".xs") : settings.static === "yes") ? { x_static_install: 1 } : {} };
	}
});
function has({ dist }, ending) {
	return dist.list().some((path) => path.startsWith("lib/") && path.endsWith(ending));
}
function oldestFor$1(context) {
	return has(context, ".PL") ? "0.039" : has(context, ".xs") ? "0.036" : "0.034";
}
// src/ecosystems/perl/plugins/install/module-build.ts
var module_build_exports = __exportAll({ default: () => module_build_default });
var module_build_default = definePlugin({
	name: "ModuleBuild",
	summary: "Adds a Build.PL, which installs the distribution with Module::Build.",
	settings: {
		mb_version: {
			type: "string",
			check: checkVersion,
			description: "The oldest Module::Build to accept"
		},
		mb_class: {
			type: "string",
			default: "Module::Build",
			check: checkModuleName,
			description: "A subclass to use"
		},
		mb_lib: {
			type: "string",
			default: "inc",
			description: "The subclass's folders, with commas between them"
		},
		build_element: {
			type: "list",
			default: [],
			description: "A further kind of file to build"
		}
	},
	gather: (_, settings) => ({ add: [{
		path: "Build.PL",
		make: (context) => buildPl(context, settings)
	}] }),
	prereqs(context, settings) {
		const itself = { "Module::Build": oldestFor(context, settings) };
		return { prerequisites: [...needs("configure", itself), ...needs("build", itself)] };
	},
	meta: (context, settings) => buildPl(context, settings).then(() => void 0)
});
function oldestFor(context, settings) {
	return settings.mb_version ?? (sharesOf(context) ? "0.3601" : "0.28");
}
async function buildPl(context, settings) {
	const { abstract, authors, license, requirements } = await distributionFacts(context);
	const { configure, build, test, runtime } = requirements;
	const { mb_class: builder, mb_lib: folders, build_element: elements } = settings;
	const args = {
		module_name: context.name.replaceAll("-", "::"),
		dist_name: context.name,
		dist_version: context.version,
		dist_abstract: abstract,
		dist_author: authors,
		license: license.oldName,
		script_files: (await programsOf(context))?.map(pathBytes),
		share_dir: sharesOf(context),
		configure_requires: configure?.requires,
		build_requires: build?.requires,
		test_requires: test?.requires,
		requires: runtime?.requires,
		recommends: unlessEmpty(runtime?.recommends),
		recursive_test_files: 1
	};
	const libs = (folders.match(/[^\s,]+/g) ?? []).map((folder) => literal(pathBytes(folder)));
	return perlFile(`use Module::Build ${oldestFor(context, settings)};`, builder !== "Module::Build" && `use lib ${libs.join(", ")};\nuse ${builder};`, `my %args = ${listLiteral(args)};`, `# An old Module::Build counts what the tests need as part of the build.
if (!eval { Module::Build->VERSION('0.4004'); 1 }) {
  delete $args{test_requires};
  $args{build_requires} = ${literal(requiredFor(requirements, "build", "test"), "  ")};
}`, ...conditionalPrereqs(context, "Module::Build->prompt", (phase) => [`$args{${phase === "runtime" ? "requires" : "build_requires"}}`]), [
		`my $build = ${builder}->new(%args);`,
		...elements.map((element) => `$build->add_build_element(${literal(element)});`),
		"$build->create_build_script;"
	].join("\n"));
}
// src/ecosystems/perl/plugins/install/prune-cruft.ts
var prune_cruft_exports = __exportAll({ default: () => prune_cruft_default });
const CRUFT = /^(?:\.|blib|_Inline|(?:_eumm|fatlib|tmp)\/|(?:Build|Makefile(?:\.old)?|MYMETA\.(?:yml|json)|pm_to_blib)$)|\.(?:o|bs)$/;
var prune_cruft_default = definePlugin({
	name: "PruneCruft",
	summary: "Drops earlier builds, dot files at the top, and what Perl's build tools leave behind.",
	settings: { except: patternList("Regular expressions for paths to keep all the same") },
	prune({ dist, name }, { except }) {
		const isKept = matchesAny(except);
		const isCruft = (path) => path.startsWith(`${name}-`) || CRUFT.test(path) || path.endsWith(".c") && dist.about(`${path.slice(0, -1)}xs`);
		return { remove: dist.list().filter((path) => isCruft(path) && !isKept(path)) };
	}
});
// src/ecosystems/perl/plugins/install/static-install.ts
var static_install_exports = __exportAll({ default: () => static_install_default });
const PLAIN_TOOLS = [
	"ExtUtils::MakeMaker",
	"Module::Build::Tiny",
	"File::ShareDir::Install",
	"perl"
];
var static_install_default = definePlugin({
	name: "StaticInstall",
	summary: "Tells clients whether they may install the distribution without running its installer.",
	settings: {
		mode: {
			type: "string",
			choices: [
				"on",
				"off",
				"auto",
				"1",
				"0"
			],
			default: "on",
			description: "auto finds out"
		},
		dry_run: flag("Say nothing in the META files")
	},
	async meta(context, { mode, dry_run }) {
		if (dry_run) return {};
		const isOff = mode === "off" || mode === "0";
		const obstacle = await obstacleIn(context);
		if (obstacle && !isOff && mode !== "auto") fail("config-conflict", `The distribution needs its installer, because of ${obstacle}.`, "Set \"mode = auto\".");
		return { meta: { x_static_install: isOff || obstacle ? 0 : 1 } };
	}
});
async function obstacleIn(context) {
	const requirements = requirementsOf$1(context);
	const required = (phase) => Object.keys(requiredFor(requirements, phase));
	const oldLayout = context.name.replace(/.*-/, "");
	const needsBuilding = (path) => /\.(xs|pmc)$|(?<!^Makefile|^Build)\.PL$|^lib\/.*(?<!\.pm|\.pod)$/.test(path) || /^[^/]*\.(pm|pl|pod)$/.test(path.startsWith(`${oldLayout}/`) ? path.slice(oldLayout.length + 1) : path);
	if (context.meta.dynamic_config) return "prerequisites that the installer chooses";
	if (sharesOf(context)?.module) return "[ModuleShareDirs]";
	if (context.sectionsOf("MetaJSON").length === 0) return "the lack of [MetaJSON]";
	return required("configure").find((name) => !PLAIN_TOOLS.includes(name)) ?? required("build").find((name) => name !== "perl") ?? (await programsOf(context))?.find((path) => !path.startsWith("script/")) ?? context.dist.list().find(needsBuilding);
}
// src/ecosystems/perl/plugins/meta/resources.ts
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
// src/ecosystems/perl/plugins/meta/bugtracker.ts
var bugtracker_exports = __exportAll({ default: () => bugtracker_default });
const RT = "http://rt.cpan.org/";
var bugtracker_default = definePlugin({
	name: "Bugtracker",
	summary: "Names the bug tracker in the META files. %s is the distribution's name; %l in lower case, %U in upper.",
	settings: {
		web: {
			type: "string",
			default: `${RT}Public/Dist/Display.html?Name=%s`,
			description: "Its web page"
		},
		mailto: {
			type: "string",
			description: "Its address; for CPAN's own tracker, the usual one"
		}
	},
	meta({ name }, { web, mailto = web.startsWith(RT) ? "bug-%l at rt.cpan.org" : void 0 }) {
		const codes = {
			s: name,
			l: name.toLowerCase(),
			U: name.toUpperCase(),
			"%": "%"
		};
		const filled = (text) => text?.replace(/%(.)/g, (all, code) => codes[code] ?? all);
		return withResources({
			"bugtracker.web": filled(web),
			"bugtracker.mailto": filled(mailto)
		});
	}
});
// src/ecosystems/perl/plugins/meta/contributors.ts
var contributors_exports = __exportAll({
	contributors: () => contributors,
	contributorsFromGit: () => contributorsFromGit,
	gitContributors: () => gitContributors
});
const crediting = (people) => people.length > 0 ? { meta: { x_contributors: people } } : {};
const addressOf$1 = (person) => /<[^<>]+>(?=[^<]*$)/.exec(person)?.[0].toLowerCase() ?? person;
const contributors = definePlugin({
	name: "Contributors",
	summary: "Names contributors in the META files.",
	settings: { contributor: {
		type: "list",
		default: [],
		aliases: ["contributors"],
		description: "As Name <email>"
	} },
	meta: (_, { contributor }) => crediting(contributor)
});
const FROM_GIT = {
	include_authors: flag("Name the distribution's authors too"),
	include_releaser: flag("Name the one who releases too", true),
	order_by: {
		type: "string",
		choices: ["name", "commits"],
		default: "name",
		description: "Their order"
	},
	path: {
		type: "list",
		default: [],
		aliases: ["paths"],
		description: "Count only the commits that touch these"
	},
	remove: {
		type: "list",
		default: [],
		description: "Leave out those whose name or address holds this text"
	}
};
const gitContributors = definePlugin({
	name: "Git::Contributors",
	summary: "Names the commits' authors as contributors in the META files, each address once.",
	settings: FROM_GIT,
	async prereqs(context, settings) {
		const requirements = requirementsOf$1(context);
		if (isAtLeast(requiredPerl(requirements) ?? "0", "5.008006") || Object.keys(requiredFor(requirements, "runtime")).some((name) => name.startsWith("Dist::Zilla")) || context.meta.dynamic_config || !/[^ -~]/.test((await helpersOf(context, settings)).join())) return {};
		return { prerequisites: needs("configure", { "JSON::PP": "2.27300" }, "suggests") };
	},
	meta: async (context, settings) => crediting(await helpersOf(context, settings))
});
async function helpersOf(context, settings) {
	const { include_authors, include_releaser, order_by, path, remove } = settings;
	const { name = "", email = "" } = context.author;
	const seen = new Set(include_authors ? [] : context.metadata.authors.map(addressOf$1));
	const isNew = (author) => !seen.has(addressOf$1(author)) && seen.add(addressOf$1(author));
	const letters = (author) => author.replace(/[^\p{L}\p{N}]/gu, "");
	const collator = new Intl.Collator("en", { sensitivity: "base" });
	return (await context.commitAuthors(path)).filter(({ author }) => isNew(author) && !remove.some((text) => author.includes(text))).filter(({ author }) => include_releaser || author.toLowerCase() !== `${name} <${email}>`.toLowerCase()).sort((a, b) => (order_by === "commits" ? b.commits - a.commits : 0) || collator.compare(letters(a.author), letters(b.author))).map(({ author }) => author);
}
const contributorsFromGit = definePlugin({
	name: "ContributorsFromGit",
	summary: "Names the commits' authors as contributors in the META files, under every name that they have used.",
	settings: {},
	async meta(context) {
		const leftOut = [...context.metadata.authors, "Your Name <you@example.com>"].map((each) => each.toLowerCase());
		const people = (await context.commitAuthors()).map(({ author }) => author);
		return crediting(people.filter((each) => !leftOut.includes(each.toLowerCase())).sort());
	}
});
// src/ecosystems/perl/plugins/meta/cpanfile.ts
var cpanfile_exports = __exportAll({ default: () => cpanfile_default });
var cpanfile_default = definePlugin({
	name: "CPANFile",
	summary: "Adds a cpanfile that lists the prerequisites.",
	settings: {
		filename: {
			type: "string",
			default: "cpanfile",
			description: "Its path"
		},
		comment: {
			type: "list",
			default: ["Written by nextcut. Change the prerequisites in its config, not here."],
			description: "A line for the top"
		}
	},
	gather: (_, { filename, comment }) => ({ add: [{
		path: filename,
		make: (context) => cpanfile(context, comment)
	}] }),
	meta: (context) => void requirementsOf$1(context)
});
function cpanfile(context, comment) {
	const requirements = requirementsOf$1(context);
	const blocks = PHASES.map((phase) => {
		const lines = RELATIONS.flatMap((relation) => Object.entries(requirements[phase]?.[relation] ?? {}).map(([name, range]) => `${relation} "${name}" => "${range}";`));
		if (phase === "runtime" || lines.length === 0) return lines;
		return [
			`on '${phase}' => sub {`,
			...lines.map((line) => `  ${line}`),
			"};"
		];
	});
	const top = comment.flatMap((text) => text.split(/\r\n?|\n/)).map((line) => `# ${line}`);
	return paragraphs([top, ...blocks]);
}
// src/ecosystems/perl/plugins/meta/data-files.ts
var data_files_exports = __exportAll({
	metaMergeFile: () => metaMergeFile,
	prereqsFile: () => prereqsFile
});
const prereqsFile = definePlugin({
	name: "PrereqsFile",
	summary: "Declares the Perl prerequisites that a JSON or YAML file lists, by phase and relation.",
	settings: { filename: {
		type: "list",
		aliases: ["filenames"],
		description: "The files; else prereqs.json and prereqs.yml, where they exist"
	} },
	prereqs: async (context, { filename }) => ({ prerequisites: (await readAll(context, "prereqs", filename)).flatMap(({ path, data }) => declaredIn(data, path)) })
});
const metaMergeFile = definePlugin({
	name: "MetaMergeFile",
	summary: "Adds what a JSON or YAML file says, in the form of META.json, to the META files.",
	settings: { filename: {
		type: "string",
		aliases: ["filenames"],
		description: "The file; else metamerge.json or .yml"
	} },
	async prereqs(context, { filename }) {
		const [first, second] = await readAll(context, "metamerge", filename === void 0 ? void 0 : [filename]);
		if (!first) return void 0;
		if (second) fail("config-conflict", `There are both ${first.path} and ${second.path}.`, "Join them into one.");
		const { prereqs = {}, ...meta } = first.data;
		return {
			meta: {
				...meta,
				"meta-spec": void 0
			},
			prerequisites: declaredIn(prereqs, first.path)
		};
	}
});
async function readAll({ files }, stem, named) {
	const paths = named ?? [`${stem}.json`, `${stem}.yml`].filter((path) => files.read(path) !== void 0);
	if (paths.length === 0) return [];
	const { parse } = await import("./yaml.js").then((n) => __toESM(n.require_dist(), 1));
	return paths.map((path) => {
		const text = files.read(path) ?? fail("missing-file", `There is no file ${path}.`, "Correct filename.");
		let data;
		try {
			data = path.endsWith(".json") ? JSON.parse(text) : parse(text, { schema: "failsafe" });
		} catch (thrown) {
			fail("unreadable-file", `${path} cannot be read: ${messageOf(thrown)}`, "Correct its syntax.", { file: path });
		}
		const map = mapIn(data, path);
		return {
			path,
			data: "dynamic_config" in map ? {
				...map,
				dynamic_config: Number(map.dynamic_config)
			} : map
		};
	});
}
function mapIn(value, path) {
	if (isObject(value)) return value;
	return fail("unreadable-file", `${path} has a list or a plain value where a map belongs.`, "List prerequisites as META.json does: by phase, then relation, then module.", { file: path });
}
function declaredIn(prereqs, path) {
	return Object.entries(mapIn(prereqs, path)).flatMap(([phase, relations]) => Object.entries(mapIn(relations, path)).flatMap(([relation, modules]) => {
		const ranges = Object.entries(mapIn(modules, path)).map(([name, range]) => [name, String(range) || "0"]);
		return needs(phase, Object.fromEntries(ranges), relation);
	}));
}
// src/ecosystems/perl/plugins/meta/cpanfile-tokens.ts
const IGNORED = String.raw`^=[a-z][^]*?(?:^=cut\b.*|(?![^]))|^__(?:END|DATA)__\b[^]*|#.*|\s`;
const QUOTED = String.raw`'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"`;
const QUOTE_LIKE = String.raw`\b(?<operator>q[qw]?)\s*(?<body>\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]|<[^<>]*>|(?<end>[/|!'"])[^]*?\k<end>)`;
const TOKEN = new RegExp([
	`(?<ignored>${IGNORED})`,
	`(?<quoted>${QUOTED})`,
	QUOTE_LIKE,
	String.raw`(?<dotted>v\d+(?:\.\d+)*\b|\d+(?:\.\d+){2,})`,
	String.raw`(?<number>\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)`,
	String.raw`(?<word>\w+(?:::\w+)*)`,
	"(?<mark>=>|[,;(){}])",
	"[^]"
].join("|"), "gm");
function tokensOf(source) {
	return [...source.matchAll(TOKEN)].flatMap(({ 0: text, index: offset, groups = {} }) => {
		const { ignored, quoted, operator, body = quoted, dotted, number, word, mark } = groups;
		const value = (content) => ({
			kind: "value",
			text: content,
			offset
		});
		if (ignored) return [];
		if (dotted) return value(dotted);
		if (number) return value(number.replaceAll("_", "").replace(/\.(\d*?)0*$/, (_, kept) => kept && `.${kept}`) || "0");
		if (!body) return {
			kind: word ? "word" : mark ? "mark" : "code",
			text,
			offset
		};
		const content = body.slice(1, -1);
		if (operator === "qw") return (content.match(/\S+/g) ?? []).map(value);
		const interpolates = operator ? operator === "qq" : body.startsWith("\"");
		if (interpolates && /[$@]|\\\w/.test(content.replace(/\\\W/g, ""))) return {
			kind: "code",
			text,
			offset
		};
		return value(content.replace(interpolates ? /\\(\W)/g : /\\([\\'])/g, "$1"));
	});
}
// src/ecosystems/perl/plugins/meta/read-cpanfile.ts
const SHORTHANDS = new Map([
	["configure_requires", "configure"],
	["build_requires", "build"],
	["test_requires", "test"],
	["author_requires", "develop"]
]);
function readCpanfile(source, file) {
	const tokens = tokensOf(source);
	const cpanfile = {
		prerequisites: [],
		features: new Map()
	};
	let at = 0;
	function refuse(token = tokens[at] ?? tokens.at(-1), help) {
		const line = lineAt(source, token?.offset ?? 0);
		const shown = source.split("\n")[line - 1]?.trim().slice(0, 60) ?? "";
		fail("bad-cpanfile", `${file} ${help ? "has a mistake" : "holds Perl code, which nextcut does not run"}: ${shown}`, help ?? "Keep to plain requires, on and feature statements, or hand the build to Dist::Zilla.", {
			file,
			line
		});
	}
	const isAt = (text, ahead = 0) => tokens[at + ahead]?.text === text && tokens[at + ahead]?.kind !== "value";
	const take = (text) => isAt(text) && ++at > 0;
	function checked(token, check) {
		if (!token) refuse();
		const help = check(token.text);
		return help ? refuse(token, help) : token.text;
	}
	function values() {
		const found = [];
		for (let token = tokens[at]; token; token = tokens[at]) {
			if (token.kind === "value" || token.kind === "word" && isAt("=>", 1)) found.push(token);
			else if (isAt("undef")) found.push({
				...token,
				text: ""
			});
			else if (!isAt(",") && !isAt("=>")) break;
			at++;
		}
		return found;
	}
	function block(scope) {
		if (!take("sub") || !take("{")) refuse();
		while (!take("}")) statement(scope);
		take(",");
	}
	function call(command, scope) {
		const [first, ...rest] = values();
		const relation = SHORTHANDS.has(command.text) ? "requires" : RELATIONS.find((each) => each === command.text);
		if (relation) {
			const name = checked(first, checkModuleName);
			const version = rest.length % 2 === 1 && rest[0]?.text ? checked(rest[0], checkRange) : "0";
			declare(scope.prerequisites, {
				phase: SHORTHANDS.get(command.text) ?? scope.phase,
				relation,
				name,
				version
			});
		} else if (command.text === "on") block({
			...scope,
			phase: checked(first, oneOf(PHASES))
		});
		else if (command.text === "feature" && first) {
			const prerequisites = cpanfile.features.get(first.text)?.prerequisites ?? [];
			cpanfile.features.set(first.text, {
				description: (rest[0] ?? first).text,
				prerequisites
			});
			block({
				...scope,
				prerequisites
			});
		} else if (command.text !== "mirror") refuse(command);
	}
	function statement(scope) {
		if (take(";")) return;
		const command = tokens[at++] ?? refuse();
		if (command.kind === "word" && command.text === "use") {
			if (![
				"strict",
				"warnings",
				"utf8"
			].some(take) && values().length === 0) refuse(command);
		} else if (command.kind === "word") {
			const hasParentheses = take("(");
			call(command, scope);
			if (hasParentheses && !take(")")) refuse();
		} else if (command.kind !== "value") refuse(command);
		if (at < tokens.length && !isAt("}") && !take(";")) refuse();
	}
	while (at < tokens.length) statement({
		phase: "runtime",
		prerequisites: cpanfile.prerequisites
	});
	return cpanfile;
}
function declare(all, one) {
	const earlier = all.find((it) => it.name === one.name && it.phase === one.phase && it.relation === one.relation);
	if (earlier) earlier.version = one.version;
	else all.push(one);
}
// src/ecosystems/perl/plugins/meta/from-cpanfile.ts
var from_cpanfile_exports = __exportAll({ default: () => from_cpanfile_default });
const FILE = "cpanfile";
var from_cpanfile_default = definePlugin({
	name: "Prereqs::FromCPANfile",
	summary: "Takes prerequisites and optional features from the project's cpanfile, which is read but never run.",
	settings: {},
	prereqs({ files }) {
		const text = files.read(FILE);
		if (text === void 0) return { problems: [warning("missing-file", "There is no cpanfile.", "Add one, or remove its section.")] };
		const { prerequisites, features } = readCpanfile(text, FILE);
		const optional = [...features].map(([id, feature]) => [id, {
			description: feature.description,
			prereqs: grouped(feature.prerequisites)
		}]);
		return {
			prerequisites,
			meta: optional.length > 0 ? { optional_features: Object.fromEntries(optional) } : {}
		};
	}
});
// src/ecosystems/perl/plugins/meta/github.ts
var github_exports = __exportAll({
	githubMeta: () => githubMeta,
	offlineGitHubMeta: () => offlineGitHubMeta
});
const ON_GITHUB = /\bgithub\.com[:/]([^/]+)\/([^/]+?)(?:\.git)?\/?$/i;
function pageOf(context, remotes, given) {
	const match = remotes.map((name) => ON_GITHUB.exec(context.remoteUrl(name) ?? "")).find(Boolean);
	const own = match ? void 0 : context.github?.repository;
	const { owner = match?.[1] ?? own?.owner, repo = match?.[2] ?? own?.repo } = given;
	return owner && repo ? `${own?.serverUrl ?? "https://github.com"}/${owner}/${repo}` : void 0;
}
function notOnGitHub(help) {
	return { problems: [warning("config-bad-value", "The META files name no repository, as no remote is on GitHub.", help)] };
}
const githubMeta = definePlugin({
	name: "GithubMeta",
	summary: "Names the GitHub repository in the META files, as the repository and the home page.",
	settings: {
		remote: {
			type: "list",
			default: ["origin"],
			description: "The remotes to try"
		},
		user: {
			type: "string",
			description: "The repository's owner, else the remote's"
		},
		repo: {
			type: "string",
			description: "The repository's name, else the remote's"
		},
		homepage: {
			type: "string",
			description: "Another home page"
		},
		issues: {
			type: "boolean",
			default: false,
			description: "Name the repository's issues as the bug tracker"
		}
	},
	meta(context, { remote, user, repo, homepage, issues }) {
		const page = pageOf(context, remote, {
			owner: user,
			repo
		});
		if (!page) return notOnGitHub("Set remote, or user and repo, under [GithubMeta].");
		return withResources({
			homepage: homepage ?? page,
			"bugtracker.web": issues ? `${page}/issues` : void 0,
			"repository.type": "git",
			"repository.url": `${page}.git`,
			"repository.web": page
		});
	}
});
const offlineGitHubMeta = definePlugin({
	name: "GitHub::Meta",
	summary: "Names the GitHub repository and its issues in the META files, without asking GitHub.",
	settings: {
		remote: {
			type: "string",
			default: "origin",
			description: "The remote"
		},
		repo: {
			type: "string",
			description: "The repository, as name or owner/name; else the remote's"
		},
		bugs: {
			type: "boolean",
			default: true,
			description: "Name the repository's issues as the bug tracker"
		},
		wiki: {
			type: "boolean",
			default: false,
			description: "Name its wiki as the home page"
		},
		homepage: {
			type: "boolean",
			default: true,
			description: "Point out that GitHub's home page field is not read"
		},
		fork: {
			type: "boolean",
			default: true,
			description: "Point out that a fork is not traced to its parent"
		}
	},
	meta(context, { remote, repo: fullName, bugs, wiki, homepage, fork }) {
		const [repo, owner] = fullName?.split("/").reverse() ?? [];
		const page = pageOf(context, [remote], {
			owner,
			repo
		});
		if (!page) return notOnGitHub("Set \"repo = owner/name\" under [GitHub::Meta].");
		const { meta, problems } = withResources({
			homepage: wiki ? `${page}/wiki` : void 0,
			"bugtracker.web": bugs ? `${page}/issues` : void 0,
			"repository.type": "git",
			"repository.url": `${page.replace(/^https?/, "git")}.git`,
			"repository.web": page
		});
		if (homepage && !wiki || fork) problems.push(notice("github-not-asked", "[GitHub::Meta] does not ask GitHub for the project's home page, or for the parent of a fork.", "Name them with [MetaResources] and repo. \"homepage = 0\" and \"fork = 0\" turn this notice off."));
		return {
			meta,
			problems
		};
	}
});
// src/ecosystems/perl/plugins/meta/document.ts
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
	const { abstract, authors, license, requirements } = await distributionFacts(context);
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
		license: (await distributionFacts(context)).license.oldName,
		"meta-spec": {
			url: "http://module-build.sourceforge.net/META-spec-v1.4.html",
			version: "1.4"
		},
		optional_features: features && Object.fromEntries(oldFeatures),
		release_status: void 0,
		resources: resources && oldResources(resources)
	};
}
function atRuntime({ runtime: { requires, recommends, conflicts } = {} }) {
	return {
		requires,
		recommends,
		conflicts
	};
}
function sortedEntries(map) {
	return Object.entries(map).filter(([, value]) => value !== void 0).sort(([a], [b]) => a < b ? -1 : 1);
}
// src/ecosystems/perl/plugins/meta/meta-json.ts
var meta_json_exports = __exportAll({ default: () => meta_json_default });
var meta_json_default = definePlugin({
	name: "MetaJSON",
	summary: "Adds META.json, which describes a Perl distribution to CPAN and its clients.",
	settings: {
		filename: {
			type: "string",
			default: "META.json",
			description: "Its path"
		},
		version: {
			type: "string",
			default: "2",
			choices: ["2"],
			description: "The version of the format"
		}
	},
	gather: (_, { filename }) => ({ add: [{
		path: filename,
		make: async (context) => json(await metaOf(context))
	}] }),
	meta: checkFacts
});
function json(data) {
	const sorted = (_, value) => isObject(value) ? Object.fromEntries(sortedEntries(value)) : value;
	const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
	return `${JSON.stringify(data, sorted, 3).replace(/[^\n -~]/g, escaped)}\n`;
}
// src/ecosystems/perl/plugins/meta/meta-no-index.ts
var meta_no_index_exports = __exportAll({ default: () => meta_no_index_default });
const names = (description, ...aliases) => ({
	type: "list",
	default: [],
	description,
	aliases
});
var meta_no_index_default = definePlugin({
	name: "MetaNoIndex",
	summary: "Tells CPAN's indexer what to leave out.",
	settings: {
		directory: names("A folder", "directories", "dir", "folder"),
		file: names("A file", "files"),
		package: names("A package", "packages", "class", "module"),
		namespace: names("All the packages below this one", "namespaces")
	},
	meta(_, { directory, file, package: packages, namespace }) {
		const given = Object.entries({
			directory,
			file,
			package: packages,
			namespace
		}).filter(([, all]) => all.length > 0);
		return { meta: { no_index: Object.fromEntries(given.map(([kind, all]) => [kind, all.toSorted()])) } };
	}
});
// src/ecosystems/perl/plugins/meta/meta-resources.ts
var meta_resources_exports = __exportAll({ default: () => meta_resources_default });
const link = (description, ...aliases) => ({
	type: "string",
	description,
	aliases
});
var meta_resources_default = definePlugin({
	name: "MetaResources",
	summary: "Adds the project's links to the META files.",
	settings: {
		homepage: link("Its home page"),
		license: link("The URL of its licence's text"),
		"bugtracker.web": link("Where to report bugs", "bugtracker"),
		"bugtracker.mailto": link("An address for bug reports"),
		"repository.url": link("The URL to clone", "repository"),
		"repository.web": link("The repository's web page"),
		"repository.type": link("Such as git")
	},
	otherKeys: {
		type: "string",
		description: "Any other link, such as x_IRC"
	},
	meta: (_, links) => withResources(links)
});
// src/ecosystems/perl/plugins/meta/meta-yaml.ts
var meta_yaml_exports = __exportAll({ default: () => meta_yaml_default });
var meta_yaml_default = definePlugin({
	name: "MetaYAML",
	summary: "Adds META.yml, the older form of META.json.",
	settings: { filename: {
		type: "string",
		default: "META.yml",
		description: "Its path"
	} },
	gather: (_, { filename }) => ({ add: [{
		path: filename,
		make: async (context) => `---${yaml(await oldMetaOf(context), "")}\n`
	}] }),
	meta: checkFacts
});
function yaml(value, indent) {
	if (value === null || value === void 0) return " ~";
	if (typeof value === "string") return ` ${scalar(value)}`;
	if (typeof value !== "object") return ` ${Number(value)}`;
	const items = Array.isArray(value) ? value.map((item) => ["-", item]) : sortedEntries(value).map(([key, item]) => [`${scalar(key)}:`, item]);
	if (items.length === 0) return Array.isArray(value) ? " []" : " {}";
	return items.map(([lead, item]) => `\n${indent}${lead}${yaml(item, `${indent}  `)}`).join("");
}
function scalar(text) {
	if (/^[a-z]([\w:/.-]*[\w/])?$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text)) return text;
	if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "''")}'`;
	const escaped = (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
	return `"${text.replace(/["\\\p{Cc}]/gu, escaped)}"`;
}
// src/ecosystems/perl/plugins/meta/metadata.ts
var metadata_exports = __exportAll({ default: () => metadata_default });
const LISTS$1 = /^(keywords|no_index\.(file|directory|package|namespace)|resources\.license|x_contributors)$/;
const SET_ELSEWHERE = /^(abstract|author|license|name|prereqs|release_status|version)(\.|$)/;
var metadata_default = definePlugin({
	name: "Metadata",
	summary: "Adds any keys to the META files. Dots nest them, as in resources.homepage.",
	settings: {},
	otherKeys: {
		type: "list",
		description: "A key of META.json"
	},
	meta(_, settings) {
		const meta = {};
		for (const [key, values] of Object.entries(settings)) {
			const help = "Use the root key or the plugin for it, or set the root key builder to dzil.";
			if (SET_ELSEWHERE.test(key)) fail("config-unsupported", `[Metadata] cannot set ${key}.`, help);
			const names = key.split(".");
			const branch = names.slice(0, -1).reduce((tree, name) => tree[name] = { ...tree[name] }, meta);
			const value = LISTS$1.test(key) ? values : values.at(-1) ?? "";
			branch[names.at(-1) ?? key] = key === "dynamic_config" ? Number(value) : value;
		}
		return { meta };
	}
});
// src/ecosystems/perl/plugins/meta/prereqs.ts
var prereqs_exports = __exportAll({ default: () => prereqs_default });
const TELLING_NAME$1 = new RegExp(`^(${PHASES.join("|")})?(${RELATIONS.join("|")})$`, "i");
var prereqs_default = definePlugin({
	name: "Prereqs",
	summary: "Declares Perl prerequisites, as \"Module = version\". A name such as TestRequires sets phase and relation.",
	settings: {
		"-phase": {
			type: "string",
			check: oneOf(PHASES),
			description: "configure, build, test, develop; else runtime"
		},
		"-relationship": {
			type: "string",
			aliases: ["-type"],
			check: oneOf(RELATIONS),
			description: "recommends, suggests, conflicts; else requires"
		}
	},
	otherKeys: {
		type: "string",
		default: "0",
		check: checkRange,
		description: "A module's minimum version, or range"
	},
	prereqs(_, { "-phase": givenPhase, "-relationship": givenRelation, ...modules }, section) {
		const [, namedPhase, namedRelation] = TELLING_NAME$1.exec(section.name.toLowerCase()) ?? [];
		const phase = givenPhase ?? namedPhase;
		const relation = givenRelation ?? namedRelation;
		if (!phase && !relation && !/(^|\/)Prereqs?$/.test(section.name)) fail("config-missing-key", `[Prereqs / ${section.name}] does not say when its modules are needed.`, "Give it a name such as TestRequires, or add -phase and -relationship.");
		const problems = Object.keys(modules).flatMap((name) => {
			const help = checkModuleName(name);
			return help ? error("config-unknown-key", `${name} is not a module's name.`, help, section.placesOf(name)[0]) : [];
		});
		if (problems.length > 0) return { problems };
		return { prerequisites: needs(phase ?? "runtime", modules, relation) };
	}
});
// src/ecosystems/perl/plugins/meta/remove-prereqs.ts
var remove_prereqs_exports = __exportAll({ default: () => remove_prereqs_default });
var remove_prereqs_default = definePlugin({
	name: "RemovePrereqs",
	summary: "Drops prerequisites that the sections above it have declared.",
	settings: { remove: {
		type: "list",
		required: true,
		aliases: ["modules_to_remove"],
		check: checkModuleName,
		description: "A module to drop from every phase"
	} },
	prereqs: (_, { remove }) => ({ notRequired: remove })
});
// src/ecosystems/perl/plugins/meta/repository.ts
var repository_exports = __exportAll({ default: () => repository_default });
const WITH_WEB_PAGE = /^(?:git|https?):\/\/((?:github\.com|gitlab\.com|bitbucket\.org)\/.*?)(?:\.git)?$/;
var repository_default = definePlugin({
	name: "Repository",
	summary: "Names the repository in the META files, from a git remote's URL.",
	settings: {
		git_remote: {
			type: "string",
			default: "origin",
			description: "The remote"
		},
		repository: {
			type: "string",
			description: "A URL to use in place of the remote's"
		},
		web: {
			type: "string",
			description: "Its web page, which is known for GitHub, GitLab and Bitbucket"
		},
		type: {
			type: "string",
			default: "git",
			description: "Its kind"
		},
		github_http: {
			type: "boolean",
			default: false,
			description: "Where the web page is known, give only that"
		}
	},
	meta(context, settings) {
		const url = (settings.repository ?? context.remoteUrl(settings.git_remote))?.replace(/^[\w-]+@([^:]+):/, "git://$1/");
		const [, page] = WITH_WEB_PAGE.exec(url ?? "") ?? [];
		const { web = page && `https://${page}`, type } = settings;
		if (!url && !web) {
			const message = `The META files name no repository, as there is no remote ${settings.git_remote}.`;
			return { problems: [warning("config-bad-value", message, "Set git_remote or repository under [Repository].")] };
		}
		return withResources({
			"repository.url": page && settings.github_http ? void 0 : url,
			"repository.web": web,
			"repository.type": type
		});
	}
});
// src/ecosystems/perl/plugins/pod/pod-version.ts
var pod_version_exports = __exportAll({ default: () => pod_version_default });
var pod_version_default = definePlugin({
	name: "PodVersion",
	summary: "Adds a VERSION section below NAME in the POD, in the built copy.",
	settings: { finder: FILES_TO_REWRITE },
	munge: async (context, { finder }) => ({ edits: await rewritten(context, finder, (text) => withVersionSection(text, context.version)) })
});
function withVersionSection(text, version) {
	const lines = text.split("\n");
	while (lines.at(-1) === "") lines.pop();
	let at = lines.findIndex((line) => line.startsWith("=head1 NAME")) + 1;
	if (at === 0 || lines.some((line) => /^=head1 VERSION\b/.test(line))) return void 0;
	for (const isBlank of [
		true,
		false,
		true
	]) while (at < lines.length && !lines[at]?.trim() === isBlank) at++;
	lines.splice(lines[at - 1]?.trim() ? at : at - 1, 0, "", "=head1 VERSION", "", `version ${version}`);
	return `${lines.join("\n")}\n`;
}
// src/ecosystems/perl/plugins/pod/lists.ts
function withListsSpelledOut(elements, format) {
	return elements.flatMap((each) => each.kind === "region" && each.format === format ? listOf(each) : each);
}
function listOf({ format, content, children }) {
	let number = 0;
	const items = children.flatMap((child) => {
		if (child.kind !== "ordinary") return withListsSpelledOut([child], format);
		return child.content.split(/\n(?=(?:[=*]|\d+\.)[ \t]+\S)/).flatMap((piece) => {
			const [, mark, label = "", more = ""] = /^([=*]|\d+\.)[ \t]+(.+)([^]*)/.exec(piece) ?? [];
			if (!mark) return paragraph(piece);
			const [wrapped = ""] = mark !== "=" && /^(?:\n[ \t].*)+/.exec(more) || [];
			const text = [mark === "=" ? "" : label + wrapped.replace(/\n[ \t]+/g, " "), more.slice(wrapped.length + 1)];
			return [command("item", mark === "=" ? label : mark === "*" ? mark : String(++number)), ...text.filter(Boolean).map(paragraph)];
		});
	});
	return [
		command("over", /:over<(\d+)>/.exec(content)?.[1] ?? "4"),
		...items,
		command("back")
	];
}
// src/ecosystems/perl/plugins/pod/weave.ts
function weave(pod, parts, subject) {
	const all = (plugin) => parts.filter((part) => part.plugin === plugin);
	let rest = readPod(pod);
	function take(isWanted) {
		const taken = rest.filter(isWanted);
		rest = rest.filter((each) => !isWanted(each));
		return taken;
	}
	const encodings = all("-SingleEncoding").map((part) => {
		const written = take((each) => isCommand(each, "encoding")).at(-1)?.content ?? "UTF-8";
		return command("encoding", textOf$1(part, "encoding") ?? written.trim().replace(/^utf8$/i, "UTF-8"));
	});
	for (const part of all("-Transformer")) rest = withListsSpelledOut(rest, `:${textOf$1(part, "format_name") ?? "list"}`);
	rest = underHeadings(rest);
	const collections = new Map();
	for (const part of all("Collect")) rest = collected(rest, part, collections);
	const woven = parts.map((part) => SECTIONS[part.plugin]?.(part, {
		...subject,
		take,
		collections
	}) ?? []);
	woven[parts.findIndex(({ plugin }) => plugin === "Leftovers")]?.push(...rest);
	return writePod([
		command("pod"),
		...encodings,
		...woven.flat()
	]).concat("=cut");
}
function collected(elements, part, collections) {
	const name = textOf$1(part, "command") ?? "";
	if (!elements.some((each) => isCommand(each, name))) return elements;
	const [level, heading] = [textOf$1(part, "header_command") ?? "head1", textOf$1(part, "header") ?? part.name];
	const at = elements.findIndex((each) => isCommand(each, level) && each.content === heading);
	const own = at > 0 ? elements[at] : void 0;
	const all = nested(elements.filter((each) => each !== own), name, BELOW_HEAD2);
	const members = all.filter((each) => isCommand(each, name));
	const renamed = members.map((each) => ({
		...each,
		name: textOf$1(part, "new_command") ?? "head2"
	}));
	const host = command(level, heading, [...own?.children ?? [], ...renamed]);
	collections.set(part, host);
	return all.flatMap((each) => each === members[0] ? host : isCommand(each, name) ? [] : each);
}
// src/ecosystems/perl/plugins/pod/pod-weaver.ts
var pod_weaver_exports = __exportAll({ default: () => pod_weaver_default });
const WAY_OUT = "Add the root key \"builder = dzil\" to hand the build to an installed Dist::Zilla.";
const READS_META = /^(Bugs|Contributors|GenerateSection)$/;
const REPLACERS = {
	replace_with_nothing: () => "",
	replace_with_blank: (pod) => "\n".repeat(pod.trimEnd().split("\n").length),
	replace_with_comment: (pod) => pod.replace(/[^\n]*\n|[^\n]+/g, (line) => `#pod${line === "\n" ? "" : " "}${line}`)
};
const choices = Object.keys(REPLACERS);
var pod_weaver_default = definePlugin({
	name: "PodWeaver",
	summary: "Moves the POD to the end of each built file, and weaves it as weaver.ini says. By default that adds NAME, VERSION, AUTHOR and COPYRIGHT AND LICENSE, and collects =attr, =method and =func.",
	settings: {
		finder: finders("The files to rewrite", ":InstallModules", ":PerlExecFiles"),
		replacer: {
			type: "string",
			choices,
			default: "replace_with_nothing",
			description: "What stays where POD stood"
		},
		post_code_replacer: {
			type: "string",
			choices,
			description: "The same below the last code; else as replacer"
		},
		config_plugin: {
			type: "list",
			default: [],
			aliases: ["config_plugins"],
			description: "Sections to use in place of those of weaver.ini"
		}
	},
	async munge(context, { finder, replacer, post_code_replacer = replacer, config_plugin }, section) {
		const { parts, lack } = outlineOf(context.files, config_plugin);
		if (lack) fail("config-unsupported", `[PodWeaver] ${lack}.`, WAY_OUT, section.placesOf("config_plugin")[0]);
		const [main] = await context.find([":MainModule"]);
		const meta = parts.some(({ plugin }) => READS_META.test(plugin)) ? await context.metaAhead() : {};
		const problems = [];
		return {
			edits: await rewritten(context, finder, (text, path) => {
				const file = parsePerl(text);
				const pod = file.tokens.flatMap((token) => token.type === "pod" ? token.text : []).join("\n");
				try {
					return withPodAtEnd(file, weave(pod, parts, {
						context,
						meta,
						path,
						file,
						isMainModule: path === main
					}), replacer, post_code_replacer);
				} catch (thrown) {
					if (!(thrown instanceof ProblemError) || thrown.problems[0]?.file !== path) throw thrown;
					problems.push(...thrown.problems);
					return;
				}
			}),
			problems
		};
	}
});
function withPodAtEnd({ text, tokens }, pod, amidCode, belowCode) {
	const end = tokens.find(({ type }) => type === "end");
	const lastCode = (end ?? tokens.findLast(isCode))?.start ?? 0;
	const split = end?.start ?? text.length;
	const splices = tokens.filter(({ type }) => type === "pod").map((token) => ({
		...token,
		text: REPLACERS[token.start < lastCode ? amidCode : belowCode](token.text)
	}));
	const above = splices.filter(({ start }) => start < split);
	const whole = replaceSpans(text.slice(0, split), above);
	const lastNewline = whole.indexOf("\n", whole.trimEnd().length);
	const code = lastNewline < 0 ? whole : whole.slice(0, lastNewline);
	const data = replaceSpans(text, splices).slice(whole.length);
	return /^(?:__END__\s*)?$/.test(data) ? `${code}\n\n__END__\n\n${pod}\n` : `${code}\n\n${pod}\n\n${data}`;
}
// src/ecosystems/perl/plugins/pod/markdown.ts
function markdownOf(document, isFenced) {
	const elementsIn = ({ children }) => children.filter((child) => typeof child !== "string");
	const blocks = (nodes) => nodes.map(block).filter(Boolean).join("\n\n");
	function block(node) {
		const { name } = node;
		if (name.startsWith("head")) return `${"#".repeat(Number(name.slice(4)))} ${inline(node)}`;
		if (name === "Verbatim") return code(plain(node), isFenced);
		if (name === "Data") return plain(node).trimEnd();
		if (name === "Para") return inline(node).replace(/^[-+#>]/gm, "\\$&").replace(/^=/gm, "&#x3d;").replace(/^(\d+)\. /gm, "$1\\. ");
		if (name === "over-block") return blocks(elementsIn(node)).replace(/^(.?)/gm, (first) => first ? `> ${first}` : ">");
		if (name.startsWith("over-")) return list(elementsIn(node));
		const inner = blocks(elementsIn(node));
		return node.target === "html" ? `<div>\n${indented(inner)}\n</div>` : inner;
	}
	function list(nodes) {
		let text = "";
		let isLoose = false;
		for (const node of nodes) {
			const isItem = node.name.startsWith("item-");
			const content = isItem ? `${node.number ? `${node.number}.` : "-"} ${inline(node)}`.trimEnd() : indented(block(node));
			if (!content) continue;
			const standsApart = !isItem && (isLoose || !node.name.startsWith("over-"));
			text += (text ? isLoose || standsApart ? "\n\n" : "\n" : "") + content;
			isLoose = standsApart;
		}
		return text;
	}
	return `${blocks(elementsIn(document))}\n`;
}
const indented = (text, by = 4) => text.replace(/^(?=.)/gm, " ".repeat(by));
function code(text, isFenced) {
	const least = (text.match(/^ +/gm) ?? []).reduce((most, { length }) => Math.min(most, length), 4);
	const block = indented(text, 4 - least);
	if (!isFenced) return block;
	const language = /\b(?:my|use|sub|shift)\b|\$self|=>|[$@]_/.test(text) ? "perl" : "";
	const fence = "`".repeat(Math.max(3, longestBackticks(text) + 1));
	return `${fence}${language}\n${block.replace(/^ {4}/gm, "")}\n${fence}`;
}
function longestBackticks(text) {
	return (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0);
}
function plain({ name, children }) {
	return name === "X" ? "" : children.map((child) => typeof child === "string" ? child : plain(child)).join("");
}
function inline({ children }) {
	return children.map((child) => typeof child === "string" ? escaped(child) : marked(child)).join("");
}
function escaped(text) {
	return text.replace(/[\\`*_[\]]/g, "\\$&").replace(/&(?=#?\w+;)/g, "&amp;").replace(/<(?=[a-z/?$!])(?!(?:mailto:)?[-.\w]+@[-.a-z\d]+>)/g, "&lt;");
}
function marked(node) {
	switch (node.name) {
		case "B": return `**${inline(node)}**`;
		case "I": return `_${inline(node)}_`;
		case "C":
		case "F": {
			const text = plain(node);
			const ticks = "`".repeat(longestBackticks(text) + 1);
			return [
				ticks,
				text,
				ticks
			].join(ticks.length > 1 ? " " : "");
		}
		case "L": return `[${inline(node)}](${escapedAddress(addressOf(node))})`;
		case "X": return "";
		default: return inline(node);
	}
}
function escapedAddress(address) {
	return address.replace(/[ '"]/g, (char) => `&#x${char.charCodeAt(0).toString(16)};`).replace(/[\\()]/g, "\\$&");
}
function addressOf({ type, to = "", section }) {
	if (type === "url") return to;
	const [, page = "", part = "1"] = /^([^(]*)(?:\((\S+)\))?/.exec(to) ?? [];
	if (type === "man") return `http://man.he.net/man${part}/${page}`;
	if (!to) return `#${(section ?? "").split(/\W+/).filter(Boolean).join("-").toLowerCase() || "section"}`;
	const anchor = section?.replace(/[<>&"']/g, "").trim().replace(/^[^a-z]+(?=[a-z])/i, "").replace(/[^-\w:.]+/g, "-").replace(/[-:.]+$/, "");
	return `https://metacpan.org/pod/${encodeURIComponent(to).replaceAll("(", "%28").replaceAll(")", "%29")}${anchor ? `#${anchor}` : ""}`;
}
// src/ecosystems/perl/plugins/pod/render.ts
const FORMATTERS = {
	text: "Pod::Simple::Text",
	manual: "Pod::Text",
	loose: "Pod::Text",
	html: "Pod::Simple::HTML"
};
const READ = "binmode $_, \":utf8\" for STDIN, STDOUT; my $pod = do { local $/; <STDIN> }; my $parser = shift->new(@ARGV); $parser->parse_characters(1);";
const FORMAT = `${READ} $parser->output_string(\\my $text); $parser->parse_string_document($pod); print $text;`;
const TREE = `${READ} $parser->accept_targets("markdown", "html"); $parser->preserve_whitespace(1); $parser->nbsp_for_S(1); $parser->merge_text(1);
  sub plain { my $node = shift; return "$node" unless ref $node; my ($name, $about, @children) = @$node;
    +{ (map { $_ => "$about->{$_}" } keys %$about), name => $name, children => [map plain($_), @children] } }
  print JSON::PP->new->encode(plain($parser->parse_string_document($pod)->root));`;
function podIn(source) {
	const pieces = parsePerl(source).tokens.flatMap(({ type, text }) => {
		if (type !== "pod") return [];
		const lines = text.split("\n").filter((line, at) => !(at === 0 && /^=pod\b/.test(line)) && !/^=cut\b/.test(line));
		return `${lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join("\n")}\n`;
	});
	return pieces.length > 0 ? [
		"=pod\n",
		...pieces,
		"=cut\n"
	].join("\n") : "";
}
async function render(context, pod, format) {
	if (format === "pod" || !pod) return pod;
	if (format !== "markdown" && format !== "gfm") return perl(context, pod, FORMATTERS[format], FORMAT, format === "loose" ? ["loose", "1"] : []);
	const tree = await perl(context, pod, "Pod::Simple::SimpleTree", `use JSON::PP; ${TREE}`);
	return markdownOf(JSON.parse(tree), format === "gfm");
}
async function perl(context, pod, parser, program, options = []) {
	const steady = parser === FORMATTERS.html ? "*Pod::Simple::HTML::version_tag_comment = sub { \"\" };" : "";
	const args = [
		`-M${parser}`,
		"-e",
		steady + program.replaceAll("\n", ""),
		parser,
		...options
	];
	const { code, stdout, stderr } = await context.exec("perl", args, {
		input: pod,
		quiet: true
	});
	if (code === 127) fail("missing-tool", "Making a README from POD needs perl, which was not found.", "Install Perl.");
	const [complaint = ""] = stderr.split("\n", 1);
	if (code !== 0) fail("missing-tool", `perl could not render the POD. ${complaint}`, `Install a full Perl, with ${parser}.`);
	return stdout;
}
// src/ecosystems/perl/plugins/pod/readme.ts
var readme_exports = __exportAll({
	pod2Readme: () => pod2Readme,
	readmeAnyFromPod: () => readmeAnyFromPod,
	readmeFromPod: () => readmeFromPod
});
const FILENAMES = {
	text: "README",
	markdown: "README.mkdn",
	gfm: "README.md",
	pod: "README.pod",
	html: "README.html"
};
const TYPES = Object.keys(FILENAMES);
const TELLING_NAME = /(?:^|\/)\s*(?:readme)?(text|markdown|gfm|pod|html)(?:(?:in)?(build|root))?\s*$/;
const SOURCE = {
	type: "string",
	description: "The file with the POD; by default the main module, or the .pod file beside it"
};
const readmeAnyFromPod = definePlugin({
	name: "ReadmeAnyFromPod",
	summary: "Makes a README from the built main module's POD. A section name such as MarkdownInRoot sets type and location.",
	settings: {
		type: {
			type: "string",
			choices: TYPES,
			description: "Its format; text by default"
		},
		filename: {
			type: "string",
			description: "By default README, or README.mkdn, .md, .pod or .html"
		},
		source_filename: SOURCE,
		location: {
			type: "string",
			choices: ["build", "root"],
			description: "The distribution (the default) or the project"
		},
		phase: {
			type: "string",
			choices: ["build", "release"],
			default: "build",
			description: "When the project's copy is written"
		}
	},
	gather(context, settings, { name }) {
		const { type, path, isInRoot } = placing(name, settings);
		if (!isInRoot && settings.phase === "release") fail("config-conflict", `[${name}] can wait for the release only with location = root.`, "Set that, or remove phase.");
		if (isInRoot || context.dist.about(path)) return {};
		return { add: [{
			path,
			make: readme(settings.source_filename, type)
		}] };
	},
	prune(context, settings, { name }) {
		const { path } = placing(name, settings);
		return context.sectionsOf("ReadmeAnyFromPod").map((each) => placing(each.name, each.settings)).some((each) => each.path === path && !each.isInRoot) ? {} : { remove: [path] };
	},
	async munge(context, settings, { name }) {
		const { type, path, isInRoot } = placing(name, settings);
		const make = readme(await sourceOf(context, settings.source_filename), type);
		if (isInRoot) return { writeBack: [{
			path,
			make,
			isForReleaseOnly: settings.phase === "release"
		}] };
		return context.dist.about(path) ? { add: [{
			path,
			make,
			replaces: true
		}] } : {};
	}
});
const pod2Readme = definePlugin({
	name: "Pod2Readme",
	summary: "Adds a plain README, made from the built main module's POD.",
	settings: {
		filename: {
			type: "string",
			default: "README",
			description: "Its path"
		},
		source_filename: SOURCE
	},
	gather: (_, { filename, source_filename }) => ({ add: [{
		path: filename,
		make: readme(source_filename, "manual")
	}] })
});
const BY_NAME = {
	README: "text",
	"README.txt": "text",
	"README.md": "markdown",
	"README.mkdn": "markdown",
	"README.markdown": "markdown",
	"README.pod": "pod",
	"README.html": "html",
	"README.htm": "html"
};
const readmeFromPod = definePlugin({
	name: "ReadmeFromPod",
	summary: "Makes a README from the main module's POD as the project has it, or else rewrites the one that the project has.",
	settings: {
		filename: SOURCE,
		type: {
			type: "string",
			choices: [...TYPES, "github"],
			default: "text",
			description: "Its format"
		},
		readme: {
			type: "string",
			description: "Its path in the distribution"
		}
	},
	usesBuild: true,
	prune: ({ dist }) => ({ remove: /(?:^|\/)Readme$/.test(dist.about("README")?.addedBy ?? "") ? ["README"] : [] }),
	async munge(context, { filename, type, readme: given }) {
		const source = await sourceOf(context, filename);
		const own = given ? void 0 : Object.entries(BY_NAME).find(([path]) => context.files.list().includes(path));
		if (own) return { writeBack: [{
			path: own[0],
			make: unbuiltReadme(source, own[1])
		}] };
		const format = type === "github" ? "gfm" : type;
		return { add: [{
			path: given ?? FILENAMES[format === "markdown" ? "gfm" : format],
			make: unbuiltReadme(source, format),
			replaces: true
		}] };
	}
});
function placing(section, settings) {
	const named = TELLING_NAME.exec(section.toLowerCase());
	const type = settings.type ?? named?.[1] ?? "text";
	return {
		type,
		path: settings.filename ?? FILENAMES[type],
		isInRoot: (settings.location ?? named?.[2]) === "root"
	};
}
async function sourceOf(context, given) {
	const [main] = await context.find([":MainModule"]);
	return (given ? [given] : [main?.replace(/\.pm$/, ".pod"), main]).find((each) => each && context.dist.about(each)) ?? fail("missing-file", `The build has no ${given ?? "main module"} to make a README from.`, "Name the file with the POD in the section, or in the root key main_module.");
}
function readme(source, format) {
	return async (context) => render(context, podIn(context.dist.read(await sourceOf(context, source)) ?? ""), format);
}
function unbuiltReadme(source, format) {
	return (context) => {
		const pod = forReadme(podIn(context.files.read(source) ?? context.dist.read(source) ?? ""));
		return format === "pod" ? pod.replace(/^=pod\n\n|(?<=\n)=cut\n$/g, "") : render(context, pod, format);
	};
}
function forReadme(pod) {
	if (!/^=(?:for|begin)\s+:?readme\b/m.test(pod)) return pod;
	let isStopped = false;
	return `=pod\n\n${writePod(readPod(pod).flatMap((element) => {
		if (element.kind !== "region" || !/^:?readme$/.test(element.format)) return isStopped && !isCommand(element, "encoding") ? [] : element;
		if (element.format === ":readme") return element.children;
		const order = element.children[0]?.content.trim() ?? "";
		if (!/^(?:stop|start|continue)$/.test(order)) fail("config-unsupported", `[ReadmeFromPod] does not know "=for readme ${order}".`, "Remove it, or add the root key \"builder = dzil\" to hand the build to an installed Dist::Zilla.");
		isStopped = order === "stop";
		return [];
	}))}=cut\n`;
}
// src/ecosystems/perl/plugins/pod/readme-brief.ts
var readme_brief_exports = __exportAll({ default: () => readme_brief_default });
const INSTALLERS = {
	eumm: [
		"perl Makefile.PL",
		"make",
		"make test",
		"make install"
	],
	mb: [
		"perl Build.PL",
		"./Build",
		"./Build test",
		"./Build install"
	]
};
var readme_brief_default = definePlugin({
	name: "Readme::Brief",
	summary: "Adds a short README: the main module's description, how to install it, and its copyright.",
	settings: {
		source_file: {
			type: "string",
			description: "The file with the POD; by default the main module"
		},
		description_label: {
			type: "string",
			default: "DESCRIPTION",
			description: "The section to take"
		},
		installer: {
			type: "list",
			choices: ["eumm", "mb"],
			aliases: ["installers"],
			description: "The installers to tell of; else the one that there is"
		}
	},
	gather(_, { source_file, description_label, installer }) {
		async function make(context) {
			const text = context.dist.read(await sourceOf(context, source_file)) ?? "";
			const sections = underHeadings(readPod(podIn(text))).filter((each) => isCommand(each, "head1"));
			const described = sections.filter(({ content }) => content.toUpperCase() === description_label.toUpperCase());
			const legal = sections.filter(({ content }) => /COPYRIGHT|LICEN[CS]E/i.test(content));
			return `${[
				titleOf(parsePerl(text)).name ?? context.name.replaceAll("-", "::"),
				await asText(context, described.flatMap(({ children = [] }) => children)),
				"INSTALLATION",
				"In this folder, run \"cpanm .\" or \"cpan .\". To install it by hand, run:",
				(installer ?? [context.dist.about("Makefile.PL") ? "eumm" : "mb"]).map((each) => `  ${INSTALLERS[each].join("\n  ")}`).join("\n\nor\n\n"),
				await asText(context, legal) || ownNotice(context)
			].filter(Boolean).join("\n\n")}\n`;
		}
		return { add: [{
			path: "README",
			make
		}] };
	}
});
async function asText(context, elements) {
	if (elements.length === 0) return "";
	return (await render(context, `=pod\n\n${writePod(elements)}`, "loose")).replace(/^ {4}/gm, "").trimEnd();
}
function ownNotice(context) {
	const [{ holder, year }, { license }] = [copyrightOf(context), context.metadata];
	return license && holder ? `COPYRIGHT AND LICENSE\n\n${noticeOf(license, holder, year)}` : "";
}
// src/ecosystems/perl/plugins/release/block-release.ts
var block_release_exports = __exportAll({ default: () => block_release_default });
var block_release_default = definePlugin({
	name: "BlockRelease",
	summary: "Refuses every release, and lets the project be built and tested.",
	settings: {
		reason: {
			type: "string",
			default: "[BlockRelease] forbids a release.",
			description: "What the refusal says"
		},
		help: {
			type: "string",
			default: "Remove it when the project is ready.",
			description: "How to lift it"
		}
	},
	check: (_, { reason, help }, { place }) => ({ problems: [error("release-blocked", reason, help, place)] })
});
// src/ecosystems/perl/plugins/release/perl-distribution.ts
var perl_distribution_exports = __exportAll({ default: () => perl_distribution_default });
var perl_distribution_default = definePlugin({
	name: "PerlDistribution",
	summary: "Orders and spells versions as Perl does, and takes a missing abstract or licence from the main module. A dist.ini implies it.",
	settings: {},
	describe(context) {
		const { files, metadata } = context;
		const path = mainModuleOf$1(context);
		const { copyrightHolder } = metadata;
		return {
			isPerl: true,
			scheme: "decimal",
			keepsV: true,
			metadata: {
				...factsOf((path && files.read(path)) ?? ""),
				authors: copyrightHolder ? [copyrightHolder] : []
			}
		};
	},
	async notes(context) {
		const { changelog = "Changes" } = context.options;
		const text = context.sectionsOf("NextRelease").length === 0 ? context.files.read(changelog) : void 0;
		if (text === void 0) return void 0;
		const { readChangelog } = await import("./stubs/changelog-read.js");
		const { entryFor } = await import("./stubs/plugins-changelog-marker-only.js");
		return { notes: entryFor(readChangelog(text, changelog), context.version)?.notes ?? "" };
	}
});
// src/ecosystems/perl/plugins/release/pause-login.ts
var import_promises = require_promises();
var import__builtin_os = __toESM(require__builtin_os(), 1);
const HELP = "Set PAUSE_USERNAME and PAUSE_PASSWORD, or put \"user …\" and \"password …\" lines in ~/.pause.";
function findLogin(context, hints) {
	const username = findPauseId(context, hints);
	const password = context.env.PAUSE_PASSWORD || context.stash("%PAUSE")?.password || saved(context, hints, "password");
	if (!username || !password) fail("pause-access", `The upload to CPAN needs your PAUSE ${username ? "password" : "id and password"}.`, HELP);
	return {
		username,
		password
	};
}
function findPauseId(context, hints = { pause_cfg_file: ".pause" }) {
	const { env } = context;
	return (env.PAUSE_USERNAME || env.PAUSE_USER || hints.username || context.stash("%PAUSE")?.username || saved(context, hints, "user(?:name)?"))?.trim().toUpperCase();
}
function saved({ env, directory }, hints, key) {
	const home = env.HOME || env.USERPROFILE || (0, import__builtin_os.homedir)();
	const file = (0, import__builtin_path.resolve)(directory, hints.pause_cfg_dir ?? home, hints.pause_cfg_file);
	const bytes = readIfFile(file);
	const text = bytes ? decode(bytes).text : "";
	if (text.includes("BEGIN PGP MESSAGE")) fail("pause-access", `${file} is encrypted, and nextcut does not decrypt it.`, HELP);
	return new RegExp(`^[ \\t]*${key}[ \\t]+(\\S.*)`, "m").exec(text)?.[1];
}
// src/ecosystems/perl/plugins/release/pause.ts
const CHECK_TIMEOUT = 3e4;
const UPLOAD_TIMEOUT = 9e5;
async function uploadForm({ username }, file, subdir) {
	const form = new FormData();
	form.set("HIDDENNAME", username);
	form.set("CAN_MULTIPART", "1");
	form.set("pause99_add_uri_upload", (0, import__builtin_path.basename)(file));
	form.set("pause99_add_uri_httpupload", await (0, import__builtin_fs.openAsBlob)(file), (0, import__builtin_path.basename)(file));
	form.set("pause99_add_uri_uri", "");
	form.set("SUBMIT_pause99_add_uri_httpupload", " Upload this file from my disk ");
	if (subdir) form.set("pause99_add_uri_subdirtext", subdir);
	return form;
}
async function askPause(url, login, signal, body) {
	const timeout = AbortSignal.timeout(body ? UPLOAD_TIMEOUT : CHECK_TIMEOUT);
	try {
		const response = await fetch(url.origin + url.pathname + url.search, {
			method: body ? "POST" : "GET",
			headers: {
				authorization: `Basic ${Buffer.from(`${login.username}:${login.password}`).toString("base64")}`,
				"user-agent": "nextcut"
			},
			body,
			redirect: "manual",
			signal: AbortSignal.any(signal ? [signal, timeout] : [timeout])
		});
		const { status, ok } = response;
		const isErrorPage = /class="error_message"/.test(await response.text()) && ok;
		return {
			status,
			isErrorPage,
			reason: isErrorPage ? "it answered with an error page" : `it answered ${status}`
		};
	} catch (thrown) {
		signal?.throwIfAborted();
		const code = thrown.cause?.code;
		const broken = `the connection failed${code ? ` (${code})` : ""}`;
		return { reason: timeout.aborted ? "it gave no answer in time" : broken };
	}
}
// src/ecosystems/perl/plugins/release/upload-to-cpan.ts
var upload_to_cpan_exports = __exportAll({ default: () => upload_to_cpan_default });
const PAUSE = "https://pause.perl.org/pause/authenquery?ACTION=add_uri";
const MOST_RETRIES = 10;
const LONGEST_DELAY = 300;
const MEND_LOGIN = "Correct PAUSE_USERNAME and PAUSE_PASSWORD, or else [%PAUSE] or ~/.pause.";
const SETTINGS$2 = {
	username: {
		type: "string",
		aliases: ["user"],
		description: "Your PAUSE id, unless PAUSE_USERNAME gives it"
	},
	subdir: {
		type: "string",
		description: "The folder in your CPAN directory to upload to"
	},
	upload_uri: {
		type: "string",
		description: "Another server than PAUSE; CPAN_UPLOADER_UPLOAD_URI overrides it"
	},
	retries: {
		type: "integer",
		default: 3,
		description: `How often to try again after a server's or a network's failure, at most ${MOST_RETRIES}`
	},
	retry_delay: {
		type: "integer",
		default: 5,
		description: `Seconds between tries, at most ${LONGEST_DELAY}`
	},
	pause_cfg_file: {
		type: "string",
		default: ".pause",
		description: "The file with user and password lines"
	},
	pause_cfg_dir: {
		type: "string",
		description: "Its folder, else the home folder"
	}
};
var upload_to_cpan_default = definePlugin({
	name: "UploadToCPAN",
	summary: "Uploads the archive to CPAN through PAUSE, after the push. The publish option cpan implies it.",
	settings: SETTINGS$2,
	usesBuild: true,
	gather: () => ({}),
	publish(context, settings) {
		const uriOf = ({ upload_uri }) => context.env.CPAN_UPLOADER_UPLOAD_URI || (typeof upload_uri === "string" ? upload_uri : PAUSE);
		const uri = uriOf(settings);
		const rivals = context.sectionsOf("UploadToCPAN").filter((section) => uriOf(section.settings) === uri);
		const isSet = (section) => Object.keys(SETTINGS$2).some((key) => section.placesOf(key)[0]);
		if ((rivals.findLast(isSet) ?? rivals[0])?.settings !== settings || !context.build) return {};
		if (!URL.canParse(uri) || !/^https?:/i.test(uri)) fail("config-bad-value", "The address to upload to is not a web address.", "Give upload_uri or CPAN_UPLOADER_UPLOAD_URI a whole URL that starts with https://.");
		return { step: uploadStep(context, settings, new URL(uri), context.build.archive) };
	}
});
function uploadStep(context, settings, url, archive) {
	const server = url.href === PAUSE ? "PAUSE" : url.host;
	const prepare = uploadCheck(context);
	async function verify(step) {
		const login = findLogin(context, settings);
		const reply = await askPause(url, login, step.signal);
		if (isDenial(reply)) return [error("pause-access", `${server} does not accept the password for ${login.username}.`, MEND_LOGIN)];
		return isTemporary(reply) ? [warning("unchecked", `Could not check the login at ${server}: ${reply.reason}.`)] : [];
	}
	async function run(step) {
		if (step.resumed) await prepare.run(step);
		await checkTag(context, step);
		const login = findLogin(context, settings);
		const file = (0, import__builtin_path.join)(context.directory, archive);
		const send = async () => askPause(url, login, step.signal, await uploadForm(login, file, settings.subdir));
		const delay = Math.min(settings.retry_delay, LONGEST_DELAY);
		let reply = await send();
		if (reply.status === 409 && !step.resumed) step.report(warning("already-published", `${server} had ${archive} already, and keeps that one.`, "A file there cannot be replaced. If it is from an earlier release, raise the version."));
		for (let left = Math.min(settings.retries, MOST_RETRIES); left > 0 && isTemporary(reply); left--) {
			step.progress(`The upload failed, as ${reply.reason}. Trying again in ${delay} s`);
			await (0, import_promises.setTimeout)(delay * 1e3, void 0, { signal: step.signal });
			reply = await send();
		}
		const { status = 0, isErrorPage, reason } = reply;
		if (status === 409 || status >= 200 && status < 300 && !isErrorPage) return void 0;
		const help = isTemporary(reply) ? "Try again later." : "Check the address and subdir.";
		fail("pause-failed", `${server} did not take ${archive}: ${reason}.`, isDenial(reply) ? MEND_LOGIN : help);
	}
	const access = {
		subject: "the PAUSE login",
		verify
	};
	return {
		title: `Upload ${archive} to ${server}`,
		isRepeatable: true,
		access,
		prepare,
		run
	};
}
function isDenial({ status }) {
	return status === 401 || status === 403;
}
function isTemporary({ status }) {
	return status === void 0 || status >= 500 || status === 408 || status === 429;
}
// src/ecosystems/perl/plugins/source/declarations.ts
function packagesToStamp(file, isHidden = (each) => each.isHidden) {
	const first = new Map();
	for (const each of packagesIn(file)) if (!first.has(each.name)) first.set(each.name, each);
	return [...first.values()].filter((each) => !isHidden(each));
}
function assignmentTo(variable, file) {
	const fullNames = new Set(packagesIn(file).map(({ name }) => `$${name}::${variable}`));
	let declaredUntil = 0;
	return file.statements.find(({ items, start, end }) => {
		const [first, second] = items;
		if (start < declaredUntil) return false;
		if (!/^(?:my|our|local|state)$/.test(first?.text ?? "")) {
			const restOfLine = (from) => file.text.slice(from, end).split("\n", 1)[0] ?? "";
			return items.some((item) => fullNames.has(item.text) && restOfLine(item.end).includes("="));
		}
		declaredUntil = end;
		return (second?.type === "group" ? second.statements[0]?.items ?? [] : [second]).some((item) => item?.text === `$${variable}`);
	});
}
function belowDeclaration(declared, code, file, taken) {
	const blank = blankLineBelow(declared, file, taken);
	const { end } = declared.statement;
	return blank ? {
		...blank,
		text: `${code}\n`
	} : {
		start: end,
		end,
		text: keptApart(`\n${code}`, file.text, end)
	};
}
function keptApart(code, text, at) {
	return code.endsWith("# TRIAL") && /^[ \t]*[^\s#]/.test(text.slice(at, at + 200)) ? `${code}\n` : code;
}
function blankLineBelow({ statement }, { text, tokens }, taken) {
	const line = /[ \t]*(#.*)?\n/y;
	for (let start = text.indexOf("\n", statement.start) + 1; start > 0; start = line.lastIndex) {
		line.lastIndex = start;
		const found = line.exec(text);
		if (!found) break;
		if (found[1] !== void 0 || taken.has(start)) continue;
		if (isInToken(start, tokens)) break;
		taken.add(start);
		const indent = /[ \t]*(?=[^\s#])/y;
		indent.lastIndex = line.lastIndex;
		return {
			start,
			end: indent.test(text) ? indent.lastIndex : line.lastIndex
		};
	}
}
function isInToken(offset, tokens) {
	let [low, high] = [0, tokens.length];
	while (low < high) {
		const middle = low + high >> 1;
		if ((tokens[middle]?.start ?? 0) <= offset) low = middle + 1;
		else high = middle;
	}
	const before = tokens[low - 1];
	return before !== void 0 && (offset < before.end || before.type === "end");
}
// src/ecosystems/perl/plugins/source/authority.ts
var authority_exports = __exportAll({ default: () => authority_default });
const check = (authority) => /^\w+:[^\s'\\]+$/.test(authority) ? void 0 : "Write it like cpan:PAUSEID.";
var authority_default = definePlugin({
	name: "Authority",
	summary: "Names the owner of the distribution's packages in the META files, and as $AUTHORITY in the built modules.",
	settings: {
		authority: {
			type: "string",
			check,
			description: "Such as cpan:PAUSEID; else from your PAUSE id"
		},
		do_metadata: flag("Write it into the META files", true),
		do_munging: flag("Write it into the modules", true),
		locate_comment: flag("Write it before each \"# AUTHORITY\" comment, and not below each package"),
		authority_style: {
			type: "string",
			choices: ["our", "pkg"],
			default: "our",
			description: "pkg sets it in BEGIN"
		},
		finder: FILES_TO_REWRITE
	},
	async munge(context, settings) {
		if (!settings.do_munging) return {};
		const value = `AUTHORITY = '${settings.authority ?? ownAuthority(context)}';`;
		return { edits: await rewritten(context, settings.finder, (text, path) => {
			const file = isPerlFile(path, text) && parsePerl(text);
			if (!file || assignmentTo("AUTHORITY", file)) return void 0;
			const splices = settings.locate_comment ? file.tokens.filter((token) => token.type === "comment" && /^#\s+AUTHORITY$/.test(token.text)).map((token) => ({
				...token,
				text: `our $${value} ${token.text}`
			})) : packagesToStamp(file).map(({ name, block, statement }) => {
				const code = settings.authority_style === "our" ? `our $${value}` : `BEGIN {\n  $${name}::${value}\n}`;
				const at = block ? block.start + 1 : statement.end;
				return {
					start: at,
					end: at,
					text: `\n${code}${block ? "\n" : ""}`
				};
			});
			return splices.length > 0 ? replaceSpans(file.text, splices) : void 0;
		}) };
	},
	meta: (context, { authority, do_metadata }) => do_metadata ? { meta: { x_authority: authority ?? ownAuthority(context) } } : {}
});
function ownAuthority(context) {
	const authority = `cpan:${findPauseId(context) ?? ""}`;
	if (!check(authority)) return authority;
	return fail("config-missing-key", "[Authority] needs your PAUSE id.", "Add \"authority = cpan:PAUSEID\" under it.");
}
// src/ecosystems/perl/plugins/source/requirements.ts
const MODULE_NAME = /^[^\W\d]\w*(?:::\w+)*$/;
var Minimums = class extends Map {
	raise(name, written = "0") {
		if (!MODULE_NAME.test(name)) return;
		const version = spelled(written);
		const known = this.get(name);
		if (known === void 0 || version !== "0" && compareVersions(version, known) >= 0) this.set(name, version);
	}
};
function compareVersions(a, b) {
	return comparePerlVersions(a.replaceAll("_", ""), b.replaceAll("_", ""));
}
function spelled(version) {
	if (!/^v?\d[\d._]*$/.test(version)) return "0";
	return /^v|\..*\./.test(version) ? normalVersion(version) : version.replace(/\.$/, "");
}
function includesIn({ statements }) {
	return statements.flatMap(({ items, next }) => {
		const [first, name, third, fourth] = items;
		if (!first || !/^(?:use|no|require)$/.test(first.text)) return [];
		const keyword = first.text;
		if (name?.type === "number") return {
			keyword,
			module: "perl",
			version: name.text,
			args: []
		};
		if (name?.type !== "word") return [];
		const isArgument = fourth?.type === "operator" && fourth.text !== "-";
		const version = third?.type === "number" && !isArgument ? third.text : void 0;
		return {
			keyword,
			module: name.text,
			version,
			args: items.slice(version ? 3 : 2),
			next
		};
	});
}
const argumentsTo = (file, ...modules) => includesIn(file).flatMap(({ module, args }) => modules.includes(module) ? [args] : []);
const SCANNERS = {
	Perl5(file, found) {
		for (const include of includesIn(file)) found.raise(include.module, include.version ?? checkedVersion(include));
		for (const name of argumentsTo(file, "base", "parent").flat().flatMap(stringsOf)) found.raise(name);
	},
	Superclass(file, found) {
		for (const args of argumentsTo(file, "superclass")) {
			const values = args.flatMap(valuesOf);
			values.forEach((name, index) => found.raise(name, values[index + 1]));
		}
	},
	TestMore({ statements }, found) {
		if (statements.some(({ items }) => items.length === 1 && items[0]?.text === "done_testing") && found.has("Test::More")) found.raise("Test::More", "0.88");
	},
	Moose({ statements }, found) {
		for (const { items } of statements) if (/^(?:with|extends)$/.test(items[0]?.text ?? "")) addRoles(items, found);
	},
	Aliased(file, found) {
		for (const args of argumentsTo(file, "aliased")) found.raise(args.flatMap(stringsOf)[0] ?? "");
	},
	POE(file, found) {
		for (const name of argumentsTo(file, "POE").flat().flatMap(stringsOf)) found.raise(`POE::${name}`);
	}
};
function requirementsOf(file, scanners = Object.keys(SCANNERS)) {
	const found = new Minimums();
	for (const name of scanners) SCANNERS[name](file, found);
	return found;
}
function checkedVersion({ keyword, module, next }) {
	const [invocant, arrow, method, list, after] = next?.items ?? [];
	const isCheck = invocant?.text === module && arrow?.text === "->" && method?.text === "VERSION";
	if (keyword === "no" || !isCheck || list?.type !== "group" || after && after.type !== "semicolon") return void 0;
	const [only, ...more] = list.statements[0]?.items ?? [];
	if (more.length > 0 || only?.text.match(/^(?:"|qq)/)) return void 0;
	return only?.type === "number" ? only.text : stringsOf(only)[0];
}
function valuesOf(item) {
	if (item.type !== "number") return stringsOf(item);
	const number = Number(item.text.replaceAll("_", ""));
	return [Number.isNaN(number) ? item.text : String(number)];
}
function addRoles(items, found) {
	const [, second] = items;
	const args = second?.type === "group" && second.text === "(" ? second.statements[0]?.items ?? [] : items;
	let role = "";
	for (const item of args) {
		for (const name of stringsOf(item)) found.raise(role = name);
		if (item.type !== "group" || item.text !== "{") continue;
		const options = item.statements[0]?.items ?? [];
		const at = options.findIndex(({ text }, index) => text === "version" && options[index - 1]?.text === "-");
		if (at >= 0) found.raise(role, options.slice(at).flatMap(valuesOf)[0]);
	}
}
// src/ecosystems/perl/plugins/source/auto-prereqs.ts
var auto_prereqs_exports = __exportAll({ default: () => auto_prereqs_default });
const NEVER_INDEXED = [
	"Config",
	"DB",
	"Errno",
	"NEXT",
	"Pod::Functions"
];
const SCANNER_NAMES = Object.keys(SCANNERS);
const scannerList = (description, alias, defaults) => ({
	type: "list",
	choices: SCANNER_NAMES,
	default: defaults,
	aliases: [alias],
	description
});
const imports = () => import("./npm-packlist_npm-plugins.js");
var auto_prereqs_default = definePlugin({
	name: "AutoPrereqs",
	summary: "Perl: declares the modules that the code loads. JavaScript: refuses shipped code that imports what package.json does not declare.",
	settings: {
		skip: {
			...patternList("Regular expressions for the modules or packages to leave out"),
			aliases: ["skips"],
			check: (pattern) => checkPattern(fromPerlPattern(pattern))
		},
		finder: finders("The files that are needed at run time", ":InstallModules", ":ExecFiles"),
		test_finder: finders("The tests", ":TestFiles"),
		configure_finder: finders("The files that the installer loads"),
		develop_finder: finders("The author's tests", ":ExtraTestFiles"),
		type: {
			type: "string",
			choices: [
				"requires",
				"recommends",
				"suggests"
			],
			default: "requires",
			aliases: ["relationship"],
			description: "How strongly they are needed"
		},
		scanners: scannerList("Which ways of loading a module to look for", "scanner", SCANNER_NAMES),
		extra_scanners: scannerList("More of them", "extra_scanner", [])
	},
	check: async (context) => isJavaScript(context) ? { problems: await (await imports()).checkSources(context) } : {},
	beforeRelease: async (context) => isJavaScript(context) ? { step: (await imports()).checkAfterCommands(context) } : {},
	async prereqs(context, settings) {
		if (isJavaScript(context)) return {};
		const phases = [
			["configure", settings.configure_finder],
			["runtime", settings.finder],
			["test", settings.test_finder],
			["develop", settings.develop_finder]
		];
		const isSkipped = matchesAny(settings.skip.map(fromPerlPattern));
		const provided = new Set(NEVER_INDEXED);
		const prerequisites = [];
		let runtime = new Map();
		for (const [phase, chosen] of phases) {
			const needed = [...await scan(context, chosen, [...settings.scanners, ...settings.extra_scanners], provided)].filter(([name, version]) => !provided.has(name) && !isSkipped(name) && (runtime.get(name) ?? "") < version);
			if (phase === "runtime") runtime = new Map(needed);
			prerequisites.push(...needed.map(([name, version]) => ({
				phase,
				relation: settings.type,
				name,
				version
			})));
		}
		return { prerequisites };
	}
});
function isJavaScript({ files, workspace }) {
	const paths = files.list();
	return (paths.includes("package.json") || workspace?.released.some(({ ecosystem = "npm" }) => ecosystem === "npm")) === true && !paths.some((path) => /^(?:lib\/.*\.pm|[^/]*\.(?:pm|PL)|t\/.*\.t|cpanfile)$/.test(path));
}
async function scan(context, chosen, scanners, provided) {
	const all = new Minimums();
	for (const { path, text } of await textsFound(context, chosen)) {
		if (!isPerlFile$1(path, text) || /^t\/(?:author|release)-[^/]*\.t$/.test(path)) continue;
		const file = parsePerl(text);
		for (const name of namesProvidedBy(path, file.text)) provided.add(name);
		for (const [name, version] of requirementsOf(file, scanners)) all.raise(name, version);
	}
	return all;
}
function namesProvidedBy(path, text) {
	const byPath = [
		/^lib\//,
		/^t\//,
		/^t\/lib\//
	].map((folder) => path.replace(folder, "").replace(/\.pm$/, "").replaceAll("/", "::"));
	const declared = text.replace(/#.*/g, "#").matchAll(/(?<!\S)package\s+([^\s;#]+)/g);
	return [...byPath, ...Array.from(declared, ([, name = ""]) => name)];
}
// src/ecosystems/perl/plugins/source/meta-provides.ts
var meta_provides_exports = __exportAll({ default: () => meta_provides_default });
var meta_provides_default = definePlugin({
	name: "MetaProvides::Package",
	summary: "Lists the Perl packages in the META files, each with its file and version.",
	settings: {
		finder: finders("The files to read; by default the modules under lib/"),
		inherit_version: flag("Give each package the distribution's version, whatever its own", true),
		inherit_missing: flag("Else give it to those that have none", true),
		meta_noindex: flag("Leave out what [MetaNoIndex] names", true),
		include_underscores: flag("List packages with a part that starts with _ too")
	},
	async meta(context, settings) {
		const found = await textsFound(context, settings.finder.length > 0 ? settings.finder : [":InstallModules"]);
		const provides = new Map();
		for (const { path, text } of found.filter((each) => settings.finder.length > 0 || each.path.endsWith(".pm"))) for (const [name, own] of versionsByPackage(parsePerl(text))) {
			if (name === "main" || name === "DB" || !settings.include_underscores && /(?:^|::)_/.test(name) || settings.meta_noindex && isUnindexed(context, name, path)) continue;
			if (provides.has(name) && !path.endsWith(`/${name.replaceAll("::", "/")}.pm`)) continue;
			const version = settings.inherit_version || settings.inherit_missing && own === void 0 ? context.version : own;
			provides.set(name, {
				file: path,
				...version && { version: normalVersion(version) }
			});
		}
		return { meta: { provides: Object.fromEntries(provides) } };
	}
});
function versionsByPackage(file) {
	const declarations = new Map(packagesIn(file).map((each) => [each.statement, each]));
	const versions = new Map();
	let current = "main";
	for (const statement of file.statements) {
		const { start, end, items } = statement;
		const declared = declarations.get(statement);
		if (declared && !declared.isHidden && /(?:^|\n)[ \t{;]*$/.test(file.text.slice(Math.max(0, start - 80), start))) {
			current = declared.name;
			versions.set(current, versions.get(current) ?? declared.version);
		} else if (/^our$|VERSION$/.test(items[0]?.text ?? "")) {
			const [, owner = current, version] = /^(?:our\s+)?\$(?:([\w:]+)::)?VERSION\s*=[^\d;]*?(v?\d[\d._]*)/.exec(file.text.slice(start, end)) ?? [];
			if (versions.has(owner)) versions.set(owner, versions.get(owner) ?? version);
		}
	}
	return versions;
}
function isUnindexed(context, name, path) {
	return context.sectionsOf("MetaNoIndex").some(({ settings }) => {
		const listed = (key) => settings[key] ?? [];
		return listed("file").includes(path) || listed("package").includes(name) || listed("directory").some((folder) => path.startsWith(`${folder}/`)) || listed("namespace").some((above) => name.startsWith(`${above}::`));
	});
}
// src/ecosystems/perl/plugins/source/minimum-version.ts
function table(names) {
	return new Map(Object.entries(names).flatMap(([version, all]) => all.split(" ").map((name) => [name, version])));
}
const PRAGMAS = table({
	"5.012": "deprecate",
	"5.010": "mro feature",
	"5.008": "threads sort encoding utf8",
	"5.006": "warnings attributes open filetest charnames bytes",
	"5.005": "re fields attr base"
});
const FEATURES = table({
	"5.10.0": "say smartmatch state switch lexical_topic",
	"5.14.0": "unicode_strings autoderef",
	"5.16.0": "unicode_eval evalbytes current_sub array_base fc",
	"5.18.0": "lexical_subs regex_sets",
	"5.20.0": "postderef postderef_qq signatures",
	"5.22.0": "refaliasing bitwise const_attr",
	"5.26.0": "declared_refs",
	"5.32.0": "isa indirect"
});
const SPELLINGS = table({
	"5.010": "// //= ~~ %+ %- UNITCHECK",
	"5.8.1": "utf8::is_utf8",
	"5.008": "Internals::SvREADONLY",
	"5.006002": "CHECK",
	"5.006": "our $^V INIT weaken Scalar::Util::weaken"
});
const IN_PATTERNS = [
	[/\(\?\[/, "5.017008"],
	[/\(\?\^/, "5.013006"],
	[/\(\?(?:P?<\w|'\w|[|&R]|[+-]?\d)|\(\*[A-Z]|\\[KRhHvVgk]|[^\\(][*+?]\+/, "5.009005"],
	[/\\[pP]/, "5.006001"],
	[/\[:\^?[a-z]+:\]|\\x\{/, "5.006"],
	[/\\z|\(\?(?:<[=!]|[>{(]|[a-z-]+:)/, "5.005"]
];
const IN_FLAGS = [
	[/x.*x/, "5.025009"],
	[/n/, "5.021008"],
	[/[adlu]/, "5.013010"],
	[/r/, "5.013002"],
	[/p/, "5.009005"]
];
function highest(versions, least) {
	return versions.reduce((top, each) => each && compareVersions(each, top) > 0 ? each : top, least);
}
function minimumPerl(file) {
	const includes = includesIn(file);
	const versions = includes.flatMap(({ module, version }) => module === "perl" ? version : []);
	for (const { module, args } of includes) {
		if (module !== "feature" && module !== "experimental") continue;
		const names = args.flatMap((item) => item.type === "group" ? item.statements[0]?.items ?? [] : item).flatMap(stringsOf);
		versions.push(...names.map((name) => FEATURES.get(name) ?? /^:(5\.\d+)/.exec(name)?.[1]?.concat(".0")));
	}
	for (const { module, version, args } of includes) {
		versions.push(PRAGMAS.get(module));
		if (module === "constant" && args[0]?.text === "{" || module === "Carp" && version) versions.push("5.008");
		if (module !== "perl" && version && /^v|\..*\./.test(version)) versions.push("5.8.1");
	}
	if (packagesIn(file).some(({ version }) => version)) versions.push("5.012");
	for (const { items } of file.statements) items.forEach((item, at) => versions.push(...neededBy(item, items, at)));
	return highest(versions, "5.004");
}
function neededBy(item, items, at) {
	const { type, text } = item;
	const next = items[at + 1];
	if (type === "regex") {
		const pattern = item.inner?.replace(/\\\W|\[(?![:[])(?:\\.|[^\]\\[]){0,200}\]/g, "_") ?? "";
		return [
			IN_FLAGS.find(([flag]) => flag.test(item.flags ?? ""))?.[1],
			IN_PATTERNS.find(([syntax]) => syntax.test(pattern))?.[1],
			text.startsWith("qr") ? "5.5.3" : void 0
		];
	}
	if (type === "number") return /^(?:0b|v\d|\d+\.\d+\.)/.test(text) ? ["5.006"] : [];
	if (text === "..." && at === 0) return ["5.012"];
	if ((text === "$+" || text === "$-") && next?.text === "{") return ["5.010"];
	if (type !== "word") return [SPELLINGS.get(text)];
	if (/^(?:->|sub)$/.test(items[at - 1]?.text ?? "") || !next || next.text === "=>") return [];
	return [SPELLINGS.get(text) ?? neededByCall(text, items, at)];
}
function neededByCall(name, items, at) {
	if (name === "state") return at === 0 && /^[$@%(]/.test(items[1]?.text ?? "") ? "5.010" : void 0;
	if (name === "for" || name === "foreach") return at > 0 ? "5.4.5" : void 0;
	if (name === "when") return at > 0 ? "5.012" : void 0;
	if (!/^(?:each|keys|values|open|binmode|mkdir|substr)$/.test(name)) return void 0;
	const [first = [], second, third, fourth] = argumentsOf(items, at);
	switch (name) {
		case "open": return third && (third[0]?.text === "\\" || third[0]?.text === "undef" ? "5.008" : "5.006");
		case "binmode": return second && (/^(?::raw|:crlf|)$|[$@%]/.test(stringsOf(second[0])[0] ?? "") ? "5.006" : "5.008");
		case "substr": return fourth && "5.005";
		case "mkdir": return second ? void 0 : "5.006";
		default: {
			const sigil = first.some(({ text }) => text === "%*") ? "%" : first[0]?.text[0];
			return sigil === "@" ? "5.012" : sigil === "$" ? "5.014" : void 0;
		}
	}
}
function argumentsOf(items, at) {
	const next = items[at + 1];
	const all = next?.type === "group" && next.text === "(" ? next.statements[0]?.items.slice(0, 40) : items.slice(at + 1, at + 40);
	const args = [[]];
	for (const item of all ?? []) {
		if (/^(?:;|or|and|if|unless|for|foreach|while)$/.test(item.text)) break;
		if (item.text === "," || item.text === "=>") args.push([]);
		else args.at(-1)?.push(item);
	}
	return args;
}
// src/ecosystems/perl/plugins/source/minimum-perl.ts
var minimum_perl_exports = __exportAll({
	fast: () => fast,
	thorough: () => thorough
});
const FINDERS = {
	runtime_finder: finders("The files that are needed at run time", ":InstallModules", ":ExecFiles"),
	configure_finder: finders("The files that the installer loads", ":IncModules")
};
const GIVEN = {
	type: "string",
	description: "The version, in place of the one that the code needs",
	check: (version) => /^v?5(?:\.\d+)*(?:_\d+)?$/.test(version) ? void 0 : "Write it like 5.010 or v5.10.1."
};
const thorough = definePlugin({
	name: "MinimumPerl",
	summary: "Requires the oldest perl that the code asks for or whose syntax it uses, for each phase.",
	settings: {
		perl: GIVEN,
		...FINDERS,
		test_finder: finders("The tests", ":TestFiles")
	},
	async prereqs(context, { perl, runtime_finder, configure_finder, test_finder }) {
		const neededBy = async (chosen) => {
			const versions = perl ? [perl] : (await parsed(context, chosen)).map(minimumPerl);
			return versions.length > 0 ? highest(versions, "0") : void 0;
		};
		const runtime = await neededBy(runtime_finder) ?? "5.004";
		return { prerequisites: [
			requiring("runtime", runtime),
			requiring("configure", await neededBy(configure_finder) ?? runtime),
			requiring("test", await neededBy(test_finder) ?? runtime)
		] };
	}
});
const fast = definePlugin({
	name: "MinimumPerlFast",
	summary: "Like MinimumPerl, but for the run time only, and never below default_version.",
	settings: {
		version: GIVEN,
		default_version: {
			...GIVEN,
			default: "5.008",
			description: "The lowest that it gives"
		},
		...FINDERS
	},
	async prereqs(context, { version, default_version, runtime_finder, configure_finder }) {
		const files = version ? [] : await parsed(context, [...runtime_finder, ...configure_finder]);
		return { prerequisites: [requiring("runtime", version ?? highest(files.flatMap(releasesNeededBy), default_version))] };
	}
});
function requiring(phase, version) {
	return {
		phase,
		relation: "requires",
		name: "perl",
		version: spelled(version)
	};
}
async function parsed(context, chosen) {
	return (await textsFound(context, chosen)).filter(({ path, text }) => isPerlFile$1(path, text)).map(({ text }) => parsePerl(text));
}
function releasesNeededBy(file) {
	const asked = includesIn(file).flatMap(({ module, version }) => module === "perl" && version || []);
	const series = Number(decimal(minimumPerl(file)).slice(2, 5));
	return [
		...asked.map(decimal),
		`5.${String(series + series % 2).padStart(3, "0")}`,
		packagesIn(file).some(({ block }) => block) ? "5.014" : void 0,
		file.tokens.some(({ type, text }) => type === "symbol" && /^[$@%&]#?\*$/.test(text)) ? "5.020" : void 0
	];
}
function decimal(version) {
	const [whole = "", ...parts] = spelled(version).split(".");
	if (!whole.startsWith("v")) return version.replace("_", "").padEnd(5, "0");
	return `${whole.slice(1)}.${parts.map((part) => part.padStart(3, "0")).join("")}`;
}
// src/ecosystems/perl/plugins/source/our-pkg-version.ts
var our_pkg_version_exports = __exportAll({ default: () => our_pkg_version_default });
var our_pkg_version_default = definePlugin({
	name: "OurPkgVersion",
	summary: "Writes our $VERSION before each \"# VERSION\" comment, in the built copy.",
	settings: {
		finder: finders("The files to rewrite", ":InstallModules", ":PerlExecFiles"),
		overwrite: flag("Update an assignment that is already on the comment's line"),
		underscore_eval_version: flag("Follow a version such as 1.2_01 with $VERSION = eval $VERSION;"),
		no_critic: flag("Excuse that line from Perl::Critic"),
		semantic_version: flag("Require a version such as v1.2.3, and load version.pm"),
		skip_main_module: flag("Leave the main module alone")
	},
	describe: () => ({ isPerl: true }),
	async munge(context, settings) {
		const { version, isTrial } = stampingOf(context);
		if (settings.semantic_version && !/^v\d+\.\d+\.\d+$/.test(version)) fail("bad-version", `semantic_version needs a version such as v1.2.3, not ${version}.`, "Change one of the two.");
		const skipped = settings.skip_main_module ? await context.find([":MainModule"]) : [];
		const excuse = settings.no_critic ? " ## no critic (BuiltinFunctions::ProhibitStringyEval)" : "";
		const evaluation = settings.underscore_eval_version && version.includes("_") ? `\n$VERSION = eval $VERSION;${excuse}` : "";
		return { edits: await rewritten(context, settings.finder, (source, path) => {
			if (path.endsWith(".pod") || skipped.includes(path)) return void 0;
			const { text, tokens } = parsePerl(source);
			const splices = tokens.flatMap((token, index) => {
				if (token.type !== "comment" || !/^##?\s*VERSION\b/.test(token.text)) return [];
				const comment = (isTrial ? token.text.replace("VERSION", "TRIAL VERSION") : token.text) + evaluation;
				const marker = {
					...token,
					text: comment
				};
				const lineStart = text.lastIndexOf("\n", token.start) + 1;
				const old = settings.overwrite && assignedValue(tokens, index, lineStart);
				if (old) return [{
					...old,
					text: `'${version}'`
				}, marker];
				const start = text.slice(lineStart, token.start).trim() ? token.start : lineStart;
				const lead = (settings.semantic_version ? "use version;\n" : "") + text.slice(start, token.start);
				return [{
					start,
					end: token.end,
					text: `${lead}our $VERSION = '${version}'; ${comment}`
				}];
			});
			return splices.length > 0 ? replaceSpans(text, splices) : void 0;
		}) };
	}
});
function assignedValue(tokens, comment, lineStart) {
	for (let at = comment - 5; (tokens[at]?.start ?? -1) >= lineStart; at--) {
		const [our, name, equals, value, semicolon] = tokens.slice(at, at + 5);
		if ([
			our,
			name,
			equals,
			semicolon
		].map((token) => token?.text).join(" ") === "our $VERSION = ;") return value;
	}
}
// src/ecosystems/perl/plugins/source/override-pkg-version.ts
var override_pkg_version_exports = __exportAll({ default: () => override_pkg_version_default });
var override_pkg_version_default = definePlugin({
	name: "OverridePkgVersion",
	summary: "Writes our $VERSION before each \"# VERSION\" comment in the built copy, over any that stands there.",
	settings: { finder: FILES_TO_REWRITE },
	describe: () => ({ isPerl: true }),
	async munge(context, { finder }) {
		const { version, isTrial } = stampingOf(context);
		return { edits: await rewritten(context, finder, (source, path) => {
			if (path.endsWith(".pod")) return void 0;
			const { text, tokens } = parsePerl(source);
			const splices = tokens.flatMap((token) => {
				const [, mark, rest = ""] = token.type === "comment" && /^(#\s+)(?:TRIAL\s+)?VERSION\b(.*)/.exec(token.text) || [];
				if (!mark) return [];
				const before = text.slice(text.lastIndexOf("\n", token.start) + 1, token.start);
				const [old, gap = ""] = /^$|\bour\s*\$VERSION\s*=\s*'v?[\d._]+'; ?(\s*)$/.exec(before) ?? [];
				if (old === void 0) return [];
				const code = `our $VERSION = '${version}'; ${gap}${mark}${isTrial ? "TRIAL " : ""}VERSION${rest}`;
				return {
					start: token.start - old.length,
					end: token.end,
					text: code
				};
			});
			return splices.length > 0 ? replaceSpans(text, splices) : void 0;
		}) };
	}
});
// src/ecosystems/perl/plugins/source/pkg-dist.ts
var pkg_dist_exports = __exportAll({ default: () => pkg_dist_default });
var pkg_dist_default = definePlugin({
	name: "PkgDist",
	summary: "Gives each Perl package a $DIST with the distribution's name, in the built copy.",
	settings: { finder: FILES_TO_REWRITE },
	munge: async (context, { finder }) => ({ edits: await rewritten(context, finder, (text, path) => {
		if (/^corpus\/|\.t$/i.test(path) || !isPerlFile$1(path, text)) return void 0;
		const file = parsePerl(text);
		if (packagesIn(file).length === 0 || assignmentTo("DIST", file)) return void 0;
		const isHidden = ({ statement }) => /^package\s*\n/.test(file.text.slice(statement.start, statement.end));
		const quoted = context.name.replace(/['\\]/g, "\\$&");
		const splices = packagesToStamp(file, isHidden).map(({ name, statement: { end } }) => {
			return {
				start: end,
				end,
				text: `\n\n{\n  $${name}::DIST = '${quoted}';\n}`
			};
		});
		return replaceSpans(file.text, splices);
	}) })
});
// src/ecosystems/perl/plugins/source/pkg-version.ts
var pkg_version_exports = __exportAll({ default: () => pkg_version_default });
var pkg_version_default = definePlugin({
	name: "PkgVersion",
	summary: "Gives each Perl package a $VERSION, in the built copy.",
	settings: {
		finder: FILES_TO_REWRITE,
		die_on_existing_version: flag("Refuse a file that sets $VERSION itself, which is otherwise left alone"),
		die_on_line_insertion: flag("Refuse a package with no blank line below it, since its line numbers would shift"),
		use_package: flag("Write package Name 1.23;"),
		use_our: flag("Write { our $VERSION = … }"),
		use_begin: flag("Set it in a BEGIN block")
	},
	describe: () => ({ isPerl: true }),
	async munge(context, settings) {
		if (settings.use_package && (settings.use_our || settings.use_begin)) fail("config-conflict", "[PkgVersion] cannot combine use_package with use_our or use_begin.", "Remove one.");
		const stamping = stampingOf(context);
		const problems = [];
		return {
			edits: await rewritten(context, settings.finder, (text, path) => {
				if (path.endsWith(".pod")) return void 0;
				const file = parsePerl(text);
				const packages = packagesToStamp(file);
				const placeOf = ({ start }) => ({
					file: path,
					line: lineAt(file.text, start)
				});
				const existing = packages.length > 0 && assignmentTo("VERSION", file);
				if (existing) {
					const message = `${path} sets $VERSION itself, so [PkgVersion] does not.`;
					const make = settings.die_on_existing_version ? error : notice;
					problems.push(make("perl-version-set", message, "Remove that line, or use [RewriteVersion].", placeOf(existing)));
					return;
				}
				const taken = new Set();
				const splices = packages.flatMap((each) => {
					if (settings.use_package) return each.version === void 0 ? inDeclaration(each, stamping, file.text) : [];
					const splice = belowDeclaration(each, assignment(each.name, stamping, settings), file, taken);
					if (settings.die_on_line_insertion && splice.start === splice.end) {
						const message = `${path} has no blank line for $VERSION below package ${each.name}.`;
						problems.push(error("perl-no-blank-line", message, "Add one.", placeOf(each.statement)));
					}
					return splice;
				});
				return splices.length > 0 ? replaceSpans(file.text, splices) : void 0;
			}),
			problems
		};
	}
});
function assignment(name, { version, isTrial }, style) {
	const of = (value) => {
		const code = `${style.use_our ? "our $" : `$${name}::`}VERSION = '${value}';`;
		return style.use_begin ? `BEGIN { ${code} }` : style.use_our ? `{ ${code} }` : code;
	};
	return of(version) + (isTrial ? " # TRIAL" : "") + (version.includes("_") ? `\n${of(version.replace("_", ""))}` : "");
}
function inDeclaration({ name, block, statement }, stamping, text) {
	const number = /\.\d+\./.test(stamping.version) ? spelled(stamping.version) : stamping.version;
	if (block) return {
		start: block.start,
		end: block.start,
		text: `${number} `
	};
	const { start, end } = statement;
	return {
		start,
		end,
		text: keptApart(`package ${name} ${number};${stamping.isTrial ? " # TRIAL" : ""}`, text, end)
	};
}
// src/ecosystems/perl/plugins/source/prepender.ts
var prepender_exports = __exportAll({ default: () => prepender_default });
const TOP = /^(?:#![^\n]*perl(?!\S)[^\n]*\n)?(?:#\s*(?:(?:vim?|ex):|-\*-.+-\*-)[^\n]*\n)?/;
var prepender_default = definePlugin({
	name: "Prepender",
	summary: "Puts the copyright notice, and any other lines, at the top of each built Perl file.",
	settings: {
		copyright: flag("Start with the notice, as a comment", true),
		line: {
			type: "list",
			default: [],
			description: "A further line"
		},
		skip: patternList("Files to leave alone, as regular expressions")
	},
	async munge(context, { copyright, line, skip }) {
		const lines = [...copyright ? noticeLines(context) : [], ...line].join("\n");
		const isSkipped = matchesAny(skip);
		return { edits: await rewritten(context, [":AllFiles"], (text, path) => isPerlFile(path, text) && !isSkipped(path) ? text.replace(TOP, (top) => `${top}${lines}\n`) : void 0) };
	}
});
function noticeLines(context) {
	const { holder, year } = copyrightOf(context);
	const { license } = context.metadata;
	if (!license || !holder) fail("config-missing-key", "[Prepender] needs the root keys license and author.", "Add them.");
	return [
		"",
		`This file is part of ${context.name}`,
		"",
		...noticeOf(license, holder, year).split("\n"),
		""
	].map((each) => each ? `# ${each}` : "#");
}
// src/ecosystems/perl/plugins/source/version-line.ts
var version_line_exports = __exportAll({ movedOn: () => movedOn });
const VERSION_LINE = /^our\s+\$VERSION\s*=\s*(['"])(v?[\d._]+)\1\s*;.*(?:\r?\n\$VERSION (?:= eval \$VERSION|=~ tr\/_\/\/d|=~ s\/_\/\/g);.*)*/m;
function versionLineIn(text) {
	return VERSION_LINE.exec(text)?.[2];
}
function withVersionLine(text, version, style) {
	const { comment = "" } = style;
	const lines = [`our $VERSION = '${version}';${comment && ` # ${comment}`}`];
	if (!VERSION_LINE.test(text)) return style.add_missing ? withNewLine(text, lines.join()) : text;
	if (version.includes("_")) lines.push("$VERSION =~ tr/_//d;");
	const code = lines.join(text.includes("\r\n") ? "\r\n" : "\n");
	return text.replace(new RegExp(VERSION_LINE, style.global ? "gm" : "m"), () => code);
}
function withNewLine(text, code) {
	const file = parsePerl(text);
	if (assignmentTo("VERSION", file)) return text;
	const comments = file.tokens.filter((token) => token.type === "comment" && /^# VERSION$/.test(token.text));
	const taken = new Set();
	const splices = comments.length > 0 ? comments.map((token) => ({
		...token,
		text: code
	})) : packagesToStamp(file).map((each) => belowDeclaration(each, code, file, taken));
	if (splices.length === 0) return text;
	return replaceSpans(file.text, splices).replaceAll("\n", text.includes("\r\n") ? "\r\n" : "\n");
}
async function movedOn(context, next) {
	const edits = [];
	for (const { settings } of context.sectionsOf("RewriteVersion")) for (const path of await context.find(settings.finder)) {
		const text = path.endsWith(".pod") ? "" : context.files.read(path) ?? "";
		const moved = withVersionLine(text, next, settings);
		if (moved !== text) edits.push({
			path,
			text: moved
		});
	}
	return edits;
}
// src/ecosystems/perl/plugins/source/rewrite-version.ts
var rewrite_version_exports = __exportAll({ default: () => rewrite_version_default });
const STRICT = /^(?:(?:0|[1-9]\d*)(?:\.\d+)?|v(?:0|[1-9]\d*)(?:\.\d{1,3}){2,})$/;
var rewrite_version_default = definePlugin({
	name: "RewriteVersion",
	summary: "Releases the version in the main module's our $VERSION line, or in the variable V, and writes it into each built module's line.",
	settings: {
		finder: FILES_TO_REWRITE,
		global: flag("Rewrite every such line of a file, and not only the first"),
		allow_decimal_underscore: flag("Accept a version such as 1.002_001"),
		skip_version_provider: flag("Only rewrite, and leave the choice of version to another plugin"),
		add_missing: flag("Give a package that has no version such a line"),
		add_tarball_name: flag("Name the archive in the line's comment")
	},
	describe(context, { skip_version_provider }) {
		if (skip_version_provider) return { isPerl: true };
		const given = context.options["release-as"] ?? context.env.V;
		if (given) return {
			isPerl: true,
			version: given
		};
		const file = mainModuleOf(context);
		const version = file && versionLineIn(context.files.read(file) ?? "");
		if (version) return {
			isPerl: true,
			version
		};
		const message = `[RewriteVersion] finds no version in ${file ?? "lib/"}.`;
		return {
			isPerl: true,
			problems: [error("no-version-in-file", message, "Start a line of the main module with: our $VERSION = '0.001';", { file })]
		};
	},
	async munge(context, settings) {
		const { version, isTrial } = stampingOf(context);
		if (!STRICT.test(version) && !(settings.allow_decimal_underscore && /^\d+\.\d+(?:_\d+)?$/.test(version))) fail("bad-version", `[RewriteVersion] does not take the version ${version}.`, "Write it like 1.23 or v1.2.3. One like 1.23_01 needs allow_decimal_underscore = 1.");
		const archive = settings.add_tarball_name && context.build?.archive.replace(/.*\//, "");
		const comment = [isTrial && "TRIAL", archive && `from ${archive}`].filter(Boolean).join(" ");
		return { edits: await rewritten(context, settings.finder, (text, path) => path.endsWith(".pod") ? void 0 : withVersionLine(text, version, {
			...settings,
			comment
		})) };
	}
});
function mainModuleOf(context) {
	if (context.metadata.mainModule) return context.metadata.mainModule;
	const source = new Source(context);
	const modules = source.list().filter((path) => /^lib\/.*\.pm$/.test(path));
	modules.sort((a, b) => a.length - b.length);
	const top = [
		"dist.ini",
		"Makefile.PL",
		"Build.PL",
		"cpanfile"
	].find((path) => source.has(path));
	const main = top ? manifest_default.read(top, source)?.path : modules.find((path) => readModule(path, source));
	return main?.endsWith(".pm") ? main : modules[0];
}
// src/ecosystems/perl/plugins/tests/check-change-log.ts
var check_change_log_exports = __exportAll({ default: () => check_change_log_default });
var check_change_log_default = definePlugin({
	name: "CheckChangeLog",
	summary: "Refuses a build whose changelog has no heading for its version.",
	settings: { filename: {
		type: "string",
		description: "The changelog; else any file named like Changes"
	} },
	meta({ dist, files, version }, { filename }) {
		const paths = filename ? [filename] : dist.list().filter((path) => /^change/i.test(import__builtin_path.posix.basename(path)));
		const texts = paths.flatMap((path) => dist.read(path) ?? files.read(path) ?? []);
		const missing = `[CheckChangeLog] finds no ${filename ?? "changelog"}.`;
		if (texts.length === 0) fail("missing-file", missing, "Add one, or name it with filename.");
		const heading = new RegExp(String.raw`^(?![\s*-]).*(?<![\d.])${escapeRegExp(version)}(?![._]?\d)`, "m");
		if (texts.some((text) => heading.test(text))) return void 0;
		const help = `Add a heading for ${version}, or a {{$NEXT}} line for [NextRelease] to fill in.`;
		const message = `There is no entry for ${version} in ${listed(paths, "or")}.`;
		fail("changelog-lacks-version", message, help, { file: paths[0] });
	}
});
// src/ecosystems/perl/plugins/tests/extra-tests.ts
var extra_tests_exports = __exportAll({
	default: () => extra_tests_default,
	movedPath: () => movedPath
});
const SWITCHES = {
	author: "AUTHOR_TESTING",
	release: "RELEASE_TESTING",
	smoke: "AUTOMATED_TESTING"
};
const EXTRA = /^xt\/(author|release|smoke)\/(?=.+\.t$)/;
const movedPath = (path) => path.replace(EXTRA, "t/$1-");
var extra_tests_default = definePlugin({
	name: "ExtraTests",
	summary: "Moves the tests in xt/author, xt/release and xt/smoke to t/, where they skip unless they are asked for.",
	settings: {},
	munge({ dist }) {
		const tests = dist.list().flatMap((from) => {
			const kind = EXTRA.exec(from)?.[1];
			const text = kind && dist.read(from);
			return kind && text !== void 0 ? {
				from,
				to: movedPath(from),
				text: guarded(text, SWITCHES[kind])
			} : [];
		});
		return {
			rename: tests.map(({ from, to }) => ({
				from,
				to
			})),
			edits: tests.map(({ to, text }) => ({
				path: to,
				text
			}))
		};
	}
});
function guarded(text, variable) {
	const [shebang = ""] = /^#!.*\r?\n/.exec(text) ?? [];
	return `${shebang}${`BEGIN { if (!$ENV{${variable}}) { print "1..0 # SKIP set ${variable} to run this test\\n"; exit 0 } }`}${text.includes("\r\n") ? "\r\n" : "\n"}${text.slice(shebang.length)}`;
}
// src/ecosystems/perl/plugins/tests/compile.ts
var compile_exports = __exportAll({ default: () => compile_default });
const SETTINGS$1 = {
	xt_mode: {
		type: "boolean",
		default: false,
		description: "Make it an author test"
	},
	filename: {
		type: "string",
		description: "Its path; else 00-compile.t in t/ or xt/author/"
	},
	phase: {
		type: "string",
		check: oneOf(PHASES),
		description: "The phase of its prerequisites; else test or develop"
	},
	skip: {
		...patternList("Regular expressions for modules to leave out"),
		aliases: ["skips"]
	},
	file: {
		type: "list",
		default: [],
		aliases: ["files"],
		description: "A further module or script"
	},
	switch: {
		type: "list",
		default: [],
		aliases: ["switches"],
		description: "An option for perl"
	},
	module_finder: {
		type: "list",
		default: [":InstallModules"],
		description: "The finders for modules"
	},
	script_finder: {
		type: "list",
		default: [":PerlExecFiles"],
		description: "The finders for scripts"
	},
	fail_on_warning: {
		type: "string",
		default: "author",
		choices: [
			"none",
			"author",
			"all"
		],
		description: "For whom a warning fails the test"
	},
	fake_home: {
		type: "boolean",
		default: false,
		description: "Point HOME at an empty folder"
	},
	needs_display: {
		type: "boolean",
		default: false,
		description: "Skip the test where there is no display"
	},
	bail_out_on_fail: {
		type: "boolean",
		default: false,
		description: "Stop all testing if it fails"
	}
};
const LISTS = "my (@modules, @scripts);";
const pathOf = ({ filename, xt_mode }) => filename ?? `${xt_mode ? "xt/author" : "t"}/00-compile.t`;
var compile_default = definePlugin({
	name: "Test::Compile",
	summary: "Adds a test that each module loads and each script compiles, in a perl of its own.",
	settings: SETTINGS$1,
	gather: (_, settings) => ({ add: [{
		path: pathOf(settings),
		text: testFor$1(settings)
	}] }),
	async munge(context, settings) {
		const path = [pathOf(settings), movedPath(pathOf(settings))].find((each) => context.dist.about(each));
		const text = path && context.dist.read(path);
		if (!path || !text) return void 0;
		const isSkipped = matchesAny(settings.skip);
		const isModule = (file) => /\.pm/i.test(file);
		const modules = (await context.find(settings.module_finder)).map((file) => import__builtin_path.posix.relative("/lib", `/${file}`)).concat(settings.file.filter(isModule)).filter((file) => !file.endsWith(".pod") && !isSkipped(file.replace(/\.pm$/, "").replaceAll("/", "::")));
		const scripts = (await context.find(settings.script_finder)).concat(settings.file.filter((it) => !isModule(it)));
		const lists = Object.entries({
			modules,
			scripts
		}).map(([name, files]) => `my @${name} = ${listLiteral(files.sort().map(pathBytes))};`);
		return { edits: [{
			path,
			text: text.replace(LISTS, () => lists.join("\n"))
		}] };
	},
	prereqs: (_, { xt_mode, phase = xt_mode ? "develop" : "test", bail_out_on_fail, fake_home }) => ({ prerequisites: needs(phase, {
		"Test::More": bail_out_on_fail ? "0.94" : "0",
		"File::Spec": "0",
		"IO::Handle": "0",
		"IPC::Open3": "0",
		...fake_home && { "File::Temp": "0" }
	}) })
});
function testFor$1(settings) {
	const mindsWarnings = {
		none: "0",
		author: pathOf(settings).startsWith("xt/author/") ? "1" : "$ENV{AUTHOR_TESTING} ? 1 : 0",
		all: "1"
	}[settings.fail_on_warning];
	return perlFile(`use 5.006;
use File::Spec;
use IO::Handle;
use IPC::Open3;
use Test::More${settings.bail_out_on_fail ? " 0.94" : ""};`, LISTS, `my @switches = ${listLiteral(settings.switch)};\nmy $minds_warnings = ${mindsWarnings};`, settings.needs_display && `plan skip_all => 'there is no display' if !$ENV{DISPLAY} && $^O ne 'MSWin32';`, settings.fake_home && "use File::Temp;\n$ENV{HOME} = File::Temp::tempdir(CLEANUP => 1);", String.raw`my $count = @modules + @scripts + $minds_warnings;
plan $count ? (tests => $count) : (skip_all => 'there is nothing to compile');

my @warnings;

sub perl_ok {
  my ($name, @arguments) = @_;
  my @library = -d 'blib' ? ('-Iblib/lib', '-Iblib/arch') : '-Ilib';
  open NOTHING, '<', File::Spec->devnull or die "cannot open the null device: $!";
  my $errors = IO::Handle->new;
  my $child = open3('<&NOTHING', '>&STDERR', $errors, $^X, @library, @switches, @arguments);
  my @said = grep { !/ syntax OK\s*\z/ } <$errors>;
  waitpid $child, 0;
  is($?, 0, $name);
  diag(@said) if @said;
  push @warnings, @said;
}

perl_ok("$_ loads", '-e', 'require(shift)', $_) for @modules;

for my $script (@scripts) {
  open my $handle, '<', $script or die "cannot read $script: $!";
  my $first_line = <$handle> || '';
  close $handle;
  SKIP: {
    skip("$script does not start with #!perl", 1) if $first_line !~ /^#!.*\bperl\S*(.*)/;
    my @taint = $1 =~ /\s-[a-zA-Z]*?([Tt])/ ? "-$1" : ();
    skip("$script runs in taint mode, which ignores PERL5LIB", 1) if @taint && $ENV{PERL5LIB};
    perl_ok("$script compiles", @taint, '-c', $script);
  }
}

is(scalar @warnings, 0, 'nothing warns') if $minds_warnings;`, settings.bail_out_on_fail && `BAIL_OUT('the code does not compile') if !Test::More->builder->is_passing;`);
}
// src/ecosystems/perl/plugins/tests/report-prereqs.ts
var report_prereqs_exports = __exportAll({ default: () => report_prereqs_default });
const DATA_FILE = "t/00-report-prereqs.dd";
var report_prereqs_default = definePlugin({
	name: "Test::ReportPrereqs",
	summary: "Adds a test that prints the prerequisites' installed versions, for testers' reports. It always passes.",
	settings: {
		include: {
			type: "list",
			default: [],
			description: "A further module to report"
		},
		exclude: {
			type: "list",
			default: [],
			description: "A module to leave out"
		},
		verify_prereqs: {
			type: "boolean",
			default: true,
			description: "Point out the requirements that are not met"
		},
		version_extractor: {
			type: "string",
			default: "ExtUtils::MakeMaker",
			choices: ["ExtUtils::MakeMaker", "Module::Metadata"],
			description: "What reads a module's version"
		}
	},
	gather: (_, settings) => ({ add: [{
		path: "t/00-report-prereqs.t",
		text: `#!perl\n${testFor(settings)}`
	}, {
		path: DATA_FILE,
		make: (context) => `+${literal(requirementsOf$1(context))};\n`
	}] }),
	prereqs: (_, { version_extractor: extractor }) => ({ prerequisites: [...needs("test", {
		"Test::More": "0",
		[extractor]: "0",
		"File::Spec": "0"
	}), ...needs("test", { "CPAN::Meta": "2.120900" }, "recommends")] })
});
function testFor({ include, exclude, verify_prereqs, version_extractor }) {
	const version = version_extractor === "Module::Metadata" ? "Module::Metadata->new_from_file($file)->version" : "MM->parse_version($file)";
	return perlFile(`use ${version_extractor};\nuse File::Spec;\nuse Test::More tests => 1;`, `my @included = ${listLiteral(include)};
my @excluded = ${listLiteral(exclude)};
my $verifies = ${verify_prereqs ? `eval 'require CPAN::Meta::Requirements; 1'` : "0"};`, String.raw`my $phases = do './${DATA_FILE}' or die "cannot read ${DATA_FILE}: $@$!";
$phases->{other}{modules} = { map { ($_ => 0) } @included } if @included;

# The module is not loaded, as that could have effects.
sub installed_version {
  my @parts = split /::/, "$_[0].pm";
  my ($file) = grep { -f } map { File::Spec->catfile($_, @parts) } grep { !ref } @INC;
  return 'missing' if !$file;
  my $version = eval { ${version} };
  return defined $version ? "$version" : 'undef';
}

sub is_met {
  my ($module, $wanted, $found) = @_;
  return 0 if $found eq 'missing';
  my $range = CPAN::Meta::Requirements->from_string_hash({ $module => $wanted });
  return eval { $range->accepts_module($module, $found eq 'undef' ? 0 : $found) };
}

my (@report, @unmet);
for my $phase (qw(configure build test runtime develop other)) {
  next if $phase eq 'develop' && !$ENV{AUTHOR_TESTING};
  for my $relation (sort keys %{ $phases->{$phase} || {} }) {
    my $modules = $phases->{$phase}{$relation};
    my @lines;
    for my $module (sort keys %$modules) {
      next if grep { $_ eq $module } 'perl', @excluded;
      my ($wanted, $found) = ($modules->{$module}, installed_version($module));
      push @lines, sprintf "  %-40s wants %-12s has %s\n", $module, $wanted || 'any', $found;
      push @unmet, "  $module wants $wanted, has $found\n"
        if $verifies && $relation eq 'requires' && !is_met($module, $wanted, $found);
    }
    push @report, "$phase $relation:\n", @lines if @lines;
  }
}

diag("\nPrerequisites under perl $]\n", @report);
diag("These requirements are NOT met:\n", @unmet) if @unmet;
pass('the prerequisites are reported');`);
}
// src/ecosystems/perl/plugins/tests/run-extra-tests.ts
var run_extra_tests_exports = __exportAll({ default: () => run_extra_tests_default });
const BUILDERS = {
	"Makefile.PL": ["perl Makefile.PL", "make"],
	"Build.PL": ["perl Build.PL", "perl Build"]
};
var run_extra_tests_default = definePlugin({
	name: "RunExtraTests",
	summary: "Runs the tests under xt/ in the unpacked archive. Those in xt/smoke wait for AUTOMATED_TESTING.",
	settings: { default_jobs: {
		type: "integer",
		default: 1,
		description: "How many tests run at once"
	} },
	usesBuild: true,
	test(context, { default_jobs: jobs }) {
		function commandsIn(folder) {
			const tests = testsIn(folder).filter((path) => context.env.AUTOMATED_TESTING || !path.startsWith("xt/smoke/"));
			if (tests.length === 0) return [];
			(0, import__builtin_fs.writeFileSync)((0, import__builtin_path.join)(folder, "../extra-tests"), tests.map((path) => `${path}\n`).join(""));
			const [, build] = Object.entries(BUILDERS).find(([file]) => (0, import__builtin_fs.existsSync)((0, import__builtin_path.join)(folder, file))) ?? [];
			return [...build ?? [], `prove ${build ? "--blib" : "--lib"} --jobs ${Math.max(1, jobs)} - < ../extra-tests`];
		}
		return { step: {
			title: `Run the tests under xt/ in the unpacked ${context.build?.archive ?? "archive"}`,
			run: (step) => runUnpacked(context, step, commandsIn)
		} };
	}
});
function testsIn(folder) {
	const top = (0, import__builtin_path.join)(folder, "xt");
	return ((0, import__builtin_fs.existsSync)(top) ? (0, import__builtin_fs.readdirSync)(top, {
		recursive: true,
		encoding: "utf8"
	}) : []).flatMap((path) => path.endsWith(".t") ? `xt/${path.replaceAll("\\", "/")}` : []).sort();
}
// src/ecosystems/perl/plugins/tests/standard.ts
var standard_exports = __exportAll({
	critic: () => critic,
	distManifest: () => distManifest,
	metaJson: () => metaJson,
	metaTests: () => metaTests,
	mojibake: () => mojibake,
	podCoverage: () => podCoverage,
	podSyntax: () => podSyntax,
	podTests: () => podTests,
	synopsis: () => synopsis
});
const POD_SYNTAX = {
	file: "author/pod-syntax.t",
	code: "use Test::More;\nuse Test::Pod 1.41;\n\nall_pod_files_ok();",
	modules: { "Test::Pod": "1.41" }
};
const POD_COVERAGE = {
	file: "author/pod-coverage.t",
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
	file: "author/distmeta.t",
	code: "use Test::CPAN::Meta;\n\nmeta_yaml_ok();",
	modules: { "Test::CPAN::Meta": "0" }
};
function added(...tests) {
	return { add: tests.map(({ file, code }) => ({
		path: `xt/${file}`,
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
const mojibake = adding("MojibakeTests", "Adds an author test that each file is in the encoding it declares.", {
	file: "author/mojibake.t",
	code: "use Test::More;\nuse Test::Mojibake;\n\nall_files_encoding_ok();",
	modules: { "Test::Mojibake": "0" }
});
const synopsis = adding("Test::Synopsis", "Adds an author test that each SYNOPSIS compiles.", {
	file: "author/synopsis.t",
	code: "use Test::Synopsis;\n\nall_synopsis_ok();",
	modules: { "Test::Synopsis": "0" }
});
const distManifest = adding("Test::DistManifest", "Adds a release test that MANIFEST lists every file.", {
	file: "release/dist-manifest.t",
	code: "use Test::More;\nuse Test::DistManifest;\n\nmanifest_ok();",
	modules: { "Test::DistManifest": "0" }
});
const metaJson = definePlugin({
	name: "Test::CPAN::Meta::JSON",
	summary: "Adds a release test that META.json is valid, where [MetaJSON] writes one.",
	settings: {},
	gather: (context) => context.sectionsOf("MetaJSON").length > 0 ? added({
		file: "release/meta-json.t",
		code: "use Test::CPAN::Meta::JSON;\n\nmeta_json_ok();"
	}) : {},
	prereqs: () => ({ prerequisites: needs("develop", { "Test::CPAN::Meta::JSON": "0.16" }) })
});
const critic = definePlugin({
	name: "Test::Perl::Critic",
	summary: "Adds an author test that runs Perl::Critic.",
	settings: { critic_config: {
		type: "string",
		default: "perlcritic.rc",
		description: "Its profile, if it exists"
	} },
	gather(_, settings) {
		return added({
			file: "author/critic.t",
			code: `use Test::Perl::Critic ${`map { (-profile => $_) } grep { -e } ${literal(pathBytes(settings.critic_config))}`};\n\nall_critic_ok();`
		});
	},
	prereqs: () => ({ prerequisites: needs("develop", { "Test::Perl::Critic": "0" }) })
});
export { authority_exports, auto_prereqs_exports, auto_version_template_exports, basic_exports, block_release_exports, bugtracker_exports, build_exports, check_change_log_exports, compile_exports, conditional_exports, contributors_exports, cpanfile_exports, data_files_exports, extra_tests_exports, folders_exports, from_cpanfile_exports, github_exports, install_guide_exports, license_from_module_exports, make_maker_exports, manifest_skip_exports, meta_json_exports, meta_no_index_exports, meta_provides_exports, meta_resources_exports, meta_yaml_exports, metadata_exports, milla_exports, minimum_perl_exports, missing_exports, module_build_exports, module_build_tiny_exports, name_from_directory_exports, our_pkg_version_exports, override_pkg_version_exports, perl_distribution_exports, pkg_dist_exports, pkg_version_exports, pod_version_exports, pod_weaver_exports, prepender_exports, prereqs_exports, prune_cruft_exports, read_exports, readme_brief_exports, readme_exports, remove_prereqs_exports, report_prereqs_exports, repository_exports, reversion_on_release_exports, rewrite_version_exports, run_extra_tests_exports, standard_exports, starter_exports, static_install_exports, step_exports, template_exports, testing_mania_exports, upload_to_cpan_exports, version_exports, version_line_exports, version_manager_exports };
