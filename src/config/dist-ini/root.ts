import { error } from '../../common/problem.ts'
import type { Options } from '../../api/options.ts'
import { ROOT_KEYS } from '../root.ts'
import type { KeyValue } from '../source.ts'
import { keyIn } from '../values.ts'
import { PLACING_KEYS, PUBLISH_KEY } from './placing.ts'
import { implied, isTrue, passOver, valueOf, withDefaults, type Reading } from './reading.ts'

export function translateRoot(written: readonly KeyValue[], file: string, reading: Reading): KeyValue[] {
  const entries = written.flatMap((entry): KeyValue | KeyValue[] => {
    const { key, value, place } = entry
    if (key === 'is_trial') return { ...entry, key: 'trial', value: String(isTrue(value)) }
    if (key === 'license') return { ...entry, value: value.replace(/^=Software::License::/, '') }
    if (key === 'encoding' && /^utf/i.test(value)) return []
    if (reading.isBuiltByDzil && (Object.hasOwn(PLACING_KEYS, key) || key === PUBLISH_KEY)) return []
    if (keyIn(ROOT_KEYS, key)) return entry
    passOver(reading, `The root key ${key} has no effect, here or in Dist::Zilla.`, place)
    return []
  })
  const name = valueOf(entries, 'name')
  if (!name && !reading.isBuiltByDzil) {
    const help = 'Put "name = My-Dist" at the top. Where a plugin gives the name, put "builder = dzil" there.'
    reading.problems.push(error('config-missing-key', 'dist.ini has no name.', help, { file }))
  }
  const usual = `lib/${name?.replaceAll('-', '/') ?? ''}.pm`
  const main = reading.files.list().includes(usual) ? usual : undefined
  return withDefaults({ ...implied('_'), entries }, { auto: 'false', main_module: main }).entries
}

/** Dist::Zilla's variables, as the options of this run. */
export function optionsFromEnv(root: readonly KeyValue[], reading: Reading): Options {
  const { V: version, TRIAL: trial, RELEASE_STATUS: status } = reading.env
  if (status && !['stable', 'testing', 'unstable'].includes(status)) {
    const help = 'Use stable, testing or unstable.'
    reading.problems.push(error('bad-option', `"${status}" is not a valid RELEASE_STATUS.`, help))
  }
  const isFixed = Boolean(valueOf(root, 'version'))
  if (version && isFixed) passOver(reading, 'V has no effect, as dist.ini sets the version.', {})
  return {
    ...(version && !isFixed && { 'release-as': version }),
    ...(status ? { trial: status !== 'stable' } : isTrue(trial) && { trial: true }),
  }
}
