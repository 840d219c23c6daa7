import { posix } from 'node:path'
import { error, notice } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { definePlugin } from '../../../api/plugin.ts'
import { registryStep, someMemberHas } from '../../../plugins/publish/registry/step.ts'
import { isDistTag } from './dist-tag.ts'
import { hasItsVersion, MANAGERS, packagesOf } from './package.ts'

export default definePlugin({
  name: 'NPM::Publish',
  summary:
    "Packs the package with the project's package manager before the push, and publishes it afterwards with npm.",
  settings: {
    tag: {
      type: 'string',
      check: (name) => (isDistTag(name) ? undefined : 'Use a word that is not a version range, such as next.'),
      description: "The dist-tag; else publishConfig's, a prerelease's channel, latest, or release-1.2 for a backport",
    },
    access: {
      type: 'string',
      choices: ['public', 'restricted'],
      description: "Who may install it; else publishConfig's",
    },
    provenance: { type: 'boolean', description: 'Attach provenance, which trusted publishing does unasked' },
    directory: { type: 'string', description: "The built folder to pack, in place of the package's own" },
    packer: { type: 'string', choices: MANAGERS, description: "What packs it; else the project's package manager" },
    may_lack: {
      type: 'list',
      default: [],
      description: 'Globs of files that package.json names, and that need not be packed',
    },
  },

  async check(context) {
    const problems = []
    for (const target of packagesOf(context).filter(({ manifest }) => !manifest.private)) {
      const file = posix.join(target.path, 'package.json')
      const text = context.files.read(file) ?? ''
      if (/"(workspace|catalog):/.test(text))
        await (await import('./published-manifest.ts')).withRangesResolved(context, target.path, text)
      if (hasItsVersion(target, target.manifest)) continue
      const message = `${file} has the version ${target.manifest.version ?? 'unset'}, so npm would not publish ${target.version}.`
      problems.push(error('npm-package', message, 'Give it a version, and let [Stamp] write it.', { file }))
    }
    return { problems }
  },

  publish(context, settings) {
    const all = packagesOf(context)
    const targets = all.filter(({ manifest }) => !manifest.private)
    if (targets.length === 0) {
      if (someMemberHas(context, (path) => posix.basename(path) === 'package.json', 'npm')) return {}
      const [own] = all
      if (own) return { problems: [notice('npm-private', `${own.name} is private, and is not published to npm.`)] }
      const help = 'Run in its folder, or do not publish to npm.'
      return { problems: [error('npm-package', 'There is no package.json to publish.', help)] }
    }

    const specs = listed(targets.map(({ name, version }) => `${name}@${version}`))
    const load = () =>
      import('./publisher.ts').then((it) => targets.map((each) => it.publisherOf(context, each, settings)))
    const titles = { title: `Publish ${specs} to npm`, packTitle: `Pack ${specs}`, subject: "npm's credentials" }
    return { step: registryStep(context, { ...titles, load }) }
  },
})
