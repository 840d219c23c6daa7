import { posix } from 'node:path'
import increment from 'semver/functions/inc.js'
import { isMap, parseDocument, stringify } from 'yaml'
import type { HistoryContext, NotesContext } from '../../api/context.ts'
import { highestBump, type Bump } from '../../common/bump.ts'
import { formatDate } from '../../common/date-format.ts'
import type { Files } from '../../common/files.ts'
import { fail, ProblemError, warning, type Problem } from '../../common/problem.ts'
import { lineAt, listed, suggest } from '../../common/words.ts'
import { readYaml } from '../../formats/yaml.ts'
import { stepFor } from './kinds.ts'
import { differs, endedLike, filesIn, malformed, type Tool } from './tool.ts'

const USUAL: Record<string, string> = {
  versionFormat: '## {{.Version}} - {{.Time.Format "2006-01-02"}}',
  componentFormat: '### {{.Component}}',
  kindFormat: '### {{.Kind}}',
  changeFormat: '* {{.Body}}',
}
const UNFOLLOWED = [
  'headerFormat',
  'footerFormat',
  'versionHeaderPath',
  'versionFooterPath',
  'versionFileFormat',
  'replacements',
]
const ACTION =
  /\{\{ *\.(?:(Version|VersionNoPrefix|PreviousVersion|Kind|Component|Body|Custom\.\w+)|Time\.Format "([^"]*)") *\}\}/g
const LAYOUT: Record<string, string> = {
  January: 'MMMM',
  Jan: 'MMM',
  2006: 'yyyy',
  '01': 'MM',
  '02': 'dd',
  15: 'HH',
  '04': 'mm',
  '05': 'ss',
  2: 'd',
}

type Config = ReturnType<typeof readConfig>

interface Fragment {
  file: string
  kind?: Config['kinds'][number]
  component: string
  time: number
  /** What the templates may name. */
  values: Record<string, string>
}

export default {
  read(context) {
    const config = readConfig(context.files)
    const found = filesIn(context.files, config.waiting).filter(({ name }) => name.endsWith('.yaml'))
    if (config.isOfProjects) {
      const message = `nextcut does not read changie's projects, so it passes over ${listed(
        found.map(({ file }) => file),
        'and',
        3,
      )}.`
      const unread = warning('unread-change-files', message, 'Release them with changie.', { file: config.file })
      return { pending: { changes: [] }, problems: found.length > 0 ? [unread] : [], covers: () => true }
    }
    const problems: Problem[] = []
    const fragments = found.flatMap(({ file, text }) => {
      try {
        return readFragment(file, text, config)
      } catch (thrown) {
        if (!(thrown instanceof ProblemError)) throw thrown
        problems.push(...thrown.problems)
        return []
      }
    })
    const changes = fragments.flatMap(({ file, kind, values: { Body = '' } }) => {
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
      problems: [...problems, ...(fragments.length > 0 ? unfollowed(config) : [])],
      covers: (path) => posix.dirname(path) === config.waiting,
      changelog: {
        path: config.path,
        hasStandingText: true,
        write: (it, final) => write(it, config, fragments, final),
      },
      edit: () => Promise.resolve({ edits: fragments.map(({ file }) => ({ path: file, text: null })) }),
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
  return {
    ...{ file, tree, folder, formatAt },
    waiting: posix.join(folder, tree.text('unreleasedDir') ?? 'unreleased', '.'),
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

const isPlain = (format = '') => !format.replace(ACTION, '').includes('{{')

function unfollowed({ file, tree, kinds, formatAt }: Config): Problem[] {
  const keys = [
    ...Object.keys(USUAL).filter((key) => !isPlain(formatAt(key))),
    ...(kinds.every((kind) => isPlain(kind.kindFormat) && isPlain(kind.changeFormat))
      ? []
      : ["the kinds' own formats"]),
    ...UNFOLLOWED.filter((key) => tree.text(key) || tree.all(key, '*').length > 0),
  ]
  return keys.length > 0
    ? [differs(file, `nextcut does not follow ${listed(keys, 'or')}, and goes by changie's defaults.`)]
    : []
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
  const custom = (readYaml(file, text).get('custom')?.keys() ?? []).map(
    (key) => [`Custom.${key}`, textAt('custom', key)] as const,
  )
  const component = textAt('component')
  const values = {
    Kind: kind?.label ?? given,
    Component: component,
    Body: textAt('body'),
    ...Object.fromEntries(custom),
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

function write(context: NotesContext, config: Config, fragments: readonly Fragment[], final?: string) {
  const { tree, kinds, folder, path, formatAt } = config
  const { files, version, moment } = context
  const ending = `.${tree.text('versionExt') ?? 'md'}`
  const [previous] = pastFiles(context, config, ending)
  const name = previous && !previous.name.startsWith('v') ? version : `v${version}`
  const gap = (key: string) => '\n'.repeat(Math.min(Number(tree.text('newlines', key)) || 0, 100))
  const date = (layout: string) =>
    layout.replace(/January|Jan|2006|0[1245]|15|2/g, (part) => formatDate(moment, LAYOUT[part] ?? ''))
  function line(
    part: 'Version' | 'Component' | 'Kind' | 'Change',
    values: Record<string, string>,
    own?: string,
  ): string {
    const key = `${part.toLowerCase()}Format`
    const format = [own, formatAt(key) ?? '', USUAL[key]].find((it) => it !== undefined && isPlain(it)) ?? ''
    const text = format.replace(ACTION, (_, field?: string, layout?: string) =>
      field ? (values[field] ?? '') : date(layout ?? ''),
    )
    return format && `${part === 'Version' ? '' : '\n'}${gap(`before${part}`)}${text}${gap(`after${part}`)}`
  }

  const components = tree.texts('components', '*')
  const place = ({ kind }: Fragment) => (kind ? kinds.indexOf(kind) : 0)
  const items = fragments
    .toSorted(
      (a, b) =>
        components.indexOf(a.component) - components.indexOf(b.component) || place(a) - place(b) || a.time - b.time,
    )
    .map(({ kind, component, values }, at, all) => {
      const opensComponent = component !== (all[at - 1]?.component ?? '') && formatAt('componentFormat')
      const opensKind = kind && (opensComponent || kind !== all[at - 1]?.kind)
      return [
        opensComponent ? line('Component', values) : '',
        opensKind ? line('Kind', values, kind.kindFormat) : '',
        line('Change', values, kind?.changeFormat),
      ].join('')
    })
  const body = final === undefined ? items.join('') : `\n${final.trim()}`
  const entry =
    line('Version', { Version: name, VersionNoPrefix: version, PreviousVersion: previous?.name ?? 'v0.0.0' }) +
    body +
    gap('endOfVersion')
  const own = `${folder}/${name}${ending}`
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
    edits: [{ path: own, text: entry }, ...(path ? [{ path, text: changelogWith(path) }] : [])],
  }
}
