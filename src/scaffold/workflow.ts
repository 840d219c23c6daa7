import { dzilSteps } from './dzil-steps.ts'

/**
 * Releases on request, and previews on pull requests. `folder` is the project's, from the repository's root, and
 * `install` is a command that installs the packages that the config names. With `pushesTo`, a push to that branch
 * runs it too, as a release pull request needs. `permissions` are further ones to write.
 */
export function releaseWorkflow({
  folder = '.',
  install,
  dzil,
  readsPulls,
  pushesTo,
  permissions = [],
  secrets = [],
}: {
  folder?: string
  install?: string
  dzil?: boolean
  readsPulls?: boolean
  pushesTo?: string
  permissions?: readonly string[]
  /** The repository's secrets that the release gets as variables. */
  secrets?: readonly string[]
} = {}): string {
  const inFolder = folder === '.' ? [] : [`working-directory: ${JSON.stringify(folder)}`]
  const steps = (inputs: readonly string[]) =>
    [
      '- uses: actions/checkout@v7',
      ...(dzil ? dzilSteps(folder) : []),
      ...(install ? [`- run: ${install}`, ...inFolder.map((line) => `  ${line}`)] : []),
      '- uses: nextcut/nextcut@v0',
      ...(inputs.length > 0 ? ['  with:', ...inputs.map((line) => `    ${line}`)] : []),
    ].join('\n      ')
  const env = secrets.map((name) => `\n          ${name}: \${{ secrets.${name} }}`).join('')

  const what = pushesTo
    ? 'Keeps a release pull request and releases once it is merged'
    : 'Releases when you press "Run workflow" on the Actions tab'
  const rights = ['contents', ...permissions].map((name) => `${name}: write`)
  if (readsPulls && !permissions.includes('pull-requests')) rights.push('pull-requests: read')
  const push = pushesTo ? `  push:\n    branches: [${JSON.stringify(pushesTo)}]\n` : ''
  return `# ${what}, and shows on a pull request what merging would release.
name: Release

on:
${push}  workflow_dispatch:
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
      ${rights.join('\n      ')}
    steps:
      ${steps(['bump: ${{ inputs.bump }}', 'dry-run: ${{ inputs.dry-run }}', ...inFolder])}${env && `\n        env:${env}`}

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
