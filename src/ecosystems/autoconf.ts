import { matchFields } from '../formats/field.ts'
import { ifVersioned, manifestOf, type Ecosystem } from './shared/manifest.ts'

const INIT = /^AC_INIT\([^,]{1,200},\s*\[?(v?\d+\.[\w.+-]+)\]?\s*[,)]/dgm

export default {
  language: 'autoconf',
  read: (path, source) => ifVersioned(manifestOf(path, undefined, matchFields(path, source.text(path), INIT)[0])),
} satisfies Ecosystem
