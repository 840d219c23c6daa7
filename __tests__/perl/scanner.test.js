import fc from 'fast-check'
import { factsOf } from '../../src/ecosystems/perl/plugins/source/facts.ts'
import { minimumPerl } from '../../src/ecosystems/perl/plugins/source/minimum-version.ts'
import { parsePerl } from '../../src/ecosystems/perl/plugins/source/parse.ts'
import { requirementsOf } from '../../src/ecosystems/perl/plugins/source/requirements.ts'

const required = (code) => Object.fromEntries(requirementsOf(parsePerl(code)))

test.each([
  ['use A; no B 1.20; require C; use D 0.9 -setup => 1; use E 1, 2;', { A: '0', B: '1.20', C: '0', D: '0.9', E: '0' }],
  ['use 5.010; use v5.14; use A 1.2.3;', { perl: 'v5.14.0', A: 'v1.2.3' }],
  ['use A 1.10; use A 1.9; use A;', { A: '1.9' }],
  ["use parent qw(A B); use base 'C';", { parent: '0', base: '0', A: '0', B: '0', C: '0' }],
  ["extends 'A'; with 'B' => { -version => 1.5 }, 'C'; with(qw(D));", { A: '0', B: '1.5', C: '0', D: '0' }],
  ['require A; A->VERSION(2.5);', { A: '2.5' }],
  ['if (1) { } require A; $x or require B; require $c; require "d.pl"; %h = (use => 1);', { A: '0' }],
  ["use aliased 'A::B'; use POE qw(Wheel);", { aliased: '0', 'A::B': '0', POE: '0', 'POE::Wheel': '0' }],
  ['use Test::More; done_testing', { 'Test::More': '0.88' }],
])('%s', (code, expected) => expect(required(code)).toEqual(expected))

describe.each(['\n', '\r\n', '\r'])('with the line ending %j', (ending) => {
  test.each([
    '# ; use No;',
    '=pod\n\n; use No;\n\n=cut',
    `'; use No; \\''; "; use No;"; \`; use No;\`;`,
    'q{ {} ; use No; }; qq #\n(; use No;); q#; use No;#;',
    's{a} {; use No;}g; tr/;/"/; y,;,\',; m!; use No;!; split /; use No;/;',
    'print <<A, <<~"B";\n; use No;\nA\n  ; use No;\n  B',
    'print $fh <<A;\n; use No;\nA',
    "format STDOUT =\n@<< it's ; use No;\n.",
    `$x = $y / 2; $x = $h{s} + $h{y} + $o->q / 2; %h = (m => 1); -s $f; $n = 1<<BITS; $x //= 2;`,
    `$#a; $#{$a}; $'; $"; $a->$#*; local *" = 1; sub f($;$) {} sub g($x, $) {} isn't(1);`,
  ])('%j hides no code and shows none', (code) => {
    const text = `${code}\nuse Yes;\n__END__\n; use No;\n`.replaceAll('\n', ending)
    expect(required(text)).toEqual({ Yes: '0' })
  })
})

test('any text is read to its end, in tokens that do not overlap', () => {
  const pieces = [...'{}()[]\'"/#;$%<\\\n ', '<<A', 'A', '=pod', '=cut', 's', 'qw', 'sub', '__END__', 'é', '😀', 'use']
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 40 }), (parts) => {
    const file = parsePerl(parts.join(''))
    requirementsOf(file)
    minimumPerl(file)
    return file.tokens.every(
      ({ start, end }, at) => end <= file.text.length && start >= (file.tokens[at - 1]?.end ?? 0),
    )
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
  expect(required(`${'{'.repeat(50_000)} use Deep;`)).toEqual({ Deep: '0' })
})

test.each([
  ['1;', '5.004'],
  ['use warnings;', '5.006'],
  ['open my $f, "<", \\$text;', '5.008'],
  ['$a // $b; # s///r', '5.010'],
  ['split //, $a; "$a // $b";', '5.004'],
  ['s/a/b/r;', '5.013002'],
  ['use 5.008; use feature qw(say signatures);', '5.20.0'],
  ['use 5.024; $a // $b;', '5.024'],
])('%s needs perl %s', (code, version) => expect(minimumPerl(parsePerl(code))).toBe(version))

test.each([
  ['# ABSTRACT: does it\r\n', { abstract: 'does it' }],
  ['=head1 NAME\n\nA::B - does\nB<it>\n\n=cut', { abstract: 'does it' }],
  ['=head1 LICENSE\n\nunder the same\nterms as Perl itself.', { license: 'Perl_5' }],
  ['=head1 COPYRIGHT\n\nThe GNU General Public License, Version 3', { license: 'GPL_3' }],
  ['=head1 COPYRIGHT\n\nThe GPL', {}],
])('the facts of %j', (text, facts) => expect(factsOf(text)).toEqual(facts))
