// Follows each recipe, with the config or the inputs that its page shows.
import { parse } from 'yaml'
import { blocksOf, readPage } from '../support/docs.js'
import { freshName, startRegistry } from '../support/registry.js'
import { runAction } from '../support/runner.js'
import { errorCodes, widget } from '../support/widget.js'
import { json } from '../support/workspace.js'

const recipes = blocksOf(readPage('docs/recipes.md'))
const recipe = (start) => recipes.find(({ heading }) => heading.startsWith(start)).text
const stepOf = (start) => parse(recipe(start)).jobs.release.steps.at(-1)

const writing = (path) =>
  `node -e "fs.mkdirSync(path.dirname('${path}'), { recursive: true }); fs.writeFileSync('${path}', require('./package.json').version)"`
const manifest = (scripts) => ({ 'package.json': json({ name: 'widget', version: '1.2.3', scripts }) })

async function follow(start, files, inputs) {
  const project = await widget({ onGitHub: true, files: { 'nextcut.ini': recipe(start), ...files } })
  const { outputs } = await runAction(project.github, { inputs })
  const show = (path, revision = outputs.tag) => project.remoteGit('show', `${revision}:${path}`)
  return { project, outputs, show, errors: errorCodes(JSON.parse(outputs.json)) }
}

test('a date version', async () => {
  const { outputs, show } = await follow('Take the version', {}, { date: '2026-03-31T22:30Z' })
  expect([outputs.tag, JSON.parse(await show('package.json')).version]).toEqual(['v2026.04.0', '2026.4.0'])
})

test('more files', async () => {
  const chart = (version) => `name: widget\nversion: 0.4.0\nappVersion: "${version}"`
  const { show } = await follow('Write the version', {
    'docs/install.md': 'Get 1.2.3.',
    'chart/Chart.yaml': chart('1.2.3'),
  })
  expect([await show('docs/install.md'), await show('chart/Chart.yaml')]).toEqual(['Get 1.3.0.', chart('1.3.0')])
})

test('tests and written notes', async () => {
  const noted = { 'CHANGELOG.md': '# Changelog\n\n<<$NEXT>>\n\n- Gears.\n' }
  expect((await follow('Test first', manifest({ test: 'exit 0' }))).errors).toEqual(['no-notes'])
  expect((await follow('Test first', { ...manifest({ test: 'exit 1' }), ...noted })).errors).toEqual(['command-failed'])
  expect((await follow('Test first', { ...manifest({ test: 'exit 0' }), ...noted })).outputs.status).toBe('released')
})

test('built assets', async () => {
  const { project } = await follow('Build files', {
    ...manifest({ build: writing('out/a.txt') }),
    '.gitignore': 'out/',
  })
  expect(project.github.releases[0].assets.map(({ name }) => name).sort()).toEqual(['SHA256SUMS', 'a.txt'])
})

test('npm', async () => {
  const [registry, name] = [await startRegistry(), freshName()]
  const { github } = await widget({ onGitHub: true, files: { 'package.json': json({ name, version: '1.2.3' }) } })
  await runAction(github, { inputs: stepOf('Publish to npm').with, env: registry.env })
  expect([(await registry.view(name))['dist-tags'].latest, github.releases[0].tag_name]).toEqual(['1.3.0', 'v1.3.0'])
})

test('an action', async () => {
  const { show } = await follow('Release a GitHub Action', {
    ...manifest({ build: writing('dist/index.js') }),
    'dist/index.js': '',
  })
  expect(await show('dist/index.js', 'v1')).toBe('1.3.0')
})

test('the next development version', async () => {
  const { show } = await follow('Open the next', {
    'package.json': null,
    'gradle.properties': 'version=1.2.4-SNAPSHOT\n',
  })
  expect([await show('gradle.properties'), await show('gradle.properties', 'main')]).toEqual([
    'version=1.3.0',
    'version=1.3.1-SNAPSHOT',
  ])
})
