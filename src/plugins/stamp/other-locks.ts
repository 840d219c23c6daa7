// Lock files that no ecosystem's reader knows, such as an example's pubspec.lock, where the last release moved them.
import type { PlanContext } from '../../api/context.ts'
import { fieldAt, type Field } from '../../formats/field.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'
import { linesIn, mentionsOf } from '../../stamp/mentions.ts'
import { isLock } from '../../stamp/named.ts'
import { namesExactly } from '../../stamp/wording.ts'

/** An entry's version comes within so many lines of its name. */
const LONGEST_ENTRY = 7
const OF_A_REGISTRY = /https?:\/\/|checksum|integrity|sha-?(?:256|512)/i

export async function otherLockFields(context: PlanContext, source: Source, isExcluded: (path: string) => boolean) {
  const { history, name } = context
  const { last, releases } = history
  const before = last && releases[releases.indexOf(last) + 1]
  if (!last || !before) return []
  const naming = (lines: readonly string[], version: string) =>
    lines.some((line) => mentionsOf(line, version).length > 0)
  const moved = (await history.linesChangedBy(last)).filter(
    (lock) =>
      isLock(lock.path) &&
      !isExcluded(lock.path) &&
      naming(lock.added, last.version) &&
      naming(lock.removed, before.version),
  )
  return moved.flatMap(({ path }): Field[] => {
    const lines = linesIn(unlessBroken(() => source.text(path)) ?? '')
    return lines.flatMap(({ line, start }, at) => {
      const [place] = mentionsOf(line, last.version)
      if (!place) return []
      const above = lines.slice(Math.max(0, at - LONGEST_ENTRY), at).map((it) => it.line)
      const entry = [...above.slice(above.findLastIndex((it) => /\d\.\d+\.\d/.test(it)) + 1), line]
      // A line that has a name of its own is an entry by itself.
      const own = /^\W*version\W+$/.test(line.slice(0, place.start)) ? entry : [line]
      // What a registry serves has a checksum, which cannot be known before the release.
      const isLocal = !OF_A_REGISTRY.test([...own, own === entry ? lines[at + 1]?.line : ''].join('\n'))
      return isLocal && namesExactly(own.join('\n'), [name]) ? fieldAt(path, start + place.start, last.version) : []
    })
  })
}
