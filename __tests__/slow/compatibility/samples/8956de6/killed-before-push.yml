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
  author Test Author <author@example.com> 1797731875 +0000
  committer Test Author <author@example.com> 1797731875 +0000
  data 15
  Initial commit
  M 100644 :1 CHANGELOG.md
  M 100644 :2 nextcut.ini
  M 100644 :3 package.json
  M 100644 :4 step.cjs

  commit refs/heads/main
  mark :6
  author Test Author <author@example.com> 1797731875 +0000
  committer Test Author <author@example.com> 1797731875 +0000
  data 16
  feat: add gears
  from :5

  tag v1.2.3
  from :5
  tagger Test Author <author@example.com> 1797731875 +0000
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
    author Test Author <author@example.com> 1797731875 +0000
    committer Test Author <author@example.com> 1797731875 +0000
    data 15
    Initial commit
    M 100644 :1 CHANGELOG.md
    M 100644 :2 nextcut.ini
    M 100644 :3 package.json
    M 100644 :4 step.cjs

    commit refs/heads/main
    mark :6
    author Test Author <author@example.com> 1797731875 +0000
    committer Test Author <author@example.com> 1797731875 +0000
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
    author Test Author <author@example.com> 1797731875 +0000
    committer Test Author <author@example.com> 1797731875 +0000
    data 23
    chore(release): v1.3.0
    from :6
    M 100644 :7 CHANGELOG.md
    M 100644 :8 package.json

    reset refs/remotes/origin/main
    from :6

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
    Nextcut-Base: 36fb40ee21a40652387313737c0e0d623713b9dc
    Nextcut-Previous: 1.2.3
    Nextcut-Publisher: upload
    Nextcut-Draft: false
    Nextcut-Notes-Lines: 3

    tag v1.2.3
    from :5
    tagger Test Author <author@example.com> 1797731875 +0000
    data 7
    v1.2.3

  head: |
    ref: refs/heads/main
  files:
    CHANGELOG.md: |
      # Changelog

      <<$NEXT>>

      ## 1.3.0 - 2026-04-01

      ### Features

      - add gears

      ## 1.2.3 - 2026-01-05

      - Older work.
    package.json: |
      {
        "name": "widget",
        "version": "1.3.0"
      }
  journal: '{"pid":{pid},"host":{host},"head":"36fb40ee21a40652387313737c0e0d623713b9dc","files":[{"path":"CHANGELOG.md","before":"IyBDaGFuZ2Vsb2cKCjw8JE5FWFQ+PgoKIyMgMS4yLjMgLSAyMDI2LTAxLTA1CgotIE9sZGVyIHdvcmsuCg==","mode":33188,"ours":["f922c0cddd0dc217adc8dc63a3ae5e040d69060a7859c924dc252fc00888ede3"]},{"path":"package.json","before":"ewogICJuYW1lIjogIndpZGdldCIsCiAgInZlcnNpb24iOiAiMS4yLjMiCn0K","mode":33188,"ours":["08e170db36048c1687e8ed1868e7ea4e19b1bfc35d94187268684acd52add57c"]}],"tags":["v1.3.0"],"commit":"946a80fec388deb3f9ebb8ceaa9fd9e5b23d034b","push":{"remote":"origin","ref":"v1.3.0","id":"289e0b7b042baa08f3797200a5c319125c87b084"}}'
