import type SemVer from 'semver/classes/semver.js'
import coerce from 'semver/functions/coerce.js'
import isLower from 'semver/functions/lt.js'
import { globMatcher } from '../../../common/globs.ts'
import { fail } from '../../../common/problem.ts'
import { readJson } from '../../../formats/json.ts'
import type { Tree } from '../../../formats/tree.ts'
import type { Lists } from './layout.ts'

export const CONFIG = '.changeset/config.json'
export const PRE = '.changeset/pre.json'

/** Reads a file by its path from the workspace's top. */
type Read = (path: string) => string | undefined

export type Config = ReturnType<typeof readConfig>

export function readConfig(read: Read) {
  const json = (path: string) => readJson(path, read(path) ?? '{}')
  const config = json(CONFIG)
  const pre = read(PRE) === undefined ? undefined : json(PRE)
  const manifest = json('package.json')
  const asked = (name: string) => versionAsked(name, manifest, read)
  // A lock file is long, so it is read only when an entry is written, and once.
  const inUse = new Map<string, SemVer | undefined>()
  function used(name: string) {
    if (!inUse.has(name)) inUse.set(name, asked(name) && (versionLocked(name, read) ?? asked(name)))
    return inUse.get(name)
  }
  const isV3 = isVersion3(asked('@changesets/cli'), config, pre)
  // Version 2 brings a Prettier of its own, for a project that has none.
  const isFormatted = isV3
    ? config.text('format') !== 'false' && (/^(?!auto$)./.test(config.text('format') ?? '') || FORMATTERS.some(asked))
    : config.text('prettier') !== 'false'
  const experimental = config.get('___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH')
  const groups = (key: string) => config.all(key, '*').map((group) => globMatcher(group.texts('*')))
  const privately = config.text('privatePackages') ?? config.text('privatePackages', 'version')
  const changelog = config.get('changelog')

  const [mode, tag = ''] = [pre?.text('mode'), pre?.text('tag')]
  if (pre && mode !== 'exit' && (mode !== 'pre' || !/^[\da-z][\da-z.-]*$/i.test(tag))) {
    const help = 'Write it like { "mode": "pre", "tag": "rc" }, or delete it.'
    fail('bad-change-file', 'pre.json needs a mode, pre or exit, and a tag.', help, { file: PRE, line: 1 })
  }
  return {
    isV3,
    /** Version 2 leaves it to Prettier to mend its spacing. */
    isRough: !isV3 && !isFormatted,
    linksIssues: !isLower(asked('@changesets/changelog-github') ?? '0.6.0', '0.6.0'),
    /** Undefined where the changelog is not formatted. */
    lists: () => (isFormatted ? listsOf(used('prettier'), isV3) : undefined),
    /** Older versions take any "workspace:" range for one that no longer fits. */
    listsAllWorkspaceRanges: () => isLower(used('@changesets/cli') ?? '2.31.0', '2.31.0'),
    fixed: groups('fixed'),
    linked: groups('linked'),
    isIgnored: globMatcher(config.texts('ignore', '*')),
    versionsPrivate: privately === undefined ? !isV3 : privately === 'true',
    tagsPrivate: (config.text('privatePackages') ?? config.text('privatePackages', 'tag')) === 'true',
    raisesFromMinor: config.text('updateInternalDependencies') === 'minor',
    needsProtocol: config.text('bumpVersionsWithWorkspaceProtocolOnly') === 'true',
    alwaysReleasesDependents: experimental?.text('updateInternalDependents') === 'always',
    sparesPeersInRange: experimental?.text('onlyUpdatePeerDependentsWhenOutOfRange') === 'true',
    /** The module that words the entries, or "false". */
    writer: changelog?.text() ?? changelog?.text('0') ?? '@changesets/cli/changelog',
    writerOptions: changelog?.get('1'),
    pre: pre && { isExiting: mode === 'exit', tag, used: new Set(pre.texts('changesets', '*')) },
  }
}

/** The lowest version of a tool that the project admits. */
function versionAsked(name: string, manifest: Tree, read: Read): SemVer | undefined {
  const [asked = ''] = manifest.texts('*', name)
  const inCatalog = () => new RegExp(`[\\s'"]${name}['"]?:[ \\t]*(\\S+)`).exec(read('pnpm-workspace.yaml') ?? '')?.[1]
  return coerce(asked.startsWith('catalog:') ? inCatalog() : asked) ?? undefined
}

const FORMATTERS = ['prettier', 'oxfmt', 'dprint']

function versionLocked(name: string, read: Read): SemVer | undefined {
  const patterns = {
    'pnpm-lock.yaml': `^ +'?${name}'?:\\s+specifier: .*\\s+version: (\\S+)`,
    'package-lock.json': `"node_modules/${name}": \\{\\s*"version": "(.*?)"`,
  }
  const found = Object.entries(patterns).map(([file, pattern]) => new RegExp(pattern, 'm').exec(read(file) ?? '')?.[1])
  return coerce(found.find(Boolean)) ?? undefined
}

function listsOf(prettier: SemVer | undefined, isV3: boolean): Lists {
  if (!prettier) return isV3 ? 'as written' : 'apart'
  if (isLower(prettier, '3.6.0')) return 'apart'
  return isLower(prettier, '3.8.4') ? 'joined' : 'as written'
}

/** The two differ over private packages, peers and prereleases. */
function isVersion3(asked: SemVer | undefined, config: Tree, pre: Tree | undefined): boolean {
  if (asked) return asked.major >= 3
  if (pre) return !pre.get('changesets')
  return Number(/@changesets\/config@(\d+)/.exec(config.text('$schema') ?? '')?.[1]) >= 4
}
