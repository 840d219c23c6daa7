// The commit after the tag, where the project's custom is to make one.
import type { History, PlanContext } from '../../api/context.ts'
import { listed } from '../../common/words.ts'
import { isPlaceholder, isSameVersion } from '../../ecosystems/shared/spellings.ts'
import { fieldAt, writing } from '../../formats/field.ts'
import { Source } from '../../formats/source.ts'
import { repeatIn } from '../../stamp/as-before.ts'
import { textToSearch } from '../../stamp/declarations.ts'
import { customaryVersion, developmentSuffixOf, developmentVersion, draftNext } from '../../stamp/development.ts'
import { Draft } from '../../stamp/draft.ts'
import { findMain, hasRealVersion } from '../../stamp/main-manifest.ts'
import { switchesIn, switching } from '../../stamp/switches.ts'
import { isProse } from '../../stamp/wording.ts'
import { learn, todayOf } from './past.ts'
import { followUpMessage, releaseOf } from './shared.ts'

export async function followUp(context: PlanContext, isExcluded: (path: string) => boolean) {
  const source = new Source(context)
  const next = await nextVersion(context, source)
  const draft = new Draft(source, releaseOf(context, next ?? context.version))
  if (next) await draftNext(draft, source, context, isExcluded)

  const learnt = context.history.last ? await learn(context, source, isExcluded) : []
  const today = todayOf(context)
  let reopens = next !== undefined
  for (const file of learnt) {
    const read = () => textToSearch(file.path, source)
    const late = isProse(file.path) ? repeatIn(file, read, today, { timing: 'later' }).lines : []
    for (const { fields } of late) draft.addFields(fields, context.version)
    for (const { resting, released } of switchesIn(file, today)) {
      if (!next && !(await openingOf(file.path, context.history)).some((text) => text.includes(resting))) continue
      const line = released(releaseOf(context, context.version))
      reopens = draft.addUnclaimed(switching(file.path, read(), line, () => resting)).length > 0 || reopens
    }
    if (!next) continue
    // What was in work along with the manifest is so again.
    for (const { fields } of repeatIn(file, () => file.text, today).lines) {
      const reopened = fields.filter(({ value }) => value === context.declaredVersion)
      draft.addUnclaimed(reopened.flatMap(({ start }) => writing(placeAfter(file, start, read(), context), next)))
    }
  }

  const { edits, problems } = draft.finish()
  if (edits.length === 0 && !next) return undefined
  const paths = edits.map(({ path }) => path)
  const message = reopens
    ? followUpMessage(context, next ?? developmentVersion(context.version, '', 'patch'))
    : `Update ${listed(paths, 'and', 2)} for ${context.version}`
  return { edits, message, problems: problems.filter(({ level }) => level !== 'notice') }
}

async function nextVersion(context: PlanContext, source: Source): Promise<string | undefined> {
  const { declaredVersion = '', previous = '', version, history } = context
  // A project may also release such versions, or keep one as a placeholder.
  if (!developmentSuffixOf(declaredVersion) || isPlaceholder(declaredVersion)) return undefined
  if (isSameVersion(declaredVersion, previous) || developmentSuffixOf(version)) return undefined
  const { main } = await findMain(source)
  if (!hasRealVersion(main)) return undefined
  const opening = await openingOf(main.fields[0]?.path ?? main.path, history)
  return customaryVersion({ version, declaredVersion, last: history.lastStable?.version, opening })
}

/** The texts that the first commits after the last release gave to a file. */
async function openingOf(path: string, history: History): Promise<string[]> {
  const { lastStable } = history
  if (!lastStable) return []
  const [tagged, after] = await Promise.all([
    history.readAtLastRelease(path, lastStable),
    history.readAfterLastRelease(path),
  ])
  return after.filter((text) => text !== tagged)
}

/** Where the released text has the version that stood at `start` before the release. No edit has added a line. */
function placeAfter(before: { path: string; text: string }, start: number, text: string, { version }: PlanContext) {
  const lines = before.text.slice(0, start).split('\n')
  const above = text.split('\n', lines.length - 1)
  const at = above.reduce((sum, line) => sum + line.length + 1, 0)
  const lead = lines.at(-1) ?? ''
  return text.startsWith(lead + version, at) ? fieldAt(before.path, at + lead.length, version) : undefined
}
