import { dzilSteps } from './dzil-steps.ts'

/**
 * Releases on request, and previews on pull requests. `folder` is the project's, from the repository's root, and
 * `install` is a command that installs the packages that the config names.
 */
export function releaseWorkflow({
  folder = '.',
  install,
  dzil,
  readsPulls,
}: { folder?: string; install?: string; dzil?: boolean; readsPulls?: boolean } = {}): string {
  const inFolder = folder === '.' ? [] : [`working-directory: ${JSON.stringify(folder)}`]
  const steps = (inputs: readonly string[]) =>
    [
      '- uses: actions/checkout@v7',
      ...(dzil ? dzilSteps(folder) : []),
      ...(install ? [`- run: ${install}`, ...inFolder.map((line) => `  ${line}`)] : []),
      '- uses: nextcut/nextcut@v0',
      ...(inputs.length > 0 ? ['  with:', ...inputs.map((line) => `    ${line}`)] : []),
    ].join('\n      ')

  return `# Releases when you press "Run workflow" on the Actions tab, and shows on a pull request what merging would release.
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
  pull_request:
    types: [opened, reopened, synchronize, edited${readsPulls ? ', labeled, unlabeled' : ''}]

concurrency:
  group: release-\${{ github.ref }}
  cancel-in-progress: \${{ github.event_name == 'pull_request' }}

jobs:
  release:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: write${readsPulls ? '\n      pull-requests: read' : ''}
    steps:
      ${steps(['bump: ${{ inputs.bump }}', 'dry-run: ${{ inputs.dry-run }}', ...inFolder])}

  preview:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: write
    steps:
      ${steps(inFolder)}
`
}
