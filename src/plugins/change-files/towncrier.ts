import { posix } from 'node:path'
import type { NotesContext } from '../../api/context.ts'
import { formatDate } from '../../common/date-format.ts'
import type { Files } from '../../common/files.ts'
import { globMatcher } from '../../common/globs.ts'
import { asWarning, type Problem } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { readToml } from '../../formats/toml.ts'
import { Tree } from '../../formats/tree.ts'
import { stepFor } from './kinds.ts'
import { byText, differs, endedLike, filesIn, item, malformed, type Tool } from './tool.ts'

const TYPES = Object.entries({
  feature: 'Features',
  bugfix: 'Bugfixes',
  doc: 'Improved Documentation',
  removal: 'Deprecations and Removals',
  misc: 'Misc',
}).map(([key, title]) => ({ key, title, showsText: key !== 'misc' }))

const WIDTH = 79

type Config = ReturnType<typeof readConfig>

interface Fragment {
  file: string
  section: string
  type: Config['types'][number]
  /** Empty where it has none. */
  issue: string
  text: string
}

/** Some projects keep the script that checks their fragments among them. */
const SCRIPT = /\.(?:py|sh)$/

export default {
  read({ files }) {
    const config = readConfig(files)
    const { fragments, problems } = readFragments(files, config)
    const changes = fragments.map(({ file, type, text, issue }) => ({
      subject: text || (issue && `${type.title} (${issueText(issue, config)})`) || type.title,
      bump: stepFor(`${type.key.replaceAll('_', ' ')} ${type.title}`, text),
      file,
    }))
    return {
      pending: { changes, ignoresCommits: true },
      problems: [...problems, ...(fragments.length > 0 ? unfollowed(config) : [])],
      covers: (path) => config.sections.some(({ folder }) => posix.dirname(path) === folder),
      changelog: {
        path: config.path,
        hasStandingText: true,
        write: (context, final) => write(context, config, fragments, final),
      },
    }
  },

  form({ files }) {
    const { types, sections, isMarkdown, orphanPrefix } = readConfig(files)
    return {
      types: types.map(({ key }) => key),
      takesIssue: true,
      draft: ({ type, text, issue, slug }, count) => ({
        path: posix.join(
          sections[0]?.folder ?? '.',
          `${issue ?? orphanPrefix + slug}.${type}${count > 0 ? `.${count}` : ''}.${isMarkdown ? 'md' : 'rst'}`,
        ),
        text: `${text}\n`,
      }),
    }
  },
} satisfies Tool

function readConfig(files: Files) {
  const file = files.read('towncrier.toml') === undefined ? 'pyproject.toml' : 'towncrier.toml'
  const table = readToml(file, files.read(file) ?? '').get('tool', 'towncrier') ?? new Tree()
  const capital = (word: string) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()
  const typeOf = (key: string, type?: Tree) => ({
    key,
    title: type?.text('name') ?? capital(key),
    showsText: type?.text('showcontent') !== 'false',
  })
  const own = [
    ...table
      .all('type', '*')
      .map((type) => typeOf(type.text('directory') ?? type.text('name')?.toLowerCase() ?? '', type)),
    ...(table.get('fragment')?.keys() ?? []).sort().map((key) => typeOf(key, table.get('fragment', key))),
  ]
  const [directory, module = ''] = [table.text('directory'), table.text('package')]
  const folderOf = (path: string) =>
    posix.join(
      ...(directory === undefined
        ? [table.text('package_dir') ?? '.', module, path, 'newsfragments']
        : [directory, path]),
      '.',
    )
  const sections = table
    .all('section', '*')
    .map((each) => ({ name: each.text('name') ?? '', folder: folderOf(each.text('path') ?? '') }))
  const path = posix.normalize(table.text('filename') ?? 'NEWS.rst')
  const isMarkdown = path.endsWith('.md')
  const start = 'towncrier release notes start'
  const underlines = table.text('underlines')?.split('') ?? table.texts('underlines', '*')
  return {
    ...{ file, table, path, isMarkdown },
    types: own.length > 0 ? own : TYPES,
    sections: sections.length > 0 ? sections : [{ name: '', folder: folderOf('') }],
    name: table.text('name') || module.replace(/[a-z]+/gi, capital),
    start: table.text('start_string') || (isMarkdown ? `<!-- ${start} -->\n` : `.. ${start}\n`),
    underlines: table.get('underlines') ? underlines : ['=', '-', '~'],
    orphanPrefix: table.text('orphan_prefix') ?? '+',
  }
}

const hasOwnTemplate = ({ table }: Config) => table.text('template')?.startsWith('towncrier:default') === false

function unfollowed(config: Config): Problem[] {
  const { file, table } = config
  const keys = [
    ...(hasOwnTemplate(config) ? [`the template ${table.text('template') ?? ''}`] : []),
    ...(table.text('all_bullets') === 'false' ? ['all_bullets'] : []),
  ]
  return keys.length > 0
    ? [differs(file, `nextcut does not follow ${listed(keys, 'or')}. It writes the entry in towncrier's default form.`)]
    : []
}

function readFragments(files: Files, { table, types, sections, orphanPrefix }: Config) {
  const isIgnored = globMatcher(table.texts('ignore', '*').map((glob) => glob.toLowerCase()))
  const isNoFragment = (name: string) =>
    /^[._]|^readme\b|\.(?:j2|jinja2?)$/i.test(name) || name === posix.basename(table.text('template') ?? '')
  const fragments: Fragment[] = []
  const problems: Problem[] = []
  for (const { name: section, folder } of sections) {
    for (const { file, name, text } of filesIn(files, folder)) {
      const parts = name.split('.')
      const at = parts.findLastIndex((part, index) => index > 0 && types.some(({ key }) => key === part))
      const type = types.find(({ key }) => key === parts[at])
      if (isIgnored(name.toLowerCase()) || (!type && isNoFragment(name))) continue
      if (type) {
        const issue = parts
          .slice(0, at)
          .join('.')
          .trim()
          .replace(/^0+(?=\d+$)/, '')
        const isOrphan = orphanPrefix !== '' && issue.startsWith(orphanPrefix)
        fragments.push({ file, section, type, issue: isOrphan ? '' : issue, text: text.trim() })
      } else if (table.get('ignore') || !SCRIPT.test(file)) {
        const help = `Name it like 12.${types[0]?.key ?? ''}, with ${listed(
          types.map(({ key }) => key),
          'or',
        )}, or list it under ignore.`
        const problem = malformed(file, 1, 'has no known type in its name, so it is not released', help)
        // As there, an odd name is an error only once the project has said which to ignore.
        problems.push(table.get('ignore') ? problem : asWarning(problem))
      }
    }
  }
  return { fragments, problems }
}

function issueText(issue: string, { table }: Config): string {
  const format = table.text('issue_format')
  return format === undefined ? issue.replace(/^(?=\d+$)/, '#') : filled(format, { issue })
}

/** Python's str.format, for plain names. */
function filled(format: string, values: Record<string, string>): string {
  return format.replace(/\{\{|\}\}|\{(\w+)\}/g, (whole, name?: string) =>
    name ? (values[name] ?? whole) : whole.charAt(0),
  )
}

/** Plain numbers come last, in their order. */
function byIssue(a: string, b: string): number {
  const key = (issue: string) =>
    `${Number(/^\d+$/.test(issue))}${Number(/\d/.test(issue))}${issue.replace(/\d+/, '')}\0${(/\d+/.exec(issue)?.[0] ?? '').padStart(30, '0')}`
  return byText(key(a), key(b))
}

function typeText(fragments: readonly Fragment[], config: Config): string {
  const issuesOf = new Map<string, string[]>()
  for (const { type, text, issue } of fragments) {
    const shown = type.showsText || !issue ? text : ''
    issuesOf.set(shown, [...(issuesOf.get(shown) ?? []), ...(issue ? [issue] : [])].sort(byIssue))
  }
  const inOrder = [...issuesOf].sort(([a, ofA], [b, ofB]) => {
    const first = ofA.map((issue, at) => (ofB[at] === undefined ? 1 : byIssue(issue, ofB[at]))).find(Boolean)
    return byText(ofA.length > 0 ? '' : a, ofB.length > 0 ? '' : b) || (first ?? ofA.length - ofB.length)
  })
  // In Markdown, a format may be a link's definition, whose label then stands in the item.
  const label = (issue: string) =>
    config.isMarkdown ? (issueText(issue, config).split(': ')[0] ?? '') : issueText(issue, config)
  const items = inOrder.map(([text, issues]) => {
    const named = issues.map(label).join(', ')
    const joint = config.isMarkdown && /\n[-*] /.test(text) ? '\n\n' : ' '
    return item(text && named ? `${text}${joint}(${named})` : text || named)
  })
  const definitions = [...new Set([...issuesOf.values()].flat())].sort(byIssue).map((issue) => issueText(issue, config))
  const isDefined = config.isMarkdown && definitions[0]?.includes(']: ')
  return `${items.join('\n')}\n\n${isDefined ? `${definitions.join('\n')}\n\n` : ''}`
}

/**
 * How many marks a type's heading has in Markdown. Up to towncrier 24 that is three, and since then one more than the
 * title has, so past entries must tell.
 */
function typeLevel(past: string, { types }: Config): number {
  const headings = [...past.matchAll(/^(#+) (.*)/gm)]
  return headings.find(([, , title]) => types.some((type) => type.title === title))?.[1]?.length ?? 3
}

/** Whether a formatter has been over the past entries. towncrier itself leaves two blank lines after each. */
function isTidied(past: string): boolean {
  const titles = past.match(/^#+ .*\d\.\d/gm) ?? []
  return titles.length > 1 && !/\n\r?\n\r?\n/.test(past.slice(0, past.indexOf(titles[1] ?? '', 1)))
}

function bodyOf(fragments: readonly Fragment[], config: Config, level: number): string {
  const { isMarkdown, underlines, sections, types } = config
  const underlined = (title: string, level: number) =>
    `${title}\n${(underlines[level] ?? '').repeat(Array.from(title).length)}\n`
  const end = isMarkdown ? '' : '\n'
  const texts = sections.map(({ name }) => {
    const groups = types.flatMap((type) => {
      const own = fragments.filter((each) => each.section === name && each.type === type)
      const heading = isMarkdown ? `${'#'.repeat(level)} ${type.title}\n` : underlined(type.title, name ? 2 : 1)
      return own.length > 0 ? `${heading}\n${typeText(own, config)}${end}` : []
    })
    const heading = name && (isMarkdown ? `\n${'#'.repeat(Math.max(level - 1, 1))} ${name}\n` : underlined(name, 1))
    return `${heading}\n${groups.join('') || `No significant changes.\n\n${end}`}`
  })
  const body = texts.join('') + (isMarkdown ? '\n' : '')
  return config.table.text('wrap') === 'true' ? body.split('\n').map(wrapped).join('\n') : body
}

function wrapped(line: string): string {
  const lines = ['']
  for (const word of line.match(/\s*\S+/g) ?? []) {
    const last = lines.pop() ?? ''
    lines.push(...(last && Array.from(last + word).length > WIDTH ? [last, `  ${word.trimStart()}`] : [last + word]))
  }
  return lines.join('\n')
}

function write(
  { files, version, moment }: NotesContext,
  config: Config,
  fragments: readonly Fragment[],
  final?: string,
) {
  const { table, name, isMarkdown, start } = config
  const values = { name, version, project_date: formatDate(moment, 'yyyy-MM-dd') }
  const usual = `${isMarkdown ? '# ' : ''}${name && '{name} '}{version} ({project_date})`
  const given = table.text('title_format') || usual
  // A project's own template is not run, and it is what would have written the title.
  const format = given === 'false' && hasOwnTemplate(config) ? usual : given
  const title = filled(format, values)
  const underline = isMarkdown ? '' : `${(config.underlines[0] ?? '').repeat(Array.from(title).length)}\n`

  const path = table.text('single_file') === 'false' ? filled(config.path, values) : config.path
  const before = files.read(path, 'unedited') ?? ''
  const [mark = start] = [start, endedLike(before, start)].filter((it) => before.includes(it))
  const at = before.indexOf(mark)
  const above = at === -1 ? '' : before.slice(0, at).trimEnd() + endedLike(before, `\n\n${start}\n`)
  const below = before.slice(at === -1 ? 0 : at + mark.length).trimStart()
  const body = final === undefined ? bodyOf(fragments, config, typeLevel(below, config)) : `\n${final.trim()}\n\n\n`
  const whole = format === 'false' ? body : `${title}\n${underline}${body}`
  const entry = isMarkdown && isTidied(below) ? `${whole.trimEnd()}\n\n` : whole
  const text = above + endedLike(before, below ? entry : `${entry.trimEnd()}\n`) + below
  return { notes: body.trim(), edits: [{ path, text }] }
}
