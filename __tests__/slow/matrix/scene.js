// The matrix's columns. Each starts from a state that is made once, and is copied for each of its cells.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { CREATE } from '../../support/github/scenes.js'
import { saveState } from '../../support/github/state.js'
import { NODE, productDir } from '../../support/product.js'
import { cleanEnv, tempDir } from '../../support/sandbox.js'
import { DATE, widget } from '../../support/widget.js'
import { touch, workspace } from '../../support/workspace.js'

export const LANDINGS = ['push', 'tag', 'proposing', 'merged']
/** A resumed run finds the tags pushed and nothing published. Where it proposes, it finds the pull request open. */
export const RUNS = ['first', 'resumed']

const here = (name) => fileURLToPath(new URL(name, import.meta.url))
const command = (section, phase) => `[Run::${section}]\nrun = sh "$STEP" ${phase}\n`
const publisher = (section, phase) => `${command(section, phase)}unless = sh "$STEP" has ${phase}\n`

const FILES = {
  'README.md': 'Read me.\n',
  '.gitignore': 'out/\n',
  'probe.mjs': readFileSync(here('probe.mjs')),
  // Against the order of their phases, which is the one that counts.
  'nextcut.ini': [
    publisher('AfterRelease', 'afterRelease'),
    publisher('Release', 'publish'),
    '[=./probe.mjs]\n',
    command('BeforeRelease', 'beforeRelease'),
    command('Test', 'test'),
    command('AfterBuild', 'afterBuild'),
    '[Archive]\n',
    command('BeforeBuild', 'beforeBuild'),
  ].join(''),
}

export const SHAPES = {
  single: {
    version: '1.3.0',
    packages: [{ name: 'widget', tag: 'v1.3.0', path: '.', folder: 'top' }],
    create: () => widget({ onGitHub: true, files: FILES }),
  },
  monorepo: {
    version: '1.1.0',
    packages: ['lib', 'app'].map((name) => ({ name, tag: `${name}@1.1.0`, path: `packages/${name}`, folder: name })),
    async create() {
      const project = await workspace({ onGitHub: true, files: FILES })
      await touch(project, 'feat: add gears', 'lib', 'app')
      await project.push()
      return project
    },
  },
}

let server
afterAll(async () => (await server)?.disconnect())

async function startServer() {
  const library = join(await productDir(), 'dist/index.js')
  const child = fork(here('library-server.js'), [library], { execPath: NODE, execArgv: [], env: cleanEnv() })
  await once(child, 'message')
  return child
}

/** A fresh clone in one column. A row may change it, its GitHub, and `env`, `options` and `answer`. */
class Cell {
  options = {}
  answer = true

  constructor(shape, landing, project) {
    Object.assign(this, { ...SHAPES[shape], project, github: project.github })
    this.mode = ['push', 'tag'].includes(landing) ? landing : 'pr'
    this.files = { STEP: here('step.sh'), SERVICE: tempDir('service'), TRACE: join(tempDir('trace'), 'trace') }
    this.env = {}
    writeFileSync(this.files.TRACE, '')
  }

  async run(command = 'release') {
    const { project, github, mode, answer } = this
    const env = cleanEnv({ ...github.env, ...this.files, ...this.env }, project.home)
    const child = await (server ??= startServer())
    child.send({ command, answer, options: { cwd: project.dir, env, mode, date: DATE, ...this.options } })
    return (await once(child, 'message'))[0]
  }

  note(event) {
    appendFileSync(this.files.TRACE, `${event}\n`)
  }

  /** What has run, in order. */
  get trace() {
    return readFileSync(this.files.TRACE, 'utf8').split('\n').slice(0, -1)
  }

  /** A line for each time that one of the project's publishers took effect. */
  get published() {
    const { SERVICE } = this.files
    return readdirSync(SERVICE).flatMap((name) => readFileSync(join(SERVICE, name), 'utf8').match(/.+/g).fill(name))
  }
}

async function stopAfterPush(cell) {
  cell.github.intercept(({ route }) => route === CREATE && { status: 400 })
  expect((await cell.run()).status).toBe('unfinished')
}

/** The column that each comes from, and what happens in between. The others start from the project as it is made. */
const ORIGINS = {
  'push resumed': ['push first', stopAfterPush],
  'tag resumed': ['tag first', stopAfterPush],
  'proposing resumed': ['proposing first', async (cell) => expect((await cell.run()).status).toBe('proposed')],
  'merged first': ['proposing resumed', ({ github }) => github.mergePullRequest(github.pulls[0], 'squash')],
  'merged resumed': ['merged first', stopAfterPush],
}

const states = new Map()

async function stateOf(shape, column) {
  const [origin, advance] = ORIGINS[column] ?? []
  const key = `${shape} ${origin && column}`
  if (!states.has(key)) {
    const cell = origin && (await openCell(shape, ...origin.split(' ')))
    await advance?.(cell)
    states.set(key, saveState(await (cell?.project.clone() ?? SHAPES[shape].create())))
  }
  return states.get(key)
}

/** The cells of one shape share a GitHub, so only the one that was opened last can be used. */
export async function openCell(shape, landing, run) {
  const state = await stateOf(shape, `${landing} ${run}`)
  state.restore()
  return new Cell(shape, landing, state.newMachine())
}
