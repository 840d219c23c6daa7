import { listed } from '../../common/words.ts'
import { definePlugin } from '../../api/plugin.ts'
import type { PublishContext } from '../../api/steps.ts'

const LENGTHS = { major: 1, minor: 2 }

export default definePlugin({
  name: 'Git::FloatingTags',
  summary: 'Moves tags such as v1 and v1.2 to a stable release, last of all and only forward.',
  settings: {
    level: {
      type: 'list',
      choices: ['major', 'minor'],
      default: ['major', 'minor'],
      aliases: ['levels'],
      description: 'Which to move: major is v1 and minor is v1.2',
    },
  },
  publish(context, settings) {
    const numbers = context.version.split('.')
    const lines = settings.level
      .filter((level) => LENGTHS[level] < numbers.length)
      .map((level) => numbers.slice(0, LENGTHS[level]).join('.'))
    if (context.prerelease || lines.length === 0) return {}

    /** The tags that point elsewhere, of the lines in which nothing higher is released. */
    async function behind(step: PublishContext): Promise<string[]> {
      const tags = await step.remoteTags()
      const releases = context.releasesIn(tags)
      const higher = releases.filter(
        ({ version }) => !context.scheme.isPrerelease(version) && context.scheme.compare(version, context.version) > 0,
      )
      return lines
        .filter((line) => !higher.some(({ version }) => version.startsWith(`${line}.`)))
        .map((line) => context.tagOf(line))
        .filter((tag) => tags.get(tag) !== step.commit && !releases.some((release) => release.tag === tag))
    }

    return {
      step: {
        title: `Move ${listed(lines.map((line) => context.tagOf(line)))} to ${context.tag}`,
        needsPushedTag: true,
        isLast: true,
        isDone: async (step) => (await behind(step)).length === 0,
        async run(step) {
          const tags = await behind(step)
          if (tags.length > 0) await step.moveTags(tags)
          return undefined
        },
      },
    }
  },
})
