# Releases from main, cuts release candidates from next, and releases backports from branches such as 1.x and 1.2.x.
name: Release

on:
  push:
    branches: [main, next, '[0-9]*.x']

permissions:
  contents: write

# One release at a time on each branch, and none is cancelled half-way.
concurrency:
  group: release-${{ github.ref }}
  cancel-in-progress: false

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: nextcut/nextcut@v0
        with:
          channels: next:rc
