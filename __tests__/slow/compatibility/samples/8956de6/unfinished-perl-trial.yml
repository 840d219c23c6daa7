remote: |+
  blob
  mark :1
  data 184
  name = Widget
  author = A. Author <author@example.com>
  license = MIT
  copyright_holder = A. Author
  [@Auto]
  [Git::Tag]
  tag_format = v%V
  [Run::Release / upload]
  run = node step.cjs upload

  blob
  mark :2
  data 68
  package Widget;
  # ABSTRACT: Turns gears
  our $VERSION = 'v1.2.3';
  1;

  blob
  mark :3
  data 520
  const fs = require('fs')
  const { env } = process
  const step = process.argv[2]
  if (env.FAIL === step) process.exit(1)
  const read = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : undefined)
  const files = { notes: read(env.NEXTCUT_NOTES_FILE), manifest: read('package.json'), changelog: read('CHANGELOG.md') }
  const variables = Object.entries(env).filter(([name]) => name.startsWith('NEXTCUT_'))
  fs.appendFileSync(env.STEP_LOG, JSON.stringify({ step, ...files, ...Object.fromEntries(variables) }) + '\n')

  reset refs/tags/v1.2.3
  commit refs/tags/v1.2.3
  mark :4
  author Test Author <author@example.com> 1797731868 +0000
  committer Test Author <author@example.com> 1797731868 +0000
  data 15
  Initial commit
  M 100644 :1 dist.ini
  M 100644 :2 lib/Widget.pm
  M 100644 :3 step.cjs

  commit refs/heads/main
  mark :5
  author Test Author <author@example.com> 1797731868 +0000
  committer Test Author <author@example.com> 1797731868 +0000
  data 16
  feat: add gears
  from :4

  blob
  mark :6
  data 68
  package Widget;
  # ABSTRACT: Turns gears
  our $VERSION = 'v1.2.4';
  1;

  commit refs/heads/main
  mark :7
  author Test Author <author@example.com> 1797731869 +0000
  committer Test Author <author@example.com> 1797731869 +0000
  data 23
  chore(release): v1.2.4
  from :5
  M 100644 :6 lib/Widget.pm

  reset refs/nextcut/v1.2.4/upload/begun
  from :7

  tag v1.2.4
  from :7
  tagger Test Author <author@example.com> 1774999800 +0000
  data 336
  v1.2.4

  ### Features

  * add gears

  Nextcut-Format: 1
  Nextcut-Date: 2026-03-31T23:30:00.000Z
  Nextcut-Time-Zone: Asia/Tokyo
  Nextcut-Branch: main
  Nextcut-Base: 330a84eabf70fae36d9f031dca2945035882be4c
  Nextcut-Previous: 1.2.3
  Nextcut-Version: v1.2.4
  Nextcut-Trial: true
  Nextcut-Publisher: upload
  Nextcut-Draft: false
  Nextcut-Notes-Lines: 3

  tag v1.2.3
  from :4
  tagger Test Author <author@example.com> 1797731868 +0000
  data 7
  v1.2.3

