import { isWhole, type Assets, type RemoteAsset } from './assets.ts'
import { textContent, type Content } from './content.ts'
import type { WantedRelease } from './releases.ts'

export const CHECKSUMS = 'SHA256SUMS'

/** A file of that name among the project's own assets is left as it is. */
export function writesChecksums({ checksums, assets }: WantedRelease): boolean {
  return checksums && !assets.some(({ name }) => name.toUpperCase() === CHECKSUMS)
}

/** What `sha256sum` would print for the assets, whoever uploaded them. Undefined where there are none. */
export async function checksumsOf(assets: Assets, present: readonly RemoteAsset[]): Promise<Content | undefined> {
  const covered = present.filter((asset) => isWhole(asset) && asset.name.toUpperCase() !== CHECKSUMS)
  let text = ''
  for (const asset of covered.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    text += `${await assets.hashOf(asset)}  ${asset.name}\n`
  }
  return text ? textContent(text) : undefined
}
