import { fail } from '../common/problem.ts'
import { asVersion, type Field } from '../formats/field.ts'
import type { Tree } from '../formats/tree.ts'
import { readXml } from '../formats/xml.ts'
import { ifVersioned, manifestOf, type Ecosystem, type Manifest } from './shared/manifest.ts'
import { isSameVersion, partsOf, SEMVER } from './shared/spellings.ts'

export default {
  language: 'dotnet',
  spelling: {
    of(version) {
      const { numbers, suffix } = partsOf(version)
      return numbers.length === 4 && /^-|^$/.test(suffix) ? version : SEMVER.of(version)
    },
    help: 'Choose a version of at most four numbers, such as 1.2.3 or 1.2.3-rc.1.',
  },
  read(path, source) {
    const groups = source.parse(path, readXml).all('Project', 'PropertyGroup')
    // MSBuild ignores the case of a property's name.
    const property = (name: string, { always = false } = {}) =>
      groups.flatMap((group) => {
        const keys = group.keys().filter((key) => key.toLowerCase() === name.toLowerCase())
        const counts = (it: Tree) => !always || !(it.get('@Condition') ?? group.get('@Condition'))
        return keys.flatMap((key) => group.named(key).filter(counts)).flatMap(({ field }) => field ?? [])
      })
    const name =
      property('PackageId').find(({ value }) => !value.includes('$'))?.value ?? /([^/]+)\.\w\wproj$/i.exec(path)?.[1]
    const whole = ['Version', 'VersionPrefix', 'PackageVersion'].flatMap((key) => property(key))
    const found = ifVersioned(manifestOf(path, name, ...whole))
    if (!found) return undefined

    const isPrefix = property('VersionPrefix').some(({ start }) => start === found.fields[0]?.start)
    const suffix = property('VersionSuffix', { always: true }).find(({ value }) => !value.includes('$'))
    const manifest = isPrefix && suffix ? splitOver(found, suffix) : found
    const core = partsOf(found.version ?? '').numbers.join('.')
    const copies = [
      ...property('InformationalVersion').filter(({ value }) => value === manifest.version),
      // One that differs is pinned on purpose, to keep binding.
      ...['AssemblyVersion', 'FileVersion']
        .flatMap((key) => property(key))
        .filter((it) => asVersion(it) && isSameVersion(it.value, core))
        .map(numeric),
    ]
    return { ...manifest, fields: [...manifest.fields, ...copies] }
  },
} satisfies Ecosystem

function splitOver(manifest: Manifest, suffix: Field): Manifest {
  const write: Field['write'] = ({ version }) => partsOf(version).numbers.join('.')
  const fields: Field[] = manifest.fields.map((field) => ({ ...field, write }))
  fields.push({ ...suffix, write: ({ version }) => partsOf(version).suffix.slice(1) })
  return { ...manifest, fields, version: [manifest.version, suffix.value].filter(Boolean).join('-') }
}

function numeric(field: Field): Field {
  return {
    ...field,
    write({ version }) {
      const { numbers } = partsOf(version)
      if (numbers.some((number) => number > 65534)) {
        const message = `${field.path} cannot hold ${version}, as no part of an assembly's version may be above 65534.`
        const help = 'Pin AssemblyVersion and FileVersion to numbers of their own.'
        fail('unspellable-version', message, help, { file: field.path })
      }
      return [...numbers, 0].slice(0, Math.max(numbers.length, field.value.split('.').length)).join('.')
    },
  }
}
