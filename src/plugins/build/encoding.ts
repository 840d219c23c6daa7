import { codePageNamed } from '../../common/encoding/code-pages.ts'
import { definePlugin } from '../../api/plugin.ts'
import { matchesAny, patternList } from '../shared-settings.ts'

export default definePlugin({
  name: 'Encoding',
  summary: 'Says how the build reads some files. Those of the encoding bytes are never rewritten.',
  settings: {
    encoding: {
      type: 'string',
      required: true,
      check: (name) =>
        /^(bytes$|utf)/i.test(name) || codePageNamed(name) ? undefined : 'Use bytes, or a name such as latin1.',
      description: 'A code page, or bytes',
    },
    filename: { type: 'list', default: [], aliases: ['filenames'], description: 'The paths' },
    match: { ...patternList('More of them, as regular expressions'), aliases: ['matches'] },
    ignore: patternList('Regular expressions for paths to leave as they are'),
  },
  prune({ dist }, { encoding, filename, match, ignore }) {
    const [isMatched, isIgnored] = [matchesAny(match), matchesAny(ignore)]
    // Unicode is known by its bytes.
    if (/^utf/i.test(encoding)) return { encodings: [] }
    const paths = dist.list().filter((path) => (filename.includes(path) || isMatched(path)) && !isIgnored(path))
    return { encodings: paths.map((path) => ({ path, encoding: encoding.toLowerCase() })) }
  },
})
