// Gathers what the past says of each file: from the commits that made releases, and from the file as each tag has it.
import { posix } from 'node:path'
import { addTo } from '../common/group.ts'
import type { ChangedLines } from '../git/changed-lines.ts'
import { LONGEST } from './declarations.ts'
import { formOf, lessonsIn, NAMES_DATE, spellingsOf, type Lesson, type Model } from './lessons.ts'
import { judged, type LineForm, type Moved, type Tagged } from './track-record.ts'
import { namesProject } from './wording.ts'

export interface FileEdit extends Pick<ChangedLines, 'added' | 'removed'> {
  model: Model
}

export interface LearntFile {
  path: string
  /** As it is before the release. */
  text: string
  /** Nothing has changed it since the last release. */
  isAsTagged: boolean
  /** It stands for the many pages of a generated site, which are not stamped. */
  isPage?: boolean
  lineForms: LineForm[]
  /** It names the versions of other members of a workspace, so only its switches count, and the lines that name this one. */
  isShared?: boolean
  /** What the releases' own commits changed in it, newest first. */
  edits: FileEdit[]
  /** What changed from tag to tag in the lines that name a release, newest first. */
  cycles: FileEdit[]
  /** Newest first. */
  tags: readonly Tagged[]
}

type Evidence = Omit<LearntFile, 'lineForms' | 'cycles'>

/** Only a line with a digit can hold a version or a date. */
export function linesOf(text: string): Set<string> {
  const lines = new Set<string>()
  for (const line of text.length > LONGEST ? [] : text.split('\n')) if (/\d/.test(line)) lines.add(line.trim())
  return lines
}

export const movesVersion = ({ slots }: Lesson): boolean => slots.some(({ kind }) => kind === 'version')

/** `models` run newest first. */
export function learntFile(evidence: Evidence, models: readonly Model[], project: string) {
  const { path, text, edits, tags } = evidence
  const cycles = models.flatMap((model) => {
    const at = tags.findIndex(({ version }) => version === model.version)
    const [own, ...earlier] = at === -1 ? [] : tags.slice(at)
    const before = earlier.find(({ isPrerelease }) => own?.isPrerelease || !isPrerelease)
    return own && before ? between(before.lines, own.lines, model) : []
  })
  // A line may have caught up since the last tag.
  const [last] = models
  const since = last && tags[0]?.version === last.version ? [between(tags[0].lines, linesOf(text), last)] : []

  const forms = new Map<string, Moved>()
  for (const model of models) {
    for (const edit of [...edits, ...cycles, ...since].filter((it) => it.model === model)) {
      const isByRelease = edits.includes(edit)
      const isDated = ({ slots }: Lesson) => slots.every(({ kind }) => kind === 'date') && !since.includes(edit)
      for (const lesson of lessonsIn(edit, model).filter((it) => isByRelease || movesVersion(it) || isDated(it))) {
        const form = forms.get(formOf(lesson)) ?? { ...lesson, models: [], isByRelease }
        forms.set(formOf(lesson), {
          line: form.line,
          slots: form.slots.map((slot, at) => ({ ...slot, stays: slot.stays && lesson.slots[at]?.stays })),
          models: [...new Set([...form.models, model])],
          isByRelease: form.isByRelease || isByRelease,
        })
      }
    }
  }
  const lineForms = [...forms.values()].map((form) => judged(form, path, tags, project))
  return { ...evidence, lineForms, cycles } satisfies LearntFile
}

/** A file that is too new to have a past takes the forms that hold in others of its kind, or under its old name. */
export function withBorrowedForms(files: readonly LearntFile[], project: string): LearntFile[] {
  const keyOf = (path: string, form: Lesson) => `${posix.extname(path)} ${formOf(form)}`
  const lent = new Map<string, { file: LearntFile; form: LineForm }[]>()
  for (const file of files.filter(({ isShared }) => !isShared)) {
    for (const form of file.lineForms.filter((it) => it.timing === 'release' && movesVersion(it)))
      addTo(lent, keyOf(file.path, form), { file, form })
  }
  return files.map((file) => {
    if (file.isShared || file.isPage || file.tags.length > 1 || file.lineForms.length > 0) return file
    const isOldName = ({ path, text }: LearntFile) => !text && posix.parse(path).name === posix.parse(file.path).name
    const lineForms = [...lent].flatMap(([key, lenders]) => {
      const form = lenders[0]?.form
      if (!form || key !== keyOf(file.path, form)) return []
      return namesProject(form.line, project) || lenders.some((lender) => isOldName(lender.file)) ? form : []
    })
    return { ...file, lineForms }
  })
}

function between(was: ReadonlySet<string>, is: ReadonlySet<string>, model: Model): FileEdit {
  const spellings = spellingsOf(model.version)
  const isTelling = (line: string) => spellings.some((it) => line.includes(it)) || NAMES_DATE.test(line)
  const added = [...is].filter((line) => !was.has(line) && isTelling(line))
  return { model, added, removed: added.length > 0 ? [...was].filter((line) => !is.has(line)) : [] }
}
