import { findChangelogs } from '../../changelog/find.ts'
import { readChangelog, type Changelog } from '../../changelog/read.ts'
import { perOwner } from '../../common/batch.ts'
import type { Options } from '../../api/options.ts'
import { fail } from '../../common/problem.ts'
import type { SetupContext } from '../../api/context.ts'

const MOST_LINES = 500_000

type Context = SetupContext & { name?: string }

/** The changelog that is named, else the likeliest that the project has. */
export function locateChangelog(context: Context, filename: string | undefined): Changelog | undefined {
  const { files, options } = context
  const named = options.changelog ?? filename
  if (named !== undefined) {
    const text = files.read(named)
    if (text !== undefined) return read(context, text, named)
    const help = "Give its path from the project's folder, or create it with a line <<$NEXT>>."
    fail('missing-file', `The changelog ${named} does not exist.`, help)
  }

  const found: Changelog[] = []
  for (const path of findChangelogs(files.list())) {
    const changelog = openChangelog(context, path)
    if (changelog.hasMarker) return changelog
    found.push(changelog)
  }
  // A file with a few lines and no releases most often points to the real changelog elsewhere.
  const isBlank = ({ text }: Changelog) => !/https?:\/\/|\]\(|include::/.test(text)
  return found.find((changelog) => changelog.releases.length > 0) ?? found.find(isBlank)
}

export function openChangelog(context: Context, path: string): Changelog {
  return read(context, context.files.read(path) ?? '', path)
}

/** Several phases ask for the same changelog, which may be long. The options stand for the run, as they last as long. */
const knownIn = perOwner<Options, Map<string, Changelog>>(() => new Map())

function read({ options, workspace, name = '' }: Context, text: string, path: string): Changelog {
  const names = workspace?.writersOf?.(path) ?? []
  const sharing = names.length > 1 ? { name, names } : undefined
  const known = knownIn(options).get(path)
  if (known?.text === text && known.sharing?.name === sharing?.name) return known
  if (text.split(/\r\n?|\n/, MOST_LINES + 2).length > MOST_LINES + 1) {
    const message = `${path} has more than ${MOST_LINES} lines, the most that nextcut reads in a changelog.`
    fail('file-too-large', message, 'Move the older entries to another file.', { file: path })
  }
  const changelog = readChangelog(text, path, sharing)
  knownIn(options).set(path, changelog)
  return changelog
}
