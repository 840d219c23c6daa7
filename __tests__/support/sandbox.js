// Temporary folders, and processes that know nothing of the machine that they run on.
import { spawn } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import setup from './global-setup.js'
import { canLaunch, launch } from './launcher.js'

// Lets a script use the rig without jest.
if (!process.env.NEXTCUT_TEST_ROOT) await setup()

export const TEMP_ROOT = process.env.NEXTCUT_TEST_ROOT
const DEAD_END = process.env.NEXTCUT_TEST_DEAD_END
const INHERITED = /^(PATH|PATHEXT|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|DEVELOPER_DIR)$/i
export const AUTHOR = { name: 'Test Author', email: 'author@example.com' }

export function tempDir(label = 'dir') {
  return mkdtempSync(join(TEMP_ROOT, `${label}-`))
}

export function makeHome() {
  const home = tempDir('home')
  // In a file rather than a variable, so that a project's own .npmrc still wins.
  writeFileSync(join(home, '.npmrc'), `registry=${DEAD_END}/\nupdate-notifier=false\naudit=false\n`)
  return home
}

const sharedHome = makeHome()

/** A whole environment. An override of `undefined` removes the variable. */
export function cleanEnv(overrides = {}, home = sharedHome) {
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
    HOME: home,
    USERPROFILE: home,
    TMPDIR: TEMP_ROOT,
    TEMP: TEMP_ROOT,
    TMP: TEMP_ROOT,
    TZ: 'UTC',
    NODE_COMPILE_CACHE: join(TEMP_ROOT, 'compile-cache'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CEILING_DIRECTORIES: TEMP_ROOT,
    GIT_TERMINAL_PROMPT: '0',
    // Real hosts are named by https and ssh URLs.
    GIT_ALLOW_PROTOCOL: 'file:http',
    GITHUB_SERVER_URL: DEAD_END,
    GITHUB_API_URL: `${DEAD_END}/api/v3`,
    CPAN_UPLOADER_UPLOAD_URI: `${DEAD_END}/pause/authenquery?ACTION=add_uri`,
    TWINE_REPOSITORY_URL: `${DEAD_END}/legacy/`,
    CARGO_REGISTRY_DEFAULT: 'nowhere',
    CARGO_REGISTRIES_NOWHERE_INDEX: `sparse+${DEAD_END}/`,
    RUBYGEMS_HOST: DEAD_END,
    ...overrides,
  }
  for (const name of ['GITHUB_SERVER_URL', 'GITHUB_API_URL', 'CPAN_UPLOADER_UPLOAD_URI']) {
    if (!URL.canParse(env[name]) || !['127.0.0.1', 'localhost'].includes(new URL(env[name]).hostname)) {
      throw new Error(`${name} must point at loopback in a test, not at ${env[name]}.`)
    }
  }
  return Object.fromEntries(Object.entries(env).filter(([, value]) => value !== undefined))
}

/** Runs a program to its end. `bytes` is stdout undecoded; `onSpawn` gets the child process. */
export async function run(command, args, { cwd, env: overrides, home, input, shell, onSpawn } = {}) {
  const env = cleanEnv(overrides, home)
  if (command === 'git' && !shell && !onSpawn && canLaunch(env)) {
    const { code, out, err } = await launch(command, args, { cwd, env, input, root: TEMP_ROOT })
    return { code, signal: null, bytes: out, stdout: out.toString(), stderr: err.toString() }
  }
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, shell, env })
    const out = []
    const err = []
    child.stdout.on('data', (chunk) => out.push(chunk))
    child.stderr.on('data', (chunk) => err.push(chunk))
    // A program may exit without reading its input.
    child.stdin.on('error', () => {}).end(input)
    child.on('error', reject).on('close', (code, signal) => {
      const bytes = Buffer.concat(out)
      resolve({ code, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() })
    })
    onSpawn?.(child)
  })
}

/** Resolves to git's output without its last line end, and rejects if git fails. */
export async function git(cwd, args, { env, date, ...options } = {}) {
  const when = date && new Date(date).toISOString()
  const identity = {
    GIT_AUTHOR_NAME: AUTHOR.name,
    GIT_AUTHOR_EMAIL: AUTHOR.email,
    GIT_AUTHOR_DATE: when,
    GIT_COMMITTER_NAME: AUTHOR.name,
    GIT_COMMITTER_EMAIL: AUTHOR.email,
    GIT_COMMITTER_DATE: when,
  }
  const result = await run('git', args, { ...options, cwd, env: { ...identity, ...env } })
  if (result.code === 0) return result.stdout.trimEnd()
  throw Object.assign(new Error(`git ${args.join(' ')} failed:\n${result.stderr}${result.stdout}`), result)
}
