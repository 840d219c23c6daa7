import { connect } from '../../src/github/api.ts'
import { releasesOf } from '../../src/github/release/list.ts'
import { startGitHub } from '../support/github/index.js'
import { widget } from '../support/widget.js'

const apiOf = ({ url, apiUrl, owner, repo, tokens }, patience) =>
  connect({ serverUrl: url, apiUrl, owner, repo }, tokens.write, patience)

test('a request that gets no answer is given up, and is in doubt', async () => {
  const github = await startGitHub()
  github.intercept(() => new Promise(() => {}))
  const api = await apiOf(github, { seconds: 0.05, signal: new AbortController().signal })
  await expect(api.request('POST /repos/{owner}/{repo}/releases', { tag_name: 'v1' })).rejects.toMatchObject({
    message: 'No answer came in 0.05 s.',
    isInDoubt: true,
  })
})

test('950 releases are listed once, and later looks still find drafts, old and new', async () => {
  const { github } = await widget({ onGitHub: true })
  const draft = async (tag_name) => (await github.api('POST', '/releases', { tag_name, draft: true })).body.id
  const old = await draft('old')
  for (let at = 1; at < 950; at++)
    github.releases.push({ ...github.releases[0], id: github.nextId(), tag_name: `v0.${at}.0`, draft: false })
  const api = await apiOf(github)
  const idsOf = async (tag) => (await releasesOf(api, tag)).map(({ id }) => id)
  const pages = () => github.requests.filter(({ route }) => route === 'GET /repos/{owner}/{repo}/releases').length

  expect([await idsOf('new'), pages()]).toEqual([[], 10])
  const made = await draft('new')
  expect([await idsOf('new'), await idsOf('old'), pages()]).toEqual([[made], [old], 12])
  await github.api('DELETE', `/releases/${old}`)
  expect(await idsOf('old')).toEqual([])
})
