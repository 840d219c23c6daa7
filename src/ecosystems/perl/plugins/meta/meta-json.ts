import { isObject } from '../../../../api/answer.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { metaOf, sortedEntries } from './document.ts'
import { checkFacts } from './facts.ts'

export default definePlugin({
  name: 'MetaJSON',
  summary: 'Adds META.json, which describes a Perl distribution to CPAN and its clients.',
  settings: {
    filename: { type: 'string', default: 'META.json', description: 'Its path' },
    version: { type: 'string', default: '2', choices: ['2'], description: 'The version of the format' },
  },
  gather: (_, { filename }) => ({ add: [{ path: filename, make: async (context) => json(await metaOf(context)) }] }),
  meta: checkFacts,
})

/** In ASCII, which every reader takes whatever encoding it assumes. */
function json(data: object): string {
  const sorted = (_: string, value: unknown) => (isObject(value) ? Object.fromEntries(sortedEntries(value)) : value)
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `${JSON.stringify(data, sorted, 3).replace(/[^\n -~]/g, escaped)}\n`
}
