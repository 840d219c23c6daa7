import { r as __toESM } from "./rolldown-runtime-nwr4M8im.js";
import { Pi as fail, xi as require__builtin_path } from "./core-Df9h4zkj.js";
import { t as require_consumers } from "./consumers-DhqWUZ0r.js";
import { n as linkFrom } from "./page-Dum17E_r.js";
// src/plugins/extras/local-html/pod.ts
var import__builtin_path = __toESM(require__builtin_path(), 1);
var import_consumers = require_consumers();
const RENDERER = String.raw`
package Page;
use parent 'Pod::Simple::XHTML';
use JSON::PP;
sub resolve_pod_page_link {
  my ($self, $to, $section) = @_;
  my $url = $self->SUPER::resolve_pod_page_link($to, $section);
  return defined $to ? "pod:$to|$url" : $url;
}
my $json = JSON::PP->new->utf8;
print $json->encode([map {
  my $page = Page->new;
  $page->$_('') for qw(html_header html_footer);
  $page->output_string(\my $html);
  utf8::downgrade($_);
  $page->parse_string_document($_);
  $html // '';
} @{ $json->decode(do { local $/; <STDIN> }) }]);
`;
async function renderPod(context, all, { dir, localPrefixes }) {
	const pages = all.filter(({ module }) => module !== void 0);
	const documents = [];
	for (const { source } of pages) documents.push((await (0, import_consumers.buffer)(context.bytesOf(source))).toString("latin1"));
	const { code, stdout, stderr } = await context.exec("perl", ["-e", RENDERER.replace(/\s+/g, " ")], {
		input: JSON.stringify(documents),
		quiet: true
	});
	if (code === 127) fail("missing-tool", "[LocalHTML] needs perl for POD.", "Install it, or ignore those files.");
	if (code !== 0) fail("command-failed", `perl could not render the POD: ${stderr.trim()}`, "Mend what it reports.");
	function localPage(module) {
		const own = pages.filter((page) => page.module === module).map(({ path }) => path);
		const usual = import__builtin_path.posix.join(dir, `${module.replaceAll("::", "/")}.html`);
		if (localPrefixes.length > 0 && !localPrefixes.some((pattern) => new RegExp(pattern).test(module))) return void 0;
		return own.length > 0 && !own.includes(usual) ? own[0] : own.length + localPrefixes.length > 0 ? usual : void 0;
	}
	const bodies = JSON.parse(stdout);
	return new Map(pages.map(({ path }, index) => [path, (bodies[index] ?? "").replace(/<a href="pod:([^"|]*)\|([^"#]*)/g, (_, module, online) => {
		const local = localPage(module);
		return `<a href="${local === void 0 ? online : linkFrom(path, local)}`;
	})]));
}
export { renderPod };
