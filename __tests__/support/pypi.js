// A stand-in for PyPI, after Warehouse's source: uploads, the simple index, trusted publishing and GitHub's half of that.
import { createHash, randomUUID } from 'node:crypto'
import { unzipSync } from 'fflate'
import { readTarGz } from '../../src/archive/tar.ts'
import { startService } from './service.js'

const SPECIFICATION = 'See https://packaging.python.org/specifications/core-metadata for more information.'
const CLASSIFIERS = /^(?:Programming Language :: Python(?: :: 3(?:\.\d+)?)?|License :: OSI Approved :: MIT License)$/
const PLATFORMS = /^(?:any|win(?:32|_amd64|_arm64)|macosx_(?:10_\d+|\d+_0)_\w+|(?:many|musl)linux\w+)$/
const NORMAL_VERSION = /^(?:0|[1-9]\d*)(?:\.(?:0|[1-9]\d*))*(?:(?:a|b|rc)\d+)?(?:\.post\d+)?(?:\.dev\d+)?$/

const normalised = (name) => name.toLowerCase().replace(/[-_.]+/g, '-')
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')
const refusal = (status, message) => ({ status, reason: message, body: { code: `${status} ${message}`, message } })

/** A token in PyPI's form, which says what projects it is limited to. */
const tokenFor = (projects) =>
  `pypi-${Buffer.from(`\x02\x01\x08pypi.org${randomUUID()}${projects ? JSON.stringify([1, projects]) : ''}`).toString('base64url')}`

/**
 * With `isPrivate` it behaves as other servers do: it lies below a path, needs a login to be read, lists in HTML, applies
 * none of PyPI's rules, and answers 409 to a repeat. `hidden` holds the names that a cache does not show yet.
 */
export async function startPyPI({ isPrivate = false } = {}) {
  const base = isPrivate ? '/repository/python' : ''
  const uploadPath = isPrivate ? `${base}/` : '/legacy/'
  const files = new Map()
  const logins = new Map()
  const identities = new Map()
  const [hidden, trusted, minted] = [new Set(), new Set(), []]

  function newToken(projects, token = tokenFor(projects)) {
    logins.set(`__token__:${token}`, { projects })
    return token
  }
  const loginOf = ({ headers }) => logins.get(atob(headers.authorization?.replace('Basic ', '') ?? ''))

  function checkMetadata(form) {
    const classifier = form.getAll('classifiers').find((each) => !CLASSIFIERS.test(each))
    const direct = form.getAll('requires_dist').find((each) => each.includes('@'))
    if (!/^(?:1\.[012]|2\.[1-5])$/.test(form.get('metadata_version'))) return 'That is not a valid metadata version.'
    if (!form.get('version') || form.get('version').includes('+')) return 'The use of local versions is not allowed.'
    if (form.get('summary')?.length > 512) return "'summary' field must be 512 characters or less."
    if (form.get('license') && form.get('license_expression')) return 'Only License-Expression should be present.'
    if (form.get('download_url')?.includes(' ')) return `'${form.get('download_url')}' is not a valid url.`
    if (classifier) return `'${classifier}' is not a valid classifier.`
    return direct && `Can't have direct dependency: ${direct}.`
  }

  async function checkFile(form, name, bytes) {
    const [stem, version] = [normalised(form.get('name')).replaceAll('-', '_'), form.get('version')]
    if (form.get('filetype') === 'sdist') {
      const isRight = name === `${stem}-${version}.tar.gz` && NORMAL_VERSION.test(version)
      if (!isRight) return `Filename '${name}' is invalid.`
      const paths = (await readTarGz(bytes)).map(({ path }) => path)
      const lacked = form.getAll('license_file').find((each) => !paths.includes(`${stem}-${version}/${each}`))
      return lacked && `License-File ${lacked} does not exist in distribution file ${name}`
    }
    const platform = name.slice(0, -'.whl'.length).split('-').at(-1)
    if (!platform.split('.').every((each) => PLATFORMS.test(each)))
      return `Binary wheel '${name}' has an unsupported platform tag.`
    if (!name.startsWith(`${stem}-${version}-`)) return `Filename '${name}' should contain the normalized project name.`
    const lacked = ['RECORD', 'METADATA', ...form.getAll('license_file').map((each) => `licenses/${each}`)].find(
      (each) => !unzipSync(bytes)[`${stem}-${version}.dist-info/${each}`],
    )
    return lacked && `Wheel '${name}' does not contain the required ${lacked} file`
  }

  async function upload(request) {
    const login = loginOf(request)
    if (!login) return refusal(isPrivate ? 401 : 403, 'Invalid or non-existent authentication information.')
    const form = await new Response(request.body, {
      headers: { 'content-type': request.headers['content-type'] },
    }).formData()
    if (form.get(':action') !== 'file_upload') return { status: 405 }
    const lacked = ['name', 'filetype', 'sha256_digest'].find((field) => !form.get(field))
    if (lacked) return refusal(400, `Invalid value for ${lacked}. Error: This field is required.`)
    const flaw = !isPrivate && checkMetadata(form)
    if (flaw) return refusal(400, `${flaw} ${SPECIFICATION}`)
    if (!form.has('content')) return refusal(400, 'Upload payload does not have a file.')

    const project = normalised(form.get('name'))
    if (login.projects?.includes(project) === false)
      return refusal(403, `The given token isn't allowed to upload to project '${project}'.`)
    const [{ name }, bytes] = [form.get('content'), Buffer.from(await form.get('content').arrayBuffer())]
    if (sha256(bytes) !== form.get('sha256_digest')) return refusal(400, 'The digest supplied does not match.')
    if (files.has(name) && isPrivate) return refusal(409, 'Conflict')
    if (files.has(name))
      return files.get(name).bytes.equals(bytes) ? { status: 200 } : refusal(400, `File already exists ('${name}').`)
    const fault = !isPrivate && (await checkFile(form, name, bytes))
    if (fault) return refusal(400, fault)
    files.set(name, { project, bytes })
    return { status: 200 }
  }

  function page(project, { headers }) {
    const shown = [...files]
      .filter(([name, file]) => file.project === project && !hidden.has(name))
      .map(([filename, { bytes }]) => ({
        filename,
        url: `${base}/files/${filename}`,
        hashes: { sha256: sha256(bytes) },
      }))
    if (shown.length === 0) return { status: 404 }
    const type = 'application/vnd.pypi.simple.v1+json'
    if (!isPrivate && headers.accept?.includes(type))
      return {
        status: 200,
        headers: { 'content-type': type },
        body: { meta: { 'api-version': '1.0' }, name: project, files: shown },
      }
    const links = shown.map(
      ({ filename, url, hashes }) => `<a href="${url}#sha256=${hashes.sha256}">${filename}</a><br>`,
    )
    return {
      status: 200,
      headers: { 'content-type': 'text/html' },
      body: `<!DOCTYPE html><h1>Links for ${project}</h1>${links.join('')}`,
    }
  }

  function mint({ body }) {
    const invalid = (code, description) => ({
      status: 422,
      body: { message: 'Token request failed', errors: [{ code, description }] },
    })
    const identity = identities.get(JSON.parse(body).token)
    if (identity?.audience !== 'pypi') return invalid('invalid-token', 'malformed or invalid token')
    if (identity.isUsed) return invalid('invalid-reuse-token', 'invalid token: already used')
    if (trusted.size === 0) return invalid('invalid-publisher', 'valid token, but no corresponding publisher')
    identity.isUsed = true
    minted.push(newToken([...trusted], tokenFor()))
    return { status: 200, body: { success: true, token: minted.at(-1), expires: Math.floor(Date.now() / 1000) + 900 } }
  }

  function identify({ headers, query }) {
    if (headers.authorization !== 'Bearer of-the-job') return { status: 401 }
    const value = `identity.${randomUUID()}`
    identities.set(value, { audience: query.audience })
    return { status: 200, body: { value } }
  }

  const service = await startService((request) => {
    const { method, path } = request
    if (path === '/id-token') return identify(request)
    if (method === 'POST' && path === uploadPath) return upload(request)
    if (!isPrivate && path === '/_/oidc/audience') return { status: 200, body: { audience: 'pypi' } }
    if (!isPrivate && method === 'POST' && path === '/_/oidc/mint-token') return mint(request)
    if (isPrivate && !loginOf(request)) return { status: 401 }
    if (path === `${base}/simple/`) return { status: 200, body: '<!DOCTYPE html>' }
    const [, kind, name] = new RegExp(`^${base}/(simple|files)/([^/]+)/?$`).exec(path) ?? []
    if (kind === 'simple') return page(name, request)
    return files.has(name) ? { status: 200, body: files.get(name).bytes } : { status: 404 }
  })

  const uploadUrl = service.url + uploadPath
  const token = newToken()
  return {
    ...{ service, files, hidden, trusted, minted, logins, token, newToken, uploadUrl },
    indexUrl: `${service.url}${base}/simple/`,
    names: () => [...files.keys()],
    env: { TWINE_REPOSITORY_URL: uploadUrl, PYPI_TOKEN: token },
    /** A job with id-token: write, and no token. */
    trustedEnv: {
      TWINE_REPOSITORY_URL: uploadUrl,
      ACTIONS_ID_TOKEN_REQUEST_URL: `${service.url}/id-token?api-version=2.0`,
      ACTIONS_ID_TOKEN_REQUEST_TOKEN: 'of-the-job',
    },
  }
}

/** The name of the file that a request uploads, if it does. */
export const uploadedBy = ({ body }) => /filename="([^"]+)"/.exec(body.toString('latin1'))?.[1]
