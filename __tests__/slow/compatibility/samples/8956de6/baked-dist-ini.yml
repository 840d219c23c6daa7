remote: |+
  blob
  mark :1
  data 136
  name = Widget
  author = A. Author <author@example.com>
  license = MIT
  copyright_holder = A. Author
  [@Basic]
  [Git::NextVersion]
  [MetaJSON]

  blob
  mark :2
  data 68
  package Widget;
  # ABSTRACT: Turns gears
  our $VERSION = 'v1.2.3';
  1;

  reset refs/tags/v1.2.3
  commit refs/tags/v1.2.3
  mark :3
  author Test Author <author@example.com> 1797731879 +0000
  committer Test Author <author@example.com> 1797731879 +0000
  data 15
  Initial commit
  M 100644 :1 dist.ini
  M 100644 :2 lib/Widget.pm

  commit refs/heads/main
  mark :4
  author Test Author <author@example.com> 1797731879 +0000
  committer Test Author <author@example.com> 1797731879 +0000
  data 16
  feat: add gears
  from :3

  blob
  mark :5
  data 516
  name = Widget
  author = A. Author <author@example.com>
  license = MIT
  copyright_holder = A. Author
  auto = false
  main_module = lib/Widget.pm
  ; Detected:
  tag_format = v%v

  [PerlDistribution]

  [Git::Check]
  allow_dirty = dist.ini
  allow_dirty = Changes

  [GatherDir]

  [PruneCruft]

  [ManifestSkip]

  [MetaYAML]

  [License]

  [Readme]

  [ExtraTests]

  [ExecDir]

  [ShareDir]

  [MakeMaker]

  [Manifest]

  [TestRelease]

  [ConfirmRelease]

  [UploadToCPAN]

  [Git::NextVersion]
  version_regexp = ^v(.+)$
  version_by_branch = false

  [MetaJSON]

  commit refs/heads/main
  mark :6
  author Test Author <author@example.com> 1797731879 +0000
  committer Test Author <author@example.com> 1797731879 +0000
  data 16
  Bake the config
  from :4
  M 100644 :5 dist.ini

  tag v1.2.3
  from :3
  tagger Test Author <author@example.com> 1797731879 +0000
  data 7
  v1.2.3

