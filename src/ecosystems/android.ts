import { matchFields, type Field } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem, type Manifest } from './shared/manifest.ts'
import { buildNumber } from './shared/numbers.ts'

const NAME = /(?:\bversionName|\bVERSION_NAME)[ \t=(:]+["']?(\d[\w.+-]*)(?=["']|[ \t]*$)/dgm
const CODE = /(?:\bversionCode|\bVERSION_CODE)[ \t=(:]+["']?(\d+)["')]*[ \t]*(?=$|[;/>}]|\w+:)/dgm

/** An AndroidManifest.xml. Gradle's files have the same two settings. */
export default {
  language: 'jvm',
  read(path, source) {
    const code = source.text(path).replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length))
    return withVersionCode(ifVersioned(manifestOf(path, undefined, ...versionNames(path, code))), code)
  },
} satisfies Ecosystem

export function versionNames(path: string, code: string): Field[] {
  return matchFields(path, code, NAME)
}

/** App stores refuse a versionCode that they have seen. Those of other flavours stay. */
export function withVersionCode(manifest: Manifest | undefined, code: string): Manifest | undefined {
  if (!manifest) return undefined
  const { path, version = '', fields } = manifest
  const codes = matchFields(path, code, CODE)
  const own = codes.filter(({ value }) => value === codes[0]?.value)
  return { ...manifest, fields: [...fields, ...own.flatMap((field) => buildNumber(field, version))] }
}
