import { posix } from 'node:path'
import type { Request } from '../api/request.ts'
import { withNote } from '../changelog/add-note.ts'
import type { Edit } from '../common/files.ts'
import { fail, ProblemError, Problems } from '../common/problem.ts'
import { listed, suggest } from '../common/words.ts'
import { standing } from '../plugins/change-files/find.ts'
import { stepFor } from '../plugins/change-files/kinds.ts'
import type { Form } from '../plugins/change-files/tool.ts'
import { locateChangelog } from '../plugins/changelog/locate.ts'
import { ROLES } from '../plugins/registry.ts'
import { historyContext } from '../release/decide/candidate.ts'
import type { Package, Repository } from '../release/survey/repository.ts'
import { survey } from '../release/survey/survey.ts'
import type { Addition } from './additions.ts'
import { learntChangelog } from './learnt-changelog.ts'

export interface Given {
  text?: string
  type?: string
  issue?: string
  /** Asks the user for one line. Absent where there is no terminal. */
  ask?: (question: string) => Promise<string | undefined>
}

/** The files that add a note: change files where the project keeps them, else its changelog. */
export async function planNote(request: Request, given: Given, problems: Problems) {
  const repository = await survey(request, problems)
  if (problems.hasError) throw new ProblemError(...problems.all)
  if (given.issue !== undefined && !/^[\w-]+$/.test(given.issue))
    fail('bad-option', `"${given.issue}" is not an issue's number or key.`, 'Write it like --issue 12.')
  const packages = await packagesFor(repository, given)
  const forms = await Promise.all(packages.map((each) => formOf(repository, each)))
  const text = (
    given.text || (await needed(given, 'What has changed?', 'Give the note, as in: nextcut note "Add a lid."'))
  ).replace(/\r\n?/g, '\n')
  const slug =
    text
      .toLowerCase()
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .match(/[a-z\d]{1,20}/g)
      ?.slice(0, 5)
      .join('-') ?? 'note'

  const edits = new Map<string, string>()
  const read = (path: string) => edits.get(path) ?? repository.tree.decoded(path)?.text
  const put = (each: Package, edit: Edit) => edits.set(repository.tree.locate(each.path, edit.path), edit.text)
  for (const [at, each] of packages.entries()) {
    const form = forms[at]
    const withIssue =
      given.issue && !form?.takesIssue ? text.replace(/$/m, ` (${given.issue.replace(/^(?=\d)/, '#')})`) : text
    if (!form) {
      put(
        each,
        underMarker(each, (await learntChangelog(repository, each))?.path, withIssue, given.type, (path) =>
          read(repository.tree.locate(each.path, path)),
        ),
      )
      continue
    }
    // One file names all the packages.
    if (form.names && forms.findIndex((other) => other?.names) < at) continue
    const names = forms.flatMap((other) => other?.names ?? [])
    const note = { text: withIssue, type: await typeFor(each, form, given), issue: given.issue, slug, names }
    let count = 0
    while (read(repository.tree.locate(each.path, form.draft(note, count).path)) !== undefined) count++
    put(each, form.draft(note, count))
  }
  const additions = [...edits].map(([path, whole]): Addition => {
    const before = repository.tree.decoded(path)
    return {
      path,
      action: before ? 'amend' : 'create',
      reason: 'the note',
      bytes: before?.encode(whole) ?? Buffer.from(whole),
    }
  })
  return { root: repository.checkout.root, additions }
}

async function needed({ ask }: Given, question: string, help: string): Promise<string> {
  return (await ask?.(question))?.trim() || fail('bad-option', `The note needs an answer: ${question}`, help)
}

async function packagesFor({ packages }: Repository, given: Given): Promise<Package[]> {
  const picked = packages.filter(({ isPicked }) => isPicked)
  if (picked.length < packages.length || picked.length === 1 || picked[0]?.context.options.package) return picked
  const names = packages.map(({ name }) => name)
  const answer = await needed(given, `Which packages (${listed(names, 'or')})?`, 'Name each with --package.')
  return [...new Set(answer.split(/[\s,]+/))].map(
    (name) =>
      packages.find((each) => each.name === name) ??
      fail('bad-option', `There is no package ${name}.`, suggest(name, names)),
  )
}

async function formOf(repository: Repository, each: Package): Promise<Form | undefined> {
  const [section] = each.context.sectionsOf(ROLES.changeFiles)
  if (!section) return undefined
  const context = await historyContext(repository, each, true, new Problems())
  const found = await standing(context, String(section.settings.tool))
  return found?.isKept ? (await found.load()).default.form(context) : undefined
}

/** Without --type, --bump chooses the type, where only one gives that step. */
async function typeFor({ context }: Package, { types, stepOf = stepFor }: Form, given: Given): Promise<string> {
  if (types.length === 0) return ''
  const { bump } = context.options
  const fitting = bump ? types.filter((type) => stepOf(type) === bump) : []
  const help = `Give --type, with ${listed(types, 'or')}.`
  const word =
    given.type ??
    (fitting.length === 1 ? fitting[0] : undefined) ??
    (await needed(given, `Which type (${listed(types, 'or')})?`, help))
  return (
    types.find((type) => type.toLowerCase() === word.toLowerCase()) ??
    fail('bad-option', `There is no type ${word}.`, suggest(word, types))
  )
}

function underMarker(
  { context }: Package,
  learnt: string | undefined,
  text: string,
  type: string | undefined,
  read: (path: string) => string | undefined,
): Edit {
  const filename = context.sectionsOf(ROLES.changelog)[0]?.settings.filename
  const changelog = locateChangelog(
    { ...context, files: { ...context.files, read } },
    typeof filename === 'string' ? filename : learnt,
  )
  if (!changelog?.marker) {
    const place = changelog && { file: posix.join(context.path, changelog.path) }
    fail(
      'no-notes',
      `${context.name} keeps no change files, and has no changelog with a marker.`,
      'Run nextcut init, which adds one.',
      place,
    )
  }
  const isStep = type === 'major' || type === 'minor' || type === 'patch'
  const step = isStep ? type : context.options.bump
  const owner = changelog.sharing ? `${context.name}: ` : ''
  const group =
    (isStep ? undefined : type) ?? (step === 'major' ? 'Breaking changes' : step === 'minor' ? 'Added' : undefined)
  return { path: changelog.path, text: withNote(changelog, changelog.marker, owner + text, group) }
}
