export const FULL_CPANFILE = `use strict;
# requires 'Commented';
requires 'perl', '5.008005';
requires "Plain";
requires Bare => 1.10;
requires('In::Parens', 5.008_001);
requires 'Dotted' => 1.2.3; requires 'Dotted::Too', v1.2;
requires qw(Word::List 0.20);
requires q{Ranged} => '>= 1.0, != 1.5, < 2';
requires 'Twice', '2.0';
requires 'Twice', '1.0';
requires 'From::Git', git => 'https://example.com/a.git#b', ref => 'main';
requires 'Pinned', '== 3', dist => 'A/B-3.tar.gz';
requires 'Any', undef;
recommends 'Nice', 0;
conflicts 'Bad', '< 1.0';
test_requires 'Old::Style';
author_requires 'For::Authors', 20;
mirror 'https://example.com/';

=pod

requires 'In::Pod';

=cut

on test => sub {
    requires 'Test::More', '0.98';
    suggests 'Maybe'
};
on('configure', sub { requires 'Configured' });
feature 'db', "Talks to a database" => sub {
    requires 'DBI', '1.6';
    on 'test' => sub { requires 'Test::DB' };
};
feature bare => sub { recommends 'Other' };
1;
__END__
requires 'After';
`
