import { anyCommitReleases, COMMITS, listedTypes, listOnly, presetSections, presetStyle } from '../commit-types.ts'
import { LODASH_PLACEHOLDER, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import { onlyPackages, shareVersion } from '../npm-packages.ts'
import { changelog, commands, isPublicNpmPackage, message, publish, tagFormat } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { stampAll } from '../version-files.ts'

const LODASH: Dialect = {
  placeholder: LODASH_PLACEHOLDER,
  codes: { version: '%v', latestVersion: '%p', name: '%N', 'npm.name': '%N', changelog: '%c', tagName: '%T' },
}

/** In the order in which release-it runs them. */
const HOOKS: [RegExp, string][] = [
  [/^before:(?:\w+:)?init$/, 'Run::Test'],
  [/^after:(?:\w+:)?init$/, 'Run::Test'],
  [/^before:(?:\w+:)?bump$/, 'Run::BeforeBuild'],
  [/^after:(?:\w+:)?bump$/, 'Run::BeforeBuild'],
  [/^before:(?:\w+:)?(?:release|beforeRelease)$/, 'Run::BeforeRelease'],
  [/^after:\w+:release$/, 'Run::AfterRelease'],
  [/^after:release$/, 'Run::AfterRelease'],
]

export default async function read(first: Key, to: Translation): Promise<void> {
  const { root } = to
  // package.json adds to a config file.
  const second = first.source.path === 'package.json' ? undefined : await to.open('package.json', 'release-it')
  const get = (...keys: string[]) => first.get(...keys).or(...(second ? [second.get(...keys)] : []))
  const entriesOf = (key: string) => [first, second].flatMap((each) => each?.get(key).entries() ?? [])

  to.drop(get('extends'), 'a shared config is not fetched, so only the keys written here count')
  tagFormat(to, root, get('git', 'tagName'), LODASH)
  message(to, 'commit', get('git', 'commitMessage'), LODASH)
  message(to, 'tag', get('git', 'tagAnnotation'), LODASH)
  if (get('git', 'requireBranch').flag() !== false) root.set('branches', get('git', 'requireBranch').texts())
  for (const key of ['commit', 'tag', 'push', 'requireCleanWorkingDir', 'requireUpstream', 'requireCommits'])
    if (get('git', key).flag() === false) to.drop(get('git', key))
  if (get('git', 'commit').flag() === false) root.forInit.set('mode', 'tag')

  let hasWorkspaces = false
  for (const [name, options] of entriesOf('plugins')) {
    if (name === '@release-it/conventional-changelog') readConventional(options, to)
    else if (name === '@release-it/keep-a-changelog') {
      root.set('changelog', options.get('filename').text(), options)
      options.use()
    } else if (name === '@release-it/bumper') await readBumper(options.get('out'), to)
    else if (/^(?:@release-it-plugins\/|release-it-yarn-)workspaces$/.test(name)) {
      hasWorkspaces = options.get('publish').flag() !== false
      options.flag()
      await onlyPackages(to, options.get('workspaces').texts())
      await shareVersion(to, (await to.peek('package.json', 'version')).text())
    } else to.drop(options.called(`the plugin ${name}`))
  }

  for (const [pattern, header] of HOOKS)
    for (const [name, hook] of entriesOf('hooks')) if (pattern.test(name)) commands(to, header, hook, LODASH)
  const github = get('github', 'release').flag() === true
  const wantsNpm = get('npm').flag() !== false && get('npm', 'publish').flag() !== false
  const isElsewhere = !/^\.?\/?$/.test(get('npm', 'publishPath').text() ?? '.')
  if (isElsewhere) to.drop(get('npm', 'publishPath'))
  publish(to, { github, npm: hasWorkspaces || (wantsNpm && !isElsewhere && (await isPublicNpmPackage(to))) })
  if (!github) return
  root.forInit.set('assets', get('github', 'assets').texts())
  root.forInit.set('draft', get('github', 'draft').flag())
  message(to, 'title', get('github', 'releaseName'), LODASH)
  if (get('github', 'comments', 'submit').flag()) root.forInit.section('GitHub::Comment')
}

function readConventional(options: Key, to: Translation): void {
  const { root } = to
  const preset = options.get('preset')
  const name = (preset.isTable ? preset.get('name') : preset).text()
  if (!['angular', 'conventionalcommits', undefined].includes(name))
    to.drop(preset, 'commits are read as conventional commits')
  anyCommitReleases(root)
  presetStyle(root, name)
  if (!listedTypes(root, preset.get('types'))) listOnly(root, presetSections(name))
  const isGentle = preset.get('preMajor').flag() === true
  root.section(COMMITS, isGentle ? { feature_below_1: 'patch' } : { breaking_below_1: 'major' })
  const file = options.get('infile')
  if (file.exists && file.flag() !== false) changelog(root, file.text(), file)
}

async function readBumper(out: Key, to: Translation): Promise<void> {
  for (const target of out.items()) {
    target.pass('type', 'consumeWholeFile')
    for (const file of (target.isTable ? target.get('file') : target).texts()) {
      const keys = target.get('path').texts()
      const usual = /\.(?:json|ya?ml|toml)$/.test(file) ? 'version' : undefined
      for (const key of keys.length > 0 ? keys : [usual]) await stampAll(to, to.root, file, target, { key })
    }
  }
}
