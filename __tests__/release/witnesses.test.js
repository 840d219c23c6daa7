// The last release, the form of tag and the main manifest, where the highest tag or the first manifest would mislead.
import { expectPlan, loud, pyproject, released } from '../support/released.js'
import { errorCodes, nextcut, problemWith, widget, widgetFiles } from '../support/widget.js'
import { json, tagsOf } from '../support/workspace.js'

const docs = { 'package.json': json({ name: 'docs', version: '1.0.0' }) }
const go = { 'go.mod': 'module example.com/widget\n' }
const written = ({ release }) => release.files.map(({ path }) => path)

describe('a higher tag that later releases left behind', () => {
  const log = { 'CHANGELOG.md': '\ufeff# Changelog\r\n\r\n## 1.6.4 - 2026-01-05\r\n\r\n- Work.\r\n' }
  test.each([
    ['a prerelease', ['v1.0.0-beta.0', 'v0.7.0'], 'v0.7.1'],
    ['by the manifest', ['v1.7.8', ['v1.6.4', widgetFiles('1.6.4')]], 'v1.6.5'],
    ['by the changelog', ['v1.7.8', ['v1.6.4', log]], 'v1.6.5'],
    ['by the release commit', ['v1.7.8', ['v1.6.4', {}, 'Release 1.6.4']], 'v1.6.5'],
    ['by two releases', ['v4.0.0', 'v5.0.0', 'v1.6.3', 'v1.6.4'], 'v1.6.5'],
    ['in another form', ['v5.0.0', '1.0.0', '1.1.0'], '1.1.1'],
    ['a build', ['v3.1.0', 'v3.2.0-pr_12_head'], 'v3.1.1'],
  ])('is passed over: %s', async (_, releases, tag) => {
    const result = await expectPlan(await released(...releases), tag)
    expect(problemWith(result, 'stray-tag').level).toBe('notice')
  })

  test('is refused where nothing decides, and ignore-tags then does', async () => {
    const project = await released('v1.7.8', 'v1.6.4')
    const result = await nextcut(project, 'plan')
    expect(errorCodes(result)).toEqual(['ambiguous-tags'])
    expect(problemWith(result, 'ambiguous-tags').help).toContain('ignore-tags')
    await expectPlan(project, 'v1.6.5', ['--ignore-tags', 'v1.7.*'])
    await expectPlan(project, 'v2.0.0', ['--release-as', '2.0.0'])
    await project.commit('chore: settle it', { 'nextcut.ini': 'ignore_tags = v0.* v1.6.4\n' })
    await expectPlan(project, 'v1.7.9')
  })

  test('does not keep Latest from the release, in a shallow clone either', async () => {
    const project = await widget({ version: '1.7.8', onGitHub: true, commits: [] })
    await project.commit('chore: renumber', widgetFiles('1.6.4'))
    await project.tag('v1.6.4')
    await project.commit('fix: oil')
    await project.push()
    const env = { GITHUB_TOKEN: project.github.tokens.user }
    await nextcut(await project.clone({ depth: 1 }), 'release', [], { env })
    expect(project.github.releases).toMatchObject([{ tag_name: 'v1.6.5', latest: true }])
  })

  test('keeps its number', async () => {
    await expectPlan(await released('v0.7.1-beta.0', 'v0.7.0'), 'v0.7.1-beta.1', ['--channel', 'beta'])
  })
})

test('a backport that is merged forward leaves nothing behind', async () => {
  const project = await released('v1.0.0', 'v2.0.0')
  await project.git('switch', '-c', '1.x', 'v1.0.0')
  await project.commit('fix: old')
  await project.tag('v1.0.1')
  await project.git('switch', 'main')
  await project.git('merge', '--no-edit', '1.x')
  await expectPlan(project, 'v2.0.1')
})

test('a newest tag that skips numbers while the manifest stays is refused, unless its commit names it', async () => {
  const result = await nextcut(await released(['v1.2.3', widgetFiles()], 'v1.24.0'), 'plan')
  expect(loud(result)).toMatchObject([{ level: 'error', help: expect.stringContaining('ignore-tags to v1.24.0') }])
  const named = await released(['v1.2.3', widgetFiles()], ['v1.24.0', {}, 'Release 1.24.0'])
  expect(tagsOf(await nextcut(named, 'plan'))).toEqual(['v1.24.1'])
})

test.each([['v9.0.0'], [undefined]])("a subtree's commits, and its tag %s, are not the project's", async (tag) => {
  const project = await released('v1.2.3')
  const tree = await project.git('rev-parse', 'HEAD^{tree}')
  const theirs = await project.git('commit-tree', '-m', 'feat!: theirs', tree)
  if (tag) await project.git('tag', tag, theirs)
  await project.git('merge', '--allow-unrelated-histories', '--no-edit', theirs)
  expect((await expectPlan(project, 'v1.2.4')).release.notes).not.toContain('theirs')
})

describe('channels', () => {
  test('a prerelease goes past a version that only another branch has', async () => {
    const project = await released('v3.0.0')
    await project.git('switch', '-c', 'develop', 'v3.0.0')
    for (const tag of ['v3.0.1', 'v3.1.0']) await project.git('tag', tag, 'main')
    await project.commit('fix: gears')
    await project.push()
    await expectPlan(project, 'v3.0.2-rc.0', ['--channel', 'rc'])
    await project.commit('feat: a crank')
    const result = await nextcut(project, 'plan', ['--channel', 'rc'])
    expect(problemWith(result, 'version-not-higher').help).toContain('Merge the branch that has v3.1.0')
  })

  test('a branch counts on in its channel after a later one is merged back', async () => {
    const project = await released(['v1.2.3', widgetFiles()], ['v1.3.0-edge.0', widgetFiles('1.3.0-edge.0')])
    await project.git('switch', '-c', 'candidate')
    await project.commit('chore: cut', widgetFiles('1.3.0-rc.0'))
    await project.tag('v1.3.0-rc.0')
    await project.git('switch', 'main')
    await project.git('merge', '--no-ff', '--no-edit', 'candidate')
    await project.push()
    const result = await nextcut(project, 'release', ['--channel', 'edge'])
    expect([tagsOf(result), loud(result)]).toEqual([['v1.3.0-edge.1'], []])
    expect((await nextcut(project, 'plan', ['--channel', 'edge'])).status).toBe('nothing')
  })
})

test('a new tag-format goes on from the old tags', async () => {
  const project = await widget({ commits: ['fix: oil'] })
  const { release } = await expectPlan(project, 'demo-v1.2.4', ['--tag-format', 'demo-v%v'])
  expect(release.previous).toBe('1.2.3')
})

test("a Go project's chart does not lend it its tags", async () => {
  await expectPlan(await released(['v0.2.0', go], 'widget-1.0.0'), 'v0.2.1')
})

describe('the main manifest', () => {
  test.each([
    ['is the one that the tags follow', [['v0.4.2', { ...docs, ...pyproject('0.4.2') }]], 'v0.4.3', ['pyproject.toml']],
    ['is not one that fell behind', [['v3.4.2', { ...docs, ...pyproject('3.4.2') }]], 'v3.4.3', ['pyproject.toml']],
    ['may have no version', [['v0.4.2', { ...docs, ...go }]], 'v0.4.3', []],
    ['is not one that two releases passed by', [['v0.4.1', docs], 'v0.4.2'], 'v0.4.3', []],
  ])('%s', async (_, releases, tag, files) => {
    expect(written(await expectPlan(await released(...releases), tag))).toEqual(files)
  })

  test('still sets a floor where it was moved on after the release', async () => {
    const manifest = (version) => ({ 'package.json': json({ name: 'widget', version }) })
    const project = await released(['v0.4.2', { ...manifest('0.4.2'), ...pyproject('0.4.2') }])
    await project.commit('chore: aim higher', manifest('1.0.0'))
    expect(written(await expectPlan(project, 'v1.0.0'))).toEqual(['pyproject.toml'])
  })
})

describe('after a release', () => {
  test('the revert of its commit releases nothing, though its notes are back', async () => {
    const files = { 'CHANGELOG.md': widgetFiles()['CHANGELOG.md'].replace('>>\n', '>>\n\n- By hand.\n') }
    const project = await widget({ files })
    await nextcut(project, 'release')
    await project.git('revert', '--no-edit', 'HEAD')
    expect((await nextcut(project, 'plan')).status).toBe('nothing')
    await project.commit('fix: oil')
    await expectPlan(project, 'v1.3.1')
  })

  test('whose tag is deleted, a later fix joins its entry', async () => {
    const project = await widget({ commits: ['fix: the lid'] })
    await nextcut(project, 'release')
    await project.git('tag', '--delete', 'v1.2.4')
    await project.remoteGit('tag', '--delete', 'v1.2.4')
    await project.commit('fix: the hinge')
    await project.push()
    const { release } = await nextcut(project, 'release')
    expect(release.tag).toBe('v1.2.4')
    for (const text of [release.notes, project.read('CHANGELOG.md')])
      expect(text.match(/the lid|the hinge|Bug Fixes/g).sort()).toEqual(['Bug Fixes', 'the hinge', 'the lid'])
  })
})
