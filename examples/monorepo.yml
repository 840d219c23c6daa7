# Releases the packages of an npm workspace that have changed, and then runs a job for each.
name: Release

on:
  push:
    branches: [main]

permissions:
  contents: read

# One release at a time, and none is cancelled half-way.
concurrency:
  group: release-${{ github.ref }}
  cancel-in-progress: false

jobs:
  release:
    runs-on: ubuntu-latest
    permissions:
      contents: write
      # For npm's trusted publishing.
      id-token: write
    outputs:
      released: ${{ steps.nextcut.outputs.released }}
      json: ${{ steps.nextcut.outputs.json }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci
      - uses: nextcut/nextcut@v0
        id: nextcut
        with:
          publish: |
            npm
            github

  each-package:
    needs: release
    if: needs.release.outputs.released == 'true'
    name: ${{ matrix.release.tag }}
    runs-on: ubuntu-latest
    strategy:
      matrix:
        release: ${{ fromJSON(needs.release.outputs.json).releases }}
    steps:
      - run: echo "Released $TAG from $FOLDER"
        env:
          TAG: ${{ matrix.release.tag }}
          FOLDER: ${{ matrix.release.path }}
