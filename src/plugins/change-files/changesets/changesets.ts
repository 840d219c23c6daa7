import type { HistoryContext } from '../../../api/context.ts'
import type { Bump } from '../../../common/bump.ts'
import { ProblemError, type Problem } from '../../../common/problem.ts'
import type { Form, Reading, Tool } from '../tool.ts'
import { checkIsWhole, differences, unread } from './checks.ts'
import { tidy, write } from './edits.ts'
import { isChangeset } from './file.ts'
import { fromTop, isReal, sharedBy } from './shared.ts'
import { rank, type Changeset } from './steps.ts'
import { parsed, readWaiting } from './workspace.ts'

export default { read, form } satisfies Tool

function form(context: HistoryContext): Form | undefined {
  const { files, workspace, options } = context
  const members = workspace?.released ?? [{ name: context.name, path: '.' }]
  // Of several packages under one tag, the user may name some.
  const named = members.filter(({ name }) => options.package?.includes(name))
  const names = (named.length > 0 ? named : members)
    .map(({ path }) => parsed(files.read(fromTop(context, path, 'package.json'))).name)
    .filter((name) => typeof name === 'string')
  if (names.length === 0) return undefined
  return {
    names,
    types: ['patch', 'minor', 'major', 'none'],
    stepOf: (type) => (type === 'none' ? undefined : (type as Bump)),
    draft: (note, taken) => ({
      path: fromTop(
        context,
        `.changeset/${note.slug.replace(/^(readme|agents|claude|gemini)$/, '$1-note')}${taken ? `-${taken}` : ''}.md`,
      ),
      text: `---\n${note.names.map((name) => `${JSON.stringify(name)}: ${note.type}\n`).join('')}---\n\n${note.text}\n`,
    }),
  }
}

async function read(context: HistoryContext, isKept: boolean): Promise<Reading | undefined> {
  const { workspace } = context
  const placed = (found: readonly Problem[]) =>
    found.map((each) => (each.file ? { ...each, file: fromTop(context, each.file) } : each))
  const waiting = await (sharedBy(context).waiting ??= readWaiting(context, isKept)).catch((thrown: unknown) => {
    throw thrown instanceof ProblemError ? new ProblemError(...placed(thrown.problems)) : thrown
  })
  const { config, packages, all, changesets, moves } = waiting
  const own = packages.filter(
    ({ path, history }) => history && (workspace?.released.some((it) => it.path === path) ?? true),
  )
  const problems = placed(waiting.problems)
  // A package that changesets does not cover goes by its commits.
  if (own.length === 0) {
    const isAlone = !packages.some(({ history }) => history)
    return {
      pending: { changes: [] },
      problems: [...problems, ...(isAlone ? unread(context, waiting) : [])],
      covers: () => true,
    }
  }

  const free = own.filter(({ heldBack }) => !heldBack)
  // In pre mode the files are kept for the stable release's entry.
  const isPre = isKept && config.pre?.isExiting === false
  const changes = changesets.flatMap(({ file, note, steps }) => {
    const [step = 'none'] = free.flatMap(({ name }) => steps.get(name) ?? []).sort((a, b) => rank(b) - rank(a))
    return step === 'none' ? [] : { subject: note, bump: step, file: isPre ? undefined : fromTop(context, file) }
  })
  const moved = free.flatMap(({ name }) => moves.get(name) ?? []).filter(isReal)
  const [move] = moved
  const names = (each: Changeset) => each.steps.size === 0 || own.some(({ name }) => each.steps.has(name))
  const covered = new Set(all.filter(names).map(({ file }) => fromTop(context, file)))
  return {
    pending: {
      changes,
      hints: moved.flatMap(({ step, reason }) => (reason ? { bump: step, reason } : [])).slice(0, 1),
      version: context.history.scheme.name === 'semver' ? move?.to : undefined,
      channel: isPre ? config.pre?.tag : undefined,
      heldBack: free.length === 0 ? own[0]?.heldBack : undefined,
      ignoresCommits: true,
    },
    problems: [...problems, ...(isKept ? differences(context, waiting) : unread(context, waiting))],
    // A file that is gone is one that a release pull request deletes.
    covers: (path) =>
      covered.has(path) || (isChangeset(path.replace(/^(?:\.\.\/)+/, '')) && context.files.read(path) === undefined),
    changelog: move && { path: 'CHANGELOG.md', write: (it, final) => write(it, waiting, moved, final) },
    edit: (it) => (move ? tidy(it, waiting) : Promise.resolve({ edits: [] })),
    check: (it) => (move ? checkIsWhole(it, waiting) : []),
  }
}
