// Releases a sample project to a local remote, in a temporary folder. The first argument may name another cli.js.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const cli = resolve(process.argv[2] ?? join(import.meta.dirname, '../dist/cli.js'))
const sandbox = mkdtempSync(join(tmpdir(), 'nextcut-demo-'))
const project = join(sandbox, 'greeter')
const remote = join(sandbox, 'greeter.git')

// Your git config, hooks, token and workflow event stay out of it.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(GIT|GITHUB|GH)_/i.test(name))),
  GIT_CONFIG_GLOBAL: join(sandbox, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  XDG_CONFIG_HOME: sandbox,
  GIT_PAGER: 'cat',
}

function run(program, args, stdout) {
  const { status, error } = spawnSync(program, args, { cwd: project, env, stdio: ['ignore', stdout, 'inherit'] })
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? `exit code ${status}`}`)
}

function git(...args) {
  run('git', args, 'ignore')
}

function show(comment, name, ...args) {
  console.log(`\n# ${comment}\n$ ${name} ${args.join(' ')}`)
  if (name === 'nextcut') run(process.execPath, [cli, ...args], 'inherit')
  else run(name, args, 'inherit')
}

function commit(message, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text)
  git('add', '--all')
  git('commit', '--message', message)
}

function changelog(unreleased) {
  return `# Changelog\n\n## <<$NEXT>>\n\n${unreleased}## 1.2.3 - 2025-06-02\n\n### Fixed\n\n- Greet people who have no name.\n`
}

function makeProject() {
  mkdirSync(project)
  writeFileSync(env.GIT_CONFIG_GLOBAL, '[user]\nname = Demo\nemail = demo@example.com\n[init]\ndefaultBranch = main\n')
  git('init', '--bare', remote)
  git('init')
  git('remote', 'add', 'origin', remote)
  commit('chore(release): v1.2.3', {
    'package.json': `${JSON.stringify({ name: 'greeter', version: '1.2.3', type: 'module' }, null, 2)}\n`,
    'CHANGELOG.md': changelog(''),
    'index.js': "export const greet = (name = 'you') => `Hello, ${name}`\n",
  })
  git('tag', '--annotate', '--message', 'v1.2.3', 'v1.2.3')
  commit('feat: greet in French', {
    'CHANGELOG.md': changelog('### Added\n\n- Greetings in French.\n\n'),
    'french.js': "export const greet = (name = 'toi') => `Bonjour, ${name}`\n",
  })
  git('push', '--quiet', '--set-upstream', '--follow-tags', 'origin', 'main')
}

try {
  makeProject()
  show('A sample npm project, with one feature since its last release.', 'git', 'log', '--oneline', '--decorate')
  show('nextcut needs no config. It shows its plan, then releases.', 'nextcut', 'release', '--yes')
  show('The tag and the commit, as the remote now has them.', 'git', '-C', '../greeter.git', 'show', '--stat', 'v1.3.0')
  show('A second run has nothing to do.', 'nextcut', 'plan')
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  rmSync(sandbox, { recursive: true, force: true })
}
