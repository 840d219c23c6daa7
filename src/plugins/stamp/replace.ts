import { posix } from 'node:path'
import type { PlanContext } from '../../api/context.ts'
import { definePlugin } from '../../api/plugin.ts'
import { formatDate } from '../../common/date-format.ts'
import { expandCodes } from '../../common/format-codes.ts'
import { globMatcher } from '../../common/globs.ts'
import { error, type Problem } from '../../common/problem.ts'
import { escapeRegExp } from '../../common/words.ts'
import { threeNumbersOf } from '../../ecosystems/shared/numbers.ts'
import { PEP_440 } from '../../ecosystems/shared/spellings.ts'
import { checkPattern } from '../shared-settings.ts'

export default definePlugin({
  name: 'Replace',
  summary: 'Searches files and replaces what it finds, for text that holds more than the version.',
  settings: {
    file: { type: 'list', required: true, description: 'Files or globs' },
    search: {
      type: 'string',
      default: '%p',
      verbatim: true,
      check: checkPattern,
      description: 'A regular expression, in which %p is the last version and %{major}p a part of it',
    },
    replace: {
      type: 'string',
      default: '%v',
      verbatim: true,
      description:
        '%v is the version, %{major}v a part of it, %p the last one, %T the tag, %N the name, %{yyyy-MM-dd}d the date, %n a new line, %s a space and $1 a group',
    },
    lines: { type: 'string', verbatim: true, check: checkPattern, description: 'Only the lines that match this' },
    optional: { type: 'boolean', default: false, description: 'A file may be missing, or have no match' },
    prerelease: { type: 'boolean', default: true, description: 'Whether a prerelease replaces too' },
  },

  edit(context, settings, section) {
    if (context.prerelease && !settings.prerelease) return undefined
    const { files } = context
    const search = new RegExp(expandCodes(settings.search, searchCodes(context)), 'gm')
    const replacement = expandCodes(settings.replace, replacementCodes(context))
    const lines = settings.lines === undefined ? undefined : new RegExp(settings.lines)
    const problems: Problem[] = []
    const refuse = (code: string, message: string, help: string) =>
      settings.optional || problems.push(error(code, message, help, section.place))

    const edits = settings.file.flatMap((glob) => {
      const path = posix.normalize(glob)
      const all = files.list(path.startsWith('../') ? 'repository' : undefined)
      const paths = all.includes(path) ? [path] : all.filter(globMatcher([path]))
      const texts = paths.map((each) => ({ path: each, text: files.read(each) ?? '' }))
      // Another section may have written the version there already.
      const isFound = (each: string) =>
        [files.read(each), files.read(each, 'unedited')].some((text) => text?.match(search))
      if (paths.length === 0)
        refuse('missing-file', `No tracked file matches ${glob}.`, 'Correct the path, or commit the file.')
      else if (!paths.some(isFound)) {
        const what = settings.search.replaceAll('%p', context.previous ?? context.version)
        refuse('no-version-in-file', `Nothing in ${glob} matches ${what}.`, 'Correct the file or the search.')
      }
      const ended = (text: string) => (text.includes('\r\n') ? replacement.replaceAll('\n', '\r\n') : replacement)
      return texts.flatMap(({ path, text }) => {
        const added = ended(text)
        const edited = lines
          ? text.replace(/.+/g, (line) => (lines.test(line) ? line.replace(search, added) : line))
          : text.replace(search, added)
        return edited === text ? [] : { path, text: edited }
      })
    })
    return { edits, problems }
  },
})

function partOf(version: string, part: string | undefined): string {
  const at = ['major', 'minor', 'patch'].indexOf(part ?? '')
  return at === -1 ? version : String(threeNumbersOf(version)[at])
}

/** The last version is matched as a whole, so that 1.2.3 is found neither in 11.2.3 nor in 1.2.30. */
function searchCodes({ previous, declaredVersion, version }: PlanContext) {
  const last = previous ?? declaredVersion ?? version
  const spellings = [...new Set([declaredVersion ?? last, last, PEP_440.of(last) ?? last])]
  const any = spellings
    .sort((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|')
  return {
    p: (part?: string) => (part ? partOf(last, part) : String.raw`(?<!\d|\d\.)(?:${any})(?!\.?\d)`),
    v: (part?: string) => escapeRegExp(partOf(version, part)),
  }
}

function replacementCodes({ version, previous = '', tag, name, moment }: PlanContext) {
  const plain = (text: string) => text.replaceAll('$', '$$$$')
  return {
    v: (part?: string) => partOf(version, part),
    p: (part?: string) => partOf(previous, part),
    T: () => plain(tag),
    N: () => plain(name),
    d: (pattern = 'yyyy-MM-dd') => formatDate(moment, pattern),
    n: () => '\n',
    s: () => ' ',
  }
}
