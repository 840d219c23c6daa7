import { nextcut, problemWith, widget } from '../support/widget.js'

const plan = async (commits, args, more) => nextcut(await widget({ commits, ...more }), 'plan', args)

test('a plan accounts for every commit', async () => {
  const project = await widget({
    commits: ['Oil the <hinge>', 'fix(lid): read __init__.py (#4)', 'docs: guide', 'Bump version'],
  })
  const unclassified = [{ sha: await project.git('rev-parse', 'HEAD~3'), subject: 'Oil the <hinge>' }]
  const { release, problems } = await nextcut(project, 'plan')
  expect(release.commits).toEqual({ total: 4, inNotes: 1, leftOut: 3, unclassified })
  expect(problems.filter(({ level }) => level !== 'notice')).toEqual([])
  expect((await project.nextcut(['plan'])).stdout).toMatch(
    /4 commits: 1 listed in the notes, 3 left out.*\n {2}- \w{7} Oil the <hinge>\n/,
  )
})

test('so does one with nothing to release', async () => {
  const { unchanged } = await plan(['Oil the hinge', 'feat: x [skip release]'])
  expect(unchanged[0].commits).toMatchObject({ total: 2, leftOut: 2, unclassified: [{ subject: 'Oil the hinge' }] })
})

test("a long-lived branch's second squash does not release its first again", async () => {
  const first = 'Develop (#1)\n\n* feat!: drop x'
  const { release } = await plan(['Develop (#2)\n\n* feat!: drop x\n\n* fix: lid'], [], { message: first })
  expect(release).toMatchObject({ version: '1.2.4', notes: '### Bug Fixes\n\n- lid' })
})

test('a released fix that is cherry-picked is not released again', async () => {
  const project = await widget({ commits: [], message: 'fix: lid' })
  await project.commit(`fix: lid\n\n(cherry picked from commit ${await project.git('rev-parse', 'HEAD')})`)
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
})

test.each([
  ['feat: x (#5)\n\n* chore: start 1.2.4\n\nNextcut-Follows: v1.2.3', '1.3.0'],
  ['feat: x\n\nNextcut-Follows: v1.2.3\n\nThat is the trailer.', '1.3.0'],
  ['fix: start 1.2.4\n\nNextcut-Follows: v1.2.3\nSigned-off-by: A <a@example.com>', undefined],
])('%j releases %s', async (message, version) => {
  expect((await plan([message])).release?.version).toBe(version)
})

test.each([
  [['chore: go\n\nRelease-As: 3.0.0'], [], '3.0.0'],
  [['fix: a\n\nRelease-As: 3.0.0', 'feat!: b\r\n\r\nrelease-as: v1.5.0\r\n'], [], '1.5.0'],
  [['chore: go\n\nRelease-As: 3.0.0'], ['--channel=rc'], '3.0.0-rc.0'],
  [['chore: go\n\nRelease-As: 3.0.0'], ['--bump=patch'], '1.2.4'],
  [['fix: a\n\nRelease-As: 1.0.0'], [], '1.2.4', 'is not above 1.2.3'],
  [['fix: a\n\nRelease-As: soon'], [], '1.2.4', 'is not a semver version'],
])('%j with %j gives %s', async (...[commits, args, version, warning]) => {
  const result = await plan(commits, args)
  expect(result.release.version).toBe(version)
  expect(problemWith(result, 'release-as-ignored')?.message).toEqual(warning && expect.stringContaining(warning))
})
