import { posix, resolve } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import { definePlugin } from '../../../api/plugin.ts'
import { error, fail, notice } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { registryStep, releasedFolders, someMemberHas } from '../../../plugins/publish/registry/step.ts'
import { CRATES_IO, readCargoConfig, titleOf } from './config.ts'
import { cratesIn, withoutBuild, type Crate } from './crate.ts'
import { checkForCratesIo } from './rules.ts'

export default definePlugin({
  name: 'Crates::Publish',
  summary: 'Packs and builds each crate with cargo before the push, and publishes it afterwards.',
  settings: {
    registry: {
      type: 'string',
      description: "A registry's name in Cargo's config; else the only one that the crate allows, or Cargo's default",
    },
    verify: { type: 'boolean', default: true, description: 'Build the packed crate before the push' },
    features: { type: 'list', default: [], description: 'Features for that build' },
    default_features: { type: 'boolean', default: true, description: 'Give that build the default features' },
    allow_untracked: {
      type: 'list',
      default: [],
      description: "Globs, from the crate's folder, of files that may be packed though git does not track them",
    },
    directory: { type: 'string', description: "The folder with the crate, where it is not the package's own" },
  },

  async check(context, settings) {
    const problems = []
    for (const { crate, registry } of targetsAmong(cratesOf(context, settings), context, settings)) {
      const { file, version } = crate
      const written = crate.field('version')?.field?.value ?? ''
      const message = `${file} has the version ${written}, so cargo would not publish ${version}.`
      if (withoutBuild(written) !== version)
        problems.push(error('crates-package', message, 'Let [Stamp] write it.', { file }))
      if (registry.name === CRATES_IO) problems.push(...(await checkForCratesIo(crate)))
    }
    return { problems }
  },

  publish(context, settings) {
    const crates = cratesOf(context, settings)
    const targets = targetsAmong(crates, context, settings)
    if (targets.length === 0) {
      if (!settings.directory && someMemberHas(context, (path) => posix.basename(path) === 'Cargo.toml')) return {}
      const [own] = crates
      if (own) return { problems: [notice('crates-private', `${own.name} is private, and cargo does not publish it.`)] }
      const help = 'Name its folder as directory under [Crates::Publish], or do not publish to crates.'
      return { problems: [error('crates-package', 'There is no Cargo.toml with a crate to publish.', help)] }
    }

    const specs = listed(targets.map(({ crate }) => `${crate.name} ${crate.version}`))
    const where = listed([...new Set(targets.map(({ registry }) => titleOf(registry)))])
    return {
      step: registryStep(context, {
        title: `Publish ${specs} to ${where}`,
        packTitle: `Pack ${specs}`,
        subject: `the credentials for ${where}`,
        async load() {
          const { publisherOf } = await import('./publisher.ts')
          return targets.map(({ crate, registry }) => publisherOf(context, crate, registry, settings))
        },
      }),
    }
  },
})

function cratesOf(context: ReleaseContext, { directory }: { directory?: string }): Crate[] {
  return cratesIn(context, directory === undefined ? releasedFolders(context) : [posix.normalize(directory)])
}

/** The crates that are not private, each with the registry that it goes to. */
function targetsAmong(crates: readonly Crate[], context: ReleaseContext, settings: { registry?: string }) {
  return crates.flatMap((crate) => {
    const { allowed, file } = crate
    if (allowed?.length === 0) return []
    const config = readCargoConfig(resolve(context.directory, crate.top), context.env)
    const only = allowed?.length === 1 ? allowed[0] : undefined
    const registry = config.registry(settings.registry ?? only ?? config.defaultRegistry)
    if (allowed && !allowed.includes(registry.name)) {
      const message = `${crate.name} may be published only to ${listed(allowed, 'or')}, and not to ${registry.name}.`
      fail('crates-package', message, 'Name one of them as registry under [Crates::Publish].', { file })
    }
    if (registry.index === undefined) {
      const help = `Give its index under [registries.${registry.name}] in .cargo/config.toml.`
      fail('crates-package', `Cargo's config has no registry named ${registry.name}.`, help)
    }
    return { crate, registry }
  })
}
