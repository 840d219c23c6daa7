import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { error, fail, problemsOf, warning, type Problem } from '../../../common/problem.ts'
import { inScratchFolder } from '../../../common/scratch.ts'
import type { ReleaseContext } from '../../../api/context.ts'
import type { PublishContext, StepContext } from '../../../api/steps.ts'
import { checkCredentials } from './access.ts'
import { complaintIn, connect, isAboutAccess, type Client, type Viewed } from './client.ts'
import { checkConfiguredTag, distTagFor } from './dist-tag.ts'
import { pack } from './pack.ts'
import { published, type NpmPackage } from './package.ts'

interface Choices {
  tag?: string
  access?: string
  provenance?: boolean
  directory?: string
}

const IS_THERE_ALREADY = /cannot publish over|EPUBLISHCONFLICT|is already present/i

/** Takes one package to the registry. */
export class NpmPublisher {
  private readonly release: ReleaseContext
  private readonly target: NpmPackage
  private readonly choices: Choices
  private readonly spec: string
  /** What is packed, from the project's folder. */
  private readonly folder: string
  private client?: Promise<Client>
  private tarball?: Buffer
  private differs = false

  constructor(release: ReleaseContext, target: NpmPackage, choices: Choices) {
    this.release = release
    this.target = target
    this.choices = choices
    this.spec = `${target.name}@${target.version}`
    this.folder = posix.join(target.path, choices.directory ?? published(target.manifest, 'directory') ?? '.')
  }

  async verify(step: StepContext): Promise<Problem[]> {
    const npm = await this.npm(step)
    const { choices, target } = this
    const [login, shown] = await Promise.all([npm.login(), npm.view(target.name).catch(problemsOf)])
    const isAnswered = !Array.isArray(shown)
    const problems = await checkCredentials(npm, this.release, target, {
      provenance: choices.provenance ?? target.manifest.publishConfig?.provenance === true,
      isPublic: (choices.access ?? published(target.manifest, 'access') ?? npm.config.get('access')) === 'public',
      isUnseen: shown === undefined,
      isOwnManifest: this.folder === target.path,
    })
    if (choices.tag === undefined) problems.push(...checkConfiguredTag(npm, target))
    if (!isAnswered) return login.state === 'unreachable' ? problems : [...problems, ...shown]
    return step.resumed ? problems : [...problems, ...(await this.checkIsFree(npm, shown))]
  }

  async prepare(step: StepContext): Promise<Buffer> {
    if (this.tarball) return this.tarball
    if (!(await this.runScript(step, 'prepublishOnly')))
      fail('command-failed', `The prepublishOnly script of ${this.target.name} failed.`, 'Its output is in the log.')
    return (this.tarball = await pack(step, this.release, this.target, this.folder))
  }

  /** A version that the registry hides, or will not show, counts as missing: publishing it again tells. */
  async isDone(step: PublishContext): Promise<boolean> {
    const existing = await (await this.npm(step)).view(this.spec)
    if (existing?.gitHead && existing.gitHead !== step.commit) {
      const message = `${this.spec} was published from commit ${existing.gitHead.slice(0, 7)}, not from ${this.release.tag}.`
      step.report(warning('npm-differs', message, 'If the two differ, release a higher version.'))
    }
    return existing !== undefined && !this.differs
  }

  async publish(step: PublishContext): Promise<void> {
    const npm = await this.npm(step)
    const tarball = await this.prepare(step)
    const { access, provenance, tag = await distTagFor(npm, this.release, this.target) } = this.choices
    const flags = [
      `--tag=${tag}`,
      access && `--access=${access}`,
      provenance !== undefined && `--provenance=${String(provenance)}`,
    ]
    const output = await inScratchFolder((scratch) => {
      const file = join(scratch, 'package.tgz')
      writeFileSync(file, tarball)
      return npm.run(['publish', file, '--loglevel=warn', ...flags.filter((flag) => typeof flag === 'string')], {
        interactive: true,
      })
    })
    if (output.code !== 0) {
      // Registries word a duplicate in many ways, and at a terminal npm's words are not captured.
      await this.refuseOtherCopy(npm, tarball)
      if (IS_THERE_ALREADY.test(output.stderr)) {
        step.log(`${npm.registry} has ${this.spec} already`)
        return
      }
      const isAccess = isAboutAccess(output)
      const help = isAccess
        ? `Check that the token or the trusted publisher may publish ${this.target.name} without a one-time password.`
        : 'Check the registry, and run again.'
      fail(isAccess ? 'npm-access' : 'npm-failed', `npm could not publish ${this.spec}. ${complaintIn(output)}`, help)
    }
    step.log(`Published ${this.spec} to ${npm.registry} as ${tag}`)
    for (const script of ['publish', 'postpublish']) {
      if (await this.runScript(step, script)) continue
      step.report(warning('command-failed', `${this.spec} is published, but its ${script} script failed.`))
    }
  }

  private async checkIsFree(npm: Client, shown: Viewed | undefined): Promise<Problem[]> {
    const { version } = this.target
    // npm shows nothing of a package that has no latest version.
    if (shown ? [shown.versions].flat().includes(version) : await npm.view(this.spec)) {
      const help = `Tag the commit that it was published from as ${this.release.tag}, or choose a higher version.`
      return [error('already-published', `${npm.registry} has ${this.spec} already.`, help)]
    }
    if (!shown?.time?.[version]) return []
    const message = `${npm.registry} once had ${this.spec}, and a version can never be used again.`
    return [error('already-published', message, 'Choose a higher version with release-as.')]
  }

  private async refuseOtherCopy(npm: Client, tarball: Buffer): Promise<void> {
    const theirs = (await npm.view(this.spec).catch(() => undefined))?.dist?.integrity
    this.differs =
      theirs?.startsWith('sha512-') === true &&
      theirs !== `sha512-${createHash('sha512').update(tarball).digest('base64')}`
    if (this.differs) {
      const message = `${npm.registry} has ${this.spec} already, with other content than was packed here.`
      fail('npm-differs', message, 'A version can never be replaced. If that copy is wrong, release a higher one.')
    }
  }

  /** npm runs no scripts for a tarball. Resolves to false where the script failed. */
  private async runScript(step: StepContext, script: string): Promise<boolean> {
    const { manifest, path } = this.target
    if (!manifest.scripts?.[script] || (await this.npm(step)).config.get('ignore-scripts') === 'true') return true
    // The flag keeps `publish` from bringing `prepublish` along, but it also reaches each npm that the script runs.
    const hasNeighbours = ['pre', 'post'].some((prefix) => manifest.scripts?.[prefix + script])
    const args = ['run', script, ...(hasNeighbours ? ['--ignore-scripts'] : [])]
    return (await step.exec('npm', args, { cwd: path })).code === 0
  }

  private npm(step: StepContext): Promise<Client> {
    return (this.client ??= connect(step, this.release, this.target))
  }
}
