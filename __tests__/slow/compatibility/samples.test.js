import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { releasesOn } from '../../support/github/scenes.js'
import { tempDir } from '../../support/sandbox.js'
import { errorCodes, nextcut } from '../../support/widget.js'
import { SAMPLES, thaw } from './samples/store.js'

const RELEASES = readdirSync(SAMPLES, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
)
const DATE = '2026-03-31T23:30:00.000Z'
const GEARS = expect.stringMatching(/^### Features\n\n- add gears\b.*\n?$/)

/** The result, with `codes` for its problems, and in `ran` what each of the sample's commands saw. */
async function today(project, command, ...args) {
  const log = join(tempDir('steps'), 'log')
  const result = await nextcut(project, command, args, { env: { STEP_LOG: log } })
  const lines = existsSync(log) ? readFileSync(log, 'utf8').trimEnd().split('\n') : []
  return { ...result, codes: result.problems.map(({ code }) => code), ran: lines.map((line) => JSON.parse(line)) }
}

function expectStatus(result, status) {
  expect(result.problems.filter(({ level }) => level === 'error')).toEqual([])
  expect(result.status).toBe(status)
}

async function land(project, message, files) {
  await project.commit(message, files)
  await project.push()
}

async function expectCleanOnMain(project) {
  expect(await project.git('status', '--porcelain')).toBe('')
  expect(await project.git('branch', '--show-current')).toBe('main')
  expect(await project.git('rev-parse', 'HEAD')).toBe(await project.remoteGit('rev-parse', 'main'))
}

describe.each(RELEASES)('what %s stored', (release) => {
  const sample = (name) => thaw(release, name)

  describe("a tag's record", () => {
    test('of a finished release leaves nothing to do, and its follow-up commit is no change', async () => {
      const project = await sample('finished')
      expect(await today(project, 'release')).toMatchObject({ status: 'nothing', ran: [] })

      const again = await today(project, 'resume', 'v1.3.0')
      expect(again).toMatchObject({ code: 0, ran: [] })
    })

    test('lets "Re-run jobs" finish the release, with its notes, draft, assets and date', async () => {
      const project = await sample('unfinished')
      await project.git('tag', '--delete', 'v1.3.0')
      await project.git('reset', '--hard', 'HEAD^')
      const before = await project.remoteGit('rev-parse', 'main', 'v1.3.0')

      const result = await today(project, 'release')
      expectStatus(result, 'resumed')
      expect(releasesOn(project.github)).toEqual([
        { tag: 'v1.3.0', draft: true, assets: { 'widget.txt': 'The asset.\n' } },
      ])
      expect(project.github.releases[0].body).toEqual(GEARS)
      expect(result.ran).toMatchObject([
        { NEXTCUT_VERSION: '1.3.0', NEXTCUT_PREVIOUS_VERSION: '1.2.3', NEXTCUT_DATE: DATE, notes: GEARS },
      ])
      expect(await project.remoteGit('rev-parse', 'main', 'v1.3.0')).toBe(before)
    })

    test('of mode tag has the files stamped again, with the date in its zone', async () => {
      const project = await sample('unfinished-mode-tag')
      const result = await today(project, 'resume', 'v1.3.0')
      expectStatus(result, 'resumed')
      expect(result.ran).toMatchObject([
        { manifest: expect.stringContaining('"1.3.0"'), changelog: expect.stringContaining('## 1.3.0 - 2026-04-01\n') },
      ])
      await expectCleanOnMain(project)
    })

    test('of a monorepo finishes every package of the push', async () => {
      const result = await today(await sample('unfinished-monorepo'), 'resume', 'axle@1.0.1')
      expectStatus(result, 'resumed')
      expect(result.ran).toMatchObject([
        { NEXTCUT_TAG: 'axle@1.0.1', notes: expect.stringContaining('straighten the axle') },
        { NEXTCUT_TAG: 'big-wheel@1.1.0', notes: expect.stringContaining('add spokes') },
      ])
    })

    test('of a Perl trial keeps it a trial, and keeps the v of its version', async () => {
      const result = await today(await sample('unfinished-perl-trial'), 'resume', 'v1.2.4')
      expectStatus(result, 'resumed')
      expect(result.ran).toMatchObject([{ NEXTCUT_VERSION: 'v1.2.4', NEXTCUT_TRIAL_SUFFIX: '-TRIAL' }])
    })
  })

  test('marks keep a command that is done from running again, and one that began from running unasked', async () => {
    const project = await sample('marks')
    const unasked = await today(project, 'release')
    expect(unasked.codes).toContain('step-in-doubt')
    expect(unasked.ran).toEqual([])

    const asked = await today(project, 'resume', 'v1.3.0')
    expectStatus(asked, 'resumed')
    expect(asked.ran.map(({ step }) => step)).toEqual(['begun', 'untouched'])
  })

  describe('a release pull request', () => {
    async function merge(project, method) {
      const commit = await project.github.mergePullRequest(project.github.pulls[0], method)
      await project.directGit('pull', '--ff-only')
      return commit
    }

    test("that is open is updated, and not taken for a person's work", async () => {
      const project = await sample('pull-request')
      await land(project, 'feat!: drop the crank')

      const result = await today(project, 'release', '--mode', 'pr')
      expectStatus(result, 'proposed')
      expect(result.codes).not.toContain('proposal-edited')
      expect(project.github.pulls).toMatchObject([
        { state: 'open', title: expect.stringContaining('v2.0.0'), body: expect.stringContaining('drop the crank') },
      ])
      const { head } = project.github.pulls[0]
      expect(await project.remoteGit('show', `${head}:package.json`)).toContain('"2.0.0"')
      expect(await project.remoteGit('rev-list', '--count', `main..${head}`)).toBe('1')
    })

    test.each(['squash', 'rebase'])('that is merged by %s is tagged and published', async (method) => {
      const project = await sample('pull-request')
      const commit = await merge(project, method)

      expectStatus(await today(project, 'release', '--mode', 'pr'), 'released')
      expect(await project.remoteGit('rev-parse', 'v1.3.0^{commit}')).toBe(commit)
      expect(project.github.releases).toMatchObject([{ tag_name: 'v1.3.0', body: GEARS }])
    })

    test('of a monorepo tags each package, with the notes that a person edited in its description', async () => {
      const project = await sample('pull-request-monorepo')
      const [pull] = project.github.pulls
      pull.body = pull.body.replace('add spokes', 'add thirty spokes')
      const commit = await merge(project, 'merge')

      expectStatus(await today(project, 'release', '--mode', 'pr'), 'released')
      expect(await project.remoteGit('tag', '--points-at', commit)).toBe('axle@1.0.1\nbig-wheel@1.1.0')
      expect(Object.fromEntries(project.github.releases.map((each) => [each.tag_name, each.body]))).toEqual({
        'axle@1.0.1': expect.stringContaining('straighten the axle'),
        'big-wheel@1.1.0': expect.stringContaining('add thirty spokes'),
      })
    })
  })

  describe("a killed run's journal", () => {
    test.each(['killed-before-commit', 'killed-before-push'])('undoes the half-made release: %s', async (name) => {
      const project = await sample(name)
      const result = await today(project, 'release', '--date', '2026-05-05')
      expectStatus(result, 'released')
      expect(result.codes).toContain('recovered')
      expect(result.ran).toMatchObject([{ NEXTCUT_TAG: 'v1.3.0' }])
      expect(project.read('CHANGELOG.md').match(/^## .*/gm)).toEqual(['## 1.3.0 - 2026-05-05', '## 1.2.3 - 2026-01-05'])
      await expectCleanOnMain(project)
    })

    test('carries on with a release that was pushed', async () => {
      const project = await sample('killed-after-push')
      const before = await project.remoteGit('rev-parse', 'main', 'v1.3.0')

      const result = await today(project, 'release')
      expectStatus(result, 'resumed')
      expect(result.codes).toContain('recovered')
      expect(result.ran).toMatchObject([{ NEXTCUT_TAG: 'v1.3.0', NEXTCUT_DATE: DATE }])
      expect(await project.remoteGit('rev-parse', 'main', 'v1.3.0')).toBe(before)
      await expectCleanOnMain(project)
    })

    test('goes back to the branch from an older tag', async () => {
      const project = await sample('killed-at-older-tag')
      expect(await project.git('branch', '--show-current')).toBe('')

      const result = await today(project, 'resume', 'v1.3.0')
      expectStatus(result, 'resumed')
      expect(result.codes).toContain('recovered')
      await expectCleanOnMain(project)
    })
  })

  describe('a baked config', () => {
    test.each(['baked-ini', 'baked-yaml'])('releases as it says: %s', async (name) => {
      const project = await sample(name)
      const result = await today(project, 'release', '--date', DATE)
      expectStatus(result, 'released')
      expect(result.codes.filter((code) => code.startsWith('config-'))).toEqual([])
      expect(result.release.files.map(({ path }) => path).sort()).toEqual([
        'CHANGELOG.md',
        'VERSION.txt',
        'package.json',
      ])
      expect(result.ran).toMatchObject([{ changelog: expect.stringContaining('## 1.3.0 - 2026-04-01\n') }])
      expect(await project.remoteGit('log', '-1', '--format=%s', 'v1.3.0')).toBe('Ship 1.3.0')
    })

    test('builds a Perl distribution as it says', async () => {
      const { json } = await (await sample('baked-dist-ini')).nextcut(['build', '--dry-run', '--json'])
      expect(errorCodes(json)).toEqual([])
      expect(json.problems.filter(({ code }) => code.startsWith('config-'))).toEqual([])
      expect(json.builds[0].files.toSorted().join(' ')).toBe(
        'LICENSE MANIFEST META.json META.yml Makefile.PL README dist.ini lib/Widget.pm',
      )
    })
  })
})
