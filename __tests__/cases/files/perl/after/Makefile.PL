use ExtUtils::MakeMaker;
WriteMakefile(NAME => 'Widget', MIN_PERL_VERSION => '1.2.3', "VERSION" => '0.010');
