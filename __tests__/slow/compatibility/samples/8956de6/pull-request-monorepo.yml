remote: |+
  blob
  mark :1
  data 63
  {"version":"1.0.0","private":true,"workspaces":["packages/*"]}

  blob
  mark :2
  data 34
  {"version":"1.0.0","name":"axle"}

  blob
  mark :3
  data 39
  {"version":"1.0.0","name":"big-wheel"}

  reset refs/tags/axle@1.0.0
  commit refs/tags/axle@1.0.0
  mark :4
  author Test Author <author@example.com> 1797731872 +0000
  committer Test Author <author@example.com> 1797731872 +0000
  data 15
  Initial commit
  M 100644 :1 package.json
  M 100644 :2 packages/axle/package.json
  M 100644 :3 packages/big-wheel/package.json

  blob
  mark :5
  data 0

  commit refs/heads/main
  mark :6
  author Test Author <author@example.com> 1797731872 +0000
  committer Test Author <author@example.com> 1797731872 +0000
  data 25
  fix: straighten the axle
  from :4
  M 100644 :5 packages/axle/index.js

  commit refs/heads/main
  mark :7
  author Test Author <author@example.com> 1797731872 +0000
  committer Test Author <author@example.com> 1797731872 +0000
  data 17
  feat: add spokes
  from :6
  M 100644 :5 packages/big-wheel/index.js

  blob
  mark :8
  data 34
  {"version":"1.0.1","name":"axle"}

  blob
  mark :9
  data 39
  {"version":"1.1.0","name":"big-wheel"}

  commit refs/heads/nextcut/release-main
  mark :10
  author Test Author <author@example.com> 1797731874 +0000
  committer Test Author <author@example.com> 1797731874 +0000
  data 163
  chore(release): axle@1.0.1, big-wheel@1.1.0

  Nextcut-Proposes: axle@1.0.1
  Nextcut-Proposes: big-wheel@1.1.0
  Nextcut-Tree: a965150c9d63a71d2c1448124b70ccb980e40565
  from :7
  M 100644 :8 packages/axle/package.json
  M 100644 :9 packages/big-wheel/package.json

  commit refs/pull/1/merge
  mark :11
  author Test Author <author@example.com> 1797731874 +0000
  committer Test Author <author@example.com> 1797731874 +0000
  data 93
  Merge 4c6f449b10b00ee6626b825a48e5f83a8c4f2ecf into 387b4570d29753e835a9db6e839a012abafb4812
  from :7
  merge :10
  M 100644 :8 packages/axle/package.json
  M 100644 :9 packages/big-wheel/package.json

  reset refs/pull/1/head
  from :10

  tag big-wheel@1.0.0
  from :4
  tagger Test Author <author@example.com> 1797731872 +0000
  data 16
  big-wheel@1.0.0

  tag axle@1.0.0
  from :4
  tagger Test Author <author@example.com> 1797731872 +0000
  data 11
  axle@1.0.0

pulls:
  - head: nextcut/release-main
    base: main
    title: 'chore(release): axle@1.0.1, big-wheel@1.1.0'
    body: |-
      Merging this pull request makes the next run tag and publish the release. Every push to the base branch updates it.

      To change the notes, commit to the changelog on this branch. Editing them here changes the tag and the GitHub Release only.

      ## `axle@1.0.1`

      <!-- nextcut-notes packages%2Faxle d3131183da14 -->

      ### Bug Fixes

      * straighten the axle ([ac5f00d](http://127.0.0.1:41361/acme/widget/commit/ac5f00d1ec2a12cfa19698e00392e854a7544c2e))

      <!-- /nextcut-notes -->

      ## `big-wheel@1.1.0`

      <!-- nextcut-notes packages%2Fbig%2Dwheel 81f8a3b7f24b -->

      ### Features

      * add spokes ([387b457](http://127.0.0.1:41361/acme/widget/commit/387b4570d29753e835a9db6e839a012abafb4812))

      <!-- /nextcut-notes -->
    author: github-actions[bot]
