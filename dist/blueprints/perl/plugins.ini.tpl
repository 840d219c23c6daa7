[Git::GatherDir]

[@Filter]
-bundle = @Basic
-remove = GatherDir
; Delete the next line to upload each release to CPAN.
-remove = UploadToCPAN

[AutoPrereqs]
[MetaJSON]

[Git::NextVersion]
[PkgVersion]
[NextRelease]
[@Git]
