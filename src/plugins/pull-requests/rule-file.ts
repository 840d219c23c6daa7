// What GitHub's release.yml and release-drafter's file say.
import { notesBump } from '../../changelog/bump.ts'
import { NO_RULES, type Category, type Condition, type PullRules, type StepRule } from '../../changes/pulls/rules.ts'
import type { Bump } from '../../common/bump.ts'
import { fail } from '../../common/problem.ts'
import { lineAt } from '../../common/words.ts'
import type { Tree } from '../../formats/tree.ts'
import { readYaml } from '../../formats/yaml.ts'
import { isItemForm, type Form } from './form.ts'

export interface RuleFile {
  rules: PullRules
  form: Partial<Form>
  /** The keys that have no effect. */
  unused: string[]
  /** Why its steps cannot be followed. */
  unfollowed?: string
}

const BUMPS = ['major', 'minor', 'patch'] as const
const DRAFTER_KEYS =
  'categories exclude-labels include-labels version-resolver change-template sort-direction sort-by autolabeler change-title-escapes'.split(
    ' ',
  )

const CONDITION_KEYS = ['label', 'labels', 'labels-mode', 'conventional']

type Refuse = (at: Tree | undefined, what: string, help: string) => never

export function readRuleFile(path: string, text: string): RuleFile {
  const top = readYaml(path, text)
  const refuse: Refuse = (at, what, help) => {
    const inside = (tree?: Tree): number | undefined => tree?.field?.start ?? (tree && inside(tree.all('*')[0]))
    return fail('bad-file', `${path} ${what}.`, help, { file: path, line: lineAt(text, inside(at) ?? 0) })
  }
  if (top.isList || top.field) refuse(top, 'holds no keys', 'Write it as GitHub or release-drafter reads it.')
  return top.get('changelog') ? readGitHubs(top, refuse) : readDrafters(top, refuse)
}

/** Each of these keys may hold one value or a list. Undefined where there is none. */
function valuesOf(tree: Tree | undefined, ...keys: string[]): string[] | undefined {
  const values = keys.flatMap((key) => [...(tree?.texts(key) ?? []), ...(tree?.texts(key, '*') ?? [])])
  return values.length > 0 ? values : undefined
}

function categoriesIn(tree: Tree | undefined, refuse: Refuse): Tree[] {
  const list = tree?.get('categories')
  if (list && !list.isList && (list.field ?? list.keys().length > 0))
    refuse(list, 'has categories that are no list', 'Start each category with "- title:".')
  return list?.all('*') ?? []
}

function titleOf(category: Tree, refuse: Refuse): string {
  return category.text('title') ?? refuse(category, 'has a category with no title', 'Give it one.')
}

/** Where a file says nothing of versions, its headings count as they do in hand-written notes. */
function withStepOfHeading(category: Category): Category {
  const step = notesBump(`### ${category.title}\n\n- A note.`)?.bump
  return step === 'patch' || !category.when ? category : { ...category, step }
}

function readGitHubs(top: Tree, refuse: Refuse): RuleFile {
  const changelog = top.get('changelog')
  const excludedIn = (tree: Tree | undefined): Condition[] =>
    (['labels', 'authors'] as const).flatMap((key): Condition[] => {
      const values = valuesOf(tree?.get('exclude'), key)
      return values ? [{ [key]: values }] : []
    })
  const categories = categoriesIn(changelog, refuse).map((each) => {
    const labels = valuesOf(each, 'labels') ?? []
    const when = [labels.includes('*') ? {} : { labels }]
    const category = { title: titleOf(each, refuse), when, unless: excludedIn(each), isExclusive: true }
    return labels.includes('*') ? category : withStepOfHeading(category)
  })
  const unused = changelog?.keys().filter((key) => key !== 'exclude' && key !== 'categories') ?? []
  return {
    rules: { ...NO_RULES, excluded: excludedIn(changelog), categories, otherTitle: 'Other Changes' },
    form: { order: 'oldest' },
    unused: [...top.keys().filter((key) => key !== 'changelog'), ...unused],
  }
}

function readDrafters(top: Tree, refuse: Refuse): RuleFile {
  const unused = top.keys().filter((key) => !DRAFTER_KEYS.includes(key))
  let unfollowed = top.get('_extends') && 'it extends a file of another repository'
  const stepAt = (tree: Tree | undefined): Bump | undefined =>
    tree?.field &&
    (BUMPS.find((bump) => bump === tree.text()) ??
      refuse(tree, `has the step "${tree.text() ?? ''}"`, 'Use major, minor or patch.'))
  const labelled = (tree: Tree | undefined, ...keys: string[]): Condition[] => {
    const labels = valuesOf(tree, ...keys)
    return labels ? [{ labels }] : []
  }

  const [included, excluded] = [labelled(top, 'include-labels'), labelled(top, 'exclude-labels')]
  const resolver = top.get('version-resolver')
  const steps: StepRule[] = BUMPS.map((step) => ({ step, when: labelled(resolver?.get(step), 'labels') }))
  let defaultStep = stepAt(resolver?.get('default'))
  let givesSteps = resolver !== undefined
  const categories: Category[] = []
  for (const each of categoriesIn(top, refuse)) {
    const given = each.get('when')?.isList
      ? each.all('when', '*')
      : each.all('when').filter((it) => it.keys().length > 0)
    const step = stepAt(each.get('semver-increment'))
    // A condition that is understood only in part would hold too often.
    const unknownIn = (when: Tree) => when.keys().filter((key) => !CONDITION_KEYS.includes(key))
    const unknown = given.flatMap(unknownIn)
    const followed = given.filter((it) => unknownIn(it).length === 0)
    unused.push(...unknown.map((key) => `when.${key}`))
    if (unknown[0] && step && step !== 'patch') unfollowed = `a step depends on ${unknown[0]}`
    const old = labelled(each, 'label', 'labels')
    const when = given.length + old.length > 0 ? [...followed.map(conditionOf), ...old] : undefined
    const isExclusive = each.text('exclusive') === 'true'
    const type = each.text('type') ?? 'changelog'
    givesSteps ||= step !== undefined
    if (type === 'changelog') categories.push({ title: titleOf(each, refuse), when, isExclusive, step })
    else if (type === 'pre-include') included.push(...(when ?? [{}]))
    else if (type === 'pre-exclude') excluded.push(...(when ?? [{}]))
    else if (type !== 'version-resolver')
      refuse(
        each.get('type'),
        `has a category of the type "${type}"`,
        'Use changelog, pre-include, pre-exclude or version-resolver.',
      )
    else if (when) steps.push({ step: step ?? 'patch', when, isExclusive })
    else defaultStep = step
  }

  const item = top
    .text('change-template')
    ?.trim()
    .replace(/^[-*+] +/, '')
  if (item !== undefined && !isItemForm(item)) unused.push('change-template')
  const isAscending = top.text('sort-direction') === 'ascending'
  const byTitle = isAscending ? 'title' : 'title-descending'
  const page = ['header', 'template', 'footer'].map((key) => top.text(key)).join()
  return {
    rules: {
      ...{ included, excluded, steps },
      categories: givesSteps ? categories : categories.map(withStepOfHeading),
      defaultStep: defaultStep ?? (givesSteps ? 'patch' : undefined),
    },
    form: {
      ...(item !== undefined && isItemForm(item) && { item }),
      order: top.text('sort-by') === 'title' ? byTitle : isAscending ? 'oldest' : 'newest',
      greets: page.includes('$NEW_CONTRIBUTORS'),
    },
    unused: [...new Set(unused)],
    unfollowed,
  }
}

function conditionOf(when: Tree): Condition {
  const title = when.get('conventional')
  const breaking = title?.text('breaking')
  return {
    labels: valuesOf(when, 'label', 'labels'),
    mode: when.text('labels-mode'),
    isTyped: title !== undefined && title.text() !== 'false',
    types: valuesOf(title, 'type', 'types'),
    scopes: valuesOf(title, 'scope', 'scopes'),
    isBreaking: breaking === undefined ? undefined : breaking === 'true',
  }
}
