// Generated notes in the project's own form.
import { posix } from 'node:path'
import type { Change } from '../../changes/change.ts'
import { inlineMarkdown } from '../../changes/commits/inline.ts'
import type { Section } from '../../changes/commits/sections.ts'
import { formatDate } from '../../common/date-format.ts'
import { fail } from '../../common/problem.ts'
import { templateEngine } from '../../template/engine.ts'
import type { Decision } from '../decide/candidate.ts'

interface Generated {
  changes: readonly Change[]
  sections: readonly Section[]
  /** As they would be without a template. */
  notes: string
  /** Absent where the notes must have no links. */
  url?: string
}

export function fillInNotes(template: string, decision: Decision, { changes, sections, notes, url }: Generated) {
  const { context, version, tag, prerelease } = decision
  const { files, workspace, history, name, moment } = context
  // A monorepo's packages may share the one at its top.
  const path = [template, posix.join(workspace?.path ?? '.', template)].find((it) => files.read(it) !== undefined)
  if (path === undefined) {
    const help = "Give its path from the project's folder in notes_template, under [Commits]."
    fail('missing-file', `The notes' template ${template} does not exist.`, help)
  }
  const previous = prerelease ? history.last : history.lastStable
  const shown = (some: readonly Change[]) => some.map((change) => forTemplate(change, url))
  const data = {
    ...{ name, version, tag, prerelease, notes },
    previous_version: previous?.version ?? '',
    previous_tag: previous?.tag ?? '',
    date: formatDate(moment, 'yyyy-MM-dd'),
    repository_url: url ?? '',
    changes: shown(changes),
    breaking: shown(changes.filter(({ breaking }) => breaking)),
    sections: sections.map((section) => ({ title: section.title, changes: shown(section.changes) })),
  }
  const filled = templateEngine(files, data)(files.read(path) ?? '', path)
  return filled
    .replaceAll('\r\n', '\n')
    .replace(/^\s*\n/, '')
    .trimEnd()
}

/** What a change lacks is nil, which Liquid takes for false and prints as nothing. */
function forTemplate(
  { type, scope, subject, title, breaking, closes = [], sha, pull }: Change,
  url: string | undefined,
) {
  const text = (words: string | undefined) => (words ? inlineMarkdown(words, url) : null)
  return {
    ...{ type: type ?? null, scope: text(scope), subject: text(subject), title: text(title), breaking: text(breaking) },
    closes,
    pull: pull
      ? {
          number: pull.number,
          url: url ? `${url}/pull/${pull.number}` : null,
          author: text(pull.author),
          labels: (pull.labels ?? []).map(text),
          is_first: pull.isFirst ?? false,
        }
      : null,
    sha: sha || null,
    short_sha: sha.slice(0, 7) || null,
    url: url && sha ? `${url}/commit/${sha}` : null,
  }
}
