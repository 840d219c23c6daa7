# Shows what merging a pull request would release. Nothing is ever released from this event.
name: Release preview

on:
  pull_request:
    # "edited" is here because the title becomes the squash commit's subject, which can change the version.
    types: [opened, reopened, synchronize, edited]

permissions:
  contents: read
  pull-requests: write # for the comment; without it the preview is in the job summary only

concurrency:
  group: release-preview-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  preview:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: nextcut/nextcut@v0
