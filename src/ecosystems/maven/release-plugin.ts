// Besides the version, Maven's release plugin writes the tag and the time into each pom.
import { writing, type Field } from '../../formats/field.ts'
import { readXml } from '../../formats/xml.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'

const projectIn = (pom: string) => unlessBroken(() => readXml('pom.xml', pom).get('project'))

export const isPom = (path: string): boolean => /(?:^|\/)pom\.xml$/.test(path)

export function scmTagIn(pom: string): string | undefined {
  return projectIn(pom)?.text('scm', 'tag')
}

/** `<scm><tag>`, to be set to `tag`. */
export function scmTagFields(path: string, source: Source, tag: string): Field[] {
  const escaped = tag.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  return writing(
    unlessBroken(() => source.parse(path, readXml).at('project', 'scm', 'tag')),
    escaped,
  )
}

/** The time of a reproducible build, to be set to `instant`. */
export function timestampFields(path: string, source: Source, instant: Date): Field[] {
  const time = unlessBroken(() =>
    source.parse(path, readXml).at('project', 'properties', 'project.build.outputTimestamp'),
  )
  const seconds = /^\d{9,}$/.test(time?.value ?? '') ? String(Math.floor(instant.getTime() / 1000)) : undefined
  return writing(time, /^\d{4}-/.test(time?.value ?? '') ? `${instant.toISOString().slice(0, 19)}Z` : seconds)
}
