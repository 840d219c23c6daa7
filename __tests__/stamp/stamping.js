// Runs the plugins over files in memory. In a sample, «» stands for the version and «old|new» for any other change.
import { posix } from 'node:path'
import { problemsOf } from '../../src/common/problem.ts'
import stampPlugin from '../../src/plugins/stamp/stamp.ts'

const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, change(text)]))

export const before = (sample, version = '1.2.3') =>
  mapValues(sample, (text) => text.replace(/«(?:([^|»]*)\|[^»]*)?»/g, (_, old) => old ?? version))

export const after = (sample, version = '1.3.0') =>
  mapValues(sample, (text) => text.replace(/«(?:[^|»]*\|([^»]*))?»/g, (_, next) => next ?? version))

/** Runs `describe` and one later phase. `path` is the project's folder among `files`. */
export async function stamp(files, given = {}) {
  const { plugin = stampPlugin, phase = 'edit', path = '.', version = '1.3.0', options = {}, settings, context } = given
  const previous = 'previous' in given ? given.previous : '1.2.3'
  const all = Object.keys(files).map((name) => posix.relative(`/${path}`, `/${name}`))
  const inside = all.filter((name) => !name.startsWith('../'))
  const view = { list: (scope) => (scope ? all : inside), read: (name) => files[posix.join(path, name)] }
  const defaults = mapValues(plugin.settings, (setting) => setting.default)
  const call = async (name, context) => {
    try {
      return (await plugin[name]?.(context, { ...defaults, ...settings })) ?? {}
    } catch (thrown) {
      return { problems: problemsOf(thrown) }
    }
  }
  const setup = { files: view, path, options, keepsEdits: options.mode !== 'tag' }
  const described = await call('describe', setup)
  const moment = { instant: new Date('2026-03-31T12:00:00Z'), timeZone: 'UTC' }
  const history = { releases: [], openingMessages: [] }
  const release = { version, previous, tag: `v${version}`, history, moment }
  const outcome = await call(phase, { ...setup, declaredVersion: described.declaredVersion, ...release, ...context })
  const problems = [...(described.problems ?? []), ...(outcome.problems ?? [])]
  const edited = Object.fromEntries((outcome.edits ?? []).map((edit) => [posix.join(path, edit.path), edit.text]))
  const faults = problems.filter(({ level }) => level !== 'notice')
  return { files: { ...files, ...edited }, described, problems, faults, message: outcome.message }
}

export async function expectStamped(sample, given = {}) {
  const result = await stamp(before(sample, given.previous), given)
  expect(result.faults).toEqual([])
  expect(result.files).toEqual(after(sample, given.spelled ?? given.version))
  return result
}
