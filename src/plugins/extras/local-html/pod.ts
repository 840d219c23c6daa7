import { posix } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fail } from '../../../common/problem.ts'
import type { FinishContext } from '../../../api/build.ts'
import { linkFrom, type Page } from './page.ts'

// Reads a list of documents and prints a list of bodies. Each link to a page keeps its target's name in front.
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
`

/** The bodies of all POD pages, by their paths, from one run of perl. */
export async function renderPod(
  context: FinishContext,
  all: readonly Page[],
  { dir, localPrefixes, extraPrefixes }: { dir: string } & Record<'localPrefixes' | 'extraPrefixes', readonly string[]>,
): Promise<Map<string, string>> {
  const pages = all.filter(({ module }) => module !== undefined)
  const documents = []
  // As bytes, since POD names its own encoding.
  for (const { source } of pages) documents.push((await buffer(context.bytesOf(source))).toString('latin1'))
  const options = { input: JSON.stringify(documents), quiet: true }
  const { code, stdout, stderr } = await context.exec('perl', ['-e', RENDERER.replace(/\s+/g, ' ')], options)
  if (code === 127) fail('missing-tool', '[LocalHTML] needs perl for POD.', 'Install it, or ignore those files.')
  if (code !== 0) fail('command-failed', `perl could not render the POD: ${stderr.trim()}`, 'Mend what it reports.')

  function localPage(module: string): string | undefined {
    const own = pages.filter((page) => page.module === module).map(({ path }) => path)
    const usual = posix.join(dir, `${module.replaceAll('::', '/')}.html`)
    const isListed = [...localPrefixes, ...extraPrefixes].some((pattern) => new RegExp(pattern).test(module))
    if (!isListed && (localPrefixes.length > 0 || own.length === 0)) return undefined
    return own.includes(usual) ? usual : (own[0] ?? usual)
  }
  const bodies = JSON.parse(stdout) as string[]
  const withLinks = (path: string, body = '') =>
    body.replace(/<a href="pod:([^"|]*)\|([^"#]*)/g, (_, module: string, online: string) => {
      const local = localPage(module)
      return `<a href="${local === undefined ? online : linkFrom(path, local)}`
    })
  return new Map(pages.map(({ path }, index) => [path, withLinks(path, bodies[index])]))
}
