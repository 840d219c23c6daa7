// Besides the version, Maven's release plugin writes the tag and the time into the pom.
import { writing, type Field } from '../../formats/field.ts'
import { readXml } from '../../formats/xml.ts'
import { unlessBroken, type Source } from '../../formats/source.ts'

const POM = 'pom.xml'

export function scmTagIn(pom: string): string | undefined {
  return unlessBroken(() => readXml(POM, pom).text('project', 'scm', 'tag'))
}

/** `<scm><tag>`, to be set to `tag`, and the time of a reproducible build where `instant` is given. */
export function releasePluginFields(source: Source, tag: string, instant?: Date): Field[] {
  const project = unlessBroken(() => source.parse(POM, readXml).get('project'))
  const time = project?.at('properties', 'project.build.outputTimestamp')
  const escaped = tag.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
  const now = instant && /^\d{4}-/.test(time?.value ?? '') ? `${instant.toISOString().slice(0, 19)}Z` : undefined
  return [...writing(project?.at('scm', 'tag'), escaped), ...writing(time, now)]
}
