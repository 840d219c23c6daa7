import { fail } from '../../common/problem.ts'
import { listed } from '../../common/words.ts'
import { definePlugin } from '../../api/plugin.ts'
import type { PublishContext } from '../../api/steps.ts'
import { withoutCredentials } from '../../git/git.ts'

export default definePlugin({
  name: 'Git::PushAlso',
  summary: 'Pushes a finished release to further remotes, with their own logins. A failure is only a warning.',
  settings: {
    push_to: { type: 'list', required: true, description: "A remote, and any refspecs in place of the branch's" },
  },
  announce({ branch, tag }, { push_to }) {
    const targets = push_to.map((target) => target.split(/\s+/))
    async function run(step: PublishContext) {
      // The first remote's branch also has the commit that follows the release, if there is one.
      const query = ['for-each-ref', '--count=1', '--format=%(objectname)', '--contains', step.commit]
      const tip = await step.exec('git', [...query, `refs/remotes/*/${branch ?? ''}`], { quiet: true })
      const usual = branch ? [`${tip.stdout.trim() || step.commit}:refs/heads/${branch}`] : []
      const failed: string[] = []
      for (const [remote = '', ...refspecs] of targets) {
        const refs = [...(refspecs.length > 0 ? refspecs : usual), `refs/tags/${tag}`]
        const options = { env: { GIT_TERMINAL_PROMPT: '0' } }
        const { code } = await step.exec('git', ['push', '--no-follow-tags', '--', remote, ...refs], options)
        if (code !== 0) failed.push(withoutCredentials(remote))
      }
      if (failed.length > 0) fail('remote-failed', `Could not push ${tag} to ${listed(failed)}.`, 'Push it by hand.')
    }
    return { step: { title: `Also push to ${listed(push_to.map(withoutCredentials))}`, run } }
  },
})
