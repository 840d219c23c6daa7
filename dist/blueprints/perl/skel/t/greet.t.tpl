use strict;
use warnings;
use Test::More 0.88;

use {{ module }};

is {{ module }}::greet('Ada'), 'Hello, Ada!', 'greets by name';

done_testing;
