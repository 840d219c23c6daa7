import { warning } from '../../../../common/problem.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { readCpanfile } from './read-cpanfile.ts'
import { grouped } from './requirements.ts'

const FILE = 'cpanfile'

export default definePlugin({
  name: 'Prereqs::FromCPANfile',
  summary: "Takes prerequisites and optional features from the project's cpanfile, which is read but never run.",
  settings: {},
  prereqs({ files }) {
    const text = files.read(FILE)
    if (text === undefined)
      return { problems: [warning('missing-file', 'There is no cpanfile.', 'Add one, or remove its section.')] }
    const { prerequisites, features } = readCpanfile(text, FILE)
    const optional = [...features].map(
      ([id, feature]) => [id, { description: feature.description, prereqs: grouped(feature.prerequisites) }] as const,
    )
    return { prerequisites, meta: optional.length > 0 ? { optional_features: Object.fromEntries(optional) } : {} }
  },
})
