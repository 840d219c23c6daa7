import { matchFields } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'
import { NUMBERS_ONLY } from './shared/spellings.ts'

export default {
  language: 'r',
  spelling: {
    of: (version) => (/^\d+(?:[.-]\d+)+$/.test(version) ? version : NUMBERS_ONLY.of(version)),
    help: NUMBERS_ONLY.help,
  },
  read(path, source) {
    const field = (name: string) => matchFields(path, source.text(path), new RegExp(`^${name}:[ \\t]*(\\S+)`, 'dgm'))[0]
    const [name, date] = [field('Package')?.value, field('Date')]
    const manifest = name ? ifVersioned(manifestOf(path, name, field('Version'))) : undefined
    if (date && /^\d{4}-\d\d-\d\d$/.test(date.value)) manifest?.fields.push({ ...date, write: (next) => next.date })
    // 1.2.3.9000 is the work that follows 1.2.3.
    return manifest && { ...manifest, version: manifest.version?.replace(/(?<=\d\.\d+)\.9\d{3}$/, '') }
  },
} satisfies Ecosystem
