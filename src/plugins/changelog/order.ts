import type { Changelog } from '../../changelog/read.ts'
import { fail } from '../../common/problem.ts'
import type { History } from '../../api/context.ts'

/** In a file that runs oldest first, a new entry would go at the wrong end, and a marker at the foot would be missed. */
export function requireNewestFirst({ path, ownReleases }: Changelog, { scheme, last }: History): void {
  const entries = ownReleases.filter(({ version }) => scheme.isVersion(version))
  const [top, bottom] = [entries[0], entries.at(-1)]
  if (!top || !bottom || scheme.compare(top.version, bottom.version) >= 0) return
  // Backports, and a project that has started its numbers afresh, put a low version on top too.
  if (last && scheme.compare(top.version, last.version) >= 0) return
  const rises = entries.filter(({ version }, at) => scheme.compare(version, entries[at - 1]?.version ?? version) > 0)
  if (rises.length * 2 < entries.length) return
  const message = `${path} runs oldest first, from ${top.version} to ${bottom.version}, and nextcut writes the newest release first.`
  const help = 'Reverse its entries. To keep it by hand instead, put "-remove = NextRelease" under [@Auto].'
  fail('changelog-order', message, help, { file: path, line: top.line })
}
