import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, posix, resolve } from 'node:path'
import { fail } from '../../../common/problem.ts'
import type { CommandContext } from '../../../api/plugin.ts'
import { compiledOf, domainOf, languagesIn, runTool, translationOf, type Settings } from './catalog.ts'

/** Locale::TextDomain's functions, beside those that xgettext knows. */
const KEYWORDS =
  '__ $__ %__ __x __n:1,2 __nx:1,2 __xn:1,2 __p:1c,2 __px:1c,2 __np:1c,2,3 __npx:1c,2,3 N__ N__n:1,2 N__p:1c,2 N__np:1c,2,3'
const SCAN_FLAGS = ['--files-from=-', '--from-code=UTF-8', '--add-comments=TRANSLATORS:', '--force-po']
const SOURCE = /\.(pm|pl|c|cc|cpp|h|py|js|java|cs|php|sh|lua)$/
const NOT_SHIPPED = /^(x?t|inc|tests?|__tests__|node_modules|dist)\//

/** Gives `path` back once its folder exists. Reading it first refuses a path that leaves the repository. */
function writable({ files, directory }: CommandContext, path: string): string {
  files.read(path)
  mkdirSync(dirname(join(directory, path)), { recursive: true })
  return path
}

function templateOf(context: CommandContext, settings: Settings): string {
  return writable(context, posix.join(settings.lang_dir, `${domainOf(context, settings)}.pot`))
}

function checked(languages: readonly string[]): readonly string[] {
  const odd = languages.find((language) => !/^[a-z]{2,3}([_-][a-z\d]+)*(\.[\w-]+)?(@\w+)?$/i.test(language))
  if (odd !== undefined) fail('bad-option', `"${odd}" is not a language.`, 'Give a code such as fr or pt_BR.')
  return languages
}

/** The languages that are named, as such or by their files, else all. */
function existing(context: CommandContext, named: readonly string[], settings: Settings): readonly string[] {
  const folder = join(context.directory, settings.lang_dir)
  const paths = (existsSync(folder) ? readdirSync(folder) : []).map((name) => posix.join(settings.lang_dir, name))
  const languageOf = (word: string) => {
    const stem = basename(word, `.${settings.lang_file_suffix}`)
    return resolve(context.directory, word) === resolve(context.directory, translationOf(stem, settings)) ? stem : word
  }
  const languages = named.length > 0 ? checked(named.map(languageOf)) : languagesIn(paths, settings)
  const missing = languages.find((language) => context.files.read(translationOf(language, settings)) === undefined)
  const help = `Start one with nextcut msg-init ${missing ?? 'LANGUAGE'}.`
  if (missing !== undefined) fail('missing-file', `There is no ${translationOf(missing, settings)}.`, help)
  if (languages.length === 0) fail('missing-file', `${settings.lang_dir} has no translations.`, help)
  return languages
}

export async function scan(context: CommandContext, _: readonly string[], settings: Settings): Promise<void> {
  const { files, directory } = context
  const template = templateOf(context, settings)
  const shipped = files.list().filter((path) => !NOT_SHIPPED.test(path))
  const isPerlScript = (path: string) => /^(bin|script)\/[^.]*$/.test(path) && /^#!.*perl/.test(files.read(path) ?? '')
  const scripts = shipped.filter(isPerlScript)
  const keywords = KEYWORDS.split(' ').map((keyword) => `--keyword=${keyword}`)
  const flags = [...SCAN_FLAGS, `--output=${template}`, `--package-name=${context.name}`, ...keywords]
  const extract = (paths: string[], ...extra: string[]) =>
    runTool(context, 'xgettext', [...flags, ...extra], paths.map((path) => `${path}\n`).join(''))
  await extract(shipped.filter((path) => SOURCE.test(path) && existsSync(join(directory, path))))
  if (scripts.length > 0) await extract(scripts, '--language=Perl', '--join-existing')
  // Otherwise a template that happens to be ASCII starts translations that can hold nothing else.
  const file = join(directory, template)
  writeFileSync(file, readFileSync(file, 'utf8').replace('charset=CHARSET', 'charset=UTF-8'))
  context.print(`Wrote ${template}`)
}

export async function init(context: CommandContext, languages: readonly string[], settings: Settings): Promise<void> {
  if (languages.length === 0) fail('bad-option', 'msg-init needs a language.', 'Give a code such as fr or pt_BR.')
  // A locale may name an encoding, which is no part of the language.
  const pathOf = (locale: string) => translationOf(locale.replace(/\.[^@]*/, ''), settings)
  const taken = checked(languages)
    .map(pathOf)
    .find((path) => context.files.read(path) !== undefined)
  if (taken) fail('bad-option', `${taken} exists.`, 'Bring it up to date with nextcut msg-merge.')
  await scan(context, [], settings)
  for (const language of languages) {
    const path = pathOf(language)
    const input = `--input=${templateOf(context, settings)}`
    await runTool(context, 'msginit', ['--no-translator', `--locale=${language}`, input, `--output-file=${path}`])
    context.print(`Wrote ${path}`)
  }
}

export async function merge(context: CommandContext, named: readonly string[], settings: Settings): Promise<void> {
  const languages = existing(context, named, settings)
  await scan(context, [], settings)
  for (const path of languages.map((language) => translationOf(language, settings))) {
    const template = templateOf(context, settings)
    await runTool(context, 'msgmerge', ['--quiet', '--update', '--backup=none', '--', path, template])
    context.print(`Updated ${path}`)
  }
}

export async function compile(context: CommandContext, named: readonly string[], settings: Settings): Promise<void> {
  for (const language of existing(context, named, settings)) {
    const path = writable(context, compiledOf(language, domainOf(context, settings), settings))
    const source = translationOf(language, settings)
    await runTool(context, settings.msgfmt, ['--check', `--output-file=${path}`, '--', source])
    context.print(`Wrote ${path}`)
  }
}
