remote: |+
  blob
  mark :1
  data 57
  [Run::Release / upload]
  run = node ../../step.cjs upload

  blob
  mark :2
  data 63
  {"version":"1.0.0","private":true,"workspaces":["packages/*"]}

  blob
  mark :3
  data 34
  {"version":"1.0.0","name":"axle"}

  blob
  mark :4
  data 39
  {"version":"1.0.0","name":"big-wheel"}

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

  reset refs/tags/axle@1.0.0
  commit refs/tags/axle@1.0.0
  mark :6
  author Test Author <author@example.com> 1797731866 +0000
  committer Test Author <author@example.com> 1797731866 +0000
  data 15
  Initial commit
  M 100644 :1 nextcut.ini
  M 100644 :2 package.json
  M 100644 :3 packages/axle/package.json
  M 100644 :4 packages/big-wheel/package.json
  M 100644 :5 step.cjs

  blob
  mark :7
  data 0

  commit refs/heads/main
  mark :8
  author Test Author <author@example.com> 1797731866 +0000
  committer Test Author <author@example.com> 1797731866 +0000
  data 25
  fix: straighten the axle
  from :6
  M 100644 :7 packages/axle/index.js

  commit refs/heads/main
  mark :9
  author Test Author <author@example.com> 1797731866 +0000
  committer Test Author <author@example.com> 1797731866 +0000
  data 17
  feat: add spokes
  from :8
  M 100644 :7 packages/big-wheel/index.js

  blob
  mark :10
  data 34
  {"version":"1.0.1","name":"axle"}

  blob
  mark :11
  data 39
  {"version":"1.1.0","name":"big-wheel"}

  commit refs/heads/main
  mark :12
  author Test Author <author@example.com> 1797731867 +0000
  committer Test Author <author@example.com> 1797731867 +0000
  data 44
  chore(release): axle@1.0.1, big-wheel@1.1.0
  from :9
  M 100644 :10 packages/axle/package.json
  M 100644 :11 packages/big-wheel/package.json

  reset refs/nextcut/axle@1.0.1/upload/begun
  from :12

  tag big-wheel@1.1.0
  from :12
  tagger Test Author <author@example.com> 1774999800 +0000
  data 302
  big-wheel@1.1.0

  ### Features

  * add spokes

  Nextcut-Format: 1
  Nextcut-Date: 2026-03-31T23:30:00.000Z
  Nextcut-Time-Zone: Asia/Tokyo
  Nextcut-Branch: main
  Nextcut-Base: 27bc56d657ccfc5bb220943903df261a7ad18223
  Nextcut-Previous: 1.0.0
  Nextcut-Publisher: upload
  Nextcut-Draft: false
  Nextcut-Notes-Lines: 3

  tag big-wheel@1.0.0
  from :6
  tagger Test Author <author@example.com> 1797731866 +0000
  data 16
  big-wheel@1.0.0

  tag axle@1.0.1
  from :12
  tagger Test Author <author@example.com> 1774999800 +0000
  data 307
  axle@1.0.1

  ### Bug Fixes

  * straighten the axle

  Nextcut-Format: 1
  Nextcut-Date: 2026-03-31T23:30:00.000Z
  Nextcut-Time-Zone: Asia/Tokyo
  Nextcut-Branch: main
  Nextcut-Base: 27bc56d657ccfc5bb220943903df261a7ad18223
  Nextcut-Previous: 1.0.0
  Nextcut-Publisher: upload
  Nextcut-Draft: false
  Nextcut-Notes-Lines: 3

  tag axle@1.0.0
  from :6
  tagger Test Author <author@example.com> 1797731866 +0000
  data 11
  axle@1.0.0

