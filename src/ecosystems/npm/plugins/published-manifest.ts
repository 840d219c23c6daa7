import { posix } from 'node:path'
import type { Files } from '../../../common/files.ts'
import { fail } from '../../../common/problem.ts'
import { lineAt } from '../../../common/words.ts'
import { replaceSpans, type Field } from '../../../formats/field.ts'
import { readJson } from '../../../formats/json.ts'
import type { RangeResolver } from '../../shared/workspace.ts'
import { catalogOf, jsonOf, npmWorkspace } from '../layout.ts'
import { SECTIONS, specifierReader } from '../links.ts'
import { Source } from '../../../formats/source.ts'

/** A member's package.json with ranges that mean something outside the workspace. Undefined where they all do. */
export async function publishedManifest(files: Files, memberPath: string): Promise<string | undefined> {
  const source = new Source({ files, path: '.' })
  const path = posix.join(memberPath, 'package.json')
  const text = source.text(path)
  if (!/"(?:workspace|catalog):/.test(text)) return undefined
  const workspace = await npmWorkspace('package.json', source)
  const read = specifierReader(workspace, source)
  // Bun keeps its catalogs in the top package.json.
  const top = jsonOf('package.json', source)
  const catalogs = [workspace.settings, top?.get('workspaces'), top].map((settings) => ({ ...workspace, settings }))

  function resolve(key: string, { value, start }: Field): string {
    const refuse = (reason: string, help: string) => {
      const place = { file: path, line: lineAt(text, start) }
      return fail('unresolved-range', `${path} asks for ${key} as ${value}, but ${reason}.`, help, place)
    }
    const specifier = value.startsWith('catalog:')
      ? (catalogs.map((each) => catalogOf(each, value)?.text(key)).find(Boolean) ??
        refuse('that catalog does not list it', 'Add it to the catalog.'))
      : value
    if (!specifier.startsWith('workspace:')) return specifier
    const { to, range } =
      read(path, key, specifier) ?? refuse('the workspace has no such package', 'Mend the name, or give it a range.')
    const name = jsonOf(to, source)?.text('name') ?? key
    if (range === '') refuse(`${to} has no version`, 'Give that package a version.')
    return name === key ? range : `npm:${name}@${range}`
  }

  const json = source.parse(path, readJson)
  const spans = Object.keys(SECTIONS).flatMap((section) =>
    (json.get(section)?.keys() ?? []).flatMap((key) => {
      const field = json.at(section, key)
      if (!field || !/^(?:workspace|catalog):/.test(field.value)) return []
      return [{ ...field, text: JSON.stringify(resolve(key, field)).slice(1, -1) }]
    }),
  )
  return spans.length > 0 ? replaceSpans(text, spans) : undefined
}

/** npm would publish `workspace:` and `catalog:` ranges as they are, which nobody could install. */
export const withRangesResolved: RangeResolver = ({ files, workspace, path }, folder, text) => {
  const top = posix.join('/', path, workspace?.path ?? '.')
  const fromTop = (file: string) => posix.relative(top, posix.join('/', path, file))
  const member = fromTop(folder) || '.'
  const seenFromTop: Files = {
    list: (scope) =>
      files
        .list('repository')
        .map(fromTop)
        .filter((file) => scope ?? !file.startsWith('../')),
    read: (file) =>
      file === posix.join(member, 'package.json') ? text : files.read(posix.join(workspace?.path ?? '.', file)),
  }
  return publishedManifest(seenFromTop, member)
}
