# Releases when you press "Run workflow" on the Actions tab.
name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        description: How far to move the version
        type: choice
        options: [auto, patch, minor, major]
        default: auto
      release-as:
        description: Or this exact version
        type: string
      channel:
        description: A prerelease channel, such as rc
        type: string
      dry-run:
        description: Only show the plan
        type: boolean
        default: false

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
        with:
          bump: ${{ inputs.bump }}
          release-as: ${{ inputs.release-as }}
          channel: ${{ inputs.channel }}
          dry-run: ${{ inputs.dry-run }}
