// Pull requests as the source, in a long history and under a release pull request.
import { land, mergedPull, queriesTo, withPulls } from '../support/github/merged.js'
import { runAction } from '../support/runner.js'
import { nextcut, problemWith } from '../support/widget.js'

const config = (lines) => ({ 'nextcut.ini': lines })

async function withMany(amount) {
  const project = await withPulls(config('[GitHub::PullRequests]\nminor = feature\n'), [])
  const commit = (_, at) =>
    `commit refs/heads/main\ncommitter A <a@example.test> ${1.8e9 + at} +0000\ndata <<E\nWork ${at}\nE\n${at ? '' : 'from main^0\n'}\n`
  await project.git('fast-import', '--quiet', { input: Array.from({ length: amount }, commit).join('') })
  await project.push()
  const shas = (await project.git('rev-list', '--reverse', 'v1.2.3..main')).split('\n')
  const fields = (at) => ({ title: `Change ${at}`, author: `user-${at % 80}`, labels: at === 0 ? ['feature'] : [] })
  project.github.pulls.push(...shas.map((sha, at) => mergedPull(at + 1, [sha], fields(at))))
  return project
}

test('5,000 commits take 50 queries, and their authors one more', async () => {
  const project = await withMany(5000)
  const { release } = await nextcut(project, 'plan')
  expect(release).toMatchObject({ version: '1.3.0', commits: { inNotes: 5000 } })
  expect(release.notes.match(/first contribution/g)).toHaveLength(80)
  expect(queriesTo(project.github)).toHaveLength(51)
})

test('a query that GitHub cuts off is halved, and a GitHub that is down refuses the release', async () => {
  const project = await withMany(120)
  const { github } = project
  const sizeOf = ({ body }) => body.query.match(/object\(/g)?.length ?? 0
  github.intercept((request) => request.kind === 'graphql' && sizeOf(request) > 30 && { status: 504 })
  expect((await nextcut(project, 'plan')).release).toMatchObject({ version: '1.3.0', commits: { inNotes: 120 } })
  expect(queriesTo(github).map(sizeOf)).toEqual([100, 50, 25, 25, 25, 25, 20, 0])

  const body = { data: null, errors: [{ message: 'Something went wrong while executing your query.' }] }
  github.intercept(({ kind }) => kind === 'graphql' && { status: 200, body })
  const result = await nextcut(project, 'release')
  expect([result.status, problemWith(result, 'unread-step').level]).toEqual(['refused', 'error'])
})

describe('under a release pull request', () => {
  async function mergedAfter(labels) {
    const project = await withPulls(
      config('mode = pr\n[GitHub::PullRequests]\nmajor = big\nitem = $TITLE\nnew_contributors = false'),
      [['Add a lid']],
    )
    const { github } = project
    await runAction(github)
    await land(project, 'Come late', { method: 'merge', labels })
    await project.push()
    await github.mergePullRequest(github.pulls[1], 'squash')
    return project
  }

  test('a late label takes the version higher, and is not guessed', async () => {
    const { github } = await mergedAfter(['big'])
    github.intercept(({ kind }) => kind === 'graphql' && { status: 403, message: 'No.' }, { times: 1 })
    expect((await runAction(github)).stdout).toContain('unread-step')
    expect((await runAction(github)).outputs).toMatchObject({ status: 'proposed', version: '2.0.0' })
    expect(await github.git('tag')).toBe('v1.2.3')
  })

  test("a late pull request is in the next release's notes, by its title", async () => {
    const project = await mergedAfter([])
    expect((await runAction(project.github)).outputs).toMatchObject({ version: '1.2.4', notes: '* Add a lid' })
    await project.directGit('pull')
    await land(project, 'Oil it')
    await project.push()
    expect((await runAction(project.github)).outputs).toMatchObject({
      version: '1.2.5',
      notes: '* Oil it\n* Come late',
    })
  })
})
