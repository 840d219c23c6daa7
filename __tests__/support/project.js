import { appendFileSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { describeFiles, writeFiles } from './files.js'
import { productDir } from './product.js'
import { copyToRemote, initRepository, isEmpty, readHead } from './repositories.js'
import { AUTHOR, git, makeHome, tempDir } from './sandbox.js'
import { runProduct } from './warm.js'

const LIST_REFS = ['for-each-ref', '--format=%(refname) %(objectname)']

/**
 * A clone with a first commit of `files`, pushed with its `tag` to a bare remote or to the stand-in `github`.
 * `beforePush` may add commits and tags, which is quicker than pushing them afterwards.
 */
export async function createProject(options = {}) {
  const { files = {}, tag, github, message = 'Initial commit', date, beforePush } = options
  const branch = options.branch ?? github?.defaultBranch ?? 'main'
  const project = new Project({ github, remoteDir: github?.remoteDir ?? tempDir('remote') })
  if (github) await github.setDefaultBranch(branch)
  else await initRepository(project.remoteDir, { branch })
  await initRepository(project.dir, { branch, origin: project.remoteUrl })
  belongToDeveloper(project)
  await project.commit(message, files, { date })
  if (tag) await project.tag(tag, { date })
  await beforePush?.(project)
  if (isEmpty(project.remoteDir)) copyToRemote(project.dir, project.remoteDir)
  else await project.push()
  return project
}

export class Project {
  constructor({ github, remoteDir, dir = tempDir('work') }) {
    Object.assign(this, { github, remoteDir, dir, home: makeHome(), remoteUrl: github?.cloneUrl ?? remoteDir })
  }

  /** A last argument of `{ input, env, date }` is options. */
  git(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {}
    return git(this.dir, args, { home: this.home, ...options })
  }

  remoteGit(...args) {
    return git(this.remoteDir, args)
  }

  /** Git that reaches the remote on disk: setting a scene is quick, breaks no rule and leaves no request in the log. */
  directGit(...args) {
    return this.git(...(this.github ? ['-c', `url.${this.remoteDir}.insteadOf=${this.remoteUrl}`] : []), ...args)
  }

  write(files, options) {
    writeFiles(this.dir, files, options)
  }

  /** An `encoding` of `null` gives a Buffer. */
  read(path, encoding = 'utf8') {
    return readFileSync(join(this.dir, path), encoding)
  }

  /** Commits the whole work tree, changed or not, and resolves to the commit's id. */
  async commit(message, files = {}, { date } = {}) {
    this.write(files)
    await this.git('add', '--all')
    const flags = ['--allow-empty', '--allow-empty-message', '--no-verify', '--file=-']
    await this.git('commit', ...flags, { input: message, date })
    return readHead(this.dir)?.commit ?? this.git('rev-parse', 'HEAD')
  }

  async tag(name, { annotated = true, message = name, date } = {}) {
    await this.git('tag', ...(annotated ? ['--annotate', '--file=-'] : []), '--', name, { input: message, date })
  }

  /** Pushes the current branch and every tag. */
  async push() {
    await this.directGit('push', '--no-verify', '--set-upstream', '--tags', 'origin', 'HEAD')
  }

  async clone({ depth, branch } = {}) {
    const clone = new Project({ github: this.github, remoteDir: this.remoteDir })
    const flags = [depth && `--depth=${depth}`, branch && `--branch=${branch}`].filter(Boolean)
    await clone.directGit('clone', '--template=', '--no-local', ...flags, this.remoteUrl, '.')
    belongToDeveloper(clone)
    return clone
  }

  /** All that a refused or dry run must leave alone. */
  async snapshot() {
    const [index, head, refs, remote] = await Promise.all([
      this.git('ls-files', '--stage'),
      this.git('rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD'),
      this.git(...LIST_REFS, 'refs/heads', 'refs/tags'),
      this.remoteGit(...LIST_REFS),
    ])
    const local = refs.split('\n')
    return {
      files: describeFiles(this.dir),
      index,
      head,
      branches: local.filter((ref) => ref.startsWith('refs/heads/')),
      tags: local.filter((ref) => ref.startsWith('refs/tags/')),
      remote,
    }
  }

  /**
   * Runs the bundled command. `json` is stdout parsed, under `--json`; `onSpawn` gets the child process; `cold` asks
   * for a process that has run nothing before.
   */
  async nextcut(args, { env, cwd = '.', input, onSpawn, cold } = {}) {
    const cli = join(await productDir(), 'dist/cli.js')
    const { code, signal, stdout, stderr } = await runProduct(cli, args, {
      cwd: resolve(this.dir, cwd),
      env: { ...this.github?.env, ...env },
      home: this.home,
      input,
      onSpawn,
      cold,
    })
    try {
      return { code, signal, stdout, stderr, json: args.includes('--json') && stdout ? JSON.parse(stdout) : undefined }
    } catch (cause) {
      throw new Error(`--json printed more than JSON:\n${stdout}\n${stderr}`, { cause })
    }
  }
}

/** Gives a clone what a person's has: an identity, and a saved login for the stand-in. */
function belongToDeveloper({ dir, home, github }) {
  const config = [`[user]\nname = ${AUTHOR.name}\nemail = ${AUTHOR.email}`, '[maintenance]\nauto = false']
  if (github) {
    config.push('[credential]\nhelper = store')
    writeFiles(home, { '.git-credentials': `${github.url.replace('//', `//maintainer:${github.tokens.user}@`)}\n` })
  }
  appendFileSync(join(dir, '.git/config'), `${config.join('\n')}\n`)
}
