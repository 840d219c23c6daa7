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
  data 45
  {
    "name": "widget",
    "version": "1.2.3"
  }

  reset refs/tags/v1.2.3
  commit refs/tags/v1.2.3
  mark :3
  author Test Author <author@example.com> 1797731870 +0000
  committer Test Author <author@example.com> 1797731870 +0000
  data 15
  Initial commit
  M 100644 :1 CHANGELOG.md
  M 100644 :2 package.json

  commit refs/heads/main
  mark :4
  author Test Author <author@example.com> 1797731870 +0000
  committer Test Author <author@example.com> 1797731870 +0000
  data 16
  feat: add gears
  from :3

  blob
  mark :5
  data 207
  # Changelog

  <<$NEXT>>

  ## 1.3.0 - 2026-04-01

  ### Features

  - add gears ([179a767](http://127.0.0.1:45681/acme/widget/commit/179a767701c1bd2f728865607116c843c751ab05))

  ## 1.2.3 - 2026-01-05

  - Older work.

  blob
  mark :6
  data 45
  {
    "name": "widget",
    "version": "1.3.0"
  }

  commit refs/heads/nextcut/release-main
  mark :7
  author Test Author <author@example.com> 1797731872 +0000
  committer Test Author <author@example.com> 1797731872 +0000
  data 104
  chore(release): v1.3.0

  Nextcut-Proposes: v1.3.0
  Nextcut-Tree: 33727d5775fe8df6480ec0bb436e35f7a4ddc66b
  from :4
  M 100644 :5 CHANGELOG.md
  M 100644 :6 package.json

  commit refs/pull/1/merge
  mark :8
  author Test Author <author@example.com> 1797731872 +0000
  committer Test Author <author@example.com> 1797731872 +0000
  data 93
  Merge 9bfd19f9ff92950f155ab2d52e2a2e282baf0efd into 179a767701c1bd2f728865607116c843c751ab05
  from :4
  merge :7
  M 100644 :5 CHANGELOG.md
  M 100644 :6 package.json

  reset refs/pull/1/head
  from :7

  tag v1.2.3
  from :3
  tagger Test Author <author@example.com> 1797731870 +0000
  data 7
  v1.2.3

pulls:
  - head: nextcut/release-main
    base: main
    title: 'chore(release): v1.3.0'
    body: |-
      Merging this pull request makes the next run tag and publish the release. Every push to the base branch updates it.

      To change the notes, commit to the changelog on this branch. Editing them here changes the tag and the GitHub Release only.

      ## `v1.3.0`

      <!-- nextcut-notes . 686b9147c9c9 -->

      ### Features

      - add gears ([179a767](http://127.0.0.1:45681/acme/widget/commit/179a767701c1bd2f728865607116c843c751ab05))

      <!-- /nextcut-notes -->
    author: github-actions[bot]
