import { createHash } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { error, fail, problemsOf, warning, type Problem } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { PublishContext, StepContext } from '../../../api/steps.ts'
import {
  alreadyPublished,
  otherCopy,
  wouldBeLatest,
  type PackagePublisher,
} from '../../../plugins/publish/registry/step.ts'
import { requireWholeCheckout } from '../../../plugins/publish/registry/whole-checkout.ts'
import { checkCredentials } from './access.ts'
import { complaintIn, connect, isAboutAccess, type Client, type Viewed } from './client.ts'
import { checkConfiguredTag, distTagFor } from './dist-tag.ts'
import { pack } from './pack.ts'
import { mayBePacked, publishSetting, type NpmPackage } from './package.ts'
import { packedFolder, packerFor, type PackChoices, type Packer } from './packer.ts'

interface Choices extends PackChoices {
  tag?: string
  access?: string
  provenance?: boolean
  may_lack: readonly string[]
}

const IS_THERE_ALREADY = /cannot publish over|EPUBLISHCONFLICT|is already present/i

/** Takes one package to the registry. */
export function publisherOf(release: ReleaseContext, target: NpmPackage, choices: Choices): PackagePublisher {
  const { name, version, path, manifest } = target
  const spec = `${name}@${version}`
  const { snapshot } = release.options
  let client: Promise<Client> | undefined
  let chosen: Promise<Packer> | undefined
  let packed: Buffer | undefined
  let differs = false
  const npmFor = (step: StepContext) => (client ??= connect(step, release, target))
  const packerIn = (step: StepContext) => (chosen ??= packerFor(step, release, target, choices))

  async function verify(step: StepContext): Promise<Problem[]> {
    const npm = await npmFor(step)
    const [login, shown] = await Promise.all([npm.login(), npm.view(name).catch(problemsOf)])
    const configured = manifest.publishConfig?.provenance ?? npm.config.get('provenance')
    const problems = await checkCredentials(npm, release.env, target, {
      provenance: choices.provenance ?? [true, 'true'].some((yes) => yes === configured),
      isPublic: (choices.access ?? publishSetting(manifest, 'access') ?? npm.config.get('access')) === 'public',
      isUnseen: shown === undefined,
      isOwnManifest: packedFolder(target, choices) === path,
    })
    if (choices.tag === undefined) problems.push(...checkConfiguredTag(npm, target))
    if (Array.isArray(shown)) return login.state === 'unreachable' ? problems : [...problems, ...shown]
    if (snapshot && !shown?.['dist-tags']?.latest) {
      // A scoped package may only be private, which trusted publishing alone cannot see.
      const isInDoubt = !shown && name.startsWith('@') && login.state !== 'known'
      problems.push({ ...wouldBeLatest(npm.registry, name), ...(isInDoubt && { level: 'warning' }) })
    }
    return step.resumed ? problems : [...problems, ...(await checkIsFree(npm, shown))]
  }

  async function prepare(step: StepContext): Promise<Buffer> {
    if (packed) return packed
    const [npm, packer] = [await npmFor(step), await packerIn(step)]
    requireWholeCheckout(step, release, path, mayBePacked(manifest))
    for (const script of packer.scriptsBefore) {
      if (await runScript(step, script)) continue
      fail('command-failed', `The ${script} script of ${name} failed.`, 'Its output is in the log.')
    }
    return (packed = await pack(step, release, target, { npm, packer, mayLack: choices.may_lack }))
  }

  /** A version that the registry hides, or will not show, counts as missing: publishing it again tells. */
  async function isDone(step: PublishContext): Promise<boolean> {
    const existing = await (await npmFor(step)).view(spec)
    if (existing?.gitHead && existing.gitHead !== step.commit) {
      const message = `${spec} was published from commit ${existing.gitHead.slice(0, 7)}, not from ${release.tag}.`
      step.report(warning('npm-differs', message, 'If the two differ, release a higher version.'))
    }
    return existing !== undefined && !differs
  }

  async function publish(step: PublishContext): Promise<void> {
    const npm = await npmFor(step)
    const tarball = await prepare(step)
    const { access, provenance } = choices
    const tag = snapshot ?? choices.tag ?? (await distTagFor(npm, release, target))
    const flags = [`--tag=${tag}`]
    if (access) flags.push(`--access=${access}`)
    if (provenance !== undefined) flags.push(`--provenance=${String(provenance)}`)
    const output = await inScratchFolder((scratch) => {
      const file = join(scratch, 'package.tgz')
      writeFileSync(file, tarball)
      return npm.run(['publish', file, '--loglevel=warn', ...flags, ...atCommit(scratch, step.commit)], {
        interactive: true,
      })
    })
    if (output.code !== 0) {
      // Registries word a duplicate in many ways, and at a terminal npm's words are not captured.
      await refuseOtherCopy(npm, tarball)
      if (IS_THERE_ALREADY.test(output.stderr)) {
        step.log(`${npm.registry} has ${spec} already`)
        return
      }
      const isAccess = isAboutAccess(output)
      const help = isAccess
        ? `Check that the token or the trusted publisher may publish ${name} without a one-time password.`
        : 'Check the registry, and run again.'
      fail(isAccess ? 'npm-access' : 'npm-failed', `npm could not publish ${spec}. ${complaintIn(output)}`, help)
    }
    step.log(`Published ${spec} to ${npm.registry} as ${tag}`)
    for (const script of ['publish', 'postpublish']) {
      if (await runScript(step, script)) continue
      step.report(warning('command-failed', `${spec} is published, but its ${script} script failed.`))
    }
  }

  async function checkIsFree(npm: Client, shown: Viewed | undefined): Promise<Problem[]> {
    // npm shows nothing of a package that has no latest version.
    if (shown ? [shown.versions].flat().includes(version) : await npm.view(spec)) {
      return [alreadyPublished(release, npm.registry, spec)]
    }
    if (!shown?.time?.[version]) return []
    const message = `${npm.registry} once had ${spec}, and a version can never be used again.`
    return [error('already-published', message, 'Choose a higher version with release-as.')]
  }

  async function refuseOtherCopy(npm: Client, tarball: Buffer): Promise<void> {
    const theirs = (await npm.view(spec).catch(() => undefined))?.dist?.integrity
    const ours = `sha512-${createHash('sha512').update(tarball).digest('base64')}`
    differs = theirs?.startsWith('sha512-') === true && theirs !== ours
    if (differs) fail('npm-differs', ...otherCopy(npm.registry, spec))
  }

  /** npm runs no scripts for a tarball. Resolves to false where the script failed. */
  async function runScript(step: StepContext, script: string): Promise<boolean> {
    if (!manifest.scripts?.[script] || (await npmFor(step)).config.get('ignore-scripts') === 'true') return true
    return (await packerIn(step)).runScript(script)
  }

  return { verify, prepare, isDone, publish }
}

/**
 * The flags that make npm record `commit` as gitHead, with no change to the tarball. It unpacks a tarball in its cache,
 * and takes the HEAD of the repository around that.
 */
function atCommit(scratch: string, commit: string): string[] {
  mkdirSync(join(scratch, '.git'))
  writeFileSync(join(scratch, '.git', 'HEAD'), `${commit}\n`)
  return [`--cache=${join(scratch, 'cache')}`, `--logs-dir=${scratch}`, '--logs-max=0']
}
