import { posix } from 'node:path'
import type { HistoryContext, NotesContext } from '../../api/context.ts'
import { isReleasable } from '../../changes/change.ts'
import type { Bump } from '../../common/bump.ts'
import { formatDate } from '../../common/date-format.ts'
import { asWarning, ProblemError, type Problem } from '../../common/problem.ts'
import { suggest } from '../../common/words.ts'
import { readToml } from '../../formats/toml.ts'
import { withEntry } from './changesets/entry.ts'
import { isChangeset, splitChangeset } from './changesets/file.ts'
import { filesAt, malformed, passedOver, type Tool } from './tool.ts'

const TITLES: Record<Bump, string> = { major: 'Breaking Changes', minor: 'Features', patch: 'Fixes' }
const stepOf = (type: string): Bump => (type === 'major' || type === 'minor' ? type : 'patch')

interface Note {
  type: string
  title: string
  more: string
}

export default {
  read(context) {
    const { files, workspace } = context
    const { own, known, isConfigured, changelog, titles } = readConfig(context)
    const problems: Problem[] = []
    const notes = filesAt(files, workspace)
      .filter((path) => isChangeset(path) && posix.dirname(path) === '.changeset')
      .flatMap((path) => {
        const file = posix.join(workspace?.path ?? '.', path)
        try {
          const text = files.read(file)
          const { types, ...note } =
            text === undefined ? { types: [], title: '', more: '' } : readNote(file, text, known)
          const named = types.filter(({ name, type }) => own.includes(name) && type !== 'none')
          const unknown = named.filter(({ type }) => !Object.hasOwn(TITLES, type) && !titles.has(type))
          problems.push(...unknown.map((each) => unknownType(file, each)))
          return named.map(({ type }) => ({ ...note, type, file }))
        } catch (thrown) {
          if (!(thrown instanceof ProblemError)) throw thrown
          // With no config, nothing shows that these are meant for a release.
          problems.push(...(isConfigured ? thrown.problems : thrown.problems.map(passedOver)))
          return []
        }
      })
    const changes = notes.map(({ title, more, type, file }) => ({
      subject: `${title}\n\n${more}`,
      bump: stepOf(type),
      file,
    }))
    const write = (it: NotesContext, final?: string) => {
      const text = final ?? notesOf(it, notes, titles)
      const heading = `${it.version} (${formatDate(it.moment, 'yyyy-MM-dd')})`
      return {
        notes: text,
        edits: changelog
          ? [{ path: changelog, text: withRelease(it.files.read(changelog, 'unedited'), heading, text) }]
          : [],
      }
    }
    const writes = isConfigured && (notes.length > 0 || context.history.changes.some(isReleasable))
    return {
      pending: { changes },
      problems,
      covers: () => true,
      changelog: writes && changelog ? { path: changelog, write } : undefined,
    }
  },

  form(context) {
    const { own, titles } = readConfig(context)
    return {
      types: ['patch', 'minor', 'major', ...titles.keys()],
      stepOf: (type) => (Object.hasOwn(TITLES, type) ? stepOf(type) : undefined),
      names: own.slice(0, 1),
      draft: ({ type, text, slug, names }, count) => ({
        path: posix.join(context.workspace?.path ?? '.', `.changeset/${slug.replaceAll('-', '_')}${count || ''}.md`),
        text: `---\n${names.map((name) => `${name}: ${type}\n`).join('')}---\n\n# ${text}\n`,
      }),
    }
  },
} satisfies Tool

/** knope gives a new changelog no title, and an entry the level that the last one has. */
function withRelease(before: string | undefined, heading: string, notes: string): string {
  if (!before?.trim()) return `## ${heading}\n${notes && `\n${notes}\n`}`
  if (/^(#+) \[?v?\d+\.\d/m.exec(before)?.[1] !== '#') return withEntry(before, '', heading, notes)
  const raised = notes.replace(/^```[^]*?^```|^#(#{2,} )/gm, (code, marks?: string) => marks ?? code)
  return withEntry(before, '', heading, raised).replace(`## ${heading}`, `# ${heading}`)
}

function readConfig({ files, workspace, name }: HistoryContext) {
  const top = workspace?.path ?? '.'
  const text = files.read(posix.join(top, 'knope.toml'))
  const config = readToml(posix.join(top, 'knope.toml'), text ?? '')
  const named = config.get('packages')?.keys() ?? []
  const folders = workspace?.released.map(({ path }) => path) ?? []
  const isOwn = (key: string) => {
    const table = config.get('packages', key)
    const [manifest = ''] = [
      ...(table?.texts('versioned_files', '*') ?? []),
      ...(table?.texts('versioned_files', '*', 'path') ?? []),
    ]
    return workspace ? folders.includes(posix.dirname(manifest)) : named.length === 1 || posix.dirname(manifest) === '.'
  }
  const keys = named.filter(isOwn)
  const table =
    keys[0] === undefined ? (top === '.' ? config.get('package') : undefined) : config.get('packages', keys[0])
  const changelog = table?.text('changelog')
  const members = workspace?.released.map((member) => member.name) ?? []
  const sections = table?.all('extra_changelog_sections', '*') ?? []
  return {
    isConfigured: text !== undefined,
    own: [...keys, ...(top === '.' && named.length === 0 ? ['default'] : []), name, ...members],
    known: [
      ...named,
      ...(named.length === 0 ? ['default'] : []),
      ...(workspace?.members.map((member) => member.name) ?? []),
      ...(top === '.' ? [name] : []),
    ],
    changelog: changelog && posix.relative(`/${top === '.' ? '' : (folders[0] ?? '')}`, `/${changelog}`),
    titles: new Map(
      sections.flatMap((each) => each.texts('types', '*').map((type) => [type, each.text('name') ?? type] as const)),
    ),
  }
}

function readNote(file: string, text: string, known: readonly string[]) {
  const { header, note } = splitChangeset(file, text)
  const types = header.split('\n').flatMap((line, at) => {
    const refuse = (what: string, help: string) => new ProblemError(malformed(file, at + 1, what, help))
    if (!line.trim()) return []
    const [, , name = '', , type] = /^\s*(["']?)([^:]+?)\1\s*:\s*(["']?)(\S.*?)\3\s*$/.exec(line) ?? []
    if (!type) throw refuse('has a line in its header that is not "package: type"', 'Write it like default: patch.')
    if (!known.includes(name))
      throw refuse(`names ${name}, which is none of the project's packages`, suggest(name, known))
    return { name, type: /^(?:major|minor|patch|none)$/i.test(type) ? type.toLowerCase() : type, line: at + 1 }
  })
  const [title = '', ...more] = note.split('\n')
  return { types, title: title.replace(/^#+\s+/, ''), more: more.join('\n').trim() }
}

function unknownType(file: string, { type, line }: { type: string; line: number }): Problem {
  const help = suggest(type, Object.keys(TITLES), 'Use major, minor or patch, or list it in extra_changelog_sections.')
  return asWarning(malformed(file, line, `has the unknown type "${type}", which counts as a patch`, help))
}

/** Files and commits add up. A note with more than its title follows the others, under a heading. */
function notesOf(
  { history, prerelease }: NotesContext,
  notes: readonly Note[],
  titles: ReadonlyMap<string, string>,
): string {
  const commits = (prerelease ? history.newChanges : history.changes).filter(isReleasable).toReversed()
  const all = [
    ...commits.flatMap(({ breaking, type, subject }) => {
      const own = { type: type === 'feat' ? 'minor' : 'patch', title: subject, more: '' }
      if (breaking === undefined) return own
      // A footer says what breaks, and the subject is still a feature or a fix.
      const isBoth = breaking !== subject && (type === 'feat' || type === 'fix')
      return [{ type: 'major', title: breaking, more: '' }, ...(isBoth ? [own] : [])]
    }),
    ...notes,
  ]
  const titleOf = (type: string) => titles.get(type) ?? (Object.hasOwn(TITLES, type) ? TITLES[stepOf(type)] : type)
  const usual = Object.entries(TITLES).flatMap(([type, title]) => (titles.has(type) ? [] : title))
  return [...new Set([...usual, ...titles.values(), ...all.map(({ type }) => titleOf(type))])]
    .flatMap((section) => {
      const own = all.filter(({ type }) => titleOf(type) === section)
      const list = own.flatMap(({ title, more }) => (more ? [] : `- ${title}`)).join('\n')
      const long = own.flatMap(({ title, more }) => (more ? `#### ${title}\n\n${more}` : []))
      return own.length > 0 ? [`### ${section}`, list, ...long].filter(Boolean) : []
    })
    .join('\n\n')
}
