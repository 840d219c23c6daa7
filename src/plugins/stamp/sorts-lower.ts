import compare from 'semver/functions/compare.js'
import valid from 'semver/functions/valid.js'
import type { PlanContext } from '../../api/context.ts'
import { warning, type Problem } from '../../common/problem.ts'
import type { Source } from '../../formats/source.ts'
import { findMain } from '../../stamp/main-manifest.ts'

/** Their tools take `rc10` apart, and so put it after `rc9`. */
const COUNTING = ['python', 'ruby', 'jvm', 'php']

/** To semver a word with digits in it is text, so `rc10` comes before `rc9`. */
export async function sortsLower({ version, history }: PlanContext, source: Source): Promise<Problem[]> {
  const [, stem] = /^(.*-[a-z]+)\d+$/i.exec(valid(version) ?? '') ?? []
  if (!stem) return []
  const above = history.prereleases.find(
    (it) => it.version.startsWith(stem) && valid(it.version) && compare(it.version, version) > 0,
  )
  if (!above || COUNTING.includes((await findMain(source)).main?.ecosystem.language ?? '')) return []
  const message = `By the rules of semver ${version} sorts below ${above.version}, so package managers will prefer that one.`
  return [warning('sorts-lower', message, `Set release-as to a version that sorts higher, such as ${above.version}.1.`)]
}
