import { findChangelogs } from '../../changelog/find.ts'
import { readChangelog, type Changelog } from '../../changelog/read.ts'
import { fail } from '../../common/problem.ts'
import type { SetupContext } from '../../model/context.ts'

/** The changelog that is named, else the likeliest that the project has. */
export function locateChangelog({ files, options }: SetupContext, filename: string | undefined): Changelog | undefined {
  const named = options.changelog ?? filename
  if (named !== undefined) {
    const text = files.read(named)
    if (text !== undefined) return readChangelog(text, named)
    const help = "Give its path from the project's folder, or create it with a line <<$NEXT>>."
    fail('missing-file', `The changelog ${named} does not exist.`, help)
  }

  const found: Changelog[] = []
  for (const path of findChangelogs(files.list())) {
    const changelog = readChangelog(files.read(path) ?? '', path)
    if (changelog.hasMarker) return changelog
    found.push(changelog)
  }
  // A file with a few lines and no releases most often points to the real changelog elsewhere.
  const isBlank = ({ text }: Changelog) => !/https?:\/\/|\]\(|include::/.test(text)
  return found.find((changelog) => changelog.releases.length > 0) ?? found.find(isBlank)
}
