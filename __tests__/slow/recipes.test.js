// Follows the recipes that need only Node and git. Those for other tools are among the oracle tests.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { testRecipe } from '../support/recipe.js'
import { freshName, startRegistry } from '../support/registry.js'
import { tempDir } from '../support/sandbox.js'
import { startService } from '../support/service.js'
import { errorCodes, nextcut } from '../support/widget.js'
import { json, packageFiles } from '../support/workspace.js'

const writing = (path) =>
  `node -e "fs.mkdirSync(path.dirname('${path}'), { recursive: true }); fs.writeFileSync('${path}', require('./package.json').version)"`
const manifest = (scripts) => ({ 'package.json': json({ name: 'widget', version: '1.2.3', scripts }) })
const show = (project, ...objects) => Promise.all(objects.map((object) => project.remoteGit('show', object)))
const published = ({ github }) =>
  github.releases.map(({ tag_name: tag, draft, assets }) => [tag, draft, ...assets.map(({ name }) => name).sort()])

/** A command that notes its arguments, and fails while it is told to. */
function command(name) {
  const folder = tempDir('bin')
  const write = (line) => writeFileSync(join(folder, name), `#!/bin/sh\n${line}\n`, { mode: 0o755 })
  const accept = () => write(`echo "$*" >> ${folder}/calls`)
  accept()
  return {
    path: join(folder, name),
    calls: () => readFileSync(join(folder, 'calls'), 'utf8'),
    refuse: () => (write('exit 1'), accept),
  }
}

async function onNpm(more = {}) {
  const [registry, name] = [await startRegistry(), freshName()]
  return {
    files: { 'package.json': json({ name, version: '1.2.3', ...more }) },
    env: registry.env,
    refuse() {
      registry.intercept(({ method }) => method === 'PUT' && { status: 403 })
      return () => registry.intercept(undefined)
    },
    async check(project, [{ problems }]) {
      expect([(await registry.view(name))['dist-tags'], problems]).toEqual([{ latest: '1.3.0' }, []])
      expect(published(project)).toEqual([['v1.3.0', false]])
    },
  }
}

testRecipe('README.md: nextcut', () => ({
  async check(project) {
    expect(published(project)).toEqual([['v1.3.0', false]])
    expect(await project.remoteGit('show', 'v1.3.0:CHANGELOG.md')).toContain('## 1.3.0 - ')
  },
}))

testRecipe('recipes.md: Release by hand, and choose the bump', () => ({
  inputs: { bump: 'major' },
  check: (project) => expect(published(project)).toEqual([['v2.0.0', false]]),
}))

testRecipe('recipes.md: Take the version from the date', () => ({
  with: { date: '2026-03-31T22:30Z' },
  async check(project) {
    expect(published(project)).toEqual([['v2026.04.0', false]])
    expect(JSON.parse(await show(project, 'v2026.04.0:package.json')).version).toBe('2026.4.0')
  },
}))

testRecipe('recipes.md: Write the version in more files', () => {
  const chart = (version) => `name: widget\nversion: 0.4.0\nappVersion: "${version}"`
  return {
    files: { 'docs/install.md': 'Get 1.2.3.', 'chart/Chart.yaml': chart('1.2.3') },
    check: async (project) =>
      expect(await show(project, 'v1.3.0:docs/install.md', 'v1.3.0:chart/Chart.yaml')).toEqual([
        'Get 1.3.0.',
        chart('1.3.0'),
      ]),
  }
})

testRecipe('recipes.md: Test first, and require written notes', () => ({
  files: manifest({ test: 'exit 1' }),
  async prepare(project) {
    const refusal = async () => errorCodes(await nextcut(project, 'release'))
    expect(await refusal()).toEqual(['no-notes'])
    await project.commit('docs: note', { 'CHANGELOG.md': '# Changelog\n\n<<$NEXT>>\n\n- Gears.\n' })
    expect(await refusal()).toEqual(['command-failed'])
    await project.commit('test: pass', manifest({ test: 'exit 0' }))
    await project.push()
  },
  check: (project) => expect(published(project)).toEqual([['v1.3.0', false]]),
}))

testRecipe('recipes.md: Build files and attach them', () => ({
  files: { ...manifest({ build: writing('out/a.txt') }), '.gitignore': 'out/' },
  check: (project) => expect(published(project)).toEqual([['v1.3.0', false, 'SHA256SUMS', 'a.txt']]),
}))

// With a token, since the npm at hand may be too old for trusted publishing.
testRecipe('recipes.md: Publish to npm', () => onNpm())

testRecipe('recipes.md: Release a GitHub Action', () => ({
  files: { ...manifest({ build: writing('dist/index.js') }), 'dist/index.js': '' },
  check: async (project) => expect(await show(project, 'v1:dist/index.js')).toEqual(['1.3.0']),
}))

testRecipe('recipes.md: Open the next development version', () => ({
  files: { 'package.json': null, 'gradle.properties': 'version=1.2.4-SNAPSHOT\n' },
  async check(project) {
    const versions = await show(project, 'v1.3.0:gradle.properties', 'main:gradle.properties')
    expect([versions, published(project)]).toEqual([['version=1.3.0', 'version=1.3.1-SNAPSHOT'], [['v1.3.0', false]]])
  },
}))

testRecipe('recipes.md: Act on a release', () => {
  const { path, calls, refuse } = command('deploy')
  return { refuse, adapt: (text) => text.replace('./deploy', path), check: () => expect(calls()).toBe('1.3.0\n') }
})

testRecipe('publishing.md: GitHub Releases', () => ({
  files: { 'dist/widget.tar.gz': 'bytes' },
  check(project) {
    expect(published(project)).toEqual([['v1.3.0', false, 'SHA256SUMS', 'widget.tar.gz']])
    expect(project.github.releases[0].name).toBe('widget 1.3.0')
  },
}))

testRecipe('publishing.md: A matrix build', () => ({
  files: { '.gitignore': 'dist\n' },
  adapt: (text) => text.replace('make dist', 'mkdir dist && cp package.json "dist/$RUNNER_OS"'),
  refuse: ({ github }) => github.intercept(({ query }) => query.name === 'macos-latest' && { status: 403 }),
  check: (project) =>
    expect(published(project)).toEqual([['v1.3.0', false, 'macos-latest', 'ubuntu-latest', 'windows-latest']]),
}))

/** A pull request that closed an issue has been merged. */
const afterMerge = (check) => ({
  async prepare(project) {
    const { github } = project
    await project.git('switch', '-c', 'topic')
    await project.commit('fix: oil', { oil: '' })
    await project.push()
    await github.mergePullRequest(await github.openPullRequest({ head: 'topic', title: 'fix: oil' }), 'squash')
    github.issues.push({ number: 7, state: 'closed', closedBy: 1, labels: [] })
  },
  permissions: { contents: 'write', 'pull-requests': 'write', issues: 'write' },
  onlySays: { level: 'warning' },
  refuse: ({ github }) =>
    github.intercept(({ method, path }) => method === 'POST' && path.endsWith('/comments') && { status: 403 }),
  check: ({ github }) =>
    check(
      github.comments.map(({ number }) => number),
      github,
    ),
})

testRecipe('publishing.md: GitHub::Comment', () => afterMerge((told) => expect(told).toEqual([1])))

testRecipe('publishing.md: GitHub::Comment, 2', () =>
  afterMerge((told, { issues }) => expect([told, issues[0].labels]).toEqual([[1, 7], ['released']])),
)

testRecipe('publishing.md: Webhook', async () => {
  const chat = await startService(() => ({ status: 200 }))
  return {
    env: { CHAT_URL: chat.url },
    onlySays: { level: 'warning' },
    refuse: () => chat.intercept(() => ({ status: 403 })),
    check: () => expect(chat.requests.map(({ body }) => JSON.parse(body).version)).toEqual(['1.3.0']),
  }
})

// The project's own manager would be missed, with a warning.
testRecipe('publishing.md: What is packed', () => onNpm({ packageManager: 'bun@1.2.0' }))

testRecipe('publishing.md: Any command, 2', () => {
  const { path, calls, refuse } = command('deploy')
  const top = { private: true, workspaces: ['packages/*'], scripts: { deploy: `${path} site` } }
  return {
    files: {
      'package.json': json(top),
      ...packageFiles('a', { version: '1.2.3' }),
      ...packageFiles('b', { version: '1.2.3' }),
    },
    refuse,
    resumes: 'v1.3.0',
    check: () => expect(calls()).toBe('site\n'),
  }
})

testRecipe('examples/channels.yml', () => ({
  check: (project) => expect(published(project)).toEqual([['v1.3.0', false]]),
}))

testRecipe('examples/manual-release.yml', () => ({
  inputs: { bump: 'auto', channel: 'rc', 'dry-run': false },
  check: (project) => expect(published(project)).toEqual([['v1.3.0-rc.0', false]]),
}))

testRecipe('examples/release-on-push.yml', () => {
  const { path, calls } = command('tell')
  return { adapt: (text) => text.replace('echo', path), check: () => expect(calls()).toBe('Released 1.3.0\n') }
})

testRecipe('examples/release-pull-request.yml', () => ({
  refuse: ({ github }) =>
    github.intercept(({ method, path }) => method === 'POST' && path.endsWith('/pulls') && { status: 403 }),
  check: ({ github }, [{ status }]) =>
    expect([status, github.pulls.length, github.releases]).toEqual(['proposed', 1, []]),
}))

testRecipe('examples/monorepo.yml', async () => {
  const { path, calls } = command('tell')
  const { env, refuse } = await onNpm()
  const name = freshName()
  return {
    ...{ env, refuse },
    files: {
      'package.json': json({ private: true, workspaces: ['packages/*'] }),
      'packages/a/package.json': json({ name, version: '1.2.3' }),
    },
    adapt: (text) => text.replace('echo', path),
    check(project, [{ steps }]) {
      expect([published(project), calls()]).toEqual([[['v1.3.0', false]], 'Released v1.3.0 from .\n'])
      expect(steps.join()).toContain(`${name}@1.3.0`)
    },
  }
})

testRecipe('examples/pull-request-preview.yml', () => {
  let pull
  return {
    async prepare(project) {
      await project.git('switch', '-c', 'topic')
      await project.commit('fix: oil', { oil: '' })
      await project.push()
      pull = await project.github.openPullRequest({ head: 'topic', title: 'fix: oil' })
    },
    trigger: () => ({ event: 'pull_request', pull, sha: undefined }),
    refuse: ({ github }) =>
      github.intercept(({ method, path }) => method === 'POST' && path.endsWith('/comments') && { status: 403 }),
    onlySays: { code: 'comment-refused' },
    check: ({ github }) =>
      expect([github.comments, github.releases]).toMatchObject([[{ body: expect.stringContaining('1.3.0') }], []]),
  }
})
