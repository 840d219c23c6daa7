import validRange from 'semver/ranges/valid.js'
import type { ReleaseContext } from '../../model/context.ts'
import { channelOf } from '../../version/channel.ts'
import { compareVersions, readVersion } from '../../version/spelling.ts'
import type { Client } from './client.ts'
import { published, type NpmPackage } from './package.ts'

/** npm refuses a tag that could be read as a range. */
export function isDistTag(name: string): boolean {
  return validRange(name) === null && /^[a-z][\w.-]*$/i.test(name)
}

/** Only the highest stable version takes `latest`, by the git tags and by the registry. */
export async function distTagFor(npm: Client, release: ReleaseContext, target: NpmPackage): Promise<string> {
  const configured = published(target.manifest, 'tag') ?? npm.config.get('tag')
  if (configured && configured !== 'latest') return configured
  if (release.prerelease) {
    const channel = channelOf(readVersion(target.version)) ?? ''
    return isDistTag(channel) && channel !== 'latest' ? channel : 'next'
  }
  // A private package cannot be viewed with trusted publishing alone.
  const latest = (await npm.view(target.name).catch(() => undefined))?.['dist-tags']?.latest
  const isBehind = latest !== undefined && !latest.includes('-') && compareVersions(latest, target.version) > 0
  return release.isHighest && !isBehind ? 'latest' : `release-${target.version.split('.', 2).join('.')}`
}
