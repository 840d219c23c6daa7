import { existsSync, mkdirSync, statSync } from 'node:fs'
import { join, posix } from 'node:path'
import type { StepContext } from '../../../api/steps.ts'
import { fail } from '../../../common/problem.ts'
import { readStatus } from '../../../git/status.ts'
import { assemble } from '../../plan/distribution/assemble.ts'
import type { Build } from '../../plan/plan.ts'
import { Outputs } from '../../state/outputs.ts'
import type { Execution } from '../execution.ts'
import { finish } from './finish.ts'
import { listFolder, PART, writeArchive, writeFolder } from './write.ts'

/** Writes one package's build in two steps, since the project's commands may run between them. */
export class BuildWriter {
  /** What it has for the project's own files, once the folder is written. */
  writtenBack: { path: string; bytes: Buffer }[] = []
  private readonly execution: Execution
  private readonly build: Build
  private files: ReturnType<typeof listFolder> = []

  constructor(execution: Execution, build: Build) {
    this.execution = execution
    this.build = build
  }

  async writeFolder(step: StepContext): Promise<void> {
    const { build } = this
    if (build.builders.length > 0) return this.handOver(step)
    const assembled = build.assembled ?? (await this.assembleFromDisk())
    const { entries, writtenBack } = await finish(assembled, step, build.isRelease)
    const folder = this.makeRoomFor(build.paths.folder)
    mkdirSync(folder)
    this.files = entries.map(({ path, isExecutable }) => ({ path, isExecutable }))
    this.recordFolder()
    writeFolder(folder, entries)
    const { tree } = this.execution.plan.repository
    this.writtenBack = writtenBack.map(({ path, bytes }) => ({ bytes, path: tree.locate(build.context.path, path) }))
  }

  async writeArchive({ signal }: StepContext): Promise<void> {
    const { paths, context } = this.build
    const archive = this.makeRoomFor(paths.archive)
    const folder = join(context.directory, paths.folder)
    await writeArchive(archive, { folder, top: paths.folder, files: this.files, moment: context.moment, signal })
    this.outputs.record(this.fromRoot(paths.archive))
    this.recordFolder(statSync(archive).mtimeMs)
  }

  /** Removes what it has made. */
  discard(): void {
    const made = [this.build.paths.folder, this.build.paths.archive].map((name) => this.fromRoot(name))
    if (this.files.length > 0) this.outputs.remove((path) => made.includes(path))
  }

  /** The files that the release creates will be tracked by the time that anyone builds it again. */
  private async assembleFromDisk() {
    const { plan, problems } = this.execution
    const { checkout, tree } = plan.repository
    const { dirty } = await readStatus(checkout.git, checkout.gitDir)
    const created = dirty.map(({ path }) => path).filter(this.build.joins)
    return assemble(plan.repository, this.build, { tree: tree.withWrites(plan.writes).asOnDisk(), created }, problems)
  }

  private async handOver(step: StepContext): Promise<void> {
    const { paths, builders } = this.build
    const folder = this.makeRoomFor(paths.folder)
    try {
      for (const builder of builders) await builder.run(step)
    } finally {
      this.files = existsSync(folder) ? listFolder(folder) : []
      if (this.files.length > 0) this.recordFolder()
    }
    if (this.files.length === 0)
      fail('missing-file', `The build left ${paths.folder} empty.`, 'Make it write that folder.')
  }

  private makeRoomFor(name: string): string {
    this.outputs.makeRoomFor(this.fromRoot(name), this.execution.journal.keepCopy)
    return join(this.build.context.directory, name)
  }

  private recordFolder(packedAt?: number): void {
    const files = [...this.files.map(({ path }) => path), PART]
    this.outputs.record(this.fromRoot(this.build.paths.folder), { files, packedAt })
  }

  private get outputs(): Outputs {
    return new Outputs(this.execution.plan.repository.checkout)
  }

  private fromRoot(name: string): string {
    return posix.join(this.build.context.path, name)
  }
}
