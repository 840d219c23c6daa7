import { changelog, releasedProject } from '../cli/sample.js'
import { startGitHub } from '../support/github/index.js'
import { runAction } from '../support/runner.js'

const MARKER = '<!-- nextcut preview: . -->'
let github, project, pull

async function openPull({ files, ...fields } = {}) {
  github = await startGitHub()
  project = await releasedProject(github)
  await project.git('switch', '--create', 'topic')
  await project.commit('fix: mend it', { 'lib/VERSION': '1.2.3\n', ...files })
  await project.push()
  pull = await github.openPullRequest({ head: 'topic', title: 'fix: mend it', ...fields })
}

const preview = (options) =>
  runAction(github, { event: 'pull_request', pull, token: github.tokens.comment, ...options })
const writes = () => github.requests.filter(({ kind, method }) => kind === 'rest' && method !== 'GET')
const bodies = () => github.comments.map(({ body }) => body)

test('one comment is kept up to date, and left alone while it is right', async () => {
  await openPull()
  const inputs = { date: '2026-03-31' }
  const step = await preview({ inputs })
  expect(step).toMatchObject({ code: 0, outputs: { status: 'planned', version: '1.2.4' } })
  expect(step.summary).toMatch(/^## Merging would release demo 1\.2\.4/)
  expect(bodies()).toEqual([`${MARKER}\n${step.summary}`])

  await preview({ inputs: { ...inputs, 'working-directory': './' }, env: { GITHUB_RUN_ID: '2' } })
  expect(writes()).toHaveLength(1)

  pull.title = 'feat: mend it'
  await preview({ inputs })
  expect(bodies()).toEqual([expect.stringContaining('Merging would release demo 1.3.0')])
})

test.each(['comment', 'user'])("with the %s token, it finds its own comment past others' copies", async (name) => {
  await openPull()
  github.addComment(pull.number, `${MARKER}\nPasted.`)
  github.addComment(pull.number, `> ${MARKER}\nQuoted.`, 'github-actions[bot]')
  for (let index = 0; index < 100; index++) github.addComment(pull.number, `Comment ${index}`)
  const others = bodies()

  await preview({ token: github.tokens[name] })
  await preview({ token: github.tokens[name], inputs: { bump: 'major' } })
  expect(bodies()).toEqual([...others, expect.stringContaining('demo 2.0.0')])
})

test('each working directory has its own comment', async () => {
  await openPull()
  await preview()
  await preview({ inputs: { 'working-directory': 'lib/' } })
  expect(bodies().map((body) => body.split('\n')[0])).toEqual([MARKER, '<!-- nextcut preview: lib -->'])
})

test('a comment whose answer was lost is not posted twice', async () => {
  await openPull()
  github.intercept(({ kind, method }) => kind === 'rest' && method === 'POST' && { after: true }, { times: 1 })
  const { annotations } = await preview()
  expect(github.comments).toHaveLength(1)
  expect(annotations.filter(({ level }) => level !== 'notice')).toEqual([])
})

test('a long preview is cut, with a link to the rest', async () => {
  const notes = Array.from({ length: 5000 }, (_, index) => `- Change number ${index}.`).join('\n')
  await openPull({ files: { 'CHANGELOG.md': changelog(notes) } })
  const { summary } = await preview()
  expect(summary).toContain('number 4999.')
  expect(bodies()).toHaveLength(1)
  expect(bodies()[0].slice(-200)).toContain(`${github.htmlUrl}/actions/runs/1`)
})

test("a fork's read-only token gives a notice and the summary", async () => {
  await openPull({ fork: true })
  const { code, annotations, summary } = await preview({ token: github.tokens.read })
  expect(code).toBe(0)
  expect(annotations).toContainEqual(expect.objectContaining({ level: 'notice', title: 'nextcut: comment-refused' }))
  expect(summary).toMatch(/^## Merging would release/)
})

test.each([
  ['pull_request', { comment: false }],
  ['merge_group', {}],
])('%s with %j previews and writes nothing', async (event, inputs) => {
  await openPull()
  expect((await preview({ event, inputs })).outputs.status).toBe('planned')
  expect(writes()).toEqual([])
})

test.each(['pull_request', 'pull_request_target', 'merge_group'])('dry-run: false is refused on %s', async (event) => {
  await openPull()
  const step = await preview({ event, token: github.tokens.write, inputs: { 'dry-run': false, bump: 'minor' } })
  expect(step).toMatchObject({ code: 2, outputs: { status: 'refused' } })
  expect(await github.git('tag')).toBe('v1.2.3')
})

test('a fix that adds nothing to hand-written notes gets a warning, until it does', async () => {
  await openPull()
  const warnings = async () =>
    (await preview()).annotations.filter(({ level }) => level === 'warning').map(({ title }) => title)
  await project.git('switch', 'main')
  await project.commit('Note the lid', { 'CHANGELOG.md': changelog('- A lid.') })
  await project.push()
  expect(await warnings()).toEqual(['nextcut: no-note'])
  pull.title = 'docs: explain it'
  expect(await warnings()).toEqual([])

  pull.title = 'fix: mend it'
  await project.git('switch', 'topic')
  await project.git('merge', '--no-edit', 'main')
  await project.commit('Note the fix', { 'CHANGELOG.md': changelog('- A lid.\n- A fix.') })
  await project.push()
  expect(await warnings()).toEqual([])
})
