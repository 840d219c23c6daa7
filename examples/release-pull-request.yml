# Keeps a release pull request up to date, and releases once it is merged. main may be protected.
name: Release

on:
  push:
    branches: [main]

# Also turn on "Allow GitHub Actions to create and approve pull requests" in the repository's settings.
permissions:
  contents: write
  pull-requests: write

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
        with:
          mode: pr
