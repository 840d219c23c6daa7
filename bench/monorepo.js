import { makeRepository, timeOf } from './history.js'

// Seven, so that no package gets only one type.
const TYPES = ['fix', 'docs', 'feat', 'chore', 'fix', 'refactor', 'test']

const json = (value) => `${JSON.stringify(value, null, 2)}\n`

/**
 * An npm workspace, and the path of its clone. It is the hard case: every package has changes to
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

  const history = []
  function release(some, message) {
    const date = new Date(timeOf(history.length) * 1000).toISOString().slice(0, 10)
    const files = some.flatMap((member) => {
      member.entries = `\n## ${versionOf(member)} - ${date}\n\n### Features\n\n- Earlier work.\n${member.entries}`
      return [
        [`${member.path}/package.json`, json(manifestOf(member))],
        [`${member.path}/CHANGELOG.md`, `# Changelog\n\n<<$NEXT>>\n${member.entries}`],
      ]
    })
    history.push({
      message,
      files: { 'package.json': json(top), 'package-lock.json': json(lock()), ...Object.fromEntries(files) },
      annotated: some.map((member) => `${member.name}@${versionOf(member)}`),
    })
  }

  release(members, 'chore(release): the first versions')
  for (let changes = 0, releases = 0; history.length < commits;) {
    const left = commits - history.length
    // A package is released after every 19 changes, until the last tenth of the history.
    if (history.length % 20 === 0 && left > Math.max(commits / 10, packages)) {
      const member = members[1 + (releases++ % (packages - 1))]
      member.minor++
      release([member], `chore(release): ${member.name}@${versionOf(member)}`)
    } else {
      const { path } = members[changes++ % packages]
      const type = left <= packages ? 'fix' : TYPES[changes % TYPES.length]
      const message = `${type}(area${changes % 17}): change number ${changes} (#${changes})\n\nWhy it was needed.\n`
      history.push({ message, files: { [`${path}/src/f${changes % 23}.js`]: `export default ${changes}\n` } })
    }
  }

  return makeRepository(dir, history)
}
