// A release to one registry. Each file in publishers/ makes a scene of its name, and its default export resolves to:
//   files       the project as of v1.2.3, with a nextcut.ini that turns the publisher on
//   env         what points the tools at the registry, and logs them in
//   service     the stand-in. `intercept(fn)` shows `fn` each `{ method, path }`, and returns a remover
//   reset()     makes the registry as it was before the release
//   held()      what the registry holds, without anything that differs from one release to the next
//   whole       what `held` gives after the release
//   mustHave    patterns of fault points, such as /^registry PUT/
import { readdirSync } from 'node:fs'
import { TAG } from '../support/github/scenes.js'
import { saveState } from '../support/github/state.js'
import { widget } from '../support/widget.js'

export const PUBLISHER_SCENES = readdirSync(new URL('publishers', import.meta.url)).map((file) => file.slice(0, -3))

export async function publisherScene(name) {
  const { files, env, service, reset, held, whole, mustHave } = await (
    await import(`./publishers/${name}.js`)
  ).default()
  const origin = await widget({ onGitHub: true, files: { 'package.json': null, ...files } })
  const { github } = origin
  const base = await origin.git('rev-parse', 'HEAD')
  const state = saveState(await origin.clone({ depth: 1 }))

  return {
    ...{ github, env, service, mustHave },
    status: 'released',
    newMachine: state.newMachine,
    // The other scenes fail the rest of git and of GitHub.
    isFailed: (point) => /^registry |^github POST git-receive-pack/.test(point),

    async reset() {
      state.restore()
      await reset()
    },

    published: async () => ({
      commits: await github.git('log', '--format=%s', `${base}..main`),
      files: await github.git('rev-parse', 'main^{tree}'),
      refs: (await github.git('for-each-ref', '--format=%(refname)')).split('\n'),
      record: await github.git('for-each-ref', '--format=%(contents)', `refs/tags/${TAG}`),
      held: await held(),
    }),

    expectWhole(published) {
      const refs = ['refs/heads/main', 'refs/tags/v1.2.3', `refs/tags/${TAG}`]
      expect(published).toEqual({ ...published, commits: `chore(release): ${TAG}`, refs, held: whole })
    },

    async expectInStep(project) {
      const refs = ['rev-parse', 'main', TAG]
      expect(await project.git(...refs)).toBe(await github.git(...refs))
    },
  }
}
