import { posix } from 'node:path'
import { fail } from '../../../common/problem.ts'
import type { Schema, Values } from '../../../api/settings.ts'
import type { StepContext } from '../../../api/steps.ts'

export const SETTINGS = {
  textdomain: { type: 'string', description: "The catalogues' name, else the project's" },
  lang_dir: { type: 'string', default: 'po', description: 'The folder of the translations' },
  share_dir: { type: 'string', default: 'share', description: 'Where LocaleData goes in the distribution' },
  lang_file_suffix: { type: 'string', default: 'po', description: "The translations' file extension" },
  bin_file_suffix: { type: 'string', default: 'mo', description: "The compiled catalogues' file extension" },
  language: { type: 'list', default: [], description: 'The languages to compile, else all' },
  msgfmt: { type: 'string', default: 'msgfmt', description: 'The program that compiles them' },
} as const satisfies Schema

export type Settings = Values<typeof SETTINGS>

export function domainOf({ name }: { name: string }, { textdomain }: Settings): string {
  return textdomain ?? name.replace(/^@.*\//, '')
}

export function translationOf(language: string, { lang_dir, lang_file_suffix }: Settings): string {
  return posix.join(lang_dir, `${language}.${lang_file_suffix}`)
}

export function compiledOf(language: string, domain: string, { bin_file_suffix }: Settings): string {
  return `LocaleData/${language}/LC_MESSAGES/${domain}.${bin_file_suffix}`
}

/** The configured languages, else those that some of `paths` translate into. */
export function languagesIn(paths: readonly string[], settings: Settings): readonly string[] {
  if (settings.language.length > 0) return settings.language
  const stems = paths.map((path) => [path, posix.basename(path, `.${settings.lang_file_suffix}`)] as const)
  return [...new Set(stems.filter(([path, stem]) => path === translationOf(stem, settings)).map(([, stem]) => stem))]
}

/** Runs one of gettext's programs. */
export async function runTool(context: Pick<StepContext, 'exec'>, program: string, args: string[], input?: string) {
  const { code, stderr } = await context.exec(program, args, { input, quiet: true })
  if (code === 127)
    fail('missing-tool', `[LocaleTextDomain] needs ${program}, which was not found.`, 'Install GNU gettext.')
  if (code === 0) return
  const [, file, line] = /^(?:\.\/)?(.+?):(\d+):/m.exec(stderr) ?? []
  const complaint = stderr.trim().split('\n').slice(0, 3).join(' ')
  const place = file ? { file, line: Number(line) } : {}
  fail('command-failed', `${program} failed: ${complaint}`, 'Mend what it reports.', place)
}
