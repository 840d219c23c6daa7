import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import type { Entry } from '../../archive/entry.ts'
import { fail } from '../../common/problem.ts'
import { count, listed } from '../../common/words.ts'
import type { BuildPaths, ReleaseContext } from '../../model/context.ts'
import type { Step, StepContext } from '../../model/steps.ts'
import type { Project } from '../project.ts'
import type { Write } from '../tree.ts'
import { assemble, type Assembled } from './assemble.ts'
import { finish } from './finish.ts'
import { Outputs } from './outputs.ts'
import { listFolder, writeArchive, writeFolder } from './write.ts'

/** One package's build, as two steps: the project's commands may run between them. */
export class Build {
  readonly project: Project
  readonly context: ReleaseContext
  readonly paths: BuildPaths
  /** What it has for the project's own files, once the folder is written. */
  writtenBack: Write[] = []
  private readonly isRelease: boolean
  private assembled?: Assembled
  private builders: Step[] = []
  private files: Omit<Entry, 'content'>[] = []

  constructor(project: Project, context: ReleaseContext, paths: BuildPaths, isRelease: boolean) {
    this.project = project
    this.context = context
    this.paths = paths
    this.isRelease = isRelease
  }

  /** The distribution's files, where they are known ahead. */
  get listing(): readonly string[] | undefined {
    return this.assembled?.dist.list()
  }

  /** Where no command runs first, the plan can already hold the whole distribution, and show its faults. */
  async plan(isAfterCommands: boolean): Promise<void> {
    const { project, context } = this
    this.builders = (await project.plugins.all('build', context)).flatMap(({ step }) => step ?? [])
    if (this.builders.length === 0 && !isAfterCommands)
      this.assembled = await assemble(project, context, project.tree.afterWrites())
  }

  get folderStep(): Step {
    const { listing, builders, paths } = this
    const size = listing ? ` with ${count(listing.length, 'file')}` : ''
    const copies = this.assembled?.writeBack.map(({ path }) => path) ?? []
    const own = `Build ${paths.folder}/${size}${copies.length > 0 ? `, and write ${listed(copies)} from it` : ''}`
    return {
      title: builders.length > 0 ? builders.map(({ title }) => title).join(', then ') : own,
      run: (step) => (builders.length > 0 ? this.handOver(step) : this.writeFolder(step)),
    }
  }

  get archiveStep(): Step {
    return { title: `Pack ${this.paths.archive}`, run: () => this.writeArchive() }
  }

  writeBack(): void {
    for (const { path, bytes } of this.writtenBack) {
      const file = join(this.project.checkout.root, path)
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, bytes ?? '')
    }
  }

  /** Removes what it has made. */
  discard(): void {
    const made = [this.paths.folder, this.paths.archive].map((name) => this.place(name).path)
    new Outputs(this.project.checkout).remove((path) => this.files.length > 0 && made.includes(path))
  }

  private async writeFolder(step: StepContext): Promise<void> {
    const { project, context } = this
    const assembled = this.assembled ?? (await assemble(project, context, project.tree.asOnDisk()))
    const { entries, writtenBack } = await finish(assembled, step, this.isRelease)
    const { path, absolute, outputs } = this.place(this.paths.folder)
    outputs.makeRoomFor(path)
    mkdirSync(absolute)
    this.files = entries.map((entry) => ({ path: entry.path, isExecutable: entry.isExecutable }))
    outputs.record(path, assembled.dist.list())
    writeFolder(absolute, entries)
    this.writtenBack = writtenBack.map((each) => ({ ...each, path: project.tree.locate(context.path, each.path) }))
    if (this.isRelease) this.writeBack()
  }

  private async handOver(step: StepContext): Promise<void> {
    const { path, absolute, outputs } = this.place(this.paths.folder)
    outputs.makeRoomFor(path)
    try {
      for (const builder of this.builders) await builder.run(step)
    } finally {
      this.files = existsSync(absolute) ? listFolder(absolute) : []
      if (this.files.length > 0)
        outputs.record(
          path,
          this.files.map((file) => file.path),
        )
    }
    if (this.files.length === 0)
      fail('missing-file', `The build left ${this.paths.folder} empty.`, 'Make it write that folder.')
  }

  private async writeArchive(): Promise<void> {
    const { path, absolute, outputs } = this.place(this.paths.archive)
    const { folder: top } = this.paths
    outputs.makeRoomFor(path)
    await writeArchive(absolute, {
      folder: this.place(top).absolute,
      top,
      files: this.files,
      moment: this.context.moment,
    })
    outputs.record(path)
  }

  private place(name: string) {
    const { checkout } = this.project
    const path = posix.join(this.context.path, name)
    return { path, absolute: join(checkout.root, path), outputs: new Outputs(checkout) }
  }
}
