import { nearest, suggest } from '../../common/words.ts'
import type { Setting } from '../../api/settings.ts'
import { fromPerlPattern } from '../../common/perl-pattern.ts'
import { loadBuiltIn } from '../../plugins/registry.ts'
import { checkCapturingPattern, checkPattern } from '../../plugins/shared-settings.ts'
import type { KeyValue } from '../source.ts'
import { settingIn } from '../values.ts'
import type { Flat } from './bundles.ts'
import { IDLE_KEYS, isIn, WEIGHTY_KEYS } from './known-keys.ts'
import { passOver, refuse, type Reading } from './reading.ts'

/** JavaScript would take each of these for a plain letter. */
const PERL_ONLY = /(?<!\\)(?:\\\\)*\\(?:[ehpvGHKLNPRUVX]|x\{)/

/** Leaves only the keys that the plugin has, with Perl's regular expressions in JavaScript's spelling. */
export async function withKnownKeys(section: Flat, reading: Reading): Promise<Flat> {
  const plugin = await loadBuiltIn(section.plugin)
  if (!plugin || 'members' in plugin) return section
  const entries = section.entries.flatMap((entry): KeyValue | KeyValue[] => {
    const { key, place } = entry
    const setting = settingIn(plugin.settings, key)
    if (setting) return isPattern(setting) ? asJavaScript(entry, reading) : entry
    if (isIn(WEIGHTY_KEYS[section.plugin], key)) refuse(reading, `nextcut's [${section.plugin}] lacks ${key}`, place)
    else if (plugin.otherKeys) return entry
    else if (!isIn(IDLE_KEYS[section.plugin], key)) {
      const keys = Object.keys(plugin.settings)
      const help = nearest(key, keys) && suggest(key, keys)
      passOver(reading, `${key} under [${section.plugin}] has no effect.`, place, help)
    }
    return []
  })
  return { ...section, entries }
}

function isPattern(setting: Setting): boolean {
  return setting.check === checkPattern || setting.check === checkCapturingPattern
}

function asJavaScript(entry: KeyValue, reading: Reading): KeyValue | KeyValue[] {
  const value = fromPerlPattern(entry.value)
  if (!PERL_ONLY.test(value) && !checkPattern(value)) return { ...entry, value }
  refuse(reading, `nextcut cannot read the regular expression ${entry.value}`, entry.place)
  return []
}
