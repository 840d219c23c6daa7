import { definePlugin } from '../../../../api/plugin.ts'
import { oldMetaOf, sortedEntries } from './document.ts'
import { checkFacts } from './facts.ts'

export default definePlugin({
  name: 'MetaYAML',
  summary: 'Adds META.yml, the older form of META.json.',
  settings: { filename: { type: 'string', default: 'META.yml', description: 'Its path' } },
  gather: (_, { filename }) => ({
    add: [{ path: filename, make: async (context) => `---${yaml(await oldMetaOf(context), '')}\n` }],
  }),
  meta: checkFacts,
})

/** Perl's toolchain reads only a part of YAML: no folded lines, flow collections or \u escapes, which libraries write. */
function yaml(value: unknown, indent: string): string {
  if (value === null || value === undefined) return ' ~'
  if (typeof value === 'string') return ` ${scalar(value)}`
  if (typeof value !== 'object') return ` ${Number(value)}`
  const items = Array.isArray(value)
    ? value.map((item: unknown) => ['-', item] as const)
    : sortedEntries(value).map(([key, item]) => [`${scalar(key)}:`, item] as const)
  if (items.length === 0) return Array.isArray(value) ? ' []' : ' {}'
  return items.map(([lead, item]) => `\n${indent}${lead}${yaml(item, `${indent}  `)}`).join('')
}

function scalar(text: string): string {
  if (/^[a-z]([\w:/.-]*[\w/])?$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text)) return text
  if (!/\p{Cc}/u.test(text)) return `'${text.replaceAll("'", "''")}'`
  const escaped = (char: string) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`
  return `"${text.replace(/["\\\p{Cc}]/gu, escaped)}"`
}
