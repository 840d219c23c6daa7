import { posix } from 'node:path'
import type { NotesContext } from '../../api/context.ts'
import { formatDate, fromStrftime } from '../../common/date-format.ts'
import type { Files } from '../../common/files.ts'
import { globMatcher } from '../../common/globs.ts'
import type { Moment } from '../../common/moment.ts'
import { asWarning, type Problem } from '../../common/problem.ts'
import { lineAt, listed } from '../../common/words.ts'
import { readToml } from '../../formats/toml.ts'
import { stepFor } from './kinds.ts'
import { differs, endedLike, filesIn, item, malformed, misnamed, withLineFeeds, type Tool } from './tool.ts'

const CATEGORIES = 'Removed, Added, Changed, Deprecated, Fixed, Security'
const TITLE = "{{ version }} — {{ date.strftime('%Y-%m-%d') }}"

type Config = ReturnType<typeof readConfig>

/** Paragraphs by their category, which is empty for those under no heading. */
type Sections = Map<string, string[]>

export default {
  read({ files, moment }) {
    const config = readConfig(files)
    const isSkipped = globMatcher([config.skipped])
    const all = filesIn(files, config.folder).filter(({ name }) => !isSkipped(name))
    const found = all.filter(({ name }) => /\.(?:md|rst)$/.test(name))
    const broken = found.flatMap(({ file, text }) => unclosedComment(file, text))
    const fragments = found
      .filter(({ file }) => !broken.some((problem) => problem.file === file))
      .map(({ file, text }) => ({ file, sections: sectionsIn(text, file.endsWith('.md')) }))
    const changes = fragments.flatMap(({ file, sections }) =>
      [...sections].flatMap(([category, paragraphs]) =>
        paragraphs.map((text) => ({
          subject: text.replace(/^[-*] /, '').replace(/^ {2}/gm, ''),
          bump: stepFor(category, text),
          file,
        })),
      ),
    )
    const empty = fragments.filter(({ sections }) => sections.size === 0)
    const unfollowed = [
      ...(titleOf(config.title, '1', moment) === undefined ? ['entry_title_template'] : []),
      ...config.unfollowed,
    ]
    const message = `nextcut does not follow ${listed(unfollowed, 'or')}, and uses scriv's default.`
    return {
      pending: { changes, ignoresCommits: true },
      problems: [
        ...broken,
        ...misnamed(all, /\.(?:txt|markdown|MD|RST)$/, '.md or .rst'),
        ...empty.map(({ file }) =>
          asWarning(
            malformed(
              file,
              1,
              'has only comments, so it is not released',
              'Write the note outside them, or delete it.',
            ),
          ),
        ),
        ...(unfollowed.length > 0 && changes.length > 0 ? [differs(config.file, message)] : []),
      ],
      covers: (path) => posix.dirname(path) === config.folder,
      changelog: {
        path: config.path,
        hasStandingText: true,
        write: (context, final) =>
          write(
            context,
            config,
            fragments.flatMap(({ sections }) => [...sections]),
            final,
          ),
      },
    }
  },

  form({ files, moment }) {
    const config = readConfig(files)
    return {
      types: config.categories,
      draft: ({ type, text, slug }, count) => ({
        path: `${config.folder}/${formatDate(moment, 'yyyyMMdd_HHmmss')}_${slug.replaceAll('-', '_')}${count || ''}.${config.format}`,
        text: `${type && `${heading(type, 1, config)}\n\n`}${item(text)}\n`,
      }),
    }
  },
} satisfies Tool

function readConfig(files: Files) {
  const values = new Map<string, string>()
  let file = 'pyproject.toml'
  const take = (from: string, entries: [string, string][]) => {
    for (const [key, value] of entries) values.set(key, value)
    if (entries.length > 0) file = from
  }
  const takeIni = (from: string) => take(from, iniEntries(files.read(from) ?? ''))
  for (const from of ['setup.cfg', 'tox.ini']) takeIni(from)
  const table = readToml('pyproject.toml', files.read('pyproject.toml') ?? '').get('tool', 'scriv')
  take(
    'pyproject.toml',
    (table?.keys() ?? []).map((key) => [key, table?.text(key) ?? table?.texts(key, '*').join('\n') ?? '']),
  )
  const folder = posix.join(values.get('fragment_directory') ?? 'changelog.d', '.')
  takeIni(`${folder}/scriv.ini`)

  const named = values.get('changelog') ?? values.get('output_file') ?? ''
  const format = (values.get('format') ?? posix.extname(named).slice(1)) === 'md' ? 'md' : 'rst'
  const unfollowed: string[] = []
  function setting(keys: string[], usual: string): string {
    const key = keys.find((it) => values.has(it)) ?? ''
    const value = values.get(key)?.replaceAll('${config:format}', format) ?? usual
    const [, source, rest = ''] = /^(file|literal|command):\s*(.*)/.exec(value) ?? []
    const text = source === 'file' ? (files.read(posix.join(folder, rest)) ?? files.read(rest))?.trimEnd() : undefined
    if (source && text === undefined) unfollowed.push(key)
    return source ? (text ?? usual) : value
  }
  const categories = setting(['categories'], CATEGORIES)
  return {
    ...{ file, folder, format, unfollowed },
    categories: categories
      .split(/[,\n]/)
      .map((it) => it.trim())
      .filter(Boolean),
    path: posix.normalize(setting(['changelog', 'output_file'], `CHANGELOG.${format}`)),
    marker: setting(['start_marker', 'insert_marker'], 'scriv-insert-here'),
    underlines: setting(['rst_header_chars'], '=-'),
    setext: setting(['md_setext_chars'], ''),
    hasAnchors: !/^(?:false|no|off|0)$/i.test(setting(['md_html_anchors'], 'true')),
    isCompact: /^(?:true|yes|on|1)$/i.test(setting(['compact_fragments'], 'false')),
    level: Number(setting(['md_header_level'], '1')) || 1,
    title: setting(['entry_title_template'], TITLE),
    skipped: setting(['skip_fragments'], 'README.*'),
  }
}

/** The [scriv] section of a file for Python's configparser, where an indented line goes on from the one before. */
function iniEntries(text: string): [string, string][] {
  const [, section = ''] = /^\[(?:tool\.)?scriv\].*((?:\n(?!\[).*)*)/m.exec(withLineFeeds(text)) ?? []
  const entries = section.replace(/^[ \t]*[#;].*\n?/gm, '').matchAll(/^(\w+)[ \t]*[=:](.*(?:\n[ \t]+.*)*)/gm)
  return Array.from(entries, ([, key = '', value = '']) => [key.toLowerCase(), value.trim().replace(/\n[ \t]+/g, '\n')])
}

/** All that follows it would be deleted with the file, and never be in the notes. */
function unclosedComment(file: string, text: string): Problem[] {
  const at = file.endsWith('.md') ? text.search(/^[ \t]*<!--(?![^]*?-->)/m) : -1
  return at === -1 ? [] : [malformed(file, lineAt(text, at), 'has a comment with no end', 'Close it with -->.')]
}

function sectionsIn(text: string, isMarkdown: boolean): Sections {
  const bare = isMarkdown
    ? text.replace(/^[ \t]*<!--[^]*?-->[ \t]*\n?/gm, '')
    : text
        .replace(/^([^\s\p{L}\p{N}])\1{2,}\n(?=.+\n\1{3})/gmu, '')
        .replace(/^\.\.(?!\.| [_[|]| [\w+:.-]+::).*\n?/gm, '')
  const lines = bare.split('\n').map((line) => line.trimEnd())
  const texts = new Map<string, string>()
  // Only headings like the first are categories.
  let [category, mark] = ['', '']
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const found = isMarkdown
      ? /^#+ /.exec(line)?.[0]
      : line && /^([^\s\p{L}\p{N}])\1{2,}$/u.exec(lines[at + 1] ?? '')?.[1]
    if (found && found === (mark ||= found)) {
      category = isMarkdown ? line.slice(found.length).trim() : line
      if (!isMarkdown) at++
    }
    texts.set(category, `${texts.get(category) ?? ''}${found && found === mark ? '' : line}\n`)
  }
  const paragraphs = [...texts].map(
    ([name, body]) =>
      [
        name,
        body
          .replace(/^\n+|\n+$/g, '')
          .split(/\n{2,}/)
          .filter(Boolean),
      ] as const,
  )
  return new Map(paragraphs.filter(([, some]) => some.length > 0))
}

/** Undefined where the template has more than the version and the date. */
function titleOf(template: string, version: string, moment: Moment): string | undefined {
  const date = (format: string) => formatDate(moment, fromStrftime(format) ?? `'{%'`)
  const title = template
    .replace(/\r?\n$/, '')
    .replace(/\s*(\{[{%])-/g, '$1')
    .replace(/-([%}]\})\s*/g, '$1')
    .replace(/\{% *if version *%\}(.*?)(?:\{% *else *%\}.*?)?\{% *endif *%\}/gs, '$1')
    .replace(/\{\{ *date\.strftime\((['"])(.*?)\1\) *\}\}/g, (_, __, format: string) => date(format))
    .replace(/\{\{ *date\.date\(\)(?:\.isoformat\(\))? *\}\}/g, () => date('%Y-%m-%d'))
    .replace(/\{\{ *(?:config\.)?version *\}\}/g, version)
  return /\{[{%#]/.test(title) ? undefined : title
}

function heading(title: string, depth: 0 | 1, { format, level, underlines, setext }: Config): string {
  const marks = format === 'md' ? setext : underlines
  return marks
    ? `${title}\n${marks.charAt(depth).repeat(Array.from(title).length)}`
    : `${'#'.repeat(level + depth)} ${title}`
}

function write({ files, version, moment }: NotesContext, config: Config, found: [string, string[]][], final?: string) {
  const before = files.read(config.path, 'unedited') ?? ''
  const blocks = [...new Set(['', ...config.categories, ...found.map(([name]) => name)])].flatMap((category) => {
    const paragraphs = found.flatMap(([name, some]) => (name === category ? some : []))
    const text = paragraphs.join(config.isCompact ? '\n' : '\n\n')
    return text ? [...(category ? [heading(category, 1, config)] : []), text] : []
  })
  const notes = final ?? blocks.join('\n\n')
  const title = titleOf(config.title, version, moment) ?? titleOf(TITLE, version, moment) ?? ''
  // Later versions of scriv leave a line under the anchor.
  const gap = /<a id=.changelog-.*<\/a>\r?\n(\r?\n)?/.exec(before)?.[1] ? '\n' : ''
  const tag = config.hasAnchors ? `<a id='changelog-${version}'></a>\n${gap}` : ''
  const anchor = config.format === 'md' ? tag : `.. _changelog-${version}:\n\n`
  const entry = `${title.trim() && `\n${anchor}${heading(title, 0, config)}\n`}${notes && `\n${notes}\n`}`

  const marked = before.indexOf(config.marker)
  const at = marked === -1 ? 0 : before.indexOf('\n', marked) + 1 || before.length
  return {
    notes,
    edits: [{ path: config.path, text: before.slice(0, at) + endedLike(before, entry) + before.slice(at) }],
  }
}
