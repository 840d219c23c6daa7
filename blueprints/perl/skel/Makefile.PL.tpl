use strict;
use warnings;
use utf8;
use ExtUtils::MakeMaker;

WriteMakefile(
    NAME          => '{{ module }}',
    VERSION_FROM  => 'lib/{{ module_path }}.pm',
    ABSTRACT_FROM => 'lib/{{ module_path }}.pm',
{%- if author != '' %}
    AUTHOR        => '{{ author | replace: '\\', '\\\\' | replace: "'", "\\'" }}',
{%- endif %}
    LICENSE       => '{{ license | downcase }}',
    TEST_REQUIRES => { 'Test::More' => '0.88' },
);
