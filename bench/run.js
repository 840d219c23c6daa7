// Prints the tables of docs/performance.md. Usage: npm run bench -- [--runs N] [--cli PATH] [TABLE...]
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { makeDistribution, makeHistory } from './history.js'
import { bareEnv, measure, printTable, shown } from './measure.js'
import { makeMonorepo } from './monorepo.js'
import { installPeers, peersOn } from './peers.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    cli: { type: 'string', default: resolve(import.meta.dirname, '../dist/cli.js') },
  },
})
const home = mkdtempSync(join(tmpdir(), 'nextcut-bench-'))
const settings = { runs: Number(values.runs), home }
const SMALL = { commits: 500, tags: 25, unreleased: 20 }
const LARGE = { commits: 50_000, tags: 1000, unreleased: 5000 }

const folder = () => mkdtempSync(join(home, 'repository-'))
const made = new Map()
const history = (shape) => made.get(shape) ?? made.set(shape, makeHistory(folder(), shape)).get(shape)
const git = (cwd, ...args) =>
  execFileSync('git', args, { cwd, env: bareEnv(home), encoding: 'utf8', stdio: 'pipe' }).trim()
const nextcut = (cwd, args, expects) => ({
  name: 'nextcut',
  command: [process.execPath, resolve(values.cli), ...args],
  cwd,
  expects,
})
const plan = ({ work, next }) => nextcut(work, ['plan'], `v${next}`)
const ratio = (a, b) => `${(a / b).toFixed(2)}×`

/** Takes the remote back to before its release. */
function unrelease({ remote, next }, head) {
  git(remote, 'update-ref', 'refs/heads/main', head)
  git(remote, 'update-ref', '-d', `refs/tags/v${next}`)
}

const TABLES = {
  peers() {
    installPeers()
    const columns = [SMALL, LARGE].map(history).map((repository) => {
      const subjects = [
        plan(repository),
        ...peersOn(repository),
        { name: 'Node alone', command: [process.execPath, '-e', ''] },
      ]
      return measure(subjects, settings).map((figures, at) => ({ ...figures, name: subjects[at].name }))
    })
    const rows = columns[0].map(({ name }, at) => [
      name,
      ...columns.flatMap((column) => [shown(column[at]), ratio(column[0].seconds, column[at].seconds)]),
    ])
    printTable('A dry run', ['', 'Small', 'nextcut takes', 'Large', 'nextcut takes'], rows)
  },

  cold() {
    const figures = [SMALL, LARGE].map(history).map((repository) => {
      const [uncached] = measure([{ ...plan(repository), env: { NODE_DISABLE_COMPILE_CACHE: '1' } }], settings)
      const cache = join(home, 'cache')
      const before = () => rmSync(cache, { recursive: true, force: true })
      return [uncached, ...measure([{ ...plan(repository), env: { NODE_COMPILE_CACHE: cache }, before }], settings)]
    })
    const rows = ['With no compile cache', 'The first run, which fills it'].map((name, at) => [
      name,
      ...figures.map((each) => shown(each[at])),
    ])
    printTable("A dry run without Node's compile cache", ['', 'Small', 'Large'], rows)
  },

  release() {
    const figures = [SMALL, LARGE].map(history).map((repository) => {
      const { work, next } = repository
      const head = git(work, 'rev-parse', 'HEAD')
      function before() {
        unrelease(repository, head)
        git(work, 'update-ref', '-d', `refs/tags/v${next}`)
        git(work, 'reset', '--hard', head)
      }
      const [result] = measure([{ ...nextcut(work, ['release'], `v${next}`), before }], settings)
      before()
      return shown(result)
    })
    printTable('A release', ['', 'Small', 'Large'], [['nextcut release', ...figures]])
  },

  action() {
    const repository = history(LARGE)
    const head = git(repository.remote, 'rev-parse', 'main')
    const cwd = join(home, 'checkout')
    const [event, output] = ['event.json', 'output'].map((name) => join(home, name))
    writeFileSync(event, JSON.stringify({ repository: { default_branch: 'main' } }))
    writeFileSync(output, '')
    const env = {
      GITHUB_ACTIONS: 'true',
      GITHUB_EVENT_NAME: 'workflow_dispatch',
      GITHUB_EVENT_PATH: event,
      GITHUB_REF: 'refs/heads/main',
      GITHUB_OUTPUT: output,
      INPUT_PUBLISH: 'none',
    }
    const rows = Object.entries({ 'The default, depth 1': ['--depth=1', '--no-tags'], '`fetch-depth: 0`': [] }).map(
      ([name, flags]) => {
        // What is fetched is kept as packs, whose size is what came over the wire.
        const command = [
          'git',
          'clone',
          '--quiet',
          '--config=transfer.unpackLimit=1',
          ...flags,
          pathToFileURL(repository.remote).href,
          cwd,
        ]
        const clone = {
          command,
          before: () => (unrelease(repository, head), rmSync(cwd, { recursive: true, force: true })),
        }
        const action = {
          command: [process.execPath, resolve(values.cli, '../action.js')],
          cwd,
          env,
          expects: `v${repository.next}`,
        }
        const [cloning, acting] = measure([clone, action], settings)
        const packs = join(cwd, '.git/objects/pack')
        const bytes = readdirSync(packs).reduce(
          (sum, file) => sum + (file.endsWith('.pack') ? statSync(join(packs, file)).size : 0),
          0,
        )
        return [name, `${cloning.seconds.toFixed(2)} s`, shown(acting), `${(bytes / 2 ** 20).toFixed(1)} MiB`]
      },
    )
    unrelease(repository, head)
    printTable(
      'The action, releasing the large repository',
      ['Checkout', 'Cloning', 'The action', 'Fetched in all'],
      rows,
    )
  },

  monorepo() {
    const work = makeMonorepo(folder())
    printTable(
      'A monorepo',
      ['', '200 packages, 20,000 commits'],
      [['nextcut plan', shown(measure([nextcut(work, ['plan'], 'and 195 more')], settings)[0])]],
    )
  },

  build() {
    if (spawnSync('dzil', ['--version']).status !== 0)
      return console.log('\nThe build is not compared: dzil is not installed.')
    const rows = [3, 40].map((modules) => {
      const [ours, theirs] = measure(
        [
          nextcut(makeDistribution(folder(), modules), ['build'], 'Bench-1.000.tar.gz'),
          { command: ['dzil', 'build'], cwd: makeDistribution(folder(), modules), expects: 'Bench-1.000.tar.gz' },
        ],
        settings,
      )
      return [modules, shown(ours), shown(theirs), ratio(ours.seconds, theirs.seconds)]
    })
    printTable('The archive of a dist.ini project', ['Modules', 'nextcut build', 'dzil build', 'nextcut takes'], rows)
  },

  growth() {
    const cases = [
      [
        'plan, 5,000 unreleased commits',
        (times) => ({ ...SMALL, commits: 5500 * times, unreleased: 5000 * times }),
        'plan',
      ],
      ['plan, 1,000 tags', (times) => ({ ...SMALL, commits: 20_000, tags: 1000 * times }), 'plan'],
      ['plan, 2,000 changelog entries', (times) => ({ ...SMALL, entries: 2000 * times }), 'plan'],
      ['plan, 2,000 files', (times) => ({ ...SMALL, files: 2000 * times }), 'plan'],
      ['build, 2,000 files', (times) => ({ ...SMALL, files: 2000 * times }), 'build'],
    ]
    const rows = cases.map(([name, shapeOf, command]) => {
      const subjects = [1, 10]
        .map((times) => history(shapeOf(times)))
        .map(({ work, next }) => nextcut(work, [command], next))
      const [one, ten] = measure(subjects, settings)
      return [name, shown(one), shown(ten), ratio(ten.seconds, one.seconds), ratio(ten.mebibytes, one.mebibytes)]
    })
    printTable('Growth', ['', 'As named', 'Ten times that', 'Time', 'Memory'], rows)
  },
}

try {
  console.log(
    `Node ${process.version}, ${git(home, '--version')}, ${cpus().length} × ${cpus()[0].model}. Medians of ${values.runs} runs.`,
  )
  for (const name of positionals.length > 0 ? positionals : Object.keys(TABLES)) {
    if (!Object.hasOwn(TABLES, name))
      throw new Error(`There is no table ${name}. Use ${Object.keys(TABLES).join(', ')}.`)
    TABLES[name]()
  }
} finally {
  rmSync(home, { recursive: true, force: true })
}
