// What nextcut asks a Python index itself. Only the upload is left to twine or uv.
import type { Env } from '../../../common/env.ts'
import { readIfFile } from '../../../common/paths.ts'
import { error, fail, warning, type Problem } from '../../../common/problem.ts'
import type { StepContext } from '../../../api/steps.ts'
import {
  askRegistry,
  decoded,
  jsonIn,
  shown,
  type Answer,
  type Question,
} from '../../../plugins/publish/registry/ask.ts'
import { normalisedName } from '../../shared/spellings.ts'
import type { Destination } from './destination.ts'
import type { Metadata } from './dist-file.ts'
import { headerOf, scopeOf, type Login } from './login.ts'

/** Each file's name, with its SHA-256 where the index gives one. */
export type Listing = ReadonlyMap<string, string | undefined>

const ACCEPTED = 'application/vnd.pypi.simple.v1+json, text/html;q=0.1'
const NAME_THE_INDEX = 'Set index_url under [PyPI::Publish] to the URL that pip takes.'

/** The metadata that PyPI checks, with each field's name in its upload form. */
const CHECKED_FIELDS = Object.entries({ classifier: 'classifiers', project_url: 'project_urls' }).concat(
  `metadata_version name version summary requires_dist requires_python provides_extra author_email maintainer_email
  home_page download_url license license_expression description_content_type`
    .split(/\s+/)
    .map((key) => [key, key]),
)

export function indexClient(step: StepContext, env: Env, destination: Destination, stored: Login | undefined) {
  const { name: index, indexUrl, uploadUrl, certificates } = destination
  const [ca, client] = [certificates.ca, certificates.client].map((file) => file && certificateIn(file))
  const tls: Question['tls'] = ca || client ? { ca, cert: client, key: client } : undefined
  const reader = readerOf(env, destination, stored)
  if (reader) step.mask(reader.password)
  const look = (url: URL) =>
    askRegistry(step, url, {
      tls,
      headers: { accept: ACCEPTED, 'cache-control': 'no-cache', ...(reader && headerOf(reader)) },
    })

  /** A project's files, of every version. */
  async function list(project: string): Promise<Listing> {
    const url = new URL(indexUrl)
    url.pathname += `${normalisedName(project)}/`
    const answer = await look(url)
    if (answer.status === 404) {
      // A wrong address says that of every project.
      if (destination.isIndexGuessed && (await look(indexUrl)).status !== 200)
        fail(
          'pypi-index',
          `${index} has no index at ${shown(indexUrl)}, so it cannot be asked what it has.`,
          NAME_THE_INDEX,
        )
      return new Map()
    }
    if (answer.status === 401 || answer.status === 403) {
      const message = `${shown(url)} ${reader ? 'refuses the login' : 'needs a login'}: it answered ${answer.status}.`
      fail('registry-access', message, 'Give twine or uv a login that may read the index too.')
    }
    const message = `${shown(url)} gave no list of files: it answered ${answer.status}.`
    return (
      (answer.status === 200 ? listingIn(answer, project) : undefined) ??
      fail('registry-failed', message, NAME_THE_INDEX)
    )
  }

  /** An upload with no file, which changes nothing. The login is looked at first, and PyPI then checks the metadata. */
  function tryUpload(login: Login, fields: [string, string][] = []): Promise<Answer> {
    const body = new URLSearchParams([[':action', 'file_upload'], ['protocol_version', '1'], ...fields]).toString()
    const headers = {
      ...headerOf(login),
      accept: 'application/json',
      'content-type': 'application/x-www-form-urlencoded',
    }
    return askRegistry(step, uploadUrl, { tls, headers, body })
  }

  async function checkLogin(login: Login, project: string): Promise<Problem[]> {
    const help = `Give a token that may upload ${project}.`
    const scope = scopeOf(login)
    if (scope && !scope.includes(normalisedName(project)))
      return [error('registry-access', `The token from ${login.source} is only for ${scope.join(', ')}.`, help)]
    // Another server may answer an empty upload in any way.
    const answer = await (destination.isWarehouse ? tryUpload(login) : tryUpload(login).catch(() => undefined))
    if (answer && [301, 302, 404, 405].includes(answer.status))
      return [
        warning(
          'pypi-index',
          `${shown(uploadUrl)} may not be the upload URL: it answered ${answer.status}.`,
          'Check repository.',
        ),
      ]
    if (answer?.status !== 401 && answer?.status !== 403) return []
    const make = answer.status === 401 || destination.isWarehouse ? error : warning
    return [make('registry-access', `${index} refuses the login from ${login.source}: ${reasonIn(answer)}`, help)]
  }

  async function checkMetadata(login: Login, metadata: Metadata, file: string): Promise<Problem[]> {
    const fields = CHECKED_FIELDS.flatMap(([key, field]) =>
      (metadata.get(key) ?? []).map((value): [string, string] => [field, value]),
    )
    const answer = await tryUpload(login, [...fields, ['filetype', 'sdist'], ['sha256_digest', '0'.repeat(64)]])
    const reason = reasonIn(answer)
    // Each complaint about metadata points to the specification. Sound metadata gets one about the missing file.
    if (answer.status !== 400 || !reason.includes('packaging.python.org')) return []
    return [error('pypi-package', `${index} would refuse the metadata: ${reason}`, `Mend it in ${file}.`, { file })]
  }

  return { list, checkLogin, checkMetadata }
}

function certificateIn(file: string): string {
  const help = 'Mend TWINE_CERT, or ca_cert or client_cert in ~/.pypirc.'
  return readIfFile(file)?.toString() ?? fail('pypi-index', `The certificate ${file} is not a file.`, help)
}

/** The upload's login goes to no other host, and not to PyPI's pages, which are public. */
function readerOf(env: Env, { uvName, indexUrl, uploadUrl, name }: Destination, stored: Login | undefined) {
  const prefix = `UV_INDEX_${(uvName ?? '').toUpperCase().replace(/[^A-Z\d]/g, '_')}`
  const password = env[`${prefix}_PASSWORD`]
  if (uvName && password) return { user: env[`${prefix}_USERNAME`] ?? '', password }
  return !indexUrl.username && indexUrl.origin === uploadUrl.origin && name === uploadUrl.host ? stored : undefined
}

/** Undefined for a page that is something else, such as a form to sign in. */
export function listingIn(answer: Answer, project: string): Listing | undefined {
  const { files } = (jsonIn(answer) ?? {}) as { files?: { filename: string; hashes?: { sha256?: string } }[] }
  if (Array.isArray(files)) return new Map(files.map(({ filename, hashes }) => [filename, hashes?.sha256]))
  const links = answer.text.matchAll(/href=["']?(?:[^"'\s>#?]*\/)?([^"'\s>#?/]+\.(?:whl|tar\.gz|zip))\b([^"'\s>]*)/gi)
  const listing = new Map(
    Array.from(links, ([, name = '', rest = '']) => [decoded(name), /#sha256=(\w+)/.exec(rest)?.[1]]),
  )
  const isItsPage = normalisedName(answer.text).includes(normalisedName(project)) && !/<form\b/i.test(answer.text)
  return listing.size > 0 || isItsPage ? listing : undefined
}

/** PyPI gives its reason after the status. */
function reasonIn(answer: Answer): string {
  const code = jsonIn(answer)?.code
  return typeof code === 'string' ? code.replace(/^\d+ /, '') : `it answered ${answer.status}.`
}
