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
  author Test Author <author@example.com> 1797731876 +0000
  committer Test Author <author@example.com> 1797731876 +0000
  data 15
  Initial commit
  M 100644 :1 CHANGELOG.md
  M 100644 :2 nextcut.ini
  M 100644 :3 package.json
  M 100644 :4 step.cjs

  commit refs/nextcut/v1.3.0/upload/begun
  mark :6
  author Test Author <author@example.com> 1797731877 +0000
  committer Test Author <author@example.com> 1797731877 +0000
  data 16
  feat: add gears
  from :5

  blob
  mark :7
  data 111
  # Changelog

  <<$NEXT>>

  ## 1.3.0 - 2026-04-01

  ### Features

  - add gears

  ## 1.2.3 - 2026-01-05

  - Older work.

  blob
  mark :8
  data 45
  {
    "name": "widget",
    "version": "1.3.0"
  }

  commit refs/nextcut/v1.3.0/upload/begun
  mark :9
  author Test Author <author@example.com> 1797731877 +0000
  committer Test Author <author@example.com> 1797731877 +0000
  data 23
  chore(release): v1.3.0
  from :6
  M 100644 :7 CHANGELOG.md
  M 100644 :8 package.json

  blob
  mark :10
  data 6
  More.

  commit refs/heads/main
  mark :11
  author Test Author <author@example.com> 1797731877 +0000
  committer Test Author <author@example.com> 1797731877 +0000
  data 15
  docs: say more
  from :9
  M 100644 :10 README.md

  tag v1.3.0
  from :9
  tagger Test Author <author@example.com> 1774999800 +0000
  data 292
  v1.3.0

  ### Features

  - add gears

  Nextcut-Format: 1
  Nextcut-Date: 2026-03-31T23:30:00.000Z
  Nextcut-Time-Zone: Asia/Tokyo
  Nextcut-Branch: main
  Nextcut-Base: 572ed3e0c10c06b3ccdef191f0fe3112f14b5244
  Nextcut-Previous: 1.2.3
  Nextcut-Publisher: upload
  Nextcut-Draft: false
  Nextcut-Notes-Lines: 3

  tag v1.2.3
  from :5
  tagger Test Author <author@example.com> 1797731876 +0000
  data 7
  v1.2.3

killed:
  clone: |+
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
    author Test Author <author@example.com> 1797731876 +0000
    committer Test Author <author@example.com> 1797731876 +0000
    data 15
    Initial commit
    M 100644 :1 CHANGELOG.md
    M 100644 :2 nextcut.ini
    M 100644 :3 package.json
    M 100644 :4 step.cjs

    commit refs/tags/v1.3.0
    mark :6
    author Test Author <author@example.com> 1797731877 +0000
    committer Test Author <author@example.com> 1797731877 +0000
    data 16
    feat: add gears
    from :5

    blob
    mark :7
    data 111
    # Changelog

    <<$NEXT>>

    ## 1.3.0 - 2026-04-01

    ### Features

    - add gears

    ## 1.2.3 - 2026-01-05

    - Older work.

    blob
    mark :8
    data 45
    {
      "name": "widget",
      "version": "1.3.0"
    }

    commit refs/tags/v1.3.0
    mark :9
    author Test Author <author@example.com> 1797731877 +0000
    committer Test Author <author@example.com> 1797731877 +0000
    data 23
    chore(release): v1.3.0
    from :6
    M 100644 :7 CHANGELOG.md
    M 100644 :8 package.json

    blob
    mark :10
    data 6
    More.

    commit refs/heads/main
    mark :11
    author Test Author <author@example.com> 1797731877 +0000
    committer Test Author <author@example.com> 1797731877 +0000
    data 15
    docs: say more
    from :9
    M 100644 :10 README.md

    reset refs/remotes/origin/main
    from :11

    reset HEAD
    from :9

    tag v1.3.0
    from :9
    tagger Test Author <author@example.com> 1774999800 +0000
    data 292
    v1.3.0

    ### Features

    - add gears

    Nextcut-Format: 1
    Nextcut-Date: 2026-03-31T23:30:00.000Z
    Nextcut-Time-Zone: Asia/Tokyo
    Nextcut-Branch: main
    Nextcut-Base: 572ed3e0c10c06b3ccdef191f0fe3112f14b5244
    Nextcut-Previous: 1.2.3
    Nextcut-Publisher: upload
    Nextcut-Draft: false
    Nextcut-Notes-Lines: 3

    tag v1.2.3
    from :5
    tagger Test Author <author@example.com> 1797731876 +0000
    data 7
    v1.2.3

  head: |
    4a3c9d7599f01201b177141ae638a6ecb50bf3e6
  files: {}
  journal: '{"pid":{pid},"host":{host},"head":"4a3c9d7599f01201b177141ae638a6ecb50bf3e6","files":[],"tags":[],"returnTo":"main"}'
