import { land, queriesTo, withPulls } from '../support/github/merged.js'
import { runAction } from '../support/runner.js'
import { errorCodes, expectRefusal, nextcut, problemWith, widget } from '../support/widget.js'
import { tagsOf, workspace } from '../support/workspace.js'

const NO_TOKEN = { env: { GITHUB_TOKEN: '' } }
const ini = (lines = '') => ({ 'nextcut.ini': `[GitHub::PullRequests]\n${lines}\n` })
const codes = ({ problems }) =>
  problems.map(({ code }) => code).filter((code) => !/unchecked|no-token|unpushed/.test(code))
const withoutLinks = (notes) =>
  notes.replace(/ \(\[[\da-f]{7}\]\(\S+\)\)/g, '').replace(/\[([^\]]+)\]\(http\S+?\)/g, '$1')

const RELEASE_YML = `changelog:
  exclude:
    labels: [ignore]
    authors: [dependabot]
  categories:
    - title: Breaking Changes 🛠
      labels: [breaking]
    - title: New Features
      labels: [Enhancement]
    - title: Other
      labels: ["*"]
`

describe('pull requests that were squashed, merged and rebased', () => {
  let project
  beforeAll(async () => {
    project = await withPulls(ini(), [
      ['Add a lid', { subject: 'Add a lid\n\n* fix: typo', author: 'ada' }],
      ['Oil the hinge', { method: 'merge', commits: ['wip', 'feat: oil'], author: 'ada' }],
      'Paint it',
      ['Tighten the bolts', { method: 'rebase', commits: ['one bolt', 'another bolt'] }],
    ])
    project.github.pulls.push({
      ...project.github.pulls[2],
      number: 90,
      commits: [],
      merged_at: '2025-01-01T00:00:00Z',
    })
  })

  test('stand for their commits with no request, as far as git names them', async () => {
    const plan = await nextcut(project, 'plan', [], NO_TOKEN)
    expect(withoutLinks(plan.release.notes).split('\n')).toEqual(
      ['another bolt', 'one bolt', 'Paint it', 'Oil the hinge (#2)', 'Add a lid (#1)'].map((line) => `* ${line}`),
    )
    expect(plan.release).toMatchObject({ version: '1.3.0', commits: { total: 7, inNotes: 7 } })
    expect(problemWith(plan, 'pulls-unread')).toMatchObject({
      level: 'notice',
      message: expect.stringMatching(/no token/),
    })
    expect(project.github.requests.filter(({ kind }) => kind !== 'git')).toEqual([])
  })

  test('are all found with a token, with their authors and who is new', async () => {
    const plan = await nextcut(project, 'plan')
    expect(withoutLinks(plan.release.notes).split('\n')).toEqual([
      ...['* Tighten the bolts by @maintainer (#3)', '* Paint it', '* Oil the hinge by @ada (#2)'],
      ...['* Add a lid by @ada (#1)', '', '### New Contributors', '', '* @ada made their first contribution in #1'],
    ])
    expect(plan.release.notes).not.toMatch(/(?<!\[)@/)
    expect([codes(plan), plan.release.commits.leftOut, queriesTo(project.github).length]).toEqual([[], 0, 2])
  })

  test.each([
    ['may not read them', 'blind', undefined, /pull-requests: read/],
    ['has used up its limit', 'write', { errors: [{ type: 'RATE_LIMITED', message: 'Exceeded.' }] }, /rate limit/],
  ])('release nothing where the token %s, unless the step is given', async (_, token, body, help) => {
    const stop = project.github.intercept(({ kind }) => kind === 'graphql' && body && { status: 200, body })
    const env = { GITHUB_TOKEN: project.github.tokens[token] }
    expect(problemWith(await expectRefusal(project, 'unread-step', { env }), 'pulls-unread').help).toMatch(help)
    const given = await nextcut(project, 'plan', ['--bump', 'patch'], { env })
    stop()
    expect([given.status, tagsOf(given), codes(given)]).toEqual(['planned', ['v1.2.4'], ['pulls-unread']])
  })
})

test('release.yml is taken up by itself, sorts and sizes them, and goes on being used', async () => {
  const project = await withPulls({ '.github/release.yml': RELEASE_YML }, [
    ['Add a lid', { labels: ['enhancement'] }],
    ['Bump left-pad', { author: 'dependabot[bot]' }],
    ['Tidy', { labels: ['ignore', 'enhancement'] }],
    ['Oil the hinge', { author: null }],
    ['chore: add a crank', { labels: ['enhancement'] }],
  ])
  await expectRefusal(project, 'unread-step', NO_TOKEN)
  const { release } = await nextcut(project, 'release')
  expect(withoutLinks(release.notes)).toBe(
    '### New Features\n\n* Add a lid by @maintainer (#1)\n* chore: add a crank by @maintainer (#5)\n\n### Other\n\n* Oil the hinge (#4)\n\n' +
      '### New Contributors\n\n* @maintainer made their first contribution in #1',
  )
  expect(release.reasons).toEqual([
    '2 changes, such as "chore: add a crank (#5)", labelled "enhancement" (minor).',
    expect.any(String),
  ])

  await land(project, 'feat: tidy again', { labels: ['ignore'], files: { 'CHANGELOG.md': '# Changes\n' } })
  expect(codes(await nextcut(project, 'plan'))).toEqual(['pulls-excluded', 'nothing-to-release'])
  await land(project, 'Drop the lid', { labels: ['ignore', 'breaking'] })
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v2.0.0'])
})

test('a file of rules changes nothing for a changelog in another form, or after a release without it', async () => {
  const drafter = { '.github/release-drafter.yml': 'version-resolver:\n  major:\n    labels: [big]\n' }
  const project = await withPulls({ ...drafter, 'CHANGELOG.md': '# Changes\n\n## 1.2.3\n\n- First.\n' }, [
    ['fix: a', { labels: ['big'] }],
  ])
  const first = await nextcut(project, 'release')
  await land(project, 'fix: b', { labels: ['big'], files: { 'CHANGELOG.md': null } })
  const second = await nextcut(project, 'plan')
  expect([first, second].map((it) => [...tagsOf(it), ...codes(it)])).toEqual([
    ['v1.2.4', 'pull-rules-unused'],
    ['v1.2.5', 'pull-rules-unused'],
  ])
  expect(queriesTo(project.github)).toEqual([])
})

test('a commit that only refers to a merged pull request does not bring it again, and a copy does', async () => {
  const long = 'Add a lid that fits every pot that we have ever made, and some that we have not'
  const project = await withPulls(ini('major = big\nminor = new'), [
    ['Drop the crank', { labels: ['big'] }],
    ['Lids', { labels: ['new'], subject: long }],
  ])
  await nextcut(project, 'release')
  await project.commit('fix: crash without the crank (#1)')
  expect((await nextcut(project, 'plan')).release).toMatchObject({
    version: '2.0.1',
    notes: expect.stringContaining('crash'),
  })
  await project.commit(`[2.x] ${long} (#2)`)
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v2.1.0'])
})

test("the label of a pull request counts where its title is only a release's", async () => {
  const project = await withPulls(ini('major = big'), [['Update the changelog']])
  expect((await nextcut(project, 'plan')).status).toBe('nothing')
  await land(project, 'Release 2.0.0', { method: 'merge', commits: ['fix: drop the lid'], labels: ['big'] })
  await project.push()
  expect((await nextcut(project, 'plan')).release).toMatchObject({
    version: '2.0.0',
    notes: expect.stringContaining('drop the lid'),
  })
})

test('a release.yml that holds no rules turns nothing on, and a broken one says how to go without it', async () => {
  const project = await withPulls({ '.github/release.yml': 'on: push\njobs: {}\n' }, [['fix: a']])
  expect([codes(await nextcut(project, 'plan')), queriesTo(project.github)]).toEqual([[], []])
  await project.commit('Break it', { '.github/release.yml': 'changelog: [\n' })
  expect(problemWith(await nextcut(project, 'plan'), 'bad-file').help).toContain('use = never')
  expect(tagsOf(await nextcut(project, 'plan', ['--other-config', 'none']))).toEqual(['v1.2.4'])
})

test('an override replaces the title, unless an outsider has edited it since the merge', async () => {
  const body = (text) => `Why.\r\n\r\nBEGIN_COMMIT_OVERRIDE\r\n${text}\r\nEND_COMMIT_OVERRIDE`
  const later = '2026-03-01T00:00:00Z'
  const project = await withPulls(ini(), [
    [
      'feat!: wrong',
      { body: body('feat: add a lid\r\nfix(hinge): oil it'), author: 'ada', edited: { by: 'maintainer', at: later } },
    ],
    [
      'fix: paint it',
      { body: body('feat!: mine\r\n\r\nRelease-As: 9.0.0'), author: 'eve', edited: { by: 'eve', at: later } },
    ],
    ['fix: sand it', { body: `<!--\n${body('feat!: an example')}\n-->` }],
  ])
  const plan = await nextcut(project, 'plan')
  expect(withoutLinks(plan.release.notes)).toBe(
    '### Features\n\n* add a lid (#1)\n\n### Bug Fixes\n\n* sand it (#3)\n* paint it (#2)\n* **hinge:** oil it (#1)',
  )
  expect([tagsOf(plan), codes(plan)]).toEqual([['v1.3.0'], ['override-ignored']])
})

test("a fork's preview goes by its labels, and its words stay text", async () => {
  const label = '::error::@acme/all ##[warning]x'
  const project = await withPulls(ini(`minor = ${label}\nitem = $TITLE @$AUTHOR`), [])
  const { github } = project
  await project.git('switch', '-c', 'topic')
  await project.commit('wip', { 'a.txt': 'a' })
  await project.push()
  const title = 'Nextcut-Uses: x ##[error]y @acme/all <img src=x> $AUTHOR $&'
  const pull = await github.openPullRequest({ head: 'topic', fork: true, title, labels: [label] })
  const preview = await runAction(github, { event: 'pull_request', pull })
  expect(preview).toMatchObject({ code: 0, outputs: { version: '1.3.0' } })
  expect(preview.annotations.filter(({ level }) => level !== 'notice')).toEqual([])
  expect(preview.summary).not.toMatch(/@acme/)
  expect(preview.outputs.notes.split('\n')[0]).toBe(
    `* Nextcut-Uses: x ##[error]y \`@acme/all\` \`<img src=x>\` $AUTHOR $& [@contributor](${github.url}/contributor)`,
  )

  await github.mergePullRequest(pull, 'merge')
  expect((await runAction(github)).outputs).toMatchObject({ status: 'released', notes: preview.outputs.notes })
  expect(await project.remoteGit('cat-file', '-p', 'v1.3.0')).not.toMatch(/^Nextcut-Uses/m)
})

test('each package gets the pull requests that touch it, from one query', async () => {
  const project = await workspace({ onGitHub: true, range: '*', files: ini('major = big\nitem = $TITLE') })
  const touching = (name) => ['wip', { [`packages/${name}/${project.github.pulls.length}.txt`]: 'x' }]
  await land(project, 'Rework both', { method: 'merge', commits: [touching('core'), touching('lib')] })
  await land(project, 'Move on', { method: 'rebase', commits: [touching('core'), touching('app')], labels: ['big'] })
  await project.push()
  const plan = await nextcut(project, 'plan')
  expect(errorCodes(plan)).toEqual([])
  expect(plan.releases.map(({ tag, notes }) => [tag, notes])).toEqual([
    ['core@2.0.0', '- Move on\n- Rework both'],
    ['lib@1.0.1', '- Rework both'],
    ['app@2.0.0', '- Move on'],
  ])
  expect(queriesTo(project.github)).toHaveLength(1)
})

test('init keeps them as the source, and lets its workflow read them', async () => {
  const project = await withPulls({ '.github/release.yml': RELEASE_YML }, [['Add a lid', { labels: ['enhancement'] }]])
  await project.nextcut(['init'])
  expect(project.read('.github/workflows/release.yml')).toMatch(
    /unlabeled\][^]*contents: write\n +pull-requests: read\n/,
  )
  await project.commit('Set up nextcut')
  expect(tagsOf(await nextcut(project, 'plan'))).toEqual(['v1.3.0'])
})

test("a user's plugin can retell the commits too", async () => {
  const plugin = `export default { name: 'Shout', retell: ({ commits }) =>
    ({ changes: commits.map(({ sha, message }) => ({ sha, subject: message.toUpperCase(), step: 'major' })) }) }`
  const project = await widget({ files: { 'nextcut.ini': '[=./shout.mjs]\n', 'shout.mjs': plugin } })
  expect((await nextcut(project, 'plan')).release).toMatchObject({ version: '2.0.0', notes: '- FEAT: ADD GEARS' })
})

test('a template of the notes sees each pull request', async () => {
  const template =
    '{% for it in changes %}* {{ it.pull.number }} {{ it.pull.author }} {{ it.pull.labels | join }}{% endfor %}'
  const files = { ...ini('[Commits]\nnotes_template = notes.liquid'), 'notes.liquid': template }
  const project = await withPulls(files, [['Add a lid', { labels: ['@acme/all'] }]])
  expect((await nextcut(project, 'plan')).release.notes).toBe('* 1 maintainer `@acme/all`')
})
