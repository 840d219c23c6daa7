import { posix } from 'node:path'
import { findChangelogs } from '../../changelog/find.ts'
import { clipLines } from '../../common/clip.ts'
import { unindented } from '../../common/unindent.ts'
import type { GitHubRepository } from '../../github/repository.ts'
import type { ReleaseContext } from '../../api/context.ts'
import type { PublishContext } from '../../api/steps.ts'

const LIMIT = 125_000

/** The notes, cut to what GitHub takes. */
export async function releaseBody(release: ReleaseContext, step: PublishContext, { url }: GitHubRepository) {
  const { tag } = release
  const notes = unindented(release.notes)
  if (notes.length <= LIMIT) return notes
  const changelog = await changelogWithNotes(release, step)
  const footer = changelog
    ? `The notes go on in [the changelog](${url}/blob/${step.commit}/${encodePath(posix.join(release.path, changelog))}).`
    : `The notes go on in the message of [the tag](${url}/tags), which \`git show ${tag}\` prints.`
  const clipped = clipLines(notes, LIMIT, footer)
  // Inside a code block the link would be mere text.
  const fenceAt = startOfOpenFence(clipped)
  return fenceAt === undefined ? clipped : `${notes.slice(0, fenceAt).trimEnd()}\n\n${footer}`
}

/** Asks the tagged commit, since a project may have no changelog, and mode tag does not commit it. */
async function changelogWithNotes({ notes, options, files }: ReleaseContext, step: PublishContext) {
  const lastLine = notes.slice(notes.lastIndexOf('\n') + 1).replace(/^\W+/, '')
  for (const path of options.changelog ? [options.changelog] : findChangelogs(files.list())) {
    const { code, stdout } = await step.exec('git', ['cat-file', 'blob', `${step.commit}:./${path}`], { quiet: true })
    if (code === 0 && stdout.length >= LIMIT && stdout.includes(lastLine)) return path
  }
  return undefined
}

function startOfOpenFence(markdown: string): number | undefined {
  let open: { marks: string; start: number } | undefined
  for (const { 1: marks = '', 2: info = '', index } of markdown.matchAll(/^ {0,3}(`{3,}|~{3,})(.*)/gm)) {
    if (!open) open = marks.startsWith('`') && info.includes('`') ? undefined : { marks, start: index }
    else if (marks.startsWith(open.marks) && !info.trim()) open = undefined
  }
  return open?.start
}

function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/').replaceAll('(', '%28').replaceAll(')', '%29')
}
