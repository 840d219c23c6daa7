import { createHash } from 'node:crypto'
import { releaseOf, visibleReleases } from './releases.js'
import { ApiError, checkBody, created, found, invalid, now, ok, page, removed } from './replies.js'
import { assetJson } from './shapes.js'

export const assetRoutes = {
  'POST /releases/{release_id}/assets': upload,
  'GET /releases/{release_id}/assets': (request) => {
    const release = releaseOf(request)
    return page(request, release.assets, (github, asset) => assetJson(github, release, asset))
  },
  'GET /releases/assets/{asset_id}': (request) => {
    const { release, asset } = assetOf(request)
    if (request.headers.accept !== 'application/octet-stream') return ok(assetJson(request.github, release, asset))
    return { status: 200, headers: { 'content-type': 'application/octet-stream' }, body: asset.data }
  },
  'PATCH /releases/assets/{asset_id}': (request) => {
    const { release, asset } = assetOf(request)
    checkBody(request.body, { label: 'string' })
    return ok(assetJson(request.github, release, Object.assign(asset, request.body)))
  },
  'DELETE /releases/assets/{asset_id}': (request) => {
    const { release, asset } = assetOf(request)
    if (release.immutable) throw new ApiError(422, 'Cannot delete asset from an immutable release')
    return removed(release.assets, asset)
  },
}

function assetOf(request) {
  const all = visibleReleases(request).flatMap((release) => release.assets.map((asset) => ({ release, asset })))
  return found(all.find(({ asset }) => asset.id === Number(request.params.asset_id)))
}

function upload(request) {
  const { github, actor, query, headers, body, fault } = request
  const release = releaseOf(request)
  if (!headers['content-length']) throw new ApiError(400, 'Bad Content-Length')
  if (!headers['content-type']) throw new ApiError(400, 'Bad Content-Type')
  if (!query.name) throw new ApiError(400, 'Invalid name for request')
  if (release.immutable) throw new ApiError(422, 'Cannot upload assets to an immutable release.')
  if (body.length === 0) invalid('ReleaseAsset', 'custom', 'size', 'size must be greater than or equal to 1')
  if (body.length >= 2 ** 31) invalid('ReleaseAsset', 'custom', 'size', 'size must be less than 2147483648')
  if (release.assets.length >= 1000) {
    invalid('ReleaseAsset', 'custom', 'file_count', 'file_count limited to 1000 assets per release')
  }
  const name = rewriteName(query.name)
  if (release.assets.some((asset) => asset.name === name)) invalid('ReleaseAsset', 'already_exists', 'name')
  const asset = {
    id: github.nextId(),
    name,
    label: query.label ?? '',
    content_type: headers['content-type'],
    uploader: actor.login,
    created_at: now(),
    ...(fault?.starter
      ? { state: 'starter', data: Buffer.alloc(0), digest: null }
      : { state: 'uploaded', data: body, digest: `sha256:${createHash('sha256').update(body).digest('hex')}` }),
  }
  release.assets.push(asset)
  return created(assetJson(github, release, asset))
}

function rewriteName(name) {
  const plain = name.normalize('NFD').replace(/\p{M}/gu, '')
  return plain
    .replace(/[^\w+@-]+/g, '.')
    .replace(/^\./, 'default.')
    .replace(/\.$/, '')
}
