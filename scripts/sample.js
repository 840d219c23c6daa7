// A sample npm project with a local remote, in a temporary folder.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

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
  NODE_COMPILE_CACHE: join(sandbox, 'cache'),
}

function run(program, args, stdout, moreEnv) {
  const options = { cwd: project, env: { ...env, ...moreEnv }, encoding: 'utf8', stdio: ['ignore', stdout, 'inherit'] }
  const { status, error, stdout: printed } = spawnSync(program, args, options)
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? `exit code ${status}`}`)
  return printed
}

function git(...args) {
  run('git', args, 'ignore')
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

/** `work` gets the function that runs a program in the sample. */
export function inSample(work) {
  try {
    makeProject()
    work(run)
  } catch (error) {
    console.error(error.message)
    process.exitCode = 1
  } finally {
    rmSync(sandbox, { recursive: true, force: true })
  }
}
