package {{ module }};

use strict;
use warnings;

sub greet {
    my ($name) = @_;
    return "Hello, $name!";
}

1;

__END__

=encoding UTF-8

=head1 NAME

{{ module }} - {{ abstract }}

=head1 SYNOPSIS

    use {{ module }};

    print {{ module }}::greet('Ada');

=head1 FUNCTIONS

=head2 greet

Returns a greeting for the given name.
{% if author != '' %}
=head1 AUTHOR

{{ author }}
{% endif %}
=cut
