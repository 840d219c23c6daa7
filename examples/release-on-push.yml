# Releases after each push to main that brings something to release.
name: Release

on:
  push:
    branches: [main]

permissions:
  contents: write

# One release at a time, and none is cancelled half-way.
concurrency:
  group: release-${{ github.ref }}
  cancel-in-progress: false

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: nextcut/nextcut@v0
        id: nextcut
      # A tag pushed with the workflow's own token starts no other workflow, so follow-up work goes here.
      - if: steps.nextcut.outputs.released == 'true'
        run: echo "Released $VERSION"
        env:
          VERSION: ${{ steps.nextcut.outputs.version }}
