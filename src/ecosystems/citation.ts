import { readYaml } from '../formats/yaml.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'

export default {
  language: 'citation',
  read(path, source) {
    const yaml = source.parse(path, readYaml)
    const manifest = ifVersioned(manifestOf(path, undefined, yaml.at('version')))
    const released = yaml.at('date-released')
    if (released) manifest?.fields.push({ ...released, write: ({ date }) => date })
    return manifest && { ...manifest, isAuxiliary: true }
  },
} satisfies Ecosystem
