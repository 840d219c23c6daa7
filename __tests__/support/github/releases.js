import { randomBytes } from 'node:crypto'
import { checkBody, created, found, invalid, longerThan, now, ok, page, removed } from './replies.js'
import { releaseJson } from './shapes.js'

const FIELDS = {
  tag_name: 'string',
  target_commitish: 'string',
  name: 'string',
  body: 'string',
  draft: 'boolean',
  prerelease: 'boolean',
  make_latest: ['true', 'false', 'legacy'],
  discussion_category_name: 'string',
}

export const releaseRoutes = {
  'POST /releases': create,
  'POST /releases/generate-notes': generateNotes,
  'GET /releases': (request) => page(request, visibleReleases(request).toReversed(), releaseJson),
  'GET /releases/latest': ({ github }) => ok(releaseJson(github, found(latest(github)))),
  'GET /releases/tags/{tag}': ({ github, params }) =>
    ok(releaseJson(github, found(published(github, decodeURIComponent(params.tag))))),
  'GET /releases/{release_id}': (request) => ok(releaseJson(request.github, releaseOf(request))),
  'PATCH /releases/{release_id}': update,
  'DELETE /releases/{release_id}': (request) => removed(request.github.releases, releaseOf(request)),
}

export function visibleReleases({ github, actor }) {
  return github.releases.filter(({ draft }) => !draft || actor?.writes.includes('contents'))
}

export function releaseOf(request) {
  return found(visibleReleases(request).find(({ id }) => id === Number(request.params.release_id)))
}

function published(github, tag) {
  return github.releases.find(({ draft, tag_name }) => !draft && tag_name === tag)
}

function latest(github) {
  const stable = github.releases.filter(({ draft, prerelease }) => !draft && !prerelease)
  return stable.find((release) => release.latest) ?? stable.sort(byVersion).at(-1)
}

function byVersion(a, b) {
  return a.tag_name.localeCompare(b.tag_name, 'en', { numeric: true })
}

function generateNotes({ github, body }) {
  checkBody(body, { tag_name: 'string', target_commitish: 'string', previous_tag_name: 'string' }, ['tag_name'])
  return ok({ name: body.tag_name, body: `**Full Changelog**: ${github.htmlUrl}/commits/${body.tag_name}` })
}

async function create({ github, actor, body }) {
  checkBody(body, { ...FIELDS, generate_release_notes: 'boolean' }, ['tag_name'])
  const release = {
    id: github.nextId(),
    untagged: `untagged-${randomBytes(10).toString('hex')}`,
    author: actor.login,
    target_commitish: github.defaultBranch,
    name: null,
    body: null,
    prerelease: false,
    immutable: false,
    latest: false,
    created_at: now(),
    published_at: null,
    assets: [],
  }
  await save(github, release, { draft: false, ...body })
  return created(releaseJson(github, release))
}

async function update(request) {
  const { github, body } = request
  const release = releaseOf(request)
  checkBody(body, FIELDS)
  const locked = ['tag_name', 'target_commitish', 'draft'].find((key) => key in body && body[key] !== release[key])
  if (release.immutable && locked) {
    invalid('Release', 'custom', locked, `${locked} cannot be changed when release is immutable`)
  }
  // A draft forgets its tag unless every update repeats it.
  await save(github, release, { ...(release.draft && { tag_name: release.untagged }), ...body })
  return ok(releaseJson(github, release))
}

async function save(github, release, changes) {
  const next = { ...release, ...changes }
  const ref = `refs/tags/${next.tag_name}`
  const tagged = await github.resolve(ref)
  const target = tagged ?? (await github.resolve(next.target_commitish))
  if (!tagged) {
    await github
      .git('check-ref-format', ref)
      .catch(() => invalid('Release', 'custom', 'tag_name', 'tag_name is not a valid tag'))
  }

  // Nothing is awaited from these checks to the change, so only one of two racing requests passes.
  if (!target) invalid('Release', 'invalid', 'target_commitish')
  if (longerThan(125_000, next.body)) {
    invalid('Release', 'custom', 'body', 'body is too long (maximum is 125000 characters)')
  }
  if (!next.draft && (published(github, next.tag_name) ?? release) !== release) {
    invalid('Release', 'already_exists', 'tag_name')
  }
  if (!next.draft && !release.immutable && github.spentTags.has(next.tag_name)) {
    invalid('Release', 'custom', 'tag_name', 'tag_name was used by an immutable release')
  }
  const publishing = !next.draft && release.draft !== false
  const previous = latest(github)
  if (release.draft === undefined) github.releases.push(release)
  Object.assign(release, changes)
  // A release that is set back to draft keeps `published_at`.
  if (publishing) Object.assign(release, { published_at: now(), immutable: Boolean(github.immutable) })
  if (release.immutable) github.spentTags.add(release.tag_name)

  // A draft does not remember `make_latest`: the request that publishes must say it.
  const wish = changes.make_latest ?? (publishing ? 'true' : undefined)
  if (wish && !release.draft && !release.prerelease) {
    const takes = wish === 'true' || (wish === 'legacy' && (!previous || byVersion(release, previous) >= 0))
    for (const other of github.releases) other.latest = other === release ? takes : !takes && other === previous
  }
  if (release.draft || release.prerelease) release.latest = false
  if (!tagged && !release.draft) await github.git('update-ref', ref, target)
}
