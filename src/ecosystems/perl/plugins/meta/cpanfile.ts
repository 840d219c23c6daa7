import type { BuildContext } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { paragraphs } from '../../../../common/words.ts'
import { PHASES, RELATIONS, requirementsOf } from './requirements.ts'

export default definePlugin({
  name: 'CPANFile',
  summary: 'Adds a cpanfile that lists the prerequisites.',
  settings: {
    filename: { type: 'string', default: 'cpanfile', description: 'Its path' },
    comment: {
      type: 'list',
      default: ['Written by nextcut. Change the prerequisites in its config, not here.'],
      description: 'A line for the top',
    },
  },
  gather: (_, { filename, comment }) => ({ add: [{ path: filename, make: (context) => cpanfile(context, comment) }] }),
  meta: (context) => void requirementsOf(context),
})

function cpanfile(context: BuildContext, comment: readonly string[]): string {
  const requirements = requirementsOf(context)
  const blocks = PHASES.map((phase) => {
    const lines = RELATIONS.flatMap((relation) =>
      Object.entries(requirements[phase]?.[relation] ?? {}).map(
        ([name, range]) => `${relation} "${name}" => "${range}";`,
      ),
    )
    if (phase === 'runtime' || lines.length === 0) return lines
    return [`on '${phase}' => sub {`, ...lines.map((line) => `  ${line}`), '};']
  })
  const top = comment.flatMap((text) => text.split(/\r\n?|\n/)).map((line) => `# ${line}`)
  return paragraphs([top, ...blocks])
}
