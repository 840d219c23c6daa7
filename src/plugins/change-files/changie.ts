import { posix } from 'node:path'
import increment from 'semver/functions/inc.js'
import { isMap, parseDocument, stringify } from 'yaml'
import type { HistoryContext, NotesContext, PlanContext } from '../../api/context.ts'
import { highestBump, type Bump } from '../../common/bump.ts'
import { formatDate } from '../../common/date-format.ts'
import type { Files } from '../../common/files.ts'
import { globMatcher } from '../../common/globs.ts'
import { fail, ProblemError, warning, type Problem } from '../../common/problem.ts'
import { lineAt, listed, suggest } from '../../common/words.ts'
import { readYaml } from '../../formats/yaml.ts'
import { fillIn, timeOf } from './go-template.ts'
import { stepFor } from './kinds.ts'
import { differs, endedLike, filesIn, malformed, misnamed, withLineFeeds, type Tool } from './tool.ts'

const USUAL: Record<string, string> = {
  versionFormat: '## {{.Version}} - {{.Time.Format "2006-01-02"}}',
  componentFormat: '### {{.Component}}',
  kindFormat: '### {{.Kind}}',
  changeFormat: '* {{.Body}}',
}

type Config = ReturnType<typeof readConfig>

interface Fragment {
  file: string
  kind?: Config['kinds'][number]
  component: string
  time: number
  /** What the templates may name. */
  values: Record<string, unknown> & { Body: string }
}

export default {
  read(context) {
    const config = readConfig(context.files)
    const all = filesIn(context.files, config.waiting)
    const found = all.filter(({ name }) => name.endsWith('.yaml'))
    if (config.isOfProjects) {
      const message = `nextcut does not read changie's projects, so it passes over ${listed(
        found.map(({ file }) => file),
        'and',
        3,
      )}.`
      const unread = warning('unread-change-files', message, 'Release them with changie.', { file: config.file })
      return { pending: { changes: [] }, problems: found.length > 0 ? [unread] : [], covers: () => true }
    }
    const problems = misnamed(all, /\.(?:yml|YA?ML)$/, '.yaml')
    const fragments = found.flatMap(({ file, text }) => {
      try {
        return readFragment(file, text, config)
      } catch (thrown) {
        if (!(thrown instanceof ProblemError)) throw thrown
        problems.push(...thrown.problems)
        return []
      }
    })
    const changes = fragments.flatMap(({ file, kind, values: { Body } }) => {
      const bump = stepOf(kind, Body)
      return bump ? { subject: Body || (kind?.label ?? ''), bump, file } : []
    })
    const bump = highestBump(changes.map((each) => ({ ...each, reason: '' })))
    const { last, lastStable, scheme } = context.history
    // changie takes its own steps literally below 1.0.0.
    const isCounted = scheme.name === 'semver' && last === lastStable && config.kinds.some(({ auto }) => auto)
    const version = (isCounted && bump && last && increment(last.version, bump)) || undefined
    const isAhead =
      version &&
      scheme.isVersion(context.declaredVersion ?? '') &&
      scheme.compare(context.declaredVersion ?? '', version) > 0
    return {
      pending: { changes, version: isAhead ? undefined : version, ignoresCommits: true },
      problems: problems,
      covers: (path) => posix.dirname(path) === config.waiting,
      changelog: {
        path: config.path,
        hasStandingText: true,
        write: (it, final) => write(it, config, fragments, final),
      },
      edit(it) {
        const { edits, problems } = replacements(it, config)
        // Where the entry is not changie's, these texts are not in it.
        const extras = it.files.read(releaseData(it, config).own) === undefined ? [] : config.extras
        const used = [...fragments, ...extras].flatMap((each) => each?.file ?? [])
        return Promise.resolve({ edits: [...edits, ...used.map((path) => ({ path, text: null }))], problems })
      },
    }
  },

  form({ files, moment }) {
    const { file, kinds, waiting, tree, isOfProjects } = readConfig(files)
    if (isOfProjects || ['components', 'custom'].some((key) => tree.all(key, '*').length > 0))
      fail('bad-option', `${file} asks for more than a kind and a text.`, 'Use changie new.')
    return {
      types: kinds.map(({ key }) => key),
      stepOf: (type) =>
        stepOf(
          kinds.find(({ key }) => key === type),
          '',
        ),
      draft: ({ type, text, slug }, count) => ({
        path: `${waiting}/${(type || slug).replace(/[^\p{L}\p{N}]+/gu, '-')}-${formatDate(moment, 'yyyyMMdd-HHmmss')}${count ? `-${count}` : ''}.yaml`,
        text: `${stringify({ ...(type && { kind: type }), body: text }, { lineWidth: 0 })}time: ${moment.instant.toISOString()}\n`,
      }),
    }
  },
} satisfies Tool

function readConfig(files: Files) {
  const file = files.read('.changie.yaml') === undefined ? '.changie.yml' : '.changie.yaml'
  const text = files.read(file) ?? ''
  const tree = readYaml(file, text)
  const document = parseDocument(text, { uniqueKeys: false })
  // The tree trims a block of text, and a format's line ends matter.
  const formatAt = (...keys: (string | number)[]) => [document.getIn(keys)].find((it) => typeof it === 'string')
  const folder = posix.join(tree.text('changesDir') ?? '.changes', '.')
  const waiting = posix.join(folder, tree.text('unreleasedDir') ?? 'unreleased', '.')
  return {
    ...{ file, tree, folder, waiting, formatAt },
    /** The texts that wait to stand above and below the next release's notes. */
    extras: ['versionHeaderPath', 'versionFooterPath'].map((key) => {
      const name = tree.text(key)
      const text = name ? files.read(posix.join(waiting, name)) : undefined
      return name && text !== undefined ? { file: posix.join(waiting, name), text: withLineFeeds(text) } : undefined
    }),
    path: tree.text('changelogPath'),
    isOfProjects: tree.all('projects', '*').length > 0,
    kinds: tree.all('kinds', '*').map((kind, at) => ({
      key: kind.text('key') ?? kind.text('label') ?? '',
      label: kind.text('label') ?? '',
      auto: kind.text('auto'),
      skipsBody: kind.text('skipBody') === 'true',
      kindFormat: formatAt('kinds', at, 'format'),
      changeFormat: formatAt('kinds', at, 'changeFormat'),
    })),
  }
}

function stepOf(kind: Fragment['kind'], body: string): Bump | undefined {
  const auto = kind?.auto
  if (auto === 'none') return undefined
  return auto === 'major' || auto === 'minor' || auto === 'patch' ? auto : stepFor(kind?.label ?? '', body)
}

function readFragment(file: string, text: string, { kinds }: Config): Fragment {
  const refuse = (offset: number, what: string, help: string) =>
    new ProblemError(malformed(file, lineAt(text, offset), what, help))
  const help = 'Write it like "kind: Fixed" and "body: What changed".'
  const document = parseDocument(text, { schema: 'failsafe' })
  const [mistake] = document.errors
  if (mistake || !isMap(document.contents)) throw refuse(mistake?.pos[0] ?? 0, 'is not a YAML map', help)
  const textAt = (...keys: string[]) => [document.getIn(keys)].find((it) => typeof it === 'string') ?? ''
  const given = textAt('kind')
  const isGiven = (name: string) => name.toLowerCase() === given.toLowerCase()
  const kind = kinds.find(({ key }) => key === given) ?? kinds.find(({ key, label }) => isGiven(key) || isGiven(label))
  if (!kind && kinds.length > 0)
    throw refuse(
      text.search(/^kind:/m),
      `has the kind "${given}", which the config does not`,
      suggest(
        given,
        kinds.map(({ key }) => key),
      ),
    )
  if (!kind?.skipsBody && !textAt('body').trim()) throw refuse(0, 'has no body', help)
  const custom = (readYaml(file, text).get('custom')?.keys() ?? []).map((key) => [key, textAt('custom', key)] as const)
  const component = textAt('component')
  const values = {
    Kind: kind?.key ?? given,
    KindKey: kind?.key ?? given,
    KindLabel: kind?.label ?? given,
    Component: component,
    Body: textAt('body'),
    Custom: new Map(custom),
  }
  return { file, kind, component, values, time: Date.parse(textAt('time')) || 0 }
}

/** The files of past releases, by their versions. */
function pastFiles({ files, history: { scheme } }: HistoryContext, { folder }: Config, ending: string) {
  return filesIn(files, folder)
    .filter(({ name }) => name.endsWith(ending))
    .map(({ file, name }) => ({
      file,
      name: name.slice(0, -ending.length),
      version: name.slice(0, -ending.length).replace(/^v/, ''),
    }))
    .filter(({ version }) => scheme.isVersion(version))
    .sort((a, b) => scheme.compare(b.version, a.version))
}

/** What a template may name of the release. */
function releaseData(context: NotesContext | PlanContext, config: Config) {
  const { version, moment } = context
  const ending = `.${config.tree.text('versionExt') ?? 'md'}`
  const previous = pastFiles(context, config, ending).find((each) => each.version !== version)
  const [, major, minor, patch, Prerelease = '', Metadata = ''] =
    /^(\d+)\.(\d+)\.(\d+)(?:-([^+]*))?(?:\+(.*))?/.exec(version) ?? []
  const data = {
    Version: previous && !previous.name.startsWith('v') ? version : `v${version}`,
    VersionNoPrefix: version,
    PreviousVersion: previous?.name ?? 'v0.0.0',
    ...{ Major: Number(major), Minor: Number(minor), Patch: Number(patch), Prerelease, Metadata, Time: timeOf(moment) },
  }
  return { previous, data, own: `${config.folder}/${data.Version}${ending}` }
}

function unfollowed({ file }: Config, what: ReadonlySet<string>, outcome: string): Problem[] {
  return what.size > 0 ? [differs(file, `nextcut does not follow ${listed([...what], 'or')}, and ${outcome}.`)] : []
}

function replacements(context: PlanContext, config: Config) {
  const { files } = context
  const { data } = releaseData(context, config)
  const texts = new Map<string, string>()
  const failed = new Set<string>()
  config.tree.all('replacements', '*').forEach((each, at) => {
    const [path = '', find = '', replace = ''] = ['path', 'find', 'replace'].map((key) =>
      config.formatAt('replacements', at, key),
    )
    const [pattern, text] = [patternOf(find, each.text('flags') || 'm'), fillIn(replace, data)]
    const paths = files.list().filter(globMatcher([posix.normalize(path)]))
    if (!pattern || text === undefined || paths.length === 0) return void failed.add(`the replacement in ${path}`)
    const expanded = (match: RegExpExecArray) =>
      text.replace(/\$(?:\$|\{(\w+)\}|(\w+))/g, (_, braced?: string, bare?: string) => {
        const name = braced ?? bare
        return name ? (match[Number(name)] ?? match.groups?.[name] ?? '') : '$'
      })
    for (const file of paths) {
      const before = texts.get(file) ?? files.read(file) ?? ''
      const matches = [...before.matchAll(pattern)]
      texts.set(
        file,
        before.replace(pattern, () => expanded(matches.shift() as RegExpExecArray)),
      )
    }
  })
  const edits = [...texts].map(([path, text]) => ({ path, text }))
  return { edits, problems: unfollowed(config, failed, 'leaves it out') }
}

/** Go's regular expression, where JavaScript has its equal. */
function patternOf(find: string, flags: string): RegExp | undefined {
  if (!find || /[^ims]/.test(flags) || /\\[AzpPQ]|\[\[:/.test(find)) return undefined
  try {
    return new RegExp(find.replaceAll('(?P<', '(?<'), `g${flags}`)
  } catch {
    return undefined
  }
}

function write(context: NotesContext, config: Config, fragments: readonly Fragment[], final?: string) {
  const { tree, kinds, folder, path, formatAt, extras } = config
  const { files } = context
  const { previous, data, own } = releaseData(context, config)
  const gap = (key: string) => '\n'.repeat(Math.min(Number(tree.text('newlines', key)) || 0, 100))
  const failed = new Set(tree.text('versionFileFormat') ? ['versionFileFormat'] : [])
  /** `part` is what the keys of `newlines` call it, and `key` is what holds its format. */
  function line(part: string, key: string, values: object, format = formatAt(key)): string {
    if (!format) return ''
    const text = fillIn(format, values)
    if (text === undefined) failed.add(key)
    // Text from a file is deleted with it, so it goes in as it is.
    const shown = text ?? (part.endsWith('File') ? format : fillIn(USUAL[key] ?? '', values))
    return `${part === 'Version' ? '' : '\n'}${gap(`before${part}`)}${shown ?? ''}${gap(`after${part}`)}`
  }

  // What has no heading has no say in the order.
  const components = formatAt('componentFormat') ? tree.texts('components', '*') : []
  const place = ({ kind }: Fragment) => (kind && formatAt('kindFormat') ? kinds.indexOf(kind) : 0)
  const sorted = fragments.toSorted(
    (a, b) =>
      components.indexOf(a.component) - components.indexOf(b.component) || place(a) - place(b) || a.time - b.time,
  )
  const items = sorted.map(({ kind, component, values }, at, all) => {
    const opensComponent = component !== (all[at - 1]?.component ?? '') && formatAt('componentFormat')
    const headed = formatAt('kindFormat') ? kind : undefined
    const opensKind = headed && (opensComponent || headed !== all[at - 1]?.kind)
    return [
      opensComponent ? line('Component', 'componentFormat', values) : '',
      opensKind ? line('Kind', 'kindFormat', { Kind: headed.label }, headed.kindFormat) : '',
      line('Change', 'changeFormat', values, headed?.changeFormat),
    ].join('')
  })
  const batch = { ...data, Changes: sorted.map(({ values }) => values) }
  const parts = [
    line('HeaderFile', 'versionHeaderPath', batch, extras[0]?.text ?? ''),
    line('HeaderTemplate', 'headerFormat', batch),
    ...items,
    line('FooterTemplate', 'footerFormat', batch),
    line('FooterFile', 'versionFooterPath', batch, extras[1]?.text ?? ''),
  ]
  const body = final === undefined ? parts.join('') : `\n${final.trim()}`
  const entry = line('Version', 'versionFormat', batch) + body + gap('endOfVersion') + gap('afterReleaseNotes')
  if (files.read(own, 'unedited') !== undefined)
    fail('changelog-ahead', `${own} exists already.`, 'If it was released, tag its commit. If not, delete it.', {
      file: own,
    })

  // The changelog is not rebuilt, as that would lose whatever was written into it by hand.
  function changelogWith(file: string): string {
    const header = tree.text('headerPath') && files.read(`${folder}/${tree.text('headerPath') ?? ''}`)
    const before = files.read(file, 'unedited') ?? ''
    const [above, below] = [gap('beforeChangelogVersion'), gap('afterChangelogVersion')]
    const opening = previous && files.read(previous.file)?.match(/^\s*\S.*/)?.[0]
    const at = [opening ? before.indexOf(opening) : -1, before.search(/^#+ \[?v?\d+\.\d/m)].find((it) => it !== -1)
    if (at !== undefined) return before.slice(0, at) + endedLike(before, entry + below + above) + before.slice(at)
    const top =
      !before.trim() || before.trim() === header?.trim() ? (header ? header + gap('afterChangelogHeader') : '') : before
    return top + endedLike(top, above + entry + below)
  }
  return {
    notes: body.trim(),
    problems: unfollowed(config, failed, "goes by changie's defaults"),
    edits: [{ path: own, text: entry }, ...(path ? [{ path, text: changelogWith(path) }] : [])],
  }
}
