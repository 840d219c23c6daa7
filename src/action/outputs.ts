import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setOutput } from '@actions/core'
import { clipLines } from '../common/clip.ts'
import type { Env } from '../common/env.ts'
import { notice } from '../common/problem.ts'
import type { ReleaseSummary, Result } from '../api/result.ts'
import { jsonText } from '../report/safe-text.ts'

export const OUTPUTS = {
  status: 'How the run ended: planned, released, resumed, proposed, nothing, superseded, refused or unfinished',
  released: 'true if the status is released or resumed, else false',
  version: 'The version that was or would be released',
  'previous-version': 'The last release before this run',
  tag: "The version's tag; empty for a snapshot",
  'image-tags': 'The tags for a container image of this version, one a line: 1.3.0, 1.3, 1 and latest',
  major: "The version's first number, as written",
  minor: "The version's second number, as written",
  patch: "The version's third number, as written; empty if it has only two",
  prerelease: 'true if the version is a prerelease, else false',
  notes: 'The release notes, cut at a line if they are very long',
  'notes-file': 'The path of a file that holds the whole notes',
  sha: 'The tagged commit, once it is pushed',
  url: "The release's page, once it exists",
  json: 'The result as JSON, without its diffs and notes if it is very long',
}

// A job's outputs may hold 1 MB of UTF-16 in all, which is 500,000 characters.
const NOTES_LIMIT = 125_000
const JSON_LIMIT = 300_000

export function setOutputs(result: Result, env: Env): void {
  for (const [name, value] of Object.entries(outputsOf(result))) setOutput(name, value)
  // Last, so that a full disk costs this output alone.
  const notes = result.releases[0]?.notes
  setOutput('notes-file', notes === undefined ? '' : writeNotes(notes, env))
}

/** What is not known is empty. */
export function outputsOf(result: Result): Record<Exclude<keyof typeof OUTPUTS, 'notes-file'>, string> {
  const [release] = result.releases
  const [, major = '', minor = '', patch = ''] =
    /^v?(\d+)(?:[._-](\d+))?(?:[._-](\d+))?/.exec(release?.version ?? '') ?? []
  return {
    status: result.status,
    released: String(result.status === 'released' || result.status === 'resumed'),
    version: release?.version ?? '',
    'previous-version': (release ?? result.unchanged[0])?.previous ?? '',
    tag: release && !release.snapshot ? release.tag : '',
    'image-tags': release?.imageTags?.join('\n') ?? '',
    major,
    minor,
    patch,
    prerelease: release ? String(release.prerelease) : '',
    notes: clipLines(release?.notes ?? '', NOTES_LIMIT, 'The notes are cut short here.'),
    sha: release?.sha ?? '',
    url: release?.url ?? '',
    json: fittedJson(result),
  }
}

function writeNotes(notes: string, env: Env): string {
  const file = join(mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), 'nextcut-')), 'notes.md')
  writeFileSync(file, notes)
  return file
}

function fittedJson(result: Result): string {
  const whole = jsonText(result)
  if (whole.length <= JSON_LIMIT) return whole

  const withoutDiffs = (release: ReleaseSummary) => release.files.map(({ path }) => ({ path, diff: '' }))
  const shortened = (lost: string, blanks: Partial<ReleaseSummary>, problems = result.problems) => {
    const releases = result.releases.map((release) => ({ ...release, files: withoutDiffs(release), ...blanks }))
    const note = notice('output-shortened', `To fit in an output, this result leaves out ${lost}.`)
    return jsonText({ ...result, releases, problems: [...problems, note] })
  }
  for (const json of [shortened('the diffs', {}), shortened('the diffs and notes', { notes: '' })]) {
    if (json.length <= JSON_LIMIT) return json
  }
  const problems = result.problems.slice(0, 50).map((each) => ({ ...each, message: each.message.slice(0, 500) }))
  return shortened('the files, notes, reasons and long problems', { files: [], notes: '', reasons: [] }, problems)
}
