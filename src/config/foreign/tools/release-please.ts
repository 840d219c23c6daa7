import { posix } from 'node:path'
import { fail } from '../../../common/problem.ts'
import { isAnnotated } from '../../../stamp/annotations.ts'
import { COMMITS, listedTypes, listOnly, USUAL_SECTIONS } from '../commit-types.ts'
import { escapeCodes } from '../formats.ts'
import type { Key } from '../key.ts'
import type { Scope } from '../scope.ts'
import { changelog, inWorkflow, noChangelog, publish } from '../shared.ts'
import type { Translation } from '../translation.ts'
import { filesNamed, stamp, stampAll } from '../version-files.ts'

/** A package's key, or else the config's. */
type Settings = (key: string) => Key

const WITH_DOCS = USUAL_SECTIONS.toSpliced(3, 0, 'deps Dependencies').concat('docs Documentation')
const SECTIONS: Readonly<Record<string, readonly string[]>> = {
  ...{ python: WITH_DOCS, java: WITH_DOCS, maven: WITH_DOCS },
  php: [...USUAL_SECTIONS, 'chore Miscellaneous Chores'],
}
const STARTS_BELOW_1 = ['python', 'rust', 'r', 'terraform-module']
/** The types that take a package's name from its manifest. */
const NAMES: Readonly<Record<string, [string, ...string[]]>> = {
  node: ['package.json', 'name'],
  expo: ['package.json', 'name'],
  rust: ['Cargo.toml', 'package', 'name'],
  helm: ['Chart.yaml', 'name'],
  dart: ['pubspec.yaml', 'name'],
}

export default async function read(config: Key, to: Translation): Promise<void> {
  const { root } = to
  const listed = config.get('packages').entries()
  if (listed.length === 0)
    fail('bad-file', `${config.source.file} lists no packages.`, 'Add "packages": { ".": {} }.', config.place)
  const manifestPath = ['.release-please-manifest.json', 'release-please-manifest.json']
    .flatMap((name) => [posix.join(posix.dirname(config.source.path), name), name])
    .find((path) => to.files.read(path) !== undefined)
  const manifest = manifestPath === undefined ? undefined : await to.peek(manifestPath)
  if (manifestPath) root.section('ReleasePlease::Manifest', { file: manifestPath })

  const members = await to.members()
  const isWhole = listed.every(([path]) => path === '.')
  const components = new Map<string, string>()
  for (const [written, own] of listed) {
    const path = posix.normalize(written).replace(/\/$/, '')
    if (path !== '.' && !to.files.list().some((file) => file.startsWith(`${path}/`))) {
      to.drop(own, `git tracks nothing in ${path}`)
      continue
    }
    const settings: Settings = (key) => (own.get(key).exists ? own.get(key) : config.get(key))
    const type = settings('release-type').text() ?? 'node'
    const component = await componentOf(to, path, type, settings)
    const member = members.find((each) => each.path === path)
    const name = member?.name ?? (component && !components.has(component) ? component : path === '.' ? 'root' : path)
    components.set(component, name)
    const scope = isWhole ? root : to.package(name, path)
    if (!isWhole && !member) scope.set('path', path, own)
    // A crate's release takes the workspace along.
    if (isWhole && members.length > 0) {
      if (type === 'rust') root.set('versioning', 'shared')
      else root.set('workspaces', false)
    }

    const prefix = component && settings('include-component-in-tag').flag() !== false ? component : ''
    const start =
      (prefix && prefix + (settings('tag-separator').text() ?? '-')) +
      (settings('include-v-in-tag').flag() === false ? '' : 'v')
    for (const key of ['include-component-in-tag', 'tag-separator']) settings(key).use()
    scope.set('tag_format', `${escapeCodes(start)}%v`, own)
    readVersions(to, scope, type, settings, manifest?.get(written).text())
    await readFiles(to, scope, settings)
  }
  if (!isWhole) {
    root.set('versioning', 'independent')
    const released = new Set(
      to
        .scopes()
        .slice(1)
        .map(({ path }) => path),
    )
    for (const { name, path } of members) if (!released.has(path)) to.package(name, path).set('skip', true)
  }
  readPlugins(config, to, components)

  const writers = [config, ...listed.map(([, own]) => own)].map((each) => each.get('changelog-type').text())
  if (writers.includes('github')) root.section('GitHub::PullRequests')

  root.forInit.set('mode', 'pr')
  root.forInit.set('draft', config.get('draft').flag())
  publish(to, {
    github: config.get('skip-github-release').flag() !== true,
    npm: inWorkflow(to, /\b(?:npm|pnpm|yarn)(?: -r| npm)? publish\b/),
  })
}

async function componentOf(to: Translation, path: string, type: string, settings: Settings): Promise<string> {
  const [file, ...keys] = (Object.hasOwn(NAMES, type) && NAMES[type]) || []
  const name = settings('package-name').text() ?? (file && (await to.peek(posix.join(path, file), ...keys)).text())
  return settings('component').text() ?? (file === 'package.json' ? name?.replace(/^@[^/]*\//, '') : name) ?? ''
}

function readVersions(to: Translation, scope: Scope, type: string, settings: Settings, current?: string): void {
  const first = settings('initial-version').text() ?? (STARTS_BELOW_1.includes(type) ? '0.1.0' : '1.0.0')
  // With a version in the manifest there has been a release, tagged or not.
  if (current === undefined || current === '0.0.0') scope.section('Git::NextVersion', { first_version: first })
  const asked = settings('release-as')
  if (asked.text() && asked.text() !== current) scope.set('version', asked.text(), asked)

  const usual = (Object.hasOwn(SECTIONS, type) && SECTIONS[type]) || USUAL_SECTIONS
  const own = listedTypes(scope, settings('changelog-sections'))
  if (!own && usual !== USUAL_SECTIONS) listOnly(scope, usual)
  // There is a release exactly where the notes list something.
  const shown = own ?? usual.map((line) => line.replace(/ .*/, ''))
  const isFeature = (pattern: string) => /^feat(?:ure)?\b/.test(pattern)
  const versioning = settings('versioning')
  const always = /^always-bump-(major|minor|patch)$/.exec(versioning.text() ?? '')?.[1]
  const steps = always
    ? { [always]: [...shown, '*!'] }
    : {
        minor: shown.filter((pattern) => isFeature(pattern) && pattern !== 'feat'),
        patch: shown.filter((pattern) => !isFeature(pattern) && !/^(?:fix|perf|revert)$/.test(pattern)),
      }
  const isGentle = (key: string) => settings(key).flag() === true
  scope.section(COMMITS, {
    ...steps,
    ...{ conventional: true, paragraphs: true, style: 'release-please' },
    // There a hidden feat still sizes a release, so here it goes on releasing.
    no_release: ['fix', 'perf', 'revert'].filter((each) => !shown.some((it) => it.startsWith(each))),
    breaking_below_1: isGentle('bump-minor-pre-major') ? undefined : 'major',
    feature_below_1: isGentle('bump-patch-for-minor-pre-major') ? 'patch' : undefined,
  })
  if (versioning.text() === 'prerelease') {
    const channel = settings('prerelease-type')
      .text()
      ?.replace(/\.\d+$/, '')
    if (isGentle('prerelease') && !scope.set('channel', channel, versioning))
      to.drop(versioning, 'without a prerelease-type, the release is a stable one')
  } else if (!always && versioning.text() !== 'default') to.drop(versioning, 'the version is counted in the usual way')
  const excluded = settings('exclude-paths').texts()
  scope.section(COMMITS, { ignore_paths: excluded.map((path) => posix.join(path.replace(/^\//, ''), '**')) })
}

async function readFiles(to: Translation, scope: Scope, settings: Settings): Promise<void> {
  const locate = (path: string) => (path.startsWith('/') ? path.slice(1) : posix.join(scope.path, path))
  const named = settings('changelog-path').text()
  if (settings('skip-changelog').flag()) noChangelog(scope, settings('skip-changelog'))
  else changelog(scope, named && posix.relative(`/${scope.path}`, `/${locate(named)}`), settings('changelog-path'))

  const versionFile = settings('version-file')
  for (const path of versionFile.texts()) await stampAll(to, scope, locate(path), versionFile)
  for (const extra of settings('extra-files').items()) {
    const glob = (extra.isTable ? extra.get('path') : extra).text()
    const type = extra.get('type').text()
    const key = extra.get('jsonpath').text() ?? extra.get('xpath').text()
    extra.pass('glob')
    if (glob === undefined) continue
    if (key !== undefined || type === 'pom') {
      await stampAll(to, scope, locate(glob), extra, { key })
      continue
    }
    for (const path of filesNamed(to, locate(glob), extra)) {
      const top = path.endsWith('.xml') ? '/*/version' : /\.(?:json|ya?ml|toml)$/.test(path) ? 'version' : undefined
      if (isAnnotated(to.files.read(path) ?? '')) await stamp(to, scope, path, extra)
      if (top && !extra.isTable) await stamp(to, scope, path, extra, { key: top })
    }
  }
}

function readPlugins(config: Key, to: Translation, components: ReadonlyMap<string, string>): void {
  for (const plugin of config.get('plugins').items()) {
    const type = (plugin.isTable ? plugin.get('type') : plugin).text() ?? ''
    plugin.pass('groupName', 'merge')
    if (/^(?:node|cargo)-workspace$/.test(type)) to.root.set('dependents', 'always', plugin)
    else if (type !== 'linked-versions') to.drop(plugin.called(`the plugin ${type}`))
    else {
      const names = plugin
        .get('components')
        .texts()
        .flatMap((component) => components.get(component) ?? [])
      if (names.length > 1) to.root.set('group', names.join(' '), plugin)
    }
  }
}
