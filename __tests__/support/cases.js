// Before-and-after cases. A folder `__tests__/cases/<group>/<name>/` holds:
//   before/    the project just before the release
//   after/     the files that the release changes, and no others
//   tagged/    optional: files as they were at the last tag, where they differ from before/
//   case.yml   any of the keys of DEFAULTS
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { listFiles } from './files.js'
import { createProject } from './project.js'

const DEFAULTS = {
  /** The last release: its tag, its commit's message and date, and the files of before/ that it did not have yet. */
  tag: undefined,
  'tag-commit': 'Initial commit',
  'tag-date': '2026-01-15T12:00:00Z',
  'tag-lacks': [],
  /** Commits before and after the tag: each a message, or `{ message, files, tag, date }`. */
  earlier: [],
  commits: [],
  branch: 'main',
  date: '2026-03-31T12:00:00Z',
  args: [],
  /** What is expected. `status` may also be `nothing` or `refused`; `version` and `new-tag` may be lists. */
  status: 'released',
  version: [],
  'new-tag': undefined,
  message: undefined,
  /** The code of every warning and error, and of any notice that must be given. */
  problems: [],
}

export function findCases(root) {
  const folders = (dir) => readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  return folders(root).flatMap((group) => folders(join(root, group.name)).map(({ name }) => `${group.name}/${name}`))
}

/** Plans the case, then releases it, and checks both. */
export async function checkCase(dir) {
  const spec = readCase(dir)
  const project = await buildHistory(spec)
  const args = ['--json', '--date', spec.date, ...spec.args]
  const start = await project.snapshot()

  const plan = await project.nextcut(['plan', ...args])
  expectOutcome(plan, spec, spec.status === 'released' ? 'planned' : spec.status)
  expect(await project.snapshot()).toEqual(start)
  const promisedTree = spec.status === 'released' && (await applyDiffs(project, plan.json))

  const release = await project.nextcut(['release', '--yes', ...args])
  expectOutcome(release, spec, spec.status)
  const end = await project.snapshot()
  expectFiles(start.files, end.files, spec.after)
  if (spec.status !== 'released') return expect(end).toEqual(start)

  expect(await project.git('rev-parse', 'HEAD^{tree}')).toBe(promisedTree)
  expect(await project.git('status', '--porcelain')).toBe('')
  expect(release.json.releases).toMatchObject(plan.json.releases)
  await expectPushed(project, spec, release.json.releases, start.head.split('\n')[0])
}

function readCase(dir) {
  // Every scalar is text, so that 1.10 stays 1.10.
  const given = parse(readFileSync(join(dir, 'case.yml'), 'utf8'), { schema: 'failsafe', customTags: ['null'] })
  const unknown = Object.keys(given).filter((key) => !Object.hasOwn(DEFAULTS, key))
  if (unknown.length > 0) throw new Error(`case.yml has unknown keys: ${unknown.join(', ')}.`)
  const [before, after, tagged] = ['before', 'after', 'tagged'].map((name) => readFolder(join(dir, name)))
  return { ...DEFAULTS, ...given, before, after, tagged }
}

function readFolder(dir) {
  return Object.fromEntries(
    (existsSync(dir) ? listFiles(dir) : []).map((name) => [name, readFileSync(join(dir, name))]),
  )
}

function buildHistory(spec) {
  const absent = (names) => Object.fromEntries(names.map((name) => [name, null]))
  const read = (commit) => ({ date: spec['tag-date'], ...(typeof commit === 'string' ? { message: commit } : commit) })
  const files = { ...spec.before, ...spec.tagged, ...absent(spec['tag-lacks']) }
  const [next, ...later] = spec.commits.map((commit) => ({ ...read(commit), date: commit.date ?? spec.date }))
  if (!next && Object.keys(spec.tagged).length + spec['tag-lacks'].length > 0) {
    throw new Error('Files that differ at the tag need a commit after it.')
  }
  const [first, ...rest] = [
    ...spec.earlier.map(read),
    read({ message: spec['tag-commit'], files, tag: spec.tag }),
    // The first commit after the tag brings the tree to before/.
    ...(next ? [{ ...next, files: { ...absent(Object.keys(spec.tagged)), ...spec.before, ...next.files } }] : []),
    ...later,
  ]
  async function beforePush(project) {
    for (const { message, files, tag, date } of rest) {
      await project.commit(message, files, { date })
      if (tag) await project.tag(tag, { date })
    }
  }
  return createProject({ ...first, files: { ...files, ...first.files }, branch: spec.branch, beforePush })
}

function expectOutcome({ code, json, stderr }, spec, status) {
  if (!json) throw new Error(`nextcut printed no result:\n${stderr}`)
  expect(json.problems.filter((it) => it.level !== 'notice' && !spec.problems.includes(it.code))).toEqual([])
  expect(json.problems.map((it) => it.code)).toEqual(expect.arrayContaining(spec.problems))
  expect(json.status).toBe(status)
  expect(status === 'refused' ? [1, 2] : [0]).toContain(code)
  if (status !== 'refused') expect(json.releases.map(({ version }) => version)).toEqual([spec.version].flat())
  if (spec['new-tag']) expect(json.releases.map(({ tag }) => tag)).toEqual([spec['new-tag']].flat())
}

/** The tree that the plan's diffs make of the old one. */
async function applyDiffs(project, { releases }) {
  const clone = await project.clone()
  const input = releases.flatMap(({ files }) => files.map(({ diff }) => diff)).join('')
  if (input) await clone.git('apply', '--index', '--whitespace=nowarn', { input })
  return clone.git('write-tree')
}

function expectFiles(start, end, after) {
  const expected = { ...start }
  for (const [name, content] of Object.entries(after)) {
    const bytes = content.toString('latin1')
    if (bytes === start[name]?.bytes) throw new Error(`after/${name} is the same as before.`)
    expected[name] = { mode: (start[name] ?? end[name])?.mode, bytes }
  }
  expect(end).toEqual(expected)
}

async function expectPushed(project, spec, releases, oldHead) {
  const [head, parent, ...message] = (await project.git('log', '-1', '--format=%H%n%P%n%B')).split('\n')
  // A release with nothing to change may tag the commit that is there.
  expect(Object.keys(spec.after).length > 0 ? [parent] : [parent, head]).toContain(oldHead)
  if (spec.message !== undefined) expect(message.join('\n')).toBe(spec.message.trimEnd())
  expect(await project.remoteGit('rev-parse', `refs/heads/${spec.branch}`)).toBe(head)
  for (const { tag, sha } of releases) {
    expect(sha).toBe(head)
    const format = '--format=%(objecttype) %(*objectname)'
    expect(await project.remoteGit('for-each-ref', format, `refs/tags/${tag}`)).toBe(`tag ${head}`)
  }
}
