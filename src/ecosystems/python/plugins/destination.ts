// Which index a project goes to, by nextcut's config and then by twine's and uv's.
import { join, posix, resolve } from 'node:path'
import { readIfFile } from '../../../common/paths.ts'
import { fail } from '../../../common/problem.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import { Source } from '../../../formats/source.ts'
import { readToml } from '../../../formats/toml.ts'
import type { Tree } from '../../../formats/tree.ts'
import type { PythonProject } from './project.ts'
import { homeOf, readPypirc, type PypircSection } from './pypirc.ts'

export interface Destination {
  /** For messages: `PyPI`, or a host. */
  name: string
  /** It may hold a login. */
  uploadUrl: URL
  /** Where pip looks, with a `/` at the end. */
  indexUrl: URL
  /** Nothing names `indexUrl`, and it is only where most servers have it. */
  isIndexGuessed: boolean
  /** It runs PyPI's own software, whose rules are known. */
  isWarehouse: boolean
  pypirc: PypircSection
  /** Whole paths, since the tools run in other folders. */
  certificates: { ca?: string; client?: string }
  /** Its name in uv's config. */
  uvName?: string
}

type Found = { upload: string; index?: string } & Partial<Pick<Destination, 'pypirc' | 'uvName'>>

const KNOWN = [
  { key: 'pypi', name: 'PyPI', upload: 'https://upload.pypi.org/legacy/', index: 'https://pypi.org/simple/' },
  {
    key: 'testpypi',
    name: 'TestPyPI',
    upload: 'https://test.pypi.org/legacy/',
    index: 'https://test.pypi.org/simple/',
  },
]

export function isAddress(text: string): boolean {
  return /^https?:\/\//i.test(text) && URL.canParse(text)
}

export function destinationOf(
  release: ReleaseContext,
  project: PythonProject,
  { repository, index_url: indexUrl }: { repository?: string; index_url?: string },
): Destination {
  const { env } = release
  const uv = uvSettings(release, project)
  const ofUv = (key: string) => uv.map((settings) => settings.text(key)).find(Boolean)

  function named(name: string): Found {
    const index = uv.flatMap((it) => it.all('index', '*')).find((it) => it.text('name') === name)
    const pypirc = readPypirc(env, name)
    const published = index?.text('publish-url')
    if (published) return { upload: published, index: index?.text('url'), uvName: name }
    const upload = pypirc.repository ?? KNOWN.find(({ key }) => key === name)?.upload
    const help = `Give it a section in ~/.pypirc, or a publish-url under [[tool.uv.index]], or set repository under [PyPI::Publish] to its upload URL.`
    return { upload: upload ?? fail('pypi-index', `There is no index named ${name} to upload to.`, help), pypirc }
  }

  const { TWINE_REPOSITORY_URL, UV_PUBLISH_URL, TWINE_REPOSITORY, UV_PUBLISH_INDEX, UV_PUBLISH_CHECK_URL } = env
  const given = [
    repository,
    TWINE_REPOSITORY_URL,
    UV_PUBLISH_URL,
    TWINE_REPOSITORY,
    UV_PUBLISH_INDEX,
    ofUv('publish-url'),
  ]
  const choice = given.find(Boolean) ?? 'pypi'
  const isUvsOwn = choice === UV_PUBLISH_URL || choice === ofUv('publish-url')
  const checkUrl = isUvsOwn ? UV_PUBLISH_CHECK_URL || ofUv('check-url') : undefined
  const found = choice.includes('/') ? { upload: choice, index: checkUrl } : named(choice)

  const uploadUrl = addressOf(found.upload, 'upload URL')
  const known = KNOWN.find(({ upload }) => new URL(upload).host === uploadUrl.host)
  const isWarehouse = known !== undefined || uploadUrl.pathname === '/legacy/'
  const index = indexUrl ?? found.index ?? known?.index
  const guessed = `${uploadUrl.origin}${uploadUrl.pathname.replace(/(?:\/legacy|\/upload)?\/?$/, '')}/simple/`
  const [ca, client] = [env.TWINE_CERT || found.pypirc?.ca_cert, found.pypirc?.client_cert].map(
    (path) => path && resolve(release.directory, path),
  )
  return {
    certificates: { ca, client },
    ...{ name: known?.name ?? uploadUrl.host, isWarehouse, pypirc: found.pypirc ?? {}, uvName: found.uvName },
    uploadUrl: known ? Object.assign(uploadUrl, { protocol: 'https:', pathname: '/legacy/' }) : uploadUrl,
    indexUrl: addressOf((index ?? guessed).replace(/\/?$/, '/'), 'URL for pip'),
    isIndexGuessed: index === undefined && !isWarehouse,
  }
}

/** The text is not quoted, since it may hold a password. */
function addressOf(text: string, what: string): URL {
  const help = "Mend it in nextcut's, twine's or uv's config, so that it starts with https://."
  return isAddress(text) ? new URL(text) : fail('pypi-index', `The Python index's ${what} is not a valid URL.`, help)
}

/** uv's settings, from the project's own outwards to the user's. */
function uvSettings(release: ReleaseContext, { file }: PythonProject): Tree[] {
  const source = new Source(release)
  const paths = [...source.upwards(file, 'uv.toml'), ...source.upwards(file, 'pyproject.toml')]
  const distance = (path: string) => posix.relative(posix.dirname(file), posix.dirname(path)).length
  const own = paths
    .sort((a, b) => distance(a) - distance(b))
    .flatMap((path) => source.parse(path, readToml).get(...(path.endsWith('uv.toml') ? [] : ['tool', 'uv'])) ?? [])
  const { env } = release
  const folder = (process.platform === 'win32' ? env.APPDATA : env.XDG_CONFIG_HOME) || join(homeOf(env), '.config')
  const users = env.UV_CONFIG_FILE || join(folder, 'uv', 'uv.toml')
  return [...own, readToml(users, readIfFile(users)?.toString() ?? '')]
}
