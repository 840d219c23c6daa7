/blib/
/Makefile
/Makefile.old
/MYMETA.*
/pm_to_blib
/{{ name }}-*
