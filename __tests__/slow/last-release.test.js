// The last release and the next step, where a project's past releases differ from the usual rules.
import { createProject } from '../support/project.js'
import { expectPlan, loud, pyproject, released } from '../support/released.js'
import { nextcut, widgetFiles } from '../support/widget.js'
import { tagsOf } from '../support/workspace.js'

const entry = (version) => ({ 'CHANGELOG.md': `# Changelog\n\n## ${version}\n\n- Work.\n` })
const MINORS = ['v1.0.0', 'v1.1.0', 'v1.2.0', 'v1.2.1'].map((tag) => [
  tag,
  {},
  tag.endsWith('0') ? 'Add gears' : 'Mend it',
])

test('the work up to a re-tag is released', async () => {
  const project = await released('v1.13.0', ['v1.13.0-1', {}, 'feat: packaging'], ['v1.13.0-2', {}, 'feat: more'])
  await expectPlan(project, 'v1.13.1')
})

test.each([
  ['the changelog names', ['1.0.0', 'parent-1.0.1', '1.0.2', ['parent-1.1.0', entry('1.1.0')]], 'parent-1.1.1'],
  ['has underscores', ['R_2_6_3', 'R_2_6_4'], 'R_2_6_5'],
  ['counts in whole numbers', ['r59', 'r60', 'r61', 'r62'], 'r63'],
  ['carries the numbers on', ['v1.4', 'v1.5', 'gadget-1.6', 'gadget-1.6.1'], 'gadget-1.6.2'],
])('a form of tag in an unknown name is alive where it %s', async (_, releases, tag) => {
  await expectPlan(await released(...releases), tag)
})

test('one tag in a new form is followed with a warning, and tag-format decides', async () => {
  const project = await released('v1.0.0', 'v1.0.1', 'v1.0.2', ['1.0.3', pyproject('1.0.3')])
  const result = await nextcut(project, 'plan')
  expect([tagsOf(result), loud(result)]).toMatchObject([['1.0.4'], [{ code: 'new-tag-form' }]])
  await expectPlan(project, 'v1.0.4', ['--tag-format', 'v%v'])
})

test('candidates in one form lead up to releases in another', async () => {
  const tags = [['widget-1.0.0-RC1', pyproject('1.1.0.dev0')], 'rel/widget-1.0.0', 'widget-1.1.0-RC1']
  await expectPlan(await released(...tags), 'rel/widget-1.1.0')
})

test('a fourth number that is set already is the patch', async () => {
  const project = await released(['v2.2.2.0', pyproject('2.2.2.0')])
  await project.commit('fix: a', pyproject('2.2.2.1'))
  await expectPlan(project, 'v2.2.2.1')
})

test('newer tags of a shape that is not read get a warning, until they are ignored', async () => {
  const project = await released('v1.0.0', 'cut7x1', 'cut7x2', 'cut8x0')
  expect(loud(await nextcut(project, 'plan'))).toMatchObject([{ message: expect.stringContaining('cut8x0') }])
  await expectPlan(project, 'v1.0.1', ['--ignore-tags', 'cut*'])
})

test.each([
  [['V1_1', 'R_2_0_1', 'R_2_1_0', 'R_2_2_0', 'R_2_3_0', 'R_2_3_1'], 'R_2_3_2'],
  [['v3.0.0.3', 'v3.0.0.4'], 'v3.0.0.5'],
])('a fix after %j is %s', async (tags, tag) => {
  await expectPlan(await released(...tags), tag)
})

test("a date in the changelog is not a semver project's next version", async () => {
  expect(tagsOf(await nextcut(await released(['v1.52.1', entry('2026.03.06')]), 'plan'))).toEqual(['v1.52.2'])
})

test('changes that nothing sizes take the step that the last four releases took', async () => {
  const project = await createProject()
  for (const tag of ['v0.1.0', 'v0.2.0', 'v0.3.0', 'v0.4.0', 'v0.5.0']) await project.tag(tag)
  await project.commit('Add a crank')
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v0.6.0'])
})

test.each([
  ['features in patches', ['v0.6.0', ['v0.6.1', {}, 'feat: a'], ['v0.6.2', {}, 'feat: b']], 'feat: c', 'v0.6.3'],
  ['fixes in patches', ['v0.6.0', ['v0.6.1', {}, 'fix: a'], ['v0.6.2', {}, 'fix: b']], 'feat: c', 'v0.7.0'],
  ['additions in minors', MINORS, 'Add a crank', 'v1.3.0'],
  ['additions in minors', MINORS, 'Add a test', 'v1.2.2'],
])('after %s, in a shallow clone, the step is the usual one', async (_, releases, subject, tag) => {
  const project = await released(...releases)
  await project.commit(subject)
  await project.commit(`${subject} for the lid`)
  await project.push()
  await expectPlan(await project.clone({ depth: 1 }), tag)
})

describe('a release that only the files show', () => {
  async function readied(date) {
    const project = await released(['v1.2.3', pyproject('1.2.3')])
    const env = { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date }
    project.write({ ...pyproject('1.3.0'), ...entry('1.3.0') })
    await project.git('add', '.')
    await project.git('commit', '-m', 'Version Packages', { env })
    await project.commit('fix: the lid')
    return project
  }

  test('is the last one after a month, with a warning, unless its tag is ignored', async () => {
    const project = await readied('2020-01-05T12:00:00Z')
    const result = await nextcut(project, 'plan')
    expect([tagsOf(result), loud(result)]).toMatchObject([['v1.3.1'], [{ code: 'untagged-release' }]])
    await expectPlan(project, 'v1.3.0', ['--ignore-tags', 'v1.3.0'])
  })

  test('still waits for its tag before that', async () => {
    await expectPlan(await readied(new Date().toISOString()), 'v1.3.0')
  })
})

test.each([
  [['v1.0.0', 'v2.0.0-alpha.7'], ['leaves-prerelease']],
  [['v1.0.0', ['v1.1.0', { VERSION: '2.0.0-beta.1\n' }]], ['leaves-prerelease']],
  [['v1.0.0', 'v2.0.0-rc.1'], []],
  [['v1.0.0', 'v2.0.0-rc.1', 'v2.0.0-rc.2'], ['leaves-prerelease']],
  [['v1.0.0-beta.1', 'v1.0.0', 'v2.0.0-beta.1'], []],
])('a stable release after %j warns of %j', async (releases, codes) => {
  const result = await nextcut(await released(...releases), 'plan')
  expect([tagsOf(result), loud(result).map(({ code }) => code)]).toEqual([['v2.0.0'], codes])
})

describe('a release that HEAD does not reach', () => {
  /** Tags the last of some commits that main does not get. */
  async function offMain(project, from, tag, subjects = [`Release ${tag}`], files = {}) {
    await project.git('switch', '--detach', from)
    for (const subject of subjects) await project.commit(subject, { [`${tag}.txt`]: subject, ...files })
    await project.tag(tag)
    await project.git('push', 'origin', tag)
    await project.git('switch', 'main')
  }
  const work = ['fix: a', 'fix: b', 'fix: c']

  test('is the last where it was made from this branch, in a shallow clone too', async () => {
    const project = await released('v1.0.0')
    await offMain(project, 'main', 'v1.1.0')
    await project.commit('fix: the lid')
    await project.push()
    const { release } = await expectPlan(await project.clone({ depth: 1 }), 'v1.1.1')
    expect([release.previous, release.notes.match(/oil|the lid/g)]).toEqual(['1.1.0', ['the lid']])
  })

  test('is followed by a minor where patches come from release branches', async () => {
    const project = await released(['v1.0.0', pyproject('1.0.0')])
    await offMain(project, 'v1.0.0', 'v1.0.1', work)
    await offMain(project, 'v1.0.1', 'v1.0.2')
    await expectPlan(project, 'v1.1.0')
  })

  test('stands at the commit that it was squashed into', async () => {
    const project = await released(['v1.2.3', widgetFiles()])
    await offMain(project, 'main', 'v1.3.0', ['feat: a', ...work], widgetFiles('1.3.0'))
    await project.git('merge', '--squash', 'v1.3.0')
    await project.commit('feat: all of it')
    await project.commit('fix: the lid', { 'lid.txt': '' })
    await expectPlan(project, 'v1.3.1')
  })

  test('gets a warning where it has work of its own, and nothing here names it', async () => {
    const project = await released(['v1.2.3', widgetFiles()])
    await offMain(project, 'v1.2.3', 'v2.0.0', work)
    const result = await nextcut(project, 'plan')
    expect([tagsOf(result), loud(result)]).toMatchObject([['v1.2.4'], [{ code: 'tags-passed-over' }]])
  })
})

test("what a later pull brings into a subtree is not the project's", async () => {
  const project = await released('v1.2.2')
  const tree = await project.git('rev-parse', 'HEAD^{tree}')
  const first = await project.git('commit-tree', '-m', 'Start', tree)
  await project.git('merge', '--allow-unrelated-histories', '--no-edit', first)
  await project.tag('v1.2.3')
  await project.git('merge', '--no-edit', await project.git('commit-tree', '-p', first, '-m', 'feat!: theirs', tree))
  await project.commit('fix: ours')
  await project.git('push', '--tags')
  await expectPlan(project, 'v1.2.4')
})
