import { fail } from '../../../../common/problem.ts'
import type { FinishContext } from '../../../../api/build.ts'
import { parsePerl } from '../source/parse.ts'
import { markdownOf, type PodNode } from './markdown.ts'

export type Format = 'text' | 'manual' | 'loose' | 'markdown' | 'gfm' | 'pod' | 'html'

// All of these modules come with perl.
const FORMATTERS = { text: 'Pod::Simple::Text', manual: 'Pod::Text', loose: 'Pod::Text', html: 'Pod::Simple::HTML' }
const READ =
  'binmode $_, ":utf8" for STDIN, STDOUT; my $pod = do { local $/; <STDIN> }; my $parser = shift->new(@ARGV); $parser->parse_characters(1);'
const FORMAT = `${READ} $parser->output_string(\\my $text); $parser->parse_string_document($pod); print $text;`
const TREE = `${READ} $parser->accept_targets("markdown", "html"); $parser->preserve_whitespace(1); $parser->nbsp_for_S(1); $parser->merge_text(1);
  sub plain { my $node = shift; return "$node" unless ref $node; my ($name, $about, @children) = @$node;
    +{ (map { $_ => "$about->{$_}" } keys %$about), name => $name, children => [map plain($_), @children] } }
  print JSON::PP->new->encode(plain($parser->parse_string_document($pod)->root));`

/** A Perl file's pieces of POD, as one document. */
export function podIn(source: string): string {
  const pieces = parsePerl(source).tokens.flatMap(({ type, text }) => {
    if (type !== 'pod') return []
    const lines = text.split('\n').filter((line, at) => !(at === 0 && /^=pod\b/.test(line)) && !/^=cut\b/.test(line))
    return `${lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join('\n')}\n`
  })
  return pieces.length > 0 ? ['=pod\n', ...pieces, '=cut\n'].join('\n') : ''
}

export async function render(context: FinishContext, pod: string, format: Format): Promise<string> {
  if (format === 'pod' || !pod) return pod
  if (format !== 'markdown' && format !== 'gfm')
    return perl(context, pod, FORMATTERS[format], FORMAT, format === 'loose' ? ['loose', '1'] : [])
  const tree = await perl(context, pod, 'Pod::Simple::SimpleTree', `use JSON::PP; ${TREE}`)
  return markdownOf(JSON.parse(tree) as PodNode, format === 'gfm')
}

async function perl(
  context: FinishContext,
  pod: string,
  parser: string,
  program: string,
  options: string[] = [],
): Promise<string> {
  // The HTML formatter writes the time, and where it ran, unless told not to.
  const steady = parser === FORMATTERS.html ? '*Pod::Simple::HTML::version_tag_comment = sub { "" };' : ''
  const args = [`-M${parser}`, '-e', steady + program.replaceAll('\n', ''), parser, ...options]
  const { code, stdout, stderr } = await context.exec('perl', args, { input: pod, quiet: true })
  if (code === 127) fail('missing-tool', 'Making a README from POD needs perl, which was not found.', 'Install Perl.')
  const [complaint = ''] = stderr.split('\n', 1)
  if (code !== 0)
    fail('missing-tool', `perl could not render the POD. ${complaint}`, `Install a full Perl, with ${parser}.`)
  return stdout
}
