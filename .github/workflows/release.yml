name: Release

on:
  workflow_dispatch:
    inputs:
      bump:
        description: How far to move the version
        type: choice
        options: [auto, patch, minor, major]
        default: auto
      dry-run:
        description: Only show the plan
        type: boolean
        default: false

permissions:
  contents: read

concurrency:
  group: release
  cancel-in-progress: false

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: ./
        id: nextcut
        with:
          bump: ${{ inputs.bump }}
          dry-run: ${{ inputs.dry-run }}
      - name: Move the major tag, which workflows refer to
        if: steps.nextcut.outputs.released == 'true' && steps.nextcut.outputs.prerelease == 'false'
        run: git push --force origin "$SHA:refs/tags/v$MAJOR"
        env:
          SHA: ${{ steps.nextcut.outputs.sha }}
          MAJOR: ${{ steps.nextcut.outputs.major }}
