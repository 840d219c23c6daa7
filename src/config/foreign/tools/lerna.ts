import { anyCommitReleases, COMMITS, listedTypes, listOnly, presetSections, presetStyle } from '../commit-types.ts'
import { escapeCodes, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import { onlyPackages, shareVersion } from '../npm-packages.ts'
import { changelog, inWorkflow, message, noChangelog, publish } from '../shared.ts'
import type { Translation } from '../translation.ts'

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  const get = (key: string) =>
    config.get('command', 'version', key).or(config.get('command', 'publish', key), config.get(key))
  config.pass('npmClient', 'npmClientArgs', 'useWorkspaces', 'useNx', 'lerna', 'loglevel')
  config.get('command').pass('bootstrap', 'run', 'exec', 'init')
  await onlyPackages(to, config.get('packages').texts())

  const isIndependent = config.get('version').text() === 'independent'
  const prefix = get('tagVersionPrefix').text() ?? 'v'
  if (isIndependent) root.set('versioning', 'independent')
  else await shareVersion(to, config.get('version').text())
  const start = isIndependent ? `%N${escapeCodes(get('tagVersionSeparator').text() ?? '@')}` : escapeCodes(prefix)
  root.set('tag_format', `${start}%v`)
  if (isIndependent) root.set('dependents', 'always')
  root.set('branches', get('allowBranch').texts(), get('allowBranch'))
  // With a version each, lerna fills in nothing.
  const dialect: Dialect = { placeholder: /%([sv])/g, codes: isIndependent ? {} : { s: '%T', v: '%v' } }
  message(to, 'commit', get('message'), dialect)
  root.section('Git::Tag', { signed: get('signGitTag').flag() })
  root.section('Git::Commit', { signoff: get('signoffGitCommit').flag() })
  // There a glob without a slash fits a file's name in any folder.
  const ignored = get('ignoreChanges')
    .texts()
    .map((glob) => glob.replace(/^(!?)(?=[^/]+$)/, '$1**/'))
  root.section(COMMITS, { ignore_paths: ignored }, get('ignoreChanges'))

  if (get('conventionalCommits').flag() ?? hasConventionalFlag(to)) {
    const preset = get('changelogPreset')
    const name = (preset.isTable ? preset.get('name') : preset).text() ?? 'angular'
    if (!/^(?:conventional-changelog-)?(?:angular|conventionalcommits)$/.test(name))
      to.drop(preset, 'commits are read as conventional commits')
    anyCommitReleases(root)
    presetStyle(root, name)
    if (!listedTypes(root, preset.get('types'))) listOnly(root, presetSections(name))
    if (get('changelog').flag() === false) noChangelog(root, get('changelog'))
    else changelog(root, undefined)
  }
  const isElsewhere = get('contents').exists || get('registry').exists
  publish(to, { github: get('createRelease').text() === 'github', npm: !isElsewhere })
}

/** Many projects give the option on the command line. Then the changelogs that lerna writes say so at their top. */
function hasConventionalFlag(to: Translation): boolean {
  const flag = /\blerna .*--conventional-commits\b/
  if (flag.test(to.files.read('package.json') ?? '') || inWorkflow(to, flag)) return true
  const path = to.files.list().find((file) => /^(?:[^/]+\/){0,2}CHANGELOG\.md$/.test(file))
  return (
    path !== undefined &&
    (to.files.read(path) ?? '').includes('See [Conventional Commits](https://conventionalcommits.org) for commit')
  )
}
