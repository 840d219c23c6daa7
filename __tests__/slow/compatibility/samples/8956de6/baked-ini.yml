remote: |+
  blob
  mark :1
  data 61
  # Changelog

  <<$NEXT>>

  ## 1.2.3 - 2026-01-05

  - Older work.

  blob
  mark :2
  data 6
  1.2.3

  blob
  mark :3
  data 120
  [Git::Commit]
  commit_msg = Ship %v
  [Stamp / docs]
  file = VERSION.txt
  [Run::Release / upload]
  run = node step.cjs upload

  blob
  mark :4
  data 45
  {
    "name": "widget",
    "version": "1.2.3"
  }

  blob
  mark :5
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
  mark :6
  author Test Author <author@example.com> 1797731878 +0000
  committer Test Author <author@example.com> 1797731878 +0000
  data 15
  Initial commit
  M 100644 :1 CHANGELOG.md
  M 100644 :2 VERSION.txt
  M 100644 :3 nextcut.ini
  M 100644 :4 package.json
  M 100644 :5 step.cjs

  commit refs/heads/main
  mark :7
  author Test Author <author@example.com> 1797731878 +0000
  committer Test Author <author@example.com> 1797731878 +0000
  data 16
  feat: add gears
  from :6

  blob
  mark :8
  data 379
  time_zone = Asia/Tokyo
  auto = false
  ; Detected:
  changelog = CHANGELOG.md
  tag_format = v%v
  scheme = semver

  [Git::NextVersion]

  [NextRelease]

  [Stamp]
  detect = true

  [ConfirmRelease]

  [Git::Check]

  [Git::Commit]
  commit_msg = Ship %v

  [Git::Tag]

  [Git::Push]

  [GitHub::Release]
  optional = true

  [Stamp / docs]
  file = VERSION.txt

  [Run::Release / upload]
  run = node step.cjs upload

  commit refs/heads/main
  mark :9
  author Test Author <author@example.com> 1797731878 +0000
  committer Test Author <author@example.com> 1797731878 +0000
  data 16
  Bake the config
  from :7
  M 100644 :8 nextcut.ini

  tag v1.2.3
  from :6
  tagger Test Author <author@example.com> 1797731878 +0000
  data 7
  v1.2.3

