import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { readTarGz, tarGz } from '../../../archive/tar.ts'
import { fail } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { withRangesResolved } from './published-manifest.ts'
import { complaintIn } from './client.ts'
import { hasItsVersion, parseManifest, type NpmPackage } from './package.ts'

const MANIFEST = 'package/package.json'
/** The time that npm gives every file. */
const PACKED_AT = new Date('1985-10-26T08:15:00Z')

/** The tarball to publish. `folder` is what to pack, from the project's folder. */
export async function pack(step: StepContext, release: ReleaseContext, target: NpmPackage, folder: string) {
  const packed = await inScratchFolder(async (scratch) => {
    const args = ['pack', `--pack-destination=${scratch}`, '--no-update-notifier', '--loglevel=warn']
    const output = await step.exec('npm', args, { cwd: folder })
    const [name] = readdirSync(scratch)
    if (output.code !== 0 || !name)
      fail('npm-failed', `npm could not pack ${target.name}. ${complaintIn(output)}`, 'Run npm pack to see why.')
    return readFileSync(join(scratch, name))
  })

  const entries = await readTarGz(packed)
  const text = entries.find(({ path }) => path === MANIFEST)?.content.toString() ?? '{}'
  const manifest = parseManifest(text, posix.join(folder, 'package.json'))
  if (manifest.name !== target.name || !hasItsVersion(target, manifest)) {
    const message = `npm packed ${manifest.name ?? ''}@${manifest.version ?? ''}, and not ${target.name}@${target.version}.`
    fail('npm-package', message, `Make the build copy the stamped package.json into ${folder}.`)
  }
  const files = entries.map(({ path, content }) => ({
    path: posix.join(folder, path.replace(/^[^/]*\//, '')),
    read: () => content.toString(),
  }))
  step.requireOwnBuild(files.map(({ path }) => path))
  if (release.sectionsOf('AutoPrereqs').length > 0) {
    const { checkPacked } = await import('./imports/check.ts')
    checkPacked(release, manifest, files)
  }
  const resolved = await withRangesResolved(release, target.path, text)
  if (resolved === undefined) return packed
  const rewritten = entries.map((each) => (each.path === MANIFEST ? { ...each, content: Buffer.from(resolved) } : each))
  return buffer(tarGz(rewritten, PACKED_AT))
}
