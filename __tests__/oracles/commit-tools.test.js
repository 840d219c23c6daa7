// Versions agree with the real semantic-release and release-please, on seeded projects.
import { fileURLToPath } from 'node:url'
import { createProject } from '../support/project.js'
import { run } from '../support/sandbox.js'
import { nextcut } from '../support/widget.js'
import { installed, seeded } from './change-file-tools.js'

const SEEDS = Array.from({ length: 30 }, (_, at) => at + 1)
const TYPES = ['feat', 'fix', 'perf', 'docs', 'chore', 'refactor', 'ci', 'deps']
const SCOPES = ['api', 'deps', 'internal']
const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const some = (random, most, make) => Array.from({ length: random.below(most + 1) }, (_, at) => make(at))

function message(random, at) {
  if (random.chance(12)) return `Tidy part ${at}`
  const scope = random.chance(40) ? `(${random.pick(SCOPES)})` : ''
  const body = random.pick(['', '', '', '\n\nSome words.\n\nCloses #4', '\n\nSigned-off-by: A <a@b.example>'])
  const footer = random.chance(6) ? '\n\nBREAKING CHANGE: it is gone' : ''
  return `${random.pick(TYPES)}${scope}${random.chance(6) ? '!' : ''}: change part ${at}${body}${footer}`
}

const TOOLS = {
  'semantic-release': {
    entry: 'semantic-release/index.js',
    configure(random) {
      const rules = some(random, 3, () => ({
        type: random.pick(TYPES),
        ...(random.chance(30) && { scope: random.pick(SCOPES) }),
        release: random.pick(['patch', 'patch', 'minor', 'major']),
      }))
      if (random.chance(30)) rules.push({ scope: 'internal', release: false })
      const analyzer = { preset: 'conventionalcommits', releaseRules: rules }
      const lines = rules.flatMap(({ type = '*', scope, release }) =>
        ['', '!'].map((mark) => `${release || 'no_release'} = ${type}${scope ? `(${scope})` : ''}${mark}`),
      )
      return {
        files: {
          '.releaserc.json': json({ branches: ['main'], plugins: [['@semantic-release/commit-analyzer', analyzer]] }),
        },
        lines: ['breaking_below_1 = major', ...lines],
      }
    },
    flavour: (random, text) => (random.chance(10) ? `${text}\n\n[skip release]` : text),
  },
  'release-please': {
    entry: 'release-please/build/src/index.js',
    configure(random, version) {
      const [softensBreaks, softensFeatures] = [random.chance(50), random.chance(50)]
      const shown = random.chance(60) ? TYPES.filter(() => random.chance(65)) : undefined
      const settings = {
        'release-type': 'node',
        'include-component-in-tag': false,
        'bump-minor-pre-major': softensBreaks,
        'bump-patch-for-minor-pre-major': softensFeatures,
        'changelog-sections': shown && TYPES.map((type) => ({ type, section: type, hidden: !shown.includes(type) })),
      }
      // A hidden feature releases nothing, yet makes a minor of what another commit releases. No setting says that.
      if (shown) settings['changelog-sections'][0].hidden = false
      const steps = TYPES.slice(1).map((type) => `${shown?.includes(type) ? 'patch' : 'no_release'} = ${type}`)
      return {
        files: {
          'release-please-config.json': json({ packages: { '.': settings } }),
          '.release-please-manifest.json': json({ '.': version }),
        },
        lines: [
          `breaking_below_1 = ${softensBreaks ? 'minor' : 'major'}`,
          `feature_below_1 = ${softensFeatures ? 'patch' : 'minor'}`,
          ...(shown ? steps : []),
        ],
      }
    },
    flavour: (random, text) =>
      /^\w+: [^\n]*$/.test(text) && random.chance(15) ? `${text}\n\nRelease-As: 7.0.0` : text,
  },
}

async function generate({ configure, flavour }, seed) {
  const random = seeded(seed)
  const version = random.pick(['0.4.2', '1.2.3'])
  const { files, lines } = configure(random, version)
  const messages = [0, ...some(random, 2, (at) => at + 1)].map((at) => flavour(random, message(random, at)))
  const project = await createProject({
    files: {
      'package.json': json({ name: 'widget', version }),
      'own.ini': ['[Commits]', 'conventional = true', ...lines, ''].join('\n'),
      ...files,
    },
    tag: `v${version}`,
    async beforePush(made) {
      for (const [at, text] of messages.entries()) await made.commit(text, { [`part${at}.txt`]: text })
    },
  })
  return { project, story: { seed, version, lines, messages } }
}

describe.each(Object.entries(TOOLS))('%s', (name, tool) => {
  const scenes = []
  let theirs

  beforeAll(async () => {
    for (const seed of SEEDS) scenes.push(await generate(tool, seed))
    const script = fileURLToPath(new URL('commit-tools.mjs', import.meta.url))
    const clones = scenes.map(({ project }) => project.dir)
    const { code, stdout, stderr } = await run(process.execPath, [script, name, installed(name, tool.entry), ...clones])
    if (code !== 0) throw new Error(stdout + stderr)
    theirs = JSON.parse(stdout)
  }, 240_000)

  test('the projects call for every step, and for none', () => {
    const found = new Set(theirs.map(([version = 'none']) => version))
    expect([...found]).toEqual(expect.arrayContaining(['none', '1.2.4', '1.3.0', '2.0.0', '0.4.3', '0.5.0']))
  })

  test.each([
    ['the same rules under [Commits]', ['--config=own.ini']],
    ['its own config', []],
  ])('versions agree with %s', async (_, args) => {
    for (const [at, { project, story }] of scenes.entries()) {
      const { code, releases } = await nextcut(project, 'plan', args)
      const versions = releases.map(({ version }) => version)
      expect({ ...story, code, versions }).toEqual({ ...story, code: 0, versions: theirs[at] })
    }
  })
})
