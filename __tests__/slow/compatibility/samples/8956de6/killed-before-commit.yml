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
  author Test Author <author@example.com> 1797731874 +0000
  committer Test Author <author@example.com> 1797731874 +0000
  data 15
  Initial commit
  M 100644 :1 CHANGELOG.md
  M 100644 :2 nextcut.ini
  M 100644 :3 package.json
  M 100644 :4 step.cjs

  commit refs/heads/main
  mark :6
  author Test Author <author@example.com> 1797731874 +0000
  committer Test Author <author@example.com> 1797731874 +0000
  data 16
  feat: add gears
  from :5

  tag v1.2.3
  from :5
  tagger Test Author <author@example.com> 1797731874 +0000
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
    author Test Author <author@example.com> 1797731874 +0000
    committer Test Author <author@example.com> 1797731874 +0000
    data 15
    Initial commit
    M 100644 :1 CHANGELOG.md
    M 100644 :2 nextcut.ini
    M 100644 :3 package.json
    M 100644 :4 step.cjs

    commit refs/heads/main
    mark :6
    author Test Author <author@example.com> 1797731874 +0000
    committer Test Author <author@example.com> 1797731874 +0000
    data 16
    feat: add gears
    from :5

    reset refs/remotes/origin/main
    from :6

    tag v1.2.3
    from :5
    tagger Test Author <author@example.com> 1797731874 +0000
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
  journal: '{"pid":{pid},"host":{host},"head":"55fc61cf2e0e92bbe74f8231c47366bd96c8f6fe","files":[{"path":"CHANGELOG.md","before":"IyBDaGFuZ2Vsb2cKCjw8JE5FWFQ+PgoKIyMgMS4yLjMgLSAyMDI2LTAxLTA1CgotIE9sZGVyIHdvcmsuCg==","mode":33188,"ours":["f922c0cddd0dc217adc8dc63a3ae5e040d69060a7859c924dc252fc00888ede3"]},{"path":"package.json","before":"ewogICJuYW1lIjogIndpZGdldCIsCiAgInZlcnNpb24iOiAiMS4yLjMiCn0K","mode":33188,"ours":["08e170db36048c1687e8ed1868e7ea4e19b1bfc35d94187268684acd52add57c"]}],"tags":[]}'
