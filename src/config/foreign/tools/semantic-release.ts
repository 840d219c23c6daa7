import { COMMITS, listedTypes, presetStyle } from '../commit-types.ts'
import { LODASH_PLACEHOLDER, type Dialect } from '../formats.ts'
import type { Key } from '../key.ts'
import { changelog, commands, isChangelog, isPublicNpmPackage, message, publish, tagFormat } from '../shared.ts'
import type { Translation } from '../translation.ts'

const LODASH: Dialect = {
  placeholder: LODASH_PLACEHOLDER,
  codes: {
    ...{ version: '%v', 'nextRelease.version': '%v', 'nextRelease.gitTag': '%T', 'nextRelease.notes': '%c' },
    'lastRelease.version': '%p',
  },
}

const DEFAULT_PLUGINS = ['commit-analyzer', 'release-notes-generator', 'npm', 'github']
const COMMANDS = {
  verifyConditionsCmd: 'Run::Test',
  verifyReleaseCmd: 'Run::Test',
  prepareCmd: 'Run::BeforeBuild',
  publishCmd: 'Run::Release',
  successCmd: 'Run::AfterRelease',
}

/** A plugin's option, which may also stand at the top of the config. */
type Options = (key: string) => Key

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  config.pass('ci', 'debug', 'repositoryUrl')
  to.drop(config.get('extends'), 'a shared config is a program, so only the keys written here count')
  tagFormat(to, root, config.get('tagFormat'), LODASH)
  readBranches(config.get('branches').or(config.get('branch')), to)
  root.section('Git::NextVersion', { first_version: '1.0.0' })
  root.section(COMMITS, { conventional: true, breaking_below_1: 'major' })

  const plugins = readPlugins(config, to)
  const optionsOf = (name: string) => plugins.find((each) => each.name === name)?.options
  const [analyzer, notes, file, git, npm, github] = [
    ...['commit-analyzer', 'release-notes-generator', 'changelog', 'git', 'npm', 'github'],
  ].map(optionsOf)
  if (analyzer) readSteps(analyzer, to)
  if (notes) {
    analyzer?.('presetConfig').pass('types')
    if (notes('preset').text() === 'conventionalcommits') listedTypes(root, notes('presetConfig').get('types'))
    // A shared config may name another preset.
    presetStyle(root, notes('preset').text() ?? (config.get('extends').exists ? undefined : 'angular'))
    notes('parserOpts').pass('noteKeywords')
  }
  if (file) changelog(root, file('changelogFile').text(), file('changelogFile'))

  if (git) {
    message(to, 'commit', git('message'), LODASH)
    const isStamped = (path: string) => isChangelog(path) || /^(?:package(?:-lock)?|npm-shrinkwrap)\.json$/.test(path)
    root.forInit.section('Git::Commit', { allow_dirty: pathsIn(git('assets')).filter((path) => !isStamped(path)) })
  } else if (!config.get('extends').exists) root.forInit.set('mode', 'tag')
  for (const { options } of plugins.filter(({ name }) => name === 'exec'))
    for (const [key, header] of Object.entries(COMMANDS)) commands(to, header, options(key), LODASH)

  const toNpm = npm !== undefined && npm('npmPublish').flag() !== false && (await isPublicNpmPackage(to))
  // What is published from another folder is not the package that nextcut would pack.
  const isElsewhere = toNpm && !/^\.?\/?$/.test(npm('pkgRoot').text() ?? '.')
  if (isElsewhere) to.drop(npm('pkgRoot'))
  publish(to, { github: github !== undefined, npm: toNpm && !isElsewhere })
  if (!github) return
  root.forInit.set('assets', pathsIn(github('assets')))
  root.forInit.set('draft', github('draftRelease').flag())
  message(to, 'title', github('releaseNameTemplate'), LODASH)
  if (github('successComment').flag() !== false && github('successCommentCondition').flag() !== false)
    root.forInit.section('GitHub::Comment')
}

function readPlugins(config: Key, to: Translation): { name: string; options: Options }[] {
  const list = config.get('plugins')
  if (!list.exists) return DEFAULT_PLUGINS.map((name) => ({ name, options: (key) => config.get(key) }))
  return list.items().flatMap((item) => {
    const written = (item.isList ? item.get('0') : item.isTable ? item.get('path') : item).text() ?? ''
    const name = written.replace(/^@semantic-release\//, '')
    if (![...DEFAULT_PLUGINS, 'changelog', 'git', 'exec'].includes(name)) {
      to.drop(item.called(`the plugin ${written}`))
      return []
    }
    const own = (item.isList ? item.get('1') : item).called(name)
    return { name, options: (key: string) => (own.get(key).exists ? own.get(key) : config.get(key)) }
  })
}

function readSteps(options: Options, to: Translation): void {
  if (!['angular', 'conventionalcommits', undefined].includes(options('preset').text()))
    to.drop(options('preset'), 'commits are read as conventional commits')
  const keywords = options('parserOpts').get('noteKeywords')
  const more = keywords.texts().filter((word) => !/^BREAKING[ -]CHANGE$/.test(word))
  to.root.section(COMMITS, { breaking_keyword: more }, keywords)

  const rules = options('releaseRules')
  if (!rules.isList) {
    to.drop(rules, 'rules in a module are not read')
    return
  }
  const hasBreakingRule = rules.items().some((rule) => rule.get('breaking').flag())
  for (const rule of rules.items()) {
    const [type, scope, subject, release] = ['type', 'scope', 'subject', 'release'].map((key) => rule.get(key).text())
    const step = ['major', 'minor', 'patch'].includes(release ?? '') ? release : undefined
    const start = `${rule.get('revert').flag() ? 'revert' : (type ?? '*')}${scope ? `(${scope})` : ''}`
    const isNone = release === undefined || release === 'false'
    if (
      rule.unused().length > 0 ||
      !(step ?? isNone) ||
      type === '' ||
      /[!|\s]|[@+]\(|^\//.test(`${type ?? ''}${scope ?? ''}`)
    ) {
      to.drop(rule, 'its commits get the usual step')
      continue
    }
    // There a rule holds for breaking changes too, and a rule for those wins over "no release".
    const marks = rule.get('breaking').flag() ? ['!'] : !step && hasBreakingRule ? [''] : ['', '!']
    const patterns = marks.map((mark) => start + mark + (subject ? `: ${subject}` : ''))
    to.root.section(COMMITS, { [step ?? 'no_release']: patterns }, rule)
  }
}

function readBranches(branches: Key, to: Translation): void {
  if (!branches.exists) return void to.root.set('channels', ['beta', 'alpha'])
  let hasMain = false
  for (const branch of branches.items()) {
    const name = (branch.isTable ? branch.get('name') : branch).text()
    if (!name) continue
    const prerelease = branch.get('prerelease')
    const isMaintenance = /\bx$/.test(name)
    if (prerelease.exists && prerelease.flag() !== false) {
      const channel = prerelease.flag() ? name : prerelease.text()
      if (branch.get('channel').text() !== channel) to.drop(branch.get('channel'))
      if (!to.root.set('channels', channel === name ? name : `${name}:${channel ?? ''}`, branch))
        to.drop(branch, `${name} cuts no prereleases`)
    } else if (isMaintenance || !hasMain || /^(?:main|master)$/.test(name)) {
      hasMain ||= !isMaintenance
      to.root.set('branches', name, branch)
    } else {
      // Its stable numbers go under a dist-tag of their own there, and would be the latest here.
      to.drop(branch.called(`the branch ${name}`))
    }
  }
}

function pathsIn(assets: Key): string[] {
  if (assets.flag() === false) return []
  return assets.items().flatMap((asset) => (asset.isTable ? asset.get('path') : asset).texts())
}
