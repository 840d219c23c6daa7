import { writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { runCommand } from '../../common/command.ts'
import { inScratchFolder } from '../../common/scratch.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { CommandOptions, StepContext } from '../../api/steps.ts'
import type { Project } from '../project.ts'

export function stepContext(
  { request, problems }: Project,
  release: ReleaseContext,
  resumed?: StepContext['resumed'],
): StepContext {
  const { reporter, signal, env } = request
  const log = (line: string) => reporter.log(line)
  const run = (program: string, args: readonly string[], shell: boolean, options: CommandOptions = {}) =>
    runCommand({
      ...options,
      ...{ program, args, shell, signal },
      cwd: resolve(release.directory, options.cwd ?? '.'),
      env: { ...env, ...options.env },
      onLine: options.quiet ? undefined : log,
    })

  return {
    resumed,
    signal,
    log,
    progress: (text) => reporter.progress(text),
    report: (problem) => problems.push(problem),
    exec: (program, args = [], options) => run(program, args, false, options),
    shell: (command, options) =>
      inScratchFolder((folder) => {
        const notesFile = join(folder, 'notes.md')
        writeFileSync(notesFile, release.notes && `${release.notes}\n`)
        return run(command, [], true, { ...options, env: { ...variables(release, notesFile), ...options?.env } })
      }),
  }
}

function variables(release: ReleaseContext, notesFile: string) {
  return {
    NEXTCUT_NAME: release.name,
    NEXTCUT_VERSION: release.version,
    NEXTCUT_PREVIOUS_VERSION: release.previous ?? '',
    NEXTCUT_TAG: release.tag,
    NEXTCUT_PRERELEASE: String(release.prerelease),
    NEXTCUT_TRIAL_SUFFIX: release.prerelease ? '-TRIAL' : '',
    NEXTCUT_DATE: release.moment.instant.toISOString(),
    NEXTCUT_RELEASES: JSON.stringify(release.together.map(({ name, version, tag }) => ({ name, version, tag }))),
    NEXTCUT_NOTES_FILE: notesFile,
    NEXTCUT_BUILD_DIR: release.build ? join(release.directory, release.build.folder) : '',
    NEXTCUT_ARCHIVE: release.build ? join(release.directory, release.build.archive) : '',
  }
}
