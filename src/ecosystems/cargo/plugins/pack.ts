import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { readTarGz } from '../../../archive/tar.ts'
import { globMatcher } from '../../../common/globs.ts'
import { fail, warning } from '../../../common/problem.ts'
import { listed } from '../../../common/words.ts'
import { unlessBroken } from '../../../formats/source.ts'
import { compareVersions } from '../../../version/spelling.ts'
import { complaintIn, versionOf, type Cargo } from './cargo.ts'
import { CRATES_IO } from './config.ts'
import { withoutBuild, type Crate } from './crate.ts'

/** A crate of this push. */
export interface Packing {
  crate: Crate
  registry: string
  /** What `cargo package` gets for it. */
  flags: readonly string[]
  /** The first run of cargo that took it in. */
  packed?: Promise<void>
}

interface Metadata {
  target_directory: string
  packages: { name: string; version: string }[]
}

const FIRST_TO_PACK_SEVERAL = '1.90'
const MOST_BYTES_ON_CRATES_IO = 10 * 1024 * 1024
const WRITTEN_BY_CARGO = ['Cargo.lock', 'Cargo.toml.orig', '.cargo_vcs_info.json']

/**
 * Packs a crate, and with it all the `others` of its workspace that take the same flags. Only in one run can cargo
 * build a crate against a sibling that is not published yet.
 */
export function packTogether(cargo: Cargo, own: Packing, others: readonly Packing[]): Promise<void> {
  if (own.packed) return own.packed
  const siblings = others.filter(({ registry }) => registry === own.registry)
  const alike = [...new Set([own, ...siblings.filter(({ flags }) => flags.join() === own.flags.join())])]
  const needsOf = ({ crate }: Packing) =>
    siblings.filter((each) => crate.dependencies().some(({ name, range }) => range && name === each.crate.name))
  const all = new Set(alike)
  for (const each of all) for (const needed of needsOf(each)) all.add(needed)
  const names = [...all].map(({ crate }) => crate.name)

  async function pack() {
    const version = await versionOf(cargo)
    const isOld = compareVersions(version, FIRST_TO_PACK_SEVERAL) < 0
    if (isOld && [...all].some((each) => needsOf(each).length > 0)) {
      const message = `cargo ${version} cannot pack a crate before the siblings that it needs are published.`
      fail('missing-tool', message, `Release with cargo ${FIRST_TO_PACK_SEVERAL} or later.`)
    }
    // Only siblings need the registry, so an older cargo has no such flag.
    const args = [
      ...(isOld ? [] : [`--registry=${own.registry}`]),
      ...own.flags,
      ...names.map((it) => `--package=${it}`),
    ]
    // The stamped files are not committed yet.
    const output = await cargo(['package', '--allow-dirty', ...args])
    if (output.code !== 0)
      fail(
        'crates-package',
        `cargo could not pack ${listed(names)}. ${complaintIn(output)}`,
        'Its output is in the log.',
      )
  }
  const packed = pack()
  for (const each of alike) each.packed = packed
  return packed
}

/** Looks into what cargo has packed, and resolves to its checksum. */
export async function checkPacked(
  step: StepContext,
  release: ReleaseContext,
  cargo: Cargo,
  { crate, registry }: Packing,
  allowUntracked: readonly string[],
): Promise<string> {
  const { name, file } = crate
  const output = await cargo(['metadata', '--no-deps', '--format-version=1'], { quiet: true })
  if (output.code !== 0)
    fail('crates-package', `cargo cannot read ${file}. ${complaintIn(output)}`, 'Mend it.', { file })
  const metadata = JSON.parse(output.stdout) as Metadata
  const version = metadata.packages.find((each) => each.name === name)?.version ?? ''
  if (withoutBuild(version) !== crate.version) {
    const message = `cargo packed ${name} ${version}, and not ${crate.version}.`
    fail('crates-package', message, 'Let [Stamp] write the version, and no command change it.', { file })
  }
  const bytes = readFileSync(join(metadata.target_directory, 'package', `${name}-${version}.crate`))
  if (registry === CRATES_IO && bytes.length > MOST_BYTES_ON_CRATES_IO) {
    const message = `${name} is packed into more than 10 MiB, which crates.io takes only where it has raised the limit.`
    step.report(warning('crates-package', message, 'Leave files out with exclude under [package].', { file }))
  }

  const folder = posix.dirname(file)
  const inside = (await readTarGz(bytes)).map(({ path }) => path.replace(/^[^/]*\//, ''))
  const untracked = inside.filter((path) => !WRITTEN_BY_CARGO.includes(path)).filter(isUntrackedIn(release, folder))
  const isAllowed = globMatcher(allowUntracked)
  const stray = untracked.filter((path) => !isAllowed(path))
  if (stray.length > 0) {
    const message = `${name} would be published with ${listed(stray, 'and', 5)}, which git does not track.`
    const help =
      'Commit, ignore or exclude such a file. If it is built for the crate, name it in allow_untracked under [Crates::Publish].'
    fail('crates-package', message, help, { file })
  }
  step.requireOwnBuild(untracked.map((path) => posix.join(folder, path)))
  return createHash('sha256').update(bytes).digest('hex')
}

/** Cargo refuses such a file itself, but not under --allow-dirty. */
function isUntrackedIn({ files, directory }: ReleaseContext, folder: string): (path: string) => boolean {
  const tracked = new Set(files.list('repository'))
  // It may lie below a tracked link, or in a submodule.
  const isKept = (path: string): boolean =>
    path !== '.' &&
    (tracked.has(posix.join(folder, path)) ||
      existsSync(join(directory, folder, path, '.git')) ||
      isKept(posix.dirname(path)))
  return (path) => {
    const file = posix.join(folder, path)
    // Cargo copies in a readme from above the crate, and the release may create a changelog.
    const isWritten = () => unlessBroken(() => files.read(file) !== files.read(file, 'unedited'))
    return !isKept(path) && existsSync(join(directory, file)) && !isWritten()
  }
}
