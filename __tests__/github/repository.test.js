import { findRepository } from '../../src/github/repository.ts'

test.each([
  [{}, 'git@github.com:acme/widget.git', 'https://api.github.com acme/widget'],
  [{}, 'https://user:secret@github.com/acme/widget/', 'https://api.github.com acme/widget'],
  [{}, 'ssh://git@ssh.github.com:443/acme/widget.js.git', 'https://api.github.com acme/widget.js'],
  [{}, 'https://github.com.example.com/acme/widget', undefined],
  [{}, '/srv/git/widget.git', undefined],
  [{ GITHUB_SERVER_URL: 'https://git.example.com/' }, 'git@git.example.com:a/b', 'https://git.example.com/api/v3 a/b'],
  [{ GITHUB_SERVER_URL: 'https://x.ghe.com', GITHUB_REPOSITORY: 'a/b' }, undefined, 'https://api.x.ghe.com a/b'],
  [{ GITHUB_ACTIONS: 'true', GITHUB_REPOSITORY: 'a/b' }, 'https://github.com/c/d', 'https://api.github.com c/d'],
])('%j with the remote %s', (env, url, expected) => {
  const found = findRepository(env, url)
  expect(found && `${found.apiUrl} ${found.owner}/${found.repo}`).toBe(expected)
})
