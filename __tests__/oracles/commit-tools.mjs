// Prints what semantic-release or release-please would release, for each of some clones. Neither leaves this machine.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import { pathToFileURL } from 'node:url'

const [tool, entry, ...clones] = process.argv.slice(2)
const { default: library } = await import(pathToFileURL(entry))

async function semanticRelease(cwd) {
  const quiet = new Writable({ write: (_chunk, _encoding, done) => done() })
  const repositoryUrl = pathToFileURL(git(cwd, 'remote', 'get-url', 'origin')).href
  const result = await library({ dryRun: true, ci: false, repositoryUrl }, { cwd, stdout: quiet, stderr: quiet })
  return result ? [result.nextRelease.version] : []
}

async function releasePlease(cwd) {
  const ignore = () => {}
  library.setLogger({ error: ignore, warn: ignore, info: ignore, debug: ignore, trace: ignore })
  const manifest = await library.Manifest.fromManifest(cloneAsGitHub(cwd), 'main')
  const pulls = await manifest.buildPullRequests()
  return pulls.flatMap(({ body }) => body.releaseData.map(({ version }) => version.toString()))
}

/** What release-please asks of GitHub, answered from a clone. */
function cloneAsGitHub(cwd) {
  const read = (path) => readFileSync(join(cwd, path), 'utf8')
  const lines = (...args) => git(cwd, ...args).split('\n')
  return {
    repository: { owner: 'acme', repo: 'widget', defaultBranch: 'main' },
    getFileJson: async (path) => JSON.parse(read(path)),
    getFileContentsOnBranch: async (path) => ({ parsedContent: read(path) }),
    releaseIterator: () => [],
    tagIterator: () => lines('tag').map((name) => ({ name, sha: git(cwd, 'rev-parse', `${name}^{commit}`) })),
    mergeCommitIterator: () =>
      git(cwd, 'log', '--name-only', '--format=%x01%H%x02%B%x02')
        .split('\x01')
        .slice(1)
        .map((record) => record.split('\x02'))
        .map(([sha, message, files]) => ({ sha, message: message.trim(), files: files.split('\n').filter(Boolean) })),
  }
}

function git(cwd, ...args) {
  return execFileSync('git', args, { cwd, encoding: 'utf8' }).trim()
}

const versions = []
for (const clone of clones) versions.push(await (tool === 'semantic-release' ? semanticRelease : releasePlease)(clone))
console.log(JSON.stringify(versions))
