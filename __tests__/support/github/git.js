// Git's smart HTTP protocol, by `git http-backend`.
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from '../files.js'
import { initRepository } from '../repositories.js'
import { run } from '../sandbox.js'
import { syncPulls } from './pull-refs.js'
import { BOT } from './tokens.js'

const CONFIG = `[uploadpack]
allowFilter = true
allowAnySHA1InWant = true
[receive]
hideRefs = refs/pull
`

// Each line of $RULES is `pattern|exit status|message`, where the message has a %s for the ref.
const UPDATE_HOOK = `#!/bin/sh
printf '%s\\n' "$RULES" | while IFS='|' read -r pattern status message; do
  case "$1" in $pattern) printf "$message" "$1" >&2; exit "$status" ;; esac
done || exit
[ -n "$WORKFLOWS_RULE" ] || exit 0
known=$(git for-each-ref --format='%(refname)' refs/heads | while read -r branch; do git ls-tree -r "$branch" .github/workflows; done)
file=$(git ls-tree -r "$3" .github/workflows 2>/dev/null | grep -vxF -e "$known" | head -n 1 | cut -f 2)
[ -z "$file" ] || { printf "$WORKFLOWS_RULE" "$1" "$file" >&2; exit 1; }
`

const REFUSALS = {
  GH006: { title: 'error: GH006: Protected branch update failed for', status: 'protected branch hook declined' },
  GH013: {
    title: 'error: GH013: Repository rule violations found for',
    status: 'push declined due to repository rule violations',
  },
}

const WORKFLOWS_RULE = `${REFUSALS.GH013.title} %s.\\n\\n- refusing to allow a GitHub App to create or update workflow \`%s\` without \`workflows\` permission\\n\\n`

export const QUEUED =
  'A pull request for this branch has been added to a merge queue. Branches that are queued for merging cannot be updated.'

export async function initRemote(github) {
  await initRepository(github.remoteDir, { branch: github.defaultBranch })
  appendFileSync(join(github.remoteDir, 'config'), CONFIG)
}

/** Refuses HTTP pushes to a branch, or to refs such as `refs/tags/*`; `bypass` only warns. Returns a remover. */
export function protect(github, branch, code = 'GH006', { reason, bypass = false } = {}) {
  const pattern = branch.startsWith('refs/') ? branch : `refs/heads/${branch}`
  reason ??= pattern.startsWith('refs/tags/')
    ? 'Cannot create ref due to creations being restricted.'
    : 'Changes must be made through a pull request.'
  const title = bypass ? 'Bypassed rule violations for %s:' : `${REFUSALS[code].title} %s.`
  const rule = `${pattern}|${bypass ? 0 : 1}|${title}\\n\\n- ${reason.replaceAll('%', '%%')}\\n\\n`
  installHook(github)
  github.rules.add(rule)
  return () => github.rules.delete(rule)
}

/** From now on, an installation token may push only workflow files that some branch has. */
export function guardWorkflows(github) {
  installHook(github)
  github.guardsWorkflows = true
}

function installHook(github) {
  writeFiles(github.remoteDir, { 'hooks/update': UPDATE_HOOK }, { mode: 0o755 })
}

/** The `route` of the request that carries a push is `POST git-receive-pack`. */
export function describeGit({ method, path, query }) {
  const service = query.service ?? path.split('/').at(-1)
  return { kind: 'git', service, route: `${method} ${service}` }
}

export async function serveGit(github, request, input) {
  const [, repository, endpoint] = /^\/(.+?)(?:\.git)?\/(info\/refs|git-\w+-pack)$/.exec(request.path) ?? []
  const actor = github.actors.get(request.token)
  const pushing = request.service === 'git-receive-pack'
  if (request.authorizations > 1) return { status: 400, body: 'Duplicate header: "Authorization"\n' }
  if (!actor && (request.token !== undefined || pushing || github.private)) {
    return {
      status: 401,
      headers: { 'www-authenticate': 'Basic realm="GitHub"' },
      body: 'Invalid username or token. Password authentication is not supported for Git operations.\n',
    }
  }
  if (repository?.toLowerCase() !== github.repository.toLowerCase()) {
    return { status: 404, body: 'Repository not found.\n' }
  }
  if (pushing && !actor.writes.includes('contents')) {
    const denied = `Permission to ${github.repository}.git denied to ${actor.login}.\n`
    return { status: 403, body: github.private ? 'Write access to repository not granted.\n' : denied }
  }

  if (pushing)
    for (const tag of github.spentTags)
      if (!(await github.resolve(`refs/tags/${tag}`))) protect(github, `refs/tags/${tag}`, 'GH013')
  const { bytes } = await run('git', ['http-backend'], {
    input,
    env: {
      GIT_PROJECT_ROOT: github.remoteDir,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'],
      PATH_INFO: `/${endpoint}`,
      QUERY_STRING: String(new URLSearchParams(request.query)),
      REQUEST_METHOD: request.method,
      REMOTE_USER: actor?.login,
      CONTENT_TYPE: request.headers['content-type'],
      CONTENT_LENGTH: String(input.length),
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      RULES: [...github.rules].join('\n'),
      WORKFLOWS_RULE: github.guardsWorkflows && actor?.login === BOT ? WORKFLOWS_RULE : undefined,
    },
  })
  const response = parseCgi(bytes)
  if (request.route !== 'POST git-receive-pack' || response.status !== 200) return response
  await syncPulls(github)
  return github.rules.size > 0 || github.guardsWorkflows ? { ...response, body: rewordReport(response.body) } : response
}

function parseCgi(bytes) {
  const end = bytes.indexOf('\r\n\r\n')
  const lines = bytes.toString('latin1', 0, end).split('\r\n')
  const { status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.toLowerCase().split(': ')))
  return { status: parseInt(status), headers, body: bytes.subarray(end + 4) }
}

/** A hook cannot choose a ref's status, so git's words are swapped for GitHub's on the way out. */
function rewordReport(body) {
  const packets = unpack(body.toString('latin1'))
  const band = (id) => packets.flatMap((packet) => (packet[0] === id ? packet.slice(1) : [])).join('')
  const messages = band('\x02').replace(/^error: hook declined to update .*\n/gm, '')
  const refusal = (ref) => Object.values(REFUSALS).find(({ title }) => messages.includes(`${title} ${ref}.\n`))
  if (!messages.includes('error: GH0')) return body
  const report = unpack(band('\x01')).map((line) =>
    line
      .replace(/^ng (\S+) hook declined/, (_, ref) => `ng ${ref} ${refusal(ref).status}`)
      .replace('atomic push failure', 'atomic transaction failed'),
  )
  return Buffer.from(pack([`\x02${messages}`, `\x01${pack(report)}`]), 'latin1')
}

function unpack(text) {
  const packets = []
  for (let at = 0, size; (size = parseInt(text.slice(at, at + 4), 16)) > 0; at += size) {
    packets.push(text.slice(at + 4, at + size))
  }
  return packets
}

function pack(packets) {
  return `${packets.map((packet) => (packet.length + 4).toString(16).padStart(4, '0') + packet).join('')}0000`
}
