// A project that is ready for a full release, to GitHub with assets and to npm. It is built once, and copied for each use.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { BUILT, builtWidget, releasesOn, TAG } from '../support/github/scenes.js'
import { saveState } from '../support/github/state.js'
import { freshName, startRegistry } from '../support/registry.js'
import { json } from '../support/workspace.js'

const CONFIG = `assets = out/*

[GitHub::Release]
checksums = true

[NPM::Publish]

[Git::FloatingTags]
`

export async function fullScene() {
  const name = freshName()
  const origin = await builtWidget({ config: CONFIG, files: { 'package.json': json({ name, version: '1.2.3' }) } })
  const { github } = origin
  const registry = await startRegistry()
  const base = await origin.git('rev-parse', 'HEAD')
  // As a workflow has it, so that the history has to be fetched.
  const checkout = await origin.clone({ depth: 1 })
  checkout.write(BUILT)
  const state = saveState(checkout)

  return {
    name,
    github,
    registry,
    status: 'released',
    mustHave: [/^github POST .*assets/, /^github PATCH/, /^npm PUT/],

    /** A clone from before the release, on a machine that has never run nextcut. */
    newMachine() {
      const project = state.newMachine()
      registry.configure(project)
      return project
    },

    async reset() {
      state.restore()
      await registry.forget(name)
    },

    /** All that a release leaves on GitHub and in the registry. */
    async published() {
      const tags = await github.git('for-each-ref', '--format=%(refname)', '--points-at=main')
      const listed = await registry.view(name)
      return {
        commits: await github.git('log', '--format=%s', `${base}..main`),
        files: await github.git('rev-parse', 'main^{tree}'),
        refs: (await github.git('for-each-ref', '--format=%(refname)')).split('\n'),
        refsAtTip: tags.split('\n'),
        record: await github.git('for-each-ref', '--format=%(contents)', `refs/tags/${TAG}`),
        releases: releasesOn(github),
        notes: github.releases.map(({ body, latest }) => ({ body, latest })),
        versions: Object.keys(listed?.versions ?? {}),
        distTags: listed?.['dist-tags'],
        tarball: listed?.versions['1.3.0']?.dist.integrity,
      }
    },

    /** One commit, one tag, one published release with every asset, and one npm version. */
    expectWhole(published) {
      const atTip = ['refs/heads/main', 'refs/tags/v1', 'refs/tags/v1.3', `refs/tags/${TAG}`]
      const sums = expect.stringMatching(/^\w{64} {2}a\.zip\n\w{64} {2}b\.zip\n$/)
      expect(published).toEqual({
        ...published,
        commits: `chore(release): ${TAG}`,
        refs: [...atTip, 'refs/tags/v1.2.3'].sort(),
        refsAtTip: atTip,
        releases: [{ tag: TAG, draft: false, assets: { 'a.zip': 'aaa', 'b.zip': 'bbbb', SHA256SUMS: sums } }],
        versions: ['1.3.0'],
        distTags: { latest: '1.3.0' },
      })
    },

    async expectInStep(project) {
      const refs = ['rev-parse', 'main', TAG]
      expect(await project.git(...refs)).toBe(await github.git(...refs))
    },
  }
}

/** No change, no journal and no lock is left in the clone. */
export async function expectClean(project) {
  const gitDir = join(project.dir, '.git')
  expect({
    status: await project.git('status', '--porcelain'),
    journal: existsSync(join(gitDir, 'nextcut')),
    locks: readdirSync(gitDir, { recursive: true }).filter((name) => name.endsWith('.lock')),
  }).toEqual({ status: '', journal: false, locks: [] })
}
