import validRange from 'semver/ranges/valid.js'
import { error, type Problem } from '../../../common/problem.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import { channelOf } from '../../../version/channel.ts'
import { compareVersions, readVersion } from '../../../version/spelling.ts'
import type { Client } from './client.ts'
import { publishSetting, type NpmPackage } from './package.ts'

/** npm refuses a tag that could be read as a range. */
export function isDistTag(name: string): boolean {
  return validRange(name) === null && /^[a-z][\w.-]*$/i.test(name)
}

/** npm itself would refuse it only after the push. */
export function checkConfiguredTag(npm: Client, target: NpmPackage): Problem[] {
  const tag = configuredTag(npm, target)
  if (!tag || validRange(tag) === null) return []
  const help = "In publishConfig or npm's config, use a word such as next."
  return [error('npm-package', `npm refuses the dist-tag ${tag}, which reads as a version range.`, help)]
}

function configuredTag(npm: Client, { manifest }: NpmPackage): string | undefined {
  return publishSetting(manifest, 'tag') ?? npm.config.get('tag')
}

/** Only the highest stable version takes `latest`, by the git tags and by the registry. */
export async function distTagFor(npm: Client, release: ReleaseContext, target: NpmPackage): Promise<string> {
  const configured = configuredTag(npm, target)
  if (configured && configured !== 'latest') return configured
  if (release.prerelease) {
    const channel = channelOf(readVersion(target.version)) ?? ''
    return isDistTag(channel) && channel !== 'latest' ? channel : 'next'
  }
  const latest = (await npm.view(target.name))?.['dist-tags']?.latest
  const isBehind = latest !== undefined && !latest.includes('-') && compareVersions(latest, target.version) > 0
  return release.isHighest && !isBehind ? 'latest' : `release-${target.version.split('.', 2).join('.')}`
}
