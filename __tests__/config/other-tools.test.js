import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { createProject } from '../support/project.js'
import { DATE, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'

const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const RULES = { releaseRules: [{ type: 'docs', release: 'minor' }], tagFormat: 'v${version}' }
const versionOf = async (project, ...args) => (await nextcut(project, 'plan', args)).release?.version
const tagsOf = ({ releases }) => releases.map(({ tag }) => tag)
const aboutConfig = ({ problems }) => problems.filter(({ code }) => code.startsWith('other-config'))
const withCommits = (files, tags, commits) =>
  createProject({
    files,
    async beforePush(project) {
      for (const tag of tags) await project.tag(tag)
      for (const [message, path] of commits) await project.commit(message, { [path]: message })
    },
  })

describe('which config counts', () => {
  const docsAndFix = (files) => widget({ commits: ['docs: explain', 'fix: oil'], files })

  test('the plan names the file and its unused keys, runs nothing of it, and the tag names the tool', async () => {
    const exec = ['@semantic-release/exec', { prepareCmd: 'touch ran', failCmd: 'false' }]
    const plugins = ['@semantic-release/commit-analyzer', '@semantic-release/npm', exec, 'slack']
    const project = await docsAndFix({ '.releaserc': json({ ...RULES, plugins }), '.versionrc': '{}' })
    const result = await nextcut(project, 'release')
    expect(result).toMatchObject({ status: 'released', release: { version: '1.3.0' } })
    expect(problemWith(result, 'other-config')).toMatchObject({
      file: '.releaserc',
      message:
        'This goes by the semantic-release config in .releaserc. It does not use exec.failCmd or the plugin slack. It passes over the commit-and-tag-version config in .versionrc.',
      help: expect.stringContaining('mode = tag, [Run::BeforeBuild] and publish = npm'),
    })
    expect(existsSync(join(project.dir, 'ran'))).toBe(false)
    const record = await project.git('tag', '--format=%(contents)', '--list', 'v1.3.0')
    expect(record).toContain('Nextcut-Uses: semantic-release\n')
    expect(record).not.toMatch(/Publisher|Mode/)

    // The record outweighs a tool that comes earlier in the table.
    await project.commit('docs: more', { 'release-please-config.json': json({ packages: { '.': {} } }) })
    expect(await versionOf(project)).toBe('1.4.0')
  })

  test('after a release without it, a config changes nothing, even a broken one', async () => {
    const project = await docsAndFix({ '.releaserc': json(RULES) })
    expect((await nextcut(project, 'release', ['--other-config=none'])).release.version).toBe('1.2.4')
    await project.commit('docs: more')
    await project.commit('fix: more')
    expect(await versionOf(project, '--other-config=semantic-release')).toBe('1.3.0')
    await project.commit('chore: break it', { '.releaserc': '{ "tagFormat": ' })
    const result = await nextcut(project, 'plan')
    expect(result.release.version).toBe('1.2.5')
    expect(aboutConfig(result)).toMatchObject([{ level: 'notice', code: 'other-config-left-over', file: '.releaserc' }])
    const { otherTools, config } = (await project.nextcut(['init', '--json', '--dry-run'])).json
    expect({ otherTools, config }).toMatchObject({ otherTools: [{ isCarried: false }], config: null })
  })

  test("nextcut's own config wins, and can ask for the other under it", async () => {
    const project = await docsAndFix({ '.releaserc': json(RULES), 'nextcut.ini': '' })
    const result = await nextcut(project, 'plan')
    expect([result.release.version, aboutConfig(result)]).toEqual(['1.2.4', []])
    await project.commit('chore: ask', { 'nextcut.ini': 'other_config = semantic-release\ntag_format = widget-%v\n' })
    expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['widget-1.3.0'])
    await expectRefusal(project, 'bad-option', { args: ['--other-config=lerna'], exit: 2 })
  })

  test('a form of tag that the project never used is passed over, in init too', async () => {
    const files = { '.cz.toml': '[tool.commitizen]\ntag_format = "$version"\n' }
    const project = await withCommits(files, ['v1.0.4'], [['refactor: tidy', 'a.php']])
    const result = await nextcut(project, 'plan')
    expect(tagsOf(result)).toEqual(['v1.0.5'])
    expect(problemWith(result, 'other-config-differs').message).toContain('goes on from v1.0.4')
    await project.nextcut(['init'])
    expect(project.read('nextcut.ini')).toContain('tag_format = v%v\n')
  })

  test('a program is named, and not run', async () => {
    const project = await docsAndFix({ 'release.config.cjs': "require('fs').writeFileSync('ran', '')" })
    const result = await nextcut(project, 'plan')
    expect(result.release.version).toBe('1.2.4')
    expect(aboutConfig(result)).toMatchObject([
      { level: 'warning', code: 'other-config-differs', file: 'release.config.cjs' },
    ])
    expect((await project.nextcut(['init'])).stdout).toContain('Not carried   all of it: it is a program')
    expect(existsSync(join(project.dir, 'ran'))).toBe(false)
  })

  test('a broken config refuses the release, with its line and the way out', async () => {
    const result = await expectRefusal(await docsAndFix({ '.release-it.json': '{\n"git": }' }), 'bad-file')
    expect(result.problems).toMatchObject([{ file: '.release-it.json', line: 2, help: expect.stringMatching(/none/) }])
  })
})

test("release-please's packages, extra files and manifest, before and after init", async () => {
  const header = (major, minor, patch, date) =>
    [
      `V = "${major}.${minor}.${patch}" ${date} // x-release-please-version-date`,
      `use v${major} // x-release-please-major`,
      `// x-release-please-start-minor\nMINOR ${minor}\n// x-release-please-end`,
      `PATCH ${patch} // x-release-please-patch`,
      `ON ${date} // x-release-please-date\nother 1.2.3\n`,
    ].join('\n')
  const lock = (version) =>
    `[[package]]\nname = "a"\nversion = "1.2.3"\n[[package]]\nname = "api"\nversion = "${version}"\n`
  const xml = (version) => `<a><b id="x"><v>1.2.3</v></b><b id="y"><v>${version}</v></b></a>\n`
  const extra = [
    'api.h',
    { type: 'toml', path: '/pins.toml', jsonpath: "$.package[?(@.name.value=='api')].version" },
    { type: 'json', path: 'deploy/*.json', glob: true, jsonpath: '$..image' },
    { type: 'xml', path: 'a.xml', xpath: "//b[@id='y']/v" },
    'gone.txt',
  ]
  const packages = {
    api: { 'release-type': 'simple', component: 'api', 'extra-files': extra },
    'js/web': {},
    'js/new': {},
  }
  const project = await withCommits(
    {
      'release-please-config.json': json({ packages, 'exclude-paths': ['js/web/docs'] }),
      '.release-please-manifest.json': json({ api: '1.2.3', 'js/web': '0.4.0' }),
      'package.json': json({ private: true, workspaces: ['js/*'] }),
      'js/web/package.json': json({ name: '@acme/web', version: '0.4.0' }),
      'js/new/package.json': json({ name: 'new', version: '0.0.0' }),
      'js/other/package.json': json({ name: 'other', version: '3.0.0' }),
      ...{ 'api/version.txt': '1.2.3\n', 'api/api.h': header(1, 2, 3, '2026-01-05'), 'pins.toml': lock('1.2.3') },
      ...{ 'api/deploy/a.json': json({ job: { image: 'acme/api:1.2.3' } }), 'api/a.xml': xml('1.2.3') },
    },
    ['api-v1.2.3', 'web-v0.4.0'],
    [
      ['feat!: drop', 'api/a.c'],
      ['feat: tell', 'js/web/docs/a.md'],
      ['fix: oil', 'js/web/a.js'],
      ['feat: start', 'js/new/a.js'],
      ['feat: unlisted', 'js/other/a.js'],
    ],
  )
  const converted = await project.clone()
  await converted.nextcut(['init'])
  await converted.commit('ci: move', { 'release-please-config.json': null })
  const after = await nextcut(converted, 'plan', ['--date', DATE, '--mode=push'])

  const result = await nextcut(project, 'release', ['--date', DATE])
  expect(tagsOf(result).sort()).toEqual(['api-v2.0.0', 'new-v1.0.0', 'web-v0.4.1'])
  expect(problemWith(result, 'other-config-differs').message).toContain('git tracks no api/gone.txt')
  expect(project.read('.release-please-manifest.json')).toBe(
    json({ api: '2.0.0', 'js/web': '0.4.1', 'js/new': '1.0.0' }),
  )
  expect(project.read('api/api.h')).toBe(header(2, 0, 0, DATE))
  expect(project.read('pins.toml')).toBe(lock('2.0.0'))
  expect(project.read('api/a.xml')).toBe(xml('2.0.0'))
  expect(project.read('api/deploy/a.json')).toContain('"acme/api:2.0.0"')
  expect(project.read('js/web/CHANGELOG.md')).toMatch(/0\.4\.1[^]*oil/)
  expect(after.releases.map(({ tag, files }) => ({ tag, files }))).toEqual(
    result.releases.map(({ tag, files }) => ({ tag, files })),
  )
  expect(parse(converted.read('.github/workflows/release.yml'))).toMatchObject({
    on: { push: { branches: ['main'] } },
    jobs: { release: { permissions: { contents: 'write', 'pull-requests': 'write' } } },
  })
})

test("lerna's dependents are released though their ranges fit", async () => {
  const project = await withCommits(
    {
      'lerna.json': json({ version: 'independent', conventionalCommits: true, ignoreChanges: ['*.md'] }),
      'package.json': json({ private: true, workspaces: ['packages/*'] }),
      'packages/core/package.json': json({ name: 'core', version: '1.0.0' }),
      'packages/cli/package.json': json({ name: 'cli', version: '2.0.0', dependencies: { core: '^1.0.0' } }),
      'packages/docs/package.json': json({ name: 'docs', version: '3.0.0' }),
    },
    ['core@1.0.0', 'cli@2.0.0', 'docs@3.0.0'],
    [
      ['chore: tidy', 'packages/core/a.js'],
      ['feat: tell', 'packages/docs/a.md'],
    ],
  )
  const result = await nextcut(project, 'plan')
  expect(tagsOf(result)).toEqual(['core@1.0.1', 'cli@2.0.1'])
  expect(result.releases[1].reasons).toEqual(['It needs core.'])
})

test("under lerna's one version, private packages that have stood still stay", async () => {
  const files = {
    'lerna.json': json({ version: '2.0.0' }),
    'package.json': json({ name: 'top', private: true, version: '1.0.0', workspaces: ['packages/*'] }),
    'packages/core/package.json': json({ name: 'core', version: '2.0.0' }),
    'packages/cli/package.json': json({ name: 'cli', version: '2.0.0' }),
    'packages/rig/package.json': json({ name: 'rig', private: true, version: '0.3.0' }),
  }
  const { release } = await nextcut(await withCommits(files, ['v2.0.0'], [['fix: oil', 'packages/core/a.js']]), 'plan')
  expect([release.tag, ...release.files.map(({ path }) => path).sort()]).toEqual([
    ...['v2.0.1', 'lerna.json', 'packages/cli/package.json', 'packages/core/package.json'],
  ])
})

test("bump-my-version's INI file: searches over lines, whole versions, and its own version", async () => {
  const config = (version) =>
    `[bumpversion]\ncurrent_version = ${version}\n\n[bumpversion:file:a.txt]\n\n[bumpversion:file:b.txt]\nsearch = name {{x}}\n\tat {current_version}\nreplace = name {{x}}\n\tat {new_version} ({new_major}, $5, {now:%Y-%m-%d})\n`
  const files = {
    '.bumpversion.cfg': config('1.2.3'),
    'a.txt': '1.2.3 11.2.3 1.2.30\n',
    'b.txt': 'name {x}\r\nat 1.2.3\r\n1.2.3\r\n',
  }
  const project = await withCommits(files, ['v1.2.3'], [['Add a lid', 'lid.py']])
  expect((await nextcut(project, 'release', ['--date', DATE, '--bump=minor'])).status).toBe('released')
  expect(project.read('.bumpversion.cfg')).toBe(config('1.3.0'))
  expect(project.read('a.txt')).toBe('1.3.0 11.2.3 1.2.30\n')
  expect(project.read('b.txt')).toBe(`name {x}\r\nat 1.3.0 (1, $5, ${DATE})\r\n1.2.3\r\n`)

  await project.commit('Reword', { 'a.txt': 'none\n' })
  await expectRefusal(project, 'no-version-in-file')
})

test('init names the tool and its workflow, and the hooks run only from the config that it writes', async () => {
  const config = {
    npm: false,
    git: { commitMessage: 'Ship ${version}', pushArgs: ['-f'] },
    hooks: { 'after:release': "echo 'v=${version}' > .git/said; true", 'after:bump': 'echo ${repo.owner}' },
  }
  const project = await widget({
    files: {
      '.release-it.json': json(config),
      'package.json': json({ name: 'widget', version: '1.2.3', scripts: { ship: 'release-it --ci' } }),
      '.github/workflows/old.yml': 'steps:\n  - run: npm run ship\n',
      '.github/workflows/test.yml': 'steps:\n  - run: npm test # not release-it\n',
    },
  })
  const { stdout } = await project.nextcut(['init'])
  expect(stdout).toContain(`Found release-it
  Config        .release-it.json, carried over to nextcut.ini
  Workflow      .github/workflows/old.yml; take release-it out of it, or both will release
  Not carried   git.pushArgs
  Not carried   hooks.after:bump
`)
  const once = await project.snapshot()
  await project.nextcut(['init'])
  expect(await project.snapshot()).toEqual(once)
  await project.commit('ci: move')
  expect(await nextcut(project, 'release')).toMatchObject({ status: 'released' })
  expect(project.read('.git/said')).toBe('v=1.3.0\n')
  expect(await project.git('log', '-1', '--format=%s')).toBe('Ship 1.3.0')
})

test.each([
  ['amended', '# Changes\n\n## 1.2.3\n\n- Older.\n'],
  ['created', null],
])('a changelog that init has %s keeps the release that was planned', async (_, changelog) => {
  const project = await widget({ commits: ['Add a lid', 'Thank @ada'], files: { 'CHANGELOG.md': changelog } })
  expect(await versionOf(project)).toBe('1.2.4')
  await project.nextcut(['init'])
  await project.commit('Move to nextcut')
  expect((await nextcut(project, 'plan')).release).toMatchObject({
    version: '1.2.4',
    notes: '- Add a lid\n- Thank `@ada`',
  })
})

test('a file that the config both has stamped and has searched is no conflict', async () => {
  const pyproject = (version) =>
    `[project]\nname = "widget"\nversion = "${version}"\n\n[tool.commitizen]\nversion = "${version}"\nversion_files = ["pyproject.toml:version"]\n`
  const project = await withCommits({ 'pyproject.toml': pyproject('1.2.3') }, ['1.2.3'], [['fix: oil', 'oil']])
  expect((await nextcut(project, 'release')).status).toBe('released')
  expect(`${await project.git('show', '1.2.4:pyproject.toml')}\n`).toBe(pyproject('1.2.4'))
})
