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
  data 51
  [Run::Release / upload]
  run = node step.cjs upload

  blob
  mark :3
  data 45
  {
    "name": "widget",
    "version": "1.2.3"
  }

  blob
  mark :4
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
  mark :5
  author Test Author <author@example.com> 1797731865 +0000
  committer Test Author <author@example.com> 1797731865 +0000
  data 15
  Initial commit
  M 100644 :1 CHANGELOG.md
  M 100644 :2 nextcut.ini
  M 100644 :3 package.json
  M 100644 :4 step.cjs

  commit refs/heads/main
  mark :6
  author Test Author <author@example.com> 1797731865 +0000
  committer Test Author <author@example.com> 1797731865 +0000
  data 16
  feat: add gears
  from :5

  reset refs/nextcut/v1.3.0/upload/begun
  from :6

  tag v1.3.0
  from :6
  tagger Test Author <author@example.com> 1774999800 +0000
  data 310
  v1.3.0

  ### Features

  - add gears

  Nextcut-Format: 1
  Nextcut-Date: 2026-03-31T23:30:00.000Z
  Nextcut-Time-Zone: Asia/Tokyo
  Nextcut-Branch: main
  Nextcut-Base: 85255bd947a24d5113345201f9fd54f0bac681fb
  Nextcut-Previous: 1.2.3
  Nextcut-Publisher: upload
  Nextcut-Draft: false
  Nextcut-Mode: tag
  Nextcut-Notes-Lines: 3

  tag v1.2.3
  from :5
  tagger Test Author <author@example.com> 1797731865 +0000
  data 7
  v1.2.3

