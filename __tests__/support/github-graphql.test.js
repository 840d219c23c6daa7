import { startGitHub } from './github/index.js'

let github
beforeAll(async () => {
  github = await startGitHub()
})

const ask = (fields, token = 'read') =>
  github.api(
    'POST',
    `${github.url}/api/graphql`,
    { query: `{ repository(owner: "acme", name: "widget") { ${fields} } }` },
    { token: github.tokens[token] ?? null },
  )

const nested = (inside) =>
  `pullRequests(first: 100) { nodes { closingIssuesReferences(first: 100) { nodes { ${inside} } } } }`

test.each([
  ['pullRequest(number: 1) { tilte }', { message: expect.stringContaining('Cannot query field "tilte"') }],
  ['pullRequest(number: "1") { title }', { message: expect.stringContaining('Int') }],
  ['labels { nodes { name } }', { type: 'MISSING_PAGINATION_BOUNDARIES' }],
  ['labels(first: 101) { nodes { name } }', { type: 'EXCESSIVE_PAGINATION' }],
  [nested('labels(first: 100) { nodes { name } }'), { type: 'MAX_NODE_LIMIT_EXCEEDED' }],
  ['object(oid: "abc1234") { oid }', { type: 'INVALID' }],
  ['pullRequest(number: 1) { title }', { type: 'NOT_FOUND', path: ['repository', 'pullRequest'] }],
])('%s is an error in a 200', async (fields, error) => {
  expect(await ask(fields)).toMatchObject({ status: 200, body: { errors: [error] } })
})

test('every query needs a token', async () => {
  expect([(await ask('id', 'none')).status, (await ask('id', 'bad')).status, (await ask('id')).status]).toEqual([
    401, 401, 200,
  ])
})
