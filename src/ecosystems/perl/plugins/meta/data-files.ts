import { isObject } from '../../../../api/answer.ts'
import { fail, messageOf } from '../../../../common/problem.ts'
import type { BuildContext, Prerequisite } from '../../../../api/build.ts'
import { definePlugin } from '../../../../api/plugin.ts'
import { needs } from './requirements.ts'

const USUAL_FILES = 'The files; else prereqs.json and prereqs.yml, where they exist'

export const prereqsFile = definePlugin({
  name: 'PrereqsFile',
  summary: 'Declares the Perl prerequisites that a JSON or YAML file lists, by phase and relation.',
  settings: { filename: { type: 'list', aliases: ['filenames'], description: USUAL_FILES } },
  prereqs: async (context, { filename }) => ({
    prerequisites: (await readAll(context, 'prereqs', filename)).flatMap(({ path, data }) => declaredIn(data, path)),
  }),
})

export const metaMergeFile = definePlugin({
  name: 'MetaMergeFile',
  summary: 'Adds what a JSON or YAML file says, in the form of META.json, to the META files.',
  settings: {
    filename: { type: 'string', aliases: ['filenames'], description: 'The file; else metamerge.json or .yml' },
  },
  async prereqs(context, { filename }) {
    const [first, second] = await readAll(context, 'metamerge', filename === undefined ? undefined : [filename])
    if (!first) return undefined
    if (second) fail('config-conflict', `There are both ${first.path} and ${second.path}.`, 'Join them into one.')
    const { prereqs = {}, ...meta } = first.data
    return { meta: { ...meta, 'meta-spec': undefined }, prerequisites: declaredIn(prereqs, first.path) }
  },
})

async function readAll({ files }: BuildContext, stem: string, named: readonly string[] | undefined) {
  const paths = named ?? [`${stem}.json`, `${stem}.yml`].filter((path) => files.read(path) !== undefined)
  if (paths.length === 0) return []
  const { parse } = await import('yaml')
  return paths.map((path) => {
    const text = files.read(path) ?? fail('missing-file', `There is no file ${path}.`, 'Correct filename.')
    let data: unknown
    try {
      // To Perl, every value in YAML is text, so 1.10 keeps its zero.
      data = path.endsWith('.json') ? JSON.parse(text) : parse(text, { schema: 'failsafe' })
    } catch (thrown) {
      fail('unreadable-file', `${path} cannot be read: ${messageOf(thrown)}`, 'Correct its syntax.', { file: path })
    }
    const map = mapIn(data, path)
    return { path, data: 'dynamic_config' in map ? { ...map, dynamic_config: Number(map.dynamic_config) } : map }
  })
}

function mapIn(value: unknown, path: string) {
  if (isObject(value)) return value
  const help = 'List prerequisites as META.json does: by phase, then relation, then module.'
  return fail('unreadable-file', `${path} has a list or a plain value where a map belongs.`, help, { file: path })
}

function declaredIn(prereqs: unknown, path: string): Prerequisite[] {
  return Object.entries(mapIn(prereqs, path)).flatMap(([phase, relations]) =>
    Object.entries(mapIn(relations, path)).flatMap(([relation, modules]) => {
      const ranges = Object.entries(mapIn(modules, path)).map(([name, range]) => [name, String(range) || '0'] as const)
      return needs(phase as Prerequisite['phase'], Object.fromEntries(ranges), relation as Prerequisite['relation'])
    }),
  )
}
