import { posix } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { readTarGz, tarGz } from '../../../archive/tar.ts'
import { fail, isError, ProblemError } from '../../../common/problem.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import type { Client } from './client.ts'
import { checkEntryFiles, checkReplacements } from './entry-files.ts'
import { hasItsVersion, parseManifest, type NpmPackage } from './package.ts'
import { checkRanges, withRangesSettled } from './packed-ranges.ts'
import type { Packer } from './packer.ts'

const MANIFEST = 'package/package.json'
/** The time that npm gives every file. */
const PACKED_AT = new Date('1985-10-26T08:15:00Z')

/** The tarball to publish, once it has been looked into. It is the packer's own, unless a range had to be mended. */
export async function pack(
  step: StepContext,
  release: ReleaseContext,
  target: NpmPackage,
  { npm, packer, mayLack }: { npm: Client; packer: Packer; mayLack: readonly string[] },
): Promise<Buffer> {
  const { folder } = packer
  const file = posix.join(folder, 'package.json')
  const packed = await packer.pack()
  const entries = await readTarGz(packed)
  const text = entries.find(({ path }) => path === MANIFEST)?.content.toString() ?? '{}'
  const manifest = parseManifest(text, file)
  if (manifest.name !== target.name || !hasItsVersion(target, manifest)) {
    const message = `${packer.name} packed ${manifest.name ?? ''}@${manifest.version ?? ''}, and not ${target.name}@${target.version}.`
    fail('npm-package', message, `Make the build copy the stamped package.json into ${folder}.`)
  }
  const inside = (path: string) => posix.normalize(path).replace(/^[^/]*\//, '')
  const files = entries.map(({ path, content }) => ({
    path: posix.join(folder, inside(path)),
    read: () => content.toString(),
  }))
  step.requireOwnBuild(files.map(({ path }) => path))
  if (release.sectionsOf('AutoPrereqs').length > 0) {
    const { checkPacked } = await import('./imports/check.ts')
    checkPacked(release, manifest, files)
  }

  const settled = await withRangesSettled(step, release, target, text)
  const paths = entries.map(({ path }) => inside(path))
  const problems = [
    ...checkReplacements(manifest, packer, file),
    ...checkEntryFiles(manifest, paths, { file, mayLack }),
    ...(await checkRanges(step, release, target, { manifest: parseManifest(settled, file), paths, npm })),
  ]
  if (problems.some(isError)) throw new ProblemError(...problems)
  for (const problem of problems) step.report(problem)

  if (settled === text) return packed
  const rewritten = entries.map((each) => (each.path === MANIFEST ? { ...each, content: Buffer.from(settled) } : each))
  return buffer(tarGz(rewritten, PACKED_AT))
}
