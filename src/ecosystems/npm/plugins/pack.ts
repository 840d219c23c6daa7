import { readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { readTarGz, tarGz } from '../../../archive/tar.ts'
import type { Files } from '../../../common/files.ts'
import { fail } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { publishedManifest } from './published-manifest.ts'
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
  const resolved = await withRangesResolved(release, target, text)
  if (resolved === undefined) return packed
  const rewritten = entries.map((each) => (each.path === MANIFEST ? { ...each, content: Buffer.from(resolved) } : each))
  return buffer(tarGz(rewritten, PACKED_AT))
}

/** npm would publish `workspace:` and `catalog:` ranges as they are, which nobody could install. */
export function withRangesResolved(
  { files, workspace, path }: ReleaseContext,
  target: Pick<NpmPackage, 'path'>,
  text: string,
) {
  const top = posix.join('/', path, workspace?.path ?? '.')
  const fromTop = (file: string) => posix.relative(top, posix.join('/', path, file))
  const member = fromTop(target.path) || '.'
  const seenFromTop: Files = {
    list: (scope) =>
      files
        .list('repository')
        .map(fromTop)
        .filter((file) => scope ?? !file.startsWith('../')),
    read: (file) =>
      file === posix.join(member, 'package.json') ? text : files.read(posix.join(workspace?.path ?? '.', file)),
  }
  return publishedManifest(seenFromTop, member)
}
