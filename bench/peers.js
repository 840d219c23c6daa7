// The other release tools, installed outside the project, and each one's dry run.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const FOLDER = join(tmpdir(), 'nextcut-bench-peers')
const PACKAGES = [
  'git-cliff@2',
  'commit-and-tag-version',
  'release-it@21',
  '@release-it/conventional-changelog',
  'semantic-release@25',
]

const installed = (...path) => join(FOLDER, 'node_modules', ...path)
const manifestOf = (name) => JSON.parse(readFileSync(installed(name, 'package.json'), 'utf8'))

export function installPeers() {
  if (existsSync(installed('semantic-release'))) return
  mkdirSync(FOLDER, { recursive: true })
  const flags = [
    '--prefix',
    FOLDER,
    '--no-audit',
    '--no-fund',
    '--ignore-scripts',
    '--legacy-peer-deps',
    '--loglevel=error',
  ]
  execFileSync('npm', ['install', ...flags, ...PACKAGES], { stdio: ['ignore', 2, 2] })
}

/** Each with a pattern that shows that it has computed `next`. None of them publishes anything. */
export function peersOn({ work, next }) {
  const saying = (words) => new RegExp(`${words}${next.replaceAll('.', '\\.')}`)
  const peer = (name, args, expects, command) => {
    const { version, bin } = manifestOf(name)
    command ??= [process.execPath, installed(name, bin[name] ?? bin)]
    return { name: `${name} ${version}`, command: [...command, ...args], cwd: work, expects }
  }
  const releaseIt = join(FOLDER, 'release-it.json')
  const plugin = installed('@release-it/conventional-changelog/index.js')
  const plugins = { [plugin]: { preset: 'conventionalcommits', infile: 'CHANGELOG.md' } }
  writeFileSync(releaseIt, JSON.stringify({ npm: { publish: false }, plugins }))
  const native = installed(`git-cliff-${process.platform}-${process.arch}`, 'bin/git-cliff')
  const analysers = '@semantic-release/commit-analyzer,@semantic-release/release-notes-generator'
  return [
    peer('git-cliff', ['--unreleased', '--bump'], saying('## \\['), [native]),
    peer('commit-and-tag-version', ['--dry-run'], saying('tagging release v')),
    peer('release-it', ['--dry-run', '--ci', '--config', releaseIt], saying('\\.\\.\\.')),
    peer(
      'semantic-release',
      ['--dry-run', '--no-ci', '--branches', 'main', '--plugins', analysers],
      saying('next release version is '),
    ),
  ]
}
