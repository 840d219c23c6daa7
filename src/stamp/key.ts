import { fail } from '../common/problem.ts'
import { lineAt, listed, suggest } from '../common/words.ts'
import { asVersion, matchFields, type Field } from '../formats/field.ts'
import type { Tree } from '../formats/tree.ts'
import type { Source } from '../formats/source.ts'
import { isQuery, parseQuery } from './query.ts'

type Reader = (path: string, text: string) => Tree

/** By the file's name, or else by its first character. */
export async function readerFor(path: string, text: string): Promise<Reader | undefined> {
  if (/\.(?:ya?ml|cff)$/i.test(path)) return (await import('../formats/yaml.ts')).readYaml
  if (/\.toml$/i.test(path)) return (await import('../formats/toml.ts')).readToml
  if (/\.jsonc?$/i.test(path) || /^\s*\{/.test(text)) return (await import('../formats/json.ts')).readJson
  return /\.xml$/i.test(path) || /^\s*</.test(text) ? (await import('../formats/xml.ts')).readXml : undefined
}

const STEP = /(?:^|\.)(?:"([^"]*)"|'([^']*)'|([^.[\]"'@]+|@[^.[\]"']+))|\[(\d{1,9})\]|(?<!^)(@[^.[\]"']+)/gy

/** The steps of `a."b.c"[0].@d`. Undefined where it is malformed. */
export function parseKey(key: string): (string | number)[] | undefined {
  const matches = [...key.matchAll(STEP)]
  if (key.startsWith('.') || matches.map(([whole]) => whole).join('') !== key) return undefined
  return matches.map(
    ([, double, single, bare, index, attribute]) => double ?? single ?? bare ?? attribute ?? Number(index),
  )
}

export function fieldsByKey(path: string, key: string, source: Source, reader: Reader | undefined): Field[] {
  const refuse = (message: string, help: string) => fail('missing-key', message, help, { file: path })
  if (!reader) return refuse(`${path} is not JSON, YAML, TOML or XML, so it has no key ${key}.`, 'Use pattern instead.')
  let trees = [source.parse(path, reader)]
  if (isQuery(key)) {
    const matched = trees
      .flatMap(parseQuery(key) ?? (() => []))
      .flatMap(({ field }) => (field ? versionPart(field, source) : []))
    return matched.length > 0 ? matched : refuse(`Nothing in ${path} matches ${key}.`, 'Correct the key.')
  }
  for (const step of parseKey(key) ?? [key]) {
    // An index picks from a list, or from elements of the same name.
    const isAmongRepeats = typeof step === 'number' && !(trees.length === 1 && trees[0]?.isList)
    const next = isAmongRepeats ? trees.slice(step, step + 1) : trees.flatMap((tree) => tree.named(String(step)))
    if (next.length === 0) {
      const keys = [...new Set(trees.flatMap((tree) => tree.keys()))]
      const hint = typeof step === 'string' && keys.length > 0 ? `At ${step}: ${suggest(step, keys)}` : undefined
      refuse(`${path} has no key ${key}.`, hint ?? 'Correct the key. Indexes count from 0.')
    }
    trees = next
  }
  const fields = trees.flatMap(({ field }) => field ?? [])
  if (fields.length > 1)
    throwAmbiguous(`The key ${key}`, fields, source, 'Choose one with an index, as in item[0].version.')
  return fields.length > 0
    ? fields
    : refuse(`${key} in ${path} does not hold a single value.`, 'Name a key that holds the version.')
}

/** In a value such as `acme/widget:1.2.3`, the version alone. */
function versionPart(field: Field, source: Source): Field {
  const written = source.text(field.path).slice(field.start, field.end)
  if (asVersion(field)) return field
  return matchFields(field.path, written, /(\d+\.\d+\.\d+(?:-[\w.]+)?(?:\+[\w.-]+)?)/dg, field.start)[0] ?? field
}

export function throwAmbiguous(subject: string, fields: readonly Field[], source: Source, help: string): never {
  const file = fields[0]?.path ?? ''
  const lines = fields.slice(0, 4).map(({ start }) => lineAt(source.text(file), start))
  const where = listed([...new Set(lines)].map(String))
  const message = `${subject} is ambiguous: it matches ${fields.length} places in ${file}, first on line ${where}.`
  fail('ambiguous-version', message.replace(/line(?= \d+(?:,| and))/, 'lines'), help, { file, line: lines[0] })
}
