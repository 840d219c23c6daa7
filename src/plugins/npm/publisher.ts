import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { error, fail, warning, type Problem } from '../../common/problem.ts'
import { inScratchFolder } from '../../common/scratch.ts'
import type { ReleaseContext } from '../../model/context.ts'
import type { PublishContext, StepContext } from '../../model/steps.ts'
import { checkCredentials } from './access.ts'
import { codeIn, complaintIn, connect, type Client } from './client.ts'
import { distTagFor } from './dist-tag.ts'
import { pack } from './pack.ts'
import { published, type NpmPackage } from './package.ts'

export interface Choices {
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
  private client?: Promise<Client>
  private tarball?: Buffer
  private differs = false

  constructor(release: ReleaseContext, target: NpmPackage, choices: Choices) {
    this.release = release
    this.target = target
    this.choices = choices
    this.spec = `${target.name}@${target.version}`
  }

  async verify(step: StepContext): Promise<Problem[]> {
    const npm = await this.npm(step)
    const provenance = this.choices.provenance ?? this.target.manifest.publishConfig?.provenance === true
    const [problems, existing] = await Promise.all([
      checkCredentials(npm, this.release, provenance),
      step.resumed ? undefined : npm.view(this.spec).catch(() => undefined),
    ])
    if (!existing) return problems
    const help = `Tag the commit that it was published from as ${this.release.tag}, or choose a higher version.`
    return [...problems, error('already-published', `${npm.registry} has ${this.spec} already.`, help)]
  }

  async prepare(step: StepContext): Promise<Buffer> {
    if (this.tarball) return this.tarball
    const { path, manifest } = this.target
    if (!(await this.runScript(step, 'prepublishOnly')))
      fail('command-failed', `The prepublishOnly script of ${this.target.name} failed.`, 'Its output is in the log.')
    const folder = posix.join(path, this.choices.directory ?? published(manifest, 'directory') ?? '.')
    return (this.tarball = await pack(step, this.release, this.target, folder))
  }

  /** A version that the registry hides, or will not show, counts as missing: publishing it again tells. */
  async isDone(step: PublishContext): Promise<boolean> {
    const existing = await (await this.npm(step)).view(this.spec).catch(() => undefined)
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
    if (output.code !== 0 && IS_THERE_ALREADY.test(output.stderr)) return this.acceptExisting(npm, tarball)
    if (output.code !== 0) {
      const isAccess = /^(ENEEDAUTH|EOTP|E40[134])$/.test(codeIn(output) ?? '')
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

  private async acceptExisting(npm: Client, tarball: Buffer): Promise<void> {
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
    return (await step.exec('npm', ['run', script, '--ignore-scripts'], { cwd: path })).code === 0
  }

  private npm(step: StepContext): Promise<Client> {
    return (this.client ??= connect(step, this.release, this.target))
  }
}
