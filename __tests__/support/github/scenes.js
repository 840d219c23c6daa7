// What the tests of the GitHub publishers have in common.
import { widget } from '../widget.js'

export const TAG = 'v1.3.0'
export const BUILT = { 'out/a.zip': 'aaa', 'out/b.zip': 'bbbb' }
export const WITH_ASSETS = ['--assets', 'out/*']

const RELEASES = '/repos/{owner}/{repo}/releases'
export const CREATE = `POST ${RELEASES}`
export const LIST = `GET ${RELEASES}`
export const PUBLISH = `PATCH ${RELEASES}/{release_id}`
export const UPLOAD = `POST ${RELEASES}/{release_id}/assets`
export const LIST_ASSETS = `GET ${RELEASES}/{release_id}/assets`
export const DOWNLOAD = `GET ${RELEASES}/assets/{asset_id}`

/** The widget on GitHub, with a feature to release and `BUILT` in an ignored folder. */
export async function builtWidget({ config, files, ...options } = {}) {
  const all = { '.gitignore': 'out/\n', ...(config && { 'nextcut.ini': config }), ...files }
  const project = await widget({ onGitHub: true, files: all, ...options })
  project.write(BUILT)
  return project
}

export function requestsTo(github, route) {
  return github.requests.filter((request) => request.route === route)
}

/** `fault` may be a function that does something at that moment, and returns a fault or nothing. */
export function onFirst(github, route, fault) {
  let isSpent = false
  github.intercept((request) => {
    if (isSpent || request.route !== route) return undefined
    isSpent = true
    return typeof fault === 'function' ? fault(request) : fault
  })
}

/** Makes a release as another run or a person would. */
export async function otherRelease(github, fields, assets = {}) {
  const { body } = await github.api('POST', '/releases', { tag_name: TAG, ...fields })
  for (const [name, text] of Object.entries(assets)) await otherAsset(github, body.id, name, text)
  return body.id
}

export function otherAsset(github, id, name, text) {
  const url = `${github.url}/api/uploads/repos/${github.repository}/releases/${id}/assets?name=${name}`
  return github.api('POST', url, Buffer.from(text), { headers: { 'content-type': 'text/plain' } })
}

/** Each release, with the text of each asset by its name. */
export function releasesOn(github) {
  return github.releases.map(({ tag_name: tag, draft, assets }) => ({
    tag,
    draft,
    assets: Object.fromEntries(assets.map(({ name, data }) => [name, data.toString()])),
  }))
}
