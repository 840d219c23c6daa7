// What the oracle test cannot ask the real tool: nextcut's own modes, options and records.
import { runAction } from '../support/runner.js'
import { expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'
import { json, tagsOf, touch, workspace } from '../support/workspace.js'

const config = (settings = {}) => ({ '.changeset/config.json': json(settings), '.changeset/README.md': 'Hello.\n' })
const changeset = (id, steps, note = 'Add a lid.') => ({
  [`.changeset/${id}.md`]: [
    '---',
    ...Object.entries(steps).map(([name, step]) => `"${name}": ${step}`),
    '---',
    '',
    note,
    '',
  ].join('\n'),
})
const codes = ({ problems }) =>
  problems.map(({ code }) => code).filter((code) => !/unchecked|github|^other-config$/.test(code))
const left = async (project) => (await project.remoteGit('ls-tree', '--name-only', 'main:.changeset')).split('\n')

async function add(project, files, message = 'Work') {
  const sha = await project.commit(message, files)
  await project.push()
  return sha.slice(0, 7)
}

test('files give the step, literally below 1.0.0, and commits alone release nothing, then or later', async () => {
  const project = await widget({
    version: '0.3.0',
    files: { ...config(), 'CHANGELOG.md': '# widget\r\n\r\n## 0.3.0\r\n' },
  })
  await add(project, {}, 'Tidy')
  const idle = await nextcut(project, 'plan')
  expect(problemWith(idle, 'nothing-to-release').message).toMatch(/No change file/)
  expect(idle.unchanged[0].commits).toMatchObject({ total: 2, unclassified: [] })
  const sha = await add(project, { '.changeset/a.md': '\uFEFF---\r\nwidget: major\r\n---\r\n\r\nDrop $& it.\r\n' })
  const result = await nextcut(project, 'release')
  expect(result.release).toMatchObject({ version: '1.0.0', notes: `### Major Changes\n\n- ${sha}: Drop $& it.` })
  expect(codes(result)).toEqual([])
  expect(project.read('CHANGELOG.md')).toBe(
    `# widget\r\n\r\n## 1.0.0\r\n\r\n### Major Changes\r\n\r\n- ${sha}: Drop $& it.\r\n\r\n## 0.3.0\r\n`,
  )
  expect(await left(project)).toEqual(['README.md', 'config.json'])
  await add(project, {}, 'feat!: more')
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
  await add(project, changeset('b', { widget: 'patch' }))
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v1.0.1'])
  expect(tagsOf(await nextcut(project, 'plan', ['--channel', 'rc']))).toEqual(['v1.0.1-rc.0'])
  expect(tagsOf(await nextcut(project, 'plan', ['--bump', 'minor']))).toEqual(['v1.1.0'])
})

test('config that was left behind changes nothing, and a file that waits is still read', async () => {
  const project = await widget()
  await nextcut(project, 'release')
  await add(project, config({ ignore: ['widget'] }), 'fix: oil it')
  const plan = await nextcut(project, 'plan')
  expect([tagsOf(plan), codes(plan)]).toEqual([['v1.3.1'], ['change-files-left-over']])
  await add(project, { ...changeset('a', { widget: 'minor' }), '.changeset/bad.md': 'Oops.\n' })
  const result = await nextcut(project, 'release')
  expect(result.release).toMatchObject({ version: '1.4.0', notes: expect.stringContaining('Add a lid.') })
  expect(problemWith(result, 'unread-change-files')).toMatchObject({ level: 'warning', file: '.changeset/bad.md' })
  expect(await left(project)).toEqual(['README.md', 'bad.md', 'config.json'])
  await add(project, {}, 'fix: again')
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v1.4.1'])
  await add(project, {
    '.changeset/bad.md': null,
    ...config(),
    'nextcut.ini': '[ReadChangeFiles]\ntool = changesets\n',
  })
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
})

test('a file that the last release went without is not released later, unless it is renamed', async () => {
  const old = changeset('old', { widget: 'major' })
  const project = await widget({ files: { ...config(), ...old, 'nextcut.ini': '[ReadChangeFiles]\ntool = none\n' } })
  await nextcut(project, 'release')
  await add(project, { 'nextcut.ini': null }, 'fix: oil it')
  const result = await nextcut(project, 'release')
  expect(tagsOf(result)).toEqual(['v1.3.1'])
  expect(result.problems).toContainEqual(expect.objectContaining({ level: 'notice', file: '.changeset/old.md' }))
  expect(await left(project)).toContain('old.md')
  await add(project, { '.changeset/old.md': null, ...changeset('new', { widget: 'major' }) })
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v2.0.0'])
})

test('each malformed file is told once, with its line, and nothing changes', async () => {
  const files = {
    '.changeset/a.md': '',
    '.changeset/b.md': '---\ncore: patch\nlib: huge\n---\n',
    '.changeset/c.md': '\n---\ncroe: patch\n---\n',
    '.changeset/d.md': '---\ncore: patch\n@a/b: patch\n---\n',
    ...changeset('e', { core: 'patch', app: 'patch' }),
    ...changeset('f', { core: 'patch' }),
  }
  const project = await workspace({ files: { ...config({ ignore: ['app'] }), ...files } })
  const { problems } = await expectRefusal(project, Array(5).fill('bad-change-file'))
  expect(problems.filter(({ level }) => level === 'error').map(({ file, line }) => `${file}:${line}`)).toEqual(
    ['a.md:1', 'b.md:3', 'c.md:3', 'd.md:3', 'e.md:3'].map((place) => `.changeset/${place}`),
  )
})

test('a part of the plan is refused, and a custom module is named', async () => {
  const files = {
    ...config({ changelog: './ours.cjs' }),
    ...changeset('a', { core: 'patch' }),
    ...changeset('b', { app: 'patch' }),
  }
  const project = await workspace({ files })
  const result = await expectRefusal(project, 'bad-option', { args: ['--package', 'core'], exit: 2 })
  expect(problemWith(result, 'change-files-differ').message).toContain('./ours.cjs')
})

test('notes under the marker share the entry, and can ask for more', async () => {
  const text = '# Changelog\n\n<<$NEXT>>\n\n- BREAKING: no crank.\n\n## 1.2.3 - 2026-01-05\n\n- Older.\n'
  const project = await widget({ files: { ...config(), ...changeset('a', { widget: 'patch' }), 'CHANGELOG.md': text } })
  expect((await nextcut(project, 'plan')).release).toMatchObject({
    version: '2.0.0',
    notes: '- BREAKING: no crank.\n- Add a lid.',
  })
})

test('in mode tag a file counts once, and versions go on from the tags', async () => {
  const project = await workspace({ range: 'workspace:*', files: { ...config(), 'nextcut.ini': 'mode = tag\n' } })
  await add(project, changeset('a', { lib: 'minor' }))
  expect(tagsOf(await nextcut(project, 'release'))).toEqual(['lib@1.1.0', 'app@1.0.1'])
  await add(project, changeset('b', { app: 'patch' }))
  expect(tagsOf(await nextcut(project, 'release'))).toEqual(['app@1.0.2'])
})

test('packages under one tag move together, each with its own entry', async () => {
  const project = await workspace({ tags: ['v1.0.0'], files: config() })
  const sha = await add(project, changeset('a', { core: 'minor' }))
  expect(tagsOf(await nextcut(project, 'release'))).toEqual(['v1.1.0'])
  expect(project.read('packages/core/CHANGELOG.md')).toContain(`## 1.1.0\n\n### Minor Changes\n\n- ${sha}: Add a lid.`)
  expect(project.read('packages/lib/CHANGELOG.md')).toContain(`- Updated dependencies [${sha}]\n  - core@1.1.0`)
})

test('the preview asks for a change file, and mode pr releases it', async () => {
  const project = await workspace({ onGitHub: true, files: { ...config(), 'nextcut.ini': 'mode = pr\n' } })
  const { github } = project
  await project.git('switch', '--create', 'topic')
  await touch(project, 'feat: more', 'core', 'lib')
  const sha = await add(project, changeset('a', { core: 'minor' }))
  const pull = await github.openPullRequest({ head: 'topic', title: 'feat!: more' })
  await runAction(github, { event: 'pull_request', pull, token: github.tokens.comment })
  expect(github.comments[0].body.match(/\w+: This pull request changes/g)).toEqual(['lib: This pull request changes'])
  await github.mergePullRequest(pull, 'merge')
  await runAction(github)
  await github.mergePullRequest(github.pulls[1], 'squash')
  await runAction(github)
  expect(github.releases).toMatchObject([{ tag_name: 'core@1.1.0', body: `### Minor Changes\n\n- ${sha}: Add a lid.` }])
  expect(await project.remoteGit('cat-file', '-p', 'core@1.1.0')).toContain('Nextcut-Uses: changesets')
})

test("GitHub's form has the pull request and its author from GitHub, and from git where that fails", async () => {
  const files = config({ changelog: ['@changesets/changelog-github', { repo: 'acme/widget' }] })
  const project = await widget({ onGitHub: true, commits: [], files })
  const { github } = project
  await project.git('switch', '-c', 'topic')
  await add(project, changeset('a', { widget: 'minor' }))
  const pull = await github.openPullRequest({ head: 'topic', author: 'renovate[bot]' })
  const sha = await github.mergePullRequest(pull, 'rebase')
  await project.git('switch', 'main')
  await project.directGit('pull')
  const commit = `[\`${sha.slice(0, 7)}\`](${github.htmlUrl}/commit/${sha})`

  const asked = await nextcut(project, 'plan')
  expect(asked.release.notes).toContain(
    `- [#1](${github.htmlUrl}/pull/1) ${commit} Thanks [@renovate](${github.url}/apps/renovate)! - Add a lid.`,
  )
  expect([codes(asked), github.requests.filter(({ kind }) => kind === 'graphql').length]).toEqual([[], 1])

  const blind = await nextcut(project, 'release', [], { env: { GITHUB_TOKEN: github.tokens.blind } })
  expect(blind).toMatchObject({ status: 'released', release: { notes: expect.stringContaining(`- ${commit} - Add`) } })
  expect(problemWith(blind, 'change-files-differ').message).toContain('403 Resource not accessible')
})

test.each([
  ['has other work', '{ hints: [] }', '- Drop the lid.'],
  [
    'reads the same file',
    "{ changes: [{ subject: 'Own words.', bump: 'major', file: '.changeset/a.md' }] }",
    '- Own words.',
  ],
])("beside a user's plugin that %s, a waiting file is released once", async (_, answer, notes) => {
  const plugin = {
    'nextcut.ini': '[=./own.mjs]\n',
    'own.mjs': `export default { name: 'Own', pending: () => (${answer}) }`,
  }
  const project = await widget({ commits: [], files: { ...config(), ...plugin } })
  await add(project, changeset('a', { widget: 'major' }, 'Drop the lid.'))
  expect((await nextcut(project, 'release')).release).toMatchObject({ version: '2.0.0', notes })
  expect(await left(project)).toEqual(['README.md', 'config.json'])
})

test.each([
  ['- Older work.', /^- Add a lid\.$/m],
  ['- 1234567: Older work.', /^- [\da-f]{7}: Add a lid\.$/m],
  ['- Older work. ([#3](https://git.example/pull/3))', /^- Add a lid\. \(\[#5\]\(\S+\/a\/b\/pull\/5\)\)$/m],
])('under a module of its own, an item is like %j', async (old, expected) => {
  const files = { ...config({ changelog: ['./words.js', { repo: 'a/b' }] }), 'CHANGELOG.md': `## 1.2.3\n\n${old}\n` }
  const project = await widget({ files })
  await add(project, changeset('a', { widget: 'patch' }), 'Work (#5)')
  expect((await nextcut(project, 'plan')).release.notes).toMatch(expected)
})

test.each([
  [{ '@changesets/changelog-github': '^0.5.1', prettier: '^3.6.2' }, 'See #7:\n  - _this_'],
  [{ '@changesets/changelog-github': '^0.6.0', prettier: '^3.10.0' }, '/issues/7):\n\n  - _this_'],
])('the entry follows the versions in %j', async (devDependencies, end) => {
  const files = config({ changelog: ['@changesets/changelog-github', { repo: 'a/b' }] })
  const project = await widget({ files })
  await project.commit('Tools', { 'package.json': json({ name: 'widget', version: '1.2.3', devDependencies }) })
  await add(project, changeset('a', { widget: 'patch' }, 'See #7:\n\n* *this*'))
  expect((await nextcut(project, 'plan')).release.notes.slice(-end.length)).toBe(end)
})

test.each([
  ['2.27.1', true],
  ['2.31.0', false],
])('under changesets %s, a workspace range that still fits is listed: %s', async (version, isListed) => {
  const member = (name, more) => ({ [`p/${name}/package.json`]: json({ name, version: '1.0.0', ...more }) })
  const project = await widget({
    commits: [],
    files: {
      ...config({ updateInternalDependencies: 'minor' }),
      'package.json': json({ private: true, workspaces: ['p/*'], devDependencies: { '@changesets/cli': '^2.0.0' } }),
      'package-lock.json': json({ packages: { 'node_modules/@changesets/cli': { version } } }),
      ...member('core'),
      ...member('app', { dependencies: { core: 'workspace:^' } }),
    },
  })
  await add(project, changeset('a', { core: 'patch', app: 'patch' }))
  const text = JSON.stringify(await nextcut(project, 'plan'))
  expect([text.includes('Add a lid.'), text.includes('Updated dependencies')]).toEqual([true, isListed])
})

test('without a token, an author is thanked by the login that past entries gave their commits', async () => {
  const project = await widget({
    commits: [],
    files: config({ changelog: ['@changesets/changelog-github', { repo: 'a/b' }] }),
  })
  const sha = await project.commit('Older work', changeset('old', { widget: 'patch' }))
  await project.git('rm', '.changeset/old.md')
  const item = `- [\`${sha.slice(0, 7)}\`](https://github.com/a/b/commit/${sha}) Thanks [@ada](https://github.com/ada)! - Older.`
  await project.commit('Version Packages', {
    'CHANGELOG.md': `## 1.2.4\n\n${item}\n`,
    'package.json': json({ name: 'widget', version: '1.2.4' }),
  })
  await project.tag('v1.2.4')
  await add(project, changeset('a', { widget: 'patch' }))
  expect((await nextcut(project, 'plan')).release.notes).toMatch(/Thanks \[@ada\]\S+! - Add a lid\./)
})
