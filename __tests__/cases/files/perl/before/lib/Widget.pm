package Widget;

=head1 SYNOPSIS

  our $VERSION = '1.2.3';

=cut

# our $VERSION = '1.2.3';
my $text = <<'END';
our $VERSION = '1.2.3';
END
my $more = q{
our $VERSION = '1.2.3';
};
our $VERSION = '0.009';
1;
__END__
our $VERSION = '1.2.3';
