import { posix } from 'node:path'
import type { ReleaseContext } from '../../../api/context.ts'
import type { StepContext } from '../../../api/steps.ts'
import { error, warning, type Problem } from '../../../common/problem.ts'
import { replaceSpans } from '../../../formats/field.ts'
import { readJson } from '../../../formats/json.ts'
import { snapshotIn } from '../../../version/snapshot.ts'
import { compareVersions } from '../../../version/spelling.ts'
import type { Member } from '../../../workspace/member.ts'
import { isPlaceholder, SEMVER } from '../../shared/spellings.ts'
import { SECTIONS } from '../links.ts'
import type { Client } from './client.ts'
import { parseManifest, type NpmPackage, type PackageJson, type Section } from './package.ts'
import { withRangesResolved } from './published-manifest.ts'

const ONE_VERSION = /^(?:npm:(?<alias>.+)@)?(?:[\^~]|>?=)?(?<version>\d+\.\d+\.\d+\S*)$/
/** It takes whatever version the sibling has. */
const FOLLOWING = /^workspace:(?:(?:.+@)?[*^~]?|\.\.?\/.*)$/
const SECTION_NAMES = Object.keys(SECTIONS) as Section[]

/**
 * The packed package.json, with each range that follows a sibling set to that sibling's release. A packer takes the
 * version from the sibling's manifest, which in mode tag is a placeholder or is behind; Bun takes it from its lock file.
 */
export async function withRangesSettled(
  step: StepContext,
  release: ReleaseContext,
  target: NpmPackage,
  packed: string,
): Promise<string> {
  const text = (await withRangesResolved(release, target.path, packed)) ?? packed
  const json = readJson('package.json', text)
  const spans = []
  for (const section of SECTION_NAMES) {
    for (const key of json.get(section)?.keys() ?? []) {
      const field = json.at(section, key)
      const { alias = key, version = '' } = ONE_VERSION.exec(field?.value ?? '')?.groups ?? {}
      const member = siblingNamed(release, alias)
      if (!field || !version || !member) continue
      const isItsPlaceholder = isPlaceholder(version) && version === member.version
      if (!isItsPlaceholder && !FOLLOWING.test(target.manifest[section]?.[key] ?? '')) continue
      const now = await versionOf(step, release, member)
      if (!now) continue
      const lead = field.value.slice(0, -version.length)
      spans.push({ ...field, text: (snapshotIn(now) ? lead.replace(/[\^~>=]+$/, '') : lead) + now })
    }
  }
  return replaceSpans(text, spans)
}

function siblingNamed({ workspace }: ReleaseContext, name: string): Member | undefined {
  return workspace?.members.find((member) => member.ecosystem === 'npm' && member.name === name)
}

async function versionOf(step: StepContext, { files, workspace }: ReleaseContext, member: Member) {
  const file = posix.join(workspace?.path ?? '.', member.path, 'package.json')
  const written = parseManifest(files.read(file) ?? '{}', file).version
  const released = member.isPrivate ? undefined : await step.releasedVersionOf(member)
  const tagged = released && SEMVER.of(released)?.replace(/\+.*/, '')
  if (!written || !tagged) return written ?? tagged
  // A stable version beyond the tags was published by other means.
  return !isPlaceholder(written) && !written.includes('-') && compareVersions(written, tagged) > 0 ? written : tagged
}

/** The ranges that the package's users could not install. `paths` are the packed files. */
export async function checkRanges(
  step: StepContext,
  release: ReleaseContext,
  target: NpmPackage,
  { manifest, paths, npm }: { manifest: PackageJson; paths: readonly string[]; npm: Pick<Client, 'view'> },
): Promise<Problem[]> {
  const isPacked = (path: string) => paths.some((each) => `${each}/`.startsWith(posix.join(path, '/')))
  const file = posix.join(target.path, 'package.json')
  const needs = siblingNamed(release, target.name)?.needs ?? []
  const isLinked = (member: Member) => needs.some(({ path }) => path === member.path)
  const problems = []
  for (const section of SECTION_NAMES.filter((each) => each !== 'devDependencies')) {
    for (const [key, range = ''] of Object.entries(manifest[section] ?? {})) {
      const isOptionalPeer = section === 'peerDependencies' && manifest.peerDependenciesMeta?.[key]?.optional
      if (isOptionalPeer || isPacked(`node_modules/${key}`)) continue
      const asks = `The packed ${target.name} asks for ${key} as ${range}`
      const local = /^file:(.*)|^(\.\.?\/.*)/.exec(range)
      if (local ? !isPacked(local[1] ?? range) : /^(workspace|catalog|link|portal|patch):/.test(range)) {
        const help = 'Give it a range of versions, or move it to devDependencies.'
        problems.push(error('unresolved-range', `${asks}, which its users cannot install.`, help, { file }))
        continue
      }

      const { alias = key, version = '' } = ONE_VERSION.exec(range)?.groups ?? {}
      const member = siblingNamed(release, alias)
      const isOfSibling = member?.version === version || target.manifest[section]?.[key]?.startsWith('workspace:')
      const help = member?.isPrivate
        ? `${alias} is private: publish it too, or move it to devDependencies.`
        : `Release ${alias} too, or tag the commit of its last release.`
      if (isOfSibling && isPlaceholder(version) && !range.includes('>=')) {
        if (member && !member.isPrivate && (await step.releasedVersionOf(member)) === version) continue
        problems.push(error('unresolved-range', `${asks}, which is a placeholder.`, help, { file }))
      } else if (member?.isPrivate && section !== 'optionalDependencies' && isLinked(member)) {
        // It may be published by other means, or a stranger may have its name.
        problems.push(
          (await npm.view(`${alias}@${version || range}`))
            ? warning('unresolved-range', `${asks}, and its users get the registry's, not the workspace's.`, help, {
                file,
              })
            : error('unresolved-range', `${asks}, which the registry does not have.`, help, { file }),
        )
      }
    }
  }
  return problems
}
