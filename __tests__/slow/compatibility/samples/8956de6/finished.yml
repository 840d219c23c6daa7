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
  data 143
  export default {
    name: 'After',
    followUp: ({ version }) => ({ edits: [{ path: 'after.txt', text: version }], message: 'fix: move on' }),
  }

  blob
  mark :3
  data 66
  [Run::Release / upload]
  run = node step.cjs upload
  [=./after.mjs]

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
  author Test Author <author@example.com> 1797731862 +0000
  committer Test Author <author@example.com> 1797731862 +0000
  data 15
  Initial commit
  M 100644 :1 CHANGELOG.md
  M 100644 :2 after.mjs
  M 100644 :3 nextcut.ini
  M 100644 :4 package.json
  M 100644 :5 step.cjs

  commit refs/nextcut/v1.3.0/upload/begun
  mark :7
  author Test Author <author@example.com> 1797731862 +0000
  committer Test Author <author@example.com> 1797731862 +0000
  data 16
  feat: add gears
  from :6

  blob
  mark :8
  data 111
  # Changelog

  <<$NEXT>>

  ## 1.3.0 - 2026-04-01

  ### Features

  - add gears

  ## 1.2.3 - 2026-01-05

  - Older work.

  blob
  mark :9
  data 45
  {
    "name": "widget",
    "version": "1.3.0"
  }

  commit refs/nextcut/v1.3.0/upload/begun
  mark :10
  author Test Author <author@example.com> 1797731863 +0000
  committer Test Author <author@example.com> 1797731863 +0000
  data 23
  chore(release): v1.3.0
  from :7
  M 100644 :8 CHANGELOG.md
  M 100644 :9 package.json

  blob
  mark :11
  data 5
  1.3.0
  commit refs/heads/main
  mark :12
  author Test Author <author@example.com> 1797731863 +0000
  committer Test Author <author@example.com> 1797731863 +0000
  data 38
  fix: move on

  Nextcut-Follows: v1.3.0
  from :10
  M 100644 :11 after.txt

  reset refs/nextcut/v1.3.0/upload/done
  from :10

  tag v1.3.0
  from :10
  tagger Test Author <author@example.com> 1774999800 +0000
  data 292
  v1.3.0

  ### Features

  - add gears

  Nextcut-Format: 1
  Nextcut-Date: 2026-03-31T23:30:00.000Z
  Nextcut-Time-Zone: Asia/Tokyo
  Nextcut-Branch: main
  Nextcut-Base: 0798e59e662bf18c6892e7b0a776af6e3dc8053d
  Nextcut-Previous: 1.2.3
  Nextcut-Publisher: upload
  Nextcut-Draft: false
  Nextcut-Notes-Lines: 3

  tag v1.2.3
  from :6
  tagger Test Author <author@example.com> 1797731862 +0000
  data 7
  v1.2.3

