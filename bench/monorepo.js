// Times `nextcut plan` in a large npm workspace. Usage: node bench/monorepo.js [path of cli.js]
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { devNull, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const RUNS = 5
const TYPES = ['fix', 'docs', 'feat', 'chore', 'fix', 'refactor', 'test']
/** No token, no workflow event and no git config of the user's. */
const ENV = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' }

const json = (value) => `${JSON.stringify(value, null, 2)}\n`
const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`

/**
 * Writes `dir`/remote.git and a clone of it, whose path it returns. It is the hard case: every package has changes to
 * release, each was last released by a commit of its own, and the first only at the start, so all history counts.
 */
export function makeMonorepo(dir, { packages = 200, commits = 20_000 } = {}) {
  const members = Array.from({ length: packages }, (_, index) => ({
    name: `@bench/p${index}`,
    path: `packages/p${index}`,
    needs: index === 0 ? [] : [...new Set([index >> 1, index >> 2, index >> 3])].map((at) => `@bench/p${at}`),
    minor: 0,
    entries: '',
  }))
  const versionOf = ({ minor }) => `1.${minor}.0`
  const manifestOf = (member) => ({
    name: member.name,
    version: versionOf(member),
    dependencies: Object.fromEntries(member.needs.map((name) => [name, '^1.0.0'])),
  })
  const top = { name: 'bench', private: true, workspaces: ['packages/*'] }
  const lock = () => ({
    name: top.name,
    lockfileVersion: 3,
    packages: Object.fromEntries([
      ['', top],
      ...members.map(({ name, path }) => [`node_modules/${name}`, { resolved: path, link: true }]),
      ...members.map((member) => [member.path, manifestOf(member)]),
    ]),
  })

  const stream = []
  let count = 0
  const signature = () => `Dev <dev@example.com> ${1_600_000_000 + count * 600} +0000`
  function commit(message, files) {
    stream.push(`commit refs/heads/main\nmark :${++count}\ncommitter ${signature()}\n${data(message)}`)
    for (const [path, text] of files) stream.push(`M 100644 inline ${path}\n${data(text)}`)
  }
  function release(some, message) {
    const date = new Date((1_600_000_000 + count * 600) * 1000).toISOString().slice(0, 10)
    const files = some.flatMap((member) => {
      member.entries = `\n## ${versionOf(member)} - ${date}\n\n### Features\n\n- Earlier work.\n${member.entries}`
      return [
        [`${member.path}/package.json`, json(manifestOf(member))],
        [`${member.path}/CHANGELOG.md`, `# Changelog\n\n<<$NEXT>>\n${member.entries}`],
      ]
    })
    commit(message, [['package.json', json(top)], ['package-lock.json', json(lock())], ...files])
    for (const member of some) {
      const tag = `${member.name}@${versionOf(member)}`
      stream.push(`tag ${tag}\nfrom :${count}\ntagger ${signature()}\n${data(tag)}`)
    }
  }

  release(members, 'chore(release): the first versions')
  for (let changes = 0, releases = 0; count < commits;) {
    const left = commits - count
    // A package is released after every 19 changes, until the last tenth of the history.
    if (count % 20 === 0 && left > Math.max(commits / 10, packages)) {
      const member = members[1 + (releases++ % (packages - 1))]
      member.minor++
      release([member], `chore(release): ${member.name}@${versionOf(member)}`)
    } else {
      const { path } = members[changes++ % packages]
      const type = left <= packages ? 'fix' : TYPES[changes % TYPES.length]
      const message = `${type}(area${changes % 17}): change number ${changes} (#${changes})\n\nWhy it was needed.\n`
      commit(message, [[`${path}/src/f${changes % 23}.js`, `export default ${changes}\n`]])
    }
  }

  const [remote, work] = [join(dir, 'remote.git'), join(dir, 'work')]
  const git = (args, input) => execFileSync('git', args, { env: ENV, input })
  mkdirSync(dir, { recursive: true })
  git(['init', '--quiet', '--bare', '--initial-branch=main', remote])
  git(['-C', remote, 'fast-import', '--quiet'], stream.join(''))
  git(['-C', remote, 'pack-refs', '--all'])
  git(['clone', '--quiet', '--no-local', remote, work])
  return work
}

/** Each run's wall time in seconds, lowest first. Throws unless the plan releases all of the `packages`. */
export function timePlan(cli, work, { packages = 200, runs = RUNS } = {}) {
  return Array.from({ length: runs }, () => {
    const start = performance.now()
    const output = execFileSync(process.execPath, [cli, 'plan', '--json'], { cwd: work, env: ENV, maxBuffer: 2 ** 28 })
    const seconds = (performance.now() - start) / 1000
    const { status, releases } = JSON.parse(output)
    if (status !== 'planned' || releases.length !== packages)
      throw new Error(`Expected ${packages} planned releases, and got ${releases.length} with the status ${status}.`)
    return seconds
  }).sort((a, b) => a - b)
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const cli = resolve(process.argv[2] ?? fileURLToPath(new URL('../dist/cli.js', import.meta.url)))
  const dir = mkdtempSync(join(tmpdir(), 'nextcut-bench-'))
  try {
    const times = timePlan(cli, makeMonorepo(dir)).map((seconds) => seconds.toFixed(2))
    console.log(`plan, 200 packages, 20,000 commits: ${times[RUNS >> 1]} s (median of ${times.join(', ')})`)
  } finally {
    rmSync(dir, { recursive: true, force: true })
  }
}
