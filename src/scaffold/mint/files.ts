import { existsSync, readdirSync, statSync } from 'node:fs'
import { join, posix, resolve } from 'node:path'
import { decode } from '../../common/encoding.ts'
import { insideRoot, readIfFile } from '../../common/paths.ts'
import { error, fail, ProblemError, problemsOf, warning, type Place, type Problem } from '../../common/problem.ts'
import { writeIni } from '../../config/syntax/ini-writer.ts'
import { distVariables, withBlocksFilled } from '../../ecosystems/perl/blocks.ts'
import { licenseText } from '../../plugins/build/license-text.ts'
import { matchesAny } from '../../plugins/shared-settings.ts'
import { delimitersOf, withoutTpl } from '../../plugins/templates/data.ts'
import { templateEngine } from '../../template/engine.ts'
import type { MintData } from './data.ts'
import { PLAIN_MODULE, plainModule } from './dzil.ts'
import type { MintSection, Profile } from './profile.ts'

export interface NewFile {
  bytes: Buffer
  isExecutable?: boolean
}

type Making = MintSection<'GatherDir::Template' | 'TemplateModule' | 'DistINI'>

/** The new project's files, in memory. Throws every mistake of the blueprint at once. */
export async function mintFiles(profile: Profile, data: MintData, warnings: Problem[]) {
  const { folder, sections } = profile
  const files = new Map<string, NewFile>()
  const problems: Problem[] = []
  for (const section of sections) {
    if (section.kind === 'Git::Init') continue
    const attempt = (work: () => void) => {
      try {
        work()
      } catch (thrown) {
        const located = (each: Problem) => (each.file ? { ...each, file: resolve(folder, each.file) } : section.place)
        problems.push(...problemsOf(thrown).map((each) => ({ ...each, ...located(each) })))
      }
    }
    if (section.kind === 'License') {
      const text = await licenseOf(data, warnings)
      attempt(() => {
        const path = pathFor(section.settings.filename, data, section.place)
        if (text && !files.has(path)) files.set(path, { bytes: Buffer.from(text) })
      })
      continue
    }
    attempt(() => {
      for (const [wanted, make] of filesOf(section, profile, data)) {
        attempt(() => {
          const path = pathFor(wanted, data, section.place)
          if (files.has(path)) fail('config-conflict', `The blueprint makes ${path} twice.`, 'Leave one of them out.')
          files.set(path, make())
        })
      }
    })
  }
  if (problems.length === 0 && files.size === 0) {
    problems.push(error('config-missing-key', 'The blueprint makes no files.', 'Add a [GatherDir::Template].'))
  }
  if (problems.length > 0) throw new ProblemError(...problems)
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** Paths are templates too, always with the usual delimiters. */
function pathFor(template: string, data: MintData, place: Place): string {
  const path = posix.normalize(fillInText(template, data, place).replaceAll('\\', '/'))
  if (/^(\/|[a-z]:|\.\.?(\/|$))|(^|\/)\.git(\/|$)|\/$/i.test(path)) {
    fail('outside-repository', `${path} is not a file of the new project.`, "Give a path from the project's folder.")
  }
  return path
}

/** A licence of the user's own wording does not keep the project from being made. */
async function licenseOf(data: MintData, warnings: Problem[]): Promise<string | undefined> {
  if (!data.license) return undefined
  const owner = `${data.copyright_year} ${data.copyright_holder || `the authors of ${data.name}`}`
  try {
    return await licenseText(data.license, owner)
  } catch (thrown) {
    const help = 'Add the text to the project yourself, or give license_class an SPDX id.'
    warnings.push(...problemsOf(thrown).map(({ code, message }) => warning(code, message, help)))
    return undefined
  }
}

/** The path of each file that a section makes, not yet filled in, with what makes it from the blueprint's `folder`. */
function filesOf(
  { kind, settings }: Making,
  { folder, isDzils }: Profile,
  data: MintData,
): [path: string, make: () => NewFile][] {
  const read = (path: string) => {
    const bytes = readIfFile(inBlueprint(folder, path))
    return bytes && decode(bytes).text
  }
  const fillIn = isDzils ? dzilFiller(kind, data) : templateEngine({ read }, data, delimitersOf(settings))
  const filled = (path: string): NewFile => {
    const file = existingIn(folder, path)
    const bytes = readIfFile(file) ?? fail('missing-file', `${path} is not a file.`, 'Put a file in its place.')
    const decoded = decode(bytes)
    return {
      bytes: decoded.text.includes('\0') ? bytes : decoded.encode(fillIn(decoded.text, path)),
      isExecutable: (statSync(file).mode & 0o100) !== 0,
    }
  }

  if (kind === 'TemplateModule') {
    const { path, template } = settings
    return [[path, () => (template === PLAIN_MODULE ? { bytes: plainModule(data) } : filled(template))]]
  }
  if (kind === 'DistINI') return [[settings.filename, () => configFile(data, settings.append_file, filled)]]
  const { root, prefix } = settings
  const isExcluded = matchesAny(settings.exclude_match)
  const walk = (below: string): string[] =>
    readdirSync(existingIn(folder, posix.join(root, below)), { withFileTypes: true })
      .filter(({ name }) => name !== '.git' && (settings.include_dotfiles || !name.startsWith('.')))
      .flatMap((entry) => (entry.isDirectory() ? walk(posix.join(below, entry.name)) : posix.join(below, entry.name)))
  return walk('')
    .filter((path) => !settings.exclude_filename.includes(path) && !isExcluded(path))
    .map((path) => [posix.join(prefix, withoutTpl(path)), () => filled(posix.join(root, path))])
}

/** Dist::Zilla appends to dist.ini without filling in, since the text may hold templates for the build. */
function dzilFiller(kind: Making['kind'], data: MintData): (text: string, path: string) => string {
  const dist = distVariables({ ...data, holder: data.copyright_holder, year: data.copyright_year })
  const help = 'Use a plain value such as {{$name}} or {{$dist->name}}, or make the project with dzil new.'
  return (text, path) =>
    kind === 'DistINI' ? text : withBlocksFilled(text, path, { ...dist, $name: data.module }, help)
}

function inBlueprint(folder: string, path: string): string {
  try {
    return join(folder, insideRoot(folder, path))
  } catch {
    fail('outside-repository', `${path} leads outside the blueprint.`, "Keep its files in the profile's folder.")
  }
}

function existingIn(folder: string, path: string): string {
  const found = inBlueprint(folder, path)
  if (existsSync(found)) return found
  fail('missing-file', `The blueprint has no ${path}.`, "Give its path from the profile's folder.")
}

function configFile(data: MintData, appended: readonly string[], filled: (path: string) => NewFile): NewFile {
  const keys = ['name', 'author', 'license', 'copyright_holder', 'copyright_year'] as const
  const root = keys.map((key) => ({ key, value: data[key], place: {} })).filter(({ value }) => value !== '')
  const parts = [writeIni({ root, sections: [] }), ...appended.map((path) => decode(filled(path).bytes).text)]
  return { bytes: Buffer.from(parts.map((part) => `${part.trimEnd()}\n`).join('\n')) }
}

/** For a path or a setting, which can include no file. Its mistakes are at `place`. */
export function fillInText(text: string, data: MintData, place: Place): string {
  try {
    return templateEngine({ read: () => undefined }, data)(text, text)
  } catch (thrown) {
    throw new ProblemError(...problemsOf(thrown).map((each) => ({ ...each, ...place })))
  }
}
