import { posix } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import { definePlugin } from '../../../api/plugin.ts'
import { globMatcher } from '../../../common/globs.ts'
import { error } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { Source } from '../../../formats/source.ts'
import { shown } from '../../../plugins/publish/registry/ask.ts'
import { registryStep, releasedFolders, someMemberHas } from '../../../plugins/publish/registry/step.ts'
import ecosystem from '../manifest.ts'
import { isAddress, isSameGemVersion } from './names.ts'

const isGemspec = (path: string) => path.endsWith('.gemspec')
const checkAddress = (url: string) => (isAddress(url) ? undefined : 'Give a URL, such as https://gems.example.com.')

export default definePlugin({
  name: 'RubyGems::Publish',
  summary: 'Builds each gem before the push, and publishes it afterwards with gem push.',
  settings: {
    gemspec: { type: 'list', description: "Globs of the gemspecs to publish; else those in the package's folder" },
    files: { type: 'list', description: 'Globs of gems that are built already, to push in place of a build' },
    host: {
      type: 'string',
      check: checkAddress,
      description: "The server to push to; else the gemspec's, RUBYGEMS_HOST, or rubygems.org",
    },
    source: {
      type: 'string',
      check: checkAddress,
      description: 'The URL that its gems are installed from, where that is not the host',
    },
    key: { type: 'string', description: "The name of the key in gem's credentials file" },
  },

  check(context, settings) {
    const version = ecosystem.spelling.of(context.version)
    const stale = gemspecsOf(context, settings).filter((it) => it.version && !isSameGemVersion(it.version, version))
    return {
      problems: stale.map(({ file, version: written = '' }) => {
        const message = `${file} gives the version ${written}, so its gem would not be ${version}.`
        return error('rubygems-package', message, 'Let [Stamp] write it.', { file })
      }),
    }
  },

  publish(context, settings) {
    const gemspecs = gemspecsOf(context, settings)
    if (gemspecs.length === 0) {
      if (!settings.gemspec && someMemberHas(context, isGemspec)) return {}
      const help = 'Name it as gemspec under [RubyGems::Publish], or do not publish to rubygems.'
      return { problems: [error('rubygems-package', 'There is no gemspec to publish.', help)] }
    }
    const version = ecosystem.spelling.of(context.version)
    const specs = listed([...new Set(gemspecs.map(({ name }) => `${name} ${version}`))])
    const files = gemspecs.map(({ file }) => file)
    return {
      step: registryStep(context, {
        // A gemspec may name its server, but only Ruby can read that.
        title: `Publish ${specs} ${settings.host ? `to ${shown(settings.host)}` : 'with gem push'}`,
        packTitle: settings.files ? `Check the gems of ${specs}` : `Build ${specs}`,
        subject: "gem's credentials",
        load: async () => [(await import('./publisher.ts')).publisherOf(context, files, version, settings)],
      }),
    }
  },
})

/** Each with the name and the version that can be read without running it. */
function gemspecsOf(context: ReleaseContext, { gemspec }: { gemspec?: readonly string[] }) {
  const source = new Source(context)
  // The release's own folder may be the top of another ecosystem's workspace, and no member of it.
  const folders = ['.', ...releasedFolders(context)]
  const isChosen = gemspec ? globMatcher(gemspec) : (path: string) => folders.includes(posix.dirname(path))
  const chosen = source.list('repository').filter((path) => isGemspec(path) && isChosen(path))
  return chosen.map((file) => {
    const { name = file, version } = ecosystem.read(file, source) ?? {}
    return { file, name, version }
  })
}
