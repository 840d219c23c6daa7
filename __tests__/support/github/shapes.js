// The stand-in's state as the API shows it, with every field that GitHub's OpenAPI description requires.

const EPOCH = '2020-01-01T00:00:00Z'

const each = (names, value) => Object.fromEntries(names.split(/\s+/).map((name) => [name, value]))
const urls = (base, names) => Object.fromEntries(names.split(/\s+/).map((name) => [`${name}_url`, `${base}/${name}`]))
const ids = (kind, id) => ({ id, node_id: `${kind}_${id}` })

export function userJson(github, login) {
  const url = `${github.apiUrl}/users/${encodeURIComponent(login)}`
  const id = [...login].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 1e7, 0)
  return {
    login,
    ...ids('U', login === 'github-actions[bot]' ? 41898282 : id),
    type: login.endsWith('[bot]') ? 'Bot' : 'User',
    site_admin: false,
    gravatar_id: '',
    url,
    html_url: `${github.url}/${encodeURIComponent(login)}`,
    ...urls(url, 'avatar followers following gists starred subscriptions organizations repos events received_events'),
  }
}

export function privateUserJson(github, login) {
  return {
    ...userJson(github, login),
    ...each('name company blog location email hireable bio', null),
    ...each('public_repos public_gists followers following private_gists disk_usage collaborators', 0),
    ...each('total_private_repos owned_private_repos', 0),
    ...each('created_at updated_at', EPOCH),
    two_factor_authentication: true,
  }
}

export function repositoryJson(github, owner = github.owner) {
  const fullName = `${owner}/${github.repo}`
  const url = `${github.apiUrl}/repos/${fullName}`
  const page = `${github.url}/${fullName}`
  const fork = owner !== github.owner
  return {
    ...ids('R', fork ? 1 : github.id),
    name: github.repo,
    full_name: fullName,
    owner: userJson(github, owner),
    private: github.private,
    visibility: github.private ? 'private' : 'public',
    fork,
    default_branch: github.defaultBranch,
    url,
    ...each('html_url svn_url', page),
    ...each('clone_url git_url ssh_url', `${page}.git`),
    ...urls(
      url,
      `archive assignees blobs branches collaborators comments commits compare contents contributors deployments
      downloads events forks git_commits git_refs git_tags hooks issue_comment issue_events issues keys labels languages
      merges milestones notifications pulls releases stargazers statuses subscribers subscription tags teams trees`,
    ),
    ...each('description mirror_url homepage language license', null),
    ...each('size forks forks_count watchers watchers_count open_issues open_issues_count', 0),
    ...each('stargazers_count subscribers_count network_count', 0),
    ...each('has_issues has_projects has_wiki has_pages has_downloads has_discussions archived disabled', false),
    ...each('created_at updated_at pushed_at', EPOCH),
  }
}

/** A draft's links hold a temporary name, which stops working once it is published. */
function slug(release) {
  return release.draft ? release.untagged : release.tag_name.split('/').map(encodeURIComponent).join('/')
}

export function releaseJson(github, release) {
  const { id, tag_name, target_commitish, name, body, draft, prerelease, immutable, created_at, published_at } = release
  const url = `${github.repoApiUrl}/releases/${id}`
  return {
    ...ids('RE', id),
    ...{ tag_name, target_commitish, name, body, draft, prerelease, immutable, created_at, published_at },
    url,
    html_url: `${github.htmlUrl}/releases/tag/${slug(release)}`,
    assets_url: `${url}/assets`,
    upload_url: `${github.url}/api/uploads/repos/${github.repository}/releases/${id}/assets{?name,label}`,
    tarball_url: draft ? null : `${github.repoApiUrl}/tarball/${slug(release)}`,
    zipball_url: draft ? null : `${github.repoApiUrl}/zipball/${slug(release)}`,
    author: userJson(github, release.author),
    assets: release.assets.map((asset) => assetJson(github, release, asset)),
  }
}

export function assetJson(github, release, { data, uploader, ...asset }) {
  return {
    ...asset,
    ...ids('RA', asset.id),
    url: `${github.repoApiUrl}/releases/assets/${asset.id}`,
    browser_download_url: `${github.htmlUrl}/releases/download/${slug(release)}/${encodeURIComponent(asset.name)}`,
    size: data.length,
    download_count: 0,
    updated_at: asset.created_at,
    uploader: userJson(github, uploader),
  }
}

export function commentJson(github, { number, author, ...comment }) {
  return {
    ...comment,
    ...ids('IC', comment.id),
    url: `${github.repoApiUrl}/issues/comments/${comment.id}`,
    html_url: `${github.htmlUrl}/pull/${number}#issuecomment-${comment.id}`,
    issue_url: `${github.repoApiUrl}/issues/${number}`,
    user: userJson(github, author),
    author_association: 'NONE',
  }
}

export function labelJson(github, name) {
  const url = `${github.repoApiUrl}/labels/${encodeURIComponent(name)}`
  return {
    ...ids('LA', 1),
    url,
    name,
    color: 'ededed',
    default: false,
    ...each('description archived_at archived_by', null),
  }
}

export function pullJson(github, pull) {
  const { number, state, title, body, draft, created_at, closed_at, merged_at } = pull
  const url = `${github.repoApiUrl}/pulls/${number}`
  const page = `${github.htmlUrl}/pull/${number}`
  const side = (owner, ref, sha) => ({
    label: `${owner}:${ref}`,
    ref,
    sha,
    user: userJson(github, owner),
    repo: repositoryJson(github, owner),
  })
  return {
    ...ids('PR', pull.id),
    ...{ number, state, title, body, draft, created_at, closed_at, merged_at },
    updated_at: closed_at ?? created_at,
    url,
    html_url: page,
    diff_url: `${page}.diff`,
    patch_url: `${page}.patch`,
    issue_url: `${github.repoApiUrl}/issues/${number}`,
    comments_url: `${github.repoApiUrl}/issues/${number}/comments`,
    ...urls(url, 'commits review_comments review_comment statuses'),
    _links: each('self html issue comments commits statuses review_comments review_comment', { href: url }),
    user: userJson(github, pull.author),
    head: side(pull.fork ? pull.author : github.owner, pull.head, pull.headSha),
    base: side(github.owner, pull.base, pull.baseSha),
    merge_commit_sha: pull.mergeSha,
    author_association: 'CONTRIBUTOR',
    locked: false,
    labels: (pull.labels ?? []).map((name) => labelJson(github, name)),
    ...each('milestone assignee auto_merge', null),
  }
}

export async function fullPullJson(github, pull) {
  const stat = await github.git('diff', '--shortstat', `${pull.baseSha}...${pull.headSha}`)
  const count = (word) =>
    Number(
      stat
        .split(',')
        .find((part) => part.includes(word))
        ?.match(/\d+/)[0] ?? 0,
    )
  return {
    ...pullJson(github, pull),
    merged: Boolean(pull.merged_at),
    merged_by: pull.merged_at && userJson(github, 'maintainer'),
    mergeable: pull.state === 'open' ? Boolean(pull.mergeSha) : null,
    mergeable_state: pull.mergeSha ? 'clean' : 'dirty',
    maintainer_can_modify: false,
    comments: github.comments.filter(({ number }) => number === pull.number).length,
    review_comments: 0,
    commits: pull.commits.length,
    additions: count('insertion'),
    deletions: count('deletion'),
    changed_files: count('file'),
  }
}
