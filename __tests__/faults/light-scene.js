// Modes tag and pr publish as mode push does, so their scenes leave out npm and the assets, and have a command instead.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { syncPulls } from '../support/github/pull-refs.js'
import { releasesOn, TAG } from '../support/github/scenes.js'
import { saveState } from '../support/github/state.js'
import { tempDir } from '../support/sandbox.js'
import { DATE, nextcut, widget } from '../support/widget.js'

const BRANCH = 'nextcut/release-main'
const COMMANDS = `[Run::BeforeBuild]
run = true

[Run::Release]
run = grep version package.json >> "$SHELF"
unless = test -f "$SHELF"
`

async function propose(origin) {
  expect((await nextcut(origin, 'release', ['--date', DATE])).status).toBe('proposed')
}

async function merge(origin) {
  await propose(origin)
  return origin.github.mergePullRequest(origin.github.pulls[0], 'squash')
}

async function landFix({ github }) {
  const fix = await github.git('commit-tree', '-p', 'main', '-m', 'fix: oil the gears', 'main^{tree}')
  await github.git('update-ref', 'refs/heads/main', fix)
  await syncPulls(github)
}

/** `before` may resolve to the commit that is to be tagged. `proposes` is the open pull request's version at the end. */
const SCENES = {
  tag: { mode: 'tag', before: ({ github }) => github.resolve('main') },
  'pr-open': { proposes: '1.3.0', mustHave: [/^github POST .*pulls/] },
  'pr-update': {
    before: (origin) => propose(origin).then(() => landFix(origin)),
    proposes: '1.3.0',
    mustHave: [/^github PATCH .*pulls/],
  },
  'pr-merged': { before: merge },
  'pr-later': {
    async before(origin) {
      const merged = await merge(origin)
      await landFix(origin)
      return merged
    },
    proposes: '1.3.1',
    mustHave: [/^git (switch|checkout)/, /^github POST .*pulls/],
  },
}

export const LIGHT_SCENES = Object.keys(SCENES)

export async function lightScene(name) {
  const { mode = 'pr', before, proposes, mustHave = [] } = SCENES[name]
  const origin = await widget({ onGitHub: true, files: { 'nextcut.ini': `mode = ${mode}\n\n${COMMANDS}` } })
  const { github } = origin
  const tagged = await before?.(origin)
  const tip = await github.resolve('main')
  const state = saveState(await origin.clone({ depth: 1 }))
  const shelf = join(tempDir('shelf'), 'published')

  return {
    github,
    env: { SHELF: shelf },
    status: tagged ? 'released' : 'proposed',
    mustHave: tagged ? [...mustHave, /^github POST .*releases/] : mustHave,
    newMachine: state.newMachine,

    reset() {
      state.restore()
      rmSync(shelf, { force: true })
    },

    async published() {
      const open = github.pulls.filter((pull) => pull.state === 'open')
      const show = (...args) => github.git('show', '--no-patch', ...args, '--')
      return {
        refs: (await github.git('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/tags')).split('\n'),
        main: await github.resolve('main'),
        tagged: await github.resolve(TAG),
        record: await github.git('for-each-ref', '--format=%(contents)', `refs/tags/${TAG}`),
        releases: releasesOn(github),
        notes: github.releases.map(({ body, latest }) => ({ body, latest })),
        shelved: existsSync(shelf) ? readFileSync(shelf, 'utf8').trim() : undefined,
        pulls: open.map(({ title, body }) => ({ title, body: body.replaceAll(github.url, '') })),
        proposed: open.length > 0 ? await show('--format=%P %T %s', BRANCH) : undefined,
      }
    },

    expectWhole(published) {
      const title = `chore(release): v${proposes}`
      expect(published).toEqual({
        ...published,
        main: tip,
        tagged,
        releases: tagged ? [{ tag: TAG, draft: false, assets: {} }] : [],
        shelved: tagged && '"version": "1.3.0"',
        pulls: proposes ? [{ title, body: expect.stringContaining('gears') }] : [],
        proposed: proposes && expect.stringMatching(new RegExp(`^${tip} .* v${proposes}$`)),
      })
    },

    /** The clone is where it began, and has no tag that differs from the remote's. */
    async expectInStep(project) {
      expect(await project.git('rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD')).toBe(`${tip}\nrefs/heads/main`)
      const tag = ['for-each-ref', `refs/tags/${TAG}`]
      expect(await project.git(...tag)).toBe(await github.git(...tag))
    },
  }
}
