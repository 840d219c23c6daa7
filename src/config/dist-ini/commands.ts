import type { KeyValue } from '../source.ts'
import type { Flat } from './bundles.ts'
import { isTrue, refuse, valueOf, type Reading } from './reading.ts'

const IS_WINDOWS = process.platform === 'win32'

/** The archive and the build's folder go by their names alone, as commands run beside them. */
const VARIABLES: Record<string, string | undefined> = {
  a: IS_WINDOWS ? 'NEXTCUT_ARCHIVE' : 'NEXTCUT_ARCHIVE##*/',
  d: IS_WINDOWS ? 'NEXTCUT_BUILD_DIR' : 'NEXTCUT_BUILD_DIR##*/',
  n: 'NEXTCUT_NAME',
  t: 'NEXTCUT_TRIAL_SUFFIX',
  v: 'NEXTCUT_VERSION',
}
const CONSTANTS: Record<string, string | undefined> = { '%': '%', o: '.', p: IS_WINDOWS ? '\\' : '/', x: 'perl' }

/** The codes that each `%s` stands for, in turn. */
const POSITIONAL: Record<string, string | undefined> = {
  'Run::BeforeBuild': 'v',
  'Run::AfterBuild': 'dv',
  'Run::BeforeRelease': 'a',
  'Run::Release': 'a',
  'Run::AfterRelease': 'av',
}

/** A Run::* section with variables for its % codes, so that no value is ever read by the shell as a command. */
export function withVariables(section: Flat, reading: Reading): Flat {
  const isAlwaysRelease = section.plugin.endsWith('Release')
  const mayFail = !isTrue(valueOf(section.entries, 'fatal_errors') ?? '1')
  const entries = section.entries.flatMap((entry): KeyValue | KeyValue[] => {
    if (entry.key === 'fatal_errors' || (isAlwaysRelease && entry.key === 'run_no_release')) return []
    const key = isAlwaysRelease && entry.key === 'run_if_release' ? 'run' : entry.key
    if (!/^run(_(if|no)_trial)?$/.test(key) || entry.value === '') return entry
    const onUnknown = (code: string) => refuse(reading, `nextcut does not know the code ${code}`, entry.place)
    const command = translate(entry.value, POSITIONAL[section.plugin]?.split('') ?? [], onUnknown)
    return { ...entry, key, value: mayFail ? `(${command}) || exit 0` : command }
  })
  return { ...section, entries }
}

function translate(command: string, positional: string[], onUnknown: (code: string) => void): string {
  let quote = ''
  return command.replace(/%(.?)|\\[\\'"]|['"]/g, (text, letter?: string) => {
    if (letter === undefined) {
      // Within single quotes a backslash escapes nothing.
      const mark = text.length === 1 || quote === "'" ? text.slice(-1) : undefined
      if (mark && (quote === '' || quote === mark)) quote = quote === '' ? mark : ''
      return text
    }
    const code = letter === 's' ? positional.shift() : letter
    if (code === undefined) return ''
    const variable = VARIABLES[code]
    if (variable) return reference(variable, quote)
    if (CONSTANTS[code] === undefined) onUnknown(text)
    return CONSTANTS[code] ?? text
  })
}

function reference(variable: string, quote: string): string {
  if (IS_WINDOWS) return `%${variable}%`
  if (quote === '"') return `\${${variable}}`
  return `${quote}"\${${variable}}"${quote}`
}
