import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import type { Entry } from '../../archive/entry.ts'
import { fail } from '../../common/problem.ts'
import { count, listed } from '../../common/words.ts'
import { readStatus, type Status } from '../../git/status.ts'
import type { BuildPaths, ReleaseContext } from '../../api/context.ts'
import type { Step, StepContext } from '../../api/steps.ts'
import type { Project } from '../project.ts'
import type { SourceTree, Write } from '../tree.ts'
import { assemble, type Assembled } from './assemble.ts'
import { finish } from './finish.ts'
import { Outputs } from './outputs.ts'
import { listFolder, PART, writeArchive, writeFolder } from './write.ts'

export interface Purpose {
  isRelease: boolean
  /** The release commit exists, and is what gets built. */
  isCommitted?: boolean
  /** Whether a new file will join the release commit, by its path from the repository's root. */
  joins?: (path: string) => boolean
}

/** One package's build, as two steps: the project's commands may run between them. */
export class Build {
  readonly project: Project
  readonly context: ReleaseContext
  readonly paths: BuildPaths
  /** What it has for the project's own files, once the folder is written. */
  writtenBack: Write[] = []
  private readonly purpose: Purpose
  private assembled?: Assembled
  private builders: Step[] = []
  private files: Omit<Entry, 'content'>[] = []

  constructor(project: Project, context: ReleaseContext, paths: BuildPaths, purpose: Purpose) {
    this.project = project
    this.context = context
    this.paths = paths
    this.purpose = purpose
  }

  /** The distribution's files, where they are known ahead. */
  get listing(): readonly string[] | undefined {
    return this.assembled?.dist.list()
  }

  /** The files that a plan names, but does not make. */
  get unmade(): readonly string[] {
    const { dist } = this.assembled ?? {}
    return dist?.list().filter((path) => dist.isMadeLast(path)) ?? []
  }

  /** Where no command runs first, the plan can already hold the whole distribution, and show its faults. */
  async plan(isAfterCommands: boolean): Promise<void> {
    const { project, context } = this
    this.builders = (await project.plugins.all('build', context)).flatMap(({ step }) => step ?? [])
    if (this.builders.length === 0 && !isAfterCommands)
      this.assembled = await this.assemble(project.tree.afterWrites(), project.checkout.status)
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
    return { title: `Pack ${this.paths.archive}`, run: (step) => this.writeArchive(step) }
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

  /** The files that the release creates will be tracked by the time that anyone builds it again. */
  private assemble(tree: SourceTree, { dirty }: Status): Promise<Assembled> {
    const { project, context, purpose } = this
    const created = [...project.tree.writes(), ...dirty.filter(({ path }) => purpose.joins?.(path))]
    return assemble(project, context, { tree, created: created.map(({ path }) => path) })
  }

  private async writeFolder(step: StepContext): Promise<void> {
    const { project, context } = this
    const { git, gitDir } = project.checkout
    const assembled = this.assembled ?? (await this.assemble(project.tree.asOnDisk(), await readStatus(git, gitDir)))
    const { entries, writtenBack } = await finish(assembled, step, this.purpose.isRelease)
    const { path, absolute, outputs } = this.place(this.paths.folder)
    outputs.makeRoomFor(path)
    mkdirSync(absolute)
    this.files = entries.map((entry) => ({ path: entry.path, isExecutable: entry.isExecutable }))
    outputs.record(path, [...assembled.dist.list(), PART])
    writeFolder(absolute, entries)
    this.writtenBack = writtenBack.map((each) => ({ ...each, path: project.tree.locate(context.path, each.path) }))
    if (this.purpose.isRelease) this.writeBack()
  }

  private async handOver(step: StepContext): Promise<void> {
    const { path, absolute, outputs } = this.place(this.paths.folder)
    outputs.makeRoomFor(path)
    try {
      for (const builder of this.builders) await builder.run(step)
    } finally {
      this.files = existsSync(absolute) ? listFolder(absolute) : []
      if (this.files.length > 0) outputs.record(path, [...this.files.map((file) => file.path), PART])
    }
    if (this.files.length === 0)
      fail('missing-file', `The build left ${this.paths.folder} empty.`, 'Make it write that folder.')
  }

  private async writeArchive({ signal }: StepContext): Promise<void> {
    const { path, absolute, outputs } = this.place(this.paths.archive)
    const { folder: top } = this.paths
    outputs.makeRoomFor(path)
    await writeArchive(absolute, {
      folder: this.place(top).absolute,
      top,
      files: this.files,
      moment: this.context.moment,
      signal,
    })
    outputs.record(path)
  }

  private place(name: string) {
    const { checkout } = this.project
    const path = posix.join(this.context.path, name)
    return { path, absolute: join(checkout.root, path), outputs: new Outputs(checkout) }
  }
}
